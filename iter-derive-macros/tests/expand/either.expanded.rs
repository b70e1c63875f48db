const _: () = {
    use ::iter_derive::__private::{
        DoubleEndedIterator, ExactSizeIterator, FnMut, FromIterator, FusedIterator,
        HasNoDrop, Iterator, None, Option, Some, drop_impl_of, f, init, iter, n, usize,
    };
    impl<L, R> Iterator for Choice<L, R>
    where
        L: Iterator,
        R: Iterator<Item = <L as Iterator>::Item>,
    {
        type Item = <L as Iterator>::Item;
        #[inline]
        fn next(&mut self) -> Option<Self::Item> {
            match self {
                Self::Left(iter) => Iterator::next(iter),
                Self::Right(iter) => Iterator::next(iter),
                _ => None,
            }
        }
        #[inline]
        fn size_hint(&self) -> (usize, Option<usize>) {
            match self {
                Self::Left(iter) => Iterator::size_hint(iter),
                Self::Right(iter) => Iterator::size_hint(iter),
                _ => (0, Some(0)),
            }
        }
        #[inline]
        fn nth(&mut self, n: usize) -> Option<Self::Item> {
            match self {
                Self::Left(iter) => Iterator::nth(iter, n),
                Self::Right(iter) => Iterator::nth(iter, n),
                _ => None,
            }
        }
        #[inline]
        fn count(self) -> usize {
            HasNoDrop::check(drop_impl_of::<Self>().find());
            match self {
                Self::Left(iter) => Iterator::count(iter),
                Self::Right(iter) => Iterator::count(iter),
                _ => 0,
            }
        }
        #[inline]
        fn last(self) -> Option<Self::Item> {
            HasNoDrop::check(drop_impl_of::<Self>().find());
            match self {
                Self::Left(iter) => Iterator::last(iter),
                Self::Right(iter) => Iterator::last(iter),
                _ => None,
            }
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            HasNoDrop::check(drop_impl_of::<Self>().find());
            match self {
                Self::Left(iter) => Iterator::fold(iter, init, f),
                Self::Right(iter) => Iterator::fold(iter, init, f),
                _ => init,
            }
        }
        #[inline]
        fn collect<C: FromIterator<Self::Item>>(self) -> C {
            HasNoDrop::check(drop_impl_of::<Self>().find());
            match self {
                Self::Left(iter) => Iterator::collect(iter),
                Self::Right(iter) => Iterator::collect(iter),
                _ => FromIterator::from_iter([]),
            }
        }
    }
    impl<L, R> DoubleEndedIterator for Choice<L, R>
    where
        L: DoubleEndedIterator,
        R: DoubleEndedIterator<Item = <L as Iterator>::Item>,
    {
        #[inline]
        fn next_back(&mut self) -> Option<Self::Item> {
            match self {
                Self::Left(iter) => DoubleEndedIterator::next_back(iter),
                Self::Right(iter) => DoubleEndedIterator::next_back(iter),
                _ => None,
            }
        }
        #[inline]
        fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
            match self {
                Self::Left(iter) => DoubleEndedIterator::nth_back(iter, n),
                Self::Right(iter) => DoubleEndedIterator::nth_back(iter, n),
                _ => None,
            }
        }
        #[inline]
        fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            HasNoDrop::check(drop_impl_of::<Self>().find());
            match self {
                Self::Left(iter) => DoubleEndedIterator::rfold(iter, init, f),
                Self::Right(iter) => DoubleEndedIterator::rfold(iter, init, f),
                _ => init,
            }
        }
    }
    impl<L, R> ExactSizeIterator for Choice<L, R>
    where
        L: ExactSizeIterator,
        R: ExactSizeIterator<Item = <L as Iterator>::Item>,
    {}
    impl<L, R> FusedIterator for Choice<L, R>
    where
        L: FusedIterator,
        R: FusedIterator<Item = <L as Iterator>::Item>,
    {}
};
