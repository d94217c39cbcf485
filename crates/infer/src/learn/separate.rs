//! Generalisation: a short conjunction that holds in one state and in no sample.

use super::cover::{Set, cover};
use super::literal::{Literal, Test};
use super::vocabulary::Vocabulary;
use crate::context::{Context, Result};
use crate::sample::Samples;

/// Samples are tested in batches of this size, so that a hit ends the work early.
const BATCH: usize = 512;
/// A choice of literals that has failed this often is kept, and more are added to it.
const MAX_WITNESSES: usize = 48;

/// A cheap selection of literals that no sample satisfies, locations first, if there is one.
///
/// Only a few samples, the witnesses, take part in the choice. Each sample that satisfies the
/// chosen literals becomes a witness in turn.
pub fn separate(
    cx: &mut Context,
    samples: &mut Samples,
    literals: &[Literal],
) -> Result<Option<Vec<Literal>>> {
    let unused = |literal: &Literal| Set { elements: 0, cost: literal.cost };
    let mut sets: Vec<Set> = literals.iter().map(unused).collect();
    let (mut cube, mut settled, mut witnesses, mut from) = (Vec::new(), 0, 0, 0);
    while let Some(index) = satisfying(cx, samples, &cube, from)? {
        if witnesses == MAX_WITNESSES {
            (settled, witnesses) = (cube.len(), 0);
            sets = literals.iter().map(unused).collect();
        }
        let (state, mut last) = (samples.states[index].clone(), None);
        for (literal, set) in literals.iter().zip(&mut sets) {
            let known = last.filter(|(quantity, _)| *quantity == literal.quantity);
            let value = match known {
                Some((_, value)) => value,
                None => literal.quantity.value(cx, samples, &state)?,
            };
            last = Some((literal.quantity, value));
            set.elements |= u64::from(!literal.test.passes(value)) << witnesses;
        }
        witnesses += 1;
        let (chosen, steps) = cover(&sets, (1 << witnesses) - 1);
        cx.spend(steps + samples.machine.take_work())?;
        let Some(mut chosen) = chosen else { return Ok(None) };
        chosen.sort_unstable();
        cube.truncate(settled);
        cube.extend(chosen.into_iter().map(|at| literals[at].clone()));
        // Witnesses from far apart tell more than neighbours do.
        from = index / BATCH + 1;
    }
    cube.sort_by_key(|literal| !matches!(literal.test, Test::Among(_)));
    Ok(Some(cube))
}

/// A sample that satisfies all the literals. The search begins at batch `from`, and goes round.
fn satisfying(
    cx: &mut Context,
    samples: &mut Samples,
    cube: &[Literal],
    from: usize,
) -> Result<Option<usize>> {
    let batches = samples.states.len().div_ceil(BATCH);
    for batch in (0..batches).map(|turn| (from + turn) % batches) {
        let mut indices = (batch * BATCH..samples.states.len()).take(BATCH).collect();
        for literal in cube {
            literal.filter(cx, samples, &mut indices)?;
        }
        if let Some(index) = indices.last() {
            return Ok(Some(*index));
        }
    }
    Ok(None)
}

/// Weakens each literal, or drops it, as far as no sample comes to satisfy them all.
pub fn widen(
    cx: &mut Context,
    samples: &mut Samples,
    vocabulary: &Vocabulary,
    cube: &mut Vec<Literal>,
) -> Result<()> {
    for position in (0..cube.len()).rev() {
        let mut literal = cube.remove(position);
        let mut indices: Vec<usize> = (0..samples.states.len()).collect();
        for other in cube.iter() {
            other.filter(cx, samples, &mut indices)?;
        }
        let values = literal.quantity.values(cx, samples, &indices)?;
        let (Some(least), Some(most)) = (values.iter().min(), values.iter().max()) else {
            continue;
        };
        let like = |bound| vocabulary.cuts_like(literal.quantity, bound).into_iter().flatten();
        match &mut literal.test {
            Test::Among(marked) => {
                marked.fill(true);
                for location in values.iter().filter_map(|value| usize::try_from(*value).ok()) {
                    marked[location] = false;
                }
            }
            Test::Above(bound) => *bound = *like(*bound).find(|m| *m >= most).unwrap_or(bound),
            Test::AtMost(bound) => *bound = *like(*bound).rfind(|m| *m < least).unwrap_or(bound),
            Test::Is(_) | Test::IsNot(_) => {}
        }
        cube.insert(position, literal);
    }
    Ok(())
}
