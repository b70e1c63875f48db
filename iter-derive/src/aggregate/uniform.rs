//! One interface over collections of unknown type.

use alloc::boxed::Box;

use super::Derived;

/// A type that can be iterated without knowing what it is.
///
/// The derive implements it wherever the default view yields `&Item`. It is for trait objects;
/// where the type is known, `IntoIterator` does the same without a box. Borrowed items are fine,
/// except that a reversed view of a `BTreeMap` needs `'static` keys and values, by a bound in std.
///
/// ```
/// use iter_derive::Aggregate;
///
/// #[derive(Aggregate)]
/// struct Shelf(Vec<u32>);
///
/// #[derive(Aggregate)]
/// struct Crate {
///     weight: u32,
///     inside: Option<Box<Crate>>,
/// }
///
/// let stock: Vec<Box<dyn Aggregate<Item = u32>>> =
///     vec![Box::new(Shelf(vec![1, 2])), Box::new(Crate { weight: 3, inside: None })];
/// assert!(stock.iter().flat_map(|place| place.create_iterator()).eq(&[1, 2, 3]));
/// ```
pub trait Aggregate {
    /// What the iterator yields references to.
    type Item: ?Sized;

    /// Returns an iterator over the default view.
    fn create_iterator(&self) -> Box<dyn Iterator<Item = &Self::Item> + '_>;
}

#[diagnostic::do_not_recommend]
impl<T: Derived + ?Sized, Item: ?Sized> Aggregate for T
where
    for<'a> &'a T: IntoIterator<Item = &'a Item>,
{
    type Item = Item;

    fn create_iterator(&self) -> Box<dyn Iterator<Item = &Item> + '_> {
        Box::new(self.into_iter())
    }
}
