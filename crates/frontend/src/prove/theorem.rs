//! Proves one theorem: from its hints, then by inference, with a search for a counterexample
//! between and after.

use super::demand::{Demand, Demands, Role};
use super::engine::{Cause, Engine, Proved};
use super::explain::names_a_cause;
use super::goal::{Goal, Method};
use super::outline::never_ends;
use super::{Elaborated, Event};
use crate::diagnostic::{Diagnostic, Result};
use crate::program::{Claim, Contract, Node, NodeId, NodeKind};
use crate::refutation;
use rgcert_certificate::{Rule, Statement, StepId, Theorem, VarId};
use rgcert_explorer::Report;
use rgcert_kernel::{FALSE, Kind, TRUE};
use rgcert_solver::Answer;

/// How many states are searched: for a warning, before inference, and when all else has failed.
const GLANCE: usize = 200;
const SHORT_SEARCH: usize = 20_000;
const LONG_SEARCH: usize = 2_000_000;

/// A theorem as a goal with its ghosts, and what remains once they are erased.
struct Setting<'a> {
    goal: Goal<'a>,
    real: Demands,
    ghosts: Vec<VarId>,
    invariant: Demand,
}

impl<'a> Engine<'a> {
    pub(super) fn theorem(
        &mut self,
        claim: &'a Claim,
        theorem: Theorem,
        contract: &'a Contract,
        body: NodeId,
    ) -> Elaborated {
        let failed = |diagnostics| Elaborated { diagnostics, ..Elaborated::default() };
        let setting = match self.setting(claim, theorem, contract, body) {
            Ok(setting) => setting,
            Err(error) => return failed(vec![*error]),
        };
        let mut attempt = self.by_hints(&setting.goal);
        let is_complete = attempt.as_ref().is_ok_and(|step| self.unsolved(*step).is_empty());
        // Without hints, failures in loops and threads only echo the tool's own guesses.
        let has_structure =
            |node: &Node| matches!(node.kind, NodeKind::Star(_) | NodeKind::Merge(_));
        let has_hints = self.has_hints(&setting.goal, &contract.clauses);
        let is_telling = has_hints || !self.source.walk(body).any(has_structure);
        let mut own_failures = attempt.clone().err().filter(|_| is_telling).unwrap_or_default();
        own_failures.retain(|failure| has_hints || names_a_cause(failure));
        if !is_complete
            && let Some(refuted) = self.refute(claim, &theorem, SHORT_SEARCH, &own_failures)
        {
            return refuted;
        }
        attempt = match attempt {
            Err(_) if !is_telling && self.options.infer => {
                self.by_inference(&setting.goal, Vec::new())
            }
            Err(failures) => self.by_inference(&setting.goal, failures),
            Ok(step) if !is_complete => self.close_by_inference(&setting.goal, step),
            proved => proved,
        };
        let concluded = attempt.and_then(|step| {
            let built = self.conclude(step, &setting, theorem);
            self.settle(built)
        });
        match concluded {
            Ok(step) => {
                self.offer_hints(&setting.goal);
                let mut diagnostics = self.open_warnings(step);
                diagnostics.extend(self.vacuity(claim, &theorem).map(|warning| *warning));
                Elaborated { step: Some(step), diagnostics, refutation: None }
            }
            Err(failures) => {
                self.refute(claim, &theorem, LONG_SEARCH, &own_failures).unwrap_or(failed(failures))
            }
        }
    }

    fn has_hints(&self, goal: &Goal, clauses: &crate::program::Clauses) -> bool {
        let uses_lemma =
            self.source.walk(goal.body).any(|node| matches!(node.kind, NodeKind::Use(..)));
        let in_clauses = !matches!(goal.method, Method::Outline) || !clauses.maintains.is_empty();
        in_clauses || uses_lemma || self.source.first_hint(goal.body).is_some()
    }

