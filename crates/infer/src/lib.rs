//! Invariant and variant inference for rgcert.
