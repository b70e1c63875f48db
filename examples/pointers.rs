//! Prints where each value of a document is, as a JSON pointer.

use std::collections::BTreeMap;

use iter_derive::{Step, Traverse};

#[derive(Traverse, Debug)]
enum Json {
    Number(f64),
    Text(String),
    Array(Vec<Json>),
    Object(BTreeMap<String, Json>),
}

fn object<const N: usize>(members: [(&str, Json); N]) -> Json {
    Json::Object(members.map(|(key, value)| (key.to_owned(), value)).into())
}

fn pointer(path: &[Step<'_, String>]) -> String {
    let parts = path.iter().map(|step| match step {
        Step::Key(key) => format!("/{}", key.replace('~', "~0").replace('/', "~1")),
        Step::Index(index) => format!("/{index}"),
        Step::Field(name) => format!("/{name}"),
    });
    parts.collect()
}

fn main() {
    let stop =
        |name: &str, km| object([("name", Json::Text(name.into())), ("km", Json::Number(km))]);
    let document = object([
        ("stops", Json::Array(vec![stop("Harbour", 0.0), stop("Mill", 4.5)])),
        ("internal", object([("token", Json::Text("not for print".into()))])),
        ("km/h", Json::Number(30.0)),
    ]);

    let mut walk = document.walk::<Json>().with_path::<String>();
    while let Some(value) = walk.next() {
        match (walk.path().last(), value) {
            (Some(Step::Key(key)), _) if *key == "internal" => walk.skip_children(),
            (_, Json::Array(_) | Json::Object(_)) => {}
            _ => println!("{} = {value:?}", pointer(walk.path())),
        }
    }
}
