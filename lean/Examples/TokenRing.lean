/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim token_ring, statement 96a6b12fafe3586be16b5e91d054cc57d4e3171a8810dc9c21f1a3faa4412972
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

/-! The reasons that a certificate's evidence can give for a clause. -/
namespace Evidence

theorem denied {p : Prop} (h : ¬p → False) : p := Classical.byContradiction h
theorem neither {p q : Prop} (hp : ¬p) (hq : ¬q) : ¬(p ∨ q) := fun h => h.elim hp hq
theorem or8 {a b c d e f g h r : Prop} (last : r) : a ∨ b ∨ c ∨ d ∨ e ∨ f ∨ g ∨ h ∨ r :=
  .inr (.inr (.inr (.inr (.inr (.inr (.inr (.inr last)))))))
theorem and8 {a b c d e f g h r : Prop} (all : a ∧ b ∧ c ∧ d ∧ e ∧ f ∧ g ∧ h ∧ r) : r :=
  all.2.2.2.2.2.2.2.2
theorem trichotomy {a b : Int} (_ : ¬a = b) (_ : ¬a < b) (_ : ¬b < a) : False := by omega
theorem same_cells {α : Type} {a b : Int → α} (n : ¬a = b) (h : ∀ k, a k = b k) : False :=
  n (funext h)
theorem same_flags {a b : Int → Prop} (n : ¬a = b) (h : ∀ k, a k ↔ b k) : False :=
  same_cells n fun k => propext (h k)

theorem only_eq {a b s : Int} (w : Int) (h : a = b) (rest : s = 0) : w * (a - b) + s = 0 := by
  rw [h, rest, Int.sub_self, Int.mul_zero]; rfl
theorem eq {a b s : Int} (w : Int) (h : a = b) (rest : s ≤ 0) : w * (a - b) + s ≤ 0 := by
  rwa [h, Int.sub_self, Int.mul_zero, Int.zero_add]
theorem le {a b s : Int} (w : Nat) (h : a ≤ b) (rest : s ≤ 0) : w * (a - b) + s ≤ 0 :=
  Int.add_nonpos
    (Int.mul_nonpos_of_nonneg_of_nonpos (Int.natCast_nonneg w) (Int.sub_nonpos_of_le h)) rest
theorem lt {a b s : Int} (w : Nat) (h : a < b) (rest : s ≤ 0) : w * (a + 1 - b) + s ≤ 0 := le w h rest
theorem not_lt {a b s : Int} (w : Nat) (h : ¬b < a) (rest : s ≤ 0) : w * (a - b) + s ≤ 0 :=
  le w (Int.not_lt.mp h) rest
theorem not_le {a b s : Int} (w : Nat) (h : ¬b ≤ a) (rest : s ≤ 0) : w * (a + 1 - b) + s ≤ 0 :=
  lt w (Int.not_le.mp h) rest

theorem division0 {a b : Int} (n : ¬a = b * (a / b) + a % b) : False :=
  n (Int.mul_ediv_add_emod a b).symm
theorem division1 {a b : Int} (h : ¬b = 0) (n : ¬0 ≤ a % b) : False := n (Int.emod_nonneg a h)
theorem division2 {a b : Int} (h : 0 < b) (n : ¬a % b < b) : False := n (Int.emod_lt_of_pos a h)
theorem division3 {a b : Int} (h : b < 0) (n : ¬a % b + b < 0) : False := by
  have := Int.emod_lt_of_neg a h; omega
theorem division4 {a b : Int} (h : b = 0) (n : ¬a / b = 0) : False := n (h ▸ Int.ediv_zero a)

theorem read {α : Type} {a b : Int → α} {i j : Int} (h : a = b) (e : i = j) (n : ¬a i = b j) :
    False := n (congr h e)
theorem flag {a b : Int → Prop} {i j : Int} (h : a = b) (e : i = j) (n : ¬(a i ↔ b j)) : False :=
  n (.of_eq (congr h e))
theorem product {a b c d : Int} (h : a = b) (e : c = d) (n : ¬a * c = b * d) : False :=
  n (h ▸ e ▸ rfl)
theorem quotient {a b c d : Int} (h : a = b) (e : c = d) (n : ¬a / c = b / d) : False :=
  n (h ▸ e ▸ rfl)
theorem remainder {a b c d : Int} (h : a = b) (e : c = d) (n : ¬a % c = b % d) : False :=
  n (h ▸ e ▸ rfl)

noncomputable def witness (p : Int → Prop) : Int := Classical.epsilon p
noncomputable def exception (p : Int → Prop) : Int := Classical.epsilon fun k => ¬p k
theorem witnessed {p : Int → Prop} (h : ∃ k, p k) (n : ¬p (witness p)) : False :=
  n (Classical.epsilon_spec h)
theorem excepted {p : Int → Prop} (n : ¬∀ k, p k) (h : p (exception p)) : False :=
  Classical.epsilon_spec (Classical.not_forall.mp n) h

end Evidence

theorem linear₁ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ + 0 + 0 + 0 + 0 → x₁ = x₃ → x₂ = x₄ → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₂ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + 0 + 0 + 0 < x₂ → x₂ = x₃ → x₁ = x₄ → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₃ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₂ = 0 → x₁ < x₃ + 0 + 0 + 0 → x₃ = x₄ → x₄ = 0 → False := by intros; omega
theorem linear₄ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₂ = 0 → x₃ + 0 + 0 + 0 < x₁ → x₃ = x₄ → x₄ = 0 → False := by intros; omega
theorem linear₅ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₂ = 0 → x₁ < x₃ + 0 + 0 → x₃ = x₄ → x₄ = 0 → False := by intros; omega
theorem linear₆ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₂ = 0 → x₃ + 0 + 0 < x₁ → x₃ = x₄ → x₄ = 0 → False := by intros; omega
theorem linear₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + 0 + x₂ + x₃ + x₄ = x₅ → x₁ + 1 + x₂ + x₃ + x₄ < x₅ + 1 → False := by intros; omega
theorem linear₈ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + 0 + x₂ + x₃ + x₄ = x₅ → x₅ + 1 < x₁ + 1 + x₂ + x₃ + x₄ → False := by intros; omega
theorem linear₉ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + x₂ + x₃ = x₄ → x₁ + 1 + x₂ + x₃ < x₄ + 1 → False := by intros; omega
theorem linear₁₀ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + x₂ + x₃ = x₄ → x₄ + 1 < x₁ + 1 + x₂ + x₃ → False := by intros; omega
theorem linear₁₁ {x₁ x₂ x₃ : Int} : x₁ + 0 + x₂ = x₃ → x₁ + 1 + x₂ < x₃ + 1 → False := by intros; omega
theorem linear₁₂ {x₁ x₂ x₃ : Int} : x₁ + 0 + x₂ = x₃ → x₃ + 1 < x₁ + 1 + x₂ → False := by intros; omega
theorem linear₁₃ {x₁ : Int} : x₁ = 0 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₁₄ {x₁ : Int} : x₁ = 1 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₁₅ {x₁ : Int} : x₁ = 0 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₁₆ {x₁ : Int} : x₁ = 1 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₁₇ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + x₂ + x₃ = 0 → x₄ + 0 + x₁ + x₂ + x₅ = x₆ → ¬(x₆ + 1 - x₄ ≤ 1) → x₅ = 0 → 0 ≤ x₃ → False := by intros; omega
theorem linear₁₈ {x₁ : Int} : x₁ = 1 → ¬(1 ≤ x₁) → False := by intros; omega
theorem linear₁₉ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + x₂ + x₃ = 0 → x₄ + 0 + x₁ + x₂ + x₅ = x₆ → ¬(x₆ + 1 - x₄ ≤ 1) → x₅ ≤ 1 → x₃ = 1 → False := by intros; omega
theorem linear₂₀ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + 0 + x₂ + x₃ + x₄ = x₅ → ¬(0 ≤ x₅ + 1 - x₁) → 0 ≤ x₂ → 0 ≤ x₃ → 0 ≤ x₄ → False := by intros; omega
theorem linear₂₁ {x₁ x₂ x₃ : Int} : x₁ + x₂ + x₃ = 0 → 0 ≤ x₁ → x₂ = 1 → 0 ≤ x₃ → False := by intros; omega
theorem linear₂₂ {x₁ : Int} : ¬(1 ≤ x₁) → x₁ = 1 → False := by intros; omega
theorem linear₂₃ {x₁ : Int} : ¬(1 ≤ x₁) → x₁ = 3 → False := by intros; omega
theorem linear₂₄ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + x₂ + x₃ = 0 → x₄ + 0 + x₁ + x₅ = x₆ → 0 ≤ x₂ → x₅ = 0 → 0 ≤ x₃ → ¬(x₆ + 1 - x₄ ≤ 1) → False := by intros; omega
theorem linear₂₅ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + x₂ + x₃ = x₄ → 0 ≤ x₂ → 0 ≤ x₃ → ¬(0 ≤ x₄ + 1 - x₁) → False := by intros; omega
theorem linear₂₆ {x₁ x₂ x₃ : Int} : x₁ + x₂ + x₃ = 0 → x₁ = 1 → 0 ≤ x₂ → 0 ≤ x₃ → False := by intros; omega
theorem linear₂₇ {x₁ x₂ x₃ : Int} : x₁ + 0 + x₂ = x₃ → x₂ = 0 → ¬(x₃ + 1 - x₁ ≤ 1) → False := by intros; omega
theorem linear₂₈ {x₁ x₂ x₃ : Int} : x₁ + 0 + x₂ = x₃ → 0 ≤ x₂ → ¬(0 ≤ x₃ + 1 - x₁) → False := by intros; omega
theorem linear₂₉ {x₁ : Int} : ¬(x₁ + 1 - (x₁ + 1) ≤ 1) → False := by intros; omega
theorem linear₃₀ {x₁ : Int} : ¬(0 ≤ x₁ + 1 - (x₁ + 1)) → False := by intros; omega
theorem linear₃₁ {x₁ x₂ x₃ x₄ : Int} : x₁ = 0 + x₂ + x₃ + x₄ → ¬(x₁ ≤ 1) → x₂ = 0 → x₃ = 0 → x₄ ≤ 1 → False := by intros; omega
theorem linear₃₂ {x₁ x₂ x₃ x₄ : Int} : x₁ = 0 + x₂ + x₃ + x₄ → x₁ + 1 < 1 + x₂ + x₃ + x₄ → False := by intros; omega
theorem linear₃₃ {x₁ x₂ x₃ x₄ : Int} : x₁ = 0 + x₂ + x₃ + x₄ → 1 + x₂ + x₃ + x₄ < x₁ + 1 → False := by intros; omega
theorem linear₃₄ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + x₂ + x₃ = 0 → x₄ + 1 + x₁ + x₂ + x₅ = x₆ → ¬(x₆ - x₄ ≤ 1) → x₅ = 0 → 0 ≤ x₃ → False := by intros; omega
theorem linear₃₅ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + x₂ + x₃ = 0 → x₄ + 1 + x₁ + x₂ + x₅ = x₆ → ¬(x₆ - x₄ ≤ 1) → x₅ ≤ 1 → x₃ = 1 → False := by intros; omega
theorem linear₃₆ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + 1 + x₂ + x₃ + x₄ = x₅ → ¬(0 ≤ x₅ - x₁) → 0 ≤ x₂ → 0 ≤ x₃ → 0 ≤ x₄ → False := by intros; omega
theorem linear₃₇ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + x₂ + x₃ = 0 → x₄ + 1 + x₁ + x₅ = x₆ → 0 ≤ x₂ → x₅ = 0 → 0 ≤ x₃ → ¬(x₆ - x₄ ≤ 1) → False := by intros; omega
theorem linear₃₈ {x₁ x₂ x₃ x₄ : Int} : x₁ + 1 + x₂ + x₃ = x₄ → 0 ≤ x₂ → 0 ≤ x₃ → ¬(0 ≤ x₄ - x₁) → False := by intros; omega
theorem linear₃₉ {x₁ x₂ x₃ : Int} : x₁ + 1 + x₂ = x₃ → x₂ = 0 → ¬(x₃ - x₁ ≤ 1) → False := by intros; omega
theorem linear₄₀ {x₁ x₂ x₃ : Int} : x₁ + 1 + x₂ = x₃ → 0 ≤ x₂ → ¬(0 ≤ x₃ - x₁) → False := by intros; omega
theorem linear₄₁ {x₁ : Int} : ¬(x₁ - x₁ ≤ 1) → False := by intros; omega
theorem linear₄₂ {x₁ : Int} : ¬(0 ≤ x₁ - x₁) → False := by intros; omega
theorem linear₄₃ {x₁ x₂ x₃ : Int} : x₁ + x₂ + x₃ = 0 → 0 ≤ x₁ → 0 ≤ x₂ → x₃ = 1 → False := by intros; omega
theorem linear₄₄ {x₁ x₂ x₃ x₄ : Int} : x₁ = 0 + x₂ + x₃ + x₄ → ¬(x₁ + 1 ≤ 1) → x₂ = 0 → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₄₅ {x₁ x₂ x₃ x₄ : Int} : x₁ = 1 + x₂ + x₃ + x₄ → x₁ - 1 < 0 + x₂ + x₃ + x₄ → False := by intros; omega
theorem linear₄₆ {x₁ x₂ x₃ x₄ : Int} : x₁ = 1 + x₂ + x₃ + x₄ → 0 + x₂ + x₃ + x₄ < x₁ - 1 → False := by intros; omega
theorem linear₄₇ {x₁ x₂ x₃ x₄ : Int} : x₁ = 1 + x₂ + x₃ + x₄ → ¬(x₁ - 1 ≤ 1) → x₂ = 0 → x₃ = 0 → x₄ ≤ 1 → False := by intros; omega
theorem linear₄₈ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 = x₃ → x₁ + 1 + x₂ + 0 < x₃ → False := by intros; omega
theorem linear₄₉ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 = x₃ → x₃ < x₁ + 1 + x₂ + 0 → False := by intros; omega
theorem linear₅₀ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : 1 + x₁ + x₂ = x₃ → x₄ + x₅ + 1 + x₁ + x₆ = x₇ → ¬(x₇ - x₄ ≤ 1) → x₅ = 0 → x₆ = 0 → 0 ≤ x₂ → x₃ ≤ 1 → False := by intros; omega
theorem linear₅₁ {x₁ : Int} : x₁ = 3 → x₁ ≤ 2 → False := by intros; omega
theorem linear₅₂ {x₁ : Int} : x₁ = 3 → x₁ = 4 → False := by intros; omega
theorem linear₅₃ {x₁ x₂ x₃ : Int} : 1 + x₁ + x₂ = x₃ → 0 ≤ x₁ → x₂ = 1 → x₃ ≤ 1 → False := by intros; omega
theorem linear₅₄ {x₁ x₂ x₃ : Int} : 1 + x₁ + x₂ = x₃ → 0 ≤ x₁ → 0 ≤ x₂ → x₃ = 0 → False := by intros; omega
theorem linear₅₅ {x₁ : Int} : x₁ = 3 → x₁ = 2 → False := by intros; omega
theorem linear₅₆ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : 1 + x₁ + x₂ = x₃ → x₄ + x₅ + 1 + x₁ + x₆ = x₇ → ¬(0 ≤ x₇ - x₄) → 0 ≤ x₅ → 0 ≤ x₆ → x₂ = 0 → x₃ = 1 → False := by intros; omega
theorem linear₅₇ {x₁ x₂ x₃ : Int} : 1 + x₁ + x₂ = x₃ → x₁ = 1 → 0 ≤ x₂ → x₃ ≤ 1 → False := by intros; omega
theorem linear₅₈ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + 1 + x₃ = x₄ → x₂ = 0 → x₃ = 0 → ¬(x₄ - x₁ ≤ 1) → False := by intros; omega
theorem linear₅₉ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + 1 + x₃ = x₄ → 0 ≤ x₂ → 0 ≤ x₃ → ¬(0 ≤ x₄ - x₁) → False := by intros; omega
theorem linear₆₀ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 = x₃ → x₂ = 0 → ¬(x₃ - (x₁ + 1) ≤ 1) → False := by intros; omega
theorem linear₆₁ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 = x₃ → 0 ≤ x₂ → ¬(0 ≤ x₃ - (x₁ + 1)) → False := by intros; omega
theorem linear₆₂ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + 0 + x₃ + x₄ → ¬(x₁ ≤ 1) → x₂ = 0 → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₆₃ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + 0 + x₃ + x₄ → x₁ + 1 < x₂ + 1 + x₃ + x₄ → False := by intros; omega
theorem linear₆₄ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + 0 + x₃ + x₄ → x₂ + 1 + x₃ + x₄ < x₁ + 1 → False := by intros; omega
theorem linear₆₅ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 0 = x₃ → x₂ = 0 → ¬(x₃ - x₁ ≤ 1) → False := by intros; omega
theorem linear₆₆ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 0 = x₃ → 0 ≤ x₂ → ¬(0 ≤ x₃ - x₁) → False := by intros; omega
theorem linear₆₇ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + 0 + x₃ + x₄ → ¬(x₁ + 1 ≤ 1) → x₂ = 0 → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₆₈ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + 1 + x₃ + x₄ → x₁ - 1 < x₂ + 0 + x₃ + x₄ → False := by intros; omega
theorem linear₆₉ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + 1 + x₃ + x₄ → x₂ + 0 + x₃ + x₄ < x₁ - 1 → False := by intros; omega
theorem linear₇₀ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + 1 + x₃ + x₄ → ¬(x₁ - 1 ≤ 1) → x₂ = 0 → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₇₁ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 = x₄ → x₁ + 1 + x₂ + x₃ + 0 < x₄ → False := by intros; omega
theorem linear₇₂ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 = x₄ → x₄ < x₁ + 1 + x₂ + x₃ + 0 → False := by intros; omega
theorem linear₇₃ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ + 1 + x₂ = x₃ → x₄ + x₅ + x₁ + 1 + x₆ = x₇ → ¬(x₇ - x₄ ≤ 1) → x₅ = 0 → x₆ = 0 → 0 ≤ x₂ → x₃ ≤ 1 → False := by intros; omega
theorem linear₇₄ {x₁ x₂ x₃ : Int} : x₁ + 1 + x₂ = x₃ → 0 ≤ x₁ → x₂ = 1 → x₃ ≤ 1 → False := by intros; omega
theorem linear₇₅ {x₁ x₂ x₃ : Int} : x₁ + 1 + x₂ = x₃ → 0 ≤ x₁ → 0 ≤ x₂ → x₃ = 0 → False := by intros; omega
theorem linear₇₆ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ + 1 + x₂ = x₃ → x₄ + x₅ + x₁ + 1 + x₆ = x₇ → ¬(0 ≤ x₇ - x₄) → 0 ≤ x₅ → 0 ≤ x₆ → x₂ = 0 → x₃ = 1 → False := by intros; omega
theorem linear₇₇ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + 1 + x₂ = x₃ → x₄ + x₅ + x₁ + 1 = x₆ → x₅ = 0 → 0 ≤ x₂ → x₃ ≤ 1 → ¬(x₆ - (x₄ + 1) ≤ 1) → False := by intros; omega
theorem linear₇₈ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + 1 + x₂ = x₃ → x₄ + x₅ + x₁ + 1 = x₆ → 0 ≤ x₅ → x₂ = 0 → x₃ = 1 → ¬(0 ≤ x₆ - (x₄ + 1)) → False := by intros; omega
theorem linear₇₉ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ = x₄ → x₂ = 0 → x₃ ≤ 1 → ¬(x₄ - x₁ ≤ 1) → False := by intros; omega
theorem linear₈₀ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ = x₄ → 0 ≤ x₂ → 0 ≤ x₃ → ¬(0 ≤ x₄ - x₁) → False := by intros; omega
theorem linear₈₁ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + 0 + x₄ → ¬(x₁ ≤ 1) → x₂ = 0 → x₃ ≤ 1 → x₄ = 0 → False := by intros; omega
theorem linear₈₂ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + 0 + x₄ → x₁ + 1 < x₂ + x₃ + 1 + x₄ → False := by intros; omega
theorem linear₈₃ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + 0 + x₄ → x₂ + x₃ + 1 + x₄ < x₁ + 1 → False := by intros; omega
theorem linear₈₄ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + 1 + x₂ = x₃ → x₄ + x₅ + x₁ + 0 = x₆ → x₅ = 0 → 0 ≤ x₂ → x₃ ≤ 1 → ¬(x₆ - x₄ ≤ 1) → False := by intros; omega
theorem linear₈₅ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + 1 + x₂ = x₃ → x₄ + x₅ + x₁ + 0 = x₆ → 0 ≤ x₅ → x₂ = 0 → x₃ = 1 → ¬(0 ≤ x₆ - x₄) → False := by intros; omega
theorem linear₈₆ {x₁ x₂ x₃ : Int} : x₁ + 1 + x₂ = x₃ → x₁ = 1 → 0 ≤ x₂ → x₃ ≤ 1 → False := by intros; omega
theorem linear₈₇ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + 0 + x₄ → ¬(x₁ + 1 ≤ 1) → x₂ = 0 → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₈₈ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + 1 + x₄ → x₁ - 1 < x₂ + x₃ + 0 + x₄ → False := by intros; omega
theorem linear₈₉ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + 1 + x₄ → x₂ + x₃ + 0 + x₄ < x₁ - 1 → False := by intros; omega
theorem linear₉₀ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + 1 + x₄ → ¬(x₁ - 1 ≤ 1) → x₂ = 0 → x₃ ≤ 1 → x₄ = 0 → False := by intros; omega
theorem linear₉₁ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + 1 + 0 + x₃ = x₄ → x₁ + x₂ + 0 + 1 + x₃ < x₄ → False := by intros; omega
theorem linear₉₂ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + 1 + 0 + x₃ = x₄ → x₄ < x₁ + x₂ + 0 + 1 + x₃ → False := by intros; omega
theorem linear₉₃ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 + 0 = x₃ → x₁ + x₂ + 0 + 1 < x₃ → False := by intros; omega
theorem linear₉₄ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 + 0 = x₃ → x₃ < x₁ + x₂ + 0 + 1 → False := by intros; omega
theorem linear₉₅ {x₁ x₂ : Int} : 1 + 0 + x₁ = x₂ → 0 + 1 + x₁ < x₂ → False := by intros; omega
theorem linear₉₆ {x₁ x₂ : Int} : 1 + 0 + x₁ = x₂ → x₂ < 0 + 1 + x₁ → False := by intros; omega
theorem linear₉₇ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + 1 + 0 + x₃ = x₄ → ¬(x₄ - x₁ ≤ 1) → x₂ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₉₈ {x₁ x₂ : Int} : 1 + 0 + x₁ = x₂ → x₁ = 1 → x₂ ≤ 1 → False := by intros; omega
theorem linear₉₉ {x₁ x₂ : Int} : 1 + 0 + x₁ = x₂ → 0 ≤ x₁ → x₂ = 0 → False := by intros; omega
theorem linear₁₀₀ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + 1 + 0 + x₃ = x₄ → ¬(0 ≤ x₄ - x₁) → 0 ≤ x₂ → 0 ≤ x₃ → False := by intros; omega
theorem linear₁₀₁ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 + 0 = x₃ → x₂ = 0 → ¬(x₃ - x₁ ≤ 1) → False := by intros; omega
theorem linear₁₀₂ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 + 0 = x₃ → 0 ≤ x₂ → ¬(0 ≤ x₃ - x₁) → False := by intros; omega
theorem linear₁₀₃ {x₁ x₂ x₃ : Int} : x₁ = x₂ + 0 + 0 + x₃ → ¬(x₁ ≤ 1) → x₂ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₁₀₄ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + x₂ + x₃ + x₄ + 1 = x₅ → x₁ + 1 + x₂ + x₃ + x₄ + 0 < x₅ → False := by intros; omega
theorem linear₁₀₅ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + x₂ + x₃ + x₄ + 1 = x₅ → x₅ < x₁ + 1 + x₂ + x₃ + x₄ + 0 → False := by intros; omega
theorem linear₁₀₆ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + x₂ + 1 = x₃ → x₄ + x₅ + x₁ + x₂ + 1 = x₆ → ¬(x₆ - (x₄ + 1) ≤ 1) → x₅ ≤ 1 → x₃ ≤ 1 → False := by intros; omega
theorem linear₁₀₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + x₂ + x₃ + x₄ + 1 = x₅ → ¬(0 ≤ x₅ - (x₁ + 1)) → 0 ≤ x₃ → 0 ≤ x₄ → 0 ≤ x₂ → False := by intros; omega
theorem linear₁₀₈ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 = x₃ → 0 ≤ x₁ → x₂ = 1 → x₃ ≤ 1 → False := by intros; omega
theorem linear₁₀₉ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ + x₂ + 1 = x₃ → x₄ + x₅ + x₁ + x₆ = x₇ → 0 ≤ x₂ → x₅ ≤ 1 → x₆ = 0 → x₃ ≤ 1 → ¬(x₇ - x₄ ≤ 1) → False := by intros; omega
theorem linear₁₁₀ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + x₂ + x₃ + x₄ = x₅ → 0 ≤ x₃ → 0 ≤ x₂ → 0 ≤ x₄ → ¬(0 ≤ x₅ - x₁) → False := by intros; omega
theorem linear₁₁₁ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 = x₃ → x₁ = 1 → 0 ≤ x₂ → x₃ ≤ 1 → False := by intros; omega
theorem linear₁₁₂ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ = x₄ → x₂ ≤ 1 → x₃ = 0 → ¬(x₄ - x₁ ≤ 1) → False := by intros; omega
theorem linear₁₁₃ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + x₄ + 0 → ¬(x₁ ≤ 1) → x₂ ≤ 1 → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₁₁₄ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + x₄ + 0 → x₁ + 1 < x₂ + x₃ + x₄ + 1 → False := by intros; omega
theorem linear₁₁₅ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + x₄ + 0 → x₂ + x₃ + x₄ + 1 < x₁ + 1 → False := by intros; omega
theorem linear₁₁₆ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + x₂ + 1 = x₃ → x₄ + x₅ + x₁ + x₂ + 0 = x₆ → ¬(x₆ - x₄ ≤ 1) → x₅ ≤ 1 → x₃ ≤ 1 → False := by intros; omega
theorem linear₁₁₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + x₂ + x₃ + x₄ + 0 = x₅ → ¬(0 ≤ x₅ - x₁) → 0 ≤ x₃ → 0 ≤ x₄ → 0 ≤ x₂ → False := by intros; omega
theorem linear₁₁₈ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 = x₃ → 0 ≤ x₁ → 0 ≤ x₂ → x₃ = 0 → False := by intros; omega
theorem linear₁₁₉ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + x₄ + 0 → ¬(x₁ + 1 ≤ 1) → x₂ = 0 → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₁₂₀ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + x₄ + 1 → x₁ - 1 < x₂ + x₃ + x₄ + 0 → False := by intros; omega
theorem linear₁₂₁ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + x₄ + 1 → x₂ + x₃ + x₄ + 0 < x₁ - 1 → False := by intros; omega
theorem linear₁₂₂ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + x₄ + 1 → ¬(x₁ - 1 ≤ 1) → x₂ ≤ 1 → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₁₂₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 + 0 = x₄ → x₁ + x₂ + x₃ + 0 + 1 < x₄ → False := by intros; omega
theorem linear₁₂₄ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 + 0 = x₄ → x₄ < x₁ + x₂ + x₃ + 0 + 1 → False := by intros; omega
theorem linear₁₂₅ {x₁ x₂ : Int} : x₁ + 1 + 0 = x₂ → x₁ + 0 + 1 < x₂ → False := by intros; omega
theorem linear₁₂₆ {x₁ x₂ : Int} : x₁ + 1 + 0 = x₂ → x₂ < x₁ + 0 + 1 → False := by intros; omega
theorem linear₁₂₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + 1 + 0 = x₂ → x₃ + x₄ + x₁ + 1 + 0 = x₅ → ¬(x₅ - x₃ ≤ 1) → x₄ = 0 → x₂ ≤ 1 → False := by intros; omega
theorem linear₁₂₈ {x₁ x₂ : Int} : x₁ + 1 + 0 = x₂ → 0 ≤ x₁ → x₂ = 0 → False := by intros; omega
theorem linear₁₂₉ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + 1 + 0 = x₂ → x₃ + x₄ + x₁ + 1 + 0 = x₅ → ¬(0 ≤ x₅ - x₃) → 0 ≤ x₄ → x₂ = 1 → False := by intros; omega
theorem linear₁₃₀ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + 1 + 0 = x₂ → x₃ + x₄ + x₁ + 0 = x₅ → x₄ = 0 → x₂ ≤ 1 → ¬(x₅ - x₃ ≤ 1) → False := by intros; omega
theorem linear₁₃₁ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + 1 + 0 = x₂ → x₃ + x₄ + x₁ + 0 = x₅ → 0 ≤ x₄ → x₂ = 1 → ¬(0 ≤ x₅ - x₃) → False := by intros; omega
theorem linear₁₃₂ {x₁ x₂ x₃ : Int} : x₁ = x₂ + x₃ + 0 + 0 → ¬(x₁ ≤ 1) → x₂ = 0 → x₃ ≤ 1 → False := by intros; omega
theorem linear₁₃₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + 1 + 0 + x₂ + x₃ = x₄ → x₁ + 0 + 1 + x₂ + x₃ < x₄ → False := by intros; omega
theorem linear₁₃₄ {x₁ x₂ x₃ x₄ : Int} : x₁ + 1 + 0 + x₂ + x₃ = x₄ → x₄ < x₁ + 0 + 1 + x₂ + x₃ → False := by intros; omega
theorem linear₁₃₅ {x₁ x₂ x₃ : Int} : x₁ + 1 + 0 + x₂ = x₃ → x₁ + 0 + 1 + x₂ < x₃ → False := by intros; omega
theorem linear₁₃₆ {x₁ x₂ x₃ : Int} : x₁ + 1 + 0 + x₂ = x₃ → x₃ < x₁ + 0 + 1 + x₂ → False := by intros; omega
theorem linear₁₃₇ {x₁ x₂ : Int} : 0 + x₁ + x₂ = 0 → 1 + x₁ + x₂ < 1 → False := by intros; omega
theorem linear₁₃₈ {x₁ x₂ : Int} : 0 + x₁ + x₂ = 0 → 1 < 1 + x₁ + x₂ → False := by intros; omega
theorem linear₁₃₉ {x₁ x₂ x₃ x₄ x₅ : Int} : 0 + x₁ + x₂ = 0 → x₃ + 1 + 0 + x₁ + x₄ = x₅ → ¬(x₅ - x₃ ≤ 1) → x₄ = 0 → 0 ≤ x₂ → False := by intros; omega
theorem linear₁₄₀ {x₁ x₂ x₃ x₄ x₅ : Int} : 0 + x₁ + x₂ = 0 → x₃ + 1 + 0 + x₁ + x₄ = x₅ → ¬(x₅ - x₃ ≤ 1) → x₄ ≤ 1 → x₂ = 1 → False := by intros; omega
theorem linear₁₄₁ {x₁ x₂ : Int} : x₁ + 1 + 0 = x₂ → ¬(0 ≤ x₂ - x₁) → False := by intros; omega
theorem linear₁₄₂ {x₁ x₂ : Int} : x₁ + 1 + 0 = x₂ → ¬(x₂ - x₁ ≤ 1) → False := by intros; omega
theorem linear₁₄₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + 1 + 0 + x₂ + x₃ = x₄ → ¬(0 ≤ x₄ - x₁) → 0 ≤ x₂ → 0 ≤ x₃ → False := by intros; omega
theorem linear₁₄₄ {x₁ x₂ : Int} : 0 + x₁ + x₂ = 0 → x₁ = 1 → 0 ≤ x₂ → False := by intros; omega
theorem linear₁₄₅ {x₁ x₂ x₃ : Int} : x₁ + 1 + 0 + x₂ = x₃ → x₂ = 0 → ¬(x₃ - x₁ ≤ 1) → False := by intros; omega
theorem linear₁₄₆ {x₁ x₂ x₃ : Int} : x₁ + 1 + 0 + x₂ = x₃ → 0 ≤ x₂ → ¬(0 ≤ x₃ - x₁) → False := by intros; omega
theorem linear₁₄₇ {x₁ x₂ x₃ : Int} : x₁ = 0 + 0 + x₂ + x₃ → ¬(x₁ ≤ 1) → x₂ = 0 → x₃ ≤ 1 → False := by intros; omega
theorem linear₁₄₈ {x₁ x₂ : Int} : x₁ + x₂ + 1 = 1 → x₁ + x₂ + 0 < 0 → False := by intros; omega
theorem linear₁₄₉ {x₁ x₂ : Int} : x₁ + x₂ + 1 = 1 → 0 < x₁ + x₂ + 0 → False := by intros; omega
theorem linear₁₅₀ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + 1 = 1 → x₃ + 0 + x₁ + x₂ + 0 = x₄ → ¬(x₄ - x₃ ≤ 1) → False := by intros; omega
theorem linear₁₅₁ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + 1 = 1 → x₃ + 0 + x₁ + x₂ + 0 = x₄ → ¬(0 ≤ x₄ - x₃) → False := by intros; omega
theorem linear₁₅₂ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ + x₂ + 1 = 1 → x₃ + 0 + x₁ + x₄ = x₅ → 0 ≤ x₂ → x₄ ≤ 1 → ¬(x₅ - x₃ ≤ 1) → False := by intros; omega
theorem linear₁₅₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + x₂ + x₃ = x₄ → 0 ≤ x₂ → 0 ≤ x₃ → ¬(0 ≤ x₄ - x₁) → False := by intros; omega
theorem linear₁₅₄ {x₁ x₂ x₃ : Int} : x₁ + 0 + x₂ = x₃ → x₂ ≤ 1 → ¬(x₃ - x₁ ≤ 1) → False := by intros; omega
theorem linear₁₅₅ {x₁ x₂ x₃ : Int} : x₁ + 0 + x₂ = x₃ → 0 ≤ x₂ → ¬(0 ≤ x₃ - x₁) → False := by intros; omega
theorem linear₁₅₆ {x₁ x₂ : Int} : x₁ + x₂ + 1 = 1 → 0 ≤ x₁ → x₂ = 1 → False := by intros; omega
theorem linear₁₅₇ {x₁ x₂ x₃ : Int} : x₁ = 0 + x₂ + x₃ + 0 → ¬(x₁ ≤ 1) → x₂ ≤ 1 → x₃ = 0 → False := by intros; omega
theorem linear₁₅₈ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₁₅₉ {x₁ : Int} : x₁ < 5 → 4 < x₁ → False := by intros; omega
theorem linear₁₆₀ {x₁ : Int} : 0 < x₁ → ¬(1 ≤ x₁) → False := by intros; omega
theorem linear₁₆₁ {x₁ : Int} : 3 < x₁ → x₁ < 4 → False := by intros; omega
theorem linear₁₆₂ {x₁ : Int} : ¬(x₁ ≤ 2) → x₁ < 3 → False := by intros; omega
theorem linear₁₆₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ = x₄ → x₁ = 1 → 0 ≤ x₂ → 0 ≤ x₃ → x₄ = 0 → False := by intros; omega
theorem linear₁₆₄ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega
theorem linear₁₆₅ {x₁ : Int} : x₁ < 2 → 1 < x₁ → False := by intros; omega
theorem linear₁₆₆ {x₁ : Int} : 1 ≤ x₁ → x₁ < 1 → False := by intros; omega
theorem linear₁₆₇ {x₁ : Int} : 1 < x₁ → x₁ < 2 → False := by intros; omega
theorem linear₁₆₈ {x₁ : Int} : 2 < x₁ → x₁ < 3 → False := by intros; omega
theorem linear₁₆₉ {x₁ : Int} : x₁ ≤ 2 → 2 < x₁ → False := by intros; omega
theorem linear₁₇₀ {x₁ : Int} : ¬(1 ≤ x₁) → 0 < x₁ → False := by intros; omega
theorem linear₁₇₁ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ = x₄ → x₁ = 0 → x₂ = 0 → x₃ = 0 → x₄ = 1 → False := by intros; omega
theorem linear₁₇₂ {x₁ x₂ x₃ x₄ : Int} : ¬(x₁ - x₂ ≤ 1) → x₁ = x₃ → x₂ = x₄ → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₁₇₃ {x₁ x₂ x₃ x₄ : Int} : ¬(0 ≤ x₁ - x₂) → x₁ = x₃ → x₂ = x₄ → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₁₇₄ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₂ = 0 → ¬(x₁ - x₃ ≤ 1) → x₃ = x₄ → x₄ = 0 → False := by intros; omega
theorem linear₁₇₅ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₂ = 0 → ¬(0 ≤ x₁ - x₃) → x₃ = x₄ → x₄ = 0 → False := by intros; omega

