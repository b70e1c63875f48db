use ::iter_derive::__private as __Library;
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
pub struct LibraryLonger<'a>
where
    __Library::Opaque<__LibraryLonger_Source<'a>>: ::core::iter::IntoIterator,
{
    inner: __Library::IterOf<__LibraryLonger_Source<'a>>,
}
type __LibraryLonger_Source<'a> = __Library::Filter<
    __Library::Reverse<&'a [Book]>,
    __Library::Call<
        Library,
        __Library_Longer_Filter,
        ::core::option::Option<(u32,)>,
        __Library::AsIs<&'a Library>,
    >,
>;
enum __Library_Longer_Filter {}
#[doc(hidden)]
impl<
    'a,
> __Library::Predicate<
    &'a Library,
    __Library_Longer_Filter,
    ::core::option::Option<(u32,)>,
> for Library {
    type Arg = &'a Book;
    #[inline]
    fn test(
        __item: &'a Book,
        __args: &mut ::core::option::Option<(u32,)>,
    ) -> ::core::primitive::bool {
        __Library::with_args(
            __args,
            |(pages,)| (
                __Library::apply::<
                    _,
                    ::core::primitive::bool,
                >(__item, |book| book.pages > pages),
                (pages,),
            ),
        )
    }
}
const _: () = {
    use ::iter_derive::__private::{
        AsIs, Call, Clone, Derived, DoubleEndedIterator, Doubt, ExactSizeIterator,
        Fields, Filter, FnMut, FromIterator, FusedIterator, Guess, IntoIterator, Is,
        ItemsIn, Iterator, Opaque, Option, Reverse, Shared, Some, debug_opaque, f,
        fields, fmt, init, iterate, n, source, usize,
    };
    impl Library {
        /// Returns an iterator that yields `&Book` for each item of the `Library`, in stored order.
        #[inline]
        pub fn iter<'a>(&'a self) -> LibraryIter<'a> {
            LibraryIter {
                inner: IntoIterator::into_iter(&self.books[..]),
            }
        }
        /// Returns an iterator that yields `&Book` for each item of the `Library`, in reverse order, if it passes the view's filter, given `pages`.
        #[inline]
        pub fn longer<'a>(&'a self, pages: u32) -> LibraryLonger<'a>
        where
            Opaque<__LibraryLonger_Source<'a>>: IntoIterator,
        {
            let source: __LibraryLonger_Source<'a> = Filter(
                Reverse(&self.books[..]),
                Call::new(Some((pages,))),
            );
            LibraryLonger {
                inner: iterate(source),
            }
        }
    }
    #[cfg(not(doc))]
    impl<'a, Item> IntoIterator for &'a Library
    where
        ::core::slice::Iter<'a, Book>: Iterator<Item = Item>,
    {
        type Item = Item;
        type IntoIter = LibraryIter<'a>;
        #[inline]
        fn into_iter(self) -> LibraryIter<'a> {
            <Library>::iter(self)
        }
    }
    #[cfg(doc)]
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
    #[cfg(not(doc))]
    impl<'a, Item> Iterator for LibraryIter<'a>
    where
        ::core::slice::Iter<'a, Book>: Iterator<Item = Item>,
    {
        type Item = Item;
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
    #[cfg(doc)]
    impl<'a> Iterator for LibraryIter<'a> {
        type Item = &'a Book;
        #[inline]
        fn next(&mut self) -> Option<Self::Item> {
            Iterator::next(&mut self.inner)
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
    impl<'a> fmt::Debug for LibraryLonger<'a>
    where
        Opaque<__LibraryLonger_Source<'a>>: IntoIterator,
    {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            debug_opaque("LibraryLonger", f)
        }
    }
    #[cfg(not(doc))]
    impl<'a, Source> Iterator for LibraryLonger<'a>
    where
        __LibraryLonger_Source<'a>: Is<This = Source>,
        Source: IntoIterator,
    {
        type Item = Source::Item;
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
    #[cfg(doc)]
    impl<'a> Iterator for LibraryLonger<'a>
    where
        Opaque<__LibraryLonger_Source<'a>>: IntoIterator,
    {
        type Item = &'a Book;
        #[inline]
        fn next(&mut self) -> Option<Self::Item> {
            Iterator::next(&mut self.inner)
        }
    }
    impl<'a, Source> DoubleEndedIterator for LibraryLonger<'a>
    where
        __LibraryLonger_Source<'a>: Is<This = Source>,
        Source: IntoIterator<IntoIter: DoubleEndedIterator>,
    {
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
    impl<'a, Source> FusedIterator for LibraryLonger<'a>
    where
        __LibraryLonger_Source<'a>: Is<This = Source>,
        Source: IntoIterator<IntoIter: FusedIterator>,
    {}
    impl<'a, Source> Clone for LibraryLonger<'a>
    where
        __LibraryLonger_Source<'a>: Is<This = Source>,
        Source: IntoIterator<IntoIter: Clone>,
    {
        #[inline]
        fn clone(&self) -> Self {
            LibraryLonger {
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
