//! Every committed certificate is confirmed as a whole theorem.

use crate::findings;
use rgcert_export::lean::{Proofs, Verdict};
use rgcert_export::{Source, theorem};
use rgcert_kernel::{check, output};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

/// Why Lean does not confirm all of the certificate's claims, if it does not.
fn failure(path: &Path) -> Option<String> {
    let certificate = output::read(path).unwrap();
    let checked = check(&certificate).unwrap();
    let proofs = std::fs::read_to_string(path.with_extension("").with_extension("proofs.lean"));
    let proofs = proofs.ok().map(|text| Proofs::parse(&text).unwrap());
    let source = Source::new(&certificate, &checked).unwrap();
    let file = theorem::export(&source, proofs.as_ref()).unwrap();
    let verdicts = file.judge(&findings(&file.audit(), str::to_owned)?).claims;
    let confirmed = verdicts.iter().all(|verdict| *verdict == Verdict::Confirmed);
    (!confirmed).then(|| format!("{}: {verdicts:?}", path.display()))
}

#[test]
fn every_certificate_is_confirmed() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../certificates");
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let paths: Vec<PathBuf> =
        paths.filter(|path| path.extension().is_some_and(|e| e == "ron")).collect();
    assert!(!paths.is_empty());
    let (pending, failures) = (Mutex::new(paths), Mutex::new(Vec::new()));
    let next = || pending.lock().unwrap().pop();
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from).min(4) {
            scope.spawn(|| {
                let found: Vec<String> =
                    std::iter::from_fn(next).filter_map(|p| failure(&p)).collect();
                failures.lock().unwrap().extend(found);
            });
        }
    });
    assert_eq!(failures.into_inner().unwrap(), Vec::<String>::new());
}
