//! An expression tree, printed and evaluated without recursion.

use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(name = "postfix", nodes, order = "postorder")]
enum Expr {
    Number(i64),
    Negate(Box<Expr>),
    Binary(Box<Expr>, #[iterate(skip)] Operator, Box<Expr>),
}

#[derive(Clone, Copy)]
enum Operator {
    Add,
    Multiply,
}

impl Expr {
    fn symbol(&self) -> String {
        match self {
            Self::Number(n) => n.to_string(),
            Self::Negate(_) => "neg".to_owned(),
            Self::Binary(_, Operator::Add, _) => "+".to_owned(),
            Self::Binary(_, Operator::Multiply, _) => "*".to_owned(),
        }
    }

    /// In post-order, the operands of a node are the last values computed.
    fn value(&self) -> Option<i64> {
        let mut values: Vec<i64> = Vec::new();
        for node in self.postfix() {
            let value = match node {
                Self::Number(n) => *n,
                Self::Negate(_) => values.pop()?.checked_neg()?,
                Self::Binary(_, Operator::Add, _) => values.pop()?.checked_add(values.pop()?)?,
                Self::Binary(_, Operator::Multiply, _) => {
                    values.pop()?.checked_mul(values.pop()?)?
                }
            };
            values.push(value);
        }
        values.pop()
    }
}

fn main() {
    let number = |n| Box::new(Expr::Number(n));
    let sum = Box::new(Expr::Binary(number(1), Operator::Add, number(2)));
    let mut expr = Expr::Binary(sum, Operator::Multiply, Box::new(Expr::Negate(number(4))));

    for _ in 0..2 {
        let symbols: Vec<_> = expr.postfix().map(Expr::symbol).collect();
        match expr.value() {
            Some(value) => println!("{} = {value}", symbols.join(" ")),
            None => println!("{} overflows", symbols.join(" ")),
        }
        // The default view yields the numbers.
        expr.iter_mut().for_each(|n| *n *= 10);
    }
}
