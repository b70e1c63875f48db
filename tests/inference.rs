//! A generic wrapper must not send the trait solver into `Any<Any<..>>` when a type is unknown.
//!
//! Apart from the suite, which links a type whose own `where` clause does just that.

use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(parallel)]
struct Any<C>(C);

#[derive(Aggregate)]
struct Nested<C>(#[iterate(flatten)] Vec<Box<C>>);

fn total<C>(items: &C) -> u8
where
    for<'x> &'x C: IntoIterator<Item = &'x u8>,
{
    items.into_iter().sum()
}

#[test]
fn types_are_inferred_beside_generic_wrappers() {
    let any = Any(Nested(vec![Box::new([1, 2])]));
    let iter: AnyIter<'_, _> = any.iter();
    assert_eq!((iter.count(), total(&any)), (2, 3));
}
