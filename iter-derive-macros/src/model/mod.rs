//! The checked model of a derived type. Generating code from it cannot fail.

mod links;
mod roles;
pub mod stages;
mod valid;

use proc_macro2::Span;
use syn::{Attribute, Data, DeriveInput, Generics, Ident, Member, Type, Visibility};

pub use self::links::{Left, Links};
use self::stages::Collection;
use crate::attr::value::{Mode, Order};
use crate::attr::view::{self, Settings, View};
use crate::errors::Errors;
use crate::spelling;
use crate::tokens::make_copy;
use crate::types::spell_self;

pub struct Model {
    pub ident: Ident,
    pub vis: Visibility,
    pub generics: Generics,
    /// The user's `allow`s, which apply to the copies of their types and closures too.
    pub allows: Vec<Attribute>,
    pub settings: Settings,
    pub views: Vec<View>,
    /// A struct is one variant without a name. Skipped variants have no parts and no links.
    pub variants: Vec<Variant>,
    /// The views ask for nodes alone, so it is no error if items disagree or are missing.
    pub items_are_optional: bool,
    pub has_marked_items: bool,
}

pub struct Variant {
    pub ident: Option<Ident>,
    pub fields: Vec<Field>,
    pub parts: Vec<Part>,
    pub links: Links,
    pub len: Option<Field>,
}

#[derive(Clone)]
pub struct Field {
    pub member: Member,
    pub ty: Type,
    /// Where errors about the field point: its name, or its type if it has none.
    pub span: Span,
}

/// A field that yields items.
pub enum Part {
    Item { field: Field, key: Option<Box<Field>> },
    Items(Collection),
    Root(Field),
}

impl Field {
    pub fn name(&self) -> String {
        match &self.member {
            Member::Named(ident) => syn::ext::IdentExt::unraw(ident).to_string(),
            Member::Unnamed(index) => index.index.to_string(),
        }
    }
}

impl Variant {
    /// The fields that give items or nodes.
    pub fn iterated(&self) -> impl Iterator<Item = &Field> {
        let keys = self.parts.iter().filter_map(|part| match part {
            Part::Item { key, .. } => key.as_deref(),
            _ => None,
        });
        keys.chain(self.parts.iter().map(Part::field)).chain(&self.links.fields)
    }
}

impl Part {
    pub fn field(&self) -> &Field {
        match self {
            Self::Item { field, .. }
            | Self::Items(Collection { field, .. })
            | Self::Root(field) => field,
        }
    }

    pub fn is_root(&self) -> bool {
        matches!(self, Self::Root(_))
    }
}

impl Model {
    /// The model is fit for generation only if no error was added.
    pub fn new(mut input: DeriveInput, errors: &mut Errors) -> Self {
        let (settings, mut views) = view::parse(&input.attrs, errors);

        prepare_for_copying(&mut input, &mut views);

        // A default view that nobody configured does not insist on items next to a `nodes` view.
        let has_nodes = |view: &View| view.keys.has("nodes");
        let items_are_optional = views.iter().any(has_nodes)
            && views.iter().all(|view| has_nodes(view) || view.keys.is_empty());
        let roles = roles::assign(&input, items_are_optional, errors);

        let model = Self {
            allows: input.attrs.iter().filter_map(allow).collect(),
            ident: input.ident,
            vis: input.vis,
            generics: input.generics,
            settings,
            views,
            variants: roles.variants,
            items_are_optional,
            has_marked_items: roles.has_marked_items,
        };
        valid::check(&model, roles.are_clear, errors);
        model
    }

    pub fn parts(&self) -> impl Iterator<Item = &Part> {
        self.variants.iter().flat_map(|variant| &variant.parts)
    }

    pub fn collections(&self) -> impl Iterator<Item = &Collection> {
        self.parts().filter_map(|part| match part {
            Part::Items(collection) => Some(collection),
            _ => None,
        })
    }

    pub fn links(&self) -> impl Iterator<Item = &Field> {
        self.variants.iter().flat_map(|variant| &variant.links.fields)
    }

    pub fn roots(&self) -> impl Iterator<Item = &Field> {
        self.parts().filter(|part| part.is_root()).map(Part::field)
    }

    /// Whether the type links to further nodes of itself.
    pub fn is_node(&self) -> bool {
        self.links().next().is_some()
    }

