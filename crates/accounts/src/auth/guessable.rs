//! Passwords that a guesser would try early.

use charging::LineNumber;
use passwords::analyzer::is_common_password;

use crate::store::Profile;

/// Enough for a year and two signs.
const MOST_PADDING: usize = 6;

pub(crate) fn is_guessable(password: &str, number: LineNumber, holder: &Profile) -> bool {
    is_common(password) || is_threadbare(password, number, holder)
}

/// On the list of breached passwords: as it is, in lower case, twice over, or with a few digits
/// and signs around it.
fn is_common(password: &str) -> bool {
    let lower = password.to_lowercase();
    let stem = lower.trim_matches(|c: char| !c.is_alphabetic());
    let stem = (lower.chars().count() - stem.chars().count() <= MOST_PADDING).then_some(stem);
    let halves = lower.split_at_checked(lower.len() / 2);
    let half = halves.filter(|(first, second)| first == second).map(|(first, _)| first);
    [password, &lower].into_iter().chain(stem).chain(half).any(is_common_password)
}

/// What is left of a password once the first things that a guesser tries are struck out must
/// still have a few different characters.
fn is_threadbare(password: &str, number: LineNumber, holder: &Profile) -> bool {
    const RUNS: [&str; 5] = [
        "012345678901234567890",
        "abcdefghijklmnopqrstuvwxyz",
        "qwertzuiopüasdfghjklöäyxcvbnm",
        "qwertyuiopasdfghjklzxcvbnm",
        "1q2w3e4r5t6y7u8i9o0p1qaz2wsx3edc4rfv",
    ];
    const WORDS: [&str; 6] =
        ["password", "passwort", "kennwort", "iloveyou", "willkommen", "welcome"];
    let mut rest = password.to_lowercase().replace([' ', '-'], "");
    let digits = number.national().replace(' ', "");
    let names = [&holder.name, &holder.email].into_iter().flatten();
    let names = Vec::from_iter(names.map(|name| name.to_lowercase()));
    let names = names.iter().flat_map(|name| name.split(|c: char| !c.is_alphabetic()));
    let names = names.filter(|name| name.chars().count() >= 4);
    for word in WORDS.into_iter().chain([&digits[1..], &digits[4..]]).chain(names) {
        rest = rest.replace(word, "");
    }
    for run in RUNS {
        let run: Vec<_> = run.chars().collect();
        for piece in (4..=run.len()).rev().flat_map(|length| run.windows(length)) {
            rest = rest.replace(&String::from_iter(piece), "");
        }
    }
    rest.chars().collect::<std::collections::BTreeSet<_>>().len() < 5
}
