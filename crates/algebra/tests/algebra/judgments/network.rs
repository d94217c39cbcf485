//! The network rule, with the strongest claims that the kernel's own moves seem to allow.

use super::sequential::GUARDS;
use super::world::{ALL, Relation, Set, members};
use super::{Generator, Goal, Proof};
use crate::support::pick;
use fastrand::Rng;
use rgcert_certificate::{Op, Rule, Sort, TermId, Variable};
use rgcert_kernel::shape::{all, and, any, eq, int};
use rgcert_kernel::{FALSE, Network, TRUE};
use std::collections::BTreeMap;

const MAX_PLACES: usize = 30;
/// No variant is offered if a run is longer than this.
const MAX_RANK: usize = 12;

/// The components' locations, and a state of the world.
type Node = (Vec<usize>, u32);

/// The successors of every reachable node, and whether the process leads to each.
type Reachable = BTreeMap<Node, Vec<(Node, bool)>>;

fn component(rng: &mut Rng, calls: &[&str], depth: u32) -> String {
    let others = ["p := not p", "q := p", "eps", "a", "delta", "loop { when p -> p := false }"];
    let template = match depth {
        0 => return if rng.u8(..3) == 0 { pick(rng, &others) } else { pick(rng, calls) }.into(),
        _ => pick(
            rng,
            &[
                "#",
                "# ; #",
                "# ; #",
                "# [] #",
                "when ? -> #",
                "when ? -> #",
                "# ** #",
                "eps; (# || #)",
            ],
        ),
    };
    let fill = |symbol: char| match symbol {
        '#' => {
            let depth = rng.u32(..depth);
            format!("({})", component(rng, calls, depth))
        }
        '?' => pick(rng, GUARDS).into(),
        other => other.into(),
    };
    template.chars().map(fill).collect()
}

fn network_text(rng: &mut Rng) -> String {
    let (template, calls): (_, [&[&str]; 3]) = match rng.u8(..5) {
        0 => ("encap u uu { # || # || # }", [&["u"], &["u"], &["u"]]),
        1 => ("encap u { # || (# || #) }", [&["u(p)"], &["u(q)"], &["u(p)", "u(true)"]]),
        2 => ("encap s r { # || # } || #", [&["s"], &["r"], &["s", "a"]]),
        _ => ("encap s r { # || # }", [&["s(p)", "s(p)", "s"], &["r(q)", "r(true)", "r"], &[]]),
    };
    let (holes, depth) = (template.matches('#').count(), rng.u32(..3));
    let parts = calls[..holes].iter().map(|calls| format!("({})", component(rng, calls, depth)));
    parts.fold(template.into(), |text: String, part| text.replacen('#', &part, 1))
}

/// The length of the longest run of the process from each node.
fn ranks(reachable: &Reachable, with_environment: bool) -> Option<BTreeMap<&Node, usize>> {
    let mut ranks: BTreeMap<&Node, usize> = reachable.keys().map(|node| (node, 0)).collect();
    loop {
        let longest = |steps: &[(Node, bool)]| {
            steps
                .iter()
                .filter(|step| step.1 || with_environment)
                .map(|(to, own)| ranks[to] + usize::from(*own))
                .max()
        };
        let next: BTreeMap<_, _> =
            reachable.iter().map(|(node, steps)| (node, longest(steps).unwrap_or(0))).collect();
        if next == ranks || next.values().any(|rank| *rank > MAX_RANK) {
            return Some(ranks).filter(|ranks| *ranks == next);
        }
        ranks = next;
    }
}

