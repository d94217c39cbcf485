//! The solver as a search uses it: many small queries, with a second try at one that is hard.

use crate::context::{Context, Result, Stuck};
use crate::system::System;
use rgcert_certificate::{Sort, TermId};
use rgcert_kernel::shape::{all, and, int, le};
use rgcert_solver::{Answer, Model, Session};

/// A session slows down as formulas pile up in it, so it is replaced after this many queries.
const SESSION_QUERIES: usize = 200;
const FIRST_TRY_STEPS: u64 = 200_000;
const SMALL: i64 = 12;

pub struct Oracle {
    /// That each location variable names a location.
    ranges: TermId,
    /// That every integer variable is near zero.
    small: TermId,
    session: Session,
    queries: usize,
}

impl Oracle {
    pub fn new(cx: &mut Context, system: &System) -> Result<Oracle> {
        let numbers = system.data().iter().filter(|id| cx.terms.variable(**id).sort == Sort::Int);
        let small = all(numbers.map(|id| and(le(int(-SMALL), *id), le(*id, int(SMALL)))));
        let (ranges, small) = (cx.simple(all(system.ranges.clone()))?, cx.simple(small)?);
        Ok(Oracle { ranges, small, session: Session::new(), queries: 0 })
    }

    fn restart(&mut self, cx: &mut Context) {
        (self.session, self.queries) = (Session::new(), 0);
        self.session.assert(&mut cx.terms, self.ranges);
    }

    /// A model of the assumptions, if there is one. It fails if the solver cannot tell.
    pub fn model(&mut self, cx: &mut Context, assumptions: &[TermId]) -> Result<Option<Model>> {
        if self.queries.is_multiple_of(SESSION_QUERIES) {
            self.restart(cx);
        }
        self.queries += 1;
        let mut answer = cx.ask_within(&mut self.session, assumptions, FIRST_TRY_STEPS)?;
        if answer == Answer::Unknown {
            // The search for integers can wander off where nothing bounds them.
            self.restart(cx);
            let bounded = [&[self.small], assumptions].concat();
            answer = cx.ask_within(&mut self.session, &bounded, FIRST_TRY_STEPS)?;
            if !matches!(answer, Answer::Sat(_)) {
                self.restart(cx);
                answer = cx.ask(&mut self.session, assumptions)?;
            }
        }
        match answer {
            Answer::Sat(model) => Ok(Some(model)),
            Answer::Unsat => Ok(None),
            Answer::Unknown => Err(Stuck),
        }
    }

    /// The assumptions that ruled out a model, in the last query.
    pub fn core(&self) -> Vec<TermId> {
        self.session.core()
    }
}
