//! The secret key. It stays outside the database, so a copy of that alone gives nothing away.

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use chacha20poly1305::aead::{Aead, Payload};
use chacha20poly1305::{KeyInit, XChaCha20Poly1305};
use hmac::{Hmac, Mac};
use sha2::{Digest, Sha256};

use super::Location;
use crate::{Entropy, Error, Result};

const NONCE_BYTES: usize = 24;

/// Where the secret key comes from: 32 bytes in hexadecimal.
#[derive(Clone)]
pub enum KeySource {
    Given(String),
    /// Made on first use.
    File(PathBuf),
}

impl KeySource {
    /// Beside a SQLite database; for PostgreSQL, in `state_folder`.
    pub fn default_for(database: &Location, state_folder: &Path) -> Self {
        Self::File(match database {
            Location::Sqlite(path) => path.with_added_extension("key"),
            Location::Postgres(_) => state_folder.join("secret.key"),
        })
    }

    pub(crate) fn read(&self, may_create: bool, entropy: &Entropy) -> Result<Keys> {
        let text = match self {
            Self::Given(text) => text.clone(),
            Self::File(path) => {
                let cannot =
                    |error| Error::Key(format!("cannot use the secret key {self:?}: {error}"));
                if may_create && !path.exists() {
                    create(path, &hex::encode(entropy.bytes::<32>())).map_err(cannot)?;
                }
                std::fs::read_to_string(path).map_err(cannot)?
            }
        };
        let key = hex::decode(text.trim()).ok().and_then(|bytes| bytes.try_into().ok());
        key.map(Keys).ok_or_else(|| {
            Error::Key(format!("the secret key {self:?} is not 64 hexadecimal digits"))
        })
    }
}

impl std::fmt::Debug for KeySource {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Given(_) => f.write_str("in TAKT_SECRET_KEY"),
            Self::File(path) => write!(f, "in {}", path.display()),
        }
    }
}

/// Whole or not at all, readable by its owner alone, and never over another process's key.
fn create(path: &Path, key: &str) -> std::io::Result<()> {
    let path = std::path::absolute(path)?;
    let folder = path.parent().unwrap_or(&path);
    std::fs::create_dir_all(folder)?;
    let mut file = tempfile::NamedTempFile::new_in(folder)?;
    writeln!(file, "{key}")?;
    file.as_file().sync_all()?;
    match file.persist_noclobber(&path) {
        Err(lost) if lost.error.kind() != ErrorKind::AlreadyExists => Err(lost.error),
        _ => Ok(()),
    }
}

pub struct Keys([u8; 32]);

impl std::fmt::Debug for Keys {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Keys")
    }
}

impl Keys {
    fn mac(&self, purpose: &str, text: &str) -> [u8; 32] {
        // HMAC pads its key to the hash's block; given so, it cannot be of a wrong length.
        let mut block = [0; 64];
        block[..32].copy_from_slice(&self.0);
        let mac = <Hmac<Sha256> as hmac::KeyInit>::new(&block.into());
        mac.chain_update(purpose)
            .chain_update([0])
            .chain_update(text)
            .finalize()
            .into_bytes()
            .into()
    }

    /// A keyed hash, for what is too short to withstand guessing against a plain one.
    pub fn tag(&self, purpose: &str, text: &str) -> String {
        hex::encode(self.mac(purpose, text))
    }

    fn cipher(&self) -> XChaCha20Poly1305 {
        XChaCha20Poly1305::new(&self.mac("seal", "").into())
    }

    /// Encrypts. It opens only under the same `context`, so it cannot be moved to another row.
    pub(crate) fn seal(&self, context: &str, secret: &[u8], entropy: &Entropy) -> Result<String> {
        let nonce = entropy.bytes::<NONCE_BYTES>();
        let payload = Payload { msg: secret, aad: context.as_bytes() };
        let sealed = self.cipher().encrypt(&nonce.into(), payload);
        Ok(hex::encode(nonce)
            + &hex::encode(sealed.map_err(|error| Error::Key(error.to_string()))?))
    }

    pub(crate) fn unseal(&self, context: &str, sealed: &str) -> Result<String> {
        String::from_utf8(self.unseal_bytes(context, sealed)?).map_err(Error::corrupt)
    }

    pub(crate) fn unseal_bytes(&self, context: &str, sealed: &str) -> Result<Vec<u8>> {
        let open = || {
            let bytes = hex::decode(sealed).ok()?;
            let (nonce, msg) = bytes.split_first_chunk::<NONCE_BYTES>()?;
            self.cipher().decrypt(&(*nonce).into(), Payload { msg, aad: context.as_bytes() }).ok()
        };
        open().ok_or_else(|| Error::corrupt("a sealed value does not open with this key"))
    }
}

/// A plain hash, for what is random enough by itself.
pub(crate) fn digest(text: &str) -> String {
    hex::encode(Sha256::digest(text))
}
