//! Writes the code for a checked model.
//!
//! `source` builds the values that the run-time crate turns into iterators. The other folders each
//! write one kind of item from those, and do not use each other.

mod checks;
mod closures;
mod features;
mod iterator;
mod owner;
mod source;

use proc_macro2::TokenStream;
use quote::quote;

use self::features::require;
pub use self::owner::node::link;
use self::source::by_hand::Filter;
use super::attr::Setting;
use super::model::Model;

/// Generated items, by where they have to stand.
#[derive(Default)]
pub struct Code {
    /// Beside the type, where they can be named. They use whole paths.
    items: TokenStream,
    /// In the type's inherent impl.
    methods: TokenStream,
    /// In the block that imports the short names.
    impls: TokenStream,
}

impl Code {
    fn finish(self, model: &Model) -> TokenStream {
        let Self { items, methods, impls } = self;
        let cx = &model.cx;
        let params = cx.params(&[], &[]);
        let owner = &cx.owner;
        let where_clause = cx.where_clause(&[]);
        let inherent =
            (!methods.is_empty()).then(|| quote!(impl #params #owner #where_clause { #methods }));
        let block = cx.block(&quote!(#inherent #impls));
        quote!(#items #block)
    }
}

pub fn aggregate(model: &Model) -> TokenStream {
    let mut code = Code::default();
    for (model, view) in model.all_views() {
        let filter = Filter::of(model, view);
        iterator::view(model, view, filter.as_ref(), &mut code);
        code.items.extend(closures::of_view(model, view, filter.as_ref()));
    }
    code.items.extend(closures::of_fields(model));
    owner::write(model, &mut code);
    checks::write(model, &mut code);
    let mut tokens = code.finish(model);

    if let Some((span, (model, view))) =
        model.settings.keys.span(Setting::Parallel).zip(model.default_view())
    {
        let mut code = Code::default();
        iterator::parallel::write(model, view, &mut code);
        code.impls.extend(checks::parallel(model, view, span));
        tokens.extend(require(&model.cx, "rayon", ("`parallel`", span), &code.finish(model)));
    }
    let alias = model.cx.imports.alias();
    let tokens = quote!(#alias #tokens);
    match model.all().find_map(features::first_allocation) {
        Some((what, span)) => require(&model.cx, "alloc", (&what, span), &tokens),
        None => tokens,
    }
}
