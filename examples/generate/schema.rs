use schemars::{generate::SchemaSettings, JsonSchema};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
enum Stage {
    Build,
    Test,
}

/// What a build server reports.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
enum Event {
    Queued,
    Progress { stage: Stage, percent: u8 },
    Failed { reason: String, #[serde(default)] logs: Vec<String>, exit_code: Option<i32> },
}

fn main() {
    let settings = SchemaSettings::default().for_serialize();
    let schema = settings.into_generator().into_root_schema_for::<Event>();
    let json = serde_json::to_string_pretty(&schema).unwrap();
    std::fs::write("schema.json", json).unwrap();
}
