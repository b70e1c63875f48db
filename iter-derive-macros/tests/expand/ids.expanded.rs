use ::iter_derive::__private as __Queue;
/// An iterator that yields `(usize, &Slot)` for each linked node of the `Queue`, in the order of the links.
///
/// Created by [`Queue::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct QueueIter<'a>
where
    __Queue::Opaque<__QueueIter_Source<'a>>: ::core::iter::IntoIterator,
{
    inner: __Queue::IterOf<__QueueIter_Source<'a>>,
}
type __QueueIter_Source<'a> = __Queue::ById<
    &'a Vec<Slot>,
    __Queue::Directly,
    __Queue::Route<
        __Queue::IdsOfType<usize>,
        __Queue::List<__Queue::Call<Queue, __Queue_Iter_Next>, __Queue::Inorder>,
    >,
>;
/// An iterator that yields `(usize, &mut Slot)` for each linked node of the `Queue`, in the order of the links.
///
/// Created by [`Queue::iter_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct QueueIterMut<'a>
where
    __Queue::Opaque<__QueueIterMut_Source<'a>>: __Queue::LendsNodes,
{
    inner: __Queue::IterOf<__QueueIterMut_Source<'a>>,
}
type __QueueIterMut_Source<'a> = __Queue::Lending<
    &'a mut Vec<Slot>,
    __Queue::Directly,
    __Queue::Route<
        __Queue::IdsOfType<usize>,
        __Queue::List<__Queue::Call<Queue, __Queue_Iter_Next>, __Queue::Inorder>,
    >,
