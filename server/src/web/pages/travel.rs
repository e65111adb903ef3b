use accounts::LineView;
use app::pages::travel as page;
use axum::http::HeaderMap;
use charging::{Country, Outlook};
use words::t;

use super::prices::subject::{country, subject};
use crate::web::{Problem, Result, Routes, Visit};

pub(super) fn routes() -> Routes {
    Routes::default().get("/travel", page).get("/travel/answer", fragment)
}

async fn page(mut visit: Visit) -> Result {
    let (asker, line) = subject(&visit)?;
    let asked = visit.form.value("country").map(|_| outlook(&visit, &line)).transpose()?;
    let outlook = asked.and_then(|outlook| visit.accept(outlook));
    Ok(visit.page(|| page::page(&asker, &line.status, outlook.as_ref())))
}

async fn fragment(visit: Visit, request: HeaderMap) -> Result {
    let (_, line) = subject(&visit)?;
    let outlook = outlook(&visit, &line)?.ok();
    Ok(visit.fragment(&request, || page::answer(&line.status, outlook.as_ref())))
}

fn outlook(visit: &Visit, line: &LineView) -> Result<Result<Outlook, Problem>> {
    Ok(match country(visit, visit.field("country")) {
        Ok(Country::HOME) => Err(Problem::at("country", t!(visit.language, "travel-not-abroad"))),
        Ok(country) => {
            line.outlook(country)?.map_err(|hold| Problem::general(visit.language.hold(hold)))
        }
        Err(problem) => Err(problem),
    })
}
