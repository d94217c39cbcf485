//! Runs the binaries as a user would.

mod cases;
mod commands;
mod confirm;
mod docs;
mod encodings;
mod examples;
mod export;
mod imports;
mod limits;
mod messages;
mod support;
