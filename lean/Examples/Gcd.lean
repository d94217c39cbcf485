/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim gcd, statement 92a69d3466cc2faec38f051afd45a099fc9092b127b8e2842382ee3fb0375027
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

theorem linear₁ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 0 → 0 < x₃ → x₄ - x₅ = 4 * x₆ + x₃ → x₅ = 4 * x₇ + x₂ → x₄ = 4 * x₈ + x₁ → (-1) * x₆ + (-1) * x₇ + x₈ ≤ 0 → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇; have := Evidence.eq (1) h₁ <| Evidence.eq (-1) h₂ <| Evidence.lt (1) h₃ <| Evidence.eq (-1) h₄ <| Evidence.eq (-1) h₅ <| Evidence.eq (1) h₆ <| Evidence.le (4) h₇ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇; omega
theorem linear₂ : ¬((0 : Int) < 4) → False := by intros; omega
theorem linear₃ : (4 : Int) = 0 → False := by intros; omega
theorem linear₄ {x₁ : Int} : x₁ < 0 → 0 ≤ x₁ → False := by intros; omega
theorem linear₅ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 0 → x₃ - x₄ = 4 * x₅ + x₆ → x₆ < 4 → x₄ = 4 * x₇ + x₂ → x₃ = 4 * x₈ + x₁ → ¬((-1) * x₅ + (-1) * x₇ + x₈ ≤ 0) → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇; have := Evidence.eq (-1) h₁ <| Evidence.eq (1) h₂ <| Evidence.eq (1) h₃ <| Evidence.lt (1) h₄ <| Evidence.eq (1) h₅ <| Evidence.eq (-1) h₆ <| Evidence.not_le (4) h₇ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇; omega
theorem linear₆ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 0 → x₃ - x₄ = 4 * x₅ + x₂ → x₄ = 4 * x₆ + x₁ → x₃ = 4 * x₇ + x₈ → 0 < x₈ → x₅ + x₆ + (-1) * x₇ ≤ 0 → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇; have := Evidence.eq (1) h₁ <| Evidence.eq (1) h₂ <| Evidence.eq (1) h₃ <| Evidence.eq (1) h₄ <| Evidence.eq (-1) h₅ <| Evidence.lt (1) h₆ <| Evidence.le (4) h₇ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇; omega
theorem linear₇ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₈ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ - x₂ = 4 * x₃ + x₄ → 0 ≤ x₄ → x₂ = 4 * x₅ + x₆ → 0 ≤ x₆ → x₁ = 4 * x₇ + x₈ → x₈ < 4 → ¬(x₃ + x₅ + (-1) * x₇ ≤ 0) → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇; have := Evidence.eq (-1) h₁ <| Evidence.le (1) h₂ <| Evidence.eq (-1) h₃ <| Evidence.le (1) h₄ <| Evidence.eq (1) h₅ <| Evidence.lt (1) h₆ <| Evidence.not_le (4) h₇ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇; omega
theorem linear₉ : (2 : Int) = 0 → False := by intros; omega
theorem linear₁₀ : ¬((0 : Int) < 2) → False := by intros; omega
theorem linear₁₁ : (3 : Int) = 0 → False := by intros; omega
theorem linear₁₂ : ¬((0 : Int) < 3) → False := by intros; omega
theorem linear₁₃ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ x₁₁ x₁₂ : Int} : x₁ = 0 → x₂ = 0 → x₃ = 2 * x₄ + x₅ → 0 ≤ x₅ → x₆ = 2 * x₇ + x₁ → x₃ = 3 * x₈ + x₂ → x₆ = 3 * x₉ + x₁₀ → x₁₁ = 0 → 0 < x₁₀ → x₆ - x₃ = 3 * x₁₂ + x₁₁ → (-4) * x₄ + 2 * x₇ + 4 * x₈ + (-1) * x₉ + (-2) * x₁₂ ≤ 0 → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇ h₈ h₉ h₁₀ h₁₁; have := Evidence.eq (3) h₁ <| Evidence.eq (4) h₂ <| Evidence.eq (-6) h₃ <| Evidence.le (6) h₄ <| Evidence.eq (3) h₅ <| Evidence.eq (4) h₆ <| Evidence.eq (-1) h₇ <| Evidence.eq (-2) h₈ <| Evidence.lt (1) h₉ <| Evidence.eq (-2) h₁₀ <| Evidence.le (3) h₁₁ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇ h₈ h₉ h₁₀ h₁₁; omega
theorem linear₁₄ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ x₁₁ x₁₂ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₁ → x₄ = 2 * x₅ + x₆ → 0 ≤ x₆ → x₂ = 3 * x₇ + x₈ → 0 ≤ x₈ → x₄ = 3 * x₉ + x₁₀ → x₁₀ < 3 → x₁₁ = 0 → x₄ - x₂ = 3 * x₁₂ + x₁₁ → ¬((-4) * x₃ + 2 * x₅ + 4 * x₇ + (-1) * x₉ + (-2) * x₁₂ ≤ 0) → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇ h₈ h₉ h₁₀ h₁₁; have := Evidence.eq (6) h₁ <| Evidence.eq (6) h₂ <| Evidence.eq (-3) h₃ <| Evidence.le (3) h₄ <| Evidence.eq (-4) h₅ <| Evidence.le (4) h₆ <| Evidence.eq (1) h₇ <| Evidence.lt (1) h₈ <| Evidence.eq (2) h₉ <| Evidence.eq (2) h₁₀ <| Evidence.not_le (3) h₁₁ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇ h₈ h₉ h₁₀ h₁₁; omega
theorem linear₁₅ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₄ → x₂ = 3 * x₅ + x₁ → x₆ = 3 * x₇ + x₈ → x₈ < 3 → x₉ = 0 → x₆ - x₂ = 3 * x₁₀ + x₉ → 0 < x₄ → ¬(2 * x₃ + (-2) * x₅ + (-1) * x₇ + x₁₀ ≤ -1) → False := by intros; omega
theorem linear₁₆ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 2 * x₂ + x₃ → x₃ < 2 → x₁ = 3 * x₄ + x₅ → 0 ≤ x₅ → x₆ = 3 * x₇ + x₈ → x₉ = 0 → 0 < x₈ → x₆ - x₁ = 3 * x₁₀ + x₉ → 2 * x₂ + (-2) * x₄ + (-1) * x₇ + x₁₀ ≤ -1 → False := by intros; omega
theorem linear₁₇ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ x₁₁ x₁₂ : Int} : x₁ = 2 * x₂ + x₃ → x₄ = 2 * x₅ + x₆ → x₁ = 3 * x₇ + x₈ → 0 ≤ x₈ → x₄ = 3 * x₉ + x₁₀ → x₁₀ < 3 → x₁₁ = 0 → x₄ - x₁ = 3 * x₁₂ + x₁₁ → ¬(0 < x₃) → 0 < x₆ → ¬((-4) * x₂ + 2 * x₅ + 4 * x₇ + (-1) * x₉ + (-2) * x₁₂ ≤ -1) → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇ h₈ h₉ h₁₀ h₁₁; have := Evidence.eq (6) h₁ <| Evidence.eq (-3) h₂ <| Evidence.eq (-4) h₃ <| Evidence.le (4) h₄ <| Evidence.eq (1) h₅ <| Evidence.lt (1) h₆ <| Evidence.eq (2) h₇ <| Evidence.eq (2) h₈ <| Evidence.not_lt (6) h₉ <| Evidence.lt (3) h₁₀ <| Evidence.not_le (3) h₁₁ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇ h₈ h₉ h₁₀ h₁₁; omega
theorem linear₁₈ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ x₁₁ x₁₂ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₄ → 0 ≤ x₄ → x₅ = 2 * x₆ + x₇ → x₇ < 2 → x₂ = 3 * x₈ + x₁ → x₅ = 3 * x₉ + x₁₀ → x₁₁ = 0 → 0 < x₁₀ → x₅ - x₂ = 3 * x₁₂ + x₁₁ → (-4) * x₃ + 2 * x₆ + 4 * x₈ + (-1) * x₉ + (-2) * x₁₂ ≤ -1 → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇ h₈ h₉ h₁₀ h₁₁; have := Evidence.eq (4) h₁ <| Evidence.eq (-6) h₂ <| Evidence.le (6) h₃ <| Evidence.eq (3) h₄ <| Evidence.lt (3) h₅ <| Evidence.eq (4) h₆ <| Evidence.eq (-1) h₇ <| Evidence.eq (-2) h₈ <| Evidence.lt (1) h₉ <| Evidence.eq (-2) h₁₀ <| Evidence.le (3) h₁₁ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇ h₈ h₉ h₁₀ h₁₁; omega
theorem linear₁₉ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 0 → x₂ = 0 → x₃ = 2 * x₄ + x₅ → x₆ = 3 * x₇ + x₂ → x₃ = 3 * x₈ + x₁ → x₃ - x₆ = 3 * x₉ + x₁₀ → x₁₀ < 3 → 0 < x₅ → ¬(2 * x₄ + (-1) * x₇ + (-2) * x₈ + (-1) * x₉ ≤ -1) → False := by intros; omega
theorem linear₂₀ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 2 * x₂ + x₃ → x₃ < 2 → x₄ = 3 * x₅ + x₆ → 0 ≤ x₆ → x₁ = 3 * x₇ + x₈ → 0 ≤ x₈ → x₁ - x₄ = 3 * x₉ + x₁₀ → 0 < x₁₀ → 2 * x₂ + (-1) * x₅ + (-2) * x₇ + (-1) * x₉ ≤ -1 → False := by intros; omega
theorem linear₂₁ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ x₁₁ x₁₂ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₄ → x₅ = 2 * x₆ + x₇ → x₂ = 3 * x₈ + x₁ → x₅ = 3 * x₉ + x₁₀ → 0 ≤ x₁₀ → x₅ - x₂ = 3 * x₁₁ + x₁₂ → 0 < x₄ → ¬(0 < x₇) → 0 < x₁₂ → (-2) * x₃ + 2 * x₆ + 2 * x₈ + (-2) * x₉ + (-1) * x₁₁ ≤ 1 → False := by intros; omega
theorem linear₂₂ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ x₁₁ x₁₂ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₄ → x₄ < 2 → x₅ = 2 * x₆ + x₇ → 0 ≤ x₇ → x₂ = 3 * x₈ + x₉ → 0 ≤ x₉ → x₅ = 3 * x₁₀ + x₁ → x₅ - x₂ = 3 * x₁₁ + x₁₂ → x₁₂ < 3 → ¬((-2) * x₃ + 2 * x₆ + 2 * x₈ + (-2) * x₁₀ + (-1) * x₁₁ ≤ 1) → False := by intros; omega
theorem linear₂₃ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ x₁₁ x₁₂ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₄ → 0 ≤ x₄ → x₅ = 2 * x₆ + x₇ → x₂ = 3 * x₈ + x₁ → x₅ = 3 * x₉ + x₁₀ → 0 ≤ x₁₀ → x₅ - x₂ = 3 * x₁₁ + x₁₂ → ¬(0 < x₇) → 0 < x₁₂ → (-2) * x₃ + 2 * x₆ + 2 * x₈ + (-2) * x₉ + (-1) * x₁₁ ≤ 0 → False := by intros; omega
theorem linear₂₄ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ x₁₁ x₁₂ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₄ → x₅ = 2 * x₆ + x₇ → 0 ≤ x₇ → x₂ = 3 * x₈ + x₉ → 0 ≤ x₉ → x₅ = 3 * x₁₀ + x₁ → x₅ - x₂ = 3 * x₁₁ + x₁₂ → x₁₂ < 3 → ¬(0 < x₄) → ¬((-2) * x₃ + 2 * x₆ + 2 * x₈ + (-2) * x₁₀ + (-1) * x₁₁ ≤ 0) → False := by intros; omega
theorem linear₂₅ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₄ → 0 ≤ x₄ → x₅ = 2 * x₆ + x₁ → 0 < x₇ → x₅ - x₂ = 2 * x₈ + x₇ → ¬(x₃ + (-1) * x₆ + x₈ ≤ -1) → False := by intros; omega
theorem linear₂₆ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₁ → x₄ = 2 * x₅ + x₆ → 0 ≤ x₆ → x₄ - x₂ = 2 * x₇ + x₈ → x₈ < 2 → x₃ + (-1) * x₅ + x₇ ≤ -1 → False := by intros; omega
theorem linear₂₇ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₁ → x₄ = 2 * x₅ + x₆ → 0 < x₆ → x₇ = 0 → x₄ - x₂ = 2 * x₈ + x₇ → x₃ + (-1) * x₅ + x₈ ≤ 0 → False := by intros; omega
theorem linear₂₈ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 2 * x₂ + x₃ → 0 ≤ x₃ → x₄ = 2 * x₅ + x₆ → x₆ < 2 → x₄ - x₁ = 2 * x₇ + x₈ → 0 ≤ x₈ → ¬(x₂ + (-1) * x₅ + x₇ ≤ 0) → False := by intros; omega
theorem linear₂₉ {x₁ x₂ x₃ : Int} : x₁ = x₂ → 0 < x₃ → ¬(x₁ - x₃ < x₂) → False := by intros; omega
theorem linear₃₀ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₂ = x₃ → 0 < x₁ → ¬(0 ≤ x₃) → False := by intros; omega
theorem linear₃₁ {x₁ x₂ : Int} : x₁ < x₂ → ¬(0 < x₂ - x₁) → False := by intros; omega
theorem linear₃₂ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₃ ≤ x₁ → ¬(x₃ < x₂) → False := by intros; omega
theorem linear₃₃ {x₁ x₂ : Int} : x₁ < x₂ → x₂ = x₁ → False := by intros; omega
theorem linear₃₄ {x₁ x₂ : Int} : x₁ - x₂ < x₂ → x₂ = x₁ - x₂ → False := by intros; omega
theorem linear₃₅ {x₁ x₂ : Int} : x₁ < x₂ - x₁ → x₁ = x₂ - x₁ → False := by intros; omega
theorem linear₃₆ {x₁ x₂ : Int} : x₁ - x₂ = x₂ → x₂ < x₁ - x₂ → False := by intros; omega
theorem linear₃₇ {x₁ x₂ : Int} : x₁ - x₂ = x₂ → x₁ - x₂ < x₂ → False := by intros; omega
theorem linear₃₈ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 0 → 0 < x₃ → x₄ - x₅ = 4 * x₆ + x₃ → x₄ = 4 * x₇ + x₂ → x₅ = 4 * x₈ + x₁ → (-1) * x₆ + x₇ + (-1) * x₈ ≤ 0 → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇; have := Evidence.eq (-1) h₁ <| Evidence.eq (1) h₂ <| Evidence.lt (1) h₃ <| Evidence.eq (-1) h₄ <| Evidence.eq (1) h₅ <| Evidence.eq (-1) h₆ <| Evidence.le (4) h₇ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇; omega
theorem linear₃₉ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 0 → x₃ - x₄ = 4 * x₅ + x₆ → x₆ < 4 → x₃ = 4 * x₇ + x₂ → x₄ = 4 * x₈ + x₁ → ¬((-1) * x₅ + x₇ + (-1) * x₈ ≤ 0) → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇; have := Evidence.eq (1) h₁ <| Evidence.eq (-1) h₂ <| Evidence.eq (1) h₃ <| Evidence.lt (1) h₄ <| Evidence.eq (-1) h₅ <| Evidence.eq (1) h₆ <| Evidence.not_le (4) h₇ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇; omega
theorem linear₄₀ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 0 → x₃ - x₄ = 4 * x₅ + x₂ → x₃ = 4 * x₆ + x₇ → x₄ = 4 * x₈ + x₁ → 0 < x₇ → x₅ + (-1) * x₆ + x₈ ≤ 0 → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇; have := Evidence.eq (1) h₁ <| Evidence.eq (1) h₂ <| Evidence.eq (1) h₃ <| Evidence.eq (-1) h₄ <| Evidence.eq (1) h₅ <| Evidence.lt (1) h₆ <| Evidence.le (4) h₇ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇; omega
theorem linear₄₁ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ - x₂ = 4 * x₃ + x₄ → 0 ≤ x₄ → x₁ = 4 * x₅ + x₆ → x₆ < 4 → x₂ = 4 * x₇ + x₈ → 0 ≤ x₈ → ¬(x₃ + (-1) * x₅ + x₇ ≤ 0) → False := by intro h₁ h₂ h₃ h₄ h₅ h₆ h₇; have := Evidence.eq (-1) h₁ <| Evidence.le (1) h₂ <| Evidence.eq (1) h₃ <| Evidence.lt (1) h₄ <| Evidence.eq (-1) h₅ <| Evidence.le (1) h₆ <| Evidence.not_le (4) h₇ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆ h₇; omega
theorem linear₄₂ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₄ → x₂ = 3 * x₅ + x₆ → x₆ < 3 → x₇ = 3 * x₈ + x₁ → x₉ = 0 → x₂ - x₇ = 3 * x₁₀ + x₉ → 0 < x₄ → ¬(2 * x₃ + (-1) * x₅ + (-2) * x₈ + (-2) * x₁₀ ≤ -1) → False := by intros; omega
theorem linear₄₃ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 2 * x₂ + x₃ → x₃ < 2 → x₁ = 3 * x₄ + x₅ → x₆ = 3 * x₇ + x₈ → 0 ≤ x₈ → 0 < x₅ → x₉ = 0 → x₁ - x₆ = 3 * x₁₀ + x₉ → 2 * x₂ + (-1) * x₄ + (-2) * x₇ + (-2) * x₁₀ ≤ -1 → False := by intros; omega
theorem linear₄₄ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 2 * x₂ + x₃ → x₁ = 3 * x₄ + x₅ → x₆ = 3 * x₇ + x₈ → 0 ≤ x₈ → 0 < x₅ → x₉ = 0 → x₁ - x₆ = 3 * x₁₀ + x₉ → ¬(0 < x₃) → 2 * x₂ + (-1) * x₄ + (-2) * x₇ + (-2) * x₁₀ ≤ 0 → False := by intros; omega
theorem linear₄₅ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₄ → 0 ≤ x₄ → x₂ = 3 * x₅ + x₆ → x₆ < 3 → x₇ = 3 * x₈ + x₁ → x₉ = 0 → x₂ - x₇ = 3 * x₁₀ + x₉ → ¬(2 * x₃ + (-1) * x₅ + (-2) * x₈ + (-2) * x₁₀ ≤ 0) → False := by intros; omega
theorem linear₄₆ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 0 → x₂ = 0 → x₃ = 2 * x₄ + x₅ → x₃ = 3 * x₆ + x₂ → x₇ = 3 * x₈ + x₁ → x₃ - x₇ = 3 * x₉ + x₁₀ → x₁₀ < 3 → 0 < x₅ → ¬(2 * x₄ + (-2) * x₆ + (-1) * x₈ + (-1) * x₉ ≤ -1) → False := by intros; omega
theorem linear₄₇ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 2 * x₂ + x₃ → x₃ < 2 → x₁ = 3 * x₄ + x₅ → 0 ≤ x₅ → x₆ = 3 * x₇ + x₈ → 0 ≤ x₈ → x₁ - x₆ = 3 * x₉ + x₁₀ → 0 < x₁₀ → 2 * x₂ + (-2) * x₄ + (-1) * x₇ + (-1) * x₉ ≤ -1 → False := by intros; omega
theorem linear₄₈ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 2 * x₂ + x₃ → x₁ = 3 * x₄ + x₅ → 0 ≤ x₅ → x₆ = 3 * x₇ + x₈ → 0 ≤ x₈ → x₁ - x₆ = 3 * x₉ + x₁₀ → ¬(0 < x₃) → 0 < x₁₀ → 2 * x₂ + (-2) * x₄ + (-1) * x₇ + (-1) * x₉ ≤ 0 → False := by intros; omega
theorem linear₄₉ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ : Int} : x₁ = 0 → x₂ = 0 → x₃ = 2 * x₄ + x₅ → 0 ≤ x₅ → x₃ = 3 * x₆ + x₂ → x₇ = 3 * x₈ + x₁ → x₃ - x₇ = 3 * x₉ + x₁₀ → x₁₀ < 3 → ¬(2 * x₄ + (-2) * x₆ + (-1) * x₈ + (-1) * x₉ ≤ 0) → False := by intros; omega
theorem linear₅₀ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₄ → x₅ = 2 * x₆ + x₁ → 0 < x₄ → x₇ = 0 → x₂ - x₅ = 2 * x₈ + x₇ → ¬(x₃ + (-1) * x₆ + (-1) * x₈ ≤ -1) → False := by intros; omega
theorem linear₅₁ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 2 * x₂ + x₃ → x₃ < 2 → x₄ = 2 * x₅ + x₆ → 0 ≤ x₆ → x₇ = 0 → x₁ - x₄ = 2 * x₈ + x₇ → x₂ + (-1) * x₅ + (-1) * x₈ ≤ -1 → False := by intros; omega
theorem linear₅₂ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₁ → x₄ = 2 * x₅ + x₆ → 0 ≤ x₆ → x₂ - x₄ = 2 * x₇ + x₈ → 0 < x₈ → x₃ + (-1) * x₅ + (-1) * x₇ ≤ 0 → False := by intros; omega
theorem linear₅₃ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₄ → 0 ≤ x₄ → x₅ = 2 * x₆ + x₁ → x₂ - x₅ = 2 * x₇ + x₈ → x₈ < 2 → ¬(x₃ + (-1) * x₆ + (-1) * x₇ ≤ 0) → False := by intros; omega
theorem linear₅₄ {x₁ x₂ : Int} : x₁ < x₂ → x₁ = x₂ → False := by intros; omega
theorem linear₅₅ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → 0 < x₄ → x₂ = 4 * x₅ + x₄ → x₁ = 4 * x₆ + x₃ → (-1) * x₅ + x₆ ≤ 0 → False := by intro h₁ h₂ h₃ h₄ h₅ h₆; have := Evidence.eq (-1) h₁ <| Evidence.eq (1) h₂ <| Evidence.lt (1) h₃ <| Evidence.eq (-1) h₄ <| Evidence.eq (1) h₅ <| Evidence.le (4) h₆ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆; omega
theorem linear₅₆ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 4 * x₄ + x₅ → x₅ < 4 → x₁ = 4 * x₆ + x₃ → ¬((-1) * x₄ + x₆ ≤ 0) → False := by intro h₁ h₂ h₃ h₄ h₅ h₆; have := Evidence.eq (1) h₁ <| Evidence.eq (-1) h₂ <| Evidence.eq (1) h₃ <| Evidence.lt (1) h₄ <| Evidence.eq (-1) h₅ <| Evidence.not_le (4) h₆ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆; omega
theorem linear₅₇ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 3 * x₄ + x₅ → x₁ = 3 * x₆ + x₃ → 0 < x₅ → (-1) * x₄ + x₆ ≤ 0 → False := by intros; omega
theorem linear₅₈ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₂ = 3 * x₃ + x₄ → x₄ < 3 → x₁ = 3 * x₅ + x₆ → 0 ≤ x₆ → ¬((-1) * x₃ + x₅ ≤ 0) → False := by intros; omega
theorem linear₅₉ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 2 * x₄ + x₅ → x₁ = 2 * x₆ + x₃ → 0 < x₅ → ¬(x₄ + (-1) * x₆ ≤ -1) → False := by intros; omega
theorem linear₆₀ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₂ = 2 * x₃ + x₄ → x₄ < 2 → x₁ = 2 * x₅ + x₆ → 0 ≤ x₆ → x₃ + (-1) * x₅ ≤ -1 → False := by intros; omega
theorem linear₆₁ {x₁ x₂ : Int} : x₁ = x₂ → x₂ < x₁ → False := by intros; omega
theorem linear₆₂ {x₁ x₂ : Int} : x₁ = x₂ → x₁ < x₂ → False := by intros; omega
theorem linear₆₃ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 4 * x₄ + x₃ → 0 < x₅ → x₁ = 4 * x₆ + x₅ → x₄ + (-1) * x₆ ≤ 0 → False := by intro h₁ h₂ h₃ h₄ h₅ h₆; have := Evidence.eq (1) h₁ <| Evidence.eq (1) h₂ <| Evidence.eq (1) h₃ <| Evidence.lt (1) h₄ <| Evidence.eq (-1) h₅ <| Evidence.le (4) h₆ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆; omega
theorem linear₆₄ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 4 * x₄ + x₃ → x₁ = 4 * x₅ + x₆ → x₆ < 4 → ¬(x₄ + (-1) * x₅ ≤ 0) → False := by intro h₁ h₂ h₃ h₄ h₅ h₆; have := Evidence.eq (-1) h₁ <| Evidence.eq (-1) h₂ <| Evidence.eq (-1) h₃ <| Evidence.eq (1) h₄ <| Evidence.lt (1) h₅ <| Evidence.not_le (4) h₆ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆; omega
theorem linear₆₅ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₂ = 4 * x₃ + x₄ → 0 ≤ x₄ → x₁ = 4 * x₅ + x₆ → x₆ < 4 → ¬(x₃ + (-1) * x₅ ≤ 0) → False := by intro h₁ h₂ h₃ h₄ h₅ h₆; have := Evidence.eq (-1) h₁ <| Evidence.eq (-1) h₂ <| Evidence.le (1) h₃ <| Evidence.eq (1) h₄ <| Evidence.lt (1) h₅ <| Evidence.not_le (4) h₆ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆; omega
theorem linear₆₆ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 4 * x₄ + x₅ → x₁ = 4 * x₆ + x₃ → 0 < x₅ → (-1) * x₄ + x₆ ≤ 0 → False := by intro h₁ h₂ h₃ h₄ h₅ h₆; have := Evidence.eq (-1) h₁ <| Evidence.eq (1) h₂ <| Evidence.eq (-1) h₃ <| Evidence.eq (1) h₄ <| Evidence.lt (1) h₅ <| Evidence.le (4) h₆ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆; omega
theorem linear₆₇ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₂ = 4 * x₃ + x₄ → x₄ < 4 → x₁ = 4 * x₅ + x₆ → 0 ≤ x₆ → ¬((-1) * x₃ + x₅ ≤ 0) → False := by intro h₁ h₂ h₃ h₄ h₅ h₆; have := Evidence.eq (1) h₁ <| Evidence.eq (1) h₂ <| Evidence.lt (1) h₃ <| Evidence.eq (-1) h₄ <| Evidence.le (1) h₅ <| Evidence.not_le (4) h₆ <| Int.le_refl 0; clear h₁ h₂ h₃ h₄ h₅ h₆; omega
theorem linear₆₈ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 3 * x₄ + x₃ → 0 < x₅ → x₁ = 3 * x₆ + x₅ → x₄ + (-1) * x₆ ≤ 0 → False := by intros; omega
theorem linear₆₉ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 3 * x₄ + x₃ → x₁ = 3 * x₅ + x₆ → x₆ < 3 → ¬(x₄ + (-1) * x₅ ≤ 0) → False := by intros; omega
theorem linear₇₀ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 2 * x₄ + x₃ → 0 < x₅ → x₁ = 2 * x₆ + x₅ → x₄ + (-1) * x₆ ≤ 0 → False := by intros; omega
theorem linear₇₁ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 2 * x₄ + x₃ → x₁ = 2 * x₅ + x₆ → x₆ < 2 → ¬(x₄ + (-1) * x₅ ≤ 0) → False := by intros; omega
theorem linear₇₂ {x₁ x₂ : Int} : x₁ = x₂ → 0 < x₂ → ¬(0 < x₁) → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem gcd_assignment_post_70fdba (a b bound x y : Int) :
    (((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x = bound) ∧ y < x →
    ((0 < x - y ∧ 0 < y) ∧
      (((x - y) % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ ((x - y) % 3 = 0 ∧ y % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ ((x - y) % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      (0 ≤ bound ∧ x - y < bound) := by
  refine
    let t₈₉ : Prop := 0 < y
    let t₈₈ : Prop := 0 < x ∧ t₈₉
    let t₉₇ : Int := x % 2
    let t₄₄ : Prop := t₉₇ = 0
    let t₉₈ : Int := y % 2
    let t₅₄ : Prop := t₉₈ = 0
    let t₅₃ : Prop := t₄₄ ∧ t₅₄
    let t₇₉ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₆ : Prop := t₅₃ ↔ t₇₉
    let t₉₉ : Int := x % 3
    let t₆₅ : Prop := t₉₉ = 0
    let t₁₀₀ : Int := y % 3
    let t₄₆ : Prop := t₁₀₀ = 0
    let t₆₄ : Prop := t₆₅ ∧ t₄₆
    let t₆₃ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₇ : Prop := t₆₄ ↔ t₆₃
    let t₁₀₁ : Int := x % 4
    let t₁₁ : Prop := t₁₀₁ = 0
    let t₁₀₂ : Int := y % 4
    let t₁₂ : Prop := t₁₀₂ = 0
    let t₂₀ : Prop := t₁₁ ∧ t₁₂
    let t₁₆ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₈ : Prop := t₂₀ ↔ t₁₆
    let t₅ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₄ : Prop := t₈₈ ∧ t₅
    let t₈₇ : Prop := x = bound
    let t₃ : Prop := t₄ ∧ t₈₇
    let t₈₆ : Prop := y < x
    let t₂ : Prop := t₃ ∧ t₈₆
    let t₁₀₃ : Int := x - y
    let t₉₆ : Prop := 0 < t₁₀₃
    let t₉₅ : Prop := t₉₆ ∧ t₈₉
    let t₁₀₄ : Int := t₁₀₃ % 2
    let t₈₃ : Prop := t₁₀₄ = 0
    let t₈₂ : Prop := t₈₃ ∧ t₅₄
    let t₈₀ : Prop := t₈₂ ↔ t₇₉
    let t₁₀₅ : Int := t₁₀₃ % 3
    let t₄₇ : Prop := t₁₀₅ = 0
    let t₅₉ : Prop := t₄₇ ∧ t₄₆
    let t₆₀ : Prop := t₅₉ ↔ t₆₃
    let t₁₀₆ : Int := t₁₀₃ % 4
    let t₂₂ : Prop := t₁₀₆ = 0
    let t₂₁ : Prop := t₂₂ ∧ t₁₂
    let t₁₇ : Prop := t₂₁ ↔ t₁₆
    let t₉₄ : Prop := t₈₀ ∧ t₆₀ ∧ t₁₇
    let t₉₃ : Prop := t₉₅ ∧ t₉₄
    let t₉₁ : Prop := 0 ≤ bound
    let t₉₀ : Prop := t₁₀₃ < bound
    let t₉₂ : Prop := t₉₁ ∧ t₉₀
    let t₈₅ : Prop := t₉₃ ∧ t₉₂
    let t₁ : Prop := t₂ → t₈₅
    let t₁₀₇ : Int := t₁₀₃ / 4
    let t₁₀₈ : Int := y / 4
    let t₁₀₉ : Int := x / 4
    let t₉ : Prop := (-1) * t₁₀₇ + (-1) * t₁₀₈ + t₁₀₉ ≤ 0
    let t₁₀ : Prop := 0 < t₁₀₆
    let t₁₃ : Prop := t₁₀₃ = 4 * t₁₀₇ + t₁₀₆
    let t₁₄ : Prop := y = 4 * t₁₀₈ + t₁₀₂
    let t₁₅ : Prop := x = 4 * t₁₀₉ + t₁₀₁
    let t₁₈ : Prop := (0 : Int) < 4
    let t₁₉ : Prop := (4 : Int) = 0
    let t₂₃ : Prop := 0 ≤ t₁₀₆
    let t₂₄ : Prop := t₁₀₆ < 4
    let t₂₅ : Prop := t₁₀₆ < 0
    ?_
  refine
    let t₂₆ : Prop := t₁₀₇ + t₁₀₈ + (-1) * t₁₀₉ ≤ 0
    let t₂₇ : Prop := 0 < t₁₀₁
    let t₂₈ : Prop := 0 ≤ t₁₀₂
    let t₂₉ : Prop := 0 ≤ t₁₀₁
    let t₃₀ : Prop := t₁₀₁ < 4
    let t₃₁ : Prop := t₁₀₁ < 0
    let t₃₂ : Prop := 0 ≤ t₉₈
    let t₃₃ : Prop := (2 : Int) = 0
    let t₃₄ : Prop := 0 ≤ t₉₇
    let t₃₅ : Prop := t₉₈ < 2
    let t₃₆ : Prop := (0 : Int) < 2
    let t₃₇ : Prop := t₉₇ < 2
    let t₃₈ : Prop := 0 ≤ t₁₀₀
    let t₃₉ : Prop := (3 : Int) = 0
    let t₄₀ : Prop := 0 ≤ t₉₉
    let t₄₁ : Prop := t₉₉ < 3
    let t₄₂ : Prop := (0 : Int) < 3
    let t₁₁₀ : Int := y / 2
    let t₁₁₁ : Int := x / 2
    let t₁₁₂ : Int := 2 * t₁₁₁
    let t₁₁₃ : Int := y / 3
    let t₁₁₄ : Int := x / 3
    let t₁₁₅ : Int := (-1) * t₁₁₄
    let t₁₁₆ : Int := t₁₀₃ / 3
    let t₁₁₇ : Int := (-4) * t₁₁₀ + t₁₁₂ + 4 * t₁₁₃ + t₁₁₅ + (-2) * t₁₁₆
    let t₄₃ : Prop := t₁₁₇ ≤ 0
    let t₄₅ : Prop := 0 < t₉₉
    let t₁₁₈ : Int := 2 * t₁₁₀
    let t₄₈ : Prop := y = t₁₁₈ + t₉₈
    let t₄₉ : Prop := x = t₁₁₂ + t₉₇
    let t₅₀ : Prop := y = 3 * t₁₁₃ + t₁₀₀
    let t₅₁ : Prop := x = 3 * t₁₁₄ + t₉₉
    let t₅₂ : Prop := t₁₀₃ = 3 * t₁₁₆ + t₁₀₅
    let t₅₅ : Prop := t₁₁₈ + (-2) * t₁₁₃ + t₁₁₅ + t₁₁₆ ≤ -1
    let t₅₆ : Prop := 0 < t₉₈
    let t₅₇ : Prop := t₁₁₇ ≤ -1
    let t₅₈ : Prop := 0 < t₉₇
    let t₆₁ : Prop := t₉₈ < 0
    let t₆₂ : Prop := t₉₉ < 0
    let t₆₆ : Prop := t₉₇ < 0
    let t₁₁₉ : Int := (-2) * t₁₁₄
    let t₁₂₀ : Int := (-1) * t₁₁₆
    let t₆₇ : Prop := t₁₁₂ + (-1) * t₁₁₃ + t₁₁₉ + t₁₂₀ ≤ -1
    let t₆₈ : Prop := t₁₀₅ < 3
    let t₆₉ : Prop := 0 < t₁₀₅
    let t₁₂₁ : Int := (-2) * t₁₁₀ + t₁₁₂ + 2 * t₁₁₃ + t₁₁₉ + t₁₂₀
    let t₇₀ : Prop := t₁₂₁ ≤ 1
    let t₇₁ : Prop := t₁₂₁ ≤ 0
    let t₇₂ : Prop := 0 ≤ t₁₀₅
    let t₇₃ : Prop := t₁₀₅ < 0
    let t₁₂₂ : Int := t₁₀₃ / 2
    let t₁₂₃ : Int := t₁₁₀ + (-1) * t₁₁₁ + t₁₂₂
    let t₇₄ : Prop := t₁₂₃ ≤ -1
    let t₇₅ : Prop := 0 < t₁₀₄
    let t₇₆ : Prop := t₁₀₃ = 2 * t₁₂₂ + t₁₀₄
    let t₇₇ : Prop := t₁₀₄ < 2
    let t₇₈ : Prop := 0 ≤ t₁₀₄
    let t₈₁ : Prop := t₁₀₄ < 0
    let t₈₄ : Prop := t₁₂₃ ≤ 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₀ : t₄ := c₇.1
      have c₁₃ : t₅ := c₁₀.2
      have c₁₈ : t₆ := c₁₃.1
      have c₁₉ : t₇ := c₁₃.2.1
      have c₂₀ : t₈ := c₁₃.2.2
      have c₆₉ (h₁ : t₉) (h₂ : t₁₀) (h₃ : t₁₁) (h₄ : t₁₂) : False := linear₁ h₃ h₄ h₂ (Evidence.denied fun h₅ : ¬t₁₃ => Evidence.division0 h₅ : t₁₃) (Evidence.denied fun h₆ : ¬t₁₄ => Evidence.division0 h₆ : t₁₄) (Evidence.denied fun h₇ : ¬t₁₅ => Evidence.division0 h₇ : t₁₅) h₁
      have c₇₂ (h₁ : t₁₆) (h₂ : ¬t₁₇) : False :=
        have h₉ : t₂₀ := (Iff.mpr c₂₀ h₁)
        have h₁₁ : t₁₁ := h₉.1
        have h₁₂ : t₁₂ := h₉.2
        have h₁₇ : t₁₀ := Evidence.denied fun h₁₇ : ¬t₁₀ => Evidence.trichotomy (fun h₁₃ : t₂₂ => (fun h₁₀ : t₂₁ => h₂ (iff_of_true h₁₀ h₁) : ¬t₂₁) ⟨h₁₃, h₁₂⟩ : ¬t₂₂) (fun h₁₆ : t₂₅ => linear₄ h₁₆ (Evidence.denied fun h₁₄ : ¬t₂₃ => Evidence.division1 (fun h₇ : t₁₉ => linear₃ h₇ : ¬t₁₉) h₁₄ : t₂₃) : ¬t₂₅) h₁₇
        linear₅ h₁₁ h₁₂ (Evidence.denied fun h₃ : ¬t₁₃ => Evidence.division0 h₃ : t₁₃) (Evidence.denied fun h₁₅ : ¬t₂₄ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₁₈ => linear₂ h₆ : t₁₈) h₁₅ : t₂₄) (Evidence.denied fun h₄ : ¬t₁₄ => Evidence.division0 h₄ : t₁₄) (Evidence.denied fun h₅ : ¬t₁₅ => Evidence.division0 h₅ : t₁₅) (fun h₁₈ : t₉ => c₆₉ h₁₈ h₁₇ h₁₁ h₁₂ : ¬t₉)
      have c₇₈ (h₁ : t₂₆) (h₂ : t₂₇) (h₃ : t₁₂) (h₄ : t₂₂) : False := linear₆ h₃ h₄ (Evidence.denied fun h₅ : ¬t₁₃ => Evidence.division0 h₅ : t₁₃) (Evidence.denied fun h₆ : ¬t₁₄ => Evidence.division0 h₆ : t₁₄) (Evidence.denied fun h₇ : ¬t₁₅ => Evidence.division0 h₇ : t₁₅) h₂ h₁
      have c₈₁ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ =>
        have h₇ : ¬t₁₉ := fun h₇ : t₁₉ => linear₃ h₇
        have h₈ : ¬t₁₆ := fun h₈ : t₁₆ => c₇₂ h₈ h₁
        have h₁₄ : t₂₁ := Evidence.denied fun h₁₄ : ¬t₂₁ => h₁ (iff_of_false h₁₄ h₈)
        have h₁₆ : t₁₂ := h₁₄.2
        have h₁₉ : t₂₇ := Evidence.denied fun h₁₉ : ¬t₂₇ => Evidence.trichotomy (fun h₁₇ : t₁₁ => (fun h₁₃ : t₂₀ => h₈ (Iff.mp c₂₀ h₁₃) : ¬t₂₀) ⟨h₁₇, h₁₆⟩ : ¬t₁₁) (fun h₁₈ : t₃₁ => linear₇ (Evidence.denied fun h₁₁ : ¬t₂₉ => Evidence.division1 h₇ h₁₁ : t₂₉) h₁₈ : ¬t₃₁) h₁₉
        linear₈ (Evidence.denied fun h₂ : ¬t₁₃ => Evidence.division0 h₂ : t₁₃) (Evidence.denied fun h₉ : ¬t₂₃ => Evidence.division1 h₇ h₉ : t₂₃) (Evidence.denied fun h₃ : ¬t₁₄ => Evidence.division0 h₃ : t₁₄) (Evidence.denied fun h₁₀ : ¬t₂₈ => Evidence.division1 h₇ h₁₀ : t₂₈) (Evidence.denied fun h₄ : ¬t₁₅ => Evidence.division0 h₄ : t₁₅) (Evidence.denied fun h₁₂ : ¬t₃₀ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₁₈ => linear₂ h₆ : t₁₈) h₁₂ : t₃₀) (fun h₂₀ : t₂₆ => c₇₈ h₂₀ h₁₉ h₁₆ (h₁₄.1 : t₂₂) : ¬t₂₆)
      have c₈₂ : t₃₂ := Evidence.denied fun h₁ : ¬t₃₂ => Evidence.division1 (fun h₂ : t₃₃ => linear₉ h₂ : ¬t₃₃) h₁
      have c₈₃ : t₃₄ := Evidence.denied fun h₁ : ¬t₃₄ => Evidence.division1 (fun h₂ : t₃₃ => linear₉ h₂ : ¬t₃₃) h₁
      have c₈₄ : t₃₅ := Evidence.denied fun h₁ : ¬t₃₅ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₃₆ => linear₁₀ h₂ : t₃₆) h₁
      have c₈₅ : t₃₇ := Evidence.denied fun h₁ : ¬t₃₇ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₃₆ => linear₁₀ h₂ : t₃₆) h₁
      have c₈₆ : t₃₈ := Evidence.denied fun h₁ : ¬t₃₈ => Evidence.division1 (fun h₂ : t₃₉ => linear₁₁ h₂ : ¬t₃₉) h₁
      have c₈₇ : t₄₀ := Evidence.denied fun h₁ : ¬t₄₀ => Evidence.division1 (fun h₂ : t₃₉ => linear₁₁ h₂ : ¬t₃₉) h₁
      have c₈₈ : t₄₁ := Evidence.denied fun h₁ : ¬t₄₁ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₄₂ => linear₁₂ h₂ : t₄₂) h₁
      have c₉₈ (h₁ : t₄₃) (h₂ : t₄₄) (h₃ : t₄₅) (h₄ : t₄₆) (h₅ : t₄₇) : False := linear₁₃ h₂ h₄ (Evidence.denied fun h₇ : ¬t₄₈ => Evidence.division0 h₇ : t₄₈) c₈₂ (Evidence.denied fun h₈ : ¬t₄₉ => Evidence.division0 h₈ : t₄₉) (Evidence.denied fun h₉ : ¬t₅₀ => Evidence.division0 h₉ : t₅₀) (Evidence.denied fun h₁₀ : ¬t₅₁ => Evidence.division0 h₁₀ : t₅₁) h₅ h₃ (Evidence.denied fun h₁₁ : ¬t₅₂ => Evidence.division0 h₁₁ : t₅₂) h₁
      have c₁₀₀ (h₁ : t₅₃) (h₂ : t₄₇) (h₃ : t₄₅) (h₄ : t₄₆) : False := linear₁₄ (h₁.2 : t₅₄) (Evidence.denied fun h₈ : ¬t₄₈ => Evidence.division0 h₈ : t₄₈) (Evidence.denied fun h₉ : ¬t₄₉ => Evidence.division0 h₉ : t₄₉) c₈₃ (Evidence.denied fun h₁₀ : ¬t₅₀ => Evidence.division0 h₁₀ : t₅₀) c₈₆ (Evidence.denied fun h₁₁ : ¬t₅₁ => Evidence.division0 h₁₁ : t₅₁) c₈₈ h₂ (Evidence.denied fun h₁₂ : ¬t₅₂ => Evidence.division0 h₁₂ : t₅₂) (fun h₁₅ : t₄₃ => c₉₈ h₁₅ (h₁.1 : t₄₄) h₃ h₄ h₂ : ¬t₄₃)
      have c₁₀₄ (h₁ : ¬t₅₅) (h₂ : t₅₆) (h₃ : t₄₆) (h₄ : t₄₇) : False := linear₁₅ h₃ (Evidence.denied fun h₆ : ¬t₄₈ => Evidence.division0 h₆ : t₄₈) (Evidence.denied fun h₇ : ¬t₅₀ => Evidence.division0 h₇ : t₅₀) (Evidence.denied fun h₈ : ¬t₅₁ => Evidence.division0 h₈ : t₅₁) c₈₈ h₄ (Evidence.denied fun h₉ : ¬t₅₂ => Evidence.division0 h₉ : t₅₂) h₂ h₁
      have c₁₀₆ (h₁ : t₅₅) (h₂ : t₄₅) (h₃ : t₄₇) : False := linear₁₆ (Evidence.denied fun h₆ : ¬t₄₈ => Evidence.division0 h₆ : t₄₈) c₈₄ (Evidence.denied fun h₇ : ¬t₅₀ => Evidence.division0 h₇ : t₅₀) c₈₆ (Evidence.denied fun h₈ : ¬t₅₁ => Evidence.division0 h₈ : t₅₁) h₃ h₂ (Evidence.denied fun h₉ : ¬t₅₂ => Evidence.division0 h₉ : t₅₂) h₁
      have c₁₁₁ (h₁ : ¬t₅₇) (h₂ : t₅₈) (h₃ : ¬t₅₆) (h₄ : t₄₇) : False := linear₁₇ (Evidence.denied fun h₇ : ¬t₄₈ => Evidence.division0 h₇ : t₄₈) (Evidence.denied fun h₈ : ¬t₄₉ => Evidence.division0 h₈ : t₄₉) (Evidence.denied fun h₉ : ¬t₅₀ => Evidence.division0 h₉ : t₅₀) c₈₆ (Evidence.denied fun h₁₀ : ¬t₅₁ => Evidence.division0 h₁₀ : t₅₁) c₈₈ h₄ (Evidence.denied fun h₁₁ : ¬t₅₂ => Evidence.division0 h₁₁ : t₅₂) h₃ h₂ h₁
      have c₁₁₄ (h₁ : t₅₉) (h₂ : ¬t₆₀) : False :=
        have h₁₆ : t₄₇ := h₁.1
        have h₁₇ : t₄₆ := h₁.2
        have h₂₀ : t₄₅ := Evidence.denied fun h₂₀ : ¬t₄₅ => Evidence.trichotomy (fun h₁₉ : t₆₅ => (fun h₁₈ : t₆₄ => (fun h₁₅ : t₆₃ => h₂ (iff_of_true h₁ h₁₅) : ¬t₆₃) (Iff.mp c₁₉ h₁₈) : ¬t₆₄) ⟨h₁₉, h₁₇⟩ : ¬t₆₅) (fun h₆ : t₆₂ => linear₇ c₈₇ h₆ : ¬t₆₂) h₂₀
        have h₂₃ : ¬t₅₆ := fun h₂₃ : t₅₆ => c₁₀₄ (fun h₂₁ : t₅₅ => c₁₀₆ h₂₁ h₂₀ h₁₆ : ¬t₅₅) h₂₃ h₁₇ h₁₆
        have h₂₅ : ¬t₄₄ := fun h₂₅ : t₄₄ => (fun h₂₂ : t₅₃ => c₁₀₀ h₂₂ h₁₆ h₂₀ h₁₇ : ¬t₅₃) ⟨h₂₅, (Evidence.denied fun h₂₄ : ¬t₅₄ => Evidence.trichotomy h₂₄ (fun h₄ : t₆₁ => linear₇ c₈₂ h₄ : ¬t₆₁) h₂₃ : t₅₄)⟩
        have h₂₈ : t₅₇ := Evidence.denied fun h₂₈ : ¬t₅₇ => c₁₁₁ h₂₈ (Evidence.denied fun h₂₇ : ¬t₅₈ => Evidence.trichotomy h₂₅ (fun h₂₆ : t₆₆ => linear₇ c₈₃ h₂₆ : ¬t₆₆) h₂₇ : t₅₈) h₂₃ h₁₆
        linear₁₈ h₁₇ (Evidence.denied fun h₈ : ¬t₄₈ => Evidence.division0 h₈ : t₄₈) c₈₂ (Evidence.denied fun h₉ : ¬t₄₉ => Evidence.division0 h₉ : t₄₉) c₈₅ (Evidence.denied fun h₁₀ : ¬t₅₀ => Evidence.division0 h₁₀ : t₅₀) (Evidence.denied fun h₁₁ : ¬t₅₁ => Evidence.division0 h₁₁ : t₅₁) h₁₆ h₂₀ (Evidence.denied fun h₁₂ : ¬t₅₂ => Evidence.division0 h₁₂ : t₅₂) h₂₈
      have c₁₁₈ (h₁ : ¬t₆₇) (h₂ : t₆₈) (h₃ : t₅₈) (h₄ : t₆₅) (h₅ : t₄₆) : False := linear₁₉ h₄ h₅ (Evidence.denied fun h₆ : ¬t₄₉ => Evidence.division0 h₆ : t₄₉) (Evidence.denied fun h₇ : ¬t₅₀ => Evidence.division0 h₇ : t₅₀) (Evidence.denied fun h₈ : ¬t₅₁ => Evidence.division0 h₈ : t₅₁) (Evidence.denied fun h₉ : ¬t₅₂ => Evidence.division0 h₉ : t₅₂) h₂ h₃ h₁
      have c₁₂₀ (h₁ : t₆₇) (h₂ : t₆₉) : False := linear₂₀ (Evidence.denied fun h₆ : ¬t₄₉ => Evidence.division0 h₆ : t₄₉) c₈₅ (Evidence.denied fun h₇ : ¬t₅₀ => Evidence.division0 h₇ : t₅₀) c₈₆ (Evidence.denied fun h₈ : ¬t₅₁ => Evidence.division0 h₈ : t₅₁) c₈₇ (Evidence.denied fun h₉ : ¬t₅₂ => Evidence.division0 h₉ : t₅₂) h₂ h₁
      have c₁₂₂ (h₁ : t₇₀) (h₂ : ¬t₅₈) (h₃ : t₅₆) (h₄ : t₄₆) (h₅ : t₆₉) : False := linear₂₁ h₄ (Evidence.denied fun h₇ : ¬t₄₈ => Evidence.division0 h₇ : t₄₈) (Evidence.denied fun h₈ : ¬t₄₉ => Evidence.division0 h₈ : t₄₉) (Evidence.denied fun h₉ : ¬t₅₀ => Evidence.division0 h₉ : t₅₀) (Evidence.denied fun h₁₀ : ¬t₅₁ => Evidence.division0 h₁₀ : t₅₁) c₈₇ (Evidence.denied fun h₁₁ : ¬t₅₂ => Evidence.division0 h₁₁ : t₅₂) h₃ h₂ h₅ h₁
      have c₁₂₄ (h₁ : ¬t₇₀) (h₂ : t₆₈) (h₃ : t₆₅) : False := linear₂₂ h₃ (Evidence.denied fun h₇ : ¬t₄₈ => Evidence.division0 h₇ : t₄₈) c₈₄ (Evidence.denied fun h₈ : ¬t₄₉ => Evidence.division0 h₈ : t₄₉) c₈₃ (Evidence.denied fun h₉ : ¬t₅₀ => Evidence.division0 h₉ : t₅₀) c₈₆ (Evidence.denied fun h₁₀ : ¬t₅₁ => Evidence.division0 h₁₀ : t₅₁) (Evidence.denied fun h₁₁ : ¬t₅₂ => Evidence.division0 h₁₁ : t₅₂) h₂ h₁
      have c₁₂₆ (h₁ : t₇₁) (h₂ : t₆₉) (h₃ : ¬t₅₈) (h₄ : t₄₆) : False := linear₂₃ h₄ (Evidence.denied fun h₇ : ¬t₄₈ => Evidence.division0 h₇ : t₄₈) c₈₂ (Evidence.denied fun h₈ : ¬t₄₉ => Evidence.division0 h₈ : t₄₉) (Evidence.denied fun h₉ : ¬t₅₀ => Evidence.division0 h₉ : t₅₀) (Evidence.denied fun h₁₀ : ¬t₅₁ => Evidence.division0 h₁₀ : t₅₁) c₈₇ (Evidence.denied fun h₁₁ : ¬t₅₂ => Evidence.division0 h₁₁ : t₅₂) h₃ h₂ h₁
      have c₁₂₈ (h₁ : t₆₈) (h₂ : t₆₅) (h₃ : t₆₉) (h₄ : t₄₆) : False :=
        have h₁₃ : ¬t₅₈ := fun h₁₃ : t₅₈ => c₁₁₈ (fun h₁₂ : t₆₇ => c₁₂₀ h₁₂ h₃ : ¬t₆₇) h₁ h₁₃ h₂ h₄
        linear₂₄ h₂ (Evidence.denied fun h₇ : ¬t₄₈ => Evidence.division0 h₇ : t₄₈) (Evidence.denied fun h₈ : ¬t₄₉ => Evidence.division0 h₈ : t₄₉) c₈₃ (Evidence.denied fun h₉ : ¬t₅₀ => Evidence.division0 h₉ : t₅₀) c₈₆ (Evidence.denied fun h₁₀ : ¬t₅₁ => Evidence.division0 h₁₀ : t₅₁) (Evidence.denied fun h₁₁ : ¬t₅₂ => Evidence.division0 h₁₁ : t₅₂) h₁ (fun h₁₅ : t₅₆ => c₁₂₂ (Evidence.denied fun h₁₄ : ¬t₇₀ => c₁₂₄ h₁₄ h₁ h₂ : t₇₀) h₁₃ h₁₅ h₄ h₃ : ¬t₅₆) (fun h₁₆ : t₇₁ => c₁₂₆ h₁₆ h₃ h₁₃ h₄ : ¬t₇₁)
      have c₁₃₀ : t₆₀ := Evidence.denied fun h₁ : ¬t₆₀ =>
        have h₈ : ¬t₅₉ := fun h₈ : t₅₉ => c₁₁₄ h₈ h₁
        have h₁₀ : t₆₄ := (Iff.mpr c₁₉ (Evidence.denied fun h₉ : ¬t₆₃ => h₁ (iff_of_false h₈ h₉) : t₆₃))
        have h₁₂ : t₄₆ := h₁₀.2
        have h₁₃ : ¬t₆₉ := fun h₁₃ : t₆₉ => c₁₂₈ (Evidence.denied fun h₃ : ¬t₆₈ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₄₂ => linear₁₂ h₂ : t₄₂) h₃ : t₆₈) (h₁₀.1 : t₆₅) h₁₃ h₁₂
        Evidence.trichotomy (fun h₁₄ : t₄₇ => h₈ ⟨h₁₄, h₁₂⟩ : ¬t₄₇) (fun h₆ : t₇₃ => linear₇ (Evidence.denied fun h₅ : ¬t₇₂ => Evidence.division1 (fun h₄ : t₃₉ => linear₁₁ h₄ : ¬t₃₉) h₅ : t₇₂) h₆ : ¬t₇₃) h₁₃
      have c₁₃₉ (h₁ : ¬t₇₄) (h₂ : t₄₄) (h₃ : t₇₅) : False := linear₂₅ h₂ (Evidence.denied fun h₅ : ¬t₄₈ => Evidence.division0 h₅ : t₄₈) c₈₂ (Evidence.denied fun h₆ : ¬t₄₉ => Evidence.division0 h₆ : t₄₉) h₃ (Evidence.denied fun h₇ : ¬t₇₆ => Evidence.division0 h₇ : t₇₆) h₁
      have c₁₄₁ (h₁ : t₇₇) (h₂ : t₅₄) (h₃ : t₇₄) : False := linear₂₆ h₂ (Evidence.denied fun h₅ : ¬t₄₈ => Evidence.division0 h₅ : t₄₈) (Evidence.denied fun h₆ : ¬t₄₉ => Evidence.division0 h₆ : t₄₉) c₈₃ (Evidence.denied fun h₇ : ¬t₇₆ => Evidence.division0 h₇ : t₇₆) h₁ h₃
      have c₁₄₂ : t₇₈ := Evidence.denied fun h₁ : ¬t₇₈ => Evidence.division1 (fun h₂ : t₃₃ => linear₉ h₂ : ¬t₃₃) h₁
      have c₁₄₄ (h₁ : t₇₉) (h₂ : ¬t₈₀) : False :=
        have h₈ : t₅₃ := (Iff.mpr c₁₈ h₁)
        have h₁₁ : t₅₄ := h₈.2
        have h₁₄ : t₇₅ := Evidence.denied fun h₁₄ : ¬t₇₅ => Evidence.trichotomy (fun h₁₂ : t₈₃ => (fun h₉ : t₈₂ => h₂ (iff_of_true h₉ h₁) : ¬t₈₂) ⟨h₁₂, h₁₁⟩ : ¬t₈₃) (fun h₆ : t₈₁ => linear₄ h₆ c₁₄₂ : ¬t₈₁) h₁₄
        c₁₃₉ (fun h₁₃ : t₇₄ => c₁₄₁ (Evidence.denied fun h₄ : ¬t₇₇ => Evidence.division2 (Evidence.denied fun h₃ : ¬t₃₆ => linear₁₀ h₃ : t₃₆) h₄ : t₇₇) h₁₁ h₁₃ : ¬t₇₄) (h₈.1 : t₄₄) h₁₄
      have c₁₄₈ (h₁ : t₈₄) (h₂ : t₅₈) (h₃ : t₅₄) (h₄ : t₈₃) : False := linear₂₇ h₃ (Evidence.denied fun h₅ : ¬t₄₈ => Evidence.division0 h₅ : t₄₈) (Evidence.denied fun h₆ : ¬t₄₉ => Evidence.division0 h₆ : t₄₉) h₂ h₄ (Evidence.denied fun h₇ : ¬t₇₆ => Evidence.division0 h₇ : t₇₆) h₁
      have c₁₅₀ : t₈₀ := Evidence.denied fun h₁ : ¬t₈₀ =>
        have h₁₀ : t₈₄ := Evidence.denied fun h₁₀ : ¬t₈₄ => linear₂₈ (Evidence.denied fun h₆ : ¬t₄₈ => Evidence.division0 h₆ : t₄₈) c₈₂ (Evidence.denied fun h₇ : ¬t₄₉ => Evidence.division0 h₇ : t₄₉) c₈₅ (Evidence.denied fun h₉ : ¬t₇₆ => Evidence.division0 h₉ : t₇₆) c₁₄₂ h₁₀
        have h₁₂ : ¬t₇₉ := fun h₁₂ : t₇₉ => c₁₄₄ h₁₂ h₁
        have h₁₄ : t₈₂ := Evidence.denied fun h₁₄ : ¬t₈₂ => h₁ (iff_of_false h₁₄ h₁₂)
        have h₁₆ : t₅₄ := h₁₄.2
        Evidence.trichotomy (fun h₁₈ : t₄₄ => (fun h₁₃ : t₅₃ => h₁₂ (Iff.mp c₁₈ h₁₃) : ¬t₅₃) ⟨h₁₈, h₁₆⟩ : ¬t₄₄) (fun h₃ : t₆₆ => linear₇ c₈₃ h₃ : ¬t₆₆) (fun h₁₇ : t₅₈ => c₁₄₈ h₁₀ h₁₇ h₁₆ (h₁₄.1 : t₈₃) : ¬t₅₈)
      have c₁₅₃ : False :=
        have h₄ : t₈₆ := c₃.2
        have h₆ : t₈₇ := c₇.2
        have h₉ : t₈₉ := (c₁₀.1 : t₈₈).2
        have h₁₃ : ¬t₉₃ := fun h₁₃ : t₉₃ => (fun h₂ : t₈₅ => c₀ fun _ => h₂ : ¬t₈₅) ⟨h₁₃, (⟨(Evidence.denied fun h₁₁ : ¬t₉₁ => linear₃₀ h₄ h₆ h₉ h₁₁ : t₉₁), (Evidence.denied fun h₁₀ : ¬t₉₀ => linear₂₉ h₆ h₉ h₁₀ : t₉₀)⟩ : t₉₂)⟩
        linear₃₁ h₄ (fun h₁₉ : t₉₆ => (fun h₁₈ : t₉₅ => h₁₃ ⟨h₁₈, (⟨c₁₅₀, c₁₃₀, c₈₁⟩ : t₉₄)⟩ : ¬t₉₅) ⟨h₁₉, h₉⟩ : ¬t₉₆)
      ?_
    exact c₁₅₃
  exact proof'

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem gcd_assignment_stable_8d20b1 (a b bound x₀ x y₀ y : Int) :
    ((0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      (0 ≤ bound ∧ x₀ < bound) →
    ((0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) →
      ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x ≤ x₀ ∧
      (x₀ = y₀ → x = y)) →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (0 ≤ bound ∧ x < bound) := by
  refine and_imp.mp ?_
  refine
    let t₁₅ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₁₆ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₁₇ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₆ : Prop := (0 < x₀ ∧ 0 < y₀) ∧ ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ t₁₅) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔ t₁₆) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ t₁₇))
    let t₉ : Prop := 0 ≤ bound
    let t₁₀ : Prop := x₀ < bound
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₁ : Prop := (0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ t₁₅) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ t₁₆) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ t₁₇))
    let t₁₂ : Prop := x ≤ x₀
    let t₈ : Prop := t₁₁ ∧ t₁₂ ∧ (x₀ = y₀ → x = y)
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₄ : Prop := x < bound
    let t₁₃ : Prop := t₉ ∧ t₁₄
    let t₃ : Prop := t₁₁ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₇ : t₇ := h₄.2
        have h₈ : t₈ := ((h₂.2 : t₅) (h₄.1 : t₆))
        linear₃₂ (h₇.2 : t₁₀) (h₈.2.1 : t₁₂) (fun h₁₄ : t₁₄ => (fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₁₁), h₁₃⟩ : ¬t₁₃) ⟨(h₇.1 : t₉), h₁₄⟩ : ¬t₁₄)
      ?_
    exact c₁₅
  exact proof'

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem gcd_assignment_guar_d5f697 (a b bound x y : Int) :
    let s₁ : Prop := 0 < y;
    let s₂ : Prop := y % 2 = 0;
    let s₃ : Prop := a % 2 = 0 ∧ b % 2 = 0;
    let s₄ : Prop := y % 3 = 0;
    let s₅ : Prop := a % 3 = 0 ∧ b % 3 = 0;
    let s₆ : Prop := y % 4 = 0;
    let s₇ : Prop := a % 4 = 0 ∧ b % 4 = 0;
    let s₈ : Prop := (0 < x ∧ s₁) ∧
      ((x % 2 = 0 ∧ s₂ ↔ s₃) ∧ (x % 3 = 0 ∧ s₄ ↔ s₅) ∧ (x % 4 = 0 ∧ s₆ ↔ s₇));
    let s₉ : Int := x - y;
    let s₁₀ : Prop := (0 < s₉ ∧ s₁) ∧
      ((s₉ % 2 = 0 ∧ s₂ ↔ s₃) ∧ (s₉ % 3 = 0 ∧ s₄ ↔ s₅) ∧ (s₉ % 4 = 0 ∧ s₆ ↔ s₇));
    let s₁₁ : Prop := x = y;
    let s₁₂ : Prop := y = x → s₁₁;
    let s₁₃ : Prop := s₉ = y;
    let s₁₄ : Prop := y = s₉ → s₁₃;
    (s₈ ∧ x = bound) ∧ y < x →
    s₁₀ ∧ (0 ≤ bound ∧ s₉ < bound) →
    True ∧ (s₈ → s₁₀ ∧ (s₁₂ → s₁₄) ∧ (s₁₂ → y ≤ y ∧ s₁₄) ∧ (s₁₁ → s₁₃)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄
  refine and_imp.mp ?_
  refine
    let t₁₇ : Prop := 0 < y
    let t₁₈ : Prop := y % 2 = 0
    let t₁₉ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₂₀ : Prop := y % 3 = 0
    let t₂₁ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₂₂ : Prop := y % 4 = 0
    let t₂₃ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₂₄ : Prop := (0 < x ∧ t₁₇) ∧ ((x % 2 = 0 ∧ t₁₈ ↔ t₁₉) ∧ (x % 3 = 0 ∧ t₂₀ ↔ t₂₁) ∧ (x % 4 = 0 ∧ t₂₂ ↔ t₂₃))
    let t₇ : Prop := y < x
    let t₄ : Prop := (t₂₄ ∧ x = bound) ∧ t₇
    let t₂₅ : Int := x - y
    let t₈ : Prop := (0 < t₂₅ ∧ t₁₇) ∧ ((t₂₅ % 2 = 0 ∧ t₁₈ ↔ t₁₉) ∧ (t₂₅ % 3 = 0 ∧ t₂₀ ↔ t₂₁) ∧ (t₂₅ % 4 = 0 ∧ t₂₂ ↔ t₂₃))
    let t₅ : Prop := t₈ ∧ (0 ≤ bound ∧ t₂₅ < bound)
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := x = y
    let t₁₃ : Prop := y = t₂₅
    let t₁₄ : Prop := t₂₅ = y
    let t₁₂ : Prop := t₁₃ → t₁₄
    let t₁₁ : Prop := (y = x → t₉) → t₁₂
    let t₁₀ : Prop := t₉ → t₁₄
    let t₆ : Prop := t₈ ∧ t₁₁ ∧ t₁₁ ∧ t₁₀
    let t₃ : Prop := t₂₄ → t₆
    let t₁ : Prop := t₂ → t₃
    let t₁₅ : Prop := t₂₅ < y
    let t₁₆ : Prop := y < t₂₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) fun _ => h₆ : ¬t₆) ⟨((h₂.2 : t₅).1 : t₈), h₁₁, h₁₁, (fun h' => absurd h' (fun h₉ : t₉ => linear₃₃ ((h₂.1 : t₄).2 : t₇) h₉ : ¬t₉) : t₁₀)⟩
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => h₁₁ fun _ => h₁₂
        have h₁₃ : t₁₃ := Evidence.denied fun h₁₃ : ¬t₁₃ => h₁₂ fun h' => absurd h' h₁₃
        Evidence.trichotomy (fun h₁₄ : t₁₄ => h₁₂ fun _ => h₁₄ : ¬t₁₄) (fun h₁₅ : t₁₅ => linear₃₄ h₁₅ h₁₃ : ¬t₁₅) (fun h₁₆ : t₁₆ => linear₃₅ h₁₆ h₁₃ : ¬t₁₆)
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem gcd_assignment_stable_829b79 (a b x₀ x y₀ y : Int) :
    ((0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x₀ = y₀ →
    ((0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) →
      ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x ≤ x₀ ∧
      (x₀ = y₀ → x = y)) →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x = y := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₁₃ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₁₄ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₆ : Prop := (0 < x₀ ∧ 0 < y₀) ∧ ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ t₁₂) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔ t₁₃) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ t₁₄))
    let t₇ : Prop := x₀ = y₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₉ : Prop := (0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ t₁₂) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ t₁₃) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ t₁₄))
    let t₁₁ : Prop := x = y
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ x ≤ x₀ ∧ t₁₀
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := ((h₂.2 : t₅) (h₄.1 : t₆))
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem gcd_assignment_guar_b676be (a b x y : Int) :
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x = y →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x = y →
    True ∧
      ((0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) →
      ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      ((y = x → x = y) → (y = x → x = y)) ∧ ((y = x → x = y) → y ≤ y ∧ (y = x → x = y)) ∧
      (x = y → x = y)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 5 (consequence): the process is enabled before its first step. -/
theorem gcd_consequence_enabled_first_0d910d (a b x y : Int) :
    (0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) → (y < x ∧ True) ∨
      (x = y ∧ True)) →
    (y < x ∧ True) ∨ (x = y ∧ True) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := (0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))
    let t₃ : Prop := y < x ∨ x = y
    let t₅ : Prop := t₄ → t₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ((h₂.2 : t₅) (h₂.1 : t₄))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 6 (wait): the rely keeps the precondition. -/
