//! The only place that reads the time or draws randomness.

use std::sync::atomic::{AtomicI64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use charging::Timestamp;
use rand::rngs::StdRng;
use rand::{Rng, RngExt, SeedableRng};

/// Whole seconds, as the database holds them. Clones of a fixed clock move together.
#[derive(Clone, Debug)]
pub struct Clock(Option<Arc<AtomicI64>>);

impl Clock {
    pub fn system() -> Self {
        Self(None)
    }

    /// Stands still until it is [set](Self::set).
    pub fn fixed(at: Timestamp) -> Self {
        Self(Some(Arc::new(at.timestamp().into())))
    }

    /// Does nothing to the system's clock.
    pub fn set(&self, at: Timestamp) {
        if let Some(seconds) = &self.0 {
            seconds.store(at.timestamp(), Ordering::Relaxed);
        }
    }

    #[expect(clippy::disallowed_methods, reason = "this is the clock")]
    pub fn now(&self) -> Timestamp {
        let fixed = self.0.as_ref().map(|seconds| seconds.load(Ordering::Relaxed));
        let seconds = fixed.unwrap_or_else(|| chrono::Utc::now().timestamp());
        Timestamp::from_timestamp(seconds, 0).unwrap_or_default()
    }
}

/// A cryptographic generator.
#[derive(Clone)]
pub struct Entropy(Arc<Mutex<StdRng>>);

impl Entropy {
    pub fn system() -> Self {
        Self(Arc::new(Mutex::new(rand::make_rng())))
    }

    /// For tests that must replay.
    pub fn seeded(seed: u64) -> Self {
        Self(Arc::new(Mutex::new(StdRng::seed_from_u64(seed))))
    }

    pub fn bytes<const N: usize>(&self) -> [u8; N] {
        let mut bytes = [0; N];
        self.0.lock().unwrap_or_else(PoisonError::into_inner).fill_bytes(&mut bytes);
        bytes
    }

    /// 128 bits in hexadecimal: a form's one-time key, a token.
    pub fn token(&self) -> String {
        hex::encode(self.bytes::<16>())
    }

    pub fn digits(&self, count: usize) -> String {
        let mut generator = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        (0..count).map(|_| generator.random_range('0'..='9')).collect()
    }
}

impl std::fmt::Debug for Entropy {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Entropy")
    }
}
