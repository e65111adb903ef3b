//! Which proxies are believed.

use std::net::IpAddr;

use axum::http::HeaderMap;
use ipnet::IpNet;
use serde::Deserialize;

/// Addresses, or networks such as `10.0.0.0/8`.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(try_from = "String")]
pub struct Proxies(Vec<IpNet>);

impl TryFrom<String> for Proxies {
    type Error = String;

    fn try_from(list: String) -> Result<Self, String> {
        let network = |text: &str| {
            let network = text.parse().or_else(|_| text.parse::<IpAddr>().map(IpNet::from));
            network.map_err(|_| format!("{text:?} is no address or network"))
        };
        list.split(',')
            .map(str::trim)
            .filter(|text| !text.is_empty())
            .map(network)
            .collect::<Result<_, _>>()
            .map(Self)
    }
}

impl Proxies {
    /// Who is behind `peer`. Each proxy appends whom it heard from, so the list is read from its
    /// end, and only as far as trusted ones wrote it.
    pub fn client(&self, peer: IpAddr, headers: &HeaderMap) -> IpAddr {
        let trusts = |address: IpAddr| {
            self.0.iter().any(|network| network.contains(&address.to_canonical()))
        };
        let values = headers.get_all("x-forwarded-for").into_iter().rev();
        let mut hops = values.flat_map(|value| value.as_bytes().rsplit(|&byte| byte == b','));
        let mut client = peer;
        while trusts(client)
            && let Some(earlier) =
                hops.next().and_then(|hop| str::from_utf8(hop).ok()?.trim().parse().ok())
        {
            client = earlier;
        }
        client
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_forwarded_address_counts_only_from_a_trusted_proxy() {
        let proxies = Proxies::try_from(String::from("127.0.0.1, 198.51.100.0/24")).unwrap();
        for (peer, forwarded, client) in [
            ("203.0.113.9", "192.0.2.1", "203.0.113.9"),
            ("127.0.0.1", "192.0.2.1", "192.0.2.1"),
            ("::ffff:127.0.0.1", "192.0.2.1", "192.0.2.1"),
            ("127.0.0.1", "192.0.2.66, 192.0.2.1, 198.51.100.7", "192.0.2.1"),
            ("127.0.0.1", "fällig, 192.0.2.1", "192.0.2.1"),
            ("127.0.0.1", "192.0.2.66, unknown", "127.0.0.1"),
        ] {
            let mut headers = HeaderMap::new();
            headers.insert("x-forwarded-for", forwarded.as_bytes().try_into().unwrap());
            assert_eq!(proxies.client(peer.parse().unwrap(), &headers).to_string(), client);
        }
    }
}
