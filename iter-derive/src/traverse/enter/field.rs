//! How generated code enters a field without marks.
//!
//! These traits have one impl each, so an error does not go on to list the user's other types.

use crate::traverse::sink::step::Step;
use crate::traverse::sink::{Reader, Writer};
use crate::traverse::{Traverse, TraverseMut};

#[diagnostic::on_unimplemented(
    message = "`Traverse` cannot enter `{Self}`",
    label = "this, or a type in it, cannot be entered",
    note = "derive `Traverse` for it. For another crate's type, enable iter-derive's cargo feature of that name, or mark the field `items`, `values`, `deref` or `with`. `leaf` lets you search for such a value as `LeafOf<_>`, and hides whatever is inside it. If it is generic and has the derive, list what it needs in `#[traverse(bound(...))]` on this type. `skip` leaves out all that it holds. A reference cannot leave a `RefCell` or a lock, so those take only `leaf` and `skip`; for nodes in `Rc<RefCell<_>>`, derive `Aggregate` with `cloned`"
)]
pub trait Enter<'s> {
    fn unnamed<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
    where
        's: 'a;

    fn named<'a, S: Reader<'a, 's>>(this: &'a Self, name: &'static str, sink: &mut S)
    where
        's: 'a;
}

#[diagnostic::do_not_recommend]
impl<'s, X: Traverse<'s> + ?Sized> Enter<'s> for X {
    #[inline]
    fn unnamed<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
    where
        's: 'a,
    {
        X::__visit(this, sink);
    }

    #[inline]
    fn named<'a, S: Reader<'a, 's>>(this: &'a Self, name: &'static str, sink: &mut S)
    where
        's: 'a,
    {
        if S::HAS_PATH {
            sink.open(Step::Field(name));
            X::__visit(this, sink);
            sink.close();
        } else {
            X::__visit(this, sink);
        }
    }
}

#[diagnostic::on_unimplemented(
    message = "`TraverseMut` cannot enter `{Self}`",
    label = "this, or a type in it, cannot be changed",
    note = "derive `TraverseMut` for it, and for what is in an `Rc` or `Arc` also `Clone`, with `#[traverse(copy_on_write)]`. For another crate's type, enable iter-derive's cargo feature of that name, or mark the field `items`, `values`, `deref` or `with`. `leaf` lets you search for such a value as `LeafOf<_>`, and hides whatever is inside it. If it is generic and has the derive, list what it needs in `#[traverse(bound(...))]` on this type. `read_only` leaves it to `walk`, as `&` needs, and `skip` leaves it out. A reference cannot leave a `RefCell` or a lock, so those take only `leaf` and `skip`"
)]
pub trait EnterMut<'s> {
    fn visit<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S);
}

#[diagnostic::do_not_recommend]
impl<'s, X: TraverseMut<'s> + ?Sized> EnterMut<'s> for X {
    #[inline]
    fn visit<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S) {
        X::__visit_mut(this, sink);
    }
}
