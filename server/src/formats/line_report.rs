//! A line's state as JSON, for `takt show`, `takt simulate` and the API. Programs rely on these fields.

use std::collections::BTreeMap;

use accounts::{Accounts, LineView, StoredInvoice, billing};
use charging::{Amount, FairUseState, Id, Money, Month, Status, calendar};
use serde::Serialize;
use utoipa::ToSchema;
use utoipa::openapi::{ObjectBuilder, OneOfBuilder, RefOr, Schema, Type};

#[derive(Debug, Serialize, ToSchema)]
pub struct LineReport {
    #[schema(value_type = String)]
    tariff: Id,
    #[serde(flatten)]
    #[schema(value_type = Prepaid)]
    prepaid: Option<Prepaid>,
    #[schema(value_type = BTreeMap<String, Units>)]
    remaining: BTreeMap<String, Amount>,
    #[schema(value_type = String)]
    fair_use: FairUseState,
    /// Bars, and what else is set until it is lifted.
    set: Vec<&'static str>,
    #[schema(format = DateTime)]
    deactivated: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(ignore, value_type = Object)]
    invoices: Option<Vec<InvoiceReport>>,
}

/// A postpaid line has none of these.
#[derive(Debug, Serialize, ToSchema)]
struct Prepaid {
    #[schema(value_type = String, required = false, example = "24.0000")]
    credit: Money,
    #[schema(value_type = Option<String>)]
    package: Option<Id>,
    #[schema(required = false)]
    package_state: &'static str,
    #[schema(format = DateTime)]
    period_end: Option<String>,
    #[schema(value_type = Option<String>)]
    next_package: Option<Id>,
}

/// The schema of an [`Amount`].
#[derive(Debug)]
pub enum Units {}

impl ToSchema for Units {}

impl utoipa::PartialSchema for Units {
    fn schema() -> RefOr<Schema> {
        let unlimited =
            ObjectBuilder::new().schema_type(Type::String).enum_values(Some(["unlimited"]));
        OneOfBuilder::new()
            .item(ObjectBuilder::new().schema_type(Type::Integer))
            .item(unlimited)
            .into()
    }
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
                    .map(|period| calendar::rfc3339(period.end)),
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
            report.invoices = Some(
                billing::invoices(accounts, line.number).await?.into_iter().map(brief).collect(),
            );
        }
        Ok(report)
    }
}
