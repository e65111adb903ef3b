//! What a request's attributes say about a data connection.

use std::str::FromStr;

use charging::{AccountingSession, AccountingStatus, Timestamp};
use chrono::TimeDelta;
use sha2::{Digest, Sha256};

use super::{Error, Report, Request};

type Attribute = (u8, &'static str);

const CALLING_STATION_ID: Attribute = (31, "Calling-Station-Id");
const STATUS_TYPE: Attribute = (40, "Acct-Status-Type");
const DELAY_TIME: Attribute = (41, "Acct-Delay-Time");
const INPUT_OCTETS: Attribute = (42, "Acct-Input-Octets");
const OUTPUT_OCTETS: Attribute = (43, "Acct-Output-Octets");
const SESSION_ID: Attribute = (44, "Acct-Session-Id");
const SESSION_TIME: Attribute = (46, "Acct-Session-Time");
const INPUT_GIGAWORDS: Attribute = (52, "Acct-Input-Gigawords");
const OUTPUT_GIGAWORDS: Attribute = (53, "Acct-Output-Gigawords");
const EVENT_TIMESTAMP: Attribute = (55, "Event-Timestamp");
/// NAS-IP-Address, NAS-IPv6-Address and NAS-Identifier.
const NAS: [u8; 3] = [4, 95, 32];

const VENDOR_3GPP: u32 = 10_415;
const SGSN_MCC_MNC: Attribute = (18, "3GPP-SGSN-MCC-MNC");

const START: u32 = 1;
const STOP: u32 = 2;
const INTERIM_UPDATE: u32 = 3;

impl Request<'_> {
    /// `None` for a request that has nothing to store, such as Accounting-On.
    pub fn report(&self, now: Timestamp) -> Result<Option<Report>, Error> {
        let sent = self.counter(INPUT_GIGAWORDS, INPUT_OCTETS)?;
        let received = self.counter(OUTPUT_GIGAWORDS, OUTPUT_OCTETS)?;
        let seconds = match self.integer(STATUS_TYPE)?.ok_or(Error::Missing(STATUS_TYPE.1))? {
            // However late it comes, it tells of the beginning.
            START => Some(0),
            STOP | INTERIM_UPDATE if sent.or(received).is_some() => self.integer(SESSION_TIME)?,
            _ => return Ok(None),
        };
        let at = match self.integer(EVENT_TIMESTAMP)? {
            Some(time) => Timestamp::UNIX_EPOCH + TimeDelta::seconds(time.into()),
            None => now - TimeDelta::seconds(self.integer(DELAY_TIME)?.unwrap_or(0).into()),
        };
        let network = self.of_vendor(VENDOR_3GPP, SGSN_MCC_MNC.0)?;
        Ok(Some(Report {
            line: parse(self.required(CALLING_STATION_ID)?, CALLING_STATION_ID)?,
            connection: self.connection()?,
            place: network.map(|network| parse(network, SGSN_MCC_MNC)).transpose()?,
            at,
            seconds,
            // The customer's output is the network's input.
            bytes_sent: sent.unwrap_or(0),
            bytes_received: received.unwrap_or(0),
        }))
    }

    pub fn session(&self) -> Result<AccountingSession, Error> {
        let id = self.required(SESSION_ID)?;
        let status = match self.integer(STATUS_TYPE)? {
            Some(START) => Some(AccountingStatus::Start),
            Some(INTERIM_UPDATE) => Some(AccountingStatus::Update),
            Some(STOP) => Some(AccountingStatus::Stop),
            _ => None,
        };
        let id = parse(id, SESSION_ID).unwrap_or_else(|_| hex::encode(id));
        Ok(AccountingSession { id, status, unstated_delay: self.unstated_delay() })
    }

    /// How much older than its report's time the request may be. A gateway resends a packet
    /// unchanged for a while, and one that states no delay may have queued it for hours.
    pub fn unstated_delay(&self) -> TimeDelta {
        match (self.get(EVENT_TIMESTAMP.0), self.get(DELAY_TIME.0)) {
            (Some(_), _) => TimeDelta::zero(),
            (None, Some(_)) => TimeDelta::minutes(2),
            (None, None) => TimeDelta::days(1),
        }
    }

    /// A session's id is unique only on its own gateway, and may hold any bytes.
    fn connection(&self) -> Result<String, Error> {
        let gateway = NAS.into_iter().find_map(|kind| self.get(kind)).unwrap_or_default();
        let digest = Sha256::new().chain_update(Sha256::digest(gateway));
        Ok(hex::encode(&digest.chain_update(self.required(SESSION_ID)?).finalize()[..12]))
    }

    fn counter(&self, high: Attribute, low: Attribute) -> Result<Option<u64>, Error> {
        let (high, low) = (self.integer(high)?, self.integer(low)?);
        let part = |part: Option<u32>| u64::from(part.unwrap_or(0));
        Ok(high.or(low).map(|_| part(high) << 32 | part(low)))
    }

    fn integer(&self, (kind, name): Attribute) -> Result<Option<u32>, Error> {
        let bytes = self.get(kind).map(<[u8; 4]>::try_from).transpose();
        Ok(bytes.map_err(|_| Error::Unreadable(name))?.map(u32::from_be_bytes))
    }

    fn required(&self, (kind, name): Attribute) -> Result<&[u8], Error> {
        self.get(kind).filter(|value| !value.is_empty()).ok_or(Error::Missing(name))
    }
}

/// Some gateways end a text with a zero byte.
fn parse<T: FromStr>(value: &[u8], (_, name): Attribute) -> Result<T, Error> {
    let text = str::from_utf8(value).ok();
    text.and_then(|text| text.trim_end_matches('\0').parse().ok()).ok_or(Error::Unreadable(name))
}
