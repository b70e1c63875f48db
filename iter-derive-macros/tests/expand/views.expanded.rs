/// An iterator that yields `&Book` for each item of the `Library`, in stored order.
///
/// Created by [`Library::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct LibraryIter<'a> {
    inner: ::core::slice::Iter<'a, Book>,
}
/// An iterator that yields `&Book` for each item of the `Library`, in reverse order, if it passes the view's filter, given `pages`.
///
/// Created by [`Library::longer`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct LibraryLonger<'a> {
    inner: ::core::iter::Rev<::core::slice::Iter<'a, Book>>,
    pages: u32,
}
impl Library {
    #[inline]
    fn __filter_longer(book: &Book, pages: u32) -> ::core::primitive::bool {
        book.pages > pages
    }
}
const _: () = {
    use ::iter_derive::__private::{
        Clone, Derived, DoubleEndedIterator, ExactSizeIterator, Fields, FnMut,
        FromIterator, FusedIterator, HasItem, HoldsNoNodes, IntoIterator, Iterator,
        Option, Shared, YieldsNoNodes, f, fields, fmt, init, item, n, usize, value,
    };
    impl Library {
        /// Returns an iterator that yields `&Book` for each item of the `Library`, in stored order.
        #[inline]
        pub fn iter<'a>(&'a self) -> LibraryIter<'a> {
            LibraryIter {
                inner: self.books[..].iter(),
            }
        }
        /// Returns an iterator that yields `&Book` for each item of the `Library`, in reverse order, if it passes the view's filter, given `pages`.
        #[inline]
        pub fn longer<'a>(&'a self, pages: u32) -> LibraryLonger<'a> {
            LibraryLonger {
                inner: Iterator::rev(self.books[..].iter()),
                pages,
            }
        }
    }
    impl<'a> IntoIterator for &'a Library {
        type Item = <LibraryIter<'a> as HasItem>::Item;
        type IntoIter = LibraryIter<'a>;
        #[inline]
        fn into_iter(self) -> LibraryIter<'a> {
            <Library>::iter(self)
        }
    }
    impl<'a> Iterator for LibraryIter<'a> {
        type Item = <LibraryIter<'a> as HasItem>::Item;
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
    impl<'a> DoubleEndedIterator for LibraryIter<'a> {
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
    impl<'a> ExactSizeIterator for LibraryIter<'a> {}
    impl<'a> FusedIterator for LibraryIter<'a> {}
    impl<'a> Clone for LibraryIter<'a> {
        #[inline]
        fn clone(&self) -> Self {
            LibraryIter {
                inner: Clone::clone(&self.inner),
            }
        }
    }
    impl<'a> fmt::Debug for LibraryIter<'a> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("LibraryIter"))
        }
    }
    /// Names the item by way of a bound, in case it is more private than the iterator.
    #[doc(hidden)]
    impl<'a, Item> HasItem for LibraryIter<'a>
    where
        Option<fn() -> &'a Book>: IntoIterator<Item = fn() -> Item>,
    {
        type Item = Item;
    }
    impl<'a> Iterator for LibraryLonger<'a> {
        type Item = <LibraryLonger<'a> as HasItem>::Item;
        #[inline]
        fn next(&mut self) -> Option<Self::Item> {
            Iterator::find(
                &mut self.inner,
                |item| Library::__filter_longer(item, self.pages),
            )
        }
        #[inline]
        fn size_hint(&self) -> (usize, Option<usize>) {
            (0, Iterator::size_hint(&self.inner).1)
        }
        #[inline]
        fn nth(&mut self, n: usize) -> Option<Self::Item> {
            Iterator::nth(
                &mut Iterator::filter(
                    &mut self.inner,
                    |item| Library::__filter_longer(item, self.pages),
                ),
                n,
            )
        }
        #[inline]
        fn count(self) -> usize {
            Iterator::count(
                Iterator::filter(
                    self.inner,
                    |item| Library::__filter_longer(item, self.pages),
                ),
            )
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Iterator::fold(
                Iterator::filter(
                    self.inner,
                    |item| Library::__filter_longer(item, self.pages),
                ),
                init,
                f,
            )
        }
        #[inline]
        fn collect<C: FromIterator<Self::Item>>(self) -> C {
            Iterator::collect(
                Iterator::filter(
                    self.inner,
                    |item| Library::__filter_longer(item, self.pages),
                ),
            )
        }
    }
    impl<'a> DoubleEndedIterator for LibraryLonger<'a> {
        #[inline]
        fn next_back(&mut self) -> Option<Self::Item> {
            DoubleEndedIterator::rfind(
                &mut self.inner,
                |item| Library::__filter_longer(item, self.pages),
            )
        }
        #[inline]
        fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
            DoubleEndedIterator::nth_back(
                &mut Iterator::filter(
                    &mut self.inner,
                    |item| Library::__filter_longer(item, self.pages),
                ),
                n,
            )
        }
        #[inline]
        fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            DoubleEndedIterator::rfold(
                Iterator::filter(
                    self.inner,
                    |item| Library::__filter_longer(item, self.pages),
                ),
                init,
                f,
            )
        }
    }
    impl<'a> FusedIterator for LibraryLonger<'a> {}
    impl<'a> Clone for LibraryLonger<'a> {
        #[inline]
        fn clone(&self) -> Self {
            LibraryLonger {
                inner: Clone::clone(&self.inner),
                pages: Clone::clone(&self.pages),
            }
        }
    }
    impl<'a> fmt::Debug for LibraryLonger<'a> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("LibraryLonger"))
        }
    }
    /// Names the item by way of a bound, in case it is more private than the iterator.
    #[doc(hidden)]
    impl<'a, Item> HasItem for LibraryLonger<'a>
    where
        Option<fn() -> &'a Book>: IntoIterator<Item = fn() -> Item>,
    {
        type Item = Item;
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
