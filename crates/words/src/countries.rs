//! Countries in the order that a reader looks for them.

use charging::{Catalogue, Country};
use unicode_normalization::UnicodeNormalization;

use crate::{Language, t};

/// Somewhere that a traveller looks for by name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedPlace {
    /// What a form sends for it.
    pub code: String,
    pub name: String,
    pub priced_as: Country,
}

impl Language {
    /// By name, with "Ägypten" under A and "Österreich" under O.
    pub fn countries(self, catalogue: &Catalogue) -> Vec<(Country, &str)> {
        let mut countries: Vec<_> = (catalogue.countries.iter())
            .map(|(&country, info)| (country, self.name(&info.name)))
            .collect();
        countries.sort_by_cached_key(|(_, name)| sort_key(name));
        countries
    }

    /// The [countries](Self::countries), and among them the regions that use another's networks.
    pub fn places(self, catalogue: &Catalogue) -> Vec<NamedPlace> {
        let countries = catalogue.countries.iter().map(|(&priced_as, info)| NamedPlace {
            code: priced_as.to_string(),
            name: self.name(&info.name).into(),
            priced_as,
        });
        let regions = catalogue.regions().map(|region| {
            let (name, country) =
                (self.name(region.name), self.country(catalogue, region.networks_of));
            let name =
                t!(self, "travel-region-name", region = name, country = country).into_owned();
            NamedPlace { code: region.code(), name, priced_as: region.networks_of }
        });
        let mut places: Vec<_> = countries.chain(regions).collect();
        places.sort_by_cached_key(|place| sort_key(&place.name));
        places
    }
}

fn sort_key(name: &str) -> String {
    name.nfd().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
