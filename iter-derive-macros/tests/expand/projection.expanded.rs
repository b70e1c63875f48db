use ::iter_derive::__private as __Party;
/// An iterator that yields `&String` for each item in `hosts` and `guests` of the `Party`, in stored order, taking its `.name`.
///
/// Created by [`Party::names`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct PartyNames<'a> {
    inner: __Party::IterOf<__PartyNames_Source<'a>>,
}
type __PartyNames_Source<'a> = __Party::Map<
    __Party::Concat<&'a [Guest], 1>,
    __Party::Call<Party, __Party_NamesSelect, (), &'a Party>,
>;
/// An iterator that yields `&mut String` for each item in `hosts` and `guests` of the `Party`, in stored order, taking its `.name`.
///
/// Created by [`Party::names_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct PartyNamesMut<'a> {
    inner: __Party::IterOf<__PartyNamesMut_Source<'a>>,
}
type __PartyNamesMut_Source<'a> = __Party::Map<
    __Party::Concat<&'a mut [Guest], 1>,
    __Party::Call<Party, __Party_NamesSelect, (), &'a mut Party>,
>;
enum __Party_NamesSelect {}
#[doc(hidden)]
impl<'a, __In> __Party::Closure<&'a Party, __Party_NamesSelect, (), __In> for Party {
    type Out = &'a String;
    type Arg = &'a Guest;
    #[inline]
    fn call(__item: &'a Guest, _: &mut ()) -> Self::Out {
        let __part = &(*__item).name;
        <_ as __Party::Yields<String, _>>::check(&*__part).pass(__part)
    }
}
#[doc(hidden)]
impl<'a, __In> __Party::Closure<&'a mut Party, __Party_NamesSelect, (), __In> for Party {
    type Out = &'a mut String;
    type Arg = &'a mut Guest;
    #[inline]
    fn call(__item: &'a mut Guest, _: &mut ()) -> Self::Out {
        let __part = &mut (*__item).name;
        <_ as __Party::Yields<String, _>>::check(&*__part).pass(__part)
    }
}
/// An iterator that yields `u8` for each element of each value in `seats` of the `Party`, in stored order, as the view's `map` makes it, using `rows`.
///
/// Created by [`Party::free`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct PartyFree<'a>
where
    __Party::Opaque<__PartyFree_Source<'a>>: ::core::iter::IntoIterator,
{
    inner: __Party::IterOf<__PartyFree_Source<'a>>,
}
type __PartyFree_Source<'a> = __Party::Mapped<
    __Party::Flatten<__Party::Map<&'a BTreeMap<char, Vec<u8>>, __Party::Value>>,
    __Party::Call<Party, __Party_Free_Map, ((), &'a u8), &'a Party>,
>;
enum __Party_Free_Map {}
#[doc(hidden)]
impl<'a, __In> __Party::Closure<&'a Party, __Party_Free_Map, ((), &'a u8), __In>
for Party {
    type Out = u8;
    type Arg = &'a u8;
    #[inline]
    fn call(__item: &'a u8, __args: &mut ((), &'a u8)) -> Self::Out {
        let rows = __args.1;
        __Party::apply::<_, u8>(__item, |seat| seat % rows)
    }
}
const _: () = {
    use ::iter_derive::__private::{
        Call, Clone, Collection, Concat, DoubleEndedIterator, Entry, ExactSizeIterator,
        Fields, Flatten, FnMut, FromIterator, FusedIterator, IntoIterator, Is, Iterator,
        ListedMode, Map, Mapped, Nested, Opaque, Option, Shared, Value, YieldsNoNodes, f,
        fields, fmt, init, iterate, n, source, usize, value,
    };
    impl Party {
        /// Returns an iterator that yields `&String` for each item in `hosts` and `guests` of the `Party`, in stored order, taking its `.name`.
        #[inline]
        pub fn names<'a>(&'a self) -> PartyNames<'a> {
            let source: __PartyNames_Source<'a> = Map(
                Concat(&self.hosts[..], [&self.guests[..]]),
                Call::new(()),
            );
            PartyNames {
                inner: iterate(source),
            }
        }
        /// Returns an iterator that yields `&mut String` for each item in `hosts` and `guests` of the `Party`, in stored order, taking its `.name`.
        #[inline]
        pub fn names_mut<'a>(&'a mut self) -> PartyNamesMut<'a> {
            let source: __PartyNamesMut_Source<'a> = Map(
                Concat(&mut self.hosts[..], [&mut self.guests[..]]),
                Call::new(()),
            );
            PartyNamesMut {
                inner: iterate(source),
            }
        }
        /// Returns an iterator that yields `u8` for each element of each value in `seats` of the `Party`, in stored order, as the view's `map` makes it, using `rows`.
        #[inline]
        pub fn free<'a>(&'a self) -> PartyFree<'a>
        where
            Opaque<__PartyFree_Source<'a>>: IntoIterator,
        {
            let source: __PartyFree_Source<'a> = {
                let __rows = &self.rows;
                Mapped(Flatten(Map(&self.seats, Value)), Call::new(((), __rows)))
            };
            PartyFree {
                inner: iterate(source),
            }
        }
    }
    impl<'a> Iterator for PartyNames<'a> {
        type Item = &'a String;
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
    impl<'a> DoubleEndedIterator for PartyNames<'a> {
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
    impl<'a> ExactSizeIterator for PartyNames<'a> {}
    impl<'a> FusedIterator for PartyNames<'a> {}
    impl<'a> Clone for PartyNames<'a> {
        #[inline]
        fn clone(&self) -> Self {
            PartyNames {
                inner: Clone::clone(&self.inner),
            }
        }
    }
    impl<'a> fmt::Debug for PartyNames<'a> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("PartyNames"))
        }
    }
    impl<'a> Iterator for PartyNamesMut<'a> {
        type Item = &'a mut String;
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
    impl<'a> DoubleEndedIterator for PartyNamesMut<'a> {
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
    impl<'a> ExactSizeIterator for PartyNamesMut<'a> {}
    impl<'a> FusedIterator for PartyNamesMut<'a> {}
    impl<'a> fmt::Debug for PartyNamesMut<'a> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("PartyNamesMut"))
        }
    }
    impl<'a, Source> Iterator for PartyFree<'a>
    where
        __PartyFree_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = u8>,
    {
        type Item = u8;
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
    impl<'a, Source> DoubleEndedIterator for PartyFree<'a>
    where
        __PartyFree_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = u8, IntoIter: DoubleEndedIterator>,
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
    impl<'a, Source> FusedIterator for PartyFree<'a>
    where
        __PartyFree_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = u8, IntoIter: FusedIterator>,
    {}
    impl<'a, Source> Clone for PartyFree<'a>
    where
        __PartyFree_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = u8, IntoIter: Clone>,
    {
        #[inline]
        fn clone(&self) -> Self {
            PartyFree {
                inner: Clone::clone(&self.inner),
            }
        }
    }
    impl<'a> fmt::Debug for PartyFree<'a>
    where
        Opaque<__PartyFree_Source<'a>>: IntoIterator,
    {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("PartyFree"))
        }
    }
    /// Never runs. Each line becomes an error if a field is unfit for its role.
    fn check_fields<'a>(fields: Fields<'a, Party, Shared>) {
        Collection::check(fields.get::<&'a Vec<Guest>>("hosts").items());
        YieldsNoNodes::check(
            fields.get::<&Vec<Guest>>("hosts").with::<_>().yields_no_nodes(),
        );
        YieldsNoNodes::check(
            fields.get::<&Vec<Guest>>("guests").with::<_>().yields_no_nodes(),
        );
        ListedMode::check(fields.get::<Concat<&'a mut [Guest], 1>>("hosts").items());
        let value = Collection::check(
            fields.get::<&'a BTreeMap<char, Vec<u8>>>("seats").items(),
        );
        let value = Entry::check(value.element().with::<Value>().convert());
        Nested::check(value.items());
    }
};
