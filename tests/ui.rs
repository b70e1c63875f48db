//! What a user reads after a mistake. Run with `TRYBUILD=overwrite` to rewrite the `.stderr` files.

#[test]
fn mistakes() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
