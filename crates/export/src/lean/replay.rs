//! Translates a certificate's evidence into a Lean proof, clause by clause.
//!
//! Lean has nothing to search for, so it accepts whatever the kernel did, in time that grows with
//! the evidence. A clause `l₁ or l₂` becomes a function `¬l₁ → ¬l₂ → False`.

use super::clause::{Clause, Reason};
use super::linear::Lemmas;
use super::names::{self, subscripted};
use super::print::Printer;
use super::theory;
use crate::error::{Error, Result, append};
use crate::sharing::Sharing;
use rgcert_certificate::{Op, TermId};
use rgcert_kernel::evidence::Literal;
use rgcert_kernel::{FALSE, IdMap, TRUE, Terms};

/// A proof longer than this gets a name instead of being written where it is used.
const INLINE_BYTES: usize = 400;

/// The tactic lines that end in `proof' : F`, where `F` is the simplified obligation.
/// Also returns the terms that they mention.
pub(super) fn proof(
    terms: &Terms,
    clauses: &[Clause],
    lemmas: &mut Lemmas,
) -> Result<(String, Vec<TermId>)> {
    let Reason::Denial(formula) = clauses[0].reason else { return Err(Error::Unrelated) };
    let mut replay =
        Replay { terms, clauses, lemmas, mentioned: Vec::new(), numbers: IdMap::default() };
    let goal = replay.name(formula);
    let mut steps =
        format!("  have proof' : {goal} := by\n    refine Evidence.denied fun denial' => ?_\n");
    for (index, clause) in clauses.iter().enumerate() {
        if let Reason::Resolve(hints) = clause.reason {
            append(&mut steps, &replay.resolve(index, hints)?)?;
        }
    }
    steps += &format!("    exact {}\n", replay.apply(clauses.len() - 1, &[])?);
    let mut text = replay.definitions()?;
    append(&mut text, &steps)?;
    Ok((text, replay.mentioned))
}

struct Replay<'a> {
    terms: &'a Terms,
    clauses: &'a [Clause<'a>],
    lemmas: &'a mut Lemmas,
    mentioned: Vec<TermId>,
    /// Each mentioned term's position, counted from 1.
    numbers: IdMap<TermId, usize>,
}

/// One step of unit propagation: a clause makes a literal true, or is false altogether.
struct Propagation {
    clause: usize,
    forced: Option<Literal>,
}

