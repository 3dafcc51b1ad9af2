//! What real serde does with enums, and with the types around them.
//!
//! `write` prints the vectors. `read` takes `{ "case", "json" }` lines, and
//! prints for each the plain form of what serde reads, or `null`.

#[macro_use]
mod plain;
#[macro_use]
mod case;
mod attributes;
mod builders;
mod docs;
mod enums;

use serde_json::{json, Value};
use std::io::stdin;

fn main() {
    let cases: Vec<_> = enums::all().into_iter().chain(builders::all()).chain(attributes::all()).collect();
    match std::env::args().nth(1).as_deref() {
        Some("write") => {
            let lines: Vec<String> = cases.iter().map(|case| case.vectors.to_string()).collect();
            println!("[\n{}\n]", lines.join(",\n"));
        }
        Some("read") => {
            for line in stdin().lines() {
                let request: Value = serde_json::from_str(&line.unwrap()).unwrap();
                let case = cases.iter().find(|case| case.vectors["case"] == request["case"]).unwrap();
                println!("{}", json!((case.read)(&request["json"].to_string())));
            }
        }
        Some("docs") => println!("{}", docs::samples()),
        Some("add-one") => println!("{}", attributes::add_one(&stdin().lines().next().unwrap().unwrap())),
        _ => panic!("expected `write`, `read`, `docs` or `add-one`"),
    }
}
