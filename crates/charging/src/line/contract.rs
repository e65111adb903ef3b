//! A postpaid contract: its months, its invoices, and the way into it from prepaid.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use super::Transition;
use super::indexation::Indexation;
use super::options;
use crate::catalogue::{EuData, Postpaid, with_eu_data};
use crate::{
    Account, EntryKind, Id, Invoice, InvoiceItem, Money, Month, Notice, Origin, Timestamp,
};
use crate::{Period, Receipt, Refusal, Service, ServiceOrder, VatBasis, calendar, is_default};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contract {
    pub since: Timestamp,
    pub beginning: Beginning,
    /// The month that the next invoice is for.
    pub month: Month,
    #[serde(default, skip_serializing_if = "is_default")]
    pub items: Vec<InvoiceItem>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub options: Vec<options::Booking>,
    pub indexation: Indexation,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Beginning {
    Activated,
    /// The activation fee came out of credit.
    FromPrepaid,
    /// No fee falls due for the time before this.
    TakenOver(Timestamp),
}

impl Contract {
    pub fn unbilled(&self) -> Money {
        self.items.iter().map(|item| item.amount).sum()
    }

    pub fn add_item(&mut self, kind: &EntryKind, amount: Money) {
        match self.items.iter_mut().find(|item| item.kind == *kind) {
            _ if amount.is_zero() => {}
            Some(item) => (item.count, item.amount) = (item.count + 1, item.amount + amount),
            None => self.items.push(InvoiceItem { kind: kind.clone(), count: 1, amount }),
        }
    }

    fn billed_from(&self) -> Timestamp {
        match self.beginning {
            Beginning::TakenOver(at) => at,
            Beginning::Activated | Beginning::FromPrepaid => self.since,
        }
    }

    /// The fixed fees on the invoice for `self.month`.
    fn fees(&self, terms: &Postpaid, ended: Option<Timestamp>) -> Vec<(EntryKind, Money)> {
        let month = self.month;
        let from = self.billed_from().max(month.start());
        let days = (month.last_day() - calendar::date_of(from)).num_days() + 1;
        let whole = self.indexation.fee(terms, month).euros();
        let monthly =
            Money::rounded_to_cent(whole * Decimal::from(days) / Decimal::from(month.days()));
        let mut fees = vec![(EntryKind::MonthlyFee { month }, monthly)];

        let age = u32::try_from(month.since(Month::of(self.since))).unwrap_or(0);
        if age == 0 && self.beginning == Beginning::Activated {
            fees.push((EntryKind::ActivationFee, *terms.activation_fee.at(self.since)));
        }
        let anniversary = calendar::months_later(self.since, age);
        let paid_elsewhere =
            matches!(self.beginning, Beginning::TakenOver(at) if anniversary <= at);
        let never_began = age > 0 && ended.is_some_and(|end| end <= anniversary);
        if age.is_multiple_of(12) && !paid_elsewhere && !never_began {
            fees.push((EntryKind::YearlyFee, *terms.yearly_fee.at(anniversary)));
        }
        fees
    }
}

impl<'a> Transition<'a> {
    pub(super) fn postpaid_terms(&self) -> Result<&'a Postpaid, Refusal> {
        self.tariff().postpaid.as_ref().ok_or(Refusal::PostpaidOnly)
    }

    pub(super) fn start_contract(
        &mut self,
        terms: &Postpaid,
        since: Timestamp,
        beginning: Beginning,
    ) {
        let month = Month::of(self.now());
        let indexation = Indexation::signed_in(month.year());
        let options = terms.options.iter().map(|id| self.option_since(id, since)).collect();
        let items = Vec::new();
        self.line.contract = Some(Contract { since, beginning, month, items, options, indexation });
        self.grant_month(self.now());
        self.run_options();
    }

    /// Gives the allowances of the month of `at`, unless the line has them. Months before a
    /// takeover get theirs with their first record.
    pub(super) fn grant_month(&mut self, at: Timestamp) {
        let (id, Some(contract)) = (self.line.tariff.at(at).clone(), &self.line.contract) else {
            return;
        };
        let Some(terms) = &self.catalogue.tariffs[&id].postpaid else { return };
        if self.line.grants.iter().any(|g| g.origin == Origin::Tariff && g.period.contains(at)) {
            return;
        }
        let mut period = Month::of(at).period();
        if contract.beginning == Beginning::FromPrepaid {
            period.start = period.start.max(contract.since);
        } else if !self.line.age_unknown {
            period.start = period.start.max(self.line.activated);
        }
        let allowances =
            with_eu_data(terms.allowances.at(period.start), self.month_eu_data(terms, period));
        self.grant(&id, Origin::Tariff, period, allowances);
    }

    pub(super) fn month_eu_data(&self, terms: &Postpaid, period: Period) -> Option<EuData> {
        let fee = self.line.contract.as_ref()?.indexation.fee(terms, Month::of(period.start));
        self.catalogue.eu_data(&terms.allowances, (fee, Decimal::ONE), period)
    }

    /// The fixed fees of the running month, which its invoice will add to the unbilled charges.
    pub(super) fn fees_to_come(&self) -> Vec<(EntryKind, Money)> {
        let (Some(contract), Ok(terms)) = (&self.line.contract, self.postpaid_terms()) else {
            return Vec::new();
        };
        let over = self.line.deactivation.is_some_and(|end| Month::of(end.at) < contract.month);
        if over { Vec::new() } else { contract.fees(terms, self.line.deactivated()) }
    }

    pub(super) fn invoice_due(&self) -> Option<Timestamp> {
        let contract = self.line.contract.as_ref()?;
        match self.line.deactivation {
            // After the last invoice, only a record that came even later brings another.
            Some(end) if Month::of(end.at) < contract.month => (!contract.items.is_empty())
                .then(|| Month::of(self.now()).max(contract.month).next().start()),
            _ => Some(contract.month.next().start()),
        }
    }

    pub(super) fn run_invoice(&mut self) {
        let (issued, fees) = (self.now(), self.fees_to_come());
        let month = Month::of(issued).previous();
        let due = |contract: &Contract| {
            issued == Month::of(issued).start()
                && contract.month <= month
                && !(fees.is_empty() && contract.items.is_empty())
        };
        if !self.line.contract.as_ref().is_some_and(due) {
            return;
        }
        let closing = month.period().last_second();
        let charges =
            self.line.contract.as_mut().map(|contract| std::mem::take(&mut contract.items));
        for (kind, fee) in fees {
            self.take(closing, kind, VatBasis::Net, Account::Revenue, fee);
        }
        let Some(contract) = &mut self.line.contract else { return };
        contract.items.extend(charges.into_iter().flatten());
        let (exact, items) = (contract.unbilled(), std::mem::take(&mut contract.items));
        let fee_changes = contract.indexation.announce(month);
        contract.month = month.next();

        let net = Money::rounded_to_cent(exact.euros());
        let vat_percent = *self.catalogue.rules.vat_percent.at(closing);
        let vat =
            Money::rounded_to_cent(net.euros() * Decimal::from(vat_percent) / Decimal::ONE_HUNDRED);
        let total = net + vat;
        let mut post =
            |kind, accounts, amount| self.post(closing, kind, accounts, amount, Money::ZERO);
        post(EntryKind::Rounding, (Account::Unbilled, Account::Revenue), net - exact);
        post(EntryKind::Vat, (Account::Unbilled, Account::Vat), vat);
        post(EntryKind::Invoice { month }, (Account::Receivable, Account::Unbilled), total);
        let credit_applied = self.apply_credit(total);

        let tariff = self.line.tariff.latest().clone();
        let invoice = Invoice {
            month,
            issued,
            tariff,
            items,
            net,
            vat_percent,
            vat,
            total,
            credit_applied,
            fee_changes,
        };
        self.notify(Notice::InvoiceIssued { month, payable: invoice.payable() });
        self.effects.invoices.push(invoice);
        if self.line.deactivation.is_none() {
            self.grant_month(issued);
        }
    }

    /// Sets the line's credit or debt against an invoice, in whole cents. A total that refunds have
    /// made negative becomes credit for the next invoice, if there will be one.
    fn apply_credit(&mut self, total: Money) -> Money {
        let balance = self.line.credit.balance();
        let cents = if balance.is_negative() {
            -(-balance).floor_to_cent()
        } else {
            balance.floor_to_cent()
        };
        let owed = if self.line.deactivation.is_some() { total.max(Money::ZERO) } else { total };
        let applied = cents.min(owed);
        if applied.is_negative() {
            self.add_credit(EntryKind::CreditApplied, Account::Receivable, -applied, Money::ZERO);
        } else {
            self.withdraw(EntryKind::CreditApplied, Account::Receivable, applied, false);
        }
        applied
    }

    pub(super) fn invoice_paid(&mut self, amount: Money) -> Result<(), Refusal> {
        self.postpaid_terms()?;
        let accounts = (Account::Bank, Account::Receivable);
        self.post(self.now(), EntryKind::InvoicePaid, accounts, amount, Money::ZERO);
        Ok(())
    }

    /// Prepaid terms 7.10. The package ends at once and bonus credit with it; paid credit goes
    /// towards the invoices.
    pub(super) fn change_to_postpaid(&mut self, order: &ServiceOrder) -> Result<Receipt, Refusal> {
        if !self.line.is_prepaid() {
            return Err(Refusal::PrepaidOnly);
        }
        let (now, service) = (self.now(), Service::ToPostpaid);
        let named: Option<&Id> = match order {
            ServiceOrder::ToPostpaid { tariff } => Some(tariff),
            _ => None,
        };
        let candidates =
            self.catalogue.tariffs.iter().filter(|(id, _)| named.is_none_or(|n| n == *id));
        let (id, terms) = (candidates
            .filter_map(|(id, tariff)| Some((id, tariff.postpaid.as_ref()?))))
        .find(|(_, terms)| terms.on_sale.is_open(now))
        .ok_or_else(|| Refusal::NotOnSale { product: named.cloned().unwrap_or_default() })?;
        let fee = self.catalogue.from_net(*terms.activation_fee.at(now), VatBasis::Gross, now);
        self.require_credit(fee)?;

        let receipt = self.charge(EntryKind::Service { service }, fee);
        self.withdraw(EntryKind::Forfeit, Account::Promotions, self.line.credit.bonus(), true);
        self.cut_grants(|grant| grant.origin == Origin::Package);
        (self.line.package, self.line.idle) = (None, None);
        self.line.tariff.set(now, id.clone());
        self.start_contract(terms, now, Beginning::FromPrepaid);
        self.notify(Notice::ServiceOrdered { service, fee });
        Ok(Receipt { basis: Some(VatBasis::Gross), ..receipt })
    }
}
