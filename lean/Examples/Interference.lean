/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim interference, statement feb2519d8d795148ed2ed9cd066c28e84652b89ae4e48cf4149e4125051dcfe8
-/
namespace Obligations

set_option autoImplicit false
set_option maxRecDepth 100000
set_option maxHeartbeats 4000000
set_option linter.all false
set_option linter.unusedVariables false
set_option linter.unusedSimpArgs false
set_option linter.unnecessarySimpa false

/-- The array `a` with `v` at index `i`. -/
def store {α : Type} (a : Int → α) (i : Int) (v : α) : Int → α := fun j => if j = i then v else a j

/-- The array with `v` at every index. -/
def fill {α : Type} (v : α) : Int → α := fun _ => v

/-- `if c then a else b`, for any proposition `c`. -/
noncomputable def ifElse {α : Type} (c : Prop) (a b : α) : α :=
  @ite α c (Classical.propDecidable c) a b

@[simp, grind =] theorem store_at {α : Type} (a : Int → α) (i j : Int) (v : α) :
    store a i v j = if j = i then v else a j := rfl
@[simp, grind =] theorem fill_at {α : Type} (v : α) (j : Int) : fill v j = v := rfl
theorem store_hit {α : Type} {a : Int → α} {i j : Int} {v : α} (h : i = j) : store a i v j = v :=
  if_pos h.symm
theorem store_miss {α : Type} {a : Int → α} {i j : Int} {v : α} (h : ¬i = j) :
    store a i v j = a j := if_neg (Ne.symm h)
@[simp] theorem ifElse_pos {α : Type} {c : Prop} {a b : α} (h : c) : ifElse c a b = a := if_pos h
@[simp] theorem ifElse_neg {α : Type} {c : Prop} {a b : α} (h : ¬c) : ifElse c a b = b := if_neg h
theorem store_same {α : Type} (a : Int → α) (i : Int) (v : α) : store a i v i = v := store_hit rfl
theorem ifElse_true {α : Type} (a b : α) : ifElse True a b = a := ifElse_pos trivial
theorem ifElse_false {α : Type} (a b : α) : ifElse False a b = b := ifElse_neg id

/-- Folds constants and reads arrays at constant indices, in the goal and in `h`; then they agree. -/
local macro "evaluate_from " h:term : tactic => `(tactic|
  simpa +zetaDelta (maxSteps := 100000000) only [store_same, store_miss, fill_at, ifElse_true,
    ifElse_false, ne_eq, eq_self, iff_self, imp_self, Int.le_refl, not_true_eq_false,
    not_false_eq_true, true_implies, false_implies, implies_true, true_and, and_true, false_and,
    and_false, true_or, or_true, false_or, or_false, true_iff_false, false_iff_true, Int.reduceNeg,
    Int.reduceAdd, Int.reduceSub, Int.reduceMul, Int.reduceDiv, Int.reduceMod, Int.reduceEq,
    Int.reduceLE, Int.reduceLT] using $h)

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem interference_second_assignment_post (i : Int) :
    i = 0 ∨ i = 1 →
    i + 1 = 0 ∨ i + 1 = 1 ∨ i + 1 = 2 := by
  first | omega | grind (splits := 24)

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem interference_second_assignment_stable (i₀ i : Int) :
    i₀ = 0 ∨ i₀ = 1 ∨ i₀ = 2 →
    i = i₀ ∨ i = 0 →
    i = 0 ∨ i = 1 ∨ i = 2 := by
  first | omega | grind (splits := 24)

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem interference_second_assignment_guar (i : Int) :
    i = 0 ∨ i = 1 →
    i + 1 = 0 ∨ i + 1 = 1 ∨ i + 1 = 2 →
    i + 1 = i + 1 := by
  first | omega | grind (splits := 24)

/-- Step 1 (assignment): the step establishes the postcondition. -/
theorem interference_first_assignment_post (i : Int) :
    i = 0 →
    i + 1 = 0 ∨ i + 1 = 1 := by
  first | omega | grind (splits := 24)

/-- Step 1 (assignment): the rely keeps the postcondition. -/
theorem interference_first_assignment_stable (i₀ i : Int) :
    i₀ = 0 ∨ i₀ = 1 →
    i = i₀ ∨ i = 0 →
    i = 0 ∨ i = 1 := by
  first | omega | grind (splits := 24)

/-- Step 1 (assignment): the step satisfies the guarantee. -/
theorem interference_first_assignment_guar (i : Int) :
    i = 0 →
    i + 1 = 0 ∨ i + 1 = 1 →
    i + 1 = i + 1 := by
  first | omega | grind (splits := 24)

/-- Step 3 (wait): the rely keeps the precondition. -/
theorem interference_wait_stable_ec7a63 (i₀ i : Int) :
    i₀ = 0 →
    i = i₀ ∨ i = 0 →
    i = 0 := by
  first | omega | grind (splits := 24)

/-- Step 4 (assignment): the step satisfies the guarantee. -/
theorem interference_reset_assignment_guar :
    (0 : Int) = 0 := by
  first | omega | grind (splits := 24)

/-- Step 6 (parallel): the precondition gives every thread's precondition. -/
theorem interference_both_parallel_pre (i : Int) :
    i = 0 →
    i = 0 ∧ True := by
  first | omega | grind (splits := 24)

/-- Step 6 (parallel): the rely gives every thread's rely. -/
theorem interference_both_parallel_rely (i₀ i : Int) :
    i = i₀ →
    (i = i₀ ∨ i = 0) ∧ (i = i₀ ∨ i = i₀ + 1) := by
  first | omega | grind (splits := 24)

/-- Step 6 (parallel): thread 0's guarantee gives the guarantee and the other threads' relies. -/
theorem interference_both_parallel_thread0 (i₀ i : Int) :
    i = i₀ + 1 →
    (i = i₀ + 1 ∨ i = 0) ∧ (i = i₀ ∨ i = i₀ + 1) := by
  first | omega | grind (splits := 24)

/-- Step 6 (parallel): thread 1's guarantee gives the guarantee and the other threads' relies. -/
theorem interference_both_parallel_thread1 (i₀ i : Int) :
    i = 0 →
    (i = i₀ + 1 ∨ i = 0) ∧ (i = i₀ ∨ i = 0) := by
  first | omega | grind (splits := 24)

/-- Step 7 (consequence): the premise's postcondition gives the postcondition. -/
theorem interference_consequence_post_32ebd0 (i : Int) :
    (i = 0 ∨ i = 1 ∨ i = 2) ∧ True →
    i = 0 ∨ i = 1 ∨ i = 2 := by
  first | omega | grind (splits := 24)

end Obligations
