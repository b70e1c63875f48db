//! Entered like a `Vec`.

use thin_vec::ThinVec;

use crate::{Traverse, TraverseMut};

read_collections!(impl[X: Traverse<'s>] ThinVec<X>, holds [X];);
write_collections!(impl[X: TraverseMut<'s>] ThinVec<X>, holds [X];);
