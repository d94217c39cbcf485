//! What both fuzz targets check.

use rgcert_certificate::Digest;
use rgcert_frontend::{Diagnostic, Program};

pub fn parse(text: &str) -> Result<Program, Vec<Diagnostic>> {
    Program::parse(text, &[], &|_| Err("there are no files".into()))
}

/// A printed statement parses to the same hash, unless it is past a limit of source files.
pub fn reads_back(text: &str, digest: Digest) {
    match parse(text) {
        Ok(mut program) => assert_eq!(program.statements().unwrap()[0].digest, digest, "{text}"),
        Err(errors) => {
            let is_limit = ["more than", "over the limit"]
                .iter()
                .any(|words| errors[0].message.contains(words));
            assert!(is_limit, "{errors:?} in {text}");
        }
    }
}
