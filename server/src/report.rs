//! A line's state as JSON, for `takt show`, `takt simulate` and the API. Programs rely on these fields.

use std::collections::BTreeMap;

use accounts::{Accounts, LineView, StoredInvoice};
use charging::{Amount, FairUseState, Id, Money, Month, Status, calendar};
use serde::Serialize;

#[derive(Debug, Serialize)]
pub struct LineReport {
    tariff: Id,
    #[serde(flatten)]
    prepaid: Option<Prepaid>,
    remaining: BTreeMap<String, Amount>,
    fair_use: FairUseState,
    /// Bars, and what else is set until it is lifted.
    set: Vec<&'static str>,
    deactivated: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    invoices: Option<Vec<InvoiceReport>>,
}

#[derive(Debug, Serialize)]
struct Prepaid {
    credit: Money,
    package: Option<Id>,
    package_state: &'static str,
    period_end: Option<String>,
    next_package: Option<Id>,
}

#[derive(Debug, Serialize)]
struct InvoiceReport {
    month: Month,
    net: String,
    vat: String,
    total: String,
}

impl LineReport {
    pub fn of(status: &Status) -> Self {
        let package = status.package.as_ref();
        Self {
            tariff: status.tariff.clone(),
            prepaid: status.credit.map(|credit| Prepaid {
                credit,
                package: package.map(|package| package.product.clone()),
                package_state: package.map_or("none", |package| package.state.into()),
                period_end: package
                    .and_then(|package| package.period)
                    .map(|own| calendar::rfc3339(own.end)),
                next_package: package.and_then(|package| package.next.clone()),
            }),
            remaining: status
                .remaining()
                .into_iter()
                .map(|(name, left)| (name.into(), left))
                .collect(),
            fair_use: status.fair_use.state,
            set: status.set.iter().map(Into::into).collect(),
            deactivated: status.deactivation.map(|end| calendar::rfc3339(end.at)),
            invoices: None,
        }
    }

    pub async fn with_invoices(accounts: &Accounts, line: &LineView) -> accounts::Result<Self> {
        let mut report = Self::of(&line.status);
        if report.prepaid.is_none() {
            let brief = |StoredInvoice { issued, .. }| InvoiceReport {
                month: issued.invoice.month,
                net: issued.invoice.net.to_cents_string(),
                vat: issued.invoice.vat.to_cents_string(),
                total: issued.invoice.total.to_cents_string(),
            };
            report.invoices =
                Some(accounts.invoices(line.number).await?.into_iter().map(brief).collect());
        }
        Ok(report)
    }
}
