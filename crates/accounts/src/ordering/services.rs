//! Orders that need more than the engine knows: an address, an account, a password.

use charging::service::{Effect, FeeRule};
use charging::{
    AccountEvent, Command, ForwardWhen, Id, LineNumber, Money, Party, Refusal, Service,
    ServiceOrder, VatBasis,
};
use iban::{Iban, IbanLike};

use super::documents::hand_in;
use super::orders::{Order, SideEffect, order_with};
use crate::db::sql;
use crate::lines::{Done, IdempotencyKey, LineView, UnitOfWork};
use crate::store::{Accounts, Case, CaseKind, CaseStatus, Particulars};
use crate::{Error, Result, store};

/// The IBAN country codes of the Single Euro Payments Area.
const SEPA: &str = "AD AL AT BE BG CH CY CZ DE DK EE ES FI FR GB GI GR HR HU IE IS IT LI LT LU LV \
                    MC MD ME MK MT NL NO PL PT RO RS SE SI SK SM VA";

/// The IBAN without spaces, if its check digits are right and its country is in SEPA.
pub fn sepa_iban(text: &str) -> Result<String> {
    let iban = text.split_whitespace().collect::<String>().to_uppercase().parse::<Iban>().ok();
    let iban = iban.filter(|iban| SEPA.split(' ').any(|country| country == iban.country_code()));
    iban.map(|iban| iban.electronic_str().to_owned()).ok_or(Error::Invalid { field: "iban" })
}

/// The fifteen digits, if the last is their Luhn check digit.
pub fn imei(text: &str) -> Result<String> {
    let digits: String = text.chars().filter(|c| !matches!(c, ' ' | '-' | '/')).collect();
    let weigh = |(place, digit): (usize, char)| {
        digit
            .to_digit(10)
            .map(|digit| if place % 2 == 1 { digit * 2 % 10 + digit / 5 } else { digit })
    };
    let sum: Option<u32> = digits.chars().enumerate().map(weigh).sum();
    let fits = digits.len() == 15 && sum.is_some_and(|sum| sum % 10 == 0);
    fits.then_some(digits).ok_or(Error::Invalid { field: "imei" })
}

/// As it is compared: trimmed, and in lower case.
pub fn hotline_password(text: &str) -> Result<String> {
    Ok(Error::check_text("hotline_password", text, 60)?.to_lowercase())
}

/// A SEPA transfer holds seventy characters of a name.
pub fn account_holder(text: &str) -> Result<String> {
    Error::check_text("account_holder", text, 70)
}

pub fn company_name(text: &str) -> Result<String> {
    Error::check_text("company", text, 120)
}

/// A company need not have one.
pub fn vat_id(text: &str) -> Result<Option<String>> {
    (!text.trim().is_empty()).then(|| Error::check_text("vat_id", text, 20)).transpose()
}

/// Trimmed and fit for an invoice, or the first field that is not.
fn invoice_party(company: &Party) -> Result<Party> {
    Ok(Party {
        name: company_name(&company.name)?,
        address: Error::check_text("address", &company.address, 300)?,
        vat_id: vat_id(company.vat_id.as_deref().unwrap_or_default())?,
    })
}

impl LineView {
    /// What ordering a service would take now, with its deposit, whatever the credit; for an unlock,
    /// the most that staff may quote. `None` if this line cannot order it.
    pub fn service_price(&self, service: Service) -> Option<Money> {
        let order = match (service.effect(), service.fee_rule()) {
            (Effect::Forwarding, _) => {
                ServiceOrder::Forward { when: ForwardWhen::default(), to: self.number.into() }
            }
            (_, FeeRule::Quote) => ServiceOrder::Unlock {
                quote: self.catalogue.service_fee(service, VatBasis::Gross, self.status.now),
            },
            _ => ServiceOrder::Plain(service),
        };
        match self.quote(&Command::Order { order }) {
            Ok(quote) => Some(quote.receipt.charge + quote.receipt.deposit),
            Err(Error::Refused(Refusal::CreditShort { price, .. })) => Some(price),
            Err(_) => None,
        }
    }
}

/// Any [`Command::Order`] with its particulars.
pub async fn order_service(
    accounts: &Accounts,
    order: &Order,
    particulars: &Particulars,
) -> Result<Done> {
    let Command::Order { order: service } = &order.command else {
        return Err(Error::NotFound("service"));
    };
    let matter = CaseKind::Order {
        order: service.clone(),
        particulars: particulars.checked(service.service())?,
    };
    order_with(accounts, order, Some(matter), SideEffect::of(&order.command)).await
}

