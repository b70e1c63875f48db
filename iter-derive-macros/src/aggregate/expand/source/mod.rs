//! The sources of the run-time crate, each as a type and as an expression.
//!
//! Each module uses only those named before it. `access` gets at a field, and `item` knows what it
//! yields. `call` names a closure, and `stages` applies modifiers and steps. `walk` and `ids` follow
//! links and ids, `parts` reads any field, and `view` puts it all together, with its `projection`.
//! `argument` names what a closure gets. `opening` and `holdings` say in std's words what a view opens and
//! what its iterator holds, and `by_hand` finds the views that need no source at all.

pub mod access;
pub mod arena;
pub mod argument;
pub mod ask;
pub mod by_hand;
pub mod call;
pub mod combine;
pub mod holdings;
pub mod ids;
pub mod item;
pub mod opening;
pub mod parts;
pub mod projection;
pub mod stages;
pub mod view;
pub mod walk;
pub mod with;

use proc_macro2::TokenStream;
use quote::quote;

use crate::aggregate::attr::{Mode, Setting};
use crate::aggregate::model::Model;
use crate::common::context::Context;

#[derive(Clone)]
pub struct Source {
    pub ty: TokenStream,
    pub expr: TokenStream,
}

/// What a source is built for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Sequence,
    Parallel,
    /// Only its item type is wanted, so stages that keep the type are left out.
    ItemType,
}

impl Source {
    /// Tokens that are both a type and its value.
    pub fn both(tokens: TokenStream) -> Self {
        Self { ty: tokens.clone(), expr: tokens }
    }

    /// The unit struct `name`.
    pub fn unit(cx: &Context, name: &'static str) -> Self {
        Self::both(cx.name(name))
    }

    /// The tuple struct `name`, which has one type parameter for each field.
    pub fn new<const N: usize>(cx: &Context, name: &'static str, fields: [Self; N]) -> Self {
        Self::with_constant(cx, name, fields, None)
    }

    /// The same, perhaps with a constant after those parameters.
    pub fn with_constant<const N: usize>(
        cx: &Context,
        name: &'static str,
        fields: [Self; N],
        constant: Option<TokenStream>,
    ) -> Self {
        let name = cx.name(name);
        let exprs = fields.iter().map(|it| &it.expr);
        let types = fields.iter().map(|it| &it.ty).chain(&constant);
        Self { ty: quote!(#name<#(#types),*>), expr: quote!(#name(#(#exprs),*)) }
    }

    /// This source inside the tuple struct `name`.
    pub fn within(self, cx: &Context, name: &'static str) -> Self {
        Self::new(cx, name, [self])
    }

    /// Each item after `conversion`.
    pub fn map(self, cx: &Context, conversion: Self) -> Self {
        Self::new(cx, "Map", [self, conversion])
    }

    /// Makes what works on a bare item pass `labels` of a depth and an id by.
    pub fn beside(self, cx: &Context, labels: usize) -> Self {
        (0..labels).fold(self, |inner, _| inner.within(cx, "Beside"))
    }

    pub fn pair(self, second: Self) -> Self {
        let Self { ty: a, expr: x } = self;
        let Self { ty: b, expr: y } = second;
        Self { ty: quote!((#a, #b)), expr: quote!((#x, #y)) }
    }

    /// The mode as the engines know it.
    pub fn mode(model: &Model, mode: Mode) -> Self {
        let cloning = model.has(Setting::Cloned).then(|| Self::unit(&model.cx, "Cloning"));
        cloning.unwrap_or_else(|| Self::marker(&model.cx, mode))
    }

    fn marker(cx: &Context, mode: Mode) -> Self {
        Self::unit(cx, ["Shared", "Mutable", "Owned"][mode as usize])
    }

    /// The conversion from a pointer to its target.
    pub fn pointee(cx: &Context, mode: Mode) -> Self {
        Self::marker(cx, mode).within(cx, "Pointee")
    }
}
