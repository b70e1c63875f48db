//! The type of an item, where the spelling of the fields tells it.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Lifetime, Type, parse_quote};

use crate::aggregate::attr::{Mode, Modifier, Setting, View, ViewKey};
use crate::aggregate::model::stages::{Access, Level, Stage};
use crate::aggregate::model::{Model, Part};
use crate::aggregate::spelling::{Container, Pointer, halves, is_primitive};
use crate::aggregate::types::{is_surely_public, with_lifetime};
use crate::common::context::Context;

/// How an item holds its element.
#[derive(Clone)]
pub enum Held {
    Ref(Option<Lifetime>),
    Mut(Option<Lifetime>),
    Value,
}

#[derive(Clone)]
pub struct Item {
    pub held: Held,
    pub key: Option<Type>,
    pub element: Option<Type>,
}

impl Held {
    pub fn new(cx: &Context, mode: Mode) -> Self {
        match mode {
            Mode::Shared => Self::Ref(Some(cx.borrow.clone())),
            Mode::Mutable => Self::Mut(Some(cx.borrow.clone())),
            Mode::Owned => Self::Value,
        }
    }

    pub fn after(self, access: &Access) -> Self {
        match (self, access) {
            (_, Access::Replay(_) | Access::Range) => Self::Value,
            (Self::Value, Access::Implied(Pointer::Ref(lifetime))) => Self::Ref(lifetime.clone()),
            (Self::Value, Access::Implied(Pointer::Mut(lifetime))) => Self::Mut(lifetime.clone()),
            (held, _) => held,
        }
    }

    pub fn shared(&self) -> Self {
        match self {
            Self::Mut(lifetime) => Self::Ref(lifetime.clone()),
            other => other.clone(),
        }
    }

