//! The operational semantics of rgcert's process algebra, executed.
