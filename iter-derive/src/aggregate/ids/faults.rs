//! The panics of a walk whose links are not as its view says.

#[cold]
pub fn no_node(view: &str, id: usize) -> ! {
    panic!("`{view}`: no node has the id {id}")
}

#[cfg(feature = "alloc")]
#[cold]
pub fn no_node_for_key(view: &str) -> ! {
    panic!("`{view}`: the start or an edge is a key that has no node")
}

#[cold]
pub fn twice(view: &str) -> ! {
    panic!(
        "`{view}`: the links reach a node twice, as on a cycle, or `root` names it twice, and it can be handed out only once; a view with `edges` meets each node once"
    )
}

#[cold]
pub fn cycle(view: &str) -> ! {
    panic!(
        "`{view}`: the links form a cycle, since a path is longer than the collection; a view with `edges` meets each node once"
    )
}

#[cold]
pub fn ends_apart(view: &str) -> ! {
    panic!("`{view}`: the links come to `None` between `root` and `last`")
}
