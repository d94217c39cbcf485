/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim search, statement a50b207d3e9e659ba8c6fd974cd9ac62ea9f7ea1f0d33d0726b6ea3bde9b9c54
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

theorem linear₁ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ < x₂ → x₃ - x₁ = x₄ → ¬((-1) * x₅ + x₆ < x₄) → x₂ = x₃ → x₅ = x₁ → x₆ = x₇ → x₇ = x₁ → False := by intros; omega
theorem linear₂ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ < x₂ → x₃ - x₁ = x₄ → ¬((-1) * x₅ + x₆ < x₄) → ¬(x₃ ≤ x₇) → x₂ = x₇ → x₅ = x₁ → x₆ = x₈ → x₈ = x₁ → False := by intros; omega
theorem linear₃ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ - x₂ = x₃ → ¬((-1) * x₄ + x₅ < x₃) → x₄ = x₆ → x₅ = x₁ → x₆ = x₂ + 2 → False := by intros; omega
theorem linear₄ : (0 : Int) < 0 → False := by intros; omega
theorem linear₅ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₃ - x₁ = x₄ → ¬(0 ≤ x₄) → x₂ = x₃ → False := by intros; omega
theorem linear₆ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ < x₂ → x₃ - x₁ = x₄ → ¬(0 ≤ x₄) → ¬(x₃ ≤ x₅) → x₂ = x₅ → False := by intros; omega
theorem linear₇ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₂ = x₃ → ¬(x₁ < x₃) → False := by intros; omega
theorem linear₈ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → ¬(x₃ ≤ x₄) → x₂ = x₄ → ¬(x₁ < x₃) → False := by intros; omega
theorem linear₉ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ : Int} : (-1) * x₁ + x₂ < x₃ → ¬((-1) * x₄ + x₅ < x₃) → x₁ = x₆ → x₂ = x₇ → x₄ = x₈ → x₅ = x₉ → x₉ = x₈ → x₇ = x₆ → False := by intros; omega
theorem linear₁₀ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₃ = x₄ → x₃ = x₂ → x₄ = x₁ → False := by intros; omega
theorem linear₁₁ {x₁ x₂ : Int} : x₁ = x₂ → x₁ < x₂ → False := by intros; omega
theorem linear₁₂ {x₁ x₂ : Int} : x₁ = x₂ → x₂ < x₁ → False := by intros; omega
theorem linear₁₃ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ < x₂ → x₃ = x₁ → x₄ = x₂ → x₅ = x₆ → x₅ = x₄ → x₆ = x₃ → False := by intros; omega
theorem linear₁₄ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ x₉ x₁₀ x₁₁ : Int} : (-1) * x₁ + x₂ < x₃ → x₄ = x₅ → x₆ = x₇ → ¬((-1) * x₈ + x₉ < x₃) → x₁ = x₁₀ → x₂ = x₇ → x₈ = x₁₁ → x₉ = x₆ → x₁₀ = x₅ + 2 → x₁₁ = x₄ + 2 → False := by intros; omega
theorem linear₁₅ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 2 * x₄ + x₃ → x₅ = 0 → x₆ < x₁ → x₆ = 2 * x₇ + x₅ → x₄ + (-1) * x₇ ≤ 0 → False := by intros; omega
theorem linear₁₆ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₁ → x₄ = 0 → x₅ = 2 * x₆ + x₄ → ¬(x₃ + (-1) * x₆ ≤ 0) → ¬(x₅ < x₂) → False := by intros; omega
theorem linear₁₇ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₂ = x₃ → x₁ < x₃ → False := by intros; omega
theorem linear₁₈ {x₁ x₂ : Int} : x₁ = x₂ → 0 ≤ x₂ → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₁₉ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₂ = x₃ → x₃ < x₁ → False := by intros; omega
theorem linear₂₀ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₂ < x₃ → x₃ < x₁ → False := by intros; omega
theorem linear₂₁ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 2 * x₄ + x₃ → 0 < x₅ → x₁ = 2 * x₆ + x₅ → x₄ + (-1) * x₆ ≤ 0 → False := by intros; omega
theorem linear₂₂ : ¬((0 : Int) < 2) → False := by intros; omega
theorem linear₂₃ : (2 : Int) = 0 → False := by intros; omega
theorem linear₂₄ {x₁ : Int} : x₁ < 0 → 0 ≤ x₁ → False := by intros; omega
theorem linear₂₅ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 0 → x₂ = 2 * x₄ + x₃ → x₁ = 2 * x₅ + x₆ → x₆ < 2 → ¬(x₄ + (-1) * x₅ ≤ 0) → False := by intros; omega
theorem linear₂₆ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₃ = x₁ → x₄ = x₂ → ¬(x₃ < x₄) → False := by intros; omega
theorem linear₂₇ {x₁ x₂ : Int} : x₁ < x₂ → x₁ = x₂ → False := by intros; omega
theorem linear₂₈ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₁ = x₃ → x₃ = x₂ → False := by intros; omega
theorem linear₂₉ {x₁ x₂ : Int} : x₁ < x₂ → x₂ = x₁ → False := by intros; omega
theorem linear₃₀ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₂ = x₃ → x₃ = x₁ → False := by intros; omega
theorem linear₃₁ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 0 → x₂ = x₃ → x₃ = 2 * x₄ + x₁ → x₅ = 0 → x₆ < x₂ → x₆ = 2 * x₇ + x₅ → x₄ + (-1) * x₇ ≤ 0 → False := by intros; omega
theorem linear₃₂ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 0 → x₂ = 2 * x₃ + x₁ → x₄ = 0 → x₅ = 2 * x₆ + x₄ → x₂ < x₅ → ¬(x₃ + (-1) * x₆ ≤ -1) → False := by intros; omega
theorem linear₃₃ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 0 → x₂ = x₃ → x₄ = 2 * x₅ + x₁ → x₆ = 0 → x₇ < x₂ → x₇ = 2 * x₈ + x₆ → x₃ = x₄ + 2 → x₅ + (-1) * x₈ ≤ -1 → False := by intros; omega
theorem linear₃₄ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₃ = x₁ → x₃ < x₂ → False := by intros; omega
theorem linear₃₅ {x₁ x₂ x₃ : Int} : x₁ < x₂ → 0 ≤ x₁ → x₃ = x₂ → ¬(0 ≤ x₃) → False := by intros; omega
theorem linear₃₆ {x₁ x₂ x₃ : Int} : 0 ≤ x₁ → x₂ = x₃ → x₃ = x₁ → ¬(0 ≤ x₂) → False := by intros; omega
theorem linear₃₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ < x₂ → x₂ < x₃ → x₄ = x₅ → x₅ = x₁ → x₃ < x₄ → False := by intros; omega
theorem linear₃₈ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ < x₂ → x₂ = x₃ → x₄ = x₅ → x₅ = x₁ → x₃ < x₄ → False := by intros; omega
theorem linear₃₉ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₃ = x₁ → x₂ < x₃ → False := by intros; omega
theorem linear₄₀ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₃ = x₁ → x₂ < x₃ → False := by intros; omega
theorem linear₄₁ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 0 → x₂ = x₃ → x₄ = 2 * x₅ + x₁ → x₃ = x₄ + 2 → x₂ = 2 * x₆ + x₇ → x₇ < 2 → ¬(x₅ + (-1) * x₆ ≤ -1) → False := by intros; omega
theorem linear₄₂ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 0 → x₂ = x₃ → x₄ = 2 * x₅ + x₁ → x₃ = x₄ + 2 → 0 < x₆ → x₂ = 2 * x₇ + x₆ → x₅ + (-1) * x₇ ≤ -1 → False := by intros; omega
theorem linear₄₃ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 0 → x₂ = x₃ → x₃ = 2 * x₄ + x₁ → 0 < x₅ → x₂ = 2 * x₆ + x₅ → x₄ + (-1) * x₆ ≤ 0 → False := by intros; omega
theorem linear₄₄ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 0 → x₂ = x₃ → x₃ = 2 * x₄ + x₁ → x₂ = 2 * x₅ + x₆ → x₆ < 2 → ¬(x₄ + (-1) * x₅ ≤ 0) → False := by intros; omega
theorem linear₄₅ {x₁ x₂ : Int} : 0 ≤ x₁ → ¬(0 ≤ x₂) → x₂ = x₁ → False := by intros; omega
theorem linear₄₆ {x₁ x₂ x₃ : Int} : 0 ≤ x₁ → ¬(0 ≤ x₂) → x₂ = x₃ → x₃ = x₁ + 2 → False := by intros; omega
theorem linear₄₇ {x₁ x₂ x₃ : Int} : (-1) * x₁ + x₂ < x₃ → ¬(x₂ - x₁ < x₃) → False := by intros; omega
theorem linear₄₈ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ - x₂ < x₃ → x₄ = x₂ → x₅ = x₁ → ¬(x₅ - x₄ < x₃) → False := by intros; omega
theorem linear₄₉ {x₁ x₂ : Int} : 0 ≤ x₁ → x₂ = x₁ → ¬(0 ≤ x₂) → False := by intros; omega
theorem linear₅₀ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₂ = x₃ → x₁ = x₃ → False := by intros; omega
theorem linear₅₁ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ < x₂ → x₃ = x₄ → x₂ = x₅ → x₁ = x₃ → x₅ = x₆ → x₄ = x₆ → False := by intros; omega
theorem linear₅₂ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₂ = x₃ → x₁ = x₄ → x₃ = x₄ → False := by intros; omega
theorem linear₅₃ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ < x₂ → x₃ = x₄ → x₂ = x₅ → x₁ = x₃ → x₄ = x₅ → False := by intros; omega
theorem linear₅₄ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ < x₂ → x₃ = x₄ → x₁ = x₅ → x₂ = x₃ → x₄ = x₅ → False := by intros; omega
theorem linear₅₅ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ < x₂ → x₃ = x₄ → x₁ = x₅ → x₂ = x₃ → x₅ = x₆ → x₄ = x₆ → False := by intros; omega
theorem linear₅₆ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₁ = x₃ → x₂ = x₃ → False := by intros; omega
theorem linear₅₇ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₁ = x₃ → x₂ = x₄ → x₃ = x₄ → False := by intros; omega
theorem linear₅₈ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₂ = x₃ + 2 → x₄ < x₅ → x₅ = x₆ → x₄ = x₁ → x₆ = x₃ + 2 → False := by intros; omega
theorem linear₅₉ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ → x₃ < x₄ → x₄ = x₅ → x₃ = x₁ → x₂ = x₅ → False := by intros; omega
theorem linear₆₀ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₂ = x₃ + 2 → x₄ < x₅ → x₄ = x₆ → x₅ = x₁ → x₆ = x₃ + 2 → False := by intros; omega
theorem linear₆₁ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ → x₃ < x₄ → x₃ = x₅ → x₄ = x₁ → x₂ = x₅ → False := by intros; omega
theorem linear₆₂ {x₁ x₂ : Int} : ¬(x₁ ≤ x₂) → x₁ = x₂ → False := by intros; omega
theorem linear₆₃ {x₁ x₂ x₃ x₄ : Int} : ¬(x₁ ≤ x₂) → x₃ < x₂ → x₁ = x₄ → x₄ = x₃ → False := by intros; omega
theorem linear₆₄ {x₁ x₂ x₃ : Int} : ¬(x₁ < x₂) → x₃ < x₂ → ¬(x₃ < x₁) → False := by intros; omega
theorem linear₆₅ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ → x₃ < x₄ → x₄ = x₁ → ¬(x₃ < x₅) → x₅ = x₂ → False := by intros; omega
theorem linear₆₆ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ ≤ x₂ → x₃ = x₄ → x₅ = x₃ → x₅ = x₁ → ¬(x₄ ≤ x₂) → False := by intros; omega
theorem linear₆₇ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ x₂ → x₃ = x₄ → x₃ ≤ x₁ → ¬(x₄ ≤ x₂) → False := by intros; omega
theorem linear₆₈ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ ≤ x₂ → x₃ < x₄ → x₄ = x₁ → ¬(x₃ < x₅) → x₅ = x₂ → False := by intros; omega
theorem linear₆₉ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ < x₄ → ¬(x₁ ≤ x₅) → x₄ = x₅ → ¬(x₃ < x₆) → x₆ = x₂ → False := by intros; omega
theorem linear₇₀ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 0 → x₂ = x₃ → x₄ = 0 → x₅ < x₂ → x₃ = 2 * x₆ + x₁ → x₅ = 2 * x₇ + x₄ → x₆ + (-1) * x₇ ≤ 0 → False := by intros; omega
theorem linear₇₁ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 0 → x₂ = 0 → x₃ = 2 * x₄ + x₁ → x₅ = 2 * x₆ + x₂ → ¬(x₄ + (-1) * x₆ ≤ 0) → ¬(x₅ < x₃) → False := by intros; omega
theorem linear₇₂ {x₁ x₂ : Int} : ¬(0 ≤ x₁) → 0 ≤ x₂ → x₁ = x₂ → False := by intros; omega
theorem linear₇₃ {x₁ x₂ : Int} : x₁ = 0 → 0 ≤ x₂ → x₂ < x₁ → False := by intros; omega
theorem linear₇₄ {x₁ : Int} : x₁ = 0 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₇₅ {x₁ x₂ x₃ : Int} : x₁ = 0 → 0 < x₂ → x₁ = 2 * x₃ + x₂ → ¬(x₃ ≤ -1) → False := by intros; omega
theorem linear₇₆ {x₁ x₂ x₃ : Int} : x₁ = 0 → x₁ = 2 * x₂ + x₃ → x₃ < 2 → x₂ ≤ -1 → False := by intros; omega
theorem linear₇₇ : (1 : Int) < 1 → False := by intros; omega
theorem linear₇₈ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ < x₂ → x₃ - x₁ = x₄ → ¬((-1) * x₅ + x₆ < x₄) → x₇ ≤ x₃ → x₂ = x₇ → x₅ = x₁ → x₆ = x₈ → x₈ = x₁ → False := by intros; omega
theorem linear₇₉ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ < x₂ → x₃ - x₁ = x₄ → ¬(0 ≤ x₄) → x₅ ≤ x₃ → x₂ = x₅ → False := by intros; omega
theorem linear₈₀ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₃ ≤ x₄ → x₂ = x₃ → ¬(x₁ < x₄) → False := by intros; omega
theorem linear₈₁ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 1 → x₂ = 2 * x₄ + x₃ → x₅ < 1 → x₁ = 2 * x₆ + x₅ → ¬(x₄ + (-1) * x₆ ≤ -1) → False := by intros; omega
theorem linear₈₂ {x₁ : Int} : 1 < x₁ → x₁ < 2 → False := by intros; omega
theorem linear₈₃ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ = 1 → x₂ = 2 * x₄ + x₃ → x₁ = 2 * x₅ + x₆ → 0 ≤ x₆ → x₄ + (-1) * x₅ ≤ -1 → False := by intros; omega
theorem linear₈₄ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 1 → x₂ = 2 * x₃ + x₁ → x₄ = 1 → x₅ < x₂ → x₅ = 2 * x₆ + x₄ → x₃ + (-1) * x₆ ≤ 0 → False := by intros; omega
theorem linear₈₅ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = x₂ → x₃ = 1 → x₁ = 2 * x₄ + x₃ → x₅ = 1 → x₆ = 2 * x₇ + x₅ → ¬(x₄ + (-1) * x₇ ≤ 0) → ¬(x₆ < x₂) → False := by intros; omega
theorem linear₈₆ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 1 → x₂ = x₃ → x₃ = 2 * x₄ + x₁ → x₅ < 1 → x₂ = 2 * x₆ + x₅ → ¬(x₄ + (-1) * x₆ ≤ -1) → False := by intros; omega
theorem linear₈₇ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 1 → x₂ = x₃ → x₃ = 2 * x₄ + x₁ → x₂ = 2 * x₅ + x₆ → 0 ≤ x₆ → x₄ + (-1) * x₅ ≤ -1 → False := by intros; omega
theorem linear₈₈ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 1 → x₂ = x₃ → x₄ = 2 * x₅ + x₁ → x₆ < 1 → x₂ = 2 * x₇ + x₆ → x₃ = x₄ + 2 → ¬(x₅ + (-1) * x₇ ≤ -2) → False := by intros; omega
theorem linear₈₉ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 1 → x₂ = x₃ → x₄ = 2 * x₅ + x₁ → x₂ = 2 * x₆ + x₇ → 0 ≤ x₇ → x₃ = x₄ + 2 → x₅ + (-1) * x₆ ≤ -2 → False := by intros; omega
theorem linear₉₀ {x₁ x₂ x₃ x₄ x₅ : Int} : 0 ≤ x₁ → x₂ = 1 → x₃ = x₄ → x₃ = 2 * x₅ + x₂ → x₄ = x₁ + 2 → x₅ ≤ 0 → False := by intros; omega
theorem linear₉₁ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ x₈ : Int} : x₁ = 1 → x₂ = x₃ → x₂ = 2 * x₄ + x₁ → x₃ = x₅ + 2 → x₆ = 1 → x₇ = 2 * x₈ + x₆ → x₅ < x₇ → ¬(x₄ + (-1) * x₈ ≤ 0) → False := by intros; omega
theorem linear₉₂ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 1 → x₂ = x₃ → x₂ = 2 * x₄ + x₁ → x₅ = 1 → x₆ = 2 * x₇ + x₅ → ¬(x₆ < x₃) → ¬(x₄ + (-1) * x₇ ≤ 0) → False := by intros; omega
theorem linear₉₃ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ < x₂ → x₃ = 1 → x₄ = x₅ → x₆ = x₂ → x₄ = 2 * x₇ + x₃ → x₅ = x₁ + 2 → ¬(x₇ ≤ 0) → ¬(0 ≤ x₆) → False := by intros; omega
theorem linear₉₄ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ < x₂ → x₃ < x₄ → x₅ = x₂ → x₄ = x₆ → x₃ = x₅ → x₆ = x₁ → False := by intros; omega
theorem linear₉₅ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → x₃ < x₄ → x₅ ≤ x₁ → x₄ = x₅ → ¬(x₃ < x₆) → x₆ = x₂ → False := by intros; omega
theorem linear₉₆ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ x₂ → x₃ = x₄ → ¬(x₁ ≤ x₃) → x₂ ≤ x₄ → False := by intros; omega
theorem linear₉₇ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 1 → x₂ = 1 → x₃ < x₄ → x₄ = 2 * x₅ + x₁ → x₃ = 2 * x₆ + x₂ → x₅ + (-1) * x₆ ≤ 0 → False := by intros; omega
theorem linear₉₈ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = 1 → x₂ = x₃ → x₄ = 1 → x₂ = 2 * x₅ + x₁ → x₆ = 2 * x₇ + x₄ → ¬(x₅ + (-1) * x₇ ≤ 0) → ¬(x₆ < x₃) → False := by intros; omega
theorem linear₉₉ {x₁ x₂ x₃ : Int} : x₁ = 1 → x₂ < 1 → x₁ = 2 * x₃ + x₂ → x₃ ≤ 0 → False := by intros; omega
theorem linear₁₀₀ {x₁ x₂ x₃ : Int} : x₁ = 1 → x₁ = 2 * x₂ + x₃ → 0 ≤ x₃ → ¬(x₂ ≤ 0) → False := by intros; omega
theorem linear₁₀₁ {x₁ x₂ x₃ x₄ : Int} : x₁ = 1 → x₂ = 1 → x₃ < x₁ → x₃ = 2 * x₄ + x₂ → ¬(x₄ ≤ -1) → False := by intros; omega
theorem linear₁₀₂ {x₁ x₂ x₃ : Int} : x₁ = 1 → 0 ≤ x₂ → x₂ = 2 * x₃ + x₁ → x₃ ≤ -1 → False := by intros; omega
theorem linear₁₀₃ {x₁ : Int} : x₁ = 1 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₁₀₄ : (0 : Int) = 1 → False := by intros; omega
theorem linear₁₀₅ {x₁ x₂ x₃ x₄ : Int} : ¬(x₁ ≤ x₂) → x₃ ≤ x₂ → x₁ = x₄ → x₄ = x₃ → False := by intros; omega
theorem linear₁₀₆ {x₁ x₂ x₃ : Int} : ¬(x₁ ≤ x₂) → x₃ ≤ x₂ → x₁ ≤ x₃ → False := by intros; omega
theorem linear₁₀₇ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ → ¬(x₁ < x₃) → ¬(x₃ ≤ x₂) → False := by intros; omega
theorem linear₁₀₈ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ → x₃ ≤ x₁ → ¬(x₃ ≤ x₂) → False := by intros; omega
theorem linear₁₀₉ : (1 : Int) = 0 → False := by intros; omega
theorem linear₁₁₀ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₁₁₁ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega
theorem linear₁₁₂ {x₁ : Int} : x₁ < 2 → 1 < x₁ → False := by intros; omega
theorem linear₁₁₃ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ → x₃ = x₁ → x₂ < x₃ → False := by intros; omega
theorem linear₁₁₄ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ x₂ → ¬(x₁ ≤ x₃) → x₄ = x₃ → x₂ < x₄ → False := by intros; omega
theorem linear₁₁₅ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ → x₃ = x₂ → ¬(x₁ ≤ x₃) → False := by intros; omega
theorem linear₁₁₆ {x₁ x₂ x₃ : Int} : 0 ≤ x₁ → x₂ = x₁ → x₃ = x₂ → ¬(0 ≤ x₃) → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem search_assignment_post_1e3226 (bound n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    ((0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      found 0 - position 0 = bound) ∧
      position 0 < ifElse (found 0 ≤ found 1) (found 0) (found 1) →
    ((0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      position 0 < found 0) ∧
      (0 ≤ bound ∧ (-1) * (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 + (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 < bound) := by
  refine
    let t₃₀ : Int := position 0
    let t₃₁ : Int := found 0
    let t₂₆ : Prop := 0 ≤ t₃₀ ∧ t₃₀ % 2 = 0 ∧ (t₃₁ = n ∨ ((0 ≤ t₃₁ ∧ t₃₁ < n) ∧ wanted t₃₁)) ∧ (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < t₃₀) ∧ k₁ % 2 = 0 → ¬wanted k₁)
    let t₅ : Prop := t₃₁ - t₃₀ = bound
    let t₃ : Prop := t₂₆ ∧ t₅
    let t₃₂ : Int := found 1
    let t₁₉ : Prop := t₃₁ ≤ t₃₂
    let t₃₃ : Int := ifElse t₁₉ t₃₁ t₃₂
    let t₄ : Prop := t₃₀ < t₃₃
    let t₂ : Prop := t₃ ∧ t₄
    let t₂₉ : Prop := t₃₀ < t₃₁
    let t₂₈ : Prop := t₂₆ ∧ t₂₉
    let t₂₄ : Prop := 0 ≤ bound
    let t₆ : Prop := wanted t₃₀
    let t₃₄ : Int := t₃₀ + 2
    let t₃₅ : Int → Int := store position 0 t₃₄
    let t₃₆ : Int → Int := ifElse t₆ position t₃₅
    let t₃₇ : Int := t₃₆ 0
    let t₃₈ : Int → Int := store found 0 t₃₀
    let t₃₉ : Int → Int := ifElse t₆ t₃₈ found
    let t₄₀ : Int := t₃₉ 0
    let t₁₈ : Prop := (-1) * t₃₇ + t₄₀ < bound
    let t₂₇ : Prop := t₂₄ ∧ t₁₈
    let t₂₅ : Prop := t₂₈ ∧ t₂₇
    let t₁ : Prop := t₂ → t₂₅
    let t₇ : Prop := t₃₇ = t₃₀
    let t₈ : Prop := t₃₆ = position
    let t₄₁ : Int := t₃₅ 0
    let t₁₀ : Prop := t₃₇ = t₄₁
    let t₁₁ : Prop := t₃₆ = t₃₅
    let t₄₂ : Int := t₃₈ 0
    let t₁₂ : Prop := t₄₀ = t₄₂
    let t₁₃ : Prop := t₃₉ = t₃₈
    let t₁₄ : Prop := t₄₀ = t₃₁
    let t₁₅ : Prop := t₃₉ = found
    let t₁₆ : Prop := t₃₃ = t₃₁
    let t₁₇ : Prop := t₄₂ = t₃₀
    let t₂₀ : Prop := t₃₃ = t₃₂
    let t₂₁ : Prop := t₄₁ = t₃₄
    let t₂₂ : Prop := (0 : Int) < 0
    let t₂₃ : Prop := (0 : Int) = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₁ : t₅ := c₇.2
      have c₁₇ (h₁ : t₆) (h₂ : ¬t₇) : False := Evidence.read ((ifElse_pos h₁) : t₈) (Eq.refl (0 : Int)) h₂
      have c₂₀ (h₁ : ¬t₆) (h₂ : ¬t₁₀) : False := Evidence.read ((ifElse_neg h₁) : t₁₁) (Eq.refl (0 : Int)) h₂
      have c₂₃ (h₁ : t₆) (h₂ : ¬t₁₂) : False := Evidence.read ((ifElse_pos h₁) : t₁₃) (Eq.refl (0 : Int)) h₂
      have c₂₆ (h₁ : ¬t₆) (h₂ : ¬t₁₄) : False := Evidence.read ((ifElse_neg h₁) : t₁₅) (Eq.refl (0 : Int)) h₂
      have c₃₂ (h₁ : t₁₆) (h₂ : t₁₇) (h₃ : ¬t₁₈) (h₄ : t₇) (h₅ : t₁₂) : False := linear₁ c₈ c₁₁ h₃ h₁ h₄ h₅ h₂
      have c₃₄ (h₁ : t₇) (h₂ : t₁₇) (h₃ : ¬t₁₈) (h₄ : t₁₂) : False :=
        have h₈ : ¬t₁₉ := fun h₈ : t₁₉ => (fun h₇ : t₁₆ => c₃₂ h₇ h₂ h₃ h₁ h₄ : ¬t₁₆) (ifElse_pos h₈)
        linear₂ c₈ c₁₁ h₃ h₈ ((ifElse_neg h₈) : t₂₀) h₁ h₄ h₂
      have c₃₆ (h₁ : t₂₁) (h₂ : t₁₄) (h₃ : ¬t₁₈) (h₄ : t₁₀) : False := linear₃ c₁₁ h₃ h₄ h₂ h₁
      have c₃₇ (h₁ : t₁₂) (h₂ : ¬t₁₈) : False :=
        have h₃ : ¬t₂₂ := fun h₃ : t₂₂ => linear₄ h₃
        have h₄ : t₂₃ := Evidence.denied fun h₄ : ¬t₂₃ => Evidence.trichotomy h₄ h₃ h₃
        have h₇ : ¬t₆ := fun h₇ : t₆ => c₁₇ h₇ (fun h₆ : t₇ => c₃₄ h₆ ((store_hit h₄) : t₁₇) h₂ h₁ : ¬t₇)
        (fun h₁₀ : t₂₁ => c₃₆ h₁₀ (Evidence.denied fun h₉ : ¬t₁₄ => c₂₆ h₇ h₉ : t₁₄) h₂ (Evidence.denied fun h₈ : ¬t₁₀ => c₂₀ h₇ h₈ : t₁₀) : ¬t₂₁) (store_hit h₄)
      have c₃₈ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ =>
        have h₂ : ¬t₂₂ := fun h₂ : t₂₂ => linear₄ h₂
        have h₅ : ¬t₆ := fun h₅ : t₆ => c₂₃ h₅ (fun h₃ : t₁₂ => c₃₇ h₃ h₁ : ¬t₁₂)
        c₃₆ ((store_hit (Evidence.denied fun h₄ : ¬t₂₃ => Evidence.trichotomy h₄ h₂ h₂ : t₂₃)) : t₂₁) (Evidence.denied fun h₈ : ¬t₁₄ => c₂₆ h₅ h₈ : t₁₄) h₁ (Evidence.denied fun h₇ : ¬t₁₀ => c₂₀ h₅ h₇ : t₁₀)
      have c₄₀ (h₁ : t₁₆) (h₂ : ¬t₂₄) : False := linear₅ c₈ c₁₁ h₂ h₁
      have c₄₂ : t₂₄ := Evidence.denied fun h₁ : ¬t₂₄ =>
        have h₅ : ¬t₁₉ := fun h₅ : t₁₉ => (fun h₄ : t₁₆ => c₄₀ h₄ h₁ : ¬t₁₆) (ifElse_pos h₅)
        linear₆ c₈ c₁₁ h₁ h₅ ((ifElse_neg h₅) : t₂₀)
      have c₄₆ : False :=
        have h₉ : ¬t₂₉ := fun h₉ : t₂₉ => (fun h₈ : t₂₈ => (fun h₂ : t₂₅ => c₀ fun _ => h₂ : ¬t₂₅) ⟨h₈, (⟨c₄₂, c₃₈⟩ : t₂₇)⟩ : ¬t₂₈) ⟨(c₇.1 : t₂₆), h₉⟩
        have h₁₂ : ¬t₁₉ := fun h₁₂ : t₁₉ => (fun h₁₁ : t₁₆ => linear₇ c₈ h₁₁ h₉ : ¬t₁₆) (ifElse_pos h₁₂)
        linear₈ c₈ h₁₂ ((ifElse_neg h₁₂) : t₂₀) h₉
      ?_
    exact c₄₆
  exact proof'

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem search_assignment_stable_82403c (bound n : Int) (found₀ found position₀ position : Int → Int) (wanted : Int → Prop) :
    ((0 ≤ position₀ 0 ∧ position₀ 0 % 2 = 0 ∧
      (found₀ 0 = n ∨ ((0 ≤ found₀ 0 ∧ found₀ 0 < n) ∧ wanted (found₀ 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position₀ 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      position₀ 0 < found₀ 0) ∧
      (0 ≤ bound ∧ (-1) * (ifElse (wanted (position₀ 0)) position₀ (store position₀ 0 (position₀ 0 + 2))) 0 + (ifElse (wanted (position₀ 0)) (store found₀ 0 (position₀ 0)) found₀) 0 < bound) →
    (position 0 = position₀ 0 ∧ found 0 = found₀ 0) ∧ found (1 - 0) ≤ found₀ (1 - 0) →
    ((0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      position 0 < found 0) ∧
      (0 ≤ bound ∧ (-1) * (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 + (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 < bound) := by
  refine and_imp.mp ?_
  refine
    let t₉₈ : Int := position₀ 0
    let t₉₁ : Prop := 0 ≤ t₉₈
    let t₉₉ : Int := t₉₈ % 2
    let t₁₃ : Prop := t₉₉ = 0
    let t₁₀₀ : Int := found₀ 0
    let t₆₈ : Prop := t₁₀₀ = n
    let t₇₃ : Prop := 0 ≤ t₁₀₀
    let t₇₇ : Prop := t₁₀₀ < n
    let t₇₂ : Prop := t₇₃ ∧ t₇₇
    let t₆₂ : Prop := wanted t₁₀₀
    let t₇₁ : Prop := t₇₂ ∧ t₆₂
    let t₁₄ : Prop := t₆₈ ∨ t₇₁
    let t₁₀₁ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₀₂ (k₁ : Int) : Prop := k₁ % 2 = 0
    let t₁₀₃ (k₁ : Int) : Prop := ¬wanted k₁
    let t₅₃ : Prop := ∀ k₁ : Int, (t₁₀₁ k₁ ∧ k₁ < t₉₈) ∧ t₁₀₂ k₁ → t₁₀₃ k₁
    let t₈ : Prop := t₉₁ ∧ t₁₃ ∧ t₁₄ ∧ t₅₃
    let t₉ : Prop := t₉₈ < t₁₀₀
    let t₄ : Prop := t₈ ∧ t₉
    let t₉₀ : Prop := 0 ≤ bound
    let t₁₅ : Prop := wanted t₉₈
    let t₁₀₄ : Int := t₉₈ + 2
    let t₁₀₅ : Int → Int := store position₀ 0 t₁₀₄
    let t₁₀₆ : Int → Int := ifElse t₁₅ position₀ t₁₀₅
    let t₁₀₇ : Int := t₁₀₆ 0
    let t₁₀₈ : Int → Int := store found₀ 0 t₉₈
    let t₁₀₉ : Int → Int := ifElse t₁₅ t₁₀₈ found₀
    let t₁₁₀ : Int := t₁₀₉ 0
    let t₁₀ : Prop := (-1) * t₁₀₇ + t₁₁₀ < bound
    let t₅ : Prop := t₉₀ ∧ t₁₀
    let t₃ : Prop := t₄ ∧ t₅
    let t₁₁₁ : Int := position 0
    let t₁₁ : Prop := t₁₁₁ = t₉₈
    let t₁₁₂ : Int := found 0
    let t₁₂ : Prop := t₁₁₂ = t₁₀₀
    let t₆ : Prop := t₁₁ ∧ t₁₂
    let t₇ : Prop := t₆ ∧ found 1 ≤ found₀ 1
    let t₂ : Prop := t₃ ∧ t₇
    let t₉₅ : Prop := 0 ≤ t₁₁₁
    let t₁₁₃ : Int := t₁₁₁ % 2
    let t₈₃ : Prop := t₁₁₃ = 0
    let t₇₉ : Prop := t₁₁₂ = n
    let t₇₅ : Prop := 0 ≤ t₁₁₂
    let t₆₉ : Prop := t₁₁₂ < n
    let t₇₄ : Prop := t₇₅ ∧ t₆₉
    let t₆₃ : Prop := wanted t₁₁₂
    let t₇₀ : Prop := t₇₄ ∧ t₆₃
    let t₇₈ : Prop := t₇₉ ∨ t₇₀
    let t₉₄ : Prop := ∀ k₁ : Int, (t₁₀₁ k₁ ∧ k₁ < t₁₁₁) ∧ t₁₀₂ k₁ → t₁₀₃ k₁
    let t₉₆ : Prop := t₉₅ ∧ t₈₃ ∧ t₇₈ ∧ t₉₄
    let t₉₇ : Prop := t₁₁₁ < t₁₁₂
    let t₉₃ : Prop := t₉₆ ∧ t₉₇
    let t₂₅ : Prop := wanted t₁₁₁
    let t₁₁₄ : Int := t₁₁₁ + 2
    let t₁₁₅ : Int → Int := store position 0 t₁₁₄
    let t₁₁₆ : Int → Int := ifElse t₂₅ position t₁₁₅
    let t₁₁₇ : Int := t₁₁₆ 0
    let t₁₁₈ : Int → Int := store found 0 t₁₁₁
    let t₁₁₉ : Int → Int := ifElse t₂₅ t₁₁₈ found
    let t₁₂₀ : Int := t₁₁₉ 0
    let t₃₅ : Prop := (-1) * t₁₁₇ + t₁₂₀ < bound
    let t₉₂ : Prop := t₉₀ ∧ t₃₅
    let t₈₉ : Prop := t₉₃ ∧ t₉₂
    let t₁ : Prop := t₂ → t₈₉
    ?_
  refine
    let t₁₆ : Prop := t₁₀₇ = t₉₈
    let t₁₇ : Prop := t₁₀₆ = position₀
    let t₁₂₁ : Int := t₁₀₅ 0
    let t₁₉ : Prop := t₁₀₇ = t₁₂₁
    let t₂₀ : Prop := t₁₀₆ = t₁₀₅
    let t₁₂₂ : Int := t₁₀₈ 0
    let t₂₁ : Prop := t₁₁₀ = t₁₂₂
    let t₂₂ : Prop := t₁₀₉ = t₁₀₈
    let t₂₃ : Prop := t₁₁₀ = t₁₀₀
    let t₂₄ : Prop := t₁₀₉ = found₀
    let t₂₆ : Prop := t₁₁₇ = t₁₁₁
    let t₂₇ : Prop := t₁₁₆ = position
    let t₁₂₃ : Int := t₁₁₅ 0
    let t₂₈ : Prop := t₁₁₇ = t₁₂₃
    let t₂₉ : Prop := t₁₁₆ = t₁₁₅
    let t₁₂₄ : Int := t₁₁₈ 0
    let t₃₀ : Prop := t₁₂₀ = t₁₂₄
    let t₃₁ : Prop := t₁₁₉ = t₁₁₈
    let t₃₂ : Prop := t₁₂₀ = t₁₁₂
    let t₃₃ : Prop := t₁₁₉ = found
    let t₃₄ : Prop := t₁₂₄ = t₁₁₁
    let t₃₆ : Prop := t₁₂₂ = t₉₈
    let t₃₇ : Prop := (0 : Int) < 0
    let t₃₈ : Prop := (0 : Int) = 0
    let t₃₉ : Prop := t₁₅ ↔ t₂₅
    let t₄₀ : Prop := t₁₁₁ < t₉₈
    let t₄₁ : Prop := t₉₈ < t₁₁₁
    let t₄₂ : Prop := t₉₈ = t₁₁₁
    let t₄₄ : Prop := t₁₂₁ = t₁₀₄
    let t₄₅ : Prop := t₁₂₃ = t₁₁₄
    let t₁₂₅ : Int := t₉₈ / 2
    let t₅₄ : Int := Evidence.exception (fun k₁ : Int => (t₁₀₁ k₁ ∧ k₁ < t₁₁₁) ∧ t₁₀₂ k₁ → t₁₀₃ k₁)
    let t₁₂₆ : Int := t₅₄ / 2
    let t₄₆ : Prop := t₁₂₅ + (-1) * t₁₂₆ ≤ 0
    let t₁₂₇ : Int := t₅₄ % 2
    let t₄₇ : Prop := t₁₂₇ = 0
    let t₄₈ : Prop := t₅₄ < t₁₁₁
    let t₄₉ : Prop := t₅₄ = 2 * t₁₂₆ + t₁₂₇
    let t₅₀ : Prop := t₉₈ = 2 * t₁₂₅ + t₉₉
    let t₅₁ : Prop := t₅₄ < t₉₈
    let t₆₀ : Prop := 0 ≤ t₅₄
    let t₅₈ : Prop := t₆₀ ∧ t₄₈
    let t₅₆ : Prop := t₅₈ ∧ t₄₇
    let t₅₇ : Prop := wanted t₅₄
    let t₁₂₈ : Prop := ¬t₅₇
    let t₅₂ : Prop := t₅₆ → t₁₂₈
    let t₆₁ : Prop := t₆₀ ∧ t₅₁
    let t₅₉ : Prop := t₆₁ ∧ t₄₇
    let t₅₅ : Prop := t₅₉ → t₁₂₈
    let t₆₄ : Prop := t₁₀₀ < t₁₁₂
    let t₆₅ : Prop := t₁₁₂ < t₁₀₀
    let t₆₆ : Prop := t₁₀₀ = t₁₁₂
    let t₆₇ : Prop := t₆₂ ↔ t₆₃
    let t₇₆ : Prop := n < t₁₁₂
    let t₁₂₉ : Int := t₁₁₁ / 2
    let t₈₀ : Prop := t₁₂₅ + (-1) * t₁₂₉ ≤ 0
    let t₈₁ : Prop := 0 < t₁₁₃
    let t₈₂ : Prop := t₁₁₁ = 2 * t₁₂₉ + t₁₁₃
    let t₈₄ : Prop := (0 : Int) < 2
    let t₈₅ : Prop := (2 : Int) = 0
    let t₈₆ : Prop := 0 ≤ t₁₁₃
    let t₈₇ : Prop := t₁₁₃ < 2
    let t₈₈ : Prop := t₁₁₃ < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₁ : t₄ := c₇.1
      have c₁₂ : t₅ := c₇.2
      have c₁₃ : t₆ := (c₃.2 : t₇).1
      have c₂₀ : t₈ := c₁₁.1
      have c₂₁ : t₉ := c₁₁.2
      have c₂₂ : t₁₀ := c₁₂.2
      have c₂₃ : t₁₁ := c₁₃.1
      have c₂₄ : t₁₂ := c₁₃.2
      have c₂₉ : t₁₃ := c₂₀.2.1
      have c₃₀ : t₁₄ := c₂₀.2.2.1
      have c₃₉ (h₁ : t₁₅) (h₂ : ¬t₁₆) : False := Evidence.read ((ifElse_pos h₁) : t₁₇) (Eq.refl (0 : Int)) h₂
      have c₄₂ (h₁ : ¬t₁₅) (h₂ : ¬t₁₉) : False := Evidence.read ((ifElse_neg h₁) : t₂₀) (Eq.refl (0 : Int)) h₂
      have c₄₅ (h₁ : t₁₅) (h₂ : ¬t₂₁) : False := Evidence.read ((ifElse_pos h₁) : t₂₂) (Eq.refl (0 : Int)) h₂
      have c₄₈ (h₁ : ¬t₁₅) (h₂ : ¬t₂₃) : False := Evidence.read ((ifElse_neg h₁) : t₂₄) (Eq.refl (0 : Int)) h₂
      have c₅₄ (h₁ : t₂₅) (h₂ : ¬t₂₆) : False := Evidence.read ((ifElse_pos h₁) : t₂₇) (Eq.refl (0 : Int)) h₂
      have c₅₇ (h₁ : ¬t₂₅) (h₂ : ¬t₂₈) : False := Evidence.read ((ifElse_neg h₁) : t₂₉) (Eq.refl (0 : Int)) h₂
      have c₆₀ (h₁ : t₂₅) (h₂ : ¬t₃₀) : False := Evidence.read ((ifElse_pos h₁) : t₃₁) (Eq.refl (0 : Int)) h₂
      have c₆₃ (h₁ : ¬t₂₅) (h₂ : ¬t₃₂) : False := Evidence.read ((ifElse_neg h₁) : t₃₃) (Eq.refl (0 : Int)) h₂
      have c₆₉ (h₁ : t₁₆) (h₂ : t₃₄) (h₃ : ¬t₃₅) (h₄ : t₂₁) (h₅ : t₂₆) (h₆ : t₃₀) (h₇ : t₃₆) : False := linear₉ c₂₂ h₃ h₁ h₄ h₅ h₆ h₂ h₇
      have c₇₁ (h₁ : t₂₁) (h₂ : ¬t₃₅) (h₃ : t₂₆) (h₄ : t₃₀) : False :=
        have h₆ : ¬t₃₇ := fun h₆ : t₃₇ => linear₄ h₆
        have h₇ : t₃₈ := Evidence.denied fun h₇ : ¬t₃₈ => Evidence.trichotomy h₇ h₆ h₆
        have h₉ : t₃₆ := (store_hit h₇)
        have h₁₂ : t₂₃ := Evidence.denied fun h₁₂ : ¬t₂₃ => c₄₈ (fun h₁₁ : t₁₅ => c₃₉ h₁₁ (fun h₁₀ : t₁₆ => c₆₉ h₁₀ ((store_hit h₇) : t₃₄) h₂ h₁ h₃ h₄ h₉ : ¬t₁₆) : ¬t₁₅) h₁₂
        linear₁₀ c₂₁ h₁ h₁₂ h₉
      have c₇₈ : t₃₈ := Evidence.denied fun h₁ : ¬t₃₈ =>
        have h₂ : ¬t₃₇ := fun h₂ : t₃₇ => linear₄ h₂
        Evidence.trichotomy h₁ h₂ h₂
      have c₈₀ : t₃₉ := Evidence.denied fun h₁ : ¬t₃₉ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₅ : ¬t₄₂ => Evidence.trichotomy h₅ (fun h₄ : t₄₁ => linear₁₂ c₂₃ h₄ : ¬t₄₁) (fun h₃ : t₄₀ => linear₁₁ c₂₃ h₃ : ¬t₄₀) : t₄₂) h₁
      have c₈₁ (h₁ : t₂₅) (h₂ : ¬t₃₅) (h₃ : t₃₀) : False := c₄₅ ((Iff.mpr c₈₀ h₁) : t₁₅) (fun h₇ : t₂₁ => c₇₁ h₇ h₂ (Evidence.denied fun h₅ : ¬t₂₆ => c₅₄ h₁ h₅ : t₂₆) h₃ : ¬t₂₁)
      have c₈₃ (h₁ : t₃₀) (h₂ : ¬t₃₅) : False := linear₁₃ c₂₁ c₂₃ c₂₄ h₁ (Evidence.denied fun h₉ : ¬t₃₂ => c₆₃ (fun h₈ : t₂₅ => c₈₁ h₈ h₂ h₁ : ¬t₂₅) h₉ : t₃₂) ((store_hit c₇₈) : t₃₄)
      have c₈₆ : t₃₅ := Evidence.denied fun h₁ : ¬t₃₅ =>
        have h₉ : ¬t₂₅ := fun h₉ : t₂₅ => c₆₀ h₉ (fun h₈ : t₃₀ => c₈₃ h₈ h₁ : ¬t₃₀)
        have h₁₂ : ¬t₁₅ := fun h₁₂ : t₁₅ => h₉ (Iff.mp c₈₀ h₁₂)
        linear₁₄ c₂₂ c₂₃ c₂₄ h₁ (Evidence.denied fun h₁₃ : ¬t₁₉ => c₄₂ h₁₂ h₁₃ : t₁₉) (Evidence.denied fun h₁₄ : ¬t₂₃ => c₄₈ h₁₂ h₁₄ : t₂₃) (Evidence.denied fun h₁₀ : ¬t₂₈ => c₅₇ h₉ h₁₀ : t₂₈) (Evidence.denied fun h₁₁ : ¬t₃₂ => c₆₃ h₉ h₁₁ : t₃₂) ((store_hit c₇₈) : t₄₄) ((store_hit c₇₈) : t₄₅)
      have c₉₈ (h₁ : t₄₆) (h₂ : t₄₇) (h₃ : t₄₈) : False := linear₁₅ c₂₃ c₂₉ (Evidence.denied fun h₇ : ¬t₅₀ => Evidence.division0 h₇ : t₅₀) h₂ h₃ (Evidence.denied fun h₄ : ¬t₄₉ => Evidence.division0 h₄ : t₄₉) h₁
      have c₁₀₄ (h₁ : ¬t₅₁) (h₂ : t₄₇) (h₃ : ¬t₄₆) : False := linear₁₆ c₂₉ (Evidence.denied fun h₅ : ¬t₅₀ => Evidence.division0 h₅ : t₅₀) h₂ (Evidence.denied fun h₆ : ¬t₄₉ => Evidence.division0 h₆ : t₄₉) h₃ h₁
      have c₁₀₅ : t₅₂ := Evidence.denied fun h₁ : ¬t₅₂ =>
        have h₅ : t₅₆ := Evidence.denied fun h₅ : ¬t₅₆ => h₁ fun h' => absurd h' h₅
        have h₇ : t₅₈ := h₅.1
        have h₈ : t₄₇ := h₅.2
        have h₁₂ : ¬t₆₁ := fun h₁₂ : t₆₁ => (fun h₉ : t₅₉ => (not_not_intro (Evidence.denied fun h₆ : ¬t₅₇ => h₁ fun _ => h₆ : t₅₇)) ((((c₂₀.2.2.2 : t₅₃) t₅₄) : t₅₅) h₉) : ¬t₅₉) ⟨h₁₂, h₈⟩
        c₁₀₄ (fun h₁₄ : t₅₁ => h₁₂ ⟨(h₇.1 : t₆₀), h₁₄⟩ : ¬t₅₁) h₈ (fun h₁₃ : t₄₆ => c₉₈ h₁₃ h₈ (h₇.2 : t₄₈) : ¬t₄₆)
      have c₁₁₅ (h₁ : t₆₂) (h₂ : ¬t₆₃) : False :=
        have h₇ : t₆₇ := Evidence.denied fun h₇ : ¬t₆₇ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₆ : ¬t₆₆ => Evidence.trichotomy h₆ (fun h₄ : t₆₄ => linear₁₂ c₂₄ h₄ : ¬t₆₄) (fun h₅ : t₆₅ => linear₁₁ c₂₄ h₅ : ¬t₆₅) : t₆₆) h₇
        h₂ (Iff.mp h₇ h₁)
      have c₁₁₇ (h₁ : t₆₈) (h₂ : t₆₉) : False := linear₁₇ c₂₄ h₁ h₂
      have c₁₂₀ (h₁ : t₆₉) (h₂ : ¬t₇₀) : False :=
        have h₆ : t₇₁ := Evidence.denied fun h₆ : ¬t₇₁ => (Evidence.neither (fun h₅ : t₆₈ => c₁₁₇ h₅ h₁ : ¬t₆₈) h₆) c₃₀
        linear₁₈ c₂₄ ((h₆.1 : t₇₂).1 : t₇₃) (fun h₁₂ : t₇₅ => (fun h₁₁ : t₇₄ => h₂ ⟨h₁₁, (Evidence.denied fun h₁₀ : ¬t₆₃ => c₁₁₅ (h₆.2 : t₆₂) h₁₀ : t₆₃)⟩ : ¬t₇₄) ⟨h₁₂, h₁⟩ : ¬t₇₅)
      have c₁₂₂ (h₁ : t₆₈) (h₂ : t₇₆) : False := linear₁₉ c₂₄ h₁ h₂
      have c₁₂₄ : ¬t₇₆ := fun h₁ : t₇₆ => linear₂₀ c₂₄ (((Evidence.denied fun h₅ : ¬t₇₁ => (Evidence.neither (fun h₄ : t₆₈ => c₁₂₂ h₄ h₁ : ¬t₆₈) h₅) c₃₀ : t₇₁).1 : t₇₂).2 : t₇₇) h₁
      have c₁₂₅ : t₇₈ := Evidence.denied fun h₁ : ¬t₇₈ => c₁₂₀ (Evidence.denied fun h₅ : ¬t₆₉ => Evidence.trichotomy (fun h₃ : t₇₉ => h₁ (Or.inl h₃) : ¬t₇₉) h₅ c₁₂₄ : t₆₉) (fun h₄ : t₇₀ => h₁ (Or.inr h₄) : ¬t₇₀)
      have c₁₃₁ (h₁ : t₈₀) (h₂ : t₈₁) : False := linear₂₁ c₂₃ c₂₉ (Evidence.denied fun h₅ : ¬t₅₀ => Evidence.division0 h₅ : t₅₀) h₂ (Evidence.denied fun h₆ : ¬t₈₂ => Evidence.division0 h₆ : t₈₂) h₁
      have c₁₃₄ : t₈₃ := Evidence.denied fun h₁ : ¬t₈₃ =>
        have h₁₁ : t₈₁ := Evidence.denied fun h₁₁ : ¬t₈₁ => Evidence.trichotomy h₁ (fun h₁₀ : t₈₈ => linear₂₄ h₁₀ (Evidence.denied fun h₈ : ¬t₈₆ => Evidence.division1 (fun h₇ : t₈₅ => linear₂₃ h₇ : ¬t₈₅) h₈ : t₈₆) : ¬t₈₈) h₁₁
        linear₂₅ c₂₃ c₂₉ (Evidence.denied fun h₄ : ¬t₅₀ => Evidence.division0 h₄ : t₅₀) (Evidence.denied fun h₅ : ¬t₈₂ => Evidence.division0 h₅ : t₈₂) (Evidence.denied fun h₉ : ¬t₈₇ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₈₄ => linear₂₂ h₆ : t₈₄) h₉ : t₈₇) (fun h₁₂ : t₈₀ => c₁₃₁ h₁₂ h₁₁ : ¬t₈₀)
      have c₁₃₇ : False :=
        have h₁₆ : t₉₆ := ⟨(Evidence.denied fun h₁₃ : ¬t₉₅ => linear₁₈ c₂₃ (c₂₀.1 : t₉₁) h₁₃ : t₉₅), c₁₃₄, c₁₂₅, (Evidence.denied fun h₁₁ : ¬t₉₄ => Evidence.excepted h₁₁ c₁₀₅ : t₉₄)⟩
        linear₂₆ c₂₁ c₂₃ c₂₄ (fun h₁₇ : t₉₇ => (fun h₉ : t₉₃ => (fun h₂ : t₈₉ => c₀ fun _ => h₂ : ¬t₈₉) ⟨h₉, (⟨(c₁₂.1 : t₉₀), c₈₆⟩ : t₉₂)⟩ : ¬t₉₃) ⟨h₁₆, h₁₇⟩ : ¬t₉₇)
      ?_
    exact c₁₃₇
  evaluate_from proof'

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem search_assignment_guar_6390cb (bound n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    ((0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      found 0 - position 0 = bound) ∧
      position 0 < ifElse (found 0 ≤ found 1) (found 0) (found 1) →
    ((0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      position 0 < found 0) ∧
      (0 ≤ bound ∧ (-1) * (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 + (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 < bound) →
    found 0 ≤ found 0 ∧
      (position = store position 0 (position 0) ∧ found = store found 0 (found 0)) := by
  refine and_imp.mp ?_
  refine
    let t₂₃ : Int := position 0
    let t₂₄ : Int := found 0
    let t₂₅ : Prop := 0 ≤ t₂₃ ∧ t₂₃ % 2 = 0 ∧ (t₂₄ = n ∨ ((0 ≤ t₂₄ ∧ t₂₄ < n) ∧ wanted t₂₄)) ∧ (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < t₂₃) ∧ k₁ % 2 = 0 → ¬wanted k₁)
    let t₂₆ : Int := found 1
    let t₂₇ : Prop := wanted t₂₃
    let t₂₈ : Int → Int := store position 0 t₂₃
    let t₁₉ : Prop := position = t₂₈
    let t₂₉ : Int → Int := store found 0 t₂₄
    let t₁₈ : Prop := found = t₂₉
    let t₁₅ : Prop := t₁₉ ∧ t₁₈
    let t₁ : Prop := ((t₂₅ ∧ t₂₄ - t₂₃ = bound) ∧ t₂₃ < ifElse (t₂₄ ≤ t₂₆) t₂₄ t₂₆) ∧ ((t₂₅ ∧ t₂₃ < t₂₄) ∧ (0 ≤ bound ∧ (-1) * (ifElse t₂₇ position (store position 0 (t₂₃ + 2))) 0 + (ifElse t₂₇ (store found 0 t₂₃) found) 0 < bound)) → t₁₅
    let t₁₇ : Prop := ∀ k₁ : Int, found k₁ = t₂₉ k₁
    let t₃₀ : Int := Evidence.exception (fun k₁ : Int => found k₁ = t₂₉ k₁)
    let t₃₁ : Int := t₂₉ t₃₀
    let t₃₂ : Int := found t₃₀
    let t₂ : Prop := t₃₁ < t₃₂
    let t₃ : Prop := t₃₁ = t₃₂
    let t₄ : Prop := 0 = t₃₀
    let t₅ : Prop := t₃₁ = t₂₄
    let t₆ : Prop := t₂₄ = t₃₂
    let t₈ : Prop := t₃₂ < t₃₁
    let t₂₀ : Prop := ∀ k₁ : Int, position k₁ = t₂₈ k₁
    let t₃₃ : Int := Evidence.exception (fun k₁ : Int => position k₁ = t₂₈ k₁)
    let t₃₄ : Int := t₂₈ t₃₃
    let t₃₅ : Int := position t₃₃
    let t₉ : Prop := t₃₄ < t₃₅
    let t₁₀ : Prop := t₃₄ = t₃₅
    let t₁₁ : Prop := 0 = t₃₃
    let t₁₂ : Prop := t₃₄ = t₂₃
    let t₁₃ : Prop := t₂₃ = t₃₅
    let t₁₆ : Prop := t₃₂ = t₃₁
    let t₂₁ : Prop := t₃₅ = t₃₄
    let t₂₂ : Prop := t₃₅ < t₃₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : ¬t₂ := fun h₁ : t₂ =>
        have h₃ : t₄ := Evidence.denied fun h₃ : ¬t₄ => (fun h₂ : t₃ => linear₂₇ h₁ h₂ : ¬t₃) (store_miss h₃)
        Evidence.read (Eq.refl found) h₃ (fun h₅ : t₆ => linear₂₈ h₁ ((store_hit h₃) : t₅) h₅ : ¬t₆)
      have c₁₄ : ¬t₈ := fun h₁ : t₈ =>
        have h₃ : t₄ := Evidence.denied fun h₃ : ¬t₄ => (fun h₂ : t₃ => linear₂₉ h₁ h₂ : ¬t₃) (store_miss h₃)
        linear₃₀ h₁ ((store_hit h₃) : t₅) (Evidence.denied fun h₅ : ¬t₆ => Evidence.read (Eq.refl found) h₃ h₅ : t₆)
      have c₂₃ : ¬t₉ := fun h₁ : t₉ =>
        have h₃ : t₁₁ := Evidence.denied fun h₃ : ¬t₁₁ => (fun h₂ : t₁₀ => linear₂₇ h₁ h₂ : ¬t₁₀) (store_miss h₃)
        Evidence.read (Eq.refl position) h₃ (fun h₅ : t₁₃ => linear₂₈ h₁ ((store_hit h₃) : t₁₂) h₅ : ¬t₁₃)
      have c₂₆ : False :=
        have h₇ : t₁₈ := Evidence.denied fun h₇ : ¬t₁₈ => Evidence.same_cells h₇ (Evidence.denied fun h₆ : ¬t₁₇ => Evidence.excepted h₆ (Evidence.denied fun h₅ : ¬t₁₆ => Evidence.trichotomy h₅ c₁₄ c₁₁ : t₁₆) : t₁₇)
        have h₁₀ : ¬t₂₁ := fun h₁₀ : t₂₁ => Evidence.excepted (fun h₉ : t₂₀ => Evidence.same_cells (fun h₈ : t₁₉ => (fun h₂ : t₁₅ => c₀ fun _ => h₂ : ¬t₁₅) ⟨h₈, h₇⟩ : ¬t₁₉) h₉ : ¬t₂₀) h₁₀
        have h₁₂ : t₂₂ := Evidence.denied fun h₁₂ : ¬t₂₂ => Evidence.trichotomy h₁₀ h₁₂ c₂₃
        have h₁₄ : t₁₁ := Evidence.denied fun h₁₄ : ¬t₁₁ => (fun h₁₃ : t₁₀ => linear₂₉ h₁₂ h₁₃ : ¬t₁₀) (store_miss h₁₄)
        linear₃₀ h₁₂ ((store_hit h₁₄) : t₁₂) (Evidence.denied fun h₁₆ : ¬t₁₃ => Evidence.read (Eq.refl position) h₁₄ h₁₆ : t₁₃)
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem search_assignment_post_a00753 (bound n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    ((0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      position 0 < found 0) ∧
      (0 ≤ bound ∧ (-1) * (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 + (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 < bound) →
    (0 ≤ (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 ∧
      (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 % 2 = 0 ∧
      ((ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 = n ∨
      ((0 ≤ (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 ∧
      (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 < n) ∧
      wanted ((ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧
      k₁ < (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0) ∧
      k₁ % 2 = 0 → ¬wanted k₁)) ∧
      (0 ≤ bound ∧ (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 - (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 < bound) := by
  refine
    let t₈₄ : Int := position 0
    let t₆ : Prop := 0 ≤ t₈₄
    let t₈₅ : Int := t₈₄ % 2
    let t₇ : Prop := t₈₅ = 0
    let t₈₆ : Int := found 0
    let t₅₂ : Prop := t₈₆ = n
    let t₆₀ : Prop := t₈₆ < n
    let t₆₂ : Prop := 0 ≤ t₈₆ ∧ t₆₀
    let t₄₄ : Prop := wanted t₈₆
    let t₅₁ : Prop := t₆₂ ∧ t₄₄
    let t₈ : Prop := t₅₂ ∨ t₅₁
    let t₈₇ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₈₈ (k₁ : Int) : Prop := k₁ % 2 = 0
    let t₈₉ (k₁ : Int) : Prop := ¬wanted k₁
    let t₃₁ : Prop := ∀ k₁ : Int, (t₈₇ k₁ ∧ k₁ < t₈₄) ∧ t₈₈ k₁ → t₈₉ k₁
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₁
    let t₅ : Prop := t₈₄ < t₈₆
    let t₃ : Prop := t₄ ∧ t₅
    let t₇₄ : Prop := 0 ≤ bound
    let t₉ : Prop := wanted t₈₄
    let t₉₀ : Int := t₈₄ + 2
    let t₉₁ : Int → Int := store position 0 t₉₀
    let t₉₂ : Int → Int := ifElse t₉ position t₉₁
    let t₉₃ : Int := t₉₂ 0
    let t₉₄ : Int → Int := store found 0 t₈₄
    let t₉₅ : Int → Int := ifElse t₉ t₉₄ found
    let t₉₆ : Int := t₉₅ 0
    let t₇₅ : Prop := (-1) * t₉₃ + t₉₆ < bound
    let t₇₃ : Prop := t₇₄ ∧ t₇₅
    let t₂ : Prop := t₃ ∧ t₇₃
    let t₇₁ : Prop := 0 ≤ t₉₃
    let t₉₇ : Int := t₉₃ % 2
    let t₈₀ : Prop := t₉₇ = 0
    let t₆₄ : Prop := t₉₆ = n
    let t₅₇ : Prop := 0 ≤ t₉₆
    let t₅₀ : Prop := t₉₆ < n
    let t₅₉ : Prop := t₅₇ ∧ t₅₀
    let t₄₅ : Prop := wanted t₉₆
    let t₅₈ : Prop := t₅₉ ∧ t₄₅
    let t₆₃ : Prop := t₆₄ ∨ t₅₈
    let t₇₉ : Prop := ∀ k₁ : Int, (t₈₇ k₁ ∧ k₁ < t₉₃) ∧ t₈₈ k₁ → t₈₉ k₁
    let t₇₈ : Prop := t₇₁ ∧ t₈₀ ∧ t₆₃ ∧ t₇₉
    let t₇₆ : Prop := t₉₆ - t₉₃ < bound
    let t₇₇ : Prop := t₇₄ ∧ t₇₆
    let t₇₂ : Prop := t₇₈ ∧ t₇₇
    let t₁ : Prop := t₂ → t₇₂
    let t₁₀ : Prop := t₉₃ = t₈₄
    let t₁₁ : Prop := t₉₂ = position
    let t₉₈ : Int := t₉₁ 0
    let t₁₃ : Prop := t₉₃ = t₉₈
    let t₁₄ : Prop := t₉₂ = t₉₁
    let t₉₉ : Int := t₉₄ 0
    let t₁₅ : Prop := t₉₆ = t₉₉
    let t₁₆ : Prop := t₉₅ = t₉₄
    let t₁₇ : Prop := t₉₆ = t₈₆
    let t₁₈ : Prop := t₉₅ = found
    let t₁₀₀ : Int := t₈₄ / 2
    let t₃₂ : Int := Evidence.exception (fun k₁ : Int => (t₈₇ k₁ ∧ k₁ < t₉₃) ∧ t₈₈ k₁ → t₈₉ k₁)
    let t₁₀₁ : Int := t₃₂ / 2
    let t₁₀₂ : Int := t₁₀₀ + (-1) * t₁₀₁
    let t₁₉ : Prop := t₁₀₂ ≤ 0
    let t₁₀₃ : Int := t₃₂ % 2
    let t₂₀ : Prop := t₁₀₃ = 0
    let t₂₁ : Prop := t₃₂ < t₉₃
    ?_
  refine
    let t₂₂ : Prop := t₃₂ = 2 * t₁₀₁ + t₁₀₃
    let t₂₃ : Prop := t₈₄ = 2 * t₁₀₀ + t₈₅
    let t₂₄ : Prop := t₃₂ < t₈₄
    let t₂₅ : Prop := (0 : Int) = 0
    let t₂₆ : Prop := (0 : Int) < 0
    let t₂₇ : Prop := t₉₉ = t₈₄
    let t₂₈ : Prop := t₁₀₂ ≤ -1
    let t₂₉ : Prop := t₈₄ < t₃₂
    let t₃₈ : Prop := 0 ≤ t₃₂
    let t₃₆ : Prop := t₃₈ ∧ t₂₁
    let t₃₄ : Prop := t₃₆ ∧ t₂₀
    let t₃₅ : Prop := wanted t₃₂
    let t₁₀₄ : Prop := ¬t₃₅
    let t₃₀ : Prop := t₃₄ → t₁₀₄
    let t₃₉ : Prop := t₃₈ ∧ t₂₄
    let t₃₇ : Prop := t₃₉ ∧ t₂₀
    let t₃₃ : Prop := t₃₇ → t₁₀₄
    let t₄₀ : Prop := t₉₈ = t₉₀
    let t₄₁ : Prop := t₉ ↔ t₃₅
    let t₄₃ : Prop := t₈₄ = t₃₂
    let t₄₆ : Prop := t₈₆ < t₉₆
    let t₄₇ : Prop := t₉₆ < t₈₆
    let t₄₈ : Prop := t₈₆ = t₉₆
    let t₄₉ : Prop := t₄₄ ↔ t₄₅
    let t₅₃ : Prop := t₉₆ < t₈₄
    let t₅₄ : Prop := t₉ ↔ t₄₅
    let t₅₅ : Prop := t₈₄ = t₉₆
    let t₅₆ : Prop := t₈₄ < t₉₆
    let t₆₁ : Prop := n < t₉₆
    let t₁₀₅ : Int := t₉₃ / 2
    let t₁₀₆ : Int := t₁₀₀ + (-1) * t₁₀₅
    let t₆₅ : Prop := t₁₀₆ ≤ -1
    let t₆₆ : Prop := t₉₃ = 2 * t₁₀₅ + t₉₇
    let t₆₇ : Prop := (0 : Int) < 2
    let t₆₈ : Prop := t₉₇ < 2
    let t₆₉ : Prop := 0 < t₉₇
    let t₇₀ : Prop := t₁₀₆ ≤ 0
    let t₈₁ : Prop := t₉₇ < 0
    let t₈₂ : Prop := 0 ≤ t₉₇
    let t₈₃ : Prop := (2 : Int) = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₂ : t₄ := c₇.1
      have c₁₃ : t₅ := c₇.2
      have c₁₈ : t₆ := c₁₂.1
      have c₁₉ : t₇ := c₁₂.2.1
      have c₂₀ : t₈ := c₁₂.2.2.1
      have c₃₀ (h₁ : t₉) (h₂ : ¬t₁₀) : False := Evidence.read ((ifElse_pos h₁) : t₁₁) (Eq.refl (0 : Int)) h₂
      have c₃₃ (h₁ : ¬t₉) (h₂ : ¬t₁₃) : False := Evidence.read ((ifElse_neg h₁) : t₁₄) (Eq.refl (0 : Int)) h₂
      have c₃₆ (h₁ : t₉) (h₂ : ¬t₁₅) : False := Evidence.read ((ifElse_pos h₁) : t₁₆) (Eq.refl (0 : Int)) h₂
      have c₃₉ (h₁ : ¬t₉) (h₂ : ¬t₁₇) : False := Evidence.read ((ifElse_neg h₁) : t₁₈) (Eq.refl (0 : Int)) h₂
      have c₅₅ (h₁ : t₁₉) (h₂ : t₁₀) (h₃ : t₂₀) (h₄ : t₂₁) : False := linear₃₁ c₁₉ h₂ (Evidence.denied fun h₇ : ¬t₂₃ => Evidence.division0 h₇ : t₂₃) h₃ h₄ (Evidence.denied fun h₅ : ¬t₂₂ => Evidence.division0 h₅ : t₂₂) h₁
      have c₆₁ (h₁ : ¬t₂₄) (h₂ : t₂₀) (h₃ : ¬t₁₉) : False := linear₁₆ c₁₉ (Evidence.denied fun h₅ : ¬t₂₃ => Evidence.division0 h₅ : t₂₃) h₂ (Evidence.denied fun h₆ : ¬t₂₂ => Evidence.division0 h₆ : t₂₂) h₃ h₁
      have c₆₂ : t₂₅ := Evidence.denied fun h₁ : ¬t₂₅ =>
        have h₂ : ¬t₂₆ := fun h₂ : t₂₆ => linear₄ h₂
        Evidence.trichotomy h₁ h₂ h₂
      have c₆₃ : t₂₇ := (store_hit c₆₂)
      have c₆₉ (h₁ : ¬t₂₈) (h₂ : t₂₀) (h₃ : t₂₉) : False := linear₃₂ c₁₉ (Evidence.denied fun h₅ : ¬t₂₃ => Evidence.division0 h₅ : t₂₃) h₂ (Evidence.denied fun h₆ : ¬t₂₂ => Evidence.division0 h₆ : t₂₂) h₃ h₁
      have c₇₁ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ =>
        have h₉ : t₃₄ := Evidence.denied fun h₉ : ¬t₃₄ => h₁ fun h' => absurd h' h₉
        have h₁₀ : t₃₅ := Evidence.denied fun h₁₀ : ¬t₃₅ => h₁ fun _ => h₁₀
        have h₁₁ : t₃₆ := h₉.1
        have h₁₂ : t₂₀ := h₉.2
        have h₁₅ : t₂₁ := h₁₁.2
        have h₁₇ : ¬t₂₄ := fun h₁₇ : t₂₄ => (fun h₁₆ : t₃₉ => (fun h₁₃ : t₃₇ => (not_not_intro h₁₀) ((((c₁₂.2.2.2 : t₃₁) t₃₂) : t₃₃) h₁₃) : ¬t₃₇) ⟨h₁₆, h₁₂⟩ : ¬t₃₉) ⟨(h₁₁.1 : t₃₈), h₁₇⟩
        have h₂₀ : ¬t₉ := fun h₂₀ : t₉ => c₃₀ h₂₀ (fun h₁₉ : t₁₀ => c₅₅ (Evidence.denied fun h₁₈ : ¬t₁₉ => c₆₁ h₁₇ h₁₂ h₁₈ : t₁₉) h₁₉ h₁₂ h₁₅ : ¬t₁₀)
        have h₂₅ : t₂₉ := Evidence.denied fun h₂₅ : ¬t₂₉ => Evidence.trichotomy (fun h₂₄ : t₄₃ => Evidence.flag (Eq.refl wanted) h₂₄ (fun h₂₃ : t₄₁ => h₂₀ (Iff.mpr h₂₃ h₁₀) : ¬t₄₁) : ¬t₄₃) h₂₅ h₁₇
        linear₃₃ c₁₉ (Evidence.denied fun h₂₁ : ¬t₁₃ => c₃₃ h₂₀ h₂₁ : t₁₃) (Evidence.denied fun h₆ : ¬t₂₃ => Evidence.division0 h₆ : t₂₃) h₁₂ h₁₅ (Evidence.denied fun h₇ : ¬t₂₂ => Evidence.division0 h₇ : t₂₂) ((store_hit c₆₂) : t₄₀) (Evidence.denied fun h₂₆ : ¬t₂₈ => c₆₉ h₂₆ h₁₂ h₂₅ : t₂₈)
      have c₈₁ (h₁ : t₄₄) (h₂ : ¬t₄₅) (h₃ : t₁₇) : False :=
        have h₇ : t₄₉ := Evidence.denied fun h₇ : ¬t₄₉ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₆ : ¬t₄₈ => Evidence.trichotomy h₆ (fun h₄ : t₄₆ => linear₁₂ h₃ h₄ : ¬t₄₆) (fun h₅ : t₄₇ => linear₁₁ h₃ h₅ : ¬t₄₇) : t₄₈) h₇
        h₂ (Iff.mp h₇ h₁)
      have c₈₃ (h₁ : t₁₇) (h₂ : t₅₀) (h₃ : ¬t₄₅) : False := linear₃₄ (Evidence.denied fun h₇ : ¬t₅₂ => (Evidence.neither h₇ (fun h₆ : t₅₁ => (fun h₅ : t₄₄ => c₈₁ h₅ h₃ h₁ : ¬t₄₄) h₆.2 : ¬t₅₁)) c₂₀ : t₅₂) h₁ h₂
      have c₈₈ (h₁ : t₅₃) (h₂ : t₁₅) : False := linear₁₇ h₂ c₆₃ h₁
      have c₉₀ (h₁ : ¬t₄₅) (h₂ : t₅₀) : False :=
        have h₅ : t₉ := Evidence.denied fun h₅ : ¬t₉ => c₃₉ h₅ (fun h₄ : t₁₇ => c₈₃ h₄ h₂ h₁ : ¬t₁₇)
        have h₆ : t₁₅ := Evidence.denied fun h₆ : ¬t₁₅ => c₃₆ h₅ h₆
        have h₁₀ : t₅₆ := Evidence.denied fun h₁₀ : ¬t₅₆ => Evidence.trichotomy (fun h₈ : t₅₅ => Evidence.flag (Eq.refl wanted) h₈ (fun h₇ : t₅₄ => h₁ (Iff.mp h₇ h₅) : ¬t₅₄) : ¬t₅₅) h₁₀ (fun h₉ : t₅₃ => c₈₈ h₉ h₆ : ¬t₅₃)
        linear₁₉ h₆ c₆₃ h₁₀
      have c₉₃ (h₁ : t₁₇) (h₂ : ¬t₅₇) : False := linear₃₅ c₁₃ c₁₈ h₁ h₂
      have c₉₅ : t₅₇ := Evidence.denied fun h₁ : ¬t₅₇ => linear₃₆ c₁₈ (Evidence.denied fun h₆ : ¬t₁₅ => c₃₆ (Evidence.denied fun h₅ : ¬t₉ => c₃₉ h₅ (fun h₄ : t₁₇ => c₉₃ h₄ h₁ : ¬t₁₇) : t₉) h₆ : t₁₅) c₆₃ h₁
      have c₉₆ (h₁ : t₅₀) (h₂ : ¬t₅₈) : False := h₂ ⟨(⟨c₉₅, h₁⟩ : t₅₉), (Evidence.denied fun h₄ : ¬t₄₅ => c₉₀ h₄ h₁ : t₄₅)⟩
      have c₉₈ (h₁ : t₆₀) (h₂ : t₁₅) (h₃ : t₆₁) : False := linear₃₇ c₁₃ h₁ h₂ c₆₃ h₃
      have c₁₀₀ (h₁ : t₁₅) (h₂ : t₆₁) : False :=
        have h₉ : t₅₂ := Evidence.denied fun h₉ : ¬t₅₂ => (Evidence.neither h₉ (fun h₈ : t₅₁ => (fun h₇ : t₆₂ => (fun h₆ : t₆₀ => c₉₈ h₆ h₁ h₂ : ¬t₆₀) h₇.2 : ¬t₆₂) h₈.1 : ¬t₅₁)) c₂₀
        linear₃₈ c₁₃ h₉ h₁ c₆₃ h₂
      have c₁₀₃ : ¬t₆₁ := fun h₁ : t₆₁ =>
        have h₅ : t₁₇ := Evidence.denied fun h₅ : ¬t₁₇ => c₃₉ (fun h₄ : t₉ => c₃₆ h₄ (fun h₃ : t₁₅ => c₁₀₀ h₃ h₁ : ¬t₁₅) : ¬t₉) h₅
        have h₉ : t₅₂ := Evidence.denied fun h₉ : ¬t₅₂ => (Evidence.neither h₉ (fun h₈ : t₅₁ => (fun h₇ : t₆₂ => (fun h₆ : t₆₀ => linear₃₉ h₆ h₅ h₁ : ¬t₆₀) h₇.2 : ¬t₆₂) h₈.1 : ¬t₅₁)) c₂₀
        linear₄₀ h₉ h₅ h₁
      have c₁₀₄ : t₆₃ := Evidence.denied fun h₁ : ¬t₆₃ => c₉₆ (Evidence.denied fun h₅ : ¬t₅₀ => Evidence.trichotomy (fun h₃ : t₆₄ => h₁ (Or.inl h₃) : ¬t₆₄) h₅ c₁₀₃ : t₅₀) (fun h₄ : t₅₈ => h₁ (Or.inr h₄) : ¬t₅₈)
      have c₁₁₀ (h₁ : ¬t₆₅) (h₂ : t₁₃) (h₃ : t₄₀) : False := linear₄₁ c₁₉ h₂ (Evidence.denied fun h₅ : ¬t₂₃ => Evidence.division0 h₅ : t₂₃) h₃ (Evidence.denied fun h₆ : ¬t₆₆ => Evidence.division0 h₆ : t₆₆) (Evidence.denied fun h₈ : ¬t₆₈ => Evidence.division2 (Evidence.denied fun h₇ : ¬t₆₇ => linear₂₂ h₇ : t₆₇) h₈ : t₆₈) h₁
      have c₁₁₂ (h₁ : t₄₀) (h₂ : t₆₉) (h₃ : t₁₃) : False := linear₄₂ c₁₉ h₃ (Evidence.denied fun h₅ : ¬t₂₃ => Evidence.division0 h₅ : t₂₃) h₁ h₂ (Evidence.denied fun h₆ : ¬t₆₆ => Evidence.division0 h₆ : t₆₆) (Evidence.denied fun h₇ : ¬t₆₅ => c₁₁₀ h₇ h₃ h₁ : t₆₅)
      have c₁₁₃ : t₄₀ := (store_hit c₆₂)
      have c₁₁₅ (h₁ : t₇₀) (h₂ : t₆₉) (h₃ : t₁₀) : False := linear₄₃ c₁₉ h₃ (Evidence.denied fun h₅ : ¬t₂₃ => Evidence.division0 h₅ : t₂₃) h₂ (Evidence.denied fun h₆ : ¬t₆₆ => Evidence.division0 h₆ : t₆₆) h₁
      have c₁₁₇ (h₁ : t₆₈) (h₂ : t₁₀) (h₃ : ¬t₇₀) : False := linear₄₄ c₁₉ h₂ (Evidence.denied fun h₅ : ¬t₂₃ => Evidence.division0 h₅ : t₂₃) (Evidence.denied fun h₆ : ¬t₆₆ => Evidence.division0 h₆ : t₆₆) h₁ h₃
      have c₁₁₈ : ¬t₆₉ := fun h₁ : t₆₉ =>
        have h₇ : t₁₀ := Evidence.denied fun h₇ : ¬t₁₀ => c₃₀ (Evidence.denied fun h₆ : ¬t₉ => c₃₃ h₆ (fun h₅ : t₁₃ => c₁₁₂ c₁₁₃ h₁ h₅ : ¬t₁₃) : t₉) h₇
        have h₈ : t₇₀ := Evidence.denied fun h₈ : ¬t₇₀ => c₁₁₇ (Evidence.denied fun h₃ : ¬t₆₈ => Evidence.division2 (Evidence.denied fun h₂ : ¬t₆₇ => linear₂₂ h₂ : t₆₇) h₃ : t₆₈) h₇ h₈
        c₁₁₅ h₈ h₁ h₇
      have c₁₂₀ (h₁ : t₁₀) (h₂ : ¬t₇₁) : False := linear₄₅ c₁₈ h₂ h₁
      have c₁₂₂ : t₇₁ := Evidence.denied fun h₁ : ¬t₇₁ => linear₄₆ c₁₈ h₁ (Evidence.denied fun h₆ : ¬t₁₃ => c₃₃ (fun h₅ : t₉ => c₃₀ h₅ (fun h₄ : t₁₀ => c₁₂₀ h₄ h₁ : ¬t₁₀) : ¬t₉) h₆ : t₁₃) c₁₁₃
      have c₁₂₄ : False :=
        have h₄ : t₇₃ := c₃.2
        have h₉ : ¬t₇₈ := fun h₉ : t₇₈ => (fun h₂ : t₇₂ => c₀ fun _ => h₂ : ¬t₇₂) ⟨h₉, (⟨(h₄.1 : t₇₄), (Evidence.denied fun h₇ : ¬t₇₆ => linear₄₇ (h₄.2 : t₇₅) h₇ : t₇₆)⟩ : t₇₇)⟩
        have h₁₆ : t₈₁ := Evidence.denied fun h₁₆ : ¬t₈₁ => Evidence.trichotomy (fun h₁₄ : t₈₀ => h₉ ⟨c₁₂₂, h₁₄, c₁₀₄, (Evidence.denied fun h₁₁ : ¬t₇₉ => Evidence.excepted h₁₁ c₇₁ : t₇₉)⟩ : ¬t₈₀) h₁₆ c₁₁₈
        Evidence.division1 (fun h₁₈ : t₈₃ => linear₂₃ h₁₈ : ¬t₈₃) (fun h₁₇ : t₈₂ => linear₂₄ h₁₆ h₁₇ : ¬t₈₂)
      ?_
    exact c₁₂₄
  exact proof'

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem search_assignment_stable_c2fe4c (bound n : Int) (found₀ found position₀ position : Int → Int) (wanted : Int → Prop) :
    (0 ≤ position₀ 0 ∧ position₀ 0 % 2 = 0 ∧
      (found₀ 0 = n ∨ ((0 ≤ found₀ 0 ∧ found₀ 0 < n) ∧ wanted (found₀ 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position₀ 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      (0 ≤ bound ∧ found₀ 0 - position₀ 0 < bound) →
    (position 0 = position₀ 0 ∧ found 0 = found₀ 0) ∧ found (1 - 0) ≤ found₀ (1 - 0) →
    (0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      (0 ≤ bound ∧ found 0 - position 0 < bound) := by
  refine and_imp.mp ?_
  refine
    let t₆₅ : Int := position₀ 0
    let t₅₇ : Prop := 0 ≤ t₆₅
    let t₆₆ : Int := t₆₅ % 2
    let t₇ : Prop := t₆₆ = 0
    let t₆₇ : Int := found₀ 0
    let t₃₄ : Prop := t₆₇ = n
    let t₃₉ : Prop := 0 ≤ t₆₇
    let t₄₃ : Prop := t₆₇ < n
    let t₃₈ : Prop := t₃₉ ∧ t₄₃
    let t₂₇ : Prop := wanted t₆₇
    let t₃₇ : Prop := t₃₈ ∧ t₂₇
    let t₈ : Prop := t₃₄ ∨ t₃₇
    let t₆₈ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆₉ (k₁ : Int) : Prop := k₁ % 2 = 0
    let t₇₀ (k₁ : Int) : Prop := ¬wanted k₁
    let t₁₈ : Prop := ∀ k₁ : Int, (t₆₈ k₁ ∧ k₁ < t₆₅) ∧ t₆₉ k₁ → t₇₀ k₁
    let t₄ : Prop := t₅₇ ∧ t₇ ∧ t₈ ∧ t₁₈
    let t₅₈ : Prop := 0 ≤ bound
    let t₅₉ : Prop := t₆₇ - t₆₅ < bound
    let t₅₆ : Prop := t₅₈ ∧ t₅₉
    let t₃ : Prop := t₄ ∧ t₅₆
    let t₇₁ : Int := position 0
    let t₉ : Prop := t₇₁ = t₆₅
    let t₇₂ : Int := found 0
    let t₁₀ : Prop := t₇₂ = t₆₇
    let t₅ : Prop := t₉ ∧ t₁₀
    let t₆ : Prop := t₅ ∧ found 1 ≤ found₀ 1
    let t₂ : Prop := t₃ ∧ t₆
    let t₆₄ : Prop := 0 ≤ t₇₁
    let t₇₃ : Int := t₇₁ % 2
    let t₄₉ : Prop := t₇₃ = 0
    let t₄₅ : Prop := t₇₂ = n
    let t₄₁ : Prop := 0 ≤ t₇₂
    let t₃₅ : Prop := t₇₂ < n
    let t₄₀ : Prop := t₄₁ ∧ t₃₅
    let t₂₈ : Prop := wanted t₇₂
    let t₃₆ : Prop := t₄₀ ∧ t₂₈
    let t₄₄ : Prop := t₄₅ ∨ t₃₆
    let t₆₃ : Prop := ∀ k₁ : Int, (t₆₈ k₁ ∧ k₁ < t₇₁) ∧ t₆₉ k₁ → t₇₀ k₁
    let t₆₂ : Prop := t₆₄ ∧ t₄₉ ∧ t₄₄ ∧ t₆₃
    let t₆₀ : Prop := t₇₂ - t₇₁ < bound
    let t₆₁ : Prop := t₅₈ ∧ t₆₀
    let t₅₅ : Prop := t₆₂ ∧ t₆₁
    let t₁ : Prop := t₂ → t₅₅
    let t₇₄ : Int := t₆₅ / 2
    let t₁₉ : Int := Evidence.exception (fun k₁ : Int => (t₆₈ k₁ ∧ k₁ < t₇₁) ∧ t₆₉ k₁ → t₇₀ k₁)
    let t₇₅ : Int := t₁₉ / 2
    let t₁₁ : Prop := t₇₄ + (-1) * t₇₅ ≤ 0
    let t₇₆ : Int := t₁₉ % 2
    let t₁₂ : Prop := t₇₆ = 0
    let t₁₃ : Prop := t₁₉ < t₇₁
    let t₁₄ : Prop := t₁₉ = 2 * t₇₅ + t₇₆
    let t₁₅ : Prop := t₆₅ = 2 * t₇₄ + t₆₆
    let t₁₆ : Prop := t₁₉ < t₆₅
    let t₂₅ : Prop := 0 ≤ t₁₉
    let t₂₃ : Prop := t₂₅ ∧ t₁₃
    let t₂₁ : Prop := t₂₃ ∧ t₁₂
    let t₂₂ : Prop := wanted t₁₉
    let t₇₇ : Prop := ¬t₂₂
    let t₁₇ : Prop := t₂₁ → t₇₇
    let t₂₆ : Prop := t₂₅ ∧ t₁₆
    let t₂₄ : Prop := t₂₆ ∧ t₁₂
    let t₂₀ : Prop := t₂₄ → t₇₇
    let t₂₉ : Prop := t₆₇ < t₇₂
    ?_
  refine
    let t₃₀ : Prop := t₇₂ < t₆₇
    let t₃₁ : Prop := t₆₇ = t₇₂
    let t₃₃ : Prop := t₂₇ ↔ t₂₈
    let t₄₂ : Prop := n < t₇₂
    let t₇₈ : Int := t₇₁ / 2
    let t₄₆ : Prop := t₇₄ + (-1) * t₇₈ ≤ 0
    let t₄₇ : Prop := 0 < t₇₃
    let t₄₈ : Prop := t₇₁ = 2 * t₇₈ + t₇₃
    let t₅₀ : Prop := (0 : Int) < 2
    let t₅₁ : Prop := (2 : Int) = 0
    let t₅₂ : Prop := 0 ≤ t₇₃
    let t₅₃ : Prop := t₇₃ < 2
    let t₅₄ : Prop := t₇₃ < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₁ : t₄ := c₇.1
      have c₁₂ : t₅ := (c₃.2 : t₆).1
      have c₂₁ : t₇ := c₁₁.2.1
      have c₂₂ : t₈ := c₁₁.2.2.1
      have c₂₃ : t₉ := c₁₂.1
      have c₂₄ : t₁₀ := c₁₂.2
      have c₄₅ (h₁ : t₁₁) (h₂ : t₁₂) (h₃ : t₁₃) : False := linear₃₁ c₂₁ c₂₃ (Evidence.denied fun h₇ : ¬t₁₅ => Evidence.division0 h₇ : t₁₅) h₂ h₃ (Evidence.denied fun h₄ : ¬t₁₄ => Evidence.division0 h₄ : t₁₄) h₁
      have c₅₁ (h₁ : ¬t₁₆) (h₂ : t₁₂) (h₃ : ¬t₁₁) : False := linear₁₆ c₂₁ (Evidence.denied fun h₅ : ¬t₁₅ => Evidence.division0 h₅ : t₁₅) h₂ (Evidence.denied fun h₆ : ¬t₁₄ => Evidence.division0 h₆ : t₁₄) h₃ h₁
      have c₅₂ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ =>
        have h₅ : t₂₁ := Evidence.denied fun h₅ : ¬t₂₁ => h₁ fun h' => absurd h' h₅
        have h₇ : t₂₃ := h₅.1
        have h₈ : t₁₂ := h₅.2
        have h₁₂ : ¬t₂₆ := fun h₁₂ : t₂₆ => (fun h₉ : t₂₄ => (not_not_intro (Evidence.denied fun h₆ : ¬t₂₂ => h₁ fun _ => h₆ : t₂₂)) ((((c₁₁.2.2.2 : t₁₈) t₁₉) : t₂₀) h₉) : ¬t₂₄) ⟨h₁₂, h₈⟩
        c₅₁ (fun h₁₄ : t₁₆ => h₁₂ ⟨(h₇.1 : t₂₅), h₁₄⟩ : ¬t₁₆) h₈ (fun h₁₃ : t₁₁ => c₄₅ h₁₃ h₈ (h₇.2 : t₁₃) : ¬t₁₁)
      have c₆₂ (h₁ : t₂₇) (h₂ : ¬t₂₈) : False :=
        have h₇ : t₃₃ := Evidence.denied fun h₇ : ¬t₃₃ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₆ : ¬t₃₁ => Evidence.trichotomy h₆ (fun h₄ : t₂₉ => linear₁₂ c₂₄ h₄ : ¬t₂₉) (fun h₅ : t₃₀ => linear₁₁ c₂₄ h₅ : ¬t₃₀) : t₃₁) h₇
        h₂ (Iff.mp h₇ h₁)
      have c₆₄ (h₁ : t₃₄) (h₂ : t₃₅) : False := linear₁₇ c₂₄ h₁ h₂
      have c₆₇ (h₁ : t₃₅) (h₂ : ¬t₃₆) : False :=
        have h₆ : t₃₇ := Evidence.denied fun h₆ : ¬t₃₇ => (Evidence.neither (fun h₅ : t₃₄ => c₆₄ h₅ h₁ : ¬t₃₄) h₆) c₂₂
        linear₁₈ c₂₄ ((h₆.1 : t₃₈).1 : t₃₉) (fun h₁₂ : t₄₁ => (fun h₁₁ : t₄₀ => h₂ ⟨h₁₁, (Evidence.denied fun h₁₀ : ¬t₂₈ => c₆₂ (h₆.2 : t₂₇) h₁₀ : t₂₈)⟩ : ¬t₄₀) ⟨h₁₂, h₁⟩ : ¬t₄₁)
      have c₆₉ (h₁ : t₃₄) (h₂ : t₄₂) : False := linear₁₉ c₂₄ h₁ h₂
      have c₇₁ : ¬t₄₂ := fun h₁ : t₄₂ => linear₂₀ c₂₄ (((Evidence.denied fun h₅ : ¬t₃₇ => (Evidence.neither (fun h₄ : t₃₄ => c₆₉ h₄ h₁ : ¬t₃₄) h₅) c₂₂ : t₃₇).1 : t₃₈).2 : t₄₃) h₁
      have c₇₂ : t₄₄ := Evidence.denied fun h₁ : ¬t₄₄ => c₆₇ (Evidence.denied fun h₅ : ¬t₃₅ => Evidence.trichotomy (fun h₃ : t₄₅ => h₁ (Or.inl h₃) : ¬t₄₅) h₅ c₇₁ : t₃₅) (fun h₄ : t₃₆ => h₁ (Or.inr h₄) : ¬t₃₆)
      have c₇₈ (h₁ : t₄₆) (h₂ : t₄₇) : False := linear₄₃ c₂₁ c₂₃ (Evidence.denied fun h₅ : ¬t₁₅ => Evidence.division0 h₅ : t₁₅) h₂ (Evidence.denied fun h₆ : ¬t₄₈ => Evidence.division0 h₆ : t₄₈) h₁
      have c₈₁ : t₄₉ := Evidence.denied fun h₁ : ¬t₄₉ =>
        have h₁₁ : t₄₇ := Evidence.denied fun h₁₁ : ¬t₄₇ => Evidence.trichotomy h₁ (fun h₁₀ : t₅₄ => linear₂₄ h₁₀ (Evidence.denied fun h₈ : ¬t₅₂ => Evidence.division1 (fun h₇ : t₅₁ => linear₂₃ h₇ : ¬t₅₁) h₈ : t₅₂) : ¬t₅₄) h₁₁
        linear₄₄ c₂₁ c₂₃ (Evidence.denied fun h₄ : ¬t₁₅ => Evidence.division0 h₄ : t₁₅) (Evidence.denied fun h₅ : ¬t₄₈ => Evidence.division0 h₅ : t₄₈) (Evidence.denied fun h₉ : ¬t₅₃ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₅₀ => linear₂₂ h₆ : t₅₀) h₉ : t₅₃) (fun h₁₂ : t₄₆ => c₇₈ h₁₂ h₁₁ : ¬t₄₆)
      have c₈₃ : False :=
        have h₄ : t₅₆ := c₇.2
        have h₁₃ : ¬t₆₂ := fun h₁₃ : t₆₂ => (fun h₂ : t₅₅ => c₀ fun _ => h₂ : ¬t₅₅) ⟨h₁₃, (⟨(h₄.1 : t₅₈), (Evidence.denied fun h₁₁ : ¬t₆₀ => linear₄₈ (h₄.2 : t₅₉) c₂₃ c₂₄ h₁₁ : t₆₀)⟩ : t₆₁)⟩
        linear₄₉ (c₁₁.1 : t₅₇) c₂₃ (fun h₁₈ : t₆₄ => h₁₃ ⟨h₁₈, c₈₁, c₇₂, (Evidence.denied fun h₁₅ : ¬t₆₃ => Evidence.excepted h₁₅ c₅₂ : t₆₃)⟩ : ¬t₆₄)
      ?_
    exact c₈₃
  evaluate_from proof'

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem search_assignment_guar_bcc8dc (bound n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    ((0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      position 0 < found 0) ∧
      (0 ≤ bound ∧ (-1) * (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 + (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 < bound) →
    (0 ≤ (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 ∧
      (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 % 2 = 0 ∧
      ((ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 = n ∨
      ((0 ≤ (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 ∧
      (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 < n) ∧
      wanted ((ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧
      k₁ < (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0) ∧
      k₁ % 2 = 0 → ¬wanted k₁)) ∧
      (0 ≤ bound ∧ (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 - (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 < bound) →
    (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 ≤ found 0 ∧
      (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2)) = store position 0 ((ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0) ∧
      ifElse (wanted (position 0)) (store found 0 (position 0)) found = store found 0 ((ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0)) := by
  refine and_imp.mp ?_
  refine
    let t₅₃ : Int := position 0
    let t₅₄ : Int := found 0
    let t₅₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₆ (k₁ : Int) : Prop := k₁ % 2 = 0
    let t₅₇ (k₁ : Int) : Prop := ¬wanted k₁
    let t₄₄ : Prop := t₅₃ < t₅₄
    let t₄₃ : Prop := (0 ≤ t₅₃ ∧ t₅₃ % 2 = 0 ∧ (t₅₄ = n ∨ ((0 ≤ t₅₄ ∧ t₅₄ < n) ∧ wanted t₅₄)) ∧ (∀ k₁ : Int, (t₅₅ k₁ ∧ k₁ < t₅₃) ∧ t₅₆ k₁ → t₅₇ k₁)) ∧ t₄₄
    let t₅₈ : Prop := 0 ≤ bound
    let t₂ : Prop := wanted t₅₃
    let t₅₉ : Int := t₅₃ + 2
    let t₆₀ : Int → Int := store position 0 t₅₉
    let t₆₁ : Int → Int := ifElse t₂ position t₆₀
    let t₆₂ : Int := t₆₁ 0
    let t₆₃ : Int → Int := store found 0 t₅₃
    let t₆₄ : Int → Int := ifElse t₂ t₆₃ found
    let t₆₅ : Int := t₆₄ 0
    let t₄₂ : Prop := t₄₃ ∧ (t₅₈ ∧ (-1) * t₆₂ + t₆₅ < bound)
    let t₄₀ : Prop := t₄₂ ∧ ((0 ≤ t₆₂ ∧ t₆₂ % 2 = 0 ∧ (t₆₅ = n ∨ ((0 ≤ t₆₅ ∧ t₆₅ < n) ∧ wanted t₆₅)) ∧ (∀ k₁ : Int, (t₅₅ k₁ ∧ k₁ < t₆₂) ∧ t₅₆ k₁ → t₅₇ k₁)) ∧ (t₅₈ ∧ t₆₅ - t₆₂ < bound))
    let t₅₂ : Prop := t₆₅ ≤ t₅₄
    let t₆₆ : Int → Int := store position 0 t₆₂
    let t₅₀ : Prop := t₆₁ = t₆₆
    let t₆₇ : Int → Int := store found 0 t₆₅
    let t₄₇ : Prop := t₆₄ = t₆₇
    let t₅₁ : Prop := t₅₀ ∧ t₄₇
    let t₄₁ : Prop := t₅₂ ∧ t₅₁
    let t₁ : Prop := t₄₀ → t₄₁
    let t₆₈ : Int := t₆₃ 0
    let t₃ : Prop := t₆₅ = t₆₈
    let t₄ : Prop := t₆₄ = t₆₃
    let t₆ : Prop := t₆₅ = t₅₄
    let t₇ : Prop := t₆₄ = found
    let t₈ : Prop := t₆₂ = t₅₃
    let t₉ : Prop := t₆₁ = position
    let t₆₉ : Int := t₆₀ 0
    let t₁₀ : Prop := t₆₂ = t₆₉
    let t₁₁ : Prop := t₆₁ = t₆₀
    let t₄₆ : Prop := ∀ k₁ : Int, t₆₄ k₁ = t₆₇ k₁
    let t₁₃ : Int := Evidence.exception (fun k₁ : Int => t₆₄ k₁ = t₆₇ k₁)
    let t₇₀ : Int := t₆₄ t₁₃
    let t₇₁ : Int := t₆₃ t₁₃
    let t₁₂ : Prop := t₇₀ = t₇₁
    let t₇₂ : Int := found t₁₃
    let t₁₄ : Prop := t₇₀ = t₇₂
    let t₁₅ : Prop := t₆₈ = t₅₃
    let t₁₆ : Prop := (0 : Int) < 0
    let t₁₇ : Prop := (0 : Int) = 0
    let t₇₃ : Int := t₆₇ t₁₃
    let t₁₈ : Prop := t₇₃ = t₇₂
    let t₁₉ : Prop := t₇₃ < t₇₀
    let t₂₀ : Prop := t₇₃ = t₆₅
    let t₂₁ : Prop := t₇₁ = t₅₃
    let t₂₂ : Prop := 0 = t₁₃
    let t₂₃ : Prop := t₇₁ = t₇₂
    let t₂₄ : Prop := t₅₄ = t₇₂
    let t₂₆ : Prop := t₇₀ < t₇₃
    let t₄₉ : Prop := ∀ k₁ : Int, t₆₁ k₁ = t₆₆ k₁
    let t₂₈ : Int := Evidence.exception (fun k₁ : Int => t₆₁ k₁ = t₆₆ k₁)
    let t₇₄ : Int := t₆₁ t₂₈
    let t₇₅ : Int := position t₂₈
    let t₂₇ : Prop := t₇₄ = t₇₅
    let t₇₆ : Int := t₆₀ t₂₈
    let t₂₉ : Prop := t₇₄ = t₇₆
    let t₃₀ : Prop := t₆₉ = t₅₉
    let t₇₇ : Int := t₆₆ t₂₈
    ?_
  refine
    let t₃₁ : Prop := t₇₇ < t₇₄
    let t₃₂ : Prop := t₇₇ = t₆₂
    let t₃₃ : Prop := t₇₆ = t₅₉
    let t₃₄ : Prop := 0 = t₂₈
    let t₃₅ : Prop := t₅₃ = t₇₅
    let t₃₇ : Prop := t₇₇ = t₇₅
    let t₃₈ : Prop := t₇₆ = t₇₅
    let t₃₉ : Prop := t₇₄ < t₇₇
    let t₄₅ : Prop := t₇₀ = t₇₃
    let t₄₈ : Prop := t₇₄ = t₇₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ (h₁ : t₂) (h₂ : ¬t₃) : False := Evidence.read ((ifElse_pos h₁) : t₄) (Eq.refl (0 : Int)) h₂
      have c₁₆ (h₁ : ¬t₂) (h₂ : ¬t₆) : False := Evidence.read ((ifElse_neg h₁) : t₇) (Eq.refl (0 : Int)) h₂
      have c₁₉ (h₁ : t₂) (h₂ : ¬t₈) : False := Evidence.read ((ifElse_pos h₁) : t₉) (Eq.refl (0 : Int)) h₂
      have c₂₂ (h₁ : ¬t₂) (h₂ : ¬t₁₀) : False := Evidence.read ((ifElse_neg h₁) : t₁₁) (Eq.refl (0 : Int)) h₂
      have c₂₄ (h₁ : t₂) (h₂ : ¬t₁₂) : False := Evidence.read ((ifElse_pos h₁) : t₄) (Eq.refl t₁₃) h₂
      have c₂₆ (h₁ : ¬t₂) (h₂ : ¬t₁₄) : False := Evidence.read ((ifElse_neg h₁) : t₇) (Eq.refl t₁₃) h₂
      have c₃₆ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ =>
        have h₂ : ¬t₁₆ := fun h₂ : t₁₆ => linear₄ h₂
        h₁ (store_hit (Evidence.denied fun h₃ : ¬t₁₇ => Evidence.trichotomy h₃ h₂ h₂ : t₁₇))
      have c₃₈ (h₁ : t₁₈) (h₂ : t₁₉) (h₃ : t₂₀) : False :=
        have h₆ : t₂ := Evidence.denied fun h₆ : ¬t₂ => c₂₆ h₆ (fun h₅ : t₁₄ => linear₅₀ h₂ h₅ h₁ : ¬t₁₄)
        have h₈ : t₁₂ := Evidence.denied fun h₈ : ¬t₁₂ => c₂₄ h₆ h₈
        have h₁₁ : t₂₃ := (store_miss (fun h₁₀ : t₂₂ => (fun h₉ : t₂₁ => linear₅₁ h₂ (Evidence.denied fun h₇ : ¬t₃ => c₁₃ h₆ h₇ : t₃) h₈ h₃ h₉ c₃₆ : ¬t₂₁) (store_hit h₁₀) : ¬t₂₂))
        linear₅₂ h₂ h₈ h₁ h₁₁
      have c₄₂ (h₁ : ¬t₂) (h₂ : t₂₄) (h₃ : t₂₀) (h₄ : t₁₉) : False := linear₅₃ h₄ (Evidence.denied fun h₅ : ¬t₆ => c₁₆ h₁ h₅ : t₆) (Evidence.denied fun h₆ : ¬t₁₄ => c₂₆ h₁ h₆ : t₁₄) h₃ h₂
      have c₄₃ (h₁ : t₂₀) (h₂ : t₁₉) : False :=
        have h₅ : t₂₂ := Evidence.denied fun h₅ : ¬t₂₂ => (fun h₄ : t₁₈ => c₃₈ h₄ h₂ h₁ : ¬t₁₈) (store_miss h₅)
        have h₈ : t₂ := Evidence.denied fun h₈ : ¬t₂ => c₄₂ h₈ (Evidence.denied fun h₇ : ¬t₂₄ => Evidence.read (Eq.refl found) h₅ h₇ : t₂₄) h₁ h₂
        linear₅₁ h₂ (Evidence.denied fun h₉ : ¬t₃ => c₁₃ h₈ h₉ : t₃) (Evidence.denied fun h₁₀ : ¬t₁₂ => c₂₄ h₈ h₁₀ : t₁₂) h₁ ((store_hit h₅) : t₂₁) c₃₆
      have c₄₄ : ¬t₁₉ := fun h₁ : t₁₉ =>
        have h₃ : ¬t₂₂ := fun h₃ : t₂₂ => (fun h₂ : t₂₀ => c₄₃ h₂ h₁ : ¬t₂₀) (store_hit h₃)
        have h₄ : t₁₈ := (store_miss h₃)
        linear₅₂ h₁ (Evidence.denied fun h₈ : ¬t₁₂ => c₂₄ (Evidence.denied fun h₇ : ¬t₂ => c₂₆ h₇ (fun h₆ : t₁₄ => linear₅₀ h₁ h₆ h₄ : ¬t₁₄) : t₂) h₈ : t₁₂) h₄ ((store_miss h₃) : t₂₃)
      have c₄₆ (h₁ : ¬t₂) (h₂ : t₂₆) (h₃ : t₂₀) (h₄ : t₂₄) : False := linear₅₄ h₂ (Evidence.denied fun h₅ : ¬t₆ => c₁₆ h₁ h₅ : t₆) (Evidence.denied fun h₆ : ¬t₁₄ => c₂₆ h₁ h₆ : t₁₄) h₃ h₄
      have c₄₈ (h₁ : t₂₂) (h₂ : t₂₆) (h₃ : t₂₀) : False :=
        have h₇ : t₂ := Evidence.denied fun h₇ : ¬t₂ => c₄₆ h₇ h₂ h₃ (Evidence.denied fun h₆ : ¬t₂₄ => Evidence.read (Eq.refl found) h₁ h₆ : t₂₄)
        linear₅₅ h₂ (Evidence.denied fun h₈ : ¬t₃ => c₁₃ h₇ h₈ : t₃) (Evidence.denied fun h₉ : ¬t₁₂ => c₂₄ h₇ h₉ : t₁₂) h₃ ((store_hit h₁) : t₂₁) c₃₆
      have c₅₁ (h₁ : ¬t₂₂) (h₂ : t₂₆) : False :=
        have h₃ : t₁₈ := (store_miss h₁)
        linear₅₇ h₂ (Evidence.denied fun h₇ : ¬t₁₂ => c₂₄ (Evidence.denied fun h₆ : ¬t₂ => c₂₆ h₆ (fun h₅ : t₁₄ => linear₅₆ h₂ h₅ h₃ : ¬t₁₄) : t₂) h₇ : t₁₂) h₃ ((store_miss h₁) : t₂₃)
      have c₅₂ : ¬t₂₆ := fun h₁ : t₂₆ =>
        have h₂ : t₂₂ := Evidence.denied fun h₂ : ¬t₂₂ => c₅₁ h₂ h₁
        c₄₈ h₂ h₁ ((store_hit h₂) : t₂₀)
      have c₅₇ (h₁ : t₂) (h₂ : ¬t₂₇) : False := Evidence.read ((ifElse_pos h₁) : t₉) (Eq.refl t₂₈) h₂
      have c₅₉ (h₁ : ¬t₂) (h₂ : ¬t₂₉) : False := Evidence.read ((ifElse_neg h₁) : t₁₁) (Eq.refl t₂₈) h₂
      have c₆₅ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ =>
        have h₂ : ¬t₁₆ := fun h₂ : t₁₆ => linear₄ h₂
        h₁ (store_hit (Evidence.denied fun h₃ : ¬t₁₇ => Evidence.trichotomy h₃ h₂ h₂ : t₁₇))
      have c₆₆ (h₁ : ¬t₂) (h₂ : t₃₁) (h₃ : t₃₂) (h₄ : t₃₃) : False := linear₅₈ (Evidence.denied fun h₆ : ¬t₁₀ => c₂₂ h₁ h₆ : t₁₀) c₆₅ h₂ (Evidence.denied fun h₇ : ¬t₂₉ => c₅₉ h₁ h₇ : t₂₉) h₃ h₄
      have c₆₉ (h₁ : t₃₄) (h₂ : t₃₁) (h₃ : t₃₂) : False :=
        have h₅ : t₂ := Evidence.denied fun h₅ : ¬t₂ => c₆₆ h₅ h₂ h₃ ((store_hit h₁) : t₃₃)
        Evidence.read (Eq.refl position) h₁ (fun h₈ : t₃₅ => linear₅₉ (Evidence.denied fun h₆ : ¬t₈ => c₁₉ h₅ h₆ : t₈) h₂ (Evidence.denied fun h₇ : ¬t₂₇ => c₅₇ h₅ h₇ : t₂₇) h₃ h₈ : ¬t₃₅)
      have c₇₂ (h₁ : ¬t₃₄) (h₂ : t₃₁) : False :=
        have h₃ : t₃₇ := (store_miss h₁)
        have h₇ : t₂₇ := Evidence.denied fun h₇ : ¬t₂₇ => c₅₇ (Evidence.denied fun h₆ : ¬t₂ => c₅₉ h₆ (fun h₅ : t₂₉ => linear₅₂ h₂ h₅ h₃ ((store_miss h₁) : t₃₈) : ¬t₂₉) : t₂) h₇
        linear₅₀ h₂ h₇ h₃
      have c₇₃ : ¬t₃₁ := fun h₁ : t₃₁ =>
        have h₂ : t₃₄ := Evidence.denied fun h₂ : ¬t₃₄ => c₇₂ h₂ h₁
        c₆₉ h₂ h₁ ((store_hit h₂) : t₃₂)
      have c₇₆ (h₁ : ¬t₃₄) (h₂ : t₃₉) : False :=
        have h₃ : t₃₇ := (store_miss h₁)
        have h₇ : t₂₇ := Evidence.denied fun h₇ : ¬t₂₇ => c₅₇ (Evidence.denied fun h₆ : ¬t₂ => c₅₉ h₆ (fun h₅ : t₂₉ => linear₅₇ h₂ h₅ h₃ ((store_miss h₁) : t₃₈) : ¬t₂₉) : t₂) h₇
        linear₅₆ h₂ h₇ h₃
      have c₇₈ (h₁ : ¬t₂) (h₂ : t₃₉) (h₃ : t₃₂) (h₄ : t₃₃) : False := linear₆₀ (Evidence.denied fun h₆ : ¬t₁₀ => c₂₂ h₁ h₆ : t₁₀) c₆₅ h₂ (Evidence.denied fun h₇ : ¬t₂₉ => c₅₉ h₁ h₇ : t₂₉) h₃ h₄
      have c₈₀ : ¬t₃₉ := fun h₁ : t₃₉ =>
        have h₂ : t₃₄ := Evidence.denied fun h₂ : ¬t₃₄ => c₇₆ h₂ h₁
        have h₃ : t₃₂ := (store_hit h₂)
        have h₆ : t₂ := Evidence.denied fun h₆ : ¬t₂ => c₇₈ h₆ h₁ h₃ ((store_hit h₂) : t₃₃)
        linear₆₁ (Evidence.denied fun h₇ : ¬t₈ => c₁₉ h₆ h₇ : t₈) h₁ (Evidence.denied fun h₈ : ¬t₂₇ => c₅₇ h₆ h₈ : t₂₇) h₃ (Evidence.denied fun h₅ : ¬t₃₅ => Evidence.read (Eq.refl position) h₂ h₅ : t₃₅)
      have c₈₃ : False :=
        have h₁₁ : t₄₇ := Evidence.denied fun h₁₁ : ¬t₄₇ => Evidence.same_cells h₁₁ (Evidence.denied fun h₁₀ : ¬t₄₆ => Evidence.excepted h₁₀ (Evidence.denied fun h₉ : ¬t₄₅ => Evidence.trichotomy h₉ c₅₂ c₄₄ : t₄₅) : t₄₆)
        have h₁₆ : t₅₀ := Evidence.denied fun h₁₆ : ¬t₅₀ => Evidence.same_cells h₁₆ (Evidence.denied fun h₁₅ : ¬t₄₉ => Evidence.excepted h₁₅ (Evidence.denied fun h₁₄ : ¬t₄₈ => Evidence.trichotomy h₁₄ c₈₀ c₇₃ : t₄₈) : t₄₉)
        have h₁₈ : ¬t₅₂ := fun h₁₈ : t₅₂ => (fun h₃ : t₄₁ => c₀ fun _ => h₃ : ¬t₄₁) ⟨h₁₈, (⟨h₁₆, h₁₁⟩ : t₅₁)⟩
        linear₆₃ h₁₈ ((((Evidence.denied fun h₂ : ¬t₄₀ => c₀ fun h' => absurd h' h₂ : t₄₀).1 : t₄₂).1 : t₄₃).2 : t₄₄) (Evidence.denied fun h₂₁ : ¬t₃ => c₁₃ (Evidence.denied fun h₂₀ : ¬t₂ => c₁₆ h₂₀ (fun h₁₉ : t₆ => linear₆₂ h₁₈ h₁₉ : ¬t₆) : t₂) h₂₁ : t₃) c₃₆
      ?_
    exact c₈₃
  exact proof'

/-- Step 4 (assignment): the step establishes the postcondition. -/
theorem search_assignment_post_ec1b75 (n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    (0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      ¬(position 0 < ifElse (found 0 ≤ found 1) (found 0) (found 1)) →
    (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 0 →
      ¬wanted k₁) := by
  refine
    let t₂₁ : Int := position 0
    let t₂₂ : Int := found 0
    let t₆ : Prop := t₂₂ = n ∨ ((0 ≤ t₂₂ ∧ t₂₂ < n) ∧ wanted t₂₂)
    let t₂₃ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₄ (k₁ : Int) : Prop := k₁ % 2 = 0
    let t₂₅ (k₁ : Int) : Prop := ¬wanted k₁
    let t₇ : Prop := ∀ k₁ : Int, (t₂₃ k₁ ∧ k₁ < t₂₁) ∧ t₂₄ k₁ → t₂₅ k₁
    let t₄ : Prop := 0 ≤ t₂₁ ∧ t₂₁ % 2 = 0 ∧ t₆ ∧ t₇
    let t₂₆ : Int := found 1
    let t₂₇ : Int := ifElse (t₂₂ ≤ t₂₆) t₂₂ t₂₆
    let t₅ : Prop := t₂₁ < t₂₇
    let t₂ : Prop := t₄ ∧ ¬t₅
    let t₈ : Prop := ∀ k₁ : Int, (t₂₃ k₁ ∧ k₁ < t₂₇) ∧ t₂₄ k₁ → t₂₅ k₁
    let t₃ : Prop := t₆ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    let t₂₀ : Int := Evidence.exception (fun k₁ : Int => (t₂₃ k₁ ∧ k₁ < t₂₇) ∧ t₂₄ k₁ → t₂₅ k₁)
    let t₁₄ : Prop := 0 ≤ t₂₀
    let t₁₅ : Prop := t₂₀ < t₂₇
    let t₁₂ : Prop := t₁₄ ∧ t₁₅
    let t₁₃ : Prop := t₂₀ % 2 = 0
    let t₁₀ : Prop := t₁₂ ∧ t₁₃
    let t₁₁ : Prop := wanted t₂₀
    let t₂₈ : Prop := ¬t₁₁
    let t₉ : Prop := t₁₀ → t₂₈
    let t₁₆ : Prop := t₂₀ < t₂₁
    let t₁₇ : Prop := t₁₄ ∧ t₁₆
    let t₁₈ : Prop := t₁₇ ∧ t₁₃
    let t₁₉ : Prop := t₁₈ → t₂₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : ¬t₉ := fun h₉ : t₉ => Evidence.excepted (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.2.2.1 : t₆), h₈⟩ : ¬t₈) h₉
        have h₁₀ : t₁₀ := Evidence.denied fun h₁₀ : ¬t₁₀ => h₉ fun h' => absurd h' h₁₀
        have h₁₂ : t₁₂ := h₁₀.1
        have h₁₈ : t₁₈ := ⟨(⟨(h₁₂.1 : t₁₄), (Evidence.denied fun h₁₆ : ¬t₁₆ => linear₆₄ (fun h₅ : t₅ => (not_not_intro h₅) h₂.2 : ¬t₅) (h₁₂.2 : t₁₅) h₁₆ : t₁₆)⟩ : t₁₇), (h₁₀.2 : t₁₃)⟩
        (fun h₁₉ : t₁₉ => (not_not_intro (Evidence.denied fun h₁₁ : ¬t₁₁ => h₉ fun _ => h₁₁ : t₁₁)) (h₁₉ h₁₈) : ¬t₁₉) ((h₄.2.2.2 : t₇) t₂₀)
      ?_
    exact c₂₀
  exact proof'

/-- Step 4 (assignment): the rely keeps the postcondition. -/
theorem search_assignment_stable_20cebf (n : Int) (found₀ found position₀ position : Int → Int) (wanted : Int → Prop) :
    (found₀ 0 = n ∨ ((0 ≤ found₀ 0 ∧ found₀ 0 < n) ∧ wanted (found₀ 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found₀ 0 ≤ found₀ 1) (found₀ 0) (found₀ 1)) ∧
      k₁ % 2 = 0 → ¬wanted k₁) →
    (position 0 = position₀ 0 ∧ found 0 = found₀ 0) ∧ found (1 - 0) ≤ found₀ (1 - 0) →
    (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 0 →
      ¬wanted k₁) := by
  refine and_imp.mp ?_
  refine
    let t₄₉ : Int := found₀ 0
    let t₃₈ : Prop := t₄₉ = n
    let t₄₃ : Prop := 0 ≤ t₄₉
    let t₄₈ : Prop := t₄₉ < n
    let t₄₂ : Prop := t₄₃ ∧ t₄₈
    let t₃₁ : Prop := wanted t₄₉
    let t₄₁ : Prop := t₄₂ ∧ t₃₁
    let t₅ : Prop := t₃₈ ∨ t₄₁
    let t₅₀ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₁ : Int := found₀ 1
    let t₁₃ : Prop := t₄₉ ≤ t₅₁
    let t₅₂ : Int := ifElse t₁₃ t₄₉ t₅₁
    let t₅₃ (k₁ : Int) : Prop := k₁ % 2 = 0
    let t₅₄ (k₁ : Int) : Prop := ¬wanted k₁
    let t₁₈ : Prop := ∀ k₁ : Int, (t₅₀ k₁ ∧ k₁ < t₅₂) ∧ t₅₃ k₁ → t₅₄ k₁
    let t₃ : Prop := t₅ ∧ t₁₈
    let t₅₅ : Int := found 0
    let t₇ : Prop := t₅₅ = t₄₉
    let t₈ : Prop := position 0 = position₀ 0 ∧ t₇
    let t₅₆ : Int := found 1
    let t₆ : Prop := t₅₆ ≤ t₅₁
    let t₄ : Prop := t₈ ∧ t₆
    let t₂ : Prop := t₃ ∧ t₄
    let t₄₆ : Prop := t₅₅ = n
    let t₄₅ : Prop := 0 ≤ t₅₅
    let t₃₉ : Prop := t₅₅ < n
    let t₄₄ : Prop := t₄₅ ∧ t₃₉
    let t₃₂ : Prop := wanted t₅₅
    let t₄₀ : Prop := t₄₄ ∧ t₃₂
    let t₂₈ : Prop := t₄₆ ∨ t₄₀
    let t₁₅ : Prop := t₅₅ ≤ t₅₆
    let t₅₇ : Int := ifElse t₁₅ t₅₅ t₅₆
    let t₃₀ : Prop := ∀ k₁ : Int, (t₅₀ k₁ ∧ k₁ < t₅₇) ∧ t₅₃ k₁ → t₅₄ k₁
    let t₂₉ : Prop := t₂₈ ∧ t₃₀
    let t₁ : Prop := t₂ → t₂₉
    let t₉ : Prop := t₅₂ = t₄₉
    let t₁₉ : Int := Evidence.exception (fun k₁ : Int => (t₅₀ k₁ ∧ k₁ < t₅₇) ∧ t₅₃ k₁ → t₅₄ k₁)
    let t₁₀ : Prop := t₁₉ < t₅₂
    let t₁₁ : Prop := t₁₉ < t₅₇
    let t₁₂ : Prop := t₅₇ = t₅₅
    let t₁₄ : Prop := t₅₇ = t₅₆
    let t₁₆ : Prop := t₅₂ = t₅₁
    let t₂₆ : Prop := 0 ≤ t₁₉
    let t₂₃ : Prop := t₂₆ ∧ t₁₁
    let t₂₄ : Prop := t₁₉ % 2 = 0
    let t₂₁ : Prop := t₂₃ ∧ t₂₄
    let t₂₂ : Prop := wanted t₁₉
    let t₅₈ : Prop := ¬t₂₂
    let t₁₇ : Prop := t₂₁ → t₅₈
    let t₂₇ : Prop := t₂₆ ∧ t₁₀
    let t₂₅ : Prop := t₂₇ ∧ t₂₄
    let t₂₀ : Prop := t₂₅ → t₅₈
    let t₃₃ : Prop := t₄₉ < t₅₅
    let t₃₄ : Prop := t₅₅ < t₄₉
    let t₃₅ : Prop := t₄₉ = t₅₅
    let t₃₇ : Prop := t₃₁ ↔ t₃₂
    let t₄₇ : Prop := n < t₅₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₃ : t₅ := c₇.1
      have c₁₄ : t₆ := c₈.2
      have c₁₇ : t₇ := (c₈.1 : t₈).2
      have c₃₈ (h₁ : t₉) (h₂ : ¬t₁₀) (h₃ : t₁₁) (h₄ : t₁₂) : False := linear₆₅ c₁₇ h₃ h₄ h₂ h₁
      have c₄₀ (h₁ : ¬t₁₃) (h₂ : t₁₂) (h₃ : t₁₄) : False := linear₆₆ c₁₄ c₁₇ h₂ h₃ h₁
      have c₄₂ (h₁ : t₁₂) (h₂ : ¬t₁₀) (h₃ : t₁₁) : False :=
        have h₇ : ¬t₁₃ := fun h₇ : t₁₃ => (fun h₆ : t₉ => c₃₈ h₆ h₂ h₃ h₁ : ¬t₉) (ifElse_pos h₇)
        linear₆₇ c₁₄ c₁₇ (Evidence.denied fun h₉ : ¬t₁₅ => (fun h₈ : t₁₄ => c₄₀ h₇ h₁ h₈ : ¬t₁₄) (ifElse_neg h₉) : t₁₅) h₇
      have c₄₄ (h₁ : t₁₆) (h₂ : t₁₁) (h₃ : t₁₄) (h₄ : ¬t₁₀) : False := linear₆₈ c₁₄ h₂ h₃ h₄ h₁
      have c₄₆ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ =>
        have h₆ : t₂₁ := Evidence.denied fun h₆ : ¬t₂₁ => h₁ fun h' => absurd h' h₆
        have h₈ : t₂₃ := h₆.1
        have h₁₂ : t₁₁ := h₈.2
        have h₁₃ : ¬t₂₇ := fun h₁₃ : t₂₇ => (fun h₁₀ : t₂₅ => (not_not_intro (Evidence.denied fun h₇ : ¬t₂₂ => h₁ fun _ => h₇ : t₂₂)) ((((c₇.2 : t₁₈) t₁₉) : t₂₀) h₁₀) : ¬t₂₅) ⟨h₁₃, (h₆.2 : t₂₄)⟩
        have h₁₄ : ¬t₁₀ := fun h₁₄ : t₁₀ => h₁₃ ⟨(h₈.1 : t₂₆), h₁₄⟩
        have h₁₆ : ¬t₁₅ := fun h₁₆ : t₁₅ => (fun h₁₅ : t₁₂ => c₄₂ h₁₅ h₁₄ h₁₂ : ¬t₁₂) (ifElse_pos h₁₆)
        have h₁₇ : t₁₄ := (ifElse_neg h₁₆)
        linear₆₉ c₁₇ h₁₂ h₁₆ h₁₇ h₁₄ ((ifElse_pos (Evidence.denied fun h₁₉ : ¬t₁₃ => (fun h₁₈ : t₁₆ => c₄₄ h₁₈ h₁₂ h₁₇ h₁₄ : ¬t₁₆) (ifElse_neg h₁₉) : t₁₃)) : t₉)
      have c₄₇ : ¬t₂₈ := fun h₁ : t₂₈ => (fun h₃ : t₂₉ => c₀ fun _ => h₃ : ¬t₂₉) ⟨h₁, (Evidence.denied fun h₅ : ¬t₃₀ => Evidence.excepted h₅ c₄₆ : t₃₀)⟩
      have c₅₇ (h₁ : t₃₁) (h₂ : ¬t₃₂) : False :=
        have h₇ : t₃₇ := Evidence.denied fun h₇ : ¬t₃₇ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₆ : ¬t₃₅ => Evidence.trichotomy h₆ (fun h₄ : t₃₃ => linear₁₂ c₁₇ h₄ : ¬t₃₃) (fun h₅ : t₃₄ => linear₁₁ c₁₇ h₅ : ¬t₃₄) : t₃₅) h₇
        h₂ (Iff.mp h₇ h₁)
      have c₅₉ (h₁ : t₃₈) (h₂ : t₃₉) : False := linear₃₄ h₁ c₁₇ h₂
      have c₆₂ : ¬t₃₉ := fun h₁ : t₃₉ =>
        have h₇ : t₄₁ := Evidence.denied fun h₇ : ¬t₄₁ => (Evidence.neither (fun h₆ : t₃₈ => c₅₉ h₆ h₁ : ¬t₃₈) h₇) c₁₃
        have h₁₃ : ¬t₄₅ := fun h₁₃ : t₄₅ => (fun h₁₂ : t₄₄ => (fun h₃ : t₄₀ => c₄₇ (Or.inr h₃) : ¬t₄₀) ⟨h₁₂, (Evidence.denied fun h₁₁ : ¬t₃₂ => c₅₇ (h₇.2 : t₃₁) h₁₁ : t₃₂)⟩ : ¬t₄₄) ⟨h₁₃, h₁⟩
        linear₁₈ c₁₇ ((h₇.1 : t₄₂).1 : t₄₃) h₁₃
      have c₆₅ : False :=
        have h₄ : t₄₇ := Evidence.denied fun h₄ : ¬t₄₇ => Evidence.trichotomy (fun h₂ : t₄₆ => c₄₇ (Or.inl h₂) : ¬t₄₆) c₆₂ h₄
        linear₂₀ c₁₇ (((Evidence.denied fun h₈ : ¬t₄₁ => (Evidence.neither (fun h₆ : t₃₈ => linear₄₀ h₆ c₁₇ h₄ : ¬t₃₈) h₈) c₁₃ : t₄₁).1 : t₄₂).2 : t₄₈) h₄
      ?_
    exact c₆₅
  evaluate_from proof'

/-- Step 4 (assignment): the step satisfies the guarantee. -/
theorem search_assignment_guar_dc567d (n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    (0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      ¬(position 0 < ifElse (found 0 ≤ found 1) (found 0) (found 1)) →
    (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 0 →
      ¬wanted k₁) →
    found 0 ≤ found 0 ∧
      (position = store position 0 (position 0) ∧ found = store found 0 (found 0)) := by
  refine and_imp.mp ?_
  refine
    let t₂₃ : Int := position 0
    let t₂₄ : Int := found 0
    let t₂₅ : Prop := t₂₄ = n ∨ ((0 ≤ t₂₄ ∧ t₂₄ < n) ∧ wanted t₂₄)
    let t₂₆ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₇ (k₁ : Int) : Prop := k₁ % 2 = 0
    let t₂₈ (k₁ : Int) : Prop := ¬wanted k₁
    let t₂₉ : Int := found 1
    let t₃₀ : Int := ifElse (t₂₄ ≤ t₂₉) t₂₄ t₂₉
    let t₃₁ : Int → Int := store position 0 t₂₃
    let t₁₉ : Prop := position = t₃₁
    let t₃₂ : Int → Int := store found 0 t₂₄
    let t₁₈ : Prop := found = t₃₂
    let t₁₅ : Prop := t₁₉ ∧ t₁₈
    let t₁ : Prop := ((0 ≤ t₂₃ ∧ t₂₃ % 2 = 0 ∧ t₂₅ ∧ (∀ k₁ : Int, (t₂₆ k₁ ∧ k₁ < t₂₃) ∧ t₂₇ k₁ → t₂₈ k₁)) ∧ ¬(t₂₃ < t₃₀)) ∧ (t₂₅ ∧ (∀ k₁ : Int, (t₂₆ k₁ ∧ k₁ < t₃₀) ∧ t₂₇ k₁ → t₂₈ k₁)) → t₁₅
    let t₁₇ : Prop := ∀ k₁ : Int, found k₁ = t₃₂ k₁
    let t₃₃ : Int := Evidence.exception (fun k₁ : Int => found k₁ = t₃₂ k₁)
    let t₃₄ : Int := t₃₂ t₃₃
    let t₃₅ : Int := found t₃₃
    let t₂ : Prop := t₃₄ < t₃₅
    let t₃ : Prop := t₃₄ = t₃₅
    let t₄ : Prop := 0 = t₃₃
    let t₅ : Prop := t₃₄ = t₂₄
    let t₆ : Prop := t₂₄ = t₃₅
    let t₈ : Prop := t₃₅ < t₃₄
    let t₂₀ : Prop := ∀ k₁ : Int, position k₁ = t₃₁ k₁
    let t₃₆ : Int := Evidence.exception (fun k₁ : Int => position k₁ = t₃₁ k₁)
    let t₃₇ : Int := t₃₁ t₃₆
    let t₃₈ : Int := position t₃₆
    let t₉ : Prop := t₃₇ < t₃₈
    let t₁₀ : Prop := t₃₇ = t₃₈
    let t₁₁ : Prop := 0 = t₃₆
    let t₁₂ : Prop := t₃₇ = t₂₃
    let t₁₃ : Prop := t₂₃ = t₃₈
    let t₁₆ : Prop := t₃₅ = t₃₄
    let t₂₁ : Prop := t₃₈ = t₃₇
    let t₂₂ : Prop := t₃₈ < t₃₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : ¬t₂ := fun h₁ : t₂ =>
        have h₃ : t₄ := Evidence.denied fun h₃ : ¬t₄ => (fun h₂ : t₃ => linear₂₇ h₁ h₂ : ¬t₃) (store_miss h₃)
        Evidence.read (Eq.refl found) h₃ (fun h₅ : t₆ => linear₂₈ h₁ ((store_hit h₃) : t₅) h₅ : ¬t₆)
      have c₁₄ : ¬t₈ := fun h₁ : t₈ =>
        have h₃ : t₄ := Evidence.denied fun h₃ : ¬t₄ => (fun h₂ : t₃ => linear₂₉ h₁ h₂ : ¬t₃) (store_miss h₃)
        linear₃₀ h₁ ((store_hit h₃) : t₅) (Evidence.denied fun h₅ : ¬t₆ => Evidence.read (Eq.refl found) h₃ h₅ : t₆)
      have c₂₃ : ¬t₉ := fun h₁ : t₉ =>
        have h₃ : t₁₁ := Evidence.denied fun h₃ : ¬t₁₁ => (fun h₂ : t₁₀ => linear₂₇ h₁ h₂ : ¬t₁₀) (store_miss h₃)
        Evidence.read (Eq.refl position) h₃ (fun h₅ : t₁₃ => linear₂₈ h₁ ((store_hit h₃) : t₁₂) h₅ : ¬t₁₃)
      have c₂₆ : False :=
        have h₇ : t₁₈ := Evidence.denied fun h₇ : ¬t₁₈ => Evidence.same_cells h₇ (Evidence.denied fun h₆ : ¬t₁₇ => Evidence.excepted h₆ (Evidence.denied fun h₅ : ¬t₁₆ => Evidence.trichotomy h₅ c₁₄ c₁₁ : t₁₆) : t₁₇)
        have h₁₀ : ¬t₂₁ := fun h₁₀ : t₂₁ => Evidence.excepted (fun h₉ : t₂₀ => Evidence.same_cells (fun h₈ : t₁₉ => (fun h₂ : t₁₅ => c₀ fun _ => h₂ : ¬t₁₅) ⟨h₈, h₇⟩ : ¬t₁₉) h₉ : ¬t₂₀) h₁₀
        have h₁₂ : t₂₂ := Evidence.denied fun h₁₂ : ¬t₂₂ => Evidence.trichotomy h₁₀ h₁₂ c₂₃
        have h₁₄ : t₁₁ := Evidence.denied fun h₁₄ : ¬t₁₁ => (fun h₁₃ : t₁₀ => linear₂₉ h₁₂ h₁₃ : ¬t₁₀) (store_miss h₁₄)
        linear₃₀ h₁₂ ((store_hit h₁₄) : t₁₂) (Evidence.denied fun h₁₆ : ¬t₁₃ => Evidence.read (Eq.refl position) h₁₄ h₁₆ : t₁₃)
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 6 (consequence): the process is enabled after its first step. -/
theorem search_consequence_enabled_3d1743 (bound n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    True ∧
      (((0 ≤ position 0 ∧ position 0 % 2 = 0 ∧ (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧
      wanted (found 0))) ∧ (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      position 0 < found 0) ∧ (True ∧ True) → True) ∧ True →
    True ∧
      (((0 ≤ position 0 ∧ position 0 % 2 = 0 ∧ (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧
      wanted (found 0))) ∧ (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁)) ∧
      position 0 < found 0) ∧
      (0 ≤ bound ∧ (-1) * (ifElse (wanted (position 0)) position (store position 0 (position 0 + 2))) 0 + (ifElse (wanted (position 0)) (store found 0 (position 0)) found) 0 < bound) →
      True) ∧ True := by
  evaluate_from trivial

/-- Step 8 (consequence): the process is enabled before its first step. -/
theorem search_consequence_enabled_first_1518e1 (n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁) →
    (0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁) →
      (position 0 < ifElse (found 0 ≤ found 1) (found 0) (found 1) ∧ True) ∨
      (¬(position 0 < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ True)) →
    (position 0 < ifElse (found 0 ≤ found 1) (found 0) (found 1) ∧ True) ∨
      (¬(position 0 < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ True) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Int := position 0
    let t₅ : Int := found 0
    let t₆ : Prop := 0 ≤ t₄ ∧ t₄ % 2 = 0 ∧ (t₅ = n ∨ ((0 ≤ t₅ ∧ t₅ < n) ∧ wanted t₅)) ∧ (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < t₄) ∧ k₁ % 2 = 0 → ¬wanted k₁)
    let t₇ : Int := found 1
    let t₃ : Prop := t₄ < ifElse (t₅ ≤ t₇) t₅ t₇
    let t₂ : Prop := t₃ ∨ ¬t₃
    let t₁ : Prop := t₆ ∧ (t₆ → t₂) → t₂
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

/-- Step 9 (wait): the rely keeps the precondition. -/
theorem search_wait_stable_64c023 (n : Int) (found₀ found position₀ position : Int → Int) (wanted : Int → Prop) :
    0 ≤ position₀ 0 ∧ position₀ 0 % 2 = 0 ∧
      (found₀ 0 = n ∨ ((0 ≤ found₀ 0 ∧ found₀ 0 < n) ∧ wanted (found₀ 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position₀ 0) ∧ k₁ % 2 = 0 → ¬wanted k₁) →
    (position 0 = position₀ 0 ∧ found 0 = found₀ 0) ∧ found (1 - 0) ≤ found₀ (1 - 0) →
    0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁) := by
  refine and_imp.mp ?_
  refine
    let t₅₈ : Int := position₀ 0
    let t₅₅ : Prop := 0 ≤ t₅₈
    let t₅₉ : Int := t₅₈ % 2
    let t₄ : Prop := t₅₉ = 0
    let t₆₀ : Int := found₀ 0
    let t₃₀ : Prop := t₆₀ = n
    let t₄₂ : Prop := 0 ≤ t₆₀
    let t₂₆ : Prop := t₆₀ < n
    let t₂₈ : Prop := t₄₂ ∧ t₂₆
    let t₃₁ : Prop := wanted t₆₀
    let t₂₉ : Prop := t₂₈ ∧ t₃₁
    let t₅ : Prop := t₃₀ ∨ t₂₉
    let t₆₁ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆₂ (k₁ : Int) : Prop := k₁ % 2 = 0
    let t₆₃ (k₁ : Int) : Prop := ¬wanted k₁
    let t₁₇ : Prop := ∀ k₁ : Int, (t₆₁ k₁ ∧ k₁ < t₅₈) ∧ t₆₂ k₁ → t₆₃ k₁
    let t₃ : Prop := t₅₅ ∧ t₄ ∧ t₅ ∧ t₁₇
    let t₆₄ : Int := position 0
    let t₈ : Prop := t₆₄ = t₅₈
    let t₆₅ : Int := found 0
    let t₉ : Prop := t₆₅ = t₆₀
    let t₆ : Prop := t₈ ∧ t₉
    let t₇ : Prop := t₆ ∧ found 1 ≤ found₀ 1
    let t₂ : Prop := t₃ ∧ t₇
    let t₅₇ : Prop := 0 ≤ t₆₄
    let t₆₆ : Int := t₆₄ % 2
    let t₄₈ : Prop := t₆₆ = 0
    let t₄₀ : Prop := t₆₅ = n
    let t₄₄ : Prop := 0 ≤ t₆₅
    let t₃₈ : Prop := t₆₅ < n
    let t₄₃ : Prop := t₄₄ ∧ t₃₈
    let t₃₂ : Prop := wanted t₆₅
    let t₄₁ : Prop := t₄₃ ∧ t₃₂
    let t₃₉ : Prop := t₄₀ ∨ t₄₁
    let t₅₆ : Prop := ∀ k₁ : Int, (t₆₁ k₁ ∧ k₁ < t₆₄) ∧ t₆₂ k₁ → t₆₃ k₁
    let t₅₄ : Prop := t₅₇ ∧ t₄₈ ∧ t₃₉ ∧ t₅₆
    let t₁ : Prop := t₂ → t₅₄
    let t₆₇ : Int := t₅₈ / 2
    let t₁₈ : Int := Evidence.exception (fun k₁ : Int => (t₆₁ k₁ ∧ k₁ < t₆₄) ∧ t₆₂ k₁ → t₆₃ k₁)
    let t₆₈ : Int := t₁₈ / 2
    let t₁₀ : Prop := t₆₇ + (-1) * t₆₈ ≤ 0
    let t₆₉ : Int := t₁₈ % 2
    let t₁₁ : Prop := t₆₉ = 0
    let t₁₂ : Prop := t₁₈ < t₆₄
    let t₁₃ : Prop := t₁₈ = 2 * t₆₈ + t₆₉
    let t₁₄ : Prop := t₅₈ = 2 * t₆₇ + t₅₉
    let t₁₅ : Prop := t₁₈ < t₅₈
    let t₂₄ : Prop := 0 ≤ t₁₈
    let t₂₂ : Prop := t₂₄ ∧ t₁₂
    let t₂₀ : Prop := t₂₂ ∧ t₁₁
    let t₂₁ : Prop := wanted t₁₈
    let t₇₀ : Prop := ¬t₂₁
    let t₁₆ : Prop := t₂₀ → t₇₀
    let t₂₅ : Prop := t₂₄ ∧ t₁₅
    let t₂₃ : Prop := t₂₅ ∧ t₁₁
    let t₁₉ : Prop := t₂₃ → t₇₀
    let t₂₇ : Prop := n < t₆₅
    let t₃₃ : Prop := t₆₀ < t₆₅
    let t₃₄ : Prop := t₆₅ < t₆₀
    let t₃₅ : Prop := t₆₀ = t₆₅
    let t₃₇ : Prop := t₃₁ ↔ t₃₂
    let t₇₁ : Int := t₆₄ / 2
    let t₄₅ : Prop := t₆₇ + (-1) * t₇₁ ≤ 0
    let t₄₆ : Prop := 0 < t₆₆
    ?_
  refine
    let t₄₇ : Prop := t₆₄ = 2 * t₇₁ + t₆₆
    let t₄₉ : Prop := (0 : Int) < 2
    let t₅₀ : Prop := (2 : Int) = 0
    let t₅₁ : Prop := 0 ≤ t₆₆
    let t₅₂ : Prop := t₆₆ < 2
    let t₅₃ : Prop := t₆₆ < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₃ : t₄ := c₇.2.1
      have c₁₄ : t₅ := c₇.2.2.1
      have c₁₅ : t₆ := (c₃.2 : t₇).1
      have c₁₉ : t₈ := c₁₅.1
      have c₂₀ : t₉ := c₁₅.2
      have c₃₇ (h₁ : t₁₀) (h₂ : t₁₁) (h₃ : t₁₂) : False := linear₇₀ c₁₃ c₁₉ h₂ h₃ (Evidence.denied fun h₇ : ¬t₁₄ => Evidence.division0 h₇ : t₁₄) (Evidence.denied fun h₄ : ¬t₁₃ => Evidence.division0 h₄ : t₁₃) h₁
      have c₄₃ (h₁ : ¬t₁₅) (h₂ : t₁₁) (h₃ : ¬t₁₀) : False := linear₇₁ c₁₃ h₂ (Evidence.denied fun h₅ : ¬t₁₄ => Evidence.division0 h₅ : t₁₄) (Evidence.denied fun h₆ : ¬t₁₃ => Evidence.division0 h₆ : t₁₃) h₃ h₁
      have c₄₄ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₅ : t₂₀ := Evidence.denied fun h₅ : ¬t₂₀ => h₁ fun h' => absurd h' h₅
        have h₇ : t₂₂ := h₅.1
        have h₈ : t₁₁ := h₅.2
        have h₁₂ : ¬t₂₅ := fun h₁₂ : t₂₅ => (fun h₉ : t₂₃ => (not_not_intro (Evidence.denied fun h₆ : ¬t₂₁ => h₁ fun _ => h₆ : t₂₁)) ((((c₇.2.2.2 : t₁₇) t₁₈) : t₁₉) h₉) : ¬t₂₃) ⟨h₁₂, h₈⟩
        c₄₃ (fun h₁₄ : t₁₅ => h₁₂ ⟨(h₇.1 : t₂₄), h₁₄⟩ : ¬t₁₅) h₈ (fun h₁₃ : t₁₀ => c₃₇ h₁₃ h₈ (h₇.2 : t₁₂) : ¬t₁₀)
      have c₅₀ (h₁ : t₂₆) (h₂ : t₂₇) : False := linear₂₀ c₂₀ h₁ h₂
      have c₅₂ : ¬t₂₇ := fun h₁ : t₂₇ =>
        have h₇ : t₃₀ := Evidence.denied fun h₇ : ¬t₃₀ => (Evidence.neither h₇ (fun h₆ : t₂₉ => (fun h₅ : t₂₈ => (fun h₄ : t₂₆ => c₅₀ h₄ h₁ : ¬t₂₆) h₅.2 : ¬t₂₈) h₆.1 : ¬t₂₉)) c₁₄
        linear₄₀ h₇ c₂₀ h₁
      have c₅₈ (h₁ : t₃₁) (h₂ : ¬t₃₂) : False :=
        have h₇ : t₃₇ := Evidence.denied fun h₇ : ¬t₃₇ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₆ : ¬t₃₅ => Evidence.trichotomy h₆ (fun h₄ : t₃₃ => linear₁₂ c₂₀ h₄ : ¬t₃₃) (fun h₅ : t₃₄ => linear₁₁ c₂₀ h₅ : ¬t₃₄) : t₃₅) h₇
        h₂ (Iff.mp h₇ h₁)
      have c₆₀ (h₁ : t₃₀) (h₂ : t₃₈) : False := linear₃₄ h₁ c₂₀ h₂
      have c₆₃ : t₃₉ := Evidence.denied fun h₁ : ¬t₃₉ =>
        have h₇ : t₃₈ := Evidence.denied fun h₇ : ¬t₃₈ => Evidence.trichotomy (fun h₅ : t₄₀ => h₁ (Or.inl h₅) : ¬t₄₀) h₇ c₅₂
        have h₉ : t₂₉ := Evidence.denied fun h₉ : ¬t₂₉ => (Evidence.neither (fun h₈ : t₃₀ => c₆₀ h₈ h₇ : ¬t₃₀) h₉) c₁₄
        have h₁₅ : ¬t₄₄ := fun h₁₅ : t₄₄ => (fun h₁₄ : t₄₃ => (fun h₆ : t₄₁ => h₁ (Or.inr h₆) : ¬t₄₁) ⟨h₁₄, (Evidence.denied fun h₁₃ : ¬t₃₂ => c₅₈ (h₉.2 : t₃₁) h₁₃ : t₃₂)⟩ : ¬t₄₃) ⟨h₁₅, h₇⟩
        linear₁₈ c₂₀ ((h₉.1 : t₂₈).1 : t₄₂) h₁₅
      have c₆₉ (h₁ : t₄₅) (h₂ : t₄₆) : False := linear₄₃ c₁₃ c₁₉ (Evidence.denied fun h₅ : ¬t₁₄ => Evidence.division0 h₅ : t₁₄) h₂ (Evidence.denied fun h₆ : ¬t₄₇ => Evidence.division0 h₆ : t₄₇) h₁
      have c₇₂ : t₄₈ := Evidence.denied fun h₁ : ¬t₄₈ =>
        have h₁₁ : t₄₆ := Evidence.denied fun h₁₁ : ¬t₄₆ => Evidence.trichotomy h₁ (fun h₁₀ : t₅₃ => linear₂₄ h₁₀ (Evidence.denied fun h₈ : ¬t₅₁ => Evidence.division1 (fun h₇ : t₅₀ => linear₂₃ h₇ : ¬t₅₀) h₈ : t₅₁) : ¬t₅₃) h₁₁
        linear₄₄ c₁₃ c₁₉ (Evidence.denied fun h₄ : ¬t₁₄ => Evidence.division0 h₄ : t₁₄) (Evidence.denied fun h₅ : ¬t₄₇ => Evidence.division0 h₅ : t₄₇) (Evidence.denied fun h₉ : ¬t₅₂ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₄₉ => linear₂₂ h₆ : t₄₉) h₉ : t₅₂) (fun h₁₂ : t₄₅ => c₆₉ h₁₂ h₁₁ : ¬t₄₅)
      have c₇₄ : False := linear₇₂ (fun h₉ : t₅₇ => (fun h₂ : t₅₄ => c₀ fun _ => h₂ : ¬t₅₄) ⟨h₉, c₇₂, c₆₃, (Evidence.denied fun h₆ : ¬t₅₆ => Evidence.excepted h₆ c₄₄ : t₅₆)⟩ : ¬t₅₇) (c₇.1 : t₅₅) c₁₉
      ?_
    exact c₇₄
  evaluate_from proof'

/-- Step 10 (consequence): the precondition gives the premise's precondition. -/
theorem search_consequence_pre_de389d (n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    position 0 = 0 ∧ found 0 = n →
    0 ≤ position 0 ∧ position 0 % 2 = 0 ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 0) ∧ k₁ % 2 = 0 → ¬wanted k₁) := by
  refine
    let t₂₃ : Int := position 0
    let t₃ : Prop := t₂₃ = 0
    let t₂₄ : Int := found 0
    let t₈ : Prop := t₂₄ = n
    let t₂ : Prop := t₃ ∧ t₈
    let t₉ : Prop := 0 ≤ t₂₃
    let t₂₅ : Int := t₂₃ % 2
    let t₁₄ : Prop := t₂₅ = 0
    let t₁₃ : Prop := t₈ ∨ ((0 ≤ t₂₄ ∧ t₂₄ < n) ∧ wanted t₂₄)
    let t₁₂ : Prop := ∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < t₂₃) ∧ k₁ % 2 = 0 → ¬wanted k₁
    let t₇ : Prop := t₉ ∧ t₁₄ ∧ t₁₃ ∧ t₁₂
    let t₁ : Prop := t₂ → t₇
    let t₂₆ : Int := Evidence.exception (fun k₁ : Int => (0 ≤ k₁ ∧ k₁ < t₂₃) ∧ k₁ % 2 = 0 → ¬wanted k₁)
    let t₅ : Prop := 0 ≤ t₂₆
    let t₆ : Prop := t₂₆ < t₂₃
    let t₄ : Prop := t₅ ∧ t₆
    let t₁₀ : Prop := t₄ ∧ t₂₆ % 2 = 0
    let t₁₁ : Prop := t₁₀ → ¬wanted t₂₆
    let t₁₅ : Prop := (2 : Int) = 0
    let t₁₆ : Prop := 0 ≤ t₂₅
    let t₁₇ : Prop := (0 : Int) < 2
    let t₁₈ : Prop := t₂₅ < 2
    let t₁₉ : Prop := t₂₅ < 0
    let t₂₀ : Prop := 0 < t₂₅
    let t₂₇ : Int := t₂₃ / 2
    let t₂₁ : Prop := t₂₃ = 2 * t₂₇ + t₂₅
    let t₂₂ : Prop := t₂₇ ≤ -1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₅ : ¬t₄ := fun h₁ : t₄ => linear₇₃ c₇ (h₁.1 : t₅) (h₁.2 : t₆)
      have c₂₆ : False :=
        have h₁₂ : ¬t₁₄ := fun h₁₂ : t₁₄ => (fun h₂ : t₇ => c₀ fun _ => h₂ : ¬t₇) ⟨(Evidence.denied fun h₆ : ¬t₉ => linear₇₄ c₇ h₆ : t₉), h₁₂, ((Or.inl (c₃.2 : t₈)) : t₁₃), (Evidence.denied fun h₁₀ : ¬t₁₂ => Evidence.excepted h₁₀ (fun h' => absurd h' (fun h₈ : t₁₀ => c₁₅ h₈.1 : ¬t₁₀) : t₁₁) : t₁₂)⟩
        have h₁₈ : t₂₀ := Evidence.denied fun h₁₈ : ¬t₂₀ => Evidence.trichotomy h₁₂ (fun h₁₇ : t₁₉ => linear₂₄ h₁₇ (Evidence.denied fun h₁₄ : ¬t₁₆ => Evidence.division1 (fun h₁₃ : t₁₅ => linear₂₃ h₁₃ : ¬t₁₅) h₁₄ : t₁₆) : ¬t₁₉) h₁₈
        have h₁₉ : t₂₁ := Evidence.denied fun h₁₉ : ¬t₂₁ => Evidence.division0 h₁₉
        linear₇₆ c₇ h₁₉ (Evidence.denied fun h₁₆ : ¬t₁₈ => Evidence.division2 (Evidence.denied fun h₁₅ : ¬t₁₇ => linear₂₂ h₁₅ : t₁₇) h₁₆ : t₁₈) (Evidence.denied fun h₂₀ : ¬t₂₂ => linear₇₅ c₇ h₁₈ h₁₉ h₂₀ : t₂₂)
      ?_
    exact c₂₆
  exact proof'

/-- Step 11 (assignment): the step establishes the postcondition. -/
theorem search_assignment_post_a97312 (bound_1 n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    ((0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      found 1 - position 1 = bound_1) ∧
      position 1 < ifElse (found 0 ≤ found 1) (found 0) (found 1) →
    ((0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      position 1 < found 1) ∧
      (0 ≤ bound_1 ∧ (-1) * (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 + (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 < bound_1) := by
  refine
    let t₃₀ : Int := position 1
    let t₃₁ : Int := found 1
    let t₂₆ : Prop := 0 ≤ t₃₀ ∧ t₃₀ % 2 = 1 ∧ (t₃₁ = n ∨ ((0 ≤ t₃₁ ∧ t₃₁ < n) ∧ wanted t₃₁)) ∧ (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < t₃₀) ∧ k₁ % 2 = 1 → ¬wanted k₁)
    let t₅ : Prop := t₃₁ - t₃₀ = bound_1
    let t₃ : Prop := t₂₆ ∧ t₅
    let t₃₂ : Int := found 0
    let t₂₂ : Prop := t₃₂ ≤ t₃₁
    let t₃₃ : Int := ifElse t₂₂ t₃₂ t₃₁
    let t₄ : Prop := t₃₀ < t₃₃
    let t₂ : Prop := t₃ ∧ t₄
    let t₂₉ : Prop := t₃₀ < t₃₁
    let t₂₈ : Prop := t₂₆ ∧ t₂₉
    let t₂₄ : Prop := 0 ≤ bound_1
    let t₆ : Prop := wanted t₃₀
    let t₃₄ : Int := t₃₀ + 2
    let t₃₅ : Int → Int := store position 1 t₃₄
    let t₃₆ : Int → Int := ifElse t₆ position t₃₅
    let t₃₇ : Int := t₃₆ 1
    let t₃₈ : Int → Int := store found 1 t₃₀
    let t₃₉ : Int → Int := ifElse t₆ t₃₈ found
    let t₄₀ : Int := t₃₉ 1
    let t₁₆ : Prop := (-1) * t₃₇ + t₄₀ < bound_1
    let t₂₇ : Prop := t₂₄ ∧ t₁₆
    let t₂₅ : Prop := t₂₈ ∧ t₂₇
    let t₁ : Prop := t₂ → t₂₅
    let t₇ : Prop := t₃₇ = t₃₀
    let t₈ : Prop := t₃₆ = position
    let t₄₁ : Int := t₃₅ 1
    let t₁₀ : Prop := t₃₇ = t₄₁
    let t₁₁ : Prop := t₃₆ = t₃₅
    let t₄₂ : Int := t₃₈ 1
    let t₁₂ : Prop := t₄₀ = t₄₂
    let t₁₃ : Prop := t₃₉ = t₃₈
    let t₁₄ : Prop := t₄₀ = t₃₁
    let t₁₅ : Prop := t₃₉ = found
    let t₁₇ : Prop := (1 : Int) < 1
    let t₁₈ : Prop := (1 : Int) = 1
    let t₁₉ : Prop := t₄₁ = t₃₄
    let t₂₀ : Prop := t₃₃ = t₃₁
    let t₂₁ : Prop := t₄₂ = t₃₀
    let t₂₃ : Prop := t₃₃ = t₃₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₁ : t₅ := c₇.2
      have c₁₇ (h₁ : t₆) (h₂ : ¬t₇) : False := Evidence.read ((ifElse_pos h₁) : t₈) (Eq.refl (1 : Int)) h₂
      have c₂₀ (h₁ : ¬t₆) (h₂ : ¬t₁₀) : False := Evidence.read ((ifElse_neg h₁) : t₁₁) (Eq.refl (1 : Int)) h₂
      have c₂₃ (h₁ : t₆) (h₂ : ¬t₁₂) : False := Evidence.read ((ifElse_pos h₁) : t₁₃) (Eq.refl (1 : Int)) h₂
      have c₂₆ (h₁ : ¬t₆) (h₂ : ¬t₁₄) : False := Evidence.read ((ifElse_neg h₁) : t₁₅) (Eq.refl (1 : Int)) h₂
      have c₃₂ (h₁ : t₁₀) (h₂ : t₁₄) (h₃ : ¬t₁₆) : False :=
        have h₅ : ¬t₁₇ := fun h₅ : t₁₇ => linear₇₇ h₅
        linear₃ c₁₁ h₃ h₁ h₂ ((store_hit (Evidence.denied fun h₆ : ¬t₁₈ => Evidence.trichotomy h₆ h₅ h₅ : t₁₈)) : t₁₉)
      have c₃₄ (h₁ : t₂₀) (h₂ : ¬t₁₆) (h₃ : t₇) (h₄ : t₁₂) (h₅ : t₂₁) : False := linear₁ c₈ c₁₁ h₂ h₁ h₃ h₄ h₅
      have c₃₆ (h₁ : t₇) (h₂ : ¬t₁₆) (h₃ : t₁₂) (h₄ : t₂₁) : False :=
        have h₈ : t₂₂ := Evidence.denied fun h₈ : ¬t₂₂ => (fun h₇ : t₂₀ => c₃₄ h₇ h₂ h₁ h₃ h₄ : ¬t₂₀) (ifElse_neg h₈)
        linear₇₈ c₈ c₁₁ h₂ h₈ ((ifElse_pos h₈) : t₂₃) h₁ h₃ h₄
      have c₃₇ (h₁ : ¬t₆) (h₂ : ¬t₁₆) : False := c₃₂ (Evidence.denied fun h₃ : ¬t₁₀ => c₂₀ h₁ h₃ : t₁₀) (Evidence.denied fun h₄ : ¬t₁₄ => c₂₆ h₁ h₄ : t₁₄) h₂
      have c₃₈ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₂ : ¬t₁₇ := fun h₂ : t₁₇ => linear₇₇ h₂
        have h₃ : t₆ := Evidence.denied fun h₃ : ¬t₆ => c₃₇ h₃ h₁
        c₃₆ (Evidence.denied fun h₅ : ¬t₇ => c₁₇ h₃ h₅ : t₇) h₁ (Evidence.denied fun h₆ : ¬t₁₂ => c₂₃ h₃ h₆ : t₁₂) ((store_hit (Evidence.denied fun h₄ : ¬t₁₈ => Evidence.trichotomy h₄ h₂ h₂ : t₁₈)) : t₂₁)
      have c₄₀ (h₁ : t₂₀) (h₂ : ¬t₂₄) : False := linear₅ c₈ c₁₁ h₂ h₁
      have c₄₂ : t₂₄ := Evidence.denied fun h₁ : ¬t₂₄ =>
        have h₅ : t₂₂ := Evidence.denied fun h₅ : ¬t₂₂ => (fun h₄ : t₂₀ => c₄₀ h₄ h₁ : ¬t₂₀) (ifElse_neg h₅)
        linear₇₉ c₈ c₁₁ h₁ h₅ ((ifElse_pos h₅) : t₂₃)
      have c₄₆ : False :=
        have h₉ : ¬t₂₉ := fun h₉ : t₂₉ => (fun h₈ : t₂₈ => (fun h₂ : t₂₅ => c₀ fun _ => h₂ : ¬t₂₅) ⟨h₈, (⟨c₄₂, c₃₈⟩ : t₂₇)⟩ : ¬t₂₈) ⟨(c₇.1 : t₂₆), h₉⟩
        have h₁₂ : t₂₂ := Evidence.denied fun h₁₂ : ¬t₂₂ => (fun h₁₁ : t₂₀ => linear₇ c₈ h₁₁ h₉ : ¬t₂₀) (ifElse_neg h₁₂)
        linear₈₀ c₈ h₁₂ ((ifElse_pos h₁₂) : t₂₃) h₉
      ?_
    exact c₄₆
  exact proof'

/-- Step 11 (assignment): the rely keeps the postcondition. -/
theorem search_assignment_stable_161b25 (bound_1 n : Int) (found₀ found position₀ position : Int → Int) (wanted : Int → Prop) :
    ((0 ≤ position₀ 1 ∧ position₀ 1 % 2 = 1 ∧
      (found₀ 1 = n ∨ ((0 ≤ found₀ 1 ∧ found₀ 1 < n) ∧ wanted (found₀ 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position₀ 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      position₀ 1 < found₀ 1) ∧
      (0 ≤ bound_1 ∧ (-1) * (ifElse (wanted (position₀ 1)) position₀ (store position₀ 1 (position₀ 1 + 2))) 1 + (ifElse (wanted (position₀ 1)) (store found₀ 1 (position₀ 1)) found₀) 1 < bound_1) →
    (position 1 = position₀ 1 ∧ found 1 = found₀ 1) ∧ found (1 - 1) ≤ found₀ (1 - 1) →
    ((0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      position 1 < found 1) ∧
      (0 ≤ bound_1 ∧ (-1) * (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 + (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 < bound_1) := by
  refine and_imp.mp ?_
  refine
    let t₉₈ : Int := position₀ 1
    let t₉₁ : Prop := 0 ≤ t₉₈
    let t₉₉ : Int := t₉₈ % 2
    let t₁₃ : Prop := t₉₉ = 1
    let t₁₀₀ : Int := found₀ 1
    let t₇₇ : Prop := t₁₀₀ = n
    let t₈₂ : Prop := 0 ≤ t₁₀₀
    let t₈₆ : Prop := t₁₀₀ < n
    let t₈₁ : Prop := t₈₂ ∧ t₈₆
    let t₇₁ : Prop := wanted t₁₀₀
    let t₈₀ : Prop := t₈₁ ∧ t₇₁
    let t₁₄ : Prop := t₇₇ ∨ t₈₀
    let t₁₀₁ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₀₂ (k₁ : Int) : Prop := k₁ % 2 = 1
    let t₁₀₃ (k₁ : Int) : Prop := ¬wanted k₁
    let t₆₂ : Prop := ∀ k₁ : Int, (t₁₀₁ k₁ ∧ k₁ < t₉₈) ∧ t₁₀₂ k₁ → t₁₀₃ k₁
    let t₈ : Prop := t₉₁ ∧ t₁₃ ∧ t₁₄ ∧ t₆₂
    let t₉ : Prop := t₉₈ < t₁₀₀
    let t₄ : Prop := t₈ ∧ t₉
    let t₉₀ : Prop := 0 ≤ bound_1
    let t₁₅ : Prop := wanted t₉₈
    let t₁₀₄ : Int := t₉₈ + 2
    let t₁₀₅ : Int → Int := store position₀ 1 t₁₀₄
    let t₁₀₆ : Int → Int := ifElse t₁₅ position₀ t₁₀₅
    let t₁₀₇ : Int := t₁₀₆ 1
    let t₁₀₈ : Int → Int := store found₀ 1 t₉₈
    let t₁₀₉ : Int → Int := ifElse t₁₅ t₁₀₈ found₀
    let t₁₁₀ : Int := t₁₀₉ 1
    let t₁₀ : Prop := (-1) * t₁₀₇ + t₁₁₀ < bound_1
    let t₅ : Prop := t₉₀ ∧ t₁₀
    let t₃ : Prop := t₄ ∧ t₅
    let t₁₁₁ : Int := position 1
    let t₁₁ : Prop := t₁₁₁ = t₉₈
    let t₁₁₂ : Int := found 1
    let t₁₂ : Prop := t₁₁₂ = t₁₀₀
    let t₆ : Prop := t₁₁ ∧ t₁₂
    let t₇ : Prop := t₆ ∧ found 0 ≤ found₀ 0
    let t₂ : Prop := t₃ ∧ t₇
    let t₉₅ : Prop := 0 ≤ t₁₁₁
    let t₁₁₃ : Int := t₁₁₁ % 2
    let t₅₀ : Prop := t₁₁₃ = 1
    let t₈₈ : Prop := t₁₁₂ = n
    let t₈₄ : Prop := 0 ≤ t₁₁₂
    let t₇₈ : Prop := t₁₁₂ < n
    let t₈₃ : Prop := t₈₄ ∧ t₇₈
    let t₇₂ : Prop := wanted t₁₁₂
    let t₇₉ : Prop := t₈₃ ∧ t₇₂
    let t₈₇ : Prop := t₈₈ ∨ t₇₉
    let t₉₄ : Prop := ∀ k₁ : Int, (t₁₀₁ k₁ ∧ k₁ < t₁₁₁) ∧ t₁₀₂ k₁ → t₁₀₃ k₁
    let t₉₆ : Prop := t₉₅ ∧ t₅₀ ∧ t₈₇ ∧ t₉₄
    let t₉₇ : Prop := t₁₁₁ < t₁₁₂
    let t₉₃ : Prop := t₉₆ ∧ t₉₇
    let t₂₅ : Prop := wanted t₁₁₁
    let t₁₁₄ : Int := t₁₁₁ + 2
    let t₁₁₅ : Int → Int := store position 1 t₁₁₄
    let t₁₁₆ : Int → Int := ifElse t₂₅ position t₁₁₅
    let t₁₁₇ : Int := t₁₁₆ 1
    let t₁₁₈ : Int → Int := store found 1 t₁₁₁
    let t₁₁₉ : Int → Int := ifElse t₂₅ t₁₁₈ found
    let t₁₂₀ : Int := t₁₁₉ 1
    let t₃₄ : Prop := (-1) * t₁₁₇ + t₁₂₀ < bound_1
    let t₉₂ : Prop := t₉₀ ∧ t₃₄
    let t₈₉ : Prop := t₉₃ ∧ t₉₂
    let t₁ : Prop := t₂ → t₈₉
    ?_
  refine
    let t₁₆ : Prop := t₁₀₇ = t₉₈
    let t₁₇ : Prop := t₁₀₆ = position₀
    let t₁₂₁ : Int := t₁₀₅ 1
    let t₁₉ : Prop := t₁₀₇ = t₁₂₁
    let t₂₀ : Prop := t₁₀₆ = t₁₀₅
    let t₁₂₂ : Int := t₁₀₈ 1
    let t₂₁ : Prop := t₁₁₀ = t₁₂₂
    let t₂₂ : Prop := t₁₀₉ = t₁₀₈
    let t₂₃ : Prop := t₁₁₀ = t₁₀₀
    let t₂₄ : Prop := t₁₀₉ = found₀
    let t₂₆ : Prop := t₁₁₇ = t₁₁₁
    let t₂₇ : Prop := t₁₁₆ = position
    let t₁₂₃ : Int := t₁₁₅ 1
    let t₂₈ : Prop := t₁₁₇ = t₁₂₃
    let t₂₉ : Prop := t₁₁₆ = t₁₁₅
    let t₁₂₄ : Int := t₁₁₈ 1
    let t₃₀ : Prop := t₁₂₀ = t₁₂₄
    let t₃₁ : Prop := t₁₁₉ = t₁₁₈
    let t₃₂ : Prop := t₁₂₀ = t₁₁₂
    let t₃₃ : Prop := t₁₁₉ = found
    let t₃₅ : Prop := t₁₂₄ = t₁₁₁
    let t₃₆ : Prop := t₁₂₂ = t₉₈
    let t₃₇ : Prop := (1 : Int) < 1
    let t₃₈ : Prop := (1 : Int) = 1
    let t₃₉ : Prop := t₁₅ ↔ t₂₅
    let t₄₀ : Prop := t₁₁₁ < t₉₈
    let t₄₁ : Prop := t₉₈ < t₁₁₁
    let t₄₂ : Prop := t₉₈ = t₁₁₁
    let t₄₄ : Prop := t₁₂₁ = t₁₀₄
    let t₄₅ : Prop := t₁₂₃ = t₁₁₄
    let t₁₂₅ : Int := t₉₈ / 2
    let t₁₂₆ : Int := t₁₁₁ / 2
    let t₄₆ : Prop := t₁₂₅ + (-1) * t₁₂₆ ≤ -1
    let t₄₇ : Prop := t₁₁₃ < 1
    let t₄₈ : Prop := t₉₈ = 2 * t₁₂₅ + t₉₉
    let t₄₉ : Prop := t₁₁₁ = 2 * t₁₂₆ + t₁₁₃
    let t₅₁ : Prop := (0 : Int) < 2
    let t₅₂ : Prop := (2 : Int) = 0
    let t₅₃ : Prop := 0 ≤ t₁₁₃
    let t₅₄ : Prop := t₁₁₃ < 2
    let t₅₅ : Prop := 1 < t₁₁₃
    let t₆₃ : Int := Evidence.exception (fun k₁ : Int => (t₁₀₁ k₁ ∧ k₁ < t₁₁₁) ∧ t₁₀₂ k₁ → t₁₀₃ k₁)
    let t₁₂₇ : Int := t₆₃ / 2
    let t₅₆ : Prop := t₁₂₆ + (-1) * t₁₂₇ ≤ 0
    let t₁₂₈ : Int := t₆₃ % 2
    let t₅₇ : Prop := t₁₂₈ = 1
    let t₅₈ : Prop := t₆₃ < t₁₁₁
    let t₅₉ : Prop := t₆₃ = 2 * t₁₂₇ + t₁₂₈
    let t₆₀ : Prop := t₆₃ < t₉₈
    let t₆₉ : Prop := 0 ≤ t₆₃
    let t₆₇ : Prop := t₆₉ ∧ t₅₈
    let t₆₅ : Prop := t₆₇ ∧ t₅₇
    let t₆₆ : Prop := wanted t₆₃
    let t₁₂₉ : Prop := ¬t₆₆
    let t₆₁ : Prop := t₆₅ → t₁₂₉
    let t₇₀ : Prop := t₆₉ ∧ t₆₀
    let t₆₈ : Prop := t₇₀ ∧ t₅₇
    let t₆₄ : Prop := t₆₈ → t₁₂₉
    let t₇₃ : Prop := t₁₀₀ < t₁₁₂
    let t₇₄ : Prop := t₁₁₂ < t₁₀₀
    let t₇₅ : Prop := t₁₀₀ = t₁₁₂
    let t₇₆ : Prop := t₇₁ ↔ t₇₂
    let t₈₅ : Prop := n < t₁₁₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₁ : t₄ := c₇.1
      have c₁₂ : t₅ := c₇.2
      have c₁₃ : t₆ := (c₃.2 : t₇).1
      have c₂₀ : t₈ := c₁₁.1
      have c₂₁ : t₉ := c₁₁.2
      have c₂₂ : t₁₀ := c₁₂.2
      have c₂₃ : t₁₁ := c₁₃.1
      have c₂₄ : t₁₂ := c₁₃.2
      have c₂₉ : t₁₃ := c₂₀.2.1
      have c₃₀ : t₁₄ := c₂₀.2.2.1
      have c₃₉ (h₁ : t₁₅) (h₂ : ¬t₁₆) : False := Evidence.read ((ifElse_pos h₁) : t₁₇) (Eq.refl (1 : Int)) h₂
      have c₄₂ (h₁ : ¬t₁₅) (h₂ : ¬t₁₉) : False := Evidence.read ((ifElse_neg h₁) : t₂₀) (Eq.refl (1 : Int)) h₂
      have c₄₅ (h₁ : t₁₅) (h₂ : ¬t₂₁) : False := Evidence.read ((ifElse_pos h₁) : t₂₂) (Eq.refl (1 : Int)) h₂
      have c₄₈ (h₁ : ¬t₁₅) (h₂ : ¬t₂₃) : False := Evidence.read ((ifElse_neg h₁) : t₂₄) (Eq.refl (1 : Int)) h₂
      have c₅₄ (h₁ : t₂₅) (h₂ : ¬t₂₆) : False := Evidence.read ((ifElse_pos h₁) : t₂₇) (Eq.refl (1 : Int)) h₂
      have c₅₇ (h₁ : ¬t₂₅) (h₂ : ¬t₂₈) : False := Evidence.read ((ifElse_neg h₁) : t₂₉) (Eq.refl (1 : Int)) h₂
      have c₆₀ (h₁ : t₂₅) (h₂ : ¬t₃₀) : False := Evidence.read ((ifElse_pos h₁) : t₃₁) (Eq.refl (1 : Int)) h₂
      have c₆₃ (h₁ : ¬t₂₅) (h₂ : ¬t₃₂) : False := Evidence.read ((ifElse_neg h₁) : t₃₃) (Eq.refl (1 : Int)) h₂
      have c₆₉ (h₁ : t₁₆) (h₂ : ¬t₃₄) (h₃ : t₂₁) (h₄ : t₂₆) (h₅ : t₃₀) (h₆ : t₃₅) (h₇ : t₃₆) : False := linear₉ c₂₂ h₂ h₁ h₃ h₄ h₅ h₆ h₇
      have c₇₁ (h₁ : t₂₁) (h₂ : ¬t₃₄) (h₃ : t₂₆) (h₄ : t₃₀) : False :=
        have h₆ : ¬t₃₇ := fun h₆ : t₃₇ => linear₇₇ h₆
        have h₇ : t₃₈ := Evidence.denied fun h₇ : ¬t₃₈ => Evidence.trichotomy h₇ h₆ h₆
        have h₉ : t₃₆ := (store_hit h₇)
        have h₁₂ : t₂₃ := Evidence.denied fun h₁₂ : ¬t₂₃ => c₄₈ (fun h₁₁ : t₁₅ => c₃₉ h₁₁ (fun h₁₀ : t₁₆ => c₆₉ h₁₀ h₂ h₁ h₃ h₄ ((store_hit h₇) : t₃₅) h₉ : ¬t₁₆) : ¬t₁₅) h₁₂
        linear₁₀ c₂₁ h₁ h₁₂ h₉
      have c₇₈ : t₃₈ := Evidence.denied fun h₁ : ¬t₃₈ =>
        have h₂ : ¬t₃₇ := fun h₂ : t₃₇ => linear₇₇ h₂
        Evidence.trichotomy h₁ h₂ h₂
      have c₈₀ : t₃₉ := Evidence.denied fun h₁ : ¬t₃₉ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₅ : ¬t₄₂ => Evidence.trichotomy h₅ (fun h₄ : t₄₁ => linear₁₂ c₂₃ h₄ : ¬t₄₁) (fun h₃ : t₄₀ => linear₁₁ c₂₃ h₃ : ¬t₄₀) : t₄₂) h₁
      have c₈₁ (h₁ : t₂₅) (h₂ : ¬t₃₄) (h₃ : t₃₀) : False := c₄₅ ((Iff.mpr c₈₀ h₁) : t₁₅) (fun h₇ : t₂₁ => c₇₁ h₇ h₂ (Evidence.denied fun h₅ : ¬t₂₆ => c₅₄ h₁ h₅ : t₂₆) h₃ : ¬t₂₁)
      have c₈₃ (h₁ : t₃₀) (h₂ : ¬t₃₄) : False := linear₁₃ c₂₁ c₂₃ c₂₄ h₁ (Evidence.denied fun h₉ : ¬t₃₂ => c₆₃ (fun h₈ : t₂₅ => c₈₁ h₈ h₂ h₁ : ¬t₂₅) h₉ : t₃₂) ((store_hit c₇₈) : t₃₅)
      have c₈₆ : t₃₄ := Evidence.denied fun h₁ : ¬t₃₄ =>
        have h₉ : ¬t₂₅ := fun h₉ : t₂₅ => c₆₀ h₉ (fun h₈ : t₃₀ => c₈₃ h₈ h₁ : ¬t₃₀)
        have h₁₂ : ¬t₁₅ := fun h₁₂ : t₁₅ => h₉ (Iff.mp c₈₀ h₁₂)
        linear₁₄ c₂₂ c₂₃ c₂₄ h₁ (Evidence.denied fun h₁₃ : ¬t₁₉ => c₄₂ h₁₂ h₁₃ : t₁₉) (Evidence.denied fun h₁₄ : ¬t₂₃ => c₄₈ h₁₂ h₁₄ : t₂₃) (Evidence.denied fun h₁₀ : ¬t₂₈ => c₅₇ h₉ h₁₀ : t₂₈) (Evidence.denied fun h₁₁ : ¬t₃₂ => c₆₃ h₉ h₁₁ : t₃₂) ((store_hit c₇₈) : t₄₄) ((store_hit c₇₈) : t₄₅)
      have c₉₄ (h₁ : ¬t₄₆) (h₂ : t₄₇) : False := linear₈₁ c₂₃ c₂₉ (Evidence.denied fun h₅ : ¬t₄₈ => Evidence.division0 h₅ : t₄₈) h₂ (Evidence.denied fun h₆ : ¬t₄₉ => Evidence.division0 h₆ : t₄₉) h₁
      have c₉₇ : t₅₀ := Evidence.denied fun h₁ : ¬t₅₀ =>
        have h₁₁ : t₄₇ := Evidence.denied fun h₁₁ : ¬t₄₇ => Evidence.trichotomy h₁ h₁₁ (fun h₁₀ : t₅₅ => linear₈₂ h₁₀ (Evidence.denied fun h₉ : ¬t₅₄ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₅₁ => linear₂₂ h₆ : t₅₁) h₉ : t₅₄) : ¬t₅₅)
        linear₈₃ c₂₃ c₂₉ (Evidence.denied fun h₄ : ¬t₄₈ => Evidence.division0 h₄ : t₄₈) (Evidence.denied fun h₅ : ¬t₄₉ => Evidence.division0 h₅ : t₄₉) (Evidence.denied fun h₈ : ¬t₅₃ => Evidence.division1 (fun h₇ : t₅₂ => linear₂₃ h₇ : ¬t₅₂) h₈ : t₅₃) (Evidence.denied fun h₁₂ : ¬t₄₆ => c₉₄ h₁₂ h₁₁ : t₄₆)
      have c₁₀₇ (h₁ : t₅₆) (h₂ : t₅₇) (h₃ : t₅₈) : False := linear₈₄ c₉₇ (Evidence.denied fun h₅ : ¬t₄₉ => Evidence.division0 h₅ : t₄₉) h₂ h₃ (Evidence.denied fun h₆ : ¬t₅₉ => Evidence.division0 h₆ : t₅₉) h₁
      have c₁₁₃ (h₁ : ¬t₆₀) (h₂ : t₅₇) (h₃ : ¬t₅₆) : False := linear₈₅ c₂₃ c₉₇ (Evidence.denied fun h₆ : ¬t₄₉ => Evidence.division0 h₆ : t₄₉) h₂ (Evidence.denied fun h₇ : ¬t₅₉ => Evidence.division0 h₇ : t₅₉) h₃ h₁
      have c₁₁₄ : t₆₁ := Evidence.denied fun h₁ : ¬t₆₁ =>
        have h₅ : t₆₅ := Evidence.denied fun h₅ : ¬t₆₅ => h₁ fun h' => absurd h' h₅
        have h₇ : t₆₇ := h₅.1
        have h₈ : t₅₇ := h₅.2
        have h₁₂ : ¬t₇₀ := fun h₁₂ : t₇₀ => (fun h₉ : t₆₈ => (not_not_intro (Evidence.denied fun h₆ : ¬t₆₆ => h₁ fun _ => h₆ : t₆₆)) ((((c₂₀.2.2.2 : t₆₂) t₆₃) : t₆₄) h₉) : ¬t₆₈) ⟨h₁₂, h₈⟩
        c₁₁₃ (fun h₁₄ : t₆₀ => h₁₂ ⟨(h₇.1 : t₆₉), h₁₄⟩ : ¬t₆₀) h₈ (fun h₁₃ : t₅₆ => c₁₀₇ h₁₃ h₈ (h₇.2 : t₅₈) : ¬t₅₆)
      have c₁₂₄ (h₁ : t₇₁) (h₂ : ¬t₇₂) : False :=
        have h₇ : t₇₆ := Evidence.denied fun h₇ : ¬t₇₆ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₆ : ¬t₇₅ => Evidence.trichotomy h₆ (fun h₄ : t₇₃ => linear₁₂ c₂₄ h₄ : ¬t₇₃) (fun h₅ : t₇₄ => linear₁₁ c₂₄ h₅ : ¬t₇₄) : t₇₅) h₇
        h₂ (Iff.mp h₇ h₁)
      have c₁₂₆ (h₁ : t₇₇) (h₂ : t₇₈) : False := linear₁₇ c₂₄ h₁ h₂
      have c₁₂₉ (h₁ : t₇₈) (h₂ : ¬t₇₉) : False :=
        have h₆ : t₈₀ := Evidence.denied fun h₆ : ¬t₈₀ => (Evidence.neither (fun h₅ : t₇₇ => c₁₂₆ h₅ h₁ : ¬t₇₇) h₆) c₃₀
        linear₁₈ c₂₄ ((h₆.1 : t₈₁).1 : t₈₂) (fun h₁₂ : t₈₄ => (fun h₁₁ : t₈₃ => h₂ ⟨h₁₁, (Evidence.denied fun h₁₀ : ¬t₇₂ => c₁₂₄ (h₆.2 : t₇₁) h₁₀ : t₇₂)⟩ : ¬t₈₃) ⟨h₁₂, h₁⟩ : ¬t₈₄)
      have c₁₃₁ (h₁ : t₇₇) (h₂ : t₈₅) : False := linear₁₉ c₂₄ h₁ h₂
      have c₁₃₃ : ¬t₈₅ := fun h₁ : t₈₅ => linear₂₀ c₂₄ (((Evidence.denied fun h₅ : ¬t₈₀ => (Evidence.neither (fun h₄ : t₇₇ => c₁₃₁ h₄ h₁ : ¬t₇₇) h₅) c₃₀ : t₈₀).1 : t₈₁).2 : t₈₆) h₁
      have c₁₃₄ : t₈₇ := Evidence.denied fun h₁ : ¬t₈₇ => c₁₂₉ (Evidence.denied fun h₅ : ¬t₇₈ => Evidence.trichotomy (fun h₃ : t₈₈ => h₁ (Or.inl h₃) : ¬t₈₈) h₅ c₁₃₃ : t₇₈) (fun h₄ : t₇₉ => h₁ (Or.inr h₄) : ¬t₇₉)
      have c₁₃₇ : False :=
        have h₁₆ : t₉₆ := ⟨(Evidence.denied fun h₁₃ : ¬t₉₅ => linear₁₈ c₂₃ (c₂₀.1 : t₉₁) h₁₃ : t₉₅), c₉₇, c₁₃₄, (Evidence.denied fun h₁₁ : ¬t₉₄ => Evidence.excepted h₁₁ c₁₁₄ : t₉₄)⟩
        linear₂₆ c₂₁ c₂₃ c₂₄ (fun h₁₇ : t₉₇ => (fun h₉ : t₉₃ => (fun h₂ : t₈₉ => c₀ fun _ => h₂ : ¬t₈₉) ⟨h₉, (⟨(c₁₂.1 : t₉₀), c₈₆⟩ : t₉₂)⟩ : ¬t₉₃) ⟨h₁₆, h₁₇⟩ : ¬t₉₇)
      ?_
    exact c₁₃₇
  evaluate_from proof'

/-- Step 11 (assignment): the step satisfies the guarantee. -/
theorem search_assignment_guar_01db03 (bound_1 n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    ((0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      found 1 - position 1 = bound_1) ∧
      position 1 < ifElse (found 0 ≤ found 1) (found 0) (found 1) →
    ((0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      position 1 < found 1) ∧
      (0 ≤ bound_1 ∧ (-1) * (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 + (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 < bound_1) →
    found 1 ≤ found 1 ∧
      (position = store position 1 (position 1) ∧ found = store found 1 (found 1)) := by
  refine and_imp.mp ?_
  refine
    let t₂₃ : Int := position 1
    let t₂₄ : Int := found 1
    let t₂₅ : Prop := 0 ≤ t₂₃ ∧ t₂₃ % 2 = 1 ∧ (t₂₄ = n ∨ ((0 ≤ t₂₄ ∧ t₂₄ < n) ∧ wanted t₂₄)) ∧ (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < t₂₃) ∧ k₁ % 2 = 1 → ¬wanted k₁)
    let t₂₆ : Int := found 0
    let t₂₇ : Prop := wanted t₂₃
    let t₂₈ : Int → Int := store position 1 t₂₃
    let t₁₉ : Prop := position = t₂₈
    let t₂₉ : Int → Int := store found 1 t₂₄
    let t₁₈ : Prop := found = t₂₉
    let t₁₅ : Prop := t₁₉ ∧ t₁₈
    let t₁ : Prop := ((t₂₅ ∧ t₂₄ - t₂₃ = bound_1) ∧ t₂₃ < ifElse (t₂₆ ≤ t₂₄) t₂₆ t₂₄) ∧ ((t₂₅ ∧ t₂₃ < t₂₄) ∧ (0 ≤ bound_1 ∧ (-1) * (ifElse t₂₇ position (store position 1 (t₂₃ + 2))) 1 + (ifElse t₂₇ (store found 1 t₂₃) found) 1 < bound_1)) → t₁₅
    let t₁₇ : Prop := ∀ k₁ : Int, found k₁ = t₂₉ k₁
    let t₃₀ : Int := Evidence.exception (fun k₁ : Int => found k₁ = t₂₉ k₁)
    let t₃₁ : Int := t₂₉ t₃₀
    let t₃₂ : Int := found t₃₀
    let t₂ : Prop := t₃₁ < t₃₂
    let t₃ : Prop := t₃₁ = t₃₂
    let t₄ : Prop := 1 = t₃₀
    let t₅ : Prop := t₃₁ = t₂₄
    let t₆ : Prop := t₂₄ = t₃₂
    let t₈ : Prop := t₃₂ < t₃₁
    let t₂₀ : Prop := ∀ k₁ : Int, position k₁ = t₂₈ k₁
    let t₃₃ : Int := Evidence.exception (fun k₁ : Int => position k₁ = t₂₈ k₁)
    let t₃₄ : Int := t₂₈ t₃₃
    let t₃₅ : Int := position t₃₃
    let t₉ : Prop := t₃₄ < t₃₅
    let t₁₀ : Prop := t₃₄ = t₃₅
    let t₁₁ : Prop := 1 = t₃₃
    let t₁₂ : Prop := t₃₄ = t₂₃
    let t₁₃ : Prop := t₂₃ = t₃₅
    let t₁₆ : Prop := t₃₂ = t₃₁
    let t₂₁ : Prop := t₃₅ = t₃₄
    let t₂₂ : Prop := t₃₅ < t₃₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : ¬t₂ := fun h₁ : t₂ =>
        have h₃ : t₄ := Evidence.denied fun h₃ : ¬t₄ => (fun h₂ : t₃ => linear₂₇ h₁ h₂ : ¬t₃) (store_miss h₃)
        Evidence.read (Eq.refl found) h₃ (fun h₅ : t₆ => linear₂₈ h₁ ((store_hit h₃) : t₅) h₅ : ¬t₆)
      have c₁₄ : ¬t₈ := fun h₁ : t₈ =>
        have h₃ : t₄ := Evidence.denied fun h₃ : ¬t₄ => (fun h₂ : t₃ => linear₂₉ h₁ h₂ : ¬t₃) (store_miss h₃)
        linear₃₀ h₁ ((store_hit h₃) : t₅) (Evidence.denied fun h₅ : ¬t₆ => Evidence.read (Eq.refl found) h₃ h₅ : t₆)
      have c₂₃ : ¬t₉ := fun h₁ : t₉ =>
        have h₃ : t₁₁ := Evidence.denied fun h₃ : ¬t₁₁ => (fun h₂ : t₁₀ => linear₂₇ h₁ h₂ : ¬t₁₀) (store_miss h₃)
        Evidence.read (Eq.refl position) h₃ (fun h₅ : t₁₃ => linear₂₈ h₁ ((store_hit h₃) : t₁₂) h₅ : ¬t₁₃)
      have c₂₆ : False :=
        have h₇ : t₁₈ := Evidence.denied fun h₇ : ¬t₁₈ => Evidence.same_cells h₇ (Evidence.denied fun h₆ : ¬t₁₇ => Evidence.excepted h₆ (Evidence.denied fun h₅ : ¬t₁₆ => Evidence.trichotomy h₅ c₁₄ c₁₁ : t₁₆) : t₁₇)
        have h₁₀ : ¬t₂₁ := fun h₁₀ : t₂₁ => Evidence.excepted (fun h₉ : t₂₀ => Evidence.same_cells (fun h₈ : t₁₉ => (fun h₂ : t₁₅ => c₀ fun _ => h₂ : ¬t₁₅) ⟨h₈, h₇⟩ : ¬t₁₉) h₉ : ¬t₂₀) h₁₀
        have h₁₂ : t₂₂ := Evidence.denied fun h₁₂ : ¬t₂₂ => Evidence.trichotomy h₁₀ h₁₂ c₂₃
        have h₁₄ : t₁₁ := Evidence.denied fun h₁₄ : ¬t₁₁ => (fun h₁₃ : t₁₀ => linear₂₉ h₁₂ h₁₃ : ¬t₁₀) (store_miss h₁₄)
        linear₃₀ h₁₂ ((store_hit h₁₄) : t₁₂) (Evidence.denied fun h₁₆ : ¬t₁₃ => Evidence.read (Eq.refl position) h₁₄ h₁₆ : t₁₃)
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 13 (assignment): the step establishes the postcondition. -/
theorem search_assignment_post_4c9806 (bound_1 n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    ((0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      position 1 < found 1) ∧
      (0 ≤ bound_1 ∧ (-1) * (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 + (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 < bound_1) →
    (0 ≤ (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 ∧
      (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 % 2 = 1 ∧
      ((ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 = n ∨
      ((0 ≤ (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 ∧
      (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 < n) ∧
      wanted ((ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧
      k₁ < (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1) ∧
      k₁ % 2 = 1 → ¬wanted k₁)) ∧
      (0 ≤ bound_1 ∧ (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 - (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 < bound_1) := by
  refine
    let t₈₄ : Int := position 1
    let t₆ : Prop := 0 ≤ t₈₄
    let t₈₅ : Int := t₈₄ % 2
    let t₇ : Prop := t₈₅ = 1
    let t₈₆ : Int := found 1
    let t₆₆ : Prop := t₈₆ = n
    let t₇₁ : Prop := t₈₆ < n
    let t₇₂ : Prop := 0 ≤ t₈₆ ∧ t₇₁
    let t₅₉ : Prop := wanted t₈₆
    let t₆₅ : Prop := t₇₂ ∧ t₅₉
    let t₈ : Prop := t₆₆ ∨ t₆₅
    let t₈₇ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₈₈ (k₁ : Int) : Prop := k₁ % 2 = 1
    let t₈₉ (k₁ : Int) : Prop := ¬wanted k₁
    let t₄₆ : Prop := ∀ k₁ : Int, (t₈₇ k₁ ∧ k₁ < t₈₄) ∧ t₈₈ k₁ → t₈₉ k₁
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₄₆
    let t₅ : Prop := t₈₄ < t₈₆
    let t₃ : Prop := t₄ ∧ t₅
    let t₇₇ : Prop := 0 ≤ bound_1
    let t₉ : Prop := wanted t₈₄
    let t₉₀ : Int := t₈₄ + 2
    let t₉₁ : Int → Int := store position 1 t₉₀
    let t₉₂ : Int → Int := ifElse t₉ position t₉₁
    let t₉₃ : Int := t₉₂ 1
    let t₉₄ : Int → Int := store found 1 t₈₄
    let t₉₅ : Int → Int := ifElse t₉ t₉₄ found
    let t₉₆ : Int := t₉₅ 1
    let t₇₈ : Prop := (-1) * t₉₃ + t₉₆ < bound_1
    let t₇₆ : Prop := t₇₇ ∧ t₇₈
    let t₂ : Prop := t₃ ∧ t₇₆
    let t₈₃ : Prop := 0 ≤ t₉₃
    let t₉₇ : Int := t₉₃ % 2
    let t₂₇ : Prop := t₉₇ = 1
    let t₇₄ : Prop := t₉₆ = n
    let t₆₇ : Prop := 0 ≤ t₉₆
    let t₆₄ : Prop := t₉₆ < n
    let t₆₉ : Prop := t₆₇ ∧ t₆₄
    let t₅₆ : Prop := wanted t₉₆
    let t₆₈ : Prop := t₆₉ ∧ t₅₆
    let t₇₃ : Prop := t₇₄ ∨ t₆₈
    let t₈₂ : Prop := ∀ k₁ : Int, (t₈₇ k₁ ∧ k₁ < t₉₃) ∧ t₈₈ k₁ → t₈₉ k₁
    let t₈₁ : Prop := t₈₃ ∧ t₂₇ ∧ t₇₃ ∧ t₈₂
    let t₇₉ : Prop := t₉₆ - t₉₃ < bound_1
    let t₈₀ : Prop := t₇₇ ∧ t₇₉
    let t₇₅ : Prop := t₈₁ ∧ t₈₀
    let t₁ : Prop := t₂ → t₇₅
    let t₁₀ : Prop := t₉₃ = t₈₄
    let t₁₁ : Prop := t₉₂ = position
    let t₉₈ : Int := t₉₁ 1
    let t₁₃ : Prop := t₉₃ = t₉₈
    let t₁₄ : Prop := t₉₂ = t₉₁
    let t₉₉ : Int := t₉₄ 1
    let t₁₅ : Prop := t₉₆ = t₉₉
    let t₁₆ : Prop := t₉₅ = t₉₄
    let t₁₇ : Prop := t₉₆ = t₈₆
    let t₁₈ : Prop := t₉₅ = found
    let t₁₀₀ : Int := t₈₄ / 2
    let t₁₀₁ : Int := t₉₃ / 2
    let t₁₀₂ : Int := t₁₀₀ + (-1) * t₁₀₁
    let t₁₉ : Prop := t₁₀₂ ≤ -1
    let t₂₀ : Prop := t₉₇ < 1
    let t₂₁ : Prop := t₈₄ = 2 * t₁₀₀ + t₈₅
    let t₂₂ : Prop := t₉₃ = 2 * t₁₀₁ + t₉₇
    let t₂₃ : Prop := (2 : Int) = 0
    ?_
  refine
    let t₂₄ : Prop := 0 ≤ t₉₇
    let t₂₅ : Prop := t₁₀₂ ≤ -2
    let t₂₆ : Prop := t₉₈ = t₉₀
    let t₂₈ : Prop := (1 : Int) < 1
    let t₂₉ : Prop := (0 : Int) < 2
    let t₃₀ : Prop := t₉₇ < 2
    let t₃₁ : Prop := 1 < t₉₇
    let t₃₂ : Prop := (1 : Int) = 1
    let t₃₃ : Prop := t₉₉ = t₈₄
    let t₃₄ : Prop := t₁₀₁ ≤ 0
    let t₄₇ : Int := Evidence.exception (fun k₁ : Int => (t₈₇ k₁ ∧ k₁ < t₉₃) ∧ t₈₈ k₁ → t₈₉ k₁)
    let t₁₀₃ : Int := t₄₇ / 2
    let t₃₅ : Prop := t₁₀₁ + (-1) * t₁₀₃ ≤ 0
    let t₃₆ : Prop := t₄₇ < t₉₃
    let t₁₀₄ : Int := t₄₇ % 2
    let t₃₇ : Prop := t₁₀₄ = 1
    let t₃₈ : Prop := t₄₇ = 2 * t₁₀₃ + t₁₀₄
    let t₃₉ : Prop := t₄₇ < t₈₄
    let t₄₀ : Prop := wanted t₄₇
    let t₄₁ : Prop := t₉ ↔ t₄₀
    let t₄₃ : Prop := t₈₄ = t₄₇
    let t₄₄ : Prop := t₈₄ < t₄₇
    let t₅₂ : Prop := 0 ≤ t₄₇
    let t₅₀ : Prop := t₅₂ ∧ t₃₆
    let t₄₉ : Prop := t₅₀ ∧ t₃₇
    let t₁₀₅ : Prop := ¬t₄₀
    let t₄₅ : Prop := t₄₉ → t₁₀₅
    let t₅₃ : Prop := t₅₂ ∧ t₃₉
    let t₅₁ : Prop := t₅₃ ∧ t₃₇
    let t₄₈ : Prop := t₅₁ → t₁₀₅
    let t₅₄ : Prop := t₉₆ < t₈₄
    let t₅₅ : Prop := t₈₄ < t₉₆
    let t₅₇ : Prop := t₈₄ = t₉₆
    let t₅₈ : Prop := t₉ ↔ t₅₆
    let t₆₀ : Prop := t₈₆ < t₉₆
    let t₆₁ : Prop := t₉₆ < t₈₆
    let t₆₂ : Prop := t₈₆ = t₉₆
    let t₆₃ : Prop := t₅₉ ↔ t₅₆
    let t₇₀ : Prop := n < t₉₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₂ : t₄ := c₇.1
      have c₁₃ : t₅ := c₇.2
      have c₁₈ : t₆ := c₁₂.1
      have c₁₉ : t₇ := c₁₂.2.1
      have c₂₀ : t₈ := c₁₂.2.2.1
      have c₃₀ (h₁ : t₉) (h₂ : ¬t₁₀) : False := Evidence.read ((ifElse_pos h₁) : t₁₁) (Eq.refl (1 : Int)) h₂
      have c₃₃ (h₁ : ¬t₉) (h₂ : ¬t₁₃) : False := Evidence.read ((ifElse_neg h₁) : t₁₄) (Eq.refl (1 : Int)) h₂
      have c₃₆ (h₁ : t₉) (h₂ : ¬t₁₅) : False := Evidence.read ((ifElse_pos h₁) : t₁₆) (Eq.refl (1 : Int)) h₂
      have c₃₉ (h₁ : ¬t₉) (h₂ : ¬t₁₇) : False := Evidence.read ((ifElse_neg h₁) : t₁₈) (Eq.refl (1 : Int)) h₂
      have c₅₁ (h₁ : ¬t₁₉) (h₂ : t₂₀) (h₃ : t₁₀) : False := linear₈₆ c₁₉ h₃ (Evidence.denied fun h₅ : ¬t₂₁ => Evidence.division0 h₅ : t₂₁) h₂ (Evidence.denied fun h₆ : ¬t₂₂ => Evidence.division0 h₆ : t₂₂) h₁
      have c₅₃ (h₁ : t₁₀) (h₂ : t₂₀) : False := linear₈₇ c₁₉ h₁ (Evidence.denied fun h₄ : ¬t₂₁ => Evidence.division0 h₄ : t₂₁) (Evidence.denied fun h₅ : ¬t₂₂ => Evidence.division0 h₅ : t₂₂) (Evidence.denied fun h₇ : ¬t₂₄ => Evidence.division1 (fun h₆ : t₂₃ => linear₂₃ h₆ : ¬t₂₃) h₇ : t₂₄) (Evidence.denied fun h₈ : ¬t₁₉ => c₅₁ h₈ h₂ h₁ : t₁₉)
      have c₅₆ (h₁ : ¬t₂₅) (h₂ : t₂₀) (h₃ : t₁₃) (h₄ : t₂₆) : False := linear₈₈ c₁₉ h₃ (Evidence.denied fun h₆ : ¬t₂₁ => Evidence.division0 h₆ : t₂₁) h₂ (Evidence.denied fun h₇ : ¬t₂₂ => Evidence.division0 h₇ : t₂₂) h₄ h₁
      have c₅₉ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₅ : ¬t₂₈ := fun h₅ : t₂₈ => linear₇₇ h₅
        have h₁₁ : t₂₀ := Evidence.denied fun h₁₁ : ¬t₂₀ => Evidence.trichotomy h₁ h₁₁ (fun h₁₀ : t₃₁ => linear₈₂ h₁₀ (Evidence.denied fun h₉ : ¬t₃₀ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₂₉ => linear₂₂ h₆ : t₂₉) h₉ : t₃₀) : ¬t₃₁)
        have h₁₅ : t₁₃ := Evidence.denied fun h₁₅ : ¬t₁₃ => c₃₃ (fun h₁₄ : t₉ => c₃₀ h₁₄ (fun h₁₂ : t₁₀ => c₅₃ h₁₂ h₁₁ : ¬t₁₀) : ¬t₉) h₁₅
        have h₁₆ : t₂₆ := (store_hit (Evidence.denied fun h₁₃ : ¬t₃₂ => Evidence.trichotomy h₁₃ h₅ h₅ : t₃₂))
        linear₈₉ c₁₉ h₁₅ (Evidence.denied fun h₃ : ¬t₂₁ => Evidence.division0 h₃ : t₂₁) (Evidence.denied fun h₄ : ¬t₂₂ => Evidence.division0 h₄ : t₂₂) (Evidence.denied fun h₈ : ¬t₂₄ => Evidence.division1 (fun h₇ : t₂₃ => linear₂₃ h₇ : ¬t₂₃) h₈ : t₂₄) h₁₆ (Evidence.denied fun h₁₇ : ¬t₂₅ => c₅₆ h₁₇ h₁₁ h₁₅ h₁₆ : t₂₅)
      have c₆₀ : t₃₂ := Evidence.denied fun h₁ : ¬t₃₂ =>
        have h₂ : ¬t₂₈ := fun h₂ : t₂₈ => linear₇₇ h₂
        Evidence.trichotomy h₁ h₂ h₂
      have c₆₁ : t₃₃ := (store_hit c₆₀)
      have c₆₂ : t₂₆ := (store_hit c₆₀)
      have c₇₉ (h₁ : t₃₄) (h₂ : t₁₃) : False := linear₉₀ c₁₈ c₅₉ h₂ (Evidence.denied fun h₅ : ¬t₂₂ => Evidence.division0 h₅ : t₂₂) c₆₂ h₁
      have c₈₁ (h₁ : t₃₅) (h₂ : t₃₆) (h₃ : t₃₇) : False := linear₈₄ c₅₉ (Evidence.denied fun h₅ : ¬t₂₂ => Evidence.division0 h₅ : t₂₂) h₃ h₂ (Evidence.denied fun h₆ : ¬t₃₈ => Evidence.division0 h₆ : t₃₈) h₁
      have c₈₃ (h₁ : ¬t₉) (h₂ : t₃₇) (h₃ : ¬t₃₅) (h₄ : ¬t₃₉) (h₅ : t₄₀) : False :=
        have h₁₃ : t₄₄ := Evidence.denied fun h₁₃ : ¬t₄₄ => Evidence.trichotomy (fun h₁₂ : t₄₃ => Evidence.flag (Eq.refl wanted) h₁₂ (fun h₁₁ : t₄₁ => h₁ (Iff.mpr h₁₁ h₅) : ¬t₄₁) : ¬t₄₃) h₁₃ h₄
        linear₉₁ c₅₉ (Evidence.denied fun h₁₀ : ¬t₁₃ => c₃₃ h₁ h₁₀ : t₁₃) (Evidence.denied fun h₇ : ¬t₂₂ => Evidence.division0 h₇ : t₂₂) c₆₂ h₂ (Evidence.denied fun h₉ : ¬t₃₈ => Evidence.division0 h₉ : t₃₈) h₁₃ h₃
      have c₈₅ : t₄₅ := Evidence.denied fun h₁ : ¬t₄₅ =>
        have h₈ : t₄₉ := Evidence.denied fun h₈ : ¬t₄₉ => h₁ fun h' => absurd h' h₈
        have h₉ : t₄₀ := Evidence.denied fun h₉ : ¬t₄₀ => h₁ fun _ => h₉
        have h₁₀ : t₅₀ := h₈.1
        have h₁₁ : t₃₇ := h₈.2
        have h₁₆ : ¬t₃₉ := fun h₁₆ : t₃₉ => (fun h₁₅ : t₅₃ => (fun h₁₂ : t₅₁ => (not_not_intro h₉) ((((c₁₂.2.2.2 : t₄₆) t₄₇) : t₄₈) h₁₂) : ¬t₅₁) ⟨h₁₅, h₁₁⟩ : ¬t₅₃) ⟨(h₁₀.1 : t₅₂), h₁₆⟩
        have h₁₇ : ¬t₃₅ := fun h₁₇ : t₃₅ => c₈₁ h₁₇ (h₁₀.2 : t₃₆) h₁₁
        linear₉₂ c₅₉ (Evidence.denied fun h₁₉ : ¬t₁₀ => c₃₀ (Evidence.denied fun h₁₈ : ¬t₉ => c₈₃ h₁₈ h₁₁ h₁₇ h₁₆ h₉ : t₉) h₁₉ : t₁₀) (Evidence.denied fun h₆ : ¬t₂₂ => Evidence.division0 h₆ : t₂₂) h₁₁ (Evidence.denied fun h₇ : ¬t₃₈ => Evidence.division0 h₇ : t₃₈) h₁₆ h₁₇
      have c₉₄ (h₁ : t₅₄) (h₂ : t₁₅) : False := linear₁₇ h₂ c₆₁ h₁
      have c₉₆ (h₁ : t₅₅) (h₂ : t₁₅) : False := linear₁₉ h₂ c₆₁ h₁
      have c₉₈ (h₁ : t₁₅) (h₂ : ¬t₅₆) : False :=
        have h₈ : t₅₈ := Evidence.denied fun h₈ : ¬t₅₈ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₇ : ¬t₅₇ => Evidence.trichotomy h₇ (fun h₆ : t₅₅ => c₉₆ h₆ h₁ : ¬t₅₅) (fun h₅ : t₅₄ => c₉₄ h₅ h₁ : ¬t₅₄) : t₅₇) h₈
        linear₁₀ c₁₃ h₁ (Evidence.denied fun h₁₀ : ¬t₁₇ => c₃₉ (fun h₉ : t₉ => h₂ (Iff.mp h₈ h₉) : ¬t₉) h₁₀ : t₁₇) c₆₁
      have c₁₀₄ (h₁ : t₅₉) (h₂ : ¬t₅₆) (h₃ : t₁₇) : False :=
        have h₇ : t₆₃ := Evidence.denied fun h₇ : ¬t₆₃ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₆ : ¬t₆₂ => Evidence.trichotomy h₆ (fun h₄ : t₆₀ => linear₁₂ h₃ h₄ : ¬t₆₀) (fun h₅ : t₆₁ => linear₁₁ h₃ h₅ : ¬t₆₁) : t₆₂) h₇
        h₂ (Iff.mp h₇ h₁)
      have c₁₀₆ (h₁ : ¬t₅₆) (h₂ : t₆₄) : False :=
        have h₆ : t₁₇ := Evidence.denied fun h₆ : ¬t₁₇ => c₃₉ (fun h₅ : t₉ => c₃₆ h₅ (fun h₄ : t₁₅ => c₉₈ h₄ h₁ : ¬t₁₅) : ¬t₉) h₆
        linear₃₄ (Evidence.denied fun h₉ : ¬t₆₆ => (Evidence.neither h₉ (fun h₈ : t₆₅ => (fun h₇ : t₅₉ => c₁₀₄ h₇ h₁ h₆ : ¬t₅₉) h₈.2 : ¬t₆₅)) c₂₀ : t₆₆) h₆ h₂
      have c₁₀₉ (h₁ : ¬t₉) (h₂ : ¬t₆₇) : False :=
        have h₇ : t₁₃ := Evidence.denied fun h₇ : ¬t₁₃ => c₃₃ h₁ h₇
        linear₉₃ c₁₃ c₅₉ h₇ (Evidence.denied fun h₈ : ¬t₁₇ => c₃₉ h₁ h₈ : t₁₇) (Evidence.denied fun h₅ : ¬t₂₂ => Evidence.division0 h₅ : t₂₂) c₆₂ (fun h₉ : t₃₄ => c₇₉ h₉ h₇ : ¬t₃₄) h₂
      have c₁₁₁ : t₆₇ := Evidence.denied fun h₁ : ¬t₆₇ => linear₃₆ c₁₈ (Evidence.denied fun h₅ : ¬t₁₅ => c₃₆ (Evidence.denied fun h₄ : ¬t₉ => c₁₀₉ h₄ h₁ : t₉) h₅ : t₁₅) c₆₁ h₁
      have c₁₁₂ (h₁ : t₆₄) (h₂ : ¬t₆₈) : False := h₂ ⟨(⟨c₁₁₁, h₁⟩ : t₆₉), (Evidence.denied fun h₄ : ¬t₅₆ => c₁₀₆ h₄ h₁ : t₅₆)⟩
      have c₁₁₅ (h₁ : t₁₇) (h₂ : t₇₀) : False :=
        have h₇ : t₆₆ := Evidence.denied fun h₇ : ¬t₆₆ => (Evidence.neither h₇ (fun h₆ : t₆₅ => (fun h₅ : t₇₂ => (fun h₄ : t₇₁ => linear₃₉ h₄ h₁ h₂ : ¬t₇₁) h₅.2 : ¬t₇₂) h₆.1 : ¬t₆₅)) c₂₀
        linear₄₀ h₇ h₁ h₂
      have c₁₁₇ (h₁ : t₇₁) (h₂ : t₁₅) (h₃ : t₇₀) : False := linear₃₇ c₁₃ h₁ h₂ c₆₁ h₃
      have c₁₁₉ : ¬t₇₀ := fun h₁ : t₇₀ =>
        have h₇ : t₁₅ := Evidence.denied fun h₇ : ¬t₁₅ => c₃₆ (Evidence.denied fun h₆ : ¬t₉ => c₃₉ h₆ (fun h₅ : t₁₇ => c₁₁₅ h₅ h₁ : ¬t₁₇) : t₉) h₇
        have h₁₁ : t₆₆ := Evidence.denied fun h₁₁ : ¬t₆₆ => (Evidence.neither h₁₁ (fun h₁₀ : t₆₅ => (fun h₉ : t₇₂ => (fun h₈ : t₇₁ => c₁₁₇ h₈ h₇ h₁ : ¬t₇₁) h₉.2 : ¬t₇₂) h₁₀.1 : ¬t₆₅)) c₂₀
        linear₃₈ c₁₃ h₁₁ h₇ c₆₁ h₁
      have c₁₂₀ : t₇₃ := Evidence.denied fun h₁ : ¬t₇₃ => c₁₁₂ (Evidence.denied fun h₅ : ¬t₆₄ => Evidence.trichotomy (fun h₃ : t₇₄ => h₁ (Or.inl h₃) : ¬t₇₄) h₅ c₁₁₉ : t₆₄) (fun h₄ : t₆₈ => h₁ (Or.inr h₄) : ¬t₆₈)
      have c₁₂₃ : False :=
        have h₄ : t₇₆ := c₃.2
        have h₉ : ¬t₈₁ := fun h₉ : t₈₁ => (fun h₂ : t₇₅ => c₀ fun _ => h₂ : ¬t₇₅) ⟨h₉, (⟨(h₄.1 : t₇₇), (Evidence.denied fun h₇ : ¬t₇₉ => linear₄₇ (h₄.2 : t₇₈) h₇ : t₇₉)⟩ : t₈₀)⟩
        have h₁₄ : ¬t₈₃ := fun h₁₄ : t₈₃ => h₉ ⟨h₁₄, c₅₉, c₁₂₀, (Evidence.denied fun h₁₁ : ¬t₈₂ => Evidence.excepted h₁₁ c₈₅ : t₈₂)⟩
        linear₄₆ c₁₈ h₁₄ (Evidence.denied fun h₁₈ : ¬t₁₃ => c₃₃ (fun h₁₇ : t₉ => c₃₀ h₁₇ (fun h₁₆ : t₁₀ => linear₄₅ c₁₈ h₁₄ h₁₆ : ¬t₁₀) : ¬t₉) h₁₈ : t₁₃) c₆₂
      ?_
    exact c₁₂₃
  exact proof'

/-- Step 13 (assignment): the rely keeps the postcondition. -/
theorem search_assignment_stable_961b9c (bound_1 n : Int) (found₀ found position₀ position : Int → Int) (wanted : Int → Prop) :
    (0 ≤ position₀ 1 ∧ position₀ 1 % 2 = 1 ∧
      (found₀ 1 = n ∨ ((0 ≤ found₀ 1 ∧ found₀ 1 < n) ∧ wanted (found₀ 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position₀ 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      (0 ≤ bound_1 ∧ found₀ 1 - position₀ 1 < bound_1) →
    (position 1 = position₀ 1 ∧ found 1 = found₀ 1) ∧ found (1 - 1) ≤ found₀ (1 - 1) →
    (0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      (0 ≤ bound_1 ∧ found 1 - position 1 < bound_1) := by
  refine and_imp.mp ?_
  refine
    let t₆₅ : Int := position₀ 1
    let t₅₇ : Prop := 0 ≤ t₆₅
    let t₆₆ : Int := t₆₅ % 2
    let t₇ : Prop := t₆₆ = 1
    let t₆₇ : Int := found₀ 1
    let t₄₀ : Prop := t₆₇ = n
    let t₅₂ : Prop := 0 ≤ t₆₇
    let t₃₆ : Prop := t₆₇ < n
    let t₃₈ : Prop := t₅₂ ∧ t₃₆
    let t₄₁ : Prop := wanted t₆₇
    let t₃₉ : Prop := t₃₈ ∧ t₄₁
    let t₈ : Prop := t₄₀ ∨ t₃₉
    let t₆₈ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆₉ (k₁ : Int) : Prop := k₁ % 2 = 1
    let t₇₀ (k₁ : Int) : Prop := ¬wanted k₁
    let t₂₇ : Prop := ∀ k₁ : Int, (t₆₈ k₁ ∧ k₁ < t₆₅) ∧ t₆₉ k₁ → t₇₀ k₁
    let t₄ : Prop := t₅₇ ∧ t₇ ∧ t₈ ∧ t₂₇
    let t₅₈ : Prop := 0 ≤ bound_1
    let t₅₉ : Prop := t₆₇ - t₆₅ < bound_1
    let t₅₆ : Prop := t₅₈ ∧ t₅₉
    let t₃ : Prop := t₄ ∧ t₅₆
    let t₇₁ : Int := position 1
    let t₉ : Prop := t₇₁ = t₆₅
    let t₇₂ : Int := found 1
    let t₁₀ : Prop := t₇₂ = t₆₇
    let t₅ : Prop := t₉ ∧ t₁₀
    let t₆ : Prop := t₅ ∧ found 0 ≤ found₀ 0
    let t₂ : Prop := t₃ ∧ t₆
    let t₆₄ : Prop := 0 ≤ t₇₁
    let t₇₃ : Int := t₇₁ % 2
    let t₁₅ : Prop := t₇₃ = 1
    let t₅₀ : Prop := t₇₂ = n
    let t₅₄ : Prop := 0 ≤ t₇₂
    let t₄₈ : Prop := t₇₂ < n
    let t₅₃ : Prop := t₅₄ ∧ t₄₈
    let t₄₂ : Prop := wanted t₇₂
    let t₅₁ : Prop := t₅₃ ∧ t₄₂
    let t₄₉ : Prop := t₅₀ ∨ t₅₁
    let t₆₃ : Prop := ∀ k₁ : Int, (t₆₈ k₁ ∧ k₁ < t₇₁) ∧ t₆₉ k₁ → t₇₀ k₁
    let t₆₂ : Prop := t₆₄ ∧ t₁₅ ∧ t₄₉ ∧ t₆₃
    let t₆₀ : Prop := t₇₂ - t₇₁ < bound_1
    let t₆₁ : Prop := t₅₈ ∧ t₆₀
    let t₅₅ : Prop := t₆₂ ∧ t₆₁
    let t₁ : Prop := t₂ → t₅₅
    let t₇₄ : Int := t₆₅ / 2
    let t₇₅ : Int := t₇₁ / 2
    let t₁₁ : Prop := t₇₄ + (-1) * t₇₅ ≤ -1
    let t₁₂ : Prop := t₇₃ < 1
    let t₁₃ : Prop := t₆₅ = 2 * t₇₄ + t₆₆
    let t₁₄ : Prop := t₇₁ = 2 * t₇₅ + t₇₃
    let t₁₆ : Prop := (0 : Int) < 2
    let t₁₇ : Prop := (2 : Int) = 0
    let t₁₈ : Prop := 0 ≤ t₇₃
    let t₁₉ : Prop := t₇₃ < 2
    let t₂₀ : Prop := 1 < t₇₃
    let t₂₈ : Int := Evidence.exception (fun k₁ : Int => (t₆₈ k₁ ∧ k₁ < t₇₁) ∧ t₆₉ k₁ → t₇₀ k₁)
    let t₇₆ : Int := t₂₈ / 2
    let t₂₁ : Prop := t₇₅ + (-1) * t₇₆ ≤ 0
    let t₇₇ : Int := t₂₈ % 2
    let t₂₂ : Prop := t₇₇ = 1
    let t₂₃ : Prop := t₂₈ < t₇₁
    let t₂₄ : Prop := t₂₈ = 2 * t₇₆ + t₇₇
    let t₂₅ : Prop := t₂₈ < t₆₅
    let t₃₄ : Prop := 0 ≤ t₂₈
    ?_
  refine
    let t₃₂ : Prop := t₃₄ ∧ t₂₃
    let t₃₀ : Prop := t₃₂ ∧ t₂₂
    let t₃₁ : Prop := wanted t₂₈
    let t₇₈ : Prop := ¬t₃₁
    let t₂₆ : Prop := t₃₀ → t₇₈
    let t₃₅ : Prop := t₃₄ ∧ t₂₅
    let t₃₃ : Prop := t₃₅ ∧ t₂₂
    let t₂₉ : Prop := t₃₃ → t₇₈
    let t₃₇ : Prop := n < t₇₂
    let t₄₃ : Prop := t₆₇ < t₇₂
    let t₄₄ : Prop := t₇₂ < t₆₇
    let t₄₅ : Prop := t₆₇ = t₇₂
    let t₄₇ : Prop := t₄₁ ↔ t₄₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₁ : t₄ := c₇.1
      have c₁₂ : t₅ := (c₃.2 : t₆).1
      have c₂₁ : t₇ := c₁₁.2.1
      have c₂₂ : t₈ := c₁₁.2.2.1
      have c₂₃ : t₉ := c₁₂.1
      have c₂₄ : t₁₀ := c₁₂.2
      have c₄₁ (h₁ : ¬t₁₁) (h₂ : t₁₂) : False := linear₈₆ c₂₁ c₂₃ (Evidence.denied fun h₅ : ¬t₁₃ => Evidence.division0 h₅ : t₁₃) h₂ (Evidence.denied fun h₆ : ¬t₁₄ => Evidence.division0 h₆ : t₁₄) h₁
      have c₄₄ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ =>
        have h₁₁ : t₁₂ := Evidence.denied fun h₁₁ : ¬t₁₂ => Evidence.trichotomy h₁ h₁₁ (fun h₁₀ : t₂₀ => linear₈₂ h₁₀ (Evidence.denied fun h₉ : ¬t₁₉ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₁₆ => linear₂₂ h₆ : t₁₆) h₉ : t₁₉) : ¬t₂₀)
        linear₈₇ c₂₁ c₂₃ (Evidence.denied fun h₄ : ¬t₁₃ => Evidence.division0 h₄ : t₁₃) (Evidence.denied fun h₅ : ¬t₁₄ => Evidence.division0 h₅ : t₁₄) (Evidence.denied fun h₈ : ¬t₁₈ => Evidence.division1 (fun h₇ : t₁₇ => linear₂₃ h₇ : ¬t₁₇) h₈ : t₁₈) (Evidence.denied fun h₁₂ : ¬t₁₁ => c₄₁ h₁₂ h₁₁ : t₁₁)
      have c₅₄ (h₁ : t₂₁) (h₂ : t₂₂) (h₃ : t₂₃) : False := linear₈₄ c₄₄ (Evidence.denied fun h₅ : ¬t₁₄ => Evidence.division0 h₅ : t₁₄) h₂ h₃ (Evidence.denied fun h₆ : ¬t₂₄ => Evidence.division0 h₆ : t₂₄) h₁
      have c₆₀ (h₁ : ¬t₂₅) (h₂ : t₂₂) (h₃ : ¬t₂₁) : False := linear₈₅ c₂₃ c₄₄ (Evidence.denied fun h₆ : ¬t₁₄ => Evidence.division0 h₆ : t₁₄) h₂ (Evidence.denied fun h₇ : ¬t₂₄ => Evidence.division0 h₇ : t₂₄) h₃ h₁
      have c₆₁ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ =>
        have h₅ : t₃₀ := Evidence.denied fun h₅ : ¬t₃₀ => h₁ fun h' => absurd h' h₅
        have h₇ : t₃₂ := h₅.1
        have h₈ : t₂₂ := h₅.2
        have h₁₂ : ¬t₃₅ := fun h₁₂ : t₃₅ => (fun h₉ : t₃₃ => (not_not_intro (Evidence.denied fun h₆ : ¬t₃₁ => h₁ fun _ => h₆ : t₃₁)) ((((c₁₁.2.2.2 : t₂₇) t₂₈) : t₂₉) h₉) : ¬t₃₃) ⟨h₁₂, h₈⟩
        c₆₀ (fun h₁₄ : t₂₅ => h₁₂ ⟨(h₇.1 : t₃₄), h₁₄⟩ : ¬t₂₅) h₈ (fun h₁₃ : t₂₁ => c₅₄ h₁₃ h₈ (h₇.2 : t₂₃) : ¬t₂₁)
      have c₆₇ (h₁ : t₃₆) (h₂ : t₃₇) : False := linear₂₀ c₂₄ h₁ h₂
      have c₆₉ : ¬t₃₇ := fun h₁ : t₃₇ =>
        have h₇ : t₄₀ := Evidence.denied fun h₇ : ¬t₄₀ => (Evidence.neither h₇ (fun h₆ : t₃₉ => (fun h₅ : t₃₈ => (fun h₄ : t₃₆ => c₆₇ h₄ h₁ : ¬t₃₆) h₅.2 : ¬t₃₈) h₆.1 : ¬t₃₉)) c₂₂
        linear₁₉ c₂₄ h₇ h₁
      have c₇₅ (h₁ : t₄₁) (h₂ : ¬t₄₂) : False :=
        have h₇ : t₄₇ := Evidence.denied fun h₇ : ¬t₄₇ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₆ : ¬t₄₅ => Evidence.trichotomy h₆ (fun h₄ : t₄₃ => linear₁₂ c₂₄ h₄ : ¬t₄₃) (fun h₅ : t₄₄ => linear₁₁ c₂₄ h₅ : ¬t₄₄) : t₄₅) h₇
        h₂ (Iff.mp h₇ h₁)
      have c₇₇ (h₁ : t₄₀) (h₂ : t₄₈) : False := linear₁₇ c₂₄ h₁ h₂
      have c₈₀ : t₄₉ := Evidence.denied fun h₁ : ¬t₄₉ =>
        have h₇ : t₄₈ := Evidence.denied fun h₇ : ¬t₄₈ => Evidence.trichotomy (fun h₅ : t₅₀ => h₁ (Or.inl h₅) : ¬t₅₀) h₇ c₆₉
        have h₉ : t₃₉ := Evidence.denied fun h₉ : ¬t₃₉ => (Evidence.neither (fun h₈ : t₄₀ => c₇₇ h₈ h₇ : ¬t₄₀) h₉) c₂₂
        have h₁₅ : ¬t₅₄ := fun h₁₅ : t₅₄ => (fun h₁₄ : t₅₃ => (fun h₆ : t₅₁ => h₁ (Or.inr h₆) : ¬t₅₁) ⟨h₁₄, (Evidence.denied fun h₁₃ : ¬t₄₂ => c₇₅ (h₉.2 : t₄₁) h₁₃ : t₄₂)⟩ : ¬t₅₃) ⟨h₁₅, h₇⟩
        linear₁₈ c₂₄ ((h₉.1 : t₃₈).1 : t₅₂) h₁₅
      have c₈₂ : False :=
        have h₄ : t₅₆ := c₇.2
        have h₁₃ : ¬t₆₂ := fun h₁₃ : t₆₂ => (fun h₂ : t₅₅ => c₀ fun _ => h₂ : ¬t₅₅) ⟨h₁₃, (⟨(h₄.1 : t₅₈), (Evidence.denied fun h₁₁ : ¬t₆₀ => linear₄₈ (h₄.2 : t₅₉) c₂₃ c₂₄ h₁₁ : t₆₀)⟩ : t₆₁)⟩
        linear₄₉ (c₁₁.1 : t₅₇) c₂₃ (fun h₁₈ : t₆₄ => h₁₃ ⟨h₁₈, c₄₄, c₈₀, (Evidence.denied fun h₁₅ : ¬t₆₃ => Evidence.excepted h₁₅ c₆₁ : t₆₃)⟩ : ¬t₆₄)
      ?_
    exact c₈₂
  evaluate_from proof'

/-- Step 13 (assignment): the step satisfies the guarantee. -/
theorem search_assignment_guar_91750b (bound_1 n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    ((0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      position 1 < found 1) ∧
      (0 ≤ bound_1 ∧ (-1) * (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 + (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 < bound_1) →
    (0 ≤ (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 ∧
      (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 % 2 = 1 ∧
      ((ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 = n ∨
      ((0 ≤ (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 ∧
      (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 < n) ∧
      wanted ((ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧
      k₁ < (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1) ∧
      k₁ % 2 = 1 → ¬wanted k₁)) ∧
      (0 ≤ bound_1 ∧ (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 - (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 < bound_1) →
    (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 ≤ found 1 ∧
      (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2)) = store position 1 ((ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1) ∧
      ifElse (wanted (position 1)) (store found 1 (position 1)) found = store found 1 ((ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1)) := by
  refine and_imp.mp ?_
  refine
    let t₅₃ : Int := position 1
    let t₅₄ : Int := found 1
    let t₅₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₆ (k₁ : Int) : Prop := k₁ % 2 = 1
    let t₅₇ (k₁ : Int) : Prop := ¬wanted k₁
    let t₂ : Prop := t₅₃ < t₅₄
    let t₅ : Prop := (0 ≤ t₅₃ ∧ t₅₃ % 2 = 1 ∧ (t₅₄ = n ∨ ((0 ≤ t₅₄ ∧ t₅₄ < n) ∧ wanted t₅₄)) ∧ (∀ k₁ : Int, (t₅₅ k₁ ∧ k₁ < t₅₃) ∧ t₅₆ k₁ → t₅₇ k₁)) ∧ t₂
    let t₅₈ : Prop := 0 ≤ bound_1
    let t₆ : Prop := wanted t₅₃
    let t₅₉ : Int := t₅₃ + 2
    let t₆₀ : Int → Int := store position 1 t₅₉
    let t₆₁ : Int → Int := ifElse t₆ position t₆₀
    let t₆₂ : Int := t₆₁ 1
    let t₆₃ : Int → Int := store found 1 t₅₃
    let t₆₄ : Int → Int := ifElse t₆ t₆₃ found
    let t₆₅ : Int := t₆₄ 1
    let t₄ : Prop := t₅ ∧ (t₅₈ ∧ (-1) * t₆₂ + t₆₅ < bound_1)
    let t₃ : Prop := t₄ ∧ ((0 ≤ t₆₂ ∧ t₆₂ % 2 = 1 ∧ (t₆₅ = n ∨ ((0 ≤ t₆₅ ∧ t₆₅ < n) ∧ wanted t₆₅)) ∧ (∀ k₁ : Int, (t₅₅ k₁ ∧ k₁ < t₆₂) ∧ t₅₆ k₁ → t₅₇ k₁)) ∧ (t₅₈ ∧ t₆₅ - t₆₂ < bound_1))
    let t₅₂ : Prop := t₆₅ ≤ t₅₄
    let t₆₆ : Int → Int := store position 1 t₆₂
    let t₅₀ : Prop := t₆₁ = t₆₆
    let t₆₇ : Int → Int := store found 1 t₆₅
    let t₄₇ : Prop := t₆₄ = t₆₇
    let t₅₁ : Prop := t₅₀ ∧ t₄₇
    let t₄₄ : Prop := t₅₂ ∧ t₅₁
    let t₁ : Prop := t₃ → t₄₄
    let t₆₈ : Int := t₆₃ 1
    let t₇ : Prop := t₆₅ = t₆₈
    let t₈ : Prop := t₆₄ = t₆₃
    let t₁₀ : Prop := t₆₅ = t₅₄
    let t₁₁ : Prop := t₆₄ = found
    let t₁₂ : Prop := t₆₂ = t₅₃
    let t₁₃ : Prop := t₆₁ = position
    let t₆₉ : Int := t₆₀ 1
    let t₁₄ : Prop := t₆₂ = t₆₉
    let t₁₅ : Prop := t₆₁ = t₆₀
    let t₄₆ : Prop := ∀ k₁ : Int, t₆₄ k₁ = t₆₇ k₁
    let t₁₇ : Int := Evidence.exception (fun k₁ : Int => t₆₄ k₁ = t₆₇ k₁)
    let t₇₀ : Int := t₆₄ t₁₇
    let t₇₁ : Int := t₆₃ t₁₇
    let t₁₆ : Prop := t₇₀ = t₇₁
    let t₇₂ : Int := found t₁₇
    let t₁₈ : Prop := t₇₀ = t₇₂
    let t₇₃ : Int := t₆₇ t₁₇
    let t₁₉ : Prop := t₇₃ = t₇₂
    let t₂₀ : Prop := t₇₃ < t₇₀
    let t₂₁ : Prop := t₇₃ = t₆₅
    let t₂₂ : Prop := (1 : Int) < 1
    let t₂₃ : Prop := t₇₁ = t₇₂
    let t₂₄ : Prop := 1 = t₁₇
    let t₂₅ : Prop := t₇₁ = t₅₃
    let t₂₆ : Prop := (1 : Int) = 1
    let t₂₇ : Prop := t₆₈ = t₅₃
    let t₂₈ : Prop := t₅₄ = t₇₂
    let t₃₀ : Prop := t₆₉ = t₅₉
    let t₃₁ : Prop := t₇₀ < t₇₃
    let t₄₉ : Prop := ∀ k₁ : Int, t₆₁ k₁ = t₆₆ k₁
    let t₃₃ : Int := Evidence.exception (fun k₁ : Int => t₆₁ k₁ = t₆₆ k₁)
    let t₇₄ : Int := t₆₁ t₃₃
    let t₇₅ : Int := position t₃₃
    let t₃₂ : Prop := t₇₄ = t₇₅
    let t₇₆ : Int := t₆₀ t₃₃
    let t₃₄ : Prop := t₇₄ = t₇₆
    let t₇₇ : Int := t₆₆ t₃₃
    ?_
  refine
    let t₃₅ : Prop := t₇₇ < t₇₄
    let t₃₆ : Prop := 1 = t₃₃
    let t₃₇ : Prop := t₇₇ = t₇₅
    let t₃₈ : Prop := t₇₆ = t₇₅
    let t₃₉ : Prop := t₇₇ = t₆₂
    let t₄₀ : Prop := t₇₆ = t₅₉
    let t₄₁ : Prop := t₅₃ = t₇₅
    let t₄₃ : Prop := t₇₄ < t₇₇
    let t₄₅ : Prop := t₇₀ = t₇₃
    let t₄₈ : Prop := t₇₄ = t₇₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : t₂ := (((Evidence.denied fun h₃ : ¬t₃ => c₀ fun h' => absurd h' h₃ : t₃).1 : t₄).1 : t₅).2
      have c₁₄ (h₁ : t₆) (h₂ : ¬t₇) : False := Evidence.read ((ifElse_pos h₁) : t₈) (Eq.refl (1 : Int)) h₂
      have c₁₇ (h₁ : ¬t₆) (h₂ : ¬t₁₀) : False := Evidence.read ((ifElse_neg h₁) : t₁₁) (Eq.refl (1 : Int)) h₂
      have c₂₀ (h₁ : t₆) (h₂ : ¬t₁₂) : False := Evidence.read ((ifElse_pos h₁) : t₁₃) (Eq.refl (1 : Int)) h₂
      have c₂₃ (h₁ : ¬t₆) (h₂ : ¬t₁₄) : False := Evidence.read ((ifElse_neg h₁) : t₁₅) (Eq.refl (1 : Int)) h₂
      have c₂₅ (h₁ : t₆) (h₂ : ¬t₁₆) : False := Evidence.read ((ifElse_pos h₁) : t₈) (Eq.refl t₁₇) h₂
      have c₂₇ (h₁ : ¬t₆) (h₂ : ¬t₁₈) : False := Evidence.read ((ifElse_neg h₁) : t₁₁) (Eq.refl t₁₇) h₂
      have c₃₈ (h₁ : t₁₉) (h₂ : t₂₀) (h₃ : t₂₁) : False :=
        have h₄ : ¬t₂₂ := fun h₄ : t₂₂ => linear₇₇ h₄
        have h₆ : t₆ := Evidence.denied fun h₆ : ¬t₆ => c₂₇ h₆ (fun h₅ : t₁₈ => linear₅₀ h₂ h₅ h₁ : ¬t₁₈)
        have h₈ : t₁₆ := Evidence.denied fun h₈ : ¬t₁₆ => c₂₅ h₆ h₈
        linear₅₁ h₂ (Evidence.denied fun h₇ : ¬t₇ => c₁₄ h₆ h₇ : t₇) h₈ h₃ ((store_hit (Evidence.denied fun h₁₀ : ¬t₂₄ => (fun h₉ : t₂₃ => linear₅₂ h₂ h₈ h₁ h₉ : ¬t₂₃) (store_miss h₁₀) : t₂₄)) : t₂₅) ((store_hit (Evidence.denied fun h₁₂ : ¬t₂₆ => Evidence.trichotomy h₁₂ h₄ h₄ : t₂₆)) : t₂₇)
      have c₄₀ (h₁ : t₁₆) (h₂ : t₂₀) (h₃ : t₂₁) (h₄ : t₂₅) (h₅ : t₂₇) : False := linear₉₄ c₇ h₂ (Evidence.denied fun h₉ : ¬t₁₀ => c₁₇ (fun h₈ : t₆ => c₁₄ h₈ (fun h₇ : t₇ => linear₅₁ h₂ h₇ h₁ h₃ h₄ h₅ : ¬t₇) : ¬t₆) h₉ : t₁₀) h₁ h₃ h₄
      have c₄₄ (h₁ : t₂₁) (h₂ : t₂₀) : False :=
        have h₃ : ¬t₂₂ := fun h₃ : t₂₂ => linear₇₇ h₃
        have h₆ : t₂₄ := Evidence.denied fun h₆ : ¬t₂₄ => (fun h₄ : t₁₉ => c₃₈ h₄ h₂ h₁ : ¬t₁₉) (store_miss h₆)
        have h₁₀ : ¬t₆ := fun h₁₀ : t₆ => c₂₅ h₁₀ (fun h₉ : t₁₆ => c₄₀ h₉ h₂ h₁ ((store_hit h₆) : t₂₅) ((store_hit (Evidence.denied fun h₅ : ¬t₂₆ => Evidence.trichotomy h₅ h₃ h₃ : t₂₆)) : t₂₇) : ¬t₁₆)
        have h₁₃ : ¬t₂₈ := fun h₁₃ : t₂₈ => linear₅₃ h₂ (Evidence.denied fun h₁₁ : ¬t₁₀ => c₁₇ h₁₀ h₁₁ : t₁₀) (Evidence.denied fun h₁₂ : ¬t₁₈ => c₂₇ h₁₀ h₁₂ : t₁₈) h₁ h₁₃
        Evidence.read (Eq.refl found) h₆ h₁₃
      have c₄₅ : ¬t₂₀ := fun h₁ : t₂₀ =>
        have h₃ : ¬t₂₄ := fun h₃ : t₂₄ => (fun h₂ : t₂₁ => c₄₄ h₂ h₁ : ¬t₂₁) (store_hit h₃)
        have h₄ : t₁₉ := (store_miss h₃)
        c₂₅ (Evidence.denied fun h₈ : ¬t₆ => c₂₇ h₈ (fun h₆ : t₁₈ => linear₅₀ h₁ h₆ h₄ : ¬t₁₈) : t₆) (fun h₇ : t₁₆ => linear₅₂ h₁ h₇ h₄ ((store_miss h₃) : t₂₃) : ¬t₁₆)
      have c₄₆ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ =>
        have h₂ : ¬t₂₂ := fun h₂ : t₂₂ => linear₇₇ h₂
        Evidence.trichotomy h₁ h₂ h₂
      have c₄₇ : t₂₇ := (store_hit c₄₆)
      have c₄₈ : t₃₀ := (store_hit c₄₆)
      have c₅₀ (h₁ : t₇) (h₂ : t₁₆) (h₃ : t₃₁) (h₄ : t₂₁) (h₅ : t₂₅) : False := linear₅₅ h₃ h₁ h₂ h₄ h₅ c₄₇
      have c₅₂ (h₁ : ¬t₆) (h₂ : t₃₁) (h₃ : t₂₁) (h₄ : t₂₈) : False := linear₅₄ h₂ (Evidence.denied fun h₅ : ¬t₁₀ => c₁₇ h₁ h₅ : t₁₀) (Evidence.denied fun h₆ : ¬t₁₈ => c₂₇ h₁ h₆ : t₁₈) h₃ h₄
      have c₅₃ (h₁ : t₂₄) (h₂ : t₃₁) (h₃ : t₂₁) : False :=
        have h₆ : t₆ := Evidence.denied fun h₆ : ¬t₆ => c₅₂ h₆ h₂ h₃ (Evidence.denied fun h₅ : ¬t₂₈ => Evidence.read (Eq.refl found) h₁ h₅ : t₂₈)
        c₅₀ (Evidence.denied fun h₇ : ¬t₇ => c₁₄ h₆ h₇ : t₇) (Evidence.denied fun h₈ : ¬t₁₆ => c₂₅ h₆ h₈ : t₁₆) h₂ h₃ ((store_hit h₁) : t₂₅)
      have c₅₆ (h₁ : ¬t₂₄) (h₂ : t₃₁) : False :=
        have h₃ : t₁₉ := (store_miss h₁)
        linear₅₇ h₂ (Evidence.denied fun h₇ : ¬t₁₆ => c₂₅ (Evidence.denied fun h₆ : ¬t₆ => c₂₇ h₆ (fun h₅ : t₁₈ => linear₅₆ h₂ h₅ h₃ : ¬t₁₈) : t₆) h₇ : t₁₆) h₃ ((store_miss h₁) : t₂₃)
      have c₅₇ : ¬t₃₁ := fun h₁ : t₃₁ =>
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => c₅₆ h₂ h₁
        c₅₃ h₂ h₁ ((store_hit h₂) : t₂₁)
      have c₆₂ (h₁ : t₆) (h₂ : ¬t₃₂) : False := Evidence.read ((ifElse_pos h₁) : t₁₃) (Eq.refl t₃₃) h₂
      have c₆₄ (h₁ : ¬t₆) (h₂ : ¬t₃₄) : False := Evidence.read ((ifElse_neg h₁) : t₁₅) (Eq.refl t₃₃) h₂
      have c₇₀ (h₁ : t₃₄) (h₂ : t₃₅) (h₃ : ¬t₃₆) : False := linear₅₂ h₂ h₁ ((store_miss h₃) : t₃₇) ((store_miss h₃) : t₃₈)
      have c₇₂ (h₁ : ¬t₃₆) (h₂ : t₃₅) : False := linear₅₀ h₂ (Evidence.denied fun h₆ : ¬t₃₂ => c₆₂ (Evidence.denied fun h₅ : ¬t₆ => c₆₄ h₅ (fun h₄ : t₃₄ => c₇₀ h₄ h₂ h₁ : ¬t₃₄) : t₆) h₆ : t₃₂) ((store_miss h₁) : t₃₇)
      have c₇₄ (h₁ : ¬t₆) (h₂ : t₃₅) (h₃ : t₃₉) (h₄ : t₄₀) : False := linear₅₈ (Evidence.denied fun h₆ : ¬t₁₄ => c₂₃ h₁ h₆ : t₁₄) c₄₈ h₂ (Evidence.denied fun h₇ : ¬t₃₄ => c₆₄ h₁ h₇ : t₃₄) h₃ h₄
      have c₇₇ : ¬t₃₅ := fun h₁ : t₃₅ =>
        have h₂ : t₃₆ := Evidence.denied fun h₂ : ¬t₃₆ => c₇₂ h₂ h₁
        have h₃ : t₃₉ := (store_hit h₂)
        have h₅ : t₆ := Evidence.denied fun h₅ : ¬t₆ => c₇₄ h₅ h₁ h₃ ((store_hit h₂) : t₄₀)
        Evidence.read (Eq.refl position) h₂ (fun h₈ : t₄₁ => linear₅₉ (Evidence.denied fun h₆ : ¬t₁₂ => c₂₀ h₅ h₆ : t₁₂) h₁ (Evidence.denied fun h₇ : ¬t₃₂ => c₆₂ h₅ h₇ : t₃₂) h₃ h₈ : ¬t₄₁)
      have c₇₉ (h₁ : ¬t₆) (h₂ : t₄₃) (h₃ : t₃₉) (h₄ : t₄₀) : False := linear₆₀ (Evidence.denied fun h₆ : ¬t₁₄ => c₂₃ h₁ h₆ : t₁₄) c₄₈ h₂ (Evidence.denied fun h₇ : ¬t₃₄ => c₆₄ h₁ h₇ : t₃₄) h₃ h₄
      have c₈₁ (h₁ : t₃₆) (h₂ : t₄₃) (h₃ : t₃₉) : False :=
        have h₆ : t₆ := Evidence.denied fun h₆ : ¬t₆ => c₇₉ h₆ h₂ h₃ ((store_hit h₁) : t₄₀)
        linear₆₁ (Evidence.denied fun h₇ : ¬t₁₂ => c₂₀ h₆ h₇ : t₁₂) h₂ (Evidence.denied fun h₈ : ¬t₃₂ => c₆₂ h₆ h₈ : t₃₂) h₃ (Evidence.denied fun h₅ : ¬t₄₁ => Evidence.read (Eq.refl position) h₁ h₅ : t₄₁)
      have c₈₄ (h₁ : ¬t₃₆) (h₂ : t₄₃) : False :=
        have h₃ : t₃₇ := (store_miss h₁)
        have h₇ : t₃₂ := Evidence.denied fun h₇ : ¬t₃₂ => c₆₂ (Evidence.denied fun h₆ : ¬t₆ => c₆₄ h₆ (fun h₅ : t₃₄ => linear₅₇ h₂ h₅ h₃ ((store_miss h₁) : t₃₈) : ¬t₃₄) : t₆) h₇
        linear₅₆ h₂ h₇ h₃
      have c₈₅ : ¬t₄₃ := fun h₁ : t₄₃ =>
        have h₂ : t₃₆ := Evidence.denied fun h₂ : ¬t₃₆ => c₈₄ h₂ h₁
        c₈₁ h₂ h₁ ((store_hit h₂) : t₃₉)
      have c₈₈ : False :=
        have h₇ : t₄₇ := Evidence.denied fun h₇ : ¬t₄₇ => Evidence.same_cells h₇ (Evidence.denied fun h₆ : ¬t₄₆ => Evidence.excepted h₆ (Evidence.denied fun h₅ : ¬t₄₅ => Evidence.trichotomy h₅ c₅₇ c₄₅ : t₄₅) : t₄₆)
        have h₁₂ : t₅₀ := Evidence.denied fun h₁₂ : ¬t₅₀ => Evidence.same_cells h₁₂ (Evidence.denied fun h₁₁ : ¬t₄₉ => Evidence.excepted h₁₁ (Evidence.denied fun h₁₀ : ¬t₄₈ => Evidence.trichotomy h₁₀ c₈₅ c₇₇ : t₄₈) : t₄₉)
        have h₁₄ : ¬t₅₂ := fun h₁₄ : t₅₂ => (fun h₂ : t₄₄ => c₀ fun _ => h₂ : ¬t₄₄) ⟨h₁₄, (⟨h₁₂, h₇⟩ : t₅₁)⟩
        linear₆₃ h₁₄ c₇ (Evidence.denied fun h₁₇ : ¬t₇ => c₁₄ (Evidence.denied fun h₁₆ : ¬t₆ => c₁₇ h₁₆ (fun h₁₅ : t₁₀ => linear₆₂ h₁₄ h₁₅ : ¬t₁₀) : t₆) h₁₇ : t₇) c₄₇
      ?_
    exact c₈₈
  exact proof'

/-- Step 15 (assignment): the step establishes the postcondition. -/
theorem search_assignment_post_28230e (n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    (0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      ¬(position 1 < ifElse (found 0 ≤ found 1) (found 0) (found 1)) →
    (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 1 →
      ¬wanted k₁) := by
  refine
    let t₂₁ : Int := position 1
    let t₂₂ : Int := found 1
    let t₆ : Prop := t₂₂ = n ∨ ((0 ≤ t₂₂ ∧ t₂₂ < n) ∧ wanted t₂₂)
    let t₂₃ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₄ (k₁ : Int) : Prop := k₁ % 2 = 1
    let t₂₅ (k₁ : Int) : Prop := ¬wanted k₁
    let t₇ : Prop := ∀ k₁ : Int, (t₂₃ k₁ ∧ k₁ < t₂₁) ∧ t₂₄ k₁ → t₂₅ k₁
    let t₄ : Prop := 0 ≤ t₂₁ ∧ t₂₁ % 2 = 1 ∧ t₆ ∧ t₇
    let t₂₆ : Int := found 0
    let t₂₇ : Int := ifElse (t₂₆ ≤ t₂₂) t₂₆ t₂₂
    let t₅ : Prop := t₂₁ < t₂₇
    let t₂ : Prop := t₄ ∧ ¬t₅
    let t₈ : Prop := ∀ k₁ : Int, (t₂₃ k₁ ∧ k₁ < t₂₇) ∧ t₂₄ k₁ → t₂₅ k₁
    let t₃ : Prop := t₆ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    let t₂₀ : Int := Evidence.exception (fun k₁ : Int => (t₂₃ k₁ ∧ k₁ < t₂₇) ∧ t₂₄ k₁ → t₂₅ k₁)
    let t₁₄ : Prop := 0 ≤ t₂₀
    let t₁₅ : Prop := t₂₀ < t₂₇
    let t₁₂ : Prop := t₁₄ ∧ t₁₅
    let t₁₃ : Prop := t₂₀ % 2 = 1
    let t₁₀ : Prop := t₁₂ ∧ t₁₃
    let t₁₁ : Prop := wanted t₂₀
    let t₂₈ : Prop := ¬t₁₁
    let t₉ : Prop := t₁₀ → t₂₈
    let t₁₆ : Prop := t₂₀ < t₂₁
    let t₁₇ : Prop := t₁₄ ∧ t₁₆
    let t₁₈ : Prop := t₁₇ ∧ t₁₃
    let t₁₉ : Prop := t₁₈ → t₂₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : ¬t₉ := fun h₉ : t₉ => Evidence.excepted (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.2.2.1 : t₆), h₈⟩ : ¬t₈) h₉
        have h₁₀ : t₁₀ := Evidence.denied fun h₁₀ : ¬t₁₀ => h₉ fun h' => absurd h' h₁₀
        have h₁₂ : t₁₂ := h₁₀.1
        have h₁₈ : t₁₈ := ⟨(⟨(h₁₂.1 : t₁₄), (Evidence.denied fun h₁₆ : ¬t₁₆ => linear₆₄ (fun h₅ : t₅ => (not_not_intro h₅) h₂.2 : ¬t₅) (h₁₂.2 : t₁₅) h₁₆ : t₁₆)⟩ : t₁₇), (h₁₀.2 : t₁₃)⟩
        (fun h₁₉ : t₁₉ => (not_not_intro (Evidence.denied fun h₁₁ : ¬t₁₁ => h₉ fun _ => h₁₁ : t₁₁)) (h₁₉ h₁₈) : ¬t₁₉) ((h₄.2.2.2 : t₇) t₂₀)
      ?_
    exact c₂₀
  exact proof'

/-- Step 15 (assignment): the rely keeps the postcondition. -/
theorem search_assignment_stable_f25f98 (n : Int) (found₀ found position₀ position : Int → Int) (wanted : Int → Prop) :
    (found₀ 1 = n ∨ ((0 ≤ found₀ 1 ∧ found₀ 1 < n) ∧ wanted (found₀ 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found₀ 0 ≤ found₀ 1) (found₀ 0) (found₀ 1)) ∧
      k₁ % 2 = 1 → ¬wanted k₁) →
    (position 1 = position₀ 1 ∧ found 1 = found₀ 1) ∧ found (1 - 1) ≤ found₀ (1 - 1) →
    (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 1 →
      ¬wanted k₁) := by
  refine and_imp.mp ?_
  refine
    let t₄₉ : Int := found₀ 1
    let t₃₈ : Prop := t₄₉ = n
    let t₄₃ : Prop := 0 ≤ t₄₉
    let t₄₈ : Prop := t₄₉ < n
    let t₄₂ : Prop := t₄₃ ∧ t₄₈
    let t₃₁ : Prop := wanted t₄₉
    let t₄₁ : Prop := t₄₂ ∧ t₃₁
    let t₅ : Prop := t₃₈ ∨ t₄₁
    let t₅₀ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₅₁ : Int := found₀ 0
    let t₁₄ : Prop := t₅₁ ≤ t₄₉
    let t₅₂ : Int := ifElse t₁₄ t₅₁ t₄₉
    let t₅₃ (k₁ : Int) : Prop := k₁ % 2 = 1
    let t₅₄ (k₁ : Int) : Prop := ¬wanted k₁
    let t₁₈ : Prop := ∀ k₁ : Int, (t₅₀ k₁ ∧ k₁ < t₅₂) ∧ t₅₃ k₁ → t₅₄ k₁
    let t₃ : Prop := t₅ ∧ t₁₈
    let t₅₅ : Int := found 1
    let t₇ : Prop := t₅₅ = t₄₉
    let t₈ : Prop := position 1 = position₀ 1 ∧ t₇
    let t₅₆ : Int := found 0
    let t₆ : Prop := t₅₆ ≤ t₅₁
    let t₄ : Prop := t₈ ∧ t₆
    let t₂ : Prop := t₃ ∧ t₄
    let t₄₆ : Prop := t₅₅ = n
    let t₄₅ : Prop := 0 ≤ t₅₅
    let t₃₉ : Prop := t₅₅ < n
    let t₄₄ : Prop := t₄₅ ∧ t₃₉
    let t₃₂ : Prop := wanted t₅₅
    let t₄₀ : Prop := t₄₄ ∧ t₃₂
    let t₂₈ : Prop := t₄₆ ∨ t₄₀
    let t₁₆ : Prop := t₅₆ ≤ t₅₅
    let t₅₇ : Int := ifElse t₁₆ t₅₆ t₅₅
    let t₃₀ : Prop := ∀ k₁ : Int, (t₅₀ k₁ ∧ k₁ < t₅₇) ∧ t₅₃ k₁ → t₅₄ k₁
    let t₂₉ : Prop := t₂₈ ∧ t₃₀
    let t₁ : Prop := t₂ → t₂₉
    let t₉ : Prop := t₅₂ = t₅₁
    let t₁₉ : Int := Evidence.exception (fun k₁ : Int => (t₅₀ k₁ ∧ k₁ < t₅₇) ∧ t₅₃ k₁ → t₅₄ k₁)
    let t₁₀ : Prop := t₁₉ < t₅₂
    let t₁₁ : Prop := t₁₉ < t₅₇
    let t₁₂ : Prop := t₅₇ = t₅₆
    let t₁₃ : Prop := t₅₇ = t₅₅
    let t₁₅ : Prop := t₅₂ = t₄₉
    let t₂₆ : Prop := 0 ≤ t₁₉
    let t₂₃ : Prop := t₂₆ ∧ t₁₁
    let t₂₄ : Prop := t₁₉ % 2 = 1
    let t₂₁ : Prop := t₂₃ ∧ t₂₄
    let t₂₂ : Prop := wanted t₁₉
    let t₅₈ : Prop := ¬t₂₂
    let t₁₇ : Prop := t₂₁ → t₅₈
    let t₂₇ : Prop := t₂₆ ∧ t₁₀
    let t₂₅ : Prop := t₂₇ ∧ t₂₄
    let t₂₀ : Prop := t₂₅ → t₅₈
    let t₃₃ : Prop := t₄₉ < t₅₅
    let t₃₄ : Prop := t₅₅ < t₄₉
    let t₃₅ : Prop := t₄₉ = t₅₅
    let t₃₇ : Prop := t₃₁ ↔ t₃₂
    let t₄₇ : Prop := n < t₅₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₃ : t₅ := c₇.1
      have c₁₄ : t₆ := c₈.2
      have c₁₇ : t₇ := (c₈.1 : t₈).2
      have c₃₈ (h₁ : t₉) (h₂ : ¬t₁₀) (h₃ : t₁₁) (h₄ : t₁₂) : False := linear₆₈ c₁₄ h₃ h₄ h₂ h₁
      have c₄₀ (h₁ : ¬t₁₀) (h₂ : t₁₁) (h₃ : t₁₃) (h₄ : t₁₂) : False := linear₆₅ c₁₇ h₂ h₃ h₁ ((ifElse_neg (fun h₇ : t₁₄ => (fun h₆ : t₉ => c₃₈ h₆ h₁ h₂ h₄ : ¬t₉) (ifElse_pos h₇) : ¬t₁₄)) : t₁₅)
      have c₄₂ (h₁ : t₁₂) (h₂ : t₁₁) (h₃ : ¬t₁₀) : False := linear₉₅ c₁₇ h₂ (Evidence.denied fun h₈ : ¬t₁₆ => (fun h₆ : t₁₃ => c₄₀ h₃ h₂ h₆ h₁ : ¬t₁₃) (ifElse_neg h₈) : t₁₆) h₁ h₃ ((ifElse_neg (fun h₇ : t₁₄ => (fun h₅ : t₉ => c₃₈ h₅ h₃ h₂ h₁ : ¬t₉) (ifElse_pos h₇) : ¬t₁₄)) : t₁₅)
      have c₄₃ (h₁ : t₁₅) (h₂ : t₁₁) (h₃ : t₁₃) (h₄ : ¬t₁₀) : False := linear₆₅ c₁₇ h₂ h₃ h₄ h₁
      have c₄₅ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ =>
        have h₇ : t₂₁ := Evidence.denied fun h₇ : ¬t₂₁ => h₁ fun h' => absurd h' h₇
        have h₉ : t₂₃ := h₇.1
        have h₁₃ : t₁₁ := h₉.2
        have h₁₄ : ¬t₂₇ := fun h₁₄ : t₂₇ => (fun h₁₁ : t₂₅ => (not_not_intro (Evidence.denied fun h₈ : ¬t₂₂ => h₁ fun _ => h₈ : t₂₂)) ((((c₇.2 : t₁₈) t₁₉) : t₂₀) h₁₁) : ¬t₂₅) ⟨h₁₄, (h₇.2 : t₂₄)⟩
        have h₁₅ : ¬t₁₀ := fun h₁₅ : t₁₀ => h₁₄ ⟨(h₉.1 : t₂₆), h₁₅⟩
        have h₁₇ : ¬t₁₆ := fun h₁₇ : t₁₆ => (fun h₁₆ : t₁₂ => c₄₂ h₁₆ h₁₃ h₁₅ : ¬t₁₂) (ifElse_pos h₁₇)
        linear₉₆ c₁₄ c₁₇ h₁₇ (Evidence.denied fun h₂₀ : ¬t₁₄ => (fun h₁₉ : t₁₅ => c₄₃ h₁₉ h₁₃ ((ifElse_neg h₁₇) : t₁₃) h₁₅ : ¬t₁₅) (ifElse_neg h₂₀) : t₁₄)
      have c₄₆ : ¬t₂₈ := fun h₁ : t₂₈ => (fun h₃ : t₂₉ => c₀ fun _ => h₃ : ¬t₂₉) ⟨h₁, (Evidence.denied fun h₅ : ¬t₃₀ => Evidence.excepted h₅ c₄₅ : t₃₀)⟩
      have c₅₆ (h₁ : t₃₁) (h₂ : ¬t₃₂) : False :=
        have h₇ : t₃₇ := Evidence.denied fun h₇ : ¬t₃₇ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₆ : ¬t₃₅ => Evidence.trichotomy h₆ (fun h₄ : t₃₃ => linear₁₂ c₁₇ h₄ : ¬t₃₃) (fun h₅ : t₃₄ => linear₁₁ c₁₇ h₅ : ¬t₃₄) : t₃₅) h₇
        h₂ (Iff.mp h₇ h₁)
      have c₅₈ (h₁ : t₃₈) (h₂ : t₃₉) : False := linear₃₄ h₁ c₁₇ h₂
      have c₆₁ : ¬t₃₉ := fun h₁ : t₃₉ =>
        have h₇ : t₄₁ := Evidence.denied fun h₇ : ¬t₄₁ => (Evidence.neither (fun h₆ : t₃₈ => c₅₈ h₆ h₁ : ¬t₃₈) h₇) c₁₃
        have h₁₃ : ¬t₄₅ := fun h₁₃ : t₄₅ => (fun h₁₂ : t₄₄ => (fun h₃ : t₄₀ => c₄₆ (Or.inr h₃) : ¬t₄₀) ⟨h₁₂, (Evidence.denied fun h₁₁ : ¬t₃₂ => c₅₆ (h₇.2 : t₃₁) h₁₁ : t₃₂)⟩ : ¬t₄₄) ⟨h₁₃, h₁⟩
        linear₁₈ c₁₇ ((h₇.1 : t₄₂).1 : t₄₃) h₁₃
      have c₆₄ : False :=
        have h₄ : t₄₇ := Evidence.denied fun h₄ : ¬t₄₇ => Evidence.trichotomy (fun h₂ : t₄₆ => c₄₆ (Or.inl h₂) : ¬t₄₆) c₆₁ h₄
        linear₂₀ c₁₇ (((Evidence.denied fun h₈ : ¬t₄₁ => (Evidence.neither (fun h₆ : t₃₈ => linear₄₀ h₆ c₁₇ h₄ : ¬t₃₈) h₈) c₁₃ : t₄₁).1 : t₄₂).2 : t₄₈) h₄
      ?_
    exact c₆₄
  evaluate_from proof'

/-- Step 15 (assignment): the step satisfies the guarantee. -/
theorem search_assignment_guar_f7dd22 (n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    (0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      ¬(position 1 < ifElse (found 0 ≤ found 1) (found 0) (found 1)) →
    (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 1 →
      ¬wanted k₁) →
    found 1 ≤ found 1 ∧
      (position = store position 1 (position 1) ∧ found = store found 1 (found 1)) := by
  refine and_imp.mp ?_
  refine
    let t₂₃ : Int := position 1
    let t₂₄ : Int := found 1
    let t₂₅ : Prop := t₂₄ = n ∨ ((0 ≤ t₂₄ ∧ t₂₄ < n) ∧ wanted t₂₄)
    let t₂₆ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₇ (k₁ : Int) : Prop := k₁ % 2 = 1
    let t₂₈ (k₁ : Int) : Prop := ¬wanted k₁
    let t₂₉ : Int := found 0
    let t₃₀ : Int := ifElse (t₂₉ ≤ t₂₄) t₂₉ t₂₄
    let t₃₁ : Int → Int := store position 1 t₂₃
    let t₁₉ : Prop := position = t₃₁
    let t₃₂ : Int → Int := store found 1 t₂₄
    let t₁₈ : Prop := found = t₃₂
    let t₁₅ : Prop := t₁₉ ∧ t₁₈
    let t₁ : Prop := ((0 ≤ t₂₃ ∧ t₂₃ % 2 = 1 ∧ t₂₅ ∧ (∀ k₁ : Int, (t₂₆ k₁ ∧ k₁ < t₂₃) ∧ t₂₇ k₁ → t₂₈ k₁)) ∧ ¬(t₂₃ < t₃₀)) ∧ (t₂₅ ∧ (∀ k₁ : Int, (t₂₆ k₁ ∧ k₁ < t₃₀) ∧ t₂₇ k₁ → t₂₈ k₁)) → t₁₅
    let t₁₇ : Prop := ∀ k₁ : Int, found k₁ = t₃₂ k₁
    let t₃₃ : Int := Evidence.exception (fun k₁ : Int => found k₁ = t₃₂ k₁)
    let t₃₄ : Int := t₃₂ t₃₃
    let t₃₅ : Int := found t₃₃
    let t₂ : Prop := t₃₄ < t₃₅
    let t₃ : Prop := t₃₄ = t₃₅
    let t₄ : Prop := 1 = t₃₃
    let t₅ : Prop := t₃₄ = t₂₄
    let t₆ : Prop := t₂₄ = t₃₅
    let t₈ : Prop := t₃₅ < t₃₄
    let t₂₀ : Prop := ∀ k₁ : Int, position k₁ = t₃₁ k₁
    let t₃₆ : Int := Evidence.exception (fun k₁ : Int => position k₁ = t₃₁ k₁)
    let t₃₇ : Int := t₃₁ t₃₆
    let t₃₈ : Int := position t₃₆
    let t₉ : Prop := t₃₇ < t₃₈
    let t₁₀ : Prop := t₃₇ = t₃₈
    let t₁₁ : Prop := 1 = t₃₆
    let t₁₂ : Prop := t₃₇ = t₂₃
    let t₁₃ : Prop := t₂₃ = t₃₈
    let t₁₆ : Prop := t₃₅ = t₃₄
    let t₂₁ : Prop := t₃₈ = t₃₇
    let t₂₂ : Prop := t₃₈ < t₃₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : ¬t₂ := fun h₁ : t₂ =>
        have h₃ : t₄ := Evidence.denied fun h₃ : ¬t₄ => (fun h₂ : t₃ => linear₂₇ h₁ h₂ : ¬t₃) (store_miss h₃)
        Evidence.read (Eq.refl found) h₃ (fun h₅ : t₆ => linear₂₈ h₁ ((store_hit h₃) : t₅) h₅ : ¬t₆)
      have c₁₄ : ¬t₈ := fun h₁ : t₈ =>
        have h₃ : t₄ := Evidence.denied fun h₃ : ¬t₄ => (fun h₂ : t₃ => linear₂₉ h₁ h₂ : ¬t₃) (store_miss h₃)
        linear₃₀ h₁ ((store_hit h₃) : t₅) (Evidence.denied fun h₅ : ¬t₆ => Evidence.read (Eq.refl found) h₃ h₅ : t₆)
      have c₂₃ : ¬t₉ := fun h₁ : t₉ =>
        have h₃ : t₁₁ := Evidence.denied fun h₃ : ¬t₁₁ => (fun h₂ : t₁₀ => linear₂₇ h₁ h₂ : ¬t₁₀) (store_miss h₃)
        Evidence.read (Eq.refl position) h₃ (fun h₅ : t₁₃ => linear₂₈ h₁ ((store_hit h₃) : t₁₂) h₅ : ¬t₁₃)
      have c₂₆ : False :=
        have h₇ : t₁₈ := Evidence.denied fun h₇ : ¬t₁₈ => Evidence.same_cells h₇ (Evidence.denied fun h₆ : ¬t₁₇ => Evidence.excepted h₆ (Evidence.denied fun h₅ : ¬t₁₆ => Evidence.trichotomy h₅ c₁₄ c₁₁ : t₁₆) : t₁₇)
        have h₁₀ : ¬t₂₁ := fun h₁₀ : t₂₁ => Evidence.excepted (fun h₉ : t₂₀ => Evidence.same_cells (fun h₈ : t₁₉ => (fun h₂ : t₁₅ => c₀ fun _ => h₂ : ¬t₁₅) ⟨h₈, h₇⟩ : ¬t₁₉) h₉ : ¬t₂₀) h₁₀
        have h₁₂ : t₂₂ := Evidence.denied fun h₁₂ : ¬t₂₂ => Evidence.trichotomy h₁₀ h₁₂ c₂₃
        have h₁₄ : t₁₁ := Evidence.denied fun h₁₄ : ¬t₁₁ => (fun h₁₃ : t₁₀ => linear₂₉ h₁₂ h₁₃ : ¬t₁₀) (store_miss h₁₄)
        linear₃₀ h₁₂ ((store_hit h₁₄) : t₁₂) (Evidence.denied fun h₁₆ : ¬t₁₃ => Evidence.read (Eq.refl position) h₁₄ h₁₆ : t₁₃)
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 17 (consequence): the process is enabled after its first step. -/
theorem search_consequence_enabled_73cc72 (bound_1 n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    True ∧
      (((0 ≤ position 1 ∧ position 1 % 2 = 1 ∧ (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧
      wanted (found 1))) ∧ (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      position 1 < found 1) ∧ (True ∧ True) → True) ∧ True →
    True ∧
      (((0 ≤ position 1 ∧ position 1 % 2 = 1 ∧ (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧
      wanted (found 1))) ∧ (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁)) ∧
      position 1 < found 1) ∧
      (0 ≤ bound_1 ∧ (-1) * (ifElse (wanted (position 1)) position (store position 1 (position 1 + 2))) 1 + (ifElse (wanted (position 1)) (store found 1 (position 1)) found) 1 < bound_1) →
      True) ∧ True := by
  evaluate_from trivial

/-- Step 19 (consequence): the process is enabled before its first step. -/
theorem search_consequence_enabled_first_8767a9 (n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁) →
    (0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁) →
      (position 1 < ifElse (found 0 ≤ found 1) (found 0) (found 1) ∧ True) ∨
      (¬(position 1 < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ True)) →
    (position 1 < ifElse (found 0 ≤ found 1) (found 0) (found 1) ∧ True) ∨
      (¬(position 1 < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ True) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Int := position 1
    let t₅ : Int := found 1
    let t₆ : Prop := 0 ≤ t₄ ∧ t₄ % 2 = 1 ∧ (t₅ = n ∨ ((0 ≤ t₅ ∧ t₅ < n) ∧ wanted t₅)) ∧ (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < t₄) ∧ k₁ % 2 = 1 → ¬wanted k₁)
    let t₇ : Int := found 0
    let t₃ : Prop := t₄ < ifElse (t₇ ≤ t₅) t₇ t₅
    let t₂ : Prop := t₃ ∨ ¬t₃
    let t₁ : Prop := t₆ ∧ (t₆ → t₂) → t₂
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

/-- Step 20 (wait): the rely keeps the precondition. -/
theorem search_wait_stable_cc7868 (n : Int) (found₀ found position₀ position : Int → Int) (wanted : Int → Prop) :
    0 ≤ position₀ 1 ∧ position₀ 1 % 2 = 1 ∧
      (found₀ 1 = n ∨ ((0 ≤ found₀ 1 ∧ found₀ 1 < n) ∧ wanted (found₀ 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position₀ 1) ∧ k₁ % 2 = 1 → ¬wanted k₁) →
    (position 1 = position₀ 1 ∧ found 1 = found₀ 1) ∧ found (1 - 1) ≤ found₀ (1 - 1) →
    0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁) := by
  refine and_imp.mp ?_
  refine
    let t₅₈ : Int := position₀ 1
    let t₅₅ : Prop := 0 ≤ t₅₈
    let t₅₉ : Int := t₅₈ % 2
    let t₄ : Prop := t₅₉ = 1
    let t₆₀ : Int := found₀ 1
    let t₃₉ : Prop := t₆₀ = n
    let t₅₁ : Prop := 0 ≤ t₆₀
    let t₃₅ : Prop := t₆₀ < n
    let t₃₇ : Prop := t₅₁ ∧ t₃₅
    let t₄₀ : Prop := wanted t₆₀
    let t₃₈ : Prop := t₃₇ ∧ t₄₀
    let t₅ : Prop := t₃₉ ∨ t₃₈
    let t₆₁ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆₂ (k₁ : Int) : Prop := k₁ % 2 = 1
    let t₆₃ (k₁ : Int) : Prop := ¬wanted k₁
    let t₂₆ : Prop := ∀ k₁ : Int, (t₆₁ k₁ ∧ k₁ < t₅₈) ∧ t₆₂ k₁ → t₆₃ k₁
    let t₃ : Prop := t₅₅ ∧ t₄ ∧ t₅ ∧ t₂₆
    let t₆₄ : Int := position 1
    let t₈ : Prop := t₆₄ = t₅₈
    let t₆₅ : Int := found 1
    let t₉ : Prop := t₆₅ = t₆₀
    let t₆ : Prop := t₈ ∧ t₉
    let t₇ : Prop := t₆ ∧ found 0 ≤ found₀ 0
    let t₂ : Prop := t₃ ∧ t₇
    let t₅₇ : Prop := 0 ≤ t₆₄
    let t₆₆ : Int := t₆₄ % 2
    let t₁₄ : Prop := t₆₆ = 1
    let t₄₉ : Prop := t₆₅ = n
    let t₅₃ : Prop := 0 ≤ t₆₅
    let t₄₇ : Prop := t₆₅ < n
    let t₅₂ : Prop := t₅₃ ∧ t₄₇
    let t₄₁ : Prop := wanted t₆₅
    let t₅₀ : Prop := t₅₂ ∧ t₄₁
    let t₄₈ : Prop := t₄₉ ∨ t₅₀
    let t₅₆ : Prop := ∀ k₁ : Int, (t₆₁ k₁ ∧ k₁ < t₆₄) ∧ t₆₂ k₁ → t₆₃ k₁
    let t₅₄ : Prop := t₅₇ ∧ t₁₄ ∧ t₄₈ ∧ t₅₆
    let t₁ : Prop := t₂ → t₅₄
    let t₆₇ : Int := t₅₈ / 2
    let t₆₈ : Int := t₆₄ / 2
    let t₁₀ : Prop := t₆₇ + (-1) * t₆₈ ≤ -1
    let t₁₁ : Prop := t₆₆ < 1
    let t₁₂ : Prop := t₅₈ = 2 * t₆₇ + t₅₉
    let t₁₃ : Prop := t₆₄ = 2 * t₆₈ + t₆₆
    let t₁₅ : Prop := (0 : Int) < 2
    let t₁₆ : Prop := (2 : Int) = 0
    let t₁₇ : Prop := 0 ≤ t₆₆
    let t₁₈ : Prop := t₆₆ < 2
    let t₁₉ : Prop := 1 < t₆₆
    let t₂₇ : Int := Evidence.exception (fun k₁ : Int => (t₆₁ k₁ ∧ k₁ < t₆₄) ∧ t₆₂ k₁ → t₆₃ k₁)
    let t₆₉ : Int := t₂₇ / 2
    let t₂₀ : Prop := t₆₈ + (-1) * t₆₉ ≤ 0
    let t₇₀ : Int := t₂₇ % 2
    let t₂₁ : Prop := t₇₀ = 1
    let t₂₂ : Prop := t₂₇ < t₆₄
    let t₂₃ : Prop := t₂₇ = 2 * t₆₉ + t₇₀
    let t₂₄ : Prop := t₂₇ < t₅₈
    let t₃₃ : Prop := 0 ≤ t₂₇
    let t₃₁ : Prop := t₃₃ ∧ t₂₂
    let t₂₉ : Prop := t₃₁ ∧ t₂₁
    let t₃₀ : Prop := wanted t₂₇
    let t₇₁ : Prop := ¬t₃₀
    let t₂₅ : Prop := t₂₉ → t₇₁
    let t₃₄ : Prop := t₃₃ ∧ t₂₄
    let t₃₂ : Prop := t₃₄ ∧ t₂₁
    ?_
  refine
    let t₂₈ : Prop := t₃₂ → t₇₁
    let t₃₆ : Prop := n < t₆₅
    let t₄₂ : Prop := t₆₀ < t₆₅
    let t₄₃ : Prop := t₆₅ < t₆₀
    let t₄₄ : Prop := t₆₀ = t₆₅
    let t₄₆ : Prop := t₄₀ ↔ t₄₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₃ : t₄ := c₇.2.1
      have c₁₄ : t₅ := c₇.2.2.1
      have c₁₅ : t₆ := (c₃.2 : t₇).1
      have c₁₉ : t₈ := c₁₅.1
      have c₂₀ : t₉ := c₁₅.2
      have c₄₀ (h₁ : ¬t₁₀) (h₂ : t₁₁) : False := linear₈₆ c₁₃ c₁₉ (Evidence.denied fun h₅ : ¬t₁₂ => Evidence.division0 h₅ : t₁₂) h₂ (Evidence.denied fun h₆ : ¬t₁₃ => Evidence.division0 h₆ : t₁₃) h₁
      have c₄₃ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ =>
        have h₁₁ : t₁₁ := Evidence.denied fun h₁₁ : ¬t₁₁ => Evidence.trichotomy h₁ h₁₁ (fun h₁₀ : t₁₉ => linear₈₂ h₁₀ (Evidence.denied fun h₉ : ¬t₁₈ => Evidence.division2 (Evidence.denied fun h₆ : ¬t₁₅ => linear₂₂ h₆ : t₁₅) h₉ : t₁₈) : ¬t₁₉)
        linear₈₇ c₁₃ c₁₉ (Evidence.denied fun h₄ : ¬t₁₂ => Evidence.division0 h₄ : t₁₂) (Evidence.denied fun h₅ : ¬t₁₃ => Evidence.division0 h₅ : t₁₃) (Evidence.denied fun h₈ : ¬t₁₇ => Evidence.division1 (fun h₇ : t₁₆ => linear₂₃ h₇ : ¬t₁₆) h₈ : t₁₇) (Evidence.denied fun h₁₂ : ¬t₁₀ => c₄₀ h₁₂ h₁₁ : t₁₀)
      have c₄₆ (h₁ : t₂₀) (h₂ : t₂₁) (h₃ : t₂₂) : False := linear₉₇ c₄₃ h₂ h₃ (Evidence.denied fun h₅ : ¬t₁₃ => Evidence.division0 h₅ : t₁₃) (Evidence.denied fun h₆ : ¬t₂₃ => Evidence.division0 h₆ : t₂₃) h₁
      have c₅₂ (h₁ : ¬t₂₄) (h₂ : t₂₁) (h₃ : ¬t₂₀) : False := linear₉₈ c₄₃ c₁₉ h₂ (Evidence.denied fun h₆ : ¬t₁₃ => Evidence.division0 h₆ : t₁₃) (Evidence.denied fun h₇ : ¬t₂₃ => Evidence.division0 h₇ : t₂₃) h₃ h₁
      have c₅₃ : t₂₅ := Evidence.denied fun h₁ : ¬t₂₅ =>
        have h₅ : t₂₉ := Evidence.denied fun h₅ : ¬t₂₉ => h₁ fun h' => absurd h' h₅
        have h₇ : t₃₁ := h₅.1
        have h₈ : t₂₁ := h₅.2
        have h₁₂ : ¬t₃₄ := fun h₁₂ : t₃₄ => (fun h₉ : t₃₂ => (not_not_intro (Evidence.denied fun h₆ : ¬t₃₀ => h₁ fun _ => h₆ : t₃₀)) ((((c₇.2.2.2 : t₂₆) t₂₇) : t₂₈) h₉) : ¬t₃₂) ⟨h₁₂, h₈⟩
        c₅₂ (fun h₁₄ : t₂₄ => h₁₂ ⟨(h₇.1 : t₃₃), h₁₄⟩ : ¬t₂₄) h₈ (fun h₁₃ : t₂₀ => c₄₆ h₁₃ h₈ (h₇.2 : t₂₂) : ¬t₂₀)
      have c₅₉ (h₁ : t₃₅) (h₂ : t₃₆) : False := linear₂₀ c₂₀ h₁ h₂
      have c₆₁ : ¬t₃₆ := fun h₁ : t₃₆ =>
        have h₇ : t₃₉ := Evidence.denied fun h₇ : ¬t₃₉ => (Evidence.neither h₇ (fun h₆ : t₃₈ => (fun h₅ : t₃₇ => (fun h₄ : t₃₅ => c₅₉ h₄ h₁ : ¬t₃₅) h₅.2 : ¬t₃₇) h₆.1 : ¬t₃₈)) c₁₄
        linear₄₀ h₇ c₂₀ h₁
      have c₆₇ (h₁ : t₄₀) (h₂ : ¬t₄₁) : False :=
        have h₇ : t₄₆ := Evidence.denied fun h₇ : ¬t₄₆ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₆ : ¬t₄₄ => Evidence.trichotomy h₆ (fun h₄ : t₄₂ => linear₁₂ c₂₀ h₄ : ¬t₄₂) (fun h₅ : t₄₃ => linear₁₁ c₂₀ h₅ : ¬t₄₃) : t₄₄) h₇
        h₂ (Iff.mp h₇ h₁)
      have c₆₉ (h₁ : t₃₉) (h₂ : t₄₇) : False := linear₃₄ h₁ c₂₀ h₂
      have c₇₂ : t₄₈ := Evidence.denied fun h₁ : ¬t₄₈ =>
        have h₇ : t₄₇ := Evidence.denied fun h₇ : ¬t₄₇ => Evidence.trichotomy (fun h₅ : t₄₉ => h₁ (Or.inl h₅) : ¬t₄₉) h₇ c₆₁
        have h₉ : t₃₈ := Evidence.denied fun h₉ : ¬t₃₈ => (Evidence.neither (fun h₈ : t₃₉ => c₆₉ h₈ h₇ : ¬t₃₉) h₉) c₁₄
        have h₁₅ : ¬t₅₃ := fun h₁₅ : t₅₃ => (fun h₁₄ : t₅₂ => (fun h₆ : t₅₀ => h₁ (Or.inr h₆) : ¬t₅₀) ⟨h₁₄, (Evidence.denied fun h₁₃ : ¬t₄₁ => c₆₇ (h₉.2 : t₄₀) h₁₃ : t₄₁)⟩ : ¬t₅₂) ⟨h₁₅, h₇⟩
        linear₁₈ c₂₀ ((h₉.1 : t₃₇).1 : t₅₁) h₁₅
      have c₇₄ : False := linear₇₂ (fun h₉ : t₅₇ => (fun h₂ : t₅₄ => c₀ fun _ => h₂ : ¬t₅₄) ⟨h₉, c₄₃, c₇₂, (Evidence.denied fun h₆ : ¬t₅₆ => Evidence.excepted h₆ c₅₃ : t₅₆)⟩ : ¬t₅₇) (c₇.1 : t₅₅) c₁₉
      ?_
    exact c₇₄
  evaluate_from proof'

/-- Step 21 (consequence): the precondition gives the premise's precondition. -/
theorem search_consequence_pre_1e778e (n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    position 1 = 1 ∧ found 1 = n →
    0 ≤ position 1 ∧ position 1 % 2 = 1 ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < position 1) ∧ k₁ % 2 = 1 → ¬wanted k₁) := by
  refine
    let t₂₆ : Int := position 1
    let t₃ : Prop := t₂₆ = 1
    let t₂₇ : Int := found 1
    let t₂₁ : Prop := t₂₇ = n
    let t₂ : Prop := t₃ ∧ t₂₁
    let t₂₂ : Prop := 0 ≤ t₂₆
    let t₂₈ : Int := t₂₆ % 2
    let t₇ : Prop := t₂₈ = 1
    let t₂₅ : Prop := t₂₁ ∨ ((0 ≤ t₂₇ ∧ t₂₇ < n) ∧ wanted t₂₇)
    let t₂₄ : Prop := ∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < t₂₆) ∧ k₁ % 2 = 1 → ¬wanted k₁
    let t₂₀ : Prop := t₂₂ ∧ t₇ ∧ t₂₅ ∧ t₂₄
    let t₁ : Prop := t₂ → t₂₀
    let t₂₉ : Int := t₂₆ / 2
    let t₄ : Prop := t₂₉ ≤ 0
    let t₅ : Prop := t₂₈ < 1
    let t₆ : Prop := t₂₆ = 2 * t₂₉ + t₂₈
    let t₈ : Prop := (0 : Int) < 2
    let t₉ : Prop := (2 : Int) = 0
    let t₁₀ : Prop := 0 ≤ t₂₈
    let t₁₁ : Prop := t₂₈ < 2
    let t₁₂ : Prop := 1 < t₂₈
    let t₃₀ : Int := Evidence.exception (fun k₁ : Int => (0 ≤ k₁ ∧ k₁ < t₂₆) ∧ k₁ % 2 = 1 → ¬wanted k₁)
    let t₃₁ : Int := t₃₀ / 2
    let t₁₃ : Prop := t₃₁ ≤ -1
    let t₃₂ : Int := t₃₀ % 2
    let t₁₄ : Prop := t₃₂ = 1
    let t₁₅ : Prop := t₃₀ < t₂₆
    let t₁₆ : Prop := t₃₀ = 2 * t₃₁ + t₃₂
    let t₁₉ : Prop := 0 ≤ t₃₀
    let t₁₈ : Prop := t₁₉ ∧ t₁₅
    let t₁₇ : Prop := t₁₈ ∧ t₁₄
    let t₂₃ : Prop := t₁₇ → ¬wanted t₃₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₂₂ (h₁ : t₄) (h₂ : t₅) : False := linear₉₉ c₇ h₂ (Evidence.denied fun h₄ : ¬t₆ => Evidence.division0 h₄ : t₆) h₁
      have c₂₅ : t₇ := Evidence.denied fun h₁ : ¬t₇ =>
        have h₉ : t₅ := Evidence.denied fun h₉ : ¬t₅ => Evidence.trichotomy h₁ h₉ (fun h₈ : t₁₂ => linear₈₂ h₈ (Evidence.denied fun h₇ : ¬t₁₁ => Evidence.division2 (Evidence.denied fun h₄ : ¬t₈ => linear₂₂ h₄ : t₈) h₇ : t₁₁) : ¬t₁₂)
        linear₁₀₀ c₇ (Evidence.denied fun h₃ : ¬t₆ => Evidence.division0 h₃ : t₆) (Evidence.denied fun h₆ : ¬t₁₀ => Evidence.division1 (fun h₅ : t₉ => linear₂₃ h₅ : ¬t₉) h₆ : t₁₀) (fun h₁₀ : t₄ => c₂₂ h₁₀ h₉ : ¬t₄)
      have c₂₈ (h₁ : ¬t₁₃) (h₂ : t₁₄) (h₃ : t₁₅) : False := linear₁₀₁ c₇ h₂ h₃ (Evidence.denied fun h₅ : ¬t₁₆ => Evidence.division0 h₅ : t₁₆) h₁
      have c₃₀ : ¬t₁₇ := fun h₁ : t₁₇ =>
        have h₃ : t₁₈ := h₁.1
        have h₄ : t₁₄ := h₁.2
        linear₁₀₂ h₄ (h₃.1 : t₁₉) (Evidence.denied fun h₂ : ¬t₁₆ => Evidence.division0 h₂ : t₁₆) (Evidence.denied fun h₇ : ¬t₁₃ => c₂₈ h₇ h₄ (h₃.2 : t₁₅) : t₁₃)
      have c₃₂ : False :=
        have h₁₁ : ¬t₂₅ := fun h₁₁ : t₂₅ => (fun h₂ : t₂₀ => c₀ fun _ => h₂ : ¬t₂₀) ⟨(Evidence.denied fun h₆ : ¬t₂₂ => linear₁₀₃ c₇ h₆ : t₂₂), c₂₅, h₁₁, (Evidence.denied fun h₉ : ¬t₂₄ => Evidence.excepted h₉ (fun h' => absurd h' c₃₀ : t₂₃) : t₂₄)⟩
        h₁₁ (Or.inl (c₃.2 : t₂₁))
      ?_
    exact c₃₂
  exact proof'

/-- Step 22 (consequence): the rely gives the premise's rely. -/
theorem search_consequence_rely_8915cf (n : Int) (found₀ found position₀ position : Int → Int) :
    (0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n → 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) ∧
      ((position 0 = position₀ 0 ∧ found 0 = found₀ 0) ∧ found (1 - 0) ≤ found₀ (1 - 0)) →
    (position 0 = position₀ 0 ∧ found 0 = found₀ 0) ∧ found (1 - 0) ≤ found₀ (1 - 0) := by
  refine
    let t₄ : Prop := 0 ≤ n
    let t₅ : Int := found₀ 0
    let t₆ : Int := found₀ 1
    let t₇ : Int := found 0
    let t₈ : Int := found 1
    let t₃ : Prop := (position 0 = position₀ 0 ∧ t₇ = t₅) ∧ t₈ ≤ t₆
    let t₂ : Prop := (t₄ ∧ t₅ ≤ n ∧ t₆ ≤ n → t₄ ∧ t₇ ≤ n ∧ t₈ ≤ n) ∧ t₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 23 (frame): the rely keeps the framed condition. -/
theorem search_frame_stable_13a92e (n : Int) (found₀ found position₀ position : Int → Int) :
    0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n →
    (0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n → 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) ∧
      ((position 0 = position₀ 0 ∧ found 0 = found₀ 0) ∧ found (1 - 0) ≤ found₀ (1 - 0)) →
    0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := 0 ≤ n
    let t₈ : Int := found₀ 0
    let t₉ : Int := found₀ 1
    let t₄ : Prop := t₇ ∧ t₈ ≤ n ∧ t₉ ≤ n
    let t₁₀ : Int := found 0
    let t₁₁ : Int := found 1
    let t₃ : Prop := t₇ ∧ t₁₀ ≤ n ∧ t₁₁ ≤ n
    let t₆ : Prop := t₄ → t₃
    let t₅ : Prop := t₆ ∧ ((position 0 = position₀ 0 ∧ t₁₀ = t₈) ∧ t₁₁ ≤ t₉)
    let t₂ : Prop := t₄ ∧ t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((h₂.2 : t₅).1 : t₆) (h₂.1 : t₄))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 23 (frame): the process keeps the framed condition. -/
theorem search_frame_kept_fdbcb8 (n : Int) (found₀ found position₀ position : Int → Int) :
    0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n →
    found 0 ≤ found₀ 0 ∧
      (position = store position₀ 0 (position 0) ∧ found = store found₀ 0 (found 0)) →
    0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n := by
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := 0 ≤ n
    let t₁₈ : Int := found₀ 0
    let t₁₅ : Prop := t₁₈ ≤ n
    let t₁₉ : Int := found₀ 1
    let t₆ : Prop := t₁₉ ≤ n
    let t₃ : Prop := t₁₄ ∧ t₁₅ ∧ t₆
    let t₂₀ : Int := found 0
    let t₁₆ : Prop := t₂₀ ≤ t₁₈
    let t₂₁ : Int → Int := store found₀ 0 t₂₀
    let t₈ : Prop := found = t₂₁
    let t₇ : Prop := position = store position₀ 0 (position 0) ∧ t₈
    let t₄ : Prop := t₁₆ ∧ t₇
    let t₂ : Prop := t₃ ∧ t₄
    let t₁₇ : Prop := t₂₀ ≤ n
    let t₂₂ : Int := found 1
    let t₅ : Prop := t₂₂ ≤ n
    let t₁₃ : Prop := t₁₄ ∧ t₁₇ ∧ t₅
    let t₁ : Prop := t₂ → t₁₃
    let t₉ : Prop := (0 : Int) = 1
    let t₂₃ : Int := t₂₁ 1
    let t₁₁ : Prop := t₂₂ = t₂₃
    let t₁₂ : Prop := t₂₃ = t₁₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₉ : t₅ := Evidence.denied fun h₁ : ¬t₅ => linear₁₀₅ h₁ (c₇.2.2 : t₆) (Evidence.denied fun h₈ : ¬t₁₁ => Evidence.read ((c₈.2 : t₇).2 : t₈) (Eq.refl (1 : Int)) h₈ : t₁₁) ((store_miss (fun h₇ : t₉ => linear₁₀₄ h₇ : ¬t₉)) : t₁₂)
      have c₂₁ : False := linear₁₀₆ (fun h₉ : t₁₇ => (fun h₂ : t₁₃ => c₀ fun _ => h₂ : ¬t₁₃) ⟨(c₇.1 : t₁₄), h₉, c₁₉⟩ : ¬t₁₇) (c₇.2.1 : t₁₅) (c₈.1 : t₁₆)
      ?_
    exact c₂₁
  exact proof'

/-- Step 23 (frame): the premise's guarantee gives the guarantee. -/
theorem search_frame_guar_4211dd (n : Int) (found₀ found position₀ position : Int → Int) :
    0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n →
    found 0 ≤ found₀ 0 ∧
      (position = store position₀ 0 (position 0) ∧ found = store found₀ 0 (found 0)) →
    True ∧
      ((0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n → 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) ∧ ((position 1 = position₀ 1 ∧
      found 1 = found₀ 1) ∧ found (1 - 1) ≤ found₀ (1 - 1))) := by
  refine and_imp.mp ?_
  refine
    let t₁₈ : Prop := 0 ≤ n
    let t₃₁ : Int := found₀ 0
    let t₁₉ : Prop := t₃₁ ≤ n
    let t₃₂ : Int := found₀ 1
    let t₂₀ : Prop := t₃₂ ≤ n
    let t₁₇ : Prop := t₁₈ ∧ t₁₉ ∧ t₂₀
    let t₃₃ : Int := found 0
    let t₂₁ : Prop := t₃₃ ≤ t₃₁
    let t₃₄ : Int → Int := store position₀ 0 (position 0)
    let t₅ : Prop := position = t₃₄
    let t₃₅ : Int → Int := store found₀ 0 t₃₃
    let t₆ : Prop := found = t₃₅
    let t₄ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₂₁ ∧ t₄
    let t₂ : Prop := t₁₇ ∧ t₃
    let t₃₀ : Prop := t₃₃ ≤ n
    let t₃₆ : Int := found 1
    let t₂₉ : Prop := t₃₆ ≤ n
    let t₂₈ : Prop := t₁₈ ∧ t₃₀ ∧ t₂₉
    let t₂₇ : Prop := t₁₇ → t₂₈
    let t₃₇ : Int := position 1
    let t₃₈ : Int := position₀ 1
    let t₂₄ : Prop := t₃₇ = t₃₈
    let t₂₂ : Prop := t₃₆ = t₃₂
    let t₂₅ : Prop := t₂₄ ∧ t₂₂
    let t₂₆ : Prop := t₂₅ ∧ t₂₁
    let t₁₆ : Prop := t₂₇ ∧ t₂₆
    let t₁ : Prop := t₂ → t₁₆
    let t₇ : Prop := t₃₂ < t₃₆
    let t₈ : Prop := (0 : Int) = 1
    let t₃₉ : Int := t₃₅ 1
    let t₁₀ : Prop := t₃₆ = t₃₉
    let t₁₁ : Prop := t₃₉ = t₃₂
    let t₁₂ : Prop := t₃₆ < t₃₂
    let t₁₃ : Prop := t₃₈ < t₃₇
    let t₄₀ : Int := t₃₄ 1
    let t₁₄ : Prop := t₃₇ = t₄₀
    let t₁₅ : Prop := t₄₀ = t₃₈
    let t₂₃ : Prop := t₃₇ < t₃₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₃ : t₄ := c₇.2
      have c₁₆ : t₅ := c₁₃.1
      have c₁₇ : t₆ := c₁₃.2
      have c₂₅ : ¬t₇ := fun h₁ : t₇ => linear₃₀ h₁ (Evidence.denied fun h₄ : ¬t₁₀ => Evidence.read c₁₇ (Eq.refl (1 : Int)) h₄ : t₁₀) ((store_miss (fun h₂ : t₈ => linear₁₀₄ h₂ : ¬t₈)) : t₁₁)
      have c₂₇ (h₁ : t₁₀) (h₂ : t₁₂) : False := linear₂₈ h₂ h₁ ((store_miss (fun h₃ : t₈ => linear₁₀₄ h₃ : ¬t₈)) : t₁₁)
      have c₃₂ : ¬t₁₃ := fun h₁ : t₁₃ => linear₃₀ h₁ (Evidence.denied fun h₄ : ¬t₁₄ => Evidence.read c₁₆ (Eq.refl (1 : Int)) h₄ : t₁₄) ((store_miss (fun h₂ : t₈ => linear₁₀₄ h₂ : ¬t₈)) : t₁₅)
      have c₃₈ : False :=
        have h₄ : t₁₇ := c₃.1
        have h₉ : t₂₁ := c₇.1
        have h₁₄ : t₂₂ := Evidence.denied fun h₁₄ : ¬t₂₂ => Evidence.trichotomy h₁₄ (fun h₁₂ : t₁₂ => c₂₇ (Evidence.denied fun h₁₁ : ¬t₁₀ => Evidence.read c₁₇ (Eq.refl (1 : Int)) h₁₁ : t₁₀) h₁₂ : ¬t₁₂) c₂₅
        have h₁₉ : ¬t₂₃ := fun h₁₉ : t₂₃ => linear₂₈ h₁₉ (Evidence.denied fun h₁₈ : ¬t₁₄ => Evidence.read c₁₆ (Eq.refl (1 : Int)) h₁₈ : t₁₄) ((store_miss (fun h₁₅ : t₈ => linear₁₀₄ h₁₅ : ¬t₈)) : t₁₅)
        have h₂₄ : ¬t₂₇ := fun h₂₄ : t₂₇ => (fun h₂ : t₁₆ => c₀ fun _ => h₂ : ¬t₁₆) ⟨h₂₄, (⟨(⟨(Evidence.denied fun h₂₁ : ¬t₂₄ => Evidence.trichotomy h₂₁ h₁₉ c₃₂ : t₂₄), h₁₄⟩ : t₂₅), h₉⟩ : t₂₆)⟩
        have h₂₇ : ¬t₃₀ := fun h₂₇ : t₃₀ => (fun h₂₅ : t₂₈ => h₂₄ fun _ => h₂₅ : ¬t₂₈) ⟨(h₄.1 : t₁₈), h₂₇, (Evidence.denied fun h₂₆ : ¬t₂₉ => linear₁₀₇ (h₄.2.2 : t₂₀) c₂₅ h₂₆ : t₂₉)⟩
        linear₁₀₈ (h₄.2.1 : t₁₉) h₉ h₂₇
      ?_
    exact c₃₈
  evaluate_from proof'

/-- Step 24 (consequence): the precondition gives the premise's precondition. -/
theorem search_consequence_pre_91587c (n : Int) (found position : Int → Int) :
    position 0 = 0 ∧ found 0 = n ∧ 0 ≤ n ∧ position 0 ≤ 0 ∧ 0 ≤ position 0 ∧ found 0 ≤ n ∧
      n ≤ found 0 ∧ position 1 ≤ 1 ∧ 1 ≤ position 1 ∧ found 1 ≤ n ∧ n ≤ found 1 →
    (position 0 = 0 ∧ found 0 = n) ∧ (0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) := by
  first | omega | grind (splits := 24)

/-- Step 24 (consequence): the premise's postcondition gives the postcondition. -/
theorem search_consequence_post_e67c13 (n : Int) (found : Int → Int) (wanted : Int → Prop) :
    ((found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 0 →
      ¬wanted k₁)) ∧ (0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) →
    (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 0 →
      ¬wanted k₁) ∧ 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n := by
  refine
    let t₁₁ : Int := found 0
    let t₆ : Prop := t₁₁ = n ∨ ((0 ≤ t₁₁ ∧ t₁₁ < n) ∧ wanted t₁₁)
    let t₁₂ : Int := found 1
    let t₇ : Prop := ∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (t₁₁ ≤ t₁₂) t₁₁ t₁₂) ∧ k₁ % 2 = 0 → ¬wanted k₁
    let t₄ : Prop := t₆ ∧ t₇
    let t₈ : Prop := 0 ≤ n
    let t₉ : Prop := t₁₁ ≤ n
    let t₁₀ : Prop := t₁₂ ≤ n
    let t₅ : Prop := t₈ ∧ t₉ ∧ t₁₀
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2 : t₇), (h₅.1 : t₈), (h₅.2.1 : t₉), (h₅.2.2 : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 25 (consequence): the rely gives the premise's rely. -/
theorem search_consequence_rely_d99c8f (n : Int) (found₀ found position₀ position : Int → Int) :
    (0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n → 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) ∧
      ((position 1 = position₀ 1 ∧ found 1 = found₀ 1) ∧ found (1 - 1) ≤ found₀ (1 - 1)) →
    (position 1 = position₀ 1 ∧ found 1 = found₀ 1) ∧ found (1 - 1) ≤ found₀ (1 - 1) := by
  refine
    let t₄ : Prop := 0 ≤ n
    let t₅ : Int := found₀ 0
    let t₆ : Int := found₀ 1
    let t₇ : Int := found 0
    let t₈ : Int := found 1
    let t₃ : Prop := (position 1 = position₀ 1 ∧ t₈ = t₆) ∧ t₇ ≤ t₅
    let t₂ : Prop := (t₄ ∧ t₅ ≤ n ∧ t₆ ≤ n → t₄ ∧ t₇ ≤ n ∧ t₈ ≤ n) ∧ t₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 26 (frame): the rely keeps the framed condition. -/
theorem search_frame_stable_19c893 (n : Int) (found₀ found position₀ position : Int → Int) :
    0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n →
    (0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n → 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) ∧
      ((position 1 = position₀ 1 ∧ found 1 = found₀ 1) ∧ found (1 - 1) ≤ found₀ (1 - 1)) →
    0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := 0 ≤ n
    let t₈ : Int := found₀ 0
    let t₉ : Int := found₀ 1
    let t₄ : Prop := t₇ ∧ t₈ ≤ n ∧ t₉ ≤ n
    let t₁₀ : Int := found 0
    let t₁₁ : Int := found 1
    let t₃ : Prop := t₇ ∧ t₁₀ ≤ n ∧ t₁₁ ≤ n
    let t₆ : Prop := t₄ → t₃
    let t₅ : Prop := t₆ ∧ ((position 1 = position₀ 1 ∧ t₁₁ = t₉) ∧ t₁₀ ≤ t₈)
    let t₂ : Prop := t₄ ∧ t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((h₂.2 : t₅).1 : t₆) (h₂.1 : t₄))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 26 (frame): the process keeps the framed condition. -/
theorem search_frame_kept_5133ff (n : Int) (found₀ found position₀ position : Int → Int) :
    0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n →
    found 1 ≤ found₀ 1 ∧
      (position = store position₀ 1 (position 1) ∧ found = store found₀ 1 (found 1)) →
    0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ n
    let t₁₈ : Int := found₀ 0
    let t₇ : Prop := t₁₈ ≤ n
    let t₁₉ : Int := found₀ 1
    let t₈ : Prop := t₁₉ ≤ n
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₂₀ : Int := found 1
    let t₉ : Prop := t₂₀ ≤ t₁₉
    let t₂₁ : Int → Int := store found₀ 1 t₂₀
    let t₁₁ : Prop := found = t₂₁
    let t₁₀ : Prop := position = store position₀ 1 (position 1) ∧ t₁₁
    let t₅ : Prop := t₉ ∧ t₁₀
    let t₂ : Prop := t₄ ∧ t₅
    let t₂₂ : Int := found 0
    let t₁₃ : Prop := t₂₂ ≤ n
    let t₁₂ : Prop := t₂₀ ≤ n
    let t₃ : Prop := t₆ ∧ t₁₃ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    let t₂₃ : Int := t₂₁ 0
    let t₁₅ : Prop := t₂₂ = t₂₃
    let t₁₆ : Prop := (1 : Int) = 0
    let t₁₇ : Prop := t₂₃ = t₁₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₁₃, (Evidence.denied fun h₁₂ : ¬t₁₂ => linear₁₀₆ h₁₂ (h₄.2.2 : t₈) (h₅.1 : t₉) : t₁₂)⟩
        linear₁₀₅ h₁₃ (h₄.2.1 : t₇) (Evidence.denied fun h₁₄ : ¬t₁₅ => Evidence.read ((h₅.2 : t₁₀).2 : t₁₁) (Eq.refl (0 : Int)) h₁₄ : t₁₅) ((store_miss (fun h₁₅ : t₁₆ => linear₁₀₉ h₁₅ : ¬t₁₆)) : t₁₇)
      ?_
    exact c₁₇
  exact proof'

/-- Step 26 (frame): the premise's guarantee gives the guarantee. -/
theorem search_frame_guar_e7278c (n : Int) (found₀ found position₀ position : Int → Int) :
    0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n →
    found 1 ≤ found₀ 1 ∧
      (position = store position₀ 1 (position 1) ∧ found = store found₀ 1 (found 1)) →
    True ∧
      ((0 ≤ n ∧ found₀ 0 ≤ n ∧ found₀ 1 ≤ n → 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) ∧ ((position 0 = position₀ 0 ∧
      found 0 = found₀ 0) ∧ found (1 - 0) ≤ found₀ (1 - 0))) := by
  refine and_imp.mp ?_
  refine
    let t₁₈ : Prop := 0 ≤ n
    let t₃₁ : Int := found₀ 0
    let t₁₉ : Prop := t₃₁ ≤ n
    let t₃₂ : Int := found₀ 1
    let t₂₀ : Prop := t₃₂ ≤ n
    let t₁₇ : Prop := t₁₈ ∧ t₁₉ ∧ t₂₀
    let t₃₃ : Int := found 1
    let t₂₁ : Prop := t₃₃ ≤ t₃₂
    let t₃₄ : Int → Int := store position₀ 1 (position 1)
    let t₅ : Prop := position = t₃₄
    let t₃₅ : Int → Int := store found₀ 1 t₃₃
    let t₆ : Prop := found = t₃₅
    let t₄ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₂₁ ∧ t₄
    let t₂ : Prop := t₁₇ ∧ t₃
    let t₃₆ : Int := found 0
    let t₃₀ : Prop := t₃₆ ≤ n
    let t₂₉ : Prop := t₃₃ ≤ n
    let t₂₈ : Prop := t₁₈ ∧ t₃₀ ∧ t₂₉
    let t₂₇ : Prop := t₁₇ → t₂₈
    let t₃₇ : Int := position 0
    let t₃₈ : Int := position₀ 0
    let t₂₄ : Prop := t₃₇ = t₃₈
    let t₂₂ : Prop := t₃₆ = t₃₁
    let t₂₅ : Prop := t₂₄ ∧ t₂₂
    let t₂₆ : Prop := t₂₅ ∧ t₂₁
    let t₁₆ : Prop := t₂₇ ∧ t₂₆
    let t₁ : Prop := t₂ → t₁₆
    let t₇ : Prop := t₃₁ < t₃₆
    let t₈ : Prop := (1 : Int) = 0
    let t₃₉ : Int := t₃₅ 0
    let t₁₀ : Prop := t₃₆ = t₃₉
    let t₁₁ : Prop := t₃₉ = t₃₁
    let t₁₂ : Prop := t₃₆ < t₃₁
    let t₁₃ : Prop := t₃₈ < t₃₇
    let t₄₀ : Int := t₃₄ 0
    let t₁₄ : Prop := t₃₇ = t₄₀
    let t₁₅ : Prop := t₄₀ = t₃₈
    let t₂₃ : Prop := t₃₇ < t₃₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₃ : t₄ := c₇.2
      have c₁₆ : t₅ := c₁₃.1
      have c₁₇ : t₆ := c₁₃.2
      have c₂₅ : ¬t₇ := fun h₁ : t₇ => linear₃₀ h₁ (Evidence.denied fun h₄ : ¬t₁₀ => Evidence.read c₁₇ (Eq.refl (0 : Int)) h₄ : t₁₀) ((store_miss (fun h₂ : t₈ => linear₁₀₉ h₂ : ¬t₈)) : t₁₁)
      have c₂₇ (h₁ : t₁₀) (h₂ : t₁₂) : False := linear₂₈ h₂ h₁ ((store_miss (fun h₃ : t₈ => linear₁₀₉ h₃ : ¬t₈)) : t₁₁)
      have c₃₂ : ¬t₁₃ := fun h₁ : t₁₃ => linear₃₀ h₁ (Evidence.denied fun h₄ : ¬t₁₄ => Evidence.read c₁₆ (Eq.refl (0 : Int)) h₄ : t₁₄) ((store_miss (fun h₂ : t₈ => linear₁₀₉ h₂ : ¬t₈)) : t₁₅)
      have c₃₈ : False :=
        have h₄ : t₁₇ := c₃.1
        have h₉ : t₂₁ := c₇.1
        have h₁₄ : t₂₂ := Evidence.denied fun h₁₄ : ¬t₂₂ => Evidence.trichotomy h₁₄ (fun h₁₂ : t₁₂ => c₂₇ (Evidence.denied fun h₁₁ : ¬t₁₀ => Evidence.read c₁₇ (Eq.refl (0 : Int)) h₁₁ : t₁₀) h₁₂ : ¬t₁₂) c₂₅
        have h₁₉ : ¬t₂₃ := fun h₁₉ : t₂₃ => linear₂₈ h₁₉ (Evidence.denied fun h₁₈ : ¬t₁₄ => Evidence.read c₁₆ (Eq.refl (0 : Int)) h₁₈ : t₁₄) ((store_miss (fun h₁₅ : t₈ => linear₁₀₉ h₁₅ : ¬t₈)) : t₁₅)
        have h₂₄ : ¬t₂₇ := fun h₂₄ : t₂₇ => (fun h₂ : t₁₆ => c₀ fun _ => h₂ : ¬t₁₆) ⟨h₂₄, (⟨(⟨(Evidence.denied fun h₂₁ : ¬t₂₄ => Evidence.trichotomy h₂₁ h₁₉ c₃₂ : t₂₄), h₁₄⟩ : t₂₅), h₉⟩ : t₂₆)⟩
        have h₂₇ : ¬t₃₀ := fun h₂₇ : t₃₀ => (fun h₂₅ : t₂₈ => h₂₄ fun _ => h₂₅ : ¬t₂₈) ⟨(h₄.1 : t₁₈), h₂₇, (Evidence.denied fun h₂₆ : ¬t₂₉ => linear₁₀₈ (h₄.2.2 : t₂₀) h₉ h₂₆ : t₂₉)⟩
        linear₁₀₇ (h₄.2.1 : t₁₉) c₂₅ h₂₇
      ?_
    exact c₃₈
  evaluate_from proof'

/-- Step 27 (consequence): the precondition gives the premise's precondition. -/
theorem search_consequence_pre_fea873 (n : Int) (found position : Int → Int) :
    position 1 = 1 ∧ found 1 = n ∧ 0 ≤ n ∧ position 0 ≤ 0 ∧ 0 ≤ position 0 ∧ found 0 ≤ n ∧
      n ≤ found 0 ∧ position 1 ≤ 1 ∧ 1 ≤ position 1 ∧ found 1 ≤ n ∧ n ≤ found 1 →
    (position 1 = 1 ∧ found 1 = n) ∧ (0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) := by
  first | omega | grind (splits := 24)

/-- Step 27 (consequence): the premise's postcondition gives the postcondition. -/
theorem search_consequence_post_2a6216 (n : Int) (found : Int → Int) (wanted : Int → Prop) :
    ((found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 1 →
      ¬wanted k₁)) ∧ (0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) →
    (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 1 →
      ¬wanted k₁) ∧ 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n := by
  refine
    let t₁₁ : Int := found 1
    let t₆ : Prop := t₁₁ = n ∨ ((0 ≤ t₁₁ ∧ t₁₁ < n) ∧ wanted t₁₁)
    let t₁₂ : Int := found 0
    let t₇ : Prop := ∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (t₁₂ ≤ t₁₁) t₁₂ t₁₁) ∧ k₁ % 2 = 1 → ¬wanted k₁
    let t₄ : Prop := t₆ ∧ t₇
    let t₈ : Prop := 0 ≤ n
    let t₉ : Prop := t₁₂ ≤ n
    let t₁₀ : Prop := t₁₁ ≤ n
    let t₅ : Prop := t₈ ∧ t₉ ∧ t₁₀
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2 : t₇), (h₅.1 : t₈), (h₅.2.1 : t₉), (h₅.2.2 : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 28 (parallel): the precondition gives every thread's precondition. -/
theorem search_parallel_pre_af14eb (n : Int) (found position : Int → Int) :
    position 0 = 0 ∧ found 0 = n ∧ position 1 = 1 ∧ found 1 = n ∧ 0 ≤ n ∧ position 0 ≤ 0 ∧
      0 ≤ position 0 ∧ found 0 ≤ n ∧ n ≤ found 0 ∧ position 1 ≤ 1 ∧ 1 ≤ position 1 ∧
      found 1 ≤ n ∧ n ≤ found 1 →
    (position 0 = 0 ∧ found 0 = n ∧ 0 ≤ n ∧ position 0 ≤ 0 ∧ 0 ≤ position 0 ∧ found 0 ≤ n ∧
      n ≤ found 0 ∧ position 1 ≤ 1 ∧ 1 ≤ position 1 ∧ found 1 ≤ n ∧ n ≤ found 1) ∧
      (position 1 = 1 ∧ found 1 = n ∧ 0 ≤ n ∧ position 0 ≤ 0 ∧ 0 ≤ position 0 ∧ found 0 ≤ n ∧
      n ≤ found 0 ∧ position 1 ≤ 1 ∧ 1 ≤ position 1 ∧ found 1 ≤ n ∧ n ≤ found 1) := by
  first | omega | grind (splits := 24)

/-- Step 29 (consequence): the premise's postcondition gives the postcondition. -/
theorem search_consequence_post_e3ff94 (n : Int) (found : Int → Int) (wanted : Int → Prop) :
    ((found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 0 →
      ¬wanted k₁) ∧ 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) ∧
      ((found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 1 →
      ¬wanted k₁) ∧ 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n) →
    (ifElse (found 0 ≤ found 1) (found 0) (found 1) = n ∨
      ((0 ≤ ifElse (found 0 ≤ found 1) (found 0) (found 1) ∧
      ifElse (found 0 ≤ found 1) (found 0) (found 1) < n) ∧
      wanted (ifElse (found 0 ≤ found 1) (found 0) (found 1)))) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1) → ¬wanted k₁) ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 0 →
      ¬wanted k₁) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 1 →
      ¬wanted k₁) ∧ 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n := by
  refine
    let t₆₂ : Int := found 0
    let t₅₄ : Prop := t₆₂ = n
    let t₅₈ : Prop := 0 ≤ t₆₂
    let t₅₉ : Prop := t₅₈ ∧ t₆₂ < n
    let t₅₂ : Prop := wanted t₆₂
    let t₅₃ : Prop := t₅₉ ∧ t₅₂
    let t₅ : Prop := t₅₄ ∨ t₅₃
    let t₆₃ : Int := found 1
    let t₃₅ : Prop := t₆₂ ≤ t₆₃
    let t₆₄ : Int := ifElse t₃₅ t₆₂ t₆₃
    let t₆₅ (k₁ : Int) : Prop := 0 ≤ k₁ ∧ k₁ < t₆₄
    let t₆₆ (k₁ : Int) : Int := k₁ % 2
    let t₆₇ (k₁ : Int) : Prop := ¬wanted k₁
    let t₆ : Prop := ∀ k₁ : Int, t₆₅ k₁ ∧ t₆₆ k₁ = 0 → t₆₇ k₁
    let t₇ : Prop := 0 ≤ n
    let t₈ : Prop := t₆₂ ≤ n
    let t₃₁ : Prop := t₆₃ ≤ n
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₃₁
    let t₄₇ : Prop := t₆₃ = n
    let t₆₀ : Prop := 0 ≤ t₆₃
    let t₆₁ : Prop := t₆₀ ∧ t₆₃ < n
    let t₃₉ : Prop := wanted t₆₃
    let t₄₆ : Prop := t₆₁ ∧ t₃₉
    let t₉ : Prop := t₄₇ ∨ t₄₆
    let t₁₀ : Prop := ∀ k₁ : Int, t₆₅ k₁ ∧ t₆₆ k₁ = 1 → t₆₇ k₁
    let t₄ : Prop := t₉ ∧ t₁₀ ∧ t₇ ∧ t₈ ∧ t₃₁
    let t₂ : Prop := t₃ ∧ t₄
    let t₃₈ : Prop := t₆₄ = n
    let t₅₅ : Prop := 0 ≤ t₆₄
    let t₃₇ : Prop := t₆₄ < n
    let t₅₇ : Prop := t₅₅ ∧ t₃₇
    let t₄₀ : Prop := wanted t₆₄
    let t₅₆ : Prop := t₅₇ ∧ t₄₀
    let t₂₉ : Prop := t₃₈ ∨ t₅₆
    let t₃₂ : Prop := ∀ k₁ : Int, t₆₅ k₁ → t₆₇ k₁
    let t₃₀ : Prop := t₂₉ ∧ t₃₂ ∧ t₅ ∧ t₉ ∧ t₆ ∧ t₁₀ ∧ t₇ ∧ t₈ ∧ t₃₁
    let t₁ : Prop := t₂ → t₃₀
    let t₂₀ : Int := Evidence.exception (fun k₁ : Int => t₆₅ k₁ → t₆₇ k₁)
    let t₆₈ : Int := t₂₀ % 2
    let t₁₁ : Prop := t₆₈ = 0
    let t₁₂ : Prop := 0 ≤ t₂₀ ∧ t₂₀ < t₆₄
    let t₁₃ : Prop := wanted t₂₀
    let t₁₄ : Prop := (0 : Int) < 2
    let t₁₅ : Prop := (2 : Int) = 0
    let t₁₆ : Prop := 0 ≤ t₆₈
    let t₁₇ : Prop := t₆₈ < 2
    let t₁₈ : Prop := t₆₈ < 0
    let t₁₉ : Prop := 0 < t₆₈
    let t₂₃ : Prop := t₆₈ = 1
    let t₂₂ : Prop := t₁₂ ∧ t₂₃
    let t₆₉ : Prop := ¬t₁₃
    let t₂₁ : Prop := t₂₂ → t₆₉
    let t₂₄ : Prop := t₆₈ < 1
    let t₂₅ : Prop := 1 < t₆₈
    let t₂₆ : Prop := t₁₂ → t₆₉
    let t₂₈ : Prop := t₁₂ ∧ t₁₁
    let t₂₇ : Prop := t₂₈ → t₆₉
    let t₃₃ : Prop := t₆₄ = t₆₂
    let t₃₄ : Prop := n < t₆₄
    let t₃₆ : Prop := t₆₄ = t₆₃
    let t₄₁ : Prop := t₆₃ < t₆₄
    let t₄₂ : Prop := t₆₄ < t₆₃
    let t₄₃ : Prop := t₆₃ = t₆₄
    let t₄₅ : Prop := t₃₉ ↔ t₄₀
    ?_
  refine
    let t₄₈ : Prop := t₆₄ < t₆₂
    let t₄₉ : Prop := t₆₂ < t₆₄
    let t₅₀ : Prop := t₆₂ = t₆₄
    let t₅₁ : Prop := t₅₂ ↔ t₄₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₆ : t₅ := c₇.1
      have c₁₇ : t₆ := c₇.2.1
      have c₁₈ : t₇ := c₇.2.2.1
      have c₁₉ : t₈ := c₇.2.2.2.1
      have c₂₀ : t₉ := c₈.1
      have c₂₁ : t₁₀ := c₈.2.1
      have c₅₀ (h₁ : ¬t₁₁) (h₂ : t₁₂) (h₃ : t₁₃) : False :=
        have h₁₀ : t₁₉ := Evidence.denied fun h₁₀ : ¬t₁₉ => Evidence.trichotomy h₁ (fun h₉ : t₁₈ => linear₁₁₀ (Evidence.denied fun h₇ : ¬t₁₆ => Evidence.division1 (fun h₆ : t₁₅ => linear₂₃ h₆ : ¬t₁₅) h₇ : t₁₆) h₉ : ¬t₁₈) h₁₀
        Evidence.trichotomy (fun h₁₃ : t₂₃ => (fun h₁₂ : t₂₂ => (not_not_intro h₃) (((c₂₁ t₂₀) : t₂₁) h₁₂) : ¬t₂₂) ⟨h₂, h₁₃⟩ : ¬t₂₃) (fun h₁₄ : t₂₄ => linear₁₁₁ h₁₀ h₁₄ : ¬t₂₄) (fun h₁₅ : t₂₅ => linear₁₁₂ (Evidence.denied fun h₈ : ¬t₁₇ => Evidence.division2 (Evidence.denied fun h₅ : ¬t₁₄ => linear₂₂ h₅ : t₁₄) h₈ : t₁₇) h₁₅ : ¬t₂₅)
      have c₅₁ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ =>
        have h₄ : t₁₂ := Evidence.denied fun h₄ : ¬t₁₂ => h₁ fun h' => absurd h' h₄
        have h₅ : t₁₃ := Evidence.denied fun h₅ : ¬t₁₃ => h₁ fun _ => h₅
        (fun h₇ : t₂₈ => (not_not_intro h₅) (((c₁₇ t₂₀) : t₂₇) h₇) : ¬t₂₈) ⟨h₄, (Evidence.denied fun h₆ : ¬t₁₁ => c₅₀ h₆ h₄ h₅ : t₁₁)⟩
      have c₅₂ : ¬t₂₉ := fun h₁ : t₂₉ => (fun h₃ : t₃₀ => c₀ fun _ => h₃ : ¬t₃₀) ⟨h₁, (Evidence.denied fun h₇ : ¬t₃₂ => Evidence.excepted h₇ c₅₁ : t₃₂), c₁₆, c₂₀, c₁₇, c₂₁, c₁₈, c₁₉, (c₇.2.2.2.2 : t₃₁)⟩
      have c₅₈ (h₁ : t₃₃) (h₂ : t₃₄) : False := linear₁₁₃ c₁₉ h₁ h₂
      have c₆₀ : ¬t₃₄ := fun h₁ : t₃₄ =>
        have h₄ : ¬t₃₅ := fun h₄ : t₃₅ => (fun h₃ : t₃₃ => c₅₈ h₃ h₁ : ¬t₃₃) (ifElse_pos h₄)
        linear₁₁₄ c₁₉ h₄ ((ifElse_neg h₄) : t₃₆) h₁
      have c₆₁ : t₃₇ := Evidence.denied fun h₁ : ¬t₃₇ => Evidence.trichotomy (fun h₃ : t₃₈ => c₅₂ (Or.inl h₃) : ¬t₃₈) h₁ c₆₀
      have c₆₇ (h₁ : t₃₉) (h₂ : ¬t₄₀) (h₃ : t₃₆) : False :=
        have h₇ : t₄₅ := Evidence.denied fun h₇ : ¬t₄₅ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₆ : ¬t₄₃ => Evidence.trichotomy h₆ (fun h₄ : t₄₁ => linear₁₂ h₃ h₄ : ¬t₄₁) (fun h₅ : t₄₂ => linear₁₁ h₃ h₅ : ¬t₄₂) : t₄₃) h₇
        h₂ (Iff.mp h₇ h₁)
      have c₆₉ (h₁ : ¬t₃₅) (h₂ : ¬t₄₀) : False := linear₁₁₅ c₁₉ (Evidence.denied fun h₈ : ¬t₄₇ => (Evidence.neither h₈ (fun h₇ : t₄₆ => (fun h₆ : t₃₉ => c₆₇ h₆ h₂ ((ifElse_neg h₁) : t₃₆) : ¬t₃₉) h₇.2 : ¬t₄₆)) c₂₀ : t₄₇) h₁
      have c₇₆ : t₄₀ := Evidence.denied fun h₁ : ¬t₄₀ =>
        have h₅ : t₃₃ := (ifElse_pos (Evidence.denied fun h₄ : ¬t₃₅ => c₆₉ h₄ h₁ : t₃₅))
        have h₉ : t₅₁ := Evidence.denied fun h₉ : ¬t₅₁ => Evidence.flag (Eq.refl wanted) (Evidence.denied fun h₈ : ¬t₅₀ => Evidence.trichotomy h₈ (fun h₇ : t₄₉ => linear₁₂ h₅ h₇ : ¬t₄₉) (fun h₆ : t₄₈ => linear₁₁ h₅ h₆ : ¬t₄₈) : t₅₀) h₉
        linear₃₄ (Evidence.denied fun h₁₂ : ¬t₅₄ => (Evidence.neither h₁₂ (fun h₁₁ : t₅₃ => (fun h₁₀ : t₅₂ => h₁ (Iff.mp h₉ h₁₀) : ¬t₅₂) h₁₁.2 : ¬t₅₃)) c₁₆ : t₅₄) h₅ c₆₁
      have c₇₈ : ¬t₅₅ := fun h₁ : t₅₅ => (fun h₅ : t₅₇ => (fun h₃ : t₅₆ => c₅₂ (Or.inr h₃) : ¬t₅₆) ⟨h₅, c₇₆⟩ : ¬t₅₇) ⟨h₁, c₆₁⟩
      have c₈₀ (h₁ : t₅₈) (h₂ : t₃₃) : False := linear₄₉ h₁ h₂ c₇₈
      have c₈₂ : ¬t₃₃ := fun h₁ : t₃₃ =>
        have h₈ : t₅₄ := Evidence.denied fun h₈ : ¬t₅₄ => (Evidence.neither h₈ (fun h₇ : t₅₃ => (fun h₆ : t₅₉ => (fun h₅ : t₅₈ => c₈₀ h₅ h₁ : ¬t₅₈) h₆.1 : ¬t₅₉) h₇.1 : ¬t₅₃)) c₁₆
        linear₁₁₆ c₁₈ h₈ h₁ c₇₈
      have c₈₅ : False :=
        have h₃ : t₃₆ := (ifElse_neg (fun h₂ : t₃₅ => c₈₂ (ifElse_pos h₂) : ¬t₃₅))
        have h₉ : t₄₇ := Evidence.denied fun h₉ : ¬t₄₇ => (Evidence.neither h₉ (fun h₇ : t₄₆ => (fun h₆ : t₆₁ => (fun h₅ : t₆₀ => linear₄₉ h₅ h₃ c₇₈ : ¬t₆₀) h₆.1 : ¬t₆₁) h₇.1 : ¬t₄₆)) c₂₀
        linear₁₁₆ c₁₈ h₉ h₃ c₇₈
      ?_
    exact c₈₅
  exact proof'

/-- Step 30 (consequence): the precondition gives the premise's precondition. -/
theorem search_consequence_pre_8bd52e (n : Int) (found position : Int → Int) :
    0 ≤ n ∧ ((position 0 = 0 ∧ found 0 = n) ∧ (position 1 = 1 ∧ found 1 = n)) →
    position 0 = 0 ∧ found 0 = n ∧ position 1 = 1 ∧ found 1 = n ∧ 0 ≤ n ∧ position 0 ≤ 0 ∧
      0 ≤ position 0 ∧ found 0 ≤ n ∧ n ≤ found 0 ∧ position 1 ≤ 1 ∧ 1 ≤ position 1 ∧
      found 1 ≤ n ∧ n ≤ found 1 := by
  first | omega | grind (splits := 24)

/-- Step 30 (consequence): the premise's postcondition gives the postcondition. -/
theorem search_consequence_post_57ce1b (n : Int) (found : Int → Int) (wanted : Int → Prop) :
    (ifElse (found 0 ≤ found 1) (found 0) (found 1) = n ∨
      ((0 ≤ ifElse (found 0 ≤ found 1) (found 0) (found 1) ∧
      ifElse (found 0 ≤ found 1) (found 0) (found 1) < n) ∧
      wanted (ifElse (found 0 ≤ found 1) (found 0) (found 1)))) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1) → ¬wanted k₁) ∧
      (found 0 = n ∨ ((0 ≤ found 0 ∧ found 0 < n) ∧ wanted (found 0))) ∧
      (found 1 = n ∨ ((0 ≤ found 1 ∧ found 1 < n) ∧ wanted (found 1))) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 0 →
      ¬wanted k₁) ∧
      (∀ k₁ : Int, (0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1)) ∧ k₁ % 2 = 1 →
      ¬wanted k₁) ∧ 0 ≤ n ∧ found 0 ≤ n ∧ found 1 ≤ n →
    (ifElse (found 0 ≤ found 1) (found 0) (found 1) = n ∨
      ((0 ≤ ifElse (found 0 ≤ found 1) (found 0) (found 1) ∧
      ifElse (found 0 ≤ found 1) (found 0) (found 1) < n) ∧
      wanted (ifElse (found 0 ≤ found 1) (found 0) (found 1)))) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < ifElse (found 0 ≤ found 1) (found 0) (found 1) → ¬wanted k₁) := by
  refine
    let t₆ : Int := found 0
    let t₇ : Int := found 1
    let t₈ : Int := ifElse (t₆ ≤ t₇) t₆ t₇
    let t₄ : Prop := t₈ = n ∨ ((0 ≤ t₈ ∧ t₈ < n) ∧ wanted t₈)
    let t₉ (k₁ : Int) : Prop := 0 ≤ k₁ ∧ k₁ < t₈
    let t₁₀ (k₁ : Int) : Prop := ¬wanted k₁
    let t₅ : Prop := ∀ k₁ : Int, t₉ k₁ → t₁₀ k₁
    let t₁₁ (k₁ : Int) : Int := k₁ % 2
    let t₂ : Prop := t₄ ∧ t₅ ∧ (t₆ = n ∨ ((0 ≤ t₆ ∧ t₆ < n) ∧ wanted t₆)) ∧ (t₇ = n ∨ ((0 ≤ t₇ ∧ t₇ < n) ∧ wanted t₇)) ∧ (∀ k₁ : Int, t₉ k₁ ∧ t₁₁ k₁ = 0 → t₁₀ k₁) ∧ (∀ k₁ : Int, t₉ k₁ ∧ t₁₁ k₁ = 1 → t₁₀ k₁) ∧ 0 ≤ n ∧ t₆ ≤ n ∧ t₇ ≤ n
    let t₃ : Prop := t₄ ∧ t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅)⟩
      ?_
    exact c₆
  exact proof'

/-- Step 30 (consequence): the process is enabled before its first step. -/
theorem search_consequence_enabled_first_a8ae19 (n : Int) (found position : Int → Int) (wanted : Int → Prop) :
    let s₁ : Int := position 0;
    let s₂ : Int := found 0;
    let s₃ : Prop := s₂ = n ∨ ((0 ≤ s₂ ∧ s₂ < n) ∧ wanted s₂);
    let s₄ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₅ (k₁ : Int) : Int := k₁ % 2;
    let s₆ (k₁ : Int) : Prop := s₅ k₁ = 0;
    let s₇ (k₁ : Int) : Prop := ¬wanted k₁;
    let s₈ : Prop := 0 ≤ s₁ ∧ s₁ % 2 = 0 ∧ s₃ ∧ (∀ k₁ : Int, (s₄ k₁ ∧ k₁ < s₁) ∧ s₆ k₁ → s₇ k₁);
    let s₉ : Int := found 1;
    let s₁₀ : Int := ifElse (s₂ ≤ s₉) s₂ s₉;
    let s₁₁ : Prop := s₁ < s₁₀;
    let s₁₂ : Prop := s₈ → (s₁₁ ∧ True) ∨ (¬s₁₁ ∧ True);
    let s₁₃ : Prop := True ∧ True;
    let s₁₄ : Prop := s₁₂ ∧ ((True ∧ ((s₈ ∧ s₁ < s₂) ∧ s₁₃ → True) ∧ True) ∧ True ∧ s₁₂);
    let s₁₅ : Int := position 1;
    let s₁₆ : Prop := s₉ = n ∨ ((0 ≤ s₉ ∧ s₉ < n) ∧ wanted s₉);
    let s₁₇ (k₁ : Int) : Prop := s₅ k₁ = 1;
    let s₁₈ : Prop := 0 ≤ s₁₅ ∧ s₁₅ % 2 = 1 ∧ s₁₆ ∧
      (∀ k₁ : Int, (s₄ k₁ ∧ k₁ < s₁₅) ∧ s₁₇ k₁ → s₇ k₁);
    let s₁₉ : Prop := s₁₅ < s₁₀;
    let s₂₀ : Prop := s₁₈ → (s₁₉ ∧ True) ∨ (¬s₁₉ ∧ True);
    let s₂₁ : Prop := s₂₀ ∧ ((True ∧ ((s₁₈ ∧ s₁₅ < s₉) ∧ s₁₃ → True) ∧ True) ∧ True ∧ s₂₀);
    let s₂₂ (k₁ : Int) : Prop := s₄ k₁ ∧ k₁ < s₁₀;
    let s₂₃ : Prop := 0 ≤ n;
    let s₂₄ : Prop := s₂ ≤ n;
    let s₂₅ : Prop := s₉ ≤ n;
    (s₁₄ ∧ s₂₁) ∨ (s₁₄ ∧ ¬(s₃ ∧ (∀ k₁ : Int, s₂₂ k₁ ∧ s₆ k₁ → s₇ k₁) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅)) ∨
      (s₂₁ ∧ ¬(s₁₆ ∧ (∀ k₁ : Int, s₂₂ k₁ ∧ s₁₇ k₁ → s₇ k₁) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅
  refine
    let t₁₁ : Int := position 0
    let t₁₂ : Int := found 0
    let t₁₃ : Prop := t₁₂ = n ∨ ((0 ≤ t₁₂ ∧ t₁₂ < n) ∧ wanted t₁₂)
    let t₁₄ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₁₅ (k₁ : Int) : Int := k₁ % 2
    let t₁₆ (k₁ : Int) : Prop := t₁₅ k₁ = 0
    let t₁₇ (k₁ : Int) : Prop := ¬wanted k₁
    let t₁₈ : Int := found 1
    let t₁₉ : Int := ifElse (t₁₂ ≤ t₁₈) t₁₂ t₁₈
    let t₁₀ : Prop := t₁₁ < t₁₉
    let t₉ : Prop := t₁₀ ∨ ¬t₁₀
    let t₈ : Prop := 0 ≤ t₁₁ ∧ t₁₁ % 2 = 0 ∧ t₁₃ ∧ (∀ k₁ : Int, (t₁₄ k₁ ∧ k₁ < t₁₁) ∧ t₁₆ k₁ → t₁₇ k₁) → t₉
    let t₇ : Prop := t₈ ∧ t₈
    let t₂₀ : Int := position 1
    let t₂₁ : Prop := t₁₈ = n ∨ ((0 ≤ t₁₈ ∧ t₁₈ < n) ∧ wanted t₁₈)
    let t₂₂ (k₁ : Int) : Prop := t₁₅ k₁ = 1
    let t₃ : Prop := t₂₀ < t₁₉
    let t₂ : Prop := t₃ ∨ ¬t₃
    let t₅ : Prop := 0 ≤ t₂₀ ∧ t₂₀ % 2 = 1 ∧ t₂₁ ∧ (∀ k₁ : Int, (t₁₄ k₁ ∧ k₁ < t₂₀) ∧ t₂₂ k₁ → t₁₇ k₁) → t₂
    let t₆ : Prop := t₅ ∧ t₅
    let t₄ : Prop := t₇ ∧ t₆
    let t₂₃ (k₁ : Int) : Prop := t₁₄ k₁ ∧ k₁ < t₁₉
    let t₂₄ : Prop := 0 ≤ n
    let t₂₅ : Prop := t₁₂ ≤ n
    let t₂₆ : Prop := t₁₈ ≤ n
    let t₁ : Prop := t₄ ∨ (t₇ ∧ ¬(t₁₃ ∧ (∀ k₁ : Int, t₂₃ k₁ ∧ t₁₆ k₁ → t₁₇ k₁) ∧ t₂₄ ∧ t₂₅ ∧ t₂₆)) ∨ (t₆ ∧ ¬(t₂₁ ∧ (∀ k₁ : Int, t₂₃ k₁ ∧ t₂₂ k₁ → t₁₇ k₁) ∧ t₂₄ ∧ t₂₅ ∧ t₂₆))
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : t₂ := Evidence.denied fun h₁ : ¬t₂ => h₁ (Or.inr (fun h₂ : t₃ => h₁ (Or.inl h₂) : ¬t₃))
      have c₁₂ : False :=
        have h₄ : t₅ := fun _ => c₇
        have h₈ : ¬t₉ := fun h₈ : t₉ => (fun h₇ : t₈ => (fun h₆ : t₇ => (fun h₂ : t₄ => c₀ (Or.inl h₂) : ¬t₄) ⟨h₆, (⟨h₄, h₄⟩ : t₆)⟩ : ¬t₇) ⟨h₇, h₇⟩ : ¬t₈) fun _ => h₈
        h₈ (Or.inr (fun h₉ : t₁₀ => h₈ (Or.inl h₉) : ¬t₁₀))
      ?_
    exact c₁₂
  evaluate_from proof'

end Obligations
