//! The checked model of a type: which of its fields one derive enters, and how.

use proc_macro2::Span;
use quote::quote;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, ExprClosure, Fields, Ident, Member, Type};

use super::Mode;
use super::attr::{self, Layer, VOCABULARY};
use crate::common::context::Context;
use crate::common::errors::Errors;
use crate::common::gather::{Gather, Several, several};
use crate::common::spelling;
use crate::common::types::prepare_for_copying;

pub struct Model {
    pub cx: Context,
    pub mode: Mode,
    pub is_transparent: bool,
    pub bound: Option<Vec<Type>>,
    /// The closure that stands for all fields.
    pub with: Option<ExprClosure>,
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
    pub with: Option<ExprClosure>,
}

/// Reads the marks of fields and variants.
struct Reader<'r> {
    owner: &'r Ident,
    mode: Mode,
    /// Whether the type has `with`.
    is_overruled: bool,
    errors: &'r mut Errors,
}

impl Model {
    /// The model is fit for generation only if no error was added.
    pub fn new(mut input: DeriveInput, mode: Mode, errors: &mut Errors) -> Self {
        let mut settings = attr::settings(&input.attrs, errors);
        if let Some(second) = input.generics.lifetimes().nth(1) {
            errors.at(
                second.lifetime.span(),
                "a type that is walked may borrow through one lifetime: use the same one for all its references, or `skip` the fields that hold this type",
            );
        }
        // Only the types of a generic type's fields are copied, into its bounds.
        let is_generic = !input.generics.params.is_empty();
        if is_generic {
            prepare_for_copying(&mut input, settings.bound.iter_mut().flatten().gather());
        }

        let mut reader =
            Reader { owner: &input.ident, mode, is_overruled: settings.with.is_written(), errors };
        let variants = match &input.data {
            Data::Struct(data) => {
                vec![Variant { ident: None, fields: reader.fields(&data.fields, false) }]
            }
            Data::Enum(data) => {
                let variants = data.variants.iter().map(|variant| {
                    let attrs = reader.in_force(&variant.attrs);
                    let is_skipped = attr::is_variant_skipped(attrs, reader.errors);
                    Variant {
                        ident: Some(variant.ident.clone()),
                        fields: reader.fields(&variant.fields, is_skipped),
                    }
                });
                variants.gather()
            }
            Data::Union(data) => {
                let message = "a union does not say which field it holds: use an enum, or `skip` the fields that hold this type";
                errors.at(data.union_token.span, message);
                Vec::new()
            }
        };
        let (fields, with) =
            (variants.iter().flat_map(|variant| &variant.fields), settings.with.of(mode));
        // The closures stand inside the block of short names, which must hide nothing from them.
        let closures = fields.clone().filter_map(|field| field.with.as_ref()).chain(&with);
        let closures = Type::Verbatim(quote!(#(#closures)*));
        let types = fields.map(|field| &field.ty).filter(|_| is_generic);
        let types: Vec<_> =
            types.chain(settings.bound.iter().flatten()).chain([&closures]).gather();
        let cx = Context::new(&input, settings.krate.as_ref(), &types);
        Self {
            cx,
            mode,
            is_transparent: settings.is_transparent,
            bound: settings.bound,
            with,
            variants,
        }
    }

    pub fn fields(&self) -> Several<'_, &Field> {
        several(self.variants.iter().flat_map(|variant| &variant.fields))
    }
}

impl Reader<'_> {
    fn in_force<'a>(&mut self, attrs: &'a [syn::Attribute]) -> &'a [syn::Attribute] {
        for attr in VOCABULARY.among(attrs).filter(|_| self.is_overruled) {
            self.errors.at(attr.path().span(), "`with` on the type says what is inside, so this mark has no effect: remove one of the two");
        }
        if self.is_overruled { &[] } else { attrs }
    }

    fn fields(&mut self, fields: &Fields, is_skipped: bool) -> Vec<Field> {
        let fields = fields.iter().zip(fields.members()).filter_map(|(field, member)| {
            let marks = attr::marks(self.in_force(&field.attrs), self.errors);
            if is_skipped || marks.is_skipped || marks.is_read_only && self.mode == Mode::Mutable {
                return None;
            }
            let span = field.ident.as_ref().map_or_else(|| field.ty.span(), Ident::span);
            let is_unmarked = marks.layers.is_empty() && !marks.with.is_written() && !self.is_overruled;
            if is_unmarked && matches!(spelling::link(&field.ty, self.owner).core, Type::TraitObject(_)) {
                self.errors.at(span, "a trait object cannot be entered: say what is inside with `#[traverse(with = |it, parts| ...)]`, or hold an enum; `skip` leaves out all that it holds");
            }
            Some(Field { member, ty: field.ty.clone(), span, layers: marks.layers, with: marks.with.of(self.mode) })
        });
        fields.gather()
    }
}
