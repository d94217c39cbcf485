//! Carries what is needed at the end of a piece back to its start.

use super::facts::{Fact, Facts, Progress, extend};
use super::intervals::intervals;
use super::plan::{Kind, Piece, Plan, PointId};
use super::stretches::Footprint;
use super::summary::{before_choice, follows, tightest};
use crate::diagnostic::Result;
use crate::formula::assigned_in;
use crate::program::Written;
use crate::prove::base::{Demand, Goal, Origin, Role, Variant};
use crate::vocabulary::Family;
use rgcert_certificate::TermId;
use rgcert_kernel::{FALSE, Terms, variant};
use rgcert_terms::conjuncts;

/// The most facts that are carried to one point, beyond those of the hints themselves. Branches
/// double them, so a long chain of `if`s gets here soon.
const MOST_CARRIED: usize = 64;

#[derive(Clone, Copy)]
enum Mode<'p> {
    Weakest,
    /// With a condition that is known at each point.
    Summarised(&'p [TermId]),
    Guessing,
}

/// Fills each point that has no hint with its weakest precondition. If those grow too much, it
/// uses summaries of the choices, with intervals beside them.
pub fn weakest(
    terms: &mut Terms,
    plan: &Plan,
    goal: &Goal,
    post: &Demand,
) -> Result<Option<Facts>> {
    let pass = Backward::run(terms, plan, goal, post, Mode::Weakest)?;
    if !pass.overflowed {
        return Ok(Some(pass.facts));
    }
    let known = intervals(terms, plan, goal)?;
    let Backward { mut facts, overflowed, .. } =
        Backward::run(terms, plan, goal, post, Mode::Summarised(&known))?;
    for (point, (facts, &term)) in facts.iter_mut().zip(&known).enumerate() {
        extend(facts, [Fact::new(term, Origin::Guess { point, term })]);
    }
    Ok((!overflowed).then_some(facts))
}

/// Adds weakest preconditions to the hints of every point, as guesses.
pub fn candidates(terms: &mut Terms, plan: &Plan, goal: &Goal) -> Result<Facts> {
    Ok(Backward::run(terms, plan, goal, &goal.demands.post, Mode::Guessing)?.facts)
}

struct Backward<'p> {
    terms: &'p mut Terms,
    plan: &'p Plan,
    /// The conjuncts of the maintained invariant.
    maintained: Vec<TermId>,
    facts: Facts,
    mode: Mode<'p>,
    room: usize,
    overflowed: bool,
}

impl<'p> Backward<'p> {
    fn run(
        terms: &'p mut Terms,
        plan: &'p Plan,
        goal: &Goal,
        post: &Demand,
        mode: Mode<'p>,
    ) -> Result<Self> {
        let facts: Facts = plan.points.iter().map(|point| point.hints.clone()).collect();
        let room = match mode {
            Mode::Weakest => MOST_CARRIED + facts.iter().map(Vec::len).sum::<usize>(),
            Mode::Summarised(_) => 16 * MOST_CARRIED,
            Mode::Guessing => MOST_CARRIED,
        };
        let maintained = conjuncts(terms, goal.maintained.term);
        let mut pass = Backward { terms, plan, maintained, facts, mode, room, overflowed: false };
        pass.enclosed(&plan.root, pass.written(post))?;
        Ok(pass)
    }

    fn is_guessing(&self) -> bool {
        matches!(self.mode, Mode::Guessing)
    }

    /// The facts of a demand, less the maintained invariant, which every point has anyway.
    fn written(&self, demand: &Demand) -> Vec<Fact> {
        let is_maintained = |term: TermId| {
            conjuncts(self.terms, term).iter().all(|part| self.maintained.contains(part))
        };
        let leaves = demand.leaves().into_iter().filter(|leaf| !is_maintained(leaf.0));
        leaves.filter_map(|(term, origin)| Some(Fact::new(term, origin?))).collect()
    }

