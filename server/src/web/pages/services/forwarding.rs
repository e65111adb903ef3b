use app::IntoView;
use app::pages::services::forwarding;
use app::paths::{self, Path};
use app::ui::Offer;
use axum::response::Response;
use charging::{Command, ForwardWhen, Number, Receipt, Service, ServiceOrder, Status};
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Order, Problem, Result, Routes, field};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::FORWARDING, page).order::<Forward>().order::<Lift>()
}

async fn page(customer: Customer) -> Response {
    customer.page(|| forwarding::page(&customer.line, customer.may_manage()))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct ForwardForm {
    when: String,
    to: String,
}

struct Forward {
    when: ForwardWhen,
    to: Number,
}

impl Order for Forward {
    type Form = ForwardForm;

    const PATH: Path = paths::ORDER_FORWARDING;

    fn read(form: ForwardForm, customer: &Customer) -> Result<Self, Problem> {
        Ok(Self {
            when: field!(form.when).parse(customer, "forwarding-when-missing")?,
            to: field!(form.to).parse(customer, "forwarding-to-invalid")?,
        })
    }

    fn command(&self) -> Command {
        Command::Order { order: ServiceOrder::Forward { when: self.when, to: self.to.clone() } }
    }

    fn needs_proof(&self) -> bool {
        true
    }

    /// Nobody should pay for a forwarding that changes nothing, or that cannot work.
    async fn objection(&self, customer: &Customer) -> Result<Option<Problem>> {
        let (language, line) = (customer.language, &customer.line);
        Ok(if self.to == line.number.into() {
            Some(Problem::at("to", t!(language, "forwarding-to-self")))
        } else if line.status.forwardings.get(&self.when) == Some(&self.to) {
            Some(Problem::at("to", t!(language, "forwarding-set-already")))
        } else {
            None
        })
    }

    fn start(customer: &Customer) -> impl IntoView {
        forwarding::page(&customer.line, customer.may_manage())
    }

    fn confirmation(&self, _: &Status, offer: Offer) -> impl IntoView {
        forwarding::order(self.when, &self.to, offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (Path, String) {
        (
            paths::FORWARDING,
            t!(customer.language, "forwarding-ordered", to = self.to.as_str()).into(),
        )
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct LiftForm {
    when: String,
}

struct Lift(ForwardWhen);

impl Order for Lift {
    type Form = LiftForm;

    const PATH: Path = paths::LIFT_FORWARDING;

    fn read(form: LiftForm, customer: &Customer) -> Result<Self, Problem> {
        field!(form.when).parse(customer, "forwarding-when-missing").map(Self)
    }

    fn command(&self) -> Command {
        Command::Lift { service: Service::CallForwarding, when: Some(self.0) }
    }

    fn start(customer: &Customer) -> impl IntoView {
        forwarding::page(&customer.line, customer.may_manage())
    }

    fn confirmation(&self, _: &Status, offer: Offer) -> impl IntoView {
        forwarding::lift(self.0, offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (Path, String) {
        (paths::FORWARDING, t!(customer.language, "forwarding-lifted").into())
    }
}
