//! Builds in every `migrations/{sqlite,postgres}/*.sql`, so that a new file needs no entry in a list.
//!
//! `sqlx::migrate!` would do it too, but compiles sqlx, SQLite and TLS a second time for the macro.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../../migrations");
    let mut code = String::new();
    for dialect in ["sqlite", "postgres"] {
        writeln!(code, "const {}_FILES: &[File] = &[", dialect.to_uppercase())?;
        for file in fs::read_dir(format!("../../migrations/{dialect}"))? {
            let name = file?.file_name().to_string_lossy().into_owned();
            let Some(stem) = name.strip_suffix(".sql") else { continue };
            let (version, description) = stem
                .split_once('_')
                .and_then(|(version, rest)| Some((version.parse::<i64>().ok()?, rest)))
                .ok_or_else(|| format!("{name} is not named as 0001_description.sql is"))?;
            let (description, path) =
                (description.replace('_', " "), format!("/../../migrations/{dialect}/{name}"));
            let sql = format!(r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), {path:?}))"#);
            writeln!(code, "({version}, {description:?}, {sql}),")?;
        }
        writeln!(code, "];")?;
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("migrations.rs"), code)?)
}
