//! Signing in at the desk.

use crate::pages::{demo, prelude::*};

/// `next` is where the visitor was going.
pub fn page(next: &str, demo: Option<&demo::StaffAccount>) -> impl IntoView {
    let demo = demo.map(|account| demo::staff(account, next));
    view! {
        <Page title=t!("staff-desk") lead=t!("staff-sign-in-lead")>
            {demo}
            <Card title=t!("sign-in")>
                <Form action=paths::staff::SIGN_IN>
                    <Hidden name="next" value=next />
                    <Field name="name" input=Input::Personal("username") label=t!("staff-name") />
                    <Field name="password" input=Input::Password label=t!("password") />
                    <Field name="code" input=Input::AppCode label=t!("code-label") hint=t!("staff-code-hint") />
                    <Actions><Button>{t!("sign-in")}</Button></Actions>
                </Form>
            </Card>
            <p><a href=paths::SIGN_IN>{t!("staff-to-portal")}</a></p>
        </Page>
    }
}
