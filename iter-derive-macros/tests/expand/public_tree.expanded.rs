use ::iter_derive::__private as __Tree;
/// An iterator that yields each item of the borrowed `Tree`, in-order.
///
/// Created by [`Tree::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct TreeIter<'a, T>
where
    __Tree::Opaque<__TreeIter_Source<'a, T>>: ::core::iter::IntoIterator,
{
    inner: __Tree::IterOf<__TreeIter_Source<'a, T>>,
}
type __TreeIter_Source<'a, T> = __Tree::Given<
    [(); __Tree_Links],
    __Tree::DepthFirst<
        __Tree::Follow<&'a Option<Box<Node<T>>>, __Tree::Shared>,
        __Tree::Inorder,
    >,
>;
/// An iterator that yields each item of the mutably borrowed `Tree`, in-order.
///
/// Created by [`Tree::iter_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct TreeIterMut<'a, T>
where
    __Tree::Opaque<__TreeIterMut_Source<'a, T>>: ::core::iter::IntoIterator,
{
    inner: __Tree::IterOf<__TreeIterMut_Source<'a, T>>,
}
type __TreeIterMut_Source<'a, T> = __Tree::Given<
    [(); __Tree_Links],
    __Tree::DepthFirst<
        __Tree::Follow<&'a mut Option<Box<Node<T>>>, __Tree::Mutable>,
        __Tree::Inorder,
    >,
>;
/// An iterator that yields each item of the consumed `Tree`, in-order.
///
/// Created by `IntoIterator` for `Tree`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct TreeIntoIter<T>
where
    for<'b> __Tree::Opaque<__TreeIntoIter_Source<T>>: ::core::iter::IntoIterator,
{
    inner: __Tree::IterOf<__TreeIntoIter_Source<T>>,
}
type __TreeIntoIter_Source<T> = __Tree::Given<
    [(); __Tree_Links],
    __Tree::Owning<
        __Tree::DepthFirst<
            __Tree::Follow<Option<Box<Node<T>>>, __Tree::Owned>,
            __Tree::Inorder,
        >,
    >,