/-- Step 0 (network): the precondition gives the invariant. -/
theorem token_ring_network_pre_f0e2d6 (inside : Int) (laps : Int → Int) :
    inside = 0 ∧ laps = fill (0 : Int) →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine
    let t₁₈ : Prop := inside = 0
    let t₂₇ : Int → Int := fill (0 : Int)
    let t₃ : Prop := laps = t₂₇
    let t₂ : Prop := t₁₈ ∧ t₃
    let t₂₈ : Int := laps 1
    let t₂₉ : Int := t₂₈ + 0 + 0
    let t₃₀ : Int := laps 0
    let t₂₁ : Prop := t₂₉ = t₃₀
    let t₃₁ : Int := laps 2
    let t₃₂ : Int := t₃₁ + 0 + 0 + 0
    let t₂₀ : Prop := t₃₂ = t₃₀
    let t₃₃ : Int := laps 3
    let t₃₄ : Int := t₃₃ + 0 + 0 + 0 + 0
    let t₁₉ : Prop := t₃₄ = t₃₀
    let t₁₇ : Prop := t₁₈ ∧ t₂₁ ∧ t₂₀ ∧ t₁₉
    let t₁ : Prop := t₂ → t₁₇
    let t₄ : Prop := t₃₀ < t₃₄
    let t₃₅ : Int := t₂₇ 0
    let t₅ : Prop := t₃₅ = 0
    let t₃₆ : Int := t₂₇ 3
    let t₆ : Prop := t₃₆ = 0
    let t₈ : Prop := t₃₀ = t₃₅
    let t₁₀ : Prop := t₃₃ = t₃₆
    let t₁₁ : Prop := t₃₄ < t₃₀
    let t₁₂ : Prop := t₃₀ < t₃₂
    let t₃₇ : Int := t₂₇ 2
    let t₁₃ : Prop := t₃₇ = 0
    let t₁₅ : Prop := t₃₁ = t₃₇
    let t₁₆ : Prop := t₃₂ < t₃₀
    let t₃₈ : Int := t₂₇ 1
    let t₂₃ : Prop := t₂₈ = t₃₈
    let t₂₄ : Prop := t₃₈ = 0
    let t₂₅ : Prop := t₃₀ < t₂₉
    let t₂₆ : Prop := t₂₉ < t₃₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₄ : ¬t₄ := fun h₁ : t₄ => linear₁ h₁ (Evidence.denied fun h₅ : ¬t₈ => Evidence.read c₇ (Eq.refl (0 : Int)) h₅ : t₈) (Evidence.denied fun h₆ : ¬t₁₀ => Evidence.read c₇ (Eq.refl (3 : Int)) h₆ : t₁₀) ((fill_at _ _) : t₅) ((fill_at _ _) : t₆)
      have c₁₆ (h₁ : t₈) (h₂ : t₁₁) (h₃ : t₁₀) : False := linear₂ h₂ h₁ h₃ ((fill_at _ _) : t₅) ((fill_at _ _) : t₆)
      have c₁₇ : t₈ := Evidence.denied fun h₁ : ¬t₈ => Evidence.read c₇ (Eq.refl (0 : Int)) h₁
      have c₂₂ : ¬t₁₂ := fun h₁ : t₁₂ => linear₃ c₁₇ ((fill_at _ _) : t₅) h₁ (Evidence.denied fun h₆ : ¬t₁₅ => Evidence.read c₇ (Eq.refl (2 : Int)) h₆ : t₁₅) ((fill_at _ _) : t₁₃)
      have c₂₄ (h₁ : t₁₅) (h₂ : t₁₆) : False := linear₄ c₁₇ ((fill_at _ _) : t₅) h₂ h₁ ((fill_at _ _) : t₁₃)
      have c₃₀ : False :=
        have h₁₀ : t₁₉ := Evidence.denied fun h₁₀ : ¬t₁₉ => Evidence.trichotomy h₁₀ (fun h₈ : t₁₁ => c₁₆ c₁₇ h₈ (Evidence.denied fun h₆ : ¬t₁₀ => Evidence.read c₇ (Eq.refl (3 : Int)) h₆ : t₁₀) : ¬t₁₁) c₁₄
        have h₁₄ : t₂₀ := Evidence.denied fun h₁₄ : ¬t₂₀ => Evidence.trichotomy h₁₄ (fun h₁₂ : t₁₆ => c₂₄ (Evidence.denied fun h₁₁ : ¬t₁₅ => Evidence.read c₇ (Eq.refl (2 : Int)) h₁₁ : t₁₅) h₁₂ : ¬t₁₆) c₂₂
        have h₁₆ : t₂₃ := Evidence.denied fun h₁₆ : ¬t₂₃ => Evidence.read c₇ (Eq.refl (1 : Int)) h₁₆
        have h₁₇ : t₅ := (fill_at _ _)
        have h₁₈ : t₂₄ := (fill_at _ _)
        have h₂₀ : t₂₆ := Evidence.denied fun h₂₀ : ¬t₂₆ => Evidence.trichotomy (fun h₁₅ : t₂₁ => (fun h₂ : t₁₇ => c₀ fun _ => h₂ : ¬t₁₇) ⟨(c₃.1 : t₁₈), h₁₅, h₁₄, h₁₀⟩ : ¬t₂₁) h₂₀ (fun h₁₉ : t₂₅ => linear₅ c₁₇ h₁₇ h₁₉ h₁₆ h₁₈ : ¬t₂₅)
        linear₆ c₁₇ h₁₇ h₂₀ h₁₆ h₁₈
      ?_
    exact c₃₀
  evaluate_from proof'

/-- Step 0 (network): move 0 keeps the invariant. -/
theorem token_ring_network_move0_invariant_43e884 (at1 at2 at3 inside : Int) (laps : Int → Int) :
    let s₁ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 5;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 5;
    let s₄ : Int := ifElse (at1 = 3) (1 : Int) (0 : Int);
    let s₅ : Int := ifElse (at2 = 3) (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (at3 = 3) (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₉ : Int := s₇ + s₈ + ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at1 = 1) (1 : Int) (0 : Int);
    let s₁₂ : Int := laps 0;
    let s₁₃ : Int := ifElse (at2 = 1) (1 : Int) (0 : Int);
    let s₁₄ : Int := ifElse (at3 = 1) (1 : Int) (0 : Int);
    let s₁₅ : Int → Int := store laps 0 (s₁₂ + 1);
    let s₁₆ : Int := ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int);
    let s₁₇ : Int := s₁₅ 0;
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + s₄ + s₅ + s₆ ∧
      s₉ = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧ laps 1 + s₁₀ + s₁₁ = s₁₂ ∧
      laps 2 + s₁₀ + s₇ + s₁₃ = s₁₂ ∧ laps 3 + s₁₀ + s₇ + s₈ + s₁₄ = s₁₂ →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + s₄ + s₅ + s₆ ∧
      s₉ = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧ s₁₅ 1 + s₁₆ + s₁₁ = s₁₇ ∧
      s₁₅ 2 + s₁₆ + s₇ + s₁₃ = s₁₇ ∧ s₁₅ 3 + s₁₆ + s₇ + s₈ + s₁₄ = s₁₇ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₇ : Prop := inside = 0 + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₂₁ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₂₂ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := t₂₁ + t₂₂ + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0
    let t₂₃ : Int := laps 1
    let t₂₄ : Int := ifElse (at1 = 1) (1 : Int) (0 : Int)
    let t₂₅ : Int := laps 0
    let t₉ : Prop := t₂₃ + 0 + t₂₄ = t₂₅
    let t₂₆ : Int := laps 2
    let t₂₇ : Int := ifElse (at2 = 1) (1 : Int) (0 : Int)
    let t₁₀ : Prop := t₂₆ + 0 + t₂₁ + t₂₇ = t₂₅
    let t₂₈ : Int := laps 3
    let t₂₉ : Int := ifElse (at3 = 1) (1 : Int) (0 : Int)
    let t₁₁ : Prop := t₂₈ + 0 + t₂₁ + t₂₂ + t₂₉ = t₂₅
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₃₀ : Int := t₂₃ + 1 + t₂₄
    let t₃₁ : Int := t₂₅ + 1
    let t₂₀ : Prop := t₃₀ = t₃₁
    let t₃₂ : Int := t₂₆ + 1 + t₂₁ + t₂₇
    let t₁₉ : Prop := t₃₂ = t₃₁
    let t₃₃ : Int := t₂₈ + 1 + t₂₁ + t₂₂ + t₂₉
    let t₁₄ : Prop := t₃₃ = t₃₁
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₂₀ ∧ t₁₉ ∧ t₁₄
    let t₁ : Prop := t₂ → t₃
    let t₁₂ : Prop := t₃₃ < t₃₁
    let t₁₃ : Prop := t₃₁ < t₃₃
    let t₁₅ : Prop := t₃₂ < t₃₁
    let t₁₆ : Prop := t₃₁ < t₃₂
    let t₁₇ : Prop := t₃₀ < t₃₁
    let t₁₈ : Prop := t₃₁ < t₃₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₉ : t₉ := h₂.2.2.2.2.2.1
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2.1
        have h₁₁ : t₁₁ := h₂.2.2.2.2.2.2.2
        have h₁₉ : t₁₉ := Evidence.denied fun h₁₉ : ¬t₁₉ => Evidence.trichotomy h₁₉ (fun h₁₅ : t₁₅ => linear₉ h₁₀ h₁₅ : ¬t₁₅) (fun h₁₆ : t₁₆ => linear₁₀ h₁₀ h₁₆ : ¬t₁₆)
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (Evidence.denied fun h₂₀ : ¬t₂₀ => Evidence.trichotomy h₂₀ (fun h₁₇ : t₁₇ => linear₁₁ h₉ h₁₇ : ¬t₁₇) (fun h₁₈ : t₁₈ => linear₁₂ h₉ h₁₈ : ¬t₁₈) : t₂₀), h₁₉, (Evidence.denied fun h₁₄ : ¬t₁₄ => Evidence.trichotomy h₁₄ (fun h₁₂ : t₁₂ => linear₇ h₁₁ h₁₂ : ¬t₁₂) (fun h₁₃ : t₁₃ => linear₈ h₁₁ h₁₃ : ¬t₁₃) : t₁₄)⟩
      ?_
    exact c₂₁
  evaluate_from proof'

/-- Step 0 (network): move 0 satisfies the guarantee. -/
theorem token_ring_network_move0_guar_973090 (at1 at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ store laps 0 (laps 0 + 1) 0 - store laps 0 (laps 0 + 1) 0 ∧ store laps 0 (laps 0 + 1) 0 - store laps 0 (laps 0 + 1) 0 ≤ 1) ∧
      (0 ≤ store laps 0 (laps 0 + 1) 0 - store laps 0 (laps 0 + 1) 1 ∧
      store laps 0 (laps 0 + 1) 0 - store laps 0 (laps 0 + 1) 1 ≤ 1) ∧
      (0 ≤ store laps 0 (laps 0 + 1) 0 - store laps 0 (laps 0 + 1) 2 ∧
      store laps 0 (laps 0 + 1) 0 - store laps 0 (laps 0 + 1) 2 ≤ 1) ∧
      (0 ≤ store laps 0 (laps 0 + 1) 0 - store laps 0 (laps 0 + 1) 3 ∧
      store laps 0 (laps 0 + 1) 0 - store laps 0 (laps 0 + 1) 3 ≤ 1))) := by
  refine
    let t₄₆ : Prop := at1 = 3
    let t₅₆ : Int := ifElse t₄₆ (1 : Int) (0 : Int)
    let t₄₁ : Prop := at2 = 3
    let t₅₇ : Int := ifElse t₄₁ (1 : Int) (0 : Int)
    let t₃₃ : Prop := at3 = 3
    let t₅₈ : Int := ifElse t₃₃ (1 : Int) (0 : Int)
    let t₃₆ : Prop := inside = 0 + t₅₆ + t₅₇ + t₅₈
    let t₈ : Prop := 1 ≤ at1
    let t₅₉ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₁₂ : Prop := 1 ≤ at2
    let t₆₀ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₂₉ : Prop := 1 ≤ at3
    let t₆₁ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₃ : Prop := t₅₉ + t₆₀ + t₆₁ = 0
    let t₆₂ : Int := laps 1
    let t₂₅ : Prop := at1 = 1
    let t₆₃ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₆₄ : Int := laps 0
    let t₃₇ : Prop := t₆₂ + 0 + t₆₃ = t₆₄
    let t₆₅ : Int := laps 2
    let t₂₁ : Prop := at2 = 1
    let t₆₆ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₃₈ : Prop := t₆₅ + 0 + t₅₉ + t₆₆ = t₆₄
    let t₆₇ : Int := laps 3
    let t₁₆ : Prop := at3 = 1
    let t₆₈ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₄ : Prop := t₆₇ + 0 + t₅₉ + t₆₀ + t₆₈ = t₆₄
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₃₆ ∧ t₃ ∧ t₃₇ ∧ t₃₈ ∧ t₄
    let t₅₅ : Prop := inside ≤ 1
    let t₆₉ : Int := t₆₄ + 1
    let t₇₀ : Int := t₆₉ - t₆₉
    let t₅₂ : Prop := 0 ≤ t₇₀
    let t₅₁ : Prop := t₇₀ ≤ 1
    let t₅₃ : Prop := t₅₂ ∧ t₅₁
    let t₇₁ : Int := t₆₉ - t₆₂
    let t₄₉ : Prop := 0 ≤ t₇₁
    let t₄₈ : Prop := t₇₁ ≤ 1
    let t₅₀ : Prop := t₄₉ ∧ t₄₈
    let t₇₂ : Int := t₆₉ - t₆₅
    let t₄₄ : Prop := 0 ≤ t₇₂
    let t₄₃ : Prop := t₇₂ ≤ 1
    let t₄₅ : Prop := t₄₄ ∧ t₄₃
    let t₇₃ : Int := t₆₉ - t₆₇
    let t₃₉ : Prop := 0 ≤ t₇₃
    let t₃₄ : Prop := t₇₃ ≤ 1
    let t₄₀ : Prop := t₃₉ ∧ t₃₄
    let t₅₄ : Prop := t₅₃ ∧ t₅₀ ∧ t₄₅ ∧ t₄₀
    let t₃₅ : Prop := t₅₅ ∧ t₅₄
    let t₁ : Prop := t₂ → t₃₅
    let t₅ : Prop := 0 ≤ t₅₉
    let t₆ : Prop := t₅₉ = 0
    let t₇ : Prop := t₅₉ = 1
    let t₉ : Prop := 0 ≤ t₆₀
    let t₁₀ : Prop := t₆₀ = 0
    let t₁₁ : Prop := t₆₀ = 1
    let t₁₃ : Prop := 0 ≤ t₆₈
    let t₁₄ : Prop := t₆₈ = 0
    let t₁₅ : Prop := t₆₈ = 1
    let t₁₇ : Prop := t₆₈ ≤ 1
    let t₁₈ : Prop := 0 ≤ t₆₆
    let t₁₉ : Prop := t₆₆ = 0
    let t₂₀ : Prop := t₆₆ = 1
    let t₂₂ : Prop := 0 ≤ t₆₃
    let t₂₃ : Prop := t₆₃ = 0
    ?_
  refine
    let t₂₄ : Prop := t₆₃ = 1
    let t₂₆ : Prop := 0 ≤ t₆₁
    let t₂₇ : Prop := t₆₁ = 0
    let t₂₈ : Prop := t₆₁ = 1
    let t₃₀ : Prop := t₅₈ ≤ 1
    let t₃₁ : Prop := t₅₈ = 0
    let t₃₂ : Prop := t₅₈ = 1
    let t₄₂ : Prop := t₅₇ = 0
    let t₄₇ : Prop := t₅₆ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₈ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₁ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₄ => linear₁₅ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₆ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₆ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₂ : t₁₉ => linear₁₃ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₁₄ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₄₁ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₂₃ => linear₁₃ h₂ h₁ : ¬t₂₃) (ifElse_neg (fun h₄ : t₂₅ => (fun h₃ : t₂₄ => linear₁₄ h₃ h₁ : ¬t₂₄) (ifElse_pos h₄) : ¬t₂₅))
      have c₄₆ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ => (fun h₂ : t₂₇ => linear₁₃ h₂ h₁ : ¬t₂₇) (ifElse_neg (fun h₄ : t₂₉ => (fun h₃ : t₂₈ => linear₁₄ h₃ h₁ : ¬t₂₈) (ifElse_pos h₄) : ¬t₂₉))
      have c₅₃ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ => (fun h₂ : t₃₁ => linear₁₅ h₂ h₁ : ¬t₃₁) (ifElse_neg (fun h₄ : t₃₃ => (fun h₃ : t₃₂ => linear₁₆ h₃ h₁ : ¬t₃₂) (ifElse_pos h₄) : ¬t₃₃))
      have c₅₅ (h₁ : t₁₄) (h₂ : ¬t₃₄) : False := linear₁₇ c₁₀ c₁₁ h₂ h₁ c₄₆
      have c₅₈ : t₃₄ := Evidence.denied fun h₁ : ¬t₃₄ =>
        have h₈ : t₂₈ := (ifElse_pos (Evidence.denied fun h₇ : ¬t₂₉ => linear₁₈ (Evidence.denied fun h₆ : ¬t₁₆ => (fun h₅ : t₁₄ => c₅₅ h₅ h₁ : ¬t₁₄) (ifElse_neg h₆) : t₁₆) h₇ : t₂₉))
        linear₁₉ c₁₀ c₁₁ h₁ c₃₁ h₈
      have c₇₆ : False :=
        have h₅ : t₃₇ := c₃.2.2.2.2.2.1
        have h₆ : t₃₈ := c₃.2.2.2.2.2.2.1
        have h₁₇ : ¬t₁₂ := fun h₁₇ : t₁₂ => (fun h₁₆ : t₁₁ => linear₂₁ c₁₀ c₁₈ h₁₆ c₄₆ : ¬t₁₁) (ifElse_pos h₁₇)
        have h₂₅ : t₄₅ := ⟨(Evidence.denied fun h₂₄ : ¬t₄₄ => linear₂₅ h₆ c₁₈ c₃₆ h₂₄ : t₄₄), (Evidence.denied fun h₂₂ : ¬t₄₃ => linear₂₄ c₁₀ h₆ c₂₃ ((ifElse_neg (fun h₁₈ : t₂₁ => linear₂₂ h₁₇ h₁₈ : ¬t₂₁)) : t₁₉) c₄₆ h₂₂ : t₄₃)⟩
        have h₂₇ : ¬t₈ := fun h₂₇ : t₈ => (fun h₂₆ : t₇ => linear₂₆ c₁₀ h₂₆ c₂₃ c₄₆ : ¬t₇) (ifElse_pos h₂₇)
        have h₃₅ : t₅₀ := ⟨(Evidence.denied fun h₃₄ : ¬t₄₉ => linear₂₈ h₅ c₄₁ h₃₄ : t₄₉), (Evidence.denied fun h₃₂ : ¬t₄₈ => linear₂₇ h₅ ((ifElse_neg (fun h₂₈ : t₂₅ => linear₂₂ h₂₇ h₂₈ : ¬t₂₅)) : t₂₃) h₃₂ : t₄₈)⟩
        have h₃₉ : t₅₄ := ⟨(⟨(Evidence.denied fun h₃₇ : ¬t₅₂ => linear₃₀ h₃₇ : t₅₂), (Evidence.denied fun h₃₆ : ¬t₅₁ => linear₂₉ h₃₆ : t₅₁)⟩ : t₅₃), h₃₅, h₂₅, (⟨(Evidence.denied fun h₁₁ : ¬t₃₉ => linear₂₀ c₁₁ h₁₁ c₁₈ c₂₃ c₂₈ : t₃₉), c₅₈⟩ : t₄₀)⟩
        linear₃₁ (c₃.2.2.2.1 : t₃₆) (fun h₄₀ : t₅₅ => (fun h₂ : t₃₅ => c₀ fun _ => h₂ : ¬t₃₅) ⟨h₄₀, h₃₉⟩ : ¬t₅₅) ((ifElse_neg (fun h₂₉ : t₄₆ => linear₂₃ h₂₇ h₂₉ : ¬t₄₆)) : t₄₇) ((ifElse_neg (fun h₁₉ : t₄₁ => linear₂₃ h₁₇ h₁₉ : ¬t₄₁)) : t₄₂) c₅₃
      ?_
    exact c₇₆
  evaluate_from proof'

/-- Step 0 (network): move 1 keeps the invariant. -/
theorem token_ring_network_move1_invariant_50f874 (at1 at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside + 1 = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2) ∨
      (2 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2) ∨
      (2 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2) ∨
      (2 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₁₅ : Int := ifElse (at1 = 3) (1 : Int) (0 : Int)
    let t₁₆ : Int := ifElse (at2 = 3) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := inside = 0 + t₁₅ + t₁₆ + t₁₇
    let t₁₈ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₁₉ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := t₁₈ + t₁₉ + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0
    let t₂₀ : Int := laps 0
    let t₉ : Prop := laps 1 + 1 + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₁₀ : Prop := laps 2 + 1 + t₁₈ + ifElse (at2 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₁₁ : Prop := laps 3 + 1 + t₁₈ + t₁₉ + ifElse (at3 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂₁ : Int := inside + 1
    let t₂₂ : Int := 1 + t₁₅ + t₁₆ + t₁₇
    let t₁₂ : Prop := t₂₁ = t₂₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₂ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₁ < t₂₂
    let t₁₄ : Prop := t₂₂ < t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₂, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2 : t₁₁)⟩
        Evidence.trichotomy h₁₂ (fun h₁₃ : t₁₃ => linear₃₂ h₇ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₃₃ h₇ h₁₄ : ¬t₁₄)
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 1 satisfies the guarantee. -/
theorem token_ring_network_move1_guar_f1795a (at1 at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside + 1 ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧
      laps 0 - laps 1 ≤ 1) ∧ (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine
    let t₄₂ : Prop := at1 = 3
    let t₅₄ : Int := ifElse t₄₂ (1 : Int) (0 : Int)
    let t₃₇ : Prop := at2 = 3
    let t₅₅ : Int := ifElse t₃₇ (1 : Int) (0 : Int)
    let t₅₂ : Prop := at3 = 3
    let t₅₆ : Int := ifElse t₅₂ (1 : Int) (0 : Int)
    let t₃₂ : Prop := inside = 0 + t₅₄ + t₅₅ + t₅₆
    let t₈ : Prop := 1 ≤ at1
    let t₅₇ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₁₂ : Prop := 1 ≤ at2
    let t₅₈ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₂₉ : Prop := 1 ≤ at3
    let t₅₉ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₃ : Prop := t₅₇ + t₅₈ + t₅₉ = 0
    let t₆₀ : Int := laps 1
    let t₂₅ : Prop := at1 = 1
    let t₆₁ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₆₂ : Int := laps 0
    let t₃₃ : Prop := t₆₀ + 1 + t₆₁ = t₆₂
    let t₆₃ : Int := laps 2
    let t₂₁ : Prop := at2 = 1
    let t₆₄ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₃₄ : Prop := t₆₃ + 1 + t₅₇ + t₆₄ = t₆₂
    let t₆₅ : Int := laps 3
    let t₁₆ : Prop := at3 = 1
    let t₆₆ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₄ : Prop := t₆₅ + 1 + t₅₇ + t₅₈ + t₆₆ = t₆₂
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₃₂ ∧ t₃ ∧ t₃₃ ∧ t₃₄ ∧ t₄
    let t₅₁ : Prop := inside + 1 ≤ 1
    let t₆₇ : Int := t₆₂ - t₆₂
    let t₄₈ : Prop := 0 ≤ t₆₇
    let t₄₇ : Prop := t₆₇ ≤ 1
    let t₄₉ : Prop := t₄₈ ∧ t₄₇
    let t₆₈ : Int := t₆₂ - t₆₀
    let t₄₅ : Prop := 0 ≤ t₆₈
    let t₄₄ : Prop := t₆₈ ≤ 1
    let t₄₆ : Prop := t₄₅ ∧ t₄₄
    let t₆₉ : Int := t₆₂ - t₆₃
    let t₄₀ : Prop := 0 ≤ t₆₉
    let t₃₉ : Prop := t₆₉ ≤ 1
    let t₄₁ : Prop := t₄₀ ∧ t₃₉
    let t₇₀ : Int := t₆₂ - t₆₅
    let t₃₅ : Prop := 0 ≤ t₇₀
    let t₃₀ : Prop := t₇₀ ≤ 1
    let t₃₆ : Prop := t₃₅ ∧ t₃₀
    let t₅₀ : Prop := t₄₉ ∧ t₄₆ ∧ t₄₁ ∧ t₃₆
    let t₃₁ : Prop := t₅₁ ∧ t₅₀
    let t₁ : Prop := t₂ → t₃₁
    let t₅ : Prop := 0 ≤ t₅₇
    let t₆ : Prop := t₅₇ = 0
    let t₇ : Prop := t₅₇ = 1
    let t₉ : Prop := 0 ≤ t₅₈
    let t₁₀ : Prop := t₅₈ = 0
    let t₁₁ : Prop := t₅₈ = 1
    let t₁₃ : Prop := 0 ≤ t₆₆
    let t₁₄ : Prop := t₆₆ = 0
    let t₁₅ : Prop := t₆₆ = 1
    let t₁₇ : Prop := t₆₆ ≤ 1
    let t₁₈ : Prop := 0 ≤ t₆₄
    let t₁₉ : Prop := t₆₄ = 0
    let t₂₀ : Prop := t₆₄ = 1
    let t₂₂ : Prop := 0 ≤ t₆₁
    let t₂₃ : Prop := t₆₁ = 0
    let t₂₄ : Prop := t₆₁ = 1
    ?_
  refine
    let t₂₆ : Prop := 0 ≤ t₅₉
    let t₂₇ : Prop := t₅₉ = 0
    let t₂₈ : Prop := t₅₉ = 1
    let t₃₈ : Prop := t₅₅ = 0
    let t₄₃ : Prop := t₅₄ = 0
    let t₅₃ : Prop := t₅₆ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₈ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₁ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₄ => linear₁₅ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₆ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₆ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₂ : t₁₉ => linear₁₃ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₁₄ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₄₁ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₂₃ => linear₁₃ h₂ h₁ : ¬t₂₃) (ifElse_neg (fun h₄ : t₂₅ => (fun h₃ : t₂₄ => linear₁₄ h₃ h₁ : ¬t₂₄) (ifElse_pos h₄) : ¬t₂₅))
      have c₄₆ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ => (fun h₂ : t₂₇ => linear₁₃ h₂ h₁ : ¬t₂₇) (ifElse_neg (fun h₄ : t₂₉ => (fun h₃ : t₂₈ => linear₁₄ h₃ h₁ : ¬t₂₈) (ifElse_pos h₄) : ¬t₂₉))
      have c₅₁ (h₁ : t₁₄) (h₂ : ¬t₃₀) : False := linear₃₄ c₁₀ c₁₁ h₂ h₁ c₄₆
      have c₅₄ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ =>
        have h₈ : t₂₈ := (ifElse_pos (Evidence.denied fun h₇ : ¬t₂₉ => linear₁₈ (Evidence.denied fun h₆ : ¬t₁₆ => (fun h₅ : t₁₄ => c₅₁ h₅ h₁ : ¬t₁₄) (ifElse_neg h₆) : t₁₆) h₇ : t₂₉))
        linear₃₅ c₁₀ c₁₁ h₁ c₃₁ h₈
      have c₇₄ : False :=
        have h₅ : t₃₃ := c₃.2.2.2.2.2.1
        have h₆ : t₃₄ := c₃.2.2.2.2.2.2.1
        have h₁₇ : ¬t₁₂ := fun h₁₇ : t₁₂ => (fun h₁₆ : t₁₁ => linear₂₁ c₁₀ c₁₈ h₁₆ c₄₆ : ¬t₁₁) (ifElse_pos h₁₇)
        have h₂₅ : t₄₁ := ⟨(Evidence.denied fun h₂₄ : ¬t₄₀ => linear₃₈ h₆ c₁₈ c₃₆ h₂₄ : t₄₀), (Evidence.denied fun h₂₂ : ¬t₃₉ => linear₃₇ c₁₀ h₆ c₂₃ ((ifElse_neg (fun h₁₈ : t₂₁ => linear₂₂ h₁₇ h₁₈ : ¬t₂₁)) : t₁₉) c₄₆ h₂₂ : t₃₉)⟩
        have h₂₇ : ¬t₈ := fun h₂₇ : t₈ => (fun h₂₆ : t₇ => linear₂₆ c₁₀ h₂₆ c₂₃ c₄₆ : ¬t₇) (ifElse_pos h₂₇)
        have h₃₅ : t₄₆ := ⟨(Evidence.denied fun h₃₄ : ¬t₄₅ => linear₄₀ h₅ c₄₁ h₃₄ : t₄₅), (Evidence.denied fun h₃₂ : ¬t₄₄ => linear₃₉ h₅ ((ifElse_neg (fun h₂₈ : t₂₅ => linear₂₂ h₂₇ h₂₈ : ¬t₂₅)) : t₂₃) h₃₂ : t₄₄)⟩
        have h₃₉ : t₅₀ := ⟨(⟨(Evidence.denied fun h₃₇ : ¬t₄₈ => linear₄₂ h₃₇ : t₄₈), (Evidence.denied fun h₃₆ : ¬t₄₇ => linear₄₁ h₃₆ : t₄₇)⟩ : t₄₉), h₃₅, h₂₅, (⟨(Evidence.denied fun h₁₁ : ¬t₃₅ => linear₃₆ c₁₁ h₁₁ c₁₈ c₂₃ c₂₈ : t₃₅), c₅₄⟩ : t₃₆)⟩
        have h₄₄ : t₅₃ := (ifElse_neg (fun h₄₃ : t₅₂ => linear₂₃ (fun h₄₂ : t₂₉ => (fun h₄₁ : t₂₈ => linear₄₃ c₁₀ c₁₈ c₂₃ h₄₁ : ¬t₂₈) (ifElse_pos h₄₂) : ¬t₂₉) h₄₃ : ¬t₅₂))
        linear₄₄ (c₃.2.2.2.1 : t₃₂) (fun h₄₀ : t₅₁ => (fun h₂ : t₃₁ => c₀ fun _ => h₂ : ¬t₃₁) ⟨h₄₀, h₃₉⟩ : ¬t₅₁) ((ifElse_neg (fun h₂₉ : t₄₂ => linear₂₃ h₂₇ h₂₉ : ¬t₄₂)) : t₄₃) ((ifElse_neg (fun h₁₉ : t₃₇ => linear₂₃ h₁₇ h₁₉ : ¬t₃₇)) : t₃₈) h₄₄
      ?_
    exact c₇₄
  evaluate_from proof'

/-- Step 0 (network): move 2 keeps the invariant. -/
theorem token_ring_network_move2_invariant_0cd7b6 (at1 at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2) ∨
      (2 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2) ∨
      (2 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2) ∨
      (2 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside - 1 = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₁₅ : Int := ifElse (at1 = 3) (1 : Int) (0 : Int)
    let t₁₆ : Int := ifElse (at2 = 3) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := inside = 1 + t₁₅ + t₁₆ + t₁₇
    let t₁₈ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₁₉ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := t₁₈ + t₁₉ + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0
    let t₂₀ : Int := laps 0
    let t₉ : Prop := laps 1 + 1 + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₁₀ : Prop := laps 2 + 1 + t₁₈ + ifElse (at2 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₁₁ : Prop := laps 3 + 1 + t₁₈ + t₁₉ + ifElse (at3 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂₁ : Int := inside - 1
    let t₂₂ : Int := 0 + t₁₅ + t₁₆ + t₁₇
    let t₁₂ : Prop := t₂₁ = t₂₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₂ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₁ < t₂₂
    let t₁₄ : Prop := t₂₂ < t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₂, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2 : t₁₁)⟩
        Evidence.trichotomy h₁₂ (fun h₁₃ : t₁₃ => linear₄₅ h₇ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₄₆ h₇ h₁₄ : ¬t₁₄)
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 2 satisfies the guarantee. -/
theorem token_ring_network_move2_guar_834545 (at1 at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2) ∨
      (2 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2) ∨
      (2 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2) ∨
      (2 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside - 1 ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧
      laps 0 - laps 1 ≤ 1) ∧ (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine
    let t₄₆ : Prop := at1 = 3
    let t₅₆ : Int := ifElse t₄₆ (1 : Int) (0 : Int)
    let t₄₁ : Prop := at2 = 3
    let t₅₇ : Int := ifElse t₄₁ (1 : Int) (0 : Int)
    let t₃₃ : Prop := at3 = 3
    let t₅₈ : Int := ifElse t₃₃ (1 : Int) (0 : Int)
    let t₃₆ : Prop := inside = 1 + t₅₆ + t₅₇ + t₅₈
    let t₈ : Prop := 1 ≤ at1
    let t₅₉ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₁₂ : Prop := 1 ≤ at2
    let t₆₀ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₂₉ : Prop := 1 ≤ at3
    let t₆₁ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₃ : Prop := t₅₉ + t₆₀ + t₆₁ = 0
    let t₆₂ : Int := laps 1
    let t₂₅ : Prop := at1 = 1
    let t₆₃ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₆₄ : Int := laps 0
    let t₃₇ : Prop := t₆₂ + 1 + t₆₃ = t₆₄
    let t₆₅ : Int := laps 2
    let t₂₁ : Prop := at2 = 1
    let t₆₆ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₃₈ : Prop := t₆₅ + 1 + t₅₉ + t₆₆ = t₆₄
    let t₆₇ : Int := laps 3
    let t₁₆ : Prop := at3 = 1
    let t₆₈ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₄ : Prop := t₆₇ + 1 + t₅₉ + t₆₀ + t₆₈ = t₆₄
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₃₆ ∧ t₃ ∧ t₃₇ ∧ t₃₈ ∧ t₄
    let t₅₅ : Prop := inside - 1 ≤ 1
    let t₆₉ : Int := t₆₄ - t₆₄
    let t₅₂ : Prop := 0 ≤ t₆₉
    let t₅₁ : Prop := t₆₉ ≤ 1
    let t₅₃ : Prop := t₅₂ ∧ t₅₁
    let t₇₀ : Int := t₆₄ - t₆₂
    let t₄₉ : Prop := 0 ≤ t₇₀
    let t₄₈ : Prop := t₇₀ ≤ 1
    let t₅₀ : Prop := t₄₉ ∧ t₄₈
    let t₇₁ : Int := t₆₄ - t₆₅
    let t₄₄ : Prop := 0 ≤ t₇₁
    let t₄₃ : Prop := t₇₁ ≤ 1
    let t₄₅ : Prop := t₄₄ ∧ t₄₃
    let t₇₂ : Int := t₆₄ - t₆₇
    let t₃₉ : Prop := 0 ≤ t₇₂
    let t₃₄ : Prop := t₇₂ ≤ 1
    let t₄₀ : Prop := t₃₉ ∧ t₃₄
    let t₅₄ : Prop := t₅₃ ∧ t₅₀ ∧ t₄₅ ∧ t₄₀
    let t₃₅ : Prop := t₅₅ ∧ t₅₄
    let t₁ : Prop := t₂ → t₃₅
    let t₅ : Prop := 0 ≤ t₅₉
    let t₆ : Prop := t₅₉ = 0
    let t₇ : Prop := t₅₉ = 1
    let t₉ : Prop := 0 ≤ t₆₀
    let t₁₀ : Prop := t₆₀ = 0
    let t₁₁ : Prop := t₆₀ = 1
    let t₁₃ : Prop := 0 ≤ t₆₈
    let t₁₄ : Prop := t₆₈ = 0
    let t₁₅ : Prop := t₆₈ = 1
    let t₁₇ : Prop := t₆₈ ≤ 1
    let t₁₈ : Prop := 0 ≤ t₆₆
    let t₁₉ : Prop := t₆₆ = 0
    let t₂₀ : Prop := t₆₆ = 1
    let t₂₂ : Prop := 0 ≤ t₆₃
    let t₂₃ : Prop := t₆₃ = 0
    let t₂₄ : Prop := t₆₃ = 1
    ?_
  refine
    let t₂₆ : Prop := 0 ≤ t₆₁
    let t₂₇ : Prop := t₆₁ = 0
    let t₂₈ : Prop := t₆₁ = 1
    let t₃₀ : Prop := t₅₈ ≤ 1
    let t₃₁ : Prop := t₅₈ = 0
    let t₃₂ : Prop := t₅₈ = 1
    let t₄₂ : Prop := t₅₇ = 0
    let t₄₇ : Prop := t₅₆ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₈ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₁ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₄ => linear₁₅ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₆ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₆ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₂ : t₁₉ => linear₁₃ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₁₄ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₄₁ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₂₃ => linear₁₃ h₂ h₁ : ¬t₂₃) (ifElse_neg (fun h₄ : t₂₅ => (fun h₃ : t₂₄ => linear₁₄ h₃ h₁ : ¬t₂₄) (ifElse_pos h₄) : ¬t₂₅))
      have c₄₆ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ => (fun h₂ : t₂₇ => linear₁₃ h₂ h₁ : ¬t₂₇) (ifElse_neg (fun h₄ : t₂₉ => (fun h₃ : t₂₈ => linear₁₄ h₃ h₁ : ¬t₂₈) (ifElse_pos h₄) : ¬t₂₉))
      have c₅₃ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ => (fun h₂ : t₃₁ => linear₁₅ h₂ h₁ : ¬t₃₁) (ifElse_neg (fun h₄ : t₃₃ => (fun h₃ : t₃₂ => linear₁₆ h₃ h₁ : ¬t₃₂) (ifElse_pos h₄) : ¬t₃₃))
      have c₅₅ (h₁ : t₁₄) (h₂ : ¬t₃₄) : False := linear₃₄ c₁₀ c₁₁ h₂ h₁ c₄₆
      have c₅₈ : t₃₄ := Evidence.denied fun h₁ : ¬t₃₄ =>
        have h₈ : t₂₈ := (ifElse_pos (Evidence.denied fun h₇ : ¬t₂₉ => linear₁₈ (Evidence.denied fun h₆ : ¬t₁₆ => (fun h₅ : t₁₄ => c₅₅ h₅ h₁ : ¬t₁₄) (ifElse_neg h₆) : t₁₆) h₇ : t₂₉))
        linear₃₅ c₁₀ c₁₁ h₁ c₃₁ h₈
      have c₇₆ : False :=
        have h₅ : t₃₇ := c₃.2.2.2.2.2.1
        have h₆ : t₃₈ := c₃.2.2.2.2.2.2.1
        have h₁₇ : ¬t₁₂ := fun h₁₇ : t₁₂ => (fun h₁₆ : t₁₁ => linear₂₁ c₁₀ c₁₈ h₁₆ c₄₆ : ¬t₁₁) (ifElse_pos h₁₇)
        have h₂₅ : t₄₅ := ⟨(Evidence.denied fun h₂₄ : ¬t₄₄ => linear₃₈ h₆ c₁₈ c₃₆ h₂₄ : t₄₄), (Evidence.denied fun h₂₂ : ¬t₄₃ => linear₃₇ c₁₀ h₆ c₂₃ ((ifElse_neg (fun h₁₈ : t₂₁ => linear₂₂ h₁₇ h₁₈ : ¬t₂₁)) : t₁₉) c₄₆ h₂₂ : t₄₃)⟩
        have h₂₇ : ¬t₈ := fun h₂₇ : t₈ => (fun h₂₆ : t₇ => linear₂₆ c₁₀ h₂₆ c₂₃ c₄₆ : ¬t₇) (ifElse_pos h₂₇)
        have h₃₅ : t₅₀ := ⟨(Evidence.denied fun h₃₄ : ¬t₄₉ => linear₄₀ h₅ c₄₁ h₃₄ : t₄₉), (Evidence.denied fun h₃₂ : ¬t₄₈ => linear₃₉ h₅ ((ifElse_neg (fun h₂₈ : t₂₅ => linear₂₂ h₂₇ h₂₈ : ¬t₂₅)) : t₂₃) h₃₂ : t₄₈)⟩
        have h₃₉ : t₅₄ := ⟨(⟨(Evidence.denied fun h₃₇ : ¬t₅₂ => linear₄₂ h₃₇ : t₅₂), (Evidence.denied fun h₃₆ : ¬t₅₁ => linear₄₁ h₃₆ : t₅₁)⟩ : t₅₃), h₃₅, h₂₅, (⟨(Evidence.denied fun h₁₁ : ¬t₃₉ => linear₃₆ c₁₁ h₁₁ c₁₈ c₂₃ c₂₈ : t₃₉), c₅₈⟩ : t₄₀)⟩
        linear₄₇ (c₃.2.2.2.1 : t₃₆) (fun h₄₀ : t₅₅ => (fun h₂ : t₃₅ => c₀ fun _ => h₂ : ¬t₃₅) ⟨h₄₀, h₃₉⟩ : ¬t₅₅) ((ifElse_neg (fun h₂₉ : t₄₆ => linear₂₃ h₂₇ h₂₉ : ¬t₄₆)) : t₄₇) ((ifElse_neg (fun h₁₉ : t₄₁ => linear₂₃ h₁₇ h₁₉ : ¬t₄₁)) : t₄₂) c₅₃
      ?_
    exact c₇₆
  evaluate_from proof'

/-- Step 0 (network): move 3 keeps the invariant. -/
theorem token_ring_network_move3_invariant_f327bf (at0 at2 at3 inside : Int) (laps : Int → Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 5;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 5;
    let s₄ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₅ : Int := ifElse (at2 = 3) (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (at3 = 3) (1 : Int) (0 : Int);
    let s₇ : Int := ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (at0 = 3) (1 : Int) (0 : Int);
    let s₁₁ : Int := laps 1;
    let s₁₂ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int);
    let s₁₃ : Int := laps 0;
    let s₁₄ : Int := ifElse (at2 = 1) (1 : Int) (0 : Int);
    let s₁₅ : Int := ifElse (at3 = 1) (1 : Int) (0 : Int);
    let s₁₆ : Int := ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int);
    let s₁₇ : Int → Int := store laps 1 (s₁₁ + 1);
    let s₁₈ : Int := s₁₇ 0;
    s₁ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ s₂ ∧ s₃ ∧
      inside = s₄ + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + s₅ + s₆ ∧ s₇ + s₈ + s₉ = s₁₀ ∧
      s₁₁ + s₁₂ + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = s₁₃ ∧
      laps 2 + s₁₂ + s₇ + s₁₄ = s₁₃ ∧ laps 3 + s₁₂ + s₇ + s₈ + s₁₅ = s₁₃ →
    s₁ ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ s₂ ∧ s₃ ∧
      inside = s₄ + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + s₅ + s₆ ∧ s₁₆ + s₈ + s₉ = s₁₀ ∧
      s₁₇ 1 + s₁₂ + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = s₁₈ ∧
      s₁₇ 2 + s₁₂ + s₁₆ + s₁₄ = s₁₈ ∧ s₁₇ 3 + s₁₂ + s₁₆ + s₈ + s₁₅ = s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₇ : Prop := inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + 0 + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₁₅ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := 1 + t₁₅ + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₁₆ : Int := laps 1
    let t₁₇ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₁₈ : Int := laps 0
    let t₉ : Prop := t₁₆ + t₁₇ + 1 = t₁₈
    let t₁₀ : Prop := laps 2 + t₁₇ + 1 + ifElse (at2 = 1) (1 : Int) (0 : Int) = t₁₈
    let t₁₁ : Prop := laps 3 + t₁₇ + 1 + t₁₅ + ifElse (at3 = 1) (1 : Int) (0 : Int) = t₁₈
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁₉ : Int := t₁₆ + 1 + t₁₇ + 0
    let t₁₂ : Prop := t₁₉ = t₁₈
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₁₂ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₁₉ < t₁₈
    let t₁₄ : Prop := t₁₈ < t₁₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₉ : t₉ := h₂.2.2.2.2.2.1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), h₁₂, (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2 : t₁₁)⟩
        Evidence.trichotomy h₁₂ (fun h₁₃ : t₁₃ => linear₄₈ h₉ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₄₉ h₉ h₁₄ : ¬t₁₄)
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 3 satisfies the guarantee. -/
theorem token_ring_network_move3_guar_91a1ad (at0 at2 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ store laps 1 (laps 1 + 1) 0 - store laps 1 (laps 1 + 1) 0 ∧ store laps 1 (laps 1 + 1) 0 - store laps 1 (laps 1 + 1) 0 ≤ 1) ∧
      (0 ≤ store laps 1 (laps 1 + 1) 0 - store laps 1 (laps 1 + 1) 1 ∧
      store laps 1 (laps 1 + 1) 0 - store laps 1 (laps 1 + 1) 1 ≤ 1) ∧
      (0 ≤ store laps 1 (laps 1 + 1) 0 - store laps 1 (laps 1 + 1) 2 ∧
      store laps 1 (laps 1 + 1) 0 - store laps 1 (laps 1 + 1) 2 ≤ 1) ∧
      (0 ≤ store laps 1 (laps 1 + 1) 0 - store laps 1 (laps 1 + 1) 3 ∧
      store laps 1 (laps 1 + 1) 0 - store laps 1 (laps 1 + 1) 3 ≤ 1))) := by
  refine
    let t₃₉ : Prop := at0 = 2
    let t₅₆ : Int := ifElse t₃₉ (1 : Int) (0 : Int)
    let t₄₃ : Prop := at2 = 3
    let t₅₇ : Int := ifElse t₄₃ (1 : Int) (0 : Int)
    let t₃₇ : Prop := at3 = 3
    let t₅₈ : Int := ifElse t₃₇ (1 : Int) (0 : Int)
    let t₃₄ : Prop := inside = t₅₆ + 0 + t₅₇ + t₅₈
    let t₈ : Prop := 1 ≤ at2
    let t₅₉ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₂₄ : Prop := 1 ≤ at3
    let t₆₀ : Int := ifElse t₂₄ (1 : Int) (0 : Int)
    let t₂₈ : Prop := at0 = 3
    let t₆₁ : Int := ifElse t₂₈ (1 : Int) (0 : Int)
    let t₃ : Prop := 1 + t₅₉ + t₆₀ = t₆₁
    let t₆₂ : Int := laps 1
    let t₃₀ : Prop := at0 ≤ 2
    let t₃₂ : Prop := 1 ≤ at0 ∧ t₃₀
    let t₃₁ : Prop := at0 = 4
    let t₁₂ : Prop := t₃₂ ∨ t₃₁
    let t₆₃ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₆₄ : Int := laps 0
    let t₃₅ : Prop := t₆₂ + t₆₃ + 1 = t₆₄
    let t₆₅ : Int := laps 2
    let t₂₀ : Prop := at2 = 1
    let t₆₆ : Int := ifElse t₂₀ (1 : Int) (0 : Int)
    let t₃₆ : Prop := t₆₅ + t₆₃ + 1 + t₆₆ = t₆₄
    let t₆₇ : Int := laps 3
    let t₁₆ : Prop := at3 = 1
    let t₆₈ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₄ : Prop := t₆₇ + t₆₃ + 1 + t₅₉ + t₆₈ = t₆₄
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₃₄ ∧ t₃ ∧ t₃₅ ∧ t₃₆ ∧ t₄
    let t₅₅ : Prop := inside ≤ 1
    let t₆₉ : Int := t₆₄ - t₆₄
    let t₅₂ : Prop := 0 ≤ t₆₉
    let t₅₁ : Prop := t₆₉ ≤ 1
    let t₅₃ : Prop := t₅₂ ∧ t₅₁
    let t₇₀ : Int := t₆₄ - (t₆₂ + 1)
    let t₄₉ : Prop := 0 ≤ t₇₀
    let t₄₈ : Prop := t₇₀ ≤ 1
    let t₅₀ : Prop := t₄₉ ∧ t₄₈
    let t₇₁ : Int := t₆₄ - t₆₅
    let t₄₆ : Prop := 0 ≤ t₇₁
    let t₄₅ : Prop := t₇₁ ≤ 1
    let t₄₇ : Prop := t₄₆ ∧ t₄₅
    let t₇₂ : Int := t₆₄ - t₆₇
    let t₄₁ : Prop := 0 ≤ t₇₂
    let t₂₉ : Prop := t₇₂ ≤ 1
    let t₄₂ : Prop := t₄₁ ∧ t₂₉
    let t₅₄ : Prop := t₅₃ ∧ t₅₀ ∧ t₄₇ ∧ t₄₂
    let t₃₃ : Prop := t₅₅ ∧ t₅₄
    let t₁ : Prop := t₂ → t₃₃
    let t₅ : Prop := 0 ≤ t₅₉
    let t₆ : Prop := t₅₉ = 0
    let t₇ : Prop := t₅₉ = 1
    let t₉ : Prop := 0 ≤ t₆₃
    let t₁₀ : Prop := t₆₃ = 0
    let t₁₁ : Prop := t₆₃ = 1
    let t₁₃ : Prop := 0 ≤ t₆₈
    let t₁₄ : Prop := t₆₈ = 0
    let t₁₅ : Prop := t₆₈ = 1
    let t₁₇ : Prop := 0 ≤ t₆₆
    let t₁₈ : Prop := t₆₆ = 0
    let t₁₉ : Prop := t₆₆ = 1
    let t₂₁ : Prop := 0 ≤ t₆₀
    ?_
  refine
    let t₂₂ : Prop := t₆₀ = 0
    let t₂₃ : Prop := t₆₀ = 1
    let t₂₅ : Prop := t₆₁ ≤ 1
    let t₂₆ : Prop := t₆₁ = 0
    let t₂₇ : Prop := t₆₁ = 1
    let t₃₈ : Prop := t₅₈ = 0
    let t₄₀ : Prop := t₅₆ = 0
    let t₄₄ : Prop := t₅₇ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₈ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₃ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₈ => linear₁₃ h₂ h₁ : ¬t₁₈) (ifElse_neg (fun h₄ : t₂₀ => (fun h₃ : t₁₉ => linear₁₄ h₃ h₁ : ¬t₁₉) (ifElse_pos h₄) : ¬t₂₀))
      have c₃₈ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₂ : t₂₂ => linear₁₃ h₂ h₁ : ¬t₂₂) (ifElse_neg (fun h₄ : t₂₄ => (fun h₃ : t₂₃ => linear₁₄ h₃ h₁ : ¬t₂₃) (ifElse_pos h₄) : ¬t₂₄))
      have c₄₃ : t₂₅ := Evidence.denied fun h₁ : ¬t₂₅ => (fun h₂ : t₂₆ => linear₁₅ h₂ h₁ : ¬t₂₆) (ifElse_neg (fun h₄ : t₂₈ => (fun h₃ : t₂₇ => linear₁₆ h₃ h₁ : ¬t₂₇) (ifElse_pos h₄) : ¬t₂₈))
      have c₅₂ (h₁ : t₁₄) (h₂ : t₁₀) (h₃ : ¬t₂₉) : False := linear₅₀ c₁₀ c₁₁ h₃ h₂ h₁ c₃₈ c₄₃
      have c₅₆ (h₁ : t₂₈) (h₂ : t₁₂) : False := (Evidence.neither (fun h₅ : t₃₂ => (fun h₃ : t₃₀ => linear₅₁ h₁ h₃ : ¬t₃₀) h₅.2 : ¬t₃₂) (fun h₄ : t₃₁ => linear₅₂ h₁ h₄ : ¬t₃₁)) h₂
      have c₇₃ : False :=
        have h₅ : t₃₅ := c₃.2.2.2.2.2.1
        have h₆ : t₃₆ := c₃.2.2.2.2.2.2.1
        have h₁₁ : ¬t₂₄ := fun h₁₁ : t₂₄ => (fun h₁₀ : t₂₃ => linear₅₃ c₁₀ c₁₈ h₁₀ c₄₃ : ¬t₂₃) (ifElse_pos h₁₁)
        have h₁₉ : t₂₈ := Evidence.denied fun h₁₉ : ¬t₂₈ => (fun h₁₈ : t₂₆ => linear₅₄ c₁₀ c₁₈ c₃₈ h₁₈ : ¬t₂₆) (ifElse_neg h₁₉)
        have h₂₂ : t₁₀ := (ifElse_neg (fun h₂₁ : t₁₂ => c₅₆ h₁₉ h₂₁ : ¬t₁₂))
        have h₃₀ : t₄₂ := ⟨(Evidence.denied fun h₂₉ : ¬t₄₁ => linear₅₆ c₁₀ c₁₁ h₂₉ c₂₃ c₂₈ ((ifElse_neg h₁₁) : t₂₂) ((ifElse_pos h₁₉) : t₂₇) : t₄₁), (Evidence.denied fun h₂₃ : ¬t₂₉ => c₅₂ ((ifElse_neg (fun h₁₃ : t₁₆ => linear₁₈ h₁₃ h₁₁ : ¬t₁₆)) : t₁₄) h₂₂ h₂₃ : t₂₉)⟩
        have h₃₂ : ¬t₈ := fun h₃₂ : t₈ => (fun h₃₁ : t₇ => linear₅₇ c₁₀ h₃₁ c₃₈ c₄₃ : ¬t₇) (ifElse_pos h₃₂)
        have h₄₀ : t₄₇ := ⟨(Evidence.denied fun h₃₉ : ¬t₄₆ => linear₅₉ h₆ c₂₃ c₃₃ h₃₉ : t₄₆), (Evidence.denied fun h₃₇ : ¬t₄₅ => linear₅₈ h₆ h₂₂ ((ifElse_neg (fun h₃₃ : t₂₀ => linear₂₂ h₃₂ h₃₃ : ¬t₂₀)) : t₁₈) h₃₇ : t₄₅)⟩
        have h₄₇ : t₅₄ := ⟨(⟨(Evidence.denied fun h₄₅ : ¬t₅₂ => linear₄₂ h₄₅ : t₅₂), (Evidence.denied fun h₄₄ : ¬t₅₁ => linear₄₁ h₄₄ : t₅₁)⟩ : t₅₃), (⟨(Evidence.denied fun h₄₂ : ¬t₄₉ => linear₆₁ h₅ c₂₃ h₄₂ : t₄₉), (Evidence.denied fun h₄₁ : ¬t₄₈ => linear₆₀ h₅ h₂₂ h₄₁ : t₄₈)⟩ : t₅₀), h₄₀, h₃₀⟩
        linear₆₂ (c₃.2.2.2.1 : t₃₄) (fun h₄₈ : t₅₅ => (fun h₂ : t₃₃ => c₀ fun _ => h₂ : ¬t₃₃) ⟨h₄₈, h₄₇⟩ : ¬t₅₅) ((ifElse_neg (fun h₂₄ : t₃₉ => linear₅₅ h₁₉ h₂₄ : ¬t₃₉)) : t₄₀) ((ifElse_neg (fun h₃₄ : t₄₃ => linear₂₃ h₃₂ h₃₄ : ¬t₄₃)) : t₄₄) ((ifElse_neg (fun h₁₄ : t₃₇ => linear₂₃ h₁₁ h₁₄ : ¬t₃₇)) : t₃₈)
      ?_
    exact c₇₃
  evaluate_from proof'

