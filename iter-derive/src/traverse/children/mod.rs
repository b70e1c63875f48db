//! The outermost targets inside one value.

pub(super) mod each;
pub(super) mod frontier;

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use self::each::{by_steps, folding};
use self::frontier::Frontier;
use crate::traverse::sink::stack::StackLimit;
use crate::traverse::sink::{Reader, Sink, Writer};
use crate::traverse::sought::hit::{Hit, HitMut};
use crate::traverse::sought::tag::Tag;
use crate::traverse::{Traverse, TraverseMut};

/// Most nodes have no more children than this.
type Found<'a, H> = Frontier<'a, H, 6>;

/// The value whose children are asked for.
#[derive(Clone, Copy)]
pub(super) enum Parent<R, H> {
    Start(R),
    Target(H),
}

macro_rules! children {
    ($(#[$doc:meta])* $name:ident<$a:lifetime, $s:lifetime>: $root:ty, $traverse:ident::$open:ident, $hit:ident) => {
        $(#[$doc])*
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<$a, H, R: ?Sized = ()> {
            /// Until the first step. The children are found then, where the iterator has come to rest.
            parent: Option<Parent<$root, H>>,
            found: Found<$a, H>,
        }

        impl<$a, H: $a, R: ?Sized> $name<$a, H, R> {
            #[inline]
            pub(super) fn new(parent: Option<Parent<$root, H>>) -> Self {
                Self { parent, found: Found::new() }
            }
        }

        impl<$a, $s: $a, H: $hit<$a, $s> + $a, R: $traverse<$s> + ?Sized> Iterator for $name<$a, H, R> {
            type Item = H;

            #[inline(always)]
            fn next(&mut self) -> Option<H> {
                if let Some(parent) = self.parent.take() {
                    self.found.gather(0, |sink| match parent {
                        Parent::Start(root) => R::$open(root, sink),
                        Parent::Target(target) => target.parts(sink),
                    });
                }
                self.found.next_inline().or_else(|| self.found.next_spilled())
            }

            #[inline(always)]
            fn fold<B, F: FnMut(B, H) -> B>(self, init: B, f: F) -> B {
                let mut acc = Some(init);
                self.for_each(folding(&mut acc, f));
                acc.expect("it is put back after each call")
            }

            #[inline(always)]
            fn for_each<F: FnMut(H)>(self, f: F) {
                // First, as in `Walk::fold`.
                if self.parent.is_none() {
                    return by_steps(self, f);
                }
                // It owns nothing yet, and its drop would be a call.
                core::mem::forget(self.found);
                let mut sink = Each { f, limit: StackLimit::from_here(), hit: PhantomData };
                match self.parent {
                    None => {}
                    Some(Parent::Start(root)) => R::$open(root, &mut sink),
                    Some(Parent::Target(target)) => target.parts(&mut sink),
                }
            }
        }

        impl<H, R: ?Sized> FusedIterator for $name<'_, H, R> where Self: Iterator {}

        impl<H, R: ?Sized> fmt::Debug for $name<'_, H, R> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}

children! {
    /// An iterator over the outermost values of the searched types inside one value.
    ///
    /// Created by [`Walk::children`](crate::Walk::children), where `H` is `&T`, and by `children` on an
    /// [`AnyOf`](crate::AnyOf), where it is the enum. `R` is the type at which a walk starts.
    Children<'a, 's>: &'a R, Traverse::__children, Hit
}

children! {
    /// As [`Children`], by mutable reference. None of them holds another, so all can be kept at once.
    ///
    /// Created by [`WalkMut::children`](crate::WalkMut::children), and by `children` on an
    /// [`AnyOf`](crate::AnyOf).
    ChildrenMut<'a, 's>: &'a mut R, TraverseMut::__children_mut, HitMut
}

impl<'a, H: Copy + 'a, R: ?Sized> Clone for Children<'a, H, R> {
    fn clone(&self) -> Self {
        Self { parent: self.parent, found: self.found.clone() }
    }
}

/// The children of an `AnyOf`.
#[inline]
pub fn children_of<'a, H: 'a>(target: H) -> Children<'a, H> {
    Children::new(Some(Parent::Target(target)))
}

/// The same by mutable reference.
#[inline]
pub fn children_of_mut<'a, H: 'a>(target: H) -> ChildrenMut<'a, H> {
    ChildrenMut::new(Some(Parent::Target(target)))
}

/// Hands each child straight to the closure.
struct Each<H, F> {
    f: F,
    limit: StackLimit,
    hit: PhantomData<H>,
}

impl<H, F: FnMut(H)> Each<H, F> {
    #[inline(never)]
    fn finish<'a>(&mut self, mut found: Found<'a, H>)
    where
        H: 'a,
    {
        while let Some(child) = found.next_inline().or_else(|| found.next_spilled()) {
            (self.f)(child);
        }
    }
}

impl<H, F> Sink<'_> for Each<H, F> {
    type Key = ();

    #[inline(always)]
    fn may_enter(&mut self) -> bool {
        self.limit.has_room()
    }
}

impl<'a, 's: 'a, H: Hit<'a, 's>, F: FnMut(H)> Reader<'a, 's> for Each<H, F> {
    type Query = H;

    #[inline]
    fn meet<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X) {
        match X::__Tag::find(value) {
            Some(child) => (self.f)(child),
            None => X::__parts(value, self),
        }
    }

    #[cold]
    #[inline(never)]
    fn later_unsized<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X) {
        let mut found = Found::new();
        found.later_unsized(value);
        self.finish(found);
    }
}

impl<'a, 's, H: HitMut<'a, 's> + 'a, F: FnMut(H)> Writer<'a, 's> for Each<H, F> {
    type Query = H;

    #[inline]
    fn meet<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        match X::__TagMut::find_mut(value) {
            Ok(child) => (self.f)(child),
            Err(value) => X::__parts_mut(value, self),
        }
    }

    #[cold]
    #[inline(never)]
    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        self.finish(Found::over(value));
    }
}
