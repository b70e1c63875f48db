//! Text, like a `String`.

owned_text!(smol_str::SmolStr);
