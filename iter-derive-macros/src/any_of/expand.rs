//! Writes `walk` and `children`, and the impls by which a walk makes the enum from a value.

use proc_macro2::TokenStream;
use quote::quote;
use syn::spanned::Spanned;
use syn::{Error, Lifetime};

use super::model::{Model, Variant};
use crate::common::tokens::{copy, doc, relocate, rename_lifetime, with_fields};
use crate::common::types::{has_type_param, is_concrete};

/// What the items share.
struct Plan<'m> {
    model: &'m Model,
    family: &'m Lifetime,
    /// `family`, if the enum does not have it.
    added: Vec<&'m Lifetime>,
    listed: TokenStream,
    /// What generic variants need. The others are checked here and now.
    bounds: Vec<TokenStream>,
}

pub fn implement(model: &Model) -> TokenStream {
    let cx = &model.cx;
    let family = model.family.as_ref().unwrap_or(&cx.spare);
    let name = cx.name(if model.is_mutable { "ListedMut" } else { "Listed" });
    let listed = quote!(#name<#family>);
    let generic =
        model.variants.iter().map(|it| &it.ty).filter(|ty| has_type_param(ty, &cx.generics));
    let searchable = || cx.name(if model.is_mutable { "SearchableMut" } else { "Searchable" });
    let mut bounds: Vec<_> =
        generic.map(|ty| (ty, searchable())).map(|(ty, it)| quote!(#ty: #it<#family>)).collect();
    // `derive(Copy)` holds only where the parameters are `Copy`.
    if !model.is_mutable && !bounds.is_empty() {
        let owner = &cx.owner;
        bounds.push(quote!(#owner: ::core::marker::Copy));
    }
    let added = model.family.is_none().then_some(family).into_iter().collect();
    let plan = Plan { model, family, added, listed, bounds };

    let methods = plan.methods();
    let query = plan.query();
    let distinct = distinct(model);
    let hit = if model.is_mutable { plan.mutable_hit() } else { plan.shared_hit() };
    cx.closed_block(&quote!(#methods #query #hit #distinct))
}

/// After a mistake: the errors, and functions that keep their callers quiet.
pub fn stand_ins(model: &Model, first: &Error, others: &[Error]) -> TokenStream {
    let cx = &model.cx;
    let vis = copy(&model.vis);
    let params = cx.params(&[], &[]);
    let owner = &cx.owner;
    let where_clause = cx.where_clause(&[]);
    cx.stand_ins(first, others, &|unknown| {
        quote! {
            impl #params #owner #where_clause {
                #vis fn walk(_: #unknown) -> #unknown { ::core::unreachable!() }
                #vis fn children(&self) -> #unknown { ::core::unreachable!() }
            }
        }
    })
}

/// Two spellings of one type make these impls conflict.
fn distinct(model: &Model) -> TokenStream {
    let cx = &model.cx;
    let name = model.cx.param("_ListedOnlyOnce");
    let lifetimes = cx.generics.lifetimes().map(|it| &it.lifetime);
    let params = quote!(<#(#lifetimes),*>);
    let types = model.variants.iter().map(|it| &it.ty).filter(|ty| is_concrete(ty, &cx.generics));
    let impls = types.map(|ty| relocate(quote!(impl #params #name for #ty {}), ty.span()));
    quote!(trait #name {} #(#impls)*)
}

impl Plan<'_> {
    /// A function of `Listed`. All have one span, so a type without the trait gives one error.
    fn call(&self, variant: &Variant, name: TokenStream) -> TokenStream {
        let ty = &variant.ty;
        let listed = &self.listed;
        relocate(quote!(<#ty as #listed>::#name), ty.span())
    }

    /// The pattern or expression of a variant around `value`.
    fn around(&self, variant: &Variant, value: TokenStream) -> TokenStream {
        let owner = copy(&self.model.cx.ident);
        let name = copy(&variant.ident);
        let fields = with_fields(&[(&variant.member, value)], 1);
        quote!(#owner::#name #fields)
    }

    fn implement(&self, name: TokenStream, body: TokenStream) -> TokenStream {
        self.model.cx.hidden_impl(&self.added, &name, &self.bounds, &body)
    }

    fn methods(&self) -> TokenStream {
        let Self { model, family, added, bounds, .. } = self;
        let cx = &model.cx;
        let borrow = &model.borrow;
        let vis = copy(&model.vis);
        let root = cx.param("R");
        let value = cx.variable("value");
        let sized = cx.name("Sized");
        let params = cx.params(&[], &[]);
        let owner = &cx.owner;
        let where_clause = cx.where_clause(&[]);
        let walk_doc =
            doc(&["Returns a walk over every value of the listed types in `value`, in pre-order."
                .to_owned()]);
        let children_doc = doc(&[
            "Returns an iterator over the outermost values of the listed types inside this one."
                .to_owned(),
        ]);
        let functions = if model.is_mutable {
            let [traverse, walk, walk_of, children, children_of, reborrow] = cx.names([
                "TraverseMut",
                "WalkMut",
                "walk_of_mut",
                "ChildrenMut",
                "children_of_mut",
                "Reborrow",
            ]);
            let short = rename_lifetime(owner.clone(), borrow, &cx.borrow);
            let lent = &cx.borrow;
            quote! {
                #walk_doc
                #[inline]
                #vis fn walk<#(#added,)* #root: #traverse<#family> + ?#sized>(
                    #value: &#borrow mut #root,
                ) -> #walk<#borrow, Self, #root, Self> where #(#bounds,)* {
                    #walk_of(#value)
                }

                #children_doc
                #[inline]
                #vis fn children<#lent>(&#lent mut self) -> #children<#lent, #short> {
                    #children_of(<Self as #reborrow<Self>>::reborrow(self))
                }
            }
        } else {
            let [traverse, walk, walk_of, children, children_of] =
                cx.names(["Traverse", "Walk", "walk_of", "Children", "children_of"]);
            quote! {
                #walk_doc
                #[inline]
                #vis fn walk<#(#added,)* #root: #traverse<#family> + ?#sized>(
                    #value: &#borrow #root,
                ) -> #walk<#borrow, Self, #root, (), Self> where #(#bounds,)* {
                    #walk_of(#value)
                }

                #children_doc
                #[inline]
                #vis fn children(self) -> #children<#borrow, Self> { #children_of(self) }
            }
        };
        quote!(impl #params #owner #where_clause { #functions })
    }

    fn query(&self) -> TokenStream {
        let cx = &self.model.cx;
        let family = self.family;
        let [query, type_id, bool] = cx.names(["Query", "TypeId", "bool"]);
        let value = cx.variable("value");
        let tests = self.model.variants.iter().map(|variant| self.call(variant, quote!(is)));
        let sought = self.model.is_mutable.then(|| {
            let contents = cx.name("Contents");
            let each =
                self.model.variants.iter().map(|variant| self.call(variant, quote!(CONTENTS)));
            quote!(const SOUGHT: #contents = #contents::All(&[#(#each),*]);)
        });
        let body = quote! {
            #sought

            #[inline(always)]
            fn includes(#value: #type_id) -> #bool {
                #(if #tests(#value) { return true; })*
                false
            }
        };
        self.implement(quote!(#query<#family>), body)
    }

    /// The function that hands what is inside the enum's value to a sink.
    fn parts(&self, sink_trait: &'static str, outlives: Option<TokenStream>) -> TokenStream {
        let cx = &self.model.cx;
        let borrow = &self.model.borrow;
        let family = self.family;
        let sink_trait = cx.name(sink_trait);
        let param = cx.param("S");
        let value = cx.variable("value");
        let sink = cx.variable("sink");
        let arms = self.model.variants.iter().map(|variant| {
            let pattern = self.around(variant, quote!(#value));
            let call = self.call(variant, quote!(parts));
            quote!(#pattern => #call(#value, #sink),)
        });
        quote! {
            #[inline]
            fn parts<#param: #sink_trait<#borrow, #family>>(self, #sink: &mut #param) #outlives {
                match self { #(#arms)* }
            }
        }
    }

    fn shared_hit(&self) -> TokenStream {
        let cx = &self.model.cx;
        let borrow = &self.model.borrow;
        let family = self.family;
        let [hit, is_family, option, some, none] =
            cx.names(["Hit", "Family", "Option", "Some", "None"]);
        let param = cx.param("F");
        let value = cx.variable("value");
        let tries = self.model.variants.iter().map(|variant| {
            let cast = self.call(variant, quote!(cast::<#param>));
            let made = self.around(variant, quote!(#value));
            quote!(if let #some(#value) = #cast(#value) { return #some(#made); })
        });
        let outlives = (family != borrow).then(|| quote!(where #family: #borrow));
        let parts = self.parts("Reader", outlives);
        let body = quote! {
            #[inline(always)]
            fn of<#param: #is_family>(#value: &#borrow #param::Of<#family>) -> #option<Self> {
                #(#tries)*
                #none
            }

            #parts
        };
        self.implement(quote!(#hit<#borrow, #family>), body)
    }

    fn mutable_hit(&self) -> TokenStream {
        let cx = &self.model.cx;
        let borrow = &self.model.borrow;
        let family = self.family;
        let [hit, is_family, result, ok, err] =
            cx.names(["HitMut", "Family", "Result", "Ok", "Err"]);
        let param = cx.param("F");
        let value = cx.variable("value");
        let tries = self.model.variants.iter().map(|variant| {
            let cast = self.call(variant, quote!(cast::<#param>));
            let made = self.around(variant, quote!(#value));
            quote!(let #value = match #cast(#value) { #ok(#value) => return #ok(#made), #err(#value) => #value };)
        });
        let given = quote!(&#borrow mut #param::Of<#family>);
        let parts = self.parts("Writer", None);
        let body = quote! {
            #[inline(always)]
            fn of<#param: #is_family>(#value: #given) -> #result<Self, #given> {
                #(#tries)*
                #err(#value)
            }

            #parts
        };
        let hit = self.implement(quote!(#hit<#borrow, #family>), body);

        let [hit_at, reborrow] = cx.names(["HitAt", "Reborrow"]);
        let short = &cx.borrow;
        let other = &cx.spare;
        let [lent, lender] = [short, other].map(|it| rename_lifetime(cx.owner.clone(), borrow, it));
        let arms = self.model.variants.iter().map(|variant| {
            // Left to a coercion, a `LeafOf<X>` would be taken for the `X` of another leaf.
            let [pattern, made] =
                [quote!(#value), quote!(&mut **#value)].map(|it| self.around(variant, it));
            quote!(#pattern => #made,)
        });
        let body = quote! {
            #[inline]
            fn reborrow<#short>(&#short mut self) -> #lent where #lender: #short {
                match self { #(#arms)* }
            }
        };
        let hit_at =
            cx.hidden_impl(&[short], &quote!(#hit_at<#short>), &[], &quote!(type At = #lent;));
        let reborrow = cx.hidden_impl(&[other], &quote!(#reborrow<#lender>), &[], &body);
        quote!(#hit #hit_at #reborrow)
    }
}
