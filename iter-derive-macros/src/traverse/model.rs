//! The checked model of a type: which of its fields one derive enters, and how.

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Fields, Ident, Member, Type};

use super::Mode;
use super::attr::{self, Layer};
use crate::common::context::Context;
use crate::common::errors::Errors;
use crate::common::types::prepare_for_copying;

pub struct Model {
    pub cx: Context,
    pub mode: Mode,
    pub is_transparent: bool,
    /// A struct is one variant without a name.
    pub variants: Vec<Variant>,
}

pub struct Variant {
    pub ident: Option<Ident>,
    /// Those that are entered.
    pub fields: Vec<Field>,
}

pub struct Field {
    pub member: Member,
    pub ty: Type,
    /// Where errors about the field point: its name, or its type if it has none.
    pub span: Span,
    pub layers: Vec<Layer>,
}

impl Model {
    /// The model is fit for generation only if no error was added.
    pub fn new(mut input: DeriveInput, mode: Mode, errors: &mut Errors) -> Self {
        let settings = attr::settings(&input.attrs, errors);
        if let Some(second) = input.generics.lifetimes().nth(1) {
            errors.at(
                second.lifetime.span(),
                "a type that is walked may borrow through one lifetime: use the same one for all its references, or `skip` the fields that hold this type",
            );
        }
        // Only the types of a generic type's fields are copied, into its bounds.
        if !input.generics.params.is_empty() {
            prepare_for_copying(&mut input, Vec::new());
        }

        let variants = match &input.data {
            Data::Struct(data) => {
                vec![Variant { ident: None, fields: entered(&data.fields, mode, errors) }]
            }
            Data::Enum(data) => {
                let variants = data.variants.iter().map(|variant| {
                    let is_skipped = attr::is_variant_skipped(&variant.attrs, errors);
                    let mut fields = entered(&variant.fields, mode, errors);
                    fields.retain(|_| !is_skipped);
                    Variant { ident: Some(variant.ident.clone()), fields }
                });
                variants.collect()
            }
            Data::Union(data) => {
                let message = "a union does not say which field it holds: use an enum, or `skip` the fields that hold this type";
                errors.at(data.union_token.span, message);
                Vec::new()
            }
        };
        let fields = variants.iter().flat_map(|variant| &variant.fields);
        let types: Vec<_> =
            fields.map(|field| &field.ty).filter(|_| !input.generics.params.is_empty()).collect();
        let cx = Context::new(&input, settings.krate.as_ref(), &types);
        Self { cx, mode, is_transparent: settings.is_transparent, variants }
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.variants.iter().flat_map(|variant| &variant.fields)
    }
}

fn entered(fields: &Fields, mode: Mode, errors: &mut Errors) -> Vec<Field> {
    let fields = fields.iter().zip(fields.members()).filter_map(|(field, member)| {
        let marks = attr::marks(&field.attrs, errors);
        let is_left_out = marks.is_skipped || marks.is_read_only && mode == Mode::Mutable;
        let span = field.ident.as_ref().map_or_else(|| field.ty.span(), Ident::span);
        (!is_left_out).then(|| Field { member, ty: field.ty.clone(), span, layers: marks.layers })
    });
    fields.collect()
}
