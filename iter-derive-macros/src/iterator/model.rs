//! The checked model of an iterator type: for each variant, its field and what happens to the items.

use proc_macro2::Span;
use quote::quote;
use syn::{Data, DeriveInput, Fields, Ident, Member, Type};

use super::adapters;
use super::attr::{self, Mapping, Role, Settings, TypeKey};
use crate::common::context::Context;
use crate::common::errors::{Errors, list};
use crate::common::forward::Passing;
use crate::common::function::Function;
use crate::common::keys::Place;
use crate::common::spelling::{bare, is_one_of, is_primitive, last_segment};
use crate::common::suggest::no_such_field;
use crate::common::tokens::{copy, first_span, name_of, with_members};
use crate::common::traits::Trait;
use crate::common::types::{each_lifetime, holds_self, may_be_unsized, prepare_for_copying};

pub struct Model {
    pub cx: Context,
    pub yields: Option<Type>,
    pub reverse: Option<Span>,
    /// The traits that `without` names.
    pub without: Vec<Trait>,
    pub is_in_place: bool,
    pub holds_itself: bool,
    /// Whether its last field may be unsized, so that no method can take it by value.
    pub may_be_unsized: bool,
    /// A struct is one variant without a name. Those that yield nothing are left out.
    pub variants: Vec<Variant>,
    pub has_empty_variants: bool,
}

pub struct Variant {
    pub ident: Option<Ident>,
    /// Its place among the variants of the model.
    pub index: usize,
    pub field_count: usize,
    pub field: Field,
    pub len: Option<Field>,
    /// The fields in `with`, each with the name by which the closures use it.
    pub with: Vec<(Ident, Field, Passing)>,
    pub filter: Option<Function>,
    pub map: Option<Mapping>,
}

#[derive(Clone)]
pub struct Field {
    pub member: Member,
    pub ty: Type,
    /// Where errors about the field point: its name, or its type if it has none.
    pub span: Span,
}

