//! Forms. A field finds what was typed into it, and its error, in the frame by its name.

use leptos::prelude::*;

use super::{Banner, Content, Tone};
use crate::frame::frame;
use crate::text::t;

/// A form that changes something. It carries the token against forged requests.
#[component]
pub fn Form(
    #[prop(into)] action: String,
    /// For a form with a file.
    #[prop(optional)]
    multipart: bool,
    children: Content,
) -> impl IntoView {
    let enctype = multipart.then_some("multipart/form-data");
    view! {
        <form class="stack" method="post" action=action enctype=enctype novalidate>
            <Hidden name="csrf" value=frame().csrf.clone() />
            {children.0}
        </form>
    }
}

/// A form that only asks: its answer has an address of its own.
#[component]
pub fn QueryForm(#[prop(into)] action: String, children: Content) -> impl IntoView {
    view! { <form class="stack" action=action novalidate>{children.0}</form> }
}

#[component]
pub fn Hidden(#[prop(into)] name: String, #[prop(into)] value: String) -> impl IntoView {
    view! { <input type="hidden" name=name value=value /> }
}

/// What a [`Field`] takes, which picks the keyboard and what the browser may fill in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Input {
    #[default]
    Text,
    /// The number that the customer signs in with.
    OwnNumber,
    Phone,
    Password,
    NewPassword,
    /// A code that we have just sent.
    OneTimeCode,
    /// A code from an authenticator app, asked for together with the password.
    AppCode,
    Email,
    /// Digits to copy, set large.
    Code,
    Date,
    /// An amount or a count.
    Figure,
    /// A detail that the browser may know, with its `autocomplete` token.
    Personal(&'static str),
    /// Text that the browser should not remember.
    Unsaved,
    /// A photo or a PDF, in a multipart [`Form`].
    File,
}

#[component]
pub fn Field(
    name: &'static str,
    #[prop(into)] label: String,
    #[prop(optional, into)] hint: Option<String>,
    #[prop(optional)] input: Input,
    /// What it holds until the customer types something else.
    #[prop(optional, into)]
    value: Option<String>,
) -> impl IntoView {
    let (kind, autocomplete) = match input {
        Input::Text => ("text", None),
        Input::OwnNumber => ("tel", Some("username")),
        Input::Phone => ("tel", Some("off")),
        Input::Password => ("password", Some("current-password")),
        Input::NewPassword => ("password", Some("new-password")),
        Input::OneTimeCode | Input::AppCode => ("text", Some("one-time-code")),
        Input::Email => ("email", Some("email")),
        Input::Code | Input::Figure | Input::Unsaved => ("text", Some("off")),
        Input::Date => ("date", None),
        Input::Personal(token) => ("text", Some(token)),
        Input::File => ("file", None),
    };
    let typed = frame().form.value(name).map(str::to_owned).filter(|_| kind != "password");
    let is_code = matches!(input, Input::Code | Input::OneTimeCode | Input::AppCode);
    let (notes, described_by, invalid) = notes(name, hint);
    view! {
        <div class="field">
            <label for=name>{label}</label>
            {notes}
            <input
                class=if is_code { "control code" } else { "control" }
                id=name
                name=name
                type=kind
                value=typed.or(value)
                inputmode=is_code.then_some("numeric").or((input == Input::Figure).then_some("decimal"))
                accept={(input == Input::File).then_some("image/jpeg,image/png,application/pdf")}
                autocomplete=autocomplete
                autofocus={input == Input::OneTimeCode}
                aria-describedby=described_by
                aria-invalid=invalid.then_some("true")
            />
        </div>
    }
}

/// A field for a few sentences.
#[component]
pub fn LongField(
    name: &'static str,
    #[prop(into)] label: String,
    #[prop(optional, into)] hint: Option<String>,
) -> impl IntoView {
    // Leptos does not escape what stands in a `<textarea>`.
    let typed = html_escape::encode_text(frame().form.value(name).unwrap_or_default()).into_owned();
    let (notes, described_by, invalid) = notes(name, hint);
    view! {
        <div class="field">
            <label for=name>{label}</label>
            {notes}
            <textarea
                class="control"
                id=name
                name=name
                rows="4"
                aria-describedby=described_by
                aria-invalid=invalid.then_some("true")
                inner_html=typed
            ></textarea>
        </div>
    }
}

/// A yes or no. The form carries `name` only for a yes.
#[component]
pub fn Tick(
    name: &'static str,
    #[prop(into)] label: String,
    #[prop(optional)] ticked: bool,
) -> impl IntoView {
    let form = &frame().form;
    let ticked = if form.errors.is_empty() { ticked } else { form.value(name).is_some() };
    let (error, described_by, invalid) = notes(name, None);
    view! {
        {error}
        <label class="choice">
            <input
                type="checkbox"
                id=name
                name=name
                value="yes"
                checked=ticked
                aria-describedby=described_by
                aria-invalid=invalid.then_some("true")
            />
            {label}
        </label>
    }
}

/// One of a few `options`, each a value and its label. The first is chosen to begin with.
#[component]
pub fn Choices(
    name: &'static str,
    #[prop(into)] label: String,
    #[prop(optional, into)] hint: Option<String>,
    options: Vec<(String, String)>,
) -> impl IntoView {
    let frame = frame();
    let typed = frame.form.value(name);
    let chosen = options.iter().position(|(value, _)| Some(value.as_str()) == typed).unwrap_or(0);
    let (notes, described_by, _) = notes(name, hint);
    let options = options.into_iter().enumerate().map(|(index, (value, label))| {
        // The error summary links to the first.
        let id = (index == 0).then_some(name);
        view! {
            <label class="choice">
                <input type="radio" id=id name=name value=value checked={index == chosen} />
                {label}
            </label>
        }
    });
    view! {
        <fieldset class="field" aria-describedby=described_by>
            <legend>{label}</legend>
            {notes}
            {options.collect_view()}
        </fieldset>
    }
}

/// A field's hint and error, their ids for `aria-describedby`, and whether there is an error.
fn notes(
    name: &'static str,
    hint: Option<String>,
) -> (impl IntoView + use<>, Option<String>, bool) {
    let error = frame().form.error(name).map(str::to_owned);
    let invalid = error.is_some();
    let mut ids = Vec::new();
    let mut note = |kind: &str, class: &'static str, text: String| {
        let id = format!("{name}-{kind}");
        ids.push(id.clone());
        view! { <p id=id class=class>{text}</p> }
    };
    let hint = hint.map(|hint| note("hint", "muted small", hint));
    let error = error.map(|error| note("error", "field-error", error));
    ((hint, error), (!ids.is_empty()).then(|| ids.join(" ")), invalid)
}

/// Lists what is wrong with the form just sent, takes the focus, and links to the fields.
#[component]
pub(super) fn ErrorSummary() -> impl IntoView {
    let errors = frame().form.errors.clone();
    (!errors.is_empty()).then(|| {
        let errors = errors.into_iter().map(|(field, message)| match field {
            Some(field) => view! { <li><a href=format!("#{field}")>{message}</a></li> }.into_any(),
            None => view! { <li>{message}</li> }.into_any(),
        });
        view! {
            <div class="announcement" role="alert" tabindex="-1" autofocus>
                <Banner tone=Tone::Bad title=t!("form-problem")>
                    <ul>{errors.collect_view()}</ul>
                </Banner>
            </div>
        }
    })
}
