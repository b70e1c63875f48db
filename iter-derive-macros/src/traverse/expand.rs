//! Writes the impl, whose one method hands each field to a sink.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Error, ExprClosure, GenericParam, Lifetime, Member};

use super::attr::Layer;
use super::bounds::bounds;
use super::checks::Checks;
use super::holds::holds;
use super::model::{Field, Model};
use super::{Mode, checks};
use crate::common::imports::hidden_variable;
use crate::common::tokens::{copy, generated, name_of, relocate};
use crate::common::types::{arguments, borrows_for_static};

pub fn implement(model: &Model) -> TokenStream {
    let cx = &model.cx;
    let Checks { items, statements, may_panic } = checks::fields(model);
    // A walk must not pass over a type that would refuse it.
    let holds = (!may_panic).then(|| holds(model)).flatten();
    let asks = !statements.is_empty() || holds.is_some() && model.fields().next().is_some();
    let unanswered = asks.then(|| cx.imports.path("Unanswered")).into_iter();
    let body = body(model);
    let code = write(model, &tag(model), &quote!(#statements #body), holds);
    cx.closed_block(&quote!(#(use #unanswered as _;)* #code #items))
}

/// After a mistake: the errors, and an impl that keeps the type's uses quiet.
pub fn stand_in(model: &Model, first: &Error, others: &[Error]) -> TokenStream {
    model.cx.stand_ins(first, others, &|unknown| write(model, unknown, &quote!(), None))
}

fn write(
    model: &Model,
    tag: &TokenStream,
    body: &TokenStream,
    holds: Option<TokenStream>,
) -> TokenStream {
    let cx = &model.cx;
    let borrow = &model.cx.borrow;
    // A value that is lent mutably must keep its lifetime, so `Expr<'static>` settles ours.
    let own = cx.generics.lifetimes().next().map(|param| param.lifetime.clone()).or_else(|| {
        (model.mode == Mode::Mutable && model.fields().any(|it| borrows_for_static(&it.ty)))
            .then(|| Lifetime::new("'static", Span::call_site()))
    });
    let (lifetime, added) = own.as_ref().map_or((&cx.spare, Some(&cx.spare)), |own| (own, None));
    let (name, sink_trait, tag_name, method, this, outlives) = match model.mode {
        Mode::Shared => (
            "Traverse",
            "Reader",
            quote!(__Tag),
            quote!(__parts),
            quote!(&#borrow Self),
            Some(quote!(where #lifetime: #borrow)),
        ),
        Mode::Mutable => (
            "TraverseMut",
            "Writer",
            quote!(__TagMut),
            quote!(__parts_mut),
            quote!(&#borrow mut Self),
            None,
        ),
    };
    let [name, sink_trait] = cx.names([name, sink_trait]);

    let where_clause = cx.where_clause(&bounds(model, &name, lifetime));
    let params = cx.params(added.as_slice(), &[]);
    let owner = &cx.owner;
    let sink_type = cx.param("S");
    let value = cx.variable("this");
    let sink = cx.variable("sink");
    // This is what spares a skipped type behind an `Rc` its copy.
    let lacks = model.is_skipped.then(|| {
        let name = if model.mode == Mode::Shared { quote!(__lacks) } else { quote!(__lacks_mut) };
        let [query, bool, is_tag] = cx.names(["Query", "bool", "Tag"]);
        let param = cx.param("Q");
        quote! {
            #[doc(hidden)]
            fn #name<#param: #query<#lifetime>>() -> #bool {
                !<#tag as #is_tag<#lifetime, Self>>::is_sought::<#param>()
            }
        }
    });
    let contents = (model.mode == Mode::Mutable).then(|| checks::own_contents(model));
    // No `#[inline]`, which would copy a whole family of types into every codegen unit.
    quote! {
        impl #params #name<#lifetime> for #owner #where_clause {
            #[doc(hidden)]
            type #tag_name = #tag;
            #contents

            #[doc(hidden)]
            fn #method<#borrow, #sink_type: #sink_trait<#borrow, #lifetime>>(
                #value: #this,
                #sink: &mut #sink_type,
            ) #outlives {
                #body
            }
            #lacks
            #holds
        }
    }
}

/// What tells this type from others at run time.
fn tag(model: &Model) -> TokenStream {
    let cx = &model.cx;
    if model.is_transparent {
        return cx.name("Transparent");
    }
    if cx.generics.lifetimes().next().is_none() {
        let fixed = cx.name("Fixed");
        return quote!(#fixed<Self>);
    }
    let any = &cx.spare;
    let name = copy(&cx.ident);
    let arguments =
        cx.generics.params.iter().zip(arguments(&cx.generics)).map(|(param, argument)| {
            if matches!(param, GenericParam::Lifetime(_)) { quote!(#any) } else { argument }
        });
    let [borrowing, marker] = cx.names(["Borrowing", "PhantomData"]);
    quote!(#borrowing<for<#any> fn(&#any ()) -> #marker<#name<#(#arguments),*>>>)
}

fn body(model: &Model) -> TokenStream {
    let this = model.cx.variable("this");
    if let Some(closure) = &model.with {
        return with(model, closure, quote!(#this), None);
    }
    let mut arms = TokenStream::new();
    let mut has_empty = false;
    for variant in &model.variants {
        let Some(name) = &variant.ident else {
            let is_mut = (model.mode == Mode::Mutable).then(|| quote!(mut));
            let place = |field: &Field| {
                let member = &field.member;
                visit(model, field, quote!(&#is_mut #this.#member))
            };
            return variant.fields.iter().map(place).collect();
        };
        if let Some(closure) = &variant.with {
            let name = copy(name);
            let visit = with(model, closure, quote!(#this), None);
            arms.extend(quote!(Self::#name { .. } => { #visit }));
            continue;
        }
        has_empty |= variant.fields.is_empty();
        if variant.fields.is_empty() {
            continue;
        }
        let bindings: Vec<_> =
            variant.fields.iter().map(|it| hidden_variable(&name_of(&it.member))).collect();
        let name = copy(name);
        let members = variant.fields.iter().map(|field| &field.member);
        let visits = variant
            .fields
            .iter()
            .zip(&bindings)
            .map(|(field, it)| visit(model, field, quote!(#it)));
        arms.extend(quote!(Self::#name { #(#members: #bindings,)* .. } => { #(#visits)* }));
    }
    let others = has_empty.then(|| quote!(_ => {}));
    if arms.is_empty() { arms } else { quote!(match #this { #arms #others }) }
}

/// The statement that hands one field to the sink. `value` is a reference to it.
fn visit(model: &Model, field: &Field, value: TokenStream) -> TokenStream {
    let cx = &model.cx;
    let span = generated(field.span);
    let name = matches!(field.member, Member::Named(_)).then(|| name_of(&field.member));
    let sink = cx.variable("sink");
    if let Some(closure) = &field.with {
        return with(model, closure, value, name);
    }
    if field.leaves.as_ref().is_some_and(|it| it.are_in_set) {
        return quote!(let _ = #value;);
    }
    if field.layers.is_empty() && field.leaves.is_none() {
        let (of, method, name) = match (model.mode, name) {
            (Mode::Shared, Some(name)) => ("Enter", quote!(named), Some(quote!(#name,))),
            (Mode::Shared, None) => ("Enter", quote!(unnamed), None),
            (Mode::Mutable, _) => ("EnterMut", quote!(visit), None),
        };
        // With the type left open in the path, rustc blames that one token and adds no second label.
        // `tests/ui/rustc/traverse_fields.rs` holds that.
        let of = cx.name(of);
        let path = relocate(quote!(<_ as #of>::#method), field.span);
        return quote_spanned!(span=> #path(#value, #name #sink););
    }
    let steps = field.layers.iter().map(|layer| match layer {
        Layer::Items => quote!(.descend_to_items().descend_past_key()),
        Layer::Values => quote!(.descend_to_items().descend_to_second()),
        Layer::Deref => quote!(.descend_to_target()),
        Layer::Copied => quote!(.descend_to_copy()),
    });
    let [marked, probe] = cx.names(["Marked", "Descent"]);
    let it = cx.variable("value");
    let descent = cx.variable("descent");
    let name = optional(model, name);
    let call =
        relocate(quote!(<_ as #marked<_, _>>::visit(#descent, #it, #name, #sink)), field.span);
    let steps = quote!(#descent #(#steps)*);
    let visit = match &field.leaves {
        None => quote!(#steps.descent_ends(); #call;),
        Some(leaves) => {
            let leaf = cx.variable("item");
            let check = (!leaves.is_whole).then(|| {
                let verdict = cx.name("IsOneLeaf");
                let question = quote!(#leaf.probe().behind_pointer().shape().may_be_a_leaf());
                relocate(quote!(if false { #verdict::check(#question); }), field.span)
            });
            let call = match model.mode {
                Mode::Shared => quote!(#call;),
                Mode::Mutable => quote!(if #leaf.are_sought_by(#sink) { #call; }),
            };
            quote!(let #leaf = #steps.descent_ends_at_leaf(); #check #call)
        }
    };
    quote! {
        let #it = #value;
        let #descent = #probe::of(&#it);
        #visit
    }
}

/// The statement that hands `value` to the user's closure.
fn with(
    model: &Model,
    closure: &ExprClosure,
    value: TokenStream,
    name: Option<String>,
) -> TokenStream {
    let cx = &model.cx;
    let sink = model.cx.variable("sink");
    if model.mode == Mode::Mutable {
        let enter = cx.name("enter_with_mut");
        return quote!(#enter(#value, #sink, #closure););
    }
    let enter = cx.name("enter_with");
    let name = optional(model, name);
    quote!(#enter(#value, #name, #sink, #closure);)
}

fn optional(model: &Model, name: Option<String>) -> TokenStream {
    let variant = model.cx.name(if name.is_some() { "Some" } else { "None" });
    name.map_or_else(|| variant.clone(), |name| quote!(#variant(#name)))
}
