//! Every movement of a line's money goes through here, so state and ledger cannot part.

use super::Transition;
use crate::{Account, Entry, EntryKind, Money, Notice, Receipt, Refusal, Timestamp, VatBasis};

impl Transition<'_> {
    pub(super) fn top_up(&mut self, amount: Money) -> Result<Receipt, Refusal> {
        self.check_new_credit(amount)?;
        if !self.line.registered {
            return Err(Refusal::Unregistered);
        }
        self.add_credit(EntryKind::TopUp, Account::Bank, amount, Money::ZERO);
        self.notify(Notice::ToppedUp { amount, credit: self.line.credit.balance() });
        Ok(Receipt { reactivated: self.wake_package(), ..Receipt::default() })
    }

    pub(super) fn bonus(&mut self, amount: Money) -> Result<Receipt, Refusal> {
        self.check_new_credit(amount)?;
        self.add_credit(EntryKind::Bonus, Account::Promotions, amount, amount);
        self.notify(Notice::BonusGiven { amount, credit: self.line.credit.balance() });
        Ok(Receipt { reactivated: self.wake_package(), ..Receipt::default() })
    }

    pub(super) fn refund(
        &mut self,
        amount: Money,
        bonus: Money,
        basis: VatBasis,
    ) -> Result<(), Refusal> {
        self.check_amount(amount)?;
        self.give_back(EntryKind::Refund, Account::Revenue, basis, amount, bonus);
        self.notify(Notice::Refunded { amount });
        Ok(())
    }

    pub(super) fn reverse(&mut self, amount: Money) -> Result<(), Refusal> {
        self.check_amount(amount)?;
        self.withdraw(EntryKind::Reversal, Account::Bank, amount, false);
        self.notify(Notice::TopUpReversed { amount, credit: self.line.credit.balance() });
        Ok(())
    }

    fn check_new_credit(&self, amount: Money) -> Result<(), Refusal> {
        if !self.line.is_prepaid() {
            return Err(Refusal::PrepaidOnly);
        }
        self.check_amount(amount)
    }

    pub(super) fn check_amount(&self, amount: Money) -> Result<(), Refusal> {
        let most = self.catalogue.rules.largest_amount;
        let fits = amount.is_positive() && amount <= most;
        fits.then_some(()).ok_or(Refusal::BadAmount { most })
    }

    /// The credit that no reservation holds.
    pub(super) fn available(&self) -> Money {
        self.line.credit.balance() - self.line.reserved()
    }

    /// How much credit is missing for `price`. A postpaid line lacks nothing, and nothing is
    /// missing for what is free.
    pub(super) fn short_of(&self, price: Money) -> Option<Money> {
        let short = price - self.available();
        (self.line.is_prepaid() && price.is_positive() && short.is_positive()).then_some(short)
    }

    pub(super) fn require_credit(&self, price: Money) -> Result<(), Refusal> {
        self.short_of(price).map_or(Ok(()), |short| Err(Refusal::CreditShort { price, short }))
    }

    /// Charges a fee now, even into debt.
    pub(super) fn charge(&mut self, kind: EntryKind, amount: Money) -> Receipt {
        let from_bonus = self.take(self.now(), kind, self.basis(), Account::Revenue, amount);
        Receipt { charge: amount, from_bonus, ..Receipt::default() }
    }

    /// Takes a gross amount from credit, or books a net one for the next invoice. Returns the part
    /// that bonus credit paid.
    pub(super) fn take(
        &mut self,
        at: Timestamp,
        kind: EntryKind,
        basis: VatBasis,
        to: Account,
        amount: Money,
    ) -> Money {
        if let (VatBasis::Net, Some(contract)) = (basis, &mut self.line.contract) {
            contract.add_item(&kind, amount);
            self.post(at, kind, (Account::Unbilled, to), amount, Money::ZERO);
            return Money::ZERO;
        }
        let (before, bonus_before) = (self.line.credit.balance(), self.line.credit.bonus());
        self.line.credit.spend(amount);
        let (credit, bonus) = (before - amount, self.line.credit.bonus() - bonus_before);
        self.post(at, kind, (Account::Credit, to), amount, bonus);
        if self.line.alerts.low_credit.is_some_and(|low| credit < low && low <= before) {
            self.notify(Notice::LowCredit { credit });
        }
        -bonus
    }

    /// The reverse of [`take`](Self::take).
    pub(super) fn give_back(
        &mut self,
        kind: EntryKind,
        from: Account,
        basis: VatBasis,
        amount: Money,
        bonus: Money,
    ) {
        if let (VatBasis::Net, Some(contract)) = (basis, &mut self.line.contract) {
            contract.add_item(&kind, -amount);
            self.post(self.now(), kind, (from, Account::Unbilled), amount, Money::ZERO);
        } else {
            self.add_credit(kind, from, amount, bonus.clamp(Money::ZERO, amount));
        }
    }

    pub(super) fn add_credit(
        &mut self,
        kind: EntryKind,
        from: Account,
        amount: Money,
        bonus: Money,
    ) {
        let before = self.line.credit.bonus();
        self.line.credit.add(bonus, true);
        self.line.credit.add(amount - bonus, false);
        let bonus = self.line.credit.bonus() - before;
        self.post(self.now(), kind, (from, Account::Credit), amount, bonus);
    }

    /// Takes paid credit, or bonus, out of the queue whatever its age.
    pub(super) fn withdraw(&mut self, kind: EntryKind, to: Account, amount: Money, bonus: bool) {
        let before = self.line.credit.bonus();
        self.line.credit.withdraw(amount, bonus);
        let bonus = self.line.credit.bonus() - before;
        self.post(self.now(), kind, (Account::Credit, to), amount, bonus);
    }

    /// Writes the entry. A negative amount runs the other way, and nothing is no entry.
    pub(super) fn post(
        &mut self,
        at: Timestamp,
        kind: EntryKind,
        (from, to): (Account, Account),
        amount: Money,
        bonus: Money,
    ) {
        let (from, to, amount) =
            if amount.is_negative() { (to, from, -amount) } else { (from, to, amount) };
        if amount.is_positive() {
            self.effects.entries.push(Entry { at, kind, from, to, amount, bonus });
        }
    }
}
