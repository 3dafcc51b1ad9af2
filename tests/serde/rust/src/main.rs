//! What real serde does with enums.
//!
//! `write` prints the vectors. `read` takes `{ "case", "json" }` lines, and
//! prints for each the `{ "tag", "data" }` that serde reads, or `null`.

mod cases;
mod docs;

use serde_json::{json, Value};
use std::io::stdin;

fn main() {
    let cases = cases::all();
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
        _ => panic!("expected `write`, `read` or `docs`"),
    }
}
