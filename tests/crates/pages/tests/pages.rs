//! Holds rustdoc's pages of this crate against what the compiler says.

use std::fs;
use std::iter::FusedIterator;
use std::marker::PhantomData;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use pages::*;

/// The folder of the pages, which are built with warnings denied.
static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
    let folder = target.join("doc/pages");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["doc", "--quiet", "--no-deps", "--package", "pages", "--target-dir"]).arg(target);
    assert!(cargo.env("RUSTDOCFLAGS", "-D warnings").status().unwrap().success());
    folder
});

/// The page of a type up to its blanket impls, or `None` if it has none.
fn page(name: &str) -> Option<String> {
    let read = |kind| fs::read_to_string(FOLDER.join(format!("{kind}.{name}.html"))).ok();
    let html = ["struct", "enum", "type"].into_iter().find_map(read)?;
    html.split("id=\"blanket-implementations\"").next().map(str::to_owned)
}

fn text_of(html: &str) -> String {
    let pieces = html.replace("<div", " <div");
    let text: String =
        pieces.split('<').map(|it| it.split_once('>').map_or(it, |it| it.1)).collect();
    let text =
        text.replace("&lt;", "<").replace("&gt;", ">").replace("&#39;", "'").replace("&amp;", "&");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The headers of the impls, their associated types, and the type's own methods.
fn signatures(name: &str) -> Vec<String> {
    let page = page(name).unwrap_or_default();
    let headers = page
        .split("class=\"code-header\">")
        .skip(1)
        .map(|it| text_of(it.split("</h").next().unwrap()));
    headers.filter(|it| !it.starts_with("fn ")).collect()
}

#[track_caller]
fn shows(name: &str, signature: &str) {
    let all = signatures(name);
    assert!(all.iter().any(|it| it == signature), "{all:#?}");
}

/// Whether the iterator of a type has a trait.
macro_rules! holds {
    ($ty:ty: $name:ident) => {{
        #[allow(dead_code, reason = "only one of the two constants is used")]
        trait No {
            const HOLDS: bool = false;
        }
        impl<T> No for T {}
        struct Ask<T>(PhantomData<T>);
        #[allow(dead_code, reason = "only one of the two constants is used")]
        impl<T: IntoIterator<IntoIter: $name>> Ask<T> {
            const HOLDS: bool = true;
        }
        (stringify!($name), <Ask<$ty>>::HOLDS)
    }};
}

macro_rules! traits {
    ($ty:ty) => {
        [
            holds!($ty: Iterator), holds!($ty: DoubleEndedIterator), holds!($ty: ExactSizeIterator),
            holds!($ty: FusedIterator), holds!($ty: Clone), holds!($ty: Send), holds!($ty: Sync), holds!($ty: Unpin),
        ]
    };
}

/// The name of each struct of the default view, with the traits that it has and lacks.
macro_rules! truth {
    ($($name:ident $(<$argument:tt>)?),*) => {
        [$(
            (concat!(stringify!($name), "Iter"), traits!(&'static $name $(<$argument>)?)),
            (concat!(stringify!($name), "IterMut"), traits!(&'static mut $name $(<$argument>)?)),
            (concat!(stringify!($name), "IntoIter"), traits!($name $(<$argument>)?)),
        )*]
    };
}

fn impl_of(name: &str, for_type: &str) -> Option<String> {
    signatures(for_type).into_iter().find(|it| it.contains(&format!(" {name} for {for_type}")))
}

#[test]
fn a_spelled_type_lists_the_modes_and_traits_that_exist_and_no_others() {
    let all = truth!(
        Shelf,
        Rows<u8>,
        Few<u8>,
        Tags,
        Prices<u8>,
        Frozen,
        Handles,
        Sorted,
        Lent<'static>,
        Tree<u8>,
        Trie,
        Shared,
        Queue,
        Promised<u8>,
        Playlist
    );
    for (iterator, traits) in all {
        assert_eq!(page(iterator).is_some(), traits[0].1, "the page of {iterator}");
        for (name, holds) in traits {
            let listed = impl_of(name, iterator);
            let is_conditional_clone =
                name == "Clone" && listed.as_ref().is_some_and(|it| it.contains("where"));
            assert!(
                listed.is_some() == holds || is_conditional_clone,
                "{iterator}: {name} is {holds}"
            );
        }
    }
    assert!(
        !signatures("Tags").iter().any(|it| it.contains("iter_mut") || it.contains("mut Tags"))
    );
}

#[test]
fn any_other_type_lists_each_trait_that_holds() {
    type Numbers = Vec<u8>;
    for (iterator, traits) in truth!(Forest, Bagged, Grid, Any<Numbers>, Bounded<Numbers>) {
        for (name, _) in traits.into_iter().filter(|it| it.1) {
            assert!(impl_of(name, iterator).is_some(), "{iterator} is {name}");
        }
    }
}

#[test]
fn a_condition_is_stated_in_the_words_of_std() {
    shows(
        "BaggedIterMut",
        "impl<'a> Iterator for BaggedIterMut<'a> where &'a mut Bag<u8>: IntoIterator,",
    );
    shows(
        "AnyIntoIter",
        "impl<C, I> Clone for AnyIntoIter<C> where C: IntoIterator<IntoIter = I>, I: Clone,",
    );
    shows(
        "Numbered",
        "impl<I> ExactSizeIterator for Numbered<I> where Enumerate<I>: ExactSizeIterator,",
    );
}

#[test]
fn the_item_is_the_real_type() {
    shows("ShelfIter", "type Item = &'a Book");
    shows("Shelf", "type Item = Book");
    shows("FrozenIter", "type Item = (&'a u8, &'a Book)");
    shows("TreeParIter", "type Item = &'a T");
    shows("BaggedIter", "type Item = <&'a Bag<u8> as IntoIterator>::Item");
    shows("Numbered", "type Item = <Enumerate<I> as Iterator>::Item");
    shows("Keys", "type Item = &'a str");
}

#[test]
fn a_stated_item_is_shown() {
    shows("IndexIterMut", "type Item = (&'a K, &'a mut V)");
    shows("IndexUnless", "type Item = &'a V");
    shows("IndexIntoLevels", "type Item = (usize, V)");
}

#[test]
fn the_sentence_about_an_unknown_item_fits_pairs_too() {
    let text = text_of(&page("ForestOfPairsIntoUnless").unwrap());
    assert!(text.contains("yields each item of the consumed ForestOfPairs"), "{text}");
}

#[test]
fn a_signature_has_only_public_names() {
    const PUBLIC: &str = "Clone Copy Debug DoubleEndedIterator ExactSizeIterator Extend FnMut Freeze FusedIterator \
        IndexedParallelIterator IntoParallelIterator Iter ParallelIterator RefUnwindSafe Send Sized Sync Unpin \
        UnsafeUnpin UnwindSafe ImplHides Children Searchable Walk";
    let words = |text: &str| -> Vec<String> {
        let words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
        words
            .filter(|it| {
                it.len() > 1 && !it.starts_with(|c: char| c.is_lowercase() || c.is_numeric())
            })
            .map(str::to_owned)
            .collect()
    };
    let files =
        fs::read_dir(&*FOLDER).unwrap().map(|it| it.unwrap().file_name().into_string().unwrap());
    let names: Vec<_> = files
        .filter_map(|it| Some(it.strip_suffix(".html")?.split_once('.')?.1.to_owned()))
        .collect();
    assert!(names.len() > 60, "{names:?}");
    let known = [words(PUBLIC), words(include_str!("../src/lib.rs")), names.clone()].concat();
    for name in &names {
        for signature in signatures(name) {
            // Only the node type knows what the walk under a `root` yields.
            let is_known = |word: &String| {
                known.contains(word) || word == "HasItem" && name.starts_with("Forest")
            };
            assert!(words(&signature).iter().all(is_known), "{name}: {signature}");
        }
    }
}

#[test]
fn only_a_collection_with_an_order_is_said_to_have_one() {
    let says = |name, order| text_of(&page(name).unwrap()).contains(order);
    assert!(says("ShelfIter", "in stored order") && says("OpenIter", "in ascending order"));
    assert!(says("TagsIter", "in no particular order") && !says("BaggedIter", "stored order"));
}