theorem gcd_wait_stable_a1db8e (a b x₀ x y₀ y : Int) :
    (0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) →
    ((0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) →
      ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x ≤ x₀ ∧
      (x₀ = y₀ → x = y)) →
    (0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₈ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₉ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₄ : Prop := (0 < x₀ ∧ 0 < y₀) ∧ ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ t₇) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔ t₈) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ t₉))
    let t₃ : Prop := (0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ t₇) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ t₈) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ t₉))
    let t₆ : Prop := t₃ ∧ x ≤ x₀ ∧ (x₀ = y₀ → x = y)
    let t₅ : Prop := t₄ → t₆
    let t₂ : Prop := t₄ ∧ t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((h₂.2 : t₅) (h₂.1 : t₄)) : t₆).1
      ?_
    exact c₇
  exact proof'

/-- Step 7 (assignment): the step establishes the postcondition. -/
theorem gcd_assignment_post_2b49ae (a b bound_1 x y : Int) :
    ((((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (y = x → x = y)) ∧
      y = bound_1) ∧ x < y →
    ((0 < x ∧ 0 < y - x) ∧
      ((x % 2 = 0 ∧ (y - x) % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ (y - x) % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ (y - x) % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      (0 ≤ bound_1 ∧ y - x < bound_1) ∧ (y - x = x → x = y - x) := by
  refine
    let t₉₀ : Prop := 0 < x
    let t₈₉ : Prop := t₉₀ ∧ 0 < y
    let t₉₈ : Int := x % 2
    let t₇₁ : Prop := t₉₈ = 0
    let t₉₉ : Int := y % 2
    let t₈₀ : Prop := t₉₉ = 0
    let t₇₉ : Prop := t₇₁ ∧ t₈₀
    let t₇₈ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₇ : Prop := t₇₉ ↔ t₇₈
    let t₁₀₀ : Int := x % 3
    let t₅₀ : Prop := t₁₀₀ = 0
    let t₁₀₁ : Int := y % 3
    let t₆₃ : Prop := t₁₀₁ = 0
    let t₆₂ : Prop := t₅₀ ∧ t₆₃
    let t₆₁ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₈ : Prop := t₆₂ ↔ t₆₁
    let t₁₀₂ : Int := x % 4
    let t₁₇ : Prop := t₁₀₂ = 0
    let t₁₀₃ : Int := y % 4
    let t₁₈ : Prop := t₁₀₃ = 0
    let t₂₆ : Prop := t₁₇ ∧ t₁₈
    let t₂₂ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₉ : Prop := t₂₆ ↔ t₂₂
    let t₆ : Prop := t₇ ∧ t₈ ∧ t₉
    let t₄ : Prop := t₈₉ ∧ t₆
    let t₅ : Prop := t₄ ∧ (y = x → x = y)
    let t₈₈ : Prop := y = bound_1
    let t₃ : Prop := t₅ ∧ t₈₈
    let t₈₇ : Prop := x < y
    let t₂ : Prop := t₃ ∧ t₈₇
    let t₁₀₄ : Int := y - x
    let t₉₇ : Prop := 0 < t₁₀₄
    let t₉₆ : Prop := t₉₀ ∧ t₉₇
    let t₁₀₅ : Int := t₁₀₄ % 2
    let t₇₂ : Prop := t₁₀₅ = 0
    let t₇₅ : Prop := t₇₁ ∧ t₇₂
    let t₇₆ : Prop := t₇₅ ↔ t₇₈
    let t₁₀₆ : Int := t₁₀₄ % 3
    let t₅₁ : Prop := t₁₀₆ = 0
    let t₅₈ : Prop := t₅₀ ∧ t₅₁
    let t₅₉ : Prop := t₅₈ ↔ t₆₁
    let t₁₀₇ : Int := t₁₀₄ % 4
    let t₂₈ : Prop := t₁₀₇ = 0
    let t₂₇ : Prop := t₁₇ ∧ t₂₈
    let t₂₃ : Prop := t₂₇ ↔ t₂₂
    let t₉₅ : Prop := t₇₆ ∧ t₅₉ ∧ t₂₃
    let t₉₄ : Prop := t₉₆ ∧ t₉₅
    let t₉₂ : Prop := 0 ≤ bound_1
    let t₉₁ : Prop := t₁₀₄ < bound_1
    let t₉₃ : Prop := t₉₂ ∧ t₉₁
    let t₁₁ : Prop := t₁₀₄ = x
    let t₁₂ : Prop := x = t₁₀₄
    let t₁₀ : Prop := t₁₁ → t₁₂
    let t₈₆ : Prop := t₉₄ ∧ t₉₃ ∧ t₁₀
    let t₁ : Prop := t₂ → t₈₆
    let t₁₃ : Prop := x < t₁₀₄
    let t₁₄ : Prop := t₁₀₄ < x
    let t₁₀₈ : Int := t₁₀₄ / 4
    let t₁₀₉ : Int := y / 4
    let t₁₁₀ : Int := x / 4
    let t₁₅ : Prop := (-1) * t₁₀₈ + t₁₀₉ + (-1) * t₁₁₀ ≤ 0
    let t₁₆ : Prop := 0 < t₁₀₇
    let t₁₉ : Prop := t₁₀₄ = 4 * t₁₀₈ + t₁₀₇
    let t₂₀ : Prop := y = 4 * t₁₀₉ + t₁₀₃
    ?_
  refine
    let t₂₁ : Prop := x = 4 * t₁₁₀ + t₁₀₂
    let t₂₄ : Prop := (0 : Int) < 4
    let t₂₅ : Prop := (4 : Int) = 0
    let t₂₉ : Prop := 0 ≤ t₁₀₇
    let t₃₀ : Prop := t₁₀₇ < 4
    let t₃₁ : Prop := t₁₀₇ < 0
    let t₃₂ : Prop := t₁₀₈ + (-1) * t₁₀₉ + t₁₁₀ ≤ 0
    let t₃₃ : Prop := 0 < t₁₀₃
    let t₃₄ : Prop := 0 ≤ t₁₀₃
    let t₃₅ : Prop := 0 ≤ t₁₀₂
    let t₃₆ : Prop := t₁₀₃ < 4
    let t₃₇ : Prop := t₁₀₃ < 0
    let t₃₈ : Prop := 0 ≤ t₉₉
    let t₃₉ : Prop := (2 : Int) = 0
    let t₄₀ : Prop := 0 ≤ t₉₈
    let t₄₁ : Prop := t₉₉ < 2
    let t₄₂ : Prop := (0 : Int) < 2
    let t₄₃ : Prop := 0 ≤ t₁₀₁
    let t₄₄ : Prop := (3 : Int) = 0
    let t₄₅ : Prop := 0 ≤ t₁₀₀
    let t₄₆ : Prop := t₁₀₁ < 3
    let t₄₇ : Prop := (0 : Int) < 3
    let t₁₁₁ : Int := y / 2
    let t₁₁₂ : Int := 2 * t₁₁₁
    let t₁₁₃ : Int := y / 3
    let t₁₁₄ : Int := x / 3
    let t₁₁₅ : Int := t₁₀₄ / 3
    let t₁₁₆ : Int := t₁₁₂ + (-1) * t₁₁₃ + (-2) * t₁₁₄ + (-2) * t₁₁₅
    let t₄₈ : Prop := t₁₁₆ ≤ -1
    let t₄₉ : Prop := 0 < t₉₉
    let t₅₂ : Prop := y = t₁₁₂ + t₉₉
    let t₅₃ : Prop := y = 3 * t₁₁₃ + t₁₀₁
    let t₅₄ : Prop := x = 3 * t₁₁₄ + t₁₀₀
    let t₅₅ : Prop := t₁₀₄ = 3 * t₁₁₅ + t₁₀₆
    let t₅₆ : Prop := 0 < t₁₀₁
    let t₅₇ : Prop := t₁₁₆ ≤ 0
    let t₆₀ : Prop := t₁₀₁ < 0
    let t₁₁₇ : Int := t₁₁₂ + (-2) * t₁₁₃ + (-1) * t₁₁₄ + (-1) * t₁₁₅
    let t₆₄ : Prop := t₁₁₇ ≤ -1
    let t₆₅ : Prop := t₁₀₆ < 3
    let t₆₆ : Prop := 0 < t₁₀₆
    let t₆₇ : Prop := t₁₁₇ ≤ 0
    let t₆₈ : Prop := 0 ≤ t₁₀₆
    let t₆₉ : Prop := t₁₀₆ < 0
    let t₁₁₈ : Int := x / 2
    let t₁₁₉ : Int := t₁₀₄ / 2
    let t₁₂₀ : Int := t₁₁₁ + (-1) * t₁₁₈ + (-1) * t₁₁₉
    let t₇₀ : Prop := t₁₂₀ ≤ -1
    let t₇₃ : Prop := x = 2 * t₁₁₈ + t₉₈
    let t₇₄ : Prop := t₁₀₄ = 2 * t₁₁₉ + t₁₀₅
    let t₇₇ : Prop := t₉₉ < 0
    let t₈₁ : Prop := t₁₂₀ ≤ 0
    let t₈₂ : Prop := 0 < t₁₀₅
    let t₈₃ : Prop := t₁₀₅ < 2
    let t₈₄ : Prop := 0 ≤ t₁₀₅
    let t₈₅ : Prop := t₁₀₅ < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₁ : t₄ := (c₇.1 : t₅).1
      have c₁₄ : t₆ := c₁₁.2
      have c₁₉ : t₇ := c₁₄.1
      have c₂₀ : t₈ := c₁₄.2.1
      have c₂₁ : t₉ := c₁₄.2.2
      have c₃₉ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₂ : t₁₁ := Evidence.denied fun h₂ : ¬t₁₁ => h₁ fun h' => absurd h' h₂
        Evidence.trichotomy (fun h₃ : t₁₂ => h₁ fun _ => h₃ : ¬t₁₂) (fun h₄ : t₁₃ => linear₃₆ h₂ h₄ : ¬t₁₃) (fun h₅ : t₁₄ => linear₃₇ h₂ h₅ : ¬t₁₄)
      have c₇₆ (h₁ : t₁₅) (h₂ : t₁₆) (h₃ : t₁₇) (h₄ : t₁₈) : False := linear₃₈ h₃ h₄ h₂ (Evidence.denied fun h₅ : ¬t₁₉ => Evidence.division0 h₅ : t₁₉) (Evidence.denied fun h₆ : ¬t₂₀ => Evidence.division0 h₆ : t₂₀) (Evidence.denied fun h₇ : ¬t₂₁ => Evidence.division0 h₇ : t₂₁) h₁
      have c₇₉ (h₁ : t₂₂) (h₂ : ¬t₂₃) : False :=
        have h₉ : t₂₆ := (Iff.mpr c₂₁ h₁)
        have h₁₁ : t₁₇ := h₉.1
        have h₁₂ : t₁₈ := h₉.2
        have h₁₇ : t₁₆ := Evidence.denied fun h₁₇ : ¬t₁₆ => Evidence.trichotomy (fun h₁₃ : t₂₈ => (fun h₁₀ : t₂₇ => h₂ (iff_of_true h₁₀ h₁) : ¬t₂₇) ⟨h₁₁, h₁₃⟩ : ¬t₂₈) (fun h₁₆ : t₃₁ => linear₄ h₁₆ (Evidence.denied fun h₁₄ : ¬t₂₉ => Evidence.division1 (fun h₇ : t₂₅ => linear₃ h₇ : ¬t₂₅) h₁₄ : t₂₉) : ¬t₃₁) h₁₇
        linear₃₉ h₁₁ h₁₂ (Evidence.denied fun h₃ : ¬t₁₉ => Evidence.division0 h₃ : t₁₉) (Evidence.denied fun h₁₅ : ¬t₃₀ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₂₄ => linear₂ h₆ : t₂₄) h₁₅ : t₃₀) (Evidence.denied fun h₄ : ¬t₂₀ => Evidence.division0 h₄ : t₂₀) (Evidence.denied fun h₅ : ¬t₂₁ => Evidence.division0 h₅ : t₂₁) (fun h₁₈ : t₁₅ => c₇₆ h₁₈ h₁₇ h₁₁ h₁₂ : ¬t₁₅)
      have c₈₅ (h₁ : t₃₂) (h₂ : t₁₇) (h₃ : t₃₃) (h₄ : t₂₈) : False := linear₄₀ h₂ h₄ (Evidence.denied fun h₅ : ¬t₁₉ => Evidence.division0 h₅ : t₁₉) (Evidence.denied fun h₆ : ¬t₂₀ => Evidence.division0 h₆ : t₂₀) (Evidence.denied fun h₇ : ¬t₂₁ => Evidence.division0 h₇ : t₂₁) h₃ h₁
      have c₈₈ : t₂₃ := Evidence.denied fun h₁ : ¬t₂₃ =>
        have h₇ : ¬t₂₅ := fun h₇ : t₂₅ => linear₃ h₇
        have h₈ : ¬t₂₂ := fun h₈ : t₂₂ => c₇₉ h₈ h₁
        have h₁₄ : t₂₇ := Evidence.denied fun h₁₄ : ¬t₂₇ => h₁ (iff_of_false h₁₄ h₈)
        have h₁₅ : t₁₇ := h₁₄.1
        have h₁₉ : t₃₃ := Evidence.denied fun h₁₉ : ¬t₃₃ => Evidence.trichotomy (fun h₁₇ : t₁₈ => (fun h₁₃ : t₂₆ => h₈ (Iff.mp c₂₁ h₁₃) : ¬t₂₆) ⟨h₁₅, h₁₇⟩ : ¬t₁₈) (fun h₁₈ : t₃₇ => linear₇ (Evidence.denied fun h₁₀ : ¬t₃₄ => Evidence.division1 h₇ h₁₀ : t₃₄) h₁₈ : ¬t₃₇) h₁₉
        linear₄₁ (Evidence.denied fun h₂ : ¬t₁₉ => Evidence.division0 h₂ : t₁₉) (Evidence.denied fun h₉ : ¬t₂₉ => Evidence.division1 h₇ h₉ : t₂₉) (Evidence.denied fun h₃ : ¬t₂₀ => Evidence.division0 h₃ : t₂₀) (Evidence.denied fun h₁₂ : ¬t₃₆ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₂₄ => linear₂ h₆ : t₂₄) h₁₂ : t₃₆) (Evidence.denied fun h₄ : ¬t₂₁ => Evidence.division0 h₄ : t₂₁) (Evidence.denied fun h₁₁ : ¬t₃₅ => Evidence.division1 h₇ h₁₁ : t₃₅) (fun h₂₀ : t₃₂ => c₈₅ h₂₀ h₁₅ h₁₉ (h₁₄.2 : t₂₈) : ¬t₃₂)
      have c₈₉ : t₃₈ := Evidence.denied fun h₁ : ¬t₃₈ => Evidence.division1 (fun h₂ : t₃₉ => linear₉ h₂ : ¬t₃₉) h₁
      have c₉₀ : t₄₀ := Evidence.denied fun h₁ : ¬t₄₀ => Evidence.division1 (fun h₂ : t₃₉ => linear₉ h₂ : ¬t₃₉) h₁
      have c₉₁ : t₄₁ := Evidence.denied fun h₁ : ¬t₄₁ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₄₂ => linear₁₀ h₂ : t₄₂) h₁
      have c₉₂ : t₄₃ := Evidence.denied fun h₁ : ¬t₄₃ => Evidence.division1 (fun h₂ : t₄₄ => linear₁₁ h₂ : ¬t₄₄) h₁
      have c₉₃ : t₄₅ := Evidence.denied fun h₁ : ¬t₄₅ => Evidence.division1 (fun h₂ : t₄₄ => linear₁₁ h₂ : ¬t₄₄) h₁
      have c₉₄ : t₄₆ := Evidence.denied fun h₁ : ¬t₄₆ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₄₇ => linear₁₂ h₂ : t₄₇) h₁
      have c₁₀₆ (h₁ : ¬t₄₈) (h₂ : t₄₉) (h₃ : t₅₀) (h₄ : t₅₁) : False := linear₄₂ h₃ (Evidence.denied fun h₆ : ¬t₅₂ => Evidence.division0 h₆ : t₅₂) (Evidence.denied fun h₇ : ¬t₅₃ => Evidence.division0 h₇ : t₅₃) c₉₄ (Evidence.denied fun h₈ : ¬t₅₄ => Evidence.division0 h₈ : t₅₄) h₄ (Evidence.denied fun h₉ : ¬t₅₅ => Evidence.division0 h₉ : t₅₅) h₂ h₁
      have c₁₀₈ (h₁ : t₄₈) (h₂ : t₅₆) (h₃ : t₅₁) : False := linear₄₃ (Evidence.denied fun h₆ : ¬t₅₂ => Evidence.division0 h₆ : t₅₂) c₉₁ (Evidence.denied fun h₇ : ¬t₅₃ => Evidence.division0 h₇ : t₅₃) (Evidence.denied fun h₈ : ¬t₅₄ => Evidence.division0 h₈ : t₅₄) c₉₃ h₂ h₃ (Evidence.denied fun h₉ : ¬t₅₅ => Evidence.division0 h₉ : t₅₅) h₁
      have c₁₁₁ (h₁ : t₅₇) (h₂ : t₅₆) (h₃ : ¬t₄₉) (h₄ : t₅₁) : False := linear₄₄ (Evidence.denied fun h₆ : ¬t₅₂ => Evidence.division0 h₆ : t₅₂) (Evidence.denied fun h₇ : ¬t₅₃ => Evidence.division0 h₇ : t₅₃) (Evidence.denied fun h₈ : ¬t₅₄ => Evidence.division0 h₈ : t₅₄) c₉₃ h₂ h₄ (Evidence.denied fun h₉ : ¬t₅₅ => Evidence.division0 h₉ : t₅₅) h₃ h₁
      have c₁₁₃ (h₁ : t₅₈) (h₂ : ¬t₅₉) : False :=
        have h₁₃ : t₅₀ := h₁.1
        have h₁₄ : t₅₁ := h₁.2
        have h₁₇ : t₅₆ := Evidence.denied fun h₁₇ : ¬t₅₆ => Evidence.trichotomy (fun h₁₆ : t₆₃ => (fun h₁₅ : t₆₂ => (fun h₁₂ : t₆₁ => h₂ (iff_of_true h₁ h₁₂) : ¬t₆₁) (Iff.mp c₂₀ h₁₅) : ¬t₆₂) ⟨h₁₃, h₁₆⟩ : ¬t₆₃) (fun h₄ : t₆₀ => linear₇ c₉₂ h₄ : ¬t₆₀) h₁₇
        have h₂₀ : ¬t₅₇ := fun h₂₀ : t₅₇ => c₁₁₁ h₂₀ h₁₇ (fun h₁₉ : t₄₉ => c₁₀₆ (fun h₁₈ : t₄₈ => c₁₀₈ h₁₈ h₁₇ h₁₄ : ¬t₄₈) h₁₉ h₁₃ h₁₄ : ¬t₄₉) h₁₄
        linear₄₅ h₁₃ (Evidence.denied fun h₇ : ¬t₅₂ => Evidence.division0 h₇ : t₅₂) c₈₉ (Evidence.denied fun h₈ : ¬t₅₃ => Evidence.division0 h₈ : t₅₃) c₉₄ (Evidence.denied fun h₉ : ¬t₅₄ => Evidence.division0 h₉ : t₅₄) h₁₄ (Evidence.denied fun h₁₀ : ¬t₅₅ => Evidence.division0 h₁₀ : t₅₅) h₂₀
      have c₁₁₇ (h₁ : ¬t₆₄) (h₂ : t₄₉) (h₃ : t₅₀) (h₄ : t₆₃) (h₅ : t₆₅) : False := linear₄₆ h₃ h₄ (Evidence.denied fun h₆ : ¬t₅₂ => Evidence.division0 h₆ : t₅₂) (Evidence.denied fun h₇ : ¬t₅₃ => Evidence.division0 h₇ : t₅₃) (Evidence.denied fun h₈ : ¬t₅₄ => Evidence.division0 h₈ : t₅₄) (Evidence.denied fun h₉ : ¬t₅₅ => Evidence.division0 h₉ : t₅₅) h₅ h₂ h₁
      have c₁₁₉ (h₁ : t₆₄) (h₂ : t₆₆) : False := linear₄₇ (Evidence.denied fun h₆ : ¬t₅₂ => Evidence.division0 h₆ : t₅₂) c₉₁ (Evidence.denied fun h₇ : ¬t₅₃ => Evidence.division0 h₇ : t₅₃) c₉₂ (Evidence.denied fun h₈ : ¬t₅₄ => Evidence.division0 h₈ : t₅₄) c₉₃ (Evidence.denied fun h₉ : ¬t₅₅ => Evidence.division0 h₉ : t₅₅) h₂ h₁
      have c₁₂₁ (h₁ : t₆₇) (h₂ : ¬t₄₉) (h₃ : t₆₆) : False := linear₄₈ (Evidence.denied fun h₆ : ¬t₅₂ => Evidence.division0 h₆ : t₅₂) (Evidence.denied fun h₇ : ¬t₅₃ => Evidence.division0 h₇ : t₅₃) c₉₂ (Evidence.denied fun h₈ : ¬t₅₄ => Evidence.division0 h₈ : t₅₄) c₉₃ (Evidence.denied fun h₉ : ¬t₅₅ => Evidence.division0 h₉ : t₅₅) h₂ h₃ h₁
      have c₁₂₃ (h₁ : t₆₅) (h₂ : t₅₀) (h₃ : t₆₃) (h₄ : t₆₆) : False := linear₄₉ h₂ h₃ (Evidence.denied fun h₆ : ¬t₅₂ => Evidence.division0 h₆ : t₅₂) c₈₉ (Evidence.denied fun h₇ : ¬t₅₃ => Evidence.division0 h₇ : t₅₃) (Evidence.denied fun h₈ : ¬t₅₄ => Evidence.division0 h₈ : t₅₄) (Evidence.denied fun h₉ : ¬t₅₅ => Evidence.division0 h₉ : t₅₅) h₁ (fun h₁₂ : t₆₇ => c₁₂₁ h₁₂ (fun h₁₁ : t₄₉ => c₁₁₇ (fun h₁₀ : t₆₄ => c₁₁₉ h₁₀ h₄ : ¬t₆₄) h₁₁ h₂ h₃ h₁ : ¬t₄₉) h₄ : ¬t₆₇)
      have c₁₂₅ : t₅₉ := Evidence.denied fun h₁ : ¬t₅₉ =>
        have h₈ : ¬t₅₈ := fun h₈ : t₅₈ => c₁₁₃ h₈ h₁
        have h₁₀ : t₆₂ := (Iff.mpr c₂₀ (Evidence.denied fun h₉ : ¬t₆₁ => h₁ (iff_of_false h₈ h₉) : t₆₁))
        have h₁₁ : t₅₀ := h₁₀.1
        have h₁₃ : ¬t₆₆ := fun h₁₃ : t₆₆ => c₁₂₃ (Evidence.denied fun h₃ : ¬t₆₅ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₄₇ => linear₁₂ h₂ : t₄₇) h₃ : t₆₅) h₁₁ (h₁₀.2 : t₆₃) h₁₃
        Evidence.trichotomy (fun h₁₄ : t₅₁ => h₈ ⟨h₁₁, h₁₄⟩ : ¬t₅₁) (fun h₆ : t₆₉ => linear₇ (Evidence.denied fun h₅ : ¬t₆₈ => Evidence.division1 (fun h₄ : t₄₄ => linear₁₁ h₄ : ¬t₄₄) h₅ : t₆₈) h₆ : ¬t₆₉) h₁₃
      have c₁₃₄ (h₁ : ¬t₇₀) (h₂ : t₇₁) (h₃ : t₄₉) (h₄ : t₇₂) : False := linear₅₀ h₂ (Evidence.denied fun h₅ : ¬t₅₂ => Evidence.division0 h₅ : t₅₂) (Evidence.denied fun h₆ : ¬t₇₃ => Evidence.division0 h₆ : t₇₃) h₃ h₄ (Evidence.denied fun h₇ : ¬t₇₄ => Evidence.division0 h₇ : t₇₄) h₁
      have c₁₃₆ (h₁ : t₇₅) (h₂ : ¬t₇₆) : False :=
        have h₁₃ : t₇₁ := h₁.1
        have h₁₄ : t₇₂ := h₁.2
        have h₁₆ : t₄₉ := Evidence.denied fun h₁₆ : ¬t₄₉ => Evidence.trichotomy (fun h₁₅ : t₈₀ => (fun h₁₂ : t₇₉ => (fun h₁₁ : t₇₈ => h₂ (iff_of_true h₁ h₁₁) : ¬t₇₈) (Iff.mp c₁₉ h₁₂) : ¬t₇₉) ⟨h₁₃, h₁₅⟩ : ¬t₈₀) (fun h₄ : t₇₇ => linear₇ c₈₉ h₄ : ¬t₇₇) h₁₆
        linear₅₁ (Evidence.denied fun h₇ : ¬t₅₂ => Evidence.division0 h₇ : t₅₂) c₉₁ (Evidence.denied fun h₈ : ¬t₇₃ => Evidence.division0 h₈ : t₇₃) c₉₀ h₁₄ (Evidence.denied fun h₉ : ¬t₇₄ => Evidence.division0 h₉ : t₇₄) (Evidence.denied fun h₁₇ : ¬t₇₀ => c₁₃₄ h₁₇ h₁₃ h₁₆ h₁₄ : t₇₀)
      have c₁₄₀ (h₁ : t₈₁) (h₂ : t₈₀) (h₃ : t₈₂) : False := linear₅₂ h₂ (Evidence.denied fun h₅ : ¬t₅₂ => Evidence.division0 h₅ : t₅₂) (Evidence.denied fun h₆ : ¬t₇₃ => Evidence.division0 h₆ : t₇₃) c₉₀ (Evidence.denied fun h₇ : ¬t₇₄ => Evidence.division0 h₇ : t₇₄) h₃ h₁
      have c₁₄₂ (h₁ : t₈₃) (h₂ : t₇₁) (h₃ : ¬t₈₁) : False := linear₅₃ h₂ (Evidence.denied fun h₅ : ¬t₅₂ => Evidence.division0 h₅ : t₅₂) c₈₉ (Evidence.denied fun h₆ : ¬t₇₃ => Evidence.division0 h₆ : t₇₃) (Evidence.denied fun h₇ : ¬t₇₄ => Evidence.division0 h₇ : t₇₄) h₁ h₃
      have c₁₄₄ : t₇₆ := Evidence.denied fun h₁ : ¬t₇₆ =>
        have h₈ : ¬t₇₅ := fun h₈ : t₇₅ => c₁₃₆ h₈ h₁
        have h₁₀ : t₇₉ := (Iff.mpr c₁₉ (Evidence.denied fun h₉ : ¬t₇₈ => h₁ (iff_of_false h₈ h₉) : t₇₈))
        have h₁₁ : t₇₁ := h₁₀.1
        have h₁₄ : t₈₁ := Evidence.denied fun h₁₄ : ¬t₈₁ => c₁₄₂ (Evidence.denied fun h₃ : ¬t₈₃ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₄₂ => linear₁₀ h₂ : t₄₂) h₃ : t₈₃) h₁₁ h₁₄
        have h₁₅ : t₈₂ := Evidence.denied fun h₁₅ : ¬t₈₂ => Evidence.trichotomy (fun h₁₃ : t₇₂ => h₈ ⟨h₁₁, h₁₃⟩ : ¬t₇₂) (fun h₆ : t₈₅ => linear₇ (Evidence.denied fun h₅ : ¬t₈₄ => Evidence.division1 (fun h₄ : t₃₉ => linear₉ h₄ : ¬t₃₉) h₅ : t₈₄) h₆ : ¬t₈₅) h₁₅
        c₁₄₀ h₁₄ (h₁₀.2 : t₈₀) h₁₅
      have c₁₄₇ : False :=
        have h₄ : t₈₇ := c₃.2
        have h₆ : t₈₈ := c₇.2
        have h₉ : t₉₀ := (c₁₁.1 : t₈₉).1
        have h₁₄ : ¬t₉₄ := fun h₁₄ : t₉₄ => (fun h₂ : t₈₆ => c₀ fun _ => h₂ : ¬t₈₆) ⟨h₁₄, (⟨(Evidence.denied fun h₁₁ : ¬t₉₂ => linear₃₀ h₄ h₆ h₉ h₁₁ : t₉₂), (Evidence.denied fun h₁₀ : ¬t₉₁ => linear₂₉ h₆ h₉ h₁₀ : t₉₁)⟩ : t₉₃), c₃₉⟩
        linear₃₁ h₄ (fun h₂₀ : t₉₇ => (fun h₁₉ : t₉₆ => h₁₄ ⟨h₁₉, (⟨c₁₄₄, c₁₂₅, c₈₈⟩ : t₉₅)⟩ : ¬t₉₆) ⟨h₉, h₂₀⟩ : ¬t₉₇)
      ?_
    exact c₁₄₇
  exact proof'