impl Generator {
    pub(super) fn network(&mut self, goal: Goal, shape: &mut Rng) -> Option<Proof> {
        let process = self.read(&network_text(shape));
        let network = Network::of(&mut self.derivation.terms, process).unwrap();
        let rely = if self.is_sloppy() { Relation::default() } else { goal.rely };
        let reachable = self.reachable(&network, Goal { rely, ..goal })?;
        let (mut post, mut guar, mut stuck) = (0, Relation::default(), 0);
        for ((places, state), steps) in &reachable {
            let mut locations = network.components.iter().zip(places);
            let ends = locations.all(|(all, at)| self.set_of(all[*at].done) >> state & 1 == 1);
            let own: Vec<u32> = steps.iter().filter(|step| step.1).map(|step| step.0.1).collect();
            guar = own.iter().fold(guar, |guar, after| guar | Relation::step(*state, *after));
            post |= Set::from(ends) << state;
            stuck |= Set::from(!ends && own.is_empty()) << state;
        }
        match self.rng.u8(..40) {
            0 => post = 0,
            1 => stuck = 0,
            2 => guar = Relation::default(),
            _ => {}
        }
        let locations: Vec<TermId> =
            (0..network.components.len()).map(|index| self.location(index)).collect();
        let invariant = self.describe(&locations, reachable.keys());
        let mut variant = Vec::new();
        if let Some(ranks) =
            ranks(&reachable, true).or_else(|| ranks(&reachable, false).filter(|_| self.rng.bool()))
        {
            let zero = self.build(int(0));
            variant.push((1..=MAX_RANK).fold(zero, |lower, rank| {
                let here =
                    self.describe(&locations, ranks.iter().filter(|r| *r.1 == rank).map(|r| *r.0));
                let rank = self.build(int(rank));
                if here == FALSE { lower } else { self.choose(here, rank, lower) }
            }));
        }
        let (spec, enabled) = (self.spec(goal, guar, post), self.condition(ALL & !stuck));
        let proof = self
            .offer(Rule::Network { spec, process, enabled, locations, invariant, variant }, guar)?;
        self.note_features(&network);
        Some(proof)
    }

    fn reachable(&mut self, network: &Network, goal: Goal) -> Option<Reachable> {
        let mut pending: Vec<Node> =
            members(goal.pre).map(|s| (vec![0; network.components.len()], s)).collect();
        let mut found = Reachable::new();
        while let Some(node) = pending.pop() {
            if found.contains_key(&node) {
                continue;
            }
            let (places, state) = (&node.0, node.1);
            let interference = (0..24).filter(|after| goal.rely.relates(state, *after));
            let mut steps: Vec<_> =
                interference.map(|after| ((places.clone(), after), false)).collect();
            for step in &network.moves {
                let ready =
                    step.target.iter().all(|(component, from, _)| places[*component] == *from);
                if ready && self.set_of(step.guard) >> state & 1 == 1 {
                    let mut places = places.clone();
                    step.target.iter().for_each(|(component, _, to)| places[*component] = *to);
                    steps.push((
                        (places, self.effect(step.action, 1 << state).0.trailing_zeros()),
                        true,
                    ));
                }
            }
            pending.extend(steps.iter().map(|step| step.0.clone()));
            found.insert(node, steps);
        }
        let mut places: Vec<_> = found.keys().map(|node| &node.0).collect();
        places.dedup();
        (places.len() <= MAX_PLACES).then_some(found)
    }

    fn location(&mut self, component: usize) -> TermId {
        let name = format!("at{component}");
        if !self.derivation.terms.is_declared(&name) {
            let variable = Variable { name: name.clone(), sort: Sort::Int, rigid: true };
            self.derivation.terms.declare(variable).unwrap();
        }
        self.read(&name)
    }

    /// The condition that holds at just these nodes.
    fn describe<'n>(
        &mut self,
        locations: &[TermId],
        nodes: impl Iterator<Item = &'n Node>,
    ) -> TermId {
        let mut sets: BTreeMap<&[usize], Set> = BTreeMap::new();
        nodes.for_each(|(places, state)| *sets.entry(places).or_default() |= 1 << state);
        let case = |(places, set): (&[usize], Set)| {
            and(
                all(locations.iter().zip(places).map(|(at, place)| eq(*at, int(*place)))),
                self.condition(set),
            )
        };
        let cases: Vec<_> = sets.into_iter().map(case).collect();
        self.build(any(cases))
    }

    fn note_features(&mut self, network: &Network) {
        let terms = &mut self.derivation.terms;
        let starts: Vec<TermId> = network.components.iter().map(|all| all[0].process).collect();
        let inner = terms.subterms(&starts).unwrap();
        let joint = || network.moves.iter().filter(|step| step.target.len() > 1);
        let features = [
            ("communication of data", joint().any(|step| !terms.args(step.action).is_empty())),
            (
                "guarded communication",
                joint().any(|step| step.guard != TRUE && terms.args(step.action).is_empty()),
            ),
            ("three-way communication", joint().any(|step| step.target.len() == 3)),
            ("nullable component", starts.iter().any(|start| terms.is_nullable(*start))),
            ("merge inside a component", inner.iter().any(|term| *terms.op(*term) == Op::Merge)),
        ];
        features.into_iter().filter(|feature| feature.1).for_each(|feature| self.note(feature.0));
    }
}
