//! What the spelling of a field says about its role and its modes, with the questions that all derives share.

use syn::{Ident, Type, TypeParamBound};

pub use crate::common::spelling::*;

/// Whether a type is spelled as a standard collection, an array or a slice, behind any pointers.
pub fn is_collection(ty: &Type) -> bool {
    const NAMES: &[&str] = &[
        "Vec",
        "VecDeque",
        "LinkedList",
        "HashMap",
        "BTreeMap",
        "HashSet",
        "BTreeSet",
        "BinaryHeap",
    ];
    let ty = behind_pointers(ty);
    matches!(ty, Type::Slice(_) | Type::Array(_)) || is_one_of(ty, NAMES)
}

/// Whether a type is spelled `Option<Box<_>>`, or the same with `Rc` or `Arc`.
pub fn is_root(ty: &Type) -> bool {
    inside(ty, &["Option"]).and_then(|inner| inside(inner, &["Box", "Rc", "Arc"])).is_some()
}

/// The same, unless it is spelled to hold numbers or text.
pub fn may_lead_to_nodes(ty: &Type, owner: &Ident) -> bool {
    is_root(ty) && !is_plain(link(ty, owner).core)
}

/// Whether the owned mode empties a field of this type with `mem::take`, even without the key `take`.
pub fn is_always_taken(ty: &Type) -> bool {
    inside(ty, &["Option", "Vec", "VecDeque"]).is_some()
}

/// Whether a type is spelled as one that is `Copy`.
pub fn is_copy(ty: &Type) -> bool {
    match bare(ty) {
        Type::Reference(reference) => reference.mutability.is_none(),
        Type::Array(array) => is_copy(&array.elem),
        Type::Tuple(tuple) => tuple.elems.iter().all(is_copy),
        _ => is_primitive(ty),
    }
}

pub fn is_never_copy(ty: &Type) -> bool {
    is_one_of(ty, &["String", "Box", "Rc", "Arc", "Vec"])
}

/// The type by which a `BTreeMap`, a `BTreeSet` or a `BinaryHeap` is sorted.
pub fn ordered_by(ty: &Type) -> Option<&Type> {
    inner_types(ty)
        .first()
        .copied()
        .filter(|_| is_one_of(ty, &["BTreeMap", "BTreeSet", "BinaryHeap"]))
}

/// Whether a type is a `PhantomData` or a `Weak`, perhaps optional or in a cell.
pub fn is_inert(ty: &Type) -> bool {
    const CELLS: &[&str] =
        &["Option", "Cell", "RefCell", "OnceCell", "OnceLock", "Mutex", "RwLock"];
    match inside(ty, CELLS) {
        Some(inner) => is_inert(inner),
        None => {
            last_segment(ty).is_some_and(|last| last.ident == "Weak" || last.ident == "PhantomData")
        }
    }
}

pub fn is_bound_named(bound: &TypeParamBound, name: &str) -> bool {
    let TypeParamBound::Trait(bound) = bound else { return false };
    bound.path.segments.last().is_some_and(|last| last.ident == name)
}
