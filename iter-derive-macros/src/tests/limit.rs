//! The limits on the size of the input. Cases under `tests/ui` would be a thousand lines.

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

fn with_item(ty: String) -> String {
    format!("struct S(Vec<{ty}>);")
}

fn with_filter(body: String) -> String {
    format!("#[iterate(filter = |n| {body})] struct S(Vec<u8>);")
}

/// The kinds of input that nest, each `count` levels deep.
fn nested(count: usize) -> Vec<String> {
    let around = |start: &str, middle: &str, end: &str| {
        [&start.repeat(count), middle, &end.repeat(count)].concat()
    };
    vec![
        with_item(around("Option<", "u8", ">")),
        with_item(around("Result<u8, ", "u8", ">")),
        with_item(around("&'static mut ", "u8", "")),
        with_item(around("fn() -> ", "u8", "")),
        with_item(around("[", "u8", "; 1]")),
        with_filter(around("(", "true", ")")),
        with_filter(around("return ", "true", "")),
        format!("#[iterate(filter = \"|n| {}\")] struct S(Vec<u8>);", around("{", "true", "}")),
        format!(
            "#[iterate(order = \"filter = |n| {}\")] struct S(Vec<u8>);",
            around("{", "true", "}")
        ),
        format!("#[iterate(yields = \"{}\")] struct S(Vec<u8>);", around("Box<", "u8", ">")),
    ]
}

/// rustc gives a macro this much stack, and a test has less.
fn expand_as_rustc_does(source: String) -> String {
    let thread = std::thread::Builder::new().stack_size(8 << 20).spawn(move || expand(&source));
    thread.unwrap().join().unwrap()
}

#[test]
fn input_that_nests_too_deeply_is_refused() {
    for (allowed, refused) in nested(60).into_iter().zip(nested(300)) {
        assert!(!expand_as_rustc_does(allowed.clone()).contains("compile_error"), "{allowed}");
        assert!(expand_as_rustc_does(refused).contains("the limit is 64 levels"), "{allowed}");
    }
}

#[test]
fn a_long_expression_is_refused_and_many_short_ones_are_not() {
    for link in ["n < &1 || ", "if n < 1 { true } else ", "!", "*n << 1 | ", "x.y() && "] {
        let chain = |count| with_filter(link.repeat(count) + "{ true }");
        assert!(!expand_as_rustc_does(chain(200)).contains("compile_error"), "{link}");
        assert!(
            expand_as_rustc_does(chain(3000)).contains("the limit is 1,000 operators"),
            "{link}"
        );
    }
    let list = with_filter(format!("[{}].contains(n)", "1 << 2, -1, &*x, ".repeat(1000)));
    let statements =
        with_filter(format!("{{ {} true }}", "let x: Vec<&u8> = a < b; ".repeat(1000)));
    let documented = "#[doc = \"a line\"]".repeat(3000) + "struct S(Vec<u8>);";
    for source in [list, statements, documented] {
        assert!(!expand_as_rustc_does(source).contains("compile_error"));
    }
}