    fn setting(
        &mut self,
        claim: &Claim,
        theorem: Theorem,
        contract: &'a Contract,
        body: NodeId,
    ) -> Result<Setting<'a>> {
        let (clauses, terms) = (&contract.clauses, self.terms());
        let method = Method::of(clauses, contract.steps.as_deref());
        let invariant = Demand::clauses(terms, Role::Invariant, &clauses.invariant)?;
        let mut guar = Demand::clauses(terms, Role::Guarantee, &clauses.guar)?;
        if invariant.term != TRUE {
            guar = Demand::exactly(terms, vec![guar, invariant.clone()])?;
        }
        let rely = if clauses.rely.is_empty() {
            Demand::plain(FALSE)
        } else {
            Demand::clauses(terms, Role::Rely, &clauses.rely)?
        };
        let (pre, post) = (
            Demand::clauses(terms, Role::Precondition, &clauses.pre)?,
            Demand::clauses(terms, Role::Postcondition, &clauses.post)?,
        );
        let real = Demands { rely, guar, pre, post };
        let hinted = Demand::clauses(terms, Role::Invariant, method.maintains(clauses))?;
        let maintained = Demand::all(terms, [invariant.clone(), hinted])?;
        let mentioned: Vec<_> =
            self.source.walk(body).flat_map(Node::terms).chain(clauses.terms()).collect();
        let ghosts = self.ghosts_in(&mentioned)?;
        let goal = Goal {
            demands: if ghosts.is_empty() {
                real.clone()
            } else {
                self.with_ghosts(&real, &ghosts)?
            },
            maintained,
            enabled: Some(
                self.enabled_demand(&clauses.enabled)?.unwrap_or(Demand::plain(theorem.enabled)),
            ),
            terminates: clauses.terminates,
            body,
            method,
            span: claim.span,
        };
        Ok(Setting { goal, real, ghosts, invariant })
    }

    fn conclude(
        &mut self,
        mut step: StepId,
        setting: &Setting,
        theorem: Theorem,
    ) -> Result<StepId> {
        let Setting { goal, real, ghosts, invariant } = setting;
        if !ghosts.is_empty() {
            step = self.erase(
                &Proved { step, demands: goal.demands.clone() },
                ghosts,
                real,
                true,
                goal.span,
            )?;
        }
        let step = self.apply(
            Rule::Conclude { premise: step, statement: Statement::Theorem(theorem) },
            goal.span,
        )?;
        self.owe(step, Kind::Pre, invariant, Cause::Entailment, goal.span);
        self.owe(step, Kind::Stable, invariant, Cause::Environment, goal.span);
        Ok(step)
    }

    fn search(&mut self, theorem: &Theorem, states: usize) -> Report {
        let (options, report) = (self.options.search(states), self.report);
        self.terms().reset_work();
        let found = rgcert_explorer::explore(self.terms(), theorem, &options, |progress| {
            report(Event::Searching(progress.states))
        });
        self.terms().reset_work();
        found
    }

    fn refute(
        &mut self,
        claim: &Claim,
        theorem: &Theorem,
        states: usize,
        failures: &[Diagnostic],
    ) -> Option<Elaborated> {
        let counterexample = self.search(theorem, states).counterexample?;
        let source = self.source;
        let (refutation, error) =
            refutation::of_theorem(self.terms(), source, claim, &counterexample);
        Some(Elaborated {
            step: None,
            diagnostics: [failures, &[*error]].concat(),
            refutation: Some(refutation),
        })
    }

    /// A warning for each obligation that is left open.
    pub fn open_warnings(&mut self, step: StepId) -> Vec<Diagnostic> {
        let mut unsolved = self.unsolved(step);
        // What a lemma leaves open was reported with the lemma.
        let lemmas = rgcert_builder::steps_under(
            &self.derivation,
            self.claims.iter().flatten().copied().filter(|_| !unsolved.is_empty()),
        );
        unsolved.retain(|owed| lemmas.binary_search(&owed.0).is_err());
        match self.failures(&unsolved, false) {
            Ok(failures) => self.explain_all(failures.iter()),
            Err(error) => vec![*error],
        }
    }

    fn vacuity(&mut self, claim: &Claim, theorem: &Theorem) -> Option<Box<Diagnostic>> {
        let budget = self.options.solver_budget();
        if let Answer::Unsat = rgcert_solver::satisfy(self.terms(), theorem.spec.pre, budget) {
            return Some(refutation::unsatisfiable(claim));
        }
        let warning = refutation::unreachable_post(claim)
            .filter(|_| !theorem.terminates || theorem.enabled != TRUE)?;
        if never_ends(&self.derivation.terms, theorem.process, &mut Default::default()) {
            return Some(warning);
        }
        refutation::vacuity(claim, &self.search(theorem, GLANCE))
    }
}
