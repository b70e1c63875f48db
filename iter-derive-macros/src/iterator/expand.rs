//! Writes the four impls, each under the bounds that the fields need for it.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, GenericArgument, PathArguments, Type, TypeParamBound};

use super::methods::{self, Method};
use super::model::Model;
use super::steps::{Route, Steps, param};
use crate::common::imports::hidden_variable;
use crate::common::mentions::uses_param;
use crate::common::spelling::{Pointer, behind_pointers, pointer};
use crate::common::tokens::{distinct, relocate};
use crate::common::types::{any_type, has_associated_type, has_type_param};

struct Plan<'m> {
    model: &'m Model,
    routes: Vec<Route<'m>>,
    item: TokenStream,
    /// Stands for the item, since a private field type may be in a bound though not in `type Item`.
    param: Option<syn::Ident>,
}

pub fn implement(model: &Model) -> TokenStream {
    let (cx, mut steps) = (&model.cx, Steps::default());
    let telling = model
        .variants
        .iter()
        .find(|it| model.yields.is_none() && param(model, &it.field.ty).is_some());
    let tells =
        |ty: &Type| telling.is_some_and(|it| param(model, &it.field.ty) == param(model, ty));
    let routes: Vec<_> = model
        .variants
        .iter()
        .map(|it| Route::new(model, it, tells(&it.field.ty), &mut steps))
        .collect();
    let param = (model.yields.is_none() && telling.is_none()).then(|| cx.param("Item"));
    let item = telling.map(|it| routes[it.index].item(model));
    let item = item.or(model.yields.as_ref().map(|ty| quote!(#ty))).unwrap_or(quote!(#param));
    let plan = Plan { model, routes, item, param };

    let mut impls = plan.iterator();
    if !model.holds_itself {
        let all = || plan.routes.iter().map(|route| route.variant);
        if !all().any(|it| it.has_state()) {
            let (header, methods) = (
                plan.header(&cx.name("DoubleEndedIterator"), plan.bounds(true)),
                plan.methods(Method::BACK, true),
            );
            impls.extend(quote!(#header { #methods }));
        }
        if all().all(|it| it.len.is_some() || !it.drops_items()) {
            impls
                .extend(plan.marker(["ExactSizeIterator", "Exact"], |it| it.variant.len.is_none()));
        }
        // std specializes on this trait, and rustc crashes there if types have it by way of each other.
        if !all().any(|it| may_close_a_cycle(model, &it.field.ty)) {
            impls.extend(plan.marker(["FusedIterator", "Fuses"], |_| true));
        }
    }
    let (params, owner, where_clause) = (cx.params(&[], &[]), &cx.owner, cx.where_clause(&[]));
    let functions = steps.functions;
    impls.extend(
        (!functions.is_empty()).then(|| quote!(impl #params #owner #where_clause { #functions })),
    );
    impls.extend(plan.checks());
    cx.closed_block(&impls)
}

/// After a mistake: the errors, and impls that keep the type's uses quiet.
pub fn stand_ins(model: &Model, first: &Error, others: &[Error]) -> TokenStream {
    let cx = &model.cx;
    let (params, owner, where_clause) = (cx.params(&[], &[]), &cx.owner, cx.where_clause(&[]));
    let [iterator, back, exact, fused] =
        cx.names(["Iterator", "DoubleEndedIterator", "ExactSizeIterator", "FusedIterator"]);
    cx.stand_ins(first, others, &|unknown| {
        quote! {
            impl #params #iterator for #owner #where_clause {
                type Item = #unknown;
                fn next(&mut self) -> #unknown { ::core::unreachable!() }
            }
            impl #params #back for #owner #where_clause {
                fn next_back(&mut self) -> #unknown { ::core::unreachable!() }
            }
            impl #params #exact for #owner #where_clause {}
            impl #params #fused for #owner #where_clause {}
        }
    })
}

impl Plan<'_> {
    fn iterator(&self) -> TokenStream {
        let (cx, item) = (&self.model.cx, &self.item);
        let (name, methods) = (cx.name("Iterator"), self.methods(Method::FRONT, false));
        let compiled = self.header(&name, self.bounds(self.model.reverse.is_some()));
        let compiled = quote!(#compiled { type Item = #item; #methods });
        let Some(first) = self.routes.first().filter(|_| self.param.is_some()) else {
            return compiled;
        };

        // rustdoc does not mind privacy, so it is shown what the parameter stands for.
        let (params, owner, ty, option) =
            (cx.params(&[], &[]), &cx.owner, &first.variant.field.ty, cx.name("Option"));
        let item = spelled_item(ty).map_or(quote!(<#ty as #name>::Item), |item| quote!(#item));
        let where_clause = cx
            .where_clause(has_type_param(ty, &cx.generics).then(|| quote!(#ty: #name)).as_slice());
        quote! {
            #[cfg(not(doc))] #compiled
            #[cfg(doc)] impl #params #name for #owner #where_clause {
                type Item = #item;
                fn next(&mut self) -> #option<Self::Item> { ::core::unreachable!() }
            }
        }
    }

    fn methods(&self, methods: &[Method], is_back: bool) -> TokenStream {
        let (model, generics) = (self.model, &self.model.cx.generics);
        // rustc rejects a bound on an item that rests on a parameter, if a field has an associated type that resolves.
        let can_bound_item = self.param.is_none()
            || !model.variants.iter().any(|it| has_associated_type(&it.field.ty, generics));
        let methods = methods.iter().filter(|method| match method {
            Method::Next | Method::SizeHint => true,
            _ if self.routes.is_empty() || method.consumes() && model.is_in_place => false,
            Method::Fold | Method::Collect => can_bound_item,
            _ => true,
        });
        methods.map(|method| methods::write(self.model, &self.routes, *method, is_back)).collect()
    }

    fn header(&self, name: &TokenStream, bounds: Vec<TokenStream>) -> TokenStream {
        let (cx, bounds) = (&self.model.cx, distinct(bounds));
        let (params, owner, where_clause) =
            (cx.params(&[], self.param.as_ref().as_slice()), &cx.owner, cx.where_clause(&bounds));
        quote!(impl #params #name for #owner #where_clause)
    }

    /// What `Iterator` needs, or what the back end does. With `yields`, the first bounds
    /// parameters alone, so that a type may hold itself.
    fn bounds(&self, needs_back: bool) -> Vec<TokenStream> {
        let (model, item, mut bounds) = (self.model, &self.item, Vec::new());
        let names =
            if needs_back { ["DoubleEndedIterator", "Backward"] } else { ["Iterator", "Forward"] };
        for route in &self.routes {
            let (ty, is_bounded) =
                (&route.variant.field.ty, route.is_param || model.yields.is_none());
            let is_told = is_bounded
                && route.variant.map.is_none()
                && route.item(model).to_string() != item.to_string();
            if route.is_param && !route.is_direct {
                bounds.push([quote!(#ty:), model.cx.name("Iterator")].into_iter().collect());
            }
            if is_bounded || needs_back && model.reverse.is_none() {
                bounds.push(self.bound(route, names, is_told.then(|| quote!(Item = #item))));
            }
        }
        bounds
    }

    /// A bound on a field by one of std's traits, or by the one that stands for it.
    fn bound(
        &self,
        route: &Route,
        [name, private]: [&'static str; 2],
        item: Option<TokenStream>,
    ) -> TokenStream {
        let (cx, ty, item) = (&self.model.cx, &route.variant.field.ty, item.into_iter());
        let (name, any, number) =
            (cx.name(if route.is_direct { name } else { private }), &cx.spare, route.number());
        if route.is_direct {
            quote!(#ty: #name #(<#item>)*)
        } else {
            quote!(for<#any> #ty: #name<#any, #number #(, #item)*>)
        }
    }

    /// A trait without methods, which the type has if these fields do.
    fn marker(&self, names: [&'static str; 2], is_asked: fn(&&Route) -> bool) -> TokenStream {
        let asked = self.routes.iter().filter(is_asked).map(|route| self.bound(route, names, None));
        let bounds = self.bounds(self.model.reverse.is_some()).into_iter().chain(asked);
        let header = self.header(&self.model.cx.name(names[0]), bounds.collect());
        quote!(#header {})
    }

    /// Code that never runs, and reports a field whose bound can never hold.
    fn checks(&self) -> Option<TokenStream> {
        let (model, cx, mut statements) = (self.model, &self.model.cx, TokenStream::new());
        // Fields with other parameters may agree for some of those.
        let params = |route: &Route| -> Vec<bool> {
            let ty = &route.variant.field.ty;
            cx.generics
                .type_params()
                .map(|it| uses_param(quote!(#ty), &it.ident.to_string()))
                .collect()
        };
        let variable = |route: &Route| hidden_variable(&format!("item{}", route.variant.index));
        for route in self.routes.iter().filter(|it| model.yields.is_none() && !it.is_param) {
            let (field, moved, owner, own) =
                (&route.variant.field, cx.name("moved"), &cx.owner, variable(route));
            let (ty, is_generic) = (&field.ty, has_type_param(&field.ty, &cx.generics));
            let item = if is_generic && route.variant.filter.is_none() {
                let verdict = cx.name("NoCollection");
                quote!(#verdict::check(#moved::<#owner, #ty>().item_if_known()))
            } else {
                let item = route.item(model);
                quote!(#moved::<#owner, ()>().item::<#item>())
            };
            statements.extend(relocate(quote!(let #own = #item;), field.span));
            let mut earlier = self.routes[..route.variant.index].iter();
            if let Some(first) =
                earlier.find(|it| !it.is_param && params(it) == params(route)).map(variable)
            {
                let verdict = cx.name("SameItem");
                statements.extend(relocate(
                    quote!(#verdict::check(#own.beside(#first).unless_open());),
                    field.span,
                ));
            }
            if let Some(span) = model.reverse.filter(|_| !is_generic) {
                let (backward, number) = (cx.name("Backward"), route.number());
                statements.extend(relocate(
                    quote!(let _ = <#ty as #backward<'static, #number>>::of;),
                    span,
                ));
            }
        }
        let (params, owner, where_clause) = (cx.params(&[], &[]), &cx.owner, cx.where_clause(&[]));
        (!statements.is_empty())
            .then(|| quote!(fn check_fields #params(_: &#owner) #where_clause { #statements }))
    }
}

/// Whether a type is spelled with a `Box` that may lead back to the iterator.
fn may_close_a_cycle(model: &Model, ty: &Type) -> bool {
    any_type(
        ty,
        |ty| matches!(pointer(ty), Some((Pointer::Box, target)) if param(model, target).is_none()),
    )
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
