/// An iterator that yields `&Book` for each item of the `Library`, in stored order, if it passes the view's filter.
///
/// Created by [`Library::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct LibraryIter<'a> {
    inner: ::core::slice::Iter<'a, Book>,
}
/// An iterator that yields `&mut Book` for each item of the `Library`, in stored order, if it passes the view's filter.
///
/// Created by [`Library::iter_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct LibraryIterMut<'a> {
    inner: ::core::slice::IterMut<'a, Book>,
}
/// An iterator that yields `Book` for each item of the `Library`, in stored order, if it passes the view's filter.
///
/// Created by `IntoIterator` for `Library`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct LibraryIntoIter {
    inner: <Vec<Book> as ::core::iter::IntoIterator>::IntoIter,
}
impl Library {
    #[inline]
    fn __filter(book: &Book) -> ::core::primitive::bool {
        book.pages > 100
    }
}
const _: () = {
    use ::iter_derive::__private::{
        Clone, Derived, DoubleEndedIterator, Fields, FnMut, FromIterator, FusedIterator,
        HoldsNoNodes, IntoIterator, Iterator, Option, Shared, YieldsNoNodes, bool, f,
        fields, fmt, init, item, mem, n, usize, value,
    };
    impl Library {
        /// Returns an iterator that yields `&Book` for each item of the `Library`, in stored order, if it passes the view's filter.
        #[inline]
        fn iter<'a>(&'a self) -> LibraryIter<'a> {
            LibraryIter {
                inner: self.books[..].iter(),
            }
        }
        /// Returns an iterator that yields `&mut Book` for each item of the `Library`, in stored order, if it passes the view's filter.
        #[inline]
        fn iter_mut<'a>(&'a mut self) -> LibraryIterMut<'a> {
            LibraryIterMut {
                inner: self.books[..].iter_mut(),
            }
        }
    }
    impl<'a> IntoIterator for &'a Library {
        type Item = &'a Book;
        type IntoIter = LibraryIter<'a>;
        #[inline]
        fn into_iter(self) -> LibraryIter<'a> {
            <Library>::iter(self)
        }
    }
    impl<'a> Iterator for LibraryIter<'a> {
        type Item = &'a Book;
        #[inline]
        fn next(&mut self) -> Option<Self::Item> {
            Iterator::find(&mut self.inner, Self::__keeps)
        }
        #[inline]
        fn size_hint(&self) -> (usize, Option<usize>) {
            (0, Iterator::size_hint(&self.inner).1)
        }
        #[inline]
        fn nth(&mut self, n: usize) -> Option<Self::Item> {
            Iterator::nth(&mut Iterator::filter(&mut self.inner, Self::__keeps), n)
        }
        #[inline]
        fn count(self) -> usize {
            Iterator::count(Iterator::filter(self.inner, Self::__keeps))
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Iterator::fold(Iterator::filter(self.inner, Self::__keeps), init, f)
        }
        #[inline]
        fn collect<C: FromIterator<Self::Item>>(self) -> C {
            Iterator::collect(Iterator::filter(self.inner, Self::__keeps))
        }
    }
    impl<'a> DoubleEndedIterator for LibraryIter<'a> {
        #[inline]
        fn next_back(&mut self) -> Option<Self::Item> {
            DoubleEndedIterator::rfind(&mut self.inner, Self::__keeps)
        }
        #[inline]
        fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
            DoubleEndedIterator::nth_back(
                &mut Iterator::filter(&mut self.inner, Self::__keeps),
                n,
            )
        }
        #[inline]
        fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            DoubleEndedIterator::rfold(
                Iterator::filter(self.inner, Self::__keeps),
                init,
                f,
            )
        }
    }
    impl<'a> FusedIterator for LibraryIter<'a> {}
    impl<'a> Clone for LibraryIter<'a> {
        #[inline]
        fn clone(&self) -> Self {
            LibraryIter {
                inner: Clone::clone(&self.inner),
            }
        }
    }
    impl<'a> LibraryIter<'a> {
        #[inline]
        fn __keeps(item: &&'a Book) -> bool {
            Library::__filter(item)
        }
    }
    impl<'a> fmt::Debug for LibraryIter<'a> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("LibraryIter"))
        }
    }
    impl<'a> IntoIterator for &'a mut Library {
        type Item = &'a mut Book;
        type IntoIter = LibraryIterMut<'a>;
        #[inline]
        fn into_iter(self) -> LibraryIterMut<'a> {
            <Library>::iter_mut(self)
        }
    }
    impl<'a> Iterator for LibraryIterMut<'a> {
        type Item = &'a mut Book;
        #[inline]
        fn next(&mut self) -> Option<Self::Item> {
            Iterator::find(&mut self.inner, Self::__keeps)
        }
        #[inline]
        fn size_hint(&self) -> (usize, Option<usize>) {
            (0, Iterator::size_hint(&self.inner).1)
        }
        #[inline]
        fn nth(&mut self, n: usize) -> Option<Self::Item> {
            Iterator::nth(&mut Iterator::filter(&mut self.inner, Self::__keeps), n)
        }
        #[inline]
        fn count(self) -> usize {
            Iterator::count(Iterator::filter(self.inner, Self::__keeps))
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Iterator::fold(Iterator::filter(self.inner, Self::__keeps), init, f)
        }
        #[inline]
        fn collect<C: FromIterator<Self::Item>>(self) -> C {
            Iterator::collect(Iterator::filter(self.inner, Self::__keeps))
        }
    }
    impl<'a> DoubleEndedIterator for LibraryIterMut<'a> {
        #[inline]
        fn next_back(&mut self) -> Option<Self::Item> {
            DoubleEndedIterator::rfind(&mut self.inner, Self::__keeps)
        }
        #[inline]
        fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
            DoubleEndedIterator::nth_back(
                &mut Iterator::filter(&mut self.inner, Self::__keeps),
                n,
            )
        }
        #[inline]
        fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            DoubleEndedIterator::rfold(
                Iterator::filter(self.inner, Self::__keeps),
                init,
                f,
            )
        }
    }
    impl<'a> FusedIterator for LibraryIterMut<'a> {}
    impl<'a> LibraryIterMut<'a> {
        #[inline]
        fn __keeps(item: &&'a mut Book) -> bool {
            Library::__filter(item)
        }
    }
    impl<'a> fmt::Debug for LibraryIterMut<'a> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(
                &mut f.debug_struct("LibraryIterMut"),
            )
        }
    }
    impl IntoIterator for Library {
        type Item = Book;
        type IntoIter = LibraryIntoIter;
        #[inline]
        fn into_iter(mut self) -> LibraryIntoIter {
            LibraryIntoIter {
                inner: IntoIterator::into_iter(mem::take(&mut self.books)),
            }
        }
    }
    impl Iterator for LibraryIntoIter {
        type Item = Book;
        #[inline]
        fn next(&mut self) -> Option<Self::Item> {
            Iterator::find(&mut self.inner, Self::__keeps)
        }
        #[inline]
        fn size_hint(&self) -> (usize, Option<usize>) {
            (0, Iterator::size_hint(&self.inner).1)
        }
        #[inline]
        fn nth(&mut self, n: usize) -> Option<Self::Item> {
            Iterator::nth(&mut Iterator::filter(&mut self.inner, Self::__keeps), n)
        }
        #[inline]
        fn count(self) -> usize {
            Iterator::count(Iterator::filter(self.inner, Self::__keeps))
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Iterator::fold(Iterator::filter(self.inner, Self::__keeps), init, f)
        }
        #[inline]
        fn collect<C: FromIterator<Self::Item>>(self) -> C {
            Iterator::collect(Iterator::filter(self.inner, Self::__keeps))
        }
    }
    impl DoubleEndedIterator for LibraryIntoIter {
        #[inline]
        fn next_back(&mut self) -> Option<Self::Item> {
            DoubleEndedIterator::rfind(&mut self.inner, Self::__keeps)
        }
        #[inline]
        fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
            DoubleEndedIterator::nth_back(
                &mut Iterator::filter(&mut self.inner, Self::__keeps),
                n,
            )
        }
        #[inline]
        fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            DoubleEndedIterator::rfold(
                Iterator::filter(self.inner, Self::__keeps),
                init,
                f,
            )
        }
    }
    impl FusedIterator for LibraryIntoIter {}
    impl Clone for LibraryIntoIter
    where
        for<'b> <Vec<Book> as IntoIterator>::IntoIter: Clone,
    {
        #[inline]
        fn clone(&self) -> Self {
            LibraryIntoIter {
                inner: Clone::clone(&self.inner),
            }
        }
    }
    impl LibraryIntoIter {
        #[inline]
        fn __keeps(item: &Book) -> bool {
            Library::__filter(item)
        }
    }
    impl fmt::Debug for LibraryIntoIter {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(
                &mut f.debug_struct("LibraryIntoIter"),
            )
        }
    }
    #[doc(hidden)]
    impl Derived for Library {}
    /// Never runs. Each line becomes an error if a field is unfit for its role.
    fn check_fields<'a>(fields: Fields<'a, Library, Shared>) {
        let value = HoldsNoNodes::check(
            fields.get::<&Book>("books").with::<_>().holds_no_nodes(),
        );
        YieldsNoNodes::check(
            value.get::<&Vec<Book>>("books").with::<_>().yields_no_nodes(),
        );
    }
};
