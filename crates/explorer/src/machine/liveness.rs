//! Finds where a slot that only one component uses will be written before it is read.

use super::Machine;
use super::automaton::Location;
use crate::report::Result;
use rgcert_certificate::Theorem;
use rgcert_kernel::FALSE;
use std::collections::BTreeSet;
use std::rc::Rc;

/// The most locations to compile ahead. A component with merges inside can have far more.
const MAX_LOCATIONS: usize = 1 << 12;

impl Machine<'_> {
    pub(super) fn find_dead_slots(&mut self, theorem: &Theorem) -> Result<()> {
        let mut watched = BTreeSet::new();
        for claim in [self.layout.rely, theorem.spec.guar, theorem.invariant, theorem.enabled] {
            watched.extend(self.compile(claim)?.reads);
        }
        let read_at_end = self.compile(theorem.spec.post)?.reads;
        let (mut automata, mut users) = (Vec::new(), vec![0usize; self.layout.slots.len()]);
        for component in 0..self.automata.len() {
            let Some(locations) = self.all_locations(component) else { return Ok(()) };
            let used: BTreeSet<usize> = locations.iter().flat_map(|at| slots_used(at)).collect();
            used.iter().for_each(|slot| users[*slot] += 1);
            automata.push((locations, used));
        }
        for (component, (locations, mut own)) in automata.into_iter().enumerate() {
            own.retain(|slot| users[*slot] == 1 && !watched.contains(slot));
            let mut live = Vec::new();
            for (place, location) in locations.iter().enumerate() {
                let ends = self.context.head(self.automata[component].terms[place])?.done != FALSE;
                let reads =
                    slots_read(location).chain(read_at_end.iter().copied().filter(|_| ends));
                live.push(reads.filter(|slot| own.contains(slot)).collect());
            }
            spread(&locations, &mut live);
            let dead = live.iter().map(|live| own.difference(live).copied().collect());
            self.automata[component].dead = dead.collect();
        }
        Ok(())
    }

    fn all_locations(&mut self, component: usize) -> Option<Vec<Rc<Location>>> {
        let mut locations = Vec::new();
        while locations.len() < self.automata[component].terms.len() {
            if self.automata[component].terms.len() > MAX_LOCATIONS {
                return None;
            }
            locations.push(self.location(component, locations.len()).ok()?);
        }
        Some(locations)
    }
}

fn slots_read(location: &Location) -> impl Iterator<Item = usize> {
    let codes = location.arcs.iter().flat_map(|arc| {
        let values = arc.writes.iter().map(|write| &write.1);
        values.chain(arc.data.iter().map(|datum| &datum.1)).chain([&arc.guard])
    });
    codes.chain([&location.done]).flat_map(|code| code.reads.iter().copied())
}

fn slots_used(location: &Location) -> impl Iterator<Item = usize> {
    let written = location.arcs.iter().flat_map(|arc| arc.writes.iter().map(|write| write.0));
    written.chain(slots_read(location))
}

/// What is live after an arc that does not write it is live before that arc.
fn spread(locations: &[Rc<Location>], live: &mut [BTreeSet<usize>]) {
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (place, location) in locations.iter().enumerate().rev() {
            for arc in &location.arcs {
                for slot in live[arc.to].clone() {
                    if arc.writes.iter().all(|write| write.0 != slot) {
                        changed |= live[place].insert(slot);
                    }
                }
            }
        }
    }
}
