//! What the named views take over from a default view that follows ids.

use super::keys::ViewKey;
use super::view::View;
use crate::common::keys::Written;
use crate::common::tokens::name_of;

/// Gives the links of the default view to the named ones that have neither links nor `of`.
pub fn inherit(views: &mut [View]) {
    let [default, named @ ..] = views else { return };
    default.is_counted = default.has_links();
    if !default.follows_ids() {
        return;
    }
    let keys =
        [ViewKey::LINKS, ViewKey::ENDS, &[ViewKey::Id, ViewKey::Index, ViewKey::Of]].concat();
    for view in named.iter_mut().filter(|it| !it.has_links() && !it.has(ViewKey::Of)) {
        view.is_counted = default.is_counted && !view.has(ViewKey::Root);
        // From another root, the default view's `last` may be the end of another list.
        let has_end = view.is_counted || view.has(ViewKey::Last);
        for written in default
            .keys
            .among(&keys)
            .filter(|it| has_end || !matches!(it.key, ViewKey::Prev | ViewKey::Last))
        {
            if view.keys.insert(written).is_ok() {
                view.functions
                    .extend(default.function(written.key).map(|it| (written.key, it.clone())));
            }
        }
        view.id = view.id.take().or(default.id.clone());
        view.of.clone_from(&default.of);
        for member in &default.with {
            let syn::Member::Named(name) = member else { continue };
            let is_new = view.with.iter().all(|own| name_of(own) != name_of(member));
            let mut taken = default
                .functions
                .iter()
                .filter(|it| ViewKey::LINKS.contains(&it.0) || it.0 == ViewKey::Index);
            if is_new && taken.any(|it| it.1.uses(name)) {
                view.with.push(member.clone());
                view.keys.insert(Written { key: ViewKey::With, span: name.span() }).ok();
            }
        }
    }
}
