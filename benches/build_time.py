#!/usr/bin/env python3
"""Measure what the derive adds to a user's build, and print a table of ratios.

Rivals are built in turns, and the best of three runs counts.
"""

import json
import os
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

CRATE = Path(__file__).resolve().parent.parent / "iter-derive"
LEAN = f"iter-derive = {{ path = {json.dumps(str(CRATE))} }}"
OURS = f'iter-derive = {{ path = {json.dumps(str(CRATE))}, features = ["iterator", "traverse"] }}'
DERIVE_MORE = 'derive_more = { version = "2", default-features = false, features = ["into_iterator"] }'
SERDE = 'serde = { version = "1", features = ["derive"] }'
VISITOR = 'derive-visitor = "0.4"'
RUNS = 3

# What the derive writes for one mode of a wrapper, as a person would write it.
BY_HAND = """
/// An iterator.
#[must_use]
pub struct {name}{params} {{ inner: {inner} }}
impl{params} IntoIterator for {owner} {{
    type Item = {item};
    type IntoIter = {name}{params};
    #[inline] fn into_iter(self) -> Self::IntoIter {{ {create} }}
}}
impl{params} std::fmt::Debug for {name}{params} {{
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {{
        f.debug_struct("{name}").finish_non_exhaustive()
    }}
}}
impl{params} Iterator for {name}{params} {{
    type Item = {item};
    #[inline] fn next(&mut self) -> Option<Self::Item> {{ self.inner.next() }}
    #[inline] fn size_hint(&self) -> (usize, Option<usize>) {{ self.inner.size_hint() }}
    #[inline] fn nth(&mut self, n: usize) -> Option<Self::Item> {{ self.inner.nth(n) }}
    #[inline] fn count(self) -> usize {{ self.inner.count() }}
    #[inline] fn last(self) -> Option<Self::Item> {{ self.inner.last() }}
    #[inline] fn fold<B, F: FnMut(B, Self::Item) -> B>(self, b: B, f: F) -> B {{ self.inner.fold(b, f) }}
    #[inline] fn collect<C: FromIterator<Self::Item>>(self) -> C {{ self.inner.collect() }}
}}
impl{params} DoubleEndedIterator for {name}{params} {{
    #[inline] fn next_back(&mut self) -> Option<Self::Item> {{ self.inner.next_back() }}
    #[inline] fn nth_back(&mut self, n: usize) -> Option<Self::Item> {{ self.inner.nth_back(n) }}
    #[inline] fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, b: B, f: F) -> B {{ self.inner.rfold(b, f) }}
}}
impl{params} ExactSizeIterator for {name}{params} {{
    #[inline] fn len(&self) -> usize {{ self.inner.len() }}
}}
impl{params} std::iter::FusedIterator for {name}{params} {{}}
"""
CLONE = "impl{0} Clone for {1}{0} {{ #[inline] fn clone(&self) -> Self {{ Self {{ inner: self.inner.clone() }} }} }}\n"


def by_hand(owner: str) -> str:
    shared, mutable, owned = f"{owner}Iter", f"{owner}IterMut", f"{owner}IntoIter"
    modes = [
        (shared, "<'a>", f"&'a {owner}", "std::slice::Iter<'a, u32>", "&'a u32", "self.iter()"),
        (mutable, "<'a>", f"&'a mut {owner}", "std::slice::IterMut<'a, u32>", "&'a mut u32", "self.iter_mut()"),
        (owned, "", owner, "std::vec::IntoIter<u32>", "u32", f"{owned} {{ inner: self.0.into_iter() }}"),
    ]
    keys = ("name", "params", "owner", "inner", "item", "create")
    return "".join([
        f"pub struct {owner}(Vec<u32>); impl {owner} {{",
        f"#[inline] pub fn iter(&self) -> {shared}<'_> {{ {shared} {{ inner: self.0.iter() }} }}",
        f"#[inline] pub fn iter_mut(&mut self) -> {mutable}<'_> {{ {mutable} {{ inner: self.0.iter_mut() }} }} }}",
        *(BY_HAND.format(**dict(zip(keys, mode))) for mode in modes),
        CLONE.format("<'a>", shared),
        CLONE.format("", owned),
    ])


def derived(item: str) -> str:
    return f"#[derive(iter_derive::Aggregate)] {item}\n"


def wrappers(count: int) -> str:
    return "".join(derived(f"pub struct W{n}(Vec<u32>);") for n in range(count))


def filtered(count: int) -> str:
    return "".join(derived(f"#[iterate(filter = |n| *n > {n})] pub struct W{n}(Vec<u32>);") for n in range(count))


def field(n: int) -> str:
    return "#[iterate] " + ["Vec<u32>", "std::collections::VecDeque<u32>", f"[u32; {n}]"][n % 3]


