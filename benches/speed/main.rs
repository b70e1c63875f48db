//! The derive against hand-written code and other crates. Ends with a table of ratios.
//!
//! `cargo bench --all-features` runs all of it, and `cargo bench -- binary/for` a part.

#![forbid(unsafe_code)]

#[macro_use]
mod race;
#[macro_use]
mod trees;

mod binary;
mod cells;
mod family;
mod foreign;
mod graphs;
mod ids;
mod iterators;
#[cfg(feature = "others")]
mod json;
mod leaves;
mod methods;
mod nary;
#[cfg(feature = "others")]
mod parallel;
mod passes;
mod projections;
mod searches;
mod wrappers;

fn main() {
    let mut races = race::Races::new();
    wrappers::run(&mut races);
    projections::run(&mut races);
    binary::run(&mut races);
    nary::run(&mut races);
    leaves::run(&mut races);
    cells::run(&mut races);
    methods::run(&mut races);
    searches::run(&mut races);
    family::run(&mut races);
    passes::run(&mut races);
    foreign::run(&mut races);
    graphs::run(&mut races);
    ids::run(&mut races);
    iterators::run(&mut races);
    #[cfg(feature = "others")]
    {
        json::run(&mut races);
        parallel::run(&mut races);
    }
    races.report();
    #[cfg(not(feature = "others"))]
    println!("\nThe rows for rayon and serde_json need `cargo bench --all-features`.");
}
