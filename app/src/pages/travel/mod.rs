//! What a country means for this line, and the watch on fair use.

mod country;
mod watch;

use charging::{Outlook, Status};

use super::prelude::*;
use super::prices::{Asker, question};
use crate::islands::Topic;
use crate::islands::model::{Answer, Symbol};

pub fn page(asker: &Asker, status: &Status, outlook: Option<&Outlook>) -> impl IntoView {
    let lead = if asker.is_customer() { t!("travel-lead-own") } else { t!("travel-lead-visitor") };
    view! {
        <Page title=t!("travel-title") lead wide=true islands=true>
            <div class="split">
                <div class="stack question-and-answer">
                    <Card>
                        <QueryForm action=paths::TRAVEL.fragment("result")>
                            <div class="grid">
                                {question::countries(t!("travel-where"), (None, t!("travel-choose")))}
                                {question::plans(asker)}
                            </div>
                            <Actions><Button>{t!("travel-ask")}</Button></Actions>
                        </QueryForm>
                    </Card>
                    {question::live(Topic::Travel, model(status, outlook))}
                </div>
                <div class="stack">
                    {watch::fair_use(asker.is_customer().then_some(status))}
                    {watch::spending(status, asker.is_customer())}
                    <Banner title=t!("travel-emergency")><p>{t!("travel-emergency-text")}</p></Banner>
                    <p><a href=paths::PRICES.fragment("roaming")>{t!("travel-all-prices")}</a></p>
                </div>
            </div>
        </Page>
    }
}

pub fn model(status: &Status, outlook: Option<&Outlook>) -> Answer {
    match outlook {
        Some(outlook) => country::answer(outlook, status),
        None => Answer::prompt(Symbol::Globe, t!("travel-prompt")),
    }
}

/// The view of [`model()`] alone, without its island.
pub fn answer(status: &Status, outlook: Option<&Outlook>) -> AnyView {
    model(status, outlook).view()
}
