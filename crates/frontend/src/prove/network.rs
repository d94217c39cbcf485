//! Proofs by the network rule.

use super::chart::{Chart, Site};
use super::demand::{Demand, Role};
use super::engine::{Cause, Engine, Proved, Wait};
use super::failures::Attempt;
use super::goal::Goal;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::program::{Clauses, NodeKind, Written};
use rgcert_certificate::{Rule, StepId, TermId};
use rgcert_kernel::shape::{all, any, eq, implies, int, le, lt};
use rgcert_kernel::{FALSE, IdMap, Kind, TRUE};

impl<'a> Engine<'a> {
    pub fn by_network(&mut self, goal: &Goal<'a>, clauses: &Clauses) -> Attempt {
        let built = self.chart(goal.body).and_then(|chart| {
            let mut invariant = self.written_invariant(goal, &chart, clauses)?;
            invariant.push(Demand::plain(self.in_range(&chart)?));
            let variant = self.located(&chart, Role::Variant, &clauses.variant)?;
            self.network(goal, &chart, invariant, &variant)
        });
        self.settle(built)
    }

    /// All that the user says of the network's states.
    pub fn written_invariant(
        &mut self,
        goal: &Goal,
        chart: &Chart,
        clauses: &Clauses,
    ) -> Result<Vec<Demand>> {
        Ok([
            self.located(chart, Role::Invariant, &clauses.maintains)?,
            vec![goal.maintained.clone()],
            self.assertions(chart)?,
        ]
        .concat())
    }

    /// Each location variable is the number of a location.
    fn in_range(&mut self, chart: &Chart) -> Result<TermId> {
        let bounds = chart
            .at
            .iter()
            .zip(&chart.network.components)
            .flat_map(|(id, locations)| [le(int(0), *id), lt(*id, int(locations.len()))]);
        Ok(self.terms().build(all(bounds))?)
    }

    /// Clauses with each `@label` replaced by the locations that it marks.
    pub fn located(
        &mut self,
        chart: &Chart,
        role: Role,
        clauses: &[Written],
    ) -> Result<Vec<Demand>> {
        let source = self.source;
        let mut demands = Vec::new();
        for written in clauses {
            let used = self.terms().variables_in(&[written.term])?;
            if let Some((number, _)) = source
                .locations
                .iter()
                .find(|(number, id)| used.contains(id) && **number >= chart.at.len())
            {
                let message = format!(
                    "there is no component `@{number}`: they are numbered 0 to {}",
                    chart.at.len() - 1
                );
                return Err(Diagnostic::error(written.span, message));
            }
            let mut values = Vec::new();
            for (name, (id, _)) in source.labels.iter().filter(|(_, label)| used.contains(&label.0))
            {
                let marked = chart.sites.iter().filter(|site| matches!(&source.node(site.node).kind, NodeKind::Label(label) if label == name));
                let marked: Vec<&Site> = marked.collect();
                if marked.is_empty() {
                    let known = chart.sites.iter().filter_map(|site| {
                        if let NodeKind::Label(label) = &source.node(site.node).kind {
                            Some(&**label)
                        } else {
                            None
                        }
                    });
                    return Err(Diagnostic::error(
                        written.span,
                        format!("no statement has the label `@{name}`"),
                    )
                    .suggest(name, known));
                }
                values.push((*id, self.is_at(chart, &marked)?));
            }
            demands.push(Demand::written(
                role,
                Written { term: self.terms().substitute(written.term, &values)?, ..*written },
            ));
        }
        Ok(demands)
    }

    fn is_at(&mut self, chart: &Chart, sites: &[&Site]) -> Result<TermId> {
        let place = |site: &&Site| {
            let location = site.location.ok_or_else(|| {
                let error = Diagnostic::error(self.source.node(site.node).span, "no component ever rests exactly here");
                error.help("a network's control points lie between the steps of one component, outside any merge within it")
            })?;
            Ok(eq(chart.at[site.component], int(location)))
        };
        let places = sites.iter().map(place).collect::<Result<Vec<_>>>()?;
        Ok(self.terms().build(any(places))?)
    }

