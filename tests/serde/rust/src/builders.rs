//! Structs, lists, tuples, maps and options, around enums and inside them.

#![allow(non_snake_case)]

use crate::case::{case, Case};
use crate::plain::Plain;
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};
use std::collections::BTreeMap;

type Map<T> = BTreeMap<String, T>;

fn map<T, const N: usize>(entries: [(&str, T); N]) -> Map<T> {
    entries.into_iter().map(|(key, value)| (key.to_string(), value)).collect()
}

#[derive(Serialize, Deserialize)]
enum Level {
    Low,
    High(u32),
}
variants!(Level { Low, High(n) });
use Level::{High, Low};

#[derive(Serialize, Deserialize)]
struct Point {
    x: u32,
    y: u32,
}
fields!(Point { x: "x", y: "y" });
const POINT: Point = Point { x: 1, y: 2 };

macro_rules! field_rules {
    ($($rule:literal),*) => {
        vec![$({
            #[derive(Serialize, Deserialize)]
            #[serde(rename_all = $rule)]
            struct Names {
                id: u32,
                due_at: u32,
                http_2_port: u32,
                utf8_x_y: u32,
                _private: u32,
                odd__gap_: u32,
                café_éclair: u32,
                #[serde(rename = "Kept_as-is")]
                re_named: u32,
            }
            fields!(Names {
                id: "id", due_at: "dueAt", http_2_port: "http_2_port", utf8_x_y: "utf8XY", _private: "_private",
                odd__gap_: "odd__gap_", café_éclair: "café_éclair", re_named: "reNamed"
            });
            let sample = Names { id: 1, due_at: 2, http_2_port: 3, utf8_x_y: 4, _private: 5, odd__gap_: 6, café_éclair: 7, re_named: 8 };
            case(format!("Names {}", $rule), json!({ "renameAll": $rule }), vec![sample], json!([]))
        }),*]
    };
}

/// Every builder, with an enum inside it.
#[derive(Serialize, Deserialize)]
struct Plan {
    level: Level,
    earlier: Vec<Level>,
    pair: (u32, Level),
    by_name: Map<Option<Level>>,
    due_at: Option<String>,
    outcome: Result<(), Level>,
}
fields!(Plan { level: "level", earlier: "earlier", pair: "pair", by_name: "byName", due_at: "dueAt", outcome: "outcome" });

