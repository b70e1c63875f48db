//! `collect` by a plain loop.
//!
//! Users wait for this crate to build. std's `collect` compiles some ten functions for each iterator
//! type in order to size the result, and those were a sixth of all that this crate compiled.

use proc_macro2::TokenStream;
use quote::ToTokens;

pub trait Gather: IntoIterator + Sized {
    fn gather<C: Grow<Self::Item>>(self) -> C {
        let mut all = C::default();
        for item in self {
            all.grow(item);
        }
        all
    }
}

impl<I: IntoIterator> Gather for I {}

pub trait Grow<T>: Default {
    fn grow(&mut self, item: T);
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
