use ::iter_derive::__private as __Node;
/// An iterator that yields `&T` for each item of the `Node`, in-order.
///
/// Created by [`Node::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
struct NodeIter<'a, T>
where
    __Node::Opaque<__NodeIter_Source<'a, T>>: ::core::iter::IntoIterator,
{
    inner: __Node::IterOf<__NodeIter_Source<'a, T>>,
}
type __NodeIter_Source<'a, T> = __Node::DepthFirst<
    __Node::Follow<&'a Node<T>, __Node::Shared>,
    __Node::Inorder,
>;
const _: () = {
    use ::iter_derive::__private::{
        Clone, DepthFirst, Derived, DoubleEndedIterator, Fields, FnMut, Follow,
        Followable, FusedIterator, Inline, Inorder, IntoIterator, Is, IsOneItem,
        Iterator, Itself, LeadsBack, LeftFirst, One, Opaque, Shared, Split, bool, f,
        fields, fmt, init, iterate, source,
    };
    impl<T> Node<T> {
        /// Returns an iterator that yields `&T` for each item of the `Node`, in-order.
        #[inline]
        fn iter<'a>(&'a self) -> NodeIter<'a, T>
        where
            Opaque<__NodeIter_Source<'a, T>>: IntoIterator,
        {
            let source: __NodeIter_Source<'a, T> = DepthFirst(
                Follow(self, Shared),
                Inorder,
            );
            NodeIter { inner: iterate(source) }
        }
    }
    impl<'a, T, Source> IntoIterator for &'a Node<T>
    where
        __NodeIter_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<Item = &'a T>,
    {
        type Item = &'a T;
        type IntoIter = NodeIter<'a, T>;
        #[inline]
        fn into_iter(self) -> NodeIter<'a, T> {
            <Node<T>>::iter(self)
        }
    }
    impl<'a, T, Source> Iterator for NodeIter<'a, T>
    where
        __NodeIter_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<Item = &'a T>,
    {
        type Item = &'a T;
        #[inline(always)]
        fn next(&mut self) -> ::core::option::Option<Self::Item> {
            Iterator::next(&mut self.inner)
        }
        #[inline]
        fn last(self) -> ::core::option::Option<Self::Item> {
            Iterator::last(self.inner)
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Iterator::fold(self.inner, init, f)
        }
    }
    impl<'a, T, Source> DoubleEndedIterator for NodeIter<'a, T>
    where
        __NodeIter_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<Item = &'a T, IntoIter: DoubleEndedIterator>,
    {
        #[inline]
        fn next_back(&mut self) -> ::core::option::Option<Self::Item> {
            DoubleEndedIterator::next_back(&mut self.inner)
        }
    }
    impl<'a, T, Source> FusedIterator for NodeIter<'a, T>
    where
        __NodeIter_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<Item = &'a T>,
    {}
    impl<'a, T, Source> Clone for NodeIter<'a, T>
    where
        __NodeIter_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<Item = &'a T, IntoIter: Clone>,
    {
        #[inline]
        fn clone(&self) -> Self {
            NodeIter {
                inner: Clone::clone(&self.inner),
            }
        }
    }
    impl<'a, T> fmt::Debug for NodeIter<'a, T>
    where
        Opaque<__NodeIter_Source<'a, T>>: IntoIterator,
    {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("NodeIter"))
        }
    }
    #[doc(hidden)]
    impl<T> Derived for Node<T> {}
    #[doc(hidden)]
    impl<T> ::iter_derive::Link for Node<T> {
        type Via = Itself<Self>;
    }
    #[doc(hidden)]
    impl<'a, T> Split<Shared> for &'a Node<T> {
        type Sections = (
            Follow<&'a Option<Box<Node<T>>>, Shared>,
            One<&'a T>,
            Follow<&'a Option<Box<Node<T>>>, Shared>,
        );
        type Inorder = LeftFirst;
        type Room = Inline<16>;
        const ONE_ITEM: bool = true;
        #[inline]
        fn split(self) -> Self::Sections {
            (Follow(&self.left, Shared), One(&self.value), Follow(&self.right, Shared))
        }
    }
    /// Never runs. Each line becomes an error if a field is unfit for its role.
    fn check_fields<'a, T>(fields: Fields<'a, Node<T>, Shared>) {
        Followable::check(fields.get::<&'a Option<Box<Node<T>>>>("left").link());
        LeadsBack::check(fields.get::<&'a Option<Box<Node<T>>>>("left").target());
        Followable::check(fields.get::<&'a Option<Box<Node<T>>>>("right").link());
        LeadsBack::check(fields.get::<&'a Option<Box<Node<T>>>>("right").target());
        IsOneItem::check(
            fields.get::<&T>("value").behind_pointer().shape().may_be_a_nodes_item(),
        );
    }
};
