/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim increments, statement b1c8e1756ca433a96dedd7413b9a6da819d683114163a2875f278ee04cdfc0bb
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

theorem linear₁ {x₁ : Int} : 0 ≤ x₁ → ¬(0 ≤ x₁ + 1) → False := by intros; omega
theorem linear₂ {x₁ : Int} : 0 ≤ x₁ → ¬(0 ≤ x₁ + 1 + (-1)) → False := by intros; omega
theorem linear₃ {x₁ : Int} : ¬(x₁ + 1 ≤ x₁ + 1 + 1) → False := by intros; omega
theorem linear₄ {x₁ x₂ x₃ x₄ : Int} : x₁ + 1 = x₂ + x₃ + x₄ + 1 → x₁ + 1 < 1 + x₂ + x₃ + x₄ → False := by intros; omega
theorem linear₅ {x₁ x₂ x₃ x₄ : Int} : x₁ + 1 = x₂ + x₃ + x₄ + 1 → 1 + x₂ + x₃ + x₄ < x₁ + 1 → False := by intros; omega
theorem linear₆ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₂ ≤ 0 → x₅ ≤ 0 → 1 + x₃ + x₄ + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₂ → 0 ≤ x₅ → x₁ + 1 + 1 < 1 + x₃ + x₄ + 1 → False := by intros; omega
theorem linear₈ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₂ ≤ 0 → x₄ ≤ 0 → 1 + x₃ + x₅ + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₉ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₂ → 0 ≤ x₄ → x₁ + 1 + 1 < 1 + x₃ + x₅ + 1 → False := by intros; omega
theorem linear₁₀ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₂ ≤ 0 → x₃ ≤ 0 → 1 + x₄ + x₅ + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₁₁ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₂ → 0 ≤ x₃ → x₁ + 1 + 1 < 1 + x₄ + x₅ + 1 → False := by intros; omega
theorem linear₁₂ {x₁ x₂ x₃ x₄ : Int} : x₁ + 1 = x₂ + x₃ + x₄ + 1 → x₁ + 1 < x₂ + 1 + x₃ + x₄ → False := by intros; omega
theorem linear₁₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + 1 = x₂ + x₃ + x₄ + 1 → x₂ + 1 + x₃ + x₄ < x₁ + 1 → False := by intros; omega
theorem linear₁₄ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₃ ≤ 0 → x₅ ≤ 0 → x₂ + 1 + x₄ + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₁₅ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₃ → 0 ≤ x₅ → x₁ + 1 + 1 < x₂ + 1 + x₄ + 1 → False := by intros; omega
theorem linear₁₆ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₃ ≤ 0 → x₄ ≤ 0 → x₂ + 1 + x₅ + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₁₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₃ → 0 ≤ x₄ → x₁ + 1 + 1 < x₂ + 1 + x₅ + 1 → False := by intros; omega
theorem linear₁₈ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₃ ≤ 0 → x₂ ≤ 0 → 1 + x₄ + x₅ + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₁₉ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₃ → 0 ≤ x₂ → x₁ + 1 + 1 < 1 + x₄ + x₅ + 1 → False := by intros; omega
theorem linear₂₀ {x₁ x₂ x₃ x₄ : Int} : x₁ + 1 = x₂ + x₃ + x₄ + 1 → x₁ + 1 < x₂ + x₃ + 1 + x₄ → False := by intros; omega
theorem linear₂₁ {x₁ x₂ x₃ x₄ : Int} : x₁ + 1 = x₂ + x₃ + x₄ + 1 → x₂ + x₃ + 1 + x₄ < x₁ + 1 → False := by intros; omega
theorem linear₂₂ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₄ ≤ 0 → x₅ ≤ 0 → x₂ + x₃ + 1 + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₂₃ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₄ → 0 ≤ x₅ → x₁ + 1 + 1 < x₂ + x₃ + 1 + 1 → False := by intros; omega
theorem linear₂₄ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₄ ≤ 0 → x₃ ≤ 0 → x₂ + 1 + x₅ + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₂₅ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₄ → 0 ≤ x₃ → x₁ + 1 + 1 < x₂ + 1 + x₅ + 1 → False := by intros; omega
theorem linear₂₆ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₄ ≤ 0 → x₂ ≤ 0 → x₃ + 1 + x₅ + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₂₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₄ → 0 ≤ x₂ → x₁ + 1 + 1 < x₃ + 1 + x₅ + 1 → False := by intros; omega
theorem linear₂₈ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₅ ≤ 0 → x₄ ≤ 0 → x₂ + x₃ + 1 + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₂₉ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₅ → 0 ≤ x₄ → x₁ + 1 + 1 < x₂ + x₃ + 1 + 1 → False := by intros; omega
theorem linear₃₀ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₅ ≤ 0 → x₃ ≤ 0 → x₂ + x₄ + 1 + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₃₁ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₅ → 0 ≤ x₃ → x₁ + 1 + 1 < x₂ + x₄ + 1 + 1 → False := by intros; omega
theorem linear₃₂ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₅ ≤ 0 → x₂ ≤ 0 → x₃ + x₄ + 1 + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₃₃ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → 0 ≤ x₅ → 0 ≤ x₂ → x₁ + 1 + 1 < x₃ + x₄ + 1 + 1 → False := by intros; omega
theorem linear₃₄ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₁ + 1 = x₃ + x₄ + x₅ + 1 → x₁ + 1 = x₂ + x₄ + x₅ + 1 → x₁ + 1 = x₂ + x₃ + x₅ + 1 → 0 ≤ x₁ → ¬(0 ≤ x₅) → False := by intros; omega
theorem linear₃₅ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₁ + 1 = x₃ + x₄ + x₅ + 1 → x₁ + 1 = x₂ + x₄ + x₅ + 1 → x₁ + 1 = x₂ + x₃ + x₅ + 1 → x₁ ≤ 0 → ¬(x₅ ≤ 0) → False := by intros; omega
theorem linear₃₆ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₁ + 1 = x₃ + x₄ + x₅ + 1 → x₁ + 1 = x₂ + x₄ + x₅ + 1 → 0 ≤ x₁ → x₅ ≤ 0 → ¬(0 ≤ x₄) → False := by intros; omega
theorem linear₃₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₁ + 1 = x₃ + x₄ + x₅ + 1 → x₁ + 1 = x₂ + x₄ + x₅ + 1 → x₁ ≤ 0 → 0 ≤ x₅ → ¬(x₄ ≤ 0) → False := by intros; omega
theorem linear₃₈ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₁ + 1 = x₂ + x₄ + x₅ + 1 → ¬(0 ≤ x₃) → False := by intros; omega
theorem linear₃₉ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₁ + 1 = x₂ + x₄ + x₅ + 1 → ¬(x₃ ≤ 0) → False := by intros; omega
theorem linear₄₀ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₁ + 1 = x₃ + x₄ + x₅ + 1 → ¬(0 ≤ x₂) → False := by intros; omega
theorem linear₄₁ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ + x₅ → x₁ + 1 = x₃ + x₄ + x₅ + 1 → ¬(x₂ ≤ 0) → False := by intros; omega
theorem linear₄₂ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 0 → x₂ + x₃ + x₄ + 1 < x₁ + 1 → x₂ = x₅ → x₃ = x₆ → x₄ = x₇ → x₅ = 0 → x₆ = 0 → x₇ = 0 → False := by intros; omega
theorem linear₄₃ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 0 → x₁ + 1 < x₂ + x₃ + x₄ + 1 → x₂ = x₅ → x₃ = x₆ → x₄ = x₇ → x₅ = 0 → x₆ = 0 → x₇ = 0 → False := by intros; omega
theorem linear₄₄ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 0 → x₂ = x₃ → x₄ = x₅ → x₃ = 0 → x₅ = 0 → x₂ + x₄ + x₆ + 1 < x₁ + 1 → x₆ = x₇ → x₇ = 0 → False := by intros; omega
theorem linear₄₅ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 0 → x₂ = x₃ → x₄ = x₅ → x₃ = 0 → x₅ = 0 → x₁ + 1 < x₂ + x₄ + x₆ + 1 → x₆ = x₇ → x₇ = 0 → False := by intros; omega
theorem linear₄₆ {x₁ : Int} : x₁ = 0 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₄₇ {x₁ : Int} : x₁ = 0 → ¬(x₁ ≤ 0) → False := by intros; omega
theorem linear₄₈ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = x₂ → x₃ = x₄ → x₂ = 0 → x₄ = 0 → ¬(x₅ + x₁ + x₆ + 1 < x₇ + 1) → x₅ + x₃ + x₆ + 1 < x₇ + 1 → False := by intros; omega
theorem linear₄₉ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = x₂ → x₃ = x₄ → x₂ = 0 → x₄ = 0 → ¬(x₅ + 1 < x₆ + x₁ + x₇ + 1) → x₅ + 1 < x₆ + x₃ + x₇ + 1 → False := by intros; omega
theorem linear₅₀ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = x₂ → x₃ = x₄ → x₂ = 0 → x₄ = 0 → ¬(x₁ + x₅ + x₆ + 1 < x₇ + 1) → x₅ + x₃ + x₆ + 1 < x₇ + 1 → False := by intros; omega
theorem linear₅₁ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = x₂ → x₃ = x₄ → x₂ = 0 → x₄ = 0 → ¬(x₅ + 1 < x₁ + x₆ + x₇ + 1) → x₅ + 1 < x₆ + x₃ + x₇ + 1 → False := by intros; omega
theorem linear₅₂ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₂ = 0 → ¬(x₃ + x₄ + x₅ + 1 < x₆ + 1) → x₃ + x₄ + x₁ + x₅ < x₆ → False := by intros; omega
theorem linear₅₃ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₂ = 0 → ¬(x₃ + 1 < x₄ + x₅ + x₆ + 1) → x₃ < x₄ + x₅ + x₁ + x₆ → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem increments_assignment_post_e5f24c (x : Int) (added : Int → Int) :
    x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 1 + added 2 + added 3 + 1 ∧
      added 0 ≤ 0 ∧ 0 ≤ added 0 ∧ 0 ≤ x →
    x + 1 = store added 0 1 0 + store added 0 1 1 + store added 0 1 2 + store added 0 1 3 ∧
      x + 1 ≤ x + 1 + 1 ∧ store added 0 1 0 ≤ 1 ∧ 1 ≤ store added 0 1 0 ∧
      0 ≤ store added 0 1 0 ∧ 0 ≤ x + 1 + (-1) ∧ 0 ≤ x + 1 := by
  refine
    let t₁₂ : Int := added 0
    let t₁₃ : Int := added 1
    let t₁₄ : Int := added 2
    let t₁₅ : Int := added 3
    let t₁₆ : Int := x + 1
    let t₄ : Prop := t₁₆ = t₁₃ + t₁₄ + t₁₅ + 1
    let t₅ : Prop := 0 ≤ x
    let t₂ : Prop := x = t₁₂ + t₁₃ + t₁₄ + t₁₅ ∧ t₄ ∧ t₁₂ ≤ 0 ∧ 0 ≤ t₁₂ ∧ t₅
    let t₁₇ : Int := 1 + t₁₃ + t₁₄ + t₁₅
    let t₉ : Prop := t₁₆ = t₁₇
    let t₈ : Prop := t₁₆ ≤ t₁₆ + 1
    let t₇ : Prop := 0 ≤ t₁₆ + (-1)
    let t₆ : Prop := 0 ≤ t₁₆
    let t₃ : Prop := t₉ ∧ t₈ ∧ t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := t₁₆ < t₁₇
    let t₁₁ : Prop := t₁₇ < t₁₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.2.1
        have h₅ : t₅ := h₂.2.2.2.2
        have h₉ : ¬t₉ := fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₉, (Evidence.denied fun h₈ : ¬t₈ => linear₃ h₈ : t₈), (Evidence.denied fun h₇ : ¬t₇ => linear₂ h₅ h₇ : t₇), (Evidence.denied fun h₆ : ¬t₆ => linear₁ h₅ h₆ : t₆)⟩
        Evidence.trichotomy h₉ (fun h₁₀ : t₁₀ => linear₄ h₄ h₁₀ : ¬t₁₀) (fun h₁₁ : t₁₁ => linear₅ h₄ h₁₁ : ¬t₁₁)
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem increments_assignment_stable_929d3c (x₀ x : Int) (added₀ added : Int → Int) :
    x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 ∧ x₀ ≤ x₀ + 1 ∧ added₀ 0 ≤ 1 ∧ 1 ≤ added₀ 0 ∧
      0 ≤ added₀ 0 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 →
      x = added 0 + added 1 + added 2 + added 3 ∧
      (x₀ + 1 = added₀ 1 + added₀ 2 + added₀ 3 + 1 ∧ added₀ 0 ≤ 0 ∧ 0 ≤ added₀ 0 ∧ 0 ≤ x₀ →
      x + 1 = added 1 + added 2 + added 3 + 1 ∧ added 0 ≤ 0 ∧ 0 ≤ added 0 ∧ 0 ≤ x) ∧
      (x₀ ≤ x₀ + 1 ∧ added₀ 0 ≤ 1 ∧ 1 ≤ added₀ 0 ∧ 0 ≤ added₀ 0 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
      x ≤ x + 1 ∧ added 0 ≤ 1 ∧ 1 ≤ added 0 ∧ 0 ≤ added 0 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) →
    x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 0 ≤ 1 ∧ 1 ≤ added 0 ∧
      0 ≤ added 0 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x := by
  refine and_imp.mp ?_
  refine
    let t₂₄ : Int := added₀ 0
    let t₂₅ : Int := added₀ 1
    let t₂₆ : Int := added₀ 2
    let t₂₇ : Int := added₀ 3
    let t₆ : Prop := x₀ = t₂₄ + t₂₅ + t₂₆ + t₂₇
    let t₂₈ : Int := x₀ + 1
    let t₇ : Prop := x₀ ≤ t₂₈
    let t₈ : Prop := t₂₄ ≤ 1
    let t₉ : Prop := 1 ≤ t₂₄
    let t₁₀ : Prop := 0 ≤ t₂₄
    let t₁₁ : Prop := 0 ≤ x₀ + (-1)
    let t₁₂ : Prop := 0 ≤ x₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₂₉ : Int := added 0
    let t₃₀ : Int := added 1
    let t₃₁ : Int := added 2
    let t₃₂ : Int := added 3
    let t₁₄ : Prop := x = t₂₉ + t₃₀ + t₃₁ + t₃₂
    let t₃₃ : Int := x + 1
    let t₂₁ : Prop := 0 ≤ t₂₉
    let t₂₃ : Prop := 0 ≤ x
    let t₁₆ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁₈ : Prop := x ≤ t₃₃
    let t₁₉ : Prop := t₂₉ ≤ 1
    let t₂₀ : Prop := 1 ≤ t₂₉
    let t₂₂ : Prop := 0 ≤ x + (-1)
    let t₁₇ : Prop := t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₁₃ : Prop := t₁₄ ∧ (t₂₈ = t₂₅ + t₂₆ + t₂₇ + 1 ∧ t₂₄ ≤ 0 ∧ t₁₀ ∧ t₁₂ → t₃₃ = t₃₀ + t₃₁ + t₃₂ + 1 ∧ t₂₉ ≤ 0 ∧ t₂₁ ∧ t₂₃) ∧ t₁₅
    let t₅ : Prop := t₆ → t₁₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₄ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₃ : t₁₃ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₇ : t₁₇ := ((h₁₃.2.2 : t₁₅) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2 : t₁₂)⟩ : t₁₆))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₃.1 : t₁₄), (h₁₇.1 : t₁₈), (h₁₇.2.1 : t₁₉), (h₁₇.2.2.1 : t₂₀), (h₁₇.2.2.2.1 : t₂₁), (h₁₇.2.2.2.2.1 : t₂₂), (h₁₇.2.2.2.2.2 : t₂₃)⟩
      ?_
    exact c₂₄
  exact proof'

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem increments_assignment_guar_5c4a85 (x : Int) (added : Int → Int) :
    let s₁ : Int := added 0;
    let s₂ : Int := added 1;
    let s₃ : Int := added 2;
    let s₄ : Int := added 3;
    let s₅ : Prop := x = s₁ + s₂ + s₃ + s₄;
    let s₆ : Int := x + 1;
    let s₇ : Prop := 0 ≤ x;
    let s₈ : Int → Int := store added 0 1;
    let s₉ : Int := s₈ 0;
    let s₁₀ : Int := s₈ 1;
    let s₁₁ : Int := s₈ 2;
    let s₁₂ : Int := s₈ 3;
    let s₁₃ : Prop := s₆ = s₉ + s₁₀ + s₁₁ + s₁₂;
    let s₁₄ : Int := s₆ + 1;
    let s₁₅ : Prop := s₆ ≤ s₁₄;
    let s₁₆ : Prop := 0 ≤ s₆ + (-1);
    let s₁₇ : Prop := 0 ≤ s₆;
    let s₁₈ : Prop := 0 ≤ s₂;
    let s₁₉ : Prop := 0 ≤ s₁₀;
    let s₂₀ : Prop := x ≤ s₆;
    let s₂₁ : Prop := 0 ≤ x + (-1);
    let s₂₂ : Prop := 0 ≤ s₃;
    let s₂₃ : Prop := 0 ≤ s₁₁;
    let s₂₄ : Prop := 0 ≤ s₄;
    let s₂₅ : Prop := 0 ≤ s₁₂;
    s₅ ∧ s₆ = s₂ + s₃ + s₄ + 1 ∧ s₁ ≤ 0 ∧ 0 ≤ s₁ ∧ s₇ →
    s₁₃ ∧ s₁₅ ∧ s₉ ≤ 1 ∧ 1 ≤ s₉ ∧ 0 ≤ s₉ ∧ s₁₆ ∧ s₁₇ →
    True ∧
      (s₅ → s₁₃ ∧ (s₆ = s₁ + s₃ + s₄ + 1 ∧ s₂ ≤ 0 ∧ s₁₈ ∧ s₇ → s₁₄ = s₉ + s₁₁ + s₁₂ + 1 ∧ s₁₀ ≤ 0 ∧
      s₁₉ ∧ s₁₇) ∧
      (s₂₀ ∧ s₂ ≤ 1 ∧ 1 ≤ s₂ ∧ s₁₈ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₁₀ ≤ 1 ∧ 1 ≤ s₁₀ ∧ s₁₉ ∧ s₁₆ ∧ s₁₇)) ∧
      (s₅ → s₁₃ ∧
      (s₆ = s₁ + s₂ + s₄ + 1 ∧ s₃ ≤ 0 ∧ s₂₂ ∧ s₇ → s₁₄ = s₉ + s₁₀ + s₁₂ + 1 ∧ s₁₁ ≤ 0 ∧ s₂₃ ∧
      s₁₇) ∧
      (s₂₀ ∧ s₃ ≤ 1 ∧ 1 ≤ s₃ ∧ s₂₂ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₁₁ ≤ 1 ∧ 1 ≤ s₁₁ ∧ s₂₃ ∧ s₁₆ ∧ s₁₇)) ∧
      (s₅ → s₁₃ ∧
      (s₆ = s₁ + s₂ + s₃ + 1 ∧ s₄ ≤ 0 ∧ s₂₄ ∧ s₇ → s₁₄ = s₉ + s₁₀ + s₁₁ + 1 ∧ s₁₂ ≤ 0 ∧ s₂₅ ∧
      s₁₇) ∧
      (s₂₀ ∧ s₄ ≤ 1 ∧ 1 ≤ s₄ ∧ s₂₄ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₁₂ ≤ 1 ∧ 1 ≤ s₁₂ ∧ s₂₅ ∧ s₁₆ ∧ s₁₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅
  refine and_imp.mp ?_
  refine
    let t₅₈ : Int := added 0
    let t₅₉ : Int := added 1
    let t₆₀ : Int := added 2
    let t₆₁ : Int := added 3
    let t₅ : Prop := x = t₅₈ + t₅₉ + t₆₀ + t₆₁
    let t₆₂ : Int := x + 1
    let t₆ : Prop := t₅₈ ≤ 0
    let t₇ : Prop := 0 ≤ t₅₈
    let t₆₃ : Prop := 0 ≤ x
    let t₃ : Prop := t₅ ∧ t₆₂ = t₅₉ + t₆₀ + t₆₁ + 1 ∧ t₆ ∧ t₇ ∧ t₆₃
    let t₄₄ : Prop := t₆₂ = 1 + t₅₉ + t₆₀ + t₆₁
    let t₆₄ : Int := t₆₂ + 1
    let t₈ : Prop := t₆₂ ≤ t₆₄
    let t₉ : Prop := 0 ≤ t₆₂ + (-1)
    let t₁₀ : Prop := 0 ≤ t₆₂
    let t₄ : Prop := t₄₄ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂ : Prop := t₃ ∧ t₄
    let t₅₄ : Prop := t₅₉ ≤ 0
    let t₄₂ : Prop := 0 ≤ t₅₉
    let t₅₂ : Prop := t₆₂ = t₅₈ + t₆₀ + t₆₁ + 1 ∧ t₅₄ ∧ t₄₂ ∧ t₆₃
    let t₆₅ : Int := 1 + t₆₀ + t₆₁ + 1
    let t₅₅ : Prop := t₆₄ = t₆₅
    let t₅₃ : Prop := t₅₅ ∧ t₅₄ ∧ t₄₂ ∧ t₁₀
    let t₅₁ : Prop := t₅₂ → t₅₃
    let t₆₆ : Prop := x ≤ t₆₂
    let t₄₀ : Prop := t₅₉ ≤ 1
    let t₄₁ : Prop := 1 ≤ t₅₉
    let t₆₇ : Prop := 0 ≤ x + (-1)
    let t₃₈ : Prop := t₆₆ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₆₇ ∧ t₆₃
    let t₃₉ : Prop := t₈ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₉ ∧ t₁₀
    let t₃₇ : Prop := t₃₈ → t₃₉
    let t₅₀ : Prop := t₄₄ ∧ t₅₁ ∧ t₃₇
    let t₄₉ : Prop := t₅ → t₅₀
    let t₃₁ : Prop := t₆₀ ≤ 0
    let t₂₉ : Prop := 0 ≤ t₆₀
    let t₃₃ : Prop := t₆₂ = t₅₈ + t₅₉ + t₆₁ + 1 ∧ t₃₁ ∧ t₂₉ ∧ t₆₃
    let t₆₈ : Int := 1 + t₅₉ + t₆₁ + 1
    let t₃₅ : Prop := t₆₄ = t₆₈
    let t₃₄ : Prop := t₃₅ ∧ t₃₁ ∧ t₂₉ ∧ t₁₀
    let t₃₂ : Prop := t₃₃ → t₃₄
    let t₂₇ : Prop := t₆₀ ≤ 1
    let t₂₈ : Prop := 1 ≤ t₆₀
    let t₂₅ : Prop := t₆₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₆₇ ∧ t₆₃
    let t₂₆ : Prop := t₈ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₉ ∧ t₁₀
    let t₂₄ : Prop := t₂₅ → t₂₆
    let t₄₇ : Prop := t₄₄ ∧ t₃₂ ∧ t₂₄
    let t₄₈ : Prop := t₅ → t₄₇
    let t₁₈ : Prop := t₆₁ ≤ 0
    let t₁₆ : Prop := 0 ≤ t₆₁
    let t₂₀ : Prop := t₆₂ = t₅₈ + t₅₉ + t₆₀ + 1 ∧ t₁₈ ∧ t₁₆ ∧ t₆₃
    let t₆₉ : Int := 1 + t₅₉ + t₆₀ + 1
    let t₂₂ : Prop := t₆₄ = t₆₉
    let t₂₁ : Prop := t₂₂ ∧ t₁₈ ∧ t₁₆ ∧ t₁₀
    let t₁₉ : Prop := t₂₀ → t₂₁
    let t₁₄ : Prop := t₆₁ ≤ 1
    let t₁₅ : Prop := 1 ≤ t₆₁
    let t₁₂ : Prop := t₆₆ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₆₇ ∧ t₆₃
    let t₁₃ : Prop := t₈ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₉ ∧ t₁₀
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₄₅ : Prop := t₄₄ ∧ t₁₉ ∧ t₁₁
    let t₄₆ : Prop := t₅ → t₄₅
    let t₄₃ : Prop := t₄₉ ∧ t₄₈ ∧ t₄₆
    let t₁ : Prop := t₂ → t₄₃
    let t₁₇ : Prop := t₆₉ < t₆₄
    ?_
  refine
    let t₂₃ : Prop := t₆₄ < t₆₉
    let t₃₀ : Prop := t₆₈ < t₆₄
    let t₃₆ : Prop := t₆₄ < t₆₈
    let t₅₆ : Prop := t₆₅ < t₆₄
    let t₅₇ : Prop := t₆₄ < t₆₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₆ : t₅ := c₇.1
      have c₁₇ : t₆ := c₇.2.2.1
      have c₁₈ : t₇ := c₇.2.2.2.1
      have c₁₉ : t₈ := c₈.2.1
      have c₂₀ : t₉ := c₈.2.2.1
      have c₂₁ : t₁₀ := c₈.2.2.2
      have c₃₀ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ =>
        have h₅ : t₁₂ := Evidence.denied fun h₅ : ¬t₁₂ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₃ => h₁ fun _ => h₆ : ¬t₁₃) ⟨c₁₉, (h₅.2.1 : t₁₄), (h₅.2.2.1 : t₁₅), (h₅.2.2.2.1 : t₁₆), c₂₀, c₂₁⟩
      have c₃₈ (h₁ : t₁₇) (h₂ : t₁₈) : False := linear₆ c₁₆ c₁₇ h₂ h₁
      have c₄₀ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ =>
        have h₅ : t₂₀ := Evidence.denied fun h₅ : ¬t₂₀ => h₁ fun h' => absurd h' h₅
        have h₇ : t₁₈ := h₅.2.1
        have h₈ : t₁₆ := h₅.2.2.1
        have h₁₁ : t₂₃ := Evidence.denied fun h₁₁ : ¬t₂₃ => Evidence.trichotomy (fun h₉ : t₂₂ => (fun h₆ : t₂₁ => h₁ fun _ => h₆ : ¬t₂₁) ⟨h₉, h₇, h₈, c₂₁⟩ : ¬t₂₂) h₁₁ (fun h₁₀ : t₁₇ => c₃₈ h₁₀ h₇ : ¬t₁₇)
        linear₇ c₁₆ c₁₈ h₈ h₁₁
      have c₄₉ : t₂₄ := Evidence.denied fun h₁ : ¬t₂₄ =>
        have h₅ : t₂₅ := Evidence.denied fun h₅ : ¬t₂₅ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₂₆ => h₁ fun _ => h₆ : ¬t₂₆) ⟨c₁₉, (h₅.2.1 : t₂₇), (h₅.2.2.1 : t₂₈), (h₅.2.2.2.1 : t₂₉), c₂₀, c₂₁⟩
      have c₅₇ (h₁ : t₃₀) (h₂ : t₃₁) : False := linear₈ c₁₆ c₁₇ h₂ h₁
      have c₅₉ : t₃₂ := Evidence.denied fun h₁ : ¬t₃₂ =>
        have h₅ : t₃₃ := Evidence.denied fun h₅ : ¬t₃₃ => h₁ fun h' => absurd h' h₅
        have h₇ : t₃₁ := h₅.2.1
        have h₈ : t₂₉ := h₅.2.2.1
        have h₁₁ : t₃₆ := Evidence.denied fun h₁₁ : ¬t₃₆ => Evidence.trichotomy (fun h₉ : t₃₅ => (fun h₆ : t₃₄ => h₁ fun _ => h₆ : ¬t₃₄) ⟨h₉, h₇, h₈, c₂₁⟩ : ¬t₃₅) h₁₁ (fun h₁₀ : t₃₀ => c₅₇ h₁₀ h₇ : ¬t₃₀)
        linear₉ c₁₆ c₁₈ h₈ h₁₁
      have c₆₈ : t₃₇ := Evidence.denied fun h₁ : ¬t₃₇ =>
        have h₅ : t₃₈ := Evidence.denied fun h₅ : ¬t₃₈ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₃₉ => h₁ fun _ => h₆ : ¬t₃₉) ⟨c₁₉, (h₅.2.1 : t₄₀), (h₅.2.2.1 : t₄₁), (h₅.2.2.2.1 : t₄₂), c₂₀, c₂₁⟩
      have c₇₇ : False :=
        have h₄ : t₄₄ := c₈.1
        have h₁₃ : ¬t₄₉ := fun h₁₃ : t₄₉ => (fun h₂ : t₄₃ => c₀ fun _ => h₂ : ¬t₄₃) ⟨h₁₃, (fun _ => (⟨h₄, c₅₉, c₄₉⟩ : t₄₇) : t₄₈), (fun _ => (⟨h₄, c₄₀, c₃₀⟩ : t₄₅) : t₄₆)⟩
        have h₁₆ : ¬t₅₁ := fun h₁₆ : t₅₁ => (fun h₁₄ : t₅₀ => h₁₃ fun _ => h₁₄ : ¬t₅₀) ⟨h₄, h₁₆, c₆₈⟩
        have h₁₇ : t₅₂ := Evidence.denied fun h₁₇ : ¬t₅₂ => h₁₆ fun h' => absurd h' h₁₇
        have h₁₉ : t₅₄ := h₁₇.2.1
        have h₂₀ : t₄₂ := h₁₇.2.2.1
        have h₂₆ : t₅₇ := Evidence.denied fun h₂₆ : ¬t₅₇ => Evidence.trichotomy (fun h₂₂ : t₅₅ => (fun h₁₈ : t₅₃ => h₁₆ fun _ => h₁₈ : ¬t₅₃) ⟨h₂₂, h₁₉, h₂₀, c₂₁⟩ : ¬t₅₅) h₂₆ (fun h₂₅ : t₅₆ => linear₁₀ c₁₆ c₁₇ h₁₉ h₂₅ : ¬t₅₆)
        linear₁₁ c₁₆ c₁₈ h₂₀ h₂₆
      ?_
    exact c₇₇
  evaluate_from proof'

