//! `extend`, `from_iter` and `retain`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Type;

use super::context::Context;
use super::docs::doc;
use super::item::Item;
use super::parts::Purpose;
use crate::attr::value::Mode;
use crate::attr::view::View;
use crate::model::stages::{Access, Collection, Stage};
use crate::spelling::{self, Kind, Pointer};
use crate::tokens::{copy, generated, words};
use crate::types::is_param;

impl Context<'_> {
    /// The collection behind the field's `Box` or `&mut`, and its place.
    pub fn growable<'t>(&self, collection: &'t Collection) -> (&'t Type, TokenStream) {
        let (mut ty, mut place) = (&collection.field.ty, self.place(&collection.field));
        while let Some((Pointer::Box | Pointer::Mut(_), target)) = spelling::pointer(ty) {
            (ty, place) = (target, quote!(*#place));
        }
        (ty, place)
    }

    /// As [`growable`](Self::growable), and on through each written `deref`.
    fn target(&self, collection: &Collection) -> (TokenStream, TokenStream, Vec<TokenStream>) {
        let (ty, mut place) = self.growable(collection);
        let (mut ty, mut bounds) = (quote!(#ty), Vec::new());
        let access = collection.levels().take(1).flat_map(|level| &level.access);
        for _ in access.filter(|access| matches!(access, Access::Deref(_))) {
            bounds.push(self.unsure(quote!(#ty: ::core::ops::DerefMut)));
            (ty, place) = (quote!(<#ty as ::core::ops::Deref>::Target), quote!(*#place));
        }
        (ty, place, bounds)
    }

    pub fn extend(&self, collection: &Collection) -> TokenStream {
        let Self { owner, impl_attrs, .. } = self;
        let (item, source, items) = (self.param("Item"), self.param("Items"), self.local("items"));
        let (ty, place, mut bounds) = self.target(collection);
        bounds.push(quote!(#ty: ::core::iter::Extend<#item>));
        let (params, where_clause) = (self.params(&[], &[&item]), self.where_clause(&bounds));
        quote! {
            #impl_attrs
            impl #params ::core::iter::Extend<#item> for #owner #where_clause {
                #[inline]
                fn extend<#source>(&mut self, #items: #source)
                where
                    #source: ::core::iter::IntoIterator<Item = #item>,
                {
                    <#ty as ::core::iter::Extend<#item>>::extend(&mut #place, #items);
                }
            }
        }
    }

    pub fn collect(&self, collection: &Collection) -> TokenStream {
        let Self { owner, impl_attrs, .. } = self;
        let (item, source, items) = (self.param("Item"), self.param("Items"), self.local("items"));
        let ty = &collection.field.ty;
        let from_iterator = quote!(::core::iter::FromIterator<#item>);
        let mut bounds = vec![quote!(#ty: #from_iterator)];
        let fields = self.model.variants.iter().flat_map(|variant| &variant.fields).map(|field| {
            let (member, other) = (copy(&field.member), &field.ty);
            if field.member == collection.field.member {
                return quote!(#member: <#ty as #from_iterator>::from_iter(#items));
            }
            if !self.is_concrete(other) {
                bounds.push(quote!(#other: ::core::default::Default));
            }
            quote_spanned!(generated(field.span)=> #member: ::core::default::Default::default())
        });
        let fields: Vec<_> = fields.collect();
        let (params, where_clause) = (self.params(&[], &[&item]), self.where_clause(&bounds));
        quote! {
            #impl_attrs
            impl #params #from_iterator for #owner #where_clause {
                #[inline]
                fn from_iter<#source>(#items: #source) -> Self
                where
                    #source: ::core::iter::IntoIterator<Item = #item>,
                {
                    Self { #(#fields),* }
                }
            }
        }
    }

    pub fn retain(&self, collection: &Collection) -> TokenStream {
        let Self { private, borrow, .. } = self;
        let [keep, item, value] = ["keep", "item", "value"].map(|name| self.local(name));
        let side = collection.stages.iter().find_map(|stage| match stage {
            Stage::Keys(_) => Some(quote!(.0)),
            Stage::Values(_) => Some(quote!(.1)),
            _ => None,
        });
        let (ty, place, _) = self.target(collection);
        let test = quote!(|#item| #keep(#item #side));
        let field = &collection.field;
        let container = collection.container();
        let spelled = Item::of_stages(self, &collection.stages, Mode::Shared).short_ty();

        let (arg, bound, body) = if let (Some(container), Some(arg)) = (container, spelled) {
            let (element, key) = (&container.element, &container.key);
            let (name, types) = match container.kind {
                Kind::Map => {
                    (quote!(#private::RetainEntries), quote!(Key = #key, Value = #element))
                }
                _ => (quote!(#private::Retain), quote!(Element = #element)),
            };
            (
                arg,
                Some(self.unsure(quote!(#ty: #name<#types>))),
                quote!(#name::retain(&mut #place, #test)),
            )
        } else if is_param(self.growable(collection).0, &self.model.generics) {
            let name = quote!(#private::Retain);
            (
                quote!(&<#ty as #name>::Element),
                Some(quote!(#ty: #name)),
                quote!(#name::retain(&mut #place, #test)),
            )
        } else {
            // No trait covers other crates' collections, so this calls the method by name.
            let span = generated(self.model.settings.keys.span("retain").unwrap_or(field.span));
            let body = if is_named_map(self.growable(collection).0) {
                let test = quote!(|#item, #value| #keep((#item, &*#value) #side));
                quote_spanned!(span=> (#place).retain(#test))
            } else {
                quote_spanned!(span=> #private::Unknown(&mut #place).retain(#test))
            };
            let source = self
                .stages(collection, collection.stages.len(), Mode::Shared, Purpose::ItemType)
                .ty;
            (quote!(#private::ItemOf<#source>), None, body)
        };
        let binder = words(&arg).contains(&borrow.to_string()).then(|| quote!(for<#borrow>));
        let (vis, bound) =
            (self.visibility(&View::default()), bound.map(|bound| quote!(where #bound)));
        let doc = doc(&[
            "Removes each element for which `keep` returns false.".to_owned(),
            "It sees every stored element, whatever the views filter out.".to_owned(),
        ]);
        quote! {
            #doc
            #vis fn retain(
                &mut self,
                mut #keep: impl #binder ::core::ops::FnMut(#arg) -> ::core::primitive::bool,
            ) #bound {
                #body;
            }
        }
    }
}

/// Whether a type is spelled like `IndexMap<K, V>`, whose `retain` passes two arguments.
fn is_named_map(ty: &Type) -> bool {
    spelling::last_segment(ty).is_some_and(|last| {
        last.ident.to_string().ends_with("Map") && spelling::type_args(last).len() > 1
    })
}
