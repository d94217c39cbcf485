/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim alternating_bit, statement 5842ed95695923c664b4e2299a9f0ae940088eadb27bbc408464c69c0fa42305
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

theorem linear₁ {x₁ : Int} : x₁ = 0 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₂ {x₁ : Int} : x₁ = 0 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₃ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → x₁ < x₂ → False := by intros; omega
theorem linear₄ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → x₂ < x₁ → False := by intros; omega
theorem linear₅ {x₁ x₂ : Int} : ¬(x₁ ≤ x₂) → ¬(x₂ < x₁) → False := by intros; omega
theorem linear₆ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → ¬(x₁ ≤ x₂ + 1) → False := by intros; omega
theorem linear₇ {x₁ : Int} : x₁ = 1 → ¬(1 ≤ x₁) → False := by intros; omega
theorem linear₈ {x₁ : Int} : x₁ = 3 → ¬(1 ≤ x₁) → False := by intros; omega
theorem linear₉ {x₁ : Int} : x₁ = 1 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₁₀ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₁₁ {x₁ x₂ : Int} : x₁ = x₂ → x₂ = 0 → 0 < x₁ → False := by intros; omega
theorem linear₁₂ {x₁ x₂ : Int} : x₁ = x₂ → x₁ = 0 → 0 < x₂ → False := by intros; omega
theorem linear₁₃ {x₁ : Int} : x₁ = 2 → ¬(2 ≤ x₁) → False := by intros; omega
theorem linear₁₄ {x₁ : Int} : x₁ = 4 → ¬(2 ≤ x₁) → False := by intros; omega
theorem linear₁₅ {x₁ x₂ : Int} : x₁ ≤ x₂ → ¬(x₁ ≤ x₂ + 1) → False := by intros; omega
theorem linear₁₆ {x₁ x₂ : Int} : x₁ ≤ x₂ → x₁ = x₂ + 1 → False := by intros; omega
theorem linear₁₇ {x₁ x₂ : Int} : x₁ = x₂ → ¬(x₂ + 1 ≤ x₁ + 1) → False := by intros; omega
theorem linear₁₈ {x₁ x₂ x₃ : Int} : x₁ + x₂ + x₃ = 0 → x₁ = 1 → 0 ≤ x₂ → 0 ≤ x₃ → False := by intros; omega
theorem linear₁₉ {x₁ : Int} : 3 ≤ x₁ → ¬(1 ≤ x₁) → False := by intros; omega
theorem linear₂₀ {x₁ x₂ x₃ : Int} : x₁ + x₂ + x₃ = 0 → 0 ≤ x₁ → 0 ≤ x₂ → x₃ = 1 → False := by intros; omega
theorem linear₂₁ {x₁ : Int} : ¬(1 ≤ x₁) → 2 ≤ x₁ → False := by intros; omega
theorem linear₂₂ {x₁ x₂ : Int} : 0 ≤ x₁ → 0 < x₂ → x₂ < 1 - x₁ → False := by intros; omega
theorem linear₂₃ {x₁ x₂ : Int} : 0 ≤ x₁ → x₁ < 1 - x₂ → 0 < x₂ → False := by intros; omega
theorem linear₂₄ {x₁ : Int} : 0 ≤ x₁ → ¬(1 - x₁ ≤ 1) → False := by intros; omega
theorem linear₂₅ {x₁ : Int} : x₁ ≤ 1 → ¬(0 ≤ 1 - x₁) → False := by intros; omega
theorem linear₂₆ {x₁ x₂ : Int} : x₁ ≤ 1 → x₂ = 0 → 1 - x₂ < x₁ → False := by intros; omega
theorem linear₂₇ {x₁ x₂ : Int} : x₁ ≤ 1 → x₂ = 0 → 1 - x₁ < x₂ → False := by intros; omega
theorem linear₂₈ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ → x₂ + x₃ < x₁ + 1 → 0 < x₃ → False := by intros; omega
theorem linear₂₉ {x₁ x₂ : Int} : x₁ ≤ x₂ → x₂ < x₁ → False := by intros; omega
theorem linear₃₀ {x₁ x₂ x₃ : Int} : 0 ≤ x₁ → x₂ + x₁ < x₃ + 1 → x₃ < x₂ → False := by intros; omega
theorem linear₃₁ {x₁ x₂ : Int} : 0 + x₁ + x₂ = 0 → 1 + x₁ + x₂ < 1 → False := by intros; omega
theorem linear₃₂ {x₁ x₂ : Int} : 0 + x₁ + x₂ = 0 → 1 < 1 + x₁ + x₂ → False := by intros; omega
theorem linear₃₃ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ x₂ + 1 → x₃ = x₄ → x₄ = 0 → x₂ + 1 < x₁ + x₃ → False := by intros; omega
theorem linear₃₄ {x₁ : Int} : x₁ = 1 → x₁ = 0 → False := by intros; omega
theorem linear₃₅ {x₁ x₂ : Int} : x₁ = x₂ → x₂ = 1 → x₁ = 0 → False := by intros; omega
theorem linear₃₆ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ 1 → x₂ = x₁ → x₃ < x₄ + x₂ → x₄ < x₃ → False := by intros; omega
theorem linear₃₇ {x₁ x₂ x₃ x₄ : Int} : x₁ ≤ x₂ + 1 → x₃ = x₄ → x₄ = 1 → x₂ + x₃ < x₁ → False := by intros; omega
theorem linear₃₈ {x₁ : Int} : x₁ = 0 → x₁ = 1 → False := by intros; omega
theorem linear₃₉ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ + 1 → x₃ = 0 → x₂ + 1 < x₁ + x₃ → False := by intros; omega
theorem linear₄₀ {x₁ x₂ x₃ : Int} : x₁ ≤ 1 → x₂ = x₃ → x₂ + 1 < x₃ + x₁ → False := by intros; omega
theorem linear₄₁ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ → x₃ = 0 → x₂ < x₁ + x₃ → False := by intros; omega
theorem linear₄₂ {x₁ x₂ x₃ : Int} : x₁ ≤ 1 → x₂ < x₃ + x₁ → x₃ < x₂ → False := by intros; omega
theorem linear₄₃ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ + 1 → x₂ + x₃ < x₁ → 0 < x₃ → False := by intros; omega
theorem linear₄₄ {x₁ x₂ x₃ : Int} : 0 ≤ x₁ → x₂ = x₃ → x₂ + x₁ < x₃ → False := by intros; omega
theorem linear₄₅ {x₁ : Int} : x₁ = 1 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₄₆ {x₁ : Int} : x₁ = 0 → 1 - x₁ = 0 → False := by intros; omega
theorem linear₄₇ {x₁ x₂ : Int} : x₁ ≤ x₂ + 1 → x₂ + 1 < x₁ → False := by intros; omega
theorem linear₄₈ {x₁ x₂ : Int} : x₁ < x₂ → x₂ < x₁ + 1 → False := by intros; omega
theorem linear₄₉ {x₁ : Int} : 0 < 1 - x₁ → 0 < x₁ → False := by intros; omega
theorem linear₅₀ {x₁ : Int} : x₁ ≤ 1 → 1 - x₁ < 0 → False := by intros; omega
theorem linear₅₁ {x₁ : Int} : x₁ = 0 → 0 < x₁ → False := by intros; omega
theorem linear₅₂ {x₁ x₂ : Int} : x₁ ≤ x₂ + 1 → ¬(x₁ ≤ x₂ + 1 + 1) → False := by intros; omega
theorem linear₅₃ {x₁ x₂ : Int} : ¬(x₁ + 1 ≤ x₂) → x₁ < x₂ → False := by intros; omega
theorem linear₅₄ {x₁ x₂ x₃ : Int} : x₁ + 1 + x₂ = x₃ → x₁ = 1 → 0 ≤ x₂ → x₃ ≤ 1 → False := by intros; omega
theorem linear₅₅ {x₁ x₂ x₃ : Int} : x₁ + 1 + x₂ = x₃ → 0 ≤ x₁ → 0 ≤ x₂ → x₃ = 0 → False := by intros; omega
theorem linear₅₆ {x₁ : Int} : x₁ ≤ 1 → x₁ = 2 → False := by intros; omega
theorem linear₅₇ {x₁ x₂ x₃ : Int} : x₁ + 1 + x₂ = x₃ → 0 ≤ x₁ → x₂ = 1 → x₃ ≤ 1 → False := by intros; omega
theorem linear₅₈ {x₁ : Int} : x₁ = 2 → ¬(1 ≤ x₁) → False := by intros; omega
theorem linear₅₉ {x₁ : Int} : ¬(1 ≤ x₁) → x₁ = 1 → False := by intros; omega
theorem linear₆₀ {x₁ : Int} : ¬(1 ≤ x₁) → x₁ = 3 → False := by intros; omega
theorem linear₆₁ {x₁ : Int} : x₁ ≤ 1 → 1 < x₁ → False := by intros; omega
theorem linear₆₂ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega
theorem linear₆₃ {x₁ : Int} : x₁ < 1 → 0 < x₁ → False := by intros; omega
theorem linear₆₄ {x₁ x₂ : Int} : x₁ < x₂ → ¬(x₁ + 1 ≤ x₂) → False := by intros; omega
theorem linear₆₅ {x₁ x₂ : Int} : 1 + 0 + x₁ = x₂ → 0 + 1 + x₁ < x₂ → False := by intros; omega
theorem linear₆₆ {x₁ x₂ : Int} : 1 + 0 + x₁ = x₂ → x₂ < 0 + 1 + x₁ → False := by intros; omega
theorem linear₆₇ {x₁ x₂ x₃ : Int} : 0 = x₁ → x₂ = x₃ → x₂ + 1 = x₃ + x₁ → False := by intros; omega
theorem linear₆₈ {x₁ x₂ x₃ : Int} : 2 = x₁ → x₂ = x₃ → x₂ + 1 = x₃ + x₁ → False := by intros; omega
theorem linear₆₉ {x₁ x₂ x₃ : Int} : 1 = x₁ → x₂ = x₃ → x₂ + x₁ = x₃ → False := by intros; omega
theorem linear₇₀ {x₁ x₂ x₃ : Int} : 2 = x₁ → x₂ = x₃ → x₂ + x₁ = x₃ → False := by intros; omega
theorem linear₇₁ {x₁ : Int} : 2 = x₁ → x₁ ≤ 1 → False := by intros; omega
theorem linear₇₂ {x₁ x₂ : Int} : x₁ + x₂ + 1 = 1 → x₁ + x₂ + 0 < 0 → False := by intros; omega
theorem linear₇₃ {x₁ x₂ : Int} : x₁ + x₂ + 1 = 1 → 0 < x₁ + x₂ + 0 → False := by intros; omega
theorem linear₇₄ {x₁ x₂ x₃ : Int} : x₁ = 0 → x₂ + x₁ = x₃ → x₂ < x₃ → False := by intros; omega
theorem linear₇₅ {x₁ : Int} : x₁ = 2 → x₁ ≤ 1 → False := by intros; omega
theorem linear₇₆ {x₁ : Int} : x₁ = 2 → x₁ = 0 → False := by intros; omega
theorem linear₇₇ {x₁ : Int} : 1 - x₁ = 0 → x₁ = 0 → False := by intros; omega
theorem linear₇₈ {x₁ x₂ : Int} : x₁ + 1 + 0 = x₂ → 0 ≤ x₁ → x₂ = 0 → False := by intros; omega
theorem linear₇₉ {x₁ : Int} : ¬(1 ≤ x₁) → x₁ = 2 → False := by intros; omega
theorem linear₈₀ {x₁ x₂ : Int} : x₁ + 1 + 0 = x₂ → x₁ + 0 + 1 < x₂ → False := by intros; omega
theorem linear₈₁ {x₁ x₂ : Int} : x₁ + 1 + 0 = x₂ → x₂ < x₁ + 0 + 1 → False := by intros; omega
theorem linear₈₂ {x₁ : Int} : 1 - x₁ = 1 → x₁ < 0 → False := by intros; omega
theorem linear₈₃ {x₁ : Int} : 1 - x₁ = 1 → 0 < x₁ → False := by intros; omega
theorem linear₈₄ {x₁ : Int} : x₁ < 5 → 4 < x₁ → False := by intros; omega
theorem linear₈₅ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ = x₄ → x₁ = 1 → 0 ≤ x₂ → 0 ≤ x₃ → x₄ = 0 → False := by intros; omega
theorem linear₈₆ {x₁ : Int} : 3 < x₁ → x₁ < 4 → False := by intros; omega
theorem linear₈₇ {x₁ : Int} : ¬(1 ≤ x₁) → 0 < x₁ → False := by intros; omega
theorem linear₈₈ {x₁ : Int} : 2 < x₁ → x₁ < 3 → False := by intros; omega
theorem linear₈₉ {x₁ : Int} : 1 < x₁ → x₁ < 2 → False := by intros; omega
theorem linear₉₀ {x₁ : Int} : 1 ≤ x₁ → x₁ < 1 → False := by intros; omega
theorem linear₉₁ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ = x₄ → x₁ = 0 → x₂ = 0 → x₃ = 0 → x₄ = 1 → False := by intros; omega
theorem linear₉₂ {x₁ : Int} : x₁ < 4 → 3 < x₁ → False := by intros; omega
theorem linear₉₃ {x₁ : Int} : 0 ≤ x₁ → 1 < 1 - x₁ → False := by intros; omega
theorem linear₉₄ {x₁ : Int} : 0 < 1 - x₁ → 1 - x₁ < 1 → False := by intros; omega
theorem linear₉₅ {x₁ : Int} : ¬(1 ≤ x₁) → 1 < x₁ → False := by intros; omega
theorem linear₉₆ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ = x₄ → 0 ≤ x₁ → x₂ = 1 → x₃ = 1 → x₄ ≤ 1 → False := by intros; omega
theorem linear₉₇ {x₁ : Int} : x₁ < 3 → 2 < x₁ → False := by intros; omega

/-- Step 0 (network): the precondition gives the invariant. -/
theorem alternating_bit_network_pre_e465b1 (accepted delivered message output receiver_bit sender_bit : Int) :
    message = 0 ∧ output = 0 ∧ sender_bit = 0 ∧ receiver_bit = 0 ∧ accepted = 0 ∧
      delivered = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((0 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((0 : Int) = 0 ∨ (0 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((0 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((0 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 0 → ¬(message = 0)) := by
  refine
    let t₄ : Prop := message = 0
    let t₅ : Prop := output = 0
    let t₆ : Prop := sender_bit = 0
    let t₇ : Prop := receiver_bit = 0
    let t₈ : Prop := accepted = 0
    let t₉ : Prop := delivered = 0
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₂₃ : Prop := delivered ≤ accepted
    let t₁₄ : Prop := 0 ≤ receiver_bit
    let t₂₇ : Prop := receiver_bit = sender_bit
    let t₂₄ : Prop := accepted ≤ delivered + 1
    let t₂₆ : Prop := delivered = accepted
    let t₂₁ : Prop := ¬t₆ ∨ t₂₆ ∨ t₇
    let t₁₅ : Prop := receiver_bit ≤ 1
    let t₂₀ : Prop := ¬t₇ ∨ t₂₆ ∨ t₆
    let t₁₂ : Prop := 0 ≤ sender_bit
    let t₁₃ : Prop := sender_bit ≤ 1
    let t₁₈ : Prop := output = message
    let t₁₉ : Prop := t₂₆ → t₁₈
    let t₁₀ : Prop := 0 ≤ message
    let t₁₁ : Prop := message ≤ 1
    let t₃ : Prop := t₂₃ ∧ t₁₄ ∧ t₂₇ ∧ t₂₄ ∧ t₂₁ ∧ t₁₅ ∧ t₂₀ ∧ t₂₆ ∧ t₁₂ ∧ t₁₃ ∧ t₁₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₆ : Prop := message < output
    let t₁₇ : Prop := output < message
    let t₂₂ : Prop := accepted < delivered
    let t₂₅ : Prop := delivered < accepted
    let t₂₈ : Prop := sender_bit < receiver_bit
    let t₂₉ : Prop := receiver_bit < sender_bit
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2.1
        have h₆ : t₆ := h₂.2.2.1
        have h₇ : t₇ := h₂.2.2.2.1
        have h₈ : t₈ := h₂.2.2.2.2.1
        have h₉ : t₉ := h₂.2.2.2.2.2
        have h₁₈ : t₁₈ := Evidence.denied fun h₁₈ : ¬t₁₈ => Evidence.trichotomy h₁₈ (fun h₁₇ : t₁₇ => linear₄ h₄ h₅ h₁₇ : ¬t₁₇) (fun h₁₆ : t₁₆ => linear₃ h₄ h₅ h₁₆ : ¬t₁₆)
        have h₂₂ : ¬t₂₂ := fun h₂₂ : t₂₂ => linear₃ h₈ h₉ h₂₂
        have h₂₇ : ¬t₂₇ := fun h₂₇ : t₂₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(Evidence.denied fun h₂₃ : ¬t₂₃ => linear₅ h₂₃ h₂₂ : t₂₃), (Evidence.denied fun h₁₄ : ¬t₁₄ => linear₁ h₇ h₁₄ : t₁₄), h₂₇, (Evidence.denied fun h₂₄ : ¬t₂₄ => linear₆ h₈ h₉ h₂₄ : t₂₄), ((Or.inr (Or.inr h₇)) : t₂₁), (Evidence.denied fun h₁₅ : ¬t₁₅ => linear₂ h₇ h₁₅ : t₁₅), ((Or.inr (Or.inr h₆)) : t₂₀), (Evidence.denied fun h₂₆ : ¬t₂₆ => Evidence.trichotomy h₂₆ (fun h₂₅ : t₂₅ => linear₄ h₈ h₉ h₂₅ : ¬t₂₅) h₂₂ : t₂₆), (Evidence.denied fun h₁₂ : ¬t₁₂ => linear₁ h₆ h₁₂ : t₁₂), (Evidence.denied fun h₁₃ : ¬t₁₃ => linear₂ h₆ h₁₃ : t₁₃), (fun _ => h₁₈ : t₁₉), (Evidence.denied fun h₁₀ : ¬t₁₀ => linear₁ h₄ h₁₀ : t₁₀), (Evidence.denied fun h₁₁ : ¬t₁₁ => linear₂ h₄ h₁₁ : t₁₁)⟩
        linear₄ h₆ h₇ (Evidence.denied fun h₂₉ : ¬t₂₉ => Evidence.trichotomy h₂₇ h₂₉ (fun h₂₈ : t₂₈ => linear₃ h₆ h₇ h₂₈ : ¬t₂₈) : t₂₉)
      ?_
    exact c₃₀
  evaluate_from proof'

/-- Step 0 (network): move 0 keeps the invariant. -/
theorem alternating_bit_network_move0_invariant_e0401f (accepted at1 at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := (0 : Int) ≤ 0;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := 1 ≤ at1;
    let s₆ : Int := ifElse s₅ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := s₇ ∨ s₈;
    let s₁₀ : Prop := delivered = accepted;
    let s₁₁ : Prop := ¬s₁₀;
    let s₁₂ : Prop := at1 = 1 ∨ at1 = 3;
    let s₁₃ : Int := delivered + 1;
    let s₁₄ : Prop := at1 = 2 ∨ at1 = 4;
    let s₁₅ : Int := delivered + receiver_bit;
    let s₁₆ : Prop := 0 ≤ receiver_bit;
    let s₁₇ : Prop := (0 : Int) ≤ 1;
    let s₁₈ : Prop := receiver_bit = sender_bit;
    let s₁₉ : Prop := (1 : Int) ≤ 0;
    let s₂₀ : Prop := sender_bit = 0;
    let s₂₁ : Prop := ¬s₂₀;
    let s₂₂ : Prop := receiver_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit ≤ 1;
    let s₂₅ : Prop := (0 : Int) = 0;
    let s₂₆ : Prop := 0 ≤ sender_bit;
    let s₂₇ : Prop := sender_bit ≤ 1;
    let s₂₈ : Prop := at3 = 1;
    let s₂₉ : Int := delivered + sender_bit;
    let s₃₀ : Prop := at3 = 2 → s₂₂;
    let s₃₁ : Prop := message = 0;
    let s₃₂ : Prop := ¬s₃₁;
    let s₃₃ : Prop := s₅ ∧ at1 ≤ 2;
    let s₃₄ : Prop := 3 ≤ at1;
    let s₃₅ : Int := accepted + 1;
    let s₃₆ : Prop := delivered = s₃₅;
    let s₃₇ : Prop := ¬s₃₆;
    let s₃₈ : Prop := (1 : Int) ≤ 1;
    let s₃₉ : Prop := ¬s₂₅;
    (s₁ ∧ (0 : Int) < 5) ∧ s₂ ∧ s₃ ∧ s₄ ∧ delivered ≤ accepted ∧
      s₆ = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧ (s₉ → s₁₁) ∧
      (s₁₂ → s₁₃ = accepted + receiver_bit) ∧ (s₁₄ → s₁₅ = accepted) ∧ s₁₆ ∧ (s₁₇ → s₁₈) ∧
      accepted ≤ s₁₃ ∧ (s₁₉ → s₂₁ ∨ s₂₃ ∨ s₁₁) ∧ (s₂₁ ∨ s₁₀ ∨ s₂₂) ∧ s₂₄ ∧ (s₂₃ ∨ s₁₀ ∨ s₂₀) ∧
      (s₁₉ → s₁₁ ∨ s₂₀ ∨ s₂₂) ∧ (s₂₅ ∨ (0 : Int) = 4 → s₁₀) ∧ s₂₆ ∧ s₂₇ ∧
      (s₂₈ → s₂₉ = accepted) ∧ s₃₀ ∧ (s₁₀ → output = message) ∧ 0 ≤ message ∧ (s₇ → s₃₁) ∧
      (s₈ → s₃₂) ∧ message ≤ 1 ∧ (s₃₃ → s₃₁) ∧ (s₃₄ → s₃₂) →
    (s₁₇ ∧ (1 : Int) < 5) ∧ s₂ ∧ s₃ ∧ s₄ ∧ delivered ≤ s₃₅ ∧
      s₆ = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧ (s₉ → s₃₇) ∧
      (s₁₂ → s₁₃ = s₃₅ + receiver_bit) ∧ (s₁₄ → s₁₅ = s₃₅) ∧ s₁₆ ∧ (s₃₈ → s₁₈) ∧ s₃₅ ≤ s₁₃ ∧
      (s₃₈ → s₂₁ ∨ s₂₃ ∨ s₃₇) ∧ (s₂₁ ∨ s₃₆ ∨ s₂₂) ∧ s₂₄ ∧ (s₂₃ ∨ s₃₆ ∨ s₂₀) ∧
      (s₃₈ → s₃₇ ∨ s₂₀ ∨ s₂₂) ∧ ((1 : Int) = 0 ∨ (1 : Int) = 4 → s₃₆) ∧ s₂₆ ∧ s₂₇ ∧
      (s₂₈ → s₂₉ = s₃₅) ∧ s₃₀ ∧ (s₃₆ → output = 0) ∧ s₁ ∧ (s₇ → s₂₅) ∧ (s₈ → s₃₉) ∧ s₁₇ ∧
      (s₃₃ → s₂₅) ∧ (s₃₄ → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉
  refine
    let t₃₄ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₃₅ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₃₆ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₃₇ : Prop := delivered ≤ accepted
    let t₇ : Prop := 1 ≤ at1
    let t₆₀ : Int := ifElse t₇ (1 : Int) (0 : Int)
    let t₁₆ : Prop := 1 ≤ at2
    let t₆₁ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₂₀ : Prop := 1 ≤ at3
    let t₆₂ : Int := ifElse t₂₀ (1 : Int) (0 : Int)
    let t₃₈ : Prop := t₆₀ + t₆₁ + t₆₂ = 0
    let t₆₃ : Prop := at2 = 1
    let t₄₅ : Prop := at2 = 3
    let t₄₄ : Prop := t₆₃ ∨ t₄₅
    let t₄₁ : Prop := delivered = accepted
    let t₃₉ : Prop := t₄₄ → ¬t₄₁
    let t₈ : Prop := at1 = 1
    let t₉ : Prop := at1 = 3
    let t₆ : Prop := t₈ ∨ t₉
    let t₆₄ : Int := delivered + 1
    let t₃₁ : Prop := at1 = 2
    let t₃₂ : Prop := at1 = 4
    let t₂₉ : Prop := t₃₁ ∨ t₃₂
    let t₆₅ : Int := delivered + receiver_bit
    let t₃ : Prop := 0 ≤ receiver_bit
    let t₄ : Prop := receiver_bit = sender_bit
    let t₂₂ : Prop := sender_bit = 0
    let t₆₆ : Prop := ¬t₂₂
    let t₂₃ : Prop := receiver_bit = 0
    let t₄₀ : Prop := receiver_bit ≤ 1
    let t₆₇ : Prop := ¬t₂₃
    let t₅ : Prop := 0 ≤ sender_bit
    let t₄₂ : Prop := sender_bit ≤ 1
    let t₅₄ : Prop := at3 = 1
    let t₆₈ : Int := delivered + sender_bit
    let t₄₃ : Prop := at3 = 2 → t₂₃
    let t₆₉ : Prop := message = 0
    let t₇₀ : Prop := ¬t₆₉
    let t₅₁ : Prop := 3 ≤ at1
    let t₂ : Prop := t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ (t₆ → t₆₄ = accepted + receiver_bit) ∧ (t₂₉ → t₆₅ = accepted) ∧ t₃ ∧ t₄ ∧ accepted ≤ t₆₄ ∧ (t₆₆ ∨ t₄₁ ∨ t₂₃) ∧ t₄₀ ∧ (t₆₇ ∨ t₄₁ ∨ t₂₂) ∧ t₄₁ ∧ t₅ ∧ t₄₂ ∧ (t₅₄ → t₆₈ = accepted) ∧ t₄₃ ∧ (t₄₁ → output = message) ∧ 0 ≤ message ∧ (t₆₃ → t₆₉) ∧ (t₄₅ → t₇₀) ∧ message ≤ 1 ∧ (t₇ ∧ at1 ≤ 2 → t₆₉) ∧ (t₅₁ → t₇₀)
    let t₇₁ : Int := accepted + 1
    let t₄₇ : Prop := delivered ≤ t₇₁
    let t₄₈ : Prop := delivered = t₇₁
    let t₇₂ : Prop := ¬t₄₈
    let t₄₆ : Prop := t₄₄ → t₇₂
    let t₅₀ : Prop := t₆ → t₆₄ = t₇₁ + receiver_bit
    let t₅₉ : Prop := t₂₉ → t₆₅ = t₇₁
    let t₄₉ : Prop := t₇₁ ≤ t₆₄
    let t₅₂ : Prop := t₆₆ ∨ t₆₇ ∨ t₇₂
    let t₂₁ : Prop := t₆₆ ∨ t₄₈ ∨ t₂₃
    let t₂₆ : Prop := t₆₇ ∨ t₄₈ ∨ t₂₂
    let t₅₃ : Prop := t₇₂ ∨ t₂₂ ∨ t₂₃
    let t₅₅ : Prop := t₅₄ → t₆₈ = t₇₁
    let t₅₆ : Prop := t₄₈ → output = 0
    let t₅₇ : Prop := t₄₅ → False
    let t₅₈ : Prop := t₅₁ → False
    let t₃₃ : Prop := t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₄₇ ∧ t₃₈ ∧ t₄₆ ∧ t₅₀ ∧ t₅₉ ∧ t₃ ∧ t₄ ∧ t₄₉ ∧ t₅₂ ∧ t₂₁ ∧ t₄₀ ∧ t₂₆ ∧ t₅₃ ∧ t₅ ∧ t₄₂ ∧ t₅₅ ∧ t₄₃ ∧ t₅₆ ∧ t₅₇ ∧ t₅₈
    let t₁ : Prop := t₂ → t₃₃
    let t₁₀ : Prop := 0 ≤ t₆₀
    let t₁₁ : Prop := t₆₀ = 0
    let t₁₂ : Prop := t₆₀ = 1
    let t₁₃ : Prop := 0 ≤ t₆₁
    let t₁₄ : Prop := t₆₁ = 0
    let t₁₅ : Prop := t₆₁ = 1
    ?_
  refine
    let t₁₇ : Prop := 0 ≤ t₆₂
    let t₁₈ : Prop := t₆₂ = 0
    let t₁₉ : Prop := t₆₂ = 1
    let t₂₄ : Prop := receiver_bit < 0
    let t₂₅ : Prop := 0 < receiver_bit
    let t₂₇ : Prop := sender_bit < 0
    let t₂₈ : Prop := 0 < sender_bit
    let t₃₀ : Prop := 2 ≤ at1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₈ : t₃ := (Evidence.and8 c₃).1
      have c₁₉ : t₄ := (Evidence.and8 c₃).2.1
      have c₂₀ : t₅ := (Evidence.and8 c₃).2.2.2.2.2.2.2.1
      have c₂₈ (h₁ : t₆) (h₂ : ¬t₇) : False := (Evidence.neither (fun h₃ : t₈ => linear₇ h₃ h₂ : ¬t₈) (fun h₄ : t₉ => linear₈ h₄ h₂ : ¬t₉)) h₁
      have c₃₆ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => (fun h₂ : t₁₁ => linear₁ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₇ => (fun h₃ : t₁₂ => linear₉ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₇))
      have c₄₁ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₉ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₄₆ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₈ => linear₁ h₂ h₁ : ¬t₁₈) (ifElse_neg (fun h₄ : t₂₀ => (fun h₃ : t₁₉ => linear₉ h₃ h₁ : ¬t₁₉) (ifElse_pos h₄) : ¬t₂₀))
      have c₅₅ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => linear₁₁ c₁₉ (Evidence.denied fun h₄ : ¬t₂₂ => h₁ (Or.inl h₄) : t₂₂) (Evidence.denied fun h₇ : ¬t₂₅ => Evidence.trichotomy (fun h₅ : t₂₃ => h₁ (Or.inr (Or.inr h₅)) : ¬t₂₃) (fun h₆ : t₂₄ => linear₁₀ c₁₈ h₆ : ¬t₂₄) h₇ : t₂₅)
      have c₆₁ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ => linear₁₂ c₁₉ (Evidence.denied fun h₄ : ¬t₂₃ => h₁ (Or.inl h₄) : t₂₃) (Evidence.denied fun h₇ : ¬t₂₈ => Evidence.trichotomy (fun h₅ : t₂₂ => h₁ (Or.inr (Or.inr h₅)) : ¬t₂₂) (fun h₆ : t₂₇ => linear₁₀ c₂₀ h₆ : ¬t₂₇) h₇ : t₂₈)
      have c₇₃ (h₁ : t₂₉) (h₂ : ¬t₃₀) : False := (Evidence.neither (fun h₃ : t₃₁ => linear₁₃ h₃ h₂ : ¬t₃₁) (fun h₄ : t₃₂ => linear₁₄ h₄ h₂ : ¬t₃₂)) h₁
      have c₇₅ : False :=
        have h₇ : t₃₇ := c₃.2.2.2.1
        have h₈ : t₃₈ := c₃.2.2.2.2.1
        have h₁₁ : t₄₁ := (Evidence.and8 c₃).2.2.2.2.2.2.1
        have h₁₄ : ¬t₄₄ := fun h₁₄ : t₄₄ => (not_not_intro h₁₁) ((c₃.2.2.2.2.2.1 : t₃₉) h₁₄)
        have h₁₈ : ¬t₄₈ := fun h₁₈ : t₄₈ => linear₁₆ h₇ h₁₈
        have h₂₃ : ¬t₇ := fun h₂₃ : t₇ => (fun h₂₂ : t₁₂ => linear₁₈ h₈ h₂₂ c₄₁ c₄₆ : ¬t₁₂) (ifElse_pos h₂₃)
        have h₃₃ : t₅₅ := fun h' => absurd h' (fun h₃₂ : t₅₄ => linear₇ h₃₂ (fun h₃₁ : t₂₀ => (fun h₃₀ : t₁₉ => linear₂₀ h₈ c₃₆ c₄₁ h₃₀ : ¬t₁₉) (ifElse_pos h₃₁) : ¬t₂₀) : ¬t₅₄)
        have h₄₂ : ¬t₅₉ := fun h₄₂ : t₅₉ => (fun h₂ : t₃₃ => c₀ fun _ => h₂ : ¬t₃₃) ⟨(c₃.1 : t₃₄), (c₃.2.1 : t₃₅), (c₃.2.2.1 : t₃₆), (Evidence.denied fun h₁₇ : ¬t₄₇ => linear₁₅ h₇ h₁₇ : t₄₇), h₈, (fun h' => absurd h' h₁₄ : t₄₆), (fun h' => absurd h' (fun h₂₄ : t₆ => c₂₈ h₂₄ h₂₃ : ¬t₆) : t₅₀), h₄₂, c₁₈, c₁₉, (Evidence.denied fun h₁₉ : ¬t₄₉ => linear₁₇ h₁₁ h₁₉ : t₄₉), ((Or.inr (Or.inr h₁₈)) : t₅₂), c₅₅, ((Evidence.and8 c₃).2.2.2.2.1 : t₄₀), c₆₁, ((Or.inl h₁₈) : t₅₃), c₂₀, ((Evidence.and8 (Evidence.and8 c₃)).1 : t₄₂), h₃₃, ((Evidence.and8 (Evidence.and8 c₃)).2.2.1 : t₄₃), (fun h' => absurd h' h₁₈ : t₅₆), (fun h' => absurd h' (fun h₁₅ : t₄₅ => h₁₄ (Or.inr h₁₅) : ¬t₄₅) : t₅₇), (fun h' => absurd h' (fun h₂₆ : t₅₁ => linear₁₉ h₂₆ h₂₃ : ¬t₅₁) : t₅₈)⟩
        linear₂₁ h₂₃ (Evidence.denied fun h₄₄ : ¬t₃₀ => c₇₃ (Evidence.denied fun h₄₃ : ¬t₂₉ => h₄₂ fun h' => absurd h' h₄₃ : t₂₉) h₄₄ : t₃₀)
      ?_
    exact c₇₅
  evaluate_from proof'

/-- Step 0 (network): move 0 satisfies the guarantee. -/
theorem alternating_bit_network_move0_guar_a1c2a3 (accepted at1 at2 at3 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((0 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((0 : Int) = 0 ∨ (0 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    True ∧
      ((delivered ≤ accepted + 1 ∧ accepted + 1 ≤ delivered + 1) ∧ (delivered = accepted + 1 →
      output = 0)) := by
  refine
    let t₄ : Prop := delivered ≤ accepted
    let t₁₁ : Prop := 1 ≤ at1
    let t₁₂ : Prop := at2 = 1
    let t₁₃ : Prop := at2 = 3
    let t₅ : Prop := delivered = accepted
    let t₁₄ : Int := delivered + 1
    let t₁₅ : Prop := sender_bit = 0
    let t₁₆ : Prop := receiver_bit = 0
    let t₁₇ : Prop := message = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₄ ∧ ifElse t₁₁ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0 ∧ (t₁₂ ∨ t₁₃ → ¬t₅) ∧ (at1 = 1 ∨ at1 = 3 → t₁₄ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ receiver_bit = sender_bit ∧ accepted ≤ t₁₄ ∧ (¬t₁₅ ∨ t₅ ∨ t₁₆) ∧ receiver_bit ≤ 1 ∧ (¬t₁₆ ∨ t₅ ∨ t₁₅) ∧ t₅ ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₆) ∧ (t₅ → output = message) ∧ 0 ≤ message ∧ (t₁₂ → t₁₇) ∧ (t₁₃ → t₁₈) ∧ message ≤ 1 ∧ (t₁₁ ∧ at1 ≤ 2 → t₁₇) ∧ (3 ≤ at1 → t₁₈)
    let t₁₉ : Int := accepted + 1
    let t₉ : Prop := delivered ≤ t₁₉
    let t₁₀ : Prop := t₁₉ ≤ t₁₄
    let t₈ : Prop := t₉ ∧ t₁₀
    let t₆ : Prop := delivered = t₁₉
    let t₇ : Prop := t₆ → output = 0
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.2.2.2.1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, (fun h' => absurd h' (fun h₆ : t₆ => linear₁₆ h₄ h₆ : ¬t₆) : t₇)⟩ : ¬t₈) ⟨(Evidence.denied fun h₉ : ¬t₉ => linear₁₅ h₄ h₉ : t₉), (Evidence.denied fun h₁₀ : ¬t₁₀ => linear₁₇ ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₅) h₁₀ : t₁₀)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 1 keeps the invariant. -/
theorem alternating_bit_network_move1_invariant_983850 (accepted at1 at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := 1 ≤ at1;
    let s₅ : Int := ifElse s₄ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₆ : Prop := at2 = 1;
    let s₇ : Prop := at2 = 3;
    let s₈ : Prop := s₆ ∨ s₇;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := at1 = 1 ∨ at1 = 3;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := at1 = 2 ∨ at1 = 4;
    let s₁₄ : Int := delivered + receiver_bit;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := (0 : Int) ≤ 1;
    let s₁₇ : Prop := receiver_bit = sender_bit;
    let s₁₈ : Prop := (1 : Int) ≤ 0;
    let s₁₉ : Prop := sender_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := receiver_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := receiver_bit ≤ 1;
    let s₂₄ : Prop := 0 ≤ sender_bit;
    let s₂₅ : Prop := sender_bit ≤ 1;
    let s₂₆ : Prop := at3 = 1;
    let s₂₇ : Int := delivered + sender_bit;
    let s₂₈ : Prop := at3 = 2 → s₂₁;
    let s₂₉ : Prop := message = 0;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := s₄ ∧ at1 ≤ 2;
    let s₃₂ : Prop := 3 ≤ at1;
    let s₃₃ : Int := accepted + 1;
    let s₃₄ : Prop := delivered = s₃₃;
    let s₃₅ : Prop := ¬s₃₄;
    let s₃₆ : Prop := (1 : Int) ≤ 1;
    let s₃₇ : Prop := (1 : Int) = 0;
    let s₃₈ : Prop := ¬s₃₇;
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧ delivered ≤ accepted ∧
      s₅ = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧ (s₈ → s₁₀) ∧
      (s₁₁ → s₁₂ = accepted + receiver_bit) ∧ (s₁₃ → s₁₄ = accepted) ∧ s₁₅ ∧ (s₁₆ → s₁₇) ∧
      accepted ≤ s₁₂ ∧ (s₁₈ → s₂₀ ∨ s₂₂ ∨ s₁₀) ∧ (s₂₀ ∨ s₉ ∨ s₂₁) ∧ s₂₃ ∧ (s₂₂ ∨ s₉ ∨ s₁₉) ∧
      (s₁₈ → s₁₀ ∨ s₁₉ ∨ s₂₁) ∧ ((0 : Int) = 0 ∨ (0 : Int) = 4 → s₉) ∧ s₂₄ ∧ s₂₅ ∧
      (s₂₆ → s₂₇ = accepted) ∧ s₂₈ ∧ (s₉ → output = message) ∧ 0 ≤ message ∧ (s₆ → s₂₉) ∧
      (s₇ → s₃₀) ∧ message ≤ 1 ∧ (s₃₁ → s₂₉) ∧ (s₃₂ → s₃₀) →
    (s₁₆ ∧ (1 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧ delivered ≤ s₃₃ ∧
      s₅ = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧ (s₈ → s₃₅) ∧
      (s₁₁ → s₁₂ = s₃₃ + receiver_bit) ∧ (s₁₃ → s₁₄ = s₃₃) ∧ s₁₅ ∧ (s₃₆ → s₁₇) ∧ s₃₃ ≤ s₁₂ ∧
      (s₃₆ → s₂₀ ∨ s₂₂ ∨ s₃₅) ∧ (s₂₀ ∨ s₃₄ ∨ s₂₁) ∧ s₂₃ ∧ (s₂₂ ∨ s₃₄ ∨ s₁₉) ∧
      (s₃₆ → s₃₅ ∨ s₁₉ ∨ s₂₁) ∧ (s₃₇ ∨ (1 : Int) = 4 → s₃₄) ∧ s₂₄ ∧ s₂₅ ∧ (s₂₆ → s₂₇ = s₃₃) ∧
      s₂₈ ∧ (s₃₄ → output = 1) ∧ s₁₆ ∧ (s₆ → s₃₇) ∧ (s₇ → s₃₈) ∧ s₃₆ ∧ (s₃₁ → s₃₇) ∧ (s₃₂ → s₃₈) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈
  refine
    let t₃₄ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₃₅ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₃₆ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₃₇ : Prop := delivered ≤ accepted
    let t₇ : Prop := 1 ≤ at1
    let t₆₀ : Int := ifElse t₇ (1 : Int) (0 : Int)
    let t₁₆ : Prop := 1 ≤ at2
    let t₆₁ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₂₀ : Prop := 1 ≤ at3
    let t₆₂ : Int := ifElse t₂₀ (1 : Int) (0 : Int)
    let t₃₈ : Prop := t₆₀ + t₆₁ + t₆₂ = 0
    let t₄₅ : Prop := at2 = 1
    let t₆₃ : Prop := at2 = 3
    let t₄₄ : Prop := t₄₅ ∨ t₆₃
    let t₄₁ : Prop := delivered = accepted
    let t₃₉ : Prop := t₄₄ → ¬t₄₁
    let t₈ : Prop := at1 = 1
    let t₉ : Prop := at1 = 3
    let t₆ : Prop := t₈ ∨ t₉
    let t₆₄ : Int := delivered + 1
    let t₃₁ : Prop := at1 = 2
    let t₃₂ : Prop := at1 = 4
    let t₂₉ : Prop := t₃₁ ∨ t₃₂
    let t₆₅ : Int := delivered + receiver_bit
    let t₃ : Prop := 0 ≤ receiver_bit
    let t₄ : Prop := receiver_bit = sender_bit
    let t₂₂ : Prop := sender_bit = 0
    let t₆₆ : Prop := ¬t₂₂
    let t₂₃ : Prop := receiver_bit = 0
    let t₄₀ : Prop := receiver_bit ≤ 1
    let t₆₇ : Prop := ¬t₂₃
    let t₅ : Prop := 0 ≤ sender_bit
    let t₄₂ : Prop := sender_bit ≤ 1
    let t₅₃ : Prop := at3 = 1
    let t₆₈ : Int := delivered + sender_bit
    let t₄₃ : Prop := at3 = 2 → t₂₃
    let t₆₉ : Prop := message = 0
    let t₇₀ : Prop := ¬t₆₉
    let t₅₇ : Prop := t₇ ∧ at1 ≤ 2
    let t₂ : Prop := t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ (t₆ → t₆₄ = accepted + receiver_bit) ∧ (t₂₉ → t₆₅ = accepted) ∧ t₃ ∧ t₄ ∧ accepted ≤ t₆₄ ∧ (t₆₆ ∨ t₄₁ ∨ t₂₃) ∧ t₄₀ ∧ (t₆₇ ∨ t₄₁ ∨ t₂₂) ∧ t₄₁ ∧ t₅ ∧ t₄₂ ∧ (t₅₃ → t₆₈ = accepted) ∧ t₄₃ ∧ (t₄₁ → output = message) ∧ 0 ≤ message ∧ (t₄₅ → t₆₉) ∧ (t₆₃ → t₇₀) ∧ message ≤ 1 ∧ (t₅₇ → t₆₉) ∧ (3 ≤ at1 → t₇₀)
    let t₇₁ : Int := accepted + 1
    let t₄₇ : Prop := delivered ≤ t₇₁
    let t₄₈ : Prop := delivered = t₇₁
    let t₇₂ : Prop := ¬t₄₈
    let t₄₆ : Prop := t₄₄ → t₇₂
    let t₅₀ : Prop := t₆ → t₆₄ = t₇₁ + receiver_bit
    let t₅₉ : Prop := t₂₉ → t₆₅ = t₇₁
    let t₄₉ : Prop := t₇₁ ≤ t₆₄
    let t₅₁ : Prop := t₆₆ ∨ t₆₇ ∨ t₇₂
    let t₂₁ : Prop := t₆₆ ∨ t₄₈ ∨ t₂₃
    let t₂₆ : Prop := t₆₇ ∨ t₄₈ ∨ t₂₂
    let t₅₂ : Prop := t₇₂ ∨ t₂₂ ∨ t₂₃
    let t₅₄ : Prop := t₅₃ → t₆₈ = t₇₁
    let t₅₅ : Prop := t₄₈ → output = 1
    let t₅₆ : Prop := t₄₅ → False
    let t₅₈ : Prop := t₅₇ → False
    let t₃₃ : Prop := t₃₄ ∧ t₃₅ ∧ t₃₆ ∧ t₄₇ ∧ t₃₈ ∧ t₄₆ ∧ t₅₀ ∧ t₅₉ ∧ t₃ ∧ t₄ ∧ t₄₉ ∧ t₅₁ ∧ t₂₁ ∧ t₄₀ ∧ t₂₆ ∧ t₅₂ ∧ t₅ ∧ t₄₂ ∧ t₅₄ ∧ t₄₃ ∧ t₅₅ ∧ t₅₆ ∧ t₅₈
    let t₁ : Prop := t₂ → t₃₃
    let t₁₀ : Prop := 0 ≤ t₆₀
    let t₁₁ : Prop := t₆₀ = 0
    let t₁₂ : Prop := t₆₀ = 1
    let t₁₃ : Prop := 0 ≤ t₆₁
    let t₁₄ : Prop := t₆₁ = 0
    let t₁₅ : Prop := t₆₁ = 1
    ?_
  refine
    let t₁₇ : Prop := 0 ≤ t₆₂
    let t₁₈ : Prop := t₆₂ = 0
    let t₁₉ : Prop := t₆₂ = 1
    let t₂₄ : Prop := receiver_bit < 0
    let t₂₅ : Prop := 0 < receiver_bit
    let t₂₇ : Prop := sender_bit < 0
    let t₂₈ : Prop := 0 < sender_bit
    let t₃₀ : Prop := 2 ≤ at1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₈ : t₃ := (Evidence.and8 c₃).1
      have c₁₉ : t₄ := (Evidence.and8 c₃).2.1
      have c₂₀ : t₅ := (Evidence.and8 c₃).2.2.2.2.2.2.2.1
      have c₂₈ (h₁ : t₆) (h₂ : ¬t₇) : False := (Evidence.neither (fun h₃ : t₈ => linear₇ h₃ h₂ : ¬t₈) (fun h₄ : t₉ => linear₈ h₄ h₂ : ¬t₉)) h₁
      have c₃₆ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => (fun h₂ : t₁₁ => linear₁ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₇ => (fun h₃ : t₁₂ => linear₉ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₇))
      have c₄₁ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₉ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₄₆ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₈ => linear₁ h₂ h₁ : ¬t₁₈) (ifElse_neg (fun h₄ : t₂₀ => (fun h₃ : t₁₉ => linear₉ h₃ h₁ : ¬t₁₉) (ifElse_pos h₄) : ¬t₂₀))
      have c₅₄ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => linear₁₁ c₁₉ (Evidence.denied fun h₄ : ¬t₂₂ => h₁ (Or.inl h₄) : t₂₂) (Evidence.denied fun h₇ : ¬t₂₅ => Evidence.trichotomy (fun h₅ : t₂₃ => h₁ (Or.inr (Or.inr h₅)) : ¬t₂₃) (fun h₆ : t₂₄ => linear₁₀ c₁₈ h₆ : ¬t₂₄) h₇ : t₂₅)
      have c₆₀ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ => linear₁₂ c₁₉ (Evidence.denied fun h₄ : ¬t₂₃ => h₁ (Or.inl h₄) : t₂₃) (Evidence.denied fun h₇ : ¬t₂₈ => Evidence.trichotomy (fun h₅ : t₂₂ => h₁ (Or.inr (Or.inr h₅)) : ¬t₂₂) (fun h₆ : t₂₇ => linear₁₀ c₂₀ h₆ : ¬t₂₇) h₇ : t₂₈)
      have c₇₃ (h₁ : t₂₉) (h₂ : ¬t₃₀) : False := (Evidence.neither (fun h₃ : t₃₁ => linear₁₃ h₃ h₂ : ¬t₃₁) (fun h₄ : t₃₂ => linear₁₄ h₄ h₂ : ¬t₃₂)) h₁
      have c₇₅ : False :=
        have h₇ : t₃₇ := c₃.2.2.2.1
        have h₈ : t₃₈ := c₃.2.2.2.2.1
        have h₁₁ : t₄₁ := (Evidence.and8 c₃).2.2.2.2.2.2.1
        have h₁₄ : ¬t₄₄ := fun h₁₄ : t₄₄ => (not_not_intro h₁₁) ((c₃.2.2.2.2.2.1 : t₃₉) h₁₄)
        have h₁₈ : ¬t₄₈ := fun h₁₈ : t₄₈ => linear₁₆ h₇ h₁₈
        have h₂₃ : ¬t₇ := fun h₂₃ : t₇ => (fun h₂₂ : t₁₂ => linear₁₈ h₈ h₂₂ c₄₁ c₄₆ : ¬t₁₂) (ifElse_pos h₂₃)
        have h₃₂ : t₅₄ := fun h' => absurd h' (fun h₃₁ : t₅₃ => linear₇ h₃₁ (fun h₃₀ : t₂₀ => (fun h₂₉ : t₁₉ => linear₂₀ h₈ c₃₆ c₄₁ h₂₉ : ¬t₁₉) (ifElse_pos h₃₀) : ¬t₂₀) : ¬t₅₃)
        have h₄₂ : ¬t₅₉ := fun h₄₂ : t₅₉ => (fun h₂ : t₃₃ => c₀ fun _ => h₂ : ¬t₃₃) ⟨(c₃.1 : t₃₄), (c₃.2.1 : t₃₅), (c₃.2.2.1 : t₃₆), (Evidence.denied fun h₁₇ : ¬t₄₇ => linear₁₅ h₇ h₁₇ : t₄₇), h₈, (fun h' => absurd h' h₁₄ : t₄₆), (fun h' => absurd h' (fun h₂₄ : t₆ => c₂₈ h₂₄ h₂₃ : ¬t₆) : t₅₀), h₄₂, c₁₈, c₁₉, (Evidence.denied fun h₁₉ : ¬t₄₉ => linear₁₇ h₁₁ h₁₉ : t₄₉), ((Or.inr (Or.inr h₁₈)) : t₅₁), c₅₄, ((Evidence.and8 c₃).2.2.2.2.1 : t₄₀), c₆₀, ((Or.inl h₁₈) : t₅₂), c₂₀, ((Evidence.and8 (Evidence.and8 c₃)).1 : t₄₂), h₃₂, ((Evidence.and8 (Evidence.and8 c₃)).2.2.1 : t₄₃), (fun h' => absurd h' h₁₈ : t₅₅), (fun h' => absurd h' (fun h₁₅ : t₄₅ => h₁₄ (Or.inl h₁₅) : ¬t₄₅) : t₅₆), (fun h' => absurd h' (fun h₃₅ : t₅₇ => h₂₃ h₃₅.1 : ¬t₅₇) : t₅₈)⟩
        linear₂₁ h₂₃ (Evidence.denied fun h₄₄ : ¬t₃₀ => c₇₃ (Evidence.denied fun h₄₃ : ¬t₂₉ => h₄₂ fun h' => absurd h' h₄₃ : t₂₉) h₄₄ : t₃₀)
      ?_
    exact c₇₅
  evaluate_from proof'

/-- Step 0 (network): move 1 satisfies the guarantee. -/
theorem alternating_bit_network_move1_guar_0dad60 (accepted at1 at2 at3 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((0 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((0 : Int) = 0 ∨ (0 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    True ∧
      ((delivered ≤ accepted + 1 ∧ accepted + 1 ≤ delivered + 1) ∧ (delivered = accepted + 1 →
      output = 1)) := by
  refine
    let t₄ : Prop := delivered ≤ accepted
    let t₁₁ : Prop := 1 ≤ at1
    let t₁₂ : Prop := at2 = 1
    let t₁₃ : Prop := at2 = 3
    let t₅ : Prop := delivered = accepted
    let t₁₄ : Int := delivered + 1
    let t₁₅ : Prop := sender_bit = 0
    let t₁₆ : Prop := receiver_bit = 0
    let t₁₇ : Prop := message = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₄ ∧ ifElse t₁₁ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0 ∧ (t₁₂ ∨ t₁₃ → ¬t₅) ∧ (at1 = 1 ∨ at1 = 3 → t₁₄ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ receiver_bit = sender_bit ∧ accepted ≤ t₁₄ ∧ (¬t₁₅ ∨ t₅ ∨ t₁₆) ∧ receiver_bit ≤ 1 ∧ (¬t₁₆ ∨ t₅ ∨ t₁₅) ∧ t₅ ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₆) ∧ (t₅ → output = message) ∧ 0 ≤ message ∧ (t₁₂ → t₁₇) ∧ (t₁₃ → t₁₈) ∧ message ≤ 1 ∧ (t₁₁ ∧ at1 ≤ 2 → t₁₇) ∧ (3 ≤ at1 → t₁₈)
    let t₁₉ : Int := accepted + 1
    let t₉ : Prop := delivered ≤ t₁₉
    let t₁₀ : Prop := t₁₉ ≤ t₁₄
    let t₈ : Prop := t₉ ∧ t₁₀
    let t₆ : Prop := delivered = t₁₉
    let t₇ : Prop := t₆ → output = 1
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.2.2.2.1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, (fun h' => absurd h' (fun h₆ : t₆ => linear₁₆ h₄ h₆ : ¬t₆) : t₇)⟩ : ¬t₈) ⟨(Evidence.denied fun h₉ : ¬t₉ => linear₁₅ h₄ h₉ : t₉), (Evidence.denied fun h₁₀ : ¬t₁₀ => linear₁₇ ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₅) h₁₀ : t₁₀)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 2 keeps the invariant. -/
theorem alternating_bit_network_move2_invariant_76a43a (accepted at1 at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := 1 ≤ at1;
    let s₆ : Int := ifElse s₅ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := at1 = 1 ∨ at1 = 3 → s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := accepted ≤ s₁₂;
    let s₁₇ : Prop := (1 : Int) ≤ 4;
    let s₁₈ : Prop := sender_bit = 0;
    let s₁₉ : Prop := ¬s₁₈;
    let s₂₀ : Prop := receiver_bit = 0;
    let s₂₁ : Prop := ¬s₂₀;
    let s₂₂ : Prop := receiver_bit ≤ 1;
    let s₂₃ : Prop := at3 = 1;
    let s₂₄ : Prop := at3 = 2 → s₂₀;
    let s₂₅ : Prop := s₉ → output = message;
    let s₂₆ : Prop := 0 ≤ message;
    let s₂₇ : Prop := message = 0;
    let s₂₈ : Prop := s₇ → s₂₇;
    let s₂₉ : Prop := ¬s₂₇;
    let s₃₀ : Prop := s₈ → s₂₉;
    let s₃₁ : Prop := message ≤ 1;
    let s₃₂ : Prop := s₅ ∧ at1 ≤ 2 → s₂₇;
    let s₃₃ : Prop := 3 ≤ at1 → s₂₉;
    let s₃₄ : Int := 1 - sender_bit;
    let s₃₅ : Prop := (1 : Int) ≤ 0;
    let s₃₆ : Prop := s₃₄ = 0;
    let s₃₇ : Prop := ¬s₃₆;
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧ s₄ ∧
      s₆ = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) ∧ s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧
      ((4 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ s₁₆ ∧ (s₁₇ → s₁₉ ∨ s₂₁ ∨ s₁₀) ∧
      (s₁₉ ∨ s₉ ∨ s₂₀) ∧ s₂₂ ∧ (s₂₁ ∨ s₉ ∨ s₁₈) ∧ (s₁₇ → s₁₀ ∨ s₁₈ ∨ s₂₀) ∧
      ((4 : Int) = 0 ∨ (4 : Int) = 4 → s₉) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (s₂₃ → delivered + sender_bit = accepted) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ s₂₈ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧
      s₃₃ →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧ s₄ ∧
      s₆ = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧ s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧
      ((0 : Int) ≤ 1 → receiver_bit = s₃₄) ∧ s₁₆ ∧ (s₃₅ → s₃₇ ∨ s₂₁ ∨ s₁₀) ∧ (s₃₇ ∨ s₉ ∨ s₂₀) ∧
      s₂₂ ∧ (s₂₁ ∨ s₉ ∨ s₃₆) ∧ (s₃₅ → s₁₀ ∨ s₃₆ ∨ s₂₀) ∧ ((0 : Int) = 0 ∨ (0 : Int) = 4 → s₉) ∧
      0 ≤ s₃₄ ∧ s₃₄ ≤ 1 ∧ (s₂₃ → delivered + s₃₄ = accepted) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ s₂₈ ∧ s₃₀ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇
  refine
    let t₂₃ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₂₄ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₂₅ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₂₆ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₅₃ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₁₃ : Prop := 1 ≤ at2
    let t₅₄ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₄₈ : Prop := 1 ≤ at3
    let t₅₅ : Int := ifElse t₄₈ (1 : Int) (0 : Int)
    let t₂₇ : Prop := t₅₃ + t₅₄ + t₅₅ = 0
    let t₅₆ : Prop := at2 = 1
    let t₅₇ : Prop := at2 = 3
    let t₄ : Prop := delivered = accepted
    let t₅₈ : Prop := ¬t₄
    let t₂₈ : Prop := t₅₆ ∨ t₅₇ → t₅₈
    let t₅₉ : Int := delivered + 1
    let t₂₉ : Prop := at1 = 1 ∨ at1 = 3 → t₅₉ = accepted + receiver_bit
    let t₃₀ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₃ : Prop := 0 ≤ receiver_bit
    let t₃₁ : Prop := accepted ≤ t₅₉
    let t₁₉ : Prop := sender_bit = 0
    let t₆₀ : Prop := ¬t₁₉
    let t₁₈ : Prop := receiver_bit = 0
    let t₆₁ : Prop := ¬t₁₈
    let t₁₆ : Prop := t₆₀ ∨ t₆₁ ∨ t₅₈
    let t₃₂ : Prop := receiver_bit ≤ 1
    let t₃₃ : Prop := t₅₈ ∨ t₁₉ ∨ t₁₈
    let t₅ : Prop := 0 ≤ sender_bit
    let t₃₄ : Prop := sender_bit ≤ 1
    let t₄₉ : Prop := at3 = 1
    let t₃₅ : Prop := at3 = 2 → t₁₈
    let t₃₆ : Prop := t₄ → output = message
    let t₃₇ : Prop := 0 ≤ message
    let t₆₂ : Prop := message = 0
    let t₃₈ : Prop := t₅₆ → t₆₂
    let t₆₃ : Prop := ¬t₆₂
    let t₃₉ : Prop := t₅₇ → t₆₃
    let t₄₀ : Prop := message ≤ 1
    let t₄₁ : Prop := t₉ ∧ at1 ≤ 2 → t₆₂
    let t₄₂ : Prop := 3 ≤ at1 → t₆₃
    let t₂ : Prop := t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃ ∧ t₃₁ ∧ t₁₆ ∧ (t₆₀ ∨ t₄ ∨ t₁₈) ∧ t₃₂ ∧ (t₆₁ ∨ t₄ ∨ t₁₉) ∧ t₃₃ ∧ t₄ ∧ t₅ ∧ t₃₄ ∧ (t₄₉ → delivered + sender_bit = accepted) ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂
    let t₆₄ : Int := 1 - sender_bit
    let t₅₁ : Prop := receiver_bit = t₆₄
    let t₆₅ : Prop := t₆₄ = 0
    let t₄₃ : Prop := ¬t₆₅ ∨ t₄ ∨ t₁₈
    let t₄₄ : Prop := t₆₁ ∨ t₄ ∨ t₆₅
    let t₄₆ : Prop := 0 ≤ t₆₄
    let t₄₅ : Prop := t₆₄ ≤ 1
    let t₅₀ : Prop := t₄₉ → delivered + t₆₄ = accepted
    let t₂₂ : Prop := t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃ ∧ t₅₁ ∧ t₃₁ ∧ t₄₃ ∧ t₃₂ ∧ t₄₄ ∧ t₄ ∧ t₄₆ ∧ t₄₅ ∧ t₅₀ ∧ t₃₅ ∧ t₃₆ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁ ∧ t₄₂
    let t₁ : Prop := t₂ → t₂₂
    let t₆ : Prop := 0 ≤ t₅₃
    let t₇ : Prop := t₅₃ = 0
    let t₈ : Prop := t₅₃ = 1
    let t₁₀ : Prop := 0 ≤ t₅₄
    let t₁₁ : Prop := t₅₄ = 0
    let t₁₂ : Prop := t₅₄ = 1
    let t₁₄ : Prop := 0 < receiver_bit
    let t₁₅ : Prop := receiver_bit < t₆₄
    let t₁₇ : Prop := receiver_bit < 0
    let t₂₀ : Prop := sender_bit < 0
    let t₂₁ : Prop := 0 < sender_bit
    let t₄₇ : Prop := t₅₅ = 1
    ?_
  refine
    let t₅₂ : Prop := t₆₄ < receiver_bit
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₂₉ : t₃ := (Evidence.and8 c₃).1
      have c₃₀ : t₄ := (Evidence.and8 c₃).2.2.2.2.2.2.2.1
      have c₃₁ : t₅ := (Evidence.and8 (Evidence.and8 c₃)).1
      have c₄₄ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₁ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₉ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₄₉ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => (fun h₂ : t₁₁ => linear₁ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₉ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₅₃ (h₁ : t₁₄) (h₂ : t₁₅) : False := linear₂₂ c₃₁ h₁ h₂
      have c₅₇ : ¬t₁₅ := fun h₁ : t₁₅ =>
        have h₁₀ : ¬t₁₉ := fun h₁₀ : t₁₉ => (Evidence.neither (not_not_intro h₁₀) (Evidence.neither (not_not_intro (Evidence.denied fun h₉ : ¬t₁₈ => Evidence.trichotomy h₉ (fun h₅ : t₁₇ => linear₁₀ c₂₉ h₅ : ¬t₁₇) (fun h₈ : t₁₄ => c₅₃ h₈ h₁ : ¬t₁₄) : t₁₈)) (not_not_intro c₃₀))) ((Evidence.and8 c₃).2.2.1 : t₁₆)
        linear₂₃ c₂₉ h₁ (Evidence.denied fun h₁₂ : ¬t₂₁ => Evidence.trichotomy h₁₀ (fun h₁₁ : t₂₀ => linear₁₀ c₃₁ h₁₁ : ¬t₂₀) h₁₂ : t₂₁)
      have c₆₃ : False :=
        have h₈ : t₂₇ := c₃.2.2.2.2.1
        have h₁₃ : t₃₂ := (Evidence.and8 c₃).2.2.2.2.1
        have h₁₅ : t₃₄ := (Evidence.and8 (Evidence.and8 c₃)).2.1
        have h₃₅ : t₅₀ := fun h' => absurd h' (fun h₃₄ : t₄₉ => linear₇ h₃₄ (fun h₃₃ : t₄₈ => (fun h₃₂ : t₄₇ => linear₂₀ h₈ c₄₄ c₄₉ h₃₂ : ¬t₄₇) (ifElse_pos h₃₃) : ¬t₄₈) : ¬t₄₉)
        have h₃₇ : ¬t₅₁ := fun h₃₇ : t₅₁ => (fun h₂ : t₂₂ => c₀ fun _ => h₂ : ¬t₂₂) ⟨(c₃.1 : t₂₃), (c₃.2.1 : t₂₄), (c₃.2.2.1 : t₂₅), (c₃.2.2.2.1 : t₂₆), h₈, (c₃.2.2.2.2.2.1 : t₂₈), (c₃.2.2.2.2.2.2.1 : t₂₉), (c₃.2.2.2.2.2.2.2.1 : t₃₀), c₂₉, h₃₇, ((Evidence.and8 c₃).2.1 : t₃₁), ((Or.inr (Or.inl c₃₀)) : t₄₃), h₁₃, ((Or.inr (Or.inl c₃₀)) : t₄₄), c₃₀, (Evidence.denied fun h₂₉ : ¬t₄₆ => linear₂₅ h₁₅ h₂₉ : t₄₆), (Evidence.denied fun h₂₈ : ¬t₄₅ => linear₂₄ c₃₁ h₂₈ : t₄₅), h₃₅, ((Evidence.and8 (Evidence.and8 c₃)).2.2.2.1 : t₃₅), ((Evidence.and8 (Evidence.and8 c₃)).2.2.2.2.1 : t₃₆), ((Evidence.and8 (Evidence.and8 c₃)).2.2.2.2.2.1 : t₃₇), ((Evidence.and8 (Evidence.and8 c₃)).2.2.2.2.2.2.1 : t₃₈), ((Evidence.and8 (Evidence.and8 c₃)).2.2.2.2.2.2.2.1 : t₃₉), ((Evidence.and8 (Evidence.and8 (Evidence.and8 c₃))).1 : t₄₀), ((Evidence.and8 (Evidence.and8 (Evidence.and8 c₃))).2.1 : t₄₁), ((Evidence.and8 (Evidence.and8 (Evidence.and8 c₃))).2.2 : t₄₂)⟩
        have h₃₉ : t₅₂ := Evidence.denied fun h₃₉ : ¬t₅₂ => Evidence.trichotomy h₃₇ c₅₇ h₃₉
        have h₄₁ : t₁₈ := Evidence.denied fun h₄₁ : ¬t₁₈ => (Evidence.neither (not_not_intro c₃₀) (Evidence.neither (fun h₄₀ : t₁₉ => linear₂₆ h₁₃ h₄₀ h₃₉ : ¬t₁₉) h₄₁)) ((Evidence.and8 c₃).2.2.2.2.2.2.1 : t₃₃)
        linear₂₇ h₁₅ h₄₁ h₃₉
      ?_
    exact c₆₃
  evaluate_from proof'

/-- Step 0 (network): move 2 satisfies the guarantee. -/
theorem alternating_bit_network_move2_guar_4ec640 (accepted at1 at2 at3 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((4 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 4 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 4 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((4 : Int) = 0 ∨ (4 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine
    let t₄ : Prop := delivered ≤ accepted
    let t₈ : Prop := 1 ≤ at1
    let t₉ : Prop := at2 = 1
    let t₁₀ : Prop := at2 = 3
    let t₁₁ : Prop := delivered = accepted
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Int := delivered + 1
    let t₅ : Prop := accepted ≤ t₁₃
    let t₁₄ : Prop := sender_bit = 0
    let t₁₅ : Prop := ¬t₁₄
    let t₁₆ : Prop := receiver_bit = 0
    let t₁₇ : Prop := ¬t₁₆
    let t₆ : Prop := t₁₁ → output = message
    let t₁₈ : Prop := message = 0
    let t₁₉ : Prop := ¬t₁₈
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₄ ∧ ifElse t₈ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0 ∧ (t₉ ∨ t₁₀ → t₁₂) ∧ (at1 = 1 ∨ at1 = 3 → t₁₃ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ t₅ ∧ (t₁₅ ∨ t₁₇ ∨ t₁₂) ∧ (t₁₅ ∨ t₁₁ ∨ t₁₆) ∧ receiver_bit ≤ 1 ∧ (t₁₇ ∨ t₁₁ ∨ t₁₄) ∧ (t₁₂ ∨ t₁₄ ∨ t₁₆) ∧ t₁₁ ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₆) ∧ t₆ ∧ 0 ≤ message ∧ (t₉ → t₁₈) ∧ (t₁₀ → t₁₉) ∧ message ≤ 1 ∧ (t₈ ∧ at1 ≤ 2 → t₁₈) ∧ (3 ≤ at1 → t₁₉)
    let t₇ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₇, ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.1 : t₆)⟩ : ¬t₇) ⟨(h₂.2.2.2.1 : t₄), ((Evidence.and8 h₂).2.1 : t₅)⟩
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 0 (network): move 3 keeps the invariant. -/
theorem alternating_bit_network_move3_invariant_dbe1ac (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := (0 : Int) ≤ 1 ∧ (1 : Int) < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 0;
    let s₆ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) = 2;
    let s₉ : Prop := at2 = 1;
    let s₁₀ : Prop := at2 = 3;
    let s₁₁ : Prop := delivered = accepted;
    let s₁₂ : Prop := ¬s₁₁;
    let s₁₃ : Prop := s₉ ∨ s₁₀ → s₁₂;
    let s₁₄ : Int := delivered + 1;
    let s₁₅ : Prop := s₁₄ = accepted + receiver_bit;
    let s₁₆ : Prop := delivered + receiver_bit = accepted;
    let s₁₇ : Prop := 0 ≤ receiver_bit;
    let s₁₈ : Prop := (1 : Int) ≤ 1;
    let s₁₉ : Prop := receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₄;
    let s₂₁ : Prop := sender_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := receiver_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := s₂₂ ∨ s₂₄ ∨ s₁₂;
    let s₂₆ : Prop := s₂₂ ∨ s₁₁ ∨ s₂₃;
    let s₂₇ : Prop := receiver_bit ≤ 1;
    let s₂₈ : Prop := s₂₄ ∨ s₁₁ ∨ s₂₁;
    let s₂₉ : Prop := s₁₂ ∨ s₂₁ ∨ s₂₃;
    let s₃₀ : Prop := (1 : Int) = 4;
    let s₃₁ : Prop := 0 ≤ sender_bit;
    let s₃₂ : Prop := sender_bit ≤ 1;
    let s₃₃ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₄ : Prop := at3 = 2 → s₂₃;
    let s₃₅ : Prop := s₁₁ → output = message;
    let s₃₆ : Prop := 0 ≤ message;
    let s₃₇ : Prop := message = 0;
    let s₃₈ : Prop := s₉ → s₃₇;
    let s₃₉ : Prop := ¬s₃₇;
    let s₄₀ : Prop := s₁₀ → s₃₉;
    let s₄₁ : Prop := message ≤ 1;
    let s₄₂ : Prop := (0 : Int) ≤ 2;
    let s₄₃ : Prop := (1 : Int) ≤ 2;
    s₁ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ s₂ ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₆ + s₇ = ifElse s₈ (1 : Int) (0 : Int) ∧ s₁₃ ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → s₁₅) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₆) ∧ s₁₇ ∧
      (s₁₈ → s₁₉) ∧ s₂₀ ∧ (s₁₈ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ (s₁₈ → s₂₉) ∧
      ((1 : Int) = 0 ∨ s₃₀ → s₁₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₈ ∧ s₄₀ ∧ s₄₁ ∧
      (s₅ ∧ s₄₂ → s₃₇) ∧ ((3 : Int) ≤ 0 → s₃₉) →
    s₃₇ ∧ s₂₁ →
    (s₄₂ ∧ (2 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧ s₄ ∧
      ifElse s₁₈ (1 : Int) (0 : Int) + s₆ + s₇ = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₃ ∧ ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₅) ∧ (s₈ ∨ s₃₀ → s₁₆) ∧ s₁₇ ∧
      ((2 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₄₃ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ (s₄₃ → s₂₉) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₁₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₈ ∧ s₄₀ ∧
      s₄₁ ∧ (s₁₈ ∧ s₄₃ → s₃₇) ∧ ((3 : Int) ≤ 1 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₁₇ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₁₈ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₅ : Prop := delivered ≤ accepted
    let t₄₂ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₄₃ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₁₉ : Prop := 0 + t₄₂ + t₄₃ = 0
    let t₄₄ : Prop := at2 = 1
    let t₄₅ : Prop := at2 = 3
    let t₁₃ : Prop := delivered = accepted
    let t₄₆ : Prop := ¬t₁₃
    let t₂₀ : Prop := t₄₄ ∨ t₄₅ → t₄₆
    let t₆ : Prop := 0 ≤ receiver_bit
    let t₂₁ : Prop := receiver_bit = sender_bit
    let t₄₇ : Int := delivered + 1
    let t₂₂ : Prop := accepted ≤ t₄₇
    let t₈ : Prop := sender_bit = 0
    let t₄₈ : Prop := ¬t₈
    let t₁₂ : Prop := receiver_bit = 0
    let t₄₉ : Prop := ¬t₁₂
    let t₇ : Prop := t₄₈ ∨ t₄₉ ∨ t₄₆
    let t₂₃ : Prop := t₄₈ ∨ t₁₃ ∨ t₁₂
    let t₂₄ : Prop := receiver_bit ≤ 1
    let t₂₅ : Prop := t₄₉ ∨ t₁₃ ∨ t₈
    let t₂₆ : Prop := t₄₆ ∨ t₈ ∨ t₁₂
    let t₂₇ : Prop := 0 ≤ sender_bit
    let t₂₈ : Prop := sender_bit ≤ 1
    let t₂₉ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₃₀ : Prop := at3 = 2 → t₁₂
    let t₃₁ : Prop := t₁₃ → output = message
    let t₃₂ : Prop := 0 ≤ message
    let t₃₆ : Prop := message = 0
    let t₃₃ : Prop := t₄₄ → t₃₆
    let t₃₄ : Prop := t₄₅ → ¬t₃₆
    let t₃₅ : Prop := message ≤ 1
    let t₃ : Prop := t₁₇ ∧ t₁₈ ∧ t₅ ∧ t₁₉ ∧ t₂₀ ∧ t₆ ∧ t₂₁ ∧ t₂₂ ∧ t₇ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅
    let t₄ : Prop := t₃₆ ∧ t₈
    let t₂ : Prop := t₃ ∧ t₄
    let t₅₀ : Int := 1 + t₄₂ + t₄₃
    let t₃₉ : Prop := t₅₀ = 1
    let t₅₁ : Int := accepted + receiver_bit
    let t₄₀ : Prop := t₄₇ = t₅₁
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₅ ∧ t₃₉ ∧ t₂₀ ∧ t₄₀ ∧ t₆ ∧ t₂₂ ∧ t₇ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₃₆
    let t₁ : Prop := t₂ → t₁₆
    let t₉ : Prop := 0 < receiver_bit
    let t₁₀ : Prop := t₅₁ < t₄₇
    let t₁₁ : Prop := receiver_bit < 0
    let t₁₄ : Prop := accepted < delivered
    let t₁₅ : Prop := delivered < accepted
    let t₃₇ : Prop := t₅₀ < 1
    let t₃₈ : Prop := 1 < t₅₀
    let t₄₁ : Prop := t₄₇ < t₅₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₃₃ : t₅ := c₇.2.2.1
      have c₃₄ : t₆ := c₇.2.2.2.2.2.1
      have c₃₅ : t₇ := (Evidence.and8 c₇).1
      have c₃₆ : t₈ := c₈.2
      have c₄₄ (h₁ : t₉) (h₂ : t₁₀) : False := linear₂₈ c₃₃ h₂ h₁
      have c₄₉ : ¬t₁₀ := fun h₁ : t₁₀ =>
        have h₉ : ¬t₁₃ := fun h₉ : t₁₃ => (Evidence.neither (not_not_intro c₃₆) (Evidence.neither (not_not_intro (Evidence.denied fun h₈ : ¬t₁₂ => Evidence.trichotomy h₈ (fun h₃ : t₁₁ => linear₁₀ c₃₄ h₃ : ¬t₁₁) (fun h₇ : t₉ => c₄₄ h₇ h₁ : ¬t₉) : t₁₂)) (not_not_intro h₉))) c₃₅
        linear₃₀ c₃₄ h₁ (Evidence.denied fun h₁₁ : ¬t₁₅ => Evidence.trichotomy h₉ h₁₁ (fun h₁₀ : t₁₄ => linear₂₉ c₃₃ h₁₀ : ¬t₁₄) : t₁₅)
      have c₅₁ : False :=
        have h₆ : t₁₉ := c₇.2.2.2.1
        have h₉ : t₂₂ := c₇.2.2.2.2.2.2.2.1
        have h₃₁ : ¬t₄₀ := fun h₃₁ : t₄₀ => (fun h₂ : t₁₆ => c₀ fun _ => h₂ : ¬t₁₆) ⟨(c₇.1 : t₁₇), (c₇.2.1 : t₁₈), c₃₃, (Evidence.denied fun h₂₇ : ¬t₃₉ => Evidence.trichotomy h₂₇ (fun h₂₅ : t₃₇ => linear₃₁ h₆ h₂₅ : ¬t₃₇) (fun h₂₆ : t₃₈ => linear₃₂ h₆ h₂₆ : ¬t₃₈) : t₃₉), (c₇.2.2.2.2.1 : t₂₀), h₃₁, c₃₄, h₉, c₃₅, ((Evidence.and8 c₇).2.1 : t₂₃), ((Evidence.and8 c₇).2.2.1 : t₂₄), ((Evidence.and8 c₇).2.2.2.1 : t₂₅), ((Evidence.and8 c₇).2.2.2.2.1 : t₂₆), ((Evidence.and8 c₇).2.2.2.2.2.1 : t₂₇), ((Evidence.and8 c₇).2.2.2.2.2.2.1 : t₂₈), ((Evidence.and8 c₇).2.2.2.2.2.2.2.1 : t₂₉), ((Evidence.and8 (Evidence.and8 c₇)).1 : t₃₀), ((Evidence.and8 (Evidence.and8 c₇)).2.1 : t₃₁), ((Evidence.and8 (Evidence.and8 c₇)).2.2.1 : t₃₂), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.1 : t₃₃), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.2.1 : t₃₄), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.2.2 : t₃₅), (c₈.1 : t₃₆)⟩
        linear₃₃ h₉ (c₇.2.2.2.2.2.2.1 : t₂₁) c₃₆ (Evidence.denied fun h₃₃ : ¬t₄₁ => Evidence.trichotomy h₃₁ h₃₃ c₄₉ : t₄₁)
      ?_
    exact c₅₁
  evaluate_from proof'

/-- Step 0 (network): move 3 satisfies the guarantee. -/
theorem alternating_bit_network_move3_guar_8adbd4 (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((1 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 1 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 1 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((1 : Int) = 0 ∨ (1 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2 → message = 0) ∧
      ((3 : Int) ≤ 0 → ¬(message = 0)) →
    message = 0 ∧ sender_bit = 0 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := at2 = 1
    let t₁₀ : Prop := at2 = 3
    let t₁₁ : Prop := delivered = accepted
    let t₁₂ : Prop := ¬t₁₁
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₁₃ : Prop := sender_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := receiver_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₁ → output = message
    let t₁₇ : Prop := message = 0
    let t₄ : Prop := (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 0 + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0 ∧ (t₉ ∨ t₁₀ → t₁₂) ∧ 0 ≤ receiver_bit ∧ receiver_bit = sender_bit ∧ t₆ ∧ (t₁₄ ∨ t₁₆ ∨ t₁₂) ∧ (t₁₄ ∨ t₁₁ ∨ t₁₅) ∧ receiver_bit ≤ 1 ∧ (t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (t₁₂ ∨ t₁₃ ∨ t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₅) ∧ t₇ ∧ 0 ≤ message ∧ (t₉ → t₁₇) ∧ (t₁₀ → ¬t₁₇) ∧ message ≤ 1
    let t₂ : Prop := t₄ ∧ (t₁₇ ∧ t₁₃)
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 4 keeps the invariant. -/
theorem alternating_bit_network_move4_invariant_cbd96e (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₂ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := (1 : Int) ≤ 0;
    let s₅ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := (1 : Int) ≤ 1;
    let s₁₇ : Prop := receiver_bit = sender_bit;
    let s₁₈ : Prop := accepted ≤ s₁₂;
    let s₁₉ : Prop := sender_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := receiver_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₂₀ ∨ s₂₂ ∨ s₁₀;
    let s₂₄ : Prop := s₂₀ ∨ s₉ ∨ s₂₁;
    let s₂₅ : Prop := receiver_bit ≤ 1;
    let s₂₆ : Prop := s₂₂ ∨ s₉ ∨ s₁₉;
    let s₂₇ : Prop := s₁₀ ∨ s₁₉ ∨ s₂₁;
    let s₂₈ : Prop := 0 ≤ sender_bit;
    let s₂₉ : Prop := sender_bit ≤ 1;
    let s₃₀ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₁ : Prop := at3 = 2 → s₂₁;
    let s₃₂ : Prop := s₉ → output = message;
    let s₃₃ : Prop := 0 ≤ message;
    let s₃₄ : Prop := message = 0;
    let s₃₅ : Prop := s₇ → s₃₄;
    let s₃₆ : Prop := ¬s₃₄;
    let s₃₇ : Prop := s₈ → s₃₆;
    let s₃₈ : Prop := message ≤ 1;
    let s₃₉ : Prop := (0 : Int) ≤ 2;
    let s₄₀ : Prop := s₃₉ ∧ (2 : Int) < 5;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 2;
    let s₄₃ : Prop := (2 : Int) = 4;
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ ((0 : Int) = 1 ∨ (0 : Int) = 3 → s₁₃) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₄) ∧
      s₁₅ ∧ (s₁₆ → s₁₇) ∧ s₁₈ ∧ (s₁₆ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ (s₁₆ → s₂₇) ∧
      ((1 : Int) = 0 ∨ (1 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧
      s₃₈ ∧ (s₄ ∧ s₃₉ → s₃₄) ∧ ((3 : Int) ≤ 0 → s₃₆) →
    s₃₄ ∧ sender_bit = 1 →
    s₄₀ ∧ s₄₀ ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄₁ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse s₄₂ (1 : Int) (0 : Int) ∧ s₁₁ ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → s₁₃) ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧ s₁₅ ∧ ((2 : Int) ≤ 1 → s₁₇) ∧
      s₁₈ ∧ (s₄₁ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ (s₄₁ → s₂₇) ∧ ((2 : Int) = 0 ∨ s₄₃ → s₉) ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧ s₃₈ ∧ (s₄₁ ∧ (2 : Int) ≤ 2 → s₃₄) ∧
      ((3 : Int) ≤ 2 → s₃₆) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₈ : Prop := delivered ≤ accepted
    let t₄₁ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₄₂ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₉ : Prop := 0 + t₄₁ + t₄₂ = 0
    let t₄₃ : Prop := at2 = 1
    let t₄₄ : Prop := at2 = 3
    let t₃₆ : Prop := delivered = accepted
    let t₄₅ : Prop := ¬t₃₆
    let t₁₀ : Prop := t₄₃ ∨ t₄₄ → t₄₅
    let t₁₁ : Prop := 0 ≤ receiver_bit
    let t₁₂ : Prop := receiver_bit = sender_bit
    let t₁₃ : Prop := accepted ≤ delivered + 1
    let t₃₀ : Prop := sender_bit = 0
    let t₄₆ : Prop := ¬t₃₀
    let t₃₅ : Prop := receiver_bit = 0
    let t₄₇ : Prop := ¬t₃₅
    let t₁₄ : Prop := t₄₆ ∨ t₄₇ ∨ t₄₅
    let t₁₅ : Prop := t₄₆ ∨ t₃₆ ∨ t₃₅
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₄₇ ∨ t₃₆ ∨ t₃₀
    let t₁₈ : Prop := t₄₅ ∨ t₃₀ ∨ t₃₅
    let t₁₉ : Prop := 0 ≤ sender_bit
    let t₂₀ : Prop := sender_bit ≤ 1
    let t₂₁ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₂ : Prop := at3 = 2 → t₃₅
    let t₂₃ : Prop := t₃₆ → output = message
    let t₂₄ : Prop := 0 ≤ message
    let t₂₈ : Prop := message = 0
    let t₂₅ : Prop := t₄₃ → t₂₈
    let t₂₆ : Prop := t₄₄ → ¬t₂₈
    let t₂₇ : Prop := message ≤ 1
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₂₉ : Prop := sender_bit = 1
    let t₅ : Prop := t₂₈ ∧ t₂₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₈ : Int := 1 + t₄₁ + t₄₂
    let t₃₃ : Prop := t₄₈ = 1
    let t₄₉ : Int := delivered + receiver_bit
    let t₃₄ : Prop := t₄₉ = accepted
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₃ ∧ t₁₀ ∧ t₃₄ ∧ t₁₁ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈
    let t₁ : Prop := t₂ → t₃
    let t₃₁ : Prop := t₄₈ < 1
    let t₃₂ : Prop := 1 < t₄₈
    let t₃₇ : Prop := accepted < delivered
    let t₃₈ : Prop := delivered < accepted
    let t₃₉ : Prop := accepted < t₄₉
    let t₄₀ : Prop := t₄₉ < accepted
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₈ : t₈ := h₄.2.2.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₁₂ : t₁₂ := h₄.2.2.2.2.2.2.1
        have h₁₃ : t₁₃ := h₄.2.2.2.2.2.2.2.1
        have h₁₈ : t₁₈ := (Evidence.and8 h₄).2.2.2.2.1
        have h₂₀ : t₂₀ := (Evidence.and8 h₄).2.2.2.2.2.2.1
        have h₂₉ : t₂₉ := h₅.2
        have h₃₄ : ¬t₃₄ := fun h₃₄ : t₃₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), h₈, (Evidence.denied fun h₃₃ : ¬t₃₃ => Evidence.trichotomy h₃₃ (fun h₃₁ : t₃₁ => linear₃₁ h₉ h₃₁ : ¬t₃₁) (fun h₃₂ : t₃₂ => linear₃₂ h₉ h₃₂ : ¬t₃₂) : t₃₃), (h₄.2.2.2.2.1 : t₁₀), h₃₄, (h₄.2.2.2.2.2.1 : t₁₁), h₁₃, ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), h₁₈, ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), h₂₀, ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2 : t₂₇), (h₅.1 : t₂₈)⟩
        have h₃₆ : ¬t₃₆ := fun h₃₆ : t₃₆ => (Evidence.neither (not_not_intro h₃₆) (Evidence.neither (fun h₃₀ : t₃₀ => linear₃₄ h₂₉ h₃₀ : ¬t₃₀) (fun h₃₅ : t₃₅ => linear₃₅ h₁₂ h₂₉ h₃₅ : ¬t₃₅))) h₁₈
        have h₃₉ : ¬t₃₉ := fun h₃₉ : t₃₉ => linear₃₆ h₂₀ h₁₂ h₃₉ (Evidence.denied fun h₃₈ : ¬t₃₈ => Evidence.trichotomy h₃₆ h₃₈ (fun h₃₇ : t₃₇ => linear₂₉ h₈ h₃₇ : ¬t₃₇) : t₃₈)
        linear₃₇ h₁₃ h₁₂ h₂₉ (Evidence.denied fun h₄₀ : ¬t₄₀ => Evidence.trichotomy h₃₄ h₄₀ h₃₉ : t₄₀)
      ?_
    exact c₄₁
  evaluate_from proof'

/-- Step 0 (network): move 4 satisfies the guarantee. -/
theorem alternating_bit_network_move4_guar_e30064 (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((1 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 1 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 1 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((1 : Int) = 0 ∨ (1 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2 → message = 0) ∧
      ((3 : Int) ≤ 0 → ¬(message = 0)) →
    message = 0 ∧ sender_bit = 1 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := at2 = 1
    let t₁₀ : Prop := at2 = 3
    let t₁₁ : Prop := delivered = accepted
    let t₁₂ : Prop := ¬t₁₁
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₁₃ : Prop := sender_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := receiver_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₁ → output = message
    let t₁₇ : Prop := message = 0
    let t₄ : Prop := (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 0 + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0 ∧ (t₉ ∨ t₁₀ → t₁₂) ∧ 0 ≤ receiver_bit ∧ receiver_bit = sender_bit ∧ t₆ ∧ (t₁₄ ∨ t₁₆ ∨ t₁₂) ∧ (t₁₄ ∨ t₁₁ ∨ t₁₅) ∧ receiver_bit ≤ 1 ∧ (t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (t₁₂ ∨ t₁₃ ∨ t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₅) ∧ t₇ ∧ 0 ≤ message ∧ (t₉ → t₁₇) ∧ (t₁₀ → ¬t₁₇) ∧ message ≤ 1
    let t₂ : Prop := t₄ ∧ (t₁₇ ∧ sender_bit = 1)
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 5 keeps the invariant. -/
theorem alternating_bit_network_move5_invariant_a0554e (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₂ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := (1 : Int) ≤ 0;
    let s₅ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := (1 : Int) ≤ 1;
    let s₁₇ : Prop := receiver_bit = sender_bit;
    let s₁₈ : Prop := accepted ≤ s₁₂;
    let s₁₉ : Prop := sender_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := receiver_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₂₀ ∨ s₂₂ ∨ s₁₀;
    let s₂₄ : Prop := s₂₀ ∨ s₉ ∨ s₂₁;
    let s₂₅ : Prop := receiver_bit ≤ 1;
    let s₂₆ : Prop := s₂₂ ∨ s₉ ∨ s₁₉;
    let s₂₇ : Prop := s₁₀ ∨ s₁₉ ∨ s₂₁;
    let s₂₈ : Prop := 0 ≤ sender_bit;
    let s₂₉ : Prop := sender_bit ≤ 1;
    let s₃₀ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₁ : Prop := at3 = 2 → s₂₁;
    let s₃₂ : Prop := s₉ → output = message;
    let s₃₃ : Prop := 0 ≤ message;
    let s₃₄ : Prop := message = 0;
    let s₃₅ : Prop := s₇ → s₃₄;
    let s₃₆ : Prop := ¬s₃₄;
    let s₃₇ : Prop := s₈ → s₃₆;
    let s₃₈ : Prop := message ≤ 1;
    let s₃₉ : Prop := (0 : Int) ≤ 2;
    let s₄₀ : Prop := (1 : Int) ≤ 3;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ ((0 : Int) = 1 ∨ (0 : Int) = 3 → s₁₃) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₄) ∧
      s₁₅ ∧ (s₁₆ → s₁₇) ∧ s₁₈ ∧ (s₁₆ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ (s₁₆ → s₂₇) ∧
      ((1 : Int) = 0 ∨ (1 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧
      s₃₈ ∧ (s₄ ∧ s₃₉ → s₃₄) ∧ ((3 : Int) ≤ 0 → s₃₆) →
    message = 1 ∧ s₁₉ →
    (s₃₉ ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄₀ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₃) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₁₄) ∧
      s₁₅ ∧ ((2 : Int) ≤ 1 → s₁₇) ∧ s₁₈ ∧ (s₄₁ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ (s₄₁ → s₂₇) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧
      s₃₈ ∧ (s₄₀ ∧ (3 : Int) ≤ 2 → s₃₄) ∧ ((3 : Int) ≤ 3 → s₃₆) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁
  refine and_imp.mp ?_
  refine
    let t₁₇ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₁₈ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₅ : Prop := delivered ≤ accepted
    let t₄₃ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₄₄ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₁₉ : Prop := 0 + t₄₃ + t₄₄ = 0
    let t₄₅ : Prop := at2 = 1
    let t₄₆ : Prop := at2 = 3
    let t₁₃ : Prop := delivered = accepted
    let t₄₇ : Prop := ¬t₁₃
    let t₂₀ : Prop := t₄₅ ∨ t₄₆ → t₄₇
    let t₆ : Prop := 0 ≤ receiver_bit
    let t₂₁ : Prop := receiver_bit = sender_bit
    let t₄₈ : Int := delivered + 1
    let t₂₂ : Prop := accepted ≤ t₄₈
    let t₈ : Prop := sender_bit = 0
    let t₄₉ : Prop := ¬t₈
    let t₁₂ : Prop := receiver_bit = 0
    let t₅₀ : Prop := ¬t₁₂
    let t₇ : Prop := t₄₉ ∨ t₅₀ ∨ t₄₇
    let t₂₃ : Prop := t₄₉ ∨ t₁₃ ∨ t₁₂
    let t₂₄ : Prop := receiver_bit ≤ 1
    let t₂₅ : Prop := t₅₀ ∨ t₁₃ ∨ t₈
    let t₂₆ : Prop := t₄₇ ∨ t₈ ∨ t₁₂
    let t₂₇ : Prop := 0 ≤ sender_bit
    let t₂₈ : Prop := sender_bit ≤ 1
    let t₂₉ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₃₀ : Prop := at3 = 2 → t₁₂
    let t₃₁ : Prop := t₁₃ → output = message
    let t₃₂ : Prop := 0 ≤ message
    let t₃₇ : Prop := message = 0
    let t₃₃ : Prop := t₄₅ → t₃₇
    let t₅₁ : Prop := ¬t₃₇
    let t₃₄ : Prop := t₄₆ → t₅₁
    let t₃₅ : Prop := message ≤ 1
    let t₃ : Prop := t₁₇ ∧ t₁₈ ∧ t₅ ∧ t₁₉ ∧ t₂₀ ∧ t₆ ∧ t₂₁ ∧ t₂₂ ∧ t₇ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅
    let t₃₆ : Prop := message = 1
    let t₄ : Prop := t₃₆ ∧ t₈
    let t₂ : Prop := t₃ ∧ t₄
    let t₅₂ : Int := 1 + t₄₃ + t₄₄
    let t₄₀ : Prop := t₅₂ = 1
    let t₅₃ : Int := accepted + receiver_bit
    let t₄₁ : Prop := t₄₈ = t₅₃
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₅ ∧ t₄₀ ∧ t₂₀ ∧ t₄₁ ∧ t₆ ∧ t₂₂ ∧ t₇ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅ ∧ t₅₁
    let t₁ : Prop := t₂ → t₁₆
    let t₉ : Prop := 0 < receiver_bit
    let t₁₀ : Prop := t₅₃ < t₄₈
    let t₁₁ : Prop := receiver_bit < 0
    let t₁₄ : Prop := accepted < delivered
    let t₁₅ : Prop := delivered < accepted
    let t₃₈ : Prop := t₅₂ < 1
    let t₃₉ : Prop := 1 < t₅₂
    let t₄₂ : Prop := t₄₈ < t₅₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₃₃ : t₅ := c₇.2.2.1
      have c₃₄ : t₆ := c₇.2.2.2.2.2.1
      have c₃₅ : t₇ := (Evidence.and8 c₇).1
      have c₃₆ : t₈ := c₈.2
      have c₄₅ (h₁ : t₉) (h₂ : t₁₀) : False := linear₂₈ c₃₃ h₂ h₁
      have c₅₀ : ¬t₁₀ := fun h₁ : t₁₀ =>
        have h₉ : ¬t₁₃ := fun h₉ : t₁₃ => (Evidence.neither (not_not_intro c₃₆) (Evidence.neither (not_not_intro (Evidence.denied fun h₈ : ¬t₁₂ => Evidence.trichotomy h₈ (fun h₃ : t₁₁ => linear₁₀ c₃₄ h₃ : ¬t₁₁) (fun h₇ : t₉ => c₄₅ h₇ h₁ : ¬t₉) : t₁₂)) (not_not_intro h₉))) c₃₅
        linear₃₀ c₃₄ h₁ (Evidence.denied fun h₁₁ : ¬t₁₅ => Evidence.trichotomy h₉ h₁₁ (fun h₁₀ : t₁₄ => linear₂₉ c₃₃ h₁₀ : ¬t₁₄) : t₁₅)
      have c₅₂ : False :=
        have h₆ : t₁₉ := c₇.2.2.2.1
        have h₉ : t₂₂ := c₇.2.2.2.2.2.2.2.1
        have h₃₂ : ¬t₄₁ := fun h₃₂ : t₄₁ => (fun h₂ : t₁₆ => c₀ fun _ => h₂ : ¬t₁₆) ⟨(c₇.1 : t₁₇), (c₇.2.1 : t₁₈), c₃₃, (Evidence.denied fun h₂₈ : ¬t₄₀ => Evidence.trichotomy h₂₈ (fun h₂₆ : t₃₈ => linear₃₁ h₆ h₂₆ : ¬t₃₈) (fun h₂₇ : t₃₉ => linear₃₂ h₆ h₂₇ : ¬t₃₉) : t₄₀), (c₇.2.2.2.2.1 : t₂₀), h₃₂, c₃₄, h₉, c₃₅, ((Evidence.and8 c₇).2.1 : t₂₃), ((Evidence.and8 c₇).2.2.1 : t₂₄), ((Evidence.and8 c₇).2.2.2.1 : t₂₅), ((Evidence.and8 c₇).2.2.2.2.1 : t₂₆), ((Evidence.and8 c₇).2.2.2.2.2.1 : t₂₇), ((Evidence.and8 c₇).2.2.2.2.2.2.1 : t₂₈), ((Evidence.and8 c₇).2.2.2.2.2.2.2.1 : t₂₉), ((Evidence.and8 (Evidence.and8 c₇)).1 : t₃₀), ((Evidence.and8 (Evidence.and8 c₇)).2.1 : t₃₁), ((Evidence.and8 (Evidence.and8 c₇)).2.2.1 : t₃₂), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.1 : t₃₃), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.2.1 : t₃₄), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.2.2 : t₃₅), (fun h₂₅ : t₃₇ => linear₃₈ h₂₅ (c₈.1 : t₃₆) : ¬t₃₇)⟩
        linear₃₃ h₉ (c₇.2.2.2.2.2.2.1 : t₂₁) c₃₆ (Evidence.denied fun h₃₄ : ¬t₄₂ => Evidence.trichotomy h₃₂ h₃₄ c₅₀ : t₄₂)
      ?_
    exact c₅₂
  evaluate_from proof'

/-- Step 0 (network): move 5 satisfies the guarantee. -/
theorem alternating_bit_network_move5_guar_32fe77 (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((1 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 1 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 1 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((1 : Int) = 0 ∨ (1 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2 → message = 0) ∧
      ((3 : Int) ≤ 0 → ¬(message = 0)) →
    message = 1 ∧ sender_bit = 0 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := at2 = 1
    let t₁₀ : Prop := at2 = 3
    let t₁₁ : Prop := delivered = accepted
    let t₁₂ : Prop := ¬t₁₁
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₁₃ : Prop := sender_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := receiver_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₁ → output = message
    let t₁₇ : Prop := message = 0
    let t₄ : Prop := (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 0 + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0 ∧ (t₉ ∨ t₁₀ → t₁₂) ∧ 0 ≤ receiver_bit ∧ receiver_bit = sender_bit ∧ t₆ ∧ (t₁₄ ∨ t₁₆ ∨ t₁₂) ∧ (t₁₄ ∨ t₁₁ ∨ t₁₅) ∧ receiver_bit ≤ 1 ∧ (t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (t₁₂ ∨ t₁₃ ∨ t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₅) ∧ t₇ ∧ 0 ≤ message ∧ (t₉ → t₁₇) ∧ (t₁₀ → ¬t₁₇) ∧ message ≤ 1
    let t₂ : Prop := t₄ ∧ (message = 1 ∧ t₁₃)
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 6 keeps the invariant. -/
theorem alternating_bit_network_move6_invariant_1e0a28 (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₂ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := (1 : Int) ≤ 0;
    let s₅ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := (1 : Int) ≤ 1;
    let s₁₇ : Prop := receiver_bit = sender_bit;
    let s₁₈ : Prop := accepted ≤ s₁₂;
    let s₁₉ : Prop := sender_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := receiver_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₂₀ ∨ s₂₂ ∨ s₁₀;
    let s₂₄ : Prop := s₂₀ ∨ s₉ ∨ s₂₁;
    let s₂₅ : Prop := receiver_bit ≤ 1;
    let s₂₆ : Prop := s₂₂ ∨ s₉ ∨ s₁₉;
    let s₂₇ : Prop := s₁₀ ∨ s₁₉ ∨ s₂₁;
    let s₂₈ : Prop := 0 ≤ sender_bit;
    let s₂₉ : Prop := sender_bit ≤ 1;
    let s₃₀ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₁ : Prop := at3 = 2 → s₂₁;
    let s₃₂ : Prop := s₉ → output = message;
    let s₃₃ : Prop := 0 ≤ message;
    let s₃₄ : Prop := message = 0;
    let s₃₅ : Prop := s₇ → s₃₄;
    let s₃₆ : Prop := ¬s₃₄;
    let s₃₇ : Prop := s₈ → s₃₆;
    let s₃₈ : Prop := message ≤ 1;
    let s₃₉ : Prop := (0 : Int) ≤ 2;
    let s₄₀ : Prop := (1 : Int) ≤ 4;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ ((0 : Int) = 1 ∨ (0 : Int) = 3 → s₁₃) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₄) ∧
      s₁₅ ∧ (s₁₆ → s₁₇) ∧ s₁₈ ∧ (s₁₆ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ (s₁₆ → s₂₇) ∧
      ((1 : Int) = 0 ∨ (1 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧
      s₃₈ ∧ (s₄ ∧ s₃₉ → s₃₄) ∧ ((3 : Int) ≤ 0 → s₃₆) →
    message = 1 ∧ sender_bit = 1 →
    (s₃₉ ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄₀ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₃) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₄) ∧
      s₁₅ ∧ ((2 : Int) ≤ 1 → s₁₇) ∧ s₁₈ ∧ (s₄₁ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ (s₄₁ → s₂₇) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧
      s₃₈ ∧ (s₄₀ ∧ (4 : Int) ≤ 2 → s₃₄) ∧ ((3 : Int) ≤ 4 → s₃₆) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₈ : Prop := delivered ≤ accepted
    let t₄₂ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₄₃ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₉ : Prop := 0 + t₄₂ + t₄₃ = 0
    let t₄₄ : Prop := at2 = 1
    let t₄₅ : Prop := at2 = 3
    let t₃₇ : Prop := delivered = accepted
    let t₄₆ : Prop := ¬t₃₇
    let t₁₀ : Prop := t₄₄ ∨ t₄₅ → t₄₆
    let t₁₁ : Prop := 0 ≤ receiver_bit
    let t₁₂ : Prop := receiver_bit = sender_bit
    let t₁₃ : Prop := accepted ≤ delivered + 1
    let t₃₁ : Prop := sender_bit = 0
    let t₄₇ : Prop := ¬t₃₁
    let t₃₆ : Prop := receiver_bit = 0
    let t₄₈ : Prop := ¬t₃₆
    let t₁₄ : Prop := t₄₇ ∨ t₄₈ ∨ t₄₆
    let t₁₅ : Prop := t₄₇ ∨ t₃₇ ∨ t₃₆
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₄₈ ∨ t₃₇ ∨ t₃₁
    let t₁₈ : Prop := t₄₆ ∨ t₃₁ ∨ t₃₆
    let t₁₉ : Prop := 0 ≤ sender_bit
    let t₂₀ : Prop := sender_bit ≤ 1
    let t₂₁ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₂ : Prop := at3 = 2 → t₃₆
    let t₂₃ : Prop := t₃₇ → output = message
    let t₂₄ : Prop := 0 ≤ message
    let t₃₀ : Prop := message = 0
    let t₂₅ : Prop := t₄₄ → t₃₀
    let t₄₉ : Prop := ¬t₃₀
    let t₂₆ : Prop := t₄₅ → t₄₉
    let t₂₇ : Prop := message ≤ 1
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₂₈ : Prop := message = 1
    let t₂₉ : Prop := sender_bit = 1
    let t₅ : Prop := t₂₈ ∧ t₂₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₅₀ : Int := 1 + t₄₂ + t₄₃
    let t₃₄ : Prop := t₅₀ = 1
    let t₅₁ : Int := delivered + receiver_bit
    let t₃₅ : Prop := t₅₁ = accepted
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₄ ∧ t₁₀ ∧ t₃₅ ∧ t₁₁ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₄₉
    let t₁ : Prop := t₂ → t₃
    let t₃₂ : Prop := t₅₀ < 1
    let t₃₃ : Prop := 1 < t₅₀
    let t₃₈ : Prop := accepted < delivered
    let t₃₉ : Prop := delivered < accepted
    let t₄₀ : Prop := accepted < t₅₁
    let t₄₁ : Prop := t₅₁ < accepted
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₈ : t₈ := h₄.2.2.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₁₂ : t₁₂ := h₄.2.2.2.2.2.2.1
        have h₁₃ : t₁₃ := h₄.2.2.2.2.2.2.2.1
        have h₁₈ : t₁₈ := (Evidence.and8 h₄).2.2.2.2.1
        have h₂₀ : t₂₀ := (Evidence.and8 h₄).2.2.2.2.2.2.1
        have h₂₉ : t₂₉ := h₅.2
        have h₃₅ : ¬t₃₅ := fun h₃₅ : t₃₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), h₈, (Evidence.denied fun h₃₄ : ¬t₃₄ => Evidence.trichotomy h₃₄ (fun h₃₂ : t₃₂ => linear₃₁ h₉ h₃₂ : ¬t₃₂) (fun h₃₃ : t₃₃ => linear₃₂ h₉ h₃₃ : ¬t₃₃) : t₃₄), (h₄.2.2.2.2.1 : t₁₀), h₃₅, (h₄.2.2.2.2.2.1 : t₁₁), h₁₃, ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), h₁₈, ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), h₂₀, ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2 : t₂₇), (fun h₃₀ : t₃₀ => linear₃₈ h₃₀ (h₅.1 : t₂₈) : ¬t₃₀)⟩
        have h₃₇ : ¬t₃₇ := fun h₃₇ : t₃₇ => (Evidence.neither (not_not_intro h₃₇) (Evidence.neither (fun h₃₁ : t₃₁ => linear₃₄ h₂₉ h₃₁ : ¬t₃₁) (fun h₃₆ : t₃₆ => linear₃₅ h₁₂ h₂₉ h₃₆ : ¬t₃₆))) h₁₈
        have h₄₀ : ¬t₄₀ := fun h₄₀ : t₄₀ => linear₃₆ h₂₀ h₁₂ h₄₀ (Evidence.denied fun h₃₉ : ¬t₃₉ => Evidence.trichotomy h₃₇ h₃₉ (fun h₃₈ : t₃₈ => linear₂₉ h₈ h₃₈ : ¬t₃₈) : t₃₉)
        linear₃₇ h₁₃ h₁₂ h₂₉ (Evidence.denied fun h₄₁ : ¬t₄₁ => Evidence.trichotomy h₃₅ h₄₁ h₄₀ : t₄₁)
      ?_
    exact c₄₂
  evaluate_from proof'

/-- Step 0 (network): move 6 satisfies the guarantee. -/
theorem alternating_bit_network_move6_guar_3ce91f (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((1 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 1 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 1 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((1 : Int) = 0 ∨ (1 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2 → message = 0) ∧
      ((3 : Int) ≤ 0 → ¬(message = 0)) →
    message = 1 ∧ sender_bit = 1 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := at2 = 1
    let t₁₀ : Prop := at2 = 3
    let t₁₁ : Prop := delivered = accepted
    let t₁₂ : Prop := ¬t₁₁
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₁₃ : Prop := sender_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := receiver_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₁ → output = message
    let t₁₇ : Prop := message = 0
    let t₄ : Prop := (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 0 + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0 ∧ (t₉ ∨ t₁₀ → t₁₂) ∧ 0 ≤ receiver_bit ∧ receiver_bit = sender_bit ∧ t₆ ∧ (t₁₄ ∨ t₁₆ ∨ t₁₂) ∧ (t₁₄ ∨ t₁₁ ∨ t₁₅) ∧ receiver_bit ≤ 1 ∧ (t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (t₁₂ ∨ t₁₃ ∨ t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₅) ∧ t₇ ∧ 0 ≤ message ∧ (t₉ → t₁₇) ∧ (t₁₀ → ¬t₁₇) ∧ message ≤ 1
    let t₂ : Prop := t₄ ∧ (message = 1 ∧ sender_bit = 1)
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 7 keeps the invariant. -/
theorem alternating_bit_network_move7_invariant_1af4e0 (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₂ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := (1 : Int) ≤ 0;
    let s₅ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := (3 : Int) ≤ 1;
    let s₁₇ : Prop := receiver_bit = sender_bit;
    let s₁₈ : Prop := accepted ≤ s₁₂;
    let s₁₉ : Prop := (1 : Int) ≤ 3;
    let s₂₀ : Prop := sender_bit = 0;
    let s₂₁ : Prop := ¬s₂₀;
    let s₂₂ : Prop := receiver_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := s₂₁ ∨ s₂₃ ∨ s₁₀;
    let s₂₅ : Prop := s₂₁ ∨ s₉ ∨ s₂₂;
    let s₂₆ : Prop := receiver_bit ≤ 1;
    let s₂₇ : Prop := s₂₃ ∨ s₉ ∨ s₂₀;
    let s₂₈ : Prop := s₁₀ ∨ s₂₀ ∨ s₂₂;
    let s₂₉ : Prop := 0 ≤ sender_bit;
    let s₃₀ : Prop := sender_bit ≤ 1;
    let s₃₁ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₂ : Prop := at3 = 2 → s₂₂;
    let s₃₃ : Prop := s₉ → output = message;
    let s₃₄ : Prop := 0 ≤ message;
    let s₃₅ : Prop := message = 0;
    let s₃₆ : Prop := s₇ → s₃₅;
    let s₃₇ : Prop := ¬s₃₅;
    let s₃₈ : Prop := s₈ → s₃₇;
    let s₃₉ : Prop := message ≤ 1;
    let s₄₀ : Prop := (0 : Int) ≤ 2;
    let s₄₁ : Prop := (1 : Int) ≤ 1;
    let s₄₂ : Prop := (1 : Int) ≤ 2;
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ ((0 : Int) = 1 ∨ (0 : Int) = 3 → s₁₃) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₄) ∧
      s₁₅ ∧ (s₁₆ → s₁₇) ∧ s₁₈ ∧ (s₁₉ → s₂₄) ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ (s₁₉ → s₂₈) ∧
      ((3 : Int) = 0 ∨ (3 : Int) = 4 → s₉) ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧
      s₃₉ ∧ (s₄ ∧ s₄₀ → s₃₅) ∧ ((3 : Int) ≤ 0 → s₃₇) →
    s₃₅ ∧ s₂₀ →
    (s₄₀ ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄₁ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₃) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₁₄) ∧
      s₁₅ ∧ ((2 : Int) ≤ 1 → s₁₇) ∧ s₁₈ ∧ (s₄₂ → s₂₄) ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ (s₄₂ → s₂₈) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₉) ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧
      s₃₉ ∧ (s₄₁ ∧ s₄₂ → s₃₅) ∧ (s₁₆ → s₃₇) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  refine
    let t₁₇ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₁₈ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₅ : Prop := delivered ≤ accepted
    let t₄₁ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₄₂ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₁₉ : Prop := 0 + t₄₁ + t₄₂ = 0
    let t₄₃ : Prop := at2 = 1
    let t₄₄ : Prop := at2 = 3
    let t₁₃ : Prop := delivered = accepted
    let t₄₅ : Prop := ¬t₁₃
    let t₂₀ : Prop := t₄₃ ∨ t₄₄ → t₄₅
    let t₆ : Prop := 0 ≤ receiver_bit
    let t₄₆ : Int := delivered + 1
    let t₂₁ : Prop := accepted ≤ t₄₆
    let t₈ : Prop := sender_bit = 0
    let t₄₇ : Prop := ¬t₈
    let t₁₂ : Prop := receiver_bit = 0
    let t₄₈ : Prop := ¬t₁₂
    let t₇ : Prop := t₄₇ ∨ t₄₈ ∨ t₄₅
    let t₂₂ : Prop := t₄₇ ∨ t₁₃ ∨ t₁₂
    let t₂₃ : Prop := receiver_bit ≤ 1
    let t₂₄ : Prop := t₄₈ ∨ t₁₃ ∨ t₈
    let t₂₅ : Prop := t₄₅ ∨ t₈ ∨ t₁₂
    let t₂₆ : Prop := 0 ≤ sender_bit
    let t₂₇ : Prop := sender_bit ≤ 1
    let t₂₈ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₉ : Prop := at3 = 2 → t₁₂
    let t₃₀ : Prop := t₁₃ → output = message
    let t₃₁ : Prop := 0 ≤ message
    let t₃₅ : Prop := message = 0
    let t₃₂ : Prop := t₄₃ → t₃₅
    let t₃₃ : Prop := t₄₄ → ¬t₃₅
    let t₃₄ : Prop := message ≤ 1
    let t₃ : Prop := t₁₇ ∧ t₁₈ ∧ t₅ ∧ t₁₉ ∧ t₂₀ ∧ t₆ ∧ t₂₁ ∧ t₇ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄
    let t₄ : Prop := t₃₅ ∧ t₈
    let t₂ : Prop := t₃ ∧ t₄
    let t₄₉ : Int := 1 + t₄₁ + t₄₂
    let t₃₈ : Prop := t₄₉ = 1
    let t₅₀ : Int := accepted + receiver_bit
    let t₃₉ : Prop := t₄₆ = t₅₀
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₅ ∧ t₃₈ ∧ t₂₀ ∧ t₃₉ ∧ t₆ ∧ t₂₁ ∧ t₇ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₃₅
    let t₁ : Prop := t₂ → t₁₆
    let t₉ : Prop := 0 < receiver_bit
    let t₁₀ : Prop := t₅₀ < t₄₆
    let t₁₁ : Prop := receiver_bit < 0
    let t₁₄ : Prop := accepted < delivered
    let t₁₅ : Prop := delivered < accepted
    let t₃₆ : Prop := t₄₉ < 1
    let t₃₇ : Prop := 1 < t₄₉
    let t₄₀ : Prop := t₄₆ < t₅₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₃₂ : t₅ := c₇.2.2.1
      have c₃₃ : t₆ := c₇.2.2.2.2.2.1
      have c₃₄ : t₇ := c₇.2.2.2.2.2.2.2.1
      have c₃₅ : t₈ := c₈.2
      have c₄₄ (h₁ : t₉) (h₂ : t₁₀) : False := linear₂₈ c₃₂ h₂ h₁
      have c₄₉ : ¬t₁₀ := fun h₁ : t₁₀ =>
        have h₉ : ¬t₁₃ := fun h₉ : t₁₃ => (Evidence.neither (not_not_intro c₃₅) (Evidence.neither (not_not_intro (Evidence.denied fun h₈ : ¬t₁₂ => Evidence.trichotomy h₈ (fun h₃ : t₁₁ => linear₁₀ c₃₃ h₃ : ¬t₁₁) (fun h₇ : t₉ => c₄₄ h₇ h₁ : ¬t₉) : t₁₂)) (not_not_intro h₉))) c₃₄
        linear₃₀ c₃₃ h₁ (Evidence.denied fun h₁₁ : ¬t₁₅ => Evidence.trichotomy h₉ h₁₁ (fun h₁₀ : t₁₄ => linear₂₉ c₃₂ h₁₀ : ¬t₁₄) : t₁₅)
      have c₅₂ : False :=
        have h₆ : t₁₉ := c₇.2.2.2.1
        have h₈ : t₂₁ := c₇.2.2.2.2.2.2.1
        have h₉ : t₂₂ := (Evidence.and8 c₇).1
        have h₁₀ : t₂₃ := (Evidence.and8 c₇).2.1
        have h₃₀ : ¬t₃₉ := fun h₃₀ : t₃₉ => (fun h₂ : t₁₆ => c₀ fun _ => h₂ : ¬t₁₆) ⟨(c₇.1 : t₁₇), (c₇.2.1 : t₁₈), c₃₂, (Evidence.denied fun h₂₆ : ¬t₃₈ => Evidence.trichotomy h₂₆ (fun h₂₄ : t₃₆ => linear₃₁ h₆ h₂₄ : ¬t₃₆) (fun h₂₅ : t₃₇ => linear₃₂ h₆ h₂₅ : ¬t₃₇) : t₃₈), (c₇.2.2.2.2.1 : t₂₀), h₃₀, c₃₃, h₈, c₃₄, h₉, h₁₀, ((Evidence.and8 c₇).2.2.1 : t₂₄), ((Evidence.and8 c₇).2.2.2.1 : t₂₅), ((Evidence.and8 c₇).2.2.2.2.1 : t₂₆), ((Evidence.and8 c₇).2.2.2.2.2.1 : t₂₇), ((Evidence.and8 c₇).2.2.2.2.2.2.1 : t₂₈), ((Evidence.and8 c₇).2.2.2.2.2.2.2.1 : t₂₉), ((Evidence.and8 (Evidence.and8 c₇)).1 : t₃₀), ((Evidence.and8 (Evidence.and8 c₇)).2.1 : t₃₁), ((Evidence.and8 (Evidence.and8 c₇)).2.2.1 : t₃₂), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.1 : t₃₃), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.2 : t₃₄), (c₈.1 : t₃₅)⟩
        have h₃₂ : t₄₀ := Evidence.denied fun h₃₂ : ¬t₄₀ => Evidence.trichotomy h₃₀ h₃₂ c₄₉
        linear₄₀ h₁₀ (Evidence.denied fun h₃₅ : ¬t₁₃ => (Evidence.neither (not_not_intro c₃₅) (Evidence.neither h₃₅ (fun h₃₃ : t₁₂ => linear₃₉ h₈ h₃₃ h₃₂ : ¬t₁₂))) h₉ : t₁₃) h₃₂
      ?_
    exact c₅₂
  evaluate_from proof'

/-- Step 0 (network): move 7 satisfies the guarantee. -/
theorem alternating_bit_network_move7_guar_6a43b4 (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((3 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 3 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 3 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((3 : Int) = 0 ∨ (3 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2 → message = 0) ∧
      ((3 : Int) ≤ 0 → ¬(message = 0)) →
    message = 0 ∧ sender_bit = 0 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := at2 = 1
    let t₁₀ : Prop := at2 = 3
    let t₁₁ : Prop := delivered = accepted
    let t₁₂ : Prop := ¬t₁₁
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₁₃ : Prop := sender_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := receiver_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₁ → output = message
    let t₁₇ : Prop := message = 0
    let t₄ : Prop := (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 0 + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0 ∧ (t₉ ∨ t₁₀ → t₁₂) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₄ ∨ t₁₆ ∨ t₁₂) ∧ (t₁₄ ∨ t₁₁ ∨ t₁₅) ∧ receiver_bit ≤ 1 ∧ (t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (t₁₂ ∨ t₁₃ ∨ t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₅) ∧ t₇ ∧ 0 ≤ message ∧ (t₉ → t₁₇) ∧ (t₁₀ → ¬t₁₇) ∧ message ≤ 1
    let t₂ : Prop := t₄ ∧ (t₁₇ ∧ t₁₃)
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 8 keeps the invariant. -/
theorem alternating_bit_network_move8_invariant_76a1cd (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₂ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := (1 : Int) ≤ 0;
    let s₅ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := receiver_bit = sender_bit;
    let s₁₇ : Prop := accepted ≤ s₁₂;
    let s₁₈ : Prop := (1 : Int) ≤ 3;
    let s₁₉ : Prop := sender_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := receiver_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₂₀ ∨ s₂₂ ∨ s₁₀;
    let s₂₄ : Prop := s₂₀ ∨ s₉ ∨ s₂₁;
    let s₂₅ : Prop := receiver_bit ≤ 1;
    let s₂₆ : Prop := s₂₂ ∨ s₉ ∨ s₁₉;
    let s₂₇ : Prop := s₁₀ ∨ s₁₉ ∨ s₂₁;
    let s₂₈ : Prop := 0 ≤ sender_bit;
    let s₂₉ : Prop := sender_bit ≤ 1;
    let s₃₀ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₁ : Prop := at3 = 2 → s₂₁;
    let s₃₂ : Prop := s₉ → output = message;
    let s₃₃ : Prop := 0 ≤ message;
    let s₃₄ : Prop := message = 0;
    let s₃₅ : Prop := s₇ → s₃₄;
    let s₃₆ : Prop := ¬s₃₄;
    let s₃₇ : Prop := s₈ → s₃₆;
    let s₃₈ : Prop := message ≤ 1;
    let s₃₉ : Prop := (0 : Int) ≤ 2;
    let s₄₀ : Prop := s₃₉ ∧ (2 : Int) < 5;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 2;
    let s₄₃ : Prop := (2 : Int) = 4;
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ ((0 : Int) = 1 ∨ (0 : Int) = 3 → s₁₃) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₄) ∧
      s₁₅ ∧ ((3 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₁₈ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ (s₁₈ → s₂₇) ∧
      ((3 : Int) = 0 ∨ (3 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧
      s₃₈ ∧ (s₄ ∧ s₃₉ → s₃₄) ∧ ((3 : Int) ≤ 0 → s₃₆) →
    s₃₄ ∧ sender_bit = 1 →
    s₄₀ ∧ s₄₀ ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄₁ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse s₄₂ (1 : Int) (0 : Int) ∧ s₁₁ ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → s₁₃) ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧ s₁₅ ∧ ((2 : Int) ≤ 1 → s₁₆) ∧
      s₁₇ ∧ (s₄₁ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ (s₄₁ → s₂₇) ∧ ((2 : Int) = 0 ∨ s₄₃ → s₉) ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧ s₃₈ ∧ (s₄₁ ∧ (2 : Int) ≤ 2 → s₃₄) ∧
      ((3 : Int) ≤ 2 → s₃₆) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₁₆ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₁₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₅ : Prop := delivered ≤ accepted
    let t₄₂ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₄₃ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₁₈ : Prop := 0 + t₄₂ + t₄₃ = 0
    let t₄₄ : Prop := at2 = 1
    let t₄₅ : Prop := at2 = 3
    let t₁₂ : Prop := delivered = accepted
    let t₄₆ : Prop := ¬t₁₂
    let t₁₉ : Prop := t₄₄ ∨ t₄₅ → t₄₆
    let t₂₀ : Prop := 0 ≤ receiver_bit
    let t₂₁ : Prop := accepted ≤ delivered + 1
    let t₈ : Prop := sender_bit = 0
    let t₄₇ : Prop := ¬t₈
    let t₁₀ : Prop := receiver_bit = 0
    let t₄₈ : Prop := ¬t₁₀
    let t₂₂ : Prop := t₄₇ ∨ t₄₈ ∨ t₄₆
    let t₂₃ : Prop := t₄₇ ∨ t₁₂ ∨ t₁₀
    let t₆ : Prop := receiver_bit ≤ 1
    let t₂₄ : Prop := t₄₈ ∨ t₁₂ ∨ t₈
    let t₇ : Prop := t₄₆ ∨ t₈ ∨ t₁₀
    let t₂₅ : Prop := 0 ≤ sender_bit
    let t₂₆ : Prop := sender_bit ≤ 1
    let t₂₇ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₈ : Prop := at3 = 2 → t₁₀
    let t₂₉ : Prop := t₁₂ → output = message
    let t₃₀ : Prop := 0 ≤ message
    let t₃₄ : Prop := message = 0
    let t₃₁ : Prop := t₄₄ → t₃₄
    let t₃₂ : Prop := t₄₅ → ¬t₃₄
    let t₃₃ : Prop := message ≤ 1
    let t₃ : Prop := t₁₆ ∧ t₁₇ ∧ t₅ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₆ ∧ t₂₄ ∧ t₇ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃
    let t₉ : Prop := sender_bit = 1
    let t₄ : Prop := t₃₄ ∧ t₉
    let t₂ : Prop := t₃ ∧ t₄
    let t₄₉ : Int := 1 + t₄₂ + t₄₃
    let t₃₇ : Prop := t₄₉ = 1
    let t₅₀ : Int := delivered + receiver_bit
    let t₃₈ : Prop := t₅₀ = accepted
    let t₁₅ : Prop := t₁₆ ∧ t₁₇ ∧ t₅ ∧ t₃₇ ∧ t₁₉ ∧ t₃₈ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₆ ∧ t₂₄ ∧ t₇ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄
    let t₁ : Prop := t₂ → t₁₅
    let t₁₁ : Prop := accepted < t₅₀
    let t₁₃ : Prop := accepted < delivered
    let t₁₄ : Prop := delivered < accepted
    let t₃₅ : Prop := t₄₉ < 1
    let t₃₆ : Prop := 1 < t₄₉
    let t₃₉ : Prop := t₅₀ < accepted
    let t₄₀ : Prop := 0 < receiver_bit
    let t₄₁ : Prop := receiver_bit < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₃₂ : t₅ := c₇.2.2.1
      have c₃₃ : t₆ := (Evidence.and8 c₇).2.1
      have c₃₄ : t₇ := (Evidence.and8 c₇).2.2.2.1
      have c₃₉ : ¬t₈ := fun h₁ : t₈ => linear₃₄ (c₈.2 : t₉) h₁
      have c₄₄ (h₁ : t₁₀) (h₂ : t₁₁) : False := linear₄₁ c₃₂ h₁ h₂
      have c₄₈ : ¬t₁₁ := fun h₁ : t₁₁ =>
        have h₉ : t₁₄ := Evidence.denied fun h₉ : ¬t₁₄ => Evidence.trichotomy (fun h₇ : t₁₂ => (Evidence.neither (not_not_intro h₇) (Evidence.neither c₃₉ (fun h₆ : t₁₀ => c₄₄ h₆ h₁ : ¬t₁₀))) c₃₄ : ¬t₁₂) h₉ (fun h₈ : t₁₃ => linear₂₉ c₃₂ h₈ : ¬t₁₃)
        linear₄₂ c₃₃ h₁ h₉
      have c₅₃ : False :=
        have h₆ : t₁₈ := c₇.2.2.2.1
        have h₈ : t₂₀ := c₇.2.2.2.2.2.1
        have h₉ : t₂₁ := c₇.2.2.2.2.2.2.1
        have h₁₂ : t₂₄ := (Evidence.and8 c₇).2.2.1
        have h₃₀ : ¬t₃₈ := fun h₃₀ : t₃₈ => (fun h₂ : t₁₅ => c₀ fun _ => h₂ : ¬t₁₅) ⟨(c₇.1 : t₁₆), (c₇.2.1 : t₁₇), c₃₂, (Evidence.denied fun h₂₆ : ¬t₃₇ => Evidence.trichotomy h₂₆ (fun h₂₄ : t₃₅ => linear₃₁ h₆ h₂₄ : ¬t₃₅) (fun h₂₅ : t₃₆ => linear₃₂ h₆ h₂₅ : ¬t₃₆) : t₃₇), (c₇.2.2.2.2.1 : t₁₉), h₃₀, h₈, h₉, (c₇.2.2.2.2.2.2.2.1 : t₂₂), ((Evidence.and8 c₇).1 : t₂₃), c₃₃, h₁₂, c₃₄, ((Evidence.and8 c₇).2.2.2.2.1 : t₂₅), ((Evidence.and8 c₇).2.2.2.2.2.1 : t₂₆), ((Evidence.and8 c₇).2.2.2.2.2.2.1 : t₂₇), ((Evidence.and8 c₇).2.2.2.2.2.2.2.1 : t₂₈), ((Evidence.and8 (Evidence.and8 c₇)).1 : t₂₉), ((Evidence.and8 (Evidence.and8 c₇)).2.1 : t₃₀), ((Evidence.and8 (Evidence.and8 c₇)).2.2.1 : t₃₁), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.1 : t₃₂), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.2 : t₃₃), (c₈.1 : t₃₄)⟩
        have h₃₂ : t₃₉ := Evidence.denied fun h₃₂ : ¬t₃₉ => Evidence.trichotomy h₃₀ h₃₂ c₄₈
        have h₃₅ : t₁₀ := Evidence.denied fun h₃₅ : ¬t₁₀ => Evidence.trichotomy h₃₅ (fun h₃₄ : t₄₁ => linear₁₀ h₈ h₃₄ : ¬t₄₁) (fun h₃₃ : t₄₀ => linear₄₃ h₉ h₃₂ h₃₃ : ¬t₄₀)
        linear₄₄ h₈ (Evidence.denied fun h₃₇ : ¬t₁₂ => (Evidence.neither (not_not_intro h₃₅) (Evidence.neither h₃₇ c₃₉)) h₁₂ : t₁₂) h₃₂
      ?_
    exact c₅₃
  evaluate_from proof'

/-- Step 0 (network): move 8 satisfies the guarantee. -/
theorem alternating_bit_network_move8_guar_33e08c (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((3 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 3 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 3 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((3 : Int) = 0 ∨ (3 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2 → message = 0) ∧
      ((3 : Int) ≤ 0 → ¬(message = 0)) →
    message = 0 ∧ sender_bit = 1 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := at2 = 1
    let t₁₀ : Prop := at2 = 3
    let t₁₁ : Prop := delivered = accepted
    let t₁₂ : Prop := ¬t₁₁
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₁₃ : Prop := sender_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := receiver_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₁ → output = message
    let t₁₇ : Prop := message = 0
    let t₄ : Prop := (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 0 + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0 ∧ (t₉ ∨ t₁₀ → t₁₂) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₄ ∨ t₁₆ ∨ t₁₂) ∧ (t₁₄ ∨ t₁₁ ∨ t₁₅) ∧ receiver_bit ≤ 1 ∧ (t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (t₁₂ ∨ t₁₃ ∨ t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₅) ∧ t₇ ∧ 0 ≤ message ∧ (t₉ → t₁₇) ∧ (t₁₀ → ¬t₁₇) ∧ message ≤ 1
    let t₂ : Prop := t₄ ∧ (t₁₇ ∧ sender_bit = 1)
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 9 keeps the invariant. -/
theorem alternating_bit_network_move9_invariant_0afa0a (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := (0 : Int) ≤ 3 ∧ (3 : Int) < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 0;
    let s₆ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₈ : Prop := (3 : Int) = 2;
    let s₉ : Prop := at2 = 1;
    let s₁₀ : Prop := at2 = 3;
    let s₁₁ : Prop := delivered = accepted;
    let s₁₂ : Prop := ¬s₁₁;
    let s₁₃ : Prop := s₉ ∨ s₁₀ → s₁₂;
    let s₁₄ : Int := delivered + 1;
    let s₁₅ : Prop := s₁₄ = accepted + receiver_bit;
    let s₁₆ : Prop := delivered + receiver_bit = accepted;
    let s₁₇ : Prop := 0 ≤ receiver_bit;
    let s₁₈ : Prop := receiver_bit = sender_bit;
    let s₁₉ : Prop := accepted ≤ s₁₄;
    let s₂₀ : Prop := (1 : Int) ≤ 3;
    let s₂₁ : Prop := sender_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := receiver_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := s₂₂ ∨ s₂₄ ∨ s₁₂;
    let s₂₆ : Prop := s₂₂ ∨ s₁₁ ∨ s₂₃;
    let s₂₇ : Prop := receiver_bit ≤ 1;
    let s₂₈ : Prop := s₂₄ ∨ s₁₁ ∨ s₂₁;
    let s₂₉ : Prop := s₁₂ ∨ s₂₁ ∨ s₂₃;
    let s₃₀ : Prop := (3 : Int) = 4;
    let s₃₁ : Prop := 0 ≤ sender_bit;
    let s₃₂ : Prop := sender_bit ≤ 1;
    let s₃₃ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₄ : Prop := at3 = 2 → s₂₃;
    let s₃₅ : Prop := s₁₁ → output = message;
    let s₃₆ : Prop := 0 ≤ message;
    let s₃₇ : Prop := message = 0;
    let s₃₈ : Prop := s₉ → s₃₇;
    let s₃₉ : Prop := ¬s₃₇;
    let s₄₀ : Prop := s₁₀ → s₃₉;
    let s₄₁ : Prop := message ≤ 1;
    let s₄₂ : Prop := (0 : Int) ≤ 2;
    let s₄₃ : Prop := (1 : Int) ≤ 2;
    s₁ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ s₂ ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₆ + s₇ = ifElse s₈ (1 : Int) (0 : Int) ∧ s₁₃ ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → s₁₅) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₆) ∧ s₁₇ ∧
      ((3 : Int) ≤ 1 → s₁₈) ∧ s₁₉ ∧ (s₂₀ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ (s₂₀ → s₂₉) ∧
      ((3 : Int) = 0 ∨ s₃₀ → s₁₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₈ ∧ s₄₀ ∧ s₄₁ ∧
      (s₅ ∧ s₄₂ → s₃₇) ∧ ((3 : Int) ≤ 0 → s₃₉) →
    message = 1 ∧ s₂₁ →
    (s₄₂ ∧ (2 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧ s₄ ∧
      ifElse s₂₀ (1 : Int) (0 : Int) + s₆ + s₇ = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₃ ∧ ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₅) ∧ (s₈ ∨ s₃₀ → s₁₆) ∧ s₁₇ ∧
      ((2 : Int) ≤ 1 → s₁₈) ∧ s₁₉ ∧ (s₄₃ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ (s₄₃ → s₂₉) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₁₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₈ ∧ s₄₀ ∧
      s₄₁ ∧ (s₂₀ ∧ (3 : Int) ≤ 2 → s₃₇) ∧ ((3 : Int) ≤ 3 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₁₇ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₁₈ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₅ : Prop := delivered ≤ accepted
    let t₄₂ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₄₃ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₁₉ : Prop := 0 + t₄₂ + t₄₃ = 0
    let t₄₄ : Prop := at2 = 1
    let t₄₅ : Prop := at2 = 3
    let t₁₃ : Prop := delivered = accepted
    let t₄₆ : Prop := ¬t₁₃
    let t₂₀ : Prop := t₄₄ ∨ t₄₅ → t₄₆
    let t₆ : Prop := 0 ≤ receiver_bit
    let t₄₇ : Int := delivered + 1
    let t₂₁ : Prop := accepted ≤ t₄₇
    let t₈ : Prop := sender_bit = 0
    let t₄₈ : Prop := ¬t₈
    let t₁₂ : Prop := receiver_bit = 0
    let t₄₉ : Prop := ¬t₁₂
    let t₇ : Prop := t₄₈ ∨ t₄₉ ∨ t₄₆
    let t₂₂ : Prop := t₄₈ ∨ t₁₃ ∨ t₁₂
    let t₂₃ : Prop := receiver_bit ≤ 1
    let t₂₄ : Prop := t₄₉ ∨ t₁₃ ∨ t₈
    let t₂₅ : Prop := t₄₆ ∨ t₈ ∨ t₁₂
    let t₂₆ : Prop := 0 ≤ sender_bit
    let t₂₇ : Prop := sender_bit ≤ 1
    let t₂₈ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₉ : Prop := at3 = 2 → t₁₂
    let t₃₀ : Prop := t₁₃ → output = message
    let t₃₁ : Prop := 0 ≤ message
    let t₃₆ : Prop := message = 0
    let t₃₂ : Prop := t₄₄ → t₃₆
    let t₅₀ : Prop := ¬t₃₆
    let t₃₃ : Prop := t₄₅ → t₅₀
    let t₃₄ : Prop := message ≤ 1
    let t₃ : Prop := t₁₇ ∧ t₁₈ ∧ t₅ ∧ t₁₉ ∧ t₂₀ ∧ t₆ ∧ t₂₁ ∧ t₇ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄
    let t₃₅ : Prop := message = 1
    let t₄ : Prop := t₃₅ ∧ t₈
    let t₂ : Prop := t₃ ∧ t₄
    let t₅₁ : Int := 1 + t₄₂ + t₄₃
    let t₃₉ : Prop := t₅₁ = 1
    let t₅₂ : Int := accepted + receiver_bit
    let t₄₀ : Prop := t₄₇ = t₅₂
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₅ ∧ t₃₉ ∧ t₂₀ ∧ t₄₀ ∧ t₆ ∧ t₂₁ ∧ t₇ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₅₀
    let t₁ : Prop := t₂ → t₁₆
    let t₉ : Prop := 0 < receiver_bit
    let t₁₀ : Prop := t₅₂ < t₄₇
    let t₁₁ : Prop := receiver_bit < 0
    let t₁₄ : Prop := accepted < delivered
    let t₁₅ : Prop := delivered < accepted
    let t₃₇ : Prop := t₅₁ < 1
    let t₃₈ : Prop := 1 < t₅₁
    let t₄₁ : Prop := t₄₇ < t₅₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₃₂ : t₅ := c₇.2.2.1
      have c₃₃ : t₆ := c₇.2.2.2.2.2.1
      have c₃₄ : t₇ := c₇.2.2.2.2.2.2.2.1
      have c₃₅ : t₈ := c₈.2
      have c₄₅ (h₁ : t₉) (h₂ : t₁₀) : False := linear₂₈ c₃₂ h₂ h₁
      have c₅₀ : ¬t₁₀ := fun h₁ : t₁₀ =>
        have h₉ : ¬t₁₃ := fun h₉ : t₁₃ => (Evidence.neither (not_not_intro c₃₅) (Evidence.neither (not_not_intro (Evidence.denied fun h₈ : ¬t₁₂ => Evidence.trichotomy h₈ (fun h₃ : t₁₁ => linear₁₀ c₃₃ h₃ : ¬t₁₁) (fun h₇ : t₉ => c₄₅ h₇ h₁ : ¬t₉) : t₁₂)) (not_not_intro h₉))) c₃₄
        linear₃₀ c₃₃ h₁ (Evidence.denied fun h₁₁ : ¬t₁₅ => Evidence.trichotomy h₉ h₁₁ (fun h₁₀ : t₁₄ => linear₂₉ c₃₂ h₁₀ : ¬t₁₄) : t₁₅)
      have c₅₃ : False :=
        have h₆ : t₁₉ := c₇.2.2.2.1
        have h₈ : t₂₁ := c₇.2.2.2.2.2.2.1
        have h₉ : t₂₂ := (Evidence.and8 c₇).1
        have h₁₀ : t₂₃ := (Evidence.and8 c₇).2.1
        have h₃₁ : ¬t₄₀ := fun h₃₁ : t₄₀ => (fun h₂ : t₁₆ => c₀ fun _ => h₂ : ¬t₁₆) ⟨(c₇.1 : t₁₇), (c₇.2.1 : t₁₈), c₃₂, (Evidence.denied fun h₂₇ : ¬t₃₉ => Evidence.trichotomy h₂₇ (fun h₂₅ : t₃₇ => linear₃₁ h₆ h₂₅ : ¬t₃₇) (fun h₂₆ : t₃₈ => linear₃₂ h₆ h₂₆ : ¬t₃₈) : t₃₉), (c₇.2.2.2.2.1 : t₂₀), h₃₁, c₃₃, h₈, c₃₄, h₉, h₁₀, ((Evidence.and8 c₇).2.2.1 : t₂₄), ((Evidence.and8 c₇).2.2.2.1 : t₂₅), ((Evidence.and8 c₇).2.2.2.2.1 : t₂₆), ((Evidence.and8 c₇).2.2.2.2.2.1 : t₂₇), ((Evidence.and8 c₇).2.2.2.2.2.2.1 : t₂₈), ((Evidence.and8 c₇).2.2.2.2.2.2.2.1 : t₂₉), ((Evidence.and8 (Evidence.and8 c₇)).1 : t₃₀), ((Evidence.and8 (Evidence.and8 c₇)).2.1 : t₃₁), ((Evidence.and8 (Evidence.and8 c₇)).2.2.1 : t₃₂), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.1 : t₃₃), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.2 : t₃₄), (fun h₂₄ : t₃₆ => linear₃₈ h₂₄ (c₈.1 : t₃₅) : ¬t₃₆)⟩
        have h₃₃ : t₄₁ := Evidence.denied fun h₃₃ : ¬t₄₁ => Evidence.trichotomy h₃₁ h₃₃ c₅₀
        linear₄₀ h₁₀ (Evidence.denied fun h₃₆ : ¬t₁₃ => (Evidence.neither (not_not_intro c₃₅) (Evidence.neither h₃₆ (fun h₃₄ : t₁₂ => linear₃₉ h₈ h₃₄ h₃₃ : ¬t₁₂))) h₉ : t₁₃) h₃₃
      ?_
    exact c₅₃
  evaluate_from proof'

/-- Step 0 (network): move 9 satisfies the guarantee. -/
theorem alternating_bit_network_move9_guar_01a3d7 (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((3 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 3 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 3 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((3 : Int) = 0 ∨ (3 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2 → message = 0) ∧
      ((3 : Int) ≤ 0 → ¬(message = 0)) →
    message = 1 ∧ sender_bit = 0 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := at2 = 1
    let t₁₀ : Prop := at2 = 3
    let t₁₁ : Prop := delivered = accepted
    let t₁₂ : Prop := ¬t₁₁
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₁₃ : Prop := sender_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := receiver_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₁ → output = message
    let t₁₇ : Prop := message = 0
    let t₄ : Prop := (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 0 + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0 ∧ (t₉ ∨ t₁₀ → t₁₂) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₄ ∨ t₁₆ ∨ t₁₂) ∧ (t₁₄ ∨ t₁₁ ∨ t₁₅) ∧ receiver_bit ≤ 1 ∧ (t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (t₁₂ ∨ t₁₃ ∨ t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₅) ∧ t₇ ∧ 0 ≤ message ∧ (t₉ → t₁₇) ∧ (t₁₀ → ¬t₁₇) ∧ message ≤ 1
    let t₂ : Prop := t₄ ∧ (message = 1 ∧ t₁₃)
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 10 keeps the invariant. -/
theorem alternating_bit_network_move10_invariant_c9b1d5 (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₂ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := (1 : Int) ≤ 0;
    let s₅ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := receiver_bit = sender_bit;
    let s₁₇ : Prop := accepted ≤ s₁₂;
    let s₁₈ : Prop := (1 : Int) ≤ 3;
    let s₁₉ : Prop := sender_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := receiver_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₂₀ ∨ s₂₂ ∨ s₁₀;
    let s₂₄ : Prop := s₂₀ ∨ s₉ ∨ s₂₁;
    let s₂₅ : Prop := receiver_bit ≤ 1;
    let s₂₆ : Prop := s₂₂ ∨ s₉ ∨ s₁₉;
    let s₂₇ : Prop := s₁₀ ∨ s₁₉ ∨ s₂₁;
    let s₂₈ : Prop := 0 ≤ sender_bit;
    let s₂₉ : Prop := sender_bit ≤ 1;
    let s₃₀ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₁ : Prop := at3 = 2 → s₂₁;
    let s₃₂ : Prop := s₉ → output = message;
    let s₃₃ : Prop := 0 ≤ message;
    let s₃₄ : Prop := message = 0;
    let s₃₅ : Prop := s₇ → s₃₄;
    let s₃₆ : Prop := ¬s₃₄;
    let s₃₇ : Prop := s₈ → s₃₆;
    let s₃₈ : Prop := message ≤ 1;
    let s₃₉ : Prop := (0 : Int) ≤ 2;
    let s₄₀ : Prop := (1 : Int) ≤ 4;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ ((0 : Int) = 1 ∨ (0 : Int) = 3 → s₁₃) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₄) ∧
      s₁₅ ∧ ((3 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₁₈ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ (s₁₈ → s₂₇) ∧
      ((3 : Int) = 0 ∨ (3 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧
      s₃₈ ∧ (s₄ ∧ s₃₉ → s₃₄) ∧ ((3 : Int) ≤ 0 → s₃₆) →
    message = 1 ∧ sender_bit = 1 →
    (s₃₉ ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ s₁ ∧ s₂ ∧ s₃ ∧
      ifElse s₄₀ (1 : Int) (0 : Int) + s₅ + s₆ = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₃) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₄) ∧
      s₁₅ ∧ ((2 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₄₁ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ (s₄₁ → s₂₇) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧
      s₃₈ ∧ (s₄₀ ∧ (4 : Int) ≤ 2 → s₃₄) ∧ ((3 : Int) ≤ 4 → s₃₆) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁
  refine and_imp.mp ?_
  refine
    let t₁₆ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₁₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₅ : Prop := delivered ≤ accepted
    let t₄₃ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₄₄ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₁₈ : Prop := 0 + t₄₃ + t₄₄ = 0
    let t₄₅ : Prop := at2 = 1
    let t₄₆ : Prop := at2 = 3
    let t₁₂ : Prop := delivered = accepted
    let t₄₇ : Prop := ¬t₁₂
    let t₁₉ : Prop := t₄₅ ∨ t₄₆ → t₄₇
    let t₂₀ : Prop := 0 ≤ receiver_bit
    let t₂₁ : Prop := accepted ≤ delivered + 1
    let t₈ : Prop := sender_bit = 0
    let t₄₈ : Prop := ¬t₈
    let t₁₀ : Prop := receiver_bit = 0
    let t₄₉ : Prop := ¬t₁₀
    let t₂₂ : Prop := t₄₈ ∨ t₄₉ ∨ t₄₇
    let t₂₃ : Prop := t₄₈ ∨ t₁₂ ∨ t₁₀
    let t₆ : Prop := receiver_bit ≤ 1
    let t₂₄ : Prop := t₄₉ ∨ t₁₂ ∨ t₈
    let t₇ : Prop := t₄₇ ∨ t₈ ∨ t₁₀
    let t₂₅ : Prop := 0 ≤ sender_bit
    let t₂₆ : Prop := sender_bit ≤ 1
    let t₂₇ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₈ : Prop := at3 = 2 → t₁₀
    let t₂₉ : Prop := t₁₂ → output = message
    let t₃₀ : Prop := 0 ≤ message
    let t₃₅ : Prop := message = 0
    let t₃₁ : Prop := t₄₅ → t₃₅
    let t₅₀ : Prop := ¬t₃₅
    let t₃₂ : Prop := t₄₆ → t₅₀
    let t₃₃ : Prop := message ≤ 1
    let t₃ : Prop := t₁₆ ∧ t₁₇ ∧ t₅ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₆ ∧ t₂₄ ∧ t₇ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃
    let t₃₄ : Prop := message = 1
    let t₉ : Prop := sender_bit = 1
    let t₄ : Prop := t₃₄ ∧ t₉
    let t₂ : Prop := t₃ ∧ t₄
    let t₅₁ : Int := 1 + t₄₃ + t₄₄
    let t₃₈ : Prop := t₅₁ = 1
    let t₅₂ : Int := delivered + receiver_bit
    let t₃₉ : Prop := t₅₂ = accepted
    let t₁₅ : Prop := t₁₆ ∧ t₁₇ ∧ t₅ ∧ t₃₈ ∧ t₁₉ ∧ t₃₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₆ ∧ t₂₄ ∧ t₇ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₅₀
    let t₁ : Prop := t₂ → t₁₅
    let t₁₁ : Prop := accepted < t₅₂
    let t₁₃ : Prop := accepted < delivered
    let t₁₄ : Prop := delivered < accepted
    let t₃₆ : Prop := t₅₁ < 1
    let t₃₇ : Prop := 1 < t₅₁
    let t₄₀ : Prop := t₅₂ < accepted
    let t₄₁ : Prop := 0 < receiver_bit
    let t₄₂ : Prop := receiver_bit < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₃₂ : t₅ := c₇.2.2.1
      have c₃₃ : t₆ := (Evidence.and8 c₇).2.1
      have c₃₄ : t₇ := (Evidence.and8 c₇).2.2.2.1
      have c₄₀ : ¬t₈ := fun h₁ : t₈ => linear₃₄ (c₈.2 : t₉) h₁
      have c₄₅ (h₁ : t₁₀) (h₂ : t₁₁) : False := linear₄₁ c₃₂ h₁ h₂
      have c₄₉ : ¬t₁₁ := fun h₁ : t₁₁ =>
        have h₉ : t₁₄ := Evidence.denied fun h₉ : ¬t₁₄ => Evidence.trichotomy (fun h₇ : t₁₂ => (Evidence.neither (not_not_intro h₇) (Evidence.neither c₄₀ (fun h₆ : t₁₀ => c₄₅ h₆ h₁ : ¬t₁₀))) c₃₄ : ¬t₁₂) h₉ (fun h₈ : t₁₃ => linear₂₉ c₃₂ h₈ : ¬t₁₃)
        linear₄₂ c₃₃ h₁ h₉
      have c₅₄ : False :=
        have h₆ : t₁₈ := c₇.2.2.2.1
        have h₈ : t₂₀ := c₇.2.2.2.2.2.1
        have h₉ : t₂₁ := c₇.2.2.2.2.2.2.1
        have h₁₂ : t₂₄ := (Evidence.and8 c₇).2.2.1
        have h₃₁ : ¬t₃₉ := fun h₃₁ : t₃₉ => (fun h₂ : t₁₅ => c₀ fun _ => h₂ : ¬t₁₅) ⟨(c₇.1 : t₁₆), (c₇.2.1 : t₁₇), c₃₂, (Evidence.denied fun h₂₇ : ¬t₃₈ => Evidence.trichotomy h₂₇ (fun h₂₅ : t₃₆ => linear₃₁ h₆ h₂₅ : ¬t₃₆) (fun h₂₆ : t₃₇ => linear₃₂ h₆ h₂₆ : ¬t₃₇) : t₃₈), (c₇.2.2.2.2.1 : t₁₉), h₃₁, h₈, h₉, (c₇.2.2.2.2.2.2.2.1 : t₂₂), ((Evidence.and8 c₇).1 : t₂₃), c₃₃, h₁₂, c₃₄, ((Evidence.and8 c₇).2.2.2.2.1 : t₂₅), ((Evidence.and8 c₇).2.2.2.2.2.1 : t₂₆), ((Evidence.and8 c₇).2.2.2.2.2.2.1 : t₂₇), ((Evidence.and8 c₇).2.2.2.2.2.2.2.1 : t₂₈), ((Evidence.and8 (Evidence.and8 c₇)).1 : t₂₉), ((Evidence.and8 (Evidence.and8 c₇)).2.1 : t₃₀), ((Evidence.and8 (Evidence.and8 c₇)).2.2.1 : t₃₁), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.1 : t₃₂), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.2 : t₃₃), (fun h₂₄ : t₃₅ => linear₃₈ h₂₄ (c₈.1 : t₃₄) : ¬t₃₅)⟩
        have h₃₃ : t₄₀ := Evidence.denied fun h₃₃ : ¬t₄₀ => Evidence.trichotomy h₃₁ h₃₃ c₄₉
        have h₃₆ : t₁₀ := Evidence.denied fun h₃₆ : ¬t₁₀ => Evidence.trichotomy h₃₆ (fun h₃₅ : t₄₂ => linear₁₀ h₈ h₃₅ : ¬t₄₂) (fun h₃₄ : t₄₁ => linear₄₃ h₉ h₃₃ h₃₄ : ¬t₄₁)
        linear₄₄ h₈ (Evidence.denied fun h₃₈ : ¬t₁₂ => (Evidence.neither (not_not_intro h₃₆) (Evidence.neither h₃₈ c₄₀)) h₁₂ : t₁₂) h₃₃
      ?_
    exact c₅₄
  evaluate_from proof'

/-- Step 0 (network): move 10 satisfies the guarantee. -/
theorem alternating_bit_network_move10_guar_94c337 (accepted at2 at3 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((3 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 3 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 3 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((3 : Int) = 0 ∨ (3 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 2 → message = 0) ∧
      ((3 : Int) ≤ 0 → ¬(message = 0)) →
    message = 1 ∧ sender_bit = 1 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := at2 = 1
    let t₁₀ : Prop := at2 = 3
    let t₁₁ : Prop := delivered = accepted
    let t₁₂ : Prop := ¬t₁₁
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₁₃ : Prop := sender_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := receiver_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₁ → output = message
    let t₁₇ : Prop := message = 0
    let t₄ : Prop := (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 0 + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = 0 ∧ (t₉ ∨ t₁₀ → t₁₂) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₄ ∨ t₁₆ ∨ t₁₂) ∧ (t₁₄ ∨ t₁₁ ∨ t₁₅) ∧ receiver_bit ≤ 1 ∧ (t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (t₁₂ ∨ t₁₃ ∨ t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₅) ∧ t₇ ∧ 0 ≤ message ∧ (t₉ → t₁₇) ∧ (t₁₀ → ¬t₁₇) ∧ message ≤ 1
    let t₂ : Prop := t₄ ∧ (message = 1 ∧ sender_bit = 1)
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 11 keeps the invariant. -/
theorem alternating_bit_network_move11_invariant_d38d18 (accepted at0 at1 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := 1 ≤ at1;
    let s₅ : Int := ifElse s₄ (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) = 1;
    let s₉ : Prop := (1 : Int) = 3;
    let s₁₀ : Prop := delivered = accepted;
    let s₁₁ : Prop := ¬s₁₀;
    let s₁₂ : Prop := at1 = 1 ∨ at1 = 3;
    let s₁₃ : Int := delivered + 1;
    let s₁₄ : Prop := at1 = 2 ∨ at1 = 4;
    let s₁₅ : Prop := at0 ≤ 1;
    let s₁₆ : Prop := 1 ≤ at0;
    let s₁₇ : Prop := sender_bit = 0;
    let s₁₈ : Prop := ¬s₁₇;
    let s₁₉ : Prop := receiver_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := at0 = 0 ∨ at0 = 4;
    let s₂₂ : Prop := 0 ≤ sender_bit;
    let s₂₃ : Prop := sender_bit ≤ 1;
    let s₂₄ : Prop := at3 = 1;
    let s₂₅ : Prop := at3 = 2;
    let s₂₆ : Prop := 0 ≤ message;
    let s₂₇ : Prop := message = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := message ≤ 1;
    let s₃₀ : Prop := s₄ ∧ at1 ≤ 2 → s₂₇;
    let s₃₁ : Prop := 3 ≤ at1 → s₂₈;
    let s₃₂ : Prop := (2 : Int) = 1;
    let s₃₃ : Prop := (2 : Int) = 3;
    let s₃₄ : Prop := s₁₃ = accepted;
    let s₃₅ : Prop := ¬s₃₄;
    let s₃₆ : Int := s₁₃ + 1;
    let s₃₇ : Int := 1 - receiver_bit;
    let s₃₈ : Prop := s₃₇ = 0;
    let s₃₉ : Prop := ¬s₃₈;
    s₁ ∧ s₂ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ s₃ ∧ delivered ≤ accepted ∧
      s₅ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + s₆ = s₇ ∧ (s₈ ∨ s₉ → s₁₁) ∧
      (s₁₂ → s₁₃ = accepted + receiver_bit) ∧ (s₁₄ → delivered + receiver_bit = accepted) ∧
      0 ≤ receiver_bit ∧ (s₁₅ → receiver_bit = sender_bit) ∧ accepted ≤ s₁₃ ∧
      (s₁₆ → s₁₈ ∨ s₂₀ ∨ s₁₁) ∧ (s₁₈ ∨ s₁₀ ∨ s₁₉) ∧ receiver_bit ≤ 1 ∧ (s₂₀ ∨ s₁₀ ∨ s₁₇) ∧
      (s₁₆ → s₁₁ ∨ s₁₇ ∨ s₁₉) ∧ (s₂₁ → s₁₀) ∧ s₂₂ ∧ s₂₃ ∧
      (s₂₄ → delivered + sender_bit = accepted) ∧ (s₂₅ → s₁₉) ∧ (s₁₀ → output = message) ∧ s₂₆ ∧
      (s₈ → s₂₇) ∧ (s₉ → s₂₈) ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ →
    s₁ ∧ s₂ ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ s₃ ∧ s₁₃ ≤ accepted ∧
      s₅ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₆ = s₇ ∧ (s₃₂ ∨ s₃₃ → s₃₅) ∧
      (s₁₂ → s₃₆ = accepted + s₃₇) ∧ (s₁₄ → s₁₃ + s₃₇ = accepted) ∧ 0 ≤ s₃₇ ∧
      (s₁₅ → s₃₇ = sender_bit) ∧ accepted ≤ s₃₆ ∧ (s₁₆ → s₁₈ ∨ s₃₉ ∨ s₃₅) ∧ (s₁₈ ∨ s₃₄ ∨ s₃₈) ∧
      s₃₇ ≤ 1 ∧ (s₃₉ ∨ s₃₄ ∨ s₁₇) ∧ (s₁₆ → s₃₅ ∨ s₁₇ ∨ s₃₈) ∧ (s₂₁ → s₃₄) ∧ s₂₂ ∧ s₂₃ ∧
      (s₂₄ → s₁₃ + sender_bit = accepted) ∧ (s₂₅ → s₃₈) ∧ (s₃₄ → 0 = message) ∧ s₂₆ ∧
      (s₃₂ → s₂₇) ∧ (s₃₃ → s₂₈) ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉
  refine
    let t₄₉ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅₀ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₅₁ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₂₄ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₇₆ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₁₈ : Prop := 1 ≤ at3
    let t₇₇ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₂₂ : Prop := at0 = 2
    let t₇₈ : Int := ifElse t₂₂ (1 : Int) (0 : Int)
    let t₅₂ : Prop := t₇₆ + 1 + t₇₇ = t₇₈
    let t₃ : Prop := delivered = accepted
    let t₇₉ : Prop := ¬t₃
    let t₁₀ : Prop := at1 = 1
    let t₁₁ : Prop := at1 = 3
    let t₈ : Prop := t₁₀ ∨ t₁₁
    let t₈₀ : Int := delivered + 1
    let t₄₆ : Prop := at1 = 2
    let t₄₇ : Prop := at1 = 4
    let t₄₄ : Prop := t₄₆ ∨ t₄₇
    let t₄ : Prop := 0 ≤ receiver_bit
    let t₆₃ : Prop := at0 ≤ 1
    let t₅ : Prop := accepted ≤ t₈₀
    let t₈₁ : Prop := 1 ≤ at0
    let t₂₈ : Prop := sender_bit = 0
    let t₈₂ : Prop := ¬t₂₈
    let t₃₀ : Prop := receiver_bit = 0
    let t₈₃ : Prop := ¬t₃₀
    let t₂₇ : Prop := t₈₂ ∨ t₃ ∨ t₃₀
    let t₆ : Prop := receiver_bit ≤ 1
    let t₃₅ : Prop := t₈₃ ∨ t₃ ∨ t₂₈
    let t₈₄ : Prop := at0 = 0 ∨ at0 = 4
    let t₅₃ : Prop := 0 ≤ sender_bit
    let t₅₄ : Prop := sender_bit ≤ 1
    let t₇₀ : Prop := at3 = 1
    let t₇₁ : Prop := at3 = 2
    let t₇ : Prop := 0 ≤ message
    let t₄₁ : Prop := message = 0
    let t₅₅ : Prop := message ≤ 1
    let t₅₆ : Prop := t₉ ∧ at1 ≤ 2 → t₄₁
    let t₅₇ : Prop := 3 ≤ at1 → ¬t₄₁
    let t₂ : Prop := t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₂₄ ∧ t₅₂ ∧ t₇₉ ∧ (t₈ → t₈₀ = accepted + receiver_bit) ∧ (t₄₄ → delivered + receiver_bit = accepted) ∧ t₄ ∧ (t₆₃ → receiver_bit = sender_bit) ∧ t₅ ∧ (t₈₁ → t₈₂ ∨ t₈₃ ∨ t₇₉) ∧ t₂₇ ∧ t₆ ∧ t₃₅ ∧ (t₈₁ → t₇₉ ∨ t₂₈ ∨ t₃₀) ∧ (t₈₄ → t₃) ∧ t₅₃ ∧ t₅₄ ∧ (t₇₀ → delivered + sender_bit = accepted) ∧ (t₇₁ → t₃₀) ∧ (t₃ → output = message) ∧ t₇ ∧ t₄₁ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇
    let t₆₁ : Prop := t₈₀ ≤ accepted
    let t₈₅ : Int := t₈₀ + 1
    let t₈₆ : Int := 1 - receiver_bit
    let t₆₂ : Prop := t₈ → t₈₅ = accepted + t₈₆
    let t₇₅ : Prop := t₄₄ → t₈₀ + t₈₆ = accepted
    let t₆₀ : Prop := 0 ≤ t₈₆
    let t₆₄ : Prop := t₆₃ → t₈₆ = sender_bit
    let t₅₉ : Prop := accepted ≤ t₈₅
    let t₂₉ : Prop := t₈₆ = 0
    let t₈₇ : Prop := ¬t₂₉
    let t₃₁ : Prop := t₈₀ = accepted
    let t₈₈ : Prop := ¬t₃₁
    let t₂₆ : Prop := t₈₂ ∨ t₈₇ ∨ t₈₈
    let t₆₅ : Prop := t₈₁ → t₂₆
    let t₆₆ : Prop := t₈₂ ∨ t₃₁ ∨ t₂₉
    let t₅₈ : Prop := t₈₆ ≤ 1
    let t₆₇ : Prop := t₈₇ ∨ t₃₁ ∨ t₂₈
    let t₃₄ : Prop := t₈₈ ∨ t₂₈ ∨ t₂₉
    let t₆₈ : Prop := t₈₁ → t₃₄
    let t₆₉ : Prop := t₈₄ → t₃₁
    let t₇₂ : Prop := t₇₀ → t₈₀ + sender_bit = accepted
    let t₇₃ : Prop := t₇₁ → t₂₉
    ?_
  refine
    let t₄₀ : Prop := 0 = message
    let t₇₄ : Prop := t₃₁ → t₄₀
    let t₄₈ : Prop := t₄₉ ∧ t₅₀ ∧ t₅₁ ∧ t₆₁ ∧ t₅₂ ∧ t₆₂ ∧ t₇₅ ∧ t₆₀ ∧ t₆₄ ∧ t₅₉ ∧ t₆₅ ∧ t₆₆ ∧ t₅₈ ∧ t₆₇ ∧ t₆₈ ∧ t₆₉ ∧ t₅₃ ∧ t₅₄ ∧ t₇₂ ∧ t₇₃ ∧ t₇₄ ∧ t₇ ∧ t₅₅ ∧ t₅₆ ∧ t₅₇
    let t₁ : Prop := t₂ → t₄₈
    let t₁₂ : Prop := 0 ≤ t₇₆
    let t₁₃ : Prop := t₇₆ = 0
    let t₁₄ : Prop := t₇₆ = 1
    let t₁₅ : Prop := 0 ≤ t₇₇
    let t₁₆ : Prop := t₇₇ = 0
    let t₁₇ : Prop := t₇₇ = 1
    let t₁₉ : Prop := t₇₈ ≤ 1
    let t₂₀ : Prop := t₇₈ = 0
    let t₂₁ : Prop := t₇₈ = 1
    let t₂₃ : Prop := delivered < accepted
    let t₂₅ : Prop := accepted < delivered
    let t₃₂ : Prop := t₈₀ < accepted
    let t₃₃ : Prop := accepted < t₈₀
    let t₃₆ : Prop := receiver_bit < 0
    let t₃₇ : Prop := 0 < receiver_bit
    let t₃₈ : Prop := 0 < t₈₆
    let t₃₉ : Prop := t₈₆ < 0
    let t₄₂ : Prop := 0 < message
    let t₄₃ : Prop := message < 0
    let t₄₅ : Prop := 2 ≤ at1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₂₃ : ¬t₃ := fun h₁ : t₃ => (not_not_intro h₁) c₃.2.2.2.2.2.1
      have c₂₄ : t₄ := (Evidence.and8 c₃).1
      have c₂₅ : t₅ := (Evidence.and8 c₃).2.2.1
      have c₂₆ : t₆ := (Evidence.and8 c₃).2.2.2.2.2.1
      have c₂₇ : t₇ := (Evidence.and8 (Evidence.and8 c₃)).2.2.2.2.2.2.1
      have c₃₄ (h₁ : t₈) (h₂ : ¬t₉) : False := (Evidence.neither (fun h₃ : t₁₀ => linear₇ h₃ h₂ : ¬t₁₀) (fun h₄ : t₁₁ => linear₈ h₄ h₂ : ¬t₁₁)) h₁
      have c₄₂ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => (fun h₂ : t₁₃ => linear₁ h₂ h₁ : ¬t₁₃) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₁₄ => linear₉ h₃ h₁ : ¬t₁₄) (ifElse_pos h₄) : ¬t₉))
      have c₄₇ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₂ : t₁₆ => linear₁ h₂ h₁ : ¬t₁₆) (ifElse_neg (fun h₄ : t₁₈ => (fun h₃ : t₁₇ => linear₉ h₃ h₁ : ¬t₁₇) (ifElse_pos h₄) : ¬t₁₈))
      have c₅₂ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ => (fun h₂ : t₂₀ => linear₂ h₂ h₁ : ¬t₂₀) (ifElse_neg (fun h₄ : t₂₂ => (fun h₃ : t₂₁ => linear₄₅ h₃ h₁ : ¬t₂₁) (ifElse_pos h₄) : ¬t₂₂))
      have c₅₅ : t₂₃ := Evidence.denied fun h₁ : ¬t₂₃ => Evidence.trichotomy c₂₃ h₁ (fun h₄ : t₂₅ => linear₂₉ (c₃.2.2.2.1 : t₂₄) h₄ : ¬t₂₅)
      have c₆₅ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ =>
        have h₇ : t₃₀ := Evidence.denied fun h₇ : ¬t₃₀ => (Evidence.neither (not_not_intro (Evidence.denied fun h₅ : ¬t₂₈ => h₁ (Or.inl h₅) : t₂₈)) (Evidence.neither c₂₃ h₇)) ((Evidence.and8 c₃).2.2.2.2.1 : t₂₇)
        linear₄₆ h₇ (Evidence.denied fun h₆ : ¬t₂₉ => h₁ (Or.inr (Or.inl h₆)) : t₂₉)
      have c₇₁ : t₃₁ := Evidence.denied fun h₁ : ¬t₃₁ => Evidence.trichotomy h₁ (fun h₄ : t₃₂ => linear₄₇ c₂₅ h₄ : ¬t₃₂) (fun h₅ : t₃₃ => linear₄₈ c₅₅ h₅ : ¬t₃₃)
      have c₈₀ : t₃₄ := Evidence.denied fun h₁ : ¬t₃₄ =>
        have h₁₁ : t₃₇ := Evidence.denied fun h₁₁ : ¬t₃₇ => Evidence.trichotomy (fun h₉ : t₃₀ => (Evidence.neither (not_not_intro h₉) (Evidence.neither c₂₃ (fun h₇ : t₂₈ => h₁ (Or.inr (Or.inl h₇)) : ¬t₂₈))) ((Evidence.and8 c₃).2.2.2.2.2.2.1 : t₃₅) : ¬t₃₀) (fun h₁₀ : t₃₆ => linear₁₀ c₂₄ h₁₀ : ¬t₃₆) h₁₁
        Evidence.trichotomy (fun h₈ : t₂₉ => h₁ (Or.inr (Or.inr h₈)) : ¬t₂₉) (fun h₁₃ : t₃₉ => linear₅₀ c₂₆ h₁₃ : ¬t₃₉) (fun h₁₂ : t₃₈ => linear₄₉ h₁₂ h₁₁ : ¬t₃₈)
      have c₉₁ : t₄₀ := Evidence.denied fun h₁ : ¬t₄₀ => Evidence.trichotomy h₁ (fun h₅ : t₄₂ => linear₅₁ ((Evidence.and8 (Evidence.and8 c₃)).2.2.2.2.2.2.2.1 : t₄₁) h₅ : ¬t₄₂) (fun h₆ : t₄₃ => linear₁₀ c₂₇ h₆ : ¬t₄₃)
      have c₉₆ (h₁ : t₄₄) (h₂ : ¬t₄₅) : False := (Evidence.neither (fun h₃ : t₄₆ => linear₁₃ h₃ h₂ : ¬t₄₆) (fun h₄ : t₄₇ => linear₁₄ h₄ h₂ : ¬t₄₇)) h₁
      have c₉₈ : False :=
        have h₇ : t₅₂ := c₃.2.2.2.2.1
        have h₂₄ : ¬t₉ := fun h₂₄ : t₉ => (fun h₂₃ : t₁₄ => linear₅₄ h₇ h₂₃ c₄₇ c₅₂ : ¬t₁₄) (ifElse_pos h₂₄)
        have h₃₀ : ¬t₆₃ := fun h₃₀ : t₆₃ => linear₅₆ h₃₀ (Evidence.denied fun h₂₉ : ¬t₂₂ => (fun h₂₈ : t₂₀ => linear₅₅ h₇ c₄₂ c₄₇ h₂₈ : ¬t₂₀) (ifElse_neg h₂₉) : t₂₂)
        have h₄₁ : ¬t₁₈ := fun h₄₁ : t₁₈ => (fun h₄₀ : t₁₇ => linear₅₇ h₇ c₄₂ h₄₀ c₅₂ : ¬t₁₇) (ifElse_pos h₄₁)
        have h₄₉ : ¬t₇₅ := fun h₄₉ : t₇₅ => (fun h₂ : t₄₈ => c₀ fun _ => h₂ : ¬t₄₈) ⟨(c₃.1 : t₄₉), (c₃.2.1 : t₅₀), (c₃.2.2.1 : t₅₁), (Evidence.denied fun h₂₀ : ¬t₆₁ => linear₅₃ h₂₀ c₅₅ : t₆₁), h₇, (fun h' => absurd h' (fun h₂₅ : t₈ => c₃₄ h₂₅ h₂₄ : ¬t₈) : t₆₂), h₄₉, (Evidence.denied fun h₁₈ : ¬t₆₀ => linear₂₅ c₂₆ h₁₈ : t₆₀), (fun h' => absurd h' h₃₀ : t₆₄), (Evidence.denied fun h₁₆ : ¬t₅₉ => linear₅₂ c₂₅ h₁₆ : t₅₉), (fun _ => c₆₅ : t₆₅), ((Or.inr (Or.inl c₇₁)) : t₆₆), (Evidence.denied fun h₁₄ : ¬t₅₈ => linear₂₄ c₂₄ h₁₄ : t₅₈), ((Or.inr (Or.inl c₇₁)) : t₆₇), (fun _ => c₈₀ : t₆₈), (fun _ => c₇₁ : t₆₉), ((Evidence.and8 (Evidence.and8 c₃)).2.1 : t₅₃), ((Evidence.and8 (Evidence.and8 c₃)).2.2.1 : t₅₄), (fun h' => absurd h' (fun h₄₂ : t₇₀ => linear₇ h₄₂ h₄₁ : ¬t₇₀) : t₇₂), (fun h' => absurd h' (fun h₄₃ : t₇₁ => linear₅₈ h₄₃ h₄₁ : ¬t₇₁) : t₇₃), (fun _ => c₉₁ : t₇₄), c₂₇, ((Evidence.and8 (Evidence.and8 (Evidence.and8 c₃))).1 : t₅₅), ((Evidence.and8 (Evidence.and8 (Evidence.and8 c₃))).2.1 : t₅₆), ((Evidence.and8 (Evidence.and8 (Evidence.and8 c₃))).2.2 : t₅₇)⟩
        linear₂₁ h₂₄ (Evidence.denied fun h₅₁ : ¬t₄₅ => c₉₆ (Evidence.denied fun h₅₀ : ¬t₄₄ => h₄₉ fun h' => absurd h' h₅₀ : t₄₄) h₅₁ : t₄₅)
      ?_
    exact c₉₈
  evaluate_from proof'

/-- Step 0 (network): move 11 satisfies the guarantee. -/
theorem alternating_bit_network_move11_guar_ce6467 (accepted at0 at1 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((1 : Int) = 1 → message = 0) ∧
      ((1 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    True ∧
      ((delivered + 1 ≤ accepted ∧ accepted ≤ delivered + 1 + 1) ∧ (delivered + 1 = accepted →
      0 = message)) := by
  refine
    let t₄ : Prop := delivered ≤ accepted
    let t₁₈ : Prop := 1 ≤ at1
    let t₅ : Prop := delivered = accepted
    let t₁₉ : Prop := ¬t₅
    let t₂₀ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₂₀
    let t₂₁ : Prop := 1 ≤ at0
    let t₂₂ : Prop := sender_bit = 0
    let t₂₃ : Prop := ¬t₂₂
    let t₂₄ : Prop := receiver_bit = 0
    let t₂₅ : Prop := ¬t₂₄
    let t₇ : Prop := 0 ≤ message
    let t₈ : Prop := message = 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₄ ∧ ifElse t₁₈ (1 : Int) (0 : Int) + 1 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₁₉ ∧ (at1 = 1 ∨ at1 = 3 → t₂₀ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₂₁ → t₂₃ ∨ t₂₅ ∨ t₁₉) ∧ (t₂₃ ∨ t₅ ∨ t₂₄) ∧ receiver_bit ≤ 1 ∧ (t₂₅ ∨ t₅ ∨ t₂₂) ∧ (t₂₁ → t₁₉ ∨ t₂₂ ∨ t₂₄) ∧ (at0 = 0 ∨ at0 = 4 → t₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₂₄) ∧ (t₅ → output = message) ∧ t₇ ∧ t₈ ∧ message ≤ 1 ∧ (t₁₈ ∧ at1 ≤ 2 → t₈) ∧ (3 ≤ at1 → ¬t₈)
    let t₁₅ : Prop := t₂₀ ≤ accepted
    let t₁₄ : Prop := accepted ≤ t₂₀ + 1
    let t₁₃ : Prop := t₁₅ ∧ t₁₄
    let t₁₁ : Prop := 0 = message
    let t₁₂ : Prop := t₂₀ = accepted → t₁₁
    let t₃ : Prop := t₁₃ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := message < 0
    let t₁₀ : Prop := 0 < message
    let t₁₆ : Prop := delivered < accepted
    let t₁₇ : Prop := accepted < delivered
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₁ : t₁₁ := Evidence.denied fun h₁₁ : ¬t₁₁ => Evidence.trichotomy h₁₁ (fun h₁₀ : t₁₀ => linear₅₁ ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.2.2.2.1 : t₈) h₁₀ : ¬t₁₀) (fun h₉ : t₉ => linear₁₀ ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.2.2.1 : t₇) h₉ : ¬t₉)
        have h₁₅ : ¬t₁₅ := fun h₁₅ : t₁₅ => (fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₃, (fun _ => h₁₁ : t₁₂)⟩ : ¬t₁₃) ⟨h₁₅, (Evidence.denied fun h₁₄ : ¬t₁₄ => linear₅₂ ((Evidence.and8 h₂).2.2.1 : t₆) h₁₄ : t₁₄)⟩
        Evidence.trichotomy (fun h₅ : t₅ => (not_not_intro h₅) h₂.2.2.2.2.2.1 : ¬t₅) (fun h₁₆ : t₁₆ => linear₅₃ h₁₅ h₁₆ : ¬t₁₆) (fun h₁₇ : t₁₇ => linear₂₉ (h₂.2.2.2.1 : t₄) h₁₇ : ¬t₁₇)
      ?_
    exact c₁₈
  evaluate_from proof'

/-- Step 0 (network): move 12 keeps the invariant. -/
theorem alternating_bit_network_move12_invariant_987ccd (accepted at0 at1 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := 1 ≤ at1;
    let s₅ : Int := ifElse s₄ (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₈ : Prop := (3 : Int) = 1;
    let s₉ : Prop := (3 : Int) = 3;
    let s₁₀ : Prop := delivered = accepted;
    let s₁₁ : Prop := ¬s₁₀;
    let s₁₂ : Prop := at1 = 1 ∨ at1 = 3;
    let s₁₃ : Int := delivered + 1;
    let s₁₄ : Prop := at1 = 2 ∨ at1 = 4;
    let s₁₅ : Prop := at0 ≤ 1;
    let s₁₆ : Prop := 1 ≤ at0;
    let s₁₇ : Prop := sender_bit = 0;
    let s₁₈ : Prop := ¬s₁₇;
    let s₁₉ : Prop := receiver_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := at0 = 0 ∨ at0 = 4;
    let s₂₂ : Prop := 0 ≤ sender_bit;
    let s₂₃ : Prop := sender_bit ≤ 1;
    let s₂₄ : Prop := at3 = 1;
    let s₂₅ : Prop := at3 = 2;
    let s₂₆ : Prop := 0 ≤ message;
    let s₂₇ : Prop := message = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := message ≤ 1;
    let s₃₀ : Prop := s₄ ∧ at1 ≤ 2 → s₂₇;
    let s₃₁ : Prop := 3 ≤ at1 → s₂₈;
    let s₃₂ : Prop := (2 : Int) = 1;
    let s₃₃ : Prop := (2 : Int) = 3;
    let s₃₄ : Prop := s₁₃ = accepted;
    let s₃₅ : Prop := ¬s₃₄;
    let s₃₆ : Int := s₁₃ + 1;
    let s₃₇ : Int := 1 - receiver_bit;
    let s₃₈ : Prop := s₃₇ = 0;
    let s₃₉ : Prop := ¬s₃₈;
    s₁ ∧ s₂ ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ s₃ ∧ delivered ≤ accepted ∧
      s₅ + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + s₆ = s₇ ∧ (s₈ ∨ s₉ → s₁₁) ∧
      (s₁₂ → s₁₃ = accepted + receiver_bit) ∧ (s₁₄ → delivered + receiver_bit = accepted) ∧
      0 ≤ receiver_bit ∧ (s₁₅ → receiver_bit = sender_bit) ∧ accepted ≤ s₁₃ ∧
      (s₁₆ → s₁₈ ∨ s₂₀ ∨ s₁₁) ∧ (s₁₈ ∨ s₁₀ ∨ s₁₉) ∧ receiver_bit ≤ 1 ∧ (s₂₀ ∨ s₁₀ ∨ s₁₇) ∧
      (s₁₆ → s₁₁ ∨ s₁₇ ∨ s₁₉) ∧ (s₂₁ → s₁₀) ∧ s₂₂ ∧ s₂₃ ∧
      (s₂₄ → delivered + sender_bit = accepted) ∧ (s₂₅ → s₁₉) ∧ (s₁₀ → output = message) ∧ s₂₆ ∧
      (s₈ → s₂₇) ∧ (s₉ → s₂₈) ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ →
    s₁ ∧ s₂ ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ s₃ ∧ s₁₃ ≤ accepted ∧
      s₅ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₆ = s₇ ∧ (s₃₂ ∨ s₃₃ → s₃₅) ∧
      (s₁₂ → s₃₆ = accepted + s₃₇) ∧ (s₁₄ → s₁₃ + s₃₇ = accepted) ∧ 0 ≤ s₃₇ ∧
      (s₁₅ → s₃₇ = sender_bit) ∧ accepted ≤ s₃₆ ∧ (s₁₆ → s₁₈ ∨ s₃₉ ∨ s₃₅) ∧ (s₁₈ ∨ s₃₄ ∨ s₃₈) ∧
      s₃₇ ≤ 1 ∧ (s₃₉ ∨ s₃₄ ∨ s₁₇) ∧ (s₁₆ → s₃₅ ∨ s₁₇ ∨ s₃₈) ∧ (s₂₁ → s₃₄) ∧ s₂₂ ∧ s₂₃ ∧
      (s₂₄ → s₁₃ + sender_bit = accepted) ∧ (s₂₅ → s₃₈) ∧ (s₃₄ → 1 = message) ∧ s₂₆ ∧
      (s₃₂ → s₂₇) ∧ (s₃₃ → s₂₈) ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉
  refine
    let t₅₂ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅₃ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₅₄ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₂₅ : Prop := delivered ≤ accepted
    let t₁₀ : Prop := 1 ≤ at1
    let t₇₈ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₁₉ : Prop := 1 ≤ at3
    let t₇₉ : Int := ifElse t₁₉ (1 : Int) (0 : Int)
    let t₂₃ : Prop := at0 = 2
    let t₈₀ : Int := ifElse t₂₃ (1 : Int) (0 : Int)
    let t₅₅ : Prop := t₇₈ + 1 + t₇₉ = t₈₀
    let t₃ : Prop := delivered = accepted
    let t₈₁ : Prop := ¬t₃
    let t₁₁ : Prop := at1 = 1
    let t₁₂ : Prop := at1 = 3
    let t₉ : Prop := t₁₁ ∨ t₁₂
    let t₈₂ : Int := delivered + 1
    let t₄₉ : Prop := at1 = 2
    let t₅₀ : Prop := at1 = 4
    let t₄₇ : Prop := t₄₉ ∨ t₅₀
    let t₄ : Prop := 0 ≤ receiver_bit
    let t₆₅ : Prop := at0 ≤ 1
    let t₅ : Prop := accepted ≤ t₈₂
    let t₈₃ : Prop := 1 ≤ at0
    let t₂₉ : Prop := sender_bit = 0
    let t₈₄ : Prop := ¬t₂₉
    let t₃₁ : Prop := receiver_bit = 0
    let t₈₅ : Prop := ¬t₃₁
    let t₂₈ : Prop := t₈₄ ∨ t₃ ∨ t₃₁
    let t₆ : Prop := receiver_bit ≤ 1
    let t₃₆ : Prop := t₈₅ ∨ t₃ ∨ t₂₉
    let t₈₆ : Prop := at0 = 0 ∨ at0 = 4
    let t₅₆ : Prop := 0 ≤ sender_bit
    let t₅₇ : Prop := sender_bit ≤ 1
    let t₇₂ : Prop := at3 = 1
    let t₇₃ : Prop := at3 = 2
    let t₇ : Prop := 0 ≤ message
    let t₄₂ : Prop := message = 0
    let t₈₇ : Prop := ¬t₄₂
    let t₈ : Prop := message ≤ 1
    let t₅₈ : Prop := t₁₀ ∧ at1 ≤ 2 → t₄₂
    let t₅₉ : Prop := 3 ≤ at1 → t₈₇
    let t₂ : Prop := t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₂₅ ∧ t₅₅ ∧ t₈₁ ∧ (t₉ → t₈₂ = accepted + receiver_bit) ∧ (t₄₇ → delivered + receiver_bit = accepted) ∧ t₄ ∧ (t₆₅ → receiver_bit = sender_bit) ∧ t₅ ∧ (t₈₃ → t₈₄ ∨ t₈₅ ∨ t₈₁) ∧ t₂₈ ∧ t₆ ∧ t₃₆ ∧ (t₈₃ → t₈₁ ∨ t₂₉ ∨ t₃₁) ∧ (t₈₆ → t₃) ∧ t₅₆ ∧ t₅₇ ∧ (t₇₂ → delivered + sender_bit = accepted) ∧ (t₇₃ → t₃₁) ∧ (t₃ → output = message) ∧ t₇ ∧ t₈₇ ∧ t₈ ∧ t₅₈ ∧ t₅₉
    let t₆₃ : Prop := t₈₂ ≤ accepted
    let t₈₈ : Int := t₈₂ + 1
    let t₈₉ : Int := 1 - receiver_bit
    let t₆₄ : Prop := t₉ → t₈₈ = accepted + t₈₉
    let t₇₇ : Prop := t₄₇ → t₈₂ + t₈₉ = accepted
    let t₆₂ : Prop := 0 ≤ t₈₉
    let t₆₆ : Prop := t₆₅ → t₈₉ = sender_bit
    let t₆₁ : Prop := accepted ≤ t₈₈
    let t₃₀ : Prop := t₈₉ = 0
    let t₉₀ : Prop := ¬t₃₀
    let t₃₂ : Prop := t₈₂ = accepted
    let t₉₁ : Prop := ¬t₃₂
    let t₂₇ : Prop := t₈₄ ∨ t₉₀ ∨ t₉₁
    let t₆₇ : Prop := t₈₃ → t₂₇
    let t₆₈ : Prop := t₈₄ ∨ t₃₂ ∨ t₃₀
    let t₆₀ : Prop := t₈₉ ≤ 1
    let t₆₉ : Prop := t₉₀ ∨ t₃₂ ∨ t₂₉
    let t₃₅ : Prop := t₉₁ ∨ t₂₉ ∨ t₃₀
    let t₇₀ : Prop := t₈₃ → t₃₅
    let t₇₁ : Prop := t₈₆ → t₃₂
    let t₇₄ : Prop := t₇₂ → t₈₂ + sender_bit = accepted
    ?_
  refine
    let t₇₅ : Prop := t₇₃ → t₃₀
    let t₄₁ : Prop := 1 = message
    let t₇₆ : Prop := t₃₂ → t₄₁
    let t₅₁ : Prop := t₅₂ ∧ t₅₃ ∧ t₅₄ ∧ t₆₃ ∧ t₅₅ ∧ t₆₄ ∧ t₇₇ ∧ t₆₂ ∧ t₆₆ ∧ t₆₁ ∧ t₆₇ ∧ t₆₈ ∧ t₆₀ ∧ t₆₉ ∧ t₇₀ ∧ t₇₁ ∧ t₅₆ ∧ t₅₇ ∧ t₇₄ ∧ t₇₅ ∧ t₇₆ ∧ t₇ ∧ t₈ ∧ t₅₈ ∧ t₅₉
    let t₁ : Prop := t₂ → t₅₁
    let t₁₃ : Prop := 0 ≤ t₇₈
    let t₁₄ : Prop := t₇₈ = 0
    let t₁₅ : Prop := t₇₈ = 1
    let t₁₆ : Prop := 0 ≤ t₇₉
    let t₁₇ : Prop := t₇₉ = 0
    let t₁₈ : Prop := t₇₉ = 1
    let t₂₀ : Prop := t₈₀ ≤ 1
    let t₂₁ : Prop := t₈₀ = 0
    let t₂₂ : Prop := t₈₀ = 1
    let t₂₄ : Prop := delivered < accepted
    let t₂₆ : Prop := accepted < delivered
    let t₃₃ : Prop := t₈₂ < accepted
    let t₃₄ : Prop := accepted < t₈₂
    let t₃₇ : Prop := receiver_bit < 0
    let t₃₈ : Prop := 0 < receiver_bit
    let t₃₉ : Prop := 0 < t₈₉
    let t₄₀ : Prop := t₈₉ < 0
    let t₄₃ : Prop := message < 0
    let t₄₄ : Prop := 0 < message
    let t₄₅ : Prop := 1 < message
    let t₄₆ : Prop := message < 1
    let t₄₈ : Prop := 2 ≤ at1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₂₃ : ¬t₃ := fun h₁ : t₃ => (not_not_intro h₁) c₃.2.2.2.2.2.1
      have c₂₄ : t₄ := (Evidence.and8 c₃).1
      have c₂₅ : t₅ := (Evidence.and8 c₃).2.2.1
      have c₂₆ : t₆ := (Evidence.and8 c₃).2.2.2.2.2.1
      have c₂₇ : t₇ := (Evidence.and8 (Evidence.and8 c₃)).2.2.2.2.2.2.1
      have c₂₈ : t₈ := (Evidence.and8 (Evidence.and8 (Evidence.and8 c₃))).1
      have c₃₅ (h₁ : t₉) (h₂ : ¬t₁₀) : False := (Evidence.neither (fun h₃ : t₁₁ => linear₅₉ h₂ h₃ : ¬t₁₁) (fun h₄ : t₁₂ => linear₆₀ h₂ h₄ : ¬t₁₂)) h₁
      have c₄₃ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₁ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₀ => (fun h₃ : t₁₅ => linear₉ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₀))
      have c₄₈ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ => (fun h₂ : t₁₇ => linear₁ h₂ h₁ : ¬t₁₇) (ifElse_neg (fun h₄ : t₁₉ => (fun h₃ : t₁₈ => linear₉ h₃ h₁ : ¬t₁₈) (ifElse_pos h₄) : ¬t₁₉))
      have c₅₃ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₂ : t₂₁ => linear₂ h₂ h₁ : ¬t₂₁) (ifElse_neg (fun h₄ : t₂₃ => (fun h₃ : t₂₂ => linear₄₅ h₃ h₁ : ¬t₂₂) (ifElse_pos h₄) : ¬t₂₃))
      have c₅₈ : t₂₄ := Evidence.denied fun h₁ : ¬t₂₄ => Evidence.trichotomy c₂₃ h₁ (fun h₄ : t₂₆ => linear₂₉ (c₃.2.2.2.1 : t₂₅) h₄ : ¬t₂₆)
      have c₆₈ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₇ : t₃₁ := Evidence.denied fun h₇ : ¬t₃₁ => (Evidence.neither (not_not_intro (Evidence.denied fun h₅ : ¬t₂₉ => h₁ (Or.inl h₅) : t₂₉)) (Evidence.neither c₂₃ h₇)) ((Evidence.and8 c₃).2.2.2.2.1 : t₂₈)
        linear₄₆ h₇ (Evidence.denied fun h₆ : ¬t₃₀ => h₁ (Or.inr (Or.inl h₆)) : t₃₀)
      have c₇₄ : t₃₂ := Evidence.denied fun h₁ : ¬t₃₂ => Evidence.trichotomy h₁ (fun h₄ : t₃₃ => linear₄₇ c₂₅ h₄ : ¬t₃₃) (fun h₅ : t₃₄ => linear₄₈ c₅₈ h₅ : ¬t₃₄)
      have c₈₃ : t₃₅ := Evidence.denied fun h₁ : ¬t₃₅ =>
        have h₁₁ : t₃₈ := Evidence.denied fun h₁₁ : ¬t₃₈ => Evidence.trichotomy (fun h₉ : t₃₁ => (Evidence.neither (not_not_intro h₉) (Evidence.neither c₂₃ (fun h₇ : t₂₉ => h₁ (Or.inr (Or.inl h₇)) : ¬t₂₉))) ((Evidence.and8 c₃).2.2.2.2.2.2.1 : t₃₆) : ¬t₃₁) (fun h₁₀ : t₃₇ => linear₁₀ c₂₄ h₁₀ : ¬t₃₇) h₁₁
        Evidence.trichotomy (fun h₈ : t₃₀ => h₁ (Or.inr (Or.inr h₈)) : ¬t₃₀) (fun h₁₃ : t₄₀ => linear₅₀ c₂₆ h₁₃ : ¬t₄₀) (fun h₁₂ : t₃₉ => linear₄₉ h₁₂ h₁₁ : ¬t₃₉)
      have c₉₄ : t₄₁ := Evidence.denied fun h₁ : ¬t₄₁ =>
        have h₆ : t₄₄ := Evidence.denied fun h₆ : ¬t₄₄ => Evidence.trichotomy (fun h₃ : t₄₂ => (not_not_intro h₃) (Evidence.and8 (Evidence.and8 c₃)).2.2.2.2.2.2.2.1 : ¬t₄₂) (fun h₅ : t₄₃ => linear₁₀ c₂₇ h₅ : ¬t₄₃) h₆
        Evidence.trichotomy h₁ (fun h₈ : t₄₅ => linear₆₁ c₂₈ h₈ : ¬t₄₅) (fun h₉ : t₄₆ => linear₆₂ h₆ h₉ : ¬t₄₆)
      have c₉₉ (h₁ : t₄₇) (h₂ : ¬t₄₈) : False := (Evidence.neither (fun h₃ : t₄₉ => linear₁₃ h₃ h₂ : ¬t₄₉) (fun h₄ : t₅₀ => linear₁₄ h₄ h₂ : ¬t₅₀)) h₁
      have c₁₀₁ : False :=
        have h₇ : t₅₅ := c₃.2.2.2.2.1
        have h₂₃ : ¬t₁₀ := fun h₂₃ : t₁₀ => (fun h₂₂ : t₁₅ => linear₅₄ h₇ h₂₂ c₄₈ c₅₃ : ¬t₁₅) (ifElse_pos h₂₃)
        have h₂₉ : ¬t₆₅ := fun h₂₉ : t₆₅ => linear₅₆ h₂₉ (Evidence.denied fun h₂₈ : ¬t₂₃ => (fun h₂₇ : t₂₁ => linear₅₅ h₇ c₄₃ c₄₈ h₂₇ : ¬t₂₁) (ifElse_neg h₂₈) : t₂₃)
        have h₄₀ : ¬t₁₉ := fun h₄₀ : t₁₉ => (fun h₃₉ : t₁₈ => linear₅₇ h₇ c₄₃ h₃₉ c₅₃ : ¬t₁₈) (ifElse_pos h₄₀)
        have h₄₉ : ¬t₇₇ := fun h₄₉ : t₇₇ => (fun h₂ : t₅₁ => c₀ fun _ => h₂ : ¬t₅₁) ⟨(c₃.1 : t₅₂), (c₃.2.1 : t₅₃), (c₃.2.2.1 : t₅₄), (Evidence.denied fun h₁₉ : ¬t₆₃ => linear₅₃ h₁₉ c₅₈ : t₆₃), h₇, (fun h' => absurd h' (fun h₂₄ : t₉ => c₃₅ h₂₄ h₂₃ : ¬t₉) : t₆₄), h₄₉, (Evidence.denied fun h₁₇ : ¬t₆₂ => linear₂₅ c₂₆ h₁₇ : t₆₂), (fun h' => absurd h' h₂₉ : t₆₆), (Evidence.denied fun h₁₅ : ¬t₆₁ => linear₅₂ c₂₅ h₁₅ : t₆₁), (fun _ => c₆₈ : t₆₇), ((Or.inr (Or.inl c₇₄)) : t₆₈), (Evidence.denied fun h₁₃ : ¬t₆₀ => linear₂₄ c₂₄ h₁₃ : t₆₀), ((Or.inr (Or.inl c₇₄)) : t₆₉), (fun _ => c₈₃ : t₇₀), (fun _ => c₇₄ : t₇₁), ((Evidence.and8 (Evidence.and8 c₃)).2.1 : t₅₆), ((Evidence.and8 (Evidence.and8 c₃)).2.2.1 : t₅₇), (fun h' => absurd h' (fun h₄₁ : t₇₂ => linear₇ h₄₁ h₄₀ : ¬t₇₂) : t₇₄), (fun h' => absurd h' (fun h₄₂ : t₇₃ => linear₅₈ h₄₂ h₄₀ : ¬t₇₃) : t₇₅), (fun _ => c₉₄ : t₇₆), c₂₇, c₂₈, ((Evidence.and8 (Evidence.and8 (Evidence.and8 c₃))).2.1 : t₅₈), ((Evidence.and8 (Evidence.and8 (Evidence.and8 c₃))).2.2 : t₅₉)⟩
        linear₂₁ h₂₃ (Evidence.denied fun h₅₁ : ¬t₄₈ => c₉₉ (Evidence.denied fun h₅₀ : ¬t₄₇ => h₄₉ fun h' => absurd h' h₅₀ : t₄₇) h₅₁ : t₄₈)
      ?_
    exact c₁₀₁
  evaluate_from proof'

/-- Step 0 (network): move 12 satisfies the guarantee. -/
theorem alternating_bit_network_move12_guar_fc9083 (accepted at0 at1 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((3 : Int) = 1 → message = 0) ∧
      ((3 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    True ∧
      ((delivered + 1 ≤ accepted ∧ accepted ≤ delivered + 1 + 1) ∧ (delivered + 1 = accepted →
      1 = message)) := by
  refine
    let t₄ : Prop := delivered ≤ accepted
    let t₂₁ : Prop := 1 ≤ at1
    let t₅ : Prop := delivered = accepted
    let t₂₂ : Prop := ¬t₅
    let t₂₃ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₂₃
    let t₂₄ : Prop := 1 ≤ at0
    let t₂₅ : Prop := sender_bit = 0
    let t₂₆ : Prop := ¬t₂₅
    let t₂₇ : Prop := receiver_bit = 0
    let t₂₈ : Prop := ¬t₂₇
    let t₇ : Prop := 0 ≤ message
    let t₈ : Prop := message = 0
    let t₂₉ : Prop := ¬t₈
    let t₉ : Prop := message ≤ 1
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₄ ∧ ifElse t₂₁ (1 : Int) (0 : Int) + 1 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₂₂ ∧ (at1 = 1 ∨ at1 = 3 → t₂₃ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₂₄ → t₂₆ ∨ t₂₈ ∨ t₂₂) ∧ (t₂₆ ∨ t₅ ∨ t₂₇) ∧ receiver_bit ≤ 1 ∧ (t₂₈ ∨ t₅ ∨ t₂₅) ∧ (t₂₄ → t₂₂ ∨ t₂₅ ∨ t₂₇) ∧ (at0 = 0 ∨ at0 = 4 → t₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₂₇) ∧ (t₅ → output = message) ∧ t₇ ∧ t₂₉ ∧ t₉ ∧ (t₂₁ ∧ at1 ≤ 2 → t₈) ∧ (3 ≤ at1 → t₂₉)
    let t₁₉ : Prop := t₂₃ ≤ accepted
    let t₂₀ : Prop := accepted ≤ t₂₃ + 1
    let t₁₈ : Prop := t₁₉ ∧ t₂₀
    let t₁₆ : Prop := 1 = message
    let t₁₇ : Prop := t₂₃ = accepted → t₁₆
    let t₃ : Prop := t₁₈ ∧ t₁₇
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := 1 < message
    let t₁₁ : Prop := accepted < delivered
    let t₁₂ : Prop := message < 0
    let t₁₃ : Prop := delivered < accepted
    let t₁₄ : Prop := 0 < message
    let t₁₅ : Prop := message < 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₃ : t₁₃ := Evidence.denied fun h₁₃ : ¬t₁₃ => Evidence.trichotomy (fun h₅ : t₅ => (not_not_intro h₅) h₂.2.2.2.2.2.1 : ¬t₅) h₁₃ (fun h₁₁ : t₁₁ => linear₂₉ (h₂.2.2.2.1 : t₄) h₁₁ : ¬t₁₁)
        have h₁₄ : t₁₄ := Evidence.denied fun h₁₄ : ¬t₁₄ => Evidence.trichotomy (fun h₈ : t₈ => (not_not_intro h₈) (Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.2.2.2.1 : ¬t₈) (fun h₁₂ : t₁₂ => linear₁₀ ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.2.2.1 : t₇) h₁₂ : ¬t₁₂) h₁₄
        have h₁₆ : t₁₆ := Evidence.denied fun h₁₆ : ¬t₁₆ => Evidence.trichotomy h₁₆ (fun h₁₀ : t₁₀ => linear₆₁ ((Evidence.and8 (Evidence.and8 (Evidence.and8 h₂))).1 : t₉) h₁₀ : ¬t₁₀) (fun h₁₅ : t₁₅ => linear₆₃ h₁₅ h₁₄ : ¬t₁₅)
        (fun h₁₈ : t₁₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₈, (fun _ => h₁₆ : t₁₇)⟩ : ¬t₁₈) ⟨(Evidence.denied fun h₁₉ : ¬t₁₉ => linear₆₄ h₁₃ h₁₉ : t₁₉), (Evidence.denied fun h₂₀ : ¬t₂₀ => linear₅₂ ((Evidence.and8 h₂).2.2.1 : t₆) h₂₀ : t₂₀)⟩
      ?_
    exact c₂₁
  evaluate_from proof'

/-- Step 0 (network): move 13 keeps the invariant. -/
theorem alternating_bit_network_move13_invariant_6f37ea (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 1;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 1;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (1 : Int) = 1;
    let s₁₈ : Prop := (1 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := delivered + receiver_bit = accepted;
    let s₂₃ : Prop := 0 ≤ receiver_bit;
    let s₂₄ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₅ : Prop := accepted ≤ s₂₀;
    let s₂₆ : Prop := 1 ≤ at0;
    let s₂₇ : Prop := sender_bit = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := receiver_bit = 0;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := s₂₆ → s₂₈ ∨ s₃₀ ∨ s₁₆;
    let s₃₂ : Prop := s₂₈ ∨ s₁₅ ∨ s₂₉;
    let s₃₃ : Prop := receiver_bit ≤ 1;
    let s₃₄ : Prop := s₃₀ ∨ s₁₅ ∨ s₂₇;
    let s₃₅ : Prop := s₂₆ → s₁₆ ∨ s₂₇ ∨ s₂₉;
    let s₃₆ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₇ : Prop := 0 ≤ sender_bit;
    let s₃₈ : Prop := sender_bit ≤ 1;
    let s₃₉ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₀ : Prop := at3 = 2 → s₂₉;
    let s₄₁ : Prop := s₁₅ → output = message;
    let s₄₂ : Prop := 0 ≤ message;
    let s₄₃ : Prop := message = 0;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (1 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₂ → s₄₃) ∧
      (s₁₃ → s₄₄) ∧ s₄₅ ∧ (s₆ ∧ (1 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 1 → s₄₄) →
    (0 : Int) = 0 ∧ 0 = receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (1 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₇ → s₄₃) ∧
      (s₁₈ → s₄₄) ∧ s₄₅ ∧ (s₈ ∧ (0 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 0 → s₄₄) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₈ : Prop := delivered ≤ accepted
    let t₃₂ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₃₃ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₉ : Prop := 1 + 0 + t₃₂ = t₃₃
    let t₃₄ : Int := delivered + 1
    let t₁₀ : Prop := t₃₄ = accepted + receiver_bit
    let t₁₁ : Prop := 0 ≤ receiver_bit
    let t₁₂ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₃ : Prop := accepted ≤ t₃₄
    let t₃₅ : Prop := 1 ≤ at0
    let t₃₆ : Prop := sender_bit = 0
    let t₃₇ : Prop := ¬t₃₆
    let t₃₈ : Prop := receiver_bit = 0
    let t₃₉ : Prop := ¬t₃₈
    let t₃₁ : Prop := delivered = accepted
    let t₄₀ : Prop := ¬t₃₁
    let t₁₄ : Prop := t₃₅ → t₃₇ ∨ t₃₉ ∨ t₄₀
    let t₁₅ : Prop := t₃₇ ∨ t₃₁ ∨ t₃₈
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₃₉ ∨ t₃₁ ∨ t₃₆
    let t₁₈ : Prop := t₃₅ → t₄₀ ∨ t₃₆ ∨ t₃₈
    let t₁₉ : Prop := at0 = 0 ∨ at0 = 4 → t₃₁
    let t₂₀ : Prop := 0 ≤ sender_bit
    let t₂₁ : Prop := sender_bit ≤ 1
    let t₂₂ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₃ : Prop := at3 = 2 → t₃₈
    let t₂₄ : Prop := t₃₁ → output = message
    let t₂₅ : Prop := 0 ≤ message
    let t₂₆ : Prop := message ≤ 1
    let t₂₇ : Prop := message = 0
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₅ : Prop := 0 = receiver_bit
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₁ : Int := 0 + 1 + t₃₂
    let t₃₀ : Prop := t₄₁ = t₃₃
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₀ ∧ t₄₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₇ ∧ t₂₆
    let t₁ : Prop := t₂ → t₃
    let t₂₈ : Prop := t₄₁ < t₃₃
    let t₂₉ : Prop := t₃₃ < t₄₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₃₁ : t₃₁ := Evidence.denied fun h₃₁ : ¬t₃₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (Evidence.denied fun h₃₀ : ¬t₃₀ => Evidence.trichotomy h₃₀ (fun h₂₈ : t₂₈ => linear₆₅ h₉ h₂₈ : ¬t₂₈) (fun h₂₉ : t₂₉ => linear₆₆ h₉ h₂₉ : ¬t₂₉) : t₃₀), h₃₁, (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2 : t₂₇), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆)⟩
        linear₆₇ (h₂.2 : t₅) h₃₁ (h₄.2.2.2.2.1 : t₁₀)
      ?_
    exact c₃₂
  evaluate_from proof'

/-- Step 0 (network): move 13 satisfies the guarantee. -/
theorem alternating_bit_network_move13_guar_845c69 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 0 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₉
    let t₁₀ : Prop := 1 ≤ at0
    let t₁₁ : Prop := sender_bit = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Prop := receiver_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := delivered = accepted
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₅ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₉ = accepted + receiver_bit ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₁₀ → t₁₂ ∨ t₁₄ ∨ t₁₆) ∧ (t₁₂ ∨ t₁₅ ∨ t₁₃) ∧ receiver_bit ≤ 1 ∧ (t₁₄ ∨ t₁₅ ∨ t₁₁) ∧ (t₁₀ → t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (at0 = 0 ∨ at0 = 4 → t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₃) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ message = 0
    let t₂ : Prop := t₄ ∧ 0 = receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 14 keeps the invariant. -/
theorem alternating_bit_network_move14_invariant_ab2fe7 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 1;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    let s₄₂ : Prop := (0 : Int) ≤ 2;
    let s₄₃ : Prop := (2 : Int) = 1;
    let s₄₄ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₆) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 1 → s₃₉) →
    (0 : Int) = 0 ∧ 0 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₂ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse s₄₁ (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₃ ∨ s₄₄ → s₁₄) ∧ (s₁₂ → s₁₆) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₃ → s₃₈) ∧ (s₄₄ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₂ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₇ : Prop := delivered ≤ accepted
    let t₂₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₈ : Prop := 1 + 0 + t₂₈ = t₂₉
    let t₃₀ : Int := delivered + 1
    let t₉ : Prop := 0 ≤ receiver_bit
    let t₁₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₁ : Prop := accepted ≤ t₃₀
    let t₃₁ : Prop := 1 ≤ at0
    let t₃₂ : Prop := sender_bit = 0
    let t₃₃ : Prop := ¬t₃₂
    let t₃₄ : Prop := receiver_bit = 0
    let t₃₅ : Prop := ¬t₃₄
    let t₃₆ : Prop := delivered = accepted
    let t₃₇ : Prop := ¬t₃₆
    let t₁₂ : Prop := t₃₁ → t₃₃ ∨ t₃₅ ∨ t₃₇
    let t₁₃ : Prop := t₃₃ ∨ t₃₆ ∨ t₃₄
    let t₁₄ : Prop := receiver_bit ≤ 1
    let t₁₅ : Prop := t₃₅ ∨ t₃₆ ∨ t₃₂
    let t₁₆ : Prop := t₃₁ → t₃₇ ∨ t₃₂ ∨ t₃₄
    let t₁₇ : Prop := at0 = 0 ∨ at0 = 4 → t₃₆
    let t₁₈ : Prop := 0 ≤ sender_bit
    let t₁₉ : Prop := sender_bit ≤ 1
    let t₂₀ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₁ : Prop := at3 = 2 → t₃₄
    let t₂₂ : Prop := t₃₆ → output = message
    let t₂₃ : Prop := 0 ≤ message
    let t₂₄ : Prop := message ≤ 1
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₃₀ = accepted + receiver_bit ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ message = 0
    let t₂ : Prop := t₄ ∧ 0 = 1 - receiver_bit
    let t₃₈ : Int := 0 + 1 + t₂₈
    let t₂₅ : Prop := t₃₈ = t₂₉
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₅ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₁ : Prop := t₂ → t₃
    let t₂₆ : Prop := t₃₈ < t₂₉
    let t₂₇ : Prop := t₂₉ < t₃₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₈ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₅ : ¬t₂₅ := fun h₂₅ : t₂₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₅, (h₄.2.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₄).1 : t₁₂), ((Evidence.and8 h₄).2.1 : t₁₃), ((Evidence.and8 h₄).2.2.1 : t₁₄), ((Evidence.and8 h₄).2.2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄)⟩
        Evidence.trichotomy h₂₅ (fun h₂₆ : t₂₆ => linear₆₅ h₈ h₂₆ : ¬t₂₆) (fun h₂₇ : t₂₇ => linear₆₆ h₈ h₂₇ : ¬t₂₇)
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 0 (network): move 14 satisfies the guarantee. -/
theorem alternating_bit_network_move14_guar_f1051c (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 0 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₉
    let t₁₀ : Prop := 1 ≤ at0
    let t₁₁ : Prop := sender_bit = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Prop := receiver_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := delivered = accepted
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₅ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₉ = accepted + receiver_bit ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₁₀ → t₁₂ ∨ t₁₄ ∨ t₁₆) ∧ (t₁₂ ∨ t₁₅ ∨ t₁₃) ∧ receiver_bit ≤ 1 ∧ (t₁₄ ∨ t₁₅ ∨ t₁₁) ∧ (t₁₀ → t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (at0 = 0 ∨ at0 = 4 → t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₃) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ message = 0
    let t₂ : Prop := t₄ ∧ 0 = 1 - receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 15 keeps the invariant. -/
theorem alternating_bit_network_move15_invariant_8ecbd7 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 1;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    let s₄₂ : Prop := (0 : Int) = 2;
    let s₄₃ : Prop := (0 : Int) ≤ 2;
    let s₄₄ : Prop := (2 : Int) = 1;
    let s₄₅ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₆) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 1 → s₃₉) →
    (0 : Int) = 0 ∧ s₄₂ →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₃ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse s₄₁ (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₄ ∨ s₄₅ → s₁₄) ∧ (s₁₂ → s₁₆) ∧
      (s₄₂ ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧
      s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₄ → s₃₈) ∧ (s₄₅ → s₃₉) ∧ s₄₀ ∧ (s₆ ∧ s₄₃ → s₃₈) ∧
      ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 15 satisfies the guarantee. -/
theorem alternating_bit_network_move15_guar_c255fb (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ (0 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 16 keeps the invariant. -/
theorem alternating_bit_network_move16_invariant_36d19a (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 1;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (3 : Int) = 1;
    let s₄₂ : Prop := (3 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₆) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (1 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 1 → s₃₉) →
    s₁₀ ∧ 0 = receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₁ ∨ s₄₂ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₁ → s₃₈) ∧ (s₄₂ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ (0 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 16 satisfies the guarantee. -/
theorem alternating_bit_network_move16_guar_cfda65 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 0 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 17 keeps the invariant. -/
theorem alternating_bit_network_move17_invariant_7a3ad1 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 1;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    let s₄₂ : Prop := (0 : Int) ≤ 2;
    let s₄₃ : Prop := (2 : Int) = 1;
    let s₄₄ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₆) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 1 → s₃₉) →
    s₁₀ ∧ 0 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₂ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse s₄₁ (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₃ ∨ s₄₄ → s₁₄) ∧ (s₁₂ → s₁₆) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₃ → s₃₈) ∧ (s₄₄ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₂ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 17 satisfies the guarantee. -/
theorem alternating_bit_network_move17_guar_b9dbd0 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 0 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 18 keeps the invariant. -/
theorem alternating_bit_network_move18_invariant_f0169e (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 1;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    let s₄₂ : Prop := (0 : Int) = 2;
    let s₄₃ : Prop := (0 : Int) ≤ 2;
    let s₄₄ : Prop := (2 : Int) = 1;
    let s₄₅ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₆) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 1 → s₃₉) →
    s₁₀ ∧ s₄₂ →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₃ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse s₄₁ (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₄ ∨ s₄₅ → s₁₄) ∧ (s₁₂ → s₁₆) ∧
      (s₄₂ ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧
      s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₄ → s₃₈) ∧ (s₄₅ → s₃₉) ∧ s₄₀ ∧ (s₆ ∧ s₄₃ → s₃₈) ∧
      ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 18 satisfies the guarantee. -/
theorem alternating_bit_network_move18_guar_162d61 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ (0 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 19 keeps the invariant. -/
theorem alternating_bit_network_move19_invariant_0c26fe (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 1;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 1;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (1 : Int) = 1;
    let s₁₈ : Prop := (1 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := delivered + receiver_bit = accepted;
    let s₂₃ : Prop := 0 ≤ receiver_bit;
    let s₂₄ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₅ : Prop := accepted ≤ s₂₀;
    let s₂₆ : Prop := 1 ≤ at0;
    let s₂₇ : Prop := sender_bit = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := receiver_bit = 0;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := s₂₆ → s₂₈ ∨ s₃₀ ∨ s₁₆;
    let s₃₂ : Prop := s₂₈ ∨ s₁₅ ∨ s₂₉;
    let s₃₃ : Prop := receiver_bit ≤ 1;
    let s₃₄ : Prop := s₃₀ ∨ s₁₅ ∨ s₂₇;
    let s₃₅ : Prop := s₂₆ → s₁₆ ∨ s₂₇ ∨ s₂₉;
    let s₃₆ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₇ : Prop := 0 ≤ sender_bit;
    let s₃₈ : Prop := sender_bit ≤ 1;
    let s₃₉ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₀ : Prop := at3 = 2 → s₂₉;
    let s₄₁ : Prop := s₁₅ → output = message;
    let s₄₂ : Prop := 0 ≤ message;
    let s₄₃ : Prop := message = 0;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (1 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₂ → s₄₃) ∧
      (s₁₃ → s₄₄) ∧ s₄₅ ∧ (s₆ ∧ (1 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 1 → s₄₄) →
    (0 : Int) = 0 ∧ 2 = receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (1 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₇ → s₄₃) ∧
      (s₁₈ → s₄₄) ∧ s₄₅ ∧ (s₈ ∧ (0 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 0 → s₄₄) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₈ : Prop := delivered ≤ accepted
    let t₃₂ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₃₃ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₉ : Prop := 1 + 0 + t₃₂ = t₃₃
    let t₃₄ : Int := delivered + 1
    let t₁₀ : Prop := t₃₄ = accepted + receiver_bit
    let t₁₁ : Prop := 0 ≤ receiver_bit
    let t₁₂ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₃ : Prop := accepted ≤ t₃₄
    let t₃₅ : Prop := 1 ≤ at0
    let t₃₆ : Prop := sender_bit = 0
    let t₃₇ : Prop := ¬t₃₆
    let t₃₈ : Prop := receiver_bit = 0
    let t₃₉ : Prop := ¬t₃₈
    let t₃₁ : Prop := delivered = accepted
    let t₄₀ : Prop := ¬t₃₁
    let t₁₄ : Prop := t₃₅ → t₃₇ ∨ t₃₉ ∨ t₄₀
    let t₁₅ : Prop := t₃₇ ∨ t₃₁ ∨ t₃₈
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₃₉ ∨ t₃₁ ∨ t₃₆
    let t₁₈ : Prop := t₃₅ → t₄₀ ∨ t₃₆ ∨ t₃₈
    let t₁₉ : Prop := at0 = 0 ∨ at0 = 4 → t₃₁
    let t₂₀ : Prop := 0 ≤ sender_bit
    let t₂₁ : Prop := sender_bit ≤ 1
    let t₂₂ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₃ : Prop := at3 = 2 → t₃₈
    let t₂₄ : Prop := t₃₁ → output = message
    let t₂₅ : Prop := 0 ≤ message
    let t₂₆ : Prop := message ≤ 1
    let t₂₇ : Prop := message = 0
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₅ : Prop := 2 = receiver_bit
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₁ : Int := 0 + 1 + t₃₂
    let t₃₀ : Prop := t₄₁ = t₃₃
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₀ ∧ t₄₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₇ ∧ t₂₆
    let t₁ : Prop := t₂ → t₃
    let t₂₈ : Prop := t₄₁ < t₃₃
    let t₂₉ : Prop := t₃₃ < t₄₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₃₁ : t₃₁ := Evidence.denied fun h₃₁ : ¬t₃₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (Evidence.denied fun h₃₀ : ¬t₃₀ => Evidence.trichotomy h₃₀ (fun h₂₈ : t₂₈ => linear₆₅ h₉ h₂₈ : ¬t₂₈) (fun h₂₉ : t₂₉ => linear₆₆ h₉ h₂₉ : ¬t₂₉) : t₃₀), h₃₁, (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2 : t₂₇), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆)⟩
        linear₆₈ (h₂.2 : t₅) h₃₁ (h₄.2.2.2.2.1 : t₁₀)
      ?_
    exact c₃₂
  evaluate_from proof'

/-- Step 0 (network): move 19 satisfies the guarantee. -/
theorem alternating_bit_network_move19_guar_30e224 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 2 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₉
    let t₁₀ : Prop := 1 ≤ at0
    let t₁₁ : Prop := sender_bit = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Prop := receiver_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := delivered = accepted
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₅ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₉ = accepted + receiver_bit ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₁₀ → t₁₂ ∨ t₁₄ ∨ t₁₆) ∧ (t₁₂ ∨ t₁₅ ∨ t₁₃) ∧ receiver_bit ≤ 1 ∧ (t₁₄ ∨ t₁₅ ∨ t₁₁) ∧ (t₁₀ → t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (at0 = 0 ∨ at0 = 4 → t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₃) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ message = 0
    let t₂ : Prop := t₄ ∧ 2 = receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 20 keeps the invariant. -/
theorem alternating_bit_network_move20_invariant_fedc3d (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 1;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    let s₄₂ : Prop := (0 : Int) ≤ 2;
    let s₄₃ : Prop := (2 : Int) = 1;
    let s₄₄ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₆) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 1 → s₃₉) →
    (0 : Int) = 0 ∧ 2 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₂ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse s₄₁ (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₃ ∨ s₄₄ → s₁₄) ∧ (s₁₂ → s₁₆) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₃ → s₃₈) ∧ (s₄₄ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₂ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₇ : Prop := delivered ≤ accepted
    let t₂₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₈ : Prop := 1 + 0 + t₂₈ = t₂₉
    let t₃₀ : Int := delivered + 1
    let t₉ : Prop := 0 ≤ receiver_bit
    let t₁₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₁ : Prop := accepted ≤ t₃₀
    let t₃₁ : Prop := 1 ≤ at0
    let t₃₂ : Prop := sender_bit = 0
    let t₃₃ : Prop := ¬t₃₂
    let t₃₄ : Prop := receiver_bit = 0
    let t₃₅ : Prop := ¬t₃₄
    let t₃₆ : Prop := delivered = accepted
    let t₃₇ : Prop := ¬t₃₆
    let t₁₂ : Prop := t₃₁ → t₃₃ ∨ t₃₅ ∨ t₃₇
    let t₁₃ : Prop := t₃₃ ∨ t₃₆ ∨ t₃₄
    let t₁₄ : Prop := receiver_bit ≤ 1
    let t₁₅ : Prop := t₃₅ ∨ t₃₆ ∨ t₃₂
    let t₁₆ : Prop := t₃₁ → t₃₇ ∨ t₃₂ ∨ t₃₄
    let t₁₇ : Prop := at0 = 0 ∨ at0 = 4 → t₃₆
    let t₁₈ : Prop := 0 ≤ sender_bit
    let t₁₉ : Prop := sender_bit ≤ 1
    let t₂₀ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₁ : Prop := at3 = 2 → t₃₄
    let t₂₂ : Prop := t₃₆ → output = message
    let t₂₃ : Prop := 0 ≤ message
    let t₂₄ : Prop := message ≤ 1
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₃₀ = accepted + receiver_bit ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ message = 0
    let t₂ : Prop := t₄ ∧ 2 = 1 - receiver_bit
    let t₃₈ : Int := 0 + 1 + t₂₈
    let t₂₅ : Prop := t₃₈ = t₂₉
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₅ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₁ : Prop := t₂ → t₃
    let t₂₆ : Prop := t₃₈ < t₂₉
    let t₂₇ : Prop := t₂₉ < t₃₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₈ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₅ : ¬t₂₅ := fun h₂₅ : t₂₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₅, (h₄.2.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₄).1 : t₁₂), ((Evidence.and8 h₄).2.1 : t₁₃), ((Evidence.and8 h₄).2.2.1 : t₁₄), ((Evidence.and8 h₄).2.2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄)⟩
        Evidence.trichotomy h₂₅ (fun h₂₆ : t₂₆ => linear₆₅ h₈ h₂₆ : ¬t₂₆) (fun h₂₇ : t₂₇ => linear₆₆ h₈ h₂₇ : ¬t₂₇)
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 0 (network): move 20 satisfies the guarantee. -/
theorem alternating_bit_network_move20_guar_f7f4ed (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 2 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₉
    let t₁₀ : Prop := 1 ≤ at0
    let t₁₁ : Prop := sender_bit = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Prop := receiver_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := delivered = accepted
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₅ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₉ = accepted + receiver_bit ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₁₀ → t₁₂ ∨ t₁₄ ∨ t₁₆) ∧ (t₁₂ ∨ t₁₅ ∨ t₁₃) ∧ receiver_bit ≤ 1 ∧ (t₁₄ ∨ t₁₅ ∨ t₁₁) ∧ (t₁₀ → t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (at0 = 0 ∨ at0 = 4 → t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₃) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ message = 0
    let t₂ : Prop := t₄ ∧ 2 = 1 - receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 21 keeps the invariant. -/
theorem alternating_bit_network_move21_invariant_51710d (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 1;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    let s₄₂ : Prop := (0 : Int) ≤ 2;
    let s₄₃ : Prop := (2 : Int) = 1;
    let s₄₄ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₆) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 1 → s₃₉) →
    (0 : Int) = 0 ∧ (2 : Int) = 2 →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₂ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse s₄₁ (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₃ ∨ s₄₄ → s₁₄) ∧ (s₁₂ → s₁₆) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₃ → s₃₈) ∧ (s₄₄ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₂ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₆ : Prop := delivered ≤ accepted
    let t₂₇ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₈ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₇ : Prop := 1 + 0 + t₂₇ = t₂₈
    let t₂₉ : Int := delivered + 1
    let t₈ : Prop := 0 ≤ receiver_bit
    let t₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₀ : Prop := accepted ≤ t₂₉
    let t₃₀ : Prop := 1 ≤ at0
    let t₃₁ : Prop := sender_bit = 0
    let t₃₂ : Prop := ¬t₃₁
    let t₃₃ : Prop := receiver_bit = 0
    let t₃₄ : Prop := ¬t₃₃
    let t₃₅ : Prop := delivered = accepted
    let t₃₆ : Prop := ¬t₃₅
    let t₁₁ : Prop := t₃₀ → t₃₂ ∨ t₃₄ ∨ t₃₆
    let t₁₂ : Prop := t₃₂ ∨ t₃₅ ∨ t₃₃
    let t₁₃ : Prop := receiver_bit ≤ 1
    let t₁₄ : Prop := t₃₄ ∨ t₃₅ ∨ t₃₁
    let t₁₅ : Prop := t₃₀ → t₃₆ ∨ t₃₁ ∨ t₃₃
    let t₁₆ : Prop := at0 = 0 ∨ at0 = 4 → t₃₅
    let t₁₇ : Prop := 0 ≤ sender_bit
    let t₁₈ : Prop := sender_bit ≤ 1
    let t₁₉ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₀ : Prop := at3 = 2 → t₃₃
    let t₂₁ : Prop := t₃₅ → output = message
    let t₂₂ : Prop := 0 ≤ message
    let t₂₃ : Prop := message ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₂₉ = accepted + receiver_bit ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ message = 0
    let t₃₇ : Int := 0 + 1 + t₂₇
    let t₂₄ : Prop := t₃₇ = t₂₈
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₂₄ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    let t₂₅ : Prop := t₃₇ < t₂₈
    let t₂₆ : Prop := t₂₈ < t₃₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₂₄ : ¬t₂₄ := fun h₂₄ : t₂₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₂₄, (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2.1 : t₁₃), ((Evidence.and8 h₂).2.2.2.1 : t₁₄), ((Evidence.and8 h₂).2.2.2.2.1 : t₁₅), ((Evidence.and8 h₂).2.2.2.2.2.1 : t₁₆), ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₂).2.2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 (Evidence.and8 h₂)).1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₂)).2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₂)).2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.1 : t₂₃)⟩
        Evidence.trichotomy h₂₄ (fun h₂₅ : t₂₅ => linear₆₅ h₇ h₂₅ : ¬t₂₅) (fun h₂₆ : t₂₆ => linear₆₆ h₇ h₂₆ : ¬t₂₆)
      ?_
    exact c₂₇
  evaluate_from proof'

/-- Step 0 (network): move 21 satisfies the guarantee. -/
theorem alternating_bit_network_move21_guar_e3a836 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ (2 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := delivered ≤ accepted
    let t₈ : Int := delivered + 1
    let t₅ : Prop := accepted ≤ t₈
    let t₉ : Prop := 1 ≤ at0
    let t₁₀ : Prop := sender_bit = 0
    let t₁₁ : Prop := ¬t₁₀
    let t₁₂ : Prop := receiver_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := delivered = accepted
    let t₁₅ : Prop := ¬t₁₄
    let t₆ : Prop := t₁₄ → output = message
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₄ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₈ = accepted + receiver_bit ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₅ ∧ (t₉ → t₁₁ ∨ t₁₃ ∨ t₁₅) ∧ (t₁₁ ∨ t₁₄ ∨ t₁₂) ∧ receiver_bit ≤ 1 ∧ (t₁₃ ∨ t₁₄ ∨ t₁₀) ∧ (t₉ → t₁₅ ∨ t₁₀ ∨ t₁₂) ∧ (at0 = 0 ∨ at0 = 4 → t₁₄) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₂) ∧ t₆ ∧ 0 ≤ message ∧ message ≤ 1 ∧ message = 0
    let t₇ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₇, ((Evidence.and8 (Evidence.and8 h₂)).2.2.1 : t₆)⟩ : ¬t₇) ⟨(h₂.2.2.1 : t₄), (h₂.2.2.2.2.2.2.2.1 : t₅)⟩
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 0 (network): move 22 keeps the invariant. -/
theorem alternating_bit_network_move22_invariant_cb9fee (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 1;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (3 : Int) = 1;
    let s₄₂ : Prop := (3 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₆) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (1 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 1 → s₃₉) →
    s₁₀ ∧ 2 = receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₁ ∨ s₄₂ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₁ → s₃₈) ∧ (s₄₂ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ (0 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 22 satisfies the guarantee. -/
theorem alternating_bit_network_move22_guar_eae5a0 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 2 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 23 keeps the invariant. -/
theorem alternating_bit_network_move23_invariant_3265e9 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 1;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    let s₄₂ : Prop := (0 : Int) ≤ 2;
    let s₄₃ : Prop := (2 : Int) = 1;
    let s₄₄ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₆) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 1 → s₃₉) →
    s₁₀ ∧ 2 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₂ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse s₄₁ (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₃ ∨ s₄₄ → s₁₄) ∧ (s₁₂ → s₁₆) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₃ → s₃₈) ∧ (s₄₄ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₂ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 23 satisfies the guarantee. -/
theorem alternating_bit_network_move23_guar_52abf4 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 2 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 24 keeps the invariant. -/
theorem alternating_bit_network_move24_invariant_d45109 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 1;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) ≤ 2;
    let s₄₂ : Prop := (0 : Int) ≤ 2;
    let s₄₃ : Prop := (2 : Int) = 1;
    let s₄₄ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → s₁₆) ∧ ((1 : Int) = 2 ∨ (1 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 1 → s₃₉) →
    s₁₀ ∧ (2 : Int) = 2 →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₂ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse s₄₁ (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₃ ∨ s₄₄ → s₁₄) ∧ (s₁₂ → s₁₆) ∧
      ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₃ → s₃₈) ∧ (s₄₄ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₂ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 24 satisfies the guarantee. -/
theorem alternating_bit_network_move24_guar_90c8b2 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((1 : Int) = 1 ∨ (1 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((1 : Int) = 2 ∨ (1 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 1 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ (2 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 25 keeps the invariant. -/
theorem alternating_bit_network_move25_invariant_f5f538 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Prop := (1 : Int) ≤ 0;
    let s₈ : Int := ifElse s₇ (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₁ : Prop := (0 : Int) = 1;
    let s₁₂ : Prop := (0 : Int) = 3;
    let s₁₃ : Prop := s₁₁ ∨ s₁₂;
    let s₁₄ : Prop := delivered = accepted;
    let s₁₅ : Prop := ¬s₁₄;
    let s₁₆ : Int := delivered + 1;
    let s₁₇ : Prop := s₁₆ = accepted + receiver_bit;
    let s₁₈ : Prop := delivered + receiver_bit = accepted;
    let s₁₉ : Prop := 0 ≤ receiver_bit;
    let s₂₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₁ : Prop := accepted ≤ s₁₆;
    let s₂₂ : Prop := 1 ≤ at0;
    let s₂₃ : Prop := sender_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := receiver_bit = 0;
    let s₂₆ : Prop := ¬s₂₅;
    let s₂₇ : Prop := s₂₂ → s₂₄ ∨ s₂₆ ∨ s₁₅;
    let s₂₈ : Prop := s₂₄ ∨ s₁₄ ∨ s₂₅;
    let s₂₉ : Prop := receiver_bit ≤ 1;
    let s₃₀ : Prop := s₂₆ ∨ s₁₄ ∨ s₂₃;
    let s₃₁ : Prop := s₂₂ → s₁₅ ∨ s₂₃ ∨ s₂₅;
    let s₃₂ : Prop := at0 = 0 ∨ at0 = 4 → s₁₄;
    let s₃₃ : Prop := 0 ≤ sender_bit;
    let s₃₄ : Prop := sender_bit ≤ 1;
    let s₃₅ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₆ : Prop := at3 = 2 → s₂₅;
    let s₃₇ : Prop := s₁₄ → output = message;
    let s₃₈ : Prop := 0 ≤ message;
    let s₃₉ : Prop := message = 0;
    let s₄₀ : Prop := ¬s₃₉;
    let s₄₁ : Prop := message ≤ 1;
    let s₄₂ : Prop := (1 : Int) = 1;
    let s₄₃ : Prop := (1 : Int) = 3;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧
      ifElse s₆ (1 : Int) (0 : Int) + s₈ + s₉ = s₁₀ ∧ (s₁₃ → s₁₅) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → s₁₇) ∧ ((2 : Int) = 2 ∨ (2 : Int) = 4 → s₁₈) ∧ s₁₉ ∧
      s₂₀ ∧ s₂₁ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧
      (s₁₁ → s₃₉) ∧ (s₁₂ → s₄₀) ∧ s₄₁ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₃₉) ∧ ((3 : Int) ≤ 2 → s₄₀) →
    (0 : Int) = 0 ∧ 1 = receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ s₄ ∧ s₅ ∧
      s₈ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + s₉ = s₁₀ ∧ (s₄₂ ∨ s₄₃ → s₁₅) ∧
      (s₁₃ → s₁₇) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₈) ∧ s₁₉ ∧ s₂₀ ∧ s₂₁ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧
      s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ (s₄₂ → s₃₉) ∧ (s₄₃ → s₄₀) ∧ s₄₁ ∧
      (s₇ ∧ s₂ → s₃₉) ∧ ((3 : Int) ≤ 0 → s₄₀) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₈ : Prop := delivered ≤ accepted
    let t₃₂ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₃₃ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₉ : Prop := 1 + 0 + t₃₂ = t₃₃
    let t₁₀ : Prop := delivered + receiver_bit = accepted
    let t₁₁ : Prop := 0 ≤ receiver_bit
    let t₁₂ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₃ : Prop := accepted ≤ delivered + 1
    let t₃₄ : Prop := 1 ≤ at0
    let t₃₅ : Prop := sender_bit = 0
    let t₃₆ : Prop := ¬t₃₅
    let t₃₇ : Prop := receiver_bit = 0
    let t₃₈ : Prop := ¬t₃₇
    let t₃₁ : Prop := delivered = accepted
    let t₃₉ : Prop := ¬t₃₁
    let t₁₄ : Prop := t₃₄ → t₃₆ ∨ t₃₈ ∨ t₃₉
    let t₁₅ : Prop := t₃₆ ∨ t₃₁ ∨ t₃₇
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₃₈ ∨ t₃₁ ∨ t₃₅
    let t₁₈ : Prop := t₃₄ → t₃₉ ∨ t₃₅ ∨ t₃₇
    let t₁₉ : Prop := at0 = 0 ∨ at0 = 4 → t₃₁
    let t₂₀ : Prop := 0 ≤ sender_bit
    let t₂₁ : Prop := sender_bit ≤ 1
    let t₂₂ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₃ : Prop := at3 = 2 → t₃₇
    let t₂₄ : Prop := t₃₁ → output = message
    let t₂₅ : Prop := 0 ≤ message
    let t₂₆ : Prop := message ≤ 1
    let t₂₇ : Prop := message = 0
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₅ : Prop := 1 = receiver_bit
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₀ : Int := 0 + 1 + t₃₂
    let t₃₀ : Prop := t₄₀ = t₃₃
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₀ ∧ t₃₉ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₇ ∧ t₂₆
    let t₁ : Prop := t₂ → t₃
    let t₂₈ : Prop := t₄₀ < t₃₃
    let t₂₉ : Prop := t₃₃ < t₄₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₃₁ : t₃₁ := Evidence.denied fun h₃₁ : ¬t₃₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (Evidence.denied fun h₃₀ : ¬t₃₀ => Evidence.trichotomy h₃₀ (fun h₂₈ : t₂₈ => linear₆₅ h₉ h₂₈ : ¬t₂₈) (fun h₂₉ : t₂₉ => linear₆₆ h₉ h₂₉ : ¬t₂₉) : t₃₀), h₃₁, (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2 : t₂₇), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆)⟩
        linear₆₉ (h₂.2 : t₅) h₃₁ (h₄.2.2.2.2.1 : t₁₀)
      ?_
    exact c₃₂
  evaluate_from proof'

/-- Step 0 (network): move 25 satisfies the guarantee. -/
theorem alternating_bit_network_move25_guar_0b4246 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 1 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₉ : Prop := 1 ≤ at0
    let t₁₀ : Prop := sender_bit = 0
    let t₁₁ : Prop := ¬t₁₀
    let t₁₂ : Prop := receiver_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := delivered = accepted
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₄ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ delivered + receiver_bit = accepted ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₉ → t₁₁ ∨ t₁₃ ∨ t₁₅) ∧ (t₁₁ ∨ t₁₄ ∨ t₁₂) ∧ receiver_bit ≤ 1 ∧ (t₁₃ ∨ t₁₄ ∨ t₁₀) ∧ (t₉ → t₁₅ ∨ t₁₀ ∨ t₁₂) ∧ (at0 = 0 ∨ at0 = 4 → t₁₄) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₂) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ message = 0
    let t₂ : Prop := t₄ ∧ 1 = receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 26 keeps the invariant. -/
theorem alternating_bit_network_move26_invariant_a5db11 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (2 : Int) = 1;
    let s₁₈ : Prop := (2 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := delivered + receiver_bit = accepted;
    let s₂₃ : Prop := 0 ≤ receiver_bit;
    let s₂₄ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₅ : Prop := accepted ≤ s₂₀;
    let s₂₆ : Prop := 1 ≤ at0;
    let s₂₇ : Prop := sender_bit = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := receiver_bit = 0;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := s₂₆ → s₂₈ ∨ s₃₀ ∨ s₁₆;
    let s₃₂ : Prop := s₂₈ ∨ s₁₅ ∨ s₂₉;
    let s₃₃ : Prop := receiver_bit ≤ 1;
    let s₃₄ : Prop := s₃₀ ∨ s₁₅ ∨ s₂₇;
    let s₃₅ : Prop := s₂₆ → s₁₆ ∨ s₂₇ ∨ s₂₉;
    let s₃₆ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₇ : Prop := 0 ≤ sender_bit;
    let s₃₈ : Prop := sender_bit ≤ 1;
    let s₃₉ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₀ : Prop := at3 = 2 → s₂₉;
    let s₄₁ : Prop := s₁₅ → output = message;
    let s₄₂ : Prop := 0 ≤ message;
    let s₄₃ : Prop := message = 0;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ ((2 : Int) = 2 ∨ (2 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₂ → s₄₃) ∧
      (s₁₃ → s₄₄) ∧ s₄₅ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 2 → s₄₄) →
    (0 : Int) = 0 ∧ 1 = 1 - receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (2 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₇ → s₄₃) ∧
      (s₁₈ → s₄₄) ∧ s₄₅ ∧ (s₈ ∧ s₂ → s₄₃) ∧ ((3 : Int) ≤ 0 → s₄₄) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₇ : Prop := delivered ≤ accepted
    let t₂₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₈ : Prop := 1 + 0 + t₂₈ = t₂₉
    let t₉ : Prop := 0 ≤ receiver_bit
    let t₁₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₁ : Prop := accepted ≤ delivered + 1
    let t₃₀ : Prop := 1 ≤ at0
    let t₃₁ : Prop := sender_bit = 0
    let t₃₂ : Prop := ¬t₃₁
    let t₃₃ : Prop := receiver_bit = 0
    let t₃₄ : Prop := ¬t₃₃
    let t₃₅ : Prop := delivered = accepted
    let t₃₆ : Prop := ¬t₃₅
    let t₁₂ : Prop := t₃₀ → t₃₂ ∨ t₃₄ ∨ t₃₆
    let t₁₃ : Prop := t₃₂ ∨ t₃₅ ∨ t₃₃
    let t₁₄ : Prop := receiver_bit ≤ 1
    let t₁₅ : Prop := t₃₄ ∨ t₃₅ ∨ t₃₁
    let t₁₆ : Prop := t₃₀ → t₃₆ ∨ t₃₁ ∨ t₃₃
    let t₁₇ : Prop := at0 = 0 ∨ at0 = 4 → t₃₅
    let t₁₈ : Prop := 0 ≤ sender_bit
    let t₁₉ : Prop := sender_bit ≤ 1
    let t₂₀ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₁ : Prop := at3 = 2 → t₃₃
    let t₂₂ : Prop := t₃₅ → output = message
    let t₂₃ : Prop := 0 ≤ message
    let t₂₄ : Prop := message ≤ 1
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ delivered + receiver_bit = accepted ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ message = 0
    let t₂ : Prop := t₄ ∧ 1 = 1 - receiver_bit
    let t₃₇ : Int := 0 + 1 + t₂₈
    let t₂₅ : Prop := t₃₇ = t₂₉
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₅ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₁ : Prop := t₂ → t₃
    let t₂₆ : Prop := t₃₇ < t₂₉
    let t₂₇ : Prop := t₂₉ < t₃₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₈ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₅ : ¬t₂₅ := fun h₂₅ : t₂₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₅, (h₄.2.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₄).1 : t₁₂), ((Evidence.and8 h₄).2.1 : t₁₃), ((Evidence.and8 h₄).2.2.1 : t₁₄), ((Evidence.and8 h₄).2.2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄)⟩
        Evidence.trichotomy h₂₅ (fun h₂₆ : t₂₆ => linear₆₅ h₈ h₂₆ : ¬t₂₆) (fun h₂₇ : t₂₇ => linear₆₆ h₈ h₂₇ : ¬t₂₇)
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 0 (network): move 26 satisfies the guarantee. -/
theorem alternating_bit_network_move26_guar_e1dcd8 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 1 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₉ : Prop := 1 ≤ at0
    let t₁₀ : Prop := sender_bit = 0
    let t₁₁ : Prop := ¬t₁₀
    let t₁₂ : Prop := receiver_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := delivered = accepted
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₄ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ delivered + receiver_bit = accepted ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₉ → t₁₁ ∨ t₁₃ ∨ t₁₅) ∧ (t₁₁ ∨ t₁₄ ∨ t₁₂) ∧ receiver_bit ≤ 1 ∧ (t₁₃ ∨ t₁₄ ∨ t₁₀) ∧ (t₉ → t₁₅ ∨ t₁₀ ∨ t₁₂) ∧ (at0 = 0 ∨ at0 = 4 → t₁₄) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₂) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ message = 0
    let t₂ : Prop := t₄ ∧ 1 = 1 - receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 27 keeps the invariant. -/
theorem alternating_bit_network_move27_invariant_9d36c1 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (2 : Int) = 1;
    let s₁₈ : Prop := (2 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := delivered + receiver_bit = accepted;
    let s₂₃ : Prop := 0 ≤ receiver_bit;
    let s₂₄ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₅ : Prop := accepted ≤ s₂₀;
    let s₂₆ : Prop := 1 ≤ at0;
    let s₂₇ : Prop := sender_bit = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := receiver_bit = 0;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := s₂₆ → s₂₈ ∨ s₃₀ ∨ s₁₆;
    let s₃₂ : Prop := s₂₈ ∨ s₁₅ ∨ s₂₉;
    let s₃₃ : Prop := receiver_bit ≤ 1;
    let s₃₄ : Prop := s₃₀ ∨ s₁₅ ∨ s₂₇;
    let s₃₅ : Prop := s₂₆ → s₁₆ ∨ s₂₇ ∨ s₂₉;
    let s₃₆ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₇ : Prop := 0 ≤ sender_bit;
    let s₃₈ : Prop := sender_bit ≤ 1;
    let s₃₉ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₀ : Prop := at3 = 2 → s₂₉;
    let s₄₁ : Prop := s₁₅ → output = message;
    let s₄₂ : Prop := 0 ≤ message;
    let s₄₃ : Prop := message = 0;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ ((2 : Int) = 2 ∨ (2 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₂ → s₄₃) ∧
      (s₁₃ → s₄₄) ∧ s₄₅ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 2 → s₄₄) →
    (0 : Int) = 0 ∧ (1 : Int) = 2 →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (2 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₇ → s₄₃) ∧
      (s₁₈ → s₄₄) ∧ s₄₅ ∧ (s₈ ∧ s₂ → s₄₃) ∧ ((3 : Int) ≤ 0 → s₄₄) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 27 satisfies the guarantee. -/
theorem alternating_bit_network_move27_guar_b9c39d (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ (1 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 28 keeps the invariant. -/
theorem alternating_bit_network_move28_invariant_1ff65c (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Prop := (1 : Int) ≤ 0;
    let s₈ : Int := ifElse s₇ (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₁ : Prop := (0 : Int) = 1;
    let s₁₂ : Prop := (0 : Int) = 3;
    let s₁₃ : Prop := s₁₁ ∨ s₁₂;
    let s₁₄ : Prop := delivered = accepted;
    let s₁₅ : Prop := ¬s₁₄;
    let s₁₆ : Int := delivered + 1;
    let s₁₇ : Prop := s₁₆ = accepted + receiver_bit;
    let s₁₈ : Prop := delivered + receiver_bit = accepted;
    let s₁₉ : Prop := 0 ≤ receiver_bit;
    let s₂₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₁ : Prop := accepted ≤ s₁₆;
    let s₂₂ : Prop := 1 ≤ at0;
    let s₂₃ : Prop := sender_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := receiver_bit = 0;
    let s₂₆ : Prop := ¬s₂₅;
    let s₂₇ : Prop := s₂₂ → s₂₄ ∨ s₂₆ ∨ s₁₅;
    let s₂₈ : Prop := s₂₄ ∨ s₁₄ ∨ s₂₅;
    let s₂₉ : Prop := receiver_bit ≤ 1;
    let s₃₀ : Prop := s₂₆ ∨ s₁₄ ∨ s₂₃;
    let s₃₁ : Prop := s₂₂ → s₁₅ ∨ s₂₃ ∨ s₂₅;
    let s₃₂ : Prop := at0 = 0 ∨ at0 = 4 → s₁₄;
    let s₃₃ : Prop := 0 ≤ sender_bit;
    let s₃₄ : Prop := sender_bit ≤ 1;
    let s₃₅ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₆ : Prop := at3 = 2 → s₂₅;
    let s₃₇ : Prop := s₁₄ → output = message;
    let s₃₈ : Prop := 0 ≤ message;
    let s₃₉ : Prop := message = 0;
    let s₄₀ : Prop := ¬s₃₉;
    let s₄₁ : Prop := message ≤ 1;
    let s₄₂ : Prop := (3 : Int) = 1;
    let s₄₃ : Prop := (3 : Int) = 3;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧
      ifElse s₆ (1 : Int) (0 : Int) + s₈ + s₉ = s₁₀ ∧ (s₁₃ → s₁₅) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → s₁₇) ∧ ((2 : Int) = 2 ∨ (2 : Int) = 4 → s₁₈) ∧ s₁₉ ∧
      s₂₀ ∧ s₂₁ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧
      (s₁₁ → s₃₉) ∧ (s₁₂ → s₄₀) ∧ s₄₁ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₃₉) ∧ ((3 : Int) ≤ 2 → s₄₀) →
    s₁₁ ∧ 1 = receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ s₄ ∧ s₅ ∧
      s₈ + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + s₉ = s₁₀ ∧ (s₄₂ ∨ s₄₃ → s₁₅) ∧
      (s₁₃ → s₁₇) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₈) ∧ s₁₉ ∧ s₂₀ ∧ s₂₁ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧
      s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ (s₄₂ → s₃₉) ∧ (s₄₃ → s₄₀) ∧ s₄₁ ∧
      (s₇ ∧ s₂ → s₃₉) ∧ ((3 : Int) ≤ 0 → s₄₀) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 28 satisfies the guarantee. -/
theorem alternating_bit_network_move28_guar_968ca4 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 1 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 29 keeps the invariant. -/
theorem alternating_bit_network_move29_invariant_30751c (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (2 : Int) = 1;
    let s₁₈ : Prop := (2 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := delivered + receiver_bit = accepted;
    let s₂₃ : Prop := 0 ≤ receiver_bit;
    let s₂₄ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₅ : Prop := accepted ≤ s₂₀;
    let s₂₆ : Prop := 1 ≤ at0;
    let s₂₇ : Prop := sender_bit = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := receiver_bit = 0;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := s₂₆ → s₂₈ ∨ s₃₀ ∨ s₁₆;
    let s₃₂ : Prop := s₂₈ ∨ s₁₅ ∨ s₂₉;
    let s₃₃ : Prop := receiver_bit ≤ 1;
    let s₃₄ : Prop := s₃₀ ∨ s₁₅ ∨ s₂₇;
    let s₃₅ : Prop := s₂₆ → s₁₆ ∨ s₂₇ ∨ s₂₉;
    let s₃₆ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₇ : Prop := 0 ≤ sender_bit;
    let s₃₈ : Prop := sender_bit ≤ 1;
    let s₃₉ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₀ : Prop := at3 = 2 → s₂₉;
    let s₄₁ : Prop := s₁₅ → output = message;
    let s₄₂ : Prop := 0 ≤ message;
    let s₄₃ : Prop := message = 0;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ ((2 : Int) = 2 ∨ (2 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₂ → s₄₃) ∧
      (s₁₃ → s₄₄) ∧ s₄₅ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 2 → s₄₄) →
    s₁₂ ∧ 1 = 1 - receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (2 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₇ → s₄₃) ∧
      (s₁₈ → s₄₄) ∧ s₄₅ ∧ (s₈ ∧ s₂ → s₄₃) ∧ ((3 : Int) ≤ 0 → s₄₄) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 29 satisfies the guarantee. -/
theorem alternating_bit_network_move29_guar_7528ca (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 1 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 30 keeps the invariant. -/
theorem alternating_bit_network_move30_invariant_c75c9b (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (2 : Int) = 1;
    let s₁₈ : Prop := (2 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := delivered + receiver_bit = accepted;
    let s₂₃ : Prop := 0 ≤ receiver_bit;
    let s₂₄ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₅ : Prop := accepted ≤ s₂₀;
    let s₂₆ : Prop := 1 ≤ at0;
    let s₂₇ : Prop := sender_bit = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := receiver_bit = 0;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := s₂₆ → s₂₈ ∨ s₃₀ ∨ s₁₆;
    let s₃₂ : Prop := s₂₈ ∨ s₁₅ ∨ s₂₉;
    let s₃₃ : Prop := receiver_bit ≤ 1;
    let s₃₄ : Prop := s₃₀ ∨ s₁₅ ∨ s₂₇;
    let s₃₅ : Prop := s₂₆ → s₁₆ ∨ s₂₇ ∨ s₂₉;
    let s₃₆ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₇ : Prop := 0 ≤ sender_bit;
    let s₃₈ : Prop := sender_bit ≤ 1;
    let s₃₉ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₀ : Prop := at3 = 2 → s₂₉;
    let s₄₁ : Prop := s₁₅ → output = message;
    let s₄₂ : Prop := 0 ≤ message;
    let s₄₃ : Prop := message = 0;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ ((2 : Int) = 2 ∨ (2 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₂ → s₄₃) ∧
      (s₁₃ → s₄₄) ∧ s₄₅ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 2 → s₄₄) →
    s₁₂ ∧ (1 : Int) = 2 →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (2 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₇ → s₄₃) ∧
      (s₁₈ → s₄₄) ∧ s₄₅ ∧ (s₈ ∧ s₂ → s₄₃) ∧ ((3 : Int) ≤ 0 → s₄₄) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 30 satisfies the guarantee. -/
theorem alternating_bit_network_move30_guar_90f2e1 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ (1 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 31 keeps the invariant. -/
theorem alternating_bit_network_move31_invariant_66cc27 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Prop := (1 : Int) ≤ 0;
    let s₈ : Int := ifElse s₇ (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₁ : Prop := (0 : Int) = 1;
    let s₁₂ : Prop := (0 : Int) = 3;
    let s₁₃ : Prop := s₁₁ ∨ s₁₂;
    let s₁₄ : Prop := delivered = accepted;
    let s₁₅ : Prop := ¬s₁₄;
    let s₁₆ : Int := delivered + 1;
    let s₁₇ : Prop := s₁₆ = accepted + receiver_bit;
    let s₁₈ : Prop := delivered + receiver_bit = accepted;
    let s₁₉ : Prop := 0 ≤ receiver_bit;
    let s₂₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₁ : Prop := accepted ≤ s₁₆;
    let s₂₂ : Prop := 1 ≤ at0;
    let s₂₃ : Prop := sender_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := receiver_bit = 0;
    let s₂₆ : Prop := ¬s₂₅;
    let s₂₇ : Prop := s₂₂ → s₂₄ ∨ s₂₆ ∨ s₁₅;
    let s₂₈ : Prop := s₂₄ ∨ s₁₄ ∨ s₂₅;
    let s₂₉ : Prop := receiver_bit ≤ 1;
    let s₃₀ : Prop := s₂₆ ∨ s₁₄ ∨ s₂₃;
    let s₃₁ : Prop := s₂₂ → s₁₅ ∨ s₂₃ ∨ s₂₅;
    let s₃₂ : Prop := at0 = 0 ∨ at0 = 4 → s₁₄;
    let s₃₃ : Prop := 0 ≤ sender_bit;
    let s₃₄ : Prop := sender_bit ≤ 1;
    let s₃₅ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₆ : Prop := at3 = 2 → s₂₅;
    let s₃₇ : Prop := s₁₄ → output = message;
    let s₃₈ : Prop := 0 ≤ message;
    let s₃₉ : Prop := message = 0;
    let s₄₀ : Prop := ¬s₃₉;
    let s₄₁ : Prop := message ≤ 1;
    let s₄₂ : Prop := (1 : Int) = 1;
    let s₄₃ : Prop := (1 : Int) = 3;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧
      ifElse s₆ (1 : Int) (0 : Int) + s₈ + s₉ = s₁₀ ∧ (s₁₃ → s₁₅) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → s₁₇) ∧ ((2 : Int) = 2 ∨ (2 : Int) = 4 → s₁₈) ∧ s₁₉ ∧
      s₂₀ ∧ s₂₁ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧
      (s₁₁ → s₃₉) ∧ (s₁₂ → s₄₀) ∧ s₄₁ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₃₉) ∧ ((3 : Int) ≤ 2 → s₄₀) →
    (0 : Int) = 0 ∧ 2 = receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ s₄ ∧ s₅ ∧
      s₈ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + s₉ = s₁₀ ∧ (s₄₂ ∨ s₄₃ → s₁₅) ∧
      (s₁₃ → s₁₇) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₈) ∧ s₁₉ ∧ s₂₀ ∧ s₂₁ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧
      s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ (s₄₂ → s₃₉) ∧ (s₄₃ → s₄₀) ∧ s₄₁ ∧
      (s₇ ∧ s₂ → s₃₉) ∧ ((3 : Int) ≤ 0 → s₄₀) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₈ : Prop := delivered ≤ accepted
    let t₃₂ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₃₃ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₉ : Prop := 1 + 0 + t₃₂ = t₃₃
    let t₁₀ : Prop := delivered + receiver_bit = accepted
    let t₁₁ : Prop := 0 ≤ receiver_bit
    let t₁₂ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₃ : Prop := accepted ≤ delivered + 1
    let t₃₄ : Prop := 1 ≤ at0
    let t₃₅ : Prop := sender_bit = 0
    let t₃₆ : Prop := ¬t₃₅
    let t₃₇ : Prop := receiver_bit = 0
    let t₃₈ : Prop := ¬t₃₇
    let t₃₁ : Prop := delivered = accepted
    let t₃₉ : Prop := ¬t₃₁
    let t₁₄ : Prop := t₃₄ → t₃₆ ∨ t₃₈ ∨ t₃₉
    let t₁₅ : Prop := t₃₆ ∨ t₃₁ ∨ t₃₇
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₃₈ ∨ t₃₁ ∨ t₃₅
    let t₁₈ : Prop := t₃₄ → t₃₉ ∨ t₃₅ ∨ t₃₇
    let t₁₉ : Prop := at0 = 0 ∨ at0 = 4 → t₃₁
    let t₂₀ : Prop := 0 ≤ sender_bit
    let t₂₁ : Prop := sender_bit ≤ 1
    let t₂₂ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₃ : Prop := at3 = 2 → t₃₇
    let t₂₄ : Prop := t₃₁ → output = message
    let t₂₅ : Prop := 0 ≤ message
    let t₂₆ : Prop := message ≤ 1
    let t₂₇ : Prop := message = 0
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₅ : Prop := 2 = receiver_bit
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₀ : Int := 0 + 1 + t₃₂
    let t₃₀ : Prop := t₄₀ = t₃₃
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₀ ∧ t₃₉ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₇ ∧ t₂₆
    let t₁ : Prop := t₂ → t₃
    let t₂₈ : Prop := t₄₀ < t₃₃
    let t₂₉ : Prop := t₃₃ < t₄₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₃₁ : t₃₁ := Evidence.denied fun h₃₁ : ¬t₃₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (Evidence.denied fun h₃₀ : ¬t₃₀ => Evidence.trichotomy h₃₀ (fun h₂₈ : t₂₈ => linear₆₅ h₉ h₂₈ : ¬t₂₈) (fun h₂₉ : t₂₉ => linear₆₆ h₉ h₂₉ : ¬t₂₉) : t₃₀), h₃₁, (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2 : t₂₇), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆)⟩
        linear₇₀ (h₂.2 : t₅) h₃₁ (h₄.2.2.2.2.1 : t₁₀)
      ?_
    exact c₃₂
  evaluate_from proof'

/-- Step 0 (network): move 31 satisfies the guarantee. -/
theorem alternating_bit_network_move31_guar_ca15a9 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 2 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₉ : Prop := 1 ≤ at0
    let t₁₀ : Prop := sender_bit = 0
    let t₁₁ : Prop := ¬t₁₀
    let t₁₂ : Prop := receiver_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := delivered = accepted
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₄ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ delivered + receiver_bit = accepted ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₉ → t₁₁ ∨ t₁₃ ∨ t₁₅) ∧ (t₁₁ ∨ t₁₄ ∨ t₁₂) ∧ receiver_bit ≤ 1 ∧ (t₁₃ ∨ t₁₄ ∨ t₁₀) ∧ (t₉ → t₁₅ ∨ t₁₀ ∨ t₁₂) ∧ (at0 = 0 ∨ at0 = 4 → t₁₄) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₂) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ message = 0
    let t₂ : Prop := t₄ ∧ 2 = receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 32 keeps the invariant. -/
theorem alternating_bit_network_move32_invariant_06104d (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (2 : Int) = 1;
    let s₁₈ : Prop := (2 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := delivered + receiver_bit = accepted;
    let s₂₃ : Prop := 0 ≤ receiver_bit;
    let s₂₄ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₅ : Prop := accepted ≤ s₂₀;
    let s₂₆ : Prop := 1 ≤ at0;
    let s₂₇ : Prop := sender_bit = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := receiver_bit = 0;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := s₂₆ → s₂₈ ∨ s₃₀ ∨ s₁₆;
    let s₃₂ : Prop := s₂₈ ∨ s₁₅ ∨ s₂₉;
    let s₃₃ : Prop := receiver_bit ≤ 1;
    let s₃₄ : Prop := s₃₀ ∨ s₁₅ ∨ s₂₇;
    let s₃₅ : Prop := s₂₆ → s₁₆ ∨ s₂₇ ∨ s₂₉;
    let s₃₆ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₇ : Prop := 0 ≤ sender_bit;
    let s₃₈ : Prop := sender_bit ≤ 1;
    let s₃₉ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₀ : Prop := at3 = 2 → s₂₉;
    let s₄₁ : Prop := s₁₅ → output = message;
    let s₄₂ : Prop := 0 ≤ message;
    let s₄₃ : Prop := message = 0;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ ((2 : Int) = 2 ∨ (2 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₂ → s₄₃) ∧
      (s₁₃ → s₄₄) ∧ s₄₅ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 2 → s₄₄) →
    (0 : Int) = 0 ∧ 2 = 1 - receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (2 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₇ → s₄₃) ∧
      (s₁₈ → s₄₄) ∧ s₄₅ ∧ (s₈ ∧ s₂ → s₄₃) ∧ ((3 : Int) ≤ 0 → s₄₄) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₇ : Prop := delivered ≤ accepted
    let t₂₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₈ : Prop := 1 + 0 + t₂₈ = t₂₉
    let t₉ : Prop := 0 ≤ receiver_bit
    let t₁₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₁ : Prop := accepted ≤ delivered + 1
    let t₃₀ : Prop := 1 ≤ at0
    let t₃₁ : Prop := sender_bit = 0
    let t₃₂ : Prop := ¬t₃₁
    let t₃₃ : Prop := receiver_bit = 0
    let t₃₄ : Prop := ¬t₃₃
    let t₃₅ : Prop := delivered = accepted
    let t₃₆ : Prop := ¬t₃₅
    let t₁₂ : Prop := t₃₀ → t₃₂ ∨ t₃₄ ∨ t₃₆
    let t₁₃ : Prop := t₃₂ ∨ t₃₅ ∨ t₃₃
    let t₁₄ : Prop := receiver_bit ≤ 1
    let t₁₅ : Prop := t₃₄ ∨ t₃₅ ∨ t₃₁
    let t₁₆ : Prop := t₃₀ → t₃₆ ∨ t₃₁ ∨ t₃₃
    let t₁₇ : Prop := at0 = 0 ∨ at0 = 4 → t₃₅
    let t₁₈ : Prop := 0 ≤ sender_bit
    let t₁₉ : Prop := sender_bit ≤ 1
    let t₂₀ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₁ : Prop := at3 = 2 → t₃₃
    let t₂₂ : Prop := t₃₅ → output = message
    let t₂₃ : Prop := 0 ≤ message
    let t₂₄ : Prop := message ≤ 1
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ delivered + receiver_bit = accepted ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ message = 0
    let t₂ : Prop := t₄ ∧ 2 = 1 - receiver_bit
    let t₃₇ : Int := 0 + 1 + t₂₈
    let t₂₅ : Prop := t₃₇ = t₂₉
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₅ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₁ : Prop := t₂ → t₃
    let t₂₆ : Prop := t₃₇ < t₂₉
    let t₂₇ : Prop := t₂₉ < t₃₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₈ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₅ : ¬t₂₅ := fun h₂₅ : t₂₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₅, (h₄.2.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₄).1 : t₁₂), ((Evidence.and8 h₄).2.1 : t₁₃), ((Evidence.and8 h₄).2.2.1 : t₁₄), ((Evidence.and8 h₄).2.2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄)⟩
        Evidence.trichotomy h₂₅ (fun h₂₆ : t₂₆ => linear₆₅ h₈ h₂₆ : ¬t₂₆) (fun h₂₇ : t₂₇ => linear₆₆ h₈ h₂₇ : ¬t₂₇)
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 0 (network): move 32 satisfies the guarantee. -/
theorem alternating_bit_network_move32_guar_9235ce (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 2 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₉ : Prop := 1 ≤ at0
    let t₁₀ : Prop := sender_bit = 0
    let t₁₁ : Prop := ¬t₁₀
    let t₁₂ : Prop := receiver_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := delivered = accepted
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₄ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ delivered + receiver_bit = accepted ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₉ → t₁₁ ∨ t₁₃ ∨ t₁₅) ∧ (t₁₁ ∨ t₁₄ ∨ t₁₂) ∧ receiver_bit ≤ 1 ∧ (t₁₃ ∨ t₁₄ ∨ t₁₀) ∧ (t₉ → t₁₅ ∨ t₁₀ ∨ t₁₂) ∧ (at0 = 0 ∨ at0 = 4 → t₁₄) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₂) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ message = 0
    let t₂ : Prop := t₄ ∧ 2 = 1 - receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 33 keeps the invariant. -/
theorem alternating_bit_network_move33_invariant_7538e6 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (2 : Int) = 1;
    let s₁₈ : Prop := (2 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := (2 : Int) = 2;
    let s₂₃ : Prop := delivered + receiver_bit = accepted;
    let s₂₄ : Prop := 0 ≤ receiver_bit;
    let s₂₅ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₆ : Prop := accepted ≤ s₂₀;
    let s₂₇ : Prop := 1 ≤ at0;
    let s₂₈ : Prop := sender_bit = 0;
    let s₂₉ : Prop := ¬s₂₈;
    let s₃₀ : Prop := receiver_bit = 0;
    let s₃₁ : Prop := ¬s₃₀;
    let s₃₂ : Prop := s₂₇ → s₂₉ ∨ s₃₁ ∨ s₁₆;
    let s₃₃ : Prop := s₂₉ ∨ s₁₅ ∨ s₃₀;
    let s₃₄ : Prop := receiver_bit ≤ 1;
    let s₃₅ : Prop := s₃₁ ∨ s₁₅ ∨ s₂₈;
    let s₃₆ : Prop := s₂₇ → s₁₆ ∨ s₂₈ ∨ s₃₀;
    let s₃₇ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₈ : Prop := 0 ≤ sender_bit;
    let s₃₉ : Prop := sender_bit ≤ 1;
    let s₄₀ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₁ : Prop := at3 = 2 → s₃₀;
    let s₄₂ : Prop := s₁₅ → output = message;
    let s₄₃ : Prop := 0 ≤ message;
    let s₄₄ : Prop := message = 0;
    let s₄₅ : Prop := ¬s₄₄;
    let s₄₆ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ (s₂₂ ∨ (2 : Int) = 4 → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ s₃₂ ∧ s₃₃ ∧
      s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ s₄₃ ∧ (s₁₂ → s₄₄) ∧ (s₁₃ → s₄₅) ∧
      s₄₆ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₄₄) ∧ ((3 : Int) ≤ 2 → s₄₅) →
    (0 : Int) = 0 ∧ s₂₂ →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (2 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ s₄₃ ∧ (s₁₇ → s₄₄) ∧
      (s₁₈ → s₄₅) ∧ s₄₆ ∧ (s₈ ∧ s₂ → s₄₄) ∧ ((3 : Int) ≤ 0 → s₄₅) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₆ : Prop := delivered ≤ accepted
    let t₂₇ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₈ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₇ : Prop := 1 + 0 + t₂₇ = t₂₈
    let t₈ : Prop := 0 ≤ receiver_bit
    let t₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₀ : Prop := accepted ≤ delivered + 1
    let t₂₉ : Prop := 1 ≤ at0
    let t₃₀ : Prop := sender_bit = 0
    let t₃₁ : Prop := ¬t₃₀
    let t₃₂ : Prop := receiver_bit = 0
    let t₃₃ : Prop := ¬t₃₂
    let t₃₄ : Prop := delivered = accepted
    let t₃₅ : Prop := ¬t₃₄
    let t₁₁ : Prop := t₂₉ → t₃₁ ∨ t₃₃ ∨ t₃₅
    let t₁₂ : Prop := t₃₁ ∨ t₃₄ ∨ t₃₂
    let t₁₃ : Prop := receiver_bit ≤ 1
    let t₁₄ : Prop := t₃₃ ∨ t₃₄ ∨ t₃₀
    let t₁₅ : Prop := t₂₉ → t₃₅ ∨ t₃₀ ∨ t₃₂
    let t₁₆ : Prop := at0 = 0 ∨ at0 = 4 → t₃₄
    let t₁₇ : Prop := 0 ≤ sender_bit
    let t₁₈ : Prop := sender_bit ≤ 1
    let t₁₉ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₀ : Prop := at3 = 2 → t₃₂
    let t₂₁ : Prop := t₃₄ → output = message
    let t₂₂ : Prop := 0 ≤ message
    let t₂₃ : Prop := message ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ delivered + receiver_bit = accepted ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ message = 0
    let t₃₆ : Int := 0 + 1 + t₂₇
    let t₂₄ : Prop := t₃₆ = t₂₈
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₂₄ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    let t₂₅ : Prop := t₃₆ < t₂₈
    let t₂₆ : Prop := t₂₈ < t₃₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₂₄ : ¬t₂₄ := fun h₂₄ : t₂₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₂₄, (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2.1 : t₁₃), ((Evidence.and8 h₂).2.2.2.1 : t₁₄), ((Evidence.and8 h₂).2.2.2.2.1 : t₁₅), ((Evidence.and8 h₂).2.2.2.2.2.1 : t₁₆), ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₂).2.2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 (Evidence.and8 h₂)).1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₂)).2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₂)).2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.1 : t₂₃)⟩
        Evidence.trichotomy h₂₄ (fun h₂₅ : t₂₅ => linear₆₅ h₇ h₂₅ : ¬t₂₅) (fun h₂₆ : t₂₆ => linear₆₆ h₇ h₂₆ : ¬t₂₆)
      ?_
    exact c₂₇
  evaluate_from proof'

/-- Step 0 (network): move 33 satisfies the guarantee. -/
theorem alternating_bit_network_move33_guar_0798b5 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ (2 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := delivered ≤ accepted
    let t₅ : Prop := accepted ≤ delivered + 1
    let t₈ : Prop := 1 ≤ at0
    let t₉ : Prop := sender_bit = 0
    let t₁₀ : Prop := ¬t₉
    let t₁₁ : Prop := receiver_bit = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Prop := delivered = accepted
    let t₁₄ : Prop := ¬t₁₃
    let t₆ : Prop := t₁₃ → output = message
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₄ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ delivered + receiver_bit = accepted ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₅ ∧ (t₈ → t₁₀ ∨ t₁₂ ∨ t₁₄) ∧ (t₁₀ ∨ t₁₃ ∨ t₁₁) ∧ receiver_bit ≤ 1 ∧ (t₁₂ ∨ t₁₃ ∨ t₉) ∧ (t₈ → t₁₄ ∨ t₉ ∨ t₁₁) ∧ (at0 = 0 ∨ at0 = 4 → t₁₃) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₁) ∧ t₆ ∧ 0 ≤ message ∧ message ≤ 1 ∧ message = 0
    let t₇ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₇, ((Evidence.and8 (Evidence.and8 h₂)).2.2.1 : t₆)⟩ : ¬t₇) ⟨(h₂.2.2.1 : t₄), (h₂.2.2.2.2.2.2.2.1 : t₅)⟩
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 0 (network): move 34 keeps the invariant. -/
theorem alternating_bit_network_move34_invariant_9f8885 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Prop := (1 : Int) ≤ 0;
    let s₈ : Int := ifElse s₇ (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₁ : Prop := (0 : Int) = 1;
    let s₁₂ : Prop := (0 : Int) = 3;
    let s₁₃ : Prop := s₁₁ ∨ s₁₂;
    let s₁₄ : Prop := delivered = accepted;
    let s₁₅ : Prop := ¬s₁₄;
    let s₁₆ : Int := delivered + 1;
    let s₁₇ : Prop := s₁₆ = accepted + receiver_bit;
    let s₁₈ : Prop := delivered + receiver_bit = accepted;
    let s₁₉ : Prop := 0 ≤ receiver_bit;
    let s₂₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₁ : Prop := accepted ≤ s₁₆;
    let s₂₂ : Prop := 1 ≤ at0;
    let s₂₃ : Prop := sender_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := receiver_bit = 0;
    let s₂₆ : Prop := ¬s₂₅;
    let s₂₇ : Prop := s₂₂ → s₂₄ ∨ s₂₆ ∨ s₁₅;
    let s₂₈ : Prop := s₂₄ ∨ s₁₄ ∨ s₂₅;
    let s₂₉ : Prop := receiver_bit ≤ 1;
    let s₃₀ : Prop := s₂₆ ∨ s₁₄ ∨ s₂₃;
    let s₃₁ : Prop := s₂₂ → s₁₅ ∨ s₂₃ ∨ s₂₅;
    let s₃₂ : Prop := at0 = 0 ∨ at0 = 4 → s₁₄;
    let s₃₃ : Prop := 0 ≤ sender_bit;
    let s₃₄ : Prop := sender_bit ≤ 1;
    let s₃₅ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₆ : Prop := at3 = 2 → s₂₅;
    let s₃₇ : Prop := s₁₄ → output = message;
    let s₃₈ : Prop := 0 ≤ message;
    let s₃₉ : Prop := message = 0;
    let s₄₀ : Prop := ¬s₃₉;
    let s₄₁ : Prop := message ≤ 1;
    let s₄₂ : Prop := (3 : Int) = 1;
    let s₄₃ : Prop := (3 : Int) = 3;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧
      ifElse s₆ (1 : Int) (0 : Int) + s₈ + s₉ = s₁₀ ∧ (s₁₃ → s₁₅) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → s₁₇) ∧ ((2 : Int) = 2 ∨ (2 : Int) = 4 → s₁₈) ∧ s₁₉ ∧
      s₂₀ ∧ s₂₁ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧
      (s₁₁ → s₃₉) ∧ (s₁₂ → s₄₀) ∧ s₄₁ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₃₉) ∧ ((3 : Int) ≤ 2 → s₄₀) →
    s₁₁ ∧ 2 = receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ s₄ ∧ s₅ ∧
      s₈ + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + s₉ = s₁₀ ∧ (s₄₂ ∨ s₄₃ → s₁₅) ∧
      (s₁₃ → s₁₇) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₈) ∧ s₁₉ ∧ s₂₀ ∧ s₂₁ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧
      s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ (s₄₂ → s₃₉) ∧ (s₄₃ → s₄₀) ∧ s₄₁ ∧
      (s₇ ∧ s₂ → s₃₉) ∧ ((3 : Int) ≤ 0 → s₄₀) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 34 satisfies the guarantee. -/
theorem alternating_bit_network_move34_guar_bf5aea (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 2 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 35 keeps the invariant. -/
theorem alternating_bit_network_move35_invariant_7f583e (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (2 : Int) = 1;
    let s₁₈ : Prop := (2 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := delivered + receiver_bit = accepted;
    let s₂₃ : Prop := 0 ≤ receiver_bit;
    let s₂₄ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₅ : Prop := accepted ≤ s₂₀;
    let s₂₆ : Prop := 1 ≤ at0;
    let s₂₇ : Prop := sender_bit = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := receiver_bit = 0;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := s₂₆ → s₂₈ ∨ s₃₀ ∨ s₁₆;
    let s₃₂ : Prop := s₂₈ ∨ s₁₅ ∨ s₂₉;
    let s₃₃ : Prop := receiver_bit ≤ 1;
    let s₃₄ : Prop := s₃₀ ∨ s₁₅ ∨ s₂₇;
    let s₃₅ : Prop := s₂₆ → s₁₆ ∨ s₂₇ ∨ s₂₉;
    let s₃₆ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₇ : Prop := 0 ≤ sender_bit;
    let s₃₈ : Prop := sender_bit ≤ 1;
    let s₃₉ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₀ : Prop := at3 = 2 → s₂₉;
    let s₄₁ : Prop := s₁₅ → output = message;
    let s₄₂ : Prop := 0 ≤ message;
    let s₄₃ : Prop := message = 0;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ ((2 : Int) = 2 ∨ (2 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₂ → s₄₃) ∧
      (s₁₃ → s₄₄) ∧ s₄₅ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 2 → s₄₄) →
    s₁₂ ∧ 2 = 1 - receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (2 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₇ → s₄₃) ∧
      (s₁₈ → s₄₄) ∧ s₄₅ ∧ (s₈ ∧ s₂ → s₄₃) ∧ ((3 : Int) ≤ 0 → s₄₄) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 35 satisfies the guarantee. -/
theorem alternating_bit_network_move35_guar_ce387c (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 2 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 36 keeps the invariant. -/
theorem alternating_bit_network_move36_invariant_5c11dd (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 2;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 2;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (2 : Int) = 1;
    let s₁₈ : Prop := (2 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := (2 : Int) = 2;
    let s₂₃ : Prop := delivered + receiver_bit = accepted;
    let s₂₄ : Prop := 0 ≤ receiver_bit;
    let s₂₅ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₆ : Prop := accepted ≤ s₂₀;
    let s₂₇ : Prop := 1 ≤ at0;
    let s₂₈ : Prop := sender_bit = 0;
    let s₂₉ : Prop := ¬s₂₈;
    let s₃₀ : Prop := receiver_bit = 0;
    let s₃₁ : Prop := ¬s₃₀;
    let s₃₂ : Prop := s₂₇ → s₂₉ ∨ s₃₁ ∨ s₁₆;
    let s₃₃ : Prop := s₂₉ ∨ s₁₅ ∨ s₃₀;
    let s₃₄ : Prop := receiver_bit ≤ 1;
    let s₃₅ : Prop := s₃₁ ∨ s₁₅ ∨ s₂₈;
    let s₃₆ : Prop := s₂₇ → s₁₆ ∨ s₂₈ ∨ s₃₀;
    let s₃₇ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₈ : Prop := 0 ≤ sender_bit;
    let s₃₉ : Prop := sender_bit ≤ 1;
    let s₄₀ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₁ : Prop := at3 = 2 → s₃₀;
    let s₄₂ : Prop := s₁₅ → output = message;
    let s₄₃ : Prop := 0 ≤ message;
    let s₄₄ : Prop := message = 0;
    let s₄₅ : Prop := ¬s₄₄;
    let s₄₆ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (2 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ (s₂₂ ∨ (2 : Int) = 4 → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ s₃₂ ∧ s₃₃ ∧
      s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ s₄₃ ∧ (s₁₂ → s₄₄) ∧ (s₁₃ → s₄₅) ∧
      s₄₆ ∧ (s₆ ∧ (2 : Int) ≤ 2 → s₄₄) ∧ ((3 : Int) ≤ 2 → s₄₅) →
    s₁₂ ∧ s₂₂ →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (2 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ s₄₃ ∧ (s₁₇ → s₄₄) ∧
      (s₁₈ → s₄₅) ∧ s₄₆ ∧ (s₈ ∧ s₂ → s₄₄) ∧ ((3 : Int) ≤ 0 → s₄₅) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 36 satisfies the guarantee. -/
theorem alternating_bit_network_move36_guar_c04c6c (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((2 : Int) = 2 ∨ (2 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 2 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ (2 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 37 keeps the invariant. -/
theorem alternating_bit_network_move37_invariant_a2492a (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 3;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) = 1;
    let s₄₂ : Prop := (1 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₆) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (3 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 3 → s₃₉) →
    (1 : Int) = 0 ∧ 0 = receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₁ ∨ s₄₂ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₁ → s₃₈) ∧ (s₄₂ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ (0 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 37 satisfies the guarantee. -/
theorem alternating_bit_network_move37_guar_6ece98 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (1 : Int) = 0 ∧ 0 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 38 keeps the invariant. -/
theorem alternating_bit_network_move38_invariant_e87cb2 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 3;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₆) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (3 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 3 → s₃₉) →
    (1 : Int) = 0 ∧ 0 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 38 satisfies the guarantee. -/
theorem alternating_bit_network_move38_guar_9f9309 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (1 : Int) = 0 ∧ 0 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 39 keeps the invariant. -/
theorem alternating_bit_network_move39_invariant_d0f756 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 3;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) = 2;
    let s₄₂ : Prop := (0 : Int) ≤ 2;
    let s₄₃ : Prop := (2 : Int) = 1;
    let s₄₄ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₆) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (3 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 3 → s₃₉) →
    (1 : Int) = 0 ∧ s₄₁ →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₂ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₃ ∨ s₄₄ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ (s₄₁ ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧
      s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₃ → s₃₈) ∧ (s₄₄ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₂ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 39 satisfies the guarantee. -/
theorem alternating_bit_network_move39_guar_318b62 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (1 : Int) = 0 ∧ (0 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 40 keeps the invariant. -/
theorem alternating_bit_network_move40_invariant_94ff54 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 3;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 3;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (3 : Int) = 1;
    let s₁₈ : Prop := (3 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := delivered + receiver_bit = accepted;
    let s₂₃ : Prop := 0 ≤ receiver_bit;
    let s₂₄ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₅ : Prop := accepted ≤ s₂₀;
    let s₂₆ : Prop := 1 ≤ at0;
    let s₂₇ : Prop := sender_bit = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := receiver_bit = 0;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := s₂₆ → s₂₈ ∨ s₃₀ ∨ s₁₆;
    let s₃₂ : Prop := s₂₈ ∨ s₁₅ ∨ s₂₉;
    let s₃₃ : Prop := receiver_bit ≤ 1;
    let s₃₄ : Prop := s₃₀ ∨ s₁₅ ∨ s₂₇;
    let s₃₅ : Prop := s₂₆ → s₁₆ ∨ s₂₇ ∨ s₂₉;
    let s₃₆ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₇ : Prop := 0 ≤ sender_bit;
    let s₃₈ : Prop := sender_bit ≤ 1;
    let s₃₉ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₀ : Prop := at3 = 2 → s₂₉;
    let s₄₁ : Prop := s₁₅ → output = message;
    let s₄₂ : Prop := 0 ≤ message;
    let s₄₃ : Prop := message = 0;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (3 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₂ → s₄₃) ∧
      (s₁₃ → s₄₄) ∧ s₄₅ ∧ (s₆ ∧ (3 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 3 → s₄₄) →
    (1 : Int) = 1 ∧ 0 = receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (3 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₇ → s₄₃) ∧
      (s₁₈ → s₄₄) ∧ s₄₅ ∧ (s₈ ∧ (0 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 0 → s₄₄) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₈ : Prop := delivered ≤ accepted
    let t₃₂ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₃₃ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₉ : Prop := 1 + 0 + t₃₂ = t₃₃
    let t₃₄ : Int := delivered + 1
    let t₁₀ : Prop := t₃₄ = accepted + receiver_bit
    let t₁₁ : Prop := 0 ≤ receiver_bit
    let t₁₂ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₃ : Prop := accepted ≤ t₃₄
    let t₃₅ : Prop := 1 ≤ at0
    let t₃₆ : Prop := sender_bit = 0
    let t₃₇ : Prop := ¬t₃₆
    let t₃₈ : Prop := receiver_bit = 0
    let t₃₉ : Prop := ¬t₃₈
    let t₃₁ : Prop := delivered = accepted
    let t₄₀ : Prop := ¬t₃₁
    let t₁₄ : Prop := t₃₅ → t₃₇ ∨ t₃₉ ∨ t₄₀
    let t₁₅ : Prop := t₃₇ ∨ t₃₁ ∨ t₃₈
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₃₉ ∨ t₃₁ ∨ t₃₆
    let t₁₈ : Prop := t₃₅ → t₄₀ ∨ t₃₆ ∨ t₃₈
    let t₁₉ : Prop := at0 = 0 ∨ at0 = 4 → t₃₁
    let t₂₀ : Prop := 0 ≤ sender_bit
    let t₂₁ : Prop := sender_bit ≤ 1
    let t₂₂ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₃ : Prop := at3 = 2 → t₃₈
    let t₂₄ : Prop := t₃₁ → output = message
    let t₂₅ : Prop := 0 ≤ message
    let t₂₆ : Prop := message ≤ 1
    let t₂₇ : Prop := message = 0
    let t₄₁ : Prop := ¬t₂₇
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₄₁
    let t₅ : Prop := 0 = receiver_bit
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₂ : Int := 0 + 1 + t₃₂
    let t₃₀ : Prop := t₄₂ = t₃₃
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₀ ∧ t₄₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₄₁ ∧ t₂₆
    let t₁ : Prop := t₂ → t₃
    let t₂₈ : Prop := t₄₂ < t₃₃
    let t₂₉ : Prop := t₃₃ < t₄₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₃₁ : t₃₁ := Evidence.denied fun h₃₁ : ¬t₃₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (Evidence.denied fun h₃₀ : ¬t₃₀ => Evidence.trichotomy h₃₀ (fun h₂₈ : t₂₈ => linear₆₅ h₉ h₂₈ : ¬t₂₈) (fun h₂₉ : t₂₉ => linear₆₆ h₉ h₂₉ : ¬t₂₉) : t₃₀), h₃₁, (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), (fun h₂₇ : t₂₇ => (not_not_intro h₂₇) (Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2 : ¬t₂₇), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆)⟩
        linear₆₇ (h₂.2 : t₅) h₃₁ (h₄.2.2.2.2.1 : t₁₀)
      ?_
    exact c₃₂
  evaluate_from proof'

/-- Step 0 (network): move 40 satisfies the guarantee. -/
theorem alternating_bit_network_move40_guar_46a390 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (1 : Int) = 1 ∧ 0 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₉
    let t₁₀ : Prop := 1 ≤ at0
    let t₁₁ : Prop := sender_bit = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Prop := receiver_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := delivered = accepted
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₅ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₉ = accepted + receiver_bit ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₁₀ → t₁₂ ∨ t₁₄ ∨ t₁₆) ∧ (t₁₂ ∨ t₁₅ ∨ t₁₃) ∧ receiver_bit ≤ 1 ∧ (t₁₄ ∨ t₁₅ ∨ t₁₁) ∧ (t₁₀ → t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (at0 = 0 ∨ at0 = 4 → t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₃) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 0 = receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 41 keeps the invariant. -/
theorem alternating_bit_network_move41_invariant_281e39 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 3;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₆) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (3 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 3 → s₃₉) →
    (1 : Int) = 1 ∧ 0 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₇ : Prop := delivered ≤ accepted
    let t₂₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₈ : Prop := 1 + 0 + t₂₈ = t₂₉
    let t₃₀ : Int := delivered + 1
    let t₉ : Prop := 0 ≤ receiver_bit
    let t₁₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₁ : Prop := accepted ≤ t₃₀
    let t₃₁ : Prop := 1 ≤ at0
    let t₃₂ : Prop := sender_bit = 0
    let t₃₃ : Prop := ¬t₃₂
    let t₃₄ : Prop := receiver_bit = 0
    let t₃₅ : Prop := ¬t₃₄
    let t₃₆ : Prop := delivered = accepted
    let t₃₇ : Prop := ¬t₃₆
    let t₁₂ : Prop := t₃₁ → t₃₃ ∨ t₃₅ ∨ t₃₇
    let t₁₃ : Prop := t₃₃ ∨ t₃₆ ∨ t₃₄
    let t₁₄ : Prop := receiver_bit ≤ 1
    let t₁₅ : Prop := t₃₅ ∨ t₃₆ ∨ t₃₂
    let t₁₆ : Prop := t₃₁ → t₃₇ ∨ t₃₂ ∨ t₃₄
    let t₁₇ : Prop := at0 = 0 ∨ at0 = 4 → t₃₆
    let t₁₈ : Prop := 0 ≤ sender_bit
    let t₁₉ : Prop := sender_bit ≤ 1
    let t₂₀ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₁ : Prop := at3 = 2 → t₃₄
    let t₂₂ : Prop := t₃₆ → output = message
    let t₂₃ : Prop := 0 ≤ message
    let t₂₄ : Prop := message ≤ 1
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₃₀ = accepted + receiver_bit ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 0 = 1 - receiver_bit
    let t₃₈ : Int := 0 + 1 + t₂₈
    let t₂₅ : Prop := t₃₈ = t₂₉
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₅ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₁ : Prop := t₂ → t₃
    let t₂₆ : Prop := t₃₈ < t₂₉
    let t₂₇ : Prop := t₂₉ < t₃₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₈ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₅ : ¬t₂₅ := fun h₂₅ : t₂₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₅, (h₄.2.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₄).1 : t₁₂), ((Evidence.and8 h₄).2.1 : t₁₃), ((Evidence.and8 h₄).2.2.1 : t₁₄), ((Evidence.and8 h₄).2.2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄)⟩
        Evidence.trichotomy h₂₅ (fun h₂₆ : t₂₆ => linear₆₅ h₈ h₂₆ : ¬t₂₆) (fun h₂₇ : t₂₇ => linear₆₆ h₈ h₂₇ : ¬t₂₇)
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 0 (network): move 41 satisfies the guarantee. -/
theorem alternating_bit_network_move41_guar_d89977 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (1 : Int) = 1 ∧ 0 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₉
    let t₁₀ : Prop := 1 ≤ at0
    let t₁₁ : Prop := sender_bit = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Prop := receiver_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := delivered = accepted
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₅ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₉ = accepted + receiver_bit ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₁₀ → t₁₂ ∨ t₁₄ ∨ t₁₆) ∧ (t₁₂ ∨ t₁₅ ∨ t₁₃) ∧ receiver_bit ≤ 1 ∧ (t₁₄ ∨ t₁₅ ∨ t₁₁) ∧ (t₁₀ → t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (at0 = 0 ∨ at0 = 4 → t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₃) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 0 = 1 - receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 42 keeps the invariant. -/
theorem alternating_bit_network_move42_invariant_ad09d7 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 3;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) = 2;
    let s₄₂ : Prop := (0 : Int) ≤ 2;
    let s₄₃ : Prop := (2 : Int) = 1;
    let s₄₄ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₆) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (3 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 3 → s₃₉) →
    (1 : Int) = 1 ∧ s₄₁ →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₂ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₃ ∨ s₄₄ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ (s₄₁ ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧
      s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₃ → s₃₈) ∧ (s₄₄ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₂ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 42 satisfies the guarantee. -/
theorem alternating_bit_network_move42_guar_2abb9e (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (1 : Int) = 1 ∧ (0 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 43 keeps the invariant. -/
theorem alternating_bit_network_move43_invariant_b16541 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 3;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) = 1;
    let s₄₂ : Prop := (1 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₆) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (3 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 3 → s₃₉) →
    (0 : Int) = 0 ∧ 2 = receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₁ ∨ s₄₂ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₁ → s₃₈) ∧ (s₄₂ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ (0 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₈ : Prop := delivered ≤ accepted
    let t₉ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₁₀ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₁ : Int := delivered + 1
    let t₁₂ : Prop := 0 ≤ receiver_bit
    let t₁₃ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₄ : Prop := accepted ≤ t₁₁
    let t₁₅ : Prop := 1 ≤ at0
    let t₁₆ : Prop := sender_bit = 0
    let t₁₇ : Prop := ¬t₁₆
    let t₁₈ : Prop := receiver_bit = 0
    let t₁₉ : Prop := ¬t₁₈
    let t₂₀ : Prop := delivered = accepted
    let t₂₁ : Prop := ¬t₂₀
    let t₂₂ : Prop := t₁₅ → t₁₇ ∨ t₁₉ ∨ t₂₁
    let t₂₃ : Prop := t₁₇ ∨ t₂₀ ∨ t₁₈
    let t₅ : Prop := receiver_bit ≤ 1
    let t₂₄ : Prop := t₁₉ ∨ t₂₀ ∨ t₁₆
    let t₂₅ : Prop := t₁₅ → t₂₁ ∨ t₁₆ ∨ t₁₈
    let t₂₆ : Prop := at0 = 0 ∨ at0 = 4 → t₂₀
    let t₂₇ : Prop := 0 ≤ sender_bit
    let t₂₈ : Prop := sender_bit ≤ 1
    let t₂₉ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₃₀ : Prop := at3 = 2 → t₁₈
    let t₃₁ : Prop := t₂₀ → output = message
    let t₃₂ : Prop := 0 ≤ message
    let t₃₃ : Prop := message ≤ 1
    let t₃₄ : Prop := message = 0
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ 1 + 0 + t₉ = t₁₀ ∧ t₁₁ = accepted + receiver_bit ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₂₂ ∧ t₂₃ ∧ t₅ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ ¬t₃₄
    let t₄ : Prop := 2 = receiver_bit
    let t₂ : Prop := t₃ ∧ t₄
    let t₁ : Prop := t₂ → t₆ ∧ t₇ ∧ t₈ ∧ 0 + 1 + t₉ = t₁₀ ∧ t₂₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₂₂ ∧ t₂₃ ∧ t₅ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₄ ∧ t₃₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        linear₇₁ (h₂.2 : t₄) ((Evidence.and8 (h₂.1 : t₃)).2.2.1 : t₅)
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 43 satisfies the guarantee. -/
theorem alternating_bit_network_move43_guar_be7926 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 2 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₉
    let t₁₀ : Prop := 1 ≤ at0
    let t₁₁ : Prop := sender_bit = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Prop := receiver_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := delivered = accepted
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₅ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₉ = accepted + receiver_bit ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₁₀ → t₁₂ ∨ t₁₄ ∨ t₁₆) ∧ (t₁₂ ∨ t₁₅ ∨ t₁₃) ∧ receiver_bit ≤ 1 ∧ (t₁₄ ∨ t₁₅ ∨ t₁₁) ∧ (t₁₀ → t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (at0 = 0 ∨ at0 = 4 → t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₃) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 2 = receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 44 keeps the invariant. -/
theorem alternating_bit_network_move44_invariant_b78683 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 3;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₆) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (3 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 3 → s₃₉) →
    (0 : Int) = 0 ∧ 2 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₇ : Prop := delivered ≤ accepted
    let t₂₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₈ : Prop := 1 + 0 + t₂₈ = t₂₉
    let t₃₀ : Int := delivered + 1
    let t₉ : Prop := 0 ≤ receiver_bit
    let t₁₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₁ : Prop := accepted ≤ t₃₀
    let t₃₁ : Prop := 1 ≤ at0
    let t₃₂ : Prop := sender_bit = 0
    let t₃₃ : Prop := ¬t₃₂
    let t₃₄ : Prop := receiver_bit = 0
    let t₃₅ : Prop := ¬t₃₄
    let t₃₆ : Prop := delivered = accepted
    let t₃₇ : Prop := ¬t₃₆
    let t₁₂ : Prop := t₃₁ → t₃₃ ∨ t₃₅ ∨ t₃₇
    let t₁₃ : Prop := t₃₃ ∨ t₃₆ ∨ t₃₄
    let t₁₄ : Prop := receiver_bit ≤ 1
    let t₁₅ : Prop := t₃₅ ∨ t₃₆ ∨ t₃₂
    let t₁₆ : Prop := t₃₁ → t₃₇ ∨ t₃₂ ∨ t₃₄
    let t₁₇ : Prop := at0 = 0 ∨ at0 = 4 → t₃₆
    let t₁₈ : Prop := 0 ≤ sender_bit
    let t₁₉ : Prop := sender_bit ≤ 1
    let t₂₀ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₁ : Prop := at3 = 2 → t₃₄
    let t₂₂ : Prop := t₃₆ → output = message
    let t₂₃ : Prop := 0 ≤ message
    let t₂₄ : Prop := message ≤ 1
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₃₀ = accepted + receiver_bit ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 2 = 1 - receiver_bit
    let t₃₈ : Int := 0 + 1 + t₂₈
    let t₂₅ : Prop := t₃₈ = t₂₉
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₅ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₁ : Prop := t₂ → t₃
    let t₂₆ : Prop := t₃₈ < t₂₉
    let t₂₇ : Prop := t₂₉ < t₃₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₈ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₅ : ¬t₂₅ := fun h₂₅ : t₂₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₅, (h₄.2.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₄).1 : t₁₂), ((Evidence.and8 h₄).2.1 : t₁₃), ((Evidence.and8 h₄).2.2.1 : t₁₄), ((Evidence.and8 h₄).2.2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄)⟩
        Evidence.trichotomy h₂₅ (fun h₂₆ : t₂₆ => linear₆₅ h₈ h₂₆ : ¬t₂₆) (fun h₂₇ : t₂₇ => linear₆₆ h₈ h₂₇ : ¬t₂₇)
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 0 (network): move 44 satisfies the guarantee. -/
theorem alternating_bit_network_move44_guar_2d7374 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 2 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₉
    let t₁₀ : Prop := 1 ≤ at0
    let t₁₁ : Prop := sender_bit = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Prop := receiver_bit = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := delivered = accepted
    let t₁₆ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₅ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₉ = accepted + receiver_bit ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₁₀ → t₁₂ ∨ t₁₄ ∨ t₁₆) ∧ (t₁₂ ∨ t₁₅ ∨ t₁₃) ∧ receiver_bit ≤ 1 ∧ (t₁₄ ∨ t₁₅ ∨ t₁₁) ∧ (t₁₀ → t₁₆ ∨ t₁₁ ∨ t₁₃) ∧ (at0 = 0 ∨ at0 = 4 → t₁₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₃) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 2 = 1 - receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 45 keeps the invariant. -/
theorem alternating_bit_network_move45_invariant_7c1d3e (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 3;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₆) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (3 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 3 → s₃₉) →
    (0 : Int) = 0 ∧ (2 : Int) = 2 →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₆ : Prop := delivered ≤ accepted
    let t₂₇ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₈ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₇ : Prop := 1 + 0 + t₂₇ = t₂₈
    let t₂₉ : Int := delivered + 1
    let t₈ : Prop := 0 ≤ receiver_bit
    let t₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₀ : Prop := accepted ≤ t₂₉
    let t₃₀ : Prop := 1 ≤ at0
    let t₃₁ : Prop := sender_bit = 0
    let t₃₂ : Prop := ¬t₃₁
    let t₃₃ : Prop := receiver_bit = 0
    let t₃₄ : Prop := ¬t₃₃
    let t₃₅ : Prop := delivered = accepted
    let t₃₆ : Prop := ¬t₃₅
    let t₁₁ : Prop := t₃₀ → t₃₂ ∨ t₃₄ ∨ t₃₆
    let t₁₂ : Prop := t₃₂ ∨ t₃₅ ∨ t₃₃
    let t₁₃ : Prop := receiver_bit ≤ 1
    let t₁₄ : Prop := t₃₄ ∨ t₃₅ ∨ t₃₁
    let t₁₅ : Prop := t₃₀ → t₃₆ ∨ t₃₁ ∨ t₃₃
    let t₁₆ : Prop := at0 = 0 ∨ at0 = 4 → t₃₅
    let t₁₇ : Prop := 0 ≤ sender_bit
    let t₁₈ : Prop := sender_bit ≤ 1
    let t₁₉ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₀ : Prop := at3 = 2 → t₃₃
    let t₂₁ : Prop := t₃₅ → output = message
    let t₂₂ : Prop := 0 ≤ message
    let t₂₃ : Prop := message ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₂₉ = accepted + receiver_bit ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ ¬(message = 0)
    let t₃₇ : Int := 0 + 1 + t₂₇
    let t₂₄ : Prop := t₃₇ = t₂₈
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₂₄ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    let t₂₅ : Prop := t₃₇ < t₂₈
    let t₂₆ : Prop := t₂₈ < t₃₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₂₄ : ¬t₂₄ := fun h₂₄ : t₂₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₂₄, (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2.1 : t₁₃), ((Evidence.and8 h₂).2.2.2.1 : t₁₄), ((Evidence.and8 h₂).2.2.2.2.1 : t₁₅), ((Evidence.and8 h₂).2.2.2.2.2.1 : t₁₆), ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₂).2.2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 (Evidence.and8 h₂)).1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₂)).2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₂)).2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.1 : t₂₃)⟩
        Evidence.trichotomy h₂₄ (fun h₂₅ : t₂₅ => linear₆₅ h₇ h₂₅ : ¬t₂₅) (fun h₂₆ : t₂₆ => linear₆₆ h₇ h₂₆ : ¬t₂₆)
      ?_
    exact c₂₇
  evaluate_from proof'

/-- Step 0 (network): move 45 satisfies the guarantee. -/
theorem alternating_bit_network_move45_guar_27196e (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ (2 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := delivered ≤ accepted
    let t₈ : Int := delivered + 1
    let t₅ : Prop := accepted ≤ t₈
    let t₉ : Prop := 1 ≤ at0
    let t₁₀ : Prop := sender_bit = 0
    let t₁₁ : Prop := ¬t₁₀
    let t₁₂ : Prop := receiver_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := delivered = accepted
    let t₁₅ : Prop := ¬t₁₄
    let t₆ : Prop := t₁₄ → output = message
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₄ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₈ = accepted + receiver_bit ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₅ ∧ (t₉ → t₁₁ ∨ t₁₃ ∨ t₁₅) ∧ (t₁₁ ∨ t₁₄ ∨ t₁₂) ∧ receiver_bit ≤ 1 ∧ (t₁₃ ∨ t₁₄ ∨ t₁₀) ∧ (t₉ → t₁₅ ∨ t₁₀ ∨ t₁₂) ∧ (at0 = 0 ∨ at0 = 4 → t₁₄) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₂) ∧ t₆ ∧ 0 ≤ message ∧ message ≤ 1 ∧ ¬(message = 0)
    let t₇ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₇, ((Evidence.and8 (Evidence.and8 h₂)).2.2.1 : t₆)⟩ : ¬t₇) ⟨(h₂.2.2.1 : t₄), (h₂.2.2.2.2.2.2.2.1 : t₅)⟩
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 0 (network): move 46 keeps the invariant. -/
theorem alternating_bit_network_move46_invariant_e16655 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 3;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := (1 : Int) ≤ 3;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 0;
    let s₉ : Int := ifElse s₈ (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₁₁ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₂ : Prop := (0 : Int) = 1;
    let s₁₃ : Prop := (0 : Int) = 3;
    let s₁₄ : Prop := s₁₂ ∨ s₁₃;
    let s₁₅ : Prop := delivered = accepted;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := (3 : Int) = 1;
    let s₁₈ : Prop := (3 : Int) = 3;
    let s₁₉ : Prop := s₁₇ ∨ s₁₈;
    let s₂₀ : Int := delivered + 1;
    let s₂₁ : Prop := s₂₀ = accepted + receiver_bit;
    let s₂₂ : Prop := delivered + receiver_bit = accepted;
    let s₂₃ : Prop := 0 ≤ receiver_bit;
    let s₂₄ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₅ : Prop := accepted ≤ s₂₀;
    let s₂₆ : Prop := 1 ≤ at0;
    let s₂₇ : Prop := sender_bit = 0;
    let s₂₈ : Prop := ¬s₂₇;
    let s₂₉ : Prop := receiver_bit = 0;
    let s₃₀ : Prop := ¬s₂₉;
    let s₃₁ : Prop := s₂₆ → s₂₈ ∨ s₃₀ ∨ s₁₆;
    let s₃₂ : Prop := s₂₈ ∨ s₁₅ ∨ s₂₉;
    let s₃₃ : Prop := receiver_bit ≤ 1;
    let s₃₄ : Prop := s₃₀ ∨ s₁₅ ∨ s₂₇;
    let s₃₅ : Prop := s₂₆ → s₁₆ ∨ s₂₇ ∨ s₂₉;
    let s₃₆ : Prop := at0 = 0 ∨ at0 = 4 → s₁₅;
    let s₃₇ : Prop := 0 ≤ sender_bit;
    let s₃₈ : Prop := sender_bit ≤ 1;
    let s₃₉ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₄₀ : Prop := at3 = 2 → s₂₉;
    let s₄₁ : Prop := s₁₅ → output = message;
    let s₄₂ : Prop := 0 ≤ message;
    let s₄₃ : Prop := message = 0;
    let s₄₄ : Prop := ¬s₄₃;
    let s₄₅ : Prop := message ≤ 1;
    s₁ ∧ (s₂ ∧ (3 : Int) < 5) ∧ (s₃ ∧ (0 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₇ + s₉ + s₁₀ = s₁₁ ∧
      (s₁₄ → s₁₆) ∧ (s₁₉ → s₂₁) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₂ → s₄₃) ∧
      (s₁₃ → s₄₄) ∧ s₄₅ ∧ (s₆ ∧ (3 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 3 → s₄₄) →
    s₁₂ ∧ 2 = receiver_bit →
    s₁ ∧ (s₃ ∧ (0 : Int) < 5) ∧ (s₂ ∧ (3 : Int) < 4) ∧ s₄ ∧ s₅ ∧ s₉ + s₇ + s₁₀ = s₁₁ ∧
      (s₁₉ → s₁₆) ∧ (s₁₄ → s₂₁) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₂₂) ∧ s₂₃ ∧ s₂₄ ∧ s₂₅ ∧
      s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ ∧ (s₁₇ → s₄₃) ∧
      (s₁₈ → s₄₄) ∧ s₄₅ ∧ (s₈ ∧ (0 : Int) ≤ 2 → s₄₃) ∧ ((3 : Int) ≤ 0 → s₄₄) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 46 satisfies the guarantee. -/
theorem alternating_bit_network_move46_guar_cfa164 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 2 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 47 keeps the invariant. -/
theorem alternating_bit_network_move47_invariant_150426 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 3;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₆) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (3 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 3 → s₃₉) →
    s₁₀ ∧ 2 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 47 satisfies the guarantee. -/
theorem alternating_bit_network_move47_guar_593eae (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 2 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 48 keeps the invariant. -/
theorem alternating_bit_network_move48_invariant_ca0956 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 3;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → s₁₆) ∧ ((3 : Int) = 2 ∨ (3 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (3 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 3 → s₃₉) →
    s₁₀ ∧ (2 : Int) = 2 →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 48 satisfies the guarantee. -/
theorem alternating_bit_network_move48_guar_4eba00 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((3 : Int) = 1 ∨ (3 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((3 : Int) = 2 ∨ (3 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 3 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ (2 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 49 keeps the invariant. -/
theorem alternating_bit_network_move49_invariant_b5a007 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) = 1;
    let s₄₂ : Prop := (1 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    (1 : Int) = 0 ∧ 1 = receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₁ ∨ s₄₂ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₁ → s₃₈) ∧ (s₄₂ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ (0 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 49 satisfies the guarantee. -/
theorem alternating_bit_network_move49_guar_4bb5be (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (1 : Int) = 0 ∧ 1 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 50 keeps the invariant. -/
theorem alternating_bit_network_move50_invariant_d04c17 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    (1 : Int) = 0 ∧ 1 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 50 satisfies the guarantee. -/
theorem alternating_bit_network_move50_guar_f53b56 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (1 : Int) = 0 ∧ 1 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 51 keeps the invariant. -/
theorem alternating_bit_network_move51_invariant_87bf4a (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    (1 : Int) = 0 ∧ (1 : Int) = 2 →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 51 satisfies the guarantee. -/
theorem alternating_bit_network_move51_guar_9a2204 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (1 : Int) = 0 ∧ (1 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 52 keeps the invariant. -/
theorem alternating_bit_network_move52_invariant_7a4d3f (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (3 : Int) = 1;
    let s₄₂ : Prop := (3 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    (1 : Int) = 1 ∧ 1 = receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₁ ∨ s₄₂ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₁ → s₃₈) ∧ (s₄₂ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ (0 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₈ : Prop := delivered ≤ accepted
    let t₃₂ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₃₃ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₉ : Prop := 1 + 0 + t₃₂ = t₃₃
    let t₁₀ : Prop := delivered + receiver_bit = accepted
    let t₁₁ : Prop := 0 ≤ receiver_bit
    let t₁₂ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₃ : Prop := accepted ≤ delivered + 1
    let t₃₄ : Prop := 1 ≤ at0
    let t₃₅ : Prop := sender_bit = 0
    let t₃₆ : Prop := ¬t₃₅
    let t₃₇ : Prop := receiver_bit = 0
    let t₃₈ : Prop := ¬t₃₇
    let t₃₁ : Prop := delivered = accepted
    let t₃₉ : Prop := ¬t₃₁
    let t₁₄ : Prop := t₃₄ → t₃₆ ∨ t₃₈ ∨ t₃₉
    let t₁₅ : Prop := t₃₆ ∨ t₃₁ ∨ t₃₇
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₃₈ ∨ t₃₁ ∨ t₃₅
    let t₁₈ : Prop := t₃₄ → t₃₉ ∨ t₃₅ ∨ t₃₇
    let t₁₉ : Prop := at0 = 0 ∨ at0 = 4 → t₃₁
    let t₂₀ : Prop := 0 ≤ sender_bit
    let t₂₁ : Prop := sender_bit ≤ 1
    let t₂₂ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₃ : Prop := at3 = 2 → t₃₇
    let t₂₄ : Prop := t₃₁ → output = message
    let t₂₅ : Prop := 0 ≤ message
    let t₂₆ : Prop := message ≤ 1
    let t₂₇ : Prop := message = 0
    let t₄₀ : Prop := ¬t₂₇
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₄₀
    let t₅ : Prop := 1 = receiver_bit
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₁ : Int := 0 + 1 + t₃₂
    let t₃₀ : Prop := t₄₁ = t₃₃
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₀ ∧ t₃₉ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₄₀ ∧ t₂₆
    let t₁ : Prop := t₂ → t₃
    let t₂₈ : Prop := t₄₁ < t₃₃
    let t₂₉ : Prop := t₃₃ < t₄₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₃₁ : t₃₁ := Evidence.denied fun h₃₁ : ¬t₃₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (Evidence.denied fun h₃₀ : ¬t₃₀ => Evidence.trichotomy h₃₀ (fun h₂₈ : t₂₈ => linear₆₅ h₉ h₂₈ : ¬t₂₈) (fun h₂₉ : t₂₉ => linear₆₆ h₉ h₂₉ : ¬t₂₉) : t₃₀), h₃₁, (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), (fun h₂₇ : t₂₇ => (not_not_intro h₂₇) (Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2 : ¬t₂₇), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆)⟩
        linear₆₉ (h₂.2 : t₅) h₃₁ (h₄.2.2.2.2.1 : t₁₀)
      ?_
    exact c₃₂
  evaluate_from proof'

/-- Step 0 (network): move 52 satisfies the guarantee. -/
theorem alternating_bit_network_move52_guar_2411f9 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (1 : Int) = 1 ∧ 1 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₉ : Prop := 1 ≤ at0
    let t₁₀ : Prop := sender_bit = 0
    let t₁₁ : Prop := ¬t₁₀
    let t₁₂ : Prop := receiver_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := delivered = accepted
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₄ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ delivered + receiver_bit = accepted ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₉ → t₁₁ ∨ t₁₃ ∨ t₁₅) ∧ (t₁₁ ∨ t₁₄ ∨ t₁₂) ∧ receiver_bit ≤ 1 ∧ (t₁₃ ∨ t₁₄ ∨ t₁₀) ∧ (t₉ → t₁₅ ∨ t₁₀ ∨ t₁₂) ∧ (at0 = 0 ∨ at0 = 4 → t₁₄) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₂) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 1 = receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 53 keeps the invariant. -/
theorem alternating_bit_network_move53_invariant_8a1bf7 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    (1 : Int) = 1 ∧ 1 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₇ : Prop := delivered ≤ accepted
    let t₂₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₈ : Prop := 1 + 0 + t₂₈ = t₂₉
    let t₉ : Prop := 0 ≤ receiver_bit
    let t₁₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₁ : Prop := accepted ≤ delivered + 1
    let t₃₀ : Prop := 1 ≤ at0
    let t₃₁ : Prop := sender_bit = 0
    let t₃₂ : Prop := ¬t₃₁
    let t₃₃ : Prop := receiver_bit = 0
    let t₃₄ : Prop := ¬t₃₃
    let t₃₅ : Prop := delivered = accepted
    let t₃₆ : Prop := ¬t₃₅
    let t₁₂ : Prop := t₃₀ → t₃₂ ∨ t₃₄ ∨ t₃₆
    let t₁₃ : Prop := t₃₂ ∨ t₃₅ ∨ t₃₃
    let t₁₄ : Prop := receiver_bit ≤ 1
    let t₁₅ : Prop := t₃₄ ∨ t₃₅ ∨ t₃₁
    let t₁₆ : Prop := t₃₀ → t₃₆ ∨ t₃₁ ∨ t₃₃
    let t₁₇ : Prop := at0 = 0 ∨ at0 = 4 → t₃₅
    let t₁₈ : Prop := 0 ≤ sender_bit
    let t₁₉ : Prop := sender_bit ≤ 1
    let t₂₀ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₁ : Prop := at3 = 2 → t₃₃
    let t₂₂ : Prop := t₃₅ → output = message
    let t₂₃ : Prop := 0 ≤ message
    let t₂₄ : Prop := message ≤ 1
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ delivered + receiver_bit = accepted ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 1 = 1 - receiver_bit
    let t₃₇ : Int := 0 + 1 + t₂₈
    let t₂₅ : Prop := t₃₇ = t₂₉
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₅ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₁ : Prop := t₂ → t₃
    let t₂₆ : Prop := t₃₇ < t₂₉
    let t₂₇ : Prop := t₂₉ < t₃₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₈ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₅ : ¬t₂₅ := fun h₂₅ : t₂₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₅, (h₄.2.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₄).1 : t₁₂), ((Evidence.and8 h₄).2.1 : t₁₃), ((Evidence.and8 h₄).2.2.1 : t₁₄), ((Evidence.and8 h₄).2.2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄)⟩
        Evidence.trichotomy h₂₅ (fun h₂₆ : t₂₆ => linear₆₅ h₈ h₂₆ : ¬t₂₆) (fun h₂₇ : t₂₇ => linear₆₆ h₈ h₂₇ : ¬t₂₇)
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 0 (network): move 53 satisfies the guarantee. -/
theorem alternating_bit_network_move53_guar_721623 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (1 : Int) = 1 ∧ 1 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₉ : Prop := 1 ≤ at0
    let t₁₀ : Prop := sender_bit = 0
    let t₁₁ : Prop := ¬t₁₀
    let t₁₂ : Prop := receiver_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := delivered = accepted
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₄ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ delivered + receiver_bit = accepted ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₉ → t₁₁ ∨ t₁₃ ∨ t₁₅) ∧ (t₁₁ ∨ t₁₄ ∨ t₁₂) ∧ receiver_bit ≤ 1 ∧ (t₁₃ ∨ t₁₄ ∨ t₁₀) ∧ (t₉ → t₁₅ ∨ t₁₀ ∨ t₁₂) ∧ (at0 = 0 ∨ at0 = 4 → t₁₄) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₂) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 1 = 1 - receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 54 keeps the invariant. -/
theorem alternating_bit_network_move54_invariant_206208 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    (1 : Int) = 1 ∧ (1 : Int) = 2 →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 54 satisfies the guarantee. -/
theorem alternating_bit_network_move54_guar_0bd035 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (1 : Int) = 1 ∧ (1 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 55 keeps the invariant. -/
theorem alternating_bit_network_move55_invariant_fecbdd (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (1 : Int) = 1;
    let s₄₂ : Prop := (1 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    (0 : Int) = 0 ∧ 2 = receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₁ ∨ s₄₂ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₁ → s₃₈) ∧ (s₄₂ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ (0 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₇ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₈ : Prop := delivered ≤ accepted
    let t₉ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₁₀ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₁ : Prop := 0 ≤ receiver_bit
    let t₁₂ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₃ : Prop := accepted ≤ delivered + 1
    let t₁₄ : Prop := 1 ≤ at0
    let t₁₅ : Prop := sender_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := receiver_bit = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₁₉ : Prop := delivered = accepted
    let t₂₀ : Prop := ¬t₁₉
    let t₂₁ : Prop := t₁₄ → t₁₆ ∨ t₁₈ ∨ t₂₀
    let t₂₂ : Prop := t₁₆ ∨ t₁₉ ∨ t₁₇
    let t₅ : Prop := receiver_bit ≤ 1
    let t₂₃ : Prop := t₁₈ ∨ t₁₉ ∨ t₁₅
    let t₂₄ : Prop := t₁₄ → t₂₀ ∨ t₁₅ ∨ t₁₇
    let t₂₅ : Prop := at0 = 0 ∨ at0 = 4 → t₁₉
    let t₂₆ : Prop := 0 ≤ sender_bit
    let t₂₇ : Prop := sender_bit ≤ 1
    let t₂₈ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₉ : Prop := at3 = 2 → t₁₇
    let t₃₀ : Prop := t₁₉ → output = message
    let t₃₁ : Prop := 0 ≤ message
    let t₃₂ : Prop := message ≤ 1
    let t₃₃ : Prop := message = 0
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ 1 + 0 + t₉ = t₁₀ ∧ delivered + receiver_bit = accepted ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₂₁ ∧ t₂₂ ∧ t₅ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ ¬t₃₃
    let t₄ : Prop := 2 = receiver_bit
    let t₂ : Prop := t₃ ∧ t₄
    let t₁ : Prop := t₂ → t₆ ∧ t₇ ∧ t₈ ∧ 0 + 1 + t₉ = t₁₀ ∧ t₂₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₂₁ ∧ t₂₂ ∧ t₅ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₃ ∧ t₃₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        linear₇₁ (h₂.2 : t₄) ((Evidence.and8 (h₂.1 : t₃)).2.2.1 : t₅)
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 55 satisfies the guarantee. -/
theorem alternating_bit_network_move55_guar_5f0836 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 2 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₉ : Prop := 1 ≤ at0
    let t₁₀ : Prop := sender_bit = 0
    let t₁₁ : Prop := ¬t₁₀
    let t₁₂ : Prop := receiver_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := delivered = accepted
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₄ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ delivered + receiver_bit = accepted ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₉ → t₁₁ ∨ t₁₃ ∨ t₁₅) ∧ (t₁₁ ∨ t₁₄ ∨ t₁₂) ∧ receiver_bit ≤ 1 ∧ (t₁₃ ∨ t₁₄ ∨ t₁₀) ∧ (t₉ → t₁₅ ∨ t₁₀ ∨ t₁₂) ∧ (at0 = 0 ∨ at0 = 4 → t₁₄) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₂) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 2 = receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 56 keeps the invariant. -/
theorem alternating_bit_network_move56_invariant_bcae2e (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    (0 : Int) = 0 ∧ 2 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₇ : Prop := delivered ≤ accepted
    let t₂₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₈ : Prop := 1 + 0 + t₂₈ = t₂₉
    let t₉ : Prop := 0 ≤ receiver_bit
    let t₁₀ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₁ : Prop := accepted ≤ delivered + 1
    let t₃₀ : Prop := 1 ≤ at0
    let t₃₁ : Prop := sender_bit = 0
    let t₃₂ : Prop := ¬t₃₁
    let t₃₃ : Prop := receiver_bit = 0
    let t₃₄ : Prop := ¬t₃₃
    let t₃₅ : Prop := delivered = accepted
    let t₃₆ : Prop := ¬t₃₅
    let t₁₂ : Prop := t₃₀ → t₃₂ ∨ t₃₄ ∨ t₃₆
    let t₁₃ : Prop := t₃₂ ∨ t₃₅ ∨ t₃₃
    let t₁₄ : Prop := receiver_bit ≤ 1
    let t₁₅ : Prop := t₃₄ ∨ t₃₅ ∨ t₃₁
    let t₁₆ : Prop := t₃₀ → t₃₆ ∨ t₃₁ ∨ t₃₃
    let t₁₇ : Prop := at0 = 0 ∨ at0 = 4 → t₃₅
    let t₁₈ : Prop := 0 ≤ sender_bit
    let t₁₉ : Prop := sender_bit ≤ 1
    let t₂₀ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₁ : Prop := at3 = 2 → t₃₃
    let t₂₂ : Prop := t₃₅ → output = message
    let t₂₃ : Prop := 0 ≤ message
    let t₂₄ : Prop := message ≤ 1
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ delivered + receiver_bit = accepted ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 2 = 1 - receiver_bit
    let t₃₇ : Int := 0 + 1 + t₂₈
    let t₂₅ : Prop := t₃₇ = t₂₉
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₅ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄
    let t₁ : Prop := t₂ → t₃
    let t₂₆ : Prop := t₃₇ < t₂₉
    let t₂₇ : Prop := t₂₉ < t₃₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₈ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₅ : ¬t₂₅ := fun h₂₅ : t₂₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₅, (h₄.2.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₄).1 : t₁₂), ((Evidence.and8 h₄).2.1 : t₁₃), ((Evidence.and8 h₄).2.2.1 : t₁₄), ((Evidence.and8 h₄).2.2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄)⟩
        Evidence.trichotomy h₂₅ (fun h₂₆ : t₂₆ => linear₆₅ h₈ h₂₆ : ¬t₂₆) (fun h₂₇ : t₂₇ => linear₆₆ h₈ h₂₇ : ¬t₂₇)
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 0 (network): move 56 satisfies the guarantee. -/
theorem alternating_bit_network_move56_guar_ac494f (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ 2 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₆ : Prop := accepted ≤ delivered + 1
    let t₉ : Prop := 1 ≤ at0
    let t₁₀ : Prop := sender_bit = 0
    let t₁₁ : Prop := ¬t₁₀
    let t₁₂ : Prop := receiver_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := delivered = accepted
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₄ → output = message
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₅ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ delivered + receiver_bit = accepted ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₉ → t₁₁ ∨ t₁₃ ∨ t₁₅) ∧ (t₁₁ ∨ t₁₄ ∨ t₁₂) ∧ receiver_bit ≤ 1 ∧ (t₁₃ ∨ t₁₄ ∨ t₁₀) ∧ (t₉ → t₁₅ ∨ t₁₀ ∨ t₁₂) ∧ (at0 = 0 ∨ at0 = 4 → t₁₄) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₂) ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ ¬(message = 0)
    let t₂ : Prop := t₄ ∧ 2 = 1 - receiver_bit
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), (h₄.2.2.2.2.2.2.2.1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 57 keeps the invariant. -/
theorem alternating_bit_network_move57_invariant_3f3e16 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    (0 : Int) = 0 ∧ (2 : Int) = 2 →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₅ : Prop := 0 ≤ at3 ∧ at3 < 3
    let t₆ : Prop := delivered ≤ accepted
    let t₂₇ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int)
    let t₂₈ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₇ : Prop := 1 + 0 + t₂₇ = t₂₈
    let t₈ : Prop := 0 ≤ receiver_bit
    let t₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₀ : Prop := accepted ≤ delivered + 1
    let t₂₉ : Prop := 1 ≤ at0
    let t₃₀ : Prop := sender_bit = 0
    let t₃₁ : Prop := ¬t₃₀
    let t₃₂ : Prop := receiver_bit = 0
    let t₃₃ : Prop := ¬t₃₂
    let t₃₄ : Prop := delivered = accepted
    let t₃₅ : Prop := ¬t₃₄
    let t₁₁ : Prop := t₂₉ → t₃₁ ∨ t₃₃ ∨ t₃₅
    let t₁₂ : Prop := t₃₁ ∨ t₃₄ ∨ t₃₂
    let t₁₃ : Prop := receiver_bit ≤ 1
    let t₁₄ : Prop := t₃₃ ∨ t₃₄ ∨ t₃₀
    let t₁₅ : Prop := t₂₉ → t₃₅ ∨ t₃₀ ∨ t₃₂
    let t₁₆ : Prop := at0 = 0 ∨ at0 = 4 → t₃₄
    let t₁₇ : Prop := 0 ≤ sender_bit
    let t₁₈ : Prop := sender_bit ≤ 1
    let t₁₉ : Prop := at3 = 1 → delivered + sender_bit = accepted
    let t₂₀ : Prop := at3 = 2 → t₃₂
    let t₂₁ : Prop := t₃₄ → output = message
    let t₂₂ : Prop := 0 ≤ message
    let t₂₃ : Prop := message ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ delivered + receiver_bit = accepted ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ ¬(message = 0)
    let t₃₆ : Int := 0 + 1 + t₂₇
    let t₂₄ : Prop := t₃₆ = t₂₈
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₂₄ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    let t₂₅ : Prop := t₃₆ < t₂₈
    let t₂₆ : Prop := t₂₈ < t₃₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₂₄ : ¬t₂₄ := fun h₂₄ : t₂₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₂₄, (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2.1 : t₁₃), ((Evidence.and8 h₂).2.2.2.1 : t₁₄), ((Evidence.and8 h₂).2.2.2.2.1 : t₁₅), ((Evidence.and8 h₂).2.2.2.2.2.1 : t₁₆), ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₂).2.2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 (Evidence.and8 h₂)).1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₂)).2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₂)).2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.1 : t₂₃)⟩
        Evidence.trichotomy h₂₄ (fun h₂₅ : t₂₅ => linear₆₅ h₇ h₂₅ : ¬t₂₅) (fun h₂₆ : t₂₆ => linear₆₆ h₇ h₂₆ : ¬t₂₆)
      ?_
    exact c₂₇
  evaluate_from proof'

/-- Step 0 (network): move 57 satisfies the guarantee. -/
theorem alternating_bit_network_move57_guar_11ad87 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (0 : Int) = 0 ∧ (2 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := delivered ≤ accepted
    let t₅ : Prop := accepted ≤ delivered + 1
    let t₈ : Prop := 1 ≤ at0
    let t₉ : Prop := sender_bit = 0
    let t₁₀ : Prop := ¬t₉
    let t₁₁ : Prop := receiver_bit = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Prop := delivered = accepted
    let t₁₄ : Prop := ¬t₁₃
    let t₆ : Prop := t₁₃ → output = message
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at3 ∧ at3 < 3) ∧ t₄ ∧ 1 + 0 + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ delivered + receiver_bit = accepted ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₅ ∧ (t₈ → t₁₀ ∨ t₁₂ ∨ t₁₄) ∧ (t₁₀ ∨ t₁₃ ∨ t₁₁) ∧ receiver_bit ≤ 1 ∧ (t₁₂ ∨ t₁₃ ∨ t₉) ∧ (t₈ → t₁₄ ∨ t₉ ∨ t₁₁) ∧ (at0 = 0 ∨ at0 = 4 → t₁₃) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → t₁₁) ∧ t₆ ∧ 0 ≤ message ∧ message ≤ 1 ∧ ¬(message = 0)
    let t₇ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₇, ((Evidence.and8 (Evidence.and8 h₂)).2.2.1 : t₆)⟩ : ¬t₇) ⟨(h₂.2.2.1 : t₄), (h₂.2.2.2.2.2.2.2.1 : t₅)⟩
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 0 (network): move 58 keeps the invariant. -/
theorem alternating_bit_network_move58_invariant_4bdb14 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (3 : Int) = 1;
    let s₄₂ : Prop := (3 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    s₁₀ ∧ 2 = receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₁ ∨ s₄₂ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₁ → s₃₈) ∧ (s₄₂ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ (0 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 58 satisfies the guarantee. -/
theorem alternating_bit_network_move58_guar_ea651d (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 2 = receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 59 keeps the invariant. -/
theorem alternating_bit_network_move59_invariant_84844a (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    s₁₀ ∧ 2 = 1 - receiver_bit →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 59 satisfies the guarantee. -/
theorem alternating_bit_network_move59_guar_6e2c27 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ 2 = 1 - receiver_bit →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 60 keeps the invariant. -/
theorem alternating_bit_network_move60_invariant_4f0c61 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := (0 : Int) ≤ 0;
    let s₃ : Prop := 0 ≤ at3 ∧ at3 < 3;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := (1 : Int) ≤ 4;
    let s₆ : Prop := (1 : Int) ≤ 0;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (1 ≤ at3) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₀ : Prop := (0 : Int) = 1;
    let s₁₁ : Prop := (0 : Int) = 3;
    let s₁₂ : Prop := s₁₀ ∨ s₁₁;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := at3 = 1 → delivered + sender_bit = accepted;
    let s₃₅ : Prop := at3 = 2 → s₂₄;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := (0 : Int) ≤ 2;
    let s₄₂ : Prop := (2 : Int) = 1;
    let s₄₃ : Prop := (2 : Int) = 3;
    s₁ ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ (s₂ ∧ (0 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      ifElse s₅ (1 : Int) (0 : Int) + s₇ + s₈ = s₉ ∧ (s₁₂ → s₁₄) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → s₁₆) ∧ ((4 : Int) = 2 ∨ (4 : Int) = 4 → s₁₇) ∧ s₁₈ ∧
      s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧
      (s₁₀ → s₃₈) ∧ (s₁₁ → s₃₉) ∧ s₄₀ ∧ (s₅ ∧ (4 : Int) ≤ 2 → s₃₈) ∧ ((3 : Int) ≤ 4 → s₃₉) →
    s₁₀ ∧ (2 : Int) = 2 →
    s₁ ∧ (s₂ ∧ (0 : Int) < 5) ∧ (s₄₁ ∧ (2 : Int) < 4) ∧ s₃ ∧ s₄ ∧
      s₇ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₈ = s₉ ∧ (s₄₂ ∨ s₄₃ → s₁₄) ∧
      (s₁₂ → s₁₆) ∧ ((0 : Int) = 2 ∨ (0 : Int) = 4 → s₁₇) ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ s₃₂ ∧ s₃₃ ∧ s₃₄ ∧ s₃₅ ∧ s₃₆ ∧ s₃₇ ∧ (s₄₂ → s₃₈) ∧ (s₄₃ → s₃₉) ∧ s₄₀ ∧
      (s₆ ∧ s₄₁ → s₃₈) ∧ ((3 : Int) ≤ 0 → s₃₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 60 satisfies the guarantee. -/
theorem alternating_bit_network_move60_guar_0d8193 (accepted at0 at3 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 3) ∧ delivered ≤ accepted ∧
      ifElse ((1 : Int) ≤ 4) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((0 : Int) = 1 ∨ (0 : Int) = 3 → ¬(delivered = accepted)) ∧
      ((4 : Int) = 1 ∨ (4 : Int) = 3 → delivered + 1 = accepted + receiver_bit) ∧
      ((4 : Int) = 2 ∨ (4 : Int) = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (at3 = 1 → delivered + sender_bit = accepted) ∧ (at3 = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((0 : Int) = 1 → message = 0) ∧
      ((0 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧
      ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 2 → message = 0) ∧ ((3 : Int) ≤ 4 → ¬(message = 0)) →
    (0 : Int) = 1 ∧ (2 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 61 keeps the invariant. -/
theorem alternating_bit_network_move61_invariant_13c250 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := 1 ≤ at1;
    let s₅ : Int := ifElse s₄ (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := at1 = 1 ∨ at1 = 3 → s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := receiver_bit = sender_bit;
    let s₁₇ : Prop := accepted ≤ s₁₂;
    let s₁₈ : Prop := (1 : Int) ≤ 2;
    let s₁₉ : Prop := sender_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := receiver_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₂₀ ∨ s₂₂ ∨ s₁₀;
    let s₂₄ : Prop := s₂₀ ∨ s₉ ∨ s₂₁;
    let s₂₅ : Prop := receiver_bit ≤ 1;
    let s₂₆ : Prop := s₂₂ ∨ s₉ ∨ s₁₉;
    let s₂₇ : Prop := s₁₀ ∨ s₁₉ ∨ s₂₁;
    let s₂₈ : Prop := 0 ≤ sender_bit;
    let s₂₉ : Prop := sender_bit ≤ 1;
    let s₃₀ : Prop := delivered + sender_bit = accepted;
    let s₃₁ : Prop := s₉ → output = message;
    let s₃₂ : Prop := 0 ≤ message;
    let s₃₃ : Prop := message = 0;
    let s₃₄ : Prop := s₇ → s₃₃;
    let s₃₅ : Prop := ¬s₃₃;
    let s₃₆ : Prop := s₈ → s₃₅;
    let s₃₇ : Prop := message ≤ 1;
    let s₃₈ : Prop := s₄ ∧ at1 ≤ 2 → s₃₃;
    let s₃₉ : Prop := 3 ≤ at1 → s₃₅;
    let s₄₀ : Prop := (1 : Int) ≤ 3;
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧ ((2 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₁₈ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      (s₁₈ → s₂₇) ∧ ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ ((1 : Int) = 1 → s₃₀) ∧
      ((1 : Int) = 2 → s₂₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₄ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ →
    1 - sender_bit = 0 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧ ((3 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₄₀ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      (s₄₀ → s₂₇) ∧ ((3 : Int) = 0 ∨ (3 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ ((0 : Int) = 1 → s₃₀) ∧
      ((0 : Int) = 2 → s₂₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₄ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₇ : Prop := delivered ≤ accepted
    let t₃₁ : Prop := 1 ≤ at1
    let t₃₂ : Int := ifElse t₃₁ (1 : Int) (0 : Int)
    let t₃₃ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := t₃₂ + t₃₃ + 1 = 1
    let t₃₄ : Prop := at2 = 1
    let t₃₅ : Prop := at2 = 3
    let t₃₆ : Prop := delivered = accepted
    let t₃₇ : Prop := ¬t₃₆
    let t₉ : Prop := t₃₄ ∨ t₃₅ → t₃₇
    let t₃₈ : Int := delivered + 1
    let t₁₀ : Prop := at1 = 1 ∨ at1 = 3 → t₃₈ = accepted + receiver_bit
    let t₁₁ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₁₂ : Prop := 0 ≤ receiver_bit
    let t₁₃ : Prop := accepted ≤ t₃₈
    let t₃₉ : Prop := sender_bit = 0
    let t₄₀ : Prop := ¬t₃₉
    let t₄₁ : Prop := receiver_bit = 0
    let t₄₂ : Prop := ¬t₄₁
    let t₁₄ : Prop := t₄₀ ∨ t₄₂ ∨ t₃₇
    let t₁₅ : Prop := t₄₀ ∨ t₃₆ ∨ t₄₁
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₄₂ ∨ t₃₆ ∨ t₃₉
    let t₁₈ : Prop := t₃₇ ∨ t₃₉ ∨ t₄₁
    let t₁₉ : Prop := 0 ≤ sender_bit
    let t₂₀ : Prop := sender_bit ≤ 1
    let t₂₁ : Prop := t₃₆ → output = message
    let t₂₂ : Prop := 0 ≤ message
    let t₄₃ : Prop := message = 0
    let t₂₃ : Prop := t₃₄ → t₄₃
    let t₄₄ : Prop := ¬t₄₃
    let t₂₄ : Prop := t₃₅ → t₄₄
    let t₂₅ : Prop := message ≤ 1
    let t₂₆ : Prop := t₃₁ ∧ at1 ≤ 2 → t₄₃
    let t₂₇ : Prop := 3 ≤ at1 → t₄₄
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ delivered + sender_bit = accepted ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₂ : Prop := t₄ ∧ 1 - sender_bit = 0
    let t₄₅ : Int := t₃₂ + t₃₃ + 0
    let t₂₈ : Prop := t₄₅ = 0
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₁ : Prop := t₂ → t₃
    let t₂₉ : Prop := t₄₅ < 0
    let t₃₀ : Prop := 0 < t₄₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₁ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₈ : ¬t₂₈ := fun h₂₈ : t₂₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₈, (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.2.1 : t₁₂), ((Evidence.and8 h₄).1 : t₁₃), ((Evidence.and8 h₄).2.1 : t₁₄), ((Evidence.and8 h₄).2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.1 : t₂₆), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.2 : t₂₇)⟩
        Evidence.trichotomy h₂₈ (fun h₂₉ : t₂₉ => linear₇₂ h₈ h₂₉ : ¬t₂₉) (fun h₃₀ : t₃₀ => linear₇₃ h₈ h₃₀ : ¬t₃₀)
      ?_
    exact c₃₁
  evaluate_from proof'

/-- Step 0 (network): move 61 satisfies the guarantee. -/
theorem alternating_bit_network_move61_guar_9c4efa (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((1 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((1 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    1 - sender_bit = 0 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₁₀ : Prop := at2 = 1
    let t₁₁ : Prop := at2 = 3
    let t₁₂ : Prop := delivered = accepted
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₁₄
    let t₁₅ : Prop := sender_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := receiver_bit = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := t₁₂ → output = message
    let t₁₉ : Prop := message = 0
    let t₂₀ : Prop := ¬t₁₉
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₅ ∧ ifElse t₉ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + 1 = 1 ∧ (t₁₀ ∨ t₁₁ → t₁₃) ∧ (at1 = 1 ∨ at1 = 3 → t₁₄ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₆ ∨ t₁₈ ∨ t₁₃) ∧ (t₁₆ ∨ t₁₂ ∨ t₁₇) ∧ receiver_bit ≤ 1 ∧ (t₁₈ ∨ t₁₂ ∨ t₁₅) ∧ (t₁₃ ∨ t₁₅ ∨ t₁₇) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ delivered + sender_bit = accepted ∧ t₇ ∧ 0 ≤ message ∧ (t₁₀ → t₁₉) ∧ (t₁₁ → t₂₀) ∧ message ≤ 1 ∧ (t₉ ∧ at1 ≤ 2 → t₁₉) ∧ (3 ≤ at1 → t₂₀)
    let t₂ : Prop := t₄ ∧ 1 - sender_bit = 0
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), ((Evidence.and8 h₄).1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 62 keeps the invariant. -/
theorem alternating_bit_network_move62_invariant_c13093 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := 1 ≤ at1;
    let s₅ : Int := ifElse s₄ (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := at1 = 1 ∨ at1 = 3 → s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := receiver_bit = sender_bit;
    let s₁₇ : Prop := accepted ≤ s₁₂;
    let s₁₈ : Prop := (1 : Int) ≤ 2;
    let s₁₉ : Prop := sender_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := receiver_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₂₀ ∨ s₂₂ ∨ s₁₀;
    let s₂₄ : Prop := s₂₀ ∨ s₉ ∨ s₂₁;
    let s₂₅ : Prop := receiver_bit ≤ 1;
    let s₂₆ : Prop := s₂₂ ∨ s₉ ∨ s₁₉;
    let s₂₇ : Prop := s₁₀ ∨ s₁₉ ∨ s₂₁;
    let s₂₈ : Prop := 0 ≤ sender_bit;
    let s₂₉ : Prop := sender_bit ≤ 1;
    let s₃₀ : Prop := delivered + sender_bit = accepted;
    let s₃₁ : Prop := s₉ → output = message;
    let s₃₂ : Prop := 0 ≤ message;
    let s₃₃ : Prop := message = 0;
    let s₃₄ : Prop := s₇ → s₃₃;
    let s₃₅ : Prop := ¬s₃₃;
    let s₃₆ : Prop := s₈ → s₃₅;
    let s₃₇ : Prop := message ≤ 1;
    let s₃₈ : Prop := s₄ ∧ at1 ≤ 2 → s₃₃;
    let s₃₉ : Prop := 3 ≤ at1 → s₃₅;
    let s₄₀ : Prop := (1 : Int) ≤ 3;
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧ ((2 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₁₈ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      (s₁₈ → s₂₇) ∧ ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ ((1 : Int) = 1 → s₃₀) ∧
      ((1 : Int) = 2 → s₂₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₄ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ →
    1 - sender_bit = 2 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧ ((3 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₄₀ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      (s₄₀ → s₂₇) ∧ ((3 : Int) = 0 ∨ (3 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ ((0 : Int) = 1 → s₃₀) ∧
      ((0 : Int) = 2 → s₂₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₄ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₇ : Prop := delivered ≤ accepted
    let t₃₁ : Prop := 1 ≤ at1
    let t₃₂ : Int := ifElse t₃₁ (1 : Int) (0 : Int)
    let t₃₃ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := t₃₂ + t₃₃ + 1 = 1
    let t₃₄ : Prop := at2 = 1
    let t₃₅ : Prop := at2 = 3
    let t₃₆ : Prop := delivered = accepted
    let t₃₇ : Prop := ¬t₃₆
    let t₉ : Prop := t₃₄ ∨ t₃₅ → t₃₇
    let t₃₈ : Int := delivered + 1
    let t₁₀ : Prop := at1 = 1 ∨ at1 = 3 → t₃₈ = accepted + receiver_bit
    let t₁₁ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₁₂ : Prop := 0 ≤ receiver_bit
    let t₁₃ : Prop := accepted ≤ t₃₈
    let t₃₉ : Prop := sender_bit = 0
    let t₄₀ : Prop := ¬t₃₉
    let t₄₁ : Prop := receiver_bit = 0
    let t₄₂ : Prop := ¬t₄₁
    let t₁₄ : Prop := t₄₀ ∨ t₄₂ ∨ t₃₇
    let t₁₅ : Prop := t₄₀ ∨ t₃₆ ∨ t₄₁
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₄₂ ∨ t₃₆ ∨ t₃₉
    let t₁₈ : Prop := t₃₇ ∨ t₃₉ ∨ t₄₁
    let t₁₉ : Prop := 0 ≤ sender_bit
    let t₂₀ : Prop := sender_bit ≤ 1
    let t₂₁ : Prop := t₃₆ → output = message
    let t₂₂ : Prop := 0 ≤ message
    let t₄₃ : Prop := message = 0
    let t₂₃ : Prop := t₃₄ → t₄₃
    let t₄₄ : Prop := ¬t₄₃
    let t₂₄ : Prop := t₃₅ → t₄₄
    let t₂₅ : Prop := message ≤ 1
    let t₂₆ : Prop := t₃₁ ∧ at1 ≤ 2 → t₄₃
    let t₂₇ : Prop := 3 ≤ at1 → t₄₄
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ delivered + sender_bit = accepted ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₂ : Prop := t₄ ∧ 1 - sender_bit = 2
    let t₄₅ : Int := t₃₂ + t₃₃ + 0
    let t₂₈ : Prop := t₄₅ = 0
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₁ : Prop := t₂ → t₃
    let t₂₉ : Prop := t₄₅ < 0
    let t₃₀ : Prop := 0 < t₄₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₁ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₈ : ¬t₂₈ := fun h₂₈ : t₂₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₈, (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.2.1 : t₁₂), ((Evidence.and8 h₄).1 : t₁₃), ((Evidence.and8 h₄).2.1 : t₁₄), ((Evidence.and8 h₄).2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.1 : t₂₆), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.2 : t₂₇)⟩
        Evidence.trichotomy h₂₈ (fun h₂₉ : t₂₉ => linear₇₂ h₈ h₂₉ : ¬t₂₉) (fun h₃₀ : t₃₀ => linear₇₃ h₈ h₃₀ : ¬t₃₀)
      ?_
    exact c₃₁
  evaluate_from proof'

/-- Step 0 (network): move 62 satisfies the guarantee. -/
theorem alternating_bit_network_move62_guar_1fe6e5 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((1 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((1 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    1 - sender_bit = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₁₀ : Prop := at2 = 1
    let t₁₁ : Prop := at2 = 3
    let t₁₂ : Prop := delivered = accepted
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₁₄
    let t₁₅ : Prop := sender_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := receiver_bit = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := t₁₂ → output = message
    let t₁₉ : Prop := message = 0
    let t₂₀ : Prop := ¬t₁₉
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₅ ∧ ifElse t₉ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + 1 = 1 ∧ (t₁₀ ∨ t₁₁ → t₁₃) ∧ (at1 = 1 ∨ at1 = 3 → t₁₄ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₆ ∨ t₁₈ ∨ t₁₃) ∧ (t₁₆ ∨ t₁₂ ∨ t₁₇) ∧ receiver_bit ≤ 1 ∧ (t₁₈ ∨ t₁₂ ∨ t₁₅) ∧ (t₁₃ ∨ t₁₅ ∨ t₁₇) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ delivered + sender_bit = accepted ∧ t₇ ∧ 0 ≤ message ∧ (t₁₀ → t₁₉) ∧ (t₁₁ → t₂₀) ∧ message ≤ 1 ∧ (t₉ ∧ at1 ≤ 2 → t₁₉) ∧ (3 ≤ at1 → t₂₀)
    let t₂ : Prop := t₄ ∧ 1 - sender_bit = 2
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), ((Evidence.and8 h₄).1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 63 keeps the invariant. -/
theorem alternating_bit_network_move63_invariant_f71c5f (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := (0 : Int) ≤ 2;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := 1 ≤ at1;
    let s₆ : Int := ifElse s₅ (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 2;
    let s₉ : Prop := (2 : Int) = 2;
    let s₁₀ : Prop := at2 = 1;
    let s₁₁ : Prop := at2 = 3;
    let s₁₂ : Prop := delivered = accepted;
    let s₁₃ : Prop := ¬s₁₂;
    let s₁₄ : Prop := s₁₀ ∨ s₁₁ → s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := at1 = 1 ∨ at1 = 3 → s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := sender_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := receiver_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := s₂₂ ∨ s₂₄ ∨ s₁₃;
    let s₂₆ : Prop := s₂₂ ∨ s₁₂ ∨ s₂₃;
    let s₂₇ : Prop := receiver_bit ≤ 1;
    let s₂₈ : Prop := s₂₄ ∨ s₁₂ ∨ s₂₁;
    let s₂₉ : Prop := s₁₃ ∨ s₂₁ ∨ s₂₃;
    let s₃₀ : Prop := 0 ≤ sender_bit;
    let s₃₁ : Prop := sender_bit ≤ 1;
    let s₃₂ : Prop := delivered + sender_bit = accepted;
    let s₃₃ : Prop := s₁₂ → output = message;
    let s₃₄ : Prop := 0 ≤ message;
    let s₃₅ : Prop := message = 0;
    let s₃₆ : Prop := s₁₀ → s₃₅;
    let s₃₇ : Prop := ¬s₃₅;
    let s₃₈ : Prop := s₁₁ → s₃₇;
    let s₃₉ : Prop := message ≤ 1;
    let s₄₀ : Prop := s₅ ∧ at1 ≤ 2 → s₃₅;
    let s₄₁ : Prop := 3 ≤ at1 → s₃₇;
    let s₄₂ : Prop := (1 : Int) ≤ 3;
    (s₁ ∧ (2 : Int) < 5) ∧ s₂ ∧ s₃ ∧ (s₁ ∧ (2 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse s₈ (1 : Int) (0 : Int) = ifElse s₉ (1 : Int) (0 : Int) ∧ s₁₄ ∧ s₁₆ ∧
      s₁₇ ∧ s₁₈ ∧ ((2 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₈ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ (s₈ → s₂₉) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ ((2 : Int) = 1 → s₃₂) ∧ (s₉ → s₂₃) ∧
      s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ →
    1 - sender_bit = 1 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ s₂ ∧ s₃ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₄ ∧ s₁₆ ∧ s₁₇ ∧ s₁₈ ∧ ((3 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₄₂ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      (s₄₂ → s₂₉) ∧ ((3 : Int) = 0 ∨ (3 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ ((0 : Int) = 1 → s₃₂) ∧
      ((0 : Int) = 2 → s₂₃) ∧ s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₇ : Prop := delivered ≤ accepted
    let t₃₁ : Prop := 1 ≤ at1
    let t₃₂ : Int := ifElse t₃₁ (1 : Int) (0 : Int)
    let t₃₃ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := t₃₂ + t₃₃ + 1 = 1
    let t₃₄ : Prop := at2 = 1
    let t₃₅ : Prop := at2 = 3
    let t₃₆ : Prop := delivered = accepted
    let t₃₇ : Prop := ¬t₃₆
    let t₉ : Prop := t₃₄ ∨ t₃₅ → t₃₇
    let t₃₈ : Int := delivered + 1
    let t₁₀ : Prop := at1 = 1 ∨ at1 = 3 → t₃₈ = accepted + receiver_bit
    let t₁₁ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₁₂ : Prop := 0 ≤ receiver_bit
    let t₁₃ : Prop := accepted ≤ t₃₈
    let t₃₉ : Prop := sender_bit = 0
    let t₄₀ : Prop := ¬t₃₉
    let t₄₁ : Prop := receiver_bit = 0
    let t₄₂ : Prop := ¬t₄₁
    let t₁₄ : Prop := t₄₀ ∨ t₄₂ ∨ t₃₇
    let t₁₅ : Prop := t₄₀ ∨ t₃₆ ∨ t₄₁
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₄₂ ∨ t₃₆ ∨ t₃₉
    let t₁₈ : Prop := t₃₇ ∨ t₃₉ ∨ t₄₁
    let t₁₉ : Prop := 0 ≤ sender_bit
    let t₂₀ : Prop := sender_bit ≤ 1
    let t₂₁ : Prop := t₃₆ → output = message
    let t₂₂ : Prop := 0 ≤ message
    let t₄₃ : Prop := message = 0
    let t₂₃ : Prop := t₃₄ → t₄₃
    let t₄₄ : Prop := ¬t₄₃
    let t₂₄ : Prop := t₃₅ → t₄₄
    let t₂₅ : Prop := message ≤ 1
    let t₂₆ : Prop := t₃₁ ∧ at1 ≤ 2 → t₄₃
    let t₂₇ : Prop := 3 ≤ at1 → t₄₄
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₄₁ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₂ : Prop := t₄ ∧ 1 - sender_bit = 1
    let t₄₅ : Int := t₃₂ + t₃₃ + 0
    let t₂₈ : Prop := t₄₅ = 0
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₁ : Prop := t₂ → t₃
    let t₂₉ : Prop := t₄₅ < 0
    let t₃₀ : Prop := 0 < t₄₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₁ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₈ : ¬t₂₈ := fun h₂₈ : t₂₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₈, (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.2.1 : t₁₂), ((Evidence.and8 h₄).1 : t₁₃), ((Evidence.and8 h₄).2.1 : t₁₄), ((Evidence.and8 h₄).2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.1 : t₂₆), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.2 : t₂₇)⟩
        Evidence.trichotomy h₂₈ (fun h₂₉ : t₂₉ => linear₇₂ h₈ h₂₉ : ¬t₂₉) (fun h₃₀ : t₃₀ => linear₇₃ h₈ h₃₀ : ¬t₃₀)
      ?_
    exact c₃₁
  evaluate_from proof'

/-- Step 0 (network): move 63 satisfies the guarantee. -/
theorem alternating_bit_network_move63_guar_da27af (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((2 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((2 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    1 - sender_bit = 1 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₁₀ : Prop := at2 = 1
    let t₁₁ : Prop := at2 = 3
    let t₁₂ : Prop := delivered = accepted
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₁₄
    let t₁₅ : Prop := sender_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := receiver_bit = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := t₁₂ → output = message
    let t₁₉ : Prop := message = 0
    let t₂₀ : Prop := ¬t₁₉
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₅ ∧ ifElse t₉ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + 1 = 1 ∧ (t₁₀ ∨ t₁₁ → t₁₃) ∧ (at1 = 1 ∨ at1 = 3 → t₁₄ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₆ ∨ t₁₈ ∨ t₁₃) ∧ (t₁₆ ∨ t₁₂ ∨ t₁₇) ∧ receiver_bit ≤ 1 ∧ (t₁₈ ∨ t₁₂ ∨ t₁₅) ∧ (t₁₃ ∨ t₁₅ ∨ t₁₇) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ t₁₇ ∧ t₇ ∧ 0 ≤ message ∧ (t₁₀ → t₁₉) ∧ (t₁₁ → t₂₀) ∧ message ≤ 1 ∧ (t₉ ∧ at1 ≤ 2 → t₁₉) ∧ (3 ≤ at1 → t₂₀)
    let t₂ : Prop := t₄ ∧ 1 - sender_bit = 1
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), ((Evidence.and8 h₄).1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 64 keeps the invariant. -/
theorem alternating_bit_network_move64_invariant_26bfcb (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := (0 : Int) ≤ 2;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := 1 ≤ at1;
    let s₆ : Int := ifElse s₅ (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 2;
    let s₉ : Prop := (2 : Int) = 2;
    let s₁₀ : Prop := at2 = 1;
    let s₁₁ : Prop := at2 = 3;
    let s₁₂ : Prop := delivered = accepted;
    let s₁₃ : Prop := ¬s₁₂;
    let s₁₄ : Prop := s₁₀ ∨ s₁₁ → s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := at1 = 1 ∨ at1 = 3 → s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := sender_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := receiver_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := s₂₂ ∨ s₂₄ ∨ s₁₃;
    let s₂₆ : Prop := s₂₂ ∨ s₁₂ ∨ s₂₃;
    let s₂₇ : Prop := receiver_bit ≤ 1;
    let s₂₈ : Prop := s₂₄ ∨ s₁₂ ∨ s₂₁;
    let s₂₉ : Prop := s₁₃ ∨ s₂₁ ∨ s₂₃;
    let s₃₀ : Prop := 0 ≤ sender_bit;
    let s₃₁ : Prop := sender_bit ≤ 1;
    let s₃₂ : Prop := delivered + sender_bit = accepted;
    let s₃₃ : Prop := s₁₂ → output = message;
    let s₃₄ : Prop := 0 ≤ message;
    let s₃₅ : Prop := message = 0;
    let s₃₆ : Prop := s₁₀ → s₃₅;
    let s₃₇ : Prop := ¬s₃₅;
    let s₃₈ : Prop := s₁₁ → s₃₇;
    let s₃₉ : Prop := message ≤ 1;
    let s₄₀ : Prop := s₅ ∧ at1 ≤ 2 → s₃₅;
    let s₄₁ : Prop := 3 ≤ at1 → s₃₇;
    let s₄₂ : Prop := (1 : Int) ≤ 3;
    (s₁ ∧ (2 : Int) < 5) ∧ s₂ ∧ s₃ ∧ (s₁ ∧ (2 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse s₈ (1 : Int) (0 : Int) = ifElse s₉ (1 : Int) (0 : Int) ∧ s₁₄ ∧ s₁₆ ∧
      s₁₇ ∧ s₁₈ ∧ ((2 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₈ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ (s₈ → s₂₉) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ ((2 : Int) = 1 → s₃₂) ∧ (s₉ → s₂₃) ∧
      s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ →
    1 - sender_bit = 2 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ s₂ ∧ s₃ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₄ ∧ s₁₆ ∧ s₁₇ ∧ s₁₈ ∧ ((3 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₄₂ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      (s₄₂ → s₂₉) ∧ ((3 : Int) = 0 ∨ (3 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ ((0 : Int) = 1 → s₃₂) ∧
      ((0 : Int) = 2 → s₂₃) ∧ s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₆ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₇ : Prop := delivered ≤ accepted
    let t₃₁ : Prop := 1 ≤ at1
    let t₃₂ : Int := ifElse t₃₁ (1 : Int) (0 : Int)
    let t₃₃ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₈ : Prop := t₃₂ + t₃₃ + 1 = 1
    let t₃₄ : Prop := at2 = 1
    let t₃₅ : Prop := at2 = 3
    let t₃₆ : Prop := delivered = accepted
    let t₃₇ : Prop := ¬t₃₆
    let t₉ : Prop := t₃₄ ∨ t₃₅ → t₃₇
    let t₃₈ : Int := delivered + 1
    let t₁₀ : Prop := at1 = 1 ∨ at1 = 3 → t₃₈ = accepted + receiver_bit
    let t₁₁ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₁₂ : Prop := 0 ≤ receiver_bit
    let t₁₃ : Prop := accepted ≤ t₃₈
    let t₃₉ : Prop := sender_bit = 0
    let t₄₀ : Prop := ¬t₃₉
    let t₄₁ : Prop := receiver_bit = 0
    let t₄₂ : Prop := ¬t₄₁
    let t₁₄ : Prop := t₄₀ ∨ t₄₂ ∨ t₃₇
    let t₁₅ : Prop := t₄₀ ∨ t₃₆ ∨ t₄₁
    let t₁₆ : Prop := receiver_bit ≤ 1
    let t₁₇ : Prop := t₄₂ ∨ t₃₆ ∨ t₃₉
    let t₁₈ : Prop := t₃₇ ∨ t₃₉ ∨ t₄₁
    let t₁₉ : Prop := 0 ≤ sender_bit
    let t₂₀ : Prop := sender_bit ≤ 1
    let t₂₁ : Prop := t₃₆ → output = message
    let t₂₂ : Prop := 0 ≤ message
    let t₄₃ : Prop := message = 0
    let t₂₃ : Prop := t₃₄ → t₄₃
    let t₄₄ : Prop := ¬t₄₃
    let t₂₄ : Prop := t₃₅ → t₄₄
    let t₂₅ : Prop := message ≤ 1
    let t₂₆ : Prop := t₃₁ ∧ at1 ≤ 2 → t₄₃
    let t₂₇ : Prop := 3 ≤ at1 → t₄₄
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₄₁ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₂ : Prop := t₄ ∧ 1 - sender_bit = 2
    let t₄₅ : Int := t₃₂ + t₃₃ + 0
    let t₂₈ : Prop := t₄₅ = 0
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₂₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₁ : Prop := t₂ → t₃
    let t₂₉ : Prop := t₄₅ < 0
    let t₃₀ : Prop := 0 < t₄₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₁ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₈ : t₈ := h₄.2.2.2.1
        have h₂₈ : ¬t₂₈ := fun h₂₈ : t₂₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), h₂₈, (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.2.1 : t₁₂), ((Evidence.and8 h₄).1 : t₁₃), ((Evidence.and8 h₄).2.1 : t₁₄), ((Evidence.and8 h₄).2.2.1 : t₁₅), ((Evidence.and8 h₄).2.2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.1 : t₂₆), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.2 : t₂₇)⟩
        Evidence.trichotomy h₂₈ (fun h₂₉ : t₂₉ => linear₇₂ h₈ h₂₉ : ¬t₂₉) (fun h₃₀ : t₃₀ => linear₇₃ h₈ h₃₀ : ¬t₃₀)
      ?_
    exact c₃₁
  evaluate_from proof'

/-- Step 0 (network): move 64 satisfies the guarantee. -/
theorem alternating_bit_network_move64_guar_7d7b9a (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((2 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((2 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    1 - sender_bit = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₁₀ : Prop := at2 = 1
    let t₁₁ : Prop := at2 = 3
    let t₁₂ : Prop := delivered = accepted
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₁₄
    let t₁₅ : Prop := sender_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := receiver_bit = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := t₁₂ → output = message
    let t₁₉ : Prop := message = 0
    let t₂₀ : Prop := ¬t₁₉
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₅ ∧ ifElse t₉ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + 1 = 1 ∧ (t₁₀ ∨ t₁₁ → t₁₃) ∧ (at1 = 1 ∨ at1 = 3 → t₁₄ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₆ ∨ t₁₈ ∨ t₁₃) ∧ (t₁₆ ∨ t₁₂ ∨ t₁₇) ∧ receiver_bit ≤ 1 ∧ (t₁₈ ∨ t₁₂ ∨ t₁₅) ∧ (t₁₃ ∨ t₁₅ ∨ t₁₇) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ t₁₇ ∧ t₇ ∧ 0 ≤ message ∧ (t₁₀ → t₁₉) ∧ (t₁₁ → t₂₀) ∧ message ≤ 1 ∧ (t₉ ∧ at1 ≤ 2 → t₁₉) ∧ (3 ≤ at1 → t₂₀)
    let t₂ : Prop := t₄ ∧ 1 - sender_bit = 2
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), ((Evidence.and8 h₄).1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 65 keeps the invariant. -/
theorem alternating_bit_network_move65_invariant_41961f (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := 1 ≤ at1;
    let s₅ : Int := ifElse s₄ (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := at1 = 1 ∨ at1 = 3 → s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := receiver_bit = sender_bit;
    let s₁₇ : Prop := accepted ≤ s₁₂;
    let s₁₈ : Prop := (1 : Int) ≤ 2;
    let s₁₉ : Prop := sender_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := receiver_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₂₀ ∨ s₂₂ ∨ s₁₀;
    let s₂₄ : Prop := s₂₀ ∨ s₉ ∨ s₂₁;
    let s₂₅ : Prop := receiver_bit ≤ 1;
    let s₂₆ : Prop := s₂₂ ∨ s₉ ∨ s₁₉;
    let s₂₇ : Prop := s₁₀ ∨ s₁₉ ∨ s₂₁;
    let s₂₈ : Prop := (2 : Int) = 0;
    let s₂₉ : Prop := 0 ≤ sender_bit;
    let s₃₀ : Prop := sender_bit ≤ 1;
    let s₃₁ : Prop := delivered + sender_bit = accepted;
    let s₃₂ : Prop := s₉ → output = message;
    let s₃₃ : Prop := 0 ≤ message;
    let s₃₄ : Prop := message = 0;
    let s₃₅ : Prop := s₇ → s₃₄;
    let s₃₆ : Prop := ¬s₃₄;
    let s₃₇ : Prop := s₈ → s₃₆;
    let s₃₈ : Prop := message ≤ 1;
    let s₃₉ : Prop := s₄ ∧ at1 ≤ 2 → s₃₄;
    let s₄₀ : Prop := 3 ≤ at1 → s₃₆;
    let s₄₁ : Prop := (1 : Int) ≤ 3;
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧ ((2 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₁₈ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      (s₁₈ → s₂₇) ∧ (s₂₈ ∨ (2 : Int) = 4 → s₉) ∧ s₂₉ ∧ s₃₀ ∧ ((1 : Int) = 1 → s₃₁) ∧
      ((1 : Int) = 2 → s₂₁) ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ →
    s₂₈ →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧ ((3 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₄₁ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      (s₄₁ → s₂₇) ∧ ((3 : Int) = 0 ∨ (3 : Int) = 4 → s₉) ∧ s₂₉ ∧ s₃₀ ∧ ((0 : Int) = 1 → s₃₁) ∧
      ((0 : Int) = 2 → s₂₁) ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 65 satisfies the guarantee. -/
theorem alternating_bit_network_move65_guar_0f0c51 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((1 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((1 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    (2 : Int) = 0 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 66 keeps the invariant. -/
theorem alternating_bit_network_move66_invariant_906ecc (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := 1 ≤ at1;
    let s₅ : Int := ifElse s₄ (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₇ : Prop := (2 : Int) = 2;
    let s₈ : Prop := at2 = 1;
    let s₉ : Prop := at2 = 3;
    let s₁₀ : Prop := delivered = accepted;
    let s₁₁ : Prop := ¬s₁₀;
    let s₁₂ : Prop := s₈ ∨ s₉ → s₁₁;
    let s₁₃ : Int := delivered + 1;
    let s₁₄ : Prop := at1 = 1 ∨ at1 = 3 → s₁₃ = accepted + receiver_bit;
    let s₁₅ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₆ : Prop := 0 ≤ receiver_bit;
    let s₁₇ : Prop := receiver_bit = sender_bit;
    let s₁₈ : Prop := accepted ≤ s₁₃;
    let s₁₉ : Prop := (1 : Int) ≤ 2;
    let s₂₀ : Prop := sender_bit = 0;
    let s₂₁ : Prop := ¬s₂₀;
    let s₂₂ : Prop := receiver_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := s₂₁ ∨ s₂₃ ∨ s₁₁;
    let s₂₅ : Prop := s₂₁ ∨ s₁₀ ∨ s₂₂;
    let s₂₆ : Prop := receiver_bit ≤ 1;
    let s₂₇ : Prop := s₂₃ ∨ s₁₀ ∨ s₂₀;
    let s₂₈ : Prop := s₁₁ ∨ s₂₀ ∨ s₂₂;
    let s₂₉ : Prop := 0 ≤ sender_bit;
    let s₃₀ : Prop := sender_bit ≤ 1;
    let s₃₁ : Prop := delivered + sender_bit = accepted;
    let s₃₂ : Prop := s₁₀ → output = message;
    let s₃₃ : Prop := 0 ≤ message;
    let s₃₄ : Prop := message = 0;
    let s₃₅ : Prop := s₈ → s₃₄;
    let s₃₆ : Prop := ¬s₃₄;
    let s₃₇ : Prop := s₉ → s₃₆;
    let s₃₈ : Prop := message ≤ 1;
    let s₃₉ : Prop := s₄ ∧ at1 ≤ 2 → s₃₄;
    let s₄₀ : Prop := 3 ≤ at1 → s₃₆;
    let s₄₁ : Prop := (1 : Int) ≤ 3;
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse s₇ (1 : Int) (0 : Int) ∧
      s₁₂ ∧ s₁₄ ∧ s₁₅ ∧ s₁₆ ∧ ((2 : Int) ≤ 1 → s₁₇) ∧ s₁₈ ∧ (s₁₉ → s₂₄) ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧
      (s₁₉ → s₂₈) ∧ ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₁₀) ∧ s₂₉ ∧ s₃₀ ∧ ((1 : Int) = 1 → s₃₁) ∧
      ((1 : Int) = 2 → s₂₂) ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ →
    s₇ →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₂ ∧ s₁₄ ∧ s₁₅ ∧ s₁₆ ∧ ((3 : Int) ≤ 1 → s₁₇) ∧ s₁₈ ∧ (s₄₁ → s₂₄) ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧
      (s₄₁ → s₂₈) ∧ ((3 : Int) = 0 ∨ (3 : Int) = 4 → s₁₀) ∧ s₂₉ ∧ s₃₀ ∧ ((0 : Int) = 1 → s₃₁) ∧
      ((0 : Int) = 2 → s₂₂) ∧ s₃₂ ∧ s₃₃ ∧ s₃₅ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₆ : Prop := delivered ≤ accepted
    let t₃₀ : Prop := 1 ≤ at1
    let t₃₁ : Int := ifElse t₃₀ (1 : Int) (0 : Int)
    let t₃₂ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₇ : Prop := t₃₁ + t₃₂ + 1 = 1
    let t₃₃ : Prop := at2 = 1
    let t₃₄ : Prop := at2 = 3
    let t₃₅ : Prop := delivered = accepted
    let t₃₆ : Prop := ¬t₃₅
    let t₈ : Prop := t₃₃ ∨ t₃₄ → t₃₆
    let t₃₇ : Int := delivered + 1
    let t₉ : Prop := at1 = 1 ∨ at1 = 3 → t₃₇ = accepted + receiver_bit
    let t₁₀ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₁₁ : Prop := 0 ≤ receiver_bit
    let t₁₂ : Prop := accepted ≤ t₃₇
    let t₃₈ : Prop := sender_bit = 0
    let t₃₉ : Prop := ¬t₃₈
    let t₄₀ : Prop := receiver_bit = 0
    let t₄₁ : Prop := ¬t₄₀
    let t₁₃ : Prop := t₃₉ ∨ t₄₁ ∨ t₃₆
    let t₁₄ : Prop := t₃₉ ∨ t₃₅ ∨ t₄₀
    let t₁₅ : Prop := receiver_bit ≤ 1
    let t₁₆ : Prop := t₄₁ ∨ t₃₅ ∨ t₃₈
    let t₁₇ : Prop := t₃₆ ∨ t₃₈ ∨ t₄₀
    let t₁₈ : Prop := 0 ≤ sender_bit
    let t₁₉ : Prop := sender_bit ≤ 1
    let t₂₀ : Prop := t₃₅ → output = message
    let t₂₁ : Prop := 0 ≤ message
    let t₄₂ : Prop := message = 0
    let t₂₂ : Prop := t₃₃ → t₄₂
    let t₄₃ : Prop := ¬t₄₂
    let t₂₃ : Prop := t₃₄ → t₄₃
    let t₂₄ : Prop := message ≤ 1
    let t₂₅ : Prop := t₃₀ ∧ at1 ≤ 2 → t₄₂
    let t₂₆ : Prop := 3 ≤ at1 → t₄₃
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ delivered + sender_bit = accepted ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆
    let t₄₄ : Int := t₃₁ + t₃₂ + 0
    let t₂₇ : Prop := t₄₄ = 0
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₂₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆
    let t₁ : Prop := t₂ → t₃
    let t₂₈ : Prop := t₄₄ < 0
    let t₂₉ : Prop := 0 < t₄₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₂₇ : ¬t₂₇ := fun h₂₇ : t₂₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₂₇, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₂).1 : t₁₂), ((Evidence.and8 h₂).2.1 : t₁₃), ((Evidence.and8 h₂).2.2.1 : t₁₄), ((Evidence.and8 h₂).2.2.2.1 : t₁₅), ((Evidence.and8 h₂).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₂).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₂).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₂)).2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₂)).2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.2.2.2 : t₂₆)⟩
        Evidence.trichotomy h₂₇ (fun h₂₈ : t₂₈ => linear₇₂ h₇ h₂₈ : ¬t₂₈) (fun h₂₉ : t₂₉ => linear₇₃ h₇ h₂₉ : ¬t₂₉)
      ?_
    exact c₃₀
  evaluate_from proof'

/-- Step 0 (network): move 66 satisfies the guarantee. -/
theorem alternating_bit_network_move66_guar_a13aa1 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((1 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((1 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    (2 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := delivered ≤ accepted
    let t₈ : Prop := 1 ≤ at1
    let t₉ : Prop := at2 = 1
    let t₁₀ : Prop := at2 = 3
    let t₁₁ : Prop := delivered = accepted
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Int := delivered + 1
    let t₅ : Prop := accepted ≤ t₁₃
    let t₁₄ : Prop := sender_bit = 0
    let t₁₅ : Prop := ¬t₁₄
    let t₁₆ : Prop := receiver_bit = 0
    let t₁₇ : Prop := ¬t₁₆
    let t₆ : Prop := t₁₁ → output = message
    let t₁₈ : Prop := message = 0
    let t₁₉ : Prop := ¬t₁₈
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₄ ∧ ifElse t₈ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + 1 = 1 ∧ (t₉ ∨ t₁₀ → t₁₂) ∧ (at1 = 1 ∨ at1 = 3 → t₁₃ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ t₅ ∧ (t₁₅ ∨ t₁₇ ∨ t₁₂) ∧ (t₁₅ ∨ t₁₁ ∨ t₁₆) ∧ receiver_bit ≤ 1 ∧ (t₁₇ ∨ t₁₁ ∨ t₁₄) ∧ (t₁₂ ∨ t₁₄ ∨ t₁₆) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ delivered + sender_bit = accepted ∧ t₆ ∧ 0 ≤ message ∧ (t₉ → t₁₈) ∧ (t₁₀ → t₁₉) ∧ message ≤ 1 ∧ (t₈ ∧ at1 ≤ 2 → t₁₈) ∧ (3 ≤ at1 → t₁₉)
    let t₇ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₇, ((Evidence.and8 (Evidence.and8 h₂)).2.1 : t₆)⟩ : ¬t₇) ⟨(h₂.2.2.1 : t₄), ((Evidence.and8 h₂).1 : t₅)⟩
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 0 (network): move 67 keeps the invariant. -/
theorem alternating_bit_network_move67_invariant_654b13 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := (0 : Int) ≤ 2;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := 1 ≤ at1;
    let s₆ : Int := ifElse s₅ (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 2;
    let s₉ : Prop := (2 : Int) = 2;
    let s₁₀ : Prop := at2 = 1;
    let s₁₁ : Prop := at2 = 3;
    let s₁₂ : Prop := delivered = accepted;
    let s₁₃ : Prop := ¬s₁₂;
    let s₁₄ : Prop := s₁₀ ∨ s₁₁ → s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := at1 = 1 ∨ at1 = 3 → s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := sender_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := receiver_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := s₂₂ ∨ s₂₄ ∨ s₁₃;
    let s₂₆ : Prop := s₂₂ ∨ s₁₂ ∨ s₂₃;
    let s₂₇ : Prop := receiver_bit ≤ 1;
    let s₂₈ : Prop := s₂₄ ∨ s₁₂ ∨ s₂₁;
    let s₂₉ : Prop := s₁₃ ∨ s₂₁ ∨ s₂₃;
    let s₃₀ : Prop := 0 ≤ sender_bit;
    let s₃₁ : Prop := sender_bit ≤ 1;
    let s₃₂ : Prop := (2 : Int) = 1;
    let s₃₃ : Prop := delivered + sender_bit = accepted;
    let s₃₄ : Prop := s₁₂ → output = message;
    let s₃₅ : Prop := 0 ≤ message;
    let s₃₆ : Prop := message = 0;
    let s₃₇ : Prop := s₁₀ → s₃₆;
    let s₃₈ : Prop := ¬s₃₆;
    let s₃₉ : Prop := s₁₁ → s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := s₅ ∧ at1 ≤ 2 → s₃₆;
    let s₄₂ : Prop := 3 ≤ at1 → s₃₈;
    let s₄₃ : Prop := (1 : Int) ≤ 3;
    (s₁ ∧ (2 : Int) < 5) ∧ s₂ ∧ s₃ ∧ (s₁ ∧ (2 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse s₈ (1 : Int) (0 : Int) = ifElse s₉ (1 : Int) (0 : Int) ∧ s₁₄ ∧ s₁₆ ∧
      s₁₇ ∧ s₁₈ ∧ ((2 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₈ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ (s₈ → s₂₉) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ (s₃₂ → s₃₃) ∧ (s₉ → s₂₃) ∧ s₃₄ ∧ s₃₅ ∧
      s₃₇ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ →
    s₃₂ →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ s₂ ∧ s₃ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₄ ∧ s₁₆ ∧ s₁₇ ∧ s₁₈ ∧ ((3 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₄₃ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      (s₄₃ → s₂₉) ∧ ((3 : Int) = 0 ∨ (3 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ ((0 : Int) = 1 → s₃₃) ∧
      ((0 : Int) = 2 → s₂₃) ∧ s₃₄ ∧ s₃₅ ∧ s₃₇ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ ∧ s₄₂ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 67 satisfies the guarantee. -/
theorem alternating_bit_network_move67_guar_3701e8 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((2 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((2 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    (2 : Int) = 1 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 68 keeps the invariant. -/
theorem alternating_bit_network_move68_invariant_4a19b9 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := (0 : Int) ≤ 2;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := 1 ≤ at1;
    let s₆ : Int := ifElse s₅ (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 2;
    let s₉ : Prop := (2 : Int) = 2;
    let s₁₀ : Prop := at2 = 1;
    let s₁₁ : Prop := at2 = 3;
    let s₁₂ : Prop := delivered = accepted;
    let s₁₃ : Prop := ¬s₁₂;
    let s₁₄ : Prop := s₁₀ ∨ s₁₁ → s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := at1 = 1 ∨ at1 = 3 → s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := sender_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := receiver_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := s₂₂ ∨ s₂₄ ∨ s₁₃;
    let s₂₆ : Prop := s₂₂ ∨ s₁₂ ∨ s₂₃;
    let s₂₇ : Prop := receiver_bit ≤ 1;
    let s₂₈ : Prop := s₂₄ ∨ s₁₂ ∨ s₂₁;
    let s₂₉ : Prop := s₁₃ ∨ s₂₁ ∨ s₂₃;
    let s₃₀ : Prop := 0 ≤ sender_bit;
    let s₃₁ : Prop := sender_bit ≤ 1;
    let s₃₂ : Prop := delivered + sender_bit = accepted;
    let s₃₃ : Prop := s₁₂ → output = message;
    let s₃₄ : Prop := 0 ≤ message;
    let s₃₅ : Prop := message = 0;
    let s₃₆ : Prop := s₁₀ → s₃₅;
    let s₃₇ : Prop := ¬s₃₅;
    let s₃₈ : Prop := s₁₁ → s₃₇;
    let s₃₉ : Prop := message ≤ 1;
    let s₄₀ : Prop := s₅ ∧ at1 ≤ 2 → s₃₅;
    let s₄₁ : Prop := 3 ≤ at1 → s₃₇;
    let s₄₂ : Prop := (1 : Int) ≤ 3;
    (s₁ ∧ (2 : Int) < 5) ∧ s₂ ∧ s₃ ∧ (s₁ ∧ (2 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse s₈ (1 : Int) (0 : Int) = ifElse s₉ (1 : Int) (0 : Int) ∧ s₁₄ ∧ s₁₆ ∧
      s₁₇ ∧ s₁₈ ∧ ((2 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₈ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ (s₈ → s₂₉) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ ((2 : Int) = 1 → s₃₂) ∧ (s₉ → s₂₃) ∧
      s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ →
    s₉ →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 5) ∧ s₂ ∧ s₃ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₄ ∧ s₁₆ ∧ s₁₇ ∧ s₁₈ ∧ ((3 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₄₂ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      (s₄₂ → s₂₉) ∧ ((3 : Int) = 0 ∨ (3 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ ((0 : Int) = 1 → s₃₂) ∧
      ((0 : Int) = 2 → s₂₃) ∧ s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₆ : Prop := delivered ≤ accepted
    let t₃₀ : Prop := 1 ≤ at1
    let t₃₁ : Int := ifElse t₃₀ (1 : Int) (0 : Int)
    let t₃₂ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₇ : Prop := t₃₁ + t₃₂ + 1 = 1
    let t₃₃ : Prop := at2 = 1
    let t₃₄ : Prop := at2 = 3
    let t₃₅ : Prop := delivered = accepted
    let t₃₆ : Prop := ¬t₃₅
    let t₈ : Prop := t₃₃ ∨ t₃₄ → t₃₆
    let t₃₇ : Int := delivered + 1
    let t₉ : Prop := at1 = 1 ∨ at1 = 3 → t₃₇ = accepted + receiver_bit
    let t₁₀ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₁₁ : Prop := 0 ≤ receiver_bit
    let t₁₂ : Prop := accepted ≤ t₃₇
    let t₃₈ : Prop := sender_bit = 0
    let t₃₉ : Prop := ¬t₃₈
    let t₄₀ : Prop := receiver_bit = 0
    let t₄₁ : Prop := ¬t₄₀
    let t₁₃ : Prop := t₃₉ ∨ t₄₁ ∨ t₃₆
    let t₁₄ : Prop := t₃₉ ∨ t₃₅ ∨ t₄₀
    let t₁₅ : Prop := receiver_bit ≤ 1
    let t₁₆ : Prop := t₄₁ ∨ t₃₅ ∨ t₃₈
    let t₁₇ : Prop := t₃₆ ∨ t₃₈ ∨ t₄₀
    let t₁₈ : Prop := 0 ≤ sender_bit
    let t₁₉ : Prop := sender_bit ≤ 1
    let t₂₀ : Prop := t₃₅ → output = message
    let t₂₁ : Prop := 0 ≤ message
    let t₄₂ : Prop := message = 0
    let t₂₂ : Prop := t₃₃ → t₄₂
    let t₄₃ : Prop := ¬t₄₂
    let t₂₃ : Prop := t₃₄ → t₄₃
    let t₂₄ : Prop := message ≤ 1
    let t₂₅ : Prop := t₃₀ ∧ at1 ≤ 2 → t₄₂
    let t₂₆ : Prop := 3 ≤ at1 → t₄₃
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₄₀ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆
    let t₄₄ : Int := t₃₁ + t₃₂ + 0
    let t₂₇ : Prop := t₄₄ = 0
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₂₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆
    let t₁ : Prop := t₂ → t₃
    let t₂₈ : Prop := t₄₄ < 0
    let t₂₉ : Prop := 0 < t₄₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₂₇ : ¬t₂₇ := fun h₂₇ : t₂₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₂₇, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₂).1 : t₁₂), ((Evidence.and8 h₂).2.1 : t₁₃), ((Evidence.and8 h₂).2.2.1 : t₁₄), ((Evidence.and8 h₂).2.2.2.1 : t₁₅), ((Evidence.and8 h₂).2.2.2.2.1 : t₁₆), ((Evidence.and8 h₂).2.2.2.2.2.1 : t₁₇), ((Evidence.and8 h₂).2.2.2.2.2.2.1 : t₁₈), ((Evidence.and8 h₂).2.2.2.2.2.2.2.1 : t₁₉), ((Evidence.and8 (Evidence.and8 h₂)).2.1 : t₂₀), ((Evidence.and8 (Evidence.and8 h₂)).2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.1 : t₂₂), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₂)).2.2.2.2.2.2.2 : t₂₆)⟩
        Evidence.trichotomy h₂₇ (fun h₂₈ : t₂₈ => linear₇₂ h₇ h₂₈ : ¬t₂₈) (fun h₂₉ : t₂₉ => linear₇₃ h₇ h₂₉ : ¬t₂₉)
      ?_
    exact c₃₀
  evaluate_from proof'

/-- Step 0 (network): move 68 satisfies the guarantee. -/
theorem alternating_bit_network_move68_guar_963eae (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((2 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((2 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    (2 : Int) = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := delivered ≤ accepted
    let t₈ : Prop := 1 ≤ at1
    let t₉ : Prop := at2 = 1
    let t₁₀ : Prop := at2 = 3
    let t₁₁ : Prop := delivered = accepted
    let t₁₂ : Prop := ¬t₁₁
    let t₁₃ : Int := delivered + 1
    let t₅ : Prop := accepted ≤ t₁₃
    let t₁₄ : Prop := sender_bit = 0
    let t₁₅ : Prop := ¬t₁₄
    let t₁₆ : Prop := receiver_bit = 0
    let t₁₇ : Prop := ¬t₁₆
    let t₆ : Prop := t₁₁ → output = message
    let t₁₈ : Prop := message = 0
    let t₁₉ : Prop := ¬t₁₈
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₄ ∧ ifElse t₈ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + 1 = 1 ∧ (t₉ ∨ t₁₀ → t₁₂) ∧ (at1 = 1 ∨ at1 = 3 → t₁₃ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ t₅ ∧ (t₁₅ ∨ t₁₇ ∨ t₁₂) ∧ (t₁₅ ∨ t₁₁ ∨ t₁₆) ∧ receiver_bit ≤ 1 ∧ (t₁₇ ∨ t₁₁ ∨ t₁₄) ∧ (t₁₂ ∨ t₁₄ ∨ t₁₆) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ t₁₆ ∧ t₆ ∧ 0 ≤ message ∧ (t₉ → t₁₈) ∧ (t₁₀ → t₁₉) ∧ message ≤ 1 ∧ (t₈ ∧ at1 ≤ 2 → t₁₈) ∧ (3 ≤ at1 → t₁₉)
    let t₇ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₇, ((Evidence.and8 (Evidence.and8 h₂)).2.1 : t₆)⟩ : ¬t₇) ⟨(h₂.2.2.1 : t₄), ((Evidence.and8 h₂).1 : t₅)⟩
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 0 (network): move 69 keeps the invariant. -/
theorem alternating_bit_network_move69_invariant_802641 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := 1 ≤ at1;
    let s₅ : Int := ifElse s₄ (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := at1 = 1 ∨ at1 = 3 → s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := receiver_bit = sender_bit;
    let s₁₇ : Prop := accepted ≤ s₁₂;
    let s₁₈ : Prop := (1 : Int) ≤ 2;
    let s₁₉ : Prop := sender_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := receiver_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₂₀ ∨ s₂₂ ∨ s₁₀;
    let s₂₄ : Prop := s₂₀ ∨ s₉ ∨ s₂₁;
    let s₂₅ : Prop := receiver_bit ≤ 1;
    let s₂₆ : Prop := s₂₂ ∨ s₉ ∨ s₁₉;
    let s₂₇ : Prop := s₁₀ ∨ s₁₉ ∨ s₂₁;
    let s₂₈ : Prop := 0 ≤ sender_bit;
    let s₂₉ : Prop := sender_bit ≤ 1;
    let s₃₀ : Prop := delivered + sender_bit = accepted;
    let s₃₁ : Prop := s₉ → output = message;
    let s₃₂ : Prop := 0 ≤ message;
    let s₃₃ : Prop := message = 0;
    let s₃₄ : Prop := s₇ → s₃₃;
    let s₃₅ : Prop := ¬s₃₃;
    let s₃₆ : Prop := s₈ → s₃₅;
    let s₃₇ : Prop := message ≤ 1;
    let s₃₈ : Prop := s₄ ∧ at1 ≤ 2 → s₃₃;
    let s₃₉ : Prop := 3 ≤ at1 → s₃₅;
    let s₄₀ : Prop := (1 : Int) ≤ 4;
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧ ((2 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₁₈ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      (s₁₈ → s₂₇) ∧ ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ ((1 : Int) = 1 → s₃₀) ∧
      ((1 : Int) = 2 → s₂₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₄ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ →
    s₁₉ →
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧ ((4 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₄₀ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      (s₄₀ → s₂₇) ∧ ((4 : Int) = 0 ∨ (4 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ ((0 : Int) = 1 → s₃₀) ∧
      ((0 : Int) = 2 → s₂₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₄ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₇ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₈ : Prop := delivered ≤ accepted
    let t₃₆ : Prop := 1 ≤ at1
    let t₃₇ : Int := ifElse t₃₆ (1 : Int) (0 : Int)
    let t₃₈ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₉ : Prop := t₃₇ + t₃₈ + 1 = 1
    let t₃₉ : Prop := at2 = 1
    let t₄₀ : Prop := at2 = 3
    let t₃₄ : Prop := delivered = accepted
    let t₄₁ : Prop := ¬t₃₄
    let t₁₀ : Prop := t₃₉ ∨ t₄₀ → t₄₁
    let t₄₂ : Int := delivered + 1
    let t₁₁ : Prop := at1 = 1 ∨ at1 = 3 → t₄₂ = accepted + receiver_bit
    let t₁₂ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₁₃ : Prop := 0 ≤ receiver_bit
    let t₁₄ : Prop := accepted ≤ t₄₂
    let t₅ : Prop := sender_bit = 0
    let t₄₃ : Prop := ¬t₅
    let t₄₄ : Prop := receiver_bit = 0
    let t₄₅ : Prop := ¬t₄₄
    let t₁₅ : Prop := t₄₃ ∨ t₄₅ ∨ t₄₁
    let t₁₆ : Prop := t₄₃ ∨ t₃₄ ∨ t₄₄
    let t₁₇ : Prop := receiver_bit ≤ 1
    let t₁₈ : Prop := t₄₅ ∨ t₃₄ ∨ t₅
    let t₁₉ : Prop := t₄₁ ∨ t₅ ∨ t₄₄
    let t₂₀ : Prop := 0 ≤ sender_bit
    let t₂₁ : Prop := sender_bit ≤ 1
    let t₂₂ : Prop := delivered + sender_bit = accepted
    let t₂₃ : Prop := t₃₄ → output = message
    let t₂₄ : Prop := 0 ≤ message
    let t₄₆ : Prop := message = 0
    let t₂₅ : Prop := t₃₉ → t₄₆
    let t₄₇ : Prop := ¬t₄₆
    let t₂₆ : Prop := t₄₀ → t₄₇
    let t₂₇ : Prop := message ≤ 1
    let t₂₈ : Prop := t₃₆ ∧ at1 ≤ 2 → t₄₆
    let t₂₉ : Prop := 3 ≤ at1 → t₄₇
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₈ : Int := t₃₇ + t₃₈ + 0
    let t₃₃ : Prop := t₄₈ = 0
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₃ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₃₄ ∧ t₂₀ ∧ t₂₁ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉
    let t₁ : Prop := t₂ → t₃
    let t₃₀ : Prop := accepted < delivered
    let t₃₁ : Prop := t₄₈ < 0
    let t₃₂ : Prop := 0 < t₄₈
    let t₃₅ : Prop := delivered < accepted
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := h₄.2.2.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₃₄ : ¬t₃₄ := fun h₃₄ : t₃₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), h₈, (Evidence.denied fun h₃₃ : ¬t₃₃ => Evidence.trichotomy h₃₃ (fun h₃₁ : t₃₁ => linear₇₂ h₉ h₃₁ : ¬t₃₁) (fun h₃₂ : t₃₂ => linear₇₃ h₉ h₃₂ : ¬t₃₂) : t₃₃), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), h₃₄, ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.1 : t₂₇), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.1 : t₂₈), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.2 : t₂₉)⟩
        linear₇₄ (h₂.2 : t₅) ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂) (Evidence.denied fun h₃₅ : ¬t₃₅ => Evidence.trichotomy h₃₄ h₃₅ (fun h₃₀ : t₃₀ => linear₂₉ h₈ h₃₀ : ¬t₃₀) : t₃₅)
      ?_
    exact c₃₆
  evaluate_from proof'

/-- Step 0 (network): move 69 satisfies the guarantee. -/
theorem alternating_bit_network_move69_guar_6afa53 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((1 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((1 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    sender_bit = 0 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₁₀ : Prop := at2 = 1
    let t₁₁ : Prop := at2 = 3
    let t₁₂ : Prop := delivered = accepted
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₁₄
    let t₁₅ : Prop := sender_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := receiver_bit = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := t₁₂ → output = message
    let t₁₉ : Prop := message = 0
    let t₂₀ : Prop := ¬t₁₉
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₅ ∧ ifElse t₉ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + 1 = 1 ∧ (t₁₀ ∨ t₁₁ → t₁₃) ∧ (at1 = 1 ∨ at1 = 3 → t₁₄ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₆ ∨ t₁₈ ∨ t₁₃) ∧ (t₁₆ ∨ t₁₂ ∨ t₁₇) ∧ receiver_bit ≤ 1 ∧ (t₁₈ ∨ t₁₂ ∨ t₁₅) ∧ (t₁₃ ∨ t₁₅ ∨ t₁₇) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ delivered + sender_bit = accepted ∧ t₇ ∧ 0 ≤ message ∧ (t₁₀ → t₁₉) ∧ (t₁₁ → t₂₀) ∧ message ≤ 1 ∧ (t₉ ∧ at1 ≤ 2 → t₁₉) ∧ (3 ≤ at1 → t₂₀)
    let t₂ : Prop := t₄ ∧ t₁₅
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), ((Evidence.and8 h₄).1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 70 keeps the invariant. -/
theorem alternating_bit_network_move70_invariant_8df204 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₂ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₃ : Prop := delivered ≤ accepted;
    let s₄ : Prop := 1 ≤ at1;
    let s₅ : Int := ifElse s₄ (1 : Int) (0 : Int);
    let s₆ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₇ : Prop := at2 = 1;
    let s₈ : Prop := at2 = 3;
    let s₉ : Prop := delivered = accepted;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₇ ∨ s₈ → s₁₀;
    let s₁₂ : Int := delivered + 1;
    let s₁₃ : Prop := at1 = 1 ∨ at1 = 3 → s₁₂ = accepted + receiver_bit;
    let s₁₄ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₅ : Prop := 0 ≤ receiver_bit;
    let s₁₆ : Prop := receiver_bit = sender_bit;
    let s₁₇ : Prop := accepted ≤ s₁₂;
    let s₁₈ : Prop := (1 : Int) ≤ 2;
    let s₁₉ : Prop := sender_bit = 0;
    let s₂₀ : Prop := ¬s₁₉;
    let s₂₁ : Prop := receiver_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₂₀ ∨ s₂₂ ∨ s₁₀;
    let s₂₄ : Prop := s₂₀ ∨ s₉ ∨ s₂₁;
    let s₂₅ : Prop := receiver_bit ≤ 1;
    let s₂₆ : Prop := s₂₂ ∨ s₉ ∨ s₁₉;
    let s₂₇ : Prop := s₁₀ ∨ s₁₉ ∨ s₂₁;
    let s₂₈ : Prop := 0 ≤ sender_bit;
    let s₂₉ : Prop := sender_bit ≤ 1;
    let s₃₀ : Prop := delivered + sender_bit = accepted;
    let s₃₁ : Prop := s₉ → output = message;
    let s₃₂ : Prop := 0 ≤ message;
    let s₃₃ : Prop := message = 0;
    let s₃₄ : Prop := s₇ → s₃₃;
    let s₃₅ : Prop := ¬s₃₃;
    let s₃₆ : Prop := s₈ → s₃₅;
    let s₃₇ : Prop := message ≤ 1;
    let s₃₈ : Prop := s₄ ∧ at1 ≤ 2 → s₃₃;
    let s₃₉ : Prop := 3 ≤ at1 → s₃₅;
    let s₄₀ : Prop := (1 : Int) ≤ 4;
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧ ((2 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₁₈ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      (s₁₈ → s₂₇) ∧ ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ ((1 : Int) = 1 → s₃₀) ∧
      ((1 : Int) = 2 → s₂₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₄ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ →
    sender_bit = 2 →
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ s₁ ∧ s₂ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₃ ∧
      s₅ + s₆ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₁ ∧ s₁₃ ∧ s₁₄ ∧ s₁₅ ∧ ((4 : Int) ≤ 1 → s₁₆) ∧ s₁₇ ∧ (s₄₀ → s₂₃) ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧
      (s₄₀ → s₂₇) ∧ ((4 : Int) = 0 ∨ (4 : Int) = 4 → s₉) ∧ s₂₈ ∧ s₂₉ ∧ ((0 : Int) = 1 → s₃₀) ∧
      ((0 : Int) = 2 → s₂₁) ∧ s₃₁ ∧ s₃₂ ∧ s₃₄ ∧ s₃₆ ∧ s₃₇ ∧ s₃₈ ∧ s₃₉ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₇ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₈ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₁₀ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₁₁ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₁₂ : Prop := at2 = 1
    let t₁₃ : Prop := at2 = 3
    let t₁₄ : Prop := delivered = accepted
    let t₁₅ : Prop := ¬t₁₄
    let t₁₆ : Prop := t₁₂ ∨ t₁₃ → t₁₅
    let t₁₇ : Int := delivered + 1
    let t₁₈ : Prop := at1 = 1 ∨ at1 = 3 → t₁₇ = accepted + receiver_bit
    let t₁₉ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₂₀ : Prop := 0 ≤ receiver_bit
    let t₂₁ : Prop := accepted ≤ t₁₇
    let t₂₂ : Prop := sender_bit = 0
    let t₂₃ : Prop := ¬t₂₂
    let t₂₄ : Prop := receiver_bit = 0
    let t₂₅ : Prop := ¬t₂₄
    let t₂₆ : Prop := t₂₃ ∨ t₂₅ ∨ t₁₅
    let t₂₇ : Prop := t₂₃ ∨ t₁₄ ∨ t₂₄
    let t₂₈ : Prop := receiver_bit ≤ 1
    let t₂₉ : Prop := t₂₅ ∨ t₁₄ ∨ t₂₂
    let t₃₀ : Prop := t₁₅ ∨ t₂₂ ∨ t₂₄
    let t₃₁ : Prop := 0 ≤ sender_bit
    let t₅ : Prop := sender_bit ≤ 1
    let t₃₂ : Prop := t₁₄ → output = message
    let t₃₃ : Prop := 0 ≤ message
    let t₃₄ : Prop := message = 0
    let t₃₅ : Prop := t₁₂ → t₃₄
    let t₃₆ : Prop := ¬t₃₄
    let t₃₇ : Prop := t₁₃ → t₃₆
    let t₃₈ : Prop := message ≤ 1
    let t₃₉ : Prop := t₉ ∧ at1 ≤ 2 → t₃₄
    let t₄₀ : Prop := 3 ≤ at1 → t₃₆
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₁₀ + t₁₁ + 1 = 1 ∧ t₁₆ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₅ ∧ delivered + sender_bit = accepted ∧ t₃₂ ∧ t₃₃ ∧ t₃₅ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀
    let t₄ : Prop := sender_bit = 2
    let t₂ : Prop := t₃ ∧ t₄
    let t₁ : Prop := t₂ → t₆ ∧ t₇ ∧ t₈ ∧ t₁₀ + t₁₁ + 0 = 0 ∧ t₁₆ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₁₄ ∧ t₃₁ ∧ t₅ ∧ t₃₂ ∧ t₃₃ ∧ t₃₅ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        linear₇₅ (h₂.2 : t₄) ((Evidence.and8 (h₂.1 : t₃)).2.2.2.2.2.2.2.1 : t₅)
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 70 satisfies the guarantee. -/
theorem alternating_bit_network_move70_guar_967193 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((1 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((1 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    sender_bit = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₁₀ : Prop := at2 = 1
    let t₁₁ : Prop := at2 = 3
    let t₁₂ : Prop := delivered = accepted
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₁₄
    let t₁₅ : Prop := sender_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := receiver_bit = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := t₁₂ → output = message
    let t₁₉ : Prop := message = 0
    let t₂₀ : Prop := ¬t₁₉
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₅ ∧ ifElse t₉ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + 1 = 1 ∧ (t₁₀ ∨ t₁₁ → t₁₃) ∧ (at1 = 1 ∨ at1 = 3 → t₁₄ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₆ ∨ t₁₈ ∨ t₁₃) ∧ (t₁₆ ∨ t₁₂ ∨ t₁₇) ∧ receiver_bit ≤ 1 ∧ (t₁₈ ∨ t₁₂ ∨ t₁₅) ∧ (t₁₃ ∨ t₁₅ ∨ t₁₇) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ delivered + sender_bit = accepted ∧ t₇ ∧ 0 ≤ message ∧ (t₁₀ → t₁₉) ∧ (t₁₁ → t₂₀) ∧ message ≤ 1 ∧ (t₉ ∧ at1 ≤ 2 → t₁₉) ∧ (3 ≤ at1 → t₂₀)
    let t₂ : Prop := t₄ ∧ sender_bit = 2
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), ((Evidence.and8 h₄).1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 71 keeps the invariant. -/
theorem alternating_bit_network_move71_invariant_e3de28 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := (0 : Int) ≤ 2;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := 1 ≤ at1;
    let s₆ : Int := ifElse s₅ (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 2;
    let s₉ : Prop := (2 : Int) = 2;
    let s₁₀ : Prop := at2 = 1;
    let s₁₁ : Prop := at2 = 3;
    let s₁₂ : Prop := delivered = accepted;
    let s₁₃ : Prop := ¬s₁₂;
    let s₁₄ : Prop := s₁₀ ∨ s₁₁ → s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := at1 = 1 ∨ at1 = 3 → s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := sender_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := receiver_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := s₂₂ ∨ s₂₄ ∨ s₁₃;
    let s₂₆ : Prop := s₂₂ ∨ s₁₂ ∨ s₂₃;
    let s₂₇ : Prop := receiver_bit ≤ 1;
    let s₂₈ : Prop := s₂₄ ∨ s₁₂ ∨ s₂₁;
    let s₂₉ : Prop := s₁₃ ∨ s₂₁ ∨ s₂₃;
    let s₃₀ : Prop := 0 ≤ sender_bit;
    let s₃₁ : Prop := sender_bit ≤ 1;
    let s₃₂ : Prop := delivered + sender_bit = accepted;
    let s₃₃ : Prop := s₁₂ → output = message;
    let s₃₄ : Prop := 0 ≤ message;
    let s₃₅ : Prop := message = 0;
    let s₃₆ : Prop := s₁₀ → s₃₅;
    let s₃₇ : Prop := ¬s₃₅;
    let s₃₈ : Prop := s₁₁ → s₃₇;
    let s₃₉ : Prop := message ≤ 1;
    let s₄₀ : Prop := s₅ ∧ at1 ≤ 2 → s₃₅;
    let s₄₁ : Prop := 3 ≤ at1 → s₃₇;
    let s₄₂ : Prop := (1 : Int) ≤ 4;
    (s₁ ∧ (2 : Int) < 5) ∧ s₂ ∧ s₃ ∧ (s₁ ∧ (2 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse s₈ (1 : Int) (0 : Int) = ifElse s₉ (1 : Int) (0 : Int) ∧ s₁₄ ∧ s₁₆ ∧
      s₁₇ ∧ s₁₈ ∧ ((2 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₈ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ (s₈ → s₂₉) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ ((2 : Int) = 1 → s₃₂) ∧ (s₉ → s₂₃) ∧
      s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ →
    sender_bit = 1 →
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ s₂ ∧ s₃ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₄ ∧ s₁₆ ∧ s₁₇ ∧ s₁₈ ∧ ((4 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₄₂ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      (s₄₂ → s₂₉) ∧ ((4 : Int) = 0 ∨ (4 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ ((0 : Int) = 1 → s₃₂) ∧
      ((0 : Int) = 2 → s₂₃) ∧ s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₇ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₈ : Prop := delivered ≤ accepted
    let t₃₅ : Prop := 1 ≤ at1
    let t₃₆ : Int := ifElse t₃₅ (1 : Int) (0 : Int)
    let t₃₇ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₉ : Prop := t₃₆ + t₃₇ + 1 = 1
    let t₃₈ : Prop := at2 = 1
    let t₃₉ : Prop := at2 = 3
    let t₃₁ : Prop := delivered = accepted
    let t₄₀ : Prop := ¬t₃₁
    let t₁₀ : Prop := t₃₈ ∨ t₃₉ → t₄₀
    let t₄₁ : Int := delivered + 1
    let t₁₁ : Prop := at1 = 1 ∨ at1 = 3 → t₄₁ = accepted + receiver_bit
    let t₁₂ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₁₃ : Prop := 0 ≤ receiver_bit
    let t₁₄ : Prop := accepted ≤ t₄₁
    let t₃₀ : Prop := sender_bit = 0
    let t₄₂ : Prop := ¬t₃₀
    let t₂₂ : Prop := receiver_bit = 0
    let t₄₃ : Prop := ¬t₂₂
    let t₁₅ : Prop := t₄₂ ∨ t₄₃ ∨ t₄₀
    let t₁₆ : Prop := t₄₂ ∨ t₃₁ ∨ t₂₂
    let t₁₇ : Prop := receiver_bit ≤ 1
    let t₁₈ : Prop := t₄₃ ∨ t₃₁ ∨ t₃₀
    let t₁₉ : Prop := t₄₀ ∨ t₃₀ ∨ t₂₂
    let t₂₀ : Prop := 0 ≤ sender_bit
    let t₂₁ : Prop := sender_bit ≤ 1
    let t₂₃ : Prop := t₃₁ → output = message
    let t₂₄ : Prop := 0 ≤ message
    let t₄₄ : Prop := message = 0
    let t₂₅ : Prop := t₃₈ → t₄₄
    let t₄₅ : Prop := ¬t₄₄
    let t₂₆ : Prop := t₃₉ → t₄₅
    let t₂₇ : Prop := message ≤ 1
    let t₂₈ : Prop := t₃₅ ∧ at1 ≤ 2 → t₄₄
    let t₂₉ : Prop := 3 ≤ at1 → t₄₅
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉
    let t₅ : Prop := sender_bit = 1
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₆ : Int := t₃₆ + t₃₇ + 0
    let t₃₂ : Prop := t₄₆ = 0
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₂ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₃₁ ∧ t₂₀ ∧ t₂₁ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉
    let t₁ : Prop := t₂ → t₃
    let t₃₃ : Prop := t₄₆ < 0
    let t₃₄ : Prop := 0 < t₄₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₁₈ : t₁₈ := (Evidence.and8 h₄).2.2.2.2.1
        have h₃₁ : t₃₁ := Evidence.denied fun h₃₁ : ¬t₃₁ => (Evidence.neither (not_not_intro ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂)) (Evidence.neither h₃₁ (fun h₃₀ : t₃₀ => linear₃₄ (h₂.2 : t₅) h₃₀ : ¬t₃₀))) h₁₈
        have h₃₂ : ¬t₃₂ := fun h₃₂ : t₃₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), h₃₂, (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), h₁₈, ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), h₃₁, ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.1 : t₂₇), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.1 : t₂₈), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.2 : t₂₉)⟩
        Evidence.trichotomy h₃₂ (fun h₃₃ : t₃₃ => linear₇₂ h₉ h₃₃ : ¬t₃₃) (fun h₃₄ : t₃₄ => linear₇₃ h₉ h₃₄ : ¬t₃₄)
      ?_
    exact c₃₅
  evaluate_from proof'

/-- Step 0 (network): move 71 satisfies the guarantee. -/
theorem alternating_bit_network_move71_guar_a738fd (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((2 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((2 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    sender_bit = 1 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₁₀ : Prop := at2 = 1
    let t₁₁ : Prop := at2 = 3
    let t₁₂ : Prop := delivered = accepted
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₁₄
    let t₁₅ : Prop := sender_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := receiver_bit = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := t₁₂ → output = message
    let t₁₉ : Prop := message = 0
    let t₂₀ : Prop := ¬t₁₉
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₅ ∧ ifElse t₉ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + 1 = 1 ∧ (t₁₀ ∨ t₁₁ → t₁₃) ∧ (at1 = 1 ∨ at1 = 3 → t₁₄ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₆ ∨ t₁₈ ∨ t₁₃) ∧ (t₁₆ ∨ t₁₂ ∨ t₁₇) ∧ receiver_bit ≤ 1 ∧ (t₁₈ ∨ t₁₂ ∨ t₁₅) ∧ (t₁₃ ∨ t₁₅ ∨ t₁₇) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ t₁₇ ∧ t₇ ∧ 0 ≤ message ∧ (t₁₀ → t₁₉) ∧ (t₁₁ → t₂₀) ∧ message ≤ 1 ∧ (t₉ ∧ at1 ≤ 2 → t₁₉) ∧ (3 ≤ at1 → t₂₀)
    let t₂ : Prop := t₄ ∧ sender_bit = 1
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), ((Evidence.and8 h₄).1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 72 keeps the invariant. -/
theorem alternating_bit_network_move72_invariant_18ae4a (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := (0 : Int) ≤ 2;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := 0 ≤ at2 ∧ at2 < 4;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := 1 ≤ at1;
    let s₆ : Int := ifElse s₅ (1 : Int) (0 : Int);
    let s₇ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int);
    let s₈ : Prop := (1 : Int) ≤ 2;
    let s₉ : Prop := (2 : Int) = 2;
    let s₁₀ : Prop := at2 = 1;
    let s₁₁ : Prop := at2 = 3;
    let s₁₂ : Prop := delivered = accepted;
    let s₁₃ : Prop := ¬s₁₂;
    let s₁₄ : Prop := s₁₀ ∨ s₁₁ → s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := at1 = 1 ∨ at1 = 3 → s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := sender_bit = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := receiver_bit = 0;
    let s₂₄ : Prop := ¬s₂₃;
    let s₂₅ : Prop := s₂₂ ∨ s₂₄ ∨ s₁₃;
    let s₂₆ : Prop := s₂₂ ∨ s₁₂ ∨ s₂₃;
    let s₂₇ : Prop := receiver_bit ≤ 1;
    let s₂₈ : Prop := s₂₄ ∨ s₁₂ ∨ s₂₁;
    let s₂₉ : Prop := s₁₃ ∨ s₂₁ ∨ s₂₃;
    let s₃₀ : Prop := 0 ≤ sender_bit;
    let s₃₁ : Prop := sender_bit ≤ 1;
    let s₃₂ : Prop := delivered + sender_bit = accepted;
    let s₃₃ : Prop := s₁₂ → output = message;
    let s₃₄ : Prop := 0 ≤ message;
    let s₃₅ : Prop := message = 0;
    let s₃₆ : Prop := s₁₀ → s₃₅;
    let s₃₇ : Prop := ¬s₃₅;
    let s₃₈ : Prop := s₁₁ → s₃₇;
    let s₃₉ : Prop := message ≤ 1;
    let s₄₀ : Prop := s₅ ∧ at1 ≤ 2 → s₃₅;
    let s₄₁ : Prop := 3 ≤ at1 → s₃₇;
    let s₄₂ : Prop := (1 : Int) ≤ 4;
    (s₁ ∧ (2 : Int) < 5) ∧ s₂ ∧ s₃ ∧ (s₁ ∧ (2 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse s₈ (1 : Int) (0 : Int) = ifElse s₉ (1 : Int) (0 : Int) ∧ s₁₄ ∧ s₁₆ ∧
      s₁₇ ∧ s₁₈ ∧ ((2 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₈ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ (s₈ → s₂₉) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ ((2 : Int) = 1 → s₃₂) ∧ (s₉ → s₂₃) ∧
      s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ →
    sender_bit = 2 →
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 5) ∧ s₂ ∧ s₃ ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((4 : Int) = 2) (1 : Int) (0 : Int) ∧
      s₁₄ ∧ s₁₆ ∧ s₁₇ ∧ s₁₈ ∧ ((4 : Int) ≤ 1 → s₁₉) ∧ s₂₀ ∧ (s₄₂ → s₂₅) ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧
      (s₄₂ → s₂₉) ∧ ((4 : Int) = 0 ∨ (4 : Int) = 4 → s₁₂) ∧ s₃₀ ∧ s₃₁ ∧ ((0 : Int) = 1 → s₃₂) ∧
      ((0 : Int) = 2 → s₂₃) ∧ s₃₃ ∧ s₃₄ ∧ s₃₆ ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ ∧ s₄₁ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₇ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₈ : Prop := delivered ≤ accepted
    let t₃₅ : Prop := 1 ≤ at1
    let t₃₆ : Int := ifElse t₃₅ (1 : Int) (0 : Int)
    let t₃₇ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₉ : Prop := t₃₆ + t₃₇ + 1 = 1
    let t₃₈ : Prop := at2 = 1
    let t₃₉ : Prop := at2 = 3
    let t₃₁ : Prop := delivered = accepted
    let t₄₀ : Prop := ¬t₃₁
    let t₁₀ : Prop := t₃₈ ∨ t₃₉ → t₄₀
    let t₄₁ : Int := delivered + 1
    let t₁₁ : Prop := at1 = 1 ∨ at1 = 3 → t₄₁ = accepted + receiver_bit
    let t₁₂ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₁₃ : Prop := 0 ≤ receiver_bit
    let t₁₄ : Prop := accepted ≤ t₄₁
    let t₃₀ : Prop := sender_bit = 0
    let t₄₂ : Prop := ¬t₃₀
    let t₂₂ : Prop := receiver_bit = 0
    let t₄₃ : Prop := ¬t₂₂
    let t₁₅ : Prop := t₄₂ ∨ t₄₃ ∨ t₄₀
    let t₁₆ : Prop := t₄₂ ∨ t₃₁ ∨ t₂₂
    let t₁₇ : Prop := receiver_bit ≤ 1
    let t₁₈ : Prop := t₄₃ ∨ t₃₁ ∨ t₃₀
    let t₁₉ : Prop := t₄₀ ∨ t₃₀ ∨ t₂₂
    let t₂₀ : Prop := 0 ≤ sender_bit
    let t₂₁ : Prop := sender_bit ≤ 1
    let t₂₃ : Prop := t₃₁ → output = message
    let t₂₄ : Prop := 0 ≤ message
    let t₄₄ : Prop := message = 0
    let t₂₅ : Prop := t₃₈ → t₄₄
    let t₄₅ : Prop := ¬t₄₄
    let t₂₆ : Prop := t₃₉ → t₄₅
    let t₂₇ : Prop := message ≤ 1
    let t₂₈ : Prop := t₃₅ ∧ at1 ≤ 2 → t₄₄
    let t₂₉ : Prop := 3 ≤ at1 → t₄₅
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉
    let t₅ : Prop := sender_bit = 2
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₆ : Int := t₃₆ + t₃₇ + 0
    let t₃₂ : Prop := t₄₆ = 0
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₂ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₃₁ ∧ t₂₀ ∧ t₂₁ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉
    let t₁ : Prop := t₂ → t₃
    let t₃₃ : Prop := t₄₆ < 0
    let t₃₄ : Prop := 0 < t₄₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₁₈ : t₁₈ := (Evidence.and8 h₄).2.2.2.2.1
        have h₃₁ : t₃₁ := Evidence.denied fun h₃₁ : ¬t₃₁ => (Evidence.neither (not_not_intro ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂)) (Evidence.neither h₃₁ (fun h₃₀ : t₃₀ => linear₇₆ (h₂.2 : t₅) h₃₀ : ¬t₃₀))) h₁₈
        have h₃₂ : ¬t₃₂ := fun h₃₂ : t₃₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), h₃₂, (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), h₁₈, ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), h₃₁, ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.1 : t₂₇), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.1 : t₂₈), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2.2.2 : t₂₉)⟩
        Evidence.trichotomy h₃₂ (fun h₃₃ : t₃₃ => linear₇₂ h₉ h₃₃ : ¬t₃₃) (fun h₃₄ : t₃₄ => linear₇₃ h₉ h₃₄ : ¬t₃₄)
      ?_
    exact c₃₅
  evaluate_from proof'

/-- Step 0 (network): move 72 satisfies the guarantee. -/
theorem alternating_bit_network_move72_guar_c555e9 (accepted at1 at2 delivered message output receiver_bit sender_bit : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      (at2 = 1 ∨ at2 = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      ((2 : Int) ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      ((1 : Int) ≤ 2 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      ((1 : Int) ≤ 2 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      ((2 : Int) = 0 ∨ (2 : Int) = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((2 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((2 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ (at2 = 1 → message = 0) ∧
      (at2 = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    sender_bit = 2 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₁₀ : Prop := at2 = 1
    let t₁₁ : Prop := at2 = 3
    let t₁₂ : Prop := delivered = accepted
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₁₄
    let t₁₅ : Prop := sender_bit = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := receiver_bit = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := t₁₂ → output = message
    let t₁₉ : Prop := message = 0
    let t₂₀ : Prop := ¬t₁₉
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₅ ∧ ifElse t₉ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + 1 = 1 ∧ (t₁₀ ∨ t₁₁ → t₁₃) ∧ (at1 = 1 ∨ at1 = 3 → t₁₄ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ t₆ ∧ (t₁₆ ∨ t₁₈ ∨ t₁₃) ∧ (t₁₆ ∨ t₁₂ ∨ t₁₇) ∧ receiver_bit ≤ 1 ∧ (t₁₈ ∨ t₁₂ ∨ t₁₅) ∧ (t₁₃ ∨ t₁₅ ∨ t₁₇) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ t₁₇ ∧ t₇ ∧ 0 ≤ message ∧ (t₁₀ → t₁₉) ∧ (t₁₁ → t₂₀) ∧ message ≤ 1 ∧ (t₉ ∧ at1 ≤ 2 → t₁₉) ∧ (3 ≤ at1 → t₂₀)
    let t₂ : Prop := t₄ ∧ sender_bit = 2
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), ((Evidence.and8 h₄).1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 73 keeps the invariant. -/
theorem alternating_bit_network_move73_invariant_3bc76f (accepted at0 at1 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := (0 : Int) ≤ 0;
    let s₄ : Prop := delivered ≤ accepted;
    let s₅ : Prop := 1 ≤ at1;
    let s₆ : Int := ifElse s₅ (1 : Int) (0 : Int);
    let s₇ : Int := ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int);
    let s₈ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₉ : Prop := (2 : Int) = 1;
    let s₁₀ : Prop := (2 : Int) = 3;
    let s₁₁ : Prop := delivered = accepted;
    let s₁₂ : Prop := ¬s₁₁;
    let s₁₃ : Int := delivered + 1;
    let s₁₄ : Prop := at1 = 1 ∨ at1 = 3 → s₁₃ = accepted + receiver_bit;
    let s₁₅ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₆ : Prop := 0 ≤ receiver_bit;
    let s₁₇ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₁₈ : Prop := accepted ≤ s₁₃;
    let s₁₉ : Prop := 1 ≤ at0;
    let s₂₀ : Prop := sender_bit = 0;
    let s₂₁ : Prop := ¬s₂₀;
    let s₂₂ : Prop := receiver_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := s₁₉ → s₂₁ ∨ s₂₃ ∨ s₁₂;
    let s₂₅ : Prop := s₂₁ ∨ s₁₁ ∨ s₂₂;
    let s₂₆ : Prop := receiver_bit ≤ 1;
    let s₂₇ : Prop := s₂₃ ∨ s₁₁ ∨ s₂₀;
    let s₂₈ : Prop := s₁₉ → s₁₂ ∨ s₂₀ ∨ s₂₂;
    let s₂₉ : Prop := at0 = 0 ∨ at0 = 4 → s₁₁;
    let s₃₀ : Prop := 0 ≤ sender_bit;
    let s₃₁ : Prop := sender_bit ≤ 1;
    let s₃₂ : Prop := (0 : Int) = 1;
    let s₃₃ : Prop := delivered + sender_bit = accepted;
    let s₃₄ : Prop := s₁₁ → output = message;
    let s₃₅ : Prop := 0 ≤ message;
    let s₃₆ : Prop := message = 0;
    let s₃₇ : Prop := ¬s₃₆;
    let s₃₈ : Prop := message ≤ 1;
    let s₃₉ : Prop := s₅ ∧ at1 ≤ 2 → s₃₆;
    let s₄₀ : Prop := 3 ≤ at1 → s₃₇;
    let s₄₁ : Prop := (0 : Int) = 3;
    s₁ ∧ s₂ ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ (s₃ ∧ (0 : Int) < 3) ∧ s₄ ∧
      s₆ + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + s₇ = s₈ ∧ (s₉ ∨ s₁₀ → s₁₂) ∧ s₁₄ ∧ s₁₅ ∧
      s₁₆ ∧ s₁₇ ∧ s₁₈ ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧ (s₃₂ → s₃₃) ∧
      ((0 : Int) = 2 → s₂₂) ∧ s₃₄ ∧ s₃₅ ∧ (s₉ → s₃₆) ∧ (s₁₀ → s₃₇) ∧ s₃₈ ∧ s₃₉ ∧ s₄₀ →
    1 - receiver_bit = 0 →
    s₁ ∧ s₂ ∧ (s₃ ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ s₄ ∧
      s₆ + s₇ + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = s₈ ∧ (s₃₂ ∨ s₄₁ → s₁₂) ∧ s₁₄ ∧
      s₁₅ ∧ s₁₆ ∧ s₁₇ ∧ s₁₈ ∧ s₂₄ ∧ s₂₅ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧
      ((1 : Int) = 1 → s₃₃) ∧ ((1 : Int) = 2 → s₂₂) ∧ s₃₄ ∧ s₃₅ ∧ (s₃₂ → s₃₆) ∧ (s₄₁ → s₃₇) ∧
      s₃₈ ∧ s₃₉ ∧ s₄₀ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁
  refine and_imp.mp ?_
  refine
    let t₂₄ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₂₅ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₄ : Prop := delivered ≤ accepted
    let t₁₃ : Prop := 1 ≤ at1
    let t₄₉ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₁₈ : Prop := at0 = 2
    let t₅₀ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₅ : Prop := t₄₉ + 1 + 0 = t₅₀
    let t₅₁ : Int := delivered + 1
    let t₂₆ : Prop := at1 = 1 ∨ at1 = 3 → t₅₁ = accepted + receiver_bit
    let t₂₇ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₂₈ : Prop := 0 ≤ receiver_bit
    let t₂₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₃₀ : Prop := accepted ≤ t₅₁
    let t₁₉ : Prop := 1 ≤ at0
    let t₁₄ : Prop := sender_bit = 0
    let t₅₂ : Prop := ¬t₁₄
    let t₈ : Prop := receiver_bit = 0
    let t₅₃ : Prop := ¬t₈
    let t₂₂ : Prop := delivered = accepted
    let t₅₄ : Prop := ¬t₂₂
    let t₃₁ : Prop := t₁₉ → t₅₂ ∨ t₅₃ ∨ t₅₄
    let t₃₂ : Prop := t₅₂ ∨ t₂₂ ∨ t₈
    let t₃₃ : Prop := receiver_bit ≤ 1
    let t₃₄ : Prop := t₅₃ ∨ t₂₂ ∨ t₁₄
    let t₂₀ : Prop := t₅₄ ∨ t₁₄ ∨ t₈
    let t₆ : Prop := t₁₉ → t₂₀
    let t₃₅ : Prop := at0 = 0 ∨ at0 = 4 → t₂₂
    let t₃₆ : Prop := 0 ≤ sender_bit
    let t₇ : Prop := sender_bit ≤ 1
    let t₃₇ : Prop := t₂₂ → output = message
    let t₃₈ : Prop := 0 ≤ message
    let t₃₉ : Prop := message ≤ 1
    let t₅₅ : Prop := message = 0
    let t₄₀ : Prop := t₁₃ ∧ at1 ≤ 2 → t₅₅
    let t₄₁ : Prop := 3 ≤ at1 → ¬t₅₅
    let t₃ : Prop := t₂₄ ∧ t₂₅ ∧ t₄ ∧ t₅ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₆ ∧ t₃₅ ∧ t₃₆ ∧ t₇ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁
    let t₉ : Prop := 1 - receiver_bit = 0
    let t₂ : Prop := t₃ ∧ t₉
    let t₅₆ : Int := t₄₉ + 0 + 1
    let t₄₄ : Prop := t₅₆ = t₅₀
    let t₅₇ : Int := delivered + sender_bit
    let t₄₅ : Prop := t₅₇ = accepted
    let t₂₃ : Prop := t₂₄ ∧ t₂₅ ∧ t₄ ∧ t₄₄ ∧ t₂₆ ∧ t₂₇ ∧ t₂₈ ∧ t₂₉ ∧ t₃₀ ∧ t₃₁ ∧ t₃₂ ∧ t₃₃ ∧ t₃₄ ∧ t₆ ∧ t₃₅ ∧ t₃₆ ∧ t₇ ∧ t₄₅ ∧ t₃₇ ∧ t₃₈ ∧ t₃₉ ∧ t₄₀ ∧ t₄₁
    let t₁ : Prop := t₂ → t₂₃
    let t₁₀ : Prop := 0 ≤ t₄₉
    let t₁₁ : Prop := t₄₉ = 0
    let t₁₂ : Prop := t₄₉ = 1
    let t₁₅ : Prop := accepted < t₅₇
    let t₁₆ : Prop := delivered < accepted
    let t₁₇ : Prop := t₅₀ = 0
    let t₂₁ : Prop := accepted < delivered
    let t₄₂ : Prop := t₅₆ < t₅₀
    let t₄₃ : Prop := t₅₀ < t₅₆
    let t₄₆ : Prop := t₅₇ < accepted
    let t₄₇ : Prop := sender_bit < 0
    let t₄₈ : Prop := 0 < sender_bit
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₃₀ : t₄ := c₇.2.2.1
      have c₃₁ : t₅ := c₇.2.2.2.1
      have c₃₂ : t₆ := (Evidence.and8 c₇).2.2.2.2.2.1
      have c₃₃ : t₇ := (Evidence.and8 (Evidence.and8 c₇)).1
      have c₃₉ : ¬t₈ := fun h₁ : t₈ => linear₇₇ (c₃.2 : t₉) h₁
      have c₄₇ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => (fun h₂ : t₁₁ => linear₁ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₉ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₅₀ (h₁ : t₁₄) (h₂ : t₁₅) : False := linear₄₁ c₃₀ h₁ h₂
      have c₅₃ (h₁ : t₁₆) (h₂ : t₁₅) : False := linear₄₂ c₃₃ h₂ h₁
      have c₅₇ : ¬t₁₅ := fun h₁ : t₁₅ =>
        have h₈ : t₂₀ := (c₃₂ (Evidence.denied fun h₆ : ¬t₁₉ => linear₇₉ h₆ (Evidence.denied fun h₅ : ¬t₁₈ => (fun h₄ : t₁₇ => linear₇₈ c₃₁ c₄₇ h₄ : ¬t₁₇) (ifElse_neg h₅) : t₁₈) : t₁₉))
        Evidence.trichotomy (fun h₁₄ : t₂₂ => (Evidence.neither (not_not_intro h₁₄) (Evidence.neither (fun h₁₂ : t₁₄ => c₅₀ h₁₂ h₁ : ¬t₁₄) c₃₉)) h₈ : ¬t₂₂) (fun h₁₃ : t₁₆ => c₅₃ h₁₃ h₁ : ¬t₁₆) (fun h₁₀ : t₂₁ => linear₂₉ c₃₀ h₁₀ : ¬t₂₁)
      have c₆₂ : False :=
        have h₁₀ : t₃₀ := (Evidence.and8 c₇).1
        have h₁₂ : t₃₂ := (Evidence.and8 c₇).2.2.1
        have h₁₆ : t₃₆ := (Evidence.and8 c₇).2.2.2.2.2.2.2.1
        have h₂₅ : t₄₄ := Evidence.denied fun h₂₅ : ¬t₄₄ => Evidence.trichotomy h₂₅ (fun h₂₃ : t₄₂ => linear₈₀ c₃₁ h₂₃ : ¬t₄₂) (fun h₂₄ : t₄₃ => linear₈₁ c₃₁ h₂₄ : ¬t₄₃)
        have h₂₉ : ¬t₄₅ := fun h₂₉ : t₄₅ => (fun h₂ : t₂₃ => c₀ fun _ => h₂ : ¬t₂₃) ⟨(c₇.1 : t₂₄), (c₇.2.1 : t₂₅), c₃₀, h₂₅, (c₇.2.2.2.2.1 : t₂₆), (c₇.2.2.2.2.2.1 : t₂₇), (c₇.2.2.2.2.2.2.1 : t₂₈), (c₇.2.2.2.2.2.2.2.1 : t₂₉), h₁₀, ((Evidence.and8 c₇).2.1 : t₃₁), h₁₂, ((Evidence.and8 c₇).2.2.2.1 : t₃₃), ((Evidence.and8 c₇).2.2.2.2.1 : t₃₄), c₃₂, ((Evidence.and8 c₇).2.2.2.2.2.2.1 : t₃₅), h₁₆, c₃₃, h₂₉, ((Evidence.and8 (Evidence.and8 c₇)).2.1 : t₃₇), ((Evidence.and8 (Evidence.and8 c₇)).2.2.1 : t₃₈), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.1 : t₃₉), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.2.1 : t₄₀), ((Evidence.and8 (Evidence.and8 c₇)).2.2.2.2.2 : t₄₁)⟩
        have h₃₁ : t₄₆ := Evidence.denied fun h₃₁ : ¬t₄₆ => Evidence.trichotomy h₂₉ h₃₁ c₅₇
        have h₃₆ : t₄₈ := Evidence.denied fun h₃₆ : ¬t₄₈ => Evidence.trichotomy (fun h₃₄ : t₁₄ => (Evidence.neither (not_not_intro h₃₄) (Evidence.neither (fun h₃₂ : t₂₂ => linear₄₄ h₁₆ h₃₂ h₃₁ : ¬t₂₂) c₃₉)) h₁₂ : ¬t₁₄) (fun h₃₅ : t₄₇ => linear₁₀ h₁₆ h₃₅ : ¬t₄₇) h₃₆
        linear₄₃ h₁₀ h₃₁ h₃₆
      ?_
    exact c₆₂
  evaluate_from proof'

/-- Step 0 (network): move 73 satisfies the guarantee. -/
theorem alternating_bit_network_move73_guar_3d77ea (accepted at0 at1 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((0 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((0 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((2 : Int) = 1 → message = 0) ∧
      ((2 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    1 - receiver_bit = 0 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₁₀ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₁₀
    let t₁₁ : Prop := 1 ≤ at0
    let t₁₂ : Prop := sender_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := receiver_bit = 0
    let t₁₅ : Prop := ¬t₁₄
    let t₁₆ : Prop := delivered = accepted
    let t₁₇ : Prop := ¬t₁₆
    let t₇ : Prop := t₁₆ → output = message
    let t₁₈ : Prop := message = 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ t₅ ∧ ifElse t₉ (1 : Int) (0 : Int) + 1 + 0 = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ (at1 = 1 ∨ at1 = 3 → t₁₀ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₁₁ → t₁₃ ∨ t₁₅ ∨ t₁₇) ∧ (t₁₃ ∨ t₁₆ ∨ t₁₄) ∧ receiver_bit ≤ 1 ∧ (t₁₅ ∨ t₁₆ ∨ t₁₂) ∧ (t₁₁ → t₁₇ ∨ t₁₂ ∨ t₁₄) ∧ (at0 = 0 ∨ at0 = 4 → t₁₆) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ (t₉ ∧ at1 ≤ 2 → t₁₈) ∧ (3 ≤ at1 → ¬t₁₈)
    let t₂ : Prop := t₄ ∧ 1 - receiver_bit = 0
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), ((Evidence.and8 h₄).1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 74 keeps the invariant. -/
theorem alternating_bit_network_move74_invariant_19e835 (accepted at0 at1 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 0 ≤ at0 ∧ at0 < 5;
    let s₂ : Prop := 0 ≤ at1 ∧ at1 < 5;
    let s₃ : Prop := (0 : Int) ≤ 2;
    let s₄ : Prop := (0 : Int) ≤ 0;
    let s₅ : Prop := delivered ≤ accepted;
    let s₆ : Prop := 1 ≤ at1;
    let s₇ : Int := ifElse s₆ (1 : Int) (0 : Int);
    let s₈ : Int := ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int);
    let s₉ : Int := ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int);
    let s₁₀ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int);
    let s₁₁ : Prop := (2 : Int) = 1;
    let s₁₂ : Prop := (2 : Int) = 3;
    let s₁₃ : Prop := delivered = accepted;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Int := delivered + 1;
    let s₁₆ : Prop := at1 = 1 ∨ at1 = 3 → s₁₅ = accepted + receiver_bit;
    let s₁₇ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted;
    let s₁₈ : Prop := 0 ≤ receiver_bit;
    let s₁₉ : Prop := at0 ≤ 1 → receiver_bit = sender_bit;
    let s₂₀ : Prop := accepted ≤ s₁₅;
    let s₂₁ : Prop := 1 ≤ at0;
    let s₂₂ : Prop := sender_bit = 0;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := receiver_bit = 0;
    let s₂₅ : Prop := ¬s₂₄;
    let s₂₆ : Prop := s₂₁ → s₂₃ ∨ s₂₅ ∨ s₁₄;
    let s₂₇ : Prop := s₂₃ ∨ s₁₃ ∨ s₂₄;
    let s₂₈ : Prop := receiver_bit ≤ 1;
    let s₂₉ : Prop := s₂₅ ∨ s₁₃ ∨ s₂₂;
    let s₃₀ : Prop := s₂₁ → s₁₄ ∨ s₂₂ ∨ s₂₄;
    let s₃₁ : Prop := at0 = 0 ∨ at0 = 4 → s₁₃;
    let s₃₂ : Prop := 0 ≤ sender_bit;
    let s₃₃ : Prop := sender_bit ≤ 1;
    let s₃₄ : Prop := (0 : Int) = 1;
    let s₃₅ : Prop := delivered + sender_bit = accepted;
    let s₃₆ : Prop := s₁₃ → output = message;
    let s₃₇ : Prop := 0 ≤ message;
    let s₃₈ : Prop := message = 0;
    let s₃₉ : Prop := ¬s₃₈;
    let s₄₀ : Prop := message ≤ 1;
    let s₄₁ : Prop := s₆ ∧ at1 ≤ 2 → s₃₈;
    let s₄₂ : Prop := 3 ≤ at1 → s₃₉;
    let s₄₃ : Prop := (0 : Int) = 3;
    s₁ ∧ s₂ ∧ (s₃ ∧ (2 : Int) < 4) ∧ (s₄ ∧ (0 : Int) < 3) ∧ s₅ ∧ s₇ + s₈ + s₉ = s₁₀ ∧
      (s₁₁ ∨ s₁₂ → s₁₄) ∧ s₁₆ ∧ s₁₇ ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧
      s₃₂ ∧ s₃₃ ∧ (s₃₄ → s₃₅) ∧ ((0 : Int) = 2 → s₂₄) ∧ s₃₆ ∧ s₃₇ ∧ (s₁₁ → s₃₈) ∧ (s₁₂ → s₃₉) ∧
      s₄₀ ∧ s₄₁ ∧ s₄₂ →
    1 - receiver_bit = 1 →
    s₁ ∧ s₂ ∧ (s₄ ∧ (0 : Int) < 4) ∧ (s₃ ∧ (2 : Int) < 3) ∧ s₅ ∧ s₇ + s₉ + s₈ = s₁₀ ∧
      (s₃₄ ∨ s₄₃ → s₁₄) ∧ s₁₆ ∧ s₁₇ ∧ s₁₈ ∧ s₁₉ ∧ s₂₀ ∧ s₂₆ ∧ s₂₇ ∧ s₂₈ ∧ s₂₉ ∧ s₃₀ ∧ s₃₁ ∧
      s₃₂ ∧ s₃₃ ∧ (s₁₁ → s₃₅) ∧ ((2 : Int) = 2 → s₂₄) ∧ s₃₆ ∧ s₃₇ ∧ (s₃₄ → s₃₈) ∧ (s₄₃ → s₃₉) ∧
      s₄₀ ∧ s₄₁ ∧ s₄₂ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at0 ∧ at0 < 5
    let t₇ : Prop := 0 ≤ at1 ∧ at1 < 5
    let t₈ : Prop := delivered ≤ accepted
    let t₃₄ : Prop := 1 ≤ at1
    let t₃₅ : Int := ifElse t₃₄ (1 : Int) (0 : Int)
    let t₃₆ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₉ : Prop := t₃₅ + 1 + 0 = t₃₆
    let t₃₇ : Int := delivered + 1
    let t₁₀ : Prop := at1 = 1 ∨ at1 = 3 → t₃₇ = accepted + receiver_bit
    let t₁₁ : Prop := at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted
    let t₁₂ : Prop := 0 ≤ receiver_bit
    let t₁₃ : Prop := at0 ≤ 1 → receiver_bit = sender_bit
    let t₁₄ : Prop := accepted ≤ t₃₇
    let t₃₈ : Prop := 1 ≤ at0
    let t₃₉ : Prop := sender_bit = 0
    let t₄₀ : Prop := ¬t₃₉
    let t₃₀ : Prop := receiver_bit = 0
    let t₄₁ : Prop := ¬t₃₀
    let t₄₂ : Prop := delivered = accepted
    let t₄₃ : Prop := ¬t₄₂
    let t₁₅ : Prop := t₃₈ → t₄₀ ∨ t₄₁ ∨ t₄₃
    let t₁₆ : Prop := t₄₀ ∨ t₄₂ ∨ t₃₀
    let t₁₇ : Prop := receiver_bit ≤ 1
    let t₁₈ : Prop := t₄₁ ∨ t₄₂ ∨ t₃₉
    let t₁₉ : Prop := t₃₈ → t₄₃ ∨ t₃₉ ∨ t₃₀
    let t₂₀ : Prop := at0 = 0 ∨ at0 = 4 → t₄₂
    let t₂₁ : Prop := 0 ≤ sender_bit
    let t₂₂ : Prop := sender_bit ≤ 1
    let t₂₃ : Prop := t₄₂ → output = message
    let t₂₄ : Prop := 0 ≤ message
    let t₂₅ : Prop := message ≤ 1
    let t₄₄ : Prop := message = 0
    let t₂₆ : Prop := t₃₄ ∧ at1 ≤ 2 → t₄₄
    let t₂₇ : Prop := 3 ≤ at1 → ¬t₄₄
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₅ : Prop := 1 - receiver_bit = 1
    let t₂ : Prop := t₄ ∧ t₅
    let t₄₅ : Int := t₃₅ + 0 + 1
    let t₃₁ : Prop := t₄₅ = t₃₆
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₃₁ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₃₀ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅ ∧ t₂₆ ∧ t₂₇
    let t₁ : Prop := t₂ → t₃
    let t₂₈ : Prop := receiver_bit < 0
    let t₂₉ : Prop := 0 < receiver_bit
    let t₃₂ : Prop := t₄₅ < t₃₆
    let t₃₃ : Prop := t₃₆ < t₄₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₉ : t₉ := h₄.2.2.2.1
        have h₃₁ : ¬t₃₁ := fun h₃₁ : t₃₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), h₃₁, (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2.1 : t₁₅), ((Evidence.and8 h₄).2.2.1 : t₁₆), ((Evidence.and8 h₄).2.2.2.1 : t₁₇), ((Evidence.and8 h₄).2.2.2.2.1 : t₁₈), ((Evidence.and8 h₄).2.2.2.2.2.1 : t₁₉), ((Evidence.and8 h₄).2.2.2.2.2.2.1 : t₂₀), ((Evidence.and8 h₄).2.2.2.2.2.2.2.1 : t₂₁), ((Evidence.and8 (Evidence.and8 h₄)).1 : t₂₂), (Evidence.denied fun h₃₀ : ¬t₃₀ => Evidence.trichotomy h₃₀ (fun h₂₈ : t₂₈ => linear₈₂ h₅ h₂₈ : ¬t₂₈) (fun h₂₉ : t₂₉ => linear₈₃ h₅ h₂₉ : ¬t₂₉) : t₃₀), ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₂₃), ((Evidence.and8 (Evidence.and8 h₄)).2.2.1 : t₂₄), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.1 : t₂₅), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.1 : t₂₆), ((Evidence.and8 (Evidence.and8 h₄)).2.2.2.2.2 : t₂₇)⟩
        Evidence.trichotomy h₃₁ (fun h₃₂ : t₃₂ => linear₈₀ h₉ h₃₂ : ¬t₃₂) (fun h₃₃ : t₃₃ => linear₈₁ h₉ h₃₃ : ¬t₃₃)
      ?_
    exact c₃₄
  evaluate_from proof'

/-- Step 0 (network): move 74 satisfies the guarantee. -/
theorem alternating_bit_network_move74_guar_7c70ee (accepted at0 at1 delivered message output receiver_bit sender_bit : Int) :
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ delivered ≤ accepted ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ((2 : Int) = 1 ∨ (2 : Int) = 3 → ¬(delivered = accepted)) ∧
      (at1 = 1 ∨ at1 = 3 → delivered + 1 = accepted + receiver_bit) ∧
      (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ delivered + 1 ∧
      (1 ≤ at0 → ¬(sender_bit = 0) ∨ ¬(receiver_bit = 0) ∨ ¬(delivered = accepted)) ∧
      (¬(sender_bit = 0) ∨ delivered = accepted ∨ receiver_bit = 0) ∧ receiver_bit ≤ 1 ∧
      (¬(receiver_bit = 0) ∨ delivered = accepted ∨ sender_bit = 0) ∧
      (1 ≤ at0 → ¬(delivered = accepted) ∨ sender_bit = 0 ∨ receiver_bit = 0) ∧
      (at0 = 0 ∨ at0 = 4 → delivered = accepted) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      ((0 : Int) = 1 → delivered + sender_bit = accepted) ∧ ((0 : Int) = 2 → receiver_bit = 0) ∧
      (delivered = accepted → output = message) ∧ 0 ≤ message ∧ ((2 : Int) = 1 → message = 0) ∧
      ((2 : Int) = 3 → ¬(message = 0)) ∧ message ≤ 1 ∧ (1 ≤ at1 ∧ at1 ≤ 2 → message = 0) ∧
      (3 ≤ at1 → ¬(message = 0)) →
    1 - receiver_bit = 1 →
    True ∧
      ((delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧ (delivered = accepted → output = message)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := delivered ≤ accepted
    let t₉ : Prop := 1 ≤ at1
    let t₁₀ : Int := delivered + 1
    let t₆ : Prop := accepted ≤ t₁₀
    let t₁₁ : Prop := 1 ≤ at0
    let t₁₂ : Prop := sender_bit = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := receiver_bit = 0
    let t₁₅ : Prop := ¬t₁₄
    let t₁₆ : Prop := delivered = accepted
    let t₁₇ : Prop := ¬t₁₆
    let t₇ : Prop := t₁₆ → output = message
    let t₁₈ : Prop := message = 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ t₅ ∧ ifElse t₉ (1 : Int) (0 : Int) + 1 + 0 = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ (at1 = 1 ∨ at1 = 3 → t₁₀ = accepted + receiver_bit) ∧ (at1 = 2 ∨ at1 = 4 → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ t₆ ∧ (t₁₁ → t₁₃ ∨ t₁₅ ∨ t₁₇) ∧ (t₁₃ ∨ t₁₆ ∨ t₁₄) ∧ receiver_bit ≤ 1 ∧ (t₁₅ ∨ t₁₆ ∨ t₁₂) ∧ (t₁₁ → t₁₇ ∨ t₁₂ ∨ t₁₄) ∧ (at0 = 0 ∨ at0 = 4 → t₁₆) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧ t₇ ∧ 0 ≤ message ∧ message ≤ 1 ∧ (t₉ ∧ at1 ≤ 2 → t₁₈) ∧ (3 ≤ at1 → ¬t₁₈)
    let t₂ : Prop := t₄ ∧ 1 - receiver_bit = 1
    let t₈ : Prop := t₅ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, ((Evidence.and8 (Evidence.and8 h₄)).2.1 : t₇)⟩ : ¬t₈) ⟨(h₄.2.2.1 : t₅), ((Evidence.and8 h₄).1 : t₆)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): some move is possible, or all components can end. -/
theorem alternating_bit_network_enabled_ce7c2a (accepted at0 at1 at2 at3 delivered message output receiver_bit sender_bit : Int) :
    let s₁ : Prop := 1 ≤ at1;
    let s₂ : Prop := at0 = 2;
    let s₃ : Prop := at2 = 1;
    let s₄ : Prop := at2 = 3;
    let s₅ : Prop := delivered = accepted;
    let s₆ : Prop := ¬s₅;
    let s₇ : Prop := at1 = 1;
    let s₈ : Prop := at1 = 3;
    let s₉ : Int := delivered + 1;
    let s₁₀ : Prop := at1 = 2;
    let s₁₁ : Prop := at1 = 4;
    let s₁₂ : Prop := 1 ≤ at0;
    let s₁₃ : Prop := sender_bit = 0;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Prop := receiver_bit = 0;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := at0 = 0;
    let s₁₈ : Prop := at0 = 4;
    let s₁₉ : Prop := at3 = 1;
    let s₂₀ : Prop := at3 = 2;
    let s₂₁ : Prop := message = 0;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₁₇ ∧ True;
    let s₂₄ : Prop := at1 = 0;
    let s₂₅ : Prop := at0 = 1 ∧ s₂₄;
    let s₂₆ : Prop := s₂₁ ∧ s₁₃;
    let s₂₇ : Prop := sender_bit = 1;
    let s₂₈ : Prop := s₂₁ ∧ s₂₇;
    let s₂₉ : Prop := message = 1;
    let s₃₀ : Prop := s₂₉ ∧ s₁₃;
    let s₃₁ : Prop := s₂₉ ∧ s₂₇;
    let s₃₂ : Prop := at0 = 3 ∧ s₂₄;
    let s₃₃ : Prop := at2 = 0;
    let s₃₄ : Prop := s₇ ∧ s₃₃;
    let s₃₅ : Prop := (0 : Int) = 0;
    let s₃₆ : Prop := 0 = receiver_bit;
    let s₃₇ : Int := 1 - receiver_bit;
    let s₃₈ : Prop := 0 = s₃₇;
    let s₃₉ : Prop := (0 : Int) = 2;
    let s₄₀ : Prop := (0 : Int) = 1;
    let s₄₁ : Prop := 2 = receiver_bit;
    let s₄₂ : Prop := s₃₅ ∧ s₄₁;
    let s₄₃ : Prop := 2 = s₃₇;
    let s₄₄ : Prop := s₃₅ ∧ s₄₃;
    let s₄₅ : Prop := (2 : Int) = 2;
    let s₄₆ : Prop := s₃₅ ∧ s₄₅;
    let s₄₇ : Prop := s₄₀ ∧ s₄₁;
    let s₄₈ : Prop := s₄₀ ∧ s₄₃;
    let s₄₉ : Prop := s₄₀ ∧ s₄₅;
    let s₅₀ : Prop := s₁₀ ∧ s₃₃;
    let s₅₁ : Prop := 1 = receiver_bit;
    let s₅₂ : Prop := 1 = s₃₇;
    let s₅₃ : Prop := (1 : Int) = 2;
    let s₅₄ : Prop := s₈ ∧ s₃₃;
    let s₅₅ : Prop := (1 : Int) = 0;
    let s₅₆ : Prop := (1 : Int) = 1;
    let s₅₇ : Prop := s₁₁ ∧ s₃₃;
    let s₅₈ : Prop := s₂ ∧ s₁₉;
    let s₅₉ : Int := 1 - sender_bit;
    let s₆₀ : Prop := s₅₉ = 2;
    let s₆₁ : Prop := s₂ ∧ s₂₀;
    let s₆₂ : Prop := sender_bit = 2;
    let s₆₃ : Prop := at2 = 2 ∧ at3 = 0;
    (0 ≤ at0 ∧ at0 < 5) ∧ (0 ≤ at1 ∧ at1 < 5) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 3) ∧
      delivered ≤ accepted ∧
      ifElse s₁ (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) + ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse s₂ (1 : Int) (0 : Int) ∧
      (s₃ ∨ s₄ → s₆) ∧ (s₇ ∨ s₈ → s₉ = accepted + receiver_bit) ∧
      (s₁₀ ∨ s₁₁ → delivered + receiver_bit = accepted) ∧ 0 ≤ receiver_bit ∧
      (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ s₉ ∧ (s₁₂ → s₁₄ ∨ s₁₆ ∨ s₆) ∧
      (s₁₄ ∨ s₅ ∨ s₁₅) ∧ receiver_bit ≤ 1 ∧ (s₁₆ ∨ s₅ ∨ s₁₃) ∧ (s₁₂ → s₆ ∨ s₁₃ ∨ s₁₅) ∧
      (s₁₇ ∨ s₁₈ → s₅) ∧ 0 ≤ sender_bit ∧ sender_bit ≤ 1 ∧
      (s₁₉ → delivered + sender_bit = accepted) ∧ (s₂₀ → s₁₅) ∧ (s₅ → output = message) ∧
      0 ≤ message ∧ (s₃ → s₂₁) ∧ (s₄ → s₂₂) ∧ message ≤ 1 ∧ (s₁ ∧ at1 ≤ 2 → s₂₁) ∧
      (3 ≤ at1 → s₂₂) →
    (s₂₃ ∨ s₂₃ ∨ (s₁₈ ∧ True) ∨ (s₂₅ ∧ s₂₆) ∨ (s₂₅ ∧ s₂₈) ∨ (s₂₅ ∧ s₃₀) ∨ (s₂₅ ∧ s₃₁) ∨
      (s₃₂ ∧ s₂₆) ∨ (s₃₂ ∧ s₂₈) ∨ (s₃₂ ∧ s₃₀) ∨ (s₃₂ ∧ s₃₁) ∨ (s₃ ∧ True) ∨ (s₄ ∧ True) ∨
      (s₃₄ ∧ (s₃₅ ∧ s₃₆)) ∨ (s₃₄ ∧ (s₃₅ ∧ s₃₈)) ∨ (s₃₄ ∧ (s₃₅ ∧ s₃₉)) ∨ (s₃₄ ∧ (s₄₀ ∧ s₃₆)) ∨
      (s₃₄ ∧ (s₄₀ ∧ s₃₈)) ∨ (s₃₄ ∧ (s₄₀ ∧ s₃₉)) ∨ (s₃₄ ∧ s₄₂) ∨ (s₃₄ ∧ s₄₄) ∨ (s₃₄ ∧ s₄₆) ∨
      (s₃₄ ∧ s₄₇) ∨ (s₃₄ ∧ s₄₈) ∨ (s₃₄ ∧ s₄₉) ∨ (s₅₀ ∧ (s₃₅ ∧ s₅₁)) ∨ (s₅₀ ∧ (s₃₅ ∧ s₅₂)) ∨
      (s₅₀ ∧ (s₃₅ ∧ s₅₃)) ∨ (s₅₀ ∧ (s₄₀ ∧ s₅₁)) ∨ (s₅₀ ∧ (s₄₀ ∧ s₅₂)) ∨ (s₅₀ ∧ (s₄₀ ∧ s₅₃)) ∨
      (s₅₀ ∧ s₄₂) ∨ (s₅₀ ∧ s₄₄) ∨ (s₅₀ ∧ s₄₆) ∨ (s₅₀ ∧ s₄₇) ∨ (s₅₀ ∧ s₄₈) ∨ (s₅₀ ∧ s₄₉) ∨
      (s₅₄ ∧ (s₅₅ ∧ s₃₆)) ∨ (s₅₄ ∧ (s₅₅ ∧ s₃₈)) ∨ (s₅₄ ∧ (s₅₅ ∧ s₃₉)) ∨ (s₅₄ ∧ (s₅₆ ∧ s₃₆)) ∨
      (s₅₄ ∧ (s₅₆ ∧ s₃₈)) ∨ (s₅₄ ∧ (s₅₆ ∧ s₃₉)) ∨ (s₅₄ ∧ s₄₂) ∨ (s₅₄ ∧ s₄₄) ∨ (s₅₄ ∧ s₄₆) ∨
      (s₅₄ ∧ s₄₇) ∨ (s₅₄ ∧ s₄₈) ∨ (s₅₄ ∧ s₄₉) ∨ (s₅₇ ∧ (s₅₅ ∧ s₅₁)) ∨ (s₅₇ ∧ (s₅₅ ∧ s₅₂)) ∨
      (s₅₇ ∧ (s₅₅ ∧ s₅₃)) ∨ (s₅₇ ∧ (s₅₆ ∧ s₅₁)) ∨ (s₅₇ ∧ (s₅₆ ∧ s₅₂)) ∨ (s₅₇ ∧ (s₅₆ ∧ s₅₃)) ∨
      (s₅₇ ∧ s₄₂) ∨ (s₅₇ ∧ s₄₄) ∨ (s₅₇ ∧ s₄₆) ∨ (s₅₇ ∧ s₄₇) ∨ (s₅₇ ∧ s₄₈) ∨ (s₅₇ ∧ s₄₉) ∨
      (s₅₈ ∧ s₅₉ = 0) ∨ (s₅₈ ∧ s₆₀) ∨ (s₆₁ ∧ s₅₉ = 1) ∨ (s₆₁ ∧ s₆₀) ∨ (s₅₈ ∧ (2 : Int) = 0) ∨
      (s₅₈ ∧ s₄₅) ∨ (s₆₁ ∧ (2 : Int) = 1) ∨ (s₆₁ ∧ s₄₅) ∨ (s₅₈ ∧ s₁₃) ∨ (s₅₈ ∧ s₆₂) ∨
      (s₆₁ ∧ s₂₇) ∨ (s₆₁ ∧ s₆₂) ∨ (s₆₃ ∧ s₃₇ = 0) ∨ (s₆₃ ∧ s₃₇ = 1)) ∨
      (False ∧ False ∧ False ∧ False) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈ s₃₉ s₄₀ s₄₁ s₄₂ s₄₃ s₄₄ s₄₅ s₄₆ s₄₇ s₄₈ s₄₉ s₅₀ s₅₁ s₅₂ s₅₃ s₅₄ s₅₅ s₅₆ s₅₇ s₅₈ s₅₉ s₆₀ s₆₁ s₆₂ s₆₃
  refine
    let t₆₀ : Prop := 0 ≤ at0
    let t₂₈ : Prop := at0 < 5
    let t₄ : Prop := t₆₀ ∧ t₂₈
    let t₆₁ : Prop := 0 ≤ at1
    let t₇₇ : Prop := at1 < 5
    let t₅ : Prop := t₆₁ ∧ t₇₇
    let t₈₃ : Prop := 0 ≤ at2
    let t₉₈ : Prop := at2 < 4
    let t₆ : Prop := t₈₃ ∧ t₉₈
    let t₁₁₂ : Prop := 0 ≤ at3
    let t₁₂₁ : Prop := at3 < 3
    let t₇ : Prop := t₁₁₂ ∧ t₁₂₁
    let t₁₃ : Prop := 1 ≤ at1
    let t₁₃₀ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₁₇ : Prop := 1 ≤ at2
    let t₁₃₁ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₂₁ : Prop := 1 ≤ at3
    let t₁₃₂ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₂₅ : Prop := at0 = 2
    let t₁₃₃ : Int := ifElse t₂₅ (1 : Int) (0 : Int)
    let t₈ : Prop := t₁₃₀ + t₁₃₁ + t₁₃₂ = t₁₃₃
    let t₁₂₄ : Prop := at2 = 1
    let t₉₇ : Prop := at2 = 3
    let t₁₃₄ : Prop := delivered = accepted
    let t₁₃₅ : Prop := ¬t₁₃₄
    let t₈₇ : Prop := at1 = 1
    let t₈₉ : Prop := at1 = 3
    let t₁₃₆ : Int := delivered + 1
    let t₈₈ : Prop := at1 = 2
    let t₇₆ : Prop := at1 = 4
    let t₁₀₁ : Prop := 0 ≤ receiver_bit
    let t₁₃₇ : Prop := 1 ≤ at0
    let t₃₁ : Prop := sender_bit = 0
    let t₁₃₈ : Prop := ¬t₃₁
    let t₁₃₉ : Prop := receiver_bit = 0
    let t₁₄₀ : Prop := ¬t₁₃₉
    let t₁₀₂ : Prop := receiver_bit ≤ 1
    let t₅₉ : Prop := at0 = 0
    let t₂₇ : Prop := at0 = 4
    let t₃₂ : Prop := 0 ≤ sender_bit
    let t₄₆ : Prop := sender_bit ≤ 1
    let t₁₂₆ : Prop := at3 = 1
    let t₁₂₂ : Prop := at3 = 2
    let t₉ : Prop := 0 ≤ message
    let t₄₂ : Prop := message = 0
    let t₁₄₁ : Prop := ¬t₄₂
    let t₃₇ : Prop := message ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ delivered ≤ accepted ∧ t₈ ∧ (t₁₂₄ ∨ t₉₇ → t₁₃₅) ∧ (t₈₇ ∨ t₈₉ → t₁₃₆ = accepted + receiver_bit) ∧ (t₈₈ ∨ t₇₆ → delivered + receiver_bit = accepted) ∧ t₁₀₁ ∧ (at0 ≤ 1 → receiver_bit = sender_bit) ∧ accepted ≤ t₁₃₆ ∧ (t₁₃₇ → t₁₃₈ ∨ t₁₄₀ ∨ t₁₃₅) ∧ (t₁₃₈ ∨ t₁₃₄ ∨ t₁₃₉) ∧ t₁₀₂ ∧ (t₁₄₀ ∨ t₁₃₄ ∨ t₃₁) ∧ (t₁₃₇ → t₁₃₅ ∨ t₃₁ ∨ t₁₃₉) ∧ (t₅₉ ∨ t₂₇ → t₁₃₄) ∧ t₃₂ ∧ t₄₆ ∧ (t₁₂₆ → delivered + sender_bit = accepted) ∧ (t₁₂₂ → t₁₃₉) ∧ (t₁₃₄ → output = message) ∧ t₉ ∧ (t₁₂₄ → t₄₂) ∧ (t₉₇ → t₁₄₁) ∧ t₃₇ ∧ (t₁₃ ∧ at1 ≤ 2 → t₄₂) ∧ (3 ≤ at1 → t₁₄₁)
    let t₇₀ : Prop := at0 = 1
    let t₆₈ : Prop := at1 = 0
    let t₅₄ : Prop := t₇₀ ∧ t₆₈
    let t₅₂ : Prop := t₄₂ ∧ t₃₁
    let t₅₅ : Prop := t₅₄ ∧ t₅₂
    let t₃₉ : Prop := sender_bit = 1
    let t₄₁ : Prop := t₄₂ ∧ t₃₉
    let t₅₆ : Prop := t₅₄ ∧ t₄₁
    let t₃₆ : Prop := message = 1
    let t₅₃ : Prop := t₃₆ ∧ t₃₁
    let t₅₇ : Prop := t₅₄ ∧ t₅₃
    let t₄₀ : Prop := t₃₆ ∧ t₃₉
    let t₅₈ : Prop := t₅₄ ∧ t₄₀
    let t₆₉ : Prop := at0 = 3
    let t₄₇ : Prop := t₆₉ ∧ t₆₈
    let t₄₈ : Prop := t₄₇ ∧ t₅₂
    ?_
  refine
    let t₄₉ : Prop := t₄₇ ∧ t₄₁
    let t₅₀ : Prop := t₄₇ ∧ t₅₃
    let t₅₁ : Prop := t₄₇ ∧ t₄₀
    let t₈₆ : Prop := at2 = 0
    let t₇₉ : Prop := t₈₇ ∧ t₈₆
    let t₁₄₂ : Prop := 0 = receiver_bit
    let t₁₄₃ : Int := 1 - receiver_bit
    let t₁₄₄ : Prop := 0 = t₁₄₃
    let t₁₄₅ : Prop := 2 = receiver_bit
    let t₁₄₆ : Prop := 2 = t₁₄₃
    let t₈₀ : Prop := t₈₈ ∧ t₈₆
    let t₁₄₇ : Prop := 1 = receiver_bit
    let t₁₄₈ : Prop := 1 = t₁₄₃
    let t₈₁ : Prop := t₈₉ ∧ t₈₆
    let t₈₂ : Prop := t₇₆ ∧ t₈₆
    let t₁₂₅ : Prop := t₂₅ ∧ t₁₂₆
    let t₁₄₉ : Int := 1 - sender_bit
    let t₁₅₀ : Prop := t₁₄₉ = 2
    let t₁₂₀ : Prop := t₂₅ ∧ t₁₂₂
    let t₁₅₁ : Prop := sender_bit = 2
    let t₁₁₆ : Prop := at2 = 2
    let t₁₁₇ : Prop := at3 = 0
    let t₁₀₀ : Prop := t₁₁₆ ∧ t₁₁₇
    let t₁₀₆ : Prop := t₁₄₃ = 0
    let t₁₀₃ : Prop := t₁₀₀ ∧ t₁₀₆
    let t₁₀₇ : Prop := t₁₄₃ = 1
    let t₁₀₄ : Prop := t₁₀₀ ∧ t₁₀₇
    let t₃ : Prop := t₅₉ ∨ t₅₉ ∨ t₂₇ ∨ t₅₅ ∨ t₅₆ ∨ t₅₇ ∨ t₅₈ ∨ t₄₈ ∨ t₄₉ ∨ t₅₀ ∨ t₅₁ ∨ t₁₂₄ ∨ t₉₇ ∨ (t₇₉ ∧ t₁₄₂) ∨ (t₇₉ ∧ t₁₄₄) ∨ (t₇₉ ∧ t₁₄₅) ∨ (t₇₉ ∧ t₁₄₆) ∨ t₇₉ ∨ (t₈₀ ∧ t₁₄₇) ∨ (t₈₀ ∧ t₁₄₈) ∨ (t₈₀ ∧ t₁₄₅) ∨ (t₈₀ ∧ t₁₄₆) ∨ t₈₀ ∨ (t₈₁ ∧ t₁₄₂) ∨ (t₈₁ ∧ t₁₄₄) ∨ (t₈₁ ∧ t₁₄₅) ∨ (t₈₁ ∧ t₁₄₆) ∨ t₈₁ ∨ (t₈₂ ∧ t₁₄₇) ∨ (t₈₂ ∧ t₁₄₈) ∨ (t₈₂ ∧ t₁₄₅) ∨ (t₈₂ ∧ t₁₄₆) ∨ t₈₂ ∨ (t₁₂₅ ∧ t₁₄₉ = 0) ∨ (t₁₂₅ ∧ t₁₅₀) ∨ (t₁₂₀ ∧ t₁₄₉ = 1) ∨ (t₁₂₀ ∧ t₁₅₀) ∨ t₁₂₅ ∨ t₁₂₀ ∨ (t₁₂₅ ∧ t₃₁) ∨ (t₁₂₅ ∧ t₁₅₁) ∨ (t₁₂₀ ∧ t₃₉) ∨ (t₁₂₀ ∧ t₁₅₁) ∨ t₁₀₃ ∨ t₁₀₄
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := 0 ≤ t₁₃₀
    let t₁₁ : Prop := t₁₃₀ = 0
    let t₁₂ : Prop := t₁₃₀ = 1
    let t₁₄ : Prop := 0 ≤ t₁₃₁
    let t₁₅ : Prop := t₁₃₁ = 0
    let t₁₆ : Prop := t₁₃₁ = 1
    let t₁₈ : Prop := 0 ≤ t₁₃₂
    let t₁₉ : Prop := t₁₃₂ = 0
    let t₂₀ : Prop := t₁₃₂ = 1
    let t₂₂ : Prop := t₁₃₃ ≤ 1
    let t₂₃ : Prop := t₁₃₃ = 0
    let t₂₄ : Prop := t₁₃₃ = 1
    let t₂₆ : Prop := at0 < 4
    let t₂₉ : Prop := 4 < at0
    let t₃₀ : Prop := sender_bit < 1
    let t₃₃ : Prop := sender_bit < 0
    let t₃₄ : Prop := 0 < sender_bit
    let t₃₅ : Prop := message < 1
    let t₃₈ : Prop := 1 < message
    let t₄₃ : Prop := message < 0
    let t₄₄ : Prop := 0 < message
    let t₄₅ : Prop := 1 < sender_bit
    let t₆₂ : Prop := at0 < 0
    let t₆₃ : Prop := 0 < at0
    let t₆₄ : Prop := 3 < at0
    let t₆₅ : Prop := at1 < 0
    let t₆₆ : Prop := at0 < 1
    let t₆₇ : Prop := 0 < at1
    let t₇₁ : Prop := at0 < 3
    let t₇₂ : Prop := 1 < at0
    let t₇₃ : Prop := 2 < at0
    let t₇₄ : Prop := at0 < 2
    let t₇₅ : Prop := at1 < 4
    let t₇₈ : Prop := 4 < at1
    let t₈₄ : Prop := at2 < 0
    ?_
  refine
    let t₈₅ : Prop := 0 < at2
    let t₉₀ : Prop := 3 < at1
    let t₉₁ : Prop := at1 < 3
    let t₉₂ : Prop := 2 < at1
    let t₉₃ : Prop := at1 < 2
    let t₉₄ : Prop := 1 < at1
    let t₉₅ : Prop := at1 < 1
    let t₉₆ : Prop := at2 < 3
    let t₉₉ : Prop := 3 < at2
    let t₁₀₅ : Prop := 1 < t₁₄₃
    let t₁₀₈ : Prop := t₁₄₃ < 1
    let t₁₀₉ : Prop := 0 < t₁₄₃
    let t₁₁₀ : Prop := t₁₄₃ < 0
    let t₁₁₁ : Prop := 1 < at2
    let t₁₁₃ : Prop := 2 < at2
    let t₁₁₄ : Prop := at3 < 0
    let t₁₁₅ : Prop := at2 < 2
    let t₁₁₈ : Prop := 0 < at3
    let t₁₁₉ : Prop := at3 < 2
    let t₁₂₃ : Prop := 2 < at3
    let t₁₂₇ : Prop := at2 < 1
    let t₁₂₈ : Prop := 1 < at3
    let t₁₂₉ : Prop := at3 < 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₄ : ¬t₃ := fun h₁ : t₃ => c₀ fun _ => h₁
      have c₃₆ : t₄ := c₃.1
      have c₃₇ : t₅ := c₃.2.1
      have c₃₈ : t₆ := c₃.2.2.1
      have c₃₉ : t₇ := c₃.2.2.2.1
      have c₄₀ : t₈ := c₃.2.2.2.2.2.1
      have c₄₁ : t₉ := (Evidence.and8 (Evidence.and8 c₃)).2.2.2.2.2.2.2.1
      have c₇₄ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => (fun h₂ : t₁₁ => linear₁ h₂ h₁ : ¬t₁₁) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₁₂ => linear₉ h₃ h₁ : ¬t₁₂) (ifElse_pos h₄) : ¬t₁₃))
      have c₇₉ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₂ : t₁₅ => linear₁ h₂ h₁ : ¬t₁₅) (ifElse_neg (fun h₄ : t₁₇ => (fun h₃ : t₁₆ => linear₉ h₃ h₁ : ¬t₁₆) (ifElse_pos h₄) : ¬t₁₇))
      have c₈₄ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₂ : t₁₉ => linear₁ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₉ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₈₉ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₂₃ => linear₂ h₂ h₁ : ¬t₂₃) (ifElse_neg (fun h₄ : t₂₅ => (fun h₃ : t₂₄ => linear₄₅ h₃ h₁ : ¬t₂₄) (ifElse_pos h₄) : ¬t₂₅))
      have c₁₀₅ : t₂₆ := Evidence.denied fun h₁ : ¬t₂₆ => Evidence.trichotomy (fun h₃ : t₂₇ => c₄ (Or.inr (Or.inr (Or.inl h₃))) : ¬t₂₇) h₁ (fun h₆ : t₂₉ => linear₈₄ (c₃₆.2 : t₂₈) h₆ : ¬t₂₉)
      have c₁₁₁ (h₁ : t₃₀) (h₂ : ¬t₃₁) : False := Evidence.trichotomy h₂ (fun h₅ : t₃₃ => linear₁₀ ((Evidence.and8 (Evidence.and8 c₃)).2.2.1 : t₃₂) h₅ : ¬t₃₃) (fun h₆ : t₃₄ => linear₆₃ h₁ h₆ : ¬t₃₄)
      have c₁₁₅ (h₁ : ¬t₃₅) (h₂ : ¬t₃₆) : False := Evidence.trichotomy h₂ h₁ (fun h₅ : t₃₈ => linear₆₁ ((Evidence.and8 (Evidence.and8 (Evidence.and8 c₃))).2.2.1 : t₃₇) h₅ : ¬t₃₈)
      have c₁₁₈ (h₁ : t₃₉) (h₂ : ¬t₄₀) (h₃ : ¬t₄₁) : False := linear₆₂ (Evidence.denied fun h₈ : ¬t₄₄ => Evidence.trichotomy (fun h₅ : t₄₂ => h₃ ⟨h₅, h₁⟩ : ¬t₄₂) (fun h₇ : t₄₃ => linear₁₀ c₄₁ h₇ : ¬t₄₃) h₈ : t₄₄) (Evidence.denied fun h₉ : ¬t₃₅ => c₁₁₅ h₉ (fun h₆ : t₃₆ => h₂ ⟨h₆, h₁⟩ : ¬t₃₆) : t₃₅)
      have c₁₁₉ : ¬t₄₃ := fun h₁ : t₄₃ => linear₁₀ c₄₁ h₁
      have c₁₂₁ : ¬t₄₅ := fun h₁ : t₄₅ => linear₆₁ ((Evidence.and8 (Evidence.and8 c₃)).2.2.2.1 : t₄₆) h₁
      have c₁₂₂ : ¬t₄₇ := fun h₁ : t₄₇ =>
        have h₁₃ : ¬t₃₉ := fun h₁₃ : t₃₉ => c₁₁₈ h₁₃ (fun h₁₂ : t₄₀ => (fun h₆ : t₅₁ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inl h₆)))) : ¬t₅₁) ⟨h₁, h₁₂⟩ : ¬t₄₀) (fun h₁₀ : t₄₁ => (fun h₄ : t₄₉ => c₄ (Evidence.or8 (Or.inl h₄)) : ¬t₄₉) ⟨h₁, h₁₀⟩ : ¬t₄₁)
        have h₁₅ : t₃₁ := Evidence.denied fun h₁₅ : ¬t₃₁ => c₁₁₁ (Evidence.denied fun h₁₄ : ¬t₃₀ => Evidence.trichotomy h₁₃ h₁₄ c₁₂₁ : t₃₀) h₁₅
        have h₁₆ : ¬t₄₂ := fun h₁₆ : t₄₂ => (fun h₉ : t₅₂ => (fun h₃ : t₄₈ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃)))))))) : ¬t₄₈) ⟨h₁, h₉⟩ : ¬t₅₂) ⟨h₁₆, h₁₅⟩
        have h₁₉ : t₃₅ := Evidence.denied fun h₁₉ : ¬t₃₅ => c₁₁₅ h₁₉ (fun h₁₇ : t₃₆ => (fun h₁₁ : t₅₃ => (fun h₅ : t₅₀ => c₄ (Evidence.or8 (Or.inr (Or.inl h₅))) : ¬t₅₀) ⟨h₁, h₁₁⟩ : ¬t₅₃) ⟨h₁₇, h₁₅⟩ : ¬t₃₆)
        linear₆₂ (Evidence.denied fun h₁₈ : ¬t₄₄ => Evidence.trichotomy h₁₆ c₁₁₉ h₁₈ : t₄₄) h₁₉
      have c₁₂₄ (h₁ : t₁₂) (h₂ : t₂₃) : False := linear₈₅ c₄₀ h₁ c₇₉ c₈₄ h₂
      have c₁₂₆ : ¬t₅₄ := fun h₁ : t₅₄ =>
        have h₁₃ : ¬t₃₉ := fun h₁₃ : t₃₉ => c₁₁₈ h₁₃ (fun h₁₂ : t₄₀ => (fun h₆ : t₅₈ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₆))))))) : ¬t₅₈) ⟨h₁, h₁₂⟩ : ¬t₄₀) (fun h₁₀ : t₄₁ => (fun h₄ : t₅₆ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₄))))) : ¬t₅₆) ⟨h₁, h₁₀⟩ : ¬t₄₁)
        have h₁₅ : t₃₁ := Evidence.denied fun h₁₅ : ¬t₃₁ => c₁₁₁ (Evidence.denied fun h₁₄ : ¬t₃₀ => Evidence.trichotomy h₁₃ h₁₄ c₁₂₁ : t₃₀) h₁₅
        have h₁₇ : ¬t₃₆ := fun h₁₇ : t₃₆ => (fun h₁₁ : t₅₃ => (fun h₅ : t₅₇ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₅)))))) : ¬t₅₇) ⟨h₁, h₁₁⟩ : ¬t₅₃) ⟨h₁₇, h₁₅⟩
        have h₁₈ : t₄₄ := Evidence.denied fun h₁₈ : ¬t₄₄ => Evidence.trichotomy (fun h₁₆ : t₄₂ => (fun h₉ : t₅₂ => (fun h₃ : t₅₅ => c₄ (Or.inr (Or.inr (Or.inr (Or.inl h₃)))) : ¬t₅₅) ⟨h₁, h₉⟩ : ¬t₅₂) ⟨h₁₆, h₁₅⟩ : ¬t₄₂) c₁₁₉ h₁₈
        linear₆₂ h₁₈ (Evidence.denied fun h₁₉ : ¬t₃₅ => c₁₁₅ h₁₉ h₁₇ : t₃₅)
      have c₁₃₂ : t₂₅ := Evidence.denied fun h₁ : ¬t₂₅ =>
        have h₁₃ : ¬t₆₆ := fun h₁₃ : t₆₆ => linear₆₂ (Evidence.denied fun h₉ : ¬t₆₃ => Evidence.trichotomy (fun h₃ : t₅₉ => c₄ (Or.inl h₃) : ¬t₅₉) (fun h₈ : t₆₂ => linear₁₀ (c₃₆.1 : t₆₀) h₈ : ¬t₆₂) h₉ : t₆₃) h₁₃
        have h₂₀ : t₆₈ := Evidence.denied fun h₂₀ : ¬t₆₈ => Evidence.trichotomy h₂₀ (fun h₁₂ : t₆₅ => linear₁₀ (c₃₇.1 : t₆₁) h₁₂ : ¬t₆₅) (fun h₁₉ : t₆₇ => linear₈₇ (fun h₁₈ : t₁₃ => (fun h₁₇ : t₁₂ => c₁₂₄ h₁₇ ((ifElse_neg h₁) : t₂₃) : ¬t₁₂) (ifElse_pos h₁₈) : ¬t₁₃) h₁₉ : ¬t₆₇)
        have h₂₃ : t₇₁ := Evidence.denied fun h₂₃ : ¬t₇₁ => Evidence.trichotomy (fun h₂₁ : t₆₉ => c₁₂₂ ⟨h₂₁, h₂₀⟩ : ¬t₆₉) h₂₃ (fun h₁₁ : t₆₄ => linear₈₆ h₁₁ c₁₀₅ : ¬t₆₄)
        have h₂₆ : ¬t₇₄ := fun h₂₆ : t₇₄ => linear₈₉ (Evidence.denied fun h₂₄ : ¬t₇₂ => Evidence.trichotomy (fun h₂₂ : t₇₀ => c₁₂₆ ⟨h₂₂, h₂₀⟩ : ¬t₇₀) h₁₃ h₂₄ : t₇₂) h₂₆
        Evidence.trichotomy h₁ h₂₆ (fun h₂₅ : t₇₃ => linear₈₈ h₂₅ h₂₃ : ¬t₇₃)
      have c₁₃₉ (h₁ : ¬t₇₅) (h₂ : ¬t₇₆) : False := Evidence.trichotomy h₂ h₁ (fun h₅ : t₇₈ => linear₈₄ (c₃₇.2 : t₇₇) h₅ : ¬t₇₈)
      have c₁₄₆ (h₁ : ¬t₁₇) (h₂ : t₁₉) : False :=
        have h₁₆ : t₈₆ := Evidence.denied fun h₁₆ : ¬t₈₆ => Evidence.trichotomy h₁₆ (fun h₁₂ : t₈₄ => linear₁₀ (c₃₈.1 : t₈₃) h₁₂ : ¬t₈₄) (fun h₁₅ : t₈₅ => linear₈₇ h₁ h₁₅ : ¬t₈₅)
        have h₂₁ : t₇₅ := Evidence.denied fun h₂₁ : ¬t₇₅ => c₁₃₉ h₂₁ (fun h₂₀ : t₇₆ => (fun h₇ : t₈₂ => c₄ (Evidence.or8 (Evidence.or8 (Evidence.or8 (Evidence.or8 (Or.inl h₇))))) : ¬t₈₂) ⟨h₂₀, h₁₆⟩ : ¬t₇₆)
        have h₂₃ : t₉₁ := Evidence.denied fun h₂₃ : ¬t₉₁ => Evidence.trichotomy (fun h₁₉ : t₈₉ => (fun h₆ : t₈₁ => c₄ (Evidence.or8 (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inl h₆))))))) : ¬t₈₁) ⟨h₁₉, h₁₆⟩ : ¬t₈₉) h₂₃ (fun h₂₂ : t₉₀ => linear₈₆ h₂₂ h₂₁ : ¬t₉₀)
        have h₂₅ : t₉₃ := Evidence.denied fun h₂₅ : ¬t₉₃ => Evidence.trichotomy (fun h₁₈ : t₈₈ => (fun h₅ : t₈₀ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₅))))))))) : ¬t₈₀) ⟨h₁₈, h₁₆⟩ : ¬t₈₈) h₂₅ (fun h₂₄ : t₉₂ => linear₈₈ h₂₄ h₂₃ : ¬t₉₂)
        have h₂₇ : t₉₅ := Evidence.denied fun h₂₇ : ¬t₉₅ => Evidence.trichotomy (fun h₁₇ : t₈₇ => (fun h₄ : t₇₉ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inl h₄)))) : ¬t₇₉) ⟨h₁₇, h₁₆⟩ : ¬t₈₇) h₂₇ (fun h₂₆ : t₉₄ => linear₈₉ h₂₆ h₂₅ : ¬t₉₄)
        linear₉₁ c₄₀ ((ifElse_neg (fun h₂₈ : t₁₃ => linear₉₀ h₂₈ h₂₇ : ¬t₁₃)) : t₁₁) ((ifElse_neg h₁) : t₁₅) h₂ ((ifElse_pos c₁₃₂) : t₂₄)
      have c₁₅₁ : t₉₆ := Evidence.denied fun h₁ : ¬t₉₆ => Evidence.trichotomy (fun h₃ : t₉₇ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃)))))) : ¬t₉₇) h₁ (fun h₆ : t₉₉ => linear₉₂ (c₃₈.2 : t₉₈) h₆ : ¬t₉₉)
      have c₁₅₆ : ¬t₁₀₀ := fun h₁ : t₁₀₀ =>
        have h₉ : ¬t₁₀₆ := fun h₉ : t₁₀₆ => (fun h₆ : t₁₀₃ => c₄ (Evidence.or8 (Evidence.or8 (Evidence.or8 (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inl h₆))))))))) : ¬t₁₀₃) ⟨h₁, h₉⟩
        have h₁₀ : ¬t₁₀₇ := fun h₁₀ : t₁₀₇ => (fun h₇ : t₁₀₄ => c₄ (Evidence.or8 (Evidence.or8 (Evidence.or8 (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr h₇))))))))) : ¬t₁₀₄) ⟨h₁, h₁₀⟩
        have h₁₂ : ¬t₁₀₉ := fun h₁₂ : t₁₀₉ => linear₉₄ h₁₂ (Evidence.denied fun h₁₁ : ¬t₁₀₈ => Evidence.trichotomy h₁₀ h₁₁ (fun h₈ : t₁₀₅ => linear₉₃ ((Evidence.and8 c₃).2.1 : t₁₀₁) h₈ : ¬t₁₀₅) : t₁₀₈)
        Evidence.trichotomy h₉ (fun h₁₃ : t₁₁₀ => linear₅₀ ((Evidence.and8 c₃).2.2.2.2.2.2.1 : t₁₀₂) h₁₃ : ¬t₁₁₀) h₁₂
      have c₁₆₁ : ¬t₁₁₁ := fun h₁ : t₁₁₁ =>
        have h₁₄ : t₁₁₆ := Evidence.denied fun h₁₄ : ¬t₁₁₆ => Evidence.trichotomy h₁₄ (fun h₁₂ : t₁₁₅ => linear₈₉ h₁ h₁₂ : ¬t₁₁₅) (fun h₅ : t₁₁₃ => linear₈₈ h₅ c₁₅₁ : ¬t₁₁₃)
        have h₁₆ : t₁₁₈ := Evidence.denied fun h₁₆ : ¬t₁₁₈ => Evidence.trichotomy (fun h₁₅ : t₁₁₇ => c₁₅₆ ⟨h₁₄, h₁₅⟩ : ¬t₁₁₇) (fun h₆ : t₁₁₄ => linear₁₀ (c₃₉.1 : t₁₁₂) h₆ : ¬t₁₁₄) h₁₆
        linear₉₆ c₄₀ c₇₄ ((ifElse_pos (Evidence.denied fun h₁₁ : ¬t₁₇ => linear₉₅ h₁₁ h₁ : t₁₇)) : t₁₆) ((ifElse_pos (Evidence.denied fun h₁₇ : ¬t₂₁ => linear₈₇ h₁₇ h₁₆ : t₂₁)) : t₂₀) c₈₉
      have c₁₆₆ : t₁₁₉ := Evidence.denied fun h₁ : ¬t₁₁₉ =>
        have h₇ : ¬t₁₂₂ := fun h₇ : t₁₂₂ => (fun h₃ : t₁₂₀ => c₄ (Evidence.or8 (Evidence.or8 (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃))))))))))) : ¬t₁₂₀) ⟨c₁₃₂, h₇⟩
        Evidence.trichotomy h₇ h₁ (fun h₈ : t₁₂₃ => linear₉₇ (c₃₉.2 : t₁₂₁) h₈ : ¬t₁₂₃)
      have c₁₆₉ : False :=
        have h₅ : ¬t₁₂₆ := fun h₅ : t₁₂₆ => (fun h₃ : t₁₂₅ => c₄ (Evidence.or8 (Evidence.or8 (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃)))))))))) : ¬t₁₂₅) ⟨c₁₃₂, h₅⟩
        have h₈ : ¬t₁₇ := fun h₈ : t₁₇ => linear₉₀ h₈ (Evidence.denied fun h₇ : ¬t₁₂₇ => Evidence.trichotomy (fun h₂ : t₁₂₄ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inl h₂))))) : ¬t₁₂₄) h₇ c₁₆₁ : t₁₂₇)
        linear₉₀ (Evidence.denied fun h₁₀ : ¬t₂₁ => (fun h₉ : t₁₉ => c₁₄₆ h₈ h₉ : ¬t₁₉) (ifElse_neg h₁₀) : t₂₁) (Evidence.denied fun h₁₃ : ¬t₁₂₉ => Evidence.trichotomy h₅ h₁₃ (fun h₁₂ : t₁₂₈ => linear₈₉ h₁₂ c₁₆₆ : ¬t₁₂₈) : t₁₂₉)
      ?_
    exact c₁₆₉
  evaluate_from proof'

/-- Step 1 (conclude): the precondition gives the invariant. -/
theorem alternating_bit_conclude_pre_532f25 (accepted delivered message output receiver_bit sender_bit : Int) :
    message = 0 ∧ output = 0 ∧ sender_bit = 0 ∧ receiver_bit = 0 ∧ accepted = 0 ∧
      delivered = 0 →
    (delivered ≤ accepted ∧ accepted ≤ delivered + 1) ∧
      (delivered = accepted → output = message) := by
  first | omega | grind (splits := 24)

end Obligations
