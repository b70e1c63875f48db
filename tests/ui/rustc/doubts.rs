#![deny(warnings)]
#![allow(dead_code)]

use std::collections::{BTreeMap, HashSet};
use std::rc::{Rc, Weak};

use iter_derive::Aggregate;

#[derive(Aggregate)]
struct ByPath<'a> {
    #[iterate(item)]
    name: &'a str,
    parts: BTreeMap<u8, (u8, Box<crate::ByPath<'static>>)>,
}

type Branches = Vec<ByAlias>;

#[derive(Aggregate)]
#[iterate(nodes)]
enum ByAlias {
    One(Box<Self>),
    Many(Branches),
    Foreign(Forest),
    Between(Between),
}

#[derive(Aggregate)]
struct Forest(Vec<ByAlias>);

#[derive(Aggregate)]
#[iterate(nodes)]
struct Between(#[iterate(root)] Box<ByAlias>);

#[derive(Aggregate)]
struct Modified(u8, #[iterate(order = "reverse")] Vec<Self>);

type Table<T> = BTreeMap<Box<T>, T>;

#[derive(Aggregate)]
struct InKeys(u8, Table<Self>);

#[derive(Aggregate)]
struct Sibling {
    item: u8,
    prev_sibling: Option<Rc<Self>>,
    next_sibling: Option<Rc<Self>>,
}

type Head = Option<Box<InKeys>>;

#[derive(Aggregate)]
struct Wrapper(Head);

#[derive(Aggregate)]
#[iterate(modes(ref, mut))]
struct Set<T>(HashSet<T>);

#[derive(Aggregate)]
#[iterate(modes(ref, owned))]
struct Shared(Rc<[u8]>);

#[derive(Aggregate)]
#[iterate(nodes, modes(ref, mut))]
struct Nodes(Vec<Self>);

struct Id<T>(u32, std::marker::PhantomData<T>);

type Back = Weak<Quiet>;

#[derive(Aggregate)]
struct Quiet {
    #[iterate(items, values)]
    shallow: BTreeMap<u8, Quiet>,
    #[iterate(skip)]
    spare: Vec<crate::Quiet>,
    #[iterate(children)]
    table: Table<Self>,
    ids: Vec<Id<crate::Quiet>>,
    back: Back,
    parent: Option<Rc<crate::Quiet>>,
}

fn main() {}
