//! Kinds of std's types that the warnings treat in a way of their own.

use core::num::NonZero;

/// A number, a `bool`, a `char` or text. Beside a collection of them it is mostly a total or a title.
pub trait Plain {}

pub trait Integer {}

/// One of std's collections.
pub trait KnowsItsLength {}

macro_rules! mark {
    ($name:ident: $($ty:ty),*) => { $(impl $name for $ty {})* };
}

macro_rules! integers {
    ($($ty:ty)*) => {
        mark!(Integer: $($ty),*);
        mark!(Plain: $($ty, NonZero<$ty>),*);
    };
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
mark!(Plain: bool, char, f32, f64, str, &str);

impl<T> KnowsItsLength for [T] {}
impl<T, const N: usize> KnowsItsLength for [T; N] {}

#[cfg(feature = "alloc")]
const _: () = {
    use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
    use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String, vec::Vec};

    macro_rules! all {
        ($name:ident: $($ty:ident<$($param:ident),*>),*) => { $(impl<$($param),*> $name for $ty<$($param),*> {})* };
    }

    mark!(Plain: String, &String, Box<str>, Rc<str>, Cow<'_, str>);
    #[cfg(target_has_atomic = "ptr")]
    mark!(Plain: alloc::sync::Arc<str>);
    all!(KnowsItsLength: Vec<T>, VecDeque<T>, LinkedList<T>, BTreeSet<T>, BinaryHeap<T>, BTreeMap<T, V>);

    #[cfg(feature = "std")]
    {
        use std::collections::{HashMap, HashSet};

        mark!(Plain: std::path::PathBuf, &std::path::Path, std::ffi::OsString);
        all!(KnowsItsLength: HashSet<T, S>, HashMap<T, V, S>);
    }
};
