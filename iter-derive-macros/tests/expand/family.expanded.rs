const _: () = {
    use ::iter_derive::__private::{
        Borrowing, Enter, Marked, PhantomData, Reader, Some, Traverse, Way, sink, this,
        value, way,
    };
    impl<'s, T> Traverse<'s> for Expr<'s, T>
    where
        T: Traverse<'s>,
        T: 'static,
    {
        #[doc(hidden)]
        type __Tag = Borrowing<for<'b> fn(&'b ()) -> PhantomData<Expr<'b, T>>>;
        #[doc(hidden)]
        fn __parts<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
        where
            's: 'a,
        {
            match this {
                Self::Var { 0: __0, .. } => {
                    <_ as Enter>::unnamed(__0, sink);
                }
                Self::Value { 0: __0, .. } => {
                    <_ as Enter>::unnamed(__0, sink);
                }
                Self::Call { callee: __callee, arguments: __arguments, .. } => {
                    <_ as Enter>::named(__callee, "callee", sink);
                    let value = __arguments;
                    let way = Way::of(&value);
                    way.way_to_items().way_past_key().way_ends();
                    <_ as Marked<_, _>>::visit(way, value, Some("arguments"), sink);
                }
                _ => {}
            }
        }
    }
};
const _: () = {
    use ::iter_derive::__private::{
        Borrowing, Contents, EnterMut, Inside, Marked, PhantomData, Some, TraverseMut,
        Way, Writer, sink, this, value, way,
    };
    use ::iter_derive::__private as __Expr;
    impl<'s, T> TraverseMut<'s> for Expr<'s, T>
    where
        T: TraverseMut<'s>,
        T: 'static,
    {
        #[doc(hidden)]
        type __TagMut = Borrowing<for<'b> fn(&'b ()) -> PhantomData<Expr<'b, T>>>;
        #[doc(hidden)]
        type __Keys = ();
        #[doc(hidden)]
        fn __parts_mut<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S) {
            const {
                __FIELD_0.check_search(S::SOUGHT);
            };
            const {
                Inside::<T>::VALUES.check_search(S::SOUGHT);
            };
            const {
                Contents::All(
                        &[
                            Inside::<SmallVec<[Box<Expr<'s, T>>; 2]>>::KEYS,
                            Inside::<
                                &mut SmallVec<[Box<Expr<'s, T>>; 2]>,
                            >::KEYS_OF_ENTRIES,
                        ],
                    )
                    .check_search(S::SOUGHT);
            };
            match this {
                Self::Var { 0: __0, .. } => {
                    <_ as EnterMut>::visit(__0, sink);
                }
                Self::Value { 0: __0, .. } => {
                    <_ as EnterMut>::visit(__0, sink);
                }
                Self::Call { arguments: __arguments, .. } => {
                    let value = __arguments;
                    let way = Way::of(&value);
                    way.way_to_items().way_past_key().way_ends();
                    <_ as Marked<_, _>>::visit(way, value, Some("arguments"), sink);
                }
                _ => {}
            }
        }
    }
    const __FIELD_0: Contents = Inside::<&'static str>::VALUES.checked();
    use __Expr::Unanswered as _;
};
