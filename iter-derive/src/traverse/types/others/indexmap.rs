//! Entered like std's maps and sets.

use indexmap::{IndexMap, IndexSet};

use crate::{Traverse, TraverseMut};

read_collections! {
    impl[X: Traverse<'s>, H] IndexSet<X, H>, holds [X];
    impl[K: Traverse<'s>, X: Traverse<'s>, H] IndexMap<K, X, H>, holds [K, X];
}
write_collections!(impl[K, X: TraverseMut<'s>, H] IndexMap<K, X, H>, holds [X] by K;);
write_sets!(impl[X, H] IndexSet<X, H>;);
