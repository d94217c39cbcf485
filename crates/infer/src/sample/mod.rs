//! Reachable states: all of them where they are few, and otherwise a varied selection.

mod choices;
mod liveness;
mod machine;

pub use choices::project;
pub use machine::{Machine, State};

use crate::context::{Context, Result};
use crate::system::{Step, System};
use fastrand::Rng;
use liveness::Liveness;
use rgcert_certificate::{Sort, TermId, VarId};
use rgcert_kernel::IdMap;
use rustc_hash::FxHashSet;

/// The value of a term that the machine cannot evaluate, or that reads a dead variable.
pub const UNDEFINED: i64 = i64::MIN + 1;
const NOT_YET: i64 = i64::MIN;
const MAX_CACHED_VALUES: usize = 1 << 24;
/// One initial state is drawn for this many samples.
const SAMPLES_PER_START: usize = 100;
/// The lengths of random runs.
const RUN_LENGTHS: [usize; 4] = [40, 100, 40, 400];

pub struct Samples {
    pub machine: Machine,
    pub states: Vec<State>,
    /// The states without their dead variables.
    keys: FxHashSet<State>,
    liveness: Liveness,
    /// The moves, and examples of the environment's steps.
    pub steps: Vec<Step>,
    /// This many states at the front are all that the first initial state leads to. It is 0 if
    /// that search did not end.
    pub finite: usize,
    /// The values of terms, by state.
    columns: IdMap<TermId, Vec<i64>>,
    rng: Rng,
}

impl Samples {
    /// Collects up to about `size` states.
    pub fn collect(cx: &mut Context, system: &System, size: usize) -> Result<Samples> {
        let mut samples = Samples {
            machine: Machine::new(&system.variables),
            states: Vec::new(),
            keys: FxHashSet::default(),
            liveness: Liveness::of(cx, system)?,
            steps: [system.moves(), &choices::interferences(cx, system)?].concat(),
            finite: 0,
            columns: IdMap::default(),
            rng: Rng::with_seed(size as u64),
        };
        let dead = samples.liveness.dead_slots(&vec![0; system.variables.len()]);
        let live = system.variables.iter().enumerate().skip(system.components.len());
        let live: Vec<VarId> = live.filter(|it| !dead.contains(&it.0)).map(|it| *it.1).collect();
        let models =
            choices::starts(cx, system, &live, &mut samples.rng, size / SAMPLES_PER_START)?;
        let starts = models.iter().filter_map(|model| samples.machine.state_of(&cx.terms, model));
        let starts: Vec<State> = starts.collect();
        let Some(first) = starts.first() else { return Ok(samples) };
        if samples.search(cx, first.clone(), size / 2)? {
            samples.finite = samples.states.len();
        }
        if samples.finite == 0 || starts.len() > 1 {
            for start in &starts[1..] {
                samples.search(cx, start.clone(), size / 8 / starts.len())?;
            }
            let mut steps = 0;
            while steps < 2 * size && samples.states.len() < size + size / 2 {
                let mut start = starts[samples.rng.usize(..starts.len())].clone();
                if starts.len() > 1 {
                    samples.vary(cx, system, &mut start);
                }
                let length = RUN_LENGTHS[samples.rng.usize(..RUN_LENGTHS.len())];
                steps += 1 + samples.run(cx, start, length)?;
            }
        }
        Ok(samples)
    }

    /// Redraws variables of an initial state where the precondition allows it, which is much
    /// cheaper than a new model.
    fn vary(&mut self, cx: &Context, system: &System, state: &mut State) {
        for (slot, variable) in system.variables.iter().enumerate().skip(system.components.len()) {
            let (radius, rng) = (1 << self.rng.u8(1..5), &mut self.rng);
            // In one array most cells are positive, and in another few are.
            let (least, most) = [(0, radius), (-radius, radius), (-radius, 1)][rng.usize(..3)];
            let cells = 0..rng.u8(..16);
            let word = match cx.terms.variable(*variable).sort {
                Sort::Int => Some(rng.i64(least / 2..=radius)),
                Sort::Bool => Some(rng.i64(0..2)),
                Sort::IntArray => self.machine.array_of(cells.map(|_| rng.i64(least..=most))),
                _ => self.machine.array_of(cells.map(|_| i64::from(rng.i64(least..=most) > 0))),
            };
            let before = state[slot];
            state[slot] = word.unwrap_or(before);
            if !self.machine.holds(&cx.terms, system.initial, state) {
                state[slot] = before;
            }
        }
    }

