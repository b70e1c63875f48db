//! The limit on fields and variants. A case under `tests/ui` would be a thousand lines.

fn expand(source: &str) -> String {
    crate::aggregate::derive(source.parse().unwrap()).to_string()
}

#[test]
fn past_the_limit_the_derive_refuses_and_names_it() {
    let fields = |count| format!("struct S({});", "#[iterate(item)] u8,".repeat(count));
    let variants = |count| format!("enum E {{ {} }}", "V(u8),".repeat(count));
    for source in [fields, variants] {
        assert!(!expand(&source(1024)).contains("compile_error"));
        assert!(
            expand(&source(1025))
                .contains("iterates 1025 fields and variants, and the limit is 1,024")
        );
    }
}
