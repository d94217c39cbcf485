//! Asks inference for the invariant and the variant of a network proof.

use super::Event;
use super::chart::Chart;
use super::demand::{Demand, Origin, Role};
use super::engine::Engine;
use super::failures::Attempt;
use super::goal::{Goal, Method};
use super::instrument::instrument;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::program::{Node, NodeKind, unchanged};
use rgcert_certificate::{Spec, StepId, TermId};
use rgcert_infer::{Budget, Found, GaveUp, Problem};
use rgcert_kernel::limits::MAX_PRINTED_BYTES;
use rgcert_kernel::shape::{all, and, not};
use rgcert_kernel::{FALSE, Network, TRUE};

/// Whether a node asks for a proof in parts, which a proof of the whole would not honour.
fn is_compositional(node: &Node) -> bool {
    match &node.kind {
        NodeKind::Thread(contract) => {
            let clauses = &contract.clauses;
            let lists = [
                &clauses.rely,
                &clauses.guar,
                &clauses.enabled,
                &clauses.maintains,
                &clauses.variant,
            ];
            lists.iter().any(|list| !list.is_empty())
                || clauses.terminates.is_some()
                || contract.steps.is_some()
        }
        kind => matches!(kind, NodeKind::Use(..)),
    }
}

impl<'a> Engine<'a> {
    fn may_infer(&self, goal: &Goal) -> bool {
        self.options.infer
            && !matches!(goal.method, Method::Steps(_))
            && !self.source.walk(goal.body).any(is_compositional)
    }

    /// Tries inference after the hints have led to `failures`, which stand if it finds nothing.
    pub fn by_inference(&mut self, goal: &Goal<'a>, failures: Vec<Diagnostic>) -> Attempt {
        if !self.may_infer(goal) {
            return Err(failures);
        }
        let inferred = self.inferred(goal);
        self.settle(inferred).map_err(|own| if failures.is_empty() { own } else { failures })
    }

    /// A proof with open obligations stands, unless there were no hints and inference does better.
    pub fn close_by_inference(&mut self, goal: &Goal<'a>, step: StepId) -> Attempt {
        if self.source.first_hint(goal.body).is_some() {
            return Ok(step);
        }
        Ok(self
            .by_inference(goal, Vec::new())
            .ok()
            .filter(|better| self.unsolved(*better).is_empty())
            .unwrap_or(step))
    }

    /// Finds hints to show, if they are asked for and the proof needed none of inference.
    pub fn offer_hints(&mut self, goal: &Goal<'a>) {
        let lacks_hints =
            matches!(goal.method, Method::Outline) && self.source.first_hint(goal.body).is_none();
        if self.options.show_hints
            && self.found_hints.is_empty()
            && lacks_hints
            && self.may_infer(goal)
        {
            // The claim is proved already, so a failure here only means that there is nothing to show.
            _ = self.inferred(goal);
        }
    }

    fn infer(&mut self, problem: &Problem) -> std::result::Result<Found, GaveUp> {
        (self.report)(Event::Inferring);
        let budget = Budget(Budget::default().0.saturating_mul(self.options.effort.into()));
        self.terms().reset_work();
        let found = rgcert_infer::infer(self.terms(), problem, budget);
        self.terms().reset_work();
        found
    }

    fn inferred(&mut self, goal: &Goal<'a>) -> Result<StepId> {
        let chart = self.chart(goal.body)?;
        let (mut required, mut variant) = (vec![goal.maintained.clone()], Vec::new());
        match goal.method {
            Method::Network(clauses) => {
                required = self.written_invariant(goal, &chart, clauses)?;
                variant = self.located(&chart, Role::Variant, &clauses.variant)?;
            }
            _ => self.require_true_hints(goal)?,
        }
        let leaves: Vec<_> =
            required.iter().flat_map(Demand::leaves).filter(|leaf| leaf.0 != TRUE).collect();
        let mut problem = self.problem(
            goal,
            goal.demands.spec(),
            self.source.node(goal.body).term,
            chart.at.clone(),
        );
        problem.enabled = self.network_enabledness(goal).term;
        problem.terminates = goal.terminates.is_some() || !variant.is_empty();
        problem.required = leaves.iter().map(|leaf| leaf.0).collect();
        problem.variant_guesses.extend(variant.iter().map(|part| part.term));
        let found =
            self.infer(&problem).map_err(|left| self.gave_up(goal, &chart, &leaves, left))?;
        if self.options.show_hints {
            let hints = self.hints_text(goal, &chart, &found);
            self.found_hints.push(hints);
        }
        // A variant that the user wrote is the one that is checked.
        if variant.is_empty() {
            variant = found.variant.into_iter().map(Demand::plain).collect();
        }
        self.network(
            goal,
            &chart,
            found.invariant.into_iter().map(Demand::plain).collect(),
            &variant,
        )
    }

