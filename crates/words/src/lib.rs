//! Everything Takt says, in Austrian German and in English.
