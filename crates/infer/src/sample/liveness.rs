//! Which variables will be written before they are next read.
//!
//! States that differ only in such dead variables count as one sample, and no lemma speaks of a
//! variable where it is dead.

use super::State;
use crate::context::{Context, Result};
use crate::system::System;
use rgcert_certificate::{TermId, VarId};
use rgcert_kernel::IdMap;
use std::collections::BTreeSet;

/// A variable that only one component's moves use, and that no claim mentions.
struct Private {
    variable: VarId,
    slot: usize,
    component: usize,
    /// By location.
    live: Vec<bool>,
}

impl Private {
    fn is_dead(&self, state: &[i64]) -> bool {
        usize::try_from(state[self.component]).is_ok_and(|at| self.live.get(at) == Some(&false))
    }
}

pub struct Liveness {
    private: Vec<Private>,
    /// The positions in `private` of the variables that a term reads.
    read_by: IdMap<TermId, Vec<usize>>,
}

impl Liveness {
    pub fn of(cx: &mut Context, system: &System) -> Result<Liveness> {
        let (problem, moves) = (system.problem, system.moves());
        if problem.terminates {
            // A variant compares a variable's new value with its old one, dead or not.
            return Ok(Liveness { private: Vec::new(), read_by: IdMap::default() });
        }
        let claims = [problem.spec.guar, problem.spec.post, problem.enabled, system.done];
        let observed = cx.terms.variables_in(&[&claims[..], &problem.required].concat())?;
        let mut reads: Vec<BTreeSet<VarId>> = Vec::new();
        for step in moves {
            let values = step.updates.iter().map(|update| update.1);
            reads.push(cx.terms.variables_in(&Vec::from_iter(values.chain([step.guard])))?);
        }
        let mut private = Vec::new();
        for (slot, &variable) in system.variables.iter().enumerate().skip(system.components.len()) {
            cx.spend(moves.len())?;
            let writes = |at: usize| moves[at].updates.iter().any(|update| update.0 == variable);
            let part = |at: usize, c| moves[at].parts.iter().find(|part| part.0 == c);
            let users = (0..moves.len()).filter(|at| writes(*at) || reads[*at].contains(&variable));
            let users: Vec<usize> = users.collect();
            let writer = users.iter().find(|at| writes(**at) && !observed.contains(&variable));
            let Some(component) = writer.map(|at| moves[*at].parts[0].0) else { continue };
            if users.iter().any(|at| part(*at, component).is_none()) {
                continue;
            }
            // The last value of a counter tells how much its loop did, so the end reads everything.
            let (mut live, mut changed) = (system.components[component].may_end.clone(), true);
            while std::mem::take(&mut changed) {
                cx.spend(moves.len())?;
                for at in (0..moves.len()).rev() {
                    let Some(&(_, from, to)) = part(at, component) else { continue };
                    if !live[from] && (reads[at].contains(&variable) || (live[to] && !writes(at))) {
                        (live[from], changed) = (true, true);
                    }
                }
            }
            private.extend(live.contains(&false).then_some(Private {
                variable,
                slot,
                component,
                live,
            }));
        }
        Ok(Liveness { private, read_by: IdMap::default() })
    }

    /// The state with 0 for each dead variable.
    pub fn key(&self, state: &[i64]) -> State {
        let mut key = State::from(state);
        self.private.iter().filter(|it| it.is_dead(state)).for_each(|it| key[it.slot] = 0);
        key
    }

    /// The positions of a state's dead variables.
    pub fn dead_slots(&self, state: &[i64]) -> Vec<usize> {
        self.private.iter().filter(|it| it.is_dead(state)).map(|it| it.slot).collect()
    }

    /// A test of whether a state has only live values for a term's variables.
    pub fn of_term<'a>(
        &'a mut self,
        cx: &mut Context,
        term: TermId,
    ) -> Result<impl Fn(&[i64]) -> bool + use<'a>> {
        if !self.read_by.contains_key(&term) {
            let read = cx.terms.variables_in(&[term])?;
            let is_read = |at: &usize| read.contains(&self.private[*at].variable);
            self.read_by.insert(term, (0..self.private.len()).filter(is_read).collect());
        }
        let (read, private) = (&self.read_by[&term], &self.private);
        Ok(move |state: &[i64]| !read.iter().any(|at| private[*at].is_dead(state)))
    }
}
