//! The impls of an iterator struct, which forward to the iterator inside it.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::parse_quote;
use syn::spanned::Spanned;

use super::plan::{Header, Plan};
use crate::aggregate::expand::source::by_hand::{Filter, is_copied};
use crate::common::context::with_doc_version;
use crate::common::forward::{Arm, End, Forwarder, Method, Passing, Step, Steps};
use crate::common::traits::Trait;

pub fn all(plan: &Plan) -> Vec<TokenStream> {
    let cx = plan.cx;
    let forwarder = forwarder(plan);
    let header = plan.header(None);
    let item = item_type(plan, &header);
    let front = methods(plan, &forwarder, End::Front);
    let mut impls = vec![implement(plan, &cx.name("Iterator"), &header, &quote!(#item #front))];
    for optional in plan.optional_traits() {
        let body = match optional {
            Trait::DoubleEnded => methods(plan, &forwarder, End::Back),
            Trait::Clone => clone(plan),
            _ => quote!(),
        };
        impls.push(implement(plan, &cx.name(optional.name()), &header_of(plan, optional), &body));
    }
    impls.extend(keeps(plan, &header));
    impls.extend(plan.wrapper.debug(&plan.bounds()));
    if let Some(item) = plan.item_behind_has_item() {
        impls.push(has_item(plan, &plan.wrapper.ty(), item));
    }
    impls
}

pub fn implement(
    plan: &Plan,
    name: &TokenStream,
    header: &Header,
    body: &TokenStream,
) -> TokenStream {
    let Header { params, where_clause, .. } = header;
    let ty = plan.wrapper.ty();
    quote!(impl #params #name for #ty #where_clause { #body })
}

fn header_of(plan: &Plan, optional: Trait) -> Header {
    let name = plan.cx.name(optional.name());
    match (optional, &plan.holdings.to_clone) {
        (Trait::Clone, Some(types)) if !plan.is_bounded() => {
            let bounds: Vec<_> = types.iter().map(|ty| plan.cx.condition(ty, &name)).collect();
            Header { where_clause: plan.where_clause(&bounds), ..plan.header(None) }
        }
        // Every walk has these two, if the expansion offers them at all.
        (Trait::ExactSize | Trait::Fused, _) if !plan.has_shortcuts() => plan.header(None),
        _ => plan.header(Some(&name)),
    }
}

/// `type Item` under this header. rustdoc is shown what a `HasItem` stands for.
pub fn item_type(plan: &Plan, Header { item, .. }: &Header) -> TokenStream {
    match plan.item_behind_has_item() {
        Some(shown) => with_doc_version(quote!(type Item = #item;), quote!(type Item = #shown;)),
        None => quote!(type Item = #item;),
    }
}

/// Lets `<ty as HasItem>::Item` stand for `item`, which may be private. Without the `fn`, the bound
/// would hide the impl of `IntoIterator` for a field that is an `Option` of the item.
pub fn has_item(plan: &Plan, ty: &TokenStream, item: &TokenStream) -> TokenStream {
    let cx = plan.cx;
    let param = plan.cx.param("Item");
    let [has_item, option, into] = cx.names(["HasItem", "Option", "IntoIterator"]);
    let where_clause =
        plan.where_clause(&[quote!(#option<fn() -> #item>: #into<Item = fn() -> #param>)]);
    let params = plan.wrapper.params([&param]);
    quote! {
        /// Names the item by way of a bound, in case it is more private than the iterator.
        #[doc(hidden)]
        impl #params #has_item for #ty #where_clause { type Item = #param; }
    }
}

fn path_of(plan: &Plan, Filter { name, .. }: &Filter) -> TokenStream {
    let owner = &plan.cx.owner;
    if plan.cx.generics.params.is_empty() { quote!(#owner::#name) } else { quote!(<#owner>::#name) }
}

/// The filter in the form that std's adapters take. A closure in each method takes rustc far longer to check.
fn keeps(plan: &Plan, Header { params, where_clause, item, .. }: &Header) -> Option<TokenStream> {
    let filter = path_of(plan, plan.filter.filter(|filter| filter.args.is_empty())?);
    let ty = plan.wrapper.ty();
    let variable = plan.cx.variable("item");
    let bool = plan.cx.name("bool");
    Some(quote! {
        impl #params #ty #where_clause {
            #[inline]
            fn __keeps(#variable: &#item) -> #bool { #filter(#variable) }
        }
    })
}

fn forwarder<'p>(plan: &'p Plan) -> Forwarder<'p> {
    let filter = plan.filter.map(|filter| {
        let fields = filter.args.iter().zip(&plan.wrapper.args).map(|(arg, (field, _))| {
            (field.clone().into(), if is_copied(arg) { Passing::ByValue } else { Passing::Mutable })
        });
        let fits = filter.args.is_empty();
        let function = if fits { quote!(Self::__keeps) } else { path_of(plan, filter) };
        Step { function, fields: fields.collect(), fits, span: filter.function.span() }
    });
    let steps = Steps { drop_items: filter.is_some(), filter, ..Steps::default() };
    let field = (parse_quote!(inner), Span::call_site());
    let arm =
        Arm { variant: None, field, bound_number: None, may_be_unsized: false, len: None, steps };
    Forwarder { cx: plan.cx, arms: vec![arm], has_empty_variants: false, reverse: None }
}

fn methods(plan: &Plan, forwarder: &Forwarder, end: End) -> TokenStream {
    let has_shortcuts = plan.has_shortcuts();
    let methods = end.methods().filter(|method| match method {
        Method::Next => true,
        Method::SizeHint => has_shortcuts || plan.may_be_exact(),
        Method::Fold => plan.can_bound_item() && (has_shortcuts || end == End::Front),
        Method::Collect => plan.can_bound_item() && has_shortcuts,
        Method::Count | Method::Nth => has_shortcuts,
        // Under a filter, std's default is just as fast.
        Method::Last => (has_shortcuts || plan.can_skip_to_last()) && plan.filter.is_none(),
    });
    let methods = methods.map(|method| {
        // A walk is only as fast as a hand-written one if its loop merges with the caller's.
        let is_loop = !has_shortcuts && method == Method::Next && end == End::Front;
        let how = is_loop.then(|| quote!((always)));
        let method = forwarder.method(method, end, None);
        quote!(#[inline #how] #method)
    });
    methods.collect()
}

fn clone(plan: &Plan) -> TokenStream {
    let clone = plan.cx.name("Clone");
    let args = plan.wrapper.args.iter().map(|(field, _)| quote!(#clone::clone(&self.#field)));
    let value = plan.wrapper.construct_with(&quote!(#clone::clone(&self.inner)), args.collect());
    quote!(#[inline] fn clone(&self) -> Self { #value })
}
