//! The equational search, and the kernel held against the explorer.

mod axioms;
mod calculations;
mod equations;
mod judgments;
mod mutants;
#[path = "../../../explorer/tests/explorer/notation.rs"]
mod notation;
mod support;