    /// Fixes a point's facts, given what the code after it needs.
    fn settle(&mut self, id: PointId, needed: Vec<Fact>) {
        let point = &self.plan.points[id];
        let is_dead = point.hints.iter().any(|hint| hint.term == FALSE);
        let mut added = Vec::new();
        for fact in needed
            .into_iter()
            .filter(|fact| !is_dead && (!point.is_sealed || fact.progress.is_some()))
        {
            match (self.is_guessing(), &fact.progress) {
                (true, Some(_)) => added.push(guess(id, fact)),
                (true, None) => {
                    let parts = conjuncts(self.terms, fact.term).into_iter();
                    added.extend(parts.map(|term| guess(id, Fact::new(term, fact.origin))))
                }
                (false, None) if !point.hints.is_empty() => {}
                (false, _) => added.push(fact),
            }
        }
        extend(&mut self.facts[id], added);
        let room = point.hints.len() + self.room;
        self.overflowed |= self.facts[id].len() > room;
        self.facts[id].truncate(room);
    }

    /// Adds facts to a point that leads straight to them, even if it has hints.
    fn carry(&mut self, point: PointId, facts: Vec<Fact>) {
        if self.is_guessing() {
            self.settle(point, facts)
        } else {
            extend(&mut self.facts[point], facts)
        }
    }

    /// Settles both points of a piece that has its own, and returns the facts of the first.
    fn enclosed(&mut self, piece: &Piece, wanted: Vec<Fact>) -> Result<Vec<Fact>> {
        self.settle(piece.exit, wanted);
        let needed = self.needed(piece)?;
        self.settle(piece.entry, needed);
        Ok(self.facts[piece.entry].clone())
    }

    /// What a piece needs at its start, once its exit is settled.
    fn needed(&mut self, piece: &Piece) -> Result<Vec<Fact>> {
        if self.overflowed && !self.is_guessing() {
            return Ok(Vec::new());
        }
        let wanted = || self.facts[piece.exit].clone();
        match &piece.kind {
            Kind::Step(checks) => self.before_step(piece, checks),
            Kind::Choose(id, body) => {
                self.needed(body)?.iter().map(|fact| fact.for_each(self.terms, *id)).collect()
            }
            Kind::Eps => Ok(wanted()),
            Kind::Delta => Ok(Vec::new()),
            Kind::Guard(guard, body) => {
                self.needed(body)?.iter().map(|fact| fact.under(self.terms, *guard)).collect()
            }
            Kind::Encap(body) | Kind::Regrouped(body) => self.needed(body),
            Kind::Stretch(inner, footprint, kept) => {
                self.before_stretch(piece, inner, footprint, *kept)
            }
            Kind::Choice(branches) => match self.mode {
                Mode::Summarised(known) => self.summarised(piece, branches, known),
                _ => self.before_any(branches),
            },
            Kind::Seq(parts) => self.after_the_first(parts).and_then(|()| self.needed(&parts[0])),
            Kind::Within(inner) if inner.entry == piece.entry => {
                self.carry(inner.exit, wanted());
                self.needed(inner)
            }
            Kind::Within(inner) => {
                let (wanted, given) = (wanted(), self.facts[piece.entry].clone());
                self.carry(inner.exit, wanted);
                // A thread starts from its precondition, as far as that is stable.
                self.carry(inner.entry, given);
                self.enclosed(inner, Vec::new())
            }
            Kind::Thread { body, .. } => self.enclosed(body, wanted()),
            Kind::Merge(threads) => {
                let shared = self.shared(piece);
                let needed = threads.iter().map(|thread| self.enclosed(thread, shared.clone()));
                Ok(needed.collect::<Result<Vec<_>>>()?.concat())
            }
            Kind::Family(family, thread, kept) => self.before_family(piece, family, thread, *kept),
            Kind::Loop { body, exit, variant, counting } => {
                if let Some(counting) = counting.as_ref().filter(|_| self.is_guessing()) {
                    let mut guesses = Vec::new();
                    for fact in self.facts[piece.exit].clone() {
                        let so_far = counting.so_far(self.terms, fact.term)?;
                        guesses.extend(so_far.map(|term| Fact { term, ..fact }));
                    }
                    self.settle(body.entry, guesses);
                }
                self.before_loop(piece, body, exit, variant.as_ref())
            }
            Kind::Lemma(lemma, kept) => {
                self.before_lemma(piece, &lemma.proved.demands.pre, lemma.is_framed, *kept)
            }
        }
    }

