use std::collections::HashMap;

use iter_derive::Aggregate;

#[derive(Clone, Copy)]
struct Id(u32);
struct Unclonable(u32);
struct Opaque;

struct Node {
    next: Option<usize>,
    typed: Option<Id>,
    plain: usize,
}

#[derive(Aggregate)]
#[iterate(name = "from", edges = |node| [node.next], filter = |(id, _)| id > 0, prune = |_| false)]
struct NoArena(Opaque);

#[derive(Aggregate)]
#[iterate(root = self.1, id = Id, next = |node| node.typed, values, select = .plain, yields = usize)]
struct NoIndex(Vec<Node>, Id);

#[derive(Aggregate)]
#[iterate(name = "from", next = |node| node.typed)]
struct NoIdKey(Vec<Node>);

#[derive(Aggregate)]
#[iterate(name = "from", next = |node| node.plain)]
struct NoOption(Vec<Node>);

#[derive(Aggregate)]
#[iterate(root = self.1, next = |node| node.next)]
struct WrongRoot(Vec<Node>, char);

#[derive(Aggregate)]
#[iterate(name = "from", id = Unclonable, index = |id| id.0, next = |to| to)]
struct NoClone(Vec<Option<Unclonable>>);

#[derive(Aggregate)]
#[iterate(name = "from", id = Id, next = |node| node.typed)]
struct OtherKeys(HashMap<u32, Node>);

#[derive(Aggregate)]
struct Typed(char, #[iterate(next)] Option<Id>);

#[derive(Aggregate)]
struct NoPairs(#[iterate(pairs)] Vec<u8>);

#[derive(Aggregate)]
#[iterate(name = "from", next = |node| node.next)]
struct NoDeref<'a>(std::cell::Ref<'a, Vec<Node>>);

fn uses_stay_quiet(list: NoIndex, behind: NoDeref) -> usize {
    list.iter().count() + behind.from(0).count() + list.into_iter().count()
}

struct Frozen(Vec<Node>);

impl std::ops::Index<usize> for Frozen {
    type Output = Node;
    fn index(&self, at: usize) -> &Node {
        &self.0[at]
    }
}

#[derive(Aggregate)]
#[iterate(name = "from", next = |node| node.next)]
struct SharedOnly(Frozen);

fn absent_mode(mut list: SharedOnly) {
    list.from_mut(0);
}

fn main() {}