    /// The assertions and loop invariants inside the components, each under its location.
    fn assertions(&mut self, chart: &Chart) -> Result<Vec<Demand>> {
        let mut demands = Vec::new();
        for site in &chart.sites {
            let node = self.source.node(site.node);
            let (role, hints) = match &node.kind {
                NodeKind::Assert(written) => (Role::Assertion, std::slice::from_ref(written)),
                NodeKind::Star(hints) if hints.variant.is_empty() => {
                    (Role::LoopInvariant, &hints.invariant[..])
                }
                NodeKind::Star(_) | NodeKind::Thread(_) => {
                    let error =
                        Diagnostic::error(node.span, "the network rule would not check this hint");
                    return Err(error.help("a network has one invariant and one variant: put them in `maintains` and `decreases`"));
                }
                _ => continue,
            };
            for (hint, written) in self.located(chart, role, hints)?.into_iter().zip(hints) {
                let here = self.is_at(chart, &[site])?;
                let term = self.terms().build(implies(here, hint.term))?;
                demands.push(Demand::written(role, Written { term, ..*written }));
            }
        }
        Ok(demands)
    }

    /// The network rule, with the conclusion that the goal asks for.
    pub fn network(
        &mut self,
        goal: &Goal,
        chart: &Chart,
        invariant: Vec<Demand>,
        variant: &[Demand],
    ) -> Result<StepId> {
        let (span, demands) = (goal.span, &goal.demands);
        if let Some(claim) = goal.terminates.filter(|_| variant.is_empty()) {
            let error =
                Diagnostic::error(claim, "termination is claimed, but the network has no variant");
            return Err(
                error.help("add `decreases m`, for an integer `m` that goes down in every step")
            );
        }
        let invariant = Demand::all(self.terms(), invariant)?;
        let enabled = self.network_enabledness(goal);
        let locations =
            chart.at.iter().map(|id| Ok(self.terms().build(*id)?)).collect::<Result<_>>()?;
        let (process, measure) =
            (self.source.node(goal.body).term, variant.iter().map(|part| part.term).collect());
        let rule = Rule::Network {
            spec: demands.spec(),
            process,
            enabled: enabled.term,
            locations,
            invariant: invariant.term,
            variant: measure,
        };
        let step = self.apply(rule, span)?;
        self.owe(step, Kind::Pre, &invariant, Cause::Entailment, span);
        self.owe(step, Kind::Stable, &invariant, Cause::Environment, span);
        self.owe(step, Kind::Post, &demands.post, Cause::Entailment, span);
        self.owe(step, Kind::Enabled, &enabled, Cause::Blocking, span);
        variant.first().inspect(|variant| {
            self.owe(step, Kind::RelyVariant, variant, Cause::Environment, span)
        });
        self.explain_moves(
            step,
            chart,
            [Some(&invariant), Some(&demands.guar), variant.first()],
            span,
        )?;
        self.meet(&Proved { step, demands: demands.clone() }, goal)
    }

    /// A network must be told where it is enabled. Inside a larger claim of enabledness, that is everywhere.
    pub fn network_enabledness(&self, goal: &Goal) -> Demand {
        let term = if self.tracks_enabledness { TRUE } else { FALSE };
        goal.enabled
            .clone()
            .unwrap_or(Demand::written(Role::Enabledness, Written { term, span: goal.span }))
    }

    fn explain_moves(
        &mut self,
        step: StepId,
        chart: &Chart,
        demands: [Option<&Demand>; 3],
        span: Span,
    ) -> Result<()> {
        let mut statements: IdMap<(usize, usize), Option<Span>> = IdMap::default();
        self.waits.clear();
        for (index, edge) in chart.network.moves.iter().enumerate() {
            let (component, from, _) = edge.target[0];
            let place = *statements
                .entry((component, from))
                .or_insert_with(|| chart.statement_at(self.source, component, from));
            let kinds =
                [Kind::MoveInvariant(index), Kind::MoveGuar(index), Kind::MoveVariant(index)];
            for (kind, demand) in kinds.into_iter().zip(demands) {
                demand.inspect(|demand| {
                    self.owe(step, kind, demand, Cause::Step(edge.action), place.unwrap_or(span))
                });
            }
        }
        for site in &chart.sites {
            let node = self.source.node(site.node);
            if let (NodeKind::Step | NodeKind::Delta, Some(location)) = (&node.kind, site.location)
            {
                let known = self.terms().build(eq(chart.at[site.component], int(location)))?;
                self.waits.push(Wait { known, enabled: FALSE, span: node.span });
            }
        }
        Ok(())
    }
}
