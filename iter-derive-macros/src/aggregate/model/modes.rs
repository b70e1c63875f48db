//! Which modes a type has, and what the owned one asks of its fields.

use std::collections::HashSet;

use syn::{Lifetime, Type, TypeParamBound};

use super::stages::lacks;
use super::{Field, Model};
use crate::aggregate::attr::{Mode, Setting, View, lifetimes_of};
use crate::aggregate::spelling;
use crate::common::types::{bounds_of, each_lifetime};

impl Model {
    /// The modes to generate. The first must exist.
    pub fn modes(&self) -> Vec<Mode> {
        match &self.settings.modes {
            Some(modes) => modes.iter().map(|(mode, _)| *mode).collect(),
            None if self.has(Setting::Cloned) => vec![Mode::Shared],
            None => Mode::ALL.to_vec(),
        }
    }

    /// Those of them that the keys of a view allow.
    pub fn modes_of(&self, view: &View) -> Vec<Mode> {
        let modes = self.modes();
        Mode::ALL.into_iter().filter(|mode| modes.contains(mode) && view.has_mode(*mode)).collect()
    }

    /// A field whose spelling rules out a mode, and why.
    pub fn lacks(&self, mode: Mode) -> Option<(&Field, &'static str)> {
        let in_items =
            self.collections().find_map(|it| Some((&it.field, lacks(&it.stages, mode)?)));
        let links = self.links().chain(self.roots());
        let in_links = links.filter(|_| !self.has(Setting::Cloned)).find_map(|field| {
            let link = spelling::link(&field.ty, &self.cx.ident);
            let is_absent =
                mode != Mode::Shared && link.is_shared || mode == Mode::Owned && link.is_borrowed;
            is_absent.then_some((field, "it does not own its nodes alone"))
        });
        let in_size = self
            .last_field()
            .filter(|field| mode == Mode::Owned && spelling::is_unsized(&field.ty))
            .map(|field| (field, "it is unsized"));
        in_items.or(in_links).or(in_size)
    }

    /// The lifetimes of a view's iterator: its borrow of the type or of its arguments, and those that they name.
    pub fn lifetimes<'m>(&'m self, view: &'m View, mode: Mode) -> Vec<&'m Lifetime> {
        let mut borrows = false;
        for arg in &view.args {
            each_lifetime(&mut arg.ty.clone(), |lifetime| borrows |= lifetime.ident == "_");
        }
        let borrow = if borrows { Mode::Shared } else { mode }.lifetime(&self.cx);
        [borrow, lifetimes_of(&view.args)].concat()
    }

    /// Whether the owned mode empties a field instead of moving it, which `Drop` would forbid.
    pub fn takes(&self, ty: &Type) -> bool {
        if self.has(Setting::Take) {
            !spelling::is_copy(ty)
        } else {
            self.may_have_drop && spelling::is_always_taken(ty)
        }
    }

    /// Whether a field is whole, or has a default value, after the owned mode has had it.
    pub fn stays(&self, field: &Field) -> bool {
        self.takes(&field.ty) || spelling::is_copy(&field.ty)
    }

    /// Whether the owned mode only copies the `Rc`s out of the `root` fields, and keeps the value.
    pub fn is_kept_by_owned_mode(&self) -> bool {
        self.has(Setting::Cloned)
            && !self.has(Setting::Take)
            && self.used().all(|it| self.is_root(it) || self.stays(it))
    }

    /// Whether the owned mode leaves a field where it is.
    pub fn only_reads(&self, field: &Field) -> bool {
        self.is_kept_by_owned_mode() && self.is_root(field)
    }

    fn is_root(&self, field: &Field) -> bool {
        self.roots().any(|root| std::ptr::eq(root, field))
    }

    /// The fields that the owned mode moves out or empties.
    pub fn moved(&self) -> impl Iterator<Item = &Field> {
        self.used().filter(|field| !self.only_reads(field))
    }

    /// The fields that no iterator takes.
    pub fn unused(&self) -> impl Iterator<Item = &Field> {
        self.variants.iter().flat_map(|variant| {
            let used: HashSet<_> = variant.iterated().chain(&self.with).map(Field::name).collect();
            variant.fields.iter().filter(move |field| !used.contains(&field.name()))
        })
    }

    /// Those of them whose drop may run code of the user's.
    pub fn left_behind(&self) -> impl Iterator<Item = &Field> {
        self.unused().filter(|it| !spelling::is_copy(&it.ty) && !spelling::is_plain(&it.ty))
    }

    /// A node that has to move some field out cannot, and moving the others too saves a call to drop each emptied one.
    pub(super) fn can_have_drop_without_take(&self) -> bool {
        let stays = |ty| spelling::is_always_taken(ty) || spelling::is_copy(ty);
        !self.is_node() || self.iterated().all(|field| stays(&field.ty))
    }

    fn last_field(&self) -> Option<&Field> {
        self.variants.first().and_then(|variant| variant.fields.last())
    }

    /// The last field, if a `?Sized` parameter may make it unsized.
    pub fn maybe_unsized(&self) -> Option<&Field> {
        let generics = &self.cx.generics;
        let mut bounds = generics.type_params().flat_map(|it| bounds_of(&it.ident, generics));
        let is_relaxed =
            bounds.any(|bound| matches!(bound, TypeParamBound::Trait(it) if it.maybe.is_some()));
        self.last_field().filter(|_| is_relaxed)
    }
}
