//! Countries in the order that a reader looks for them.

use charging::{Catalogue, Country};
use unicode_normalization::UnicodeNormalization;

use crate::Language;

impl Language {
    /// By name, with "Ägypten" under A and "Österreich" under O.
    pub fn countries(self, catalogue: &Catalogue) -> Vec<(Country, &str)> {
        let mut countries: Vec<_> = (catalogue.countries.iter())
            .map(|(&country, info)| (country, self.name(&info.name)))
            .collect();
        countries.sort_by_cached_key(|(_, name)| {
            let letters = name.nfd().filter(|letter| letter.is_alphanumeric());
            letters.flat_map(char::to_lowercase).collect::<String>()
        });
        countries
    }
}
