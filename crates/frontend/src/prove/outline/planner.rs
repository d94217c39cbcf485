//! Finds the control points of an outline, and puts the user's hints on them.

use super::facts::Fact;
use super::plan::{Kind, Piece, Plan, Point, PointId};
use super::stretches::Footprint;
use crate::diagnostic::{Diagnostic, Result, error};
use crate::formula::{for_all, never_ends};
use crate::program::{Clauses, Node, NodeId, NodeKind, Written};
use crate::prove::base::{Counting, Goal, Origin, ProvePart, Prover, Role, Variant};
use rgcert_certificate::{Op, TermId, VarId};
use rgcert_kernel::shape::implies;
use rgcert_kernel::{FALSE, IdMap, Terms};
use rgcert_terms::conjuncts;
use std::collections::HashSet;

/// A sequence of more than this many parts is regrouped, if it is to meet as many facts.
pub const LONG: usize = 48;
/// The most parts in a stretch that is not halved again.
const STRETCH: usize = 12;

/// How long sequences are proved.
#[derive(Clone, Copy, PartialEq)]
pub enum Grouping {
    AsWritten,
    InStretches,
}

impl Grouping {
    /// Stretches pay only if there are many facts to carry, through many steps.
    pub fn for_goal(prover: &mut Prover, goal: &Goal) -> Grouping {
        let is_long = |node: &Node| matches!(node.kind, NodeKind::Seq) && node.parts.len() > LONG;
        let is_wide = conjuncts(prover.terms(), goal.demands.post.term).len() > LONG;
        if is_wide && prover.source().walk(goal.body).any(is_long) {
            Self::InStretches
        } else {
            Self::AsWritten
        }
    }
}

/// What control gets past without a step.
#[derive(Clone, Copy)]
enum Passed {
    Guard(TermId),
    Choice(VarId),
}

/// Where a piece stands.
#[derive(Clone, Copy)]
struct Slot<'g> {
    entry: PointId,
    exit: PointId,
    /// What has been passed since `entry`.
    guards: &'g [Passed],
    /// Other pieces end at `exit` too.
    shares_exit: bool,
}

pub(super) struct Planner<'e, 'a> {
    pub prover: &'e mut Prover<'a>,
    pub goal: &'e Goal<'a>,
    pub prove_part: ProvePart,
    pub points: Vec<Point>,
    pub must_terminate: bool,
    /// The context of a new point.
    pub context: Vec<TermId>,
    pub in_family: bool,
    /// Failures of the threads that are proved apart. Planning goes on, to report them all.
    pub failures: Vec<Diagnostic>,
    endless: IdMap<TermId, bool>,
    grouping: Grouping,
}

impl Plan {
    pub fn of<'a>(
        prover: &mut Prover<'a>,
        goal: &Goal<'a>,
        prove_part: ProvePart,
        grouping: Grouping,
    ) -> std::result::Result<Plan, Vec<Diagnostic>> {
        let must_terminate = goal.terminates.is_some();
        let context = goal.known_of_sizes(prover);
        let mut planner = Planner {
            prover,
            prove_part,
            goal,
            points: Vec::new(),
            must_terminate,
            context,
            in_family: false,
            failures: Vec::new(),
            endless: IdMap::default(),
            grouping,
        };
        let root = planner.apart(goal.body);
        let Planner { points, mut failures, .. } = planner;
        failures.extend(root.as_ref().err().map(|error| (**error).clone()));
        let mut seen = HashSet::new();
        failures.retain(|failure| seen.insert(failure.labels.clone()));
        root.ok().filter(|_| failures.is_empty()).map(|root| Plan { points, root }).ok_or(failures)
    }
}

