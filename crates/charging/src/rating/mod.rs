//! Prices one record. Rating only reads the line; the caller applies the draws and the charge.

mod data;
mod roaming;
mod special;
mod talk;

use crate::catalogue::Tariff;
use crate::{AllowanceKind, Amount, Catalogue, Clause, Country, Draw, Grant, Hold, Id, Timestamp};
use crate::{Kind, Listing, Money, Reason, Record, Uncovered, Zone};

pub use roaming::{Surcharge, data_surcharge, talk_surcharge};

/// The line as it stood when the record started.
pub(crate) struct Situation<'a> {
    pub catalogue: &'a Catalogue,
    pub tariff_id: &'a Id,
    pub tariff: &'a Tariff,
    pub grants: &'a [Grant],
    /// Why the line pays the zone 1 surcharge, if it does.
    pub surcharge: Option<Clause>,
    /// The other party is a line of the same company.
    pub in_vpn: bool,
}

pub(crate) fn rate(line: &Situation<'_>, record: &Record) -> Result<(Reason, Listing), Hold> {
    let country = line.catalogue.country_of(&record.place);
    let zone = country.map(|country| line.catalogue.zone(country, record.kind, record.start));
    let reason = Reason {
        tariff: line.tariff_id.clone(),
        basis: line.tariff.basis(),
        zone: zone.unwrap_or_default(),
        visited: country.filter(|&country| country != Country::HOME),
        to: None,
        used: record.quantity,
        billed: record.quantity,
        increment: None,
        draws: Vec::new(),
        uncovered: None,
        parts: Vec::new(),
        stopped: 0,
        waived: Money::ZERO,
        merged: 0,
    };
    if record.quantity == 0 {
        return Ok((reason, Listing::Hidden));
    }
    let zone = zone.ok_or(Hold::UnpricedNetwork)?;
    let mut rating = Rating { line, record, at: record.start, zone, reason, in_full: false };
    match record.kind {
        Kind::Call | Kind::Sms => rating.talk()?,
        Kind::Receipt => rating.receipt(),
        Kind::Mms => rating.mms(),
        Kind::Data => rating.data(),
    }
    let listing = rating.listing();
    Ok((rating.reason, listing))
}

/// A reason in the making.
struct Rating<'a> {
    line: &'a Situation<'a>,
    record: &'a Record,
    at: Timestamp,
    zone: Zone,
    reason: Reason,
    /// The number is a premium one.
    in_full: bool,
}

impl<'a> Rating<'a> {
    fn running(&self) -> impl Iterator<Item = &'a Grant> + use<'a> {
        let at = self.at;
        self.line.grants.iter().filter(move |grant| grant.period.contains(at))
    }

    /// Draws `wanted` from the allowances that `covering` picks, and returns what is left over.
    /// An unlimited one goes first, then the one that ends soonest, then the one booked first.
    fn draw(&mut self, mut wanted: u64, covering: impl Fn(&Grant) -> Option<AllowanceKind>) -> u64 {
        let offer = |grant: &'a Grant| {
            let kind = covering(grant)?;
            Some((grant, kind, self.left(grant, kind)?))
        };
        let mut offers: Vec<_> = self.running().filter_map(offer).collect();
        offers.sort_by_key(|&(grant, _, left)| {
            (left != Amount::Unlimited, grant.period.end, grant.id)
        });
        let uncovered = if offers.is_empty() { Uncovered::NoAllowance } else { Uncovered::UsedUp };
        for (grant, allowance, left) in offers {
            let quantity = left.covers(wanted);
            if quantity > 0 {
                let product = grant.product.clone();
                self.reason.draws.push(Draw { grant: grant.id, product, allowance, quantity });
                wanted -= quantity;
            }
        }
        if wanted > 0 {
            self.reason.uncovered.get_or_insert(uncovered);
        }
        wanted
    }

    /// What is left after this record's own earlier draws.
    fn left(&self, grant: &Grant, kind: AllowanceKind) -> Option<Amount> {
        let own = self.reason.draws.iter().filter(|draw| draw.grant == grant.id);
        let drawn: u64 = own.map(|draw| draw.quantity).sum();
        Some(grant.left(kind)?.limit().map(|left| left.saturating_sub(drawn)).into())
    }

    fn listing(&self) -> Listing {
        let Reason { draws, stopped, waived, .. } = &self.reason;
        let counted = !draws.is_empty() || *stopped > 0 || waived.is_positive();
        if !counted && self.reason.charge().is_zero() {
            Listing::Hidden
        } else if self.in_full || self.record.peer.as_ref().is_some_and(crate::Number::is_short) {
            Listing::Full
        } else {
            Listing::Masked
        }
    }
}
