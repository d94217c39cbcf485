//! A certifying solver for rgcert's obligations.
