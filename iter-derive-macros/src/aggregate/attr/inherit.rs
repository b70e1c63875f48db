//! What the named views take over from a default view that follows ids.

use syn::{Expr, Member};

use super::keys::ViewKey;
use super::view::View;
use crate::common::function::Function;
use crate::common::keys::Written;
use crate::common::tokens::name_of;

/// Gives the links of the default view to the named ones that have neither links nor `of`.
pub fn inherit(views: &mut [View]) {
    let [default, named @ ..] = views else { return };
    default.is_counted = default.has_links();
    if !default.follows_ids() {
        return;
    }
    for view in named.iter_mut().filter(|it| !it.has_links() && !it.has(ViewKey::Of)) {
        view.is_counted = default.is_counted && !view.has(ViewKey::Root);
        let closures = take_keys(view, default);
        view.id = view.id.take().or(default.id.clone());
        view.of.clone_from(&default.of);
        take_with(view, default, &closures);
        take_where(view, default, &closures);
    }
}

/// Returns the closures of the keys that the view did not have.
fn take_keys<'d>(view: &mut View, default: &'d View) -> Vec<(ViewKey, &'d Function)> {
    let keys =
        [ViewKey::LINKS, ViewKey::ENDS, &[ViewKey::Id, ViewKey::Index, ViewKey::Of]].concat();
    // From another root, the default view's `last` may be the end of another list.
    let has_end = view.is_counted || view.has(ViewKey::Last);
    let mut closures = Vec::new();
    for written in default.keys.among(&keys) {
        let is_wanted = has_end || !matches!(written.key, ViewKey::Prev | ViewKey::Last);
        if is_wanted && view.keys.insert(written).is_ok() {
            closures.extend(default.function(written.key).map(|it| (written.key, it)));
        }
    }
    view.functions.extend(closures.iter().map(|&(key, closure)| (key, closure.clone())));
    closures
}

fn take_with(view: &mut View, default: &View, closures: &[(ViewKey, &Function)]) {
    for member in &default.with {
        let Member::Named(name) = member else { continue };
        let is_new = view.with.iter().all(|own| name_of(own) != name_of(member));
        let mut that_see_fields = closures.iter().filter(|(key, _)| !ViewKey::ENDS.contains(key));
        if is_new && that_see_fields.any(|(_, closure)| closure.uses(name)) {
            view.with.push(member.clone());
            view.keys.insert(Written { key: ViewKey::With, span: name.span() }).ok();
        }
    }
}

/// The bounds stay behind if they can only be there for the default view's other closures.
fn take_where(view: &mut View, default: &View, closures: &[(ViewKey, &Function)]) {
    let Some(span) = default.keys.span(ViewKey::Where) else { return };
    let has_other_closures = default.functions.len() > closures.len();
    let only_read_fields = closures.iter().all(|(_, closure)| match closure {
        Function::Closure(closure) => only_reads_field(&closure.body),
        Function::Path(_) => false,
    });
    if !(has_other_closures && only_read_fields) {
        view.predicates.extend(default.predicates.iter().cloned());
        view.keys.insert(Written { key: ViewKey::Where, span }).ok();
    }
}

fn only_reads_field(expr: &Expr) -> bool {
    match expr {
        Expr::Field(field) => only_reads_field(&field.base),
        Expr::Reference(reference) => only_reads_field(&reference.expr),
        Expr::Path(path) => path.path.get_ident().is_some(),
        other => matches!(other, Expr::Lit(_)),
    }
}
