//! The keys of `#[iterate(...)]`: how each is spelled, where it goes, and what people try for it.

use crate::common::keys::{Vocabulary, keys};
use crate::common::order;

keys! {
    /// What a view yields, and in what order.
    ViewKey on Type {
        Name = "name" ["rename" => "name = \"...\""],
        Iterator = "iterator" ["struct" | "iter" | "type_name" => "iterator = Name"],
        Order = "order",
        Filter = "filter" ["if" | "predicate" => "filter = ..."],
        SortByKey = "sort_by_key" ["sort" | "sort_by" | "sorted" => "sort_by_key = ..."],
        Args = "args",
        Vis = "vis",
        Doc = "doc" ["docs" | "description" => "doc = \"...\""],
        Prune = "prune",
        Leaves = "leaves",
        WithDepth = "with_depth" ["depth" => "with_depth"],
        Nodes = "nodes",
        WithIndex = "with_index" ["enumerate" | "indexed" | "position" => "with_index"],
        WithId = "with_id",
        Root = "root" ["head" | "start" | "first" => "root = ..."],
        Last = "last" ["tail" => "last = ..."],
        Id = "id",
        Index = "index",
        Next = "next" ["parent" => "next = ..."],
        Prev = "prev" ["previous" => "prev = ..."],
        Left = "left",
        Right = "right",
        Children = "children",
        FirstChild = "first_child",
        NextSibling = "next_sibling",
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
        Without = "without",
        Where = "where" ["bound" | "bounds" => "where(...)"],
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
        Pairs = "pairs",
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
    pub const SHARED_ONLY: &[Self] = &[Self::Nodes, Self::Map, Self::FilterMap];

    /// The keys that say how nodes name each other by id.
    pub const LINKS: &[Self] = &[
        Self::Next,
        Self::Prev,
        Self::Left,
        Self::Right,
        Self::Children,
        Self::FirstChild,
        Self::NextSibling,
        Self::Edges,
    ];

    /// The keys that are given `self`, and say where such a walk starts and ends.
    pub const ENDS: &[Self] = &[Self::Root, Self::Last];

    /// The keys that put a position before each item.
    pub const POSITIONS: &[Self] = &[Self::WithIndex, Self::WithId];

    /// The keys that hold a closure, in the order in which a source is built.
    pub const CLOSURES: &[Self] = &[
        Self::Root,
        Self::Last,
        Self::Index,
        Self::Next,
        Self::Prev,
        Self::Left,
        Self::Right,
        Self::Children,
        Self::FirstChild,
        Self::NextSibling,
        Self::Edges,
        Self::Prune,
        Self::WithId,
        Self::Filter,
        Self::SortByKey,
        Self::Map,
        Self::FilterMap,
    ];

    /// Whether its closure returns ids or a key, which never borrow from its argument.
    pub fn gives_ids(self) -> bool {
        Self::LINKS.contains(&self)
            || matches!(self, Self::Root | Self::Last | Self::Index | Self::WithId)
    }

    /// Whether its closure's result is yielded, and so may borrow from all that the closure sees.
    pub fn projects(self) -> bool {
        matches!(self, Self::Map | Self::FilterMap)
    }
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