fn plan() -> Plan {
    let by_name = map([("__proto__", Some(Low)), ("b", None)]);
    Plan { level: High(1), earlier: vec![Low, High(2)], pair: (3, Low), by_name, due_at: Some("noon".into()), outcome: Ok(()) }
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Loose {
    Nothing,
    Text(String),
    Level(Level),
    At(Point),
}
variants!(Loose { Nothing, Text(text), Level(level), At(point) });

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Only {
    Level(Level),
}
variants!(Only { Level(level) });

/// Each kind of payload under one tagging.
macro_rules! payloads {
    ($name:literal, [$($attribute:tt)*], $options:tt, $probes:tt) => {{
        #[derive(Serialize, Deserialize)]
        #[serde($($attribute)*)]
        enum Command {
            Stop,
            Nil(()),
            Opt(Option<String>),
            At(Option<Point>),
            Set(Plan),
            Many(Vec<Level>),
            Named(Map<u32>),
            Any(Loose),
            Sole(Only),
        }
        variants!(Command { Stop, Nil(x), Opt(x), At(x), Set(x), Many(x), Named(x), Any(x), Sole(x) });
        use Command::*;
        let mut samples = vec![
            Stop, Nil(()), Opt(None), Opt(Some("hello".into())), At(Some(POINT)), Set(plan()), Many(vec![Low]),
            Named(map([("a", 1)])), Named(map([])), Any(Loose::Text("hello".into())),
            Any(Loose::At(POINT)), Sole(Only::Level(Low)), Sole(Only::Level(High(1))),
        ];
        samples.retain(|sample| $name != "untagged" || matches!(sample, Stop | Opt(Some(_)) | At(_) | Set(_) | Many(_) | Named(_)));
        case(format!("Command {}", $name), json!($options), samples, json!($probes))
    }};
}

#[derive(Serialize, Deserialize)]
struct Sparse {
    #[serde(skip_serializing_if = "Option::is_none")]
    skipped: Option<Level>,
    kept: Option<u32>,
}
fields!(Sparse { skipped: "skipped", kept: "kept" });

/// Its options are `T | null` in TypeScript.
#[derive(Serialize, Deserialize)]
struct Nullable {
    #[serde(skip_serializing_if = "Option::is_none")]
    level: Option<Level>,
    unit: (),
}
impl Plain for Nullable {
    fn plain(&self) -> Value {
        json!({ "level": self.level.as_ref().map(Level::plain), "unit": null })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Strict {
    x: u32,
    note: Option<String>,
}
fields!(Strict { x: "x", note: "note" });

#[derive(Serialize, Deserialize)]
#[serde(tag = "t", content = "c")]
enum Adjacent {
    Off,
    On(u32),
}
variants!(Adjacent { Off, On(n) });

#[derive(Serialize, Deserialize)]
#[serde(tag = "t", content = "c", deny_unknown_fields)]
enum Sealed {
    Off,
    On(u32),
}
variants!(Sealed { Off, On(n) });

#[derive(Serialize, Deserialize)]
#[serde(tag = "t")]
enum Internal {
    Off,
    At(Point),
    Strict(Strict),
}
variants!(Internal { Off, At(point), Strict(strict) });

/// One flattened field, and a map for the other keys.
#[derive(Serialize, Deserialize)]
struct Flat<T> {
    id: u32,
    #[serde(flatten)]
    inner: T,
    #[serde(flatten)]
    rest: Map<Value>,
}
impl<T: Plain> Plain for Flat<T> {
    fn plain(&self) -> Value {
        json!({ "id": self.id, "inner": self.inner.plain(), "rest": self.rest })
    }
}

fn flat<T>(inner: T, rest: Value) -> Flat<T> {
    Flat { id: 7, inner, rest: serde_json::from_value(rest).unwrap() }
}

#[derive(Serialize, Deserialize)]
struct Wrapper {
    #[serde(flatten)]
    point: Point,
}
fields!(Wrapper { point: "point" });

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct StrictFlat {
    id: u32,
    #[serde(flatten)]
    point: Point,
}
fields!(StrictFlat { id: "id", point: "point" });

#[derive(Serialize, Deserialize)]
enum Expr {
    Num(u32),
    Neg(Box<Expr>),
    Sum(Vec<Expr>),
}
variants!(Expr { Num(n), Neg(inner), Sum(terms) });

pub fn all() -> Vec<Case> {
    let mut cases = field_rules!(
        "lowercase", "UPPERCASE", "PascalCase", "camelCase",
        "snake_case", "SCREAMING_SNAKE_CASE", "kebab-case", "SCREAMING-KEBAB-CASE"
    );
    cases.extend([
        case!("Point", [POINT], [{ "x": 1, "y": 2, "z": 3 }, { "w": 0, "x": 1, "y": 2 }, { "x": 1 }, { "x": 1, "y": null }, null, 1]),
        case!("List", [vec![], vec![Low, High(1)]], [null, {}, "Low", ["Low", null], [["Low"]]]),
        case!("Tuple", [(1u32, None), (2, Some(Low))], [[], [1], [1, null, 3], ["Low", 1], { "0": 1, "1": null }]),
        case!("Record", [map([]), map([("", Low), ("constructor", High(1))])], [null, [], { "a": null }]),
        case!("Sparse", [Sparse { skipped: None, kept: None }, Sparse { skipped: Some(Low), kept: Some(0) }], [
            {}, { "skipped": null }, { "kept": "1" }
        ]),
        case!("Nullable", [Nullable { level: None, unit: () }, Nullable { level: Some(Low), unit: () }], [
            { "level": null, "unit": null }, { "level": 1, "unit": null }
        ]),
        case!("Strict", [Strict { x: 1, note: None }], [{ "x": 1 }, { "x": 1, "y": 2 }, { "x": 1, "y": null }]),
        case!("Sealed", [Sealed::Off, Sealed::On(1)], [
            { "t": "Off", "c": null }, { "t": "Off", "more": 1 }, { "t": "On", "c": 1, "more": 1 }, { "t": "On" }
        ]),
        case!("Internal", [Internal::Off, Internal::Strict(Strict { x: 1, note: None })], [
            { "t": "Strict", "x": 1 }, { "t": "Strict", "x": 1, "y": 2 }, { "t": "At", "x": 1, "y": 2, "z": 3 }, { "t": "At" }
        ]),
        case!("Expr", [Expr::Sum(vec![Expr::Neg(Box::new(Expr::Num(1))), Expr::Sum(vec![])])], [{ "Neg": { "Neg": 1 } }]),
        case!("FlatStruct", [flat(POINT, json!({ "z": [3] }))], [{ "id": 7, "x": 1 }, { "x": 1, "y": 2 }]),
        case!("FlatStrict", [flat(Strict { x: 1, note: None }, json!({ "z": 3 }))], []),
        case!("FlatNested", [flat(Wrapper { point: POINT }, json!({ "x": 1, "y": 2 }))], [{ "id": 7, "x": 1, "y": 2, "z": 3 }]),
        case!("FlatOption", [flat(Some(POINT), json!({})), flat(None, json!({ "z": 3 }))], [{ "id": 7, "x": 1 }]),
        case!("FlatExternal", [flat(High(1), json!({ "A": 3 }))], [{ "id": 7 }, { "id": 7, "Low": null }, { "id": 7, "High": 1, "Low": null }]),
        case!("FlatInternal", [flat(Internal::At(POINT), json!({ "t": "At", "x": 1, "y": 2 }))], [{ "id": 7 }, { "id": 7, "t": "Off", "z": 3 }]),
        case!("FlatAdjacent", [flat(Adjacent::On(1), json!({ "z": 3 })), flat(Adjacent::Off, json!({}))], [{ "id": 7, "c": 1 }]),
        case!("FlatUntagged", [flat(Loose::At(POINT), json!({ "x": 1, "y": 2 }))], [{ "id": 7 }, { "id": 7, "High": 1 }]),
        case!("StrictFlat", [StrictFlat { id: 7, point: POINT }], [{ "id": 7, "x": 1, "y": 2, "z": 3 }]),
        payloads!("external", [], {}, ["Nil", "Opt", { "Opt": 1 }, { "Nil": 1 }, { "Any": null }]),
        payloads!("internal", [tag = "t"], { "tag": "t" }, [
            { "t": "Nil", "more": 1 }, { "t": "Opt" }, { "t": "At" }, { "t": "At", "x": 1, "y": 2 }, { "t": "Set" }, { "t": "Many" }
        ]),
        payloads!("adjacent", [tag = "t", content = "c"], { "tag": "t", "content": "c" }, [
            { "t": "Opt" }, { "t": "At" }, { "t": "Set" }, { "t": "Many" }, { "t": "Named" }, { "t": "Any" }
        ]),
        payloads!("untagged", [untagged], { "untagged": true }, [true, "Low", { "High": "1" }]),
    ]);
    cases
}