/-- Step 1 (wait): the rely keeps the precondition. -/
theorem increments_wait_stable_8e6475 (x₀ x : Int) (added₀ added : Int → Int) :
    x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 ∧
      x₀ + 1 = added₀ 1 + added₀ 2 + added₀ 3 + 1 ∧ added₀ 0 ≤ 0 ∧ 0 ≤ added₀ 0 ∧ 0 ≤ x₀ →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 →
      x = added 0 + added 1 + added 2 + added 3 ∧
      (x₀ + 1 = added₀ 1 + added₀ 2 + added₀ 3 + 1 ∧ added₀ 0 ≤ 0 ∧ 0 ≤ added₀ 0 ∧ 0 ≤ x₀ →
      x + 1 = added 1 + added 2 + added 3 + 1 ∧ added 0 ≤ 0 ∧ 0 ≤ added 0 ∧ 0 ≤ x) ∧
      (x₀ ≤ x₀ + 1 ∧ added₀ 0 ≤ 1 ∧ 1 ≤ added₀ 0 ∧ 0 ≤ added₀ 0 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
      x ≤ x + 1 ∧ added 0 ≤ 1 ∧ 1 ≤ added 0 ∧ 0 ≤ added 0 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) →
    x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 1 + added 2 + added 3 + 1 ∧
      added 0 ≤ 0 ∧ 0 ≤ added 0 ∧ 0 ≤ x := by
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := added₀ 0
    let t₂₁ : Int := added₀ 1
    let t₂₂ : Int := added₀ 2
    let t₂₃ : Int := added₀ 3
    let t₆ : Prop := x₀ = t₂₀ + t₂₁ + t₂₂ + t₂₃
    let t₂₄ : Int := x₀ + 1
    let t₇ : Prop := t₂₄ = t₂₁ + t₂₂ + t₂₃ + 1
    let t₈ : Prop := t₂₀ ≤ 0
    let t₉ : Prop := 0 ≤ t₂₀
    let t₁₀ : Prop := 0 ≤ x₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₅ : Int := added 0
    let t₂₆ : Int := added 1
    let t₂₇ : Int := added 2
    let t₂₈ : Int := added 3
    let t₁₂ : Prop := x = t₂₅ + t₂₆ + t₂₇ + t₂₈
    let t₁₄ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₉ : Int := x + 1
    let t₁₆ : Prop := t₂₉ = t₂₆ + t₂₇ + t₂₈ + 1
    let t₁₇ : Prop := t₂₅ ≤ 0
    let t₁₈ : Prop := 0 ≤ t₂₅
    let t₁₉ : Prop := 0 ≤ x
    let t₁₅ : Prop := t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉
    let t₁₃ : Prop := t₁₄ → t₁₅
    let t₁₁ : Prop := t₁₂ ∧ t₁₃ ∧ (x₀ ≤ t₂₄ ∧ t₂₀ ≤ 1 ∧ 1 ≤ t₂₀ ∧ t₉ ∧ 0 ≤ x₀ + (-1) ∧ t₁₀ → x ≤ t₂₉ ∧ t₂₅ ≤ 1 ∧ 1 ≤ t₂₅ ∧ t₁₈ ∧ 0 ≤ x + (-1) ∧ t₁₉)
    let t₅ : Prop := t₆ → t₁₁
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₂ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₁ : t₁₁ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₅ : t₁₅ := ((h₁₁.2.1 : t₁₃) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2 : t₁₀)⟩ : t₁₄))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₁.1 : t₁₂), (h₁₅.1 : t₁₆), (h₁₅.2.1 : t₁₇), (h₁₅.2.2.1 : t₁₈), (h₁₅.2.2.2 : t₁₉)⟩
      ?_
    exact c₂₀
  exact proof'

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem increments_assignment_post_e173b0 (x : Int) (added : Int → Int) :
    x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 0 + added 2 + added 3 + 1 ∧
      added 1 ≤ 0 ∧ 0 ≤ added 1 ∧ 0 ≤ x →
    x + 1 = store added 1 1 0 + store added 1 1 1 + store added 1 1 2 + store added 1 1 3 ∧
      x + 1 ≤ x + 1 + 1 ∧ store added 1 1 1 ≤ 1 ∧ 1 ≤ store added 1 1 1 ∧
      0 ≤ store added 1 1 1 ∧ 0 ≤ x + 1 + (-1) ∧ 0 ≤ x + 1 := by
  refine
    let t₁₂ : Int := added 0
    let t₁₃ : Int := added 1
    let t₁₄ : Int := added 2
    let t₁₅ : Int := added 3
    let t₁₆ : Int := x + 1
    let t₄ : Prop := t₁₆ = t₁₂ + t₁₄ + t₁₅ + 1
    let t₅ : Prop := 0 ≤ x
    let t₂ : Prop := x = t₁₂ + t₁₃ + t₁₄ + t₁₅ ∧ t₄ ∧ t₁₃ ≤ 0 ∧ 0 ≤ t₁₃ ∧ t₅
    let t₁₇ : Int := t₁₂ + 1 + t₁₄ + t₁₅
    let t₉ : Prop := t₁₆ = t₁₇
    let t₈ : Prop := t₁₆ ≤ t₁₆ + 1
    let t₇ : Prop := 0 ≤ t₁₆ + (-1)
    let t₆ : Prop := 0 ≤ t₁₆
    let t₃ : Prop := t₉ ∧ t₈ ∧ t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := t₁₆ < t₁₇
    let t₁₁ : Prop := t₁₇ < t₁₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.2.1
        have h₅ : t₅ := h₂.2.2.2.2
        have h₉ : ¬t₉ := fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₉, (Evidence.denied fun h₈ : ¬t₈ => linear₃ h₈ : t₈), (Evidence.denied fun h₇ : ¬t₇ => linear₂ h₅ h₇ : t₇), (Evidence.denied fun h₆ : ¬t₆ => linear₁ h₅ h₆ : t₆)⟩
        Evidence.trichotomy h₉ (fun h₁₀ : t₁₀ => linear₁₂ h₄ h₁₀ : ¬t₁₀) (fun h₁₁ : t₁₁ => linear₁₃ h₄ h₁₁ : ¬t₁₁)
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem increments_assignment_stable_599de1 (x₀ x : Int) (added₀ added : Int → Int) :
    x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 ∧ x₀ ≤ x₀ + 1 ∧ added₀ 1 ≤ 1 ∧ 1 ≤ added₀ 1 ∧
      0 ≤ added₀ 1 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 →
      x = added 0 + added 1 + added 2 + added 3 ∧
      (x₀ + 1 = added₀ 0 + added₀ 2 + added₀ 3 + 1 ∧ added₀ 1 ≤ 0 ∧ 0 ≤ added₀ 1 ∧ 0 ≤ x₀ →
      x + 1 = added 0 + added 2 + added 3 + 1 ∧ added 1 ≤ 0 ∧ 0 ≤ added 1 ∧ 0 ≤ x) ∧
      (x₀ ≤ x₀ + 1 ∧ added₀ 1 ≤ 1 ∧ 1 ≤ added₀ 1 ∧ 0 ≤ added₀ 1 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
      x ≤ x + 1 ∧ added 1 ≤ 1 ∧ 1 ≤ added 1 ∧ 0 ≤ added 1 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) →
    x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 1 ≤ 1 ∧ 1 ≤ added 1 ∧
      0 ≤ added 1 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x := by
  refine and_imp.mp ?_
  refine
    let t₂₄ : Int := added₀ 0
    let t₂₅ : Int := added₀ 1
    let t₂₆ : Int := added₀ 2
    let t₂₇ : Int := added₀ 3
    let t₆ : Prop := x₀ = t₂₄ + t₂₅ + t₂₆ + t₂₇
    let t₂₈ : Int := x₀ + 1
    let t₇ : Prop := x₀ ≤ t₂₈
    let t₈ : Prop := t₂₅ ≤ 1
    let t₉ : Prop := 1 ≤ t₂₅
    let t₁₀ : Prop := 0 ≤ t₂₅
    let t₁₁ : Prop := 0 ≤ x₀ + (-1)
    let t₁₂ : Prop := 0 ≤ x₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₂₉ : Int := added 0
    let t₃₀ : Int := added 1
    let t₃₁ : Int := added 2
    let t₃₂ : Int := added 3
    let t₁₄ : Prop := x = t₂₉ + t₃₀ + t₃₁ + t₃₂
    let t₃₃ : Int := x + 1
    let t₂₁ : Prop := 0 ≤ t₃₀
    let t₂₃ : Prop := 0 ≤ x
    let t₁₆ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁₈ : Prop := x ≤ t₃₃
    let t₁₉ : Prop := t₃₀ ≤ 1
    let t₂₀ : Prop := 1 ≤ t₃₀
    let t₂₂ : Prop := 0 ≤ x + (-1)
    let t₁₇ : Prop := t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₁₃ : Prop := t₁₄ ∧ (t₂₈ = t₂₄ + t₂₆ + t₂₇ + 1 ∧ t₂₅ ≤ 0 ∧ t₁₀ ∧ t₁₂ → t₃₃ = t₂₉ + t₃₁ + t₃₂ + 1 ∧ t₃₀ ≤ 0 ∧ t₂₁ ∧ t₂₃) ∧ t₁₅
    let t₅ : Prop := t₆ → t₁₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₄ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₃ : t₁₃ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₇ : t₁₇ := ((h₁₃.2.2 : t₁₅) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2 : t₁₂)⟩ : t₁₆))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₃.1 : t₁₄), (h₁₇.1 : t₁₈), (h₁₇.2.1 : t₁₉), (h₁₇.2.2.1 : t₂₀), (h₁₇.2.2.2.1 : t₂₁), (h₁₇.2.2.2.2.1 : t₂₂), (h₁₇.2.2.2.2.2 : t₂₃)⟩
      ?_
    exact c₂₄
  exact proof'

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem increments_assignment_guar_1d18a1 (x : Int) (added : Int → Int) :
    let s₁ : Int := added 0;
    let s₂ : Int := added 1;
    let s₃ : Int := added 2;
    let s₄ : Int := added 3;
    let s₅ : Prop := x = s₁ + s₂ + s₃ + s₄;
    let s₆ : Int := x + 1;
    let s₇ : Prop := 0 ≤ x;
    let s₈ : Int → Int := store added 1 1;
    let s₉ : Int := s₈ 0;
    let s₁₀ : Int := s₈ 1;
    let s₁₁ : Int := s₈ 2;
    let s₁₂ : Int := s₈ 3;
    let s₁₃ : Prop := s₆ = s₉ + s₁₀ + s₁₁ + s₁₂;
    let s₁₄ : Int := s₆ + 1;
    let s₁₅ : Prop := s₆ ≤ s₁₄;
    let s₁₆ : Prop := 0 ≤ s₆ + (-1);
    let s₁₇ : Prop := 0 ≤ s₆;
    let s₁₈ : Prop := 0 ≤ s₁;
    let s₁₉ : Prop := 0 ≤ s₉;
    let s₂₀ : Prop := x ≤ s₆;
    let s₂₁ : Prop := 0 ≤ x + (-1);
    let s₂₂ : Prop := 0 ≤ s₃;
    let s₂₃ : Prop := 0 ≤ s₁₁;
    let s₂₄ : Prop := 0 ≤ s₄;
    let s₂₅ : Prop := 0 ≤ s₁₂;
    s₅ ∧ s₆ = s₁ + s₃ + s₄ + 1 ∧ s₂ ≤ 0 ∧ 0 ≤ s₂ ∧ s₇ →
    s₁₃ ∧ s₁₅ ∧ s₁₀ ≤ 1 ∧ 1 ≤ s₁₀ ∧ 0 ≤ s₁₀ ∧ s₁₆ ∧ s₁₇ →
    True ∧
      (s₅ → s₁₃ ∧ (s₆ = s₂ + s₃ + s₄ + 1 ∧ s₁ ≤ 0 ∧ s₁₈ ∧ s₇ → s₁₄ = s₁₀ + s₁₁ + s₁₂ + 1 ∧ s₉ ≤ 0 ∧
      s₁₉ ∧ s₁₇) ∧
      (s₂₀ ∧ s₁ ≤ 1 ∧ 1 ≤ s₁ ∧ s₁₈ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₉ ≤ 1 ∧ 1 ≤ s₉ ∧ s₁₉ ∧ s₁₆ ∧ s₁₇)) ∧
      (s₅ → s₁₃ ∧
      (s₆ = s₁ + s₂ + s₄ + 1 ∧ s₃ ≤ 0 ∧ s₂₂ ∧ s₇ → s₁₄ = s₉ + s₁₀ + s₁₂ + 1 ∧ s₁₁ ≤ 0 ∧ s₂₃ ∧
      s₁₇) ∧
      (s₂₀ ∧ s₃ ≤ 1 ∧ 1 ≤ s₃ ∧ s₂₂ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₁₁ ≤ 1 ∧ 1 ≤ s₁₁ ∧ s₂₃ ∧ s₁₆ ∧ s₁₇)) ∧
      (s₅ → s₁₃ ∧
      (s₆ = s₁ + s₂ + s₃ + 1 ∧ s₄ ≤ 0 ∧ s₂₄ ∧ s₇ → s₁₄ = s₉ + s₁₀ + s₁₁ + 1 ∧ s₁₂ ≤ 0 ∧ s₂₅ ∧
      s₁₇) ∧
      (s₂₀ ∧ s₄ ≤ 1 ∧ 1 ≤ s₄ ∧ s₂₄ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₁₂ ≤ 1 ∧ 1 ≤ s₁₂ ∧ s₂₅ ∧ s₁₆ ∧ s₁₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅
  refine and_imp.mp ?_
  refine
    let t₅₈ : Int := added 0
    let t₅₉ : Int := added 1
    let t₆₀ : Int := added 2
    let t₆₁ : Int := added 3
    let t₅ : Prop := x = t₅₈ + t₅₉ + t₆₀ + t₆₁
    let t₆₂ : Int := x + 1
    let t₆ : Prop := t₅₉ ≤ 0
    let t₇ : Prop := 0 ≤ t₅₉
    let t₆₃ : Prop := 0 ≤ x
    let t₃ : Prop := t₅ ∧ t₆₂ = t₅₈ + t₆₀ + t₆₁ + 1 ∧ t₆ ∧ t₇ ∧ t₆₃
    let t₄₄ : Prop := t₆₂ = t₅₈ + 1 + t₆₀ + t₆₁
    let t₆₄ : Int := t₆₂ + 1
    let t₈ : Prop := t₆₂ ≤ t₆₄
    let t₉ : Prop := 0 ≤ t₆₂ + (-1)
    let t₁₀ : Prop := 0 ≤ t₆₂
    let t₄ : Prop := t₄₄ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂ : Prop := t₃ ∧ t₄
    let t₅₄ : Prop := t₅₈ ≤ 0
    let t₄₂ : Prop := 0 ≤ t₅₈
    let t₅₂ : Prop := t₆₂ = t₅₉ + t₆₀ + t₆₁ + 1 ∧ t₅₄ ∧ t₄₂ ∧ t₆₃
    let t₆₅ : Int := 1 + t₆₀ + t₆₁ + 1
    let t₅₅ : Prop := t₆₄ = t₆₅
    let t₅₃ : Prop := t₅₅ ∧ t₅₄ ∧ t₄₂ ∧ t₁₀
    let t₅₁ : Prop := t₅₂ → t₅₃
    let t₆₆ : Prop := x ≤ t₆₂
    let t₄₀ : Prop := t₅₈ ≤ 1
    let t₄₁ : Prop := 1 ≤ t₅₈
    let t₆₇ : Prop := 0 ≤ x + (-1)
    let t₃₈ : Prop := t₆₆ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₆₇ ∧ t₆₃
    let t₃₉ : Prop := t₈ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₉ ∧ t₁₀
    let t₃₇ : Prop := t₃₈ → t₃₉
    let t₅₀ : Prop := t₄₄ ∧ t₅₁ ∧ t₃₇
    let t₄₉ : Prop := t₅ → t₅₀
    let t₃₁ : Prop := t₆₀ ≤ 0
    let t₂₉ : Prop := 0 ≤ t₆₀
    let t₃₃ : Prop := t₆₂ = t₅₈ + t₅₉ + t₆₁ + 1 ∧ t₃₁ ∧ t₂₉ ∧ t₆₃
    let t₆₈ : Int := t₅₈ + 1 + t₆₁ + 1
    let t₃₅ : Prop := t₆₄ = t₆₈
    let t₃₄ : Prop := t₃₅ ∧ t₃₁ ∧ t₂₉ ∧ t₁₀
    let t₃₂ : Prop := t₃₃ → t₃₄
    let t₂₇ : Prop := t₆₀ ≤ 1
    let t₂₈ : Prop := 1 ≤ t₆₀
    let t₂₅ : Prop := t₆₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₆₇ ∧ t₆₃
    let t₂₆ : Prop := t₈ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₉ ∧ t₁₀
    let t₂₄ : Prop := t₂₅ → t₂₆
    let t₄₇ : Prop := t₄₄ ∧ t₃₂ ∧ t₂₄
    let t₄₈ : Prop := t₅ → t₄₇
    let t₁₈ : Prop := t₆₁ ≤ 0
    let t₁₆ : Prop := 0 ≤ t₆₁
    let t₂₀ : Prop := t₆₂ = t₅₈ + t₅₉ + t₆₀ + 1 ∧ t₁₈ ∧ t₁₆ ∧ t₆₃
    let t₆₉ : Int := t₅₈ + 1 + t₆₀ + 1
    let t₂₂ : Prop := t₆₄ = t₆₉
    let t₂₁ : Prop := t₂₂ ∧ t₁₈ ∧ t₁₆ ∧ t₁₀
    let t₁₉ : Prop := t₂₀ → t₂₁
    let t₁₄ : Prop := t₆₁ ≤ 1
    let t₁₅ : Prop := 1 ≤ t₆₁
    let t₁₂ : Prop := t₆₆ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₆₇ ∧ t₆₃
    let t₁₃ : Prop := t₈ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₉ ∧ t₁₀
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₄₅ : Prop := t₄₄ ∧ t₁₉ ∧ t₁₁
    let t₄₆ : Prop := t₅ → t₄₅
    let t₄₃ : Prop := t₄₉ ∧ t₄₈ ∧ t₄₆
    let t₁ : Prop := t₂ → t₄₃
    let t₁₇ : Prop := t₆₉ < t₆₄
    ?_
  refine
    let t₂₃ : Prop := t₆₄ < t₆₉
    let t₃₀ : Prop := t₆₈ < t₆₄
    let t₃₆ : Prop := t₆₄ < t₆₈
    let t₅₆ : Prop := t₆₅ < t₆₄
    let t₅₇ : Prop := t₆₄ < t₆₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₆ : t₅ := c₇.1
      have c₁₇ : t₆ := c₇.2.2.1
      have c₁₈ : t₇ := c₇.2.2.2.1
      have c₁₉ : t₈ := c₈.2.1
      have c₂₀ : t₉ := c₈.2.2.1
      have c₂₁ : t₁₀ := c₈.2.2.2
      have c₃₀ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ =>
        have h₅ : t₁₂ := Evidence.denied fun h₅ : ¬t₁₂ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₃ => h₁ fun _ => h₆ : ¬t₁₃) ⟨c₁₉, (h₅.2.1 : t₁₄), (h₅.2.2.1 : t₁₅), (h₅.2.2.2.1 : t₁₆), c₂₀, c₂₁⟩
      have c₃₈ (h₁ : t₁₇) (h₂ : t₁₈) : False := linear₁₄ c₁₆ c₁₇ h₂ h₁
      have c₄₀ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ =>
        have h₅ : t₂₀ := Evidence.denied fun h₅ : ¬t₂₀ => h₁ fun h' => absurd h' h₅
        have h₇ : t₁₈ := h₅.2.1
        have h₈ : t₁₆ := h₅.2.2.1
        have h₁₁ : t₂₃ := Evidence.denied fun h₁₁ : ¬t₂₃ => Evidence.trichotomy (fun h₉ : t₂₂ => (fun h₆ : t₂₁ => h₁ fun _ => h₆ : ¬t₂₁) ⟨h₉, h₇, h₈, c₂₁⟩ : ¬t₂₂) h₁₁ (fun h₁₀ : t₁₇ => c₃₈ h₁₀ h₇ : ¬t₁₇)
        linear₁₅ c₁₆ c₁₈ h₈ h₁₁
      have c₄₉ : t₂₄ := Evidence.denied fun h₁ : ¬t₂₄ =>
        have h₅ : t₂₅ := Evidence.denied fun h₅ : ¬t₂₅ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₂₆ => h₁ fun _ => h₆ : ¬t₂₆) ⟨c₁₉, (h₅.2.1 : t₂₇), (h₅.2.2.1 : t₂₈), (h₅.2.2.2.1 : t₂₉), c₂₀, c₂₁⟩
      have c₅₇ (h₁ : t₃₀) (h₂ : t₃₁) : False := linear₁₆ c₁₆ c₁₇ h₂ h₁
      have c₅₉ : t₃₂ := Evidence.denied fun h₁ : ¬t₃₂ =>
        have h₅ : t₃₃ := Evidence.denied fun h₅ : ¬t₃₃ => h₁ fun h' => absurd h' h₅
        have h₇ : t₃₁ := h₅.2.1
        have h₈ : t₂₉ := h₅.2.2.1
        have h₁₁ : t₃₆ := Evidence.denied fun h₁₁ : ¬t₃₆ => Evidence.trichotomy (fun h₉ : t₃₅ => (fun h₆ : t₃₄ => h₁ fun _ => h₆ : ¬t₃₄) ⟨h₉, h₇, h₈, c₂₁⟩ : ¬t₃₅) h₁₁ (fun h₁₀ : t₃₀ => c₅₇ h₁₀ h₇ : ¬t₃₀)
        linear₁₇ c₁₆ c₁₈ h₈ h₁₁
      have c₆₈ : t₃₇ := Evidence.denied fun h₁ : ¬t₃₇ =>
        have h₅ : t₃₈ := Evidence.denied fun h₅ : ¬t₃₈ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₃₉ => h₁ fun _ => h₆ : ¬t₃₉) ⟨c₁₉, (h₅.2.1 : t₄₀), (h₅.2.2.1 : t₄₁), (h₅.2.2.2.1 : t₄₂), c₂₀, c₂₁⟩
      have c₇₇ : False :=
        have h₄ : t₄₄ := c₈.1
        have h₁₃ : ¬t₄₉ := fun h₁₃ : t₄₉ => (fun h₂ : t₄₃ => c₀ fun _ => h₂ : ¬t₄₃) ⟨h₁₃, (fun _ => (⟨h₄, c₅₉, c₄₉⟩ : t₄₇) : t₄₈), (fun _ => (⟨h₄, c₄₀, c₃₀⟩ : t₄₅) : t₄₆)⟩
        have h₁₆ : ¬t₅₁ := fun h₁₆ : t₅₁ => (fun h₁₄ : t₅₀ => h₁₃ fun _ => h₁₄ : ¬t₅₀) ⟨h₄, h₁₆, c₆₈⟩
        have h₁₇ : t₅₂ := Evidence.denied fun h₁₇ : ¬t₅₂ => h₁₆ fun h' => absurd h' h₁₇
        have h₁₉ : t₅₄ := h₁₇.2.1
        have h₂₀ : t₄₂ := h₁₇.2.2.1
        have h₂₆ : t₅₇ := Evidence.denied fun h₂₆ : ¬t₅₇ => Evidence.trichotomy (fun h₂₂ : t₅₅ => (fun h₁₈ : t₅₃ => h₁₆ fun _ => h₁₈ : ¬t₅₃) ⟨h₂₂, h₁₉, h₂₀, c₂₁⟩ : ¬t₅₅) h₂₆ (fun h₂₅ : t₅₆ => linear₁₈ c₁₆ c₁₇ h₁₉ h₂₅ : ¬t₅₆)
        linear₁₉ c₁₆ c₁₈ h₂₀ h₂₆
      ?_
    exact c₇₇
  evaluate_from proof'

