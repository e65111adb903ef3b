pub(super) mod subject;

use accounts::{LineView, usage};
use app::pages::prices::{self as page, Answer, DEFAULTS};
use app::paths;
use axum::http::HeaderMap;
use charging::units::{KB, MB, MINUTE};
use charging::{Direction, Kind, Number, NumberError, Place, Record, Timestamp};
use words::t;

use self::subject::{country, subject};
use crate::web::{Problem, RequestContext, Result, Routes};

/// The most that one amount field takes. In any unit it stays within what a record may hold.
const MOST: u64 = 99_999;

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::PRICES, page).get(paths::PRICES_ANSWER, fragment)
}

async fn page(mut context: RequestContext) -> Result {
    let (asker, line) = subject(&context)?;
    let was_asked = ["kind", "number"].into_iter().any(|name| context.form.value(name).is_some());
    let answer = match answer(&context, &line).await? {
        Ok(answer) => answer,
        Err(problem) => {
            let advice = Answer::Incomplete(problem.text.clone());
            if was_asked {
                context.report(problem);
            }
            advice
        }
    };
    let picked = context.accounts.catalogue().tariffs.get_key_value(context.field("list"));
    let listed = picked.map_or(&line.status.tariff, |(id, _)| id);
    Ok(context.page(|| page::page(&asker, &line.status, &answer, listed)))
}

async fn fragment(context: RequestContext, request: HeaderMap) -> Result {
    let (_, line) = subject(&context)?;
    let answer = answer(&context, &line).await?.unwrap_or_else(|it| Answer::Incomplete(it.text));
    Ok(context.fragment(&request, || page::answer(&answer, &line.status)))
}

async fn answer(context: &RequestContext, line: &LineView) -> Result<Result<Answer, Problem>> {
    let record = match record(context, line.status.now) {
        Ok(record) => record,
        Err(problem) => return Ok(Err(problem)),
    };
    let estimate = usage::estimate(&context.accounts, line, &record).await?;
    Ok(Ok(estimate.map_or_else(Answer::Unpriced, |estimate| Answer::Priced(estimate.into()))))
}

/// The use that the form describes.
fn record(context: &RequestContext, now: Timestamp) -> Result<Record, Problem> {
    let (kind, direction) = match field(context, "kind") {
        "sms" => (Kind::Sms, Direction::Out),
        "mms" => (Kind::Mms, Direction::Out),
        "data" => (Kind::Data, Direction::Out),
        "call-in" => (Kind::Call, Direction::In),
        _ => (Kind::Call, Direction::Out),
    };
    let has_peer = kind != Kind::Data && direction == Direction::Out;
    let peer = has_peer.then(|| number(context)).transpose()?;
    let (name, quantity) = match kind {
        Kind::Call => {
            ("minutes", amount(context, "minutes")? * MINUTE + amount(context, "seconds")?)
        }
        Kind::Mms => ("kilobytes", amount(context, "kilobytes")? * KB),
        Kind::Data => ("megabytes", amount(context, "megabytes")? * MB),
        Kind::Sms | Kind::Receipt => ("kind", 1),
    };
    if quantity == 0 {
        return Err(Problem::at(name, t!(context.language, "prices-amount-zero")));
    }
    let place = Place::Country(country(context, field(context, "country"))?);
    Ok(Record { direction, peer, place, ..Record::new(now, kind, quantity) })
}

/// What was sent, or else what the form shows in that field.
fn field<'a>(context: &'a RequestContext, name: &str) -> &'a str {
    let preset = || DEFAULTS.into_iter().find(|(field, _)| *field == name).map(|(_, value)| value);
    context.form.value(name).or_else(preset).unwrap_or_default().trim()
}

fn number(context: &RequestContext) -> Result<Number, Problem> {
    let typed = context.required("number", "prices-number-missing")?;
    typed.parse().map_err(|error| {
        let advice = match error {
            NumberError::NoPrefix(_) => t!(context.language, "prices-number-prefix"),
            _ => t!(context.language, "prices-number-invalid"),
        };
        Problem::at("number", advice)
    })
}

/// A blank field counts as none.
fn amount(context: &RequestContext, name: &'static str) -> Result<u64, Problem> {
    let amount = match field(context, name) {
        "" => Some(0),
        typed => typed.parse().ok().filter(|&amount| amount <= MOST),
    };
    amount.ok_or_else(|| {
        Problem::at(name, t!(context.language, "prices-amount-invalid", most = MOST))
    })
}
