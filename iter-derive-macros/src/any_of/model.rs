//! The checked model of an enum of references.

use std::collections::HashMap;

use proc_macro2::Span;
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Ident, Lifetime, Member, Path, Type, TypeReference, Visibility};

use crate::common::context::Context;
use crate::common::entries::entries;
use crate::common::errors::Errors;
use crate::common::keys::{Key, Keys, Place, Vocabulary, Word, keys};
use crate::common::mentions::uses_param;
use crate::common::spelling::bare;
use crate::common::tokens::{Fingerprint, first_span, with_members};
use crate::common::types::{borrows_for_static, prepare_for_copying};
use crate::common::values::crate_path;

keys! {
    Setting on Type {
        Crate = "crate",
    }
}

const VOCABULARY: Vocabulary = Vocabulary {
    attribute: "traverse",
    rows: ROWS,
    example: "crate = path",
    as_value: |_, _| None,
};

pub struct Model {
    pub cx: Context,
    pub vis: Visibility,
    pub is_mutable: bool,
    /// The lifetime of the references.
    pub borrow: Lifetime,
    /// The one through which the family borrows, if the listed types settle it.
    pub family: Option<Lifetime>,
    pub variants: Vec<Variant>,
}

pub struct Variant {
    pub ident: Ident,
    pub member: Member,
    /// The type behind the reference.
    pub ty: Type,
}

impl Model {
    /// The model is fit for generation only if no error was added.
    pub fn new(mut input: DeriveInput, errors: &mut Errors) -> Self {
        let krate = crate_key(&input, errors);
        prepare_for_copying(&mut input, Vec::new(), Vec::new());
        let references = references(&input, errors);
        let types: Vec<_> = references.iter().map(|(variant, _)| &variant.ty).collect();
        let cx = Context::new(&input, krate.as_ref(), &types);

        let first = references.first().map(|(_, reference)| *reference);
        let is_mutable = first.is_some_and(|it| it.mutability.is_some());
        let borrow = first.and_then(|it| it.lifetime.clone()).unwrap_or_else(|| cx.borrow.clone());
        let mentions = |lifetime: &Lifetime| {
            types.iter().find(|ty| uses_param(ty.to_token_stream(), &lifetime.to_string()))
        };
        let own = || input.generics.lifetimes().map(|param| &param.lifetime);
        let mut families = own().filter(|lifetime| mentions(lifetime).is_some());
        let family = families.next().cloned().or_else(|| {
            types
                .iter()
                .any(|ty| borrows_for_static(ty))
                .then(|| Lifetime::new("'static", Span::call_site()))
        });
        if let Some(second) = families.next() {
            errors.at(second.span(), "the listed types may borrow through one lifetime: use the same one for all of them");
        } else if let Some(ty) =
            mentions(&borrow).filter(|_| is_mutable && borrow.ident != "static")
        {
            errors.at(first_span(ty), format!("a node is lent for less time than it borrows: give this type a second lifetime, in place of `{borrow}`"));
        }

        let mut listed = HashMap::new();
        for (index, (Variant { ty, .. }, reference)) in references.iter().enumerate() {
            let lifetime = reference.lifetime.as_ref();
            let span = reference.and_token.span;
            if reference.mutability.is_some() != is_mutable {
                errors.at(span, "the variants mix `&` and `&mut`: make them all one kind, and give the other an enum of its own");
            } else if lifetime.is_some_and(|it| *it != borrow || !own().any(|own| own == it)) {
                errors
                    .at(span, "the references need one lifetime, which is a parameter of the enum");
            } else if let Some(earlier) = listed.insert(Fingerprint::of(ty), index) {
                let earlier = &references[earlier].0.ident;
                errors.at(
                    ty.span(),
                    format!("`{earlier}` lists this type already: remove one of the two variants"),
                );
            }
        }
        let variants = references.into_iter().map(|(variant, _)| variant).collect();
        Self { cx, vis: input.vis, is_mutable, borrow, family, variants }
    }
}

fn crate_key(input: &DeriveInput, errors: &mut Errors) -> Option<Path> {
    let mut keys = Keys::default();
    let mut krate = None;
    for attr in VOCABULARY.among(&input.attrs) {
        entries(attr, &VOCABULARY, Place::Type, errors, &mut |text, span, input| {
            krate = Some(crate_path(Word { text, span }, input)?);
            Setting::read(text, span).map_or(Ok(()), |written| keys.insert(written))
        });
    }
    krate
}

fn references<'i>(
    input: &'i DeriveInput,
    errors: &mut Errors,
) -> Vec<(Variant, &'i TypeReference)> {
    let data = match &input.data {
        Data::Enum(data) if !data.variants.is_empty() => data,
        _ => {
            errors.at(input.ident.span(), "`AnyOf` goes on an enum with a variant for each type, as in `enum Node<'a> { Expr(&'a Expr), Stmt(&'a Stmt) }`");
            return Vec::new();
        }
    };
    let variants = data.variants.iter().filter_map(|variant| {
        let attrs = [&variant.attrs].into_iter().chain(variant.fields.iter().map(|it| &it.attrs));
        for attr in attrs.flat_map(|attrs| VOCABULARY.among(attrs)) {
            errors.at(attr.path().span(), "the variants of an `AnyOf` take no marks: those go on the fields of the listed types");
        }
        let mut fields = with_members(&variant.fields);
        let span = match (fields.next(), fields.next()) {
            (Some((field, member)), None) => match bare(&field.ty) {
                Type::Reference(it) => {
                    let ident = variant.ident.clone();
                    let ty = (*it.elem).clone();
                    return Some((Variant { ident, member, ty }, it));
                }
                other => other.span(),
            },
            _ => variant.ident.span(),
        };
        errors.at(span, format!("a variant of an `AnyOf` holds one reference: write `{}(&'a Type)` or `{0}(&'a mut Type)`", variant.ident));
        None
    });
    variants.collect()
}