    /// What is wanted after a piece, and may as well be asked of its parts.
    fn shared(&self, piece: &Piece) -> Vec<Fact> {
        let is_shared = |fact: &&Fact| self.is_guessing() || fact.progress.is_some();
        self.facts[piece.exit].iter().filter(is_shared).cloned().collect()
    }

    /// Settles the points between the parts of a sequence.
    fn after_the_first(&mut self, parts: &[Piece]) -> Result<()> {
        for part in parts[1..].iter().rev() {
            let needed = self.needed_midway(part)?;
            self.settle(part.entry, needed);
        }
        Ok(())
    }

    /// Other threads are expected to change what a thread waits for, so progress that hung on the
    /// guard of a wait would seldom be stable.
    fn needed_midway(&mut self, piece: &Piece) -> Result<Vec<Fact>> {
        match (&piece.kind, self.mode) {
            (Kind::Seq(parts), _) => {
                self.after_the_first(parts).and_then(|()| self.needed_midway(&parts[0]))
            }
            (Kind::Guard(guard, body), Mode::Weakest) => {
                let needed = self.needed(body)?.into_iter();
                needed
                    .map(|fact| {
                        if fact.progress.is_some() {
                            Ok(fact)
                        } else {
                            fact.under(self.terms, *guard)
                        }
                    })
                    .collect()
            }
            _ => self.needed(piece),
        }
    }

    fn before_any(&mut self, branches: &[Piece]) -> Result<Vec<Fact>> {
        Ok(branches.iter().map(|branch| self.needed(branch)).collect::<Result<Vec<_>>>()?.concat())
    }

    fn summarised(
        &mut self,
        piece: &Piece,
        branches: &[Piece],
        known: &[TermId],
    ) -> Result<Vec<Fact>> {
        let (asserted, mut wanted) = (self.facts[piece.exit].clone(), Vec::new());
        for fact in tightest(self.terms, asserted.clone())? {
            if !follows(self.terms, &[known[piece.exit]], fact.term)? {
                wanted.push(fact);
            }
        }
        let depth = wanted.iter().map(|fact| fact.lineage.len()).max().unwrap_or(0);
        let traced = wanted.iter().enumerate().map(|(index, fact)| {
            let mut traced = fact.clone();
            traced.lineage.resize(depth, usize::MAX);
            traced.lineage.push(index);
            traced
        });
        self.facts[piece.exit] = traced.collect();
        let mut served = vec![Vec::new(); wanted.len()];
        let mut needed = Vec::new();
        for mut fact in self.before_any(branches)? {
            // A fact with no lineage comes from a hint inside a branch.
            let list = fact.lineage.get(depth).and_then(|index| served.get_mut(*index));
            let list = list.unwrap_or(&mut needed);
            fact.lineage.truncate(depth);
            list.push(fact);
        }
        self.facts[piece.exit] = asserted;
        for (fact, served) in wanted.iter().zip(served) {
            needed.extend(before_choice(self.terms, known[piece.entry], fact, served)?);
        }
        tightest(self.terms, needed)
    }

    fn before_step(&mut self, piece: &Piece, checks: &[Written]) -> Result<Vec<Fact>> {
        let updates = self.terms.updates(piece.process);
        let mut needed = self.facts[piece.exit]
            .iter()
            .map(|fact| fact.before(self.terms, &updates))
            .collect::<Result<Vec<_>>>()?;
        needed
            .extend(checks.iter().map(|it| Fact::new(it.term, Origin::Written(Role::Check, *it))));
        let is_guessing = self.is_guessing();
        for &term in self.maintained.iter().filter(|_| is_guessing) {
            let before = Fact::new(term, Origin::Guess { point: piece.entry, term })
                .before(self.terms, &updates)?;
            if before.term != term && needed.len() < self.room {
                needed.push(before);
            }
        }
        Ok(needed)
    }

