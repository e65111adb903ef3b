/// The key of a tariff, product or number range.
pub type Id = smol_str::SmolStr;
