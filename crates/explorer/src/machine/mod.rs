//! A theorem compiled for explicit search. A state is a row of words: one for each slot of the
//! [`Layout`], then each component's location.

mod automaton;
mod code;
mod layout;
mod liveness;
mod moves;
mod store;
mod words;

pub(crate) use code::Code;
pub(crate) use layout::Slot;
pub(crate) use moves::{Cause, Successors};
pub(crate) use store::Store;
pub(crate) use words::Word;

use crate::context::Context;
use crate::report::Result;
use crate::{Bound, Valuation};
use automaton::{Automaton, Command};
use layout::Layout;
use liveness::Liveness;
use rgcert_certificate::{Op, TermId, Theorem};
use rustc_hash::FxHashMap;
use std::rc::Rc;
use words::Pool;

/// The most merges, encapsulations and components at the top of a process.
const MAX_PARTS: usize = 1 << 20;

/// The outermost merges and encapsulations, in postfix order.
#[derive(Clone)]
enum Part {
    Component,
    Merge,
    Encap(Op),
}

pub(crate) struct Machine<'t> {
    pub context: Context<'t>,
    pub layout: Layout,
    pub pool: Pool,
    parts: Vec<Part>,
    automata: Vec<Automaton>,
    commands: FxHashMap<(TermId, TermId), Rc<Command>>,
    liveness: Liveness,
    registers: Vec<Word>,
}

impl<'t> Machine<'t> {
    /// Unless `exact`, the machine forgets the values that will not be read again.
    pub fn new(mut context: Context<'t>, theorem: &Theorem, exact: bool) -> Result<Self> {
        let layout = Layout::new(&mut context, theorem, exact)?;
        let (mut parts, mut components) = (Vec::new(), Vec::new());
        let mut pending = vec![theorem.process];
        while let Some(term) = pending.pop() {
            let (op, args) = context.parts(term);
            parts.push(match op {
                Op::Merge => Part::Merge,
                Op::Encap(_) => Part::Encap(op),
                _ => Part::Component,
            });
            match parts.last() {
                _ if parts.len() > MAX_PARTS => return Err(Bound::Size),
                Some(Part::Component) => components.push(term),
                _ => pending.extend(args),
            }
        }
        parts.reverse();
        components.reverse();
        let (pool, automata, commands, liveness, registers) = Default::default();
        let mut machine =
            Machine { context, layout, pool, parts, automata, commands, liveness, registers };
        if !exact {
            machine.find_owners(theorem, &components)?;
        }
        for (component, process) in components.into_iter().enumerate() {
            machine.automata.push(Automaton::default());
            machine.number(component, process)?;
        }
        Ok(machine)
    }

    /// The number of words in a state.
    pub fn width(&self) -> usize {
        self.layout.slots.len() + self.automata.len()
    }

    fn place(&self, state: &[Word], component: usize) -> usize {
        usize::try_from(state[self.layout.slots.len() + component]).unwrap_or(0)
    }

    /// The state in which the process starts with these values.
    pub fn start(&mut self, values: &Valuation) -> Vec<Word> {
        let slots = self.layout.slots.iter();
        let mut state: Vec<Word> = slots.map(|slot| self.pool.word(slot.read(values))).collect();
        state.resize(self.width(), 0);
        self.forget_all(&mut state);
        state
    }

    /// The slots whose first value matters.
    pub fn live_at_start(&self) -> Vec<Slot> {
        let mut probe = vec![1; self.layout.slots.len()];
        probe.resize(self.width(), 0);
        self.forget_all(&mut probe);
        let slots = self.layout.slots.iter().zip(probe);
        slots.filter(|(_, word)| *word != 0).map(|(slot, _)| slot.clone()).collect()
    }

    pub fn forget_all(&self, state: &mut [Word]) {
        (0..self.automata.len()).for_each(|component| self.forget(state, component));
    }

    fn forget(&self, state: &mut [Word], component: usize) {
        let dead = &self.automata[component].dead[self.place(state, component)];
        dead.iter().for_each(|slot| state[*slot] = 0);
    }

    /// The variables of a state. What the machine does not track is zero.
    pub fn valuation(&self, state: &[Word]) -> Valuation {
        let mut values = self.layout.zeros.clone();
        for (slot, word) in self.layout.slots.iter().zip(state) {
            slot.write(&mut values, self.pool.value(*word, slot.sort));
        }
        values
    }

    /// What remains of each component.
    pub fn components(&self, state: &[Word]) -> Vec<TermId> {
        let automata = self.automata.iter().enumerate();
        automata.map(|(index, automaton)| automaton.terms[self.place(state, index)]).collect()
    }

    /// What remains of the whole process.
    pub fn process(&mut self, state: &[Word]) -> Result<TermId> {
        let (mut components, mut stack) = (self.components(state).into_iter(), Vec::new());
        for part in &self.parts {
            let term = match part {
                Part::Component => components.next().ok_or(Bound::Size)?,
                Part::Merge => self.context.make(Op::Merge, stack.split_off(stack.len() - 2))?,
                Part::Encap(op) => {
                    self.context.make(op.clone(), stack.split_off(stack.len() - 1))?
                }
            };
            stack.push(term);
        }
        Ok(stack[0])
    }
}
