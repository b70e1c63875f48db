impl Library {
    /// Returns an iterator that yields `&Book` for each item of the `Library`, in stored order.
    #[inline]
    pub fn iter<'a>(&'a self) -> LibraryIter<'a> {
        LibraryIter {
            inner: <&'a [Book] as ::core::iter::IntoIterator>::into_iter(&self.books[..]),
        }
    }
    /// Returns an iterator that yields `&Book` for each item of the `Library`, in reverse order, if it passes the view's filter, given `pages`.
    #[inline]
    pub fn longer<'a>(&'a self, pages: u32) -> LibraryLonger<'a>
    where
        __LibraryLongerSource<'a>: ::core::iter::IntoIterator,
    {
        LibraryLonger {
            inner: <__LibraryLongerSource<
                'a,
            > as ::core::iter::IntoIterator>::into_iter(
                ::iter_derive::__private::Filter(
                    ::iter_derive::__private::Reverse(&self.books[..]),
                    ::iter_derive::__private::Call::new(
                        ::core::option::Option::Some((pages,)),
                    ),
                ),
            ),
        }
    }
}
#[cfg(not(doc))]
#[automatically_derived]
impl<'a, Item> ::core::iter::IntoIterator for &'a Library
where
    ::core::slice::Iter<'a, Book>: ::core::iter::Iterator<Item = Item>,
{
    type Item = Item;
    type IntoIter = LibraryIter<'a>;
    #[inline]
    fn into_iter(self) -> LibraryIter<'a> {
        <Library>::iter(self)
    }
}
#[cfg(doc)]
#[automatically_derived]
impl<'a> ::core::iter::IntoIterator for &'a Library {
    type Item = &'a Book;
    type IntoIter = LibraryIter<'a>;
    #[inline]
    fn into_iter(self) -> LibraryIter<'a> {
        <Library>::iter(self)
    }
}
/// An iterator that yields `&Book` for each item of the `Library`, in stored order.
///
/// Created by [`Library::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct LibraryIter<'a> {
    inner: ::core::slice::Iter<'a, Book>,
}
#[automatically_derived]
impl<'a> ::core::fmt::Debug for LibraryIter<'a> {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        f.debug_struct("LibraryIter").finish_non_exhaustive()
    }
}
#[cfg(not(doc))]
#[automatically_derived]
impl<'a, Item> ::core::iter::Iterator for LibraryIter<'a>
where
    ::core::slice::Iter<'a, Book>: ::core::iter::Iterator<Item = Item>,
{
    type Item = Item;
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
#[cfg(doc)]
#[automatically_derived]
impl<'a> ::core::iter::Iterator for LibraryIter<'a> {
    type Item = &'a Book;
    #[inline]
    fn next(&mut self) -> ::core::option::Option<Self::Item> {
        ::core::iter::Iterator::next(&mut self.inner)
    }
}
#[automatically_derived]
impl<'a> ::core::iter::DoubleEndedIterator for LibraryIter<'a> {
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
impl<'a> ::core::iter::ExactSizeIterator for LibraryIter<'a> {
    #[inline]
    fn len(&self) -> ::core::primitive::usize {
        ::core::iter::ExactSizeIterator::len(&self.inner)
    }
}
#[automatically_derived]
impl<'a> ::core::iter::FusedIterator for LibraryIter<'a> {}
#[automatically_derived]
impl<'a> ::core::clone::Clone for LibraryIter<'a> {
    #[inline]
    fn clone(&self) -> Self {
        LibraryIter {
            inner: ::core::clone::Clone::clone(&self.inner),
        }
    }
}
type __LibraryLongerSource<'a> = ::iter_derive::__private::Filter<
    ::iter_derive::__private::Reverse<&'a [Book]>,
    ::iter_derive::__private::Call<
        Library,
        __LibraryLongerFilter,
        ::core::option::Option<(u32,)>,
        ::iter_derive::__private::AsIs<&'a Library>,
    >,
>;
/// An iterator that yields `&Book` for each item of the `Library`, in reverse order, if it passes the view's filter, given `pages`.
///
/// Created by [`Library::longer`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct LibraryLonger<'a>
where
    __LibraryLongerSource<'a>: ::core::iter::IntoIterator,
{
    inner: <__LibraryLongerSource<'a> as ::core::iter::IntoIterator>::IntoIter,
}
#[automatically_derived]
impl<'a> ::core::fmt::Debug for LibraryLonger<'a>
where
    __LibraryLongerSource<'a>: ::core::iter::IntoIterator,
{
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        f.debug_struct("LibraryLonger").finish_non_exhaustive()
    }
}
#[cfg(not(doc))]
#[automatically_derived]
impl<'a, Item> ::core::iter::Iterator for LibraryLonger<'a>
where
    __LibraryLongerSource<'a>: ::core::iter::IntoIterator<Item = Item>,
{
    type Item = Item;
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
#[cfg(doc)]
#[automatically_derived]
impl<'a> ::core::iter::Iterator for LibraryLonger<'a>
where
    __LibraryLongerSource<'a>: ::core::iter::IntoIterator,
{
    type Item = &'a Book;
    #[inline]
    fn next(&mut self) -> ::core::option::Option<Self::Item> {
        ::core::iter::Iterator::next(&mut self.inner)
    }
}
#[automatically_derived]
impl<'a, Item, Inner> ::core::iter::DoubleEndedIterator for LibraryLonger<'a>
where
    __LibraryLongerSource<'a>: ::core::iter::IntoIterator<Item = Item, IntoIter = Inner>,
    Inner: ::core::iter::Iterator<Item = Item> + ::core::iter::DoubleEndedIterator,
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
impl<'a, Item, Inner> ::core::iter::FusedIterator for LibraryLonger<'a>
where
    __LibraryLongerSource<'a>: ::core::iter::IntoIterator<Item = Item, IntoIter = Inner>,
    Inner: ::core::iter::Iterator<Item = Item> + ::core::iter::FusedIterator,
{}
#[automatically_derived]
impl<'a, Item, Inner> ::core::clone::Clone for LibraryLonger<'a>
where
    __LibraryLongerSource<'a>: ::core::iter::IntoIterator<Item = Item, IntoIter = Inner>,
    Inner: ::core::iter::Iterator<Item = Item> + ::core::clone::Clone,
{
    #[inline]
    fn clone(&self) -> Self {
        LibraryLonger {
            inner: ::core::clone::Clone::clone(&self.inner),
        }
    }
}
#[doc(hidden)]
#[automatically_derived]
impl ::iter_derive::__private::Derived for Library {}
enum __LibraryLongerFilter {}
#[doc(hidden)]
#[automatically_derived]
impl<
    'a,
> ::iter_derive::__private::Predicate<
    &'a Library,
    __LibraryLongerFilter,
    ::core::option::Option<(u32,)>,
> for Library {
    type Arg = &'a Book;
    #[inline]
    fn test(
        item: &'a Book,
        args: &mut ::core::option::Option<(u32,)>,
    ) -> ::core::primitive::bool {
        ::iter_derive::__private::with_args(
            args,
            |(pages,)| (
                ::iter_derive::__private::apply::<
                    _,
                    ::core::primitive::bool,
                >(item, |book| book.pages > pages),
                (pages,),
            ),
        )
    }
}
