//! The network rule.

use crate::support::{Proof, declarations};
use rgcert_certificate::{ActionId, Rule};
use rgcert_kernel::{Network, TRUE};

fn network(
    p: &Proof,
    process: &str,
    locations: &[&str],
    invariant: &str,
    variant: &[&str],
) -> Rule {
    Rule::Network {
        spec: p.spec(["(<= x (old x))", "(= y (old y))", "(= x 1)", "on"]),
        process: p.term(process),
        enabled: TRUE,
        locations: p.terms(locations),
        invariant: p.term(invariant),
        variant: p.terms(variant),
    }
}

/// Each move's guard, action and `(component, from, to)`.
fn moves(p: &Proof, process: &str) -> Vec<String> {
    let process = p.term(process);
    let network = Network::of(&mut p.0.borrow_mut().terms, process).unwrap();
    let moves = network.moves.iter();
    moves.map(|m| format!("{}: {} {:?}", p.print(m.guard), p.print(m.action), m.target)).collect()
}

#[test]
fn a_rendezvous_is_one_move_of_two_components() {
    let p = Proof::new();
    let process = "(encap s r (|| (s x) (when on (r 1))))";
    p.shows(p.add(network(&p, process, &["m", "n"], "(= (+ m n) x)", &["(- x m)"])), &[
        "any <x <= old(x), y == old(y)> {x == 1} encap s, r { s(x) || when on -> r(1) } {on} terminates",
        "enabled true; true",
        "Pre: x == 1 ==> 0 + 0 == x",
        "Stable: m + n == old(x) and x <= old(x) ==> m + n == x",
        "MoveInvariant(0): 0 + 0 == x and (on and x == 1) ==> 1 + 1 == x",
        "MoveGuar(0): 0 + 0 == x and (on and x == 1) ==> y == y",
        "MoveVariant(0): 0 + 0 == x and (on and x == 1) ==> 0 <= x - 0 and x - 1 < x - 0",
        "Post: m + n == x and ((m == 1 and true) and (n == 1 and true)) ==> on",
        "Enabled: m + n == x ==> ((m == 0 and n == 0) and (on and x == 1)) \
         or ((m == 1 and true) and (n == 1 and true))",
        "RelyVariant: m + n == old(x) and x <= old(x) ==> x - m <= old(x) - m \
         or (0 <= old(x) - m and x - m < old(x) - m)",
    ]);
    assert!(!p.judgment(p.add(network(&p, process, &["m", "n"], "true", &[]))).terminates);
}

#[test]
fn moves_follow_the_transition_rules() {
    let p = Proof::new();
    assert_eq!(
        moves(&p, "(** (; a (:= x 1)) b)"),
        ["true: a [(0, 0, 1)]", "true: b [(0, 0, 2)]", "true: x := 1 [(0, 1, 0)]",]
    );
    assert_eq!(moves(&p, "(; (when on eps) a)"), ["on: a [(0, 0, 1)]"]);
    assert_eq!(moves(&p, "(encap s r (|| (s 1) (r 1 2)))"), [""; 0]);
    assert_eq!(moves(&p, "(encap s r (|| (s 1) (r on)))"), [""; 0]);
    assert_eq!(moves(&p, "(encap a (:= x 1))"), ["true: x := 1 [(0, 0, 1)]"]);
}

#[test]
fn a_result_of_communication_communicates_again() {
    // Any two of the three `a` make a `b`, and all three a `c`.
    let mut declared = declarations();
    let [a, b, c] = [0, 1, 4].map(ActionId);
    declared.communications = vec![(a, a, b), (a, b, c)];
    let found = moves(&Proof::over(&declared), "(encap a b (|| (|| a a) a))");
    assert_eq!(found, ["true: c [(0, 0, 1), (1, 0, 1), (2, 0, 1)]"]);
}

#[test]
fn each_component_has_its_own_fresh_rigid_location() {
    let p = Proof::new();
    let refuses = |process, locations: &[&str], reason| {
        p.refuses(network(&p, process, locations, "true", &[]), reason);
    };
    refuses("(|| a b)", &["m"], "the number of location variables must be `2`");
    refuses("(|| a b)", &["m", "m"], "`m` is given twice");
    refuses("(|| a b)", &["m", "g"], "expected a rigid variable, found `g`");
    refuses("(|| (a n) b)", &["m", "n"], "`n` must not occur in the conclusion");
    refuses("(||_ a b)", &["m"], "a process with no left merge");
    p.refuses(network(&p, "a", &["m"], "(< (old x) 0)", &[]), "a term about one state");
}
