//! Whether the type of a field may lead back to the iterator that holds it.
//!
//! A bound on such a field would send the trait solver round in a circle. Only the spelling can tell,
//! since asking the compiler would take the same circle. `tests/suite/iterators.rs` has such cycles.

use syn::Type;

use super::model::Model;
use crate::common::spelling::{Pointer, inner_types, is_one_of, is_plain, pointer};
use crate::common::types::{any_type, each_type, is_param};

/// std's adapters, and the other types that are usual in an iterator's type.
const OF_STD: &str = "Box Chain Cloned Copied Cycle Empty Enumerate Filter FilterMap FlatMap Flatten Fuse Map Once \
    Option Peekable Range RangeInclusive Repeat Rev Skip SkipWhile StepBy Take TakeWhile Vec Zip";

/// The modules of std that have iterators.
const MODULES: &str = "alloc array binary_heap btree_map btree_set char collections core hash_map hash_set iter \
    linked_list ops option result slice std str vec vec_deque";

impl Model {
    /// Whether a type is spelled with a `Box` of something other than a parameter.
    pub fn has_named_box(&self, ty: &Type) -> bool {
        any_type(
            ty,
            |ty| matches!(pointer(ty), Some((Pointer::Box, it)) if self.param(it).is_none()),
        )
    }

    /// Whether a field may hold the iterator itself. A struct whose field is one named type around
    /// parameters is taken not to: it has no case in which a recursion could end.
    pub fn may_lead_back(&self, ty: &Type) -> bool {
        let is_struct = self.variants.iter().all(|it| it.ident.is_none());
        let inner_are_known =
            inner_types(ty).into_iter().all(|it| self.count_unknown_types(it) == 0);
        self.holds_itself || self.count_unknown_types(ty) > 0 && !(is_struct && inner_are_known)
    }

    /// The types in `ty` that may be the user's, outside trait objects and function pointers.
    pub fn count_unknown_types(&self, ty: &Type) -> usize {
        let names = OF_STD.split_whitespace().collect::<Vec<_>>();
        let mut count = 0;
        each_type(ty, &mut |ty| {
            let is_known = match ty {
                Type::Path(it) => {
                    let module = it.path.segments.first().filter(|_| it.path.segments.len() > 1);
                    module.is_some_and(|it| MODULES.split_whitespace().any(|name| it.ident == name))
                        || is_one_of(ty, &names)
                        || is_plain(ty)
                        || is_param(ty, &self.cx.generics)
                }
                other => !matches!(other, Type::Macro(_)),
            };
            count += usize::from(!is_known);
            !matches!(ty, Type::TraitObject(_) | Type::FnPtr(_))
        });
        count
    }
}
