//! Types that a `macro_rules!` writes, and scopes that get in the derive's way.

use std::fmt::Debug;

use iter_derive::Aggregate;

#[test]
fn a_fragment_stays_one_operand() {
    macro_rules! wrapper {
        ($sum:expr, $minus:literal, $either:pat, $ty:ty, $object:ty, $vis:vis, $key:meta) => {
            #[derive(Aggregate)]
            #[iterate(name = "times", vis = $vis, filter = |n| *n == $sum * 2)]
            #[iterate(name = "method", filter = |n| *n == $minus.max(0_i32) + 1 || matches!(n, $minus..=0))]
            #[iterate(name = "pattern", filter = |n| matches!(n, &$either), $key)]
            #[iterate(name = "typed", args(it: &$object), filter = |n| $ty::from([*n]).len() < format!("{it:?}").len())]
            struct Numbers([i32; $sum * 2]);
        };
    }
    wrapper!(1 + 1, -3_i32, 1 | 3, Vec<i32>, dyn Debug + Sync, , order = "reverse");

    let numbers = Numbers([1, 3, 4, -2]);
    assert!(numbers.times().eq(&[4]) && numbers.method().eq(&[1, -2]));
    assert!(numbers.pattern().eq(&[3, 1]));
    assert_eq!(numbers.typed(&10).count(), 4);
    assert_eq!(numbers.into_iter().len(), 4);
}

#[test]
fn a_type_macro_may_take_self_and_name_anything() {
    struct Iterator(u8);
    macro_rules! boxed {
        ($ty:ty) => { Option<Box<$ty>> };
    }
    macro_rules! item {
        () => {
            Iterator
        };
    }
    #[derive(Aggregate)]
    struct List<T>(#[iterate(item)] (item!(), T), #[iterate(next)] boxed!(Self));

    let list = List((Iterator(1), ()), Some(Box::new(List((Iterator(2), ()), None))));
    assert!(list.into_iter().map(|(item, ())| item.0).eq([1, 2]));
}

#[test]
#[expect(non_upper_case_globals, reason = "the names of generated variables")]
fn constants_and_blanket_methods_in_scope() {
    macro_rules! constants {
        ($($name:ident)*) => { $(const $name: u8 = 1;)* const ALL: u8 = 0 $(+ $name)*; };
    }
    constants!(n f init inner item items keep value collection fields parts left other start args sink consumer field_0);
    macro_rules! methods {
        ($($name:ident)*) => {
            #[expect(dead_code, reason = "they are there to be in the way")]
            trait Blanket: Sized { $(fn $name(self) {})* }
        };
    }
    methods!(link items back get with element walk target pairs convert this split finish_non_exhaustive);
    impl<T> Blanket for T {}

    type One<T> = Option<Box<T>>;
    #[derive(Aggregate)]
    #[iterate(parallel, filter = |x| *x < ALL, order = "reverse")]
    enum Node {
        Leaf(u8),
        Fork(One<Self>, One<Self>),
    }
    #[derive(Aggregate)]
    #[iterate(extend, from_iter, retain)]
    #[iterate(name = "from", edges = |_| [0], sort_by_key = |_| n)]
    struct Map(std::collections::BTreeMap<u8, u8>);
    #[derive(Aggregate)]
    struct Both(#[iterate(root)] Node, #[iterate(values)] Map);

    let both = Both(Node::Fork(Some(Box::new(Node::Leaf(1))), None), Map::from_iter([(0, 2)]));
    assert_eq!((both.iter().sum::<u8>(), both.1.from(0).count()), (3, 1));
}

#[test]
fn a_raw_name_is_the_plain_one() {
    #[derive(Aggregate)]
    struct Node<r#T>(T, Option<Box<r#Node<T>>>);
    #[derive(Aggregate)]
    #[iterate(name = "from", args(r#start: usize), edges = |_| [start])]
    struct Graph(r#Vec<()>, u8);

    assert!(Node(1, Some(Box::new(Node(2, None)))).iter().eq(&[1, 2]));
    let graph = Graph(vec![(); 2], 1);
    assert_eq!(graph.from(0, graph.1.into()).count(), 2);
}

#[test]
fn a_binding_hides_only_the_names_of_its_own_expansion() {
    struct Unique(u8);
    macro_rules! numbers {
        ($limit:ident) => {
            #[derive(Aggregate)]
            #[iterate(name = "above", args($limit: u8), filter = |n| *n > $limit)]
            #[iterate(name = "far", args($limit: u8), filter = |it| { let n = it / 2; n > $limit }, sort_by_key = |it| it)]
            // If the filter were taken to use this argument, it would have to be `Clone`.
            #[iterate(name = "near", args(n: Unique), filter = |n| *n > 1, sort_by_key = |it| it.abs_diff(n.0))]
            struct Numbers(Vec<u8>);
        };
    }
    numbers!(n);

    let numbers = Numbers(vec![1, 9, 5]);
    assert!(numbers.above(2).eq(&[9, 5]) && numbers.far(2).eq(&[9]));
    assert!(numbers.near(Unique(4)).eq(&[5, 9]));
}