/-- Step 0 (network): move 4 keeps the invariant. -/
theorem token_ring_network_move4_invariant_b54022 (at0 at2 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside + 1 = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₁₅ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₆ : Int := ifElse (at2 = 3) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := inside = t₁₅ + 0 + t₁₆ + t₁₇
    let t₁₈ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := 1 + t₁₈ + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₁₉ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₂₀ : Int := laps 0
    let t₉ : Prop := laps 1 + t₁₉ + 0 = t₂₀
    let t₁₀ : Prop := laps 2 + t₁₉ + 1 + ifElse (at2 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₁₁ : Prop := laps 3 + t₁₉ + 1 + t₁₈ + ifElse (at3 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂₁ : Int := inside + 1
    let t₂₂ : Int := t₁₅ + 1 + t₁₆ + t₁₇
    let t₁₂ : Prop := t₂₁ = t₂₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₂ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₁ < t₂₂
    let t₁₄ : Prop := t₂₂ < t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₂, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2 : t₁₁)⟩
        Evidence.trichotomy h₁₂ (fun h₁₃ : t₁₃ => linear₆₃ h₇ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₆₄ h₇ h₁₄ : ¬t₁₄)
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 4 satisfies the guarantee. -/
theorem token_ring_network_move4_guar_2a140e (at0 at2 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside + 1 ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧
      laps 0 - laps 1 ≤ 1) ∧ (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine
    let t₃₉ : Prop := at0 = 2
    let t₅₆ : Int := ifElse t₃₉ (1 : Int) (0 : Int)
    let t₄₃ : Prop := at2 = 3
    let t₅₇ : Int := ifElse t₄₃ (1 : Int) (0 : Int)
    let t₃₇ : Prop := at3 = 3
    let t₅₈ : Int := ifElse t₃₇ (1 : Int) (0 : Int)
    let t₃₄ : Prop := inside = t₅₆ + 0 + t₅₇ + t₅₈
    let t₈ : Prop := 1 ≤ at2
    let t₅₉ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₂₄ : Prop := 1 ≤ at3
    let t₆₀ : Int := ifElse t₂₄ (1 : Int) (0 : Int)
    let t₂₈ : Prop := at0 = 3
    let t₆₁ : Int := ifElse t₂₈ (1 : Int) (0 : Int)
    let t₃ : Prop := 1 + t₅₉ + t₆₀ = t₆₁
    let t₆₂ : Int := laps 1
    let t₃₀ : Prop := at0 ≤ 2
    let t₃₂ : Prop := 1 ≤ at0 ∧ t₃₀
    let t₃₁ : Prop := at0 = 4
    let t₁₂ : Prop := t₃₂ ∨ t₃₁
    let t₆₃ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₆₄ : Int := laps 0
    let t₃₅ : Prop := t₆₂ + t₆₃ + 0 = t₆₄
    let t₆₅ : Int := laps 2
    let t₂₀ : Prop := at2 = 1
    let t₆₆ : Int := ifElse t₂₀ (1 : Int) (0 : Int)
    let t₃₆ : Prop := t₆₅ + t₆₃ + 1 + t₆₆ = t₆₄
    let t₆₇ : Int := laps 3
    let t₁₆ : Prop := at3 = 1
    let t₆₈ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₄ : Prop := t₆₇ + t₆₃ + 1 + t₅₉ + t₆₈ = t₆₄
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₃₄ ∧ t₃ ∧ t₃₅ ∧ t₃₆ ∧ t₄
    let t₅₅ : Prop := inside + 1 ≤ 1
    let t₆₉ : Int := t₆₄ - t₆₄
    let t₅₂ : Prop := 0 ≤ t₆₉
    let t₅₁ : Prop := t₆₉ ≤ 1
    let t₅₃ : Prop := t₅₂ ∧ t₅₁
    let t₇₀ : Int := t₆₄ - t₆₂
    let t₄₉ : Prop := 0 ≤ t₇₀
    let t₄₈ : Prop := t₇₀ ≤ 1
    let t₅₀ : Prop := t₄₉ ∧ t₄₈
    let t₇₁ : Int := t₆₄ - t₆₅
    let t₄₆ : Prop := 0 ≤ t₇₁
    let t₄₅ : Prop := t₇₁ ≤ 1
    let t₄₇ : Prop := t₄₆ ∧ t₄₅
    let t₇₂ : Int := t₆₄ - t₆₇
    let t₄₁ : Prop := 0 ≤ t₇₂
    let t₂₉ : Prop := t₇₂ ≤ 1
    let t₄₂ : Prop := t₄₁ ∧ t₂₉
    let t₅₄ : Prop := t₅₃ ∧ t₅₀ ∧ t₄₇ ∧ t₄₂
    let t₃₃ : Prop := t₅₅ ∧ t₅₄
    let t₁ : Prop := t₂ → t₃₃
    let t₅ : Prop := 0 ≤ t₅₉
    let t₆ : Prop := t₅₉ = 0
    let t₇ : Prop := t₅₉ = 1
    let t₉ : Prop := 0 ≤ t₆₃
    let t₁₀ : Prop := t₆₃ = 0
    let t₁₁ : Prop := t₆₃ = 1
    let t₁₃ : Prop := 0 ≤ t₆₈
    let t₁₄ : Prop := t₆₈ = 0
    let t₁₅ : Prop := t₆₈ = 1
    let t₁₇ : Prop := 0 ≤ t₆₆
    let t₁₈ : Prop := t₆₆ = 0
    let t₁₉ : Prop := t₆₆ = 1
    let t₂₁ : Prop := 0 ≤ t₆₀
    ?_
  refine
    let t₂₂ : Prop := t₆₀ = 0
    let t₂₃ : Prop := t₆₀ = 1
    let t₂₅ : Prop := t₆₁ ≤ 1
    let t₂₆ : Prop := t₆₁ = 0
    let t₂₇ : Prop := t₆₁ = 1
    let t₃₈ : Prop := t₅₈ = 0
    let t₄₀ : Prop := t₅₆ = 0
    let t₄₄ : Prop := t₅₇ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₈ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₃ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₈ => linear₁₃ h₂ h₁ : ¬t₁₈) (ifElse_neg (fun h₄ : t₂₀ => (fun h₃ : t₁₉ => linear₁₄ h₃ h₁ : ¬t₁₉) (ifElse_pos h₄) : ¬t₂₀))
      have c₃₈ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₂ : t₂₂ => linear₁₃ h₂ h₁ : ¬t₂₂) (ifElse_neg (fun h₄ : t₂₄ => (fun h₃ : t₂₃ => linear₁₄ h₃ h₁ : ¬t₂₃) (ifElse_pos h₄) : ¬t₂₄))
      have c₄₃ : t₂₅ := Evidence.denied fun h₁ : ¬t₂₅ => (fun h₂ : t₂₆ => linear₁₅ h₂ h₁ : ¬t₂₆) (ifElse_neg (fun h₄ : t₂₈ => (fun h₃ : t₂₇ => linear₁₆ h₃ h₁ : ¬t₂₇) (ifElse_pos h₄) : ¬t₂₈))
      have c₅₂ (h₁ : t₁₄) (h₂ : t₁₀) (h₃ : ¬t₂₉) : False := linear₅₀ c₁₀ c₁₁ h₃ h₂ h₁ c₃₈ c₄₃
      have c₅₆ (h₁ : t₂₈) (h₂ : t₁₂) : False := (Evidence.neither (fun h₅ : t₃₂ => (fun h₃ : t₃₀ => linear₅₁ h₁ h₃ : ¬t₃₀) h₅.2 : ¬t₃₂) (fun h₄ : t₃₁ => linear₅₂ h₁ h₄ : ¬t₃₁)) h₂
      have c₇₃ : False :=
        have h₅ : t₃₅ := c₃.2.2.2.2.2.1
        have h₆ : t₃₆ := c₃.2.2.2.2.2.2.1
        have h₁₁ : ¬t₂₄ := fun h₁₁ : t₂₄ => (fun h₁₀ : t₂₃ => linear₅₃ c₁₀ c₁₈ h₁₀ c₄₃ : ¬t₂₃) (ifElse_pos h₁₁)
        have h₁₉ : t₂₈ := Evidence.denied fun h₁₉ : ¬t₂₈ => (fun h₁₈ : t₂₆ => linear₅₄ c₁₀ c₁₈ c₃₈ h₁₈ : ¬t₂₆) (ifElse_neg h₁₉)
        have h₂₂ : t₁₀ := (ifElse_neg (fun h₂₁ : t₁₂ => c₅₆ h₁₉ h₂₁ : ¬t₁₂))
        have h₃₀ : t₄₂ := ⟨(Evidence.denied fun h₂₉ : ¬t₄₁ => linear₅₆ c₁₀ c₁₁ h₂₉ c₂₃ c₂₈ ((ifElse_neg h₁₁) : t₂₂) ((ifElse_pos h₁₉) : t₂₇) : t₄₁), (Evidence.denied fun h₂₃ : ¬t₂₉ => c₅₂ ((ifElse_neg (fun h₁₃ : t₁₆ => linear₁₈ h₁₃ h₁₁ : ¬t₁₆)) : t₁₄) h₂₂ h₂₃ : t₂₉)⟩
        have h₃₂ : ¬t₈ := fun h₃₂ : t₈ => (fun h₃₁ : t₇ => linear₅₇ c₁₀ h₃₁ c₃₈ c₄₃ : ¬t₇) (ifElse_pos h₃₂)
        have h₄₀ : t₄₇ := ⟨(Evidence.denied fun h₃₉ : ¬t₄₆ => linear₅₉ h₆ c₂₃ c₃₃ h₃₉ : t₄₆), (Evidence.denied fun h₃₇ : ¬t₄₅ => linear₅₈ h₆ h₂₂ ((ifElse_neg (fun h₃₃ : t₂₀ => linear₂₂ h₃₂ h₃₃ : ¬t₂₀)) : t₁₈) h₃₇ : t₄₅)⟩
        have h₄₇ : t₅₄ := ⟨(⟨(Evidence.denied fun h₄₅ : ¬t₅₂ => linear₄₂ h₄₅ : t₅₂), (Evidence.denied fun h₄₄ : ¬t₅₁ => linear₄₁ h₄₄ : t₅₁)⟩ : t₅₃), (⟨(Evidence.denied fun h₄₂ : ¬t₄₉ => linear₆₆ h₅ c₂₃ h₄₂ : t₄₉), (Evidence.denied fun h₄₁ : ¬t₄₈ => linear₆₅ h₅ h₂₂ h₄₁ : t₄₈)⟩ : t₅₀), h₄₀, h₃₀⟩
        linear₆₇ (c₃.2.2.2.1 : t₃₄) (fun h₄₈ : t₅₅ => (fun h₂ : t₃₃ => c₀ fun _ => h₂ : ¬t₃₃) ⟨h₄₈, h₄₇⟩ : ¬t₅₅) ((ifElse_neg (fun h₂₄ : t₃₉ => linear₅₅ h₁₉ h₂₄ : ¬t₃₉)) : t₄₀) ((ifElse_neg (fun h₃₄ : t₄₃ => linear₂₃ h₃₂ h₃₄ : ¬t₄₃)) : t₄₄) ((ifElse_neg (fun h₁₄ : t₃₇ => linear₂₃ h₁₁ h₁₄ : ¬t₃₇)) : t₃₈)
      ?_
    exact c₇₃
  evaluate_from proof'

/-- Step 0 (network): move 5 keeps the invariant. -/
theorem token_ring_network_move5_invariant_61db54 (at0 at2 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside - 1 = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₁₅ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₆ : Int := ifElse (at2 = 3) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := inside = t₁₅ + 1 + t₁₆ + t₁₇
    let t₁₈ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := 1 + t₁₈ + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₁₉ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₂₀ : Int := laps 0
    let t₉ : Prop := laps 1 + t₁₉ + 0 = t₂₀
    let t₁₀ : Prop := laps 2 + t₁₉ + 1 + ifElse (at2 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₁₁ : Prop := laps 3 + t₁₉ + 1 + t₁₈ + ifElse (at3 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂₁ : Int := inside - 1
    let t₂₂ : Int := t₁₅ + 0 + t₁₆ + t₁₇
    let t₁₂ : Prop := t₂₁ = t₂₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₂ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₁ < t₂₂
    let t₁₄ : Prop := t₂₂ < t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₂, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2 : t₁₁)⟩
        Evidence.trichotomy h₁₂ (fun h₁₃ : t₁₃ => linear₆₈ h₇ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₆₉ h₇ h₁₄ : ¬t₁₄)
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 5 satisfies the guarantee. -/
theorem token_ring_network_move5_guar_5c2b13 (at0 at2 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside - 1 ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧
      laps 0 - laps 1 ≤ 1) ∧ (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine
    let t₃₉ : Prop := at0 = 2
    let t₅₆ : Int := ifElse t₃₉ (1 : Int) (0 : Int)
    let t₄₃ : Prop := at2 = 3
    let t₅₇ : Int := ifElse t₄₃ (1 : Int) (0 : Int)
    let t₃₇ : Prop := at3 = 3
    let t₅₈ : Int := ifElse t₃₇ (1 : Int) (0 : Int)
    let t₃₄ : Prop := inside = t₅₆ + 1 + t₅₇ + t₅₈
    let t₈ : Prop := 1 ≤ at2
    let t₅₉ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₂₄ : Prop := 1 ≤ at3
    let t₆₀ : Int := ifElse t₂₄ (1 : Int) (0 : Int)
    let t₂₈ : Prop := at0 = 3
    let t₆₁ : Int := ifElse t₂₈ (1 : Int) (0 : Int)
    let t₃ : Prop := 1 + t₅₉ + t₆₀ = t₆₁
    let t₆₂ : Int := laps 1
    let t₃₀ : Prop := at0 ≤ 2
    let t₃₂ : Prop := 1 ≤ at0 ∧ t₃₀
    let t₃₁ : Prop := at0 = 4
    let t₁₂ : Prop := t₃₂ ∨ t₃₁
    let t₆₃ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₆₄ : Int := laps 0
    let t₃₅ : Prop := t₆₂ + t₆₃ + 0 = t₆₄
    let t₆₅ : Int := laps 2
    let t₂₀ : Prop := at2 = 1
    let t₆₆ : Int := ifElse t₂₀ (1 : Int) (0 : Int)
    let t₃₆ : Prop := t₆₅ + t₆₃ + 1 + t₆₆ = t₆₄
    let t₆₇ : Int := laps 3
    let t₁₆ : Prop := at3 = 1
    let t₆₈ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₄ : Prop := t₆₇ + t₆₃ + 1 + t₅₉ + t₆₈ = t₆₄
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₃₄ ∧ t₃ ∧ t₃₅ ∧ t₃₆ ∧ t₄
    let t₅₅ : Prop := inside - 1 ≤ 1
    let t₆₉ : Int := t₆₄ - t₆₄
    let t₅₂ : Prop := 0 ≤ t₆₉
    let t₅₁ : Prop := t₆₉ ≤ 1
    let t₅₃ : Prop := t₅₂ ∧ t₅₁
    let t₇₀ : Int := t₆₄ - t₆₂
    let t₄₉ : Prop := 0 ≤ t₇₀
    let t₄₈ : Prop := t₇₀ ≤ 1
    let t₅₀ : Prop := t₄₉ ∧ t₄₈
    let t₇₁ : Int := t₆₄ - t₆₅
    let t₄₆ : Prop := 0 ≤ t₇₁
    let t₄₅ : Prop := t₇₁ ≤ 1
    let t₄₇ : Prop := t₄₆ ∧ t₄₅
    let t₇₂ : Int := t₆₄ - t₆₇
    let t₄₁ : Prop := 0 ≤ t₇₂
    let t₂₉ : Prop := t₇₂ ≤ 1
    let t₄₂ : Prop := t₄₁ ∧ t₂₉
    let t₅₄ : Prop := t₅₃ ∧ t₅₀ ∧ t₄₇ ∧ t₄₂
    let t₃₃ : Prop := t₅₅ ∧ t₅₄
    let t₁ : Prop := t₂ → t₃₃
    let t₅ : Prop := 0 ≤ t₅₉
    let t₆ : Prop := t₅₉ = 0
    let t₇ : Prop := t₅₉ = 1
    let t₉ : Prop := 0 ≤ t₆₃
    let t₁₀ : Prop := t₆₃ = 0
    let t₁₁ : Prop := t₆₃ = 1
    let t₁₃ : Prop := 0 ≤ t₆₈
    let t₁₄ : Prop := t₆₈ = 0
    let t₁₅ : Prop := t₆₈ = 1
    let t₁₇ : Prop := 0 ≤ t₆₆
    let t₁₈ : Prop := t₆₆ = 0
    let t₁₉ : Prop := t₆₆ = 1
    let t₂₁ : Prop := 0 ≤ t₆₀
    ?_
  refine
    let t₂₂ : Prop := t₆₀ = 0
    let t₂₃ : Prop := t₆₀ = 1
    let t₂₅ : Prop := t₆₁ ≤ 1
    let t₂₆ : Prop := t₆₁ = 0
    let t₂₇ : Prop := t₆₁ = 1
    let t₃₈ : Prop := t₅₈ = 0
    let t₄₀ : Prop := t₅₆ = 0
    let t₄₄ : Prop := t₅₇ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₈ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₃ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₈ => linear₁₃ h₂ h₁ : ¬t₁₈) (ifElse_neg (fun h₄ : t₂₀ => (fun h₃ : t₁₉ => linear₁₄ h₃ h₁ : ¬t₁₉) (ifElse_pos h₄) : ¬t₂₀))
      have c₃₈ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₂ : t₂₂ => linear₁₃ h₂ h₁ : ¬t₂₂) (ifElse_neg (fun h₄ : t₂₄ => (fun h₃ : t₂₃ => linear₁₄ h₃ h₁ : ¬t₂₃) (ifElse_pos h₄) : ¬t₂₄))
      have c₄₃ : t₂₅ := Evidence.denied fun h₁ : ¬t₂₅ => (fun h₂ : t₂₆ => linear₁₅ h₂ h₁ : ¬t₂₆) (ifElse_neg (fun h₄ : t₂₈ => (fun h₃ : t₂₇ => linear₁₆ h₃ h₁ : ¬t₂₇) (ifElse_pos h₄) : ¬t₂₈))
      have c₅₂ (h₁ : t₁₄) (h₂ : t₁₀) (h₃ : ¬t₂₉) : False := linear₅₀ c₁₀ c₁₁ h₃ h₂ h₁ c₃₈ c₄₃
      have c₅₆ (h₁ : t₂₈) (h₂ : t₁₂) : False := (Evidence.neither (fun h₅ : t₃₂ => (fun h₃ : t₃₀ => linear₅₁ h₁ h₃ : ¬t₃₀) h₅.2 : ¬t₃₂) (fun h₄ : t₃₁ => linear₅₂ h₁ h₄ : ¬t₃₁)) h₂
      have c₇₃ : False :=
        have h₅ : t₃₅ := c₃.2.2.2.2.2.1
        have h₆ : t₃₆ := c₃.2.2.2.2.2.2.1
        have h₁₁ : ¬t₂₄ := fun h₁₁ : t₂₄ => (fun h₁₀ : t₂₃ => linear₅₃ c₁₀ c₁₈ h₁₀ c₄₃ : ¬t₂₃) (ifElse_pos h₁₁)
        have h₁₉ : t₂₈ := Evidence.denied fun h₁₉ : ¬t₂₈ => (fun h₁₈ : t₂₆ => linear₅₄ c₁₀ c₁₈ c₃₈ h₁₈ : ¬t₂₆) (ifElse_neg h₁₉)
        have h₂₂ : t₁₀ := (ifElse_neg (fun h₂₁ : t₁₂ => c₅₆ h₁₉ h₂₁ : ¬t₁₂))
        have h₃₀ : t₄₂ := ⟨(Evidence.denied fun h₂₉ : ¬t₄₁ => linear₅₆ c₁₀ c₁₁ h₂₉ c₂₃ c₂₈ ((ifElse_neg h₁₁) : t₂₂) ((ifElse_pos h₁₉) : t₂₇) : t₄₁), (Evidence.denied fun h₂₃ : ¬t₂₉ => c₅₂ ((ifElse_neg (fun h₁₃ : t₁₆ => linear₁₈ h₁₃ h₁₁ : ¬t₁₆)) : t₁₄) h₂₂ h₂₃ : t₂₉)⟩
        have h₃₂ : ¬t₈ := fun h₃₂ : t₈ => (fun h₃₁ : t₇ => linear₅₇ c₁₀ h₃₁ c₃₈ c₄₃ : ¬t₇) (ifElse_pos h₃₂)
        have h₄₀ : t₄₇ := ⟨(Evidence.denied fun h₃₉ : ¬t₄₆ => linear₅₉ h₆ c₂₃ c₃₃ h₃₉ : t₄₆), (Evidence.denied fun h₃₇ : ¬t₄₅ => linear₅₈ h₆ h₂₂ ((ifElse_neg (fun h₃₃ : t₂₀ => linear₂₂ h₃₂ h₃₃ : ¬t₂₀)) : t₁₈) h₃₇ : t₄₅)⟩
        have h₄₇ : t₅₄ := ⟨(⟨(Evidence.denied fun h₄₅ : ¬t₅₂ => linear₄₂ h₄₅ : t₅₂), (Evidence.denied fun h₄₄ : ¬t₅₁ => linear₄₁ h₄₄ : t₅₁)⟩ : t₅₃), (⟨(Evidence.denied fun h₄₂ : ¬t₄₉ => linear₆₆ h₅ c₂₃ h₄₂ : t₄₉), (Evidence.denied fun h₄₁ : ¬t₄₈ => linear₆₅ h₅ h₂₂ h₄₁ : t₄₈)⟩ : t₅₀), h₄₀, h₃₀⟩
        linear₇₀ (c₃.2.2.2.1 : t₃₄) (fun h₄₈ : t₅₅ => (fun h₂ : t₃₃ => c₀ fun _ => h₂ : ¬t₃₃) ⟨h₄₈, h₄₇⟩ : ¬t₅₅) ((ifElse_neg (fun h₂₄ : t₃₉ => linear₅₅ h₁₉ h₂₄ : ¬t₃₉)) : t₄₀) ((ifElse_neg (fun h₃₄ : t₄₃ => linear₂₃ h₃₂ h₃₄ : ¬t₄₃)) : t₄₄) ((ifElse_neg (fun h₁₄ : t₃₇ => linear₂₃ h₁₁ h₁₄ : ¬t₃₇)) : t₃₈)
      ?_
    exact c₇₃
  evaluate_from proof'

/-- Step 0 (network): move 6 keeps the invariant. -/
theorem token_ring_network_move6_invariant_1f062b (at0 at1 at3 inside : Int) (laps : Int → Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 5;
    let s₄ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₅ : Int := ifElse (at1 = 3) (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (at3 = 3) (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int);
    let s₈ : Int := ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (at0 = 3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int);
    let s₁₂ : Int := ifElse (at1 = 1) (1 : Int) (0 : Int);
    let s₁₃ : Int := laps 0;
    let s₁₄ : Int := laps 2;
    let s₁₅ : Int := ifElse (at3 = 1) (1 : Int) (0 : Int);
    let s₁₆ : Int := ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int);
    let s₁₇ : Int → Int := store laps 2 (s₁₄ + 1);
    let s₁₈ : Int := s₁₇ 0;
    s₁ ∧ s₂ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ s₃ ∧
      inside = s₄ + s₅ + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + s₆ ∧ s₇ + s₈ + s₉ = s₁₀ ∧
      laps 1 + s₁₁ + s₁₂ = s₁₃ ∧
      s₁₄ + s₁₁ + s₇ + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = s₁₃ ∧
      laps 3 + s₁₁ + s₇ + s₈ + s₁₅ = s₁₃ →
    s₁ ∧ s₂ ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ s₃ ∧
      inside = s₄ + s₅ + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + s₆ ∧ s₇ + s₁₆ + s₉ = s₁₀ ∧
      s₁₇ 1 + s₁₁ + s₁₂ = s₁₈ ∧
      s₁₇ 2 + s₁₁ + s₇ + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = s₁₈ ∧
      s₁₇ 3 + s₁₁ + s₇ + s₁₆ + s₁₅ = s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₇ : Prop := inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + 0 + ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₁₅ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₈ : Prop := t₁₅ + 1 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₁₆ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₁₇ : Int := laps 0
    let t₉ : Prop := laps 1 + t₁₆ + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₁₇
    let t₁₈ : Int := laps 2
    let t₁₀ : Prop := t₁₈ + t₁₆ + t₁₅ + 1 = t₁₇
    let t₁₁ : Prop := laps 3 + t₁₆ + t₁₅ + 1 + ifElse (at3 = 1) (1 : Int) (0 : Int) = t₁₇
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁₉ : Int := t₁₈ + 1 + t₁₆ + t₁₅ + 0
    let t₁₂ : Prop := t₁₉ = t₁₇
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₂ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₁₉ < t₁₇
    let t₁₄ : Prop := t₁₇ < t₁₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2.1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), h₁₂, (h₂.2.2.2.2.2.2.2 : t₁₁)⟩
        Evidence.trichotomy h₁₂ (fun h₁₃ : t₁₃ => linear₇₁ h₁₀ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₇₂ h₁₀ h₁₄ : ¬t₁₄)
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 6 satisfies the guarantee. -/
theorem token_ring_network_move6_guar_8eeadc (at0 at1 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ store laps 2 (laps 2 + 1) 0 - store laps 2 (laps 2 + 1) 0 ∧ store laps 2 (laps 2 + 1) 0 - store laps 2 (laps 2 + 1) 0 ≤ 1) ∧
      (0 ≤ store laps 2 (laps 2 + 1) 0 - store laps 2 (laps 2 + 1) 1 ∧
      store laps 2 (laps 2 + 1) 0 - store laps 2 (laps 2 + 1) 1 ≤ 1) ∧
      (0 ≤ store laps 2 (laps 2 + 1) 0 - store laps 2 (laps 2 + 1) 2 ∧
      store laps 2 (laps 2 + 1) 0 - store laps 2 (laps 2 + 1) 2 ≤ 1) ∧
      (0 ≤ store laps 2 (laps 2 + 1) 0 - store laps 2 (laps 2 + 1) 3 ∧
      store laps 2 (laps 2 + 1) 0 - store laps 2 (laps 2 + 1) 3 ≤ 1))) := by
  refine
    let t₄₄ : Prop := at0 = 2
    let t₅₉ : Int := ifElse t₄₄ (1 : Int) (0 : Int)
    let t₃₃ : Prop := at1 = 3
    let t₆₀ : Int := ifElse t₃₃ (1 : Int) (0 : Int)
    let t₄₂ : Prop := at3 = 3
    let t₆₁ : Int := ifElse t₄₂ (1 : Int) (0 : Int)
    let t₃₉ : Prop := inside = t₅₉ + t₆₀ + 0 + t₆₁
    let t₈ : Prop := 1 ≤ at1
    let t₆₂ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₂₅ : Prop := 1 ≤ at3
    let t₆₃ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₂₉ : Prop := at0 = 3
    let t₆₄ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₃ : Prop := t₆₂ + 1 + t₆₃ = t₆₄
    let t₆₅ : Int := laps 1
    let t₃₅ : Prop := at0 ≤ 2
    let t₃₇ : Prop := 1 ≤ at0 ∧ t₃₅
    let t₃₆ : Prop := at0 = 4
    let t₁₂ : Prop := t₃₇ ∨ t₃₆
    let t₆₆ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₂₀ : Prop := at1 = 1
    let t₆₇ : Int := ifElse t₂₀ (1 : Int) (0 : Int)
    let t₆₈ : Int := laps 0
    let t₄₀ : Prop := t₆₅ + t₆₆ + t₆₇ = t₆₈
    let t₆₉ : Int := laps 2
    let t₄₁ : Prop := t₆₉ + t₆₆ + t₆₂ + 1 = t₆₈
    let t₇₀ : Int := laps 3
    let t₁₆ : Prop := at3 = 1
    let t₇₁ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₄ : Prop := t₇₀ + t₆₆ + t₆₂ + 1 + t₇₁ = t₆₈
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₃₉ ∧ t₃ ∧ t₄₀ ∧ t₄₁ ∧ t₄
    let t₅₈ : Prop := inside ≤ 1
    let t₇₂ : Int := t₆₈ - t₆₈
    let t₅₅ : Prop := 0 ≤ t₇₂
    let t₅₄ : Prop := t₇₂ ≤ 1
    let t₅₆ : Prop := t₅₅ ∧ t₅₄
    let t₇₃ : Int := t₆₈ - t₆₅
    let t₅₂ : Prop := 0 ≤ t₇₃
    let t₅₁ : Prop := t₇₃ ≤ 1
    let t₅₃ : Prop := t₅₂ ∧ t₅₁
    let t₇₄ : Int := t₆₈ - (t₆₉ + 1)
    let t₄₉ : Prop := 0 ≤ t₇₄
    let t₄₈ : Prop := t₇₄ ≤ 1
    let t₅₀ : Prop := t₄₉ ∧ t₄₈
    let t₇₅ : Int := t₆₈ - t₇₀
    let t₄₆ : Prop := 0 ≤ t₇₅
    let t₃₄ : Prop := t₇₅ ≤ 1
    let t₄₇ : Prop := t₄₆ ∧ t₃₄
    let t₅₇ : Prop := t₅₆ ∧ t₅₃ ∧ t₅₀ ∧ t₄₇
    let t₃₈ : Prop := t₅₈ ∧ t₅₇
    let t₁ : Prop := t₂ → t₃₈
    let t₅ : Prop := 0 ≤ t₆₂
    let t₆ : Prop := t₆₂ = 0
    let t₇ : Prop := t₆₂ = 1
    let t₉ : Prop := 0 ≤ t₆₆
    let t₁₀ : Prop := t₆₆ = 0
    let t₁₁ : Prop := t₆₆ = 1
    let t₁₃ : Prop := 0 ≤ t₇₁
    let t₁₄ : Prop := t₇₁ = 0
    let t₁₅ : Prop := t₇₁ = 1
    let t₁₇ : Prop := 0 ≤ t₆₇
    let t₁₈ : Prop := t₆₇ = 0
    let t₁₉ : Prop := t₆₇ = 1
    let t₂₁ : Prop := t₆₇ ≤ 1
    ?_
  refine
    let t₂₂ : Prop := 0 ≤ t₆₃
    let t₂₃ : Prop := t₆₃ = 0
    let t₂₄ : Prop := t₆₃ = 1
    let t₂₆ : Prop := t₆₄ ≤ 1
    let t₂₇ : Prop := t₆₄ = 0
    let t₂₈ : Prop := t₆₄ = 1
    let t₃₀ : Prop := t₆₀ ≤ 1
    let t₃₁ : Prop := t₆₀ = 0
    let t₃₂ : Prop := t₆₀ = 1
    let t₄₃ : Prop := t₆₁ = 0
    let t₄₅ : Prop := t₅₉ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₈ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₃ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₈ => linear₁₃ h₂ h₁ : ¬t₁₈) (ifElse_neg (fun h₄ : t₂₀ => (fun h₃ : t₁₉ => linear₁₄ h₃ h₁ : ¬t₁₉) (ifElse_pos h₄) : ¬t₂₀))
      have c₃₆ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₂ : t₁₈ => linear₁₅ h₂ h₁ : ¬t₁₈) (ifElse_neg (fun h₄ : t₂₀ => (fun h₃ : t₁₉ => linear₁₆ h₃ h₁ : ¬t₁₉) (ifElse_pos h₄) : ¬t₂₀))
      have c₄₁ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₂₃ => linear₁₃ h₂ h₁ : ¬t₂₃) (ifElse_neg (fun h₄ : t₂₅ => (fun h₃ : t₂₄ => linear₁₄ h₃ h₁ : ¬t₂₄) (ifElse_pos h₄) : ¬t₂₅))
      have c₄₆ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ => (fun h₂ : t₂₇ => linear₁₅ h₂ h₁ : ¬t₂₇) (ifElse_neg (fun h₄ : t₂₉ => (fun h₃ : t₂₈ => linear₁₆ h₃ h₁ : ¬t₂₈) (ifElse_pos h₄) : ¬t₂₉))
      have c₅₂ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ => (fun h₂ : t₃₁ => linear₁₅ h₂ h₁ : ¬t₃₁) (ifElse_neg (fun h₄ : t₃₃ => (fun h₃ : t₃₂ => linear₁₆ h₃ h₁ : ¬t₃₂) (ifElse_pos h₄) : ¬t₃₃))
      have c₅₉ (h₁ : t₁₄) (h₂ : t₁₀) (h₃ : ¬t₃₄) : False := linear₇₃ c₁₀ c₁₁ h₃ h₂ h₁ c₄₁ c₄₆
      have c₆₃ (h₁ : t₂₉) (h₂ : t₁₂) : False := (Evidence.neither (fun h₅ : t₃₇ => (fun h₃ : t₃₅ => linear₅₁ h₁ h₃ : ¬t₃₅) h₅.2 : ¬t₃₇) (fun h₄ : t₃₆ => linear₅₂ h₁ h₄ : ¬t₃₆)) h₂
      have c₇₇ : False :=
        have h₅ : t₄₀ := c₃.2.2.2.2.2.1
        have h₆ : t₄₁ := c₃.2.2.2.2.2.2.1
        have h₁₁ : ¬t₂₅ := fun h₁₁ : t₂₅ => (fun h₁₀ : t₂₄ => linear₇₄ c₁₀ c₁₈ h₁₀ c₄₆ : ¬t₂₄) (ifElse_pos h₁₁)
        have h₁₂ : t₂₃ := (ifElse_neg h₁₁)
        have h₁₉ : t₂₉ := Evidence.denied fun h₁₉ : ¬t₂₉ => (fun h₁₈ : t₂₇ => linear₇₅ c₁₀ c₁₈ c₄₁ h₁₈ : ¬t₂₇) (ifElse_neg h₁₉)
        have h₂₀ : t₂₈ := (ifElse_pos h₁₉)
        have h₂₂ : t₁₀ := (ifElse_neg (fun h₂₁ : t₁₂ => c₆₃ h₁₉ h₂₁ : ¬t₁₂))
        have h₃₀ : t₄₇ := ⟨(Evidence.denied fun h₂₉ : ¬t₄₆ => linear₇₆ c₁₀ c₁₁ h₂₉ c₂₃ c₂₈ h₁₂ h₂₀ : t₄₆), (Evidence.denied fun h₂₃ : ¬t₃₄ => c₅₉ ((ifElse_neg (fun h₁₃ : t₁₆ => linear₁₈ h₁₃ h₁₁ : ¬t₁₆)) : t₁₄) h₂₂ h₂₃ : t₃₄)⟩
        have h₃₃ : t₅₀ := ⟨(Evidence.denied fun h₃₂ : ¬t₄₉ => linear₇₈ c₁₀ h₆ c₂₃ h₁₂ h₂₀ h₃₂ : t₄₉), (Evidence.denied fun h₃₁ : ¬t₄₈ => linear₇₇ c₁₀ h₆ h₂₂ c₄₁ c₄₆ h₃₁ : t₄₈)⟩
        have h₄₂ : t₅₇ := ⟨(⟨(Evidence.denied fun h₄₀ : ¬t₅₅ => linear₄₂ h₄₀ : t₅₅), (Evidence.denied fun h₃₉ : ¬t₅₄ => linear₄₁ h₃₉ : t₅₄)⟩ : t₅₆), (⟨(Evidence.denied fun h₃₇ : ¬t₅₂ => linear₈₀ h₅ c₂₃ c₃₃ h₃₇ : t₅₂), (Evidence.denied fun h₃₅ : ¬t₅₁ => linear₇₉ h₅ h₂₂ c₃₆ h₃₅ : t₅₁)⟩ : t₅₃), h₃₃, h₃₀⟩
        linear₈₁ (c₃.2.2.2.1 : t₃₉) (fun h₄₃ : t₅₈ => (fun h₂ : t₃₈ => c₀ fun _ => h₂ : ¬t₃₈) ⟨h₄₃, h₄₂⟩ : ¬t₅₈) ((ifElse_neg (fun h₂₄ : t₄₄ => linear₅₅ h₁₉ h₂₄ : ¬t₄₄)) : t₄₅) c₅₂ ((ifElse_neg (fun h₁₄ : t₄₂ => linear₂₃ h₁₁ h₁₄ : ¬t₄₂)) : t₄₃)
      ?_
    exact c₇₇
  evaluate_from proof'

