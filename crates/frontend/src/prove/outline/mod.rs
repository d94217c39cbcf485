//! Turns a proof outline into kernel rules.
//!
//! [`plan`] finds the control points and puts the user's hints on them. The gaps are then filled,
//! in two ways. The quick way, [`backward`], uses weakest preconditions. If its proof fails,
//! [`guesses`] proposes many candidates for each point, and those that fail are dropped until the
//! rest support each other. [`build`] applies the rules either way.

mod backward;
mod build;
mod contract;
mod facts;
mod guesses;
mod intervals;
mod plan;
mod summary;
mod threads;

pub use contract::unchanged;
pub use facts::never_ends;

use super::demand::Origin;
use super::engine::Engine;
use super::explain::DOES_NOT_FOLLOW;
use super::failures::Attempt;
use super::goal::Goal;
use crate::diagnostic::{Diagnostic, Result};
use facts::Facts;
use plan::Plan;
use rgcert_certificate::StepId;

/// The most rounds of dropping candidates.
const ROUNDS: usize = 64;

impl<'a> Engine<'a> {
    pub fn by_outline(&mut self, goal: &Goal<'a>) -> Attempt {
        let plan = Plan::of(self, goal)?;
        let quick = match backward::weakest(self, &plan, goal).map_err(|error| vec![*error])? {
            Some(facts) => Some(self.build(&plan, &facts, goal).map_err(|error| vec![*error])?),
            None => None,
        };
        if let Some(step) = quick.filter(|step| self.unsolved(*step).is_empty()) {
            return Ok(step);
        }
        let guessed =
            guesses::propose(self, &plan, goal).and_then(|facts| self.thin_out(&plan, facts, goal));
        match (guessed, quick) {
            (Ok(step), _) if self.unsolved(step).is_empty() => Ok(step),
            (Ok(step), Some(quick)) => self.better_of(quick, step),
            (Err(_), Some(quick)) => self.settle(Ok(quick)),
            (guessed, None) => self.settle(guessed),
        }
    }

    /// Of two proofs that fall short, the one that serves the user better.
    fn better_of(&mut self, quick: StepId, guessed: StepId) -> Attempt {
        // Obligations that must stay open are easier to read without guesses.
        let Err(direct) = self.settle(Ok(quick)) else { return Ok(quick) };
        let Err(remaining) = self.settle(Ok(guessed)) else { return Ok(guessed) };
        // Guesses spare the user failures that only lack context. But once the guesses that copy
        // a hint are dropped, all that is left to say is that it does not follow, and not why.
        let is_mute =
            |failure: &Diagnostic| failure.labels.iter().any(|label| label.1 == DOES_NOT_FOLLOW);
        let place = |failure: &Diagnostic| failure.labels.first().map(|label| label.0);
        let why = |failure: Diagnostic| {
            let explains = |other: &&Diagnostic| {
                is_mute(&failure) && !is_mute(other) && place(other) == place(&failure)
            };
            let causes: Vec<Diagnostic> = direct.iter().filter(explains).cloned().collect();
            if causes.is_empty() { vec![failure] } else { causes }
        };
        let mut failures: Vec<Diagnostic> = remaining.into_iter().flat_map(why).collect();
        failures.dedup();
        Err(failures)
    }

    /// Drops failing guesses until none fails.
    fn thin_out(&mut self, plan: &Plan, mut facts: Facts, goal: &Goal) -> Result<StepId> {
        for _ in 0..ROUNDS {
            self.terms().reset_work();
            let step = self.build(plan, &facts, goal)?;
            let unsolved = self.unsolved(step);
            let mut dropped = false;
            for failure in self.failures(&unsolved, true)? {
                if let Some(Origin::Guess { point, term }) = failure.part.origin {
                    facts[point].retain(|fact| fact.term != term || !fact.is_guess());
                    dropped = true;
                }
            }
            if !dropped {
                return Ok(step);
            }
        }
        Err(guesses::too_large(goal))
    }
}