impl Replay<'_> {
    /// One word for a closed term.
    fn name(&mut self, term: TermId) -> String {
        let next = self.mentioned.len() + 1;
        let number = *self.numbers.entry(term).or_insert(next);
        if number == next {
            self.mentioned.push(term);
        }
        match self.terms.op(term) {
            Op::Var(id) => names::variable(self.terms, *id, false),
            Op::Old(id) => names::variable(self.terms, *id, true),
            Op::Bool(value) => if *value { "True" } else { "False" }.into(),
            Op::Int(value) => format!("({} : Int)", value.0),
            _ => subscripted("t", number),
        }
    }

    fn proposition(&mut self, atom: TermId, holds: bool) -> String {
        format!("{}{}", if holds { "" } else { "¬" }, self.name(atom))
    }

    /// A `let` for each mentioned term, and for the parts that they share.
    fn definitions(&self) -> Result<String> {
        let (mut text, mut printer) = (String::new(), Printer::new(self.terms));
        let forced = |term| self.numbers.contains_key(&term);
        let mut last = self.mentioned.len();
        let sharing = Sharing { forced: &forced, ..Sharing::new(self.terms, 0) };
        for shared in sharing.choose(&self.mentioned)? {
            let number = self.numbers.get(&shared.term).copied().unwrap_or_else(|| {
                last += 1;
                last
            });
            append(
                &mut text,
                &format!("  {}\n", printer.define(subscripted("t", number), shared)?),
            )?;
        }
        Ok(text)
    }

    /// `False`, from proofs that each literal of a clause is false.
    fn apply(&mut self, index: usize, given: &[String]) -> Result<String> {
        let (terms, clause) = (self.terms, &self.clauses[index]);
        let applied = |function: String| [&[function], given].concat().join(" ");
        Ok(match clause.reason {
            Reason::Denial(formula) => {
                format!("denial' {}", theory::restore(terms, formula, true, &given[0]))
            }
            Reason::Define(term, case) => theory::define(terms, term, case, given)?,
            Reason::Instance(quantifier, value) => {
                theory::instance(terms, quantifier, &self.name(value), given)
            }
            Reason::Congruence(a, b) => theory::congruence(terms, [a, b], given, |t| self.name(t)),
            Reason::Linear => applied(self.lemmas.refuting(terms, &clause.literals)?),
            Reason::Resolve(_) => applied(subscripted("c", index)),
        })
    }

    /// The `have` of a clause that follows by unit propagation.
    fn resolve(&mut self, index: usize, hints: &[u32]) -> Result<String> {
        let literals = &self.clauses[index].literals;
        let mut text = format!("    have {}", subscripted("c", index));
        let constants = [(TRUE, (true, "trivial".into())), (FALSE, (false, "not_false".into()))];
        let mut known: IdMap<TermId, (bool, String)> = IdMap::from_iter(constants);
        let mut absurd = None;
        for (literal, number) in literals.iter().zip(1..) {
            let name = subscripted("h", number);
            text += &format!(" ({name} : {})", self.proposition(literal.atom, !literal.holds));
            let (value, earlier) =
                known.entry(literal.atom).or_insert((!literal.holds, name.clone()));
            if *value == literal.holds {
                absurd = Some(if *value {
                    format!("{name} {earlier}")
                } else {
                    format!("{earlier} {name}")
                });
            }
        }
        text += " : False :=\n";
        if let Some(proof) = absurd {
            return Ok(format!("{text}      {proof}\n"));
        }
        let values = known.iter().map(|(atom, fact)| (*atom, fact.0)).collect();
        let (trail, uses) = self.propagate(values, hints)?;
        for (Propagation { clause, forced }, number) in trail.into_iter().zip(literals.len() + 1..)
        {
            let name = subscripted("h", number);
            let refutation = |literal: &Literal| match Some(*literal) == forced {
                true => name.clone(),
                false => known[&literal.atom].1.clone(),
            };
            let given: Vec<String> = self.clauses[clause].literals.iter().map(refutation).collect();
            let contradiction = self.apply(clause, &given)?;
            let Some(Literal { atom, holds }) = forced else {
                append(&mut text, &format!("      {contradiction}\n"))?;
                break;
            };
            let (claim, denial) = (self.proposition(atom, holds), self.proposition(atom, !holds));
            let function = format!("fun {name} : {denial} => {contradiction}");
            let proof = if holds { format!("Evidence.denied {function}") } else { function };
            if uses[&atom] == 1 && proof.len() <= INLINE_BYTES {
                known.insert(atom, (holds, format!("({proof} : {claim})")));
            } else {
                append(&mut text, &format!("      have {name} : {claim} := {proof}\n"))?;
                known.insert(atom, (holds, name));
            }
        }
        Ok(text)
    }

    /// The propagations that the conflict needs, in order, and how often each atom is then used.
    fn propagate(
        &self,
        mut values: IdMap<TermId, bool>,
        hints: &[u32],
    ) -> Result<(Vec<Propagation>, IdMap<TermId, usize>)> {
        let mut trail = Vec::new();
        for clause in hints.iter().map(|hint| *hint as usize) {
            let literals = &self.clauses.get(clause).ok_or(Error::Unrelated)?.literals;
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
                let literals = self.clauses[step.clause].literals.iter();
                for literal in literals.filter(|literal| Some(**literal) != step.forced) {
                    *uses.entry(literal.atom).or_default() += 1;
                }
                needed.push(step);
            }
        }
        needed.reverse();
        Ok((needed, uses))
    }
}
