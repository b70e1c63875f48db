//! The checked model of a type: which of its fields one derive enters, and how.

use proc_macro2::Span;
use quote::quote;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, ExprClosure, Fields, Ident, Member, Type};

use super::Mode;
use super::attr::{self, Layer, Marks, Settings, VOCABULARY, Whole};
use super::leaf::{self, LeafField};
use crate::common::context::Context;
use crate::common::errors::Errors;
use crate::common::spelling;
use crate::common::tokens::{first_span, with_members};
use crate::common::types::prepare_for_copying;

pub struct Model {
    pub cx: Context,
    pub mode: Mode,
    pub is_transparent: bool,
    pub copies_on_write: bool,
    pub bound: Option<Vec<Type>>,
    /// Whether the type has `skip`, and so holds nothing.
    pub is_skipped: bool,
    /// The closure that stands for all fields.
    pub with: Option<ExprClosure>,
    /// A struct is one variant without a name.
    pub variants: Vec<Variant>,
}

pub struct Variant {
    pub ident: Option<Ident>,
    /// The closure that stands for its fields.
    pub with: Option<ExprClosure>,
    /// Those that are entered.
    pub fields: Vec<Field>,
}

pub struct Field {
    pub member: Member,
    pub ty: Type,
    /// Where errors about the field point: its name, or its type if it has none.
    pub span: Span,
    /// The written ones, and under `leaf` also those that are spelled.
    pub layers: Vec<Layer>,
    pub leaves: Option<LeafField>,
    pub with: Option<ExprClosure>,
    /// Whether a closure gets it: its own, or that of its variant or type.
    pub is_in_closure: bool,
    /// `read_only(keys)`.
    pub has_fixed_keys: bool,
}

/// Reads the marks of fields and variants.
struct Reader<'r> {
    owner: &'r Ident,
    mode: Mode,
    /// The key that speaks for the fields at hand, and where it stands.
    overruled: Option<&'static str>,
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
        prepare_for_copying(&mut input, settings.bound.iter_mut().flatten().collect(), Vec::new());
        let Whole { is_skipped, with } = std::mem::take(&mut settings.whole);
        let overruled = (is_skipped.then_some("`skip` on the type"))
            .or(with.is_written().then_some("`with` on the type"));
        let mut reader = Reader { owner: &input.ident, mode, overruled, errors };
        let variants = match &input.data {
            Data::Struct(data) => {
                vec![Variant {
                    ident: None,
                    with: None,
                    fields: reader.fields(&data.fields, is_skipped),
                }]
            }
            Data::Enum(data) => {
                data.variants.iter().map(|it| reader.variant(it, is_skipped)).collect()
            }
            Data::Union(data) => {
                if !is_skipped {
                    let message = "a union does not say which field it holds: use an enum, or put `#[traverse(skip)]` on it if there is nothing to find";
                    errors.at(data.union_token.span, message);
                }
                Vec::new()
            }
        };
        let fields = || variants.iter().flat_map(|variant| &variant.fields);
        let with = with.of(mode);

        // The closures stand inside the block of short names, which must hide nothing from them.
        let closures = fields().filter_map(|field| field.with.as_ref()).chain(&with);
        let closures = closures.chain(variants.iter().filter_map(|variant| variant.with.as_ref()));
        let closures = Type::Verbatim(quote!(#(#closures)*));
        let types = fields().map(|field| &field.ty);
        let types: Vec<_> = types
            .chain(settings.bound.as_deref().unwrap_or_default().iter())
            .chain([&closures])
            .collect();
        let cx = Context::new(&input, settings.krate.as_ref(), &types);
        let Settings { is_transparent, copies_on_write, bound, .. } = settings;
        Self { cx, mode, is_transparent, copies_on_write, bound, is_skipped, with, variants }
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.variants.iter().flat_map(|variant| &variant.fields)
    }
}

impl Reader<'_> {
    fn in_force<'a>(&mut self, attrs: &'a [syn::Attribute]) -> &'a [syn::Attribute] {
        let Some(key) = self.overruled else { return attrs };
        for attr in VOCABULARY.among(attrs) {
            let message = format!(
                "{key} says what is inside, so this mark has no effect: remove one of the two"
            );
            self.errors.at(attr.path().span(), message);
        }
        &[]
    }

    fn variant(&mut self, variant: &syn::Variant, is_skipped: bool) -> Variant {
        let whole = attr::variant(self.in_force(&variant.attrs), self.errors);
        let outer = self.overruled;
        self.overruled = outer.or(whole.with.is_written().then_some("`with` on the variant"));
        let fields = self.fields(&variant.fields, is_skipped || whole.is_skipped);
        self.overruled = outer;
        Variant { ident: Some(variant.ident.clone()), with: whole.with.of(self.mode), fields }
    }

    fn fields(&mut self, fields: &Fields, is_skipped: bool) -> Vec<Field> {
        let fields = with_members(fields).filter_map(|(field, member)| {
            let mut marks = attr::marks(self.in_force(&field.attrs), self.errors);
            if is_skipped || marks.is_skipped || marks.is_read_only && self.mode == Mode::Mutable {
                return None;
            }
            let span = field.ident.as_ref().map_or_else(|| first_span(&field.ty), Ident::span);
            let is_in_closure = marks.with.is_written() || self.overruled.is_some();
            let leaves = marks.leaf.map(|span| {
                let leaves = leaf::resolve(&field.ty, &mut marks, self.owner, self.mode);
                leaves.inspect_err(|message| self.errors.at(span, message)).unwrap_or_default()
            });
            let is_unmarked = marks.layers.is_empty() && leaves.is_none() && !is_in_closure;
            if let Some(message) = is_unmarked.then(|| obstacle(&field.ty, self.owner)).flatten() {
                self.errors.at(span, message);
            }
            if leaves.as_ref().is_some_and(|it| it.are_in_set) && !marks.has_fixed_keys {
                self.errors.at(span, "`walk_mut` cannot change the leaves in this set or heap, so a rewrite would leave them stale: mark the field `#[traverse(read_only(keys))]` and rebuild the collection yourself, or mark it `read_only`");
            }
            let Marks { layers, with, has_fixed_keys, .. } = marks;
            let ty = field.ty.clone();
            let with = with.of(self.mode);
            Some(Field { member, ty, span, layers, leaves, with, is_in_closure, has_fixed_keys })
        });
        fields.collect()
    }
}

/// The error for a field that is spelled to lead to something which no walk can enter.
fn obstacle(ty: &Type, owner: &Ident) -> Option<String> {
    let core = spelling::link(ty, owner).core;
    if matches!(core, Type::TraitObject(_)) {
        return Some("a trait object cannot be entered: say what is inside with `#[traverse(with = |it, parts| ...)]`, or hold an enum; `skip` leaves out all that it holds".to_owned());
    }
    let name = spelling::layers(ty, owner).find_map(|layer| spelling::guard_name(layer, owner))?;
    let for_nodes = if name == "RefCell" {
        "; for nodes of one type in `Rc<RefCell<_>>`, derive `Aggregate` with `#[iterate(cloned)]`"
    } else {
        ""
    };
    Some(format!(
        "a reference cannot leave the `{name}` in this field, so no walk can enter it: mark the field `leaf` to find the `{name}` itself, and start another walk on what it holds, or mark it `skip`{for_nodes}"
    ))
}