/-- Step 3 (wait): the rely keeps the precondition. -/
theorem increments_wait_stable_112868 (x₀ x : Int) (added₀ added : Int → Int) :
    x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 ∧
      x₀ + 1 = added₀ 0 + added₀ 2 + added₀ 3 + 1 ∧ added₀ 1 ≤ 0 ∧ 0 ≤ added₀ 1 ∧ 0 ≤ x₀ →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 →
      x = added 0 + added 1 + added 2 + added 3 ∧
      (x₀ + 1 = added₀ 0 + added₀ 2 + added₀ 3 + 1 ∧ added₀ 1 ≤ 0 ∧ 0 ≤ added₀ 1 ∧ 0 ≤ x₀ →
      x + 1 = added 0 + added 2 + added 3 + 1 ∧ added 1 ≤ 0 ∧ 0 ≤ added 1 ∧ 0 ≤ x) ∧
      (x₀ ≤ x₀ + 1 ∧ added₀ 1 ≤ 1 ∧ 1 ≤ added₀ 1 ∧ 0 ≤ added₀ 1 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
      x ≤ x + 1 ∧ added 1 ≤ 1 ∧ 1 ≤ added 1 ∧ 0 ≤ added 1 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) →
    x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 0 + added 2 + added 3 + 1 ∧
      added 1 ≤ 0 ∧ 0 ≤ added 1 ∧ 0 ≤ x := by
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := added₀ 0
    let t₂₁ : Int := added₀ 1
    let t₂₂ : Int := added₀ 2
    let t₂₃ : Int := added₀ 3
    let t₆ : Prop := x₀ = t₂₀ + t₂₁ + t₂₂ + t₂₃
    let t₂₄ : Int := x₀ + 1
    let t₇ : Prop := t₂₄ = t₂₀ + t₂₂ + t₂₃ + 1
    let t₈ : Prop := t₂₁ ≤ 0
    let t₉ : Prop := 0 ≤ t₂₁
    let t₁₀ : Prop := 0 ≤ x₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₅ : Int := added 0
    let t₂₆ : Int := added 1
    let t₂₇ : Int := added 2
    let t₂₈ : Int := added 3
    let t₁₂ : Prop := x = t₂₅ + t₂₆ + t₂₇ + t₂₈
    let t₁₄ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₉ : Int := x + 1
    let t₁₆ : Prop := t₂₉ = t₂₅ + t₂₇ + t₂₈ + 1
    let t₁₇ : Prop := t₂₆ ≤ 0
    let t₁₈ : Prop := 0 ≤ t₂₆
    let t₁₉ : Prop := 0 ≤ x
    let t₁₅ : Prop := t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉
    let t₁₃ : Prop := t₁₄ → t₁₅
    let t₁₁ : Prop := t₁₂ ∧ t₁₃ ∧ (x₀ ≤ t₂₄ ∧ t₂₁ ≤ 1 ∧ 1 ≤ t₂₁ ∧ t₉ ∧ 0 ≤ x₀ + (-1) ∧ t₁₀ → x ≤ t₂₉ ∧ t₂₆ ≤ 1 ∧ 1 ≤ t₂₆ ∧ t₁₈ ∧ 0 ≤ x + (-1) ∧ t₁₉)
    let t₅ : Prop := t₆ → t₁₁
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₂ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₁ : t₁₁ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₅ : t₁₅ := ((h₁₁.2.1 : t₁₃) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2 : t₁₀)⟩ : t₁₄))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₁.1 : t₁₂), (h₁₅.1 : t₁₆), (h₁₅.2.1 : t₁₇), (h₁₅.2.2.1 : t₁₈), (h₁₅.2.2.2 : t₁₉)⟩
      ?_
    exact c₂₀
  exact proof'