    /// A problem whose guesses are the hints in the process.
    fn problem(
        &self,
        goal: &Goal,
        spec: Spec,
        process: TermId,
        locations: Vec<rgcert_certificate::VarId>,
    ) -> Problem {
        let mut problem = Problem::new(spec, process, locations);
        for node in self.source.walk(goal.body).filter(|_| matches!(goal.method, Method::Outline)) {
            match &node.kind {
                NodeKind::Star(hints) => {
                    problem.guesses.extend(hints.invariant.iter().map(|hint| hint.term));
                    problem.variant_guesses.extend(hints.variant.iter().map(|hint| hint.term));
                }
                NodeKind::Assert(_) | NodeKind::Thread(_) => problem.guesses.extend(node.terms()),
                _ => {}
            }
        }
        problem
    }

    fn require_true_hints(&mut self, goal: &Goal) -> Result<()> {
        let source = self.source;
        let Some(first) = source.first_hint(goal.body) else { return Ok(()) };
        let terms = self.terms();
        let copy = instrument(terms, source, goal.body)?;
        let (is_down, Spec { rely, pre, .. }) = (terms.build(not(copy.flag))?, goal.demands.spec());
        let rely = if rely == FALSE {
            FALSE
        } else {
            terms.build(and(rely, all(copy.added.into_iter().map(unchanged))))?
        };
        let spec = Spec { rely, guar: TRUE, pre: terms.build(and(pre, is_down))?, post: TRUE };
        let components = Network::of(terms, copy.process)?.components.len();
        let locations = self.location_variables(components)?;
        let mut problem = self.problem(goal, spec, copy.process, locations);
        problem.required = vec![is_down, goal.maintained.term];
        self.infer(&problem)
            .map(drop)
            .map_err(|_| Diagnostic::error(first, "the hints could not be shown to hold"))
    }

    /// Which claim is left, and which hint would help.
    fn gave_up(
        &self,
        goal: &Goal,
        chart: &Chart,
        required: &[(TermId, Option<Origin>)],
        left: GaveUp,
    ) -> Box<Diagnostic> {
        let place = |origin: Option<Origin>| {
            if let Some(Origin::Written(_, span)) = origin { span } else { goal.span }
        };
        let of = |demand: &Demand| place(demand.leaves().into_iter().find_map(|leaf| leaf.1));
        let missing = |span: Span, what: &str| {
            Diagnostic::error(span, format!("no proof was found of {what}"))
        };
        let relate = "add a `maintains` clause that says how the variables are related, or an `invariant` to each loop";
        match left {
            GaveUp::Post => missing(of(&goal.demands.post), "this postcondition").help(relate),
            GaveUp::Guarantee => missing(of(&goal.demands.guar), "this guarantee").help(relate),
            GaveUp::Required(index) => missing(place(required[index].1), "this invariant").help(relate),
            GaveUp::Enabledness => missing(goal.enabled.as_ref().map_or(goal.span, of), "deadlock freedom")
                .help("add a `maintains` clause that says why, while one thread waits, another can move"),
            GaveUp::Termination { on_cycle } => {
                let statements = on_cycle.iter().filter_map(|(component, location)| chart.statement_at(self.source, *component, *location));
                let error = missing(goal.terminates.unwrap_or(goal.span), "termination");
                let error = statements.take(4).fold(error, |error, span| error.label(span, "no variant was found for the loop through here"));
                error.help("add `decreases m` to the loop, for an integer `m` that is not negative and goes down in every round")
            }
            _ => missing(goal.span, "this claim: it is too large for inference")
                .help("give an outline: an `assert` between the steps of each thread, and an `invariant` for each loop"),
        }
    }

    /// What was found, as clauses that can be pasted into the claim.
    fn hints_text(&self, goal: &Goal, chart: &Chart, found: &Found) -> String {
        let terms = &self.derivation.terms;
        let text = |term: &TermId| {
            let printed = terms
                .print(*term, MAX_PRINTED_BYTES)
                .unwrap_or_else(|start| format!("{start:.400} ... // too long to print"));
            let in_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
            let words = printed.split_inclusive(|c| !in_word(c)).map(|piece| {
                let word = piece.trim_end_matches(|c| !in_word(c));
                let component = chart.at.iter().position(|id| terms.variable(*id).name == word);
                component.map_or(piece.to_owned(), |component| {
                    format!("@{component}{}", &piece[word.len()..])
                })
            });
            words.collect::<String>()
        };
        let mut lines =
            vec![format!("// Clauses for the claim at line {}.", self.source.line(goal.span))];
        for (component, (name, locations)) in
            chart.names.iter().zip(&chart.network.components).enumerate()
        {
            let place = |location| {
                chart
                    .statement_at(self.source, component, location)
                    .map(|span| format!("{location} at line {}", self.source.line(span)))
            };
            lines.push(format!(
                "// @{component} is the location of {name}: {}",
                (0..locations.len()).filter_map(place).collect::<Vec<_>>().join(", ")
            ));
        }
        lines.extend(found.invariant.iter().map(|part| format!("maintains {}", text(part))));
        if !found.variant.is_empty() {
            lines.push(format!(
                "decreases {}",
                found.variant.iter().map(text).collect::<Vec<_>>().join(", ")
            ));
        }
        lines.join("\n")
    }
}
