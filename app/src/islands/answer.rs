//! Answers to the forms for prices and for travel, while they are being filled in.

use std::time::Duration;

use leptos::wasm_bindgen::JsCast;
use leptos::{ev, prelude::*};
use serde::{Deserialize, Serialize};
use web_sys::FormData;

use super::encoding::Reply;
use super::model::{Answer, Symbol};
use super::task::{Task, sleep};
use super::{CallError, PriceQuestion, TravelQuestion};

/// The form is not part of the island, so that its list of countries is sent only once.
const FORM: &str = ".question-and-answer form";
const TYPING_PAUSE: Duration = Duration::from_millis(250);

#[server(prefix = "/islands", endpoint = "price", output = Reply)]
pub async fn ask_price(csrf: String, question: PriceQuestion) -> Result<Answer, CallError> {
    super::backend::backend(&csrf)?.price(question).await
}

#[server(prefix = "/islands", endpoint = "travel", output = Reply)]
pub async fn ask_travel(csrf: String, question: TravelQuestion) -> Result<Answer, CallError> {
    super::backend::backend(&csrf)?.travel(question)
}

/// Which form an island answers.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Topic {
    Price,
    Travel,
}

#[island]
pub fn LiveAnswer(
    topic: Topic,
    answer: Answer,
    csrf: String,
    /// What stands in place of an answer that could not be fetched.
    failure: String,
) -> impl IntoView {
    let (answer, busy, task) = (RwSignal::new(answer), RwSignal::new(false), Task::new());
    Effect::new(move || {
        // The form may have been typed into, or restored by the browser, before this code ran.
        let reply = ask(topic, csrf.clone());
        task.replace(async move {
            if let Some(reply) = reply.await {
                answer.set(reply);
            }
        });

        let (csrf, failure) = (csrf.clone(), failure.clone());
        window_event_listener(ev::input, move |_| {
            let (reply, failure) = (ask(topic, csrf.clone()), failure.clone());
            busy.set(true);
            // Each edit drops the one before it, so a slow answer never overtakes a later one.
            task.replace(async move {
                sleep(TYPING_PAUSE).await;
                // The price of what was typed before must not pass for that of what is typed now.
                answer.set(reply.await.unwrap_or_else(|| Answer::prompt(Symbol::Info, failure)));
                busy.set(false);
            });
        });
    });

    view! {
        <div id="answer" class="stack" aria-busy=move || busy.get().then_some("true")>
            {move || answer.get().view()}
        </div>
    }
}

async fn ask(topic: Topic, csrf: String) -> Option<Answer> {
    let form = document().query_selector(FORM).ok()??;
    let form = FormData::new_with_form(form.dyn_ref()?).ok()?;
    let field = |name: &str| form.get(name).as_string();
    match topic {
        Topic::Price => ask_price(csrf, PriceQuestion::from_fields(field)).await.ok(),
        Topic::Travel => ask_travel(csrf, TravelQuestion::from_fields(field)).await.ok(),
    }
}