def fields(count: int) -> str:
    return derived(f"pub struct S({','.join(map(field, range(count)))});")


def variants(count: int) -> str:
    return derived(f"pub enum E {{ {','.join(f'V{n}({field(n)})' for n in range(count))} }}")


def trees(count: int) -> str:
    return "".join(derived(f"pub struct T{n}<T>(Option<Box<Self>>, T, Option<Box<Self>>);") for n in range(count))


def family(count: int, derives: str) -> str:
    """Structs and enums, each on several cycles."""

    def item(n: int) -> str:
        a, b, c = (f"T{other % count}" for other in (n + 1, n * 7 + 3, n * 13 + 5))
        if n % 2:
            return f"pub struct T{n} {{ pub a: Box<{a}>, pub b: Vec<{b}>, pub c: Option<Box<{c}>> }}"
        return f"pub enum T{n} {{ A(Box<{a}>), B {{ b: Vec<{b}>, c: Option<Box<{c}>> }}, C }}"

    return "".join(f"#[derive({derives})] {item(n)}\n" for n in range(count))


class Project:
    """A library crate in a scratch folder."""

    def __init__(self, folder: Path, dependency: str) -> None:
        self.folder = folder
        (folder / "src").mkdir(parents=True)
        manifest = f'[package]\nname = "user"\nedition = "2024"\n[workspace]\n[dependencies]\n{dependency}\n'
        (folder / "Cargo.toml").write_text(manifest)
        self.time("check", "")

    def time(self, command: str, source: str) -> float:
        (self.folder / "src/lib.rs").write_text(source)
        env = {**os.environ, "CARGO_INCREMENTAL": "0", "CARGO_TARGET_DIR": str(self.folder / "target")}
        start = time.perf_counter()
        subprocess.run(["cargo", command, "--quiet"], cwd=self.folder, env=env, check=True)
        return time.perf_counter() - start

    def cold(self, source: str) -> float:
        shutil.rmtree(self.folder / "target")
        return self.time("build", source)


def compare(work: str, rival: str, ours, theirs) -> None:
    a, b = map(min, zip(*((ours(), theirs()) for _ in range(RUNS))))
    print(f"| {work} | {a:.2f} s | {rival} | {b:.2f} s | {a / b:.2f} |", flush=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        ours, theirs = Project(Path(scratch, "ours"), OURS), Project(Path(scratch, "theirs"), DERIVE_MORE)

        def check(source: str):
            return lambda: ours.time("check", source)

        print("| work | time | against | time | ratio |\n|---|---|---|---|---|")
        written = "".join(by_hand(f"W{n}") for n in range(200))
        compare("check 200 wrappers", "the same by hand", check(wrappers(200)), check(written))
        compare("check 200 filtered wrappers", "200 plain", check(filtered(200)), check(wrappers(200)))
        compare("check 2,000 wrappers", "200", check(wrappers(2000)), check(wrappers(200)))
        compare("check 300 fields", "30", check(fields(300)), check(fields(30)))
        compare("check 300 variants", "30", check(variants(300)), check(variants(30)))
        compare("check 50 binary trees", "50 wrappers", check(trees(50)), check(wrappers(50)))
        both, drives = "iter_derive::Traverse, iter_derive::TraverseMut", "derive_visitor::Drive, derive_visitor::DriveMut"
        visitor = Project(Path(scratch, "visitor"), VISITOR)

        def added(project: Project, derives: str):
            bare = min(project.time("check", family(500, "")) for _ in range(RUNS))
            return lambda: project.time("check", family(500, derives)) - bare

        compare("what both walks add to checking 500 types", "derive-visitor", added(ours, both), added(visitor, drives))
        compare("check 2,000 types with both walks", "200", check(family(2000, both)), check(family(200, both)))
        each = wrappers(1) + family(2, both)
        forwarded = "#[derive(derive_more::IntoIterator)] #[into_iterator(owned, ref, ref_mut)] pub struct W(Vec<u32>);"
        lean = Project(Path(scratch, "lean"), LEAN)
        compare("cold build, Aggregate", "derive_more", lambda: lean.cold(wrappers(1)), lambda: theirs.cold(forwarded))
        serde = Project(Path(scratch, "serde"), SERDE)
        serialized = "#[derive(serde::Serialize, serde::Deserialize)] pub struct W(Vec<u32>);"
        compare("cold build, Aggregate", "serde with its derive", lambda: lean.cold(wrappers(1)), lambda: serde.cold(serialized))
        compare("cold build, all derives", "serde with its derive", lambda: ours.cold(each), lambda: serde.cold(serialized))


if __name__ == "__main__":
    main()
