/-! The semantics of rgcert's processes and the soundness of its rules. -/
