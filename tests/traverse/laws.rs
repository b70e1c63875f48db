//! Every walk against plain recursion, on seeded random values, from partly consumed states.

use fastrand::Rng;
use iter_derive::{Event, Step, Traverse, TraverseMut};

use crate::family::{Expr, Kind, buried, children, children_mut, expr};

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
fn skips(expr: &Expr, rate: u32) -> bool {
    expr.id.checked_rem(rate) == Some(0)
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
    expr: &Expr,
    (ancestors, path): (&[u32], &str),
    skips: &dyn Fn(&Expr, usize) -> bool,
    out: &mut (Vec<Visit>, Vec<Event<u32>>),
) {
    let is_skipped = skips(expr, out.0.len());
    out.0.push(Visit { id: expr.id, ancestors: ancestors.to_vec(), path: path.to_owned() });
    out.1.push(Event::Enter(expr.id));
    let ancestors = [ancestors, &[expr.id]].concat();
    for (steps, child) in children(expr).into_iter().filter(|_| !is_skipped) {
        recurse(child, (&ancestors, &format!("{path}{steps}")), skips, out);
    }
    out.1.push(Event::Leave(expr.id));
}

fn expected(expr: &Expr, skips: &dyn Fn(&Expr, usize) -> bool) -> (Vec<Visit>, Vec<Event<u32>>) {
    let mut out = Default::default();
    recurse(expr, (&[], ""), skips, &mut out);
    out
}

fn ids(exprs: &[&Expr]) -> Vec<u32> {
    exprs.iter().map(|expr| expr.id).collect()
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
        let (visits, _) = expected(&value, &|expr, _| skips(expr, rate));
        let (before, after) = visits.split_at(turn.min(visits.len()));
        macro_rules! follow {
            ($walk:ident, $visits:expr $(, $path:expr)?) => {
                for visit in $visits {
                    let expr = $walk.next().expect("there are more");
                    assert_eq!((expr.id, $walk.depth()), (visit.id, visit.ancestors.len()));
                    assert_eq!(ids($walk.ancestors()), visit.ancestors);
                    $(assert_eq!($path, visit.path);)?
                    (0..2).filter(|_| skips(expr, rate)).for_each(|_| $walk.skip_children());
                }
            };
        }

        let mut walk = value.walk::<Expr>();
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
        let (visits, _) = expected(&value, &|expr, count| count < turn && skips(expr, rate));
        let (mut walk, mut seen) = (value.walk::<Expr>(), Vec::new());
        while let Some(expr) = (seen.len() < turn).then(|| walk.next()).flatten() {
            seen.push(expr.id);
            if skips(expr, rate) {
                walk.skip_children();
            }
        }
        walk.for_each(|expr| seen.push(expr.id));
        assert!(seen.iter().eq(visits.iter().map(|visit| &visit.id)));
    });
}

#[test]
fn steps_then_events() {
    for_all(|value, turn, random| {
        let rate = rate(random);
        let (visits, all) = expected(&value, &|expr, _| skips(expr, rate));
        let (mut walk, mut all) = (value.walk::<Expr>(), all.into_iter());
        for visit in visits.iter().take(turn) {
            all.find(|event| *event == Event::Enter(visit.id));
            if walk.next().is_some_and(|expr| skips(expr, rate)) {
                walk.skip_children();
            }
        }
        let (mut events, mut seen) = (walk.events(), Vec::new());
        while let Some(event) = events.next() {
            // After `Leave` it must do nothing.
            if !matches!(event, Event::Enter(expr) if !skips(expr, rate)) {
                events.skip_children();
            }
            seen.push(match event {
                Event::Enter(expr) => Event::Enter(expr.id),
                Event::Leave(expr) => Event::Leave(expr.id),
            });
        }
        assert_eq!(seen, Vec::from_iter(all));
    });
}

/// Notes a node, and now and then replaces it with something smaller or larger.
fn change(expr: &mut Expr, log: &mut Vec<u32>) {
    log.push(expr.id);
    let leaf = |id| Box::new(Expr { id, kind: Kind::Name("new") });
    match expr.id % 40 {
        0 => expr.kind = Kind::Name("cut"),
        1 => expr.kind = Kind::Pair(leaf(2), Some(leaf(3))),
        _ => expr.id /= 2,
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
    fn recurse(&mut self, expr: &mut Expr, depth: usize) -> Result<(), u32> {
        let is_stepped = self.depths.len() < self.turn;
        let goes_up = self.goes_up && !is_stepped;
        self.depths.extend(is_stepped.then_some(depth));
        if !goes_up {
            change(expr, &mut self.log);
        }
        if !(is_stepped && skips(expr, self.rate)) {
            children_mut(expr).into_iter().try_for_each(|(_, it)| self.recurse(it, depth + 1))?;
        }
        if goes_up { self.try_change(expr) } else { Ok(()) }
    }

    fn try_change(&mut self, expr: &mut Expr) -> Result<(), u32> {
        if self.log.len() >= self.most {
            return Err(expr.id);
        }
        change(expr, &mut self.log);
        Ok(())
    }

    fn walk(&mut self, value: &mut Expr) -> Result<(), u32> {
        let mut walk = value.walk_mut::<Expr>();
        for _ in 0..self.turn {
            let Some(expr) = walk.next() else { break };
            change(expr, &mut self.log);
            if skips(expr, self.rate) {
                walk.skip_children();
            }
            self.depths.push(walk.depth());
        }
        match (self.goes_up, self.most) {
            (false, _) => walk.for_each(|expr| change(expr, &mut self.log)),
            (true, usize::MAX) => walk.bottom_up(|expr| change(expr, &mut self.log)),
            (true, _) => walk.try_bottom_up(|expr| self.try_change(expr))?,
        }
        Ok(())
    }
}

#[test]
fn lending_then_for_each_or_bottom_up() {
    for_all(|value, turn, random| {
        let rate = rate(random);
        for (goes_up, most) in
            [(false, usize::MAX), (true, usize::MAX), (true, random.usize(..200))]
        {
            let new = || Rewrite { turn, rate, goes_up, most, log: Vec::new(), depths: Vec::new() };
            let (mut ours, mut plain, mut a, mut b) = (new(), new(), value.clone(), value.clone());
            assert_eq!(ours.walk(&mut a), plain.recurse(&mut b, 0));
            assert_eq!((ours.log, ours.depths), (plain.log, plain.depths));
            assert!(a == b);
        }
    });
}
