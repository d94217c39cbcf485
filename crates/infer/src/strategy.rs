//! The order of the methods, and each one's share of the budget.

use crate::context::{Context, Result, Stuck};
use crate::learn::{Effort, Learner, Outcome};
use crate::rank::{self, Guess};
use crate::reachability::Search;
use crate::sample::Samples;
use crate::system::{Goal, System};
use crate::{Found, GaveUp, check};
use rgcert_certificate::TermId;

#[derive(Clone, Copy, Debug)]
enum Method {
    Learn(Effort),
    Reachability,
}

/// Each method, with the percentage that it may use of the steps that are left.
const METHODS: [(Method, u64); 4] = [
    (Method::Learn(Effort { samples: 4_000, depth: 1, rich: false, patience: 10 }), 35),
    (Method::Learn(Effort { samples: 50_000, depth: 4, rich: true, patience: usize::MAX }), 80),
    (Method::Reachability, 40),
    (
        Method::Learn(Effort {
            samples: 4_000,
            depth: usize::MAX,
            rich: false,
            patience: usize::MAX,
        }),
        80,
    ),
];

pub struct Strategy<'a> {
    system: &'a System<'a>,
    claims: Vec<GaveUp>,
    /// One for each claim.
    goals: Vec<Goal>,
    /// The latest guess.
    variant: Vec<TermId>,
    /// The claim that the method which came furthest was at, and its number.
    left: (usize, GaveUp),
}

impl<'a> Strategy<'a> {
    pub fn new(cx: &mut Context, system: &'a System) -> Result<Strategy<'a>> {
        let (claims, goals) = system.claims(cx)?.into_iter().unzip();
        let mut variant = Vec::new();
        if system.problem.terminates {
            variant.push(rank::outside_loops(cx, system)?);
        }
        Ok(Strategy { system, claims, goals, variant, left: (0, GaveUp::TooLarge) })
    }

    pub fn run(mut self, cx: &mut Context) -> std::result::Result<Found, GaveUp> {
        for (method, percentage) in METHODS {
            let lemmas = cx.within(cx.left() / 100 * percentage, |cx| match method {
                Method::Learn(effort) => self.learn(cx, effort),
                Method::Reachability => self.search(cx),
            });
            match lemmas {
                Ok(Some(lemmas)) => {
                    let invariant = [&self.system.ranges[..], &lemmas].concat();
                    let found = Found { invariant, variant: self.variant.clone() };
                    if check::confirm(cx, self.system.problem, &found).is_ok() {
                        return Ok(found);
                    }
                }
                Ok(None) => break,
                Err(Stuck) => {}
            }
        }
        Err(self.left.1)
    }

    /// Goals beyond those of the claims belong to the variant.
    fn claim(&self, goal: usize) -> GaveUp {
        let termination = || GaveUp::Termination { on_cycle: rank::inside_loops(self.system) };
        self.claims.get(goal).cloned().unwrap_or_else(termination)
    }

    fn stuck_at(&mut self, goal: usize) {
        if goal > self.left.0 || self.left.1 == GaveUp::TooLarge {
            self.left = (goal.min(self.claims.len()), self.claim(goal));
        }
    }

    fn refuted(&mut self, goal: usize) -> Result<Option<Vec<TermId>>> {
        self.left.1 = self.claim(goal);
        Ok(None)
    }

    /// Lemmas that prove everything, or `None` if there is no point in trying other methods.
    fn learn(&mut self, cx: &mut Context, effort: Effort) -> Result<Option<Vec<TermId>>> {
        let mut samples = Samples::collect(cx, self.system, effort.samples)?;
        for number in 0..self.goals.len() {
            if samples.find(cx, self.goals[number].bad, 0)?.is_some() {
                return self.refuted(number);
            }
        }
        let mut learner = Learner::new(cx, self.system, samples, effort)?;
        let mut goals = self.goals.clone();
        let mut ranked = !self.system.problem.terminates;
        loop {
            match learner.prove(cx, &goals).inspect_err(|_| self.stuck_at(learner.current))? {
                Outcome::Proved(lemmas) if ranked => return Ok(Some(lemmas)),
                Outcome::Reached(number) if number < self.claims.len() => {
                    self.stuck_at(number);
                    return if learner.speculative { Err(Stuck) } else { self.refuted(number) };
                }
                _ => self.stuck_at(self.claims.len()),
            }
            match rank::guess(cx, self.system, &mut learner)? {
                Guess::Variant(variant) if ranked && variant == self.variant => return Err(Stuck),
                Guess::Variant(variant) => (self.variant, ranked) = (variant, true),
                Guess::Unranked(on_cycle) => {
                    self.left.1 = GaveUp::Termination { on_cycle };
                    // More samples would only add to the moves that nothing ranks.
                    return if learner.speculative { Err(Stuck) } else { Ok(None) };
                }
            }
            goals.truncate(self.claims.len());
            goals.extend(rank::goals(cx, self.system, &self.variant)?);
        }
    }

    fn search(&mut self, cx: &mut Context) -> Result<Option<Vec<TermId>>> {
        let mut goals = self.goals.clone();
        if self.system.problem.terminates {
            goals.extend(rank::goals(cx, self.system, &self.variant)?);
        }
        let mut search = Search::new(cx, self.system)?;
        match search.prove(cx, &goals) {
            Ok(None) if search.current < self.claims.len() => self.refuted(search.current),
            Ok(Some(lemmas)) => Ok(Some(lemmas)),
            _ => {
                if self.left.1 == GaveUp::TooLarge {
                    self.stuck_at(search.current);
                }
                Err(Stuck)
            }
        }
    }
}
