//! How a recursive type comes apart, and how a type with only `root` fields serves as a link.

use proc_macro2::TokenStream;
use quote::quote;

use super::context::Context;
use super::parts::Purpose;
use super::source::Source;
use crate::attr::value::Mode;
use crate::attr::view::View;
use crate::model::{Field, Left, Links, Part, Variant};

/// The links of one variant, after the statements that they need.
#[derive(Default)]
struct Sides {
    prelude: TokenStream,
    left: Option<Source>,
    rest: Option<Source>,
}

impl Context<'_> {
    /// The modes in which the type can be taken apart. Closures and `nodes` need the shared one.
    fn split_modes(&self) -> impl Iterator<Item = Mode> {
        let model = self.model;
        // With nothing to yield but nodes, moving out of the type would only forbid it a `Drop`.
        let only_nodes = model.is_node()
            && model.views.iter().all(|view| view.keys.has("nodes"))
            && !model.has_marked_items;
        Mode::ALL.into_iter().filter(move |&mode| {
            let has_items = model.parts().next().is_some();
            mode == Mode::Shared
                || has_items
                    && !only_nodes
                    && model.modes().contains(&mode)
                    && model.lacks(mode).is_none()
        })
    }

    pub fn node(&self) -> TokenStream {
        let Self { krate, private, owner, impl_attrs, .. } = self;
        let (params, where_clause) = (self.params(&[], &[]), self.where_clause(&[]));
        let splits = self.split_modes().map(|mode| self.split(mode));
        quote! {
            #impl_attrs
            impl #params #krate::Link for #owner #where_clause {
                type Via = #private::Itself<Self>;
            }
            #(#splits)*
        }
    }

    fn split(&self, mode: Mode) -> TokenStream {
        let (variants, private) = (&self.model.variants, &self.private);
        let sides: Vec<_> =
            variants.iter().map(|variant| self.sides(&variant.links, mode)).collect();
        let items = variants
            .iter()
            .map(|variant| self.variant(variant, &View::default(), mode, Purpose::Sequence, false));

        let this = self.in_mode(&self.owner, mode);
        let no_links = if self.model.has("cloned") {
            let owner = &self.owner;
            quote!(#private::NoLinks<#private::Linked<#owner>>)
        } else {
            quote!(#private::NoLinks<#this>)
        };
        let no_links = Source { ty: no_links, expr: quote!(::core::default::Default::default()) };
        let column = |sources, Source { ty, expr }| {
            self.select(sources).unwrap_or_else(|| (ty, vec![expr; variants.len()]))
        };
        let (left_ty, left) =
            column(sides.iter().map(|sides| sides.left.clone()).collect(), no_links.clone());
        let (items_ty, items) = column(items.collect(), self.unit("NoItems"));
        let (rest_ty, rest) =
            column(sides.iter().map(|sides| sides.rest.clone()).collect(), no_links);

        let arms = (0..variants.len()).map(|index| {
            let (prelude, left, items, rest) =
                (&sides[index].prelude, &left[index], &items[index], &rest[index]);
            if prelude.is_empty() {
                quote!((#left, #items, #rest))
            } else {
                quote!({ #prelude (#left, #items, #rest) })
            }
        });
        let parts = Source {
            ty: quote!((#left_ty, #items_ty, #rest_ty)),
            expr: self.dispatch(mode, arms.collect()),
        };

        let parts = if mode == Mode::Owned { self.retiring(parts) } else { parts };

        let inorder =
            self.path(if self.model.has("interleave") { "Alternating" } else { "LeftFirst" });
        let one_item =
            variants.iter().all(|variant| matches!(variant.parts[..], [] | [Part::Item { .. }]));
        let extra = quote! {
            type Inorder = #inorder;
            const ONE_ITEM: ::core::primitive::bool = #one_item;
        };
        self.take_apart(mode, ["Node", "Parts", "split"], parts, &extra)
    }

    /// Adds a step that forgets an emptied node if its drop would do nothing. The compiler cannot see
    /// that through a recursive type, and the calls slow an owned walk by a quarter.
    fn retiring(&self, parts: Source) -> Source {
        if !self.may_have_drop || self.model.has("take") {
            return parts;
        }
        let (private, Source { ty, expr }, name) = (&self.private, parts, self.local("parts"));
        let others = self.model.variants.iter().flat_map(|variant| {
            let is_iterated =
                |field: &Field| variant.iterated().any(|it| it.member == field.member);
            variant.fields.iter().filter(move |field| !is_iterated(field)).map(|field| &field.ty)
        });
        let expr = quote!({
            use #private::NoDrop as _;
            let #name = #expr;
            if !(#private::DropOf::<Self>::EXISTS #(|| ::core::mem::needs_drop::<#others>())*) {
                ::core::mem::forget(self);
            }
            #name
        });
        Source { ty, expr }
    }

    fn sides(&self, links: &Links, mode: Mode) -> Sides {
        let mut rest: Vec<_> =
            links.fields.iter().map(|field| self.follow(self.handle(field, mode), mode)).collect();
        let mut sides = Sides::default();
        match (links.left, &links.fields[..]) {
            (Left::Field(index), _) => sides.left = Some(rest.remove(index)),
            (Left::IfBothSingle(index), [first, second]) => {
                let (private, option) = (&self.private, quote!(::core::option::Option));
                let (Source { ty, expr }, left, other) =
                    (rest[index].clone(), self.local("left"), self.local("other"));
                let (a, b) = (&first.ty, &second.ty);
                let both_single = quote!(#private::both_single::<#a, #b>());
                sides.prelude = quote! {
                    let (#left, #other) = match #both_single {
                        true => (#option::Some(#expr), #option::None),
                        false => (#option::None, #option::Some(#expr)),
                    };
                };
                let optional = |value| {
                    self.wrap("Optional", [Source { ty: ty.clone(), expr: quote!(#value) }])
                };
                sides.left = Some(optional(left));
                rest[index] = optional(other);
            }
            _ => {}
        }
        Sides { rest: self.chain(rest), ..sides }
    }

    pub fn link(&self) -> TokenStream {
        let Self { krate, private, owner, impl_attrs, .. } = self;
        let over_roots = |variant: &Variant, source: &dyn Fn(&Part) -> Source| {
            self.chain(variant.parts.iter().map(source).collect())
        };
        let shape = self.over_variants(Mode::Shared, |variant| {
            over_roots(variant, &|part| {
                let ty = &part.field().ty;
                Source::unit(quote!(#krate::via::Pointer<#ty>))
            })
        });
        let (shape, via) = (shape.map(|shape| shape.ty), self.param("Via"));
        let bounds = [
            quote!(#private::Rooted<#shape>: #private::Is<This = #via>),
            quote!(#via: #private::Shape),
        ];
        let (params, where_clause) = (self.params(&[], &[&via]), self.where_clause(&bounds));
        let roots = self.split_modes().filter_map(|mode| {
            let links = self.over_variants(mode, |variant| {
                over_roots(variant, &|part| self.follow(self.handle(part.field(), mode), mode))
            })?;
            Some(self.take_apart(mode, ["Roots", "Links", "links"], links, &quote!()))
        });
        quote! {
            #impl_attrs
            impl #params #krate::Link for #owner #where_clause {
                type Via = #via;
            }
            #(#roots)*
        }
    }

    /// An impl of `name` whose `method` turns `self` into `value`, of the associated type `output`.
    fn take_apart(
        &self,
        mode: Mode,
        [name, output, method]: [&str; 3],
        value: Source,
        extra: &TokenStream,
    ) -> TokenStream {
        let Self { private, impl_attrs, .. } = self;
        let Source { mut ty, mut expr } = value;
        let (param, mut bounds, mut types) =
            (self.param(output), self.mode_bounds(mode), Vec::new());
        if !self.is_private(&View::default()) {
            // The fields' types may be more private than this impl.
            bounds.push(quote!(#ty: #private::Is<This = #param>));
            (ty, expr) = (quote!(#param), quote!(<#ty as #private::Is>::this(#expr)));
            types.push(&param);
        }
        let [output, method] = [output, method].map(|word| quote::format_ident!("{word}"));
        let (name, marker, this) =
            (self.path(name), self.marker(mode), self.in_mode(&self.owner, mode));
        let (params, where_clause, receiver) = (
            self.params(&self.lifetime(mode), &types),
            self.where_clause(&bounds),
            self.by_value(mode),
        );
        quote! {
            #[doc(hidden)]
            #impl_attrs
            impl #params #name<#marker> for #this #where_clause {
                type #output = #ty;
                #extra

                #[inline]
                fn #method(#receiver) -> <Self as #name<#marker>>::#output { #expr }
            }
        }
    }
}
