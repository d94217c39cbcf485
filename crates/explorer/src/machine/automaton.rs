//! One component as an automaton, whose locations are compiled when they are first reached.

use super::{Code, Machine};
use crate::report::Result;
use rgcert_certificate::{ActionId, Sort, TermId};
use rustc_hash::FxHashMap;
use std::rc::Rc;

#[derive(Default)]
pub(super) struct Automaton {
    /// What remains of the component at each location.
    pub terms: Vec<TermId>,
    /// The slots that nobody reads from each location on, before they are written.
    pub dead: Vec<Rc<[usize]>>,
    numbers: FxHashMap<TermId, usize>,
    compiled: Vec<Option<Rc<Location>>>,
}

pub(super) struct Location {
    /// Each command with the location that it leads to.
    pub arcs: Vec<(Rc<Command>, usize)>,
    pub done: Code,
}

/// A guarded step. The locations of a component with a merge inside share these.
pub(super) struct Command {
    pub guard: Code,
    pub step: TermId,
    /// The name of an action. An assignment has none.
    pub name: Option<ActionId>,
    pub data: Vec<(Sort, Code)>,
    pub writes: Vec<(usize, Code)>,
}

impl Machine<'_> {
    /// The location at which `process` remains of a component.
    pub(super) fn number(&mut self, component: usize, process: TermId) -> Result<usize> {
        if let Some(number) = self.automata[component].numbers.get(&process) {
            return Ok(*number);
        }
        let dead = self.dead_slots(component, process)?;
        let automaton = &mut self.automata[component];
        automaton.numbers.insert(process, automaton.terms.len());
        automaton.terms.push(process);
        automaton.dead.push(dead);
        automaton.compiled.push(None);
        Ok(automaton.terms.len() - 1)
    }

    #[inline]
    pub(super) fn location(&mut self, component: usize, place: usize) -> Result<Rc<Location>> {
        match &self.automata[component].compiled[place] {
            Some(location) => Ok(location.clone()),
            None => self.compile_location(component, place),
        }
    }

    fn compile_location(&mut self, component: usize, place: usize) -> Result<Rc<Location>> {
        let head = self.context.head(self.automata[component].terms[place])?;
        let mut arcs = Vec::new();
        for edge in &head.edges {
            arcs.push((self.command(edge.guard, edge.step)?, self.number(component, edge.target)?));
        }
        self.pool.bytes += 300 * (1 + arcs.len());
        let location = Rc::new(Location { arcs, done: self.compile(head.done)? });
        self.automata[component].compiled[place] = Some(location.clone());
        Ok(location)
    }

    fn command(&mut self, guard: TermId, step: TermId) -> Result<Rc<Command>> {
        if let Some(command) = self.commands.get(&(guard, step)) {
            return Ok(command.clone());
        }
        let (name, mut data, mut writes) = (self.context.name(step), Vec::new(), Vec::new());
        for term in name.map(|_| self.context.parts(step).1).unwrap_or_default() {
            data.push((self.context.terms.sort(term), self.compile(term)?));
        }
        for (slot, value) in self.layout.writes(&mut self.context, step)? {
            writes.push((slot, self.compile(value)?));
        }
        let command = Rc::new(Command { guard: self.compile(guard)?, step, name, data, writes });
        self.commands.insert((guard, step), command.clone());
        Ok(command)
    }
}
