//! The password and the mail address.

use charging::LineNumber;

use crate::frame::sends;
use crate::pages::prelude::*;

/// With `next`, it is an offer on the customer's way there.
pub fn password(number: LineNumber, has_one: bool, next: Option<&str>) -> impl IntoView {
    let (title, lead) = if has_one {
        (t!("password-change"), t!("password-change-lead"))
    } else {
        (t!("password-choose"), t!("password-choose-lead"))
    };
    let decline = if next.is_some() { t!("password-not-now") } else { t!("order-decline") };
    view! {
        <Page title lead>
            <Card>
                <Form action=paths::PASSWORD>
                    {next.map(|next| view! { <Hidden name="next" value=next /> })}
                    <Username number />
                    <Field name="password" input=Input::NewPassword label=t!("password-new") hint=t!("password-hint") />
                    <Actions>
                        <Button>{t!("password-save")}</Button>
                        <Button href=next.unwrap_or(paths::SETTINGS.as_str()) look=Look::Quiet>{decline}</Button>
                    </Actions>
                </Form>
            </Card>
        </Page>
    }
}

pub fn email(current: Option<&str>) -> impl IntoView {
    let current = current.map(|address| {
        view! {
            <Card title=t!("email-current") badge=(Tone::Good, t!("email-confirmed"))>
                <Form action=paths::REMOVE_EMAIL>
                    <Rows><Row title=address><Button look=Look::Secondary>{t!("email-remove")}</Button></Row></Rows>
                </Form>
            </Card>
        }
    });
    let new = sends().mail.then(|| {
        view! {
            <Card>
                <Form action=paths::EMAIL>
                    <Field name="email" input=Input::Email label=t!("email-new") hint=t!("email-hint") />
                    <Actions><Button>{t!("email-send")}</Button></Actions>
                </Form>
            </Card>
        }
    });
    let lead = if sends().mail { t!("email-lead") } else { t!("email-unused") };
    view! { <Page title=t!("email-title") lead back=paths::SETTINGS>{current}{new}</Page> }
}

pub fn confirm_email(address: &str, sent: CodeSent) -> impl IntoView {
    view! {
        <Page title=t!("email-confirm") back=paths::EMAIL>
            <Card>
                <Form action=paths::EMAIL>
                    <Hidden name="email" value=address />
                    <CodeField sent hint=t!("email-sent", address = address) />
                    <Actions><Button>{t!("email-confirm")}</Button></Actions>
                    <SendCode text=t!("code-again") sms=false mail=true />
                </Form>
            </Card>
        </Page>
    }
}
