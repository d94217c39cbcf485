//! The kernel as a program of its own.

use rgcert_certificate::Digest;
use rgcert_kernel::output::{Summary, check_files, worse};
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

const USAGE: &str = "\
Recheck certificates with the kernel alone, and print what they certify.

Usage: rgcert-check [--json] [--statement HASH]... CERT...

Options:
      --statement HASH  Fail unless a claim has this statement hash
      --json            Print the verdicts as JSON
  -h, --help            Print help
  -V, --version         Print version

Exit codes: 0 proved, 3 conditional, 1 rejected, 2 bad usage or an unreadable file.

Example:
  rgcert-check lock.cert.ron
";

fn run() -> Result<Summary, String> {
    let (mut paths, mut pinned, mut json) = (Vec::new(), Vec::new(), false);
    let plain = |output: String| Ok(Summary { output, ..Summary::default() });
    let mut args = std::env::args_os().skip(1);
    while let Some(arg) = args.next() {
        match &*arg.to_string_lossy() {
            "-h" | "--help" => return plain(USAGE.into()),
            "-V" | "--version" => {
                return plain(format!("rgcert-check {}\n", env!("CARGO_PKG_VERSION")));
            }
            "--json" => json = true,
            "--statement" => {
                pinned.push(args.next().unwrap_or_default().to_string_lossy().into_owned())
            }
            "--" => paths.extend(&mut args),
            other => match other.strip_prefix("--statement=") {
                Some(hash) => pinned.push(hash.into()),
                None if other.starts_with('-') => return Err(format!("unknown option {other:?}")),
                None => paths.push(arg.clone()),
            },
        }
    }
    let pinned = pinned.iter().map(|hash| Digest::try_from(hash.to_lowercase()));
    let pinned =
        pinned.collect::<Result<Vec<_>, _>>().map_err(|cause| format!("--statement: {cause}"))?;
    if paths.is_empty() {
        Err("no certificate is named".into())
    } else {
        Ok(check_files(&paths, &pinned, json))
    }
}

fn main() -> ExitCode {
    let misuse = |cause| Summary {
        errors: format!("error: {cause}\n\n{USAGE}"),
        exit_code: 2,
        ..Summary::default()
    };
    let mut summary = run().unwrap_or_else(misuse);
    // A reader that has seen enough and closed the pipe does not change the verdict.
    if let Err(error) = std::io::stdout().write_all(summary.output.as_bytes())
        && error.kind() != ErrorKind::BrokenPipe
    {
        summary.errors += &format!("error: cannot write the verdicts: {error}\n");
        summary.exit_code = worse(summary.exit_code, 2);
    }
    _ = std::io::stderr().write_all(summary.errors.as_bytes());
    summary.exit_code.into()
}
