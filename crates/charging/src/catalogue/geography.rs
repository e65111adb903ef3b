//! Which country a place is, and which zone and lists it belongs to.

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;

use super::{Catalogue, Dated, Day, Name};
use crate::{Country, CountryError, Kind, Place, Timestamp, Zone};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CountryInfo {
    pub name: Name,
    /// The mobile country codes that mean this country.
    #[serde(default)]
    pub mcc: Vec<u16>,
    /// Its networks that go under another country's code, as `MCC-MNC`.
    #[serde(default)]
    pub networks: Vec<Place>,
    /// Parts of the country in which phones use another country's networks, by that country.
    #[serde(default)]
    pub regions: BTreeMap<Country, Name>,
}

/// A part of one country that is priced as another, such as Northern Cyprus.
#[derive(Clone, Copy, Debug)]
pub struct Region<'a> {
    pub name: &'a Name,
    pub lies_in: Country,
    pub networks_of: Country,
}

impl Region<'_> {
    /// Both countries, as in `CY-TR`.
    pub fn code(&self) -> String {
        format!("{}-{}", self.lies_in, self.networks_of)
    }
}

/// Country codes, written with spaces between them.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(try_from = "String")]
pub struct CountrySet(pub BTreeSet<Country>);

impl TryFrom<String> for CountrySet {
    type Error = CountryError;

    fn try_from(text: String) -> Result<Self, CountryError> {
        text.split_whitespace().map(str::parse).collect::<Result<_, _>>().map(Self)
    }
}

impl CountrySet {
    pub fn contains(&self, country: Country) -> bool {
        self.0.contains(&country)
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Zones {
    /// Called from home at the EU price.
    pub eu_list: Dated<CountrySet>,
    /// Covered by `intl-minutes` and `intl-sms`.
    pub included: Dated<CountrySet>,
    pub(super) zone: Vec<Placement>,
}

/// Puts countries into a zone. A later date wins, and on the same date the one for data only.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct Placement {
    pub number: Zone,
    pub countries: CountrySet,
    pub from: Option<Day>,
    #[serde(default)]
    pub data_only: bool,
}

impl Catalogue {
    pub fn regions(&self) -> impl Iterator<Item = Region<'_>> {
        self.countries.iter().flat_map(|(&lies_in, info)| {
            let regions = info.regions.iter();
            regions.map(move |(&networks_of, name)| Region { name, lies_in, networks_of })
        })
    }

    /// `None` for ships, planes, satellites and codes that nobody has.
    pub fn country_of(&self, place: &Place) -> Option<Country> {
        match place {
            Place::Country(country) => self.countries.contains_key(country).then_some(*country),
            Place::Network { mcc, mnc } => {
                let network = self.networks.get(&(*mcc, mnc.parse().ok()));
                network.or_else(|| self.networks.get(&(*mcc, None))).copied()
            }
        }
    }

    pub fn zone(&self, country: Country, kind: Kind, at: Timestamp) -> Zone {
        if country == Country::HOME {
            return Zone::Home;
        }
        if self.law.is_like_home(country, at) {
            return Zone::One;
        }
        let placements = self.zones.zone.iter().filter(|placement| {
            placement.from.is_none_or(|from| from.0 <= at)
                && (kind == Kind::Data || !placement.data_only)
                && placement.countries.contains(country)
        });
        let latest = placements.max_by_key(|placement| (placement.from, placement.data_only));
        latest.map_or(Zone::Five, |placement| placement.number)
    }
}

/// A mobile country code, and a network code unless all of its networks are meant. Senders write
/// `050` and `50` for the same network, so that is a figure.
pub(super) type NetworkCode = (u16, Option<u16>);

impl CountryInfo {
    pub(super) fn network_codes(&self) -> impl Iterator<Item = NetworkCode> {
        let single = self.networks.iter().filter_map(|place| match place {
            Place::Network { mcc, mnc } => Some((*mcc, Some(mnc.parse().ok()?))),
            Place::Country(_) => None,
        });
        self.mcc.iter().map(|&mcc| (mcc, None)).chain(single)
    }
}

pub(super) fn networks(
    countries: &BTreeMap<Country, CountryInfo>,
) -> BTreeMap<NetworkCode, Country> {
    let codes = countries
        .iter()
        .map(|(&country, info)| info.network_codes().map(move |code| (code, country)));
    codes.flatten().collect()
}
