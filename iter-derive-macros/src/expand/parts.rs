//! The source of each field that yields items.

use proc_macro2::TokenStream;
use quote::quote;

use super::closures::Closure;
use super::context::Context;
use super::item::{Held, Item};
use super::source::Source;
use crate::attr::value::Mode;
use crate::attr::view::View;
use crate::model::stages::{Access, Collection, Level, Stage};
use crate::model::{Field, Part};
use crate::spelling::{Kind, Pointer};
use crate::types::has_type_param;

/// What a source is built for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Sequence,
    Parallel,
    /// Only its item type is wanted, so stages that keep the type are left out.
    ItemType,
}

impl Context<'_> {
    /// The source of a part, with a `root` walked as `view` says.
    pub fn part(&self, part: &Part, view: &View, mode: Mode, purpose: Purpose) -> Source {
        match part {
            Part::Item { field, key } => self.single(field, key.as_deref(), mode),
            Part::Items(collection) => {
                self.stages(collection, collection.stages.len(), mode, purpose)
            }
            Part::Root(field) => self.walk(self.roots(self.handle(field, mode), mode), view, mode),
        }
    }

    /// The nodes behind a link.
    pub fn follow(&self, link: Source, mode: Mode) -> Source {
        self.wrap("Follow", [link, Source::unit(self.marker(mode))])
    }

    /// The nodes behind a `root` field, as the start of a walk.
    pub fn roots(&self, link: Source, mode: Mode) -> Source {
        let links = self.follow(link, mode);
        if self.model.has("cloned") { self.wrap("CellRoots", [links]) } else { links }
    }

    fn single(&self, field: &Field, key: Option<&Field>, mode: Mode) -> Source {
        let Source { mut ty, mut expr } = self.handle(field, mode);
        if let Some(key) = key {
            let key_ty =
                self.in_mode(&key.ty, if mode == Mode::Mutable { Mode::Shared } else { mode });
            let key_expr = if mode == Mode::Mutable {
                let place = self.place(key);
                quote!(&#place)
            } else {
                self.handle(key, mode).expr
            };
            (ty, expr) = (quote!((#key_ty, #ty)), quote!((#key_expr, #expr)));
        }
        Source {
            ty: quote!(::core::option::Option<#ty>),
            expr: quote!(::core::option::Option::Some(#expr)),
        }
    }

    /// The source of the first `count` stages of a collection.
    pub fn stages(
        &self,
        collection: &Collection,
        count: usize,
        mode: Mode,
        purpose: Purpose,
    ) -> Source {
        let mut source = self.handle(&collection.field, mode);
        for (index, stage) in collection.stages[..count].iter().enumerate() {
            let item = || Item::of_stages(self, &collection.stages[..index], mode);
            source = match stage {
                Stage::Open(level) if index == 0 => {
                    self.open_field(&collection.field, level, source, mode)
                }
                Stage::Open(level) => {
                    if let Some(steps) = self.steps(level, item().held) {
                        source = self.wrap("Map", [source, steps]);
                    }
                    let is_parallel = purpose == Purpose::Parallel && level.container.is_some();
                    self.wrap(if is_parallel { "FlattenBoth" } else { "Flatten" }, [source])
                }
                Stage::Keys(_) => self.wrap("Map", [source, self.unit("Key")]),
                Stage::Values(_) => self.wrap("Map", [source, self.unit("Value")]),
                Stage::Reverse(_) | Stage::Filter(_) if purpose == Purpose::ItemType => source,
                Stage::Reverse(_) => self.wrap("Reverse", [source]),
                Stage::Filter(function) => {
                    let closure = Closure::of_field(self, collection, index, function);
                    self.wrap(
                        "Filter",
                        [source, closure.call(self, self.lending(mode, &item().held))],
                    )
                }
            };
        }
        source
    }

    fn open_field(&self, field: &Field, level: &Level, handle: Source, mode: Mode) -> Source {
        if let Some(element) = slice_element(level, mode) {
            let (place, is_mut) = (self.place(field), (mode == Mode::Mutable).then(|| quote!(mut)));
            return Source {
                ty: self.in_mode(quote!([#element]), mode),
                expr: quote!(&#is_mut #place[..]),
            };
        }
        match self.steps(level, Held::new(self, mode)) {
            Some(steps) => self.wrap("Through", [handle, steps]),
            // A bound on the bare type could clash with one that the user wrote for it.
            None if level.container.is_none()
                && has_type_param(&field.ty, &self.model.generics) =>
            {
                self.wrap("Through", [handle, Source::unit(quote!(()))])
            }
            None => handle,
        }
    }

    /// The steps from a value to the collection that it leads to.
    fn steps(&self, level: &Level, mut held: Held) -> Option<Source> {
        let steps = level.access.iter().filter_map(|access| {
            let step = self.step(access, &held);
            held = held.clone().after(access);
            step
        });
        steps.reduce(|first, second| {
            let (Source { ty: a, expr: x }, Source { ty: b, expr: y }) = (first, second);
            Source { ty: quote!((#a, #b)), expr: quote!((#x, #y)) }
        })
    }

    pub fn step(&self, access: &Access, held: &Held) -> Option<Source> {
        let pointee = |mode| self.wrap("Pointee", [self.unit(mode)]);
        Some(match (held, access) {
            (Held::Value, Access::Replay(_) | Access::Implied(Pointer::BoxDyn)) => return None,
            (_, Access::Replay(_)) => self.unit("Replay"),
            (Held::Value, _) => self.unit("Unwrap"),
            (Held::Ref(_), _) => pointee("Shared"),
            (Held::Mut(_), Access::Implied(Pointer::Cow)) => self.unit("ToMut"),
            (Held::Mut(_), _) => pointee("Mutable"),
        })
    }

    /// How a mode's items become the argument of a closure.
    pub fn lending(&self, mode: Mode, held: &Held) -> TokenStream {
        match (mode, held) {
            (Mode::Shared, _) => {
                let (path, borrow) = (self.path("AsIs"), self.in_mode(&self.owner, mode));
                quote!(#path<#borrow>)
            }
            (_, Held::Value) => self.path("Borrowed"),
            _ => self.path("Reborrowed"),
        }
    }
}

/// The element type, if a borrowing mode can treat this level as a slice.
pub fn slice_element(level: &Level, mode: Mode) -> Option<&syn::Type> {
    let container = level.container.as_ref()?;
    let clones = mode == Mode::Mutable
        && level.access.iter().any(|access| matches!(access, Access::Implied(Pointer::Cow)));
    let is_slice = matches!(container.kind, Kind::Slice | Kind::Array | Kind::Vec);
    (is_slice && mode != Mode::Owned && !clones).then_some(&container.element)
}
