//! One component as an automaton, whose locations are compiled when they are first reached.

use super::{Code, Machine};
use crate::report::Result;
use rgcert_certificate::{ActionId, Sort, TermId};
use rustc_hash::FxHashMap;
use std::rc::Rc;

pub(super) struct Automaton {
    /// What remains of the component at each location.
    pub terms: Vec<TermId>,
    /// The slots that nobody reads from each location on, before they are written.
    pub dead: Vec<Vec<usize>>,
    numbers: FxHashMap<TermId, usize>,
    compiled: Vec<Option<Rc<Location>>>,
}

pub(super) struct Location {
    pub arcs: Vec<Arc>,
    pub done: Code,
}

pub(super) struct Arc {
    pub guard: Code,
    pub step: TermId,
    /// The name of an action. An assignment has none.
    pub name: Option<ActionId>,
    pub data: Vec<(Sort, Code)>,
    pub writes: Vec<(usize, Code)>,
    pub to: usize,
}

impl Automaton {
    pub fn starting_at(process: TermId) -> Automaton {
        let (terms, dead, compiled) = (Vec::new(), Vec::new(), Vec::new());
        let mut automaton = Automaton { terms, dead, numbers: FxHashMap::default(), compiled };
        automaton.number(process);
        automaton
    }

    fn number(&mut self, process: TermId) -> usize {
        *self.numbers.entry(process).or_insert_with(|| {
            self.terms.push(process);
            self.compiled.push(None);
            self.terms.len() - 1
        })
    }
}

impl Machine<'_> {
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
            let (step, name) = (edge.step, self.context.name(edge.step));
            let (mut data, mut writes) = (Vec::new(), Vec::new());
            for term in name.map(|_| self.context.parts(step).1).unwrap_or_default() {
                data.push((self.context.terms.sort(term), self.compile(term)?));
            }
            for (slot, value) in self.layout.writes(&mut self.context, step)? {
                writes.push((slot, self.compile(value)?));
            }
            let to = self.automata[component].number(edge.target);
            arcs.push(Arc { guard: self.compile(edge.guard)?, step, name, data, writes, to });
        }
        self.pool.bytes += 600 * (1 + arcs.len());
        let location = Rc::new(Location { arcs, done: self.compile(head.done)? });
        self.automata[component].compiled[place] = Some(location.clone());
        Ok(location)
    }
}
