use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use gloo_net::http::Request;
use leptos::wasm_bindgen::JsCast;
use leptos::web_sys::{Element, FormData, UrlSearchParams};
use leptos::{prelude::*, task::spawn_local};

use super::morph::morph;

const PAUSE: Duration = Duration::from_millis(250);

/// Answers a form that only asks, while it is being filled in.
#[island]
pub fn LiveAnswer(
    /// A selector for the form.
    form: String,
    /// The id of the element that holds the answer. Its first child is what is read out.
    target: String,
    /// Where the answer to the form's fields is served as a fragment.
    source: String,
    /// What stands in place of an answer that could not be fetched.
    failure: String,
) -> impl IntoView {
    Effect::new(move |_| {
        let question = Rc::new(Question {
            form: document().query_selector(&form).ok()??,
            target: document().get_element_by_id(&target)?,
            source: source.clone(),
            failure: failure.clone(),
            edits: Cell::new(0),
        });
        // The form may have been typed into, or restored by the browser, before this code ran.
        spawn_local(Rc::clone(&question).ask(0));
        window_event_listener_untyped("input", move |_| Rc::clone(&question).edited());
        Some(())
    });
}

struct Question {
    form: Element,
    target: Element,
    source: String,
    failure: String,
    edits: Cell<u32>,
}

impl Question {
    fn edited(self: Rc<Self>) {
        let edit = self.edits.get().wrapping_add(1);
        self.edits.set(edit);
        self.target.set_attribute("aria-busy", "true").ok();
        set_timeout(move || spawn_local(self.ask(edit)), PAUSE);
    }

    /// Only the last edit is asked about, and only its answer is shown, however slow earlier ones are.
    async fn ask(self: Rc<Self>, edit: u32) {
        if self.edits.get() != edit {
            return;
        }
        let answer = self.fetch().await;
        if self.edits.get() != edit {
            return;
        }
        self.target.remove_attribute("aria-busy").ok();
        if answer.and_then(|html| morph(&self.target, &html).ok()).is_none() && edit > 0 {
            self.show_failure();
        }
    }

    async fn fetch(&self) -> Option<String> {
        let fields = FormData::new_with_form(self.form.unchecked_ref()).ok()?;
        let query = UrlSearchParams::new_with_str_sequence_sequence(&fields).ok()?;
        let address = [self.source.clone(), query.to_string().into()].join("?");
        let response = Request::get(&address).send().await.ok()?;
        response.ok().then_some(response)?.text().await.ok()
    }

    /// The price of what was typed before must not pass for the price of what is typed now.
    fn show_failure(&self) -> Option<()> {
        morph(&self.target, r#"<div role="status"></div>"#).ok()?;
        self.target.first_child()?.set_text_content(Some(&self.failure));
        Some(())
    }
}
