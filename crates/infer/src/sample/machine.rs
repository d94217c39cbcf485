//! Fast evaluation in machine words. It only guides the search: the solver confirms every result.

use crate::formula::constant;
use crate::system::Step;
use indexmap::IndexSet;
use rgcert_certificate::{Op, TermId, VarId};
use rgcert_kernel::Terms;
use rgcert_solver::{Model, Value};
use rustc_hash::FxBuildHasher;

/// One word for each variable of the system: an integer, 0 or 1, or the number of an array.
pub type State = Box<[i64]>;

/// Limits on one evaluation, which keep a deep or much shared term from doing harm.
const MAX_DEPTH: usize = 300;
const MAX_VISITS: usize = 200_000;

/// The cells are in order, and none equals the default.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Array {
    default: i64,
    pub cells: Vec<(i64, i64)>,
}

pub struct Machine {
    variables: Vec<VarId>,
    /// By variable: its position in a state.
    slots: Vec<Option<usize>>,
    arrays: IndexSet<Array, FxBuildHasher>,
    bound: Vec<i64>,
    /// Terms visited since `take_work`.
    work: usize,
    limit: usize,
}

impl Machine {
    pub fn new(variables: &[VarId]) -> Machine {
        let mut slots = vec![None; variables.iter().map(|id| id.index() + 1).max().unwrap_or(0)];
        for (slot, variable) in variables.iter().enumerate() {
            slots[variable.index()] = Some(slot);
        }
        let (variables, arrays) = (variables.to_vec(), IndexSet::default());
        Machine { variables, slots, arrays, bound: Vec::new(), work: 0, limit: 0 }
    }

