//! Within each crate, arrows between folders point one way.
//!
//! A folder's `mod.rs` may say which folders it uses, in a line that begins `//! May use:`. In the
//! crates of [`DECLARING`] it must.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::Result;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};

const DECLARING: [&str; 3] = ["app", "server", "crates/accounts"];

/// A crate's source, by the path below `src`.
type Sources = BTreeMap<PathBuf, String>;

/// For each module at a crate's root, the others that it uses, with a file that does so.
type Arrows = BTreeMap<String, BTreeMap<String, PathBuf>>;

fn read(root: &Path, below: &Path, sources: &mut Sources) -> Result<()> {
    for entry in fs::read_dir(root.join(below))? {
        let path = below.join(entry?.file_name());
        if root.join(&path).is_dir() {
            read(root, &path, sources)?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            sources.insert(path.clone(), fs::read_to_string(root.join(path))?);
        }
    }
    Ok(())
}

fn tokens(source: &str) -> Vec<TokenTree> {
    source.parse::<TokenStream>().expect("the source is Rust").into_iter().collect()
}

fn is(token: &TokenTree, text: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == text
}

/// What follows `word::`, if the tokens begin so.
fn after<'a>(tokens: &'a [TokenTree], word: &str) -> Option<&'a [TokenTree]> {
    let ([first, colon, second_colon], rest) = tokens.split_first_chunk()?;
    (is(first, word) && is(colon, ":") && is(second_colon, ":")).then_some(rest)
}

/// The first name of a path, or of each path in braces.
fn heads(tokens: &[TokenTree]) -> Vec<String> {
    match tokens.first() {
        Some(TokenTree::Group(group)) => {
            let inner = Vec::from_iter(group.stream());
            inner.split(|token| is(token, ",")).flat_map(heads).collect()
        }
        first => Vec::from_iter(first.map(ToString::to_string)),
    }
}

/// The names that a module `depth` below the root takes from the root, by `crate::` or `super::`.
fn root_names(tokens: &[TokenTree], depth: usize, names: &mut BTreeSet<String>) {
    for (place, token) in tokens.iter().enumerate() {
        let from_here = &tokens[place..];
        let by_super = (0..depth).try_fold(from_here, |rest, _| after(rest, "super"));
        names.extend(after(from_here, "crate").or(by_super).map(heads).unwrap_or_default());
        if let TokenTree::Group(group) = token {
            let is_module = place >= 2 && is(&tokens[place - 2], "mod");
            root_names(&Vec::from_iter(group.stream()), depth + usize::from(is_module), names);
        }
    }
}

/// The module behind each name that `lib.rs` imports.
fn reexports(lib: &str) -> BTreeMap<String, String> {
    let mut modules = BTreeMap::new();
    for statement in tokens(lib).split(|token| is(token, ";")) {
        let Some(start) = statement.iter().position(|token| is(token, "use")) else { continue };
        if let [module, .., last] = &statement[start + 1..] {
            let names = heads(std::slice::from_ref(last));
            modules.extend(names.into_iter().map(|name| (name, module.to_string())));
        }
    }
    modules
}

fn module_of(path: &Path) -> String {
    let first = path.iter().next().unwrap_or_default().to_string_lossy();
    first.trim_end_matches(".rs").to_owned()
}

fn arrows(sources: &Sources) -> Arrows {
    let reexports = sources.get(Path::new("lib.rs")).map(|lib| reexports(lib)).unwrap_or_default();
    let modules = BTreeSet::from_iter(sources.keys().map(|path| module_of(path)));
    let mut arrows = Arrows::new();
    for (path, source) in sources {
        let from = module_of(path);
        if ["lib", "main", "deprecated"].contains(&from.as_str()) {
            continue;
        }
        let depth = path.iter().count() - usize::from(path.ends_with("mod.rs"));
        let mut names = BTreeSet::new();
        root_names(&tokens(source), depth, &mut names);
        let used = names.iter().map(|name| reexports.get(name).unwrap_or(name));
        let used = used.filter(|to| **to != from && modules.contains(*to));
        arrows.entry(from.clone()).or_default().extend(used.map(|to| (to.clone(), path.clone())));
    }
    arrows
}

