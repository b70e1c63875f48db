use ::iter_derive::__private as __Library;
/// An iterator that yields `&Book` for each item of the `Library`, in stored order.
///
/// Created by [`Library::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct LibraryIter<'a> {
    inner: ::core::slice::Iter<'a, Book>,
}
/// An iterator that yields `&mut Book` for each item of the `Library`, in stored order.
///
/// Created by [`Library::iter_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct LibraryIterMut<'a> {
    inner: ::core::slice::IterMut<'a, Book>,
}
/// An iterator that yields `Book` for each item of the `Library`, in stored order.
///
/// Created by `IntoIterator` for `Library`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct LibraryIntoIter {
    inner: <Vec<Book> as ::core::iter::IntoIterator>::IntoIter,
}
const _: () = {
    use ::iter_derive::__private::{
        Clone, Derived, DoubleEndedIterator, Doubt, ExactSizeIterator, Fields, FnMut,
        FromIterator, FusedIterator, Guess, IntoIterator, ItemsIn, Iterator, Option,
        Shared, debug_opaque, f, fields, fmt, init, mem, n, usize,
    };
    impl Library {
        /// Returns an iterator that yields `&Book` for each item of the `Library`, in stored order.
        #[inline]
        fn iter<'a>(&'a self) -> LibraryIter<'a> {
            LibraryIter {
                inner: IntoIterator::into_iter(&self.books[..]),
            }
        }
        /// Returns an iterator that yields `&mut Book` for each item of the `Library`, in stored order.
        #[inline]
        fn iter_mut<'a>(&'a mut self) -> LibraryIterMut<'a> {
            LibraryIterMut {
                inner: IntoIterator::into_iter(&mut self.books[..]),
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
    impl<'a> fmt::Debug for LibraryIter<'a> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            debug_opaque("LibraryIter", f)
        }
    }
    impl<'a> Iterator for LibraryIter<'a> {
        type Item = &'a Book;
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
    impl<'a> ExactSizeIterator for LibraryIter<'a> {
        #[inline]
        fn len(&self) -> usize {
            ExactSizeIterator::len(&self.inner)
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
    impl<'a> IntoIterator for &'a mut Library {
        type Item = &'a mut Book;
        type IntoIter = LibraryIterMut<'a>;
        #[inline]
        fn into_iter(self) -> LibraryIterMut<'a> {
            <Library>::iter_mut(self)
        }
    }
    impl<'a> fmt::Debug for LibraryIterMut<'a> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            debug_opaque("LibraryIterMut", f)
        }
    }
    impl<'a> Iterator for LibraryIterMut<'a> {
        type Item = &'a mut Book;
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
    impl<'a> ExactSizeIterator for LibraryIterMut<'a> {
        #[inline]
        fn len(&self) -> usize {
            ExactSizeIterator::len(&self.inner)
        }
    }
    impl<'a> FusedIterator for LibraryIterMut<'a> {}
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
    impl fmt::Debug for LibraryIntoIter {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            debug_opaque("LibraryIntoIter", f)
        }
    }
    impl Iterator for LibraryIntoIter {
        type Item = Book;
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
    impl ExactSizeIterator for LibraryIntoIter {
        #[inline]
        fn len(&self) -> usize {
            ExactSizeIterator::len(&self.inner)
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
    #[doc(hidden)]
    impl Derived for Library {}
    fn check_fields<'a>(fields: Fields<'a, Library, Shared>) {
        use __Library::Otherwise as _;
        Doubt::<Book, Library, _>::unfollowed_link();
        Doubt::<ItemsIn<Book>, Library, _>::unfollowed_link();
        Guess::<&Vec<Book>, _>::NEW.unmarked_root();
    }
};
