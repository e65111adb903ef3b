//! Translations from disk in place of the built-in ones, so that `scripts/dev` needs no build to
//! show a changed sentence. Only a debug build has this module.

use std::path::Path;
use std::sync::OnceLock;
use std::{fs, io};

use fluent_bundle::FluentResource;

use crate::Language;

static GERMAN: OnceLock<Vec<&str>> = OnceLock::new();
static ENGLISH: OnceLock<Vec<&str>> = OnceLock::new();

/// Takes `{de,en}/*.ftl` from `folder`. It has no effect once a message has been asked for.
pub fn read_locales(folder: &Path) -> io::Result<()> {
    for language in Language::ALL {
        let mut files = Vec::new();
        for entry in fs::read_dir(folder.join(language.code()))? {
            let path = entry?.path();
            if path.extension().is_some_and(|extension| extension == "ftl") {
                files.push(read(&path)?);
            }
        }
        language.either(&GERMAN, &ENGLISH).get_or_init(|| files);
    }
    Ok(())
}

pub(crate) fn files(language: Language) -> Option<&'static [&'static str]> {
    language.either(&GERMAN, &ENGLISH).get().map(Vec::as_slice)
}

/// The text is kept for the life of the process, as the built-in ones are.
fn read(path: &Path) -> io::Result<&'static str> {
    let text = &*fs::read_to_string(path)?.leak();
    let faults = FluentResource::try_new(text.into()).err().map(|(_, faults)| faults);
    let Some(fault) = faults.iter().flatten().next() else { return Ok(text) };
    let line = 1 + text.bytes().take(fault.pos.start).filter(|&byte| byte == b'\n').count();
    Err(io::Error::other(format!("{}:{line}: {fault}", path.display())))
}
