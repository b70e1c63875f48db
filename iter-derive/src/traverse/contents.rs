//! What `walk_mut` could not change in a type, or would have to copy, as a constant.
//!
//! The derive checks each field's constant, and a panic there is a compile error on the field. What depends
//! on the search or on a type parameter is checked when the walk is instantiated, so by `cargo build` alone.

use core::marker::PhantomData;

use super::family::{Family, Query};
use super::outline::Outline;
use super::{Traverse, TraverseMut};

/// What a type is made of. It ends at each derived type, whose fields have checks of their own.
#[derive(Clone, Copy)]
pub enum Contents {
    /// The type lacks the trait.
    Unknown,
    /// The type has keys that lack the trait, or else lacks it itself, which is an error before any search.
    HiddenKeys,
    /// A value of this name that holds nothing.
    Plain(&'static str),
    Derived,
    /// A derived type of this name that has `skip`, and so is copied only by a search for itself.
    Skipped(&'static str),
    /// A derived type that has `copy_on_write`, or a JSON value, to which no `Weak` inside it can lead.
    Copyable,
    All(&'static [Self]),
    /// The first, unless that is `Unknown`.
    Or(&'static Self, &'static Self),
    /// What cannot be lent mutably.
    Fixed(&'static Self),
    /// What is behind an `Rc` or an `Arc`.
    Shared(&'static Self),
    /// A field that has `read_only(keys)`.
    KeysAreReadOnly(&'static Self),
}

/// What lies between a field and a value in it.
#[derive(Clone, Copy)]
struct Approach {
    is_fixed: bool,
    is_shared: bool,
    may_be_fixed: bool,
}

impl Contents {
    pub const NOTHING: Self = Self::All(&[]);

    /// Returns the same, and panics at what no search may meet.
    #[track_caller]
    pub const fn checked(self) -> Self {
        // The commonest case takes no further call, which the compiler would have to interpret.
        if !matches!(self, Self::Derived) {
            self.check_search(Self::NOTHING);
        }
        self
    }

    /// Panics if a search for `sought` would leave a value stale, or copy one that has no mark.
    #[track_caller]
    pub const fn check_search(self, sought: Self) {
        self.check(sought, Approach { is_fixed: false, is_shared: false, may_be_fixed: false });
    }

    /// The same about copies alone, for a value that is not a field.
    #[track_caller]
    pub const fn check_copies(self, sought: Self) {
        self.check(sought, Approach { is_fixed: false, is_shared: false, may_be_fixed: true });
    }

    #[track_caller]
    const fn check(self, sought: Self, way: Approach) {
        match self {
            Self::Unknown | Self::All([]) => {}
            Self::HiddenKeys => assert!(matches!(sought, Self::All([])), "{}", HIDDEN_KEYS),
            Self::All([first, others @ ..]) => {
                first.check(sought, way);
                Self::All(others).check(sought, way);
            }
            Self::Or(Self::Unknown, known) | Self::Or(known, _) => known.check(sought, way),
            Self::Fixed(_) if way.may_be_fixed => {}
            Self::Fixed(inner) => inner.check(sought, Approach { is_fixed: true, ..way }),
            Self::Shared(inner) => inner.check(sought, Approach { is_shared: true, ..way }),
            Self::KeysAreReadOnly(inner) => inner.check_copies(sought),
            Self::Plain(name) => {
                assert!(!(way.is_fixed && sought.includes(name)), "{}", STALE_VALUE)
            }
            _ if way.is_fixed => panic!("{}", STALE_KEY),
            Self::Skipped(name) => assert!(!(way.is_shared && sought.includes(name)), "{}", COPY),
            Self::Derived => assert!(!way.is_shared, "{}", COPY),
            Self::Copyable => {}
        }
    }

    const fn includes(self, name: &str) -> bool {
        match self {
            Self::Plain(own) | Self::Skipped(own) => are_equal(own.as_bytes(), name.as_bytes()),
            Self::All([first, others @ ..]) => {
                first.includes(name) || Self::All(others).includes(name)
            }
            _ => false,
        }
    }
}

const STALE_KEY: &str = "`walk_mut` cannot change the derived type that stands in a set, a heap or the keys of a map here, so a rewrite would leave it stale: mark the field `#[traverse(read_only(keys))]` and rebuild the collection yourself, or mark it `read_only`";

const STALE_VALUE: &str = "a `walk_mut` searches for a type that stands here in a set, a heap, the keys of a map, a `RangeInclusive` or behind `&`, and would leave those values stale: mark the field `#[traverse(read_only(keys))]` to change the rest of it, or `read_only`";

const HIDDEN_KEYS: &str = "`walk_mut` cannot tell what it would leave stale in the keys behind this alias, since their type lacks `TraverseMut`: mark the field `#[traverse(read_only(keys))]`, or write its type out";

const COPY: &str = "`walk_mut` would copy the derived type behind this `Rc` or `Arc`, which cuts off each `Weak` to it and multiplies shared nodes: put `#[traverse(copy_on_write)]` on that type to allow it, or mark the field `#[traverse(read_only)]`";

/// `==` is not `const`.
const fn are_equal(a: &[u8], b: &[u8]) -> bool {
    let mut same = 0;
    while same < a.len() && same < b.len() && a[same] == b[same] {
        same += 1;
    }
    same == a.len() && same == b.len()
}

/// The keys of type `K`. A map asks nothing of its keys, so its `Contents` cannot include them. Each type
/// therefore lists the types of its keys, in nested pairs, and the derive asks about that list.
pub struct Keys<K>(K);

/// Such a list, if all its types have `TraverseMut`.
pub trait KnownKeys<'s> {
    const CONTENTS: Contents;
}

impl KnownKeys<'_> for () {
    const CONTENTS: Contents = Contents::NOTHING;
}

impl<'s, A: KnownKeys<'s>, B: KnownKeys<'s>> KnownKeys<'s> for (A, B) {
    const CONTENTS: Contents = Contents::All(&[A::CONTENTS, B::CONTENTS]);
}

impl<'s, K: TraverseMut<'s, __Keys: KnownKeys<'s>>> KnownKeys<'s> for Keys<K> {
    const CONTENTS: Contents =
        Contents::Fixed(&Contents::All(&[K::__CONTENTS, K::__Keys::CONTENTS]));
}

/// The derive's questions about `X`. Where the bounds of a constant do not hold, [`Unanswered`] has it.
pub struct Inside<X: ?Sized>(PhantomData<X>);

impl<'s, X: TraverseMut<'s> + ?Sized> Inside<X> {
    pub const VALUES: Contents = X::__CONTENTS;
}

impl<'s, X: TraverseMut<'s, __Keys: KnownKeys<'s>> + ?Sized> Inside<X> {
    pub const KEYS: Contents = X::__Keys::CONTENTS;
    /// Both in one question, since most fields need one and each adds to the time of a build.
    pub const ALL: Contents = match Self::KEYS {
        Contents::All([]) => X::__CONTENTS,
        _ => Contents::All(&[X::__CONTENTS, Self::KEYS]),
    };
}

// Of a type that lacks `TraverseMut`, this says that `walk` still enters it.
impl<'s, X: Traverse<'s> + ?Sized> Inside<X> {
    pub const READ: Contents = Contents::Derived;
}

// For a `&mut` to another crate's map, whatever its values are.
impl<'k, 's, H: IntoIterator<Item = (&'k K, V)>, K: 'k, V> Inside<H>
where
    Keys<K>: KnownKeys<'s>,
{
    pub const KEYS_OF_ENTRIES: Contents = Keys::<K>::CONTENTS;
}

pub trait Unanswered {
    const VALUES: Contents = Contents::Unknown;
    const KEYS: Contents = Contents::Unknown;
    const ALL: Contents = Contents::HiddenKeys;
    const READ: Contents = Contents::Unknown;
    const KEYS_OF_ENTRIES: Contents = Contents::Unknown;
    const OUTLINE: Outline = Outline::ANYTHING;
    const OUTLINE_MUT: Outline = Outline::ANYTHING;
    const END: Outline = Outline::ANYTHING;
}

impl<X: ?Sized> Unanswered for Inside<X> {}

/// For the keys of a field that are a type parameter, whose family is `K`. The test folds away.
#[inline]
pub fn refuse_sought_keys<'s, Q: Query<'s>, K: Family>(field: &str) {
    assert!(!Q::seeks::<K>(), "`{field}`: {STALE_VALUE}");
}
