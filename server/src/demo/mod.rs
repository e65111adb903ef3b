//! Made-up customers, what a visitor can make happen to them, and a payment provider that moves no
//! money.
//!
//! May use: `config`, `payments`.

mod customers;
mod desk;
mod history;
mod provider;

use std::sync::Arc;

use accounts::{
    Accounts, Clock, LineView, NewUsage, StaffSecrets, UsageOutcome, lines, payments, staff, store,
    usage,
};
use anyhow::ensure;
use charging::units::GB;
use charging::{Kind, LineNumber, Money, Place, Record};
use chrono::TimeDelta;
use tokio::sync::Mutex;

use self::provider::DemoProvider;
pub(crate) use self::provider::TestPaymentMethod;
use crate::config::Config;
pub use customers::{CUSTOMERS, Customer, PASSWORD};

/// The name of the staff account.
pub const STAFF: &str = "demo";

const VOUCHER_CENTS: [i64; 3] = [1000, 2000, 4000];

#[derive(Clone, Debug)]
pub struct Demo {
    accounts: Accounts,
    staff: StaffSecrets,
    vouchers: Arc<Mutex<Vec<(Money, String)>>>,
    pub(crate) provider: Arc<DemoProvider>,
}

/// What the demo panel offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Action {
    /// Five minutes from home to Germany.
    Call,
    /// 2 GB in Italy.
    DataAbroad,
    /// To the end of this line's billing period. The other customers stay in the present.
    SkipToPeriodEnd,
}

impl Demo {
    /// Fills an empty database, and takes an earlier demo's as it is.
    pub async fn prepare(accounts: Accounts, config: &Config) -> anyhow::Result<Self> {
        if lines::count_lines(&accounts).await? == 0 {
            store::mark_as_demo(&accounts).await?;
            store::set_seller(&accounts, &config.operator.seller()).await?;
            desk::fill(&accounts).await?;
            history::make(&accounts).await?;
        }
        ensure!(
            store::is_demo(&accounts).await?,
            "it holds real lines; name another database, or none"
        );
        let staff = staff::set_up_staff(&accounts, STAFF, Some(PASSWORD)).await?;
        let provider = Arc::new(DemoProvider::new(accounts.clone()));
        Ok(Self { accounts, staff, vouchers: Arc::default(), provider })
    }

    /// What the staff account's authenticator app would show now.
    pub fn staff_code(&self) -> accounts::Result<String> {
        self.staff.code_at(self.accounts.now())
    }

    /// Codes that are good, each with its amount. A used one is replaced.
    pub async fn vouchers(&self) -> accounts::Result<Vec<(Money, String)>> {
        let mut offered = self.vouchers.lock().await;
        let mut good = Vec::new();
        for amount in VOUCHER_CENTS.map(Money::from_cents) {
            match offered.iter().find(|(value, _)| *value == amount) {
                Some((_, code)) if payments::is_voucher_good(&self.accounts, code).await? => {
                    good.push((amount, code.clone()));
                }
                _ => good.extend(
                    payments::issue_vouchers(&self.accounts, amount, 1)
                        .await?
                        .into_iter()
                        .map(|code| (amount, code)),
                ),
            }
        }
        offered.clone_from(&good);
        Ok(good)
    }

    /// Returns what the usage cost, if the action made any.
    pub async fn act(&self, line: &LineView, action: Action) -> accounts::Result<Option<Money>> {
        let now = line.status.now;
        let record = match action {
            Action::Call => {
                Record { peer: "+4915123456789".parse().ok(), ..Record::new(now, Kind::Call, 300) }
            }
            Action::DataAbroad => {
                Record { place: place("IT"), ..Record::new(now, Kind::Data, 2 * GB) }
            }
            Action::SkipToPeriodEnd => {
                let end = line.status.billing_period.end + TimeDelta::minutes(1);
                return lines::fast_forward(&self.accounts, line.number, end).await.map(|()| None);
            }
        };
        let usage = NewUsage { id: self.accounts.entropy().token(), line: line.number, record };
        // A line that has skipped ahead is ahead of the clock.
        let accounts = self.accounts.with_clock(Clock::fixed(now));
        Ok(match usage::rate_usage(&accounts, "demo", &[usage]).await?.pop() {
            Some(UsageOutcome::Rated { charge }) => Some(charge),
            _ => None,
        })
    }

    pub fn customer(number: LineNumber) -> Option<&'static Customer> {
        CUSTOMERS.iter().find(|customer| customer.number() == number)
    }
}

/// Fills in what the imprint and the invoices would lack.
pub fn with_made_up_operator(mut config: Config) -> Config {
    let operator = &mut config.operator;
    for (setting, made_up) in [
        (&mut operator.legal_name, "Beispiel Mobilfunk GmbH (Demo)"),
        (&mut operator.address, "Beispielgasse 1\n1010 Wien"),
        (&mut operator.email, "service@example.org"),
        (&mut operator.vat_id, "ATU00000000"),
    ] {
        setting.get_or_insert_with(|| made_up.into());
    }
    if operator.iban.is_none() {
        operator.iban = "AT483200000012345864".to_owned().try_into().ok();
    }
    config
}

fn place(country: &str) -> Place {
    country.parse().unwrap_or(Place::HOME)
}
