//! An `items` field with its modifiers, written and implied, as a pipeline.

use std::iter::Peekable;
use std::vec;

use proc_macro2::Span;
use syn::{Ident, Type};

use super::Field;
use crate::aggregate::attr::{Function, Mode, Modifier};
use crate::aggregate::spelling::{self, Container, Kind, Pointer};
use crate::common::errors::Errors;

#[derive(Clone)]
pub struct Collection {
    pub field: Field,
    /// The first stage is the `Iterate` of the field itself.
    pub stages: Vec<Stage>,
    /// As written, for a view that adds its own.
    pub modifiers: Vec<(Modifier, Span)>,
}

#[derive(Clone)]
pub enum Stage {
    /// Iterates the field, or for `flatten` each element so far.
    Iterate(Level),
    Keys(Span),
    Values(Span),
    Pairs(Span),
    Reverse(Span),
    Filter(Function),
}

impl Stage {
    /// For `keys`, `values` and `pairs`: the conversion of the run-time crate, and where the key stands.
    pub fn conversion(&self) -> Option<(&'static str, Span)> {
        match *self {
            Self::Keys(span) => Some(("Key", span)),
            Self::Values(span) => Some(("Value", span)),
            Self::Pairs(span) => Some(("Pairs", span)),
            Self::Iterate(_) | Self::Reverse(_) | Self::Filter(_) => None,
        }
    }
}

#[derive(Clone)]
pub struct Level {
    pub span: Span,
    /// How to get from the value at hand to the collection.
    pub access: Vec<Access>,
    /// The collection's type, if the spelling leads to it.
    pub ty: Option<Box<Type>>,
    /// The collection, if it is spelled as one of std's.
    pub container: Option<Box<Container>>,
}

#[derive(Clone)]
pub enum Access {
    Implied(Pointer),
    Deref(Span),
    Replay(Span),
    /// The `replay` that a range implies.
    Range,
}

pub const ONE_SIDE: &str = "one side of this map is chosen already: remove this modifier to keep it, both to get pairs, or put `flatten` between them for a map of maps";

type Modifiers = Peekable<vec::IntoIter<(Modifier, Span)>>;

impl Collection {
    pub fn new(
        field: Field,
        modifiers: Vec<(Modifier, Span)>,
        owner: &Ident,
        errors: &mut Errors,
    ) -> Self {
        let written = modifiers.clone();
        let mut modifiers = modifiers.into_iter().peekable();
        let mut stages = Vec::new();
        let mut next = Some((Some(field.ty.clone()), field.span));
        let mut carried = Vec::new();
        while let Some((ty, span)) = next.take() {
            let (access, adapters) = read_level(&mut modifiers, &mut carried, errors);
            let is_self = |ty| spelling::is_self(spelling::behind_pointers(ty), owner);
            if !stages.is_empty() && ty.as_ref().is_some_and(is_self) {
                errors.at(span, format!("`flatten` cannot go into `{owner}` itself: mark the field `children` to walk a tree"));
            }
            let level = Level::new(ty.as_ref(), access, span);
            let side = adapters.iter().find(|it| matches!(it, Stage::Keys(_) | Stage::Values(_)));
            let element = level.container.as_deref().and_then(|container| {
                let halves = container.key.as_ref().map(|key| [key, &container.element]);
                match (side, halves.or(spelling::halves(&container.element))) {
                    (None, _) if container.key.is_none() => Some(container.element.clone()),
                    (Some(side), Some(halves)) => {
                        Some(halves[usize::from(matches!(side, Stage::Values(_)))].clone())
                    }
                    _ => None,
                }
            });
            stages.push(Stage::Iterate(level));
            stages.extend(adapters);
            next = modifiers.next().map(|(_, span)| (element, span));
        }
        if let Some(Access::Deref(span) | Access::Replay(span)) = carried.first() {
            errors.at(*span, "this modifier applies to a collection, and here are single keys or values: add `flatten` after it, or remove it");
        }
        Self { field, stages, modifiers: written }
    }

    pub fn levels(&self) -> impl Iterator<Item = &Level> {
        self.stages.iter().filter_map(|stage| match stage {
            Stage::Iterate(level) => Some(level),
            _ => None,
        })
    }

