//! Fields that may be missing, aliases, maps with other keys than strings, and 64-bit integers.

use crate::case::Case;
use crate::plain::Plain;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{json, Value};
use std::collections::BTreeMap;

#[derive(Serialize, Deserialize)]
enum Level {
    Low,
    High(u32),
}
variants!(Level { Low, High(n) });
use Level::{High, Low};

fn loud() -> Level {
    High(9)
}

fn five() -> Option<u32> {
    Some(5)
}

#[derive(Serialize, Deserialize)]
struct Defaults {
    #[serde(default)]
    earlier: Vec<Level>,
    #[serde(default = "loud")]
    level: Level,
    #[serde(default = "five")]
    retries: Option<u32>,
    #[serde(default = "five")]
    workers: Option<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    note: Option<String>,
}
fields!(Defaults { earlier: "earlier", level: "level", retries: "retries", workers: "workers", note: "note" });

/// Reads a field that is there as `Some`, even if it is `null`.
fn present<'de, T: Deserialize<'de>, D: Deserializer<'de>>(input: D) -> Result<Option<T>, D::Error> {
    T::deserialize(input).map(Some)
}

#[derive(Serialize, Deserialize)]
struct Twice {
    #[serde(default, deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    level: Option<Option<Level>>,
    #[serde(default, deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    done: Option<()>,
}
fields!(Twice { level: "level", done: "done" });

/// Its fields are `T | null | undefined` in TypeScript.
#[derive(Serialize, Deserialize)]
struct Patch {
    #[serde(default, deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    level: Option<Option<Level>>,
    id: u32,
}
impl Plain for Patch {
    fn plain(&self) -> Value {
        match &self.level {
            Some(level) => json!({ "level": level.as_ref().map(Level::plain), "id": self.id }),
            None => json!({ "id": self.id }),
        }
    }
}

#[derive(Serialize, Deserialize)]
struct Done {
    done: (),
}
fields!(Done { done: "done" });

#[derive(Serialize, Deserialize)]
struct Sample {
    sample: u32,
}
fields!(Sample { sample: "sample" });

#[derive(Serialize, Deserialize)]
struct Parent(Option<u32>);

