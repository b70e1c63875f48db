//! How the impls name a variant's field, and the private functions that hold the user's closures.
//!
//! Under a bound on the field its item is opaque, so each closure stands in a function without one.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Ident, Type};

use super::model::{Field, Model, Variant};
use crate::common::function::Function;
use crate::common::imports::hidden_variable;
use crate::common::mentions::uses_variable;
use crate::common::spelling::bare;
use crate::common::tokens::{generated, name_of, relocate};
use crate::common::types::bounds_of;

/// One variant, with what its items go through: `filter` and `map`, or else `sift`.
pub struct Route<'m> {
    pub variant: &'m Variant,
    pub is_param: bool,
    /// Whether std's traits can bound the field. Beside a bound of the user's they might be ambiguous,
    /// and on any other type they would hide its own impls.
    pub is_direct: bool,
    pub filter: Option<TokenStream>,
    pub map: Option<TokenStream>,
    pub sift: Option<TokenStream>,
}

#[derive(Default)]
pub struct Steps {
    pub functions: TokenStream,
    /// By what follows the name, so that variants which are alike share a function.
    names: Vec<(String, Ident)>,
}

impl<'m> Route<'m> {
    /// `tells` says whether the type's item is named by this field.
    pub fn new(model: &Model, variant: &'m Variant, tells: bool, steps: &mut Steps) -> Self {
        let (cx, ty) = (&model.cx, &variant.field.ty);
        let param = param(model, ty);
        let is_free = param.is_some_and(|name| bounds_of(name, &cx.generics).next().is_none());
        let is_direct = is_free || param.is_some() && (tells || variant.map.is_some());
        let mut route = Self {
            variant,
            is_param: param.is_some(),
            is_direct,
            filter: None,
            map: None,
            sift: None,
        };

        let (item, input, yields) = (hidden_variable("item"), route.item(model), &model.yields);
        let call = |function: &Function, argument: TokenStream, out: &TokenStream| {
            let (callable, apply) =
                (function.callable(), relocate(cx.name("apply"), function.span()));
            quote_spanned!(generated(function.span())=> #apply::<_, #out>(#argument, #callable))
        };
        let optional = |ty: &TokenStream| {
            [cx.name("Option"), quote!(<#ty>)].into_iter().collect::<TokenStream>()
        };
        let is_partial = matches!(variant.map, Some((_, true)));
        let mapped = match &variant.map {
            Some((function, true)) => {
                Some(call(function, quote!(#item), &optional(&quote!(#yields))))
            }
            Some((function, false)) => Some(call(function, quote!(#item), &quote!(#yields))),
            // Nothing bounds such a field, so this is where it is compared with `yields`.
            None if yields.is_some() && !route.is_param => {
                let gives = cx.name("Gives");
                Some(relocate(quote!(<_ as #gives<#yields>>::as_it_is(#item)), variant.field.span))
            }
            None => None,
        };
        let out = if mapped.is_some() { quote!(#yields) } else { input.clone() };
        if variant.has_state() || is_partial {
            let test = variant.filter.as_ref().map(|function| {
                let (test, none) =
                    (call(function, quote!(&#item), &cx.name("bool")), cx.name("None"));
                quote!(if !#test { return #none; })
            });
            let value = mapped.unwrap_or(quote!(#item));
            let value = if is_partial {
                value
            } else {
                [cx.name("Some"), quote!((#value))].into_iter().collect()
            };
            let (closures, function) = (
                variant.closures().collect::<Vec<_>>(),
                [input, optional(&out), quote!(#test #value)],
            );
            route.sift = Some(steps.add(model, &route, "filter_map", &closures, function));
            return route;
        }
        if let Some(filter) = &variant.filter {
            let function =
                [quote!(&#input), cx.name("bool"), call(filter, quote!(#item), &cx.name("bool"))];
            route.filter = Some(steps.add(model, &route, "filter", &[filter], function));
        }
        if let Some(body) = mapped {
            let closures: Vec<_> = variant.map.iter().map(|(function, _)| function).collect();
            route.map = Some(steps.add(model, &route, "map", &closures, [input, out, body]));
        }
        route
    }

    /// Keeps the bounds apart where two field types differ only in a lifetime.
    pub fn number(&self) -> Literal {
        Literal::usize_unsuffixed(self.variant.index)
    }

    /// The field's own item. All mentions have one span, so a field that is no iterator gives one error.
    pub fn item(&self, model: &Model) -> TokenStream {
        let ty = &self.variant.field.ty;
        let (name, number) =
            (model.cx.name(if self.is_direct { "Iterator" } else { "Forward" }), self.number());
        let name = if self.is_direct { name } else { quote!(#name<'static, #number>) };
        relocate(quote!(<#ty as #name>::Item), self.variant.field.span)
    }
}

impl Steps {
    /// Returns what to pass to an adapter.
    fn add(
        &mut self,
        model: &Model,
        route: &Route,
        kind: &str,
        closures: &[&Function],
        [input, out, body]: [TokenStream; 3],
    ) -> TokenStream {
        let (cx, variant, item) = (&model.cx, route.variant, hidden_variable("item"));
        let with = variant
            .with
            .iter()
            .filter(|(name, ..)| closures.iter().any(|it| uses_variable(it, name)));
        let params = with.clone().map(|(name, field, is_mut)| {
            let (ty, is_mut) = (&field.ty, is_mut.then(|| quote!(mut)));
            quote!(#name: &#is_mut #ty)
        });
        let (ty, iterator) = (&variant.field.ty, cx.name("Iterator"));
        let bound = route.is_param.then(|| quote!(where #ty: #iterator));
        let span = generated(variant.field.span);
        let input = relocate(quote!(#item: #input), span);
        let rest = quote_spanned!(span=> (#input, #(#params),*) -> #out #bound { #body });
        let text = rest.to_string();
        let known = self.names.iter().find(|it| it.0 == text).map(|it| it.1.clone());
        let name = known.unwrap_or_else(|| {
            let name = match variant.ident {
                Some(_) => format_ident!("__{kind}_{}", variant.index, span = span),
                None => format_ident!("__{kind}", span = span),
            };
            self.functions.extend(quote_spanned!(span=> #[inline] fn #name #rest));
            self.names.push((text, name.clone()));
            name
        });
        let arguments: Vec<_> = with.map(|(_, field, _)| binding(field)).collect();

        relocate(quote!(|#item| Self::#name(#item, #(#arguments),*)), span)
    }
}

/// The variable for a field in `with`.
pub fn binding(field: &Field) -> Ident {
    hidden_variable(&format!("with_{}", name_of(&field.member)))
}

/// The type parameter that `ty` is.
pub fn param<'m>(model: &'m Model, ty: &Type) -> Option<&'m Ident> {
    let Type::Path(path) = bare(ty) else { return None };
    model
        .cx
        .generics
        .type_params()
        .map(|it| &it.ident)
        .find(|name| path.qself.is_none() && path.path.is_ident(*name))
}