/-- Step 0 (network): move 7 keeps the invariant. -/
theorem token_ring_network_move7_invariant_4069b5 (at0 at1 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside + 1 = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₁₅ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₆ : Int := ifElse (at1 = 3) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := inside = t₁₅ + t₁₆ + 0 + t₁₇
    let t₁₈ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₈ : Prop := t₁₈ + 1 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₁₉ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₂₀ : Int := laps 0
    let t₉ : Prop := laps 1 + t₁₉ + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₁₀ : Prop := laps 2 + t₁₉ + t₁₈ + 0 = t₂₀
    let t₁₁ : Prop := laps 3 + t₁₉ + t₁₈ + 1 + ifElse (at3 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂₁ : Int := inside + 1
    let t₂₂ : Int := t₁₅ + t₁₆ + 1 + t₁₇
    let t₁₂ : Prop := t₂₁ = t₂₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₂ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₁ < t₂₂
    let t₁₄ : Prop := t₂₂ < t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₂, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2 : t₁₁)⟩
        Evidence.trichotomy h₁₂ (fun h₁₃ : t₁₃ => linear₈₂ h₇ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₈₃ h₇ h₁₄ : ¬t₁₄)
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 7 satisfies the guarantee. -/
theorem token_ring_network_move7_guar_085678 (at0 at1 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside + 1 ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧
      laps 0 - laps 1 ≤ 1) ∧ (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine
    let t₄₀ : Prop := at0 = 2
    let t₅₇ : Int := ifElse t₄₀ (1 : Int) (0 : Int)
    let t₅₅ : Prop := at1 = 3
    let t₅₈ : Int := ifElse t₅₅ (1 : Int) (0 : Int)
    let t₃₈ : Prop := at3 = 3
    let t₅₉ : Int := ifElse t₃₈ (1 : Int) (0 : Int)
    let t₃₅ : Prop := inside = t₅₇ + t₅₈ + 0 + t₅₉
    let t₈ : Prop := 1 ≤ at1
    let t₆₀ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₂₅ : Prop := 1 ≤ at3
    let t₆₁ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₂₉ : Prop := at0 = 3
    let t₆₂ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₃ : Prop := t₆₀ + 1 + t₆₁ = t₆₂
    let t₆₃ : Int := laps 1
    let t₃₁ : Prop := at0 ≤ 2
    let t₃₃ : Prop := 1 ≤ at0 ∧ t₃₁
    let t₃₂ : Prop := at0 = 4
    let t₁₂ : Prop := t₃₃ ∨ t₃₂
    let t₆₄ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₂₀ : Prop := at1 = 1
    let t₆₅ : Int := ifElse t₂₀ (1 : Int) (0 : Int)
    let t₆₆ : Int := laps 0
    let t₃₆ : Prop := t₆₃ + t₆₄ + t₆₅ = t₆₆
    let t₆₇ : Int := laps 2
    let t₃₇ : Prop := t₆₇ + t₆₄ + t₆₀ + 0 = t₆₆
    let t₆₈ : Int := laps 3
    let t₁₆ : Prop := at3 = 1
    let t₆₉ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₄ : Prop := t₆₈ + t₆₄ + t₆₀ + 1 + t₆₉ = t₆₆
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₃₅ ∧ t₃ ∧ t₃₆ ∧ t₃₇ ∧ t₄
    let t₅₄ : Prop := inside + 1 ≤ 1
    let t₇₀ : Int := t₆₆ - t₆₆
    let t₅₁ : Prop := 0 ≤ t₇₀
    let t₅₀ : Prop := t₇₀ ≤ 1
    let t₅₂ : Prop := t₅₁ ∧ t₅₀
    let t₇₁ : Int := t₆₆ - t₆₃
    let t₄₈ : Prop := 0 ≤ t₇₁
    let t₄₇ : Prop := t₇₁ ≤ 1
    let t₄₉ : Prop := t₄₈ ∧ t₄₇
    let t₇₂ : Int := t₆₆ - t₆₇
    let t₄₅ : Prop := 0 ≤ t₇₂
    let t₄₄ : Prop := t₇₂ ≤ 1
    let t₄₆ : Prop := t₄₅ ∧ t₄₄
    let t₇₃ : Int := t₆₆ - t₆₈
    let t₄₂ : Prop := 0 ≤ t₇₃
    let t₃₀ : Prop := t₇₃ ≤ 1
    let t₄₃ : Prop := t₄₂ ∧ t₃₀
    let t₅₃ : Prop := t₅₂ ∧ t₄₉ ∧ t₄₆ ∧ t₄₃
    let t₃₄ : Prop := t₅₄ ∧ t₅₃
    let t₁ : Prop := t₂ → t₃₄
    let t₅ : Prop := 0 ≤ t₆₀
    let t₆ : Prop := t₆₀ = 0
    let t₇ : Prop := t₆₀ = 1
    let t₉ : Prop := 0 ≤ t₆₄
    let t₁₀ : Prop := t₆₄ = 0
    let t₁₁ : Prop := t₆₄ = 1
    let t₁₃ : Prop := 0 ≤ t₆₉
    let t₁₄ : Prop := t₆₉ = 0
    let t₁₅ : Prop := t₆₉ = 1
    let t₁₇ : Prop := 0 ≤ t₆₅
    let t₁₈ : Prop := t₆₅ = 0
    let t₁₉ : Prop := t₆₅ = 1
    let t₂₁ : Prop := t₆₅ ≤ 1
    ?_
  refine
    let t₂₂ : Prop := 0 ≤ t₆₁
    let t₂₃ : Prop := t₆₁ = 0
    let t₂₄ : Prop := t₆₁ = 1
    let t₂₆ : Prop := t₆₂ ≤ 1
    let t₂₇ : Prop := t₆₂ = 0
    let t₂₈ : Prop := t₆₂ = 1
    let t₃₉ : Prop := t₅₉ = 0
    let t₄₁ : Prop := t₅₇ = 0
    let t₅₆ : Prop := t₅₈ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₈ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₃ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₈ => linear₁₃ h₂ h₁ : ¬t₁₈) (ifElse_neg (fun h₄ : t₂₀ => (fun h₃ : t₁₉ => linear₁₄ h₃ h₁ : ¬t₁₉) (ifElse_pos h₄) : ¬t₂₀))
      have c₃₆ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₂ : t₁₈ => linear₁₅ h₂ h₁ : ¬t₁₈) (ifElse_neg (fun h₄ : t₂₀ => (fun h₃ : t₁₉ => linear₁₆ h₃ h₁ : ¬t₁₉) (ifElse_pos h₄) : ¬t₂₀))
      have c₄₁ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₂₃ => linear₁₃ h₂ h₁ : ¬t₂₃) (ifElse_neg (fun h₄ : t₂₅ => (fun h₃ : t₂₄ => linear₁₄ h₃ h₁ : ¬t₂₄) (ifElse_pos h₄) : ¬t₂₅))
      have c₄₆ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ => (fun h₂ : t₂₇ => linear₁₅ h₂ h₁ : ¬t₂₇) (ifElse_neg (fun h₄ : t₂₉ => (fun h₃ : t₂₈ => linear₁₆ h₃ h₁ : ¬t₂₈) (ifElse_pos h₄) : ¬t₂₉))
      have c₅₅ (h₁ : t₁₄) (h₂ : t₁₀) (h₃ : ¬t₃₀) : False := linear₇₃ c₁₀ c₁₁ h₃ h₂ h₁ c₄₁ c₄₆
      have c₅₉ (h₁ : t₂₉) (h₂ : t₁₂) : False := (Evidence.neither (fun h₅ : t₃₃ => (fun h₃ : t₃₁ => linear₅₁ h₁ h₃ : ¬t₃₁) h₅.2 : ¬t₃₃) (fun h₄ : t₃₂ => linear₅₂ h₁ h₄ : ¬t₃₂)) h₂
      have c₇₅ : False :=
        have h₅ : t₃₆ := c₃.2.2.2.2.2.1
        have h₆ : t₃₇ := c₃.2.2.2.2.2.2.1
        have h₁₁ : ¬t₂₅ := fun h₁₁ : t₂₅ => (fun h₁₀ : t₂₄ => linear₇₄ c₁₀ c₁₈ h₁₀ c₄₆ : ¬t₂₄) (ifElse_pos h₁₁)
        have h₁₂ : t₂₃ := (ifElse_neg h₁₁)
        have h₁₉ : t₂₉ := Evidence.denied fun h₁₉ : ¬t₂₉ => (fun h₁₈ : t₂₇ => linear₇₅ c₁₀ c₁₈ c₄₁ h₁₈ : ¬t₂₇) (ifElse_neg h₁₉)
        have h₂₀ : t₂₈ := (ifElse_pos h₁₉)
        have h₂₂ : t₁₀ := (ifElse_neg (fun h₂₁ : t₁₂ => c₅₉ h₁₉ h₂₁ : ¬t₁₂))
        have h₃₀ : t₄₃ := ⟨(Evidence.denied fun h₂₉ : ¬t₄₂ => linear₇₆ c₁₀ c₁₁ h₂₉ c₂₃ c₂₈ h₁₂ h₂₀ : t₄₂), (Evidence.denied fun h₂₃ : ¬t₃₀ => c₅₅ ((ifElse_neg (fun h₁₃ : t₁₆ => linear₁₈ h₁₃ h₁₁ : ¬t₁₆)) : t₁₄) h₂₂ h₂₃ : t₃₀)⟩
        have h₃₃ : t₄₆ := ⟨(Evidence.denied fun h₃₂ : ¬t₄₅ => linear₈₅ c₁₀ h₆ c₂₃ h₁₂ h₂₀ h₃₂ : t₄₅), (Evidence.denied fun h₃₁ : ¬t₄₄ => linear₈₄ c₁₀ h₆ h₂₂ c₄₁ c₄₆ h₃₁ : t₄₄)⟩
        have h₄₂ : t₅₃ := ⟨(⟨(Evidence.denied fun h₄₀ : ¬t₅₁ => linear₄₂ h₄₀ : t₅₁), (Evidence.denied fun h₃₉ : ¬t₅₀ => linear₄₁ h₃₉ : t₅₀)⟩ : t₅₂), (⟨(Evidence.denied fun h₃₇ : ¬t₄₈ => linear₈₀ h₅ c₂₃ c₃₃ h₃₇ : t₄₈), (Evidence.denied fun h₃₅ : ¬t₄₇ => linear₇₉ h₅ h₂₂ c₃₆ h₃₅ : t₄₇)⟩ : t₄₉), h₃₃, h₃₀⟩
        have h₄₇ : t₅₆ := (ifElse_neg (fun h₄₆ : t₅₅ => linear₂₃ (fun h₄₅ : t₈ => (fun h₄₄ : t₇ => linear₈₆ c₁₀ h₄₄ c₄₁ c₄₆ : ¬t₇) (ifElse_pos h₄₅) : ¬t₈) h₄₆ : ¬t₅₅))
        linear₈₇ (c₃.2.2.2.1 : t₃₅) (fun h₄₃ : t₅₄ => (fun h₂ : t₃₄ => c₀ fun _ => h₂ : ¬t₃₄) ⟨h₄₃, h₄₂⟩ : ¬t₅₄) ((ifElse_neg (fun h₂₄ : t₄₀ => linear₅₅ h₁₉ h₂₄ : ¬t₄₀)) : t₄₁) h₄₇ ((ifElse_neg (fun h₁₄ : t₃₈ => linear₂₃ h₁₁ h₁₄ : ¬t₃₈)) : t₃₉)
      ?_
    exact c₇₅
  evaluate_from proof'

/-- Step 0 (network): move 8 keeps the invariant. -/
theorem token_ring_network_move8_invariant_89d120 (at0 at1 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside - 1 = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₁₅ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₆ : Int := ifElse (at1 = 3) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := inside = t₁₅ + t₁₆ + 1 + t₁₇
    let t₁₈ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₈ : Prop := t₁₈ + 1 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₁₉ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₂₀ : Int := laps 0
    let t₉ : Prop := laps 1 + t₁₉ + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₁₀ : Prop := laps 2 + t₁₉ + t₁₈ + 0 = t₂₀
    let t₁₁ : Prop := laps 3 + t₁₉ + t₁₈ + 1 + ifElse (at3 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂₁ : Int := inside - 1
    let t₂₂ : Int := t₁₅ + t₁₆ + 0 + t₁₇
    let t₁₂ : Prop := t₂₁ = t₂₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₂ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₁ < t₂₂
    let t₁₄ : Prop := t₂₂ < t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₂, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2 : t₁₁)⟩
        Evidence.trichotomy h₁₂ (fun h₁₃ : t₁₃ => linear₈₈ h₇ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₈₉ h₇ h₁₄ : ¬t₁₄)
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 8 satisfies the guarantee. -/
theorem token_ring_network_move8_guar_b2644d (at0 at1 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside - 1 ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧
      laps 0 - laps 1 ≤ 1) ∧ (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine
    let t₄₄ : Prop := at0 = 2
    let t₅₉ : Int := ifElse t₄₄ (1 : Int) (0 : Int)
    let t₃₃ : Prop := at1 = 3
    let t₆₀ : Int := ifElse t₃₃ (1 : Int) (0 : Int)
    let t₄₂ : Prop := at3 = 3
    let t₆₁ : Int := ifElse t₄₂ (1 : Int) (0 : Int)
    let t₃₉ : Prop := inside = t₅₉ + t₆₀ + 1 + t₆₁
    let t₈ : Prop := 1 ≤ at1
    let t₆₂ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₂₅ : Prop := 1 ≤ at3
    let t₆₃ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₂₉ : Prop := at0 = 3
    let t₆₄ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₃ : Prop := t₆₂ + 1 + t₆₃ = t₆₄
    let t₆₅ : Int := laps 1
    let t₃₅ : Prop := at0 ≤ 2
    let t₃₇ : Prop := 1 ≤ at0 ∧ t₃₅
    let t₃₆ : Prop := at0 = 4
    let t₁₂ : Prop := t₃₇ ∨ t₃₆
    let t₆₆ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₂₀ : Prop := at1 = 1
    let t₆₇ : Int := ifElse t₂₀ (1 : Int) (0 : Int)
    let t₆₈ : Int := laps 0
    let t₄₀ : Prop := t₆₅ + t₆₆ + t₆₇ = t₆₈
    let t₆₉ : Int := laps 2
    let t₄₁ : Prop := t₆₉ + t₆₆ + t₆₂ + 0 = t₆₈
    let t₇₀ : Int := laps 3
    let t₁₆ : Prop := at3 = 1
    let t₇₁ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₄ : Prop := t₇₀ + t₆₆ + t₆₂ + 1 + t₇₁ = t₆₈
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₃₉ ∧ t₃ ∧ t₄₀ ∧ t₄₁ ∧ t₄
    let t₅₈ : Prop := inside - 1 ≤ 1
    let t₇₂ : Int := t₆₈ - t₆₈
    let t₅₅ : Prop := 0 ≤ t₇₂
    let t₅₄ : Prop := t₇₂ ≤ 1
    let t₅₆ : Prop := t₅₅ ∧ t₅₄
    let t₇₃ : Int := t₆₈ - t₆₅
    let t₅₂ : Prop := 0 ≤ t₇₃
    let t₅₁ : Prop := t₇₃ ≤ 1
    let t₅₃ : Prop := t₅₂ ∧ t₅₁
    let t₇₄ : Int := t₆₈ - t₆₉
    let t₄₉ : Prop := 0 ≤ t₇₄
    let t₄₈ : Prop := t₇₄ ≤ 1
    let t₅₀ : Prop := t₄₉ ∧ t₄₈
    let t₇₅ : Int := t₆₈ - t₇₀
    let t₄₆ : Prop := 0 ≤ t₇₅
    let t₃₄ : Prop := t₇₅ ≤ 1
    let t₄₇ : Prop := t₄₆ ∧ t₃₄
    let t₅₇ : Prop := t₅₆ ∧ t₅₃ ∧ t₅₀ ∧ t₄₇
    let t₃₈ : Prop := t₅₈ ∧ t₅₇
    let t₁ : Prop := t₂ → t₃₈
    let t₅ : Prop := 0 ≤ t₆₂
    let t₆ : Prop := t₆₂ = 0
    let t₇ : Prop := t₆₂ = 1
    let t₉ : Prop := 0 ≤ t₆₆
    let t₁₀ : Prop := t₆₆ = 0
    let t₁₁ : Prop := t₆₆ = 1
    let t₁₃ : Prop := 0 ≤ t₇₁
    let t₁₄ : Prop := t₇₁ = 0
    let t₁₅ : Prop := t₇₁ = 1
    let t₁₇ : Prop := 0 ≤ t₆₇
    let t₁₈ : Prop := t₆₇ = 0
    let t₁₉ : Prop := t₆₇ = 1
    let t₂₁ : Prop := t₆₇ ≤ 1
    ?_
  refine
    let t₂₂ : Prop := 0 ≤ t₆₃
    let t₂₃ : Prop := t₆₃ = 0
    let t₂₄ : Prop := t₆₃ = 1
    let t₂₆ : Prop := t₆₄ ≤ 1
    let t₂₇ : Prop := t₆₄ = 0
    let t₂₈ : Prop := t₆₄ = 1
    let t₃₀ : Prop := t₆₀ ≤ 1
    let t₃₁ : Prop := t₆₀ = 0
    let t₃₂ : Prop := t₆₀ = 1
    let t₄₃ : Prop := t₆₁ = 0
    let t₄₅ : Prop := t₅₉ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₈ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₃ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₈ => linear₁₃ h₂ h₁ : ¬t₁₈) (ifElse_neg (fun h₄ : t₂₀ => (fun h₃ : t₁₉ => linear₁₄ h₃ h₁ : ¬t₁₉) (ifElse_pos h₄) : ¬t₂₀))
      have c₃₆ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₂ : t₁₈ => linear₁₅ h₂ h₁ : ¬t₁₈) (ifElse_neg (fun h₄ : t₂₀ => (fun h₃ : t₁₉ => linear₁₆ h₃ h₁ : ¬t₁₉) (ifElse_pos h₄) : ¬t₂₀))
      have c₄₁ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₂₃ => linear₁₃ h₂ h₁ : ¬t₂₃) (ifElse_neg (fun h₄ : t₂₅ => (fun h₃ : t₂₄ => linear₁₄ h₃ h₁ : ¬t₂₄) (ifElse_pos h₄) : ¬t₂₅))
      have c₄₆ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ => (fun h₂ : t₂₇ => linear₁₅ h₂ h₁ : ¬t₂₇) (ifElse_neg (fun h₄ : t₂₉ => (fun h₃ : t₂₈ => linear₁₆ h₃ h₁ : ¬t₂₈) (ifElse_pos h₄) : ¬t₂₉))
      have c₅₂ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ => (fun h₂ : t₃₁ => linear₁₅ h₂ h₁ : ¬t₃₁) (ifElse_neg (fun h₄ : t₃₃ => (fun h₃ : t₃₂ => linear₁₆ h₃ h₁ : ¬t₃₂) (ifElse_pos h₄) : ¬t₃₃))
      have c₅₉ (h₁ : t₁₄) (h₂ : t₁₀) (h₃ : ¬t₃₄) : False := linear₇₃ c₁₀ c₁₁ h₃ h₂ h₁ c₄₁ c₄₆
      have c₆₃ (h₁ : t₂₉) (h₂ : t₁₂) : False := (Evidence.neither (fun h₅ : t₃₇ => (fun h₃ : t₃₅ => linear₅₁ h₁ h₃ : ¬t₃₅) h₅.2 : ¬t₃₇) (fun h₄ : t₃₆ => linear₅₂ h₁ h₄ : ¬t₃₆)) h₂
      have c₇₇ : False :=
        have h₅ : t₄₀ := c₃.2.2.2.2.2.1
        have h₆ : t₄₁ := c₃.2.2.2.2.2.2.1
        have h₁₁ : ¬t₂₅ := fun h₁₁ : t₂₅ => (fun h₁₀ : t₂₄ => linear₇₄ c₁₀ c₁₈ h₁₀ c₄₆ : ¬t₂₄) (ifElse_pos h₁₁)
        have h₁₂ : t₂₃ := (ifElse_neg h₁₁)
        have h₁₉ : t₂₉ := Evidence.denied fun h₁₉ : ¬t₂₉ => (fun h₁₈ : t₂₇ => linear₇₅ c₁₀ c₁₈ c₄₁ h₁₈ : ¬t₂₇) (ifElse_neg h₁₉)
        have h₂₀ : t₂₈ := (ifElse_pos h₁₉)
        have h₂₂ : t₁₀ := (ifElse_neg (fun h₂₁ : t₁₂ => c₆₃ h₁₉ h₂₁ : ¬t₁₂))
        have h₃₀ : t₄₇ := ⟨(Evidence.denied fun h₂₉ : ¬t₄₆ => linear₇₆ c₁₀ c₁₁ h₂₉ c₂₃ c₂₈ h₁₂ h₂₀ : t₄₆), (Evidence.denied fun h₂₃ : ¬t₃₄ => c₅₉ ((ifElse_neg (fun h₁₃ : t₁₆ => linear₁₈ h₁₃ h₁₁ : ¬t₁₆)) : t₁₄) h₂₂ h₂₃ : t₃₄)⟩
        have h₃₃ : t₅₀ := ⟨(Evidence.denied fun h₃₂ : ¬t₄₉ => linear₈₅ c₁₀ h₆ c₂₃ h₁₂ h₂₀ h₃₂ : t₄₉), (Evidence.denied fun h₃₁ : ¬t₄₈ => linear₈₄ c₁₀ h₆ h₂₂ c₄₁ c₄₆ h₃₁ : t₄₈)⟩
        have h₄₂ : t₅₇ := ⟨(⟨(Evidence.denied fun h₄₀ : ¬t₅₅ => linear₄₂ h₄₀ : t₅₅), (Evidence.denied fun h₃₉ : ¬t₅₄ => linear₄₁ h₃₉ : t₅₄)⟩ : t₅₆), (⟨(Evidence.denied fun h₃₇ : ¬t₅₂ => linear₈₀ h₅ c₂₃ c₃₃ h₃₇ : t₅₂), (Evidence.denied fun h₃₅ : ¬t₅₁ => linear₇₉ h₅ h₂₂ c₃₆ h₃₅ : t₅₁)⟩ : t₅₃), h₃₃, h₃₀⟩
        linear₉₀ (c₃.2.2.2.1 : t₃₉) (fun h₄₃ : t₅₈ => (fun h₂ : t₃₈ => c₀ fun _ => h₂ : ¬t₃₈) ⟨h₄₃, h₄₂⟩ : ¬t₅₈) ((ifElse_neg (fun h₂₄ : t₄₄ => linear₅₅ h₁₉ h₂₄ : ¬t₄₄)) : t₄₅) c₅₂ ((ifElse_neg (fun h₁₄ : t₄₂ => linear₂₃ h₁₁ h₁₄ : ¬t₄₂)) : t₄₃)
      ?_
    exact c₇₇
  evaluate_from proof'

