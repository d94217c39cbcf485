//! The steps that the rely allows from a state.

use super::choices::Chooser;
use super::replay::Hop;
use crate::Bound;
use crate::machine::{Machine, Word};
use crate::report::Result;
use crate::semantics::Bindings;
use dashu_int::IBig;
use rgcert_kernel::FALSE;
use rustc_hash::FxHashMap;

pub(super) struct Environment {
    chooser: Chooser,
    /// The slots that the environment may write.
    free: Vec<usize>,
    /// The slots on which its choices depend.
    inputs: Vec<usize>,
    /// From the words of the inputs to the rows of words for the free slots.
    known: FxHashMap<Vec<Word>, Vec<Word>>,
}

impl Environment {
    /// `None` if no step of the environment can change anything that matters.
    pub fn new(machine: &Machine, aims: Vec<IBig>, limit: usize) -> Option<Environment> {
        let layout = &machine.layout;
        let is_free = |slot: &usize| !layout.kept.contains(&layout.slots[*slot].variable);
        let free: Vec<usize> = (0..layout.slots.len()).filter(is_free).collect();
        let parts = machine.context.subterms(&[layout.rely]).into_iter();
        let read = parts.filter_map(|part| layout.readers.get(&part));
        let inputs = read.filter(|(slot, old)| *old || !is_free(slot)).map(|read| read.0).collect();
        let chooser = Chooser {
            variables: layout.zeros.keys().copied().collect(),
            slots: free.iter().map(|slot| layout.slots[*slot].clone()).collect(),
            aims,
            limit,
            too_many: Bound::EnvironmentSteps,
        };
        let acts = layout.rely != FALSE && !free.is_empty();
        acts.then(|| Environment { chooser, free, inputs, known: FxHashMap::default() })
    }

    /// Puts the states after one step in `found`. The result says why they may not be all, but
    /// only the first time that the same choices come up.
    pub fn successors(
        &mut self,
        machine: &mut Machine,
        state: &[Word],
        found: &mut Vec<Word>,
    ) -> Result<()> {
        found.clear();
        let key: Vec<Word> = self.inputs.iter().map(|slot| state[*slot]).collect();
        let mut outcome = Ok(());
        if !self.known.contains_key(&key) {
            if machine.context.queries_left == 0 {
                return Err(Bound::Queries);
            }
            let (rows, bound) = self.choose(machine, state)?;
            machine.pool.bytes += 8 * (8 + key.len() + rows.len());
            self.known.insert(key.clone(), rows);
            outcome = bound.map_or(Ok(()), Err);
        }
        for row in self.known[&key].chunks(self.free.len()) {
            let start = found.len();
            found.extend_from_slice(state);
            self.free.iter().zip(row).for_each(|(slot, word)| found[start + slot] = *word);
            machine.forget_all(&mut found[start..]);
            if found[start..] == *state {
                found.truncate(start);
            }
        }
        outcome
    }

    fn choose(&self, machine: &mut Machine, state: &[Word]) -> Result<(Vec<Word>, Option<Bound>)> {
        let (values, mut before) = (machine.valuation(state), Bindings::new());
        for slot in &self.inputs {
            let id = machine.layout.slots[*slot].variable;
            before.insert(id, machine.context.literal(&values[&id])?);
        }
        let mut now = before.clone();
        now.retain(|id, _| machine.layout.kept.contains(id));
        let formula = machine.context.substitute(machine.layout.rely, &before, &now)?;
        let choices = self.chooser.choose(&mut machine.context, formula);
        let rows = choices.solutions.iter();
        let cells = rows.flat_map(|values| self.chooser.slots.iter().map(|slot| slot.read(values)));
        Ok((cells.map(|value| machine.pool.word(value)).collect(), choices.bound))
    }

    /// The step between two states.
    pub fn hop(&self, machine: &Machine, from: &[Word], to: &[Word]) -> Hop {
        let changed =
            self.free.iter().zip(&self.chooser.slots).filter(|(at, _)| from[**at] != to[**at]);
        let writes =
            changed.map(|(at, slot)| (slot.clone(), machine.pool.value(to[*at], slot.sort)));
        Hop::Environment(writes.collect())
    }
}
