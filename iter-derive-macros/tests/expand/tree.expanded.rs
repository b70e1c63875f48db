impl<T> Node<T> {
    /// Returns an iterator that yields `&T` for each item of the `Node`, in-order.
    #[inline]
    fn iter<'a>(self: &'a Self) -> NodeIter<'a, T>
    where
        __NodeIterSource<'a, T>: ::core::iter::IntoIterator,
    {
        NodeIter::<'a, T> {
            inner: <__NodeIterSource<
                'a,
                T,
            > as ::core::iter::IntoIterator>::into_iter(
                ::iter_derive::__private::DepthFirst(
                    ::iter_derive::__private::Tree(
                        ::iter_derive::__private::Follow(
                            self,
                            ::iter_derive::__private::Shared,
                        ),
                        ::iter_derive::__private::Items(
                            ::iter_derive::__private::Shared,
                        ),
                        ::iter_derive::__private::Inorder,
                    ),
                ),
            ),
            marker: ::core::marker::PhantomData,
        }
    }
}
type __NodeIterSource<'a, T> = ::iter_derive::__private::DepthFirst<
    ::iter_derive::__private::Tree<
        ::iter_derive::__private::Follow<&'a Node<T>, ::iter_derive::__private::Shared>,
        ::iter_derive::__private::Items<::iter_derive::__private::Shared>,
        ::iter_derive::__private::Inorder,
    >,
>;
#[automatically_derived]
impl<'a, T> ::core::iter::IntoIterator for &'a Node<T>
where
    __NodeIterSource<'a, T>: ::core::iter::IntoIterator<Item = &'a T>,
{
    type Item = &'a T;
    type IntoIter = NodeIter<'a, T>;
    #[inline]
    fn into_iter(self) -> NodeIter<'a, T> {
        <Node<T>>::iter(self)
    }
}
/// An iterator that yields `&T` for each item of the `Node`, in-order.
///
/// Created by [`Node::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct NodeIter<'a, T>
where
    __NodeIterSource<'a, T>: ::core::iter::IntoIterator,
{
    inner: <__NodeIterSource<'a, T> as ::core::iter::IntoIterator>::IntoIter,
    marker: ::core::marker::PhantomData<fn() -> &'a Node<T>>,
}
#[automatically_derived]
impl<'a, T> ::core::fmt::Debug for NodeIter<'a, T>
where
    __NodeIterSource<'a, T>: ::core::iter::IntoIterator,
{
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        f.debug_struct("NodeIter").finish_non_exhaustive()
    }
}
#[automatically_derived]
impl<'a, T> ::core::iter::Iterator for NodeIter<'a, T>
where
    __NodeIterSource<'a, T>: ::core::iter::IntoIterator<Item = &'a T>,
{
    type Item = &'a T;
    #[inline(always)]
    fn next(&mut self) -> ::core::option::Option<Self::Item> {
        ::core::iter::Iterator::next(&mut self.inner)
    }
    #[inline]
    fn fold<Acc, Fold>(self, init: Acc, f: Fold) -> Acc
    where
        Fold: ::core::ops::FnMut(Acc, Self::Item) -> Acc,
    {
        ::core::iter::Iterator::fold(self.inner, init, f)
    }
}
#[automatically_derived]
impl<'a, T, Inner> ::core::iter::DoubleEndedIterator for NodeIter<'a, T>
where
    __NodeIterSource<'a, T>: ::core::iter::IntoIterator<Item = &'a T, IntoIter = Inner>,
    Inner: ::core::iter::Iterator<Item = &'a T> + ::core::iter::DoubleEndedIterator,
{
    #[inline]
    fn next_back(&mut self) -> ::core::option::Option<Self::Item> {
        ::core::iter::DoubleEndedIterator::next_back(&mut self.inner)
    }
}
#[automatically_derived]
impl<'a, T, Inner> ::core::iter::FusedIterator for NodeIter<'a, T>
where
    __NodeIterSource<'a, T>: ::core::iter::IntoIterator<Item = &'a T, IntoIter = Inner>,
    Inner: ::core::iter::Iterator<Item = &'a T> + ::core::iter::FusedIterator,
{}
#[automatically_derived]
impl<'a, T, Inner> ::core::clone::Clone for NodeIter<'a, T>
where
    __NodeIterSource<'a, T>: ::core::iter::IntoIterator<Item = &'a T, IntoIter = Inner>,
    Inner: ::core::iter::Iterator<Item = &'a T> + ::core::clone::Clone,
{
    #[inline]
    fn clone(&self) -> Self {
        NodeIter::<'a, T> {
            inner: ::core::clone::Clone::clone(&self.inner),
            marker: ::core::marker::PhantomData,
        }
    }
}
#[doc(hidden)]
#[automatically_derived]
impl<T> ::iter_derive::__private::Derived for Node<T> {}
#[automatically_derived]
impl<T> ::iter_derive::Link for Node<T> {
    type Via = ::iter_derive::__private::Itself<Self>;
}
#[doc(hidden)]
#[automatically_derived]
impl<'a, T> ::iter_derive::__private::Node<::iter_derive::__private::Shared>
for &'a Node<T> {
    type Parts = (
        ::iter_derive::__private::Follow<
            &'a Option<Box<Node<T>>>,
            ::iter_derive::__private::Shared,
        >,
        ::core::option::Option<&'a T>,
        ::iter_derive::__private::Follow<
            &'a Option<Box<Node<T>>>,
            ::iter_derive::__private::Shared,
        >,
    );
    type Inorder = ::iter_derive::__private::LeftFirst;
    const ONE_ITEM: ::core::primitive::bool = true;
    #[inline]
    fn split(
        self,
    ) -> <Self as ::iter_derive::__private::Node<
        ::iter_derive::__private::Shared,
    >>::Parts {
        (
            ::iter_derive::__private::Follow(
                &self.left,
                ::iter_derive::__private::Shared,
            ),
            ::core::option::Option::Some(&self.value),
            ::iter_derive::__private::Follow(
                &self.right,
                ::iter_derive::__private::Shared,
            ),
        )
    }
}
const _: () = {
    fn check_fields<'a, T>(_: &'a Node<T>) {
        let checked_1 = ::iter_derive::__private::check::any::<
            &'a Option<Box<Node<T>>>,
        >();
        let checked_2 = ::iter_derive::__private::check::probe::<
            Node<T>,
            ::iter_derive::__private::Shared,
            _,
        >(&checked_1)
            .link(&checked_1);
        let checked_3 = ::iter_derive::__private::check::nodes::<
            ::iter_derive::__private::Shared,
            _,
        >(&checked_2);
        let checked_4 = ::iter_derive::__private::check::probe::<
            Node<T>,
            (),
            _,
        >(&checked_3)
            .leads_back(&checked_3);
        let checked_5 = ::iter_derive::__private::check::any::<
            &'a Option<Box<Node<T>>>,
        >();
        let checked_6 = ::iter_derive::__private::check::probe::<
            Node<T>,
            ::iter_derive::__private::Shared,
            _,
        >(&checked_5)
            .link(&checked_5);
        let checked_7 = ::iter_derive::__private::check::nodes::<
            ::iter_derive::__private::Shared,
            _,
        >(&checked_6);
        let checked_8 = ::iter_derive::__private::check::probe::<
            Node<T>,
            (),
            _,
        >(&checked_7)
            .leads_back(&checked_7);
    }
};