/-- Step 0 (network): move 9 keeps the invariant. -/
theorem token_ring_network_move9_invariant_3d1153 (at0 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (1 : Int) = 3 →
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 9 satisfies the guarantee. -/
theorem token_ring_network_move9_guar_008d8f (at0 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (1 : Int) = 3 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 10 keeps the invariant. -/
theorem token_ring_network_move10_invariant_430d50 (at0 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (1 : Int) = 3 →
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 10 satisfies the guarantee. -/
theorem token_ring_network_move10_guar_b9aefa (at0 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (1 : Int) = 3 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 11 keeps the invariant. -/
theorem token_ring_network_move11_invariant_e10341 (at0 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 2 →
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₆ : Prop := inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + 0 + 0 + ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₂₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₁ : Int := ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := 1 + 0 + t₂₀ = t₂₁
    let t₂₂ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₂₃ : Int := laps 0
    let t₈ : Prop := laps 1 + t₂₂ + 0 = t₂₃
    let t₂₄ : Int := laps 2
    let t₉ : Prop := t₂₄ + t₂₂ + 1 + 0 = t₂₃
    let t₂₅ : Int := laps 3
    let t₂₆ : Int := ifElse (at3 = 1) (1 : Int) (0 : Int)
    let t₁₀ : Prop := t₂₅ + t₂₂ + 1 + 0 + t₂₆ = t₂₃
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₇ : Int := 0 + 1 + t₂₀
    let t₁₉ : Prop := t₂₇ = t₂₁
    let t₂₈ : Int := t₂₄ + t₂₂ + 0 + 1
    let t₁₈ : Prop := t₂₈ = t₂₃
    let t₂₉ : Int := t₂₅ + t₂₂ + 0 + 1 + t₂₆
    let t₁₃ : Prop := t₂₉ = t₂₃
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₉ ∧ t₈ ∧ t₁₈ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    let t₁₁ : Prop := t₂₉ < t₂₃
    let t₁₂ : Prop := t₂₃ < t₂₉
    let t₁₄ : Prop := t₂₈ < t₂₃
    let t₁₅ : Prop := t₂₃ < t₂₈
    let t₁₆ : Prop := t₂₇ < t₂₁
    let t₁₇ : Prop := t₂₁ < t₂₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₉ : t₉ := h₂.2.2.2.2.2.1
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2
        have h₁₃ : t₁₃ := Evidence.denied fun h₁₃ : ¬t₁₃ => Evidence.trichotomy h₁₃ (fun h₁₁ : t₁₁ => linear₉₁ h₁₀ h₁₁ : ¬t₁₁) (fun h₁₂ : t₁₂ => linear₉₂ h₁₀ h₁₂ : ¬t₁₂)
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (Evidence.denied fun h₁₉ : ¬t₁₉ => Evidence.trichotomy h₁₉ (fun h₁₆ : t₁₆ => linear₉₅ h₇ h₁₆ : ¬t₁₆) (fun h₁₇ : t₁₇ => linear₉₆ h₇ h₁₇ : ¬t₁₇) : t₁₉), (h₂.2.2.2.2.1 : t₈), (Evidence.denied fun h₁₈ : ¬t₁₈ => Evidence.trichotomy h₁₈ (fun h₁₄ : t₁₄ => linear₉₃ h₉ h₁₄ : ¬t₁₄) (fun h₁₅ : t₁₅ => linear₉₄ h₉ h₁₅ : ¬t₁₅) : t₁₈), h₁₃⟩
      ?_
    exact c₂₀
  evaluate_from proof'

/-- Step 0 (network): move 11 satisfies the guarantee. -/
theorem token_ring_network_move11_guar_1785ad (at0 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 2 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  refine
    let t₃₁ : Prop := at0 = 2
    let t₄₆ : Int := ifElse t₃₁ (1 : Int) (0 : Int)
    let t₂₉ : Prop := at3 = 3
    let t₄₇ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₂₅ : Prop := inside = t₄₆ + 0 + 0 + t₄₇
    let t₁₅ : Prop := 1 ≤ at3
    let t₄₈ : Int := ifElse t₁₅ (1 : Int) (0 : Int)
    let t₁₉ : Prop := at0 = 3
    let t₄₉ : Int := ifElse t₁₉ (1 : Int) (0 : Int)
    let t₂₆ : Prop := 1 + 0 + t₄₈ = t₄₉
    let t₅₀ : Int := laps 1
    let t₂₁ : Prop := at0 ≤ 2
    let t₂₃ : Prop := 1 ≤ at0 ∧ t₂₁
    let t₂₂ : Prop := at0 = 4
    let t₇ : Prop := t₂₃ ∨ t₂₂
    let t₅₁ : Int := ifElse t₇ (1 : Int) (0 : Int)
    let t₅₂ : Int := laps 0
    let t₂₇ : Prop := t₅₀ + t₅₁ + 0 = t₅₂
    let t₅₃ : Int := laps 2
    let t₂₈ : Prop := t₅₃ + t₅₁ + 1 + 0 = t₅₂
    let t₅₄ : Int := laps 3
    let t₁₁ : Prop := at3 = 1
    let t₅₅ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₃ : Prop := t₅₄ + t₅₁ + 1 + 0 + t₅₅ = t₅₂
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₃
    let t₄₅ : Prop := inside ≤ 1
    let t₅₆ : Int := t₅₂ - t₅₂
    let t₄₂ : Prop := 0 ≤ t₅₆
    let t₄₁ : Prop := t₅₆ ≤ 1
    let t₄₃ : Prop := t₄₂ ∧ t₄₁
    let t₅₇ : Int := t₅₂ - t₅₀
    let t₃₉ : Prop := 0 ≤ t₅₇
    let t₃₈ : Prop := t₅₇ ≤ 1
    let t₄₀ : Prop := t₃₉ ∧ t₃₈
    let t₅₈ : Int := t₅₂ - t₅₃
    let t₃₆ : Prop := 0 ≤ t₅₈
    let t₃₅ : Prop := t₅₈ ≤ 1
    let t₃₇ : Prop := t₃₆ ∧ t₃₅
    let t₅₉ : Int := t₅₂ - t₅₄
    let t₃₃ : Prop := 0 ≤ t₅₉
    let t₂₀ : Prop := t₅₉ ≤ 1
    let t₃₄ : Prop := t₃₃ ∧ t₂₀
    let t₄₄ : Prop := t₄₃ ∧ t₄₀ ∧ t₃₇ ∧ t₃₄
    let t₂₄ : Prop := t₄₅ ∧ t₄₄
    let t₁ : Prop := t₂ → t₂₄
    let t₄ : Prop := 0 ≤ t₅₁
    let t₅ : Prop := t₅₁ = 0
    let t₆ : Prop := t₅₁ = 1
    let t₈ : Prop := 0 ≤ t₅₅
    let t₉ : Prop := t₅₅ = 0
    let t₁₀ : Prop := t₅₅ = 1
    let t₁₂ : Prop := 0 ≤ t₄₈
    let t₁₃ : Prop := t₄₈ = 0
    let t₁₄ : Prop := t₄₈ = 1
    let t₁₆ : Prop := t₄₉ ≤ 1
    let t₁₇ : Prop := t₄₉ = 0
    let t₁₈ : Prop := t₄₉ = 1
    let t₃₀ : Prop := t₄₇ = 0
    let t₃₂ : Prop := t₄₆ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.2.2.2
      have c₁₇ : t₄ := Evidence.denied fun h₁ : ¬t₄ => (fun h₂ : t₅ => linear₁₃ h₂ h₁ : ¬t₅) (ifElse_neg (fun h₄ : t₇ => (fun h₃ : t₆ => linear₁₄ h₃ h₁ : ¬t₆) (ifElse_pos h₄) : ¬t₇))
      have c₂₂ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₂ : t₉ => linear₁₃ h₂ h₁ : ¬t₉) (ifElse_neg (fun h₄ : t₁₁ => (fun h₃ : t₁₀ => linear₁₄ h₃ h₁ : ¬t₁₀) (ifElse_pos h₄) : ¬t₁₁))
      have c₂₇ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => (fun h₂ : t₁₃ => linear₁₃ h₂ h₁ : ¬t₁₃) (ifElse_neg (fun h₄ : t₁₅ => (fun h₃ : t₁₄ => linear₁₄ h₃ h₁ : ¬t₁₄) (ifElse_pos h₄) : ¬t₁₅))
      have c₃₂ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ => (fun h₂ : t₁₇ => linear₁₅ h₂ h₁ : ¬t₁₇) (ifElse_neg (fun h₄ : t₁₉ => (fun h₃ : t₁₈ => linear₁₆ h₃ h₁ : ¬t₁₈) (ifElse_pos h₄) : ¬t₁₉))
      have c₄₀ (h₁ : t₉) (h₂ : t₅) (h₃ : ¬t₂₀) : False := linear₉₇ c₁₀ h₃ h₂ h₁
      have c₄₄ (h₁ : t₁₉) (h₂ : t₇) : False := (Evidence.neither (fun h₅ : t₂₃ => (fun h₃ : t₂₁ => linear₅₁ h₁ h₃ : ¬t₂₁) h₅.2 : ¬t₂₃) (fun h₄ : t₂₂ => linear₅₂ h₁ h₄ : ¬t₂₂)) h₂
      have c₅₈ : False :=
        have h₅ : t₂₆ := c₃.2.2.2.1
        have h₆ : t₂₇ := c₃.2.2.2.2.1
        have h₇ : t₂₈ := c₃.2.2.2.2.2.1
        have h₁₀ : ¬t₁₅ := fun h₁₀ : t₁₅ => (fun h₉ : t₁₄ => linear₉₈ h₅ h₉ c₃₂ : ¬t₁₄) (ifElse_pos h₁₀)
        have h₁₇ : t₁₉ := Evidence.denied fun h₁₇ : ¬t₁₉ => (fun h₁₆ : t₁₇ => linear₉₉ h₅ c₂₇ h₁₆ : ¬t₁₇) (ifElse_neg h₁₇)
        have h₁₉ : t₅ := (ifElse_neg (fun h₁₈ : t₇ => c₄₄ h₁₇ h₁₈ : ¬t₇))
        have h₂₇ : t₃₄ := ⟨(Evidence.denied fun h₂₆ : ¬t₃₃ => linear₁₀₀ c₁₀ h₂₆ c₁₇ c₂₂ : t₃₃), (Evidence.denied fun h₂₀ : ¬t₂₀ => c₄₀ ((ifElse_neg (fun h₁₁ : t₁₁ => linear₁₈ h₁₁ h₁₀ : ¬t₁₁)) : t₉) h₁₉ h₂₀ : t₂₀)⟩
        have h₃₇ : t₄₄ := ⟨(⟨(Evidence.denied fun h₃₅ : ¬t₄₂ => linear₄₂ h₃₅ : t₄₂), (Evidence.denied fun h₃₄ : ¬t₄₁ => linear₄₁ h₃₄ : t₄₁)⟩ : t₄₃), (⟨(Evidence.denied fun h₃₂ : ¬t₃₉ => linear₆₆ h₆ c₁₇ h₃₂ : t₃₉), (Evidence.denied fun h₃₁ : ¬t₃₈ => linear₆₅ h₆ h₁₉ h₃₁ : t₃₈)⟩ : t₄₀), (⟨(Evidence.denied fun h₂₉ : ¬t₃₆ => linear₁₀₂ h₇ c₁₇ h₂₉ : t₃₆), (Evidence.denied fun h₂₈ : ¬t₃₅ => linear₁₀₁ h₇ h₁₉ h₂₈ : t₃₅)⟩ : t₃₇), h₂₇⟩
        linear₁₀₃ (c₃.2.2.1 : t₂₅) (fun h₃₈ : t₄₅ => (fun h₂ : t₂₄ => c₀ fun _ => h₂ : ¬t₂₄) ⟨h₃₈, h₃₇⟩ : ¬t₄₅) ((ifElse_neg (fun h₂₁ : t₃₁ => linear₅₅ h₁₇ h₂₁ : ¬t₃₁)) : t₃₂) ((ifElse_neg (fun h₁₂ : t₂₉ => linear₂₃ h₁₀ h₁₂ : ¬t₂₉)) : t₃₀)
      ?_
    exact c₅₈
  evaluate_from proof'

/-- Step 0 (network): move 12 keeps the invariant. -/
theorem token_ring_network_move12_invariant_183aea (at0 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 2 →
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₆ : Prop := inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + 0 + 0 + ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₂₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₁ : Int := ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := 1 + 0 + t₂₀ = t₂₁
    let t₂₂ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₂₃ : Int := laps 0
    let t₈ : Prop := laps 1 + t₂₂ + 0 = t₂₃
    let t₂₄ : Int := laps 2
    let t₉ : Prop := t₂₄ + t₂₂ + 1 + 0 = t₂₃
    let t₂₅ : Int := laps 3
    let t₂₆ : Int := ifElse (at3 = 1) (1 : Int) (0 : Int)
    let t₁₀ : Prop := t₂₅ + t₂₂ + 1 + 0 + t₂₆ = t₂₃
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₇ : Int := 0 + 1 + t₂₀
    let t₁₉ : Prop := t₂₇ = t₂₁
    let t₂₈ : Int := t₂₄ + t₂₂ + 0 + 1
    let t₁₈ : Prop := t₂₈ = t₂₃
    let t₂₉ : Int := t₂₅ + t₂₂ + 0 + 1 + t₂₆
    let t₁₃ : Prop := t₂₉ = t₂₃
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₉ ∧ t₈ ∧ t₁₈ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    let t₁₁ : Prop := t₂₉ < t₂₃
    let t₁₂ : Prop := t₂₃ < t₂₉
    let t₁₄ : Prop := t₂₈ < t₂₃
    let t₁₅ : Prop := t₂₃ < t₂₈
    let t₁₆ : Prop := t₂₇ < t₂₁
    let t₁₇ : Prop := t₂₁ < t₂₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₉ : t₉ := h₂.2.2.2.2.2.1
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2
        have h₁₃ : t₁₃ := Evidence.denied fun h₁₃ : ¬t₁₃ => Evidence.trichotomy h₁₃ (fun h₁₁ : t₁₁ => linear₉₁ h₁₀ h₁₁ : ¬t₁₁) (fun h₁₂ : t₁₂ => linear₉₂ h₁₀ h₁₂ : ¬t₁₂)
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (Evidence.denied fun h₁₉ : ¬t₁₉ => Evidence.trichotomy h₁₉ (fun h₁₆ : t₁₆ => linear₉₅ h₇ h₁₆ : ¬t₁₆) (fun h₁₇ : t₁₇ => linear₉₆ h₇ h₁₇ : ¬t₁₇) : t₁₉), (h₂.2.2.2.2.1 : t₈), (Evidence.denied fun h₁₈ : ¬t₁₈ => Evidence.trichotomy h₁₈ (fun h₁₄ : t₁₄ => linear₉₃ h₉ h₁₄ : ¬t₁₄) (fun h₁₅ : t₁₅ => linear₉₄ h₉ h₁₅ : ¬t₁₅) : t₁₈), h₁₃⟩
      ?_
    exact c₂₀
  evaluate_from proof'

/-- Step 0 (network): move 12 satisfies the guarantee. -/
theorem token_ring_network_move12_guar_48eae7 (at0 at3 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 2 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  refine
    let t₃₁ : Prop := at0 = 2
    let t₄₆ : Int := ifElse t₃₁ (1 : Int) (0 : Int)
    let t₂₉ : Prop := at3 = 3
    let t₄₇ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₂₅ : Prop := inside = t₄₆ + 0 + 0 + t₄₇
    let t₁₅ : Prop := 1 ≤ at3
    let t₄₈ : Int := ifElse t₁₅ (1 : Int) (0 : Int)
    let t₁₉ : Prop := at0 = 3
    let t₄₉ : Int := ifElse t₁₉ (1 : Int) (0 : Int)
    let t₂₆ : Prop := 1 + 0 + t₄₈ = t₄₉
    let t₅₀ : Int := laps 1
    let t₂₁ : Prop := at0 ≤ 2
    let t₂₃ : Prop := 1 ≤ at0 ∧ t₂₁
    let t₂₂ : Prop := at0 = 4
    let t₇ : Prop := t₂₃ ∨ t₂₂
    let t₅₁ : Int := ifElse t₇ (1 : Int) (0 : Int)
    let t₅₂ : Int := laps 0
    let t₂₇ : Prop := t₅₀ + t₅₁ + 0 = t₅₂
    let t₅₃ : Int := laps 2
    let t₂₈ : Prop := t₅₃ + t₅₁ + 1 + 0 = t₅₂
    let t₅₄ : Int := laps 3
    let t₁₁ : Prop := at3 = 1
    let t₅₅ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₃ : Prop := t₅₄ + t₅₁ + 1 + 0 + t₅₅ = t₅₂
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₃
    let t₄₅ : Prop := inside ≤ 1
    let t₅₆ : Int := t₅₂ - t₅₂
    let t₄₂ : Prop := 0 ≤ t₅₆
    let t₄₁ : Prop := t₅₆ ≤ 1
    let t₄₃ : Prop := t₄₂ ∧ t₄₁
    let t₅₇ : Int := t₅₂ - t₅₀
    let t₃₉ : Prop := 0 ≤ t₅₇
    let t₃₈ : Prop := t₅₇ ≤ 1
    let t₄₀ : Prop := t₃₉ ∧ t₃₈
    let t₅₈ : Int := t₅₂ - t₅₃
    let t₃₆ : Prop := 0 ≤ t₅₈
    let t₃₅ : Prop := t₅₈ ≤ 1
    let t₃₇ : Prop := t₃₆ ∧ t₃₅
    let t₅₉ : Int := t₅₂ - t₅₄
    let t₃₃ : Prop := 0 ≤ t₅₉
    let t₂₀ : Prop := t₅₉ ≤ 1
    let t₃₄ : Prop := t₃₃ ∧ t₂₀
    let t₄₄ : Prop := t₄₃ ∧ t₄₀ ∧ t₃₇ ∧ t₃₄
    let t₂₄ : Prop := t₄₅ ∧ t₄₄
    let t₁ : Prop := t₂ → t₂₄
    let t₄ : Prop := 0 ≤ t₅₁
    let t₅ : Prop := t₅₁ = 0
    let t₆ : Prop := t₅₁ = 1
    let t₈ : Prop := 0 ≤ t₅₅
    let t₉ : Prop := t₅₅ = 0
    let t₁₀ : Prop := t₅₅ = 1
    let t₁₂ : Prop := 0 ≤ t₄₈
    let t₁₃ : Prop := t₄₈ = 0
    let t₁₄ : Prop := t₄₈ = 1
    let t₁₆ : Prop := t₄₉ ≤ 1
    let t₁₇ : Prop := t₄₉ = 0
    let t₁₈ : Prop := t₄₉ = 1
    let t₃₀ : Prop := t₄₇ = 0
    let t₃₂ : Prop := t₄₆ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.2.2.2
      have c₁₇ : t₄ := Evidence.denied fun h₁ : ¬t₄ => (fun h₂ : t₅ => linear₁₃ h₂ h₁ : ¬t₅) (ifElse_neg (fun h₄ : t₇ => (fun h₃ : t₆ => linear₁₄ h₃ h₁ : ¬t₆) (ifElse_pos h₄) : ¬t₇))
      have c₂₂ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₂ : t₉ => linear₁₃ h₂ h₁ : ¬t₉) (ifElse_neg (fun h₄ : t₁₁ => (fun h₃ : t₁₀ => linear₁₄ h₃ h₁ : ¬t₁₀) (ifElse_pos h₄) : ¬t₁₁))
      have c₂₇ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => (fun h₂ : t₁₃ => linear₁₃ h₂ h₁ : ¬t₁₃) (ifElse_neg (fun h₄ : t₁₅ => (fun h₃ : t₁₄ => linear₁₄ h₃ h₁ : ¬t₁₄) (ifElse_pos h₄) : ¬t₁₅))
      have c₃₂ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ => (fun h₂ : t₁₇ => linear₁₅ h₂ h₁ : ¬t₁₇) (ifElse_neg (fun h₄ : t₁₉ => (fun h₃ : t₁₈ => linear₁₆ h₃ h₁ : ¬t₁₈) (ifElse_pos h₄) : ¬t₁₉))
      have c₄₀ (h₁ : t₉) (h₂ : t₅) (h₃ : ¬t₂₀) : False := linear₉₇ c₁₀ h₃ h₂ h₁
      have c₄₄ (h₁ : t₁₉) (h₂ : t₇) : False := (Evidence.neither (fun h₅ : t₂₃ => (fun h₃ : t₂₁ => linear₅₁ h₁ h₃ : ¬t₂₁) h₅.2 : ¬t₂₃) (fun h₄ : t₂₂ => linear₅₂ h₁ h₄ : ¬t₂₂)) h₂
      have c₅₈ : False :=
        have h₅ : t₂₆ := c₃.2.2.2.1
        have h₆ : t₂₇ := c₃.2.2.2.2.1
        have h₇ : t₂₈ := c₃.2.2.2.2.2.1
        have h₁₀ : ¬t₁₅ := fun h₁₀ : t₁₅ => (fun h₉ : t₁₄ => linear₉₈ h₅ h₉ c₃₂ : ¬t₁₄) (ifElse_pos h₁₀)
        have h₁₇ : t₁₉ := Evidence.denied fun h₁₇ : ¬t₁₉ => (fun h₁₆ : t₁₇ => linear₉₉ h₅ c₂₇ h₁₆ : ¬t₁₇) (ifElse_neg h₁₇)
        have h₁₉ : t₅ := (ifElse_neg (fun h₁₈ : t₇ => c₄₄ h₁₇ h₁₈ : ¬t₇))
        have h₂₇ : t₃₄ := ⟨(Evidence.denied fun h₂₆ : ¬t₃₃ => linear₁₀₀ c₁₀ h₂₆ c₁₇ c₂₂ : t₃₃), (Evidence.denied fun h₂₀ : ¬t₂₀ => c₄₀ ((ifElse_neg (fun h₁₁ : t₁₁ => linear₁₈ h₁₁ h₁₀ : ¬t₁₁)) : t₉) h₁₉ h₂₀ : t₂₀)⟩
        have h₃₇ : t₄₄ := ⟨(⟨(Evidence.denied fun h₃₅ : ¬t₄₂ => linear₄₂ h₃₅ : t₄₂), (Evidence.denied fun h₃₄ : ¬t₄₁ => linear₄₁ h₃₄ : t₄₁)⟩ : t₄₃), (⟨(Evidence.denied fun h₃₂ : ¬t₃₉ => linear₆₆ h₆ c₁₇ h₃₂ : t₃₉), (Evidence.denied fun h₃₁ : ¬t₃₈ => linear₆₅ h₆ h₁₉ h₃₁ : t₃₈)⟩ : t₄₀), (⟨(Evidence.denied fun h₂₉ : ¬t₃₆ => linear₁₀₂ h₇ c₁₇ h₂₉ : t₃₆), (Evidence.denied fun h₂₈ : ¬t₃₅ => linear₁₀₁ h₇ h₁₉ h₂₈ : t₃₅)⟩ : t₃₇), h₂₇⟩
        linear₁₀₃ (c₃.2.2.1 : t₂₅) (fun h₃₈ : t₄₅ => (fun h₂ : t₂₄ => c₀ fun _ => h₂ : ¬t₂₄) ⟨h₃₈, h₃₇⟩ : ¬t₄₅) ((ifElse_neg (fun h₂₁ : t₃₁ => linear₅₅ h₁₇ h₂₁ : ¬t₃₁)) : t₃₂) ((ifElse_neg (fun h₁₂ : t₂₉ => linear₂₃ h₁₀ h₁₂ : ¬t₂₉)) : t₃₀)
      ?_
    exact c₅₈
  evaluate_from proof'

/-- Step 0 (network): move 13 keeps the invariant. -/
theorem token_ring_network_move13_invariant_727991 (at0 at1 at2 inside : Int) (laps : Int → Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := 0 ≤ at2 ∧ at2 < 5;
    let s₄ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₅ : Int := ifElse (at1 = 3) (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (at2 = 3) (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 3) (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at1 = 1) (1 : Int) (0 : Int);
    let s₁₂ : Int := laps 0;
    let s₁₃ : Int := ifElse (at2 = 1) (1 : Int) (0 : Int);
    let s₁₄ : Int := laps 3;
    let s₁₅ : Int → Int := store laps 3 (s₁₄ + 1);
    let s₁₆ : Int := s₁₅ 0;
    s₁ ∧ s₂ ∧ s₃ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      inside = s₄ + s₅ + s₆ + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      s₇ + s₈ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = s₉ ∧ laps 1 + s₁₀ + s₁₁ = s₁₂ ∧
      laps 2 + s₁₀ + s₇ + s₁₃ = s₁₂ ∧
      s₁₄ + s₁₀ + s₇ + s₈ + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = s₁₂ →
    s₁ ∧ s₂ ∧ s₃ ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      inside = s₄ + s₅ + s₆ + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      s₇ + s₈ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = s₉ ∧ s₁₅ 1 + s₁₀ + s₁₁ = s₁₆ ∧
      s₁₅ 2 + s₁₀ + s₇ + s₁₃ = s₁₆ ∧
      s₁₅ 3 + s₁₀ + s₇ + s₈ + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = s₁₆ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₇ : Prop := inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + 0
    let t₁₅ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₁₆ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := t₁₅ + t₁₆ + 1 = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₁₈ : Int := laps 0
    let t₉ : Prop := laps 1 + t₁₇ + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₁₈
    let t₁₀ : Prop := laps 2 + t₁₇ + t₁₅ + ifElse (at2 = 1) (1 : Int) (0 : Int) = t₁₈
    let t₁₉ : Int := laps 3
    let t₁₁ : Prop := t₁₉ + t₁₇ + t₁₅ + t₁₆ + 1 = t₁₈
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂₀ : Int := t₁₉ + 1 + t₁₇ + t₁₅ + t₁₆ + 0
    let t₁₂ : Prop := t₂₀ = t₁₈
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₀ < t₁₈
    let t₁₄ : Prop := t₁₈ < t₂₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₁ : t₁₁ := h₂.2.2.2.2.2.2.2
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), h₁₂⟩
        Evidence.trichotomy h₁₂ (fun h₁₃ : t₁₃ => linear₁₀₄ h₁₁ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₁₀₅ h₁₁ h₁₄ : ¬t₁₄)
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 13 satisfies the guarantee. -/
theorem token_ring_network_move13_guar_c3f97b (at0 at1 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ store laps 3 (laps 3 + 1) 0 - store laps 3 (laps 3 + 1) 0 ∧ store laps 3 (laps 3 + 1) 0 - store laps 3 (laps 3 + 1) 0 ≤ 1) ∧
      (0 ≤ store laps 3 (laps 3 + 1) 0 - store laps 3 (laps 3 + 1) 1 ∧
      store laps 3 (laps 3 + 1) 0 - store laps 3 (laps 3 + 1) 1 ≤ 1) ∧
      (0 ≤ store laps 3 (laps 3 + 1) 0 - store laps 3 (laps 3 + 1) 2 ∧
      store laps 3 (laps 3 + 1) 0 - store laps 3 (laps 3 + 1) 2 ≤ 1) ∧
      (0 ≤ store laps 3 (laps 3 + 1) 0 - store laps 3 (laps 3 + 1) 3 ∧
      store laps 3 (laps 3 + 1) 0 - store laps 3 (laps 3 + 1) 3 ≤ 1))) := by
  refine
    let t₃₀ : Prop := at0 = 2
    let t₅₆ : Int := ifElse t₃₀ (1 : Int) (0 : Int)
    let t₄₆ : Prop := at1 = 3
    let t₅₇ : Int := ifElse t₄₆ (1 : Int) (0 : Int)
    let t₄₁ : Prop := at2 = 3
    let t₅₈ : Int := ifElse t₄₁ (1 : Int) (0 : Int)
    let t₃₃ : Prop := inside = t₅₆ + t₅₇ + t₅₈ + 0
    let t₅ : Prop := 1 ≤ at1
    let t₅₉ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := 1 ≤ at2
    let t₆₀ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₂₆ : Prop := at0 = 3
    let t₆₁ : Int := ifElse t₂₆ (1 : Int) (0 : Int)
    let t₃₄ : Prop := t₅₉ + t₆₀ + 1 = t₆₁
    let t₆₂ : Int := laps 1
    let t₁₃ : Prop := (1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4
    let t₆₃ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₂₂ : Prop := at1 = 1
    let t₆₄ : Int := ifElse t₂₂ (1 : Int) (0 : Int)
    let t₆₅ : Int := laps 0
    let t₃₅ : Prop := t₆₂ + t₆₃ + t₆₄ = t₆₅
    let t₆₆ : Int := laps 2
    let t₁₈ : Prop := at2 = 1
    let t₆₇ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₃₆ : Prop := t₆₆ + t₆₃ + t₅₉ + t₆₇ = t₆₅
    let t₆₈ : Int := laps 3
    let t₃₇ : Prop := t₆₈ + t₆₃ + t₅₉ + t₆₀ + 1 = t₆₅
    let t₃₁ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇
    let t₅₅ : Prop := inside ≤ 1
    let t₆₉ : Int := t₆₅ - t₆₅
    let t₅₂ : Prop := 0 ≤ t₆₉
    let t₅₁ : Prop := t₆₉ ≤ 1
    let t₅₃ : Prop := t₅₂ ∧ t₅₁
    let t₇₀ : Int := t₆₅ - t₆₂
    let t₄₉ : Prop := 0 ≤ t₇₀
    let t₄₈ : Prop := t₇₀ ≤ 1
    let t₅₀ : Prop := t₄₉ ∧ t₄₈
    let t₇₁ : Int := t₆₅ - t₆₆
    let t₄₄ : Prop := 0 ≤ t₇₁
    let t₄₃ : Prop := t₇₁ ≤ 1
    let t₄₅ : Prop := t₄₄ ∧ t₄₃
    let t₇₂ : Int := t₆₅ - (t₆₈ + 1)
    let t₃₉ : Prop := 0 ≤ t₇₂
    let t₃₈ : Prop := t₇₂ ≤ 1
    let t₄₀ : Prop := t₃₉ ∧ t₃₈
    let t₅₄ : Prop := t₅₃ ∧ t₅₀ ∧ t₄₅ ∧ t₄₀
    let t₃₂ : Prop := t₅₅ ∧ t₅₄
    let t₁ : Prop := t₃₁ → t₃₂
    let t₂ : Prop := 0 ≤ t₅₉
    let t₃ : Prop := t₅₉ = 0
    let t₄ : Prop := t₅₉ = 1
    let t₆ : Prop := 0 ≤ t₆₀
    let t₇ : Prop := t₆₀ = 0
    let t₈ : Prop := t₆₀ = 1
    let t₁₀ : Prop := 0 ≤ t₆₃
    let t₁₁ : Prop := t₆₃ = 0
    let t₁₂ : Prop := t₆₃ = 1
    let t₁₄ : Prop := t₆₃ ≤ 1
    let t₁₅ : Prop := 0 ≤ t₆₇
    let t₁₆ : Prop := t₆₇ = 0
    let t₁₇ : Prop := t₆₇ = 1
    let t₁₉ : Prop := 0 ≤ t₆₄
    let t₂₀ : Prop := t₆₄ = 0
    let t₂₁ : Prop := t₆₄ = 1
    ?_
  refine
    let t₂₃ : Prop := t₆₁ ≤ 1
    let t₂₄ : Prop := t₆₁ = 0
    let t₂₅ : Prop := t₆₁ = 1
    let t₂₇ : Prop := t₅₆ ≤ 1
    let t₂₈ : Prop := t₅₆ = 0
    let t₂₉ : Prop := t₅₆ = 1
    let t₄₂ : Prop := t₅₈ = 0
    let t₄₇ : Prop := t₅₇ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₁₃ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₄ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₀ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₁₃ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₁₄ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₂₅ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => (fun h₂ : t₁₁ => linear₁₃ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₁₄ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₂ : t₁₁ => linear₁₅ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₁₆ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₃₃ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₂ : t₁₆ => linear₁₃ h₂ h₁ : ¬t₁₆) (ifElse_neg (fun h₄ : t₁₈ => (fun h₃ : t₁₇ => linear₁₄ h₃ h₁ : ¬t₁₇) (ifElse_pos h₄) : ¬t₁₈))
      have c₃₈ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ => (fun h₂ : t₂₀ => linear₁₃ h₂ h₁ : ¬t₂₀) (ifElse_neg (fun h₄ : t₂₂ => (fun h₃ : t₂₁ => linear₁₄ h₃ h₁ : ¬t₂₁) (ifElse_pos h₄) : ¬t₂₂))
      have c₄₃ : t₂₃ := Evidence.denied fun h₁ : ¬t₂₃ => (fun h₂ : t₂₄ => linear₁₅ h₂ h₁ : ¬t₂₄) (ifElse_neg (fun h₄ : t₂₆ => (fun h₃ : t₂₅ => linear₁₆ h₃ h₁ : ¬t₂₅) (ifElse_pos h₄) : ¬t₂₆))
      have c₄₈ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ => (fun h₂ : t₂₈ => linear₁₅ h₂ h₁ : ¬t₂₈) (ifElse_neg (fun h₄ : t₃₀ => (fun h₃ : t₂₉ => linear₁₆ h₃ h₁ : ¬t₂₉) (ifElse_pos h₄) : ¬t₃₀))
      have c₆₉ : False :=
        have h₂ : t₃₁ := Evidence.denied fun h₂ : ¬t₃₁ => c₀ fun h' => absurd h' h₂
        have h₅ : t₃₄ := h₂.2.2.2.2.1
        have h₆ : t₃₅ := h₂.2.2.2.2.2.1
        have h₇ : t₃₆ := h₂.2.2.2.2.2.2.1
        have h₈ : t₃₇ := h₂.2.2.2.2.2.2.2
        have h₁₆ : t₄₀ := ⟨(Evidence.denied fun h₁₅ : ¬t₃₉ => linear₁₀₇ h₈ h₁₅ c₁₅ c₂₀ c₂₅ : t₃₉), (Evidence.denied fun h₁₁ : ¬t₃₈ => linear₁₀₆ h₅ h₈ h₁₁ c₂₈ c₄₃ : t₃₈)⟩
        have h₁₈ : ¬t₉ := fun h₁₈ : t₉ => (fun h₁₇ : t₈ => linear₁₀₈ h₅ c₁₅ h₁₇ c₄₃ : ¬t₈) (ifElse_pos h₁₈)
        have h₂₆ : t₄₅ := ⟨(Evidence.denied fun h₂₅ : ¬t₄₄ => linear₁₁₀ h₇ c₁₅ c₂₅ c₃₃ h₂₅ : t₄₄), (Evidence.denied fun h₂₃ : ¬t₄₃ => linear₁₀₉ h₅ h₇ c₂₀ c₂₈ ((ifElse_neg (fun h₁₉ : t₁₈ => linear₂₂ h₁₈ h₁₉ : ¬t₁₈)) : t₁₆) c₄₃ h₂₃ : t₄₃)⟩
        have h₂₈ : ¬t₅ := fun h₂₈ : t₅ => (fun h₂₇ : t₄ => linear₁₁₁ h₅ h₂₇ c₂₀ c₄₃ : ¬t₄) (ifElse_pos h₂₈)
        have h₃₆ : t₅₀ := ⟨(Evidence.denied fun h₃₅ : ¬t₄₉ => linear₈₀ h₆ c₂₅ c₃₈ h₃₅ : t₄₉), (Evidence.denied fun h₃₃ : ¬t₄₈ => linear₁₁₂ h₆ c₂₈ ((ifElse_neg (fun h₂₉ : t₂₂ => linear₂₂ h₂₈ h₂₉ : ¬t₂₂)) : t₂₀) h₃₃ : t₄₈)⟩
        have h₄₀ : t₅₄ := ⟨(⟨(Evidence.denied fun h₃₈ : ¬t₅₂ => linear₄₂ h₃₈ : t₅₂), (Evidence.denied fun h₃₇ : ¬t₅₁ => linear₄₁ h₃₇ : t₅₁)⟩ : t₅₃), h₃₆, h₂₆, h₁₆⟩
        linear₁₁₃ (h₂.2.2.2.1 : t₃₃) (fun h₄₁ : t₅₅ => (fun h₃ : t₃₂ => c₀ fun _ => h₃ : ¬t₃₂) ⟨h₄₁, h₄₀⟩ : ¬t₅₅) c₄₈ ((ifElse_neg (fun h₃₀ : t₄₆ => linear₂₃ h₂₈ h₃₀ : ¬t₄₆)) : t₄₇) ((ifElse_neg (fun h₂₀ : t₄₁ => linear₂₃ h₁₈ h₂₀ : ¬t₄₁)) : t₄₂)
      ?_
    exact c₆₉
  evaluate_from proof'

/-- Step 0 (network): move 14 keeps the invariant. -/
theorem token_ring_network_move14_invariant_bb04c6 (at0 at1 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧
      inside + 1 = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₁₅ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₆ : Int := ifElse (at1 = 3) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse (at2 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := inside = t₁₅ + t₁₆ + t₁₇ + 0
    let t₁₈ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₁₉ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := t₁₈ + t₁₉ + 1 = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₂₀ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₂₁ : Int := laps 0
    let t₉ : Prop := laps 1 + t₂₀ + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₂₁
    let t₁₀ : Prop := laps 2 + t₂₀ + t₁₈ + ifElse (at2 = 1) (1 : Int) (0 : Int) = t₂₁
    let t₁₁ : Prop := laps 3 + t₂₀ + t₁₈ + t₁₉ + 0 = t₂₁
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂₂ : Int := inside + 1
    let t₂₃ : Int := t₁₅ + t₁₆ + t₁₇ + 1
    let t₁₂ : Prop := t₂₂ = t₂₃
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₂ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₂ < t₂₃
    let t₁₄ : Prop := t₂₃ < t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₂, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2 : t₁₁)⟩
        Evidence.trichotomy h₁₂ (fun h₁₃ : t₁₃ => linear₁₁₄ h₇ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₁₁₅ h₇ h₁₄ : ¬t₁₄)
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 14 satisfies the guarantee. -/
theorem token_ring_network_move14_guar_8e4a38 (at0 at1 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside + 1 ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧
      laps 0 - laps 1 ≤ 1) ∧ (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine
    let t₅₂ : Prop := at0 = 2
    let t₅₄ : Int := ifElse t₅₂ (1 : Int) (0 : Int)
    let t₄₂ : Prop := at1 = 3
    let t₅₅ : Int := ifElse t₄₂ (1 : Int) (0 : Int)
    let t₃₇ : Prop := at2 = 3
    let t₅₆ : Int := ifElse t₃₇ (1 : Int) (0 : Int)
    let t₂₉ : Prop := inside = t₅₄ + t₅₅ + t₅₆ + 0
    let t₅ : Prop := 1 ≤ at1
    let t₅₇ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := 1 ≤ at2
    let t₅₈ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₂₆ : Prop := at0 = 3
    let t₅₉ : Int := ifElse t₂₆ (1 : Int) (0 : Int)
    let t₃₀ : Prop := t₅₇ + t₅₈ + 1 = t₅₉
    let t₆₀ : Int := laps 1
    let t₁₃ : Prop := (1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4
    let t₆₁ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₂₂ : Prop := at1 = 1
    let t₆₂ : Int := ifElse t₂₂ (1 : Int) (0 : Int)
    let t₆₃ : Int := laps 0
    let t₃₁ : Prop := t₆₀ + t₆₁ + t₆₂ = t₆₃
    let t₆₄ : Int := laps 2
    let t₁₈ : Prop := at2 = 1
    let t₆₅ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₃₂ : Prop := t₆₄ + t₆₁ + t₅₇ + t₆₅ = t₆₃
    let t₆₆ : Int := laps 3
    let t₃₃ : Prop := t₆₆ + t₆₁ + t₅₇ + t₅₈ + 0 = t₆₃
    let t₂₇ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃
    let t₅₁ : Prop := inside + 1 ≤ 1
    let t₆₇ : Int := t₆₃ - t₆₃
    let t₄₈ : Prop := 0 ≤ t₆₇
    let t₄₇ : Prop := t₆₇ ≤ 1
    let t₄₉ : Prop := t₄₈ ∧ t₄₇
    let t₆₈ : Int := t₆₃ - t₆₀
    let t₄₅ : Prop := 0 ≤ t₆₈
    let t₄₄ : Prop := t₆₈ ≤ 1
    let t₄₆ : Prop := t₄₅ ∧ t₄₄
    let t₆₉ : Int := t₆₃ - t₆₄
    let t₄₀ : Prop := 0 ≤ t₆₉
    let t₃₉ : Prop := t₆₉ ≤ 1
    let t₄₁ : Prop := t₄₀ ∧ t₃₉
    let t₇₀ : Int := t₆₃ - t₆₆
    let t₃₅ : Prop := 0 ≤ t₇₀
    let t₃₄ : Prop := t₇₀ ≤ 1
    let t₃₆ : Prop := t₃₅ ∧ t₃₄
    let t₅₀ : Prop := t₄₉ ∧ t₄₆ ∧ t₄₁ ∧ t₃₆
    let t₂₈ : Prop := t₅₁ ∧ t₅₀
    let t₁ : Prop := t₂₇ → t₂₈
    let t₂ : Prop := 0 ≤ t₅₇
    let t₃ : Prop := t₅₇ = 0
    let t₄ : Prop := t₅₇ = 1
    let t₆ : Prop := 0 ≤ t₅₈
    let t₇ : Prop := t₅₈ = 0
    let t₈ : Prop := t₅₈ = 1
    let t₁₀ : Prop := 0 ≤ t₆₁
    let t₁₁ : Prop := t₆₁ = 0
    let t₁₂ : Prop := t₆₁ = 1
    let t₁₄ : Prop := t₆₁ ≤ 1
    let t₁₅ : Prop := 0 ≤ t₆₅
    let t₁₆ : Prop := t₆₅ = 0
    let t₁₇ : Prop := t₆₅ = 1
    let t₁₉ : Prop := 0 ≤ t₆₂
    let t₂₀ : Prop := t₆₂ = 0
    let t₂₁ : Prop := t₆₂ = 1
    ?_
  refine
    let t₂₃ : Prop := t₅₉ ≤ 1
    let t₂₄ : Prop := t₅₉ = 0
    let t₂₅ : Prop := t₅₉ = 1
    let t₃₈ : Prop := t₅₆ = 0
    let t₄₃ : Prop := t₅₅ = 0
    let t₅₃ : Prop := t₅₄ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₁₃ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₄ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₀ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₁₃ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₁₄ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₂₅ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => (fun h₂ : t₁₁ => linear₁₃ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₁₄ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₂ : t₁₁ => linear₁₅ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₁₆ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₃₃ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₂ : t₁₆ => linear₁₃ h₂ h₁ : ¬t₁₆) (ifElse_neg (fun h₄ : t₁₈ => (fun h₃ : t₁₇ => linear₁₄ h₃ h₁ : ¬t₁₇) (ifElse_pos h₄) : ¬t₁₈))
      have c₃₈ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ => (fun h₂ : t₂₀ => linear₁₃ h₂ h₁ : ¬t₂₀) (ifElse_neg (fun h₄ : t₂₂ => (fun h₃ : t₂₁ => linear₁₄ h₃ h₁ : ¬t₂₁) (ifElse_pos h₄) : ¬t₂₂))
      have c₄₃ : t₂₃ := Evidence.denied fun h₁ : ¬t₂₃ => (fun h₂ : t₂₄ => linear₁₅ h₂ h₁ : ¬t₂₄) (ifElse_neg (fun h₄ : t₂₆ => (fun h₃ : t₂₅ => linear₁₆ h₃ h₁ : ¬t₂₅) (ifElse_pos h₄) : ¬t₂₆))
      have c₆₇ : False :=
        have h₂ : t₂₇ := Evidence.denied fun h₂ : ¬t₂₇ => c₀ fun h' => absurd h' h₂
        have h₅ : t₃₀ := h₂.2.2.2.2.1
        have h₆ : t₃₁ := h₂.2.2.2.2.2.1
        have h₇ : t₃₂ := h₂.2.2.2.2.2.2.1
        have h₈ : t₃₃ := h₂.2.2.2.2.2.2.2
        have h₁₆ : t₃₆ := ⟨(Evidence.denied fun h₁₅ : ¬t₃₅ => linear₁₁₇ h₈ h₁₅ c₁₅ c₂₀ c₂₅ : t₃₅), (Evidence.denied fun h₁₁ : ¬t₃₄ => linear₁₁₆ h₅ h₈ h₁₁ c₂₈ c₄₃ : t₃₄)⟩
        have h₁₈ : ¬t₉ := fun h₁₈ : t₉ => (fun h₁₇ : t₈ => linear₁₀₈ h₅ c₁₅ h₁₇ c₄₃ : ¬t₈) (ifElse_pos h₁₈)
        have h₂₆ : t₄₁ := ⟨(Evidence.denied fun h₂₅ : ¬t₄₀ => linear₁₁₀ h₇ c₁₅ c₂₅ c₃₃ h₂₅ : t₄₀), (Evidence.denied fun h₂₃ : ¬t₃₉ => linear₁₀₉ h₅ h₇ c₂₀ c₂₈ ((ifElse_neg (fun h₁₉ : t₁₈ => linear₂₂ h₁₈ h₁₉ : ¬t₁₈)) : t₁₆) c₄₃ h₂₃ : t₃₉)⟩
        have h₂₈ : ¬t₅ := fun h₂₈ : t₅ => (fun h₂₇ : t₄ => linear₁₁₁ h₅ h₂₇ c₂₀ c₄₃ : ¬t₄) (ifElse_pos h₂₈)
        have h₃₆ : t₄₆ := ⟨(Evidence.denied fun h₃₅ : ¬t₄₅ => linear₈₀ h₆ c₂₅ c₃₈ h₃₅ : t₄₅), (Evidence.denied fun h₃₃ : ¬t₄₄ => linear₁₁₂ h₆ c₂₈ ((ifElse_neg (fun h₂₉ : t₂₂ => linear₂₂ h₂₈ h₂₉ : ¬t₂₂)) : t₂₀) h₃₃ : t₄₄)⟩
        have h₄₀ : t₅₀ := ⟨(⟨(Evidence.denied fun h₃₈ : ¬t₄₈ => linear₄₂ h₃₈ : t₄₈), (Evidence.denied fun h₃₇ : ¬t₄₇ => linear₄₁ h₃₇ : t₄₇)⟩ : t₄₉), h₃₆, h₂₆, h₁₆⟩
        have h₄₄ : ¬t₅₂ := fun h₄₄ : t₅₂ => linear₅₅ (Evidence.denied fun h₄₃ : ¬t₂₆ => (fun h₄₂ : t₂₄ => linear₁₁₈ h₅ c₁₅ c₂₀ h₄₂ : ¬t₂₄) (ifElse_neg h₄₃) : t₂₆) h₄₄
        linear₁₁₉ (h₂.2.2.2.1 : t₂₉) (fun h₄₁ : t₅₁ => (fun h₃ : t₂₈ => c₀ fun _ => h₃ : ¬t₂₈) ⟨h₄₁, h₄₀⟩ : ¬t₅₁) ((ifElse_neg h₄₄) : t₅₃) ((ifElse_neg (fun h₃₀ : t₄₂ => linear₂₃ h₂₈ h₃₀ : ¬t₄₂)) : t₄₃) ((ifElse_neg (fun h₂₀ : t₃₇ => linear₂₃ h₁₈ h₂₀ : ¬t₃₇)) : t₃₈)
      ?_
    exact c₆₇
  evaluate_from proof'

/-- Step 0 (network): move 15 keeps the invariant. -/
theorem token_ring_network_move15_invariant_b61cbd (at0 at1 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      inside - 1 = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₁₅ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₆ : Int := ifElse (at1 = 3) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse (at2 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := inside = t₁₅ + t₁₆ + t₁₇ + 1
    let t₁₈ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₁₉ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := t₁₈ + t₁₉ + 1 = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₂₀ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₂₁ : Int := laps 0
    let t₉ : Prop := laps 1 + t₂₀ + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₂₁
    let t₁₀ : Prop := laps 2 + t₂₀ + t₁₈ + ifElse (at2 = 1) (1 : Int) (0 : Int) = t₂₁
    let t₁₁ : Prop := laps 3 + t₂₀ + t₁₈ + t₁₉ + 0 = t₂₁
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂₂ : Int := inside - 1
    let t₂₃ : Int := t₁₅ + t₁₆ + t₁₇ + 0
    let t₁₂ : Prop := t₂₂ = t₂₃
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₂ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₂ < t₂₃
    let t₁₄ : Prop := t₂₃ < t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₂, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2 : t₁₁)⟩
        Evidence.trichotomy h₁₂ (fun h₁₃ : t₁₃ => linear₁₂₀ h₇ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₁₂₁ h₇ h₁₄ : ¬t₁₄)
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 15 satisfies the guarantee. -/
theorem token_ring_network_move15_guar_732b9b (at0 at1 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    True ∧
      (inside - 1 ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧
      laps 0 - laps 1 ≤ 1) ∧ (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine
    let t₃₀ : Prop := at0 = 2
    let t₅₆ : Int := ifElse t₃₀ (1 : Int) (0 : Int)
    let t₄₆ : Prop := at1 = 3
    let t₅₇ : Int := ifElse t₄₆ (1 : Int) (0 : Int)
    let t₄₁ : Prop := at2 = 3
    let t₅₈ : Int := ifElse t₄₁ (1 : Int) (0 : Int)
    let t₃₃ : Prop := inside = t₅₆ + t₅₇ + t₅₈ + 1
    let t₅ : Prop := 1 ≤ at1
    let t₅₉ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := 1 ≤ at2
    let t₆₀ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₂₆ : Prop := at0 = 3
    let t₆₁ : Int := ifElse t₂₆ (1 : Int) (0 : Int)
    let t₃₄ : Prop := t₅₉ + t₆₀ + 1 = t₆₁
    let t₆₂ : Int := laps 1
    let t₁₃ : Prop := (1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4
    let t₆₃ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₂₂ : Prop := at1 = 1
    let t₆₄ : Int := ifElse t₂₂ (1 : Int) (0 : Int)
    let t₆₅ : Int := laps 0
    let t₃₅ : Prop := t₆₂ + t₆₃ + t₆₄ = t₆₅
    let t₆₆ : Int := laps 2
    let t₁₈ : Prop := at2 = 1
    let t₆₇ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₃₆ : Prop := t₆₆ + t₆₃ + t₅₉ + t₆₇ = t₆₅
    let t₆₈ : Int := laps 3
    let t₃₇ : Prop := t₆₈ + t₆₃ + t₅₉ + t₆₀ + 0 = t₆₅
    let t₃₁ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇
    let t₅₅ : Prop := inside - 1 ≤ 1
    let t₆₉ : Int := t₆₅ - t₆₅
    let t₅₂ : Prop := 0 ≤ t₆₉
    let t₅₁ : Prop := t₆₉ ≤ 1
    let t₅₃ : Prop := t₅₂ ∧ t₅₁
    let t₇₀ : Int := t₆₅ - t₆₂
    let t₄₉ : Prop := 0 ≤ t₇₀
    let t₄₈ : Prop := t₇₀ ≤ 1
    let t₅₀ : Prop := t₄₉ ∧ t₄₈
    let t₇₁ : Int := t₆₅ - t₆₆
    let t₄₄ : Prop := 0 ≤ t₇₁
    let t₄₃ : Prop := t₇₁ ≤ 1
    let t₄₅ : Prop := t₄₄ ∧ t₄₃
    let t₇₂ : Int := t₆₅ - t₆₈
    let t₃₉ : Prop := 0 ≤ t₇₂
    let t₃₈ : Prop := t₇₂ ≤ 1
    let t₄₀ : Prop := t₃₉ ∧ t₃₈
    let t₅₄ : Prop := t₅₃ ∧ t₅₀ ∧ t₄₅ ∧ t₄₀
    let t₃₂ : Prop := t₅₅ ∧ t₅₄
    let t₁ : Prop := t₃₁ → t₃₂
    let t₂ : Prop := 0 ≤ t₅₉
    let t₃ : Prop := t₅₉ = 0
    let t₄ : Prop := t₅₉ = 1
    let t₆ : Prop := 0 ≤ t₆₀
    let t₇ : Prop := t₆₀ = 0
    let t₈ : Prop := t₆₀ = 1
    let t₁₀ : Prop := 0 ≤ t₆₃
    let t₁₁ : Prop := t₆₃ = 0
    let t₁₂ : Prop := t₆₃ = 1
    let t₁₄ : Prop := t₆₃ ≤ 1
    let t₁₅ : Prop := 0 ≤ t₆₇
    let t₁₆ : Prop := t₆₇ = 0
    let t₁₇ : Prop := t₆₇ = 1
    let t₁₉ : Prop := 0 ≤ t₆₄
    let t₂₀ : Prop := t₆₄ = 0
    let t₂₁ : Prop := t₆₄ = 1
    ?_
  refine
    let t₂₃ : Prop := t₆₁ ≤ 1
    let t₂₄ : Prop := t₆₁ = 0
    let t₂₅ : Prop := t₆₁ = 1
    let t₂₇ : Prop := t₅₆ ≤ 1
    let t₂₈ : Prop := t₅₆ = 0
    let t₂₉ : Prop := t₅₆ = 1
    let t₄₂ : Prop := t₅₈ = 0
    let t₄₇ : Prop := t₅₇ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₁₃ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₄ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₀ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₁₃ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₁₄ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₂₅ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => (fun h₂ : t₁₁ => linear₁₃ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₁₄ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₂ : t₁₁ => linear₁₅ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₁₆ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₃₃ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₂ : t₁₆ => linear₁₃ h₂ h₁ : ¬t₁₆) (ifElse_neg (fun h₄ : t₁₈ => (fun h₃ : t₁₇ => linear₁₄ h₃ h₁ : ¬t₁₇) (ifElse_pos h₄) : ¬t₁₈))
      have c₃₈ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ => (fun h₂ : t₂₀ => linear₁₃ h₂ h₁ : ¬t₂₀) (ifElse_neg (fun h₄ : t₂₂ => (fun h₃ : t₂₁ => linear₁₄ h₃ h₁ : ¬t₂₁) (ifElse_pos h₄) : ¬t₂₂))
      have c₄₃ : t₂₃ := Evidence.denied fun h₁ : ¬t₂₃ => (fun h₂ : t₂₄ => linear₁₅ h₂ h₁ : ¬t₂₄) (ifElse_neg (fun h₄ : t₂₆ => (fun h₃ : t₂₅ => linear₁₆ h₃ h₁ : ¬t₂₅) (ifElse_pos h₄) : ¬t₂₆))
      have c₄₈ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ => (fun h₂ : t₂₈ => linear₁₅ h₂ h₁ : ¬t₂₈) (ifElse_neg (fun h₄ : t₃₀ => (fun h₃ : t₂₉ => linear₁₆ h₃ h₁ : ¬t₂₉) (ifElse_pos h₄) : ¬t₃₀))
      have c₆₉ : False :=
        have h₂ : t₃₁ := Evidence.denied fun h₂ : ¬t₃₁ => c₀ fun h' => absurd h' h₂
        have h₅ : t₃₄ := h₂.2.2.2.2.1
        have h₆ : t₃₅ := h₂.2.2.2.2.2.1
        have h₇ : t₃₆ := h₂.2.2.2.2.2.2.1
        have h₈ : t₃₇ := h₂.2.2.2.2.2.2.2
        have h₁₆ : t₄₀ := ⟨(Evidence.denied fun h₁₅ : ¬t₃₉ => linear₁₁₇ h₈ h₁₅ c₁₅ c₂₀ c₂₅ : t₃₉), (Evidence.denied fun h₁₁ : ¬t₃₈ => linear₁₁₆ h₅ h₈ h₁₁ c₂₈ c₄₃ : t₃₈)⟩
        have h₁₈ : ¬t₉ := fun h₁₈ : t₉ => (fun h₁₇ : t₈ => linear₁₀₈ h₅ c₁₅ h₁₇ c₄₃ : ¬t₈) (ifElse_pos h₁₈)
        have h₂₆ : t₄₅ := ⟨(Evidence.denied fun h₂₅ : ¬t₄₄ => linear₁₁₀ h₇ c₁₅ c₂₅ c₃₃ h₂₅ : t₄₄), (Evidence.denied fun h₂₃ : ¬t₄₃ => linear₁₀₉ h₅ h₇ c₂₀ c₂₈ ((ifElse_neg (fun h₁₉ : t₁₈ => linear₂₂ h₁₈ h₁₉ : ¬t₁₈)) : t₁₆) c₄₃ h₂₃ : t₄₃)⟩
        have h₂₈ : ¬t₅ := fun h₂₈ : t₅ => (fun h₂₇ : t₄ => linear₁₁₁ h₅ h₂₇ c₂₀ c₄₃ : ¬t₄) (ifElse_pos h₂₈)
        have h₃₆ : t₅₀ := ⟨(Evidence.denied fun h₃₅ : ¬t₄₉ => linear₈₀ h₆ c₂₅ c₃₈ h₃₅ : t₄₉), (Evidence.denied fun h₃₃ : ¬t₄₈ => linear₁₁₂ h₆ c₂₈ ((ifElse_neg (fun h₂₉ : t₂₂ => linear₂₂ h₂₈ h₂₉ : ¬t₂₂)) : t₂₀) h₃₃ : t₄₈)⟩
        have h₄₀ : t₅₄ := ⟨(⟨(Evidence.denied fun h₃₈ : ¬t₅₂ => linear₄₂ h₃₈ : t₅₂), (Evidence.denied fun h₃₇ : ¬t₅₁ => linear₄₁ h₃₇ : t₅₁)⟩ : t₅₃), h₃₆, h₂₆, h₁₆⟩
        linear₁₂₂ (h₂.2.2.2.1 : t₃₃) (fun h₄₁ : t₅₅ => (fun h₃ : t₃₂ => c₀ fun _ => h₃ : ¬t₃₂) ⟨h₄₁, h₄₀⟩ : ¬t₅₅) c₄₈ ((ifElse_neg (fun h₃₀ : t₄₆ => linear₂₃ h₂₈ h₃₀ : ¬t₄₆)) : t₄₇) ((ifElse_neg (fun h₂₀ : t₄₁ => linear₂₃ h₁₈ h₂₀ : ¬t₄₁)) : t₄₂)
      ?_
    exact c₆₉
  evaluate_from proof'

/-- Step 0 (network): move 16 keeps the invariant. -/
theorem token_ring_network_move16_invariant_3a74af (at0 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (1 : Int) = 0 →
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 16 satisfies the guarantee. -/
theorem token_ring_network_move16_guar_ca4aba (at0 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (1 : Int) = 0 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 17 keeps the invariant. -/
theorem token_ring_network_move17_invariant_2f422e (at0 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (1 : Int) = 0 →
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 17 satisfies the guarantee. -/
theorem token_ring_network_move17_guar_aa6a00 (at0 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (1 : Int) = 0 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 18 keeps the invariant. -/
theorem token_ring_network_move18_invariant_6ec5c8 (at0 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 3 →
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 18 satisfies the guarantee. -/
theorem token_ring_network_move18_guar_6aa9c6 (at0 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 3 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 19 keeps the invariant. -/
theorem token_ring_network_move19_invariant_5be8fc (at0 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 3 →
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 19 satisfies the guarantee. -/
theorem token_ring_network_move19_guar_b4294f (at0 at2 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 3 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 20 keeps the invariant. -/
theorem token_ring_network_move20_invariant_c1990b (at0 at1 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 0 →
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 20 satisfies the guarantee. -/
theorem token_ring_network_move20_guar_386969 (at0 at1 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 0 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 21 keeps the invariant. -/
theorem token_ring_network_move21_invariant_1c74dc (at0 at1 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 0 →
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 21 satisfies the guarantee. -/
theorem token_ring_network_move21_guar_daee8f (at0 at1 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (2 : Int) = 0 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 22 keeps the invariant. -/
theorem token_ring_network_move22_invariant_aa3468 (at0 at1 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (3 : Int) = 3 →
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + 0 + 0
    let t₁₇ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₁₈ : Int := ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := t₁₇ + 1 + 0 = t₁₈
    let t₁₉ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₂₀ : Int := laps 0
    let t₈ : Prop := laps 1 + t₁₉ + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₉ : Prop := laps 2 + t₁₉ + t₁₇ + 0 = t₂₀
    let t₂₁ : Int := laps 3
    let t₁₀ : Prop := t₂₁ + t₁₉ + t₁₇ + 1 + 0 = t₂₀
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₂ : Int := t₁₇ + 0 + 1
    let t₁₄ : Prop := t₂₂ = t₁₈
    let t₂₃ : Int := t₂₁ + t₁₉ + t₁₇ + 0 + 1
    let t₁₃ : Prop := t₂₃ = t₂₀
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₄ ∧ t₈ ∧ t₉ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    let t₁₁ : Prop := t₂₃ < t₂₀
    let t₁₂ : Prop := t₂₀ < t₂₃
    let t₁₅ : Prop := t₂₂ < t₁₈
    let t₁₆ : Prop := t₁₈ < t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2
        have h₁₃ : t₁₃ := Evidence.denied fun h₁₃ : ¬t₁₃ => Evidence.trichotomy h₁₃ (fun h₁₁ : t₁₁ => linear₁₂₃ h₁₀ h₁₁ : ¬t₁₁) (fun h₁₂ : t₁₂ => linear₁₂₄ h₁₀ h₁₂ : ¬t₁₂)
        have h₁₄ : ¬t₁₄ := fun h₁₄ : t₁₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₄, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), h₁₃⟩
        Evidence.trichotomy h₁₄ (fun h₁₅ : t₁₅ => linear₁₂₅ h₇ h₁₅ : ¬t₁₅) (fun h₁₆ : t₁₆ => linear₁₂₆ h₇ h₁₆ : ¬t₁₆)
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 22 satisfies the guarantee. -/
theorem token_ring_network_move22_guar_760429 (at0 at1 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (3 : Int) = 3 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  refine
    let t₃₄ : Prop := at0 = 2
    let t₄₉ : Int := ifElse t₃₄ (1 : Int) (0 : Int)
    let t₂₅ : Prop := at1 = 3
    let t₅₀ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₃₁ : Prop := inside = t₄₉ + t₅₀ + 0 + 0
    let t₈ : Prop := 1 ≤ at1
    let t₅₁ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₂₁ : Prop := at0 = 3
    let t₅₂ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₃ : Prop := t₅₁ + 1 + 0 = t₅₂
    let t₅₃ : Int := laps 1
    let t₂₇ : Prop := at0 ≤ 2
    let t₂₉ : Prop := 1 ≤ at0 ∧ t₂₇
    let t₂₈ : Prop := at0 = 4
    let t₁₂ : Prop := t₂₉ ∨ t₂₈
    let t₅₄ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₁₆ : Prop := at1 = 1
    let t₅₅ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₅₆ : Int := laps 0
    let t₃₂ : Prop := t₅₃ + t₅₄ + t₅₅ = t₅₆
    let t₅₇ : Int := laps 2
    let t₃₃ : Prop := t₅₇ + t₅₄ + t₅₁ + 0 = t₅₆
    let t₅₈ : Int := laps 3
    let t₄ : Prop := t₅₈ + t₅₄ + t₅₁ + 1 + 0 = t₅₆
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ t₃₁ ∧ t₃ ∧ t₃₂ ∧ t₃₃ ∧ t₄
    let t₄₈ : Prop := inside ≤ 1
    let t₅₉ : Int := t₅₆ - t₅₆
    let t₄₅ : Prop := 0 ≤ t₅₉
    let t₄₄ : Prop := t₅₉ ≤ 1
    let t₄₆ : Prop := t₄₅ ∧ t₄₄
    let t₆₀ : Int := t₅₆ - t₅₃
    let t₄₂ : Prop := 0 ≤ t₆₀
    let t₄₁ : Prop := t₆₀ ≤ 1
    let t₄₃ : Prop := t₄₂ ∧ t₄₁
    let t₆₁ : Int := t₅₆ - t₅₇
    let t₃₉ : Prop := 0 ≤ t₆₁
    let t₃₈ : Prop := t₆₁ ≤ 1
    let t₄₀ : Prop := t₃₉ ∧ t₃₈
    let t₆₂ : Int := t₅₆ - t₅₈
    let t₃₆ : Prop := 0 ≤ t₆₂
    let t₂₆ : Prop := t₆₂ ≤ 1
    let t₃₇ : Prop := t₃₆ ∧ t₂₆
    let t₄₇ : Prop := t₄₆ ∧ t₄₃ ∧ t₄₀ ∧ t₃₇
    let t₃₀ : Prop := t₄₈ ∧ t₄₇
    let t₁ : Prop := t₂ → t₃₀
    let t₅ : Prop := 0 ≤ t₅₁
    let t₆ : Prop := t₅₁ = 0
    let t₇ : Prop := t₅₁ = 1
    let t₉ : Prop := 0 ≤ t₅₄
    let t₁₀ : Prop := t₅₄ = 0
    let t₁₁ : Prop := t₅₄ = 1
    let t₁₃ : Prop := 0 ≤ t₅₅
    let t₁₄ : Prop := t₅₅ = 0
    let t₁₅ : Prop := t₅₅ = 1
    let t₁₇ : Prop := t₅₅ ≤ 1
    let t₁₈ : Prop := t₅₂ ≤ 1
    let t₁₉ : Prop := t₅₂ = 0
    let t₂₀ : Prop := t₅₂ = 1
    let t₂₂ : Prop := t₅₀ ≤ 1
    let t₂₃ : Prop := t₅₀ = 0
    let t₂₄ : Prop := t₅₀ = 1
    let t₃₅ : Prop := t₄₉ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₈ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₁ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₄ => linear₁₅ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₆ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₆ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₂ : t₁₉ => linear₁₅ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₁₆ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₄₂ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₂₃ => linear₁₅ h₂ h₁ : ¬t₂₃) (ifElse_neg (fun h₄ : t₂₅ => (fun h₃ : t₂₄ => linear₁₆ h₃ h₁ : ¬t₂₄) (ifElse_pos h₄) : ¬t₂₅))
      have c₄₈ (h₁ : t₁₀) (h₂ : ¬t₂₆) : False := linear₁₂₇ c₁₀ c₁₁ h₂ h₁ c₃₆
      have c₄₉ (h₁ : t₂₁) (h₂ : t₁₂) : False := (Evidence.neither (fun h₅ : t₂₉ => (fun h₃ : t₂₇ => linear₅₁ h₁ h₃ : ¬t₂₇) h₅.2 : ¬t₂₉) (fun h₄ : t₂₈ => linear₅₂ h₁ h₄ : ¬t₂₈)) h₂
      have c₆₃ : False :=
        have h₅ : t₃₂ := c₃.2.2.2.2.1
        have h₆ : t₃₃ := c₃.2.2.2.2.2.1
        have h₁₀ : t₂₁ := Evidence.denied fun h₁₀ : ¬t₂₁ => (fun h₉ : t₁₉ => linear₁₂₈ c₁₀ c₁₈ h₉ : ¬t₁₉) (ifElse_neg h₁₀)
        have h₁₁ : t₂₀ := (ifElse_pos h₁₀)
        have h₁₃ : t₁₀ := (ifElse_neg (fun h₁₂ : t₁₂ => c₄₉ h₁₀ h₁₂ : ¬t₁₂))
        have h₂₄ : t₄₀ := ⟨(Evidence.denied fun h₂₃ : ¬t₃₉ => linear₁₃₁ c₁₀ h₆ c₂₃ h₁₁ h₂₃ : t₃₉), (Evidence.denied fun h₂₂ : ¬t₃₈ => linear₁₃₀ c₁₀ h₆ h₁₃ c₃₆ h₂₂ : t₃₈)⟩
        have h₃₃ : t₄₇ := ⟨(⟨(Evidence.denied fun h₃₁ : ¬t₄₅ => linear₄₂ h₃₁ : t₄₅), (Evidence.denied fun h₃₀ : ¬t₄₄ => linear₄₁ h₃₀ : t₄₄)⟩ : t₄₆), (⟨(Evidence.denied fun h₂₈ : ¬t₄₂ => linear₈₀ h₅ c₂₃ c₂₈ h₂₈ : t₄₂), (Evidence.denied fun h₂₆ : ¬t₄₁ => linear₇₉ h₅ h₁₃ c₃₁ h₂₆ : t₄₁)⟩ : t₄₃), h₂₄, (⟨(Evidence.denied fun h₁₉ : ¬t₃₆ => linear₁₂₉ c₁₀ c₁₁ h₁₉ c₂₃ h₁₁ : t₃₆), (Evidence.denied fun h₁₄ : ¬t₂₆ => c₄₈ h₁₃ h₁₄ : t₂₆)⟩ : t₃₇)⟩
        linear₁₃₂ (c₃.2.2.1 : t₃₁) (fun h₃₄ : t₄₈ => (fun h₂ : t₃₀ => c₀ fun _ => h₂ : ¬t₃₀) ⟨h₃₄, h₃₃⟩ : ¬t₄₈) ((ifElse_neg (fun h₁₅ : t₃₄ => linear₅₅ h₁₀ h₁₅ : ¬t₃₄)) : t₃₅) c₄₂
      ?_
    exact c₆₃
  evaluate_from proof'

/-- Step 0 (network): move 23 keeps the invariant. -/
theorem token_ring_network_move23_invariant_23cf67 (at0 at1 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (3 : Int) = 3 →
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + 0 + 0
    let t₁₇ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₁₈ : Int := ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₇ : Prop := t₁₇ + 1 + 0 = t₁₈
    let t₁₉ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ at0 = 4) (1 : Int) (0 : Int)
    let t₂₀ : Int := laps 0
    let t₈ : Prop := laps 1 + t₁₉ + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₂₀
    let t₉ : Prop := laps 2 + t₁₉ + t₁₇ + 0 = t₂₀
    let t₂₁ : Int := laps 3
    let t₁₀ : Prop := t₂₁ + t₁₉ + t₁₇ + 1 + 0 = t₂₀
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₂ : Int := t₁₇ + 0 + 1
    let t₁₄ : Prop := t₂₂ = t₁₈
    let t₂₃ : Int := t₂₁ + t₁₉ + t₁₇ + 0 + 1
    let t₁₃ : Prop := t₂₃ = t₂₀
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₄ ∧ t₈ ∧ t₉ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    let t₁₁ : Prop := t₂₃ < t₂₀
    let t₁₂ : Prop := t₂₀ < t₂₃
    let t₁₅ : Prop := t₂₂ < t₁₈
    let t₁₆ : Prop := t₁₈ < t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2
        have h₁₃ : t₁₃ := Evidence.denied fun h₁₃ : ¬t₁₃ => Evidence.trichotomy h₁₃ (fun h₁₁ : t₁₁ => linear₁₂₃ h₁₀ h₁₁ : ¬t₁₁) (fun h₁₂ : t₁₂ => linear₁₂₄ h₁₀ h₁₂ : ¬t₁₂)
        have h₁₄ : ¬t₁₄ := fun h₁₄ : t₁₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₄, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), h₁₃⟩
        Evidence.trichotomy h₁₄ (fun h₁₅ : t₁₅ => linear₁₂₅ h₇ h₁₅ : ¬t₁₅) (fun h₁₆ : t₁₆ => linear₁₂₆ h₇ h₁₆ : ¬t₁₆)
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 23 satisfies the guarantee. -/
theorem token_ring_network_move23_guar_8293a3 (at0 at1 inside : Int) (laps : Int → Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨
      at0 = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (3 : Int) = 3 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  refine
    let t₃₄ : Prop := at0 = 2
    let t₄₉ : Int := ifElse t₃₄ (1 : Int) (0 : Int)
    let t₂₅ : Prop := at1 = 3
    let t₅₀ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₃₁ : Prop := inside = t₄₉ + t₅₀ + 0 + 0
    let t₈ : Prop := 1 ≤ at1
    let t₅₁ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₂₁ : Prop := at0 = 3
    let t₅₂ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₃ : Prop := t₅₁ + 1 + 0 = t₅₂
    let t₅₃ : Int := laps 1
    let t₂₇ : Prop := at0 ≤ 2
    let t₂₉ : Prop := 1 ≤ at0 ∧ t₂₇
    let t₂₈ : Prop := at0 = 4
    let t₁₂ : Prop := t₂₉ ∨ t₂₈
    let t₅₄ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₁₆ : Prop := at1 = 1
    let t₅₅ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₅₆ : Int := laps 0
    let t₃₂ : Prop := t₅₃ + t₅₄ + t₅₅ = t₅₆
    let t₅₇ : Int := laps 2
    let t₃₃ : Prop := t₅₇ + t₅₄ + t₅₁ + 0 = t₅₆
    let t₅₈ : Int := laps 3
    let t₄ : Prop := t₅₈ + t₅₄ + t₅₁ + 1 + 0 = t₅₆
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ t₃₁ ∧ t₃ ∧ t₃₂ ∧ t₃₃ ∧ t₄
    let t₄₈ : Prop := inside ≤ 1
    let t₅₉ : Int := t₅₆ - t₅₆
    let t₄₅ : Prop := 0 ≤ t₅₉
    let t₄₄ : Prop := t₅₉ ≤ 1
    let t₄₆ : Prop := t₄₅ ∧ t₄₄
    let t₆₀ : Int := t₅₆ - t₅₃
    let t₄₂ : Prop := 0 ≤ t₆₀
    let t₄₁ : Prop := t₆₀ ≤ 1
    let t₄₃ : Prop := t₄₂ ∧ t₄₁
    let t₆₁ : Int := t₅₆ - t₅₇
    let t₃₉ : Prop := 0 ≤ t₆₁
    let t₃₈ : Prop := t₆₁ ≤ 1
    let t₄₀ : Prop := t₃₉ ∧ t₃₈
    let t₆₂ : Int := t₅₆ - t₅₈
    let t₃₆ : Prop := 0 ≤ t₆₂
    let t₂₆ : Prop := t₆₂ ≤ 1
    let t₃₇ : Prop := t₃₆ ∧ t₂₆
    let t₄₇ : Prop := t₄₆ ∧ t₄₃ ∧ t₄₀ ∧ t₃₇
    let t₃₀ : Prop := t₄₈ ∧ t₄₇
    let t₁ : Prop := t₂ → t₃₀
    let t₅ : Prop := 0 ≤ t₅₁
    let t₆ : Prop := t₅₁ = 0
    let t₇ : Prop := t₅₁ = 1
    let t₉ : Prop := 0 ≤ t₅₄
    let t₁₀ : Prop := t₅₄ = 0
    let t₁₁ : Prop := t₅₄ = 1
    let t₁₃ : Prop := 0 ≤ t₅₅
    let t₁₄ : Prop := t₅₅ = 0
    let t₁₅ : Prop := t₅₅ = 1
    let t₁₇ : Prop := t₅₅ ≤ 1
    let t₁₈ : Prop := t₅₂ ≤ 1
    let t₁₉ : Prop := t₅₂ = 0
    let t₂₀ : Prop := t₅₂ = 1
    let t₂₂ : Prop := t₅₀ ≤ 1
    let t₂₃ : Prop := t₅₀ = 0
    let t₂₄ : Prop := t₅₀ = 1
    let t₃₅ : Prop := t₄₉ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₈ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₁ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₄ => linear₁₅ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₆ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₆ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₂ : t₁₉ => linear₁₅ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₁₆ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₄₂ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₂₃ => linear₁₅ h₂ h₁ : ¬t₂₃) (ifElse_neg (fun h₄ : t₂₅ => (fun h₃ : t₂₄ => linear₁₆ h₃ h₁ : ¬t₂₄) (ifElse_pos h₄) : ¬t₂₅))
      have c₄₈ (h₁ : t₁₀) (h₂ : ¬t₂₆) : False := linear₁₂₇ c₁₀ c₁₁ h₂ h₁ c₃₆
      have c₄₉ (h₁ : t₂₁) (h₂ : t₁₂) : False := (Evidence.neither (fun h₅ : t₂₉ => (fun h₃ : t₂₇ => linear₅₁ h₁ h₃ : ¬t₂₇) h₅.2 : ¬t₂₉) (fun h₄ : t₂₈ => linear₅₂ h₁ h₄ : ¬t₂₈)) h₂
      have c₆₃ : False :=
        have h₅ : t₃₂ := c₃.2.2.2.2.1
        have h₆ : t₃₃ := c₃.2.2.2.2.2.1
        have h₁₀ : t₂₁ := Evidence.denied fun h₁₀ : ¬t₂₁ => (fun h₉ : t₁₉ => linear₁₂₈ c₁₀ c₁₈ h₉ : ¬t₁₉) (ifElse_neg h₁₀)
        have h₁₁ : t₂₀ := (ifElse_pos h₁₀)
        have h₁₃ : t₁₀ := (ifElse_neg (fun h₁₂ : t₁₂ => c₄₉ h₁₀ h₁₂ : ¬t₁₂))
        have h₂₄ : t₄₀ := ⟨(Evidence.denied fun h₂₃ : ¬t₃₉ => linear₁₃₁ c₁₀ h₆ c₂₃ h₁₁ h₂₃ : t₃₉), (Evidence.denied fun h₂₂ : ¬t₃₈ => linear₁₃₀ c₁₀ h₆ h₁₃ c₃₆ h₂₂ : t₃₈)⟩
        have h₃₃ : t₄₇ := ⟨(⟨(Evidence.denied fun h₃₁ : ¬t₄₅ => linear₄₂ h₃₁ : t₄₅), (Evidence.denied fun h₃₀ : ¬t₄₄ => linear₄₁ h₃₀ : t₄₄)⟩ : t₄₆), (⟨(Evidence.denied fun h₂₈ : ¬t₄₂ => linear₈₀ h₅ c₂₃ c₂₈ h₂₈ : t₄₂), (Evidence.denied fun h₂₆ : ¬t₄₁ => linear₇₉ h₅ h₁₃ c₃₁ h₂₆ : t₄₁)⟩ : t₄₃), h₂₄, (⟨(Evidence.denied fun h₁₉ : ¬t₃₆ => linear₁₂₉ c₁₀ c₁₁ h₁₉ c₂₃ h₁₁ : t₃₆), (Evidence.denied fun h₁₄ : ¬t₂₆ => c₄₈ h₁₃ h₁₄ : t₂₆)⟩ : t₃₇)⟩
        linear₁₃₂ (c₃.2.2.1 : t₃₁) (fun h₃₄ : t₄₈ => (fun h₂ : t₃₀ => c₀ fun _ => h₂ : ¬t₃₀) ⟨h₃₄, h₃₃⟩ : ¬t₄₈) ((ifElse_neg (fun h₁₅ : t₃₄ => linear₅₅ h₁₀ h₁₅ : ¬t₃₄)) : t₃₅) c₄₂
      ?_
    exact c₆₃
  evaluate_from proof'

/-- Step 0 (network): move 24 keeps the invariant. -/
theorem token_ring_network_move24_invariant_8e59fa (at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 1 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₅ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₆ : Prop := inside = 0 + 0 + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₂₃ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₂₄ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₇ : Prop := 0 + t₂₃ + t₂₄ = 0
    let t₂₅ : Int := laps 1
    let t₂₆ : Int := laps 0
    let t₈ : Prop := t₂₅ + 1 + 0 = t₂₆
    let t₂₇ : Int := laps 2
    let t₂₈ : Int := ifElse (at2 = 1) (1 : Int) (0 : Int)
    let t₉ : Prop := t₂₇ + 1 + 0 + t₂₈ = t₂₆
    let t₂₉ : Int := laps 3
    let t₃₀ : Int := ifElse (at3 = 1) (1 : Int) (0 : Int)
    let t₁₀ : Prop := t₂₉ + 1 + 0 + t₂₃ + t₃₀ = t₂₆
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₃₁ : Int := 1 + t₂₃ + t₂₄
    let t₂₂ : Prop := t₃₁ = 1
    let t₃₂ : Int := t₂₅ + 0 + 1
    let t₂₁ : Prop := t₃₂ = t₂₆
    let t₃₃ : Int := t₂₇ + 0 + 1 + t₂₈
    let t₂₀ : Prop := t₃₃ = t₂₆
    let t₃₄ : Int := t₂₉ + 0 + 1 + t₂₃ + t₃₀
    let t₁₃ : Prop := t₃₄ = t₂₆
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₂₂ ∧ t₂₁ ∧ t₂₀ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    let t₁₁ : Prop := t₃₄ < t₂₆
    let t₁₂ : Prop := t₂₆ < t₃₄
    let t₁₄ : Prop := t₃₃ < t₂₆
    let t₁₅ : Prop := t₂₆ < t₃₃
    let t₁₆ : Prop := t₃₂ < t₂₆
    let t₁₇ : Prop := t₂₆ < t₃₂
    let t₁₈ : Prop := t₃₁ < 1
    let t₁₉ : Prop := 1 < t₃₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₈ : t₈ := h₂.2.2.2.2.1
        have h₉ : t₉ := h₂.2.2.2.2.2.1
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2
        have h₁₃ : t₁₃ := Evidence.denied fun h₁₃ : ¬t₁₃ => Evidence.trichotomy h₁₃ (fun h₁₁ : t₁₁ => linear₁₃₃ h₁₀ h₁₁ : ¬t₁₁) (fun h₁₂ : t₁₂ => linear₁₃₄ h₁₀ h₁₂ : ¬t₁₂)
        have h₂₀ : t₂₀ := Evidence.denied fun h₂₀ : ¬t₂₀ => Evidence.trichotomy h₂₀ (fun h₁₄ : t₁₄ => linear₁₃₅ h₉ h₁₄ : ¬t₁₄) (fun h₁₅ : t₁₅ => linear₁₃₆ h₉ h₁₅ : ¬t₁₅)
        have h₂₁ : t₂₁ := Evidence.denied fun h₂₁ : ¬t₂₁ => Evidence.trichotomy h₂₁ (fun h₁₆ : t₁₆ => linear₁₂₅ h₈ h₁₆ : ¬t₁₆) (fun h₁₇ : t₁₇ => linear₁₂₆ h₈ h₁₇ : ¬t₁₇)
        have h₂₂ : t₂₂ := Evidence.denied fun h₂₂ : ¬t₂₂ => Evidence.trichotomy h₂₂ (fun h₁₈ : t₁₈ => linear₁₃₇ h₇ h₁₈ : ¬t₁₈) (fun h₁₉ : t₁₉ => linear₁₃₈ h₇ h₁₉ : ¬t₁₉)
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₂₂, h₂₁, h₂₀, h₁₃⟩
      ?_
    exact c₂₃
  evaluate_from proof'

/-- Step 0 (network): move 24 satisfies the guarantee. -/
theorem token_ring_network_move24_guar_d848bd (at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 1 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  refine
    let t₃₆ : Prop := at2 = 3
    let t₄₆ : Int := ifElse t₃₆ (1 : Int) (0 : Int)
    let t₂₅ : Prop := at3 = 3
    let t₄₇ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₃₂ : Prop := inside = 0 + 0 + t₄₆ + t₄₇
    let t₈ : Prop := 1 ≤ at2
    let t₄₈ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₂₁ : Prop := 1 ≤ at3
    let t₄₉ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₃ : Prop := 0 + t₄₈ + t₄₉ = 0
    let t₅₀ : Int := laps 1
    let t₅₁ : Int := laps 0
    let t₂₈ : Prop := t₅₀ + 1 + 0 = t₅₁
    let t₅₂ : Int := laps 2
    let t₁₇ : Prop := at2 = 1
    let t₅₃ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₃₃ : Prop := t₅₂ + 1 + 0 + t₅₃ = t₅₁
    let t₅₄ : Int := laps 3
    let t₁₂ : Prop := at3 = 1
    let t₅₅ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₄ : Prop := t₅₄ + 1 + 0 + t₄₈ + t₅₅ = t₅₁
    let t₂ : Prop := (0 ≤ at2 ∧ at2 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₃₂ ∧ t₃ ∧ t₂₈ ∧ t₃₃ ∧ t₄
    let t₄₅ : Prop := inside ≤ 1
    let t₅₆ : Int := t₅₁ - t₅₁
    let t₄₂ : Prop := 0 ≤ t₅₆
    let t₄₁ : Prop := t₅₆ ≤ 1
    let t₄₃ : Prop := t₄₂ ∧ t₄₁
    let t₅₇ : Int := t₅₁ - t₅₀
    let t₂₉ : Prop := 0 ≤ t₅₇
    let t₃₀ : Prop := t₅₇ ≤ 1
    let t₂₇ : Prop := t₂₉ ∧ t₃₀
    let t₅₈ : Int := t₅₁ - t₅₂
    let t₃₉ : Prop := 0 ≤ t₅₈
    let t₃₈ : Prop := t₅₈ ≤ 1
    let t₄₀ : Prop := t₃₉ ∧ t₃₈
    let t₅₉ : Int := t₅₁ - t₅₄
    let t₃₄ : Prop := 0 ≤ t₅₉
    let t₂₆ : Prop := t₅₉ ≤ 1
    let t₃₅ : Prop := t₃₄ ∧ t₂₆
    let t₄₄ : Prop := t₄₃ ∧ t₂₇ ∧ t₄₀ ∧ t₃₅
    let t₃₁ : Prop := t₄₅ ∧ t₄₄
    let t₁ : Prop := t₂ → t₃₁
    let t₅ : Prop := 0 ≤ t₄₈
    let t₆ : Prop := t₄₈ = 0
    let t₇ : Prop := t₄₈ = 1
    let t₉ : Prop := 0 ≤ t₅₅
    let t₁₀ : Prop := t₅₅ = 0
    let t₁₁ : Prop := t₅₅ = 1
    let t₁₃ : Prop := t₅₅ ≤ 1
    let t₁₄ : Prop := 0 ≤ t₅₃
    let t₁₅ : Prop := t₅₃ = 0
    let t₁₆ : Prop := t₅₃ = 1
    let t₁₈ : Prop := 0 ≤ t₄₉
    let t₁₉ : Prop := t₄₉ = 0
    let t₂₀ : Prop := t₄₉ = 1
    let t₂₂ : Prop := t₄₇ ≤ 1
    let t₂₃ : Prop := t₄₇ = 0
    let t₂₄ : Prop := t₄₇ = 1
    let t₃₇ : Prop := t₄₆ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₆ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₀ => linear₁₅ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₆ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₃₁ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₂ : t₁₅ => linear₁₃ h₂ h₁ : ¬t₁₅) (ifElse_neg (fun h₄ : t₁₇ => (fun h₃ : t₁₆ => linear₁₄ h₃ h₁ : ¬t₁₆) (ifElse_pos h₄) : ¬t₁₇))
      have c₃₆ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₂ : t₁₉ => linear₁₃ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₁₄ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₄₂ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₂₃ => linear₁₅ h₂ h₁ : ¬t₂₃) (ifElse_neg (fun h₄ : t₂₅ => (fun h₃ : t₂₄ => linear₁₆ h₃ h₁ : ¬t₂₄) (ifElse_pos h₄) : ¬t₂₅))
      have c₄₄ (h₁ : t₁₀) (h₂ : ¬t₂₆) : False := linear₁₃₉ c₁₀ c₁₁ h₂ h₁ c₃₆
      have c₄₇ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ =>
        have h₈ : t₂₀ := (ifElse_pos (Evidence.denied fun h₇ : ¬t₂₁ => linear₁₈ (Evidence.denied fun h₆ : ¬t₁₂ => (fun h₅ : t₁₀ => c₄₄ h₅ h₁ : ¬t₁₀) (ifElse_neg h₆) : t₁₂) h₇ : t₂₁))
        linear₁₄₀ c₁₀ c₁₁ h₁ c₂₆ h₈
      have c₅₈ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₃ : t₂₈ := c₃.2.2.2.2.1
        h₁ ⟨(Evidence.denied fun h₄ : ¬t₂₉ => linear₁₄₁ h₃ h₄ : t₂₉), (Evidence.denied fun h₅ : ¬t₃₀ => linear₁₄₂ h₃ h₅ : t₃₀)⟩
      have c₆₃ : False :=
        have h₅ : t₃₃ := c₃.2.2.2.2.2.1
        have h₁₅ : ¬t₈ := fun h₁₅ : t₈ => (fun h₁₄ : t₇ => linear₁₄₄ c₁₀ h₁₄ c₃₆ : ¬t₇) (ifElse_pos h₁₅)
        have h₂₃ : t₄₀ := ⟨(Evidence.denied fun h₂₂ : ¬t₃₉ => linear₁₄₆ h₅ c₃₁ h₂₂ : t₃₉), (Evidence.denied fun h₂₀ : ¬t₃₈ => linear₁₄₅ h₅ ((ifElse_neg (fun h₁₆ : t₁₇ => linear₂₂ h₁₅ h₁₆ : ¬t₁₇)) : t₁₅) h₂₀ : t₃₈)⟩
        have h₂₈ : t₄₄ := ⟨(⟨(Evidence.denied fun h₂₅ : ¬t₄₂ => linear₄₂ h₂₅ : t₄₂), (Evidence.denied fun h₂₄ : ¬t₄₁ => linear₄₁ h₂₄ : t₄₁)⟩ : t₄₃), c₅₈, h₂₃, (⟨(Evidence.denied fun h₉ : ¬t₃₄ => linear₁₄₃ c₁₁ h₉ c₁₈ c₂₃ : t₃₄), c₄₇⟩ : t₃₅)⟩
        linear₁₄₇ (c₃.2.2.1 : t₃₂) (fun h₂₉ : t₄₅ => (fun h₂ : t₃₁ => c₀ fun _ => h₂ : ¬t₃₁) ⟨h₂₉, h₂₈⟩ : ¬t₄₅) ((ifElse_neg (fun h₁₇ : t₃₆ => linear₂₃ h₁₅ h₁₇ : ¬t₃₆)) : t₃₇) c₄₂
      ?_
    exact c₆₃
  evaluate_from proof'

/-- Step 0 (network): move 25 keeps the invariant. -/
theorem token_ring_network_move25_invariant_928b43 (at1 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 2 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 25 satisfies the guarantee. -/
theorem token_ring_network_move25_guar_535e23 (at1 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 2 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 26 keeps the invariant. -/
theorem token_ring_network_move26_invariant_7c3e7b (at1 at2 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 3 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 26 satisfies the guarantee. -/
theorem token_ring_network_move26_guar_c39e4f (at1 at2 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2) ∨
      (1 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 3 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 27 keeps the invariant. -/
theorem token_ring_network_move27_invariant_28a84c (at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 2 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 27 satisfies the guarantee. -/
theorem token_ring_network_move27_guar_dc01bc (at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 2 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 28 keeps the invariant. -/
theorem token_ring_network_move28_invariant_b4d1b5 (at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 2 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 28 satisfies the guarantee. -/
theorem token_ring_network_move28_guar_a6d9ca (at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 2 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 29 keeps the invariant. -/
theorem token_ring_network_move29_invariant_82e914 (at1 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 3 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 29 satisfies the guarantee. -/
theorem token_ring_network_move29_guar_f6dc9d (at1 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 3 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 30 keeps the invariant. -/
theorem token_ring_network_move30_invariant_6e6e25 (at1 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 3 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 30 satisfies the guarantee. -/
theorem token_ring_network_move30_guar_5f087a (at1 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 3 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 31 keeps the invariant. -/
theorem token_ring_network_move31_invariant_91b138 (at1 at2 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₆ : Prop := inside = 0 + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + 0
    let t₁₄ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₁₅ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₇ : Prop := t₁₄ + t₁₅ + 1 = 1
    let t₁₆ : Int := laps 0
    let t₈ : Prop := laps 1 + 0 + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₁₆
    let t₉ : Prop := laps 2 + 0 + t₁₄ + ifElse (at2 = 1) (1 : Int) (0 : Int) = t₁₆
    let t₁₀ : Prop := laps 3 + 0 + t₁₄ + t₁₅ + 0 = t₁₆
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁₇ : Int := t₁₄ + t₁₅ + 0
    let t₁₁ : Prop := t₁₇ = 0
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₁ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₁₂ : Prop := t₁₇ < 0
    let t₁₃ : Prop := 0 < t₁₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₁, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2 : t₁₀)⟩
        Evidence.trichotomy h₁₁ (fun h₁₂ : t₁₂ => linear₁₄₈ h₇ h₁₂ : ¬t₁₂) (fun h₁₃ : t₁₃ => linear₁₄₉ h₇ h₁₃ : ¬t₁₃)
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 31 satisfies the guarantee. -/
theorem token_ring_network_move31_guar_266bf7 (at1 at2 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 0 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  refine
    let t₂₃ : Prop := at1 = 3
    let t₄₇ : Int := ifElse t₂₃ (1 : Int) (0 : Int)
    let t₄₅ : Prop := at2 = 3
    let t₄₈ : Int := ifElse t₄₅ (1 : Int) (0 : Int)
    let t₂₆ : Prop := inside = 0 + t₄₇ + t₄₈ + 0
    let t₅ : Prop := 1 ≤ at1
    let t₄₉ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := 1 ≤ at2
    let t₅₀ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₂₇ : Prop := t₄₉ + t₅₀ + 1 = 1
    let t₅₁ : Int := laps 1
    let t₁₈ : Prop := at1 = 1
    let t₅₂ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₅₃ : Int := laps 0
    let t₂₈ : Prop := t₅₁ + 0 + t₅₂ = t₅₃
    let t₅₄ : Int := laps 2
    let t₁₃ : Prop := at2 = 1
    let t₅₅ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₂₉ : Prop := t₅₄ + 0 + t₄₉ + t₅₅ = t₅₃
    let t₅₆ : Int := laps 3
    let t₃₀ : Prop := t₅₆ + 0 + t₄₉ + t₅₀ + 0 = t₅₃
    let t₂₄ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀
    let t₄₄ : Prop := inside ≤ 1
    let t₅₇ : Int := t₅₃ - t₅₃
    let t₄₁ : Prop := 0 ≤ t₅₇
    let t₄₀ : Prop := t₅₇ ≤ 1
    let t₄₂ : Prop := t₄₁ ∧ t₄₀
    let t₅₈ : Int := t₅₃ - t₅₁
    let t₃₈ : Prop := 0 ≤ t₅₈
    let t₃₇ : Prop := t₅₈ ≤ 1
    let t₃₉ : Prop := t₃₈ ∧ t₃₇
    let t₅₉ : Int := t₅₃ - t₅₄
    let t₃₅ : Prop := 0 ≤ t₅₉
    let t₃₄ : Prop := t₅₉ ≤ 1
    let t₃₆ : Prop := t₃₅ ∧ t₃₄
    let t₆₀ : Int := t₅₃ - t₅₆
    let t₃₂ : Prop := 0 ≤ t₆₀
    let t₃₁ : Prop := t₆₀ ≤ 1
    let t₃₃ : Prop := t₃₂ ∧ t₃₁
    let t₄₃ : Prop := t₄₂ ∧ t₃₉ ∧ t₃₆ ∧ t₃₃
    let t₂₅ : Prop := t₄₄ ∧ t₄₃
    let t₁ : Prop := t₂₄ → t₂₅
    let t₂ : Prop := 0 ≤ t₄₉
    let t₃ : Prop := t₄₉ = 0
    let t₄ : Prop := t₄₉ = 1
    let t₆ : Prop := 0 ≤ t₅₀
    let t₇ : Prop := t₅₀ = 0
    let t₈ : Prop := t₅₀ = 1
    let t₁₀ : Prop := 0 ≤ t₅₅
    let t₁₁ : Prop := t₅₅ = 0
    let t₁₂ : Prop := t₅₅ = 1
    let t₁₄ : Prop := t₅₅ ≤ 1
    let t₁₅ : Prop := 0 ≤ t₅₂
    let t₁₆ : Prop := t₅₂ = 0
    let t₁₇ : Prop := t₅₂ = 1
    let t₁₉ : Prop := t₅₂ ≤ 1
    let t₂₀ : Prop := t₄₇ ≤ 1
    let t₂₁ : Prop := t₄₇ = 0
    let t₂₂ : Prop := t₄₇ = 1
    let t₄₆ : Prop := t₄₈ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₁₃ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₄ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₀ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₁₃ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₁₄ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₂₅ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => (fun h₂ : t₁₁ => linear₁₃ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₁₄ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₂ : t₁₁ => linear₁₅ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₁₆ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₃₃ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₂ : t₁₆ => linear₁₃ h₂ h₁ : ¬t₁₆) (ifElse_neg (fun h₄ : t₁₈ => (fun h₃ : t₁₇ => linear₁₄ h₃ h₁ : ¬t₁₇) (ifElse_pos h₄) : ¬t₁₈))
      have c₃₆ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ => (fun h₂ : t₁₆ => linear₁₅ h₂ h₁ : ¬t₁₆) (ifElse_neg (fun h₄ : t₁₈ => (fun h₃ : t₁₇ => linear₁₆ h₃ h₁ : ¬t₁₇) (ifElse_pos h₄) : ¬t₁₈))
      have c₄₁ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₂ : t₂₁ => linear₁₅ h₂ h₁ : ¬t₂₁) (ifElse_neg (fun h₄ : t₂₃ => (fun h₃ : t₂₂ => linear₁₆ h₃ h₁ : ¬t₂₂) (ifElse_pos h₄) : ¬t₂₃))
      have c₅₇ : False :=
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => c₀ fun h' => absurd h' h₂
        have h₅ : t₂₇ := h₂.2.2.2.1
        have h₆ : t₂₈ := h₂.2.2.2.2.1
        have h₇ : t₂₉ := h₂.2.2.2.2.2.1
        have h₈ : t₃₀ := h₂.2.2.2.2.2.2
        have h₁₈ : t₃₆ := ⟨(Evidence.denied fun h₁₇ : ¬t₃₅ => linear₁₅₃ h₇ c₁₅ c₂₅ h₁₇ : t₃₅), (Evidence.denied fun h₁₄ : ¬t₃₄ => linear₁₅₂ h₅ h₇ c₂₀ c₂₈ h₁₄ : t₃₄)⟩
        have h₂₇ : t₄₃ := ⟨(⟨(Evidence.denied fun h₂₅ : ¬t₄₁ => linear₄₂ h₂₅ : t₄₁), (Evidence.denied fun h₂₄ : ¬t₄₀ => linear₄₁ h₂₄ : t₄₀)⟩ : t₄₂), (⟨(Evidence.denied fun h₂₂ : ¬t₃₈ => linear₁₅₅ h₆ c₃₃ h₂₂ : t₃₈), (Evidence.denied fun h₂₀ : ¬t₃₇ => linear₁₅₄ h₆ c₃₆ h₂₀ : t₃₇)⟩ : t₃₉), h₁₈, (⟨(Evidence.denied fun h₁₀ : ¬t₃₂ => linear₁₅₁ h₅ h₈ h₁₀ : t₃₂), (Evidence.denied fun h₉ : ¬t₃₁ => linear₁₅₀ h₅ h₈ h₉ : t₃₁)⟩ : t₃₃)⟩
        linear₁₅₇ (h₂.2.2.1 : t₂₆) (fun h₂₈ : t₄₄ => (fun h₃ : t₂₅ => c₀ fun _ => h₃ : ¬t₂₅) ⟨h₂₈, h₂₇⟩ : ¬t₄₄) c₄₁ ((ifElse_neg (fun h₃₁ : t₄₅ => linear₂₃ (fun h₃₀ : t₉ => (fun h₂₉ : t₈ => linear₁₅₆ h₅ c₁₅ h₂₉ : ¬t₈) (ifElse_pos h₃₀) : ¬t₉) h₃₁ : ¬t₄₅)) : t₄₆)
      ?_
    exact c₅₇
  evaluate_from proof'

/-- Step 0 (network): move 32 keeps the invariant. -/
theorem token_ring_network_move32_invariant_7cdd19 (at1 at2 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2) ∨
      (0 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₆ : Prop := inside = 0 + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + 0
    let t₁₄ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₁₅ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₇ : Prop := t₁₄ + t₁₅ + 1 = 1
    let t₁₆ : Int := laps 0
    let t₈ : Prop := laps 1 + 0 + ifElse (at1 = 1) (1 : Int) (0 : Int) = t₁₆
    let t₉ : Prop := laps 2 + 0 + t₁₄ + ifElse (at2 = 1) (1 : Int) (0 : Int) = t₁₆
    let t₁₀ : Prop := laps 3 + 0 + t₁₄ + t₁₅ + 0 = t₁₆
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁₇ : Int := t₁₄ + t₁₅ + 0
    let t₁₁ : Prop := t₁₇ = 0
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₁ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₁₂ : Prop := t₁₇ < 0
    let t₁₃ : Prop := 0 < t₁₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₁₁, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2 : t₁₀)⟩
        Evidence.trichotomy h₁₁ (fun h₁₂ : t₁₂ => linear₁₄₈ h₇ h₁₂ : ¬t₁₂) (fun h₁₃ : t₁₃ => linear₁₄₉ h₇ h₁₃ : ¬t₁₃)
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 32 satisfies the guarantee. -/
theorem token_ring_network_move32_guar_677109 (at1 at2 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((4 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    (0 : Int) = 0 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  refine
    let t₂₃ : Prop := at1 = 3
    let t₄₇ : Int := ifElse t₂₃ (1 : Int) (0 : Int)
    let t₄₅ : Prop := at2 = 3
    let t₄₈ : Int := ifElse t₄₅ (1 : Int) (0 : Int)
    let t₂₆ : Prop := inside = 0 + t₄₇ + t₄₈ + 0
    let t₅ : Prop := 1 ≤ at1
    let t₄₉ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := 1 ≤ at2
    let t₅₀ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₂₇ : Prop := t₄₉ + t₅₀ + 1 = 1
    let t₅₁ : Int := laps 1
    let t₁₈ : Prop := at1 = 1
    let t₅₂ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₅₃ : Int := laps 0
    let t₂₈ : Prop := t₅₁ + 0 + t₅₂ = t₅₃
    let t₅₄ : Int := laps 2
    let t₁₃ : Prop := at2 = 1
    let t₅₅ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₂₉ : Prop := t₅₄ + 0 + t₄₉ + t₅₅ = t₅₃
    let t₅₆ : Int := laps 3
    let t₃₀ : Prop := t₅₆ + 0 + t₄₉ + t₅₀ + 0 = t₅₃
    let t₂₄ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀
    let t₄₄ : Prop := inside ≤ 1
    let t₅₇ : Int := t₅₃ - t₅₃
    let t₄₁ : Prop := 0 ≤ t₅₇
    let t₄₀ : Prop := t₅₇ ≤ 1
    let t₄₂ : Prop := t₄₁ ∧ t₄₀
    let t₅₈ : Int := t₅₃ - t₅₁
    let t₃₈ : Prop := 0 ≤ t₅₈
    let t₃₇ : Prop := t₅₈ ≤ 1
    let t₃₉ : Prop := t₃₈ ∧ t₃₇
    let t₅₉ : Int := t₅₃ - t₅₄
    let t₃₅ : Prop := 0 ≤ t₅₉
    let t₃₄ : Prop := t₅₉ ≤ 1
    let t₃₆ : Prop := t₃₅ ∧ t₃₄
    let t₆₀ : Int := t₅₃ - t₅₆
    let t₃₂ : Prop := 0 ≤ t₆₀
    let t₃₁ : Prop := t₆₀ ≤ 1
    let t₃₃ : Prop := t₃₂ ∧ t₃₁
    let t₄₃ : Prop := t₄₂ ∧ t₃₉ ∧ t₃₆ ∧ t₃₃
    let t₂₅ : Prop := t₄₄ ∧ t₄₃
    let t₁ : Prop := t₂₄ → t₂₅
    let t₂ : Prop := 0 ≤ t₄₉
    let t₃ : Prop := t₄₉ = 0
    let t₄ : Prop := t₄₉ = 1
    let t₆ : Prop := 0 ≤ t₅₀
    let t₇ : Prop := t₅₀ = 0
    let t₈ : Prop := t₅₀ = 1
    let t₁₀ : Prop := 0 ≤ t₅₅
    let t₁₁ : Prop := t₅₅ = 0
    let t₁₂ : Prop := t₅₅ = 1
    let t₁₄ : Prop := t₅₅ ≤ 1
    let t₁₅ : Prop := 0 ≤ t₅₂
    let t₁₆ : Prop := t₅₂ = 0
    let t₁₇ : Prop := t₅₂ = 1
    let t₁₉ : Prop := t₅₂ ≤ 1
    let t₂₀ : Prop := t₄₇ ≤ 1
    let t₂₁ : Prop := t₄₇ = 0
    let t₂₂ : Prop := t₄₇ = 1
    let t₄₆ : Prop := t₄₈ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₁₃ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₄ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₀ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₁₃ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₁₄ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₂₅ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => (fun h₂ : t₁₁ => linear₁₃ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₁₄ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₂ : t₁₁ => linear₁₅ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₁₆ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₃₃ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₂ : t₁₆ => linear₁₃ h₂ h₁ : ¬t₁₆) (ifElse_neg (fun h₄ : t₁₈ => (fun h₃ : t₁₇ => linear₁₄ h₃ h₁ : ¬t₁₇) (ifElse_pos h₄) : ¬t₁₈))
      have c₃₆ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ => (fun h₂ : t₁₆ => linear₁₅ h₂ h₁ : ¬t₁₆) (ifElse_neg (fun h₄ : t₁₈ => (fun h₃ : t₁₇ => linear₁₆ h₃ h₁ : ¬t₁₇) (ifElse_pos h₄) : ¬t₁₈))
      have c₄₁ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₂ : t₂₁ => linear₁₅ h₂ h₁ : ¬t₂₁) (ifElse_neg (fun h₄ : t₂₃ => (fun h₃ : t₂₂ => linear₁₆ h₃ h₁ : ¬t₂₂) (ifElse_pos h₄) : ¬t₂₃))
      have c₅₇ : False :=
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => c₀ fun h' => absurd h' h₂
        have h₅ : t₂₇ := h₂.2.2.2.1
        have h₆ : t₂₈ := h₂.2.2.2.2.1
        have h₇ : t₂₉ := h₂.2.2.2.2.2.1
        have h₈ : t₃₀ := h₂.2.2.2.2.2.2
        have h₁₈ : t₃₆ := ⟨(Evidence.denied fun h₁₇ : ¬t₃₅ => linear₁₅₃ h₇ c₁₅ c₂₅ h₁₇ : t₃₅), (Evidence.denied fun h₁₄ : ¬t₃₄ => linear₁₅₂ h₅ h₇ c₂₀ c₂₈ h₁₄ : t₃₄)⟩
        have h₂₇ : t₄₃ := ⟨(⟨(Evidence.denied fun h₂₅ : ¬t₄₁ => linear₄₂ h₂₅ : t₄₁), (Evidence.denied fun h₂₄ : ¬t₄₀ => linear₄₁ h₂₄ : t₄₀)⟩ : t₄₂), (⟨(Evidence.denied fun h₂₂ : ¬t₃₈ => linear₁₅₅ h₆ c₃₃ h₂₂ : t₃₈), (Evidence.denied fun h₂₀ : ¬t₃₇ => linear₁₅₄ h₆ c₃₆ h₂₀ : t₃₇)⟩ : t₃₉), h₁₈, (⟨(Evidence.denied fun h₁₀ : ¬t₃₂ => linear₁₅₁ h₅ h₈ h₁₀ : t₃₂), (Evidence.denied fun h₉ : ¬t₃₁ => linear₁₅₀ h₅ h₈ h₉ : t₃₁)⟩ : t₃₃)⟩
        linear₁₅₇ (h₂.2.2.1 : t₂₆) (fun h₂₈ : t₄₄ => (fun h₃ : t₂₅ => c₀ fun _ => h₃ : ¬t₂₅) ⟨h₂₈, h₂₇⟩ : ¬t₄₄) c₄₁ ((ifElse_neg (fun h₃₁ : t₄₅ => linear₂₃ (fun h₃₀ : t₉ => (fun h₂₉ : t₈ => linear₁₅₆ h₅ c₁₅ h₂₉ : ¬t₈) (ifElse_pos h₃₀) : ¬t₉) h₃₁ : ¬t₄₅)) : t₄₆)
      ?_
    exact c₅₇
  evaluate_from proof'

/-- Step 0 (network): move 33 keeps the invariant. -/
theorem token_ring_network_move33_invariant_a79b37 (at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 1 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at2 ∧ at2 < 5
    let t₅ : Prop := 0 ≤ at3 ∧ at3 < 5
    let t₆ : Prop := inside = 0 + 0 + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int)
    let t₂₃ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₂₄ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₇ : Prop := 0 + t₂₃ + t₂₄ = 0
    let t₂₅ : Int := laps 1
    let t₂₆ : Int := laps 0
    let t₈ : Prop := t₂₅ + 1 + 0 = t₂₆
    let t₂₇ : Int := laps 2
    let t₂₈ : Int := ifElse (at2 = 1) (1 : Int) (0 : Int)
    let t₉ : Prop := t₂₇ + 1 + 0 + t₂₈ = t₂₆
    let t₂₉ : Int := laps 3
    let t₃₀ : Int := ifElse (at3 = 1) (1 : Int) (0 : Int)
    let t₁₀ : Prop := t₂₉ + 1 + 0 + t₂₃ + t₃₀ = t₂₆
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₃₁ : Int := 1 + t₂₃ + t₂₄
    let t₂₂ : Prop := t₃₁ = 1
    let t₃₂ : Int := t₂₅ + 0 + 1
    let t₂₁ : Prop := t₃₂ = t₂₆
    let t₃₃ : Int := t₂₇ + 0 + 1 + t₂₈
    let t₂₀ : Prop := t₃₃ = t₂₆
    let t₃₄ : Int := t₂₉ + 0 + 1 + t₂₃ + t₃₀
    let t₁₃ : Prop := t₃₄ = t₂₆
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₂₂ ∧ t₂₁ ∧ t₂₀ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    let t₁₁ : Prop := t₃₄ < t₂₆
    let t₁₂ : Prop := t₂₆ < t₃₄
    let t₁₄ : Prop := t₃₃ < t₂₆
    let t₁₅ : Prop := t₂₆ < t₃₃
    let t₁₆ : Prop := t₃₂ < t₂₆
    let t₁₇ : Prop := t₂₆ < t₃₂
    let t₁₈ : Prop := t₃₁ < 1
    let t₁₉ : Prop := 1 < t₃₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₈ : t₈ := h₂.2.2.2.2.1
        have h₉ : t₉ := h₂.2.2.2.2.2.1
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2
        have h₁₃ : t₁₃ := Evidence.denied fun h₁₃ : ¬t₁₃ => Evidence.trichotomy h₁₃ (fun h₁₁ : t₁₁ => linear₁₃₃ h₁₀ h₁₁ : ¬t₁₁) (fun h₁₂ : t₁₂ => linear₁₃₄ h₁₀ h₁₂ : ¬t₁₂)
        have h₂₀ : t₂₀ := Evidence.denied fun h₂₀ : ¬t₂₀ => Evidence.trichotomy h₂₀ (fun h₁₄ : t₁₄ => linear₁₃₅ h₉ h₁₄ : ¬t₁₄) (fun h₁₅ : t₁₅ => linear₁₃₆ h₉ h₁₅ : ¬t₁₅)
        have h₂₁ : t₂₁ := Evidence.denied fun h₂₁ : ¬t₂₁ => Evidence.trichotomy h₂₁ (fun h₁₆ : t₁₆ => linear₁₂₅ h₈ h₁₆ : ¬t₁₆) (fun h₁₇ : t₁₇ => linear₁₂₆ h₈ h₁₇ : ¬t₁₇)
        have h₂₂ : t₂₂ := Evidence.denied fun h₂₂ : ¬t₂₂ => Evidence.trichotomy h₂₂ (fun h₁₈ : t₁₈ => linear₁₃₇ h₇ h₁₈ : ¬t₁₈) (fun h₁₉ : t₁₉ => linear₁₃₈ h₇ h₁₉ : ¬t₁₉)
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₂₂, h₂₁, h₂₀, h₁₃⟩
      ?_
    exact c₂₃
  evaluate_from proof'

/-- Step 0 (network): move 33 satisfies the guarantee. -/
theorem token_ring_network_move33_guar_c6e2c0 (at2 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 1 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  refine
    let t₃₆ : Prop := at2 = 3
    let t₄₆ : Int := ifElse t₃₆ (1 : Int) (0 : Int)
    let t₂₅ : Prop := at3 = 3
    let t₄₇ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₃₂ : Prop := inside = 0 + 0 + t₄₆ + t₄₇
    let t₈ : Prop := 1 ≤ at2
    let t₄₈ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₂₁ : Prop := 1 ≤ at3
    let t₄₉ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₃ : Prop := 0 + t₄₈ + t₄₉ = 0
    let t₅₀ : Int := laps 1
    let t₅₁ : Int := laps 0
    let t₂₈ : Prop := t₅₀ + 1 + 0 = t₅₁
    let t₅₂ : Int := laps 2
    let t₁₇ : Prop := at2 = 1
    let t₅₃ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₃₃ : Prop := t₅₂ + 1 + 0 + t₅₃ = t₅₁
    let t₅₄ : Int := laps 3
    let t₁₂ : Prop := at3 = 1
    let t₅₅ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₄ : Prop := t₅₄ + 1 + 0 + t₄₈ + t₅₅ = t₅₁
    let t₂ : Prop := (0 ≤ at2 ∧ at2 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧ t₃₂ ∧ t₃ ∧ t₂₈ ∧ t₃₃ ∧ t₄
    let t₄₅ : Prop := inside ≤ 1
    let t₅₆ : Int := t₅₁ - t₅₁
    let t₄₂ : Prop := 0 ≤ t₅₆
    let t₄₁ : Prop := t₅₆ ≤ 1
    let t₄₃ : Prop := t₄₂ ∧ t₄₁
    let t₅₇ : Int := t₅₁ - t₅₀
    let t₂₉ : Prop := 0 ≤ t₅₇
    let t₃₀ : Prop := t₅₇ ≤ 1
    let t₂₇ : Prop := t₂₉ ∧ t₃₀
    let t₅₈ : Int := t₅₁ - t₅₂
    let t₃₉ : Prop := 0 ≤ t₅₈
    let t₃₈ : Prop := t₅₈ ≤ 1
    let t₄₀ : Prop := t₃₉ ∧ t₃₈
    let t₅₉ : Int := t₅₁ - t₅₄
    let t₃₄ : Prop := 0 ≤ t₅₉
    let t₂₆ : Prop := t₅₉ ≤ 1
    let t₃₅ : Prop := t₃₄ ∧ t₂₆
    let t₄₄ : Prop := t₄₃ ∧ t₂₇ ∧ t₄₀ ∧ t₃₅
    let t₃₁ : Prop := t₄₅ ∧ t₄₄
    let t₁ : Prop := t₂ → t₃₁
    let t₅ : Prop := 0 ≤ t₄₈
    let t₆ : Prop := t₄₈ = 0
    let t₇ : Prop := t₄₈ = 1
    let t₉ : Prop := 0 ≤ t₅₅
    let t₁₀ : Prop := t₅₅ = 0
    let t₁₁ : Prop := t₅₅ = 1
    let t₁₃ : Prop := t₅₅ ≤ 1
    let t₁₄ : Prop := 0 ≤ t₅₃
    let t₁₅ : Prop := t₅₃ = 0
    let t₁₆ : Prop := t₅₃ = 1
    let t₁₈ : Prop := 0 ≤ t₄₉
    let t₁₉ : Prop := t₄₉ = 0
    let t₂₀ : Prop := t₄₉ = 1
    let t₂₂ : Prop := t₄₇ ≤ 1
    let t₂₃ : Prop := t₄₇ = 0
    let t₂₄ : Prop := t₄₇ = 1
    let t₃₇ : Prop := t₄₆ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.2.2.2.1
      have c₁₁ : t₄ := c₃.2.2.2.2.2.2
      have c₁₈ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₁₃ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₁₄ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₃ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₆ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₀ => linear₁₅ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₆ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₃₁ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₂ : t₁₅ => linear₁₃ h₂ h₁ : ¬t₁₅) (ifElse_neg (fun h₄ : t₁₇ => (fun h₃ : t₁₆ => linear₁₄ h₃ h₁ : ¬t₁₆) (ifElse_pos h₄) : ¬t₁₇))
      have c₃₆ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₂ : t₁₉ => linear₁₃ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₁₄ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₄₂ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₂₃ => linear₁₅ h₂ h₁ : ¬t₂₃) (ifElse_neg (fun h₄ : t₂₅ => (fun h₃ : t₂₄ => linear₁₆ h₃ h₁ : ¬t₂₄) (ifElse_pos h₄) : ¬t₂₅))
      have c₄₄ (h₁ : t₁₀) (h₂ : ¬t₂₆) : False := linear₁₃₉ c₁₀ c₁₁ h₂ h₁ c₃₆
      have c₄₇ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ =>
        have h₈ : t₂₀ := (ifElse_pos (Evidence.denied fun h₇ : ¬t₂₁ => linear₁₈ (Evidence.denied fun h₆ : ¬t₁₂ => (fun h₅ : t₁₀ => c₄₄ h₅ h₁ : ¬t₁₀) (ifElse_neg h₆) : t₁₂) h₇ : t₂₁))
        linear₁₄₀ c₁₀ c₁₁ h₁ c₂₆ h₈
      have c₅₈ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₃ : t₂₈ := c₃.2.2.2.2.1
        h₁ ⟨(Evidence.denied fun h₄ : ¬t₂₉ => linear₁₄₁ h₃ h₄ : t₂₉), (Evidence.denied fun h₅ : ¬t₃₀ => linear₁₄₂ h₃ h₅ : t₃₀)⟩
      have c₆₃ : False :=
        have h₅ : t₃₃ := c₃.2.2.2.2.2.1
        have h₁₅ : ¬t₈ := fun h₁₅ : t₈ => (fun h₁₄ : t₇ => linear₁₄₄ c₁₀ h₁₄ c₃₆ : ¬t₇) (ifElse_pos h₁₅)
        have h₂₃ : t₄₀ := ⟨(Evidence.denied fun h₂₂ : ¬t₃₉ => linear₁₄₆ h₅ c₃₁ h₂₂ : t₃₉), (Evidence.denied fun h₂₀ : ¬t₃₈ => linear₁₄₅ h₅ ((ifElse_neg (fun h₁₆ : t₁₇ => linear₂₂ h₁₅ h₁₆ : ¬t₁₇)) : t₁₅) h₂₀ : t₃₈)⟩
        have h₂₈ : t₄₄ := ⟨(⟨(Evidence.denied fun h₂₅ : ¬t₄₂ => linear₄₂ h₂₅ : t₄₂), (Evidence.denied fun h₂₄ : ¬t₄₁ => linear₄₁ h₂₄ : t₄₁)⟩ : t₄₃), c₅₈, h₂₃, (⟨(Evidence.denied fun h₉ : ¬t₃₄ => linear₁₄₃ c₁₁ h₉ c₁₈ c₂₃ : t₃₄), c₄₇⟩ : t₃₅)⟩
        linear₁₄₇ (c₃.2.2.1 : t₃₂) (fun h₂₉ : t₄₅ => (fun h₂ : t₃₁ => c₀ fun _ => h₂ : ¬t₃₁) ⟨h₂₉, h₂₈⟩ : ¬t₄₅) ((ifElse_neg (fun h₁₇ : t₃₆ => linear₂₃ h₁₅ h₁₇ : ¬t₃₆)) : t₃₇) c₄₂
      ?_
    exact c₆₃
  evaluate_from proof'

/-- Step 0 (network): move 34 keeps the invariant. -/
theorem token_ring_network_move34_invariant_468d24 (at1 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 2 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 34 satisfies the guarantee. -/
theorem token_ring_network_move34_guar_7d9015 (at1 at3 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) + ifElse (at3 = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (at3 = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 2 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 35 keeps the invariant. -/
theorem token_ring_network_move35_invariant_86acbb (at1 at2 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 3 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2) ∨
      (3 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) = laps 0 := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 35 satisfies the guarantee. -/
theorem token_ring_network_move35_guar_1fde3e (at1 at2 inside : Int) (laps : Int → Int) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      inside = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 3) (1 : Int) (0 : Int) + ifElse (at2 = 3) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 3) (1 : Int) (0 : Int) ∧
      laps 1 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (at1 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 2 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (at2 = 1) (1 : Int) (0 : Int) = laps 0 ∧
      laps 3 + ifElse (((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2) ∨
      (4 : Int) = 4) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) = laps 0 →
    ((0 + 1) % 4 : Int) = 3 →
    True ∧
      (inside ≤ 1 ∧ ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧
      (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): some move is possible, or all components can end. -/
theorem token_ring_network_enabled_a0c54f (at0 at1 at2 at3 inside : Int) (laps : Int → Int) :
    let s₁ : Prop := at0 = 2;
    let s₂ : Prop := at1 = 3;
    let s₃ : Prop := at2 = 3;
    let s₄ : Prop := at3 = 3;
    let s₅ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₇ : Prop := at0 = 3;
    let s₈ : Prop := at0 = 4;
    let s₉ : Int := ifElse ((1 ≤ at0 ∧ at0 ≤ 2) ∨ s₈) (1 : Int) (0 : Int);
    let s₁₀ : Prop := at1 = 1;
    let s₁₁ : Int := laps 0;
    let s₁₂ : Prop := at2 = 1;
    let s₁₃ : Prop := at3 = 1;
    let s₁₄ : Prop := at0 = 1;
    let s₁₅ : Prop := at1 = 2;
    let s₁₆ : Prop := at2 = 2;
    let s₁₇ : Prop := at1 = 0;
    let s₁₈ : Prop := (1 : Int) = 3;
    let s₁₉ : Prop := at2 = 4;
    let s₂₀ : Prop := at2 = 0;
    let s₂₁ : Prop := (2 : Int) = 2;
    let s₂₂ : Prop := at1 = 4;
    let s₂₃ : Prop := at3 = 2;
    let s₂₄ : Prop := (1 : Int) = 0;
    let s₂₅ : Prop := at3 = 4;
    let s₂₆ : Prop := at3 = 0;
    let s₂₇ : Prop := (2 : Int) = 3;
    let s₂₈ : Prop := (2 : Int) = 0;
    let s₂₉ : Prop := (3 : Int) = 3;
    let s₃₀ : Int := (0 + 1) % 4;
    let s₃₁ : Prop := s₃₀ = 1;
    let s₃₂ : Prop := s₃₀ = 2;
    let s₃₃ : Prop := s₃₀ = 3;
    let s₃₄ : Prop := (0 : Int) = 2;
    let s₃₅ : Prop := (0 : Int) = 3;
    let s₃₆ : Prop := (0 : Int) = 0;
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 5) ∧ (0 ≤ at3 ∧ at3 < 5) ∧
      inside = ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) + ifElse s₄ (1 : Int) (0 : Int) ∧
      s₅ + s₆ + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse s₇ (1 : Int) (0 : Int) ∧
      laps 1 + s₉ + ifElse s₁₀ (1 : Int) (0 : Int) = s₁₁ ∧
      laps 2 + s₉ + s₅ + ifElse s₁₂ (1 : Int) (0 : Int) = s₁₁ ∧
      laps 3 + s₉ + s₅ + s₆ + ifElse s₁₃ (1 : Int) (0 : Int) = s₁₁ →
    ((at0 = 0 ∧ True) ∨ (s₁₄ ∧ True) ∨ (s₁ ∧ True) ∨ (s₁₀ ∧ True) ∨ (s₁₅ ∧ True) ∨ (s₂ ∧ True) ∨
      (s₁₂ ∧ True) ∨ (s₁₆ ∧ True) ∨ (s₃ ∧ True) ∨ ((s₁₇ ∧ s₁₆) ∧ s₁₈) ∨ ((s₁₇ ∧ s₁₉) ∧ s₁₈) ∨
      ((s₁₅ ∧ s₂₀) ∧ s₂₁) ∨ ((s₂₂ ∧ s₂₀) ∧ s₂₁) ∨ (s₁₃ ∧ True) ∨ (s₂₃ ∧ True) ∨ (s₄ ∧ True) ∨
      ((s₁₇ ∧ s₂₃) ∧ s₂₄) ∨ ((s₁₇ ∧ s₂₅) ∧ s₂₄) ∨ ((s₁₅ ∧ s₂₆) ∧ s₂₇) ∨ ((s₂₂ ∧ s₂₆) ∧ s₂₇) ∨
      ((s₂₀ ∧ s₂₃) ∧ s₂₈) ∨ ((s₂₀ ∧ s₂₅) ∧ s₂₈) ∨ ((s₁₆ ∧ s₂₆) ∧ s₂₉) ∨ ((s₁₉ ∧ s₂₆) ∧ s₂₉) ∨
      ((s₁₄ ∧ s₁₇) ∧ s₃₁) ∨ ((s₁₄ ∧ s₂₀) ∧ s₃₂) ∨ ((s₁₄ ∧ s₂₆) ∧ s₃₃) ∨ ((s₇ ∧ s₁₅) ∧ s₃₄) ∨
      ((s₇ ∧ s₂₂) ∧ s₃₄) ∨ ((s₇ ∧ s₁₆) ∧ s₃₅) ∨ ((s₇ ∧ s₁₉) ∧ s₃₅) ∨ ((s₇ ∧ s₂₃) ∧ s₃₆) ∨
      ((s₇ ∧ s₂₅) ∧ s₃₆) ∨ ((s₈ ∧ s₁₇) ∧ s₃₁) ∨ ((s₈ ∧ s₂₀) ∧ s₃₂) ∨ ((s₈ ∧ s₂₆) ∧ s₃₃)) ∨
      (False ∧ False ∧ False ∧ False) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆
  refine
    let t₁₉ : Prop := 0 ≤ at0
    let t₂₃ : Prop := at0 < 5
    let t₄ : Prop := t₁₉ ∧ t₂₃
    let t₅₇ : Prop := 0 ≤ at1
    let t₆₇ : Prop := at1 < 5
    let t₅ : Prop := t₅₇ ∧ t₆₇
    let t₈₂ : Prop := 0 ≤ at2
    let t₄₆ : Prop := at2 < 5
    let t₆ : Prop := t₈₂ ∧ t₄₆
    let t₈₃ : Prop := 0 ≤ at3
    let t₄₀ : Prop := at3 < 5
    let t₇ : Prop := t₈₃ ∧ t₄₀
    let t₅₅ : Prop := at0 = 2
    let t₆₆ : Prop := at1 = 3
    let t₄₅ : Prop := at2 = 3
    let t₇₉ : Prop := at3 = 3
    let t₆₀ : Prop := 1 ≤ at1
    let t₉₈ : Int := ifElse t₆₀ (1 : Int) (0 : Int)
    let t₁₂ : Prop := 1 ≤ at2
    let t₉₉ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₁₆ : Prop := 1 ≤ at3
    let t₁₀₀ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₂₆ : Prop := at0 = 3
    let t₁₀₁ : Int := ifElse t₂₆ (1 : Int) (0 : Int)
    let t₈ : Prop := t₉₈ + t₉₉ + t₁₀₀ = t₁₀₁
    let t₂₈ : Prop := 1 ≤ at0
    let t₂₉ : Prop := at0 ≤ 2
    let t₂₇ : Prop := t₂₈ ∧ t₂₉
    let t₂₂ : Prop := at0 = 4
    let t₂₅ : Prop := t₂₇ ∨ t₂₂
    let t₁₀₂ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₆₄ : Prop := at1 = 1
    let t₁₀₃ : Int := laps 0
    let t₄₃ : Prop := at2 = 1
    let t₇₇ : Prop := at3 = 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ inside = ifElse t₅₅ (1 : Int) (0 : Int) + ifElse t₆₆ (1 : Int) (0 : Int) + ifElse t₄₅ (1 : Int) (0 : Int) + ifElse t₇₉ (1 : Int) (0 : Int) ∧ t₈ ∧ laps 1 + t₁₀₂ + ifElse t₆₄ (1 : Int) (0 : Int) = t₁₀₃ ∧ laps 2 + t₁₀₂ + t₉₈ + ifElse t₄₃ (1 : Int) (0 : Int) = t₁₀₃ ∧ laps 3 + t₁₀₂ + t₉₈ + t₉₉ + ifElse t₇₇ (1 : Int) (0 : Int) = t₁₀₃
    let t₁₈ : Prop := at0 = 0
    let t₃₅ : Prop := at0 = 1
    let t₆₅ : Prop := at1 = 2
    let t₄₄ : Prop := at2 = 2
    let t₉₆ : Prop := at2 = 0
    let t₆₃ : Prop := at1 = 4
    let t₇₆ : Prop := t₆₃ ∧ t₉₆
    let t₇₈ : Prop := at3 = 2
    let t₉₃ : Prop := at3 = 0
    let t₄₂ : Prop := at2 = 4
    let t₈₀ : Prop := t₄₂ ∧ t₉₃
    let t₆₁ : Prop := at1 = 0
    let t₃₉ : Prop := at3 = 4
    let t₈₁ : Prop := t₂₆ ∧ t₃₉
    let t₅₆ : Prop := t₂₂ ∧ t₆₁
    let t₃ : Prop := t₁₈ ∨ t₃₅ ∨ t₅₅ ∨ t₆₄ ∨ t₆₅ ∨ t₆₆ ∨ t₄₃ ∨ t₄₄ ∨ t₄₅ ∨ (t₆₅ ∧ t₉₆) ∨ t₇₆ ∨ t₇₇ ∨ t₇₈ ∨ t₇₉ ∨ (t₄₄ ∧ t₉₃) ∨ t₈₀ ∨ (t₃₅ ∧ t₆₁) ∨ (t₂₆ ∧ t₇₈) ∨ t₈₁ ∨ t₅₆
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := 0 ≤ t₉₉
    let t₁₀ : Prop := t₉₉ = 0
    let t₁₁ : Prop := t₉₉ = 1
    let t₁₃ : Prop := 0 ≤ t₁₀₀
    let t₁₄ : Prop := t₁₀₀ = 0
    let t₁₅ : Prop := t₁₀₀ = 1
    let t₁₇ : Prop := 0 < at0
    let t₂₀ : Prop := at0 < 0
    let t₂₁ : Prop := at0 < 4
    let t₂₄ : Prop := 4 < at0
    let t₃₀ : Prop := 3 < at0
    ?_
  refine
    let t₃₁ : Prop := at0 < 3
    let t₃₂ : Prop := t₉₈ = 1
    let t₃₃ : Prop := t₁₀₁ = 0
    let t₃₄ : Prop := at0 < 2
    let t₃₆ : Prop := at0 < 1
    let t₃₇ : Prop := 1 < at0
    let t₃₈ : Prop := at3 < 4
    let t₄₁ : Prop := 4 < at3
    let t₄₇ : Prop := at2 < 1
    let t₄₈ : Prop := 1 < at2
    let t₄₉ : Prop := at2 < 2
    let t₅₀ : Prop := 2 < at2
    let t₅₁ : Prop := at2 < 3
    let t₅₂ : Prop := 3 < at2
    let t₅₃ : Prop := at2 < 4
    let t₅₄ : Prop := 4 < at2
    let t₅₈ : Prop := at1 < 0
    let t₅₉ : Prop := 2 < at0
    let t₆₂ : Prop := 0 < at1
    let t₆₈ : Prop := at1 < 1
    let t₆₉ : Prop := 1 < at1
    let t₇₀ : Prop := at1 < 2
    let t₇₁ : Prop := 2 < at1
    let t₇₂ : Prop := at1 < 3
    let t₇₃ : Prop := 3 < at1
    let t₇₄ : Prop := at1 < 4
    let t₇₅ : Prop := 4 < at1
    let t₈₄ : Prop := at3 < 0
    let t₈₅ : Prop := t₁₀₁ = 1
    let t₈₆ : Prop := 3 < at3
    let t₈₇ : Prop := at3 < 3
    let t₈₈ : Prop := 2 < at3
    let t₈₉ : Prop := at3 < 2
    let t₉₀ : Prop := 1 < at3
    let t₉₁ : Prop := at3 < 1
    let t₉₂ : Prop := 0 < at3
    let t₉₄ : Prop := 0 < at2
    let t₉₅ : Prop := at2 < 0
    let t₉₇ : Prop := t₉₈ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₄ : ¬t₃ := fun h₁ : t₃ => c₀ fun _ => h₁
      have c₂₆ : t₄ := c₃.1
      have c₂₇ : t₅ := c₃.2.1
      have c₂₈ : t₆ := c₃.2.2.1
      have c₂₉ : t₇ := c₃.2.2.2.1
      have c₃₀ : t₈ := c₃.2.2.2.2.2.1
      have c₄₉ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₁₃ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₁₄ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₅₄ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₅₉ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => Evidence.trichotomy (fun h₃ : t₁₈ => c₄ (Or.inl h₃) : ¬t₁₈) (fun h₆ : t₂₀ => linear₁₅₈ (c₂₆.1 : t₁₉) h₆ : ¬t₂₀) h₁
      have c₆₉ (h₁ : ¬t₂₁) (h₂ : ¬t₂₂) : False := Evidence.trichotomy h₂ h₁ (fun h₅ : t₂₄ => linear₁₅₉ (c₂₆.2 : t₂₃) h₅ : ¬t₂₄)
      have c₇₃ (h₁ : ¬t₂₅) (h₂ : ¬t₂₆) : False :=
        have h₁₀ : t₃₁ := Evidence.denied fun h₁₀ : ¬t₃₁ => Evidence.trichotomy h₂ h₁₀ (fun h₉ : t₃₀ => linear₁₆₁ h₉ (Evidence.denied fun h₈ : ¬t₂₁ => c₆₉ h₈ (fun h₅ : t₂₂ => h₁ (Or.inr h₅) : ¬t₂₂) : t₂₁) : ¬t₃₀)
        linear₁₆₂ (fun h₇ : t₂₉ => (fun h₄ : t₂₇ => h₁ (Or.inl h₄) : ¬t₂₇) ⟨(Evidence.denied fun h₆ : ¬t₂₈ => linear₁₆₀ c₅₉ h₆ : t₂₈), h₇⟩ : ¬t₂₉) h₁₀
      have c₇₆ (h₁ : t₃₂) (h₂ : t₃₃) : False := linear₁₆₃ c₃₀ h₁ c₄₉ c₅₄ h₂
      have c₈₃ : ¬t₃₄ := fun h₁ : t₃₄ => Evidence.trichotomy (fun h₃ : t₃₅ => c₄ (Or.inr (Or.inl h₃)) : ¬t₃₅) (fun h₅ : t₃₆ => linear₁₆₄ c₅₉ h₅ : ¬t₃₆) (fun h₆ : t₃₇ => linear₁₆₅ h₁ h₆ : ¬t₃₇)
      have c₉₀ (h₁ : ¬t₃₈) (h₂ : ¬t₃₉) : False := Evidence.trichotomy h₂ h₁ (fun h₅ : t₄₁ => linear₁₅₉ (c₂₉.2 : t₄₀) h₅ : ¬t₄₁)
      have c₁₀₀ (h₁ : ¬t₄₂) (h₂ : t₁₂) : False :=
        have h₁₀ : t₄₈ := Evidence.denied fun h₁₀ : ¬t₄₈ => Evidence.trichotomy (fun h₄ : t₄₃ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₄))))))) : ¬t₄₃) (fun h₉ : t₄₇ => linear₁₆₆ h₂ h₉ : ¬t₄₇) h₁₀
        have h₁₂ : t₅₀ := Evidence.denied fun h₁₂ : ¬t₅₀ => Evidence.trichotomy (fun h₅ : t₄₄ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₅)))))))) : ¬t₄₄) (fun h₁₁ : t₄₉ => linear₁₆₇ h₁₀ h₁₁ : ¬t₄₉) h₁₂
        have h₁₄ : t₅₂ := Evidence.denied fun h₁₄ : ¬t₅₂ => Evidence.trichotomy (fun h₆ : t₄₅ => c₄ (Evidence.or8 (Or.inl h₆)) : ¬t₄₅) (fun h₁₃ : t₅₁ => linear₁₆₈ h₁₂ h₁₃ : ¬t₅₁) h₁₄
        Evidence.trichotomy h₁ (fun h₁₅ : t₅₃ => linear₁₆₁ h₁₄ h₁₅ : ¬t₅₃) (fun h₁₆ : t₅₄ => linear₁₅₉ (c₂₈.2 : t₄₆) h₁₆ : ¬t₅₄)
      have c₁₀₃ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ =>
        have h₁₀ : ¬t₂₉ := fun h₁₀ : t₂₉ => linear₁₆₉ h₁₀ (Evidence.denied fun h₉ : ¬t₅₉ => Evidence.trichotomy (fun h₃ : t₅₅ => c₄ (Or.inr (Or.inr (Or.inl h₃))) : ¬t₅₅) c₈₃ h₉ : t₅₉)
        have h₁₅ : t₂₂ := Evidence.denied fun h₁₅ : ¬t₂₂ => (Evidence.neither (fun h₁₁ : t₂₇ => h₁₀ h₁₁.2 : ¬t₂₇) h₁₅) (Evidence.denied fun h₁₃ : ¬t₂₅ => c₇₃ h₁₃ h₁ : t₂₅)
        have h₁₈ : t₆₂ := Evidence.denied fun h₁₈ : ¬t₆₂ => Evidence.trichotomy (fun h₁₇ : t₆₁ => (fun h₄ : t₅₆ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr h₄))))) : ¬t₅₆) ⟨h₁₅, h₁₇⟩ : ¬t₆₁) (fun h₇ : t₅₈ => linear₁₅₈ (c₂₇.1 : t₅₇) h₇ : ¬t₅₈) h₁₈
        linear₁₇₀ (fun h₁₆ : t₆₀ => (fun h₁₄ : t₃₂ => c₇₆ h₁₄ ((ifElse_neg h₁) : t₃₃) : ¬t₃₂) (ifElse_pos h₁₆) : ¬t₆₀) h₁₈
      have c₁₁₉ (h₁ : ¬t₆₃) (h₂ : t₆₀) : False :=
        have h₁₀ : t₆₉ := Evidence.denied fun h₁₀ : ¬t₆₉ => Evidence.trichotomy (fun h₄ : t₆₄ => c₄ (Or.inr (Or.inr (Or.inr (Or.inl h₄)))) : ¬t₆₄) (fun h₉ : t₆₈ => linear₁₆₆ h₂ h₉ : ¬t₆₈) h₁₀
        have h₁₂ : t₇₁ := Evidence.denied fun h₁₂ : ¬t₇₁ => Evidence.trichotomy (fun h₅ : t₆₅ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₅))))) : ¬t₆₅) (fun h₁₁ : t₇₀ => linear₁₆₇ h₁₀ h₁₁ : ¬t₇₀) h₁₂
        have h₁₄ : t₇₃ := Evidence.denied fun h₁₄ : ¬t₇₃ => Evidence.trichotomy (fun h₆ : t₆₆ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₆)))))) : ¬t₆₆) (fun h₁₃ : t₇₂ => linear₁₆₈ h₁₂ h₁₃ : ¬t₇₂) h₁₄
        Evidence.trichotomy h₁ (fun h₁₅ : t₇₄ => linear₁₆₁ h₁₄ h₁₅ : ¬t₇₄) (fun h₁₆ : t₇₅ => linear₁₅₉ (c₂₇.2 : t₆₇) h₁₆ : ¬t₇₅)
      have c₁₂₂ : False :=
        have h₁₆ : t₃₈ := Evidence.denied fun h₁₆ : ¬t₃₈ => c₉₀ h₁₆ (fun h₁₄ : t₃₉ => (fun h₇ : t₈₁ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inl h₇))))) : ¬t₈₁) ⟨c₁₀₃, h₁₄⟩ : ¬t₃₉)
        have h₁₈ : t₈₇ := Evidence.denied fun h₁₈ : ¬t₈₇ => Evidence.trichotomy (fun h₅ : t₇₉ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₅))))))) : ¬t₇₉) h₁₈ (fun h₁₇ : t₈₆ => linear₁₆₁ h₁₇ h₁₆ : ¬t₈₆)
        have h₂₀ : t₈₉ := Evidence.denied fun h₂₀ : ¬t₈₉ => Evidence.trichotomy (fun h₄ : t₇₈ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₄)))))) : ¬t₇₈) h₂₀ (fun h₁₉ : t₈₈ => linear₁₆₈ h₁₉ h₁₈ : ¬t₈₈)
        have h₂₂ : t₉₁ := Evidence.denied fun h₂₂ : ¬t₉₁ => Evidence.trichotomy (fun h₃ : t₇₇ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inl h₃))))) : ¬t₇₇) h₂₂ (fun h₂₁ : t₉₀ => linear₁₆₇ h₂₁ h₂₀ : ¬t₉₀)
        have h₂₆ : t₉₃ := Evidence.denied fun h₂₆ : ¬t₉₃ => Evidence.trichotomy h₂₆ (fun h₁₂ : t₈₄ => linear₁₅₈ (c₂₉.1 : t₈₃) h₁₂ : ¬t₈₄) (fun h₂₄ : t₉₂ => linear₁₆₄ h₂₄ h₂₂ : ¬t₉₂)
        have h₂₈ : ¬t₁₂ := fun h₂₈ : t₁₂ => c₁₀₀ (fun h₂₇ : t₄₂ => (fun h₆ : t₈₀ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₆))))))))) : ¬t₈₀) ⟨h₂₇, h₂₆⟩ : ¬t₄₂) h₂₈
        have h₃₂ : t₉₆ := Evidence.denied fun h₃₂ : ¬t₉₆ => Evidence.trichotomy h₃₂ (fun h₃₁ : t₉₅ => linear₁₅₈ (c₂₈.1 : t₈₂) h₃₁ : ¬t₉₅) (fun h₃₀ : t₉₄ => linear₁₇₀ h₂₈ h₃₀ : ¬t₉₄)
        have h₃₅ : t₉₇ := (ifElse_neg (fun h₃₄ : t₆₀ => c₁₁₉ (fun h₃₃ : t₆₃ => (fun h₂ : t₇₆ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inl h₂)))) : ¬t₇₆) ⟨h₃₃, h₃₂⟩ : ¬t₆₃) h₃₄ : ¬t₆₀))
        linear₁₇₁ c₃₀ h₃₅ ((ifElse_neg h₂₈) : t₁₀) ((ifElse_neg (fun h₂₃ : t₁₆ => linear₁₆₆ h₂₃ h₂₂ : ¬t₁₆)) : t₁₄) ((ifElse_pos c₁₀₃) : t₈₅)
      ?_
    exact c₁₂₂
  evaluate_from proof'

