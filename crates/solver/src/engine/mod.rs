//! The search: conflict-driven clause learning over clauses that are added as they are needed.

mod arrays;
mod candidate;
mod comparisons;
mod expand;
mod focus;
mod hull;
mod products;
mod quantifiers;
mod search;
mod small;
mod triggers;

use crate::Model;
use crate::arith::{Arithmetic, Linear, Number};
use crate::budget::{GiveUp, Result};
use crate::proof::{self, Axiom, Log, Step, StepId};
use crate::sat::{ClauseId, Lit, Sat, Var};
use focus::Focus;
use rgcert_certificate::{Evidence, TermId};
use rgcert_kernel::evidence::Literal;
use rgcert_kernel::{FALSE, IdMap, TRUE, Terms};

pub enum Verdict {
    /// A model that has been checked by evaluation.
    Sat(Model),
    /// The positions of the assumptions that cannot hold together.
    Unsat(Vec<usize>),
}

/// What a decision level must put back.
struct Frame {
    focus: focus::Mark,
    bounds: usize,
}

/// The state of one call to `solve`.
#[derive(Default)]
struct Attempt {
    assumptions: Vec<Literal>,
    /// The value of `spent` at which it gives up.
    limit: u64,
    /// A case split that a theory has asked for.
    split: Option<Lit>,
    branches: usize,
    pinned_factors: usize,
    guessed_instances: usize,
}

pub struct Engine {
    /// A table of the engine's own, which it fills freely.
    pub terms: Terms,
    sat: Sat,
    arithmetic: Arithmetic,
    focus: Focus,
    frames: Vec<Frame>,
    /// By variable. An integer leaf has a variable too, never assigned, that is its node.
    atoms: Vec<TermId>,
    /// By variable: through how many instances of quantifiers it came to be.
    generations: Vec<u32>,
    /// The generation of new variables.
    generation: u32,
    /// By term.
    vars: Vec<Option<Var>>,
    asserted: Vec<Literal>,
    lemmas: IdMap<Axiom, Option<ClauseId>>,
    sums: IdMap<TermId, Linear>,
    arrays: IdMap<TermId, arrays::Uses>,
    patterns: IdMap<TermId, triggers::Patterns>,
    /// How much of the trail has been expanded.
    expanded: usize,
    comparisons: comparisons::Progress,
    /// The step that derives the empty clause.
    refutation: Option<StepId>,
    attempt: Attempt,
    /// How many engines wait for this one to decide a quantifier.
    nesting: usize,
    work: u64,
}

impl Engine {
    pub fn new(terms: Terms, log: Log, nesting: usize) -> Engine {
        let mut focus = Focus::default();
        focus.add_var();
        Engine {
            terms,
            sat: Sat::new(log),
            arithmetic: Arithmetic::default(),
            focus,
            frames: Vec::new(),
            atoms: vec![TRUE],
            generations: vec![0],
            generation: 0,
            vars: Vec::new(),
            asserted: Vec::new(),
            lemmas: IdMap::default(),
            sums: IdMap::default(),
            arrays: IdMap::default(),
            patterns: IdMap::default(),
            expanded: 0,
            comparisons: comparisons::Progress::default(),
            refutation: None,
            attempt: Attempt::default(),
            nesting,
            work: 0,
        }
    }

    /// The steps taken so far.
    pub fn spent(&self) -> u64 {
        self.work + self.sat.work + self.arithmetic.work() + self.focus.work
    }

    /// The steps left to this attempt.
    fn allowance(&self) -> Result<u64> {
        self.attempt.limit.checked_sub(self.spent()).ok_or(GiveUp)
    }

    /// Asserts a condition, or denies it as one does an obligation.
    pub fn assert(&mut self, condition: TermId, holds: bool) -> Result<()> {
        self.backtrack(0);
        let literal = Literal::new(&mut self.terms, condition, holds)?;
        let (lit, step) = (self.lit(literal), self.sat.log.add(Step::Given));
        self.asserted.push(literal);
        self.sat.add_clause(vec![lit], step);
        self.focus[lit].wanted = true;
        self.focus[lit].goal |= !holds;
        self.focus.include(lit);
        Ok(())
    }

    /// Evidence for the one condition that was denied, once that has been refuted.
    pub fn evidence(&mut self, obligation: TermId) -> Result<Evidence> {
        let refutation = (&self.sat.log, self.refutation.ok_or(GiveUp)?);
        self.terms.reset_work();
        proof::evidence(&mut self.terms, obligation, &self.atoms, &self.arithmetic, refutation)
    }

    /// The node of an integer leaf, or the literal that asserts an atom.
    fn node(&mut self, term: TermId) -> Lit {
        if term == TRUE || term == FALSE {
            return if term == TRUE { Lit::TRUE } else { !Lit::TRUE };
        }
        if self.vars.len() <= term.index() {
            self.vars.resize(self.terms.count(), None);
        }
        let var = self.vars[term.index()].get_or_insert_with(|| {
            self.work += 16;
            self.atoms.push(term);
            self.generations.push(self.generation);
            self.focus.add_var();
            self.sat.add_var()
        });
        var.lit(true)
    }

    fn lit(&mut self, literal: Literal) -> Lit {
        let lit = self.node(literal.atom);
        if literal.holds { lit } else { !lit }
    }

    fn term(&self, node: Lit) -> TermId {
        self.atoms[node.var().index()]
    }

    /// The two arguments of a term that has two.
    fn operands(&self, term: TermId) -> (TermId, TermId) {
        (self.terms.args(term)[0], self.terms.args(term)[1])
    }

    /// An integer term, multiplied out.
    fn sum(&mut self, term: TermId) -> Result<Linear> {
        if let Some(sum) = self.sums.get(&term) {
            return Ok(sum.clone());
        }
        let sum = Linear::of(&self.terms, term, None, &mut self.work)?;
        self.sums.insert(term, sum.clone());
        Ok(sum)
    }

    /// The value that the simplex gives an integer term.
    fn value(&mut self, term: TermId) -> Result<Number> {
        self.work += 4;
        match self.sums.get(&term) {
            Some(sum) => Ok(self.arithmetic.evaluate(sum)),
            None => self.sum(term).map(|sum| self.arithmetic.evaluate(&sum)),
        }
    }

    /// The relevant nodes whose terms pass a test, each with its term.
    fn relevant(&mut self, test: impl Fn(&Terms, TermId) -> bool) -> Vec<(Lit, TermId)> {
        self.work += crate::budget::steps(self.focus.relevant().len() / 4);
        let nodes = self.focus.relevant().iter().map(|node| (*node, self.term(*node)));
        nodes.filter(|(_, term)| test(&self.terms, *term)).collect()
    }
}
