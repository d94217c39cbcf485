//! Many small queries over shared conditions.

use crate::budget::{GiveUp, Result};
use crate::engine::{Engine, Verdict};
use crate::proof::Log;
use crate::query::simplified;
use crate::scratch::Import;
use crate::{Answer, Budget};
use rgcert_certificate::TermId;
use rgcert_kernel::Terms;

/// An incremental solver. It keeps what it learns from one check to the next, and no evidence.
///
/// Every call must be given the same table, which may grow in between.
pub struct Session {
    engine: Engine,
    import: Import,
    /// An assertion was beyond the kernel's limits, so no model can be trusted.
    incomplete: bool,
    core: Vec<TermId>,
}

impl Default for Session {
    fn default() -> Self {
        Session::new()
    }
}

impl Session {
    /// A session in which nothing is asserted.
    pub fn new() -> Self {
        let mut engine = Engine::new(Terms::default(), Log::discarded(), 0);
        engine.start_arithmetic();
        Session { engine, import: Import::default(), incomplete: false, core: Vec::new() }
    }

    fn admit(&mut self, terms: &Terms, condition: TermId) -> Result<TermId> {
        let condition = self.import.term(terms, condition, &mut self.engine.terms)?;
        simplified(&mut self.engine.terms, condition)
    }

    /// Adds a closed condition for good.
    pub fn assert(&mut self, terms: &mut Terms, condition: TermId) {
        let asserted = self.admit(terms, condition).and_then(|c| self.engine.assert(c, true));
        self.incomplete |= asserted.is_err();
    }

    /// Decides the assertions together with assumptions, which may be any closed conditions.
    pub fn check(&mut self, terms: &mut Terms, assumptions: &[TermId], budget: Budget) -> Answer {
        let admitted: Result<Vec<_>> = assumptions.iter().map(|a| self.admit(terms, *a)).collect();
        let verdict = match admitted.and_then(|all| self.engine.solve(&all, budget.0)) {
            Ok(Verdict::Sat(_)) if self.incomplete => Err(GiveUp),
            verdict => verdict,
        };
        if let Ok(Verdict::Unsat(core)) = &verdict {
            self.core = core.iter().map(|at| assumptions[*at]).collect();
        }
        Answer::of(verdict, &self.import)
    }

    /// The assumptions that the last `Unsat` used, in the order they were given.
    pub fn core(&self) -> Vec<TermId> {
        self.core.clone()
    }

    /// The steps spent so far, in the units of a [`Budget`].
    pub fn steps(&self) -> u64 {
        self.engine.spent()
    }
}
