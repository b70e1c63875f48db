//! Code that never runs, and turns a field whose bound can never hold into an error on that field.

use proc_macro2::TokenStream;
use quote::quote;

use super::bounds::Inner;
use super::model::Model;
use crate::common::imports::hidden_variable;
use crate::common::mentions::uses_param;
use crate::common::tokens::{checks_doc, relocate};
use crate::common::types::has_type_param;

pub fn fields(model: &Model, fields: &[Inner]) -> Option<TokenStream> {
    let cx = &model.cx;
    let mut statements = TokenStream::new();
    let owner = &cx.owner;
    let variable = |it: &Inner| hidden_variable(&format!("item{}", it.variant.index));
    // Fields with other parameters may agree for some of those, so they are not compared.
    let params = |inner: &Inner| -> Vec<bool> {
        let ty = &inner.variant.field.ty;
        let params = cx.generics.type_params();
        params.map(|it| uses_param(quote!(#ty), &it.ident.to_string())).collect()
    };
    for inner in fields.iter().filter(|it| it.is_bounded && !it.is_param) {
        let field = &inner.variant.field;
        let probe = cx.name("probe");
        let own = variable(inner);
        let ty = &field.ty;
        let is_generic = has_type_param(&field.ty, &cx.generics);
        // A probe takes only what is sized.
        if inner.has_std_bounds {
            continue;
        }
        let item = if is_generic && inner.variant.filter.is_none() {
            let verdict = cx.name("NoCollection");
            quote!(#verdict::check(#probe::<#owner, #ty>().item_if_known()))
        } else {
            let item = inner.item(model);
            quote!(#probe::<#owner, ()>().item::<#item>())
        };
        statements.extend(relocate(quote!(let #own = #item;), field.span));

        let mut earlier = fields[..inner.variant.index].iter();
        if let Some(yields) = &model.yields {
            let verdict = cx.name("Gives");
            statements.extend(relocate(
                quote!(#verdict::check(#own.with::<#yields>().unless_undecided());),
                field.span,
            ));
        } else if let Some(first) =
            earlier.find(|it| !it.has_std_bounds && !it.is_param && params(it) == params(inner))
        {
            let verdict = cx.name("SameItem");
            let first = variable(first);
            let check = quote!(#verdict::check(#own.beside(#first).unless_undecided()););
            statements.extend(relocate(check, field.span));
        }
        if let Some(span) = model.reverse.filter(|_| !is_generic) {
            let backward = cx.name("Backward");
            let number = inner.number();
            let check = quote!(let _ = <#ty as #backward<'static, #number>>::of;);
            statements.extend(relocate(check, span));
        }
    }
    let doc = checks_doc();
    let [params, where_clause] = cx.function_generics(&[], &[], &[]);
    (!statements.is_empty())
        .then(|| quote!(#doc fn check_fields #params(_: &#owner) #where_clause { #statements }))
}

/// The statement with which a method starts if it moves the field out of `self`.
///
/// It cannot stand with the other checks. rustc leaves out the borrow checker only for a function that
/// has a type error itself, so a type with `Drop` would get that error beside ours.
/// `tests/ui/rustc/iterator.rs` fails if that changes.
pub fn no_drop(model: &Model) -> Option<TokenStream> {
    let span = model.variants.first()?.field.span;
    let [verdict, probe] = model.cx.names(["HasNoDrop", "drop_impl_of"]);
    Some(relocate(quote!(#verdict::check(#probe::<Self>().find());), span))
}
