//! Families of valid obligations, of the kinds that proofs of n threads produce.

use crate::notation::Table;
use rgcert_certificate::TermId;
use rgcert_kernel::shape::{all, and, any, implies, not};

/// A way to make obligations of some size.
pub type Workload = fn(&mut Table, usize) -> Vec<TermId>;

pub fn join(range: std::ops::Range<usize>, part: impl Fn(usize) -> String) -> String {
    range.map(part).collect::<Vec<_>>().join(" ")
}

/// A thread's statement: the assertion before it, its guard and its assignments.
struct Statement {
    before: TermId,
    guard: TermId,
    updates: Vec<(&'static str, String)>,
}

fn statement(
    table: &mut Table,
    before: &str,
    guard: &str,
    updates: Vec<(&'static str, String)>,
) -> Statement {
    Statement { before: table.read(before), guard: table.read(guard), updates }
}

/// For each statement, that it keeps the invariant and the other threads' assertions.
fn interference(table: &mut Table, invariant: TermId, threads: &[Vec<Statement>]) -> Vec<TermId> {
    let mut obligations = Vec::new();
    for (i, statement) in (0..).zip(threads).flat_map(|(i, t)| t.iter().map(move |s| (i, s))) {
        let update = |(name, value): &(&str, String)| (table.variable(name), table.read(value));
        let updates: Vec<_> = statement.updates.iter().map(update).collect();
        let terms = &mut table.terms;
        let mut kept = vec![terms.substitute(invariant, &updates).unwrap()];
        for other in (0..).zip(threads).filter(|(j, _)| *j != i).flat_map(|(_, thread)| thread) {
            let after = terms.substitute(other.before, &updates).unwrap();
            kept.push(terms.build(implies(and(invariant, other.before), after)).unwrap());
        }
        let hypotheses = all([invariant, statement.before, statement.guard]);
        obligations.push(terms.build(implies(hypotheses, all(kept))).unwrap());
        terms.reset_work();
    }
    obligations
}

fn counter_threads(table: &mut Table, n: usize) -> (TermId, Vec<Vec<Statement>>) {
    let sum = join(0..n, |i| format!("(select Added {i})"));
    let invariant =
        table.read(&format!("(and (= x (+ {sum})) (= Pheld (and (<= 0 owner) (< owner {n}))))"));
    let thread = |i: usize| {
        let at = |added: u8, rest: &str| format!("(and (= (select Added {i}) {added}) {rest})");
        let (mine, seen) = (format!("(= owner {i})"), format!("(select Aseen {i})"));
        let acquire = vec![("Pheld", "true".into()), ("owner", i.to_string())];
        let add = vec![("x", format!("(+ {seen} 1)")), ("Added", format!("(store Added {i} 1)"))];
        let release = vec![("Pheld", "false".into()), ("owner", "-1".into())];
        vec![
            statement(table, &at(0, &format!("(not {mine})")), "(not Pheld)", acquire),
            statement(
                table,
                &at(0, &mine),
                "true",
                vec![("Aseen", format!("(store Aseen {i} x)"))],
            ),
            statement(table, &at(0, &format!("{mine} (= {seen} x)")), "true", add),
            statement(table, &at(1, &mine), "true", release),
        ]
    };
    (invariant, (0..n).map(thread).collect())
}

/// n threads add one each under a lock.
pub fn locked_counter(table: &mut Table, n: usize) -> Vec<TermId> {
    let (invariant, threads) = counter_threads(table, n);
    interference(table, invariant, &threads)
}

/// Each assertion of the locked counter is stable under a rely that says so.
pub fn stability(table: &mut Table, n: usize) -> Vec<TermId> {
    let (invariant, threads) = counter_threads(table, n);
    let (terms, mut obligations) = (&mut table.terms, Vec::new());
    for thread in threads {
        let now: Vec<_> =
            thread.iter().map(|s| terms.build(and(invariant, s.before)).unwrap()).collect();
        let before: Vec<_> = now.iter().map(|assertion| terms.old(*assertion).unwrap()).collect();
        let rely = terms.build(all(before.iter().zip(&now).map(|(a, b)| implies(*a, *b)))).unwrap();
        for (before, now) in before.into_iter().zip(now) {
            obligations.push(terms.build(implies(and(before, rely), now)).unwrap());
        }
    }
    obligations
}

/// Some thread of the locked counter can step, or all are done.
pub fn deadlock(table: &mut Table, n: usize) -> Vec<TermId> {
    let (invariant, _) = counter_threads(table, n);
    let mut read = |text: String| table.read(&text);
    let done = |i| format!("(and (= (select Added {i}) 1) (not (= owner {i})))");
    let live = |i| format!("(or (not Pheld) (= owner {i}) {})", done(i));
    let threads: Vec<_> = (0..n).map(|i| (read(live(i)), read(done(i)))).collect();
    let steps = threads.iter().map(|(live, done)| and(*live, not(*done)));
    let enabled = any([all(threads.iter().map(|thread| thread.0))].into_iter().chain(steps));
    vec![table.terms.build(implies(invariant, enabled)).unwrap()]
}

pub fn ticket_lock(table: &mut Table, n: usize) -> Vec<TermId> {
    let ticket = |i: usize| format!("(select Aticket {i})");
    let own = |i| format!("(< {0} next) (=> (select Binside {i}) (= {0} serving))", ticket(i));
    let apart = |i, j| format!("(or (< {0} serving) (not (= {0} {1})))", ticket(i), ticket(j));
    let pairs = join(0..n, |i| join(0..i, |j| apart(i, j)));
    let invariant = table.read(&format!("(and (<= serving next) {} {pairs})", join(0..n, own)));
    let thread = |i: usize| {
        let inside = |holds: bool| ("Binside", format!("(store Binside {i} {holds})"));
        let draw =
            vec![("Aticket", format!("(store Aticket {i} next)")), ("next", "(+ next 1)".into())];
        let leave = vec![inside(false), ("serving", "(+ serving 1)".into())];
        let turn = format!("(= {} serving)", ticket(i));
        vec![
            statement(table, &format!("(< {} serving)", ticket(i)), "true", draw),
            statement(table, &format!("(<= serving {})", ticket(i)), &turn, vec![inside(true)]),
            statement(table, &format!("(select Binside {i})"), "true", leave),
        ]
    };
    let threads: Vec<_> = (0..n).map(thread).collect();
    interference(table, invariant, &threads)
}

/// One obligation for each of n assignments.
pub fn tiny(table: &mut Table, n: usize) -> Vec<TermId> {
    (0..n).map(|i| table.read(&format!("(=> (= x {i}) (= (+ x 1) {}))", i + 1))).collect()
}

/// An invariant that lists n states of four counters is kept by a step of each counter.
pub fn states(table: &mut Table, n: usize) -> Vec<TermId> {
    let base = (2..).find(|base: &usize| base.pow(4) >= n).unwrap();
    let digits = |state: usize| [1, base, base * base, base.pow(3)].map(|unit| state / unit % base);
    let state = |s: usize| {
        let places = join(0..4, |at| format!("(= pc{at} {})", digits(s)[at]));
        format!("(and {places} (= total {}))", digits(s).iter().sum::<usize>())
    };
    let invariant = table.read(&format!("(or {})", join(0..n, state)));
    let step = |name: &'static str| {
        let updates = vec![(name, format!("(- {name} 1)")), ("total", "(- total 1)".into())];
        statement(table, "true", &format!("(< 0 {name})"), updates)
    };
    let thread = ["pc0", "pc1", "pc2", "pc3"].map(step).into();
    interference(table, invariant, &[thread])
}
