//! The closures that give ids: the links, `root`, `last` and `index`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};

use super::holder::Holder;
use crate::aggregate::attr::{View, ViewKey};
use crate::aggregate::expand::source::arena::Arena;
use crate::aggregate::model::Model;
use crate::aggregate::names;
use crate::common::tokens::relocate;

pub fn define(holder: &Holder, model: &Model, view: &View, kind: ViewKey) -> TokenStream {
    let imports = &holder.cx.imports;
    let id = Arena::of(model, view)
        .map(|arena| imports.qualify(if kind == ViewKey::Index { arena.key } else { arena.id }));
    let origin = if ViewKey::LINKS.contains(&kind) { quote!(Self::Id) } else { quote!(()) };
    let label = names::label(&holder.cx.ident, view);
    let parameter = |name, is_used| {
        if is_used { holder.variable(name).into_token_stream() } else { quote!(_) }
    };
    let from = parameter("id", holder.takes_id());
    let backwards = parameter("backwards", kind == ViewKey::Children);
    let [item, sink] = ["item", "sink"].map(|name| holder.variable(name));
    let arg = &holder.arg;
    let args = holder.args_param();
    let head = quote! {
        type Arg = #arg;
        type Id = #id;
        type From = #origin;
        const VIEW: &'static ::core::primitive::str = #label;
        #[inline]
        fn edges(
            #from: &Self::From,
            #item: &Self::Arg,
            #args,
            #backwards: &mut ::core::primitive::bool,
            #sink: impl ::core::ops::FnMut(&Self::Id),
        )
    };

    let statements = pass_ids(holder, kind);
    let body = if ViewKey::ENDS.contains(&kind) {
        let take_args = holder.take_args();
        quote!(#take_args #statements)
    } else {
        holder.lend_args(&quote!({ #statements })).unwrap_or(statements)
    };
    holder.implement("Edges", &holder.items(head, &body))
}

/// The statements that call the closure, and hand each id to the sink.
fn pass_ids(holder: &Holder, kind: ViewKey) -> TokenStream {
    let imports = &holder.cx.imports;
    let [ids, backwards, sink] = ["ids", "backwards", "sink"].map(|name| holder.variable(name));
    let list = imports.path("EdgeList");
    let list = quote!(#list::<_, Self::Id>::of(&#ids));
    let (verdict, reshaped) = match kind {
        ViewKey::Edges => ("EdgeIds", None),
        ViewKey::Children => ("EdgeIds", Some(quote!(turned(#ids, #backwards)))),
        ViewKey::Root | ViewKey::Last => ("EdgeIds", Some(quote!(one_or_several(#ids)))),
        ViewKey::Index => ("Indexes", Some(quote!(one_key(#ids)))),
        _ => ("OneLink", Some(quote!(at_most_one(#ids)))),
    };
    let verdict = imports.path(verdict);
    let reshape = reshaped.map(|call| quote!(let #ids = #list.#call;));
    let pass = quote!(#reshape #verdict::check(#list.pass_edges_to(#ids, #sink)));
    let pass = relocate(pass, holder.at_closure());
    let call = holder.call(None);
    quote_spanned!(holder.at_closure()=> let #ids = #call; #pass;)
}
