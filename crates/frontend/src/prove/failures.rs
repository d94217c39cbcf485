//! Solves the obligations under a step, and finds which demands the failed ones stand for.

use super::demand::{Demand, Origin, Part};
use super::engine::{Cause, Duty, Engine};
use crate::diagnostic::{Diagnostic, Result, Span};
use rgcert_builder::steps_under;
use rgcert_certificate::{Op, StepId, TermId};
use rgcert_kernel::shape::{all, implies};
use rgcert_kernel::{IdMap, Obligation, TRUE};
use rgcert_solver::{Model, Outcome};
use std::collections::HashMap;

/// A step with no obligation that is known to fail, or what went wrong.
pub type Attempt = std::result::Result<StepId, Vec<Diagnostic>>;

/// The most copies of one statement, as a `par` makes them, that are examined for a report.
const COPIES_EXAMINED: usize = 8;

/// A part of an obligation that is not known to be valid.
pub struct Failure {
    pub part: Part,
    pub cause: Cause,
    /// The statement or step that has the obligation.
    pub span: Span,
    /// With none, the solver gave up.
    pub model: Option<Model>,
}

impl Engine<'_> {
    /// The obligations under a step that have no evidence, after the solver has had its turn.
    pub fn unsolved(&mut self, root: StepId) -> Vec<(StepId, Obligation)> {
        let lacking = |engine: &Self, steps: &[StepId]| -> Vec<(StepId, Obligation)> {
            let all = steps.iter().flat_map(|id| {
                engine.derivation.steps()[id.index()].obligations.iter().map(|owed| (*id, owed))
            });
            let lacking =
                all.filter(|(_, owed)| !engine.annotations.evidence.contains_key(&owed.formula));
            lacking.map(|(id, owed)| (id, owed.clone())).collect()
        };
        let steps = steps_under(&self.derivation, [root]);
        self.solve(lacking(self, &steps).into_iter().map(|(_, owed)| owed.formula));
        lacking(self, &steps)
    }

    /// The failing parts of unsolved obligations. Unless `every_copy`, a statement that was
    /// copied many times is examined in its first copies only.
    pub fn failures(
        &mut self,
        unsolved: &[(StepId, Obligation)],
        every_copy: bool,
    ) -> Result<Vec<Failure>> {
        let mut copies: HashMap<_, usize> = HashMap::new();
        let mut candidates = Vec::new();
        for (step, owed) in unsolved {
            let span = self.spans.get(step).copied().unwrap_or_default();
            let unexplained = Duty { demand: Demand::plain(TRUE), cause: Cause::Entailment, span };
            let duty = self.duties.get(&(*step, owed.kind)).cloned().unwrap_or(unexplained);
            let is_false = matches!(self.outcomes.get(&owed.formula), Some(Outcome::Invalid(_)));
            let seen = copies
                .entry((duty.span, std::mem::discriminant(&owed.kind), is_false))
                .or_default();
            *seen += 1;
            if *seen <= COPIES_EXAMINED || every_copy {
                candidates.push((self.parts(owed, &duty)?, owed.formula, duty));
            }
        }
        let parts: Vec<TermId> =
            candidates.iter().flat_map(|candidate| &candidate.0).map(|part| part.1).collect();
        self.hurrying(|engine| engine.solve(parts));
        let mut failures = Vec::new();
        for (parts, whole, Duty { cause, span, .. }) in candidates {
            let first = failures.len();
            for (part, formula) in parts {
                match &self.outcomes[&formula] {
                    Outcome::Valid(_) => {}
                    Outcome::Invalid(model) => {
                        failures.push(Failure { part, cause, span, model: Some(model.clone()) })
                    }
                    _ => failures.push(Failure { part, cause, span, model: None }),
                }
            }
            // A countermodel of the whole must not get lost if no part shows one by itself.
            if let Outcome::Invalid(model) = &self.outcomes[&whole]
                && failures[first..].iter().all(|failure| failure.model.is_none())
            {
                let origin = failures.get(first).and_then(|failure| failure.part.origin);
                failures.push(Failure {
                    part: Part { given: Vec::new(), goal: whole, written: whole, origin },
                    cause,
                    span,
                    model: Some(model.clone()),
                });
            }
        }
        Ok(failures)
    }

    /// An obligation's parts that are not plainly true, each with its own formula.
    fn parts(&mut self, owed: &Obligation, duty: &Duty) -> Result<Vec<(Part, TermId)>> {
        let terms = self.terms();
        terms.reset_work();
        let mut parts = Vec::new();
        for part in duty.demand.parts(terms, owed.goal) {
            let claim = terms.build(implies(all(part.given.clone()), part.goal))?;
            let is_given = |term: TermId| {
                part.given.iter().chain(&owed.hypotheses).any(|given| {
                    *given == term
                        || (*terms.op(*given) == Op::And && terms.args(*given).contains(&term))
                })
            };
            if !is_given(part.goal) && terms.simplify(claim)? != TRUE {
                parts.push((part, terms.build(implies(all(owed.hypotheses.clone()), claim))?));
            }
        }
        Ok(parts)
    }

    /// Accepts a step unless an obligation under it has a countermodel.
    pub fn settle(&mut self, built: Result<StepId>) -> Attempt {
        self.settle_with(built.map_err(|error| vec![*error])?, Vec::new())
    }

    /// The same, with failures that are known already.
    pub fn settle_with(&mut self, step: StepId, mut failures: Vec<Failure>) -> Attempt {
        let unsolved = self.unsolved(step);
        failures.extend(self.failures(&unsolved, false).map_err(|error| vec![*error])?);
        let errors = self.explain_all(failures.iter().filter(|failure| failure.model.is_some()));
        if errors.is_empty() { Ok(step) } else { Err(errors) }
    }

    /// One message for each pair of a demand and a statement, in the order of the file.
    pub fn explain_all<'f>(
        &mut self,
        failures: impl Iterator<Item = &'f Failure>,
    ) -> Vec<Diagnostic> {
        let mut seen = IdMap::default();
        let mut messages = Vec::new();
        for failure in failures {
            let place = match (failure.part.origin, failure.cause) {
                // A hint that the rely breaks is one mistake, wherever it is relied on.
                (Some(Origin::Written(_, hint)), Cause::Environment | Cause::Blocking) => {
                    (hint, Span::default())
                }
                (Some(Origin::Written(_, hint)), _) => (hint, failure.span),
                _ => (failure.span, failure.span),
            };
            if seen.insert(place, ()).is_none() {
                messages.push((place, *self.explain(failure)));
            }
        }
        messages.sort_by_key(|message| message.0);
        messages.into_iter().map(|message| message.1).collect()
    }
}
