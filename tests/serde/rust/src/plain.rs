//! States a value as TypeScript holds it, without serde's help: enums as `{ "tag", "data" }`.

use serde_json::{json, Value};
use std::collections::BTreeMap;

pub trait Plain {
    fn plain(&self) -> Value;
}

/// For a struct: each field, and its name in TypeScript.
macro_rules! fields {
    ($type:ty { $($field:ident: $name:literal),* }) => {
        impl Plain for $type {
            fn plain(&self) -> Value {
                json!({ $($name: self.$field.plain()),* })
            }
        }
    };
}

/// For an enum of unit and newtype variants.
macro_rules! variants {
    ($type:ty { $($variant:ident $(($data:ident))?),* }) => {
        impl Plain for $type {
            fn plain(&self) -> Value {
                match self {
                    $(Self::$variant $(($data))? => json!({ "tag": stringify!($variant) $(, "data": $data.plain())? })),*
                }
            }
        }
    };
}

macro_rules! leaves {
    ($($type:ty),*) => {
        $(impl Plain for $type {
            fn plain(&self) -> Value {
                json!(self)
            }
        })*
    };
}

leaves!((), bool, i32, u32, String, Value);

impl<T: Plain> Plain for Option<T> {
    fn plain(&self) -> Value {
        self.as_ref().map_or(json!({ "tag": "None" }), |data| json!({ "tag": "Some", "data": data.plain() }))
    }
}

impl<T: Plain, E: Plain> Plain for Result<T, E> {
    fn plain(&self) -> Value {
        match self {
            Ok(data) => json!({ "tag": "Ok", "data": data.plain() }),
            Err(data) => json!({ "tag": "Err", "data": data.plain() }),
        }
    }
}

impl<T: Plain> Plain for Box<T> {
    fn plain(&self) -> Value {
        T::plain(self)
    }
}

impl<T: Plain> Plain for Vec<T> {
    fn plain(&self) -> Value {
        self.iter().map(T::plain).collect()
    }
}

impl<T: Plain> Plain for BTreeMap<String, T> {
    fn plain(&self) -> Value {
        Value::Object(self.iter().map(|(key, value)| (key.clone(), value.plain())).collect())
    }
}

impl<A: Plain, B: Plain> Plain for (A, B) {
    fn plain(&self) -> Value {
        json!([self.0.plain(), self.1.plain()])
    }
}
