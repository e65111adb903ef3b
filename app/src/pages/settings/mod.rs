//! How the customer signs in, and who and what else can see their line.

pub mod credentials;
pub mod devices;
pub mod tokens;

use charging::LineNumber;
use words::Language;

use super::prelude::*;
use crate::frame::{language, sends};

#[derive(Debug)]
pub struct Summary {
    pub number: LineNumber,
    /// Whether the customer is looking at another line than this, their own.
    pub elsewhere: bool,
    pub has_password: bool,
    pub email: Option<String>,
    pub devices: usize,
    pub shared_with: usize,
    pub tokens: usize,
}

pub fn page(summary: Summary) -> impl IntoView {
    page_with_hint(summary, language())
}

/// `messages_in` is the language of the line's SMS and mail.
pub fn page_with_hint(summary: Summary, messages_in: Language) -> impl IntoView {
    let Summary { number, elsewhere, has_password, email, devices, shared_with, tokens } = summary;
    let note = if elsewhere {
        Some((Tone::Info, t!("settings-own-line", number = number.national())))
    } else if sends().mail {
        (!has_password && email.is_none()).then(|| (Tone::Warn, t!("settings-sim-alone")))
    } else {
        (!has_password).then(|| (Tone::Warn, t!("password-choose-lead")))
    };
    let password = if has_password { t!("settings-password-set") } else { t!("settings-none-yet") };
    let email = email.or_else(|| sends().mail.then(|| t!("settings-none-yet"))).map(|detail| {
        view! { <Row href=paths::EMAIL icon=Icon::ENVELOPE title=t!("email-title") detail /> }
    });
    view! {
        <Page title=t!("nav-settings")>
            {note.map(|(tone, text)| view! { <Banner tone><p>{text}</p></Banner> })}
            <Card title=t!("settings-sign-in")>
                <Rows>
                    <Row href=paths::PASSWORD icon=Icon::KEY title=t!("password") detail=password />
                    {email}
                    <Row
                        href=paths::DEVICES
                        icon=Icon::HANDSET
                        title=t!("devices-title")
                        detail=t!("settings-devices", count = devices)
                    />
                </Rows>
            </Card>
            <Card title=t!("settings-data")>
                <Rows>
                    <Row
                        href=paths::LINES
                        icon=Icon::PERSON
                        title=t!("settings-lines")
                        detail=t!("settings-shared", count = shared_with)
                    />
                    <Row
                        href=paths::TOKENS
                        icon=Icon::BRACKETS
                        title=t!("tokens-title")
                        detail=t!("settings-tokens", count = tokens)
                    />
                    <Row href=paths::EXPORT icon=Icon::DOWNLOAD title=t!("export-title") />
                </Rows>
            </Card>
            {languages(messages_in)}
        </Page>
    }
}

fn languages(messages_in: Language) -> AnyView {
    let hint = (messages_in != language() && sends().anything()).then(
        || view! { <Banner tone=Tone::Info><p>{t!("settings-language-differs")}</p></Banner> },
    );
    let choices = Language::ALL.map(|choice| {
        let chosen = choice == language();
        view! {
            <button class="button secondary" name="language" value=choice.code() lang=choice.tag() aria-pressed=chosen.to_string()>
                {chosen.then(|| Icon::CHECK.view())}
                {choice.own_name()}
            </button>
        }
    });
    view! {
        <Card title=t!("settings-language")>
            <p class="muted">{t!("settings-language-text")}</p>
            {hint}
            <Form action=paths::LANGUAGE>
                <Hidden name="next" value=paths::SETTINGS />
                <div class="cluster">{choices.collect_view()}</div>
            </Form>
        </Card>
    }
    .into_any()
}

pub fn export(number: LineNumber) -> impl IntoView {
    view! {
        <Page title=t!("export-title") back=paths::SETTINGS>
            <Card>
                <p>{t!("export-text", number = number.national())}</p>
                <Actions>
                    <Button href=paths::DOWNLOAD_EXPORT icon=Icon::DOWNLOAD>{t!("export-download")}</Button>
                </Actions>
            </Card>
        </Page>
    }
}
