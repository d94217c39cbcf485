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
mod plan;
mod threads;

pub use contract::unchanged;
pub use facts::never_ends;

use super::demand::Origin;
use super::engine::Engine;
use super::failures::Attempt;
use super::goal::Goal;
use crate::diagnostic::Result;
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
            // If obligations must stay open, the user is better served by those without guesses.
            (Ok(step), Some(quick)) => self.settle(Ok(quick)).or_else(|_| self.settle(Ok(step))),
            (Err(_), Some(quick)) => self.settle(Ok(quick)),
            (guessed, None) => self.settle(guessed),
        }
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
