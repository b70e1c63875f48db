/// An iterator that yields `&Book` for each item of the `Library`, in stored order.
///
/// Created by [`Library::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct LibraryIter<'a> {
    inner: ::core::slice::Iter<'a, Book>,
}
/// An iterator that yields `&mut Book` for each item of the `Library`, in stored order.
///
/// Created by [`Library::iter_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct LibraryIterMut<'a> {
    inner: ::core::slice::IterMut<'a, Book>,
}
/// An iterator that yields `Book` for each item of the `Library`, in stored order.
///
/// Created by `IntoIterator` for `Library`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct LibraryIntoIter {
    inner: <Vec<Book> as ::core::iter::IntoIterator>::IntoIter,
}
const _: () = {
    use ::iter_derive::__private::{
        Clone, Derived, DoubleEndedIterator, ExactSizeIterator, Fields, FnMut,
        FromIterator, FusedIterator, HasItem, HoldsNoNodes, IntoIterator, Iterator,
        Option, Shared, YieldsNoNodes, f, fields, fmt, init, mem, n, usize, value,
    };
    impl Library {
        /// Returns an iterator that yields `&Book` for each item of the `Library`, in stored order.
        #[inline]
        pub fn iter<'a>(&'a self) -> LibraryIter<'a> {
            LibraryIter {
                inner: self.books[..].iter(),
            }
        }
        /// Returns an iterator that yields `&mut Book` for each item of the `Library`, in stored order.
        #[inline]
        pub fn iter_mut<'a>(&'a mut self) -> LibraryIterMut<'a> {
            LibraryIterMut {
                inner: self.books[..].iter_mut(),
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
    impl<'a> IntoIterator for &'a mut Library {
        type Item = <LibraryIterMut<'a> as HasItem>::Item;
        type IntoIter = LibraryIterMut<'a>;
        #[inline]
        fn into_iter(self) -> LibraryIterMut<'a> {
            <Library>::iter_mut(self)
        }
    }
    impl<'a> Iterator for LibraryIterMut<'a> {
        type Item = <LibraryIterMut<'a> as HasItem>::Item;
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
    impl<'a> DoubleEndedIterator for LibraryIterMut<'a> {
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
    impl<'a> ExactSizeIterator for LibraryIterMut<'a> {}
    impl<'a> FusedIterator for LibraryIterMut<'a> {}
    impl<'a> fmt::Debug for LibraryIterMut<'a> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(
                &mut f.debug_struct("LibraryIterMut"),
            )
        }
    }
    /// Names the item by way of a bound, in case it is more private than the iterator.
    #[doc(hidden)]
    impl<'a, Item> HasItem for LibraryIterMut<'a>
    where
        Option<fn() -> &'a mut Book>: IntoIterator<Item = fn() -> Item>,
    {
        type Item = Item;
    }
    impl IntoIterator for Library {
        type Item = <LibraryIntoIter as HasItem>::Item;
        type IntoIter = LibraryIntoIter;
        #[inline]
        fn into_iter(mut self) -> LibraryIntoIter {
            LibraryIntoIter {
                inner: IntoIterator::into_iter(mem::take(&mut self.books)),
            }
        }
    }
    impl Iterator for LibraryIntoIter {
        type Item = <LibraryIntoIter as HasItem>::Item;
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
    impl DoubleEndedIterator for LibraryIntoIter {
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
    impl ExactSizeIterator for LibraryIntoIter {}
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
    impl fmt::Debug for LibraryIntoIter {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(
                &mut f.debug_struct("LibraryIntoIter"),
            )
        }
    }
    /// Names the item by way of a bound, in case it is more private than the iterator.
    #[doc(hidden)]
    impl<Item> HasItem for LibraryIntoIter
    where
        Option<fn() -> Book>: IntoIterator<Item = fn() -> Item>,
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
