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

pub use facts::never_ends;

use super::demand::Origin;
use super::engine::Engine;
use super::explain::names_a_cause;
use super::failures::{Attempt, Failure};
use super::goal::Goal;
use super::tidy::is_nonlinear;
use crate::diagnostic::{Diagnostic, Result};
use facts::{Fact, Facts};
use plan::Plan;
use rgcert_certificate::StepId;
use rgcert_kernel::{FALSE, Obligation};
use rgcert_solver::Outcome;

/// The most rounds of dropping candidates.
const ROUNDS: usize = 64;
/// Guessing stops once the solver has given up on this many formulas.
const MOST_UNDECIDED: usize = 100;

impl<'a> Engine<'a> {
    pub fn by_outline(&mut self, goal: &Goal<'a>) -> Attempt {
        let plan = Plan::of(self, goal)?;
        let quick = match backward::weakest(self, &plan, goal).map_err(|error| vec![*error])? {
            Some(facts) => Some(self.build(&plan, &facts, goal).map_err(|error| vec![*error])?),
            None => None,
        };
        if let Some(step) = quick.filter(|step| self.is_as_good_as_it_gets(*step)) {
            return Ok(step);
        }
        let guessed = self.hurrying(|engine| {
            let facts = guesses::propose(engine, &plan, goal)?;
            engine.thin_out(&plan, facts, goal)
        });
        match (guessed, quick) {
            (Ok((step, absurd)), _) if absurd.is_empty() && self.unsolved(step).is_empty() => {
                Ok(step)
            }
            (Ok((step, absurd)), None) => self.settle_with(step, absurd),
            (Ok((step, absurd)), Some(quick)) => {
                // Obligations that must stay open are easier to read without guesses.
                let Err(direct) = self.settle(Ok(quick)) else { return Ok(quick) };
                self.settle_with(step, absurd).map_err(|remaining| most_telling(remaining, &direct))
            }
            (Err(_), Some(quick)) => self.settle(Ok(quick)),
            (Err(error), None) => Err(vec![*error]),
        }
    }

    /// Whether all that is left is nonlinear and has no countermodel. Guesses would not close that.
    fn is_as_good_as_it_gets(&mut self, step: StepId) -> bool {
        let unsolved = self.unsolved(step);
        let is_beyond = |owed: &(StepId, Obligation)| {
            matches!(self.outcomes.get(&owed.1.formula), Some(Outcome::Unknown))
                && is_nonlinear(self.terms(), owed.1.goal)
        };
        unsolved.iter().all(is_beyond) && (unsolved.is_empty() || self.settle(Ok(step)).is_ok())
    }

    /// Drops failing guesses until none fails.
    ///
    /// A hint that contradicts what is known at its point would make everything after it follow,
    /// and so hide later mistakes. Such a hint is dropped too, and its failure is returned.
    fn thin_out(
        &mut self,
        plan: &Plan,
        mut facts: Facts,
        goal: &Goal,
    ) -> Result<(StepId, Vec<Failure>)> {
        let (mut absurd, undecided) = (Vec::new(), self.undecided());
        for _ in 0..ROUNDS {
            if self.undecided() > undecided + MOST_UNDECIDED {
                break;
            }
            self.terms().reset_work();
            let step = self.build(plan, &facts, goal)?;
            let unsolved = self.unsolved(step);
            let mut failures = self.failures(&unsolved, true)?;
            let mut dropped = false;
            for failure in &failures {
                if let Some(Origin::Guess { point, term }) = failure.part.origin {
                    facts[point].retain(|fact| fact.term != term || !fact.is_guess());
                    dropped = true;
                }
            }
            if dropped {
                continue;
            }
            failures.retain(|failure| failure.model.is_some());
            if !self.drop_absurd_hints(&mut facts, &failures)? {
                return Ok((step, absurd));
            }
            absurd.extend(failures);
        }
        Err(guesses::too_large(goal))
    }

    fn drop_absurd_hints(&mut self, facts: &mut Facts, failures: &[Failure]) -> Result<bool> {
        let fails =
            |fact: &Fact| failures.iter().any(|failure| failure.part.origin == Some(fact.origin));
        let mut dropped = false;
        for facts in facts.iter_mut().filter(|facts| facts.iter().any(fails)) {
            let known: Vec<_> = facts.iter().map(|fact| fact.term).collect();
            if summary::follows(self.terms(), &known, FALSE)? {
                facts.retain(|fact| !fails(fact));
                dropped = true;
            }
        }
        Ok(dropped)
    }
}

/// Guesses spare the user failures that only lack context. But once the guesses that copy a hint
/// are dropped, all that is left to say is that it does not follow. The proof without guesses
/// often says why.
fn most_telling(guessed: Vec<Diagnostic>, direct: &[Diagnostic]) -> Vec<Diagnostic> {
    let place = |failure: &Diagnostic| failure.labels.first().map(|label| label.0);
    let why = |failure: Diagnostic| {
        let explains = |other: &&Diagnostic| {
            !names_a_cause(&failure) && names_a_cause(other) && place(other) == place(&failure)
        };
        let causes: Vec<Diagnostic> = direct.iter().filter(explains).cloned().collect();
        if causes.is_empty() { vec![failure] } else { causes }
    };
    let mut failures: Vec<Diagnostic> = guessed.into_iter().flat_map(why).collect();
    failures.dedup();
    failures
}
