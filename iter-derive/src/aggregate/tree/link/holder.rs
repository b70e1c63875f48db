//! What a link has right around each node, which tells the `Rc` that a `cloned` view of `nodes` yields.

pub trait Holder {
    /// That of a `RefCell` around such a link.
    type InCell: Holder;
    /// That of a pointer to such a link.
    type InPointer: Holder;
}

/// The link is the node itself.
pub struct Unheld;
pub struct InCell;
pub struct InPointer;
pub struct InPointerToCell;

impl Holder for Unheld {
    type InCell = InCell;
    type InPointer = InPointer;
}

impl Holder for InCell {
    type InCell = Self;
    type InPointer = InPointerToCell;
}

// The innermost pointer counts.

impl Holder for InPointer {
    type InCell = Self;
    type InPointer = Self;
}

impl Holder for InPointerToCell {
    type InCell = Self;
    type InPointer = Self;
}