    pub fn has_roots(&self) -> bool {
        self.roots().next().is_some()
    }

    /// Whether the type's views walk nodes, its own or those under a `root`.
    pub fn is_tree(&self) -> bool {
        self.is_node() || self.has_roots()
    }

    /// Whether the type has only `root` fields, which makes it a link.
    pub fn is_link(&self) -> bool {
        !self.is_node() && self.has_roots() && self.parts().all(Part::is_root)
    }

    pub fn is_enum(&self) -> bool {
        self.variants.first().is_none_or(|variant| variant.ident.is_some())
    }

    /// The field of a struct that iterates one `items` field and nothing else.
    pub fn only_collection(&self) -> Option<&Collection> {
        match &self.variants[..] {
            [Variant { ident: None, parts, .. }] if !self.is_node() => match &parts[..] {
                [Part::Items(collection)] => Some(collection),
                _ => None,
            },
            _ => None,
        }
    }

    pub fn has(&self, setting: &str) -> bool {
        self.settings.keys.has(setting)
    }

    /// A field whose spelling rules out a mode, and why.
    pub fn lacks(&self, mode: Mode) -> Option<(&Field, &'static str)> {
        let in_items = self.collections().find_map(|it| Some((&it.field, it.lacks(mode)?)));
        let in_links = self.links().chain(self.roots()).find_map(|field| {
            let link = spelling::link(&field.ty);
            let is_absent =
                mode != Mode::Shared && link.is_shared || mode == Mode::Owned && link.is_borrowed;
            is_absent.then_some((field, "it does not own its nodes alone"))
        });
        let is_unsized = |field: &&Field| match spelling::bare(&field.ty) {
            Type::Slice(_) | Type::TraitObject(_) => true,
            Type::Path(path) => path.path.is_ident("str"),
            _ => false,
        };
        let last = self.variants.first().and_then(|variant| variant.fields.last());
        let in_size = last
            .filter(is_unsized)
            .filter(|_| mode == Mode::Owned)
            .map(|field| (field, "it is unsized"));
        in_items.or(in_links).or(in_size)
    }

    /// The modes to generate. The first must exist.
    pub fn modes(&self) -> Vec<Mode> {
        match &self.settings.modes {
            _ if self.has("cloned") => vec![Mode::Shared],
            Some(modes) => modes.iter().map(|(mode, _)| *mode).collect(),
            None => Mode::ALL.to_vec(),
        }
    }
}

impl View {
    pub fn is_graph(&self) -> bool {
        self.keys.has("edges")
    }

    pub fn is_reversed(&self) -> bool {
        matches!(self.order, Some((Order::Reverse, _)))
    }

    /// The order, or the one that `reverse` turns round.
    pub fn base_order(&self) -> Order {
        match self.order {
            Some((order, _)) if order != Order::Reverse => order,
            _ if self.keys.has("nodes") || self.is_graph() => Order::Pre,
            _ => Order::In,
        }
    }

    pub fn has_mode(&self, mode: Mode) -> bool {
        mode == Mode::Shared || !(self.keys.has("nodes") || self.is_graph())
    }
}

/// Types and bounds are copied to other items, where `Self` means something else.
fn prepare_for_copying(input: &mut DeriveInput, views: &mut [View]) {
    let fields: Vec<_> = match &mut input.data {
        Data::Struct(data) => data.fields.iter_mut().collect(),
        Data::Enum(data) => {
            data.variants.iter_mut().flat_map(|variant| &mut variant.fields).collect()
        }
        Data::Union(_) => Vec::new(),
    };
    let args = views.iter_mut().flat_map(|view| &mut view.args).map(|arg| &mut arg.ty);
    let mut types: Vec<_> = fields.into_iter().map(|field| &mut field.ty).chain(args).collect();
    spell_self(&input.ident, &mut input.generics, &mut types);

    types.into_iter().for_each(make_copy);
    input.generics.params.iter_mut().for_each(make_copy);
    input.generics.where_clause.iter_mut().for_each(make_copy);
}

/// An `expect` becomes an `allow`, since a copy need not set off the lint.
fn allow(attr: &Attribute) -> Option<Attribute> {
    let lints = &attr.meta.require_list().ok()?.tokens;
    (attr.path().is_ident("allow") || attr.path().is_ident("expect"))
        .then(|| syn::parse_quote!(#[allow(#lints)]))
}