>;
/// Is an error if a link cannot be followed, which keeps the uses of the iterators quiet.
const __Tree_Links: ::core::primitive::usize = {
    use __Tree::No as _;
    __Tree::Ask::<__Tree_Sample<'static, __Tree::StandIn>>::CHECKED
};
struct __Tree_Sample<'a, T: ?::core::marker::Sized>(
    ::core::marker::PhantomData<(&'a (), *const T)>,
);
const _: () = {
    use ::iter_derive::__private::{
        Clone, DepthFirst, Derived, DoubleEndedIterator, Fields, FnMut, Follow,
        Followable, FusedIterator, Given, HasInorder, HasItem, Inorder, IntoIterator, Is,
        Iterator, Layout, Mutable, Opaque, Opened, Owned, Owning, Rooted, Roots,
        SecondHalf, Shared, f, fields, fmt, init, items, iterate, mem, source, this,
        usize, value,
    };
    impl<T> Tree<T> {
        /// Returns an iterator that yields each item of the borrowed `Tree`, in-order.
        #[inline]
        pub fn iter<'a>(&'a self) -> TreeIter<'a, T>
        where
            Opaque<__TreeIter_Source<'a, T>>: IntoIterator,
        {
            let source: __TreeIter_Source<'a, T> = Given::new(
                DepthFirst(Follow(&self.root, Shared), Inorder),
            );
            TreeIter { inner: iterate(source) }
        }
        /// Returns an iterator that yields each item of the mutably borrowed `Tree`, in-order.
        #[inline]
        pub fn iter_mut<'a>(&'a mut self) -> TreeIterMut<'a, T>
        where
            Opaque<__TreeIterMut_Source<'a, T>>: IntoIterator,
        {
            let source: __TreeIterMut_Source<'a, T> = Given::new(
                DepthFirst(Follow(&mut self.root, Mutable), Inorder),
            );
            TreeIterMut {
                inner: iterate(source),
            }
        }
    }
    impl<'a, T, Source> IntoIterator for &'a Tree<T>
    where
        __TreeIter_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator,
    {
        type Item = Source::Item;
        type IntoIter = TreeIter<'a, T>;
        #[inline]
        fn into_iter(self) -> TreeIter<'a, T> {
            <Tree<T>>::iter(self)
        }
    }
    impl<'a, T, Source> Iterator for TreeIter<'a, T>
    where
        __TreeIter_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator,
    {
        type Item = Source::Item;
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
    impl<'a, T, Source> DoubleEndedIterator for TreeIter<'a, T>
    where
        __TreeIter_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<IntoIter: DoubleEndedIterator>,
    {
        #[inline]
        fn next_back(&mut self) -> ::core::option::Option<Self::Item> {
            DoubleEndedIterator::next_back(&mut self.inner)
        }
    }
    impl<'a, T, Source> FusedIterator for TreeIter<'a, T>
    where
        __TreeIter_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator,
    {}
    impl<'a, T, Source> Clone for TreeIter<'a, T>
    where
        __TreeIter_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<IntoIter: Clone>,
    {
        #[inline]
        fn clone(&self) -> Self {
            TreeIter {
                inner: Clone::clone(&self.inner),
            }
        }
    }
    impl<'a, T> fmt::Debug for TreeIter<'a, T>
    where
        Opaque<__TreeIter_Source<'a, T>>: IntoIterator,
    {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("TreeIter"))
        }
    }
    impl<'a, T, Source> IntoIterator for &'a mut Tree<T>
    where
        __TreeIterMut_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator,
    {
        type Item = Source::Item;
        type IntoIter = TreeIterMut<'a, T>;
        #[inline]
        fn into_iter(self) -> TreeIterMut<'a, T> {
            <Tree<T>>::iter_mut(self)
        }
    }
    impl<'a, T, Source> Iterator for TreeIterMut<'a, T>
    where
        __TreeIterMut_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator,
    {
        type Item = Source::Item;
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
    impl<'a, T, Source> DoubleEndedIterator for TreeIterMut<'a, T>
    where
        __TreeIterMut_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<IntoIter: DoubleEndedIterator>,
    {
        #[inline]
        fn next_back(&mut self) -> ::core::option::Option<Self::Item> {
            DoubleEndedIterator::next_back(&mut self.inner)
        }
    }
    impl<'a, T, Source> FusedIterator for TreeIterMut<'a, T>
    where
        __TreeIterMut_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator,
    {}
    impl<'a, T> fmt::Debug for TreeIterMut<'a, T>
    where
        Opaque<__TreeIterMut_Source<'a, T>>: IntoIterator,
    {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("TreeIterMut"))
        }
    }
    impl<T, Source> IntoIterator for Tree<T>
    where
        __TreeIntoIter_Source<T>: Is<This = Source>,
        Source: IntoIterator,
    {
        type Item = Source::Item;
        type IntoIter = TreeIntoIter<T>;
        #[inline]
        fn into_iter(self) -> TreeIntoIter<T> {
            let items;
            {
                let mut this = self;
                items = {
                    let source: __TreeIntoIter_Source<T> = Given::new(
                        Owning(
                            DepthFirst(Follow(mem::take(&mut this.root), Owned), Inorder),
                        ),
                    );
                    TreeIntoIter {
                        inner: iterate(source),
                    }
                };
            }
            items
        }
    }
    impl<T, Source> Iterator for TreeIntoIter<T>
    where
        __TreeIntoIter_Source<T>: Is<This = Source>,
        Source: IntoIterator,
    {
        type Item = Source::Item;
        #[inline(always)]
        fn next(&mut self) -> ::core::option::Option<Self::Item> {
            Iterator::next(&mut self.inner)
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Iterator::fold(self.inner, init, f)
        }
    }
    impl<T, Source> DoubleEndedIterator for TreeIntoIter<T>
    where
        __TreeIntoIter_Source<T>: Is<This = Source>,
        Source: IntoIterator<IntoIter: DoubleEndedIterator>,
    {
        #[inline]
        fn next_back(&mut self) -> ::core::option::Option<Self::Item> {
            DoubleEndedIterator::next_back(&mut self.inner)
        }
    }
    impl<T, Source> FusedIterator for TreeIntoIter<T>
    where
        __TreeIntoIter_Source<T>: Is<This = Source>,
        Source: IntoIterator,
    {}
    impl<T, Source> Clone for TreeIntoIter<T>
    where
        __TreeIntoIter_Source<T>: Is<This = Source>,
        Source: IntoIterator<IntoIter: Clone>,
    {
        #[inline]
        fn clone(&self) -> Self {
            TreeIntoIter {
                inner: Clone::clone(&self.inner),
            }
        }
    }
    impl<T> fmt::Debug for TreeIntoIter<T>
    where
        for<'b> Opaque<__TreeIntoIter_Source<T>>: IntoIterator,
    {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("TreeIntoIter"))
        }
    }
    #[doc(hidden)]
    impl<T> Derived for Tree<T> {}
    #[doc(hidden)]
    impl<T, Via> ::iter_derive::Link for Tree<T>
    where
        Rooted<Opened<Option<Box<Node<T>>>, ()>>: Is<This = Via>,
        Via: Layout,
    {
        type Via = Via;
    }
    #[doc(hidden)]
    impl<'a, T, TheLinks> Roots<Shared> for &'a Tree<T>
    where
        Follow<&'a Option<Box<Node<T>>>, Shared>: Is<This = TheLinks>,
    {
        type Links = TheLinks;
        #[inline]
        fn links(self) -> Self::Links {
            <Follow<
                &'a Option<Box<Node<T>>>,
                Shared,
            > as Is>::this(Follow(&self.root, Shared))
        }
    }
    #[doc(hidden)]
    impl<'a, T, TheLinks> Roots<Mutable> for &'a mut Tree<T>
    where
        Follow<&'a mut Option<Box<Node<T>>>, Mutable>: Is<This = TheLinks>,
    {
        type Links = TheLinks;
        #[inline]
        fn links(self) -> Self::Links {
            <Follow<
                &'a mut Option<Box<Node<T>>>,
                Mutable,
            > as Is>::this(Follow(&mut self.root, Mutable))
        }
    }
    #[doc(hidden)]
    impl<T, TheLinks> Roots<Owned> for Tree<T>
    where
        Follow<Option<Box<Node<T>>>, Owned>: Is<This = TheLinks>,
    {
        type Links = TheLinks;
        #[inline]
        fn links(self) -> Self::Links {
            let items;
            {
                let mut this = self;
                items = {
                    <Follow<
                        Option<Box<Node<T>>>,
                        Owned,
                    > as Is>::this(Follow(mem::take(&mut this.root), Owned))
                };
            }
            items
        }
    }
    impl<'a, T> __Tree::Sample for __Tree_Sample<'a, T>
    where
        T: 'static,
        Tree<T>: 'a,
    {
        type Type = ();
        const CHECKED: usize = {
            let _ = |fields: Fields<'a, Tree<T>, Shared>| {
                Followable::check(fields.get::<&'a Option<Box<Node<T>>>>("root").link());
            };
            0
        };
    }
    /// Never runs. Each line becomes an error if a field is unfit for its role.
    fn check_fields<'a, T>(fields: Fields<'a, Tree<T>, Shared>) {
        let value = Followable::check(
            fields.get::<&'a Option<Box<Node<T>>>>("root").link(),
        );
        let value = SecondHalf::check(value.with::<_>().nodes_in_first_half());
        HasInorder::check(
            value.with::<Shared>().get::<&Option<Box<Node<T>>>>("root").has_an_inorder(),
        );
    }
};
use ::iter_derive::__private as __Node;
/// An iterator that yields `&T` for each item of the `Node`, in-order.
///
/// Created by [`Node::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct NodeIter<'a, T>
where
    __Node::Opaque<__NodeIter_Source<'a, T>>: ::core::iter::IntoIterator,
{
    inner: __Node::IterOf<__NodeIter_Source<'a, T>>,
}
type __NodeIter_Source<'a, T> = __Node::DepthFirst<
    __Node::Follow<&'a Node<T>, __Node::Shared>,
    __Node::Inorder,