/-- Step 1 (conclude): the precondition gives the invariant. -/
theorem token_ring_conclude_pre_153174 (inside : Int) (laps : Int → Int) :
    inside = 0 ∧ laps = fill (0 : Int) →
    inside ≤ 1 ∧
      ((0 ≤ laps 0 - laps 0 ∧ laps 0 - laps 0 ≤ 1) ∧ (0 ≤ laps 0 - laps 1 ∧ laps 0 - laps 1 ≤ 1) ∧
      (0 ≤ laps 0 - laps 2 ∧ laps 0 - laps 2 ≤ 1) ∧ (0 ≤ laps 0 - laps 3 ∧ laps 0 - laps 3 ≤ 1)) := by
  refine
    let t₂₃ : Prop := inside = 0
    let t₃₂ : Int → Int := fill (0 : Int)
    let t₃ : Prop := laps = t₃₂
    let t₂ : Prop := t₂₃ ∧ t₃
    let t₂₄ : Prop := inside ≤ 1
    let t₃₃ : Int := laps 0
    let t₃₄ : Int := t₃₃ - t₃₃
    let t₃₁ : Prop := 0 ≤ t₃₄
    let t₃₀ : Prop := t₃₄ ≤ 1
    let t₂₉ : Prop := t₃₁ ∧ t₃₀
    let t₃₅ : Int := laps 1
    let t₃₆ : Int := t₃₃ - t₃₅
    let t₂₁ : Prop := 0 ≤ t₃₆
    let t₁₇ : Prop := t₃₆ ≤ 1
    let t₂₈ : Prop := t₂₁ ∧ t₁₇
    let t₃₇ : Int := laps 2
    let t₃₈ : Int := t₃₃ - t₃₇
    let t₁₆ : Prop := 0 ≤ t₃₈
    let t₁₂ : Prop := t₃₈ ≤ 1
    let t₂₇ : Prop := t₁₆ ∧ t₁₂
    let t₃₉ : Int := laps 3
    let t₄₀ : Int := t₃₃ - t₃₉
    let t₁₁ : Prop := 0 ≤ t₄₀
    let t₄ : Prop := t₄₀ ≤ 1
    let t₂₆ : Prop := t₁₁ ∧ t₄
    let t₂₅ : Prop := t₂₉ ∧ t₂₈ ∧ t₂₇ ∧ t₂₆
    let t₂₂ : Prop := t₂₄ ∧ t₂₅
    let t₁ : Prop := t₂ → t₂₂
    let t₄₁ : Int := t₃₂ 0
    let t₅ : Prop := t₄₁ = 0
    let t₄₂ : Int := t₃₂ 3
    let t₆ : Prop := t₄₂ = 0
    let t₈ : Prop := t₃₃ = t₄₁
    let t₁₀ : Prop := t₃₉ = t₄₂
    let t₄₃ : Int := t₃₂ 2
    let t₁₃ : Prop := t₄₃ = 0
    let t₁₅ : Prop := t₃₇ = t₄₃
    let t₄₄ : Int := t₃₂ 1
    let t₁₈ : Prop := t₄₄ = 0
    let t₂₀ : Prop := t₃₅ = t₄₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₆ : t₄ := Evidence.denied fun h₁ : ¬t₄ => linear₁₇₂ h₁ (Evidence.denied fun h₅ : ¬t₈ => Evidence.read c₇ (Eq.refl (0 : Int)) h₅ : t₈) (Evidence.denied fun h₆ : ¬t₁₀ => Evidence.read c₇ (Eq.refl (3 : Int)) h₆ : t₁₀) ((fill_at _ _) : t₅) ((fill_at _ _) : t₆)
      have c₁₈ (h₁ : t₈) (h₂ : ¬t₁₁) (h₃ : t₁₀) : False := linear₁₇₃ h₂ h₁ h₃ ((fill_at _ _) : t₅) ((fill_at _ _) : t₆)
      have c₁₉ : t₈ := Evidence.denied fun h₁ : ¬t₈ => Evidence.read c₇ (Eq.refl (0 : Int)) h₁
      have c₂₄ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => linear₁₇₄ c₁₉ ((fill_at _ _) : t₅) h₁ (Evidence.denied fun h₆ : ¬t₁₅ => Evidence.read c₇ (Eq.refl (2 : Int)) h₆ : t₁₅) ((fill_at _ _) : t₁₃)
      have c₂₆ (h₁ : t₁₅) (h₂ : ¬t₁₆) : False := linear₁₇₅ c₁₉ ((fill_at _ _) : t₅) h₂ h₁ ((fill_at _ _) : t₁₃)
      have c₃₁ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => linear₁₇₄ c₁₉ ((fill_at _ _) : t₅) h₁ (Evidence.denied fun h₆ : ¬t₂₀ => Evidence.read c₇ (Eq.refl (1 : Int)) h₆ : t₂₀) ((fill_at _ _) : t₁₈)
      have c₃₃ (h₁ : t₂₀) (h₂ : ¬t₂₁) : False := linear₁₇₅ c₁₉ ((fill_at _ _) : t₅) h₂ h₁ ((fill_at _ _) : t₁₈)
      have c₃₇ : False :=
        have h₂₁ : ¬t₂₉ := fun h₂₁ : t₂₉ => (fun h₆ : t₂₅ => (fun h₂ : t₂₂ => c₀ fun _ => h₂ : ¬t₂₂) ⟨(Evidence.denied fun h₅ : ¬t₂₄ => linear₁₅ (c₃.1 : t₂₃) h₅ : t₂₄), h₆⟩ : ¬t₂₅) ⟨h₂₁, (⟨(Evidence.denied fun h₁₈ : ¬t₂₁ => c₃₃ (Evidence.denied fun h₁₇ : ¬t₂₀ => Evidence.read c₇ (Eq.refl (1 : Int)) h₁₇ : t₂₀) h₁₈ : t₂₁), c₃₁⟩ : t₂₈), (⟨(Evidence.denied fun h₁₄ : ¬t₁₆ => c₂₆ (Evidence.denied fun h₁₃ : ¬t₁₅ => Evidence.read c₇ (Eq.refl (2 : Int)) h₁₃ : t₁₅) h₁₄ : t₁₆), c₂₄⟩ : t₂₇), (⟨(Evidence.denied fun h₁₀ : ¬t₁₁ => c₁₈ c₁₉ h₁₀ (Evidence.denied fun h₈ : ¬t₁₀ => Evidence.read c₇ (Eq.refl (3 : Int)) h₈ : t₁₀) : t₁₁), c₁₆⟩ : t₂₆)⟩
        h₂₁ ⟨(Evidence.denied fun h₂₃ : ¬t₃₁ => linear₄₂ h₂₃ : t₃₁), (Evidence.denied fun h₂₂ : ¬t₃₀ => linear₄₁ h₂₂ : t₃₀)⟩
      ?_
    exact c₃₇
  exact proof'

end Obligations
