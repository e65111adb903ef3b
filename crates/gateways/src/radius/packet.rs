//! A packet's frame and its authenticators (RFC 2866, section 3).

use md5::{Digest, Md5};
use subtle::ConstantTimeEq;

use super::{Error, Secret};

pub const LONGEST_PACKET: usize = 4096;

const ACCOUNTING_REQUEST: u8 = 4;
const ACCOUNTING_RESPONSE: u8 = 5;
const HEADER: usize = 20;
const VENDOR_SPECIFIC: u8 = 26;
const PROXY_STATE: u8 = 33;

fn sign(secret: &Secret, head: [u8; 4], authenticator: [u8; 16], attributes: &[u8]) -> [u8; 16] {
    let digest = Md5::new().chain_update(head).chain_update(authenticator);
    digest.chain_update(attributes).chain_update(secret.expose()).finalize().into()
}

/// An Accounting-Request from someone who knows the secret.
#[derive(Debug)]
pub struct Request<'a> {
    identifier: u8,
    authenticator: [u8; 16],
    attributes: Vec<(u8, &'a [u8])>,
}

impl<'a> Request<'a> {
    pub fn read(datagram: &'a [u8], secret: &Secret) -> Result<Self, Error> {
        let (&head, rest) = datagram.split_first_chunk::<4>().ok_or(Error::Malformed)?;
        let &authenticator = rest.first_chunk::<16>().ok_or(Error::Malformed)?;
        let [code, identifier, length @ ..] = head;
        if code != ACCOUNTING_REQUEST {
            return Err(Error::NotAccounting(code));
        }
        // What follows the stated length is padding.
        let length = usize::from(u16::from_be_bytes(length));
        let attributes = datagram.get(HEADER..length).filter(|_| length <= LONGEST_PACKET);
        let attributes = attributes.ok_or(Error::Malformed)?;
        if !bool::from(sign(secret, head, [0; 16], attributes).ct_eq(&authenticator)) {
            return Err(Error::WrongSecret);
        }
        Ok(Self { identifier, authenticator, attributes: split(attributes)? })
    }

    /// The answer that tells the sender to forget the request.
    pub fn response(&self, secret: &Secret) -> Vec<u8> {
        // Proxies on the way find their requests again by these.
        let states = self.all(PROXY_STATE).flat_map(|state| {
            let length = u8::try_from(state.len() + 2).unwrap_or(u8::MAX);
            [&[PROXY_STATE, length], state].concat()
        });
        let attributes: Vec<u8> = states.collect();
        let [high, low] =
            u16::try_from(HEADER + attributes.len()).unwrap_or(u16::MAX).to_be_bytes();
        let head = [ACCOUNTING_RESPONSE, self.identifier, high, low];
        [&head[..], &sign(secret, head, self.authenticator, &attributes), &attributes].concat()
    }

    pub(super) fn get(&self, kind: u8) -> Option<&'a [u8]> {
        self.all(kind).next()
    }

    /// Only this vendor's attributes are looked into, since others lay theirs out differently.
    pub(super) fn of_vendor(&self, vendor: u32, kind: u8) -> Result<Option<&'a [u8]>, Error> {
        for value in self.all(VENDOR_SPECIFIC) {
            if let Some(inner) = value.strip_prefix(&vendor.to_be_bytes())
                && let Some((_, value)) = split(inner)?.into_iter().find(|(own, _)| *own == kind)
            {
                return Ok(Some(value));
            }
        }
        Ok(None)
    }

    fn all(&self, kind: u8) -> impl Iterator<Item = &'a [u8]> {
        self.attributes.iter().filter(move |(own, _)| *own == kind).map(|(_, value)| *value)
    }
}

/// Each attribute is a type, a length that counts those two bytes too, and a value.
fn split(mut bytes: &[u8]) -> Result<Vec<(u8, &[u8])>, Error> {
    let mut attributes = Vec::new();
    while !bytes.is_empty() {
        let &[kind, length] = bytes.first_chunk().ok_or(Error::Malformed)?;
        let (attribute, rest) = bytes.split_at_checked(length.into()).ok_or(Error::Malformed)?;
        attributes.push((kind, attribute.get(2..).ok_or(Error::Malformed)?));
        bytes = rest;
    }
    Ok(attributes)
}
