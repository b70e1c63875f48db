//! A small language whose expressions and statements hold each other and borrow their names.

use std::collections::BTreeSet;

use iter_derive::{Traverse, TraverseMut};

#[derive(Traverse, TraverseMut, Debug)]
enum Expr<'s> {
    Number(i64),
    Var(&'s str),
    Add(Box<Expr<'s>>, Box<Expr<'s>>),
    Div(Box<Expr<'s>>, Box<Expr<'s>>),
    Block(Vec<Stmt<'s>>),
}

#[derive(Traverse, TraverseMut, Debug)]
enum Stmt<'s> {
    Let { name: &'s str, value: Expr<'s> },
    Print(Expr<'s>),
}

/// Folds one node, whose operands are folded already.
fn fold(expr: &mut Expr<'_>) -> Result<(), String> {
    let (Expr::Add(a, b) | Expr::Div(a, b)) = &*expr else { return Ok(()) };
    let (&Expr::Number(a), &Expr::Number(b)) = (&**a, &**b) else { return Ok(()) };
    let value = if matches!(expr, Expr::Add(..)) { a.checked_add(b) } else { a.checked_div(b) };
    *expr = Expr::Number(value.ok_or_else(|| format!("{expr:?} has no value"))?);
    Ok(())
}

fn main() -> Result<(), String> {
    use Expr::{Add, Block, Div, Number, Var};
    let add = |a, b| Add(Box::new(a), Box::new(b));
    let half = |a| Div(Box::new(a), Box::new(Number(2)));

    // let x = (1 + 5) / 2; print { print x + (width + 4) }
    let mut program = vec![
        Stmt::Let { name: "x", value: half(add(Number(1), Number(5))) },
        Stmt::Print(Block(vec![Stmt::Print(add(Var("x"), add(Var("width"), Number(4))))])),
    ];

    let names: BTreeSet<_> = (program.walk::<Expr>())
        .filter_map(|expr| if let Var(name) = expr { Some(*name) } else { None })
        .collect();
    println!("{} statements use {names:?}", program.walk::<Stmt>().count());

    program.walk_mut::<Expr>().for_each(|expr| {
        if matches!(expr, Var("width")) {
            *expr = Number(80);
        }
    });
    program.walk_mut::<Expr>().try_bottom_up(fold)?;
    program.iter().for_each(|stmt| println!("{stmt:?}"));
    Ok(())
}
