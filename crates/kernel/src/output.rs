//! The verdict on a certificate file, as text and as JSON.

use crate::{Certified, Checked, Rejection, check};
use rgcert_certificate::{Certificate, Digest, MAX_FILE_BYTES};
use std::io::Read;
use std::path::Path;

/// The most open obligations that are listed for one file. The rest are counted.
const MAX_LISTED: usize = 1000;

/// What became of one file.
#[derive(Debug)]
pub enum Outcome {
    Unreadable(String),
    Rejected(Rejection),
    Accepted(Box<Checked>),
}

/// Reads and parses a certificate file.
pub fn read(path: &Path) -> Result<Certificate, String> {
    let mut bytes = Vec::new();
    let file = std::fs::File::open(path).map(|file| file.take(MAX_FILE_BYTES as u64 + 1));
    file.and_then(|mut file| file.read_to_end(&mut bytes))
        .map_err(|e| format!("cannot read it: {e}"))?;
    if bytes.iter().take(4).any(|byte| *byte == 0) {
        return Err("it is UTF-16 or binary, but a certificate is UTF-8 text".into());
    }
    // A byte that is not UTF-8 is harmless in a comment, and an error anywhere else.
    Certificate::from_ron(&String::from_utf8_lossy(&bytes))
        .map_err(|e| format!("not a certificate: {e}"))
}

/// Of two exit codes, the one that counts: 2 outranks 1, 1 outranks 3, and 3 outranks 0.
pub fn worse(a: u8, b: u8) -> u8 {
    [2, 1, 3].into_iter().find(|code| [a, b].contains(code)).unwrap_or(0)
}

/// A JSON string.
pub fn quote(text: &str) -> String {
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".into(),
        _ if c.is_control() => format!("\\u{:04x}", u32::from(c)),
        _ => c.into(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

impl Certified {
    /// `proved`, or `conditional` if any obligation is open.
    pub fn verdict(&self) -> &'static str {
        if self.open.is_empty() { "proved" } else { "conditional" }
    }
}

impl Checked {
    /// Each claim, with descriptions of its open obligations as far as they are listed.
    fn listing(&self) -> Vec<(&Certified, Vec<String>)> {
        let mut room = MAX_LISTED;
        let (steps, terms) = (self.derivation().steps(), &self.derivation().terms);
        let listing = self.claims().iter().map(|claim| {
            let describe = claim.open.iter().take(room).map(|&(id, at)| {
                let (rule, owed) =
                    (steps[id.index()].rule.name(), &steps[id.index()].obligations[at]);
                format!("step {} ({rule}), {:?}: {}", id.0, owed.kind, terms.excerpt(owed.formula))
            });
            let open: Vec<String> = describe.collect();
            room -= open.len();
            (claim, open)
        });
        listing.collect()
    }
}

impl Outcome {
    /// Reads and checks one file.
    pub fn of_file(path: &Path) -> Outcome {
        match read(path).map(|certificate| check(&certificate)) {
            Err(cause) => Outcome::Unreadable(cause),
            Ok(Err(rejection)) => Outcome::Rejected(rejection),
            Ok(Ok(checked)) => Outcome::Accepted(Box::new(checked)),
        }
    }

    /// The claims that were certified.
    pub fn claims(&self) -> &[Certified] {
        if let Outcome::Accepted(checked) = self { checked.claims() } else { &[] }
    }

    /// The file's verdict, or `error`, with its exit code.
    pub fn verdict(&self) -> (&'static str, u8) {
        match self {
            Outcome::Unreadable(_) => ("error", 2),
            Outcome::Rejected(_) => ("rejected", 1),
            _ if self.claims().iter().all(|claim| claim.open.is_empty()) => ("proved", 0),
            _ => ("conditional", 3),
        }
    }

    fn refusal(&self) -> Option<String> {
        match self {
            Outcome::Unreadable(cause) => Some(cause.clone()),
            Outcome::Rejected(rejection) => Some(rejection.to_string()),
            Outcome::Accepted(_) => None,
        }
    }

    /// Each verdict with its statement, or the reason why there is none.
    pub fn text(&self, path: &Path) -> String {
        let file = path.to_string_lossy().replace(char::is_control, "?");
        let Outcome::Accepted(checked) = self else {
            return format!(
                "{}: {file}: {}\n",
                self.verdict().0,
                self.refusal().unwrap_or_default()
            );
        };
        let mut text = String::new();
        for (claim, open) in checked.listing() {
            text += &format!(
                "{} {} ({file})\n  statement {}\n",
                claim.verdict(),
                claim.name,
                claim.digest
            );
            text.extend(claim.text.lines().map(|line| format!("    {line}\n")));
            text.extend(open.iter().map(|obligation| format!("  open: {obligation}\n")));
            if open.len() < claim.open.len() {
                text += &format!("  open: {} more\n", claim.open.len() - open.len());
            }
        }
        text
    }

    /// The same, as a JSON object.
    pub fn json(&self, path: &Path) -> String {
        let listing =
            if let Outcome::Accepted(checked) = self { checked.listing() } else { Vec::new() };
        let claims = listing.iter().map(|(claim, open)| {
            let Certified { name, digest, .. } = claim;
            let (verdict, text, count) = (claim.verdict(), quote(&claim.text), claim.open.len());
            let open =
                open.iter().map(|obligation| quote(obligation)).collect::<Vec<_>>().join(",");
            format!(
                r#"{{"name":"{name}","verdict":"{verdict}","hash":"{digest}","statement":{text},"#
            ) + &format!(r#""open_count":{count},"open":[{open}]}}"#)
        });
        let (file, verdict) = (quote(&path.to_string_lossy()), self.verdict().0);
        let error = self.refusal().map_or("null".into(), |cause| quote(&cause));
        let claims = claims.collect::<Vec<_>>().join(",");
        format!(r#"{{"file":{file},"verdict":"{verdict}","error":{error},"claims":[{claims}]}}"#)
    }
}

/// The result of checking several files against pinned statements.
#[derive(Debug, Default)]
pub struct Summary {
    /// What goes to standard output.
    pub output: String,
    /// Why files could not be read, for standard error. With JSON that is part of the output.
    pub errors: String,
    pub exit_code: u8,
}

/// Checks each file, and fails unless every pinned statement is certified by one of them.
pub fn check_files(paths: &[impl AsRef<Path>], pinned: &[Digest], json: bool) -> Summary {
    let (mut summary, mut files, mut missing) = (Summary::default(), Vec::new(), pinned.to_vec());
    for path in paths.iter().map(AsRef::as_ref) {
        let outcome = Outcome::of_file(path);
        missing.retain(|digest| outcome.claims().iter().all(|claim| claim.digest != *digest));
        summary.exit_code = worse(summary.exit_code, outcome.verdict().1);
        match outcome {
            _ if json => files.push(outcome.json(path)),
            Outcome::Unreadable(_) => summary.errors += &outcome.text(path),
            _ => summary.output += &outcome.text(path),
        }
    }
    summary.exit_code = worse(summary.exit_code, u8::from(!missing.is_empty()));
    if json {
        let missing =
            missing.iter().map(|digest| format!("\"{digest}\"")).collect::<Vec<_>>().join(",");
        let (code, files) = (summary.exit_code, files.join(","));
        summary.output =
            format!(r#"{{"exit_code":{code},"files":[{files}],"missing":[{missing}]}}"#) + "\n";
    } else {
        summary.output.extend(
            missing.iter().map(|digest| format!("rejected: no claim has the statement {digest}\n")),
        );
    }
    summary
}
