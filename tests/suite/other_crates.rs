//! Public types over private ones, used from another crate.

use strict::shapes::{Bounded, Fragments, Odd, Page, Shelves, Tree, Words, local};

#[test]
fn private_collections_and_nodes_stay_out_of_sight() {
    let mut shelves = Shelves::new(&[&[1, 0], &[2]]);
    shelves.iter_mut().for_each(|n| *n += 1);
    assert!(shelves.into_iter().rev().eq([3, 2]));

    let tree = Tree::new('a', 'b');
    assert!(tree.outline().eq([(0, &'a'), (1, &'b')]));
    assert_eq!(tree.into_iter().len(), 2);

    let page = Page::new(vec![2], vec![Page::new(vec![1], vec![]), Page::new(vec![3], vec![])]);
    assert!(page.into_iter().eq(1..=3));
}

#[test]
fn also_in_parallel() {
    use rayon::iter::{IntoParallelIterator, ParallelIterator};

    assert_eq!(Tree::new('a', 'b').into_par_iter().collect::<String>(), "ab");
}

#[test]
fn odd_names_and_macro_fragments() {
    assert!(Words::from_iter(["a", "b"]).r#match("cab").eq(&["a", "b"]));
    assert!(Odd::Item(1).into_type().eq([1]));
    assert!(Fragments(vec![2, 1, 3], "").over(1).eq(&[3, 2]));
    assert!(Bounded::<[u8; 2]>([1, 2]).iter_mut().eq([&mut 2]));
    assert_eq!(local(), 2);
}

#[test]
fn a_walk_passes_through_private_types() {
    use iter_derive::{Traverse, TraverseMut};

    let mut outline = strict::families::Outline::new("", 2_u8);
    outline.walk_mut::<u8>().for_each(|n| *n *= 2);
    assert!(outline.walk::<u8>().eq(&[2, 4]));
}
