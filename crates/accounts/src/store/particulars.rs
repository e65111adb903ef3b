//! What a customer hands in with an order or a proof.

use charging::Service;
use serde::{Deserialize, Serialize};
use strum::{Display, EnumIter, EnumString};

use crate::{Error, Result};

/// What staff need to carry an order out.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Particulars {
    /// Where paper, a SIM or a phone goes, with `\n` between its lines.
    pub address: Option<String>,
    /// Which month or invoice, the new operator, the regulator's file number.
    pub reference: Option<String>,
}

impl Particulars {
    pub fn needs_address(service: Service) -> bool {
        service.form().is_some_and(|form| form.needs_address)
    }

    pub fn reference(text: &str) -> Result<String> {
        Error::check_text("reference", text, 200)
    }

    /// Trimmed and complete for this service, or the first field that is not.
    pub fn checked(&self, service: Service) -> Result<Self> {
        let address =
            Self::needs_address(service).then(|| self.address.as_deref().unwrap_or_default());
        let reference = self.reference.as_deref().filter(|text| !text.trim().is_empty());
        Ok(Self {
            address: address.map(|text| Error::check_text("address", text, 300)).transpose()?,
            reference: reference.map(Self::reference).transpose()?,
        })
    }
}

/// What shows a tie to Austria (fair use policy, point 1).
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Display, EnumIter, EnumString,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum TieKind {
    Residence,
    Job,
    Studies,
    CompanySeat,
}
