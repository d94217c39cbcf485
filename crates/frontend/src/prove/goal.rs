//! A process with everything that is claimed of it, and the ways to prove that.

use super::demand::{Demand, Demands, Role};
use super::engine::{Engine, Proved};
use super::failures::Attempt;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::program::{Clauses, NodeId, Step, Written, either};
use rgcert_kernel::FALSE;

#[derive(Clone, Debug)]
pub struct Goal<'a> {
    pub demands: Demands,
    /// What holds at every control point, if the proof goes through.
    pub maintained: Demand,
    /// `None` leaves the enabledness as the rules compute it.
    pub enabled: Option<Demand>,
    pub terminates: Option<Span>,
    pub body: NodeId,
    pub method: Method<'a>,
    pub span: Span,
}

/// How the user has chosen to prove a goal.
#[derive(Clone, Copy, Debug)]
pub enum Method<'a> {
    Outline,
    Steps(&'a [Step]),
    /// The network rule, with these `maintains` and `decreases` clauses.
    Network(&'a Clauses),
}

impl<'a> Method<'a> {
    pub fn of(clauses: &'a Clauses, steps: Option<&'a [Step]>) -> Self {
        match steps {
            Some(steps) => Method::Steps(steps),
            None if clauses.is_network => Method::Network(clauses),
            None => Method::Outline,
        }
    }

    /// The `maintains` clauses that hold at every control point whatever the method.
    pub fn maintains(self, clauses: &'a Clauses) -> &'a [Written] {
        if let Method::Network(_) = self { &[] } else { &clauses.maintains }
    }
}

impl<'a> Engine<'a> {
    /// The demand of a list of `enabled` clauses.
    pub fn enabled_demand(&mut self, clauses: &[Written]) -> Result<Option<Demand>> {
        let Some(first) = clauses.first() else { return Ok(None) };
        let term = either(self.terms(), clauses)?;
        Ok(Some(Demand::written(Role::Enabledness, Written { term, span: first.span })))
    }

    /// Proves a goal from its hints, or failing that by inference.
    pub fn prove_goal(&mut self, goal: &Goal<'a>) -> Attempt {
        match self.by_hints(goal) {
            Err(failures) => self.by_inference(goal, failures),
            proved => proved,
        }
    }

    /// Proves a goal from its hints alone.
    pub fn by_hints(&mut self, goal: &Goal<'a>) -> Attempt {
        let tracked = self.tracks_enabledness;
        self.tracks_enabledness |= self.claims_enabledness(goal);
        self.terms().reset_work();
        let attempt = match goal.method {
            Method::Outline => self.by_outline(goal),
            Method::Steps(steps) => self.by_steps(goal, steps),
            Method::Network(clauses) => self.by_network(goal, clauses),
        };
        self.tracks_enabledness = tracked;
        attempt
    }

    fn claims_enabledness(&self, goal: &Goal) -> bool {
        let in_steps = matches!(goal.method, Method::Steps(steps) if steps.iter().any(|s| !s.clauses.enabled.is_empty()));
        let in_threads = self.source.walk(goal.body).any(|node| {
            matches!(&node.kind, crate::program::NodeKind::Thread(contract) if !contract.clauses.enabled.is_empty())
        });
        in_steps || in_threads || goal.enabled.as_ref().is_some_and(|enabled| enabled.term != FALSE)
    }

    /// Gives a judgment in mode `any` exactly the conditions of a goal.
    pub fn meet(&mut self, proved: &Proved, goal: &Goal) -> Result<rgcert_certificate::StepId> {
        if let Some(span) = goal.terminates.filter(|_| !self.judgment(proved.step).terminates) {
            return Err(self.no_variant(goal.body, span));
        }
        match &goal.enabled {
            Some(enabled) => self.fit_enabled(proved, &goal.demands, enabled, goal.span),
            None => self.fit(proved, &goal.demands, goal.span),
        }
    }

    pub fn no_variant(&self, body: NodeId, claim: Span) -> Box<Diagnostic> {
        use crate::program::NodeKind::{Star, Use};
        let error = Diagnostic::error(claim, "termination is claimed, but not shown");
        let lacking = self
            .source
            .walk(body)
            .find(|node| matches!(&node.kind, Star(hints) if hints.variant.is_empty()));
        match (lacking, self.source.walk(body).find(|node| matches!(node.kind, Use(..)))) {
            (Some(node), _) => error.label(node.span, "this loop has no variant").help(
                "add `decreases m`, for an integer `m` that is not negative and goes down in every round",
            ),
            (None, Some(node)) => error.label(node.span, "this theorem may not claim `terminates`"),
            (None, None) => error.help("an `iteration` step shows termination if it has a `decreases` clause"),
        }
    }
}
