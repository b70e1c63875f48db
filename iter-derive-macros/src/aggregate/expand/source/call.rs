//! The values through which the engines call the user's closures.

use std::ptr;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Ident, Lifetime};

use super::item::{Held, Item};
use super::{Source, with};
use crate::aggregate::attr::{Arg, Function, Mode, Setting, View, ViewKey};
use crate::aggregate::model::stages::Collection;
use crate::aggregate::model::{Field, Model, Part};
use crate::aggregate::names;
use crate::aggregate::types::{bounds_references, with_lifetime};
use crate::common::context::Context;
use crate::common::keys::Key;
use crate::common::tokens::generated;

pub struct Closure<'m> {
    pub kind: ViewKey,
    /// The empty type that tells it from the type's other closures.
    pub tag: Ident,
    pub function: &'m Function,
    /// The `args` that it mentions.
    pub args: Vec<&'m Arg>,
    /// The fields of `with` that it mentions.
    pub with: Vec<&'m Field>,
    /// Its view, unless it stands on a field.
    home: Option<(&'m Model, &'m View)>,
    pub is_loose: bool,
}

/// Whether a closure that gets `item` needs the run-time crate's `Loose`: the type is generic, and
/// only the compiler knows what its references are to.
fn is_loose(model: &Model, item: &Item) -> bool {
    let cx = &model.cx;
    !cx.generics.params.is_empty()
        && item.element.is_none()
        && matches!(item.held, Held::Ref(_))
        && !bounds_references(&cx.generics)
}

impl<'m> Closure<'m> {
    pub fn of_view(model: &'m Model, view: &'m View, kind: ViewKey) -> Option<Self> {
        let function = view.function(kind)?;
        let args = view.args.iter().filter(|arg| function.uses(&arg.name));
        let tag = names::hidden(
            &model.cx.ident,
            &format!("{}_{}", names::camel(view.name.as_ref()), names::upper_camel(kind.word())),
        );
        let is_loose = if kind.projects() || kind.gives_ids() || function.takes_id() {
            false
        } else if kind == ViewKey::Prune || view.has(ViewKey::Nodes) && !model.has(Setting::Cloned)
        {
            let has_layers = model.roots().next().is_some_and(|root| !root.layers.is_empty());
            has_layers && !model.is_node() && is_loose(model, &Item::unknown(Held::Ref(None)))
        } else {
            !view.follows_ids() && is_loose(model, &Item::of_view(model, view, Mode::Shared))
        };
        let with = model
            .with
            .iter()
            .filter(|field| !ViewKey::ENDS.contains(&kind) && with::is_used_by(field, function))
            .collect();
        let args = args.collect();
        let home = Some((model, view));
        Some(Self { kind, tag, function, args, with, home, is_loose })
    }

    pub fn of_field(
        model: &Model,
        collection: &Collection,
        stage: usize,
        function: &'m Function,
    ) -> Self {
        let is_it = |part: &Part| ptr::eq(part.field(), &collection.field);
        let variant = model.variants.iter().take_while(|it| !it.parts.iter().any(is_it)).count();
        let field = collection.field.name();
        let tag = names::hidden(&model.cx.ident, &format!("Field{variant}_{field}_Filter{stage}"));
        let item = Item::of_stages(&model.cx, &collection.stages[..stage], Mode::Shared);
        let kind = ViewKey::Filter;
        let is_loose = is_loose(model, &item);
        Self { kind, tag, function, args: Vec::new(), with: Vec::new(), home: None, is_loose }
    }

    /// Whether its argument is a reference for any lifetime, so that its impl names none.
    pub fn is_for_any_borrow(&self) -> bool {
        self.kind.gives_ids()
    }

    /// Whether it gets a clone of an argument. The last closure that needs one gets the argument itself.
    fn gets_clone(&self, arg: &Arg) -> bool {
        let Some((model, view)) = self.home else { return false };
        let later = ViewKey::CLOSURES.iter().skip_while(|other| **other != self.kind).skip(1);
        later.filter_map(|other| view.function(*other)).any(|it| it.uses(&arg.name))
            || self.kind == ViewKey::Prune && model.has_several_walks()
    }

    /// The type of all that it keeps: its `args`, and after them the `holders` of its fields.
    pub fn args_type(
        &self,
        cx: &Context,
        lifetime: &Lifetime,
        holders: &[TokenStream],
    ) -> TokenStream {
        let types = self.args.iter().map(|arg| with_lifetime(&arg.ty, lifetime));
        let args = if self.args.is_empty() {
            quote!(())
        } else {
            let option = cx.name("Option");
            quote!(#option<(#(#types,)*)>)
        };
        if holders.is_empty() { args } else { quote!((#args, #(#holders),*)) }
    }

    /// `how` turns an item into the closure's argument, if it gets items.
    pub fn call(&self, cx: &Context, how: Option<&TokenStream>, mode: Mode) -> Source {
        let call = cx.name("Call");
        let owner = &cx.owner;
        let tag = &self.tag;
        let values = self.args.iter().map(|arg @ Arg { name, .. }| match self.gets_clone(arg) {
            true => quote_spanned!(generated(name.span())=> ::core::clone::Clone::clone(&#name)),
            false => quote!(#name),
        });
        let args = if self.args.is_empty() {
            quote!(())
        } else {
            let some = cx.name("Some");
            quote!(#some((#(#values,)*)))
        };
        let holders = self.home.iter().flat_map(|(model, view)| {
            self.with.iter().map(move |field| with::holder(model, view, field, mode))
        });
        let (types, holders): (Vec<_>, Vec<_>) = holders.map(|it| (it.ty, it.expr)).unzip();
        let args = if holders.is_empty() { args } else { quote!((#args, #(#holders),*)) };
        let is_left_out = how.is_none() && self.args.is_empty() && types.is_empty();
        let args_type = (!is_left_out).then(|| self.args_type(cx, &cx.borrow, &types));
        let more = args_type.iter().chain(how);
        let call =
            Source { ty: quote!(#call<#owner, #tag #(, #more)*>), expr: quote!(#call::new(#args)) };
        // The items of the shared mode are the arguments already, for the one lifetime of the borrow.
        let is_loose = self.is_loose && (mode != Mode::Shared || self.kind == ViewKey::Prune);
        if is_loose { call.within(cx, "Loose") } else { call }
    }
}

/// How a mode's items become the argument of a closure.
pub fn to_argument(cx: &Context, mode: Mode, held: &Held) -> TokenStream {
    match (mode, held) {
        (Mode::Shared, _) => {
            let as_is = cx.name("AsIs");
            let borrow = mode.of(cx, &cx.owner);
            quote!(#as_is<#borrow>)
        }
        (_, Held::Value) => cx.name("Borrowed"),
        _ => cx.name("Reborrowed"),
    }
}
