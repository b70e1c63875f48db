//! The bounds under which std's adapters around a type parameter are iterators.
//!
//! A closure needs these in place of a bound on the whole field, which would hide what its items are.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Generics, Type, WherePredicate, parse_quote};

use crate::common::spelling::{Pointer, inner_types, is_one_of, last_segment, pointer};
use crate::common::types::{any_type, bounds_of, is_param, is_same};

/// Those that are iterators if their first argument is.
const PLAIN: &[&str] = &["Enumerate", "Fuse", "Peekable", "Skip", "StepBy", "Take"];

pub fn bounds(field: &Type, generics: &Generics) -> Vec<WherePredicate> {
    let mut search = Search { generics, bounds: Vec::new() };
    search.look_into(field, false);
    search.bounds
}

struct Search<'s> {
    generics: &'s Generics,
    bounds: Vec<WherePredicate>,
}

impl Search<'_> {
    fn look_into(&mut self, ty: &Type, is_reversed: bool) {
        let is = |name| is_one_of(ty, &[name]);
        let iterator = quote!(::core::iter::Iterator);
        match (pointer(ty), &inner_types(ty)[..]) {
            (Some((Pointer::Box | Pointer::Mut(_), target)), _) => {
                self.must_iterate(target, is_reversed)
            }
            (_, [inner]) if is("Rev") => self.must_iterate(inner, true),
            (_, [inner]) if is_one_of(ty, PLAIN) => {
                self.must_iterate(inner, is_reversed);
                if is_reversed && !is("Fuse") && !is("Peekable") {
                    self.add(inner, quote!(::core::iter::ExactSizeIterator));
                }
            }
            (_, [inner]) if is("Cycle") => {
                self.must_iterate(inner, false);
                self.add(inner, quote!(::core::clone::Clone));
            }
            (_, [first, second]) if is("Zip") || is("Chain") => {
                self.must_iterate(first, is_reversed);
                self.must_iterate(second, is_reversed);
                if is("Chain") {
                    self.must_agree(first, second);
                }
            }
            (_, [inner, test]) if is("Filter") || is("SkipWhile") || is("TakeWhile") => {
                self.must_iterate(inner, is_reversed);
                self.add(test, quote!(::core::ops::FnMut(&<#inner as #iterator>::Item) -> bool));
            }
            _ => {}
        }
    }

    fn must_iterate(&mut self, ty: &Type, is_reversed: bool) {
        let name = if is_reversed { quote!(DoubleEndedIterator) } else { quote!(Iterator) };
        self.add(ty, quote!(::core::iter::#name));
        self.look_into(ty, is_reversed);
    }

    /// The bound must not lead back to itself, through the types or through a bound of the user's.
    fn must_agree(&mut self, first: &Type, second: &Type) {
        let (param, other) =
            if is_param(second, self.generics) { (second, first) } else { (first, second) };
        let has_bounds = |ty: &Type| {
            last_segment(ty).is_some_and(|it| bounds_of(&it.ident, self.generics).next().is_some())
        };
        if !has_bounds(param) && !any_type(other, |ty| is_same(ty, param) || has_bounds(ty)) {
            let iterator = quote!(::core::iter::Iterator);
            self.add(param, quote!(#iterator<Item = <#other as #iterator>::Item>));
        }
    }

    /// Only a parameter gets a bound. Any other type has its traits from its own impls.
    fn add(&mut self, ty: &Type, bound: TokenStream) {
        if is_param(ty, self.generics) {
            self.bounds.push(parse_quote!(#ty: #bound));
        }
    }
}
