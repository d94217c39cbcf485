//! Builds a lexicographic variant that every sampled move decreases.
//!
//! Each part is a term that none of the remaining transitions increases and some move decreases.
//! The transitions that leave it unchanged remain for the next part.

use super::graph;
use super::measures::Measures;
use super::transitions::Transitions;
use crate::context::{Context, Result};
use crate::formula::{among, if_else};
use crate::learn::Vocabulary;
use crate::system::System;
use rgcert_certificate::TermId;
use rgcert_kernel::shape::{int, not};

const FIRST_TRANSITIONS: usize = 400;
const MAX_PARTS: usize = 64;
const MAX_TABLE_KEYS: usize = 64;

/// A way to make a part of a variant.
enum Recipe {
    Plain(TermId),
    /// A measure that counts only where a condition holds.
    Where(TermId, TermId),
    WithOffsets(TermId),
    RankBy(Vec<TermId>),
}

pub struct Synthesis<'a> {
    pub system: &'a System<'a>,
    pub vocabulary: &'a Vocabulary,
    pub measures: &'a Measures,
    pub transitions: Transitions<'a>,
}

impl Synthesis<'_> {
    /// A variant that starts with `first`, or `None` if some moves are left without a rank.
    ///
    /// It is fitted to a few transitions, which are joined by those that it then fails on.
    pub fn variant(&mut self, cx: &mut Context, first: TermId) -> Result<Option<Vec<TermId>>> {
        let mut others = std::mem::take(&mut self.transitions.remaining);
        let mut chosen = others.split_off(others.len().saturating_sub(FIRST_TRANSITIONS));
        while let Some(variant) = self.fit(cx, first, &chosen)? {
            let failures =
                self.transitions.failures(cx, &variant, &others, chosen.len() / 2 + 1)?;
            if failures.is_empty() {
                return Ok(Some(variant));
            }
            chosen.splice(0..0, failures);
        }
        Ok(None)
    }

    fn fit(
        &mut self,
        cx: &mut Context,
        first: TermId,
        chosen: &[usize],
    ) -> Result<Option<Vec<TermId>>> {
        self.transitions.remaining = chosen.to_vec();
        let mut variant = vec![first];
        self.transitions.descend(cx, first)?;
        while self.transitions.has_moves() {
            let part = self.next_part(cx)?.filter(|_| variant.len() < MAX_PARTS);
            let Some(part) = part else { return Ok(None) };
            self.transitions.descend(cx, part)?;
            variant.push(part);
        }
        for position in (1..variant.len().saturating_sub(1)).rev() {
            let part = variant.remove(position);
            if !self.transitions.failures(cx, &variant, chosen, 1)?.is_empty() {
                variant.insert(position, part);
            }
        }
        Ok(Some(variant))
    }

    fn next_part(&mut self, cx: &mut Context) -> Result<Option<TermId>> {
        let edges = self.transitions.edges();
        let places = graph::location_rank(cx, self.system, &edges)?;
        for term in [places].iter().chain(&self.measures.simple) {
            if let Some(part) = self.transitions.accept(cx, *term)? {
                return Ok(Some(part));
            }
        }
        for recipe in self.recipes(cx, &edges)? {
            let term = match recipe {
                Recipe::Plain(term) => Some(term),
                Recipe::Where(test, term) => Some(cx.simple(if_else(test, term, int(0)))?),
                Recipe::WithOffsets(term) => self.transitions.with_offsets(cx, term)?,
                Recipe::RankBy(keys) => self.transitions.rank_by(cx, &keys)?,
            };
            let Some(term) = term else { continue };
            if let Some(part) = self.transitions.accept(cx, term)? {
                return Ok(Some(part));
            }
        }
        Ok(None)
    }

    /// What to try when no location rank and no simple measure will do, simplest first.
    fn recipes(&mut self, cx: &mut Context, edges: &[graph::Edges]) -> Result<Vec<Recipe>> {
        let (components, atoms) = (&self.system.components, &self.vocabulary.atoms);
        let simple = &self.transitions.falling(cx, &self.measures.simple)?;
        let compound = &self.transitions.falling(cx, &self.measures.compound)?;
        let mut recipes = Vec::new();
        let (mut loops, mut looping) = (Vec::new(), Vec::new());
        for (component, edges) in components.iter().zip(edges) {
            looping.extend((!edges.is_empty()).then_some(component.at));
            for part in graph::parts(component.locations, edges) {
                if edges.iter().any(|edge| edge.0 == part[0]) {
                    let marked: Vec<bool> =
                        (0..component.locations).map(|at| part.contains(&at)).collect();
                    loops.push(cx.simple(among(component.at, &marked))?);
                }
            }
        }
        let mut tests = Vec::new();
        for &atom in atoms {
            tests.extend([atom, cx.simple(not(atom))?]);
        }
        let under = |tests: &[TermId], measures: &[TermId]| -> Vec<Recipe> {
            tests
                .iter()
                .flat_map(|test| measures.iter().map(|it| Recipe::Where(*test, *it)))
                .collect()
        };
        cx.spend((loops.len() + tests.len()) * (simple.len() + 1) + loops.len() * compound.len())?;
        recipes.extend(under(&loops, simple));
        recipes.extend(under(&tests, &[cx.simple(int(1))?]));
        recipes.extend(compound.iter().copied().map(Recipe::Plain));
        recipes.extend(under(&tests, simple));
        recipes.extend(under(&loops, compound));
        for at in &looping {
            recipes.extend(atoms.iter().map(|atom| Recipe::RankBy(vec![*at, *atom])));
        }
        recipes.extend(simple.iter().copied().map(Recipe::WithOffsets));

        let places = components.iter().map(|component| component.at);
        let mut tables =
            vec![places.clone().collect(), places.clone().chain(atoms.clone()).collect()];
        if self.transitions.samples.finite > 0 {
            let cells = &self.vocabulary.cells;
            tables.extend(cells.iter().map(|cell| [&looping[..], &[*cell]].concat()));
            tables.push(places.chain(cells.clone()).collect::<Vec<_>>());
        }
        recipes.extend(
            tables.into_iter().filter(|keys| keys.len() <= MAX_TABLE_KEYS).map(Recipe::RankBy),
        );
        Ok(recipes)
    }
}