/-- Step 4 (assignment): the step establishes the postcondition. -/
theorem increments_assignment_post_1351e2 (x : Int) (added : Int → Int) :
    x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 0 + added 1 + added 3 + 1 ∧
      added 2 ≤ 0 ∧ 0 ≤ added 2 ∧ 0 ≤ x →
    x + 1 = store added 2 1 0 + store added 2 1 1 + store added 2 1 2 + store added 2 1 3 ∧
      x + 1 ≤ x + 1 + 1 ∧ store added 2 1 2 ≤ 1 ∧ 1 ≤ store added 2 1 2 ∧
      0 ≤ store added 2 1 2 ∧ 0 ≤ x + 1 + (-1) ∧ 0 ≤ x + 1 := by
  refine
    let t₁₂ : Int := added 0
    let t₁₃ : Int := added 1
    let t₁₄ : Int := added 2
    let t₁₅ : Int := added 3
    let t₁₆ : Int := x + 1
    let t₄ : Prop := t₁₆ = t₁₂ + t₁₃ + t₁₅ + 1
    let t₅ : Prop := 0 ≤ x
    let t₂ : Prop := x = t₁₂ + t₁₃ + t₁₄ + t₁₅ ∧ t₄ ∧ t₁₄ ≤ 0 ∧ 0 ≤ t₁₄ ∧ t₅
    let t₁₇ : Int := t₁₂ + t₁₃ + 1 + t₁₅
    let t₉ : Prop := t₁₆ = t₁₇
    let t₈ : Prop := t₁₆ ≤ t₁₆ + 1
    let t₇ : Prop := 0 ≤ t₁₆ + (-1)
    let t₆ : Prop := 0 ≤ t₁₆
    let t₃ : Prop := t₉ ∧ t₈ ∧ t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := t₁₆ < t₁₇
    let t₁₁ : Prop := t₁₇ < t₁₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.2.1
        have h₅ : t₅ := h₂.2.2.2.2
        have h₉ : ¬t₉ := fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₉, (Evidence.denied fun h₈ : ¬t₈ => linear₃ h₈ : t₈), (Evidence.denied fun h₇ : ¬t₇ => linear₂ h₅ h₇ : t₇), (Evidence.denied fun h₆ : ¬t₆ => linear₁ h₅ h₆ : t₆)⟩
        Evidence.trichotomy h₉ (fun h₁₀ : t₁₀ => linear₂₀ h₄ h₁₀ : ¬t₁₀) (fun h₁₁ : t₁₁ => linear₂₁ h₄ h₁₁ : ¬t₁₁)
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 4 (assignment): the rely keeps the postcondition. -/
theorem increments_assignment_stable_307602 (x₀ x : Int) (added₀ added : Int → Int) :
    x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 ∧ x₀ ≤ x₀ + 1 ∧ added₀ 2 ≤ 1 ∧ 1 ≤ added₀ 2 ∧
      0 ≤ added₀ 2 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 →
      x = added 0 + added 1 + added 2 + added 3 ∧
      (x₀ + 1 = added₀ 0 + added₀ 1 + added₀ 3 + 1 ∧ added₀ 2 ≤ 0 ∧ 0 ≤ added₀ 2 ∧ 0 ≤ x₀ →
      x + 1 = added 0 + added 1 + added 3 + 1 ∧ added 2 ≤ 0 ∧ 0 ≤ added 2 ∧ 0 ≤ x) ∧
      (x₀ ≤ x₀ + 1 ∧ added₀ 2 ≤ 1 ∧ 1 ≤ added₀ 2 ∧ 0 ≤ added₀ 2 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
      x ≤ x + 1 ∧ added 2 ≤ 1 ∧ 1 ≤ added 2 ∧ 0 ≤ added 2 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) →
    x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 2 ≤ 1 ∧ 1 ≤ added 2 ∧
      0 ≤ added 2 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x := by
  refine and_imp.mp ?_
  refine
    let t₂₄ : Int := added₀ 0
    let t₂₅ : Int := added₀ 1
    let t₂₆ : Int := added₀ 2
    let t₂₇ : Int := added₀ 3
    let t₆ : Prop := x₀ = t₂₄ + t₂₅ + t₂₆ + t₂₇
    let t₂₈ : Int := x₀ + 1
    let t₇ : Prop := x₀ ≤ t₂₈
    let t₈ : Prop := t₂₆ ≤ 1
    let t₉ : Prop := 1 ≤ t₂₆
    let t₁₀ : Prop := 0 ≤ t₂₆
    let t₁₁ : Prop := 0 ≤ x₀ + (-1)
    let t₁₂ : Prop := 0 ≤ x₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₂₉ : Int := added 0
    let t₃₀ : Int := added 1
    let t₃₁ : Int := added 2
    let t₃₂ : Int := added 3
    let t₁₄ : Prop := x = t₂₉ + t₃₀ + t₃₁ + t₃₂
    let t₃₃ : Int := x + 1
    let t₂₁ : Prop := 0 ≤ t₃₁
    let t₂₃ : Prop := 0 ≤ x
    let t₁₆ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁₈ : Prop := x ≤ t₃₃
    let t₁₉ : Prop := t₃₁ ≤ 1
    let t₂₀ : Prop := 1 ≤ t₃₁
    let t₂₂ : Prop := 0 ≤ x + (-1)
    let t₁₇ : Prop := t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₁₃ : Prop := t₁₄ ∧ (t₂₈ = t₂₄ + t₂₅ + t₂₇ + 1 ∧ t₂₆ ≤ 0 ∧ t₁₀ ∧ t₁₂ → t₃₃ = t₂₉ + t₃₀ + t₃₂ + 1 ∧ t₃₁ ≤ 0 ∧ t₂₁ ∧ t₂₃) ∧ t₁₅
    let t₅ : Prop := t₆ → t₁₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₄ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₃ : t₁₃ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₇ : t₁₇ := ((h₁₃.2.2 : t₁₅) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2 : t₁₂)⟩ : t₁₆))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₃.1 : t₁₄), (h₁₇.1 : t₁₈), (h₁₇.2.1 : t₁₉), (h₁₇.2.2.1 : t₂₀), (h₁₇.2.2.2.1 : t₂₁), (h₁₇.2.2.2.2.1 : t₂₂), (h₁₇.2.2.2.2.2 : t₂₃)⟩
      ?_
    exact c₂₄
  exact proof'

