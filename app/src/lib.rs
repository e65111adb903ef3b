//! The portal's pages and islands.