#[derive(Serialize, Deserialize)]
struct Child {
    parent: Parent,
}
impl Plain for Child {
    fn plain(&self) -> Value {
        json!({ "parent": self.parent.0.plain() })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Event {
    Done(Done),
    Child(Child),
    Sample(Sample),
}
variants!(Event { Done(x), Child(x), Sample(x) });

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Batch {
    Done(Vec<Done>),
    Samples(Vec<Sample>),
}
variants!(Batch { Done(x), Samples(x) });

#[derive(Serialize, Deserialize)]
struct MaybeDone {
    #[serde(flatten)]
    inner: Option<Done>,
}
fields!(MaybeDone { inner: "inner" });

#[derive(Serialize, Deserialize)]
#[serde(tag = "t")]
enum Bare {
    Nil(()),
}
variants!(Bare { Nil(x) });

#[derive(Serialize, Deserialize)]
#[serde(tag = "t", content = "c")]
enum Beside {
    Nil(()),
    Count(Option<u32>),
}
variants!(Beside { Nil(x), Count(x) });

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Aliased {
    #[serde(alias = "lvl", alias = "volume")]
    top_level: Level,
    #[serde(alias = "comment")]
    note: Option<String>,
}
fields!(Aliased { top_level: "topLevel", note: "note" });

#[derive(Serialize, Deserialize)]
struct Spot {
    row_index: u32,
}
fields!(Spot { row_index: "rowIndex" });

/// `rename_all_fields = "kebab-case"`, spelt out on each struct variant that has no rule of its own.
#[derive(Serialize, Deserialize)]
#[serde(tag = "t")]
enum Motion {
    #[serde(rename_all = "kebab-case")]
    Step { step_size: u32, #[serde(rename = "Kept")] re_named: u32 },
    #[serde(rename_all = "UPPERCASE")]
    Turn { turn_angle: u32 },
    Jump(Spot),
}
impl Plain for Motion {
    fn plain(&self) -> Value {
        match self {
            Self::Step { step_size, re_named } => json!({ "tag": "Step", "data": { "stepSize": step_size, "reNamed": re_named } }),
            Self::Turn { turn_angle } => json!({ "tag": "Turn", "data": { "turnAngle": turn_angle } }),
            Self::Jump(spot) => json!({ "tag": "Jump", "data": spot.plain() }),
        }
    }
}

#[derive(Serialize, Deserialize, PartialEq, Eq, PartialOrd, Ord, Debug)]
#[serde(rename_all = "snake_case")]
enum Side {
    FarLeft,
    #[serde(alias = "starboard")]
    Right,
}
impl Plain for Side {
    fn plain(&self) -> Value {
        json!(format!("{self:?}"))
    }
}

/// A `Map` in TypeScript, stated as its entries.
#[derive(Serialize, Deserialize)]
struct Keyed<K: Ord>(BTreeMap<K, Level>);
impl<K: Ord + Plain> Plain for Keyed<K> {
    fn plain(&self) -> Value {
        json!({ "entries": self.0.iter().map(|(key, value)| json!([key.plain(), value.plain()])).collect::<Value>() })
    }
}

fn keyed<K: Ord, const N: usize>(entries: [(K, Level); N]) -> Keyed<K> {
    Keyed(entries.into())
}

pub fn all() -> Vec<Case> {
    let defaults = |retries, note| Defaults { earlier: vec![Low], level: Low, retries, workers: retries, note };
    vec![
        case!("Defaults", [defaults(None, None), defaults(Some(1), Some("hi".into()))], [
            {}, { "level": "Low" }, { "retries": null, "note": null }, { "note": "hi", "earlier": ["Low"] }, { "level": 1 }
        ]),
        case!("Twice", [
            Twice { level: None, done: None }, Twice { level: Some(None), done: Some(()) }, Twice { level: Some(Some(Low)), done: None }
        ], [{ "level": 1 }, { "done": 1 }]),
        case!("Patch", [
            Patch { level: None, id: 1 }, Patch { level: Some(None), id: 2 }, Patch { level: Some(Some(High(1))), id: 3 }
        ], [{}, { "level": 1, "id": 1 }]),
        case!("Event", [
            Event::Done(Done { done: () }), Event::Child(Child { parent: Parent(None) }), Event::Sample(Sample { sample: 1 })
        ], [{}, { "parent": 1 }, { "done": 1, "sample": 1 }]),
        case!("Batch", [Batch::Done(vec![Done { done: () }]), Batch::Samples(vec![Sample { sample: 1 }])], []),
        case!("MaybeDone", [MaybeDone { inner: None }, MaybeDone { inner: Some(Done { done: () }) }], [{ "done": 1 }]),
        case!("Bare", [Bare::Nil(())], []),
        case!("Beside", [Beside::Nil(()), Beside::Count(None)], [{ "t": "Nil" }, { "t": "Count" }]),
        case!("Aliased", [Aliased { top_level: Low, note: None }], [
            { "lvl": "Low" }, { "volume": "Low", "comment": "hi" }, { "lvl": 1 }, { "top_level": "Low" },
            { "topLevel": "Low", "lvl": "Low" }, { "lvl": "Low", "volume": "Low" }, { "lvl": "Low", "note": null, "comment": null }
        ]),
        case!("Motion", [
            Motion::Step { step_size: 1, re_named: 2 }, Motion::Turn { turn_angle: 3 }, Motion::Jump(Spot { row_index: 4 })
        ], [{ "t": "Step", "step_size": 1, "Kept": 2 }, { "t": "Jump", "row-index": 4 }]),
        case!("ByInteger", [keyed([]), keyed([(0i32, Low), (7, High(1))]), keyed([(-1, Low)])], [
            { "a": "Low" }, { "": "Low" }, { "1.5": "Low" }, { " 1": "Low" }, { "0x1": "Low" }, { "2147483648": "Low" }, { "1": 1 }, []
        ]),
        case!("ByText", [keyed([("1".to_string(), Low), ("__proto__".into(), Low), ("true".into(), Low)])], []),
        case!("BySide", [keyed([(Side::FarLeft, Low), (Side::Right, High(1))])], [{ "starboard": "Low" }, { "FarLeft": "Low" }]),
    ]
}

/// Reads the type in the recipe for exact integers, adds one to each, and writes it.
pub fn add_one(text: &str) -> String {
    #[derive(Serialize, Deserialize)]
    struct Ledger {
        id: u64,
        balance: i64,
        rate: f64,
        owed: BTreeMap<u64, i64>,
    }
    let Ledger { id, balance, rate, owed } = serde_json::from_str(text).unwrap();
    let owed = owed.into_iter().map(|(id, amount)| (id + 1, amount + 1)).collect();
    serde_json::to_string(&Ledger { id: id + 1, balance: balance + 1, rate: rate + 1.0, owed }).unwrap()
}