>;
enum __Queue_Iter_Root {}
#[doc(hidden)]
impl __Queue::Edges<(), __Queue_Iter_Root, ()> for Queue {
    type Arg = Queue;
    type Id = usize;
    type From = ();
    const VIEW: &'static ::core::primitive::str = "Queue::iter";
    #[inline]
    fn edges(
        _: &Self::From,
        __item: &Self::Arg,
        _: &mut (),
        _: &mut ::core::primitive::bool,
        __sink: impl ::core::ops::FnMut(&Self::Id),
    ) {
        let __ids = __Queue::apply(__item, |__this| &__this.head);
        let __ids = __Queue::EdgeList::<_, Self::Id>::of(&__ids).one_or_several(__ids);
        __Queue::EdgeIds::check(
            __Queue::EdgeList::<_, Self::Id>::of(&__ids).pass_edges_to(__ids, __sink),
        );
    }
}
enum __Queue_Iter_Next {}
#[doc(hidden)]
impl __Queue::Edges<(), __Queue_Iter_Next, ()> for Queue {
    type Arg = Slot;
    type Id = usize;
    type From = Self::Id;
    const VIEW: &'static ::core::primitive::str = "Queue::iter";
    #[inline]
    fn edges(
        _: &Self::From,
        __item: &Self::Arg,
        _: &mut (),
        _: &mut ::core::primitive::bool,
        __sink: impl ::core::ops::FnMut(&Self::Id),
    ) {
        let __ids = __Queue::apply(__item, |slot| slot.next);
        let __ids = __Queue::EdgeList::<_, Self::Id>::of(&__ids).at_most_one(__ids);
        __Queue::OneLink::check(
            __Queue::EdgeList::<_, Self::Id>::of(&__ids).pass_edges_to(__ids, __sink),
        );
    }
}
const _: () = {
    use ::iter_derive::__private::{
        ById, Call, Clone, Derived, Directly, DoubleEndedIterator, Fields, FnMut,
        FromIterator, FusedIterator, HoldsNoNodes, IdsAreKeys, IdsOfType, Inorder,
        IntoIterator, Is, Iterator, KeepAll, Lending, LendsNodes, List, ListedMode,
        Opaque, PhantomData, Routable, Route, STD, Shared, Starts, f, fields, fmt, init,
        iterate, n, source, starts,
    };
    impl Queue {
        /// Returns an iterator that yields `(usize, &Slot)` for each linked node of the `Queue`, in the order of the links.
        ///
        /// # Panics
        ///
        /// If the start or a link is an id that no node has.
        #[inline]
        fn iter<'a>(&'a self) -> QueueIter<'a>
        where
            Opaque<__QueueIter_Source<'a>>: IntoIterator,
        {
            let source: __QueueIter_Source<'a> = {
                let starts = Starts::of::<
                    _,
                    Call<Queue, __Queue_Iter_Root>,
                >(&*self, Call::new(()));
                ById(
                    &self.slots,
                    Directly,
                    Route {
                        starts,
                        links: List::by_next(Call::new(())),
                        index: IdsAreKeys,
                        prune: KeepAll,
                        depth: PhantomData,
                    },
                )
            };
            QueueIter {
                inner: iterate(source),
            }
        }
        /// Returns an iterator that yields `(usize, &mut Slot)` for each linked node of the `Queue`, in the order of the links.
        ///
        /// # Panics
        ///
        /// If the start or a link is an id that no node has, or if a node is reached twice.
        #[inline]
        fn iter_mut<'a>(&'a mut self) -> QueueIterMut<'a>
        where
            Opaque<__QueueIterMut_Source<'a>>: LendsNodes,
        {
            let source: __QueueIterMut_Source<'a> = {
                let starts = Starts::of::<
                    _,
                    Call<Queue, __Queue_Iter_Root>,
                >(&*self, Call::new(()));
                Lending(
                    &mut self.slots,
                    Directly,
                    Route {
                        starts,
                        links: List::by_next(Call::new(())),
                        index: IdsAreKeys,
                        prune: KeepAll,
                        depth: PhantomData,
                    },
                )
            };
            QueueIterMut {
                inner: iterate(source),
            }
        }
    }
    impl<'a, Source> IntoIterator for &'a Queue
    where
        __QueueIter_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = (usize, &'a Slot)>,
    {
        type Item = (usize, &'a Slot);
        type IntoIter = QueueIter<'a>;
        #[inline]
        fn into_iter(self) -> QueueIter<'a> {
            <Queue>::iter(self)
        }
    }
    impl<'a, Source> Iterator for QueueIter<'a>
    where
        __QueueIter_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = (usize, &'a Slot)>,
    {
        type Item = (usize, &'a Slot);
        #[inline(always)]
        fn next(&mut self) -> ::core::option::Option<Self::Item> {
            Iterator::next(&mut self.inner)
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Iterator::fold(self.inner, init, f)
        }
    }
    impl<'a, Source> DoubleEndedIterator for QueueIter<'a>
    where
        __QueueIter_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = (usize, &'a Slot), IntoIter: DoubleEndedIterator>,
    {
        #[inline]
        fn next_back(&mut self) -> ::core::option::Option<Self::Item> {
            DoubleEndedIterator::next_back(&mut self.inner)
        }
    }
    impl<'a, Source> FusedIterator for QueueIter<'a>
    where
        __QueueIter_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = (usize, &'a Slot)>,
    {}
    impl<'a, Source> Clone for QueueIter<'a>
    where
        __QueueIter_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = (usize, &'a Slot), IntoIter: Clone>,
    {
        #[inline]
        fn clone(&self) -> Self {
            QueueIter {
                inner: Clone::clone(&self.inner),
            }
        }
    }
    impl<'a> fmt::Debug for QueueIter<'a>
    where
        Opaque<__QueueIter_Source<'a>>: IntoIterator,
    {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("QueueIter"))
        }
    }
    impl<'a, Source> IntoIterator for &'a mut Queue
    where
        __QueueIterMut_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = (usize, &'a mut Slot)>,
    {
        type Item = (usize, &'a mut Slot);
        type IntoIter = QueueIterMut<'a>;
        #[inline]
        fn into_iter(self) -> QueueIterMut<'a> {
            <Queue>::iter_mut(self)
        }
    }
    impl<'a, Source> Iterator for QueueIterMut<'a>
    where
        __QueueIterMut_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = (usize, &'a mut Slot)>,
    {
        type Item = (usize, &'a mut Slot);
        #[inline]
        fn next(&mut self) -> ::core::option::Option<Self::Item> {
            Iterator::next(&mut self.inner)
        }
        #[inline]
        fn size_hint(
            &self,
        ) -> (
            ::core::primitive::usize,
            ::core::option::Option<::core::primitive::usize>,
        ) {
            Iterator::size_hint(&self.inner)
        }
        #[inline]
        fn nth(
            &mut self,
            n: ::core::primitive::usize,
        ) -> ::core::option::Option<Self::Item> {
            Iterator::nth(&mut self.inner, n)
        }
        #[inline]
        fn count(self) -> ::core::primitive::usize {
            Iterator::count(self.inner)
        }
        #[inline]
        fn last(self) -> ::core::option::Option<Self::Item> {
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
    impl<'a, Source> DoubleEndedIterator for QueueIterMut<'a>
    where
        __QueueIterMut_Source<'a>: Is<This = Source>,
        Source: IntoIterator<
            Item = (usize, &'a mut Slot),
            IntoIter: DoubleEndedIterator,
        >,
    {
        #[inline]
        fn next_back(&mut self) -> ::core::option::Option<Self::Item> {
            DoubleEndedIterator::next_back(&mut self.inner)
        }
        #[inline]
        fn nth_back(
            &mut self,
            n: ::core::primitive::usize,
        ) -> ::core::option::Option<Self::Item> {
            DoubleEndedIterator::nth_back(&mut self.inner, n)
        }
        #[inline]
        fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            DoubleEndedIterator::rfold(self.inner, init, f)
        }
    }
    impl<'a, Source> FusedIterator for QueueIterMut<'a>
    where
        __QueueIterMut_Source<'a>: Is<This = Source>,
        Source: IntoIterator<Item = (usize, &'a mut Slot), IntoIter: FusedIterator>,
    {}
    impl<'a> fmt::Debug for QueueIterMut<'a>
    where
        Opaque<__QueueIterMut_Source<'a>>: LendsNodes,
    {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("QueueIterMut"))
        }
    }
    #[doc(hidden)]
    impl Derived for Queue {}
    /// Never runs. Each line becomes an error if a field is unfit for its role.
    fn check_fields<'a>(fields: Fields<'a, Queue, Shared>) {
        HoldsNoNodes::check(fields.get::<&Slot>("slots").with::<_>().holds_no_nodes());
        ListedMode::check(
            fields
                .get::<
                    Lending<
                        &'a mut Vec<Slot>,
                        Directly,
                        Route<
                            IdsOfType<usize>,
                            List<Call<Queue, __Queue_Iter_Next>, Inorder>,
                        >,
                    >,
                >("slots")
                .items(),
        );
        Routable::check(
            fields
                .get::<usize>("slots")
                .with::<
                    ById<
                        &'a Vec<Slot>,
                        Directly,
                        Route<
                            IdsOfType<usize>,
                            List<Call<Queue, __Queue_Iter_Next>, Inorder>,
                        >,
                    >,
                >()
                .walk(),
        );
    }
};
