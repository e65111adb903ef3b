use app::pages::{more, overview};
use app::paths;
use axum::http::HeaderMap;
use axum::response::Response;

use crate::web::{Customer, Routes};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::OVERVIEW, page)
        .get(paths::OVERVIEW_FIGURES, figures)
        .get(paths::MORE, more)
}

async fn page(customer: Customer) -> Response {
    customer.page(|| overview::page(&customer.line.status, customer.demo.is_some()))
}

async fn figures(customer: Customer, request: HeaderMap) -> Response {
    customer.fragment(&request, || overview::figures(&customer.line.status))
}

async fn more(customer: Customer) -> Response {
    customer.page(more::page)
}
