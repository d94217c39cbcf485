//! Runs the tools, checks their answers, and measures them.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::Instant;

pub const RGCERT: &str = env!("CARGO_BIN_EXE_rgcert");
pub const CERTIFICATE: &str = "out.cert.ron";
/// A command is repeated up to this many times, while the runs together stay under the seconds.
const REPEATS: (usize, f64) = (9, 3.0);
/// A run that takes more seconds than this is given up.
const PATIENCE: &str = "60";
const LEAN_PATIENCE: &str = "300";

#[derive(Clone, Copy)]
pub struct Cost {
    /// The median wall-clock time of the whole process.
    pub seconds: f64,
    /// The peak resident memory.
    pub kilobytes: u64,
}

pub struct Bench {
    scratch: tempfile::TempDir,
}

impl Bench {
    pub fn new() -> Bench {
        Bench { scratch: tempfile::tempdir().expect("a scratch folder can be made") }
    }

    /// A path in the repository.
    pub fn file(&self, path: &str) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
    }

    pub fn save(&self, name: &str, text: &str) -> PathBuf {
        let path = self.scratch.path().join(name);
        std::fs::write(&path, text).expect("the scratch folder can be written");
        path
    }

    fn output(&self, line: &[&str]) -> Option<Output> {
        Command::new(line[0]).args(&line[1..]).current_dir(self.scratch.path()).output().ok()
    }

    /// The processor, and each peer's version.
    pub fn setting(&self) -> String {
        let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
        let model =
            info.lines().find_map(|line| line.strip_prefix("model name")?.split(": ").nth(1));
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let versions = ["spin", "z3", "cvc5", "lean", "time"].map(|tool| {
            let line = [tool, if tool == "spin" { "-V" } else { "--version" }];
            let text = self
                .output(&line)
                .map(|output| String::from_utf8_lossy(&output.stdout).into_owned());
            text.and_then(|text| text.lines().next().map(String::from))
                .unwrap_or(format!("`{}` IS MISSING", line[0]))
        });
        format!("{}, {cores} cores\n{}", model.unwrap_or("unknown processor"), versions.join("\n"))
    }

    /// The cost and the output of a command, unless it is missing, fails or takes too long.
    fn measure(&self, line: &[&str], is_right: impl Fn(&str) -> bool) -> Option<(Cost, String)> {
        self.measure_within((PATIENCE, REPEATS.1), line, is_right)
    }

    /// The same, with the seconds after which a run is given up, and those for all its repeats.
    pub fn measure_within(
        &self,
        (patience, repeating): (&str, f64),
        line: &[&str],
        is_right: impl Fn(&str) -> bool,
    ) -> Option<(Cost, String)> {
        // The first run finds the memory. It counts as the time too only if it is long, since
        // the two wrappers would show in a short one.
        let start = Instant::now();
        let first = self.output(&[&["time", "-f", "%M", "timeout", patience], line].concat())?;
        let (once, text) =
            (start.elapsed().as_secs_f64(), String::from_utf8_lossy(&first.stdout).into_owned());
        if !is_right(&text) {
            eprintln!("no figure for {line:?}: {text:.300}");
            return None;
        }
        let kilobytes = String::from_utf8_lossy(&first.stderr).lines().last()?.parse().ok()?;
        let mut times = Vec::new();
        while times.len() < REPEATS.0 && once + times.iter().sum::<f64>() < repeating {
            let start = Instant::now();
            self.output(line)?;
            times.push(start.elapsed().as_secs_f64());
        }
        times.sort_by(f64::total_cmp);
        Some((
            Cost { seconds: times.get(times.len() / 2).copied().unwrap_or(once), kilobytes },
            text,
        ))
    }

    pub fn prove(&self, source: &Path, threads: Option<u32>) -> Option<Cost> {
        let constant = threads.map(|n| format!("--const=N={n}"));
        let line: Vec<&str> = [RGCERT, "prove", source.to_str()?, "-o", CERTIFICATE]
            .into_iter()
            .chain(constant.as_deref())
            .collect();
        _ = std::fs::remove_file(self.scratch.path().join(CERTIFICATE));
        Some(self.measure(&line, |text| text.contains("wrote"))?.0)
    }

    /// The cost of `prove`, and whether it stops at one of its limits.
    pub fn prove_or_refuse(&self, source: &Path) -> Option<(Cost, bool)> {
        let line = [RGCERT, "prove", source.to_str()?, "-o", CERTIFICATE, "--json"];
        let is_refused = |text: &str| text.contains("over the limit");
        let (cost, text) =
            self.measure(&line, |text| text.contains("\"exit_code\":0") || is_refused(text))?;
        Some((cost, is_refused(&text)))
    }

    /// The cost of `prove` where it neither proves nor refutes.
    pub fn give_up(&self, source: &Path) -> Option<Cost> {
        let line = [RGCERT, "prove", source.to_str()?, "-o", CERTIFICATE];
        let gave_up = |text: &str| text.starts_with("conditional") || text.starts_with("unproved");
        Some(self.measure(&line, gave_up)?.0)
    }

    pub fn needs_inference(&self, source: &Path) -> bool {
        let output = self.output(&[
            RGCERT,
            "prove",
            &source.to_string_lossy(),
            "--no-infer",
            "-o",
            CERTIFICATE,
        ]);
        output.is_some_and(|output| output.status.code() == Some(1))
    }

    /// Rechecks the last certificate.
    pub fn check(&self) -> Option<Cost> {
        let checker = Path::new(RGCERT).with_file_name("rgcert-check");
        Some(
            self.measure(&[checker.to_str()?, CERTIFICATE], |text| text.contains("  statement "))?
                .0,
        )
    }

    pub fn certificate_size(&self) -> String {
        self.size(CERTIFICATE)
    }

    fn size(&self, name: &str) -> String {
        let metadata = std::fs::metadata(self.scratch.path().join(name));
        metadata.map_or("–".into(), |metadata| format!("{} kB", metadata.len().div_ceil(1000)))
    }

    /// The size of an export of the last certificate.
    pub fn export_size(&self, options: &[&str]) -> String {
        _ = std::fs::remove_file(self.scratch.path().join("export"));
        self.output(&[&[RGCERT, "export", CERTIFICATE, "-o", "export"], options].concat());
        self.size("export")
    }

    /// Has Lean confirm the last certificate.
    pub fn confirm(&self, options: &[&str]) -> Option<Cost> {
        let line = [&[RGCERT, "confirm", CERTIFICATE, "--json"], options].concat();
        let is_confirmed = |text: &str| text.contains("\"exit_code\":0");
        Some(self.measure_within((LEAN_PATIENCE, 0.0), &line, is_confirmed)?.0)
    }

    /// Runs an SMT solver on the last certificate's obligations, in one incremental process.
    pub fn solve(&self, solver: &str) -> Option<Cost> {
        self.output(&[RGCERT, "export", "--to", "smt", CERTIFICATE, "-o", "out.smt2"])
            .filter(|output| output.status.success())?;
        let queries = std::fs::read_to_string(self.scratch.path().join("out.smt2"))
            .ok()?
            .matches("(check-sat)")
            .count();
        let line: &[&str] = if solver == "cvc5" {
            &["cvc5", "--incremental", "out.smt2"]
        } else {
            &[solver, "out.smt2"]
        };
        Some(
            self.measure(line, |text| {
                text.lines().filter(|line| *line == "unsat").count() == queries
            })?
            .0,
        )
    }

    /// Z3's Spacer on Horn clauses that have a solution.
    pub fn spacer(&self, clauses: &str) -> Option<Cost> {
        let path = self.file(clauses);
        Some(
            self.measure(&["z3", "fp.engine=spacer", path.to_str()?], |text| text.trim() == "sat")?
                .0,
        )
    }

    /// SPIN's search of a model, without the time to generate and compile the
    /// verifier, and its number of states. The hash table and the stack should just fit.
    pub fn spin(
        &self,
        model: &str,
        threads: u32,
        (table_bits, depth): (u32, u32),
    ) -> Option<(Cost, String)> {
        self.save("model.pml", &std::fs::read_to_string(self.file(model)).ok()?);
        self.output(&["spin", &format!("-DN={threads}"), "-a", "model.pml"])
            .filter(|output| output.status.success())?;
        self.output(&[
            "cc",
            "-O2",
            "-DSAFETY",
            "-DNOFAIR",
            "-DNOREDUCE",
            "-w",
            "-o",
            "pan",
            "pan.c",
        ])
        .filter(|output| output.status.success())?;
        let (table, depth) = (format!("-w{table_bits}"), format!("-m{depth}"));
        let (cost, text) = self.measure(&["./pan", "-n", &table, &depth], |text| {
            text.contains("errors: 0") && !text.contains("not completed")
        })?;
        Some((cost, word_before(&text, " states, stored")?))
    }

    pub fn explore(&self, source: &Path, threads: u32) -> Option<(Cost, String)> {
        let line =
            [RGCERT, "explore", "--no-reduce", source.to_str()?, &format!("--const=N={threads}")];
        let (cost, text) = self.measure(&line, |text| text.starts_with("holds"))?;
        Some((cost, word_before(&text, " states")?))
    }
}

fn word_before(text: &str, marker: &str) -> Option<String> {
    text.split_once(marker)?.0.rsplit([' ', '(', '\n']).next().map(String::from)
}
