//! The kinds of links, as types that are never made.

use core::marker::PhantomData;

/// A node: the end of every link.
pub struct Itself<N>(PhantomData<N>);

/// A node in the handle that its mode has for it.
pub struct Arrived;

/// An `Option`.
pub struct Maybe<L>(PhantomData<L>);

/// One of std's collections, whose iterators are fused and know their size.
pub struct Elements<L>(PhantomData<L>);

/// One of std's maps.
pub struct Values<L>(PhantomData<L>);

/// What has the layout `V` once the conversion `F` is applied.
pub struct Converted<F, V>(PhantomData<(F, V)>);

/// A link with nothing around it.
pub struct Just<L: ?Sized>(PhantomData<L>);

/// A `RefCell`, which only the `cloned` engine can enter.
pub struct Cell<L>(PhantomData<L>);

/// A derived type that has only `root` fields. `S` combines their layouts as sources combine.
pub struct Rooted<S>(PhantomData<S>);

/// The layouts `S` of the `root` fields of the `cloned` wrapper `W`.
pub struct Wrapped<W: ?Sized, S>(PhantomData<S>, PhantomData<W>);
