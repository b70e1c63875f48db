//! Whether some code uses a name, as opposed to a field, a path or a string that is spelled alike.
//!
//! In doubt the answer is yes. A false yes keeps a value that is not needed, and a false no is an error.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, ExprClosure, ExprPath, Ident, Macro, Pat, PatIdent, Stmt, Token};

fn mark(tree: Option<&TokenTree>) -> Option<char> {
    match tree {
        Some(TokenTree::Punct(punct)) => Some(punct.as_char()),
        _ => None,
    }
}

fn is_word(tree: Option<&TokenTree>, word: &str) -> bool {
    matches!(tree, Some(TokenTree::Ident(ident)) if ident.unraw() == word)
}

/// Whether a type uses the generic parameter `param`, which is a name or a lifetime.
pub fn uses_param(ty: TokenStream, param: &str) -> bool {
    let trees: Vec<_> = ty.into_iter().collect();
    let name = param.trim_start_matches('\'');
    let is_lifetime = param.starts_with('\'');
    trees.iter().enumerate().any(|(index, tree)| {
        let back = |steps| mark(index.checked_sub(steps).map(|index| &trees[index]));
        match tree {
            TokenTree::Group(group) => uses_param(group.stream(), param),
            _ if !is_word(Some(tree), name) => false,
            _ if back(1) == Some('\'') => is_lifetime,
            _ => {
                let is_member = back(1) == Some(':') && back(2) == Some(':');
                !is_lifetime && !is_member && mark(trees.get(index + 1)) != Some('=')
            }
        }
    })
}

/// Whether an expression uses the variable `name` of the scope around it.
pub fn uses_variable(mut expr: Expr, name: &Ident) -> bool {
    let mut search = Uses {
        name: name.unraw().to_string(),
        bindings: Vec::new(),
        is_in_macro: false,
        is_found: false,
    };
    search.visit_expr_mut(&mut expr);
    search.is_found
}

/// Where an expression uses the value `self`. A function inside it has its own.
pub fn use_of_self(expr: TokenStream) -> Option<Span> {
    let trees: Vec<_> = expr.into_iter().collect();
    let mut own = trees.iter().enumerate().take_while(|(_, tree)| !is_word(Some(tree), "fn"));
    own.find_map(|(index, tree)| match tree {
        // As in `use path::{self, Other}`.
        TokenTree::Group(_)
            if index > 1
                && trees[index - 2..index].iter().all(|it| mark(Some(it)) == Some(':')) =>
        {
            None
        }
        TokenTree::Group(group) => use_of_self(group.stream()),
        _ => (is_word(Some(tree), "self") && mark(trees.get(index + 1)) != Some(':'))
            .then(|| tree.span()),
    })
}

/// Looks for a variable. A closure's parameter or a `let` of that name hides it. Other bindings, such as
/// those of a `match`, are not looked at, so what they hide counts as a use.
struct Uses {
    name: String,
    /// Where the bindings of that name stand that are in scope.
    bindings: Vec<Span>,
    is_in_macro: bool,
    is_found: bool,
}

/// Whether two names come from the same expansion of a `macro_rules!`, or both from none.
///
/// Stable Rust cannot compare spans, but prints them with their expansion. `tests/suite/macros.rs` holds that.
fn has_same_hygiene(first: Span, second: Span) -> bool {
    let printed = |span| format!("{:?}", Span::call_site().resolved_at(span));
    printed(first) == printed(second)
}

impl Uses {
    fn bind(&mut self, pattern: &mut Pat) {
        struct Binds<'u>(&'u mut Uses);

        impl VisitMut for Binds<'_> {
            fn visit_pat_ident_mut(&mut self, binding: &mut PatIdent) {
                if binding.ident.unraw() == self.0.name {
                    self.0.bindings.push(binding.ident.span());
                }
                visit_mut::visit_pat_ident_mut(self, binding);
            }
        }

        Binds(self).visit_pat_mut(pattern);
    }

    /// Notes a use of the name, unless a binding hides it there.
    fn found_at(&mut self, span: Span) {
        self.is_found |= !self.bindings.iter().any(|binding| has_same_hygiene(*binding, span));
    }

    /// For code that syn cannot parse. Any word of that name counts, unless it follows `.`, `::` or `'`.
    fn scan(&mut self, tokens: TokenStream) {
        let trees: Vec<_> = tokens.into_iter().collect();
        for (index, tree) in trees.iter().enumerate() {
            let back = |steps| mark(index.checked_sub(steps).map(|index| &trees[index]));
            let is_member = match back(1) {
                Some('.') => back(2) != Some('.'),
                Some(':') => back(2) == Some(':'),
                before => before == Some('\''),
            };
            match tree {
                TokenTree::Group(group) => self.scan(group.stream()),
                TokenTree::Literal(text) if captures(&text.to_string(), &self.name) => {
                    self.found_at(text.span())
                }
                _ if is_word(Some(tree), &self.name) && !is_member => self.found_at(tree.span()),
                _ => {}
            }
        }
    }
}

impl VisitMut for Uses {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Verbatim(tokens) => self.scan(tokens.clone()),
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }

    fn visit_expr_path_mut(&mut self, ExprPath { qself, path, .. }: &mut ExprPath) {
        match path.get_ident() {
            Some(name) if qself.is_none() && name.unraw() == self.name => {
                self.found_at(name.span())
            }
            _ => {}
        }
    }

    fn visit_expr_closure_mut(&mut self, closure: &mut ExprClosure) {
        let outer = self.bindings.len();
        closure.inputs.iter_mut().for_each(|pattern| self.bind(pattern));
        self.visit_expr_mut(&mut closure.body);
        self.bindings.truncate(outer);
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        let outer = self.bindings.len();
        for statement in &mut block.stmts {
            self.visit_stmt_mut(statement);
            match statement {
                // An attribute may be a `cfg` that takes the `let` away.
                Stmt::Local(local) if local.attrs.is_empty() => self.bind(&mut local.pat),
                _ => {}
            }
        }
        self.bindings.truncate(outer);
    }

    fn visit_lit_str_mut(&mut self, text: &mut syn::LitStr) {
        if self.is_in_macro && captures(&text.value(), &self.name) {
            self.found_at(text.span());
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        let Ok(mut arguments) =
            call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated)
        else {
            return self.scan(call.tokens.clone());
        };
        let was_in_macro = std::mem::replace(&mut self.is_in_macro, true);
        arguments.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
        self.is_in_macro = was_in_macro;
    }
}

/// Whether a format string has `{name}`, `{name:?}` or `{:name$}`.
fn captures(text: &str, name: &str) -> bool {
    let inside = text.split('{').skip(1).filter_map(|part| part.split_once('}'));
    let mut words =
        inside.flat_map(|(spec, _)| spec.split(|c: char| !c.is_alphanumeric() && c != '_'));
    words.any(|word| word.trim_start_matches('0') == name)
}
