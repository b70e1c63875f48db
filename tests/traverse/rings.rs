//! Long cycles of types, under rustc's default recursion limit. It is met only when code is generated.

use iter_derive::{AnyOf, Traverse, TraverseMut};
use smallvec::SmallVec;

#[rustversion::since(1.95)]
#[derive(Traverse, TraverseMut)]
#[traverse(transparent)]
struct Spanned<T> {
    start: u16,
    node: T,
}

macro_rules! ring {
    ($test:ident: $link:ident $(, $($mark:ident),*)?) => {
        #[test]
        fn $test() {
            ring!(@types $link [$($($mark),*)?]
                A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9
                C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 D0 D1 D2 D3 D4 D5 D6 D7 D8 D9
                E0 E1 E2 E3 E4 E5 E6 E7 E8 E9 F0 F1 F2 F3 F4 F5 F6 F7 F8 F9 A0
            );
            let mut top = A0 { number: 1, next: Default::default() };
            top.walk_mut::<i64>().for_each(|n| *n += 1);
            top.walk_mut::<A0>().bottom_up(|it| it.number *= 2);
            assert_eq!(top.walk_mut::<F9>().next().map(|it| it.number), None);
            assert_eq!(top.walk::<i64>().sum::<i64>(), 4);
            assert_eq!(top.walk::<i64>().with_path::<u8>().next(), Some(&4));
            assert_eq!(top.walk::<C3>().events().count(), 0);
            assert_eq!(top.walk::<i64>().children().count(), 1);
            assert_eq!(top.walk_mut::<bool>().children().count(), 0);

            #[derive(Clone, Copy, AnyOf)]
            enum Any<'a> {
                Number(&'a i64),
                Last(&'a F9),
            }
            let number = |any| match any {
                Any::Number(number) => *number,
                Any::Last(last) => last.number,
            };
            assert_eq!(Any::walk(&top).map(number).sum::<i64>(), 4);
        }
    };
    (@types $link:ident [$($mark:ident),*] $name:ident $next:ident $($more:ident)*) => {
        #[derive(Traverse, TraverseMut)]
        struct $name {
            number: i64,
            #[traverse($($mark),*)]
            next: $link<$next>,
        }
        ring!(@types $link [$($mark),*] $next $($more)*);
    };
    (@types $link:ident $marks:tt $last:ident) => {};
}

type Boxed<T> = Option<Box<T>>;
#[rustversion::since(1.95)]
type Listed<T> = Vec<Spanned<T>>;
type Foreign<T> = SmallVec<[Box<T>; 1]>;

ring!(sixty_types_through_pointers: Boxed);
// Rust 1.85 overflows on these types without any derive, when it asks whether they are `Unpin`.
#[rustversion::since(1.95)]
ring!(sixty_types_through_collections_and_wrappers: Listed);
ring!(sixty_types_through_marks: Foreign, items, deref);
