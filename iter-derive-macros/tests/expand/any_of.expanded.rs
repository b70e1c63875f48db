const _: () = {
    use ::iter_derive::__private::{
        Children, Family, Hit, Listed, None, Option, Query, Reader, Sized, Some,
        Traverse, TypeId, Walk, bool, children_of, sink, value, walk_of,
    };
    impl<'a> Node<'a> {
        /// Returns a walk over every value of the listed types in `value`, in pre-order.
        #[inline]
        pub fn walk<R: Traverse<'a> + ?Sized>(
            value: &'a R,
        ) -> Walk<'a, Self, R, (), Self> {
            walk_of(value)
        }
        /// Returns an iterator over the outermost values of the listed types inside this one.
        #[inline]
        pub fn children(self) -> Children<'a, Self> {
            children_of(self)
        }
    }
    #[doc(hidden)]
    impl<'a> Query<'a> for Node<'a> {
        #[inline(always)]
        fn includes(value: TypeId) -> bool {
            if <Expr<'a> as Listed<'a>>::is(value) {
                return true;
            }
            if <Stmt<'a> as Listed<'a>>::is(value) {
                return true;
            }
            false
        }
    }
    #[doc(hidden)]
    impl<'a> Hit<'a, 'a> for Node<'a> {
        #[inline(always)]
        fn of<F: Family>(value: &'a F::Of<'a>) -> Option<Self> {
            if let Some(value) = <Expr<'a> as Listed<'a>>::cast::<F>(value) {
                return Some(Node::Expr(value));
            }
            if let Some(value) = <Stmt<'a> as Listed<'a>>::cast::<F>(value) {
                return Some(Node::Stmt(value));
            }
            None
        }
        #[inline]
        fn parts<S: Reader<'a, 'a>>(self, sink: &mut S) {
            match self {
                Node::Expr(value) => <Expr<'a> as Listed<'a>>::parts(value, sink),
                Node::Stmt(value) => <Stmt<'a> as Listed<'a>>::parts(value, sink),
            }
        }
    }
    trait _ListedOnlyOnce {}
    impl<'a> _ListedOnlyOnce for Expr<'a> {}
    impl<'a> _ListedOnlyOnce for Stmt<'a> {}
};
