//! RADIUS accounting. The input is a packet's attributes, signed here so that they are read at all.

use charging::{Kind, Place, Record};
use gateways::radius::{Error, LONGEST_PACKET, Request, Secret};
use md5::{Digest, Md5};

use crate::Target;
use crate::engine::{self, NOW};

pub const TARGET: Target = Target { name: "radius", check, seeds };

const SECRET: &str = "a secret that only this target has";
const HEADER: usize = 20;
const PROXY_STATE: u8 = 33;

fn seeds() -> Vec<Vec<u8>> {
    let connection = b"\x2c\x03a\x1f\x0e436761234567\x20\x04gw\x21\x04ps";
    let start = b"\x28\x06\0\0\0\x01\x29\x06\0\0\0\x3c";
    let stop = b"\x28\x06\0\0\0\x02\x2a\x06\0\0\x10\0\x2b\x06\0\x10\0\0\x35\x06\0\0\0\x01\
        \x2e\x06\0\0\0\x3c\x37\x06\x6b\x20\0\0\x1a\x0d\0\0\x28\xaf\x12\x0722201";
    vec![[&connection[..], start].concat(), [&connection[..], stop].concat()]
}

fn packet(code: u8, authenticator: &[u8], attributes: &[u8]) -> Vec<u8> {
    let [high, low] = u16::try_from(HEADER + attributes.len()).expect("it is short").to_be_bytes();
    let head = [code, 7, high, low];
    let digest = Md5::digest([&head, authenticator, attributes, SECRET.as_bytes()].concat());
    [&head, &digest[..], attributes].concat()
}

fn check(attributes: &[u8]) -> bool {
    let secret = Secret::new(SECRET).expect("it is a good secret");
    assert!(Request::read(attributes, &secret).is_err(), "an unsigned packet passed");
    if HEADER + attributes.len() > LONGEST_PACKET {
        return false;
    }
    let datagram = packet(4, &[0; 16], attributes);
    let (request, states) = match (Request::read(&datagram, &secret), proxy_states(attributes)) {
        (Ok(request), Some(states)) => (request, states),
        (Err(Error::Malformed), None) => return false,
        disagreement => panic!("{disagreement:?}"),
    };
    assert_eq!(request.response(&secret), packet(5, &datagram[4..HEADER], &states));

    let Ok(Some(report)) = request.report(NOW) else { return false };
    engine::is_stored_whole(&(report.line, report.place.clone()));
    let record = Record {
        place: report.place.unwrap_or(Place::HOME),
        bytes_sent: Some(report.bytes_sent),
        bytes_received: Some(report.bytes_received),
        ..Record::new(
            report.at,
            Kind::Data,
            report.bytes_sent.saturating_add(report.bytes_received),
        )
    };
    engine::rate(&record.checked());
    true
}

/// What the answer must repeat, or `None` if the lengths do not add up.
fn proxy_states(mut attributes: &[u8]) -> Option<Vec<u8>> {
    let mut states = Vec::new();
    while let [kind, length @ 2..=255, ..] = *attributes {
        let attribute = attributes.split_off(..usize::from(length))?;
        if kind == PROXY_STATE {
            states.extend(attribute);
        }
    }
    attributes.is_empty().then_some(states)
}
