//! Size hints that are wrong, and iterators that go on after their end, change no item.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use iter_derive::{Aggregate, Cursor, Link, via};
use proptest::prelude::*;

use crate::laws::{config, numbers, script};
use crate::tree_laws::{Binary, Build, Keys, Plain, expected, forests, without_depth};

type Hint = (usize, Option<usize>);

fn hints() -> impl Strategy<Value = Hint> {
    (0..9_usize, prop::option::of(0..3_usize))
}

/// A collection whose iterators give a fixed hint, and panic if they are asked after their end.
#[derive(Clone)]
struct Unruly<T>(Vec<T>, Hint);

#[derive(Clone)]
struct UnrulyIter<I> {
    iter: I,
    hint: Hint,
    has_ended: bool,
}

impl<I: Iterator> UnrulyIter<I> {
    fn step(&mut self, take: fn(&mut I) -> Option<I::Item>) -> Option<I::Item> {
        assert!(!self.has_ended, "asked after its end");
        let item = take(&mut self.iter);
        self.has_ended = item.is_none();
        item
    }
}

impl<I: Iterator> Iterator for UnrulyIter<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.step(I::next)
    }

    fn size_hint(&self) -> Hint {
        self.hint
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for UnrulyIter<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.step(I::next_back)
    }
}

macro_rules! unruly {
    ($($($lifetime:lifetime)?: $this:ty => $vec:ty;)*) => {$(
        impl<$($lifetime,)? T> IntoIterator for $this {
            type Item = <$vec as IntoIterator>::Item;
            type IntoIter = UnrulyIter<<$vec as IntoIterator>::IntoIter>;

            fn into_iter(self) -> Self::IntoIter {
                let (hint, Unruly(items, _)) = (self.1, self);
                UnrulyIter { iter: items.into_iter(), hint, has_ended: false }
            }
        }
    )*};
}

unruly! {
    'a: &'a Unruly<T> => &'a Vec<T>;
    'a: &'a mut Unruly<T> => &'a mut Vec<T>;
    : Unruly<T> => Vec<T>;
}

impl<L: Link> Link for Unruly<L> {
    type Via = via::Elements<L>;
}

#[derive(Aggregate)]
#[iterate(name = "post", order = "postorder")]
#[iterate(name = "levels", order = "levelorder")]
struct Node {
    #[iterate(items)]
    items: Unruly<u8>,
    #[iterate(left, flatten)]
    left: Unruly<Node>,
    rest: Unruly<Node>,
}

fn node(plain: &Plain, hint: Hint) -> Node {
    let all = |nodes: &[Plain]| Unruly(nodes.iter().map(|it| node(it, hint)).collect(), hint);
    let left = plain.left.as_deref().map(std::slice::from_ref).unwrap_or_default();
    Node { items: Unruly(plain.items.clone(), hint), left: all(left), rest: all(&plain.rest) }
}

proptest! {
    #![proptest_config(config(512))]

    #[test]
    fn fields(script in script(), hint in hints(), a in numbers(), b in numbers()) {
        #[derive(Aggregate)]
        struct Fields(
            #[iterate] Unruly<u8>,
            #[iterate] Unruly<u8>,
            #[iterate] VecDeque<u8>,
            #[iterate] Unruly<u8>,
            #[iterate(flatten)] Vec<Unruly<u8>>,
        );

        let [x, y] = [&a, &b].map(|items| Unruly(items.clone(), hint));
        let fields = Fields(x.clone(), y.clone(), a.clone().into(), y, vec![x.clone(), x]);
        in_all_modes!(script.items_only, fields, [&a[..], &b, &a, &b, &a, &a].concat());
    }

    #[test]
    fn nodes(script in script(), hint in hints(), forest in forests(0..=2, true, 3)) {
        for tree in forest.chunks(1) {
            let items = |order| without_depth(expected(tree, Keys { order, ..Keys::default() }));
            in_all_modes!(script.both_ends, node(&tree[0], hint), items("inorder"));
            script.both_ends(node(&tree[0], hint).into_post(), &items("postorder"));
            script.forward(node(&tree[0], hint).levels(), &items("levelorder"));
        }
    }

    #[test]
    fn a_stale_len(script in script(), len in 0..9_usize, forest in forests(1..=1, true, 1), more in numbers()) {
        #[derive(Aggregate)]
        struct Queue(#[iterate(root)] Vec<Binary>, #[iterate(len)] usize, #[iterate] Vec<u8>);
        #[derive(Aggregate)]
        struct Bucket(#[iterate(root)] Vec<Binary>, #[iterate(len)] usize, Option<Box<Bucket>>);

        let items = without_depth(expected(&forest, Keys::default()));
        script.items_only(Queue(Build::all(&forest), len, more.clone()).iter(), &[&items[..], &more].concat());
        let bucket = |next| Bucket(Build::all(&forest), len, next);
        script.both_ends(bucket(Some(Box::new(bucket(None)))).iter(), &items.repeat(2));
    }

    #[test]
    fn a_cursor_knows_where_the_end_is(hint in hints(), items in numbers(), index in 0..20_usize) {
        let unruly = Unruly(items.clone(), hint);
        let mut cursor = Cursor::new(&unruly);
        cursor.seek(index);
        assert_eq!((cursor.index(), cursor.next()), (index.min(items.len()), items.get(index)));
    }
}

/// Step by step, this would not end.
#[test]
fn nth_jumps_over_whole_fields() {
    use std::ops::{Range, RangeInclusive};
    #[derive(Aggregate)]
    struct Spans(
        #[iterate] Range<usize>,
        #[iterate] Range<usize>,
        #[iterate] RangeInclusive<usize>,
        #[iterate] Range<usize>,
        #[iterate] Range<usize>,
    );

    let far = usize::MAX / 8;
    let spans = Spans(0..far, 0..far, 7..=7, 0..far, 0..far);
    assert_eq!((spans.iter().nth(2 * far), spans.iter().nth(3 * far + 2)), (Some(7), Some(1)));
    assert_eq!(spans.iter().nth_back(3 * far + 1), Some(far - 1));
}

#[test]
fn a_cursor_passes_the_end_once_and_never_goes_back() {
    let steps = Cell::new(0);
    let mut cursor = Cursor::new((0..10).filter(|_| steps.replace(steps.get() + 1) < 99));
    cursor.seek(50);
    assert_eq!((cursor.index(), steps.get()), (10, 10));

    #[derive(Aggregate)]
    #[iterate(cloned)]
    struct Link(u8, Option<Rc<RefCell<Link>>>);

    let head = Link(0, (1..8).rfold(None, |next, n| Some(Rc::new(RefCell::new(Link(n, next))))));
    let mut cursor = Cursor::new(&head);
    cursor.seek(5);
    head.1.iter().for_each(|second| second.borrow_mut().1 = None);
    cursor.seek(50);
    assert_eq!(cursor.index(), 8);
}
