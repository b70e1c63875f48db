//! What the spelling of a type says about it.
//!
//! Spelling picks roles and lets the expansion write types out. Whether a mode or a trait exists
//! for any other type is left to the type checker.

use syn::ext::IdentExt;
use syn::{GenericArgument, Ident, Lifetime, PathArguments, PathSegment, Type};

/// The type inside parentheses and the invisible groups of `macro_rules!`.
pub fn bare(mut ty: &Type) -> &Type {
    loop {
        ty = match ty {
            Type::Group(group) => &group.elem,
            Type::Paren(paren) => &paren.elem,
            _ => return ty,
        };
    }
}

pub fn last_segment(ty: &Type) -> Option<&PathSegment> {
    match bare(ty) {
        Type::Path(path) if path.qself.is_none() => path.path.segments.last(),
        _ => None,
    }
}

fn type_args(segment: &PathSegment) -> Vec<&Type> {
    let PathArguments::AngleBracketed(angled) = &segment.arguments else { return Vec::new() };
    let types = angled.args.iter().filter_map(|arg| match arg {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    });
    types.collect()
}

/// The types that stand directly inside `ty`.
pub fn inner_types(ty: &Type) -> Vec<&Type> {
    match bare(ty) {
        Type::Array(array) => vec![&array.elem],
        Type::Reference(reference) => vec![&reference.elem],
        Type::Slice(slice) => vec![&slice.elem],
        Type::Tuple(tuple) => tuple.elems.iter().collect(),
        _ => last_segment(ty).map(type_args).unwrap_or_default(),
    }
}

/// The two types in a pair.
pub fn halves(ty: &Type) -> Option<[&Type; 2]> {
    inner_types(ty).try_into().ok().filter(|_| matches!(bare(ty), Type::Tuple(_)))
}

/// Whether `ty` is `Self`, or the type `name` of this module.
pub fn is_self(ty: &Type, name: &Ident) -> bool {
    let Type::Path(path) = bare(ty) else { return false };
    let mut segments = path.path.segments.iter().skip_while(|segment| segment.ident == "self");
    path.qself.is_none()
        && path.path.leading_colon.is_none()
        && segments
            .next()
            .is_some_and(|first| first.ident == "Self" || first.ident.unraw() == name.unraw())
        && segments.next().is_none()
}

/// The name of a type that may be std's: it stands alone, or its path starts in std.
fn std_name(ty: &Type) -> Option<String> {
    const ROOTS: &[&str] = &[
        "std",
        "alloc",
        "core",
        "borrow",
        "boxed",
        "cell",
        "collections",
        "marker",
        "ops",
        "option",
        "rc",
        "sync",
        "vec",
    ];
    let name = last_segment(ty)?.ident.unraw().to_string();
    let Type::Path(path) = bare(ty) else { return None };
    let segments = &path.path.segments;
    (segments.len() == 1 || ROOTS.iter().any(|root| segments[0].ident == root)).then_some(name)
}

/// The only argument of std's type of one of these names.
pub fn inside<'t>(ty: &'t Type, names: &[&str]) -> Option<&'t Type> {
    std_name(ty).filter(|name| names.contains(&name.as_str()))?;
    let PathArguments::AngleBracketed(angled) = &last_segment(ty)?.arguments else { return None };
    match angled.args.first() {
        Some(GenericArgument::Type(inner)) if angled.args.len() == 1 => Some(inner),
        _ => None,
    }
}

#[derive(Clone)]
pub enum Pointer {
    Ref(Option<Lifetime>),
    Mut(Option<Lifetime>),
    Box,
    /// A `Box<dyn _>`, which nothing can move out of.
    BoxDyn,
    /// An `Rc` or an `Arc`.
    Counted,
    Cow,
}

pub fn pointer(ty: &Type) -> Option<(Pointer, &Type)> {
    if let Type::Reference(reference) = bare(ty) {
        let kind = if reference.mutability.is_some() { Pointer::Mut } else { Pointer::Ref };
        return Some((kind(reference.lifetime.clone()), &reference.elem));
    }
    if let Some(target) = inside(ty, &["Box"]) {
        let is_dyn = matches!(bare(target), Type::TraitObject(_));
        return Some((if is_dyn { Pointer::BoxDyn } else { Pointer::Box }, target));
    }
    if std_name(ty)? == "Cow" {
        return Some((Pointer::Cow, type_args(last_segment(ty)?).first()?));
    }
    inside(ty, &["Rc", "Arc"]).map(|target| (Pointer::Counted, target))
}

pub fn behind_pointers(mut ty: &Type) -> &Type {
    while let Some((_, target)) = pointer(ty) {
        ty = target;
    }
    bare(ty)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Slice,
    Array,
    Vec,
    VecDeque,
    Option,
    Range,
    Map,
    /// Sets, `BinaryHeap` and `LinkedList`.
    Other,
}

impl Kind {
    /// Whether its iterators have every trait in every mode, whatever the elements are.
    pub fn is_sequence(self) -> bool {
        matches!(self, Self::Slice | Self::Array | Self::Vec | Self::VecDeque | Self::Option)
    }
}

