//! What the forms for prices and for travel share.

use charging::{Country, Id};

use crate::frame::{frame, language};
use crate::islands::model::Answer;
use crate::islands::{LiveAnswer, Topic};
use crate::pages::prelude::*;

/// Whose line a question is about.
#[derive(Debug)]
pub enum Asker {
    Customer,
    /// Picks one of these: the form's value for it, its tariff and its package.
    Visitor(Vec<(String, Id, Option<Id>)>),
}

impl Asker {
    pub fn is_customer(&self) -> bool {
        matches!(self, Self::Customer)
    }
}

/// The place of the answer, which is renewed as the form beside it changes.
pub fn live(topic: Topic, answer: Answer) -> AnyView {
    // Forms lead to this anchor. After a mistake it is absent, so that the error summary has the focus.
    let anchor = frame().form.errors.is_empty().then_some("result");
    view! {
        <div id=anchor class="answer">
            <LiveAnswer topic answer csrf=frame().csrf.clone() failure=t!("prices-unreachable") />
        </div>
    }
    .into_any()
}

/// All countries abroad, after the option `first`.
pub fn countries(label: String, first: (Option<Country>, String)) -> AnyView {
    let catalogue = text::catalogue();
    let abroad = (language().places(&catalogue).into_iter())
        .filter(|place| place.priced_as != Country::HOME)
        .map(|place| (place.code, place.name));
    let first = (first.0.map(|country| country.to_string()).unwrap_or_default(), first.1);
    select("country", label, [first].into_iter().chain(abroad).collect())
}

pub fn plans(asker: &Asker) -> Option<AnyView> {
    let Asker::Visitor(plans) = asker else { return None };
    let option = |(value, tariff, package): &(String, Id, Option<Id>)| {
        let tariff = text::product(tariff);
        let label = match package {
            Some(package) => {
                t!("prices-plan-with", tariff = tariff, package = text::product(package))
            }
            None => tariff,
        };
        (value.clone(), label)
    };
    Some(select("plan", t!("prices-plan"), plans.iter().map(option).collect()))
}

fn select(name: &'static str, label: String, options: Vec<(String, String)>) -> AnyView {
    let frame = frame();
    let chosen = frame.form.value(name).unwrap_or_default();
    let error = frame.form.error(name).map(str::to_owned);
    let error_id = error.is_some().then(|| format!("{name}-error"));
    let options = options.into_iter().map(|(value, label)| {
        let selected = value.eq_ignore_ascii_case(chosen);
        view! { <option value=value selected=selected>{label}</option> }
    });
    view! {
        <div class="field">
            <label for=name>{label}</label>
            {error.map(|error| view! { <p id=error_id.clone() class="field-error">{error}</p> })}
            <select
                class="control"
                id=name
                name=name
                aria-invalid=error_id.is_some().then_some("true")
                aria-describedby=error_id.clone()
            >
                {options.collect_view()}
            </select>
        </div>
    }
    .into_any()
}
