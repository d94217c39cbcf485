/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim drain, statement dc35e835d47ff519c0c2f5c6be5cdac5dac1270eab8d9bdaa32dc1120eb41dde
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
theorem drain_assignment_post_3b7211 (balance bound paid total : Int) :
    ((0 ≤ balance ∧ balance + paid = total) ∧ balance = bound) ∧ 0 < balance →
    (0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) := by
  first | omega | grind (splits := 24)

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem drain_assignment_stable_e9cf5c (balance₀ balance bound paid₀ paid total : Int) :
    (0 ≤ balance₀ + (-1) ∧ balance₀ + paid₀ = total) ∧ (0 ≤ bound ∧ balance₀ + (-1) < bound) →
    balance = balance₀ ∧ paid = paid₀ →
    (0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) := by
  first | omega | grind (splits := 24)

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem drain_assignment_guar_1c2c6b (balance bound paid total : Int) :
    ((0 ≤ balance ∧ balance + paid = total) ∧ balance = bound) ∧ 0 < balance →
    (0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) →
    balance + paid = balance + paid ∧ paid ≤ paid := by
  first | omega | grind (splits := 24)

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem drain_assignment_post_57e098 (balance bound paid total : Int) :
    (0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) →
    (0 ≤ balance - 1 ∧ balance - 1 + (paid + 1) = total) ∧ (0 ≤ bound ∧ balance - 1 < bound) := by
  first | omega | grind (splits := 24)

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem drain_assignment_stable_5bb77c (balance₀ balance bound paid₀ paid total : Int) :
    (0 ≤ balance₀ ∧ balance₀ + paid₀ = total) ∧ (0 ≤ bound ∧ balance₀ < bound) →
    balance = balance₀ ∧ paid = paid₀ →
    (0 ≤ balance ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance < bound) := by
  first | omega | grind (splits := 24)

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem drain_assignment_guar_d8d104 (balance bound paid total : Int) :
    (0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) →
    (0 ≤ balance - 1 ∧ balance - 1 + (paid + 1) = total) ∧ (0 ≤ bound ∧ balance - 1 < bound) →
    balance - 1 + (paid + 1) = balance + paid ∧ paid ≤ paid + 1 := by
  first | omega | grind (splits := 24)

/-- Step 4 (assignment): the step establishes the postcondition. -/
theorem drain_assignment_post_d83203 (balance paid total : Int) :
    (0 ≤ balance ∧ balance + paid = total) ∧ ¬(0 < balance) →
    balance = 0 ∧ paid = total := by
  first | omega | grind (splits := 24)

/-- Step 4 (assignment): the rely keeps the postcondition. -/
theorem drain_assignment_stable_2d4c72 (balance₀ balance paid₀ paid total : Int) :
    balance₀ = 0 ∧ paid₀ = total →
    balance = balance₀ ∧ paid = paid₀ →
    balance = 0 ∧ paid = total := by
  first | omega | grind (splits := 24)

/-- Step 4 (assignment): the step satisfies the guarantee. -/
theorem drain_assignment_guar_ccd9b7 (balance paid total : Int) :
    (0 ≤ balance ∧ balance + paid = total) ∧ ¬(0 < balance) →
    balance = 0 ∧ paid = total →
    balance + paid = balance + paid ∧ paid ≤ paid := by
  first | omega | grind (splits := 24)

/-- Step 6 (consequence): the process is enabled after its first step. -/
theorem drain_consequence_enabled_c4f500 (balance bound paid total : Int) :
    True ∧ ((0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (True ∧ True) → True) ∧ True →
    True ∧
      ((0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) →
      True) ∧ True := by
  first | omega | grind (splits := 24)

/-- Step 8 (consequence): the process is enabled before its first step. -/
theorem drain_consequence_enabled_first_c6bd6c (balance paid total : Int) :
    0 ≤ balance ∧ balance + paid = total →
    (0 ≤ balance ∧ balance + paid = total → (0 < balance ∧ True) ∨ (¬(0 < balance) ∧ True)) →
    (0 < balance ∧ True) ∨ (¬(0 < balance) ∧ True) := by
  first | omega | grind (splits := 24)

/-- Step 9 (wait): the rely keeps the precondition. -/
theorem drain_wait_stable_519101 (balance₀ balance paid₀ paid total : Int) :
    0 ≤ balance₀ ∧ balance₀ + paid₀ = total →
    balance = balance₀ ∧ paid = paid₀ →
    0 ≤ balance ∧ balance + paid = total := by
  first | omega | grind (splits := 24)

/-- Step 10 (consequence): the process is enabled before its first step. -/
theorem drain_consequence_enabled_first_ad23c5 (balance paid total : Int) :
    (0 ≤ balance ∧ balance + paid = total → (0 < balance ∧ True) ∨ (¬(0 < balance) ∧ True)) := by
  first | omega | grind (splits := 24)

/-- Step 10 (consequence): the process is enabled after its first step. -/
theorem drain_consequence_enabled_b6c864 (balance paid total : Int) :
    (True ∧ ((0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (True ∧ True) → True) ∧ True) ∧
      True ∧
      (0 ≤ balance ∧ balance + paid = total → (0 < balance ∧ True) ∨ (¬(0 < balance) ∧ True)) := by
  first | omega | grind (splits := 24)

end Obligations
