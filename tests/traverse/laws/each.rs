//! Every walk against plain recursion, on seeded random values, from partly consumed states.

use fastrand::Rng;
use iter_derive::{Event, Step};

use super::{WITH_STMTS, walk, walk_mut};
use crate::family::{Expr, Kind, Node, NodeMut, Stmt, buried, expr};

/// Runs a law on values of all shapes. It gets the point at which to change from one way to another.
fn for_all(law: fn(Expr<'_>, usize, &mut Rng)) {
    let text = String::from("name");
    for seed in 0..240 {
        let random = &mut Rng::with_seed(seed);
        let (size, depth) =
            [(3, 0), (20, 0), (60, 0), (20, 0), (1500, 0), (9, 120)][seed as usize % 6];
        let value = expr(random, size, &text);
        let turn = [0, 1, random.usize(..size), random.usize(..=2 * size)][random.usize(..4)];
        law(buried(random, value, depth), turn, random);
    }
}

/// Whether the walk is told not to enter a node. `rate` is 0 for never.
fn skips(id: u32, rate: u32) -> bool {
    id.checked_rem(rate) == Some(0)
}

fn rate(random: &mut Rng) -> u32 {
    [0, 0, 5, 50][random.usize(..4)]
}

#[derive(Debug, PartialEq)]
struct Visit {
    id: u32,
    ancestors: Vec<u32>,
    path: String,
}

/// The visits in pre-order, and the events. `skips` is also told how many came before.
fn recurse(
    node: Node,
    (ancestors, path): (&[u32], &str),
    skips: &dyn Fn(u32, usize) -> bool,
    out: &mut (Vec<Visit>, Vec<Event<u32>>),
) {
    let id = node.id();
    let is_skipped = skips(id, out.0.len());
    out.0.push(Visit { id, ancestors: ancestors.to_vec(), path: path.to_owned() });
    out.1.push(Event::Enter(id));
    let ancestors = [ancestors, &[id]].concat();
    for (steps, child) in node.inside(WITH_STMTS).into_iter().filter(|_| !is_skipped) {
        recurse(child, (&ancestors, &format!("{path}{steps}")), skips, out);
    }
    out.1.push(Event::Leave(id));
}

fn expected(expr: &Expr, skips: &dyn Fn(u32, usize) -> bool) -> (Vec<Visit>, Vec<Event<u32>>) {
    let mut out = Default::default();
    recurse(expr.into(), (&[], ""), skips, &mut out);
    out
}

fn id<'a, 's: 'a>(node: impl Into<Node<'a, 's>>) -> u32 {
    node.into().id()
}

fn show(path: &[Step<char>]) -> String {
    let steps = path.iter().map(|step| match step {
        Step::Field(name) => format!(".{name}"),
        Step::Index(index) => format!("/{index}"),
        Step::Key(key) => format!("[{key}]"),
    });
    steps.collect()
}

#[test]
fn steps_then_a_clone_and_paths() {
    for_all(|value, turn, random| {
        let rate = rate(random);
        let (visits, _) = expected(&value, &|id, _| skips(id, rate));
        let (before, after) = visits.split_at(turn.min(visits.len()));
        macro_rules! follow {
            ($walk:ident, $visits:expr $(, $path:expr)?) => {
                for visit in $visits {
                    let found = id($walk.next().expect("there are more"));
                    assert_eq!((found, $walk.depth()), (visit.id, visit.ancestors.len()));
                    assert_eq!(Vec::from_iter($walk.ancestors().iter().copied().map(id)), visit.ancestors);
                    $(assert_eq!($path, visit.path);)?
                    (0..2).filter(|_| skips(found, rate)).for_each(|_| $walk.skip_children());
                }
            };
        }

        let mut walk = walk(&value);
        follow!(walk, before);
        let (mut copy, mut paths) = (walk.clone(), walk.clone().with_path::<char>());
        assert_eq!(show(paths.path()), before.last().map_or("", |last| &last.path));
        follow!(walk, after);
        follow!(copy, after);
        let (first, second) = after.split_at(after.len() / 2);
        follow!(paths, first, show(paths.path()));
        let mut paths = paths.clone();
        follow!(paths, second, show(paths.path()));
        for _ in 0..2 {
            assert!(walk.next().or(copy.next()).or(paths.next()).is_none());
        }
        assert!(walk.with_path::<char>().next().is_none());
    });
}

