//! Code that never runs, and makes the type checker name the field or key behind a missing mode.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Ident, Type};

use super::context::Context;
use super::item::{Held, Item};
use super::parts::{Purpose, slice_element};
use super::source::Source;
use super::view::runs_backwards;
use crate::attr::value::Mode;
use crate::attr::view::View;
use crate::model::stages::{Access, Collection, Stage};
use crate::model::{Field, Part};
use crate::spelling::{self, Kind};
use crate::tokens::{generated, relocate, words};
use crate::types::{has_type_param, is_param};

struct Checks<'c> {
    cx: &'c Context<'c>,
    /// The mode that must exist.
    mode: Mode,
    statements: TokenStream,
    variables: usize,
}

/// A variable of the checks. After a failed check its type is unknown, so no second error follows.
#[derive(Clone, Copy)]
struct Value(usize);

impl Context<'_> {
    pub fn checks(&self) -> Option<TokenStream> {
        let model = self.model;
        let mode = if model.items_are_optional { Mode::Shared } else { *model.modes().first()? };
        let mut checks = Checks { cx: self, mode, statements: TokenStream::new(), variables: 0 };
        for link in model.links() {
            checks.link(link);
        }
        if !(model.items_are_optional && model.is_node() || self.is_plain_slice(mode)) {
            checks.parts();
        }
        checks.settings();

        let Checks { statements, .. } = checks;
        let (params, where_clause, allows) =
            (self.params(&[&self.borrow], &[]), self.where_clause(&[]), &model.allows);
        let this = self.in_mode(&self.owner, Mode::Shared);
        (!statements.is_empty()).then(|| {
            quote! {
                #(#allows)*
                const _: () = {
                    fn check_fields #params(_: #this) #where_clause { #statements }
                };
            }
        })
    }

    /// A call that passes `value` on, or reports at `span` that it fails the check `method`.
    pub fn probe(
        &self,
        method: &str,
        with: Option<TokenStream>,
        value: &TokenStream,
        span: Span,
    ) -> TokenStream {
        let (private, owner, method) =
            (&self.private, &self.owner, Ident::new(method, Span::call_site()));
        let with = with.unwrap_or_else(|| quote!(()));
        relocate(quote!(#private::check::probe::<#owner, #with, _>(&#value).#method(&#value)), span)
    }

    /// The commonest type of all, about which nothing can go wrong.
    fn is_plain_slice(&self, mode: Mode) -> bool {
        let stages = self.model.only_collection().map(|it| &it.stages[..]);
        matches!(stages, Some([Stage::Open(level)]) if slice_element(level, mode).is_some())
    }

    /// Whether a type is the same for all parameters, so that what it lacks is a mistake.
    pub fn is_concrete(&self, ty: &Type) -> bool {
        let generics = &self.model.generics;
        !has_type_param(ty, generics)
            && generics.const_params().all(|param| !words(ty).contains(&param.ident.to_string()))
    }
}

impl Checks<'_> {
    fn name(Value(number): Value, span: Span) -> Ident {
        Ident::new(&format!("checked_{number}"), generated(span))
    }

    fn bind(&mut self, span: Span, expr: &TokenStream) -> Value {
        self.variables += 1;
        let name = Self::name(Value(self.variables), span);
        self.statements.extend(quote!(let #name = #expr;));
        Value(self.variables)
    }

    /// Calls a function of the `check` module, with every token at `span`.
    fn call(
        &mut self,
        function: &str,
        generics: &[TokenStream],
        args: &TokenStream,
        span: Span,
    ) -> Value {
        let (private, function) = (&self.cx.private, Ident::new(function, generated(span)));
        let generics = (!generics.is_empty()).then(|| quote!(::<#(#generics),*>));
        let call = relocate(quote!(#private::check::#function #generics(#args)), span);
        self.bind(span, &call)
    }

    fn any(&mut self, ty: impl ToTokens, span: Span) -> Value {
        self.call("any", &[ty.into_token_stream()], &quote!(), span)
    }

    fn check(
        &mut self,
        method: &str,
        with: Option<TokenStream>,
        value: Value,
        span: Span,
    ) -> Value {
        let value = Self::name(value, span);
        let call = self.cx.probe(method, with, &quote!(#value), span);
        self.bind(span, &call)
    }

    fn element(&mut self, source: Value, span: Span) -> Value {
        let source = Self::name(source, span);
        self.call("element", &[], &quote!(&#source), span)
    }

    fn step(&mut self, step: TokenStream, value: Value, span: Span) -> Value {
        let value = Self::name(value, span);
        self.call("step", &[step, quote!(_)], &quote!(#value), span)
    }

    /// The `order = "reverse"` keys that need the fields to have a back end.
    fn reversals(&self, needs_items: bool) -> Vec<Span> {
        let views = self
            .cx
            .model
            .views
            .iter()
            .filter(|view| runs_backwards(view) && !(needs_items && view.keys.has("nodes")));
        views.filter_map(|view| view.order).map(|(_, span)| span).collect()
    }

    fn reverse(&mut self, source: Value, spans: &[Span]) {
        for &span in spans {
            self.check("back", None, source, span);
        }
    }

    /// Checks that a field leads to nodes, and returns the checked link.
    fn follow(&mut self, field: &Field) -> Option<Value> {
        let cx = self.cx;
        if is_param(spelling::link(&field.ty).core, &cx.model.generics) {
            return None;
        }
        let link = self.any(cx.in_mode(&field.ty, self.mode), field.span);
        Some(match cx.model.has("cloned") {
            true => self.check("cell_link", None, link, field.span),
            false => self.check("link", Some(cx.marker(self.mode)), link, field.span),
        })
    }

    fn nodes(&mut self, link: Value, span: Span) -> Value {
        let link = Self::name(link, span);
        self.call("nodes", &[self.cx.marker(self.mode), quote!(_)], &quote!(&#link), span)
    }

    fn link(&mut self, field: &Field) {
        let Some(link) = self.follow(field).filter(|_| !self.cx.model.has("cloned")) else {
            return;
        };
        let nodes = self.nodes(link, field.span);
        let nodes = self.check("leads_back", None, nodes, field.span);
        self.reverse(nodes, &self.reversals(false));
    }

    fn parts(&mut self) {
        let cx = self.cx;
        let must_agree = cx.model.parts().nth(1).is_some();
        let mut agreed = None;
        let mut seen = std::collections::HashSet::new();
        for part in cx.model.parts() {
            let (span, spelled) = (part.field().span, Item::of_part(cx, part, self.mode));
            let is_concrete = match &spelled.element {
                Some(_) => spelled.key.iter().chain(&spelled.element).all(|ty| cx.is_concrete(ty)),
                None => cx.is_concrete(&part.field().ty),
            };
            // Fields that are alike fail alike, and there may be a thousand of them.
            let source = cx.part(part, &View::default(), self.mode, Purpose::Sequence).ty;
            if spelled.element.is_some() && !seen.insert(source.to_string()) {
                continue;
            }
            let item = match part {
                Part::Item { .. } => must_agree.then(|| {
                    let source = self.any(source, span);
                    self.element(source, span)
                }),
                Part::Items(collection) => self.collection(collection),
                Part::Root(field) => self.root(field, is_concrete),
            };
            if let Some(item) = item.filter(|_| must_agree && is_concrete) {
                agreed = Some(agreed.map_or(item, |first| {
                    let (first, item) = (Self::name(first, span), Self::name(item, span));
                    self.call(
                        "agree",
                        &[cx.owner.clone(), quote!(_), quote!(_)],
                        &quote!(#first, #item),
                        span,
                    )
                }));
            }
        }
    }

    /// Returns an item of the field, unless its type parameters leave that open.
    fn collection(&mut self, collection: &Collection) -> Option<Value> {
        let (cx, field) = (self.cx, &collection.field);
        let is_concrete = cx.is_concrete(&field.ty);
        let mut value = self.any(cx.in_mode(&field.ty, self.mode), field.span);
        let mut sources = Vec::new();
        for (index, stage) in collection.stages.iter().enumerate() {
            match stage {
                Stage::Open(level) => {
                    // What `Range<T>` or an unknown type can do depends on the parameters.
                    if !is_concrete && level.kind().is_none_or(|kind| kind == Kind::Range) {
                        return None;
                    }
                    let mut held: Held =
                        Item::of_stages(cx, &collection.stages[..index], self.mode).held;
                    for access in &level.access {
                        if let Some(Source { ty: step, .. }) = cx.step(access, &held) {
                            value = match *access {
                                Access::Deref(span) => {
                                    self.check("pointer", Some(step.clone()), value, span)
                                }
                                Access::Replay(span) => {
                                    self.check("replay", Some(step.clone()), value, span)
                                }
                                Access::Implied(_) => value,
                            };
                            value = self.step(step, value, level.span);
                        }
                        held = held.after(access);
                    }
                    let source = self.check(
                        if index == 0 { "items" } else { "flatten" },
                        None,
                        value,
                        level.span,
                    );
                    self.reverse(source, &self.reversals(true));
                    sources.push(source);
                    value = self.element(source, level.span);
                }
                &Stage::Keys(span) | &Stage::Values(span) => {
                    if !is_concrete
                        && Item::of_stages(cx, &collection.stages[..index], self.mode).key.is_none()
                        && self.mode == Mode::Owned
                    {
                        return None;
                    }
                    value = self.check("entry", None, value, span);
                    value = self.step(
                        cx.path(if matches!(stage, Stage::Keys(_)) { "Key" } else { "Value" }),
                        value,
                        span,
                    );
                }
                &Stage::Reverse(span) => {
                    sources.iter().for_each(|&source| self.reverse(source, &[span]))
                }
                Stage::Filter(_) => {}
            }
        }
        Some(value)
    }

    fn root(&mut self, field: &Field, is_concrete: bool) -> Option<Value> {
        let cx = self.cx;
        let link = Self::name(self.follow(field)?, field.span);
        if !is_concrete {
            return None;
        }
        let roots = cx.roots(Source::unit(quote!(#link)), self.mode);
        // A view that yields items asks the most of the nodes.
        let needs_items = !cx.model.items_are_optional;
        let open = if needs_items {
            cx.wrap("Items", [Source::unit(cx.marker(self.mode))])
        } else {
            cx.unit("Nodes")
        };
        let walk = cx.wrap("DepthFirst", [cx.wrap("Tree", [roots, open, cx.unit("Preorder")])]);
        let walk = self.bind(field.span, &walk.expr);
        let walk = self.check("walk", None, walk, field.span);
        self.reverse(walk, &self.reversals(needs_items));
        needs_items.then(|| self.element(walk, field.span))
    }

    fn settings(&mut self) {
        let cx = self.cx;
        let Some(collection) = cx.model.only_collection().filter(|it| cx.is_concrete(&it.field.ty))
        else {
            return;
        };
        let Some(container) = collection.container() else {
            return;
        };
        let item = Item {
            held: Held::Value,
            key: container.key.clone(),
            element: Some(container.element.clone()),
        }
        .ty();
        for key in cx.model.settings.keys.among(&["extend", "from_iter"]) {
            let ty = &collection.field.ty;
            let field = self
                .any(if key.word == "extend" { cx.growable(collection).0 } else { ty }, key.span);
            self.check(
                if key.word == "extend" { "extend" } else { "collect" },
                item.clone(),
                field,
                key.span,
            );
        }
    }
}
