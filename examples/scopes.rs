//! Resolves the names of a small language. Each pass names only the nodes that it cares about.

use iter_derive::{AnyOf, Traverse, TraverseMut};

#[derive(Traverse, TraverseMut, Debug)]
enum Expr<'s> {
    Number(i64),
    Var(Name<'s>),
    Call(Box<Expr<'s>>, Vec<Expr<'s>>),
    Lambda(Vec<Name<'s>>, Box<Expr<'s>>),
    Block(Vec<Stmt<'s>>),
}

#[derive(Traverse, TraverseMut, Debug)]
enum Stmt<'s> {
    Let(Name<'s>, Expr<'s>),
    Print(Expr<'s>),
}

#[derive(Traverse, TraverseMut, Debug)]
struct Name<'s> {
    text: &'s str,
    /// The number of the binding that it declares or means.
    binding: Option<usize>,
}

#[derive(AnyOf)]
enum NodeMut<'a, 's> {
    Expr(&'a mut Expr<'s>),
    Stmt(&'a mut Stmt<'s>),
}

#[derive(Default)]
struct Resolver<'s> {
    in_scope: Vec<(&'s str, usize)>,
    declared: usize,
}

impl<'s> Resolver<'s> {
    fn declare(&mut self, name: &mut Name<'s>) {
        name.binding = Some(self.declared);
        self.in_scope.push((name.text, self.declared));
        self.declared += 1;
    }

    fn resolve(&mut self, mut node: NodeMut<'_, 's>) {
        let outer = self.in_scope.len();
        match &mut node {
            NodeMut::Expr(Expr::Var(name)) => {
                let nearest = self.in_scope.iter().rfind(|(text, _)| *text == name.text);
                name.binding = nearest.map(|(_, binding)| *binding);
            }
            NodeMut::Expr(Expr::Lambda(params, _)) => {
                params.iter_mut().for_each(|it| self.declare(it))
            }
            _ => {}
        }
        node.children().for_each(|child| self.resolve(child));
        match node {
            // After its value, which sees the earlier meaning.
            NodeMut::Stmt(Stmt::Let(name, _)) => self.declare(name),
            NodeMut::Expr(Expr::Lambda(..) | Expr::Block(_)) => self.in_scope.truncate(outer),
            _ => {}
        }
    }
}

fn main() {
    use Expr::{Block, Call, Lambda, Number};
    let name = |text| Name { text, binding: None };
    let var = |text| Expr::Var(name(text));

    // { let x = 1; let x = (|y| x(y))(x); print y }
    let lambda = Lambda(vec![name("y")], Box::new(Call(Box::new(var("x")), vec![var("y")])));
    let mut program = Block(vec![
        Stmt::Let(name("x"), Number(1)),
        Stmt::Let(name("x"), Call(Box::new(lambda), vec![var("x")])),
        Stmt::Print(var("y")),
    ]);
    Resolver::default().resolve(NodeMut::Expr(&mut program));

    let names = program.walk::<Name>().map(|name| match name.binding {
        Some(binding) => format!("{}#{binding}", name.text),
        None => format!("{}?", name.text),
    });
    let names = Vec::from_iter(names).join(" ");
    println!("{names}");
    assert_eq!(names, "x#0 x#2 y#1 x#0 y#1 x#0 y?");
}
