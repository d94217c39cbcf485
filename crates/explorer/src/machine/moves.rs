//! The steps of the process from one state.

use super::automaton::Command;
use super::{Machine, Part, Word};
use crate::Bound;
use crate::report::Result;
use crate::semantics::blocks;
use rgcert_certificate::{ActionId, Op, Sort, TermId};

/// The most actions, joint ones included, that can be on offer in one state.
const MAX_OFFERS: usize = 1 << 20;

/// What leads to a successor: a component's step, under the name that communication gave it.
#[derive(Clone, Copy)]
pub(crate) struct Cause {
    step: TermId,
    name: Option<ActionId>,
}

/// States one after the other, with their causes.
#[derive(Default)]
pub(crate) struct Successors {
    pub words: Vec<Word>,
    pub causes: Vec<Cause>,
    /// Why some steps may be missing.
    pub doubt: Option<Bound>,
}

/// An action that one or more components can perform together.
struct Offer {
    step: TermId,
    name: ActionId,
    data: Vec<(Sort, Word)>,
    /// Each component that takes part, with its next location.
    targets: Vec<(usize, usize)>,
}

impl Machine<'_> {
    pub fn can_terminate(&mut self, state: &[Word]) -> Result<bool> {
        for component in 0..self.automata.len() {
            let location = self.location(component, self.place(state, component))?;
            if !self.test(&location.done, state)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn successors(&mut self, state: &[Word], found: &mut Successors) -> Result<()> {
        found.words.clear();
        found.causes.clear();
        found.doubt = None;
        let mut offers = Vec::new();
        for component in 0..self.automata.len() {
            for (command, to) in &self.location(component, self.place(state, component))?.arcs {
                let taken = self.test(&command.guard, state).and_then(|open| match open {
                    true => self.take(command, (component, *to), state, found, &mut offers),
                    false => Ok(()),
                });
                if let Err(bound) = taken {
                    found.words.truncate(found.causes.len() * state.len());
                    found.doubt = Some(bound);
                }
            }
        }
        for offer in self.let_through(offers)? {
            let start = found.words.len();
            found.words.extend_from_slice(state);
            for (component, to) in offer.targets {
                self.arrive(&mut found.words[start..], component, to);
            }
            found.causes.push(Cause { step: offer.step, name: Some(offer.name) });
        }
        Ok(())
    }

    /// An assignment happens at once, since nothing blocks it. An action is put on offer.
    fn take(
        &mut self,
        command: &Command,
        (component, to): (usize, usize),
        state: &[Word],
        found: &mut Successors,
        offers: &mut Vec<Offer>,
    ) -> Result<()> {
        if let Some(name) = command.name {
            let data =
                command.data.iter().map(|(sort, code)| Ok((*sort, self.run(code, state, state)?)));
            let data = data.collect::<Result<_>>()?;
            offers.push(Offer { step: command.step, name, data, targets: vec![(component, to)] });
            return Ok(());
        }
        let start = found.words.len();
        found.words.extend_from_slice(state);
        for (slot, value) in &command.writes {
            found.words[start + slot] = self.run(value, state, state)?;
        }
        self.arrive(&mut found.words[start..], component, to);
        found.causes.push(Cause { step: command.step, name: None });
        Ok(())
    }

    fn arrive(&self, state: &mut [Word], component: usize, location: usize) {
        state[self.layout.slots.len() + component] = Word::try_from(location).unwrap_or(0);
        self.forget(state, component);
    }

    /// Passes the components' offers out through the merges and encapsulations.
    fn let_through(&self, offers: Vec<Offer>) -> Result<Vec<Offer>> {
        if offers.is_empty() {
            return Ok(offers);
        }
        // The offers of the finished operands lie one after the other, each from its start.
        let (mut live, mut starts) = (Vec::new(), Vec::new());
        let (mut offers, mut component) = (offers.into_iter().peekable(), 0);
        for part in &self.parts {
            let start = starts.last().copied().unwrap_or(0);
            match part {
                Part::Component => {
                    starts.push(live.len());
                    live.extend(std::iter::from_fn(|| {
                        offers.next_if(|o| o.targets[0].0 == component)
                    }));
                    component += 1;
                }
                Part::Merge => {
                    starts.pop();
                    let (left, end) = (starts.last().copied().unwrap_or(0), live.len());
                    for (a, b) in (left..start).flat_map(|a| (start..end).map(move |b| (a, b))) {
                        live.extend(self.joint(&live[a], &live[b]));
                        if live.len() > MAX_OFFERS {
                            return Err(Bound::Size);
                        }
                    }
                }
                Part::Encap(op) => live.extract_if(start.., |o| blocks(op, o.name)).for_each(drop),
            }
        }
        Ok(live)
    }

    fn joint(&self, a: &Offer, b: &Offer) -> Option<Offer> {
        let name = self.context.terms.communication(a.name, b.name).filter(|_| a.data == b.data)?;
        let targets = [&a.targets[..], &b.targets].concat();
        Some(Offer { step: a.step, name, data: a.data.clone(), targets })
    }

    /// The action or assignment that a cause stands for.
    pub fn step_term(&mut self, cause: Cause) -> Result<TermId> {
        let data = self.context.parts(cause.step).1;
        cause.name.map_or(Ok(cause.step), |name| self.context.make(Op::Action(name), data))
    }
}
