//! A name by which customers can tell their signed-in devices apart.

/// In the order of asking: each browser also claims to be those below it.
const BROWSERS: [(&str, &str); 8] = [
    ("Edg", "Edge"),
    ("OPR/", "Opera"),
    ("SamsungBrowser/", "Samsung Internet"),
    ("Firefox/", "Firefox"),
    ("FxiOS/", "Firefox"),
    ("CriOS/", "Chrome"),
    ("Chrome/", "Chrome"),
    ("Safari/", "Safari"),
];

const SYSTEMS: [(&str, &str); 7] = [
    ("iPhone", "iPhone"),
    ("iPad", "iPad"),
    ("Android", "Android"),
    ("Windows", "Windows"),
    ("CrOS", "Chromebook"),
    ("Macintosh", "Mac"),
    ("Linux", "Linux"),
];

/// Made of our own words alone, so that nothing a client sends is stored.
pub(super) fn name(user_agent: &str) -> Option<String> {
    let first = |names: &[(&str, &'static str)]| {
        names.iter().find(|(mark, _)| user_agent.contains(mark)).map(|&(_, name)| name)
    };
    let parts: Vec<_> = first(&SYSTEMS).into_iter().chain(first(&BROWSERS)).collect();
    (!parts.is_empty()).then(|| parts.join(" · "))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_device_is_named_by_what_it_is_and_not_by_what_it_also_claims() {
        for (user_agent, name) in [
            (
                "Mozilla/5.0 (Linux; Android 10; K) Chrome/131.0 Mobile Safari/537.36",
                Some("Android · Chrome"),
            ),
            (
                "Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) Safari/604.1",
                Some("iPhone · Safari"),
            ),
            (
                "Mozilla/5.0 (Windows NT 10.0) Chrome/131.0 Safari/537.36 Edg/131.0",
                Some("Windows · Edge"),
            ),
            ("curl/8.5.0", None),
        ] {
            assert_eq!(super::name(user_agent).as_deref(), name);
        }
    }
}
