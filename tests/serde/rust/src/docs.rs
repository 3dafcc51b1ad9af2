//! The enum that docs/rust.md shows.

use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
enum Download {
    Queued,
    InProgress { percent: u8 },
    Failed { reason: String },
}

pub fn samples() -> String {
    serde_json::to_string(&[Download::Queued, Download::InProgress { percent: 40 }]).unwrap()
}
