//! Lets generated impls speak of a source without looking into it.
//!
//! An impl says `TheSource: Is<This = Source>` and puts its bounds on the parameter `Source`. A
//! parameter may stand for private types, its bounds may be false, and the trait solver has no impls
//! to search for it, which would otherwise take most of the time that a derive adds to a build.
//! `tests/suite/generics.rs` holds the first two, and `benches/build_time.py` measures the third.

/// Names a type in a bound.
pub trait Is {
    type This;

    fn this(self) -> Self::This;
}

impl<T> Is for T {
    type This = T;

    #[inline]
    fn this(self) -> T {
        self
    }
}

/// `S`, or the parameter that stands for it.
pub type Opaque<S> = <S as Is>::This;

/// The iterator type of a source.
pub type IterOf<S> = <Opaque<S> as IntoIterator>::IntoIter;

#[inline]
pub fn iterate<S: Is<This: IntoIterator>>(source: S) -> IterOf<S> {
    source.this().into_iter()
}
