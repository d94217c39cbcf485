//! One module for each subcommand.

pub mod check;
pub mod explore;
pub mod hnf;
pub mod prove;
