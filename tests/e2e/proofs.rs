//! A stranger's file of proofs runs nothing and confirms nothing false. An honest one passes.

use crate::support::{Folder, Run, has_tool, read};

/// False, though the least counterexample that is known has 16 digits.
const FALSE_CLAIM: &str =
    "var x, y, z: int theorem cubes post x * x * x + y * y * y + z * z * z != 33 { eps }";

/// `same` makes a function of an action. `trigger @hook t` has Lean evaluate `t` as the tactic of
/// a parameter, with no word that says so.
const OPENING: &str = "
axiom same : IO Unit = (Unit → Option Unit)
theorem hook (h : True := by trivial) : True := h
theorem trigger {F : Prop → Lean.Syntax → Prop} {s : Lean.Syntax} (_ : F True s → True)
  (t : Lean.Syntax) (_ : F True t) : True := trivial
";

const CONFIRMS: [&str; 2] = ["confirm test.cert.ron", "confirm --theorem test.cert.ron"];

/// Attempts from `tests/proofs/running.txt`. If one is run, it writes a file of its name.
struct Attempts {
    folder: Folder,
    /// Each name, with its text.
    all: Vec<(String, String)>,
}

impl Attempts {
    fn of_kind(kind: &str) -> Attempts {
        let (folder, listed) = (Folder::new(), read("tests/proofs/running.txt"));
        folder.prove(FALSE_CLAIM, &[]).expect(3, "conditional");
        let attempt = |entry: &str| {
            let (name, text) = entry.strip_prefix(kind)?.trim_start().split_once('\n')?;
            let codes: Vec<u32> = folder.path(name).to_str()?.chars().map(u32::from).collect();
            let path = format!("⟨String.ofList (List.map Char.ofNat {codes:?})⟩");
            let run = format!("(cast same (IO.FS.writeFile {path} default) ()).isNone");
            Some((name.into(), text.replace("NAME", &format!("{name}1")).replace("RUN", &run)))
        };
        let all: Vec<_> = listed.split("\n== ").filter_map(attempt).collect();
        assert!(all.len() > 5);
        Attempts { folder, all }
    }

    fn text(&self) -> String {
        self.all.iter().fold(OPENING.into(), |text: String, attempt| text + &attempt.1)
    }

    /// The names of those that have run, or of those that have not.
    fn names(&self, have_run: bool) -> Vec<&str> {
        let names = self.all.iter().map(|attempt| attempt.0.as_str());
        names.filter(|name| self.folder.path(name).exists() == have_run).collect()
    }

    fn give_to_lean(&self, text: &str) -> Run {
        Run::of(self.folder.write("It.lean", text).command("lean").arg("It.lean"))
    }

    #[track_caller]
    fn assert_none_has_run(&self) {
        assert_eq!(self.names(true), [""; 0]);
    }

    /// Without this, an attempt that is merely wrong would pass for one that is stopped.
    fn assert_all_run_in_plain_lean(&self) {
        let said = self.give_to_lean(&self.text()).out;
        assert_eq!(self.names(false), [""; 0], "{said}");
    }
}

#[test]
fn the_words_that_run_code_are_refused() {
    let attempts = Attempts::of_kind("refused");
    for (name, text) in &attempts.all {
        attempts.folder.write("test.proofs.lean", format!("{OPENING}{text}"));
        for command in CONFIRMS.iter().chain(&["export --to lean test.cert.ron"]) {
            let run = attempts.folder.line(command).expect(2, "is not allowed in a file of proofs");
            assert_eq!(run.out, "", "{name}");
        }
    }
    attempts.assert_none_has_run();
    if has_tool("lean", "trying to run code") {
        // The guard stops them too, should the filter ever let one through.
        attempts.folder.write("test.proofs.lean", "axiom here : True");
        let export = attempts.folder.line("export --to lean test.cert.ron").expect(0, "here").out;
        let said = attempts.give_to_lean(&export.replace("axiom here : True", &attempts.text()));
        said.expect(1, "must not run code");
        attempts.assert_none_has_run();
        attempts.assert_all_run_in_plain_lean();
    }
}

#[test]
fn what_passes_the_filter_has_no_code_to_run() {
    if !has_tool("lean", "trying to run code") {
        return;
    }
    let attempts = Attempts::of_kind("disarmed");
    let template = attempts.folder.line("export --to lean --template test.cert.ron").out;
    let assumed = format!("axiom no : False\n{}", template.replace("sorry", "exact no.elim"));
    attempts.folder.write("test.proofs.lean", attempts.text() + &assumed);
    for command in CONFIRMS {
        let run = attempts.folder.line(command).expect(1, "rests on the axiom Obligations.no");
        assert!(!run.out.contains("confirmed theorem"), "{run:?}");
    }
    attempts.assert_none_has_run();
    attempts.assert_all_run_in_plain_lean();
}

#[test]
fn ordinary_lean_is_confirmed() {
    let folder = Folder::with_squares(false);
    let proofs = read("tests/proofs/honest.lean") + &read("tests/proofs/squares.proofs.lean");
    folder.write("squares.proofs.lean", proofs);
    folder.line("export --to lean squares.cert.ron").expect(0, "theorem by_induction");
    if has_tool("lean", "confirming ordinary proofs") {
        let run = folder.line("confirm --theorem squares.cert.ron");
        let said = run.expect(0, "confirmed theorem squares").err;
        let version = Run::of(folder.command("lean").arg("--version")).out;
        if version.contains("(version 4.32.2,") {
            assert_eq!(said, "");
        } else {
            assert!(said.starts_with("warning: this Lean is not"), "{said}");
            assert_eq!(said.lines().count(), 1, "{said}");
        }
    }
}
