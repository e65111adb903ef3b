# Shared by the scripts beside this file: installs what a build or a test needs and is missing.
# shellcheck shell=bash

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit

# A portal without its islands must never pass for a good build.
export TAKT_REQUIRE_ISLANDS=1
[[ -d $HOME/.cargo/bin ]] && PATH=$PATH:$HOME/.cargo/bin
target_dir=$(realpath -m "${CARGO_TARGET_DIR:-target}")
PATH=$PATH:$target_dir/tools/bin

step() { printf '\n== %s\n' "$*" >&2; }

fail() {
    printf 'error: %s\n' "$*" >&2
    exit 2
}

have() { command -v "$1" >/dev/null; }

# apt_install ADVICE PACKAGE...: ADVICE is what to do by hand where that is not possible.
apt_install() {
    local advice=$1 as_root=()
    shift
    have apt-get || fail "$advice, then run this again."
    if ((EUID != 0)); then
        have sudo || fail "run 'apt-get install $*' as root, then run this again."
        as_root=(sudo)
    fi
    step "Installing $*"
    if [[ -z ${apt_updated:-} ]]; then
        "${as_root[@]}" apt-get update -qq || echo "warning: some package lists are out of date" >&2
        apt_updated=1
    fi
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "$@" || fail "$advice, then run this again."
}

# need COMMAND PACKAGE...
need() {
    local command=$1
    shift
    have "$command" || apt_install "install '$command'" "$@"
}

has_wasm_toolchain() {
    [[ -d $(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown ]] ||
        [[ -x /usr/bin/cargo && -d $(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library ]]
}

need_rust() {
    need cc build-essential
    have cargo || apt_install "install Rust from https://rustup.rs" rustc-web cargo-web
}

need_build_tools() {
    need_rust
    has_wasm_toolchain && return
    step "Installing the WebAssembly toolchain"
    have rustup && timeout 120 rustup target add wasm32-unknown-unknown && return
    # Debian's Rust comes with the source of its standard library, which server/build/islands.rs compiles.
    local packages=(rustc-web cargo-web rust-web-src)
    compgen -G "$(rustc --print sysroot)/lib/rustlib/*/bin/rust-lld" >/dev/null || packages+=(lld)
    apt_install "run 'rustup target add wasm32-unknown-unknown'" "${packages[@]}"
}

need_rust_linters() {
    cargo fmt --version &>/dev/null && cargo clippy --version &>/dev/null && return
    have rustup && rustup component add rustfmt clippy && return
    apt_install "install rustfmt and Clippy" rustfmt-web rust-web-clippy
}

# The tests start a server of their own, so only the programs are needed.
need_postgresql() {
    have initdb || compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null ||
        apt_install "install PostgreSQL and put 'initdb' on PATH" postgresql
}

need_browser_tools() {
    [[ -n ${CHROMIUM:-} ]] || have chromium-browser || have google-chrome || need chromium chromium
    need npm nodejs npm
    if [[ ! end2end/node_modules/.package-lock.json -nt end2end/package-lock.json ]]; then
        step "Installing the npm packages"
        (cd end2end && npm ci --no-audit --no-fund)
    fi
}

# conda-forge has it ready-built; from crates.io it compiles for some minutes.
need_cargo_deny() {
    have cargo-deny && return
    step "Installing cargo-deny into $target_dir/tools"
    have micromamba && micromamba create -y -q -p "$target_dir/tools" -c conda-forge "cargo-deny=0.19" && return
    cargo install --locked --root "$target_dir/tools" --version '^0.19' cargo-deny
}

# Builds the release binary and sets TAKT_BIN to it, unless TAKT_BIN names another already.
need_binary() {
    if [[ -z ${TAKT_BIN:-} ]]; then
        need_build_tools
        step "Building Takt (several minutes the first time)"
        cargo build --release --locked
        TAKT_BIN=$target_dir/release/takt
    fi
    TAKT_BIN=$(realpath "$TAKT_BIN")
    export TAKT_BIN
}
