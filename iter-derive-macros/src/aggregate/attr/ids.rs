//! The keys of a view that follows ids: `root` and `last`, and what the named views take over.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::parse::{ParseStream, Result};
use syn::spanned::Spanned;
use syn::{Error, Expr, ExprClosure};

use super::keys::ViewKey;
use super::view::View;
use crate::common::function::Function;
use crate::common::imports::hidden_variable;
use crate::common::keys::{Word, Written};
use crate::common::tokens::{generated, name_of, rename_self};
use crate::common::values::equals;

/// An expression as a closure of `self`, which inside `macro_rules!` would not be the generated one.
/// Adds the fields that it names to `reads`.
pub fn expression(key: Word, input: ParseStream, reads: &mut Vec<String>) -> Result<Function> {
    equals(key, input, "self.field")?;
    let mut expr: Expr = input.parse()?;
    while let Expr::Group(group) = expr {
        expr = *group.expr;
    }
    if let Expr::Closure(closure) = &expr {
        let message = format!(
            "`{0}` takes an expression that sees `self`: write `{0} = self.field`",
            key.text
        );
        return Err(Error::new(closure.span(), message));
    }
    fields_of_self(expr.to_token_stream(), reads);
    let (this, span) = (hidden_variable("this"), generated(expr.span()));
    // A field cannot be moved out of `self`, and a reference to ids serves as well.
    let borrow = matches!(expr, Expr::Field(_) | Expr::Index(_)).then(|| quote_spanned!(span=> &));
    let body = rename_self(expr.into_token_stream(), &this);
    let closure: ExprClosure = syn::parse2(quote_spanned!(span=> |#this| #borrow #body))?;
    Ok(Function::Closure(Box::new(closure)))
}

fn fields_of_self(tokens: TokenStream, names: &mut Vec<String>) {
    let trees: Vec<_> = tokens.into_iter().collect();
    for (index, tree) in trees.iter().enumerate() {
        match (tree, &trees[index + 1..]) {
            (TokenTree::Group(group), _) => fields_of_self(group.stream(), names),
            (TokenTree::Ident(this), [TokenTree::Punct(dot), name, ..])
                if this == "self" && dot.as_char() == '.' =>
            {
                names.push(name.to_string().trim_start_matches("r#").to_owned());
            }
            _ => {}
        }
    }
}

/// Gives the links of the default view to the named ones that have neither links nor `of`.
pub fn inherit(views: &mut [View]) {
    let [default, named @ ..] = views else { return };
    default.is_counted = default.follows_ids();
    if !default.follows_ids() {
        return;
    }
    let keys =
        [ViewKey::LINKS, ViewKey::ENDS, &[ViewKey::Id, ViewKey::Index, ViewKey::Of]].concat();
    for view in named.iter_mut().filter(|it| !it.follows_ids() && !it.has(ViewKey::Of)) {
        view.is_counted = !view.has(ViewKey::Root);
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