#[test]
fn steps_then_fold() {
    for_all(|value, turn, random| {
        let rate = rate(random);
        let (visits, _) = expected(&value, &|id, count| count < turn && skips(id, rate));
        let (mut walk, mut seen) = (walk(&value), Vec::new());
        while let Some(node) = (seen.len() < turn).then(|| walk.next()).flatten() {
            seen.push(id(node));
            if skips(id(node), rate) {
                walk.skip_children();
            }
        }
        walk.for_each(|node| seen.push(id(node)));
        assert!(seen.iter().eq(visits.iter().map(|visit| &visit.id)));
    });
}

#[test]
fn steps_then_events() {
    for_all(|value, turn, random| {
        let rate = rate(random);
        let (visits, all) = expected(&value, &|id, _| skips(id, rate));
        let (mut walk, mut all) = (walk(&value), all.into_iter());
        for visit in visits.iter().take(turn) {
            all.find(|event| *event == Event::Enter(visit.id));
            if walk.next().is_some_and(|node| skips(id(node), rate)) {
                walk.skip_children();
            }
        }
        let (mut events, mut seen) = (walk.events(), Vec::new());
        while let Some(event) = events.next() {
            // After `Leave` it must do nothing.
            if !matches!(event, Event::Enter(node) if !skips(id(node), rate)) {
                events.skip_children();
            }
            seen.push(match event {
                Event::Enter(node) => Event::Enter(id(node)),
                Event::Leave(node) => Event::Leave(id(node)),
            });
        }
        assert_eq!(seen, Vec::from_iter(all));
    });
}

/// Notes a node, and now and then replaces it with something smaller or larger. Returns its new id.
fn change<'a, 's: 'a>(node: impl Into<NodeMut<'a, 's>>, log: &mut Vec<u32>) -> u32 {
    let mut node = node.into();
    log.push(node.id());
    let leaf = |id| Box::new(Expr { id, kind: Kind::Name("new") });
    match (node.id() % 40, &mut node) {
        (0, NodeMut::Expr(expr)) => expr.kind = Kind::Name("cut"),
        (1, NodeMut::Expr(expr)) => expr.kind = Kind::Pair(leaf(2), Some(leaf(3))),
        (_, NodeMut::Expr(expr)) => expr.id /= 2,
        (7, NodeMut::Stmt(stmt)) => **stmt = Stmt::Eval(leaf(4)),
        _ => {}
    }
    node.id()
}

fn reborrow<'a, 's>(node: &'a mut NodeMut<'_, 's>) -> NodeMut<'a, 's> {
    match node {
        NodeMut::Expr(expr) => NodeMut::Expr(expr),
        NodeMut::Stmt(stmt) => NodeMut::Stmt(stmt),
    }
}

/// Top down for the first `turn` nodes, and from there on top down or bottom up.
struct Rewrite {
    turn: usize,
    rate: u32,
    goes_up: bool,
    /// The first node after this many is an error.
    most: usize,
    log: Vec<u32>,
    depths: Vec<usize>,
}

impl Rewrite {
    fn recurse(&mut self, mut node: NodeMut, depth: usize) -> Result<(), u32> {
        let is_stepped = self.depths.len() < self.turn;
        let goes_up = self.goes_up && !is_stepped;
        self.depths.extend(is_stepped.then_some(depth));
        if is_stepped {
            change(reborrow(&mut node), &mut self.log);
        } else if !goes_up {
            self.try_change(reborrow(&mut node))?;
        }
        if !(is_stepped && skips(node.id(), self.rate)) {
            reborrow(&mut node)
                .inside(WITH_STMTS)
                .into_iter()
                .try_for_each(|(_, it)| self.recurse(it, depth + 1))?;
        }
        if goes_up { self.try_change(node) } else { Ok(()) }
    }

