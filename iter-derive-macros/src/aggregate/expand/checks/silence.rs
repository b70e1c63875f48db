//! Keeps a link that cannot be followed from causing an error at each use of the type's iterators.
//!
//! The check of such a link stands a second time in a constant, which every source of the type mentions.
//! If it fails there, rustc takes those sources for unknown types, and accepts any use of them.

use quote::quote;

use super::Checks;
use super::probe::variable;
use crate::aggregate::expand::Code;
use crate::aggregate::expand::source::ask::Sample;
use crate::aggregate::expand::source::walk::links_constant;
use crate::aggregate::names;
use crate::common::tokens::doc;

pub fn write(checks: &Checks, code: &mut Code) {
    let cx = &checks.model.cx;
    let Some(constant) = links_constant(checks.model) else { return };
    let sample = Sample { cx, name: names::hidden(&cx.ident, "Sample") };

    let declaration = sample.declaration();
    let no = cx.imports.path("No");
    let questions = sample.questions();
    let doc = doc(&[
        "Is an error if a link cannot be followed, which keeps the uses of the iterators quiet."
            .to_owned(),
    ]);
    code.items.extend(quote! {
        #doc
        const #constant: ::core::primitive::usize = { use #no as _; #questions::CHECKED };
        #declaration
    });

    let [usize, fields_type] = cx.names(["usize", "Fields"]);
    let fields = variable(cx, "fields");
    let borrow = &cx.borrow;
    let owner = &cx.owner;
    let mode = checks.marker();
    let statements = &checks.of_unspelled_links;
    code.impls.extend(sample.implement(&quote! {
        type Type = ();
        const CHECKED: #usize = {
            let _ = |#fields: #fields_type<#borrow, #owner, #mode>| { #statements };
            0
        };
    }));
}
