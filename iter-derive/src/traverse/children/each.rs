//! What the overrides of `fold` and `for_each` share.

/// A `fold` as the closure of a `for_each`. Its type does not depend on the iterator's.
#[inline(always)]
pub fn folding<B, H>(acc: &mut Option<B>, mut f: impl FnMut(B, H) -> B) -> impl FnMut(H) {
    move |item| fold_in(acc, &mut f, item)
}

/// One step of a `fold` whose value is kept in place.
#[inline(always)]
pub fn fold_in<B, H>(acc: &mut Option<B>, f: &mut impl FnMut(B, H) -> B, item: H) {
    *acc = acc.take().map(|acc| f(acc, item));
}

/// `for_each` by way of `next`.
#[inline(never)]
pub fn by_steps<H>(items: impl Iterator<Item = H>, mut f: impl FnMut(H)) {
    for item in items {
        f(item);
    }
}
