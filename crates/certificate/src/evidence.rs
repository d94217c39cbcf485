//! Evidence for an obligation: a refutation of its negation.

use crate::term::table_index;
use crate::{Numeral, Op};
use serde::{Deserialize, Serialize};

table_index!(
    /// An entry of the evidence table.
    EvidenceId
);

/// Lines that end in the empty clause.
///
/// Evidence reaches terms only from the obligation downwards, never through the term table, so
/// one refutation serves all obligations of the same shape.
pub type Evidence = Vec<Line>;

/// Names one more term, or derives one more clause.
///
/// Term 1 is the simplified obligation, and clause 0 is its negation. A literal is a term's
/// number, negative for its negation.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Line {
    /// `(term, position)` names an argument of a term.
    Part(u32, u32),
    /// `(clause, position)` names the term of a clause's literal.
    Atom(u32, u32),
    /// Names an operator applied to terms.
    Build(Op, Vec<u32>),
    /// `(term, case)` derives one of the clauses that define the term's operator.
    Define(u32, u32),
    /// `(quantifier, integer)` derives an instance.
    Instance(u32, u32),
    /// `(term, term)` derives that equal arguments give equal results.
    Congruence(u32, u32),
    /// Derives that these literals, whose weighted sum is absurd, are not all true.
    Linear(Vec<(Numeral, i32)>),
    /// `(literals, hints)` derives a clause by unit propagation through the hinted clauses.
    Resolve(Vec<i32>, Vec<u32>),
}
