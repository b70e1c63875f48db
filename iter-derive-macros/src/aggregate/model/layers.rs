//! The outer layers of a link that `flatten`, `values` and `deref` open.

use proc_macro2::Span;
use syn::Type;

use crate::aggregate::attr::Modifier;
use crate::aggregate::spelling;

#[derive(Clone, Copy, PartialEq)]
pub enum Layer {
    Elements,
    Values,
    Deref,
}

/// As for items, `deref` is implied where the field starts with a pointer that is spelled out.
pub fn read(mut ty: &Type, modifiers: &[(Modifier, Span)]) -> Vec<(Layer, Span)> {
    let layers = modifiers.iter().filter_map(|(modifier, span)| match modifier {
        Modifier::Flatten => Some((Layer::Elements, *span)),
        Modifier::Values => Some((Layer::Values, *span)),
        Modifier::Deref => Some((Layer::Deref, *span)),
        _ => None,
    });
    let mut written = layers.peekable();
    let mut layers = Vec::new();
    while let (Some((_, target)), Some(&(_, span))) = (spelling::pointer(ty), written.peek()) {
        written.next_if(|(layer, _)| *layer == Layer::Deref);
        layers.push((Layer::Deref, span));
        ty = target;
    }
    layers.extend(written);
    layers
}
