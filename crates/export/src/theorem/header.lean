/-
Whole theorems, written by rgcert for {toolchain}.

Part 1 defines processes and truth, and is the same in every such file. Part 2 states the claims.
These two are all that a reader must check: Lean checks the rest. A claim is proved if the
`#print axioms` for it at the end lists nothing but `propext`, `Classical.choice` and `Quot.sound`.
-/
set_option autoImplicit false
set_option linter.unusedVariables false
