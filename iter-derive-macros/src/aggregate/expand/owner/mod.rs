//! The impls on the user's type that belong to no view.

mod cloned;
mod collection;
pub mod node;
mod retain;
mod room;

use std::collections::HashSet;
use std::rc::Rc;

use quote::quote;

use super::Code;
use super::source::arena::Arena;
use super::source::ask::surely_not;
use super::source::ids::settling_constant;
use super::source::walk::plain_constant;
use crate::aggregate::attr::{Mode, Setting};
use crate::aggregate::model::Model;

pub fn write(model: &Model, code: &mut Code) {
    let cx = &model.cx;
    if model.default_view().is_some_and(|(it, _)| it.modes().contains(&Mode::Shared)) {
        code.impls.extend(cx.hidden_impl(&[], &cx.name("Derived"), &[], &quote!()));
    }
    if model.has(Setting::Cloned) {
        code.impls.extend((!model.is_node()).then(|| cloned::wrapper(model)));
        code.impls.extend(cloned::hint(model));
    }
    collection_settings(model, code);
    constants(model, code);
    code.impls.extend(model.is_node().then(|| node::node(model)));
    code.impls.extend(model.is_link().then(|| node::link(model)));
}

fn collection_settings(main: &Model, code: &mut Code) {
    if !main.settings.changes_stored() {
        return;
    }
    // These belong to the type, and so lack the `where` of the default view.
    let model = Model { cx: Rc::clone(&main.cx), ..main.stored().clone() };
    let Some(stored) = model.only_collection() else { return };
    code.methods.extend(model.has(Setting::Retain).then(|| retain::method(&model, stored)));
    code.impls.extend(model.has(Setting::Extend).then(|| collection::extend(&model, stored)));
    code.impls.extend(model.has(Setting::FromIter).then(|| collection::collect(&model, stored)));
}

/// The compiler's answers on which the types of the sources depend.
fn constants(main: &Model, code: &mut Code) {
    let flag = |name, value| quote!(const #name: ::core::primitive::bool = #value;);
    let mut asked = HashSet::new();
    for (model, view) in main.all_views() {
        code.items.extend(Arena::of(model, view).and_then(|arena| arena.way_item(model, view)));
        if model.modes_of(view).contains(&Mode::Mutable) {
            code.items
                .extend(settling_constant(model, view).map(|(name, value)| flag(name, value)));
        }
        for root in model.roots().filter(|root| model.may_be_plain(root, view)) {
            if asked.insert(root.name()) {
                let is_plain = surely_not(&main.cx, quote!(IS_LINK), &root.ty);
                code.items.extend(flag(plain_constant(model, root), is_plain));
            }
        }
    }
}
