//! The keys of `#[iterate(...)]`: how each is spelled, where it goes, and what people try for it.

use crate::common::keys::{Vocabulary, keys};
use crate::common::order;

keys! {
    /// What a view yields, and in what order.
    ViewKey on Type {
        Name = "name" ["rename" => "name = \"...\""],
        Iterator = "iterator" ["struct" | "iter" | "type_name" => "iterator = Name"],
        Order = "order",
        Filter = "filter" ["where" | "if" | "predicate" => "filter = ..."],
        SortByKey = "sort_by_key" ["sort" | "sort_by" | "sorted" => "sort_by_key = ..."],
        Args = "args",
        Vis = "vis",
        Doc = "doc" ["docs" | "description" => "doc = \"...\""],
        Prune = "prune",
        Leaves = "leaves",
        WithDepth = "with_depth" ["depth" => "with_depth"],
        Nodes = "nodes",
        Edges = "edges",
        Of = "of" ["field" | "fields" | "from" => "of(...)"],
        With = "with",
        Keys = "keys",
        Values = "values",
        Flatten = "flatten",
        Select = "select" ["project" => "select = ..."],
        Map = "map",
        FilterMap = "filter_map",
        Yields = "yields" ["yield" | "output" | "returns" | "type" => "yields = ..."],
    }

    /// What holds for the whole type.
    Setting on Type {
        Modes = "modes" [
            "owned" => "modes(owned)", "ref" => "modes(ref)", "ref_mut" | "mut" => "modes(mut)"
        ],
        NamedOnly = "named_only" ["no_default" => "named_only"],
        Take = "take",
        Transparent = "transparent",
        Interleave = "interleave",
        Cloned = "cloned",
        Extend = "extend",
        FromIter = "from_iter",
        Retain = "retain",
        Parallel = "parallel" ["rayon" | "par_iter" => "parallel"],
        Crate = "crate",
    }

    VariantKey on Variant {
        Skip = "skip" ["ignore" | "ignored" | "exclude" => "skip"],
    }

    /// What a field is to its type.
    Role on Field {
        Items = "items" ["forward" | "iter" | "collection" | "each" | "into_iterator" => "items"],
        Item = "item" ["element" | "data" => "item"],
        Key = "key",
        Left = "left",
        Right = "right",
        Next = "next",
        Children = "children" ["child" | "link" => "children"],
        Root = "root" ["head" => "root"],
        Len = "len" ["size" | "count" | "length" => "len"],
        Skip = "skip" ["ignore" | "ignored" | "exclude" => "skip"],
    }

    /// How a field is read.
    ModifierKey on Field {
        Keys = "keys",
        Values = "values",
        Flatten = "flatten",
        Deref = "deref",
        Replay = "replay",
        Order = "order",
        Filter = "filter",
    }
}

pub const VOCABULARY: Vocabulary = Vocabulary {
    attribute: "iterate",
    rows: ROWS,
    example: "order = \"reverse\"",
    as_value: |place, word| match word {
        "in_place" => Some("`take`, since this one is for `derive(Iterator)`".to_owned()),
        _ => order::as_value(place, word),
    },
};

impl ViewKey {
    /// The keys that yield something else in place of each item.
    pub const PROJECTIONS: &[Self] = &[Self::Select, Self::Map, Self::FilterMap];

    /// The keys that are modifiers on a field.
    pub const STEPS: &[Self] = &[Self::Keys, Self::Values, Self::Flatten];

    /// The keys that leave a view only the shared mode.
    pub const SHARED_ONLY: &[Self] = &[Self::Nodes, Self::Edges, Self::Map, Self::FilterMap];
}

impl Role {
    pub fn is_link(self) -> bool {
        matches!(self, Self::Left | Self::Right | Self::Next | Self::Children)
    }
}

impl ModifierKey {
    /// Whether it also goes on a link or a `root`.
    pub fn opens_layer(self) -> bool {
        matches!(self, Self::Flatten | Self::Values | Self::Deref)
    }
}