    fn try_change<'a, 's: 'a>(&mut self, node: impl Into<NodeMut<'a, 's>>) -> Result<(), u32> {
        if self.log.len() >= self.most {
            return Err(node.into().id());
        }
        change(node, &mut self.log);
        Ok(())
    }

    fn walk(&mut self, value: &mut Expr) -> Result<(), u32> {
        let mut walk = walk_mut(value);
        for _ in 0..self.turn {
            let Some(node) = walk.next() else { break };
            if skips(change(node, &mut self.log), self.rate) {
                walk.skip_children();
            }
            self.depths.push(walk.depth());
        }
        match (self.goes_up, self.most) {
            (false, usize::MAX) => walk.for_each(|node| _ = change(node, &mut self.log)),
            (false, _) => walk.try_for_each(|node| self.try_change(node))?,
            (true, usize::MAX) => walk.bottom_up(|node| _ = change(node, &mut self.log)),
            (true, _) => walk.try_bottom_up(|node| self.try_change(node))?,
        }
        Ok(())
    }
}

#[test]
fn lending_then_for_each_or_bottom_up() {
    for_all(|value, turn, random| {
        let rate = rate(random);
        let limits = [usize::MAX, random.usize(..200)];
        for (goes_up, most) in limits.into_iter().flat_map(|most| [(false, most), (true, most)]) {
            let new = || Rewrite { turn, rate, goes_up, most, log: Vec::new(), depths: Vec::new() };
            let (mut ours, mut plain, mut a, mut b) = (new(), new(), value.clone(), value.clone());
            assert_eq!(ours.walk(&mut a), plain.recurse((&mut b).into(), 0));
            assert_eq!((ours.log, ours.depths), (plain.log, plain.depths));
            assert!(a == b);
        }
    });
}

/// Takes `steps` children one by one and the others at once, and returns the ids in pre-order.
fn through_children(node: Node, steps: usize, ids: &mut Vec<u32>) {
    macro_rules! recurse {
        ($children:expr) => {{
            let mut children = $children;
            children.by_ref().take(steps).for_each(|it| through_children(it.into(), steps, ids));
            children.clone().for_each(|it| through_children(it.into(), steps, ids));
        }};
    }
    ids.push(node.id());
    match node {
        Node::Expr(expr) => recurse!(walk(expr).children()),
        Node::Stmt(_) => recurse!(node.children()),
    }
}

fn through_children_mut(mut node: NodeMut, steps: usize, ids: &mut Vec<u32>) {
    macro_rules! recurse {
        ($children:expr) => {{
            let mut children = $children;
            let first = Vec::from_iter(children.by_ref().take(steps));
            first.into_iter().for_each(|it| through_children_mut(it.into(), steps, ids));
            children.for_each(|it| through_children_mut(it.into(), steps, ids));
        }};
    }
    ids.push(node.id());
    match node {
        NodeMut::Expr(expr) => recurse!(walk_mut(expr).children()),
        NodeMut::Stmt(_) => recurse!(node.children()),
    }
}

#[test]
fn recursion_over_children_is_the_walk() {
    for_all(|mut value, turn, _| {
        let (all, mut shared, mut mutable) =
            (Vec::from_iter(walk(&value).map(id)), Vec::new(), Vec::new());
        through_children((&value).into(), turn, &mut shared);
        through_children_mut((&mut value).into(), turn, &mut mutable);
        assert_eq!((&shared, &mutable), (&all, &all));
    });
}

#[test]
fn steps_then_children() {
    for_all(|mut value, turn, random| {
        let (mut reading, skips) = (walk(&value), random.bool());
        #[allow(clippy::useless_conversion, reason = "it is of use for one type")]
        let last = reading.nth(turn).map(Into::<Node>::into);
        let inside = last.map_or(Vec::new(), |last| last.inside(WITH_STMTS));
        let expected = Vec::from_iter(inside.iter().map(|(_, node)| node.id()));
        skips.then(|| reading.skip_children());
        assert_eq!(Vec::from_iter(reading.children().map(id)), expected);

        let mut lending = walk_mut(&mut value);
        (0..=turn).for_each(|_| _ = lending.next());
        skips.then(|| lending.skip_children());
        assert_eq!(
            Vec::from_iter(lending.children().map(|it| Into::<NodeMut>::into(it).id())),
            expected
        );
    });
}