    pub fn of(&self, ty: &Type, shows_lifetime: bool) -> TokenStream {
        let (Self::Ref(lifetime) | Self::Mut(lifetime)) = self else { return quote!(#ty) };
        let lifetime = lifetime.as_ref().filter(|_| shows_lifetime);
        if matches!(self, Self::Mut(_)) {
            quote!(&#lifetime mut #ty)
        } else {
            quote!(&#lifetime #ty)
        }
    }
}

impl Item {
    pub fn unknown(held: Held) -> Self {
        Self { held, key: None, element: None }
    }

    pub fn of_stages(cx: &Context, stages: &[Stage], mode: Mode) -> Self {
        stages.iter().fold(Self::unknown(Held::new(cx, mode)), Self::after)
    }

    pub fn after(self, stage: &Stage) -> Self {
        match stage {
            Stage::Iterate(level) => Self {
                held: level.access.iter().fold(self.held, Held::after),
                key: level.container.as_ref().and_then(|container| container.key.clone()),
                element: level.container.as_ref().map(|container| container.element.clone()),
            },
            Stage::Keys(_) => {
                Self { held: self.held.shared(), key: None, element: self.into_entry().key }
            }
            Stage::Values(_) => Self { key: None, ..self.into_entry() },
            Stage::Pairs(_) => self.into_entry(),
            Stage::Reverse(_) | Stage::Filter(_) => self,
        }
    }

    /// A map's entry as it is, or a pair as one.
    fn into_entry(self) -> Self {
        if self.key.is_some() {
            return self;
        }
        let halves = self.element.as_ref().and_then(halves);
        Self {
            key: halves.map(|it| it[0].clone()),
            element: halves.map(|it| it[1].clone()),
            ..self
        }
    }

    pub fn of_part(model: &Model, part: &Part, mode: Mode) -> Self {
        let cx = &model.cx;
        let item = match part {
            Part::Item { field, key } => Self {
                held: Held::new(cx, mode),
                key: key.as_ref().map(|key| key.ty.clone()),
                element: Some(field.ty.clone()),
            },
            Part::Items(collection) => Self::of_stages(cx, &collection.stages, mode),
            Part::Root(_) => Self::unknown(Held::new(cx, mode)),
        };
        let is_cloned = model.has(Setting::Cloned) && (model.is_node() || part.is_root());
        if is_cloned { Self { held: Held::Value, ..item } } else { item }
    }

    /// What a view yields, apart from its depth and a graph's id.
    pub fn yielded(model: &Model, view: &View, mode: Mode) -> Self {
        let item = Self::of_view(model, view, mode);
        let Some(yields) = &view.yields else { return item };
        let held = if view.select.is_some() { item.held } else { Held::Value };
        Self { held, key: None, element: Some(with_lifetime(yields, &model.cx.borrow)) }
    }

    /// The same before its projection.
    pub fn of_view(model: &Model, view: &View, mode: Mode) -> Self {
        Self::late_steps(model, view, mode).1
    }

    /// The steps that its collections have not taken, as stages with what each is given, and the item
    /// after them. One that takes a graph's id or node is not among them.
    pub fn late_steps(model: &Model, view: &View, mode: Mode) -> (Vec<(Held, Stage)>, Self) {
        let mut stages = Vec::new();
        let mut item = Self::before_steps(model, view, mode);
        for &(ref step, span) in model.late_steps.iter().skip(view.takes_side().into()) {
            let element = item.element.as_ref().filter(|_| item.key.is_none());
            let stage = match step {
                Modifier::Keys => Stage::Keys(span),
                Modifier::Values => Stage::Values(span),
                _ => Stage::Iterate(Level::implied(element, span)),
            };
            stages.push((item.held.clone(), stage.clone()));
            item = item.after(&stage);
        }
        (stages, item)
    }

    fn before_steps(model: &Model, view: &View, mode: Mode) -> Self {
        let unknown = Self::unknown(Held::new(&model.cx, mode));
        if view.follows_ids() {
            if view.takes_ids() {
                return Self { held: Held::Value, key: None, element: spelled_id(model, view) };
            }
            let element = std_arena(model, view).map(|it| it.element.clone());
            return Self { held: held_arena(model, mode), key: None, element };
        }
        if view.has(ViewKey::Nodes) && model.has(Setting::Cloned) {
            return Self::unknown(Held::Value);
        } else if view.has(ViewKey::Nodes) {
            let owner = &model.cx.owner;
            return Self { element: model.is_node().then(|| parse_quote!(#owner)), ..unknown };
        }
        representative_part(model).map_or(unknown, |part| Self::of_part(model, part, mode))
    }

    /// An element as a collection stores it.
    pub fn stored_in(container: &Container) -> Self {
        let Container { key, element, .. } = container.clone();
        Self { held: Held::Value, key, element: Some(element) }
    }

    fn write(&self, shows_lifetime: bool) -> Option<TokenStream> {
        let element = self.held.of(self.element.as_ref()?, shows_lifetime);
        let key = self.key.as_ref().map(|key| self.held.shared().of(key, shows_lifetime));
        Some(key.map_or_else(|| element.clone(), |key| quote!((#key, #element))))
    }

    pub fn ty(&self) -> Option<TokenStream> {
        self.write(true)
    }

    /// The type without the borrow's lifetime, for docs and closure bounds.
    pub fn short_ty(&self) -> Option<TokenStream> {
        self.write(false)
    }

    pub fn is_surely_public(&self, cx: &Context) -> bool {
        self.key.iter().chain(&self.element).all(|ty| is_surely_public(ty, &cx.generics))
    }
}

/// The part that speaks for all, since they agree: the first whose item type is spelled.
pub fn representative_part(model: &Model) -> Option<&Part> {
    let is_spelled = |part: &&Part| Item::of_part(model, part, Mode::Shared).element.is_some();
    model.parts().find(is_spelled).or_else(|| model.parts().next())
}

/// How a view that follows ids holds its collection. Behind a `&`, the owned mode has that reference.
pub fn held_arena(model: &Model, mode: Mode) -> Held {
    let access =
        model.collections().flat_map(|it| it.levels().take(1)).flat_map(|level| &level.access);
    access.fold(Held::new(&model.cx, mode), Held::after)
}

/// Whether a view follows ids to nodes that it hands out by `&mut` or by value, after a walk ahead.
pub fn lends_nodes(model: &Model, view: &View, mode: Mode) -> bool {
    view.follows_ids() && !matches!(held_arena(model, mode), Held::Ref(_))
}

/// The collection of a view that follows ids, if the spelling says that it is std's and takes them.
pub fn std_arena<'m>(model: &'m Model, view: &View) -> Option<&'m Container> {
    let is_key = view.has(ViewKey::Index) || view.id.as_ref().is_none_or(is_primitive);
    model.only_collection()?.container().filter(|it| is_key || it.key.is_some())
}

/// The type of a view's ids, unless only the compiler knows it.
pub fn spelled_id(model: &Model, view: &View) -> Option<Type> {
    let of_container = || {
        Some(
            model
                .only_collection()?
                .container()?
                .key
                .clone()
                .unwrap_or_else(|| parse_quote!(usize)),
        )
    };
    view.id.clone().or_else(of_container)
}
