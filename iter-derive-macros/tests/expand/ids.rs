#[derive(Aggregate)]
#[iterate(root = self.head, next = |slot| slot.next, modes(ref, mut))]
struct Queue {
    slots: Vec<Slot>,
    head: Option<usize>,
}
