//! A postal address: asked for in parts, and kept as lines.

use crate::frame::frame;
use crate::pages::prelude::*;

/// With a `recipient` if the form names nobody otherwise.
pub(super) fn fields(recipient: bool) -> AnyView {
    let holder = frame().customer.as_ref().and_then(|customer| customer.name.clone());
    let recipient = recipient.then(|| {
        view! { <Field name="recipient" input=Input::Personal("name") label=t!("postal-recipient") value=holder.unwrap_or_default() /> }
    });
    view! {
        {recipient}
        <Field name="street" input=Input::Personal("address-line1") label=t!("postal-street") />
        <div class="postal-town">
            <Field name="postcode" input=Input::Personal("postal-code") label=t!("postal-postcode") />
            <Field name="town" input=Input::Personal("address-level2") label=t!("postal-town") />
        </div>
        <Field name="country" input=Input::Personal("country-name") label=t!("postal-country") hint=t!("postal-country-hint") />
    }
    .into_any()
}

pub(super) fn fact(address: &str) -> AnyView {
    view! { <Fact label=t!("postal-address")><span class="as-typed">{address.to_owned()}</span></Fact> }
        .into_any()
}
