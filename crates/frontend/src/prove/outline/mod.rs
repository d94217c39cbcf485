//! Turns a proof outline into kernel rules.
//!
//! [`planner`] finds the control points and puts the user's hints on them. The gaps are then filled,
//! in two ways. The quick way, [`backward`], uses weakest preconditions. If its proof fails,
//! [`guesses`] proposes many candidates for each point, and those that fail are dropped until the
//! rest support each other. [`build`] applies the rules either way.

mod backward;
mod build;
mod contract;
mod facts;
mod folding;
mod guesses;
mod intervals;
mod plan;
mod planner;
mod stretches;
mod summary;
mod sums;
mod thinning;
mod threads;

use crate::diagnostic::{Diagnostic, Result};
use crate::prove::base::{
    Attempt, Demand, Goal, Pace, ProvePart, Prover, names_a_cause, settle, settle_with,
};
use build::build;
use plan::Plan;
use planner::Grouping;
use rgcert_certificate::StepId;
use rgcert_kernel::Obligation;
use rgcert_solver::Outcome;

pub fn prove<'a>(prover: &mut Prover<'a>, goal: &Goal<'a>, prove_part: ProvePart) -> Attempt {
    let post = &goal.demands.post;
    let folded = folding::folded_post(prover, goal)?;
    let in_stretches = Grouping::for_goal(prover, goal) == Grouping::InStretches;
    let shortcuts = [
        folded.as_ref().map(|folded| (Grouping::AsWritten, folded)),
        in_stretches.then_some((Grouping::InStretches, post)),
    ];
    for (grouping, post) in shortcuts.into_iter().flatten() {
        if let Ok(plan) = Plan::of(prover, goal, prove_part, grouping)
            && let Some(step) = by_weakest(prover, &plan, goal, post)?
            && prover.is_complete(step)
        {
            return Ok(step);
        }
    }
    let plan = Plan::of(prover, goal, prove_part, Grouping::AsWritten)?;
    let quick = by_weakest(prover, &plan, goal, post)?;
    if let Some(step) = quick.filter(|step| is_as_good_as_it_gets(prover, *step)) {
        return Ok(step);
    }
    let guessed = guesses::propose(prover, &plan, goal)
        .and_then(|facts| thinning::thin_out(prover, &plan, facts, goal));
    match (guessed, quick) {
        (Ok((step, absurd)), _) if absurd.is_empty() && prover.is_complete(step) => Ok(step),
        (Ok((step, absurd)), None) => settle_with(prover, step, absurd),
        (Ok((step, absurd)), Some(quick)) => {
            // Obligations that must stay open are easier to read without guesses.
            let Err(direct) = settle(prover, Ok(quick)) else { return Ok(quick) };
            settle_with(prover, step, absurd).map_err(|remaining| most_telling(remaining, &direct))
        }
        (Err(_), Some(quick)) => settle(prover, Ok(quick)),
        (Err(error), None) => Err(error.into()),
    }
}

/// Works back from `post`, which is the goal's postcondition or another form of it.
fn by_weakest(
    prover: &mut Prover,
    plan: &Plan,
    goal: &Goal,
    post: &Demand,
) -> Result<Option<StepId>> {
    let facts = backward::weakest(prover.terms(), plan, goal, post)?;
    facts.map(|facts| build(prover, plan, &facts, goal)).transpose()
}

/// Whether all that is left is nonlinear and has no countermodel. Guesses would not close that.
fn is_as_good_as_it_gets(prover: &mut Prover, step: StepId) -> bool {
    let unsolved = prover.unsolved(step, Pace::Patient);
    let is_beyond = |(_, owed): &(StepId, Obligation)| {
        matches!(prover.answers().outcome(owed.formula), Outcome::Unknown)
            && sums::is_nonlinear(prover.terms(), owed.goal)
    };
    unsolved.iter().all(is_beyond) && (unsolved.is_empty() || settle(prover, Ok(step)).is_ok())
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
