//! `fold`: plain recursion while there is stack, and batches below that.

use core::marker::PhantomData;

use super::batch::Batches;
use super::path::Trail;
use crate::traverse::Traverse;
use crate::traverse::children::each::fold_in;
use crate::traverse::sink::key::Key;
use crate::traverse::sink::stack::StackLimit;
use crate::traverse::sink::{Reader, Sink};
use crate::traverse::sought::hit::Hit;
use crate::traverse::sought::tag::Tag;

/// `P` is the walk's own, so that both share their batches.
pub struct Fold<H, P, B, F> {
    acc: Option<B>,
    f: F,
    limit: StackLimit,
    batches: PhantomData<(H, P)>,
}

impl<H, P, B, F: FnMut(B, H) -> B> Fold<H, P, B, F> {
    #[inline]
    pub fn over<'a, 's: 'a>(root: &'a (impl Traverse<'s> + ?Sized), init: B, f: F) -> B
    where
        Self: Reader<'a, 's>,
    {
        let mut sink =
            Self { acc: Some(init), f, limit: StackLimit::from_here(), batches: PhantomData };
        Traverse::__visit(root, &mut sink);
        sink.acc.expect("it is put back after each call")
    }

    #[inline(never)]
    fn finish<'a, 's: 'a>(&mut self, batches: Batches<'a, H, P>)
    where
        H: Hit<'a, 's>,
        P: Trail<'a, Key: Key<'a, 's>>,
    {
        batches.for_each(&mut |target| fold_in(&mut self.acc, &mut self.f, target));
    }
}

impl<H, P, B, F> Sink<'_> for Fold<H, P, B, F> {
    type Key = ();

    #[inline(always)]
    fn may_enter(&mut self) -> bool {
        self.limit.has_room()
    }
}

impl<'a, 's: 'a, H, P, B, F> Reader<'a, 's> for Fold<H, P, B, F>
where
    H: Hit<'a, 's>,
    P: Trail<'a, Key: Key<'a, 's>>,
    F: FnMut(B, H) -> B,
{
    type Query = H;

    #[inline]
    fn meet<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X) {
        if let Some(target) = X::__Tag::find(value) {
            fold_in(&mut self.acc, &mut self.f, target);
        }
        X::__parts(value, self);
    }

    #[cold]
    #[inline(never)]
    fn later<X: Traverse<'s>>(&mut self, value: &'a X) {
        let mut batches = Batches::new();
        batches.later(value);
        self.finish(batches);
    }

    #[cold]
    #[inline(never)]
    fn later_unsized<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X) {
        let mut batches = Batches::new();
        batches.later_unsized(value);
        self.finish(batches);
    }
}
