//! The literals that lemmas are made of, each with a cost that favours the likely ones.

use super::affine::Equalities;
use super::candidates::Candidates;
use super::literal::{Literal, Quantity, Test};
use crate::context::{Context, Result};
use crate::formula::{constant, sides};
use crate::sample::Samples;
use crate::system::System;
use indexmap::IndexMap;
use rgcert_certificate::{Sort, TermId};
use std::collections::BTreeSet;

/// The costs of literals, by where they come from.
pub mod cost {
    pub const LOCATION: u32 = 4;
    pub const STATED: u32 = 5;
    pub const EQUALITY: u32 = 6;
    pub const ATOM: u32 = 7;
    pub const BOUND: u32 = 8;
    pub const LOCAL_EQUALITY: u32 = 8;
    pub const DIFFERENCE: u32 = 9;
    pub const VARIATION: u32 = 9;
    /// A part of a weakest precondition, which fits one step and seldom more.
    pub const PRECONDITION: u32 = 24;
}

/// Only this many cells are compared with each other.
const MAX_COMPARED_CELLS: usize = 32;
const MAX_CELLS: usize = 200;
const SMALL: std::ops::RangeInclusive<i64> = -2..=2;

/// An integer quantity that literals bound.
struct Scale {
    /// The values that it is compared with, in order.
    marks: Vec<i64>,
    cost: u32,
}

pub struct Vocabulary {
    pub cells: Vec<TermId>,
    pub atoms: Vec<TermId>,
    /// Conditions that lemmas may assert and never deny, with their costs.
    assertions: Vec<(TermId, u32)>,
    scales: IndexMap<Quantity, Scale>,
    equalities: Equalities,
}

impl Vocabulary {
    pub fn new(cx: &mut Context, system: &System, samples: &mut Samples) -> Result<Vocabulary> {
        let Candidates { stated, variations, mut atoms, mut cells, constants } =
            Candidates::of(cx, system, samples)?;
        cells.truncate(MAX_CELLS);
        let (numbers, flags): (Vec<TermId>, Vec<TermId>) =
            cells.iter().partition(|cell| cx.terms.sort(**cell) == Sort::Int);
        atoms.extend(flags);
        atoms.sort_unstable();
        atoms.dedup();

        let near = |value: &i64| [-1, 0, 1].map(|offset| value.saturating_add(offset));
        let natural: BTreeSet<i64> = constants.iter().flat_map(near).chain(SMALL).collect();
        let (mut scales, finite) = (IndexMap::new(), Vec::from_iter(0..samples.finite));
        for &cell in &numbers {
            let taken = BTreeSet::from_iter(samples.values(cx, cell, &finite)?);
            let marks = taken.iter().flat_map(near).chain(natural.iter().copied());
            let marks = BTreeSet::from_iter(marks).into_iter().collect();
            scales.insert(Quantity::of(cell), Scale { marks, cost: cost::BOUND });
        }
        let mut compare = |quantity: Quantity, cost| {
            let marks = natural.iter().flat_map(|mark| [*mark, mark.saturating_neg()]);
            let marks = BTreeSet::from_iter(marks).into_iter().collect();
            scales.entry(quantity).or_insert(Scale { marks, cost });
        };
        for [left, right] in atoms.iter().filter_map(|atom| sides(&cx.terms, *atom)) {
            let quantity = match (constant(&cx.terms, left), constant(&cx.terms, right)) {
                (Some(_), _) => Quantity::of(right),
                (_, Some(_)) => Quantity::of(left),
                _ => Quantity { left, right: Some(right) },
            };
            compare(quantity, cost::BOUND);
        }
        for (position, &left) in numbers.iter().enumerate().take(MAX_COMPARED_CELLS) {
            for &right in &numbers[..position] {
                compare(Quantity { left, right: Some(right) }, cost::DIFFERENCE);
            }
        }
        cx.spend(scales.len() * natural.len())?;
        let stated = stated.into_iter().map(|condition| (condition, cost::STATED));
        let varied = variations.into_iter().map(|condition| (condition, cost::VARIATION));
        let largest = natural.iter().map(|mark| mark.saturating_abs()).max().unwrap_or(0);
        let equalities = Equalities::new(system, &cells, largest.saturating_mul(4));
        Ok(Vocabulary {
            cells,
            atoms,
            assertions: stated.chain(varied).collect(),
            scales,
            equalities,
        })
    }

    /// The values that a quantity may be compared with, in order.
    pub fn marks(&self, quantity: Quantity) -> &[i64] {
        self.scales.get(&quantity).map_or(&[], |scale| &scale.marks)
    }

    /// The strongest literals that hold in a state, locations first.
    pub fn describe(
        &mut self,
        cx: &mut Context,
        system: &System,
        samples: &mut Samples,
        state: &[i64],
    ) -> Result<Vec<Literal>> {
        let mut literals = Vec::new();
        let mut assertions = self.assertions.clone();
        let general = self.equalities.at(cx, system, samples, None)?;
        assertions.extend(general.into_iter().map(|equality| (equality, cost::EQUALITY)));
        for (c, component) in system.components.iter().enumerate() {
            let marked = (0..).take(component.locations).map(|at: i64| at == state[c]).collect();
            let (quantity, test) = (Quantity::of(component.at), Test::Among(marked));
            literals.push(Literal { quantity, test, cost: cost::LOCATION });
            let local = self.equalities.at(cx, system, samples, Some((c, state[c])))?;
            assertions.extend(local.into_iter().map(|equality| (equality, cost::LOCAL_EQUALITY)));
        }
        literals.extend(truths(cx, samples, &self.atoms, state, cost::ATOM));
        for (&quantity, scale) in &self.scales {
            let Some(value) = quantity.value(cx, samples, state) else { continue };
            let mut add = |test, cost| literals.push(Literal { quantity, test, cost });
            for point in (-1..=1).filter(|point| *point != value) {
                add(Test::IsNot(point), scale.cost);
            }
            let below = scale.marks[..scale.marks.partition_point(|mark| *mark <= value)].last();
            let above = scale.marks.get(scale.marks.partition_point(|mark| *mark < value));
            below.into_iter().for_each(|mark| add(Test::AtLeast(*mark), scale.cost));
            above.into_iter().for_each(|mark| add(Test::AtMost(*mark), scale.cost));
            if below == Some(&value) {
                add(Test::Is(value), scale.cost + 2);
            }
        }
        for (condition, cost) in assertions {
            let denied = truths(cx, samples, &[condition], state, cost);
            literals.extend(denied.into_iter().filter(|literal| literal.test == Test::Is(0)));
        }
        cx.spend(literals.len() + samples.machine.take_work())?;
        Ok(literals)
    }
}

/// Each condition or its negation, whichever holds in a state.
pub fn truths(
    cx: &Context,
    samples: &mut Samples,
    conditions: &[TermId],
    state: &[i64],
    cost: u32,
) -> Vec<Literal> {
    let literal = |condition: &TermId| {
        let quantity = Quantity::of(*condition);
        Some(Literal { quantity, test: Test::Is(quantity.value(cx, samples, state)?), cost })
    };
    conditions.iter().filter_map(literal).collect()
}
