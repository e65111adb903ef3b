//! Holds the messages of the two languages against each other, and against the workspace's code.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};

use crate::Outcome;

type Variables = BTreeSet<String>;

const CRATE: &str = env!("CARGO_MANIFEST_DIR");

fn files(folder: &Path, extension: &str) -> Outcome<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            found.extend(files(&path, extension)?);
        } else if path.extension().is_some_and(|found| found == extension) {
            found.push(path);
        }
    }
    Ok(found)
}

/// Fails on a message that does not parse, and on a key that is given twice.
fn messages(language: &str) -> Outcome<BTreeMap<String, Variables>> {
    let mut messages = BTreeMap::new();
    for path in files(&Path::new(CRATE).join("locales").join(language), "ftl")? {
        let text = fs::read_to_string(&path)?;
        let resource = fluent_syntax::parser::parse(text.as_str())
            .map_err(|(_, errors)| format!("{}: {errors:?}", path.display()))?;
        for entry in resource.body {
            let Entry::Message(message) = entry else { continue };
            let (key, mut variables) = (message.id.name, Variables::new());
            in_pattern(&message.value.ok_or(format!("{key} has no text"))?, &mut variables);
            assert!(messages.insert(key.to_owned(), variables).is_none(), "{key} is given twice");
        }
    }
    Ok(messages)
}

fn in_pattern(pattern: &Pattern<&str>, variables: &mut Variables) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let (inline, variants) = match expression {
            Expression::Inline(inline) => (inline, &[][..]),
            Expression::Select { selector, variants } => (selector, &variants[..]),
        };
        if let InlineExpression::VariableReference { id } = inline {
            variables.insert(id.name.into());
        }
        variants.iter().for_each(|variant| in_pattern(&variant.value, variables));
    }
}

/// What the workspace's code asks for.
#[derive(Default)]
struct Uses {
    /// Each `t!` with a literal key, and the variables it gives.
    calls: Vec<(String, Variables)>,
    literals: BTreeSet<String>,
}

impl Uses {
    fn of_workspace() -> Outcome<Self> {
        let mut uses = Self::default();
        for member in ["app", "crates", "server"] {
            for path in files(&Path::new(CRATE).join("../..").join(member), "rs")? {
                uses.read(fs::read_to_string(path)?.parse()?);
            }
        }
        Ok(uses)
    }

    fn read(&mut self, code: TokenStream) {
        let tokens: Vec<_> = code.into_iter().collect();
        for (index, token) in tokens.iter().enumerate() {
            self.literals.extend(string(token));
            let TokenTree::Group(group) = token else { continue };
            if let [.., TokenTree::Ident(name), bang] = &tokens[..index]
                && name == "t"
                && is(bang, '!')
            {
                self.calls.extend(call(&Vec::from_iter(group.stream())));
            }
            self.read(group.stream());
        }
    }
}

fn call(tokens: &[TokenTree]) -> Option<(String, Variables)> {
    let (mut key, mut variables) = (None, Variables::new());
    for argument in tokens.split(|token| is(token, ',')) {
        match argument {
            [only] => key = key.or(string(only)),
            [TokenTree::Ident(name), sign, ..] if is(sign, '=') => {
                variables.insert(name.to_string());
            }
            _ => {}
        }
    }
    Some((key?, variables))
}

fn is(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

fn string(token: &TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = token else { return None };
    Some(literal.to_string().strip_prefix('"')?.strip_suffix('"')?.into())
}

#[test]
fn both_languages_have_the_same_keys_with_the_same_variables() -> Outcome {
    let (de, en) = (BTreeSet::from_iter(messages("de")?), BTreeSet::from_iter(messages("en")?));
    let unmatched: Vec<_> = de.symmetric_difference(&en).collect();
    assert!(unmatched.is_empty(), "{unmatched:?}");
    Ok(())
}

#[test]
fn every_key_in_the_code_exists_and_is_given_its_variables() -> Outcome {
    let (messages, mut calls) = (messages("de")?, Uses::of_workspace()?.calls);
    assert!(calls.len() > 100, "the workspace's sources were not found");
    calls.retain(|(key, variables)| messages.get(key) != Some(variables));
    assert!(calls.is_empty(), "no message fits {calls:?}");
    Ok(())
}

/// A key may be built from a literal such as `"hold-"` or `"notice-{}-title"`.
#[test]
fn no_message_is_unused() -> Outcome {
    let literals = Uses::of_workspace()?.literals;
    let builds = |literal: &str, key: &str| {
        let (before, rest) = literal.split_once('{').unwrap_or((literal, ""));
        let after = rest.rsplit('}').next().unwrap_or_default();
        before.ends_with('-') && key.starts_with(before) && key.ends_with(after)
    };
    let mut keys = Vec::from_iter(messages("de")?.into_keys());
    keys.retain(|key| !literals.contains(key) && !literals.iter().any(|it| builds(it, key)));
    assert!(keys.is_empty(), "nothing uses {keys:?}");
    Ok(())
}
