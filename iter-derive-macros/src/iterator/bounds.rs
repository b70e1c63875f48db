//! The item type of the impls, and what each impl asks of the fields.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::{GenericArgument, Ident, PathArguments, Type, TypeParamBound};

use super::model::{Model, Variant};
use crate::common::spelling::behind_pointers;
use crate::common::tokens::{are_alike, are_alike_but_for_lifetimes, distinct, relocate};
use crate::common::traits::Trait;
use crate::common::types::{bounds_of, has_type_param, is_concrete, may_be_unsized};

/// The trait of the run-time crate that stands for one of the four iterator traits in a bound.
fn stand_in(name: Trait) -> &'static str {
    match name {
        Trait::DoubleEnded => "Backward",
        Trait::ExactSize => "Exact",
        Trait::Fused => "Fuses",
        _ => "Forward",
    }
}

/// Whom a header is written for. rustdoc gets one with std's traits in place of our stand-ins.
#[derive(Clone, Copy, PartialEq)]
pub enum Reader {
    Compiler,
    Rustdoc,
}

/// The iterating field of a variant, as the impls speak of it.
pub struct Inner<'m> {
    pub variant: &'m Variant,
    /// Whether its type is a type parameter.
    pub is_param: bool,
    /// Whether the impl of `Iterator` has a bound on it. Without one, it must be an iterator as it is.
    pub is_bounded: bool,
    /// Whether its bounds use std's traits, and not the run-time crate's stand-ins such as `Forward`. That
    /// is safe for a bare parameter. Beside a bound of the user's, std's traits might be ambiguous, and on any
    /// other type they would hide that type's own impls.
    pub has_std_bounds: bool,
}

