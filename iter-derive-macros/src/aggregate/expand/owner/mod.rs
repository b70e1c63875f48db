//! The impls on the user's type that belong to no view.

mod collection;
mod node;
mod room;

use quote::quote;

use super::Code;
use crate::aggregate::attr::keys::Setting;
use crate::aggregate::attr::mode::Mode;
use crate::aggregate::model::Model;

pub fn write(model: &Model, code: &mut Code) {
    let cx = &model.cx;
    let markers = [
        ("Derived", model.default_view().is_some_and(|(it, _)| it.modes().contains(&Mode::Shared))),
        ("Retains", model.has(Setting::Retain)),
    ];
    for (marker, _) in markers.into_iter().filter(|(_, applies)| *applies) {
        let (params, owner, where_clause) = (cx.params(&[], &[]), &cx.owner, cx.where_clause(&[]));
        let marker = cx.name(marker);
        code.impls.extend(quote! {
            #[doc(hidden)]
            impl #params #marker for #owner #where_clause {}
        });
    }
    if let Some((model, it)) = Some(model.stored()).zip(model.stored().only_collection()) {
        code.methods.extend(model.has(Setting::Retain).then(|| collection::retain(model, it)));
        code.impls.extend(model.has(Setting::Extend).then(|| collection::extend(model, it)));
        code.impls.extend(model.has(Setting::FromIter).then(|| collection::collect(model, it)));
    }
    code.impls.extend(model.is_node().then(|| node::node(model)));
    code.impls.extend(model.is_link().then(|| node::link(model)));
}