/-- Step 7 (assignment): the rely keeps the postcondition. -/
theorem gcd_assignment_stable_aa0e6a (a b bound_1 x₀ x y₀ y : Int) :
    ((0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      (0 ≤ bound_1 ∧ y₀ < bound_1) ∧ (y₀ = x₀ → x₀ = y₀) →
    ((0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) →
      ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      ((y₀ = x₀ → x₀ = y₀) → (y = x → x = y)) ∧
      ((y₀ = x₀ → x₀ = y₀) → y ≤ y₀ ∧ (y = x → x = y)) ∧ (x₀ = y₀ → x = y)) →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      (0 ≤ bound_1 ∧ y < bound_1) ∧ (y = x → x = y) := by
  refine and_imp.mp ?_
  refine
    let t₂₀ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₂₁ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₂₂ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₆ : Prop := (0 < x₀ ∧ 0 < y₀) ∧ ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ t₂₀) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔ t₂₁) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ t₂₂))
    let t₁₀ : Prop := 0 ≤ bound_1
    let t₁₁ : Prop := y₀ < bound_1
    let t₇ : Prop := t₁₀ ∧ t₁₁
    let t₂₃ : Prop := x₀ = y₀
    let t₈ : Prop := y₀ = x₀ → t₂₃
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₁₂ : Prop := (0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ t₂₀) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ t₂₁) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ t₂₂))
    let t₂₄ : Prop := x = y
    let t₁₅ : Prop := y = x → t₂₄
    let t₁₃ : Prop := t₈ → t₁₅
    let t₁₈ : Prop := y ≤ y₀
    let t₁₆ : Prop := t₁₈ ∧ t₁₅
    let t₁₄ : Prop := t₈ → t₁₆
    let t₉ : Prop := t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ (t₂₃ → t₂₄)
    let t₅ : Prop := t₆ → t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₉ : Prop := y < bound_1
    let t₁₇ : Prop := t₁₀ ∧ t₁₉
    let t₃ : Prop := t₁₂ ∧ t₁₇ ∧ t₁₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₇ : t₇ := h₄.2.1
        have h₈ : t₈ := h₄.2.2
        have h₉ : t₉ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₉ : ¬t₁₉ := fun h₁₉ : t₁₉ => (fun h₁₇ : t₁₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₉.1 : t₁₂), h₁₇, (((h₉.2.1 : t₁₃) h₈) : t₁₅)⟩ : ¬t₁₇) ⟨(h₇.1 : t₁₀), h₁₉⟩
        linear₃₂ (h₇.2 : t₁₁) ((((h₉.2.2.1 : t₁₄) h₈) : t₁₆).1 : t₁₈) h₁₉
      ?_
    exact c₂₀
  exact proof'

