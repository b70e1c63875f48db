//! The iterators of the views: their structs, their impls and the methods that make them.

mod docs;
mod forward;
mod methods;
pub mod parallel;
mod plan;
mod wrapper;

use self::plan::Plan;
use super::Code;
use crate::aggregate::attr::View;
use crate::aggregate::model::Model;

pub fn view(model: &Model, view: &View, code: &mut Code) {
    for plan in model.modes_of(view).into_iter().filter_map(|mode| Plan::new(model, view, mode)) {
        code.methods.extend(methods::method(&plan));
        if view.name.is_none() {
            code.impls.extend(methods::for_loop(&plan));
        }
        let doc = docs::of_struct(&plan);
        if plan.is_transparent() {
            code.items.extend(plan.wrapper.alias(&doc, plan.inner()));
        } else {
            plan.wrapper.define(&doc, plan.inner(), &plan.bounds(), code);
            code.impls.extend(forward::impls(&plan));
        }
        code.items.extend(plan.source_alias);
    }
}
