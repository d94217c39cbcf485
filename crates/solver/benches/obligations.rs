//! Times the solver, the kernel's check of its evidence, and Z3 on the same obligations.
//!
//! `cargo bench -p rgcert-solver`, or with `-- NAME` for one workload.

#[allow(dead_code)]
#[path = "../tests/solver/notation.rs"]
mod notation;
#[path = "../tests/solver/workloads.rs"]
mod workloads;

use notation::{Table, run_z3};
use rgcert_certificate::{Op, Sort, TermId};
use rgcert_kernel::Terms;
use rgcert_solver::{Budget, Outcome, prove_all};
use std::collections::HashSet;
use std::time::Instant;

const PLAN: [(&str, workloads::Workload, &[usize]); 6] = [
    ("locked_counter", workloads::locked_counter, &[16, 64, 256]),
    ("ticket_lock", workloads::ticket_lock, &[16]),
    ("stability", workloads::stability, &[256]),
    ("deadlock", workloads::deadlock, &[256]),
    ("tiny", workloads::tiny, &[10_000]),
    ("states", workloads::states, &[256, 1024]),
];

/// Z3 is left out above this many terms, where it takes minutes.
const MAX_TERMS_FOR_Z3: usize = 200_000;

fn main() {
    let only = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    println!("| Workload | Obligations | Refutations | Lines | Solve, ms | Check, ms | Z3, ms |");
    for (name, workload, sizes) in PLAN {
        for &size in sizes.iter().filter(|_| only.as_ref().is_none_or(|only| only == name)) {
            let mut table = Table::default();
            let formulas = workload(&mut table, size);
            println!("| {name} {size} | {} | {} |", formulas.len(), measure(table, &formulas));
        }
    }
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, String) {
    let start = Instant::now();
    (work(), format!("{:.1}", start.elapsed().as_secs_f64() * 1000.0))
}

fn measure(mut table: Table, formulas: &[TermId]) -> String {
    let mut copy = table.terms.clone();
    let script = (copy.count() < MAX_TERMS_FOR_Z3).then(|| script(&mut copy, formulas));
    let (outcomes, solve) = timed(|| prove_all(&mut copy, formulas, Budget::default(), &|| ()));
    let ((), check) =
        timed(|| formulas.iter().zip(&outcomes).for_each(|(f, o)| table.audit(*f, o)));
    let refutations: HashSet<_> = (outcomes.iter())
        .map(
            |outcome| {
                if let Outcome::Valid(lines) = outcome { lines } else { panic!("not proved") }
            },
        )
        .collect();
    let lines: usize = refutations.iter().map(|lines| lines.len()).sum();
    let (answers, z3) = timed(|| run_z3(script?));
    assert!(answers.iter().flatten().all(|answer| answer == "unsat"));
    let z3 = if answers.is_some() { &z3 } else { "not run" };
    format!("{} | {lines} | {solve} | {check} | {z3}", refutations.len())
}

/// One query for each formula, with a `let` for each of its distinct subterms.
fn script(terms: &mut Terms, formulas: &[TermId]) -> String {
    let mut text = String::new();
    for (index, variable) in terms.declarations().variables.iter().enumerate() {
        let sort = match variable.sort {
            Sort::IntArray => "(Array Int Int)".into(),
            Sort::BoolArray => "(Array Int Bool)".into(),
            sort => format!("{sort:?}"),
        };
        text += &format!("(declare-const v{index} {sort}) (declare-const o{index} {sort})\n");
    }
    for &formula in formulas {
        let subterms = terms.subterms(&[formula]).unwrap();
        text += "(push) (assert ";
        text.extend(
            subterms.iter().map(|term| format!("(let ((t{} {})) ", term.0, node(terms, *term))),
        );
        text += &format!("(not t{}){}) (check-sat) (pop)\n", formula.0, ")".repeat(subterms.len()));
    }
    text
}

fn node(terms: &Terms, term: TermId) -> String {
    let head = match terms.op(term) {
        Op::Int(value) => return value.0.to_string(),
        Op::Bool(holds) => return holds.to_string(),
        Op::Var(variable) => return format!("v{}", variable.0),
        Op::Old(variable) => return format!("o{}", variable.0),
        op => notation::OPERATORS.iter().find(|entry| entry.1 == *op).unwrap().0,
    };
    let args: String = terms.args(term).iter().map(|arg| format!(" t{}", arg.0)).collect();
    format!("({head}{args})")
}
