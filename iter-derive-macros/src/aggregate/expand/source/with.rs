//! The fields that a view's closures see beside the item.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Ident, Member};

use super::Source;
use super::access::handle;
use crate::aggregate::attr::{Function, Mode, View, ViewKey};
use crate::aggregate::model::{Field, Model};
use crate::common::imports::hidden_variable;

/// The field as the closures name it.
pub fn variable(field: &Field) -> Option<&Ident> {
    match &field.member {
        Member::Named(name) => Some(name),
        Member::Unnamed(_) => None,
    }
}

pub fn is_used_by(field: &Field, function: &Function) -> bool {
    variable(field).is_some_and(|name| function.uses(name))
}

/// Whether the owned mode has several closures that need the field.
pub fn is_shared_by_closures(model: &Model, view: &View, field: &Field) -> bool {
    let prunes_twice = model.has_several_walks()
        && view.function(ViewKey::Prune).is_some_and(|it| is_used_by(field, it));
    let users = view.closures().filter(|closure| is_used_by(field, closure)).count();
    (users > 1 || prunes_twice) && model.modes_of(view).contains(&Mode::Owned)
}

/// The statements that take the fields from `self`, before the source takes the others.
pub fn prelude(model: &Model, view: &View, mode: Mode) -> TokenStream {
    let statements = model.with.iter().map(|field| {
        let cx = &model.cx;
        let name = hidden_variable(&field.name());
        let value = match mode {
            Mode::Owned if is_shared_by_closures(model, view, field) => {
                let holder = cx.name("SharedField");
                let value = handle(model, field, mode).expr;
                quote!(#holder::new(#value))
            }
            Mode::Owned => handle(model, field, mode).within(cx, "OwnedField").expr,
            _ => handle(model, field, Mode::Shared).expr,
        };
        quote!(let #name = #value;)
    });
    statements.collect()
}

/// What one closure keeps of a field: something that derefs to it.
pub fn holder(model: &Model, view: &View, field: &Field, mode: Mode) -> Source {
    let cx = &model.cx;
    let name = hidden_variable(&field.name());
    let ty = &field.ty;
    match mode {
        Mode::Owned if is_shared_by_closures(model, view, field) => {
            let holder = cx.name("SharedField");
            Source { ty: quote!(#holder<#ty>), expr: quote!(#holder::clone(&#name)) }
        }
        Mode::Owned => {
            let holder = cx.name("OwnedField");
            Source { ty: quote!(#holder<#ty>), expr: quote!(#name) }
        }
        _ => Source { ty: Mode::Shared.of(cx, ty), expr: quote!(#name) },
    }
}
