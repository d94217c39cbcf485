//! The meaning of terms, twice over: concretely, and symbolically for the searches.

mod data;
mod fold;
mod heads;
mod interpreter;

pub(crate) use data::apply;
pub use data::evaluate;
pub(crate) use fold::Bindings;
pub(crate) use heads::{Edge, Head, blocks};
pub(crate) use interpreter::{Behaviour, Origins};
