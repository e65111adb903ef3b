//! Read-only tokens, for widgets and home automation.

use charging::Timestamp;

use crate::pages::prelude::*;

#[derive(Debug)]
pub struct Token {
    pub id: i64,
    pub name: String,
    pub since: Timestamp,
}

pub fn page(tokens: Vec<Token>) -> impl IntoView {
    let list = if tokens.is_empty() {
        view! { <p class="muted">{t!("tokens-none")}</p> }.into_any()
    } else {
        let rows = tokens.into_iter().map(row).collect_view();
        view! { <Form action=paths::TOKENS><Rows>{rows}</Rows></Form> }.into_any()
    };
    view! {
        <Page title=t!("tokens-title") lead=t!("tokens-lead") back=paths::SETTINGS>
            <Card>
                {list}
                <Actions><Button href=paths::NEW_TOKEN icon=Icon::PLUS>{t!("tokens-new")}</Button></Actions>
            </Card>
        </Page>
    }
}

fn row(Token { id, name, since }: Token) -> impl IntoView {
    let label = format!("{}: {name}", t!("tokens-revoke"));
    view! {
        <Row title=name detail=t!("tokens-since", on = text::date(since))>
            <Button look=Look::Secondary submit=("token", id.to_string()) label>{t!("tokens-revoke")}</Button>
        </Row>
    }
}

pub fn form() -> impl IntoView {
    view! {
        <Page title=t!("tokens-new") back=paths::TOKENS>
            <Card>
                <Form action=paths::NEW_TOKEN>
                    <Field name="name" label=t!("tokens-name") hint=t!("tokens-name-hint") />
                    <Actions><Button>{t!("tokens-create")}</Button></Actions>
                </Form>
            </Card>
        </Page>
    }
}

pub fn created(secret: &str, origin: &str) -> impl IntoView {
    let command = format!("curl -H \"Authorization: Bearer {secret}\" {origin}/api/v1/me");
    view! {
        <Page title=t!("tokens-yours") back=paths::TOKENS>
            <Card>
                <Banner tone=Tone::Warn><p>{t!("tokens-once")}</p></Banner>
                <code class="to-copy">{secret.to_owned()}</code>
            </Card>
            <Card title=t!("tokens-try")>
                <code class="to-copy">{command}</code>
                <p class="muted">{t!("tokens-try-text")}</p>
            </Card>
        </Page>
    }
}
