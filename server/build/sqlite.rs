//! Gives SQLite its two speed options in a build that does not read `.cargo/config.toml`, as
//! `cargo install --git` does not.
//!
//! libsqlite3-sys takes options only from the environment, which a package cannot set for its
//! dependencies, and setting them at run time needs `unsafe`. So its own copy of SQLite's source is
//! compiled once more here. That comes first on the linker's line, which then has no use for the other.

use std::env;
use std::path::Path;

use anyhow::{Context, Result};

/// As in `.cargo/config.toml`, which gives the reasons.
const SPEED_OPTIONS: [&str; 2] = ["-DSQLITE_ENABLE_QPSG", "-DSQLITE_DEFAULT_MEMSTATUS=0"];

/// What libsqlite3-sys sets for sqlx, less the extensions that Takt does not use.
const USUAL_OPTIONS: [&str; 10] = [
    "-DSQLITE_DEFAULT_FOREIGN_KEYS=1",
    "-DSQLITE_ENABLE_API_ARMOR",
    "-DSQLITE_ENABLE_COLUMN_METADATA",
    "-DSQLITE_ENABLE_STAT4",
    "-DSQLITE_ENABLE_UNLOCK_NOTIFY",
    "-DSQLITE_THREADSAFE=1",
    "-DSQLITE_USE_URI",
    "-DHAVE_ISNAN",
    "-DHAVE_LOCALTIME_R",
    "-DHAVE_USLEEP=1",
];

pub fn ensure_options() -> Result<()> {
    println!("cargo::rerun-if-env-changed=LIBSQLITE3_FLAGS");
    // Whoever sets it, in `.cargo/config.toml` or by hand, has chosen the options.
    if env::var_os("LIBSQLITE3_FLAGS").is_some() {
        return Ok(());
    }
    // There is no source where libsqlite3-sys was told to take the system's library.
    let source = env::var_os("DEP_SQLITE3_INCLUDE").map(|dir| Path::new(&dir).join("sqlite3.c"));
    let Some(source) = source.filter(|source| source.exists()) else { return Ok(()) };

    cc::Build::new()
        .file(source)
        .flags(USUAL_OPTIONS)
        .flags(SPEED_OPTIONS)
        .warnings(false)
        .link_lib_modifier("+whole-archive")
        .try_compile("takt_sqlite3")
        .context("cannot compile SQLite")
}