impl<'a> Planner<'_, 'a> {
    pub fn terms(&mut self) -> &mut Terms {
        self.prover.terms()
    }

    pub fn point(&mut self) -> PointId {
        self.points.push(Point { context: self.context.clone(), ..Point::default() });
        self.points.len() - 1
    }

    pub fn hint(&mut self, point: PointId, role: Role, written: Written) {
        self.points[point].hints.push(Fact::new(written.term, Origin::Written(role, written)));
    }

    /// A new point after a piece. Control never gets there if the piece never ends.
    fn point_after(&mut self, node: &Node) -> PointId {
        let point = self.point();
        if never_ends(self.prover.terms(), node.term, &mut self.endless) {
            self.hint(point, Role::Assertion, Written { term: FALSE, span: node.span });
        }
        point
    }

    /// A piece with two new points.
    fn apart(&mut self, id: NodeId) -> Result<Piece> {
        let (entry, exit) = (self.point(), self.point_after(self.prover.source().node(id)));
        self.piece(id, Slot { entry, exit, guards: &[], shares_exit: false })
    }

    /// The same for a thread. Its guarantee is the other threads' business, so it has no stretches.
    pub fn concurrent(&mut self, id: NodeId) -> Result<Piece> {
        let outer = std::mem::replace(&mut self.grouping, Grouping::AsWritten);
        let piece = self.apart(id);
        self.grouping = outer;
        piece
    }

    /// Some parts of a sequence, halved until they are few.
    fn stretch(
        &mut self,
        node: &Node,
        parts: &[NodeId],
        entry: PointId,
        exit: PointId,
    ) -> Result<Piece> {
        let inner =
            Slot { entry: self.point(), exit: self.point(), guards: &[], shares_exit: false };
        let kind = if parts.len() <= STRETCH {
            self.sequence(node, parts, inner)?
        } else {
            let ((first, second), middle) = (parts.split_at(parts.len() / 2), self.point());
            let first = self.stretch(node, first, inner.entry, middle)?;
            Kind::Seq(vec![first, self.stretch(node, second, middle, inner.exit)?])
        };
        let (Kind::Seq(pieces), span) = (&kind, node.span) else {
            return Err(error!(node.span, "a stretch has only hints"));
        };
        let terms = self.terms();
        let (last, earlier) = (pieces[pieces.len() - 1].process, &pieces[..pieces.len() - 1]);
        let process = earlier
            .iter()
            .try_rfold(last, |rest, it| terms.make(Op::Seq, vec![it.process, rest]))?;
        let inner = Piece { kind, entry: inner.entry, exit: inner.exit, process, span };
        let kind = Kind::Stretch(Box::new(inner), Footprint::of(terms, process)?, self.point());
        Ok(Piece { kind, entry, exit, process, span })
    }

    fn piece(&mut self, id: NodeId, slot: Slot) -> Result<Piece> {
        let node: &'a Node = self.prover.source().node(id);
        let kind = match &node.kind {
            NodeKind::Step(meaning) => Kind::Step(meaning.checks.clone()),
            NodeKind::Eps => Kind::Eps,
            NodeKind::Delta => Kind::Delta,
            NodeKind::Seq if self.grouping == Grouping::InStretches && node.parts.len() > LONG => {
                Kind::Regrouped(Box::new(self.stretch(node, &node.parts, slot.entry, slot.exit)?))
            }
            NodeKind::Seq => self.sequence(node, &node.parts, slot)?,
            NodeKind::Assert(_) | NodeKind::Label(_) => self.sequence(node, &[id], slot)?,
            NodeKind::Guard(guard) => {
                let guards = [slot.guards, &[Passed::Guard(*guard)]].concat();
                Kind::Guard(
                    *guard,
                    Box::new(self.piece(node.parts[0], Slot { guards: &guards, ..slot })?),
                )
            }
            NodeKind::Choose(id) => {
                let guards = &[slot.guards, &[Passed::Choice(*id)]].concat();
                let inner = Slot { guards, shares_exit: true, ..slot };
                Kind::Choose(*id, Box::new(self.piece(node.parts[0], inner)?))
            }
            NodeKind::Choice => {
                let branches = node
                    .parts
                    .iter()
                    .map(|part| self.piece(*part, Slot { shares_exit: true, ..slot }));
                Kind::Choice(branches.collect::<Result<_>>()?)
            }
            NodeKind::Star(hints) => self.iteration(node, hints, slot)?,
            NodeKind::Merge(_) => Kind::Merge(
                node.parts.iter().map(|part| self.concurrent(*part)).collect::<Result<_>>()?,
            ),
            NodeKind::Family(family) => {
                let outer = std::mem::replace(&mut self.in_family, true);
                self.context.push(self.prover.terms().build(family.has(family.index))?);
                let thread = self.concurrent(node.parts[0]);
                self.context.pop();
                self.in_family = outer;
                Kind::Family(*family, Box::new(thread?), self.point())
            }
            NodeKind::Encap => Kind::Encap(Box::new(self.piece(node.parts[0], slot)?)),
            NodeKind::Thread(contract) => self.thread(node, contract)?,
            NodeKind::Use(claim, values) => {
                Kind::Lemma(Box::new(self.theorem(*claim, values, node.span)?), self.point())
            }
            NodeKind::Algebraic | NodeKind::Jump(_) => {
                unreachable!("lowering leaves none in a theorem")
            }
        };
        Ok(Piece::of(node, kind, slot.entry, slot.exit))
    }

    fn sequence(&mut self, node: &Node, parts: &[NodeId], slot: Slot) -> Result<Kind> {
        let source = self.prover.source();
        let last = parts.iter().rposition(|part| !source.node(*part).is_hint());
        let is_assert = |part: &NodeId| matches!(source.node(*part).kind, NodeKind::Assert(_));
        // An assertion at the end of one branch says nothing of the others.
        if slot.shares_exit && last.is_some_and(|last| parts[last..].iter().any(is_assert)) {
            let inner = Slot { exit: self.point(), shares_exit: false, ..slot };
            let kind = self.sequence(node, parts, inner)?;
            return Ok(Kind::Within(Box::new(Piece::of(node, kind, inner.entry, inner.exit))));
        }
        let (mut pieces, mut here) = (Vec::new(), slot);
        for (position, part) in parts.iter().enumerate() {
            match source.node(*part).kind {
                NodeKind::Assert(Written { term, span }) => {
                    let terms = self.terms();
                    let term =
                        here.guards.iter().try_rfold(term, |term, passed| match *passed {
                            Passed::Guard(guard) => terms.build(implies(guard, term)),
                            Passed::Choice(id) => for_all(terms, id, term),
                        })?;
                    self.hint(here.entry, Role::Assertion, Written { term, span });
                }
                NodeKind::Label(_) => {}
                _ => {
                    let step = match Some(position) == last {
                        true => here,
                        false => Slot {
                            exit: self.point_after(source.node(*part)),
                            shares_exit: false,
                            ..here
                        },
                    };
                    pieces.push(self.piece(*part, step)?);
                    here = Slot { entry: step.exit, guards: &[], ..slot };
                }
            }
        }
        Ok(if pieces.is_empty() { Kind::Eps } else { Kind::Seq(pieces) })
    }

    fn iteration(&mut self, node: &Node, hints: &Clauses, slot: Slot) -> Result<Kind> {
        let head = self.point();
        hints
            .invariant
            .iter()
            .for_each(|invariant| self.hint(head, Role::LoopInvariant, *invariant));
        let source = self.prover.source();
        let counting = Counting::of(self.terms(), source, node);
        let measure = match (&hints.variant[..], &counting) {
            ([], Some(counting)) if self.must_terminate => counting.variant(self.terms())?,
            (given, _) => given.to_vec(),
        };
        let variant =
            (!measure.is_empty()).then(|| Variant::new(self.terms(), &measure, &[])).transpose()?;
        let mut end = head;
        if variant.is_some() {
            end = self.point();
            self.points[end].hints = self.points[head].hints.clone();
        }
        let outer = self.must_terminate;
        self.must_terminate |= variant.is_some();
        let body = self.piece(
            node.parts[0],
            Slot { entry: head, exit: end, guards: &[], shares_exit: end == head },
        )?;
        let exit = self.piece(node.parts[1], Slot { entry: head, guards: &[], ..slot })?;
        self.must_terminate = outer;
        Ok(Kind::Loop { body: Box::new(body), exit: Box::new(exit), variant, counting })
    }
}
