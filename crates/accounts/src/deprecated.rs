//! Released names that have a new one.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::path::Path;

use charging::advice::Advice;
use charging::statement::{Item, Row, Statement};
use charging::{Alerts, Estimate, Hold, Id, IndexValues, LineNumber, Money, Month, Party, Period};
use charging::{EntryKind, Record, Request, Timestamp};
use chrono::{NaiveDate, TimeDelta};
use rust_decimal::Decimal;
use serde_json::Value;
use words::Language;

use crate::*;

#[deprecated = "renamed to `IdempotencyKey`"]
pub type Identity = IdempotencyKey;

#[deprecated = "renamed to `CaseKind`"]
pub type Matter = CaseKind;

#[deprecated = "renamed to `AuthMethod`"]
pub type Means = AuthMethod;

#[deprecated = "renamed to `PaymentEvent`"]
pub type PaymentNews = PaymentEvent;

impl Accounts {
    #[deprecated = "use `lines::example_line`"]
    pub fn example_line(&self, tariff: &str, package: Option<&str>) -> Result<LineView> {
        lines::example_line(self, tariff, package)
    }
}

impl Refundable {
    /// By all of the line's cases. `None` for a row that is no cost, such as a deposit.
    #[deprecated = "use `ordering::refunds`, which tells equal orders of one second apart"]
    pub fn of(row: &Row, cases: &[Case]) -> Option<Self> {
        let about = |status| {
            cases.iter().find(|case| case.status == status && case.matter.row() == Some(row.into()))
        };
        let is_its_order = |case: &&Case| match (&row.item, &case.matter) {
            (
                Item::Entry { kind: EntryKind::Service { service }, .. },
                CaseKind::Order { order, .. },
            ) => {
                (case.opened, order.service()) == (row.at, *service)
                    && case.receipt.charge.is_positive()
            }
            _ => false,
        };
        let mut orders = cases.iter().filter(is_its_order).peekable();
        let has_failed =
            orders.peek().is_some() && orders.all(|case| case.status == CaseStatus::Failed);
        row.is_cost().then(|| match about(CaseStatus::Open) {
            _ if has_failed || about(CaseStatus::Done).is_some() => Self::Refunded,
            Some(dispute) => Self::Disputed(dispute.number),
            None => Self::Yes,
        })
    }
}

/// Keeps each use case as a method of [`Accounts`] too.
macro_rules! methods {
    ($($folder:ident { $($name:ident($($arg:ident: $type:ty),*) -> $output:ty;)* })*) => {
        impl Accounts {$($(
            #[deprecated = concat!("use `", stringify!($folder), "::", stringify!($name), "`")]
            pub async fn $name(&self, $($arg: $type),*) -> $output {
                $folder::$name(self, $($arg),*).await
            }
        )*)*}
    };
}

