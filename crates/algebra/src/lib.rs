//! Head normal forms and equational proof search for rgcert.