/-- Step 4 (assignment): the step satisfies the guarantee. -/
theorem increments_assignment_guar_18bf7e (x : Int) (added : Int → Int) :
    let s₁ : Int := added 0;
    let s₂ : Int := added 1;
    let s₃ : Int := added 2;
    let s₄ : Int := added 3;
    let s₅ : Prop := x = s₁ + s₂ + s₃ + s₄;
    let s₆ : Int := x + 1;
    let s₇ : Prop := 0 ≤ x;
    let s₈ : Int → Int := store added 2 1;
    let s₉ : Int := s₈ 0;
    let s₁₀ : Int := s₈ 1;
    let s₁₁ : Int := s₈ 2;
    let s₁₂ : Int := s₈ 3;
    let s₁₃ : Prop := s₆ = s₉ + s₁₀ + s₁₁ + s₁₂;
    let s₁₄ : Int := s₆ + 1;
    let s₁₅ : Prop := s₆ ≤ s₁₄;
    let s₁₆ : Prop := 0 ≤ s₆ + (-1);
    let s₁₇ : Prop := 0 ≤ s₆;
    let s₁₈ : Prop := 0 ≤ s₁;
    let s₁₉ : Prop := 0 ≤ s₉;
    let s₂₀ : Prop := x ≤ s₆;
    let s₂₁ : Prop := 0 ≤ x + (-1);
    let s₂₂ : Prop := 0 ≤ s₂;
    let s₂₃ : Prop := 0 ≤ s₁₀;
    let s₂₄ : Prop := 0 ≤ s₄;
    let s₂₅ : Prop := 0 ≤ s₁₂;
    s₅ ∧ s₆ = s₁ + s₂ + s₄ + 1 ∧ s₃ ≤ 0 ∧ 0 ≤ s₃ ∧ s₇ →
    s₁₃ ∧ s₁₅ ∧ s₁₁ ≤ 1 ∧ 1 ≤ s₁₁ ∧ 0 ≤ s₁₁ ∧ s₁₆ ∧ s₁₇ →
    True ∧
      (s₅ → s₁₃ ∧ (s₆ = s₂ + s₃ + s₄ + 1 ∧ s₁ ≤ 0 ∧ s₁₈ ∧ s₇ → s₁₄ = s₁₀ + s₁₁ + s₁₂ + 1 ∧ s₉ ≤ 0 ∧
      s₁₉ ∧ s₁₇) ∧
      (s₂₀ ∧ s₁ ≤ 1 ∧ 1 ≤ s₁ ∧ s₁₈ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₉ ≤ 1 ∧ 1 ≤ s₉ ∧ s₁₉ ∧ s₁₆ ∧ s₁₇)) ∧
      (s₅ → s₁₃ ∧
      (s₆ = s₁ + s₃ + s₄ + 1 ∧ s₂ ≤ 0 ∧ s₂₂ ∧ s₇ → s₁₄ = s₉ + s₁₁ + s₁₂ + 1 ∧ s₁₀ ≤ 0 ∧ s₂₃ ∧
      s₁₇) ∧
      (s₂₀ ∧ s₂ ≤ 1 ∧ 1 ≤ s₂ ∧ s₂₂ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₁₀ ≤ 1 ∧ 1 ≤ s₁₀ ∧ s₂₃ ∧ s₁₆ ∧ s₁₇)) ∧
      (s₅ → s₁₃ ∧
      (s₆ = s₁ + s₂ + s₃ + 1 ∧ s₄ ≤ 0 ∧ s₂₄ ∧ s₇ → s₁₄ = s₉ + s₁₀ + s₁₁ + 1 ∧ s₁₂ ≤ 0 ∧ s₂₅ ∧
      s₁₇) ∧
      (s₂₀ ∧ s₄ ≤ 1 ∧ 1 ≤ s₄ ∧ s₂₄ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₁₂ ≤ 1 ∧ 1 ≤ s₁₂ ∧ s₂₅ ∧ s₁₆ ∧ s₁₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅
  refine and_imp.mp ?_
  refine
    let t₅₈ : Int := added 0
    let t₅₉ : Int := added 1
    let t₆₀ : Int := added 2
    let t₆₁ : Int := added 3
    let t₅ : Prop := x = t₅₈ + t₅₉ + t₆₀ + t₆₁
    let t₆₂ : Int := x + 1
    let t₆ : Prop := t₆₀ ≤ 0
    let t₇ : Prop := 0 ≤ t₆₀
    let t₆₃ : Prop := 0 ≤ x
    let t₃ : Prop := t₅ ∧ t₆₂ = t₅₈ + t₅₉ + t₆₁ + 1 ∧ t₆ ∧ t₇ ∧ t₆₃
    let t₄₄ : Prop := t₆₂ = t₅₈ + t₅₉ + 1 + t₆₁
    let t₆₄ : Int := t₆₂ + 1
    let t₈ : Prop := t₆₂ ≤ t₆₄
    let t₉ : Prop := 0 ≤ t₆₂ + (-1)
    let t₁₀ : Prop := 0 ≤ t₆₂
    let t₄ : Prop := t₄₄ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂ : Prop := t₃ ∧ t₄
    let t₅₄ : Prop := t₅₈ ≤ 0
    let t₄₂ : Prop := 0 ≤ t₅₈
    let t₅₂ : Prop := t₆₂ = t₅₉ + t₆₀ + t₆₁ + 1 ∧ t₅₄ ∧ t₄₂ ∧ t₆₃
    let t₆₅ : Int := t₅₉ + 1 + t₆₁ + 1
    let t₅₅ : Prop := t₆₄ = t₆₅
    let t₅₃ : Prop := t₅₅ ∧ t₅₄ ∧ t₄₂ ∧ t₁₀
    let t₅₁ : Prop := t₅₂ → t₅₃
    let t₆₆ : Prop := x ≤ t₆₂
    let t₄₀ : Prop := t₅₈ ≤ 1
    let t₄₁ : Prop := 1 ≤ t₅₈
    let t₆₇ : Prop := 0 ≤ x + (-1)
    let t₃₈ : Prop := t₆₆ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₆₇ ∧ t₆₃
    let t₃₉ : Prop := t₈ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₉ ∧ t₁₀
    let t₃₇ : Prop := t₃₈ → t₃₉
    let t₅₀ : Prop := t₄₄ ∧ t₅₁ ∧ t₃₇
    let t₄₉ : Prop := t₅ → t₅₀
    let t₃₁ : Prop := t₅₉ ≤ 0
    let t₂₉ : Prop := 0 ≤ t₅₉
    let t₃₃ : Prop := t₆₂ = t₅₈ + t₆₀ + t₆₁ + 1 ∧ t₃₁ ∧ t₂₉ ∧ t₆₃
    let t₆₈ : Int := t₅₈ + 1 + t₆₁ + 1
    let t₃₅ : Prop := t₆₄ = t₆₈
    let t₃₄ : Prop := t₃₅ ∧ t₃₁ ∧ t₂₉ ∧ t₁₀
    let t₃₂ : Prop := t₃₃ → t₃₄
    let t₂₇ : Prop := t₅₉ ≤ 1
    let t₂₈ : Prop := 1 ≤ t₅₉
    let t₂₅ : Prop := t₆₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₆₇ ∧ t₆₃
    let t₂₆ : Prop := t₈ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₉ ∧ t₁₀
    let t₂₄ : Prop := t₂₅ → t₂₆
    let t₄₇ : Prop := t₄₄ ∧ t₃₂ ∧ t₂₄
    let t₄₈ : Prop := t₅ → t₄₇
    let t₁₈ : Prop := t₆₁ ≤ 0
    let t₁₆ : Prop := 0 ≤ t₆₁
    let t₂₀ : Prop := t₆₂ = t₅₈ + t₅₉ + t₆₀ + 1 ∧ t₁₈ ∧ t₁₆ ∧ t₆₃
    let t₆₉ : Int := t₅₈ + t₅₉ + 1 + 1
    let t₂₂ : Prop := t₆₄ = t₆₉
    let t₂₁ : Prop := t₂₂ ∧ t₁₈ ∧ t₁₆ ∧ t₁₀
    let t₁₉ : Prop := t₂₀ → t₂₁
    let t₁₄ : Prop := t₆₁ ≤ 1
    let t₁₅ : Prop := 1 ≤ t₆₁
    let t₁₂ : Prop := t₆₆ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₆₇ ∧ t₆₃
    let t₁₃ : Prop := t₈ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₉ ∧ t₁₀
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₄₅ : Prop := t₄₄ ∧ t₁₉ ∧ t₁₁
    let t₄₆ : Prop := t₅ → t₄₅
    let t₄₃ : Prop := t₄₉ ∧ t₄₈ ∧ t₄₆
    let t₁ : Prop := t₂ → t₄₃
    let t₁₇ : Prop := t₆₉ < t₆₄
    ?_
  refine
    let t₂₃ : Prop := t₆₄ < t₆₉
    let t₃₀ : Prop := t₆₈ < t₆₄
    let t₃₆ : Prop := t₆₄ < t₆₈
    let t₅₆ : Prop := t₆₅ < t₆₄
    let t₅₇ : Prop := t₆₄ < t₆₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₆ : t₅ := c₇.1
      have c₁₇ : t₆ := c₇.2.2.1
      have c₁₈ : t₇ := c₇.2.2.2.1
      have c₁₉ : t₈ := c₈.2.1
      have c₂₀ : t₉ := c₈.2.2.1
      have c₂₁ : t₁₀ := c₈.2.2.2
      have c₃₀ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ =>
        have h₅ : t₁₂ := Evidence.denied fun h₅ : ¬t₁₂ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₃ => h₁ fun _ => h₆ : ¬t₁₃) ⟨c₁₉, (h₅.2.1 : t₁₄), (h₅.2.2.1 : t₁₅), (h₅.2.2.2.1 : t₁₆), c₂₀, c₂₁⟩
      have c₃₈ (h₁ : t₁₇) (h₂ : t₁₈) : False := linear₂₂ c₁₆ c₁₇ h₂ h₁
      have c₄₀ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ =>
        have h₅ : t₂₀ := Evidence.denied fun h₅ : ¬t₂₀ => h₁ fun h' => absurd h' h₅
        have h₇ : t₁₈ := h₅.2.1
        have h₈ : t₁₆ := h₅.2.2.1
        have h₁₁ : t₂₃ := Evidence.denied fun h₁₁ : ¬t₂₃ => Evidence.trichotomy (fun h₉ : t₂₂ => (fun h₆ : t₂₁ => h₁ fun _ => h₆ : ¬t₂₁) ⟨h₉, h₇, h₈, c₂₁⟩ : ¬t₂₂) h₁₁ (fun h₁₀ : t₁₇ => c₃₈ h₁₀ h₇ : ¬t₁₇)
        linear₂₃ c₁₆ c₁₈ h₈ h₁₁
      have c₄₉ : t₂₄ := Evidence.denied fun h₁ : ¬t₂₄ =>
        have h₅ : t₂₅ := Evidence.denied fun h₅ : ¬t₂₅ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₂₆ => h₁ fun _ => h₆ : ¬t₂₆) ⟨c₁₉, (h₅.2.1 : t₂₇), (h₅.2.2.1 : t₂₈), (h₅.2.2.2.1 : t₂₉), c₂₀, c₂₁⟩
      have c₅₇ (h₁ : t₃₀) (h₂ : t₃₁) : False := linear₂₄ c₁₆ c₁₇ h₂ h₁
      have c₅₉ : t₃₂ := Evidence.denied fun h₁ : ¬t₃₂ =>
        have h₅ : t₃₃ := Evidence.denied fun h₅ : ¬t₃₃ => h₁ fun h' => absurd h' h₅
        have h₇ : t₃₁ := h₅.2.1
        have h₈ : t₂₉ := h₅.2.2.1
        have h₁₁ : t₃₆ := Evidence.denied fun h₁₁ : ¬t₃₆ => Evidence.trichotomy (fun h₉ : t₃₅ => (fun h₆ : t₃₄ => h₁ fun _ => h₆ : ¬t₃₄) ⟨h₉, h₇, h₈, c₂₁⟩ : ¬t₃₅) h₁₁ (fun h₁₀ : t₃₀ => c₅₇ h₁₀ h₇ : ¬t₃₀)
        linear₂₅ c₁₆ c₁₈ h₈ h₁₁
      have c₆₈ : t₃₇ := Evidence.denied fun h₁ : ¬t₃₇ =>
        have h₅ : t₃₈ := Evidence.denied fun h₅ : ¬t₃₈ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₃₉ => h₁ fun _ => h₆ : ¬t₃₉) ⟨c₁₉, (h₅.2.1 : t₄₀), (h₅.2.2.1 : t₄₁), (h₅.2.2.2.1 : t₄₂), c₂₀, c₂₁⟩
      have c₇₇ : False :=
        have h₄ : t₄₄ := c₈.1
        have h₁₃ : ¬t₄₉ := fun h₁₃ : t₄₉ => (fun h₂ : t₄₃ => c₀ fun _ => h₂ : ¬t₄₃) ⟨h₁₃, (fun _ => (⟨h₄, c₅₉, c₄₉⟩ : t₄₇) : t₄₈), (fun _ => (⟨h₄, c₄₀, c₃₀⟩ : t₄₅) : t₄₆)⟩
        have h₁₆ : ¬t₅₁ := fun h₁₆ : t₅₁ => (fun h₁₄ : t₅₀ => h₁₃ fun _ => h₁₄ : ¬t₅₀) ⟨h₄, h₁₆, c₆₈⟩
        have h₁₇ : t₅₂ := Evidence.denied fun h₁₇ : ¬t₅₂ => h₁₆ fun h' => absurd h' h₁₇
        have h₁₉ : t₅₄ := h₁₇.2.1
        have h₂₀ : t₄₂ := h₁₇.2.2.1
        have h₂₆ : t₅₇ := Evidence.denied fun h₂₆ : ¬t₅₇ => Evidence.trichotomy (fun h₂₂ : t₅₅ => (fun h₁₈ : t₅₃ => h₁₆ fun _ => h₁₈ : ¬t₅₃) ⟨h₂₂, h₁₉, h₂₀, c₂₁⟩ : ¬t₅₅) h₂₆ (fun h₂₅ : t₅₆ => linear₂₆ c₁₆ c₁₇ h₁₉ h₂₅ : ¬t₅₆)
        linear₂₇ c₁₆ c₁₈ h₂₀ h₂₆
      ?_
    exact c₇₇
  evaluate_from proof'

