//! Barring asks for no proof: it must be quick, and the SIM that would give one is gone.

use accounts::auth::{self, Kept};
use accounts::{Done, Error, IdempotencyKey, Role, ordering};
use app::IntoView;
use app::pages::services::lost_phone::{self, SignInAfterBar};
use app::paths::{self, Path};
use app::ui::{Offer, Tone};
use charging::{Command, Money, Receipt, Service, ServiceOrder, Status};
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Order, Problem, Result, Routes, see_other, short_hash};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::LOST_PHONE, page)
        .post(paths::WITHDRAW_ORDER, withdraw)
        .order::<Bar>()
}

async fn page(customer: Customer) -> Result {
    Ok(if customer.line.status.deactivation.is_some() {
        see_other(paths::SERVICES)
    } else if customer.line.is_barred() {
        let suspects = ordering::suspect_orders(&customer.accounts, &customer.line).await?;
        let (line, may_manage) = (&customer.line, customer.may_manage());
        let ways_in = auth::ways_in(&customer.accounts, line).await?;
        customer.page(|| lost_phone::next_steps(line, &suspects, may_manage, Some(&ways_in)))
    } else {
        see_other(Bar::PATH)
    })
}

#[derive(Deserialize)]
struct WithdrawForm {
    case: i64,
}

async fn withdraw(customer: Customer) -> Result {
    if let Err(problem) = customer.require_manager() {
        return Ok(customer.redirect(paths::SERVICES, Tone::Warn, problem.text));
    }
    let WithdrawForm { case } = customer.read()?;
    match ordering::withdraw_suspect_order(&customer.accounts, &customer.line, case).await {
        Ok(()) => Ok(customer.done(paths::LOST_PHONE, t!(customer.language, "lost-withdrawn"))),
        Err(Error::AlreadyClosed) => Ok(customer.redirect(
            paths::LOST_PHONE,
            Tone::Warn,
            t!(customer.language, "lost-withdraw-late"),
        )),
        // A repeated form, or the bar is lifted. The list says what became of the order.
        Err(Error::NotFound(_)) => Ok(see_other(paths::SERVICE_ORDERS)),
        Err(error) => Err(error.into()),
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct BarForm {
    /// A hash of the mail address that the customer has called theirs, so that it keeps no other.
    keep_email: String,
}

#[derive(Default)]
struct Bar {
    form: BarForm,
    kept: Kept,
    sign_in: SignInAfterBar,
}

impl Order for Bar {
    type Form = BarForm;

    const PATH: Path = paths::BAR_LINE;
    const EMPLOYEES_MAY: bool = true;

    fn read(form: BarForm, _: &Customer) -> Result<Self, Problem> {
        Ok(Self { form, ..Self::default() })
    }

    /// A bar does not take the last way in from the holder who orders it. That gives a thief
    /// nothing, who could as well sign in that way first. And a new password ends all other
    /// sign-ins, so it cannot be a thief's while the owner's sign-in lasts; a new address can.
    async fn complete(self, customer: &Customer) -> Result<Self> {
        let (accounts, line) = (&customer.accounts, &customer.line);
        let (mut kept, mut keep_email) = (customer.way_in().await, None);
        let (undone, left) = auth::after_bar(accounts, line, kept).await?;
        let sends_mail = customer.site.sends.mail;
        if customer.role == Role::Own && !(sends_mail && left.email.is_some()) {
            kept.password = true;
            let address = undone.email.filter(|_| sends_mail);
            let hash = address.map(|address| short_hash(address.as_bytes()));
            kept.email |= hash.as_ref() == Some(&self.form.keep_email);
            keep_email =
                hash.filter(|_| !kept.email).map(|hash| Self::PATH.query("keep_email", hash));
        }
        let (undone, left) = auth::after_bar(accounts, line, kept).await?;
        Ok(Self { kept, sign_in: SignInAfterBar { undone, left, keep_email }, ..self })
    }

    fn command(&self) -> Command {
        Command::Order { order: ServiceOrder::Plain(Service::BarLine) }
    }

    async fn place(
        &self,
        customer: &Customer,
        identity: IdempotencyKey,
        agreed: Money,
    ) -> accounts::Result<Done> {
        let (line, current) = (customer.line.number, customer.sign_in_id());
        let kept = (self.kept, current.as_str());
        let done = ordering::bar_lost_phone(&customer.accounts, line, identity, Some(agreed), kept)
            .await?;
        if customer.role == Role::Own {
            customer.remember_device(line).await?;
        }
        Ok(done)
    }

    fn start(customer: &Customer) -> impl IntoView {
        super::list(customer)
    }

    fn confirmation(&self, _: &Status, offer: Offer) -> impl IntoView {
        lost_phone::confirm(offer, Some(&self.sign_in))
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (Path, String) {
        let number = customer.line.number.national();
        (paths::LOST_PHONE, t!(customer.language, "lost-done", number = number).into())
    }
}
