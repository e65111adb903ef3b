mod forwarding;
mod puk;

use app::pages::services;
use axum::response::Response;

use crate::web::{Customer, Routes};

pub(super) fn routes() -> Routes {
    Routes::default().get("/services", page).merge(forwarding::routes()).merge(puk::routes())
}

async fn page(customer: Customer) -> Response {
    customer.page(|| services::page(&customer.line.status))
}