/-- Step 5 (wait): the rely keeps the precondition. -/
theorem increments_wait_stable_edef19 (x₀ x : Int) (added₀ added : Int → Int) :
    x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 ∧
      x₀ + 1 = added₀ 0 + added₀ 1 + added₀ 3 + 1 ∧ added₀ 2 ≤ 0 ∧ 0 ≤ added₀ 2 ∧ 0 ≤ x₀ →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 →
      x = added 0 + added 1 + added 2 + added 3 ∧
      (x₀ + 1 = added₀ 0 + added₀ 1 + added₀ 3 + 1 ∧ added₀ 2 ≤ 0 ∧ 0 ≤ added₀ 2 ∧ 0 ≤ x₀ →
      x + 1 = added 0 + added 1 + added 3 + 1 ∧ added 2 ≤ 0 ∧ 0 ≤ added 2 ∧ 0 ≤ x) ∧
      (x₀ ≤ x₀ + 1 ∧ added₀ 2 ≤ 1 ∧ 1 ≤ added₀ 2 ∧ 0 ≤ added₀ 2 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
      x ≤ x + 1 ∧ added 2 ≤ 1 ∧ 1 ≤ added 2 ∧ 0 ≤ added 2 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) →
    x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 0 + added 1 + added 3 + 1 ∧
      added 2 ≤ 0 ∧ 0 ≤ added 2 ∧ 0 ≤ x := by
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := added₀ 0
    let t₂₁ : Int := added₀ 1
    let t₂₂ : Int := added₀ 2
    let t₂₃ : Int := added₀ 3
    let t₆ : Prop := x₀ = t₂₀ + t₂₁ + t₂₂ + t₂₃
    let t₂₄ : Int := x₀ + 1
    let t₇ : Prop := t₂₄ = t₂₀ + t₂₁ + t₂₃ + 1
    let t₈ : Prop := t₂₂ ≤ 0
    let t₉ : Prop := 0 ≤ t₂₂
    let t₁₀ : Prop := 0 ≤ x₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₅ : Int := added 0
    let t₂₆ : Int := added 1
    let t₂₇ : Int := added 2
    let t₂₈ : Int := added 3
    let t₁₂ : Prop := x = t₂₅ + t₂₆ + t₂₇ + t₂₈
    let t₁₄ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₉ : Int := x + 1
    let t₁₆ : Prop := t₂₉ = t₂₅ + t₂₆ + t₂₈ + 1
    let t₁₇ : Prop := t₂₇ ≤ 0
    let t₁₈ : Prop := 0 ≤ t₂₇
    let t₁₉ : Prop := 0 ≤ x
    let t₁₅ : Prop := t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉
    let t₁₃ : Prop := t₁₄ → t₁₅
    let t₁₁ : Prop := t₁₂ ∧ t₁₃ ∧ (x₀ ≤ t₂₄ ∧ t₂₂ ≤ 1 ∧ 1 ≤ t₂₂ ∧ t₉ ∧ 0 ≤ x₀ + (-1) ∧ t₁₀ → x ≤ t₂₉ ∧ t₂₇ ≤ 1 ∧ 1 ≤ t₂₇ ∧ t₁₈ ∧ 0 ≤ x + (-1) ∧ t₁₉)
    let t₅ : Prop := t₆ → t₁₁
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₂ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₁ : t₁₁ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₅ : t₁₅ := ((h₁₁.2.1 : t₁₃) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2 : t₁₀)⟩ : t₁₄))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₁.1 : t₁₂), (h₁₅.1 : t₁₆), (h₁₅.2.1 : t₁₇), (h₁₅.2.2.1 : t₁₈), (h₁₅.2.2.2 : t₁₉)⟩
      ?_
    exact c₂₀
  exact proof'

/-- Step 6 (assignment): the step establishes the postcondition. -/
theorem increments_assignment_post_d5ded5 (x : Int) (added : Int → Int) :
    x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 0 + added 1 + added 2 + 1 ∧
      added 3 ≤ 0 ∧ 0 ≤ added 3 ∧ 0 ≤ x →
    x + 1 = store added 3 1 0 + store added 3 1 1 + store added 3 1 2 + store added 3 1 3 ∧
      x + 1 ≤ x + 1 + 1 ∧ store added 3 1 3 ≤ 1 ∧ 1 ≤ store added 3 1 3 ∧
      0 ≤ store added 3 1 3 ∧ 0 ≤ x + 1 + (-1) ∧ 0 ≤ x + 1 := by
  refine
    let t₉ : Int := added 0
    let t₁₀ : Int := added 1
    let t₁₁ : Int := added 2
    let t₁₂ : Int := added 3
    let t₁₃ : Int := x + 1
    let t₄ : Prop := t₁₃ = t₉ + t₁₀ + t₁₁ + 1
    let t₅ : Prop := 0 ≤ x
    let t₂ : Prop := x = t₉ + t₁₀ + t₁₁ + t₁₂ ∧ t₄ ∧ t₁₂ ≤ 0 ∧ 0 ≤ t₁₂ ∧ t₅
    let t₈ : Prop := t₁₃ ≤ t₁₃ + 1
    let t₇ : Prop := 0 ≤ t₁₃ + (-1)
    let t₆ : Prop := 0 ≤ t₁₃
    let t₃ : Prop := t₄ ∧ t₈ ∧ t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₅ : t₅ := h₂.2.2.2.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.2.1 : t₄), (Evidence.denied fun h₈ : ¬t₈ => linear₃ h₈ : t₈), (Evidence.denied fun h₇ : ¬t₇ => linear₂ h₅ h₇ : t₇), (Evidence.denied fun h₆ : ¬t₆ => linear₁ h₅ h₆ : t₆)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 6 (assignment): the rely keeps the postcondition. -/
theorem increments_assignment_stable_e446a6 (x₀ x : Int) (added₀ added : Int → Int) :
    x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 ∧ x₀ ≤ x₀ + 1 ∧ added₀ 3 ≤ 1 ∧ 1 ≤ added₀ 3 ∧
      0 ≤ added₀ 3 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 →
      x = added 0 + added 1 + added 2 + added 3 ∧
      (x₀ + 1 = added₀ 0 + added₀ 1 + added₀ 2 + 1 ∧ added₀ 3 ≤ 0 ∧ 0 ≤ added₀ 3 ∧ 0 ≤ x₀ →
      x + 1 = added 0 + added 1 + added 2 + 1 ∧ added 3 ≤ 0 ∧ 0 ≤ added 3 ∧ 0 ≤ x) ∧
      (x₀ ≤ x₀ + 1 ∧ added₀ 3 ≤ 1 ∧ 1 ≤ added₀ 3 ∧ 0 ≤ added₀ 3 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
      x ≤ x + 1 ∧ added 3 ≤ 1 ∧ 1 ≤ added 3 ∧ 0 ≤ added 3 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) →
    x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 3 ≤ 1 ∧ 1 ≤ added 3 ∧
      0 ≤ added 3 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x := by
  refine and_imp.mp ?_
  refine
    let t₂₄ : Int := added₀ 0
    let t₂₅ : Int := added₀ 1
    let t₂₆ : Int := added₀ 2
    let t₂₇ : Int := added₀ 3
    let t₆ : Prop := x₀ = t₂₄ + t₂₅ + t₂₆ + t₂₇
    let t₂₈ : Int := x₀ + 1
    let t₇ : Prop := x₀ ≤ t₂₈
    let t₈ : Prop := t₂₇ ≤ 1
    let t₉ : Prop := 1 ≤ t₂₇
    let t₁₀ : Prop := 0 ≤ t₂₇
    let t₁₁ : Prop := 0 ≤ x₀ + (-1)
    let t₁₂ : Prop := 0 ≤ x₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₂₉ : Int := added 0
    let t₃₀ : Int := added 1
    let t₃₁ : Int := added 2
    let t₃₂ : Int := added 3
    let t₁₄ : Prop := x = t₂₉ + t₃₀ + t₃₁ + t₃₂
    let t₃₃ : Int := x + 1
    let t₂₁ : Prop := 0 ≤ t₃₂
    let t₂₃ : Prop := 0 ≤ x
    let t₁₆ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁₈ : Prop := x ≤ t₃₃
    let t₁₉ : Prop := t₃₂ ≤ 1
    let t₂₀ : Prop := 1 ≤ t₃₂
    let t₂₂ : Prop := 0 ≤ x + (-1)
    let t₁₇ : Prop := t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₁₃ : Prop := t₁₄ ∧ (t₂₈ = t₂₄ + t₂₅ + t₂₆ + 1 ∧ t₂₇ ≤ 0 ∧ t₁₀ ∧ t₁₂ → t₃₃ = t₂₉ + t₃₀ + t₃₁ + 1 ∧ t₃₂ ≤ 0 ∧ t₂₁ ∧ t₂₃) ∧ t₁₅
    let t₅ : Prop := t₆ → t₁₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₄ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₃ : t₁₃ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₇ : t₁₇ := ((h₁₃.2.2 : t₁₅) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2 : t₁₂)⟩ : t₁₆))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₃.1 : t₁₄), (h₁₇.1 : t₁₈), (h₁₇.2.1 : t₁₉), (h₁₇.2.2.1 : t₂₀), (h₁₇.2.2.2.1 : t₂₁), (h₁₇.2.2.2.2.1 : t₂₂), (h₁₇.2.2.2.2.2 : t₂₃)⟩
      ?_
    exact c₂₄
  exact proof'

