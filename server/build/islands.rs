//! Compiles the islands to WebAssembly, with a Cargo of its own.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use wasm_bindgen_cli_support::Bindgen;

const WASM: &str = "wasm32-unknown-unknown";
const REQUIRE_ISLANDS: &str = "TAKT_REQUIRE_ISLANDS";
const SKIP_ISLANDS: &str = "TAKT_SKIP_ISLANDS";
const NO_TOOLCHAIN: &str = "no WebAssembly toolchain: run `rustup target add wasm32-unknown-unknown`, \
    or on Debian `apt-get install rustc-web cargo-web rust-web-src`";

/// All that the islands are made of. Pages are not among it, so editing one builds no WebAssembly.
const ISLAND_SOURCES: [&str; 6] = [
    "app/src/islands",
    "app/src/ui",
    "app/src/tone.rs",
    "app/browser",
    "app/Cargo.toml",
    "Cargo.lock",
];

/// Writes `islands.wasm` and `islands.js` to `out`, and says whether it did.
pub fn build(root: &Path, out: &Path) -> Result<bool> {
    for source in ISLAND_SOURCES {
        println!("cargo::rerun-if-changed={}", root.join(source).display());
    }
    println!("cargo::rerun-if-env-changed={SKIP_ISLANDS}");
    if is_set(SKIP_ISLANDS) {
        return Ok(false);
    }
    let Some(cargo) = wasm_cargo()? else {
        println!("cargo::rerun-if-env-changed={REQUIRE_ISLANDS}");
        ensure!(!is_set(REQUIRE_ISLANDS), NO_TOOLCHAIN);
        println!("cargo::warning=pages will not update live; {NO_TOOLCHAIN}");
        return Ok(false);
    };
    bind(&compile_islands(cargo, root, out)?, out)?;
    Ok(true)
}

fn is_set(variable: &str) -> bool {
    env::var(variable).is_ok_and(|value| value == "1")
}

/// A `cargo build` that can reach WebAssembly: this toolchain if it has the target, or else
/// Debian's, which has the source to build the standard library from.
fn wasm_cargo() -> Result<Option<Command>> {
    let rustc = env::var("RUSTC")?;
    let libraries =
        sysroot(&rustc).context("cannot ask rustc for its sysroot")?.join("lib/rustlib");
    if libraries.join(WASM).exists() {
        let mut cargo = cargo_build(&env::var("CARGO")?);
        cargo.env("RUSTC", rustc);
        return Ok(Some(cargo));
    }

    let source = sysroot("/usr/bin/rustc").map(|root| root.join("lib/rustlib/src/rust/library"));
    if !source.is_some_and(|source| source.exists()) {
        return Ok(None);
    }
    let mut cargo = cargo_build("/usr/bin/cargo");
    cargo.arg("-Zbuild-std=std,panic_abort");
    cargo.env("RUSTC", "/usr/bin/rustc").env("RUSTC_BOOTSTRAP", "1").env_remove("RUSTUP_TOOLCHAIN");
    let linker = libraries.join(env::var("HOST")?).join("bin/rust-lld");
    if linker.exists() {
        cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
    }
    Ok(Some(cargo))
}

fn sysroot(rustc: &str) -> Option<PathBuf> {
    let mut command = Command::new(rustc);
    let output =
        command.args(["--print", "sysroot"]).env_remove("LD_LIBRARY_PATH").output().ok()?;
    Some(String::from_utf8(output.stdout).ok()?.trim().into())
}

/// `cargo build` without the settings of the native build that runs this script.
fn cargo_build(program: &str) -> Command {
    const KEPT: [&str; 5] =
        ["CARGO_HOME", "CARGO_REGISTR", "CARGO_NET_", "CARGO_HTTP_", "CARGO_SOURCE_"];
    const DROPPED: [&str; 4] = ["CARGO", "RUSTC", "CLIPPY", "LD_LIBRARY_PATH"];

    let mut cargo = Command::new(program);
    cargo.arg("build");
    for name in env::vars_os().filter_map(|(name, _)| name.into_string().ok()) {
        let among = |prefixes: &[&str]| prefixes.iter().any(|prefix| name.starts_with(prefix));
        if among(&DROPPED) && !among(&KEPT) {
            cargo.env_remove(name);
        }
    }
    cargo
}

fn compile_islands(mut cargo: Command, root: &Path, out: &Path) -> Result<PathBuf> {
    // `out` is target/PROFILE/build/takt-HASH/out. All profiles share one build of the islands.
    let target = out.ancestors().nth(4).unwrap_or(out).join("islands");
    // Server and browser must agree on this, or their markup differs and hydration fails.
    let erased = env::var_os("CARGO_CFG_ERASE_COMPONENTS").is_some();

    let status = cargo
        .current_dir(root)
        .env("RUSTFLAGS", if erased { "--cfg erase_components" } else { "" })
        .args(["--locked", "--package", "browser", "--features", "hydrate"])
        .args(["--profile", "wasm", "--target", WASM, "--target-dir"])
        .arg(&target)
        .status()
        .context("cannot run cargo for the islands")?;
    ensure!(status.success(), "the islands did not compile");
    Ok(target.join(WASM).join("wasm/browser.wasm"))
}

/// Writes the module and its JavaScript glue, unless they are newer than `module` already.
fn bind(module: &Path, out: &Path) -> Result<()> {
    let bound = out.join("islands.wasm");
    let built = module.metadata()?.modified()?;
    if bound
        .metadata()
        .is_ok_and(|file| file.len() > 0 && file.modified().is_ok_and(|at| at > built))
    {
        return Ok(());
    }
    Bindgen::new()
        .input_path(module)
        .out_name("islands")
        .web(true)?
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(out)?;
    Ok(fs::rename(out.join("islands_bg.wasm"), bound)?)
}
