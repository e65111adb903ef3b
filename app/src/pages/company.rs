//! A company's lines and invoices, on one page.

use accounts::StoredInvoice;
use charging::{AllowanceKind, LineNumber, Money, Service, Status};

use super::prelude::*;
use crate::frame::language;

/// How many invoices show before the list of older ones is opened.
const RECENT: usize = 8;

#[derive(Debug)]
pub struct Company {
    pub name: String,
    pub lines: Vec<Line>,
    /// For its manager alone.
    pub invoices: Option<Vec<StoredInvoice>>,
}

#[derive(Debug)]
pub struct Line {
    pub number: LineNumber,
    pub name: Option<String>,
    pub status: Status,
}

pub fn page(company: &Company) -> impl IntoView {
    let managed = company.invoices.is_some();
    let lead = if managed { t!("company-lead") } else { t!("company-lead-employee") };
    let invoices = company.invoices.as_deref();
    view! {
        <Page title=company.name.clone() lead wide=managed>
            {invoices.map(|invoices| totals(&company.lines, invoices))}
            <div class="grid company-lines">{company.lines.iter().map(card).collect_view()}</div>
            {invoices.map(invoice_list)}
        </Page>
    }
}

fn totals(lines: &[Line], invoices: &[StoredInvoice]) -> AnyView {
    let open = invoices.iter().filter(|invoice| invoice.is_open());
    let open: Money = open.map(|invoice| invoice.issued.invoice.payable()).sum();
    let running = lines.iter().map(|line| line.status.running_total()).sum();
    let (icon, note) = if open.is_positive() {
        (Icon::CLOCK, t!("company-open-total", amount = language().money(open)))
    } else {
        (Icon::CHECK, t!("company-nothing-open"))
    };
    view! {
        <Hero label=t!("company-running-total") figure=language().money(running)>
            <p class="hero-note">{icon.view()}{note}</p>
        </Hero>
    }
    .into_any()
}

fn card(line: &Line) -> AnyView {
    let (status, number) = (&line.status, line.number.national());
    let badge = if status.deactivation.is_some() {
        (Tone::Bad, format!("{number} · {}", t!("company-deactivated")))
    } else if status.set.contains(&Service::BarLine) {
        let state =
            if status.awaits(Service::BarLine) { "company-bar-asked" } else { "company-barred" };
        (Tone::Bad, format!("{number} · {}", t!(state)))
    } else {
        (Tone::Plain, number.clone())
    };
    let title = line.name.clone().unwrap_or_else(|| text::product(&status.tariff));
    let options: Vec<_> =
        status.options.iter().map(|option| text::product(&option.product)).collect();
    let options = if options.is_empty() { t!("company-no-option") } else { options.join(", ") };
    let spent = language().money(status.spending.spent);
    let spending = match status.spending.limit {
        Some(limit) => t!("company-spent-of", spent = spent, limit = language().money(limit)),
        None => t!("company-spent-no-limit", spent = spent),
    };
    let reached = status.spending.is_reached().then(|| {
        view! { <Banner tone=Tone::Warn><p>{t!("company-limit-reached")}</p></Banner> }
    });
    let go = |look, next: paths::Path, words: String| {
        let label = format!("{words}: {number}");
        view! { <Button look submit=("next", next.into()) label>{words}</Button> }
    };
    view! {
        <Card title badge>
            {data_left(status)}
            <Facts>
                <Fact label=t!("company-running")>{language().money(status.running_total())}</Fact>
                <Fact label=t!("company-spending")>{spending}</Fact>
                <Fact label=t!("company-option")>{options}</Fact>
            </Facts>
            {reached}
            <div class="card-foot">
                <Form action=paths::SWITCH_LINE>
                    <Hidden name="line" value=line.number.to_string() />
                    <div class="cluster">
                        {go(Look::Secondary, paths::OVERVIEW, t!("company-open-line"))}
                        {go(Look::Quiet, paths::PACKAGES, t!("company-option"))}
                        {go(Look::Quiet, paths::SERVICES, t!("nav-services"))}
                    </div>
                </Form>
            </div>
        </Card>
    }
    .into_any()
}

fn data_left(status: &Status) -> Option<AnyView> {
    let data = status.meters.iter().find(|meter| meter.kind == AllowanceKind::Data)?;
    let (left, total, unit) = (data.left.limit()?, data.total.limit()?, data.kind.unit());
    let of = t!("company-left-of", total = text::units(unit, total));
    let meter = view! { <Meter label=text::allowance(data.kind) figure=text::units(unit, left) of share=(left, total) /> };
    Some(meter.into_any())
}

fn invoice_list(invoices: &[StoredInvoice]) -> AnyView {
    let open = invoices.iter().filter(|invoice| invoice.is_open()).count();
    let (recent, older) = invoices.split_at(open.max(RECENT).min(invoices.len()));
    let rows = |invoices: &[StoredInvoice]| {
        view! { <Rows>{invoices.iter().map(invoice_row).collect_view()}</Rows> }.into_any()
    };
    let list = if recent.is_empty() {
        view! { <p class="muted">{t!("company-no-invoices")}</p> }.into_any()
    } else {
        rows(recent)
    };
    let older = (!older.is_empty()).then(
        || view! { <Disclosure summary=t!("company-older-invoices")>{rows(older)}</Disclosure> },
    );
    view! { <Card title=t!("company-invoices")>{list}{older}</Card> }.into_any()
}

fn invoice_row(stored @ StoredInvoice { issued, paid }: &StoredInvoice) -> AnyView {
    let href = paths::COMPANY_INVOICE.with(issued.line, issued.number);
    let detail =
        t!("company-invoice", line = issued.line.national(), number = issued.number.to_string());
    let (class, state) = match paid {
        Some(_) => ("badge good", t!("statements-paid")),
        None if !stored.is_open() => ("badge good", t!("statements-settled")),
        None => ("badge warn", t!("company-due", on = language().day(issued.due))),
    };
    view! {
        <Row href title=text::month(issued.invoice.month) detail>
            <span class="amount-and-state">
                {language().money(issued.invoice.payable())}
                <span class=class>{state}</span>
            </span>
        </Row>
    }
    .into_any()
}
