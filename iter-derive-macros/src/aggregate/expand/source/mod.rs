//! The sources of the run-time crate, each as a type and as an expression.
//!
//! From the inside out: `access` gets at a field, `parts` reads it, `walk` and `graph` follow links
//! and ids, and `combine` joins the results. `view` adds a view's `steps`, its closures, named by
//! `call` and given their fields by `with`, and its `projection`.

pub mod access;
pub mod ask;
pub mod call;
pub mod combine;
pub mod graph;
pub mod item;
pub mod parts;
pub mod projection;
pub mod steps;
pub mod view;
pub mod walk;
pub mod with;

use proc_macro2::TokenStream;
use quote::quote;

use crate::aggregate::attr::keys::Setting;
use crate::aggregate::attr::mode::Mode;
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
        let name = cx.name(name);
        let (types, exprs): (Vec<_>, Vec<_>) =
            fields.into_iter().map(|field| (field.ty, field.expr)).unzip();
        Self { ty: quote!(#name<#(#types),*>), expr: quote!(#name(#(#exprs),*)) }
    }

    /// This source inside the tuple struct `name`.
    pub fn within(self, cx: &Context, name: &'static str) -> Self {
        Self::new(cx, name, [self])
    }

    /// The mode as the engines know it.
    pub fn mode(model: &Model, mode: Mode) -> Self {
        if model.has(Setting::Cloned) {
            Self::unit(&model.cx, "Cloning")
        } else {
            Self::marker(&model.cx, mode)
        }
    }

    fn marker(cx: &Context, mode: Mode) -> Self {
        let name = match mode {
            Mode::Shared => "Shared",
            Mode::Mutable => "Mutable",
            Mode::Owned => "Owned",
        };
        Self::unit(cx, name)
    }

    /// The conversion from a pointer to its target.
    pub fn pointee(cx: &Context, mode: Mode) -> Self {
        Self::marker(cx, mode).within(cx, "Pointee")
    }
}
