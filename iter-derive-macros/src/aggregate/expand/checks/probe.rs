//! Builds the expression that passes a field through its checks.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::aggregate::model::Field;
use crate::common::context::Context;
use crate::common::tokens::relocate;

/// The trait that has the message, and the method that probes.
#[derive(Clone, Copy)]
pub struct Check(&'static str, &'static str);

impl Check {
    pub const ITEMS: Self = Self("Collection", "items");
    pub const FLATTEN: Self = Self("Nested", "items");
    pub const ENTRY: Self = Self("Entry", "convert");
    pub const POINTER: Self = Self("Pointer", "convert");
    pub const REPLAY: Self = Self("Replayable", "replay");
    pub const RANGE: Self = Self("StdRange", "replay");
    pub const BACK: Self = Self("Reversible", "back");
    pub const LINK: Self = Self("Followable", "link");
    pub const LINK_OR_ITEMS: Self = Self("Followable", "walked");
    pub const LINK_BACK: Self = Self("Reversible", "link_back");
    pub const WALK_BACK: Self = Self("Reversible", "walk_back");
    pub const WALKED: Self = Self("Walkable", "walked");
    pub const LAYER: Self = Self("Layered", "items");
    pub const LAYERS_BACK: Self = Self("Reversible", "links_back");
    pub const SECOND_HALF: Self = Self("SecondHalf", "nodes_in_first_half");
    pub const CELL_LINK: Self = Self("CellFollowable", "cell_link");
    pub const LEADS_BACK: Self = Self("LeadsBack", "target");
    pub const WALK: Self = Self("Walkable", "walk");
    pub const IDS: Self = Self("Routable", "cloned");
    pub const ROUTE: Self = Self("Routable", "walk");
    pub const EXTEND: Self = Self("Extendable", "extend");
    pub const COLLECT: Self = Self("Collectable", "collect");
    pub const PARALLEL: Self = Self("Parallel", "parallel");
    pub const MODE: Self = Self("ListedMode", "items");
    pub const INORDER: Self = Self("HasInorder", "has_an_inorder");

    pub const NO_NODES: Self = Self("HoldsNoNodes", "holds_no_nodes");
    pub const NO_WEAK: Self = Self("HoldsNoWeak", "holds_no_weak");
    pub const NO_NODES_IN_KEYS: Self = Self("HasNoNodesInKeys", "has_no_nodes_in_keys");
    pub const NO_ROOT: Self = Self("YieldsNoNodes", "yields_no_nodes");
    pub const ONE_ITEM: Self = Self("IsOneItem", "may_be_an_item");
    pub const ONE_ITEM_OF_NODE: Self = Self("IsOneItem", "may_be_a_nodes_item");
    pub const NO_COLLECTION: Self = Self("IsNoSecondCollection", "may_be_left_out");
    pub const NO_ELEMENT: Self = Self("IsNoElement", "differs_from_items");
    pub const NO_ITEMS: Self = Self("HoldsNoItems", "holds_no_such_items");
    pub const NEEDS_LEN: Self = Self("NeedsLen", "has_unknown_length");
    pub const NO_PAIR: Self = Self("HasLeftLink", "are_not_both_single");
}

/// After a failed check its type is unknown, so no second error follows.
#[derive(Clone)]
pub struct Probe<'c> {
    cx: &'c Context,
    /// The checks before the one in `expr`.
    earlier: Vec<TokenStream>,
    expr: TokenStream,
    is_checked: bool,
}

/// A variable of the checks, among which there is no code of the user's to hide it from.
pub fn variable(cx: &Context, name: &'static str) -> Ident {
    let mut variable = cx.variable(name);
    variable.set_span(Span::call_site());
    variable
}

impl<'c> Probe<'c> {
    /// Starts from a value of type `ty` that comes from `field`.
    pub fn new(cx: &'c Context, field: &Field, ty: impl ToTokens) -> Self {
        Self::of_owner(cx).turn_to(field, ty)
    }

    /// Stands before the first [`turn_to`](Self::turn_to).
    pub fn of_owner(cx: &'c Context) -> Self {
        let expr = variable(cx, "fields").into_token_stream();
        Self { cx, earlier: Vec::new(), expr, is_checked: false }
    }

    /// Goes on with another value from `field`, unless a check has failed.
    pub fn turn_to(self, field: &Field, ty: impl ToTokens) -> Self {
        let name = field.name();
        self.then(quote!(get::<#ty>(#name)))
    }

    /// Makes a call that cannot fail.
    pub fn then(mut self, call: TokenStream) -> Self {
        if std::mem::take(&mut self.is_checked) {
            let value = variable(self.cx, "value");
            self.earlier.push(std::mem::replace(&mut self.expr, quote!(#value)));
        }
        self.expr.extend(quote!(.#call));
        self
    }

    /// Gives the next checks their second type.
    pub fn with(self, ty: &TokenStream) -> Self {
        self.then(quote!(with::<#ty>()))
    }

    pub fn element(self) -> Self {
        self.then(quote!(element()))
    }

    /// Reports at `span` if the value fails the check.
    pub fn must(self, Check(verdict, method): Check, span: Span) -> Self {
        let method = format_ident!("{method}");
        self.then(quote!(#method())).judge(verdict, span)
    }

    /// Reports at `span` if the value's type is not that of the variable `first`.
    pub fn agrees(self, first: &Ident, span: Span) -> Self {
        self.then(quote!(beside(#first))).judge("Agrees", span)
    }

    fn judge(self, verdict: &'static str, span: Span) -> Self {
        let verdict = self.cx.name(verdict);
        let expr = &self.expr;
        Self { expr: relocate(quote!(#verdict::check(#expr)), span), is_checked: true, ..self }
    }

    /// Asks for a double-ended iterator at each of these `order = "reverse"`.
    pub fn reversed(self, check: Check, spans: &[Span]) -> Self {
        spans.iter().fold(self, |probe, &span| probe.must(check, span))
    }

    /// The statements, which leave the value in the variable `result` if there is one.
    pub fn finish(self, result: Option<&Ident>) -> TokenStream {
        let Self { cx, mut earlier, expr, is_checked } = self;
        // Calls after the last check matter only if their result does.
        let last = if is_checked || result.is_some() { Some(expr) } else { earlier.pop() };
        let Some(last) = last else { return TokenStream::new() };
        let steps = earlier.iter().map(|check| {
            let value = variable(cx, "value");
            quote!(let #value = #check;)
        });
        let binding = result.map(|result| quote!(let #result =));
        quote!(#(#steps)* #binding #last;)
    }
}