impl Inner<'_> {
    /// The `N` of the stand-ins. Without it, bounds on two types that differ in a lifetime would be ambiguous.
    pub fn number(&self) -> Literal {
        Literal::usize_unsuffixed(self.variant.index)
    }

    /// The field's own item. All mentions have one span, so a field that is no iterator gives one error.
    pub fn item(&self, model: &Model) -> TokenStream {
        let ty = &self.variant.field.ty;
        let number = self.number();
        let name = if self.has_std_bounds {
            model.cx.name("Iterator")
        } else {
            let forward = model.cx.name("Forward");
            quote!(#forward<'static, #number>)
        };
        relocate(quote!(<#ty as #name>::Item), self.variant.field.span)
    }
}

pub struct Bounds<'m> {
    model: &'m Model,
    pub fields: Vec<Inner<'m>>,
    item: TokenStream,
    /// A parameter of the impl that a bound sets to the field's item. `type Item = <Field as Iterator>::Item`
    /// would be an error if the field's type is private, and a bound may name such a type.
    pub item_param: Option<Ident>,
}

impl<'m> Bounds<'m> {
    pub fn new(model: &'m Model) -> Self {
        let param_of = |variant: &Variant| model.param(&variant.field.ty);
        // Without `yields`, the first field that is a parameter gives the type its item.
        let leader =
            model.variants.iter().find(|it| model.yields.is_none() && param_of(it).is_some());
        let fields = model.variants.iter().map(|variant| {
            let ty = &variant.field.ty;
            let is_plain = variant.closures().next().is_none();
            // The stand-ins take only what is sized.
            let may_be_unsized = model.may_be_unsized && may_be_unsized(ty, &model.cx.generics);
            let has_std_bounds = match param_of(variant) {
                Some(name) => {
                    may_be_unsized
                        || bounds_of(name, &model.cx.generics).next().is_none()
                        || leader.and_then(param_of) == Some(name)
                        || variant.map.is_some()
                }
                None => may_be_unsized && is_plain && has_type_param(ty, &model.cx.generics),
            };
            // With `yields`, a field mostly goes without a bound. Under one, a closure could not see the type
            // of the item, and a type that holds itself would send the trait solver round in a circle.
            let is_bounded = param_of(variant).is_some()
                || model.yields.is_none()
                || has_std_bounds
                || is_plain && has_type_param(ty, &model.cx.generics) && !model.may_lead_back(ty);
            Inner { variant, is_param: param_of(variant).is_some(), is_bounded, has_std_bounds }
        });
        let fields: Vec<_> = fields.collect();
        let item_param =
            (model.yields.is_none() && leader.is_none()).then(|| model.cx.param("Item"));
        let item = match (leader, &model.yields) {
            (Some(leader), _) => fields[leader.index].item(model),
            (None, Some(yields)) => quote!(#yields),
            (None, None) => quote!(#item_param),
        };
        Self { model, fields, item, item_param }
    }

    pub fn item(&self, reader: Reader) -> TokenStream {
        match self.fields.first().filter(|_| reader == Reader::Rustdoc && self.item_param.is_some())
        {
            Some(first) => {
                let ty = &first.variant.field.ty;
                let iterator = self.model.cx.name("Iterator");
                spelled_item(ty).map_or(quote!(<#ty as #iterator>::Item), |item| quote!(#item))
            }
            None => self.item.clone(),
        }
    }

    /// The impl of a trait, up to its body.
    pub fn header(&self, name: Trait, reader: Reader) -> TokenStream {
        let cx = &self.model.cx;
        let fields = self.fields.iter().filter(|it| self.can_be_bounded(it, reader));
        let bounds = fields.flat_map(|inner| self.of_field(inner, name, reader)).collect();
        let item_param =
            self.item_param.as_ref().filter(|_| reader == Reader::Compiler).map(|it| it as _);
        let params = cx.params(&[], item_param.as_slice());
        let name = cx.name(name.name());
        let owner = &cx.owner;
        let where_clause = cx.where_clause(&distinct(bounds));
        quote!(impl #params #name for #owner #where_clause)
    }

    /// What the impl of the trait `name` asks of one field.
    fn of_field(&self, inner: &Inner, name: Trait, reader: Reader) -> Vec<TokenStream> {
        let Model { cx, reverse, .. } = self.model;
        let variant = inner.variant;
        let ty = &variant.field.ty;
        let needs_back = name == Trait::DoubleEnded || reverse.is_some();
        let needs_name = name == Trait::Fused || name == Trait::ExactSize && variant.len.is_none();
        // std's own traits imply `Iterator`, so one bound says both.
        let is_one_bound =
            needs_name && !needs_back && (inner.has_std_bounds || reader == Reader::Rustdoc);
        let first = match (needs_back, is_one_bound) {
            (true, _) => Trait::DoubleEnded,
            (false, true) => name,
            (false, false) => Trait::Iterator,
        };

        let mut bounds = Vec::new();
        if inner.is_param && !inner.has_std_bounds && reader == Reader::Compiler {
            let iterator = cx.name("Iterator");
            bounds.push(quote!(#ty: #iterator));
        }
        let is_optional = needs_back && reverse.is_none();
        let goes_unsaid = reader == Reader::Rustdoc && is_concrete(ty, &cx.generics);
        if inner.is_bounded && !goes_unsaid || is_optional || is_one_bound {
            let must_agree = inner.is_bounded
                && variant.map.is_none()
                && !are_alike(inner.item(self.model), &self.item);
            bounds.push(self.bound(inner, first, must_agree.then_some(&self.item), reader));
        }
        if needs_name && !is_one_bound {
            bounds.push(self.bound(inner, name, None, reader));
        }
        bounds
    }

    /// rustdoc is shown std's traits, and two such bounds are ambiguous if their types differ only in a
    /// lifetime. So only the first of those fields gets one there.
    fn can_be_bounded(&self, inner: &Inner, reader: Reader) -> bool {
        let ty = &inner.variant.field.ty;
        let mut earlier = self.fields[..inner.variant.index].iter().map(|it| &it.variant.field.ty);
        reader == Reader::Compiler
            || inner.is_param
            || earlier.all(|other| !are_alike_but_for_lifetimes(other, ty))
    }

    fn bound(
        &self,
        inner: &Inner,
        name: Trait,
        item: Option<&TokenStream>,
        reader: Reader,
    ) -> TokenStream {
        let cx = &self.model.cx;
        let ty = &inner.variant.field.ty;
        let item = item.into_iter();
        if inner.has_std_bounds {
            // For rustdoc there is no parameter that stands for the item.
            let item = item.filter(|_| reader == Reader::Compiler || self.item_param.is_none());
            let name = cx.name(name.name());
            quote!(#ty: #name #(<Item = #item>)*)
        } else if reader == Reader::Rustdoc {
            // rustc follows a bound on a type without parameters or lifetimes into the impls, and so round
            // any cycle of types. A reference has the same traits, and is taken as given. `tests/crates/pages`
            // has such a cycle.
            let name = cx.name(name.name());
            let any = &cx.spare;
            let is_followed =
                is_concrete(ty, &cx.generics) && self.model.count_unknown_types(ty) > 0;
            if is_followed {
                quote!(for<#any> &#any mut #ty: #name)
            } else {
                cx.condition(ty, &name)
            }
        } else {
            let name = cx.name(stand_in(name));
            let any = &cx.spare;
            let number = inner.number();
            quote!(for<#any> #ty: #name<#any, #number #(, Item = #item)*>)
        }
    }
}

/// The `T` of a `Box<dyn Iterator<Item = T>>`.
fn spelled_item(ty: &Type) -> Option<&Type> {
    let Type::TraitObject(object) = behind_pointers(ty) else { return None };
    object.bounds.iter().find_map(|bound| {
        let TypeParamBound::Trait(bound) = bound else { return None };
        let PathArguments::AngleBracketed(angled) = &bound.path.segments.last()?.arguments else {
            return None;
        };
        angled.args.iter().find_map(|argument| match argument {
            GenericArgument::AssocType(it) if it.ident == "Item" => Some(&it.ty),
            _ => None,
        })
    })
}
