//! The lines of one sign-in, and who else has the customer's own.

use charging::LineNumber;

use super::{prelude::*, sign_in};
#[allow(deprecated)]
pub use crate::deprecated::Tie;
use crate::frame::sends;

#[derive(Debug)]
pub struct Lines {
    pub reached: Vec<Line>,
    pub shown: LineNumber,
    pub shared_with: Vec<LineNumber>,
    /// Whether the customer's own line is a company's that somebody else manages.
    pub employed: bool,
}

#[derive(Debug)]
pub struct Line {
    pub number: LineNumber,
    pub name: Option<String>,
    pub tie: Relation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Own,
    Added,
    Managed,
}

pub fn page(lines: &Lines) -> impl IntoView {
    let rows = lines.reached.iter().map(|line| row(line, lines.shown)).collect_view();
    let added =
        lines.reached.iter().filter(|line| line.tie == Relation::Added).map(|line| line.number);
    let removal = ending(paths::REMOVE_LINE, added, &t!("lines-remove"))
        .map(|list| view! { <Disclosure summary=t!("lines-remove-title")>{list}</Disclosure> });
    let shared =
        ending(paths::UNSHARE_LINE, lines.shared_with.iter().copied(), &t!("lines-unshare"));
    let nobody = shared.is_none() && !lines.employed;
    view! {
        <Page title=t!("lines-title") lead=t!("lines-lead")>
            <Card>
                <Form action=paths::SWITCH_LINE><Rows>{rows}</Rows></Form>
                <Actions>
                    <Button href=paths::ADD_LINE look=Look::Secondary icon=Icon::PLUS>{t!("lines-add")}</Button>
                </Actions>
                {removal}
            </Card>
            <Card title=t!("lines-shared")>
                {nobody.then(|| view! { <p class="muted">{t!("lines-shared-nobody")}</p> })}
                {lines.employed.then(|| view! { <p class="muted">{t!("lines-shared-company")}</p> })}
                {shared}
            </Card>
        </Page>
    }
}

fn row(line: &Line, shown: LineNumber) -> AnyView {
    let (icon, tie) = match line.tie {
        Relation::Own => (Icon::PERSON, t!("lines-own")),
        Relation::Added => (Icon::HANDSET, t!("lines-added-one")),
        Relation::Managed => (Icon::BRIEFCASE, t!("nav-company")),
    };
    let (title, detail) = match line.name.clone() {
        Some(name) => (name, format!("{} · {tie}", line.number.national())),
        None => (line.number.national(), tie),
    };
    if line.number == shown {
        view! { <Row icon title detail><span class="badge good">{t!("lines-shown")}</span></Row> }
            .into_any()
    } else {
        view! { <Row icon title detail submit=("line", line.number.to_string()) /> }.into_any()
    }
}

/// Lines, each with a button that ends its link. Nothing, if there are none.
fn ending(
    action: paths::Path,
    lines: impl Iterator<Item = LineNumber>,
    words: &str,
) -> Option<AnyView> {
    let rows = lines.map(|line| {
        let label = format!("{words}: {}", line.national());
        view! {
            <Row title=line.national()>
                <Button look=Look::Secondary submit=("line", line.to_string()) label>{words.to_owned()}</Button>
            </Row>
        }
        .into_any()
    });
    let rows: Vec<_> = rows.collect();
    (!rows.is_empty()).then(|| view! { <Form action><Rows>{rows}</Rows></Form> }.into_any())
}

pub fn add() -> impl IntoView {
    let lead =
        if sends().anything() { t!("lines-add-lead") } else { t!("lines-add-lead-password") };
    view! {
        <Page title=t!("lines-add") lead back=paths::LINES>
            <Card>
                <Form action=paths::ADD_LINE>
                    <Field name="number" input=Input::Phone label=t!("sign-in-number") />
                    <Field name="password" input=Input::Password label=t!("lines-password") />
                    <Actions><Button>{t!("lines-add")}</Button></Actions>
                    <SendCode text=t!("lines-by-code") sms=true mail=true />
                </Form>
            </Card>
        </Page>
    }
}

pub fn enter_code(number: LineNumber, sent: CodeSent) -> impl IntoView {
    view! {
        <Page title=t!("lines-add") back=paths::ADD_LINE>
            <Card><Form action=paths::ADD_LINE>{sign_in::code_step(number, sent, t!("lines-add"))}</Form></Card>
        </Page>
    }
}
