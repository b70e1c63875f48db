use std::ops::Range;
use std::str::Chars;
use std::{iter, slice, vec};

use iter_derive::{Aggregate, Iterator};

#[derive(Iterator)]
struct Collection<T>(Vec<T>);

#[derive(Iterator)]
#[iterate(filter = |n| *n > 1, map = |n| n + 1, yields = u8)]
struct Stepped(Vec<u8>);

#[derive(Iterator)]
#[iterate(filter = |n| *n > 1)]
struct Filtered(String);

#[derive(Iterator)]
pub enum Disagree<'a, T> {
    Borrowed(slice::Iter<'a, T>),
    Owned(vec::IntoIter<T>),
}

#[derive(Iterator)]
#[iterate(yields = u8)]
enum Told<'a> {
    Numbers(Range<u8>),
    Letters(Chars<'a>),
}

#[derive(Iterator)]
#[iterate(order = "reverse")]
struct NoBackEnd(iter::Successors<u8, fn(&u8) -> Option<u8>>);

#[derive(Iterator)]
struct Count(Range<u8>, #[iterate(len)] u32);

#[derive(Iterator)]
struct Guarded(Range<u8>);

impl Drop for Guarded {
    fn drop(&mut self) {}
}

#[derive(Aggregate)]
struct Letters(Chars<'static>);

#[derive(Aggregate, Iterator)]
struct Both(Range<u8>);

#[derive(Iterator)]
#[iterate(yields = u8)]
struct Generic<I: std::iter::Iterator<Item = char>>(iter::Peekable<I>);

fn main() {}
