//! Unit propagation through the hints of one `Resolve` line.

use super::clause::Clause;
use crate::error::{Error, Result};
use rgcert_certificate::TermId;
use rgcert_kernel::IdMap;
use rgcert_kernel::evidence::Literal;

/// A clause makes a literal true, or is false altogether.
pub(super) struct Propagation {
    pub clause: usize,
    pub forced: Option<Literal>,
}

/// The propagations that the conflict needs, in order, and how often each atom is then used.
pub(super) fn propagate(
    clauses: &[Clause],
    mut values: IdMap<TermId, bool>,
    hints: &[u32],
) -> Result<(Vec<Propagation>, IdMap<TermId, usize>)> {
    let mut trail = Vec::new();
    for clause in hints.iter().map(|hint| *hint as usize) {
        let literals = &clauses.get(clause).ok_or(Error::Unrelated)?.literals;
        if literals.iter().any(|literal| values.get(&literal.atom) == Some(&literal.holds)) {
            continue;
        }
        let mut open = literals.iter().filter(|literal| !values.contains_key(&literal.atom));
        let forced = open.next().copied();
        if open.any(|other| Some(*other) != forced) {
            return Err(Error::Unrelated);
        }
        trail.push(Propagation { clause, forced });
        let Some(literal) = forced else { break };
        values.insert(literal.atom, literal.holds);
    }
    let (mut needed, mut uses) = (Vec::new(), IdMap::default());
    for step in trail.into_iter().rev() {
        if step.forced.is_none_or(|literal| uses.contains_key(&literal.atom)) {
            let literals = clauses[step.clause].literals.iter();
            for literal in literals.filter(|literal| Some(**literal) != step.forced) {
                *uses.entry(literal.atom).or_default() += 1;
            }
            needed.push(step);
        }
    }
    needed.reverse();
    Ok((needed, uses))
}
