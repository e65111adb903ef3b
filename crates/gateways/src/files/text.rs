//! From bytes to numbered lines of text: gzip, encodings and line ends.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Cursor, ErrorKind, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;

use super::{FileError, MOST_ROW_BYTES};

type Input<'a> = Box<dyn Read + Send + 'a>;

const GZIP: &[u8] = b"\x1f\x8b";
const OTHER_FORMATS: [(&[u8], &str); 6] = [
    (b"PK\x03\x04", "a workbook or a zip archive"),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook"),
    (b"%PDF", "a PDF document"),
    (b"BZh9", "a bzip2 archive"),
    (b"\xfd7zX", "an xz archive"),
    (b"\x28\xb5\x2f\xfd", "a zstd archive"),
];

#[derive(Debug)]
pub(super) struct Line {
    pub number: u64,
    /// Without its line end. Empty when the line is too long.
    pub text: String,
    pub too_long: bool,
    /// The file ends here without a line end.
    pub unterminated: bool,
}

/// The lines of a file, with a look ahead.
pub(super) struct Text<'a> {
    input: BufReader<Input<'a>>,
    ahead: VecDeque<Line>,
    lines_read: u64,
    after_carriage_return: bool,
    /// Kept until the lines before it are taken, so that looking ahead loses none.
    fault: Option<FileError>,
    ended: bool,
    took_unterminated: bool,
}

impl<'a> Text<'a> {
    pub fn open(
        input: impl Read + Send + 'a,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, FileError> {
        let (mut magic, mut input) = sniff(Box::new(input))?;
        if magic.starts_with(GZIP) {
            (magic, input) = sniff(Box::new(MultiGzDecoder::new(input)))?;
        }
        if let Some((_, name)) = OTHER_FORMATS.iter().find(|(mark, _)| magic.starts_with(mark)) {
            return Err(FileError::NotText(name));
        }
        let unmarked_utf16 = match magic[..] {
            [1..=127, 0, 1..=127, 0] => Some(UTF_16LE),
            [0, 1..=127, 0, 1..=127] => Some(UTF_16BE),
            _ => None,
        };
        let decoded = DecodeReaderBytesBuilder::new()
            .encoding(encoding.or(unmarked_utf16).filter(|_| Encoding::for_bom(&magic).is_none()))
            .utf8_passthru(true)
            .strip_bom(true)
            .build(input);
        Ok(Self {
            input: BufReader::with_capacity(MOST_ROW_BYTES, Box::new(decoded)),
            ahead: VecDeque::new(),
            lines_read: 0,
            after_carriage_return: false,
            fault: None,
            ended: false,
            took_unterminated: false,
        })
    }

    /// The line that comes after `skipped` more, which stays to be taken.
    pub fn peek(&mut self, skipped: usize) -> Option<&Line> {
        while self.ahead.len() <= skipped && !self.ended {
            match self.read_line() {
                Ok(Some(line)) => self.ahead.push_back(line),
                Ok(None) => self.ended = true,
                Err(cause) => {
                    (self.fault, self.ended) = (Some(fault(cause, self.lines_read)), true);
                }
            }
        }
        self.ahead.get(skipped)
    }

    pub fn take(&mut self) -> Result<Option<Line>, FileError> {
        self.peek(0);
        match self.ahead.pop_front() {
            Some(line) => {
                self.took_unterminated = line.unterminated;
                Ok(Some(line))
            }
            None => self.fault.take().map_or(Ok(None), Err),
        }
    }

    /// Whether the line that was taken last is the file's last, and has no line end.
    pub fn ended_in_a_line(&self) -> bool {
        self.took_unterminated
    }

    /// Drops lines that were peeked at.
    pub fn skip(&mut self, count: usize) {
        self.took_unterminated = self.ahead.drain(..count).any(|line| line.unterminated);
    }

    /// Why no beginning was found: the file is damaged, or empty, or else `otherwise`.
    pub fn refusal(mut self, otherwise: FileError) -> FileError {
        let blank = |line: &Line| !line.too_long && trim(&line.text).is_empty();
        let empty = self.ended && self.ahead.iter().all(blank);
        self.fault.take().unwrap_or(if empty { FileError::Empty } else { otherwise })
    }

    fn read_line(&mut self) -> io::Result<Option<Line>> {
        let mut bytes = Vec::new();
        let (mut too_long, mut unterminated) = (false, false);
        loop {
            let buffer = match self.input.fill_buf() {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                other => other?,
            };
            if std::mem::take(&mut self.after_carriage_return) && buffer.starts_with(b"\n") {
                self.input.consume(1);
                continue;
            }
            if buffer.is_empty() {
                if bytes.is_empty() && !too_long {
                    return Ok(None);
                }
                unterminated = true;
                break;
            }
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            let length = end.unwrap_or(buffer.len());
            too_long |= bytes.len() + length > MOST_ROW_BYTES;
            if too_long {
                bytes.clear();
            } else {
                bytes.extend_from_slice(&buffer[..length]);
            }
            self.after_carriage_return = buffer.get(length) == Some(&b'\r');
            self.input.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                break;
            }
        }
        self.lines_read += 1;
        let text = String::from_utf8(bytes).unwrap_or_else(|error| legacy(error.as_bytes()));
        Ok(Some(Line { number: self.lines_read, text, too_long, unterminated }))
    }
}

/// The first four bytes, and the whole input again.
fn sniff(mut input: Input<'_>) -> Result<(Vec<u8>, Input<'_>), FileError> {
    let mut magic = Vec::new();
    input.by_ref().take(4).read_to_end(&mut magic).map_err(|cause| fault(cause, 0))?;
    Ok((magic.clone(), Box::new(Cursor::new(magic).chain(input))))
}

fn fault(cause: io::Error, after_line: u64) -> FileError {
    match cause.kind() {
        ErrorKind::UnexpectedEof => FileError::Truncated { after_line },
        _ => FileError::Unreadable { after_line, cause },
    }
}

/// Reads a line that is not UTF-8 as Windows-1252, if that gives Western words. Any bytes are
/// valid in that code page, so other scripts must be told by their look: long runs of accents and
/// rare signs. They get U+FFFD, which no value that Takt reads may hold.
fn legacy(bytes: &[u8]) -> String {
    let partly_utf8 = bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    let usual = |c: char| matches!(c, 'À'..='ÿ') || "\u{a0}€„“”‚‘’–—…´°§ºª«»®©·ŠšŽžŒœ".contains(c);
    let western = text
        .split(|c: char| c.is_ascii())
        .all(|run| run.chars().count() <= 3 && run.chars().all(usual));
    if western && !partly_utf8 { text.into() } else { String::from_utf8_lossy(bytes).into() }
}

/// Without the padding that exports leave: spaces, NULs, DOS's end mark, and the byte-order mark
/// of a file that was appended to another.
pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\0' | '\x1a' | '\u{feff}'))
}

impl std::fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Text").field("lines_read", &self.lines_read).finish_non_exhaustive()
    }
}
