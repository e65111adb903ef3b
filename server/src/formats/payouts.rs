//! Gathered payouts, as a file for the bank.

use accounts::PayoutFile;
use anyhow::Result;
use gateways::sepa::{self, Address, Debtor, Transfer};

pub fn pain_001(debtor: (&Debtor, Option<&Address>), file: &PayoutFile) -> Result<String> {
    let transfers = file.transfers.iter().map(|payout| Transfer {
        id: format!("{}-{}", payout.line.key(), payout.case),
        name: payout.account_holder.clone(),
        iban: payout.iban.clone(),
        amount: payout.amount,
        remittance: format!("Restguthaben / remaining credit {}", payout.line.national()),
    });
    let id = format!("PAYOUTS-{}-{}", file.created.format("%Y%m%d%H%M%S"), file.id);
    Ok(sepa::pain_001_from(&id, file.created, debtor, &Vec::from_iter(transfers))?)
}
