use crate::plain::Plain;
use serde::{de::DeserializeOwned, Serialize};
use serde_json::{json, Value};

pub struct Case {
    pub vectors: Value,
    pub read: fn(&str) -> Option<Value>,
}

/// A case without options: `case!("Name", [samples], [probes])`.
macro_rules! case {
    ($name:expr, [$($sample:expr),* $(,)?], $probes:tt) => {
        $crate::case::case($name.to_string(), json!({}), vec![$($sample),*], json!($probes))
    };
}

fn read<T: Plain + DeserializeOwned>(text: &str) -> Option<Value> {
    serde_json::from_str::<T>(text).ok().map(|value| value.plain())
}

/// `writes` is what serde makes of each sample, without `json` where it fails.
/// `reads` is what it makes of each probe, or `null`.
pub fn case<T: Plain + Serialize + DeserializeOwned>(name: String, options: Value, samples: Vec<T>, probes: Value) -> Case {
    let writes: Vec<Value> = samples
        .iter()
        .map(|sample| match serde_json::to_value(sample) {
            Ok(json) => json!({ "value": sample.plain(), "json": json }),
            Err(_) => json!({ "value": sample.plain() }),
        })
        .collect();
    let reads: Vec<Value> = (probes.as_array().unwrap().iter())
        .map(|probe| json!({ "json": probe, "value": read::<T>(&probe.to_string()) }))
        .collect();
    Case {
        vectors: json!({ "case": name, "options": options, "writes": writes, "reads": reads }),
        read: read::<T>,
    }
}