    /// The steps of a budget that have been used since the last call.
    pub fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.work) / 3
    }

    /// A term's value, unless it overflows or is too large to evaluate.
    pub fn value(&mut self, terms: &Terms, term: TermId, state: &[i64]) -> Option<i64> {
        self.limit = self.work + MAX_VISITS;
        self.bound.clear();
        self.visit(terms, term, state, 0)
    }

    pub fn holds(&mut self, terms: &Terms, condition: TermId, state: &[i64]) -> bool {
        self.value(terms, condition, state) == Some(1)
    }

    /// The state after a step, if the step can be taken.
    pub fn successor(&mut self, terms: &Terms, step: &Step, state: &[i64]) -> Option<State> {
        self.work += 1;
        if !step.starts_at(state) || !self.holds(terms, step.guard, state) {
            return None;
        }
        let mut next = State::from(state);
        self.work += 12 + state.len();
        for &(variable, value) in &step.updates {
            next[self.slots[variable.index()]?] = self.value(terms, value, state)?;
        }
        Some(next)
    }

    /// A model as a state, if its numbers fit.
    pub fn state_of(&mut self, terms: &Terms, model: &Model) -> Option<State> {
        self.variables.clone().iter().map(|id| self.word(&model.now(terms, *id))).collect()
    }

    fn word(&mut self, value: &Value) -> Option<i64> {
        match value {
            Value::Int(number) => i64::try_from(number).ok(),
            Value::Bool(holds) => Some(i64::from(*holds)),
            Value::Array { default, cells } => {
                let cells =
                    cells.iter().map(|(i, cell)| Some((i.try_into().ok()?, self.word(cell)?)));
                let cells = cells.collect::<Option<_>>()?;
                let default = self.word(default)?;
                self.number(Array { default, cells })
            }
        }
    }

    /// The array that has these elements from index 0 on, and 0 or `false` elsewhere.
    pub fn array_of(&mut self, elements: impl Iterator<Item = i64>) -> Option<i64> {
        let cells = (0..).zip(elements).filter(|cell| cell.1 != 0).collect();
        self.number(Array { default: 0, cells })
    }

    pub fn array(&self, word: i64) -> Option<&Array> {
        self.arrays.get_index(usize::try_from(word).ok()?)
    }

    fn number(&mut self, array: Array) -> Option<i64> {
        self.work += 12 + 2 * array.cells.len();
        i64::try_from(self.arrays.insert_full(array).0).ok()
    }

    fn visit(&mut self, terms: &Terms, term: TermId, state: &[i64], depth: usize) -> Option<i64> {
        self.work += 1;
        if depth > MAX_DEPTH || self.work > self.limit {
            return None;
        }
        let args = terms.args(term);
        let mut arg = |position: usize| self.visit(terms, args[position], state, depth + 1);
        Some(match terms.op(term) {
            Op::Int(_) => constant(terms, term)?,
            Op::Bool(holds) => i64::from(*holds),
            Op::Var(id) => state[(*self.slots.get(id.index())?)?],
            Op::Bound(index) => *self.bound.iter().rev().nth(*index as usize)?,
            Op::Not => 1 - arg(0)?,
            op @ (Op::And | Op::Or) => {
                let unit = i64::from(*op == Op::And);
                (0..args.len()).map(arg).find(|value| *value != Some(unit)).unwrap_or(Some(unit))?
            }
            Op::Implies => i64::from(arg(0)? == 0 || arg(1)? == 1),
            Op::Eq => i64::from(arg(0)? == arg(1)?),
            Op::Le => i64::from(arg(0)? <= arg(1)?),
            Op::Lt => i64::from(arg(0)? < arg(1)?),
            Op::Add => (0..args.len()).try_fold(0_i64, |sum, at| sum.checked_add(arg(at)?))?,
            Op::Sub => arg(0)?.checked_sub(arg(1)?)?,
            Op::Mul => arg(0)?.checked_mul(arg(1)?)?,
            op @ (Op::Div | Op::Mod) => match (op, arg(0)?, arg(1)?) {
                (Op::Div, _, 0) => 0,
                (_, a, 0) => a,
                (Op::Div, a, b) => a.checked_div_euclid(b)?,
                (_, a, b) => a.checked_rem_euclid(b)?,
            },
            Op::Ite => arg(0).and_then(|test| arg(if test == 1 { 1 } else { 2 }))?,
            Op::Select => {
                let (array, index) = (arg(0)?, arg(1)?);
                let array = self.array(array)?;
                let found = array.cells.binary_search_by_key(&index, |cell| cell.0);
                found.map_or(array.default, |position| array.cells[position].1)
            }
            Op::Store => {
                let (array, index, element) = (arg(0)?, arg(1)?, arg(2)?);
                self.store(array, index, element)?
            }
            Op::Fill => arg(0).and_then(|default| self.number(Array { default, cells: vec![] }))?,
            Op::Forall | Op::Exists => self.quantifier(terms, term, state, depth)?,
            _ => return None,
        })
    }

    fn store(&mut self, array: i64, index: i64, element: i64) -> Option<i64> {
        let mut array = self.array(array)?.clone();
        array.cells.retain(|cell| cell.0 != index);
        if element != array.default {
            array
                .cells
                .insert(array.cells.partition_point(|cell| cell.0 < index), (index, element));
        }
        self.number(array)
    }

    /// Tries the integers next to those in the state, which is exact for ranges over arrays.
    fn quantifier(
        &mut self,
        terms: &Terms,
        term: TermId,
        state: &[i64],
        depth: usize,
    ) -> Option<i64> {
        let mut centres = [&[0][..], &self.bound].concat();
        for (variable, &word) in self.variables.iter().zip(state) {
            match terms.variable(*variable).sort {
                rgcert_certificate::Sort::Int => centres.push(word),
                rgcert_certificate::Sort::Bool => {}
                _ => centres.extend(self.array(word)?.cells.iter().map(|cell| cell.0)),
            }
        }
        let near = |centre: &i64| [-1, 0, 1, 2].map(|offset| centre.saturating_add(offset));
        let mut points: Vec<i64> = centres.iter().flat_map(near).collect();
        self.work += 2 * points.len();
        points.sort_unstable();
        points.dedup();
        let unit = i64::from(*terms.op(term) == Op::Forall);
        for point in points {
            self.bound.push(point);
            let value = self.visit(terms, terms.args(term)[0], state, depth + 1)?;
            self.bound.pop();
            if value != unit {
                return Some(value);
            }
        }
        Some(unit)
    }
}
