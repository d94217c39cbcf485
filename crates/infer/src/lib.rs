//! Finds the invariant and the variant that the kernel's network rule asks for.

mod check;
#[allow(dead_code)]
mod context;
mod problem;

pub use problem::{Budget, Found, GaveUp, Problem};

use context::Context;
use rgcert_kernel::shape::{and, int, le, lt};
use rgcert_kernel::{Network, Terms};

/// Looks for an invariant, and for a variant if termination is claimed.
pub fn infer(terms: &mut Terms, problem: &Problem, budget: Budget) -> Result<Found, GaveUp> {
    let mut cx = Context::new(terms, budget);
    let network = Network::of(&mut cx.terms, problem.process).map_err(|_| GaveUp::TooLarge)?;
    if problem.terminates {
        return Err(GaveUp::Termination { on_cycle: Vec::new() });
    }
    let mut attempt = || -> context::Result<Found> {
        let mut invariant = Vec::new();
        for (at, locations) in problem.locations.iter().zip(&network.components) {
            invariant.push(cx.simple(and(le(int(0), *at), lt(*at, int(locations.len()))))?);
        }
        invariant.extend(&problem.required);
        let found = Found { invariant, variant: Vec::new() };
        check::confirm(&mut cx, problem, &found)?;
        Ok(Found { invariant: cx.export(&found.invariant, terms)?, ..found })
    };
    attempt().map_err(|_| GaveUp::TooLarge)
}
