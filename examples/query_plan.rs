//! Rewrites a query plan whose nodes are shared, and leaves the cached original as it was.

use std::mem;
use std::sync::Arc;

use iter_derive::{Traverse, TraverseMut};

#[derive(Traverse, TraverseMut, Clone, Debug)]
#[traverse(copy_on_write)]
enum Plan {
    Scan { table: Arc<str>, conditions: Vec<String> },
    Filter { condition: String, input: Arc<Plan> },
    Join { left: Arc<Plan>, right: Arc<Plan> },
}

fn scan(table: &str) -> Arc<Plan> {
    Arc::new(Plan::Scan { table: table.into(), conditions: Vec::new() })
}

fn filter(condition: &str, input: Arc<Plan>) -> Arc<Plan> {
    Arc::new(Plan::Filter { condition: condition.to_owned(), input })
}

/// A filter right above a scan becomes a condition of the scan.
fn push_down(plan: &mut Plan) {
    let Plan::Filter { condition, input } = plan else { return };
    if let Plan::Scan { table, conditions } = Arc::make_mut(input) {
        conditions.push(mem::take(condition));
        *plan = Plan::Scan { table: table.clone(), conditions: mem::take(conditions) };
    }
}

fn print(title: &str, plan: &Plan) {
    println!("{title}:");
    let mut walk = plan.walk::<Plan>();
    while let Some(node) = walk.next() {
        let indent = "  ".repeat(walk.depth() + 1);
        match node {
            Plan::Scan { table, conditions } => println!("{indent}scan {table} {conditions:?}"),
            Plan::Filter { condition, .. } => println!("{indent}filter {condition}"),
            Plan::Join { .. } => println!("{indent}join"),
        }
    }
}

fn main() {
    // Both sides of the join use the one node for recent orders.
    let recent = filter("year > 2020", scan("orders"));
    let cached = Arc::new(Plan::Join { left: filter("paid", recent.clone()), right: recent });

    let mut plan = cached.clone();
    plan.walk_mut::<Plan>().bottom_up(push_down);

    print("cached", &cached);
    print("rewritten", &plan);
    assert_eq!((cached.walk::<Plan>().count(), plan.walk::<Plan>().count()), (6, 3));
}