/// A way from the last module of `way` back to its first.
fn circle<'a>(arrows: &'a Arrows, way: &mut Vec<&'a str>, seen: &mut BTreeSet<&'a str>) -> bool {
    for next in way.last().and_then(|last| arrows.get(*last)).into_iter().flat_map(BTreeMap::keys) {
        way.push(next);
        if next == way[0] || (seen.insert(next) && circle(arrows, way, seen)) {
            return true;
        }
        way.pop();
    }
    false
}

fn declared(mod_rs: &str) -> Option<BTreeSet<&str>> {
    let list = mod_rs.split_once("//! May use:")?.1.split_once('.')?.0;
    Some(list.split('`').skip(1).step_by(2).collect())
}

fn faults(sources: &Sources, must_declare: bool) -> Vec<String> {
    let mod_rs = |module: &str| sources.get(&Path::new(module).join("mod.rs"));
    let (mut arrows, mut faults) = (arrows(sources), Vec::new());
    if !must_declare {
        arrows.retain(|module, _| mod_rs(module).is_some());
    }
    for (folder, used) in &arrows {
        let Some(source) = mod_rs(folder) else { continue };
        match declared(source) {
            Some(allowed) => faults.extend(
                used.iter()
                    .filter(|(to, _)| mod_rs(to).is_some() && !allowed.contains(to.as_str()))
                    .map(|(to, file)| format!("{} may not use `{to}`", file.display())),
            ),
            None if must_declare => faults.push(format!("{folder}/mod.rs has no `May use:` line")),
            None => {}
        }
        let mut way = vec![folder.as_str()];
        if circle(&arrows, &mut way, &mut BTreeSet::new()) {
            faults.push(format!("a circle: {}", way.join(" → ")));
        }
    }
    faults
}

#[test]
fn no_folder_uses_one_above_it() -> Result<()> {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut crates = vec![PathBuf::from("app"), PathBuf::from("server")];
    for entry in fs::read_dir(workspace.join("crates"))? {
        crates.push(Path::new("crates").join(entry?.file_name()));
    }
    let mut found = Vec::new();
    for name in crates {
        let mut sources = Sources::new();
        read(&workspace.join(&name).join("src"), Path::new(""), &mut sources)?;
        let faults = faults(&sources, DECLARING.iter().any(|other| name == Path::new(other)));
        found.extend(faults.iter().map(|fault| format!("{}: {fault}", name.display())));
    }
    assert!(found.is_empty(), "\n{}", found.join("\n"));
    Ok(())
}

#[test]
fn an_arrow_that_points_up_is_found_however_it_is_written() {
    let with = |low: &str| {
        let files = [
            ("lib.rs", "mod high; mod low; pub use high::{Order, Quote};"),
            ("between.rs", "use crate::high::Order;"),
            ("high/mod.rs", "//! May use: `low`.\nuse crate::low::Line;"),
            ("low/mod.rs", "//! May use: nothing else in this crate.\nmod file;"),
            ("low/file.rs", low),
        ];
        faults(&Sources::from(files.map(|(path, text)| (path.into(), text.into()))), true)
    };
    assert_eq!(
        with("// crate::high\nuse super::high; mod tests { use super::super::high; }"),
        [""; 0]
    );
    for upward in [
        "use crate::high::Order;",
        "use crate::{low::Line, high};",
        "use crate::Quote;",
        "fn f() { super::super::high::order(); }",
    ] {
        assert!(with(upward).contains(&"low/file.rs may not use `high`".into()), "{upward}");
    }
    assert!(with("use crate::between;").contains(&"a circle: low → between → high → low".into()));
}
