//! Markers that say how a [`Link`](crate::Link) holds the links `L` inside it.

use core::marker::PhantomData;

/// As the elements of a collection, like `Vec<L>`.
///
/// The three modes use `IntoIterator` of `&C`, `&mut C` and `C`.
#[derive(Debug)]
pub struct Elements<L>(PhantomData<L>);

/// As the values of a map, like `BTreeMap<K, L>`.
///
/// The three modes use `IntoIterator` of `&C`, `&mut C` and `C`, which yield pairs.
#[derive(Debug)]
pub struct Values<L>(PhantomData<L>);

/// As the target of a pointer, like `Rc<L>`.
///
/// The shared mode uses `Deref` and the mutable mode `DerefMut`. Rust has no trait for moving out
/// of a pointer, so only `Box` has the owned mode.
#[derive(Debug)]
pub struct Pointer<L: ?Sized>(PhantomData<L>);