#[derive(Clone)]
pub struct Container {
    pub kind: Kind,
    /// The key, for a map.
    pub key: Option<Type>,
    pub element: Type,
}

pub fn container(ty: &Type) -> Option<Container> {
    let of = |kind, element: &Type| Container { kind, key: None, element: element.clone() };
    match bare(ty) {
        Type::Slice(slice) => return Some(of(Kind::Slice, &slice.elem)),
        Type::Array(array) => return Some(of(Kind::Array, &array.elem)),
        _ => {}
    }
    let name = std_name(ty)?;
    let kind = match (name.as_str(), type_args(last_segment(ty)?).as_slice()) {
        ("HashMap", &[key, value] | &[key, value, _]) | ("BTreeMap", &[key, value]) => {
            return Some(Container { key: Some(key.clone()), ..of(Kind::Map, value) });
        }
        ("HashSet", &[element, _]) => return Some(of(Kind::Other, element)),
        ("Vec", _) => Kind::Vec,
        ("VecDeque", _) => Kind::VecDeque,
        ("Option", _) => Kind::Option,
        ("Range" | "RangeInclusive", _) => Kind::Range,
        ("HashSet" | "BTreeSet" | "BinaryHeap" | "LinkedList", _) => Kind::Other,
        _ => return None,
    };
    inside(ty, &[&name]).map(|element| of(kind, element))
}

pub fn is_primitive(ty: &Type) -> bool {
    const NAMES: &[&str] = &[
        "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16",
        "u32", "u64", "u128", "usize",
    ];
    matches!(bare(ty), Type::Path(path) if NAMES.iter().any(|name| path.path.is_ident(name)))
}

/// Whether a type is spelled as a number or as text.
pub fn is_plain(ty: &Type) -> bool {
    is_primitive(ty)
        || matches!(bare(ty), Type::Path(it) if it.path.is_ident("str") || it.path.is_ident("String"))
}

/// Whether a type is spelled as std's type of one of these names.
pub fn is_one_of(ty: &Type, names: &[&str]) -> bool {
    std_name(ty).is_some_and(|name| names.contains(&name.as_str()))
}

pub fn is_hashed(ty: &Type) -> bool {
    is_one_of(ty, &["HashMap", "HashSet"])
}

/// Whether a type is spelled as a collection whose elements std does not lend mutably.
pub fn is_set(ty: &Type) -> bool {
    is_one_of(ty, &["BTreeSet", "HashSet", "BinaryHeap"])
}

pub fn is_unsized(ty: &Type) -> bool {
    match bare(ty) {
        Type::Slice(_) | Type::TraitObject(_) => true,
        Type::Path(path) => path.path.is_ident("str"),
        _ => false,
    }
}

/// The name of std's `RefCell` or lock that `ty` is spelled as. No reference can leave those.
pub fn guard_name(ty: &Type, owner: &Ident) -> Option<&'static str> {
    let name =
        ["RefCell", "Mutex", "RwLock"].into_iter().find(|name| inside(ty, &[name]).is_some());
    name.filter(|_| !is_self(ty, owner))
}

/// What the layers of a link say, as far as they are spelled out.
pub struct LinkSpelling<'t> {
    /// The first type that is no known layer: the node, an alias or a container of the user's.
    pub core: &'t Type,
    pub holds_many: bool,
    pub has_cell: bool,
    /// There is a `&`, an `Rc` or an `Arc`.
    pub is_shared: bool,
    /// There is a `&mut`.
    pub is_borrowed: bool,
}

/// What is inside `ty`, if that is spelled as a layer of std's that a link can pass through.
pub fn layer<'t>(ty: &'t Type, owner: &Ident) -> Option<&'t Type> {
    let inner = inner_types(ty);
    if is_self(ty, owner) {
        None
    } else if let Some(container) = container(ty) {
        inner.get(usize::from(container.key.is_some())).copied()
    } else if let (Type::Tuple(_), [_, second]) = (bare(ty), &inner[..]) {
        Some(second)
    } else {
        pointer(ty)
            .map(|(_, target)| target)
            .or_else(|| inside(ty, &["RefCell", "OnceCell", "OnceLock"]))
    }
}

/// `ty`, and what is inside each of its layers in turn.
pub fn layers<'t>(ty: &'t Type, owner: &Ident) -> impl Iterator<Item = &'t Type> {
    std::iter::successors(Some(ty), |ty| layer(ty, owner))
}

pub fn link<'t>(ty: &'t Type, owner: &Ident) -> LinkSpelling<'t> {
    let mut link = LinkSpelling {
        core: bare(ty),
        holds_many: false,
        has_cell: false,
        is_shared: false,
        is_borrowed: false,
    };
    while let Some(inner) = layer(link.core, owner) {
        let pointer = pointer(link.core).map(|(pointer, _)| pointer);
        link.is_shared |= matches!(pointer, Some(Pointer::Ref(_) | Pointer::Counted));
        link.is_borrowed |= matches!(pointer, Some(Pointer::Mut(_)));
        link.has_cell |= inside(link.core, &["RefCell"]).is_some();
        link.holds_many |= container(link.core).is_some_and(|it| it.kind != Kind::Option);
        link.core = bare(inner);
    }
    link
}
