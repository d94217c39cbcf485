//! Conditions and terms that the text of a problem suggests.

use crate::context::{Context, Result};
use crate::formula::{atoms, conjuncts, constant, plus, replace, sides, state_terms};
use crate::sample::Samples;
use crate::system::System;
use indexmap::IndexSet;
use rgcert_certificate::{Op, Sort, TermId};
use rgcert_kernel::shape::{and, eq, implies, int, le, lt, select};
use rgcert_kernel::{Level, TRUE};
use std::collections::BTreeSet;

/// An array with no more written cells than this is treated as that many variables.
const MAX_WRITTEN_CELLS: usize = 8;
const MAX_VARIATIONS: usize = 120;

pub struct Candidates {
    /// The conjuncts of claims and hints.
    pub stated: IndexSet<TermId>,
    /// Claims with a counter for its bound, and ranges of array cells that have been written.
    pub variations: IndexSet<TermId>,
    pub atoms: Vec<TermId>,
    /// Variables, array cells and other terms that linear arithmetic takes as a whole.
    pub cells: Vec<TermId>,
    pub constants: BTreeSet<i64>,
}

impl Candidates {
    pub fn of(cx: &mut Context, system: &System, samples: &Samples) -> Result<Candidates> {
        let (problem, spec) = (system.problem, system.problem.spec);
        let claims = [spec.post, spec.guar, spec.pre, problem.enabled];
        let mut stated = IndexSet::new();
        for &condition in problem.required.iter().chain(&problem.guesses).chain(&claims) {
            let condition = cx.simple(condition)?;
            stated.extend(conjuncts(&cx.terms, condition));
        }
        let mut roots: Vec<TermId> = stated.iter().copied().collect();
        stated.retain(|condition| cx.terms.level(*condition) <= Level::State);
        // What a relation says of the old state or the new one is a condition on any state.
        for relation in [spec.rely, spec.guar] {
            roots.push(cx.terms.across_step(relation, &[])?);
        }
        for step in system.moves() {
            roots.push(step.guard);
            let data = &step.updates[..step.updates.len() - step.parts.len()];
            roots.extend(data.iter().map(|update| update.1));
        }
        for variable in system.data() {
            roots.push(cx.simple(*variable)?);
        }
        let mut variations = IndexSet::new();
        let ends = counters(cx, system)?;
        vary_claims(cx, &stated, &ends, &mut variations)?;
        written_ranges(cx, system, &ends, &mut variations)?;
        variations.truncate(MAX_VARIATIONS);

        let mut atoms = atoms(cx, &roots)?;
        atoms.retain(|atom| !is_about_locations(cx, system, *atom));
        let terms = state_terms(cx, &roots)?;
        let constants = terms.iter().filter_map(|term| constant(&cx.terms, *term)).collect();
        roots.extend(&variations);
        let cells = cells(cx, system, samples, &roots)?;
        Ok(Candidates { stated, variations, atoms, cells, constants })
    }
}

fn is_about_locations(cx: &Context, system: &System, term: TermId) -> bool {
    let is_location = |term: &TermId| system.components.iter().any(|it| it.at == *term);
    is_location(&term) || cx.terms.args(term).iter().any(is_location)
}

/// Parameters first and compound terms last, so that equalities define the later by the earlier.
fn cells(
    cx: &mut Context,
    system: &System,
    samples: &Samples,
    roots: &[TermId],
) -> Result<Vec<TermId>> {
    let mut found = IndexSet::new();
    for term in state_terms(cx, roots)? {
        let is_constant =
            |position: usize| cx.terms.numeral(cx.terms.args(term)[position]).is_some();
        let is_cell = match cx.terms.op(term) {
            Op::Var(_) => matches!(cx.terms.sort(term), Sort::Int | Sort::Bool),
            Op::Select | Op::Div | Op::Mod => true,
            Op::Mul => !is_constant(0) && !is_constant(1),
            _ => false,
        };
        found.extend((is_cell && !is_about_locations(cx, system, term)).then_some(term));
    }
    for (slot, &variable) in system.variables.iter().enumerate() {
        if matches!(cx.terms.variable(variable).sort, Sort::IntArray | Sort::BoolArray) {
            let arrays: BTreeSet<i64> = samples.states.iter().map(|state| state[slot]).collect();
            let arrays = arrays.iter().filter_map(|word| samples.machine.array(*word));
            let written: BTreeSet<i64> =
                arrays.flat_map(|array| &array.cells).map(|cell| cell.0).collect();
            cx.spend(samples.states.len())?;
            for index in written.iter().filter(|_| written.len() <= MAX_WRITTEN_CELLS) {
                found.insert(cx.simple(select(variable, int(*index)))?);
            }
        }
    }
    let mut found: Vec<TermId> = found.into_iter().collect();
    found.sort_by_key(|cell| match (cx.terms.op(*cell), cx.terms.args(*cell)) {
        (Op::Var(id), _) => (u8::from(!cx.terms.variable(*id).rigid), id.index()),
        (Op::Select, &[_, index]) if cx.terms.numeral(index).is_some() => (2, cell.index()),
        _ => (3, cell.index()),
    });
    Ok(found)
}

