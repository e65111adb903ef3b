//! What the CSV and the PDFs say alike.

use std::borrow::Cow;

use charging::statement::{Refund, Row, Statement, Usage};
use charging::{Direction, Kind, Reason};
use words::{Text, t};

use crate::Setting;

impl Setting<'_> {
    /// Whose statement it is and for when, as labels and values.
    pub(crate) fn particulars(&self, statement: &Statement) -> Vec<(Text, String)> {
        let language = self.language;
        let holder = statement.holder.clone().filter(|holder| !holder.trim().is_empty());
        let holder = holder.map(|holder| (t!(language, "doc-holder"), holder));
        let others = [
            (t!(language, "doc-line"), statement.line.national()),
            (t!(language, "doc-tariff"), self.tariff(&statement.tariff)),
            (t!(language, "doc-period"), self.period(statement)),
            (t!(language, "doc-created"), language.date_time(statement.created)),
        ];
        holder.into_iter().chain(others).collect()
    }

    /// A package's period starts and ends in the middle of a day.
    pub(crate) fn period(&self, statement: &Statement) -> String {
        let (language, period) = (self.language, statement.period);
        let (from, until) = (language.starting(period.start), language.until(period.end));
        if from == until { from } else { format!("{from} – {until}") }
    }

    pub(crate) fn tariff(&self, id: &str) -> String {
        let name = self.language.product(self.catalogue, id);
        if self.catalogue.tariffs.get(id).is_some_and(|tariff| tariff.example) {
            return t!(self.language, "doc-example-tariff", tariff = name).into_owned();
        }
        name.into()
    }

    pub(crate) fn item(&self, row: &Row) -> Text {
        self.language.row(self.catalogue, row)
    }

    /// For a refund's row, which charge it gives back.
    pub(crate) fn refund_for(&self, row: &Row, refunds: &[Refund]) -> Option<Text> {
        Some(self.language.refund_for(self.catalogue, Refund::charge_behind(refunds, row)?))
    }

    /// The other party's number, or why there is none.
    pub(crate) fn peer<'a>(&self, usage: &'a Usage) -> Cow<'a, str> {
        match (&usage.peer, usage.kind, usage.direction) {
            (Some(peer), ..) => peer.into(),
            (None, Kind::Data | Kind::Receipt, _) => "".into(),
            (None, _, Direction::In) => t!(self.language, "doc-withheld"),
            (None, _, Direction::Out) => t!(self.language, "doc-anonymised"),
        }
    }

    /// Why a row costs less than its quantity suggests.
    pub(crate) fn remarks(&self, reason: &Reason) -> Vec<Text> {
        let language = self.language;
        let mut remarks = Vec::new();
        for draw in &reason.draws {
            let product = language.product(self.catalogue, &draw.product);
            remarks.push(t!(language, "doc-from-package", product = product));
        }
        remarks.dedup();
        if reason.stopped > 0 {
            remarks.push(t!(language, "doc-stopped"));
        }
        if reason.waived.is_positive() {
            remarks.push(t!(language, "doc-waived", amount = language.exact(reason.waived)));
        }
        remarks
    }

    pub(crate) fn statement_notes(&self) -> [Text; 3] {
        let language = self.language;
        [self.dispute(), t!(language, "doc-note-amounts"), t!(language, "doc-note-privacy")]
    }

    /// Until when charges can be disputed, and where.
    pub(crate) fn dispute(&self) -> Text {
        let months = self.catalogue.rules.records.dispute_months;
        t!(self.language, "doc-dispute", months = months, issuer = self.address())
    }

    /// The issuer's name and contact on one line.
    pub(crate) fn address(&self) -> String {
        let lines = self.issuer.name.lines().chain(self.issuer.contact.lines());
        lines.map(str::trim).filter(|line| !line.is_empty()).collect::<Vec<_>>().join(", ")
    }
}
