//! Joins `style/*.css` into the one stylesheet, for the build script and for `scripts/dev`.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

/// It settles which rule wins, so a file's name need not.
const LAYER_ORDER: &str = "@layer tokens,base,layout,components,overrides;";

/// Every `.css` file in `folder`, each as `process` returns it.
pub fn join(folder: &Path, process: impl Fn(String) -> Result<String>) -> Result<String> {
    let files =
        fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let mut files = files.map(|file| Ok(file?.path())).collect::<Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "css"));
    files.sort();

    let mut css = String::from(LAYER_ORDER);
    for file in files {
        let part = fs::read_to_string(&file).map_err(Into::into).and_then(&process);
        css += &part.with_context(|| format!("in {}", file.display()))?;
    }
    Ok(css)
}