/-- Step 6 (assignment): the step satisfies the guarantee. -/
theorem increments_assignment_guar_575fa4 (x : Int) (added : Int → Int) :
    let s₁ : Int := added 0;
    let s₂ : Int := added 1;
    let s₃ : Int := added 2;
    let s₄ : Int := added 3;
    let s₅ : Prop := x = s₁ + s₂ + s₃ + s₄;
    let s₆ : Int := x + 1;
    let s₇ : Prop := 0 ≤ x;
    let s₈ : Int → Int := store added 3 1;
    let s₉ : Int := s₈ 0;
    let s₁₀ : Int := s₈ 1;
    let s₁₁ : Int := s₈ 2;
    let s₁₂ : Int := s₈ 3;
    let s₁₃ : Prop := s₆ = s₉ + s₁₀ + s₁₁ + s₁₂;
    let s₁₄ : Int := s₆ + 1;
    let s₁₅ : Prop := s₆ ≤ s₁₄;
    let s₁₆ : Prop := 0 ≤ s₆ + (-1);
    let s₁₇ : Prop := 0 ≤ s₆;
    let s₁₈ : Prop := 0 ≤ s₁;
    let s₁₉ : Prop := 0 ≤ s₉;
    let s₂₀ : Prop := x ≤ s₆;
    let s₂₁ : Prop := 0 ≤ x + (-1);
    let s₂₂ : Prop := 0 ≤ s₂;
    let s₂₃ : Prop := 0 ≤ s₁₀;
    let s₂₄ : Prop := 0 ≤ s₃;
    let s₂₅ : Prop := 0 ≤ s₁₁;
    s₅ ∧ s₆ = s₁ + s₂ + s₃ + 1 ∧ s₄ ≤ 0 ∧ 0 ≤ s₄ ∧ s₇ →
    s₁₃ ∧ s₁₅ ∧ s₁₂ ≤ 1 ∧ 1 ≤ s₁₂ ∧ 0 ≤ s₁₂ ∧ s₁₆ ∧ s₁₇ →
    True ∧
      (s₅ → s₁₃ ∧ (s₆ = s₂ + s₃ + s₄ + 1 ∧ s₁ ≤ 0 ∧ s₁₈ ∧ s₇ → s₁₄ = s₁₀ + s₁₁ + s₁₂ + 1 ∧ s₉ ≤ 0 ∧
      s₁₉ ∧ s₁₇) ∧
      (s₂₀ ∧ s₁ ≤ 1 ∧ 1 ≤ s₁ ∧ s₁₈ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₉ ≤ 1 ∧ 1 ≤ s₉ ∧ s₁₉ ∧ s₁₆ ∧ s₁₇)) ∧
      (s₅ → s₁₃ ∧
      (s₆ = s₁ + s₃ + s₄ + 1 ∧ s₂ ≤ 0 ∧ s₂₂ ∧ s₇ → s₁₄ = s₉ + s₁₁ + s₁₂ + 1 ∧ s₁₀ ≤ 0 ∧ s₂₃ ∧
      s₁₇) ∧
      (s₂₀ ∧ s₂ ≤ 1 ∧ 1 ≤ s₂ ∧ s₂₂ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₁₀ ≤ 1 ∧ 1 ≤ s₁₀ ∧ s₂₃ ∧ s₁₆ ∧ s₁₇)) ∧
      (s₅ → s₁₃ ∧
      (s₆ = s₁ + s₂ + s₄ + 1 ∧ s₃ ≤ 0 ∧ s₂₄ ∧ s₇ → s₁₄ = s₉ + s₁₀ + s₁₂ + 1 ∧ s₁₁ ≤ 0 ∧ s₂₅ ∧
      s₁₇) ∧
      (s₂₀ ∧ s₃ ≤ 1 ∧ 1 ≤ s₃ ∧ s₂₄ ∧ s₂₁ ∧ s₇ → s₁₅ ∧ s₁₁ ≤ 1 ∧ 1 ≤ s₁₁ ∧ s₂₅ ∧ s₁₆ ∧ s₁₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅
  refine and_imp.mp ?_
  refine
    let t₅₈ : Int := added 0
    let t₅₉ : Int := added 1
    let t₆₀ : Int := added 2
    let t₆₁ : Int := added 3
    let t₅ : Prop := x = t₅₈ + t₅₉ + t₆₀ + t₆₁
    let t₆₂ : Int := x + 1
    let t₄₄ : Prop := t₆₂ = t₅₈ + t₅₉ + t₆₀ + 1
    let t₆ : Prop := t₆₁ ≤ 0
    let t₇ : Prop := 0 ≤ t₆₁
    let t₆₃ : Prop := 0 ≤ x
    let t₃ : Prop := t₅ ∧ t₄₄ ∧ t₆ ∧ t₇ ∧ t₆₃
    let t₆₄ : Int := t₆₂ + 1
    let t₈ : Prop := t₆₂ ≤ t₆₄
    let t₉ : Prop := 0 ≤ t₆₂ + (-1)
    let t₁₀ : Prop := 0 ≤ t₆₂
    let t₄ : Prop := t₄₄ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂ : Prop := t₃ ∧ t₄
    let t₅₄ : Prop := t₅₈ ≤ 0
    let t₄₂ : Prop := 0 ≤ t₅₈
    let t₅₂ : Prop := t₆₂ = t₅₉ + t₆₀ + t₆₁ + 1 ∧ t₅₄ ∧ t₄₂ ∧ t₆₃
    let t₆₅ : Int := t₅₉ + t₆₀ + 1 + 1
    let t₅₅ : Prop := t₆₄ = t₆₅
    let t₅₃ : Prop := t₅₅ ∧ t₅₄ ∧ t₄₂ ∧ t₁₀
    let t₅₁ : Prop := t₅₂ → t₅₃
    let t₆₆ : Prop := x ≤ t₆₂
    let t₄₀ : Prop := t₅₈ ≤ 1
    let t₄₁ : Prop := 1 ≤ t₅₈
    let t₆₇ : Prop := 0 ≤ x + (-1)
    let t₃₈ : Prop := t₆₆ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₆₇ ∧ t₆₃
    let t₃₉ : Prop := t₈ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₉ ∧ t₁₀
    let t₃₇ : Prop := t₃₈ → t₃₉
    let t₅₀ : Prop := t₄₄ ∧ t₅₁ ∧ t₃₇
    let t₄₉ : Prop := t₅ → t₅₀
    let t₃₁ : Prop := t₅₉ ≤ 0
    let t₂₉ : Prop := 0 ≤ t₅₉
    let t₃₃ : Prop := t₆₂ = t₅₈ + t₆₀ + t₆₁ + 1 ∧ t₃₁ ∧ t₂₉ ∧ t₆₃
    let t₆₈ : Int := t₅₈ + t₆₀ + 1 + 1
    let t₃₅ : Prop := t₆₄ = t₆₈
    let t₃₄ : Prop := t₃₅ ∧ t₃₁ ∧ t₂₉ ∧ t₁₀
    let t₃₂ : Prop := t₃₃ → t₃₄
    let t₂₇ : Prop := t₅₉ ≤ 1
    let t₂₈ : Prop := 1 ≤ t₅₉
    let t₂₅ : Prop := t₆₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₆₇ ∧ t₆₃
    let t₂₆ : Prop := t₈ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₉ ∧ t₁₀
    let t₂₄ : Prop := t₂₅ → t₂₆
    let t₄₇ : Prop := t₄₄ ∧ t₃₂ ∧ t₂₄
    let t₄₈ : Prop := t₅ → t₄₇
    let t₁₈ : Prop := t₆₀ ≤ 0
    let t₁₆ : Prop := 0 ≤ t₆₀
    let t₂₀ : Prop := t₆₂ = t₅₈ + t₅₉ + t₆₁ + 1 ∧ t₁₈ ∧ t₁₆ ∧ t₆₃
    let t₆₉ : Int := t₅₈ + t₅₉ + 1 + 1
    let t₂₂ : Prop := t₆₄ = t₆₉
    let t₂₁ : Prop := t₂₂ ∧ t₁₈ ∧ t₁₆ ∧ t₁₀
    let t₁₉ : Prop := t₂₀ → t₂₁
    let t₁₄ : Prop := t₆₀ ≤ 1
    let t₁₅ : Prop := 1 ≤ t₆₀
    let t₁₂ : Prop := t₆₆ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₆₇ ∧ t₆₃
    let t₁₃ : Prop := t₈ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₉ ∧ t₁₀
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₄₅ : Prop := t₄₄ ∧ t₁₉ ∧ t₁₁
    let t₄₆ : Prop := t₅ → t₄₅
    let t₄₃ : Prop := t₄₉ ∧ t₄₈ ∧ t₄₆
    let t₁ : Prop := t₂ → t₄₃
    let t₁₇ : Prop := t₆₉ < t₆₄
    ?_
  refine
    let t₂₃ : Prop := t₆₄ < t₆₉
    let t₃₀ : Prop := t₆₈ < t₆₄
    let t₃₆ : Prop := t₆₄ < t₆₈
    let t₅₆ : Prop := t₆₅ < t₆₄
    let t₅₇ : Prop := t₆₄ < t₆₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₆ : t₅ := c₇.1
      have c₁₇ : t₆ := c₇.2.2.1
      have c₁₈ : t₇ := c₇.2.2.2.1
      have c₁₉ : t₈ := c₈.2.1
      have c₂₀ : t₉ := c₈.2.2.1
      have c₂₁ : t₁₀ := c₈.2.2.2
      have c₃₀ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ =>
        have h₅ : t₁₂ := Evidence.denied fun h₅ : ¬t₁₂ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₃ => h₁ fun _ => h₆ : ¬t₁₃) ⟨c₁₉, (h₅.2.1 : t₁₄), (h₅.2.2.1 : t₁₅), (h₅.2.2.2.1 : t₁₆), c₂₀, c₂₁⟩
      have c₃₈ (h₁ : t₁₇) (h₂ : t₁₈) : False := linear₂₈ c₁₆ c₁₇ h₂ h₁
      have c₄₀ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ =>
        have h₅ : t₂₀ := Evidence.denied fun h₅ : ¬t₂₀ => h₁ fun h' => absurd h' h₅
        have h₇ : t₁₈ := h₅.2.1
        have h₈ : t₁₆ := h₅.2.2.1
        have h₁₁ : t₂₃ := Evidence.denied fun h₁₁ : ¬t₂₃ => Evidence.trichotomy (fun h₉ : t₂₂ => (fun h₆ : t₂₁ => h₁ fun _ => h₆ : ¬t₂₁) ⟨h₉, h₇, h₈, c₂₁⟩ : ¬t₂₂) h₁₁ (fun h₁₀ : t₁₇ => c₃₈ h₁₀ h₇ : ¬t₁₇)
        linear₂₉ c₁₆ c₁₈ h₈ h₁₁
      have c₄₉ : t₂₄ := Evidence.denied fun h₁ : ¬t₂₄ =>
        have h₅ : t₂₅ := Evidence.denied fun h₅ : ¬t₂₅ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₂₆ => h₁ fun _ => h₆ : ¬t₂₆) ⟨c₁₉, (h₅.2.1 : t₂₇), (h₅.2.2.1 : t₂₈), (h₅.2.2.2.1 : t₂₉), c₂₀, c₂₁⟩
      have c₅₇ (h₁ : t₃₀) (h₂ : t₃₁) : False := linear₃₀ c₁₆ c₁₇ h₂ h₁
      have c₅₉ : t₃₂ := Evidence.denied fun h₁ : ¬t₃₂ =>
        have h₅ : t₃₃ := Evidence.denied fun h₅ : ¬t₃₃ => h₁ fun h' => absurd h' h₅
        have h₇ : t₃₁ := h₅.2.1
        have h₈ : t₂₉ := h₅.2.2.1
        have h₁₁ : t₃₆ := Evidence.denied fun h₁₁ : ¬t₃₆ => Evidence.trichotomy (fun h₉ : t₃₅ => (fun h₆ : t₃₄ => h₁ fun _ => h₆ : ¬t₃₄) ⟨h₉, h₇, h₈, c₂₁⟩ : ¬t₃₅) h₁₁ (fun h₁₀ : t₃₀ => c₅₇ h₁₀ h₇ : ¬t₃₀)
        linear₃₁ c₁₆ c₁₈ h₈ h₁₁
      have c₆₈ : t₃₇ := Evidence.denied fun h₁ : ¬t₃₇ =>
        have h₅ : t₃₈ := Evidence.denied fun h₅ : ¬t₃₈ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₃₉ => h₁ fun _ => h₆ : ¬t₃₉) ⟨c₁₉, (h₅.2.1 : t₄₀), (h₅.2.2.1 : t₄₁), (h₅.2.2.2.1 : t₄₂), c₂₀, c₂₁⟩
      have c₇₇ : False :=
        have h₄ : t₄₄ := c₈.1
        have h₁₃ : ¬t₄₉ := fun h₁₃ : t₄₉ => (fun h₂ : t₄₃ => c₀ fun _ => h₂ : ¬t₄₃) ⟨h₁₃, (fun _ => (⟨h₄, c₅₉, c₄₉⟩ : t₄₇) : t₄₈), (fun _ => (⟨h₄, c₄₀, c₃₀⟩ : t₄₅) : t₄₆)⟩
        have h₁₆ : ¬t₅₁ := fun h₁₆ : t₅₁ => (fun h₁₄ : t₅₀ => h₁₃ fun _ => h₁₄ : ¬t₅₀) ⟨h₄, h₁₆, c₆₈⟩
        have h₁₇ : t₅₂ := Evidence.denied fun h₁₇ : ¬t₅₂ => h₁₆ fun h' => absurd h' h₁₇
        have h₁₉ : t₅₄ := h₁₇.2.1
        have h₂₀ : t₄₂ := h₁₇.2.2.1
        have h₂₆ : t₅₇ := Evidence.denied fun h₂₆ : ¬t₅₇ => Evidence.trichotomy (fun h₂₂ : t₅₅ => (fun h₁₈ : t₅₃ => h₁₆ fun _ => h₁₈ : ¬t₅₃) ⟨h₂₂, h₁₉, h₂₀, c₂₁⟩ : ¬t₅₅) h₂₆ (fun h₂₅ : t₅₆ => linear₃₂ c₁₆ c₁₇ h₁₉ h₂₅ : ¬t₅₆)
        linear₃₃ c₁₆ c₁₈ h₂₀ h₂₆
      ?_
    exact c₇₇
  evaluate_from proof'

/-- Step 7 (wait): the rely keeps the precondition. -/
theorem increments_wait_stable_2c062c (x₀ x : Int) (added₀ added : Int → Int) :
    x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 ∧
      x₀ + 1 = added₀ 0 + added₀ 1 + added₀ 2 + 1 ∧ added₀ 3 ≤ 0 ∧ 0 ≤ added₀ 3 ∧ 0 ≤ x₀ →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 + added₀ 3 →
      x = added 0 + added 1 + added 2 + added 3 ∧
      (x₀ + 1 = added₀ 0 + added₀ 1 + added₀ 2 + 1 ∧ added₀ 3 ≤ 0 ∧ 0 ≤ added₀ 3 ∧ 0 ≤ x₀ →
      x + 1 = added 0 + added 1 + added 2 + 1 ∧ added 3 ≤ 0 ∧ 0 ≤ added 3 ∧ 0 ≤ x) ∧
      (x₀ ≤ x₀ + 1 ∧ added₀ 3 ≤ 1 ∧ 1 ≤ added₀ 3 ∧ 0 ≤ added₀ 3 ∧ 0 ≤ x₀ + (-1) ∧ 0 ≤ x₀ →
      x ≤ x + 1 ∧ added 3 ≤ 1 ∧ 1 ≤ added 3 ∧ 0 ≤ added 3 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) →
    x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 0 + added 1 + added 2 + 1 ∧
      added 3 ≤ 0 ∧ 0 ≤ added 3 ∧ 0 ≤ x := by
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := added₀ 0
    let t₂₁ : Int := added₀ 1
    let t₂₂ : Int := added₀ 2
    let t₂₃ : Int := added₀ 3
    let t₆ : Prop := x₀ = t₂₀ + t₂₁ + t₂₂ + t₂₃
    let t₂₄ : Int := x₀ + 1
    let t₇ : Prop := t₂₄ = t₂₀ + t₂₁ + t₂₂ + 1
    let t₈ : Prop := t₂₃ ≤ 0
    let t₉ : Prop := 0 ≤ t₂₃
    let t₁₀ : Prop := 0 ≤ x₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₅ : Int := added 0
    let t₂₆ : Int := added 1
    let t₂₇ : Int := added 2
    let t₂₈ : Int := added 3
    let t₁₂ : Prop := x = t₂₅ + t₂₆ + t₂₇ + t₂₈
    let t₁₄ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₂₉ : Int := x + 1
    let t₁₆ : Prop := t₂₉ = t₂₅ + t₂₆ + t₂₇ + 1
    let t₁₇ : Prop := t₂₈ ≤ 0
    let t₁₈ : Prop := 0 ≤ t₂₈
    let t₁₉ : Prop := 0 ≤ x
    let t₁₅ : Prop := t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉
    let t₁₃ : Prop := t₁₄ → t₁₅
    let t₁₁ : Prop := t₁₂ ∧ t₁₃ ∧ (x₀ ≤ t₂₄ ∧ t₂₃ ≤ 1 ∧ 1 ≤ t₂₃ ∧ t₉ ∧ 0 ≤ x₀ + (-1) ∧ t₁₀ → x ≤ t₂₉ ∧ t₂₈ ≤ 1 ∧ 1 ≤ t₂₈ ∧ t₁₈ ∧ 0 ≤ x + (-1) ∧ t₁₉)
    let t₅ : Prop := t₆ → t₁₁
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₂ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₁ : t₁₁ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₅ : t₁₅ := ((h₁₁.2.1 : t₁₃) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2 : t₁₀)⟩ : t₁₄))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₁.1 : t₁₂), (h₁₅.1 : t₁₆), (h₁₅.2.1 : t₁₇), (h₁₅.2.2.1 : t₁₈), (h₁₅.2.2.2 : t₁₉)⟩
      ?_
    exact c₂₀
  exact proof'