/-- Step 7 (assignment): the step satisfies the guarantee. -/
theorem gcd_assignment_guar_714b1b (a b bound_1 x y : Int) :
    ((((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (y = x → x = y)) ∧
      y = bound_1) ∧ x < y →
    ((0 < x ∧ 0 < y - x) ∧
      ((x % 2 = 0 ∧ (y - x) % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ (y - x) % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ (y - x) % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      (0 ≤ bound_1 ∧ y - x < bound_1) ∧ (y - x = x → x = y - x) →
    True ∧
      ((0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) →
      ((0 < x ∧ 0 < y - x) ∧
      ((x % 2 = 0 ∧ (y - x) % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ (y - x) % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ (y - x) % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x ≤ x ∧
      (x = y → x = y - x)) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := 0 < x
    let t₁₂ : Prop := x % 2 = 0
    let t₁₃ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₁₄ : Prop := x % 3 = 0
    let t₁₅ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₁₆ : Prop := x % 4 = 0
    let t₁₇ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₁₈ : Prop := (t₁₁ ∧ 0 < y) ∧ ((t₁₂ ∧ y % 2 = 0 ↔ t₁₃) ∧ (t₁₄ ∧ y % 3 = 0 ↔ t₁₅) ∧ (t₁₆ ∧ y % 4 = 0 ↔ t₁₇))
    let t₁₀ : Prop := x = y
    let t₇ : Prop := x < y
    let t₄ : Prop := ((t₁₈ ∧ (y = x → t₁₀)) ∧ y = bound_1) ∧ t₇
    let t₁₉ : Int := y - x
    let t₈ : Prop := (t₁₁ ∧ 0 < t₁₉) ∧ ((t₁₂ ∧ t₁₉ % 2 = 0 ↔ t₁₃) ∧ (t₁₄ ∧ t₁₉ % 3 = 0 ↔ t₁₅) ∧ (t₁₆ ∧ t₁₉ % 4 = 0 ↔ t₁₇))
    let t₂₀ : Prop := x = t₁₉
    let t₅ : Prop := t₈ ∧ (0 ≤ bound_1 ∧ t₁₉ < bound_1) ∧ (t₁₉ = x → t₂₀)
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := t₁₀ → t₂₀
    let t₆ : Prop := t₈ ∧ t₉
    let t₃ : Prop := t₁₈ → t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₀ : t₁₀ := Evidence.denied fun h₁₀ : ¬t₁₀ => (fun h₉ : t₉ => (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) fun _ => h₆ : ¬t₆) ⟨((h₂.2 : t₅).1 : t₈), h₉⟩ : ¬t₉) fun h' => absurd h' h₁₀
        linear₅₄ ((h₂.1 : t₄).2 : t₇) h₁₀
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 9 (assignment): the step establishes the postcondition. -/
theorem gcd_assignment_post_1d9762 (a b x y : Int) :
    (((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (y = x → x = y)) ∧
      y = x →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x = y := by
  refine
    let t₆ : Prop := (0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))
    let t₅ : Prop := y = x
    let t₈ : Prop := x = y
    let t₇ : Prop := t₅ → t₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₆ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₈⟩ : ¬t₈) ((h₄.2 : t₇) (h₂.2 : t₅))
      ?_
    exact c₉
  exact proof'

/-- Step 9 (assignment): the rely keeps the postcondition. -/
theorem gcd_assignment_stable_5fd0c9 (a b x₀ x y₀ y : Int) :
    ((0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x₀ = y₀ →
    ((0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) →
      ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      ((y₀ = x₀ → x₀ = y₀) → (y = x → x = y)) ∧
      ((y₀ = x₀ → x₀ = y₀) → y ≤ y₀ ∧ (y = x → x = y)) ∧ (x₀ = y₀ → x = y)) →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x = y := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₁₃ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₁₄ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₆ : Prop := (0 < x₀ ∧ 0 < y₀) ∧ ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ t₁₂) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔ t₁₃) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ t₁₄))
    let t₇ : Prop := x₀ = y₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₉ : Prop := (0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ t₁₂) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ t₁₃) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ t₁₄))
    let t₁₅ : Prop := y₀ = x₀ → t₇
    let t₁₁ : Prop := x = y
    let t₁₆ : Prop := y = x → t₁₁
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₅ → t₁₆) ∧ (t₁₅ → y ≤ y₀ ∧ t₁₆) ∧ t₁₀
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := ((h₂.2 : t₅) (h₄.1 : t₆))
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 9 (assignment): the step satisfies the guarantee. -/
theorem gcd_assignment_guar_e9c23a (a b x y : Int) :
    (((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (y = x → x = y)) ∧
      y = x →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x = y →
    True ∧
      ((0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) →
      ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x ≤ x ∧ (x = y → x = y)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 11 (consequence): the premise's postcondition gives the postcondition. -/
theorem gcd_consequence_post_4b753a (a b bound_1 x y : Int) :
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      (0 ≤ bound_1 ∧ y < bound_1) ∧ (y = x → x = y) →
    (((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (y = x → x = y)) ∧
      (0 ≤ bound_1 ∧ y < bound_1) := by
  refine
    let t₄ : Prop := (0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))
    let t₅ : Prop := 0 ≤ bound_1 ∧ y < bound_1
    let t₆ : Prop := y = x → x = y
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆
    let t₇ : Prop := t₄ ∧ t₆
    let t₃ : Prop := t₇ ∧ t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₇, (h₂.2.1 : t₅)⟩ : ¬t₇) ⟨(h₂.1 : t₄), (h₂.2.2 : t₆)⟩
      ?_
    exact c₈
  exact proof'

/-- Step 13 (consequence): the process is enabled before its first step. -/
theorem gcd_consequence_enabled_first_f835a5 (a b x y : Int) :
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (y = x → x = y) →
    (((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (y = x → x = y) →
      (x < y ∧ True) ∨ (y = x ∧ True)) →
    (x < y ∧ True) ∨ (y = x ∧ True) := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := y = x
    let t₄ : Prop := ((0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (t₆ → x = y)
    let t₃ : Prop := x < y ∨ t₆
    let t₅ : Prop := t₄ → t₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ((h₂.2 : t₅) (h₂.1 : t₄))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 14 (wait): the rely keeps the precondition. -/
theorem gcd_wait_stable_5fd6a0 (a b x₀ x y₀ y : Int) :
    ((0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      (y₀ = x₀ → x₀ = y₀) →
    ((0 < x₀ ∧ 0 < y₀) ∧
      ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔
      a % 3 = 0 ∧ b % 3 = 0) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0)) →
      ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      ((y₀ = x₀ → x₀ = y₀) → (y = x → x = y)) ∧
      ((y₀ = x₀ → x₀ = y₀) → y ≤ y₀ ∧ (y = x → x = y)) ∧ (x₀ = y₀ → x = y)) →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (y = x → x = y) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₁₃ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₁₄ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₆ : Prop := (0 < x₀ ∧ 0 < y₀) ∧ ((x₀ % 2 = 0 ∧ y₀ % 2 = 0 ↔ t₁₂) ∧ (x₀ % 3 = 0 ∧ y₀ % 3 = 0 ↔ t₁₃) ∧ (x₀ % 4 = 0 ∧ y₀ % 4 = 0 ↔ t₁₄))
    let t₁₅ : Prop := x₀ = y₀
    let t₇ : Prop := y₀ = x₀ → t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₉ : Prop := (0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ t₁₂) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ t₁₃) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ t₁₄))
    let t₁₆ : Prop := x = y
    let t₁₁ : Prop := y = x → t₁₆
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₇ → y ≤ y₀ ∧ t₁₁) ∧ (t₁₅ → t₁₆)
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := ((h₂.2 : t₅) (h₄.1 : t₆))
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 15 (parallel): the precondition gives every thread's precondition. -/
theorem gcd_parallel_pre_e43217 (a b x y : Int) :
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (y = x → x = y) →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      (((0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧
      (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧ b % 3 = 0) ∧
      (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (y = x → x = y)) := by
  refine
    let t₄ : Prop := (0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))
    let t₂ : Prop := t₄ ∧ (y = x → x = y)
    let t₃ : Prop := t₄ ∧ t₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), h₂⟩
      ?_
    exact c₅
  exact proof'

/-- Step 16 (consequence): the premise's postcondition gives the postcondition. -/
theorem gcd_consequence_post_9952f7 (a b x y : Int) :
    (((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x = y) ∧
      (((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ x = y) →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      (x = y ∧ ((x % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ↔ a % 3 = 0 ∧ b % 3 = 0) ∧
      (x % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) := by
  refine
    let t₅₇ : Int := x % 2
    let t₄₄ : Prop := t₅₇ = 0
    let t₅₈ : Int := y % 2
    let t₅₅ : Prop := t₅₈ = 0
    let t₄₉ : Prop := t₄₄ ∧ t₅₅
    let t₄₈ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₇ : Prop := t₄₉ ↔ t₄₈
    let t₅₉ : Int := x % 3
    let t₂₅ : Prop := t₅₉ = 0
    let t₆₀ : Int := y % 3
    let t₃₈ : Prop := t₆₀ = 0
    let t₃₇ : Prop := t₂₅ ∧ t₃₈
    let t₃₆ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₈ : Prop := t₃₇ ↔ t₃₆
    let t₆₁ : Int := x % 4
    let t₁₂ : Prop := t₆₁ = 0
    let t₆₂ : Int := y % 4
    let t₂₀ : Prop := t₆₂ = 0
    let t₁₉ : Prop := t₁₂ ∧ t₂₀
    let t₁₈ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₉ : Prop := t₁₉ ↔ t₁₈
    let t₆ : Prop := t₇ ∧ t₈ ∧ t₉
    let t₄ : Prop := (0 < x ∧ 0 < y) ∧ t₆
    let t₅ : Prop := x = y
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₂ ∧ t₂
    let t₃₉ : Prop := t₄₄ ↔ t₄₈
    let t₂₉ : Prop := t₂₅ ↔ t₃₆
    let t₁₅ : Prop := t₁₂ ↔ t₁₈
    let t₄₂ : Prop := t₃₉ ∧ t₂₉ ∧ t₁₅
    let t₄₁ : Prop := t₅ ∧ t₄₂
    let t₄₀ : Prop := t₄ ∧ t₄₁
    let t₁ : Prop := t₃ → t₄₀
    let t₆₃ : Int := y / 4
    let t₆₄ : Int := x / 4
    let t₁₀ : Prop := (-1) * t₆₃ + t₆₄ ≤ 0
    let t₁₁ : Prop := 0 < t₆₂
    let t₁₃ : Prop := y = 4 * t₆₃ + t₆₂
    let t₁₄ : Prop := x = 4 * t₆₄ + t₆₁
    let t₁₆ : Prop := (0 : Int) < 4
    let t₁₇ : Prop := (4 : Int) = 0
    let t₂₁ : Prop := 0 ≤ t₆₂
    let t₂₂ : Prop := t₆₂ < 4
    let t₂₃ : Prop := t₆₂ < 0
    let t₆₅ : Int := y / 3
    let t₆₆ : Int := x / 3
    let t₂₄ : Prop := (-1) * t₆₅ + t₆₆ ≤ 0
    let t₂₆ : Prop := 0 < t₆₀
    let t₂₇ : Prop := y = 3 * t₆₅ + t₆₀
    let t₂₈ : Prop := x = 3 * t₆₆ + t₅₉
    let t₃₀ : Prop := (3 : Int) = 0
    let t₃₁ : Prop := 0 ≤ t₆₀
    let t₃₂ : Prop := 0 ≤ t₅₉
    let t₃₃ : Prop := (0 : Int) < 3
    let t₃₄ : Prop := t₆₀ < 3
    let t₃₅ : Prop := t₆₀ < 0
    let t₆₇ : Int := y / 2
    let t₆₈ : Int := x / 2
    let t₄₃ : Prop := t₆₇ + (-1) * t₆₈ ≤ -1
    let t₄₅ : Prop := 0 < t₅₈
    let t₄₆ : Prop := y = 2 * t₆₇ + t₅₈
    let t₄₇ : Prop := x = 2 * t₆₈ + t₅₇
    let t₅₀ : Prop := (2 : Int) = 0
    let t₅₁ : Prop := 0 ≤ t₅₈
    ?_
  refine
    let t₅₂ : Prop := 0 ≤ t₅₇
    let t₅₃ : Prop := (0 : Int) < 2
    let t₅₄ : Prop := t₅₈ < 2
    let t₅₆ : Prop := t₅₈ < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅ : t₂ := (Evidence.denied fun h₃ : ¬t₃ => c₀ fun h' => absurd h' h₃ : t₃).1
      have c₈ : t₄ := c₅.1
      have c₉ : t₅ := c₅.2
      have c₁₂ : t₆ := c₈.2
      have c₁₇ : t₇ := c₁₂.1
      have c₁₈ : t₈ := c₁₂.2.1
      have c₁₉ : t₉ := c₁₂.2.2
      have c₅₅ (h₁ : t₁₀) (h₂ : t₁₁) (h₃ : t₁₂) : False := linear₅₅ c₉ h₃ h₂ (Evidence.denied fun h₅ : ¬t₁₃ => Evidence.division0 h₅ : t₁₃) (Evidence.denied fun h₆ : ¬t₁₄ => Evidence.division0 h₆ : t₁₄) h₁
      have c₅₈ (h₁ : t₁₂) (h₂ : ¬t₁₅) : False :=
        have h₁₅ : t₁₁ := Evidence.denied fun h₁₅ : ¬t₁₁ => Evidence.trichotomy (fun h₁₁ : t₂₀ => (fun h₁₀ : t₁₉ => (fun h₉ : t₁₈ => h₂ (iff_of_true h₁ h₉) : ¬t₁₈) (Iff.mp c₁₉ h₁₀) : ¬t₁₉) ⟨h₁, h₁₁⟩ : ¬t₂₀) (fun h₁₄ : t₂₃ => linear₄ h₁₄ (Evidence.denied fun h₁₂ : ¬t₂₁ => Evidence.division1 (fun h₇ : t₁₇ => linear₃ h₇ : ¬t₁₇) h₁₂ : t₂₁) : ¬t₂₃) h₁₅
        linear₅₆ c₉ h₁ (Evidence.denied fun h₄ : ¬t₁₃ => Evidence.division0 h₄ : t₁₃) (Evidence.denied fun h₁₃ : ¬t₂₂ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₁₆ => linear₂ h₆ : t₁₆) h₁₃ : t₂₂) (Evidence.denied fun h₅ : ¬t₁₄ => Evidence.division0 h₅ : t₁₄) (fun h₁₆ : t₁₀ => c₅₅ h₁₆ h₁₅ h₁ : ¬t₁₀)
      have c₆₀ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ =>
        have h₃ : ¬t₁₂ := fun h₃ : t₁₂ => c₅₈ h₃ h₁
        h₃ ((Iff.mpr c₁₉ (Evidence.denied fun h₄ : ¬t₁₈ => h₁ (iff_of_false h₃ h₄) : t₁₈)) : t₁₉).1
      have c₆₆ (h₁ : t₂₄) (h₂ : t₂₅) (h₃ : t₂₆) : False := linear₅₇ c₉ h₂ (Evidence.denied fun h₅ : ¬t₂₇ => Evidence.division0 h₅ : t₂₇) (Evidence.denied fun h₆ : ¬t₂₈ => Evidence.division0 h₆ : t₂₈) h₃ h₁
      have c₆₈ (h₁ : t₂₅) (h₂ : ¬t₂₉) : False :=
        have h₃ : ¬t₃₀ := fun h₃ : t₃₀ => linear₁₁ h₃
        have h₁₂ : t₂₄ := Evidence.denied fun h₁₂ : ¬t₂₄ => linear₅₈ c₉ (Evidence.denied fun h₁₀ : ¬t₂₇ => Evidence.division0 h₁₀ : t₂₇) (Evidence.denied fun h₇ : ¬t₃₄ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₃₃ => linear₁₂ h₆ : t₃₃) h₇ : t₃₄) (Evidence.denied fun h₁₁ : ¬t₂₈ => Evidence.division0 h₁₁ : t₂₈) (Evidence.denied fun h₅ : ¬t₃₂ => Evidence.division1 h₃ h₅ : t₃₂) h₁₂
        have h₁₇ : t₃₈ := Evidence.denied fun h₁₇ : ¬t₃₈ => Evidence.trichotomy h₁₇ (fun h₈ : t₃₅ => linear₇ (Evidence.denied fun h₄ : ¬t₃₁ => Evidence.division1 h₃ h₄ : t₃₁) h₈ : ¬t₃₅) (fun h₁₅ : t₂₆ => c₆₆ h₁₂ h₁ h₁₅ : ¬t₂₆)
        (fun h₁₆ : t₃₇ => (fun h₁₄ : t₃₆ => h₂ (iff_of_true h₁ h₁₄) : ¬t₃₆) (Iff.mp c₁₈ h₁₆) : ¬t₃₇) ⟨h₁, h₁₇⟩
      have c₆₉ : t₂₉ := Evidence.denied fun h₁ : ¬t₂₉ =>
        have h₃ : ¬t₂₅ := fun h₃ : t₂₅ => c₆₈ h₃ h₁
        (fun h₄ : t₃₇ => h₃ h₄.1 : ¬t₃₇) (Iff.mpr c₁₈ (Evidence.denied fun h₅ : ¬t₃₆ => h₁ (iff_of_false h₃ h₅) : t₃₆))
      have c₇₀ : ¬t₃₉ := fun h₁ : t₃₉ => (fun h₇ : t₄₂ => (fun h₅ : t₄₁ => (fun h₃ : t₄₀ => c₀ fun _ => h₃ : ¬t₄₀) ⟨c₈, h₅⟩ : ¬t₄₁) ⟨c₉, h₇⟩ : ¬t₄₂) ⟨h₁, c₆₉, c₆₀⟩
      have c₇₅ (h₁ : ¬t₄₃) (h₂ : t₄₄) (h₃ : t₄₅) : False := linear₅₉ c₉ h₂ (Evidence.denied fun h₅ : ¬t₄₆ => Evidence.division0 h₅ : t₄₆) (Evidence.denied fun h₆ : ¬t₄₇ => Evidence.division0 h₆ : t₄₇) h₃ h₁
      have c₇₇ : ¬t₄₈ := fun h₁ : t₄₈ => (fun h₅ : t₄₄ => c₇₀ (iff_of_true h₅ h₁) : ¬t₄₄) ((Iff.mpr c₁₇ h₁) : t₄₉).1
      have c₇₉ : False :=
        have h₁ : ¬t₅₀ := fun h₁ : t₅₀ => linear₉ h₁
        have h₉ : ¬t₄₃ := fun h₉ : t₄₃ => linear₆₀ c₉ (Evidence.denied fun h₇ : ¬t₄₆ => Evidence.division0 h₇ : t₄₆) (Evidence.denied fun h₅ : ¬t₅₄ => Evidence.division2 (Evidence.denied fun h₄ : ¬t₅₃ => linear₁₀ h₄ : t₅₃) h₅ : t₅₄) (Evidence.denied fun h₈ : ¬t₄₇ => Evidence.division0 h₈ : t₄₇) (Evidence.denied fun h₃ : ¬t₅₂ => Evidence.division1 h₁ h₃ : t₅₂) h₉
        have h₁₄ : t₄₄ := Evidence.denied fun h₁₄ : ¬t₄₄ => c₇₀ (iff_of_false h₁₄ c₇₇)
        have h₁₇ : t₅₆ := Evidence.denied fun h₁₇ : ¬t₅₆ => Evidence.trichotomy (fun h₁₅ : t₅₅ => (fun h₁₂ : t₄₉ => c₇₇ (Iff.mp c₁₇ h₁₂) : ¬t₄₉) ⟨h₁₄, h₁₅⟩ : ¬t₅₅) h₁₇ (fun h₁₆ : t₄₅ => c₇₅ h₉ h₁₄ h₁₆ : ¬t₄₅)
        linear₇ (Evidence.denied fun h₂ : ¬t₅₁ => Evidence.division1 h₁ h₂ : t₅₁) h₁₇
      ?_
    exact c₇₉
  exact proof'

/-- Step 17 (consequence): the precondition gives the premise's precondition. -/
theorem gcd_consequence_pre_9cd8ac (a b x y : Int) :
    x = a ∧ y = b ∧ 0 < a ∧ 0 < b →
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧ (y = x → x = y) := by
  refine
    let t₃ : Prop := x = a
    let t₄ : Prop := y = b
    let t₁₁₀ : Prop := 0 < a
    let t₁₁₁ : Prop := 0 < b
    let t₂ : Prop := t₃ ∧ t₄ ∧ t₁₁₀ ∧ t₁₁₁
    let t₁₁₆ : Prop := 0 < x
    let t₁₁₅ : Prop := 0 < y
    let t₁₁₄ : Prop := t₁₁₆ ∧ t₁₁₅
    let t₁₁₇ : Int := x % 2
    let t₉₅ : Prop := t₁₁₇ = 0
    let t₁₁₈ : Int := y % 2
    let t₈₁ : Prop := t₁₁₈ = 0
    let t₉₄ : Prop := t₉₅ ∧ t₈₁
    let t₁₁₉ : Int := a % 2
    let t₈₈ : Prop := t₁₁₉ = 0
    let t₁₂₀ : Int := b % 2
    let t₇₇ : Prop := t₁₂₀ = 0
    let t₉₂ : Prop := t₈₈ ∧ t₇₇
    let t₉₃ : Prop := t₉₄ ↔ t₉₂
    let t₁₂₁ : Int := x % 3
    let t₆₂ : Prop := t₁₂₁ = 0
    let t₁₂₂ : Int := y % 3
    let t₄₈ : Prop := t₁₂₂ = 0
    let t₆₁ : Prop := t₆₂ ∧ t₄₈
    let t₁₂₃ : Int := a % 3
    let t₅₆ : Prop := t₁₂₃ = 0
    let t₁₂₄ : Int := b % 3
    let t₄₅ : Prop := t₁₂₄ = 0
    let t₅₉ : Prop := t₅₆ ∧ t₄₅
    let t₆₀ : Prop := t₆₁ ↔ t₅₉
    let t₁₂₅ : Int := x % 4
    let t₃₀ : Prop := t₁₂₅ = 0
    let t₁₂₆ : Int := y % 4
    let t₂₉ : Prop := t₁₂₆ = 0
    let t₂₈ : Prop := t₃₀ ∧ t₂₉
    let t₁₂₇ : Int := a % 4
    let t₂₁ : Prop := t₁₂₇ = 0
    let t₁₂₈ : Int := b % 4
    let t₁₂ : Prop := t₁₂₈ = 0
    let t₂₄ : Prop := t₂₁ ∧ t₁₂
    let t₂₅ : Prop := t₂₈ ↔ t₂₄
    let t₁₁₃ : Prop := t₉₃ ∧ t₆₀ ∧ t₂₅
    let t₁₁₂ : Prop := t₁₁₄ ∧ t₁₁₃
    let t₆ : Prop := y = x
    let t₇ : Prop := x = y
    let t₅ : Prop := t₆ → t₇
    let t₁₀₉ : Prop := t₁₁₂ ∧ t₅
    let t₁ : Prop := t₂ → t₁₀₉
    let t₈ : Prop := x < y
    let t₉ : Prop := y < x
    let t₁₂₉ : Int := b / 4
    let t₁₃₀ : Int := y / 4
    let t₁₀ : Prop := t₁₂₉ + (-1) * t₁₃₀ ≤ 0
    let t₁₁ : Prop := 0 < t₁₂₆
    let t₁₃ : Prop := b = 4 * t₁₂₉ + t₁₂₈
    let t₁₄ : Prop := y = 4 * t₁₃₀ + t₁₂₆
    let t₁₅ : Prop := t₁₂₆ < 4
    let t₁₆ : Prop := 0 ≤ t₁₂₇
    let t₁₇ : Prop := (4 : Int) = 0
    let t₁₈ : Prop := 0 ≤ t₁₂₆
    let t₁₃₁ : Int := a / 4
    let t₁₃₂ : Int := x / 4
    let t₁₉ : Prop := t₁₃₁ + (-1) * t₁₃₂ ≤ 0
    let t₂₀ : Prop := 0 < t₁₂₅
    ?_
  refine
    let t₂₂ : Prop := a = 4 * t₁₃₁ + t₁₂₇
    let t₂₃ : Prop := x = 4 * t₁₃₂ + t₁₂₅
    let t₂₆ : Prop := (0 : Int) < 4
    let t₂₇ : Prop := t₁₂₆ < 0
    let t₃₁ : Prop := 0 ≤ t₁₂₅
    let t₃₂ : Prop := t₁₂₅ < 4
    let t₃₃ : Prop := t₁₂₅ < 0
    let t₃₄ : Prop := (-1) * t₁₂₉ + t₁₃₀ ≤ 0
    let t₃₅ : Prop := 0 < t₁₂₈
    let t₃₆ : Prop := (-1) * t₁₃₁ + t₁₃₂ ≤ 0
    let t₃₇ : Prop := 0 < t₁₂₇
    let t₃₈ : Prop := 0 ≤ t₁₂₈
    let t₃₉ : Prop := t₁₂₈ < 4
    let t₄₀ : Prop := t₁₂₇ < 4
    let t₄₁ : Prop := t₁₂₈ < 0
    let t₄₂ : Prop := t₁₂₇ < 0
    let t₁₃₃ : Int := b / 3
    let t₁₃₄ : Int := y / 3
    let t₄₃ : Prop := t₁₃₃ + (-1) * t₁₃₄ ≤ 0
    let t₄₄ : Prop := 0 < t₁₂₂
    let t₄₆ : Prop := b = 3 * t₁₃₃ + t₁₂₄
    let t₄₇ : Prop := y = 3 * t₁₃₄ + t₁₂₂
    let t₄₉ : Prop := (0 : Int) < 3
    let t₅₀ : Prop := (3 : Int) = 0
    let t₅₁ : Prop := 0 ≤ t₁₂₂
    let t₅₂ : Prop := t₁₂₂ < 3
    let t₅₃ : Prop := t₁₂₂ < 0
    let t₁₃₅ : Int := a / 3
    let t₁₃₆ : Int := x / 3
    let t₅₄ : Prop := t₁₃₅ + (-1) * t₁₃₆ ≤ 0
    let t₅₅ : Prop := 0 < t₁₂₁
    let t₅₇ : Prop := a = 3 * t₁₃₅ + t₁₂₃
    let t₅₈ : Prop := x = 3 * t₁₃₆ + t₁₂₁
    let t₆₃ : Prop := 0 ≤ t₁₂₁
    let t₆₄ : Prop := t₁₂₁ < 3
    let t₆₅ : Prop := t₁₂₁ < 0
    let t₆₆ : Prop := (-1) * t₁₃₃ + t₁₃₄ ≤ 0
    let t₆₇ : Prop := 0 < t₁₂₄
    let t₆₈ : Prop := t₁₂₄ < 3
    let t₆₉ : Prop := (-1) * t₁₃₅ + t₁₃₆ ≤ 0
    let t₇₀ : Prop := 0 < t₁₂₃
    let t₇₁ : Prop := 0 ≤ t₁₂₄
    let t₇₂ : Prop := 0 ≤ t₁₂₃
    let t₇₃ : Prop := t₁₂₃ < 3
    let t₇₄ : Prop := t₁₂₄ < 0
    let t₇₅ : Prop := t₁₂₃ < 0
    let t₁₃₇ : Int := b / 2
    let t₁₃₈ : Int := y / 2
    let t₁₃₉ : Int := t₁₃₇ + (-1) * t₁₃₈
    let t₇₆ : Prop := t₁₃₉ ≤ 0
    let t₇₈ : Prop := 0 < t₁₁₈
    let t₇₉ : Prop := b = 2 * t₁₃₇ + t₁₂₀
    let t₈₀ : Prop := y = 2 * t₁₃₈ + t₁₁₈
    let t₈₂ : Prop := (0 : Int) < 2
    let t₈₃ : Prop := (2 : Int) = 0
    let t₈₄ : Prop := 0 ≤ t₁₁₈
    let t₈₅ : Prop := t₁₁₈ < 2
    let t₈₆ : Prop := t₁₁₈ < 0
    let t₁₄₀ : Int := a / 2
    let t₁₄₁ : Int := x / 2
    let t₁₄₂ : Int := t₁₄₀ + (-1) * t₁₄₁
    let t₈₇ : Prop := t₁₄₂ ≤ 0
    let t₈₉ : Prop := 0 < t₁₁₇
    let t₉₀ : Prop := a = 2 * t₁₄₀ + t₁₁₉
    ?_
  refine
    let t₉₁ : Prop := x = 2 * t₁₄₁ + t₁₁₇
    let t₉₆ : Prop := 0 ≤ t₁₁₇
    let t₉₇ : Prop := t₁₁₇ < 2
    let t₉₈ : Prop := t₁₁₇ < 0
    let t₉₉ : Prop := t₁₃₉ ≤ -1
    let t₁₀₀ : Prop := 0 < t₁₂₀
    let t₁₀₁ : Prop := t₁₂₀ < 2
    let t₁₀₂ : Prop := t₁₄₂ ≤ -1
    let t₁₀₃ : Prop := 0 < t₁₁₉
    let t₁₀₄ : Prop := 0 ≤ t₁₂₀
    let t₁₀₅ : Prop := 0 ≤ t₁₁₉
    let t₁₀₆ : Prop := t₁₁₉ < 2
    let t₁₀₇ : Prop := t₁₂₀ < 0
    let t₁₀₈ : Prop := t₁₁₉ < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₉ : t₃ := c₃.1
      have c₁₀ : t₄ := c₃.2.1
      have c₁₆ : t₅ := Evidence.denied fun h₁ : ¬t₅ =>
        have h₂ : t₆ := Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂
        Evidence.trichotomy (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (fun h₄ : t₈ => linear₆₁ h₂ h₄ : ¬t₈) (fun h₅ : t₉ => linear₆₂ h₂ h₅ : ¬t₉)
      have c₃₇ (h₁ : t₁₀) (h₂ : t₁₁) (h₃ : t₁₂) : False := linear₆₃ c₁₀ h₃ (Evidence.denied fun h₅ : ¬t₁₃ => Evidence.division0 h₅ : t₁₃) h₂ (Evidence.denied fun h₆ : ¬t₁₄ => Evidence.division0 h₆ : t₁₄) h₁
      have c₃₉ (h₁ : t₁₅) (h₂ : t₁₂) (h₃ : ¬t₁₀) : False := linear₆₄ c₁₀ h₂ (Evidence.denied fun h₅ : ¬t₁₃ => Evidence.division0 h₅ : t₁₃) (Evidence.denied fun h₆ : ¬t₁₄ => Evidence.division0 h₆ : t₁₄) h₁ h₃
      have c₄₀ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ => Evidence.division1 (fun h₂ : t₁₇ => linear₃ h₂ : ¬t₁₇) h₁
      have c₄₁ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => Evidence.division1 (fun h₂ : t₁₇ => linear₃ h₂ : ¬t₁₇) h₁
      have c₄₈ (h₁ : t₁₉) (h₂ : t₂₀) (h₃ : t₂₁) : False := linear₆₃ c₉ h₃ (Evidence.denied fun h₅ : ¬t₂₂ => Evidence.division0 h₅ : t₂₂) h₂ (Evidence.denied fun h₆ : ¬t₂₃ => Evidence.division0 h₆ : t₂₃) h₁
      have c₅₁ (h₁ : t₂₄) (h₂ : ¬t₂₅) : False :=
        have h₃ : t₂₆ := Evidence.denied fun h₃ : ¬t₂₆ => linear₂ h₃
        have h₁₄ : t₁₂ := h₁.2
        have h₁₆ : ¬t₁₁ := fun h₁₆ : t₁₁ => c₃₇ (Evidence.denied fun h₁₅ : ¬t₁₀ => c₃₉ (Evidence.denied fun h₄ : ¬t₁₅ => Evidence.division2 h₃ h₄ : t₁₅) h₁₄ h₁₅ : t₁₀) h₁₆ h₁₄
        have h₁₈ : ¬t₃₀ := fun h₁₈ : t₃₀ => (fun h₁₂ : t₂₈ => h₂ (iff_of_true h₁₂ h₁) : ¬t₂₈) ⟨h₁₈, (Evidence.denied fun h₁₇ : ¬t₂₉ => Evidence.trichotomy h₁₇ (fun h₆ : t₂₇ => linear₄ h₆ c₄₁ : ¬t₂₇) h₁₆ : t₂₉)⟩
        have h₂₂ : t₂₀ := Evidence.denied fun h₂₂ : ¬t₂₀ => Evidence.trichotomy h₁₈ (fun h₂₁ : t₃₃ => linear₄ h₂₁ (Evidence.denied fun h₁₉ : ¬t₃₁ => Evidence.division1 (fun h₁₁ : t₁₇ => linear₃ h₁₁ : ¬t₁₇) h₁₉ : t₃₁) : ¬t₃₃) h₂₂
        linear₆₅ c₉ (Evidence.denied fun h₉ : ¬t₂₂ => Evidence.division0 h₉ : t₂₂) c₄₀ (Evidence.denied fun h₁₀ : ¬t₂₃ => Evidence.division0 h₁₀ : t₂₃) (Evidence.denied fun h₂₀ : ¬t₃₂ => Evidence.division2 h₃ h₂₀ : t₃₂) (fun h₂₃ : t₁₉ => c₄₈ h₂₃ h₂₂ (h₁.1 : t₂₁) : ¬t₁₉)
      have c₅₇ (h₁ : t₃₄) (h₂ : t₃₅) (h₃ : t₂₉) : False := linear₆₆ c₁₀ h₃ (Evidence.denied fun h₅ : ¬t₁₃ => Evidence.division0 h₅ : t₁₃) (Evidence.denied fun h₆ : ¬t₁₄ => Evidence.division0 h₆ : t₁₄) h₂ h₁
      have c₆₂ (h₁ : t₃₆) (h₂ : t₃₇) (h₃ : t₃₀) : False := linear₆₆ c₉ h₃ (Evidence.denied fun h₅ : ¬t₂₂ => Evidence.division0 h₅ : t₂₂) (Evidence.denied fun h₆ : ¬t₂₃ => Evidence.division0 h₆ : t₂₃) h₂ h₁
      have c₆₅ : t₂₅ := Evidence.denied fun h₁ : ¬t₂₅ =>
        have h₄ : t₂₆ := Evidence.denied fun h₄ : ¬t₂₆ => linear₂ h₄
        have h₁₁ : t₃₄ := Evidence.denied fun h₁₁ : ¬t₃₄ => linear₆₇ c₁₀ (Evidence.denied fun h₉ : ¬t₁₃ => Evidence.division0 h₉ : t₁₃) (Evidence.denied fun h₅ : ¬t₃₉ => Evidence.division2 h₄ h₅ : t₃₉) (Evidence.denied fun h₁₀ : ¬t₁₄ => Evidence.division0 h₁₀ : t₁₄) c₄₁ h₁₁
        have h₁₇ : ¬t₂₄ := fun h₁₇ : t₂₄ => c₅₁ h₁₇ h₁
        have h₁₈ : t₂₈ := Evidence.denied fun h₁₈ : ¬t₂₈ => h₁ (iff_of_false h₁₈ h₁₇)
        have h₁₉ : t₃₀ := h₁₈.1
        have h₂₂ : t₁₂ := Evidence.denied fun h₂₂ : ¬t₁₂ => Evidence.trichotomy h₂₂ (fun h₁₂ : t₄₁ => linear₇ (Evidence.denied fun h₃ : ¬t₃₈ => Evidence.division1 (fun h₂ : t₁₇ => linear₃ h₂ : ¬t₁₇) h₃ : t₃₈) h₁₂ : ¬t₄₁) (fun h₂₁ : t₃₅ => c₅₇ h₁₁ h₂₁ (h₁₈.2 : t₂₉) : ¬t₃₅)
        have h₂₅ : t₃₇ := Evidence.denied fun h₂₅ : ¬t₃₇ => Evidence.trichotomy (fun h₂₃ : t₂₁ => h₁₇ ⟨h₂₃, h₂₂⟩ : ¬t₂₁) (fun h₂₄ : t₄₂ => linear₇ c₄₀ h₂₄ : ¬t₄₂) h₂₅
        linear₅₆ c₉ h₁₉ (Evidence.denied fun h₁₄ : ¬t₂₂ => Evidence.division0 h₁₄ : t₂₂) (Evidence.denied fun h₆ : ¬t₄₀ => Evidence.division2 h₄ h₆ : t₄₀) (Evidence.denied fun h₁₅ : ¬t₂₃ => Evidence.division0 h₁₅ : t₂₃) (fun h₂₆ : t₃₆ => c₆₂ h₂₆ h₂₅ h₁₉ : ¬t₃₆)
      have c₈₄ (h₁ : t₄₃) (h₂ : t₄₄) (h₃ : t₄₅) : False := linear₆₈ c₁₀ h₃ (Evidence.denied fun h₅ : ¬t₄₆ => Evidence.division0 h₅ : t₄₆) h₂ (Evidence.denied fun h₆ : ¬t₄₇ => Evidence.division0 h₆ : t₄₇) h₁
      have c₈₇ (h₁ : ¬t₄₈) (h₂ : t₄₅) : False :=
        have h₁₁ : t₄₄ := Evidence.denied fun h₁₁ : ¬t₄₄ => Evidence.trichotomy h₁ (fun h₁₀ : t₅₃ => linear₄ h₁₀ (Evidence.denied fun h₈ : ¬t₅₁ => Evidence.division1 (fun h₇ : t₅₀ => linear₁₁ h₇ : ¬t₅₀) h₈ : t₅₁) : ¬t₅₃) h₁₁
        linear₆₉ c₁₀ h₂ (Evidence.denied fun h₄ : ¬t₄₆ => Evidence.division0 h₄ : t₄₆) (Evidence.denied fun h₅ : ¬t₄₇ => Evidence.division0 h₅ : t₄₇) (Evidence.denied fun h₉ : ¬t₅₂ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₄₉ => linear₁₂ h₆ : t₄₉) h₉ : t₅₂) (fun h₁₂ : t₄₃ => c₈₄ h₁₂ h₁₁ h₂ : ¬t₄₃)
      have c₉₃ (h₁ : t₅₄) (h₂ : t₅₅) (h₃ : t₅₆) : False := linear₆₈ c₉ h₃ (Evidence.denied fun h₅ : ¬t₅₇ => Evidence.division0 h₅ : t₅₇) h₂ (Evidence.denied fun h₆ : ¬t₅₈ => Evidence.division0 h₆ : t₅₈) h₁
      have c₉₆ (h₁ : t₅₉) (h₂ : ¬t₆₀) : False :=
        have h₉ : t₅₆ := h₁.1
        have h₁₆ : t₅₅ := Evidence.denied fun h₁₆ : ¬t₅₅ => Evidence.trichotomy (fun h₁₂ : t₆₂ => (fun h₈ : t₆₁ => h₂ (iff_of_true h₈ h₁) : ¬t₆₁) ⟨h₁₂, (Evidence.denied fun h₁₁ : ¬t₄₈ => c₈₇ h₁₁ (h₁.2 : t₄₅) : t₄₈)⟩ : ¬t₆₂) (fun h₁₅ : t₆₅ => linear₄ h₁₅ (Evidence.denied fun h₁₃ : ¬t₆₃ => Evidence.division1 (fun h₇ : t₅₀ => linear₁₁ h₇ : ¬t₅₀) h₁₃ : t₆₃) : ¬t₆₅) h₁₆
        linear₆₉ c₉ h₉ (Evidence.denied fun h₄ : ¬t₅₇ => Evidence.division0 h₄ : t₅₇) (Evidence.denied fun h₅ : ¬t₅₈ => Evidence.division0 h₅ : t₅₈) (Evidence.denied fun h₁₄ : ¬t₆₄ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₄₉ => linear₁₂ h₆ : t₄₉) h₁₄ : t₆₄) (fun h₁₇ : t₅₄ => c₉₃ h₁₇ h₁₆ h₉ : ¬t₅₄)
      have c₁₀₂ (h₁ : t₆₆) (h₂ : t₆₇) (h₃ : t₄₈) : False := linear₅₇ c₁₀ h₃ (Evidence.denied fun h₅ : ¬t₄₆ => Evidence.division0 h₅ : t₄₆) (Evidence.denied fun h₆ : ¬t₄₇ => Evidence.division0 h₆ : t₄₇) h₂ h₁
      have c₁₀₄ : t₆₆ := Evidence.denied fun h₁ : ¬t₆₆ => linear₅₈ c₁₀ (Evidence.denied fun h₃ : ¬t₄₆ => Evidence.division0 h₃ : t₄₆) (Evidence.denied fun h₈ : ¬t₆₈ => Evidence.division2 (Evidence.denied fun h₅ : ¬t₄₉ => linear₁₂ h₅ : t₄₉) h₈ : t₆₈) (Evidence.denied fun h₄ : ¬t₄₇ => Evidence.division0 h₄ : t₄₇) (Evidence.denied fun h₇ : ¬t₅₁ => Evidence.division1 (fun h₆ : t₅₀ => linear₁₁ h₆ : ¬t₅₀) h₇ : t₅₁) h₁
      have c₁₀₈ (h₁ : t₆₉) (h₂ : t₇₀) (h₃ : t₆₂) : False := linear₅₇ c₉ h₃ (Evidence.denied fun h₅ : ¬t₅₇ => Evidence.division0 h₅ : t₅₇) (Evidence.denied fun h₆ : ¬t₅₈ => Evidence.division0 h₆ : t₅₈) h₂ h₁
      have c₁₁₁ : t₆₀ := Evidence.denied fun h₁ : ¬t₆₀ =>
        have h₂ : ¬t₅₀ := fun h₂ : t₅₀ => linear₁₁ h₂
        have h₁₂ : t₆₉ := Evidence.denied fun h₁₂ : ¬t₆₉ => linear₅₈ c₉ (Evidence.denied fun h₁₀ : ¬t₅₇ => Evidence.division0 h₁₀ : t₅₇) (Evidence.denied fun h₇ : ¬t₇₃ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₄₉ => linear₁₂ h₆ : t₄₉) h₇ : t₇₃) (Evidence.denied fun h₁₁ : ¬t₅₈ => Evidence.division0 h₁₁ : t₅₈) (Evidence.denied fun h₅ : ¬t₆₃ => Evidence.division1 h₂ h₅ : t₆₃) h₁₂
        have h₁₅ : ¬t₅₉ := fun h₁₅ : t₅₉ => c₉₆ h₁₅ h₁
        have h₁₆ : t₆₁ := Evidence.denied fun h₁₆ : ¬t₆₁ => h₁ (iff_of_false h₁₆ h₁₅)
        have h₂₁ : t₅₆ := Evidence.denied fun h₂₁ : ¬t₅₆ => Evidence.trichotomy h₂₁ (fun h₁₃ : t₇₅ => linear₇ (Evidence.denied fun h₄ : ¬t₇₂ => Evidence.division1 h₂ h₄ : t₇₂) h₁₃ : ¬t₇₅) (fun h₁₉ : t₇₀ => c₁₀₈ h₁₂ h₁₉ (h₁₆.1 : t₆₂) : ¬t₇₀)
        have h₂₂ : t₄₅ := Evidence.denied fun h₂₂ : ¬t₄₅ => Evidence.trichotomy h₂₂ (fun h₈ : t₇₄ => linear₇ (Evidence.denied fun h₃ : ¬t₇₁ => Evidence.division1 h₂ h₃ : t₇₁) h₈ : ¬t₇₄) (fun h₂₀ : t₆₇ => c₁₀₂ c₁₀₄ h₂₀ (h₁₆.2 : t₄₈) : ¬t₆₇)
        h₁₅ ⟨h₂₁, h₂₂⟩
      have c₁₃₀ (h₁ : t₇₆) (h₂ : t₇₇) (h₃ : t₇₈) : False := linear₇₀ c₁₀ h₂ (Evidence.denied fun h₅ : ¬t₇₉ => Evidence.division0 h₅ : t₇₉) h₃ (Evidence.denied fun h₆ : ¬t₈₀ => Evidence.division0 h₆ : t₈₀) h₁
      have c₁₃₃ (h₁ : ¬t₈₁) (h₂ : t₇₇) : False :=
        have h₁₁ : t₇₈ := Evidence.denied fun h₁₁ : ¬t₇₈ => Evidence.trichotomy h₁ (fun h₁₀ : t₈₆ => linear₄ h₁₀ (Evidence.denied fun h₈ : ¬t₈₄ => Evidence.division1 (fun h₇ : t₈₃ => linear₉ h₇ : ¬t₈₃) h₈ : t₈₄) : ¬t₈₆) h₁₁
        linear₇₁ c₁₀ h₂ (Evidence.denied fun h₄ : ¬t₇₉ => Evidence.division0 h₄ : t₇₉) (Evidence.denied fun h₅ : ¬t₈₀ => Evidence.division0 h₅ : t₈₀) (Evidence.denied fun h₉ : ¬t₈₅ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₈₂ => linear₁₀ h₆ : t₈₂) h₉ : t₈₅) (fun h₁₂ : t₇₆ => c₁₃₀ h₁₂ h₂ h₁₁ : ¬t₇₆)
      have c₁₃₉ (h₁ : t₈₇) (h₂ : t₈₈) (h₃ : t₈₉) : False := linear₇₀ c₉ h₂ (Evidence.denied fun h₅ : ¬t₉₀ => Evidence.division0 h₅ : t₉₀) h₃ (Evidence.denied fun h₆ : ¬t₉₁ => Evidence.division0 h₆ : t₉₁) h₁
      have c₁₄₂ (h₁ : t₉₂) (h₂ : ¬t₉₃) : False :=
        have h₉ : t₈₈ := h₁.1
        have h₁₆ : t₈₉ := Evidence.denied fun h₁₆ : ¬t₈₉ => Evidence.trichotomy (fun h₁₂ : t₉₅ => (fun h₈ : t₉₄ => h₂ (iff_of_true h₈ h₁) : ¬t₉₄) ⟨h₁₂, (Evidence.denied fun h₁₁ : ¬t₈₁ => c₁₃₃ h₁₁ (h₁.2 : t₇₇) : t₈₁)⟩ : ¬t₉₅) (fun h₁₅ : t₉₈ => linear₄ h₁₅ (Evidence.denied fun h₁₃ : ¬t₉₆ => Evidence.division1 (fun h₇ : t₈₃ => linear₉ h₇ : ¬t₈₃) h₁₃ : t₉₆) : ¬t₉₈) h₁₆
        linear₇₁ c₉ h₉ (Evidence.denied fun h₄ : ¬t₉₀ => Evidence.division0 h₄ : t₉₀) (Evidence.denied fun h₅ : ¬t₉₁ => Evidence.division0 h₅ : t₉₁) (Evidence.denied fun h₁₄ : ¬t₉₇ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₈₂ => linear₁₀ h₆ : t₈₂) h₁₄ : t₉₇) (fun h₁₇ : t₈₇ => c₁₃₉ h₁₇ h₉ h₁₆ : ¬t₈₇)
      have c₁₄₈ (h₁ : ¬t₉₉) (h₂ : t₁₀₀) (h₃ : t₈₁) : False := linear₅₉ c₁₀ h₃ (Evidence.denied fun h₅ : ¬t₇₉ => Evidence.division0 h₅ : t₇₉) (Evidence.denied fun h₆ : ¬t₈₀ => Evidence.division0 h₆ : t₈₀) h₂ h₁
      have c₁₅₀ : ¬t₉₉ := fun h₁ : t₉₉ => linear₆₀ c₁₀ (Evidence.denied fun h₃ : ¬t₇₉ => Evidence.division0 h₃ : t₇₉) (Evidence.denied fun h₈ : ¬t₁₀₁ => Evidence.division2 (Evidence.denied fun h₅ : ¬t₈₂ => linear₁₀ h₅ : t₈₂) h₈ : t₁₀₁) (Evidence.denied fun h₄ : ¬t₈₀ => Evidence.division0 h₄ : t₈₀) (Evidence.denied fun h₇ : ¬t₈₄ => Evidence.division1 (fun h₆ : t₈₃ => linear₉ h₆ : ¬t₈₃) h₇ : t₈₄) h₁
      have c₁₅₄ (h₁ : ¬t₁₀₂) (h₂ : t₁₀₃) (h₃ : t₉₅) : False := linear₅₉ c₉ h₃ (Evidence.denied fun h₅ : ¬t₉₀ => Evidence.division0 h₅ : t₉₀) (Evidence.denied fun h₆ : ¬t₉₁ => Evidence.division0 h₆ : t₉₁) h₂ h₁
      have c₁₅₇ : t₉₃ := Evidence.denied fun h₁ : ¬t₉₃ =>
        have h₂ : ¬t₈₃ := fun h₂ : t₈₃ => linear₉ h₂
        have h₁₂ : ¬t₁₀₂ := fun h₁₂ : t₁₀₂ => linear₆₀ c₉ (Evidence.denied fun h₁₀ : ¬t₉₀ => Evidence.division0 h₁₀ : t₉₀) (Evidence.denied fun h₇ : ¬t₁₀₆ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₈₂ => linear₁₀ h₆ : t₈₂) h₇ : t₁₀₆) (Evidence.denied fun h₁₁ : ¬t₉₁ => Evidence.division0 h₁₁ : t₉₁) (Evidence.denied fun h₅ : ¬t₉₆ => Evidence.division1 h₂ h₅ : t₉₆) h₁₂
        have h₁₅ : ¬t₉₂ := fun h₁₅ : t₉₂ => c₁₄₂ h₁₅ h₁
        have h₁₆ : t₉₄ := Evidence.denied fun h₁₆ : ¬t₉₄ => h₁ (iff_of_false h₁₆ h₁₅)
        have h₂₁ : t₈₈ := Evidence.denied fun h₂₁ : ¬t₈₈ => Evidence.trichotomy h₂₁ (fun h₁₃ : t₁₀₈ => linear₇ (Evidence.denied fun h₄ : ¬t₁₀₅ => Evidence.division1 h₂ h₄ : t₁₀₅) h₁₃ : ¬t₁₀₈) (fun h₁₉ : t₁₀₃ => c₁₅₄ h₁₂ h₁₉ (h₁₆.1 : t₉₅) : ¬t₁₀₃)
        have h₂₂ : t₇₇ := Evidence.denied fun h₂₂ : ¬t₇₇ => Evidence.trichotomy h₂₂ (fun h₈ : t₁₀₇ => linear₇ (Evidence.denied fun h₃ : ¬t₁₀₄ => Evidence.division1 h₂ h₃ : t₁₀₄) h₈ : ¬t₁₀₇) (fun h₂₀ : t₁₀₀ => c₁₄₈ c₁₅₀ h₂₀ (h₁₆.2 : t₈₁) : ¬t₁₀₀)
        h₁₅ ⟨h₂₁, h₂₂⟩
      have c₁₆₁ : False :=
        have h₁₂ : ¬t₁₁₄ := fun h₁₂ : t₁₁₄ => (fun h₇ : t₁₁₂ => (fun h₂ : t₁₀₉ => c₀ fun _ => h₂ : ¬t₁₀₉) ⟨h₇, c₁₆⟩ : ¬t₁₁₂) ⟨h₁₂, (⟨c₁₅₇, c₁₁₁, c₆₅⟩ : t₁₁₃)⟩
        linear₇₂ c₉ (c₃.2.2.1 : t₁₁₀) (fun h₁₅ : t₁₁₆ => h₁₂ ⟨h₁₅, (Evidence.denied fun h₁₄ : ¬t₁₁₅ => linear₇₂ c₁₀ (c₃.2.2.2 : t₁₁₁) h₁₄ : t₁₁₅)⟩ : ¬t₁₁₆)
      ?_
    exact c₁₆₁
  exact proof'

/-- Step 17 (consequence): the premise's postcondition gives the postcondition. -/
theorem gcd_consequence_post_99d465 (a b x y : Int) :
    ((0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) ∧
      (x = y ∧ ((x % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ↔ a % 3 = 0 ∧ b % 3 = 0) ∧
      (x % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))) →
    x = y ∧
      ((x % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ↔ a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ↔
      a % 4 = 0 ∧ b % 4 = 0)) := by
  refine
    let t₄ : Prop := x % 2 = 0
    let t₅ : Prop := a % 2 = 0 ∧ b % 2 = 0
    let t₆ : Prop := x % 3 = 0
    let t₇ : Prop := a % 3 = 0 ∧ b % 3 = 0
    let t₈ : Prop := x % 4 = 0
    let t₉ : Prop := a % 4 = 0 ∧ b % 4 = 0
    let t₃ : Prop := x = y ∧ ((t₄ ↔ t₅) ∧ (t₆ ↔ t₇) ∧ (t₈ ↔ t₉))
    let t₂ : Prop := ((0 < x ∧ 0 < y) ∧ ((t₄ ∧ y % 2 = 0 ↔ t₅) ∧ (t₆ ∧ y % 3 = 0 ↔ t₇) ∧ (t₈ ∧ y % 4 = 0 ↔ t₉))) ∧ t₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
      ?_
    exact c₄
  exact proof'

/-- Step 17 (consequence): the process is enabled before its first step. -/
theorem gcd_consequence_enabled_first_ea4849 (a b x y : Int) :
    let s₁ : Prop := (0 < x ∧ 0 < y) ∧
      ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧
      b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0));
    let s₂ : Prop := x = y;
    let s₃ : Prop := s₁ → (y < x ∧ True) ∨ (s₂ ∧ True);
    let s₄ : Prop := s₃ ∧ (True ∧ True ∧ s₃);
    let s₅ : Prop := y = x;
    let s₆ : Prop := s₁ ∧ (s₅ → s₂) → (x < y ∧ True) ∨ (s₅ ∧ True);
    let s₇ : Prop := s₆ ∧ (True ∧ True ∧ s₆);
    let s₈ : Prop := ¬(s₁ ∧ s₂);
    (s₄ ∧ s₇) ∨ (s₄ ∧ s₈) ∨ (s₇ ∧ s₈) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈
  refine
    let t₁₆ : Prop := (0 < x ∧ 0 < y) ∧ ((x % 2 = 0 ∧ y % 2 = 0 ↔ a % 2 = 0 ∧ b % 2 = 0) ∧ (x % 3 = 0 ∧ y % 3 = 0 ↔ a % 3 = 0 ∧ b % 3 = 0) ∧ (x % 4 = 0 ∧ y % 4 = 0 ↔ a % 4 = 0 ∧ b % 4 = 0))
    let t₂ : Prop := y < x
    let t₄ : Prop := x = y
    let t₈ : Prop := t₂ ∨ t₄
    let t₇ : Prop := t₁₆ → t₈
    let t₆ : Prop := t₇ ∧ t₇
    let t₁₁ : Prop := y = x
    let t₁₀ : Prop := x < y
    let t₉ : Prop := t₁₀ ∨ t₁₁
    let t₁₄ : Prop := t₁₆ ∧ (t₁₁ → t₄) → t₉
    let t₁₅ : Prop := t₁₄ ∧ t₁₄
    let t₁₂ : Prop := t₆ ∧ t₁₅
    let t₅ : Prop := t₁₆ ∧ t₄
    let t₁₇ : Prop := ¬t₅
    let t₃ : Prop := t₆ ∧ t₁₇
    let t₁₃ : Prop := t₁₅ ∧ t₁₇
    let t₁ : Prop := t₁₂ ∨ t₃ ∨ t₁₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : ¬t₂ := fun h₁ : t₂ =>
        have h₇ : ¬t₇ := fun h₇ : t₇ => (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ (Or.inr (Or.inl h₃)) : ¬t₃) ⟨h₆, (fun h₅ : t₅ => (fun h₄ : t₄ => linear₆₁ h₄ h₁ : ¬t₄) h₅.2 : ¬t₅)⟩ : ¬t₆) ⟨h₇, h₇⟩
        (fun h₈ : t₈ => h₇ fun _ => h₈ : ¬t₈) (Or.inl h₁)
      have c₁₉ : t₉ := Evidence.denied fun h₁ : ¬t₉ => Evidence.trichotomy (fun h₄ : t₁₁ => h₁ (Or.inr h₄) : ¬t₁₁) c₁₈ (fun h₃ : t₁₀ => h₁ (Or.inl h₃) : ¬t₁₀)
      have c₂₀ : False :=
        have h₅ : t₁₄ := fun _ => c₁₉
        have h₆ : t₁₅ := ⟨h₅, h₅⟩
        (fun h₁₁ : t₈ => (fun h₉ : t₇ => (fun h₇ : t₆ => (fun h₂ : t₁₂ => c₀ (Or.inl h₂) : ¬t₁₂) ⟨h₇, h₆⟩ : ¬t₆) ⟨h₉, h₉⟩ : ¬t₇) fun _ => h₁₁ : ¬t₈) (Or.inr ((Evidence.denied fun h₈ : ¬t₅ => (fun h₃ : t₁₃ => c₀ (Or.inr (Or.inr h₃)) : ¬t₁₃) ⟨h₆, h₈⟩ : t₅).2 : t₄))
      ?_
    exact c₂₀
  evaluate_from proof'

end Obligations
