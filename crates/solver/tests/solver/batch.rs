//! Many obligations at once: sharing, growth and determinism.

use crate::generate::{Flavour, Generator};
use crate::notation::Table;
use crate::workloads::{self, Workload};
use rgcert_certificate::{Line, TermId};
use rgcert_solver::{Budget, Outcome, prove, prove_all};
use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The lengths of the refutations that a workload needs, each counted once if it is shared.
fn refutations(workload: Workload, size: usize, budget: u64) -> Vec<usize> {
    let mut table = Table::default();
    let formulas = workload(&mut table, size);
    let outcomes = prove_all(&mut table.terms, &formulas, Budget(budget), &|| ());
    let mut distinct = HashMap::new();
    for (formula, outcome) in formulas.iter().zip(&outcomes) {
        table.audit(*formula, outcome);
        let Outcome::Valid(lines) = outcome else { panic!("at size {size}: {outcome:?}") };
        distinct.insert(Arc::as_ptr(lines), lines.len());
    }
    distinct.into_values().collect()
}

#[test]
fn symmetric_threads_share_refutations() {
    assert_eq!(refutations(workloads::locked_counter, 32, 1_000_000).len(), 4);
    assert_eq!(refutations(workloads::stability, 32, 1_000_000).len(), 4);
    assert!(refutations(workloads::tiny, 2000, 10_000).len() <= 2);
}

#[test]
fn steps_and_evidence_grow_with_the_size_of_an_obligation() {
    for n in [8, 64] {
        let longest = |workload| refutations(workload, n, 3000 * n as u64).into_iter().max();
        assert!(longest(workloads::locked_counter) < Some(60 * n));
        assert!(longest(workloads::deadlock) < Some(60 * n));
    }
    for n in [4, 12] {
        let lengths = refutations(workloads::ticket_lock, n, 2000 * (n * n) as u64);
        assert!(lengths.into_iter().max() < Some(30 * n * n));
    }
    assert_eq!(refutations(workloads::states, 81, 2_000_000).len(), 4);
}

#[test]
fn a_propositional_obligation_needs_no_arithmetic() {
    let mut table = Table::default();
    let formula = workloads::stability(&mut table, 500)[0];
    let Outcome::Valid(lines) = prove(&mut table.terms, formula, Budget(1000)) else { panic!() };
    assert!(lines.len() < 12 && !lines.iter().any(|line| matches!(line, Line::Linear(_))));
}

#[test]
fn a_false_formula_among_its_true_look_alikes_is_refuted() {
    let mut table = Table::default();
    let claim =
        |i: usize| format!("(=> (< {i} x) (< {} (+ x 1)))", i + 1 + usize::from(i % 7 == 6));
    let formulas: Vec<_> = (0..100).map(|i| table.read(&claim(i % 70))).collect();
    let done = AtomicUsize::new(0);
    let count = || _ = done.fetch_add(1, Ordering::Relaxed);
    let outcomes = prove_all(&mut table.terms, &formulas, Budget::default(), &count);
    assert_eq!(done.into_inner(), 100);
    for (i, (formula, outcome)) in formulas.iter().zip(&outcomes).enumerate() {
        table.audit(*formula, outcome);
        assert_eq!(matches!(outcome, Outcome::Invalid(_)), i % 7 == 6);
    }
}

fn mixed(table: &mut Table) -> Vec<TermId> {
    let mut generator = Generator::new(7, Flavour::Arrays);
    let mut formulas: Vec<_> = (0..60).map(|_| table.read(&generator.obligation())).collect();
    formulas.extend(workloads::locked_counter(table, 8));
    formulas.extend(workloads::tiny(table, 200));
    formulas
}

#[test]
fn results_are_the_same_for_any_number_of_threads() {
    let run = |threads: usize| {
        let mut table = Table::default();
        let formulas = mixed(&mut table);
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| prove_all(&mut table.terms, &formulas, Budget::default(), &|| ()))
    };
    assert!(run(1) == run(4));
}

#[test]
fn the_table_gains_only_simplified_formulas() {
    let mut table = Table::default();
    let formulas = mixed(&mut table);
    formulas.iter().for_each(|formula| _ = table.terms.simplify(*formula).unwrap());
    let count = table.terms.count();
    table.terms.spend(usize::MAX).unwrap_err();
    let outcomes = prove_all(&mut table.terms, &formulas, Budget::default(), &|| ());
    assert!(!outcomes.contains(&Outcome::Unknown));
    assert_eq!(table.terms.count(), count);
    assert_eq!(table.terms.spend(rgcert_kernel::limits::MAX_WORK), Ok(()));
}
