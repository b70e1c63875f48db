//! `Value` is entered as if it had the derives.
//!
//! A `Map` can be searched for, so the stack guard is asked before it and not inside it.

use alloc::string::String;

use serde_json::{Map, Number, Value};

use crate::traverse::contents::Contents;
use crate::traverse::family::{Fixed, Query};
use crate::traverse::sink::rest::{ByEntry, Cloning, Directly, Elements, Unique};
use crate::traverse::sink::{Reader, Writer};
use crate::{Traverse, TraverseMut};

plain!(Fixed<Self>: Number);

/// The keys of an object are its field names, and need no mark.
const CONTENTS: Contents = Contents::Copyable;

/// Whether `Q` seeks nothing that JSON holds, apart from its strings.
#[inline]
fn is_foreign_to<'s, Q: Query<'s>>() -> bool {
    !(Q::seeks::<Fixed<Value>>()
        || Q::seeks::<Fixed<Map<String, Value>>>()
        || Q::seeks::<Fixed<Number>>()
        || Q::seeks::<Fixed<bool>>())
}

macro_rules! lacks {
    ($name:ident) => {
        #[inline]
        fn $name<Q: Query<'s>>() -> bool {
            is_foreign_to::<Q>() && String::$name::<Q>()
        }
    };
}

/// Keeps the loops out of `__visit`, so that a call for a leaf is cheap.
#[inline(never)]
fn apart<H, S>(value: H, sink: &mut S, visit: impl FnOnce(H, &mut S)) {
    visit(value, sink);
}

#[diagnostic::do_not_recommend]
impl<'s> Traverse<'s> for Value {
    type __Tag = Fixed<Self>;

    lacks!(__lacks);
    holds!(read [bool, Number, String, Map<String, Self>]);

    #[inline]
    fn __parts<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
    where
        's: 'a,
    {
        match this {
            Self::Null => {}
            Self::Bool(it) => sink.meet(it),
            Self::Number(it) => sink.meet(it),
            Self::String(it) => sink.meet(it),
            Self::Array(it) => apart(it, sink, Traverse::__visit),
            Self::Object(it) => {
                apart(
                    it,
                    sink,
                    |it, sink| if sink.may_enter() { sink.meet(it) } else { sink.later(it) },
                )
            }
        }
    }

    #[inline(never)]
    fn __visit<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
    where
        's: 'a,
    {
        sink.meet(this);
    }
}

#[diagnostic::do_not_recommend]
impl<'s> TraverseMut<'s> for Value {
    type __TagMut = Fixed<Self>;
    type __Keys = ();
    const __CONTENTS: Contents = CONTENTS;

    lacks!(__lacks_mut);
    holds!(write [bool, Number, String, Map<String, Self>]);

    #[inline]
    fn __parts_mut<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S) {
        match this {
            Self::Null => {}
            Self::Bool(it) => sink.meet(it),
            Self::Number(it) => sink.meet(it),
            Self::String(it) => sink.meet(it),
            Self::Array(it) => apart(it, sink, TraverseMut::__visit_mut),
            Self::Object(it) => {
                apart(
                    it,
                    sink,
                    |it, sink| if sink.may_enter() { sink.meet(it) } else { sink.later(it) },
                )
            }
        }
    }
}

#[diagnostic::do_not_recommend]
impl<'s> Traverse<'s> for Map<String, Value> {
    type __Tag = Fixed<Self>;

    lacks!(__lacks);
    holds!(read [String, Value]);

    #[inline]
    fn __parts<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
    where
        's: 'a,
    {
        sink.run(Elements::<_, _, ByEntry<Directly>>::new(Cloning, this.iter()));
    }
}

#[diagnostic::do_not_recommend]
impl<'s> TraverseMut<'s> for Map<String, Value> {
    type __TagMut = Fixed<Self>;
    type __Keys = ();
    const __CONTENTS: Contents = CONTENTS;

    lacks!(__lacks_mut);
    holds!(write[Value]);

    #[inline]
    fn __parts_mut<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S) {
        sink.run(Elements::<_, _, ByEntry<Directly>>::new(Unique, this.iter_mut()));
    }
}
