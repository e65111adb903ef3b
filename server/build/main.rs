//! Makes what the binary carries, so that `takt` is one file and needs no other tool.
//!
//! Leaves `style.css`, `islands.wasm` and `islands.js` in `OUT_DIR`. The last two are empty without
//! the feature `asset-tools`, without a WebAssembly toolchain, or with `TAKT_SKIP_ISLANDS=1`.

#[cfg(feature = "asset-tools")]
mod islands;
#[cfg(feature = "asset-tools")]
mod minify;
mod sqlite;
#[path = "../src/web/stylesheet.rs"]
mod stylesheet;

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::Result;

fn main() -> Result<()> {
    let root = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("..");
    let (style, out) = (root.join("style"), PathBuf::from(env::var("OUT_DIR")?));
    println!("cargo::rerun-if-changed={}", style.display());

    #[cfg(feature = "asset-tools")]
    let (css, has_islands) = (stylesheet::join(&style, minify::css)?, islands::build(&root, &out)?);
    #[cfg(not(feature = "asset-tools"))]
    let (css, has_islands) = (stylesheet::join(&style, Ok)?, false);

    fs::write(out.join("style.css"), css)?;
    if !has_islands {
        fs::write(out.join("islands.wasm"), "")?;
        fs::write(out.join("islands.js"), "")?;
    }
    sqlite::ensure_options()
}
