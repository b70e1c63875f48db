//! `into_send`.

use std::future::{Future, ready};
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use fastrand::Rng;
use iter_derive::Traverse;

use crate::family::{Expr, buried, expr};
use crate::stack::on_a_small_stack;

#[test]
fn it_goes_on_as_the_walk_would_from_any_point() {
    let text = String::from("name");
    for seed in 0..300 {
        let random = &mut Rng::with_seed(seed);
        let value = expr(random, [3, 20, 400][seed as usize % 3], &text);
        let mut walk = value.walk::<Expr>();
        walk.by_ref().take(random.usize(..30) / 3).for_each(drop);
        let mut sent = walk.clone().into_send();
        loop {
            if random.u8(..6) == 0 {
                walk.skip_children();
                sent.skip_children();
                sent = sent.clone();
            }
            let next = walk.next().map(std::ptr::from_ref);
            assert_eq!(sent.next().map(std::ptr::from_ref), next);
            if next.is_none() {
                break;
            }
        }
        assert!(sent.next().is_none());
    }
}

#[test]
fn it_takes_no_stack_for_depth() {
    on_a_small_stack(|| {
        let random = &mut Rng::with_seed(1);
        let leaf = expr(random, 1, "name");
        let value = std::mem::ManuallyDrop::new(buried(random, leaf, 20_000));
        assert_eq!(value.walk::<Expr>().into_send().count(), value.walk::<Expr>().count());
    });
}

#[test]
fn it_is_held_across_an_await() {
    #[derive(Traverse)]
    struct Page<'s>(&'s str, Vec<Self>);

    async fn count(top: &Page<'_>) -> usize {
        let mut sum = 0;
        for page in top.walk::<Page>().into_send() {
            sum += ready(page.0.len()).await;
        }
        sum
    }

    fn run(task: impl Future<Output = usize> + Send) -> Poll<usize> {
        pin!(task).poll(&mut Context::from_waker(Waker::noop()))
    }

    let top = Page("a", vec![Page("bc", vec![])]);
    assert_eq!(run(count(&top)), Poll::Ready(3));
}
