//! Enums at the top level: each tagging, rename rule and attribute.

#![allow(non_camel_case_types)]

use crate::case::{case, Case};
use crate::plain::Plain;
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};

#[derive(Serialize, Deserialize)]
struct Request {
    url: String,
}

/// Every kind of variant, under one tagging and one rename rule.
/// Serde refuses to compile an internally tagged tuple variant, so that one is optional.
macro_rules! shapes {
    ($name:literal, [$($attribute:tt)*], $options:tt, $rule:literal $(, $tuple:ident)?) => {{
        #[derive(Serialize, Deserialize)]
        #[serde($($attribute)* rename_all = $rule)]
        enum Shape {
            IOError,
            HTTPRequest(Request),
            R2D2Unit { id: u32 },
            Utf8_Size(u32),
            CaféÉclair(String),
            $($tuple(u8, bool),)?
        }
        impl Plain for Shape {
            fn plain(&self) -> Value {
                match self {
                    Self::IOError => json!({ "tag": "IOError" }),
                    Self::HTTPRequest(data) => json!({ "tag": "HTTPRequest", "data": data }),
                    Self::R2D2Unit { id } => json!({ "tag": "R2D2Unit", "data": { "id": id } }),
                    Self::Utf8_Size(data) => json!({ "tag": "Utf8_Size", "data": data }),
                    Self::CaféÉclair(data) => json!({ "tag": "CaféÉclair", "data": data }),
                    $(Self::$tuple(a, b) => json!({ "tag": stringify!($tuple), "data": [a, b] }),)?
                }
            }
        }
        let mut options = json!($options);
        options["renameAll"] = json!($rule);
        let samples = vec![
            Shape::IOError,
            Shape::HTTPRequest(Request { url: "/a".into() }),
            Shape::R2D2Unit { id: 2 },
            Shape::Utf8_Size(0),
            Shape::CaféÉclair("é".into()),
            $(Shape::$tuple(4, true),)?
        ];
        case(format!("Shape {} {}", $name, $rule), options, samples, json!([]))
    }};
}

macro_rules! every_tagging {
    ($($rule:literal),*) => {
        vec![$(
            shapes!("external", [], {}, $rule, Ipv4Addr),
            shapes!("internal", [tag = "t",], { "tag": "t" }, $rule),
            shapes!("adjacent", [tag = "t", content = "c",], { "tag": "t", "content": "c" }, $rule, Ipv4Addr),
            shapes!("untagged", [untagged,], { "untagged": true }, $rule, Ipv4Addr),
        )*]
    };
}

#[derive(Serialize, Deserialize)]
enum Inner {
    Off,
    Level(u8),
}

/// `rename`, `alias`, `other` and a nested enum, and input that serde would not write.
macro_rules! attributes {
    ($name:literal, [$($attribute:tt)*], $options:tt, $probes:tt) => {{
        #[derive(Serialize, Deserialize)]
        #[serde($($attribute)* rename_all = "lowercase")]
        enum Message {
            #[serde(rename = "PING", alias = "hello", alias = "hi")]
            Ping,
            Get(Request),
            Light(Inner),
            #[serde(other)]
            Unknown,
        }
        impl Plain for Message {
            fn plain(&self) -> Value {
                match self {
                    Self::Ping => json!({ "tag": "Ping" }),
                    Self::Get(data) => json!({ "tag": "Get", "data": data }),
                    Self::Light(Inner::Off) => json!({ "tag": "Light", "data": { "tag": "Off" } }),
                    Self::Light(Inner::Level(n)) => json!({ "tag": "Light", "data": { "tag": "Level", "data": n } }),
                    Self::Unknown => json!({ "tag": "Unknown" }),
                }
            }
        }
        let samples = vec![Message::Ping, Message::Light(Inner::Off), Message::Light(Inner::Level(3)), Message::Unknown];
        case(format!("Message {}", $name), json!($options), samples, json!($probes))
    }};
}

pub fn all() -> Vec<Case> {
    let mut cases = every_tagging!(
        "lowercase", "UPPERCASE", "PascalCase", "camelCase",
        "snake_case", "SCREAMING_SNAKE_CASE", "kebab-case", "SCREAMING-KEBAB-CASE"
    );
    cases.extend([
        attributes!("external", [], {}, [
            "hi", "ping", "new", "get", null, 1, {}, ["PING"], { "hello": null }, { "PING": 1 }, { "PING": {} },
            { "new": null }, { "new": 1 }, { "get": null }, { "get": { "url": "/", "more": 1 } },
            { "PING": null, "hi": null }, { "light": { "Off": null } }, { "light": "Dim" }
        ]),
        attributes!("internal", [tag = "t",], { "tag": "t" }, [
            "PING", null, {}, { "t": "hi" }, { "t": "PING", "more": 1 }, { "t": "new", "more": 1 }, { "t": null },
            { "t": "get" }, { "url": "/", "t": "get", "more": 1 }, { "t": "light" }, { "T": "PING" }
        ]),
        attributes!("adjacent", [tag = "t", content = "c",], { "tag": "t", "content": "c" }, [
            "PING", null, { "c": null }, { "t": "hello" }, { "t": "PING", "c": null }, { "t": "PING", "c": 1 },
            { "t": "PING", "more": 1 }, { "t": "new" }, { "t": "new", "c": null }, { "t": "new", "c": { "a": 1 } },
            { "t": "get" }, { "t": "get", "c": { "url": "/" }, "more": 1 }, { "t": true }
        ]),
        case("Result".into(), json!({}), vec![Ok(1u32), Err("no".to_string())], json!(["Ok", { "ok": 1 }])),
        case("Option".into(), json!({ "untagged": true }), vec![Some(1u32), None], json!(["None"])),
    ]);
    cases
}
