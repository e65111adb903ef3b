use accounts::LineView;
use app::islands::{TravelQuestion, model};
use app::pages::travel as page;
use app::paths;
use axum::http::HeaderMap;
use charging::{Country, Outlook};
use words::t;

use super::prices::subject::{country, subject};
use crate::web::{Problem, RequestContext, Result, Routes};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::TRAVEL, page).get(paths::TRAVEL_ANSWER, fragment)
}

async fn page(mut context: RequestContext) -> Result {
    let question: TravelQuestion = context.read()?;
    let (asker, line) = subject(&context, &question.plan)?;
    let was_asked = context.form.value("country").is_some();
    let asked = was_asked.then(|| outlook(&context, &question, &line)).transpose()?;
    let outlook = asked.and_then(|outlook| context.accept(outlook));
    Ok(context.page(|| page::page(&asker, &line.status, outlook.as_ref())))
}

async fn fragment(context: RequestContext, request: HeaderMap) -> Result {
    let question: TravelQuestion = context.read()?;
    let (_, line) = subject(&context, &question.plan)?;
    let outlook = outlook(&context, &question, &line)?.ok();
    Ok(context.fragment(&request, || page::answer(&line.status, outlook.as_ref())))
}

pub(super) fn model(context: &RequestContext, question: &TravelQuestion) -> Result<model::Answer> {
    let (_, line) = subject(context, &question.plan)?;
    let outlook = outlook(context, question, &line)?.ok();
    Ok(context.model(|| page::model(&line.status, outlook.as_ref())))
}

fn outlook(
    context: &RequestContext,
    question: &TravelQuestion,
    line: &LineView,
) -> Result<Result<Outlook, Problem>> {
    Ok(match country(context, &question.country) {
        Ok(Country::HOME) => Err(Problem::at("country", t!(context.language, "travel-not-abroad"))),
        Ok(country) => {
            line.outlook(country)?.map_err(|hold| Problem::general(context.language.hold(hold)))
        }
        Err(problem) => Err(problem),
    })
}
