//! Builds in every `locales/{de,en}/*.ftl`, so that a new file needs no entry in a list.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=locales");
    let mut code = String::new();
    for language in ["de", "en"] {
        let mut paths = Vec::new();
        for file in fs::read_dir(format!("locales/{language}"))? {
            paths.push(format!("/locales/{language}/{}", file?.file_name().display()));
        }
        paths.retain(|path| path.ends_with(".ftl"));
        paths.sort();
        writeln!(code, "const {}: &[&str] = &[", language.to_uppercase())?;
        for path in paths {
            writeln!(code, r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), {path:?})),"#)?;
        }
        writeln!(code, "];")?;
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("locales.rs"), code)?)
}