>;
/// An iterator that yields `&mut T` for each item of the `Node`, in-order.
///
/// Created by [`Node::iter_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct NodeIterMut<'a, T>
where
    __Node::Opaque<__NodeIterMut_Source<'a, T>>: ::core::iter::IntoIterator,
{
    inner: __Node::IterOf<__NodeIterMut_Source<'a, T>>,
}
type __NodeIterMut_Source<'a, T> = __Node::DepthFirst<
    __Node::Follow<&'a mut Node<T>, __Node::Mutable>,
    __Node::Inorder,
>;
/// An iterator that yields `T` for each item of the `Node`, in-order.
///
/// Created by `IntoIterator` for `Node`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct NodeIntoIter<T>
where
    for<'b> __Node::Opaque<__NodeIntoIter_Source<T>>: ::core::iter::IntoIterator,
{
    inner: __Node::IterOf<__NodeIntoIter_Source<T>>,
}
type __NodeIntoIter_Source<T> = __Node::Owning<
    __Node::DepthFirst<__Node::Follow<Node<T>, __Node::Owned>, __Node::Inorder>,
>;
const _: () = {
    use ::iter_derive::__private::{
        Clone, DepthFirst, Derived, DoubleEndedIterator, Fields, FnMut, Follow,
        Followable, FusedIterator, Inline, Inorder, IntoIterator, Is, IsOneItem,
        Iterator, Itself, LeadsBack, LeftFirst, Movable, Mutable, One, Opaque, Owned,
        Owning, Shared, Split, bool, f, fields, fmt, init, iterate, probe, source,
    };
    impl<T> Node<T> {
        /// Returns an iterator that yields `&T` for each item of the `Node`, in-order.
        #[inline]
        pub fn iter<'a>(&'a self) -> NodeIter<'a, T>
        where
            Opaque<__NodeIter_Source<'a, T>>: IntoIterator,
        {
            let source: __NodeIter_Source<'a, T> = DepthFirst(
                Follow(self, Shared),
                Inorder,
            );
            NodeIter { inner: iterate(source) }
        }
        /// Returns an iterator that yields `&mut T` for each item of the `Node`, in-order.
        #[inline]
        pub fn iter_mut<'a>(&'a mut self) -> NodeIterMut<'a, T>
        where
            Opaque<__NodeIterMut_Source<'a, T>>: IntoIterator,
        {
            let source: __NodeIterMut_Source<'a, T> = DepthFirst(
                Follow(self, Mutable),
                Inorder,
            );
            NodeIterMut {
                inner: iterate(source),
            }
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
    impl<'a, T, Source> IntoIterator for &'a mut Node<T>
    where
        __NodeIterMut_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<Item = &'a mut T>,
    {
        type Item = &'a mut T;
        type IntoIter = NodeIterMut<'a, T>;
        #[inline]
        fn into_iter(self) -> NodeIterMut<'a, T> {
            <Node<T>>::iter_mut(self)
        }
    }
    impl<'a, T, Source> Iterator for NodeIterMut<'a, T>
    where
        __NodeIterMut_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<Item = &'a mut T>,
    {
        type Item = &'a mut T;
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
    impl<'a, T, Source> DoubleEndedIterator for NodeIterMut<'a, T>
    where
        __NodeIterMut_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<Item = &'a mut T, IntoIter: DoubleEndedIterator>,
    {
        #[inline]
        fn next_back(&mut self) -> ::core::option::Option<Self::Item> {
            DoubleEndedIterator::next_back(&mut self.inner)
        }
    }
    impl<'a, T, Source> FusedIterator for NodeIterMut<'a, T>
    where
        __NodeIterMut_Source<'a, T>: Is<This = Source>,
        Source: IntoIterator<Item = &'a mut T>,
    {}
    impl<'a, T> fmt::Debug for NodeIterMut<'a, T>
    where
        Opaque<__NodeIterMut_Source<'a, T>>: IntoIterator,
    {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("NodeIterMut"))
        }
    }
    impl<T, Source> IntoIterator for Node<T>
    where
        __NodeIntoIter_Source<T>: Is<This = Source>,
        Source: IntoIterator<Item = T>,
    {
        type Item = T;
        type IntoIter = NodeIntoIter<T>;
        #[inline]
        fn into_iter(self) -> NodeIntoIter<T> {
            let source: __NodeIntoIter_Source<T> = Owning(
                DepthFirst(Follow(self, Owned), Inorder),
            );
            NodeIntoIter {
                inner: iterate(source),
            }
        }
    }
    impl<T, Source> Iterator for NodeIntoIter<T>
    where
        __NodeIntoIter_Source<T>: Is<This = Source>,
        Source: IntoIterator<Item = T>,
    {
        type Item = T;
        #[inline(always)]
        fn next(&mut self) -> ::core::option::Option<Self::Item> {
            Iterator::next(&mut self.inner)
        }
        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            Iterator::fold(self.inner, init, f)
        }
    }
    impl<T, Source> DoubleEndedIterator for NodeIntoIter<T>
    where
        __NodeIntoIter_Source<T>: Is<This = Source>,
        Source: IntoIterator<Item = T, IntoIter: DoubleEndedIterator>,
    {
        #[inline]
        fn next_back(&mut self) -> ::core::option::Option<Self::Item> {
            DoubleEndedIterator::next_back(&mut self.inner)
        }
    }
    impl<T, Source> FusedIterator for NodeIntoIter<T>
    where
        __NodeIntoIter_Source<T>: Is<This = Source>,
        Source: IntoIterator<Item = T>,
    {}
    impl<T, Source> Clone for NodeIntoIter<T>
    where
        __NodeIntoIter_Source<T>: Is<This = Source>,
        Source: IntoIterator<Item = T, IntoIter: Clone>,
    {
        #[inline]
        fn clone(&self) -> Self {
            NodeIntoIter {
                inner: Clone::clone(&self.inner),
            }
        }
    }
    impl<T> fmt::Debug for NodeIntoIter<T>
    where
        for<'b> Opaque<__NodeIntoIter_Source<T>>: IntoIterator,
    {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::DebugStruct::finish_non_exhaustive(&mut f.debug_struct("NodeIntoIter"))
        }
    }
    #[doc(hidden)]
    impl<T> Derived for Node<T> {}
    #[doc(hidden)]
    impl<T> ::iter_derive::Link for Node<T> {
        type Via = Itself<Self>;
    }
    #[doc(hidden)]
    impl<'a, T, TheSections> Split<Shared> for &'a Node<T>
    where
        (
            Follow<&'a Option<Box<Node<T>>>, Shared>,
            One<&'a T>,
            Follow<&'a Option<Box<Node<T>>>, Shared>,
        ): Is<This = TheSections>,
    {
        type Sections = TheSections;
        type Inorder = LeftFirst;
        type Room = Inline<16>;
        const ONE_ITEM: bool = true;
        #[inline]
        fn split(self) -> Self::Sections {
            <(
                Follow<&'a Option<Box<Node<T>>>, Shared>,
                One<&'a T>,
                Follow<&'a Option<Box<Node<T>>>, Shared>,
            ) as Is>::this((
                Follow(&self.left, Shared),
                One(&self.value),
                Follow(&self.right, Shared),
            ))
        }
    }
    #[doc(hidden)]
    impl<'a, T, TheSections> Split<Mutable> for &'a mut Node<T>
    where
        (
            Follow<&'a mut Option<Box<Node<T>>>, Mutable>,
            One<&'a mut T>,
            Follow<&'a mut Option<Box<Node<T>>>, Mutable>,
        ): Is<This = TheSections>,
    {
        type Sections = TheSections;
        type Inorder = LeftFirst;
        type Room = Inline<16>;
        const ONE_ITEM: bool = true;
        #[inline]
        fn split(self) -> Self::Sections {
            <(
                Follow<&'a mut Option<Box<Node<T>>>, Mutable>,
                One<&'a mut T>,
                Follow<&'a mut Option<Box<Node<T>>>, Mutable>,
            ) as Is>::this((
                Follow(&mut self.left, Mutable),
                One(&mut self.value),
                Follow(&mut self.right, Mutable),
            ))
        }
    }
    #[doc(hidden)]
    impl<T, TheSections> Split<Owned> for Node<T>
    where
        (
            Follow<Option<Box<Node<T>>>, Owned>,
            One<T>,
            Follow<Option<Box<Node<T>>>, Owned>,
        ): Is<This = TheSections>,
    {
        type Sections = TheSections;
        type Inorder = LeftFirst;
        type Room = Inline<0>;
        const ONE_ITEM: bool = true;
        #[inline]
        fn split(self) -> Self::Sections {
            Movable::check(probe::<Self, T>().out_of_owner());
            <(
                Follow<Option<Box<Node<T>>>, Owned>,
                One<T>,
                Follow<Option<Box<Node<T>>>, Owned>,
            ) as Is>::this((
                Follow(self.left, Owned),
                One(self.value),
                Follow(self.right, Owned),
            ))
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
