//! Each file under `tests/cases` says on its `// expect:` line what every claim in it comes to.
//! The lines are model-labelled.
//!
//! - `true` is proved, and `true (by its hints)` is proved with inference off.
//! - `false (reason)` is refuted for that reason.
//! - `unproved (words)` is a true claim with a wrong proof, and an error holds the words.

use crate::support::{Folder, files_under, read};
use std::path::Path;

fn mismatch(path: &Path) -> Option<String> {
    let source = read(path);
    let expected =
        source.lines().find_map(|line| line.strip_prefix("// expect: ")).expect("an expect line");
    let (word, detail) = expected
        .split_once(" (")
        .map_or((expected, ""), |(word, rest)| (word, &rest[..rest.len() - 1]));
    let folder = Folder::new();
    let run = folder.prove_file(
        path,
        if detail == "by its hints" { &["--json", "--no-infer"] } else { &["--json"] },
    );
    let as_expected = |claim: &serde_json::Value| match word {
        "true" => claim["verdict"] == "proved",
        "false" => claim["verdict"] == "refuted" && claim["counterexample"]["reason"] == detail,
        "unproved" => {
            claim["verdict"] == "unproved" && claim["diagnostics"].to_string().contains(detail)
        }
        _ => false,
    };
    let outcome_fits = match word {
        "true" => run.code == 0 && folder.run(&["check", "out.cert.ron"]).code == 0,
        _ => run.code == 1 && !folder.path("out.cert.ron").exists(),
    };
    let fits = outcome_fits && run.json()["claims"].as_array().unwrap().iter().all(as_expected);
    (!fits).then(|| format!("{}: expected {expected}, got {:.1500}", path.display(), run.out))
}

fn check(wanted: impl Fn(usize) -> bool) {
    let paths = files_under("tests/cases", ".rg")
        .into_iter()
        .enumerate()
        .filter(|(index, _)| wanted(*index));
    let mismatches: Vec<String> = paths.filter_map(|(_, path)| mismatch(&path)).collect();
    assert!(mismatches.is_empty(), "{}", mismatches.join("\n"));
}

// Two halves, so that two cores share the work.
#[test]
fn even_cases_come_out_as_expected() {
    check(|index| index % 2 == 0);
}

#[test]
fn odd_cases_come_out_as_expected() {
    check(|index| index % 2 == 1);
}

#[test]
fn outlines_hold_for_any_number_of_threads() {
    for path in files_under("tests/cases/outlines", ".rg") {
        for threads in ["N=1", "N=2", "N=3", "N=8"] {
            Folder::new()
                .prove_file(&path, &["--const", threads, "--no-infer"])
                .expect(0, "proved");
        }
    }
}

#[test]
fn explore_finds_no_counterexample_to_a_true_case() {
    for path in files_under("tests/cases", ".rg")
        .iter()
        .filter(|path| !read(path).contains("// expect: false"))
    {
        let run = Folder::new().run(&[
            "explore",
            path.to_str().unwrap(),
            "--max-states",
            "2000",
            "--max-queries",
            "50",
        ]);
        assert_eq!(run.code, 0, "{}: {run:?}", path.display());
    }
}
