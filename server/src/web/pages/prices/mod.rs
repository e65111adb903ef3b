pub(super) mod subject;

use std::sync::Arc;

use accounts::{LineView, usage};
use app::islands::{PriceQuestion, model};
use app::pages::prices::{self as page, Answer};
use app::paths;
use axum::http::HeaderMap;
use charging::units::{KB, MB, MINUTE};
use charging::{Direction, Kind, Number, NumberError, Place, Record, Timestamp};
use serde::Deserialize;
use words::t;

use self::subject::{country, subject};
use crate::web::{Field, Problem, RequestContext, Result, Routes, field};

/// The most that one amount field takes. In any unit it stays within what a record may hold.
const MOST: u64 = 99_999;

/// What the page's query holds besides the [`PriceQuestion`].
#[derive(Default, Deserialize)]
#[serde(default)]
struct PageQuery {
    /// The tariff whose prices are listed.
    list: String,
    /// With neither of these, nothing has been asked yet.
    kind: Option<String>,
    number: Option<String>,
}

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::PRICES, page).get(paths::PRICES_ANSWER, fragment)
}

async fn page(mut context: RequestContext) -> Result {
    let (question, query): (PriceQuestion, PageQuery) = (context.read()?, context.read()?);
    let (asker, line) = subject(&context, &question.plan)?;
    let answer = match answer(&context, &question, &line).await? {
        Ok(answer) => answer,
        Err(problem) => {
            let advice = Answer::Incomplete(problem.text.clone());
            if query.kind.is_some() || query.number.is_some() {
                context.report(problem);
            }
            advice
        }
    };
    let picked = context.accounts.catalogue().tariffs.get_key_value(query.list.as_str());
    let listed = picked.map_or(&line.status.tariff, |(id, _)| id);
    Ok(context.page(|| page::page(&asker, &line.status, &answer, listed)))
}

async fn fragment(context: RequestContext, request: HeaderMap) -> Result {
    let (answer, line) = answer_or_advice(&context, &context.read()?).await?;
    Ok(context.fragment(&request, || page::answer(&answer, &line.status)))
}

pub(super) async fn model(
    context: &RequestContext,
    question: &PriceQuestion,
) -> Result<model::Answer> {
    let (answer, line) = answer_or_advice(context, question).await?;
    Ok(context.model(|| page::model(&answer, &line.status)))
}

async fn answer_or_advice(
    context: &RequestContext,
    question: &PriceQuestion,
) -> Result<(Answer, Arc<LineView>)> {
    let (_, line) = subject(context, &question.plan)?;
    let answer = answer(context, question, &line).await?;
    Ok((answer.unwrap_or_else(|problem| Answer::Incomplete(problem.text)), line))
}

async fn answer(
    context: &RequestContext,
    question: &PriceQuestion,
    line: &LineView,
) -> Result<Result<Answer, Problem>> {
    let record = match record(context, question, line.status.now) {
        Ok(record) => record,
        Err(problem) => return Ok(Err(problem)),
    };
    let estimate = usage::estimate(&context.accounts, line, &record).await?;
    Ok(Ok(estimate.map_or_else(Answer::Unpriced, |estimate| Answer::Priced(estimate.into()))))
}

/// The use that the form describes.
fn record(
    context: &RequestContext,
    question: &PriceQuestion,
    now: Timestamp,
) -> Result<Record, Problem> {
    let (kind, direction) = match question.kind.trim() {
        "sms" => (Kind::Sms, Direction::Out),
        "mms" => (Kind::Mms, Direction::Out),
        "data" => (Kind::Data, Direction::Out),
        "call-in" => (Kind::Call, Direction::In),
        _ => (Kind::Call, Direction::Out),
    };
    let has_peer = kind != Kind::Data && direction == Direction::Out;
    let peer = has_peer.then(|| number(context, field!(question.number))).transpose()?;
    let (name, quantity) = match kind {
        Kind::Call => (
            "minutes",
            amount(context, field!(question.minutes))? * MINUTE
                + amount(context, field!(question.seconds))?,
        ),
        Kind::Mms => ("kilobytes", amount(context, field!(question.kilobytes))? * KB),
        Kind::Data => ("megabytes", amount(context, field!(question.megabytes))? * MB),
        Kind::Sms | Kind::Receipt => ("kind", 1),
    };
    if quantity == 0 {
        return Err(Problem::at(name, t!(context.language, "prices-amount-zero")));
    }
    let place = Place::Country(country(context, question.country.trim())?);
    Ok(Record { direction, peer, place, ..Record::new(now, kind, quantity) })
}

fn number(context: &RequestContext, field: Field<'_>) -> Result<Number, Problem> {
    let typed = field.required(context, "prices-number-missing")?;
    typed.parse().map_err(|error| {
        let advice = match error {
            NumberError::NoPrefix(_) => t!(context.language, "prices-number-prefix"),
            _ => t!(context.language, "prices-number-invalid"),
        };
        Problem::at(field.name, advice)
    })
}

/// A blank field counts as none.
fn amount(context: &RequestContext, field: Field<'_>) -> Result<u64, Problem> {
    let amount = match field.text.trim() {
        "" => Some(0),
        typed => typed.parse().ok().filter(|&amount| amount <= MOST),
    };
    amount.ok_or_else(|| {
        Problem::at(field.name, t!(context.language, "prices-amount-invalid", most = MOST))
    })
}
