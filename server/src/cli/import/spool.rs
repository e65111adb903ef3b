//! A list that may be larger than memory.

use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::marker::PhantomData;

use anyhow::{Context as _, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tempfile::SpooledTempFile;

const IN_MEMORY: usize = 2 << 20;

/// Beyond [`IN_MEMORY`] bytes it moves to a temporary file that has no name, so nothing is left
/// behind however the process ends.
pub(super) struct Spool<T> {
    file: BufWriter<SpooledTempFile>,
    /// Where each item ends in the file.
    ends: Vec<u32>,
    /// A read has moved the file's position.
    displaced: bool,
    encoded: Vec<u8>,
    items: PhantomData<T>,
}

impl<T> Default for Spool<T> {
    fn default() -> Self {
        Self {
            file: BufWriter::with_capacity(64 << 10, SpooledTempFile::new(IN_MEMORY)),
            ends: Vec::new(),
            displaced: false,
            encoded: Vec::new(),
            items: PhantomData,
        }
    }
}

impl<T: Serialize + DeserializeOwned> Spool<T> {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn bytes(&self) -> u32 {
        self.ends.last().copied().unwrap_or(0)
    }

    /// Returns the item's place.
    pub fn push(&mut self, item: &T) -> Result<usize> {
        self.encoded.clear();
        self.encoded = postcard::to_extend(item, std::mem::take(&mut self.encoded))?;
        let end = u32::try_from(self.encoded.len() + self.bytes() as usize)?;
        self.append().with_context(no_room)?;
        self.ends.push(end);
        Ok(self.ends.len() - 1)
    }

    pub fn get(&mut self, place: usize) -> Result<T> {
        let start = place.checked_sub(1).map_or(0, |before| self.ends[before]);
        self.encoded.resize((self.ends[place] - start) as usize, 0);
        self.displaced = true;
        self.file.seek(SeekFrom::Start(start.into())).with_context(no_room)?;
        self.file.get_mut().read_exact(&mut self.encoded).with_context(no_room)?;
        Ok(postcard::from_bytes(&self.encoded)?)
    }

    fn append(&mut self) -> io::Result<()> {
        if std::mem::take(&mut self.displaced) {
            self.file.seek(SeekFrom::End(0))?;
        }
        self.file.write_all(&self.encoded)
    }
}

fn no_room() -> String {
    let folder = tempfile::env::temp_dir();
    format!("cannot keep rows in {}; set TMPDIR to a folder with room", folder.display())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_come_back_in_any_order_from_memory_and_from_the_file() {
        let (mut spool, item) = (Spool::default(), |n: usize| (n, "é".repeat(n % 1000)));
        for n in 0..5000 {
            assert_eq!(spool.push(&item(n)).unwrap(), n);
            assert_eq!(spool.get(n * 7 / 9).unwrap(), item(n * 7 / 9));
            assert!(n != 1000 || !spool.file.get_ref().is_rolled());
        }
        assert!(spool.file.get_ref().is_rolled());
        assert!((0..5000).rev().all(|n| spool.get(n).unwrap() == item(n)));
    }
}
