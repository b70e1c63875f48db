//! Method calls that pick the first of several impls whose bounds hold.

/// Lets a method call go on from a probe at each `TRY` to the same at the next.
macro_rules! tries {
    (impl[$($generics:tt)*] $probe:ident<$($param:ident),*>: $last:literal) => {};
    (impl[$($generics:tt)*] $probe:ident<$($param:ident),*>: $this:literal $next:literal $($more:literal)*) => {
        impl<$($generics)*> core::ops::Deref for $probe<$($param,)* $this> {
            type Target = $probe<$($param,)* $next>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &$probe(core::marker::PhantomData)
            }
        }

        tries!(impl[$($generics)*] $probe<$($param),*>: $next $($more)*);
    };
}
pub(crate) use tries;
