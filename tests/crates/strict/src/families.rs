//! `Traverse`, `TraverseMut` and `AnyOf`, for public types over private ones.

use std::rc::Rc;

use iter_derive::{Aggregate, AnyOf, Traverse, TraverseMut};

/// All three derives, and fields of private types.
#[derive(Aggregate, Traverse, TraverseMut, Debug)]
#[iterate(nodes)]
pub struct Outline<'a, T> {
    heading: Heading<'a>,
    #[traverse(items)]
    notes: Vec<Note<T>>,
    #[traverse(read_only)]
    r#in: Vec<Rc<Self>>,
}

#[derive(Traverse, TraverseMut, Debug)]
struct Heading<'a>(&'a str, u8);

#[derive(Traverse, TraverseMut, Debug)]
#[traverse(transparent)]
struct Note<T>(T);

impl<'a, T> Outline<'a, T> {
    /// Returns an outline at level 1 with one note.
    pub fn new(heading: &'a str, note: T) -> Self {
        Self { heading: Heading(heading, 1), notes: vec![Note(note)], r#in: Vec::new() }
    }
}

/// Says what is inside.
#[derive(Traverse, TraverseMut, Clone, Debug)]
#[traverse(bound(T), with = |Swapped(first, second), parts| { parts.enter(second); parts.enter(first); })]
pub struct Swapped<T>(T, u8);

/// Pairs, a closure on a field, and a shared pointer.
#[derive(Traverse, TraverseMut, Clone, Debug)]
pub struct Sharing<T> {
    #[traverse(values)]
    pairs: Vec<(u8, Swapped<T>)>,
    #[traverse(with = |it, parts| parts.enter(&it.0), with_mut = |it, parts| parts.enter(&mut it.0))]
    first: (u8, u8),
    next: Option<Rc<Self>>,
}

/// Nothing to enter.
#[derive(Traverse, TraverseMut, Clone, Copy, Debug)]
pub struct Unit;

/// No value at all.
#[derive(Traverse, TraverseMut, Clone, Copy, Debug)]
pub enum Never {}

macro_rules! family {
    ($vis:vis $name:ident<$lifetime:lifetime>, $field:ident: $ty:ty, $mark:meta) => {
        /// Written by a macro.
        #[derive(Traverse, TraverseMut, Debug)]
        $vis enum $name<$lifetime> {
            /// On its way out.
            #[deprecated]
            Old(#[deprecated] &$lifetime str),
            /// With fragments.
            New {
                /// A field.
                #[traverse($mark)]
                $field: $ty,
            },
            /// Absent.
            #[cfg(any())]
            Absent(Missing),
        }
    };
}

family!(pub Written<'a>, r#type: Vec<Written<'a>>, items);

/// Any part of an outline.
#[derive(AnyOf, Clone, Copy, Debug)]
pub enum Part<'a, 'b> {
    /// On its way out.
    #[deprecated]
    Unit(&'a Unit),
    /// With a name.
    Written {
        /// A field.
        r#type: &'a Written<'b>,
    },
}

macro_rules! any_of {
    ($vis:vis $name:ident<$lifetime:lifetime>: $ty:ty) => {
        /// Written by a macro.
        #[derive(AnyOf, Debug)]
        $vis enum $name<$lifetime, 'b, T> {
            /// A fragment.
            Unit($ty),
            /// Generic.
            Outline(&$lifetime mut Outline<'b, T>),
        }
    };
}

any_of!(pub PartMut<'a>: &'a mut Unit);

/// Leaves that are a parameter, alone and behind a shared pointer.
#[derive(Traverse, TraverseMut, Debug)]
pub enum Cited<T> {
    /// One.
    Only(#[traverse(leaf)] T),
    /// Several.
    Shared(#[traverse(leaf)] Rc<[Option<T>]>),
}
