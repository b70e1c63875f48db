const _: () = {
    use ::iter_derive::__private::{
        Backward, DoubleEndedIterator, ExactSizeIterator, FnMut, Forward, FromIterator,
        FusedIterator, Fuses, Iterator, None, Remaining, Some, Unguarded, apply, f, init,
        iter, len, moved, n, usize,
    };
    impl<'a> Iterator for Used<'a> {
        type Item = &'a u8;
        #[inline]
        fn next(&mut self) -> ::core::option::Option<Self::Item> {
            let Self { left: len, slots: iter, floor: __with_floor } = self;
            <_ as Remaining>::take_one(len);
            Iterator::find_map(
                <_ as Forward<'static, 0>>::of_mut(iter),
                |__item| Self::__filter_map(__item, __with_floor),
            )
        }
        #[inline]
        fn size_hint(&self) -> (usize, ::core::option::Option<usize>) {
            let Self { left: len, .. } = self;
            <_ as Remaining>::hint(len)
        }
        #[inline]
        fn nth(&mut self, n: usize) -> ::core::option::Option<Self::Item> {
            let Self { left: len, slots: iter, floor: __with_floor } = self;
            <_ as Remaining>::take_nth(len, n);
            Iterator::nth(
                &mut Iterator::filter_map(
                    <_ as Forward<'static, 0>>::of_mut(iter),
                    |__item| Self::__filter_map(__item, __with_floor),
                ),
                n,
            )
        }
        #[inline]
        fn count(self) -> usize {
            Unguarded::check(moved::<Self, Self>().out_of_owner());
            let Self { slots: iter, floor: ref __with_floor, .. } = self;
            Iterator::count(
                Iterator::filter_map(
                    <_ as Forward<'static, 0>>::of(iter),
                    |__item| Self::__filter_map(__item, __with_floor),
                ),
            )
        }
        #[inline]
        fn last(self) -> ::core::option::Option<Self::Item> {
            Unguarded::check(moved::<Self, Self>().out_of_owner());
            let Self { slots: iter, floor: ref __with_floor, .. } = self;
            Iterator::last(
                Iterator::filter_map(
                    <_ as Forward<'static, 0>>::of(iter),
                    |__item| Self::__filter_map(__item, __with_floor),
                ),
            )
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Unguarded::check(moved::<Self, Self>().out_of_owner());
            let Self { slots: iter, floor: ref __with_floor, .. } = self;
            Iterator::fold(
                Iterator::filter_map(
                    <_ as Forward<'static, 0>>::of(iter),
                    |__item| Self::__filter_map(__item, __with_floor),
                ),
                init,
                f,
            )
        }
        #[inline]
        fn collect<C: FromIterator<Self::Item>>(self) -> C {
            Unguarded::check(moved::<Self, Self>().out_of_owner());
            let Self { slots: iter, floor: ref __with_floor, .. } = self;
            Iterator::collect(
                Iterator::filter_map(
                    <_ as Forward<'static, 0>>::of(iter),
                    |__item| Self::__filter_map(__item, __with_floor),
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
            let Self { left: len, slots: iter, floor: __with_floor } = self;
            <_ as Remaining>::take_one(len);
            DoubleEndedIterator::next_back(
                &mut Iterator::filter_map(
                    <_ as Backward<'static, 0>>::of_mut(iter),
                    |__item| Self::__filter_map(__item, __with_floor),
                ),
            )
        }
        #[inline]
        fn nth_back(&mut self, n: usize) -> ::core::option::Option<Self::Item> {
            let Self { left: len, slots: iter, floor: __with_floor } = self;
            <_ as Remaining>::take_nth(len, n);
            DoubleEndedIterator::nth_back(
                &mut Iterator::filter_map(
                    <_ as Backward<'static, 0>>::of_mut(iter),
                    |__item| Self::__filter_map(__item, __with_floor),
                ),
                n,
            )
        }
        #[inline]
        fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Unguarded::check(moved::<Self, Self>().out_of_owner());
            let Self { slots: iter, floor: ref __with_floor, .. } = self;
            DoubleEndedIterator::rfold(
                Iterator::filter_map(
                    <_ as Backward<'static, 0>>::of(iter),
                    |__item| Self::__filter_map(__item, __with_floor),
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
