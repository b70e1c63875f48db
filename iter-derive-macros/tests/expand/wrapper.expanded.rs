impl Library {
    /// Returns an iterator that yields `&Book` for each item of the `Library`, in stored order.
    #[inline]
    fn iter<'a>(&'a self) -> LibraryIter<'a> {
        LibraryIter {
            inner: <&'a [Book] as ::core::iter::IntoIterator>::into_iter(&self.books[..]),
        }
    }
    /// Returns an iterator that yields `&mut Book` for each item of the `Library`, in stored order.
    #[inline]
    fn iter_mut<'a>(&'a mut self) -> LibraryIterMut<'a> {
        LibraryIterMut {
            inner: <&'a mut [Book] as ::core::iter::IntoIterator>::into_iter(
                &mut self.books[..],
            ),
        }
    }
}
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
struct LibraryIter<'a> {
    inner: ::core::slice::Iter<'a, Book>,
}
#[automatically_derived]
impl<'a> ::core::fmt::Debug for LibraryIter<'a> {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        f.debug_struct("LibraryIter").finish_non_exhaustive()
    }
}
#[automatically_derived]
impl<'a> ::core::iter::Iterator for LibraryIter<'a> {
    type Item = &'a Book;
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
#[automatically_derived]
impl<'a> ::core::iter::IntoIterator for &'a mut Library {
    type Item = &'a mut Book;
    type IntoIter = LibraryIterMut<'a>;
    #[inline]
    fn into_iter(self) -> LibraryIterMut<'a> {
        <Library>::iter_mut(self)
    }
}
/// An iterator that yields `&mut Book` for each item of the `Library`, in stored order.
///
/// Created by [`Library::iter_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct LibraryIterMut<'a> {
    inner: ::core::slice::IterMut<'a, Book>,
}
#[automatically_derived]
impl<'a> ::core::fmt::Debug for LibraryIterMut<'a> {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        f.debug_struct("LibraryIterMut").finish_non_exhaustive()
    }
}
#[automatically_derived]
impl<'a> ::core::iter::Iterator for LibraryIterMut<'a> {
    type Item = &'a mut Book;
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
impl<'a> ::core::iter::DoubleEndedIterator for LibraryIterMut<'a> {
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
impl<'a> ::core::iter::ExactSizeIterator for LibraryIterMut<'a> {
    #[inline]
    fn len(&self) -> ::core::primitive::usize {
        ::core::iter::ExactSizeIterator::len(&self.inner)
    }
}
#[automatically_derived]
impl<'a> ::core::iter::FusedIterator for LibraryIterMut<'a> {}
#[automatically_derived]
impl ::core::iter::IntoIterator for Library {
    type Item = Book;
    type IntoIter = LibraryIntoIter;
    #[inline]
    fn into_iter(mut self) -> LibraryIntoIter {
        LibraryIntoIter {
            inner: <Vec<
                Book,
            > as ::core::iter::IntoIterator>::into_iter(
                ::core::mem::take(&mut self.books),
            ),
        }
    }
}
/// An iterator that yields `Book` for each item of the `Library`, in stored order.
///
/// Created by `IntoIterator` for `Library`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct LibraryIntoIter {
    inner: <Vec<Book> as ::core::iter::IntoIterator>::IntoIter,
}
#[automatically_derived]
impl ::core::fmt::Debug for LibraryIntoIter {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        f.debug_struct("LibraryIntoIter").finish_non_exhaustive()
    }
}
#[automatically_derived]
impl ::core::iter::Iterator for LibraryIntoIter {
    type Item = Book;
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
impl ::core::iter::DoubleEndedIterator for LibraryIntoIter {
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
impl ::core::iter::ExactSizeIterator for LibraryIntoIter {
    #[inline]
    fn len(&self) -> ::core::primitive::usize {
        ::core::iter::ExactSizeIterator::len(&self.inner)
    }
}
#[automatically_derived]
impl ::core::iter::FusedIterator for LibraryIntoIter {}
#[automatically_derived]
impl ::core::clone::Clone for LibraryIntoIter
where
    for<'b> <Vec<Book> as ::core::iter::IntoIterator>::IntoIter: ::core::clone::Clone,
{
    #[inline]
    fn clone(&self) -> Self {
        LibraryIntoIter {
            inner: ::core::clone::Clone::clone(&self.inner),
        }
    }
}
#[doc(hidden)]
#[automatically_derived]
impl ::iter_derive::__private::Derived for Library {}
