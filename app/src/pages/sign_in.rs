//! Signing in with a password, or with a code.

use charging::LineNumber;

use super::{demo, prelude::*};
use crate::frame::{Sends, sends};

/// `next` is where the visitor was going.
pub fn page(next: &str, demo: Option<&demo::DemoData>) -> impl IntoView {
    let form = view! {
        <Card title=t!("sign-in")>
            <Form action=paths::SIGN_IN>
                <Hidden name="next" value=next />
                <Field name="number" input=Input::OwnNumber label=t!("sign-in-number") />
                <Field name="password" input=Input::Password label=t!("password") />
                <Actions><Button>{t!("sign-in")}</Button></Actions>
                {without_password()}
            </Form>
        </Card>
    };
    let content = match demo {
        Some(demo) => view! {
            <div class="split">
                <div class="stack">{demo::customers(demo, next)}</div>
                <div class="stack">{form}{demo::vouchers(demo, None)}</div>
            </div>
        }
        .into_any(),
        None => form.into_any(),
    };
    view! {
        <Page title=t!("sign-in") wide=demo.is_some() heading=welcome()>{content}</Page>
    }
}

fn without_password() -> AnyView {
    if !sends().anything() {
        return view! { <div class="other-way ruled"><p class="muted">{t!("sign-in-ask-us")}</p></div> }
            .into_any();
    }
    view! {
        <div class="other-way ruled">
            <p class="muted">{t!("sign-in-no-password")}</p>
            <Actions>
                <Button look=Look::Secondary submit=("by", "code".into())>{t!("sign-in-get-code")}</Button>
            </Actions>
        </div>
    }
    .into_any()
}

fn welcome() -> AnyView {
    view! {
        <div class="hero welcome">
            <h1>{t!("sign-in-title")}</h1>
            <p class="muted">{t!("sign-in-lead")}</p>
        </div>
    }
    .into_any()
}

pub fn ask_for_code(next: &str) -> impl IntoView {
    let Sends { sms, mail } = sends();
    let by_sms = sms.then(|| {
        view! { <Button icon=Icon::HANDSET submit=("send", "sms".into())>{t!("code-by-sms")}</Button> }
    });
    let by_mail = mail.then(|| {
        let look = if sms { Look::Secondary } else { Look::default() };
        view! { <Button look icon=Icon::ENVELOPE submit=("send", "mail".into())>{t!("code-by-mail")}</Button> }
    });
    let otherwise = match (sms, mail) {
        (true, true) => t!("sign-in-no-sms"),
        (true, false) => t!("sign-in-sms-alone"),
        (false, _) => t!("sign-in-mail-alone"),
    };
    view! {
        <Page title=t!("sign-in-by-code") lead=t!("sign-in-by-code-lead") back=paths::SIGN_IN>
            <Card>
                <Form action=paths::SIGN_IN_CODE>
                    <Hidden name="next" value=next />
                    <Field name="number" input=Input::OwnNumber label=t!("sign-in-number") />
                    <Actions>{by_sms}{by_mail}</Actions>
                    <p class="muted small">{otherwise}</p>
                </Form>
            </Card>
        </Page>
    }
}

pub fn enter_code(number: LineNumber, sent: CodeSent, next: &str) -> impl IntoView {
    view! {
        <Page title=t!("sign-in-by-code") back=paths::SIGN_IN_CODE>
            <Card>
                <Form action=paths::SIGN_IN_CODE>
                    <Hidden name="next" value=next />
                    {code_step(number, sent, t!("sign-in"))}
                </Form>
            </Card>
        </Page>
    }
}

/// Asks for the code of a line that is not signed in, and never says whether it exists.
pub(super) fn code_step(number: LineNumber, sent: CodeSent, action: String) -> AnyView {
    let hint = if sent.by_mail {
        t!("sign-in-sent-mail", number = number.national())
    } else {
        t!("sign-in-sent-sms", number = number.national())
    };
    view! {
        <Hidden name="number" value=number.national() />
        <CodeField sent hint />
        <Actions><Button>{action}</Button></Actions>
        <SendCode text=t!("code-again") sms=true mail=true />
    }
    .into_any()
}
