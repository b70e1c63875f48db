//! `leaf`: the way from a field to its values, through the layers that are spelled as std's.

use syn::{Ident, Type};

use super::Mode;
use super::attr::{Layer, Marks};
use crate::common::spelling::{self, Kind, Pointer};
use crate::common::types::each_lifetime;

/// What is known of a field that is marked `leaf`.
#[derive(Default)]
pub struct LeafField {
    /// The keys of the maps on the way, which `walk` enters as usual.
    pub keys: Vec<Type>,
    /// What `walk_mut` may have to clone on the way.
    pub copied: Vec<Type>,
    /// Whether they are in a set or a heap, where `walk_mut` cannot reach them.
    pub are_in_set: bool,
    /// `leaf(whole)`.
    pub is_whole: bool,
}

/// Adds the spelled layers to those that are written in `marks`. The error is about what is left.
pub fn resolve(
    mut ty: &Type,
    marks: &mut Marks,
    owner: &Ident,
    mode: Mode,
) -> Result<LeafField, String> {
    let mut leaves = LeafField { is_whole: marks.is_whole, ..LeafField::default() };
    for index in 0.. {
        if index == marks.layers.len() && !marks.is_whole {
            marks.layers.extend(spelled_layer(ty, owner, mode));
        }
        let Some(&layer) = marks.layers.get(index) else { break };
        let inner = spelling::inner_types(ty);
        let is_map = spelling::container(ty).is_some_and(|it| it.kind == Kind::Map);
        let has_keys =
            is_map || spelling::last_segment(ty).is_some_and(|it| it.ident == "IndexMap");
        if has_keys && layer == Layer::Items && mode == Mode::Shared {
            leaves.keys.extend(inner.first().copied().cloned());
        }
        leaves.are_in_set |= spelling::is_set(ty) && mode == Mode::Mutable;
        // Behind an alias or in another crate's container, the written layers are all there is.
        let Some(mut next) = spelling::layer(ty, owner) else { return Ok(leaves) };
        if layer == Layer::Values && !is_map {
            let Some([_, second]) = spelling::halves(next) else { return Ok(leaves) };
            next = second;
        }
        leaves.copied.extend((layer == Layer::Copied).then(|| next.clone()));
        ty = next;
    }
    if !marks.is_whole {
        check_shape(ty, owner)?;
    }
    check_lifetimes(ty).map(|()| leaves)
}

fn spelled_layer(ty: &Type, owner: &Ident, mode: Mode) -> Option<Layer> {
    if spelling::is_self(ty, owner) {
        return None;
    }
    let Some((pointer, target)) = spelling::pointer(ty) else {
        return spelling::container(ty).filter(|it| it.kind != Kind::Range).map(|_| Layer::Items);
    };
    // A leaf needs a size, so a pointer to a trait object or a `str` is itself the leaf.
    if spelling::is_unsized(target) && spelling::container(target).is_none() {
        return None;
    }
    let is_shared = matches!(pointer, Pointer::Counted | Pointer::Cow);
    Some(if is_shared && mode == Mode::Mutable { Layer::Copied } else { Layer::Deref })
}

fn check_lifetimes(ty: &Type) -> Result<(), String> {
    let mut borrows = false;
    each_lifetime(&mut ty.clone(), |lifetime| borrows |= lifetime.ident != "static");
    if borrows {
        return Err("a leaf must be `'static`, and this one borrows: mark the field `skip`, or wrap the value in a type of your own that has the derive and `#[traverse(skip)]`".to_owned());
    }
    Ok(())
}

fn check_shape(ty: &Type, owner: &Ident) -> Result<(), String> {
    let with = "a `with` closure can enter each part, as in `parts.enter(name as &LeafOf<_>)`, and for `TraverseMut` a `with_mut` closure with `&mut LeafOf<_>`";
    Err(if spelling::is_self(ty, owner) {
        format!("`leaf` would hide all that is inside this `{owner}`: remove the mark")
    } else if matches!(spelling::bare(ty), Type::Tuple(_)) {
        format!(
            "`leaf` cannot tell which part of a tuple is meant: write `values, leaf` for the second halves of pairs; otherwise {with}"
        )
    } else if spelling::last_segment(ty).is_some_and(|it| it.ident == "Result") {
        format!(
            "`leaf` cannot tell which side of a `Result` is meant: write `items, leaf` for the `Ok` values alone; otherwise {with}"
        )
    } else {
        return Ok(());
    })
}
