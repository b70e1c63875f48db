//! Entered like a `Vec`.

use smallvec::{Array, SmallVec};

use crate::{Traverse, TraverseMut};

read_collections!(impl[A: Array<Item: Traverse<'s>>] SmallVec<A>, holds [A::Item];);
write_collections!(impl[A: Array<Item: TraverseMut<'s>>] SmallVec<A>, holds [A::Item];);
