//! How a server function reaches the request that called it.

use std::sync::Arc;

use futures::future::BoxFuture;
use leptos::prelude::use_context;

use super::model::{Answer, Figures};
use super::{CallError, PriceQuestion, TravelQuestion};

/// One request that has passed the checks of a form. The server provides it as the context
/// `Arc<dyn Backend>`, which keeps queries out of this crate.
pub trait Backend: Send + Sync {
    fn figures(&self) -> Result<Figures, CallError>;

    fn price(&self, question: PriceQuestion) -> BoxFuture<'_, Result<Answer, CallError>>;

    fn travel(&self, question: TravelQuestion) -> Result<Answer, CallError>;
}

/// The server has checked `_csrf` before any server function runs. It is an argument so that the
/// call carries it in the field that a form does.
pub(super) fn backend(_csrf: &str) -> Result<Arc<dyn Backend>, CallError> {
    use_context().ok_or(CallError::Unavailable)
}
