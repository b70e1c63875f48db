const _: () = {
    use ::iter_derive::__private::{
        DoubleEndedIterator, ExactSizeIterator, FnMut, FromIterator, FusedIterator,
        Iterator, None, Option, Some, Unguarded, f, init, iter, moved, n, usize,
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
            Unguarded::check(moved::<Self, Self>().out_of_owner());
            match self {
                Self::Left(iter) => Iterator::count(iter),
                Self::Right(iter) => Iterator::count(iter),
                _ => 0,
            }
        }
        #[inline]
        fn last(self) -> Option<Self::Item> {
            Unguarded::check(moved::<Self, Self>().out_of_owner());
            match self {
                Self::Left(iter) => Iterator::last(iter),
                Self::Right(iter) => Iterator::last(iter),
                _ => None,
            }
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Unguarded::check(moved::<Self, Self>().out_of_owner());
            match self {
                Self::Left(iter) => Iterator::fold(iter, init, f),
                Self::Right(iter) => Iterator::fold(iter, init, f),
                _ => init,
            }
        }
        #[inline]
        fn collect<C: FromIterator<Self::Item>>(self) -> C {
            Unguarded::check(moved::<Self, Self>().out_of_owner());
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
            Unguarded::check(moved::<Self, Self>().out_of_owner());
            match self {
                Self::Left(iter) => DoubleEndedIterator::rfold(iter, init, f),
                Self::Right(iter) => DoubleEndedIterator::rfold(iter, init, f),
                _ => init,
            }
        }
    }
    impl<L, R> ExactSizeIterator for Choice<L, R>
    where
        L: Iterator,
        R: Iterator<Item = <L as Iterator>::Item>,
        L: ExactSizeIterator,
        R: ExactSizeIterator,
    {}
    impl<L, R> FusedIterator for Choice<L, R>
    where
        L: Iterator,
        R: Iterator<Item = <L as Iterator>::Item>,
        L: FusedIterator,
        R: FusedIterator,
    {}
};
