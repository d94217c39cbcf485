//! Adds the clauses that give a node its meaning, in the one direction that it needs.

use super::arrays::is_cell;
use super::focus::WIDE;
use super::state::Engine;
use crate::budget::Result;
use crate::literal::Lit;
use crate::log::{Axiom, Step, StepId};
use crate::sat::ClauseId;
use dashu_int::IBig;
use rgcert_certificate::{Op, Sort, TermId};
use rgcert_kernel::Level;
use std::ops::Range;

/// Up to this many instances, looking at all of them again costs little.
const MANY_INSTANCES: usize = 128;

impl Engine {
    pub(super) fn expand(&mut self, node: Lit) -> Result<()> {
        let term = self.term(node);
        let (count, holds) = (self.terms.args(term).len(), node.holds());
        let operands = self.terms.args(term).first().map(|first| self.terms.sort(*first));
        self.generation = self.generations[node.var().index()];
        match (self.terms.op(term), holds) {
            (Op::And, true) | (Op::Or, false) => self.define(node, 0..count)?,
            (Op::And, false) => self.define(node, count..count + 1)?,
            (Op::Or, true) => {
                self.define(node, count..count + 1)?;
                self.bound_alternatives(node)?;
            }
            (Op::Implies, true) => self.define(node, 2..3)?,
            (Op::Implies, false) => self.define(node, 0..2)?,
            (Op::Eq, _) => match (operands, holds) {
                (Some(Sort::Bool), true) => self.define(node, 0..2)?,
                (Some(Sort::Bool), false) => self.define(node, 2..4)?,
                (Some(Sort::Int), false) if self.focus[node].goal => self.define(node, 0..1)?,
                (Some(Sort::Int), _) => {}
                (_, true) => self.expand_array_equation(node)?,
                (_, false) => self.define(node, 0..1)?,
            },
            (Op::Forall, false) | (Op::Exists, true) => self.define(node, 0..1)?,
            (Op::Forall | Op::Exists, _) => {
                self.has_quantifiers = true;
                self.shorten_quantifier(node)?;
            }
            (Op::Sum, _) => self.expand_sum(node)?,
            (Op::Ite, _) => {
                self.define(node, 0..2)?;
                self.bound_choice(node)?;
            }
            (Op::Select, _) => self.expand_read(node)?,
            (Op::Mul, _) => self.depend_on_operands(node)?,
            (Op::Div, _) => self.expand_quotient(node)?,
            (Op::Mod, _) => {
                let quotient = self.terms.make(Op::Div, self.terms.args(term).to_vec())?;
                let quotient = self.node(quotient);
                self.focus[node].parts.push(quotient);
            }
            _ => {}
        }
        self.focus[node].expanded = true;
        Ok(())
    }

    /// The definition covers the remainder too. A constant divisor needs only some of its cases.
    fn expand_quotient(&mut self, node: Lit) -> Result<()> {
        let divisor = self.terms.numeral(self.operands(self.term(node)).1);
        self.algebra.has_quotients |= divisor.is_none();
        let cases: &[usize] = match divisor.map(|divisor| divisor.cmp(&IBig::ZERO)) {
            Some(std::cmp::Ordering::Greater) => &[0, 1, 2],
            Some(std::cmp::Ordering::Less) => &[0, 1, 3],
            Some(std::cmp::Ordering::Equal) => &[0, 4],
            None => &[0, 1, 2, 3, 4],
        };
        self.depend_on_operands(node)?;
        cases.iter().try_for_each(|case| self.define(node, *case..case + 1))
    }

    /// Makes the leaves of a node's integer arguments its parts.
    pub(super) fn depend_on_operands(&mut self, node: Lit) -> Result<()> {
        for operand in <[TermId; 2]>::from(self.operands(self.term(node))) {
            if self.terms.sort(operand) == Sort::Int {
                let leaves = self.sum(operand)?.leaves;
                self.depend_on(node, leaves.iter().map(|leaf| leaf.0));
            }
        }
        Ok(())
    }

    pub(super) fn depend_on(&mut self, node: Lit, leaves: impl Iterator<Item = TermId>) {
        for leaf in leaves {
            let part = self.node(leaf);
            self.focus[node.var().lit(true)].parts.push(part);
        }
    }

    /// Makes some cases of the definition of a node's term its duties.
    pub(super) fn define(&mut self, node: Lit, cases: Range<usize>) -> Result<()> {
        let term = self.term(node);
        for case in cases {
            self.allowance()?;
            let axiom = Axiom::Define(term, case);
            // A connective's clause has one owner and is asked for once, so it is not recorded.
            let clause = match self.terms.op(term) {
                Op::And | Op::Or | Op::Implies => self.add_axiom(axiom)?,
                _ => self.lemma(axiom)?,
            };
            let acts_as_hypothesis = match self.terms.op(term) {
                Op::Implies => case == 0,
                Op::Or => self.terms.args(term).len() > WIDE,
                _ => false,
            };
            let goal = self.focus[node].goal && !node.holds() && !acts_as_hypothesis;
            self.impose(node, clause, goal);
        }
        Ok(())
    }