    /// Adds a state that the samples missed, and some of what it leads to.
    pub fn extend_from(&mut self, cx: &mut Context, state: State) -> Result<()> {
        if !self.search(cx, state.clone(), 60)? {
            self.run(cx, state.clone(), 40)?;
            self.run(cx, state, 100)?;
        }
        Ok(())
    }

    fn insert(&mut self, state: State) {
        if self.keys.insert(self.liveness.key(&state)) {
            self.states.push(state);
        }
    }

    /// Searches breadth first for up to `limit` new states. True if there are no more.
    fn search(&mut self, cx: &mut Context, start: State, limit: usize) -> Result<bool> {
        let first = self.states.len();
        self.insert(start);
        let mut next = first;
        while next < self.states.len() && self.states.len() - first < limit {
            for step in 0..self.steps.len() {
                let (step, state) = (&self.steps[step], &self.states[next]);
                self.machine
                    .successor(&cx.terms, step, state)
                    .into_iter()
                    .for_each(|it| self.insert(it));
            }
            cx.spend(self.machine.take_work())?;
            next += 1;
        }
        Ok(next == self.states.len())
    }

    /// Makes a random run in which each component has its own speed, and returns its length.
    fn run(&mut self, cx: &mut Context, mut state: State, length: usize) -> Result<usize> {
        let speeds: Vec<u32> = (0..=state.len()).map(|_| 1 << self.rng.u32(..4)).collect();
        for taken in 0..length {
            let (mut chosen, mut total) = (None, 0_u32);
            for step in &self.steps {
                if let Some(next) = self.machine.successor(&cx.terms, step, &state) {
                    let speed = step.parts.first().map_or(speeds[state.len()], |p| 3 * speeds[p.0]);
                    total = total.saturating_add(speed);
                    if self.rng.u32(..total) < speed {
                        chosen = Some(next);
                    }
                }
            }
            cx.spend(self.machine.take_work())?;
            self.insert(state);
            let Some(next) = chosen else { return Ok(taken) };
            state = next;
        }
        Ok(length)
    }

    /// The first state, from number `from` on, that satisfies a condition.
    pub fn find(
        &mut self,
        cx: &mut Context,
        condition: TermId,
        from: usize,
    ) -> Result<Option<usize>> {
        for index in from..self.states.len() {
            if self.machine.holds(&cx.terms, condition, &self.states[index]) {
                return Ok(Some(index));
            }
            if index % 64 == 0 {
                cx.spend(self.machine.take_work())?;
            }
        }
        Ok(None)
    }

    /// A term's value in any state, unless it is undefined there.
    pub fn observe(
        &mut self,
        cx: &mut Context,
        term: TermId,
        state: &[i64],
    ) -> Result<Option<i64>> {
        let is_live = self.liveness.of_term(cx, term)?(state);
        Ok(if is_live { self.machine.value(&cx.terms, term, state) } else { None })
    }

    /// A term's values in many states. They are kept for next time.
    pub fn values(
        &mut self,
        cx: &mut Context,
        term: TermId,
        indices: &[usize],
    ) -> Result<Vec<i64>> {
        if self.columns.len() * self.states.len() > MAX_CACHED_VALUES {
            self.columns.clear();
        }
        let is_live = self.liveness.of_term(cx, term)?;
        let column = self.columns.entry(term).or_default();
        cx.spend((self.states.len() - column.len() + indices.len()) / 8)?;
        column.resize(self.states.len(), NOT_YET);
        for &index in indices {
            if column[index] == NOT_YET {
                let state = Some(&self.states[index]).filter(|state| is_live(state));
                let value = state.and_then(|state| self.machine.value(&cx.terms, term, state));
                column[index] = value.unwrap_or(UNDEFINED);
                cx.spend(self.machine.take_work())?;
            }
        }
        Ok(indices.iter().map(|index| column[*index]).collect())
    }
}
