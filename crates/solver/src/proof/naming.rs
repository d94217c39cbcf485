//! Gives terms their numbers in evidence.
//!
//! A term is reached from the obligation or from a clause wherever it can be, and built only
//! otherwise. Such evidence holds no constants, so it also fits other obligations of its shape.

use crate::budget::narrow;
use rgcert_certificate::{Line, TermId};
use rgcert_kernel::Terms;
use rgcert_kernel::evidence::Literal;
use std::collections::VecDeque;

#[derive(Clone, Copy)]
enum Route {
    Unknown,
    Part(TermId, u32),
    Atom(u32, u32),
    Named(u32),
}

pub struct Naming {
    /// By term.
    routes: Vec<Route>,
    /// Terms with a route, whose arguments have not been given one yet.
    unexplored: VecDeque<TermId>,
    count: u32,
}

impl Naming {
    pub fn new(terms: &Terms, obligation: TermId) -> Naming {
        let mut routes = vec![Route::Unknown; terms.count()];
        routes[obligation.index()] = Route::Named(1);
        Naming { routes, unexplored: VecDeque::from([obligation]), count: 1 }
    }

    /// Notes that clause `number` has these literals.
    pub fn offer(&mut self, number: u32, literals: &[Literal]) {
        for (position, literal) in (0..).zip(literals) {
            let route = &mut self.routes[literal.atom.index()];
            if matches!(route, Route::Unknown) {
                self.unexplored.push_back(literal.atom);
            }
            if matches!(route, Route::Unknown | Route::Part(..)) {
                *route = Route::Atom(number, position);
            }
        }
    }

    /// Searches breadth first, so that routes are short, and no further than needed.
    fn route(&mut self, terms: &Terms, term: TermId) -> Route {
        while matches!(self.routes[term.index()], Route::Unknown) {
            let Some(parent) = self.unexplored.pop_front() else { break };
            for (position, &arg) in terms.args(parent).iter().enumerate() {
                if matches!(self.routes[arg.index()], Route::Unknown) {
                    self.routes[arg.index()] = Route::Part(parent, narrow(position));
                    self.unexplored.push_back(arg);
                }
            }
        }
        self.routes[term.index()]
    }

    fn number(&self, term: TermId) -> Option<u32> {
        if let Route::Named(number) = self.routes[term.index()] { Some(number) } else { None }
    }

    /// A term's number, after the lines that name it.
    pub fn name(&mut self, terms: &Terms, wanted: TermId, lines: &mut Vec<Line>) -> u32 {
        let (mut term, mut waiting) = (wanted, Vec::new());
        loop {
            let line = match self.route(terms, term) {
                Route::Named(number) => match waiting.pop() {
                    Some(next) => {
                        term = next;
                        continue;
                    }
                    None => return number,
                },
                Route::Atom(clause, position) => Ok(Line::Atom(clause, position)),
                Route::Part(parent, position) => {
                    self.number(parent).map(|n| Line::Part(n, position)).ok_or(parent)
                }
                Route::Unknown => (terms.args(term).iter())
                    .map(|arg| self.number(*arg).ok_or(*arg))
                    .collect::<Result<_, _>>()
                    .map(|args| Line::Build(terms.op(term).clone(), args)),
            };
            match line {
                Ok(line) => {
                    lines.push(line);
                    self.count += 1;
                    self.routes[term.index()] = Route::Named(self.count);
                }
                Err(needed) => waiting.push(std::mem::replace(&mut term, needed)),
            }
        }
    }
}
