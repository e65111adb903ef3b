pub(super) mod subject;

use accounts::LineView;
use app::pages::prices::{self as page, Answer, DEFAULTS};
use axum::http::HeaderMap;
use charging::units::{KB, MB, MINUTE};
use charging::{Direction, Instant, Kind, Number, NumberError, Place, Record};
use words::t;

use self::subject::{country, subject};
use crate::web::{Problem, Result, Routes, Visit};

/// The most that one amount field takes. In any unit it stays within what a record may hold.
const MOST: u64 = 99_999;

pub(super) fn routes() -> Routes {
    Routes::default().get("/prices", page).get("/prices/answer", fragment)
}

async fn page(mut visit: Visit) -> Result {
    let (asker, line) = subject(&visit)?;
    let was_asked = ["kind", "number"].into_iter().any(|name| visit.form.value(name).is_some());
    let answer = match answer(&visit, &line).await? {
        Ok(answer) => answer,
        Err(problem) => {
            let advice = Answer::Incomplete(problem.text.clone());
            if was_asked {
                visit.report(problem);
            }
            advice
        }
    };
    let picked = visit.accounts.catalogue().tariffs.get_key_value(visit.field("list"));
    let listed = picked.map_or(&line.status.tariff, |(id, _)| id);
    Ok(visit.page(|| page::page(&asker, &line.status, &answer, listed)))
}

async fn fragment(visit: Visit, request: HeaderMap) -> Result {
    let (_, line) = subject(&visit)?;
    let answer = answer(&visit, &line).await?.unwrap_or_else(|it| Answer::Incomplete(it.text));
    Ok(visit.fragment(&request, || page::answer(&answer, &line.status)))
}

async fn answer(visit: &Visit, line: &LineView) -> Result<Result<Answer, Problem>> {
    let record = match record(visit, line.status.now) {
        Ok(record) => record,
        Err(problem) => return Ok(Err(problem)),
    };
    let estimate = visit.accounts.estimate(line, &record).await?;
    Ok(Ok(estimate.map_or_else(Answer::Unpriced, |estimate| Answer::Priced(estimate.into()))))
}

/// The use that the form describes.
fn record(visit: &Visit, now: Instant) -> Result<Record, Problem> {
    let (kind, direction) = match field(visit, "kind") {
        "sms" => (Kind::Sms, Direction::Out),
        "mms" => (Kind::Mms, Direction::Out),
        "data" => (Kind::Data, Direction::Out),
        "call-in" => (Kind::Call, Direction::In),
        _ => (Kind::Call, Direction::Out),
    };
    let has_peer = kind != Kind::Data && direction == Direction::Out;
    let peer = has_peer.then(|| number(visit)).transpose()?;
    let (name, quantity) = match kind {
        Kind::Call => ("minutes", amount(visit, "minutes")? * MINUTE + amount(visit, "seconds")?),
        Kind::Mms => ("kilobytes", amount(visit, "kilobytes")? * KB),
        Kind::Data => ("megabytes", amount(visit, "megabytes")? * MB),
        Kind::Sms | Kind::Receipt => ("kind", 1),
    };
    if quantity == 0 {
        return Err(Problem::at(name, t!(visit.language, "prices-amount-zero")));
    }
    let place = Place::Country(country(visit, field(visit, "country"))?);
    Ok(Record { direction, peer, place, ..Record::new(now, kind, quantity) })
}

/// What was sent, or else what the form shows in that field.
fn field<'a>(visit: &'a Visit, name: &str) -> &'a str {
    let preset = || DEFAULTS.into_iter().find(|(field, _)| *field == name).map(|(_, value)| value);
    visit.form.value(name).or_else(preset).unwrap_or_default().trim()
}

fn number(visit: &Visit) -> Result<Number, Problem> {
    let typed = visit.required("number", "prices-number-missing")?;
    typed.parse().map_err(|error| {
        let advice = match error {
            NumberError::NoPrefix(_) => t!(visit.language, "prices-number-prefix"),
            _ => t!(visit.language, "prices-number-invalid"),
        };
        Problem::at("number", advice)
    })
}

/// A blank field counts as none.
fn amount(visit: &Visit, name: &'static str) -> Result<u64, Problem> {
    let amount = match field(visit, name) {
        "" => Some(0),
        typed => typed.parse().ok().filter(|&amount| amount <= MOST),
    };
    amount
        .ok_or_else(|| Problem::at(name, t!(visit.language, "prices-amount-invalid", most = MOST)))
}
