//! Any bytes are a program or get errors with places, and a program's statements parse back.
#![no_main]

use rgcert_frontend::{Program, decode};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode(bytes);
    match rgcert_fuzz::parse(&text).map(|mut program: Program| program.statements()) {
        Ok(Ok(statements)) => {
            statements.iter().for_each(|s| rgcert_fuzz::reads_back(&s.text, s.digest))
        }
        Ok(Err(_)) => {}
        Err(errors) => {
            assert!(!errors.is_empty());
            for error in errors {
                assert!(!error.labels.is_empty(), "{error}");
                assert!(error.labels.iter().all(|label| text.get(label.0.range()).is_some()));
            }
        }
    }
});
