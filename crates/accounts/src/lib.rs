//! Takt's use cases, one transaction each, and all of its SQL.
