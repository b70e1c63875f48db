const _: () = {
    use ::iter_derive::__private::{
        Arrived, Borrowing, ByItems, Descent, Enter, Inside, Marked, Option, Outline,
        PhantomData, Reader, Some, Traverse, bool, descent, sink, this, value,
    };
    use ::iter_derive::__private as __Expr;
    use __Expr::Unanswered as _;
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
                    let descent = Descent::of(&value);
                    descent.descend_to_items().descend_past_key().descent_ends();
                    <_ as Marked<_, _>>::visit(descent, value, Some("arguments"), sink);
                }
                _ => {}
            }
        }
        #[doc(hidden)]
        const __IS_RECURSIVE: bool = true;
        #[doc(hidden)]
        fn __holds() -> Option<&'static [Outline]> {
            Some(
                &[
                    Inside::<&'_ str>::OUTLINE,
                    Inside::<T>::OUTLINE,
                    Inside::<Rc<Expr<'_, T>>>::OUTLINE,
                    Inside::<(&SmallVec<[Box<Expr<'_, T>>; 2]>, ByItems<Arrived>)>::END,
                ],
            )
        }
    }
};
const _: () = {
    use ::iter_derive::__private::{
        Arrived, Borrowing, ByItems, Contents, Descent, EnterMut, Inside, Marked, Option,
        Outline, PhantomData, Some, TraverseMut, Writer, bool, descent, sink, this, value,
    };
    use ::iter_derive::__private as __Expr;
    use __Expr::Unanswered as _;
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
                    let descent = Descent::of(&value);
                    descent.descend_to_items().descend_past_key().descent_ends();
                    <_ as Marked<_, _>>::visit(descent, value, Some("arguments"), sink);
                }
                _ => {}
            }
        }
        #[doc(hidden)]
        const __IS_RECURSIVE_MUT: bool = true;
        #[doc(hidden)]
        fn __holds_mut() -> Option<&'static [Outline]> {
            Some(
                &[
                    Inside::<&'_ str>::OUTLINE_MUT,
                    Inside::<T>::OUTLINE_MUT,
                    Inside::<
                        (&mut SmallVec<[Box<Expr<'_, T>>; 2]>, ByItems<Arrived>),
                    >::END,
                ],
            )
        }
    }
    const __FIELD_0: Contents = Inside::<&'static str>::VALUES.checked();
};