    /// Makes a clause a duty. With `goal`, its literals become goals.
    pub(super) fn impose(&mut self, owner: Lit, clause: Option<ClauseId>, goal: bool) {
        let Some(clause) = clause else { return };
        self.want(owner, clause, goal);
        self.focus.add_duty(owner, clause);
    }

    fn want(&mut self, owner: Lit, clause: ClauseId, goal: bool) {
        for &lit in self.sat.lits(clause).iter().filter(|lit| **lit != !owner) {
            self.focus[lit].wanted = true;
            self.focus[lit].goal |= goal;
        }
    }

    /// Makes an axiom a duty, and says whether it was not one yet.
    pub(super) fn require(&mut self, owner: Lit, axiom: Axiom) -> Result<bool> {
        let known = self.lemmas.contains_key(&axiom);
        let clause = self.lemma(axiom)?;
        let new = clause.is_some_and(|id| !known || !self.focus[owner].duties.contains(&id));
        if new {
            self.impose(owner, clause, false);
        }
        Ok(new)
    }

    /// As `require`, but only for as long as `cause` is relevant too, if that
    /// has a witness in it.
    pub(super) fn require_for(&mut self, owner: Lit, cause: Lit, axiom: Axiom) -> Result<bool> {
        if self.terms.level(self.term(cause)) == Level::Evidence {
            self.require_jointly([owner, cause], axiom)
        } else {
            self.require(owner, axiom)
        }
    }

    /// Makes an axiom a joint duty if the second node is relevant, and else a duty of the first.
    pub(super) fn require_jointly(&mut self, nodes: [Lit; 2], axiom: Axiom) -> Result<bool> {
        let [owner, other] = nodes;
        if other == owner || !self.focus[other].relevant {
            return self.require(owner, axiom);
        }
        let clause = self.lemma(axiom)?.filter(|clause| !self.focus.is_duty(owner, *clause));
        let Some(clause) = clause else { return Ok(false) };
        self.want(owner, clause, false);
        self.focus.add_joint_duty(nodes, clause);
        Ok(true)
    }

    /// Requires the instance of a quantifier or sum for as long as its value matters.
    pub(super) fn require_instance(&mut self, binder: Lit, value: TermId) -> Result<bool> {
        let leaves = self.sum(value)?.leaves;
        let node = leaves.last().and_then(|leaf| *self.vars.get(leaf.0.index())?);
        let cause = node.map_or(binder, |var| var.lit(true));
        self.instances += 1;
        let axiom = Axiom::Instance(self.term(binder), value);
        // Or else each conjunct of a wide goal would look at the instances of all before it.
        if leaves.is_empty()
            && self.instances > MANY_INSTANCES
            && let Some(cell) = self.relevant_cell(self.term(binder), value)?
        {
            return self.require_jointly([binder, cell], axiom);
        }
        self.require_for(binder, cause, axiom)
    }

    /// A relevant cell at a numeral that the instance of a quantifier reads, and its body does not.
    fn relevant_cell(&mut self, binder: TermId, value: TermId) -> Result<Option<Lit>> {
        if !matches!(self.terms.op(binder), Op::Forall | Op::Exists) {
            return Ok(None);
        }
        let instance = self.terms.instantiate(binder, value)?;
        let instance = self.terms.simplify(instance)?;
        let (read, shared) = (self.terms.subterms(&[instance])?, self.terms.subterms(&[binder])?);
        self.work += crate::budget::steps(read.len() + shared.len());
        let cells = read.into_iter().filter(|term| is_cell(&self.terms, *term));
        let own = cells.filter(|cell| !shared.contains(cell));
        let mut nodes = own.filter_map(|cell| Some((*self.vars.get(cell.index())?)?.lit(true)));
        Ok(nodes.find(|node| self.focus[*node].relevant))
    }

    /// Whether the instance of a quantifier or sum counts as things stand.
    pub(super) fn has_instance(&self, binder: Lit, value: TermId) -> bool {
        let clause = self.lemmas.get(&Axiom::Instance(self.term(binder), value));
        clause.is_some_and(|clause| clause.is_none_or(|id| self.focus.is_duty(binder, id)))
    }

    /// The clause of an axiom, which is added the first time. `None` for a tautology.
    pub(super) fn lemma(&mut self, axiom: Axiom) -> Result<Option<ClauseId>> {
        if let Some(clause) = self.lemmas.get(&axiom) {
            return Ok(*clause);
        }
        let clause = self.add_axiom(axiom)?;
        self.lemmas.insert(axiom, clause);
        Ok(clause)
    }

    fn add_axiom(&mut self, axiom: Axiom) -> Result<Option<ClauseId>> {
        let (lits, step) = self.log_axiom(axiom)?;
        Ok(self.sat.add_clause(lits, step))
    }

    pub(super) fn log_axiom(&mut self, axiom: Axiom) -> Result<(Vec<Lit>, StepId)> {
        let count = self.terms.count();
        let literals = axiom.clause(&mut self.terms)?;
        self.work += crate::budget::steps(8 + 8 * (self.terms.count() - count));
        let lits = literals.into_iter().map(|literal| self.lit(literal)).collect();
        Ok((lits, self.sat.log.add(Step::Axiom(axiom))))
    }
}
