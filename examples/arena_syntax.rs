//! A syntax tree in an arena. `Traverse` finds the ids in a node, so no `match` lists its children.

use iter_derive::{Aggregate, Traverse};

#[derive(Clone, Copy, Traverse)]
struct ExprId(u32);

#[derive(Traverse)]
enum Expr {
    Number(i64),
    Add(ExprId, ExprId),
    Sum { terms: Vec<ExprId>, scale: Option<ExprId> },
}

#[derive(Aggregate)]
#[iterate(root = self.top, id = ExprId, index = |id| id.0, children = |expr| expr.walk::<ExprId>())]
#[iterate(name = "operands_first", order = "postorder")]
struct Program {
    exprs: Vec<Expr>,
    top: ExprId,
}

impl Program {
    fn value(&self) -> i64 {
        let mut values = vec![0; self.exprs.len()];
        for (id, expr) in self.operands_first() {
            let of = |id: &ExprId| values[id.0 as usize];
            values[id.0 as usize] = match expr {
                Expr::Number(n) => *n,
                Expr::Add(left, right) => of(left) + of(right),
                Expr::Sum { terms, scale } => {
                    terms.iter().map(of).sum::<i64>() * scale.as_ref().map_or(1, of)
                }
            };
        }
        values[self.top.0 as usize]
    }
}

fn main() {
    let mut exprs = Vec::new();
    let mut add = |expr| {
        exprs.push(expr);
        ExprId(exprs.len() as u32 - 1)
    };
    let [_unused, a, b, c, scale] = [99, 1, 2, 3, 10].map(|n| add(Expr::Number(n)));
    let terms = vec![add(Expr::Add(a, b)), c];
    let top = add(Expr::Sum { terms, scale: Some(scale) });
    let mut program = Program { exprs, top };
    println!("{} of {} nodes are in use", program.iter().count(), program.exprs.len());
    println!("The value is {}", program.value());

    for (_, expr) in &mut program {
        if let Expr::Number(n) = expr {
            *n += 1;
        }
    }
    println!("With each number one higher, it is {}", program.value());
}
