// Compilers align line numbers of unequal width differently, so no error may span lines 9 and 10.

use std::collections::BTreeMap;

use iter_derive::Aggregate;

struct Guest {
    name: String,
}

#[derive(Aggregate)]
#[iterate(name = "a", select = .name)]
#[iterate(name = "b", yields = impl Sized)]
#[iterate(name = "c", select = .name, map = f, yields = u8)]
#[iterate(name = "d", select = Some(_), yields = u8)]
#[iterate(name = "e", select = (a, b), yields = u8)]
#[iterate(name = "f", select = Some(ref a), yields = u8)]
#[iterate(name = "g", select = .name.len(), yields = usize)]
#[iterate(name = "h", select = .name, yields = &String)]
#[iterate(name = "i", map = f, yields = impl Sized)]
#[iterate(name = "j", map = f, yields = u8, modes(ref, mut))]
struct Projections(Vec<Guest>);

#[derive(Aggregate)]
#[iterate(named_only)]
#[iterate(name = "a", of(gests, hosts, hosts))]
struct Names {
    guests: Vec<Guest>,
    hosts: Vec<Guest>,
}

#[derive(Aggregate)]
#[iterate(named_only, parallel, order = "reverse")]
#[iterate(name = "b", of(hosts), with(nothing), filter = f)]
#[iterate(name = "c", of(hosts), with(hosts), filter = |_| hosts.is_empty())]
#[iterate(name = "d", of(hosts), with(guests))]
#[iterate(name = "e", of(hosts), with(guests), args(guests: u8), filter = f)]
struct Fields {
    guests: Vec<Guest>,
    hosts: Vec<Guest>,
}

#[derive(Aggregate)]
#[iterate(with(all), filter = |_| all.is_empty())]
#[iterate(name = "keys", keys, modes(mut, ref))]
#[iterate(name = "both", keys, values)]
struct Both {
    all: BTreeMap<u8, u8>,
}

#[derive(Aggregate)]
#[iterate(named_only)]
struct NoView(Vec<u8>);

#[derive(Aggregate)]
#[iterate(name = "guests", of(guests))]
struct NoDefault {
    guests: Vec<Guest>,
    hosts: Vec<Guest>,
}

#[derive(Aggregate)]
#[iterate(name = "all", of(0))]
enum NoStruct {
    Many(Vec<u8>),
}

#[derive(Aggregate)]
#[iterate(name = "own", of(0))]
struct Node(u8, Vec<Self>);

#[derive(Aggregate)]
#[iterate(name = "a", of(inner.all), with(inner.limit()), filter = f)]
#[iterate(name = "b", filter = |n| *n > self.limit)]
#[iterate(name = "c", filter = |n| matches!(*n, self::LIMIT))]
struct Paths {
    #[iterate(filter = |n| self.allows(n))]
    all: Vec<u8>,
    limit: u8,
}

fn main() {}
