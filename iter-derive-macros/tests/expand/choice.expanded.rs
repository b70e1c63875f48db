use ::iter_derive::__private as __OneOrMany;
/// An iterator that yields `&mut T` for each item of the `OneOrMany`, in stored order.
///
/// Created by [`OneOrMany::iter_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct OneOrManyIterMut<'a, T> {
    inner: __OneOrMany::IterOf<__OneOrManyIterMut_Source<'a, T>>,
}
type __OneOrManyIterMut_Source<'a, T> = __OneOrMany::Optional<
    __OneOrMany::Either<__OneOrMany::One<&'a mut T>, &'a mut [T]>,
>;
const _: () = {
    use ::iter_derive::__private::{
        Collection, DoubleEndedIterator, Either, ExactSizeIterator, Fields, FnMut,
        FromIterator, FusedIterator, IntoIterator, IsOneItem, Iterator, Mutable, None,
        One, Option, Optional, Some, f, fields, fmt, init, iterate, n, source, usize,
        value,
    };
    impl<T> OneOrMany<T> {
        /// Returns an iterator that yields `&mut T` for each item of the `OneOrMany`, in stored order.
        #[inline]
        fn iter_mut<'a>(&'a mut self) -> OneOrManyIterMut<'a, T> {
            let source: __OneOrManyIterMut_Source<'a, T> = match self {
                OneOrMany::Nothing { .. } => Optional(None),
                OneOrMany::One { 0: __0, .. } => Optional(Some(Either::Left(One(__0)))),
                OneOrMany::Many { 0: __0, .. } => {
                    Optional(Some(Either::Right(&mut (*__0)[..])))
                }
            };
            OneOrManyIterMut {
                inner: iterate(source),
            }
        }
    }
    impl<'a, T> IntoIterator for &'a mut OneOrMany<T> {
        type Item = &'a mut T;
        type IntoIter = OneOrManyIterMut<'a, T>;
        #[inline]
        fn into_iter(self) -> OneOrManyIterMut<'a, T> {
            <OneOrMany<T>>::iter_mut(self)
        }
    }
    impl<'a, T> Iterator for OneOrManyIterMut<'a, T> {
        type Item = &'a mut T;
        #[inline]
        fn next(&mut self) -> Option<Self::Item> {
            Iterator::next(&mut self.inner)
        }
        #[inline]
        fn size_hint(&self) -> (usize, Option<usize>) {
            Iterator::size_hint(&self.inner)
        }
        #[inline]
        fn nth(&mut self, n: usize) -> Option<Self::Item> {
            Iterator::nth(&mut self.inner, n)
        }
        #[inline]
        fn count(self) -> usize {
            Iterator::count(self.inner)
        }
        #[inline]
        fn last(self) -> Option<Self::Item> {
            Iterator::last(self.inner)
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Iterator::fold(self.inner, init, f)
        }
        #[inline]
        fn collect<C: FromIterator<Self::Item>>(self) -> C {
            Iterator::collect(self.inner)
        }
    }
    impl<'a, T> DoubleEndedIterator for OneOrManyIterMut<'a, T> {
        #[inline]
        fn next_back(&mut self) -> Option<Self::Item> {
            DoubleEndedIterator::next_back(&mut self.inner)
        }
        #[inline]
        fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
            DoubleEndedIterator::nth_back(&mut self.inner, n)
        }
        #[inline]
        fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            DoubleEndedIterator::rfold(self.inner, init, f)
        }
    }
    impl<'a, T> ExactSizeIterator for OneOrManyIterMut<'a, T> {}
    impl<'a, T> FusedIterator for OneOrManyIterMut<'a, T> {}
    impl<'a, T> fmt::Debug for OneOrManyIterMut<'a, T> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(
                &mut f.debug_struct("OneOrManyIterMut"),
            )
        }
    }
    /// Never runs. Each line becomes an error if a field is unfit for its role.
    fn check_fields<'a, T>(fields: Fields<'a, OneOrMany<T>, Mutable>) {
        Collection::check(fields.get::<&'a mut Vec<T>>("0").items());
        IsOneItem::check(
            fields.get::<&T>("0").behind_pointer().shape().may_be_an_item(),
        );
    }
};
