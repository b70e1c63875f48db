//! The impls for a type that is entered and never searched for.

/// The function that lists the types inside a value, for one of the two traits.
macro_rules! holds {
    (read [$($held:ty),*]) => { holds!(__holds, of, $($held),*); };
    (write [$($held:ty),*]) => { holds!(__holds_mut, of_mut, $($held),*); };
    ($name:ident, $of:ident, $($held:ty),*) => {
        fn $name() -> Option<&'static [$crate::traverse::outline::Outline]> {
            Some(const { &[$($crate::traverse::outline::Outline::$of::<'s, $held>()),*] })
        }
    };
}

/// The types after `holds` decide whether there is anything to find. Only then does the body run.
/// After `gate if` stands when the sink is to be asked first.
macro_rules! traverse {
    (
        impl[$($generics:tt)*] $ty:ty, holds [$($held:ty),*], $(gate if |$it:pat_param| $gate:expr,)?
        body |$this:pat_param, $sink:ident| $body:expr
        $(; $($more:item)*)?
    ) => {
        #[diagnostic::do_not_recommend]
        impl<'s, $($generics)*> $crate::Traverse<'s> for $ty {
            type __Tag = $crate::traverse::sought::tag::Transparent;

            #[inline]
            fn __parts<'a, S: $crate::traverse::sink::Reader<'a, 's>>($this: &'a Self, $sink: &mut S)
            where
                's: 'a,
            {
                if !Self::__lacks::<S::Query>() {
                    $body
                }
            }

            #[inline]
            fn __visit<'a, S: $crate::traverse::sink::Reader<'a, 's>>(this: &'a Self, sink: &mut S)
            where
                's: 'a,
            {
                gate!(this, sink, Self::__parts, Self::__lacks::<S::Query>() $(, |$it| $gate)?)
            }

            holds!(read [$($held),*]);

            #[inline]
            fn __lacks<Q: $crate::traverse::family::Query<'s>>() -> bool {
                true $(&& <$held as $crate::Traverse<'s>>::__lacks::<Q>())*
            }

            $($($more)*)?
        }
    };
}

/// As `traverse`. `by` gives the type of the keys, `enters` a further type that the body may reach, and `contents`
/// takes the place of those of the held types.
macro_rules! traverse_mut {
    (
        impl[$($generics:tt)*] $ty:ty $(where [$($bounds:tt)*])?, $(tag $tag:ty,)?
        holds [$($held:ty),*] $(by $key:ty)?, $(enters $also:ty,)? $(contents $contents:expr,)?
        $(gate if |$it:pat_param| $gate:expr,)?
        body |$this:pat_param, $sink:pat_param| $body:expr
        $(; $($more:item)*)?
    ) => {
        #[diagnostic::do_not_recommend]
        impl<'s, $($generics)*> $crate::TraverseMut<'s> for $ty $(where $($bounds)*)? {
            type __TagMut = traverse_mut!(@tag $($tag)?);
            type __Keys = traverse_mut!(@keys [$($held),*] $($key)?);
            const __CONTENTS: $crate::traverse::contents::Contents = traverse_mut!(@contents [$($held),*] $($contents)?);

            #[inline]
            fn __parts_mut<'a, S: $crate::traverse::sink::Writer<'a, 's>>($this: &'a mut Self, $sink: &mut S) {
                if !Self::__lacks_mut::<S::Query>() {
                    $body
                }
            }

            #[inline]
            fn __visit_mut<'a, S: $crate::traverse::sink::Writer<'a, 's>>(this: &'a mut Self, sink: &mut S) {
                gate!(this, sink, Self::__parts_mut, Self::__lacks_mut::<S::Query>() $(, |$it| $gate)?)
            }

            holds!(write [$($held),* $(, $also)?]);

            #[inline]
            fn __lacks_mut<Q: $crate::traverse::family::Query<'s>>() -> bool {
                true $(&& <$held as $crate::TraverseMut<'s>>::__lacks_mut::<Q>())*
            }

            $($($more)*)?
        }
    };
    (@tag) => { $crate::traverse::sought::tag::Transparent };
    (@tag $tag:ty) => { $tag };
    (@keys []) => { () };
    (@keys [] $key:ty) => { $crate::traverse::contents::Keys<$key> };
    (@keys [$first:ty $(, $held:ty)*] $($key:ty)?) => {
        (<$first as $crate::TraverseMut<'s>>::__Keys, traverse_mut!(@keys [$($held),*] $($key)?))
    };
    (@contents [$($held:ty),*]) => {
        $crate::traverse::contents::Contents::All(&[$(<$held as $crate::TraverseMut<'s>>::__CONTENTS),*])
    };
    (@contents [$($held:ty),*] $contents:expr) => { $contents };
}

macro_rules! gate {
    ($this:ident, $sink:ident, $parts:path, $lacks:expr) => {
        $parts($this, $sink)
    };
    ($this:ident, $sink:ident, $parts:path, $lacks:expr, |$it:pat_param| $gate:expr) => {{
        let $it = &*$this;
        if !$lacks && $gate {
            if $sink.may_enter() { $parts($this, $sink) } else { $sink.later($this) }
        }
    }};
}

/// For sets and heaps of `X`, which `walk_mut` leaves as they are.
macro_rules! write_sets {
    ($(impl[$($generics:tt)*] $ty:ty;)*) => {$(
        traverse_mut!(impl[$($generics)*] $ty, holds [] by X, body |_, _| {});
    )*};
}

/// Collections with `is_empty` and `iter`. Those that hold a key and a value are maps.
macro_rules! read_collections {
    ($(impl[$($more:tt)*] $ty:ty, holds [$($held:ty),*];)*) => {$(
        traverse! {
            impl[$($more)*] $ty, holds [$($held),*], gate if |this| !this.is_empty(),
            body |this, sink| {
                use $crate::traverse::sink::rest::{Cloning, Elements};
                sink.run(Elements::<_, _, descent!($($held),*)>::new(Cloning, this.iter()));
            }
        }
    )*};
}

/// The same with `iter_mut`. The keys of a map stay as they are.
macro_rules! write_collections {
    ($(impl[$($more:tt)*] $ty:ty, holds [$held:ty] $(by $key:ty)?;)*) => {$(
        traverse_mut! {
            impl[$($more)*] $ty, holds [$held] $(by $key)?, gate if |this| !this.is_empty(),
            body |this, sink| {
                use $crate::traverse::sink::rest::{Elements, Unique};
                sink.run(Elements::<_, _, descent!($($key,)? $held)>::new(Unique, this.iter_mut()));
            }
        }
    )*};
}

macro_rules! descent {
    ($element:ty) => { $crate::traverse::sink::rest::Directly };
    ($key:ty, $value:ty) => { $crate::traverse::sink::rest::ByEntry<$crate::traverse::sink::rest::Directly> };
}
