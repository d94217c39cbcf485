use crate::support::{Folder, RGCERT, Run, files_under, read, root};
use std::path::Path;

fn stem(path: &Path) -> &str {
    path.file_name().unwrap().to_str().unwrap().split('.').next().unwrap()
}

/// The examples that are left to Lean have their proofs beside the certificate.
fn exit_code(example: &Path) -> i32 {
    if root().join(format!("certificates/{}.proofs.lean", stem(example))).exists() { 3 } else { 0 }
}

#[test]
fn each_example_is_proved_without_a_warning_and_the_same_on_any_number_of_cores() {
    for example in files_under("examples", ".rg") {
        let folder = Folder::new();
        let certificates = ["1", "4"].map(|threads| {
            let mut command = folder.command(RGCERT);
            let run = Run::of(
                command
                    .env("RAYON_NUM_THREADS", threads)
                    .arg("prove")
                    .arg(&example)
                    .args(["-o", "out.cert.ron"]),
            );
            assert_eq!(
                (run.code, run.err.is_empty()),
                (exit_code(&example), run.code == 0),
                "{}: {run:?}",
                example.display()
            );
            read(folder.path("out.cert.ron"))
        });
        assert!(certificates[0] == certificates[1], "{}", example.display());
    }
}

#[test]
fn the_search_beside_inference_gives_the_same_result_on_any_number_of_cores() {
    let cases = ["hard/racy_loop", "hard/drift", "inferred/fibonacci_race", "inferred/same_sum"];
    for case in cases {
        let results = ["1", "4"].map(|threads| {
            let folder = Folder::new();
            let mut command = folder.command(RGCERT);
            command.env("RAYON_NUM_THREADS", threads).arg("prove");
            command.arg(root().join(format!("tests/cases/{case}.rg")));
            let run = Run::of(command.args(["-o", "out.cert.ron"]));
            assert!(["proved", "refuted"].iter().any(|it| run.out.starts_with(it)), "{run:?}");
            (run.out, run.err, std::fs::read(folder.path("out.cert.ron")).ok())
        });
        assert!(results[0] == results[1], "{case}");
    }
}

#[test]
fn each_committed_certificate_checks_and_belongs_to_its_example() {
    let examples = files_under("examples", ".rg");
    assert_eq!(examples.len(), files_under("certificates", ".cert.ron").len());
    for example in examples {
        let certificate = root().join(format!("certificates/{}.cert.ron", stem(&example)));
        let arguments =
            ["check", certificate.to_str().unwrap(), "--source", example.to_str().unwrap()];
        Folder::new().run(&arguments).expect(exit_code(&example), "statement");
    }
}

#[test]
fn each_example_has_a_broken_twin() {
    for example in files_under("examples", ".rg") {
        assert!(
            read(format!("tests/cases/twins/{}.rg", stem(&example))).contains("// expect: false")
        );
    }
}

#[test]
fn the_papers_examples_state_the_papers_claims() {
    for example in files_under("examples/paper", ".rg") {
        let [case, certificate] = [("tests/cases/paper", "rg"), ("certificates", "cert.ron")]
            .map(|(folder, ending)| root().join(format!("{folder}/{}.{ending}", stem(&example))));
        Folder::new()
            .run(&["check", certificate.to_str().unwrap(), "--source", case.to_str().unwrap()])
            .expect(0, "proved");
    }
    assert!(read("examples/paper/interference.rg").matches("\n  step ").count() <= 6);
}

#[test]
fn examples_with_hints_need_no_inference_at_other_sizes() {
    let sized = [
        "counters/increments",
        "arrays/zero_cells",
        "locks/test_and_set",
        "locks/semaphore",
        "locks/ticket_lock",
        "locks/philosophers",
    ];
    for (example, threads) in sized.iter().flat_map(|example| [(example, "N=2"), (example, "N=6")])
    {
        let path = root().join(format!("examples/{example}.rg"));
        Folder::new().prove_file(&path, &["--no-infer", "--const", threads]).expect(0, "proved");
    }
}

#[test]
fn certificates_grow_in_proportion_to_a_long_thread() {
    let statements: [fn(usize) -> String; 3] = [
        |_| "x := x + 1;".into(),
        |k| format!("if c[{k}] {{ x := x + 1 }} else {{ x := x + 2 }}"),
        |k| format!("if x == {k} {{ x := x + 1 }}"),
    ];
    for statement in statements {
        let [short, long] = [20, 200].map(|length| {
            let body: String = (0..length).map(statement).collect();
            let folder = Folder::new();
            folder
                .prove(
                    format!(
                        "var x: int = 0 var c: [bool] theorem t post x >= {length} {{ {body} }}"
                    ),
                    &["--no-infer"],
                )
                .expect(0, "proved");
            read(folder.path("test.cert.ron")).len()
        });
        assert!(long < 11 * short, "{short} and {long} bytes for {}", statement(0));
    }
}

#[test]
fn certificates_grow_gently_with_many_cells_and_many_cases() {
    let cells = |n: usize| {
        let body: String = (0..n).map(|k| format!("a[{k}] := {k};")).collect();
        format!(
            "var a: [int] theorem t post forall k in 0..{n}: a[k] == k terminates deadlock_free {{ {body} }}"
        )
    };
    let cases = |n: usize| {
        let body: Vec<_> = (0..n).map(|k| format!("if x == {k} {{ y := {k} }}")).collect();
        format!(
            "var x, y: int theorem t pre 0 <= x < {n} post y == x {{ {} }}",
            body.join(" else ")
        )
    };
    for source in [cells, cases] {
        let [short, long] = [80, 400].map(|n| {
            let folder = Folder::new();
            folder.prove(source(n), &["--no-infer"]).expect(0, "proved");
            read(folder.path("test.cert.ron")).len()
        });
        assert!(long < 8 * short, "{short} and {long} bytes for {}", source(1));
    }
    Folder::new().prove(cells(80).replace("a[40] :=", "a[4] :="), &[]).expect(1, "refuted");
    Folder::new().prove(cases(80).replace("y := 3 ", "y := 4 "), &[]).expect(1, "refuted");
}

#[test]
fn many_steps_that_each_change_many_facts_have_a_small_certificate() {
    let source = |n: usize, facts: &str, step: &str| {
        let (facts, body) = (facts.replace('N', &n.to_string()), step.repeat(n));
        format!("var a: [int] var x, y: int theorem t pre {facts} post {facts} {{ {body} }}")
    };
    for (facts, step) in [
        ("forall k in 0..N: a[k] >= x", "x := x - 1;"),
        ("y > 0 and forall k in 3..N: a[2 * k + 1] - k >= x", "x := x - y;"),
        (
            "(forall k in 0..N: a[N - k] < x) and forall k in 0..N: a[k] > y",
            "x, y := x + 2, y - 1;",
        ),
    ] {
        let [short, long] = [60, 240].map(|n| {
            let folder = Folder::new();
            folder.prove(source(n, facts, step), &["--no-infer"]).expect(0, "proved");
            read(folder.path("test.cert.ron")).len()
        });
        assert!(long < 6 * short, "{short} and {long} bytes for {facts}");
    }
    // One cell breaks the pattern of the others.
    let uneven = source(60, "forall k in 0..N: a[k] >= (if k == 7 then -x else x)", "x := x - 1;");
    Folder::new().prove(uneven, &[]).expect(1, "refuted");
}
