#[derive(Iterator)]
#[iterate(with(floor), filter_map = |slot| slot.as_ref().filter(|it| *it > floor), yields = &'a u8)]
pub struct Used<'a> {
    slots: slice::Iter<'a, Option<u8>>,
    floor: u8,
    #[iterate(len)]
    left: usize,
}
