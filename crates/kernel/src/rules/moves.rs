//! The transition rules, read symbolically: what a process can do first, and under which guard.

use crate::error::{Result, at_most};
use crate::limits::MAX_MOVES;
use crate::shape::{all, any, binary, eq};
use crate::{FALSE, IdMap, TRUE, Terms};
use rgcert_certificate::{Op, Sort, TermId};

/// Where `guard` holds, `action` can be performed, and leads to `target`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge<Target> {
    pub guard: TermId,
    pub action: TermId,
    pub target: Target,
}

impl<Target> Edge<Target> {
    pub(super) fn leading_to<Other>(&self, target: Other) -> Edge<Other> {
        Edge { guard: self.guard, action: self.action, target }
    }
}

/// A process's first steps, and the condition under which it can terminate.
#[derive(Clone)]
pub(super) struct Head {
    pub edges: Vec<Edge<TermId>>,
    pub done: TermId,
}

/// Computes heads, each once.
#[derive(Default)]
pub(super) struct Heads {
    known: IdMap<TermId, Head>,
    edges: usize,
}

impl Heads {
    /// Counts edges that are about to be held in memory.
    pub fn count(&mut self, terms: &mut Terms, edges: usize) -> Result<()> {
        self.edges += edges;
        terms.spend(16 * edges)?;
        at_most(MAX_MOVES, "edges and moves", self.edges)
    }

    /// The head of a plain process.
    pub fn of(&mut self, terms: &mut Terms, process: TermId) -> Result<Head> {
        let mut pending = vec![process];
        while let Some(&term) = pending.last() {
            let unknown =
                |arg: &&TermId| terms.sort(**arg) == Sort::Process && !self.known.contains_key(arg);
            if self.known.contains_key(&term) {
                pending.pop();
            } else if let Some(&arg) = terms.args(term).iter().find(unknown) {
                pending.push(arg);
            } else {
                let head = self.combine(terms, term)?;
                self.count(terms, 1 + head.edges.len())?;
                self.known.insert(term, head);
            }
        }
        Ok(self.known[&process].clone())
    }

    /// The head of a term, from the heads of its arguments.
    fn combine(&self, terms: &mut Terms, term: TermId) -> Result<Head> {
        let (op, args) = (terms.op(term).clone(), terms.args(term).to_vec());
        let head = |position: usize| &self.known[&args[position]];
        let (edges, done) = match op {
            Op::Delta => (Vec::new(), FALSE),
            Op::Eps => (Vec::new(), TRUE),
            Op::Action(_) | Op::Assign(_) => {
                let target = terms.make(Op::Eps, Vec::new())?;
                (vec![Edge { guard: TRUE, action: term, target }], FALSE)
            }
            Op::Guard => {
                (terms.guarded(args[0], &head(1).edges)?, terms.both(args[0], head(1).done)?)
            }
            Op::Choice => {
                let done = [head(0).done, head(1).done].into_iter().filter(|done| *done != FALSE);
                ([&head(0).edges[..], &head(1).edges].concat(), terms.build(any(done))?)
            }
            Op::Seq => {
                let mut edges = retarget(&head(0).edges, |rest| terms.then(rest, args[1]))?;
                edges.extend(terms.guarded(head(0).done, &head(1).edges)?);
                (edges, terms.both(head(0).done, head(1).done)?)
            }
            Op::Star => {
                let edges = retarget(&head(0).edges, |rest| terms.then(rest, term))?;
                ([&edges[..], &head(1).edges].concat(), head(1).done)
            }
            Op::Merge => {
                let joint = terms.joint_edges(&head(0).edges, &head(1).edges)?;
                let mut merge = |left, right| terms.build(binary(Op::Merge, left, right));
                let mut edges = retarget(&head(0).edges, |left| merge(left, args[1]))?;
                edges.extend(retarget(&head(1).edges, |right| merge(args[0], right))?);
                edges.extend(retarget(&joint, |(left, right)| merge(*left, *right))?);
                (edges, terms.both(head(0).done, head(1).done)?)
            }
            Op::Encap(_) => {
                let edges = terms.unblocked(term, head(0).edges.clone())?;
                (retarget(&edges, |rest| terms.with_args(term, vec![rest]))?, head(0).done)
            }
            _ => return Err(terms.expected("a plain process", term)),
        };
        Ok(Head { edges, done })
    }
}

