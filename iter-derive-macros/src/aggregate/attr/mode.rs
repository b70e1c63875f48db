//! The three ways to iterate: by reference, by mutable reference and by value.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Lifetime;

use crate::common::context::Context;

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Shared,
    Mutable,
    Owned,
}

impl Mode {
    pub const ALL: [Self; 3] = [Self::Shared, Self::Mutable, Self::Owned];

    pub fn keyword(self) -> &'static str {
        match self {
            Self::Shared => "ref",
            Self::Mutable => "mut",
            Self::Owned => "owned",
        }
    }

    /// `&'a T`, `&'a mut T` or `T`.
    pub fn of(self, cx: &Context, ty: impl ToTokens) -> TokenStream {
        let borrow = &cx.borrow;
        match self {
            Self::Shared => quote!(&#borrow #ty),
            Self::Mutable => quote!(&#borrow mut #ty),
            Self::Owned => quote!(#ty),
        }
    }

    /// The borrow's lifetime, if the mode borrows.
    pub fn lifetime(self, cx: &Context) -> Vec<&Lifetime> {
        if self == Self::Owned { Vec::new() } else { vec![&cx.borrow] }
    }
}
