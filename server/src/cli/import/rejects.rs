//! The files that `--rejects` writes.

use std::fs::File;
use std::io::BufWriter;
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, ensure};
use gateways::files::{Layout, Raw, Rejects};

use super::reading::is_standard_input;

/// Rows of one layout go to the named file. Each further layout gets a numbered file beside it,
/// since a file has only one format and one header.
pub(super) struct RejectFiles {
    path: PathBuf,
    inputs: Vec<PathBuf>,
    /// Made before the import, so that a wrong path stops it early and no old rows remain.
    unused: Option<File>,
    written: Vec<(PathBuf, Rejects<BufWriter<File>>)>,
}

impl RejectFiles {
    pub fn create(path: &Path, inputs: &[PathBuf]) -> Result<Self> {
        let inputs = inputs.iter().filter_map(|input| {
            if is_standard_input(input) { Path::new("/dev/stdin") } else { input }
                .canonicalize()
                .ok()
        });
        let inputs: Vec<_> = inputs.collect();
        let unused = Some(create(path, &inputs)?);
        Ok(Self { path: path.to_owned(), inputs, unused, written: Vec::new() })
    }

    pub fn write(&mut self, layout: &Layout, raw: &Raw, reason: &str) -> Result<()> {
        let known = self.written.iter().position(|(_, rejects)| rejects.layout() == layout);
        let index = known.map_or_else(|| self.add(layout), Ok)?;
        let (path, rejects) = &mut self.written[index];
        rejects.write(raw, reason).with_context(|| cannot_write(path))
    }

    pub fn flush(&mut self) -> Result<()> {
        let mut files = self.written.iter_mut();
        files.try_for_each(|(path, rejects)| rejects.flush().with_context(|| cannot_write(path)))
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.written.iter().map(|(path, _)| path.as_path())
    }

    fn add(&mut self, layout: &Layout) -> Result<usize> {
        let index = self.written.len();
        let (file, path) = match self.unused.take() {
            Some(file) => (file, self.path.clone()),
            None => {
                let numbered = self.path.with_extension((index + 1).to_string());
                let path = numbered.with_added_extension(self.path.extension().unwrap_or_default());
                (create(&path, &self.inputs)?, path)
            }
        };
        let rejects = Rejects::new(BufWriter::new(file), layout.clone());
        self.written.push((path.clone(), rejects.with_context(|| cannot_write(&path))?));
        Ok(index)
    }
}

fn create(path: &Path, inputs: &[PathBuf]) -> Result<File> {
    let is_input = path.canonicalize().is_ok_and(|path| inputs.contains(&path));
    ensure!(!is_input, "{} is being imported; give --rejects another file", path.display());
    let mut options = File::options();
    // The rows hold who called whom, and may hold PUKs and passwords.
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create(true).truncate(true).open(path).with_context(|| cannot_write(path))
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write the rejected rows to {}", path.display())
}
