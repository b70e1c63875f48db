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
    if model.has(Setting::Cloned) && !model.is_node() {
        code.impls.extend(cloned::wrapper(model));
    }
    code.impls.extend(model.has(Setting::Cloned).then(|| cloned::hint(model)).flatten());
    let grows = model.settings.keys.among(&[Setting::Retain, Setting::Extend, Setting::FromIter]);
    // These belong to the type, and so lack the `where` of the default view.
    let stored = grows.last().map(|_| Model { cx: Rc::clone(cx), ..model.stored().clone() });
    if let Some((model, it)) = stored.as_ref().and_then(|it| Some((it, it.only_collection()?))) {
        code.methods.extend(model.has(Setting::Retain).then(|| retain::method(model, it)));
        code.impls.extend(model.has(Setting::Extend).then(|| collection::extend(model, it)));
        code.impls.extend(model.has(Setting::FromIter).then(|| collection::collect(model, it)));
    }
    let mut named = HashSet::new();
    for (model, view) in model.all_views() {
        code.items.extend(Arena::of(model, view).and_then(|arena| arena.way_item(model, view)));
        let is_mutable = model.modes_of(view).contains(&Mode::Mutable);
        if let Some((name, value)) = is_mutable.then(|| settling_constant(model, view)).flatten() {
            code.items.extend(quote!(const #name: ::core::primitive::bool = #value;));
        }
        for root in
            model.roots().filter(|it| model.may_be_plain(it, view) && named.insert(it.name()))
        {
            let name = plain_constant(model, root);
            let value = surely_not(cx, quote!(IS_LINK), &root.ty);
            code.items.extend(quote!(const #name: ::core::primitive::bool = #value;));
        }
    }
    code.impls.extend(model.is_node().then(|| node::node(model)));
    code.impls.extend(model.is_link().then(|| node::link(model)));
}
