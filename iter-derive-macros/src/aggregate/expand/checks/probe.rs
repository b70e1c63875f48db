//! Builds the expression that passes a field through its checks.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::aggregate::model::Field;
use crate::common::context::Context;
use crate::common::tokens::relocate;

#[derive(Clone, Copy)]
pub enum Check {
    Items,
    Flatten,
    Entry,
    Pointer,
    Replay,
    Range,
    Back,
    Link,
    LinkOrItems,
    LinkBack,
    Layer,
    LayersBack,
    SecondHalf,
    CellLink,
    LeadsBack,
    Walk,
    WalkBack,
    Walked,
    Extend,
    Collect,
    Parallel,
}

impl Check {
    /// The trait that has the message, and the method that probes.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Items => ("Collection", "items"),
            Self::Flatten => ("Nested", "items"),
            Self::Entry => ("Entry", "convert"),
            Self::Pointer => ("Pointer", "convert"),
            Self::Replay => ("Replayable", "replay"),
            Self::Range => ("StdRange", "replay"),
            Self::Back => ("Reversible", "back"),
            Self::Link => ("Followable", "link"),
            Self::LinkOrItems => ("Followable", "walked"),
            Self::LinkBack => ("Reversible", "link_back"),
            Self::WalkBack => ("Reversible", "walk_back"),
            Self::Walked => ("Walkable", "walked"),
            Self::Layer => ("Layered", "items"),
            Self::LayersBack => ("Reversible", "links_back"),
            Self::SecondHalf => ("SecondHalf", "nodes_in_first_half"),
            Self::CellLink => ("CellFollowable", "cell_link"),
            Self::LeadsBack => ("LeadsBack", "target"),
            Self::Walk => ("Walkable", "walk"),
            Self::Extend => ("Extendable", "extend"),
            Self::Collect => ("Collectable", "collect"),
            Self::Parallel => ("Parallel", "parallel"),
        }
    }
}

/// After a failed check its type is unknown, so no second error follows.
pub struct Probe<'c> {
    cx: &'c Context,
    /// A statement for each check but the last.
    earlier: TokenStream,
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
        let (fields, name) = (variable(cx, "fields"), field.name());
        let expr = quote!(#fields.get::<#ty>(#name));
        Self { cx, earlier: TokenStream::new(), expr, is_checked: false }
    }

    /// Makes a call that cannot fail.
    fn then(mut self, call: TokenStream) -> Self {
        if std::mem::take(&mut self.is_checked) {
            let value = variable(self.cx, "value");
            let checked = std::mem::replace(&mut self.expr, quote!(#value));
            self.earlier.extend(quote!(let #value = #checked;));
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
    pub fn must(self, check: Check, span: Span) -> Self {
        let (verdict, method) = check.names();
        let method = format_ident!("{method}");
        self.then(quote!(#method())).judge(verdict, span)
    }

    /// Reports at `span` if the value's type is not that of the variable `first`.
    pub fn agrees(self, first: &Ident, span: Span) -> Self {
        self.then(quote!(beside(#first))).judge("Agrees", span)
    }

    fn judge(self, verdict: &'static str, span: Span) -> Self {
        let (verdict, expr) = (self.cx.name(verdict), &self.expr);
        Self { expr: relocate(quote!(#verdict::check(#expr)), span), is_checked: true, ..self }
    }

    /// Asks for a back end at each of these `order = "reverse"`.
    pub fn reversed(self, check: Check, spans: &[Span]) -> Self {
        spans.iter().fold(self, |probe, &span| probe.must(check, span))
    }

    /// The statements, which leave the value in `variable` if there is one.
    pub fn finish(self, variable: Option<&Ident>) -> TokenStream {
        let Self { earlier, expr, is_checked, .. } = self;
        match variable {
            Some(variable) => quote!(#earlier let #variable = #expr;),
            None if is_checked => quote!(#earlier #expr;),
            None => earlier,
        }
    }
}
