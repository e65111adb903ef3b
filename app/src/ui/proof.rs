//! Asking for a password or a one-time code.

use charging::LineNumber;
use leptos::prelude::*;

use super::{Actions, Banner, Button, Field, Hidden, Icon, Input, Look, Tone};
use crate::frame::sends;
use crate::text::t;

/// How the signed-in customer can prove themselves.
#[derive(Clone, Debug)]
pub struct ProofWays {
    pub number: LineNumber,
    /// If there is a password, the hint beside its field.
    pub password_hint: Option<String>,
    pub sms: bool,
    pub mail: bool,
    pub sent: Option<CodeSent>,
}

#[derive(Clone, Debug)]
pub struct CodeSent {
    pub challenge: String,
    pub by_mail: bool,
    /// In the demo, where the code can be read.
    pub inbox: Option<String>,
}

/// The end of a form: its buttons and, with `ways`, the proof that it needs.
#[component]
pub fn ProofForm(
    ways: Option<ProofWays>,
    /// The words of the button that completes the form.
    action: String,
    #[prop(into)] back: String,
) -> impl IntoView {
    let back = view! { <Button href=back look=Look::Quiet>{t!("order-decline")}</Button> };
    let Some(ProofWays { number, password_hint, sms, mail, sent }) = ways else {
        return view! { <Actions><Button>{action}</Button>{back}</Actions> }.into_any();
    };
    let (field, otherwise) = match (sent, password_hint) {
        (Some(sent), _) => {
            let hint = if sent.by_mail {
                t!("proof-sent-mail")
            } else {
                t!("proof-sent-sms", number = number.national())
            };
            (view! { <CodeField sent hint /> }.into_any(), t!("code-again"))
        }
        (None, Some(hint)) => {
            let field = view! {
                <Username number />
                <Field name="password" input=Input::Password label=t!("password") hint />
            };
            (field.into_any(), t!("code-instead"))
        }
        (None, None) if sms || mail => {
            return view! { <SendCode text=t!("proof-by-code") sms mail /><Actions>{back}</Actions> }
                .into_any();
        }
        (None, None) => {
            return view! { <Banner tone=Tone::Warn><p>{t!("proof-no-way")}</p></Banner> }
                .into_any();
        }
    };
    view! {
        {field}
        <Actions><Button>{action}</Button>{back}</Actions>
        <SendCode text=otherwise sms mail />
    }
    .into_any()
}

/// Tells a password manager whose password a form means.
#[component]
pub fn Username(number: LineNumber) -> impl IntoView {
    view! { <input hidden autocomplete="username" value=number.national() /> }
}

#[component]
pub fn CodeField(sent: CodeSent, hint: String) -> impl IntoView {
    let inbox = sent.inbox.map(|href| {
        view! {
            <Banner tone=Tone::Warn>
                <p>{t!("code-demo")}" "<a href=href target="_blank">{t!("code-demo-inbox")}</a></p>
            </Banner>
        }
    });
    view! {
        <Hidden name="challenge" value=sent.challenge />
        <Hidden name="via" value=if sent.by_mail { "mail" } else { "sms" } />
        <Field name="code" input=Input::OneTimeCode label=t!("code-label") hint />
        {inbox}
    }
}

/// Buttons that ask for a code, in those of the given ways that the portal has. They stand after a
/// form's own button, which Enter presses.
#[component]
pub fn SendCode(text: String, sms: bool, mail: bool) -> impl IntoView {
    let button = |way: &str, icon: Icon, words: String| {
        view! { <Button look=Look::Secondary icon submit=("send", way.to_owned())>{words}</Button> }
    };
    let (sms, mail) = (sms && sends().sms, mail && sends().mail);
    (sms || mail).then(|| {
        view! {
            <div class="other-way">
                <p class="muted">{text}</p>
                <Actions>
                    {sms.then(|| button("sms", Icon::HANDSET, t!("code-by-sms")))}
                    {mail.then(|| button("mail", Icon::ENVELOPE, t!("code-by-mail")))}
                </Actions>
            </div>
        }
    })
}
