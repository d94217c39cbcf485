//! Runs the binaries as a user would.

mod cases;
mod commands;
mod docs;
mod encodings;
mod examples;
mod imports;
mod limits;
mod messages;
mod support;
