//! Describes a record by what is really written and read, for the snapshot that pins it.

use std::fmt::Write;

use serde_json::{Map, Value, json};

use super::{FORMAT, HasRecord, decode};

pub(crate) fn sample<T: HasRecord>() -> T {
    T::samples().swap_remove(0)
}

/// Each sample as it is written, and what becomes of each field that may be absent. Fails unless
/// the sample is read back whole and an unknown field is refused.
pub(crate) fn describe<T: HasRecord>(name: &str) -> String {
    let samples: Vec<_> = T::samples().iter().map(|sample| json!(sample.to_record())).collect();
    let mut text = format!("{name}\n");
    for written in &samples {
        assert_eq!(reread::<T>(FORMAT, written).as_ref(), Some(written), "{name}");
        // A variant without a tag has its fields one level down.
        let outer = written.as_object().filter(|outer| samples.len() > 1 && outer.len() == 1);
        let variant = outer.and_then(|outer| outer.iter().find(|(_, inner)| inner.is_object()));
        let path = variant.map(|(variant, _)| format!("/{variant}")).unwrap_or_default();
        let fields = written.pointer(&path).and_then(Value::as_object);
        let changed = |change: &dyn Fn(&mut Map<String, Value>)| {
            let mut record = written.clone();
            record.pointer_mut(&path).and_then(Value::as_object_mut).map(change);
            record
        };

        if samples.len() > 1 || fields.is_none() {
            let _ = writeln!(text, "  {written}");
        }
        for (key, value) in fields.into_iter().flatten() {
            if samples.len() == 1 {
                let _ = writeln!(text, "  {key}: {}", outline(value));
            }
            let without = changed(&|fields| drop(fields.remove(key)));
            for format in 1..=FORMAT {
                let Some(read) = reread::<T>(format, &without) else { continue };
                let read = read.pointer(&format!("{path}/{key}"));
                let read = read.map_or("stays absent".into(), |value| format!("reads as {value}"));
                let _ = writeln!(text, "    format {format} without {key}: {read}");
            }
        }
        if fields.is_some() {
            let unknown = changed(&|fields| drop(fields.insert("unknown".into(), 1.into())));
            assert!(
                (1..=FORMAT).all(|format| reread::<T>(format, &unknown).is_none()),
                "{unknown}"
            );
        }
    }
    text
}

/// What is written after reading `record`, unless it is refused.
fn reread<T: HasRecord>(format: u32, record: &Value) -> Option<Value> {
    let stored = if format == 1 { record.clone() } else { json!([format, record]) };
    decode::<T>(&stored.to_string()).ok().map(|value| json!(value.to_record()))
}

/// An inner record is described in its own place, so that a change shows once.
fn outline(value: &Value) -> String {
    match value {
        Value::Object(fields) if fields.len() > 1 => "{…}".into(),
        Value::Array(items) => format!("[{}]", Vec::from_iter(items.iter().map(outline)).join(",")),
        other => other.to_string(),
    }
}
