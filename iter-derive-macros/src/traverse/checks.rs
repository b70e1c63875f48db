//! Turns a field into a compile error if a walk would pass over a value in it, or copy one without a mark.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::{Lifetime, Type};

use super::Mode;
use super::attr::Layer;
use super::model::{Field, Model};
use crate::common::context::Context;
use crate::common::spelling::{self, Kind, Pointer};
use crate::common::tokens::{name_of, relocate, rename_lifetime};
use crate::common::types::{is_concrete, is_param, only_names_its_types};

#[derive(Default)]
pub struct Checks {
    /// Constants, which `cargo check` evaluates.
    pub items: TokenStream,
    /// The start of the method, which is evaluated for each search.
    pub statements: TokenStream,
    /// Whether some of those are left to the running walk.
    pub may_panic: bool,
}

/// The items of the `TraverseMut` impl that say what the type is to a field that holds it.
pub fn own_contents(model: &Model) -> TokenStream {
    let name = model.cx.ident.to_string();
    let kind = match (model.copies_on_write, model.is_skipped) {
        (true, _) => Some(quote!(Copyable)),
        (_, true) => Some(quote!(Skipped(#name))),
        _ => None,
    };
    let constant = kind.map(|kind| {
        let contents = model.cx.name("Contents");
        quote!(#[doc(hidden)] const __CONTENTS: #contents = #contents::#kind;)
    });
    quote!(#[doc(hidden)] type __Keys = (); #constant)
}

pub fn fields(model: &Model) -> Checks {
    let cx = &model.cx;
    let mut checks = Checks::default();
    // Each block adds to the time of a build, and reports its first error alone. So the fields that only an
    // alias could make fail share one.
    let mut of_unlikely_fields = TokenStream::new();
    let fields = model.fields().filter(|field| model.mode == Mode::Mutable && !field.is_in_closure);
    for (index, field) in fields.enumerate() {
        let search = Search::run(cx, field);
        if !model.is_transparent {
            checks.may_panic |= !search.key_params.is_empty();
            checks.statements.extend(search.key_params.iter().map(|key| when_run(cx, field, key)));
        }
        let is_likely = search.is_likely;
        match search.write(index, &mut checks.items) {
            Some(check) if is_likely => checks.statements.extend(quote!(const { #check };)),
            check => of_unlikely_fields.extend(check),
        }
    }
    if !of_unlikely_fields.is_empty() {
        checks.statements.extend(quote!(const { #of_unlikely_fields };));
    }
    checks
}

/// No constant can tell what a parameter without the trait is, so that is left to the running walk.
fn when_run(cx: &Context, field: &Field, key: &Type) -> TokenStream {
    let [refuse, fixed] = cx.names(["refuse_sought_keys", "Fixed"]);
    let sink = cx.param("S");
    let place = format!("{}.{}", cx.ident, name_of(&field.member));
    quote!(#refuse::<#sink::Query, #fixed<#key>>(#place);)
}

/// Collects the contents of one field, as constant expressions.
///
/// A question about a type has no answer if one part of it lacks the trait, so each spelled part gets its own.
struct Search<'m> {
    cx: &'m Context,
    field: &'m Field,
    /// Those that do not depend on the type's parameters.
    concrete: Vec<TokenStream>,
    generic: Vec<TokenStream>,
    /// The parameters that stand in keys.
    key_params: Vec<&'m Type>,
    /// Whether the spelling shows more than containers around bare names.
    is_likely: bool,
}

impl<'m> Search<'m> {
    fn run(cx: &'m Context, field: &'m Field) -> Self {
        let mut search = Self {
            cx,
            field,
            concrete: Vec::new(),
            generic: Vec::new(),
            key_params: Vec::new(),
            is_likely: false,
        };
        search.enter(&field.ty, &field.layers, false);
        search
    }

    /// `layers` are the marks that are still to be applied. `has_values` once an outer question covers them.
    fn enter(&mut self, ty: &'m Type, layers: &[Layer], has_values: bool) {
        let ty = spelling::bare(ty);
        let has_arrived = layers.is_empty();
        if self.holds_nothing(ty) || has_arrived && self.field.leaves.is_some() {
            return;
        }
        let is_std = self.is_std(ty);
        let asks_values = has_arrived && !has_values && (!is_std || is_shared_or_fixed(ty));
        let mut inner = spelling::inner_types(ty);
        if asks_values {
            let is_unmarked = self.field.layers.is_empty() && !self.field.has_fixed_keys;
            if is_unmarked && inner.is_empty() && is_concrete(ty, &self.cx.generics) {
                return self.ask(ty, quote!(ALL));
            }
            self.ask(ty, quote!(VALUES));
            self.is_likely = true;
        }
        if layers.first() == Some(&Layer::Values) {
            // The mark itself says that the keys are passed by.
            let of_pair = || spelling::halves(inner.first()?).map(|[_, second]| second);
            inner = Vec::from_iter(inner.get(1).copied().or_else(of_pair));
        } else if spelling::is_set(ty) || spelling::container(ty).is_some_and(|it| it.key.is_some())
        {
            let mut arguments = inner.into_iter();
            arguments.next().into_iter().for_each(|key| self.key(key));
            inner = Vec::from_iter(arguments.next().filter(|_| !spelling::is_set(ty)));
        } else if !is_std && !is_param(ty, &self.cx.generics) && !self.field.has_fixed_keys {
            self.ask(ty, quote!(KEYS));
            if !inner.is_empty() || !has_arrived {
                let inside = self.cx.name("Inside");
                self.add(ty, quote!(#inside::<&mut #ty>::KEYS_OF_ENTRIES));
            }
        }
        for inner in inner {
            self.enter(inner, layers.get(1..).unwrap_or_default(), has_values || asks_values);
        }
    }

    fn key(&mut self, ty: &'m Type) {
        let cx = self.cx;
        let ty = spelling::bare(ty);
        self.is_likely = true;
        if self.field.has_fixed_keys || only_names_its_types(ty, &cx.ident) {
            return;
        }
        if self.is_std(ty) {
            let count =
                if spelling::is_hashed(ty) && spelling::is_set(ty) { 1 } else { usize::MAX };
            return spelling::inner_types(ty).into_iter().take(count).for_each(|it| self.key(it));
        }
        let [contents, inside] = cx.names(["Contents", "Inside"]);
        if spelling::is_self(ty, &cx.ident) {
            return self.concrete.push(quote!(#contents::Fixed(&#contents::Derived)));
        }
        if is_param(ty, &cx.generics) {
            self.key_params.push(ty);
        }
        let known = quote!(#contents::Or(&#inside::<#ty>::VALUES, &#inside::<#ty>::READ));
        self.add(ty, quote!(#contents::Fixed(&#known)));
        if !spelling::is_plain(ty) {
            self.ask(ty, quote!(KEYS));
        }
    }

    fn holds_nothing(&self, ty: &Type) -> bool {
        let owner = &self.cx.ident;
        spelling::is_plain(ty) || spelling::is_self(ty, owner) || only_names_its_types(ty, owner)
    }

    fn is_std(&self, ty: &Type) -> bool {
        matches!(ty, Type::Tuple(_)) || spelling::layer(ty, &self.cx.ident).is_some()
    }

    fn ask(&mut self, ty: &Type, question: TokenStream) {
        let inside = self.cx.name("Inside");
        self.add(ty, quote!(#inside::<#ty>::#question));
    }

    fn add(&mut self, ty: &Type, contents: TokenStream) {
        let generics = &self.cx.generics;
        if !is_concrete(ty, generics) {
            return self.generic.push(contents);
        }
        // A constant beside the impl cannot name the type's lifetime.
        let lasting = Lifetime::new("'static", Span::call_site());
        let own = generics.lifetimes().map(|param| &param.lifetime);
        self.concrete.push(own.fold(contents, |it, own| rename_lifetime(it, own, &lasting)));
    }

    /// Adds the constant to `items`, and returns the check for a search.
    fn write(mut self, index: usize, items: &mut TokenStream) -> Option<TokenStream> {
        let Self { cx, field, .. } = self;
        if self.concrete.is_empty() && self.generic.is_empty() {
            return None;
        }
        let contents = cx.name("Contents");
        let joined = |parts: &[TokenStream]| match (parts, field.has_fixed_keys) {
            ([only], false) => only.clone(),
            (_, false) => quote!(#contents::All(&[#(#parts),*])),
            (_, true) => quote!(#contents::KeysAreReadOnly(&#contents::All(&[#(#parts),*]))),
        };
        if !self.concrete.is_empty() {
            let name = format_ident!("__FIELD_{index}");
            let value = joined(&self.concrete);
            let constant = quote!(const #name: #contents = #value.checked(););
            items.extend(relocate(constant, field.span));
            self.generic.push(quote!(#name));
        }
        let sink = cx.param("S");
        let all = joined(&self.generic);
        Some(relocate(quote!(#all.check_search(#sink::SOUGHT);), field.span))
    }
}

fn is_shared_or_fixed(ty: &Type) -> bool {
    matches!(spelling::pointer(ty), Some((Pointer::Ref(_) | Pointer::Counted, _)))
        || spelling::container(ty).is_some_and(|it| it.kind == Kind::Range)
}