/// The password that the hotline asks for. Staff can check it, but not see it.
pub async fn order_hotline_password(
    accounts: &Accounts,
    line: LineNumber,
    identity: IdempotencyKey,
    agreed: Money,
    password: &str,
) -> Result<Done> {
    let password = hotline_password(password)?;
    let store = sql!(
        "UPDATE holders SET hotline_hash = $2 WHERE line = $1",
        line,
        store::hash_secret(accounts, &password).await?
    );
    let order =
        service_order(line, identity, agreed, ServiceOrder::Plain(Service::CustomerPassword));
    order_with(accounts, &order, CaseKind::of(&order.command), SideEffect::Run(store)).await
}

pub async fn order_payout(
    accounts: &Accounts,
    line: LineNumber,
    identity: IdempotencyKey,
    agreed: Money,
    (iban, holder): (&str, &str),
) -> Result<Done> {
    let account_holder = account_holder(holder)?;
    let matter = CaseKind::Payout { iban: sepa_iban(iban)?, account_holder };
    let order = Order { line, identity, command: Command::Payout, agreed: Some(agreed) };
    order_with(accounts, &order, Some(matter), SideEffect::Nothing).await
}

/// A line of no company gets `company` as its own, which its holder manages.
pub async fn order_postpaid(
    accounts: &Accounts,
    line: LineNumber,
    identity: IdempotencyKey,
    agreed: Money,
    (tariff, company): (Id, &Party),
) -> Result<Done> {
    let company = invoice_party(company)?;
    let order = service_order(line, identity, agreed, ServiceOrder::ToPostpaid { tariff });
    order_with(accounts, &order, CaseKind::of(&order.command), SideEffect::Found(&company)).await
}

/// Asks staff what unlocking a phone costs. Asking is free.
pub async fn request_unlock(
    accounts: &Accounts,
    line: LineNumber,
    identity: &IdempotencyKey,
    phone: &str,
) -> Result<Done> {
    hand_in(
        accounts,
        line,
        identity,
        CaseKind::UnlockRequest { imei: imei(phone)?, quote: None },
        None,
    )
    .await
}

/// Staff's answer to [`request_unlock`], with VAT.
pub async fn quote_unlock(
    accounts: &Accounts,
    number: LineNumber,
    case: i64,
    price: Money,
) -> Result<()> {
    let most =
        accounts.catalogue().service_fee(Service::SimUnlock, VatBasis::Gross, accounts.now());
    if !price.is_positive() || price > most {
        return Err(Refusal::BadAmount { most }.into());
    }
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(number).await?;
    let mut case = work.case(number, case).await?;
    let (CaseKind::UnlockRequest { quote, .. }, CaseStatus::Open) = (&mut case.matter, case.status)
    else {
        return Err(Error::NotFound("open request"));
    };
    (*quote, case.status) = (Some(price), CaseStatus::Waiting);
    work.update_case(&case).await?;
    work.transition(&mut line, |_| ())?;
    work.notify_of_case(&mut line, case.number, AccountEvent::QuoteReady);
    work.save(line)?;
    work.commit().await
}

/// Orders the unlock at the price that staff quoted in this case.
pub async fn accept_unlock(
    accounts: &Accounts,
    request: &Case,
    identity: IdempotencyKey,
    agreed: Money,
) -> Result<Done> {
    let CaseKind::UnlockRequest { imei, quote: Some(quote) } = &request.matter else {
        return Err(Error::NotFound("quote"));
    };
    let (unlock, reference) = (ServiceOrder::Unlock { quote: *quote }, Some(imei.clone()));
    let order = service_order(request.line, identity, agreed, unlock.clone());
    let matter =
        CaseKind::Order { order: unlock, particulars: Particulars { address: None, reference } };
    order_with(accounts, &order, Some(matter), SideEffect::AcceptQuote(request.number)).await
}

fn service_order(
    line: LineNumber,
    identity: IdempotencyKey,
    agreed: Money,
    order: ServiceOrder,
) -> Order {
    Order { line, identity, command: Command::Order { order }, agreed: Some(agreed) }
}

/// A quote is good for one order.
pub(crate) async fn accept_quote(
    work: &mut UnitOfWork<'_>,
    order: &Order,
    case: i64,
) -> Result<()> {
    let case = work.case(order.line, case).await?;
    if case.status != CaseStatus::Waiting {
        return Err(Error::NotFound("quote"));
    }
    work.update_case(&Case { status: CaseStatus::Done, ..case }).await
}
