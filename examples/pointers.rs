//! Prints where each value of a JSON document is, as a JSON pointer. Run it with `--features serde_json`.

use iter_derive::{Step, Traverse};
use serde_json::{Value, json};

fn pointer(path: &[Step<'_, String>]) -> String {
    let parts = path.iter().map(|step| match step {
        Step::Key(key) => format!("/{}", key.replace('~', "~0").replace('/', "~1")),
        Step::Index(index) => format!("/{index}"),
        Step::Field(name) => format!("/{name}"),
    });
    parts.collect()
}

fn main() {
    let document = json!({
        "stops": [{ "name": "Harbour", "km": 0.0 }, { "name": "Mill", "km": 4.5 }],
        "internal": { "token": "not for print" },
        "km/h": 30,
    });

    let mut walk = document.walk::<Value>().with_path::<String>();
    while let Some(value) = walk.next() {
        let pointer = pointer(walk.path());
        assert_eq!(document.pointer(&pointer), Some(value));
        match value {
            _ if pointer == "/internal" => walk.skip_children(),
            Value::Array(_) | Value::Object(_) => {}
            _ => println!("{pointer} = {value}"),
        }
    }
}
