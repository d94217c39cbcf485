//! Says a written-out range as a quantifier again.
//!
//! A thousand assignments to `x` would otherwise each rewrite a thousand facts `a[k] >= x`. Folded,
//! the facts are one, and only the two ends of the proof see them all.

use super::planner::LONG;
use crate::diagnostic::Result;
use crate::formula::{assigned_in, for_all, fresh, within};
use crate::program::NodeKind;
use crate::prove::base::{Demand, Goal, Prover};
use rgcert_certificate::{Op, Sort, TermId, VarId};
use rgcert_kernel::shape::{all, binary, implies, int};
use rgcert_kernel::{IdMap, Terms};
use rgcert_terms::{conjuncts, deeper};
use std::collections::BTreeSet;

/// The goal's postcondition folded, if that spares a long thread some work.
pub fn folded_post(prover: &mut Prover, goal: &Goal) -> Result<Option<Demand>> {
    let (source, terms) = (prover.source(), prover.terms());
    let kinds = || source.walk(goal.body).map(|node| &node.kind);
    if conjuncts(terms, goal.demands.post.term).len() <= LONG
        || kinds().filter(|kind| matches!(kind, NodeKind::Step(_))).count() <= LONG
        || kinds().any(|kind| matches!(kind, NodeKind::Merge(_) | NodeKind::Family(_)))
    {
        return Ok(None);
    }
    let assigned = assigned_in(terms, &[source.node(goal.body).term])?;
    let (mut parts, mut has_folded) = (Vec::new(), false);
    for (term, origin) in goal.demands.post.leaves() {
        let folded = fold(terms, term, &assigned)?;
        has_folded |= folded != term;
        parts.extend(origin.map(|origin| Demand::leaf(folded, origin)));
    }
    has_folded.then(|| Demand::all(terms, parts)).transpose()
}

/// An equivalent condition, with each wide range folded that reads some of the `assigned`
/// variables, but no array among them.
fn fold(terms: &mut Terms, condition: TermId, assigned: &BTreeSet<VarId>) -> Result<TermId> {
    if *terms.op(condition) != Op::And {
        return Ok(condition);
    }
    let parts = terms.args(condition).to_vec();
    if parts.len() <= LONG {
        let folded = parts.iter().map(|part| deeper(|| fold(terms, *part, assigned)));
        let folded = folded.collect::<Result<_>>()?;
        return Ok(terms.with_args(condition, folded)?);
    }
    // The first parts may have been simplified further than the others.
    let middle = parts.len() / 2;
    let changed = Vec::from_iter(&terms.variables_in(&[parts[middle]])? & assigned);
    let is_scalar = |id: &VarId| matches!(terms.variable(*id).sort, Sort::Int | Sort::Bool);
    if changed.is_empty() || !changed.iter().all(is_scalar) {
        return Ok(condition);
    }
    let index = fresh(terms, "k", Sort::Int, true)?;
    let mut pattern = Pattern { index, at: middle, known: IdMap::default() };
    let Some(body) = pattern.of(terms, parts[middle], parts[middle + 1])? else {
        return Ok(condition);
    };
    let mut fits = Vec::new();
    for (at, part) in parts.iter().enumerate() {
        let value = terms.build(int(at))?;
        let instance = terms.substitute(body, &[(index, value)])?;
        fits.push(terms.simplify(instance)? == terms.simplify(*part)?);
    }
    let low = fits[..middle].iter().rposition(|fits| !fits).map_or(0, |at| at + 1);
    let high = middle + fits[middle..].iter().take_while(|fits| **fits).count();
    let each = terms.build(implies(within(index, int(low), int(high)), body))?;
    let range = for_all(terms, index, each)?;
    Ok(terms.build(all([&parts[..low], &[range], &parts[high..]].concat()))?)
}

/// Finds the term that gives one part where `index` is `at`, and the next where it is one more.
struct Pattern {
    index: VarId,
    at: usize,
    known: IdMap<(TermId, TermId), TermId>,
}

impl Pattern {
    fn of(&mut self, terms: &mut Terms, this: TermId, next: TermId) -> Result<Option<TermId>> {
        if let Some(&found) = self.known.get(&(this, next)).or((this == next).then_some(&this)) {
            return Ok(Some(found));
        }
        let pairs = [this, next].map(|term| terms.args(term).to_vec());
        let found = if let Some((here, there)) = terms.numeral(this).zip(terms.numeral(next)) {
            let slope = there - here;
            let start = int(here - &slope * self.at);
            terms.build(binary(Op::Add, binary(Op::Mul, int(slope), self.index), start))?
        } else if terms.op(this) == terms.op(next) && pairs[0].len() == pairs[1].len() {
            let mut args = Vec::new();
            for (a, b) in pairs[0].iter().zip(&pairs[1]) {
                let Some(arg) = deeper(|| self.of(terms, *a, *b))? else { return Ok(None) };
                args.push(arg);
            }
            terms.with_args(this, args)?
        } else {
            return Ok(None);
        };
        self.known.insert((this, next), found);
        Ok(Some(found))
    }
}
