//! Makes CSS small, and fails the build on CSS that does not parse.

use anyhow::{Result, anyhow};
use lightningcss::stylesheet::{MinifyOptions, ParserOptions, PrinterOptions, StyleSheet};
use lightningcss::targets::{Browsers, Features, Targets};

pub fn css(source: String) -> Result<String> {
    let targets = targets();
    let mut sheet =
        StyleSheet::parse(&source, ParserOptions::default()).map_err(|error| anyhow!("{error}"))?;
    sheet.minify(MinifyOptions { targets, ..MinifyOptions::default() })?;
    Ok(sheet.to_css(PrinterOptions { minify: true, targets, ..PrinterOptions::default() })?.code)
}

/// The first browsers with cascade layers, which the stylesheet needs. With no targets, the minifier
/// would shorten rules into syntax that only later ones read.
fn targets() -> Targets {
    let version = |major: u32, minor: u32| Some(major << 16 | minor << 8);
    let browsers = Browsers {
        chrome: version(99, 0),
        firefox: version(97, 0),
        safari: version(15, 4),
        ios_saf: version(15, 4),
        ..Browsers::default()
    };
    // Colours follow the operator's `--brand` at run time, so no fallback can be worked out here.
    Targets { browsers: Some(browsers), exclude: Features::Colors, ..Targets::default() }
}
