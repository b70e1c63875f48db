//! The values of `root` and `last`, which are expressions that see `self`.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::parse::{ParseStream, Result};
use syn::spanned::Spanned;
use syn::{Error, Expr, ExprClosure};

use crate::aggregate::tokens::rename_self;
use crate::common::function::Function;
use crate::common::imports::hidden_variable;
use crate::common::keys::Word;
use crate::common::tokens::{first_span, generated};
use crate::common::values::{self, equals};

/// An expression as a closure of `self`, which inside `macro_rules!` would not be the generated one.
/// Adds the fields that it names to `reads`.
pub fn expression(key: Word, input: ParseStream, reads: &mut Vec<String>) -> Result<Function> {
    equals(key, input, "self.field")?;
    let mut expr = values::expression(input)?;
    while let Expr::Group(group) = expr {
        expr = *group.expr;
    }
    if let Expr::Closure(closure) = &expr {
        let message = format!(
            "`{0}` takes an expression that sees `self`: write `{0} = self.field`",
            key.text
        );
        return Err(Error::new(first_span(closure), message));
    }
    fields_of_self(expr.to_token_stream(), reads);
    let this = hidden_variable("this");
    let span = generated(expr.span());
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
