#[derive(Aggregate)]
#[iterate(named_only, modes(ref))]
#[iterate(name = "names", of(hosts, guests), select = .name, yields = String, modes(ref, mut))]
#[iterate(name = "free", of(seats), values, flatten, with(rows), map = |seat| seat % rows, yields = u8)]
pub struct Party {
    guests: Vec<Guest>,
    hosts: Vec<Guest>,
    seats: BTreeMap<char, Vec<u8>>,
    rows: u8,
}
