#![allow(dead_code)]

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::rc::Rc;

use iter_derive::{AnyOf, TraverseMut};

type Names = BTreeSet<String>;
struct Foreign;
type ByForeign = BTreeMap<Foreign, u8>;

#[derive(TraverseMut)]
struct Aliased(Names);
#[derive(TraverseMut)]
struct Borrowed<'s>(&'s [u8]);
#[derive(TraverseMut)]
struct Lines(RangeInclusive<u32>);
#[derive(TraverseMut)]
struct Hidden(ByForeign);

#[derive(TraverseMut, Clone)]
struct Node;
#[derive(TraverseMut)]
struct Generic<T>(Rc<T>);

#[derive(AnyOf)]
enum Either<'a> {
    Flag(&'a mut bool),
    Line(&'a mut u32),
}

fn main() {
    Aliased([].into()).walk_mut::<String>().next();
    Borrowed(&[]).walk_mut::<u8>().next();
    Either::walk(&mut Lines(0..=1)).next();
    Hidden(BTreeMap::new()).walk_mut::<u8>().next();
    Generic(Rc::new(Node)).walk_mut::<u8>().next();
}
