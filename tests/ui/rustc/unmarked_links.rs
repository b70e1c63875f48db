#![allow(dead_code)]

use std::cell::RefCell;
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

type Head = Option<Box<Outline>>;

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

#[derive(Aggregate)]
struct Heading {
    title: char,
    first_child: Option<Box<Self>>,
    next_sibling: Option<Box<Self>>,
}

type Boxed<T> = Option<Box<T>>;

#[derive(Aggregate)]
struct Aliased<T> {
    item: T,
    yes: Boxed<Self>,
    no: Boxed<Self>,
}

#[derive(Aggregate)]
struct Ternary {
    item: u8,
    child_left: Option<Box<Self>>,
    others: Vec<Self>,
}

#[derive(Aggregate)]
#[iterate(order = "preorder")]
struct Outline {
    title: char,
    below: Option<Box<Self>>,
    after: Option<Box<Self>>,
}

#[derive(Aggregate)]
struct Document(Option<Box<Outline>>);

#[derive(Aggregate)]
struct Commit {
    id: u8,
    parent: Option<Rc<Self>>,
    merged: Vec<Rc<Self>>,
}

#[derive(Aggregate)]
#[iterate(cloned)]
struct Widget {
    id: u8,
    owner: Option<Rc<RefCell<Self>>>,
    children: Vec<Rc<RefCell<Self>>>,
}

#[derive(Aggregate)]
struct Scope {
    name: char,
    outer: Option<Rc<Self>>,
    children: Vec<Weak<Self>>,
}

type Below = Vec<Weak<Layer>>;

#[derive(Aggregate)]
struct Layer {
    #[iterate(item)]
    name: char,
    outer: Option<Rc<Self>>,
    children: Below,
}

#[derive(Aggregate)]
struct Owned {
    #[iterate(item)]
    name: char,
    prev: Option<Box<crate::Owned>>,
    next: Option<Box<Self>>,
}

// Nothing from here on is an error.

struct Id<T>(u32, std::marker::PhantomData<T>);

type Back = Weak<Quiet>;

#[derive(Aggregate)]
struct Quiet {
    #[iterate(items, values)]
    shallow: BTreeMap<u8, Quiet>,
    #[iterate(skip)]
    spare: Vec<crate::Quiet>,
    #[iterate(children)]
    children: Table<Self>,
    ids: Vec<Id<crate::Quiet>>,
    back: Back,
    parent: Option<Rc<crate::Quiet>>,
}

fn main() {}
