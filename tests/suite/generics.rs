//! Generics and visibility in the forms that trip derives up.

use std::collections::{BTreeMap, HashSet};
use std::fmt::Display;
use std::marker::PhantomData;

use iter_derive::Aggregate;

#[test]
fn parameters_may_be_unused_or_have_defaults() {
    struct Unit;
    #[derive(Aggregate)]
    #[iterate(name = "big", filter = |n| *n > 1)]
    struct Buffer<'unused, U = Unit, const N: usize = { 1 + 1 }>([u8; N], PhantomData<&'unused U>);

    let buffer: Buffer<'_> = Buffer([1, 2], PhantomData);
    let iter: BufferIter<'_, '_> = buffer.iter();
    assert_eq!(iter.len(), 2);
    assert!(buffer.into_big().eq([2]));
    assert!(implements!(BufferIter<'_, '_, *const u8>: Send + Sync + Clone));
}

#[test]
fn fields_may_be_associated_types() {
    trait Storage {
        type Element;
        type Rows;
    }
    impl Storage for () {
        type Element = u8;
        type Rows = Vec<u8>;
    }
    #[derive(Aggregate)]
    struct Table<S: Storage>(#[iterate] Vec<S::Element>, #[iterate] <S as Storage>::Rows);
    #[derive(Aggregate)]
    #[iterate(transparent)]
    struct Plain<S: Storage>(S::Rows);

    let mut table = Table::<()>(vec![1], vec![2]);
    table.iter_mut().for_each(|n| *n += 1);
    assert!(table.into_iter().eq([2, 3]));
    assert_eq!(Plain::<()>(vec![1]).iter().as_slice(), [1]);
}

#[test]
#[expect(non_upper_case_globals, reason = "the names of generated variables")]
fn the_users_names_are_not_taken() {
    struct Iter(u8);
    #[derive(Aggregate)]
    #[iterate(name = "over", args(item: u8, args: &'b u8, start: &u8), filter = |e| e.0.0 > item + args + start)]
    #[iterate(extend)]
    pub struct Clash<'a, 'b, Item, Acc, Fold, Collection, Items, const n: usize, const f: usize>(
        Vec<(Iter, Item)>,
        PhantomData<(&'a Acc, &'b Fold, Collection, Items)>,
    );

    let clash = Clash::<_, (), (), (), (), 0, 0>(vec![(Iter(1), 'a'), (Iter(4), 'b')], PhantomData);
    assert!(clash.into_over(1, &1, &1).map(|entry| entry.1).eq(['b']));
}

#[test]
fn self_may_stand_in_fields_bounds_and_closures() {
    trait Named {
        type Name;
        const LIMIT: usize;
    }
    #[derive(Aggregate)]
    #[iterate(name = "short", filter = |name| name.len() < Self::LIMIT && matches!(Self::LIMIT, 3))]
    #[iterate(name = "unlike", args(other: &Self), filter = |name| !other.names.contains(name))]
    struct List<T>
    where
        Self: Named<Name = String> + Sized,
    {
        names: Vec<<Self as Named>::Name>,
        _marker: PhantomData<T>,
    }
    impl Named for List<u8> {
        type Name = String;
        const LIMIT: usize = 3;
    }

    let list = List::<u8> { names: vec!["ab".into(), "abc".into()], _marker: PhantomData };
    assert!(list.short().eq(["ab"]));
    assert_eq!(list.unlike(&list).count(), 0);
}

#[test]
fn a_generic_collection_gets_the_modes_that_it_has() {
    #[derive(Aggregate)]
    struct Any<C>(C);
    #[derive(Aggregate)]
    #[iterate(filter = |n| *n > 1)]
    struct ByValue<C: IntoIterator<Item = u8>>(C);

    #[derive(Aggregate)]
    struct Nested<C>(#[iterate(flatten)] Vec<C>);
    #[derive(Aggregate)]
    struct Borrowed<'a, C: ?Sized>(&'a C);

    let any = Any(Any(vec![1, 2]));
    assert_eq!(any.iter().len(), 2);
    assert!(Any(BTreeMap::from([(1, 2)])).iter_mut().eq([(&1, &mut 2)]));
    assert!(!implements!(&mut Any<HashSet<u8>>: IntoIterator));
    assert!(ByValue(1..3).into_iter().eq([2]) && ByValue([1, 2]).iter().eq(&[2]));

    assert!(Nested(vec![[1], [2]]).iter().eq(&[1, 2]));
    assert!(Borrowed(&[1, 2][..]).into_iter().eq(&[1, 2]));
}

#[test]
fn items_may_be_borrowed_unsized_or_trait_objects() {
    #[derive(Aggregate)]
    #[iterate(filter = |item| !item.to_string().is_empty())]
    struct Shown<'a>(Vec<Box<dyn Display + Send + 'a>>);
    #[derive(Aggregate)]
    #[iterate(filter = |word| word.len() > 1)]
    struct Words<'a, T: ?Sized>(#[iterate] Vec<&'a str>, PhantomData<&'a T>);
    #[derive(Aggregate)]
    struct Tail<T: ?Sized> {
        #[iterate(item)]
        head: u8,
        #[iterate(items)]
        tail: T,
    }
    #[derive(Aggregate)]
    struct Bare([u8]);

    let text = String::from("ab");
    assert_eq!(Shown(vec![Box::new(&text), Box::new("")]).into_iter().count(), 1);
    assert!(Words::<str>(vec![&text, "c"], PhantomData).iter_mut().eq([&mut "ab"]));
    let tail: &Tail<[u8]> = &Tail { head: 1, tail: [2, 3] };
    assert!(tail.iter().eq(&[1, 2, 3]));
    assert!(Tail { head: 1, tail: [2] }.into_iter().eq([1, 2]));
    assert!(implements!(&mut Bare: IntoIterator));
}

#[test]
fn no_bound_is_put_on_the_items() {
    #[derive(Aggregate)]
    #[iterate(name = "some", filter = |_| true)]
    #[iterate(name = "sorted", sort_by_key = |_| 0)]
    struct Values<K, V>(#[iterate(values)] BTreeMap<K, V>);

    fn count<K, V>(values: &mut Values<K, V>) -> usize {
        values.some().count() + values.sorted_mut().count()
    }
    struct Opaque;
    assert_eq!(count(&mut Values([(&1, Opaque)].into())), 2);
}

#[test]
fn associated_types_that_resolve() {
    pub trait Storage {
        type Rows;
    }
    impl Storage for () {
        type Rows = Vec<u8>;
    }
    pub struct Cell(u8);
    #[derive(Aggregate)]
    #[iterate(filter = |n| *n > 1)]
    pub struct Known(<() as Storage>::Rows);
    #[derive(Aggregate)]
    pub struct Bound<S: Storage<Rows = Vec<u8>>>(S::Rows);
    #[derive(Aggregate)]
    pub struct Board([Cell; 2 * Self::SIDE]);
    impl Board {
        const SIDE: usize = 1;
    }

    assert_eq!(Known(vec![1, 2]).into_iter().sum::<u8>(), 2);
    assert!(Bound::<()>(vec![1]).iter().rev().eq(&[1]));
    assert!(Board([Cell(1), Cell(2)]).into_iter().map(|cell| cell.0).eq([1, 2]));
}

#[test]
fn a_const_parameter_may_share_its_name_with_a_type() {
    struct N(u8);
    #[derive(Aggregate)]
    struct Node<const N: usize>(u8, [Option<Box<Self>>; N]);

    assert!(Node(N(1).0, [None]).into_iter().eq([1]));
}
