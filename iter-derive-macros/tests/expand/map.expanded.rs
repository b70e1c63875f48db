use ::iter_derive::__private as __Directory;
/// An iterator that yields `(&String, &u32)` for each item of the `Directory`, in stored order.
///
/// Created by [`Directory::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct DirectoryIter<'a>
where
    __Directory::Opaque<&'a BTreeMap<String, u32>>: ::core::iter::IntoIterator,
{
    inner: __Directory::IterOf<&'a BTreeMap<String, u32>>,
}
const _: () = {
    use ::iter_derive::__private::{
        Clone, Collection, Derived, DoubleEndedIterator, ExactSizeIterator, Fields,
        FnMut, FromIterator, FusedIterator, IntoIterator, Is, Iterator, Opaque, Option,
        Shared, f, fields, fmt, init, iterate, n, source, usize, value,
    };
    impl Directory {
        ///Returns each name with its number.
        #[inline]
        pub fn iter<'a>(&'a self) -> DirectoryIter<'a>
        where
            Opaque<&'a BTreeMap<String, u32>>: IntoIterator,
        {
            let source: &'a BTreeMap<String, u32> = &self.0;
            DirectoryIter {
                inner: iterate(source),
            }
        }
    }
    impl<'a, Source> IntoIterator for &'a Directory
    where
        &'a BTreeMap<String, u32>: Is<This = Source>,
        Source: IntoIterator<Item = (&'a String, &'a u32)>,
    {
        type Item = (&'a String, &'a u32);
        type IntoIter = DirectoryIter<'a>;
        #[inline]
        fn into_iter(self) -> DirectoryIter<'a> {
            <Directory>::iter(self)
        }
    }
    impl<'a, Source> Iterator for DirectoryIter<'a>
    where
        &'a BTreeMap<String, u32>: Is<This = Source>,
        Source: IntoIterator<Item = (&'a String, &'a u32)>,
    {
        type Item = (&'a String, &'a u32);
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
    impl<'a, Source> DoubleEndedIterator for DirectoryIter<'a>
    where
        &'a BTreeMap<String, u32>: Is<This = Source>,
        Source: IntoIterator<
            Item = (&'a String, &'a u32),
            IntoIter: DoubleEndedIterator,
        >,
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
    impl<'a, Source> ExactSizeIterator for DirectoryIter<'a>
    where
        &'a BTreeMap<String, u32>: Is<This = Source>,
        Source: IntoIterator<Item = (&'a String, &'a u32), IntoIter: ExactSizeIterator>,
    {}
    impl<'a, Source> FusedIterator for DirectoryIter<'a>
    where
        &'a BTreeMap<String, u32>: Is<This = Source>,
        Source: IntoIterator<Item = (&'a String, &'a u32), IntoIter: FusedIterator>,
    {}
    impl<'a, Source> Clone for DirectoryIter<'a>
    where
        &'a BTreeMap<String, u32>: Is<This = Source>,
        Source: IntoIterator<Item = (&'a String, &'a u32), IntoIter: Clone>,
    {
        #[inline]
        fn clone(&self) -> Self {
            DirectoryIter {
                inner: Clone::clone(&self.inner),
            }
        }
    }
    impl<'a> fmt::Debug for DirectoryIter<'a>
    where
        Opaque<&'a BTreeMap<String, u32>>: IntoIterator,
    {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("DirectoryIter"))
        }
    }
    #[doc(hidden)]
    impl Derived for Directory {}
    /// Never runs. Each line becomes an error if a field is unfit for its role.
    fn check_fields<'a>(fields: Fields<'a, Directory, Shared>) {
        Collection::check(fields.get::<&'a BTreeMap<String, u32>>("0").items());
    }
};