    /// The field's own collection, if it is spelled as one of std's.
    pub fn container(&self) -> Option<&Container> {
        self.levels().next()?.container.as_deref()
    }

    /// Whether every level is spelled as one of std's collections.
    pub fn is_spelled(&self) -> bool {
        self.levels().all(|level| level.container.is_some())
    }
}

/// Why the spelling alone rules out a mode, if it does.
pub fn lacks(stages: &[Stage], mode: Mode) -> Option<&'static str> {
    let mut is_borrowed = false;
    for stage in stages {
        let level = match stage {
            Stage::Keys(_) if mode == Mode::Mutable => return Some("keys are never mutable"),
            Stage::Iterate(level) => level,
            _ => continue,
        };
        for access in &level.access {
            match (mode, access) {
                (Mode::Mutable, Access::Replay(_) | Access::Range) => {
                    return Some("an iterator cannot be changed in place");
                }
                (Mode::Mutable, Access::Implied(Pointer::Ref(_) | Pointer::Counted)) => {
                    return Some("it is behind a shared pointer");
                }
                (Mode::Owned, Access::Implied(Pointer::Counted)) if !is_borrowed => {
                    return Some("it is behind a shared pointer");
                }
                (_, Access::Implied(Pointer::Ref(_))) => is_borrowed = true,
                _ => {}
            }
        }
    }
    None
}

/// Reads the modifiers up to the next `flatten`. A `deref` or `replay` after `keys` or `values` is
/// meant for the collection that the `flatten` opens, and waits in `carried`.
fn read_level(
    modifiers: &mut Modifiers,
    carried: &mut Vec<Access>,
    errors: &mut Errors,
) -> (Vec<Access>, Vec<Stage>) {
    let mut access = std::mem::take(carried);
    let mut adapters = Vec::new();
    while let Some((modifier, span)) = modifiers.next_if(|it| !matches!(it.0, Modifier::Flatten)) {
        let has_side = adapters.iter().any(|it| matches!(it, Stage::Keys(_) | Stage::Values(_)));
        let target = if has_side { &mut *carried } else { &mut access };
        match modifier {
            Modifier::Deref => target.push(Access::Deref(span)),
            Modifier::Replay => target.push(Access::Replay(span)),
            Modifier::Keys | Modifier::Values if has_side => errors.at(span, ONE_SIDE),
            Modifier::Keys => adapters.push(Stage::Keys(span)),
            Modifier::Values => adapters.push(Stage::Values(span)),
            Modifier::Pairs => adapters.push(Stage::Pairs(span)),
            Modifier::Reverse => adapters.push(Stage::Reverse(span)),
            Modifier::Filter(function) => adapters.push(Stage::Filter(function)),
            Modifier::Flatten => {}
        }
    }
    (access, adapters)
}

impl Level {
    /// A value that is opened as its spelling implies.
    pub fn implied(ty: Option<&Type>, span: Span) -> Self {
        Self::new(ty, Vec::new(), span)
    }

    fn new(mut ty: Option<&Type>, written: Vec<Access>, span: Span) -> Self {
        let mut written = written.into_iter().peekable();
        let mut access = Vec::new();
        while let Some((pointer, target)) = ty.and_then(spelling::pointer) {
            // Writing the `deref` that is implied does not add a second one.
            written.next_if(|access| matches!(access, Access::Deref(_)));
            access.push(Access::Implied(pointer));
            ty = Some(target);
        }
        let mut container = ty.and_then(spelling::container);
        let kind = container.as_ref().map(|container| container.kind);
        if kind == Some(Kind::Vec) {
            // Its target is a slice with the same elements, which would only lose the owned mode.
            written.next_if(|access| matches!(access, Access::Deref(_)));
        }
        if kind == Some(Kind::Range) {
            written.next_if(|access| matches!(access, Access::Replay(_)));
            access.push(Access::Range);
        }
        if written.peek().is_some() {
            container = None;
        }
        access.extend(written);
        Self { span, access, ty: ty.cloned().map(Box::new), container: container.map(Box::new) }
    }

    pub fn is_boxed_slice(&self) -> bool {
        matches!(self.access[..], [Access::Implied(Pointer::Box)])
            && self.kind() == Some(Kind::Slice)
    }

    pub fn kind(&self) -> Option<Kind> {
        self.container.as_ref().map(|container| container.kind)
    }
}