/-- Step 8 (parallel): the precondition gives every thread's precondition. -/
theorem increments_parallel_pre_ad69d1 (x : Int) (added : Int → Int) :
    x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 1 + added 2 + added 3 + 1 ∧
      x + 1 = added 0 + added 2 + added 3 + 1 ∧ x + 1 = added 0 + added 1 + added 3 + 1 ∧
      x + 1 = added 0 + added 1 + added 2 + 1 ∧ x ≤ 0 ∧ 0 ≤ x ∧ added = fill (0 : Int) →
    (x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 1 + added 2 + added 3 + 1 ∧
      added 0 ≤ 0 ∧ 0 ≤ added 0 ∧ 0 ≤ x) ∧
      (x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 0 + added 2 + added 3 + 1 ∧
      added 1 ≤ 0 ∧ 0 ≤ added 1 ∧ 0 ≤ x) ∧
      (x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 0 + added 1 + added 3 + 1 ∧
      added 2 ≤ 0 ∧ 0 ≤ added 2 ∧ 0 ≤ x) ∧
      (x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 0 + added 1 + added 2 + 1 ∧
      added 3 ≤ 0 ∧ 0 ≤ added 3 ∧ 0 ≤ x) := by
  refine
    let t₂₃ : Int := added 0
    let t₂₄ : Int := added 1
    let t₂₅ : Int := added 2
    let t₂₆ : Int := added 3
    let t₄ : Prop := x = t₂₃ + t₂₄ + t₂₅ + t₂₆
    let t₂₇ : Int := x + 1
    let t₅ : Prop := t₂₇ = t₂₄ + t₂₅ + t₂₆ + 1
    let t₆ : Prop := t₂₇ = t₂₃ + t₂₅ + t₂₆ + 1
    let t₇ : Prop := t₂₇ = t₂₃ + t₂₄ + t₂₆ + 1
    let t₈ : Prop := t₂₇ = t₂₃ + t₂₄ + t₂₅ + 1
    let t₉ : Prop := x ≤ 0
    let t₁₀ : Prop := 0 ≤ x
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ added = fill (0 : Int)
    let t₂₂ : Prop := t₂₃ ≤ 0
    let t₂₁ : Prop := 0 ≤ t₂₃
    let t₂₀ : Prop := t₄ ∧ t₅ ∧ t₂₂ ∧ t₂₁ ∧ t₁₀
    let t₁₈ : Prop := t₂₄ ≤ 0
    let t₁₇ : Prop := 0 ≤ t₂₄
    let t₁₉ : Prop := t₄ ∧ t₆ ∧ t₁₈ ∧ t₁₇ ∧ t₁₀
    let t₁₅ : Prop := t₂₅ ≤ 0
    let t₁₄ : Prop := 0 ≤ t₂₅
    let t₁₆ : Prop := t₄ ∧ t₇ ∧ t₁₅ ∧ t₁₄ ∧ t₁₀
    let t₁₂ : Prop := t₂₆ ≤ 0
    let t₁₁ : Prop := 0 ≤ t₂₆
    let t₁₃ : Prop := t₄ ∧ t₈ ∧ t₁₂ ∧ t₁₁ ∧ t₁₀
    let t₃ : Prop := t₂₀ ∧ t₁₉ ∧ t₁₆ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2.1
        have h₆ : t₆ := h₂.2.2.1
        have h₇ : t₇ := h₂.2.2.2.1
        have h₉ : t₉ := h₂.2.2.2.2.2.1
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2.1
        have h₁₁ : t₁₁ := Evidence.denied fun h₁₁ : ¬t₁₁ => linear₃₄ h₄ h₅ h₆ h₇ h₁₀ h₁₁
        have h₁₂ : t₁₂ := Evidence.denied fun h₁₂ : ¬t₁₂ => linear₃₅ h₄ h₅ h₆ h₇ h₉ h₁₂
        have h₁₆ : t₁₆ := ⟨h₄, h₇, (Evidence.denied fun h₁₅ : ¬t₁₅ => linear₃₇ h₄ h₅ h₆ h₉ h₁₁ h₁₅ : t₁₅), (Evidence.denied fun h₁₄ : ¬t₁₄ => linear₃₆ h₄ h₅ h₆ h₁₀ h₁₂ h₁₄ : t₁₄), h₁₀⟩
        have h₂₀ : ¬t₂₀ := fun h₂₀ : t₂₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₀, (⟨h₄, h₆, (Evidence.denied fun h₁₈ : ¬t₁₈ => linear₃₉ h₄ h₆ h₁₈ : t₁₈), (Evidence.denied fun h₁₇ : ¬t₁₇ => linear₃₈ h₄ h₆ h₁₇ : t₁₇), h₁₀⟩ : t₁₉), h₁₆, (⟨h₄, (h₂.2.2.2.2.1 : t₈), h₁₂, h₁₁, h₁₀⟩ : t₁₃)⟩
        linear₄₁ h₄ h₅ (fun h₂₂ : t₂₂ => h₂₀ ⟨h₄, h₅, h₂₂, (Evidence.denied fun h₂₁ : ¬t₂₁ => linear₄₀ h₄ h₅ h₂₁ : t₂₁), h₁₀⟩ : ¬t₂₂)
      ?_
    exact c₂₃
  exact proof'

/-- Step 9 (consequence): the premise's postcondition gives the postcondition. -/
theorem increments_consequence_post_2c5a0f (x : Int) (added : Int → Int) :
    (x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 0 ≤ 1 ∧ 1 ≤ added 0 ∧
      0 ≤ added 0 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x) ∧
      (x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 1 ≤ 1 ∧ 1 ≤ added 1 ∧
      0 ≤ added 1 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x) ∧
      (x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 2 ≤ 1 ∧ 1 ≤ added 2 ∧
      0 ≤ added 2 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x) ∧
      (x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 3 ≤ 1 ∧ 1 ≤ added 3 ∧
      0 ≤ added 3 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x) →
    x = added 0 + added 1 + added 2 + added 3 ∧ x = 4 ∧ x ≤ x + 1 ∧ added 0 ≤ 1 ∧ added 1 ≤ 1 ∧
      added 2 ≤ 1 ∧ added 3 ≤ 1 ∧ 1 ≤ added 0 ∧ 1 ≤ added 1 ∧ 1 ≤ added 2 ∧ 1 ≤ added 3 ∧
      0 ≤ added 0 ∧ 0 ≤ added 1 ∧ 0 ≤ added 2 ∧ 0 ≤ added 3 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x := by
  first | omega | grind (splits := 24)

/-- Step 10 (consequence): the precondition gives the premise's precondition. -/
theorem increments_consequence_pre_fa512e (x : Int) (added : Int → Int) :
    x = 0 ∧ added = fill (0 : Int) →
    x = added 0 + added 1 + added 2 + added 3 ∧ x + 1 = added 1 + added 2 + added 3 + 1 ∧
      x + 1 = added 0 + added 2 + added 3 + 1 ∧ x + 1 = added 0 + added 1 + added 3 + 1 ∧
      x + 1 = added 0 + added 1 + added 2 + 1 ∧ x ≤ 0 ∧ 0 ≤ x ∧ added = fill (0 : Int) := by
  refine
    let t₃ : Prop := x = 0
    let t₃₅ : Int → Int := fill (0 : Int)
    let t₄ : Prop := added = t₃₅
    let t₂ : Prop := t₃ ∧ t₄
    let t₃₆ : Int := added 0
    let t₃₇ : Int := added 1
    let t₃₈ : Int := added 2
    let t₃₉ : Int := added 3
    let t₄₀ : Int := t₃₆ + t₃₇ + t₃₈ + t₃₉
    let t₃₂ : Prop := x = t₄₀
    let t₄₁ : Int := x + 1
    let t₄₂ : Int := t₃₇ + t₃₈ + t₃₉ + 1
    let t₃₁ : Prop := t₄₁ = t₄₂
    let t₄₃ : Int := t₃₆ + t₃₈ + t₃₉ + 1
    let t₂₈ : Prop := t₄₁ = t₄₃
    let t₄₄ : Int := t₃₆ + t₃₇ + t₃₉ + 1
    let t₂₅ : Prop := t₄₁ = t₄₄
    let t₄₅ : Int := t₃₆ + t₃₇ + t₃₈ + 1
    let t₂₄ : Prop := t₄₁ = t₄₅
    let t₂₃ : Prop := x ≤ 0
    let t₂₂ : Prop := 0 ≤ x
    let t₂₁ : Prop := t₃₂ ∧ t₃₁ ∧ t₂₈ ∧ t₂₅ ∧ t₂₄ ∧ t₂₃ ∧ t₂₂ ∧ t₄
    let t₁ : Prop := t₂ → t₂₁
    let t₅ : Prop := t₄₅ < t₄₁
    let t₄₆ : Int := t₃₅ 0
    let t₆ : Prop := t₄₆ = 0
    let t₄₇ : Int := t₃₅ 1
    let t₇ : Prop := t₄₇ = 0
    let t₄₈ : Int := t₃₅ 2
    let t₈ : Prop := t₄₈ = 0
    let t₁₀ : Prop := t₃₆ = t₄₆
    let t₁₂ : Prop := t₃₇ = t₄₇
    let t₁₄ : Prop := t₃₈ = t₄₈
    let t₁₅ : Prop := t₄₁ < t₄₅
    let t₁₆ : Prop := t₄₄ < t₄₁
    let t₄₉ : Int := t₃₅ 3
    let t₁₇ : Prop := t₄₉ = 0
    let t₁₉ : Prop := t₃₉ = t₄₉
    let t₂₀ : Prop := t₄₁ < t₄₄
    let t₂₆ : Prop := t₄₃ < t₄₁
    let t₂₇ : Prop := t₄₁ < t₄₃
    let t₂₉ : Prop := t₄₂ < t₄₁
    let t₃₀ : Prop := t₄₁ < t₄₂
    let t₃₃ : Prop := t₄₀ < x
    let t₃₄ : Prop := x < t₄₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₉ : ¬t₅ := fun h₁ : t₅ => linear₄₂ c₇ h₁ (Evidence.denied fun h₇ : ¬t₁₀ => Evidence.read c₈ (Eq.refl (0 : Int)) h₇ : t₁₀) (Evidence.denied fun h₈ : ¬t₁₂ => Evidence.read c₈ (Eq.refl (1 : Int)) h₈ : t₁₂) (Evidence.denied fun h₉ : ¬t₁₄ => Evidence.read c₈ (Eq.refl (2 : Int)) h₉ : t₁₄) ((fill_at _ _) : t₆) ((fill_at _ _) : t₇) ((fill_at _ _) : t₈)
      have c₂₁ (h₁ : t₁₀) (h₂ : t₁₅) (h₃ : t₁₂) (h₄ : t₁₄) : False := linear₄₃ c₇ h₂ h₁ h₃ h₄ ((fill_at _ _) : t₆) ((fill_at _ _) : t₇) ((fill_at _ _) : t₈)
      have c₂₂ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => Evidence.read c₈ (Eq.refl (0 : Int)) h₁
      have c₂₃ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => Evidence.read c₈ (Eq.refl (1 : Int)) h₁
      have c₂₈ : ¬t₁₆ := fun h₁ : t₁₆ => linear₄₄ c₇ c₂₂ c₂₃ ((fill_at _ _) : t₆) ((fill_at _ _) : t₇) h₁ (Evidence.denied fun h₉ : ¬t₁₉ => Evidence.read c₈ (Eq.refl (3 : Int)) h₉ : t₁₉) ((fill_at _ _) : t₁₇)
      have c₃₀ (h₁ : t₁₉) (h₂ : t₂₀) : False := linear₄₅ c₇ c₂₂ c₂₃ ((fill_at _ _) : t₆) ((fill_at _ _) : t₇) h₂ h₁ ((fill_at _ _) : t₁₇)
      have c₄₀ : False :=
        have h₇ : t₁₄ := Evidence.denied fun h₇ : ¬t₁₄ => Evidence.read c₈ (Eq.refl (2 : Int)) h₇
        have h₁₄ : ¬t₂₀ := fun h₁₄ : t₂₀ => c₃₀ (Evidence.denied fun h₁₃ : ¬t₁₉ => Evidence.read c₈ (Eq.refl (3 : Int)) h₁₃ : t₁₉) h₁₄
        have h₁₇ : t₇ := (fill_at _ _)
        have h₁₈ : t₈ := (fill_at _ _)
        have h₂₁ : t₂₈ := Evidence.denied fun h₂₁ : ¬t₂₈ => Evidence.trichotomy h₂₁ (fun h₂₀ : t₂₇ => linear₄₉ c₂₃ h₇ h₁₇ h₁₈ h₁₄ h₂₀ : ¬t₂₇) (fun h₁₉ : t₂₆ => linear₄₈ c₂₃ h₇ h₁₇ h₁₈ c₂₈ h₁₉ : ¬t₂₆)
        have h₂₂ : t₆ := (fill_at _ _)
        have h₂₅ : t₃₁ := Evidence.denied fun h₂₅ : ¬t₃₁ => Evidence.trichotomy h₂₅ (fun h₂₄ : t₃₀ => linear₅₁ c₂₂ h₇ h₂₂ h₁₈ h₁₄ h₂₄ : ¬t₃₀) (fun h₂₃ : t₂₉ => linear₅₀ c₂₂ h₇ h₂₂ h₁₈ c₂₈ h₂₃ : ¬t₂₉)
        have h₂₆ : ¬t₃₂ := fun h₂₆ : t₃₂ => (fun h₂ : t₂₁ => c₀ fun _ => h₂ : ¬t₂₁) ⟨h₂₆, h₂₅, h₂₁, (Evidence.denied fun h₁₆ : ¬t₂₅ => Evidence.trichotomy h₁₆ h₁₄ c₂₈ : t₂₅), (Evidence.denied fun h₁₂ : ¬t₂₄ => Evidence.trichotomy h₁₂ (fun h₁₀ : t₁₅ => c₂₁ c₂₂ h₁₀ c₂₃ h₇ : ¬t₁₅) c₁₉ : t₂₄), (Evidence.denied fun h₅ : ¬t₂₃ => linear₄₇ c₇ h₅ : t₂₃), (Evidence.denied fun h₄ : ¬t₂₂ => linear₄₆ c₇ h₄ : t₂₂), c₈⟩
        linear₅₃ h₇ h₁₈ h₁₄ (Evidence.denied fun h₂₈ : ¬t₃₄ => Evidence.trichotomy h₂₆ h₂₈ (fun h₂₇ : t₃₃ => linear₅₂ h₇ h₁₈ c₂₈ h₂₇ : ¬t₃₃) : t₃₄)
      ?_
    exact c₄₀
  exact proof'

/-- Step 10 (consequence): the premise's postcondition gives the postcondition. -/
theorem increments_consequence_post_2c7818 (x : Int) (added : Int → Int) :
    x = added 0 + added 1 + added 2 + added 3 ∧ x = 4 ∧ x ≤ x + 1 ∧ added 0 ≤ 1 ∧ added 1 ≤ 1 ∧
      added 2 ≤ 1 ∧ added 3 ≤ 1 ∧ 1 ≤ added 0 ∧ 1 ≤ added 1 ∧ 1 ≤ added 2 ∧ 1 ≤ added 3 ∧
      0 ≤ added 0 ∧ 0 ≤ added 1 ∧ 0 ≤ added 2 ∧ 0 ≤ added 3 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x →
    x = 4 := by
  first | omega | grind (splits := 24)

/-- Step 10 (consequence): the process is enabled before its first step. -/
theorem increments_consequence_enabled_first_6c79ad (x : Int) (added : Int → Int) :
    ((True ∧ True) ∧ (True ∧ True) ∧ (True ∧ True) ∧ (True ∧ True)) ∨
      ((True ∧ True) ∧ ¬(x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 0 ≤ 1 ∧
      1 ≤ added 0 ∧ 0 ≤ added 0 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) ∨
      ((True ∧ True) ∧ ¬(x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 1 ≤ 1 ∧
      1 ≤ added 1 ∧ 0 ≤ added 1 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) ∨
      ((True ∧ True) ∧ ¬(x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 2 ≤ 1 ∧
      1 ≤ added 2 ∧ 0 ≤ added 2 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) ∨
      ((True ∧ True) ∧ ¬(x = added 0 + added 1 + added 2 + added 3 ∧ x ≤ x + 1 ∧ added 3 ≤ 1 ∧
      1 ≤ added 3 ∧ 0 ≤ added 3 ∧ 0 ≤ x + (-1) ∧ 0 ≤ x)) := by
  evaluate_from trivial

/-- Step 11 (auxiliary): the ghosts have starting values. -/
theorem increments_auxiliary_pre_376c0e (x : Int) :
    x = 0 →
    x = 0 ∧ fill (0 : Int) = fill (0 : Int) := by
  evaluate_from trivial

end Obligations
