//! Logs go to standard error: JSON, or plain text on a terminal.

use std::io::{self, IsTerminal, Write};

use tracing_subscriber::EnvFilter;

/// A run of this many digits is taken for a telephone number, an IBAN or a code.
const LONG_NUMBER: usize = 7;
const SHOWN_DIGITS: usize = 5;

pub fn start() {
    let filter = EnvFilter::try_from_env("TAKT_LOG")
        .unwrap_or_else(|_| EnvFilter::new("warn,takt=info,tower_sessions_core=error"));
    let logs =
        tracing_subscriber::fmt().with_env_filter(filter).with_writer(|| Masked(io::stderr()));
    if io::stderr().is_terminal() { logs.init() } else { logs.json().flatten_event(true).init() }
}

/// Cuts long numbers short wherever they stand, since an error may quote anything. Each event
/// comes in one write.
struct Masked<W>(W);

impl<W: Write> Write for Masked<W> {
    fn write(&mut self, event: &[u8]) -> io::Result<usize> {
        let mut masked = event.to_vec();
        for digits in
            masked.split_mut(|byte| !byte.is_ascii_digit()).filter(|run| run.len() >= LONG_NUMBER)
        {
            // Zeros, so that a number in JSON stays one.
            digits[SHOWN_DIGITS..].fill(b'0');
        }
        self.0.write_all(&masked).map(|()| event.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_whole_number_reaches_the_log() {
        let mut log = Masked(Vec::new());
        log.write_all(b"12:00:01.123456Z no line +436761234567, status 503").unwrap();
        assert_eq!(log.0, b"12:00:01.123456Z no line +436760000000, status 503");
    }
}
