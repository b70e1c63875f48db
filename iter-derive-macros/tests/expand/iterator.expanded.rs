const _: () = {
    use ::iter_derive::__private::{
        Backward, DoubleEndedIterator, ExactSizeIterator, FnMut, Forward, FromIterator,
        FusedIterator, Fuses, HasNoDrop, Iterator, Remaining, apply, drop_impl_of, f,
        init, item, n, usize,
    };
    impl<'a> Iterator for Used<'a> {
        type Item = &'a u8;
        #[inline]
        fn next(&mut self) -> ::core::option::Option<Self::Item> {
            <_ as Remaining>::after_next(
                &mut self.left,
                Iterator::find_map(
                    <_ as Forward<'static, 0>>::of_mut(&mut self.slots),
                    |item| Self::__filter_map(item, &self.floor),
                ),
            )
        }
        #[inline]
        fn size_hint(&self) -> (usize, ::core::option::Option<usize>) {
            <_ as Remaining>::hint(&self.left)
        }
        #[inline]
        fn nth(&mut self, n: usize) -> ::core::option::Option<Self::Item> {
            <_ as Remaining>::after_nth(
                &mut self.left,
                n,
                Iterator::nth(
                    &mut Iterator::filter_map(
                        <_ as Forward<'static, 0>>::of_mut(&mut self.slots),
                        |item| Self::__filter_map(item, &self.floor),
                    ),
                    n,
                ),
            )
        }
        #[inline]
        fn count(self) -> usize {
            HasNoDrop::check(drop_impl_of::<Self>().find());
            Iterator::count(
                Iterator::filter_map(
                    <_ as Forward<'static, 0>>::of(self.slots),
                    |item| Self::__filter_map(item, &self.floor),
                ),
            )
        }
        #[inline]
        fn last(self) -> ::core::option::Option<Self::Item> {
            HasNoDrop::check(drop_impl_of::<Self>().find());
            Iterator::last(
                Iterator::filter_map(
                    <_ as Forward<'static, 0>>::of(self.slots),
                    |item| Self::__filter_map(item, &self.floor),
                ),
            )
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            HasNoDrop::check(drop_impl_of::<Self>().find());
            Iterator::fold(
                Iterator::filter_map(
                    <_ as Forward<'static, 0>>::of(self.slots),
                    |item| Self::__filter_map(item, &self.floor),
                ),
                init,
                f,
            )
        }
        #[inline]
        fn collect<C: FromIterator<Self::Item>>(self) -> C {
            HasNoDrop::check(drop_impl_of::<Self>().find());
            Iterator::collect(
                Iterator::filter_map(
                    <_ as Forward<'static, 0>>::of(self.slots),
                    |item| Self::__filter_map(item, &self.floor),
                ),
            )
        }
    }
    impl<'a> DoubleEndedIterator for Used<'a>
    where
        for<'c> slice::Iter<'a, Option<u8>>: Backward<'c, 0>,
    {
        #[inline]
        fn next_back(&mut self) -> ::core::option::Option<Self::Item> {
            <_ as Remaining>::after_next(
                &mut self.left,
                DoubleEndedIterator::next_back(
                    &mut Iterator::filter_map(
                        <_ as Backward<'static, 0>>::of_mut(&mut self.slots),
                        |item| Self::__filter_map(item, &self.floor),
                    ),
                ),
            )
        }
        #[inline]
        fn nth_back(&mut self, n: usize) -> ::core::option::Option<Self::Item> {
            <_ as Remaining>::after_nth(
                &mut self.left,
                n,
                DoubleEndedIterator::nth_back(
                    &mut Iterator::filter_map(
                        <_ as Backward<'static, 0>>::of_mut(&mut self.slots),
                        |item| Self::__filter_map(item, &self.floor),
                    ),
                    n,
                ),
            )
        }
        #[inline]
        fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            HasNoDrop::check(drop_impl_of::<Self>().find());
            DoubleEndedIterator::rfold(
                Iterator::filter_map(
                    <_ as Backward<'static, 0>>::of(self.slots),
                    |item| Self::__filter_map(item, &self.floor),
                ),
                init,
                f,
            )
        }
    }
    impl<'a> ExactSizeIterator for Used<'a> {}
    impl<'a> FusedIterator for Used<'a>
    where
        for<'c> slice::Iter<'a, Option<u8>>: Fuses<'c, 0>,
    {}
    impl<'a> Used<'a> {
        #[inline]
        fn __filter_map(
            __item: <slice::Iter<'a, Option<u8>> as Forward<'static, 0>>::Item,
            floor: &u8,
        ) -> ::core::option::Option<&'a u8> {
            apply::<
                _,
                ::core::option::Option<&'a u8>,
            >(__item, |slot| slot.as_ref().filter(|it| *it > floor))
        }
    }
};
