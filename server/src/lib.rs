//! The self-care portal of a small mobile operator, with its charging engine.
