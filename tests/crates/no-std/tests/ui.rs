//! The errors that name a missing cargo feature.

#[cfg(not(feature = "alloc"))]
#[test]
fn what_needs_a_feature_says_so() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