pub(super) fn retarget<From: Clone, To>(
    edges: &[Edge<From>],
    mut target: impl FnMut(From) -> Result<To>,
) -> Result<Vec<Edge<To>>> {
    edges.iter().map(|edge| Ok(edge.leading_to(target(edge.target.clone())?))).collect()
}

impl Terms {
    /// `first; second`, without a finished `first`, so that a loop comes back to the same term.
    pub fn then(&mut self, first: TermId, second: TermId) -> Result<TermId> {
        if *self.op(first) == Op::Eps {
            Ok(second)
        } else {
            self.make(Op::Seq, vec![first, second])
        }
    }

    /// `a and b`, without a constant operand.
    fn both(&mut self, a: TermId, b: TermId) -> Result<TermId> {
        match (a, b) {
            (FALSE, _) | (_, FALSE) => Ok(FALSE),
            (TRUE, only) | (only, TRUE) => Ok(only),
            _ => self.make(Op::And, vec![a, b]),
        }
    }

    fn guarded(&mut self, test: TermId, edges: &[Edge<TermId>]) -> Result<Vec<Edge<TermId>>> {
        let edges = if test == FALSE { &[] } else { edges };
        edges.iter().map(|edge| Ok(Edge { guard: self.both(test, edge.guard)?, ..*edge })).collect()
    }

    /// The edges that an encapsulation lets through.
    pub(super) fn unblocked<T>(
        &mut self,
        encap: TermId,
        mut edges: Vec<Edge<T>>,
    ) -> Result<Vec<Edge<T>>> {
        if let Op::Encap(blocked) = self.op(encap).clone() {
            self.spend((1 + edges.len()).saturating_mul(1 + blocked.len() / 8))?;
            edges.retain(
                |edge| !matches!(self.op(edge.action), Op::Action(name) if blocked.contains(name)),
            );
        }
        Ok(edges)
    }

    /// The communications between two lists of edges.
    pub(super) fn joint_edges<'a, T>(
        &mut self,
        left: &'a [Edge<T>],
        right: &'a [Edge<T>],
    ) -> Result<Vec<Edge<(&'a T, &'a T)>>> {
        self.spend(left.len().saturating_mul(right.len()))?;
        let mut joint = Vec::new();
        for (a, b) in left.iter().flat_map(|a| right.iter().map(move |b| (a, b))) {
            if let Some((agree, action)) = self.communicate(a.action, b.action)? {
                let ready = self.both(a.guard, b.guard)?;
                let guard = self.both(ready, agree)?;
                joint.push(Edge { guard, action, target: (&a.target, &b.target) });
            }
            at_most(MAX_MOVES, "edges and moves", joint.len())?;
        }
        Ok(joint)
    }

    /// If two atomic steps can communicate: that their arguments agree, and the resulting action.
    pub fn communicate(&mut self, a: TermId, b: TermId) -> Result<Option<(TermId, TermId)>> {
        let (&Op::Action(a_name), &Op::Action(b_name)) = (self.op(a), self.op(b)) else {
            return Ok(None);
        };
        let Some(name) = self.communication(a_name, b_name) else { return Ok(None) };
        let (sent, received) = (self.args(a).to_vec(), self.args(b).to_vec());
        self.spend(sent.len() + received.len())?;
        let Some(agree) = self.pairwise_equal(&sent, &received)? else { return Ok(None) };
        Ok(Some((agree, self.make(Op::Action(name), sent)?)))
    }

    /// That two lists of data are equal, unless their lengths or sorts rule it out.
    pub(super) fn pairwise_equal(&mut self, a: &[TermId], b: &[TermId]) -> Result<Option<TermId>> {
        if !a.iter().map(|a| self.sort(*a)).eq(b.iter().map(|b| self.sort(*b))) {
            return Ok(None);
        }
        self.build(all(a.iter().zip(b).map(|(a, b)| eq(*a, *b)))).map(Some)
    }
}
