//! Downloading the itemised statement.

use charging::{Month, Period, calendar};
use chrono::NaiveDate;

use super::prelude::*;

/// The stretches of time on offer, each the newest first.
#[derive(Debug)]
pub struct Ranges {
    pub today: NaiveDate,
    pub months: Vec<Month>,
    /// Each with its package.
    pub periods: Vec<(charging::Id, Period)>,
}

pub fn page(ranges: &Ranges) -> impl IntoView {
    let months = ranges.months.iter().map(|&month| {
        row(say::month(month), None, &format!("from={}&to={}", month.first_day(), month.last_day()))
    });
    let periods = ranges.periods.iter().map(|(package, period)| {
        let dates = format!("{} – {}", say::day(period.start), say::day(period.end));
        row(dates, Some(say::product(package)), &format!("period={}", period.start.timestamp()))
    });
    let (today, first) = (ranges.today, Month::of(calendar::midnight(ranges.today)).first_day());
    view! {
        <Page title=t!("statements-title") lead=t!("statements-lead") wide=true>
            <div class="split">
                <div class="stack">
                    <Card title=t!("statements-months")><Rows>{months.collect_view()}</Rows></Card>
                    {(!ranges.periods.is_empty()).then(|| view! {
                        <Card title=t!("statements-periods")><Rows>{periods.collect_view()}</Rows></Card>
                    })}
                </div>
                <Card title=t!("statements-dates")>
                    <QueryForm action="/statements/download">
                        <div class="grid fine">
                            <Field name="from" input=Input::Date label=t!("statements-from") value=first.to_string() />
                            <Field name="to" input=Input::Date label=t!("statements-to") value=today.to_string() />
                        </div>
                        <Actions>
                            <Button icon=Icon::DOWNLOAD submit=("format", "pdf".into())>{t!("statements-pdf")}</Button>
                            <Button look=Look::Secondary submit=("format", "csv".into())>{t!("statements-csv")}</Button>
                        </Actions>
                    </QueryForm>
                    <p class="muted small">{t!("statements-privacy")}</p>
                </Card>
            </div>
        </Page>
    }
}

fn row(title: String, detail: Option<String>, range: &str) -> AnyView {
    let download = |format: &'static str| {
        let href = format!("/statements/download?{range}&format={}", format.to_lowercase());
        view! { <Button href look=Look::Secondary label=format!("{title}, {format}")>{format}</Button> }
    };
    let downloads = (download("PDF"), download("CSV")).into_any();
    view! { <Row title nostrip:detail=detail>{downloads}</Row> }.into_any()
}
