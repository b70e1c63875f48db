//! Makes the user's code fit to be copied, and keeps generated names clear of it.

use quote::quote;
use syn::ext::IdentExt;
use syn::{DeriveInput, Type};

use super::Variant;
use crate::aggregate::attr::{Mode, Settings, View, params_of};
use crate::aggregate::names;
use crate::common::context::Context;
use crate::common::tokens::words;
use crate::common::types::prepare_for_copying;

/// Also finds the parameters that the `args` bring, and what `yields` means in each view.
pub fn views(input: &mut DeriveInput, views: &mut [View]) {
    let mut types = Vec::new();
    let mut predicates = Vec::new();
    for view in views.iter_mut() {
        types.extend(view.args.iter_mut().map(|arg| &mut arg.ty));
        types.extend(view.yields.iter_mut().chain(&mut view.id));
        predicates.extend(&mut view.predicates);
    }
    prepare_for_copying(input, types, predicates);
    let has_args = views.iter().any(|view| !view.args.is_empty());
    let mut taken = if has_args { words(&*input) } else { Vec::new() };
    for view in views.iter_mut() {
        let known = taken.len();
        view.args.iter_mut().for_each(|arg| arg.find_generics(&input.generics, &mut taken));
        taken.truncate(known);
        if !view.projects() {
            view.stated = view.yields.take();
        }
    }
}

pub fn context(
    input: &DeriveInput,
    settings: &Settings,
    views: &[View],
    variants: &[Variant],
) -> Context {
    let fields = variants.iter().flat_map(|variant| &variant.fields);
    let named = views.iter().flat_map(|view| {
        view.args.iter().map(|it| &it.ty).chain(&view.yields).chain(&view.stated).chain(&view.id)
    });
    // The structs that have names of their own must not be hidden by the short names.
    let structs = views.iter().filter(|view| view.iterator.is_some());
    let structs =
        structs.flat_map(|view| Mode::ALL.map(|mode| names::iterator(&input.ident, view, mode)));
    let predicates = views.iter().flat_map(|view| &view.predicates);
    let params = params_of(views.iter().flat_map(|view| &view.args));
    let others = Type::Verbatim(quote!(#(#structs)* #(#predicates)* #(#params)*));
    let types: Vec<_> = fields.map(|field| &field.ty).chain(named).chain([&others]).collect();
    let cx = Context::new(input, settings.krate.as_ref(), &types);
    let args = views.iter().flat_map(|view| &view.args);
    cx.imports.arguments.replace(args.map(|arg| arg.name.unraw().to_string()).collect());
    cx
}
