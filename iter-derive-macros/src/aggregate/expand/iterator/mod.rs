//! The iterators of the views: their structs, their impls and the methods that make them.

mod code_span;
mod docs;
mod impls;
mod methods;
pub mod parallel;
mod plan;
mod shown;
mod stated;
mod wrapper;

use quote::quote;

use self::plan::Plan;
use super::Code;
use super::source::by_hand::Filter;
use crate::aggregate::attr::View;
use crate::aggregate::model::Model;

pub fn view(model: &Model, view: &View, filter: Option<&Filter>, code: &mut Code) {
    for mode in model.modes_of(view) {
        let Some(plan) = Plan::new(model, view, mode, filter) else { continue };
        let doc = docs::of_struct(&plan);
        let wrapper = &plan.wrapper;
        let mut impls = if view.name.is_none() { methods::for_loop(&plan) } else { Vec::new() };
        impls.extend(stated::check(&plan));
        let item = if plan.is_transparent() {
            wrapper.alias(&doc, plan.inner())
        } else {
            impls.extend(impls::all(&plan));
            wrapper.declare(&doc, plan.inner(), &plan.bounds())
        };

        // rustdoc gets a version of its own where the real one has names of ours in its signatures.
        let has_doc_version =
            plan.is_bounded() || plan.is_transparent() && !wrapper.is_used_up_by(&plan.inner());
        let cfg = has_doc_version.then(|| quote!(#[cfg(not(doc))]));
        code.items.extend(quote!(#cfg #item));
        code.methods.extend(methods::method(&plan).iter().map(|method| quote!(#cfg #method)));
        code.impls.extend(impls.iter().map(|it| quote!(#cfg #it)));
        if has_doc_version {
            shown::write(&plan, code);
        }
        code.items.extend(plan.source_alias);
    }
}