methods! {
    store {
        set_seller(seller: &Seller) -> Result<()>;
        mark_as_demo() -> Result<()>;
        is_demo() -> Result<bool>;
    }
    messaging {
        notices(line: LineNumber, before: Option<i64>, most: u32) -> Result<Vec<StoredNotice>>;
        claim_outgoing(channel: Channel, most: u32) -> Result<Vec<Outgoing>>;
        report_delivery(outgoing: &Outgoing, outcome: Result<(), Failure>) -> Result<()>;
        failed_outgoing(most: u32) -> Result<Vec<Outgoing>>;
        reconsider_outgoing(id: i64, again: bool) -> Result<()>;
        demo_inbox(line: Option<LineNumber>, most: u32) -> Result<Vec<Outgoing>>;
    }
    lines {
        company(id: i64) -> Result<Party>;
        company_lines(id: i64) -> Result<Vec<LineView>>;
        line(number: LineNumber) -> Result<LineView>;
        fast_forward(number: LineNumber, to: Timestamp) -> Result<()>;
        count_lines() -> Result<u64>;
        set_alerts(line: LineNumber, alerts: Alerts, channels: Channels) -> Result<()>;
        open_lines(lines: &[NewLine]) -> Result<Vec<Opened>>;
        has_done(key: &IdempotencyKey) -> Result<bool>;
        set_language(number: LineNumber, language: Language) -> Result<()>;
        mark_notices_read(number: LineNumber, up_to: i64) -> Result<()>;
        set_manages_company(number: LineNumber, manages: bool) -> Result<()>;
        declare_full_numbers(number: LineNumber, declared: bool) -> Result<()>;
        package_periods(line: LineNumber) -> Result<Vec<PackagePeriod>>;
    }
    auth {
        reach(holder: &LineView) -> Result<Vec<Reach>>;
        line_for(holder: &LineView, number: LineNumber) -> Result<(LineView, Role)>;
        add_line(holder: LineNumber, line: LineNumber, by: AuthMethod) -> Result<()>;
        remove_line(holder: LineNumber, line: LineNumber) -> Result<()>;
        shared_with(line: LineNumber) -> Result<Vec<LineNumber>>;
        knows(line: LineNumber, requester: &str) -> Result<bool>;
        know(line: LineNumber, requester: &str) -> Result<()>;
        send_code(number: LineNumber, purpose: Purpose, to: Recipient, requester: &str) -> Result<String>;
        check_code(challenge: &str, code: &str, purpose: Purpose) -> Result<(LineNumber, AuthMethod)>;
        confirm_email(number: LineNumber, challenge: &str, code: &str, by: AuthMethod) -> Result<()>;
        remove_email(number: LineNumber, by: AuthMethod) -> Result<()>;
        check_password(number: LineNumber, password: &str, requester: &str) -> Result<()>;
        has_password(number: LineNumber) -> Result<bool>;
        set_password(number: LineNumber, password: &str, by: AuthMethod, current: &str) -> Result<()>;
        issue_password(number: LineNumber) -> Result<String>;
        devices(line: LineNumber, current: &str) -> Result<Vec<Device>>;
        sign_out_device(line: LineNumber, handle: &str) -> Result<()>;
        sign_out_others(line: LineNumber, current: &str) -> Result<()>;
        create_sign_in(id: &str, sign_in: &SignIn) -> Result<bool>;
        update_sign_in(id: &str, sign_in: &SignIn) -> Result<()>;
        extend_sign_in(id: &str, expires: Timestamp) -> Result<()>;
        sign_in_with_line(id: &str) -> Result<Option<(SignIn, LineView)>>;
        end_sign_in(id: &str) -> Result<()>;
        create_personal_token(line: LineNumber, name: &str) -> Result<String>;
        create_operator_token(name: &str, scopes: &BTreeSet<Scope>) -> Result<String>;
        token(secret: &str) -> Result<Option<Token>>;
        tokens(line: Option<LineNumber>) -> Result<Vec<Token>>;
        revoke_token(line: Option<LineNumber>, id: i64) -> Result<()>;
    }
    usage {
        authorise(id: AuthorisationId<'_>, line: LineNumber, request: Request) -> Result<Decision>;
        authorise_from_now(id: AuthorisationId<'_>, line: LineNumber, request: Request) -> Result<Decision>;
        extend(id: AuthorisationId<'_>, quantity: u64) -> Result<Decision>;
        commit(id: AuthorisationId<'_>, quantity: u64, price: Option<Money>, end: Option<Timestamp>) -> Result<UsageOutcome>;
        release(id: AuthorisationId<'_>) -> Result<()>;
        account(report: &Accounting) -> Result<UsageOutcome>;
        account_delayed(report: &Accounting, delay: TimeDelta) -> Result<UsageOutcome>;
        estimate(line: &LineView, record: &Record) -> Result<Result<Estimate, Hold>>;
        held_records(line: Option<LineNumber>, most: u32) -> Result<Vec<HeldRecord>>;
        held_record(line: LineNumber, number: i64) -> Result<Option<HeldRecord>>;
        resolve_held(number: LineNumber, seq: i64, resolution: Resolution) -> Result<UsageOutcome>;
        rate_usage(source: &str, batch: &[NewUsage]) -> Result<Vec<UsageOutcome>>;
        try_usage(source: &str, batch: &[NewUsage]) -> Result<Vec<UsageOutcome>>;
    }
    ordering {
        advice(line: &LineView) -> Result<Option<Advice>>;
        case(line: LineNumber, number: i64) -> Result<Case>;
        cases(line: LineNumber, most: u32) -> Result<Vec<Case>>;
        close_case(number: LineNumber, case: i64, verdict: Verdict, note: Option<&str>) -> Result<()>;
        hand_in_registration(line: LineNumber, identity: &IdempotencyKey, person: (&str, NaiveDate), document: &Document) -> Result<Done>;
        hand_in_tie_proof(line: LineNumber, identity: &IdempotencyKey, kind: TieKind, document: &Document) -> Result<Done>;
        document(line: LineNumber, case: i64) -> Result<Document>;
        order(order: &Order) -> Result<Done>;
        has_puk(line: LineNumber) -> Result<bool>;
        order_puk(line: LineNumber, identity: IdempotencyKey, agreed: Money) -> Result<Done>;
        puk(line: &LineView) -> Result<String>;
        order_service(order: &Order, particulars: &Particulars) -> Result<Done>;
        order_hotline_password(line: LineNumber, identity: IdempotencyKey, agreed: Money, password: &str) -> Result<Done>;
        order_payout(line: LineNumber, identity: IdempotencyKey, agreed: Money, account: (&str, &str)) -> Result<Done>;
        order_postpaid(line: LineNumber, identity: IdempotencyKey, agreed: Money, contract: (Id, &Party)) -> Result<Done>;
        request_unlock(line: LineNumber, identity: &IdempotencyKey, phone: &str) -> Result<Done>;
        quote_unlock(number: LineNumber, case: i64, price: Money) -> Result<()>;
        accept_unlock(request: &Case, identity: IdempotencyKey, agreed: Money) -> Result<Done>;
        suspect_orders(line: &LineView) -> Result<Vec<Suspect>>;
        withdraw_suspect_order(line: &LineView, case: i64) -> Result<()>;
        bar_line(line: LineNumber, identity: IdempotencyKey, agreed: Option<Money>, by: (Option<AuthMethod>, &str)) -> Result<Done>;
    }
    payments {
        auto_top_up(line: LineNumber) -> Result<Option<AutoTopUp>>;
        plan_top_ups(line: LineNumber, plan: Option<TopUpPlan>, limits: &RangeInclusive<Money>) -> Result<()>;
        forget_card(line: LineNumber) -> Result<()>;
        open_automatic_payments() -> Result<()>;
        card_to_charge(payment: &Payment) -> Result<Option<Card>>;
        open_automatic_payment(number: LineNumber) -> Result<()>;
        begin_payment(line: &LineView, key: &str, payment: (Money, PaymentKind), limits: &RangeInclusive<Money>) -> Result<Payment>;
        payment(by: PaymentRef<'_>) -> Result<Payment>;
        payments(line: LineNumber, most: u32) -> Result<Vec<Payment>>;
        payments_to_ask_about(most: u32) -> Result<Vec<Payment>>;
        settle_payment(by: PaymentRef<'_>, event: &PaymentEvent) -> Result<Payment>;
        open_payouts() -> Result<Vec<Case>>;
        gather_payouts() -> Result<Option<PayoutFile>>;
        payout_files(most: u32) -> Result<Vec<PayoutFile>>;
        payout_file(id: i64) -> Result<PayoutFile>;
        issue_vouchers(amount: Money, count: usize) -> Result<Vec<String>>;
        is_voucher_good(code: &str) -> Result<bool>;
        redeem_voucher(line: LineNumber, identity: &IdempotencyKey, code: &str, requester: &str) -> Result<(Money, Done)>;
    }
    billing {
        dispute_deadlines(line: &LineView) -> Result<Deadlines>;
        row(line: &LineView, id: RowId) -> Result<Row>;
        disputes(line: LineNumber) -> Result<Vec<(RowId, Case)>>;
        dispute(line: &LineView, identity: &IdempotencyKey, id: RowId, text: &str) -> Result<Done>;
        export(line: &LineView, with_invoices: bool) -> Result<Value>;
        index_values() -> Result<IndexValues>;
        enter_index(year: i32, value: Decimal) -> Result<u64>;
        raise_fees(from: Month) -> Result<u64>;
        invoices(line: LineNumber) -> Result<Vec<StoredInvoice>>;
        mark_paid(number: LineNumber, invoice: i64) -> Result<()>;
        statement(number: LineNumber, period: Period) -> Result<Statement>;
    }
    staff {
        find_lines(text: &str, most: u32) -> Result<Vec<(LineNumber, Profile)>>;
        open_cases(most: u32) -> Result<Vec<Case>>;
        queue_sizes() -> Result<QueueSizes>;
        check_hotline_password(line: LineNumber, password: &str) -> Result<Option<bool>>;
        refund_charge(line: &LineView, id: RowId) -> Result<()>;
        refund_on(case: &Case, verdict: Verdict) -> Result<Money>;
        recent_refunds(line: LineNumber, most: u32) -> Result<Vec<Row>>;
        set_up_staff(name: &str, password: Option<&str>) -> Result<StaffSecrets>;
        disable_staff(name: &str) -> Result<()>;
        staff() -> Result<Vec<(String, bool)>>;
        check_staff(name: &str, password: &str, code: &str, requester: &str) -> Result<()>;
        staff_acts(by: (&str, Timestamp), line: Option<LineNumber>, action: &str) -> Result<()>;
        staff_log(line: Option<LineNumber>, before: Option<i64>, most: u32) -> Result<Vec<LogEntry>>;
        begin_staff_sign_in(name: &str) -> Result<String>;
        staff_sign_in(token: &str) -> Result<Option<StaffSignIn>>;
        end_staff_sign_in(token: &str) -> Result<()>;
    }
    jobs {
        audit() -> Result<Audit>;
        missing_products() -> Result<BTreeMap<Id, u64>>;
        back_up(file: &Path) -> Result<()>;
        retain(after: Option<LineNumber>, done: &mut Retained) -> Result<Option<LineNumber>>;
        run_due(most: u32) -> Result<usize>;
        sweep() -> Result<()>;
    }
}
