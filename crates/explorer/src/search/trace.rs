//! From numbered states back to computations and to the state graph.

use super::Search;
use super::replay::{Hop, Suspect, replay};
use crate::machine::{Cause, Successors, Word};
use crate::report::Result;
use crate::{Bound, Counterexample, State, Transition, Violation};

impl Search<'_, '_> {
    fn depth(&self, state: u32) -> usize {
        self.levels.partition_point(|count| *count <= state as usize)
    }

    fn is_shorter(&self, length: usize) -> bool {
        self.report.counterexample.as_ref().is_none_or(|known| length < known.steps.len())
    }

    pub(super) fn keep_if_shorter(&mut self, found: Counterexample) {
        if self.is_shorter(found.steps.len()) {
            self.report.counterexample = Some(found);
        }
    }

    /// Replays a shortest computation to `state`, followed by `more`.
    pub(super) fn suspect(&mut self, state: u32, more: &[Hop], violation: Violation) {
        if !self.is_shorter(self.depth(state) + more.len()) {
            return;
        }
        let (mut path, mut start) = (Vec::new(), state);
        while start as usize >= self.initial.len() {
            let (parent, by_process) = self.parents[start as usize];
            path.push((start, by_process));
            start = parent;
        }
        path.reverse();
        let outcome = self.hops(start, &path).and_then(|hops| {
            let initial = self.initial[start as usize].clone();
            let suspect = Suspect { initial, hops: [&hops, more].concat(), violation };
            replay(&mut self.machine.context, self.theorem, &suspect)
        });
        if let Some(found) = self.note(outcome) {
            self.keep_if_shorter(found);
        }
    }

    /// Replays a step that breaks the guarantee.
    pub(super) fn suspect_step(&mut self, from: u32, cause: Cause, after: &[Word]) {
        if self.is_shorter(self.depth(from) + 1) {
            let hop = self.process_hop(cause, after);
            if let Some(hop) = self.note(hop) {
                self.suspect(from, &[hop], Violation::Guarantee);
            }
        }
    }

    pub(super) fn look_for_lasso(&mut self) -> Result<()> {
        let Some(transitions) = &self.transitions else { return Ok(()) };
        if let Some((start, cycle)) =
            transitions.shortest_lasso(self.store.len(), |s| self.depth(s))
        {
            let (hops, cycle_start) = (self.hops(start, &cycle)?, self.depth(start));
            self.suspect(start, &hops, Violation::Divergence { cycle_start });
        }
        Ok(())
    }

    fn process_hop(&mut self, cause: Cause, after: &[Word]) -> Result<Hop> {
        Ok(Hop::Process {
            step: self.machine.step_term(cause)?,
            target: self.machine.process(after)?,
        })
    }

    /// The steps along a path of states. Labels are not stored, so they are found again.
    fn hops(&mut self, start: u32, path: &[(u32, bool)]) -> Result<Vec<Hop>> {
        let (mut hops, mut next) = (Vec::new(), Successors::default());
        let mut before = self.store.get(start);
        for &(state, by_process) in path {
            let after = self.store.get(state);
            hops.push(match &self.environment {
                Some(environment) if !by_process => environment.hop(&self.machine, &before, &after),
                _ => {
                    self.machine.successors(&before, &mut next)?;
                    let position = next.words.chunks(after.len()).position(|words| words == after);
                    self.process_hop(next.causes[position.ok_or(Bound::Replay)?], &after)?
                }
            });
            before = after;
        }
        Ok(hops)
    }

    #[inline]
    pub(super) fn list_transition(
        &mut self,
        from: u32,
        cause: Option<Cause>,
        to: u32,
    ) -> Result<()> {
        let Some(graph) = &mut self.report.graph else { return Ok(()) };
        let (machine, mut label) = (&mut self.machine, None);
        if let Some(cause) = cause {
            let (step, values) =
                (machine.step_term(cause)?, machine.valuation(&self.store.get(from)));
            label = Some(machine.context.label(step, &values)?);
        }
        graph.transitions.push(Transition { from: from as usize, label, to: to as usize });
        Ok(())
    }

    pub(super) fn list_states(&mut self) {
        let Some(graph) = &mut self.report.graph else { return };
        for number in (0..).take(self.store.len()) {
            let state = self.store.get(number);
            graph.states.push(State {
                values: self.machine.valuation(&state),
                components: self.machine.components(&state),
                initial: graph.states.len() < self.initial.len(),
                can_terminate: self.machine.can_terminate(&state) == Ok(true),
            });
        }
    }
}
