//! The checked model of a derived type. Generating code from it cannot fail.

mod choice;
pub mod layers;
mod links;
mod modes;
mod names;
mod prepare;
pub mod questions;
mod roles;
pub mod stages;
mod valid;
mod variant;

use std::rc::Rc;

use proc_macro2::{Span, TokenStream};
use syn::{DeriveInput, Visibility};

pub use self::links::{Left, Links};
use self::questions::Question;
use self::stages::Collection;
pub use self::variant::{Field, Part, Variant};
use crate::aggregate::attr::{Modifier, Order, Setting, Settings, View, ViewKey, owner};
use crate::common::context::Context;
use crate::common::errors::Errors;
use crate::common::tokens::{copy, copy_around_names};
use crate::common::types::has_associated_type;

/// An iterator behind a box. A `flat_map` would be compiled anew for each of its many uses, in every user's build.
pub type BoxedIter<'m, T> = Box<dyn Iterator<Item = T> + 'm>;

/// The type as some of its views see it.
#[derive(Clone)]
pub struct Model {
    pub cx: Rc<Context>,
    pub vis: Visibility,
    pub settings: Settings,
    /// The views that read these variants.
    pub views: Vec<View>,
    /// A model for each view that has fields, steps, modes or bounds of its own.
    pub chosen: Vec<Model>,
    /// Whether this is one of them.
    pub is_chosen: bool,
    /// The fields that its view names in `with`.
    pub with: Vec<Field>,
    /// Its view's steps, if they are not among the stages of its collections.
    pub late_steps: Vec<(Modifier, Span)>,
    /// A struct is one variant without a name. Skipped variants have no parts and no links.
    pub variants: Vec<Variant>,
    /// The views ask for nodes alone, so it is no error if items disagree or are missing.
    pub items_are_optional: bool,
    pub has_marked_items: bool,
    pub questions: Vec<(Question, Field)>,
    /// Asked for each of up to a thousand fields, so it is worked out once.
    pub may_have_drop: bool,
    pub has_associated_type: bool,
    /// Whether the type has such a link, whichever fields its views choose.
    pub has_doubtful_link: bool,
}

impl Model {
    /// The model is fit for generation only if no error was added.
    pub fn new(mut input: DeriveInput, errors: &mut Errors) -> Self {
        let (settings, mut views) = owner::parse(&input.attrs, errors);
        prepare::views(&mut input, &mut views);

        // A default view that nobody configured does not insist on items next to a `nodes` view.
        let has_nodes = |view: &View| view.has(ViewKey::Nodes);
        let items_are_optional = (views.iter().any(has_nodes) || views.is_empty())
            && views.iter().all(|view| has_nodes(view) || view.keys.is_empty());
        let needs = choice::needs(&settings, &views, items_are_optional);
        let roles = roles::assign(&input, &settings, &views, needs, errors);

        let mut model = Self {
            cx: Rc::new(prepare::context(&input, &settings, &views, &roles.variants)),
            vis: input.vis,
            settings,
            views,
            chosen: Vec::new(),
            is_chosen: false,
            with: Vec::new(),
            late_steps: Vec::new(),
            variants: roles.variants,
            items_are_optional,
            has_marked_items: roles.has_marked_items,
            questions: roles.questions,
            may_have_drop: false,
            has_associated_type: false,
            has_doubtful_link: false,
        };
        let has_doubtful_link =
            model.links().chain(model.roots()).any(|link| link.is_doubtful_link(&input.ident));
        model.has_doubtful_link = has_doubtful_link && model.has_views();
        let are_clear = choice::split(&mut model, needs, errors) && roles.are_clear;
        model.settle();
        valid::check(&model, are_clear, errors);
        model
    }

    /// Works out what follows from the variants.
    fn settle(&mut self) {
        let is_associated = |field: &Field| has_associated_type(&field.ty, &self.cx.generics);
        let in_yields = (self.views.iter().filter_map(|view| view.yields.as_ref()))
            .any(|ty| has_associated_type(ty, &self.cx.generics));
        let in_fields = self.used().any(is_associated);
        self.has_associated_type = in_yields || in_fields;
        self.may_have_drop = self.can_have_drop_without_take();
    }

