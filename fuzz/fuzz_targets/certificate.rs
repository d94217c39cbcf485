//! The kernel never panics, and what it accepts reads back. The hashes are recomputed first, as
//! a forger would, or nearly every input would stop at them.
#![no_main]

use rgcert_certificate::Certificate;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(mut certificate) = Certificate::from_ron(&String::from_utf8_lossy(bytes)) else {
        return;
    };
    _ = rgcert_builder::seal(&mut certificate);
    match rgcert_kernel::check(&certificate) {
        Ok(checked) => {
            checked.claims().iter().for_each(|c| rgcert_fuzz::reads_back(&c.text, c.digest))
        }
        Err(rejection) => assert!(!rejection.to_string().contains(char::is_control)),
    }
});
