// Compilers align line numbers of unequal width differently, so no error may span lines 9 and 10.

use iter_derive::{AnyOf, Traverse, TraverseMut};

#[derive(Traverse, TraverseMut)]
struct Name<'s>(&'s str);

#[derive(AnyOf)]
struct NoEnum<'a>(&'a u8);

#[derive(Clone, Copy, AnyOf)]
enum NoReferences<'a> {
    Value(u8),
    Two(&'a u8, &'a u8),
    Nothing,
}

#[derive(AnyOf)]
enum Mixed<'a> {
    Shared(&'a u8),
    Mutable(&'a mut char),
}

#[derive(Clone, Copy, AnyOf)]
enum Twice<'a> {
    First(&'a u8),
    Second(&'a u8),
}

#[derive(Clone, Copy, AnyOf)]
enum TwoBorrows<'a, 'b> {
    First(&'a u8),
    Second(&'b char),
}

#[derive(AnyOf)]
enum OneLifetime<'a> {
    Name(&'a mut Name<'a>),
}

#[derive(Clone, Copy, AnyOf)]
#[traverse(transparent)]
enum Marked<'a> {
    Number(#[traverse(skip)] &'a u8),
}

fn main() {
    Mixed::walk(&mut 1_u8).for_each(|mut node| node.children().for_each(drop));
    for node in Twice::walk(&1_u8) {
        let _ = node.children();
    }
}
