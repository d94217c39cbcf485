//! Lean, SMT-LIB and HTML from checked rgcert certificates.
