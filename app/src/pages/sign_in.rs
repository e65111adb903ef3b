//! Signing in with number and password.

use super::{demo, prelude::*};

/// `next` is where the visitor was going.
pub fn page(next: &str, demo: Option<&demo::Showcase>) -> impl IntoView {
    let form = view! {
        <Card title=t!("sign-in")>
            <Form action="/sign-in">
                <Hidden name="next" value=next />
                <Field name="number" input=Input::OwnNumber label=t!("sign-in-number") />
                <Field name="password" input=Input::Password label=t!("password") />
                <Actions><Button>{t!("sign-in")}</Button></Actions>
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

fn welcome() -> AnyView {
    view! {
        <div class="hero welcome">
            <h1>{t!("sign-in-title")}</h1>
            <p class="muted">{t!("sign-in-lead")}</p>
        </div>
    }
    .into_any()
}
