//! The network rule: one invariant over the variables and the components' locations.

use super::moves::{Edge, Heads, retarget};
use super::{Site, variant};
use crate::error::Result;
use crate::shape::{all, and, any, eq, int, le, or};
use crate::{FALSE, IdMap, Judgment, Kind, Level, Terms};
use rgcert_certificate::{Mode, Op, Sort, Spec, TermId, VarId};

/// What can remain of a component, and the condition under which that can terminate.
#[derive(Clone, Debug)]
pub struct Location {
    pub process: TermId,
    pub done: TermId,
}

/// A step of the whole network, with `(component, from, to)` for each component that takes part.
pub type Move = Edge<Vec<(usize, usize, usize)>>;

/// A process as a set of finite automata. Its components are what lies under its outermost
/// merges and encapsulations, from left to right.
#[derive(Clone, Debug)]
pub struct Network {
    /// Each component's locations, in breadth-first order from its start at 0.
    pub components: Vec<Vec<Location>>,
    pub moves: Vec<Move>,
}

impl Network {
    /// Computes the locations and moves of a plain process from the transition rules.
    pub fn of(terms: &mut Terms, process: TermId) -> Result<Network> {
        let mut heads = Heads::default();
        let mut components = Vec::new();
        let mut pending = vec![(process, false)];
        let mut results: Vec<Vec<Move>> = Vec::new();
        while let Some((term, parts_done)) = pending.pop() {
            let moves = match (terms.op(term), parts_done) {
                (Op::Merge | Op::Encap(_), false) => {
                    pending.push((term, true));
                    pending.extend(terms.args(term).iter().rev().map(|part| (*part, false)));
                    terms.spend(1)?;
                    continue;
                }
                // A joint move joins the list, so it can communicate again further out.
                (Op::Merge, true) => {
                    let (right, mut left) =
                        (results.pop().unwrap_or_default(), results.pop().unwrap_or_default());
                    let joint = retarget(&terms.joint_edges(&left, &right)?, |(a, b)| {
                        heads.count(terms, a.len() + b.len())?;
                        Ok([&a[..], b].concat())
                    })?;
                    terms.spend(right.len())?;
                    left.extend(right.into_iter().chain(joint));
                    left
                }
                (Op::Encap(_), true) => terms.unblocked(term, results.pop().unwrap_or_default())?,
                _ => {
                    let (locations, moves) = automaton(terms, &mut heads, term, components.len())?;
                    components.push(locations);
                    moves
                }
            };
            results.push(moves);
        }
        Ok(Network { components, moves: results.pop().unwrap_or_default() })
    }
}

fn automaton(
    terms: &mut Terms,
    heads: &mut Heads,
    start: TermId,
    component: usize,
) -> Result<(Vec<Location>, Vec<Move>)> {
    let (mut locations, mut moves) = (Vec::new(), Vec::new());
    let mut found = vec![start];
    let mut numbers = IdMap::from_iter([(start, 0)]);
    while let Some(&process) = found.get(locations.len()) {
        let head = heads.of(terms, process)?;
        heads.count(terms, 1 + head.edges.len())?;
        for edge in head.edges {
            let to = *numbers.entry(edge.target).or_insert_with(|| {
                found.push(edge.target);
                found.len() - 1
            });
            moves.push(edge.leading_to(vec![(component, locations.len(), to)]));
        }
        locations.push(Location { process, done: head.done });
    }
    Ok((locations, moves))
}

impl Site<'_> {
    /// `any {P} p {Q}`, from an invariant I over the variables and one fresh rigid location
    /// variable for each component. It terminates if there is a variant.
    pub fn network(
        &mut self,
        spec: Spec,
        process: TermId,
        enabled: TermId,
        locations: &[TermId],
        invariant: TermId,
        measure: &[TermId],
    ) -> Result<Judgment> {
        self.require_spec(spec)?;
        self.require_plain(process)?;
        self.require_conditions(&[enabled, invariant], Level::State)?;
        for &term in locations.iter().chain(measure) {
            self.terms.require(term, Sort::Int, Level::State)?;
        }
        let (enabled_first, enabled_later, terminates) = (enabled, enabled, !measure.is_empty());
        let result =
            Judgment { mode: Mode::Any, spec, process, enabled_first, enabled_later, terminates };
        let at = self.distinct_variables(locations, true)?;
        self.require_absent(&at, "the conclusion", &result.terms())?;
        let network = Network::of(self.terms, process)?;
        let components = network.components.len();
        Self::require_count("the number of location variables", components, at.len())?;

        let zero = self.terms.build(int(0))?;
        let starts: Vec<_> = at.iter().map(|id| (*id, zero)).collect();
        let initially = self.terms.substitute(invariant, &starts)?;
        self.oblige(Kind::Pre, &[spec.pre], initially)?;
        self.oblige_stable(invariant, spec.rely)?;
        for (index, step) in network.moves.iter().enumerate() {
            self.oblige_move(index, step, &at, invariant, spec.guar, measure)?;
        }
        let can_end = |(locations, id): (&Vec<Location>, &VarId)| {
            let ends = locations.iter().enumerate().filter(|(_, location)| location.done != FALSE);
            any(ends.map(|(number, location)| and(eq(*id, int(number)), location.done)))
        };
        let all_done = self.terms.build(all(network.components.iter().zip(&at).map(can_end)))?;
        self.oblige(Kind::Post, &[invariant, all_done], spec.post)?;
        let possible = network.moves.iter().map(|step| {
            and(all(step.target.iter().map(|&(c, from, _)| eq(at[c], int(from)))), step.guard)
        });
        self.oblige(Kind::Enabled, &[invariant, enabled], or(any(possible), all_done))?;
        if terminates {
            let before =
                measure.iter().map(|term| self.terms.old(*term)).collect::<Result<Vec<_>>>()?;
            let lower = variant::decreases(self.terms, measure, &before)?;
            let no_higher = all(measure.iter().zip(&before).map(|(new, old)| le(*new, *old)));
            let held = self.terms.old(invariant)?;
            self.oblige(Kind::RelyVariant, &[held, spec.rely], or(no_higher, lower))?;
        }
        Ok(result)
    }

    /// From I and under its guard, a move keeps I, satisfies G and decreases the variant.
    fn oblige_move(
        &mut self,
        index: usize,
        step: &Move,
        at: &[VarId],
        invariant: TermId,
        guar: TermId,
        measure: &[TermId],
    ) -> Result<()> {
        let updates = self.terms.updates(step.action);
        let (mut before, mut after) = (Vec::new(), updates.clone());
        for &(component, from, to) in &step.target {
            before.push((at[component], self.terms.build(int(from))?));
            after.push((at[component], self.terms.build(int(to))?));
        }
        let given = [self.terms.substitute(invariant, &before)?, step.guard];
        let kept = self.terms.substitute(invariant, &after)?;
        let promised = self.terms.across_step(guar, &updates)?;
        self.oblige(Kind::MoveInvariant(index), &given, kept)?;
        self.oblige(Kind::MoveGuar(index), &given, promised)?;
        if !measure.is_empty() {
            let mut under = |values: &[(VarId, TermId)]| -> Result<Vec<TermId>> {
                measure.iter().map(|term| self.terms.substitute(*term, values)).collect()
            };
            let (new, old) = (under(&after)?, under(&before)?);
            let lower = variant::decreases(self.terms, &new, &old)?;
            self.oblige(Kind::MoveVariant(index), &given, lower)?;
        }
        Ok(())
    }
}
