//! The types that docs/rust.md shows.

use serde::{Deserialize, Serialize};
use serde_json::{json, Value};

#[derive(Serialize, Deserialize)]
enum Level {
    Low,
    High(u8),
}

#[derive(Serialize, Deserialize)]
#[serde(tag = "type")]
enum Command {
    Stop,
    Set { level: Level, earlier: Vec<Level>, due_at: Option<String> },
}

#[derive(Serialize, Clone)]
#[serde(tag = "kind", content = "detail", rename_all = "camelCase")]
enum OpenError {
    NotFound,
    Io(String),
}

#[derive(Serialize, Clone)]
#[serde(tag = "event", content = "data", rename_all = "camelCase")]
enum Download {
    #[serde(rename_all = "camelCase")]
    Progress { bytes_done: u32, bytes_total: Option<u32> },
    Finished,
}

pub fn samples() -> Value {
    json!([
        Command::Set { level: Level::High(3), earlier: vec![Level::Low], due_at: None },
        Command::Stop,
        OpenError::NotFound,
        OpenError::Io("disk full".into()),
        Download::Progress { bytes_done: 512, bytes_total: None },
        Download::Finished,
    ])
}
