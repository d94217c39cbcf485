//! The rgcert language: parsing, typing and proof elaboration.
