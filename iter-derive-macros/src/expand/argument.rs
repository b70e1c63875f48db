//! The type of a closure's argument: what the shared mode yields at that point.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Type, WherePredicate};

use super::closures::Kind;
use super::context::Context;
use super::item::Item;
use super::parts::Purpose;
use super::source::Source;
use crate::attr::value::Mode;
use crate::attr::view::View;
use crate::model::Part;
use crate::model::stages::Collection;
use crate::tokens::relocate;
use crate::types::is_param;

/// A type, and the bounds that it takes to name it.
pub struct Argument {
    pub ty: TokenStream,
    pub bounds: Vec<TokenStream>,
}

impl From<TokenStream> for Argument {
    fn from(ty: TokenStream) -> Self {
        Self { ty, bounds: Vec::new() }
    }
}

impl Context<'_> {
    pub fn view_argument(&self, view: &View, kind: Kind) -> Option<Argument> {
        if view.is_graph() {
            let arena = self.arena()?;
            let (id, node) = (arena.id, self.in_mode(arena.node, Mode::Shared));
            return Some(
                if matches!(kind, Kind::Edges | Kind::Prune) { node } else { quote!((#id, #node)) }
                    .into(),
            );
        }
        if kind == Kind::Prune || view.keys.has("nodes") {
            let node = self.in_mode(self.node_type(), Mode::Shared);
            let root = self.model.roots().next();
            return Some(root.map_or(node.clone(), |root| relocate(node, root.span)).into());
        }
        let (part, plain) = (self.telling_part()?, View::default());
        if let Some(ty) = Item::of_part(self, part, Mode::Shared).ty() {
            return Some(ty.into());
        }
        let source = match part {
            _ if self.model.is_node() && self.model.has("cloned") => {
                self.walk(self.start(Mode::Shared), &plain, Mode::Shared)
            }
            Part::Items(collection) => {
                return Some(self.stage_argument(collection, collection.stages.len()));
            }
            Part::Root(_) if !self.model.has("cloned") && !self.model.is_node() => {
                let (path, node) =
                    (self.path("ItemsOf"), self.in_mode(self.node_type(), Mode::Shared));
                Source::unit(quote!(#path<#node>))
            }
            _ => self.part(part, &plain, Mode::Shared, Purpose::ItemType),
        };
        Some(self.item_of(&source.ty, part.field().span).into())
    }

    fn item_of(&self, source: &TokenStream, span: Span) -> TokenStream {
        let private = &self.private;
        relocate(quote!(#private::ItemOf<#source>), span)
    }

    /// What the shared mode yields after the first `count` stages of a collection.
    pub fn stage_argument(&self, collection: &Collection, count: usize) -> Argument {
        if let Some(ty) = Item::of_stages(self, &collection.stages[..count], Mode::Shared).ty() {
            return ty.into();
        }
        let field = &collection.field;
        let item = |mode| {
            self.item_of(&self.stages(collection, count, mode, Purpose::ItemType).ty, field.span)
        };

        // Where nothing says that `&C` can be iterated, the argument is a reference to `C`'s item.
        let is_param = is_param(&field.ty, &self.model.generics)
            && collection.levels().all(|level| level.access.is_empty());
        let bounds_references = self.predicates().any(|predicate| {
            let WherePredicate::Type(predicate) = predicate else { return false };
            matches!(predicate.bounded_ty, Type::Reference(_))
        });
        if self.model.modes() == [Mode::Owned] || is_param && !bounds_references {
            let ty = &field.ty;
            let bounds =
                is_param.then(|| quote!(#ty: ::core::iter::IntoIterator)).into_iter().collect();
            return Argument { ty: self.in_mode(item(Mode::Owned), Mode::Shared), bounds };
        }
        item(Mode::Shared).into()
    }
}
