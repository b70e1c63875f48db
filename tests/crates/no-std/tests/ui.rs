//! The errors that name a missing cargo feature.

#![cfg(not(feature = "alloc"))]

#[test]
fn missing_features() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