    /// This model and those of its views.
    pub fn all(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.chosen)
    }

    /// False for a type that is only a node or a link for others.
    pub fn has_views(&self) -> bool {
        self.all_views().next().is_some()
    }

    pub fn all_views(&self) -> BoxedIter<'_, (&Self, &View)> {
        Box::new(self.all().flat_map(|model| model.views.iter().map(move |view| (model, view))))
    }

    /// Absent under `named_only`.
    pub fn default_view(&self) -> Option<(&Self, &View)> {
        self.all_views().find(|(_, view)| !view.has(ViewKey::Name))
    }

    /// The model whose collection the settings are about.
    pub fn stored(&self) -> &Self {
        self.default_view().map_or(self, |(model, _)| model)
    }

    /// The fields that an iterator takes from the type.
    pub fn used(&self) -> impl Iterator<Item = &Field> {
        self.iterated().chain(&self.with)
    }

    /// Whether a view yields the items of the fields as they are.
    pub fn is_bare(&self, view: &View) -> bool {
        view.functions.is_empty()
            && !view.projects()
            && !view.has_position()
            && self.late_steps.is_empty()
    }

    pub fn parts(&self) -> BoxedIter<'_, &Part> {
        Box::new(self.variants.iter().flat_map(|variant| &variant.parts))
    }

    pub fn collections(&self) -> impl Iterator<Item = &Collection> {
        self.parts().filter_map(|part| match part {
            Part::Items(collection) => Some(collection),
            _ => None,
        })
    }

    /// The fields of all variants that give items or nodes.
    pub fn iterated(&self) -> BoxedIter<'_, &Field> {
        Box::new(self.variants.iter().flat_map(Variant::iterated))
    }

    pub fn links(&self) -> BoxedIter<'_, &Field> {
        Box::new(self.variants.iter().flat_map(|variant| &variant.links.fields))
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

    /// Whether a view starts with `flatten` on a field that is a `root` by its spelling alone, and may
    /// as well be an optional collection.
    pub fn may_be_plain(&self, root: &Field, view: &View) -> bool {
        use ViewKey::{Leaves, Nodes, Prune, WithDepth};
        let is_for_trees = view.keys.among(&[Leaves, Nodes, Prune, WithDepth]).next().is_some()
            || view.base_order() != Order::In
            || self.settings.keys.among(&[Setting::Cloned, Setting::Interleave]).next().is_some();
        matches!(view.steps.first(), Some((Modifier::Flatten, _)))
            && !root.has_role
            && !is_for_trees
    }

    /// Whether the type has only `root` fields, which makes it a link.
    pub fn is_link(&self) -> bool {
        !self.is_node() && self.has_roots() && self.parts().all(Part::is_root)
    }

    /// Whether the fields must be collections that can be iterated. Beside views that follow ids, a
    /// default view that nobody asked for exists only if they are.
    pub fn needs_collections(&self) -> bool {
        let is_unasked = |view: &View| {
            view.keys.is_empty()
                && self
                    .settings
                    .keys
                    .among(&[Setting::Transparent, Setting::Parallel])
                    .next()
                    .is_none()
        };
        let views = || {
            self.all_views()
                .map(|(_, view)| view)
                .filter(|it| self.is_chosen || !it.has(ViewKey::Of) || it.follows_ids())
        };
        !views().any(View::follows_ids)
            || views().any(|view| !view.follows_ids() && !is_unasked(view))
    }

    /// Whether no view yields items.
    pub fn yields_only_nodes(&self) -> bool {
        self.has_views() && self.all_views().all(|(_, view)| view.has(ViewKey::Nodes))
            || self.items_are_optional && self.parts().next().is_none()
    }

    /// Whether a view goes by level over several `root` fields, which then have to take turns.
    pub fn merges_levels(&self, view: &View) -> bool {
        view.base_order() == Order::Level && self.has_several_walks()
    }

    pub fn has_several_walks(&self) -> bool {
        let roots = |it: &Variant| it.parts.iter().filter(|part| part.is_root()).count();
        !self.is_node() && self.variants.iter().any(|variant| roots(variant) > 1)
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

    pub fn has(&self, setting: Setting) -> bool {
        self.settings.keys.has(setting)
    }

    pub fn visibility(&self, view: &View) -> TokenStream {
        view.vis.as_ref().map_or_else(|| copy(&self.vis), copy_around_names)
    }

    /// Whether a view is private, so that its impls may name any type.
    pub fn is_private(&self, view: &View) -> bool {
        matches!(view.vis.as_ref().unwrap_or(&self.vis), Visibility::Inherited)
    }
}