    /// With no thread at all, what is wanted after a family must hold before it.
    fn before_family(
        &mut self,
        piece: &Piece,
        family: &Family,
        thread: &Piece,
        kept: PointId,
    ) -> Result<Vec<Fact>> {
        let (is_empty, mut shared, mut passed) =
            (self.terms.build(family.is_empty())?, Vec::new(), Vec::new());
        for fact in self.facts[piece.exit].clone() {
            passed.push(fact.under(self.terms, is_empty)?);
            if self.is_guessing() || fact.progress.is_some() {
                shared.extend(fact.for_member(self.terms, family)?.into_iter().chain([fact]));
            }
        }
        self.settle(kept, passed);
        let (needed, passed) = (self.enclosed(thread, shared)?, self.facts[kept].clone());
        let needed = needed.iter().map(|fact| fact.for_members(self.terms, family));
        needed.chain(passed.into_iter().map(Ok)).collect()
    }

    fn before_stretch(
        &mut self,
        piece: &Piece,
        inner: &Piece,
        footprint: &Footprint,
        kept: PointId,
    ) -> Result<Vec<Fact>> {
        let (mut touched, mut untouched) = (Vec::new(), Vec::new());
        for fact in self.facts[piece.exit]
            .iter()
            .flat_map(|fact| fact.split(self.terms))
            .collect::<Vec<_>>()
        {
            let is_touched = footprint.touches(self.terms, fact.term)?;
            let list = if is_touched { &mut touched } else { &mut untouched };
            list.push(fact);
        }
        self.room = self.room.max(MOST_CARRIED + touched.len() + untouched.len());
        self.settle(kept, untouched);
        self.carry(inner.exit, touched);
        Ok([self.enclosed(inner, Vec::new())?, self.facts[kept].clone()].concat())
    }

    /// What is wanted after a lemma, and is about variables that it never assigns, is carried past it.
    fn before_lemma(
        &mut self,
        piece: &Piece,
        pre: &Demand,
        is_framed: bool,
        kept: PointId,
    ) -> Result<Vec<Fact>> {
        let assigned = assigned_in(self.terms, &[piece.process])?;
        let (mut untouched, carries_all) = (Vec::new(), self.is_guessing() || !is_framed);
        for fact in self.facts[piece.exit].iter().filter(|it| carries_all || it.progress.is_some())
        {
            if self.terms.variables_in(&[fact.term])?.is_disjoint(&assigned) {
                untouched.push(fact.clone());
            }
        }
        self.settle(kept, untouched);
        Ok([self.written(pre), self.facts[kept].clone()].concat())
    }

    fn before_loop(
        &mut self,
        piece: &Piece,
        body: &Piece,
        exit: &Piece,
        variant: Option<&Variant>,
    ) -> Result<Vec<Fact>> {
        let head = body.entry;
        let mut needed = self.needed(exit)?;
        // What the loop leaves alone can simply hold throughout.
        needed.extend(self.shared(piece));
        self.settle(head, needed);
        if let Some(variant) = variant {
            let Variant { measure, bounds, .. } = variant.clone();
            let term = variant::decreases(self.terms, &measure, &bounds)?;
            let progress = Some(Progress { guards: Vec::new(), measure });
            let lower = Fact { progress, ..Fact::new(term, variant.origin()) };
            self.carry(body.exit, [vec![lower], self.facts[head].clone()].concat());
        }
        self.needed(body)?;
        let on_entry = |fact: &Fact| match fact.origin {
            Origin::Written(Role::LoopInvariant, hint) => {
                Fact { origin: Origin::Written(Role::LoopEntry, hint), ..fact.clone() }
            }
            _ => fact.clone(),
        };
        Ok(self.facts[head].iter().map(on_entry).collect())
    }
}

/// The fact as a candidate for a point.
pub fn guess(point: PointId, fact: Fact) -> Fact {
    Fact { origin: Origin::Guess { point, term: fact.term }, ..fact }
}
