//! How generated code gets at the fields of `self`.

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Type;

use super::Source;
use super::combine::one_of;
use crate::aggregate::attr::{Mode, Setting};
use crate::aggregate::model::stages::Collection;
use crate::aggregate::model::{Field, Model, Variant};
use crate::aggregate::spelling::{self, Pointer};
use crate::aggregate::tokens::rename_self;
use crate::common::imports::hidden_variable;
use crate::common::tokens::{Fingerprint, copy, relocate};

fn binding(field: &Field) -> TokenStream {
    hidden_variable(&field.name()).into_token_stream()
}

/// A field that is not moved, as a place.
pub fn place(model: &Model, field: &Field) -> TokenStream {
    if model.is_enum() {
        let binding = binding(field);
        quote!((*#binding))
    } else {
        let member = &field.member;
        quote!(self.#member)
    }
}

/// A field as the mode holds it: `&F`, `&mut F` or `F`.
pub fn handle(model: &Model, field: &Field, mode: Mode) -> Source {
    let is_taken = mode == Mode::Owned && model.takes(&field.ty);
    let place = place(model, field);
    let mut expr = match mode {
        _ if model.is_enum() => binding(field),
        Mode::Shared => quote!(&#place),
        Mode::Owned if !is_taken => relocate(place, field.span),
        _ => quote!(&mut #place),
    };
    if is_taken {
        let mem = model.cx.name("mem");
        expr = quote!(#mem::take(#expr));
    }
    Source { ty: mode.of(&model.cx, &field.ty), expr }
}

/// The collection behind the field's `Box` or `&mut`, and its place.
pub fn growable<'c>(model: &Model, collection: &'c Collection) -> (&'c Type, TokenStream) {
    let mut ty = &collection.field.ty;
    let mut place = place(model, &collection.field);
    while let Some((Pointer::Box | Pointer::Mut(_), target)) = spelling::pointer(ty) {
        ty = target;
        place = quote!(*#place);
    }
    (ty, place)
}

/// The `self` parameter of a function that uses [`handle`]s of an owned value.
pub fn by_value(model: &Model, mode: Mode) -> TokenStream {
    if mode == Mode::Owned && is_emptied(model) && !drops_early(model) {
        quote!(mut self)
    } else {
        quote!(self)
    }
}

/// The same for a view. A node goes to its engine whole, so it is not emptied there.
pub fn view_receiver(model: &Model, mode: Mode) -> TokenStream {
    if model.is_node() { quote!(self) } else { by_value(model, mode) }
}

/// A `body`, with what is left of an owned `self` dropped before the value is handed on. Rust would leak
/// the value of a function or a block if such a drop panics.
pub fn before_drops(model: &Model, mode: Mode, body: TokenStream) -> TokenStream {
    if mode != Mode::Owned || !drops_early(model) {
        return body;
    }
    let [this, items] = ["this", "items"].map(|name| model.cx.variable(name));
    let body = rename_self(body, &this);
    let is_mut = is_emptied(model).then(|| quote!(mut));
    quote!(let #items; { let #is_mut #this = self; #items = { #body }; } #items)
}

fn drops_early(model: &Model) -> bool {
    let may_panic =
        model.has_roots() || model.has(Setting::Take) || model.left_behind().next().is_some();
    may_panic && !model.is_node() && !model.is_kept_by_owned_mode()
}

fn is_emptied(model: &Model) -> bool {
    model.moved().any(|field| model.takes(&field.ty))
}

/// The statement that names the way out if the type has a `Drop`, and a field has to be moved.
pub fn move_check(model: &Model, mode: Mode) -> Option<TokenStream> {
    let Field { ty, span, .. } =
        model.moved().find(|it| mode == Mode::Owned && !model.stays(it))?;
    let [movable, probe] = model.cx.names(["Movable", "probe"]);
    Some(relocate(quote!(#movable::check(#probe::<Self, #ty>().out_of_owner());), *span))
}

/// What a mode needs besides fields that can be iterated.
pub fn mode_bounds(model: &Model, mode: Mode) -> Vec<TokenStream> {
    let cx = &model.cx;
    let mut bounds = Vec::new();
    if mode != Mode::Owned {
        return bounds;
    }
    let mut seen = HashSet::new();
    for Field { ty, .. } in model.moved() {
        if model.takes(ty) && !spelling::is_always_taken(ty) && seen.insert(Fingerprint::of(ty)) {
            let default = cx.name("Default");
            bounds.push(cx.may_be_false(quote!(#ty: #default)));
        }
    }
    if let Some(Field { ty, .. }) = model.maybe_unsized() {
        let owner = &cx.owner;
        let sized = cx.name("Sized");
        bounds.extend([quote!(#ty: #sized), quote!(#owner: #sized)]);
    }
    bounds
}

/// The expression that evaluates the arm of `self`'s variant, with its fields at hand.
pub fn dispatch(model: &Model, mode: Mode, arms: Vec<TokenStream>) -> TokenStream {
    if !model.is_enum() {
        return quote!(#(#arms)*);
    }
    let owner = copy(&model.cx.ident);
    let is_owned = mode == Mode::Owned;
    let patterns = model.variants.iter().map(|variant| {
        let iterated = variant.iterated().map(|field| match is_owned {
            true if model.only_reads(field) => (field, Some(quote!(ref))),
            true if model.takes(&field.ty) => (field, Some(quote!(ref mut))),
            _ => (field, None),
        });
        let len = variant.len.iter().map(|field| (field, is_owned.then(|| quote!(ref))));
        let fields = iterated.chain(len).map(|(field, by_ref)| {
            let member = &field.member;
            let binding = binding(field);
            quote!(#member: #by_ref #binding)
        });
        let name = copy(&variant.ident);
        quote!(#owner::#name { #(#fields,)* .. })
    });
    quote!(match self { #(#patterns => #arms,)* })
}

/// One source for all variants, or `None` if none has any.
pub fn over_variants(
    model: &Model,
    mode: Mode,
    source: &dyn Fn(&Variant) -> Option<Source>,
) -> Option<Source> {
    let (ty, arms) = one_of(&model.cx, model.variants.iter().map(source).collect())?;
    Some(Source { ty, expr: dispatch(model, mode, arms) })
}