impl Model {
    /// The model is fit for generation only if no error was added.
    pub fn new(mut input: DeriveInput, errors: &mut Errors) -> Self {
        let mut settings = attr::settings(&input.attrs, Place::Type, errors);
        let Settings { yields, predicates, .. } = &mut settings;
        prepare_for_copying(
            &mut input,
            yields.iter_mut().collect(),
            predicates.iter_mut().collect(),
        );
        let owner = &input.ident;
        let mut all = Vec::new();
        match &input.data {
            Data::Struct(data) => all.push((None, &data.fields, Settings::default())),
            Data::Enum(data) => all.extend(data.variants.iter().map(|variant| {
                (
                    Some(&variant.ident),
                    &variant.fields,
                    attr::settings(&variant.attrs, Place::Variant, errors),
                )
            })),
            Data::Union(data) => errors.at(
                data.union_token.span,
                "a union does not say which field it holds: use an enum",
            ),
        }
        let mut variants = Vec::new();
        for (ident, fields, own) in all.iter().filter(|(.., own)| !own.is_skipped) {
            match variant(owner, *ident, fields, [own, &settings], variants.len(), errors) {
                Some(variant) => variants.push(variant),
                None if own.keys.has(TypeKey::With) => {}
                None => {
                    if let Some(key) = own.keys.among(TypeKey::CLOSURES).next() {
                        errors.at(key.span, format!("this variant has no field to iterate, so its `{key}` would never run: if the `with` of the type takes that field, give the variant its own `with(...)`, which may be empty; otherwise remove `{key}`"));
                    }
                }
            }
        }
        let last_field = all.first().filter(|it| it.0.is_none()).and_then(|it| it.1.iter().last());

        let holding =
            variants.iter().map(|it| &it.field).find(|field| holds_self(&field.ty, owner));
        let keys = all.iter().map(|(.., own)| own).chain([&settings]);
        let map = keys.flat_map(|it| it.keys.among(&[TypeKey::Map, TypeKey::FilterMap])).next();
        if settings.keys.has(TypeKey::Yields) {
            let mut is_elided = false;
            settings
                .yields
                .iter()
                .for_each(|ty| each_lifetime(&mut ty.clone(), |it| is_elided |= it.ident == "_"));
            if let Some(ty) = settings.yields.as_ref().filter(|_| is_elided) {
                errors.push(syn::Error::new_spanned(copy(ty), "an item cannot borrow from its iterator: name a lifetime of the type, as in `&'a T`"));
            }
        } else if let Some(key) = map {
            errors.at(
                key.span,
                format!("`{key}` needs `yields = ...` on the type, with the type of the items"),
            );
        } else if let Some(field) = holding {
            errors.at(field.span, format!("`{owner}` holds itself, so the compiler cannot work out its items: put `#[iterate(yields = ...)]` on the type"));
        } else if variants.is_empty() && errors.is_empty() {
            errors.at(owner.span(), format!("`{owner}` has nothing to iterate: it needs a field that is an iterator, or `yields = ...` to be empty"));
        }

        // The closures stand inside the block of short names, which must hide nothing from them.
        let closures = variants.iter().flat_map(Variant::closures);
        let predicates = &settings.predicates;
        let closures = Type::Verbatim(quote!(#(#closures)* #(#predicates)*));
        let fields =
            variants.iter().flat_map(|it| it.with.iter().map(|with| &with.1).chain([&it.field]));
        let types: Vec<_> =
            fields.map(|field| &field.ty).chain(&settings.yields).chain([&closures]).collect();
        let cx = Context::new(&input, settings.krate.as_ref(), &types).bounded_by(predicates);
        let with_closures = variants.iter().filter(|it| it.closures().next().is_some());
        let of_adapters: Vec<_> =
            with_closures.flat_map(|it| adapters::bounds(&it.field.ty, &cx.generics)).collect();
        Self {
            cx: cx.bounded_by(&of_adapters),
            without: settings.without,
            reverse: settings.reverse,
            is_in_place: settings.keys.has(TypeKey::InPlace),
            holds_itself: holding.is_some(),
            may_be_unsized: last_field.is_some_and(|it| may_be_unsized(&it.ty, &input.generics)),
            has_empty_variants: variants.len() < all.len(),
            yields: settings.yields,
            variants,
        }
    }
}

/// Finds the iterating field of a variant or a struct, if it has one. `own` are the variant's keys and `outer`
/// the type's. Where both have a key, the variant's counts.
fn variant(
    owner: &Ident,
    ident: Option<&Ident>,
    fields: &Fields,
    [own, outer]: [&Settings; 2],
    index: usize,
    errors: &mut Errors,
) -> Option<Variant> {
    let names = if own.keys.has(TypeKey::With) { &own.with } else { &outer.with };
    let mut picked = Vec::new();
    let mut others = Vec::new();
    let mut len = None;
    let mut with = Vec::new();
    let mut is_in_conflict = false;
    for (it, member) in with_members(fields) {
        let span = it
            .ident
            .as_ref()
            .map_or_else(|| first_span(&it.ty).resolved_at(owner.span()), Ident::span);
        let named =
            names.iter().find(|(name, _)| name_of(&name.clone().into()) == name_of(&member));
        let field = Field { member, ty: it.ty.clone(), span };
        match (attr::role(&it.attrs, errors), named) {
            (Role::Len | Role::Picked, Some((name, _))) => {
                errors.at(name.span(), format!("each step changes `{name}`, so a closure cannot see it: remove it from `with`"));
                picked.extend(picked.is_empty().then_some(field));
                is_in_conflict = true;
            }
            (_, Some((name, passing))) => {
                // With the name from the attribute, an editor renames that along with the field.
                with.push((name.clone(), Field { member: name.clone().into(), ..field }, *passing));
            }
            (Role::Len, _) if len.is_some() => {
                errors.at(span, "only one field can be the `len`: mark this one `skip`")
            }
            (Role::Len, _) => len = Some(field),
            (Role::Skipped, _) => {}
            (Role::Picked, _) => picked.push(field),
            _ if last_segment(&it.ty).is_some_and(|last| last.ident == "PhantomData") => {}
            _ => others.push(field),
        }
    }
    let all: Vec<_> = fields.members().map(|member| name_of(&member)).collect();
    let filter = own.filter.clone().or(outer.filter.clone());
    let map = own.map.clone().or(outer.map.clone());
    let is_picked = !picked.is_empty();
    let field = match &(if is_picked { picked } else { others })[..] {
        [] => return None,
        [only] => {
            if let Some(way_out) = instead_of_state(&[only]).filter(|_| !is_in_conflict) {
                let name = name_of(&only.member);
                errors.at(only.span, format!("`Iterator` needs a field that is an iterator, and `{name}` is not: {way_out}"));
            }
            only.clone()
        }
        // A name in `with` is misspelled, which leaves its field over. That gets its own error below.
        [first, ..]
            if names.len() > with.len() && (ident.is_none() || own.keys.has(TypeKey::With)) =>
        {
            first.clone()
        }
        several @ [first, second, ..] => {
            let names = list(several.iter().map(|field| name_of(&field.member)), "or");
            let has_option = several.iter().any(|it| is_one_of(&it.ty, &["Option"]));
            let way_out = instead_of_state(&several.iter().collect::<Vec<_>>()).unwrap_or(if is_picked {
                "keep `#[iterate]` on one, and join several with `chain` or `zip`"
            } else if has_option {
                "mark the iterator `#[iterate]`; if the `Option` holds an item too, join the two in one field, as a `Chain` with an `option::IntoIter`"
            } else {
                "mark the iterator `#[iterate]`"
            });
            errors.at(second.span, format!("cannot tell whether to iterate {names}: {way_out}"));
            first.clone()
        }
    };
    let variant = Variant {
        ident: ident.cloned(),
        index,
        field_count: all.len(),
        field,
        len,
        with,
        filter,
        map,
    };
    // A variant need not have a field of the type's `with` unless one of its closures uses it.
    let is_needed = |name| {
        ident.is_none() || own.keys.has(TypeKey::With) || variant.closures().any(|it| it.uses(name))
    };
    for (name, _) in names.iter().filter(|(name, _)| is_needed(name)) {
        let text = name_of(&name.clone().into());
        if !all.contains(&text) {
            errors.at(name.span(), no_such_field(ident.unwrap_or(owner), &text, &all));
        }
    }
    Some(variant)
}

/// Advice for fields that are all `Option`s or all numbers, as the state of a hand-written `next` often is.
fn instead_of_state(fields: &[&Field]) -> Option<&'static str> {
    if fields.iter().all(|it| is_one_of(&it.ty, &["Option"])) {
        Some(
            "for an item that may be absent, make the field an `option::IntoIter<T>`, and for an iterator that may be, a `Flatten<option::IntoIter<I>>`",
        )
    } else if fields.iter().all(|it| is_primitive(&it.ty)) {
        Some(
            "for a counter, or an index with its end, make one field that is a `Range`, such as `0..len`; mark a number that is no counter `skip`",
        )
    } else {
        None
    }
}

impl Variant {
    pub fn closures(&self) -> impl Iterator<Item = &Function> {
        self.filter.iter().chain(self.map.iter().map(Mapping::function))
    }

    /// Whether its closures change a field, and so have to see every item in turn.
    pub fn has_state(&self) -> bool {
        self.closures().next().is_some() && self.with.iter().any(|it| it.2 == Passing::Mutable)
    }

    pub fn drops_items(&self) -> bool {
        self.filter.is_some() || matches!(self.map, Some(Mapping::FilterMap(_)))
    }
}

impl Model {
    /// The type parameter that `ty` is.
    pub fn param(&self, ty: &Type) -> Option<&Ident> {
        let Type::Path(path) = bare(ty) else { return None };
        let mut names = self.cx.generics.type_params().map(|it| &it.ident);
        names.find(|name| path.qself.is_none() && path.path.is_ident(*name))
    }
}