/// Each term that a guard compares with another, with that other: `(i, n)` for `i < n`.
fn counters(cx: &mut Context, system: &System) -> Result<IndexSet<(TermId, TermId)>> {
    let guards: Vec<TermId> = system.moves().iter().map(|step| step.guard).collect();
    let compared: Vec<_> =
        atoms(cx, &guards)?.iter().filter_map(|a| sides(&cx.terms, *a)).collect();
    let mut pairs: IndexSet<_> = compared.iter().flat_map(|&[a, b]| [(a, b), (b, a)]).collect();
    pairs.retain(|(counter, _)| cx.terms.level(*counter) == Level::State);
    Ok(pairs)
}

/// What a claim says of the part of a loop that is done: `n` becomes `i` or `i + 1`.
fn vary_claims(
    cx: &mut Context,
    claims: &IndexSet<TermId>,
    ends: &IndexSet<(TermId, TermId)>,
    found: &mut IndexSet<TermId>,
) -> Result<()> {
    for &claim in claims {
        let parts = state_terms(cx, &[claim])?;
        let is_hard = |term: &TermId| {
            matches!(cx.terms.op(*term), Op::Forall | Op::Exists | Op::Mul | Op::Div)
        };
        if !parts.iter().any(is_hard) {
            continue;
        }
        for &(counter, bound) in ends.iter().filter(|(_, bound)| parts.contains(bound)) {
            for offset in [0, 1, -1] {
                let reached = cx.simple(plus(counter, offset))?;
                let varied = replace(cx, claim, bound, reached)?;
                found.insert(cx.simple(varied)?);
            }
        }
    }
    Ok(())
}

/// For a step `a[i] := e`: that `a[k] == e`, with `k` for `i`, from some counter or 0 up to `i`.
fn written_ranges(
    cx: &mut Context,
    system: &System,
    ends: &IndexSet<(TermId, TermId)>,
    found: &mut IndexSet<TermId>,
) -> Result<()> {
    let values: Vec<TermId> = system.moves().iter().flat_map(|s| &s.updates).map(|u| u.1).collect();
    let (bound, zero) = (cx.fresh(Sort::Int)?, cx.simple(int(0))?);
    let k = cx.simple(bound)?;
    let parts = state_terms(cx, &values)?;
    for &term in &parts {
        let (Op::Store, &[array, index, element]) = (cx.terms.op(term), cx.terms.args(term)) else {
            continue;
        };
        if !matches!((cx.terms.op(array), cx.terms.op(index)), (Op::Var(_), Op::Var(_))) {
            continue;
        }
        let written = cx.simple(eq(select(array, k), element))?;
        let written = replace(cx, written, index, k)?;
        let reads = parts.iter().filter_map(|term| cx.terms.pair(&Op::Select, *term));
        let reads = reads.filter(|read| read[0] == array).map(|read| read[1]);
        let compared = ends.iter().filter(|end| end.1 == index).map(|end| end.0);
        let starts: IndexSet<TermId> = [zero].into_iter().chain(reads).chain(compared).collect();
        for start in starts.into_iter().filter(|start| *start != index) {
            for upper in [lt(k, index), le(k, index)] {
                let body = cx.simple(implies(and(le(start, k), upper), written))?;
                if body != TRUE {
                    found.insert(cx.terms.quantify(Op::Forall, bound, body)?);
                }
            }
        }
    }
    Ok(())
}
