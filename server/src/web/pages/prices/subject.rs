//! The line that a question about prices is answered for.

use std::sync::Arc;

use accounts::{LineView, lines};
use app::pages::prices::Asker;
use charging::{Catalogue, Country, Id, Timestamp};
use words::t;

use crate::web::{Problem, RequestContext, Result, WebError};

/// The customer's own line while it is in service. Otherwise an example on `plan`, or on
/// the first plan, which is also the one that the form then shows.
pub(in crate::web::pages) fn subject(
    context: &RequestContext,
    plan: &str,
) -> Result<(Asker, Arc<LineView>)> {
    if let Some(line) = context.signed_in.clone().filter(|line| line.status.deactivation.is_none())
    {
        return Ok((Asker::Customer, line));
    }
    let plans = plans(context.accounts.catalogue(), context.accounts.now());
    let picked = plans.iter().find(|(value, ..)| value.eq_ignore_ascii_case(plan));
    let (_, tariff, package) = picked.or(plans.first()).ok_or(WebError::NotFound)?;
    let line = lines::example_line(&context.accounts, tariff, package.as_deref())?;
    Ok((Asker::Visitor(plans), Arc::new(line)))
}

/// All that can be had today, prepaid first.
fn plans(catalogue: &Catalogue, now: Timestamp) -> Vec<(String, Id, Option<Id>)> {
    let mut tariffs: Vec<_> = (catalogue.tariffs.iter())
        .filter(|(_, it)| it.postpaid.as_ref().is_none_or(|terms| terms.on_sale.is_open(now)))
        .collect();
    tariffs.sort_by_key(|(_, terms)| terms.postpaid.is_some());
    let mut plans = Vec::new();
    for (tariff, terms) in tariffs {
        let packages = (catalogue.packages.iter())
            .filter(|(_, package)| terms.postpaid.is_none() && package.on_sale.is_open(now));
        plans.extend(
            packages.map(|(id, _)| (format!("{tariff}.{id}"), tariff.clone(), Some(id.clone()))),
        );
        plans.push((tariff.to_string(), tariff.clone(), None));
    }
    plans
}

pub(in crate::web::pages) fn country(
    context: &RequestContext,
    code: &str,
) -> Result<Country, Problem> {
    let known = |country: &Country| context.accounts.catalogue().countries.contains_key(country);
    let mut regions = context.accounts.catalogue().regions();
    let region = regions.find(|region| region.code().eq_ignore_ascii_case(code));
    let country = region.map(|region| region.networks_of).or(code.parse().ok()).filter(known);
    country.ok_or_else(|| Problem::at("country", t!(context.language, "prices-country-invalid")))
}
