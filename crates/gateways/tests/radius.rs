//! RADIUS packets, byte by byte. The server's tests have `radclient` send real ones.

use charging::Timestamp;
use gateways::radius::{Error, Report, Request, Secret};
use md5::{Digest, Md5};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const START: &[u8] = b"\x28\x06\0\0\0\x01\x2c\x03a\x1f\x0e436761234567";

fn signed(attributes: &[u8]) -> Vec<u8> {
    let [high, low] = u16::try_from(20 + attributes.len()).expect("a short packet").to_be_bytes();
    let head = [4, 7, high, low];
    let digest = Md5::digest([&head[..], &[0; 16], attributes, b"secret"].concat());
    [&head[..], &digest[..], attributes].concat()
}

fn read(datagram: &[u8]) -> Result<Option<Report>, Error> {
    let secret = Secret::new("secret").expect("it is not empty");
    let request = Request::read(datagram, &secret)?;
    assert!(request.response(&secret).len() <= datagram.len());
    request.report(Timestamp::UNIX_EPOCH + chrono::TimeDelta::days(20_000))
}

fn start_with(more: &[u8]) -> Result<Report, Error> {
    Ok(read(&signed(&[START, more].concat()))?.expect("a start is reported"))
}

#[test]
fn padding_is_ignored_and_a_short_packet_is_not() {
    let packet = signed(START);
    assert!(matches!(read(&[&packet[..], &[9; 5]].concat()), Ok(Some(_))));
    assert_eq!(read(&packet[..packet.len() - 1]), Err(Error::Malformed));
}

#[test]
fn a_wrong_length_is_refused() {
    for attribute in [&b"\x01"[..], b"\x01\x00", b"\x01\x01", b"\x01\x09a"] {
        assert_eq!(start_with(attribute), Err(Error::Malformed));
    }
    assert_eq!(start_with(b"\x2a\x05\0\0\x01"), Err(Error::Unreadable("Acct-Input-Octets")));
}

#[test]
fn one_session_id_on_two_gateways_is_two_connections() -> Result<(), Error> {
    assert_ne!(start_with(b"\x20\x03x")?.connection, start_with(b"\x20\x03y")?.connection);
    Ok(())
}

#[test]
fn a_delayed_report_is_dated_back_unless_it_has_its_own_time() -> Result<(), Error> {
    let delay = b"\x29\x06\0\0\0\x3c";
    assert_eq!((start_with(b"")?.at - start_with(delay)?.at).num_seconds(), 60);
    assert_eq!(start_with(&[delay, &b"\x37\x06\0\0\x01\0"[..]].concat())?.at.timestamp(), 256);
    Ok(())
}

#[test]
fn the_less_a_request_says_of_its_time_the_later_it_may_be() -> Result<(), Error> {
    let secret = Secret::new("secret").expect("it is not empty");
    for (more, minutes) in [(&b"\x37\x06\0\0\x01\0"[..], 0), (b"\x29\x06\0\0\0\0", 2), (b"", 1440)]
    {
        let packet = signed(&[START, more].concat());
        assert_eq!(Request::read(&packet, &secret)?.unstated_delay().num_minutes(), minutes);
    }
    Ok(())
}

#[test]
fn another_vendors_layout_does_no_harm() -> Result<(), Error> {
    let vendors = b"\x1a\x09\0\0\x01\xad\0\0\0\x1a\x0d\0\0\x28\xaf\x12\x0722201";
    assert_eq!(start_with(vendors)?.place, "22201".parse().ok());
    Ok(())
}

fn attribute() -> impl Strategy<Value = Vec<u8>> {
    let kind = prop::sample::select(&[4, 26, 31, 33, 40, 41, 42, 43, 44, 46, 52, 53, 55][..]);
    let bytes = |length| prop::collection::vec(any::<u8>(), length);
    let of_3gpp = bytes(0..9).prop_map(|rest| [&b"\0\0\x28\xaf\x12"[..], &rest].concat());
    (kind, prop_oneof![6 => bytes(4..5), 1 => bytes(0..20), 1 => of_3gpp]).prop_map(
        |(kind, value)| {
            [&[kind, u8::try_from(value.len() + 2).expect("a short value")], &value[..]].concat()
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn whatever_is_signed_is_read_or_refused_for_its_content(
        attributes in prop::collection::vec(attribute(), 0..8),
    ) {
        let outcome = read(&signed(&[START, &attributes.concat()].concat()));
        prop_assert_ne!(outcome, Err(Error::WrongSecret));
    }

    #[test]
    fn no_changed_packet_passes(place: prop::sample::Index, change in 1..=u8::MAX) {
        let mut packet = signed(START);
        *place.get_mut(&mut packet) ^= change;
        prop_assert!(read(&packet).is_err());
    }
}
