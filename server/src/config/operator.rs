//! Who runs the portal, and how it looks.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use accounts::Seller;
use axum::body::Bytes;
use charging::Party;
use serde::Deserialize;
use statements::Issuer;

use super::parsed;

#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Operator {
    /// In the masthead and on statements.
    pub name: String,
    /// Its lightness is adjusted to keep text readable.
    #[serde(deserialize_with = "parsed")]
    pub colour: Colour,
    pub logo: Option<Logo>,
    pub phone: Option<String>,
    pub email: Option<String>,

    /// For the imprint and for invoices; by default the name.
    pub legal_name: Option<String>,
    pub address: Option<String>,
    pub vat_id: Option<String>,
    /// The company register's number and court.
    pub register: Option<String>,
    pub iban: Option<Iban>,
    pub bic: Option<Bic>,
    #[serde(deserialize_with = "parsed")]
    pub days_to_pay: u16,

    /// The operator's own paragraphs, added to each legal page in that language.
    pub imprint_de: Option<String>,
    pub imprint_en: Option<String>,
    pub privacy_de: Option<String>,
    pub privacy_en: Option<String>,
    pub accessibility_de: Option<String>,
    pub accessibility_en: Option<String>,
}

impl Default for Operator {
    fn default() -> Self {
        let Seller { party, days_to_pay, .. } = Seller::default();
        Self {
            name: party.name,
            colour: Colour([0x0a, 0x6b, 0x5d]),
            logo: None,
            phone: None,
            email: None,
            legal_name: None,
            address: None,
            vat_id: None,
            register: None,
            iban: None,
            bic: None,
            days_to_pay,
            imprint_de: None,
            imprint_en: None,
            privacy_de: None,
            privacy_en: None,
            accessibility_de: None,
            accessibility_en: None,
        }
    }
}

impl Operator {
    /// The operator, as statements and invoices show it.
    pub fn issuer(&self) -> Issuer {
        let contact: Vec<_> = self.phone.iter().chain(&self.email).map(String::as_str).collect();
        Issuer { name: self.name.clone(), contact: contact.join(" · "), accent: self.colour.0 }
    }

    pub fn seller(&self) -> Seller {
        let party = Party {
            name: self.legal_name.clone().unwrap_or_else(|| self.name.clone()),
            address: self.address.clone().unwrap_or_default(),
            vat_id: self.vat_id.clone(),
        };
        Seller { party, iban: self.iban.clone().map(|iban| iban.0), days_to_pay: self.days_to_pay }
    }

    /// The keys that the imprint and a lawful invoice need, and that are not set.
    pub fn missing(&self) -> Vec<&'static str> {
        let needed = [
            ("operator.address", self.address.is_some()),
            ("operator.email", self.email.is_some()),
            ("operator.vat-id", self.vat_id.is_some()),
            ("operator.iban", self.iban.is_some()),
        ];
        needed.into_iter().filter(|(_, set)| !set).map(|(key, _)| key).collect()
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Iban(String);

impl TryFrom<String> for Iban {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        accounts::sepa_iban(&text).map(Self).map_err(|_| "expected the IBAN of a SEPA account")
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Bic(String);

impl TryFrom<String> for Bic {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let bic = text.replace(' ', "").to_uppercase();
        let fits = matches!(bic.len(), 8 | 11) && bic.bytes().all(|c| c.is_ascii_alphanumeric());
        fits.then_some(Self(bic)).ok_or("expected a BIC of 8 or 11 letters and digits")
    }
}

impl From<Bic> for String {
    fn from(bic: Bic) -> Self {
        bic.0
    }
}

/// Red, green and blue, written `#rrggbb`.
#[derive(Clone, Copy, Debug)]
pub struct Colour([u8; 3]);

impl FromStr for Colour {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let channels =
            text.strip_prefix('#').and_then(|digits| hex::FromHex::from_hex(digits).ok());
        channels.map(Self).ok_or("expected a colour such as #0a6b5d")
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "#{}", hex::encode(self.0))
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Logo {
    #[serde(skip)]
    pub extension: &'static str,
    pub content: Bytes,
}

impl TryFrom<String> for Logo {
    type Error = String;

    fn try_from(path: String) -> Result<Self, String> {
        let given = Path::new(&path).extension().unwrap_or_default();
        let extension = ["svg", "png"].into_iter().find(|known| given.eq_ignore_ascii_case(known));
        Ok(Self {
            extension: extension.ok_or("expected a file ending in .svg or .png")?,
            content: std::fs::read(&path).map_err(|error| format!("{path}: {error}"))?.into(),
        })
    }
}
