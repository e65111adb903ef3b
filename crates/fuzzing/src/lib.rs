//! What must hold for any input to Takt's parsers. `scripts/fuzz` looks for exceptions.

mod engine;
mod files;
mod radius;
mod values;

#[derive(Clone, Copy, Debug)]
pub struct Target {
    pub name: &'static str,
    /// Panics at a fault, and says whether the parser accepted any of the input.
    pub check: fn(&[u8]) -> bool,
    /// Sound inputs for the fuzzer to begin with.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

pub const TARGETS: [Target; 4] = [values::TARGET, files::USAGE, files::LINES, radius::TARGET];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_seed_is_accepted_and_passes_its_checks() {
        for Target { name, check, seeds } in TARGETS {
            for seed in seeds() {
                assert!(check(&seed), "{name}: {}", seed.escape_ascii());
            }
            assert!(!check(b"?"), "{name}");
        }
    }
}
