//! A cheap set cover, by branch and bound.

/// A set of up to 64 elements, and its cost.
#[derive(Clone, Copy)]
pub struct Set {
    pub elements: u64,
    pub cost: u32,
}

/// After this many branches the best cover so far will do.
const MAX_BRANCHES: usize = 300;

struct Search {
    /// Each with its position in the caller's list.
    sets: Vec<(usize, Set)>,
    chosen: Vec<usize>,
    best: Option<(u32, Vec<usize>)>,
    branches: usize,
}

/// The positions of sets that cover `wanted` at a low cost, and the steps it took to find them.
pub fn cover(sets: &[Set], wanted: u64) -> (Option<Vec<usize>>, usize) {
    let mut order: Vec<usize> = (0..sets.len()).filter(|at| sets[*at].elements != 0).collect();
    order.sort_by_key(|at| (sets[*at].cost, sets[*at].elements.count_zeros()));
    let mut search = Search { sets: Vec::new(), chosen: Vec::new(), best: None, branches: 0 };
    for at in order {
        if search.sets.iter().all(|(_, cheaper)| sets[at].elements & !cheaper.elements != 0) {
            search.sets.push((at, sets[at]));
        }
    }
    search.extend(wanted, 0);
    (search.best.map(|best| best.1), sets.len() + search.branches * (2 + search.sets.len() / 4))
}

impl Search {
    fn extend(&mut self, wanted: u64, spent: u32) {
        if wanted == 0 {
            self.best = Some((spent, self.chosen.clone()));
            return;
        }
        self.branches += 1;
        // The newest element is the one that the last cover missed, so few sets have it.
        let element = 1 << wanted.ilog2();
        let mut options = self.sets.clone();
        options.retain(|(_, set)| set.elements & element != 0 && self.improves(spent + set.cost));
        options.sort_by_key(|(_, set)| 1024 * set.cost / (set.elements & wanted).count_ones());
        for (at, set) in options {
            let rest = wanted & !set.elements;
            let least = spent + set.cost + if rest == 0 { 0 } else { self.sets[0].1.cost };
            if self.improves(least) && (rest == 0 || self.branches < MAX_BRANCHES) {
                self.chosen.push(at);
                self.extend(rest, spent + set.cost);
                self.chosen.pop();
            }
        }
    }

    fn improves(&self, cost: u32) -> bool {
        self.best.as_ref().is_none_or(|best| cost < best.0)
    }
}
