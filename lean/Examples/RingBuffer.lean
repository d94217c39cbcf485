/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim ring_buffer, statement b3bd149f9db894c5379a778e44f7e6e4bc6e35de8037ae78c9e2bec8ed4b4562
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

theorem linear₁ {x₁ x₂ : Int} : x₁ - x₂ < 2 → ¬(x₁ + (-1) * x₂ < 2) → False := by intros; omega
theorem linear₂ {x₁ x₂ : Int} : x₁ < x₂ → x₂ < x₁ + 1 → False := by intros; omega
theorem linear₃ {x₁ x₂ : Int} : x₁ - x₂ < 2 → ¬(x₁ + (-1) * x₂ + 1 ≤ 2) → False := by intros; omega
theorem linear₄ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 2 * x₄ + x₂ → x₅ = 2 * x₆ + x₁ → x₃ < x₅ → (-1) * x₄ + x₆ ≤ 0 → False := by intros; omega
theorem linear₅ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ - x₂ < 2 → x₂ ≤ x₃ → x₄ = x₅ → x₃ = 2 * x₆ + x₅ → x₁ = 2 * x₇ + x₄ → ¬((-1) * x₆ + x₇ ≤ 0) → False := by intros; omega
theorem linear₆ : (2 : Int) = 0 → False := by intros; omega
theorem linear₇ : ¬((0 : Int) < 2) → False := by intros; omega
theorem linear₈ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₂ = x₃ → x₃ = x₁ → False := by intros; omega
theorem linear₉ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → x₄ = 2 * x₅ + x₆ → ¬(x₁ < x₄) → x₃ < x₆ → x₂ + (-1) * x₅ ≤ 0 → False := by intros; omega
theorem linear₁₀ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ < x₂ + 1 → x₁ = 2 * x₃ + x₄ → 0 ≤ x₄ → x₂ = 2 * x₅ + x₆ → x₆ < 2 → ¬(x₃ + (-1) * x₅ ≤ 0) → False := by intros; omega
theorem linear₁₁ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ < x₂ + 1 → x₁ = 2 * x₃ + x₄ → x₂ = 2 * x₅ + x₆ → x₆ < x₄ → ¬(x₃ + (-1) * x₅ ≤ -1) → False := by intros; omega
theorem linear₁₂ {x₁ x₂ : Int} : x₁ < x₂ + 1 → x₂ < x₁ → False := by intros; omega
theorem linear₁₃ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → x₃ < 2 → x₄ = 2 * x₅ + x₆ → 0 ≤ x₆ → ¬(x₁ < x₄) → x₂ + (-1) * x₅ ≤ -1 → False := by intros; omega
theorem linear₁₄ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₁ = x₃ → x₃ = x₂ → False := by intros; omega
theorem linear₁₅ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → x₄ < x₁ → x₃ = x₅ → x₄ = 2 * x₆ + x₅ → x₂ + (-1) * x₆ ≤ 0 → False := by intros; omega
theorem linear₁₆ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ - x₂ < 2 → x₁ = 2 * x₃ + x₄ → x₂ ≤ x₅ → x₄ = x₆ → x₅ = 2 * x₇ + x₆ → ¬(x₃ + (-1) * x₇ ≤ 0) → False := by intros; omega
theorem linear₁₇ {x₁ x₂ x₃ : Int} : ¬(x₁ - x₂ ≤ x₃) → x₁ - x₂ = x₃ → False := by intros; omega
theorem linear₁₈ {x₁ x₂ : Int} : 0 ≤ x₁ - x₂ → ¬(0 ≤ x₁ + (-1) * x₂ + 1) → False := by intros; omega
theorem linear₁₉ {x₁ x₂ : Int} : x₁ < x₂ → ¬(x₁ + 1 ≤ x₂) → False := by intros; omega
theorem linear₂₀ {x₁ x₂ x₃ : Int} : x₁ < x₂ → ¬(0 ≤ x₃) → x₂ - x₁ = x₃ → False := by intros; omega
theorem linear₂₁ {x₁ x₂ x₃ x₄ : Int} : ¬(x₁ - x₂ ≤ x₃) → x₁ - x₄ ≤ x₃ → x₁ - x₂ ≤ x₁ - x₄ → False := by intros; omega
theorem linear₂₂ {x₁ x₂ x₃ : Int} : x₁ - x₂ ≤ x₃ → ¬(x₁ + (-1) * x₂ + (-1) < x₃) → False := by intros; omega
theorem linear₂₃ {x₁ x₂ x₃ x₄ : Int} : x₁ - x₂ ≤ x₃ → x₁ - x₄ ≤ x₁ - x₂ → ¬(x₁ + (-1) * x₄ + (-1) < x₃) → False := by intros; omega
theorem linear₂₄ {x₁ x₂ x₃ : Int} : ¬(x₁ - x₂ ≤ x₃) → x₁ + (-1) * x₂ + (-1) < x₃ → False := by intros; omega
theorem linear₂₅ {x₁ x₂ x₃ x₄ : Int} : x₁ - x₂ ≤ x₃ → ¬(x₁ + (-1) * x₄ + (-1) < x₃) → x₁ - x₄ ≤ x₁ - x₂ → False := by intros; omega
theorem linear₂₆ {x₁ x₂ : Int} : ¬(0 ≤ x₁ + (-1) * x₂ + 1) → 0 ≤ x₁ - x₂ → False := by intros; omega
theorem linear₂₇ {x₁ x₂ : Int} : x₁ + (-1) * x₂ < 2 → ¬(x₁ + (-1) * x₂ + (-1) ≤ 2) → False := by intros; omega
theorem linear₂₈ {x₁ : Int} : 0 ≤ x₁ → ¬(0 ≤ x₁ + 1) → False := by intros; omega
theorem linear₂₉ {x₁ x₂ x₃ : Int} : x₁ + (-1) * x₂ < 2 → x₂ + 1 ≤ x₃ → x₃ < x₁ → False := by intros; omega
theorem linear₃₀ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : 0 ≤ x₁ + (-1) * x₂ + (-1) → x₂ = 2 * x₃ + x₄ → x₅ = x₄ → x₁ = 2 * x₆ + x₅ → ¬(x₃ + (-1) * x₆ ≤ -1) → False := by intros; omega
theorem linear₃₁ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + (-1) * x₂ < 2 → x₂ = 2 * x₃ + x₄ → x₅ = x₄ → x₁ = 2 * x₆ + x₅ → x₃ + (-1) * x₆ ≤ -1 → False := by intros; omega
theorem linear₃₂ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ → ¬(x₁ ≤ x₃) → x₃ = x₂ → False := by intros; omega
theorem linear₃₃ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ → ¬(x₃ ≤ x₂) → x₃ = x₁ → False := by intros; omega
theorem linear₃₄ {x₁ x₂ : Int} : x₁ < x₂ → x₂ = x₁ → False := by intros; omega
theorem linear₃₅ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₂ = x₃ → x₄ = x₁ → x₄ = x₃ → False := by intros; omega
theorem linear₃₆ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ → x₃ < x₄ → x₄ = x₁ → x₅ = x₃ → x₅ = x₂ → False := by intros; omega
theorem linear₃₇ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₁ = x₃ → x₄ = x₂ → x₄ = x₃ → False := by intros; omega
theorem linear₃₈ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ → x₃ < x₄ → x₃ = x₁ → x₅ = x₄ → x₅ = x₂ → False := by intros; omega
theorem linear₃₉ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₃ < x₁ → ¬(x₃ + 1 < x₂) → False := by intros; omega
theorem linear₄₀ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₂ = x₃ → x₃ < x₁ → False := by intros; omega
theorem linear₄₁ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₂ = x₃ → x₁ < x₃ → False := by intros; omega
theorem linear₄₂ {x₁ x₂ : Int} : 0 ≤ x₁ - x₂ → ¬(0 ≤ x₁ + 1 - x₂) → False := by intros; omega
theorem linear₄₃ {x₁ x₂ : Int} : x₁ + (-1) * x₂ + 1 ≤ 2 → ¬(x₁ + 1 - x₂ ≤ 2) → False := by intros; omega
theorem linear₄₄ {x₁ : Int} : x₁ < x₁ + 1 + (-1) → False := by intros; omega
theorem linear₄₅ {x₁ : Int} : x₁ + 1 + (-1) < x₁ → False := by intros; omega
theorem linear₄₆ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ x₂ → ¬(x₃ ≤ x₄) → x₂ = x₄ → x₁ = x₃ → False := by intros; omega
theorem linear₄₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = 2 * x₂ + x₃ → x₁ + 1 + (-1) = 2 * x₄ + x₅ → x₅ < x₃ → (-1) * x₂ + x₄ ≤ 0 → False := by intros; omega
theorem linear₄₈ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = 2 * x₂ + x₃ → x₃ < 2 → x₁ + 1 + (-1) = 2 * x₄ + x₅ → 0 ≤ x₅ → ¬((-1) * x₂ + x₄ ≤ 0) → False := by intros; omega
theorem linear₄₉ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = 2 * x₂ + x₃ → x₁ + 1 + (-1) = 2 * x₄ + x₅ → x₃ < x₅ → ¬((-1) * x₂ + x₄ ≤ -1) → False := by intros; omega
theorem linear₅₀ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = 2 * x₂ + x₃ → 0 ≤ x₃ → x₁ + 1 + (-1) = 2 * x₄ + x₅ → x₅ < 2 → (-1) * x₂ + x₄ ≤ -1 → False := by intros; omega
theorem linear₅₁ {x₁ x₂ : Int} : x₁ + (-1) * x₂ + 1 ≤ 2 → ¬(x₁ + 1 + (-1) * x₂ + (-1) < 2) → False := by intros; omega
theorem linear₅₂ {x₁ x₂ : Int} : x₁ + 1 ≤ x₂ → ¬(x₁ + 1 + (-1) < x₂) → False := by intros; omega
theorem linear₅₃ {x₁ x₂ : Int} : x₁ + 1 ≤ x₂ → ¬(x₁ + 1 + (-1) ≤ x₂) → False := by intros; omega
theorem linear₅₄ {x₁ x₂ x₃ : Int} : x₁ - x₂ ≤ x₃ → ¬(x₁ - (x₂ + 1) ≤ x₃) → False := by intros; omega
theorem linear₅₅ {x₁ x₂ x₃ : Int} : x₁ - x₂ ≤ x₃ → ¬(x₁ + (-1) * (x₂ + 1) + 1 ≤ x₃) → False := by intros; omega
theorem linear₅₆ {x₁ x₂ x₃ : Int} : x₁ - x₂ ≤ x₃ → ¬(x₁ - (x₂ + 1) < x₃) → False := by intros; omega
theorem linear₅₇ {x₁ : Int} : 0 ≤ x₁ → ¬(0 ≤ x₁ + 1 + (-1)) → False := by intros; omega
theorem linear₅₈ {x₁ : Int} : ¬(x₁ + 1 ≤ x₁ + 1 + 1) → False := by intros; omega
theorem linear₅₉ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ x₂ → ¬(x₃ ≤ x₄) → x₁ = x₃ → x₂ = x₄ → False := by intros; omega
theorem linear₆₀ {x₁ x₂ x₃ x₄ : Int} : x₁ + (-1) * x₂ + 1 ≤ x₃ → x₁ - x₄ ≤ x₁ - x₂ → ¬(x₁ - x₄ < x₃) → False := by intros; omega
theorem linear₆₁ {x₁ x₂ x₃ : Int} : ¬(x₁ + (-1) * x₂ + 1 ≤ x₃) → x₁ - x₂ < x₃ → False := by intros; omega
theorem linear₆₂ {x₁ x₂ x₃ : Int} : ¬(x₁ - x₂ ≤ x₃) → x₁ - x₂ < x₃ → False := by intros; omega
theorem linear₆₃ {x₁ x₂ : Int} : 0 ≤ x₁ + (-1) * x₂ + 1 → ¬(x₂ + (-1) < x₁ + 1) → False := by intros; omega
theorem linear₆₄ {x₁ : Int} : ¬(x₁ ≤ x₁ + 1) → False := by intros; omega
theorem linear₆₅ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ x₂ → x₃ < x₄ → x₁ = x₄ → x₂ = x₃ → False := by intros; omega
theorem linear₆₆ {x₁ x₂ x₃ : Int} : x₁ + (-1) * x₂ + 1 ≤ 2 → x₂ + 1 ≤ x₃ → x₃ < x₁ + 1 + (-1) → False := by intros; omega
theorem linear₆₇ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ + (-1) * x₂ + 1 ≤ 2 → x₁ + 1 + (-1) = 2 * x₃ + x₄ → x₂ + 1 ≤ x₅ → x₅ = 2 * x₆ + x₇ → x₇ < x₄ → (-1) * x₃ + x₆ ≤ 0 → False := by intros; omega
theorem linear₆₈ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + 1 + (-1) = 2 * x₂ + x₃ → x₃ < 2 → x₄ < x₁ + 1 → x₄ = 2 * x₅ + x₆ → 0 ≤ x₆ → ¬((-1) * x₂ + x₅ ≤ 0) → False := by intros; omega
theorem linear₆₉ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + 1 + (-1) = 2 * x₂ + x₃ → x₄ < x₁ + 1 → x₄ = 2 * x₅ + x₆ → x₃ < x₆ → ¬((-1) * x₂ + x₅ ≤ -1) → False := by intros; omega
theorem linear₇₀ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + 1 + (-1) = 2 * x₂ + x₃ → 0 ≤ x₃ → x₄ = 2 * x₅ + x₆ → x₆ < 2 → ¬(x₄ < x₁ + 1 + (-1)) → (-1) * x₂ + x₅ ≤ -1 → False := by intros; omega
theorem linear₇₁ {x₁ x₂ : Int} : x₁ < x₂ + 1 → x₂ + 1 + (-1) < x₁ → False := by intros; omega
theorem linear₇₂ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ x₂ → x₃ < x₄ → x₂ = x₃ → x₁ = x₄ → False := by intros; omega
theorem linear₇₃ {x₁ x₂ : Int} : x₁ + (-1) * x₂ + 1 ≤ 2 → ¬(x₁ + 1 + (-1) * x₂ + (-1) ≤ 2) → False := by intros; omega
theorem linear₇₄ {x₁ x₂ : Int} : 0 ≤ x₁ + (-1) * x₂ + (-1) → ¬(x₂ < x₁ + 1) → False := by intros; omega
theorem linear₇₅ {x₁ x₂ : Int} : 0 ≤ x₁ + (-1) * x₂ + (-1) → ¬(0 ≤ x₁ + 1 + (-1) * x₂ + (-1)) → False := by intros; omega
theorem linear₇₆ {x₁ x₂ : Int} : x₁ < x₂ → ¬(0 ≤ x₂ + 1 + (-1) * x₁ + (-1)) → False := by intros; omega
theorem linear₇₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ ≤ x₂ → x₃ < x₄ → x₄ = x₅ → x₁ = x₅ → x₂ = x₃ → False := by intros; omega
theorem linear₇₈ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + 1 + (-1) = 2 * x₂ + x₃ → ¬(x₄ < x₁) → x₄ = 2 * x₅ + x₆ → x₆ < x₃ → (-1) * x₂ + x₅ ≤ 0 → False := by intros; omega
theorem linear₇₉ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : 0 ≤ x₁ - x₂ → x₁ + 1 + (-1) = 2 * x₃ + x₄ → x₄ < 2 → x₂ = 2 * x₅ + x₆ → 0 ≤ x₆ → ¬((-1) * x₃ + x₅ ≤ 0) → False := by intros; omega
theorem linear₈₀ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : 0 ≤ x₁ - x₂ → x₁ + 1 + (-1) = 2 * x₃ + x₄ → x₂ = 2 * x₅ + x₆ → x₄ < x₆ → ¬((-1) * x₃ + x₅ ≤ -1) → False := by intros; omega
theorem linear₈₁ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ + 1 + (-1) = 2 * x₂ + x₃ → 0 ≤ x₃ → ¬(x₄ < x₁) → x₄ = 2 * x₅ + x₆ → x₆ < 2 → (-1) * x₂ + x₅ ≤ -1 → False := by intros; omega
theorem linear₈₂ {x₁ x₂ x₃ : Int} : 0 ≤ x₁ - x₂ → x₃ < x₂ + 1 → x₁ + 1 + (-1) < x₃ → False := by intros; omega
theorem linear₈₃ {x₁ x₂ x₃ : Int} : ¬(x₁ < x₂) → ¬(x₃ < x₁) → x₃ < x₂ + 1 + (-1) → False := by intros; omega
theorem linear₈₄ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ ≤ x₂ → x₃ < x₄ → x₃ = x₅ → x₂ = x₅ → x₁ = x₄ → False := by intros; omega
theorem linear₈₅ {x₁ x₂ x₃ : Int} : ¬(x₁ + 1 < x₂) → x₃ < x₂ → ¬(x₃ < x₁ + 1) → False := by intros; omega
theorem linear₈₆ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ x₂ → x₂ = x₃ → x₃ < x₄ → x₁ = x₄ → False := by intros; omega
theorem linear₈₇ {x₁ x₂ : Int} : 0 ≤ x₁ - x₂ → ¬(0 ≤ x₁ + 1 + (-1) * x₂ + (-1)) → False := by intros; omega
theorem linear₈₈ {x₁ x₂ : Int} : 0 ≤ x₁ - x₂ → x₁ + 1 + (-1) < x₂ → False := by intros; omega
theorem linear₈₉ {x₁ x₂ : Int} : ¬(x₁ < x₂) → x₁ < x₂ + 1 + (-1) → False := by intros; omega
theorem linear₉₀ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ x₂ → x₁ = x₃ → x₄ < x₃ → x₂ = x₄ → False := by intros; omega
theorem linear₉₁ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₂ = x₃ → x₃ = x₄ → x₄ = x₁ → False := by intros; omega
theorem linear₉₂ {x₁ : Int} : ¬(x₁ ≤ x₁) → False := by intros; omega
theorem linear₉₃ {x₁ x₂ x₃ : Int} : ¬(x₁ + 1 < x₂) → x₃ < x₂ → x₁ < x₃ → False := by intros; omega
theorem linear₉₄ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₁ = x₃ → x₃ = x₄ → x₄ = x₂ → False := by intros; omega
theorem linear₉₅ {x₁ x₂ : Int} : x₁ < x₂ → ¬(0 ≤ x₂ + (-1) * x₁ + (-1)) → False := by intros; omega
theorem linear₉₆ {x₁ x₂ : Int} : x₁ + 1 ≤ x₂ → ¬(x₁ ≤ x₂) → False := by intros; omega
theorem linear₉₇ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₃ < x₄ → x₄ = x₁ → x₂ = x₃ → False := by intros; omega
theorem linear₉₈ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₃ < x₄ → x₃ = x₁ → x₂ = x₄ → False := by intros; omega
theorem linear₉₉ {x₁ x₂ : Int} : x₁ - x₂ ≤ 2 → ¬(x₁ + (-1) * x₂ + (-1) ≤ 2) → False := by intros; omega
theorem linear₁₀₀ {x₁ x₂ x₃ x₄ : Int} : x₁ - x₂ ≤ x₃ → x₁ + (-1) * x₄ + (-1) ≤ x₁ + (-1) * x₂ + (-1) → ¬(x₁ + (-1) * x₄ + (-1) < x₃) → False := by intros; omega
theorem linear₁₀₁ {x₁ x₂ x₃ x₄ : Int} : x₁ - x₂ ≤ x₃ → ¬(x₁ + (-1) * x₄ + (-1) < x₃) → x₁ + (-1) * x₄ + (-1) ≤ x₁ + (-1) * x₂ + (-1) → False := by intros; omega
theorem linear₁₀₂ {x₁ x₂ : Int} : x₁ < x₂ → 0 ≤ x₁ → x₂ ≤ 0 → False := by intros; omega
theorem linear₁₀₃ {x₁ x₂ : Int} : 0 ≤ x₁ + (-1) * x₂ + (-1) → ¬(0 ≤ x₁ - (x₂ + 1)) → False := by intros; omega
theorem linear₁₀₄ {x₁ x₂ : Int} : x₁ - x₂ ≤ 2 → ¬(x₁ - (x₂ + 1) ≤ 2) → False := by intros; omega
theorem linear₁₀₅ {x₁ x₂ x₃ x₄ : Int} : ¬(x₁ ≤ x₂) → x₃ = x₄ → x₃ = x₂ → x₄ = x₁ → False := by intros; omega
theorem linear₁₀₆ {x₁ x₂ : Int} : 0 ≤ x₁ + (-1) * x₂ + (-1) → ¬(x₂ + 1 + (-1) < x₁) → False := by intros; omega
theorem linear₁₀₇ {x₁ x₂ : Int} : x₁ < x₂ → ¬(x₁ + 1 + (-1) < x₂) → False := by intros; omega
theorem linear₁₀₈ {x₁ x₂ : Int} : x₁ < x₂ → ¬(x₁ + 1 + (-1) ≤ x₂) → False := by intros; omega
theorem linear₁₀₉ {x₁ x₂ x₃ x₄ : Int} : ¬(x₁ ≤ x₂) → x₃ = x₄ → x₃ = x₁ → x₄ = x₂ → False := by intros; omega
theorem linear₁₁₀ {x₁ x₂ : Int} : x₁ + (-1) * x₂ + (-1) ≤ 2 → ¬(x₁ + (-1) * (x₂ + 1) + (-1) < 2) → False := by intros; omega
theorem linear₁₁₁ {x₁ x₂ : Int} : x₁ ≤ x₂ → ¬(x₁ + (-1) < x₂) → False := by intros; omega
theorem linear₁₁₂ {x₁ x₂ : Int} : x₁ ≤ x₂ → ¬(x₁ + (-1) ≤ x₂) → False := by intros; omega
theorem linear₁₁₃ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ + (-1) * x₂ + 1 ≤ 2 → x₁ = 2 * x₃ + x₄ → x₂ + 1 ≤ x₅ → x₅ = 2 * x₆ + x₇ → x₇ < x₄ → (-1) * x₃ + x₆ ≤ 0 → False := by intros; omega
theorem linear₁₁₄ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → x₃ < 2 → x₄ < x₁ + 1 → x₄ = 2 * x₅ + x₆ → 0 ≤ x₆ → ¬((-1) * x₂ + x₅ ≤ 0) → False := by intros; omega
theorem linear₁₁₅ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → x₄ < x₁ + 1 → x₄ = 2 * x₅ + x₆ → x₃ < x₆ → ¬((-1) * x₂ + x₅ ≤ -1) → False := by intros; omega
theorem linear₁₁₆ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → 0 ≤ x₃ → x₄ = 2 * x₅ + x₆ → x₆ < 2 → ¬(x₄ < x₁) → (-1) * x₂ + x₅ ≤ -1 → False := by intros; omega
theorem linear₁₁₇ {x₁ x₂ x₃ : Int} : x₁ + (-1) * x₂ + 1 ≤ 2 → x₂ + 1 ≤ x₃ → x₃ < x₁ → False := by intros; omega
theorem linear₁₁₈ {x₁ x₂ : Int} : 0 ≤ x₁ + (-1) * x₂ + (-1) → ¬(0 ≤ x₁ + (-1) * (x₂ + 1) + 1) → False := by intros; omega
theorem linear₁₁₉ {x₁ x₂ : Int} : x₁ - x₂ ≤ 2 → ¬(x₁ + (-1) * (x₂ + 1) + 1 ≤ 2) → False := by intros; omega
theorem linear₁₂₀ {x₁ x₂ : Int} : x₁ - x₂ ≤ 2 → ¬(x₁ - (x₂ + 1) < 2) → False := by intros; omega
theorem linear₁₂₁ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 2 * x₂ + x₃ → x₁ + (-1) * x₄ < 2 → x₄ + 1 ≤ x₅ → x₅ = 2 * x₆ + x₇ → x₇ < x₃ → (-1) * x₂ + x₆ ≤ 0 → False := by intros; omega
theorem linear₁₂₂ {x₁ x₂ : Int} : ¬(x₁ + (-1) * (x₂ + 1) + 1 ≤ 2) → x₁ + (-1) * x₂ < 2 → False := by intros; omega
theorem linear₁₂₃ {x₁ x₂ : Int} : ¬(x₁ - (x₂ + 1) < 2) → x₁ + (-1) * x₂ < 2 → False := by intros; omega
theorem linear₁₂₄ {x₁ x₂ : Int} : x₁ + (-1) * x₂ < 2 → ¬(x₁ + (-1) * (x₂ + 1) < 2) → False := by intros; omega
theorem linear₁₂₅ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ - x₂ ≤ 2 → x₁ = 2 * x₃ + x₄ → x₂ + 1 ≤ x₅ → x₄ = x₆ → x₅ = 2 * x₇ + x₆ → ¬(x₃ + (-1) * x₇ ≤ 0) → False := by intros; omega
theorem linear₁₂₆ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → x₄ = 2 * x₅ + x₆ → ¬(x₄ < x₁) → x₆ < x₃ → (-1) * x₂ + x₅ ≤ 0 → False := by intros; omega
theorem linear₁₂₇ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → x₃ = x₄ → x₅ = 2 * x₆ + x₄ → x₅ < x₁ → x₂ + (-1) * x₆ ≤ 0 → False := by intros; omega
theorem linear₁₂₈ {x₁ x₂ : Int} : x₁ - x₂ ≤ 2 → ¬(x₁ + (-1) * (x₂ + 1) < 2) → False := by intros; omega
theorem linear₁₂₉ {x₁ x₂ : Int} : 0 ≤ x₁ + (-1) * x₂ + (-1) → 0 ≤ x₂ → x₁ ≤ 0 → False := by intros; omega
theorem linear₁₃₀ {x₁ x₂ : Int} : ¬(x₁ ≤ x₂) → x₁ < x₂ → False := by intros; omega
theorem linear₁₃₁ {x₁ x₂ : Int} : ¬(x₁ ≤ x₂) → x₁ = x₂ → False := by intros; omega
theorem linear₁₃₂ {x₁ x₂ : Int} : ¬(x₁ ≤ x₂) → x₂ = x₁ → False := by intros; omega
theorem linear₁₃₃ {x₁ x₂ x₃ : Int} : x₁ = 0 → ¬(x₁ < x₂) → 0 ≤ x₃ → x₃ < x₂ → False := by intros; omega
theorem linear₁₃₄ {x₁ x₂ : Int} : x₁ = 0 → 0 ≤ x₂ → x₂ < x₁ → False := by intros; omega
theorem linear₁₃₅ {x₁ x₂ x₃ : Int} : x₁ = 0 → 0 ≤ x₂ → x₂ < x₃ → ¬(x₁ < x₃) → False := by intros; omega
theorem linear₁₃₆ {x₁ x₂ x₃ : Int} : x₁ = 0 → x₂ = 0 → x₂ ≤ x₃ → x₃ < x₁ → False := by intros; omega
theorem linear₁₃₇ {x₁ : Int} : x₁ = 0 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₁₃₈ {x₁ : Int} : x₁ = 0 → ¬(x₁ ≤ 0) → False := by intros; omega
theorem linear₁₃₉ {x₁ x₂ : Int} : ¬(x₁ < x₂) → ¬(x₂ ≤ x₁) → False := by intros; omega
theorem linear₁₄₀ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → ¬(x₁ - x₂ ≤ 2) → False := by intros; omega
theorem linear₁₄₁ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → ¬(0 ≤ x₁ - x₂) → False := by intros; omega
theorem linear₁₄₂ {x₁ x₂ x₃ : Int} : x₁ < x₂ → ¬(x₁ < x₃) → x₃ = x₂ → False := by intros; omega
theorem linear₁₄₃ {x₁ x₂ : Int} : ¬(x₁ < x₂) → ¬(x₂ - x₁ < 2) → False := by intros; omega
theorem linear₁₄₄ {x₁ x₂ x₃ : Int} : x₁ < x₂ → ¬(x₁ - x₃ < 2) → x₃ = x₂ → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_a5cd08 (bound n received sent : Int) (copy slot source : Int → Int) :
    ((((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ (¬(sent < n) → sent = n) ∧
      sent ≤ n ∧ 0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n) ∧ n - sent = bound) ∧ sent < n →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent < n ∧
      (sent - received < 2 → sent < n ∧ sent - received < 2) ∧
      (sent - received < 2 → sent < n) ∧ (sent - received < 2 → sent + (-1) * received < 2) ∧
      (sent - received < 2 → (¬(sent + 1 < n) → sent + 1 = n)) ∧
      (sent - received < 2 → 0 ≤ sent + (-1) * received + 1) ∧
      (sent - received < 2 → sent + (-1) * received + 1 ≤ 2) ∧
      (sent - received < 2 → sent + 1 ≤ n) ∧
      (sent - received < 2 → (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent + 1 →
      store slot (sent % 2) (source sent) (k₁ % 2) = source k₁)) ∧
      (sent - received < 2 → (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      store slot (sent % 2) (source sent) (k₁ % 2) = source k₁)) ∧ n - sent ≤ bound ∧
      0 ≤ bound ∧ sent ≤ n ∧ 0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n := by
  refine
    let t₈₆ : Int := sent - received
    let t₇₇ : Prop := 0 ≤ t₈₆
    let t₇₆ : Prop := t₇₇ ∧ t₈₆ ≤ 2
    let t₇₄ : Prop := 0 ≤ received
    let t₇₂ : Prop := sent ≤ n
    let t₈₇ (k₁ : Int) : Prop := received ≤ k₁
    let t₈₈ (k₁ : Int) : Prop := t₈₇ k₁ ∧ k₁ < sent
    let t₈₉ (k₁ : Int) : Int := k₁ % 2
    let t₉₀ (k₁ : Int) : Int := source k₁
    let t₇ : Prop := ∀ k₁ : Int, t₈₈ k₁ → slot (t₈₉ k₁) = t₉₀ k₁
    let t₈ : Prop := (t₇₄ ∧ t₇₂) ∧ t₇ ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₉₀ k₁)
    let t₆ : Prop := t₇₆ ∧ t₈
    let t₄ : Prop := sent < n
    let t₇₃ : Prop := 0 ≤ sent
    let t₇₅ : Prop := 0 ≤ n
    let t₅ : Prop := t₆ ∧ (¬t₄ → sent = n) ∧ t₇₂ ∧ t₇₃ ∧ t₇₄ ∧ t₇₅
    let t₉₁ : Int := n - sent
    let t₇₁ : Prop := t₉₁ = bound
    let t₃ : Prop := t₅ ∧ t₇₁
    let t₂ : Prop := t₃ ∧ t₄
    let t₁₀ : Prop := t₈₆ < 2
    let t₆₉ : Prop := t₄ ∧ t₁₀
    let t₆₈ : Prop := t₁₀ → t₆₉
    let t₇₈ : Prop := t₁₀ → t₄
    let t₉₂ : Int := (-1) * received
    let t₁₁ : Prop := sent + t₉₂ < 2
    let t₉ : Prop := t₁₀ → t₁₁
    let t₉₃ : Int := sent + 1
    let t₁₄ : Prop := t₉₃ < n
    let t₁₅ : Prop := t₉₃ = n
    let t₁₂ : Prop := ¬t₁₄ → t₁₅
    let t₈₀ : Prop := t₁₀ → t₁₂
    let t₉₄ : Int := sent + t₉₂ + 1
    let t₈₁ : Prop := 0 ≤ t₉₄
    let t₈₂ : Prop := t₁₀ → t₈₁
    let t₁₇ : Prop := t₉₄ ≤ 2
    let t₁₆ : Prop := t₁₀ → t₁₇
    let t₈₃ : Prop := t₉₃ ≤ n
    let t₈₄ : Prop := t₁₀ → t₈₃
    let t₉₅ : Int := sent % 2
    let t₉₆ : Int := source sent
    let t₉₇ : Int → Int := store slot t₉₅ t₉₆
    let t₉₈ (k₁ : Int) : Prop := t₉₇ (t₈₉ k₁) = t₉₀ k₁
    let t₄₈ : Prop := ∀ k₁ : Int, t₈₇ k₁ ∧ k₁ < t₉₃ → t₉₈ k₁
    let t₄₇ : Prop := t₁₀ → t₄₈
    let t₆₀ : Prop := ∀ k₁ : Int, t₈₈ k₁ → t₉₈ k₁
    let t₅₇ : Prop := t₁₀ → t₆₀
    let t₇₉ : Prop := t₉₁ ≤ bound
    let t₈₅ : Prop := 0 ≤ bound
    let t₇₀ : Prop := t₆ ∧ t₄ ∧ t₆₈ ∧ t₇₈ ∧ t₉ ∧ t₈₀ ∧ t₈₂ ∧ t₁₆ ∧ t₈₄ ∧ t₄₇ ∧ t₅₇ ∧ t₇₉ ∧ t₈₅ ∧ t₇₂ ∧ t₇₃ ∧ t₇₄ ∧ t₇₅
    let t₁ : Prop := t₂ → t₇₀
    let t₁₃ : Prop := n < t₉₃
    let t₂₅ : Int := Evidence.exception (fun k₁ : Int => t₈₇ k₁ ∧ k₁ < t₉₃ → t₉₈ k₁)
    let t₉₉ : Int := t₂₅ / 2
    let t₁₀₀ : Int := sent / 2
    let t₁₈ : Prop := (-1) * t₉₉ + t₁₀₀ ≤ 0
    let t₁₉ : Prop := t₂₅ < sent
    let t₁₀₁ : Int := t₂₅ % 2
    let t₂₀ : Prop := t₉₅ = t₁₀₁
    let t₂₁ : Prop := t₂₅ = 2 * t₉₉ + t₁₀₁
    let t₂₂ : Prop := sent = 2 * t₁₀₀ + t₉₅
    let t₂₃ : Prop := received ≤ t₂₅
    let t₃₁ : Prop := t₂₃ ∧ t₁₉
    let t₁₀₂ : Int := slot t₁₀₁
    ?_
  refine
    let t₁₀₃ : Int := source t₂₅
    let t₃₂ : Prop := t₁₀₂ = t₁₀₃
    let t₂₄ : Prop := t₃₁ → t₃₂
    let t₂₆ : Prop := 0 ≤ t₉₅
    let t₂₇ : Prop := (2 : Int) = 0
    let t₂₈ : Prop := t₁₀₁ < 2
    let t₂₉ : Prop := (0 : Int) < 2
    let t₁₀₄ : Int := t₉₇ t₁₀₁
    let t₃₀ : Prop := t₁₀₃ < t₁₀₄
    let t₃₃ : Prop := t₁₀₄ = t₁₀₂
    let t₁₀₅ : Int := t₉₉ + (-1) * t₁₀₀
    let t₃₄ : Prop := t₁₀₅ ≤ 0
    let t₃₅ : Prop := t₁₀₁ < t₉₅
    let t₃₆ : Prop := t₂₅ < t₉₃
    let t₃₇ : Prop := 0 ≤ t₁₀₁
    let t₃₈ : Prop := t₉₅ < 2
    let t₃₉ : Prop := t₁₀₅ ≤ -1
    let t₄₀ : Prop := t₉₅ < t₁₀₁
    let t₄₁ : Prop := sent < t₂₅
    let t₄₂ : Prop := sent = t₂₅
    let t₄₄ : Prop := t₉₆ = t₁₀₃
    let t₄₅ : Prop := t₁₀₄ = t₉₆
    let t₄₆ : Prop := t₁₀₄ < t₁₀₃
    let t₅₀ : Prop := t₂₃ ∧ t₃₆
    let t₅₁ : Prop := t₁₀₄ = t₁₀₃
    let t₄₉ : Prop := t₅₀ → t₅₁
    let t₅₈ : Int := Evidence.exception (fun k₁ : Int => t₈₈ k₁ → t₉₈ k₁)
    let t₁₀₆ : Int := t₅₈ / 2
    let t₅₂ : Prop := t₁₀₀ + (-1) * t₁₀₆ ≤ 0
    let t₁₀₇ : Int := t₅₈ % 2
    let t₅₃ : Prop := t₉₅ = t₁₀₇
    let t₅₄ : Prop := t₅₈ < sent
    let t₅₅ : Prop := t₅₈ = 2 * t₁₀₆ + t₁₀₇
    let t₅₆ : Prop := received ≤ t₅₈
    let t₆₂ : Prop := t₅₆ ∧ t₅₄
    let t₁₀₈ : Int := slot t₁₀₇
    let t₁₀₉ : Int := source t₅₈
    let t₆₄ : Prop := t₁₀₈ = t₁₀₉
    let t₅₉ : Prop := t₆₂ → t₆₄
    let t₁₁₀ : Int := t₉₇ t₁₀₇
    let t₆₃ : Prop := t₁₁₀ = t₁₀₉
    let t₆₁ : Prop := t₆₂ → t₆₃
    let t₆₅ : Prop := t₁₁₀ = t₁₀₈
    let t₆₆ : Prop := t₁₀₉ < t₁₁₀
    let t₆₇ : Prop := t₁₁₀ < t₁₀₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₁ : t₅ := c₇.1
      have c₁₇ : t₆ := c₁₁.1
      have c₂₂ : t₇ := (c₁₇.2 : t₈).2.1
      have c₂₈ : t₉ := Evidence.denied fun h₁ : ¬t₉ => linear₁ (Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂ : t₁₀) (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁)
      have c₃₄ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => Evidence.trichotomy (fun h₅ : t₁₅ => h₁ fun _ => h₅ : ¬t₁₅) (fun h₄ : t₁₄ => h₁ fun h' => absurd h' (not_not_intro h₄) : ¬t₁₄) (fun h₃ : t₁₃ => linear₂ c₈ h₃ : ¬t₁₃)
      have c₄₀ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ => linear₃ (Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂ : t₁₀) (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇)
      have c₆₉ (h₁ : t₁₈) (h₂ : t₁₉) (h₃ : t₂₀) : False := linear₄ h₃ (Evidence.denied fun h₄ : ¬t₂₁ => Evidence.division0 h₄ : t₂₁) (Evidence.denied fun h₅ : ¬t₂₂ => Evidence.division0 h₅ : t₂₂) h₂ h₁
      have c₇₁ (h₁ : t₂₀) (h₂ : t₁₀) (h₃ : t₂₃) (h₄ : t₁₉) : False := linear₅ h₂ h₃ h₁ (Evidence.denied fun h₅ : ¬t₂₁ => Evidence.division0 h₅ : t₂₁) (Evidence.denied fun h₆ : ¬t₂₂ => Evidence.division0 h₆ : t₂₂) (fun h₇ : t₁₈ => c₆₉ h₇ h₄ h₁ : ¬t₁₈)
      have c₇₂ : t₂₄ := (c₂₂ t₂₅)
      have c₇₃ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ => Evidence.division1 (fun h₂ : t₂₇ => linear₆ h₂ : ¬t₂₇) h₁
      have c₇₄ : t₂₈ := Evidence.denied fun h₁ : ¬t₂₈ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₂₉ => linear₇ h₂ : t₂₉) h₁
      have c₇₅ (h₁ : t₁₉) (h₂ : t₃₀) (h₃ : t₁₀) (h₄ : t₂₃) : False := linear₈ h₂ ((store_miss (fun h₇ : t₂₀ => c₇₁ h₇ h₃ h₄ h₁ : ¬t₂₀)) : t₃₃) ((c₇₂ (⟨h₄, h₁⟩ : t₃₁)) : t₃₂)
      have c₇₈ (h₁ : t₃₄) (h₂ : ¬t₁₉) (h₃ : t₃₅) : False := linear₉ (Evidence.denied fun h₄ : ¬t₂₁ => Evidence.division0 h₄ : t₂₁) (Evidence.denied fun h₅ : ¬t₂₂ => Evidence.division0 h₅ : t₂₂) h₂ h₃ h₁
      have c₈₀ (h₁ : ¬t₃₄) (h₂ : t₃₆) : False := linear₁₀ h₂ (Evidence.denied fun h₇ : ¬t₂₁ => Evidence.division0 h₇ : t₂₁) (Evidence.denied fun h₄ : ¬t₃₇ => Evidence.division1 (fun h₃ : t₂₇ => linear₆ h₃ : ¬t₂₇) h₄ : t₃₇) (Evidence.denied fun h₈ : ¬t₂₂ => Evidence.division0 h₈ : t₂₂) (Evidence.denied fun h₆ : ¬t₃₈ => Evidence.division2 (Evidence.denied fun h₅ : ¬t₂₉ => linear₇ h₅ : t₂₉) h₆ : t₃₈) h₁
      have c₈₂ (h₁ : ¬t₃₉) (h₂ : t₃₆) (h₃ : t₄₀) : False := linear₁₁ h₂ (Evidence.denied fun h₄ : ¬t₂₁ => Evidence.division0 h₄ : t₂₁) (Evidence.denied fun h₅ : ¬t₂₂ => Evidence.division0 h₅ : t₂₂) h₃ h₁
      have c₈₅ (h₁ : t₃₀) (h₂ : t₃₆) (h₃ : t₂₃) (h₄ : t₁₀) : False :=
        have h₁₁ : ¬t₁₉ := fun h₁₁ : t₁₉ => c₇₅ h₁₁ h₁ h₄ h₃
        have h₁₄ : t₄₄ := Evidence.denied fun h₁₄ : ¬t₄₄ => Evidence.read (Eq.refl source) (Evidence.denied fun h₁₂ : ¬t₄₂ => Evidence.trichotomy h₁₂ (fun h₉ : t₄₁ => linear₁₂ h₂ h₉ : ¬t₄₁) h₁₁ : t₄₂) h₁₄
        have h₁₇ : t₄₀ := Evidence.denied fun h₁₇ : ¬t₄₀ => Evidence.trichotomy (fun h₁₆ : t₂₀ => (fun h₁₅ : t₄₅ => linear₈ h₁ h₁₅ h₁₄ : ¬t₄₅) (store_hit h₁₆) : ¬t₂₀) h₁₇ (fun h₁₃ : t₃₅ => c₇₈ (Evidence.denied fun h₁₀ : ¬t₃₄ => c₈₀ h₁₀ h₂ : t₃₄) h₁₁ h₁₃ : ¬t₃₅)
        linear₁₃ (Evidence.denied fun h₇ : ¬t₂₁ => Evidence.division0 h₇ : t₂₁) c₇₄ (Evidence.denied fun h₈ : ¬t₂₂ => Evidence.division0 h₈ : t₂₂) c₇₃ h₁₁ (Evidence.denied fun h₁₈ : ¬t₃₉ => c₈₂ h₁₈ h₂ h₁₇ : t₃₉)
      have c₈₆ (h₁ : ¬t₁₉) (h₂ : t₃₉) : False := linear₁₃ (Evidence.denied fun h₅ : ¬t₂₁ => Evidence.division0 h₅ : t₂₁) c₇₄ (Evidence.denied fun h₆ : ¬t₂₂ => Evidence.division0 h₆ : t₂₂) c₇₃ h₁ h₂
      have c₈₈ (h₁ : ¬t₂₀) (h₂ : t₃₆) (h₃ : t₂₃) (h₄ : t₄₆) : False :=
        have h₁₀ : ¬t₁₉ := fun h₁₀ : t₁₉ => (fun h₉ : t₃₁ => (fun h₈ : t₃₂ => linear₁₄ h₄ ((store_miss h₁) : t₃₃) h₈ : ¬t₃₂) (c₇₂ h₉) : ¬t₃₁) ⟨h₃, h₁₀⟩
        have h₁₃ : t₄₀ := Evidence.denied fun h₁₃ : ¬t₄₀ => Evidence.trichotomy h₁ h₁₃ (fun h₁₁ : t₃₅ => c₇₈ (Evidence.denied fun h₆ : ¬t₃₄ => c₈₀ h₆ h₂ : t₃₄) h₁₀ h₁₁ : ¬t₃₅)
        c₈₂ (fun h₁₂ : t₃₉ => c₈₆ h₁₀ h₁₂ : ¬t₃₉) h₂ h₁₃
      have c₉₀ : t₄₇ := Evidence.denied fun h₁ : ¬t₄₇ =>
        have h₂ : t₁₀ := Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂
        have h₄ : ¬t₄₉ := fun h₄ : t₄₉ => Evidence.excepted (fun h₃ : t₄₈ => h₁ fun _ => h₃ : ¬t₄₈) h₄
        have h₅ : t₅₀ := Evidence.denied fun h₅ : ¬t₅₀ => h₄ fun h' => absurd h' h₅
        have h₇ : t₂₃ := h₅.1
        have h₈ : t₃₆ := h₅.2
        have h₁₁ : t₄₆ := Evidence.denied fun h₁₁ : ¬t₄₆ => Evidence.trichotomy (fun h₆ : t₅₁ => h₄ fun _ => h₆ : ¬t₅₁) h₁₁ (fun h₁₀ : t₃₀ => c₈₅ h₁₀ h₈ h₇ h₂ : ¬t₃₀)
        have h₁₂ : t₂₀ := Evidence.denied fun h₁₂ : ¬t₂₀ => c₈₈ h₁₂ h₈ h₇ h₁₁
        have h₁₅ : t₄₂ := Evidence.denied fun h₁₅ : ¬t₄₂ => Evidence.trichotomy h₁₅ (fun h₉ : t₄₁ => linear₁₂ h₈ h₉ : ¬t₄₁) (fun h₁₄ : t₁₉ => c₇₁ h₁₂ h₂ h₇ h₁₄ : ¬t₁₉)
        linear₁₄ h₁₁ ((store_hit h₁₂) : t₄₅) (Evidence.denied fun h₁₆ : ¬t₄₄ => Evidence.read (Eq.refl source) h₁₅ h₁₆ : t₄₄)
      have c₁₀₅ (h₁ : t₅₂) (h₂ : t₅₃) (h₃ : t₅₄) : False := linear₁₅ (Evidence.denied fun h₄ : ¬t₂₂ => Evidence.division0 h₄ : t₂₂) h₃ h₂ (Evidence.denied fun h₅ : ¬t₅₅ => Evidence.division0 h₅ : t₅₅) h₁
      have c₁₀₇ (h₁ : t₅₃) (h₂ : t₁₀) (h₃ : t₅₆) (h₄ : t₅₄) : False := linear₁₆ h₂ (Evidence.denied fun h₅ : ¬t₂₂ => Evidence.division0 h₅ : t₂₂) h₃ h₁ (Evidence.denied fun h₆ : ¬t₅₅ => Evidence.division0 h₆ : t₅₅) (fun h₇ : t₅₂ => c₁₀₅ h₇ h₁ h₄ : ¬t₅₂)
      have c₁₀₉ : t₅₇ := Evidence.denied fun h₁ : ¬t₅₇ =>
        have h₆ : ¬t₆₁ := fun h₆ : t₆₁ => Evidence.excepted (fun h₅ : t₆₀ => h₁ fun _ => h₅ : ¬t₆₀) h₆
        have h₇ : t₆₂ := Evidence.denied fun h₇ : ¬t₆₂ => h₆ fun h' => absurd h' h₇
        have h₁₁ : t₆₄ := (((c₂₂ t₅₈) : t₅₉) h₇)
        have h₁₃ : t₆₅ := (store_miss (fun h₁₂ : t₅₃ => c₁₀₇ h₁₂ (Evidence.denied fun h₄ : ¬t₁₀ => h₁ fun h' => absurd h' h₄ : t₁₀) (h₇.1 : t₅₆) (h₇.2 : t₅₄) : ¬t₅₃))
        linear₁₄ (Evidence.denied fun h₁₅ : ¬t₆₇ => Evidence.trichotomy (fun h₈ : t₆₃ => h₆ fun _ => h₈ : ¬t₆₃) h₁₅ (fun h₁₄ : t₆₆ => linear₈ h₁₄ h₁₃ h₁₁ : ¬t₆₆) : t₆₇) h₁₃ h₁₁
      have c₁₁₃ : t₆₈ := Evidence.denied fun h₁ : ¬t₆₈ => (fun h₄ : t₆₉ => h₁ fun _ => h₄ : ¬t₆₉) ⟨c₈, (Evidence.denied fun h₃ : ¬t₁₀ => h₁ fun h' => absurd h' h₃ : t₁₀)⟩
      have c₁₁₅ : False :=
        have h₄ : t₇₁ := c₇.2
        have h₂₇ : ¬t₈₅ := fun h₂₇ : t₈₅ => (fun h₂ : t₇₀ => c₀ fun _ => h₂ : ¬t₇₀) ⟨c₁₇, c₈, c₁₁₃, (fun _ => c₈ : t₇₈), c₂₈, (fun _ => c₃₄ : t₈₀), (fun _ => (Evidence.denied fun h₁₈ : ¬t₈₁ => linear₁₈ ((c₁₇.1 : t₇₆).1 : t₇₇) h₁₈ : t₈₁) : t₈₂), c₄₀, (fun _ => (Evidence.denied fun h₂₀ : ¬t₈₃ => linear₁₉ c₈ h₂₀ : t₈₃) : t₈₄), c₉₀, c₁₀₉, (Evidence.denied fun h₁₅ : ¬t₇₉ => linear₁₇ h₁₅ h₄ : t₇₉), h₂₇, (c₁₁.2.2.1 : t₇₂), (c₁₁.2.2.2.1 : t₇₃), (c₁₁.2.2.2.2.1 : t₇₄), (c₁₁.2.2.2.2.2 : t₇₅)⟩
        linear₂₀ c₈ h₂₇ h₄
      ?_
    exact c₁₁₅
  exact proof'

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_cdd48b (bound n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ : Prop := sent₀ ≤ n;
    let s₄ (k₁ : Int) : Prop := received₀ ≤ k₁;
    let s₅ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < sent₀;
    let s₆ (k₁ : Int) : Int := k₁ % 2;
    let s₇ (k₁ : Int) : Int := source k₁;
    let s₈ (k₁ : Int) : Prop := slot₀ (s₆ k₁) = s₇ k₁;
    let s₉ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₀ (k₁ : Int) : Prop := copy₀ k₁ = s₇ k₁;
    let s₁₁ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, s₅ k₁ → s₈ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received₀ → s₁₀ k₁));
    let s₁₂ : Prop := sent₀ < n;
    let s₁₃ : Prop := s₁ < 2;
    let s₁₄ : Prop := s₁₂ ∧ s₁₃;
    let s₁₅ : Prop := s₁₃ → s₁₄;
    let s₁₆ : Prop := s₁₃ → s₁₂;
    let s₁₇ : Int := (-1) * received₀;
    let s₁₈ : Prop := sent₀ + s₁₇ < 2;
    let s₁₉ : Prop := s₁₃ → s₁₈;
    let s₂₀ : Int := sent₀ + 1;
    let s₂₁ : Prop := ¬(s₂₀ < n) → s₂₀ = n;
    let s₂₂ : Prop := s₁₃ → s₂₁;
    let s₂₃ : Int := sent₀ + s₁₇ + 1;
    let s₂₄ : Prop := 0 ≤ s₂₃;
    let s₂₅ : Prop := s₁₃ → s₂₄;
    let s₂₆ : Prop := s₂₃ ≤ 2;
    let s₂₇ : Prop := s₁₃ → s₂₆;
    let s₂₈ : Prop := s₂₀ ≤ n;
    let s₂₉ : Prop := s₁₃ → s₂₈;
    let s₃₀ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < s₂₀;
    let s₃₁ : Int := sent₀ % 2;
    let s₃₂ : Int := source sent₀;
    let s₃₃ (k₁ : Int) : Prop := store slot₀ s₃₁ s₃₂ (s₆ k₁) = s₇ k₁;
    let s₃₄ : Prop := ∀ k₁ : Int, s₃₀ k₁ → s₃₃ k₁;
    let s₃₅ : Prop := s₁₃ → s₃₄;
    let s₃₆ : Prop := ∀ k₁ : Int, s₅ k₁ → s₃₃ k₁;
    let s₃₇ : Prop := s₁₃ → s₃₆;
    let s₃₈ : Int := n - sent₀;
    let s₃₉ : Prop := 0 ≤ bound;
    let s₄₀ : Prop := 0 ≤ sent₀;
    let s₄₁ : Prop := 0 ≤ n;
    let s₄₂ : Int := sent - received;
    let s₄₃ : Prop := 0 ≤ received;
    let s₄₄ : Prop := sent ≤ n;
    let s₄₅ (k₁ : Int) : Prop := received ≤ k₁;
    let s₄₆ (k₁ : Int) : Prop := s₄₅ k₁ ∧ k₁ < sent;
    let s₄₇ (k₁ : Int) : Prop := slot (s₆ k₁) = s₇ k₁;
    let s₄₈ (k₁ : Int) : Prop := copy k₁ = s₇ k₁;
    let s₄₉ : Prop := (0 ≤ s₄₂ ∧ s₄₂ ≤ 2) ∧
      ((s₄₃ ∧ s₄₄) ∧ (∀ k₁ : Int, s₄₆ k₁ → s₄₇ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received →
      s₄₈ k₁));
    let s₅₀ : Prop := ¬s₁₂;
    let s₅₁ : Prop := sent₀ = n;
    let s₅₂ : Prop := s₅₀ → s₅₁;
    let s₅₃ (k₁ : Int) : Prop := s₉ k₁ ∧ k₁ < n;
    let s₅₄ : Prop := sent < n;
    let s₅₅ : Prop := ¬s₅₄;
    let s₅₆ : Prop := sent = n;
    let s₅₇ : Prop := s₅₅ → s₅₆;
    let s₅₈ : Prop := 0 ≤ sent;
    let s₅₉ : Prop := s₄₂ < 2;
    let s₆₀ : Prop := s₅₄ ∧ s₅₉;
    let s₆₁ : Prop := s₅₉ → s₆₀;
    let s₆₂ : Prop := s₅₉ → s₅₄;
    let s₆₃ : Int := (-1) * received;
    let s₆₄ : Prop := sent + s₆₃ < 2;
    let s₆₅ : Prop := s₅₉ → s₆₄;
    let s₆₆ : Int := sent + 1;
    let s₆₇ : Prop := ¬(s₆₆ < n) → s₆₆ = n;
    let s₆₈ : Prop := s₅₉ → s₆₇;
    let s₆₉ : Int := sent + s₆₃ + 1;
    let s₇₀ : Prop := 0 ≤ s₆₉;
    let s₇₁ : Prop := s₅₉ → s₇₀;
    let s₇₂ : Prop := s₆₉ ≤ 2;
    let s₇₃ : Prop := s₅₉ → s₇₂;
    let s₇₄ : Prop := s₆₆ ≤ n;
    let s₇₅ : Prop := s₅₉ → s₇₄;
    let s₇₆ (k₁ : Int) : Prop := s₄₅ k₁ ∧ k₁ < s₆₆;
    let s₇₇ : Int := sent % 2;
    let s₇₈ : Int := source sent;
    let s₇₉ (k₁ : Int) : Prop := store slot s₇₇ s₇₈ (s₆ k₁) = s₇ k₁;
    let s₈₀ : Prop := ∀ k₁ : Int, s₇₆ k₁ → s₇₉ k₁;
    let s₈₁ : Prop := s₅₉ → s₈₀;
    let s₈₂ : Prop := ∀ k₁ : Int, s₄₆ k₁ → s₇₉ k₁;
    let s₈₃ : Prop := s₅₉ → s₈₂;
    let s₈₄ : Int := n - sent;
    let s₈₅ : Prop := s₈₄ ≤ s₃₈;
    let s₈₆ : Int := (-1) * sent;
    let s₈₇ : Int := (-1) * sent₀;
    let s₈₈ : Prop := n + s₈₆ + (-1) ≤ n + s₈₇ + (-1);
    let s₈₉ : Int := slot₀ s₃₁;
    let s₉₀ : Int := slot s₇₇;
    let s₉₁ : Int := sent₀ + (-1);
    let s₉₂ : Int := slot₀ (s₉₁ % 2);
    let s₉₃ : Int := source s₉₁;
    let s₉₄ : Int := sent + (-1);
    let s₉₅ : Int := slot (s₉₄ % 2);
    let s₉₆ : Int := source s₉₄;
    s₁₁ ∧ s₁₂ ∧ s₁₅ ∧ s₁₆ ∧ s₁₉ ∧ s₂₂ ∧ s₂₅ ∧ s₂₇ ∧ s₂₉ ∧ s₃₅ ∧ s₃₇ ∧ s₃₈ ≤ bound ∧ s₃₉ ∧ s₃ ∧
      s₄₀ ∧ s₂ ∧ s₄₁ →
    (s₁₁ → s₄₉) ∧
      (s₁₁ ∧ s₅₂ ∧ (s₅₀ → (∀ k₁ : Int, s₅₃ k₁ → s₁₀ k₁)) ∧ sent₀ ≤ 0 ∧ s₄₀ ∧ received₀ ≤ 0 ∧
      s₂ ∧ s₄₁ → s₅₇ ∧ (s₅₅ → (∀ k₁ : Int, s₅₃ k₁ → s₄₈ k₁)) ∧ sent ≤ 0 ∧ s₅₈ ∧ received ≤ 0 ∧
      s₄₃ ∧ s₄₁) ∧
      (s₁₁ ∧ s₁₂ ∧ s₁₅ ∧ s₁₆ ∧ s₁₉ ∧ s₂₂ ∧ s₂₅ ∧ s₂₇ ∧ s₂₉ ∧ s₃₅ ∧ s₃₇ ∧ s₃ ∧ s₄₀ ∧ s₂ ∧ s₄₁ →
      s₅₄ ∧ s₆₁ ∧ s₆₂ ∧ s₆₅ ∧ s₆₈ ∧ s₇₁ ∧ s₇₃ ∧ s₇₅ ∧ s₈₁ ∧ s₈₃ ∧ s₈₅ ∧ s₄₄ ∧ s₅₈ ∧ s₄₃ ∧ s₄₁) ∧
      (s₁₁ ∧ s₁₄ ∧ s₁₂ ∧ s₁₈ ∧ s₂₁ ∧ s₂₄ ∧ s₂₆ ∧ s₂₈ ∧ s₃₄ ∧ s₃₆ ∧ s₁₃ ∧ s₃ ∧ s₄₀ ∧ s₂ ∧ s₄₁ →
      s₆₀ ∧ s₅₄ ∧ s₆₄ ∧ s₈₈ ∧ s₆₇ ∧ s₇₀ ∧ s₇₂ ∧ s₇₄ ∧ s₈₀ ∧ s₈₂ ∧ s₅₉ ∧ s₈₅ ∧ s₄₄ ∧ s₅₈ ∧ s₄₃ ∧
      s₄₁) ∧
      (s₁₁ ∧ (s₁₂ ∧ s₁₃ ∧ s₈₉ = s₃₂) ∧ s₂₁ ∧ s₂₄ ∧ s₂₆ ∧ s₂₈ ∧ (∀ k₁ : Int, s₃₀ k₁ → s₈ k₁) ∧
      s₈₉ ≤ s₃₂ ∧ s₃₂ ≤ s₈₉ ∧ s₁₂ ∧ s₁₃ ∧ s₃ ∧ s₄₀ ∧ s₂ ∧ s₄₁ → (s₅₄ ∧ s₅₉ ∧ s₉₀ = s₇₈) ∧ s₈₈ ∧
      s₆₇ ∧ s₇₀ ∧ s₇₂ ∧ s₇₄ ∧ (∀ k₁ : Int, s₇₆ k₁ → s₄₇ k₁) ∧ s₉₀ ≤ s₇₈ ∧ s₇₈ ≤ s₉₀ ∧ s₅₄ ∧
      s₅₉ ∧ s₈₅ ∧ s₄₄ ∧ s₅₈ ∧ s₄₃ ∧ s₄₁) ∧
      (s₁₁ ∧ s₅₂ ∧ sent₀ ≤ s₂₀ ∧ s₉₁ < n ∧ sent₀ + s₁₇ + (-1) < 2 ∧ s₉₂ ≤ s₉₃ ∧ s₉₃ ≤ s₉₂ ∧
      s₉₁ ≤ n ∧ s₃ ∧ 0 ≤ s₉₁ ∧ s₄₀ ∧ s₂ ∧ s₄₁ → s₈₅ ∧ s₅₇ ∧ sent ≤ s₆₆ ∧ s₉₄ < n ∧
      sent + s₆₃ + (-1) < 2 ∧ s₉₅ ≤ s₉₆ ∧ s₉₆ ≤ s₉₅ ∧ n + s₈₆ + 1 ≤ n + s₈₇ + 1 ∧ s₉₄ ≤ n ∧
      s₄₄ ∧ 0 ≤ s₉₄ ∧ s₅₈ ∧ s₄₃ ∧ s₄₁) ∧
      (s₁₁ ∧ s₅₁ ∧ s₅₀ ∧ s₃ ∧ s₄₀ ∧ s₂ ∧ s₄₁ → s₅₆ ∧ s₅₅ ∧ s₄₄ ∧ s₅₈ ∧ s₄₃ ∧ s₄₁) →
    s₄₉ ∧ s₅₄ ∧ s₆₁ ∧ s₆₂ ∧ s₆₅ ∧ s₆₈ ∧ s₇₁ ∧ s₇₃ ∧ s₇₅ ∧ s₈₁ ∧ s₈₃ ∧ s₈₄ ≤ bound ∧ s₃₉ ∧ s₄₄ ∧
      s₅₈ ∧ s₄₃ ∧ s₄₁ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆ s₈₇ s₈₈ s₈₉ s₉₀ s₉₁ s₉₂ s₉₃ s₉₄ s₉₅ s₉₆
  refine and_imp.mp ?_
  refine
    let t₄₅ : Int := sent₀ - received₀
    let t₂₁ : Prop := 0 ≤ received₀
    let t₁₉ : Prop := sent₀ ≤ n
    let t₄₆ (k₁ : Int) : Prop := received₀ ≤ k₁
    let t₄₇ (k₁ : Int) : Prop := t₄₆ k₁ ∧ k₁ < sent₀
    let t₄₈ (k₁ : Int) : Int := k₁ % 2
    let t₄₉ (k₁ : Int) : Int := source k₁
    let t₅₀ (k₁ : Int) : Prop := slot₀ (t₄₈ k₁) = t₄₉ k₁
    let t₅₁ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₂ (k₁ : Int) : Prop := copy₀ k₁ = t₄₉ k₁
    let t₆ : Prop := (0 ≤ t₄₅ ∧ t₄₅ ≤ 2) ∧ ((t₂₁ ∧ t₁₉) ∧ (∀ k₁ : Int, t₄₇ k₁ → t₅₀ k₁) ∧ (∀ k₁ : Int, t₅₁ k₁ ∧ k₁ < received₀ → t₅₂ k₁))
    let t₇ : Prop := sent₀ < n
    let t₅₃ : Prop := t₄₅ < 2
    let t₅₄ : Prop := t₇ ∧ t₅₃
    let t₈ : Prop := t₅₃ → t₅₄
    let t₉ : Prop := t₅₃ → t₇
    let t₅₅ : Int := (-1) * received₀
    let t₅₆ : Prop := sent₀ + t₅₅ < 2
    let t₁₀ : Prop := t₅₃ → t₅₆
    let t₅₇ : Int := sent₀ + 1
    let t₅₈ : Prop := ¬(t₅₇ < n) → t₅₇ = n
    let t₁₁ : Prop := t₅₃ → t₅₈
    let t₅₉ : Int := sent₀ + t₅₅ + 1
    let t₆₀ : Prop := 0 ≤ t₅₉
    let t₁₂ : Prop := t₅₃ → t₆₀
    let t₆₁ : Prop := t₅₉ ≤ 2
    let t₁₃ : Prop := t₅₃ → t₆₁
    let t₆₂ : Prop := t₅₇ ≤ n
    let t₁₄ : Prop := t₅₃ → t₆₂
    let t₆₃ (k₁ : Int) : Prop := t₄₆ k₁ ∧ k₁ < t₅₇
    let t₆₄ : Int := sent₀ % 2
    let t₆₅ : Int := source sent₀
    let t₆₆ (k₁ : Int) : Prop := store slot₀ t₆₄ t₆₅ (t₄₈ k₁) = t₄₉ k₁
    let t₆₇ : Prop := ∀ k₁ : Int, t₆₃ k₁ → t₆₆ k₁
    let t₁₅ : Prop := t₅₃ → t₆₇
    let t₆₈ : Prop := ∀ k₁ : Int, t₄₇ k₁ → t₆₆ k₁
    let t₁₆ : Prop := t₅₃ → t₆₈
    let t₆₉ : Int := n - sent₀
    let t₁₇ : Prop := t₆₉ ≤ bound
    let t₁₈ : Prop := 0 ≤ bound
    let t₂₀ : Prop := 0 ≤ sent₀
    let t₂₂ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂
    let t₇₀ : Int := sent - received
    let t₂₈ : Prop := 0 ≤ received
    let t₂₉ : Prop := sent ≤ n
    let t₂₇ : Prop := t₂₈ ∧ t₂₉
    let t₇₁ (k₁ : Int) : Prop := received ≤ k₁
    let t₇₂ (k₁ : Int) : Prop := t₇₁ k₁ ∧ k₁ < sent
    let t₇₃ (k₁ : Int) : Prop := slot (t₄₈ k₁) = t₄₉ k₁
    let t₇₄ (k₁ : Int) : Prop := copy k₁ = t₄₉ k₁
    let t₂₆ : Prop := t₂₇ ∧ (∀ k₁ : Int, t₇₂ k₁ → t₇₃ k₁) ∧ (∀ k₁ : Int, t₅₁ k₁ ∧ k₁ < received → t₇₄ k₁)
    let t₂₅ : Prop := (0 ≤ t₇₀ ∧ t₇₀ ≤ 2) ∧ t₂₆
    let t₂₃ : Prop := t₆ → t₂₅
    let t₇₅ : Prop := ¬t₇
    let t₇₆ : Prop := sent₀ = n
    let t₇₇ : Prop := t₇₅ → t₇₆
    let t₇₈ (k₁ : Int) : Prop := t₅₁ k₁ ∧ k₁ < n
    let t₃₂ : Prop := sent < n
    let t₇₉ : Prop := ¬t₃₂
    let t₈₀ : Prop := sent = n
    let t₈₁ : Prop := t₇₉ → t₈₀
    let t₄₃ : Prop := 0 ≤ sent
    let t₃₀ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂
    ?_
  refine
    let t₈₂ : Prop := t₇₀ < 2
    let t₈₃ : Prop := t₃₂ ∧ t₈₂
    let t₃₃ : Prop := t₈₂ → t₈₃
    let t₃₄ : Prop := t₈₂ → t₃₂
    let t₈₄ : Int := (-1) * received
    let t₈₅ : Prop := sent + t₈₄ < 2
    let t₃₅ : Prop := t₈₂ → t₈₅
    let t₈₆ : Int := sent + 1
    let t₈₇ : Prop := ¬(t₈₆ < n) → t₈₆ = n
    let t₃₆ : Prop := t₈₂ → t₈₇
    let t₈₈ : Int := sent + t₈₄ + 1
    let t₈₉ : Prop := 0 ≤ t₈₈
    let t₃₇ : Prop := t₈₂ → t₈₉
    let t₉₀ : Prop := t₈₈ ≤ 2
    let t₃₈ : Prop := t₈₂ → t₉₀
    let t₉₁ : Prop := t₈₆ ≤ n
    let t₃₉ : Prop := t₈₂ → t₉₁
    let t₉₂ (k₁ : Int) : Prop := t₇₁ k₁ ∧ k₁ < t₈₆
    let t₉₃ : Int := sent % 2
    let t₉₄ : Int := source sent
    let t₉₅ (k₁ : Int) : Prop := store slot t₉₃ t₉₄ (t₄₈ k₁) = t₄₉ k₁
    let t₉₆ : Prop := ∀ k₁ : Int, t₉₂ k₁ → t₉₅ k₁
    let t₄₀ : Prop := t₈₂ → t₉₆
    let t₉₇ : Prop := ∀ k₁ : Int, t₇₂ k₁ → t₉₅ k₁
    let t₄₁ : Prop := t₈₂ → t₉₇
    let t₉₈ : Int := n - sent
    let t₄₂ : Prop := t₉₈ ≤ t₆₉
    let t₃₁ : Prop := t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₂₉ ∧ t₄₃ ∧ t₂₈ ∧ t₂₂
    let t₂₄ : Prop := t₃₀ → t₃₁
    let t₉₉ : Int := (-1) * sent
    let t₁₀₀ : Int := (-1) * sent₀
    let t₁₀₁ : Prop := n + t₉₉ + (-1) ≤ n + t₁₀₀ + (-1)
    let t₁₀₂ : Int := slot₀ t₆₄
    let t₁₀₃ : Int := slot t₉₃
    let t₁₀₄ : Int := sent₀ + (-1)
    let t₁₀₅ : Int := slot₀ (t₁₀₄ % 2)
    let t₁₀₆ : Int := source t₁₀₄
    let t₁₀₇ : Int := sent + (-1)
    let t₁₀₈ : Int := slot (t₁₀₇ % 2)
    let t₁₀₉ : Int := source t₁₀₇
    let t₅ : Prop := t₂₃ ∧ (t₆ ∧ t₇₇ ∧ (t₇₅ → (∀ k₁ : Int, t₇₈ k₁ → t₅₂ k₁)) ∧ sent₀ ≤ 0 ∧ t₂₀ ∧ received₀ ≤ 0 ∧ t₂₁ ∧ t₂₂ → t₈₁ ∧ (t₇₉ → (∀ k₁ : Int, t₇₈ k₁ → t₇₄ k₁)) ∧ sent ≤ 0 ∧ t₄₃ ∧ received ≤ 0 ∧ t₂₈ ∧ t₂₂) ∧ t₂₄ ∧ (t₆ ∧ t₅₄ ∧ t₇ ∧ t₅₆ ∧ t₅₈ ∧ t₆₀ ∧ t₆₁ ∧ t₆₂ ∧ t₆₇ ∧ t₆₈ ∧ t₅₃ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ → t₈₃ ∧ t₃₂ ∧ t₈₅ ∧ t₁₀₁ ∧ t₈₇ ∧ t₈₉ ∧ t₉₀ ∧ t₉₁ ∧ t₉₆ ∧ t₉₇ ∧ t₈₂ ∧ t₄₂ ∧ t₂₉ ∧ t₄₃ ∧ t₂₈ ∧ t₂₂) ∧ (t₆ ∧ (t₇ ∧ t₅₃ ∧ t₁₀₂ = t₆₅) ∧ t₅₈ ∧ t₆₀ ∧ t₆₁ ∧ t₆₂ ∧ (∀ k₁ : Int, t₆₃ k₁ → t₅₀ k₁) ∧ t₁₀₂ ≤ t₆₅ ∧ t₆₅ ≤ t₁₀₂ ∧ t₇ ∧ t₅₃ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ → (t₃₂ ∧ t₈₂ ∧ t₁₀₃ = t₉₄) ∧ t₁₀₁ ∧ t₈₇ ∧ t₈₉ ∧ t₉₀ ∧ t₉₁ ∧ (∀ k₁ : Int, t₉₂ k₁ → t₇₃ k₁) ∧ t₁₀₃ ≤ t₉₄ ∧ t₉₄ ≤ t₁₀₃ ∧ t₃₂ ∧ t₈₂ ∧ t₄₂ ∧ t₂₉ ∧ t₄₃ ∧ t₂₈ ∧ t₂₂) ∧ (t₆ ∧ t₇₇ ∧ sent₀ ≤ t₅₇ ∧ t₁₀₄ < n ∧ sent₀ + t₅₅ + (-1) < 2 ∧ t₁₀₅ ≤ t₁₀₆ ∧ t₁₀₆ ≤ t₁₀₅ ∧ t₁₀₄ ≤ n ∧ t₁₉ ∧ 0 ≤ t₁₀₄ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ → t₄₂ ∧ t₈₁ ∧ sent ≤ t₈₆ ∧ t₁₀₇ < n ∧ sent + t₈₄ + (-1) < 2 ∧ t₁₀₈ ≤ t₁₀₉ ∧ t₁₀₉ ≤ t₁₀₈ ∧ n + t₉₉ + 1 ≤ n + t₁₀₀ + 1 ∧ t₁₀₇ ≤ n ∧ t₂₉ ∧ 0 ≤ t₁₀₇ ∧ t₄₃ ∧ t₂₈ ∧ t₂₂) ∧ (t₆ ∧ t₇₆ ∧ t₇₅ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ → t₈₀ ∧ t₇₉ ∧ t₂₉ ∧ t₄₃ ∧ t₂₈ ∧ t₂₂)
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₄ : Prop := t₉₈ ≤ bound
    let t₃ : Prop := t₂₅ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₄₄ ∧ t₁₈ ∧ t₂₉ ∧ t₄₃ ∧ t₂₈ ∧ t₂₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₆ : t₆ := h₄.1
        have h₂₂ : t₂₂ := (Evidence.and8 (Evidence.and8 h₄))
        have h₂₅ : t₂₅ := ((h₅.1 : t₂₃) h₆)
        have h₂₇ : t₂₇ := (h₂₅.2 : t₂₆).1
        have h₃₀ : t₃₀ := ⟨h₆, (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), h₂₂⟩
        have h₃₁ : t₃₁ := ((h₅.2.2.1 : t₂₄) h₃₀)
        have h₄₄ : ¬t₄₄ := fun h₄₄ : t₄₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₅, (h₃₁.1 : t₃₂), (h₃₁.2.1 : t₃₃), (h₃₁.2.2.1 : t₃₄), (h₃₁.2.2.2.1 : t₃₅), (h₃₁.2.2.2.2.1 : t₃₆), (h₃₁.2.2.2.2.2.1 : t₃₇), (h₃₁.2.2.2.2.2.2.1 : t₃₈), (h₃₁.2.2.2.2.2.2.2.1 : t₃₉), ((Evidence.and8 h₃₁).1 : t₄₀), ((Evidence.and8 h₃₁).2.1 : t₄₁), h₄₄, ((Evidence.and8 h₄).2.2.2.2.1 : t₁₈), (h₂₇.2 : t₂₉), ((Evidence.and8 h₃₁).2.2.2.2.1 : t₄₃), (h₂₇.1 : t₂₈), h₂₂⟩
        linear₂₁ h₄₄ ((Evidence.and8 h₄).2.2.2.1 : t₁₇) ((Evidence.and8 h₃₁).2.2.1 : t₄₂)
      ?_
    exact c₄₅
  exact proof'

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_d706f3 (bound n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ s₁ ∧ s₁ ≤ 2;
    let s₃ : Prop := 0 ≤ received;
    let s₄ : Prop := sent ≤ n;
    let s₅ (k₁ : Int) : Prop := received ≤ k₁;
    let s₆ (k₁ : Int) : Prop := k₁ < sent;
    let s₇ (k₁ : Int) : Prop := s₅ k₁ ∧ s₆ k₁;
    let s₈ (k₁ : Int) : Int := k₁ % 2;
    let s₉ (k₁ : Int) : Int := source k₁;
    let s₁₀ (k₁ : Int) : Prop := slot (s₈ k₁) = s₉ k₁;
    let s₁₁ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₂ (k₁ : Int) : Prop := s₁₁ k₁ ∧ k₁ < received;
    let s₁₃ (k₁ : Int) : Prop := copy k₁ = s₉ k₁;
    let s₁₄ : Prop := s₂ ∧
      ((s₃ ∧ s₄) ∧ (∀ k₁ : Int, s₇ k₁ → s₁₀ k₁) ∧ (∀ k₁ : Int, s₁₂ k₁ → s₁₃ k₁));
    let s₁₅ : Prop := sent < n;
    let s₁₆ : Prop := 0 ≤ sent;
    let s₁₇ : Prop := 0 ≤ n;
    let s₁₈ : Int := n - sent;
    let s₁₉ : Prop := s₁ < 2;
    let s₂₀ : Int := (-1) * received;
    let s₂₁ : Int := sent + 1;
    let s₂₂ : Int := sent + s₂₀ + 1;
    let s₂₃ (k₁ : Int) : Prop := store slot (sent % 2) (source sent) (s₈ k₁) = s₉ k₁;
    let s₂₄ : Prop := received < n;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := received = n;
    let s₂₇ : Prop := s₂₅ → s₂₆;
    let s₂₈ (k₁ : Int) : Prop := s₁₁ k₁ ∧ k₁ < n;
    let s₂₉ : Prop := ∀ k₁ : Int, s₂₈ k₁ → s₁₃ k₁;
    let s₃₀ : Prop := s₂₅ → s₂₉;
    let s₃₁ : Prop := received ≤ 0;
    let s₃₂ : Prop := received < sent;
    let s₃₃ : Int := slot (received % 2);
    let s₃₄ : Int := source received;
    let s₃₅ : Prop := s₃₃ = s₃₄;
    let s₃₆ : Prop := s₃₂ → s₃₅;
    let s₃₇ : Int := received + 1;
    let s₃₈ : Prop := ¬(s₃₇ < n);
    let s₃₉ : Prop := s₃₈ → s₃₇ = n;
    let s₄₀ : Prop := s₃₂ → s₃₉;
    let s₄₁ (k₁ : Int) : Prop := store copy received s₃₃ k₁ = s₉ k₁;
    let s₄₂ : Prop := s₃₈ → (∀ k₁ : Int, s₂₈ k₁ → s₄₁ k₁);
    let s₄₃ : Prop := s₃₂ → s₄₂;
    let s₄₄ : Int := sent + s₂₀ + (-1);
    let s₄₅ : Prop := 0 ≤ s₄₄;
    let s₄₆ : Prop := s₃₂ → s₄₅;
    let s₄₇ : Prop := s₄₄ ≤ 2;
    let s₄₈ : Prop := s₃₂ → s₄₇;
    let s₄₉ : Prop := 0 ≤ s₃₇;
    let s₅₀ : Prop := s₃₂ → s₄₉;
    let s₅₁ : Prop := ∀ k₁ : Int, s₃₇ ≤ k₁ ∧ s₆ k₁ → s₁₀ k₁;
    let s₅₂ : Prop := s₃₂ → s₅₁;
    let s₅₃ (k₁ : Int) : Prop := s₁₁ k₁ ∧ k₁ < s₃₇;
    let s₅₄ : Prop := ∀ k₁ : Int, s₅₃ k₁ → s₄₁ k₁;
    let s₅₅ : Prop := s₃₂ → s₅₄;
    let s₅₆ : Prop := ∀ k₁ : Int, s₁₂ k₁ → s₄₁ k₁;
    let s₅₇ : Prop := s₃₂ → s₅₆;
    let s₅₈ : Prop := received ≤ n;
    let s₅₉ : Int := n - received;
    let s₆₀ : Prop := s₅₉ ≤ s₅₉;
    let s₆₁ : Int := n + s₂₀ + (-1);
    let s₆₂ : Prop := s₆₁ ≤ s₆₁;
    let s₆₃ : Int := copy received;
    let s₆₄ : Prop := s₃₂ ∧ s₆₃ = s₃₄;
    let s₆₅ : Prop := s₃₈ → s₂₉;
    let s₆₆ : Prop := ∀ k₁ : Int, s₅₃ k₁ → s₁₃ k₁;
    let s₆₇ : Prop := s₆₃ ≤ s₃₃;
    let s₆₈ : Prop := s₃₃ ≤ s₆₃;
    let s₆₉ : Prop := received ≤ s₃₇;
    let s₇₀ : Int := received + (-1);
    let s₇₁ : Prop := s₇₀ < sent;
    let s₇₂ : Int := copy s₇₀;
    let s₇₃ : Int := source s₇₀;
    let s₇₄ : Prop := s₇₂ ≤ s₇₃;
    let s₇₅ : Prop := s₇₃ ≤ s₇₂;
    let s₇₆ : Prop := s₇₀ < n;
    let s₇₇ : Prop := s₇₀ ≤ n;
    let s₇₈ : Prop := 0 ≤ s₇₀;
    let s₇₉ : Int := n + s₂₀ + 1;
    ((s₁₄ ∧ (¬s₁₅ → sent = n) ∧ s₄ ∧ s₁₆ ∧ s₃ ∧ s₁₇) ∧ s₁₈ = bound) ∧ s₁₅ →
    s₁₄ ∧ s₁₅ ∧ (s₁₉ → s₁₅ ∧ s₁₉) ∧ (s₁₉ → s₁₅) ∧ (s₁₉ → sent + s₂₀ < 2) ∧
      (s₁₉ → (¬(s₂₁ < n) → s₂₁ = n)) ∧ (s₁₉ → 0 ≤ s₂₂) ∧ (s₁₉ → s₂₂ ≤ 2) ∧ (s₁₉ → s₂₁ ≤ n) ∧
      (s₁₉ → (∀ k₁ : Int, s₅ k₁ ∧ k₁ < s₂₁ → s₂₃ k₁)) ∧ (s₁₉ → (∀ k₁ : Int, s₇ k₁ → s₂₃ k₁)) ∧
      s₁₈ ≤ bound ∧ 0 ≤ bound ∧ s₄ ∧ s₁₆ ∧ s₃ ∧ s₁₇ →
    (True ∧ s₂) ∧
      ((s₁₄ → s₁₄) ∧ (s₁₄ ∧ s₂₇ ∧ s₃₀ ∧ s₁₆ ∧ s₃₁ ∧ s₃ ∧ s₁₇ → s₂₇ ∧ s₃₀ ∧ s₁₆ ∧ s₃₁ ∧ s₃ ∧
      s₁₇) ∧
      (s₁₄ ∧ s₂₄ ∧ s₃₆ ∧ s₄₀ ∧ s₄₃ ∧ s₄₆ ∧ s₄₈ ∧ s₅₀ ∧ s₅₂ ∧ s₅₅ ∧ s₅₇ ∧ s₅₈ ∧ s₁₆ ∧ s₃ ∧ s₁₇ →
      s₂₄ ∧ s₃₆ ∧ s₄₀ ∧ s₄₃ ∧ s₄₆ ∧ s₄₈ ∧ s₅₀ ∧ s₅₂ ∧ s₅₅ ∧ s₅₇ ∧ s₆₀ ∧ s₅₈ ∧ s₁₆ ∧ s₃ ∧ s₁₇) ∧
      (s₁₄ ∧ s₃₂ ∧ s₃₅ ∧ s₃₉ ∧ s₄₂ ∧ s₄₅ ∧ s₄₇ ∧ s₄₉ ∧ s₅₁ ∧ s₅₄ ∧ s₅₆ ∧ s₂₄ ∧ s₅₈ ∧ s₁₆ ∧ s₃ ∧
      s₁₇ → s₃₂ ∧ s₃₅ ∧ s₆₂ ∧ s₃₉ ∧ s₄₂ ∧ s₄₅ ∧ s₄₇ ∧ s₄₉ ∧ s₅₁ ∧ s₅₄ ∧ s₅₆ ∧ s₂₄ ∧ s₆₀ ∧ s₅₈ ∧
      s₁₆ ∧ s₃ ∧ s₁₇) ∧
      (s₁₄ ∧ s₆₄ ∧ s₃₉ ∧ s₆₅ ∧ s₄₅ ∧ s₄₇ ∧ s₄₉ ∧ s₅₁ ∧ s₆₆ ∧ s₆₇ ∧ s₆₈ ∧ s₃₂ ∧ s₂₄ ∧ s₅₈ ∧ s₁₆ ∧
      s₃ ∧ s₁₇ → s₆₄ ∧ s₆₂ ∧ s₃₉ ∧ s₆₅ ∧ s₄₅ ∧ s₄₇ ∧ s₄₉ ∧ s₅₁ ∧ s₆₆ ∧ s₆₇ ∧ s₆₈ ∧ s₃₂ ∧ s₂₄ ∧
      s₆₀ ∧ s₅₈ ∧ s₁₆ ∧ s₃ ∧ s₁₇) ∧
      (s₁₄ ∧ s₂₇ ∧ s₃₀ ∧ s₆₉ ∧ s₇₁ ∧ s₇₄ ∧ s₇₅ ∧ s₇₆ ∧ s₇₇ ∧ s₅₈ ∧ s₁₆ ∧ s₇₈ ∧ s₃ ∧ s₁₇ → s₆₀ ∧
      s₂₇ ∧ s₃₀ ∧ s₆₉ ∧ s₇₁ ∧ s₇₄ ∧ s₇₅ ∧ s₇₆ ∧ s₇₉ ≤ s₇₉ ∧ s₇₇ ∧ s₅₈ ∧ s₁₆ ∧ s₇₈ ∧ s₃ ∧ s₁₇) ∧
      (s₁₄ ∧ s₂₆ ∧ s₂₉ ∧ s₂₅ ∧ s₅₈ ∧ s₁₆ ∧ s₃ ∧ s₁₇ → s₂₆ ∧ s₂₉ ∧ s₂₅ ∧ s₅₈ ∧ s₁₆ ∧ s₃ ∧ s₁₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉
  refine and_imp.mp ?_
  refine
    let t₆₇ : Int := sent - received
    let t₆₁ : Prop := 0 ≤ t₆₇ ∧ t₆₇ ≤ 2
    let t₅ : Prop := 0 ≤ received
    let t₆₈ : Prop := sent ≤ n
    let t₆₉ (k₁ : Int) : Prop := received ≤ k₁
    let t₇₀ (k₁ : Int) : Prop := k₁ < sent
    let t₇₁ (k₁ : Int) : Prop := t₆₉ k₁ ∧ t₇₀ k₁
    let t₇₂ (k₁ : Int) : Int := k₁ % 2
    let t₇₃ (k₁ : Int) : Int := source k₁
    let t₇₄ (k₁ : Int) : Prop := slot (t₇₂ k₁) = t₇₃ k₁
    let t₇₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₇₆ (k₁ : Int) : Prop := t₇₅ k₁ ∧ k₁ < received
    let t₇₇ (k₁ : Int) : Prop := copy k₁ = t₇₃ k₁
    let t₆₀ : Prop := t₆₁ ∧ ((t₅ ∧ t₆₈) ∧ (∀ k₁ : Int, t₇₁ k₁ → t₇₄ k₁) ∧ (∀ k₁ : Int, t₇₆ k₁ → t₇₇ k₁))
    let t₇₈ : Prop := sent < n
    let t₄ : Prop := 0 ≤ sent
    let t₆ : Prop := 0 ≤ n
    let t₇₉ : Int := n - sent
    let t₈₀ : Prop := t₆₇ < 2
    let t₈₁ : Int := (-1) * received
    let t₈₂ : Int := sent + 1
    let t₈₃ : Int := sent + t₈₁ + 1
    let t₈₄ (k₁ : Int) : Prop := store slot (sent % 2) (source sent) (t₇₂ k₁) = t₇₃ k₁
    let t₂ : Prop := t₆₀ ∧ t₇₈ ∧ (t₈₀ → t₇₈ ∧ t₈₀) ∧ (t₈₀ → t₇₈) ∧ (t₈₀ → sent + t₈₁ < 2) ∧ (t₈₀ → (¬(t₈₂ < n) → t₈₂ = n)) ∧ (t₈₀ → 0 ≤ t₈₃) ∧ (t₈₀ → t₈₃ ≤ 2) ∧ (t₈₀ → t₈₂ ≤ n) ∧ (t₈₀ → (∀ k₁ : Int, t₆₉ k₁ ∧ k₁ < t₈₂ → t₈₄ k₁)) ∧ (t₈₀ → (∀ k₁ : Int, t₇₁ k₁ → t₈₄ k₁)) ∧ t₇₉ ≤ bound ∧ 0 ≤ bound ∧ t₆₈ ∧ t₄ ∧ t₅ ∧ t₆
    let t₃ : Prop := (((t₆₀ ∧ (¬t₇₈ → sent = n) ∧ t₆₈ ∧ t₄ ∧ t₅ ∧ t₆) ∧ t₇₉ = bound) ∧ t₇₈) ∧ t₂
    let t₁₂ : Prop := received < n
    let t₈₅ : Prop := ¬t₁₂
    let t₁₀ : Prop := received = n
    let t₁₇ : Prop := t₈₅ → t₁₀
    let t₈₆ (k₁ : Int) : Prop := t₇₅ k₁ ∧ k₁ < n
    let t₁₁ : Prop := ∀ k₁ : Int, t₈₆ k₁ → t₇₇ k₁
    let t₁₈ : Prop := t₈₅ → t₁₁
    let t₆₆ : Prop := received ≤ 0
    let t₆₄ : Prop := t₆₀ ∧ t₁₇ ∧ t₁₈ ∧ t₄ ∧ t₆₆ ∧ t₅ ∧ t₆
    let t₆₅ : Prop := t₁₇ ∧ t₁₈ ∧ t₄ ∧ t₆₆ ∧ t₅ ∧ t₆
    let t₆₃ : Prop := t₆₄ → t₆₅
    let t₃₉ : Prop := received < sent
    let t₈₇ : Int := slot (received % 2)
    let t₈₈ : Int := source received
    let t₄₃ : Prop := t₈₇ = t₈₈
    let t₅₀ : Prop := t₃₉ → t₄₃
    let t₈₉ : Int := received + 1
    let t₉₀ : Prop := ¬(t₈₉ < n)
    let t₃₀ : Prop := t₉₀ → t₈₉ = n
    let t₅₁ : Prop := t₃₉ → t₃₀
    let t₉₁ (k₁ : Int) : Prop := store copy received t₈₇ k₁ = t₇₃ k₁
    let t₄₄ : Prop := t₉₀ → (∀ k₁ : Int, t₈₆ k₁ → t₉₁ k₁)
    let t₅₂ : Prop := t₃₉ → t₄₄
    let t₉₂ : Int := sent + t₈₁ + (-1)
    let t₃₂ : Prop := 0 ≤ t₉₂
    let t₅₃ : Prop := t₃₉ → t₃₂
    let t₃₃ : Prop := t₉₂ ≤ 2
    let t₅₄ : Prop := t₃₉ → t₃₃
    let t₃₄ : Prop := 0 ≤ t₈₉
    let t₅₅ : Prop := t₃₉ → t₃₄
    let t₃₅ : Prop := ∀ k₁ : Int, t₈₉ ≤ k₁ ∧ t₇₀ k₁ → t₇₄ k₁
    let t₅₆ : Prop := t₃₉ → t₃₅
    let t₉₃ (k₁ : Int) : Prop := t₇₅ k₁ ∧ k₁ < t₈₉
    let t₄₅ : Prop := ∀ k₁ : Int, t₉₃ k₁ → t₉₁ k₁
    let t₅₇ : Prop := t₃₉ → t₄₅
    let t₄₆ : Prop := ∀ k₁ : Int, t₇₆ k₁ → t₉₁ k₁
    let t₅₈ : Prop := t₃₉ → t₄₆
    let t₁₃ : Prop := received ≤ n
    let t₄₈ : Prop := t₆₀ ∧ t₁₂ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₅₈ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    ?_
  refine
    let t₄₉ : Prop := t₁₂ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₅₈ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₄₇ : Prop := t₄₈ → t₄₉
    let t₄₁ : Prop := t₆₀ ∧ t₃₉ ∧ t₄₃ ∧ t₃₀ ∧ t₄₄ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₄₅ ∧ t₄₆ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₄₂ : Prop := t₃₉ ∧ t₄₃ ∧ t₃₀ ∧ t₄₄ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₄₅ ∧ t₄₆ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₄₀ : Prop := t₄₁ → t₄₂
    let t₉₄ : Int := copy received
    let t₂₉ : Prop := t₃₉ ∧ t₉₄ = t₈₈
    let t₃₁ : Prop := t₉₀ → t₁₁
    let t₃₆ : Prop := ∀ k₁ : Int, t₉₃ k₁ → t₇₇ k₁
    let t₃₇ : Prop := t₉₄ ≤ t₈₇
    let t₃₈ : Prop := t₈₇ ≤ t₉₄
    let t₂₇ : Prop := t₆₀ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₂₈ : Prop := t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₂₆ : Prop := t₂₇ → t₂₈
    let t₁₉ : Prop := received ≤ t₈₉
    let t₉₅ : Int := received + (-1)
    let t₂₀ : Prop := t₉₅ < sent
    let t₉₆ : Int := copy t₉₅
    let t₉₇ : Int := source t₉₅
    let t₂₁ : Prop := t₉₆ ≤ t₉₇
    let t₂₂ : Prop := t₉₇ ≤ t₉₆
    let t₂₃ : Prop := t₉₅ < n
    let t₂₄ : Prop := t₉₅ ≤ n
    let t₂₅ : Prop := 0 ≤ t₉₅
    let t₁₅ : Prop := t₆₀ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₁₃ ∧ t₄ ∧ t₂₅ ∧ t₅ ∧ t₆
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₁₃ ∧ t₄ ∧ t₂₅ ∧ t₅ ∧ t₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₈ : Prop := t₆₀ ∧ t₁₀ ∧ t₁₁ ∧ t₈₅ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₉ : Prop := t₁₀ ∧ t₁₁ ∧ t₈₅ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₇ : Prop := t₈ → t₉
    let t₆₂ : Prop := t₆₃ ∧ t₄₇ ∧ t₄₀ ∧ t₂₆ ∧ t₁₄ ∧ t₇
    let t₅₉ : Prop := t₆₁ ∧ t₆₂
    let t₁ : Prop := t₃ → t₅₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅ : t₂ := (Evidence.denied fun h₃ : ¬t₃ => c₀ fun h' => absurd h' h₃ : t₃).2
      have c₁₀ : t₄ := (Evidence.and8 c₅).2.2.2.2.2.2.1
      have c₁₁ : t₅ := (Evidence.and8 c₅).2.2.2.2.2.2.2.1
      have c₁₂ : t₆ := (Evidence.and8 (Evidence.and8 c₅))
      have c₂₂ : t₇ := Evidence.denied fun h₁ : ¬t₇ =>
        have h₅ : t₈ := Evidence.denied fun h₅ : ¬t₈ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₉ => h₁ fun _ => h₆ : ¬t₉) ⟨(h₅.2.1 : t₁₀), (h₅.2.2.1 : t₁₁), (fun h₉ : t₁₂ => (not_not_intro h₉) h₅.2.2.2.1 : ¬t₁₂), (h₅.2.2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₃₆ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ =>
        have h₅ : t₁₅ := Evidence.denied fun h₅ : ¬t₁₅ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₆ => h₁ fun _ => h₆ : ¬t₁₆) ⟨(h₅.2.1 : t₁₇), (h₅.2.2.1 : t₁₈), (h₅.2.2.2.1 : t₁₉), (h₅.2.2.2.2.1 : t₂₀), (h₅.2.2.2.2.2.1 : t₂₁), (h₅.2.2.2.2.2.2.1 : t₂₂), (h₅.2.2.2.2.2.2.2.1 : t₂₃), ((Evidence.and8 h₅).1 : t₂₄), ((Evidence.and8 h₅).2.1 : t₁₃), c₁₀, ((Evidence.and8 h₅).2.2.2.1 : t₂₅), c₁₁, c₁₂⟩
      have c₅₃ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ =>
        have h₅ : t₂₇ := Evidence.denied fun h₅ : ¬t₂₇ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₂₈ => h₁ fun _ => h₆ : ¬t₂₈) ⟨(h₅.2.1 : t₂₉), (h₅.2.2.1 : t₃₀), (h₅.2.2.2.1 : t₃₁), (h₅.2.2.2.2.1 : t₃₂), (h₅.2.2.2.2.2.1 : t₃₃), (h₅.2.2.2.2.2.2.1 : t₃₄), (h₅.2.2.2.2.2.2.2.1 : t₃₅), ((Evidence.and8 h₅).1 : t₃₆), ((Evidence.and8 h₅).2.1 : t₃₇), ((Evidence.and8 h₅).2.2.1 : t₃₈), ((Evidence.and8 h₅).2.2.2.1 : t₃₉), ((Evidence.and8 h₅).2.2.2.2.1 : t₁₂), ((Evidence.and8 h₅).2.2.2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₆₉ : t₄₀ := Evidence.denied fun h₁ : ¬t₄₀ =>
        have h₅ : t₄₁ := Evidence.denied fun h₅ : ¬t₄₁ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₄₂ => h₁ fun _ => h₆ : ¬t₄₂) ⟨(h₅.2.1 : t₃₉), (h₅.2.2.1 : t₄₃), (h₅.2.2.2.1 : t₃₀), (h₅.2.2.2.2.1 : t₄₄), (h₅.2.2.2.2.2.1 : t₃₂), (h₅.2.2.2.2.2.2.1 : t₃₃), (h₅.2.2.2.2.2.2.2.1 : t₃₄), ((Evidence.and8 h₅).1 : t₃₅), ((Evidence.and8 h₅).2.1 : t₄₅), ((Evidence.and8 h₅).2.2.1 : t₄₆), ((Evidence.and8 h₅).2.2.2.1 : t₁₂), ((Evidence.and8 h₅).2.2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₈₄ : t₄₇ := Evidence.denied fun h₁ : ¬t₄₇ =>
        have h₅ : t₄₈ := Evidence.denied fun h₅ : ¬t₄₈ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₄₉ => h₁ fun _ => h₆ : ¬t₄₉) ⟨(h₅.2.1 : t₁₂), (h₅.2.2.1 : t₅₀), (h₅.2.2.2.1 : t₅₁), (h₅.2.2.2.2.1 : t₅₂), (h₅.2.2.2.2.2.1 : t₅₃), (h₅.2.2.2.2.2.2.1 : t₅₄), (h₅.2.2.2.2.2.2.2.1 : t₅₅), ((Evidence.and8 h₅).1 : t₅₆), ((Evidence.and8 h₅).2.1 : t₅₇), ((Evidence.and8 h₅).2.2.1 : t₅₈), ((Evidence.and8 h₅).2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₉₁ : False :=
        have h₁₂ : ¬t₆₃ := fun h₁₂ : t₆₃ => (fun h₆ : t₆₂ => (fun h₂ : t₅₉ => c₀ fun _ => h₂ : ¬t₅₉) ⟨((c₅.1 : t₆₀).1 : t₆₁), h₆⟩ : ¬t₆₂) ⟨h₁₂, c₈₄, c₆₉, c₅₃, c₃₆, c₂₂⟩
        have h₁₃ : t₆₄ := Evidence.denied fun h₁₃ : ¬t₆₄ => h₁₂ fun h' => absurd h' h₁₃
        (fun h₁₄ : t₆₅ => h₁₂ fun _ => h₁₄ : ¬t₆₅) ⟨(h₁₃.2.1 : t₁₇), (h₁₃.2.2.1 : t₁₈), c₁₀, (h₁₃.2.2.2.2.1 : t₆₆), c₁₁, c₁₂⟩
      ?_
    exact c₉₁
  evaluate_from proof'

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_6ff9fa (bound n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ received;
    let s₃ : Prop := sent ≤ n;
    let s₄ (k₁ : Int) : Prop := received ≤ k₁;
    let s₅ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < sent;
    let s₆ (k₁ : Int) : Int := k₁ % 2;
    let s₇ (k₁ : Int) : Int := source k₁;
    let s₈ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, s₅ k₁ → slot (s₆ k₁) = s₇ k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = s₇ k₁));
    let s₉ : Prop := sent < n;
    let s₁₀ : Prop := s₁ < 2;
    let s₁₁ : Prop := s₉ ∧ s₁₀;
    let s₁₂ : Int := (-1) * received;
    let s₁₃ : Prop := sent + s₁₂ < 2;
    let s₁₄ : Int := sent + 1;
    let s₁₅ : Prop := ¬(s₁₄ < n) → s₁₄ = n;
    let s₁₆ : Int := sent + s₁₂ + 1;
    let s₁₇ : Prop := 0 ≤ s₁₆;
    let s₁₈ : Prop := s₁₆ ≤ 2;
    let s₁₉ : Prop := s₁₄ ≤ n;
    let s₂₀ (k₁ : Int) : Prop := store slot (sent % 2) (source sent) (s₆ k₁) = s₇ k₁;
    let s₂₁ : Prop := ∀ k₁ : Int, s₄ k₁ ∧ k₁ < s₁₄ → s₂₀ k₁;
    let s₂₂ : Prop := ∀ k₁ : Int, s₅ k₁ → s₂₀ k₁;
    let s₂₃ : Prop := n - sent ≤ bound;
    let s₂₄ : Prop := 0 ≤ bound;
    let s₂₅ : Prop := 0 ≤ sent;
    let s₂₆ : Prop := 0 ≤ n;
    (s₈ ∧ s₉ ∧ (s₁₀ → s₁₁) ∧ (s₁₀ → s₉) ∧ (s₁₀ → s₁₃) ∧ (s₁₀ → s₁₅) ∧ (s₁₀ → s₁₇) ∧
      (s₁₀ → s₁₈) ∧ (s₁₀ → s₁₉) ∧ (s₁₀ → s₂₁) ∧ (s₁₀ → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₃ ∧ s₂₅ ∧ s₂ ∧ s₂₆) ∧
      s₁₀ →
    s₈ ∧ s₁₁ ∧ s₉ ∧ s₁₃ ∧ (s₂₄ ∧ n + (-1) * sent + (-1) < bound) ∧ s₁₅ ∧ s₁₇ ∧ s₁₈ ∧ s₁₉ ∧ s₂₁ ∧
      s₂₂ ∧ s₁₀ ∧ s₂₃ ∧ s₂₄ ∧ s₃ ∧ s₂₅ ∧ s₂ ∧ s₂₆ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆
  refine
    let t₃₂ : Int := sent - received
    let t₂₀ : Prop := 0 ≤ received
    let t₁₈ : Prop := sent ≤ n
    let t₃₃ (k₁ : Int) : Prop := received ≤ k₁
    let t₃₄ (k₁ : Int) : Prop := t₃₃ k₁ ∧ k₁ < sent
    let t₃₅ (k₁ : Int) : Int := k₁ % 2
    let t₃₆ (k₁ : Int) : Int := source k₁
    let t₆ : Prop := (0 ≤ t₃₂ ∧ t₃₂ ≤ 2) ∧ ((t₂₀ ∧ t₁₈) ∧ (∀ k₁ : Int, t₃₄ k₁ → slot (t₃₅ k₁) = t₃₆ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₃₆ k₁))
    let t₇ : Prop := sent < n
    let t₅ : Prop := t₃₂ < 2
    let t₂₂ : Prop := t₇ ∧ t₅
    let t₈ : Prop := t₅ → t₂₂
    let t₃₇ : Int := (-1) * received
    let t₂₃ : Prop := sent + t₃₇ < 2
    let t₉ : Prop := t₅ → t₂₃
    let t₃₈ : Int := sent + 1
    let t₂₄ : Prop := ¬(t₃₈ < n) → t₃₈ = n
    let t₁₀ : Prop := t₅ → t₂₄
    let t₃₉ : Int := sent + t₃₇ + 1
    let t₂₅ : Prop := 0 ≤ t₃₉
    let t₁₁ : Prop := t₅ → t₂₅
    let t₂₆ : Prop := t₃₉ ≤ 2
    let t₁₂ : Prop := t₅ → t₂₆
    let t₂₇ : Prop := t₃₈ ≤ n
    let t₁₃ : Prop := t₅ → t₂₇
    let t₄₀ (k₁ : Int) : Prop := store slot (sent % 2) (source sent) (t₃₅ k₁) = t₃₆ k₁
    let t₂₈ : Prop := ∀ k₁ : Int, t₃₃ k₁ ∧ k₁ < t₃₈ → t₄₀ k₁
    let t₁₄ : Prop := t₅ → t₂₈
    let t₂₉ : Prop := ∀ k₁ : Int, t₃₄ k₁ → t₄₀ k₁
    let t₁₅ : Prop := t₅ → t₂₉
    let t₁₆ : Prop := n - sent ≤ bound
    let t₁₇ : Prop := 0 ≤ bound
    let t₁₉ : Prop := 0 ≤ sent
    let t₂₁ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ (t₅ → t₇) ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₂ : Prop := t₄ ∧ t₅
    let t₃₁ : Prop := n + (-1) * sent + (-1) < bound
    let t₃₀ : Prop := t₁₇ ∧ t₃₁
    let t₃ : Prop := t₆ ∧ t₂₂ ∧ t₇ ∧ t₂₃ ∧ t₃₀ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₁₆ : t₁₆ := (Evidence.and8 h₄).2.2.2.1
        have h₁₇ : t₁₇ := (Evidence.and8 h₄).2.2.2.2.1
        have h₃₀ : ¬t₃₀ := fun h₃₀ : t₃₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (((h₄.2.2.1 : t₈) h₅) : t₂₂), (h₄.2.1 : t₇), (((h₄.2.2.2.2.1 : t₉) h₅) : t₂₃), h₃₀, (((h₄.2.2.2.2.2.1 : t₁₀) h₅) : t₂₄), (((h₄.2.2.2.2.2.2.1 : t₁₁) h₅) : t₂₅), (((h₄.2.2.2.2.2.2.2.1 : t₁₂) h₅) : t₂₆), ((((Evidence.and8 h₄).1 : t₁₃) h₅) : t₂₇), ((((Evidence.and8 h₄).2.1 : t₁₄) h₅) : t₂₈), ((((Evidence.and8 h₄).2.2.1 : t₁₅) h₅) : t₂₉), h₅, h₁₆, h₁₇, ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)) : t₂₁)⟩
        linear₂₂ h₁₆ (fun h₃₁ : t₃₁ => h₃₀ ⟨h₁₇, h₃₁⟩ : ¬t₃₁)
      ?_
    exact c₃₂
  exact proof'

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_0e66a1 (bound n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ : Prop := sent₀ ≤ n;
    let s₄ (k₁ : Int) : Prop := received₀ ≤ k₁;
    let s₅ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < sent₀;
    let s₆ (k₁ : Int) : Int := k₁ % 2;
    let s₇ (k₁ : Int) : Int := source k₁;
    let s₈ (k₁ : Int) : Prop := slot₀ (s₆ k₁) = s₇ k₁;
    let s₉ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₀ (k₁ : Int) : Prop := copy₀ k₁ = s₇ k₁;
    let s₁₁ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, s₅ k₁ → s₈ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received₀ → s₁₀ k₁));
    let s₁₂ : Prop := sent₀ < n;
    let s₁₃ : Prop := s₁ < 2;
    let s₁₄ : Prop := s₁₂ ∧ s₁₃;
    let s₁₅ : Int := (-1) * received₀;
    let s₁₆ : Prop := sent₀ + s₁₅ < 2;
    let s₁₇ : Prop := 0 ≤ bound;
    let s₁₈ : Int := (-1) * sent₀;
    let s₁₉ : Int := n + s₁₈ + (-1);
    let s₂₀ : Int := sent₀ + 1;
    let s₂₁ : Prop := ¬(s₂₀ < n) → s₂₀ = n;
    let s₂₂ : Int := sent₀ + s₁₅ + 1;
    let s₂₃ : Prop := 0 ≤ s₂₂;
    let s₂₄ : Prop := s₂₂ ≤ 2;
    let s₂₅ : Prop := s₂₀ ≤ n;
    let s₂₆ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < s₂₀;
    let s₂₇ : Int := sent₀ % 2;
    let s₂₈ : Int := source sent₀;
    let s₂₉ (k₁ : Int) : Prop := store slot₀ s₂₇ s₂₈ (s₆ k₁) = s₇ k₁;
    let s₃₀ : Prop := ∀ k₁ : Int, s₂₆ k₁ → s₂₉ k₁;
    let s₃₁ : Prop := ∀ k₁ : Int, s₅ k₁ → s₂₉ k₁;
    let s₃₂ : Int := n - sent₀;
    let s₃₃ : Prop := 0 ≤ sent₀;
    let s₃₄ : Prop := 0 ≤ n;
    let s₃₅ : Int := sent - received;
    let s₃₆ : Prop := 0 ≤ received;
    let s₃₇ : Prop := sent ≤ n;
    let s₃₈ (k₁ : Int) : Prop := received ≤ k₁;
    let s₃₉ (k₁ : Int) : Prop := s₃₈ k₁ ∧ k₁ < sent;
    let s₄₀ (k₁ : Int) : Prop := slot (s₆ k₁) = s₇ k₁;
    let s₄₁ (k₁ : Int) : Prop := copy k₁ = s₇ k₁;
    let s₄₂ : Prop := (0 ≤ s₃₅ ∧ s₃₅ ≤ 2) ∧
      ((s₃₆ ∧ s₃₇) ∧ (∀ k₁ : Int, s₃₉ k₁ → s₄₀ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received →
      s₄₁ k₁));
    let s₄₃ : Prop := ¬s₁₂;
    let s₄₄ : Prop := sent₀ = n;
    let s₄₅ : Prop := s₄₃ → s₄₄;
    let s₄₆ (k₁ : Int) : Prop := s₉ k₁ ∧ k₁ < n;
    let s₄₇ : Prop := sent < n;
    let s₄₈ : Prop := ¬s₄₇;
    let s₄₉ : Prop := sent = n;
    let s₅₀ : Prop := s₄₈ → s₄₉;
    let s₅₁ : Prop := 0 ≤ sent;
    let s₅₂ : Prop := s₃₅ < 2;
    let s₅₃ : Prop := s₄₇ ∧ s₅₂;
    let s₅₄ : Int := (-1) * received;
    let s₅₅ : Prop := sent + s₅₄ < 2;
    let s₅₆ : Int := sent + 1;
    let s₅₇ : Prop := ¬(s₅₆ < n) → s₅₆ = n;
    let s₅₈ : Int := sent + s₅₄ + 1;
    let s₅₉ : Prop := 0 ≤ s₅₈;
    let s₆₀ : Prop := s₅₈ ≤ 2;
    let s₆₁ : Prop := s₅₆ ≤ n;
    let s₆₂ (k₁ : Int) : Prop := s₃₈ k₁ ∧ k₁ < s₅₆;
    let s₆₃ : Int := sent % 2;
    let s₆₄ : Int := source sent;
    let s₆₅ (k₁ : Int) : Prop := store slot s₆₃ s₆₄ (s₆ k₁) = s₇ k₁;
    let s₆₆ : Prop := ∀ k₁ : Int, s₆₂ k₁ → s₆₅ k₁;
    let s₆₇ : Prop := ∀ k₁ : Int, s₃₉ k₁ → s₆₅ k₁;
    let s₆₈ : Int := n - sent;
    let s₆₉ : Prop := s₆₈ ≤ s₃₂;
    let s₇₀ : Int := (-1) * sent;
    let s₇₁ : Int := n + s₇₀ + (-1);
    let s₇₂ : Prop := s₇₁ ≤ s₁₉;
    let s₇₃ : Int := slot₀ s₂₇;
    let s₇₄ : Int := slot s₆₃;
    let s₇₅ : Int := sent₀ + (-1);
    let s₇₆ : Int := slot₀ (s₇₅ % 2);
    let s₇₇ : Int := source s₇₅;
    let s₇₈ : Int := sent + (-1);
    let s₇₉ : Int := slot (s₇₈ % 2);
    let s₈₀ : Int := source s₇₈;
    s₁₁ ∧ s₁₄ ∧ s₁₂ ∧ s₁₆ ∧ (s₁₇ ∧ s₁₉ < bound) ∧ s₂₁ ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧ s₃₀ ∧ s₃₁ ∧ s₁₃ ∧
      s₃₂ ≤ bound ∧ s₁₇ ∧ s₃ ∧ s₃₃ ∧ s₂ ∧ s₃₄ →
    (s₁₁ → s₄₂) ∧
      (s₁₁ ∧ s₄₅ ∧ (s₄₃ → (∀ k₁ : Int, s₄₆ k₁ → s₁₀ k₁)) ∧ sent₀ ≤ 0 ∧ s₃₃ ∧ received₀ ≤ 0 ∧
      s₂ ∧ s₃₄ → s₅₀ ∧ (s₄₈ → (∀ k₁ : Int, s₄₆ k₁ → s₄₁ k₁)) ∧ sent ≤ 0 ∧ s₅₁ ∧ received ≤ 0 ∧
      s₃₆ ∧ s₃₄) ∧
      (s₁₁ ∧ s₁₂ ∧ (s₁₃ → s₁₄) ∧ (s₁₃ → s₁₂) ∧ (s₁₃ → s₁₆) ∧ (s₁₃ → s₂₁) ∧ (s₁₃ → s₂₃) ∧
      (s₁₃ → s₂₄) ∧ (s₁₃ → s₂₅) ∧ (s₁₃ → s₃₀) ∧ (s₁₃ → s₃₁) ∧ s₃ ∧ s₃₃ ∧ s₂ ∧ s₃₄ → s₄₇ ∧
      (s₅₂ → s₅₃) ∧ (s₅₂ → s₄₇) ∧ (s₅₂ → s₅₅) ∧ (s₅₂ → s₅₇) ∧ (s₅₂ → s₅₉) ∧ (s₅₂ → s₆₀) ∧
      (s₅₂ → s₆₁) ∧ (s₅₂ → s₆₆) ∧ (s₅₂ → s₆₇) ∧ s₆₉ ∧ s₃₇ ∧ s₅₁ ∧ s₃₆ ∧ s₃₄) ∧
      (s₁₁ ∧ s₁₄ ∧ s₁₂ ∧ s₁₆ ∧ s₂₁ ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧ s₃₀ ∧ s₃₁ ∧ s₁₃ ∧ s₃ ∧ s₃₃ ∧ s₂ ∧ s₃₄ →
      s₅₃ ∧ s₄₇ ∧ s₅₅ ∧ s₇₂ ∧ s₅₇ ∧ s₅₉ ∧ s₆₀ ∧ s₆₁ ∧ s₆₆ ∧ s₆₇ ∧ s₅₂ ∧ s₆₉ ∧ s₃₇ ∧ s₅₁ ∧ s₃₆ ∧
      s₃₄) ∧
      (s₁₁ ∧ (s₁₂ ∧ s₁₃ ∧ s₇₃ = s₂₈) ∧ s₂₁ ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧ (∀ k₁ : Int, s₂₆ k₁ → s₈ k₁) ∧
      s₇₃ ≤ s₂₈ ∧ s₂₈ ≤ s₇₃ ∧ s₁₂ ∧ s₁₃ ∧ s₃ ∧ s₃₃ ∧ s₂ ∧ s₃₄ → (s₄₇ ∧ s₅₂ ∧ s₇₄ = s₆₄) ∧ s₇₂ ∧
      s₅₇ ∧ s₅₉ ∧ s₆₀ ∧ s₆₁ ∧ (∀ k₁ : Int, s₆₂ k₁ → s₄₀ k₁) ∧ s₇₄ ≤ s₆₄ ∧ s₆₄ ≤ s₇₄ ∧ s₄₇ ∧
      s₅₂ ∧ s₆₉ ∧ s₃₇ ∧ s₅₁ ∧ s₃₆ ∧ s₃₄) ∧
      (s₁₁ ∧ s₄₅ ∧ sent₀ ≤ s₂₀ ∧ s₇₅ < n ∧ sent₀ + s₁₅ + (-1) < 2 ∧ s₇₆ ≤ s₇₇ ∧ s₇₇ ≤ s₇₆ ∧
      s₇₅ ≤ n ∧ s₃ ∧ 0 ≤ s₇₅ ∧ s₃₃ ∧ s₂ ∧ s₃₄ → s₆₉ ∧ s₅₀ ∧ sent ≤ s₅₆ ∧ s₇₈ < n ∧
      sent + s₅₄ + (-1) < 2 ∧ s₇₉ ≤ s₈₀ ∧ s₈₀ ≤ s₇₉ ∧ n + s₇₀ + 1 ≤ n + s₁₈ + 1 ∧ s₇₈ ≤ n ∧
      s₃₇ ∧ 0 ≤ s₇₈ ∧ s₅₁ ∧ s₃₆ ∧ s₃₄) ∧
      (s₁₁ ∧ s₄₄ ∧ s₄₃ ∧ s₃ ∧ s₃₃ ∧ s₂ ∧ s₃₄ → s₄₉ ∧ s₄₈ ∧ s₃₇ ∧ s₅₁ ∧ s₃₆ ∧ s₃₄) →
    s₄₂ ∧ s₅₃ ∧ s₄₇ ∧ s₅₅ ∧ (s₁₇ ∧ s₇₁ < bound) ∧ s₅₇ ∧ s₅₉ ∧ s₆₀ ∧ s₆₁ ∧ s₆₆ ∧ s₆₇ ∧ s₅₂ ∧
      s₆₈ ≤ bound ∧ s₁₇ ∧ s₃₇ ∧ s₅₁ ∧ s₃₆ ∧ s₃₄ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀
  refine and_imp.mp ?_
  refine
    let t₅₉ : Int := sent₀ - received₀
    let t₂₁ : Prop := 0 ≤ received₀
    let t₁₉ : Prop := sent₀ ≤ n
    let t₆₀ (k₁ : Int) : Prop := received₀ ≤ k₁
    let t₆₁ (k₁ : Int) : Prop := t₆₀ k₁ ∧ k₁ < sent₀
    let t₆₂ (k₁ : Int) : Int := k₁ % 2
    let t₆₃ (k₁ : Int) : Int := source k₁
    let t₆₄ (k₁ : Int) : Prop := slot₀ (t₆₂ k₁) = t₆₃ k₁
    let t₆₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆₆ (k₁ : Int) : Prop := copy₀ k₁ = t₆₃ k₁
    let t₆ : Prop := (0 ≤ t₅₉ ∧ t₅₉ ≤ 2) ∧ ((t₂₁ ∧ t₁₉) ∧ (∀ k₁ : Int, t₆₁ k₁ → t₆₄ k₁) ∧ (∀ k₁ : Int, t₆₅ k₁ ∧ k₁ < received₀ → t₆₆ k₁))
    let t₈ : Prop := sent₀ < n
    let t₁₆ : Prop := t₅₉ < 2
    let t₇ : Prop := t₈ ∧ t₁₆
    let t₆₇ : Int := (-1) * received₀
    let t₉ : Prop := sent₀ + t₆₇ < 2
    let t₁₈ : Prop := 0 ≤ bound
    let t₆₈ : Int := (-1) * sent₀
    let t₆₉ : Int := n + t₆₈ + (-1)
    let t₇₀ : Int := sent₀ + 1
    let t₁₀ : Prop := ¬(t₇₀ < n) → t₇₀ = n
    let t₇₁ : Int := sent₀ + t₆₇ + 1
    let t₁₁ : Prop := 0 ≤ t₇₁
    let t₁₂ : Prop := t₇₁ ≤ 2
    let t₁₃ : Prop := t₇₀ ≤ n
    let t₇₂ (k₁ : Int) : Prop := t₆₀ k₁ ∧ k₁ < t₇₀
    let t₇₃ : Int := sent₀ % 2
    let t₇₄ : Int := source sent₀
    let t₇₅ (k₁ : Int) : Prop := store slot₀ t₇₃ t₇₄ (t₆₂ k₁) = t₆₃ k₁
    let t₁₄ : Prop := ∀ k₁ : Int, t₇₂ k₁ → t₇₅ k₁
    let t₁₅ : Prop := ∀ k₁ : Int, t₆₁ k₁ → t₇₅ k₁
    let t₇₆ : Int := n - sent₀
    let t₁₇ : Prop := t₇₆ ≤ bound
    let t₂₀ : Prop := 0 ≤ sent₀
    let t₂₂ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ (t₁₈ ∧ t₆₉ < bound) ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂
    let t₇₇ : Int := sent - received
    let t₂₉ : Prop := 0 ≤ received
    let t₃₀ : Prop := sent ≤ n
    let t₂₈ : Prop := t₂₉ ∧ t₃₀
    let t₇₈ (k₁ : Int) : Prop := received ≤ k₁
    let t₇₉ (k₁ : Int) : Prop := t₇₈ k₁ ∧ k₁ < sent
    let t₈₀ (k₁ : Int) : Prop := slot (t₆₂ k₁) = t₆₃ k₁
    let t₈₁ (k₁ : Int) : Prop := copy k₁ = t₆₃ k₁
    let t₂₇ : Prop := t₂₈ ∧ (∀ k₁ : Int, t₇₉ k₁ → t₈₀ k₁) ∧ (∀ k₁ : Int, t₆₅ k₁ ∧ k₁ < received → t₈₁ k₁)
    let t₂₆ : Prop := (0 ≤ t₇₇ ∧ t₇₇ ≤ 2) ∧ t₂₇
    let t₂₃ : Prop := t₆ → t₂₆
    let t₈₂ : Prop := ¬t₈
    let t₈₃ : Prop := sent₀ = n
    let t₈₄ : Prop := t₈₂ → t₈₃
    let t₈₅ (k₁ : Int) : Prop := t₆₅ k₁ ∧ k₁ < n
    let t₄₂ : Prop := sent < n
    let t₈₆ : Prop := ¬t₄₂
    let t₈₇ : Prop := sent = n
    let t₈₈ : Prop := t₈₆ → t₈₇
    let t₄₄ : Prop := 0 ≤ sent
    let t₃₉ : Prop := t₁₆ → t₇
    let t₃₈ : Prop := t₁₆ → t₈
    let t₃₇ : Prop := t₁₆ → t₉
    let t₃₆ : Prop := t₁₆ → t₁₀
    let t₃₅ : Prop := t₁₆ → t₁₁
    let t₃₄ : Prop := t₁₆ → t₁₂
    let t₃₃ : Prop := t₁₆ → t₁₃
    let t₃₂ : Prop := t₁₆ → t₁₄
    ?_
  refine
    let t₃₁ : Prop := t₁₆ → t₁₅
    let t₄₀ : Prop := t₆ ∧ t₈ ∧ t₃₉ ∧ t₃₈ ∧ t₃₇ ∧ t₃₆ ∧ t₃₅ ∧ t₃₄ ∧ t₃₃ ∧ t₃₂ ∧ t₃₁ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂
    let t₅₅ : Prop := t₇₇ < 2
    let t₄₇ : Prop := t₄₂ ∧ t₅₅
    let t₈₉ : Int := (-1) * received
    let t₄₈ : Prop := sent + t₈₉ < 2
    let t₉₀ : Int := sent + 1
    let t₄₉ : Prop := ¬(t₉₀ < n) → t₉₀ = n
    let t₉₁ : Int := sent + t₈₉ + 1
    let t₅₀ : Prop := 0 ≤ t₉₁
    let t₅₁ : Prop := t₉₁ ≤ 2
    let t₅₂ : Prop := t₉₀ ≤ n
    let t₉₂ (k₁ : Int) : Prop := t₇₈ k₁ ∧ k₁ < t₉₀
    let t₉₃ : Int := sent % 2
    let t₉₄ : Int := source sent
    let t₉₅ (k₁ : Int) : Prop := store slot t₉₃ t₉₄ (t₆₂ k₁) = t₆₃ k₁
    let t₅₃ : Prop := ∀ k₁ : Int, t₉₂ k₁ → t₉₅ k₁
    let t₅₄ : Prop := ∀ k₁ : Int, t₇₉ k₁ → t₉₅ k₁
    let t₉₆ : Int := n - sent
    let t₄₃ : Prop := t₉₆ ≤ t₇₆
    let t₄₁ : Prop := t₄₂ ∧ (t₅₅ → t₄₇) ∧ (t₅₅ → t₄₂) ∧ (t₅₅ → t₄₈) ∧ (t₅₅ → t₄₉) ∧ (t₅₅ → t₅₀) ∧ (t₅₅ → t₅₁) ∧ (t₅₅ → t₅₂) ∧ (t₅₅ → t₅₃) ∧ (t₅₅ → t₅₄) ∧ t₄₃ ∧ t₃₀ ∧ t₄₄ ∧ t₂₉ ∧ t₂₂
    let t₂₄ : Prop := t₄₀ → t₄₁
    let t₄₅ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂
    let t₉₇ : Int := (-1) * sent
    let t₉₈ : Int := n + t₉₇ + (-1)
    let t₉₉ : Prop := t₉₈ ≤ t₆₉
    let t₄₆ : Prop := t₄₇ ∧ t₄₂ ∧ t₄₈ ∧ t₉₉ ∧ t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₄₃ ∧ t₃₀ ∧ t₄₄ ∧ t₂₉ ∧ t₂₂
    let t₂₅ : Prop := t₄₅ → t₄₆
    let t₁₀₀ : Int := slot₀ t₇₃
    let t₁₀₁ : Int := slot t₉₃
    let t₁₀₂ : Int := sent₀ + (-1)
    let t₁₀₃ : Int := slot₀ (t₁₀₂ % 2)
    let t₁₀₄ : Int := source t₁₀₂
    let t₁₀₅ : Int := sent + (-1)
    let t₁₀₆ : Int := slot (t₁₀₅ % 2)
    let t₁₀₇ : Int := source t₁₀₅
    let t₅ : Prop := t₂₃ ∧ (t₆ ∧ t₈₄ ∧ (t₈₂ → (∀ k₁ : Int, t₈₅ k₁ → t₆₆ k₁)) ∧ sent₀ ≤ 0 ∧ t₂₀ ∧ received₀ ≤ 0 ∧ t₂₁ ∧ t₂₂ → t₈₈ ∧ (t₈₆ → (∀ k₁ : Int, t₈₅ k₁ → t₈₁ k₁)) ∧ sent ≤ 0 ∧ t₄₄ ∧ received ≤ 0 ∧ t₂₉ ∧ t₂₂) ∧ t₂₄ ∧ t₂₅ ∧ (t₆ ∧ (t₈ ∧ t₁₆ ∧ t₁₀₀ = t₇₄) ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ (∀ k₁ : Int, t₇₂ k₁ → t₆₄ k₁) ∧ t₁₀₀ ≤ t₇₄ ∧ t₇₄ ≤ t₁₀₀ ∧ t₈ ∧ t₁₆ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ → (t₄₂ ∧ t₅₅ ∧ t₁₀₁ = t₉₄) ∧ t₉₉ ∧ t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ (∀ k₁ : Int, t₉₂ k₁ → t₈₀ k₁) ∧ t₁₀₁ ≤ t₉₄ ∧ t₉₄ ≤ t₁₀₁ ∧ t₄₂ ∧ t₅₅ ∧ t₄₃ ∧ t₃₀ ∧ t₄₄ ∧ t₂₉ ∧ t₂₂) ∧ (t₆ ∧ t₈₄ ∧ sent₀ ≤ t₇₀ ∧ t₁₀₂ < n ∧ sent₀ + t₆₇ + (-1) < 2 ∧ t₁₀₃ ≤ t₁₀₄ ∧ t₁₀₄ ≤ t₁₀₃ ∧ t₁₀₂ ≤ n ∧ t₁₉ ∧ 0 ≤ t₁₀₂ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ → t₄₃ ∧ t₈₈ ∧ sent ≤ t₉₀ ∧ t₁₀₅ < n ∧ sent + t₈₉ + (-1) < 2 ∧ t₁₀₆ ≤ t₁₀₇ ∧ t₁₀₇ ≤ t₁₀₆ ∧ n + t₉₇ + 1 ≤ n + t₆₈ + 1 ∧ t₁₀₅ ≤ n ∧ t₃₀ ∧ 0 ≤ t₁₀₅ ∧ t₄₄ ∧ t₂₉ ∧ t₂₂) ∧ (t₆ ∧ t₈₃ ∧ t₈₂ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ → t₈₇ ∧ t₈₆ ∧ t₃₀ ∧ t₄₄ ∧ t₂₉ ∧ t₂₂)
    let t₂ : Prop := t₄ ∧ t₅
    let t₅₆ : Prop := t₉₈ < bound
    let t₅₇ : Prop := t₁₈ ∧ t₅₆
    let t₅₈ : Prop := t₉₆ ≤ bound
    let t₃ : Prop := t₂₆ ∧ t₄₇ ∧ t₄₂ ∧ t₄₈ ∧ t₅₇ ∧ t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₈ ∧ t₁₈ ∧ t₃₀ ∧ t₄₄ ∧ t₂₉ ∧ t₂₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₆ : t₆ := h₄.1
        have h₇ : t₇ := h₄.2.1
        have h₈ : t₈ := h₄.2.2.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₁₀ : t₁₀ := h₄.2.2.2.2.2.1
        have h₁₁ : t₁₁ := h₄.2.2.2.2.2.2.1
        have h₁₂ : t₁₂ := h₄.2.2.2.2.2.2.2.1
        have h₁₃ : t₁₃ := (Evidence.and8 h₄).1
        have h₁₄ : t₁₄ := (Evidence.and8 h₄).2.1
        have h₁₅ : t₁₅ := (Evidence.and8 h₄).2.2.1
        have h₁₈ : t₁₈ := (Evidence.and8 h₄).2.2.2.2.2.1
        have h₁₉ : t₁₉ := (Evidence.and8 h₄).2.2.2.2.2.2.1
        have h₂₀ : t₂₀ := (Evidence.and8 h₄).2.2.2.2.2.2.2.1
        have h₂₁ : t₂₁ := (Evidence.and8 (Evidence.and8 h₄)).1
        have h₂₂ : t₂₂ := (Evidence.and8 (Evidence.and8 h₄)).2
        have h₂₆ : t₂₆ := ((h₅.1 : t₂₃) h₆)
        have h₂₈ : t₂₈ := (h₂₆.2 : t₂₇).1
        have h₄₀ : t₄₀ := ⟨h₆, h₈, (fun _ => h₇ : t₃₉), (fun _ => h₈ : t₃₈), (fun _ => h₉ : t₃₇), (fun _ => h₁₀ : t₃₆), (fun _ => h₁₁ : t₃₅), (fun _ => h₁₂ : t₃₄), (fun _ => h₁₃ : t₃₃), (fun _ => h₁₄ : t₃₂), (fun _ => h₁₅ : t₃₁), h₁₉, h₂₀, h₂₁, h₂₂⟩
        have h₄₁ : t₄₁ := ((h₅.2.2.1 : t₂₄) h₄₀)
        have h₄₆ : t₄₆ := ((h₅.2.2.2.1 : t₂₅) (⟨h₆, h₇, h₈, h₉, h₁₀, h₁₁, h₁₂, h₁₃, h₁₄, h₁₅, ((Evidence.and8 h₄).2.2.2.1 : t₁₆), h₁₉, h₂₀, h₂₁, h₂₂⟩ : t₄₅))
        have h₅₆ : t₅₆ := Evidence.denied fun h₅₆ : ¬t₅₆ => linear₂₃ ((Evidence.and8 h₄).2.2.2.2.1 : t₁₇) ((Evidence.and8 h₄₁).2.2.1 : t₄₃) h₅₆
        have h₅₈ : ¬t₅₈ := fun h₅₈ : t₅₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₆, (h₄₆.1 : t₄₇), (h₄₁.1 : t₄₂), (h₄₆.2.2.1 : t₄₈), (⟨h₁₈, h₅₆⟩ : t₅₇), (h₄₆.2.2.2.2.1 : t₄₉), (h₄₆.2.2.2.2.2.1 : t₅₀), (h₄₆.2.2.2.2.2.2.1 : t₅₁), (h₄₆.2.2.2.2.2.2.2.1 : t₅₂), ((Evidence.and8 h₄₆).1 : t₅₃), ((Evidence.and8 h₄₆).2.1 : t₅₄), ((Evidence.and8 h₄₆).2.2.1 : t₅₅), h₅₈, h₁₈, (h₂₈.2 : t₃₀), ((Evidence.and8 h₄₁).2.2.2.2.1 : t₄₄), (h₂₈.1 : t₂₉), h₂₂⟩
        linear₂₄ h₅₈ h₅₆
      ?_
    exact c₅₉
  exact proof'

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_0b6285 (bound n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ s₁ ∧ s₁ ≤ 2;
    let s₃ : Prop := 0 ≤ received;
    let s₄ : Prop := sent ≤ n;
    let s₅ (k₁ : Int) : Prop := received ≤ k₁;
    let s₆ (k₁ : Int) : Prop := k₁ < sent;
    let s₇ (k₁ : Int) : Prop := s₅ k₁ ∧ s₆ k₁;
    let s₈ (k₁ : Int) : Int := k₁ % 2;
    let s₉ (k₁ : Int) : Int := source k₁;
    let s₁₀ (k₁ : Int) : Prop := slot (s₈ k₁) = s₉ k₁;
    let s₁₁ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₂ (k₁ : Int) : Prop := s₁₁ k₁ ∧ k₁ < received;
    let s₁₃ (k₁ : Int) : Prop := copy k₁ = s₉ k₁;
    let s₁₄ : Prop := s₂ ∧
      ((s₃ ∧ s₄) ∧ (∀ k₁ : Int, s₇ k₁ → s₁₀ k₁) ∧ (∀ k₁ : Int, s₁₂ k₁ → s₁₃ k₁));
    let s₁₅ : Prop := sent < n;
    let s₁₆ : Prop := s₁ < 2;
    let s₁₇ : Prop := s₁₅ ∧ s₁₆;
    let s₁₈ : Int := (-1) * received;
    let s₁₉ : Prop := sent + s₁₈ < 2;
    let s₂₀ : Int := sent + 1;
    let s₂₁ : Prop := ¬(s₂₀ < n) → s₂₀ = n;
    let s₂₂ : Int := sent + s₁₈ + 1;
    let s₂₃ : Prop := 0 ≤ s₂₂;
    let s₂₄ : Prop := s₂₂ ≤ 2;
    let s₂₅ : Prop := s₂₀ ≤ n;
    let s₂₆ (k₁ : Int) : Prop := store slot (sent % 2) (source sent) (s₈ k₁) = s₉ k₁;
    let s₂₇ : Prop := ∀ k₁ : Int, s₅ k₁ ∧ k₁ < s₂₀ → s₂₆ k₁;
    let s₂₈ : Prop := ∀ k₁ : Int, s₇ k₁ → s₂₆ k₁;
    let s₂₉ : Prop := n - sent ≤ bound;
    let s₃₀ : Prop := 0 ≤ bound;
    let s₃₁ : Prop := 0 ≤ sent;
    let s₃₂ : Prop := 0 ≤ n;
    let s₃₃ : Prop := received < n;
    let s₃₄ : Prop := ¬s₃₃;
    let s₃₅ : Prop := received = n;
    let s₃₆ : Prop := s₃₄ → s₃₅;
    let s₃₇ (k₁ : Int) : Prop := s₁₁ k₁ ∧ k₁ < n;
    let s₃₈ : Prop := ∀ k₁ : Int, s₃₇ k₁ → s₁₃ k₁;
    let s₃₉ : Prop := s₃₄ → s₃₈;
    let s₄₀ : Prop := received ≤ 0;
    let s₄₁ : Prop := received < sent;
    let s₄₂ : Int := slot (received % 2);
    let s₄₃ : Int := source received;
    let s₄₄ : Prop := s₄₂ = s₄₃;
    let s₄₅ : Prop := s₄₁ → s₄₄;
    let s₄₆ : Int := received + 1;
    let s₄₇ : Prop := ¬(s₄₆ < n);
    let s₄₈ : Prop := s₄₇ → s₄₆ = n;
    let s₄₉ : Prop := s₄₁ → s₄₈;
    let s₅₀ (k₁ : Int) : Prop := store copy received s₄₂ k₁ = s₉ k₁;
    let s₅₁ : Prop := s₄₇ → (∀ k₁ : Int, s₃₇ k₁ → s₅₀ k₁);
    let s₅₂ : Prop := s₄₁ → s₅₁;
    let s₅₃ : Int := sent + s₁₈ + (-1);
    let s₅₄ : Prop := 0 ≤ s₅₃;
    let s₅₅ : Prop := s₄₁ → s₅₄;
    let s₅₆ : Prop := s₅₃ ≤ 2;
    let s₅₇ : Prop := s₄₁ → s₅₆;
    let s₅₈ : Prop := 0 ≤ s₄₆;
    let s₅₉ : Prop := s₄₁ → s₅₈;
    let s₆₀ : Prop := ∀ k₁ : Int, s₄₆ ≤ k₁ ∧ s₆ k₁ → s₁₀ k₁;
    let s₆₁ : Prop := s₄₁ → s₆₀;
    let s₆₂ (k₁ : Int) : Prop := s₁₁ k₁ ∧ k₁ < s₄₆;
    let s₆₃ : Prop := ∀ k₁ : Int, s₆₂ k₁ → s₅₀ k₁;
    let s₆₄ : Prop := s₄₁ → s₆₃;
    let s₆₅ : Prop := ∀ k₁ : Int, s₁₂ k₁ → s₅₀ k₁;
    let s₆₆ : Prop := s₄₁ → s₆₅;
    let s₆₇ : Prop := received ≤ n;
    let s₆₈ : Int := n - received;
    let s₆₉ : Prop := s₆₈ ≤ s₆₈;
    let s₇₀ : Int := n + s₁₈ + (-1);
    let s₇₁ : Prop := s₇₀ ≤ s₇₀;
    let s₇₂ : Int := copy received;
    let s₇₃ : Prop := s₄₁ ∧ s₇₂ = s₄₃;
    let s₇₄ : Prop := s₄₇ → s₃₈;
    let s₇₅ : Prop := ∀ k₁ : Int, s₆₂ k₁ → s₁₃ k₁;
    let s₇₆ : Prop := s₇₂ ≤ s₄₂;
    let s₇₇ : Prop := s₄₂ ≤ s₇₂;
    let s₇₈ : Prop := received ≤ s₄₆;
    let s₇₉ : Int := received + (-1);
    let s₈₀ : Prop := s₇₉ < sent;
    let s₈₁ : Int := copy s₇₉;
    let s₈₂ : Int := source s₇₉;
    let s₈₃ : Prop := s₈₁ ≤ s₈₂;
    let s₈₄ : Prop := s₈₂ ≤ s₈₁;
    let s₈₅ : Prop := s₇₉ < n;
    let s₈₆ : Prop := s₇₉ ≤ n;
    let s₈₇ : Prop := 0 ≤ s₇₉;
    let s₈₈ : Int := n + s₁₈ + 1;
    (s₁₄ ∧ s₁₅ ∧ (s₁₆ → s₁₇) ∧ (s₁₆ → s₁₅) ∧ (s₁₆ → s₁₉) ∧ (s₁₆ → s₂₁) ∧ (s₁₆ → s₂₃) ∧
      (s₁₆ → s₂₄) ∧ (s₁₆ → s₂₅) ∧ (s₁₆ → s₂₇) ∧ (s₁₆ → s₂₈) ∧ s₂₉ ∧ s₃₀ ∧ s₄ ∧ s₃₁ ∧ s₃ ∧ s₃₂) ∧
      s₁₆ →
    s₁₄ ∧ s₁₇ ∧ s₁₅ ∧ s₁₉ ∧ (s₃₀ ∧ n + (-1) * sent + (-1) < bound) ∧ s₂₁ ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₂₇ ∧ s₂₈ ∧ s₁₆ ∧ s₂₉ ∧ s₃₀ ∧ s₄ ∧ s₃₁ ∧ s₃ ∧ s₃₂ →
    (True ∧ s₂) ∧
      ((s₁₄ → s₁₄) ∧ (s₁₄ ∧ s₃₆ ∧ s₃₉ ∧ s₃₁ ∧ s₄₀ ∧ s₃ ∧ s₃₂ → s₃₆ ∧ s₃₉ ∧ s₃₁ ∧ s₄₀ ∧ s₃ ∧
      s₃₂) ∧
      (s₁₄ ∧ s₃₃ ∧ s₄₅ ∧ s₄₉ ∧ s₅₂ ∧ s₅₅ ∧ s₅₇ ∧ s₅₉ ∧ s₆₁ ∧ s₆₄ ∧ s₆₆ ∧ s₆₇ ∧ s₃₁ ∧ s₃ ∧ s₃₂ →
      s₃₃ ∧ s₄₅ ∧ s₄₉ ∧ s₅₂ ∧ s₅₅ ∧ s₅₇ ∧ s₅₉ ∧ s₆₁ ∧ s₆₄ ∧ s₆₆ ∧ s₆₉ ∧ s₆₇ ∧ s₃₁ ∧ s₃ ∧ s₃₂) ∧
      (s₁₄ ∧ s₄₁ ∧ s₄₄ ∧ s₄₈ ∧ s₅₁ ∧ s₅₄ ∧ s₅₆ ∧ s₅₈ ∧ s₆₀ ∧ s₆₃ ∧ s₆₅ ∧ s₃₃ ∧ s₆₇ ∧ s₃₁ ∧ s₃ ∧
      s₃₂ → s₄₁ ∧ s₄₄ ∧ s₇₁ ∧ s₄₈ ∧ s₅₁ ∧ s₅₄ ∧ s₅₆ ∧ s₅₈ ∧ s₆₀ ∧ s₆₃ ∧ s₆₅ ∧ s₃₃ ∧ s₆₉ ∧ s₆₇ ∧
      s₃₁ ∧ s₃ ∧ s₃₂) ∧
      (s₁₄ ∧ s₇₃ ∧ s₄₈ ∧ s₇₄ ∧ s₅₄ ∧ s₅₆ ∧ s₅₈ ∧ s₆₀ ∧ s₇₅ ∧ s₇₆ ∧ s₇₇ ∧ s₄₁ ∧ s₃₃ ∧ s₆₇ ∧ s₃₁ ∧
      s₃ ∧ s₃₂ → s₇₃ ∧ s₇₁ ∧ s₄₈ ∧ s₇₄ ∧ s₅₄ ∧ s₅₆ ∧ s₅₈ ∧ s₆₀ ∧ s₇₅ ∧ s₇₆ ∧ s₇₇ ∧ s₄₁ ∧ s₃₃ ∧
      s₆₉ ∧ s₆₇ ∧ s₃₁ ∧ s₃ ∧ s₃₂) ∧
      (s₁₄ ∧ s₃₆ ∧ s₃₉ ∧ s₇₈ ∧ s₈₀ ∧ s₈₃ ∧ s₈₄ ∧ s₈₅ ∧ s₈₆ ∧ s₆₇ ∧ s₃₁ ∧ s₈₇ ∧ s₃ ∧ s₃₂ → s₆₉ ∧
      s₃₆ ∧ s₃₉ ∧ s₇₈ ∧ s₈₀ ∧ s₈₃ ∧ s₈₄ ∧ s₈₅ ∧ s₈₈ ≤ s₈₈ ∧ s₈₆ ∧ s₆₇ ∧ s₃₁ ∧ s₈₇ ∧ s₃ ∧ s₃₂) ∧
      (s₁₄ ∧ s₃₅ ∧ s₃₈ ∧ s₃₄ ∧ s₆₇ ∧ s₃₁ ∧ s₃ ∧ s₃₂ → s₃₅ ∧ s₃₈ ∧ s₃₄ ∧ s₆₇ ∧ s₃₁ ∧ s₃ ∧ s₃₂)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆ s₈₇ s₈₈
  refine and_imp.mp ?_
  refine
    let t₆₇ : Int := sent - received
    let t₆₁ : Prop := 0 ≤ t₆₇ ∧ t₆₇ ≤ 2
    let t₅ : Prop := 0 ≤ received
    let t₆₈ : Prop := sent ≤ n
    let t₆₉ (k₁ : Int) : Prop := received ≤ k₁
    let t₇₀ (k₁ : Int) : Prop := k₁ < sent
    let t₇₁ (k₁ : Int) : Prop := t₆₉ k₁ ∧ t₇₀ k₁
    let t₇₂ (k₁ : Int) : Int := k₁ % 2
    let t₇₃ (k₁ : Int) : Int := source k₁
    let t₇₄ (k₁ : Int) : Prop := slot (t₇₂ k₁) = t₇₃ k₁
    let t₇₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₇₆ (k₁ : Int) : Prop := t₇₅ k₁ ∧ k₁ < received
    let t₇₇ (k₁ : Int) : Prop := copy k₁ = t₇₃ k₁
    let t₆₀ : Prop := t₆₁ ∧ ((t₅ ∧ t₆₈) ∧ (∀ k₁ : Int, t₇₁ k₁ → t₇₄ k₁) ∧ (∀ k₁ : Int, t₇₆ k₁ → t₇₇ k₁))
    let t₇₈ : Prop := sent < n
    let t₇₉ : Prop := t₆₇ < 2
    let t₈₀ : Prop := t₇₈ ∧ t₇₉
    let t₈₁ : Int := (-1) * received
    let t₈₂ : Prop := sent + t₈₁ < 2
    let t₈₃ : Int := sent + 1
    let t₈₄ : Prop := ¬(t₈₃ < n) → t₈₃ = n
    let t₈₅ : Int := sent + t₈₁ + 1
    let t₈₆ : Prop := 0 ≤ t₈₅
    let t₈₇ : Prop := t₈₅ ≤ 2
    let t₈₈ : Prop := t₈₃ ≤ n
    let t₈₉ (k₁ : Int) : Prop := store slot (sent % 2) (source sent) (t₇₂ k₁) = t₇₃ k₁
    let t₉₀ : Prop := ∀ k₁ : Int, t₆₉ k₁ ∧ k₁ < t₈₃ → t₈₉ k₁
    let t₉₁ : Prop := ∀ k₁ : Int, t₇₁ k₁ → t₈₉ k₁
    let t₉₂ : Prop := n - sent ≤ bound
    let t₉₃ : Prop := 0 ≤ bound
    let t₄ : Prop := 0 ≤ sent
    let t₆ : Prop := 0 ≤ n
    let t₂ : Prop := t₆₀ ∧ t₈₀ ∧ t₇₈ ∧ t₈₂ ∧ (t₉₃ ∧ n + (-1) * sent + (-1) < bound) ∧ t₈₄ ∧ t₈₆ ∧ t₈₇ ∧ t₈₈ ∧ t₉₀ ∧ t₉₁ ∧ t₇₉ ∧ t₉₂ ∧ t₉₃ ∧ t₆₈ ∧ t₄ ∧ t₅ ∧ t₆
    let t₃ : Prop := ((t₆₀ ∧ t₇₈ ∧ (t₇₉ → t₈₀) ∧ (t₇₉ → t₇₈) ∧ (t₇₉ → t₈₂) ∧ (t₇₉ → t₈₄) ∧ (t₇₉ → t₈₆) ∧ (t₇₉ → t₈₇) ∧ (t₇₉ → t₈₈) ∧ (t₇₉ → t₉₀) ∧ (t₇₉ → t₉₁) ∧ t₉₂ ∧ t₉₃ ∧ t₆₈ ∧ t₄ ∧ t₅ ∧ t₆) ∧ t₇₉) ∧ t₂
    let t₁₂ : Prop := received < n
    let t₉₄ : Prop := ¬t₁₂
    let t₁₀ : Prop := received = n
    let t₁₇ : Prop := t₉₄ → t₁₀
    let t₉₅ (k₁ : Int) : Prop := t₇₅ k₁ ∧ k₁ < n
    let t₁₁ : Prop := ∀ k₁ : Int, t₉₅ k₁ → t₇₇ k₁
    let t₁₈ : Prop := t₉₄ → t₁₁
    let t₆₆ : Prop := received ≤ 0
    let t₆₄ : Prop := t₆₀ ∧ t₁₇ ∧ t₁₈ ∧ t₄ ∧ t₆₆ ∧ t₅ ∧ t₆
    let t₆₅ : Prop := t₁₇ ∧ t₁₈ ∧ t₄ ∧ t₆₆ ∧ t₅ ∧ t₆
    let t₆₃ : Prop := t₆₄ → t₆₅
    let t₃₉ : Prop := received < sent
    let t₉₆ : Int := slot (received % 2)
    let t₉₇ : Int := source received
    let t₄₃ : Prop := t₉₆ = t₉₇
    let t₅₀ : Prop := t₃₉ → t₄₃
    let t₉₈ : Int := received + 1
    let t₉₉ : Prop := ¬(t₉₈ < n)
    let t₃₀ : Prop := t₉₉ → t₉₈ = n
    let t₅₁ : Prop := t₃₉ → t₃₀
    let t₁₀₀ (k₁ : Int) : Prop := store copy received t₉₆ k₁ = t₇₃ k₁
    let t₄₄ : Prop := t₉₉ → (∀ k₁ : Int, t₉₅ k₁ → t₁₀₀ k₁)
    let t₅₂ : Prop := t₃₉ → t₄₄
    let t₁₀₁ : Int := sent + t₈₁ + (-1)
    let t₃₂ : Prop := 0 ≤ t₁₀₁
    let t₅₃ : Prop := t₃₉ → t₃₂
    let t₃₃ : Prop := t₁₀₁ ≤ 2
    let t₅₄ : Prop := t₃₉ → t₃₃
    let t₃₄ : Prop := 0 ≤ t₉₈
    let t₅₅ : Prop := t₃₉ → t₃₄
    ?_
  refine
    let t₃₅ : Prop := ∀ k₁ : Int, t₉₈ ≤ k₁ ∧ t₇₀ k₁ → t₇₄ k₁
    let t₅₆ : Prop := t₃₉ → t₃₅
    let t₁₀₂ (k₁ : Int) : Prop := t₇₅ k₁ ∧ k₁ < t₉₈
    let t₄₅ : Prop := ∀ k₁ : Int, t₁₀₂ k₁ → t₁₀₀ k₁
    let t₅₇ : Prop := t₃₉ → t₄₅
    let t₄₆ : Prop := ∀ k₁ : Int, t₇₆ k₁ → t₁₀₀ k₁
    let t₅₈ : Prop := t₃₉ → t₄₆
    let t₁₃ : Prop := received ≤ n
    let t₄₈ : Prop := t₆₀ ∧ t₁₂ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₅₈ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₄₉ : Prop := t₁₂ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₅₈ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₄₇ : Prop := t₄₈ → t₄₉
    let t₄₁ : Prop := t₆₀ ∧ t₃₉ ∧ t₄₃ ∧ t₃₀ ∧ t₄₄ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₄₅ ∧ t₄₆ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₄₂ : Prop := t₃₉ ∧ t₄₃ ∧ t₃₀ ∧ t₄₄ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₄₅ ∧ t₄₆ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₄₀ : Prop := t₄₁ → t₄₂
    let t₁₀₃ : Int := copy received
    let t₂₉ : Prop := t₃₉ ∧ t₁₀₃ = t₉₇
    let t₃₁ : Prop := t₉₉ → t₁₁
    let t₃₆ : Prop := ∀ k₁ : Int, t₁₀₂ k₁ → t₇₇ k₁
    let t₃₇ : Prop := t₁₀₃ ≤ t₉₆
    let t₃₈ : Prop := t₉₆ ≤ t₁₀₃
    let t₂₇ : Prop := t₆₀ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₂₈ : Prop := t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₂₆ : Prop := t₂₇ → t₂₈
    let t₁₉ : Prop := received ≤ t₉₈
    let t₁₀₄ : Int := received + (-1)
    let t₂₀ : Prop := t₁₀₄ < sent
    let t₁₀₅ : Int := copy t₁₀₄
    let t₁₀₆ : Int := source t₁₀₄
    let t₂₁ : Prop := t₁₀₅ ≤ t₁₀₆
    let t₂₂ : Prop := t₁₀₆ ≤ t₁₀₅
    let t₂₃ : Prop := t₁₀₄ < n
    let t₂₄ : Prop := t₁₀₄ ≤ n
    let t₂₅ : Prop := 0 ≤ t₁₀₄
    let t₁₅ : Prop := t₆₀ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₁₃ ∧ t₄ ∧ t₂₅ ∧ t₅ ∧ t₆
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₁₃ ∧ t₄ ∧ t₂₅ ∧ t₅ ∧ t₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₈ : Prop := t₆₀ ∧ t₁₀ ∧ t₁₁ ∧ t₉₄ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₉ : Prop := t₁₀ ∧ t₁₁ ∧ t₉₄ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₇ : Prop := t₈ → t₉
    let t₆₂ : Prop := t₆₃ ∧ t₄₇ ∧ t₄₀ ∧ t₂₆ ∧ t₁₄ ∧ t₇
    let t₅₉ : Prop := t₆₁ ∧ t₆₂
    let t₁ : Prop := t₃ → t₅₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅ : t₂ := (Evidence.denied fun h₃ : ¬t₃ => c₀ fun h' => absurd h' h₃ : t₃).2
      have c₁₀ : t₄ := (Evidence.and8 c₅).2.2.2.2.2.2.2.1
      have c₁₁ : t₅ := (Evidence.and8 (Evidence.and8 c₅)).1
      have c₁₂ : t₆ := (Evidence.and8 (Evidence.and8 c₅)).2
      have c₂₂ : t₇ := Evidence.denied fun h₁ : ¬t₇ =>
        have h₅ : t₈ := Evidence.denied fun h₅ : ¬t₈ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₉ => h₁ fun _ => h₆ : ¬t₉) ⟨(h₅.2.1 : t₁₀), (h₅.2.2.1 : t₁₁), (fun h₉ : t₁₂ => (not_not_intro h₉) h₅.2.2.2.1 : ¬t₁₂), (h₅.2.2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₃₆ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ =>
        have h₅ : t₁₅ := Evidence.denied fun h₅ : ¬t₁₅ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₆ => h₁ fun _ => h₆ : ¬t₁₆) ⟨(h₅.2.1 : t₁₇), (h₅.2.2.1 : t₁₈), (h₅.2.2.2.1 : t₁₉), (h₅.2.2.2.2.1 : t₂₀), (h₅.2.2.2.2.2.1 : t₂₁), (h₅.2.2.2.2.2.2.1 : t₂₂), (h₅.2.2.2.2.2.2.2.1 : t₂₃), ((Evidence.and8 h₅).1 : t₂₄), ((Evidence.and8 h₅).2.1 : t₁₃), c₁₀, ((Evidence.and8 h₅).2.2.2.1 : t₂₅), c₁₁, c₁₂⟩
      have c₅₃ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ =>
        have h₅ : t₂₇ := Evidence.denied fun h₅ : ¬t₂₇ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₂₈ => h₁ fun _ => h₆ : ¬t₂₈) ⟨(h₅.2.1 : t₂₉), (h₅.2.2.1 : t₃₀), (h₅.2.2.2.1 : t₃₁), (h₅.2.2.2.2.1 : t₃₂), (h₅.2.2.2.2.2.1 : t₃₃), (h₅.2.2.2.2.2.2.1 : t₃₄), (h₅.2.2.2.2.2.2.2.1 : t₃₅), ((Evidence.and8 h₅).1 : t₃₆), ((Evidence.and8 h₅).2.1 : t₃₇), ((Evidence.and8 h₅).2.2.1 : t₃₈), ((Evidence.and8 h₅).2.2.2.1 : t₃₉), ((Evidence.and8 h₅).2.2.2.2.1 : t₁₂), ((Evidence.and8 h₅).2.2.2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₆₉ : t₄₀ := Evidence.denied fun h₁ : ¬t₄₀ =>
        have h₅ : t₄₁ := Evidence.denied fun h₅ : ¬t₄₁ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₄₂ => h₁ fun _ => h₆ : ¬t₄₂) ⟨(h₅.2.1 : t₃₉), (h₅.2.2.1 : t₄₃), (h₅.2.2.2.1 : t₃₀), (h₅.2.2.2.2.1 : t₄₄), (h₅.2.2.2.2.2.1 : t₃₂), (h₅.2.2.2.2.2.2.1 : t₃₃), (h₅.2.2.2.2.2.2.2.1 : t₃₄), ((Evidence.and8 h₅).1 : t₃₅), ((Evidence.and8 h₅).2.1 : t₄₅), ((Evidence.and8 h₅).2.2.1 : t₄₆), ((Evidence.and8 h₅).2.2.2.1 : t₁₂), ((Evidence.and8 h₅).2.2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₈₄ : t₄₇ := Evidence.denied fun h₁ : ¬t₄₇ =>
        have h₅ : t₄₈ := Evidence.denied fun h₅ : ¬t₄₈ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₄₉ => h₁ fun _ => h₆ : ¬t₄₉) ⟨(h₅.2.1 : t₁₂), (h₅.2.2.1 : t₅₀), (h₅.2.2.2.1 : t₅₁), (h₅.2.2.2.2.1 : t₅₂), (h₅.2.2.2.2.2.1 : t₅₃), (h₅.2.2.2.2.2.2.1 : t₅₄), (h₅.2.2.2.2.2.2.2.1 : t₅₅), ((Evidence.and8 h₅).1 : t₅₆), ((Evidence.and8 h₅).2.1 : t₅₇), ((Evidence.and8 h₅).2.2.1 : t₅₈), ((Evidence.and8 h₅).2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₉₁ : False :=
        have h₁₂ : ¬t₆₃ := fun h₁₂ : t₆₃ => (fun h₆ : t₆₂ => (fun h₂ : t₅₉ => c₀ fun _ => h₂ : ¬t₅₉) ⟨((c₅.1 : t₆₀).1 : t₆₁), h₆⟩ : ¬t₆₂) ⟨h₁₂, c₈₄, c₆₉, c₅₃, c₃₆, c₂₂⟩
        have h₁₃ : t₆₄ := Evidence.denied fun h₁₃ : ¬t₆₄ => h₁₂ fun h' => absurd h' h₁₃
        (fun h₁₄ : t₆₅ => h₁₂ fun _ => h₁₄ : ¬t₆₅) ⟨(h₁₃.2.1 : t₁₇), (h₁₃.2.2.1 : t₁₈), c₁₀, (h₁₃.2.2.2.2.1 : t₆₆), c₁₁, c₁₂⟩
      ?_
    exact c₉₁
  evaluate_from proof'

/-- Step 4 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_5bec86 (bound n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ s₁ ∧ s₁ ≤ 2;
    let s₃ : Prop := 0 ≤ received;
    let s₄ : Prop := sent ≤ n;
    let s₅ : Prop := s₃ ∧ s₄;
    let s₆ (k₁ : Int) : Prop := received ≤ k₁;
    let s₇ (k₁ : Int) : Prop := s₆ k₁ ∧ k₁ < sent;
    let s₈ (k₁ : Int) : Int := k₁ % 2;
    let s₉ (k₁ : Int) : Int := source k₁;
    let s₁₀ : Prop := ∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = s₉ k₁;
    let s₁₁ : Prop := sent < n;
    let s₁₂ : Prop := s₁ < 2;
    let s₁₃ : Int := (-1) * received;
    let s₁₄ : Prop := 0 ≤ bound;
    let s₁₅ : Prop := s₁₄ ∧ n + (-1) * sent + (-1) < bound;
    let s₁₆ : Int := sent + 1;
    let s₁₇ : Prop := ¬(s₁₆ < n) → s₁₆ = n;
    let s₁₈ : Int := sent + s₁₃ + 1;
    let s₁₉ : Prop := 0 ≤ s₁₈;
    let s₂₀ : Prop := s₁₈ ≤ 2;
    let s₂₁ : Prop := s₁₆ ≤ n;
    let s₂₂ : Int := sent % 2;
    let s₂₃ : Int := source sent;
    let s₂₄ : Int → Int := store slot s₂₂ s₂₃;
    let s₂₅ (k₁ : Int) : Prop := s₂₄ (s₈ k₁) = s₉ k₁;
    let s₂₆ : Prop := ∀ k₁ : Int, s₆ k₁ ∧ k₁ < s₁₆ → s₂₅ k₁;
    let s₂₇ : Prop := ∀ k₁ : Int, s₇ k₁ → s₂₅ k₁;
    let s₂₈ : Prop := n - sent ≤ bound;
    let s₂₉ : Prop := 0 ≤ sent;
    let s₃₀ : Prop := 0 ≤ n;
    let s₃₁ : Int := s₂₄ s₂₂;
    (s₂ ∧ (s₅ ∧ (∀ k₁ : Int, s₇ k₁ → slot (s₈ k₁) = s₉ k₁) ∧ s₁₀)) ∧ (s₁₁ ∧ s₁₂) ∧ s₁₁ ∧
      sent + s₁₃ < 2 ∧ s₁₅ ∧ s₁₇ ∧ s₁₉ ∧ s₂₀ ∧ s₂₁ ∧ s₂₆ ∧ s₂₇ ∧ s₁₂ ∧ s₂₈ ∧ s₁₄ ∧ s₄ ∧ s₂₉ ∧
      s₃ ∧ s₃₀ →
    (s₂ ∧ (s₅ ∧ s₂₇ ∧ s₁₀)) ∧ (s₁₁ ∧ s₁₂ ∧ s₃₁ = s₂₃) ∧ s₁₅ ∧ s₁₇ ∧ s₁₉ ∧ s₂₀ ∧ s₂₁ ∧ s₂₆ ∧
      s₃₁ ≤ s₂₃ ∧ s₂₃ ≤ s₃₁ ∧ s₁₁ ∧ s₁₂ ∧ s₂₈ ∧ s₁₄ ∧ s₄ ∧ s₂₉ ∧ s₃ ∧ s₃₀ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁
  refine
    let t₂₇ : Int := sent - received
    let t₂₂ : Prop := 0 ≤ t₂₇ ∧ t₂₇ ≤ 2
    let t₁₉ : Prop := 0 ≤ received
    let t₁₇ : Prop := sent ≤ n
    let t₂₅ : Prop := t₁₉ ∧ t₁₇
    let t₂₈ (k₁ : Int) : Prop := received ≤ k₁
    let t₂₉ (k₁ : Int) : Prop := t₂₈ k₁ ∧ k₁ < sent
    let t₃₀ (k₁ : Int) : Int := k₁ % 2
    let t₃₁ (k₁ : Int) : Int := source k₁
    let t₂₆ : Prop := ∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₃₁ k₁
    let t₂₃ : Prop := t₂₅ ∧ (∀ k₁ : Int, t₂₉ k₁ → slot (t₃₀ k₁) = t₃₁ k₁) ∧ t₂₆
    let t₄ : Prop := t₂₂ ∧ t₂₃
    let t₆ : Prop := sent < n
    let t₁₄ : Prop := t₂₇ < 2
    let t₅ : Prop := t₆ ∧ t₁₄
    let t₃₂ : Int := (-1) * received
    let t₁₆ : Prop := 0 ≤ bound
    let t₇ : Prop := t₁₆ ∧ n + (-1) * sent + (-1) < bound
    let t₃₃ : Int := sent + 1
    let t₈ : Prop := ¬(t₃₃ < n) → t₃₃ = n
    let t₃₄ : Int := sent + t₃₂ + 1
    let t₉ : Prop := 0 ≤ t₃₄
    let t₁₀ : Prop := t₃₄ ≤ 2
    let t₁₁ : Prop := t₃₃ ≤ n
    let t₃₅ (k₁ : Int) : Prop := store slot (sent % 2) (source sent) (t₃₀ k₁) = t₃₁ k₁
    let t₁₂ : Prop := ∀ k₁ : Int, t₂₈ k₁ ∧ k₁ < t₃₃ → t₃₅ k₁
    let t₁₃ : Prop := ∀ k₁ : Int, t₂₉ k₁ → t₃₅ k₁
    let t₁₅ : Prop := n - sent ≤ bound
    let t₁₈ : Prop := 0 ≤ sent
    let t₂₀ : Prop := 0 ≤ n
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ sent + t₃₂ < 2 ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀
    let t₂₄ : Prop := t₂₅ ∧ t₁₃ ∧ t₂₆
    let t₂₁ : Prop := t₂₂ ∧ t₂₄
    let t₃ : Prop := t₂₁ ∧ t₅ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₆ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₂₁ : ¬t₂₁ := fun h₂₁ : t₂₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₁, (h₂.2.1 : t₅), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), (h₂.2.2.1 : t₆), ((Evidence.and8 h₂).2.2.2.1 : t₁₄), ((Evidence.and8 h₂).2.2.2.2.1 : t₁₅), ((Evidence.and8 h₂).2.2.2.2.2.1 : t₁₆), ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₂).2.2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 (Evidence.and8 h₂)).1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₂)).2 : t₂₀)⟩
        have h₂₃ : t₂₃ := h₄.2
        (fun h₂₄ : t₂₄ => h₂₁ ⟨(h₄.1 : t₂₂), h₂₄⟩ : ¬t₂₄) ⟨(h₂₃.1 : t₂₅), ((Evidence.and8 h₂).2.2.1 : t₁₃), (h₂₃.2.2 : t₂₆)⟩
      ?_
    exact c₂₇
  evaluate_from proof'

/-- Step 4 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_c4080b (bound n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ : Prop := sent₀ ≤ n;
    let s₄ (k₁ : Int) : Prop := received₀ ≤ k₁;
    let s₅ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < sent₀;
    let s₆ (k₁ : Int) : Int := k₁ % 2;
    let s₇ (k₁ : Int) : Int := source k₁;
    let s₈ (k₁ : Int) : Prop := slot₀ (s₆ k₁) = s₇ k₁;
    let s₉ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₀ (k₁ : Int) : Prop := copy₀ k₁ = s₇ k₁;
    let s₁₁ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, s₅ k₁ → s₈ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received₀ → s₁₀ k₁));
    let s₁₂ : Prop := sent₀ < n;
    let s₁₃ : Prop := s₁ < 2;
    let s₁₄ : Int := sent₀ % 2;
    let s₁₅ : Int := slot₀ s₁₄;
    let s₁₆ : Int := source sent₀;
    let s₁₇ : Prop := s₁₂ ∧ s₁₃ ∧ s₁₅ = s₁₆;
    let s₁₈ : Prop := 0 ≤ bound;
    let s₁₉ : Int := (-1) * sent₀;
    let s₂₀ : Int := n + s₁₉ + (-1);
    let s₂₁ : Int := sent₀ + 1;
    let s₂₂ : Prop := ¬(s₂₁ < n) → s₂₁ = n;
    let s₂₃ : Int := (-1) * received₀;
    let s₂₄ : Int := sent₀ + s₂₃ + 1;
    let s₂₅ : Prop := 0 ≤ s₂₄;
    let s₂₆ : Prop := s₂₄ ≤ 2;
    let s₂₇ : Prop := s₂₁ ≤ n;
    let s₂₈ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < s₂₁;
    let s₂₉ : Prop := ∀ k₁ : Int, s₂₈ k₁ → s₈ k₁;
    let s₃₀ : Prop := s₁₅ ≤ s₁₆;
    let s₃₁ : Prop := s₁₆ ≤ s₁₅;
    let s₃₂ : Int := n - sent₀;
    let s₃₃ : Prop := 0 ≤ sent₀;
    let s₃₄ : Prop := 0 ≤ n;
    let s₃₅ : Int := sent - received;
    let s₃₆ : Prop := 0 ≤ received;
    let s₃₇ : Prop := sent ≤ n;
    let s₃₈ (k₁ : Int) : Prop := received ≤ k₁;
    let s₃₉ (k₁ : Int) : Prop := s₃₈ k₁ ∧ k₁ < sent;
    let s₄₀ (k₁ : Int) : Prop := slot (s₆ k₁) = s₇ k₁;
    let s₄₁ (k₁ : Int) : Prop := copy k₁ = s₇ k₁;
    let s₄₂ : Prop := (0 ≤ s₃₅ ∧ s₃₅ ≤ 2) ∧
      ((s₃₆ ∧ s₃₇) ∧ (∀ k₁ : Int, s₃₉ k₁ → s₄₀ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received →
      s₄₁ k₁));
    let s₄₃ : Prop := ¬s₁₂;
    let s₄₄ : Prop := sent₀ = n;
    let s₄₅ : Prop := s₄₃ → s₄₄;
    let s₄₆ (k₁ : Int) : Prop := s₉ k₁ ∧ k₁ < n;
    let s₄₇ : Prop := sent < n;
    let s₄₈ : Prop := ¬s₄₇;
    let s₄₉ : Prop := sent = n;
    let s₅₀ : Prop := s₄₈ → s₄₉;
    let s₅₁ : Prop := 0 ≤ sent;
    let s₅₂ : Prop := s₁₂ ∧ s₁₃;
    let s₅₃ : Prop := sent₀ + s₂₃ < 2;
    let s₅₄ (k₁ : Int) : Prop := store slot₀ s₁₄ s₁₆ (s₆ k₁) = s₇ k₁;
    let s₅₅ : Prop := ∀ k₁ : Int, s₂₈ k₁ → s₅₄ k₁;
    let s₅₆ : Prop := ∀ k₁ : Int, s₅ k₁ → s₅₄ k₁;
    let s₅₇ : Prop := s₃₅ < 2;
    let s₅₈ : Prop := s₄₇ ∧ s₅₇;
    let s₅₉ : Int := (-1) * received;
    let s₆₀ : Prop := sent + s₅₉ < 2;
    let s₆₁ : Int := sent + 1;
    let s₆₂ : Prop := ¬(s₆₁ < n) → s₆₁ = n;
    let s₆₃ : Int := sent + s₅₉ + 1;
    let s₆₄ : Prop := 0 ≤ s₆₃;
    let s₆₅ : Prop := s₆₃ ≤ 2;
    let s₆₆ : Prop := s₆₁ ≤ n;
    let s₆₇ (k₁ : Int) : Prop := s₃₈ k₁ ∧ k₁ < s₆₁;
    let s₆₈ : Int := sent % 2;
    let s₆₉ : Int := source sent;
    let s₇₀ (k₁ : Int) : Prop := store slot s₆₈ s₆₉ (s₆ k₁) = s₇ k₁;
    let s₇₁ : Prop := ∀ k₁ : Int, s₆₇ k₁ → s₇₀ k₁;
    let s₇₂ : Prop := ∀ k₁ : Int, s₃₉ k₁ → s₇₀ k₁;
    let s₇₃ : Int := n - sent;
    let s₇₄ : Prop := s₇₃ ≤ s₃₂;
    let s₇₅ : Int := (-1) * sent;
    let s₇₆ : Int := n + s₇₅ + (-1);
    let s₇₇ : Prop := s₇₆ ≤ s₂₀;
    let s₇₈ : Int := slot s₆₈;
    let s₇₉ : Prop := s₄₇ ∧ s₅₇ ∧ s₇₈ = s₆₉;
    let s₈₀ : Prop := ∀ k₁ : Int, s₆₇ k₁ → s₄₀ k₁;
    let s₈₁ : Prop := s₇₈ ≤ s₆₉;
    let s₈₂ : Prop := s₆₉ ≤ s₇₈;
    let s₈₃ : Int := sent₀ + (-1);
    let s₈₄ : Int := slot₀ (s₈₃ % 2);
    let s₈₅ : Int := source s₈₃;
    let s₈₆ : Int := sent + (-1);
    let s₈₇ : Int := slot (s₈₆ % 2);
    let s₈₈ : Int := source s₈₆;
    s₁₁ ∧ s₁₇ ∧ (s₁₈ ∧ s₂₀ < bound) ∧ s₂₂ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₁₂ ∧ s₁₃ ∧
      s₃₂ ≤ bound ∧ s₁₈ ∧ s₃ ∧ s₃₃ ∧ s₂ ∧ s₃₄ →
    (s₁₁ → s₄₂) ∧
      (s₁₁ ∧ s₄₅ ∧ (s₄₃ → (∀ k₁ : Int, s₄₆ k₁ → s₁₀ k₁)) ∧ sent₀ ≤ 0 ∧ s₃₃ ∧ received₀ ≤ 0 ∧
      s₂ ∧ s₃₄ → s₅₀ ∧ (s₄₈ → (∀ k₁ : Int, s₄₆ k₁ → s₄₁ k₁)) ∧ sent ≤ 0 ∧ s₅₁ ∧ received ≤ 0 ∧
      s₃₆ ∧ s₃₄) ∧
      (s₁₁ ∧ s₁₂ ∧ (s₁₃ → s₅₂) ∧ (s₁₃ → s₁₂) ∧ (s₁₃ → s₅₃) ∧ (s₁₃ → s₂₂) ∧ (s₁₃ → s₂₅) ∧
      (s₁₃ → s₂₆) ∧ (s₁₃ → s₂₇) ∧ (s₁₃ → s₅₅) ∧ (s₁₃ → s₅₆) ∧ s₃ ∧ s₃₃ ∧ s₂ ∧ s₃₄ → s₄₇ ∧
      (s₅₇ → s₅₈) ∧ (s₅₇ → s₄₇) ∧ (s₅₇ → s₆₀) ∧ (s₅₇ → s₆₂) ∧ (s₅₇ → s₆₄) ∧ (s₅₇ → s₆₅) ∧
      (s₅₇ → s₆₆) ∧ (s₅₇ → s₇₁) ∧ (s₅₇ → s₇₂) ∧ s₇₄ ∧ s₃₇ ∧ s₅₁ ∧ s₃₆ ∧ s₃₄) ∧
      (s₁₁ ∧ s₅₂ ∧ s₁₂ ∧ s₅₃ ∧ s₂₂ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₅₅ ∧ s₅₆ ∧ s₁₃ ∧ s₃ ∧ s₃₃ ∧ s₂ ∧ s₃₄ →
      s₅₈ ∧ s₄₇ ∧ s₆₀ ∧ s₇₇ ∧ s₆₂ ∧ s₆₄ ∧ s₆₅ ∧ s₆₆ ∧ s₇₁ ∧ s₇₂ ∧ s₅₇ ∧ s₇₄ ∧ s₃₇ ∧ s₅₁ ∧ s₃₆ ∧
      s₃₄) ∧
      (s₁₁ ∧ s₁₇ ∧ s₂₂ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₁₂ ∧ s₁₃ ∧ s₃ ∧ s₃₃ ∧ s₂ ∧ s₃₄ →
      s₇₉ ∧ s₇₇ ∧ s₆₂ ∧ s₆₄ ∧ s₆₅ ∧ s₆₆ ∧ s₈₀ ∧ s₈₁ ∧ s₈₂ ∧ s₄₇ ∧ s₅₇ ∧ s₇₄ ∧ s₃₇ ∧ s₅₁ ∧ s₃₆ ∧
      s₃₄) ∧
      (s₁₁ ∧ s₄₅ ∧ sent₀ ≤ s₂₁ ∧ s₈₃ < n ∧ sent₀ + s₂₃ + (-1) < 2 ∧ s₈₄ ≤ s₈₅ ∧ s₈₅ ≤ s₈₄ ∧
      s₈₃ ≤ n ∧ s₃ ∧ 0 ≤ s₈₃ ∧ s₃₃ ∧ s₂ ∧ s₃₄ → s₇₄ ∧ s₅₀ ∧ sent ≤ s₆₁ ∧ s₈₆ < n ∧
      sent + s₅₉ + (-1) < 2 ∧ s₈₇ ≤ s₈₈ ∧ s₈₈ ≤ s₈₇ ∧ n + s₇₅ + 1 ≤ n + s₁₉ + 1 ∧ s₈₆ ≤ n ∧
      s₃₇ ∧ 0 ≤ s₈₆ ∧ s₅₁ ∧ s₃₆ ∧ s₃₄) ∧
      (s₁₁ ∧ s₄₄ ∧ s₄₃ ∧ s₃ ∧ s₃₃ ∧ s₂ ∧ s₃₄ → s₄₉ ∧ s₄₈ ∧ s₃₇ ∧ s₅₁ ∧ s₃₆ ∧ s₃₄) →
    s₄₂ ∧ s₇₉ ∧ (s₁₈ ∧ s₇₆ < bound) ∧ s₆₂ ∧ s₆₄ ∧ s₆₅ ∧ s₆₆ ∧ s₈₀ ∧ s₈₁ ∧ s₈₂ ∧ s₄₇ ∧ s₅₇ ∧
      s₇₃ ≤ bound ∧ s₁₈ ∧ s₃₇ ∧ s₅₁ ∧ s₃₆ ∧ s₃₄ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆ s₈₇ s₈₈
  refine and_imp.mp ?_
  refine
    let t₄₉ : Int := sent₀ - received₀
    let t₂₃ : Prop := 0 ≤ received₀
    let t₂₁ : Prop := sent₀ ≤ n
    let t₅₀ (k₁ : Int) : Prop := received₀ ≤ k₁
    let t₅₁ (k₁ : Int) : Prop := t₅₀ k₁ ∧ k₁ < sent₀
    let t₅₂ (k₁ : Int) : Int := k₁ % 2
    let t₅₃ (k₁ : Int) : Int := source k₁
    let t₅₄ (k₁ : Int) : Prop := slot₀ (t₅₂ k₁) = t₅₃ k₁
    let t₅₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₆ (k₁ : Int) : Prop := copy₀ k₁ = t₅₃ k₁
    let t₉ : Prop := (0 ≤ t₄₉ ∧ t₄₉ ≤ 2) ∧ ((t₂₃ ∧ t₂₁) ∧ (∀ k₁ : Int, t₅₁ k₁ → t₅₄ k₁) ∧ (∀ k₁ : Int, t₅₅ k₁ ∧ k₁ < received₀ → t₅₆ k₁))
    let t₁₈ : Prop := sent₀ < n
    let t₁₉ : Prop := t₄₉ < 2
    let t₅₇ : Int := sent₀ % 2
    let t₅₈ : Int := slot₀ t₅₇
    let t₅₉ : Int := source sent₀
    let t₁₀ : Prop := t₁₈ ∧ t₁₉ ∧ t₅₈ = t₅₉
    let t₂₀ : Prop := 0 ≤ bound
    let t₆₀ : Int := (-1) * sent₀
    let t₆₁ : Int := n + t₆₀ + (-1)
    let t₆₂ : Int := sent₀ + 1
    let t₁₁ : Prop := ¬(t₆₂ < n) → t₆₂ = n
    let t₆₃ : Int := (-1) * received₀
    let t₆₄ : Int := sent₀ + t₆₃ + 1
    let t₁₂ : Prop := 0 ≤ t₆₄
    let t₁₃ : Prop := t₆₄ ≤ 2
    let t₁₄ : Prop := t₆₂ ≤ n
    let t₆₅ (k₁ : Int) : Prop := t₅₀ k₁ ∧ k₁ < t₆₂
    let t₁₅ : Prop := ∀ k₁ : Int, t₆₅ k₁ → t₅₄ k₁
    let t₁₆ : Prop := t₅₈ ≤ t₅₉
    let t₁₇ : Prop := t₅₉ ≤ t₅₈
    let t₆₆ : Int := n - sent₀
    let t₆ : Prop := t₆₆ ≤ bound
    let t₂₂ : Prop := 0 ≤ sent₀
    let t₂₄ : Prop := 0 ≤ n
    let t₃ : Prop := t₉ ∧ t₁₀ ∧ (t₂₀ ∧ t₆₁ < bound) ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₆ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₆₇ : Int := sent - received
    let t₃₀ : Prop := 0 ≤ t₆₇
    let t₂₈ : Prop := t₃₀ ∧ t₆₇ ≤ 2
    let t₃₂ : Prop := 0 ≤ received
    let t₃₃ : Prop := sent ≤ n
    let t₃₁ : Prop := t₃₂ ∧ t₃₃
    let t₆₈ (k₁ : Int) : Prop := received ≤ k₁
    let t₆₉ (k₁ : Int) : Prop := t₆₈ k₁ ∧ k₁ < sent
    let t₇₀ (k₁ : Int) : Prop := slot (t₅₂ k₁) = t₅₃ k₁
    let t₇₁ (k₁ : Int) : Prop := copy k₁ = t₅₃ k₁
    let t₂₉ : Prop := t₃₁ ∧ (∀ k₁ : Int, t₆₉ k₁ → t₇₀ k₁) ∧ (∀ k₁ : Int, t₅₅ k₁ ∧ k₁ < received → t₇₁ k₁)
    let t₂₇ : Prop := t₂₈ ∧ t₂₉
    let t₂₅ : Prop := t₉ → t₂₇
    let t₇₂ : Prop := ¬t₁₈
    let t₇₃ : Prop := sent₀ = n
    let t₇₄ : Prop := t₇₂ → t₇₃
    let t₇₅ (k₁ : Int) : Prop := t₅₅ k₁ ∧ k₁ < n
    let t₄₄ : Prop := sent < n
    let t₇₆ : Prop := ¬t₄₄
    let t₇₇ : Prop := sent = n
    let t₇₈ : Prop := t₇₆ → t₇₇
    let t₄₆ : Prop := 0 ≤ sent
    let t₇₉ : Prop := t₁₈ ∧ t₁₉
    let t₈₀ : Prop := sent₀ + t₆₃ < 2
    let t₈₁ (k₁ : Int) : Prop := store slot₀ t₅₇ t₅₉ (t₅₂ k₁) = t₅₃ k₁
    let t₈₂ : Prop := ∀ k₁ : Int, t₆₅ k₁ → t₈₁ k₁
    let t₈₃ : Prop := ∀ k₁ : Int, t₅₁ k₁ → t₈₁ k₁
    let t₄₅ : Prop := t₆₇ < 2
    ?_
  refine
    let t₈₄ : Prop := t₄₄ ∧ t₄₅
    let t₈₅ : Int := (-1) * received
    let t₈₆ : Prop := sent + t₈₅ < 2
    let t₈₇ : Int := sent + 1
    let t₃₈ : Prop := ¬(t₈₇ < n) → t₈₇ = n
    let t₈₈ : Int := sent + t₈₅ + 1
    let t₃₄ : Prop := 0 ≤ t₈₈
    let t₃₉ : Prop := t₈₈ ≤ 2
    let t₄₀ : Prop := t₈₇ ≤ n
    let t₈₉ (k₁ : Int) : Prop := t₆₈ k₁ ∧ k₁ < t₈₇
    let t₉₀ : Int := sent % 2
    let t₉₁ : Int := source sent
    let t₉₂ (k₁ : Int) : Prop := store slot t₉₀ t₉₁ (t₅₂ k₁) = t₅₃ k₁
    let t₉₃ : Prop := ∀ k₁ : Int, t₈₉ k₁ → t₉₂ k₁
    let t₉₄ : Prop := ∀ k₁ : Int, t₆₉ k₁ → t₉₂ k₁
    let t₉₅ : Int := n - sent
    let t₄ : Prop := t₉₅ ≤ t₆₆
    let t₉₆ : Int := (-1) * sent
    let t₉₇ : Int := n + t₉₆ + (-1)
    let t₉₈ : Prop := t₉₇ ≤ t₆₁
    let t₃₅ : Prop := t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₉₉ : Int := slot t₉₀
    let t₃₇ : Prop := t₄₄ ∧ t₄₅ ∧ t₉₉ = t₉₁
    let t₄₁ : Prop := ∀ k₁ : Int, t₈₉ k₁ → t₇₀ k₁
    let t₄₂ : Prop := t₉₉ ≤ t₉₁
    let t₄₃ : Prop := t₉₁ ≤ t₉₉
    let t₃₆ : Prop := t₃₇ ∧ t₉₈ ∧ t₃₈ ∧ t₃₄ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₄₃ ∧ t₄₄ ∧ t₄₅ ∧ t₄ ∧ t₃₃ ∧ t₄₆ ∧ t₃₂ ∧ t₂₄
    let t₂₆ : Prop := t₃₅ → t₃₆
    let t₁₀₀ : Int := sent₀ + (-1)
    let t₁₀₁ : Int := slot₀ (t₁₀₀ % 2)
    let t₁₀₂ : Int := source t₁₀₀
    let t₁₀₃ : Int := sent + (-1)
    let t₁₀₄ : Int := slot (t₁₀₃ % 2)
    let t₁₀₅ : Int := source t₁₀₃
    let t₈ : Prop := t₂₅ ∧ (t₉ ∧ t₇₄ ∧ (t₇₂ → (∀ k₁ : Int, t₇₅ k₁ → t₅₆ k₁)) ∧ sent₀ ≤ 0 ∧ t₂₂ ∧ received₀ ≤ 0 ∧ t₂₃ ∧ t₂₄ → t₇₈ ∧ (t₇₆ → (∀ k₁ : Int, t₇₅ k₁ → t₇₁ k₁)) ∧ sent ≤ 0 ∧ t₄₆ ∧ received ≤ 0 ∧ t₃₂ ∧ t₂₄) ∧ (t₉ ∧ t₁₈ ∧ (t₁₉ → t₇₉) ∧ (t₁₉ → t₁₈) ∧ (t₁₉ → t₈₀) ∧ (t₁₉ → t₁₁) ∧ (t₁₉ → t₁₂) ∧ (t₁₉ → t₁₃) ∧ (t₁₉ → t₁₄) ∧ (t₁₉ → t₈₂) ∧ (t₁₉ → t₈₃) ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ → t₄₄ ∧ (t₄₅ → t₈₄) ∧ (t₄₅ → t₄₄) ∧ (t₄₅ → t₈₆) ∧ (t₄₅ → t₃₈) ∧ (t₄₅ → t₃₄) ∧ (t₄₅ → t₃₉) ∧ (t₄₅ → t₄₀) ∧ (t₄₅ → t₉₃) ∧ (t₄₅ → t₉₄) ∧ t₄ ∧ t₃₃ ∧ t₄₆ ∧ t₃₂ ∧ t₂₄) ∧ (t₉ ∧ t₇₉ ∧ t₁₈ ∧ t₈₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₈₂ ∧ t₈₃ ∧ t₁₉ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ → t₈₄ ∧ t₄₄ ∧ t₈₆ ∧ t₉₈ ∧ t₃₈ ∧ t₃₄ ∧ t₃₉ ∧ t₄₀ ∧ t₉₃ ∧ t₉₄ ∧ t₄₅ ∧ t₄ ∧ t₃₃ ∧ t₄₆ ∧ t₃₂ ∧ t₂₄) ∧ t₂₆ ∧ (t₉ ∧ t₇₄ ∧ sent₀ ≤ t₆₂ ∧ t₁₀₀ < n ∧ sent₀ + t₆₃ + (-1) < 2 ∧ t₁₀₁ ≤ t₁₀₂ ∧ t₁₀₂ ≤ t₁₀₁ ∧ t₁₀₀ ≤ n ∧ t₂₁ ∧ 0 ≤ t₁₀₀ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ → t₄ ∧ t₇₈ ∧ sent ≤ t₈₇ ∧ t₁₀₃ < n ∧ sent + t₈₅ + (-1) < 2 ∧ t₁₀₄ ≤ t₁₀₅ ∧ t₁₀₅ ≤ t₁₀₄ ∧ n + t₉₆ + 1 ≤ n + t₆₀ + 1 ∧ t₁₀₃ ≤ n ∧ t₃₃ ∧ 0 ≤ t₁₀₃ ∧ t₄₆ ∧ t₃₂ ∧ t₂₄) ∧ (t₉ ∧ t₇₃ ∧ t₇₂ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ → t₇₇ ∧ t₇₆ ∧ t₃₃ ∧ t₄₆ ∧ t₃₂ ∧ t₂₄)
    let t₂ : Prop := t₃ ∧ t₈
    let t₅ : Prop := t₉₇ < bound
    let t₄₇ : Prop := t₂₀ ∧ t₅
    let t₄₈ : Prop := t₉₅ ≤ bound
    let t₇ : Prop := t₂₇ ∧ t₃₇ ∧ t₄₇ ∧ t₃₈ ∧ t₃₄ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₄₃ ∧ t₄₄ ∧ t₄₅ ∧ t₄₈ ∧ t₂₀ ∧ t₃₃ ∧ t₄₆ ∧ t₃₂ ∧ t₂₄
    let t₁ : Prop := t₂ → t₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₄₉ (h₁ : t₄) (h₂ : ¬t₅) : False := linear₂₅ ((Evidence.and8 c₇).2.2.2.2.1 : t₆) h₂ h₁
      have c₅₂ : False :=
        have h₄ : t₈ := c₃.2
        have h₆ : t₉ := c₇.1
        have h₁₇ : t₂₀ := (Evidence.and8 c₇).2.2.2.2.2.1
        have h₂₁ : t₂₄ := (Evidence.and8 (Evidence.and8 c₇)).2
        have h₂₄ : t₂₇ := ((h₄.1 : t₂₅) h₆)
        have h₂₈ : t₃₁ := (h₂₄.2 : t₂₉).1
        have h₃₂ : t₃₅ := ⟨h₆, (c₇.2.1 : t₁₀), (c₇.2.2.2.1 : t₁₁), (c₇.2.2.2.2.1 : t₁₂), (c₇.2.2.2.2.2.1 : t₁₃), (c₇.2.2.2.2.2.2.1 : t₁₄), (c₇.2.2.2.2.2.2.2.1 : t₁₅), ((Evidence.and8 c₇).1 : t₁₆), ((Evidence.and8 c₇).2.1 : t₁₇), ((Evidence.and8 c₇).2.2.1 : t₁₈), ((Evidence.and8 c₇).2.2.2.1 : t₁₉), ((Evidence.and8 c₇).2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 c₇).2.2.2.2.2.2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 c₇)).1 : t₂₃), h₂₁⟩
        have h₃₃ : t₃₆ := ((h₄.2.2.2.2.1 : t₂₆) h₃₂)
        have h₄₅ : t₅ := Evidence.denied fun h₄₅ : ¬t₅ => c₄₉ ((Evidence.and8 h₃₃).2.2.2.1 : t₄) h₄₅
        have h₄₇ : ¬t₄₈ := fun h₄₇ : t₄₈ => (fun h₂ : t₇ => c₀ fun _ => h₂ : ¬t₇) ⟨h₂₄, (h₃₃.1 : t₃₇), (⟨h₁₇, h₄₅⟩ : t₄₇), (h₃₃.2.2.1 : t₃₈), (Evidence.denied fun h₃₁ : ¬t₃₄ => linear₂₆ h₃₁ ((h₂₄.1 : t₂₈).1 : t₃₀) : t₃₄), (h₃₃.2.2.2.2.1 : t₃₉), (h₃₃.2.2.2.2.2.1 : t₄₀), (h₃₃.2.2.2.2.2.2.1 : t₄₁), (h₃₃.2.2.2.2.2.2.2.1 : t₄₂), ((Evidence.and8 h₃₃).1 : t₄₃), ((Evidence.and8 h₃₃).2.1 : t₄₄), ((Evidence.and8 h₃₃).2.2.1 : t₄₅), h₄₇, h₁₇, (h₂₈.2 : t₃₃), ((Evidence.and8 h₃₃).2.2.2.2.2.1 : t₄₆), (h₂₈.1 : t₃₂), h₂₁⟩
        linear₂₄ h₄₇ h₄₅
      ?_
    exact c₅₂
  exact proof'

/-- Step 4 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_76c970 (bound n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ s₁ ∧ s₁ ≤ 2;
    let s₃ : Prop := 0 ≤ received;
    let s₄ : Prop := sent ≤ n;
    let s₅ : Prop := s₃ ∧ s₄;
    let s₆ (k₁ : Int) : Prop := received ≤ k₁;
    let s₇ (k₁ : Int) : Prop := k₁ < sent;
    let s₈ (k₁ : Int) : Prop := s₆ k₁ ∧ s₇ k₁;
    let s₉ (k₁ : Int) : Int := k₁ % 2;
    let s₁₀ (k₁ : Int) : Int := source k₁;
    let s₁₁ (k₁ : Int) : Prop := slot (s₉ k₁) = s₁₀ k₁;
    let s₁₂ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₃ (k₁ : Int) : Prop := s₁₂ k₁ ∧ k₁ < received;
    let s₁₄ (k₁ : Int) : Prop := copy k₁ = s₁₀ k₁;
    let s₁₅ : Prop := ∀ k₁ : Int, s₁₃ k₁ → s₁₄ k₁;
    let s₁₆ : Prop := s₂ ∧ (s₅ ∧ (∀ k₁ : Int, s₈ k₁ → s₁₁ k₁) ∧ s₁₅);
    let s₁₇ : Prop := sent < n;
    let s₁₈ : Prop := s₁ < 2;
    let s₁₉ : Int := (-1) * received;
    let s₂₀ : Prop := 0 ≤ bound;
    let s₂₁ : Prop := s₂₀ ∧ n + (-1) * sent + (-1) < bound;
    let s₂₂ : Int := sent + 1;
    let s₂₃ : Prop := ¬(s₂₂ < n) → s₂₂ = n;
    let s₂₄ : Int := sent + s₁₉ + 1;
    let s₂₅ : Prop := 0 ≤ s₂₄;
    let s₂₆ : Prop := s₂₄ ≤ 2;
    let s₂₇ : Prop := s₂₂ ≤ n;
    let s₂₈ : Int := sent % 2;
    let s₂₉ : Int := source sent;
    let s₃₀ : Int → Int := store slot s₂₈ s₂₉;
    let s₃₁ (k₁ : Int) : Prop := s₃₀ (s₉ k₁) = s₁₀ k₁;
    let s₃₂ : Prop := ∀ k₁ : Int, s₆ k₁ ∧ k₁ < s₂₂ → s₃₁ k₁;
    let s₃₃ : Prop := ∀ k₁ : Int, s₈ k₁ → s₃₁ k₁;
    let s₃₄ : Prop := n - sent ≤ bound;
    let s₃₅ : Prop := 0 ≤ sent;
    let s₃₆ : Prop := 0 ≤ n;
    let s₃₇ : Prop := s₂ ∧ (s₅ ∧ s₃₃ ∧ s₁₅);
    let s₃₈ : Int := s₃₀ s₂₈;
    let s₃₉ : Prop := received < n;
    let s₄₀ : Prop := ¬s₃₉;
    let s₄₁ : Prop := received = n;
    let s₄₂ : Prop := s₄₀ → s₄₁;
    let s₄₃ (k₁ : Int) : Prop := s₁₂ k₁ ∧ k₁ < n;
    let s₄₄ : Prop := ∀ k₁ : Int, s₄₃ k₁ → s₁₄ k₁;
    let s₄₅ : Prop := s₄₀ → s₄₄;
    let s₄₆ : Prop := received ≤ 0;
    let s₄₇ : Prop := received < sent;
    let s₄₈ : Int := received % 2;
    let s₄₉ : Int := slot s₄₈;
    let s₅₀ : Int := source received;
    let s₅₁ : Prop := s₄₉ = s₅₀;
    let s₅₂ : Int := received + 1;
    let s₅₃ : Prop := ¬(s₅₂ < n);
    let s₅₄ : Prop := s₅₃ → s₅₂ = n;
    let s₅₅ : Prop := s₄₇ → s₅₄;
    let s₅₆ (k₁ : Int) : Prop := store copy received s₄₉ k₁ = s₁₀ k₁;
    let s₅₇ : Prop := s₅₃ → (∀ k₁ : Int, s₄₃ k₁ → s₅₆ k₁);
    let s₅₈ : Int := sent + s₁₉ + (-1);
    let s₅₉ : Prop := 0 ≤ s₅₈;
    let s₆₀ : Prop := s₄₇ → s₅₉;
    let s₆₁ : Prop := s₅₈ ≤ 2;
    let s₆₂ : Prop := s₄₇ → s₆₁;
    let s₆₃ : Prop := 0 ≤ s₅₂;
    let s₆₄ : Prop := s₄₇ → s₆₃;
    let s₆₅ (k₁ : Int) : Prop := s₅₂ ≤ k₁ ∧ s₇ k₁;
    let s₆₆ : Prop := ∀ k₁ : Int, s₆₅ k₁ → s₁₁ k₁;
    let s₆₇ (k₁ : Int) : Prop := s₁₂ k₁ ∧ k₁ < s₅₂;
    let s₆₈ : Prop := ∀ k₁ : Int, s₆₇ k₁ → s₅₆ k₁;
    let s₆₉ : Prop := ∀ k₁ : Int, s₁₃ k₁ → s₅₆ k₁;
    let s₇₀ : Prop := received ≤ n;
    let s₇₁ : Int := s₃₀ s₄₈;
    let s₇₂ : Prop := s₇₁ = s₅₀;
    let s₇₃ (k₁ : Int) : Prop := store copy received s₇₁ k₁ = s₁₀ k₁;
    let s₇₄ : Prop := s₅₃ → (∀ k₁ : Int, s₄₃ k₁ → s₇₃ k₁);
    let s₇₅ : Prop := ∀ k₁ : Int, s₆₅ k₁ → s₃₁ k₁;
    let s₇₆ : Prop := ∀ k₁ : Int, s₆₇ k₁ → s₇₃ k₁;
    let s₇₇ : Prop := ∀ k₁ : Int, s₁₃ k₁ → s₇₃ k₁;
    let s₇₈ : Int := n - received;
    let s₇₉ : Prop := s₇₈ ≤ s₇₈;
    let s₈₀ : Int := n + s₁₉ + (-1);
    let s₈₁ : Prop := s₈₀ ≤ s₈₀;
    let s₈₂ : Int := copy received;
    let s₈₃ : Prop := s₄₇ ∧ s₈₂ = s₅₀;
    let s₈₄ : Prop := s₅₃ → s₄₄;
    let s₈₅ : Prop := ∀ k₁ : Int, s₆₇ k₁ → s₁₄ k₁;
    let s₈₆ : Prop := received ≤ s₅₂;
    let s₈₇ : Int := received + (-1);
    let s₈₈ : Prop := s₈₇ < sent;
    let s₈₉ : Int := copy s₈₇;
    let s₉₀ : Int := source s₈₇;
    let s₉₁ : Prop := s₈₉ ≤ s₉₀;
    let s₉₂ : Prop := s₉₀ ≤ s₈₉;
    let s₉₃ : Prop := s₈₇ < n;
    let s₉₄ : Prop := s₈₇ ≤ n;
    let s₉₅ : Prop := 0 ≤ s₈₇;
    let s₉₆ : Int := n + s₁₉ + 1;
    s₁₆ ∧ (s₁₇ ∧ s₁₈) ∧ s₁₇ ∧ sent + s₁₉ < 2 ∧ s₂₁ ∧ s₂₃ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₃₂ ∧ s₃₃ ∧ s₁₈ ∧
      s₃₄ ∧ s₂₀ ∧ s₄ ∧ s₃₅ ∧ s₃ ∧ s₃₆ →
    s₃₇ ∧ (s₁₇ ∧ s₁₈ ∧ s₃₈ = s₂₉) ∧ s₂₁ ∧ s₂₃ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₃₂ ∧ s₃₈ ≤ s₂₉ ∧ s₂₉ ≤ s₃₈ ∧
      s₁₇ ∧ s₁₈ ∧ s₃₄ ∧ s₂₀ ∧ s₄ ∧ s₃₅ ∧ s₃ ∧ s₃₆ →
    (True ∧ s₂) ∧
      ((s₁₆ → s₃₇) ∧ (s₁₆ ∧ s₄₂ ∧ s₄₅ ∧ s₃₅ ∧ s₄₆ ∧ s₃ ∧ s₃₆ → s₄₂ ∧ s₄₅ ∧ s₃₅ ∧ s₄₆ ∧ s₃ ∧
      s₃₆) ∧
      (s₁₆ ∧ s₃₉ ∧ (s₄₇ → s₅₁) ∧ s₅₅ ∧ (s₄₇ → s₅₇) ∧ s₆₀ ∧ s₆₂ ∧ s₆₄ ∧ (s₄₇ → s₆₆) ∧ (s₄₇ →
      s₆₈) ∧ (s₄₇ → s₆₉) ∧ s₇₀ ∧ s₃₅ ∧ s₃ ∧ s₃₆ → s₃₉ ∧ (s₄₇ → s₇₂) ∧ s₅₅ ∧ (s₄₇ → s₇₄) ∧ s₆₀ ∧
      s₆₂ ∧ s₆₄ ∧ (s₄₇ → s₇₅) ∧ (s₄₇ → s₇₆) ∧ (s₄₇ → s₇₇) ∧ s₇₉ ∧ s₇₀ ∧ s₃₅ ∧ s₃ ∧ s₃₆) ∧
      (s₁₆ ∧ s₄₇ ∧ s₅₁ ∧ s₅₄ ∧ s₅₇ ∧ s₅₉ ∧ s₆₁ ∧ s₆₃ ∧ s₆₆ ∧ s₆₈ ∧ s₆₉ ∧ s₃₉ ∧ s₇₀ ∧ s₃₅ ∧ s₃ ∧
      s₃₆ → s₄₇ ∧ s₇₂ ∧ s₈₁ ∧ s₅₄ ∧ s₇₄ ∧ s₅₉ ∧ s₆₁ ∧ s₆₃ ∧ s₇₅ ∧ s₇₆ ∧ s₇₇ ∧ s₃₉ ∧ s₇₉ ∧ s₇₀ ∧
      s₃₅ ∧ s₃ ∧ s₃₆) ∧
      (s₁₆ ∧ s₈₃ ∧ s₅₄ ∧ s₈₄ ∧ s₅₉ ∧ s₆₁ ∧ s₆₃ ∧ s₆₆ ∧ s₈₅ ∧ s₈₂ ≤ s₄₉ ∧ s₄₉ ≤ s₈₂ ∧ s₄₇ ∧ s₃₉ ∧
      s₇₀ ∧ s₃₅ ∧ s₃ ∧ s₃₆ → s₈₃ ∧ s₈₁ ∧ s₅₄ ∧ s₈₄ ∧ s₅₉ ∧ s₆₁ ∧ s₆₃ ∧ s₇₅ ∧ s₈₅ ∧ s₈₂ ≤ s₇₁ ∧
      s₇₁ ≤ s₈₂ ∧ s₄₇ ∧ s₃₉ ∧ s₇₉ ∧ s₇₀ ∧ s₃₅ ∧ s₃ ∧ s₃₆) ∧
      (s₁₆ ∧ s₄₂ ∧ s₄₅ ∧ s₈₆ ∧ s₈₈ ∧ s₉₁ ∧ s₉₂ ∧ s₉₃ ∧ s₉₄ ∧ s₇₀ ∧ s₃₅ ∧ s₉₅ ∧ s₃ ∧ s₃₆ → s₇₉ ∧
      s₄₂ ∧ s₄₅ ∧ s₈₆ ∧ s₈₈ ∧ s₉₁ ∧ s₉₂ ∧ s₉₃ ∧ s₉₆ ≤ s₉₆ ∧ s₉₄ ∧ s₇₀ ∧ s₃₅ ∧ s₉₅ ∧ s₃ ∧ s₃₆) ∧
      (s₁₆ ∧ s₄₁ ∧ s₄₄ ∧ s₄₀ ∧ s₇₀ ∧ s₃₅ ∧ s₃ ∧ s₃₆ → s₄₁ ∧ s₄₄ ∧ s₄₀ ∧ s₇₀ ∧ s₃₅ ∧ s₃ ∧ s₃₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆ s₈₇ s₈₈ s₈₉ s₉₀ s₉₁ s₉₂ s₉₃ s₉₄ s₉₅ s₉₆
  refine and_imp.mp ?_
  refine
    let t₁₁₆ : Int := sent - received
    let t₁₁₃ : Prop := 0 ≤ t₁₁₆ ∧ t₁₁₆ ≤ 2
    let t₇ : Prop := 0 ≤ received
    let t₁₁₇ : Prop := sent ≤ n
    let t₁₁₈ : Prop := t₇ ∧ t₁₁₇
    let t₁₁₉ (k₁ : Int) : Prop := received ≤ k₁
    let t₁₂₀ (k₁ : Int) : Prop := k₁ < sent
    let t₁₂₁ (k₁ : Int) : Prop := t₁₁₉ k₁ ∧ t₁₂₀ k₁
    let t₁₂₂ (k₁ : Int) : Int := k₁ % 2
    let t₁₂₃ (k₁ : Int) : Int := source k₁
    let t₁₂₄ (k₁ : Int) : Prop := slot (t₁₂₂ k₁) = t₁₂₃ k₁
    let t₁₂₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₂₆ (k₁ : Int) : Prop := t₁₂₅ k₁ ∧ k₁ < received
    let t₁₂₇ (k₁ : Int) : Prop := copy k₁ = t₁₂₃ k₁
    let t₅₅ : Prop := ∀ k₁ : Int, t₁₂₆ k₁ → t₁₂₇ k₁
    let t₅₄ : Prop := t₁₁₈ ∧ (∀ k₁ : Int, t₁₂₁ k₁ → t₁₂₄ k₁) ∧ t₅₅
    let t₄ : Prop := t₁₁₃ ∧ t₅₄
    let t₈₀ : Prop := sent < n
    let t₁₂₈ : Prop := t₁₁₆ < 2
    let t₁₂₉ : Prop := t₈₀ ∧ t₁₂₈
    let t₁₃₀ : Int := (-1) * received
    let t₅ : Prop := sent + t₁₃₀ < 2
    let t₁₃₁ : Prop := 0 ≤ bound
    let t₁₃₂ : Prop := t₁₃₁ ∧ n + (-1) * sent + (-1) < bound
    let t₁₃₃ : Int := sent + 1
    let t₁₃₄ : Prop := ¬(t₁₃₃ < n) → t₁₃₃ = n
    let t₁₃₅ : Int := sent + t₁₃₀ + 1
    let t₁₃₆ : Prop := 0 ≤ t₁₃₅
    let t₁₃₇ : Prop := t₁₃₅ ≤ 2
    let t₁₃₈ : Prop := t₁₃₃ ≤ n
    let t₁₃₉ : Int := sent % 2
    let t₁₄₀ : Int → Int := store slot t₁₃₉ (source sent)
    let t₁₄₁ (k₁ : Int) : Prop := t₁₄₀ (t₁₂₂ k₁) = t₁₂₃ k₁
    let t₁₄₂ : Prop := ∀ k₁ : Int, t₁₁₉ k₁ ∧ k₁ < t₁₃₃ → t₁₄₁ k₁
    let t₁₄₃ : Prop := ∀ k₁ : Int, t₁₂₁ k₁ → t₁₄₁ k₁
    let t₁₄₄ : Prop := n - sent ≤ bound
    let t₆ : Prop := 0 ≤ sent
    let t₈ : Prop := 0 ≤ n
    let t₃ : Prop := t₄ ∧ t₁₂₉ ∧ t₈₀ ∧ t₅ ∧ t₁₃₂ ∧ t₁₃₄ ∧ t₁₃₆ ∧ t₁₃₇ ∧ t₁₃₈ ∧ t₁₄₂ ∧ t₁₄₃ ∧ t₁₂₈ ∧ t₁₄₄ ∧ t₁₃₁ ∧ t₁₁₇ ∧ t₆ ∧ t₇ ∧ t₈
    let t₁₁₂ : Prop := t₁₁₃ ∧ (t₁₁₈ ∧ t₁₄₃ ∧ t₅₅)
    let t₁₁₁ : Prop := t₁₁₂ ∧ t₁₂₉ ∧ t₁₃₂ ∧ t₁₃₄ ∧ t₁₃₆ ∧ t₁₃₇ ∧ t₁₃₈ ∧ t₁₄₂ ∧ t₈₀ ∧ t₁₂₈ ∧ t₁₄₄ ∧ t₁₃₁ ∧ t₁₁₇ ∧ t₆ ∧ t₇ ∧ t₈
    let t₂ : Prop := t₃ ∧ t₁₁₁
    let t₁₁₅ : Prop := t₄ → t₁₁₂
    let t₁₄ : Prop := received < n
    let t₁₄₅ : Prop := ¬t₁₄
    let t₁₂ : Prop := received = n
    let t₁₉ : Prop := t₁₄₅ → t₁₂
    let t₁₄₆ (k₁ : Int) : Prop := t₁₂₅ k₁ ∧ k₁ < n
    let t₁₃ : Prop := ∀ k₁ : Int, t₁₄₆ k₁ → t₁₂₇ k₁
    let t₂₀ : Prop := t₁₄₅ → t₁₃
    let t₁₀₉ : Prop := received ≤ 0
    let t₁₀₇ : Prop := t₄ ∧ t₁₉ ∧ t₂₀ ∧ t₆ ∧ t₁₀₉ ∧ t₇ ∧ t₈
    let t₁₀₈ : Prop := t₁₉ ∧ t₂₀ ∧ t₆ ∧ t₁₀₉ ∧ t₇ ∧ t₈
    let t₁₀₆ : Prop := t₁₀₇ → t₁₀₈
    let t₄₉ : Prop := received < sent
    let t₁₄₇ : Int := received % 2
    let t₁₄₈ : Int := slot t₁₄₇
    let t₁₄₉ : Int := source received
    let t₈₄ : Prop := t₁₄₈ = t₁₄₉
    let t₁₀₁ : Prop := t₄₉ → t₈₄
    let t₁₅₀ : Int := received + 1
    let t₇₉ : Prop := t₁₅₀ < n
    let t₁₅₁ : Prop := ¬t₇₉
    let t₄₄ : Prop := t₁₅₁ → t₁₅₀ = n
    ?_
  refine
    let t₁₀₂ : Prop := t₄₉ → t₄₄
    let t₁₅₂ : Int → Int := store copy received t₁₄₈
    let t₁₅₃ (k₁ : Int) : Prop := t₁₅₂ k₁ = t₁₂₃ k₁
    let t₁₅₄ : Prop := t₁₅₁ → (∀ k₁ : Int, t₁₄₆ k₁ → t₁₅₃ k₁)
    let t₁₅₅ : Int := sent + t₁₃₀ + (-1)
    let t₃₆ : Prop := 0 ≤ t₁₅₅
    let t₉₄ : Prop := t₄₉ → t₃₆
    let t₂₈ : Prop := t₁₅₅ ≤ 2
    let t₁₀₃ : Prop := t₄₉ → t₂₈
    let t₂₉ : Prop := 0 ≤ t₁₅₀
    let t₁₀₄ : Prop := t₄₉ → t₂₉
    let t₁₅₆ (k₁ : Int) : Prop := t₁₅₀ ≤ k₁ ∧ t₁₂₀ k₁
    let t₁₅₇ : Prop := ∀ k₁ : Int, t₁₅₆ k₁ → t₁₂₄ k₁
    let t₁₅₈ (k₁ : Int) : Prop := t₁₂₅ k₁ ∧ k₁ < t₁₅₀
    let t₈₅ : Prop := ∀ k₁ : Int, t₁₅₈ k₁ → t₁₅₃ k₁
    let t₉₃ : Prop := t₄₉ → t₈₅
    let t₁₅₉ : Prop := ∀ k₁ : Int, t₁₂₆ k₁ → t₁₅₃ k₁
    let t₁₅ : Prop := received ≤ n
    let t₉₉ : Prop := t₄ ∧ t₁₄ ∧ t₁₀₁ ∧ t₁₀₂ ∧ (t₄₉ → t₁₅₄) ∧ t₉₄ ∧ t₁₀₃ ∧ t₁₀₄ ∧ (t₄₉ → t₁₅₇) ∧ t₉₃ ∧ (t₄₉ → t₁₅₉) ∧ t₁₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₁₆₀ : Int := t₁₄₀ t₁₄₇
    let t₈₉ : Prop := t₁₆₀ = t₁₄₉
    let t₁₀₅ : Prop := t₄₉ → t₈₉
    let t₁₆₁ : Int → Int := store copy received t₁₆₀
    let t₁₆₂ (k₁ : Int) : Prop := t₁₆₁ k₁ = t₁₂₃ k₁
    let t₈₈ : Prop := t₁₅₁ → (∀ k₁ : Int, t₁₄₆ k₁ → t₁₆₂ k₁)
    let t₉₅ : Prop := t₄₉ → t₈₈
    let t₃₃ : Prop := ∀ k₁ : Int, t₁₅₆ k₁ → t₁₄₁ k₁
    let t₉₈ : Prop := t₄₉ → t₃₃
    let t₈₇ : Prop := ∀ k₁ : Int, t₁₅₈ k₁ → t₁₆₂ k₁
    let t₉₂ : Prop := t₄₉ → t₈₇
    let t₆₆ : Prop := ∀ k₁ : Int, t₁₂₆ k₁ → t₁₆₂ k₁
    let t₉₇ : Prop := t₄₉ → t₆₆
    let t₁₀₀ : Prop := t₁₄ ∧ t₁₀₅ ∧ t₁₀₂ ∧ t₉₅ ∧ t₉₄ ∧ t₁₀₃ ∧ t₁₀₄ ∧ t₉₈ ∧ t₉₂ ∧ t₉₇ ∧ t₁₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₉₆ : Prop := t₉₉ → t₁₀₀
    let t₈₂ : Prop := t₄ ∧ t₄₉ ∧ t₈₄ ∧ t₄₄ ∧ t₁₅₄ ∧ t₃₆ ∧ t₂₈ ∧ t₂₉ ∧ t₁₅₇ ∧ t₈₅ ∧ t₁₅₉ ∧ t₁₄ ∧ t₁₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₈₃ : Prop := t₄₉ ∧ t₈₉ ∧ t₄₄ ∧ t₈₈ ∧ t₃₆ ∧ t₂₈ ∧ t₂₉ ∧ t₃₃ ∧ t₈₇ ∧ t₆₆ ∧ t₁₄ ∧ t₁₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₈₁ : Prop := t₈₂ → t₈₃
    let t₁₆₃ : Int := copy received
    let t₄₃ : Prop := t₄₉ ∧ t₁₆₃ = t₁₄₉
    let t₄₅ : Prop := t₁₅₁ → t₁₃
    let t₄₆ : Prop := ∀ k₁ : Int, t₁₅₈ k₁ → t₁₂₇ k₁
    let t₄₇ : Prop := t₁₆₃ ≤ t₁₄₈
    let t₄₈ : Prop := t₁₄₈ ≤ t₁₆₃
    let t₄₁ : Prop := t₄ ∧ t₄₃ ∧ t₄₄ ∧ t₄₅ ∧ t₃₆ ∧ t₂₈ ∧ t₂₉ ∧ t₁₅₇ ∧ t₄₆ ∧ t₄₇ ∧ t₄₈ ∧ t₄₉ ∧ t₁₄ ∧ t₁₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₅₁ : Prop := t₁₆₃ ≤ t₁₆₀
    let t₅₂ : Prop := t₁₆₀ ≤ t₁₆₃
    let t₄₂ : Prop := t₄₃ ∧ t₄₄ ∧ t₄₅ ∧ t₃₆ ∧ t₂₈ ∧ t₂₉ ∧ t₃₃ ∧ t₄₆ ∧ t₅₁ ∧ t₅₂ ∧ t₄₉ ∧ t₁₄ ∧ t₁₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₄₀ : Prop := t₄₁ → t₄₂
    let t₂₁ : Prop := received ≤ t₁₅₀
    let t₁₆₄ : Int := received + (-1)
    let t₂₂ : Prop := t₁₆₄ < sent
    let t₁₆₅ : Int := copy t₁₆₄
    let t₁₆₆ : Int := source t₁₆₄
    let t₂₃ : Prop := t₁₆₅ ≤ t₁₆₆
    let t₂₄ : Prop := t₁₆₆ ≤ t₁₆₅
    let t₂₅ : Prop := t₁₆₄ < n
    let t₂₆ : Prop := t₁₆₄ ≤ n
    let t₂₇ : Prop := 0 ≤ t₁₆₄
    let t₁₇ : Prop := t₄ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₁₅ ∧ t₆ ∧ t₂₇ ∧ t₇ ∧ t₈
    let t₁₈ : Prop := t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₁₅ ∧ t₆ ∧ t₂₇ ∧ t₇ ∧ t₈
    let t₁₆ : Prop := t₁₇ → t₁₈
    let t₁₀ : Prop := t₄ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄₅ ∧ t₁₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₁₁ : Prop := t₁₂ ∧ t₁₃ ∧ t₁₄₅ ∧ t₁₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₉ : Prop := t₁₀ → t₁₁
    ?_
  refine
    let t₁₁₄ : Prop := t₁₁₅ ∧ t₁₀₆ ∧ t₉₆ ∧ t₈₁ ∧ t₄₀ ∧ t₁₆ ∧ t₉
    let t₁₁₀ : Prop := t₁₁₃ ∧ t₁₁₄
    let t₁ : Prop := t₂ → t₁₁₀
    let t₁₆₇ : Int := Evidence.exception (fun k₁ : Int => t₁₅₆ k₁ → t₁₄₁ k₁)
    let t₃₁ : Prop := t₁₅₀ ≤ t₁₆₇
    let t₃₂ : Prop := t₁₆₇ < sent
    let t₃₀ : Prop := t₃₁ ∧ t₃₂
    let t₃₄ : Prop := t₃₀ → t₁₄₀ (t₁₆₇ % 2) = source t₁₆₇
    let t₁₆₈ : Int := received / 2
    let t₁₆₉ : Int := sent / 2
    let t₃₅ : Prop := t₁₆₈ + (-1) * t₁₆₉ ≤ -1
    let t₃₇ : Prop := t₁₃₉ = t₁₄₇
    let t₃₈ : Prop := received = 2 * t₁₆₈ + t₁₄₇
    let t₃₉ : Prop := sent = 2 * t₁₆₉ + t₁₃₉
    let t₅₀ : Prop := t₁₆₀ = t₁₄₈
    let t₅₆ : Int := Evidence.exception (fun k₁ : Int => t₁₂₆ k₁ → t₁₆₂ k₁)
    let t₆₀ : Prop := t₅₆ < received
    let t₅₈ : Prop := 0 ≤ t₅₆ ∧ t₆₀
    let t₁₇₀ : Int := t₁₆₁ t₅₆
    let t₁₇₁ : Int := source t₅₆
    let t₅₉ : Prop := t₁₇₀ = t₁₇₁
    let t₅₃ : Prop := t₅₈ → t₅₉
    let t₁₇₂ : Int := copy t₅₆
    let t₆₁ : Prop := t₁₇₂ = t₁₇₁
    let t₅₇ : Prop := t₅₈ → t₆₁
    let t₆₂ : Prop := received = t₅₆
    let t₆₃ : Prop := t₁₇₀ = t₁₇₂
    let t₆₄ : Prop := t₁₇₁ < t₁₇₀
    let t₆₅ : Prop := t₁₇₀ < t₁₇₁
    let t₈₆ : Int := Evidence.exception (fun k₁ : Int => t₁₅₈ k₁ → t₁₆₂ k₁)
    let t₁₇₃ : Int := t₁₅₂ t₈₆
    let t₁₇₄ : Int := source t₈₆
    let t₆₇ : Prop := t₁₇₃ = t₁₇₄
    let t₁₇₅ : Int := t₁₆₁ t₈₆
    let t₆₈ : Prop := t₁₇₄ < t₁₇₅
    let t₆₉ : Prop := received = t₈₆
    let t₁₇₆ : Int := copy t₈₆
    let t₇₀ : Prop := t₁₇₅ = t₁₇₆
    let t₇₁ : Prop := t₁₇₃ = t₁₇₆
    let t₇₂ : Prop := t₁₇₅ = t₁₆₀
    let t₇₃ : Prop := t₁₇₃ = t₁₄₈
    let t₇₄ : Prop := t₁₇₅ < t₁₇₄
    let t₇₇ : Prop := 0 ≤ t₈₆ ∧ t₈₆ < t₁₅₀
    let t₇₈ : Prop := t₁₇₅ = t₁₇₄
    let t₇₅ : Prop := t₇₇ → t₇₈
    let t₇₆ : Prop := t₇₇ → t₆₇
    let t₉₀ : Prop := t₁₄₉ < t₁₆₀
    let t₉₁ : Prop := t₁₆₀ < t₁₄₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₅ : t₄ := c₇.1
      have c₁₆ : t₅ := c₇.2.2.2.1
      have c₁₇ : t₆ := (Evidence.and8 c₇).2.2.2.2.2.2.2.1
      have c₁₈ : t₇ := (Evidence.and8 (Evidence.and8 c₇)).1
      have c₁₉ : t₈ := (Evidence.and8 (Evidence.and8 c₇)).2
      have c₃₁ : t₉ := Evidence.denied fun h₁ : ¬t₉ =>
        have h₅ : t₁₀ := Evidence.denied fun h₅ : ¬t₁₀ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₁ => h₁ fun _ => h₆ : ¬t₁₁) ⟨(h₅.2.1 : t₁₂), (h₅.2.2.1 : t₁₃), (fun h₉ : t₁₄ => (not_not_intro h₉) h₅.2.2.2.1 : ¬t₁₄), (h₅.2.2.2.2.1 : t₁₅), c₁₇, c₁₈, c₁₉⟩
      have c₄₅ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₅ : t₁₇ := Evidence.denied fun h₅ : ¬t₁₇ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₈ => h₁ fun _ => h₆ : ¬t₁₈) ⟨(h₅.2.1 : t₁₉), (h₅.2.2.1 : t₂₀), (h₅.2.2.2.1 : t₂₁), (h₅.2.2.2.2.1 : t₂₂), (h₅.2.2.2.2.2.1 : t₂₃), (h₅.2.2.2.2.2.2.1 : t₂₄), (h₅.2.2.2.2.2.2.2.1 : t₂₅), ((Evidence.and8 h₅).1 : t₂₆), ((Evidence.and8 h₅).2.1 : t₁₅), c₁₇, ((Evidence.and8 h₅).2.2.2.1 : t₂₇), c₁₈, c₁₉⟩
      have c₆₀ : t₂₈ := Evidence.denied fun h₁ : ¬t₂₈ => linear₂₇ c₁₆ h₁
      have c₆₂ : t₂₉ := Evidence.denied fun h₁ : ¬t₂₉ => linear₂₈ c₁₈ h₁
      have c₆₉ : ¬t₃₀ := fun h₁ : t₃₀ => linear₂₉ c₁₆ (h₁.1 : t₃₁) (h₁.2 : t₃₂)
      have c₇₀ : t₃₃ := Evidence.denied fun h₁ : ¬t₃₃ => Evidence.excepted h₁ (fun h' => absurd h' c₆₉ : t₃₄)
      have c₇₄ (h₁ : ¬t₃₅) (h₂ : t₃₆) (h₃ : t₃₇) : False := linear₃₀ h₂ (Evidence.denied fun h₄ : ¬t₃₈ => Evidence.division0 h₄ : t₃₈) h₃ (Evidence.denied fun h₅ : ¬t₃₉ => Evidence.division0 h₅ : t₃₉) h₁
      have c₇₆ (h₁ : t₃₇) (h₂ : t₃₆) : False := linear₃₁ c₁₆ (Evidence.denied fun h₄ : ¬t₃₈ => Evidence.division0 h₄ : t₃₈) h₁ (Evidence.denied fun h₅ : ¬t₃₉ => Evidence.division0 h₅ : t₃₉) (Evidence.denied fun h₆ : ¬t₃₅ => c₇₄ h₆ h₂ h₁ : t₃₅)
      have c₇₉ : t₄₀ := Evidence.denied fun h₁ : ¬t₄₀ =>
        have h₈ : t₄₁ := Evidence.denied fun h₈ : ¬t₄₁ => h₁ fun h' => absurd h' h₈
        have h₁₃ : t₃₆ := h₈.2.2.2.2.1
        have h₂₁ : t₅₀ := (store_miss (fun h₂₀ : t₃₇ => c₇₆ h₂₀ h₁₃ : ¬t₃₇))
        have h₂₃ : ¬t₅₂ := fun h₂₃ : t₅₂ => (fun h₉ : t₄₂ => h₁ fun _ => h₉ : ¬t₄₂) ⟨(h₈.2.1 : t₄₃), (h₈.2.2.1 : t₄₄), (h₈.2.2.2.1 : t₄₅), h₁₃, c₆₀, c₆₂, c₇₀, ((Evidence.and8 h₈).1 : t₄₆), (Evidence.denied fun h₂₂ : ¬t₅₁ => linear₃₂ ((Evidence.and8 h₈).2.1 : t₄₇) h₂₂ h₂₁ : t₅₁), h₂₃, ((Evidence.and8 h₈).2.2.2.1 : t₄₉), ((Evidence.and8 h₈).2.2.2.2.1 : t₁₄), ((Evidence.and8 h₈).2.2.2.2.2.1 : t₁₅), c₁₇, c₁₈, c₁₉⟩
        linear₃₃ ((Evidence.and8 h₈).2.2.1 : t₄₈) h₂₃ h₂₁
      have c₁₀₁ : t₅₃ := Evidence.denied fun h₁ : ¬t₅₃ =>
        have h₆ : t₅₈ := Evidence.denied fun h₆ : ¬t₅₈ => h₁ fun h' => absurd h' h₆
        have h₉ : t₆₁ := (((((c₁₅.2 : t₅₄).2.2 : t₅₅) t₅₆) : t₅₇) h₆)
        have h₁₁ : t₆₃ := (store_miss (fun h₁₀ : t₆₂ => linear₃₄ (h₆.2 : t₆₀) h₁₀ : ¬t₆₂))
        linear₁₄ (Evidence.denied fun h₁₃ : ¬t₆₅ => Evidence.trichotomy (fun h₇ : t₅₉ => h₁ fun _ => h₇ : ¬t₅₉) h₁₃ (fun h₁₂ : t₆₄ => linear₈ h₁₂ h₁₁ h₉ : ¬t₆₄) : t₆₅) h₁₁ h₉
      have c₁₀₂ : t₆₆ := Evidence.denied fun h₁ : ¬t₆₆ => Evidence.excepted h₁ c₁₀₁
      have c₁₁₄ (h₁ : t₆₇) (h₂ : t₆₈) (h₃ : ¬t₆₉) : False := linear₃₅ h₂ ((store_miss h₃) : t₇₀) h₁ ((store_miss h₃) : t₇₁)
      have c₁₁₆ (h₁ : t₆₈) (h₂ : t₅₀) (h₃ : t₆₇) : False :=
        have h₄ : t₆₉ := Evidence.denied fun h₄ : ¬t₆₉ => c₁₁₄ h₃ h₁ h₄
        linear₃₆ h₂ h₁ ((store_hit h₄) : t₇₂) h₃ ((store_hit h₄) : t₇₃)
      have c₁₁₉ (h₁ : ¬t₆₉) (h₂ : t₇₄) (h₃ : t₆₇) : False := linear₃₇ h₂ ((store_miss h₁) : t₇₀) h₃ ((store_miss h₁) : t₇₁)
      have c₁₂₀ (h₁ : ¬t₇₅) (h₂ : t₅₀) (h₃ : t₇₆) : False :=
        have h₆ : t₆₇ := (h₃ (Evidence.denied fun h₄ : ¬t₇₇ => h₁ fun h' => absurd h' h₄ : t₇₇))
        have h₈ : t₇₄ := Evidence.denied fun h₈ : ¬t₇₄ => Evidence.trichotomy (fun h₅ : t₇₈ => h₁ fun _ => h₅ : ¬t₇₈) h₈ (fun h₇ : t₆₈ => c₁₁₆ h₇ h₂ h₆ : ¬t₆₈)
        have h₉ : t₆₉ := Evidence.denied fun h₉ : ¬t₆₉ => c₁₁₉ h₉ h₈ h₆
        linear₃₈ h₂ h₈ ((store_hit h₉) : t₇₂) h₆ ((store_hit h₉) : t₇₃)
      have c₁₂₃ (h₁ : ¬t₇₉) (h₂ : t₄₉) : False := linear₃₉ (c₇.2.2.1 : t₈₀) h₂ h₁
      have c₁₂₇ : t₈₁ := Evidence.denied fun h₁ : ¬t₈₁ =>
        have h₉ : t₈₂ := Evidence.denied fun h₉ : ¬t₈₂ => h₁ fun h' => absurd h' h₉
        have h₁₁ : t₄₉ := h₉.2.1
        have h₁₂ : t₈₄ := h₉.2.2.1
        have h₁₄ : t₃₆ := h₉.2.2.2.2.2.1
        have h₁₉ : t₅₀ := (store_miss (fun h₁₈ : t₃₇ => c₇₆ h₁₈ h₁₄ : ¬t₃₇))
        have h₂₂ : t₈₇ := Evidence.denied fun h₂₂ : ¬t₈₇ => Evidence.excepted h₂₂ (Evidence.denied fun h₂₁ : ¬t₇₅ => c₁₂₀ h₂₁ h₁₉ ((((Evidence.and8 h₉).2.1 : t₈₅) t₈₆) : t₇₆) : t₇₅)
        have h₂₅ : ¬t₈₉ := fun h₂₅ : t₈₉ => (fun h₁₀ : t₈₃ => h₁ fun _ => h₁₀ : ¬t₈₃) ⟨h₁₁, h₂₅, (h₉.2.2.2.1 : t₄₄), (fun h' => absurd h' (not_not_intro (Evidence.denied fun h₂₃ : ¬t₇₉ => c₁₂₃ h₂₃ h₁₁ : t₇₉)) : t₈₈), h₁₄, c₆₀, c₆₂, c₇₀, h₂₂, c₁₀₂, ((Evidence.and8 h₉).2.2.2.1 : t₁₄), ((Evidence.and8 h₉).2.2.2.2.1 : t₁₅), c₁₇, c₁₈, c₁₉⟩
        linear₄₁ h₁₉ h₁₂ (Evidence.denied fun h₂₇ : ¬t₉₁ => Evidence.trichotomy h₂₅ h₂₇ (fun h₂₆ : t₉₀ => linear₄₀ h₁₉ h₁₂ h₂₆ : ¬t₉₀) : t₉₁)
      have c₁₄₅ (h₁ : ¬t₉₂) (h₂ : t₉₃) (h₃ : t₉₄) : False :=
        have h₄ : t₄₉ := Evidence.denied fun h₄ : ¬t₄₉ => h₁ fun h' => absurd h' h₄
        have h₁₁ : ¬t₅₀ := fun h₁₁ : t₅₀ => c₁₂₀ (fun h₈ : t₇₅ => Evidence.excepted (fun h₅ : t₈₇ => h₁ fun _ => h₅ : ¬t₈₇) h₈ : ¬t₇₅) h₁₁ ((((h₂ h₄) : t₈₅) t₈₆) : t₇₆)
        h₁₁ (store_miss (fun h₉ : t₃₇ => c₇₆ h₉ ((h₃ h₄) : t₃₆) : ¬t₃₇))
      have c₁₄₉ : t₉₅ := Evidence.denied fun h₁ : ¬t₉₅ => (fun h₃ : t₈₈ => h₁ fun _ => h₃ : ¬t₈₈) fun h' => absurd h' (not_not_intro (Evidence.denied fun h₄ : ¬t₇₉ => c₁₂₃ h₄ (Evidence.denied fun h₂ : ¬t₄₉ => h₁ fun h' => absurd h' h₂ : t₄₉) : t₇₉))
      have c₁₅₂ : t₉₆ := Evidence.denied fun h₁ : ¬t₉₆ =>
        have h₁₀ : t₉₉ := Evidence.denied fun h₁₀ : ¬t₉₉ => h₁ fun h' => absurd h' h₁₀
        have h₁₅ : t₉₄ := h₁₀.2.2.2.2.2.1
        have h₂₁ : ¬t₁₀₅ := fun h₂₁ : t₁₀₅ => (fun h₁₁ : t₁₀₀ => h₁ fun _ => h₁₁ : ¬t₁₀₀) ⟨(h₁₀.2.1 : t₁₄), h₂₁, (h₁₀.2.2.2.1 : t₁₀₂), c₁₄₉, h₁₅, (h₁₀.2.2.2.2.2.2.1 : t₁₀₃), (h₁₀.2.2.2.2.2.2.2.1 : t₁₀₄), (fun _ => c₇₀ : t₉₈), (Evidence.denied fun h₂₀ : ¬t₉₂ => c₁₄₅ h₂₀ ((Evidence.and8 h₁₀).2.1 : t₉₃) h₁₅ : t₉₂), (fun _ => c₁₀₂ : t₉₇), ((Evidence.and8 h₁₀).2.2.2.1 : t₁₅), c₁₇, c₁₈, c₁₉⟩
        have h₂₂ : t₄₉ := Evidence.denied fun h₂₂ : ¬t₄₉ => h₂₁ fun h' => absurd h' h₂₂
        have h₂₄ : t₈₄ := ((h₁₀.2.2.1 : t₁₀₁) h₂₂)
        have h₂₇ : t₅₀ := (store_miss (fun h₂₆ : t₃₇ => c₇₆ h₂₆ ((h₁₅ h₂₂) : t₃₆) : ¬t₃₇))
        have h₂₉ : t₉₁ := Evidence.denied fun h₂₉ : ¬t₉₁ => Evidence.trichotomy (fun h₂₃ : t₈₉ => h₂₁ fun _ => h₂₃ : ¬t₈₉) h₂₉ (fun h₂₈ : t₉₀ => linear₄₀ h₂₇ h₂₄ h₂₈ : ¬t₉₀)
        linear₄₁ h₂₇ h₂₄ h₂₉
      have c₁₅₉ : t₁₀₆ := Evidence.denied fun h₁ : ¬t₁₀₆ =>
        have h₅ : t₁₀₇ := Evidence.denied fun h₅ : ¬t₁₀₇ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₀₈ => h₁ fun _ => h₆ : ¬t₁₀₈) ⟨(h₅.2.1 : t₁₉), (h₅.2.2.1 : t₂₀), c₁₇, (h₅.2.2.2.2.1 : t₁₀₉), c₁₈, c₁₉⟩
      have c₁₆₁ : False :=
        have h₁₅ : ¬t₁₁₅ := fun h₁₅ : t₁₁₅ => (fun h₈ : t₁₁₄ => (fun h₂ : t₁₁₀ => c₀ fun _ => h₂ : ¬t₁₁₀) ⟨(c₁₅.1 : t₁₁₃), h₈⟩ : ¬t₁₁₄) ⟨h₁₅, c₁₅₉, c₁₅₂, c₁₂₇, c₇₉, c₄₅, c₃₁⟩
        h₁₅ fun _ => ((c₃.2 : t₁₁₁).1 : t₁₁₂)
      ?_
    exact c₁₆₁
  evaluate_from proof'

/-- Step 5 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_f64b50 (bound n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) ∧ (¬(sent + 1 < n) → sent + 1 = n) ∧
      0 ≤ sent + (-1) * received + 1 ∧ sent + (-1) * received + 1 ≤ 2 ∧ sent + 1 ≤ n ∧
      (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent + 1 → slot (k₁ % 2) = source k₁) ∧
      slot (sent % 2) ≤ source sent ∧ source sent ≤ slot (sent % 2) ∧ sent < n ∧
      sent - received < 2 ∧ n - sent ≤ bound ∧ 0 ≤ bound ∧ sent ≤ n ∧ 0 ≤ sent ∧ 0 ≤ received ∧
      0 ≤ n →
    ((0 ≤ sent + 1 - received ∧ sent + 1 - received ≤ 2) ∧
      ((0 ≤ received ∧ sent + 1 ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent + 1 →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (0 ≤ bound ∧ n - (sent + 1) < bound) ∧ (¬(sent + 1 < n) → sent + 1 = n) ∧
      sent + 1 ≤ sent + 1 + 1 ∧ sent + 1 + (-1) < n ∧ sent + 1 + (-1) * received + (-1) < 2 ∧
      slot ((sent + 1 + (-1)) % 2) ≤ source (sent + 1 + (-1)) ∧
      source (sent + 1 + (-1)) ≤ slot ((sent + 1 + (-1)) % 2) ∧
      n + (-1) * (sent + 1) + 1 ≤ bound ∧ n - (sent + 1) ≤ bound ∧ 0 ≤ bound ∧
      sent + 1 + (-1) ≤ n ∧ sent + 1 ≤ n ∧ 0 ≤ sent + 1 + (-1) ∧ 0 ≤ sent + 1 ∧ 0 ≤ received ∧
      0 ≤ n := by
  refine
    let t₅₈ : Int := sent - received
    let t₇ : Prop := 0 ≤ t₅₈
    let t₆ : Prop := t₇ ∧ t₅₈ ≤ 2
    let t₃₈ : Prop := 0 ≤ received
    let t₅₉ : Prop := sent ≤ n
    let t₆₀ (k₁ : Int) : Prop := received ≤ k₁
    let t₆₁ (k₁ : Int) : Int := source k₁
    let t₆₂ (k₁ : Int) : Prop := slot (k₁ % 2) = t₆₁ k₁
    let t₄₁ : Prop := ∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₆₁ k₁
    let t₄₀ : Prop := (t₃₈ ∧ t₅₉) ∧ (∀ k₁ : Int, t₆₀ k₁ ∧ k₁ < sent → t₆₂ k₁) ∧ t₄₁
    let t₃ : Prop := t₆ ∧ t₄₀
    let t₆₃ : Prop := sent < n
    let t₆₄ : Prop := t₅₈ < 2
    let t₆₅ : Int := sent % 2
    let t₆₆ : Int := slot t₆₅
    let t₆₇ : Int := source sent
    let t₃₆ : Prop := 0 ≤ bound
    let t₆₈ : Int := sent + 1
    let t₃₁ : Prop := ¬(t₆₈ < n) → t₆₈ = n
    let t₆₉ : Int := (-1) * received
    let t₇₀ : Int := sent + t₆₉ + 1
    let t₄ : Prop := t₇₀ ≤ 2
    let t₃₂ : Prop := t₆₈ ≤ n
    let t₃₃ : Prop := ∀ k₁ : Int, t₆₀ k₁ ∧ k₁ < t₆₈ → t₆₂ k₁
    let t₃₄ : Prop := t₆₆ ≤ t₆₇
    let t₁₂ : Prop := t₆₇ ≤ t₆₆
    let t₃₅ : Prop := n - sent ≤ bound
    let t₃₇ : Prop := 0 ≤ sent
    let t₃₉ : Prop := 0 ≤ n
    let t₂ : Prop := t₃ ∧ (t₆₃ ∧ t₆₄ ∧ t₆₆ = t₆₇) ∧ (t₃₆ ∧ n + (-1) * sent + (-1) < bound) ∧ t₃₁ ∧ 0 ≤ t₇₀ ∧ t₄ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₁₂ ∧ t₆₃ ∧ t₆₄ ∧ t₃₅ ∧ t₃₆ ∧ t₅₉ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉
    let t₇₁ : Int := t₆₈ - received
    let t₈ : Prop := 0 ≤ t₇₁
    let t₉ : Prop := t₇₁ ≤ 2
    let t₅ : Prop := t₈ ∧ t₉
    let t₅₁ : Prop := t₃₈ ∧ t₃₂
    let t₅₂ : Prop := t₅₁ ∧ t₃₃ ∧ t₄₁
    let t₅₃ : Prop := t₅ ∧ t₅₂
    let t₇₂ : Int := n - t₆₈
    let t₄₇ : Prop := t₇₂ < bound
    let t₅₀ : Prop := t₃₆ ∧ t₄₇
    let t₅₆ : Prop := t₆₈ ≤ t₆₈ + 1
    let t₇₃ : Int := t₆₈ + (-1)
    let t₄₃ : Prop := t₇₃ < n
    let t₄₂ : Prop := t₆₈ + t₆₉ + (-1) < 2
    let t₇₄ : Int := t₇₃ % 2
    let t₇₅ : Int := slot t₇₄
    let t₇₆ : Int := source t₇₃
    let t₅₇ : Prop := t₇₅ ≤ t₇₆
    let t₁₁ : Prop := t₇₆ ≤ t₇₅
    let t₄₆ : Prop := n + (-1) * t₆₈ + 1 ≤ bound
    let t₄₅ : Prop := t₇₂ ≤ bound
    let t₄₄ : Prop := t₇₃ ≤ n
    let t₄₉ : Prop := 0 ≤ t₇₃
    let t₄₈ : Prop := 0 ≤ t₆₈
    let t₃₀ : Prop := t₅₃ ∧ t₅₀ ∧ t₃₁ ∧ t₅₆ ∧ t₄₃ ∧ t₄₂ ∧ t₅₇ ∧ t₁₁ ∧ t₄₆ ∧ t₄₅ ∧ t₃₆ ∧ t₄₄ ∧ t₃₂ ∧ t₄₉ ∧ t₄₈ ∧ t₃₈ ∧ t₃₉
    let t₁ : Prop := t₂ → t₃₀
    let t₁₀ : Prop := t₆₆ = t₇₅
    let t₁₃ : Prop := sent < t₇₃
    let t₁₄ : Prop := t₇₃ < sent
    let t₁₅ : Prop := sent = t₇₃
    let t₁₇ : Prop := t₆₇ = t₇₆
    let t₇₇ : Int := sent / 2
    let t₇₈ : Int := t₇₃ / 2
    let t₇₉ : Int := (-1) * t₇₇ + t₇₈
    ?_
  refine
    let t₁₈ : Prop := t₇₉ ≤ 0
    let t₁₉ : Prop := t₇₄ < t₆₅
    let t₂₀ : Prop := sent = 2 * t₇₇ + t₆₅
    let t₂₁ : Prop := t₇₃ = 2 * t₇₈ + t₇₄
    let t₂₂ : Prop := (0 : Int) < 2
    let t₂₃ : Prop := t₆₅ < 2
    let t₂₄ : Prop := (2 : Int) = 0
    let t₂₅ : Prop := 0 ≤ t₇₄
    let t₂₆ : Prop := t₇₉ ≤ -1
    let t₂₇ : Prop := t₆₅ < t₇₄
    let t₂₈ : Prop := t₇₄ < 2
    let t₂₉ : Prop := 0 ≤ t₆₅
    let t₅₄ : Prop := t₆₅ = t₇₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₇ : t₃ := c₃.1
      have c₁₈ : t₄ := c₃.2.2.2.2.2.1
      have c₄₄ : t₅ := ⟨(Evidence.denied fun h₆ : ¬t₈ => linear₄₂ ((c₁₇.1 : t₆).1 : t₇) h₆ : t₈), (Evidence.denied fun h₇ : ¬t₉ => linear₄₃ c₁₈ h₇ : t₉)⟩
      have c₅₄ (h₁ : t₁₀) (h₂ : ¬t₁₁) : False :=
        have h₈ : t₁₇ := Evidence.denied fun h₈ : ¬t₁₇ => Evidence.read (Eq.refl source) (Evidence.denied fun h₇ : ¬t₁₅ => Evidence.trichotomy h₇ (fun h₅ : t₁₃ => linear₄₄ h₅ : ¬t₁₃) (fun h₆ : t₁₄ => linear₄₅ h₆ : ¬t₁₄) : t₁₅) h₈
        linear₄₆ ((Evidence.and8 c₃).2.1 : t₁₂) h₂ h₁ h₈
      have c₅₇ (h₁ : t₁₈) (h₂ : t₁₉) : False := linear₄₇ (Evidence.denied fun h₃ : ¬t₂₀ => Evidence.division0 h₃ : t₂₀) (Evidence.denied fun h₄ : ¬t₂₁ => Evidence.division0 h₄ : t₂₁) h₂ h₁
      have c₅₉ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => linear₄₈ (Evidence.denied fun h₄ : ¬t₂₀ => Evidence.division0 h₄ : t₂₀) (Evidence.denied fun h₃ : ¬t₂₃ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₂₂ => linear₇ h₂ : t₂₂) h₃ : t₂₃) (Evidence.denied fun h₅ : ¬t₂₁ => Evidence.division0 h₅ : t₂₁) (Evidence.denied fun h₇ : ¬t₂₅ => Evidence.division1 (fun h₆ : t₂₄ => linear₆ h₆ : ¬t₂₄) h₇ : t₂₅) h₁
      have c₆₁ (h₁ : ¬t₂₆) (h₂ : t₂₇) : False := linear₄₉ (Evidence.denied fun h₃ : ¬t₂₀ => Evidence.division0 h₃ : t₂₀) (Evidence.denied fun h₄ : ¬t₂₁ => Evidence.division0 h₄ : t₂₁) h₂ h₁
      have c₆₃ (h₁ : t₂₈) (h₂ : t₂₆) : False := linear₅₀ (Evidence.denied fun h₅ : ¬t₂₀ => Evidence.division0 h₅ : t₂₀) (Evidence.denied fun h₄ : ¬t₂₉ => Evidence.division1 (fun h₃ : t₂₄ => linear₆ h₃ : ¬t₂₄) h₄ : t₂₉) (Evidence.denied fun h₆ : ¬t₂₁ => Evidence.division0 h₆ : t₂₁) h₁ h₂
      have c₆₅ : False :=
        have h₅ : t₃₂ := c₃.2.2.2.2.2.2.1
        have h₈ : t₃₅ := (Evidence.and8 c₃).2.2.2.2.1
        have h₉ : t₃₆ := (Evidence.and8 c₃).2.2.2.2.2.1
        have h₁₀ : t₃₇ := (Evidence.and8 c₃).2.2.2.2.2.2.2.1
        have h₁₁ : t₃₈ := (Evidence.and8 (Evidence.and8 c₃)).1
        have h₃₅ : t₁₇ := Evidence.denied fun h₃₅ : ¬t₁₇ => Evidence.read (Eq.refl source) (Evidence.denied fun h₃₂ : ¬t₁₅ => Evidence.trichotomy h₃₂ (fun h₃₀ : t₁₃ => linear₄₄ h₃₀ : ¬t₁₃) (fun h₃₁ : t₁₄ => linear₄₅ h₃₁ : ¬t₁₄) : t₁₅) h₃₅
        have h₃₉ : ¬t₂₇ := fun h₃₉ : t₂₇ => c₆₁ (fun h₃₈ : t₂₆ => c₆₃ (Evidence.denied fun h₃₇ : ¬t₂₈ => Evidence.division2 (Evidence.denied fun h₃₆ : ¬t₂₂ => linear₇ h₃₆ : t₂₂) h₃₇ : t₂₈) h₃₈ : ¬t₂₆) h₃₉
        have h₄₁ : t₁₀ := Evidence.denied fun h₄₁ : ¬t₁₀ => Evidence.read (Eq.refl slot) (Evidence.denied fun h₄₀ : ¬t₅₄ => Evidence.trichotomy h₄₀ h₃₉ (fun h₃₄ : t₁₉ => c₅₇ c₅₉ h₃₄ : ¬t₁₉) : t₅₄) h₄₁
        have h₄₄ : ¬t₅₇ := fun h₄₄ : t₅₇ => (fun h₂ : t₃₀ => c₀ fun _ => h₂ : ¬t₃₀) ⟨(⟨c₄₄, (⟨(⟨h₁₁, h₅⟩ : t₅₁), (c₃.2.2.2.2.2.2.2.1 : t₃₃), ((c₁₇.2 : t₄₀).2.2 : t₄₁)⟩ : t₅₂)⟩ : t₅₃), (⟨h₉, (Evidence.denied fun h₂₂ : ¬t₄₇ => linear₅₆ h₈ h₂₂ : t₄₇)⟩ : t₅₀), (c₃.2.2.2.1 : t₃₁), (Evidence.denied fun h₄₃ : ¬t₅₆ => linear₅₈ h₄₃ : t₅₆), (Evidence.denied fun h₁₈ : ¬t₄₃ => linear₅₂ h₅ h₁₈ : t₄₃), (Evidence.denied fun h₁₇ : ¬t₄₂ => linear₅₁ c₁₈ h₁₇ : t₄₂), h₄₄, (Evidence.denied fun h₄₂ : ¬t₁₁ => c₅₄ h₄₁ h₄₂ : t₁₁), (Evidence.denied fun h₂₁ : ¬t₄₆ => linear₅₅ h₈ h₂₁ : t₄₆), (Evidence.denied fun h₂₀ : ¬t₄₅ => linear₅₄ h₈ h₂₀ : t₄₅), h₉, (Evidence.denied fun h₁₉ : ¬t₄₄ => linear₅₃ h₅ h₁₉ : t₄₄), h₅, (Evidence.denied fun h₂₄ : ¬t₄₉ => linear₅₇ h₁₀ h₂₄ : t₄₉), (Evidence.denied fun h₂₃ : ¬t₄₈ => linear₂₈ h₁₀ h₂₃ : t₄₈), h₁₁, ((Evidence.and8 (Evidence.and8 c₃)).2 : t₃₉)⟩
        linear₅₉ ((Evidence.and8 c₃).1 : t₃₄) h₄₄ h₄₁ h₃₅
      ?_
    exact c₆₅
  exact proof'

/-- Step 5 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_73575b (bound n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ : Prop := sent₀ ≤ n;
    let s₄ (k₁ : Int) : Prop := received₀ ≤ k₁;
    let s₅ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < sent₀;
    let s₆ (k₁ : Int) : Int := k₁ % 2;
    let s₇ (k₁ : Int) : Int := source k₁;
    let s₈ (k₁ : Int) : Prop := slot₀ (s₆ k₁) = s₇ k₁;
    let s₉ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₀ (k₁ : Int) : Prop := copy₀ k₁ = s₇ k₁;
    let s₁₁ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, s₅ k₁ → s₈ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received₀ → s₁₀ k₁));
    let s₁₂ : Prop := 0 ≤ bound;
    let s₁₃ : Int := n - sent₀;
    let s₁₄ : Prop := sent₀ < n;
    let s₁₅ : Prop := ¬s₁₄;
    let s₁₆ : Prop := sent₀ = n;
    let s₁₇ : Prop := s₁₅ → s₁₆;
    let s₁₈ : Int := sent₀ + 1;
    let s₁₉ : Prop := sent₀ ≤ s₁₈;
    let s₂₀ : Int := sent₀ + (-1);
    let s₂₁ : Prop := s₂₀ < n;
    let s₂₂ : Int := (-1) * received₀;
    let s₂₃ : Prop := sent₀ + s₂₂ + (-1) < 2;
    let s₂₄ : Int := slot₀ (s₂₀ % 2);
    let s₂₅ : Int := source s₂₀;
    let s₂₆ : Prop := s₂₄ ≤ s₂₅;
    let s₂₇ : Prop := s₂₅ ≤ s₂₄;
    let s₂₈ : Int := (-1) * sent₀;
    let s₂₉ : Int := n + s₂₈ + 1;
    let s₃₀ : Prop := s₂₀ ≤ n;
    let s₃₁ : Prop := 0 ≤ s₂₀;
    let s₃₂ : Prop := 0 ≤ sent₀;
    let s₃₃ : Prop := 0 ≤ n;
    let s₃₄ : Int := sent - received;
    let s₃₅ : Prop := 0 ≤ received;
    let s₃₆ : Prop := sent ≤ n;
    let s₃₇ (k₁ : Int) : Prop := received ≤ k₁;
    let s₃₈ (k₁ : Int) : Prop := s₃₇ k₁ ∧ k₁ < sent;
    let s₃₉ (k₁ : Int) : Prop := slot (s₆ k₁) = s₇ k₁;
    let s₄₀ (k₁ : Int) : Prop := copy k₁ = s₇ k₁;
    let s₄₁ : Prop := (0 ≤ s₃₄ ∧ s₃₄ ≤ 2) ∧
      ((s₃₅ ∧ s₃₆) ∧ (∀ k₁ : Int, s₃₈ k₁ → s₃₉ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received →
      s₄₀ k₁));
    let s₄₂ (k₁ : Int) : Prop := s₉ k₁ ∧ k₁ < n;
    let s₄₃ : Prop := sent < n;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := sent = n;
    let s₄₆ : Prop := s₄₄ → s₄₅;
    let s₄₇ : Prop := 0 ≤ sent;
    let s₄₈ : Prop := s₁ < 2;
    let s₄₉ : Prop := s₁₄ ∧ s₄₈;
    let s₅₀ : Prop := sent₀ + s₂₂ < 2;
    let s₅₁ : Prop := ¬(s₁₈ < n) → s₁₈ = n;
    let s₅₂ : Int := sent₀ + s₂₂ + 1;
    let s₅₃ : Prop := 0 ≤ s₅₂;
    let s₅₄ : Prop := s₅₂ ≤ 2;
    let s₅₅ : Prop := s₁₈ ≤ n;
    let s₅₆ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < s₁₈;
    let s₅₇ : Int := sent₀ % 2;
    let s₅₈ : Int := source sent₀;
    let s₅₉ (k₁ : Int) : Prop := store slot₀ s₅₇ s₅₈ (s₆ k₁) = s₇ k₁;
    let s₆₀ : Prop := ∀ k₁ : Int, s₅₆ k₁ → s₅₉ k₁;
    let s₆₁ : Prop := ∀ k₁ : Int, s₅ k₁ → s₅₉ k₁;
    let s₆₂ : Prop := s₃₄ < 2;
    let s₆₃ : Prop := s₄₃ ∧ s₆₂;
    let s₆₄ : Int := (-1) * received;
    let s₆₅ : Prop := sent + s₆₄ < 2;
    let s₆₆ : Int := sent + 1;
    let s₆₇ : Prop := ¬(s₆₆ < n) → s₆₆ = n;
    let s₆₈ : Int := sent + s₆₄ + 1;
    let s₆₉ : Prop := 0 ≤ s₆₈;
    let s₇₀ : Prop := s₆₈ ≤ 2;
    let s₇₁ : Prop := s₆₆ ≤ n;
    let s₇₂ (k₁ : Int) : Prop := s₃₇ k₁ ∧ k₁ < s₆₆;
    let s₇₃ : Int := sent % 2;
    let s₇₄ : Int := source sent;
    let s₇₅ (k₁ : Int) : Prop := store slot s₇₃ s₇₄ (s₆ k₁) = s₇ k₁;
    let s₇₆ : Prop := ∀ k₁ : Int, s₇₂ k₁ → s₇₅ k₁;
    let s₇₇ : Prop := ∀ k₁ : Int, s₃₈ k₁ → s₇₅ k₁;
    let s₇₈ : Int := n - sent;
    let s₇₉ : Prop := s₇₈ ≤ s₁₃;
    let s₈₀ : Int := (-1) * sent;
    let s₈₁ : Prop := n + s₈₀ + (-1) ≤ n + s₂₈ + (-1);
    let s₈₂ : Int := slot₀ s₅₇;
    let s₈₃ : Int := slot s₇₃;
    let s₈₄ : Prop := sent ≤ s₆₆;
    let s₈₅ : Int := sent + (-1);
    let s₈₆ : Prop := s₈₅ < n;
    let s₈₇ : Prop := sent + s₆₄ + (-1) < 2;
    let s₈₈ : Int := slot (s₈₅ % 2);
    let s₈₉ : Int := source s₈₅;
    let s₉₀ : Prop := s₈₈ ≤ s₈₉;
    let s₉₁ : Prop := s₈₉ ≤ s₈₈;
    let s₉₂ : Int := n + s₈₀ + 1;
    let s₉₃ : Prop := s₈₅ ≤ n;
    let s₉₄ : Prop := 0 ≤ s₈₅;
    s₁₁ ∧ (s₁₂ ∧ s₁₃ < bound) ∧ s₁₇ ∧ s₁₉ ∧ s₂₁ ∧ s₂₃ ∧ s₂₆ ∧ s₂₇ ∧ s₂₉ ≤ bound ∧ s₁₃ ≤ bound ∧
      s₁₂ ∧ s₃₀ ∧ s₃ ∧ s₃₁ ∧ s₃₂ ∧ s₂ ∧ s₃₃ →
    (s₁₁ → s₄₁) ∧
      (s₁₁ ∧ s₁₇ ∧ (s₁₅ → (∀ k₁ : Int, s₄₂ k₁ → s₁₀ k₁)) ∧ sent₀ ≤ 0 ∧ s₃₂ ∧ received₀ ≤ 0 ∧
      s₂ ∧ s₃₃ → s₄₆ ∧ (s₄₄ → (∀ k₁ : Int, s₄₂ k₁ → s₄₀ k₁)) ∧ sent ≤ 0 ∧ s₄₇ ∧ received ≤ 0 ∧
      s₃₅ ∧ s₃₃) ∧
      (s₁₁ ∧ s₁₄ ∧ (s₄₈ → s₄₉) ∧ (s₄₈ → s₁₄) ∧ (s₄₈ → s₅₀) ∧ (s₄₈ → s₅₁) ∧ (s₄₈ → s₅₃) ∧
      (s₄₈ → s₅₄) ∧ (s₄₈ → s₅₅) ∧ (s₄₈ → s₆₀) ∧ (s₄₈ → s₆₁) ∧ s₃ ∧ s₃₂ ∧ s₂ ∧ s₃₃ → s₄₃ ∧
      (s₆₂ → s₆₃) ∧ (s₆₂ → s₄₃) ∧ (s₆₂ → s₆₅) ∧ (s₆₂ → s₆₇) ∧ (s₆₂ → s₆₉) ∧ (s₆₂ → s₇₀) ∧
      (s₆₂ → s₇₁) ∧ (s₆₂ → s₇₆) ∧ (s₆₂ → s₇₇) ∧ s₇₉ ∧ s₃₆ ∧ s₄₇ ∧ s₃₅ ∧ s₃₃) ∧
      (s₁₁ ∧ s₄₉ ∧ s₁₄ ∧ s₅₀ ∧ s₅₁ ∧ s₅₃ ∧ s₅₄ ∧ s₅₅ ∧ s₆₀ ∧ s₆₁ ∧ s₄₈ ∧ s₃ ∧ s₃₂ ∧ s₂ ∧ s₃₃ →
      s₆₃ ∧ s₄₃ ∧ s₆₅ ∧ s₈₁ ∧ s₆₇ ∧ s₆₉ ∧ s₇₀ ∧ s₇₁ ∧ s₇₆ ∧ s₇₇ ∧ s₆₂ ∧ s₇₉ ∧ s₃₆ ∧ s₄₇ ∧ s₃₅ ∧
      s₃₃) ∧
      (s₁₁ ∧ (s₁₄ ∧ s₄₈ ∧ s₈₂ = s₅₈) ∧ s₅₁ ∧ s₅₃ ∧ s₅₄ ∧ s₅₅ ∧ (∀ k₁ : Int, s₅₆ k₁ → s₈ k₁) ∧
      s₈₂ ≤ s₅₈ ∧ s₅₈ ≤ s₈₂ ∧ s₁₄ ∧ s₄₈ ∧ s₃ ∧ s₃₂ ∧ s₂ ∧ s₃₃ → (s₄₃ ∧ s₆₂ ∧ s₈₃ = s₇₄) ∧ s₈₁ ∧
      s₆₇ ∧ s₆₉ ∧ s₇₀ ∧ s₇₁ ∧ (∀ k₁ : Int, s₇₂ k₁ → s₃₉ k₁) ∧ s₈₃ ≤ s₇₄ ∧ s₇₄ ≤ s₈₃ ∧ s₄₃ ∧
      s₆₂ ∧ s₇₉ ∧ s₃₆ ∧ s₄₇ ∧ s₃₅ ∧ s₃₃) ∧
      (s₁₁ ∧ s₁₇ ∧ s₁₉ ∧ s₂₁ ∧ s₂₃ ∧ s₂₆ ∧ s₂₇ ∧ s₃₀ ∧ s₃ ∧ s₃₁ ∧ s₃₂ ∧ s₂ ∧ s₃₃ → s₇₉ ∧ s₄₆ ∧
      s₈₄ ∧ s₈₆ ∧ s₈₇ ∧ s₉₀ ∧ s₉₁ ∧ s₉₂ ≤ s₂₉ ∧ s₉₃ ∧ s₃₆ ∧ s₉₄ ∧ s₄₇ ∧ s₃₅ ∧ s₃₃) ∧
      (s₁₁ ∧ s₁₆ ∧ s₁₅ ∧ s₃ ∧ s₃₂ ∧ s₂ ∧ s₃₃ → s₄₅ ∧ s₄₄ ∧ s₃₆ ∧ s₄₇ ∧ s₃₅ ∧ s₃₃) →
    s₄₁ ∧ (s₁₂ ∧ s₇₈ < bound) ∧ s₄₆ ∧ s₈₄ ∧ s₈₆ ∧ s₈₇ ∧ s₉₀ ∧ s₉₁ ∧ s₉₂ ≤ bound ∧ s₇₈ ≤ bound ∧
      s₁₂ ∧ s₉₃ ∧ s₃₆ ∧ s₉₄ ∧ s₄₇ ∧ s₃₅ ∧ s₃₃ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆ s₈₇ s₈₈ s₈₉ s₉₀ s₉₁ s₉₂ s₉₃ s₉₄
  refine and_imp.mp ?_
  refine
    let t₄₄ : Int := sent₀ - received₀
    let t₁₉ : Prop := 0 ≤ received₀
    let t₁₆ : Prop := sent₀ ≤ n
    let t₄₅ (k₁ : Int) : Prop := received₀ ≤ k₁
    let t₄₆ (k₁ : Int) : Prop := t₄₅ k₁ ∧ k₁ < sent₀
    let t₄₇ (k₁ : Int) : Int := k₁ % 2
    let t₄₈ (k₁ : Int) : Int := source k₁
    let t₄₉ (k₁ : Int) : Prop := slot₀ (t₄₇ k₁) = t₄₈ k₁
    let t₅₀ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₁ (k₁ : Int) : Prop := copy₀ k₁ = t₄₈ k₁
    let t₆ : Prop := (0 ≤ t₄₄ ∧ t₄₄ ≤ 2) ∧ ((t₁₉ ∧ t₁₆) ∧ (∀ k₁ : Int, t₄₆ k₁ → t₄₉ k₁) ∧ (∀ k₁ : Int, t₅₀ k₁ ∧ k₁ < received₀ → t₅₁ k₁))
    let t₁₄ : Prop := 0 ≤ bound
    let t₅₂ : Int := n - sent₀
    let t₅₃ : Prop := sent₀ < n
    let t₅₄ : Prop := ¬t₅₃
    let t₅₅ : Prop := sent₀ = n
    let t₇ : Prop := t₅₄ → t₅₅
    let t₅₆ : Int := sent₀ + 1
    let t₈ : Prop := sent₀ ≤ t₅₆
    let t₅₇ : Int := sent₀ + (-1)
    let t₉ : Prop := t₅₇ < n
    let t₅₈ : Int := (-1) * received₀
    let t₁₀ : Prop := sent₀ + t₅₈ + (-1) < 2
    let t₅₉ : Int := slot₀ (t₅₇ % 2)
    let t₆₀ : Int := source t₅₇
    let t₁₁ : Prop := t₅₉ ≤ t₆₀
    let t₁₂ : Prop := t₆₀ ≤ t₅₉
    let t₆₁ : Int := (-1) * sent₀
    let t₆₂ : Int := n + t₆₁ + 1
    let t₁₃ : Prop := t₆₂ ≤ bound
    let t₁₅ : Prop := t₅₇ ≤ n
    let t₁₇ : Prop := 0 ≤ t₅₇
    let t₁₈ : Prop := 0 ≤ sent₀
    let t₂₀ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ (t₁₄ ∧ t₅₂ < bound) ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₅₂ ≤ bound ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀
    let t₆₃ : Int := sent - received
    let t₂₆ : Prop := 0 ≤ received
    let t₂₇ : Prop := sent ≤ n
    let t₂₅ : Prop := t₂₆ ∧ t₂₇
    let t₆₄ (k₁ : Int) : Prop := received ≤ k₁
    let t₆₅ (k₁ : Int) : Prop := t₆₄ k₁ ∧ k₁ < sent
    let t₆₆ (k₁ : Int) : Prop := slot (t₄₇ k₁) = t₄₈ k₁
    let t₆₇ (k₁ : Int) : Prop := copy k₁ = t₄₈ k₁
    let t₂₄ : Prop := t₂₅ ∧ (∀ k₁ : Int, t₆₅ k₁ → t₆₆ k₁) ∧ (∀ k₁ : Int, t₅₀ k₁ ∧ k₁ < received → t₆₇ k₁)
    let t₂₃ : Prop := (0 ≤ t₆₃ ∧ t₆₃ ≤ 2) ∧ t₂₄
    let t₂₁ : Prop := t₆ → t₂₃
    let t₆₈ (k₁ : Int) : Prop := t₅₀ k₁ ∧ k₁ < n
    let t₆₉ : Prop := sent < n
    let t₇₀ : Prop := ¬t₆₉
    let t₇₁ : Prop := sent = n
    let t₃₁ : Prop := t₇₀ → t₇₁
    let t₃₉ : Prop := 0 ≤ sent
    let t₇₂ : Prop := t₄₄ < 2
    let t₇₃ : Prop := t₅₃ ∧ t₇₂
    let t₇₄ : Prop := sent₀ + t₅₈ < 2
    let t₇₅ : Prop := ¬(t₅₆ < n) → t₅₆ = n
    let t₇₆ : Int := sent₀ + t₅₈ + 1
    let t₇₇ : Prop := 0 ≤ t₇₆
    let t₇₈ : Prop := t₇₆ ≤ 2
    let t₇₉ : Prop := t₅₆ ≤ n
    let t₈₀ (k₁ : Int) : Prop := t₄₅ k₁ ∧ k₁ < t₅₆
    let t₈₁ : Int := sent₀ % 2
    let t₈₂ : Int := source sent₀
    let t₈₃ (k₁ : Int) : Prop := store slot₀ t₈₁ t₈₂ (t₄₇ k₁) = t₄₈ k₁
    ?_
  refine
    let t₈₄ : Prop := ∀ k₁ : Int, t₈₀ k₁ → t₈₃ k₁
    let t₈₅ : Prop := ∀ k₁ : Int, t₄₆ k₁ → t₈₃ k₁
    let t₈₆ : Prop := t₆₃ < 2
    let t₈₇ : Prop := t₆₉ ∧ t₈₆
    let t₈₈ : Int := (-1) * received
    let t₈₉ : Prop := sent + t₈₈ < 2
    let t₉₀ : Int := sent + 1
    let t₉₁ : Prop := ¬(t₉₀ < n) → t₉₀ = n
    let t₉₂ : Int := sent + t₈₈ + 1
    let t₉₃ : Prop := 0 ≤ t₉₂
    let t₉₄ : Prop := t₉₂ ≤ 2
    let t₉₅ : Prop := t₉₀ ≤ n
    let t₉₆ (k₁ : Int) : Prop := t₆₄ k₁ ∧ k₁ < t₉₀
    let t₉₇ : Int := sent % 2
    let t₉₈ : Int := source sent
    let t₉₉ (k₁ : Int) : Prop := store slot t₉₇ t₉₈ (t₄₇ k₁) = t₄₈ k₁
    let t₁₀₀ : Prop := ∀ k₁ : Int, t₉₆ k₁ → t₉₉ k₁
    let t₁₀₁ : Prop := ∀ k₁ : Int, t₆₅ k₁ → t₉₉ k₁
    let t₁₀₂ : Int := n - sent
    let t₃₀ : Prop := t₁₀₂ ≤ t₅₂
    let t₁₀₃ : Int := (-1) * sent
    let t₁₀₄ : Prop := n + t₁₀₃ + (-1) ≤ n + t₆₁ + (-1)
    let t₁₀₅ : Int := slot₀ t₈₁
    let t₁₀₆ : Int := slot t₉₇
    let t₂₈ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀
    let t₃₂ : Prop := sent ≤ t₉₀
    let t₁₀₇ : Int := sent + (-1)
    let t₃₃ : Prop := t₁₀₇ < n
    let t₃₄ : Prop := sent + t₈₈ + (-1) < 2
    let t₁₀₈ : Int := slot (t₁₀₇ % 2)
    let t₁₀₉ : Int := source t₁₀₇
    let t₃₅ : Prop := t₁₀₈ ≤ t₁₀₉
    let t₃₆ : Prop := t₁₀₉ ≤ t₁₀₈
    let t₁₁₀ : Int := n + t₁₀₃ + 1
    let t₃₇ : Prop := t₁₀₇ ≤ n
    let t₃₈ : Prop := 0 ≤ t₁₀₇
    let t₂₉ : Prop := t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₁₁₀ ≤ t₆₂ ∧ t₃₇ ∧ t₂₇ ∧ t₃₈ ∧ t₃₉ ∧ t₂₆ ∧ t₂₀
    let t₂₂ : Prop := t₂₈ → t₂₉
    let t₅ : Prop := t₂₁ ∧ (t₆ ∧ t₇ ∧ (t₅₄ → (∀ k₁ : Int, t₆₈ k₁ → t₅₁ k₁)) ∧ sent₀ ≤ 0 ∧ t₁₈ ∧ received₀ ≤ 0 ∧ t₁₉ ∧ t₂₀ → t₃₁ ∧ (t₇₀ → (∀ k₁ : Int, t₆₈ k₁ → t₆₇ k₁)) ∧ sent ≤ 0 ∧ t₃₉ ∧ received ≤ 0 ∧ t₂₆ ∧ t₂₀) ∧ (t₆ ∧ t₅₃ ∧ (t₇₂ → t₇₃) ∧ (t₇₂ → t₅₃) ∧ (t₇₂ → t₇₄) ∧ (t₇₂ → t₇₅) ∧ (t₇₂ → t₇₇) ∧ (t₇₂ → t₇₈) ∧ (t₇₂ → t₇₉) ∧ (t₇₂ → t₈₄) ∧ (t₇₂ → t₈₅) ∧ t₁₆ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ → t₆₉ ∧ (t₈₆ → t₈₇) ∧ (t₈₆ → t₆₉) ∧ (t₈₆ → t₈₉) ∧ (t₈₆ → t₉₁) ∧ (t₈₆ → t₉₃) ∧ (t₈₆ → t₉₄) ∧ (t₈₆ → t₉₅) ∧ (t₈₆ → t₁₀₀) ∧ (t₈₆ → t₁₀₁) ∧ t₃₀ ∧ t₂₇ ∧ t₃₉ ∧ t₂₆ ∧ t₂₀) ∧ (t₆ ∧ t₇₃ ∧ t₅₃ ∧ t₇₄ ∧ t₇₅ ∧ t₇₇ ∧ t₇₈ ∧ t₇₉ ∧ t₈₄ ∧ t₈₅ ∧ t₇₂ ∧ t₁₆ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ → t₈₇ ∧ t₆₉ ∧ t₈₉ ∧ t₁₀₄ ∧ t₉₁ ∧ t₉₃ ∧ t₉₄ ∧ t₉₅ ∧ t₁₀₀ ∧ t₁₀₁ ∧ t₈₆ ∧ t₃₀ ∧ t₂₇ ∧ t₃₉ ∧ t₂₆ ∧ t₂₀) ∧ (t₆ ∧ (t₅₃ ∧ t₇₂ ∧ t₁₀₅ = t₈₂) ∧ t₇₅ ∧ t₇₇ ∧ t₇₈ ∧ t₇₉ ∧ (∀ k₁ : Int, t₈₀ k₁ → t₄₉ k₁) ∧ t₁₀₅ ≤ t₈₂ ∧ t₈₂ ≤ t₁₀₅ ∧ t₅₃ ∧ t₇₂ ∧ t₁₆ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ → (t₆₉ ∧ t₈₆ ∧ t₁₀₆ = t₉₈) ∧ t₁₀₄ ∧ t₉₁ ∧ t₉₃ ∧ t₉₄ ∧ t₉₅ ∧ (∀ k₁ : Int, t₉₆ k₁ → t₆₆ k₁) ∧ t₁₀₆ ≤ t₉₈ ∧ t₉₈ ≤ t₁₀₆ ∧ t₆₉ ∧ t₈₆ ∧ t₃₀ ∧ t₂₇ ∧ t₃₉ ∧ t₂₆ ∧ t₂₀) ∧ t₂₂ ∧ (t₆ ∧ t₅₅ ∧ t₅₄ ∧ t₁₆ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ → t₇₁ ∧ t₇₀ ∧ t₂₇ ∧ t₃₉ ∧ t₂₆ ∧ t₂₀)
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₀ : Prop := t₁₀₂ < bound
    let t₄₁ : Prop := t₁₄ ∧ t₄₀
    let t₄₂ : Prop := t₁₁₀ ≤ bound
    let t₄₃ : Prop := t₁₀₂ ≤ bound
    let t₃ : Prop := t₂₃ ∧ t₄₁ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₄₂ ∧ t₄₃ ∧ t₁₄ ∧ t₃₇ ∧ t₂₇ ∧ t₃₈ ∧ t₃₉ ∧ t₂₆ ∧ t₂₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₆ : t₆ := h₄.1
        have h₁₄ : t₁₄ := (Evidence.and8 h₄).2.2.1
        have h₂₀ : t₂₀ := (Evidence.and8 (Evidence.and8 h₄))
        have h₂₃ : t₂₃ := ((h₅.1 : t₂₁) h₆)
        have h₂₅ : t₂₅ := (h₂₃.2 : t₂₄).1
        have h₂₈ : t₂₈ := ⟨h₆, (h₄.2.2.1 : t₇), (h₄.2.2.2.1 : t₈), (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.2.1 : t₁₂), ((Evidence.and8 h₄).2.2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₁₉), h₂₀⟩
        have h₂₉ : t₂₉ := ((h₅.2.2.2.2.2.1 : t₂₂) h₂₈)
        have h₄₀ : t₄₀ := Evidence.denied fun h₄₀ : ¬t₄₀ => linear₆₀ ((Evidence.and8 h₄).1 : t₁₃) (h₂₉.1 : t₃₀) h₄₀
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₃, (⟨h₁₄, h₄₀⟩ : t₄₁), (h₂₉.2.1 : t₃₁), (h₂₉.2.2.1 : t₃₂), (h₂₉.2.2.2.1 : t₃₃), (h₂₉.2.2.2.2.1 : t₃₄), (h₂₉.2.2.2.2.2.1 : t₃₅), (h₂₉.2.2.2.2.2.2.1 : t₃₆), (Evidence.denied fun h₄₂ : ¬t₄₂ => linear₆₁ h₄₂ h₄₀ : t₄₂), (Evidence.denied fun h₄₃ : ¬t₄₃ => linear₆₂ h₄₃ h₄₀ : t₄₃), h₁₄, ((Evidence.and8 h₂₉).1 : t₃₇), (h₂₅.2 : t₂₇), ((Evidence.and8 h₂₉).2.2.1 : t₃₈), ((Evidence.and8 h₂₉).2.2.2.1 : t₃₉), (h₂₅.1 : t₂₆), h₂₀⟩
      ?_
    exact c₄₄
  exact proof'

/-- Step 5 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_a043c1 (bound n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ received;
    let s₃ : Prop := sent ≤ n;
    let s₄ (k₁ : Int) : Prop := received ≤ k₁;
    let s₅ (k₁ : Int) : Prop := k₁ < sent;
    let s₆ (k₁ : Int) : Int := source k₁;
    let s₇ (k₁ : Int) : Prop := slot (k₁ % 2) = s₆ k₁;
    let s₈ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₉ (k₁ : Int) : Prop := s₈ k₁ ∧ k₁ < received;
    let s₁₀ (k₁ : Int) : Prop := copy k₁ = s₆ k₁;
    let s₁₁ : Prop := ∀ k₁ : Int, s₉ k₁ → s₁₀ k₁;
    let s₁₂ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, s₄ k₁ ∧ s₅ k₁ → s₇ k₁) ∧ s₁₁);
    let s₁₃ : Prop := sent < n;
    let s₁₄ : Prop := s₁ < 2;
    let s₁₅ : Int := slot (sent % 2);
    let s₁₆ : Int := source sent;
    let s₁₇ : Prop := 0 ≤ bound;
    let s₁₈ : Int := sent + 1;
    let s₁₉ : Prop := ¬(s₁₈ < n) → s₁₈ = n;
    let s₂₀ : Int := (-1) * received;
    let s₂₁ : Int := sent + s₂₀ + 1;
    let s₂₂ : Prop := s₁₈ ≤ n;
    let s₂₃ (k₁ : Int) : Prop := k₁ < s₁₈;
    let s₂₄ : Prop := ∀ k₁ : Int, s₄ k₁ ∧ s₂₃ k₁ → s₇ k₁;
    let s₂₅ : Prop := 0 ≤ sent;
    let s₂₆ : Prop := 0 ≤ n;
    let s₂₇ : Int := s₁₈ - received;
    let s₂₈ : Prop := 0 ≤ s₂₇ ∧ s₂₇ ≤ 2;
    let s₂₉ : Prop := s₂₈ ∧ ((s₂ ∧ s₂₂) ∧ s₂₄ ∧ s₁₁);
    let s₃₀ : Int := n - s₁₈;
    let s₃₁ : Int := s₁₈ + (-1);
    let s₃₂ : Int := s₁₈ + s₂₀ + (-1);
    let s₃₃ : Int := slot (s₃₁ % 2);
    let s₃₄ : Int := source s₃₁;
    let s₃₅ : Prop := 0 ≤ s₁₈;
    let s₃₆ : Prop := received < n;
    let s₃₇ : Prop := ¬s₃₆;
    let s₃₈ : Prop := received = n;
    let s₃₉ : Prop := s₃₇ → s₃₈;
    let s₄₀ (k₁ : Int) : Prop := s₈ k₁ ∧ k₁ < n;
    let s₄₁ : Prop := ∀ k₁ : Int, s₄₀ k₁ → s₁₀ k₁;
    let s₄₂ : Prop := s₃₇ → s₄₁;
    let s₄₃ : Prop := received ≤ 0;
    let s₄₄ : Prop := received < sent;
    let s₄₅ : Int := slot (received % 2);
    let s₄₆ : Int := source received;
    let s₄₇ : Prop := s₄₅ = s₄₆;
    let s₄₈ : Int := received + 1;
    let s₄₉ : Prop := ¬(s₄₈ < n);
    let s₅₀ : Prop := s₄₉ → s₄₈ = n;
    let s₅₁ (k₁ : Int) : Prop := store copy received s₄₅ k₁ = s₆ k₁;
    let s₅₂ : Prop := s₄₉ → (∀ k₁ : Int, s₄₀ k₁ → s₅₁ k₁);
    let s₅₃ : Int := sent + s₂₀ + (-1);
    let s₅₄ : Prop := 0 ≤ s₅₃;
    let s₅₅ : Prop := s₅₃ ≤ 2;
    let s₅₆ : Prop := 0 ≤ s₄₈;
    let s₅₇ (k₁ : Int) : Prop := s₄₈ ≤ k₁;
    let s₅₈ : Prop := ∀ k₁ : Int, s₅₇ k₁ ∧ s₅ k₁ → s₇ k₁;
    let s₅₉ (k₁ : Int) : Prop := s₈ k₁ ∧ k₁ < s₄₈;
    let s₆₀ : Prop := ∀ k₁ : Int, s₅₉ k₁ → s₅₁ k₁;
    let s₆₁ : Prop := ∀ k₁ : Int, s₉ k₁ → s₅₁ k₁;
    let s₆₂ : Prop := received ≤ n;
    let s₆₃ : Prop := received < s₁₈;
    let s₆₄ : Prop := 0 ≤ s₃₂;
    let s₆₅ : Prop := s₃₂ ≤ 2;
    let s₆₆ : Prop := ∀ k₁ : Int, s₅₇ k₁ ∧ s₂₃ k₁ → s₇ k₁;
    let s₆₇ : Int := n - received;
    let s₆₈ : Prop := s₆₇ ≤ s₆₇;
    let s₆₉ : Int := n + s₂₀ + (-1);
    let s₇₀ : Prop := s₆₉ ≤ s₆₉;
    let s₇₁ : Int := copy received;
    let s₇₂ : Prop := s₇₁ = s₄₆;
    let s₇₃ : Prop := s₄₉ → s₄₁;
    let s₇₄ : Prop := ∀ k₁ : Int, s₅₉ k₁ → s₁₀ k₁;
    let s₇₅ : Prop := s₇₁ ≤ s₄₅;
    let s₇₆ : Prop := s₄₅ ≤ s₇₁;
    let s₇₇ : Prop := received ≤ s₄₈;
    let s₇₈ : Int := received + (-1);
    let s₇₉ : Int := copy s₇₈;
    let s₈₀ : Int := source s₇₈;
    let s₈₁ : Prop := s₇₉ ≤ s₈₀;
    let s₈₂ : Prop := s₈₀ ≤ s₇₉;
    let s₈₃ : Prop := s₇₈ < n;
    let s₈₄ : Prop := s₇₈ ≤ n;
    let s₈₅ : Prop := 0 ≤ s₇₈;
    let s₈₆ : Int := n + s₂₀ + 1;
    s₁₂ ∧ (s₁₃ ∧ s₁₄ ∧ s₁₅ = s₁₆) ∧ (s₁₇ ∧ n + (-1) * sent + (-1) < bound) ∧ s₁₉ ∧ 0 ≤ s₂₁ ∧
      s₂₁ ≤ 2 ∧ s₂₂ ∧ s₂₄ ∧ s₁₅ ≤ s₁₆ ∧ s₁₆ ≤ s₁₅ ∧ s₁₃ ∧ s₁₄ ∧ n - sent ≤ bound ∧ s₁₇ ∧ s₃ ∧
      s₂₅ ∧ s₂ ∧ s₂₆ →
    s₂₉ ∧ (s₁₇ ∧ s₃₀ < bound) ∧ s₁₉ ∧ s₁₈ ≤ s₁₈ + 1 ∧ s₃₁ < n ∧ s₃₂ < 2 ∧ s₃₃ ≤ s₃₄ ∧
      s₃₄ ≤ s₃₃ ∧ n + (-1) * s₁₈ + 1 ≤ bound ∧ s₃₀ ≤ bound ∧ s₁₇ ∧ s₃₁ ≤ n ∧ s₂₂ ∧ 0 ≤ s₃₁ ∧
      s₃₅ ∧ s₂ ∧ s₂₆ →
    (True ∧ s₂₈) ∧
      ((s₁₂ → s₂₉) ∧ (s₁₂ ∧ s₃₉ ∧ s₄₂ ∧ s₂₅ ∧ s₄₃ ∧ s₂ ∧ s₂₆ → s₃₉ ∧ s₄₂ ∧ s₃₅ ∧ s₄₃ ∧ s₂ ∧
      s₂₆) ∧
      (s₁₂ ∧ s₃₆ ∧ (s₄₄ → s₄₇) ∧ (s₄₄ → s₅₀) ∧ (s₄₄ → s₅₂) ∧ (s₄₄ → s₅₄) ∧ (s₄₄ → s₅₅) ∧ (s₄₄ →
      s₅₆) ∧ (s₄₄ → s₅₈) ∧ (s₄₄ → s₆₀) ∧ (s₄₄ → s₆₁) ∧ s₆₂ ∧ s₂₅ ∧ s₂ ∧ s₂₆ → s₃₆ ∧
      (s₆₃ → s₄₇) ∧ (s₆₃ → s₅₀) ∧ (s₆₃ → s₅₂) ∧ (s₆₃ → s₆₄) ∧ (s₆₃ → s₆₅) ∧ (s₆₃ → s₅₆) ∧
      (s₆₃ → s₆₆) ∧ (s₆₃ → s₆₀) ∧ (s₆₃ → s₆₁) ∧ s₆₈ ∧ s₆₂ ∧ s₃₅ ∧ s₂ ∧ s₂₆) ∧
      (s₁₂ ∧ s₄₄ ∧ s₄₇ ∧ s₅₀ ∧ s₅₂ ∧ s₅₄ ∧ s₅₅ ∧ s₅₆ ∧ s₅₈ ∧ s₆₀ ∧ s₆₁ ∧ s₃₆ ∧ s₆₂ ∧ s₂₅ ∧ s₂ ∧
      s₂₆ → s₆₃ ∧ s₄₇ ∧ s₇₀ ∧ s₅₀ ∧ s₅₂ ∧ s₆₄ ∧ s₆₅ ∧ s₅₆ ∧ s₆₆ ∧ s₆₀ ∧ s₆₁ ∧ s₃₆ ∧ s₆₈ ∧ s₆₂ ∧
      s₃₅ ∧ s₂ ∧ s₂₆) ∧
      (s₁₂ ∧ (s₄₄ ∧ s₇₂) ∧ s₅₀ ∧ s₇₃ ∧ s₅₄ ∧ s₅₅ ∧ s₅₆ ∧ s₅₈ ∧ s₇₄ ∧ s₇₅ ∧ s₇₆ ∧ s₄₄ ∧ s₃₆ ∧
      s₆₂ ∧ s₂₅ ∧ s₂ ∧ s₂₆ → (s₆₃ ∧ s₇₂) ∧ s₇₀ ∧ s₅₀ ∧ s₇₃ ∧ s₆₄ ∧ s₆₅ ∧ s₅₆ ∧ s₆₆ ∧ s₇₄ ∧ s₇₅ ∧
      s₇₆ ∧ s₆₃ ∧ s₃₆ ∧ s₆₈ ∧ s₆₂ ∧ s₃₅ ∧ s₂ ∧ s₂₆) ∧
      (s₁₂ ∧ s₃₉ ∧ s₄₂ ∧ s₇₇ ∧ s₇₈ < sent ∧ s₈₁ ∧ s₈₂ ∧ s₈₃ ∧ s₈₄ ∧ s₆₂ ∧ s₂₅ ∧ s₈₅ ∧ s₂ ∧ s₂₆ →
      s₆₈ ∧ s₃₉ ∧ s₄₂ ∧ s₇₇ ∧ s₇₈ < s₁₈ ∧ s₈₁ ∧ s₈₂ ∧ s₈₃ ∧ s₈₆ ≤ s₈₆ ∧ s₈₄ ∧ s₆₂ ∧ s₃₅ ∧ s₈₅ ∧
      s₂ ∧ s₂₆) ∧
      (s₁₂ ∧ s₃₈ ∧ s₄₁ ∧ s₃₇ ∧ s₆₂ ∧ s₂₅ ∧ s₂ ∧ s₂₆ → s₃₈ ∧ s₄₁ ∧ s₃₇ ∧ s₆₂ ∧ s₃₅ ∧ s₂ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆
  refine and_imp.mp ?_
  refine
    let t₁₆₈ : Int := sent - received
    let t₁₂ : Prop := 0 ≤ t₁₆₈
    let t₁₃ : Prop := t₁₂ ∧ t₁₆₈ ≤ 2
    let t₇ : Prop := 0 ≤ received
    let t₁₆₉ : Prop := sent ≤ n
    let t₁₇₀ (k₁ : Int) : Prop := received ≤ k₁
    let t₁₇₁ (k₁ : Int) : Prop := k₁ < sent
    let t₁₇₂ (k₁ : Int) : Int := source k₁
    let t₁₇₃ (k₁ : Int) : Prop := slot (k₁ % 2) = t₁₇₂ k₁
    let t₁₇₄ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₇₅ (k₁ : Int) : Prop := t₁₇₄ k₁ ∧ k₁ < received
    let t₁₇₆ (k₁ : Int) : Prop := copy k₁ = t₁₇₂ k₁
    let t₈₈ : Prop := ∀ k₁ : Int, t₁₇₅ k₁ → t₁₇₆ k₁
    let t₈₇ : Prop := (t₇ ∧ t₁₆₉) ∧ (∀ k₁ : Int, t₁₇₀ k₁ ∧ t₁₇₁ k₁ → t₁₇₃ k₁) ∧ t₈₈
    let t₅ : Prop := t₁₃ ∧ t₈₇
    let t₁₇₇ : Prop := sent < n
    let t₁₇₈ : Prop := t₁₆₈ < 2
    let t₁₇₉ : Int := slot (sent % 2)
    let t₁₈₀ : Int := source sent
    let t₁₈₁ : Prop := 0 ≤ bound
    let t₁₈₂ : Int := sent + 1
    let t₁₈₃ : Prop := ¬(t₁₈₂ < n) → t₁₈₂ = n
    let t₁₈₄ : Int := (-1) * received
    let t₁₈₅ : Int := sent + t₁₈₄ + 1
    let t₂₆ : Prop := 0 ≤ t₁₈₅
    let t₆ : Prop := t₁₈₅ ≤ 2
    let t₁₈₆ : Prop := t₁₈₂ ≤ n
    let t₁₈₇ (k₁ : Int) : Prop := k₁ < t₁₈₂
    let t₁₈₈ : Prop := ∀ k₁ : Int, t₁₇₀ k₁ ∧ t₁₈₇ k₁ → t₁₇₃ k₁
    let t₁₈₉ : Prop := 0 ≤ sent
    let t₈ : Prop := 0 ≤ n
    let t₃ : Prop := t₅ ∧ (t₁₇₇ ∧ t₁₇₈ ∧ t₁₇₉ = t₁₈₀) ∧ (t₁₈₁ ∧ n + (-1) * sent + (-1) < bound) ∧ t₁₈₃ ∧ t₂₆ ∧ t₆ ∧ t₁₈₆ ∧ t₁₈₈ ∧ t₁₇₉ ≤ t₁₈₀ ∧ t₁₈₀ ≤ t₁₇₉ ∧ t₁₇₇ ∧ t₁₇₈ ∧ n - sent ≤ bound ∧ t₁₈₁ ∧ t₁₆₉ ∧ t₁₈₉ ∧ t₇ ∧ t₈
    let t₁₉₀ : Int := t₁₈₂ - received
    let t₁₆₅ : Prop := 0 ≤ t₁₉₀ ∧ t₁₉₀ ≤ 2
    let t₁₆₄ : Prop := t₁₆₅ ∧ ((t₇ ∧ t₁₈₆) ∧ t₁₈₈ ∧ t₈₈)
    let t₁₉₁ : Int := n - t₁₈₂
    let t₁₉₂ : Int := t₁₈₂ + (-1)
    let t₁₉₃ : Int := t₁₈₂ + t₁₈₄ + (-1)
    let t₁₉₄ : Int := t₁₉₂ % 2
    let t₁₉₅ : Int := slot t₁₉₄
    let t₁₉₆ : Int := source t₁₉₂
    let t₉ : Prop := t₁₉₅ ≤ t₁₉₆
    let t₁₀ : Prop := t₁₉₆ ≤ t₁₉₅
    let t₁₁ : Prop := 0 ≤ t₁₈₂
    let t₄ : Prop := t₁₆₄ ∧ (t₁₈₁ ∧ t₁₉₁ < bound) ∧ t₁₈₃ ∧ t₁₈₂ ≤ t₁₈₂ + 1 ∧ t₁₉₂ < n ∧ t₁₉₃ < 2 ∧ t₉ ∧ t₁₀ ∧ n + (-1) * t₁₈₂ + 1 ≤ bound ∧ t₁₉₁ ≤ bound ∧ t₁₈₁ ∧ t₁₉₂ ≤ n ∧ t₁₈₆ ∧ 0 ≤ t₁₉₂ ∧ t₁₁ ∧ t₇ ∧ t₈
    let t₂ : Prop := t₃ ∧ t₄
    let t₁₆₇ : Prop := t₅ → t₁₆₄
    let t₁₉ : Prop := received < n
    let t₁₉₇ : Prop := ¬t₁₉
    let t₁₇ : Prop := received = n
    let t₃₁ : Prop := t₁₉₇ → t₁₇
    let t₁₉₈ (k₁ : Int) : Prop := t₁₇₄ k₁ ∧ k₁ < n
    let t₁₈ : Prop := ∀ k₁ : Int, t₁₉₈ k₁ → t₁₇₆ k₁
    let t₃₂ : Prop := t₁₉₇ → t₁₈
    let t₁₆₂ : Prop := received ≤ 0
    let t₁₆₀ : Prop := t₅ ∧ t₃₁ ∧ t₃₂ ∧ t₁₈₉ ∧ t₁₆₂ ∧ t₇ ∧ t₈
    let t₁₆₁ : Prop := t₃₁ ∧ t₃₂ ∧ t₁₁ ∧ t₁₆₂ ∧ t₇ ∧ t₈
    let t₁₅₉ : Prop := t₁₆₀ → t₁₆₁
    let t₈₁ : Prop := received < sent
    let t₁₉₉ : Int := received % 2
    let t₂₀₀ : Int := slot t₁₉₉
    let t₂₀₁ : Int := source received
    let t₈₂ : Prop := t₂₀₀ = t₂₀₁
    let t₁₅₀ : Prop := t₈₁ → t₈₂
    ?_
  refine
    let t₂₀₂ : Int := received + 1
    let t₁₂₈ : Prop := t₂₀₂ < n
    let t₂₀₃ : Prop := ¬t₁₂₈
    let t₁₃₈ : Prop := t₂₀₂ = n
    let t₆₇ : Prop := t₂₀₃ → t₁₃₈
    let t₂₀₄ : Int → Int := store copy received t₂₀₀
    let t₂₀₅ (k₁ : Int) : Prop := t₂₀₄ k₁ = t₁₇₂ k₁
    let t₁₂₉ : Prop := ∀ k₁ : Int, t₁₉₈ k₁ → t₂₀₅ k₁
    let t₈₃ : Prop := t₂₀₃ → t₁₂₉
    let t₂₀₆ : Int := sent + t₁₈₄ + (-1)
    let t₆₉ : Prop := 0 ≤ t₂₀₆
    let t₂₀₇ : Prop := t₂₀₆ ≤ 2
    let t₇₀ : Prop := 0 ≤ t₂₀₂
    let t₂₀₈ (k₁ : Int) : Prop := t₂₀₂ ≤ k₁
    let t₂₀₉ : Prop := ∀ k₁ : Int, t₂₀₈ k₁ ∧ t₁₇₁ k₁ → t₁₇₃ k₁
    let t₂₁₀ (k₁ : Int) : Prop := t₁₇₄ k₁ ∧ k₁ < t₂₀₂
    let t₈₄ : Prop := ∀ k₁ : Int, t₂₁₀ k₁ → t₂₀₅ k₁
    let t₁₁₂ : Prop := t₈₁ → t₈₄
    let t₈₅ : Prop := ∀ k₁ : Int, t₁₇₅ k₁ → t₂₀₅ k₁
    let t₂₀ : Prop := received ≤ n
    let t₁₄₈ : Prop := t₅ ∧ t₁₉ ∧ t₁₅₀ ∧ (t₈₁ → t₆₇) ∧ (t₈₁ → t₈₃) ∧ (t₈₁ → t₆₉) ∧ (t₈₁ → t₂₀₇) ∧ (t₈₁ → t₇₀) ∧ (t₈₁ → t₂₀₉) ∧ t₁₁₂ ∧ (t₈₁ → t₈₅) ∧ t₂₀ ∧ t₁₈₉ ∧ t₇ ∧ t₈
    let t₇₅ : Prop := received < t₁₈₂
    let t₁₅₅ : Prop := t₇₅ → t₈₂
    let t₁₅₃ : Prop := t₇₅ → t₆₇
    let t₁₅₄ : Prop := t₇₅ → t₈₃
    let t₇₇ : Prop := 0 ≤ t₁₉₃
    let t₁₄₆ : Prop := t₇₅ → t₇₇
    let t₆₂ : Prop := t₁₉₃ ≤ 2
    let t₁₄₅ : Prop := t₇₅ → t₆₂
    let t₁₄₄ : Prop := t₇₅ → t₇₀
    let t₆₁ : Prop := ∀ k₁ : Int, t₂₀₈ k₁ ∧ t₁₈₇ k₁ → t₁₇₃ k₁
    let t₁₄₃ : Prop := t₇₅ → t₆₁
    let t₁₅₁ : Prop := t₇₅ → t₈₄
    let t₁₄₂ : Prop := t₇₅ → t₈₅
    let t₁₄₉ : Prop := t₁₉ ∧ t₁₅₅ ∧ t₁₅₃ ∧ t₁₅₄ ∧ t₁₄₆ ∧ t₁₄₅ ∧ t₁₄₄ ∧ t₁₄₃ ∧ t₁₅₁ ∧ t₁₄₂ ∧ t₂₀ ∧ t₁₁ ∧ t₇ ∧ t₈
    let t₁₄₁ : Prop := t₁₄₈ → t₁₄₉
    let t₇₉ : Prop := t₅ ∧ t₈₁ ∧ t₈₂ ∧ t₆₇ ∧ t₈₃ ∧ t₆₉ ∧ t₂₀₇ ∧ t₇₀ ∧ t₂₀₉ ∧ t₈₄ ∧ t₈₅ ∧ t₁₉ ∧ t₂₀ ∧ t₁₈₉ ∧ t₇ ∧ t₈
    let t₈₀ : Prop := t₇₅ ∧ t₈₂ ∧ t₆₇ ∧ t₈₃ ∧ t₇₇ ∧ t₆₂ ∧ t₇₀ ∧ t₆₁ ∧ t₈₄ ∧ t₈₅ ∧ t₁₉ ∧ t₂₀ ∧ t₁₁ ∧ t₇ ∧ t₈
    let t₇₈ : Prop := t₇₉ → t₈₀
    let t₂₁₁ : Int := copy received
    let t₇₄ : Prop := t₂₁₁ = t₂₀₁
    let t₆₆ : Prop := t₈₁ ∧ t₇₄
    let t₆₈ : Prop := t₂₀₃ → t₁₈
    let t₇₁ : Prop := ∀ k₁ : Int, t₂₁₀ k₁ → t₁₇₆ k₁
    let t₇₂ : Prop := t₂₁₁ ≤ t₂₀₀
    let t₇₃ : Prop := t₂₀₀ ≤ t₂₁₁
    let t₆₄ : Prop := t₅ ∧ t₆₆ ∧ t₆₇ ∧ t₆₈ ∧ t₆₉ ∧ t₂₀₇ ∧ t₇₀ ∧ t₂₀₉ ∧ t₇₁ ∧ t₇₂ ∧ t₇₃ ∧ t₈₁ ∧ t₁₉ ∧ t₂₀ ∧ t₁₈₉ ∧ t₇ ∧ t₈
    let t₇₆ : Prop := t₇₅ ∧ t₇₄
    let t₆₅ : Prop := t₇₆ ∧ t₆₇ ∧ t₆₈ ∧ t₇₇ ∧ t₆₂ ∧ t₇₀ ∧ t₆₁ ∧ t₇₁ ∧ t₇₂ ∧ t₇₃ ∧ t₇₅ ∧ t₁₉ ∧ t₂₀ ∧ t₁₁ ∧ t₇ ∧ t₈
    let t₆₃ : Prop := t₆₄ → t₆₅
    let t₂₈ : Prop := received ≤ t₂₀₂
    let t₂₁₂ : Int := received + (-1)
    let t₂₁₃ : Int := copy t₂₁₂
    let t₂₁₄ : Int := source t₂₁₂
    let t₃₃ : Prop := t₂₁₃ ≤ t₂₁₄
    let t₃₄ : Prop := t₂₁₄ ≤ t₂₁₃
    let t₃₅ : Prop := t₂₁₂ < n
    let t₃₆ : Prop := t₂₁₂ ≤ n
    let t₃₇ : Prop := 0 ≤ t₂₁₂
    let t₂₉ : Prop := t₅ ∧ t₃₁ ∧ t₃₂ ∧ t₂₈ ∧ t₂₁₂ < sent ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₂₀ ∧ t₁₈₉ ∧ t₃₇ ∧ t₇ ∧ t₈
    let t₂₇ : Prop := t₂₁₂ < t₁₈₂
    let t₃₀ : Prop := t₃₁ ∧ t₃₂ ∧ t₂₈ ∧ t₂₇ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₂₀ ∧ t₁₁ ∧ t₃₇ ∧ t₇ ∧ t₈
    let t₂₅ : Prop := t₂₉ → t₃₀
    let t₁₅ : Prop := t₅ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉₇ ∧ t₂₀ ∧ t₁₈₉ ∧ t₇ ∧ t₈
    ?_
  refine
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₁₉₇ ∧ t₂₀ ∧ t₁₁ ∧ t₇ ∧ t₈
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁₆₆ : Prop := t₁₆₇ ∧ t₁₅₉ ∧ t₁₄₁ ∧ t₇₈ ∧ t₆₃ ∧ t₂₅ ∧ t₁₄
    let t₁₆₃ : Prop := t₁₆₅ ∧ t₁₆₆
    let t₁ : Prop := t₂ → t₁₆₃
    let t₂₁ : Prop := 0 ≤ t₁₉₄
    let t₂₂ : Prop := (2 : Int) = 0
    let t₂₃ : Prop := t₁₉₄ < 2
    let t₂₄ : Prop := (0 : Int) < 2
    let t₂₁₅ : Int := Evidence.exception (fun k₁ : Int => t₂₀₈ k₁ ∧ t₁₈₇ k₁ → t₁₇₃ k₁)
    let t₂₁₆ : Int := source t₂₁₅
    let t₃₈ : Prop := t₁₉₆ = t₂₁₆
    let t₂₁₇ : Int := t₂₁₅ % 2
    let t₂₁₈ : Int := slot t₂₁₇
    let t₃₉ : Prop := t₂₁₆ < t₂₁₈
    let t₄₀ : Prop := t₁₉₅ = t₂₁₈
    let t₄₁ : Prop := t₂₁₅ < t₁₉₂
    let t₄₂ : Prop := t₂₀₂ ≤ t₂₁₅
    let t₂₁₉ : Int := t₁₉₂ / 2
    let t₂₂₀ : Int := (-1) * t₂₁₉
    let t₂₂₁ : Int := t₂₁₅ / 2
    let t₂₂₂ : Int := t₂₂₀ + t₂₂₁
    let t₄₃ : Prop := t₂₂₂ ≤ 0
    let t₄₄ : Prop := t₂₁₇ < t₁₉₄
    let t₄₅ : Prop := t₁₉₂ = 2 * t₂₁₉ + t₁₉₄
    let t₄₆ : Prop := t₂₁₅ = 2 * t₂₂₁ + t₂₁₇
    let t₄₇ : Prop := t₂₁₅ < t₁₈₂
    let t₄₈ : Prop := 0 ≤ t₂₁₇
    let t₄₉ : Prop := t₂₂₂ ≤ -1
    let t₅₀ : Prop := t₁₉₄ < t₂₁₇
    let t₅₁ : Prop := t₂₁₇ < 2
    let t₅₃ : Prop := t₄₂ ∧ t₄₇
    let t₅₄ : Prop := t₂₁₈ = t₂₁₆
    let t₅₂ : Prop := t₅₃ → t₅₄
    let t₅₅ : Prop := t₁₉₄ = t₂₁₇
    let t₅₇ : Prop := t₁₉₂ < t₂₁₅
    let t₅₈ : Prop := t₁₉₂ = t₂₁₅
    let t₆₀ : Prop := t₂₁₈ < t₂₁₆
    let t₈₉ : Int := Evidence.exception (fun k₁ : Int => t₁₇₅ k₁ → t₂₀₅ k₁)
    let t₉₃ : Prop := t₈₉ < received
    let t₉₁ : Prop := 0 ≤ t₈₉ ∧ t₉₃
    let t₂₂₃ : Int := t₂₀₄ t₈₉
    let t₂₂₄ : Int := source t₈₉
    let t₉₂ : Prop := t₂₂₃ = t₂₂₄
    let t₈₆ : Prop := t₉₁ → t₉₂
    let t₂₂₅ : Int := copy t₈₉
    let t₉₄ : Prop := t₂₂₅ = t₂₂₄
    let t₉₀ : Prop := t₉₁ → t₉₄
    let t₉₅ : Prop := received = t₈₉
    let t₉₆ : Prop := t₂₂₃ = t₂₂₅
    let t₉₇ : Prop := t₂₂₄ < t₂₂₃
    let t₉₈ : Prop := t₂₂₃ < t₂₂₄
    let t₁₁₃ : Int := Evidence.exception (fun k₁ : Int => t₂₁₀ k₁ → t₂₀₅ k₁)
    let t₂₂₆ : Int := source t₁₁₃
    let t₉₉ : Prop := t₁₉₆ = t₂₂₆
    let t₂₂₇ : Int := t₂₀₄ t₁₁₃
    let t₁₀₀ : Prop := t₂₂₆ < t₂₂₇
    let t₁₀₁ : Prop := t₂₂₇ = t₂₀₀
    let t₁₀₂ : Prop := t₁₉₅ = t₂₀₀
    let t₂₂₈ : Int := received / 2
    let t₂₂₉ : Int := t₂₂₀ + t₂₂₈
    let t₁₀₃ : Prop := t₂₂₉ ≤ 0
    let t₁₀₄ : Prop := t₁₉₉ < t₁₉₄
    let t₁₀₅ : Prop := received = 2 * t₂₂₈ + t₁₉₉
    ?_
  refine
    let t₁₀₆ : Prop := 0 ≤ t₁₉₉
    let t₁₀₇ : Prop := t₂₂₉ ≤ -1
    let t₁₀₈ : Prop := t₁₉₄ < t₁₉₉
    let t₁₀₉ : Prop := t₁₉₉ < 2
    let t₁₁₀ : Prop := t₁₉₂ < t₁₁₃
    let t₁₁₁ : Prop := t₁₁₃ < t₂₀₂
    let t₁₁₉ : Prop := 0 ≤ t₁₁₃
    let t₁₂₂ : Prop := t₁₁₃ < received
    let t₁₂₀ : Prop := t₁₁₉ ∧ t₁₂₂
    let t₁₁₇ : Prop := t₂₂₇ = t₂₂₆
    let t₁₁₄ : Prop := t₁₂₀ → t₁₁₇
    let t₁₁₆ : Prop := t₁₁₉ ∧ t₁₁₁
    let t₁₁₅ : Prop := t₁₁₆ → t₁₁₇
    let t₁₁₈ : Prop := t₁₉₄ = t₁₉₉
    let t₁₂₁ : Prop := received < t₁₁₃
    let t₁₂₃ : Prop := received = t₁₁₃
    let t₁₂₄ : Prop := t₁₁₃ < t₁₉₂
    let t₁₂₅ : Prop := t₁₉₂ = t₁₁₃
    let t₁₂₆ : Prop := t₂₂₇ < t₂₂₆
    let t₁₅₂ : Int := Evidence.exception (fun k₁ : Int => t₁₉₈ k₁ → t₂₀₅ k₁)
    let t₁₃₃ : Prop := 0 ≤ t₁₅₂
    let t₁₃₆ : Prop := t₁₅₂ < t₂₀₂
    let t₁₃₅ : Prop := t₁₃₃ ∧ t₁₃₆
    let t₁₃₂ : Prop := t₂₀₄ t₁₅₂ = source t₁₅₂
    let t₁₂₇ : Prop := t₁₃₅ → t₁₃₂
    let t₁₃₄ : Prop := t₁₅₂ < n
    let t₁₃₁ : Prop := t₁₃₃ ∧ t₁₃₄
    let t₁₃₀ : Prop := t₁₃₁ → t₁₃₂
    let t₁₃₇ : Prop := n < t₂₀₂
    let t₁₃₉ : Prop := t₁₉₆ = t₂₀₁
    let t₁₄₀ : Prop := t₂₀₀ < t₂₀₁
    let t₁₄₇ : Prop := t₁₉₂ < received
    let t₁₅₆ : Prop := received < t₁₉₂
    let t₁₅₇ : Prop := t₁₉₂ = received
    let t₁₅₈ : Prop := t₂₀₁ < t₂₀₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₈ : t₅ := c₇.1
      have c₁₉ : t₆ := c₇.2.2.2.2.2.1
      have c₂₀ : t₇ := (Evidence.and8 (Evidence.and8 c₇)).1
      have c₂₁ : t₈ := (Evidence.and8 (Evidence.and8 c₇)).2
      have c₂₂ : t₉ := c₈.2.2.2.2.2.2.1
      have c₂₃ : t₁₀ := c₈.2.2.2.2.2.2.2.1
      have c₂₄ : t₁₁ := (Evidence.and8 c₈).2.2.2.2.2.2.1
      have c₃₁ : t₁₂ := (c₁₈.1 : t₁₃).1
      have c₃₉ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ =>
        have h₅ : t₁₅ := Evidence.denied fun h₅ : ¬t₁₅ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₆ => h₁ fun _ => h₆ : ¬t₁₆) ⟨(h₅.2.1 : t₁₇), (h₅.2.2.1 : t₁₈), (fun h₉ : t₁₉ => (not_not_intro h₉) h₅.2.2.2.1 : ¬t₁₉), (h₅.2.2.2.2.1 : t₂₀), c₂₄, c₂₀, c₂₁⟩
      have c₅₈ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => Evidence.division1 (fun h₂ : t₂₂ => linear₆ h₂ : ¬t₂₂) h₁
      have c₅₉ : t₂₃ := Evidence.denied fun h₁ : ¬t₂₃ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₂₄ => linear₇ h₂ : t₂₄) h₁
      have c₆₀ : t₂₅ := Evidence.denied fun h₁ : ¬t₂₅ =>
        have h₉ : t₂₉ := Evidence.denied fun h₉ : ¬t₂₉ => h₁ fun h' => absurd h' h₉
        (fun h₁₀ : t₃₀ => h₁ fun _ => h₁₀ : ¬t₃₀) ⟨(h₉.2.1 : t₃₁), (h₉.2.2.1 : t₃₂), (Evidence.denied fun h₇ : ¬t₂₈ => linear₆₄ h₇ : t₂₈), (Evidence.denied fun h₄ : ¬t₂₇ => linear₆₃ (c₇.2.2.2.2.1 : t₂₆) h₄ : t₂₇), (h₉.2.2.2.2.2.1 : t₃₃), (h₉.2.2.2.2.2.2.1 : t₃₄), (h₉.2.2.2.2.2.2.2.1 : t₃₅), ((Evidence.and8 h₉).1 : t₃₆), ((Evidence.and8 h₉).2.1 : t₂₀), c₂₄, ((Evidence.and8 h₉).2.2.2.1 : t₃₇), c₂₀, c₂₁⟩
      have c₉₀ (h₁ : t₃₈) (h₂ : t₃₉) (h₃ : t₄₀) : False := linear₆₅ c₂₂ h₂ h₃ h₁
      have c₉₃ (h₁ : t₄₁) (h₂ : t₄₂) : False := linear₆₆ c₁₉ h₂ h₁
      have c₉₆ (h₁ : t₄₃) (h₂ : t₄₂) (h₃ : t₄₄) : False := linear₆₇ c₁₉ (Evidence.denied fun h₅ : ¬t₄₅ => Evidence.division0 h₅ : t₄₅) h₂ (Evidence.denied fun h₆ : ¬t₄₆ => Evidence.division0 h₆ : t₄₆) h₃ h₁
      have c₉₈ (h₁ : ¬t₄₃) (h₂ : t₄₇) : False := linear₆₈ (Evidence.denied fun h₄ : ¬t₄₅ => Evidence.division0 h₄ : t₄₅) c₅₉ h₂ (Evidence.denied fun h₅ : ¬t₄₆ => Evidence.division0 h₅ : t₄₆) (Evidence.denied fun h₇ : ¬t₄₈ => Evidence.division1 (fun h₆ : t₂₂ => linear₆ h₆ : ¬t₂₂) h₇ : t₄₈) h₁
      have c₁₀₀ (h₁ : ¬t₄₉) (h₂ : t₄₇) (h₃ : t₅₀) : False := linear₆₉ (Evidence.denied fun h₄ : ¬t₄₅ => Evidence.division0 h₄ : t₄₅) h₂ (Evidence.denied fun h₅ : ¬t₄₆ => Evidence.division0 h₅ : t₄₆) h₃ h₁
      have c₁₀₂ (h₁ : t₄₉) (h₂ : ¬t₄₁) : False := linear₇₀ (Evidence.denied fun h₄ : ¬t₄₅ => Evidence.division0 h₄ : t₄₅) c₅₈ (Evidence.denied fun h₅ : ¬t₄₆ => Evidence.division0 h₅ : t₄₆) (Evidence.denied fun h₇ : ¬t₅₁ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₂₄ => linear₇ h₆ : t₂₄) h₇ : t₅₁) h₂ h₁
      have c₁₀₅ : t₅₂ := Evidence.denied fun h₁ : ¬t₅₂ =>
        have h₃ : t₅₃ := Evidence.denied fun h₃ : ¬t₅₃ => h₁ fun h' => absurd h' h₃
        have h₅ : t₄₂ := h₃.1
        have h₆ : t₄₇ := h₃.2
        have h₇ : ¬t₄₁ := fun h₇ : t₄₁ => c₉₃ h₇ h₅
        have h₁₂ : t₅₅ := Evidence.denied fun h₁₂ : ¬t₅₅ => Evidence.trichotomy h₁₂ (fun h₁₁ : t₅₀ => c₁₀₀ (fun h₁₀ : t₄₉ => c₁₀₂ h₁₀ h₇ : ¬t₄₉) h₆ h₁₁ : ¬t₅₀) (fun h₉ : t₄₄ => c₉₆ (Evidence.denied fun h₈ : ¬t₄₃ => c₉₈ h₈ h₆ : t₄₃) h₅ h₉ : ¬t₄₄)
        have h₁₃ : t₄₀ := Evidence.denied fun h₁₃ : ¬t₄₀ => Evidence.read (Eq.refl slot) h₁₂ h₁₃
        have h₁₆ : t₃₈ := Evidence.denied fun h₁₆ : ¬t₃₈ => Evidence.read (Eq.refl source) (Evidence.denied fun h₁₅ : ¬t₅₈ => Evidence.trichotomy h₁₅ (fun h₁₄ : t₅₇ => linear₇₁ h₆ h₁₄ : ¬t₅₇) h₇ : t₅₈) h₁₆
        linear₇₂ c₂₃ (Evidence.denied fun h₁₈ : ¬t₆₀ => Evidence.trichotomy (fun h₄ : t₅₄ => h₁ fun _ => h₄ : ¬t₅₄) h₁₈ (fun h₁₇ : t₃₉ => c₉₀ h₁₆ h₁₇ h₁₃ : ¬t₃₉) : t₆₀) h₁₃ h₁₆
      have c₁₀₆ : t₆₁ := Evidence.denied fun h₁ : ¬t₆₁ => Evidence.excepted h₁ c₁₀₅
      have c₁₁₀ : t₆₂ := Evidence.denied fun h₁ : ¬t₆₂ => linear₇₃ c₁₉ h₁
      have c₁₁₂ : t₆₃ := Evidence.denied fun h₁ : ¬t₆₃ =>
        have h₇ : t₆₄ := Evidence.denied fun h₇ : ¬t₆₄ => h₁ fun h' => absurd h' h₇
        have h₁₂ : t₆₉ := h₇.2.2.2.2.1
        have h₂₀ : t₇₅ := Evidence.denied fun h₂₀ : ¬t₇₅ => linear₇₄ h₁₂ h₂₀
        have h₂₂ : ¬t₇₇ := fun h₂₂ : t₇₇ => (fun h₈ : t₆₅ => h₁ fun _ => h₈ : ¬t₆₅) ⟨(⟨h₂₀, ((h₇.2.1 : t₆₆).2 : t₇₄)⟩ : t₇₆), (h₇.2.2.1 : t₆₇), (h₇.2.2.2.1 : t₆₈), h₂₂, c₁₁₀, (h₇.2.2.2.2.2.2.1 : t₇₀), c₁₀₆, ((Evidence.and8 h₇).1 : t₇₁), ((Evidence.and8 h₇).2.1 : t₇₂), ((Evidence.and8 h₇).2.2.1 : t₇₃), h₂₀, ((Evidence.and8 h₇).2.2.2.2.1 : t₁₉), ((Evidence.and8 h₇).2.2.2.2.2.1 : t₂₀), c₂₄, c₂₀, c₂₁⟩
        linear₇₅ h₁₂ h₂₂
      have c₁₂₇ : t₇₈ := Evidence.denied fun h₁ : ¬t₇₈ =>
        have h₇ : t₇₉ := Evidence.denied fun h₇ : ¬t₇₉ => h₁ fun h' => absurd h' h₇
        have h₂₀ : ¬t₇₇ := fun h₂₀ : t₇₇ => (fun h₈ : t₈₀ => h₁ fun _ => h₈ : ¬t₈₀) ⟨(Evidence.denied fun h₁₉ : ¬t₇₅ => linear₇₄ (h₇.2.2.2.2.2.1 : t₆₉) h₁₉ : t₇₅), (h₇.2.2.1 : t₈₂), (h₇.2.2.2.1 : t₆₇), (h₇.2.2.2.2.1 : t₈₃), h₂₀, c₁₁₀, (h₇.2.2.2.2.2.2.2.1 : t₇₀), c₁₀₆, ((Evidence.and8 h₇).2.1 : t₈₄), ((Evidence.and8 h₇).2.2.1 : t₈₅), ((Evidence.and8 h₇).2.2.2.1 : t₁₉), ((Evidence.and8 h₇).2.2.2.2.1 : t₂₀), c₂₄, c₂₀, c₂₁⟩
        linear₇₆ (h₇.2.1 : t₈₁) h₂₀
      have c₁₄₉ : t₈₆ := Evidence.denied fun h₁ : ¬t₈₆ =>
        have h₆ : t₉₁ := Evidence.denied fun h₆ : ¬t₉₁ => h₁ fun h' => absurd h' h₆
        have h₉ : t₉₄ := (((((c₁₈.2 : t₈₇).2.2 : t₈₈) t₈₉) : t₉₀) h₆)
        have h₁₁ : t₉₆ := (store_miss (fun h₁₀ : t₉₅ => linear₃₄ (h₆.2 : t₉₃) h₁₀ : ¬t₉₅))
        linear₁₄ (Evidence.denied fun h₁₃ : ¬t₉₈ => Evidence.trichotomy (fun h₇ : t₉₂ => h₁ fun _ => h₇ : ¬t₉₂) h₁₃ (fun h₁₂ : t₉₇ => linear₈ h₁₂ h₁₁ h₉ : ¬t₉₇) : t₉₈) h₁₁ h₉
      have c₁₅₀ : t₈₅ := Evidence.denied fun h₁ : ¬t₈₅ => Evidence.excepted h₁ c₁₄₉
      have c₁₆₇ (h₁ : t₉₉) (h₂ : t₁₀₀) (h₃ : t₁₀₁) (h₄ : t₁₀₂) : False := linear₇₇ c₂₂ h₂ h₃ h₄ h₁
      have c₁₇₂ (h₁ : t₁₀₃) (h₂ : ¬t₈₁) (h₃ : t₁₀₄) : False := linear₇₈ (Evidence.denied fun h₄ : ¬t₄₅ => Evidence.division0 h₄ : t₄₅) h₂ (Evidence.denied fun h₅ : ¬t₁₀₅ => Evidence.division0 h₅ : t₁₀₅) h₃ h₁
      have c₁₇₄ (h₁ : ¬t₁₀₃) (h₂ : t₁₀₆) : False := linear₇₉ c₃₁ (Evidence.denied fun h₅ : ¬t₄₅ => Evidence.division0 h₅ : t₄₅) c₅₉ (Evidence.denied fun h₆ : ¬t₁₀₅ => Evidence.division0 h₆ : t₁₀₅) h₂ h₁
      have c₁₇₆ (h₁ : ¬t₁₀₇) (h₂ : t₁₀₈) : False := linear₈₀ c₃₁ (Evidence.denied fun h₄ : ¬t₄₅ => Evidence.division0 h₄ : t₄₅) (Evidence.denied fun h₅ : ¬t₁₀₅ => Evidence.division0 h₅ : t₁₀₅) h₂ h₁
      have c₁₇₈ (h₁ : t₁₀₉) (h₂ : ¬t₈₁) (h₃ : t₁₀₇) : False := linear₈₁ (Evidence.denied fun h₅ : ¬t₄₅ => Evidence.division0 h₅ : t₄₅) c₅₈ h₂ (Evidence.denied fun h₆ : ¬t₁₀₅ => Evidence.division0 h₆ : t₁₀₅) h₁ h₃
      have c₁₇₉ : t₁₀₉ := Evidence.denied fun h₁ : ¬t₁₀₉ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₂₄ => linear₇ h₂ : t₂₄) h₁
      have c₁₈₀ : t₁₀₃ := Evidence.denied fun h₁ : ¬t₁₀₃ => c₁₇₄ h₁ (Evidence.denied fun h₃ : ¬t₁₀₆ => Evidence.division1 (fun h₂ : t₂₂ => linear₆ h₂ : ¬t₂₂) h₃ : t₁₀₆)
      have c₁₈₂ (h₁ : t₁₁₀) (h₂ : t₁₁₁) : False := linear₈₂ c₃₁ h₂ h₁
      have c₁₈₄ (h₁ : ¬t₈₄) (h₂ : t₁₁₂) : False :=
        have h₈ : ¬t₈₁ := fun h₈ : t₈₁ => h₁ (h₂ h₈)
        have h₉ : ¬t₁₁₅ := fun h₉ : t₁₁₅ => Evidence.excepted h₁ h₉
        have h₁₂ : t₁₁₆ := Evidence.denied fun h₁₂ : ¬t₁₁₆ => h₉ fun h' => absurd h' h₁₂
        have h₁₃ : ¬t₁₁₇ := fun h₁₃ : t₁₁₇ => h₉ fun _ => h₁₃
        have h₁₅ : t₁₁₈ := Evidence.denied fun h₁₅ : ¬t₁₁₈ => Evidence.trichotomy h₁₅ (fun h₁₄ : t₁₀₈ => c₁₇₆ (fun h₁₀ : t₁₀₇ => c₁₇₈ c₁₇₉ h₈ h₁₀ : ¬t₁₀₇) h₁₄ : ¬t₁₀₈) (fun h₁₁ : t₁₀₄ => c₁₇₂ c₁₈₀ h₈ h₁₁ : ¬t₁₀₄)
        have h₁₇ : t₁₁₁ := h₁₂.2
        have h₁₉ : t₁₀₂ := Evidence.denied fun h₁₉ : ¬t₁₀₂ => Evidence.read (Eq.refl slot) h₁₅ h₁₉
        have h₂₁ : ¬t₁₂₂ := fun h₂₁ : t₁₂₂ => (fun h₁₈ : t₁₂₀ => h₁₃ (((c₁₅₀ t₁₁₃) : t₁₁₄) h₁₈) : ¬t₁₂₀) ⟨(h₁₂.1 : t₁₁₉), h₂₁⟩
        have h₂₄ : t₁₀₁ := (store_hit (Evidence.denied fun h₂₂ : ¬t₁₂₃ => Evidence.trichotomy h₂₂ (fun h₂₀ : t₁₂₁ => linear₁₂ h₁₇ h₂₀ : ¬t₁₂₁) h₂₁ : t₁₂₃))
        have h₂₆ : t₁₂₅ := Evidence.denied fun h₂₆ : ¬t₁₂₅ => Evidence.trichotomy h₂₆ (fun h₂₅ : t₁₁₀ => c₁₈₂ h₂₅ h₁₇ : ¬t₁₁₀) (fun h₂₃ : t₁₂₄ => linear₈₃ h₈ h₂₁ h₂₃ : ¬t₁₂₄)
        have h₂₇ : t₉₉ := Evidence.denied fun h₂₇ : ¬t₉₉ => Evidence.read (Eq.refl source) h₂₆ h₂₇
        linear₈₄ c₂₃ (Evidence.denied fun h₂₉ : ¬t₁₂₆ => Evidence.trichotomy h₁₃ h₂₉ (fun h₂₈ : t₁₀₀ => c₁₆₇ h₂₇ h₂₈ h₂₄ h₁₉ : ¬t₁₀₀) : t₁₂₆) h₂₄ h₁₉ h₂₇
      have c₂₀₄ (h₁ : ¬t₈₃) (h₂ : t₁₂₇) : False :=
        have h₅ : ¬t₁₃₀ := fun h₅ : t₁₃₀ => Evidence.excepted (fun h₄ : t₁₂₉ => h₁ fun _ => h₄ : ¬t₁₂₉) h₅
        have h₆ : t₁₃₁ := Evidence.denied fun h₆ : ¬t₁₃₁ => h₅ fun h' => absurd h' h₆
        linear₈₅ (fun h₃ : t₁₂₈ => h₁ fun h' => absurd h' (not_not_intro h₃) : ¬t₁₂₈) (h₆.2 : t₁₃₄) (fun h₁₁ : t₁₃₆ => (fun h₁₀ : t₁₃₅ => (fun h₇ : t₁₃₂ => h₅ fun _ => h₇ : ¬t₁₃₂) (h₂ h₁₀) : ¬t₁₃₅) ⟨(h₆.1 : t₁₃₃), h₁₁⟩ : ¬t₁₃₆)
      have c₂₀₉ (h₁ : ¬t₆₇) (h₂ : ¬t₁₃₇) : False := Evidence.trichotomy (fun h₄ : t₁₃₈ => h₁ fun _ => h₄ : ¬t₁₃₈) (fun h₃ : t₁₂₈ => h₁ fun h' => absurd h' (not_not_intro h₃) : ¬t₁₂₈) h₂
      have c₂₁₅ (h₁ : t₁₃₉) (h₂ : t₁₄₀) (h₃ : t₁₀₂) : False := linear₈₆ c₂₃ h₃ h₂ h₁
      have c₂₁₉ : t₁₄₁ := Evidence.denied fun h₁ : ¬t₁₄₁ =>
        have h₂₀ : t₁₄₈ := Evidence.denied fun h₂₀ : ¬t₁₄₈ => h₁ fun h' => absurd h' h₂₀
        have h₂₂ : t₁₉ := h₂₀.2.1
        have h₂₇ : t₈₄ := Evidence.denied fun h₂₇ : ¬t₈₄ => c₁₈₄ h₂₇ ((Evidence.and8 h₂₀).2.1 : t₁₁₂)
        have h₃₄ : ¬t₁₅₅ := fun h₃₄ : t₁₅₅ => (fun h₂₁ : t₁₄₉ => h₁ fun _ => h₂₁ : ¬t₁₄₉) ⟨h₂₂, h₃₄, (fun _ => (Evidence.denied fun h₂₈ : ¬t₆₇ => c₂₀₉ h₂₈ (fun h₂₆ : t₁₃₇ => linear₂ h₂₂ h₂₆ : ¬t₁₃₇) : t₆₇) : t₁₅₃), (fun _ => (Evidence.denied fun h₃₂ : ¬t₈₃ => c₂₀₄ h₃₂ ((h₂₇ t₁₅₂) : t₁₂₇) : t₈₃) : t₁₅₄), (fun _ => (Evidence.denied fun h₁₂ : ¬t₇₇ => linear₈₇ c₃₁ h₁₂ : t₇₇) : t₁₄₆), (fun _ => c₁₁₀ : t₁₄₅), (fun _ => (Evidence.denied fun h₇ : ¬t₇₀ => linear₂₈ c₂₀ h₇ : t₇₀) : t₁₄₄), (fun _ => c₁₀₆ : t₁₄₃), (fun _ => h₂₇ : t₁₅₁), (fun _ => c₁₅₀ : t₁₄₂), ((Evidence.and8 h₂₀).2.2.2.1 : t₂₀), c₂₄, c₂₀, c₂₁⟩
        have h₃₅ : ¬t₈₂ := fun h₃₅ : t₈₂ => h₃₄ fun _ => h₃₅
        have h₃₆ : ¬t₈₁ := fun h₃₆ : t₈₁ => h₃₅ ((h₂₀.2.2.1 : t₁₅₀) h₃₆)
        have h₄₁ : t₁₁₈ := Evidence.denied fun h₄₁ : ¬t₁₁₈ => Evidence.trichotomy h₄₁ (fun h₄₀ : t₁₀₈ => c₁₇₆ (fun h₃₇ : t₁₀₇ => c₁₇₈ c₁₇₉ h₃₆ h₃₇ : ¬t₁₀₇) h₄₀ : ¬t₁₀₈) (fun h₃₈ : t₁₀₄ => c₁₇₂ c₁₈₀ h₃₆ h₃₈ : ¬t₁₀₄)
        have h₄₂ : t₁₅₇ := Evidence.denied fun h₄₂ : ¬t₁₅₇ => Evidence.trichotomy h₄₂ (fun h₁₄ : t₁₄₇ => linear₈₈ c₃₁ h₁₄ : ¬t₁₄₇) (fun h₃₉ : t₁₅₆ => linear₈₉ h₃₆ h₃₉ : ¬t₁₅₆)
        have h₄₃ : t₁₀₂ := Evidence.denied fun h₄₃ : ¬t₁₀₂ => Evidence.read (Eq.refl slot) h₄₁ h₄₃
        have h₄₄ : t₁₃₉ := Evidence.denied fun h₄₄ : ¬t₁₃₉ => Evidence.read (Eq.refl source) h₄₂ h₄₄
        linear₉₀ c₂₂ h₄₃ (Evidence.denied fun h₄₆ : ¬t₁₅₈ => Evidence.trichotomy h₃₅ (fun h₄₅ : t₁₄₀ => c₂₁₅ h₄₄ h₄₅ h₄₃ : ¬t₁₄₀) h₄₆ : t₁₅₈) h₄₄
      have c₂₂₆ : t₁₅₉ := Evidence.denied fun h₁ : ¬t₁₅₉ =>
        have h₅ : t₁₆₀ := Evidence.denied fun h₅ : ¬t₁₆₀ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₆₁ => h₁ fun _ => h₆ : ¬t₁₆₁) ⟨(h₅.2.1 : t₃₁), (h₅.2.2.1 : t₃₂), c₂₄, (h₅.2.2.2.2.1 : t₁₆₂), c₂₀, c₂₁⟩
      have c₂₂₈ : False :=
        have h₄ : t₁₆₄ := c₈.1
        have h₁₃ : ¬t₁₆₇ := fun h₁₃ : t₁₆₇ => (fun h₆ : t₁₆₆ => (fun h₂ : t₁₆₃ => c₀ fun _ => h₂ : ¬t₁₆₃) ⟨(h₄.1 : t₁₆₅), h₆⟩ : ¬t₁₆₆) ⟨h₁₃, c₂₂₆, c₂₁₉, c₁₂₇, c₁₁₂, c₆₀, c₃₉⟩
        h₁₃ fun _ => h₄
      ?_
    exact c₂₂₈
  evaluate_from proof'

/-- Step 9 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_58b87b (n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ (¬(sent < n) → sent = n) ∧
      sent ≤ n ∧ 0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n) ∧ ¬(sent < n) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent = n ∧ ¬(sent < n) ∧
      sent ≤ n ∧ 0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n := by
  refine
    let t₁₃ : Int := sent - received
    let t₁₀ : Prop := 0 ≤ received
    let t₈ : Prop := sent ≤ n
    let t₁₄ (k₁ : Int) : Int := source k₁
    let t₆ : Prop := (0 ≤ t₁₃ ∧ t₁₃ ≤ 2) ∧ ((t₁₀ ∧ t₈) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₄ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₁₄ k₁))
    let t₅ : Prop := sent < n
    let t₁₅ : Prop := ¬t₅
    let t₁₂ : Prop := sent = n
    let t₇ : Prop := t₁₅ → t₁₂
    let t₉ : Prop := 0 ≤ sent
    let t₁₁ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂ : Prop := t₄ ∧ t₁₅
    let t₃ : Prop := t₆ ∧ t₁₂ ∧ t₁₅ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : ¬t₅ := fun h₅ : t₅ => (not_not_intro h₅) h₂.2
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₁₂, h₅, (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2 : t₁₁)⟩
        h₁₂ ((h₄.2.1 : t₇) h₅)
      ?_
    exact c₁₃
  exact proof'

/-- Step 9 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_2d50d6 (n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ : Prop := sent₀ ≤ n;
    let s₄ (k₁ : Int) : Prop := received₀ ≤ k₁;
    let s₅ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < sent₀;
    let s₆ (k₁ : Int) : Int := k₁ % 2;
    let s₇ (k₁ : Int) : Int := source k₁;
    let s₈ (k₁ : Int) : Prop := slot₀ (s₆ k₁) = s₇ k₁;
    let s₉ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₀ (k₁ : Int) : Prop := copy₀ k₁ = s₇ k₁;
    let s₁₁ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, s₅ k₁ → s₈ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received₀ → s₁₀ k₁));
    let s₁₂ : Prop := sent₀ = n;
    let s₁₃ : Prop := sent₀ < n;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Prop := 0 ≤ sent₀;
    let s₁₆ : Prop := 0 ≤ n;
    let s₁₇ : Prop := s₁₁ ∧ s₁₂ ∧ s₁₄ ∧ s₃ ∧ s₁₅ ∧ s₂ ∧ s₁₆;
    let s₁₈ : Int := sent - received;
    let s₁₉ : Prop := 0 ≤ received;
    let s₂₀ : Prop := sent ≤ n;
    let s₂₁ (k₁ : Int) : Prop := received ≤ k₁;
    let s₂₂ (k₁ : Int) : Prop := s₂₁ k₁ ∧ k₁ < sent;
    let s₂₃ (k₁ : Int) : Prop := slot (s₆ k₁) = s₇ k₁;
    let s₂₄ (k₁ : Int) : Prop := copy k₁ = s₇ k₁;
    let s₂₅ : Prop := (0 ≤ s₁₈ ∧ s₁₈ ≤ 2) ∧
      ((s₁₉ ∧ s₂₀) ∧ (∀ k₁ : Int, s₂₂ k₁ → s₂₃ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received →
      s₂₄ k₁));
    let s₂₆ : Prop := s₁₄ → s₁₂;
    let s₂₇ (k₁ : Int) : Prop := s₉ k₁ ∧ k₁ < n;
    let s₂₈ : Prop := sent < n;
    let s₂₉ : Prop := ¬s₂₈;
    let s₃₀ : Prop := sent = n;
    let s₃₁ : Prop := s₂₉ → s₃₀;
    let s₃₂ : Prop := 0 ≤ sent;
    let s₃₃ : Prop := s₁ < 2;
    let s₃₄ : Prop := s₁₃ ∧ s₃₃;
    let s₃₅ : Int := (-1) * received₀;
    let s₃₆ : Prop := sent₀ + s₃₅ < 2;
    let s₃₇ : Int := sent₀ + 1;
    let s₃₈ : Prop := ¬(s₃₇ < n) → s₃₇ = n;
    let s₃₉ : Int := sent₀ + s₃₅ + 1;
    let s₄₀ : Prop := 0 ≤ s₃₉;
    let s₄₁ : Prop := s₃₉ ≤ 2;
    let s₄₂ : Prop := s₃₇ ≤ n;
    let s₄₃ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < s₃₇;
    let s₄₄ : Int := sent₀ % 2;
    let s₄₅ : Int := source sent₀;
    let s₄₆ (k₁ : Int) : Prop := store slot₀ s₄₄ s₄₅ (s₆ k₁) = s₇ k₁;
    let s₄₇ : Prop := ∀ k₁ : Int, s₄₃ k₁ → s₄₆ k₁;
    let s₄₈ : Prop := ∀ k₁ : Int, s₅ k₁ → s₄₆ k₁;
    let s₄₉ : Prop := s₁₈ < 2;
    let s₅₀ : Prop := s₂₈ ∧ s₄₉;
    let s₅₁ : Int := (-1) * received;
    let s₅₂ : Prop := sent + s₅₁ < 2;
    let s₅₃ : Int := sent + 1;
    let s₅₄ : Prop := ¬(s₅₃ < n) → s₅₃ = n;
    let s₅₅ : Int := sent + s₅₁ + 1;
    let s₅₆ : Prop := 0 ≤ s₅₅;
    let s₅₇ : Prop := s₅₅ ≤ 2;
    let s₅₈ : Prop := s₅₃ ≤ n;
    let s₅₉ (k₁ : Int) : Prop := s₂₁ k₁ ∧ k₁ < s₅₃;
    let s₆₀ : Int := sent % 2;
    let s₆₁ : Int := source sent;
    let s₆₂ (k₁ : Int) : Prop := store slot s₆₀ s₆₁ (s₆ k₁) = s₇ k₁;
    let s₆₃ : Prop := ∀ k₁ : Int, s₅₉ k₁ → s₆₂ k₁;
    let s₆₄ : Prop := ∀ k₁ : Int, s₂₂ k₁ → s₆₂ k₁;
    let s₆₅ : Prop := n - sent ≤ n - sent₀;
    let s₆₆ : Int := (-1) * sent;
    let s₆₇ : Int := (-1) * sent₀;
    let s₆₈ : Prop := n + s₆₆ + (-1) ≤ n + s₆₇ + (-1);
    let s₆₉ : Int := slot₀ s₄₄;
    let s₇₀ : Int := slot s₆₀;
    let s₇₁ : Int := sent₀ + (-1);
    let s₇₂ : Int := slot₀ (s₇₁ % 2);
    let s₇₃ : Int := source s₇₁;
    let s₇₄ : Int := sent + (-1);
    let s₇₅ : Int := slot (s₇₄ % 2);
    let s₇₆ : Int := source s₇₄;
    s₁₇ →
    (s₁₁ → s₂₅) ∧
      (s₁₁ ∧ s₂₆ ∧ (s₁₄ → (∀ k₁ : Int, s₂₇ k₁ → s₁₀ k₁)) ∧ sent₀ ≤ 0 ∧ s₁₅ ∧ received₀ ≤ 0 ∧
      s₂ ∧ s₁₆ → s₃₁ ∧ (s₂₉ → (∀ k₁ : Int, s₂₇ k₁ → s₂₄ k₁)) ∧ sent ≤ 0 ∧ s₃₂ ∧ received ≤ 0 ∧
      s₁₉ ∧ s₁₆) ∧
      (s₁₁ ∧ s₁₃ ∧ (s₃₃ → s₃₄) ∧ (s₃₃ → s₁₃) ∧ (s₃₃ → s₃₆) ∧ (s₃₃ → s₃₈) ∧ (s₃₃ → s₄₀) ∧
      (s₃₃ → s₄₁) ∧ (s₃₃ → s₄₂) ∧ (s₃₃ → s₄₇) ∧ (s₃₃ → s₄₈) ∧ s₃ ∧ s₁₅ ∧ s₂ ∧ s₁₆ → s₂₈ ∧
      (s₄₉ → s₅₀) ∧ (s₄₉ → s₂₈) ∧ (s₄₉ → s₅₂) ∧ (s₄₉ → s₅₄) ∧ (s₄₉ → s₅₆) ∧ (s₄₉ → s₅₇) ∧
      (s₄₉ → s₅₈) ∧ (s₄₉ → s₆₃) ∧ (s₄₉ → s₆₄) ∧ s₆₅ ∧ s₂₀ ∧ s₃₂ ∧ s₁₉ ∧ s₁₆) ∧
      (s₁₁ ∧ s₃₄ ∧ s₁₃ ∧ s₃₆ ∧ s₃₈ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ s₄₇ ∧ s₄₈ ∧ s₃₃ ∧ s₃ ∧ s₁₅ ∧ s₂ ∧ s₁₆ →
      s₅₀ ∧ s₂₈ ∧ s₅₂ ∧ s₆₈ ∧ s₅₄ ∧ s₅₆ ∧ s₅₇ ∧ s₅₈ ∧ s₆₃ ∧ s₆₄ ∧ s₄₉ ∧ s₆₅ ∧ s₂₀ ∧ s₃₂ ∧ s₁₉ ∧
      s₁₆) ∧
      (s₁₁ ∧ (s₁₃ ∧ s₃₃ ∧ s₆₉ = s₄₅) ∧ s₃₈ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (∀ k₁ : Int, s₄₃ k₁ → s₈ k₁) ∧
      s₆₉ ≤ s₄₅ ∧ s₄₅ ≤ s₆₉ ∧ s₁₃ ∧ s₃₃ ∧ s₃ ∧ s₁₅ ∧ s₂ ∧ s₁₆ → (s₂₈ ∧ s₄₉ ∧ s₇₀ = s₆₁) ∧ s₆₈ ∧
      s₅₄ ∧ s₅₆ ∧ s₅₇ ∧ s₅₈ ∧ (∀ k₁ : Int, s₅₉ k₁ → s₂₃ k₁) ∧ s₇₀ ≤ s₆₁ ∧ s₆₁ ≤ s₇₀ ∧ s₂₈ ∧
      s₄₉ ∧ s₆₅ ∧ s₂₀ ∧ s₃₂ ∧ s₁₉ ∧ s₁₆) ∧
      (s₁₁ ∧ s₂₆ ∧ sent₀ ≤ s₃₇ ∧ s₇₁ < n ∧ sent₀ + s₃₅ + (-1) < 2 ∧ s₇₂ ≤ s₇₃ ∧ s₇₃ ≤ s₇₂ ∧
      s₇₁ ≤ n ∧ s₃ ∧ 0 ≤ s₇₁ ∧ s₁₅ ∧ s₂ ∧ s₁₆ → s₆₅ ∧ s₃₁ ∧ sent ≤ s₅₃ ∧ s₇₄ < n ∧
      sent + s₅₁ + (-1) < 2 ∧ s₇₅ ≤ s₇₆ ∧ s₇₆ ≤ s₇₅ ∧ n + s₆₆ + 1 ≤ n + s₆₇ + 1 ∧ s₇₄ ≤ n ∧
      s₂₀ ∧ 0 ≤ s₇₄ ∧ s₃₂ ∧ s₁₉ ∧ s₁₆) ∧ (s₁₇ → s₃₀ ∧ s₂₉ ∧ s₂₀ ∧ s₃₂ ∧ s₁₉ ∧ s₁₆) →
    s₂₅ ∧ s₃₀ ∧ s₂₉ ∧ s₂₀ ∧ s₃₂ ∧ s₁₉ ∧ s₁₆ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆
  refine and_imp.mp ?_
  refine
    let t₁₇ : Int := sent₀ - received₀
    let t₁₈ : Prop := 0 ≤ received₀
    let t₁₉ : Prop := sent₀ ≤ n
    let t₂₀ (k₁ : Int) : Prop := received₀ ≤ k₁
    let t₂₁ (k₁ : Int) : Prop := t₂₀ k₁ ∧ k₁ < sent₀
    let t₂₂ (k₁ : Int) : Int := k₁ % 2
    let t₂₃ (k₁ : Int) : Int := source k₁
    let t₂₄ (k₁ : Int) : Prop := slot₀ (t₂₂ k₁) = t₂₃ k₁
    let t₂₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₆ (k₁ : Int) : Prop := copy₀ k₁ = t₂₃ k₁
    let t₆ : Prop := (0 ≤ t₁₇ ∧ t₁₇ ≤ 2) ∧ ((t₁₈ ∧ t₁₉) ∧ (∀ k₁ : Int, t₂₁ k₁ → t₂₄ k₁) ∧ (∀ k₁ : Int, t₂₅ k₁ ∧ k₁ < received₀ → t₂₆ k₁))
    let t₂₇ : Prop := sent₀ = n
    let t₂₈ : Prop := sent₀ < n
    let t₂₉ : Prop := ¬t₂₈
    let t₃₀ : Prop := 0 ≤ sent₀
    let t₇ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₂₇ ∧ t₂₉ ∧ t₁₉ ∧ t₃₀ ∧ t₁₈ ∧ t₇
    let t₃₁ : Int := sent - received
    let t₁₆ : Prop := 0 ≤ received
    let t₁₄ : Prop := sent ≤ n
    let t₃₂ (k₁ : Int) : Prop := received ≤ k₁
    let t₃₃ (k₁ : Int) : Prop := t₃₂ k₁ ∧ k₁ < sent
    let t₃₄ (k₁ : Int) : Prop := slot (t₂₂ k₁) = t₂₃ k₁
    let t₃₅ (k₁ : Int) : Prop := copy k₁ = t₂₃ k₁
    let t₁₀ : Prop := (0 ≤ t₃₁ ∧ t₃₁ ≤ 2) ∧ ((t₁₆ ∧ t₁₄) ∧ (∀ k₁ : Int, t₃₃ k₁ → t₃₄ k₁) ∧ (∀ k₁ : Int, t₂₅ k₁ ∧ k₁ < received → t₃₅ k₁))
    let t₈ : Prop := t₆ → t₁₀
    let t₃₆ : Prop := t₂₉ → t₂₇
    let t₃₇ (k₁ : Int) : Prop := t₂₅ k₁ ∧ k₁ < n
    let t₁₃ : Prop := sent < n
    let t₃₈ : Prop := ¬t₁₃
    let t₁₂ : Prop := sent = n
    let t₃₉ : Prop := t₃₈ → t₁₂
    let t₁₅ : Prop := 0 ≤ sent
    let t₄₀ : Prop := t₁₇ < 2
    let t₄₁ : Prop := t₂₈ ∧ t₄₀
    let t₄₂ : Int := (-1) * received₀
    let t₄₃ : Prop := sent₀ + t₄₂ < 2
    let t₄₄ : Int := sent₀ + 1
    let t₄₅ : Prop := ¬(t₄₄ < n) → t₄₄ = n
    let t₄₆ : Int := sent₀ + t₄₂ + 1
    let t₄₇ : Prop := 0 ≤ t₄₆
    let t₄₈ : Prop := t₄₆ ≤ 2
    let t₄₉ : Prop := t₄₄ ≤ n
    let t₅₀ (k₁ : Int) : Prop := t₂₀ k₁ ∧ k₁ < t₄₄
    let t₅₁ : Int := sent₀ % 2
    let t₅₂ : Int := source sent₀
    let t₅₃ (k₁ : Int) : Prop := store slot₀ t₅₁ t₅₂ (t₂₂ k₁) = t₂₃ k₁
    let t₅₄ : Prop := ∀ k₁ : Int, t₅₀ k₁ → t₅₃ k₁
    let t₅₅ : Prop := ∀ k₁ : Int, t₂₁ k₁ → t₅₃ k₁
    let t₅₆ : Prop := t₃₁ < 2
    let t₅₇ : Prop := t₁₃ ∧ t₅₆
    let t₅₈ : Int := (-1) * received
    let t₅₉ : Prop := sent + t₅₈ < 2
    let t₆₀ : Int := sent + 1
    let t₆₁ : Prop := ¬(t₆₀ < n) → t₆₀ = n
    let t₆₂ : Int := sent + t₅₈ + 1
    let t₆₃ : Prop := 0 ≤ t₆₂
    let t₆₄ : Prop := t₆₂ ≤ 2
    let t₆₅ : Prop := t₆₀ ≤ n
    let t₆₆ (k₁ : Int) : Prop := t₃₂ k₁ ∧ k₁ < t₆₀
    let t₆₇ : Int := sent % 2
    let t₆₈ : Int := source sent
    let t₆₉ (k₁ : Int) : Prop := store slot t₆₇ t₆₈ (t₂₂ k₁) = t₂₃ k₁
    let t₇₀ : Prop := ∀ k₁ : Int, t₆₆ k₁ → t₆₉ k₁
    ?_
  refine
    let t₇₁ : Prop := ∀ k₁ : Int, t₃₃ k₁ → t₆₉ k₁
    let t₇₂ : Prop := n - sent ≤ n - sent₀
    let t₇₃ : Int := (-1) * sent
    let t₇₄ : Int := (-1) * sent₀
    let t₇₅ : Prop := n + t₇₃ + (-1) ≤ n + t₇₄ + (-1)
    let t₇₆ : Int := slot₀ t₅₁
    let t₇₇ : Int := slot t₆₇
    let t₇₈ : Int := sent₀ + (-1)
    let t₇₉ : Int := slot₀ (t₇₈ % 2)
    let t₈₀ : Int := source t₇₈
    let t₈₁ : Int := sent + (-1)
    let t₈₂ : Int := slot (t₈₁ % 2)
    let t₈₃ : Int := source t₈₁
    let t₁₁ : Prop := t₁₂ ∧ t₃₈ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₇
    let t₉ : Prop := t₄ → t₁₁
    let t₅ : Prop := t₈ ∧ (t₆ ∧ t₃₆ ∧ (t₂₉ → (∀ k₁ : Int, t₃₇ k₁ → t₂₆ k₁)) ∧ sent₀ ≤ 0 ∧ t₃₀ ∧ received₀ ≤ 0 ∧ t₁₈ ∧ t₇ → t₃₉ ∧ (t₃₈ → (∀ k₁ : Int, t₃₇ k₁ → t₃₅ k₁)) ∧ sent ≤ 0 ∧ t₁₅ ∧ received ≤ 0 ∧ t₁₆ ∧ t₇) ∧ (t₆ ∧ t₂₈ ∧ (t₄₀ → t₄₁) ∧ (t₄₀ → t₂₈) ∧ (t₄₀ → t₄₃) ∧ (t₄₀ → t₄₅) ∧ (t₄₀ → t₄₇) ∧ (t₄₀ → t₄₈) ∧ (t₄₀ → t₄₉) ∧ (t₄₀ → t₅₄) ∧ (t₄₀ → t₅₅) ∧ t₁₉ ∧ t₃₀ ∧ t₁₈ ∧ t₇ → t₁₃ ∧ (t₅₆ → t₅₇) ∧ (t₅₆ → t₁₃) ∧ (t₅₆ → t₅₉) ∧ (t₅₆ → t₆₁) ∧ (t₅₆ → t₆₃) ∧ (t₅₆ → t₆₄) ∧ (t₅₆ → t₆₅) ∧ (t₅₆ → t₇₀) ∧ (t₅₆ → t₇₁) ∧ t₇₂ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₇) ∧ (t₆ ∧ t₄₁ ∧ t₂₈ ∧ t₄₃ ∧ t₄₅ ∧ t₄₇ ∧ t₄₈ ∧ t₄₉ ∧ t₅₄ ∧ t₅₅ ∧ t₄₀ ∧ t₁₉ ∧ t₃₀ ∧ t₁₈ ∧ t₇ → t₅₇ ∧ t₁₃ ∧ t₅₉ ∧ t₇₅ ∧ t₆₁ ∧ t₆₃ ∧ t₆₄ ∧ t₆₅ ∧ t₇₀ ∧ t₇₁ ∧ t₅₆ ∧ t₇₂ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₇) ∧ (t₆ ∧ (t₂₈ ∧ t₄₀ ∧ t₇₆ = t₅₂) ∧ t₄₅ ∧ t₄₇ ∧ t₄₈ ∧ t₄₉ ∧ (∀ k₁ : Int, t₅₀ k₁ → t₂₄ k₁) ∧ t₇₆ ≤ t₅₂ ∧ t₅₂ ≤ t₇₆ ∧ t₂₈ ∧ t₄₀ ∧ t₁₉ ∧ t₃₀ ∧ t₁₈ ∧ t₇ → (t₁₃ ∧ t₅₆ ∧ t₇₇ = t₆₈) ∧ t₇₅ ∧ t₆₁ ∧ t₆₃ ∧ t₆₄ ∧ t₆₅ ∧ (∀ k₁ : Int, t₆₆ k₁ → t₃₄ k₁) ∧ t₇₇ ≤ t₆₈ ∧ t₆₈ ≤ t₇₇ ∧ t₁₃ ∧ t₅₆ ∧ t₇₂ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₇) ∧ (t₆ ∧ t₃₆ ∧ sent₀ ≤ t₄₄ ∧ t₇₈ < n ∧ sent₀ + t₄₂ + (-1) < 2 ∧ t₇₉ ≤ t₈₀ ∧ t₈₀ ≤ t₇₉ ∧ t₇₈ ≤ n ∧ t₁₉ ∧ 0 ≤ t₇₈ ∧ t₃₀ ∧ t₁₈ ∧ t₇ → t₇₂ ∧ t₃₉ ∧ sent ≤ t₆₀ ∧ t₈₁ < n ∧ sent + t₅₈ + (-1) < 2 ∧ t₈₂ ≤ t₈₃ ∧ t₈₃ ≤ t₈₂ ∧ n + t₇₃ + 1 ≤ n + t₇₄ + 1 ∧ t₈₁ ≤ n ∧ t₁₄ ∧ 0 ≤ t₈₁ ∧ t₁₅ ∧ t₁₆ ∧ t₇) ∧ t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₀ ∧ t₁₂ ∧ t₃₈ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₁₁ : t₁₁ := ((h₅.2.2.2.2.2.2 : t₉) h₄)
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₈) (h₄.1 : t₆)) : t₁₀), (h₁₁.1 : t₁₂), (fun h₁₃ : t₁₃ => (not_not_intro h₁₃) h₁₁.2.1 : ¬t₁₃), (h₁₁.2.2.1 : t₁₄), (h₁₁.2.2.2.1 : t₁₅), (h₁₁.2.2.2.2.1 : t₁₆), (h₄.2.2.2.2.2.2 : t₇)⟩
      ?_
    exact c₁₇
  exact proof'

/-- Step 9 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_8ef2b7 (n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ s₁ ∧ s₁ ≤ 2;
    let s₃ : Prop := 0 ≤ received;
    let s₄ : Prop := sent ≤ n;
    let s₅ (k₁ : Int) : Prop := k₁ < sent;
    let s₆ (k₁ : Int) : Int := source k₁;
    let s₇ (k₁ : Int) : Prop := slot (k₁ % 2) = s₆ k₁;
    let s₈ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₉ (k₁ : Int) : Prop := s₈ k₁ ∧ k₁ < received;
    let s₁₀ (k₁ : Int) : Prop := copy k₁ = s₆ k₁;
    let s₁₁ : Prop := s₂ ∧
      ((s₃ ∧ s₄) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ s₅ k₁ → s₇ k₁) ∧ (∀ k₁ : Int, s₉ k₁ → s₁₀ k₁));
    let s₁₂ : Prop := ¬(sent < n);
    let s₁₃ : Prop := sent = n;
    let s₁₄ : Prop := 0 ≤ sent;
    let s₁₅ : Prop := 0 ≤ n;
    let s₁₆ : Prop := received < n;
    let s₁₇ : Prop := ¬s₁₆;
    let s₁₈ : Prop := received = n;
    let s₁₉ : Prop := s₁₇ → s₁₈;
    let s₂₀ (k₁ : Int) : Prop := s₈ k₁ ∧ k₁ < n;
    let s₂₁ : Prop := ∀ k₁ : Int, s₂₀ k₁ → s₁₀ k₁;
    let s₂₂ : Prop := s₁₇ → s₂₁;
    let s₂₃ : Prop := received ≤ 0;
    let s₂₄ : Prop := received < sent;
    let s₂₅ : Int := slot (received % 2);
    let s₂₆ : Int := source received;
    let s₂₇ : Prop := s₂₅ = s₂₆;
    let s₂₈ : Prop := s₂₄ → s₂₇;
    let s₂₉ : Int := received + 1;
    let s₃₀ : Prop := ¬(s₂₉ < n);
    let s₃₁ : Prop := s₃₀ → s₂₉ = n;
    let s₃₂ : Prop := s₂₄ → s₃₁;
    let s₃₃ (k₁ : Int) : Prop := store copy received s₂₅ k₁ = s₆ k₁;
    let s₃₄ : Prop := s₃₀ → (∀ k₁ : Int, s₂₀ k₁ → s₃₃ k₁);
    let s₃₅ : Prop := s₂₄ → s₃₄;
    let s₃₆ : Int := (-1) * received;
    let s₃₇ : Int := sent + s₃₆ + (-1);
    let s₃₈ : Prop := 0 ≤ s₃₇;
    let s₃₉ : Prop := s₂₄ → s₃₈;
    let s₄₀ : Prop := s₃₇ ≤ 2;
    let s₄₁ : Prop := s₂₄ → s₄₀;
    let s₄₂ : Prop := 0 ≤ s₂₉;
    let s₄₃ : Prop := s₂₄ → s₄₂;
    let s₄₄ : Prop := ∀ k₁ : Int, s₂₉ ≤ k₁ ∧ s₅ k₁ → s₇ k₁;
    let s₄₅ : Prop := s₂₄ → s₄₄;
    let s₄₆ (k₁ : Int) : Prop := s₈ k₁ ∧ k₁ < s₂₉;
    let s₄₇ : Prop := ∀ k₁ : Int, s₄₆ k₁ → s₃₃ k₁;
    let s₄₈ : Prop := s₂₄ → s₄₇;
    let s₄₉ : Prop := ∀ k₁ : Int, s₉ k₁ → s₃₃ k₁;
    let s₅₀ : Prop := s₂₄ → s₄₉;
    let s₅₁ : Prop := received ≤ n;
    let s₅₂ : Int := n - received;
    let s₅₃ : Prop := s₅₂ ≤ s₅₂;
    let s₅₄ : Int := n + s₃₆ + (-1);
    let s₅₅ : Prop := s₅₄ ≤ s₅₄;
    let s₅₆ : Int := copy received;
    let s₅₇ : Prop := s₂₄ ∧ s₅₆ = s₂₆;
    let s₅₈ : Prop := s₃₀ → s₂₁;
    let s₅₉ : Prop := ∀ k₁ : Int, s₄₆ k₁ → s₁₀ k₁;
    let s₆₀ : Prop := s₅₆ ≤ s₂₅;
    let s₆₁ : Prop := s₂₅ ≤ s₅₆;
    let s₆₂ : Prop := received ≤ s₂₉;
    let s₆₃ : Int := received + (-1);
    let s₆₄ : Prop := s₆₃ < sent;
    let s₆₅ : Int := copy s₆₃;
    let s₆₆ : Int := source s₆₃;
    let s₆₇ : Prop := s₆₅ ≤ s₆₆;
    let s₆₈ : Prop := s₆₆ ≤ s₆₅;
    let s₆₉ : Prop := s₆₃ < n;
    let s₇₀ : Prop := s₆₃ ≤ n;
    let s₇₁ : Prop := 0 ≤ s₆₃;
    let s₇₂ : Int := n + s₃₆ + 1;
    (s₁₁ ∧ (s₁₂ → s₁₃) ∧ s₄ ∧ s₁₄ ∧ s₃ ∧ s₁₅) ∧ s₁₂ →
    s₁₁ ∧ s₁₃ ∧ s₁₂ ∧ s₄ ∧ s₁₄ ∧ s₃ ∧ s₁₅ →
    (True ∧ s₂) ∧
      ((s₁₁ → s₁₁) ∧ (s₁₁ ∧ s₁₉ ∧ s₂₂ ∧ s₁₄ ∧ s₂₃ ∧ s₃ ∧ s₁₅ → s₁₉ ∧ s₂₂ ∧ s₁₄ ∧ s₂₃ ∧ s₃ ∧
      s₁₅) ∧
      (s₁₁ ∧ s₁₆ ∧ s₂₈ ∧ s₃₂ ∧ s₃₅ ∧ s₃₉ ∧ s₄₁ ∧ s₄₃ ∧ s₄₅ ∧ s₄₈ ∧ s₅₀ ∧ s₅₁ ∧ s₁₄ ∧ s₃ ∧ s₁₅ →
      s₁₆ ∧ s₂₈ ∧ s₃₂ ∧ s₃₅ ∧ s₃₉ ∧ s₄₁ ∧ s₄₃ ∧ s₄₅ ∧ s₄₈ ∧ s₅₀ ∧ s₅₃ ∧ s₅₁ ∧ s₁₄ ∧ s₃ ∧ s₁₅) ∧
      (s₁₁ ∧ s₂₄ ∧ s₂₇ ∧ s₃₁ ∧ s₃₄ ∧ s₃₈ ∧ s₄₀ ∧ s₄₂ ∧ s₄₄ ∧ s₄₇ ∧ s₄₉ ∧ s₁₆ ∧ s₅₁ ∧ s₁₄ ∧ s₃ ∧
      s₁₅ → s₂₄ ∧ s₂₇ ∧ s₅₅ ∧ s₃₁ ∧ s₃₄ ∧ s₃₈ ∧ s₄₀ ∧ s₄₂ ∧ s₄₄ ∧ s₄₇ ∧ s₄₉ ∧ s₁₆ ∧ s₅₃ ∧ s₅₁ ∧
      s₁₄ ∧ s₃ ∧ s₁₅) ∧
      (s₁₁ ∧ s₅₇ ∧ s₃₁ ∧ s₅₈ ∧ s₃₈ ∧ s₄₀ ∧ s₄₂ ∧ s₄₄ ∧ s₅₉ ∧ s₆₀ ∧ s₆₁ ∧ s₂₄ ∧ s₁₆ ∧ s₅₁ ∧ s₁₄ ∧
      s₃ ∧ s₁₅ → s₅₇ ∧ s₅₅ ∧ s₃₁ ∧ s₅₈ ∧ s₃₈ ∧ s₄₀ ∧ s₄₂ ∧ s₄₄ ∧ s₅₉ ∧ s₆₀ ∧ s₆₁ ∧ s₂₄ ∧ s₁₆ ∧
      s₅₃ ∧ s₅₁ ∧ s₁₄ ∧ s₃ ∧ s₁₅) ∧
      (s₁₁ ∧ s₁₉ ∧ s₂₂ ∧ s₆₂ ∧ s₆₄ ∧ s₆₇ ∧ s₆₈ ∧ s₆₉ ∧ s₇₀ ∧ s₅₁ ∧ s₁₄ ∧ s₇₁ ∧ s₃ ∧ s₁₅ → s₅₃ ∧
      s₁₉ ∧ s₂₂ ∧ s₆₂ ∧ s₆₄ ∧ s₆₇ ∧ s₆₈ ∧ s₆₉ ∧ s₇₂ ≤ s₇₂ ∧ s₇₀ ∧ s₅₁ ∧ s₁₄ ∧ s₇₁ ∧ s₃ ∧ s₁₅) ∧
      (s₁₁ ∧ s₁₈ ∧ s₂₁ ∧ s₁₇ ∧ s₅₁ ∧ s₁₄ ∧ s₃ ∧ s₁₅ → s₁₈ ∧ s₂₁ ∧ s₁₇ ∧ s₅₁ ∧ s₁₄ ∧ s₃ ∧ s₁₅)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂
  refine and_imp.mp ?_
  refine
    let t₆₇ : Int := sent - received
    let t₆₁ : Prop := 0 ≤ t₆₇ ∧ t₆₇ ≤ 2
    let t₅ : Prop := 0 ≤ received
    let t₆₈ : Prop := sent ≤ n
    let t₆₉ (k₁ : Int) : Prop := k₁ < sent
    let t₇₀ (k₁ : Int) : Int := source k₁
    let t₇₁ (k₁ : Int) : Prop := slot (k₁ % 2) = t₇₀ k₁
    let t₇₂ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₇₃ (k₁ : Int) : Prop := t₇₂ k₁ ∧ k₁ < received
    let t₇₄ (k₁ : Int) : Prop := copy k₁ = t₇₀ k₁
    let t₆₀ : Prop := t₆₁ ∧ ((t₅ ∧ t₆₈) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ t₆₉ k₁ → t₇₁ k₁) ∧ (∀ k₁ : Int, t₇₃ k₁ → t₇₄ k₁))
    let t₇₅ : Prop := ¬(sent < n)
    let t₇₆ : Prop := sent = n
    let t₄ : Prop := 0 ≤ sent
    let t₆ : Prop := 0 ≤ n
    let t₂ : Prop := t₆₀ ∧ t₇₆ ∧ t₇₅ ∧ t₆₈ ∧ t₄ ∧ t₅ ∧ t₆
    let t₃ : Prop := ((t₆₀ ∧ (t₇₅ → t₇₆) ∧ t₆₈ ∧ t₄ ∧ t₅ ∧ t₆) ∧ t₇₅) ∧ t₂
    let t₁₂ : Prop := received < n
    let t₇₇ : Prop := ¬t₁₂
    let t₁₀ : Prop := received = n
    let t₁₇ : Prop := t₇₇ → t₁₀
    let t₇₈ (k₁ : Int) : Prop := t₇₂ k₁ ∧ k₁ < n
    let t₁₁ : Prop := ∀ k₁ : Int, t₇₈ k₁ → t₇₄ k₁
    let t₁₈ : Prop := t₇₇ → t₁₁
    let t₆₆ : Prop := received ≤ 0
    let t₆₄ : Prop := t₆₀ ∧ t₁₇ ∧ t₁₈ ∧ t₄ ∧ t₆₆ ∧ t₅ ∧ t₆
    let t₆₅ : Prop := t₁₇ ∧ t₁₈ ∧ t₄ ∧ t₆₆ ∧ t₅ ∧ t₆
    let t₆₃ : Prop := t₆₄ → t₆₅
    let t₃₉ : Prop := received < sent
    let t₇₉ : Int := slot (received % 2)
    let t₈₀ : Int := source received
    let t₄₃ : Prop := t₇₉ = t₈₀
    let t₅₀ : Prop := t₃₉ → t₄₃
    let t₈₁ : Int := received + 1
    let t₈₂ : Prop := ¬(t₈₁ < n)
    let t₃₀ : Prop := t₈₂ → t₈₁ = n
    let t₅₁ : Prop := t₃₉ → t₃₀
    let t₈₃ (k₁ : Int) : Prop := store copy received t₇₉ k₁ = t₇₀ k₁
    let t₄₄ : Prop := t₈₂ → (∀ k₁ : Int, t₇₈ k₁ → t₈₃ k₁)
    let t₅₂ : Prop := t₃₉ → t₄₄
    let t₈₄ : Int := sent + (-1) * received + (-1)
    let t₃₂ : Prop := 0 ≤ t₈₄
    let t₅₃ : Prop := t₃₉ → t₃₂
    let t₃₃ : Prop := t₈₄ ≤ 2
    let t₅₄ : Prop := t₃₉ → t₃₃
    let t₃₄ : Prop := 0 ≤ t₈₁
    let t₅₅ : Prop := t₃₉ → t₃₄
    let t₃₅ : Prop := ∀ k₁ : Int, t₈₁ ≤ k₁ ∧ t₆₉ k₁ → t₇₁ k₁
    let t₅₆ : Prop := t₃₉ → t₃₅
    let t₈₅ (k₁ : Int) : Prop := t₇₂ k₁ ∧ k₁ < t₈₁
    let t₄₅ : Prop := ∀ k₁ : Int, t₈₅ k₁ → t₈₃ k₁
    let t₅₇ : Prop := t₃₉ → t₄₅
    let t₄₆ : Prop := ∀ k₁ : Int, t₇₃ k₁ → t₈₃ k₁
    let t₅₈ : Prop := t₃₉ → t₄₆
    let t₁₃ : Prop := received ≤ n
    let t₄₈ : Prop := t₆₀ ∧ t₁₂ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₅₈ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₄₉ : Prop := t₁₂ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₅₈ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₄₇ : Prop := t₄₈ → t₄₉
    let t₄₁ : Prop := t₆₀ ∧ t₃₉ ∧ t₄₃ ∧ t₃₀ ∧ t₄₄ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₄₅ ∧ t₄₆ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₄₂ : Prop := t₃₉ ∧ t₄₃ ∧ t₃₀ ∧ t₄₄ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₄₅ ∧ t₄₆ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₄₀ : Prop := t₄₁ → t₄₂
    let t₈₆ : Int := copy received
    let t₂₉ : Prop := t₃₉ ∧ t₈₆ = t₈₀
    let t₃₁ : Prop := t₈₂ → t₁₁
    ?_
  refine
    let t₃₆ : Prop := ∀ k₁ : Int, t₈₅ k₁ → t₇₄ k₁
    let t₃₇ : Prop := t₈₆ ≤ t₇₉
    let t₃₈ : Prop := t₇₉ ≤ t₈₆
    let t₂₇ : Prop := t₆₀ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₂₈ : Prop := t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₁₂ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₂₆ : Prop := t₂₇ → t₂₈
    let t₁₉ : Prop := received ≤ t₈₁
    let t₈₇ : Int := received + (-1)
    let t₂₀ : Prop := t₈₇ < sent
    let t₈₈ : Int := copy t₈₇
    let t₈₉ : Int := source t₈₇
    let t₂₁ : Prop := t₈₈ ≤ t₈₉
    let t₂₂ : Prop := t₈₉ ≤ t₈₈
    let t₂₃ : Prop := t₈₇ < n
    let t₂₄ : Prop := t₈₇ ≤ n
    let t₂₅ : Prop := 0 ≤ t₈₇
    let t₁₅ : Prop := t₆₀ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₁₃ ∧ t₄ ∧ t₂₅ ∧ t₅ ∧ t₆
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₁₃ ∧ t₄ ∧ t₂₅ ∧ t₅ ∧ t₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₈ : Prop := t₆₀ ∧ t₁₀ ∧ t₁₁ ∧ t₇₇ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₉ : Prop := t₁₀ ∧ t₁₁ ∧ t₇₇ ∧ t₁₃ ∧ t₄ ∧ t₅ ∧ t₆
    let t₇ : Prop := t₈ → t₉
    let t₆₂ : Prop := t₆₃ ∧ t₄₇ ∧ t₄₀ ∧ t₂₆ ∧ t₁₄ ∧ t₇
    let t₅₉ : Prop := t₆₁ ∧ t₆₂
    let t₁ : Prop := t₃ → t₅₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅ : t₂ := (Evidence.denied fun h₃ : ¬t₃ => c₀ fun h' => absurd h' h₃ : t₃).2
      have c₁₀ : t₄ := c₅.2.2.2.2.1
      have c₁₁ : t₅ := c₅.2.2.2.2.2.1
      have c₁₂ : t₆ := c₅.2.2.2.2.2.2
      have c₂₂ : t₇ := Evidence.denied fun h₁ : ¬t₇ =>
        have h₅ : t₈ := Evidence.denied fun h₅ : ¬t₈ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₉ => h₁ fun _ => h₆ : ¬t₉) ⟨(h₅.2.1 : t₁₀), (h₅.2.2.1 : t₁₁), (fun h₉ : t₁₂ => (not_not_intro h₉) h₅.2.2.2.1 : ¬t₁₂), (h₅.2.2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₃₆ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ =>
        have h₅ : t₁₅ := Evidence.denied fun h₅ : ¬t₁₅ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₁₆ => h₁ fun _ => h₆ : ¬t₁₆) ⟨(h₅.2.1 : t₁₇), (h₅.2.2.1 : t₁₈), (h₅.2.2.2.1 : t₁₉), (h₅.2.2.2.2.1 : t₂₀), (h₅.2.2.2.2.2.1 : t₂₁), (h₅.2.2.2.2.2.2.1 : t₂₂), (h₅.2.2.2.2.2.2.2.1 : t₂₃), ((Evidence.and8 h₅).1 : t₂₄), ((Evidence.and8 h₅).2.1 : t₁₃), c₁₀, ((Evidence.and8 h₅).2.2.2.1 : t₂₅), c₁₁, c₁₂⟩
      have c₅₃ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ =>
        have h₅ : t₂₇ := Evidence.denied fun h₅ : ¬t₂₇ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₂₈ => h₁ fun _ => h₆ : ¬t₂₈) ⟨(h₅.2.1 : t₂₉), (h₅.2.2.1 : t₃₀), (h₅.2.2.2.1 : t₃₁), (h₅.2.2.2.2.1 : t₃₂), (h₅.2.2.2.2.2.1 : t₃₃), (h₅.2.2.2.2.2.2.1 : t₃₄), (h₅.2.2.2.2.2.2.2.1 : t₃₅), ((Evidence.and8 h₅).1 : t₃₆), ((Evidence.and8 h₅).2.1 : t₃₇), ((Evidence.and8 h₅).2.2.1 : t₃₈), ((Evidence.and8 h₅).2.2.2.1 : t₃₉), ((Evidence.and8 h₅).2.2.2.2.1 : t₁₂), ((Evidence.and8 h₅).2.2.2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₆₉ : t₄₀ := Evidence.denied fun h₁ : ¬t₄₀ =>
        have h₅ : t₄₁ := Evidence.denied fun h₅ : ¬t₄₁ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₄₂ => h₁ fun _ => h₆ : ¬t₄₂) ⟨(h₅.2.1 : t₃₉), (h₅.2.2.1 : t₄₃), (h₅.2.2.2.1 : t₃₀), (h₅.2.2.2.2.1 : t₄₄), (h₅.2.2.2.2.2.1 : t₃₂), (h₅.2.2.2.2.2.2.1 : t₃₃), (h₅.2.2.2.2.2.2.2.1 : t₃₄), ((Evidence.and8 h₅).1 : t₃₅), ((Evidence.and8 h₅).2.1 : t₄₅), ((Evidence.and8 h₅).2.2.1 : t₄₆), ((Evidence.and8 h₅).2.2.2.1 : t₁₂), ((Evidence.and8 h₅).2.2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₈₄ : t₄₇ := Evidence.denied fun h₁ : ¬t₄₇ =>
        have h₅ : t₄₈ := Evidence.denied fun h₅ : ¬t₄₈ => h₁ fun h' => absurd h' h₅
        (fun h₆ : t₄₉ => h₁ fun _ => h₆ : ¬t₄₉) ⟨(h₅.2.1 : t₁₂), (h₅.2.2.1 : t₅₀), (h₅.2.2.2.1 : t₅₁), (h₅.2.2.2.2.1 : t₅₂), (h₅.2.2.2.2.2.1 : t₅₃), (h₅.2.2.2.2.2.2.1 : t₅₄), (h₅.2.2.2.2.2.2.2.1 : t₅₅), ((Evidence.and8 h₅).1 : t₅₆), ((Evidence.and8 h₅).2.1 : t₅₇), ((Evidence.and8 h₅).2.2.1 : t₅₈), ((Evidence.and8 h₅).2.2.2.1 : t₁₃), c₁₀, c₁₁, c₁₂⟩
      have c₉₁ : False :=
        have h₁₂ : ¬t₆₃ := fun h₁₂ : t₆₃ => (fun h₆ : t₆₂ => (fun h₂ : t₅₉ => c₀ fun _ => h₂ : ¬t₅₉) ⟨((c₅.1 : t₆₀).1 : t₆₁), h₆⟩ : ¬t₆₂) ⟨h₁₂, c₈₄, c₆₉, c₅₃, c₃₆, c₂₂⟩
        have h₁₃ : t₆₄ := Evidence.denied fun h₁₃ : ¬t₆₄ => h₁₂ fun h' => absurd h' h₁₃
        (fun h₁₄ : t₆₅ => h₁₂ fun _ => h₁₄ : ¬t₆₅) ⟨(h₁₃.2.1 : t₁₇), (h₁₃.2.2.1 : t₁₈), c₁₀, (h₁₃.2.2.2.2.1 : t₆₆), c₁₁, c₁₂⟩
      ?_
    exact c₉₁
  evaluate_from proof'

/-- Step 11 (consequence): the premise's postcondition gives the postcondition. -/
theorem ring_buffer_consequence_post_5c24e3 (bound n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (0 ≤ bound ∧ n - sent < bound) ∧ (¬(sent < n) → sent = n) ∧ sent ≤ sent + 1 ∧
      sent + (-1) < n ∧ sent + (-1) * received + (-1) < 2 ∧
      slot ((sent + (-1)) % 2) ≤ source (sent + (-1)) ∧
      source (sent + (-1)) ≤ slot ((sent + (-1)) % 2) ∧ n + (-1) * sent + 1 ≤ bound ∧
      n - sent ≤ bound ∧ 0 ≤ bound ∧ sent + (-1) ≤ n ∧ sent ≤ n ∧ 0 ≤ sent + (-1) ∧ 0 ≤ sent ∧
      0 ≤ received ∧ 0 ≤ n →
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ (¬(sent < n) → sent = n) ∧
      sent ≤ n ∧ 0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n) ∧ (0 ≤ bound ∧ n - sent < bound) := by
  refine
    let t₁₂ : Int := sent - received
    let t₉ : Prop := 0 ≤ received
    let t₇ : Prop := sent ≤ n
    let t₁₃ (k₁ : Int) : Int := source k₁
    let t₄ : Prop := (0 ≤ t₁₂ ∧ t₁₂ ≤ 2) ∧ ((t₉ ∧ t₇) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₃ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₁₃ k₁))
    let t₁₄ : Prop := 0 ≤ bound
    let t₁₅ : Int := n - sent
    let t₅ : Prop := t₁₄ ∧ t₁₅ < bound
    let t₆ : Prop := ¬(sent < n) → sent = n
    let t₁₆ : Int := sent + (-1)
    let t₁₇ : Int := slot (t₁₆ % 2)
    let t₁₈ : Int := source t₁₆
    let t₈ : Prop := 0 ≤ sent
    let t₁₀ : Prop := 0 ≤ n
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ sent ≤ sent + 1 ∧ t₁₆ < n ∧ sent + (-1) * received + (-1) < 2 ∧ t₁₇ ≤ t₁₈ ∧ t₁₈ ≤ t₁₇ ∧ n + (-1) * sent + 1 ≤ bound ∧ t₁₅ ≤ bound ∧ t₁₄ ∧ t₁₆ ≤ n ∧ t₇ ∧ 0 ≤ t₁₆ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁₁ : Prop := t₄ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₃ : Prop := t₁₁ ∧ t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, (h₂.2.1 : t₅)⟩ : ¬t₁₁) ⟨(h₂.1 : t₄), (h₂.2.2.1 : t₆), ((Evidence.and8 h₂).2.2.2.2.1 : t₇), ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₈), ((Evidence.and8 h₂).2.2.2.2.2.2.2.1 : t₉), ((Evidence.and8 (Evidence.and8 h₂)) : t₁₀)⟩
      ?_
    exact c₁₂
  exact proof'

/-- Step 11 (consequence): the process is enabled after its first step. -/
theorem ring_buffer_consequence_enabled_e4ccf2 (bound n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ received;
    let s₃ : Prop := sent ≤ n;
    let s₄ (k₁ : Int) : Prop := received ≤ k₁;
    let s₅ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < sent;
    let s₆ (k₁ : Int) : Int := k₁ % 2;
    let s₇ (k₁ : Int) : Int := source k₁;
    let s₈ (k₁ : Int) : Prop := slot (s₆ k₁) = s₇ k₁;
    let s₉ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, s₅ k₁ → s₈ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received →
      copy k₁ = s₇ k₁));
    let s₁₀ : Prop := sent < n;
    let s₁₁ : Prop := s₁ < 2;
    let s₁₂ : Prop := s₁₀ ∧ s₁₁;
    let s₁₃ : Prop := s₁₁ → s₁₂;
    let s₁₄ : Prop := s₁₁ → s₁₀;
    let s₁₅ : Int := (-1) * received;
    let s₁₆ : Prop := sent + s₁₅ < 2;
    let s₁₇ : Prop := s₁₁ → s₁₆;
    let s₁₈ : Int := sent + 1;
    let s₁₉ : Prop := ¬(s₁₈ < n) → s₁₈ = n;
    let s₂₀ : Prop := s₁₁ → s₁₉;
    let s₂₁ : Int := sent + s₁₅ + 1;
    let s₂₂ : Prop := 0 ≤ s₂₁;
    let s₂₃ : Prop := s₁₁ → s₂₂;
    let s₂₄ : Prop := s₂₁ ≤ 2;
    let s₂₅ : Prop := s₁₁ → s₂₄;
    let s₂₆ : Prop := s₁₈ ≤ n;
    let s₂₇ : Prop := s₁₁ → s₂₆;
    let s₂₈ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < s₁₈;
    let s₂₉ : Int := sent % 2;
    let s₃₀ : Int := source sent;
    let s₃₁ (k₁ : Int) : Prop := store slot s₂₉ s₃₀ (s₆ k₁) = s₇ k₁;
    let s₃₂ : Prop := ∀ k₁ : Int, s₂₈ k₁ → s₃₁ k₁;
    let s₃₃ : Prop := s₁₁ → s₃₂;
    let s₃₄ : Prop := ∀ k₁ : Int, s₅ k₁ → s₃₁ k₁;
    let s₃₅ : Prop := s₁₁ → s₃₄;
    let s₃₆ : Prop := 0 ≤ sent;
    let s₃₇ : Prop := 0 ≤ n;
    let s₃₈ : Prop := s₁₁ ∧ True;
    let s₃₉ : Prop := True ∧ True;
    let s₄₀ : Int := slot s₂₉;
    let s₄₁ : Prop := s₁₀ ∧ s₁₁ ∧ s₄₀ = s₃₀;
    let s₄₂ : Prop := ∀ k₁ : Int, s₂₈ k₁ → s₈ k₁;
    let s₄₃ : Prop := s₄₀ ≤ s₃₀;
    let s₄₄ : Prop := s₃₀ ≤ s₄₀;
    let s₄₅ : Prop := n - sent ≤ bound;
    let s₄₆ : Prop := 0 ≤ bound;
    let s₄₇ : Prop := s₄₆ ∧ n + (-1) * sent + (-1) < bound;
    True ∧
      (s₉ ∧ s₁₀ ∧ s₁₃ ∧ s₁₄ ∧ s₁₇ ∧ s₂₀ ∧ s₂₃ ∧ s₂₅ ∧ s₂₇ ∧ s₃₃ ∧ s₃₅ ∧ True ∧ True ∧ s₃ ∧ s₃₆ ∧
      s₂ ∧ s₃₇ → s₃₈) ∧
      (True ∧ (s₉ ∧ s₁₂ ∧ s₁₀ ∧ s₁₆ ∧ s₃₉ ∧ s₁₉ ∧ s₂₂ ∧ s₂₄ ∧ s₂₆ ∧ s₃₂ ∧ s₃₄ ∧ s₁₁ ∧ True ∧
      True ∧ s₃ ∧ s₃₆ ∧ s₂ ∧ s₃₇ → True) ∧
      (True ∧ (s₉ ∧ s₄₁ ∧ s₃₉ ∧ s₁₉ ∧ s₂₂ ∧ s₂₄ ∧ s₂₆ ∧ s₄₂ ∧ s₄₃ ∧ s₄₄ ∧ s₁₀ ∧ s₁₁ ∧ True ∧
      True ∧ s₃ ∧ s₃₆ ∧ s₂ ∧ s₃₇ → True) ∧ True)) →
    True ∧
      (s₉ ∧ s₁₀ ∧ s₁₃ ∧ s₁₄ ∧ s₁₇ ∧ s₂₀ ∧ s₂₃ ∧ s₂₅ ∧ s₂₇ ∧ s₃₃ ∧ s₃₅ ∧ s₄₅ ∧ s₄₆ ∧ s₃ ∧ s₃₆ ∧
      s₂ ∧ s₃₇ → s₃₈) ∧
      (True ∧ (s₉ ∧ s₁₂ ∧ s₁₀ ∧ s₁₆ ∧ s₄₇ ∧ s₁₉ ∧ s₂₂ ∧ s₂₄ ∧ s₂₆ ∧ s₃₂ ∧ s₃₄ ∧ s₁₁ ∧ s₄₅ ∧
      s₄₆ ∧ s₃ ∧ s₃₆ ∧ s₂ ∧ s₃₇ → True) ∧
      (True ∧ (s₉ ∧ s₄₁ ∧ s₄₇ ∧ s₁₉ ∧ s₂₂ ∧ s₂₄ ∧ s₂₆ ∧ s₄₂ ∧ s₄₃ ∧ s₄₄ ∧ s₁₀ ∧ s₁₁ ∧ s₄₅ ∧
      s₄₆ ∧ s₃ ∧ s₃₆ ∧ s₂ ∧ s₃₇ → True) ∧ True)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇
  refine
    let t₂₂ : Int := sent - received
    let t₂₀ : Prop := 0 ≤ received
    let t₁₈ : Prop := sent ≤ n
    let t₂₃ (k₁ : Int) : Prop := received ≤ k₁
    let t₂₄ (k₁ : Int) : Prop := t₂₃ k₁ ∧ k₁ < sent
    let t₂₅ (k₁ : Int) : Int := k₁ % 2
    let t₂₆ (k₁ : Int) : Int := source k₁
    let t₇ : Prop := (0 ≤ t₂₂ ∧ t₂₂ ≤ 2) ∧ ((t₂₀ ∧ t₁₈) ∧ (∀ k₁ : Int, t₂₄ k₁ → slot (t₂₅ k₁) = t₂₆ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₂₆ k₁))
    let t₈ : Prop := sent < n
    let t₅ : Prop := t₂₂ < 2
    let t₉ : Prop := t₅ → t₈ ∧ t₅
    let t₁₀ : Prop := t₅ → t₈
    let t₂₇ : Int := (-1) * received
    let t₁₁ : Prop := t₅ → sent + t₂₇ < 2
    let t₂₈ : Int := sent + 1
    let t₁₂ : Prop := t₅ → (¬(t₂₈ < n) → t₂₈ = n)
    let t₂₉ : Int := sent + t₂₇ + 1
    let t₁₃ : Prop := t₅ → 0 ≤ t₂₉
    let t₁₄ : Prop := t₅ → t₂₉ ≤ 2
    let t₁₅ : Prop := t₅ → t₂₈ ≤ n
    let t₃₀ (k₁ : Int) : Prop := store slot (sent % 2) (source sent) (t₂₅ k₁) = t₂₆ k₁
    let t₁₆ : Prop := t₅ → (∀ k₁ : Int, t₂₃ k₁ ∧ k₁ < t₂₈ → t₃₀ k₁)
    let t₁₇ : Prop := t₅ → (∀ k₁ : Int, t₂₄ k₁ → t₃₀ k₁)
    let t₁₉ : Prop := 0 ≤ sent
    let t₂₁ : Prop := 0 ≤ n
    let t₆ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₂ : Prop := t₆ → t₅
    let t₄ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ n - sent ≤ bound ∧ 0 ≤ bound ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₃ : Prop := t₄ → t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₂ : False :=
        have h₃ : ¬t₃ := fun h₃ : t₃ => c₀ fun _ => h₃
        have h₄ : t₄ := Evidence.denied fun h₄ : ¬t₄ => h₃ fun h' => absurd h' h₄
        (fun h₆ : t₆ => (fun h₅ : t₅ => h₃ fun _ => h₅ : ¬t₅) ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂) h₆) : ¬t₆) ⟨(h₄.1 : t₇), (h₄.2.1 : t₈), (h₄.2.2.1 : t₉), (h₄.2.2.2.1 : t₁₀), (h₄.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.1 : t₁₃), (h₄.2.2.2.2.2.2.2.1 : t₁₄), ((Evidence.and8 h₄).1 : t₁₅), ((Evidence.and8 h₄).2.1 : t₁₆), ((Evidence.and8 h₄).2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)) : t₂₁)⟩
      ?_
    exact c₂₂
  evaluate_from proof'

/-- Step 13 (consequence): the precondition gives the premise's precondition. -/
theorem ring_buffer_consequence_pre_5c7575 (n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ (¬(sent < n) → sent = n) ∧
      (¬(sent < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ sent ≤ 0 ∧
      0 ≤ sent ∧ received ≤ 0 ∧ 0 ≤ received ∧ 0 ≤ n →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ (¬(sent < n) → sent = n) ∧
      sent ≤ n ∧ 0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n := by
  refine
    let t₁₂ : Int := sent - received
    let t₇ : Prop := 0 ≤ received
    let t₉ : Prop := sent ≤ n
    let t₁₁ : Prop := t₇ ∧ t₉
    let t₁₃ (k₁ : Int) : Int := source k₁
    let t₁₄ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₅ (k₁ : Int) : Prop := copy k₁ = t₁₃ k₁
    let t₁₀ : Prop := t₁₁ ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₃ k₁) ∧ (∀ k₁ : Int, t₁₄ k₁ ∧ k₁ < received → t₁₅ k₁)
    let t₄ : Prop := (0 ≤ t₁₂ ∧ t₁₂ ≤ 2) ∧ t₁₀
    let t₁₆ : Prop := ¬(sent < n)
    let t₅ : Prop := t₁₆ → sent = n
    let t₆ : Prop := 0 ≤ sent
    let t₈ : Prop := 0 ≤ n
    let t₂ : Prop := t₄ ∧ t₅ ∧ (t₁₆ → (∀ k₁ : Int, t₁₄ k₁ ∧ k₁ < n → t₁₅ k₁)) ∧ sent ≤ 0 ∧ t₆ ∧ received ≤ 0 ∧ t₇ ∧ t₈
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₉ ∧ t₆ ∧ t₇ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₄, (h₂.2.1 : t₅), h₉, (h₂.2.2.2.2.1 : t₆), (h₂.2.2.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.2.2 : t₈)⟩ : ¬t₉) ((h₄.2 : t₁₀).1 : t₁₁).2
      ?_
    exact c₁₂
  exact proof'

/-- Step 14 (consequence): the process is enabled before its first step. -/
theorem ring_buffer_consequence_enabled_first_29b0ab (n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ (¬(sent < n) → sent = n) ∧
      (¬(sent < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ sent ≤ 0 ∧
      0 ≤ sent ∧ received ≤ 0 ∧ 0 ≤ received ∧ 0 ≤ n →
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ (¬(sent < n) → sent = n) ∧
      (¬(sent < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ sent ≤ 0 ∧
      0 ≤ sent ∧ received ≤ 0 ∧ 0 ≤ received ∧ 0 ≤ n → (sent < n ∧ True) ∨
      (¬(sent < n) ∧ True)) →
    (sent < n ∧ True) ∨ (¬(sent < n) ∧ True) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Int := sent - received
    let t₅ : Prop := 0 ≤ received
    let t₆ (k₁ : Int) : Int := source k₁
    let t₇ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₈ (k₁ : Int) : Prop := copy k₁ = t₆ k₁
    let t₃ : Prop := sent < n
    let t₉ : Prop := ¬t₃
    let t₁₀ : Prop := ((0 ≤ t₄ ∧ t₄ ≤ 2) ∧ ((t₅ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₆ k₁) ∧ (∀ k₁ : Int, t₇ k₁ ∧ k₁ < received → t₈ k₁))) ∧ (t₉ → sent = n) ∧ (t₉ → (∀ k₁ : Int, t₇ k₁ ∧ k₁ < n → t₈ k₁)) ∧ sent ≤ 0 ∧ 0 ≤ sent ∧ received ≤ 0 ∧ t₅ ∧ 0 ≤ n
    let t₂ : Prop := t₃ ∨ t₉
    let t₁ : Prop := t₁₀ ∧ (t₁₀ → t₂) → t₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False :=
        have h₂ : ¬t₂ := fun h₂ : t₂ => c₀ fun _ => h₂
        h₂ (Or.inr (fun h₃ : t₃ => h₂ (Or.inl h₃) : ¬t₃))
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 15 (wait): the rely keeps the precondition. -/
theorem ring_buffer_wait_stable_01b9f2 (n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ : Prop := sent₀ ≤ n;
    let s₄ (k₁ : Int) : Prop := received₀ ≤ k₁;
    let s₅ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < sent₀;
    let s₆ (k₁ : Int) : Int := k₁ % 2;
    let s₇ (k₁ : Int) : Int := source k₁;
    let s₈ (k₁ : Int) : Prop := slot₀ (s₆ k₁) = s₇ k₁;
    let s₉ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₀ (k₁ : Int) : Prop := copy₀ k₁ = s₇ k₁;
    let s₁₁ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, s₅ k₁ → s₈ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received₀ → s₁₀ k₁));
    let s₁₂ : Prop := sent₀ < n;
    let s₁₃ : Prop := ¬s₁₂;
    let s₁₄ : Prop := sent₀ = n;
    let s₁₅ : Prop := s₁₃ → s₁₄;
    let s₁₆ (k₁ : Int) : Prop := s₉ k₁ ∧ k₁ < n;
    let s₁₇ : Prop := 0 ≤ sent₀;
    let s₁₈ : Prop := 0 ≤ n;
    let s₁₉ : Prop := s₁₁ ∧ s₁₅ ∧ (s₁₃ → (∀ k₁ : Int, s₁₆ k₁ → s₁₀ k₁)) ∧ sent₀ ≤ 0 ∧ s₁₇ ∧
      received₀ ≤ 0 ∧ s₂ ∧ s₁₈;
    let s₂₀ : Int := sent - received;
    let s₂₁ : Prop := 0 ≤ received;
    let s₂₂ : Prop := sent ≤ n;
    let s₂₃ (k₁ : Int) : Prop := received ≤ k₁;
    let s₂₄ (k₁ : Int) : Prop := s₂₃ k₁ ∧ k₁ < sent;
    let s₂₅ (k₁ : Int) : Prop := slot (s₆ k₁) = s₇ k₁;
    let s₂₆ (k₁ : Int) : Prop := copy k₁ = s₇ k₁;
    let s₂₇ : Prop := (0 ≤ s₂₀ ∧ s₂₀ ≤ 2) ∧
      ((s₂₁ ∧ s₂₂) ∧ (∀ k₁ : Int, s₂₄ k₁ → s₂₅ k₁) ∧ (∀ k₁ : Int, s₉ k₁ ∧ k₁ < received →
      s₂₆ k₁));
    let s₂₈ : Prop := sent < n;
    let s₂₉ : Prop := ¬s₂₈;
    let s₃₀ : Prop := sent = n;
    let s₃₁ : Prop := s₂₉ → s₃₀;
    let s₃₂ : Prop := s₂₉ → (∀ k₁ : Int, s₁₆ k₁ → s₂₆ k₁);
    let s₃₃ : Prop := sent ≤ 0;
    let s₃₄ : Prop := 0 ≤ sent;
    let s₃₅ : Prop := received ≤ 0;
    let s₃₆ : Prop := s₁ < 2;
    let s₃₇ : Prop := s₁₂ ∧ s₃₆;
    let s₃₈ : Int := (-1) * received₀;
    let s₃₉ : Prop := sent₀ + s₃₈ < 2;
    let s₄₀ : Int := sent₀ + 1;
    let s₄₁ : Prop := ¬(s₄₀ < n) → s₄₀ = n;
    let s₄₂ : Int := sent₀ + s₃₈ + 1;
    let s₄₃ : Prop := 0 ≤ s₄₂;
    let s₄₄ : Prop := s₄₂ ≤ 2;
    let s₄₅ : Prop := s₄₀ ≤ n;
    let s₄₆ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < s₄₀;
    let s₄₇ : Int := sent₀ % 2;
    let s₄₈ : Int := source sent₀;
    let s₄₉ (k₁ : Int) : Prop := store slot₀ s₄₇ s₄₈ (s₆ k₁) = s₇ k₁;
    let s₅₀ : Prop := ∀ k₁ : Int, s₄₆ k₁ → s₄₉ k₁;
    let s₅₁ : Prop := ∀ k₁ : Int, s₅ k₁ → s₄₉ k₁;
    let s₅₂ : Prop := s₂₀ < 2;
    let s₅₃ : Prop := s₂₈ ∧ s₅₂;
    let s₅₄ : Int := (-1) * received;
    let s₅₅ : Prop := sent + s₅₄ < 2;
    let s₅₆ : Int := sent + 1;
    let s₅₇ : Prop := ¬(s₅₆ < n) → s₅₆ = n;
    let s₅₈ : Int := sent + s₅₄ + 1;
    let s₅₉ : Prop := 0 ≤ s₅₈;
    let s₆₀ : Prop := s₅₈ ≤ 2;
    let s₆₁ : Prop := s₅₆ ≤ n;
    let s₆₂ (k₁ : Int) : Prop := s₂₃ k₁ ∧ k₁ < s₅₆;
    let s₆₃ : Int := sent % 2;
    let s₆₄ : Int := source sent;
    let s₆₅ (k₁ : Int) : Prop := store slot s₆₃ s₆₄ (s₆ k₁) = s₇ k₁;
    let s₆₆ : Prop := ∀ k₁ : Int, s₆₂ k₁ → s₆₅ k₁;
    let s₆₇ : Prop := ∀ k₁ : Int, s₂₄ k₁ → s₆₅ k₁;
    let s₆₈ : Prop := n - sent ≤ n - sent₀;
    let s₆₉ : Int := (-1) * sent;
    let s₇₀ : Int := (-1) * sent₀;
    let s₇₁ : Prop := n + s₆₉ + (-1) ≤ n + s₇₀ + (-1);
    let s₇₂ : Int := slot₀ s₄₇;
    let s₇₃ : Int := slot s₆₃;
    let s₇₄ : Int := sent₀ + (-1);
    let s₇₅ : Int := slot₀ (s₇₄ % 2);
    let s₇₆ : Int := source s₇₄;
    let s₇₇ : Int := sent + (-1);
    let s₇₈ : Int := slot (s₇₇ % 2);
    let s₇₉ : Int := source s₇₇;
    s₁₉ →
    (s₁₁ → s₂₇) ∧ (s₁₉ → s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₂₁ ∧ s₁₈) ∧
      (s₁₁ ∧ s₁₂ ∧ (s₃₆ → s₃₇) ∧ (s₃₆ → s₁₂) ∧ (s₃₆ → s₃₉) ∧ (s₃₆ → s₄₁) ∧ (s₃₆ → s₄₃) ∧
      (s₃₆ → s₄₄) ∧ (s₃₆ → s₄₅) ∧ (s₃₆ → s₅₀) ∧ (s₃₆ → s₅₁) ∧ s₃ ∧ s₁₇ ∧ s₂ ∧ s₁₈ → s₂₈ ∧
      (s₅₂ → s₅₃) ∧ (s₅₂ → s₂₈) ∧ (s₅₂ → s₅₅) ∧ (s₅₂ → s₅₇) ∧ (s₅₂ → s₅₉) ∧ (s₅₂ → s₆₀) ∧
      (s₅₂ → s₆₁) ∧ (s₅₂ → s₆₆) ∧ (s₅₂ → s₆₇) ∧ s₆₈ ∧ s₂₂ ∧ s₃₄ ∧ s₂₁ ∧ s₁₈) ∧
      (s₁₁ ∧ s₃₇ ∧ s₁₂ ∧ s₃₉ ∧ s₄₁ ∧ s₄₃ ∧ s₄₄ ∧ s₄₅ ∧ s₅₀ ∧ s₅₁ ∧ s₃₆ ∧ s₃ ∧ s₁₇ ∧ s₂ ∧ s₁₈ →
      s₅₃ ∧ s₂₈ ∧ s₅₅ ∧ s₇₁ ∧ s₅₇ ∧ s₅₉ ∧ s₆₀ ∧ s₆₁ ∧ s₆₆ ∧ s₆₇ ∧ s₅₂ ∧ s₆₈ ∧ s₂₂ ∧ s₃₄ ∧ s₂₁ ∧
      s₁₈) ∧
      (s₁₁ ∧ (s₁₂ ∧ s₃₆ ∧ s₇₂ = s₄₈) ∧ s₄₁ ∧ s₄₃ ∧ s₄₄ ∧ s₄₅ ∧ (∀ k₁ : Int, s₄₆ k₁ → s₈ k₁) ∧
      s₇₂ ≤ s₄₈ ∧ s₄₈ ≤ s₇₂ ∧ s₁₂ ∧ s₃₆ ∧ s₃ ∧ s₁₇ ∧ s₂ ∧ s₁₈ → (s₂₈ ∧ s₅₂ ∧ s₇₃ = s₆₄) ∧ s₇₁ ∧
      s₅₇ ∧ s₅₉ ∧ s₆₀ ∧ s₆₁ ∧ (∀ k₁ : Int, s₆₂ k₁ → s₂₅ k₁) ∧ s₇₃ ≤ s₆₄ ∧ s₆₄ ≤ s₇₃ ∧ s₂₈ ∧
      s₅₂ ∧ s₆₈ ∧ s₂₂ ∧ s₃₄ ∧ s₂₁ ∧ s₁₈) ∧
      (s₁₁ ∧ s₁₅ ∧ sent₀ ≤ s₄₀ ∧ s₇₄ < n ∧ sent₀ + s₃₈ + (-1) < 2 ∧ s₇₅ ≤ s₇₆ ∧ s₇₆ ≤ s₇₅ ∧
      s₇₄ ≤ n ∧ s₃ ∧ 0 ≤ s₇₄ ∧ s₁₇ ∧ s₂ ∧ s₁₈ → s₆₈ ∧ s₃₁ ∧ sent ≤ s₅₆ ∧ s₇₇ < n ∧
      sent + s₅₄ + (-1) < 2 ∧ s₇₈ ≤ s₇₉ ∧ s₇₉ ≤ s₇₈ ∧ n + s₆₉ + 1 ≤ n + s₇₀ + 1 ∧ s₇₇ ≤ n ∧
      s₂₂ ∧ 0 ≤ s₇₇ ∧ s₃₄ ∧ s₂₁ ∧ s₁₈) ∧
      (s₁₁ ∧ s₁₄ ∧ s₁₃ ∧ s₃ ∧ s₁₇ ∧ s₂ ∧ s₁₈ → s₃₀ ∧ s₂₉ ∧ s₂₂ ∧ s₃₄ ∧ s₂₁ ∧ s₁₈) →
    s₂₇ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₂₁ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉
  refine and_imp.mp ?_
  refine
    let t₁₈ : Int := sent₀ - received₀
    let t₁₉ : Prop := 0 ≤ received₀
    let t₂₀ : Prop := sent₀ ≤ n
    let t₂₁ (k₁ : Int) : Prop := received₀ ≤ k₁
    let t₂₂ (k₁ : Int) : Prop := t₂₁ k₁ ∧ k₁ < sent₀
    let t₂₃ (k₁ : Int) : Int := k₁ % 2
    let t₂₄ (k₁ : Int) : Int := source k₁
    let t₂₅ (k₁ : Int) : Prop := slot₀ (t₂₃ k₁) = t₂₄ k₁
    let t₂₆ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₇ (k₁ : Int) : Prop := copy₀ k₁ = t₂₄ k₁
    let t₆ : Prop := (0 ≤ t₁₈ ∧ t₁₈ ≤ 2) ∧ ((t₁₉ ∧ t₂₀) ∧ (∀ k₁ : Int, t₂₂ k₁ → t₂₅ k₁) ∧ (∀ k₁ : Int, t₂₆ k₁ ∧ k₁ < received₀ → t₂₇ k₁))
    let t₂₈ : Prop := sent₀ < n
    let t₂₉ : Prop := ¬t₂₈
    let t₃₀ : Prop := sent₀ = n
    let t₃₁ : Prop := t₂₉ → t₃₀
    let t₃₂ (k₁ : Int) : Prop := t₂₆ k₁ ∧ k₁ < n
    let t₃₃ : Prop := 0 ≤ sent₀
    let t₇ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₃₁ ∧ (t₂₉ → (∀ k₁ : Int, t₃₂ k₁ → t₂₇ k₁)) ∧ sent₀ ≤ 0 ∧ t₃₃ ∧ received₀ ≤ 0 ∧ t₁₉ ∧ t₇
    let t₃₄ : Int := sent - received
    let t₁₇ : Prop := 0 ≤ received
    let t₃₅ : Prop := sent ≤ n
    let t₃₆ (k₁ : Int) : Prop := received ≤ k₁
    let t₃₇ (k₁ : Int) : Prop := t₃₆ k₁ ∧ k₁ < sent
    let t₃₈ (k₁ : Int) : Prop := slot (t₂₃ k₁) = t₂₄ k₁
    let t₃₉ (k₁ : Int) : Prop := copy k₁ = t₂₄ k₁
    let t₁₀ : Prop := (0 ≤ t₃₄ ∧ t₃₄ ≤ 2) ∧ ((t₁₇ ∧ t₃₅) ∧ (∀ k₁ : Int, t₃₇ k₁ → t₃₈ k₁) ∧ (∀ k₁ : Int, t₂₆ k₁ ∧ k₁ < received → t₃₉ k₁))
    let t₈ : Prop := t₆ → t₁₀
    let t₄₀ : Prop := sent < n
    let t₄₁ : Prop := ¬t₄₀
    let t₄₂ : Prop := sent = n
    let t₁₂ : Prop := t₄₁ → t₄₂
    let t₁₃ : Prop := t₄₁ → (∀ k₁ : Int, t₃₂ k₁ → t₃₉ k₁)
    let t₁₄ : Prop := sent ≤ 0
    let t₁₅ : Prop := 0 ≤ sent
    let t₁₆ : Prop := received ≤ 0
    let t₁₁ : Prop := t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₇
    let t₉ : Prop := t₄ → t₁₁
    let t₄₃ : Prop := t₁₈ < 2
    let t₄₄ : Prop := t₂₈ ∧ t₄₃
    let t₄₅ : Int := (-1) * received₀
    let t₄₆ : Prop := sent₀ + t₄₅ < 2
    let t₄₇ : Int := sent₀ + 1
    let t₄₈ : Prop := ¬(t₄₇ < n) → t₄₇ = n
    let t₄₉ : Int := sent₀ + t₄₅ + 1
    let t₅₀ : Prop := 0 ≤ t₄₉
    let t₅₁ : Prop := t₄₉ ≤ 2
    let t₅₂ : Prop := t₄₇ ≤ n
    let t₅₃ (k₁ : Int) : Prop := t₂₁ k₁ ∧ k₁ < t₄₇
    let t₅₄ : Int := sent₀ % 2
    let t₅₅ : Int := source sent₀
    let t₅₆ (k₁ : Int) : Prop := store slot₀ t₅₄ t₅₅ (t₂₃ k₁) = t₂₄ k₁
    let t₅₇ : Prop := ∀ k₁ : Int, t₅₃ k₁ → t₅₆ k₁
    let t₅₈ : Prop := ∀ k₁ : Int, t₂₂ k₁ → t₅₆ k₁
    let t₅₉ : Prop := t₃₄ < 2
    let t₆₀ : Prop := t₄₀ ∧ t₅₉
    let t₆₁ : Int := (-1) * received
    let t₆₂ : Prop := sent + t₆₁ < 2
    let t₆₃ : Int := sent + 1
    let t₆₄ : Prop := ¬(t₆₃ < n) → t₆₃ = n
    let t₆₅ : Int := sent + t₆₁ + 1
    let t₆₆ : Prop := 0 ≤ t₆₅
    let t₆₇ : Prop := t₆₅ ≤ 2
    let t₆₈ : Prop := t₆₃ ≤ n
    ?_
  refine
    let t₆₉ (k₁ : Int) : Prop := t₃₆ k₁ ∧ k₁ < t₆₃
    let t₇₀ : Int := sent % 2
    let t₇₁ : Int := source sent
    let t₇₂ (k₁ : Int) : Prop := store slot t₇₀ t₇₁ (t₂₃ k₁) = t₂₄ k₁
    let t₇₃ : Prop := ∀ k₁ : Int, t₆₉ k₁ → t₇₂ k₁
    let t₇₄ : Prop := ∀ k₁ : Int, t₃₇ k₁ → t₇₂ k₁
    let t₇₅ : Prop := n - sent ≤ n - sent₀
    let t₇₆ : Int := (-1) * sent
    let t₇₇ : Int := (-1) * sent₀
    let t₇₈ : Prop := n + t₇₆ + (-1) ≤ n + t₇₇ + (-1)
    let t₇₉ : Int := slot₀ t₅₄
    let t₈₀ : Int := slot t₇₀
    let t₈₁ : Int := sent₀ + (-1)
    let t₈₂ : Int := slot₀ (t₈₁ % 2)
    let t₈₃ : Int := source t₈₁
    let t₈₄ : Int := sent + (-1)
    let t₈₅ : Int := slot (t₈₄ % 2)
    let t₈₆ : Int := source t₈₄
    let t₅ : Prop := t₈ ∧ t₉ ∧ (t₆ ∧ t₂₈ ∧ (t₄₃ → t₄₄) ∧ (t₄₃ → t₂₈) ∧ (t₄₃ → t₄₆) ∧ (t₄₃ → t₄₈) ∧ (t₄₃ → t₅₀) ∧ (t₄₃ → t₅₁) ∧ (t₄₃ → t₅₂) ∧ (t₄₃ → t₅₇) ∧ (t₄₃ → t₅₈) ∧ t₂₀ ∧ t₃₃ ∧ t₁₉ ∧ t₇ → t₄₀ ∧ (t₅₉ → t₆₀) ∧ (t₅₉ → t₄₀) ∧ (t₅₉ → t₆₂) ∧ (t₅₉ → t₆₄) ∧ (t₅₉ → t₆₆) ∧ (t₅₉ → t₆₇) ∧ (t₅₉ → t₆₈) ∧ (t₅₉ → t₇₃) ∧ (t₅₉ → t₇₄) ∧ t₇₅ ∧ t₃₅ ∧ t₁₅ ∧ t₁₇ ∧ t₇) ∧ (t₆ ∧ t₄₄ ∧ t₂₈ ∧ t₄₆ ∧ t₄₈ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₇ ∧ t₅₈ ∧ t₄₃ ∧ t₂₀ ∧ t₃₃ ∧ t₁₉ ∧ t₇ → t₆₀ ∧ t₄₀ ∧ t₆₂ ∧ t₇₈ ∧ t₆₄ ∧ t₆₆ ∧ t₆₇ ∧ t₆₈ ∧ t₇₃ ∧ t₇₄ ∧ t₅₉ ∧ t₇₅ ∧ t₃₅ ∧ t₁₅ ∧ t₁₇ ∧ t₇) ∧ (t₆ ∧ (t₂₈ ∧ t₄₃ ∧ t₇₉ = t₅₅) ∧ t₄₈ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ (∀ k₁ : Int, t₅₃ k₁ → t₂₅ k₁) ∧ t₇₉ ≤ t₅₅ ∧ t₅₅ ≤ t₇₉ ∧ t₂₈ ∧ t₄₃ ∧ t₂₀ ∧ t₃₃ ∧ t₁₉ ∧ t₇ → (t₄₀ ∧ t₅₉ ∧ t₈₀ = t₇₁) ∧ t₇₈ ∧ t₆₄ ∧ t₆₆ ∧ t₆₇ ∧ t₆₈ ∧ (∀ k₁ : Int, t₆₉ k₁ → t₃₈ k₁) ∧ t₈₀ ≤ t₇₁ ∧ t₇₁ ≤ t₈₀ ∧ t₄₀ ∧ t₅₉ ∧ t₇₅ ∧ t₃₅ ∧ t₁₅ ∧ t₁₇ ∧ t₇) ∧ (t₆ ∧ t₃₁ ∧ sent₀ ≤ t₄₇ ∧ t₈₁ < n ∧ sent₀ + t₄₅ + (-1) < 2 ∧ t₈₂ ≤ t₈₃ ∧ t₈₃ ≤ t₈₂ ∧ t₈₁ ≤ n ∧ t₂₀ ∧ 0 ≤ t₈₁ ∧ t₃₃ ∧ t₁₉ ∧ t₇ → t₇₅ ∧ t₁₂ ∧ sent ≤ t₆₃ ∧ t₈₄ < n ∧ sent + t₆₁ + (-1) < 2 ∧ t₈₅ ≤ t₈₆ ∧ t₈₆ ≤ t₈₅ ∧ n + t₇₆ + 1 ≤ n + t₇₇ + 1 ∧ t₈₄ ≤ n ∧ t₃₅ ∧ 0 ≤ t₈₄ ∧ t₁₅ ∧ t₁₇ ∧ t₇) ∧ (t₆ ∧ t₃₀ ∧ t₂₉ ∧ t₂₀ ∧ t₃₃ ∧ t₁₉ ∧ t₇ → t₄₂ ∧ t₄₁ ∧ t₃₅ ∧ t₁₅ ∧ t₁₇ ∧ t₇)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₀ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₁₁ : t₁₁ := ((h₅.2.1 : t₉) h₄)
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₈) (h₄.1 : t₆)) : t₁₀), (h₁₁.1 : t₁₂), (h₁₁.2.1 : t₁₃), (h₁₁.2.2.1 : t₁₄), (h₁₁.2.2.2.1 : t₁₅), (h₁₁.2.2.2.2.1 : t₁₆), (h₁₁.2.2.2.2.2.1 : t₁₇), (h₄.2.2.2.2.2.2.2 : t₇)⟩
      ?_
    exact c₁₈
  exact proof'

/-- Step 16 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_dffa11 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    ((((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (¬(received < n) → received = n) ∧
      (¬(received < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ received ≤ n ∧
      0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n) ∧ n - received = bound_1) ∧ received < n →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received < n ∧
      (received < sent → slot (received % 2) = source received) ∧
      (received < sent → (¬(received + 1 < n) → received + 1 = n)) ∧
      (received < sent → (¬(received + 1 < n) →
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → store copy received (slot (received % 2)) k₁ = source k₁))) ∧
      (received < sent → 0 ≤ sent + (-1) * received + (-1)) ∧
      (received < sent → sent + (-1) * received + (-1) ≤ 2) ∧
      (received < sent → 0 ≤ received + 1) ∧
      (received < sent → (∀ k₁ : Int, received + 1 ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁)) ∧
      (received < sent → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received + 1 → store copy received (slot (received % 2)) k₁ = source k₁)) ∧
      (received < sent →
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → store copy received (slot (received % 2)) k₁ = source k₁)) ∧
      n - received ≤ bound_1 ∧ 0 ≤ bound_1 ∧ received ≤ n ∧ 0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n := by
  refine
    let t₁₀₂ : Int := sent - received
    let t₉₀ : Prop := t₁₀₂ ≤ 2
    let t₈₉ : Prop := 0 ≤ t₁₀₂ ∧ t₉₀
    let t₈₇ : Prop := 0 ≤ received
    let t₁₀₃ (k₁ : Int) : Prop := k₁ < sent
    let t₁₀₄ (k₁ : Int) : Int := source k₁
    let t₁₀₅ (k₁ : Int) : Prop := slot (k₁ % 2) = t₁₀₄ k₁
    let t₈ : Prop := ∀ k₁ : Int, received ≤ k₁ ∧ t₁₀₃ k₁ → t₁₀₅ k₁
    let t₁₀₆ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₀₇ (k₁ : Int) : Prop := t₁₀₆ k₁ ∧ k₁ < received
    let t₁₀₈ (k₁ : Int) : Prop := copy k₁ = t₁₀₄ k₁
    let t₉ : Prop := ∀ k₁ : Int, t₁₀₇ k₁ → t₁₀₈ k₁
    let t₇ : Prop := (t₈₇ ∧ sent ≤ n) ∧ t₈ ∧ t₉
    let t₆ : Prop := t₈₉ ∧ t₇
    let t₄ : Prop := received < n
    let t₁₀₉ : Prop := ¬t₄
    let t₁₁₀ (k₁ : Int) : Prop := t₁₀₆ k₁ ∧ k₁ < n
    let t₈₅ : Prop := received ≤ n
    let t₈₆ : Prop := 0 ≤ sent
    let t₈₈ : Prop := 0 ≤ n
    let t₅ : Prop := t₆ ∧ (t₁₀₉ → received = n) ∧ (t₁₀₉ → (∀ k₁ : Int, t₁₁₀ k₁ → t₁₀₈ k₁)) ∧ t₈₅ ∧ t₈₆ ∧ t₈₇ ∧ t₈₈
    let t₁₁₁ : Int := n - received
    let t₈₄ : Prop := t₁₁₁ = bound_1
    let t₃ : Prop := t₅ ∧ t₈₄
    let t₂ : Prop := t₃ ∧ t₄
    let t₃₃ : Prop := received < sent
    let t₁₁₂ : Int := slot (received % 2)
    let t₁₁₃ : Int := source received
    let t₁₄ : Prop := t₁₁₂ = t₁₁₃
    let t₈₂ : Prop := t₃₃ → t₁₄
    let t₁₁₄ : Int := received + 1
    let t₁₂ : Prop := t₁₁₄ < n
    let t₁₁₅ : Prop := ¬t₁₂
    let t₁₃ : Prop := t₁₁₄ = n
    let t₁₀ : Prop := t₁₁₅ → t₁₃
    let t₉₂ : Prop := t₃₃ → t₁₀
    let t₁₁₆ : Int → Int := store copy received t₁₁₂
    let t₁₁₇ (k₁ : Int) : Prop := t₁₁₆ k₁ = t₁₀₄ k₁
    let t₃₆ : Prop := ∀ k₁ : Int, t₁₁₀ k₁ → t₁₁₇ k₁
    let t₃₄ : Prop := t₁₁₅ → t₃₆
    let t₃₁ : Prop := t₃₃ → t₃₄
    let t₁₁₈ : Int := sent + (-1) * received + (-1)
    let t₄₂ : Prop := 0 ≤ t₁₁₈
    let t₄₁ : Prop := t₃₃ → t₄₂
    let t₉₃ : Prop := t₁₁₈ ≤ 2
    let t₉₄ : Prop := t₃₃ → t₉₃
    let t₉₅ : Prop := 0 ≤ t₁₁₄
    let t₉₆ : Prop := t₃₃ → t₉₅
    let t₉₇ : Prop := ∀ k₁ : Int, t₁₁₄ ≤ k₁ ∧ t₁₀₃ k₁ → t₁₀₅ k₁
    let t₉₈ : Prop := t₃₃ → t₉₇
    let t₆₆ : Prop := ∀ k₁ : Int, t₁₀₆ k₁ ∧ k₁ < t₁₁₄ → t₁₁₇ k₁
    let t₆₅ : Prop := t₃₃ → t₆₆
    let t₉₉ : Prop := ∀ k₁ : Int, t₁₀₇ k₁ → t₁₁₇ k₁
    let t₁₀₀ : Prop := t₃₃ → t₉₉
    let t₉₁ : Prop := t₁₁₁ ≤ bound_1
    let t₁₀₁ : Prop := 0 ≤ bound_1
    let t₈₃ : Prop := t₆ ∧ t₄ ∧ t₈₂ ∧ t₉₂ ∧ t₃₁ ∧ t₄₁ ∧ t₉₄ ∧ t₉₆ ∧ t₉₈ ∧ t₆₅ ∧ t₁₀₀ ∧ t₉₁ ∧ t₁₀₁ ∧ t₈₅ ∧ t₈₆ ∧ t₈₇ ∧ t₈₈
    let t₁ : Prop := t₂ → t₈₃
    let t₁₁ : Prop := n < t₁₁₄
    let t₂₃ : Int := Evidence.exception (fun k₁ : Int => t₁₁₀ k₁ → t₁₁₇ k₁)
    let t₁₁₉ : Int := source t₂₃
    let t₁₂₀ : Int := t₁₁₆ t₂₃
    let t₁₅ : Prop := t₁₁₉ < t₁₂₀
    let t₁₆ : Prop := t₁₂₀ = t₁₁₂
    ?_
  refine
    let t₁₇ : Prop := received = t₂₃
    let t₁₉ : Prop := t₁₁₃ = t₁₁₉
    let t₃₂ : Prop := received ≤ received
    let t₃₅ : Prop := t₃₂ ∧ t₃₃
    let t₂₀ : Prop := t₃₅ → t₁₄
    let t₂₄ : Prop := 0 ≤ t₂₃
    let t₂₇ : Prop := t₂₃ < received
    let t₂₉ : Prop := t₂₄ ∧ t₂₇
    let t₁₂₁ : Int := copy t₂₃
    let t₂₈ : Prop := t₁₂₁ = t₁₁₉
    let t₂₂ : Prop := t₂₉ → t₂₈
    let t₂₅ : Prop := received < t₂₃
    let t₂₆ : Prop := t₁₂₀ = t₁₂₁
    let t₃₀ : Prop := t₁₂₀ < t₁₁₉
    let t₄₀ : Prop := t₂₃ < n
    let t₃₈ : Prop := t₂₄ ∧ t₄₀
    let t₃₉ : Prop := t₁₂₀ = t₁₁₉
    let t₃₇ : Prop := t₃₈ → t₃₉
    let t₄₄ : Int := Evidence.exception (fun k₁ : Int => t₁₁₄ ≤ k₁ ∧ t₁₀₃ k₁ → t₁₀₅ k₁)
    let t₄₈ : Prop := t₁₁₄ ≤ t₄₄
    let t₄₉ : Prop := t₄₄ < sent
    let t₄₆ : Prop := t₄₈ ∧ t₄₉
    let t₄₇ : Prop := slot (t₄₄ % 2) = source t₄₄
    let t₄₃ : Prop := t₄₆ → t₄₇
    let t₅₁ : Prop := received ≤ t₄₄
    let t₅₀ : Prop := t₅₁ ∧ t₄₉
    let t₄₅ : Prop := t₅₀ → t₄₇
    let t₅₃ : Int := Evidence.exception (fun k₁ : Int => t₁₀₆ k₁ ∧ k₁ < t₁₁₄ → t₁₁₇ k₁)
    let t₅₅ : Prop := 0 ≤ t₅₃
    let t₅₉ : Prop := t₅₃ < received
    let t₆₁ : Prop := t₅₅ ∧ t₅₉
    let t₁₂₂ : Int := copy t₅₃
    let t₁₂₃ : Int := source t₅₃
    let t₆₀ : Prop := t₁₂₂ = t₁₂₃
    let t₅₂ : Prop := t₆₁ → t₆₀
    let t₅₄ : Prop := received = t₅₃
    let t₁₂₄ : Int := t₁₁₆ t₅₃
    let t₅₆ : Prop := t₁₂₃ < t₁₂₄
    let t₅₇ : Prop := received < t₅₃
    let t₅₈ : Prop := t₁₂₄ = t₁₂₂
    let t₆₂ : Prop := t₁₂₄ = t₁₁₂
    let t₆₃ : Prop := t₁₁₃ = t₁₂₃
    let t₆₄ : Prop := t₁₂₄ < t₁₂₃
    let t₇₀ : Prop := t₅₃ < t₁₁₄
    let t₆₈ : Prop := t₅₅ ∧ t₇₀
    let t₆₉ : Prop := t₁₂₄ = t₁₂₃
    let t₆₇ : Prop := t₆₈ → t₆₉
    let t₇₂ : Int := Evidence.exception (fun k₁ : Int => t₁₀₇ k₁ → t₁₁₇ k₁)
    let t₇₆ : Prop := t₇₂ < received
    let t₇₄ : Prop := 0 ≤ t₇₂ ∧ t₇₆
    let t₁₂₅ : Int := t₁₁₆ t₇₂
    let t₁₂₆ : Int := source t₇₂
    let t₇₅ : Prop := t₁₂₅ = t₁₂₆
    let t₇₁ : Prop := t₇₄ → t₇₅
    let t₁₂₇ : Int := copy t₇₂
    let t₇₇ : Prop := t₁₂₇ = t₁₂₆
    let t₇₃ : Prop := t₇₄ → t₇₇
    let t₇₈ : Prop := received = t₇₂
    let t₇₉ : Prop := t₁₂₅ = t₁₂₇
    let t₈₀ : Prop := t₁₂₆ < t₁₂₅
    let t₈₁ : Prop := t₁₂₅ < t₁₂₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₁ : t₅ := c₇.1
      have c₁₇ : t₆ := c₁₁.1
      have c₂₀ : t₇ := c₁₇.2
      have c₂₄ : t₈ := c₂₀.2.1
      have c₂₅ : t₉ := c₂₀.2.2
      have c₃₂ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => Evidence.trichotomy (fun h₅ : t₁₃ => h₁ fun _ => h₅ : ¬t₁₃) (fun h₄ : t₁₂ => h₁ fun h' => absurd h' (not_not_intro h₄) : ¬t₁₂) (fun h₃ : t₁₁ => linear₂ c₈ h₃ : ¬t₁₁)
      have c₅₁ (h₁ : t₁₄) (h₂ : t₁₅) (h₃ : t₁₆) (h₄ : t₁₇) : False := linear₉₁ h₂ h₃ h₁ (Evidence.denied fun h₅ : ¬t₁₉ => Evidence.read (Eq.refl source) h₄ h₅ : t₁₉)
      have c₅₂ : t₂₀ := (c₂₄ received)
      have c₅₉ (h₁ : t₁₇) (h₂ : t₁₄) (h₃ : t₁₅) : False := c₅₁ h₂ h₃ ((store_hit h₁) : t₁₆) h₁
      have c₆₀ : t₂₂ := (c₂₅ t₂₃)
      have c₆₁ (h₁ : t₁₅) (h₂ : t₂₄) (h₃ : ¬t₂₅) (h₄ : t₁₄) : False :=
        have h₆ : ¬t₁₇ := fun h₆ : t₁₇ => c₅₉ h₆ h₄ h₁
        (fun h₉ : t₂₈ => linear₈ h₁ ((store_miss h₆) : t₂₆) h₉ : ¬t₂₈) (c₆₀ (⟨h₂, (Evidence.denied fun h₈ : ¬t₂₇ => Evidence.trichotomy h₆ h₃ h₈ : t₂₇)⟩ : t₂₉))
      have c₆₄ (h₁ : ¬t₁₇) (h₂ : t₃₀) (h₃ : t₂₄) (h₄ : ¬t₂₅) : False := linear₁₄ h₂ ((store_miss h₁) : t₂₆) ((c₆₀ (⟨h₃, (Evidence.denied fun h₇ : ¬t₂₇ => Evidence.trichotomy h₁ h₄ h₇ : t₂₇)⟩ : t₂₉)) : t₂₈)
      have c₆₅ : t₃₁ := Evidence.denied fun h₁ : ¬t₃₁ =>
        have h₅ : ¬t₃₄ := fun h₅ : t₃₄ => h₁ fun _ => h₅
        have h₉ : t₁₄ := (c₅₂ (⟨(Evidence.denied fun h₃ : ¬t₃₂ => linear₉₂ h₃ : t₃₂), (Evidence.denied fun h₄ : ¬t₃₃ => h₁ fun h' => absurd h' h₄ : t₃₃)⟩ : t₃₅))
        have h₁₀ : ¬t₃₇ := fun h₁₀ : t₃₇ => Evidence.excepted (fun h₈ : t₃₆ => h₅ fun _ => h₈ : ¬t₃₆) h₁₀
        have h₁₁ : t₃₈ := Evidence.denied fun h₁₁ : ¬t₃₈ => h₁₀ fun h' => absurd h' h₁₁
        have h₁₃ : t₂₄ := h₁₁.1
        have h₁₅ : ¬t₂₅ := fun h₁₅ : t₂₅ => linear₉₃ (fun h₇ : t₁₂ => h₅ fun h' => absurd h' (not_not_intro h₇) : ¬t₁₂) (h₁₁.2 : t₄₀) h₁₅
        have h₁₇ : t₃₀ := Evidence.denied fun h₁₇ : ¬t₃₀ => Evidence.trichotomy (fun h₁₂ : t₃₉ => h₁₀ fun _ => h₁₂ : ¬t₃₉) h₁₇ (fun h₁₆ : t₁₅ => c₆₁ h₁₆ h₁₃ h₁₅ h₉ : ¬t₁₅)
        have h₁₈ : t₁₇ := Evidence.denied fun h₁₈ : ¬t₁₇ => c₆₄ h₁₈ h₁₇ h₁₃ h₁₅
        linear₉₄ h₁₇ ((store_hit h₁₈) : t₁₆) h₉ (Evidence.denied fun h₂₀ : ¬t₁₉ => Evidence.read (Eq.refl source) h₁₈ h₂₀ : t₁₉)
      have c₆₉ : t₄₁ := Evidence.denied fun h₁ : ¬t₄₁ => linear₉₅ (Evidence.denied fun h₂ : ¬t₃₃ => h₁ fun h' => absurd h' h₂ : t₃₃) (fun h₃ : t₄₂ => h₁ fun _ => h₃ : ¬t₄₂)
      have c₈₄ : t₄₃ := Evidence.denied fun h₁ : ¬t₄₃ =>
        have h₄ : t₄₆ := Evidence.denied fun h₄ : ¬t₄₆ => h₁ fun h' => absurd h' h₄
        (fun h₈ : t₅₀ => (fun h₅ : t₄₇ => h₁ fun _ => h₅ : ¬t₄₇) (((c₂₄ t₄₄) : t₄₅) h₈) : ¬t₅₀) ⟨(Evidence.denied fun h₉ : ¬t₅₁ => linear₉₆ (h₄.1 : t₄₈) h₉ : t₅₁), (h₄.2 : t₄₉)⟩
      have c₁₀₂ : t₅₂ := (c₂₅ t₅₃)
      have c₁₀₃ (h₁ : ¬t₅₄) (h₂ : t₅₅) (h₃ : t₅₆) (h₄ : ¬t₅₇) : False := (fun h₈ : t₆₀ => linear₈ h₃ ((store_miss h₁) : t₅₈) h₈ : ¬t₆₀) (c₁₀₂ (⟨h₂, (Evidence.denied fun h₇ : ¬t₅₉ => Evidence.trichotomy h₁ h₄ h₇ : t₅₉)⟩ : t₆₁))
      have c₁₀₄ (h₁ : t₅₆) (h₂ : t₁₄) (h₃ : t₅₅) (h₄ : ¬t₅₇) : False :=
        have h₅ : t₅₄ := Evidence.denied fun h₅ : ¬t₅₄ => c₁₀₃ h₅ h₃ h₁ h₄
        linear₉₇ h₂ h₁ ((store_hit h₅) : t₆₂) (Evidence.denied fun h₇ : ¬t₆₃ => Evidence.read (Eq.refl source) h₅ h₇ : t₆₃)
      have c₁₀₆ (h₁ : ¬t₅₄) (h₂ : t₆₄) (h₃ : t₅₅) (h₄ : ¬t₅₇) : False := linear₁₄ h₂ ((store_miss h₁) : t₅₈) ((c₁₀₂ (⟨h₃, (Evidence.denied fun h₇ : ¬t₅₉ => Evidence.trichotomy h₁ h₄ h₇ : t₅₉)⟩ : t₆₁)) : t₆₀)
      have c₁₀₉ : t₆₅ := Evidence.denied fun h₁ : ¬t₆₅ =>
        have h₇ : ¬t₆₇ := fun h₇ : t₆₇ => Evidence.excepted (fun h₅ : t₆₆ => h₁ fun _ => h₅ : ¬t₆₆) h₇
        have h₈ : t₁₄ := (c₅₂ (⟨(Evidence.denied fun h₃ : ¬t₃₂ => linear₉₂ h₃ : t₃₂), (Evidence.denied fun h₄ : ¬t₃₃ => h₁ fun h' => absurd h' h₄ : t₃₃)⟩ : t₃₅))
        have h₉ : t₆₈ := Evidence.denied fun h₉ : ¬t₆₈ => h₇ fun h' => absurd h' h₉
        have h₁₁ : t₅₅ := h₉.1
        have h₁₃ : ¬t₅₇ := fun h₁₃ : t₅₇ => linear₁₂ (h₉.2 : t₇₀) h₁₃
        have h₁₅ : t₆₄ := Evidence.denied fun h₁₅ : ¬t₆₄ => Evidence.trichotomy (fun h₁₀ : t₆₉ => h₇ fun _ => h₁₀ : ¬t₆₉) h₁₅ (fun h₁₄ : t₅₆ => c₁₀₄ h₁₄ h₈ h₁₁ h₁₃ : ¬t₅₆)
        have h₁₆ : t₅₄ := Evidence.denied fun h₁₆ : ¬t₅₄ => c₁₀₆ h₁₆ h₁₅ h₁₁ h₁₃
        linear₉₈ h₈ h₁₅ ((store_hit h₁₆) : t₆₂) (Evidence.denied fun h₁₈ : ¬t₆₃ => Evidence.read (Eq.refl source) h₁₆ h₁₈ : t₆₃)
      have c₁₂₂ : t₇₁ := Evidence.denied fun h₁ : ¬t₇₁ =>
        have h₄ : t₇₄ := Evidence.denied fun h₄ : ¬t₇₄ => h₁ fun h' => absurd h' h₄
        have h₇ : t₇₇ := (((c₂₅ t₇₂) : t₇₃) h₄)
        have h₉ : t₇₉ := (store_miss (fun h₈ : t₇₈ => linear₃₄ (h₄.2 : t₇₆) h₈ : ¬t₇₈))
        linear₁₄ (Evidence.denied fun h₁₁ : ¬t₈₁ => Evidence.trichotomy (fun h₅ : t₇₅ => h₁ fun _ => h₅ : ¬t₇₅) h₁₁ (fun h₁₀ : t₈₀ => linear₈ h₁₀ h₉ h₇ : ¬t₈₀) : t₈₁) h₉ h₇
      have c₁₂₅ : t₈₂ := Evidence.denied fun h₁ : ¬t₈₂ => (fun h₅ : t₁₄ => h₁ fun _ => h₅ : ¬t₁₄) (c₅₂ (⟨(Evidence.denied fun h₃ : ¬t₃₂ => linear₉₂ h₃ : t₃₂), (Evidence.denied fun h₄ : ¬t₃₃ => h₁ fun h' => absurd h' h₄ : t₃₃)⟩ : t₃₅))
      have c₁₂₇ : False :=
        have h₄ : t₈₄ := c₇.2
        have h₈ : t₈₇ := c₁₁.2.2.2.2.2.1
        have h₃₁ : ¬t₁₀₁ := fun h₃₁ : t₁₀₁ => (fun h₂ : t₈₃ => c₀ fun _ => h₂ : ¬t₈₃) ⟨c₁₇, c₈, c₁₂₅, (fun _ => c₃₂ : t₉₂), c₆₅, c₆₉, (fun _ => (Evidence.denied fun h₁₆ : ¬t₉₃ => linear₉₉ ((c₁₇.1 : t₈₉).2 : t₉₀) h₁₆ : t₉₃) : t₉₄), (fun _ => (Evidence.denied fun h₁₈ : ¬t₉₅ => linear₂₈ h₈ h₁₈ : t₉₅) : t₉₆), (fun _ => (Evidence.denied fun h₂₁ : ¬t₉₇ => Evidence.excepted h₂₁ c₈₄ : t₉₇) : t₉₈), c₁₀₉, (fun _ => (Evidence.denied fun h₂₄ : ¬t₉₉ => Evidence.excepted h₂₄ c₁₂₂ : t₉₉) : t₁₀₀), (Evidence.denied fun h₁₃ : ¬t₉₁ => linear₁₇ h₁₃ h₄ : t₉₁), h₃₁, (c₁₁.2.2.2.1 : t₈₅), (c₁₁.2.2.2.2.1 : t₈₆), h₈, (c₁₁.2.2.2.2.2.2 : t₈₈)⟩
        linear₂₀ c₈ h₃₁ h₄
      ?_
    exact c₁₂₇
  exact proof'

/-- Step 16 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_1766e9 (bound_1 n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ (k₁ : Int) : Prop := k₁ < sent₀;
    let s₄ (k₁ : Int) : Int := k₁ % 2;
    let s₅ (k₁ : Int) : Int := source k₁;
    let s₆ (k₁ : Int) : Prop := slot₀ (s₄ k₁) = s₅ k₁;
    let s₇ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₈ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received₀;
    let s₉ (k₁ : Int) : Prop := copy₀ k₁ = s₅ k₁;
    let s₁₀ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ s₃ k₁ → s₆ k₁) ∧
      (∀ k₁ : Int, s₈ k₁ → s₉ k₁));
    let s₁₁ : Prop := received₀ < n;
    let s₁₂ : Prop := received₀ < sent₀;
    let s₁₃ : Int := slot₀ (received₀ % 2);
    let s₁₄ : Int := source received₀;
    let s₁₅ : Prop := s₁₃ = s₁₄;
    let s₁₆ : Prop := s₁₂ → s₁₅;
    let s₁₇ : Int := received₀ + 1;
    let s₁₈ : Prop := ¬(s₁₇ < n);
    let s₁₉ : Prop := s₁₈ → s₁₇ = n;
    let s₂₀ : Prop := s₁₂ → s₁₉;
    let s₂₁ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < n;
    let s₂₂ (k₁ : Int) : Prop := store copy₀ received₀ s₁₃ k₁ = s₅ k₁;
    let s₂₃ : Prop := s₁₈ → (∀ k₁ : Int, s₂₁ k₁ → s₂₂ k₁);
    let s₂₄ : Prop := s₁₂ → s₂₃;
    let s₂₅ : Int := (-1) * received₀;
    let s₂₆ : Int := sent₀ + s₂₅ + (-1);
    let s₂₇ : Prop := 0 ≤ s₂₆;
    let s₂₈ : Prop := s₁₂ → s₂₇;
    let s₂₉ : Prop := s₂₆ ≤ 2;
    let s₃₀ : Prop := s₁₂ → s₂₉;
    let s₃₁ : Prop := 0 ≤ s₁₇;
    let s₃₂ : Prop := s₁₂ → s₃₁;
    let s₃₃ : Prop := ∀ k₁ : Int, s₁₇ ≤ k₁ ∧ s₃ k₁ → s₆ k₁;
    let s₃₄ : Prop := s₁₂ → s₃₃;
    let s₃₅ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₁₇;
    let s₃₆ : Prop := ∀ k₁ : Int, s₃₅ k₁ → s₂₂ k₁;
    let s₃₇ : Prop := s₁₂ → s₃₆;
    let s₃₈ : Prop := ∀ k₁ : Int, s₈ k₁ → s₂₂ k₁;
    let s₃₉ : Prop := s₁₂ → s₃₈;
    let s₄₀ : Int := n - received₀;
    let s₄₁ : Prop := 0 ≤ bound_1;
    let s₄₂ : Prop := received₀ ≤ n;
    let s₄₃ : Prop := 0 ≤ sent₀;
    let s₄₄ : Prop := 0 ≤ n;
    let s₄₅ : Int := sent - received;
    let s₄₆ : Prop := 0 ≤ received;
    let s₄₇ (k₁ : Int) : Prop := k₁ < sent;
    let s₄₈ (k₁ : Int) : Prop := slot (s₄ k₁) = s₅ k₁;
    let s₄₉ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received;
    let s₅₀ (k₁ : Int) : Prop := copy k₁ = s₅ k₁;
    let s₅₁ : Prop := (0 ≤ s₄₅ ∧ s₄₅ ≤ 2) ∧
      ((s₄₆ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ s₄₇ k₁ → s₄₈ k₁) ∧
      (∀ k₁ : Int, s₄₉ k₁ → s₅₀ k₁));
    let s₅₂ : Prop := ¬s₁₁;
    let s₅₃ : Prop := received₀ = n;
    let s₅₄ : Prop := s₅₂ → s₅₃;
    let s₅₅ : Prop := ∀ k₁ : Int, s₂₁ k₁ → s₉ k₁;
    let s₅₆ : Prop := s₅₂ → s₅₅;
    let s₅₇ : Prop := received < n;
    let s₅₈ : Prop := ¬s₅₇;
    let s₅₉ : Prop := received = n;
    let s₆₀ : Prop := s₅₈ → s₅₉;
    let s₆₁ : Prop := ∀ k₁ : Int, s₂₁ k₁ → s₅₀ k₁;
    let s₆₂ : Prop := s₅₈ → s₆₁;
    let s₆₃ : Prop := 0 ≤ sent;
    let s₆₄ : Prop := received < sent;
    let s₆₅ : Int := slot (received % 2);
    let s₆₆ : Int := source received;
    let s₆₇ : Prop := s₆₅ = s₆₆;
    let s₆₈ : Prop := s₆₄ → s₆₇;
    let s₆₉ : Int := received + 1;
    let s₇₀ : Prop := ¬(s₆₉ < n);
    let s₇₁ : Prop := s₇₀ → s₆₉ = n;
    let s₇₂ : Prop := s₆₄ → s₇₁;
    let s₇₃ (k₁ : Int) : Prop := store copy received s₆₅ k₁ = s₅ k₁;
    let s₇₄ : Prop := s₇₀ → (∀ k₁ : Int, s₂₁ k₁ → s₇₃ k₁);
    let s₇₅ : Prop := s₆₄ → s₇₄;
    let s₇₆ : Int := (-1) * received;
    let s₇₇ : Int := sent + s₇₆ + (-1);
    let s₇₈ : Prop := 0 ≤ s₇₇;
    let s₇₉ : Prop := s₆₄ → s₇₈;
    let s₈₀ : Prop := s₇₇ ≤ 2;
    let s₈₁ : Prop := s₆₄ → s₈₀;
    let s₈₂ : Prop := 0 ≤ s₆₉;
    let s₈₃ : Prop := s₆₄ → s₈₂;
    let s₈₄ : Prop := ∀ k₁ : Int, s₆₉ ≤ k₁ ∧ s₄₇ k₁ → s₄₈ k₁;
    let s₈₅ : Prop := s₆₄ → s₈₄;
    let s₈₆ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₆₉;
    let s₈₇ : Prop := ∀ k₁ : Int, s₈₆ k₁ → s₇₃ k₁;
    let s₈₈ : Prop := s₆₄ → s₈₇;
    let s₈₉ : Prop := ∀ k₁ : Int, s₄₉ k₁ → s₇₃ k₁;
    let s₉₀ : Prop := s₆₄ → s₈₉;
    let s₉₁ : Int := n - received;
    let s₉₂ : Prop := s₉₁ ≤ s₄₀;
    let s₉₃ : Prop := received ≤ n;
    let s₉₄ : Prop := n + s₇₆ + (-1) ≤ n + s₂₅ + (-1);
    let s₉₅ : Int := copy₀ received₀;
    let s₉₆ : Int := copy received;
    let s₉₇ : Int := received₀ + (-1);
    let s₉₈ : Int := copy₀ s₉₇;
    let s₉₉ : Int := source s₉₇;
    let s₁₀₀ : Int := received + (-1);
    let s₁₀₁ : Int := copy s₁₀₀;
    let s₁₀₂ : Int := source s₁₀₀;
    s₁₀ ∧ s₁₁ ∧ s₁₆ ∧ s₂₀ ∧ s₂₄ ∧ s₂₈ ∧ s₃₀ ∧ s₃₂ ∧ s₃₄ ∧ s₃₇ ∧ s₃₉ ∧ s₄₀ ≤ bound_1 ∧ s₄₁ ∧
      s₄₂ ∧ s₄₃ ∧ s₂ ∧ s₄₄ →
    (s₁₀ → s₅₁) ∧
      (s₁₀ ∧ s₅₄ ∧ s₅₆ ∧ s₄₃ ∧ received₀ ≤ 0 ∧ s₂ ∧ s₄₄ → s₆₀ ∧ s₆₂ ∧ s₆₃ ∧ received ≤ 0 ∧ s₄₆ ∧
      s₄₄) ∧
      (s₁₀ ∧ s₁₁ ∧ s₁₆ ∧ s₂₀ ∧ s₂₄ ∧ s₂₈ ∧ s₃₀ ∧ s₃₂ ∧ s₃₄ ∧ s₃₇ ∧ s₃₉ ∧ s₄₂ ∧ s₄₃ ∧ s₂ ∧ s₄₄ →
      s₅₇ ∧ s₆₈ ∧ s₇₂ ∧ s₇₅ ∧ s₇₉ ∧ s₈₁ ∧ s₈₃ ∧ s₈₅ ∧ s₈₈ ∧ s₉₀ ∧ s₉₂ ∧ s₉₃ ∧ s₆₃ ∧ s₄₆ ∧ s₄₄) ∧
      (s₁₀ ∧ s₁₂ ∧ s₁₅ ∧ s₁₉ ∧ s₂₃ ∧ s₂₇ ∧ s₂₉ ∧ s₃₁ ∧ s₃₃ ∧ s₃₆ ∧ s₃₈ ∧ s₁₁ ∧ s₄₂ ∧ s₄₃ ∧ s₂ ∧
      s₄₄ → s₆₄ ∧ s₆₇ ∧ s₉₄ ∧ s₇₁ ∧ s₇₄ ∧ s₇₈ ∧ s₈₀ ∧ s₈₂ ∧ s₈₄ ∧ s₈₇ ∧ s₈₉ ∧ s₅₇ ∧ s₉₂ ∧ s₉₃ ∧
      s₆₃ ∧ s₄₆ ∧ s₄₄) ∧
      (s₁₀ ∧ (s₁₂ ∧ s₉₅ = s₁₄) ∧ s₁₉ ∧ (s₁₈ → s₅₅) ∧ s₂₇ ∧ s₂₉ ∧ s₃₁ ∧ s₃₃ ∧ (∀ k₁ : Int, s₃₅ k₁ →
      s₉ k₁) ∧ s₉₅ ≤ s₁₃ ∧ s₁₃ ≤ s₉₅ ∧ s₁₂ ∧ s₁₁ ∧ s₄₂ ∧ s₄₃ ∧ s₂ ∧ s₄₄ → (s₆₄ ∧ s₉₆ = s₆₆) ∧
      s₉₄ ∧ s₇₁ ∧ (s₇₀ → s₆₁) ∧ s₇₈ ∧ s₈₀ ∧ s₈₂ ∧ s₈₄ ∧ (∀ k₁ : Int, s₈₆ k₁ → s₅₀ k₁) ∧
      s₉₆ ≤ s₆₅ ∧ s₆₅ ≤ s₉₆ ∧ s₆₄ ∧ s₅₇ ∧ s₉₂ ∧ s₉₃ ∧ s₆₃ ∧ s₄₆ ∧ s₄₄) ∧
      (s₁₀ ∧ s₅₄ ∧ s₅₆ ∧ received₀ ≤ s₁₇ ∧ s₉₇ < sent₀ ∧ s₉₈ ≤ s₉₉ ∧ s₉₉ ≤ s₉₈ ∧ s₉₇ < n ∧
      s₉₇ ≤ n ∧ s₄₂ ∧ s₄₃ ∧ 0 ≤ s₉₇ ∧ s₂ ∧ s₄₄ → s₉₂ ∧ s₆₀ ∧ s₆₂ ∧ received ≤ s₆₉ ∧
      s₁₀₀ < sent ∧ s₁₀₁ ≤ s₁₀₂ ∧ s₁₀₂ ≤ s₁₀₁ ∧ s₁₀₀ < n ∧ n + s₇₆ + 1 ≤ n + s₂₅ + 1 ∧
      s₁₀₀ ≤ n ∧ s₉₃ ∧ s₆₃ ∧ 0 ≤ s₁₀₀ ∧ s₄₆ ∧ s₄₄) ∧
      (s₁₀ ∧ s₅₃ ∧ s₅₅ ∧ s₅₂ ∧ s₄₂ ∧ s₄₃ ∧ s₂ ∧ s₄₄ → s₅₉ ∧ s₆₁ ∧ s₅₈ ∧ s₉₃ ∧ s₆₃ ∧ s₄₆ ∧ s₄₄) →
    s₅₁ ∧ s₅₇ ∧ s₆₈ ∧ s₇₂ ∧ s₇₅ ∧ s₇₉ ∧ s₈₁ ∧ s₈₃ ∧ s₈₅ ∧ s₈₈ ∧ s₉₀ ∧ s₉₁ ≤ bound_1 ∧ s₄₁ ∧
      s₉₃ ∧ s₆₃ ∧ s₄₆ ∧ s₄₄ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆ s₈₇ s₈₈ s₈₉ s₉₀ s₉₁ s₉₂ s₉₃ s₉₄ s₉₅ s₉₆ s₉₇ s₉₈ s₉₉ s₁₀₀ s₁₀₁ s₁₀₂
  refine and_imp.mp ?_
  refine
    let t₄₅ : Int := sent₀ - received₀
    let t₂₁ : Prop := 0 ≤ received₀
    let t₄₆ (k₁ : Int) : Prop := k₁ < sent₀
    let t₄₇ (k₁ : Int) : Int := k₁ % 2
    let t₄₈ (k₁ : Int) : Int := source k₁
    let t₄₉ (k₁ : Int) : Prop := slot₀ (t₄₇ k₁) = t₄₈ k₁
    let t₅₀ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₁ (k₁ : Int) : Prop := t₅₀ k₁ ∧ k₁ < received₀
    let t₅₂ (k₁ : Int) : Prop := copy₀ k₁ = t₄₈ k₁
    let t₆ : Prop := (0 ≤ t₄₅ ∧ t₄₅ ≤ 2) ∧ ((t₂₁ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ t₄₆ k₁ → t₄₉ k₁) ∧ (∀ k₁ : Int, t₅₁ k₁ → t₅₂ k₁))
    let t₇ : Prop := received₀ < n
    let t₅₃ : Prop := received₀ < sent₀
    let t₅₄ : Int := slot₀ (received₀ % 2)
    let t₅₅ : Int := source received₀
    let t₅₆ : Prop := t₅₄ = t₅₅
    let t₈ : Prop := t₅₃ → t₅₆
    let t₅₇ : Int := received₀ + 1
    let t₅₈ : Prop := ¬(t₅₇ < n)
    let t₅₉ : Prop := t₅₈ → t₅₇ = n
    let t₉ : Prop := t₅₃ → t₅₉
    let t₆₀ (k₁ : Int) : Prop := t₅₀ k₁ ∧ k₁ < n
    let t₆₁ (k₁ : Int) : Prop := store copy₀ received₀ t₅₄ k₁ = t₄₈ k₁
    let t₆₂ : Prop := t₅₈ → (∀ k₁ : Int, t₆₀ k₁ → t₆₁ k₁)
    let t₁₀ : Prop := t₅₃ → t₆₂
    let t₆₃ : Int := (-1) * received₀
    let t₆₄ : Int := sent₀ + t₆₃ + (-1)
    let t₆₅ : Prop := 0 ≤ t₆₄
    let t₁₁ : Prop := t₅₃ → t₆₅
    let t₆₆ : Prop := t₆₄ ≤ 2
    let t₁₂ : Prop := t₅₃ → t₆₆
    let t₆₇ : Prop := 0 ≤ t₅₇
    let t₁₃ : Prop := t₅₃ → t₆₇
    let t₆₈ : Prop := ∀ k₁ : Int, t₅₇ ≤ k₁ ∧ t₄₆ k₁ → t₄₉ k₁
    let t₁₄ : Prop := t₅₃ → t₆₈
    let t₆₉ (k₁ : Int) : Prop := t₅₀ k₁ ∧ k₁ < t₅₇
    let t₇₀ : Prop := ∀ k₁ : Int, t₆₉ k₁ → t₆₁ k₁
    let t₁₅ : Prop := t₅₃ → t₇₀
    let t₇₁ : Prop := ∀ k₁ : Int, t₅₁ k₁ → t₆₁ k₁
    let t₁₆ : Prop := t₅₃ → t₇₁
    let t₇₂ : Int := n - received₀
    let t₁₇ : Prop := t₇₂ ≤ bound_1
    let t₁₈ : Prop := 0 ≤ bound_1
    let t₁₉ : Prop := received₀ ≤ n
    let t₂₀ : Prop := 0 ≤ sent₀
    let t₂₂ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂
    let t₇₃ : Int := sent - received
    let t₂₈ : Prop := 0 ≤ received
    let t₂₇ : Prop := t₂₈ ∧ sent ≤ n
    let t₇₄ (k₁ : Int) : Prop := k₁ < sent
    let t₇₅ (k₁ : Int) : Prop := slot (t₄₇ k₁) = t₄₈ k₁
    let t₇₆ (k₁ : Int) : Prop := t₅₀ k₁ ∧ k₁ < received
    let t₇₇ (k₁ : Int) : Prop := copy k₁ = t₄₈ k₁
    let t₂₆ : Prop := t₂₇ ∧ (∀ k₁ : Int, received ≤ k₁ ∧ t₇₄ k₁ → t₇₅ k₁) ∧ (∀ k₁ : Int, t₇₆ k₁ → t₇₇ k₁)
    let t₂₅ : Prop := (0 ≤ t₇₃ ∧ t₇₃ ≤ 2) ∧ t₂₆
    let t₂₃ : Prop := t₆ → t₂₅
    let t₇₈ : Prop := ¬t₇
    let t₇₉ : Prop := received₀ = n
    let t₈₀ : Prop := t₇₈ → t₇₉
    let t₈₁ : Prop := ∀ k₁ : Int, t₆₀ k₁ → t₅₂ k₁
    let t₈₂ : Prop := t₇₈ → t₈₁
    let t₃₁ : Prop := received < n
    let t₈₃ : Prop := ¬t₃₁
    let t₈₄ : Prop := received = n
    ?_
  refine
    let t₈₅ : Prop := t₈₃ → t₈₄
    let t₈₆ : Prop := ∀ k₁ : Int, t₆₀ k₁ → t₇₇ k₁
    let t₈₇ : Prop := t₈₃ → t₈₆
    let t₄₃ : Prop := 0 ≤ sent
    let t₂₉ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂
    let t₈₈ : Prop := received < sent
    let t₈₉ : Int := slot (received % 2)
    let t₉₀ : Int := source received
    let t₉₁ : Prop := t₈₉ = t₉₀
    let t₃₂ : Prop := t₈₈ → t₉₁
    let t₉₂ : Int := received + 1
    let t₉₃ : Prop := ¬(t₉₂ < n)
    let t₉₄ : Prop := t₉₃ → t₉₂ = n
    let t₃₃ : Prop := t₈₈ → t₉₄
    let t₉₅ (k₁ : Int) : Prop := store copy received t₈₉ k₁ = t₄₈ k₁
    let t₉₆ : Prop := t₉₃ → (∀ k₁ : Int, t₆₀ k₁ → t₉₅ k₁)
    let t₃₄ : Prop := t₈₈ → t₉₆
    let t₉₇ : Int := (-1) * received
    let t₉₈ : Int := sent + t₉₇ + (-1)
    let t₉₉ : Prop := 0 ≤ t₉₈
    let t₃₅ : Prop := t₈₈ → t₉₉
    let t₁₀₀ : Prop := t₉₈ ≤ 2
    let t₃₆ : Prop := t₈₈ → t₁₀₀
    let t₁₀₁ : Prop := 0 ≤ t₉₂
    let t₃₇ : Prop := t₈₈ → t₁₀₁
    let t₁₀₂ : Prop := ∀ k₁ : Int, t₉₂ ≤ k₁ ∧ t₇₄ k₁ → t₇₅ k₁
    let t₃₈ : Prop := t₈₈ → t₁₀₂
    let t₁₀₃ (k₁ : Int) : Prop := t₅₀ k₁ ∧ k₁ < t₉₂
    let t₁₀₄ : Prop := ∀ k₁ : Int, t₁₀₃ k₁ → t₉₅ k₁
    let t₃₉ : Prop := t₈₈ → t₁₀₄
    let t₁₀₅ : Prop := ∀ k₁ : Int, t₇₆ k₁ → t₉₅ k₁
    let t₄₀ : Prop := t₈₈ → t₁₀₅
    let t₁₀₆ : Int := n - received
    let t₄₁ : Prop := t₁₀₆ ≤ t₇₂
    let t₄₂ : Prop := received ≤ n
    let t₃₀ : Prop := t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₄₃ ∧ t₂₈ ∧ t₂₂
    let t₂₄ : Prop := t₂₉ → t₃₀
    let t₁₀₇ : Prop := n + t₉₇ + (-1) ≤ n + t₆₃ + (-1)
    let t₁₀₈ : Int := copy₀ received₀
    let t₁₀₉ : Int := copy received
    let t₁₁₀ : Int := received₀ + (-1)
    let t₁₁₁ : Int := copy₀ t₁₁₀
    let t₁₁₂ : Int := source t₁₁₀
    let t₁₁₃ : Int := received + (-1)
    let t₁₁₄ : Int := copy t₁₁₃
    let t₁₁₅ : Int := source t₁₁₃
    let t₅ : Prop := t₂₃ ∧ (t₆ ∧ t₈₀ ∧ t₈₂ ∧ t₂₀ ∧ received₀ ≤ 0 ∧ t₂₁ ∧ t₂₂ → t₈₅ ∧ t₈₇ ∧ t₄₃ ∧ received ≤ 0 ∧ t₂₈ ∧ t₂₂) ∧ t₂₄ ∧ (t₆ ∧ t₅₃ ∧ t₅₆ ∧ t₅₉ ∧ t₆₂ ∧ t₆₅ ∧ t₆₆ ∧ t₆₇ ∧ t₆₈ ∧ t₇₀ ∧ t₇₁ ∧ t₇ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ → t₈₈ ∧ t₉₁ ∧ t₁₀₇ ∧ t₉₄ ∧ t₉₆ ∧ t₉₉ ∧ t₁₀₀ ∧ t₁₀₁ ∧ t₁₀₂ ∧ t₁₀₄ ∧ t₁₀₅ ∧ t₃₁ ∧ t₄₁ ∧ t₄₂ ∧ t₄₃ ∧ t₂₈ ∧ t₂₂) ∧ (t₆ ∧ (t₅₃ ∧ t₁₀₈ = t₅₅) ∧ t₅₉ ∧ (t₅₈ → t₈₁) ∧ t₆₅ ∧ t₆₆ ∧ t₆₇ ∧ t₆₈ ∧ (∀ k₁ : Int, t₆₉ k₁ → t₅₂ k₁) ∧ t₁₀₈ ≤ t₅₄ ∧ t₅₄ ≤ t₁₀₈ ∧ t₅₃ ∧ t₇ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ → (t₈₈ ∧ t₁₀₉ = t₉₀) ∧ t₁₀₇ ∧ t₉₄ ∧ (t₉₃ → t₈₆) ∧ t₉₉ ∧ t₁₀₀ ∧ t₁₀₁ ∧ t₁₀₂ ∧ (∀ k₁ : Int, t₁₀₃ k₁ → t₇₇ k₁) ∧ t₁₀₉ ≤ t₈₉ ∧ t₈₉ ≤ t₁₀₉ ∧ t₈₈ ∧ t₃₁ ∧ t₄₁ ∧ t₄₂ ∧ t₄₃ ∧ t₂₈ ∧ t₂₂) ∧ (t₆ ∧ t₈₀ ∧ t₈₂ ∧ received₀ ≤ t₅₇ ∧ t₁₁₀ < sent₀ ∧ t₁₁₁ ≤ t₁₁₂ ∧ t₁₁₂ ≤ t₁₁₁ ∧ t₁₁₀ < n ∧ t₁₁₀ ≤ n ∧ t₁₉ ∧ t₂₀ ∧ 0 ≤ t₁₁₀ ∧ t₂₁ ∧ t₂₂ → t₄₁ ∧ t₈₅ ∧ t₈₇ ∧ received ≤ t₉₂ ∧ t₁₁₃ < sent ∧ t₁₁₄ ≤ t₁₁₅ ∧ t₁₁₅ ≤ t₁₁₄ ∧ t₁₁₃ < n ∧ n + t₉₇ + 1 ≤ n + t₆₃ + 1 ∧ t₁₁₃ ≤ n ∧ t₄₂ ∧ t₄₃ ∧ 0 ≤ t₁₁₃ ∧ t₂₈ ∧ t₂₂) ∧ (t₆ ∧ t₇₉ ∧ t₈₁ ∧ t₇₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ → t₈₄ ∧ t₈₆ ∧ t₈₃ ∧ t₄₂ ∧ t₄₃ ∧ t₂₈ ∧ t₂₂)
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₄ : Prop := t₁₀₆ ≤ bound_1
    let t₃ : Prop := t₂₅ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₄ ∧ t₁₈ ∧ t₄₂ ∧ t₄₃ ∧ t₂₈ ∧ t₂₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₆ : t₆ := h₄.1
        have h₂₂ : t₂₂ := (Evidence.and8 (Evidence.and8 h₄))
        have h₂₅ : t₂₅ := ((h₅.1 : t₂₃) h₆)
        have h₂₉ : t₂₉ := ⟨h₆, (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), h₂₂⟩
        have h₃₀ : t₃₀ := ((h₅.2.2.1 : t₂₄) h₂₉)
        have h₄₄ : ¬t₄₄ := fun h₄₄ : t₄₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₅, (h₃₀.1 : t₃₁), (h₃₀.2.1 : t₃₂), (h₃₀.2.2.1 : t₃₃), (h₃₀.2.2.2.1 : t₃₄), (h₃₀.2.2.2.2.1 : t₃₅), (h₃₀.2.2.2.2.2.1 : t₃₆), (h₃₀.2.2.2.2.2.2.1 : t₃₇), (h₃₀.2.2.2.2.2.2.2.1 : t₃₈), ((Evidence.and8 h₃₀).1 : t₃₉), ((Evidence.and8 h₃₀).2.1 : t₄₀), h₄₄, ((Evidence.and8 h₄).2.2.2.2.1 : t₁₈), ((Evidence.and8 h₃₀).2.2.2.1 : t₄₂), ((Evidence.and8 h₃₀).2.2.2.2.1 : t₄₃), (((h₂₅.2 : t₂₆).1 : t₂₇).1 : t₂₈), h₂₂⟩
        linear₂₁ h₄₄ ((Evidence.and8 h₄).2.2.2.1 : t₁₇) ((Evidence.and8 h₃₀).2.2.1 : t₄₁)
      ?_
    exact c₄₅
  exact proof'

/-- Step 16 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_ea80b7 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ s₁ ∧ s₁ ≤ 2;
    let s₃ : Prop := 0 ≤ received;
    let s₄ : Prop := sent ≤ n;
    let s₅ (k₁ : Int) : Prop := received ≤ k₁;
    let s₆ (k₁ : Int) : Prop := k₁ < sent;
    let s₇ (k₁ : Int) : Prop := s₅ k₁ ∧ s₆ k₁;
    let s₈ (k₁ : Int) : Int := k₁ % 2;
    let s₉ (k₁ : Int) : Int := source k₁;
    let s₁₀ (k₁ : Int) : Prop := slot (s₈ k₁) = s₉ k₁;
    let s₁₁ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₂ (k₁ : Int) : Prop := s₁₁ k₁ ∧ k₁ < received;
    let s₁₃ (k₁ : Int) : Prop := copy k₁ = s₉ k₁;
    let s₁₄ : Prop := s₂ ∧
      ((s₃ ∧ s₄) ∧ (∀ k₁ : Int, s₇ k₁ → s₁₀ k₁) ∧ (∀ k₁ : Int, s₁₂ k₁ → s₁₃ k₁));
    let s₁₅ : Prop := received < n;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ (k₁ : Int) : Prop := s₁₁ k₁ ∧ k₁ < n;
    let s₁₈ : Prop := ∀ k₁ : Int, s₁₇ k₁ → s₁₃ k₁;
    let s₁₉ : Prop := received ≤ n;
    let s₂₀ : Prop := 0 ≤ sent;
    let s₂₁ : Prop := 0 ≤ n;
    let s₂₂ : Int := n - received;
    let s₂₃ : Prop := received < sent;
    let s₂₄ : Int := slot (received % 2);
    let s₂₅ : Int := received + 1;
    let s₂₆ : Prop := ¬(s₂₅ < n);
    let s₂₇ (k₁ : Int) : Prop := store copy received s₂₄ k₁ = s₉ k₁;
    let s₂₈ : Int := (-1) * received;
    let s₂₉ : Int := sent + s₂₈ + (-1);
    let s₃₀ : Prop := sent < n;
    let s₃₁ : Prop := ¬s₃₀;
    let s₃₂ : Prop := sent = n;
    let s₃₃ : Prop := s₃₁ → s₃₂;
    let s₃₄ : Prop := s₃₁ → s₁₈;
    let s₃₅ : Prop := sent ≤ 0;
    let s₃₆ : Prop := received ≤ 0;
    let s₃₇ : Prop := s₁ < 2;
    let s₃₈ : Prop := s₃₀ ∧ s₃₇;
    let s₃₉ : Prop := s₃₇ → s₃₈;
    let s₄₀ : Prop := s₃₇ → s₃₀;
    let s₄₁ : Prop := sent + s₂₈ < 2;
    let s₄₂ : Prop := s₃₇ → s₄₁;
    let s₄₃ : Int := sent + 1;
    let s₄₄ : Prop := ¬(s₄₃ < n) → s₄₃ = n;
    let s₄₅ : Prop := s₃₇ → s₄₄;
    let s₄₆ : Int := sent + s₂₈ + 1;
    let s₄₇ : Prop := 0 ≤ s₄₆;
    let s₄₈ : Prop := s₃₇ → s₄₇;
    let s₄₉ : Prop := s₄₆ ≤ 2;
    let s₅₀ : Prop := s₃₇ → s₄₉;
    let s₅₁ : Prop := s₄₃ ≤ n;
    let s₅₂ : Prop := s₃₇ → s₅₁;
    let s₅₃ (k₁ : Int) : Prop := s₅ k₁ ∧ k₁ < s₄₃;
    let s₅₄ : Int := sent % 2;
    let s₅₅ : Int := source sent;
    let s₅₆ (k₁ : Int) : Prop := store slot s₅₄ s₅₅ (s₈ k₁) = s₉ k₁;
    let s₅₇ : Prop := ∀ k₁ : Int, s₅₃ k₁ → s₅₆ k₁;
    let s₅₈ : Prop := s₃₇ → s₅₇;
    let s₅₉ : Prop := ∀ k₁ : Int, s₇ k₁ → s₅₆ k₁;
    let s₆₀ : Prop := s₃₇ → s₅₉;
    let s₆₁ : Int := n - sent;
    let s₆₂ : Prop := s₆₁ ≤ s₆₁;
    let s₆₃ : Int := (-1) * sent;
    let s₆₄ : Int := n + s₆₃ + (-1);
    let s₆₅ : Prop := s₆₄ ≤ s₆₄;
    let s₆₆ : Int := slot s₅₄;
    let s₆₇ : Prop := s₃₀ ∧ s₃₇ ∧ s₆₆ = s₅₅;
    let s₆₈ : Prop := ∀ k₁ : Int, s₅₃ k₁ → s₁₀ k₁;
    let s₆₉ : Prop := s₆₆ ≤ s₅₅;
    let s₇₀ : Prop := s₅₅ ≤ s₆₆;
    let s₇₁ : Prop := sent ≤ s₄₃;
    let s₇₂ : Int := sent + (-1);
    let s₇₃ : Prop := s₇₂ < n;
    let s₇₄ : Prop := s₂₉ < 2;
    let s₇₅ : Int := slot (s₇₂ % 2);
    let s₇₆ : Int := source s₇₂;
    let s₇₇ : Prop := s₇₅ ≤ s₇₆;
    let s₇₈ : Prop := s₇₆ ≤ s₇₅;
    let s₇₉ : Prop := s₇₂ ≤ n;
    let s₈₀ : Prop := 0 ≤ s₇₂;
    let s₈₁ : Int := n + s₆₃ + 1;
    ((s₁₄ ∧ (s₁₆ → received = n) ∧ (s₁₆ → s₁₈) ∧ s₁₉ ∧ s₂₀ ∧ s₃ ∧ s₂₁) ∧ s₂₂ = bound_1) ∧ s₁₅ →
    s₁₄ ∧ s₁₅ ∧ (s₂₃ → s₂₄ = source received) ∧ (s₂₃ → (s₂₆ → s₂₅ = n)) ∧
      (s₂₃ → (s₂₆ → (∀ k₁ : Int, s₁₇ k₁ → s₂₇ k₁))) ∧ (s₂₃ → 0 ≤ s₂₉) ∧ (s₂₃ → s₂₉ ≤ 2) ∧
      (s₂₃ → 0 ≤ s₂₅) ∧ (s₂₃ → (∀ k₁ : Int, s₂₅ ≤ k₁ ∧ s₆ k₁ → s₁₀ k₁)) ∧
      (s₂₃ → (∀ k₁ : Int, s₁₁ k₁ ∧ k₁ < s₂₅ → s₂₇ k₁)) ∧ (s₂₃ → (∀ k₁ : Int, s₁₂ k₁ → s₂₇ k₁)) ∧
      s₂₂ ≤ bound_1 ∧ 0 ≤ bound_1 ∧ s₁₉ ∧ s₂₀ ∧ s₃ ∧ s₂₁ →
    (True ∧ s₂) ∧
      ((s₁₄ → s₁₄) ∧ (s₁₄ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₂₀ ∧ s₃₆ ∧ s₃ ∧ s₂₁ → s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₂₀ ∧
      s₃₆ ∧ s₃ ∧ s₂₁) ∧
      (s₁₄ ∧ s₃₀ ∧ s₃₉ ∧ s₄₀ ∧ s₄₂ ∧ s₄₅ ∧ s₄₈ ∧ s₅₀ ∧ s₅₂ ∧ s₅₈ ∧ s₆₀ ∧ s₄ ∧ s₂₀ ∧ s₃ ∧ s₂₁ →
      s₃₀ ∧ s₃₉ ∧ s₄₀ ∧ s₄₂ ∧ s₄₅ ∧ s₄₈ ∧ s₅₀ ∧ s₅₂ ∧ s₅₈ ∧ s₆₀ ∧ s₆₂ ∧ s₄ ∧ s₂₀ ∧ s₃ ∧ s₂₁) ∧
      (s₁₄ ∧ s₃₈ ∧ s₃₀ ∧ s₄₁ ∧ s₄₄ ∧ s₄₇ ∧ s₄₉ ∧ s₅₁ ∧ s₅₇ ∧ s₅₉ ∧ s₃₇ ∧ s₄ ∧ s₂₀ ∧ s₃ ∧ s₂₁ →
      s₃₈ ∧ s₃₀ ∧ s₄₁ ∧ s₆₅ ∧ s₄₄ ∧ s₄₇ ∧ s₄₉ ∧ s₅₁ ∧ s₅₇ ∧ s₅₉ ∧ s₃₇ ∧ s₆₂ ∧ s₄ ∧ s₂₀ ∧ s₃ ∧
      s₂₁) ∧
      (s₁₄ ∧ s₆₇ ∧ s₄₄ ∧ s₄₇ ∧ s₄₉ ∧ s₅₁ ∧ s₆₈ ∧ s₆₉ ∧ s₇₀ ∧ s₃₀ ∧ s₃₇ ∧ s₄ ∧ s₂₀ ∧ s₃ ∧ s₂₁ →
      s₆₇ ∧ s₆₅ ∧ s₄₄ ∧ s₄₇ ∧ s₄₉ ∧ s₅₁ ∧ s₆₈ ∧ s₆₉ ∧ s₇₀ ∧ s₃₀ ∧ s₃₇ ∧ s₆₂ ∧ s₄ ∧ s₂₀ ∧ s₃ ∧
      s₂₁) ∧
      (s₁₄ ∧ s₃₃ ∧ s₇₁ ∧ s₇₃ ∧ s₇₄ ∧ s₇₇ ∧ s₇₈ ∧ s₇₉ ∧ s₄ ∧ s₈₀ ∧ s₂₀ ∧ s₃ ∧ s₂₁ → s₆₂ ∧ s₃₃ ∧
      s₇₁ ∧ s₇₃ ∧ s₇₄ ∧ s₇₇ ∧ s₇₈ ∧ s₈₁ ≤ s₈₁ ∧ s₇₉ ∧ s₄ ∧ s₈₀ ∧ s₂₀ ∧ s₃ ∧ s₂₁) ∧
      (s₁₄ ∧ s₃₂ ∧ s₃₁ ∧ s₄ ∧ s₂₀ ∧ s₃ ∧ s₂₁ → s₃₂ ∧ s₃₁ ∧ s₄ ∧ s₂₀ ∧ s₃ ∧ s₂₁)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁
  refine and_imp.mp ?_
  refine
    let t₆₇ : Int := sent - received
    let t₅₉ : Prop := 0 ≤ t₆₇ ∧ t₆₇ ≤ 2
    let t₆ : Prop := 0 ≤ received
    let t₈ : Prop := sent ≤ n
    let t₁₀ : Prop := t₆ ∧ t₈
    let t₆₈ (k₁ : Int) : Prop := received ≤ k₁
    let t₆₉ (k₁ : Int) : Prop := k₁ < sent
    let t₇₀ (k₁ : Int) : Prop := t₆₈ k₁ ∧ t₆₉ k₁
    let t₇₁ (k₁ : Int) : Int := k₁ % 2
    let t₇₂ (k₁ : Int) : Int := source k₁
    let t₇₃ (k₁ : Int) : Prop := slot (t₇₁ k₁) = t₇₂ k₁
    let t₇₄ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₇₅ (k₁ : Int) : Prop := t₇₄ k₁ ∧ k₁ < received
    let t₇₆ (k₁ : Int) : Prop := copy k₁ = t₇₂ k₁
    let t₉ : Prop := t₁₀ ∧ (∀ k₁ : Int, t₇₀ k₁ → t₇₃ k₁) ∧ (∀ k₁ : Int, t₇₅ k₁ → t₇₆ k₁)
    let t₄ : Prop := t₅₉ ∧ t₉
    let t₇₇ : Prop := received < n
    let t₇₈ : Prop := ¬t₇₇
    let t₇₉ (k₁ : Int) : Prop := t₇₄ k₁ ∧ k₁ < n
    let t₈₀ : Prop := ∀ k₁ : Int, t₇₉ k₁ → t₇₆ k₁
    let t₈₁ : Prop := received ≤ n
    let t₅ : Prop := 0 ≤ sent
    let t₇ : Prop := 0 ≤ n
    let t₈₂ : Int := n - received
    let t₈₃ : Prop := received < sent
    let t₈₄ : Int := slot (received % 2)
    let t₈₅ : Int := received + 1
    let t₈₆ : Prop := ¬(t₈₅ < n)
    let t₈₇ (k₁ : Int) : Prop := store copy received t₈₄ k₁ = t₇₂ k₁
    let t₈₈ : Int := (-1) * received
    let t₈₉ : Int := sent + t₈₈ + (-1)
    let t₂ : Prop := t₄ ∧ t₇₇ ∧ (t₈₃ → t₈₄ = source received) ∧ (t₈₃ → (t₈₆ → t₈₅ = n)) ∧ (t₈₃ → (t₈₆ → (∀ k₁ : Int, t₇₉ k₁ → t₈₇ k₁))) ∧ (t₈₃ → 0 ≤ t₈₉) ∧ (t₈₃ → t₈₉ ≤ 2) ∧ (t₈₃ → 0 ≤ t₈₅) ∧ (t₈₃ → (∀ k₁ : Int, t₈₅ ≤ k₁ ∧ t₆₉ k₁ → t₇₃ k₁)) ∧ (t₈₃ → (∀ k₁ : Int, t₇₄ k₁ ∧ k₁ < t₈₅ → t₈₇ k₁)) ∧ (t₈₃ → (∀ k₁ : Int, t₇₅ k₁ → t₈₇ k₁)) ∧ t₈₂ ≤ bound_1 ∧ 0 ≤ bound_1 ∧ t₈₁ ∧ t₅ ∧ t₆ ∧ t₇
    let t₃ : Prop := (((t₄ ∧ (t₇₈ → received = n) ∧ (t₇₈ → t₈₀) ∧ t₈₁ ∧ t₅ ∧ t₆ ∧ t₇) ∧ t₈₂ = bound_1) ∧ t₇₇) ∧ t₂
    let t₁₅ : Prop := sent < n
    let t₉₀ : Prop := ¬t₁₅
    let t₁₄ : Prop := sent = n
    let t₁₉ : Prop := t₉₀ → t₁₄
    let t₆₄ : Prop := t₉₀ → t₈₀
    let t₆₅ : Prop := sent ≤ 0
    let t₆₆ : Prop := received ≤ 0
    let t₆₂ : Prop := t₄ ∧ t₁₉ ∧ t₆₄ ∧ t₆₅ ∧ t₅ ∧ t₆₆ ∧ t₆ ∧ t₇
    let t₆₃ : Prop := t₁₉ ∧ t₆₄ ∧ t₆₅ ∧ t₅ ∧ t₆₆ ∧ t₆ ∧ t₇
    let t₆₁ : Prop := t₆₂ → t₆₃
    let t₃₈ : Prop := t₆₇ < 2
    let t₄₂ : Prop := t₁₅ ∧ t₃₈
    let t₄₉ : Prop := t₃₈ → t₄₂
    let t₅₀ : Prop := t₃₈ → t₁₅
    let t₄₃ : Prop := sent + t₈₈ < 2
    let t₅₁ : Prop := t₃₈ → t₄₃
    let t₉₁ : Int := sent + 1
    let t₃₁ : Prop := ¬(t₉₁ < n) → t₉₁ = n
    let t₅₂ : Prop := t₃₈ → t₃₁
    let t₉₂ : Int := sent + t₈₈ + 1
    let t₃₂ : Prop := 0 ≤ t₉₂
    let t₅₃ : Prop := t₃₈ → t₃₂
    let t₃₃ : Prop := t₉₂ ≤ 2
    let t₅₄ : Prop := t₃₈ → t₃₃
    let t₃₄ : Prop := t₉₁ ≤ n
    let t₅₅ : Prop := t₃₈ → t₃₄
    let t₉₃ (k₁ : Int) : Prop := t₆₈ k₁ ∧ k₁ < t₉₁
    let t₉₄ : Int := sent % 2
    let t₉₅ : Int := source sent
    let t₉₆ (k₁ : Int) : Prop := store slot t₉₄ t₉₅ (t₇₁ k₁) = t₇₂ k₁
    let t₄₄ : Prop := ∀ k₁ : Int, t₉₃ k₁ → t₉₆ k₁
    ?_
  refine
    let t₅₆ : Prop := t₃₈ → t₄₄
    let t₄₅ : Prop := ∀ k₁ : Int, t₇₀ k₁ → t₉₆ k₁
    let t₅₇ : Prop := t₃₈ → t₄₅
    let t₄₇ : Prop := t₄ ∧ t₁₅ ∧ t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₈ : Prop := t₁₅ ∧ t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₆ : Prop := t₄₇ → t₄₈
    let t₄₀ : Prop := t₄ ∧ t₄₂ ∧ t₁₅ ∧ t₄₃ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₄₄ ∧ t₄₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₁ : Prop := t₄₂ ∧ t₁₅ ∧ t₄₃ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₄₄ ∧ t₄₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₃₉ : Prop := t₄₀ → t₄₁
    let t₉₇ : Int := slot t₉₄
    let t₃₀ : Prop := t₁₅ ∧ t₃₈ ∧ t₉₇ = t₉₅
    let t₃₅ : Prop := ∀ k₁ : Int, t₉₃ k₁ → t₇₃ k₁
    let t₃₆ : Prop := t₉₇ ≤ t₉₅
    let t₃₇ : Prop := t₉₅ ≤ t₉₇
    let t₂₈ : Prop := t₄ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₁₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₂₉ : Prop := t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₁₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₂₇ : Prop := t₂₈ → t₂₉
    let t₂₀ : Prop := sent ≤ t₉₁
    let t₉₈ : Int := sent + (-1)
    let t₂₁ : Prop := t₉₈ < n
    let t₂₂ : Prop := t₈₉ < 2
    let t₉₉ : Int := slot (t₉₈ % 2)
    let t₁₀₀ : Int := source t₉₈
    let t₂₃ : Prop := t₉₉ ≤ t₁₀₀
    let t₂₄ : Prop := t₁₀₀ ≤ t₉₉
    let t₂₅ : Prop := t₉₈ ≤ n
    let t₂₆ : Prop := 0 ≤ t₉₈
    let t₁₇ : Prop := t₄ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₈ ∧ t₂₆ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₈ : Prop := t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₈ ∧ t₂₆ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₆ : Prop := t₁₇ → t₁₈
    let t₁₂ : Prop := t₄ ∧ t₁₄ ∧ t₉₀ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₃ : Prop := t₁₄ ∧ t₉₀ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₆₀ : Prop := t₆₁ ∧ t₄₆ ∧ t₃₉ ∧ t₂₇ ∧ t₁₆ ∧ t₁₁
    let t₅₈ : Prop := t₅₉ ∧ t₆₀
    let t₁ : Prop := t₃ → t₅₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅ : t₂ := (Evidence.denied fun h₃ : ¬t₃ => c₀ fun h' => absurd h' h₃ : t₃).2
      have c₁₀ : t₄ := c₅.1
      have c₁₁ : t₅ := (Evidence.and8 c₅).2.2.2.2.2.2.1
      have c₁₂ : t₆ := (Evidence.and8 c₅).2.2.2.2.2.2.2.1
      have c₁₃ : t₇ := (Evidence.and8 (Evidence.and8 c₅))
      have c₁₉ : t₈ := ((c₁₀.2 : t₉).1 : t₁₀).2
      have c₂₅ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ =>
        have h₆ : t₁₂ := Evidence.denied fun h₆ : ¬t₁₂ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₁₃ => h₁ fun _ => h₇ : ¬t₁₃) ⟨(h₆.2.1 : t₁₄), (fun h₉ : t₁₅ => (not_not_intro h₉) h₆.2.2.1 : ¬t₁₅), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₃₇ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₆ : t₁₇ := Evidence.denied fun h₆ : ¬t₁₇ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₁₈ => h₁ fun _ => h₇ : ¬t₁₈) ⟨(h₆.2.1 : t₁₉), (h₆.2.2.1 : t₂₀), (h₆.2.2.2.1 : t₂₁), (h₆.2.2.2.2.1 : t₂₂), (h₆.2.2.2.2.2.1 : t₂₃), (h₆.2.2.2.2.2.2.1 : t₂₄), (h₆.2.2.2.2.2.2.2.1 : t₂₅), c₁₉, ((Evidence.and8 h₆).2.1 : t₂₆), c₁₁, c₁₂, c₁₃⟩
      have c₅₁ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₆ : t₂₈ := Evidence.denied fun h₆ : ¬t₂₈ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₂₉ => h₁ fun _ => h₇ : ¬t₂₉) ⟨(h₆.2.1 : t₃₀), (h₆.2.2.1 : t₃₁), (h₆.2.2.2.1 : t₃₂), (h₆.2.2.2.2.1 : t₃₃), (h₆.2.2.2.2.2.1 : t₃₄), (h₆.2.2.2.2.2.2.1 : t₃₅), (h₆.2.2.2.2.2.2.2.1 : t₃₆), ((Evidence.and8 h₆).1 : t₃₇), ((Evidence.and8 h₆).2.1 : t₁₅), ((Evidence.and8 h₆).2.2.1 : t₃₈), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₆₅ : t₃₉ := Evidence.denied fun h₁ : ¬t₃₉ =>
        have h₆ : t₄₀ := Evidence.denied fun h₆ : ¬t₄₀ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₄₁ => h₁ fun _ => h₇ : ¬t₄₁) ⟨(h₆.2.1 : t₄₂), (h₆.2.2.1 : t₁₅), (h₆.2.2.2.1 : t₄₃), (h₆.2.2.2.2.1 : t₃₁), (h₆.2.2.2.2.2.1 : t₃₂), (h₆.2.2.2.2.2.2.1 : t₃₃), (h₆.2.2.2.2.2.2.2.1 : t₃₄), ((Evidence.and8 h₆).1 : t₄₄), ((Evidence.and8 h₆).2.1 : t₄₅), ((Evidence.and8 h₆).2.2.1 : t₃₈), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₇₉ : t₄₆ := Evidence.denied fun h₁ : ¬t₄₆ =>
        have h₆ : t₄₇ := Evidence.denied fun h₆ : ¬t₄₇ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₄₈ => h₁ fun _ => h₇ : ¬t₄₈) ⟨(h₆.2.1 : t₁₅), (h₆.2.2.1 : t₄₉), (h₆.2.2.2.1 : t₅₀), (h₆.2.2.2.2.1 : t₅₁), (h₆.2.2.2.2.2.1 : t₅₂), (h₆.2.2.2.2.2.2.1 : t₅₃), (h₆.2.2.2.2.2.2.2.1 : t₅₄), ((Evidence.and8 h₆).1 : t₅₅), ((Evidence.and8 h₆).2.1 : t₅₆), ((Evidence.and8 h₆).2.2.1 : t₅₇), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₈₇ : False :=
        have h₁₁ : ¬t₆₁ := fun h₁₁ : t₆₁ => (fun h₅ : t₆₀ => (fun h₂ : t₅₈ => c₀ fun _ => h₂ : ¬t₅₈) ⟨(c₁₀.1 : t₅₉), h₅⟩ : ¬t₆₀) ⟨h₁₁, c₇₉, c₆₅, c₅₁, c₃₇, c₂₅⟩
        have h₁₂ : t₆₂ := Evidence.denied fun h₁₂ : ¬t₆₂ => h₁₁ fun h' => absurd h' h₁₂
        (fun h₁₃ : t₆₃ => h₁₁ fun _ => h₁₃ : ¬t₆₃) ⟨(h₁₂.2.1 : t₁₉), (h₁₂.2.2.1 : t₆₄), (h₁₂.2.2.2.1 : t₆₅), c₁₁, (h₁₂.2.2.2.2.2.1 : t₆₆), c₁₂, c₁₃⟩
      ?_
    exact c₈₇
  evaluate_from proof'

/-- Step 18 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_7428a0 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ received;
    let s₃ (k₁ : Int) : Prop := k₁ < sent;
    let s₄ (k₁ : Int) : Int := source k₁;
    let s₅ (k₁ : Int) : Prop := slot (k₁ % 2) = s₄ k₁;
    let s₆ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₇ (k₁ : Int) : Prop := s₆ k₁ ∧ k₁ < received;
    let s₈ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ s₃ k₁ → s₅ k₁) ∧
      (∀ k₁ : Int, s₇ k₁ → copy k₁ = s₄ k₁));
    let s₉ : Prop := received < n;
    let s₁₀ : Prop := received < sent;
    let s₁₁ : Int := slot (received % 2);
    let s₁₂ : Prop := s₁₁ = source received;
    let s₁₃ : Int := received + 1;
    let s₁₄ : Prop := ¬(s₁₃ < n);
    let s₁₅ : Prop := s₁₄ → s₁₃ = n;
    let s₁₆ (k₁ : Int) : Prop := store copy received s₁₁ k₁ = s₄ k₁;
    let s₁₇ : Prop := s₁₄ → (∀ k₁ : Int, s₆ k₁ ∧ k₁ < n → s₁₆ k₁);
    let s₁₈ : Int := (-1) * received;
    let s₁₉ : Int := sent + s₁₈ + (-1);
    let s₂₀ : Prop := 0 ≤ s₁₉;
    let s₂₁ : Prop := s₁₉ ≤ 2;
    let s₂₂ : Prop := 0 ≤ s₁₃;
    let s₂₃ : Prop := ∀ k₁ : Int, s₁₃ ≤ k₁ ∧ s₃ k₁ → s₅ k₁;
    let s₂₄ : Prop := ∀ k₁ : Int, s₆ k₁ ∧ k₁ < s₁₃ → s₁₆ k₁;
    let s₂₅ : Prop := ∀ k₁ : Int, s₇ k₁ → s₁₆ k₁;
    let s₂₆ : Prop := n - received ≤ bound_1;
    let s₂₇ : Prop := 0 ≤ bound_1;
    let s₂₈ : Prop := received ≤ n;
    let s₂₉ : Prop := 0 ≤ sent;
    let s₃₀ : Prop := 0 ≤ n;
    (s₈ ∧ s₉ ∧ (s₁₀ → s₁₂) ∧ (s₁₀ → s₁₅) ∧ (s₁₀ → s₁₇) ∧ (s₁₀ → s₂₀) ∧ (s₁₀ → s₂₁) ∧
      (s₁₀ → s₂₂) ∧ (s₁₀ → s₂₃) ∧ (s₁₀ → s₂₄) ∧ (s₁₀ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₂ ∧
      s₃₀) ∧ s₁₀ →
    s₈ ∧ s₁₀ ∧ s₁₂ ∧ (s₂₇ ∧ n + s₁₈ + (-1) < bound_1) ∧ s₁₅ ∧ s₁₇ ∧ s₂₀ ∧ s₂₁ ∧ s₂₂ ∧ s₂₃ ∧
      s₂₄ ∧ s₂₅ ∧ s₉ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₂ ∧ s₃₀ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀
  refine
    let t₃₄ : Int := sent - received
    let t₂₁ : Prop := 0 ≤ received
    let t₃₅ (k₁ : Int) : Prop := k₁ < sent
    let t₃₆ (k₁ : Int) : Int := source k₁
    let t₃₇ (k₁ : Int) : Prop := slot (k₁ % 2) = t₃₆ k₁
    let t₃₈ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₃₉ (k₁ : Int) : Prop := t₃₈ k₁ ∧ k₁ < received
    let t₆ : Prop := (0 ≤ t₃₄ ∧ t₃₄ ≤ 2) ∧ ((t₂₁ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ t₃₅ k₁ → t₃₇ k₁) ∧ (∀ k₁ : Int, t₃₉ k₁ → copy k₁ = t₃₆ k₁))
    let t₇ : Prop := received < n
    let t₅ : Prop := received < sent
    let t₄₀ : Int := slot (received % 2)
    let t₂₃ : Prop := t₄₀ = source received
    let t₈ : Prop := t₅ → t₂₃
    let t₄₁ : Int := received + 1
    let t₄₂ : Prop := ¬(t₄₁ < n)
    let t₂₄ : Prop := t₄₂ → t₄₁ = n
    let t₉ : Prop := t₅ → t₂₄
    let t₄₃ (k₁ : Int) : Prop := store copy received t₄₀ k₁ = t₃₆ k₁
    let t₂₅ : Prop := t₄₂ → (∀ k₁ : Int, t₃₈ k₁ ∧ k₁ < n → t₄₃ k₁)
    let t₁₀ : Prop := t₅ → t₂₅
    let t₄₄ : Int := (-1) * received
    let t₄₅ : Int := sent + t₄₄ + (-1)
    let t₂₆ : Prop := 0 ≤ t₄₅
    let t₁₁ : Prop := t₅ → t₂₆
    let t₂₇ : Prop := t₄₅ ≤ 2
    let t₁₂ : Prop := t₅ → t₂₇
    let t₂₈ : Prop := 0 ≤ t₄₁
    let t₁₃ : Prop := t₅ → t₂₈
    let t₂₉ : Prop := ∀ k₁ : Int, t₄₁ ≤ k₁ ∧ t₃₅ k₁ → t₃₇ k₁
    let t₁₄ : Prop := t₅ → t₂₉
    let t₃₀ : Prop := ∀ k₁ : Int, t₃₈ k₁ ∧ k₁ < t₄₁ → t₄₃ k₁
    let t₁₅ : Prop := t₅ → t₃₀
    let t₃₁ : Prop := ∀ k₁ : Int, t₃₉ k₁ → t₄₃ k₁
    let t₁₆ : Prop := t₅ → t₃₁
    let t₁₇ : Prop := n - received ≤ bound_1
    let t₁₈ : Prop := 0 ≤ bound_1
    let t₁₉ : Prop := received ≤ n
    let t₂₀ : Prop := 0 ≤ sent
    let t₂₂ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂
    let t₂ : Prop := t₄ ∧ t₅
    let t₃₃ : Prop := n + t₄₄ + (-1) < bound_1
    let t₃₂ : Prop := t₁₈ ∧ t₃₃
    let t₃ : Prop := t₆ ∧ t₅ ∧ t₂₃ ∧ t₃₂ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₇ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₁₇ : t₁₇ := (Evidence.and8 h₄).2.2.2.1
        have h₁₈ : t₁₈ := (Evidence.and8 h₄).2.2.2.2.1
        have h₃₂ : ¬t₃₂ := fun h₃₂ : t₃₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₅, (((h₄.2.2.1 : t₈) h₅) : t₂₃), h₃₂, (((h₄.2.2.2.1 : t₉) h₅) : t₂₄), (((h₄.2.2.2.2.1 : t₁₀) h₅) : t₂₅), (((h₄.2.2.2.2.2.1 : t₁₁) h₅) : t₂₆), (((h₄.2.2.2.2.2.2.1 : t₁₂) h₅) : t₂₇), (((h₄.2.2.2.2.2.2.2.1 : t₁₃) h₅) : t₂₈), ((((Evidence.and8 h₄).1 : t₁₄) h₅) : t₂₉), ((((Evidence.and8 h₄).2.1 : t₁₅) h₅) : t₃₀), ((((Evidence.and8 h₄).2.2.1 : t₁₆) h₅) : t₃₁), (h₄.2.1 : t₇), h₁₇, h₁₈, ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)) : t₂₂)⟩
        linear₂₂ h₁₇ (fun h₃₃ : t₃₃ => h₃₂ ⟨h₁₈, h₃₃⟩ : ¬t₃₃)
      ?_
    exact c₃₄
  exact proof'

/-- Step 18 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_0fa687 (bound_1 n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ (k₁ : Int) : Prop := k₁ < sent₀;
    let s₄ (k₁ : Int) : Int := k₁ % 2;
    let s₅ (k₁ : Int) : Int := source k₁;
    let s₆ (k₁ : Int) : Prop := slot₀ (s₄ k₁) = s₅ k₁;
    let s₇ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₈ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received₀;
    let s₉ (k₁ : Int) : Prop := copy₀ k₁ = s₅ k₁;
    let s₁₀ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ s₃ k₁ → s₆ k₁) ∧
      (∀ k₁ : Int, s₈ k₁ → s₉ k₁));
    let s₁₁ : Prop := received₀ < sent₀;
    let s₁₂ : Int := slot₀ (received₀ % 2);
    let s₁₃ : Int := source received₀;
    let s₁₄ : Prop := s₁₂ = s₁₃;
    let s₁₅ : Prop := 0 ≤ bound_1;
    let s₁₆ : Int := (-1) * received₀;
    let s₁₇ : Int := n + s₁₆ + (-1);
    let s₁₈ : Int := received₀ + 1;
    let s₁₉ : Prop := ¬(s₁₈ < n);
    let s₂₀ : Prop := s₁₉ → s₁₈ = n;
    let s₂₁ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < n;
    let s₂₂ (k₁ : Int) : Prop := store copy₀ received₀ s₁₂ k₁ = s₅ k₁;
    let s₂₃ : Prop := s₁₉ → (∀ k₁ : Int, s₂₁ k₁ → s₂₂ k₁);
    let s₂₄ : Int := sent₀ + s₁₆ + (-1);
    let s₂₅ : Prop := 0 ≤ s₂₄;
    let s₂₆ : Prop := s₂₄ ≤ 2;
    let s₂₇ : Prop := 0 ≤ s₁₈;
    let s₂₈ : Prop := ∀ k₁ : Int, s₁₈ ≤ k₁ ∧ s₃ k₁ → s₆ k₁;
    let s₂₉ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₁₈;
    let s₃₀ : Prop := ∀ k₁ : Int, s₂₉ k₁ → s₂₂ k₁;
    let s₃₁ : Prop := ∀ k₁ : Int, s₈ k₁ → s₂₂ k₁;
    let s₃₂ : Prop := received₀ < n;
    let s₃₃ : Int := n - received₀;
    let s₃₄ : Prop := received₀ ≤ n;
    let s₃₅ : Prop := 0 ≤ sent₀;
    let s₃₆ : Prop := 0 ≤ n;
    let s₃₇ : Int := sent - received;
    let s₃₈ : Prop := 0 ≤ received;
    let s₃₉ (k₁ : Int) : Prop := k₁ < sent;
    let s₄₀ (k₁ : Int) : Prop := slot (s₄ k₁) = s₅ k₁;
    let s₄₁ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received;
    let s₄₂ (k₁ : Int) : Prop := copy k₁ = s₅ k₁;
    let s₄₃ : Prop := (0 ≤ s₃₇ ∧ s₃₇ ≤ 2) ∧
      ((s₃₈ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ s₃₉ k₁ → s₄₀ k₁) ∧
      (∀ k₁ : Int, s₄₁ k₁ → s₄₂ k₁));
    let s₄₄ : Prop := ¬s₃₂;
    let s₄₅ : Prop := received₀ = n;
    let s₄₆ : Prop := s₄₄ → s₄₅;
    let s₄₇ : Prop := ∀ k₁ : Int, s₂₁ k₁ → s₉ k₁;
    let s₄₈ : Prop := s₄₄ → s₄₇;
    let s₄₉ : Prop := received < n;
    let s₅₀ : Prop := ¬s₄₉;
    let s₅₁ : Prop := received = n;
    let s₅₂ : Prop := s₅₀ → s₅₁;
    let s₅₃ : Prop := ∀ k₁ : Int, s₂₁ k₁ → s₄₂ k₁;
    let s₅₄ : Prop := s₅₀ → s₅₃;
    let s₅₅ : Prop := 0 ≤ sent;
    let s₅₆ : Prop := received < sent;
    let s₅₇ : Int := slot (received % 2);
    let s₅₈ : Int := source received;
    let s₅₉ : Prop := s₅₇ = s₅₈;
    let s₆₀ : Int := received + 1;
    let s₆₁ : Prop := ¬(s₆₀ < n);
    let s₆₂ : Prop := s₆₁ → s₆₀ = n;
    let s₆₃ (k₁ : Int) : Prop := store copy received s₅₇ k₁ = s₅ k₁;
    let s₆₄ : Prop := s₆₁ → (∀ k₁ : Int, s₂₁ k₁ → s₆₃ k₁);
    let s₆₅ : Int := (-1) * received;
    let s₆₆ : Int := sent + s₆₅ + (-1);
    let s₆₇ : Prop := 0 ≤ s₆₆;
    let s₆₈ : Prop := s₆₆ ≤ 2;
    let s₆₉ : Prop := 0 ≤ s₆₀;
    let s₇₀ : Prop := ∀ k₁ : Int, s₆₀ ≤ k₁ ∧ s₃₉ k₁ → s₄₀ k₁;
    let s₇₁ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₆₀;
    let s₇₂ : Prop := ∀ k₁ : Int, s₇₁ k₁ → s₆₃ k₁;
    let s₇₃ : Prop := ∀ k₁ : Int, s₄₁ k₁ → s₆₃ k₁;
    let s₇₄ : Int := n - received;
    let s₇₅ : Prop := s₇₄ ≤ s₃₃;
    let s₇₆ : Prop := received ≤ n;
    let s₇₇ : Int := n + s₆₅ + (-1);
    let s₇₈ : Prop := s₇₇ ≤ s₁₇;
    let s₇₉ : Int := copy₀ received₀;
    let s₈₀ : Int := copy received;
    let s₈₁ : Int := received₀ + (-1);
    let s₈₂ : Int := copy₀ s₈₁;
    let s₈₃ : Int := source s₈₁;
    let s₈₄ : Int := received + (-1);
    let s₈₅ : Int := copy s₈₄;
    let s₈₆ : Int := source s₈₄;
    s₁₀ ∧ s₁₁ ∧ s₁₄ ∧ (s₁₅ ∧ s₁₇ < bound_1) ∧ s₂₀ ∧ s₂₃ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₃₀ ∧ s₃₁ ∧
      s₃₂ ∧ s₃₃ ≤ bound_1 ∧ s₁₅ ∧ s₃₄ ∧ s₃₅ ∧ s₂ ∧ s₃₆ →
    (s₁₀ → s₄₃) ∧
      (s₁₀ ∧ s₄₆ ∧ s₄₈ ∧ s₃₅ ∧ received₀ ≤ 0 ∧ s₂ ∧ s₃₆ → s₅₂ ∧ s₅₄ ∧ s₅₅ ∧ received ≤ 0 ∧ s₃₈ ∧
      s₃₆) ∧
      (s₁₀ ∧ s₃₂ ∧ (s₁₁ → s₁₄) ∧ (s₁₁ → s₂₀) ∧ (s₁₁ → s₂₃) ∧ (s₁₁ → s₂₅) ∧ (s₁₁ → s₂₆) ∧ (s₁₁ →
      s₂₇) ∧ (s₁₁ → s₂₈) ∧ (s₁₁ → s₃₀) ∧ (s₁₁ → s₃₁) ∧ s₃₄ ∧ s₃₅ ∧ s₂ ∧ s₃₆ → s₄₉ ∧
      (s₅₆ → s₅₉) ∧ (s₅₆ → s₆₂) ∧ (s₅₆ → s₆₄) ∧ (s₅₆ → s₆₇) ∧ (s₅₆ → s₆₈) ∧ (s₅₆ → s₆₉) ∧
      (s₅₆ → s₇₀) ∧ (s₅₆ → s₇₂) ∧ (s₅₆ → s₇₃) ∧ s₇₅ ∧ s₇₆ ∧ s₅₅ ∧ s₃₈ ∧ s₃₆) ∧
      (s₁₀ ∧ s₁₁ ∧ s₁₄ ∧ s₂₀ ∧ s₂₃ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₄ ∧ s₃₅ ∧ s₂ ∧
      s₃₆ → s₅₆ ∧ s₅₉ ∧ s₇₈ ∧ s₆₂ ∧ s₆₄ ∧ s₆₇ ∧ s₆₈ ∧ s₆₉ ∧ s₇₀ ∧ s₇₂ ∧ s₇₃ ∧ s₄₉ ∧ s₇₅ ∧ s₇₆ ∧
      s₅₅ ∧ s₃₈ ∧ s₃₆) ∧
      (s₁₀ ∧ (s₁₁ ∧ s₇₉ = s₁₃) ∧ s₂₀ ∧ (s₁₉ → s₄₇) ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ (∀ k₁ : Int, s₂₉ k₁ →
      s₉ k₁) ∧ s₇₉ ≤ s₁₂ ∧ s₁₂ ≤ s₇₉ ∧ s₁₁ ∧ s₃₂ ∧ s₃₄ ∧ s₃₅ ∧ s₂ ∧ s₃₆ → (s₅₆ ∧ s₈₀ = s₅₈) ∧
      s₇₈ ∧ s₆₂ ∧ (s₆₁ → s₅₃) ∧ s₆₇ ∧ s₆₈ ∧ s₆₉ ∧ s₇₀ ∧ (∀ k₁ : Int, s₇₁ k₁ → s₄₂ k₁) ∧
      s₈₀ ≤ s₅₇ ∧ s₅₇ ≤ s₈₀ ∧ s₅₆ ∧ s₄₉ ∧ s₇₅ ∧ s₇₆ ∧ s₅₅ ∧ s₃₈ ∧ s₃₆) ∧
      (s₁₀ ∧ s₄₆ ∧ s₄₈ ∧ received₀ ≤ s₁₈ ∧ s₈₁ < sent₀ ∧ s₈₂ ≤ s₈₃ ∧ s₈₃ ≤ s₈₂ ∧ s₈₁ < n ∧
      s₈₁ ≤ n ∧ s₃₄ ∧ s₃₅ ∧ 0 ≤ s₈₁ ∧ s₂ ∧ s₃₆ → s₇₅ ∧ s₅₂ ∧ s₅₄ ∧ received ≤ s₆₀ ∧ s₈₄ < sent ∧
      s₈₅ ≤ s₈₆ ∧ s₈₆ ≤ s₈₅ ∧ s₈₄ < n ∧ n + s₆₅ + 1 ≤ n + s₁₆ + 1 ∧ s₈₄ ≤ n ∧ s₇₆ ∧ s₅₅ ∧
      0 ≤ s₈₄ ∧ s₃₈ ∧ s₃₆) ∧
      (s₁₀ ∧ s₄₅ ∧ s₄₇ ∧ s₄₄ ∧ s₃₄ ∧ s₃₅ ∧ s₂ ∧ s₃₆ → s₅₁ ∧ s₅₃ ∧ s₅₀ ∧ s₇₆ ∧ s₅₅ ∧ s₃₈ ∧ s₃₆) →
    s₄₃ ∧ s₅₆ ∧ s₅₉ ∧ (s₁₅ ∧ s₇₇ < bound_1) ∧ s₆₂ ∧ s₆₄ ∧ s₆₇ ∧ s₆₈ ∧ s₆₉ ∧ s₇₀ ∧ s₇₂ ∧ s₇₃ ∧
      s₄₉ ∧ s₇₄ ≤ bound_1 ∧ s₁₅ ∧ s₇₆ ∧ s₅₅ ∧ s₃₈ ∧ s₃₆ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆
  refine and_imp.mp ?_
  refine
    let t₄₉ : Int := sent₀ - received₀
    let t₂₂ : Prop := 0 ≤ received₀
    let t₅₀ (k₁ : Int) : Prop := k₁ < sent₀
    let t₅₁ (k₁ : Int) : Int := k₁ % 2
    let t₅₂ (k₁ : Int) : Int := source k₁
    let t₅₃ (k₁ : Int) : Prop := slot₀ (t₅₁ k₁) = t₅₂ k₁
    let t₅₄ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₅ (k₁ : Int) : Prop := t₅₄ k₁ ∧ k₁ < received₀
    let t₅₆ (k₁ : Int) : Prop := copy₀ k₁ = t₅₂ k₁
    let t₆ : Prop := (0 ≤ t₄₉ ∧ t₄₉ ≤ 2) ∧ ((t₂₂ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ t₅₀ k₁ → t₅₃ k₁) ∧ (∀ k₁ : Int, t₅₅ k₁ → t₅₆ k₁))
    let t₇ : Prop := received₀ < sent₀
    let t₅₇ : Int := slot₀ (received₀ % 2)
    let t₅₈ : Int := source received₀
    let t₈ : Prop := t₅₇ = t₅₈
    let t₁₉ : Prop := 0 ≤ bound_1
    let t₅₉ : Int := (-1) * received₀
    let t₆₀ : Int := n + t₅₉ + (-1)
    let t₆₁ : Int := received₀ + 1
    let t₆₂ : Prop := ¬(t₆₁ < n)
    let t₉ : Prop := t₆₂ → t₆₁ = n
    let t₆₃ (k₁ : Int) : Prop := t₅₄ k₁ ∧ k₁ < n
    let t₆₄ (k₁ : Int) : Prop := store copy₀ received₀ t₅₇ k₁ = t₅₂ k₁
    let t₁₀ : Prop := t₆₂ → (∀ k₁ : Int, t₆₃ k₁ → t₆₄ k₁)
    let t₆₅ : Int := sent₀ + t₅₉ + (-1)
    let t₁₁ : Prop := 0 ≤ t₆₅
    let t₁₂ : Prop := t₆₅ ≤ 2
    let t₁₃ : Prop := 0 ≤ t₆₁
    let t₁₄ : Prop := ∀ k₁ : Int, t₆₁ ≤ k₁ ∧ t₅₀ k₁ → t₅₃ k₁
    let t₆₆ (k₁ : Int) : Prop := t₅₄ k₁ ∧ k₁ < t₆₁
    let t₁₅ : Prop := ∀ k₁ : Int, t₆₆ k₁ → t₆₄ k₁
    let t₁₆ : Prop := ∀ k₁ : Int, t₅₅ k₁ → t₆₄ k₁
    let t₁₇ : Prop := received₀ < n
    let t₆₇ : Int := n - received₀
    let t₁₈ : Prop := t₆₇ ≤ bound_1
    let t₂₀ : Prop := received₀ ≤ n
    let t₂₁ : Prop := 0 ≤ sent₀
    let t₂₃ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ (t₁₉ ∧ t₆₀ < bound_1) ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₆₈ : Int := sent - received
    let t₂₉ : Prop := 0 ≤ received
    let t₂₈ : Prop := t₂₉ ∧ sent ≤ n
    let t₆₉ (k₁ : Int) : Prop := k₁ < sent
    let t₇₀ (k₁ : Int) : Prop := slot (t₅₁ k₁) = t₅₂ k₁
    let t₇₁ (k₁ : Int) : Prop := t₅₄ k₁ ∧ k₁ < received
    let t₇₂ (k₁ : Int) : Prop := copy k₁ = t₅₂ k₁
    let t₂₇ : Prop := t₂₈ ∧ (∀ k₁ : Int, received ≤ k₁ ∧ t₆₉ k₁ → t₇₀ k₁) ∧ (∀ k₁ : Int, t₇₁ k₁ → t₇₂ k₁)
    let t₂₆ : Prop := (0 ≤ t₆₈ ∧ t₆₈ ≤ 2) ∧ t₂₇
    let t₂₄ : Prop := t₆ → t₂₆
    let t₇₃ : Prop := ¬t₁₇
    let t₇₄ : Prop := received₀ = n
    let t₇₅ : Prop := t₇₃ → t₇₄
    let t₇₆ : Prop := ∀ k₁ : Int, t₆₃ k₁ → t₅₆ k₁
    let t₇₇ : Prop := t₇₃ → t₇₆
    let t₄₃ : Prop := received < n
    let t₇₈ : Prop := ¬t₄₃
    let t₇₉ : Prop := received = n
    let t₈₀ : Prop := t₇₈ → t₇₉
    let t₈₁ : Prop := ∀ k₁ : Int, t₆₃ k₁ → t₇₂ k₁
    let t₈₂ : Prop := t₇₈ → t₈₁
    let t₄₅ : Prop := 0 ≤ sent
    let t₃₂ : Prop := received < sent
    let t₈₃ : Int := slot (received % 2)
    let t₈₄ : Int := source received
    let t₃₃ : Prop := t₈₃ = t₈₄
    ?_
  refine
    let t₈₅ : Int := received + 1
    let t₈₆ : Prop := ¬(t₈₅ < n)
    let t₃₅ : Prop := t₈₆ → t₈₅ = n
    let t₈₇ (k₁ : Int) : Prop := store copy received t₈₃ k₁ = t₅₂ k₁
    let t₃₆ : Prop := t₈₆ → (∀ k₁ : Int, t₆₃ k₁ → t₈₇ k₁)
    let t₈₈ : Int := (-1) * received
    let t₈₉ : Int := sent + t₈₈ + (-1)
    let t₃₇ : Prop := 0 ≤ t₈₉
    let t₃₈ : Prop := t₈₉ ≤ 2
    let t₃₉ : Prop := 0 ≤ t₈₅
    let t₄₀ : Prop := ∀ k₁ : Int, t₈₅ ≤ k₁ ∧ t₆₉ k₁ → t₇₀ k₁
    let t₉₀ (k₁ : Int) : Prop := t₅₄ k₁ ∧ k₁ < t₈₅
    let t₄₁ : Prop := ∀ k₁ : Int, t₉₀ k₁ → t₈₇ k₁
    let t₄₂ : Prop := ∀ k₁ : Int, t₇₁ k₁ → t₈₇ k₁
    let t₉₁ : Int := n - received
    let t₉₂ : Prop := t₉₁ ≤ t₆₇
    let t₄₄ : Prop := received ≤ n
    let t₃₀ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₉₃ : Int := n + t₈₈ + (-1)
    let t₃₄ : Prop := t₉₃ ≤ t₆₀
    let t₃₁ : Prop := t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₄₃ ∧ t₉₂ ∧ t₄₄ ∧ t₄₅ ∧ t₂₉ ∧ t₂₃
    let t₂₅ : Prop := t₃₀ → t₃₁
    let t₉₄ : Int := copy₀ received₀
    let t₉₅ : Int := copy received
    let t₉₆ : Int := received₀ + (-1)
    let t₉₇ : Int := copy₀ t₉₆
    let t₉₈ : Int := source t₉₆
    let t₉₉ : Int := received + (-1)
    let t₁₀₀ : Int := copy t₉₉
    let t₁₀₁ : Int := source t₉₉
    let t₅ : Prop := t₂₄ ∧ (t₆ ∧ t₇₅ ∧ t₇₇ ∧ t₂₁ ∧ received₀ ≤ 0 ∧ t₂₂ ∧ t₂₃ → t₈₀ ∧ t₈₂ ∧ t₄₅ ∧ received ≤ 0 ∧ t₂₉ ∧ t₂₃) ∧ (t₆ ∧ t₁₇ ∧ (t₇ → t₈) ∧ (t₇ → t₉) ∧ (t₇ → t₁₀) ∧ (t₇ → t₁₁) ∧ (t₇ → t₁₂) ∧ (t₇ → t₁₃) ∧ (t₇ → t₁₄) ∧ (t₇ → t₁₅) ∧ (t₇ → t₁₆) ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ → t₄₃ ∧ (t₃₂ → t₃₃) ∧ (t₃₂ → t₃₅) ∧ (t₃₂ → t₃₆) ∧ (t₃₂ → t₃₇) ∧ (t₃₂ → t₃₈) ∧ (t₃₂ → t₃₉) ∧ (t₃₂ → t₄₀) ∧ (t₃₂ → t₄₁) ∧ (t₃₂ → t₄₂) ∧ t₉₂ ∧ t₄₄ ∧ t₄₅ ∧ t₂₉ ∧ t₂₃) ∧ t₂₅ ∧ (t₆ ∧ (t₇ ∧ t₉₄ = t₅₈) ∧ t₉ ∧ (t₆₂ → t₇₆) ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ (∀ k₁ : Int, t₆₆ k₁ → t₅₆ k₁) ∧ t₉₄ ≤ t₅₇ ∧ t₅₇ ≤ t₉₄ ∧ t₇ ∧ t₁₇ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ → (t₃₂ ∧ t₉₅ = t₈₄) ∧ t₃₄ ∧ t₃₅ ∧ (t₈₆ → t₈₁) ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ (∀ k₁ : Int, t₉₀ k₁ → t₇₂ k₁) ∧ t₉₅ ≤ t₈₃ ∧ t₈₃ ≤ t₉₅ ∧ t₃₂ ∧ t₄₃ ∧ t₉₂ ∧ t₄₄ ∧ t₄₅ ∧ t₂₉ ∧ t₂₃) ∧ (t₆ ∧ t₇₅ ∧ t₇₇ ∧ received₀ ≤ t₆₁ ∧ t₉₆ < sent₀ ∧ t₉₇ ≤ t₉₈ ∧ t₉₈ ≤ t₉₇ ∧ t₉₆ < n ∧ t₉₆ ≤ n ∧ t₂₀ ∧ t₂₁ ∧ 0 ≤ t₉₆ ∧ t₂₂ ∧ t₂₃ → t₉₂ ∧ t₈₀ ∧ t₈₂ ∧ received ≤ t₈₅ ∧ t₉₉ < sent ∧ t₁₀₀ ≤ t₁₀₁ ∧ t₁₀₁ ≤ t₁₀₀ ∧ t₉₉ < n ∧ n + t₈₈ + 1 ≤ n + t₅₉ + 1 ∧ t₉₉ ≤ n ∧ t₄₄ ∧ t₄₅ ∧ 0 ≤ t₉₉ ∧ t₂₉ ∧ t₂₃) ∧ (t₆ ∧ t₇₄ ∧ t₇₆ ∧ t₇₃ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ → t₇₉ ∧ t₈₁ ∧ t₇₈ ∧ t₄₄ ∧ t₄₅ ∧ t₂₉ ∧ t₂₃)
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₆ : Prop := t₉₃ < bound_1
    let t₄₇ : Prop := t₁₉ ∧ t₄₆
    let t₄₈ : Prop := t₉₁ ≤ bound_1
    let t₃ : Prop := t₂₆ ∧ t₃₂ ∧ t₃₃ ∧ t₄₇ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₄₃ ∧ t₄₈ ∧ t₁₉ ∧ t₄₄ ∧ t₄₅ ∧ t₂₉ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₆ : t₆ := h₄.1
        have h₁₉ : t₁₉ := (Evidence.and8 h₄).2.2.2.2.2.2.1
        have h₂₃ : t₂₃ := (Evidence.and8 (Evidence.and8 h₄)).2.2
        have h₂₆ : t₂₆ := ((h₅.1 : t₂₄) h₆)
        have h₃₀ : t₃₀ := ⟨h₆, (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.2.1 : t₁₂), ((Evidence.and8 h₄).1 : t₁₃), ((Evidence.and8 h₄).2.1 : t₁₄), ((Evidence.and8 h₄).2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₂), h₂₃⟩
        have h₃₁ : t₃₁ := ((h₅.2.2.2.1 : t₂₅) h₃₀)
        have h₄₆ : t₄₆ := Evidence.denied fun h₄₆ : ¬t₄₆ => linear₁₀₀ ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₈) (h₃₁.2.2.1 : t₃₄) h₄₆
        have h₄₈ : ¬t₄₈ := fun h₄₈ : t₄₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₆, (h₃₁.1 : t₃₂), (h₃₁.2.1 : t₃₃), (⟨h₁₉, h₄₆⟩ : t₄₇), (h₃₁.2.2.2.1 : t₃₅), (h₃₁.2.2.2.2.1 : t₃₆), (h₃₁.2.2.2.2.2.1 : t₃₇), (h₃₁.2.2.2.2.2.2.1 : t₃₈), (h₃₁.2.2.2.2.2.2.2.1 : t₃₉), ((Evidence.and8 h₃₁).1 : t₄₀), ((Evidence.and8 h₃₁).2.1 : t₄₁), ((Evidence.and8 h₃₁).2.2.1 : t₄₂), ((Evidence.and8 h₃₁).2.2.2.1 : t₄₃), h₄₈, h₁₉, ((Evidence.and8 h₃₁).2.2.2.2.2.1 : t₄₄), ((Evidence.and8 h₃₁).2.2.2.2.2.2.1 : t₄₅), (((h₂₆.2 : t₂₇).1 : t₂₈).1 : t₂₉), h₂₃⟩
        linear₂₄ h₄₈ h₄₆
      ?_
    exact c₄₉
  exact proof'

/-- Step 18 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_16c491 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ s₁ ∧ s₁ ≤ 2;
    let s₃ : Prop := 0 ≤ received;
    let s₄ : Prop := sent ≤ n;
    let s₅ (k₁ : Int) : Prop := received ≤ k₁;
    let s₆ (k₁ : Int) : Prop := k₁ < sent;
    let s₇ (k₁ : Int) : Prop := s₅ k₁ ∧ s₆ k₁;
    let s₈ (k₁ : Int) : Int := k₁ % 2;
    let s₉ (k₁ : Int) : Int := source k₁;
    let s₁₀ (k₁ : Int) : Prop := slot (s₈ k₁) = s₉ k₁;
    let s₁₁ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₂ (k₁ : Int) : Prop := s₁₁ k₁ ∧ k₁ < received;
    let s₁₃ (k₁ : Int) : Prop := copy k₁ = s₉ k₁;
    let s₁₄ : Prop := s₂ ∧
      ((s₃ ∧ s₄) ∧ (∀ k₁ : Int, s₇ k₁ → s₁₀ k₁) ∧ (∀ k₁ : Int, s₁₂ k₁ → s₁₃ k₁));
    let s₁₅ : Prop := received < n;
    let s₁₆ : Prop := received < sent;
    let s₁₇ : Int := slot (received % 2);
    let s₁₈ : Prop := s₁₇ = source received;
    let s₁₉ : Int := received + 1;
    let s₂₀ : Prop := ¬(s₁₉ < n);
    let s₂₁ : Prop := s₂₀ → s₁₉ = n;
    let s₂₂ (k₁ : Int) : Prop := s₁₁ k₁ ∧ k₁ < n;
    let s₂₃ (k₁ : Int) : Prop := store copy received s₁₇ k₁ = s₉ k₁;
    let s₂₄ : Prop := s₂₀ → (∀ k₁ : Int, s₂₂ k₁ → s₂₃ k₁);
    let s₂₅ : Int := (-1) * received;
    let s₂₆ : Int := sent + s₂₅ + (-1);
    let s₂₇ : Prop := 0 ≤ s₂₆;
    let s₂₈ : Prop := s₂₆ ≤ 2;
    let s₂₉ : Prop := 0 ≤ s₁₉;
    let s₃₀ : Prop := ∀ k₁ : Int, s₁₉ ≤ k₁ ∧ s₆ k₁ → s₁₀ k₁;
    let s₃₁ : Prop := ∀ k₁ : Int, s₁₁ k₁ ∧ k₁ < s₁₉ → s₂₃ k₁;
    let s₃₂ : Prop := ∀ k₁ : Int, s₁₂ k₁ → s₂₃ k₁;
    let s₃₃ : Prop := n - received ≤ bound_1;
    let s₃₄ : Prop := 0 ≤ bound_1;
    let s₃₅ : Prop := received ≤ n;
    let s₃₆ : Prop := 0 ≤ sent;
    let s₃₇ : Prop := 0 ≤ n;
    let s₃₈ : Prop := sent < n;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := sent = n;
    let s₄₁ : Prop := s₃₉ → s₄₀;
    let s₄₂ : Prop := s₃₉ → (∀ k₁ : Int, s₂₂ k₁ → s₁₃ k₁);
    let s₄₃ : Prop := sent ≤ 0;
    let s₄₄ : Prop := received ≤ 0;
    let s₄₅ : Prop := s₁ < 2;
    let s₄₆ : Prop := s₃₈ ∧ s₄₅;
    let s₄₇ : Prop := s₄₅ → s₄₆;
    let s₄₈ : Prop := s₄₅ → s₃₈;
    let s₄₉ : Prop := sent + s₂₅ < 2;
    let s₅₀ : Prop := s₄₅ → s₄₉;
    let s₅₁ : Int := sent + 1;
    let s₅₂ : Prop := ¬(s₅₁ < n) → s₅₁ = n;
    let s₅₃ : Prop := s₄₅ → s₅₂;
    let s₅₄ : Int := sent + s₂₅ + 1;
    let s₅₅ : Prop := 0 ≤ s₅₄;
    let s₅₆ : Prop := s₄₅ → s₅₅;
    let s₅₇ : Prop := s₅₄ ≤ 2;
    let s₅₈ : Prop := s₄₅ → s₅₇;
    let s₅₉ : Prop := s₅₁ ≤ n;
    let s₆₀ : Prop := s₄₅ → s₅₉;
    let s₆₁ (k₁ : Int) : Prop := s₅ k₁ ∧ k₁ < s₅₁;
    let s₆₂ : Int := sent % 2;
    let s₆₃ : Int := source sent;
    let s₆₄ (k₁ : Int) : Prop := store slot s₆₂ s₆₃ (s₈ k₁) = s₉ k₁;
    let s₆₅ : Prop := ∀ k₁ : Int, s₆₁ k₁ → s₆₄ k₁;
    let s₆₆ : Prop := s₄₅ → s₆₅;
    let s₆₇ : Prop := ∀ k₁ : Int, s₇ k₁ → s₆₄ k₁;
    let s₆₈ : Prop := s₄₅ → s₆₇;
    let s₆₉ : Int := n - sent;
    let s₇₀ : Prop := s₆₉ ≤ s₆₉;
    let s₇₁ : Int := (-1) * sent;
    let s₇₂ : Int := n + s₇₁ + (-1);
    let s₇₃ : Prop := s₇₂ ≤ s₇₂;
    let s₇₄ : Int := slot s₆₂;
    let s₇₅ : Prop := s₃₈ ∧ s₄₅ ∧ s₇₄ = s₆₃;
    let s₇₆ : Prop := ∀ k₁ : Int, s₆₁ k₁ → s₁₀ k₁;
    let s₇₇ : Prop := s₇₄ ≤ s₆₃;
    let s₇₈ : Prop := s₆₃ ≤ s₇₄;
    let s₇₉ : Prop := sent ≤ s₅₁;
    let s₈₀ : Int := sent + (-1);
    let s₈₁ : Prop := s₈₀ < n;
    let s₈₂ : Prop := s₂₆ < 2;
    let s₈₃ : Int := slot (s₈₀ % 2);
    let s₈₄ : Int := source s₈₀;
    let s₈₅ : Prop := s₈₃ ≤ s₈₄;
    let s₈₆ : Prop := s₈₄ ≤ s₈₃;
    let s₈₇ : Prop := s₈₀ ≤ n;
    let s₈₈ : Prop := 0 ≤ s₈₀;
    let s₈₉ : Int := n + s₇₁ + 1;
    (s₁₄ ∧ s₁₅ ∧ (s₁₆ → s₁₈) ∧ (s₁₆ → s₂₁) ∧ (s₁₆ → s₂₄) ∧ (s₁₆ → s₂₇) ∧ (s₁₆ → s₂₈) ∧
      (s₁₆ → s₂₉) ∧ (s₁₆ → s₃₀) ∧ (s₁₆ → s₃₁) ∧ (s₁₆ → s₃₂) ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃ ∧
      s₃₇) ∧ s₁₆ →
    s₁₄ ∧ s₁₆ ∧ s₁₈ ∧ (s₃₄ ∧ n + s₂₅ + (-1) < bound_1) ∧ s₂₁ ∧ s₂₄ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧
      s₃₁ ∧ s₃₂ ∧ s₁₅ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃ ∧ s₃₇ →
    (True ∧ s₂) ∧
      ((s₁₄ → s₁₄) ∧ (s₁₄ ∧ s₄₁ ∧ s₄₂ ∧ s₄₃ ∧ s₃₆ ∧ s₄₄ ∧ s₃ ∧ s₃₇ → s₄₁ ∧ s₄₂ ∧ s₄₃ ∧ s₃₆ ∧
      s₄₄ ∧ s₃ ∧ s₃₇) ∧
      (s₁₄ ∧ s₃₈ ∧ s₄₇ ∧ s₄₈ ∧ s₅₀ ∧ s₅₃ ∧ s₅₆ ∧ s₅₈ ∧ s₆₀ ∧ s₆₆ ∧ s₆₈ ∧ s₄ ∧ s₃₆ ∧ s₃ ∧ s₃₇ →
      s₃₈ ∧ s₄₇ ∧ s₄₈ ∧ s₅₀ ∧ s₅₃ ∧ s₅₆ ∧ s₅₈ ∧ s₆₀ ∧ s₆₆ ∧ s₆₈ ∧ s₇₀ ∧ s₄ ∧ s₃₆ ∧ s₃ ∧ s₃₇) ∧
      (s₁₄ ∧ s₄₆ ∧ s₃₈ ∧ s₄₉ ∧ s₅₂ ∧ s₅₅ ∧ s₅₇ ∧ s₅₉ ∧ s₆₅ ∧ s₆₇ ∧ s₄₅ ∧ s₄ ∧ s₃₆ ∧ s₃ ∧ s₃₇ →
      s₄₆ ∧ s₃₈ ∧ s₄₉ ∧ s₇₃ ∧ s₅₂ ∧ s₅₅ ∧ s₅₇ ∧ s₅₉ ∧ s₆₅ ∧ s₆₇ ∧ s₄₅ ∧ s₇₀ ∧ s₄ ∧ s₃₆ ∧ s₃ ∧
      s₃₇) ∧
      (s₁₄ ∧ s₇₅ ∧ s₅₂ ∧ s₅₅ ∧ s₅₇ ∧ s₅₉ ∧ s₇₆ ∧ s₇₇ ∧ s₇₈ ∧ s₃₈ ∧ s₄₅ ∧ s₄ ∧ s₃₆ ∧ s₃ ∧ s₃₇ →
      s₇₅ ∧ s₇₃ ∧ s₅₂ ∧ s₅₅ ∧ s₅₇ ∧ s₅₉ ∧ s₇₆ ∧ s₇₇ ∧ s₇₈ ∧ s₃₈ ∧ s₄₅ ∧ s₇₀ ∧ s₄ ∧ s₃₆ ∧ s₃ ∧
      s₃₇) ∧
      (s₁₄ ∧ s₄₁ ∧ s₇₉ ∧ s₈₁ ∧ s₈₂ ∧ s₈₅ ∧ s₈₆ ∧ s₈₇ ∧ s₄ ∧ s₈₈ ∧ s₃₆ ∧ s₃ ∧ s₃₇ → s₇₀ ∧ s₄₁ ∧
      s₇₉ ∧ s₈₁ ∧ s₈₂ ∧ s₈₅ ∧ s₈₆ ∧ s₈₉ ≤ s₈₉ ∧ s₈₇ ∧ s₄ ∧ s₈₈ ∧ s₃₆ ∧ s₃ ∧ s₃₇) ∧
      (s₁₄ ∧ s₄₀ ∧ s₃₉ ∧ s₄ ∧ s₃₆ ∧ s₃ ∧ s₃₇ → s₄₀ ∧ s₃₉ ∧ s₄ ∧ s₃₆ ∧ s₃ ∧ s₃₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆ s₈₇ s₈₈ s₈₉
  refine and_imp.mp ?_
  refine
    let t₆₇ : Int := sent - received
    let t₅₉ : Prop := 0 ≤ t₆₇ ∧ t₆₇ ≤ 2
    let t₆ : Prop := 0 ≤ received
    let t₈ : Prop := sent ≤ n
    let t₁₀ : Prop := t₆ ∧ t₈
    let t₆₈ (k₁ : Int) : Prop := received ≤ k₁
    let t₆₉ (k₁ : Int) : Prop := k₁ < sent
    let t₇₀ (k₁ : Int) : Prop := t₆₈ k₁ ∧ t₆₉ k₁
    let t₇₁ (k₁ : Int) : Int := k₁ % 2
    let t₇₂ (k₁ : Int) : Int := source k₁
    let t₇₃ (k₁ : Int) : Prop := slot (t₇₁ k₁) = t₇₂ k₁
    let t₇₄ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₇₅ (k₁ : Int) : Prop := t₇₄ k₁ ∧ k₁ < received
    let t₇₆ (k₁ : Int) : Prop := copy k₁ = t₇₂ k₁
    let t₉ : Prop := t₁₀ ∧ (∀ k₁ : Int, t₇₀ k₁ → t₇₃ k₁) ∧ (∀ k₁ : Int, t₇₅ k₁ → t₇₆ k₁)
    let t₄ : Prop := t₅₉ ∧ t₉
    let t₇₇ : Prop := received < n
    let t₇₈ : Prop := received < sent
    let t₇₉ : Int := slot (received % 2)
    let t₈₀ : Prop := t₇₉ = source received
    let t₈₁ : Int := received + 1
    let t₈₂ : Prop := ¬(t₈₁ < n)
    let t₈₃ : Prop := t₈₂ → t₈₁ = n
    let t₈₄ (k₁ : Int) : Prop := t₇₄ k₁ ∧ k₁ < n
    let t₈₅ (k₁ : Int) : Prop := store copy received t₇₉ k₁ = t₇₂ k₁
    let t₈₆ : Prop := t₈₂ → (∀ k₁ : Int, t₈₄ k₁ → t₈₅ k₁)
    let t₈₇ : Int := (-1) * received
    let t₈₈ : Int := sent + t₈₇ + (-1)
    let t₈₉ : Prop := 0 ≤ t₈₈
    let t₉₀ : Prop := t₈₈ ≤ 2
    let t₉₁ : Prop := 0 ≤ t₈₁
    let t₉₂ : Prop := ∀ k₁ : Int, t₈₁ ≤ k₁ ∧ t₆₉ k₁ → t₇₃ k₁
    let t₉₃ : Prop := ∀ k₁ : Int, t₇₄ k₁ ∧ k₁ < t₈₁ → t₈₅ k₁
    let t₉₄ : Prop := ∀ k₁ : Int, t₇₅ k₁ → t₈₅ k₁
    let t₉₅ : Prop := n - received ≤ bound_1
    let t₉₆ : Prop := 0 ≤ bound_1
    let t₉₇ : Prop := received ≤ n
    let t₅ : Prop := 0 ≤ sent
    let t₇ : Prop := 0 ≤ n
    let t₂ : Prop := t₄ ∧ t₇₈ ∧ t₈₀ ∧ (t₉₆ ∧ n + t₈₇ + (-1) < bound_1) ∧ t₈₃ ∧ t₈₆ ∧ t₈₉ ∧ t₉₀ ∧ t₉₁ ∧ t₉₂ ∧ t₉₃ ∧ t₉₄ ∧ t₇₇ ∧ t₉₅ ∧ t₉₆ ∧ t₉₇ ∧ t₅ ∧ t₆ ∧ t₇
    let t₃ : Prop := ((t₄ ∧ t₇₇ ∧ (t₇₈ → t₈₀) ∧ (t₇₈ → t₈₃) ∧ (t₇₈ → t₈₆) ∧ (t₇₈ → t₈₉) ∧ (t₇₈ → t₉₀) ∧ (t₇₈ → t₉₁) ∧ (t₇₈ → t₉₂) ∧ (t₇₈ → t₉₃) ∧ (t₇₈ → t₉₄) ∧ t₉₅ ∧ t₉₆ ∧ t₉₇ ∧ t₅ ∧ t₆ ∧ t₇) ∧ t₇₈) ∧ t₂
    let t₁₅ : Prop := sent < n
    let t₉₈ : Prop := ¬t₁₅
    let t₁₄ : Prop := sent = n
    let t₁₉ : Prop := t₉₈ → t₁₄
    let t₆₄ : Prop := t₉₈ → (∀ k₁ : Int, t₈₄ k₁ → t₇₆ k₁)
    let t₆₅ : Prop := sent ≤ 0
    let t₆₆ : Prop := received ≤ 0
    let t₆₂ : Prop := t₄ ∧ t₁₉ ∧ t₆₄ ∧ t₆₅ ∧ t₅ ∧ t₆₆ ∧ t₆ ∧ t₇
    let t₆₃ : Prop := t₁₉ ∧ t₆₄ ∧ t₆₅ ∧ t₅ ∧ t₆₆ ∧ t₆ ∧ t₇
    let t₆₁ : Prop := t₆₂ → t₆₃
    let t₃₈ : Prop := t₆₇ < 2
    let t₄₂ : Prop := t₁₅ ∧ t₃₈
    let t₄₉ : Prop := t₃₈ → t₄₂
    let t₅₀ : Prop := t₃₈ → t₁₅
    let t₄₃ : Prop := sent + t₈₇ < 2
    let t₅₁ : Prop := t₃₈ → t₄₃
    let t₉₉ : Int := sent + 1
    let t₃₁ : Prop := ¬(t₉₉ < n) → t₉₉ = n
    let t₅₂ : Prop := t₃₈ → t₃₁
    let t₁₀₀ : Int := sent + t₈₇ + 1
    let t₃₂ : Prop := 0 ≤ t₁₀₀
    let t₅₃ : Prop := t₃₈ → t₃₂
    let t₃₃ : Prop := t₁₀₀ ≤ 2
    ?_
  refine
    let t₅₄ : Prop := t₃₈ → t₃₃
    let t₃₄ : Prop := t₉₉ ≤ n
    let t₅₅ : Prop := t₃₈ → t₃₄
    let t₁₀₁ (k₁ : Int) : Prop := t₆₈ k₁ ∧ k₁ < t₉₉
    let t₁₀₂ : Int := sent % 2
    let t₁₀₃ : Int := source sent
    let t₁₀₄ (k₁ : Int) : Prop := store slot t₁₀₂ t₁₀₃ (t₇₁ k₁) = t₇₂ k₁
    let t₄₄ : Prop := ∀ k₁ : Int, t₁₀₁ k₁ → t₁₀₄ k₁
    let t₅₆ : Prop := t₃₈ → t₄₄
    let t₄₅ : Prop := ∀ k₁ : Int, t₇₀ k₁ → t₁₀₄ k₁
    let t₅₇ : Prop := t₃₈ → t₄₅
    let t₄₇ : Prop := t₄ ∧ t₁₅ ∧ t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₈ : Prop := t₁₅ ∧ t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₆ : Prop := t₄₇ → t₄₈
    let t₄₀ : Prop := t₄ ∧ t₄₂ ∧ t₁₅ ∧ t₄₃ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₄₄ ∧ t₄₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₁ : Prop := t₄₂ ∧ t₁₅ ∧ t₄₃ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₄₄ ∧ t₄₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₃₉ : Prop := t₄₀ → t₄₁
    let t₁₀₅ : Int := slot t₁₀₂
    let t₃₀ : Prop := t₁₅ ∧ t₃₈ ∧ t₁₀₅ = t₁₀₃
    let t₃₅ : Prop := ∀ k₁ : Int, t₁₀₁ k₁ → t₇₃ k₁
    let t₃₆ : Prop := t₁₀₅ ≤ t₁₀₃
    let t₃₇ : Prop := t₁₀₃ ≤ t₁₀₅
    let t₂₈ : Prop := t₄ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₁₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₂₉ : Prop := t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₁₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₂₇ : Prop := t₂₈ → t₂₉
    let t₂₀ : Prop := sent ≤ t₉₉
    let t₁₀₆ : Int := sent + (-1)
    let t₂₁ : Prop := t₁₀₆ < n
    let t₂₂ : Prop := t₈₈ < 2
    let t₁₀₇ : Int := slot (t₁₀₆ % 2)
    let t₁₀₈ : Int := source t₁₀₆
    let t₂₃ : Prop := t₁₀₇ ≤ t₁₀₈
    let t₂₄ : Prop := t₁₀₈ ≤ t₁₀₇
    let t₂₅ : Prop := t₁₀₆ ≤ n
    let t₂₆ : Prop := 0 ≤ t₁₀₆
    let t₁₇ : Prop := t₄ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₈ ∧ t₂₆ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₈ : Prop := t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₈ ∧ t₂₆ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₆ : Prop := t₁₇ → t₁₈
    let t₁₂ : Prop := t₄ ∧ t₁₄ ∧ t₉₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₃ : Prop := t₁₄ ∧ t₉₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₆₀ : Prop := t₆₁ ∧ t₄₆ ∧ t₃₉ ∧ t₂₇ ∧ t₁₆ ∧ t₁₁
    let t₅₈ : Prop := t₅₉ ∧ t₆₀
    let t₁ : Prop := t₃ → t₅₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅ : t₂ := (Evidence.denied fun h₃ : ¬t₃ => c₀ fun h' => absurd h' h₃ : t₃).2
      have c₁₀ : t₄ := c₅.1
      have c₁₁ : t₅ := (Evidence.and8 (Evidence.and8 c₅)).1
      have c₁₂ : t₆ := (Evidence.and8 (Evidence.and8 c₅)).2.1
      have c₁₃ : t₇ := (Evidence.and8 (Evidence.and8 c₅)).2.2
      have c₁₉ : t₈ := ((c₁₀.2 : t₉).1 : t₁₀).2
      have c₂₅ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ =>
        have h₆ : t₁₂ := Evidence.denied fun h₆ : ¬t₁₂ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₁₃ => h₁ fun _ => h₇ : ¬t₁₃) ⟨(h₆.2.1 : t₁₄), (fun h₉ : t₁₅ => (not_not_intro h₉) h₆.2.2.1 : ¬t₁₅), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₃₇ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₆ : t₁₇ := Evidence.denied fun h₆ : ¬t₁₇ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₁₈ => h₁ fun _ => h₇ : ¬t₁₈) ⟨(h₆.2.1 : t₁₉), (h₆.2.2.1 : t₂₀), (h₆.2.2.2.1 : t₂₁), (h₆.2.2.2.2.1 : t₂₂), (h₆.2.2.2.2.2.1 : t₂₃), (h₆.2.2.2.2.2.2.1 : t₂₄), (h₆.2.2.2.2.2.2.2.1 : t₂₅), c₁₉, ((Evidence.and8 h₆).2.1 : t₂₆), c₁₁, c₁₂, c₁₃⟩
      have c₅₁ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₆ : t₂₈ := Evidence.denied fun h₆ : ¬t₂₈ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₂₉ => h₁ fun _ => h₇ : ¬t₂₉) ⟨(h₆.2.1 : t₃₀), (h₆.2.2.1 : t₃₁), (h₆.2.2.2.1 : t₃₂), (h₆.2.2.2.2.1 : t₃₃), (h₆.2.2.2.2.2.1 : t₃₄), (h₆.2.2.2.2.2.2.1 : t₃₅), (h₆.2.2.2.2.2.2.2.1 : t₃₆), ((Evidence.and8 h₆).1 : t₃₇), ((Evidence.and8 h₆).2.1 : t₁₅), ((Evidence.and8 h₆).2.2.1 : t₃₈), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₆₅ : t₃₉ := Evidence.denied fun h₁ : ¬t₃₉ =>
        have h₆ : t₄₀ := Evidence.denied fun h₆ : ¬t₄₀ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₄₁ => h₁ fun _ => h₇ : ¬t₄₁) ⟨(h₆.2.1 : t₄₂), (h₆.2.2.1 : t₁₅), (h₆.2.2.2.1 : t₄₃), (h₆.2.2.2.2.1 : t₃₁), (h₆.2.2.2.2.2.1 : t₃₂), (h₆.2.2.2.2.2.2.1 : t₃₃), (h₆.2.2.2.2.2.2.2.1 : t₃₄), ((Evidence.and8 h₆).1 : t₄₄), ((Evidence.and8 h₆).2.1 : t₄₅), ((Evidence.and8 h₆).2.2.1 : t₃₈), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₇₉ : t₄₆ := Evidence.denied fun h₁ : ¬t₄₆ =>
        have h₆ : t₄₇ := Evidence.denied fun h₆ : ¬t₄₇ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₄₈ => h₁ fun _ => h₇ : ¬t₄₈) ⟨(h₆.2.1 : t₁₅), (h₆.2.2.1 : t₄₉), (h₆.2.2.2.1 : t₅₀), (h₆.2.2.2.2.1 : t₅₁), (h₆.2.2.2.2.2.1 : t₅₂), (h₆.2.2.2.2.2.2.1 : t₅₃), (h₆.2.2.2.2.2.2.2.1 : t₅₄), ((Evidence.and8 h₆).1 : t₅₅), ((Evidence.and8 h₆).2.1 : t₅₆), ((Evidence.and8 h₆).2.2.1 : t₅₇), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₈₇ : False :=
        have h₁₁ : ¬t₆₁ := fun h₁₁ : t₆₁ => (fun h₅ : t₆₀ => (fun h₂ : t₅₈ => c₀ fun _ => h₂ : ¬t₅₈) ⟨(c₁₀.1 : t₅₉), h₅⟩ : ¬t₆₀) ⟨h₁₁, c₇₉, c₆₅, c₅₁, c₃₇, c₂₅⟩
        have h₁₂ : t₆₂ := Evidence.denied fun h₁₂ : ¬t₆₂ => h₁₁ fun h' => absurd h' h₁₂
        (fun h₁₃ : t₆₃ => h₁₁ fun _ => h₁₃ : ¬t₆₃) ⟨(h₁₂.2.1 : t₁₉), (h₁₂.2.2.1 : t₆₄), (h₁₂.2.2.2.1 : t₆₅), c₁₁, (h₁₂.2.2.2.2.2.1 : t₆₆), c₁₂, c₁₃⟩
      ?_
    exact c₈₇
  evaluate_from proof'

/-- Step 20 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_0d6b30 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ s₁ ∧ s₁ ≤ 2;
    let s₃ : Prop := 0 ≤ received;
    let s₄ : Prop := s₃ ∧ sent ≤ n;
    let s₅ (k₁ : Int) : Prop := k₁ < sent;
    let s₆ (k₁ : Int) : Int := source k₁;
    let s₇ (k₁ : Int) : Prop := slot (k₁ % 2) = s₆ k₁;
    let s₈ : Prop := ∀ k₁ : Int, received ≤ k₁ ∧ s₅ k₁ → s₇ k₁;
    let s₉ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₀ (k₁ : Int) : Prop := s₉ k₁ ∧ k₁ < received;
    let s₁₁ : Prop := received < sent;
    let s₁₂ : Int := slot (received % 2);
    let s₁₃ : Int := source received;
    let s₁₄ : Prop := 0 ≤ bound_1;
    let s₁₅ : Int := (-1) * received;
    let s₁₆ : Prop := s₁₄ ∧ n + s₁₅ + (-1) < bound_1;
    let s₁₇ : Int := received + 1;
    let s₁₈ : Prop := ¬(s₁₇ < n);
    let s₁₉ : Prop := s₁₈ → s₁₇ = n;
    let s₂₀ : Int → Int := store copy received s₁₂;
    let s₂₁ (k₁ : Int) : Prop := s₂₀ k₁ = s₆ k₁;
    let s₂₂ : Prop := s₁₈ → (∀ k₁ : Int, s₉ k₁ ∧ k₁ < n → s₂₁ k₁);
    let s₂₃ : Int := sent + s₁₅ + (-1);
    let s₂₄ : Prop := 0 ≤ s₂₃;
    let s₂₅ : Prop := s₂₃ ≤ 2;
    let s₂₆ : Prop := 0 ≤ s₁₇;
    let s₂₇ : Prop := ∀ k₁ : Int, s₁₇ ≤ k₁ ∧ s₅ k₁ → s₇ k₁;
    let s₂₈ : Prop := ∀ k₁ : Int, s₉ k₁ ∧ k₁ < s₁₇ → s₂₁ k₁;
    let s₂₉ : Prop := ∀ k₁ : Int, s₁₀ k₁ → s₂₁ k₁;
    let s₃₀ : Prop := received < n;
    let s₃₁ : Prop := n - received ≤ bound_1;
    let s₃₂ : Prop := received ≤ n;
    let s₃₃ : Prop := 0 ≤ sent;
    let s₃₄ : Prop := 0 ≤ n;
    let s₃₅ : Int := s₂₀ received;
    (s₂ ∧ (s₄ ∧ s₈ ∧ (∀ k₁ : Int, s₁₀ k₁ → copy k₁ = s₆ k₁))) ∧ s₁₁ ∧ s₁₂ = s₁₃ ∧ s₁₆ ∧ s₁₉ ∧
      s₂₂ ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₁₄ ∧ s₃₂ ∧ s₃₃ ∧ s₃ ∧ s₃₄ →
    (s₂ ∧ (s₄ ∧ s₈ ∧ s₂₉)) ∧ (s₁₁ ∧ s₃₅ = s₁₃) ∧ s₁₆ ∧ s₁₉ ∧ s₂₂ ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₃₅ ≤ s₁₂ ∧ s₁₂ ≤ s₃₅ ∧ s₁₁ ∧ s₃₀ ∧ s₃₁ ∧ s₁₄ ∧ s₃₂ ∧ s₃₃ ∧ s₃ ∧ s₃₄ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine
    let t₃₀ : Int := sent - received
    let t₂₃ : Prop := 0 ≤ t₃₀ ∧ t₃₀ ≤ 2
    let t₂₁ : Prop := 0 ≤ received
    let t₂₅ : Prop := t₂₁ ∧ sent ≤ n
    let t₃₁ (k₁ : Int) : Prop := k₁ < sent
    let t₃₂ (k₁ : Int) : Int := source k₁
    let t₃₃ (k₁ : Int) : Prop := slot (k₁ % 2) = t₃₂ k₁
    let t₂₆ : Prop := ∀ k₁ : Int, received ≤ k₁ ∧ t₃₁ k₁ → t₃₃ k₁
    let t₃₄ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₃₅ (k₁ : Int) : Prop := t₃₄ k₁ ∧ k₁ < received
    let t₂₄ : Prop := t₂₅ ∧ t₂₆ ∧ (∀ k₁ : Int, t₃₅ k₁ → copy k₁ = t₃₂ k₁)
    let t₄ : Prop := t₂₃ ∧ t₂₄
    let t₅ : Prop := received < sent
    let t₃₆ : Int := slot (received % 2)
    let t₆ : Prop := t₃₆ = source received
    let t₁₈ : Prop := 0 ≤ bound_1
    let t₃₇ : Int := (-1) * received
    let t₇ : Prop := t₁₈ ∧ n + t₃₇ + (-1) < bound_1
    let t₃₈ : Int := received + 1
    let t₃₉ : Prop := ¬(t₃₈ < n)
    let t₈ : Prop := t₃₉ → t₃₈ = n
    let t₄₀ (k₁ : Int) : Prop := store copy received t₃₆ k₁ = t₃₂ k₁
    let t₉ : Prop := t₃₉ → (∀ k₁ : Int, t₃₄ k₁ ∧ k₁ < n → t₄₀ k₁)
    let t₄₁ : Int := sent + t₃₇ + (-1)
    let t₁₀ : Prop := 0 ≤ t₄₁
    let t₁₁ : Prop := t₄₁ ≤ 2
    let t₁₂ : Prop := 0 ≤ t₃₈
    let t₁₃ : Prop := ∀ k₁ : Int, t₃₈ ≤ k₁ ∧ t₃₁ k₁ → t₃₃ k₁
    let t₁₄ : Prop := ∀ k₁ : Int, t₃₄ k₁ ∧ k₁ < t₃₈ → t₄₀ k₁
    let t₁₅ : Prop := ∀ k₁ : Int, t₃₅ k₁ → t₄₀ k₁
    let t₁₆ : Prop := received < n
    let t₁₇ : Prop := n - received ≤ bound_1
    let t₁₉ : Prop := received ≤ n
    let t₂₀ : Prop := 0 ≤ sent
    let t₂₂ : Prop := 0 ≤ n
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂
    let t₂₉ : Prop := t₂₅ ∧ t₂₆ ∧ t₁₅
    let t₂₈ : Prop := t₂₃ ∧ t₂₉
    let t₂₇ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₂₈ ∧ t₂₇ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2.1
        have h₂₄ : t₂₄ := h₄.2
        have h₂₈ : ¬t₂₈ := fun h₂₈ : t₂₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₈, (⟨h₅, (h₂.2.2.1 : t₆)⟩ : t₂₇), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₂).1 : t₁₂), ((Evidence.and8 h₂).2.1 : t₁₃), ((Evidence.and8 h₂).2.2.1 : t₁₄), h₅, ((Evidence.and8 h₂).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₂).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₂).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₂)).1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₂)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₂)).2.2 : t₂₂)⟩
        (fun h₂₉ : t₂₉ => h₂₈ ⟨(h₄.1 : t₂₃), h₂₉⟩ : ¬t₂₉) ⟨(h₂₄.1 : t₂₅), (h₂₄.2.1 : t₂₆), ((Evidence.and8 h₂).2.2.2.1 : t₁₅)⟩
      ?_
    exact c₃₀
  evaluate_from proof'

/-- Step 20 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_f23f52 (bound_1 n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ (k₁ : Int) : Prop := k₁ < sent₀;
    let s₄ (k₁ : Int) : Int := k₁ % 2;
    let s₅ (k₁ : Int) : Int := source k₁;
    let s₆ (k₁ : Int) : Prop := slot₀ (s₄ k₁) = s₅ k₁;
    let s₇ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₈ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received₀;
    let s₉ (k₁ : Int) : Prop := copy₀ k₁ = s₅ k₁;
    let s₁₀ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ s₃ k₁ → s₆ k₁) ∧
      (∀ k₁ : Int, s₈ k₁ → s₉ k₁));
    let s₁₁ : Prop := received₀ < sent₀;
    let s₁₂ : Int := copy₀ received₀;
    let s₁₃ : Int := source received₀;
    let s₁₄ : Prop := s₁₁ ∧ s₁₂ = s₁₃;
    let s₁₅ : Prop := 0 ≤ bound_1;
    let s₁₆ : Int := (-1) * received₀;
    let s₁₇ : Int := n + s₁₆ + (-1);
    let s₁₈ : Int := received₀ + 1;
    let s₁₉ : Prop := ¬(s₁₈ < n);
    let s₂₀ : Prop := s₁₉ → s₁₈ = n;
    let s₂₁ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < n;
    let s₂₂ : Prop := ∀ k₁ : Int, s₂₁ k₁ → s₉ k₁;
    let s₂₃ : Prop := s₁₉ → s₂₂;
    let s₂₄ : Int := sent₀ + s₁₆ + (-1);
    let s₂₅ : Prop := 0 ≤ s₂₄;
    let s₂₆ : Prop := s₂₄ ≤ 2;
    let s₂₇ : Prop := 0 ≤ s₁₈;
    let s₂₈ : Prop := ∀ k₁ : Int, s₁₈ ≤ k₁ ∧ s₃ k₁ → s₆ k₁;
    let s₂₉ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₁₈;
    let s₃₀ : Prop := ∀ k₁ : Int, s₂₉ k₁ → s₉ k₁;
    let s₃₁ : Int := slot₀ (received₀ % 2);
    let s₃₂ : Prop := s₁₂ ≤ s₃₁;
    let s₃₃ : Prop := s₃₁ ≤ s₁₂;
    let s₃₄ : Prop := received₀ < n;
    let s₃₅ : Int := n - received₀;
    let s₃₆ : Prop := received₀ ≤ n;
    let s₃₇ : Prop := 0 ≤ sent₀;
    let s₃₈ : Prop := 0 ≤ n;
    let s₃₉ : Int := sent - received;
    let s₄₀ : Prop := 0 ≤ received;
    let s₄₁ (k₁ : Int) : Prop := k₁ < sent;
    let s₄₂ (k₁ : Int) : Prop := slot (s₄ k₁) = s₅ k₁;
    let s₄₃ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received;
    let s₄₄ (k₁ : Int) : Prop := copy k₁ = s₅ k₁;
    let s₄₅ : Prop := (0 ≤ s₃₉ ∧ s₃₉ ≤ 2) ∧
      ((s₄₀ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ s₄₁ k₁ → s₄₂ k₁) ∧
      (∀ k₁ : Int, s₄₃ k₁ → s₄₄ k₁));
    let s₄₆ : Prop := ¬s₃₄;
    let s₄₇ : Prop := received₀ = n;
    let s₄₈ : Prop := s₄₆ → s₄₇;
    let s₄₉ : Prop := s₄₆ → s₂₂;
    let s₅₀ : Prop := received < n;
    let s₅₁ : Prop := ¬s₅₀;
    let s₅₂ : Prop := received = n;
    let s₅₃ : Prop := s₅₁ → s₅₂;
    let s₅₄ : Prop := ∀ k₁ : Int, s₂₁ k₁ → s₄₄ k₁;
    let s₅₅ : Prop := s₅₁ → s₅₄;
    let s₅₆ : Prop := 0 ≤ sent;
    let s₅₇ : Prop := s₃₁ = s₁₃;
    let s₅₈ (k₁ : Int) : Prop := store copy₀ received₀ s₃₁ k₁ = s₅ k₁;
    let s₅₉ : Prop := s₁₉ → (∀ k₁ : Int, s₂₁ k₁ → s₅₈ k₁);
    let s₆₀ : Prop := ∀ k₁ : Int, s₂₉ k₁ → s₅₈ k₁;
    let s₆₁ : Prop := ∀ k₁ : Int, s₈ k₁ → s₅₈ k₁;
    let s₆₂ : Prop := received < sent;
    let s₆₃ : Int := slot (received % 2);
    let s₆₄ : Int := source received;
    let s₆₅ : Prop := s₆₃ = s₆₄;
    let s₆₆ : Int := received + 1;
    let s₆₇ : Prop := ¬(s₆₆ < n);
    let s₆₈ : Prop := s₆₇ → s₆₆ = n;
    let s₆₉ (k₁ : Int) : Prop := store copy received s₆₃ k₁ = s₅ k₁;
    let s₇₀ : Prop := s₆₇ → (∀ k₁ : Int, s₂₁ k₁ → s₆₉ k₁);
    let s₇₁ : Int := (-1) * received;
    let s₇₂ : Int := sent + s₇₁ + (-1);
    let s₇₃ : Prop := 0 ≤ s₇₂;
    let s₇₄ : Prop := s₇₂ ≤ 2;
    let s₇₅ : Prop := 0 ≤ s₆₆;
    let s₇₆ : Prop := ∀ k₁ : Int, s₆₆ ≤ k₁ ∧ s₄₁ k₁ → s₄₂ k₁;
    let s₇₇ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₆₆;
    let s₇₈ : Prop := ∀ k₁ : Int, s₇₇ k₁ → s₆₉ k₁;
    let s₇₉ : Prop := ∀ k₁ : Int, s₄₃ k₁ → s₆₉ k₁;
    let s₈₀ : Int := n - received;
    let s₈₁ : Prop := s₈₀ ≤ s₃₅;
    let s₈₂ : Prop := received ≤ n;
    let s₈₃ : Int := n + s₇₁ + (-1);
    let s₈₄ : Prop := s₈₃ ≤ s₁₇;
    let s₈₅ : Int := copy received;
    let s₈₆ : Prop := s₆₂ ∧ s₈₅ = s₆₄;
    let s₈₇ : Prop := s₆₇ → s₅₄;
    let s₈₈ : Prop := ∀ k₁ : Int, s₇₇ k₁ → s₄₄ k₁;
    let s₈₉ : Prop := s₈₅ ≤ s₆₃;
    let s₉₀ : Prop := s₆₃ ≤ s₈₅;
    let s₉₁ : Int := received₀ + (-1);
    let s₉₂ : Int := copy₀ s₉₁;
    let s₉₃ : Int := source s₉₁;
    let s₉₄ : Int := received + (-1);
    let s₉₅ : Int := copy s₉₄;
    let s₉₆ : Int := source s₉₄;
    s₁₀ ∧ s₁₄ ∧ (s₁₅ ∧ s₁₇ < bound_1) ∧ s₂₀ ∧ s₂₃ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₃₀ ∧ s₃₂ ∧ s₃₃ ∧
      s₁₁ ∧ s₃₄ ∧ s₃₅ ≤ bound_1 ∧ s₁₅ ∧ s₃₆ ∧ s₃₇ ∧ s₂ ∧ s₃₈ →
    (s₁₀ → s₄₅) ∧
      (s₁₀ ∧ s₄₈ ∧ s₄₉ ∧ s₃₇ ∧ received₀ ≤ 0 ∧ s₂ ∧ s₃₈ → s₅₃ ∧ s₅₅ ∧ s₅₆ ∧ received ≤ 0 ∧ s₄₀ ∧
      s₃₈) ∧
      (s₁₀ ∧ s₃₄ ∧ (s₁₁ → s₅₇) ∧ (s₁₁ → s₂₀) ∧ (s₁₁ → s₅₉) ∧ (s₁₁ → s₂₅) ∧ (s₁₁ → s₂₆) ∧ (s₁₁ →
      s₂₇) ∧ (s₁₁ → s₂₈) ∧ (s₁₁ → s₆₀) ∧ (s₁₁ → s₆₁) ∧ s₃₆ ∧ s₃₇ ∧ s₂ ∧ s₃₈ → s₅₀ ∧
      (s₆₂ → s₆₅) ∧ (s₆₂ → s₆₈) ∧ (s₆₂ → s₇₀) ∧ (s₆₂ → s₇₃) ∧ (s₆₂ → s₇₄) ∧ (s₆₂ → s₇₅) ∧
      (s₆₂ → s₇₆) ∧ (s₆₂ → s₇₈) ∧ (s₆₂ → s₇₉) ∧ s₈₁ ∧ s₈₂ ∧ s₅₆ ∧ s₄₀ ∧ s₃₈) ∧
      (s₁₀ ∧ s₁₁ ∧ s₅₇ ∧ s₂₀ ∧ s₅₉ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₆₀ ∧ s₆₁ ∧ s₃₄ ∧ s₃₆ ∧ s₃₇ ∧ s₂ ∧
      s₃₈ → s₆₂ ∧ s₆₅ ∧ s₈₄ ∧ s₆₈ ∧ s₇₀ ∧ s₇₃ ∧ s₇₄ ∧ s₇₅ ∧ s₇₆ ∧ s₇₈ ∧ s₇₉ ∧ s₅₀ ∧ s₈₁ ∧ s₈₂ ∧
      s₅₆ ∧ s₄₀ ∧ s₃₈) ∧
      (s₁₀ ∧ s₁₄ ∧ s₂₀ ∧ s₂₃ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₃₀ ∧ s₃₂ ∧ s₃₃ ∧ s₁₁ ∧ s₃₄ ∧ s₃₆ ∧ s₃₇ ∧
      s₂ ∧ s₃₈ → s₈₆ ∧ s₈₄ ∧ s₆₈ ∧ s₈₇ ∧ s₇₃ ∧ s₇₄ ∧ s₇₅ ∧ s₇₆ ∧ s₈₈ ∧ s₈₉ ∧ s₉₀ ∧ s₆₂ ∧ s₅₀ ∧
      s₈₁ ∧ s₈₂ ∧ s₅₆ ∧ s₄₀ ∧ s₃₈) ∧
      (s₁₀ ∧ s₄₈ ∧ s₄₉ ∧ received₀ ≤ s₁₈ ∧ s₉₁ < sent₀ ∧ s₉₂ ≤ s₉₃ ∧ s₉₃ ≤ s₉₂ ∧ s₉₁ < n ∧
      s₉₁ ≤ n ∧ s₃₆ ∧ s₃₇ ∧ 0 ≤ s₉₁ ∧ s₂ ∧ s₃₈ → s₈₁ ∧ s₅₃ ∧ s₅₅ ∧ received ≤ s₆₆ ∧ s₉₄ < sent ∧
      s₉₅ ≤ s₉₆ ∧ s₉₆ ≤ s₉₅ ∧ s₉₄ < n ∧ n + s₇₁ + 1 ≤ n + s₁₆ + 1 ∧ s₉₄ ≤ n ∧ s₈₂ ∧ s₅₆ ∧
      0 ≤ s₉₄ ∧ s₄₀ ∧ s₃₈) ∧
      (s₁₀ ∧ s₄₇ ∧ s₂₂ ∧ s₄₆ ∧ s₃₆ ∧ s₃₇ ∧ s₂ ∧ s₃₈ → s₅₂ ∧ s₅₄ ∧ s₅₁ ∧ s₈₂ ∧ s₅₆ ∧ s₄₀ ∧ s₃₈) →
    s₄₅ ∧ s₈₆ ∧ (s₁₅ ∧ s₈₃ < bound_1) ∧ s₆₈ ∧ s₈₇ ∧ s₇₃ ∧ s₇₄ ∧ s₇₅ ∧ s₇₆ ∧ s₈₈ ∧ s₈₉ ∧ s₉₀ ∧
      s₆₂ ∧ s₅₀ ∧ s₈₀ ≤ bound_1 ∧ s₁₅ ∧ s₈₂ ∧ s₅₆ ∧ s₄₀ ∧ s₃₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆ s₈₇ s₈₈ s₈₉ s₉₀ s₉₁ s₉₂ s₉₃ s₉₄ s₉₅ s₉₆
  refine and_imp.mp ?_
  refine
    let t₅₁ : Int := sent₀ - received₀
    let t₂₃ : Prop := 0 ≤ received₀
    let t₅₂ (k₁ : Int) : Prop := k₁ < sent₀
    let t₅₃ (k₁ : Int) : Int := k₁ % 2
    let t₅₄ (k₁ : Int) : Int := source k₁
    let t₅₅ (k₁ : Int) : Prop := slot₀ (t₅₃ k₁) = t₅₄ k₁
    let t₅₆ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₇ (k₁ : Int) : Prop := t₅₆ k₁ ∧ k₁ < received₀
    let t₅₈ (k₁ : Int) : Prop := copy₀ k₁ = t₅₄ k₁
    let t₆ : Prop := (0 ≤ t₅₁ ∧ t₅₁ ≤ 2) ∧ ((t₂₃ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ t₅₂ k₁ → t₅₅ k₁) ∧ (∀ k₁ : Int, t₅₇ k₁ → t₅₈ k₁))
    let t₁₇ : Prop := received₀ < sent₀
    let t₅₉ : Int := copy₀ received₀
    let t₆₀ : Int := source received₀
    let t₇ : Prop := t₁₇ ∧ t₅₉ = t₆₀
    let t₂₀ : Prop := 0 ≤ bound_1
    let t₆₁ : Int := (-1) * received₀
    let t₆₂ : Int := n + t₆₁ + (-1)
    let t₆₃ : Int := received₀ + 1
    let t₆₄ : Prop := ¬(t₆₃ < n)
    let t₈ : Prop := t₆₄ → t₆₃ = n
    let t₆₅ (k₁ : Int) : Prop := t₅₆ k₁ ∧ k₁ < n
    let t₆₆ : Prop := ∀ k₁ : Int, t₆₅ k₁ → t₅₈ k₁
    let t₉ : Prop := t₆₄ → t₆₆
    let t₆₇ : Int := sent₀ + t₆₁ + (-1)
    let t₁₀ : Prop := 0 ≤ t₆₇
    let t₁₁ : Prop := t₆₇ ≤ 2
    let t₁₂ : Prop := 0 ≤ t₆₃
    let t₁₃ : Prop := ∀ k₁ : Int, t₆₃ ≤ k₁ ∧ t₅₂ k₁ → t₅₅ k₁
    let t₆₈ (k₁ : Int) : Prop := t₅₆ k₁ ∧ k₁ < t₆₃
    let t₁₄ : Prop := ∀ k₁ : Int, t₆₈ k₁ → t₅₈ k₁
    let t₆₉ : Int := slot₀ (received₀ % 2)
    let t₁₅ : Prop := t₅₉ ≤ t₆₉
    let t₁₆ : Prop := t₆₉ ≤ t₅₉
    let t₁₈ : Prop := received₀ < n
    let t₇₀ : Int := n - received₀
    let t₁₉ : Prop := t₇₀ ≤ bound_1
    let t₂₁ : Prop := received₀ ≤ n
    let t₂₂ : Prop := 0 ≤ sent₀
    let t₂₄ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₇ ∧ (t₂₀ ∧ t₆₂ < bound_1) ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₇₁ : Int := sent - received
    let t₃₀ : Prop := 0 ≤ received
    let t₂₉ : Prop := t₃₀ ∧ sent ≤ n
    let t₇₂ (k₁ : Int) : Prop := k₁ < sent
    let t₇₃ (k₁ : Int) : Prop := slot (t₅₃ k₁) = t₅₄ k₁
    let t₇₄ (k₁ : Int) : Prop := t₅₆ k₁ ∧ k₁ < received
    let t₇₅ (k₁ : Int) : Prop := copy k₁ = t₅₄ k₁
    let t₂₈ : Prop := t₂₉ ∧ (∀ k₁ : Int, received ≤ k₁ ∧ t₇₂ k₁ → t₇₃ k₁) ∧ (∀ k₁ : Int, t₇₄ k₁ → t₇₅ k₁)
    let t₂₇ : Prop := (0 ≤ t₇₁ ∧ t₇₁ ≤ 2) ∧ t₂₈
    let t₂₅ : Prop := t₆ → t₂₇
    let t₇₆ : Prop := ¬t₁₈
    let t₇₇ : Prop := received₀ = n
    let t₇₈ : Prop := t₇₆ → t₇₇
    let t₇₉ : Prop := t₇₆ → t₆₆
    let t₄₅ : Prop := received < n
    let t₈₀ : Prop := ¬t₄₅
    let t₈₁ : Prop := received = n
    let t₈₂ : Prop := t₈₀ → t₈₁
    let t₈₃ : Prop := ∀ k₁ : Int, t₆₅ k₁ → t₇₅ k₁
    let t₈₄ : Prop := t₈₀ → t₈₃
    let t₄₇ : Prop := 0 ≤ sent
    let t₈₅ : Prop := t₆₉ = t₆₀
    let t₈₆ (k₁ : Int) : Prop := store copy₀ received₀ t₆₉ k₁ = t₅₄ k₁
    let t₈₇ : Prop := t₆₄ → (∀ k₁ : Int, t₆₅ k₁ → t₈₆ k₁)
    ?_
  refine
    let t₈₈ : Prop := ∀ k₁ : Int, t₆₈ k₁ → t₈₆ k₁
    let t₈₉ : Prop := ∀ k₁ : Int, t₅₇ k₁ → t₈₆ k₁
    let t₄₄ : Prop := received < sent
    let t₉₀ : Int := slot (received % 2)
    let t₉₁ : Int := source received
    let t₉₂ : Prop := t₉₀ = t₉₁
    let t₉₃ : Int := received + 1
    let t₉₄ : Prop := ¬(t₉₃ < n)
    let t₃₅ : Prop := t₉₄ → t₉₃ = n
    let t₉₅ (k₁ : Int) : Prop := store copy received t₉₀ k₁ = t₅₄ k₁
    let t₉₆ : Prop := t₉₄ → (∀ k₁ : Int, t₆₅ k₁ → t₉₅ k₁)
    let t₉₇ : Int := (-1) * received
    let t₉₈ : Int := sent + t₉₇ + (-1)
    let t₃₇ : Prop := 0 ≤ t₉₈
    let t₃₈ : Prop := t₉₈ ≤ 2
    let t₃₉ : Prop := 0 ≤ t₉₃
    let t₄₀ : Prop := ∀ k₁ : Int, t₉₃ ≤ k₁ ∧ t₇₂ k₁ → t₇₃ k₁
    let t₉₉ (k₁ : Int) : Prop := t₅₆ k₁ ∧ k₁ < t₉₃
    let t₁₀₀ : Prop := ∀ k₁ : Int, t₉₉ k₁ → t₉₅ k₁
    let t₁₀₁ : Prop := ∀ k₁ : Int, t₇₄ k₁ → t₉₅ k₁
    let t₁₀₂ : Int := n - received
    let t₁₀₃ : Prop := t₁₀₂ ≤ t₇₀
    let t₄₆ : Prop := received ≤ n
    let t₁₀₄ : Int := n + t₉₇ + (-1)
    let t₃₄ : Prop := t₁₀₄ ≤ t₆₂
    let t₃₁ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₁₀₅ : Int := copy received
    let t₃₃ : Prop := t₄₄ ∧ t₁₀₅ = t₉₁
    let t₃₆ : Prop := t₉₄ → t₈₃
    let t₄₁ : Prop := ∀ k₁ : Int, t₉₉ k₁ → t₇₅ k₁
    let t₄₂ : Prop := t₁₀₅ ≤ t₉₀
    let t₄₃ : Prop := t₉₀ ≤ t₁₀₅
    let t₃₂ : Prop := t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₄₃ ∧ t₄₄ ∧ t₄₅ ∧ t₁₀₃ ∧ t₄₆ ∧ t₄₇ ∧ t₃₀ ∧ t₂₄
    let t₂₆ : Prop := t₃₁ → t₃₂
    let t₁₀₆ : Int := received₀ + (-1)
    let t₁₀₇ : Int := copy₀ t₁₀₆
    let t₁₀₈ : Int := source t₁₀₆
    let t₁₀₉ : Int := received + (-1)
    let t₁₁₀ : Int := copy t₁₀₉
    let t₁₁₁ : Int := source t₁₀₉
    let t₅ : Prop := t₂₅ ∧ (t₆ ∧ t₇₈ ∧ t₇₉ ∧ t₂₂ ∧ received₀ ≤ 0 ∧ t₂₃ ∧ t₂₄ → t₈₂ ∧ t₈₄ ∧ t₄₇ ∧ received ≤ 0 ∧ t₃₀ ∧ t₂₄) ∧ (t₆ ∧ t₁₈ ∧ (t₁₇ → t₈₅) ∧ (t₁₇ → t₈) ∧ (t₁₇ → t₈₇) ∧ (t₁₇ → t₁₀) ∧ (t₁₇ → t₁₁) ∧ (t₁₇ → t₁₂) ∧ (t₁₇ → t₁₃) ∧ (t₁₇ → t₈₈) ∧ (t₁₇ → t₈₉) ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ → t₄₅ ∧ (t₄₄ → t₉₂) ∧ (t₄₄ → t₃₅) ∧ (t₄₄ → t₉₆) ∧ (t₄₄ → t₃₇) ∧ (t₄₄ → t₃₈) ∧ (t₄₄ → t₃₉) ∧ (t₄₄ → t₄₀) ∧ (t₄₄ → t₁₀₀) ∧ (t₄₄ → t₁₀₁) ∧ t₁₀₃ ∧ t₄₆ ∧ t₄₇ ∧ t₃₀ ∧ t₂₄) ∧ (t₆ ∧ t₁₇ ∧ t₈₅ ∧ t₈ ∧ t₈₇ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₈₈ ∧ t₈₉ ∧ t₁₈ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ → t₄₄ ∧ t₉₂ ∧ t₃₄ ∧ t₃₅ ∧ t₉₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₁₀₀ ∧ t₁₀₁ ∧ t₄₅ ∧ t₁₀₃ ∧ t₄₆ ∧ t₄₇ ∧ t₃₀ ∧ t₂₄) ∧ t₂₆ ∧ (t₆ ∧ t₇₈ ∧ t₇₉ ∧ received₀ ≤ t₆₃ ∧ t₁₀₆ < sent₀ ∧ t₁₀₇ ≤ t₁₀₈ ∧ t₁₀₈ ≤ t₁₀₇ ∧ t₁₀₆ < n ∧ t₁₀₆ ≤ n ∧ t₂₁ ∧ t₂₂ ∧ 0 ≤ t₁₀₆ ∧ t₂₃ ∧ t₂₄ → t₁₀₃ ∧ t₈₂ ∧ t₈₄ ∧ received ≤ t₉₃ ∧ t₁₀₉ < sent ∧ t₁₁₀ ≤ t₁₁₁ ∧ t₁₁₁ ≤ t₁₁₀ ∧ t₁₀₉ < n ∧ n + t₉₇ + 1 ≤ n + t₆₁ + 1 ∧ t₁₀₉ ≤ n ∧ t₄₆ ∧ t₄₇ ∧ 0 ≤ t₁₀₉ ∧ t₃₀ ∧ t₂₄) ∧ (t₆ ∧ t₇₇ ∧ t₆₆ ∧ t₇₆ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ → t₈₁ ∧ t₈₃ ∧ t₈₀ ∧ t₄₆ ∧ t₄₇ ∧ t₃₀ ∧ t₂₄)
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₈ : Prop := t₁₀₄ < bound_1
    let t₄₉ : Prop := t₂₀ ∧ t₄₈
    let t₅₀ : Prop := t₁₀₂ ≤ bound_1
    let t₃ : Prop := t₂₇ ∧ t₃₃ ∧ t₄₉ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂ ∧ t₄₃ ∧ t₄₄ ∧ t₄₅ ∧ t₅₀ ∧ t₂₀ ∧ t₄₆ ∧ t₄₇ ∧ t₃₀ ∧ t₂₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₆ : t₆ := h₄.1
        have h₂₀ : t₂₀ := (Evidence.and8 h₄).2.2.2.2.2.2.2.1
        have h₂₄ : t₂₄ := (Evidence.and8 (Evidence.and8 h₄)).2.2.2
        have h₂₇ : t₂₇ := ((h₅.1 : t₂₅) h₆)
        have h₃₁ : t₃₁ := ⟨h₆, (h₄.2.1 : t₇), (h₄.2.2.2.1 : t₈), (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.2.1 : t₁₂), ((Evidence.and8 h₄).1 : t₁₃), ((Evidence.and8 h₄).2.1 : t₁₄), ((Evidence.and8 h₄).2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₈), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₃), h₂₄⟩
        have h₃₂ : t₃₂ := ((h₅.2.2.2.2.1 : t₂₆) h₃₁)
        have h₄₈ : t₄₈ := Evidence.denied fun h₄₈ : ¬t₄₈ => linear₁₀₁ ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₉) h₄₈ (h₃₂.2.1 : t₃₄)
        have h₅₀ : ¬t₅₀ := fun h₅₀ : t₅₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₇, (h₃₂.1 : t₃₃), (⟨h₂₀, h₄₈⟩ : t₄₉), (h₃₂.2.2.1 : t₃₅), (h₃₂.2.2.2.1 : t₃₆), (h₃₂.2.2.2.2.1 : t₃₇), (h₃₂.2.2.2.2.2.1 : t₃₈), (h₃₂.2.2.2.2.2.2.1 : t₃₉), (h₃₂.2.2.2.2.2.2.2.1 : t₄₀), ((Evidence.and8 h₃₂).1 : t₄₁), ((Evidence.and8 h₃₂).2.1 : t₄₂), ((Evidence.and8 h₃₂).2.2.1 : t₄₃), ((Evidence.and8 h₃₂).2.2.2.1 : t₄₄), ((Evidence.and8 h₃₂).2.2.2.2.1 : t₄₅), h₅₀, h₂₀, ((Evidence.and8 h₃₂).2.2.2.2.2.2.1 : t₄₆), ((Evidence.and8 h₃₂).2.2.2.2.2.2.2.1 : t₄₇), (((h₂₇.2 : t₂₈).1 : t₂₉).1 : t₃₀), h₂₄⟩
        linear₂₄ h₅₀ h₄₈
      ?_
    exact c₅₁
  exact proof'

/-- Step 20 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_9821bd (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ s₁ ∧ s₁ ≤ 2;
    let s₃ : Prop := 0 ≤ received;
    let s₄ : Prop := sent ≤ n;
    let s₅ : Prop := s₃ ∧ s₄;
    let s₆ (k₁ : Int) : Prop := received ≤ k₁;
    let s₇ (k₁ : Int) : Prop := k₁ < sent;
    let s₈ (k₁ : Int) : Prop := s₆ k₁ ∧ s₇ k₁;
    let s₉ (k₁ : Int) : Int := k₁ % 2;
    let s₁₀ (k₁ : Int) : Int := source k₁;
    let s₁₁ (k₁ : Int) : Prop := slot (s₉ k₁) = s₁₀ k₁;
    let s₁₂ : Prop := ∀ k₁ : Int, s₈ k₁ → s₁₁ k₁;
    let s₁₃ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₄ (k₁ : Int) : Prop := s₁₃ k₁ ∧ k₁ < received;
    let s₁₅ (k₁ : Int) : Prop := copy k₁ = s₁₀ k₁;
    let s₁₆ : Prop := s₂ ∧ (s₅ ∧ s₁₂ ∧ (∀ k₁ : Int, s₁₄ k₁ → s₁₅ k₁));
    let s₁₇ : Prop := received < sent;
    let s₁₈ : Int := slot (received % 2);
    let s₁₉ : Int := source received;
    let s₂₀ : Prop := 0 ≤ bound_1;
    let s₂₁ : Int := (-1) * received;
    let s₂₂ : Prop := s₂₀ ∧ n + s₂₁ + (-1) < bound_1;
    let s₂₃ : Int := received + 1;
    let s₂₄ : Prop := ¬(s₂₃ < n);
    let s₂₅ : Prop := s₂₄ → s₂₃ = n;
    let s₂₆ (k₁ : Int) : Prop := s₁₃ k₁ ∧ k₁ < n;
    let s₂₇ : Int → Int := store copy received s₁₈;
    let s₂₈ (k₁ : Int) : Prop := s₂₇ k₁ = s₁₀ k₁;
    let s₂₉ : Prop := ∀ k₁ : Int, s₂₆ k₁ → s₂₈ k₁;
    let s₃₀ : Prop := s₂₄ → s₂₉;
    let s₃₁ : Int := sent + s₂₁ + (-1);
    let s₃₂ : Prop := 0 ≤ s₃₁;
    let s₃₃ : Prop := s₃₁ ≤ 2;
    let s₃₄ : Prop := 0 ≤ s₂₃;
    let s₃₅ : Prop := ∀ k₁ : Int, s₂₃ ≤ k₁ ∧ s₇ k₁ → s₁₁ k₁;
    let s₃₆ : Prop := ∀ k₁ : Int, s₁₃ k₁ ∧ k₁ < s₂₃ → s₂₈ k₁;
    let s₃₇ : Prop := ∀ k₁ : Int, s₁₄ k₁ → s₂₈ k₁;
    let s₃₈ : Prop := received < n;
    let s₃₉ : Prop := n - received ≤ bound_1;
    let s₄₀ : Prop := received ≤ n;
    let s₄₁ : Prop := 0 ≤ sent;
    let s₄₂ : Prop := 0 ≤ n;
    let s₄₃ : Prop := s₂ ∧ (s₅ ∧ s₁₂ ∧ s₃₇);
    let s₄₄ : Int := s₂₇ received;
    let s₄₅ : Prop := sent < n;
    let s₄₆ : Prop := ¬s₄₅;
    let s₄₇ : Prop := sent = n;
    let s₄₈ : Prop := s₄₆ → s₄₇;
    let s₄₉ : Prop := sent ≤ 0;
    let s₅₀ : Prop := received ≤ 0;
    let s₅₁ : Prop := s₁ < 2;
    let s₅₂ : Prop := s₄₅ ∧ s₅₁;
    let s₅₃ : Prop := s₅₁ → s₅₂;
    let s₅₄ : Prop := s₅₁ → s₄₅;
    let s₅₅ : Prop := sent + s₂₁ < 2;
    let s₅₆ : Prop := s₅₁ → s₅₅;
    let s₅₇ : Int := sent + 1;
    let s₅₈ : Prop := ¬(s₅₇ < n) → s₅₇ = n;
    let s₅₉ : Prop := s₅₁ → s₅₈;
    let s₆₀ : Int := sent + s₂₁ + 1;
    let s₆₁ : Prop := 0 ≤ s₆₀;
    let s₆₂ : Prop := s₅₁ → s₆₁;
    let s₆₃ : Prop := s₆₀ ≤ 2;
    let s₆₄ : Prop := s₅₁ → s₆₃;
    let s₆₅ : Prop := s₅₇ ≤ n;
    let s₆₆ : Prop := s₅₁ → s₆₅;
    let s₆₇ (k₁ : Int) : Prop := s₆ k₁ ∧ k₁ < s₅₇;
    let s₆₈ : Int := sent % 2;
    let s₆₉ : Int := source sent;
    let s₇₀ (k₁ : Int) : Prop := store slot s₆₈ s₆₉ (s₉ k₁) = s₁₀ k₁;
    let s₇₁ : Prop := ∀ k₁ : Int, s₆₇ k₁ → s₇₀ k₁;
    let s₇₂ : Prop := s₅₁ → s₇₁;
    let s₇₃ : Prop := ∀ k₁ : Int, s₈ k₁ → s₇₀ k₁;
    let s₇₄ : Prop := s₅₁ → s₇₃;
    let s₇₅ : Int := n - sent;
    let s₇₆ : Prop := s₇₅ ≤ s₇₅;
    let s₇₇ : Int := (-1) * sent;
    let s₇₈ : Int := n + s₇₇ + (-1);
    let s₇₉ : Prop := s₇₈ ≤ s₇₈;
    let s₈₀ : Int := slot s₆₈;
    let s₈₁ : Prop := s₄₅ ∧ s₅₁ ∧ s₈₀ = s₆₉;
    let s₈₂ : Prop := ∀ k₁ : Int, s₆₇ k₁ → s₁₁ k₁;
    let s₈₃ : Prop := s₈₀ ≤ s₆₉;
    let s₈₄ : Prop := s₆₉ ≤ s₈₀;
    let s₈₅ : Prop := sent ≤ s₅₇;
    let s₈₆ : Int := sent + (-1);
    let s₈₇ : Prop := s₈₆ < n;
    let s₈₈ : Prop := s₃₁ < 2;
    let s₈₉ : Int := slot (s₈₆ % 2);
    let s₉₀ : Int := source s₈₆;
    let s₉₁ : Prop := s₈₉ ≤ s₉₀;
    let s₉₂ : Prop := s₉₀ ≤ s₈₉;
    let s₉₃ : Prop := s₈₆ ≤ n;
    let s₉₄ : Prop := 0 ≤ s₈₆;
    let s₉₅ : Int := n + s₇₇ + 1;
    s₁₆ ∧ s₁₇ ∧ s₁₈ = s₁₉ ∧ s₂₂ ∧ s₂₅ ∧ s₃₀ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧
      s₂₀ ∧ s₄₀ ∧ s₄₁ ∧ s₃ ∧ s₄₂ →
    s₄₃ ∧ (s₁₇ ∧ s₄₄ = s₁₉) ∧ s₂₂ ∧ s₂₅ ∧ s₃₀ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₄₄ ≤ s₁₈ ∧
      s₁₈ ≤ s₄₄ ∧ s₁₇ ∧ s₃₈ ∧ s₃₉ ∧ s₂₀ ∧ s₄₀ ∧ s₄₁ ∧ s₃ ∧ s₄₂ →
    (True ∧ s₂) ∧
      ((s₁₆ → s₄₃) ∧ (s₁₆ ∧ s₄₈ ∧ (s₄₆ → (∀ k₁ : Int, s₂₆ k₁ → s₁₅ k₁)) ∧ s₄₉ ∧ s₄₁ ∧ s₅₀ ∧ s₃ ∧
      s₄₂ → s₄₈ ∧ (s₄₆ → s₂₉) ∧ s₄₉ ∧ s₄₁ ∧ s₅₀ ∧ s₃ ∧ s₄₂) ∧
      (s₁₆ ∧ s₄₅ ∧ s₅₃ ∧ s₅₄ ∧ s₅₆ ∧ s₅₉ ∧ s₆₂ ∧ s₆₄ ∧ s₆₆ ∧ s₇₂ ∧ s₇₄ ∧ s₄ ∧ s₄₁ ∧ s₃ ∧ s₄₂ →
      s₄₅ ∧ s₅₃ ∧ s₅₄ ∧ s₅₆ ∧ s₅₉ ∧ s₆₂ ∧ s₆₄ ∧ s₆₆ ∧ s₇₂ ∧ s₇₄ ∧ s₇₆ ∧ s₄ ∧ s₄₁ ∧ s₃ ∧ s₄₂) ∧
      (s₁₆ ∧ s₅₂ ∧ s₄₅ ∧ s₅₅ ∧ s₅₈ ∧ s₆₁ ∧ s₆₃ ∧ s₆₅ ∧ s₇₁ ∧ s₇₃ ∧ s₅₁ ∧ s₄ ∧ s₄₁ ∧ s₃ ∧ s₄₂ →
      s₅₂ ∧ s₄₅ ∧ s₅₅ ∧ s₇₉ ∧ s₅₈ ∧ s₆₁ ∧ s₆₃ ∧ s₆₅ ∧ s₇₁ ∧ s₇₃ ∧ s₅₁ ∧ s₇₆ ∧ s₄ ∧ s₄₁ ∧ s₃ ∧
      s₄₂) ∧
      (s₁₆ ∧ s₈₁ ∧ s₅₈ ∧ s₆₁ ∧ s₆₃ ∧ s₆₅ ∧ s₈₂ ∧ s₈₃ ∧ s₈₄ ∧ s₄₅ ∧ s₅₁ ∧ s₄ ∧ s₄₁ ∧ s₃ ∧ s₄₂ →
      s₈₁ ∧ s₇₉ ∧ s₅₈ ∧ s₆₁ ∧ s₆₃ ∧ s₆₅ ∧ s₈₂ ∧ s₈₃ ∧ s₈₄ ∧ s₄₅ ∧ s₅₁ ∧ s₇₆ ∧ s₄ ∧ s₄₁ ∧ s₃ ∧
      s₄₂) ∧
      (s₁₆ ∧ s₄₈ ∧ s₈₅ ∧ s₈₇ ∧ s₈₈ ∧ s₉₁ ∧ s₉₂ ∧ s₉₃ ∧ s₄ ∧ s₉₄ ∧ s₄₁ ∧ s₃ ∧ s₄₂ → s₇₆ ∧ s₄₈ ∧
      s₈₅ ∧ s₈₇ ∧ s₈₈ ∧ s₉₁ ∧ s₉₂ ∧ s₉₅ ≤ s₉₅ ∧ s₉₃ ∧ s₄ ∧ s₉₄ ∧ s₄₁ ∧ s₃ ∧ s₄₂) ∧
      (s₁₆ ∧ s₄₇ ∧ s₄₆ ∧ s₄ ∧ s₄₁ ∧ s₃ ∧ s₄₂ → s₄₇ ∧ s₄₆ ∧ s₄ ∧ s₄₁ ∧ s₃ ∧ s₄₂)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆ s₈₇ s₈₈ s₈₉ s₉₀ s₉₁ s₉₂ s₉₃ s₉₄ s₉₅
  refine and_imp.mp ?_
  refine
    let t₆₈ : Int := sent - received
    let t₆₂ : Prop := 0 ≤ t₆₈ ∧ t₆₈ ≤ 2
    let t₆ : Prop := 0 ≤ received
    let t₈ : Prop := sent ≤ n
    let t₁₀ : Prop := t₆ ∧ t₈
    let t₆₉ (k₁ : Int) : Prop := received ≤ k₁
    let t₇₀ (k₁ : Int) : Prop := k₁ < sent
    let t₇₁ (k₁ : Int) : Prop := t₆₉ k₁ ∧ t₇₀ k₁
    let t₇₂ (k₁ : Int) : Int := k₁ % 2
    let t₇₃ (k₁ : Int) : Int := source k₁
    let t₇₄ (k₁ : Int) : Prop := slot (t₇₂ k₁) = t₇₃ k₁
    let t₇₅ : Prop := ∀ k₁ : Int, t₇₁ k₁ → t₇₄ k₁
    let t₇₆ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₇₇ (k₁ : Int) : Prop := t₇₆ k₁ ∧ k₁ < received
    let t₇₈ (k₁ : Int) : Prop := copy k₁ = t₇₃ k₁
    let t₉ : Prop := t₁₀ ∧ t₇₅ ∧ (∀ k₁ : Int, t₇₇ k₁ → t₇₈ k₁)
    let t₄ : Prop := t₆₂ ∧ t₉
    let t₆₀ : Prop := received < sent
    let t₇₉ : Int := slot (received % 2)
    let t₈₀ : Prop := t₇₉ = source received
    let t₈₁ : Prop := 0 ≤ bound_1
    let t₈₂ : Int := (-1) * received
    let t₈₃ : Prop := t₈₁ ∧ n + t₈₂ + (-1) < bound_1
    let t₈₄ : Int := received + 1
    let t₈₅ : Prop := ¬(t₈₄ < n)
    let t₈₆ : Prop := t₈₅ → t₈₄ = n
    let t₈₇ (k₁ : Int) : Prop := t₇₆ k₁ ∧ k₁ < n
    let t₈₈ (k₁ : Int) : Prop := store copy received t₇₉ k₁ = t₇₃ k₁
    let t₈₉ : Prop := ∀ k₁ : Int, t₈₇ k₁ → t₈₈ k₁
    let t₉₀ : Prop := t₈₅ → t₈₉
    let t₉₁ : Int := sent + t₈₂ + (-1)
    let t₉₂ : Prop := 0 ≤ t₉₁
    let t₉₃ : Prop := t₉₁ ≤ 2
    let t₉₄ : Prop := 0 ≤ t₈₄
    let t₉₅ : Prop := ∀ k₁ : Int, t₈₄ ≤ k₁ ∧ t₇₀ k₁ → t₇₄ k₁
    let t₉₆ : Prop := ∀ k₁ : Int, t₇₆ k₁ ∧ k₁ < t₈₄ → t₈₈ k₁
    let t₉₇ : Prop := ∀ k₁ : Int, t₇₇ k₁ → t₈₈ k₁
    let t₉₈ : Prop := received < n
    let t₉₉ : Prop := n - received ≤ bound_1
    let t₁₀₀ : Prop := received ≤ n
    let t₅ : Prop := 0 ≤ sent
    let t₇ : Prop := 0 ≤ n
    let t₃ : Prop := t₄ ∧ t₆₀ ∧ t₈₀ ∧ t₈₃ ∧ t₈₆ ∧ t₉₀ ∧ t₉₂ ∧ t₉₃ ∧ t₉₄ ∧ t₉₅ ∧ t₉₆ ∧ t₉₇ ∧ t₉₈ ∧ t₉₉ ∧ t₈₁ ∧ t₁₀₀ ∧ t₅ ∧ t₆ ∧ t₇
    let t₆₁ : Prop := t₆₂ ∧ (t₁₀ ∧ t₇₅ ∧ t₉₇)
    let t₅₉ : Prop := t₆₁ ∧ (t₆₀ ∧ t₈₀) ∧ t₈₃ ∧ t₈₆ ∧ t₉₀ ∧ t₉₂ ∧ t₉₃ ∧ t₉₄ ∧ t₉₅ ∧ t₉₆ ∧ t₆₀ ∧ t₉₈ ∧ t₉₉ ∧ t₈₁ ∧ t₁₀₀ ∧ t₅ ∧ t₆ ∧ t₇
    let t₂ : Prop := t₃ ∧ t₅₉
    let t₆₇ : Prop := t₄ → t₆₁
    let t₁₅ : Prop := sent < n
    let t₁₀₁ : Prop := ¬t₁₅
    let t₁₄ : Prop := sent = n
    let t₁₉ : Prop := t₁₀₁ → t₁₄
    let t₆₄ : Prop := sent ≤ 0
    let t₁₀₂ : Prop := received ≤ 0
    let t₆₅ : Prop := t₄ ∧ t₁₉ ∧ (t₁₀₁ → (∀ k₁ : Int, t₈₇ k₁ → t₇₈ k₁)) ∧ t₆₄ ∧ t₅ ∧ t₁₀₂ ∧ t₆ ∧ t₇
    let t₆₆ : Prop := t₆₅ → t₁₉ ∧ (t₁₀₁ → t₈₉) ∧ t₆₄ ∧ t₅ ∧ t₁₀₂ ∧ t₆ ∧ t₇
    let t₃₈ : Prop := t₆₈ < 2
    let t₄₂ : Prop := t₁₅ ∧ t₃₈
    let t₄₉ : Prop := t₃₈ → t₄₂
    let t₅₀ : Prop := t₃₈ → t₁₅
    let t₄₃ : Prop := sent + t₈₂ < 2
    let t₅₁ : Prop := t₃₈ → t₄₃
    let t₁₀₃ : Int := sent + 1
    let t₃₁ : Prop := ¬(t₁₀₃ < n) → t₁₀₃ = n
    let t₅₂ : Prop := t₃₈ → t₃₁
    ?_
  refine
    let t₁₀₄ : Int := sent + t₈₂ + 1
    let t₃₂ : Prop := 0 ≤ t₁₀₄
    let t₅₃ : Prop := t₃₈ → t₃₂
    let t₃₃ : Prop := t₁₀₄ ≤ 2
    let t₅₄ : Prop := t₃₈ → t₃₃
    let t₃₄ : Prop := t₁₀₃ ≤ n
    let t₅₅ : Prop := t₃₈ → t₃₄
    let t₁₀₅ (k₁ : Int) : Prop := t₆₉ k₁ ∧ k₁ < t₁₀₃
    let t₁₀₆ : Int := sent % 2
    let t₁₀₇ : Int := source sent
    let t₁₀₈ (k₁ : Int) : Prop := store slot t₁₀₆ t₁₀₇ (t₇₂ k₁) = t₇₃ k₁
    let t₄₄ : Prop := ∀ k₁ : Int, t₁₀₅ k₁ → t₁₀₈ k₁
    let t₅₆ : Prop := t₃₈ → t₄₄
    let t₄₅ : Prop := ∀ k₁ : Int, t₇₁ k₁ → t₁₀₈ k₁
    let t₅₇ : Prop := t₃₈ → t₄₅
    let t₄₇ : Prop := t₄ ∧ t₁₅ ∧ t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₈ : Prop := t₁₅ ∧ t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₆ : Prop := t₄₇ → t₄₈
    let t₄₀ : Prop := t₄ ∧ t₄₂ ∧ t₁₅ ∧ t₄₃ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₄₄ ∧ t₄₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₁ : Prop := t₄₂ ∧ t₁₅ ∧ t₄₃ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₄₄ ∧ t₄₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₃₉ : Prop := t₄₀ → t₄₁
    let t₁₀₉ : Int := slot t₁₀₆
    let t₃₀ : Prop := t₁₅ ∧ t₃₈ ∧ t₁₀₉ = t₁₀₇
    let t₃₅ : Prop := ∀ k₁ : Int, t₁₀₅ k₁ → t₇₄ k₁
    let t₃₆ : Prop := t₁₀₉ ≤ t₁₀₇
    let t₃₇ : Prop := t₁₀₇ ≤ t₁₀₉
    let t₂₈ : Prop := t₄ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₁₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₂₉ : Prop := t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₁₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₂₇ : Prop := t₂₈ → t₂₉
    let t₂₀ : Prop := sent ≤ t₁₀₃
    let t₁₁₀ : Int := sent + (-1)
    let t₂₁ : Prop := t₁₁₀ < n
    let t₂₂ : Prop := t₉₁ < 2
    let t₁₁₁ : Int := slot (t₁₁₀ % 2)
    let t₁₁₂ : Int := source t₁₁₀
    let t₂₃ : Prop := t₁₁₁ ≤ t₁₁₂
    let t₂₄ : Prop := t₁₁₂ ≤ t₁₁₁
    let t₂₅ : Prop := t₁₁₀ ≤ n
    let t₂₆ : Prop := 0 ≤ t₁₁₀
    let t₁₇ : Prop := t₄ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₈ ∧ t₂₆ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₈ : Prop := t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₈ ∧ t₂₆ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₆ : Prop := t₁₇ → t₁₈
    let t₁₂ : Prop := t₄ ∧ t₁₄ ∧ t₁₀₁ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₃ : Prop := t₁₄ ∧ t₁₀₁ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₆₃ : Prop := t₆₇ ∧ t₆₆ ∧ t₄₆ ∧ t₃₉ ∧ t₂₇ ∧ t₁₆ ∧ t₁₁
    let t₅₈ : Prop := t₆₂ ∧ t₆₃
    let t₁ : Prop := t₂ → t₅₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₄ : t₄ := c₇.1
      have c₁₅ : t₅ := (Evidence.and8 (Evidence.and8 c₇)).1
      have c₁₆ : t₆ := (Evidence.and8 (Evidence.and8 c₇)).2.1
      have c₁₇ : t₇ := (Evidence.and8 (Evidence.and8 c₇)).2.2
      have c₂₃ : t₈ := ((c₁₄.2 : t₉).1 : t₁₀).2
      have c₂₉ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ =>
        have h₆ : t₁₂ := Evidence.denied fun h₆ : ¬t₁₂ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₁₃ => h₁ fun _ => h₇ : ¬t₁₃) ⟨(h₆.2.1 : t₁₄), (fun h₉ : t₁₅ => (not_not_intro h₉) h₆.2.2.1 : ¬t₁₅), c₂₃, c₁₅, c₁₆, c₁₇⟩
      have c₄₁ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₆ : t₁₇ := Evidence.denied fun h₆ : ¬t₁₇ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₁₈ => h₁ fun _ => h₇ : ¬t₁₈) ⟨(h₆.2.1 : t₁₉), (h₆.2.2.1 : t₂₀), (h₆.2.2.2.1 : t₂₁), (h₆.2.2.2.2.1 : t₂₂), (h₆.2.2.2.2.2.1 : t₂₃), (h₆.2.2.2.2.2.2.1 : t₂₄), (h₆.2.2.2.2.2.2.2.1 : t₂₅), c₂₃, ((Evidence.and8 h₆).2.1 : t₂₆), c₁₅, c₁₆, c₁₇⟩
      have c₅₅ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₆ : t₂₈ := Evidence.denied fun h₆ : ¬t₂₈ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₂₉ => h₁ fun _ => h₇ : ¬t₂₉) ⟨(h₆.2.1 : t₃₀), (h₆.2.2.1 : t₃₁), (h₆.2.2.2.1 : t₃₂), (h₆.2.2.2.2.1 : t₃₃), (h₆.2.2.2.2.2.1 : t₃₄), (h₆.2.2.2.2.2.2.1 : t₃₅), (h₆.2.2.2.2.2.2.2.1 : t₃₆), ((Evidence.and8 h₆).1 : t₃₇), ((Evidence.and8 h₆).2.1 : t₁₅), ((Evidence.and8 h₆).2.2.1 : t₃₈), c₂₃, c₁₅, c₁₆, c₁₇⟩
      have c₆₉ : t₃₉ := Evidence.denied fun h₁ : ¬t₃₉ =>
        have h₆ : t₄₀ := Evidence.denied fun h₆ : ¬t₄₀ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₄₁ => h₁ fun _ => h₇ : ¬t₄₁) ⟨(h₆.2.1 : t₄₂), (h₆.2.2.1 : t₁₅), (h₆.2.2.2.1 : t₄₃), (h₆.2.2.2.2.1 : t₃₁), (h₆.2.2.2.2.2.1 : t₃₂), (h₆.2.2.2.2.2.2.1 : t₃₃), (h₆.2.2.2.2.2.2.2.1 : t₃₄), ((Evidence.and8 h₆).1 : t₄₄), ((Evidence.and8 h₆).2.1 : t₄₅), ((Evidence.and8 h₆).2.2.1 : t₃₈), c₂₃, c₁₅, c₁₆, c₁₇⟩
      have c₈₃ : t₄₆ := Evidence.denied fun h₁ : ¬t₄₆ =>
        have h₆ : t₄₇ := Evidence.denied fun h₆ : ¬t₄₇ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₄₈ => h₁ fun _ => h₇ : ¬t₄₈) ⟨(h₆.2.1 : t₁₅), (h₆.2.2.1 : t₄₉), (h₆.2.2.2.1 : t₅₀), (h₆.2.2.2.2.1 : t₅₁), (h₆.2.2.2.2.2.1 : t₅₂), (h₆.2.2.2.2.2.2.1 : t₅₃), (h₆.2.2.2.2.2.2.2.1 : t₅₄), ((Evidence.and8 h₆).1 : t₅₅), ((Evidence.and8 h₆).2.1 : t₅₆), ((Evidence.and8 h₆).2.2.1 : t₅₇), c₂₃, c₁₅, c₁₆, c₁₇⟩
      have c₈₈ : False :=
        have h₂₀ : ¬t₆₇ := fun h₂₀ : t₆₇ => (fun h₁₀ : t₆₃ => (fun h₂ : t₅₈ => c₀ fun _ => h₂ : ¬t₅₈) ⟨(c₁₄.1 : t₆₂), h₁₀⟩ : ¬t₆₃) ⟨h₂₀, (fun h' => absurd h' (fun h₁₃ : t₆₅ => (fun h₁₂ : t₆₄ => linear₁₀₂ (c₇.2.1 : t₆₀) c₁₆ h₁₂ : ¬t₆₄) h₁₃.2.2.2.1 : ¬t₆₅) : t₆₆), c₈₃, c₆₉, c₅₅, c₄₁, c₂₉⟩
        h₂₀ fun _ => ((c₃.2 : t₅₉).1 : t₆₁)
      ?_
    exact c₈₈
  evaluate_from proof'

/-- Step 21 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_107a96 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ received;
    let s₃ : Prop := sent ≤ n;
    let s₄ (k₁ : Int) : Prop := k₁ < sent;
    let s₅ (k₁ : Int) : Int := source k₁;
    let s₆ (k₁ : Int) : Prop := slot (k₁ % 2) = s₅ k₁;
    let s₇ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₈ (k₁ : Int) : Prop := copy k₁ = s₅ k₁;
    let s₉ : Prop := received < sent;
    let s₁₀ : Int := copy received;
    let s₁₁ : Prop := 0 ≤ bound_1;
    let s₁₂ : Int := (-1) * received;
    let s₁₃ : Int := received + 1;
    let s₁₄ : Prop := ¬(s₁₃ < n);
    let s₁₅ : Prop := s₁₄ → s₁₃ = n;
    let s₁₆ : Prop := s₁₄ → (∀ k₁ : Int, s₇ k₁ ∧ k₁ < n → s₈ k₁);
    let s₁₇ : Int := sent + s₁₂ + (-1);
    let s₁₈ : Prop := 0 ≤ s₁₃;
    let s₁₉ : Prop := ∀ k₁ : Int, s₁₃ ≤ k₁ ∧ s₄ k₁ → s₆ k₁;
    let s₂₀ : Prop := ∀ k₁ : Int, s₇ k₁ ∧ k₁ < s₁₃ → s₈ k₁;
    let s₂₁ : Int := slot (received % 2);
    let s₂₂ : Prop := 0 ≤ sent;
    let s₂₃ : Prop := 0 ≤ n;
    let s₂₄ : Int := sent - s₁₃;
    let s₂₅ : Int := n - s₁₃;
    let s₂₆ : Int := s₁₃ + (-1);
    let s₂₇ : Int := copy s₂₆;
    let s₂₈ : Int := source s₂₆;
    ((0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ s₄ k₁ → s₆ k₁) ∧ (∀ k₁ : Int, s₇ k₁ ∧
      k₁ < received → s₈ k₁))) ∧ (s₉ ∧ s₁₀ = source received) ∧
      (s₁₁ ∧ n + s₁₂ + (-1) < bound_1) ∧ s₁₅ ∧ s₁₆ ∧ 0 ≤ s₁₇ ∧ s₁₇ ≤ 2 ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧
      s₁₀ ≤ s₂₁ ∧ s₂₁ ≤ s₁₀ ∧ s₉ ∧ received < n ∧ n - received ≤ bound_1 ∧ s₁₁ ∧ received ≤ n ∧
      s₂₂ ∧ s₂ ∧ s₂₃ →
    ((0 ≤ s₂₄ ∧ s₂₄ ≤ 2) ∧ ((s₁₈ ∧ s₃) ∧ s₁₉ ∧ s₂₀)) ∧ (s₁₁ ∧ s₂₅ < bound_1) ∧ s₁₅ ∧ s₁₆ ∧
      s₁₃ ≤ s₁₃ + 1 ∧ s₂₆ < sent ∧ s₂₇ ≤ s₂₈ ∧ s₂₈ ≤ s₂₇ ∧ s₂₆ < n ∧
      n + (-1) * s₁₃ + 1 ≤ bound_1 ∧ s₂₅ ≤ bound_1 ∧ s₁₁ ∧ s₂₆ ≤ n ∧ s₁₃ ≤ n ∧ s₂₂ ∧ 0 ≤ s₂₆ ∧
      s₁₈ ∧ s₂₃ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈
  refine
    let t₄₉ : Int := sent - received
    let t₉ : Prop := t₄₉ ≤ 2
    let t₈ : Prop := 0 ≤ t₄₉ ∧ t₉
    let t₂₈ : Prop := 0 ≤ received
    let t₃₂ : Prop := sent ≤ n
    let t₃₁ : Prop := t₂₈ ∧ t₃₂
    let t₅₀ (k₁ : Int) : Prop := k₁ < sent
    let t₅₁ (k₁ : Int) : Int := source k₁
    let t₅₂ (k₁ : Int) : Prop := slot (k₁ % 2) = t₅₁ k₁
    let t₅₃ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₄ (k₁ : Int) : Prop := copy k₁ = t₅₁ k₁
    let t₃₀ : Prop := t₃₁ ∧ (∀ k₁ : Int, received ≤ k₁ ∧ t₅₀ k₁ → t₅₂ k₁) ∧ (∀ k₁ : Int, t₅₃ k₁ ∧ k₁ < received → t₅₄ k₁)
    let t₃ : Prop := t₈ ∧ t₃₀
    let t₅₅ : Prop := received < sent
    let t₅₆ : Int := copy received
    let t₅₇ : Int := source received
    let t₅ : Prop := t₅₆ = t₅₇
    let t₆ : Prop := t₅₅ ∧ t₅
    let t₂₆ : Prop := 0 ≤ bound_1
    let t₅₈ : Int := (-1) * received
    let t₅₉ : Int := received + 1
    let t₆₀ : Prop := ¬(t₅₉ < n)
    let t₁₉ : Prop := t₆₀ → t₅₉ = n
    let t₂₀ : Prop := t₆₀ → (∀ k₁ : Int, t₅₃ k₁ ∧ k₁ < n → t₅₄ k₁)
    let t₆₁ : Int := sent + t₅₈ + (-1)
    let t₄ : Prop := 0 ≤ t₆₁
    let t₂₁ : Prop := 0 ≤ t₅₉
    let t₂₂ : Prop := ∀ k₁ : Int, t₅₉ ≤ k₁ ∧ t₅₀ k₁ → t₅₂ k₁
    let t₂₃ : Prop := ∀ k₁ : Int, t₅₃ k₁ ∧ k₁ < t₅₉ → t₅₄ k₁
    let t₆₂ : Int := slot (received % 2)
    let t₂₄ : Prop := received < n
    let t₂₅ : Prop := n - received ≤ bound_1
    let t₂₇ : Prop := 0 ≤ sent
    let t₂₉ : Prop := 0 ≤ n
    let t₂ : Prop := t₃ ∧ t₆ ∧ (t₂₆ ∧ n + t₅₈ + (-1) < bound_1) ∧ t₁₉ ∧ t₂₀ ∧ t₄ ∧ t₆₁ ≤ 2 ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₅₆ ≤ t₆₂ ∧ t₆₂ ≤ t₅₆ ∧ t₅₅ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ received ≤ n ∧ t₂₇ ∧ t₂₈ ∧ t₂₉
    let t₆₃ : Int := sent - t₅₉
    let t₁₀ : Prop := 0 ≤ t₆₃
    let t₁₁ : Prop := t₆₃ ≤ 2
    let t₇ : Prop := t₁₀ ∧ t₁₁
    let t₄₂ : Prop := t₂₁ ∧ t₃₂
    let t₄₃ : Prop := t₄₂ ∧ t₂₂ ∧ t₂₃
    let t₄₄ : Prop := t₇ ∧ t₄₃
    let t₆₄ : Int := n - t₅₉
    let t₃₉ : Prop := t₆₄ < bound_1
    let t₄₁ : Prop := t₂₆ ∧ t₃₉
    let t₄₇ : Prop := t₅₉ ≤ t₅₉ + 1
    let t₆₅ : Int := t₅₉ + (-1)
    let t₃₃ : Prop := t₆₅ < sent
    let t₆₆ : Int := copy t₆₅
    let t₆₇ : Int := source t₆₅
    let t₄₈ : Prop := t₆₆ ≤ t₆₇
    let t₁₃ : Prop := t₆₇ ≤ t₆₆
    let t₃₄ : Prop := t₆₅ < n
    let t₃₈ : Prop := n + (-1) * t₅₉ + 1 ≤ bound_1
    let t₃₇ : Prop := t₆₄ ≤ bound_1
    let t₃₆ : Prop := t₆₅ ≤ n
    let t₃₅ : Prop := t₅₉ ≤ n
    let t₄₀ : Prop := 0 ≤ t₆₅
    let t₁₈ : Prop := t₄₄ ∧ t₄₁ ∧ t₁₉ ∧ t₂₀ ∧ t₄₇ ∧ t₃₃ ∧ t₄₈ ∧ t₁₃ ∧ t₃₄ ∧ t₃₈ ∧ t₃₇ ∧ t₂₆ ∧ t₃₆ ∧ t₃₅ ∧ t₂₇ ∧ t₄₀ ∧ t₂₁ ∧ t₂₉
    let t₁ : Prop := t₂ → t₁₈
    let t₁₂ : Prop := received = t₆₅
    let t₁₅ : Prop := t₅₆ = t₆₆
    let t₁₇ : Prop := t₅₇ = t₆₇
    let t₄₅ : Prop := received < t₆₅
    ?_
  refine
    let t₄₆ : Prop := t₆₅ < received
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₉ : t₃ := c₃.1
      have c₂₀ : t₄ := c₃.2.2.2.2.2.1
      have c₂₄ : t₅ := (c₃.2.1 : t₆).2
      have c₄₄ : t₇ := ⟨(Evidence.denied fun h₆ : ¬t₁₀ => linear₁₀₃ c₂₀ h₆ : t₁₀), (Evidence.denied fun h₇ : ¬t₁₁ => linear₁₀₄ ((c₁₉.1 : t₈).2 : t₉) h₇ : t₁₁)⟩
      have c₅₁ (h₁ : t₁₂) (h₂ : ¬t₁₃) : False := linear₁₀₅ h₂ c₂₄ (Evidence.denied fun h₄ : ¬t₁₅ => Evidence.read (Eq.refl copy) h₁ h₄ : t₁₅) (Evidence.denied fun h₅ : ¬t₁₇ => Evidence.read (Eq.refl source) h₁ h₅ : t₁₇)
      have c₅₃ : False :=
        have h₆ : t₂₁ := c₃.2.2.2.2.2.2.2.1
        have h₉ : t₂₄ := (Evidence.and8 c₃).2.2.2.2.2.1
        have h₁₀ : t₂₅ := (Evidence.and8 c₃).2.2.2.2.2.2.1
        have h₁₁ : t₂₆ := (Evidence.and8 c₃).2.2.2.2.2.2.2.1
        have h₃₅ : t₁₂ := Evidence.denied fun h₃₅ : ¬t₁₂ => Evidence.trichotomy h₃₅ (fun h₃₃ : t₄₅ => linear₄₄ h₃₃ : ¬t₄₅) (fun h₃₄ : t₄₆ => linear₄₅ h₃₄ : ¬t₄₆)
        have h₄₀ : ¬t₄₈ := fun h₄₀ : t₄₈ => (fun h₂ : t₁₈ => c₀ fun _ => h₂ : ¬t₁₈) ⟨(⟨c₄₄, (⟨(⟨h₆, (((c₁₉.2 : t₃₀).1 : t₃₁).2 : t₃₂)⟩ : t₄₂), ((Evidence.and8 c₃).1 : t₂₂), ((Evidence.and8 c₃).2.1 : t₂₃)⟩ : t₄₃)⟩ : t₄₄), (⟨h₁₁, (Evidence.denied fun h₂₆ : ¬t₃₉ => linear₅₆ h₁₀ h₂₆ : t₃₉)⟩ : t₄₁), (c₃.2.2.2.1 : t₁₉), (c₃.2.2.2.2.1 : t₂₀), (Evidence.denied fun h₃₉ : ¬t₄₇ => linear₅₈ h₃₉ : t₄₇), (Evidence.denied fun h₂₀ : ¬t₃₃ => linear₁₀₆ c₂₀ h₂₀ : t₃₃), h₄₀, (Evidence.denied fun h₃₈ : ¬t₁₃ => c₅₁ h₃₅ h₃₈ : t₁₃), (Evidence.denied fun h₂₁ : ¬t₃₄ => linear₁₀₇ h₉ h₂₁ : t₃₄), (Evidence.denied fun h₂₅ : ¬t₃₈ => linear₅₅ h₁₀ h₂₅ : t₃₈), (Evidence.denied fun h₂₄ : ¬t₃₇ => linear₅₄ h₁₀ h₂₄ : t₃₇), h₁₁, (Evidence.denied fun h₂₃ : ¬t₃₆ => linear₁₀₈ h₉ h₂₃ : t₃₆), (Evidence.denied fun h₂₂ : ¬t₃₅ => linear₁₉ h₉ h₂₂ : t₃₅), ((Evidence.and8 (Evidence.and8 c₃)).2.1 : t₂₇), (Evidence.denied fun h₂₇ : ¬t₄₀ => linear₅₇ ((Evidence.and8 (Evidence.and8 c₃)).2.2.1 : t₂₈) h₂₇ : t₄₀), h₆, ((Evidence.and8 (Evidence.and8 c₃)).2.2.2 : t₂₉)⟩
        linear₁₀₉ h₄₀ c₂₄ (Evidence.denied fun h₃₆ : ¬t₁₅ => Evidence.read (Eq.refl copy) h₃₅ h₃₆ : t₁₅) (Evidence.denied fun h₃₇ : ¬t₁₇ => Evidence.read (Eq.refl source) h₃₅ h₃₇ : t₁₇)
      ?_
    exact c₅₃
  exact proof'

/-- Step 21 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_2c8c3d (bound_1 n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ (k₁ : Int) : Prop := k₁ < sent₀;
    let s₄ (k₁ : Int) : Int := k₁ % 2;
    let s₅ (k₁ : Int) : Int := source k₁;
    let s₆ (k₁ : Int) : Prop := slot₀ (s₄ k₁) = s₅ k₁;
    let s₇ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₈ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received₀;
    let s₉ (k₁ : Int) : Prop := copy₀ k₁ = s₅ k₁;
    let s₁₀ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ s₃ k₁ → s₆ k₁) ∧
      (∀ k₁ : Int, s₈ k₁ → s₉ k₁));
    let s₁₁ : Prop := 0 ≤ bound_1;
    let s₁₂ : Int := n - received₀;
    let s₁₃ : Prop := received₀ < n;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Prop := received₀ = n;
    let s₁₆ : Prop := s₁₄ → s₁₅;
    let s₁₇ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < n;
    let s₁₈ : Prop := ∀ k₁ : Int, s₁₇ k₁ → s₉ k₁;
    let s₁₉ : Prop := s₁₄ → s₁₈;
    let s₂₀ : Int := received₀ + 1;
    let s₂₁ : Prop := received₀ ≤ s₂₀;
    let s₂₂ : Int := received₀ + (-1);
    let s₂₃ : Prop := s₂₂ < sent₀;
    let s₂₄ : Int := copy₀ s₂₂;
    let s₂₅ : Int := source s₂₂;
    let s₂₆ : Prop := s₂₄ ≤ s₂₅;
    let s₂₇ : Prop := s₂₅ ≤ s₂₄;
    let s₂₈ : Prop := s₂₂ < n;
    let s₂₉ : Int := (-1) * received₀;
    let s₃₀ : Int := n + s₂₉ + 1;
    let s₃₁ : Prop := s₂₂ ≤ n;
    let s₃₂ : Prop := received₀ ≤ n;
    let s₃₃ : Prop := 0 ≤ sent₀;
    let s₃₄ : Prop := 0 ≤ s₂₂;
    let s₃₅ : Prop := 0 ≤ n;
    let s₃₆ : Int := sent - received;
    let s₃₇ : Prop := 0 ≤ received;
    let s₃₈ (k₁ : Int) : Prop := k₁ < sent;
    let s₃₉ (k₁ : Int) : Prop := slot (s₄ k₁) = s₅ k₁;
    let s₄₀ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received;
    let s₄₁ (k₁ : Int) : Prop := copy k₁ = s₅ k₁;
    let s₄₂ : Prop := (0 ≤ s₃₆ ∧ s₃₆ ≤ 2) ∧
      ((s₃₇ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ s₃₈ k₁ → s₃₉ k₁) ∧
      (∀ k₁ : Int, s₄₀ k₁ → s₄₁ k₁));
    let s₄₃ : Prop := received < n;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := received = n;
    let s₄₆ : Prop := s₄₄ → s₄₅;
    let s₄₇ : Prop := ∀ k₁ : Int, s₁₇ k₁ → s₄₁ k₁;
    let s₄₈ : Prop := s₄₄ → s₄₇;
    let s₄₉ : Prop := 0 ≤ sent;
    let s₅₀ : Prop := received₀ < sent₀;
    let s₅₁ : Int := slot₀ (received₀ % 2);
    let s₅₂ : Int := source received₀;
    let s₅₃ : Prop := s₅₁ = s₅₂;
    let s₅₄ : Prop := ¬(s₂₀ < n);
    let s₅₅ : Prop := s₅₄ → s₂₀ = n;
    let s₅₆ (k₁ : Int) : Prop := store copy₀ received₀ s₅₁ k₁ = s₅ k₁;
    let s₅₇ : Prop := s₅₄ → (∀ k₁ : Int, s₁₇ k₁ → s₅₆ k₁);
    let s₅₈ : Int := sent₀ + s₂₉ + (-1);
    let s₅₉ : Prop := 0 ≤ s₅₈;
    let s₆₀ : Prop := s₅₈ ≤ 2;
    let s₆₁ : Prop := 0 ≤ s₂₀;
    let s₆₂ : Prop := ∀ k₁ : Int, s₂₀ ≤ k₁ ∧ s₃ k₁ → s₆ k₁;
    let s₆₃ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₂₀;
    let s₆₄ : Prop := ∀ k₁ : Int, s₆₃ k₁ → s₅₆ k₁;
    let s₆₅ : Prop := ∀ k₁ : Int, s₈ k₁ → s₅₆ k₁;
    let s₆₆ : Prop := received < sent;
    let s₆₇ : Int := slot (received % 2);
    let s₆₈ : Int := source received;
    let s₆₉ : Prop := s₆₇ = s₆₈;
    let s₇₀ : Int := received + 1;
    let s₇₁ : Prop := ¬(s₇₀ < n);
    let s₇₂ : Prop := s₇₁ → s₇₀ = n;
    let s₇₃ (k₁ : Int) : Prop := store copy received s₆₇ k₁ = s₅ k₁;
    let s₇₄ : Prop := s₇₁ → (∀ k₁ : Int, s₁₇ k₁ → s₇₃ k₁);
    let s₇₅ : Int := (-1) * received;
    let s₇₆ : Int := sent + s₇₅ + (-1);
    let s₇₇ : Prop := 0 ≤ s₇₆;
    let s₇₈ : Prop := s₇₆ ≤ 2;
    let s₇₉ : Prop := 0 ≤ s₇₀;
    let s₈₀ : Prop := ∀ k₁ : Int, s₇₀ ≤ k₁ ∧ s₃₈ k₁ → s₃₉ k₁;
    let s₈₁ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₇₀;
    let s₈₂ : Prop := ∀ k₁ : Int, s₈₁ k₁ → s₇₃ k₁;
    let s₈₃ : Prop := ∀ k₁ : Int, s₄₀ k₁ → s₇₃ k₁;
    let s₈₄ : Int := n - received;
    let s₈₅ : Prop := s₈₄ ≤ s₁₂;
    let s₈₆ : Prop := received ≤ n;
    let s₈₇ : Prop := n + s₇₅ + (-1) ≤ n + s₂₉ + (-1);
    let s₈₈ : Int := copy₀ received₀;
    let s₈₉ : Int := copy received;
    let s₉₀ : Prop := received ≤ s₇₀;
    let s₉₁ : Int := received + (-1);
    let s₉₂ : Prop := s₉₁ < sent;
    let s₉₃ : Int := copy s₉₁;
    let s₉₄ : Int := source s₉₁;
    let s₉₅ : Prop := s₉₃ ≤ s₉₄;
    let s₉₆ : Prop := s₉₄ ≤ s₉₃;
    let s₉₇ : Prop := s₉₁ < n;
    let s₉₈ : Int := n + s₇₅ + 1;
    let s₉₉ : Prop := s₉₁ ≤ n;
    let s₁₀₀ : Prop := 0 ≤ s₉₁;
    s₁₀ ∧ (s₁₁ ∧ s₁₂ < bound_1) ∧ s₁₆ ∧ s₁₉ ∧ s₂₁ ∧ s₂₃ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₃₀ ≤ bound_1 ∧
      s₁₂ ≤ bound_1 ∧ s₁₁ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₂ ∧ s₃₅ →
    (s₁₀ → s₄₂) ∧
      (s₁₀ ∧ s₁₆ ∧ s₁₉ ∧ s₃₃ ∧ received₀ ≤ 0 ∧ s₂ ∧ s₃₅ → s₄₆ ∧ s₄₈ ∧ s₄₉ ∧ received ≤ 0 ∧ s₃₇ ∧
      s₃₅) ∧
      (s₁₀ ∧ s₁₃ ∧ (s₅₀ → s₅₃) ∧ (s₅₀ → s₅₅) ∧ (s₅₀ → s₅₇) ∧ (s₅₀ → s₅₉) ∧ (s₅₀ → s₆₀) ∧ (s₅₀ →
      s₆₁) ∧ (s₅₀ → s₆₂) ∧ (s₅₀ → s₆₄) ∧ (s₅₀ → s₆₅) ∧ s₃₂ ∧ s₃₃ ∧ s₂ ∧ s₃₅ → s₄₃ ∧
      (s₆₆ → s₆₉) ∧ (s₆₆ → s₇₂) ∧ (s₆₆ → s₇₄) ∧ (s₆₆ → s₇₇) ∧ (s₆₆ → s₇₈) ∧ (s₆₆ → s₇₉) ∧
      (s₆₆ → s₈₀) ∧ (s₆₆ → s₈₂) ∧ (s₆₆ → s₈₃) ∧ s₈₅ ∧ s₈₆ ∧ s₄₉ ∧ s₃₇ ∧ s₃₅) ∧
      (s₁₀ ∧ s₅₀ ∧ s₅₃ ∧ s₅₅ ∧ s₅₇ ∧ s₅₉ ∧ s₆₀ ∧ s₆₁ ∧ s₆₂ ∧ s₆₄ ∧ s₆₅ ∧ s₁₃ ∧ s₃₂ ∧ s₃₃ ∧ s₂ ∧
      s₃₅ → s₆₆ ∧ s₆₉ ∧ s₈₇ ∧ s₇₂ ∧ s₇₄ ∧ s₇₇ ∧ s₇₈ ∧ s₇₉ ∧ s₈₀ ∧ s₈₂ ∧ s₈₃ ∧ s₄₃ ∧ s₈₅ ∧ s₈₆ ∧
      s₄₉ ∧ s₃₇ ∧ s₃₅) ∧
      (s₁₀ ∧ (s₅₀ ∧ s₈₈ = s₅₂) ∧ s₅₅ ∧ (s₅₄ → s₁₈) ∧ s₅₉ ∧ s₆₀ ∧ s₆₁ ∧ s₆₂ ∧ (∀ k₁ : Int, s₆₃ k₁ →
      s₉ k₁) ∧ s₈₈ ≤ s₅₁ ∧ s₅₁ ≤ s₈₈ ∧ s₅₀ ∧ s₁₃ ∧ s₃₂ ∧ s₃₃ ∧ s₂ ∧ s₃₅ → (s₆₆ ∧ s₈₉ = s₆₈) ∧
      s₈₇ ∧ s₇₂ ∧ (s₇₁ → s₄₇) ∧ s₇₇ ∧ s₇₈ ∧ s₇₉ ∧ s₈₀ ∧ (∀ k₁ : Int, s₈₁ k₁ → s₄₁ k₁) ∧
      s₈₉ ≤ s₆₇ ∧ s₆₇ ≤ s₈₉ ∧ s₆₆ ∧ s₄₃ ∧ s₈₅ ∧ s₈₆ ∧ s₄₉ ∧ s₃₇ ∧ s₃₅) ∧
      (s₁₀ ∧ s₁₆ ∧ s₁₉ ∧ s₂₁ ∧ s₂₃ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₂ ∧ s₃₅ → s₈₅ ∧
      s₄₆ ∧ s₄₈ ∧ s₉₀ ∧ s₉₂ ∧ s₉₅ ∧ s₉₆ ∧ s₉₇ ∧ s₉₈ ≤ s₃₀ ∧ s₉₉ ∧ s₈₆ ∧ s₄₉ ∧ s₁₀₀ ∧ s₃₇ ∧
      s₃₅) ∧
      (s₁₀ ∧ s₁₅ ∧ s₁₈ ∧ s₁₄ ∧ s₃₂ ∧ s₃₃ ∧ s₂ ∧ s₃₅ → s₄₅ ∧ s₄₇ ∧ s₄₄ ∧ s₈₆ ∧ s₄₉ ∧ s₃₇ ∧ s₃₅) →
    s₄₂ ∧ (s₁₁ ∧ s₈₄ < bound_1) ∧ s₄₆ ∧ s₄₈ ∧ s₉₀ ∧ s₉₂ ∧ s₉₅ ∧ s₉₆ ∧ s₉₇ ∧ s₉₈ ≤ bound_1 ∧
      s₈₄ ≤ bound_1 ∧ s₁₁ ∧ s₉₉ ∧ s₈₆ ∧ s₄₉ ∧ s₁₀₀ ∧ s₃₇ ∧ s₃₅ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆ s₈₇ s₈₈ s₈₉ s₉₀ s₉₁ s₉₂ s₉₃ s₉₄ s₉₅ s₉₆ s₉₇ s₉₈ s₉₉ s₁₀₀
  refine and_imp.mp ?_
  refine
    let t₄₆ : Int := sent₀ - received₀
    let t₂₀ : Prop := 0 ≤ received₀
    let t₄₇ (k₁ : Int) : Prop := k₁ < sent₀
    let t₄₈ (k₁ : Int) : Int := k₁ % 2
    let t₄₉ (k₁ : Int) : Int := source k₁
    let t₅₀ (k₁ : Int) : Prop := slot₀ (t₄₈ k₁) = t₄₉ k₁
    let t₅₁ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₂ (k₁ : Int) : Prop := t₅₁ k₁ ∧ k₁ < received₀
    let t₅₃ (k₁ : Int) : Prop := copy₀ k₁ = t₄₉ k₁
    let t₆ : Prop := (0 ≤ t₄₆ ∧ t₄₆ ≤ 2) ∧ ((t₂₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ t₄₇ k₁ → t₅₀ k₁) ∧ (∀ k₁ : Int, t₅₂ k₁ → t₅₃ k₁))
    let t₁₅ : Prop := 0 ≤ bound_1
    let t₅₄ : Int := n - received₀
    let t₅₅ : Prop := received₀ < n
    let t₅₆ : Prop := ¬t₅₅
    let t₅₇ : Prop := received₀ = n
    let t₇ : Prop := t₅₆ → t₅₇
    let t₅₈ (k₁ : Int) : Prop := t₅₁ k₁ ∧ k₁ < n
    let t₅₉ : Prop := ∀ k₁ : Int, t₅₈ k₁ → t₅₃ k₁
    let t₈ : Prop := t₅₆ → t₅₉
    let t₆₀ : Int := received₀ + 1
    let t₉ : Prop := received₀ ≤ t₆₀
    let t₆₁ : Int := received₀ + (-1)
    let t₁₀ : Prop := t₆₁ < sent₀
    let t₆₂ : Int := copy₀ t₆₁
    let t₆₃ : Int := source t₆₁
    let t₁₁ : Prop := t₆₂ ≤ t₆₃
    let t₁₂ : Prop := t₆₃ ≤ t₆₂
    let t₁₃ : Prop := t₆₁ < n
    let t₆₄ : Int := (-1) * received₀
    let t₆₅ : Int := n + t₆₄ + 1
    let t₁₄ : Prop := t₆₅ ≤ bound_1
    let t₁₆ : Prop := t₆₁ ≤ n
    let t₁₇ : Prop := received₀ ≤ n
    let t₁₈ : Prop := 0 ≤ sent₀
    let t₁₉ : Prop := 0 ≤ t₆₁
    let t₂₁ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ (t₁₅ ∧ t₅₄ < bound_1) ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₅₄ ≤ bound_1 ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₆₆ : Int := sent - received
    let t₂₇ : Prop := 0 ≤ received
    let t₂₆ : Prop := t₂₇ ∧ sent ≤ n
    let t₆₇ (k₁ : Int) : Prop := k₁ < sent
    let t₆₈ (k₁ : Int) : Prop := slot (t₄₈ k₁) = t₄₉ k₁
    let t₆₉ (k₁ : Int) : Prop := t₅₁ k₁ ∧ k₁ < received
    let t₇₀ (k₁ : Int) : Prop := copy k₁ = t₄₉ k₁
    let t₂₅ : Prop := t₂₆ ∧ (∀ k₁ : Int, received ≤ k₁ ∧ t₆₇ k₁ → t₆₈ k₁) ∧ (∀ k₁ : Int, t₆₉ k₁ → t₇₀ k₁)
    let t₂₄ : Prop := (0 ≤ t₆₆ ∧ t₆₆ ≤ 2) ∧ t₂₅
    let t₂₂ : Prop := t₆ → t₂₄
    let t₇₁ : Prop := received < n
    let t₇₂ : Prop := ¬t₇₁
    let t₇₃ : Prop := received = n
    let t₃₁ : Prop := t₇₂ → t₇₃
    let t₇₄ : Prop := ∀ k₁ : Int, t₅₈ k₁ → t₇₀ k₁
    let t₃₂ : Prop := t₇₂ → t₇₄
    let t₄₀ : Prop := 0 ≤ sent
    let t₇₅ : Prop := received₀ < sent₀
    let t₇₆ : Int := slot₀ (received₀ % 2)
    let t₇₇ : Int := source received₀
    let t₇₈ : Prop := t₇₆ = t₇₇
    let t₇₉ : Prop := ¬(t₆₀ < n)
    let t₈₀ : Prop := t₇₉ → t₆₀ = n
    let t₈₁ (k₁ : Int) : Prop := store copy₀ received₀ t₇₆ k₁ = t₄₉ k₁
    let t₈₂ : Prop := t₇₉ → (∀ k₁ : Int, t₅₈ k₁ → t₈₁ k₁)
    let t₈₃ : Int := sent₀ + t₆₄ + (-1)
    let t₈₄ : Prop := 0 ≤ t₈₃
    ?_
  refine
    let t₈₅ : Prop := t₈₃ ≤ 2
    let t₈₆ : Prop := 0 ≤ t₆₀
    let t₈₇ : Prop := ∀ k₁ : Int, t₆₀ ≤ k₁ ∧ t₄₇ k₁ → t₅₀ k₁
    let t₈₈ (k₁ : Int) : Prop := t₅₁ k₁ ∧ k₁ < t₆₀
    let t₈₉ : Prop := ∀ k₁ : Int, t₈₈ k₁ → t₈₁ k₁
    let t₉₀ : Prop := ∀ k₁ : Int, t₅₂ k₁ → t₈₁ k₁
    let t₉₁ : Prop := received < sent
    let t₉₂ : Int := slot (received % 2)
    let t₉₃ : Int := source received
    let t₉₄ : Prop := t₉₂ = t₉₃
    let t₉₅ : Int := received + 1
    let t₉₆ : Prop := ¬(t₉₅ < n)
    let t₉₇ : Prop := t₉₆ → t₉₅ = n
    let t₉₈ (k₁ : Int) : Prop := store copy received t₉₂ k₁ = t₄₉ k₁
    let t₉₉ : Prop := t₉₆ → (∀ k₁ : Int, t₅₈ k₁ → t₉₈ k₁)
    let t₁₀₀ : Int := (-1) * received
    let t₁₀₁ : Int := sent + t₁₀₀ + (-1)
    let t₁₀₂ : Prop := 0 ≤ t₁₀₁
    let t₁₀₃ : Prop := t₁₀₁ ≤ 2
    let t₁₀₄ : Prop := 0 ≤ t₉₅
    let t₁₀₅ : Prop := ∀ k₁ : Int, t₉₅ ≤ k₁ ∧ t₆₇ k₁ → t₆₈ k₁
    let t₁₀₆ (k₁ : Int) : Prop := t₅₁ k₁ ∧ k₁ < t₉₅
    let t₁₀₇ : Prop := ∀ k₁ : Int, t₁₀₆ k₁ → t₉₈ k₁
    let t₁₀₈ : Prop := ∀ k₁ : Int, t₆₉ k₁ → t₉₈ k₁
    let t₁₀₉ : Int := n - received
    let t₃₀ : Prop := t₁₀₉ ≤ t₅₄
    let t₃₉ : Prop := received ≤ n
    let t₁₁₀ : Prop := n + t₁₀₀ + (-1) ≤ n + t₆₄ + (-1)
    let t₁₁₁ : Int := copy₀ received₀
    let t₁₁₂ : Int := copy received
    let t₂₈ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₃₃ : Prop := received ≤ t₉₅
    let t₁₁₃ : Int := received + (-1)
    let t₃₄ : Prop := t₁₁₃ < sent
    let t₁₁₄ : Int := copy t₁₁₃
    let t₁₁₅ : Int := source t₁₁₃
    let t₃₅ : Prop := t₁₁₄ ≤ t₁₁₅
    let t₃₆ : Prop := t₁₁₅ ≤ t₁₁₄
    let t₃₇ : Prop := t₁₁₃ < n
    let t₁₁₆ : Int := n + t₁₀₀ + 1
    let t₃₈ : Prop := t₁₁₃ ≤ n
    let t₄₁ : Prop := 0 ≤ t₁₁₃
    let t₂₉ : Prop := t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₁₁₆ ≤ t₆₅ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₂₇ ∧ t₂₁
    let t₂₃ : Prop := t₂₈ → t₂₉
    let t₅ : Prop := t₂₂ ∧ (t₆ ∧ t₇ ∧ t₈ ∧ t₁₈ ∧ received₀ ≤ 0 ∧ t₂₀ ∧ t₂₁ → t₃₁ ∧ t₃₂ ∧ t₄₀ ∧ received ≤ 0 ∧ t₂₇ ∧ t₂₁) ∧ (t₆ ∧ t₅₅ ∧ (t₇₅ → t₇₈) ∧ (t₇₅ → t₈₀) ∧ (t₇₅ → t₈₂) ∧ (t₇₅ → t₈₄) ∧ (t₇₅ → t₈₅) ∧ (t₇₅ → t₈₆) ∧ (t₇₅ → t₈₇) ∧ (t₇₅ → t₈₉) ∧ (t₇₅ → t₉₀) ∧ t₁₇ ∧ t₁₈ ∧ t₂₀ ∧ t₂₁ → t₇₁ ∧ (t₉₁ → t₉₄) ∧ (t₉₁ → t₉₇) ∧ (t₉₁ → t₉₉) ∧ (t₉₁ → t₁₀₂) ∧ (t₉₁ → t₁₀₃) ∧ (t₉₁ → t₁₀₄) ∧ (t₉₁ → t₁₀₅) ∧ (t₉₁ → t₁₀₇) ∧ (t₉₁ → t₁₀₈) ∧ t₃₀ ∧ t₃₉ ∧ t₄₀ ∧ t₂₇ ∧ t₂₁) ∧ (t₆ ∧ t₇₅ ∧ t₇₈ ∧ t₈₀ ∧ t₈₂ ∧ t₈₄ ∧ t₈₅ ∧ t₈₆ ∧ t₈₇ ∧ t₈₉ ∧ t₉₀ ∧ t₅₅ ∧ t₁₇ ∧ t₁₈ ∧ t₂₀ ∧ t₂₁ → t₉₁ ∧ t₉₄ ∧ t₁₁₀ ∧ t₉₇ ∧ t₉₉ ∧ t₁₀₂ ∧ t₁₀₃ ∧ t₁₀₄ ∧ t₁₀₅ ∧ t₁₀₇ ∧ t₁₀₈ ∧ t₇₁ ∧ t₃₀ ∧ t₃₉ ∧ t₄₀ ∧ t₂₇ ∧ t₂₁) ∧ (t₆ ∧ (t₇₅ ∧ t₁₁₁ = t₇₇) ∧ t₈₀ ∧ (t₇₉ → t₅₉) ∧ t₈₄ ∧ t₈₅ ∧ t₈₆ ∧ t₈₇ ∧ (∀ k₁ : Int, t₈₈ k₁ → t₅₃ k₁) ∧ t₁₁₁ ≤ t₇₆ ∧ t₇₆ ≤ t₁₁₁ ∧ t₇₅ ∧ t₅₅ ∧ t₁₇ ∧ t₁₈ ∧ t₂₀ ∧ t₂₁ → (t₉₁ ∧ t₁₁₂ = t₉₃) ∧ t₁₁₀ ∧ t₉₇ ∧ (t₉₆ → t₇₄) ∧ t₁₀₂ ∧ t₁₀₃ ∧ t₁₀₄ ∧ t₁₀₅ ∧ (∀ k₁ : Int, t₁₀₆ k₁ → t₇₀ k₁) ∧ t₁₁₂ ≤ t₉₂ ∧ t₉₂ ≤ t₁₁₂ ∧ t₉₁ ∧ t₇₁ ∧ t₃₀ ∧ t₃₉ ∧ t₄₀ ∧ t₂₇ ∧ t₂₁) ∧ t₂₃ ∧ (t₆ ∧ t₅₇ ∧ t₅₉ ∧ t₅₆ ∧ t₁₇ ∧ t₁₈ ∧ t₂₀ ∧ t₂₁ → t₇₃ ∧ t₇₄ ∧ t₇₂ ∧ t₃₉ ∧ t₄₀ ∧ t₂₇ ∧ t₂₁)
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₂ : Prop := t₁₀₉ < bound_1
    let t₄₃ : Prop := t₁₅ ∧ t₄₂
    let t₄₅ : Prop := t₁₁₆ ≤ bound_1
    let t₄₄ : Prop := t₁₀₉ ≤ bound_1
    let t₃ : Prop := t₂₄ ∧ t₄₃ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₄₅ ∧ t₄₄ ∧ t₁₅ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₂₇ ∧ t₂₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₆ : t₆ := h₄.1
        have h₁₅ : t₁₅ := (Evidence.and8 h₄).2.2.2.1
        have h₂₁ : t₂₁ := (Evidence.and8 (Evidence.and8 h₄)).2
        have h₂₄ : t₂₄ := ((h₅.1 : t₂₂) h₆)
        have h₂₈ : t₂₈ := ⟨h₆, (h₄.2.2.1 : t₇), (h₄.2.2.2.1 : t₈), (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.2.1 : t₁₂), ((Evidence.and8 h₄).1 : t₁₃), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₀), h₂₁⟩
        have h₂₉ : t₂₉ := ((h₅.2.2.2.2.2.1 : t₂₃) h₂₈)
        have h₄₂ : t₄₂ := Evidence.denied fun h₄₂ : ¬t₄₂ => linear₆₀ ((Evidence.and8 h₄).2.1 : t₁₄) (h₂₉.1 : t₃₀) h₄₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₄, (⟨h₁₅, h₄₂⟩ : t₄₃), (h₂₉.2.1 : t₃₁), (h₂₉.2.2.1 : t₃₂), (h₂₉.2.2.2.1 : t₃₃), (h₂₉.2.2.2.2.1 : t₃₄), (h₂₉.2.2.2.2.2.1 : t₃₅), (h₂₉.2.2.2.2.2.2.1 : t₃₆), (h₂₉.2.2.2.2.2.2.2.1 : t₃₇), (Evidence.denied fun h₄₅ : ¬t₄₅ => linear₆₁ h₄₅ h₄₂ : t₄₅), (Evidence.denied fun h₄₄ : ¬t₄₄ => linear₆₂ h₄₄ h₄₂ : t₄₄), h₁₅, ((Evidence.and8 h₂₉).2.1 : t₃₈), ((Evidence.and8 h₂₉).2.2.1 : t₃₉), ((Evidence.and8 h₂₉).2.2.2.1 : t₄₀), ((Evidence.and8 h₂₉).2.2.2.2.1 : t₄₁), (((h₂₄.2 : t₂₅).1 : t₂₆).1 : t₂₇), h₂₁⟩
      ?_
    exact c₄₆
  exact proof'

/-- Step 21 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_1737c4 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ received;
    let s₃ : Prop := sent ≤ n;
    let s₄ (k₁ : Int) : Prop := received ≤ k₁;
    let s₅ (k₁ : Int) : Prop := k₁ < sent;
    let s₆ (k₁ : Int) : Prop := s₄ k₁ ∧ s₅ k₁;
    let s₇ (k₁ : Int) : Int := k₁ % 2;
    let s₈ (k₁ : Int) : Int := source k₁;
    let s₉ (k₁ : Int) : Prop := slot (s₇ k₁) = s₈ k₁;
    let s₁₀ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₁ (k₁ : Int) : Prop := copy k₁ = s₈ k₁;
    let s₁₂ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, s₆ k₁ → s₉ k₁) ∧ (∀ k₁ : Int, s₁₀ k₁ ∧ k₁ < received → s₁₁ k₁));
    let s₁₃ : Prop := received < sent;
    let s₁₄ : Int := copy received;
    let s₁₅ : Prop := 0 ≤ bound_1;
    let s₁₆ : Int := (-1) * received;
    let s₁₇ : Int := received + 1;
    let s₁₈ : Prop := ¬(s₁₇ < n);
    let s₁₉ : Prop := s₁₈ → s₁₇ = n;
    let s₂₀ : Prop := ∀ k₁ : Int, s₁₀ k₁ ∧ k₁ < n → s₁₁ k₁;
    let s₂₁ : Prop := s₁₈ → s₂₀;
    let s₂₂ : Int := sent + s₁₆ + (-1);
    let s₂₃ : Prop := 0 ≤ s₁₇;
    let s₂₄ (k₁ : Int) : Prop := s₁₇ ≤ k₁;
    let s₂₅ (k₁ : Int) : Prop := s₂₄ k₁ ∧ s₅ k₁;
    let s₂₆ : Prop := ∀ k₁ : Int, s₂₅ k₁ → s₉ k₁;
    let s₂₇ : Prop := ∀ k₁ : Int, s₁₀ k₁ ∧ k₁ < s₁₇ → s₁₁ k₁;
    let s₂₈ : Int := slot (received % 2);
    let s₂₉ : Prop := 0 ≤ sent;
    let s₃₀ : Prop := 0 ≤ n;
    let s₃₁ : Int := sent - s₁₇;
    let s₃₂ : Prop := 0 ≤ s₃₁ ∧ s₃₁ ≤ 2;
    let s₃₃ : Prop := s₃₂ ∧ ((s₂₃ ∧ s₃) ∧ s₂₆ ∧ s₂₇);
    let s₃₄ : Int := n - s₁₇;
    let s₃₅ : Int := s₁₇ + (-1);
    let s₃₆ : Int := copy s₃₅;
    let s₃₇ : Int := source s₃₅;
    let s₃₈ : Int := (-1) * s₁₇;
    let s₃₉ : Prop := sent < n;
    let s₄₀ : Prop := ¬s₃₉;
    let s₄₁ : Prop := sent = n;
    let s₄₂ : Prop := s₄₀ → s₄₁;
    let s₄₃ : Prop := s₄₀ → s₂₀;
    let s₄₄ : Prop := sent ≤ 0;
    let s₄₅ : Prop := s₁ < 2;
    let s₄₆ : Prop := s₃₉ ∧ s₄₅;
    let s₄₇ : Prop := sent + s₁₆ < 2;
    let s₄₈ : Int := sent + 1;
    let s₄₉ : Prop := ¬(s₄₈ < n) → s₄₈ = n;
    let s₅₀ : Int := sent + s₁₆ + 1;
    let s₅₁ : Prop := 0 ≤ s₅₀;
    let s₅₂ : Prop := s₅₀ ≤ 2;
    let s₅₃ : Prop := s₄₈ ≤ n;
    let s₅₄ (k₁ : Int) : Prop := k₁ < s₄₈;
    let s₅₅ (k₁ : Int) : Prop := s₄ k₁ ∧ s₅₄ k₁;
    let s₅₆ : Int := sent % 2;
    let s₅₇ : Int := source sent;
    let s₅₈ (k₁ : Int) : Prop := store slot s₅₆ s₅₇ (s₇ k₁) = s₈ k₁;
    let s₅₉ : Prop := ∀ k₁ : Int, s₅₅ k₁ → s₅₈ k₁;
    let s₆₀ : Prop := ∀ k₁ : Int, s₆ k₁ → s₅₈ k₁;
    let s₆₁ : Prop := s₃₁ < 2;
    let s₆₂ : Prop := s₃₉ ∧ s₆₁;
    let s₆₃ : Prop := sent + s₃₈ < 2;
    let s₆₄ : Int := sent + s₃₈ + 1;
    let s₆₅ : Prop := 0 ≤ s₆₄;
    let s₆₆ : Prop := s₆₄ ≤ 2;
    let s₆₇ (k₁ : Int) : Prop := s₂₄ k₁ ∧ s₅₄ k₁;
    let s₆₈ : Prop := ∀ k₁ : Int, s₆₇ k₁ → s₅₈ k₁;
    let s₆₉ : Prop := ∀ k₁ : Int, s₂₅ k₁ → s₅₈ k₁;
    let s₇₀ : Int := n - sent;
    let s₇₁ : Prop := s₇₀ ≤ s₇₀;
    let s₇₂ : Int := (-1) * sent;
    let s₇₃ : Int := n + s₇₂ + (-1);
    let s₇₄ : Prop := s₇₃ ≤ s₇₃;
    let s₇₅ : Int := slot s₅₆;
    let s₇₆ : Prop := s₇₅ = s₅₇;
    let s₇₇ : Prop := s₇₅ ≤ s₅₇;
    let s₇₈ : Prop := s₅₇ ≤ s₇₅;
    let s₇₉ : Prop := sent ≤ s₄₈;
    let s₈₀ : Int := sent + (-1);
    let s₈₁ : Prop := s₈₀ < n;
    let s₈₂ : Int := slot (s₈₀ % 2);
    let s₈₃ : Int := source s₈₀;
    let s₈₄ : Prop := s₈₂ ≤ s₈₃;
    let s₈₅ : Prop := s₈₃ ≤ s₈₂;
    let s₈₆ : Prop := s₈₀ ≤ n;
    let s₈₇ : Prop := 0 ≤ s₈₀;
    let s₈₈ : Int := n + s₇₂ + 1;
    s₁₂ ∧ (s₁₃ ∧ s₁₄ = source received) ∧ (s₁₅ ∧ n + s₁₆ + (-1) < bound_1) ∧ s₁₉ ∧ s₂₁ ∧
      0 ≤ s₂₂ ∧ s₂₂ ≤ 2 ∧ s₂₃ ∧ s₂₆ ∧ s₂₇ ∧ s₁₄ ≤ s₂₈ ∧ s₂₈ ≤ s₁₄ ∧ s₁₃ ∧ received < n ∧
      n - received ≤ bound_1 ∧ s₁₅ ∧ received ≤ n ∧ s₂₉ ∧ s₂ ∧ s₃₀ →
    s₃₃ ∧ (s₁₅ ∧ s₃₄ < bound_1) ∧ s₁₉ ∧ s₂₁ ∧ s₁₇ ≤ s₁₇ + 1 ∧ s₃₅ < sent ∧ s₃₆ ≤ s₃₇ ∧
      s₃₇ ≤ s₃₆ ∧ s₃₅ < n ∧ n + s₃₈ + 1 ≤ bound_1 ∧ s₃₄ ≤ bound_1 ∧ s₁₅ ∧ s₃₅ ≤ n ∧ s₁₇ ≤ n ∧
      s₂₉ ∧ 0 ≤ s₃₅ ∧ s₂₃ ∧ s₃₀ →
    (True ∧ s₃₂) ∧
      ((s₁₂ → s₃₃) ∧ (s₁₂ ∧ s₄₂ ∧ s₄₃ ∧ s₄₄ ∧ s₂₉ ∧ received ≤ 0 ∧ s₂ ∧ s₃₀ → s₄₂ ∧ s₄₃ ∧ s₄₄ ∧
      s₂₉ ∧ s₁₇ ≤ 0 ∧ s₂₃ ∧ s₃₀) ∧
      (s₁₂ ∧ s₃₉ ∧ (s₄₅ → s₄₆) ∧ (s₄₅ → s₃₉) ∧ (s₄₅ → s₄₇) ∧ (s₄₅ → s₄₉) ∧ (s₄₅ → s₅₁) ∧
      (s₄₅ → s₅₂) ∧ (s₄₅ → s₅₃) ∧ (s₄₅ → s₅₉) ∧ (s₄₅ → s₆₀) ∧ s₃ ∧ s₂₉ ∧ s₂ ∧ s₃₀ → s₃₉ ∧
      (s₆₁ → s₆₂) ∧ (s₆₁ → s₃₉) ∧ (s₆₁ → s₆₃) ∧ (s₆₁ → s₄₉) ∧ (s₆₁ → s₆₅) ∧ (s₆₁ → s₆₆) ∧
      (s₆₁ → s₅₃) ∧ (s₆₁ → s₆₈) ∧ (s₆₁ → s₆₉) ∧ s₇₁ ∧ s₃ ∧ s₂₉ ∧ s₂₃ ∧ s₃₀) ∧
      (s₁₂ ∧ s₄₆ ∧ s₃₉ ∧ s₄₇ ∧ s₄₉ ∧ s₅₁ ∧ s₅₂ ∧ s₅₃ ∧ s₅₉ ∧ s₆₀ ∧ s₄₅ ∧ s₃ ∧ s₂₉ ∧ s₂ ∧ s₃₀ →
      s₆₂ ∧ s₃₉ ∧ s₆₃ ∧ s₇₄ ∧ s₄₉ ∧ s₆₅ ∧ s₆₆ ∧ s₅₃ ∧ s₆₈ ∧ s₆₉ ∧ s₆₁ ∧ s₇₁ ∧ s₃ ∧ s₂₉ ∧ s₂₃ ∧
      s₃₀) ∧
      (s₁₂ ∧ (s₃₉ ∧ s₄₅ ∧ s₇₆) ∧ s₄₉ ∧ s₅₁ ∧ s₅₂ ∧ s₅₃ ∧ (∀ k₁ : Int, s₅₅ k₁ → s₉ k₁) ∧ s₇₇ ∧
      s₇₈ ∧ s₃₉ ∧ s₄₅ ∧ s₃ ∧ s₂₉ ∧ s₂ ∧ s₃₀ → (s₃₉ ∧ s₆₁ ∧ s₇₆) ∧ s₇₄ ∧ s₄₉ ∧ s₆₅ ∧ s₆₆ ∧ s₅₃ ∧
      (∀ k₁ : Int, s₆₇ k₁ → s₉ k₁) ∧ s₇₇ ∧ s₇₈ ∧ s₃₉ ∧ s₆₁ ∧ s₇₁ ∧ s₃ ∧ s₂₉ ∧ s₂₃ ∧ s₃₀) ∧
      (s₁₂ ∧ s₄₂ ∧ s₇₉ ∧ s₈₁ ∧ s₂₂ < 2 ∧ s₈₄ ∧ s₈₅ ∧ s₈₆ ∧ s₃ ∧ s₈₇ ∧ s₂₉ ∧ s₂ ∧ s₃₀ → s₇₁ ∧
      s₄₂ ∧ s₇₉ ∧ s₈₁ ∧ sent + s₃₈ + (-1) < 2 ∧ s₈₄ ∧ s₈₅ ∧ s₈₈ ≤ s₈₈ ∧ s₈₆ ∧ s₃ ∧ s₈₇ ∧ s₂₉ ∧
      s₂₃ ∧ s₃₀) ∧ (s₁₂ ∧ s₄₁ ∧ s₄₀ ∧ s₃ ∧ s₂₉ ∧ s₂ ∧ s₃₀ → s₄₁ ∧ s₄₀ ∧ s₃ ∧ s₂₉ ∧ s₂₃ ∧ s₃₀)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃ s₈₄ s₈₅ s₈₆ s₈₇ s₈₈
  refine and_imp.mp ?_
  refine
    let t₁₄₉ : Int := sent - received
    let t₁₀ : Prop := t₁₄₉ ≤ 2
    let t₁₁ : Prop := 0 ≤ t₁₄₉ ∧ t₁₀
    let t₁₄₁ : Prop := 0 ≤ received
    let t₁₂ : Prop := sent ≤ n
    let t₁₃ : Prop := t₁₄₁ ∧ t₁₂
    let t₁₅₀ (k₁ : Int) : Prop := received ≤ k₁
    let t₁₅₁ (k₁ : Int) : Prop := k₁ < sent
    let t₁₅₂ (k₁ : Int) : Prop := t₁₅₀ k₁ ∧ t₁₅₁ k₁
    let t₁₅₃ (k₁ : Int) : Int := k₁ % 2
    let t₁₅₄ (k₁ : Int) : Int := source k₁
    let t₁₅₅ (k₁ : Int) : Prop := slot (t₁₅₃ k₁) = t₁₅₄ k₁
    let t₁₁₈ : Prop := ∀ k₁ : Int, t₁₅₂ k₁ → t₁₅₅ k₁
    let t₁₅₆ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₅₇ (k₁ : Int) : Prop := copy k₁ = t₁₅₄ k₁
    let t₉ : Prop := t₁₃ ∧ t₁₁₈ ∧ (∀ k₁ : Int, t₁₅₆ k₁ ∧ k₁ < received → t₁₅₇ k₁)
    let t₄ : Prop := t₁₁ ∧ t₉
    let t₁₅₈ : Prop := received < sent
    let t₁₅₉ : Int := copy received
    let t₁₆₀ : Prop := 0 ≤ bound_1
    let t₁₆₁ : Int := (-1) * received
    let t₁₆₂ : Int := received + 1
    let t₁₆₃ : Prop := ¬(t₁₆₂ < n)
    let t₁₆₄ : Prop := t₁₆₃ → t₁₆₂ = n
    let t₁₆₅ : Prop := ∀ k₁ : Int, t₁₅₆ k₁ ∧ k₁ < n → t₁₅₇ k₁
    let t₁₆₆ : Prop := t₁₆₃ → t₁₆₅
    let t₁₆₇ : Int := sent + t₁₆₁ + (-1)
    let t₅ : Prop := 0 ≤ t₁₆₇
    let t₂₀ : Prop := t₁₆₇ ≤ 2
    let t₆ : Prop := 0 ≤ t₁₆₂
    let t₁₆₈ (k₁ : Int) : Prop := t₁₆₂ ≤ k₁
    let t₁₆₉ (k₁ : Int) : Prop := t₁₆₈ k₁ ∧ t₁₅₁ k₁
    let t₁₀₈ : Prop := ∀ k₁ : Int, t₁₆₉ k₁ → t₁₅₅ k₁
    let t₁₇₀ : Prop := ∀ k₁ : Int, t₁₅₆ k₁ ∧ k₁ < t₁₆₂ → t₁₅₇ k₁
    let t₁₇₁ : Int := slot (received % 2)
    let t₇ : Prop := 0 ≤ sent
    let t₈ : Prop := 0 ≤ n
    let t₃ : Prop := t₄ ∧ (t₁₅₈ ∧ t₁₅₉ = source received) ∧ (t₁₆₀ ∧ n + t₁₆₁ + (-1) < bound_1) ∧ t₁₆₄ ∧ t₁₆₆ ∧ t₅ ∧ t₂₀ ∧ t₆ ∧ t₁₀₈ ∧ t₁₇₀ ∧ t₁₅₉ ≤ t₁₇₁ ∧ t₁₇₁ ≤ t₁₅₉ ∧ t₁₅₈ ∧ received < n ∧ n - received ≤ bound_1 ∧ t₁₆₀ ∧ received ≤ n ∧ t₇ ∧ t₁₄₁ ∧ t₈
    let t₁₇₂ : Int := sent - t₁₆₂
    let t₁₄₃ : Prop := 0 ≤ t₁₇₂ ∧ t₁₇₂ ≤ 2
    let t₁₄₂ : Prop := t₁₄₃ ∧ ((t₆ ∧ t₁₂) ∧ t₁₀₈ ∧ t₁₇₀)
    let t₁₇₃ : Int := n - t₁₆₂
    let t₁₇₄ : Int := t₁₆₂ + (-1)
    let t₁₇₅ : Int := copy t₁₇₄
    let t₁₇₆ : Int := source t₁₇₄
    let t₁₇₇ : Int := (-1) * t₁₆₂
    let t₁₄₀ : Prop := t₁₄₂ ∧ (t₁₆₀ ∧ t₁₇₃ < bound_1) ∧ t₁₆₄ ∧ t₁₆₆ ∧ t₁₆₂ ≤ t₁₆₂ + 1 ∧ t₁₇₄ < sent ∧ t₁₇₅ ≤ t₁₇₆ ∧ t₁₇₆ ≤ t₁₇₅ ∧ t₁₇₄ < n ∧ n + t₁₇₇ + 1 ≤ bound_1 ∧ t₁₇₃ ≤ bound_1 ∧ t₁₆₀ ∧ t₁₇₄ ≤ n ∧ t₁₆₂ ≤ n ∧ t₇ ∧ 0 ≤ t₁₇₄ ∧ t₆ ∧ t₈
    let t₂ : Prop := t₃ ∧ t₁₄₀
    let t₁₄₈ : Prop := t₄ → t₁₄₂
    let t₁₈ : Prop := sent < n
    let t₁₇₈ : Prop := ¬t₁₈
    let t₁₇ : Prop := sent = n
    let t₂₇ : Prop := t₁₇₈ → t₁₇
    let t₁₇₉ : Prop := t₁₇₈ → t₁₆₅
    let t₁₄₅ : Prop := sent ≤ 0
    let t₁₄₆ : Prop := t₄ ∧ t₂₇ ∧ t₁₇₉ ∧ t₁₄₅ ∧ t₇ ∧ received ≤ 0 ∧ t₁₄₁ ∧ t₈
    let t₁₄₇ : Prop := t₁₄₆ → t₂₇ ∧ t₁₇₉ ∧ t₁₄₅ ∧ t₇ ∧ t₁₆₂ ≤ 0 ∧ t₆ ∧ t₈
    let t₁₈₀ : Prop := t₁₄₉ < 2
    let t₁₈₁ : Prop := t₁₈ ∧ t₁₈₀
    let t₇₄ : Prop := sent + t₁₆₁ < 2
    let t₁₈₂ : Int := sent + 1
    let t₁₂₅ : Prop := t₁₈₂ < n
    let t₁₂₆ : Prop := t₁₈₂ = n
    let t₆₅ : Prop := ¬t₁₂₅ → t₁₂₆
    ?_
  refine
    let t₁₈₃ : Int := sent + t₁₆₁ + 1
    let t₁₈₄ : Prop := 0 ≤ t₁₈₃
    let t₃₂ : Prop := t₁₈₃ ≤ 2
    let t₆₆ : Prop := t₁₈₂ ≤ n
    let t₁₈₅ (k₁ : Int) : Prop := k₁ < t₁₈₂
    let t₁₈₆ (k₁ : Int) : Prop := t₁₅₀ k₁ ∧ t₁₈₅ k₁
    let t₁₈₇ : Int := sent % 2
    let t₁₈₈ : Int := source sent
    let t₁₈₉ : Int → Int := store slot t₁₈₇ t₁₈₈
    let t₁₉₀ (k₁ : Int) : Prop := t₁₈₉ (t₁₅₃ k₁) = t₁₅₄ k₁
    let t₁₉₁ : Prop := ∀ k₁ : Int, t₁₈₆ k₁ → t₁₉₀ k₁
    let t₁₉₂ : Prop := ∀ k₁ : Int, t₁₅₂ k₁ → t₁₉₀ k₁
    let t₁₃₃ : Prop := t₄ ∧ t₁₈ ∧ (t₁₈₀ → t₁₈₁) ∧ (t₁₈₀ → t₁₈) ∧ (t₁₈₀ → t₇₄) ∧ (t₁₈₀ → t₆₅) ∧ (t₁₈₀ → t₁₈₄) ∧ (t₁₈₀ → t₃₂) ∧ (t₁₈₀ → t₆₆) ∧ (t₁₈₀ → t₁₉₁) ∧ (t₁₈₀ → t₁₉₂) ∧ t₁₂ ∧ t₇ ∧ t₁₄₁ ∧ t₈
    let t₇₀ : Prop := t₁₇₂ < 2
    let t₁₀₄ : Prop := t₁₈ ∧ t₇₀
    let t₁₃₈ : Prop := t₇₀ → t₁₀₄
    let t₁₃₇ : Prop := t₇₀ → t₁₈
    let t₁₀₃ : Prop := sent + t₁₇₇ < 2
    let t₁₃₂ : Prop := t₇₀ → t₁₀₃
    let t₁₃₅ : Prop := t₇₀ → t₆₅
    let t₁₉₃ : Int := sent + t₁₇₇ + 1
    let t₆₈ : Prop := 0 ≤ t₁₉₃
    let t₁₃₁ : Prop := t₇₀ → t₆₈
    let t₆₉ : Prop := t₁₉₃ ≤ 2
    let t₁₃₀ : Prop := t₇₀ → t₆₉
    let t₁₃₆ : Prop := t₇₀ → t₆₆
    let t₁₉₄ (k₁ : Int) : Prop := t₁₆₈ k₁ ∧ t₁₈₅ k₁
    let t₁₀₁ : Prop := ∀ k₁ : Int, t₁₉₄ k₁ → t₁₉₀ k₁
    let t₁₂₉ : Prop := t₇₀ → t₁₀₁
    let t₁₀₂ : Prop := ∀ k₁ : Int, t₁₆₉ k₁ → t₁₉₀ k₁
    let t₁₂₈ : Prop := t₇₀ → t₁₀₂
    let t₁₃₄ : Prop := t₁₈ ∧ t₁₃₈ ∧ t₁₃₇ ∧ t₁₃₂ ∧ t₁₃₅ ∧ t₁₃₁ ∧ t₁₃₀ ∧ t₁₃₆ ∧ t₁₂₉ ∧ t₁₂₈ ∧ t₁₂ ∧ t₇ ∧ t₆ ∧ t₈
    let t₁₂₇ : Prop := t₁₃₃ → t₁₃₄
    let t₉₈ : Prop := t₄ ∧ t₁₈₁ ∧ t₁₈ ∧ t₇₄ ∧ t₆₅ ∧ t₁₈₄ ∧ t₃₂ ∧ t₆₆ ∧ t₁₉₁ ∧ t₁₉₂ ∧ t₁₈₀ ∧ t₁₂ ∧ t₇ ∧ t₁₄₁ ∧ t₈
    let t₉₉ : Prop := t₁₀₄ ∧ t₁₈ ∧ t₁₀₃ ∧ t₆₅ ∧ t₆₈ ∧ t₆₉ ∧ t₆₆ ∧ t₁₀₁ ∧ t₁₀₂ ∧ t₇₀ ∧ t₁₂ ∧ t₇ ∧ t₆ ∧ t₈
    let t₉₇ : Prop := t₉₈ → t₉₉
    let t₁₉₅ : Int := slot t₁₈₇
    let t₆₇ : Prop := t₁₉₅ = t₁₈₈
    let t₆₄ : Prop := t₁₈ ∧ t₁₈₀ ∧ t₆₇
    let t₄₉ : Prop := t₁₉₅ ≤ t₁₈₈
    let t₄₈ : Prop := t₁₈₈ ≤ t₁₉₅
    let t₆₂ : Prop := t₄ ∧ t₆₄ ∧ t₆₅ ∧ t₁₈₄ ∧ t₃₂ ∧ t₆₆ ∧ (∀ k₁ : Int, t₁₈₆ k₁ → t₁₅₅ k₁) ∧ t₄₉ ∧ t₄₈ ∧ t₁₈ ∧ t₁₈₀ ∧ t₁₂ ∧ t₇ ∧ t₁₄₁ ∧ t₈
    let t₇₂ : Prop := t₁₈ ∧ t₇₀ ∧ t₆₇
    let t₇₁ : Prop := ∀ k₁ : Int, t₁₉₄ k₁ → t₁₅₅ k₁
    let t₆₃ : Prop := t₇₂ ∧ t₆₅ ∧ t₆₈ ∧ t₆₉ ∧ t₆₆ ∧ t₇₁ ∧ t₄₉ ∧ t₄₈ ∧ t₁₈ ∧ t₇₀ ∧ t₁₂ ∧ t₇ ∧ t₆ ∧ t₈
    let t₆₁ : Prop := t₆₂ → t₆₃
    let t₂₄ : Prop := sent ≤ t₁₈₂
    let t₁₉₆ : Int := sent + (-1)
    let t₂₂ : Prop := t₁₉₆ < n
    let t₁₉₇ : Int := slot (t₁₉₆ % 2)
    let t₁₉₈ : Int := source t₁₉₆
    let t₂₈ : Prop := t₁₉₇ ≤ t₁₉₈
    let t₂₉ : Prop := t₁₉₈ ≤ t₁₉₇
    let t₂₃ : Prop := t₁₉₆ ≤ n
    let t₃₀ : Prop := 0 ≤ t₁₉₆
    let t₂₅ : Prop := t₄ ∧ t₂₇ ∧ t₂₄ ∧ t₂₂ ∧ t₁₆₇ < 2 ∧ t₂₈ ∧ t₂₉ ∧ t₂₃ ∧ t₁₂ ∧ t₃₀ ∧ t₇ ∧ t₁₄₁ ∧ t₈
    let t₂₁ : Prop := sent + t₁₇₇ + (-1) < 2
    let t₂₆ : Prop := t₂₇ ∧ t₂₄ ∧ t₂₂ ∧ t₂₁ ∧ t₂₈ ∧ t₂₉ ∧ t₂₃ ∧ t₁₂ ∧ t₃₀ ∧ t₇ ∧ t₆ ∧ t₈
    let t₁₉ : Prop := t₂₅ → t₂₆
    let t₁₅ : Prop := t₄ ∧ t₁₇ ∧ t₁₇₈ ∧ t₁₂ ∧ t₇ ∧ t₁₄₁ ∧ t₈
    let t₁₆ : Prop := t₁₇ ∧ t₁₇₈ ∧ t₁₂ ∧ t₇ ∧ t₆ ∧ t₈
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁₄₄ : Prop := t₁₄₈ ∧ t₁₄₇ ∧ t₁₂₇ ∧ t₉₇ ∧ t₆₁ ∧ t₁₉ ∧ t₁₄
    let t₁₃₉ : Prop := t₁₄₃ ∧ t₁₄₄
    ?_
  refine
    let t₁ : Prop := t₂ → t₁₃₉
    let t₁₉₉ : Int := sent / 2
    let t₂₀₀ : Int := (-1) * t₁₉₉
    let t₂₀₁ : Int := Evidence.exception (fun k₁ : Int => t₁₉₄ k₁ → t₁₅₅ k₁)
    let t₂₀₂ : Int := t₂₀₁ / 2
    let t₂₀₃ : Int := t₂₀₀ + t₂₀₂
    let t₃₁ : Prop := t₂₀₃ ≤ 0
    let t₃₃ : Prop := t₁₆₂ ≤ t₂₀₁
    let t₂₀₄ : Int := t₂₀₁ % 2
    let t₃₄ : Prop := t₂₀₄ < t₁₈₇
    let t₃₅ : Prop := sent = 2 * t₁₉₉ + t₁₈₇
    let t₃₆ : Prop := t₂₀₁ = 2 * t₂₀₂ + t₂₀₄
    let t₃₇ : Prop := t₂₀₁ < t₁₈₂
    let t₃₈ : Prop := (0 : Int) < 2
    let t₃₉ : Prop := (2 : Int) = 0
    let t₄₀ : Prop := t₁₈₇ < 2
    let t₄₁ : Prop := 0 ≤ t₂₀₄
    let t₄₂ : Prop := t₂₀₃ ≤ -1
    let t₄₃ : Prop := t₁₈₇ < t₂₀₄
    let t₄₄ : Prop := t₂₀₁ < sent
    let t₄₅ : Prop := 0 ≤ t₁₈₇
    let t₄₆ : Prop := t₂₀₄ < 2
    let t₅₀ : Prop := t₃₃ ∧ t₃₇
    let t₂₀₅ : Int := slot t₂₀₄
    let t₂₀₆ : Int := source t₂₀₁
    let t₅₁ : Prop := t₂₀₅ = t₂₀₆
    let t₄₇ : Prop := t₅₀ → t₅₁
    let t₅₂ : Prop := t₁₈₇ = t₂₀₄
    let t₅₄ : Prop := t₁₉₅ = t₂₀₅
    let t₅₅ : Prop := sent < t₂₀₁
    let t₅₆ : Prop := sent = t₂₀₁
    let t₅₈ : Prop := t₁₈₈ = t₂₀₆
    let t₅₉ : Prop := t₂₀₆ < t₂₀₅
    let t₆₀ : Prop := t₂₀₅ < t₂₀₆
    let t₁₀₉ : Int := Evidence.exception (fun k₁ : Int => t₁₆₉ k₁ → t₁₉₀ k₁)
    let t₇₅ : Prop := t₁₆₂ ≤ t₁₀₉
    let t₇₆ : Prop := t₁₀₉ < sent
    let t₇₃ : Prop := t₇₅ ∧ t₇₆
    let t₁₁₉ : Int := Evidence.exception (fun k₁ : Int => t₁₉₄ k₁ → t₁₉₀ k₁)
    let t₂₀₇ : Int := t₁₁₉ / 2
    let t₂₀₈ : Int := t₂₀₀ + t₂₀₇
    let t₇₇ : Prop := t₂₀₈ ≤ 0
    let t₇₈ : Prop := t₁₆₂ ≤ t₁₁₉
    let t₂₀₉ : Int := t₁₁₉ % 2
    let t₇₉ : Prop := t₂₀₉ < t₁₈₇
    let t₈₀ : Prop := t₁₁₉ = 2 * t₂₀₇ + t₂₀₉
    let t₈₁ : Prop := t₁₁₉ < t₁₈₂
    let t₈₂ : Prop := 0 ≤ t₂₀₉
    let t₈₃ : Prop := t₂₀₈ ≤ -1
    let t₈₄ : Prop := t₁₈₇ < t₂₀₉
    let t₈₅ : Prop := t₁₁₉ < sent
    let t₈₆ : Prop := t₂₀₉ < 2
    let t₈₈ : Prop := t₇₈ ∧ t₈₁
    let t₂₁₀ : Int := t₁₈₉ t₂₀₉
    let t₂₁₁ : Int := source t₁₁₉
    let t₈₉ : Prop := t₂₁₀ = t₂₁₁
    let t₈₇ : Prop := t₈₈ → t₈₉
    let t₉₀ : Prop := sent < t₁₁₉
    let t₉₁ : Prop := sent = t₁₁₉
    let t₉₂ : Prop := t₁₈₈ = t₂₁₁
    let t₉₃ : Prop := t₁₈₇ = t₂₀₉
    let t₉₄ : Prop := t₂₁₀ = t₁₈₈
    let t₉₅ : Prop := t₂₁₁ < t₂₁₀
    let t₉₆ : Prop := t₂₁₀ < t₂₁₁
    ?_
  refine
    let t₂₁₂ : Int := t₁₀₉ % 2
    let t₂₁₃ : Int := t₁₈₉ t₂₁₂
    let t₂₁₄ : Int := source t₁₀₉
    let t₁₁₁ : Prop := t₂₁₃ = t₂₁₄
    let t₁₀₀ : Prop := t₇₃ → t₁₁₁
    let t₂₁₅ : Int := t₁₀₉ / 2
    let t₁₀₅ : Prop := t₁₉₉ + (-1) * t₂₁₅ ≤ 0
    let t₁₀₆ : Prop := t₁₈₇ = t₂₁₂
    let t₁₀₇ : Prop := t₁₀₉ = 2 * t₂₁₅ + t₂₁₂
    let t₂₁₆ : Int := slot t₂₁₂
    let t₁₁₂ : Prop := t₂₁₆ = t₂₁₄
    let t₁₁₀ : Prop := t₇₃ → t₁₁₂
    let t₁₁₃ : Prop := t₂₁₃ = t₂₁₆
    let t₁₁₄ : Prop := t₂₁₄ < t₂₁₃
    let t₁₁₅ : Prop := t₂₁₃ < t₂₁₄
    let t₁₁₆ : Prop := t₁₉₉ + (-1) * t₂₀₇ ≤ 0
    let t₁₂₀ : Prop := received ≤ t₁₁₉
    let t₁₂₁ : Prop := t₁₂₀ ∧ t₈₅
    let t₂₁₇ : Int := slot t₂₀₉
    let t₁₂₂ : Prop := t₂₁₇ = t₂₁₁
    let t₁₁₇ : Prop := t₁₂₁ → t₁₂₂
    let t₁₂₃ : Prop := t₂₁₀ = t₂₁₇
    let t₁₂₄ : Prop := n < t₁₈₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₇ : t₄ := c₇.1
      have c₁₈ : t₅ := c₇.2.2.2.2.2.1
      have c₁₉ : t₆ := c₇.2.2.2.2.2.2.2.1
      have c₂₀ : t₇ := (Evidence.and8 (Evidence.and8 c₇)).2.1
      have c₂₁ : t₈ := (Evidence.and8 (Evidence.and8 c₇)).2.2.2
      have c₂₅ : t₉ := c₁₇.2
      have c₃₀ : t₁₀ := (c₁₇.1 : t₁₁).2
      have c₃₂ : t₁₂ := (c₂₅.1 : t₁₃).2
      have c₃₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ =>
        have h₆ : t₁₅ := Evidence.denied fun h₆ : ¬t₁₅ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₁₆ => h₁ fun _ => h₇ : ¬t₁₆) ⟨(h₆.2.1 : t₁₇), (fun h₉ : t₁₈ => (not_not_intro h₉) h₆.2.2.1 : ¬t₁₈), c₃₂, c₂₀, c₁₉, c₂₁⟩
      have c₅₂ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ =>
        have h₁₂ : t₂₅ := Evidence.denied fun h₁₂ : ¬t₂₅ => h₁ fun h' => absurd h' h₁₂
        (fun h₁₃ : t₂₆ => h₁ fun _ => h₁₃ : ¬t₂₆) ⟨(h₁₂.2.1 : t₂₇), (Evidence.denied fun h₁₀ : ¬t₂₄ => linear₆₄ h₁₀ : t₂₄), (Evidence.denied fun h₆ : ¬t₂₂ => linear₁₁₁ c₃₂ h₆ : t₂₂), (Evidence.denied fun h₄ : ¬t₂₁ => linear₁₁₀ (c₇.2.2.2.2.2.2.1 : t₂₀) h₄ : t₂₁), (h₁₂.2.2.2.2.2.1 : t₂₈), (h₁₂.2.2.2.2.2.2.1 : t₂₉), (Evidence.denied fun h₇ : ¬t₂₃ => linear₁₁₂ c₃₂ h₇ : t₂₃), c₃₂, ((Evidence.and8 h₁₂).2.1 : t₃₀), c₂₀, c₁₉, c₂₁⟩
      have c₈₃ (h₁ : t₃₁) (h₂ : t₃₂) (h₃ : t₃₃) (h₄ : t₃₄) : False := linear₁₁₃ h₂ (Evidence.denied fun h₅ : ¬t₃₅ => Evidence.division0 h₅ : t₃₅) h₃ (Evidence.denied fun h₆ : ¬t₃₆ => Evidence.division0 h₆ : t₃₆) h₄ h₁
      have c₈₅ (h₁ : ¬t₃₁) (h₂ : t₃₇) : False := linear₁₁₄ (Evidence.denied fun h₃ : ¬t₃₅ => Evidence.division0 h₃ : t₃₅) (Evidence.denied fun h₇ : ¬t₄₀ => Evidence.division2 (Evidence.denied fun h₅ : ¬t₃₈ => linear₇ h₅ : t₃₈) h₇ : t₄₀) h₂ (Evidence.denied fun h₄ : ¬t₃₆ => Evidence.division0 h₄ : t₃₆) (Evidence.denied fun h₈ : ¬t₄₁ => Evidence.division1 (fun h₆ : t₃₉ => linear₆ h₆ : ¬t₃₉) h₈ : t₄₁) h₁
      have c₈₇ (h₁ : ¬t₄₂) (h₂ : t₃₇) (h₃ : t₄₃) : False := linear₁₁₅ (Evidence.denied fun h₄ : ¬t₃₅ => Evidence.division0 h₄ : t₃₅) h₂ (Evidence.denied fun h₅ : ¬t₃₆ => Evidence.division0 h₅ : t₃₆) h₃ h₁
      have c₈₉ (h₁ : t₄₂) (h₂ : ¬t₄₄) : False := linear₁₁₆ (Evidence.denied fun h₃ : ¬t₃₅ => Evidence.division0 h₃ : t₃₅) (Evidence.denied fun h₇ : ¬t₄₅ => Evidence.division1 (fun h₅ : t₃₉ => linear₆ h₅ : ¬t₃₉) h₇ : t₄₅) (Evidence.denied fun h₄ : ¬t₃₆ => Evidence.division0 h₄ : t₃₆) (Evidence.denied fun h₈ : ¬t₄₆ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₃₈ => linear₇ h₆ : t₃₈) h₈ : t₄₆) h₂ h₁
      have c₉₂ (h₁ : ¬t₄₇) (h₂ : t₄₈) (h₃ : t₄₉) (h₄ : t₃₂) : False :=
        have h₅ : t₅₀ := Evidence.denied fun h₅ : ¬t₅₀ => h₁ fun h' => absurd h' h₅
        have h₇ : t₃₃ := h₅.1
        have h₈ : t₃₇ := h₅.2
        have h₉ : ¬t₄₄ := fun h₉ : t₄₄ => linear₁₁₇ h₄ h₇ h₉
        have h₁₄ : t₅₂ := Evidence.denied fun h₁₄ : ¬t₅₂ => Evidence.trichotomy h₁₄ (fun h₁₃ : t₄₃ => c₈₇ (fun h₁₂ : t₄₂ => c₈₉ h₁₂ h₉ : ¬t₄₂) h₈ h₁₃ : ¬t₄₃) (fun h₁₁ : t₃₄ => c₈₃ (Evidence.denied fun h₁₀ : ¬t₃₁ => c₈₅ h₁₀ h₈ : t₃₁) h₄ h₇ h₁₁ : ¬t₃₄)
        have h₁₅ : t₅₄ := Evidence.denied fun h₁₅ : ¬t₅₄ => Evidence.read (Eq.refl slot) h₁₄ h₁₅
        have h₁₈ : t₅₈ := Evidence.denied fun h₁₈ : ¬t₅₈ => Evidence.read (Eq.refl source) (Evidence.denied fun h₁₇ : ¬t₅₆ => Evidence.trichotomy h₁₇ (fun h₁₆ : t₅₅ => linear₁₂ h₈ h₁₆ : ¬t₅₅) h₉ : t₅₆) h₁₈
        have h₂₀ : t₆₀ := Evidence.denied fun h₂₀ : ¬t₆₀ => Evidence.trichotomy (fun h₆ : t₅₁ => h₁ fun _ => h₆ : ¬t₅₁) h₂₀ (fun h₁₉ : t₅₉ => linear₆₅ h₃ h₁₉ h₁₅ h₁₈ : ¬t₅₉)
        linear₇₂ h₂ h₂₀ h₁₅ h₁₈
      have c₉₇ : t₆₁ := Evidence.denied fun h₁ : ¬t₆₁ =>
        have h₈ : t₆₂ := Evidence.denied fun h₈ : ¬t₆₂ => h₁ fun h' => absurd h' h₈
        have h₁₄ : t₄₉ := h₈.2.2.2.2.2.2.2.1
        have h₁₅ : t₄₈ := (Evidence.and8 h₈).1
        have h₁₆ : t₁₈ := (Evidence.and8 h₈).2.1
        have h₂₀ : t₇₀ := Evidence.denied fun h₂₀ : ¬t₇₀ => linear₁₂₀ c₃₀ h₂₀
        have h₂₃ : ¬t₇₂ := fun h₂₃ : t₇₂ => (fun h₉ : t₆₃ => h₁ fun _ => h₉ : ¬t₆₃) ⟨h₂₃, (h₈.2.2.1 : t₆₅), (Evidence.denied fun h₁₈ : ¬t₆₈ => linear₁₁₈ c₁₈ h₁₈ : t₆₈), (Evidence.denied fun h₁₉ : ¬t₆₉ => linear₁₁₉ c₃₀ h₁₉ : t₆₉), (h₈.2.2.2.2.2.1 : t₆₆), (Evidence.denied fun h₂₂ : ¬t₇₁ => Evidence.excepted h₂₂ (Evidence.denied fun h₂₁ : ¬t₄₇ => c₉₂ h₂₁ h₁₅ h₁₄ (h₈.2.2.2.2.1 : t₃₂) : t₄₇) : t₇₁), h₁₄, h₁₅, h₁₆, h₂₀, c₃₂, c₂₀, c₁₉, c₂₁⟩
        h₂₃ ⟨h₁₆, h₂₀, ((h₈.2.1 : t₆₄).2.2 : t₆₇)⟩
      have c₁₁₂ (h₁ : t₇₃) (h₂ : t₇₄) : False := linear₂₉ h₂ (h₁.1 : t₇₅) (h₁.2 : t₇₆)
      have c₁₃₁ (h₁ : t₇₇) (h₂ : t₇₄) (h₃ : t₇₈) (h₄ : t₇₉) : False := linear₁₂₁ (Evidence.denied fun h₅ : ¬t₃₅ => Evidence.division0 h₅ : t₃₅) h₂ h₃ (Evidence.denied fun h₆ : ¬t₈₀ => Evidence.division0 h₆ : t₈₀) h₄ h₁
      have c₁₃₃ (h₁ : ¬t₇₇) (h₂ : t₈₁) (h₃ : t₄₀) : False := linear₁₁₄ (Evidence.denied fun h₄ : ¬t₃₅ => Evidence.division0 h₄ : t₃₅) h₃ h₂ (Evidence.denied fun h₅ : ¬t₈₀ => Evidence.division0 h₅ : t₈₀) (Evidence.denied fun h₇ : ¬t₈₂ => Evidence.division1 (fun h₆ : t₃₉ => linear₆ h₆ : ¬t₃₉) h₇ : t₈₂) h₁
      have c₁₃₅ (h₁ : ¬t₈₃) (h₂ : t₈₁) (h₃ : t₈₄) : False := linear₁₁₅ (Evidence.denied fun h₄ : ¬t₃₅ => Evidence.division0 h₄ : t₃₅) h₂ (Evidence.denied fun h₅ : ¬t₈₀ => Evidence.division0 h₅ : t₈₀) h₃ h₁
      have c₁₃₇ (h₁ : t₈₃) (h₂ : t₄₅) (h₃ : ¬t₈₅) : False := linear₁₁₆ (Evidence.denied fun h₄ : ¬t₃₅ => Evidence.division0 h₄ : t₃₅) h₂ (Evidence.denied fun h₅ : ¬t₈₀ => Evidence.division0 h₅ : t₈₀) (Evidence.denied fun h₇ : ¬t₈₆ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₃₈ => linear₇ h₆ : t₃₈) h₇ : t₈₆) h₃ h₁
      have c₁₃₈ : t₄₀ := Evidence.denied fun h₁ : ¬t₄₀ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₃₈ => linear₇ h₂ : t₃₈) h₁
      have c₁₃₉ : t₄₅ := Evidence.denied fun h₁ : ¬t₄₅ => Evidence.division1 (fun h₂ : t₃₉ => linear₆ h₂ : ¬t₃₉) h₁
      have c₁₄₁ (h₁ : ¬t₈₇) (h₂ : t₇₄) : False :=
        have h₅ : t₈₈ := Evidence.denied fun h₅ : ¬t₈₈ => h₁ fun h' => absurd h' h₅
        have h₇ : t₇₈ := h₅.1
        have h₈ : t₈₁ := h₅.2
        have h₉ : ¬t₈₅ := fun h₉ : t₈₅ => linear₂₉ h₂ h₇ h₉
        have h₁₆ : t₉₂ := Evidence.denied fun h₁₆ : ¬t₉₂ => Evidence.read (Eq.refl source) (Evidence.denied fun h₁₃ : ¬t₉₁ => Evidence.trichotomy h₁₃ (fun h₁₀ : t₉₀ => linear₁₂ h₈ h₁₀ : ¬t₉₀) h₉ : t₉₁) h₁₆
        have h₁₇ : t₉₃ := Evidence.denied fun h₁₇ : ¬t₉₃ => Evidence.trichotomy h₁₇ (fun h₁₅ : t₈₄ => c₁₃₅ (fun h₁₂ : t₈₃ => c₁₃₇ h₁₂ c₁₃₉ h₉ : ¬t₈₃) h₈ h₁₅ : ¬t₈₄) (fun h₁₄ : t₇₉ => c₁₃₁ (Evidence.denied fun h₁₁ : ¬t₇₇ => c₁₃₃ h₁₁ h₈ c₁₃₈ : t₇₇) h₂ h₇ h₁₄ : ¬t₇₉)
        have h₁₈ : t₉₄ := (store_hit h₁₇)
        linear₁₄ (Evidence.denied fun h₂₀ : ¬t₉₆ => Evidence.trichotomy (fun h₆ : t₈₉ => h₁ fun _ => h₆ : ¬t₈₉) h₂₀ (fun h₁₉ : t₉₅ => linear₈ h₁₉ h₁₈ h₁₆ : ¬t₉₅) : t₉₆) h₁₈ h₁₆
      have c₁₄₃ : t₆₈ := Evidence.denied fun h₁ : ¬t₆₈ => linear₁₁₈ c₁₈ h₁
      have c₁₄₇ : t₉₇ := Evidence.denied fun h₁ : ¬t₉₇ =>
        have h₇ : t₉₈ := Evidence.denied fun h₇ : ¬t₉₈ => h₁ fun h' => absurd h' h₇
        have h₉ : t₁₈ := h₇.2.2.1
        have h₁₀ : t₇₄ := h₇.2.2.2.1
        have h₁₉ : t₇₀ := Evidence.denied fun h₁₉ : ¬t₇₀ => linear₁₂₃ h₁₉ h₁₀
        have h₂₁ : ¬t₁₀₄ := fun h₂₁ : t₁₀₄ => (fun h₈ : t₉₉ => h₁ fun _ => h₈ : ¬t₉₉) ⟨h₂₁, h₉, (Evidence.denied fun h₂₀ : ¬t₁₀₃ => linear₁₂₄ h₁₀ h₂₀ : t₁₀₃), (h₇.2.2.2.2.1 : t₆₅), c₁₄₃, (Evidence.denied fun h₁₈ : ¬t₆₉ => linear₁₂₂ h₁₈ h₁₀ : t₆₉), (h₇.2.2.2.2.2.2.2.1 : t₆₆), (Evidence.denied fun h₁₆ : ¬t₁₀₁ => Evidence.excepted h₁₆ (Evidence.denied fun h₁₄ : ¬t₈₇ => c₁₄₁ h₁₄ h₁₀ : t₈₇) : t₁₀₁), (Evidence.denied fun h₁₇ : ¬t₁₀₂ => Evidence.excepted h₁₇ (fun h' => absurd h' (fun h₁₃ : t₇₃ => c₁₁₂ h₁₃ h₁₀ : ¬t₇₃) : t₁₀₀) : t₁₀₂), h₁₉, c₃₂, c₂₀, c₁₉, c₂₁⟩
        h₂₁ ⟨h₉, h₁₉⟩
      have c₁₅₉ (h₁ : t₁₀₅) (h₂ : t₇₆) (h₃ : t₁₀₆) : False := linear₁₅ (Evidence.denied fun h₄ : ¬t₃₅ => Evidence.division0 h₄ : t₃₅) h₂ h₃ (Evidence.denied fun h₅ : ¬t₁₀₇ => Evidence.division0 h₅ : t₁₀₇) h₁
      have c₁₆₁ (h₁ : t₁₀₆) (h₂ : t₇₅) (h₃ : t₇₆) : False := linear₁₂₅ c₃₀ (Evidence.denied fun h₅ : ¬t₃₅ => Evidence.division0 h₅ : t₃₅) h₂ h₁ (Evidence.denied fun h₆ : ¬t₁₀₇ => Evidence.division0 h₆ : t₁₀₇) (fun h₇ : t₁₀₅ => c₁₅₉ h₇ h₃ h₁ : ¬t₁₀₅)
      have c₁₆₃ : t₁₀₀ := Evidence.denied fun h₁ : ¬t₁₀₀ =>
        have h₅ : t₇₃ := Evidence.denied fun h₅ : ¬t₇₃ => h₁ fun h' => absurd h' h₅
        have h₉ : t₁₁₂ := (((((Evidence.and8 c₇).1 : t₁₀₈) t₁₀₉) : t₁₁₀) h₅)
        have h₁₁ : t₁₁₃ := (store_miss (fun h₁₀ : t₁₀₆ => c₁₆₁ h₁₀ (h₅.1 : t₇₅) (h₅.2 : t₇₆) : ¬t₁₀₆))
        have h₁₃ : t₁₁₅ := Evidence.denied fun h₁₃ : ¬t₁₁₅ => Evidence.trichotomy (fun h₆ : t₁₁₁ => h₁ fun _ => h₆ : ¬t₁₁₁) h₁₃ (fun h₁₂ : t₁₁₄ => linear₈ h₁₂ h₁₁ h₉ : ¬t₁₁₄)
        linear₁₄ h₁₃ h₁₁ h₉
      have c₁₆₉ (h₁ : ¬t₈₅) (h₂ : t₇₉) (h₃ : t₇₇) : False := linear₁₂₆ (Evidence.denied fun h₄ : ¬t₃₅ => Evidence.division0 h₄ : t₃₅) (Evidence.denied fun h₅ : ¬t₈₀ => Evidence.division0 h₅ : t₈₀) h₁ h₂ h₃
      have c₁₇₁ (h₁ : ¬t₈₅) (h₂ : t₉₆) (h₃ : t₈₁) : False :=
        have h₁₂ : t₉₂ := Evidence.denied fun h₁₂ : ¬t₉₂ => Evidence.read (Eq.refl source) (Evidence.denied fun h₉ : ¬t₉₁ => Evidence.trichotomy h₉ (fun h₆ : t₉₀ => linear₁₂ h₃ h₆ : ¬t₉₀) h₁ : t₉₁) h₁₂
        have h₁₃ : t₉₃ := Evidence.denied fun h₁₃ : ¬t₉₃ => Evidence.trichotomy h₁₃ (fun h₁₁ : t₈₄ => c₁₃₅ (fun h₈ : t₈₃ => c₁₃₇ h₈ c₁₃₉ h₁ : ¬t₈₃) h₃ h₁₁ : ¬t₈₄) (fun h₁₀ : t₇₉ => c₁₆₉ h₁ h₁₀ (Evidence.denied fun h₇ : ¬t₇₇ => c₁₃₃ h₇ h₃ c₁₃₈ : t₇₇) : ¬t₇₉)
        linear₁₄ h₂ ((store_hit h₁₃) : t₉₄) h₁₂
      have c₁₇₄ (h₁ : t₁₁₆) (h₂ : t₈₅) (h₃ : t₉₃) : False := linear₁₂₇ (Evidence.denied fun h₄ : ¬t₃₅ => Evidence.division0 h₄ : t₃₅) h₃ (Evidence.denied fun h₅ : ¬t₈₀ => Evidence.division0 h₅ : t₈₀) h₂ h₁
      have c₁₇₆ (h₁ : t₉₃) (h₂ : t₇₈) (h₃ : t₈₅) : False := linear₁₂₅ c₃₀ (Evidence.denied fun h₅ : ¬t₃₅ => Evidence.division0 h₅ : t₃₅) h₂ h₁ (Evidence.denied fun h₆ : ¬t₈₀ => Evidence.division0 h₆ : t₈₀) (fun h₇ : t₁₁₆ => c₁₇₄ h₇ h₃ h₁ : ¬t₁₁₆)
      have c₁₇₇ : t₁₁₇ := ((c₂₅.2.1 : t₁₁₈) t₁₁₉)
      have c₁₇₈ (h₁ : t₉₆) (h₂ : t₇₈) (h₃ : t₈₁) : False :=
        have h₆ : t₈₅ := Evidence.denied fun h₆ : ¬t₈₅ => c₁₇₁ h₆ h₁ h₃
        linear₁₄ h₁ ((store_miss (fun h₈ : t₉₃ => c₁₇₆ h₈ h₂ h₆ : ¬t₉₃)) : t₁₂₃) ((c₁₇₇ (⟨(Evidence.denied fun h₅ : ¬t₁₂₀ => linear₉₆ h₂ h₅ : t₁₂₀), h₆⟩ : t₁₂₁)) : t₁₂₂)
      have c₁₈₀ (h₁ : ¬t₉₃) (h₂ : t₈₁) (h₃ : t₁₂₀) (h₄ : t₉₅) : False :=
        have h₁₂ : ¬t₈₅ := fun h₁₂ : t₈₅ => (fun h₁₁ : t₁₂₁ => (fun h₁₀ : t₁₂₂ => linear₈ h₄ ((store_miss h₁) : t₁₂₃) h₁₀ : ¬t₁₂₂) (c₁₇₇ h₁₁) : ¬t₁₂₁) ⟨h₃, h₁₂⟩
        Evidence.trichotomy h₁ (fun h₁₅ : t₈₄ => c₁₃₅ (fun h₁₃ : t₈₃ => c₁₃₇ h₁₃ c₁₃₉ h₁₂ : ¬t₈₃) h₂ h₁₅ : ¬t₈₄) (fun h₁₄ : t₇₉ => c₁₆₉ h₁₂ h₁₄ (Evidence.denied fun h₈ : ¬t₇₇ => c₁₃₃ h₈ h₂ c₁₃₈ : t₇₇) : ¬t₇₉)
      have c₁₈₁ : t₈₇ := Evidence.denied fun h₁ : ¬t₈₇ =>
        have h₂ : t₈₈ := Evidence.denied fun h₂ : ¬t₈₈ => h₁ fun h' => absurd h' h₂
        have h₄ : t₇₈ := h₂.1
        have h₅ : t₈₁ := h₂.2
        have h₉ : t₉₅ := Evidence.denied fun h₉ : ¬t₉₅ => Evidence.trichotomy (fun h₃ : t₈₉ => h₁ fun _ => h₃ : ¬t₈₉) (fun h₈ : t₉₆ => c₁₇₈ h₈ h₄ h₅ : ¬t₉₆) h₉
        have h₁₀ : t₉₃ := Evidence.denied fun h₁₀ : ¬t₉₃ => c₁₈₀ h₁₀ h₅ (Evidence.denied fun h₆ : ¬t₁₂₀ => linear₉₆ h₄ h₆ : t₁₂₀) h₉
        Evidence.read (Eq.refl source) (Evidence.denied fun h₁₄ : ¬t₉₁ => Evidence.trichotomy h₁₄ (fun h₇ : t₉₀ => linear₁₂ h₅ h₇ : ¬t₉₀) (fun h₁₂ : t₈₅ => c₁₇₆ h₁₀ h₄ h₁₂ : ¬t₈₅) : t₉₁) (fun h₁₃ : t₉₂ => linear₈ h₉ ((store_hit h₁₀) : t₉₄) h₁₃ : ¬t₉₂)
      have c₁₉₀ (h₁ : ¬t₆₅) (h₂ : ¬t₁₂₄) : False := Evidence.trichotomy (fun h₄ : t₁₂₆ => h₁ fun _ => h₄ : ¬t₁₂₆) (fun h₃ : t₁₂₅ => h₁ fun h' => absurd h' (not_not_intro h₃) : ¬t₁₂₅) h₂
      have c₁₉₇ : t₁₂₇ := Evidence.denied fun h₁ : ¬t₁₂₇ =>
        have h₂₁ : t₁₈ := (Evidence.denied fun h₁₉ : ¬t₁₃₃ => h₁ fun h' => absurd h' h₁₉ : t₁₃₃).2.1
        have h₂₈ : ¬t₁₃₈ := fun h₂₈ : t₁₃₈ => (fun h₂₀ : t₁₃₄ => h₁ fun _ => h₂₀ : ¬t₁₃₄) ⟨h₂₁, h₂₈, (fun _ => h₂₁ : t₁₃₇), (fun _ => (Evidence.denied fun h₁₃ : ¬t₁₀₃ => linear₁₂₈ c₃₀ h₁₃ : t₁₀₃) : t₁₃₂), (fun _ => (Evidence.denied fun h₂₃ : ¬t₆₅ => c₁₉₀ h₂₃ (fun h₂₂ : t₁₂₄ => linear₂ h₂₁ h₂₂ : ¬t₁₂₄) : t₆₅) : t₁₃₅), (fun _ => c₁₄₃ : t₁₃₁), (fun _ => (Evidence.denied fun h₉ : ¬t₆₉ => linear₁₁₉ c₃₀ h₉ : t₆₉) : t₁₃₀), (fun _ => (Evidence.denied fun h₂₅ : ¬t₆₆ => linear₁₉ h₂₁ h₂₅ : t₆₆) : t₁₃₆), (fun _ => (Evidence.denied fun h₆ : ¬t₁₀₁ => Evidence.excepted h₆ c₁₈₁ : t₁₀₁) : t₁₂₉), (fun _ => (Evidence.denied fun h₃ : ¬t₁₀₂ => Evidence.excepted h₃ c₁₆₃ : t₁₀₂) : t₁₂₈), c₃₂, c₂₀, c₁₉, c₂₁⟩
        (fun h₃₀ : t₁₀₄ => h₂₈ fun _ => h₃₀ : ¬t₁₀₄) ⟨h₂₁, (Evidence.denied fun h₂₉ : ¬t₇₀ => h₂₈ fun h' => absurd h' h₂₉ : t₇₀)⟩
      have c₂₀₂ : False :=
        have h₇ : t₁₄₂ := (c₃.2 : t₁₄₀).1
        have h₁₃ : t₁₄₇ := fun h' => absurd h' (fun h₁₂ : t₁₄₆ => (fun h₁₁ : t₁₄₅ => linear₁₂₉ c₁₈ ((Evidence.and8 (Evidence.and8 c₇)).2.2.1 : t₁₄₁) h₁₁ : ¬t₁₄₅) h₁₂.2.2.2.1 : ¬t₁₄₆)
        have h₁₉ : ¬t₁₄₈ := fun h₁₉ : t₁₄₈ => (fun h₉ : t₁₄₄ => (fun h₂ : t₁₃₉ => c₀ fun _ => h₂ : ¬t₁₃₉) ⟨(h₇.1 : t₁₄₃), h₉⟩ : ¬t₁₄₄) ⟨h₁₉, h₁₃, c₁₉₇, c₁₄₇, c₉₇, c₅₂, c₃₈⟩
        h₁₉ fun _ => h₇
      ?_
    exact c₂₀₂
  evaluate_from proof'

/-- Step 25 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_f5ff7c (n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (¬(received < n) → received = n) ∧
      (¬(received < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ received ≤ n ∧
      0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n) ∧ ¬(received < n) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received = n ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁) ∧ ¬(received < n) ∧ received ≤ n ∧
      0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n := by
  refine
    let t₁₅ : Int := sent - received
    let t₁₁ : Prop := 0 ≤ received
    let t₁₆ (k₁ : Int) : Int := source k₁
    let t₁₇ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₈ (k₁ : Int) : Prop := copy k₁ = t₁₆ k₁
    let t₆ : Prop := (0 ≤ t₁₅ ∧ t₁₅ ≤ 2) ∧ ((t₁₁ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₆ k₁) ∧ (∀ k₁ : Int, t₁₇ k₁ ∧ k₁ < received → t₁₈ k₁))
    let t₅ : Prop := received < n
    let t₁₉ : Prop := ¬t₅
    let t₁₃ : Prop := received = n
    let t₇ : Prop := t₁₉ → t₁₃
    let t₁₄ : Prop := ∀ k₁ : Int, t₁₇ k₁ ∧ k₁ < n → t₁₈ k₁
    let t₈ : Prop := t₁₉ → t₁₄
    let t₉ : Prop := received ≤ n
    let t₁₀ : Prop := 0 ≤ sent
    let t₁₂ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₂ : Prop := t₄ ∧ t₁₉
    let t₃ : Prop := t₆ ∧ t₁₃ ∧ t₁₄ ∧ t₁₉ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : ¬t₅ := fun h₅ : t₅ => (not_not_intro h₅) h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (((h₄.2.1 : t₇) h₅) : t₁₃), (((h₄.2.2.1 : t₈) h₅) : t₁₄), h₅, (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2 : t₁₂)⟩
      ?_
    exact c₁₅
  exact proof'

/-- Step 25 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_0b45b2 (n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ (k₁ : Int) : Prop := k₁ < sent₀;
    let s₄ (k₁ : Int) : Int := k₁ % 2;
    let s₅ (k₁ : Int) : Int := source k₁;
    let s₆ (k₁ : Int) : Prop := slot₀ (s₄ k₁) = s₅ k₁;
    let s₇ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₈ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received₀;
    let s₉ (k₁ : Int) : Prop := copy₀ k₁ = s₅ k₁;
    let s₁₀ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ s₃ k₁ → s₆ k₁) ∧
      (∀ k₁ : Int, s₈ k₁ → s₉ k₁));
    let s₁₁ : Prop := received₀ = n;
    let s₁₂ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < n;
    let s₁₃ : Prop := ∀ k₁ : Int, s₁₂ k₁ → s₉ k₁;
    let s₁₄ : Prop := received₀ < n;
    let s₁₅ : Prop := ¬s₁₄;
    let s₁₆ : Prop := received₀ ≤ n;
    let s₁₇ : Prop := 0 ≤ sent₀;
    let s₁₈ : Prop := 0 ≤ n;
    let s₁₉ : Prop := s₁₀ ∧ s₁₁ ∧ s₁₃ ∧ s₁₅ ∧ s₁₆ ∧ s₁₇ ∧ s₂ ∧ s₁₈;
    let s₂₀ : Int := sent - received;
    let s₂₁ : Prop := 0 ≤ received;
    let s₂₂ (k₁ : Int) : Prop := k₁ < sent;
    let s₂₃ (k₁ : Int) : Prop := slot (s₄ k₁) = s₅ k₁;
    let s₂₄ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received;
    let s₂₅ (k₁ : Int) : Prop := copy k₁ = s₅ k₁;
    let s₂₆ : Prop := (0 ≤ s₂₀ ∧ s₂₀ ≤ 2) ∧
      ((s₂₁ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ s₂₂ k₁ → s₂₃ k₁) ∧
      (∀ k₁ : Int, s₂₄ k₁ → s₂₅ k₁));
    let s₂₇ : Prop := s₁₅ → s₁₁;
    let s₂₈ : Prop := s₁₅ → s₁₃;
    let s₂₉ : Prop := received < n;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := received = n;
    let s₃₂ : Prop := s₃₀ → s₃₁;
    let s₃₃ : Prop := ∀ k₁ : Int, s₁₂ k₁ → s₂₅ k₁;
    let s₃₄ : Prop := s₃₀ → s₃₃;
    let s₃₅ : Prop := 0 ≤ sent;
    let s₃₆ : Prop := received₀ < sent₀;
    let s₃₇ : Int := slot₀ (received₀ % 2);
    let s₃₈ : Int := source received₀;
    let s₃₉ : Prop := s₃₇ = s₃₈;
    let s₄₀ : Int := received₀ + 1;
    let s₄₁ : Prop := ¬(s₄₀ < n);
    let s₄₂ : Prop := s₄₁ → s₄₀ = n;
    let s₄₃ (k₁ : Int) : Prop := store copy₀ received₀ s₃₇ k₁ = s₅ k₁;
    let s₄₄ : Prop := s₄₁ → (∀ k₁ : Int, s₁₂ k₁ → s₄₃ k₁);
    let s₄₅ : Int := (-1) * received₀;
    let s₄₆ : Int := sent₀ + s₄₅ + (-1);
    let s₄₇ : Prop := 0 ≤ s₄₆;
    let s₄₈ : Prop := s₄₆ ≤ 2;
    let s₄₉ : Prop := 0 ≤ s₄₀;
    let s₅₀ : Prop := ∀ k₁ : Int, s₄₀ ≤ k₁ ∧ s₃ k₁ → s₆ k₁;
    let s₅₁ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₄₀;
    let s₅₂ : Prop := ∀ k₁ : Int, s₅₁ k₁ → s₄₃ k₁;
    let s₅₃ : Prop := ∀ k₁ : Int, s₈ k₁ → s₄₃ k₁;
    let s₅₄ : Prop := received < sent;
    let s₅₅ : Int := slot (received % 2);
    let s₅₆ : Int := source received;
    let s₅₇ : Prop := s₅₅ = s₅₆;
    let s₅₈ : Int := received + 1;
    let s₅₉ : Prop := ¬(s₅₈ < n);
    let s₆₀ : Prop := s₅₉ → s₅₈ = n;
    let s₆₁ (k₁ : Int) : Prop := store copy received s₅₅ k₁ = s₅ k₁;
    let s₆₂ : Prop := s₅₉ → (∀ k₁ : Int, s₁₂ k₁ → s₆₁ k₁);
    let s₆₃ : Int := (-1) * received;
    let s₆₄ : Int := sent + s₆₃ + (-1);
    let s₆₅ : Prop := 0 ≤ s₆₄;
    let s₆₆ : Prop := s₆₄ ≤ 2;
    let s₆₇ : Prop := 0 ≤ s₅₈;
    let s₆₈ : Prop := ∀ k₁ : Int, s₅₈ ≤ k₁ ∧ s₂₂ k₁ → s₂₃ k₁;
    let s₆₉ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₅₈;
    let s₇₀ : Prop := ∀ k₁ : Int, s₆₉ k₁ → s₆₁ k₁;
    let s₇₁ : Prop := ∀ k₁ : Int, s₂₄ k₁ → s₆₁ k₁;
    let s₇₂ : Prop := n - received ≤ n - received₀;
    let s₇₃ : Prop := received ≤ n;
    let s₇₄ : Prop := n + s₆₃ + (-1) ≤ n + s₄₅ + (-1);
    let s₇₅ : Int := copy₀ received₀;
    let s₇₆ : Int := copy received;
    let s₇₇ : Int := received₀ + (-1);
    let s₇₈ : Int := copy₀ s₇₇;
    let s₇₉ : Int := source s₇₇;
    let s₈₀ : Int := received + (-1);
    let s₈₁ : Int := copy s₈₀;
    let s₈₂ : Int := source s₈₀;
    s₁₉ →
    (s₁₀ → s₂₆) ∧
      (s₁₀ ∧ s₂₇ ∧ s₂₈ ∧ s₁₇ ∧ received₀ ≤ 0 ∧ s₂ ∧ s₁₈ → s₃₂ ∧ s₃₄ ∧ s₃₅ ∧ received ≤ 0 ∧ s₂₁ ∧
      s₁₈) ∧
      (s₁₀ ∧ s₁₄ ∧ (s₃₆ → s₃₉) ∧ (s₃₆ → s₄₂) ∧ (s₃₆ → s₄₄) ∧ (s₃₆ → s₄₇) ∧ (s₃₆ → s₄₈) ∧ (s₃₆ →
      s₄₉) ∧ (s₃₆ → s₅₀) ∧ (s₃₆ → s₅₂) ∧ (s₃₆ → s₅₃) ∧ s₁₆ ∧ s₁₇ ∧ s₂ ∧ s₁₈ → s₂₉ ∧
      (s₅₄ → s₅₇) ∧ (s₅₄ → s₆₀) ∧ (s₅₄ → s₆₂) ∧ (s₅₄ → s₆₅) ∧ (s₅₄ → s₆₆) ∧ (s₅₄ → s₆₇) ∧
      (s₅₄ → s₆₈) ∧ (s₅₄ → s₇₀) ∧ (s₅₄ → s₇₁) ∧ s₇₂ ∧ s₇₃ ∧ s₃₅ ∧ s₂₁ ∧ s₁₈) ∧
      (s₁₀ ∧ s₃₆ ∧ s₃₉ ∧ s₄₂ ∧ s₄₄ ∧ s₄₇ ∧ s₄₈ ∧ s₄₉ ∧ s₅₀ ∧ s₅₂ ∧ s₅₃ ∧ s₁₄ ∧ s₁₆ ∧ s₁₇ ∧ s₂ ∧
      s₁₈ → s₅₄ ∧ s₅₇ ∧ s₇₄ ∧ s₆₀ ∧ s₆₂ ∧ s₆₅ ∧ s₆₆ ∧ s₆₇ ∧ s₆₈ ∧ s₇₀ ∧ s₇₁ ∧ s₂₉ ∧ s₇₂ ∧ s₇₃ ∧
      s₃₅ ∧ s₂₁ ∧ s₁₈) ∧
      (s₁₀ ∧ (s₃₆ ∧ s₇₅ = s₃₈) ∧ s₄₂ ∧ (s₄₁ → s₁₃) ∧ s₄₇ ∧ s₄₈ ∧ s₄₉ ∧ s₅₀ ∧ (∀ k₁ : Int, s₅₁ k₁ →
      s₉ k₁) ∧ s₇₅ ≤ s₃₇ ∧ s₃₇ ≤ s₇₅ ∧ s₃₆ ∧ s₁₄ ∧ s₁₆ ∧ s₁₇ ∧ s₂ ∧ s₁₈ → (s₅₄ ∧ s₇₆ = s₅₆) ∧
      s₇₄ ∧ s₆₀ ∧ (s₅₉ → s₃₃) ∧ s₆₅ ∧ s₆₆ ∧ s₆₇ ∧ s₆₈ ∧ (∀ k₁ : Int, s₆₉ k₁ → s₂₅ k₁) ∧
      s₇₆ ≤ s₅₅ ∧ s₅₅ ≤ s₇₆ ∧ s₅₄ ∧ s₂₉ ∧ s₇₂ ∧ s₇₃ ∧ s₃₅ ∧ s₂₁ ∧ s₁₈) ∧
      (s₁₀ ∧ s₂₇ ∧ s₂₈ ∧ received₀ ≤ s₄₀ ∧ s₇₇ < sent₀ ∧ s₇₈ ≤ s₇₉ ∧ s₇₉ ≤ s₇₈ ∧ s₇₇ < n ∧
      s₇₇ ≤ n ∧ s₁₆ ∧ s₁₇ ∧ 0 ≤ s₇₇ ∧ s₂ ∧ s₁₈ → s₇₂ ∧ s₃₂ ∧ s₃₄ ∧ received ≤ s₅₈ ∧ s₈₀ < sent ∧
      s₈₁ ≤ s₈₂ ∧ s₈₂ ≤ s₈₁ ∧ s₈₀ < n ∧ n + s₆₃ + 1 ≤ n + s₄₅ + 1 ∧ s₈₀ ≤ n ∧ s₇₃ ∧ s₃₅ ∧
      0 ≤ s₈₀ ∧ s₂₁ ∧ s₁₈) ∧ (s₁₉ → s₃₁ ∧ s₃₃ ∧ s₃₀ ∧ s₇₃ ∧ s₃₅ ∧ s₂₁ ∧ s₁₈) →
    s₂₆ ∧ s₃₁ ∧ s₃₃ ∧ s₃₀ ∧ s₇₃ ∧ s₃₅ ∧ s₂₁ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂
  refine and_imp.mp ?_
  refine
    let t₁₈ : Int := sent₀ - received₀
    let t₁₉ : Prop := 0 ≤ received₀
    let t₂₀ (k₁ : Int) : Prop := k₁ < sent₀
    let t₂₁ (k₁ : Int) : Int := k₁ % 2
    let t₂₂ (k₁ : Int) : Int := source k₁
    let t₂₃ (k₁ : Int) : Prop := slot₀ (t₂₁ k₁) = t₂₂ k₁
    let t₂₄ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₅ (k₁ : Int) : Prop := t₂₄ k₁ ∧ k₁ < received₀
    let t₂₆ (k₁ : Int) : Prop := copy₀ k₁ = t₂₂ k₁
    let t₆ : Prop := (0 ≤ t₁₈ ∧ t₁₈ ≤ 2) ∧ ((t₁₉ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ t₂₀ k₁ → t₂₃ k₁) ∧ (∀ k₁ : Int, t₂₅ k₁ → t₂₆ k₁))
    let t₂₇ : Prop := received₀ = n
    let t₂₈ (k₁ : Int) : Prop := t₂₄ k₁ ∧ k₁ < n
    let t₂₉ : Prop := ∀ k₁ : Int, t₂₈ k₁ → t₂₆ k₁
    let t₃₀ : Prop := received₀ < n
    let t₃₁ : Prop := ¬t₃₀
    let t₃₂ : Prop := received₀ ≤ n
    let t₃₃ : Prop := 0 ≤ sent₀
    let t₇ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₂₇ ∧ t₂₉ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₁₉ ∧ t₇
    let t₃₄ : Int := sent - received
    let t₁₇ : Prop := 0 ≤ received
    let t₃₅ (k₁ : Int) : Prop := k₁ < sent
    let t₃₆ (k₁ : Int) : Prop := slot (t₂₁ k₁) = t₂₂ k₁
    let t₃₇ (k₁ : Int) : Prop := t₂₄ k₁ ∧ k₁ < received
    let t₃₈ (k₁ : Int) : Prop := copy k₁ = t₂₂ k₁
    let t₁₀ : Prop := (0 ≤ t₃₄ ∧ t₃₄ ≤ 2) ∧ ((t₁₇ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ t₃₅ k₁ → t₃₆ k₁) ∧ (∀ k₁ : Int, t₃₇ k₁ → t₃₈ k₁))
    let t₈ : Prop := t₆ → t₁₀
    let t₃₉ : Prop := t₃₁ → t₂₇
    let t₄₀ : Prop := t₃₁ → t₂₉
    let t₁₄ : Prop := received < n
    let t₄₁ : Prop := ¬t₁₄
    let t₁₂ : Prop := received = n
    let t₄₂ : Prop := t₄₁ → t₁₂
    let t₁₃ : Prop := ∀ k₁ : Int, t₂₈ k₁ → t₃₈ k₁
    let t₄₃ : Prop := t₄₁ → t₁₃
    let t₁₆ : Prop := 0 ≤ sent
    let t₄₄ : Prop := received₀ < sent₀
    let t₄₅ : Int := slot₀ (received₀ % 2)
    let t₄₆ : Int := source received₀
    let t₄₇ : Prop := t₄₅ = t₄₆
    let t₄₈ : Int := received₀ + 1
    let t₄₉ : Prop := ¬(t₄₈ < n)
    let t₅₀ : Prop := t₄₉ → t₄₈ = n
    let t₅₁ (k₁ : Int) : Prop := store copy₀ received₀ t₄₅ k₁ = t₂₂ k₁
    let t₅₂ : Prop := t₄₉ → (∀ k₁ : Int, t₂₈ k₁ → t₅₁ k₁)
    let t₅₃ : Int := (-1) * received₀
    let t₅₄ : Int := sent₀ + t₅₃ + (-1)
    let t₅₅ : Prop := 0 ≤ t₅₄
    let t₅₆ : Prop := t₅₄ ≤ 2
    let t₅₇ : Prop := 0 ≤ t₄₈
    let t₅₈ : Prop := ∀ k₁ : Int, t₄₈ ≤ k₁ ∧ t₂₀ k₁ → t₂₃ k₁
    let t₅₉ (k₁ : Int) : Prop := t₂₄ k₁ ∧ k₁ < t₄₈
    let t₆₀ : Prop := ∀ k₁ : Int, t₅₉ k₁ → t₅₁ k₁
    let t₆₁ : Prop := ∀ k₁ : Int, t₂₅ k₁ → t₅₁ k₁
    let t₆₂ : Prop := received < sent
    let t₆₃ : Int := slot (received % 2)
    let t₆₄ : Int := source received
    let t₆₅ : Prop := t₆₃ = t₆₄
    let t₆₆ : Int := received + 1
    let t₆₇ : Prop := ¬(t₆₆ < n)
    let t₆₈ : Prop := t₆₇ → t₆₆ = n
    let t₆₉ (k₁ : Int) : Prop := store copy received t₆₃ k₁ = t₂₂ k₁
    let t₇₀ : Prop := t₆₇ → (∀ k₁ : Int, t₂₈ k₁ → t₆₉ k₁)
    let t₇₁ : Int := (-1) * received
    ?_
  refine
    let t₇₂ : Int := sent + t₇₁ + (-1)
    let t₇₃ : Prop := 0 ≤ t₇₂
    let t₇₄ : Prop := t₇₂ ≤ 2
    let t₇₅ : Prop := 0 ≤ t₆₆
    let t₇₆ : Prop := ∀ k₁ : Int, t₆₆ ≤ k₁ ∧ t₃₅ k₁ → t₃₆ k₁
    let t₇₇ (k₁ : Int) : Prop := t₂₄ k₁ ∧ k₁ < t₆₆
    let t₇₈ : Prop := ∀ k₁ : Int, t₇₇ k₁ → t₆₉ k₁
    let t₇₉ : Prop := ∀ k₁ : Int, t₃₇ k₁ → t₆₉ k₁
    let t₈₀ : Prop := n - received ≤ n - received₀
    let t₁₅ : Prop := received ≤ n
    let t₈₁ : Prop := n + t₇₁ + (-1) ≤ n + t₅₃ + (-1)
    let t₈₂ : Int := copy₀ received₀
    let t₈₃ : Int := copy received
    let t₈₄ : Int := received₀ + (-1)
    let t₈₅ : Int := copy₀ t₈₄
    let t₈₆ : Int := source t₈₄
    let t₈₇ : Int := received + (-1)
    let t₈₈ : Int := copy t₈₇
    let t₈₉ : Int := source t₈₇
    let t₁₁ : Prop := t₁₂ ∧ t₁₃ ∧ t₄₁ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₇
    let t₉ : Prop := t₄ → t₁₁
    let t₅ : Prop := t₈ ∧ (t₆ ∧ t₃₉ ∧ t₄₀ ∧ t₃₃ ∧ received₀ ≤ 0 ∧ t₁₉ ∧ t₇ → t₄₂ ∧ t₄₃ ∧ t₁₆ ∧ received ≤ 0 ∧ t₁₇ ∧ t₇) ∧ (t₆ ∧ t₃₀ ∧ (t₄₄ → t₄₇) ∧ (t₄₄ → t₅₀) ∧ (t₄₄ → t₅₂) ∧ (t₄₄ → t₅₅) ∧ (t₄₄ → t₅₆) ∧ (t₄₄ → t₅₇) ∧ (t₄₄ → t₅₈) ∧ (t₄₄ → t₆₀) ∧ (t₄₄ → t₆₁) ∧ t₃₂ ∧ t₃₃ ∧ t₁₉ ∧ t₇ → t₁₄ ∧ (t₆₂ → t₆₅) ∧ (t₆₂ → t₆₈) ∧ (t₆₂ → t₇₀) ∧ (t₆₂ → t₇₃) ∧ (t₆₂ → t₇₄) ∧ (t₆₂ → t₇₅) ∧ (t₆₂ → t₇₆) ∧ (t₆₂ → t₇₈) ∧ (t₆₂ → t₇₉) ∧ t₈₀ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₇) ∧ (t₆ ∧ t₄₄ ∧ t₄₇ ∧ t₅₀ ∧ t₅₂ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₅₈ ∧ t₆₀ ∧ t₆₁ ∧ t₃₀ ∧ t₃₂ ∧ t₃₃ ∧ t₁₉ ∧ t₇ → t₆₂ ∧ t₆₅ ∧ t₈₁ ∧ t₆₈ ∧ t₇₀ ∧ t₇₃ ∧ t₇₄ ∧ t₇₅ ∧ t₇₆ ∧ t₇₈ ∧ t₇₉ ∧ t₁₄ ∧ t₈₀ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₇) ∧ (t₆ ∧ (t₄₄ ∧ t₈₂ = t₄₆) ∧ t₅₀ ∧ (t₄₉ → t₂₉) ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₅₈ ∧ (∀ k₁ : Int, t₅₉ k₁ → t₂₆ k₁) ∧ t₈₂ ≤ t₄₅ ∧ t₄₅ ≤ t₈₂ ∧ t₄₄ ∧ t₃₀ ∧ t₃₂ ∧ t₃₃ ∧ t₁₉ ∧ t₇ → (t₆₂ ∧ t₈₃ = t₆₄) ∧ t₈₁ ∧ t₆₈ ∧ (t₆₇ → t₁₃) ∧ t₇₃ ∧ t₇₄ ∧ t₇₅ ∧ t₇₆ ∧ (∀ k₁ : Int, t₇₇ k₁ → t₃₈ k₁) ∧ t₈₃ ≤ t₆₃ ∧ t₆₃ ≤ t₈₃ ∧ t₆₂ ∧ t₁₄ ∧ t₈₀ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₇) ∧ (t₆ ∧ t₃₉ ∧ t₄₀ ∧ received₀ ≤ t₄₈ ∧ t₈₄ < sent₀ ∧ t₈₅ ≤ t₈₆ ∧ t₈₆ ≤ t₈₅ ∧ t₈₄ < n ∧ t₈₄ ≤ n ∧ t₃₂ ∧ t₃₃ ∧ 0 ≤ t₈₄ ∧ t₁₉ ∧ t₇ → t₈₀ ∧ t₄₂ ∧ t₄₃ ∧ received ≤ t₆₆ ∧ t₈₇ < sent ∧ t₈₈ ≤ t₈₉ ∧ t₈₉ ≤ t₈₈ ∧ t₈₇ < n ∧ n + t₇₁ + 1 ≤ n + t₅₃ + 1 ∧ t₈₇ ≤ n ∧ t₁₅ ∧ t₁₆ ∧ 0 ≤ t₈₇ ∧ t₁₇ ∧ t₇) ∧ t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₀ ∧ t₁₂ ∧ t₁₃ ∧ t₄₁ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₁₁ : t₁₁ := ((h₅.2.2.2.2.2.2 : t₉) h₄)
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₈) (h₄.1 : t₆)) : t₁₀), (h₁₁.1 : t₁₂), (h₁₁.2.1 : t₁₃), (fun h₁₄ : t₁₄ => (not_not_intro h₁₄) h₁₁.2.2.1 : ¬t₁₄), (h₁₁.2.2.2.1 : t₁₅), (h₁₁.2.2.2.2.1 : t₁₆), (h₁₁.2.2.2.2.2.1 : t₁₇), (h₄.2.2.2.2.2.2.2 : t₇)⟩
      ?_
    exact c₁₈
  exact proof'

/-- Step 25 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_1d7388 (n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ s₁ ∧ s₁ ≤ 2;
    let s₃ : Prop := 0 ≤ received;
    let s₄ : Prop := sent ≤ n;
    let s₅ (k₁ : Int) : Prop := received ≤ k₁;
    let s₆ (k₁ : Int) : Prop := s₅ k₁ ∧ k₁ < sent;
    let s₇ (k₁ : Int) : Int := k₁ % 2;
    let s₈ (k₁ : Int) : Int := source k₁;
    let s₉ (k₁ : Int) : Prop := slot (s₇ k₁) = s₈ k₁;
    let s₁₀ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₁ (k₁ : Int) : Prop := copy k₁ = s₈ k₁;
    let s₁₂ : Prop := s₂ ∧
      ((s₃ ∧ s₄) ∧ (∀ k₁ : Int, s₆ k₁ → s₉ k₁) ∧ (∀ k₁ : Int, s₁₀ k₁ ∧ k₁ < received → s₁₁ k₁));
    let s₁₃ : Prop := ¬(received < n);
    let s₁₄ : Prop := received = n;
    let s₁₅ : Prop := ∀ k₁ : Int, s₁₀ k₁ ∧ k₁ < n → s₁₁ k₁;
    let s₁₆ : Prop := received ≤ n;
    let s₁₇ : Prop := 0 ≤ sent;
    let s₁₈ : Prop := 0 ≤ n;
    let s₁₉ : Prop := sent < n;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := sent = n;
    let s₂₂ : Prop := s₂₀ → s₂₁;
    let s₂₃ : Prop := s₂₀ → s₁₅;
    let s₂₄ : Prop := sent ≤ 0;
    let s₂₅ : Prop := received ≤ 0;
    let s₂₆ : Prop := s₁ < 2;
    let s₂₇ : Prop := s₁₉ ∧ s₂₆;
    let s₂₈ : Prop := s₂₆ → s₂₇;
    let s₂₉ : Prop := s₂₆ → s₁₉;
    let s₃₀ : Int := (-1) * received;
    let s₃₁ : Prop := sent + s₃₀ < 2;
    let s₃₂ : Prop := s₂₆ → s₃₁;
    let s₃₃ : Int := sent + 1;
    let s₃₄ : Prop := ¬(s₃₃ < n) → s₃₃ = n;
    let s₃₅ : Prop := s₂₆ → s₃₄;
    let s₃₆ : Int := sent + s₃₀ + 1;
    let s₃₇ : Prop := 0 ≤ s₃₆;
    let s₃₈ : Prop := s₂₆ → s₃₇;
    let s₃₉ : Prop := s₃₆ ≤ 2;
    let s₄₀ : Prop := s₂₆ → s₃₉;
    let s₄₁ : Prop := s₃₃ ≤ n;
    let s₄₂ : Prop := s₂₆ → s₄₁;
    let s₄₃ (k₁ : Int) : Prop := s₅ k₁ ∧ k₁ < s₃₃;
    let s₄₄ : Int := sent % 2;
    let s₄₅ : Int := source sent;
    let s₄₆ (k₁ : Int) : Prop := store slot s₄₄ s₄₅ (s₇ k₁) = s₈ k₁;
    let s₄₇ : Prop := ∀ k₁ : Int, s₄₃ k₁ → s₄₆ k₁;
    let s₄₈ : Prop := s₂₆ → s₄₇;
    let s₄₉ : Prop := ∀ k₁ : Int, s₆ k₁ → s₄₆ k₁;
    let s₅₀ : Prop := s₂₆ → s₄₉;
    let s₅₁ : Int := n - sent;
    let s₅₂ : Prop := s₅₁ ≤ s₅₁;
    let s₅₃ : Int := (-1) * sent;
    let s₅₄ : Int := n + s₅₃ + (-1);
    let s₅₅ : Prop := s₅₄ ≤ s₅₄;
    let s₅₆ : Int := slot s₄₄;
    let s₅₇ : Prop := s₁₉ ∧ s₂₆ ∧ s₅₆ = s₄₅;
    let s₅₈ : Prop := ∀ k₁ : Int, s₄₃ k₁ → s₉ k₁;
    let s₅₉ : Prop := s₅₆ ≤ s₄₅;
    let s₆₀ : Prop := s₄₅ ≤ s₅₆;
    let s₆₁ : Prop := sent ≤ s₃₃;
    let s₆₂ : Int := sent + (-1);
    let s₆₃ : Prop := s₆₂ < n;
    let s₆₄ : Prop := sent + s₃₀ + (-1) < 2;
    let s₆₅ : Int := slot (s₆₂ % 2);
    let s₆₆ : Int := source s₆₂;
    let s₆₇ : Prop := s₆₅ ≤ s₆₆;
    let s₆₈ : Prop := s₆₆ ≤ s₆₅;
    let s₆₉ : Prop := s₆₂ ≤ n;
    let s₇₀ : Prop := 0 ≤ s₆₂;
    let s₇₁ : Int := n + s₅₃ + 1;
    (s₁₂ ∧ (s₁₃ → s₁₄) ∧ (s₁₃ → s₁₅) ∧ s₁₆ ∧ s₁₇ ∧ s₃ ∧ s₁₈) ∧ s₁₃ →
    s₁₂ ∧ s₁₄ ∧ s₁₅ ∧ s₁₃ ∧ s₁₆ ∧ s₁₇ ∧ s₃ ∧ s₁₈ →
    (True ∧ s₂) ∧
      ((s₁₂ → s₁₂) ∧ (s₁₂ ∧ s₂₂ ∧ s₂₃ ∧ s₂₄ ∧ s₁₇ ∧ s₂₅ ∧ s₃ ∧ s₁₈ → s₂₂ ∧ s₂₃ ∧ s₂₄ ∧ s₁₇ ∧
      s₂₅ ∧ s₃ ∧ s₁₈) ∧
      (s₁₂ ∧ s₁₉ ∧ s₂₈ ∧ s₂₉ ∧ s₃₂ ∧ s₃₅ ∧ s₃₈ ∧ s₄₀ ∧ s₄₂ ∧ s₄₈ ∧ s₅₀ ∧ s₄ ∧ s₁₇ ∧ s₃ ∧ s₁₈ →
      s₁₉ ∧ s₂₈ ∧ s₂₉ ∧ s₃₂ ∧ s₃₅ ∧ s₃₈ ∧ s₄₀ ∧ s₄₂ ∧ s₄₈ ∧ s₅₀ ∧ s₅₂ ∧ s₄ ∧ s₁₇ ∧ s₃ ∧ s₁₈) ∧
      (s₁₂ ∧ s₂₇ ∧ s₁₉ ∧ s₃₁ ∧ s₃₄ ∧ s₃₇ ∧ s₃₉ ∧ s₄₁ ∧ s₄₇ ∧ s₄₉ ∧ s₂₆ ∧ s₄ ∧ s₁₇ ∧ s₃ ∧ s₁₈ →
      s₂₇ ∧ s₁₉ ∧ s₃₁ ∧ s₅₅ ∧ s₃₄ ∧ s₃₇ ∧ s₃₉ ∧ s₄₁ ∧ s₄₇ ∧ s₄₉ ∧ s₂₆ ∧ s₅₂ ∧ s₄ ∧ s₁₇ ∧ s₃ ∧
      s₁₈) ∧
      (s₁₂ ∧ s₅₇ ∧ s₃₄ ∧ s₃₇ ∧ s₃₉ ∧ s₄₁ ∧ s₅₈ ∧ s₅₉ ∧ s₆₀ ∧ s₁₉ ∧ s₂₆ ∧ s₄ ∧ s₁₇ ∧ s₃ ∧ s₁₈ →
      s₅₇ ∧ s₅₅ ∧ s₃₄ ∧ s₃₇ ∧ s₃₉ ∧ s₄₁ ∧ s₅₈ ∧ s₅₉ ∧ s₆₀ ∧ s₁₉ ∧ s₂₆ ∧ s₅₂ ∧ s₄ ∧ s₁₇ ∧ s₃ ∧
      s₁₈) ∧
      (s₁₂ ∧ s₂₂ ∧ s₆₁ ∧ s₆₃ ∧ s₆₄ ∧ s₆₇ ∧ s₆₈ ∧ s₆₉ ∧ s₄ ∧ s₇₀ ∧ s₁₇ ∧ s₃ ∧ s₁₈ → s₅₂ ∧ s₂₂ ∧
      s₆₁ ∧ s₆₃ ∧ s₆₄ ∧ s₆₇ ∧ s₆₈ ∧ s₇₁ ≤ s₇₁ ∧ s₆₉ ∧ s₄ ∧ s₇₀ ∧ s₁₇ ∧ s₃ ∧ s₁₈) ∧
      (s₁₂ ∧ s₂₁ ∧ s₂₀ ∧ s₄ ∧ s₁₇ ∧ s₃ ∧ s₁₈ → s₂₁ ∧ s₂₀ ∧ s₄ ∧ s₁₇ ∧ s₃ ∧ s₁₈)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁
  refine and_imp.mp ?_
  refine
    let t₆₇ : Int := sent - received
    let t₅₉ : Prop := 0 ≤ t₆₇ ∧ t₆₇ ≤ 2
    let t₆ : Prop := 0 ≤ received
    let t₈ : Prop := sent ≤ n
    let t₁₀ : Prop := t₆ ∧ t₈
    let t₆₈ (k₁ : Int) : Prop := received ≤ k₁
    let t₆₉ (k₁ : Int) : Prop := t₆₈ k₁ ∧ k₁ < sent
    let t₇₀ (k₁ : Int) : Int := k₁ % 2
    let t₇₁ (k₁ : Int) : Int := source k₁
    let t₇₂ (k₁ : Int) : Prop := slot (t₇₀ k₁) = t₇₁ k₁
    let t₇₃ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₇₄ (k₁ : Int) : Prop := copy k₁ = t₇₁ k₁
    let t₉ : Prop := t₁₀ ∧ (∀ k₁ : Int, t₆₉ k₁ → t₇₂ k₁) ∧ (∀ k₁ : Int, t₇₃ k₁ ∧ k₁ < received → t₇₄ k₁)
    let t₄ : Prop := t₅₉ ∧ t₉
    let t₇₅ : Prop := ¬(received < n)
    let t₇₆ : Prop := received = n
    let t₇₇ : Prop := ∀ k₁ : Int, t₇₃ k₁ ∧ k₁ < n → t₇₄ k₁
    let t₇₈ : Prop := received ≤ n
    let t₅ : Prop := 0 ≤ sent
    let t₇ : Prop := 0 ≤ n
    let t₂ : Prop := t₄ ∧ t₇₆ ∧ t₇₇ ∧ t₇₅ ∧ t₇₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₃ : Prop := ((t₄ ∧ (t₇₅ → t₇₆) ∧ (t₇₅ → t₇₇) ∧ t₇₈ ∧ t₅ ∧ t₆ ∧ t₇) ∧ t₇₅) ∧ t₂
    let t₁₅ : Prop := sent < n
    let t₇₉ : Prop := ¬t₁₅
    let t₁₄ : Prop := sent = n
    let t₁₉ : Prop := t₇₉ → t₁₄
    let t₆₄ : Prop := t₇₉ → t₇₇
    let t₆₅ : Prop := sent ≤ 0
    let t₆₆ : Prop := received ≤ 0
    let t₆₂ : Prop := t₄ ∧ t₁₉ ∧ t₆₄ ∧ t₆₅ ∧ t₅ ∧ t₆₆ ∧ t₆ ∧ t₇
    let t₆₃ : Prop := t₁₉ ∧ t₆₄ ∧ t₆₅ ∧ t₅ ∧ t₆₆ ∧ t₆ ∧ t₇
    let t₆₁ : Prop := t₆₂ → t₆₃
    let t₃₈ : Prop := t₆₇ < 2
    let t₄₂ : Prop := t₁₅ ∧ t₃₈
    let t₄₉ : Prop := t₃₈ → t₄₂
    let t₅₀ : Prop := t₃₈ → t₁₅
    let t₈₀ : Int := (-1) * received
    let t₄₃ : Prop := sent + t₈₀ < 2
    let t₅₁ : Prop := t₃₈ → t₄₃
    let t₈₁ : Int := sent + 1
    let t₃₁ : Prop := ¬(t₈₁ < n) → t₈₁ = n
    let t₅₂ : Prop := t₃₈ → t₃₁
    let t₈₂ : Int := sent + t₈₀ + 1
    let t₃₂ : Prop := 0 ≤ t₈₂
    let t₅₃ : Prop := t₃₈ → t₃₂
    let t₃₃ : Prop := t₈₂ ≤ 2
    let t₅₄ : Prop := t₃₈ → t₃₃
    let t₃₄ : Prop := t₈₁ ≤ n
    let t₅₅ : Prop := t₃₈ → t₃₄
    let t₈₃ (k₁ : Int) : Prop := t₆₈ k₁ ∧ k₁ < t₈₁
    let t₈₄ : Int := sent % 2
    let t₈₅ : Int := source sent
    let t₈₆ (k₁ : Int) : Prop := store slot t₈₄ t₈₅ (t₇₀ k₁) = t₇₁ k₁
    let t₄₄ : Prop := ∀ k₁ : Int, t₈₃ k₁ → t₈₆ k₁
    let t₅₆ : Prop := t₃₈ → t₄₄
    let t₄₅ : Prop := ∀ k₁ : Int, t₆₉ k₁ → t₈₆ k₁
    let t₅₇ : Prop := t₃₈ → t₄₅
    let t₄₇ : Prop := t₄ ∧ t₁₅ ∧ t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₈ : Prop := t₁₅ ∧ t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₆ : Prop := t₄₇ → t₄₈
    let t₄₀ : Prop := t₄ ∧ t₄₂ ∧ t₁₅ ∧ t₄₃ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₄₄ ∧ t₄₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₄₁ : Prop := t₄₂ ∧ t₁₅ ∧ t₄₃ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₄₄ ∧ t₄₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₃₉ : Prop := t₄₀ → t₄₁
    let t₈₇ : Int := slot t₈₄
    ?_
  refine
    let t₃₀ : Prop := t₁₅ ∧ t₃₈ ∧ t₈₇ = t₈₅
    let t₃₅ : Prop := ∀ k₁ : Int, t₈₃ k₁ → t₇₂ k₁
    let t₃₆ : Prop := t₈₇ ≤ t₈₅
    let t₃₇ : Prop := t₈₅ ≤ t₈₇
    let t₂₈ : Prop := t₄ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₁₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₂₉ : Prop := t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₁₅ ∧ t₃₈ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₂₇ : Prop := t₂₈ → t₂₉
    let t₂₀ : Prop := sent ≤ t₈₁
    let t₈₈ : Int := sent + (-1)
    let t₂₁ : Prop := t₈₈ < n
    let t₂₂ : Prop := sent + t₈₀ + (-1) < 2
    let t₈₉ : Int := slot (t₈₈ % 2)
    let t₉₀ : Int := source t₈₈
    let t₂₃ : Prop := t₈₉ ≤ t₉₀
    let t₂₄ : Prop := t₉₀ ≤ t₈₉
    let t₂₅ : Prop := t₈₈ ≤ n
    let t₂₆ : Prop := 0 ≤ t₈₈
    let t₁₇ : Prop := t₄ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₈ ∧ t₂₆ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₈ : Prop := t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₈ ∧ t₂₆ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₆ : Prop := t₁₇ → t₁₈
    let t₁₂ : Prop := t₄ ∧ t₁₄ ∧ t₇₉ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₃ : Prop := t₁₄ ∧ t₇₉ ∧ t₈ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₆₀ : Prop := t₆₁ ∧ t₄₆ ∧ t₃₉ ∧ t₂₇ ∧ t₁₆ ∧ t₁₁
    let t₅₈ : Prop := t₅₉ ∧ t₆₀
    let t₁ : Prop := t₃ → t₅₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅ : t₂ := (Evidence.denied fun h₃ : ¬t₃ => c₀ fun h' => absurd h' h₃ : t₃).2
      have c₁₀ : t₄ := c₅.1
      have c₁₁ : t₅ := c₅.2.2.2.2.2.1
      have c₁₂ : t₆ := c₅.2.2.2.2.2.2.1
      have c₁₃ : t₇ := c₅.2.2.2.2.2.2.2
      have c₁₉ : t₈ := ((c₁₀.2 : t₉).1 : t₁₀).2
      have c₂₅ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ =>
        have h₆ : t₁₂ := Evidence.denied fun h₆ : ¬t₁₂ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₁₃ => h₁ fun _ => h₇ : ¬t₁₃) ⟨(h₆.2.1 : t₁₄), (fun h₉ : t₁₅ => (not_not_intro h₉) h₆.2.2.1 : ¬t₁₅), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₃₇ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₆ : t₁₇ := Evidence.denied fun h₆ : ¬t₁₇ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₁₈ => h₁ fun _ => h₇ : ¬t₁₈) ⟨(h₆.2.1 : t₁₉), (h₆.2.2.1 : t₂₀), (h₆.2.2.2.1 : t₂₁), (h₆.2.2.2.2.1 : t₂₂), (h₆.2.2.2.2.2.1 : t₂₃), (h₆.2.2.2.2.2.2.1 : t₂₄), (h₆.2.2.2.2.2.2.2.1 : t₂₅), c₁₉, ((Evidence.and8 h₆).2.1 : t₂₆), c₁₁, c₁₂, c₁₃⟩
      have c₅₁ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₆ : t₂₈ := Evidence.denied fun h₆ : ¬t₂₈ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₂₉ => h₁ fun _ => h₇ : ¬t₂₉) ⟨(h₆.2.1 : t₃₀), (h₆.2.2.1 : t₃₁), (h₆.2.2.2.1 : t₃₂), (h₆.2.2.2.2.1 : t₃₃), (h₆.2.2.2.2.2.1 : t₃₄), (h₆.2.2.2.2.2.2.1 : t₃₅), (h₆.2.2.2.2.2.2.2.1 : t₃₆), ((Evidence.and8 h₆).1 : t₃₇), ((Evidence.and8 h₆).2.1 : t₁₅), ((Evidence.and8 h₆).2.2.1 : t₃₈), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₆₅ : t₃₉ := Evidence.denied fun h₁ : ¬t₃₉ =>
        have h₆ : t₄₀ := Evidence.denied fun h₆ : ¬t₄₀ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₄₁ => h₁ fun _ => h₇ : ¬t₄₁) ⟨(h₆.2.1 : t₄₂), (h₆.2.2.1 : t₁₅), (h₆.2.2.2.1 : t₄₃), (h₆.2.2.2.2.1 : t₃₁), (h₆.2.2.2.2.2.1 : t₃₂), (h₆.2.2.2.2.2.2.1 : t₃₃), (h₆.2.2.2.2.2.2.2.1 : t₃₄), ((Evidence.and8 h₆).1 : t₄₄), ((Evidence.and8 h₆).2.1 : t₄₅), ((Evidence.and8 h₆).2.2.1 : t₃₈), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₇₉ : t₄₆ := Evidence.denied fun h₁ : ¬t₄₆ =>
        have h₆ : t₄₇ := Evidence.denied fun h₆ : ¬t₄₇ => h₁ fun h' => absurd h' h₆
        (fun h₇ : t₄₈ => h₁ fun _ => h₇ : ¬t₄₈) ⟨(h₆.2.1 : t₁₅), (h₆.2.2.1 : t₄₉), (h₆.2.2.2.1 : t₅₀), (h₆.2.2.2.2.1 : t₅₁), (h₆.2.2.2.2.2.1 : t₅₂), (h₆.2.2.2.2.2.2.1 : t₅₃), (h₆.2.2.2.2.2.2.2.1 : t₅₄), ((Evidence.and8 h₆).1 : t₅₅), ((Evidence.and8 h₆).2.1 : t₅₆), ((Evidence.and8 h₆).2.2.1 : t₅₇), c₁₉, c₁₁, c₁₂, c₁₃⟩
      have c₈₇ : False :=
        have h₁₁ : ¬t₆₁ := fun h₁₁ : t₆₁ => (fun h₅ : t₆₀ => (fun h₂ : t₅₈ => c₀ fun _ => h₂ : ¬t₅₈) ⟨(c₁₀.1 : t₅₉), h₅⟩ : ¬t₆₀) ⟨h₁₁, c₇₉, c₆₅, c₅₁, c₃₇, c₂₅⟩
        have h₁₂ : t₆₂ := Evidence.denied fun h₁₂ : ¬t₆₂ => h₁₁ fun h' => absurd h' h₁₂
        (fun h₁₃ : t₆₃ => h₁₁ fun _ => h₁₃ : ¬t₆₃) ⟨(h₁₂.2.1 : t₁₉), (h₁₂.2.2.1 : t₆₄), (h₁₂.2.2.2.1 : t₆₅), c₁₁, (h₁₂.2.2.2.2.2.1 : t₆₆), c₁₂, c₁₃⟩
      ?_
    exact c₈₇
  evaluate_from proof'

/-- Step 27 (consequence): the premise's postcondition gives the postcondition. -/
theorem ring_buffer_consequence_post_3b3035 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (0 ≤ bound_1 ∧ n - received < bound_1) ∧ (¬(received < n) → received = n) ∧
      (¬(received < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧
      received ≤ received + 1 ∧ received + (-1) < sent ∧
      copy (received + (-1)) ≤ source (received + (-1)) ∧
      source (received + (-1)) ≤ copy (received + (-1)) ∧ received + (-1) < n ∧
      n + (-1) * received + 1 ≤ bound_1 ∧ n - received ≤ bound_1 ∧ 0 ≤ bound_1 ∧
      received + (-1) ≤ n ∧ received ≤ n ∧ 0 ≤ sent ∧ 0 ≤ received + (-1) ∧ 0 ≤ received ∧
      0 ≤ n →
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (¬(received < n) → received = n) ∧
      (¬(received < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ received ≤ n ∧
      0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n) ∧ (0 ≤ bound_1 ∧ n - received < bound_1) := by
  refine
    let t₁₃ : Int := sent - received
    let t₁₀ : Prop := 0 ≤ received
    let t₁₄ (k₁ : Int) : Int := source k₁
    let t₁₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₆ (k₁ : Int) : Prop := copy k₁ = t₁₄ k₁
    let t₄ : Prop := (0 ≤ t₁₃ ∧ t₁₃ ≤ 2) ∧ ((t₁₀ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₄ k₁) ∧ (∀ k₁ : Int, t₁₅ k₁ ∧ k₁ < received → t₁₆ k₁))
    let t₁₇ : Prop := 0 ≤ bound_1
    let t₁₈ : Int := n - received
    let t₅ : Prop := t₁₇ ∧ t₁₈ < bound_1
    let t₁₉ : Prop := ¬(received < n)
    let t₆ : Prop := t₁₉ → received = n
    let t₇ : Prop := t₁₉ → (∀ k₁ : Int, t₁₅ k₁ ∧ k₁ < n → t₁₆ k₁)
    let t₂₀ : Int := received + (-1)
    let t₂₁ : Int := copy t₂₀
    let t₂₂ : Int := source t₂₀
    let t₈ : Prop := received ≤ n
    let t₉ : Prop := 0 ≤ sent
    let t₁₁ : Prop := 0 ≤ n
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ received ≤ received + 1 ∧ t₂₀ < sent ∧ t₂₁ ≤ t₂₂ ∧ t₂₂ ≤ t₂₁ ∧ t₂₀ < n ∧ n + (-1) * received + 1 ≤ bound_1 ∧ t₁₈ ≤ bound_1 ∧ t₁₇ ∧ t₂₀ ≤ n ∧ t₈ ∧ t₉ ∧ 0 ≤ t₂₀ ∧ t₁₀ ∧ t₁₁
    let t₁₂ : Prop := t₄ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₃ : Prop := t₁₂ ∧ t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₂, (h₂.2.1 : t₅)⟩ : ¬t₁₂) ⟨(h₂.1 : t₄), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), ((Evidence.and8 h₂).2.2.2.2.2.1 : t₈), ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₉), ((Evidence.and8 (Evidence.and8 h₂)).1 : t₁₀), ((Evidence.and8 (Evidence.and8 h₂)).2 : t₁₁)⟩
      ?_
    exact c₁₃
  exact proof'

/-- Step 27 (consequence): the process is enabled after its first step. -/
theorem ring_buffer_consequence_enabled_32b115 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ received;
    let s₃ (k₁ : Int) : Prop := k₁ < sent;
    let s₄ (k₁ : Int) : Int := source k₁;
    let s₅ (k₁ : Int) : Prop := slot (k₁ % 2) = s₄ k₁;
    let s₆ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₇ (k₁ : Int) : Prop := s₆ k₁ ∧ k₁ < received;
    let s₈ (k₁ : Int) : Prop := copy k₁ = s₄ k₁;
    let s₉ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ s₃ k₁ → s₅ k₁) ∧
      (∀ k₁ : Int, s₇ k₁ → s₈ k₁));
    let s₁₀ : Prop := received < n;
    let s₁₁ : Prop := received < sent;
    let s₁₂ : Int := slot (received % 2);
    let s₁₃ : Int := source received;
    let s₁₄ : Prop := s₁₂ = s₁₃;
    let s₁₅ : Prop := s₁₁ → s₁₄;
    let s₁₆ : Int := received + 1;
    let s₁₇ : Prop := ¬(s₁₆ < n);
    let s₁₈ : Prop := s₁₇ → s₁₆ = n;
    let s₁₉ : Prop := s₁₁ → s₁₈;
    let s₂₀ (k₁ : Int) : Prop := s₆ k₁ ∧ k₁ < n;
    let s₂₁ (k₁ : Int) : Prop := store copy received s₁₂ k₁ = s₄ k₁;
    let s₂₂ : Prop := s₁₇ → (∀ k₁ : Int, s₂₀ k₁ → s₂₁ k₁);
    let s₂₃ : Prop := s₁₁ → s₂₂;
    let s₂₄ : Int := (-1) * received;
    let s₂₅ : Int := sent + s₂₄ + (-1);
    let s₂₆ : Prop := 0 ≤ s₂₅;
    let s₂₇ : Prop := s₁₁ → s₂₆;
    let s₂₈ : Prop := s₂₅ ≤ 2;
    let s₂₉ : Prop := s₁₁ → s₂₈;
    let s₃₀ : Prop := 0 ≤ s₁₆;
    let s₃₁ : Prop := s₁₁ → s₃₀;
    let s₃₂ : Prop := ∀ k₁ : Int, s₁₆ ≤ k₁ ∧ s₃ k₁ → s₅ k₁;
    let s₃₃ : Prop := s₁₁ → s₃₂;
    let s₃₄ (k₁ : Int) : Prop := s₆ k₁ ∧ k₁ < s₁₆;
    let s₃₅ : Prop := ∀ k₁ : Int, s₃₄ k₁ → s₂₁ k₁;
    let s₃₆ : Prop := s₁₁ → s₃₅;
    let s₃₇ : Prop := ∀ k₁ : Int, s₇ k₁ → s₂₁ k₁;
    let s₃₈ : Prop := s₁₁ → s₃₇;
    let s₃₉ : Prop := received ≤ n;
    let s₄₀ : Prop := 0 ≤ sent;
    let s₄₁ : Prop := 0 ≤ n;
    let s₄₂ : Prop := s₁₁ ∧ True;
    let s₄₃ : Prop := True ∧ True;
    let s₄₄ : Int := copy received;
    let s₄₅ : Prop := s₁₁ ∧ s₄₄ = s₁₃;
    let s₄₆ : Prop := s₁₇ → (∀ k₁ : Int, s₂₀ k₁ → s₈ k₁);
    let s₄₇ : Prop := ∀ k₁ : Int, s₃₄ k₁ → s₈ k₁;
    let s₄₈ : Prop := s₄₄ ≤ s₁₂;
    let s₄₉ : Prop := s₁₂ ≤ s₄₄;
    let s₅₀ : Prop := n - received ≤ bound_1;
    let s₅₁ : Prop := 0 ≤ bound_1;
    let s₅₂ : Prop := s₅₁ ∧ n + s₂₄ + (-1) < bound_1;
    True ∧
      (s₉ ∧ s₁₀ ∧ s₁₅ ∧ s₁₉ ∧ s₂₃ ∧ s₂₇ ∧ s₂₉ ∧ s₃₁ ∧ s₃₃ ∧ s₃₆ ∧ s₃₈ ∧ True ∧ True ∧ s₃₉ ∧ s₄₀ ∧
      s₂ ∧ s₄₁ → s₄₂) ∧
      (True ∧ (s₉ ∧ s₁₁ ∧ s₁₄ ∧ s₄₃ ∧ s₁₈ ∧ s₂₂ ∧ s₂₆ ∧ s₂₈ ∧ s₃₀ ∧ s₃₂ ∧ s₃₅ ∧ s₃₇ ∧ s₁₀ ∧
      True ∧ True ∧ s₃₉ ∧ s₄₀ ∧ s₂ ∧ s₄₁ → True) ∧
      (True ∧ (s₉ ∧ s₄₅ ∧ s₄₃ ∧ s₁₈ ∧ s₄₆ ∧ s₂₆ ∧ s₂₈ ∧ s₃₀ ∧ s₃₂ ∧ s₄₇ ∧ s₄₈ ∧ s₄₉ ∧ s₁₁ ∧
      s₁₀ ∧ True ∧ True ∧ s₃₉ ∧ s₄₀ ∧ s₂ ∧ s₄₁ → True) ∧ True)) →
    True ∧
      (s₉ ∧ s₁₀ ∧ s₁₅ ∧ s₁₉ ∧ s₂₃ ∧ s₂₇ ∧ s₂₉ ∧ s₃₁ ∧ s₃₃ ∧ s₃₆ ∧ s₃₈ ∧ s₅₀ ∧ s₅₁ ∧ s₃₉ ∧ s₄₀ ∧
      s₂ ∧ s₄₁ → s₄₂) ∧
      (True ∧ (s₉ ∧ s₁₁ ∧ s₁₄ ∧ s₅₂ ∧ s₁₈ ∧ s₂₂ ∧ s₂₆ ∧ s₂₈ ∧ s₃₀ ∧ s₃₂ ∧ s₃₅ ∧ s₃₇ ∧ s₁₀ ∧
      s₅₀ ∧ s₅₁ ∧ s₃₉ ∧ s₄₀ ∧ s₂ ∧ s₄₁ → True) ∧
      (True ∧ (s₉ ∧ s₄₅ ∧ s₅₂ ∧ s₁₈ ∧ s₄₆ ∧ s₂₆ ∧ s₂₈ ∧ s₃₀ ∧ s₃₂ ∧ s₄₇ ∧ s₄₈ ∧ s₄₉ ∧ s₁₁ ∧
      s₁₀ ∧ s₅₀ ∧ s₅₁ ∧ s₃₉ ∧ s₄₀ ∧ s₂ ∧ s₄₁ → True) ∧ True)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂
  refine
    let t₂₂ : Int := sent - received
    let t₂₀ : Prop := 0 ≤ received
    let t₂₃ (k₁ : Int) : Prop := k₁ < sent
    let t₂₄ (k₁ : Int) : Int := source k₁
    let t₂₅ (k₁ : Int) : Prop := slot (k₁ % 2) = t₂₄ k₁
    let t₂₆ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₇ (k₁ : Int) : Prop := t₂₆ k₁ ∧ k₁ < received
    let t₇ : Prop := (0 ≤ t₂₂ ∧ t₂₂ ≤ 2) ∧ ((t₂₀ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ t₂₃ k₁ → t₂₅ k₁) ∧ (∀ k₁ : Int, t₂₇ k₁ → copy k₁ = t₂₄ k₁))
    let t₈ : Prop := received < n
    let t₅ : Prop := received < sent
    let t₂₈ : Int := slot (received % 2)
    let t₉ : Prop := t₅ → t₂₈ = source received
    let t₂₉ : Int := received + 1
    let t₃₀ : Prop := ¬(t₂₉ < n)
    let t₁₀ : Prop := t₅ → (t₃₀ → t₂₉ = n)
    let t₃₁ (k₁ : Int) : Prop := store copy received t₂₈ k₁ = t₂₄ k₁
    let t₁₁ : Prop := t₅ → (t₃₀ → (∀ k₁ : Int, t₂₆ k₁ ∧ k₁ < n → t₃₁ k₁))
    let t₃₂ : Int := sent + (-1) * received + (-1)
    let t₁₂ : Prop := t₅ → 0 ≤ t₃₂
    let t₁₃ : Prop := t₅ → t₃₂ ≤ 2
    let t₁₄ : Prop := t₅ → 0 ≤ t₂₉
    let t₁₅ : Prop := t₅ → (∀ k₁ : Int, t₂₉ ≤ k₁ ∧ t₂₃ k₁ → t₂₅ k₁)
    let t₁₆ : Prop := t₅ → (∀ k₁ : Int, t₂₆ k₁ ∧ k₁ < t₂₉ → t₃₁ k₁)
    let t₁₇ : Prop := t₅ → (∀ k₁ : Int, t₂₇ k₁ → t₃₁ k₁)
    let t₁₈ : Prop := received ≤ n
    let t₁₉ : Prop := 0 ≤ sent
    let t₂₁ : Prop := 0 ≤ n
    let t₆ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₂ : Prop := t₆ → t₅
    let t₄ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ n - received ≤ bound_1 ∧ 0 ≤ bound_1 ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₃ : Prop := t₄ → t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₂ : False :=
        have h₃ : ¬t₃ := fun h₃ : t₃ => c₀ fun _ => h₃
        have h₄ : t₄ := Evidence.denied fun h₄ : ¬t₄ => h₃ fun h' => absurd h' h₄
        (fun h₆ : t₆ => (fun h₅ : t₅ => h₃ fun _ => h₅ : ¬t₅) ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂) h₆) : ¬t₆) ⟨(h₄.1 : t₇), (h₄.2.1 : t₈), (h₄.2.2.1 : t₉), (h₄.2.2.2.1 : t₁₀), (h₄.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.1 : t₁₃), (h₄.2.2.2.2.2.2.2.1 : t₁₄), ((Evidence.and8 h₄).1 : t₁₅), ((Evidence.and8 h₄).2.1 : t₁₆), ((Evidence.and8 h₄).2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)) : t₂₁)⟩
      ?_
    exact c₂₂
  evaluate_from proof'

/-- Step 29 (consequence): the precondition gives the premise's precondition. -/
theorem ring_buffer_consequence_pre_bf0cb0 (n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (¬(received < n) → received = n) ∧
      (¬(received < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ 0 ≤ sent ∧
      received ≤ 0 ∧ 0 ≤ received ∧ 0 ≤ n →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (¬(received < n) → received = n) ∧
      (¬(received < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ received ≤ n ∧
      0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n := by
  refine
    let t₁₃ : Int := sent - received
    let t₈ : Prop := 0 ≤ received
    let t₁₄ (k₁ : Int) : Int := source k₁
    let t₁₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₆ (k₁ : Int) : Prop := copy k₁ = t₁₄ k₁
    let t₄ : Prop := (0 ≤ t₁₃ ∧ t₁₃ ≤ 2) ∧ ((t₈ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₄ k₁) ∧ (∀ k₁ : Int, t₁₅ k₁ ∧ k₁ < received → t₁₆ k₁))
    let t₁₁ : Prop := received < n
    let t₁₇ : Prop := ¬t₁₁
    let t₁₂ : Prop := received = n
    let t₅ : Prop := t₁₇ → t₁₂
    let t₆ : Prop := t₁₇ → (∀ k₁ : Int, t₁₅ k₁ ∧ k₁ < n → t₁₆ k₁)
    let t₇ : Prop := 0 ≤ sent
    let t₉ : Prop := 0 ≤ n
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ received ≤ 0 ∧ t₈ ∧ t₉
    let t₁₀ : Prop := received ≤ n
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₁₀ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₅ : t₅ := h₂.2.1
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), h₅, (h₂.2.2.1 : t₆), h₁₀, (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2 : t₉)⟩
        (fun h₁₂ : t₁₂ => linear₁₃₁ h₁₀ h₁₂ : ¬t₁₂) (h₅ (fun h₁₁ : t₁₁ => linear₁₃₀ h₁₀ h₁₁ : ¬t₁₁))
      ?_
    exact c₁₃
  exact proof'

/-- Step 30 (consequence): the process is enabled before its first step. -/
theorem ring_buffer_consequence_enabled_first_5b2fed (n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (¬(received < n) → received = n) ∧
      (¬(received < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ 0 ≤ sent ∧
      received ≤ 0 ∧ 0 ≤ received ∧ 0 ≤ n →
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (¬(received < n) → received = n) ∧
      (¬(received < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ 0 ≤ sent ∧
      received ≤ 0 ∧ 0 ≤ received ∧ 0 ≤ n → (received < n ∧ True) ∨ (¬(received < n) ∧ True)) →
    (received < n ∧ True) ∨ (¬(received < n) ∧ True) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Int := sent - received
    let t₅ : Prop := 0 ≤ received
    let t₆ (k₁ : Int) : Int := source k₁
    let t₇ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₈ (k₁ : Int) : Prop := copy k₁ = t₆ k₁
    let t₃ : Prop := received < n
    let t₉ : Prop := ¬t₃
    let t₁₀ : Prop := ((0 ≤ t₄ ∧ t₄ ≤ 2) ∧ ((t₅ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₆ k₁) ∧ (∀ k₁ : Int, t₇ k₁ ∧ k₁ < received → t₈ k₁))) ∧ (t₉ → received = n) ∧ (t₉ → (∀ k₁ : Int, t₇ k₁ ∧ k₁ < n → t₈ k₁)) ∧ 0 ≤ sent ∧ received ≤ 0 ∧ t₅ ∧ 0 ≤ n
    let t₂ : Prop := t₃ ∨ t₉
    let t₁ : Prop := t₁₀ ∧ (t₁₀ → t₂) → t₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False :=
        have h₂ : ¬t₂ := fun h₂ : t₂ => c₀ fun _ => h₂
        h₂ (Or.inr (fun h₃ : t₃ => h₂ (Or.inl h₃) : ¬t₃))
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 31 (wait): the rely keeps the precondition. -/
theorem ring_buffer_wait_stable_0d76f3 (n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    let s₁ : Int := sent₀ - received₀;
    let s₂ : Prop := 0 ≤ received₀;
    let s₃ (k₁ : Int) : Prop := k₁ < sent₀;
    let s₄ (k₁ : Int) : Int := k₁ % 2;
    let s₅ (k₁ : Int) : Int := source k₁;
    let s₆ (k₁ : Int) : Prop := slot₀ (s₄ k₁) = s₅ k₁;
    let s₇ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₈ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received₀;
    let s₉ (k₁ : Int) : Prop := copy₀ k₁ = s₅ k₁;
    let s₁₀ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ s₃ k₁ → s₆ k₁) ∧
      (∀ k₁ : Int, s₈ k₁ → s₉ k₁));
    let s₁₁ : Prop := received₀ < n;
    let s₁₂ : Prop := ¬s₁₁;
    let s₁₃ : Prop := received₀ = n;
    let s₁₄ : Prop := s₁₂ → s₁₃;
    let s₁₅ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < n;
    let s₁₆ : Prop := ∀ k₁ : Int, s₁₅ k₁ → s₉ k₁;
    let s₁₇ : Prop := s₁₂ → s₁₆;
    let s₁₈ : Prop := 0 ≤ sent₀;
    let s₁₉ : Prop := 0 ≤ n;
    let s₂₀ : Prop := s₁₀ ∧ s₁₄ ∧ s₁₇ ∧ s₁₈ ∧ received₀ ≤ 0 ∧ s₂ ∧ s₁₉;
    let s₂₁ : Int := sent - received;
    let s₂₂ : Prop := 0 ≤ received;
    let s₂₃ (k₁ : Int) : Prop := k₁ < sent;
    let s₂₄ (k₁ : Int) : Prop := slot (s₄ k₁) = s₅ k₁;
    let s₂₅ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < received;
    let s₂₆ (k₁ : Int) : Prop := copy k₁ = s₅ k₁;
    let s₂₇ : Prop := (0 ≤ s₂₁ ∧ s₂₁ ≤ 2) ∧
      ((s₂₂ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ s₂₃ k₁ → s₂₄ k₁) ∧
      (∀ k₁ : Int, s₂₅ k₁ → s₂₆ k₁));
    let s₂₈ : Prop := received < n;
    let s₂₉ : Prop := ¬s₂₈;
    let s₃₀ : Prop := received = n;
    let s₃₁ : Prop := s₂₉ → s₃₀;
    let s₃₂ : Prop := ∀ k₁ : Int, s₁₅ k₁ → s₂₆ k₁;
    let s₃₃ : Prop := s₂₉ → s₃₂;
    let s₃₄ : Prop := 0 ≤ sent;
    let s₃₅ : Prop := received ≤ 0;
    let s₃₆ : Prop := received₀ < sent₀;
    let s₃₇ : Int := slot₀ (received₀ % 2);
    let s₃₈ : Int := source received₀;
    let s₃₉ : Prop := s₃₇ = s₃₈;
    let s₄₀ : Int := received₀ + 1;
    let s₄₁ : Prop := ¬(s₄₀ < n);
    let s₄₂ : Prop := s₄₁ → s₄₀ = n;
    let s₄₃ (k₁ : Int) : Prop := store copy₀ received₀ s₃₇ k₁ = s₅ k₁;
    let s₄₄ : Prop := s₄₁ → (∀ k₁ : Int, s₁₅ k₁ → s₄₃ k₁);
    let s₄₅ : Int := (-1) * received₀;
    let s₄₆ : Int := sent₀ + s₄₅ + (-1);
    let s₄₇ : Prop := 0 ≤ s₄₆;
    let s₄₈ : Prop := s₄₆ ≤ 2;
    let s₄₉ : Prop := 0 ≤ s₄₀;
    let s₅₀ : Prop := ∀ k₁ : Int, s₄₀ ≤ k₁ ∧ s₃ k₁ → s₆ k₁;
    let s₅₁ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₄₀;
    let s₅₂ : Prop := ∀ k₁ : Int, s₅₁ k₁ → s₄₃ k₁;
    let s₅₃ : Prop := ∀ k₁ : Int, s₈ k₁ → s₄₃ k₁;
    let s₅₄ : Prop := received₀ ≤ n;
    let s₅₅ : Prop := received < sent;
    let s₅₆ : Int := slot (received % 2);
    let s₅₇ : Int := source received;
    let s₅₈ : Prop := s₅₆ = s₅₇;
    let s₅₉ : Int := received + 1;
    let s₆₀ : Prop := ¬(s₅₉ < n);
    let s₆₁ : Prop := s₆₀ → s₅₉ = n;
    let s₆₂ (k₁ : Int) : Prop := store copy received s₅₆ k₁ = s₅ k₁;
    let s₆₃ : Prop := s₆₀ → (∀ k₁ : Int, s₁₅ k₁ → s₆₂ k₁);
    let s₆₄ : Int := (-1) * received;
    let s₆₅ : Int := sent + s₆₄ + (-1);
    let s₆₆ : Prop := 0 ≤ s₆₅;
    let s₆₇ : Prop := s₆₅ ≤ 2;
    let s₆₈ : Prop := 0 ≤ s₅₉;
    let s₆₉ : Prop := ∀ k₁ : Int, s₅₉ ≤ k₁ ∧ s₂₃ k₁ → s₂₄ k₁;
    let s₇₀ (k₁ : Int) : Prop := s₇ k₁ ∧ k₁ < s₅₉;
    let s₇₁ : Prop := ∀ k₁ : Int, s₇₀ k₁ → s₆₂ k₁;
    let s₇₂ : Prop := ∀ k₁ : Int, s₂₅ k₁ → s₆₂ k₁;
    let s₇₃ : Prop := n - received ≤ n - received₀;
    let s₇₄ : Prop := received ≤ n;
    let s₇₅ : Prop := n + s₆₄ + (-1) ≤ n + s₄₅ + (-1);
    let s₇₆ : Int := copy₀ received₀;
    let s₇₇ : Int := copy received;
    let s₇₈ : Int := received₀ + (-1);
    let s₇₉ : Int := copy₀ s₇₈;
    let s₈₀ : Int := source s₇₈;
    let s₈₁ : Int := received + (-1);
    let s₈₂ : Int := copy s₈₁;
    let s₈₃ : Int := source s₈₁;
    s₂₀ →
    (s₁₀ → s₂₇) ∧ (s₂₀ → s₃₁ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₂₂ ∧ s₁₉) ∧
      (s₁₀ ∧ s₁₁ ∧ (s₃₆ → s₃₉) ∧ (s₃₆ → s₄₂) ∧ (s₃₆ → s₄₄) ∧ (s₃₆ → s₄₇) ∧ (s₃₆ → s₄₈) ∧
      (s₃₆ → s₄₉) ∧ (s₃₆ → s₅₀) ∧ (s₃₆ → s₅₂) ∧ (s₃₆ → s₅₃) ∧ s₅₄ ∧ s₁₈ ∧ s₂ ∧ s₁₉ → s₂₈ ∧
      (s₅₅ → s₅₈) ∧ (s₅₅ → s₆₁) ∧ (s₅₅ → s₆₃) ∧ (s₅₅ → s₆₆) ∧ (s₅₅ → s₆₇) ∧ (s₅₅ → s₆₈) ∧
      (s₅₅ → s₆₉) ∧ (s₅₅ → s₇₁) ∧ (s₅₅ → s₇₂) ∧ s₇₃ ∧ s₇₄ ∧ s₃₄ ∧ s₂₂ ∧ s₁₉) ∧
      (s₁₀ ∧ s₃₆ ∧ s₃₉ ∧ s₄₂ ∧ s₄₄ ∧ s₄₇ ∧ s₄₈ ∧ s₄₉ ∧ s₅₀ ∧ s₅₂ ∧ s₅₃ ∧ s₁₁ ∧ s₅₄ ∧ s₁₈ ∧ s₂ ∧
      s₁₉ → s₅₅ ∧ s₅₈ ∧ s₇₅ ∧ s₆₁ ∧ s₆₃ ∧ s₆₆ ∧ s₆₇ ∧ s₆₈ ∧ s₆₉ ∧ s₇₁ ∧ s₇₂ ∧ s₂₈ ∧ s₇₃ ∧ s₇₄ ∧
      s₃₄ ∧ s₂₂ ∧ s₁₉) ∧
      (s₁₀ ∧ (s₃₆ ∧ s₇₆ = s₃₈) ∧ s₄₂ ∧ (s₄₁ → s₁₆) ∧ s₄₇ ∧ s₄₈ ∧ s₄₉ ∧ s₅₀ ∧ (∀ k₁ : Int, s₅₁ k₁ →
      s₉ k₁) ∧ s₇₆ ≤ s₃₇ ∧ s₃₇ ≤ s₇₆ ∧ s₃₆ ∧ s₁₁ ∧ s₅₄ ∧ s₁₈ ∧ s₂ ∧ s₁₉ → (s₅₅ ∧ s₇₇ = s₅₇) ∧
      s₇₅ ∧ s₆₁ ∧ (s₆₀ → s₃₂) ∧ s₆₆ ∧ s₆₇ ∧ s₆₈ ∧ s₆₉ ∧ (∀ k₁ : Int, s₇₀ k₁ → s₂₆ k₁) ∧
      s₇₇ ≤ s₅₆ ∧ s₅₆ ≤ s₇₇ ∧ s₅₅ ∧ s₂₈ ∧ s₇₃ ∧ s₇₄ ∧ s₃₄ ∧ s₂₂ ∧ s₁₉) ∧
      (s₁₀ ∧ s₁₄ ∧ s₁₇ ∧ received₀ ≤ s₄₀ ∧ s₇₈ < sent₀ ∧ s₇₉ ≤ s₈₀ ∧ s₈₀ ≤ s₇₉ ∧ s₇₈ < n ∧
      s₇₈ ≤ n ∧ s₅₄ ∧ s₁₈ ∧ 0 ≤ s₇₈ ∧ s₂ ∧ s₁₉ → s₇₃ ∧ s₃₁ ∧ s₃₃ ∧ received ≤ s₅₉ ∧ s₈₁ < sent ∧
      s₈₂ ≤ s₈₃ ∧ s₈₃ ≤ s₈₂ ∧ s₈₁ < n ∧ n + s₆₄ + 1 ≤ n + s₄₅ + 1 ∧ s₈₁ ≤ n ∧ s₇₄ ∧ s₃₄ ∧
      0 ≤ s₈₁ ∧ s₂₂ ∧ s₁₉) ∧
      (s₁₀ ∧ s₁₃ ∧ s₁₆ ∧ s₁₂ ∧ s₅₄ ∧ s₁₈ ∧ s₂ ∧ s₁₉ → s₃₀ ∧ s₃₂ ∧ s₂₉ ∧ s₇₄ ∧ s₃₄ ∧ s₂₂ ∧ s₁₉) →
    s₂₇ ∧ s₃₁ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₂₂ ∧ s₁₉ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈ s₆₉ s₇₀ s₇₁ s₇₂ s₇₃ s₇₄ s₇₅ s₇₆ s₇₇ s₇₈ s₇₉ s₈₀ s₈₁ s₈₂ s₈₃
  refine and_imp.mp ?_
  refine
    let t₁₇ : Int := sent₀ - received₀
    let t₁₈ : Prop := 0 ≤ received₀
    let t₁₉ (k₁ : Int) : Prop := k₁ < sent₀
    let t₂₀ (k₁ : Int) : Int := k₁ % 2
    let t₂₁ (k₁ : Int) : Int := source k₁
    let t₂₂ (k₁ : Int) : Prop := slot₀ (t₂₀ k₁) = t₂₁ k₁
    let t₂₃ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₄ (k₁ : Int) : Prop := t₂₃ k₁ ∧ k₁ < received₀
    let t₂₅ (k₁ : Int) : Prop := copy₀ k₁ = t₂₁ k₁
    let t₆ : Prop := (0 ≤ t₁₇ ∧ t₁₇ ≤ 2) ∧ ((t₁₈ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ t₁₉ k₁ → t₂₂ k₁) ∧ (∀ k₁ : Int, t₂₄ k₁ → t₂₅ k₁))
    let t₂₆ : Prop := received₀ < n
    let t₂₇ : Prop := ¬t₂₆
    let t₂₈ : Prop := received₀ = n
    let t₂₉ : Prop := t₂₇ → t₂₈
    let t₃₀ (k₁ : Int) : Prop := t₂₃ k₁ ∧ k₁ < n
    let t₃₁ : Prop := ∀ k₁ : Int, t₃₀ k₁ → t₂₅ k₁
    let t₃₂ : Prop := t₂₇ → t₃₁
    let t₃₃ : Prop := 0 ≤ sent₀
    let t₇ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₂₉ ∧ t₃₂ ∧ t₃₃ ∧ received₀ ≤ 0 ∧ t₁₈ ∧ t₇
    let t₃₄ : Int := sent - received
    let t₁₆ : Prop := 0 ≤ received
    let t₃₅ (k₁ : Int) : Prop := k₁ < sent
    let t₃₆ (k₁ : Int) : Prop := slot (t₂₀ k₁) = t₂₁ k₁
    let t₃₇ (k₁ : Int) : Prop := t₂₃ k₁ ∧ k₁ < received
    let t₃₈ (k₁ : Int) : Prop := copy k₁ = t₂₁ k₁
    let t₁₀ : Prop := (0 ≤ t₃₄ ∧ t₃₄ ≤ 2) ∧ ((t₁₆ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ t₃₅ k₁ → t₃₆ k₁) ∧ (∀ k₁ : Int, t₃₇ k₁ → t₃₈ k₁))
    let t₈ : Prop := t₆ → t₁₀
    let t₃₉ : Prop := received < n
    let t₄₀ : Prop := ¬t₃₉
    let t₄₁ : Prop := received = n
    let t₁₂ : Prop := t₄₀ → t₄₁
    let t₄₂ : Prop := ∀ k₁ : Int, t₃₀ k₁ → t₃₈ k₁
    let t₁₃ : Prop := t₄₀ → t₄₂
    let t₁₄ : Prop := 0 ≤ sent
    let t₁₅ : Prop := received ≤ 0
    let t₁₁ : Prop := t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₇
    let t₉ : Prop := t₄ → t₁₁
    let t₄₃ : Prop := received₀ < sent₀
    let t₄₄ : Int := slot₀ (received₀ % 2)
    let t₄₅ : Int := source received₀
    let t₄₆ : Prop := t₄₄ = t₄₅
    let t₄₇ : Int := received₀ + 1
    let t₄₈ : Prop := ¬(t₄₇ < n)
    let t₄₉ : Prop := t₄₈ → t₄₇ = n
    let t₅₀ (k₁ : Int) : Prop := store copy₀ received₀ t₄₄ k₁ = t₂₁ k₁
    let t₅₁ : Prop := t₄₈ → (∀ k₁ : Int, t₃₀ k₁ → t₅₀ k₁)
    let t₅₂ : Int := (-1) * received₀
    let t₅₃ : Int := sent₀ + t₅₂ + (-1)
    let t₅₄ : Prop := 0 ≤ t₅₃
    let t₅₅ : Prop := t₅₃ ≤ 2
    let t₅₆ : Prop := 0 ≤ t₄₇
    let t₅₇ : Prop := ∀ k₁ : Int, t₄₇ ≤ k₁ ∧ t₁₉ k₁ → t₂₂ k₁
    let t₅₈ (k₁ : Int) : Prop := t₂₃ k₁ ∧ k₁ < t₄₇
    let t₅₉ : Prop := ∀ k₁ : Int, t₅₈ k₁ → t₅₀ k₁
    let t₆₀ : Prop := ∀ k₁ : Int, t₂₄ k₁ → t₅₀ k₁
    let t₆₁ : Prop := received₀ ≤ n
    let t₆₂ : Prop := received < sent
    let t₆₃ : Int := slot (received % 2)
    let t₆₄ : Int := source received
    let t₆₅ : Prop := t₆₃ = t₆₄
    let t₆₆ : Int := received + 1
    let t₆₇ : Prop := ¬(t₆₆ < n)
    let t₆₈ : Prop := t₆₇ → t₆₆ = n
    ?_
  refine
    let t₆₉ (k₁ : Int) : Prop := store copy received t₆₃ k₁ = t₂₁ k₁
    let t₇₀ : Prop := t₆₇ → (∀ k₁ : Int, t₃₀ k₁ → t₆₉ k₁)
    let t₇₁ : Int := (-1) * received
    let t₇₂ : Int := sent + t₇₁ + (-1)
    let t₇₃ : Prop := 0 ≤ t₇₂
    let t₇₄ : Prop := t₇₂ ≤ 2
    let t₇₅ : Prop := 0 ≤ t₆₆
    let t₇₆ : Prop := ∀ k₁ : Int, t₆₆ ≤ k₁ ∧ t₃₅ k₁ → t₃₆ k₁
    let t₇₇ (k₁ : Int) : Prop := t₂₃ k₁ ∧ k₁ < t₆₆
    let t₇₈ : Prop := ∀ k₁ : Int, t₇₇ k₁ → t₆₉ k₁
    let t₇₉ : Prop := ∀ k₁ : Int, t₃₇ k₁ → t₆₉ k₁
    let t₈₀ : Prop := n - received ≤ n - received₀
    let t₈₁ : Prop := received ≤ n
    let t₈₂ : Prop := n + t₇₁ + (-1) ≤ n + t₅₂ + (-1)
    let t₈₃ : Int := copy₀ received₀
    let t₈₄ : Int := copy received
    let t₈₅ : Int := received₀ + (-1)
    let t₈₆ : Int := copy₀ t₈₅
    let t₈₇ : Int := source t₈₅
    let t₈₈ : Int := received + (-1)
    let t₈₉ : Int := copy t₈₈
    let t₉₀ : Int := source t₈₈
    let t₅ : Prop := t₈ ∧ t₉ ∧ (t₆ ∧ t₂₆ ∧ (t₄₃ → t₄₆) ∧ (t₄₃ → t₄₉) ∧ (t₄₃ → t₅₁) ∧ (t₄₃ → t₅₄) ∧ (t₄₃ → t₅₅) ∧ (t₄₃ → t₅₆) ∧ (t₄₃ → t₅₇) ∧ (t₄₃ → t₅₉) ∧ (t₄₃ → t₆₀) ∧ t₆₁ ∧ t₃₃ ∧ t₁₈ ∧ t₇ → t₃₉ ∧ (t₆₂ → t₆₅) ∧ (t₆₂ → t₆₈) ∧ (t₆₂ → t₇₀) ∧ (t₆₂ → t₇₃) ∧ (t₆₂ → t₇₄) ∧ (t₆₂ → t₇₅) ∧ (t₆₂ → t₇₆) ∧ (t₆₂ → t₇₈) ∧ (t₆₂ → t₇₉) ∧ t₈₀ ∧ t₈₁ ∧ t₁₄ ∧ t₁₆ ∧ t₇) ∧ (t₆ ∧ t₄₃ ∧ t₄₆ ∧ t₄₉ ∧ t₅₁ ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ t₅₉ ∧ t₆₀ ∧ t₂₆ ∧ t₆₁ ∧ t₃₃ ∧ t₁₈ ∧ t₇ → t₆₂ ∧ t₆₅ ∧ t₈₂ ∧ t₆₈ ∧ t₇₀ ∧ t₇₃ ∧ t₇₄ ∧ t₇₅ ∧ t₇₆ ∧ t₇₈ ∧ t₇₉ ∧ t₃₉ ∧ t₈₀ ∧ t₈₁ ∧ t₁₄ ∧ t₁₆ ∧ t₇) ∧ (t₆ ∧ (t₄₃ ∧ t₈₃ = t₄₅) ∧ t₄₉ ∧ (t₄₈ → t₃₁) ∧ t₅₄ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇ ∧ (∀ k₁ : Int, t₅₈ k₁ → t₂₅ k₁) ∧ t₈₃ ≤ t₄₄ ∧ t₄₄ ≤ t₈₃ ∧ t₄₃ ∧ t₂₆ ∧ t₆₁ ∧ t₃₃ ∧ t₁₈ ∧ t₇ → (t₆₂ ∧ t₈₄ = t₆₄) ∧ t₈₂ ∧ t₆₈ ∧ (t₆₇ → t₄₂) ∧ t₇₃ ∧ t₇₄ ∧ t₇₅ ∧ t₇₆ ∧ (∀ k₁ : Int, t₇₇ k₁ → t₃₈ k₁) ∧ t₈₄ ≤ t₆₃ ∧ t₆₃ ≤ t₈₄ ∧ t₆₂ ∧ t₃₉ ∧ t₈₀ ∧ t₈₁ ∧ t₁₄ ∧ t₁₆ ∧ t₇) ∧ (t₆ ∧ t₂₉ ∧ t₃₂ ∧ received₀ ≤ t₄₇ ∧ t₈₅ < sent₀ ∧ t₈₆ ≤ t₈₇ ∧ t₈₇ ≤ t₈₆ ∧ t₈₅ < n ∧ t₈₅ ≤ n ∧ t₆₁ ∧ t₃₃ ∧ 0 ≤ t₈₅ ∧ t₁₈ ∧ t₇ → t₈₀ ∧ t₁₂ ∧ t₁₃ ∧ received ≤ t₆₆ ∧ t₈₈ < sent ∧ t₈₉ ≤ t₉₀ ∧ t₉₀ ≤ t₈₉ ∧ t₈₈ < n ∧ n + t₇₁ + 1 ≤ n + t₅₂ + 1 ∧ t₈₈ ≤ n ∧ t₈₁ ∧ t₁₄ ∧ 0 ≤ t₈₈ ∧ t₁₆ ∧ t₇) ∧ (t₆ ∧ t₂₈ ∧ t₃₁ ∧ t₂₇ ∧ t₆₁ ∧ t₃₃ ∧ t₁₈ ∧ t₇ → t₄₁ ∧ t₄₂ ∧ t₄₀ ∧ t₈₁ ∧ t₁₄ ∧ t₁₆ ∧ t₇)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₀ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₁₁ : t₁₁ := ((h₅.2.1 : t₉) h₄)
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₈) (h₄.1 : t₆)) : t₁₀), (h₁₁.1 : t₁₂), (h₁₁.2.1 : t₁₃), (h₁₁.2.2.1 : t₁₄), (h₁₁.2.2.2.1 : t₁₅), (h₁₁.2.2.2.2.1 : t₁₆), (h₄.2.2.2.2.2.2 : t₇)⟩
      ?_
    exact c₁₇
  exact proof'

/-- Step 32 (parallel): the precondition gives every thread's precondition. -/
theorem ring_buffer_parallel_pre_a0edf8 (n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ (¬(sent < n) → sent = n) ∧
      (¬(sent < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧
      (¬(received < n) → received = n) ∧
      (¬(received < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ sent ≤ 0 ∧
      0 ≤ sent ∧ received ≤ 0 ∧ 0 ≤ received ∧ 0 ≤ n →
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ (¬(sent < n) → sent = n) ∧
      (¬(sent < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ sent ≤ 0 ∧
      0 ≤ sent ∧ received ≤ 0 ∧ 0 ≤ received ∧ 0 ≤ n) ∧
      (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (¬(received < n) → received = n) ∧
      (¬(received < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ 0 ≤ sent ∧
      received ≤ 0 ∧ 0 ≤ received ∧ 0 ≤ n) := by
  refine
    let t₁₆ : Int := sent - received
    let t₁₂ : Prop := 0 ≤ received
    let t₁₇ (k₁ : Int) : Int := source k₁
    let t₁₈ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₉ (k₁ : Int) : Prop := copy k₁ = t₁₇ k₁
    let t₄ : Prop := (0 ≤ t₁₆ ∧ t₁₆ ≤ 2) ∧ ((t₁₂ ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₇ k₁) ∧ (∀ k₁ : Int, t₁₈ k₁ ∧ k₁ < received → t₁₉ k₁))
    let t₂₀ : Prop := ¬(sent < n)
    let t₅ : Prop := t₂₀ → sent = n
    let t₂₁ : Prop := ∀ k₁ : Int, t₁₈ k₁ ∧ k₁ < n → t₁₉ k₁
    let t₆ : Prop := t₂₀ → t₂₁
    let t₂₂ : Prop := ¬(received < n)
    let t₇ : Prop := t₂₂ → received = n
    let t₈ : Prop := t₂₂ → t₂₁
    let t₉ : Prop := sent ≤ 0
    let t₁₀ : Prop := 0 ≤ sent
    let t₁₁ : Prop := received ≤ 0
    let t₁₃ : Prop := 0 ≤ n
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁₅ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁₄ : Prop := t₄ ∧ t₇ ∧ t₈ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₃ : Prop := t₁₅ ∧ t₁₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2.1
        have h₁₁ : t₁₁ := h₂.2.2.2.2.2.2.2.1
        have h₁₂ : t₁₂ := (Evidence.and8 h₂).1
        have h₁₃ : t₁₃ := (Evidence.and8 h₂).2
        (fun h₁₅ : t₁₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₅, (⟨h₄, (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), h₁₀, h₁₁, h₁₂, h₁₃⟩ : t₁₄)⟩ : ¬t₁₅) ⟨h₄, (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.2.2.1 : t₉), h₁₀, h₁₁, h₁₂, h₁₃⟩
      ?_
    exact c₁₆
  exact proof'

/-- Step 33 (consequence): the premise's postcondition gives the postcondition. -/
theorem ring_buffer_consequence_post_3eb945 (n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent = n ∧ ¬(sent < n) ∧
      sent ≤ n ∧ 0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n) ∧
      (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received = n ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁) ∧ ¬(received < n) ∧ received ≤ n ∧
      0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁) ∧ sent ≤ n ∧ received ≤ n ∧ n ≤ sent ∧
      n ≤ received ∧ ¬(sent < n) ∧ ¬(received < n) ∧ 0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n := by
  refine
    let t₁₉ : Int := sent - received
    let t₁₁ : Prop := 0 ≤ received
    let t₉ : Prop := sent ≤ n
    let t₂₀ (k₁ : Int) : Int := source k₁
    let t₂₁ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₂ (k₁ : Int) : Prop := copy k₁ = t₂₀ k₁
    let t₆ : Prop := (0 ≤ t₁₉ ∧ t₁₉ ≤ 2) ∧ ((t₁₁ ∧ t₉) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₂₀ k₁) ∧ (∀ k₁ : Int, t₂₁ k₁ ∧ k₁ < received → t₂₂ k₁))
    let t₇ : Prop := sent = n
    let t₈ : Prop := sent < n
    let t₂₃ : Prop := ¬t₈
    let t₁₀ : Prop := 0 ≤ sent
    let t₁₂ : Prop := 0 ≤ n
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₂₃ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁₃ : Prop := received = n
    let t₁₄ : Prop := ∀ k₁ : Int, t₂₁ k₁ ∧ k₁ < n → t₂₂ k₁
    let t₁₅ : Prop := received < n
    let t₂₄ : Prop := ¬t₁₅
    let t₁₆ : Prop := received ≤ n
    let t₅ : Prop := t₆ ∧ t₁₃ ∧ t₁₄ ∧ t₂₄ ∧ t₁₆ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₇ : Prop := n ≤ sent
    let t₁₈ : Prop := n ≤ received
    let t₃ : Prop := t₆ ∧ t₁₄ ∧ t₉ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₂₃ ∧ t₂₄ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₅.2.2.1 : t₁₄), (h₄.2.2.2.1 : t₉), (h₅.2.2.2.2.1 : t₁₆), (Evidence.denied fun h₁₇ : ¬t₁₇ => linear₁₃₂ h₁₇ (h₄.2.1 : t₇) : t₁₇), (Evidence.denied fun h₁₈ : ¬t₁₈ => linear₁₃₂ h₁₈ (h₅.2.1 : t₁₃) : t₁₈), (fun h₈ : t₈ => (not_not_intro h₈) h₄.2.2.1 : ¬t₈), (fun h₁₅ : t₁₅ => (not_not_intro h₁₅) h₅.2.2.2.1 : ¬t₁₅), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2 : t₁₂)⟩
      ?_
    exact c₁₉
  exact proof'

/-- Step 34 (consequence): the precondition gives the premise's precondition. -/
theorem ring_buffer_consequence_pre_a2dace (n received sent : Int) (copy slot source : Int → Int) :
    sent = 0 ∧ received = 0 ∧ 0 ≤ n →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ (¬(sent < n) → sent = n) ∧
      (¬(sent < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧
      (¬(received < n) → received = n) ∧
      (¬(received < n) → (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁)) ∧ sent ≤ 0 ∧
      0 ≤ sent ∧ received ≤ 0 ∧ 0 ≤ received ∧ 0 ≤ n := by
  refine
    let t₃ : Prop := sent = 0
    let t₄ : Prop := received = 0
    let t₅ : Prop := 0 ≤ n
    let t₂ : Prop := t₃ ∧ t₄ ∧ t₅
    let t₄₃ : Int := sent - received
    let t₄₂ : Prop := 0 ≤ t₄₃
    let t₄₁ : Prop := t₄₃ ≤ 2
    let t₄₀ : Prop := t₄₂ ∧ t₄₁
    let t₃₀ : Prop := 0 ≤ received
    let t₃₇ : Prop := sent ≤ n
    let t₃₈ : Prop := t₃₀ ∧ t₃₇
    let t₄₄ (k₁ : Int) : Int := source k₁
    let t₃₆ : Prop := ∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₄₄ k₁
    let t₄₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₄₆ (k₁ : Int) : Prop := copy k₁ = t₄₄ k₁
    let t₃₄ : Prop := ∀ k₁ : Int, t₄₅ k₁ ∧ k₁ < received → t₄₆ k₁
    let t₃₉ : Prop := t₃₈ ∧ t₃₆ ∧ t₃₄
    let t₃₂ : Prop := t₄₀ ∧ t₃₉
    let t₁₇ : Prop := sent < n
    let t₄₇ : Prop := ¬t₁₇
    let t₂₀ : Prop := sent = n
    let t₁₉ : Prop := t₄₇ → t₂₀
    let t₈ : Prop := ∀ k₁ : Int, t₄₅ k₁ ∧ k₁ < n → t₄₆ k₁
    let t₁₆ : Prop := t₄₇ → t₈
    let t₇ : Prop := received < n
    let t₄₈ : Prop := ¬t₇
    let t₁₅ : Prop := received = n
    let t₁₃ : Prop := t₄₈ → t₁₅
    let t₆ : Prop := t₄₈ → t₈
    let t₂₉ : Prop := sent ≤ 0
    let t₂₈ : Prop := 0 ≤ sent
    let t₃₁ : Prop := received ≤ 0
    let t₂₇ : Prop := t₃₂ ∧ t₁₉ ∧ t₁₆ ∧ t₁₃ ∧ t₆ ∧ t₂₉ ∧ t₂₈ ∧ t₃₁ ∧ t₃₀ ∧ t₅
    let t₁ : Prop := t₂ → t₂₇
    let t₄₉ : Int := Evidence.exception (fun k₁ : Int => t₄₅ k₁ ∧ k₁ < n → t₄₆ k₁)
    let t₁₁ : Prop := 0 ≤ t₄₉
    let t₁₂ : Prop := t₄₉ < n
    let t₁₀ : Prop := t₁₁ ∧ t₁₂
    let t₉ : Prop := t₁₀ → copy t₄₉ = source t₄₉
    let t₁₄ : Prop := n < received
    let t₁₈ : Prop := n < sent
    let t₅₀ : Int := Evidence.exception (fun k₁ : Int => t₄₅ k₁ ∧ k₁ < received → t₄₆ k₁)
    let t₂₂ : Prop := 0 ≤ t₅₀
    let t₂₃ : Prop := t₅₀ < received
    let t₂₁ : Prop := t₂₂ ∧ t₂₃
    let t₅₁ : Int := Evidence.exception (fun k₁ : Int => received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₄₄ k₁)
    let t₂₅ : Prop := received ≤ t₅₁
    let t₂₆ : Prop := t₅₁ < sent
    let t₂₄ : Prop := t₂₅ ∧ t₂₆
    let t₃₃ : Prop := t₂₁ → copy t₅₀ = source t₅₀
    let t₃₅ : Prop := t₂₄ → slot (t₅₁ % 2) = source t₅₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₈ : t₃ := c₃.1
      have c₉ : t₄ := c₃.2.1
      have c₁₀ : t₅ := c₃.2.2
      have c₂₂ : t₆ := Evidence.denied fun h₁ : ¬t₆ =>
        have h₆ : t₁₀ := Evidence.denied fun h₆ : ¬t₁₀ => (fun h₅ : t₉ => Evidence.excepted (fun h₄ : t₈ => h₁ fun _ => h₄ : ¬t₈) h₅ : ¬t₉) fun h' => absurd h' h₆
        linear₁₃₃ c₉ (fun h₃ : t₇ => h₁ fun h' => absurd h' (not_not_intro h₃) : ¬t₇) (h₆.1 : t₁₁) (h₆.2 : t₁₂)
      have c₂₇ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => Evidence.trichotomy (fun h₆ : t₁₅ => h₁ fun _ => h₆ : ¬t₁₅) (fun h₅ : t₇ => h₁ fun h' => absurd h' (not_not_intro h₅) : ¬t₇) (fun h₄ : t₁₄ => linear₁₃₄ c₉ c₁₀ h₄ : ¬t₁₄)
      have c₃₁ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₆ : t₁₀ := Evidence.denied fun h₆ : ¬t₁₀ => (fun h₅ : t₉ => Evidence.excepted (fun h₄ : t₈ => h₁ fun _ => h₄ : ¬t₈) h₅ : ¬t₉) fun h' => absurd h' h₆
        linear₁₃₅ c₈ (h₆.1 : t₁₁) (h₆.2 : t₁₂) (fun h₃ : t₁₇ => h₁ fun h' => absurd h' (not_not_intro h₃) : ¬t₁₇)
      have c₃₆ : ¬t₁₈ := fun h₁ : t₁₈ => linear₁₃₄ c₈ c₁₀ h₁
      have c₃₇ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ => Evidence.trichotomy (fun h₄ : t₂₀ => h₁ fun _ => h₄ : ¬t₂₀) (fun h₃ : t₁₇ => h₁ fun h' => absurd h' (not_not_intro h₃) : ¬t₁₇) c₃₆
      have c₄₅ : ¬t₂₁ := fun h₁ : t₂₁ => linear₁₃₄ c₉ (h₁.1 : t₂₂) (h₁.2 : t₂₃)
      have c₅₁ : ¬t₂₄ := fun h₁ : t₂₄ => linear₁₃₆ c₈ c₉ (h₁.1 : t₂₅) (h₁.2 : t₂₆)
      have c₅₇ : False :=
        have h₇ : t₃₀ := Evidence.denied fun h₇ : ¬t₃₀ => linear₁₃₇ c₉ h₇
        have h₁₄ : ¬t₃₂ := fun h₁₄ : t₃₂ => (fun h₂ : t₂₇ => c₀ fun _ => h₂ : ¬t₂₇) ⟨h₁₄, c₃₇, c₃₁, c₂₇, c₂₂, (Evidence.denied fun h₅ : ¬t₂₉ => linear₁₃₈ c₈ h₅ : t₂₉), (Evidence.denied fun h₄ : ¬t₂₈ => linear₁₃₇ c₈ h₄ : t₂₈), (Evidence.denied fun h₈ : ¬t₃₁ => linear₁₃₈ c₉ h₈ : t₃₁), h₇, c₁₀⟩
        have h₂₄ : t₃₉ := ⟨(⟨h₇, (Evidence.denied fun h₂₂ : ¬t₃₇ => linear₁₃₉ c₃₆ h₂₂ : t₃₇)⟩ : t₃₈), (Evidence.denied fun h₂₀ : ¬t₃₆ => Evidence.excepted h₂₀ (fun h' => absurd h' c₅₁ : t₃₅) : t₃₆), (Evidence.denied fun h₁₇ : ¬t₃₄ => Evidence.excepted h₁₇ (fun h' => absurd h' c₄₅ : t₃₃) : t₃₄)⟩
        linear₁₄₁ c₈ c₉ (fun h₂₇ : t₄₂ => (fun h₂₅ : t₄₀ => h₁₄ ⟨h₂₅, h₂₄⟩ : ¬t₄₀) ⟨h₂₇, (Evidence.denied fun h₂₆ : ¬t₄₁ => linear₁₄₀ c₈ c₉ h₂₆ : t₄₁)⟩ : ¬t₄₂)
      ?_
    exact c₅₇
  exact proof'

/-- Step 34 (consequence): the premise's postcondition gives the postcondition. -/
theorem ring_buffer_consequence_post_7c1469 (n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁) ∧ sent ≤ n ∧ received ≤ n ∧ n ≤ sent ∧
      n ≤ received ∧ ¬(sent < n) ∧ ¬(received < n) ∧ 0 ≤ sent ∧ 0 ≤ received ∧ 0 ≤ n →
    (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁) := by
  refine
    let t₄ : Int := sent - received
    let t₅ : Prop := 0 ≤ received
    let t₆ : Prop := sent ≤ n
    let t₇ (k₁ : Int) : Int := source k₁
    let t₈ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₉ (k₁ : Int) : Prop := copy k₁ = t₇ k₁
    let t₃ : Prop := ∀ k₁ : Int, t₈ k₁ ∧ k₁ < n → t₉ k₁
    let t₂ : Prop := ((0 ≤ t₄ ∧ t₄ ≤ 2) ∧ ((t₅ ∧ t₆) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₇ k₁) ∧ (∀ k₁ : Int, t₈ k₁ ∧ k₁ < received → t₉ k₁))) ∧ t₃ ∧ t₆ ∧ received ≤ n ∧ n ≤ sent ∧ n ≤ received ∧ ¬(sent < n) ∧ ¬(received < n) ∧ 0 ≤ sent ∧ t₅ ∧ 0 ≤ n
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.1
      ?_
    exact c₄
  exact proof'

/-- Step 34 (consequence): the process is enabled before its first step. -/
theorem ring_buffer_consequence_enabled_first_2470fa (n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ received;
    let s₃ : Prop := sent ≤ n;
    let s₄ (k₁ : Int) : Prop := received ≤ k₁;
    let s₅ (k₁ : Int) : Prop := k₁ < sent;
    let s₆ (k₁ : Int) : Prop := s₄ k₁ ∧ s₅ k₁;
    let s₇ (k₁ : Int) : Int := k₁ % 2;
    let s₈ (k₁ : Int) : Int := source k₁;
    let s₉ (k₁ : Int) : Prop := slot (s₇ k₁) = s₈ k₁;
    let s₁₀ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₁₁ (k₁ : Int) : Prop := s₁₀ k₁ ∧ k₁ < received;
    let s₁₂ (k₁ : Int) : Prop := copy k₁ = s₈ k₁;
    let s₁₃ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((s₂ ∧ s₃) ∧ (∀ k₁ : Int, s₆ k₁ → s₉ k₁) ∧ (∀ k₁ : Int, s₁₁ k₁ → s₁₂ k₁));
    let s₁₄ : Prop := sent < n;
    let s₁₅ : Prop := ¬s₁₄;
    let s₁₆ : Prop := sent = n;
    let s₁₇ : Prop := s₁₅ → s₁₆;
    let s₁₈ (k₁ : Int) : Prop := s₁₀ k₁ ∧ k₁ < n;
    let s₁₉ : Prop := ∀ k₁ : Int, s₁₈ k₁ → s₁₂ k₁;
    let s₂₀ : Prop := 0 ≤ sent;
    let s₂₁ : Prop := received ≤ 0;
    let s₂₂ : Prop := 0 ≤ n;
    let s₂₃ : Prop := (s₁₄ ∧ True) ∨ (s₁₅ ∧ True);
    let s₂₄ : Prop := s₁ < 2;
    let s₂₅ : Prop := s₁₄ ∧ s₂₄;
    let s₂₆ : Int := (-1) * received;
    let s₂₇ : Prop := sent + s₂₆ < 2;
    let s₂₈ : Int := sent + 1;
    let s₂₉ : Prop := ¬(s₂₈ < n) → s₂₈ = n;
    let s₃₀ : Int := sent + s₂₆ + 1;
    let s₃₁ : Prop := 0 ≤ s₃₀;
    let s₃₂ : Prop := s₃₀ ≤ 2;
    let s₃₃ : Prop := s₂₈ ≤ n;
    let s₃₄ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < s₂₈;
    let s₃₅ : Int := sent % 2;
    let s₃₆ : Int := source sent;
    let s₃₇ (k₁ : Int) : Prop := store slot s₃₅ s₃₆ (s₇ k₁) = s₈ k₁;
    let s₃₈ : Prop := ∀ k₁ : Int, s₃₄ k₁ → s₃₇ k₁;
    let s₃₉ : Prop := ∀ k₁ : Int, s₆ k₁ → s₃₇ k₁;
    let s₄₀ : Prop := True ∧ True;
    let s₄₁ : Int := slot s₃₅;
    let s₄₂ : Prop := (s₁₃ ∧ s₁₇ ∧ (s₁₅ → s₁₉) ∧ sent ≤ 0 ∧ s₂₀ ∧ s₂₁ ∧ s₂ ∧ s₂₂ → s₂₃) ∧
      ((True ∧
      (s₁₃ ∧ s₁₄ ∧ (s₂₄ → s₂₅) ∧ (s₂₄ → s₁₄) ∧ (s₂₄ → s₂₇) ∧ (s₂₄ → s₂₉) ∧ (s₂₄ → s₃₁) ∧
      (s₂₄ → s₃₂) ∧ (s₂₄ → s₃₃) ∧ (s₂₄ → s₃₈) ∧ (s₂₄ → s₃₉) ∧ True ∧ True ∧ s₃ ∧ s₂₀ ∧ s₂ ∧
      s₂₂ → s₂₄ ∧ True) ∧
      (True ∧ (s₁₃ ∧ s₂₅ ∧ s₁₄ ∧ s₂₇ ∧ s₄₀ ∧ s₂₉ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₈ ∧ s₃₉ ∧ s₂₄ ∧ True ∧
      True ∧ s₃ ∧ s₂₀ ∧ s₂ ∧ s₂₂ → True) ∧
      (True ∧ (s₁₃ ∧ (s₁₄ ∧ s₂₄ ∧ s₄₁ = s₃₆) ∧ s₄₀ ∧ s₂₉ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧
      (∀ k₁ : Int, s₃₄ k₁ → s₉ k₁) ∧ s₄₁ ≤ s₃₆ ∧ s₃₆ ≤ s₄₁ ∧ s₁₄ ∧ s₂₄ ∧ True ∧ True ∧ s₃ ∧
      s₂₀ ∧ s₂ ∧ s₂₂ → True) ∧ True))) ∧ True ∧ (s₁₃ ∧ s₁₇ ∧ s₃ ∧ s₂₀ ∧ s₂ ∧ s₂₂ → s₂₃));
    let s₄₃ : Prop := received < n;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := received = n;
    let s₄₆ : Prop := s₄₄ → s₄₅;
    let s₄₇ : Prop := s₄₄ → s₁₉;
    let s₄₈ : Prop := (s₄₃ ∧ True) ∨ (s₄₄ ∧ True);
    let s₄₉ : Prop := received < sent;
    let s₅₀ : Int := slot (received % 2);
    let s₅₁ : Int := source received;
    let s₅₂ : Prop := s₅₀ = s₅₁;
    let s₅₃ : Int := received + 1;
    let s₅₄ : Prop := ¬(s₅₃ < n);
    let s₅₅ : Prop := s₅₄ → s₅₃ = n;
    let s₅₆ (k₁ : Int) : Prop := store copy received s₅₀ k₁ = s₈ k₁;
    let s₅₇ : Prop := s₅₄ → (∀ k₁ : Int, s₁₈ k₁ → s₅₆ k₁);
    let s₅₈ : Int := sent + s₂₆ + (-1);
    let s₅₉ : Prop := 0 ≤ s₅₈;
    let s₆₀ : Prop := s₅₈ ≤ 2;
    let s₆₁ : Prop := 0 ≤ s₅₃;
    let s₆₂ : Prop := ∀ k₁ : Int, s₅₃ ≤ k₁ ∧ s₅ k₁ → s₉ k₁;
    let s₆₃ (k₁ : Int) : Prop := s₁₀ k₁ ∧ k₁ < s₅₃;
    let s₆₄ : Prop := ∀ k₁ : Int, s₆₃ k₁ → s₅₆ k₁;
    let s₆₅ : Prop := ∀ k₁ : Int, s₁₁ k₁ → s₅₆ k₁;
    let s₆₆ : Prop := received ≤ n;
    let s₆₇ : Int := copy received;
    let s₆₈ : Prop := (s₁₃ ∧ s₄₆ ∧ s₄₇ ∧ s₂₀ ∧ s₂₁ ∧ s₂ ∧ s₂₂ → s₄₈) ∧
      ((True ∧ (s₁₃ ∧ s₄₃ ∧ (s₄₉ → s₅₂) ∧ (s₄₉ → s₅₅) ∧ (s₄₉ → s₅₇) ∧ (s₄₉ → s₅₉) ∧
      (s₄₉ → s₆₀) ∧ (s₄₉ → s₆₁) ∧ (s₄₉ → s₆₂) ∧ (s₄₉ → s₆₄) ∧ (s₄₉ → s₆₅) ∧ True ∧ True ∧ s₆₆ ∧
      s₂₀ ∧ s₂ ∧ s₂₂ → s₄₉ ∧ True) ∧
      (True ∧ (s₁₃ ∧ s₄₉ ∧ s₅₂ ∧ s₄₀ ∧ s₅₅ ∧ s₅₇ ∧ s₅₉ ∧ s₆₀ ∧ s₆₁ ∧ s₆₂ ∧ s₆₄ ∧ s₆₅ ∧ s₄₃ ∧
      True ∧ True ∧ s₆₆ ∧ s₂₀ ∧ s₂ ∧ s₂₂ → True) ∧
      (True ∧ (s₁₃ ∧ (s₄₉ ∧ s₆₇ = s₅₁) ∧ s₄₀ ∧ s₅₅ ∧ (s₅₄ → s₁₉) ∧ s₅₉ ∧ s₆₀ ∧ s₆₁ ∧ s₆₂ ∧
      (∀ k₁ : Int, s₆₃ k₁ → s₁₂ k₁) ∧ s₆₇ ≤ s₅₀ ∧ s₅₀ ≤ s₆₇ ∧ s₄₉ ∧ s₄₃ ∧ True ∧ True ∧ s₆₆ ∧
      s₂₀ ∧ s₂ ∧ s₂₂ → True) ∧ True))) ∧ True ∧ (s₁₃ ∧ s₄₆ ∧ s₄₇ ∧ s₆₆ ∧ s₂₀ ∧ s₂ ∧ s₂₂ → s₄₈));
    (s₄₂ ∧ s₆₈) ∨ (s₄₂ ∧ ¬(s₁₃ ∧ s₁₆ ∧ s₁₅ ∧ s₃ ∧ s₂₀ ∧ s₂ ∧ s₂₂)) ∨
      (s₆₈ ∧ ¬(s₁₃ ∧ s₄₅ ∧ s₁₉ ∧ s₄₄ ∧ s₆₆ ∧ s₂₀ ∧ s₂ ∧ s₂₂)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃ s₆₄ s₆₅ s₆₆ s₆₇ s₆₈
  refine
    let t₂₇ : Int := sent - received
    let t₂₈ : Prop := 0 ≤ received
    let t₂₉ : Prop := sent ≤ n
    let t₃₀ (k₁ : Int) : Prop := received ≤ k₁
    let t₃₁ (k₁ : Int) : Prop := k₁ < sent
    let t₃₂ (k₁ : Int) : Prop := t₃₀ k₁ ∧ t₃₁ k₁
    let t₃₃ (k₁ : Int) : Int := k₁ % 2
    let t₃₄ (k₁ : Int) : Int := source k₁
    let t₃₅ (k₁ : Int) : Prop := slot (t₃₃ k₁) = t₃₄ k₁
    let t₃₆ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₃₇ (k₁ : Int) : Prop := t₃₆ k₁ ∧ k₁ < received
    let t₃₈ (k₁ : Int) : Prop := copy k₁ = t₃₄ k₁
    let t₃₉ : Prop := (0 ≤ t₂₇ ∧ t₂₇ ≤ 2) ∧ ((t₂₈ ∧ t₂₉) ∧ (∀ k₁ : Int, t₃₂ k₁ → t₃₅ k₁) ∧ (∀ k₁ : Int, t₃₇ k₁ → t₃₈ k₁))
    let t₅ : Prop := sent < n
    let t₄₀ : Prop := ¬t₅
    let t₁₂ : Prop := sent = n
    let t₄₁ : Prop := t₄₀ → t₁₂
    let t₄₂ (k₁ : Int) : Prop := t₃₆ k₁ ∧ k₁ < n
    let t₄₃ : Prop := ∀ k₁ : Int, t₄₂ k₁ → t₃₈ k₁
    let t₄₄ : Prop := 0 ≤ sent
    let t₄₅ : Prop := received ≤ 0
    let t₄₆ : Prop := 0 ≤ n
    let t₄ : Prop := t₅ ∨ t₄₀
    let t₇ : Prop := t₃₉ ∧ t₄₁ ∧ (t₄₀ → t₄₃) ∧ sent ≤ 0 ∧ t₄₄ ∧ t₄₅ ∧ t₂₈ ∧ t₄₆ → t₄
    let t₁₃ : Prop := t₂₇ < 2
    let t₄₇ : Int := (-1) * received
    let t₄₈ : Int := sent + 1
    let t₄₉ : Int := sent + t₄₇ + 1
    let t₅₀ (k₁ : Int) : Prop := store slot (sent % 2) (source sent) (t₃₃ k₁) = t₃₄ k₁
    let t₂₅ : Prop := t₃₉ ∧ t₅ ∧ (t₁₃ → t₅ ∧ t₁₃) ∧ (t₁₃ → t₅) ∧ (t₁₃ → sent + t₄₇ < 2) ∧ (t₁₃ → (¬(t₄₈ < n) → t₄₈ = n)) ∧ (t₁₃ → 0 ≤ t₄₉) ∧ (t₁₃ → t₄₉ ≤ 2) ∧ (t₁₃ → t₄₈ ≤ n) ∧ (t₁₃ → (∀ k₁ : Int, t₃₀ k₁ ∧ k₁ < t₄₈ → t₅₀ k₁)) ∧ (t₁₃ → (∀ k₁ : Int, t₃₂ k₁ → t₅₀ k₁)) ∧ t₂₉ ∧ t₄₄ ∧ t₂₈ ∧ t₄₆
    let t₁₅ : Prop := t₂₅ → t₁₃
    let t₆ : Prop := t₃₉ ∧ t₄₁ ∧ t₂₉ ∧ t₄₄ ∧ t₂₈ ∧ t₄₆ → t₄
    let t₁₇ : Prop := t₁₅ ∧ t₆
    let t₁₆ : Prop := t₇ ∧ t₁₇
    let t₃ : Prop := received < n
    let t₅₁ : Prop := ¬t₃
    let t₂₆ : Prop := received = n
    let t₅₂ : Prop := t₅₁ → t₂₆
    let t₅₃ : Prop := t₅₁ → t₄₃
    let t₂ : Prop := t₃ ∨ t₅₁
    let t₂₂ : Prop := t₃₉ ∧ t₅₂ ∧ t₅₃ ∧ t₄₄ ∧ t₄₅ ∧ t₂₈ ∧ t₄₆ → t₂
    let t₁₁ : Prop := received < sent
    let t₅₄ : Int := slot (received % 2)
    let t₅₅ : Int := received + 1
    let t₅₆ : Prop := ¬(t₅₅ < n)
    let t₅₇ (k₁ : Int) : Prop := store copy received t₅₄ k₁ = t₃₄ k₁
    let t₅₈ : Int := sent + t₄₇ + (-1)
    let t₅₉ : Prop := received ≤ n
    let t₁₀ : Prop := t₃₉ ∧ t₃ ∧ (t₁₁ → t₅₄ = source received) ∧ (t₁₁ → (t₅₆ → t₅₅ = n)) ∧ (t₁₁ → (t₅₆ → (∀ k₁ : Int, t₄₂ k₁ → t₅₇ k₁))) ∧ (t₁₁ → 0 ≤ t₅₈) ∧ (t₁₁ → t₅₈ ≤ 2) ∧ (t₁₁ → 0 ≤ t₅₅) ∧ (t₁₁ → (∀ k₁ : Int, t₅₅ ≤ k₁ ∧ t₃₁ k₁ → t₃₅ k₁)) ∧ (t₁₁ → (∀ k₁ : Int, t₃₆ k₁ ∧ k₁ < t₅₅ → t₅₇ k₁)) ∧ (t₁₁ → (∀ k₁ : Int, t₃₇ k₁ → t₅₇ k₁)) ∧ t₅₉ ∧ t₄₄ ∧ t₂₈ ∧ t₄₆
    let t₈ : Prop := t₁₀ → t₁₁
    let t₂₀ : Prop := t₃₉ ∧ t₅₂ ∧ t₅₃ ∧ t₅₉ ∧ t₄₄ ∧ t₂₈ ∧ t₄₆ → t₂
    let t₂₁ : Prop := t₈ ∧ t₂₀
    let t₂₃ : Prop := t₂₂ ∧ t₂₁
    let t₁₈ : Prop := t₁₆ ∧ t₂₃
    let t₁₄ : Prop := t₃₉ ∧ t₁₂ ∧ t₄₀ ∧ t₂₉ ∧ t₄₄ ∧ t₂₈ ∧ t₄₆
    let t₉ : Prop := t₁₆ ∧ ¬t₁₄
    let t₂₄ : Prop := t₃₉ ∧ t₂₆ ∧ t₄₃ ∧ t₅₁ ∧ t₅₉ ∧ t₄₄ ∧ t₂₈ ∧ t₄₆
    let t₁₉ : Prop := t₂₃ ∧ ¬t₂₄
    let t₁ : Prop := t₁₈ ∨ t₉ ∨ t₁₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : t₂ := Evidence.denied fun h₁ : ¬t₂ => h₁ (Or.inr (fun h₂ : t₃ => h₁ (Or.inl h₂) : ¬t₃))
      have c₂₃ : t₄ := Evidence.denied fun h₁ : ¬t₄ => h₁ (Or.inr (fun h₂ : t₅ => h₁ (Or.inl h₂) : ¬t₅))
      have c₂₄ : t₆ := fun _ => c₂₃
      have c₃₀ : t₇ := fun _ => c₂₃
      have c₃₁ : t₈ := Evidence.denied fun h₁ : ¬t₈ =>
        have h₇ : ¬t₁₁ := fun h₇ : t₁₁ => h₁ fun _ => h₇
        have h₁₃ : ¬t₁₆ := fun h₁₃ : t₁₆ => (fun h₃ : t₉ => c₀ (Or.inr (Or.inl h₃)) : ¬t₉) ⟨h₁₃, (fun h₁₁ : t₁₄ => (fun h₉ : t₁₂ => linear₁₄₂ ((Evidence.denied fun h₆ : ¬t₁₀ => h₁ fun h' => absurd h' h₆ : t₁₀).2.1 : t₃) h₇ h₉ : ¬t₁₂) h₁₁.2.1 : ¬t₁₄)⟩
        h₁₃ ⟨c₃₀, (⟨(fun _ => (Evidence.denied fun h₁₀ : ¬t₁₃ => linear₁₄₃ h₇ h₁₀ : t₁₃) : t₁₅), c₂₄⟩ : t₁₇)⟩
      have c₃₅ : False :=
        have h₉ : t₂₃ := ⟨(fun _ => c₁₂ : t₂₂), (⟨c₃₁, (fun _ => c₁₂ : t₂₀)⟩ : t₂₁)⟩
        have h₁₅ : ¬t₁₅ := fun h₁₅ : t₁₅ => (fun h₁₃ : t₁₇ => (fun h₁₀ : t₁₆ => (fun h₂ : t₁₈ => c₀ (Or.inl h₂) : ¬t₁₈) ⟨h₁₀, h₉⟩ : ¬t₁₆) ⟨c₃₀, h₁₃⟩ : ¬t₁₇) ⟨h₁₅, c₂₄⟩
        linear₁₄₄ ((Evidence.denied fun h₁₆ : ¬t₂₅ => h₁₅ fun h' => absurd h' h₁₆ : t₂₅).2.1 : t₅) (fun h₁₇ : t₁₃ => h₁₅ fun _ => h₁₇ : ¬t₁₃) ((Evidence.denied fun h₁₁ : ¬t₂₄ => (fun h₃ : t₁₉ => c₀ (Or.inr (Or.inr h₃)) : ¬t₁₉) ⟨h₉, h₁₁⟩ : t₂₄).2.1 : t₂₆)
      ?_
    exact c₃₅
  evaluate_from proof'

/-- Step 35 (conclude): the precondition gives the invariant. -/
theorem ring_buffer_conclude_pre_dab5dd (n received sent : Int) :
    sent = 0 ∧ received = 0 ∧ 0 ≤ n →
    0 ≤ sent - received ∧ sent - received ≤ 2 := by
  first | omega | grind (splits := 24)

end Obligations
