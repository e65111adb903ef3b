//! The staff's desk.

pub mod acts;
pub mod case;
pub mod held;
pub mod index;
pub mod line;
pub mod log;
pub mod payouts;
pub mod queue;
pub mod refund;
pub mod search;
pub mod sign_in;

use accounts::LineView;
use charging::LineNumber;

use super::prelude::*;

/// What a confirmation sends back: the particulars, and a one-time key.
pub type Fields = Vec<(&'static str, String)>;

/// Of a line's page. All that concerns the line lies below it.
pub fn address_of(line: LineNumber) -> String {
    paths::staff::LINE.with(line).into()
}

fn fact(label: String, value: String) -> AnyView {
    view! { <Fact label><span class="as-typed">{value}</span></Fact> }.into_any()
}

fn total(label: String, value: String) -> AnyView {
    view! { <Fact label total=true>{value}</Fact> }.into_any()
}

/// The line's number and holder, as a link to its page.
fn line_fact(line: &LineView) -> AnyView {
    let (href, number) = (address_of(line.number), line.number.national());
    let name =
        line.profile.name.clone().map(|name| view! { <span class="as-typed">{name}</span><br /> });
    view! { <Fact label=t!("staff-line")>{name}<a href=href>{number}</a></Fact> }.into_any()
}

/// The last step before a change.
struct ConfirmPage {
    title: String,
    /// What follows from it.
    lead: String,
    facts: Vec<AnyView>,
    action: String,
    fields: Fields,
    back: String,
}

impl ConfirmPage {
    fn page(self) -> AnyView {
        self.page_with(Look::Primary, None)
    }

    /// `further` are fields to fill in.
    fn page_with(self, look: Look, further: Option<AnyView>) -> AnyView {
        let Self { title, lead, facts, action, fields, back } = self;
        let hidden = fields.into_iter().map(|(name, value)| view! { <Hidden name value /> });
        view! {
            <Page title lead>
                <Card title=t!("order-summary")>
                    <Facts>{facts}</Facts>
                    <Form action>
                        {hidden.collect_view()}
                        {further}
                        <Actions>
                            <Button look>{t!("staff-confirm")}</Button>
                            <Button href=back look=Look::Secondary>{t!("order-decline")}</Button>
                        </Actions>
                    </Form>
                </Card>
            </Page>
        }
        .into_any()
    }
}

/// Why staff make a change, for the log.
fn reason() -> AnyView {
    view! { <Field name="reason" input=Input::Unsaved label=t!("staff-reason") hint=t!("staff-reason-hint") /> }
        .into_any()
}

/// A card of rows, unless there are none.
fn listing(title: String, rows: Vec<AnyView>) -> Option<AnyView> {
    (!rows.is_empty()).then(|| view! { <Card title><Rows>{rows}</Rows></Card> }.into_any())
}
