//! Iterator plumbing that is quick to compile, since users wait for this crate to build.

use std::iter::{self, FromFn};

use proc_macro2::TokenStream;
use quote::ToTokens;

/// An iterator of one type whatever is behind it, so a search compiles none of its adapters again.
pub type Several<'a, T> = FromFn<Box<dyn FnMut() -> Option<T> + 'a>>;

pub fn several<'a, T>(mut items: impl Iterator<Item = T> + 'a) -> Several<'a, T> {
    iter::from_fn(Box::new(move || items.next()))
}

/// `collect` by a plain loop. std's compiles some ten functions for each iterator, to size the result.
pub trait Gather: IntoIterator + Sized {
    fn gather<C: Grow<Self::Item>>(self) -> C {
        let mut all = C::default();
        for item in self {
            all.grow(item);
        }
        all
    }

    /// `flat_map` in one function. std's compiles a dozen for each use.
    fn spread<J: IntoIterator>(
        self,
        mut open: impl FnMut(Self::Item) -> J,
    ) -> impl Iterator<Item = J::Item> {
        let (mut outer, mut inner) = (self.into_iter(), None::<J::IntoIter>);
        iter::from_fn(move || {
            loop {
                if let Some(items) = &mut inner {
                    if let item @ Some(_) = items.next() {
                        return item;
                    }
                }
                inner = Some(open(outer.next()?).into_iter());
            }
        })
    }
}

impl<I: IntoIterator> Gather for I {}

pub trait Grow<T>: Default {
    fn grow(&mut self, item: T);

    /// `extend` by a plain loop.
    fn add_all(&mut self, items: impl IntoIterator<Item = T>) {
        for item in items {
            self.grow(item);
        }
    }
}

impl<T> Grow<T> for Vec<T> {
    fn grow(&mut self, item: T) {
        self.push(item);
    }
}

impl<T: ToTokens> Grow<T> for TokenStream {
    fn grow(&mut self, item: T) {
        item.to_tokens(self);
    }
}

impl<T: ToString> Grow<T> for String {
    fn grow(&mut self, item: T) {
        *self += &item.to_string();
    }
}
