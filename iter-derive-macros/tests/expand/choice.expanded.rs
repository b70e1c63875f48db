impl<T> OneOrMany<T> {
    /// Returns an iterator that yields `&mut T` for each item of the `OneOrMany`, in stored order.
    #[inline]
    fn iter_mut<'a>(self: &'a mut Self) -> OneOrManyIterMut<'a, T>
    where
        __OneOrManyIterMutSource<'a, T>: ::core::iter::IntoIterator,
    {
        OneOrManyIterMut::<'a, T> {
            inner: <__OneOrManyIterMutSource<
                'a,
                T,
            > as ::core::iter::IntoIterator>::into_iter(
                match self {
                    OneOrMany::Nothing { .. } => {
                        ::iter_derive::__private::Optional(::core::option::Option::None)
                    }
                    OneOrMany::One { 0: field_0, .. } => {
                        ::iter_derive::__private::Optional(
                            ::core::option::Option::Some(
                                ::iter_derive::__private::Either::Left(
                                    ::core::option::Option::Some(field_0),
                                ),
                            ),
                        )
                    }
                    OneOrMany::Many { 0: field_0, .. } => {
                        ::iter_derive::__private::Optional(
                            ::core::option::Option::Some(
                                ::iter_derive::__private::Either::Right(&mut (*field_0)[..]),
                            ),
                        )
                    }
                },
            ),
            marker: ::core::marker::PhantomData,
        }
    }
}
type __OneOrManyIterMutSource<'a, T> = ::iter_derive::__private::Optional<
    ::iter_derive::__private::Either<::core::option::Option<&'a mut T>, &'a mut [T]>,
>;
#[automatically_derived]
impl<'a, T> ::core::iter::IntoIterator for &'a mut OneOrMany<T>
where
    __OneOrManyIterMutSource<'a, T>: ::core::iter::IntoIterator<Item = &'a mut T>,
{
    type Item = &'a mut T;
    type IntoIter = OneOrManyIterMut<'a, T>;
    #[inline]
    fn into_iter(self) -> OneOrManyIterMut<'a, T> {
        <OneOrMany<T>>::iter_mut(self)
    }
}
/// An iterator that yields `&mut T` for each item of the `OneOrMany`, in stored order.
///
/// Created by [`OneOrMany::iter_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct OneOrManyIterMut<'a, T>
where
    __OneOrManyIterMutSource<'a, T>: ::core::iter::IntoIterator,
{
    inner: <__OneOrManyIterMutSource<'a, T> as ::core::iter::IntoIterator>::IntoIter,
    marker: ::core::marker::PhantomData<fn() -> &'a OneOrMany<T>>,
}
#[automatically_derived]
impl<'a, T> ::core::fmt::Debug for OneOrManyIterMut<'a, T>
where
    __OneOrManyIterMutSource<'a, T>: ::core::iter::IntoIterator,
{
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        f.debug_struct("OneOrManyIterMut").finish_non_exhaustive()
    }
}
#[automatically_derived]
impl<'a, T> ::core::iter::Iterator for OneOrManyIterMut<'a, T>
where
    __OneOrManyIterMutSource<'a, T>: ::core::iter::IntoIterator<Item = &'a mut T>,
{
    type Item = &'a mut T;
    #[inline]
    fn next(&mut self) -> ::core::option::Option<Self::Item> {
        ::core::iter::Iterator::next(&mut self.inner)
    }
    #[inline]
    fn size_hint(
        &self,
    ) -> (::core::primitive::usize, ::core::option::Option<::core::primitive::usize>) {
        ::core::iter::Iterator::size_hint(&self.inner)
    }
    #[inline]
    fn nth(
        &mut self,
        n: ::core::primitive::usize,
    ) -> ::core::option::Option<Self::Item> {
        ::core::iter::Iterator::nth(&mut self.inner, n)
    }
    #[inline]
    fn count(self) -> ::core::primitive::usize {
        ::core::iter::Iterator::count(self.inner)
    }
    #[inline]
    fn last(self) -> ::core::option::Option<Self::Item> {
        ::core::iter::Iterator::last(self.inner)
    }
    #[inline]
    fn fold<Acc, Fold>(self, init: Acc, f: Fold) -> Acc
    where
        Fold: ::core::ops::FnMut(Acc, Self::Item) -> Acc,
    {
        ::core::iter::Iterator::fold(self.inner, init, f)
    }
    #[inline]
    fn collect<Collection: ::core::iter::FromIterator<Self::Item>>(self) -> Collection {
        ::core::iter::Iterator::collect(self.inner)
    }
}
#[automatically_derived]
impl<'a, T, Inner> ::core::iter::DoubleEndedIterator for OneOrManyIterMut<'a, T>
where
    __OneOrManyIterMutSource<
        'a,
        T,
    >: ::core::iter::IntoIterator<Item = &'a mut T, IntoIter = Inner>,
    Inner: ::core::iter::Iterator<Item = &'a mut T> + ::core::iter::DoubleEndedIterator,
{
    #[inline]
    fn next_back(&mut self) -> ::core::option::Option<Self::Item> {
        ::core::iter::DoubleEndedIterator::next_back(&mut self.inner)
    }
    #[inline]
    fn nth_back(
        &mut self,
        n: ::core::primitive::usize,
    ) -> ::core::option::Option<Self::Item> {
        ::core::iter::DoubleEndedIterator::nth_back(&mut self.inner, n)
    }
    #[inline]
    fn rfold<Acc, Fold>(self, init: Acc, f: Fold) -> Acc
    where
        Fold: ::core::ops::FnMut(Acc, Self::Item) -> Acc,
    {
        ::core::iter::DoubleEndedIterator::rfold(self.inner, init, f)
    }
}
#[automatically_derived]
impl<'a, T, Inner> ::core::iter::ExactSizeIterator for OneOrManyIterMut<'a, T>
where
    __OneOrManyIterMutSource<
        'a,
        T,
    >: ::core::iter::IntoIterator<Item = &'a mut T, IntoIter = Inner>,
    Inner: ::core::iter::Iterator<Item = &'a mut T> + ::core::iter::ExactSizeIterator,
{
    #[inline]
    fn len(&self) -> ::core::primitive::usize {
        ::core::iter::ExactSizeIterator::len(&self.inner)
    }
}
#[automatically_derived]
impl<'a, T, Inner> ::core::iter::FusedIterator for OneOrManyIterMut<'a, T>
where
    __OneOrManyIterMutSource<
        'a,
        T,
    >: ::core::iter::IntoIterator<Item = &'a mut T, IntoIter = Inner>,
    Inner: ::core::iter::Iterator<Item = &'a mut T> + ::core::iter::FusedIterator,
{}
const _: () = {
    fn check_fields<'a, T>(_: &'a OneOrMany<T>) {
        let checked_1 = ::iter_derive::__private::check::any::<
            ::core::option::Option<&'a mut T>,
        >();
        let checked_2 = ::iter_derive::__private::check::element(&checked_1);
        let checked_3 = ::iter_derive::__private::check::any::<&'a mut Vec<T>>();
        let checked_4 = ::iter_derive::__private::check::probe::<
            OneOrMany<T>,
            (),
            _,
        >(&checked_3)
            .items(&checked_3);
        let checked_5 = ::iter_derive::__private::check::element(&checked_4);
    }
};
