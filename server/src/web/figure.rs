//! Amounts and other figures as people type them.

use std::str::FromStr;

/// With a comma or a point in either language, and perhaps with its unit. Never negative, and never
/// a guess: `1.500` is thousands to some and decimals to others.
pub(super) fn read<T: FromStr>(typed: &str) -> Option<T> {
    let is_around = |c: char| c.is_whitespace() || matches!(c, '€' | '%');
    let typed = typed.trim_matches(is_around).trim_end_matches(",-");
    let (whole, fraction) = typed.split_once([',', '.']).unwrap_or((typed, ""));
    let digits = whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    let ambiguous = fraction.len() == 3 && whole.bytes().any(|digit| digit != b'0');
    match fraction {
        _ if !digits || ambiguous => None,
        "" => whole.parse().ok(),
        _ => format!("0{whole}.{fraction}").parse().ok(),
    }
}

#[cfg(test)]
mod tests {
    use charging::Money;

    use super::*;

    #[test]
    fn a_figure_is_read_as_meant_or_not_at_all() {
        for (typed, units) in [
            ("20", 200_000),
            (" € 12,5 ", 125_000),
            ("15,-", 150_000),
            ("7,", 70_000),
            ("0,228", 2280),
        ] {
            assert_eq!(read(typed), Some(Money::from_units(units)), "{typed}");
        }
        for typed in ["", "€", ",", "10.000", "1.000,00", "-5", "1e2", "1 0", "zehn"] {
            assert_eq!(read::<Money>(typed), None, "{typed}");
        }
        assert_eq!(read("50 %"), Some(50_u8));
    }
}
