//! The user's code in generated doc comments.

fn docs_of_select(selection: &str) -> String {
    let source = format!("#[iterate(select = {selection}, yields = u8)] struct S(Vec<X>);");
    let expansion = super::parse_expansion(crate::aggregate::derive(source.parse().unwrap()));
    prettyplease::unparse(&expansion.unwrap())
}

#[test]
fn code_stays_in_its_span_and_reads_as_written() {
    for (selection, span) in [
        (".a.0.b", "`.a.0.b`"),
        ("a::B { c: Some(&n), d: [1..=3, ..], .. }", "`a::B { c: Some(&n), d: [1..=3, ..], .. }`"),
        ("A(n) | B::<Vec<u8>>(-1, n @ 1)", "`A(n) | B::<Vec<u8>>(-1, n @ 1)`"),
        (r#"("a , b <", n)"#, r#"`("a , b <", n)`"#),
        (r#"("`<b>``", n)"#, r#"```("`<b>``", n)```"#),
        ("(\"a\n\nb\", n)", r#"`("a\n\nb", n)`"#),
    ] {
        let docs = docs_of_select(selection);
        assert!(docs.contains(&format!(" {span}.")), "{span} is not in {docs:.400}");
    }
}
