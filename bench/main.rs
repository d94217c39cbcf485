//! Measures `rgcert` beside SPIN, Z3 and cvc5, and prints Markdown tables.
//!
//! The arguments name the sections to run. With none, all are run.

mod editor;
mod measure;
mod peers;
mod plot;
mod programs;
mod suite;

use measure::{Bench, Cost};
use std::path::Path;

type Section = (&'static str, fn(&Bench));

const SECTIONS: [Section; 11] = [
    ("threads", threads),
    ("any", any_number),
    ("solvers", solvers),
    ("long", long_threads),
    ("growth", growth),
    ("budgets", budgets),
    ("examples", examples),
    ("explore", explore),
    ("editor", editing),
    ("lean", lean),
    ("suite", suite),
];
const COUNTER: &str = "tests/cases/outlines/locked_counter.rg";
const TICKET: &str = "tests/cases/outlines/ticket_lock.rg";

fn main() {
    let chosen: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let known = SECTIONS.map(|section| section.0);
    assert!(chosen.iter().all(|name| known.contains(&&**name)), "the sections are {known:?}");
    let bench = Bench::new();
    println!("{}", bench.setting());
    for (name, section) in SECTIONS
        .iter()
        .filter(|section| chosen.is_empty() || chosen.iter().any(|name| name == section.0))
    {
        println!("\n### {name}\n");
        section(&bench);
    }
}

fn heading(columns: &[&str]) {
    println!("| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

fn row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}

fn time(cost: Option<Cost>) -> String {
    match cost.map(|cost| cost.seconds) {
        Some(seconds) if seconds < 0.1 => format!("{:.1} ms", seconds * 1e3),
        Some(seconds) if seconds < 1.0 => format!("{:.0} ms", seconds * 1e3),
        Some(seconds) => format!("{seconds:.2} s"),
        None => "–".into(),
    }
}

fn memory(cost: Option<Cost>) -> String {
    cost.map_or("–".into(), |cost| format!("{} MB", cost.kilobytes / 1000))
}

fn ratio(slow: Option<Cost>, fast: Option<Cost>) -> String {
    slow.zip(fast)
        .map_or("–".into(), |(slow, fast)| format!("{:.1}", slow.seconds / fast.seconds))
}

/// The locked counter as the threads multiply. A peer stops once it has taken long.
fn threads(bench: &Bench) {
    heading(&[
        "N",
        "prove",
        "memory",
        "check",
        "certificate",
        "Z3",
        "cvc5",
        "SPIN",
        "SPIN / prove",
    ]);
    let mut lines =
        ["rgcert prove", "rgcert-check", "Z3", "cvc5", "SPIN"].map(|name| (name, Vec::new()));
    for n in [4, 8, 12, 16, 18, 32, 64, 128, 256] {
        let goes_on =
            |line: usize| lines[line].1.last().is_none_or(|last: &(u32, f64)| last.1 < 3.0);
        let prove = bench.prove(&bench.file(COUNTER), Some(n));
        let (check, size) = (bench.check(), bench.certificate_size());
        let [z3, cvc5] = [(2, "z3"), (3, "cvc5")]
            .map(|(line, solver)| goes_on(line).then(|| bench.solve(solver)).flatten());
        let spin = (n <= 18).then(|| spin_counter(bench, n)).flatten().map(|found| found.0);
        row(&[
            n.to_string(),
            time(prove),
            memory(prove),
            time(check),
            size,
            time(z3),
            time(cvc5),
            time(spin),
            ratio(spin, prove),
        ]);
        for (line, cost) in lines.iter_mut().zip([prove, check, z3, cvc5, spin]) {
            line.1.extend(cost.map(|cost| (n, cost.seconds)));
        }
    }
    std::fs::write(bench.file("docs/performance.svg"), plot::svg(&lines))
        .expect("docs/ can be written");
}

fn spin_counter(bench: &Bench, threads: u32) -> Option<(Cost, String)> {
    bench.spin("bench/locked_counter.pml", threads, (threads + 6, 10_000))
}

/// The ticket lock, once for all N, beside a search for each N.
fn any_number(bench: &Bench) {
    heading(&["Tool", "N", "time", "check", "certificate or states"]);
    let sources = [
        ("prove, no hints", "bench/ticket_lock.rg"),
        ("prove, no hints, also `deadlock_free`", "tests/cases/any_n/ticket_lock.rg"),
        ("prove, no hints, only that no thread starves", "tests/cases/liveness/ticket_lock.rg"),
        ("prove, outline, also `deadlock_free`", "tests/cases/hints/ticket_lock_outline.rg"),
    ];
    for (name, path) in sources {
        let prove = bench.prove(&bench.file(path), None);
        row(&[
            name.into(),
            "all".into(),
            time(prove),
            time(bench.check()),
            bench.certificate_size(),
        ]);
    }
    let spacer = bench.spacer("bench/ticket_lock.smt2");
    row(&["Z3's Spacer".into(), "all".into(), time(spacer), time(None), time(None)]);
    for n in [4, 6, 8, 9] {
        let (cost, states) =
            bench.spin("bench/ticket_lock.pml", n, (3 * n - 2, 4u32.pow(n + 3))).unzip();
        row(&["SPIN".into(), n.to_string(), time(cost), time(None), states.unwrap_or(time(None))]);
    }
}

fn solvers(bench: &Bench) {
    heading(&[
        "Program",
        "prove",
        "check",
        "Z3",
        "cvc5",
        "faster solver / prove",
        "faster solver / check",
    ]);
    for (name, path, n) in [("Locked counter", COUNTER, 64), ("Ticket lock", TICKET, 16)] {
        let (prove, check) = (bench.prove(&bench.file(path), Some(n)), bench.check());
        let [z3, cvc5] = ["z3", "cvc5"].map(|solver| bench.solve(solver));
        let faster = z3.into_iter().chain(cvc5).min_by(|a, b| a.seconds.total_cmp(&b.seconds));
        row(&[
            format!("{name}, N = {n}"),
            time(prove),
            time(check),
            time(z3),
            time(cvc5),
            ratio(faster, prove),
            ratio(faster, check),
        ]);
    }
}

fn long_threads(bench: &Bench) {
    heading(&["Thread", "Length", "prove", "check", "certificate"]);
    for (name, lengths, source) in programs::LONG {
        for length in lengths {
            let prove = bench.prove(&bench.save("long.rg", &source(length)), None);
            row(&[
                name.into(),
                length.to_string(),
                time(prove),
                time(bench.check()),
                bench.certificate_size(),
            ]);
        }
    }
}

fn growth(bench: &Bench) {
    heading(&[
        "Shape",
        "Size",
        "prove",
        "memory",
        "Ten times the size",
        "memory",
        "Ratio of times",
    ]);
    for (name, size, source) in programs::WIDE {
        let [small, large] =
            [size, 10 * size].map(|n| bench.prove_or_refuse(&bench.save("wide.rg", &source(n))));
        let note = if large.is_some_and(|large| large.1) { ", refused" } else { "" };
        let [small, large] = [small, large].map(|found| found.map(|found| found.0));
        row(&[
            name.into(),
            size.to_string(),
            time(small),
            memory(small),
            time(large) + note,
            memory(large),
            ratio(large, small),
        ]);
    }
}

fn budgets(bench: &Bench) {
    heading(&["Claim", "prove gives up after", "memory"]);
    for (name, source) in programs::TOO_HARD {
        let cost = bench.give_up(&bench.save("hard.rg", source));
        row(&[name.into(), time(cost), memory(cost)]);
    }
}

/// The examples, and then the true cases that have no hint.
fn examples(bench: &Bench) {
    heading(&["File", "Needs inference", "prove", "check", "certificate"]);
    let folders = ["examples", "tests/cases/paper", "tests/cases/programs", "tests/cases/channels"];
    for path in folders.iter().flat_map(|folder| sources(&bench.file(folder))) {
        if std::fs::read_to_string(&path).is_ok_and(|text| !text.contains("// expect: false")) {
            let name = path.strip_prefix(bench.file("")).unwrap_or(&path).display().to_string();
            let (inferred, prove) =
                (if bench.needs_inference(&path) { "yes" } else { "" }, bench.prove(&path, None));
            row(&[
                name,
                inferred.into(),
                time(prove),
                time(bench.check()),
                bench.certificate_size(),
            ]);
        }
    }
}

/// The time from an edit to its error in the language server.
fn editing(bench: &Bench) {
    heading(&["File", "median", "slowest"]);
    for path in sources(&bench.file("examples")) {
        let times = editor::times_to_errors(&path).unwrap_or_default();
        let [median, slowest] = [times.get(times.len() / 2), times.last()]
            .map(|seconds| time(seconds.map(|&seconds| Cost { seconds, kilobytes: 0 })));
        row(&[path.file_name().unwrap_or_default().display().to_string(), median, slowest]);
    }
}

fn lean(bench: &Bench) {
    heading(&["Program", "SMT-LIB", "Lean", "confirm", "Lean, whole", "confirm --theorem"]);
    let programs = [
        ("examples/counters/two_increments.rg", None),
        ("examples/locks/peterson.rg", None),
        ("examples/any_n/ticket_lock_all.rg", None),
        (COUNTER, Some(8)),
    ];
    for (path, threads) in programs {
        bench.prove(&bench.file(path), threads);
        row(&[
            format!("{path}{}", threads.map_or(String::new(), |n| format!(", N = {n}"))),
            bench.export_size(&["--to", "smt"]),
            bench.export_size(&["--to", "lean"]),
            time(bench.confirm(&[])),
            bench.export_size(&["--to", "lean", "--theorem"]),
            time(bench.confirm(&["--theorem"])),
        ]);
    }
    bench.prove(&bench.file(COUNTER), Some(64));
    let [smt, lean] = ["smt", "lean"].map(|language| bench.export_size(&["--to", language]));
    row(&[format!("{COUNTER}, N = 64"), smt, lean, time(None), time(None), time(None)]);
}

fn sources(path: &Path) -> Vec<std::path::PathBuf> {
    let Ok(entries) = path.read_dir() else {
        return path
            .extension()
            .is_some_and(|ending| ending == "rg")
            .then(|| path.to_owned())
            .into_iter()
            .collect();
    };
    let mut found: Vec<_> = entries.flatten().flat_map(|entry| sources(&entry.path())).collect();
    found.sort();
    found
}

/// Programs with no hints, beside Spacer and SPIN. `RGCERT_SUITE` keeps those whose names have it.
fn suite(bench: &Bench) {
    heading(&["Program", "Claim", "prove", "certificate", "Spacer", "SPIN", "SPIN with compiling"]);
    let (part, mut all) = (std::env::var("RGCERT_SUITE").unwrap_or_default(), Vec::new());
    for path in sources(&bench.file("bench/suite")) {
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        if name.contains(&part) {
            let (is_true, costs) = suite::decide(bench, &path);
            let [prove, spacer, spin, compiled] = costs.map(time);
            let size = if is_true { bench.certificate_size() } else { time(None) };
            row(&[name, is_true.to_string(), prove, size, spacer, spin, compiled]);
            all.push(costs);
        }
    }
    let times = |tool: usize| Vec::from_iter(all.iter().filter_map(|it| Some(it[tool]?.seconds)));
    let [prove, spacer, spin, compiled] = [0, 1, 2, 3].map(|tool| times(tool).len().to_string());
    row(&["Decided".into(), all.len().to_string(), prove, String::new(), spacer, spin, compiled]);
    if part.is_empty() {
        let lines = Vec::from_iter(suite::TOOLS.into_iter().zip((0..).map(times)));
        std::fs::write(bench.file("docs/decided.svg"), plot::decided(&lines, all.len()))
            .expect("docs/ can be written");
    }
}

fn explore(bench: &Bench) {
    heading(&["N", "explore: states", "time", "memory", "SPIN: states", "time", "memory"]);
    for n in [14, 16] {
        let cells = [bench.explore(&bench.file(COUNTER), n), spin_counter(bench, n)].map(|found| {
            let (cost, states) = found.unzip();
            [states.unwrap_or("–".into()), time(cost), memory(cost)]
        });
        row(&[&[n.to_string()], &cells[0][..], &cells[1][..]].concat());
    }
}
