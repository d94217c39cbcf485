//! A certificate with one field changed and all hashes recomputed is rejected or still true.

use crate::axioms::AXIOMS;
use crate::judgments::Generator;
use crate::notation::table;
use crate::support::{any_process, are_bisimilar, certify, pick, seeds};
use fastrand::Rng;
use rgcert_algebra::head_normal_form;
use rgcert_builder::{assemble, seal};
use rgcert_certificate::{
    Certificate, Content, EvidenceId, Field, Mode, Op, Rule, Statement, TermId, VarId,
};
use rgcert_explorer::{Options, explore};
use rgcert_kernel::{Derivation, Terms, check};

fn below(rng: &mut Rng, count: usize) -> u32 {
    rng.usize(..count.max(1)).try_into().unwrap()
}

fn mutate_term(rng: &mut Rng, certificate: &mut Certificate) {
    let index = rng.usize(..certificate.terms.len());
    let variable = VarId(below(rng, certificate.declarations.variables.len()));
    let term = &mut certificate.terms[index];
    if !term.1.is_empty() && rng.bool() {
        let position = rng.usize(..term.1.len());
        return term.1[position] = TermId(below(rng, index));
    }
    term.0 = match term.0.clone() {
        Op::Bool(truth) => Op::Bool(!truth),
        Op::Int(mut numeral) => {
            numeral.0 += 1;
            Op::Int(numeral)
        }
        Op::Var(_) | Op::Old(_) => pick(rng, &[Op::Var(variable), Op::Old(variable)]),
        Op::Assign(_) => Op::Assign(vec![variable]),
        Op::Action(name) => Op::Action(rgcert_certificate::ActionId(name.0 ^ 1)),
        Op::Encap(names) => Op::Encap(names[1..].to_vec()),
        Op::Eps | Op::Delta => pick(rng, &[Op::Eps, Op::Delta]),
        Op::Choice | Op::Seq | Op::Star | Op::Merge => {
            pick(rng, &[Op::Choice, Op::Seq, Op::Star, Op::Merge])
        }
        _ => pick(rng, &[Op::And, Op::Or, Op::Implies, Op::Eq, Op::Le, Op::Lt]),
    };
}

fn mutate_step(rng: &mut Rng, certificate: &mut Certificate) {
    let last = certificate.steps.len() - 1;
    let index = if rng.u8(..4) == 0 { last } else { rng.usize(..=last) };
    let step = &mut certificate.steps[index];
    match (&mut step.rule, rng.u8(..4)) {
        (Rule::Consequence { mode, .. }, 0) => *mode = Mode::Any,
        (Rule::Axiom { axiom, .. }, 0 | 1) => *axiom = pick(rng, AXIOMS).0,
        (
            Rule::Consequence { terminates: flag, .. } | Rule::Auxiliary { keep_steps: flag, .. },
            1,
        ) => *flag ^= true,
        (Rule::Conclude { statement: Statement::Theorem(theorem), .. }, 0) => {
            theorem.terminates ^= true
        }
        (_, 2) if !step.evidence.is_empty() => {
            step.evidence[0] = Some(EvidenceId(below(rng, certificate.evidence.len())))
        }
        (rule, _) => {
            let mut fields = rule.fields();
            let position = rng.usize(..fields.len());
            match fields.swap_remove(position) {
                Field::Step(premise) => premise.0 = below(rng, index),
                Field::Term(term) => term.0 = below(rng, certificate.terms.len()),
                Field::Text(_) => {}
            }
        }
    }
}

fn mutate(rng: &mut Rng, certificate: &mut Certificate) {
    let Certificate { declarations, evidence, .. } = certificate;
    match rng.u8(..12) {
        0 => drop(declarations.communications.remove(rng.usize(..3))),
        1 => rng
            .choice(&mut declarations.variables)
            .into_iter()
            .for_each(|variable| variable.rigid ^= true),
        2 => rng.choice(evidence).into_iter().for_each(|lines| drop(lines.pop())),
        3..=7 => mutate_term(rng, certificate),
        _ => mutate_step(rng, certificate),
    }
}

/// Recomputes the statement's hash and all links, as a forger would.
fn reseal(certificate: &mut Certificate) -> Option<()> {
    let (mut terms, mut ids) = (Terms::over(&certificate.declarations).ok()?, Vec::new());
    for term in &certificate.terms {
        let args = term.1.iter().map(|arg| ids.get(arg.index()).copied()).collect::<Option<_>>()?;
        ids.push(terms.make(term.0.clone(), args).ok()?);
    }
    let Rule::Conclude { mut statement, .. } = certificate.steps.last()?.rule else { return None };
    statement.terms().into_iter().for_each(|term| *term = ids[term.index()]);
    certificate.claims[0].statement = terms.statement_digest(statement).ok()?;
    seal(certificate).ok()
}

fn genuine(seed: u64) -> Option<Certificate> {
    if seed.is_multiple_of(4) {
        let mut derivation = Derivation::new(table());
        let process = any_process(&mut Rng::with_seed(seed), &mut derivation.terms, 4, true);
        let (form, step) = head_normal_form(&mut derivation, process).unwrap();
        return Some(certify(&mut derivation, step, process, form));
    }
    let mut generator = Generator::new(seed);
    let claims = [("claim".to_owned(), generator.theorem()?)];
    Some(assemble(&mut generator.derivation, &claims, &generator.notes).unwrap())
}

#[test]
fn mutated_certificates_are_rejected_or_still_true() {
    let (mut rejected, mut restated, mut options) = (0, 0, Options::default());
    options.max_queries = 200;
    for (seed, original) in seeds(100).filter_map(|seed| Some((seed, genuine(seed)?))) {
        assert_eq!(check(&original).unwrap().claims()[0].open, []);
        let mut rng = Rng::with_seed(seed);
        for _ in 0..50 {
            let mut mutant = original.clone();
            mutate(&mut rng, &mut mutant);
            let Some(checked) = reseal(&mut mutant).map(|()| check(&mutant)) else { continue };
            let Ok(checked) = checked.inspect_err(|_| rejected += 1) else { continue };
            let (claim, mut terms) = (&checked.claims()[0], checked.derivation().terms.clone());
            if claim.digest == original.claims[0].statement {
                continue;
            }
            restated += 1;
            let is_true = match claim.statement {
                Statement::Equation(left, right) => are_bisimilar(&mut terms, left, right),
                Statement::Theorem(theorem) => {
                    explore(&mut terms, &theorem, &options, |_| {}).counterexample.is_none()
                }
            };
            assert!(is_true, "the kernel accepted a false claim:\n{}", claim.text);
        }
    }
    assert!(
        rejected > 500 && restated > 50,
        "{rejected} rejected, {restated} with a new statement"
    );
}
