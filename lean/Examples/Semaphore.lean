/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim semaphore, statement d57241f2519ce5ede4a8db500558b01e1fc71692474974555906b36f839b0487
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

theorem linear₁ {x₁ : Int} : 0 < x₁ → ¬(0 ≤ x₁ - 1) → False := by intros; omega
theorem linear₂ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → 2 < x₁ - 1 + (1 + x₃ + x₄) → x₂ = 0 → False := by intros; omega
theorem linear₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → x₁ - 1 + (1 + x₃ + x₄) < 2 → x₂ = 0 → False := by intros; omega
theorem linear₄ {x₁ : Int} : x₁ = 0 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₅ {x₁ : Int} : x₁ = 1 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₆ {x₁ x₂ : Int} : ¬(1 + x₁ + x₂ ≤ 2) → x₁ ≤ 1 → x₂ = 0 → False := by intros; omega
theorem linear₇ {x₁ x₂ : Int} : ¬(1 + x₁ + x₂ ≤ 2) → x₁ = 0 → x₂ ≤ 1 → False := by intros; omega
theorem linear₈ {x₁ x₂ x₃ x₄ : Int} : 0 ≤ x₁ → x₁ + (x₂ + x₃ + x₄) = 2 → x₂ = 1 → x₃ = 1 → x₄ = 1 → False := by intros; omega
theorem linear₉ {x₁ x₂ : Int} : ¬(0 + x₁ + x₂ ≤ 2) → x₁ ≤ 1 → x₂ ≤ 1 → False := by intros; omega
theorem linear₁₀ {x₁ : Int} : 0 ≤ x₁ → ¬(0 ≤ x₁ + 1) → False := by intros; omega
theorem linear₁₁ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → 2 < x₁ + 1 + (0 + x₃ + x₄) → x₂ = 1 → False := by intros; omega
theorem linear₁₂ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → x₁ + 1 + (0 + x₃ + x₄) < 2 → x₂ = 1 → False := by intros; omega
theorem linear₁₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → 2 < x₁ - 1 + (x₂ + 1 + x₄) → x₃ = 0 → False := by intros; omega
theorem linear₁₄ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → x₁ - 1 + (x₂ + 1 + x₄) < 2 → x₃ = 0 → False := by intros; omega
theorem linear₁₅ {x₁ x₂ : Int} : ¬(x₁ + 1 + x₂ ≤ 2) → x₁ ≤ 1 → x₂ = 0 → False := by intros; omega
theorem linear₁₆ {x₁ x₂ : Int} : ¬(x₁ + 1 + x₂ ≤ 2) → x₁ = 0 → x₂ ≤ 1 → False := by intros; omega
theorem linear₁₇ {x₁ x₂ : Int} : ¬(x₁ + 0 + x₂ ≤ 2) → x₁ ≤ 1 → x₂ ≤ 1 → False := by intros; omega
theorem linear₁₈ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → 2 < x₁ + 1 + (x₂ + 0 + x₄) → x₃ = 1 → False := by intros; omega
theorem linear₁₉ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → x₁ + 1 + (x₂ + 0 + x₄) < 2 → x₃ = 1 → False := by intros; omega
theorem linear₂₀ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → 2 < x₁ - 1 + (x₂ + x₃ + 1) → x₄ = 0 → False := by intros; omega
theorem linear₂₁ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → x₁ - 1 + (x₂ + x₃ + 1) < 2 → x₄ = 0 → False := by intros; omega
theorem linear₂₂ {x₁ x₂ : Int} : ¬(x₁ + x₂ + 1 ≤ 2) → x₁ ≤ 1 → x₂ = 0 → False := by intros; omega
theorem linear₂₃ {x₁ x₂ : Int} : ¬(x₁ + x₂ + 1 ≤ 2) → x₁ = 0 → x₂ ≤ 1 → False := by intros; omega
theorem linear₂₄ {x₁ x₂ : Int} : ¬(x₁ + x₂ + 0 ≤ 2) → x₁ ≤ 1 → x₂ ≤ 1 → False := by intros; omega
theorem linear₂₅ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → 2 < x₁ + 1 + (x₂ + x₃ + 0) → x₄ = 1 → False := by intros; omega
theorem linear₂₆ {x₁ x₂ x₃ x₄ : Int} : x₁ + (x₂ + x₃ + x₄) = 2 → x₁ + 1 + (x₂ + x₃ + 0) < 2 → x₄ = 1 → False := by intros; omega
theorem linear₂₇ {x₁ : Int} : x₁ = 0 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₂₈ {x₁ : Int} : x₁ = 1 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₂₉ {x₁ x₂ x₃ x₄ : Int} : x₁ = 2 → 2 < x₁ + (x₂ + x₃ + x₄) → x₂ = 0 → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₃₀ {x₁ : Int} : x₁ = 2 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₃₁ {x₁ x₂ x₃ x₄ : Int} : x₁ = 2 → x₁ + (x₂ + x₃ + x₄) < 2 → 0 ≤ x₂ → 0 ≤ x₃ → 0 ≤ x₄ → False := by intros; omega
theorem linear₃₂ {x₁ x₂ x₃ : Int} : ¬(x₁ + x₂ + x₃ ≤ 2) → x₁ = 0 → x₂ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₃₃ {x₁ x₂ x₃ x₄ : Int} : ¬(0 < x₁) → x₁ + (x₂ + x₃ + x₄) = 2 → x₂ = 0 → x₃ = 0 → x₄ = 0 → False := by intros; omega
theorem linear₃₄ {x₁ x₂ x₃ : Int} : ¬(x₁ + x₂ + x₃ ≤ 2) → x₁ ≤ 1 → x₂ ≤ 1 → x₃ = 0 → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_070c73 (free : Int) (holds inside : Int → Prop) :
    ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 0) ∧
      0 < free →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free - 1 ∧
      free - 1 + (ifElse (store holds 0 True 0) (1 : Int) (0 : Int) + ifElse (store holds 0 True 1) (1 : Int) (0 : Int) + ifElse (store holds 0 True 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → store holds 0 True 0) ∧ (inside 1 → store holds 0 True 1) ∧
      (inside 2 → store holds 0 True 2)))) ∧ store holds 0 True 0 := by
  refine
    let t₂₃ : Prop := inside 0
    let t₂₄ : Prop := inside 1
    let t₂₅ : Prop := inside 2
    let t₈ : Prop := ifElse t₂₃ (1 : Int) (0 : Int) + ifElse t₂₄ (1 : Int) (0 : Int) + ifElse t₂₅ (1 : Int) (0 : Int) ≤ 2
    let t₇ : Prop := holds 0
    let t₂₆ : Int := ifElse t₇ (1 : Int) (0 : Int)
    let t₂₇ : Prop := holds 1
    let t₂₈ : Int := ifElse t₂₇ (1 : Int) (0 : Int)
    let t₂₉ : Prop := holds 2
    let t₃₀ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₁₃ : Prop := free + (t₂₆ + t₂₈ + t₃₀) = 2
    let t₁₁ : Prop := 0 ≤ free ∧ t₁₃
    let t₁₄ : Prop := t₂₄ → t₂₇
    let t₁₅ : Prop := t₂₅ → t₂₉
    let t₁₂ : Prop := (t₂₃ → t₇) ∧ t₁₄ ∧ t₁₅
    let t₉ : Prop := t₁₁ ∧ t₁₂
    let t₆ : Prop := t₈ ∧ t₉
    let t₄ : Prop := t₆ ∧ ¬t₇
    let t₅ : Prop := 0 < free
    let t₂ : Prop := t₄ ∧ t₅
    let t₃₁ : Int := free - 1
    let t₁₈ : Prop := 0 ≤ t₃₁
    let t₃₂ : Int := t₃₁ + (1 + t₂₈ + t₃₀)
    let t₁₉ : Prop := t₃₂ = 2
    let t₁₇ : Prop := t₁₈ ∧ t₁₉
    let t₁₆ : Prop := t₁₄ ∧ t₁₅
    let t₁₀ : Prop := t₁₇ ∧ t₁₆
    let t₃ : Prop := t₈ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₂₀ : Prop := t₂₆ = 0
    let t₂₁ : Prop := 2 < t₃₂
    let t₂₂ : Prop := t₃₂ < 2
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₆ : t₆ := h₄.1
        have h₉ : t₉ := h₆.2
        have h₁₂ : t₁₂ := h₉.2
        have h₁₃ : t₁₃ := (h₉.1 : t₁₁).2
        have h₁₇ : ¬t₁₇ := fun h₁₇ : t₁₇ => (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₆.1 : t₈), h₁₀⟩ : ¬t₁₀) ⟨h₁₇, (⟨(h₁₂.2.1 : t₁₄), (h₁₂.2.2 : t₁₅)⟩ : t₁₆)⟩
        have h₂₀ : t₂₀ := (ifElse_neg (fun h₇ : t₇ => (not_not_intro h₇) h₄.2 : ¬t₇))
        have h₂₂ : t₂₂ := Evidence.denied fun h₂₂ : ¬t₂₂ => Evidence.trichotomy (fun h₁₉ : t₁₉ => h₁₇ ⟨(Evidence.denied fun h₁₈ : ¬t₁₈ => linear₁ (h₂.2 : t₅) h₁₈ : t₁₈), h₁₉⟩ : ¬t₁₉) h₂₂ (fun h₂₁ : t₂₁ => linear₂ h₁₃ h₂₁ h₂₀ : ¬t₂₁)
        linear₃ h₁₃ h₂₂ h₂₀
      ?_
    exact c₂₃
  evaluate_from proof'

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem semaphore_assignment_stable_90316e (free₀ free : Int) (holds₀ holds inside₀ inside : Int → Prop) :
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2)))) ∧ holds₀ 0 →
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2))) →
      (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (¬holds₀ 0 → ¬holds 0) ∧ (holds₀ 0 → holds 0) ∧
      (holds₀ 0 ∧ ¬inside₀ 0 → holds 0 ∧ ¬inside 0)) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ holds 0 := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := inside₀ 2
    let t₇ : Prop := holds₀ 0
    let t₁₅ : Prop := holds₀ 1
    let t₁₆ : Prop := holds₀ 2
    let t₆ : Prop := ifElse t₁₂ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free₀ ∧ free₀ + (ifElse t₇ (1 : Int) (0 : Int) + ifElse t₁₅ (1 : Int) (0 : Int) + ifElse t₁₆ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₂ → t₇) ∧ (t₁₃ → t₁₅) ∧ (t₁₄ → t₁₆)))
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₇ : Prop := inside 0
    let t₁₈ : Prop := inside 1
    let t₁₉ : Prop := inside 2
    let t₁₁ : Prop := holds 0
    let t₂₀ : Prop := holds 1
    let t₂₁ : Prop := holds 2
    let t₉ : Prop := ifElse t₁₇ (1 : Int) (0 : Int) + ifElse t₁₈ (1 : Int) (0 : Int) + ifElse t₁₉ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₁₁ (1 : Int) (0 : Int) + ifElse t₂₀ (1 : Int) (0 : Int) + ifElse t₂₁ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₇ → t₁₁) ∧ (t₁₈ → t₂₀) ∧ (t₁₉ → t₂₁)))
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₇ → ¬t₁₁) ∧ t₁₀ ∧ (t₇ ∧ ¬t₁₂ → t₁₁ ∧ ¬t₁₇)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_2147b7 (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2;
    let s₅ : Prop := holds 0;
    let s₆ : Prop := holds 1;
    let s₇ : Prop := holds 2;
    let s₈ : Prop := s₄ ∧
      ((0 ≤ free ∧ free + (ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int) + ifElse s₇ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₅) ∧ (s₂ → s₆) ∧ (s₃ → s₇)));
    let s₉ : Int := free - 1;
    let s₁₀ : Int → Prop := store holds 0 True;
    let s₁₁ : Prop := s₁₀ 0;
    let s₁₂ : Prop := s₁₀ 1;
    let s₁₃ : Prop := s₁₀ 2;
    let s₁₄ : Prop := s₄ ∧
      ((0 ≤ s₉ ∧ s₉ + (ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) + ifElse s₁₃ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₁₁) ∧ (s₂ → s₁₂) ∧ (s₃ → s₁₃)));
    let s₁₅ : Prop := ¬s₂;
    let s₁₆ : Prop := ¬s₃;
    (s₈ ∧ ¬s₅) ∧ 0 < free →
    s₁₄ ∧ s₁₁ →
    (True ∧ s₄) ∧ (s₈ → s₁₄ ∧ (¬s₆ → ¬s₁₂) ∧ (s₆ → s₁₂) ∧ (s₆ ∧ s₁₅ → s₁₂ ∧ s₁₅)) ∧
      (s₈ → s₁₄ ∧ (¬s₇ → ¬s₁₃) ∧ (s₇ → s₁₃) ∧ (s₇ ∧ s₁₆ → s₁₃ ∧ s₁₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 0
    let t₈ : Prop := inside 1
    let t₉ : Prop := inside 2
    let t₅ : Prop := ifElse t₇ (1 : Int) (0 : Int) + ifElse t₈ (1 : Int) (0 : Int) + ifElse t₉ (1 : Int) (0 : Int) ≤ 2
    let t₁₀ : Prop := holds 0
    let t₁₁ : Prop := holds 1
    let t₁₂ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₁₃ : Prop := holds 2
    let t₁₄ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₁₅ : Prop := t₈ → t₁₁
    let t₁₆ : Prop := t₉ → t₁₃
    let t₁₇ : Prop := t₅ ∧ ((0 ≤ free ∧ free + (ifElse t₁₀ (1 : Int) (0 : Int) + t₁₂ + t₁₄) = 2) ∧ ((t₇ → t₁₀) ∧ t₁₅ ∧ t₁₆))
    let t₁₈ : Int := free - 1
    let t₄ : Prop := t₅ ∧ ((0 ≤ t₁₈ ∧ t₁₈ + (1 + t₁₂ + t₁₄) = 2) ∧ (t₁₅ ∧ t₁₆))
    let t₂ : Prop := ((t₁₇ ∧ ¬t₁₀) ∧ 0 < free) ∧ t₄
    let t₆ : Prop := t₁₇ → t₄
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), h₆, h₆⟩ : ¬t₆) fun _ => h₄
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_3a6263 (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ holds 0 →
    (ifElse (store inside 0 True 0) (1 : Int) (0 : Int) + ifElse (store inside 0 True 1) (1 : Int) (0 : Int) + ifElse (store inside 0 True 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((store inside 0 True 0 → holds 0) ∧ (store inside 0 True 1 → holds 1) ∧
      (store inside 0 True 2 → holds 2)))) ∧ holds 0 := by
  refine
    let t₃₀ : Prop := inside 0
    let t₅ : Prop := inside 1
    let t₃₁ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := inside 2
    let t₃₂ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₁₈ : Prop := 0 ≤ free
    let t₁₃ : Prop := holds 0
    let t₃₃ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₂₈ : Prop := holds 1
    let t₃₄ : Int := ifElse t₂₈ (1 : Int) (0 : Int)
    let t₂₆ : Prop := holds 2
    let t₃₅ : Int := ifElse t₂₆ (1 : Int) (0 : Int)
    let t₁₉ : Prop := free + (t₃₃ + t₃₄ + t₃₅) = 2
    let t₁₆ : Prop := t₁₈ ∧ t₁₉
    let t₂₀ : Prop := t₅ → t₂₈
    let t₂₁ : Prop := t₉ → t₂₆
    let t₁₇ : Prop := (t₃₀ → t₁₃) ∧ t₂₀ ∧ t₂₁
    let t₁₅ : Prop := t₁₆ ∧ t₁₇
    let t₁₂ : Prop := ifElse t₃₀ (1 : Int) (0 : Int) + t₃₁ + t₃₂ ≤ 2 ∧ t₁₅
    let t₁₀ : Prop := t₁₂ ∧ t₁₃
    let t₂₄ : Prop := 1 + t₃₁ + t₃₂ ≤ 2
    let t₂₂ : Prop := t₁₃ ∧ t₂₀ ∧ t₂₁
    let t₂₃ : Prop := t₁₆ ∧ t₂₂
    let t₁₄ : Prop := t₂₄ ∧ t₂₃
    let t₁₁ : Prop := t₁₄ ∧ t₁₃
    let t₁ : Prop := t₁₀ → t₁₁
    let t₂ : Prop := t₃₁ ≤ 1
    let t₃ : Prop := t₃₁ = 0
    let t₄ : Prop := t₃₁ = 1
    let t₆ : Prop := t₃₂ ≤ 1
    let t₇ : Prop := t₃₂ = 0
    let t₈ : Prop := t₃₂ = 1
    let t₂₅ : Prop := t₃₃ = 1
    let t₂₇ : Prop := t₃₅ = 1
    let t₂₉ : Prop := t₃₄ = 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₂ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₄ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₅ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₇ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₄ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₅ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₃₄ : False :=
        have h₂ : t₁₀ := Evidence.denied fun h₂ : ¬t₁₀ => c₀ fun h' => absurd h' h₂
        have h₅ : t₁₃ := h₂.2
        have h₇ : t₁₅ := (h₂.1 : t₁₂).2
        have h₈ : t₁₆ := h₇.1
        have h₉ : t₁₇ := h₇.2
        have h₁₂ : t₂₀ := h₉.2.1
        have h₁₃ : t₂₁ := h₉.2.2
        have h₁₆ : ¬t₂₄ := fun h₁₆ : t₂₄ => (fun h₆ : t₁₄ => (fun h₃ : t₁₁ => c₀ fun _ => h₃ : ¬t₁₁) ⟨h₆, h₅⟩ : ¬t₁₄) ⟨h₁₆, (⟨h₈, (⟨h₅, h₁₂, h₁₃⟩ : t₂₂)⟩ : t₂₃)⟩
        linear₈ (h₈.1 : t₁₈) (h₈.2 : t₁₉) ((ifElse_pos h₅) : t₂₅) ((ifElse_pos ((h₁₂ (Evidence.denied fun h₂₅ : ¬t₅ => (fun h₂₄ : t₃ => linear₇ h₁₆ h₂₄ c₂₇ : ¬t₃) (ifElse_neg h₂₅) : t₅)) : t₂₈)) : t₂₉) ((ifElse_pos ((h₁₃ (Evidence.denied fun h₂₀ : ¬t₉ => (fun h₁₉ : t₇ => linear₆ h₁₆ c₂₂ h₁₉ : ¬t₇) (ifElse_neg h₂₀) : t₉)) : t₂₆)) : t₂₇)
      ?_
    exact c₃₄
  evaluate_from proof'

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_4e0970 (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := holds 0;
    let s₅ : Prop := holds 1;
    let s₆ : Prop := holds 2;
    let s₇ : Prop := 0 ≤ free ∧
      free + (ifElse s₄ (1 : Int) (0 : Int) + ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int)) = 2;
    let s₈ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2 ∧
      (s₇ ∧ ((s₁ → s₄) ∧ (s₂ → s₅) ∧ (s₃ → s₆)));
    let s₉ : Int → Prop := store inside 0 True;
    let s₁₀ : Prop := s₉ 0;
    let s₁₁ : Prop := s₉ 1;
    let s₁₂ : Prop := s₉ 2;
    let s₁₃ : Prop := ifElse s₁₀ (1 : Int) (0 : Int) + ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) ≤ 2;
    let s₁₄ : Prop := s₁₃ ∧ (s₇ ∧ ((s₁₀ → s₄) ∧ (s₁₁ → s₅) ∧ (s₁₂ → s₆)));
    let s₁₅ : Prop := ¬s₅;
    let s₁₆ : Prop := ¬s₆;
    s₈ ∧ s₄ →
    s₁₄ ∧ s₄ →
    (True ∧ s₁₃) ∧ (s₈ → s₁₄ ∧ (s₁₅ → s₁₅) ∧ (s₅ → s₅) ∧ (s₅ ∧ ¬s₂ → s₅ ∧ ¬s₁₁)) ∧
      (s₈ → s₁₄ ∧ (s₁₆ → s₁₆) ∧ (s₆ → s₆) ∧ (s₆ ∧ ¬s₃ → s₆ ∧ ¬s₁₂)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₈ : Prop := inside 0
    let t₉ : Prop := inside 1
    let t₁₀ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₁₁ : Prop := inside 2
    let t₁₂ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₁₃ : Prop := holds 0
    let t₁₄ : Prop := holds 1
    let t₁₅ : Prop := holds 2
    let t₁₆ : Prop := 0 ≤ free ∧ free + (ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) + ifElse t₁₅ (1 : Int) (0 : Int)) = 2
    let t₁₇ : Prop := t₉ → t₁₄
    let t₁₈ : Prop := t₁₁ → t₁₅
    let t₁₉ : Prop := ifElse t₈ (1 : Int) (0 : Int) + t₁₀ + t₁₂ ≤ 2 ∧ (t₁₆ ∧ ((t₈ → t₁₃) ∧ t₁₇ ∧ t₁₈))
    let t₆ : Prop := 1 + t₁₀ + t₁₂ ≤ 2
    let t₅ : Prop := t₆ ∧ (t₁₆ ∧ (t₁₃ ∧ t₁₇ ∧ t₁₈))
    let t₄ : Prop := t₅ ∧ t₁₃
    let t₂ : Prop := (t₁₉ ∧ t₁₃) ∧ t₄
    let t₇ : Prop := t₁₉ → t₅
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₅ : t₅ := ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₅.1 : t₆), h₇, h₇⟩ : ¬t₇) fun _ => h₅
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 3 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_8bbc34 (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ holds 0 →
    (ifElse (store inside 0 False 0) (1 : Int) (0 : Int) + ifElse (store inside 0 False 1) (1 : Int) (0 : Int) + ifElse (store inside 0 False 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((store inside 0 False 0 → holds 0) ∧ (store inside 0 False 1 → holds 1) ∧
      (store inside 0 False 2 → holds 2)))) ∧ (holds 0 ∧ ¬store inside 0 False 0) := by
  refine
    let t₂₃ : Prop := inside 0
    let t₅ : Prop := inside 1
    let t₂₄ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := inside 2
    let t₂₅ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₁₃ : Prop := holds 0
    let t₂₆ : Prop := holds 1
    let t₂₇ : Prop := holds 2
    let t₁₆ : Prop := 0 ≤ free ∧ free + (ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₂₆ (1 : Int) (0 : Int) + ifElse t₂₇ (1 : Int) (0 : Int)) = 2
    let t₁₈ : Prop := t₅ → t₂₆
    let t₁₉ : Prop := t₉ → t₂₇
    let t₁₇ : Prop := (t₂₃ → t₁₃) ∧ t₁₈ ∧ t₁₉
    let t₁₅ : Prop := t₁₆ ∧ t₁₇
    let t₁₂ : Prop := ifElse t₂₃ (1 : Int) (0 : Int) + t₂₄ + t₂₅ ≤ 2 ∧ t₁₅
    let t₁₀ : Prop := t₁₂ ∧ t₁₃
    let t₂₂ : Prop := 0 + t₂₄ + t₂₅ ≤ 2
    let t₂₀ : Prop := t₁₈ ∧ t₁₉
    let t₂₁ : Prop := t₁₆ ∧ t₂₀
    let t₁₄ : Prop := t₂₂ ∧ t₂₁
    let t₁₁ : Prop := t₁₄ ∧ t₁₃
    let t₁ : Prop := t₁₀ → t₁₁
    let t₂ : Prop := t₂₄ ≤ 1
    let t₃ : Prop := t₂₄ = 0
    let t₄ : Prop := t₂₄ = 1
    let t₆ : Prop := t₂₅ ≤ 1
    let t₇ : Prop := t₂₅ = 0
    let t₈ : Prop := t₂₅ = 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₄ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₅ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₄ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₅ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₂₅ : False :=
        have h₂ : t₁₀ := Evidence.denied fun h₂ : ¬t₁₀ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₅ := (h₂.1 : t₁₂).2
        have h₉ : t₁₇ := h₇.2
        have h₁₄ : ¬t₂₂ := fun h₁₄ : t₂₂ => (fun h₆ : t₁₄ => (fun h₃ : t₁₁ => c₀ fun _ => h₃ : ¬t₁₁) ⟨h₆, (h₂.2 : t₁₃)⟩ : ¬t₁₄) ⟨h₁₄, (⟨(h₇.1 : t₁₆), (⟨(h₉.2.1 : t₁₈), (h₉.2.2 : t₁₉)⟩ : t₂₀)⟩ : t₂₁)⟩
        linear₉ h₁₄ c₁₈ c₂₃
      ?_
    exact c₂₅
  evaluate_from proof'

/-- Step 3 (assignment): the rely keeps the postcondition. -/
theorem semaphore_assignment_stable_ab90b0 (free₀ free : Int) (holds₀ holds inside₀ inside : Int → Prop) :
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2)))) ∧
      (holds₀ 0 ∧ ¬inside₀ 0) →
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2))) →
      (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (¬holds₀ 0 → ¬holds 0) ∧ (holds₀ 0 → holds 0) ∧
      (holds₀ 0 ∧ ¬inside₀ 0 → holds 0 ∧ ¬inside 0)) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (holds 0 ∧ ¬inside 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Prop := holds₀ 0
    let t₁₆ : Prop := holds₀ 1
    let t₁₇ : Prop := holds₀ 2
    let t₆ : Prop := ifElse t₁₂ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free₀ ∧ free₀ + (ifElse t₁₅ (1 : Int) (0 : Int) + ifElse t₁₆ (1 : Int) (0 : Int) + ifElse t₁₇ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₂ → t₁₅) ∧ (t₁₃ → t₁₆) ∧ (t₁₄ → t₁₇)))
    let t₇ : Prop := t₁₅ ∧ ¬t₁₂
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₈ : Prop := inside 0
    let t₁₉ : Prop := inside 1
    let t₂₀ : Prop := inside 2
    let t₂₁ : Prop := holds 0
    let t₂₂ : Prop := holds 1
    let t₂₃ : Prop := holds 2
    let t₉ : Prop := ifElse t₁₈ (1 : Int) (0 : Int) + ifElse t₁₉ (1 : Int) (0 : Int) + ifElse t₂₀ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₂₁ (1 : Int) (0 : Int) + ifElse t₂₂ (1 : Int) (0 : Int) + ifElse t₂₃ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₈ → t₂₁) ∧ (t₁₉ → t₂₂) ∧ (t₂₀ → t₂₃)))
    let t₁₁ : Prop := t₂₁ ∧ ¬t₁₈
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₅ → ¬t₂₁) ∧ (t₁₅ → t₂₁) ∧ t₁₀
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

/-- Step 3 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_b6810d (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := holds 0;
    let s₅ : Prop := holds 1;
    let s₆ : Prop := holds 2;
    let s₇ : Prop := 0 ≤ free ∧
      free + (ifElse s₄ (1 : Int) (0 : Int) + ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int)) = 2;
    let s₈ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2 ∧
      (s₇ ∧ ((s₁ → s₄) ∧ (s₂ → s₅) ∧ (s₃ → s₆)));
    let s₉ : Int → Prop := store inside 0 False;
    let s₁₀ : Prop := s₉ 0;
    let s₁₁ : Prop := s₉ 1;
    let s₁₂ : Prop := s₉ 2;
    let s₁₃ : Prop := ifElse s₁₀ (1 : Int) (0 : Int) + ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) ≤ 2;
    let s₁₄ : Prop := s₁₃ ∧ (s₇ ∧ ((s₁₀ → s₄) ∧ (s₁₁ → s₅) ∧ (s₁₂ → s₆)));
    let s₁₅ : Prop := ¬s₅;
    let s₁₆ : Prop := ¬s₆;
    s₈ ∧ s₄ →
    s₁₄ ∧ (s₄ ∧ ¬s₁₀) →
    (True ∧ s₁₃) ∧ (s₈ → s₁₄ ∧ (s₁₅ → s₁₅) ∧ (s₅ → s₅) ∧ (s₅ ∧ ¬s₂ → s₅ ∧ ¬s₁₁)) ∧
      (s₈ → s₁₄ ∧ (s₁₆ → s₁₆) ∧ (s₆ → s₆) ∧ (s₆ ∧ ¬s₃ → s₆ ∧ ¬s₁₂)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₈ : Prop := inside 0
    let t₉ : Prop := inside 1
    let t₁₀ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₁₁ : Prop := inside 2
    let t₁₂ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₁₃ : Prop := holds 0
    let t₁₄ : Prop := holds 1
    let t₁₅ : Prop := holds 2
    let t₁₆ : Prop := 0 ≤ free ∧ free + (ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) + ifElse t₁₅ (1 : Int) (0 : Int)) = 2
    let t₁₇ : Prop := t₉ → t₁₄
    let t₁₈ : Prop := t₁₁ → t₁₅
    let t₁₉ : Prop := ifElse t₈ (1 : Int) (0 : Int) + t₁₀ + t₁₂ ≤ 2 ∧ (t₁₆ ∧ ((t₈ → t₁₃) ∧ t₁₇ ∧ t₁₈))
    let t₆ : Prop := 0 + t₁₀ + t₁₂ ≤ 2
    let t₅ : Prop := t₆ ∧ (t₁₆ ∧ (t₁₇ ∧ t₁₈))
    let t₄ : Prop := t₅ ∧ t₁₃
    let t₂ : Prop := (t₁₉ ∧ t₁₃) ∧ t₄
    let t₇ : Prop := t₁₉ → t₅
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₅ : t₅ := ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₅.1 : t₆), h₇, h₇⟩ : ¬t₇) fun _ => h₅
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 4 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_6342d2 (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (holds 0 ∧ ¬inside 0) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free + 1 ∧
      free + 1 + (ifElse (store holds 0 False 0) (1 : Int) (0 : Int) + ifElse (store holds 0 False 1) (1 : Int) (0 : Int) + ifElse (store holds 0 False 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → store holds 0 False 0) ∧ (inside 1 → store holds 0 False 1) ∧
      (inside 2 → store holds 0 False 2)))) ∧ ¬store holds 0 False 0 := by
  refine
    let t₉ : Prop := inside 0
    let t₂₅ : Prop := inside 1
    let t₂₆ : Prop := inside 2
    let t₆ : Prop := ifElse t₉ (1 : Int) (0 : Int) + ifElse t₂₅ (1 : Int) (0 : Int) + ifElse t₂₆ (1 : Int) (0 : Int) ≤ 2
    let t₁₃ : Prop := 0 ≤ free
    let t₈ : Prop := holds 0
    let t₂₇ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₂₈ : Prop := holds 1
    let t₂₉ : Int := ifElse t₂₈ (1 : Int) (0 : Int)
    let t₃₀ : Prop := holds 2
    let t₃₁ : Int := ifElse t₃₀ (1 : Int) (0 : Int)
    let t₁₄ : Prop := free + (t₂₇ + t₂₉ + t₃₁) = 2
    let t₁₁ : Prop := t₁₃ ∧ t₁₄
    let t₁₅ : Prop := t₂₅ → t₂₈
    let t₁₆ : Prop := t₂₆ → t₃₀
    let t₁₂ : Prop := (t₉ → t₈) ∧ t₁₅ ∧ t₁₆
    let t₇ : Prop := t₁₁ ∧ t₁₂
    let t₄ : Prop := t₆ ∧ t₇
    let t₅ : Prop := t₈ ∧ ¬t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₃₂ : Int := free + 1
    let t₂₀ : Prop := 0 ≤ t₃₂
    let t₃₃ : Int := t₃₂ + (0 + t₂₉ + t₃₁)
    let t₂₁ : Prop := t₃₃ = 2
    let t₁₉ : Prop := t₂₀ ∧ t₂₁
    let t₁₇ : Prop := t₉ → False
    let t₁₈ : Prop := t₁₇ ∧ t₁₅ ∧ t₁₆
    let t₁₀ : Prop := t₁₉ ∧ t₁₈
    let t₃ : Prop := t₆ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₂₂ : Prop := t₂₇ = 1
    let t₂₃ : Prop := 2 < t₃₃
    let t₂₄ : Prop := t₃₃ < 2
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₇ : t₇ := h₄.2
        have h₁₁ : t₁₁ := h₇.1
        have h₁₂ : t₁₂ := h₇.2
        have h₁₄ : t₁₄ := h₁₁.2
        have h₁₉ : ¬t₁₉ := fun h₁₉ : t₁₉ => (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₁₀⟩ : ¬t₁₀) ⟨h₁₉, (⟨(fun h' => absurd h' (fun h₉ : t₉ => (not_not_intro h₉) h₅.2 : ¬t₉) : t₁₇), (h₁₂.2.1 : t₁₅), (h₁₂.2.2 : t₁₆)⟩ : t₁₈)⟩
        have h₂₂ : t₂₂ := (ifElse_pos (h₅.1 : t₈))
        have h₂₄ : t₂₄ := Evidence.denied fun h₂₄ : ¬t₂₄ => Evidence.trichotomy (fun h₂₁ : t₂₁ => h₁₉ ⟨(Evidence.denied fun h₂₀ : ¬t₂₀ => linear₁₀ (h₁₁.1 : t₁₃) h₂₀ : t₂₀), h₂₁⟩ : ¬t₂₁) h₂₄ (fun h₂₃ : t₂₃ => linear₁₁ h₁₄ h₂₃ h₂₂ : ¬t₂₃)
        linear₁₂ h₁₄ h₂₄ h₂₂
      ?_
    exact c₂₅
  evaluate_from proof'

/-- Step 4 (assignment): the rely keeps the postcondition. -/
theorem semaphore_assignment_stable_725f6d (free₀ free : Int) (holds₀ holds inside₀ inside : Int → Prop) :
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2)))) ∧ ¬holds₀ 0 →
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2))) →
      (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (¬holds₀ 0 → ¬holds 0) ∧ (holds₀ 0 → holds 0) ∧
      (holds₀ 0 ∧ ¬inside₀ 0 → holds 0 ∧ ¬inside 0)) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 0 := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := inside₀ 2
    let t₇ : Prop := holds₀ 0
    let t₁₅ : Prop := holds₀ 1
    let t₁₆ : Prop := holds₀ 2
    let t₆ : Prop := ifElse t₁₂ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free₀ ∧ free₀ + (ifElse t₇ (1 : Int) (0 : Int) + ifElse t₁₅ (1 : Int) (0 : Int) + ifElse t₁₆ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₂ → t₇) ∧ (t₁₃ → t₁₅) ∧ (t₁₄ → t₁₆)))
    let t₁₇ : Prop := ¬t₇
    let t₄ : Prop := t₆ ∧ t₁₇
    let t₁₈ : Prop := inside 0
    let t₁₉ : Prop := inside 1
    let t₂₀ : Prop := inside 2
    let t₁₁ : Prop := holds 0
    let t₂₁ : Prop := holds 1
    let t₂₂ : Prop := holds 2
    let t₉ : Prop := ifElse t₁₈ (1 : Int) (0 : Int) + ifElse t₁₉ (1 : Int) (0 : Int) + ifElse t₂₀ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₁₁ (1 : Int) (0 : Int) + ifElse t₂₁ (1 : Int) (0 : Int) + ifElse t₂₂ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₈ → t₁₁) ∧ (t₁₉ → t₂₁) ∧ (t₂₀ → t₂₂)))
    let t₂₃ : Prop := ¬t₁₁
    let t₁₀ : Prop := t₁₇ → t₂₃
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₇ → t₁₁) ∧ (t₇ ∧ ¬t₁₂ → t₁₁ ∧ ¬t₁₈)
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := ((h₂.2 : t₅) (h₄.1 : t₆))
        (not_not_intro (Evidence.denied fun h₁₁ : ¬t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : t₁₁)) ((h₈.2.1 : t₁₀) (fun h₇ : t₇ => (not_not_intro h₇) h₄.2 : ¬t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 4 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_8fdc5a (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2;
    let s₅ : Prop := holds 0;
    let s₆ : Prop := holds 1;
    let s₇ : Prop := holds 2;
    let s₈ : Prop := s₄ ∧
      ((0 ≤ free ∧ free + (ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int) + ifElse s₇ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₅) ∧ (s₂ → s₆) ∧ (s₃ → s₇)));
    let s₉ : Int := free + 1;
    let s₁₀ : Int → Prop := store holds 0 False;
    let s₁₁ : Prop := s₁₀ 0;
    let s₁₂ : Prop := s₁₀ 1;
    let s₁₃ : Prop := s₁₀ 2;
    let s₁₄ : Prop := s₄ ∧
      ((0 ≤ s₉ ∧ s₉ + (ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) + ifElse s₁₃ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₁₁) ∧ (s₂ → s₁₂) ∧ (s₃ → s₁₃)));
    let s₁₅ : Prop := ¬s₂;
    let s₁₆ : Prop := ¬s₃;
    s₈ ∧ (s₅ ∧ ¬s₁) →
    s₁₄ ∧ ¬s₁₁ →
    (True ∧ s₄) ∧ (s₈ → s₁₄ ∧ (¬s₆ → ¬s₁₂) ∧ (s₆ → s₁₂) ∧ (s₆ ∧ s₁₅ → s₁₂ ∧ s₁₅)) ∧
      (s₈ → s₁₄ ∧ (¬s₇ → ¬s₁₃) ∧ (s₇ → s₁₃) ∧ (s₇ ∧ s₁₆ → s₁₃ ∧ s₁₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 0
    let t₈ : Prop := inside 1
    let t₉ : Prop := inside 2
    let t₅ : Prop := ifElse t₇ (1 : Int) (0 : Int) + ifElse t₈ (1 : Int) (0 : Int) + ifElse t₉ (1 : Int) (0 : Int) ≤ 2
    let t₁₀ : Prop := holds 0
    let t₁₁ : Prop := holds 1
    let t₁₂ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₁₃ : Prop := holds 2
    let t₁₄ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₁₅ : Prop := t₈ → t₁₁
    let t₁₆ : Prop := t₉ → t₁₃
    let t₁₇ : Prop := t₅ ∧ ((0 ≤ free ∧ free + (ifElse t₁₀ (1 : Int) (0 : Int) + t₁₂ + t₁₄) = 2) ∧ ((t₇ → t₁₀) ∧ t₁₅ ∧ t₁₆))
    let t₁₈ : Int := free + 1
    let t₄ : Prop := t₅ ∧ ((0 ≤ t₁₈ ∧ t₁₈ + (0 + t₁₂ + t₁₄) = 2) ∧ ((t₇ → False) ∧ t₁₅ ∧ t₁₆))
    let t₂ : Prop := (t₁₇ ∧ (t₁₀ ∧ ¬t₇)) ∧ t₄
    let t₆ : Prop := t₁₇ → t₄
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), h₆, h₆⟩ : ¬t₆) fun _ => h₄
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 10 (consequence): the process is enabled before its first step. -/
theorem semaphore_consequence_enabled_first_9fec0f (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 0 →
    ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 0 →
      (0 < free ∧ True) ∨ False) →
    (0 < free ∧ True) ∨ False := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := inside 0
    let t₇ : Prop := inside 1
    let t₈ : Prop := inside 2
    let t₉ : Prop := holds 0
    let t₁₀ : Prop := holds 1
    let t₁₁ : Prop := holds 2
    let t₄ : Prop := (ifElse t₆ (1 : Int) (0 : Int) + ifElse t₇ (1 : Int) (0 : Int) + ifElse t₈ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₉ (1 : Int) (0 : Int) + ifElse t₁₀ (1 : Int) (0 : Int) + ifElse t₁₁ (1 : Int) (0 : Int)) = 2) ∧ ((t₆ → t₉) ∧ (t₇ → t₁₀) ∧ (t₈ → t₁₁)))) ∧ ¬t₉
    let t₃ : Prop := 0 < free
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

/-- Step 12 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_151298 (free : Int) (holds inside : Int → Prop) :
    ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 1) ∧
      0 < free →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free - 1 ∧
      free - 1 + (ifElse (store holds 1 True 0) (1 : Int) (0 : Int) + ifElse (store holds 1 True 1) (1 : Int) (0 : Int) + ifElse (store holds 1 True 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → store holds 1 True 0) ∧ (inside 1 → store holds 1 True 1) ∧
      (inside 2 → store holds 1 True 2)))) ∧ store holds 1 True 1 := by
  refine
    let t₂₃ : Prop := inside 0
    let t₂₄ : Prop := inside 1
    let t₂₅ : Prop := inside 2
    let t₈ : Prop := ifElse t₂₃ (1 : Int) (0 : Int) + ifElse t₂₄ (1 : Int) (0 : Int) + ifElse t₂₅ (1 : Int) (0 : Int) ≤ 2
    let t₂₆ : Prop := holds 0
    let t₂₇ : Int := ifElse t₂₆ (1 : Int) (0 : Int)
    let t₇ : Prop := holds 1
    let t₂₈ : Int := ifElse t₇ (1 : Int) (0 : Int)
    let t₂₉ : Prop := holds 2
    let t₃₀ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₁₃ : Prop := free + (t₂₇ + t₂₈ + t₃₀) = 2
    let t₁₁ : Prop := 0 ≤ free ∧ t₁₃
    let t₁₄ : Prop := t₂₃ → t₂₆
    let t₁₅ : Prop := t₂₅ → t₂₉
    let t₁₂ : Prop := t₁₄ ∧ (t₂₄ → t₇) ∧ t₁₅
    let t₉ : Prop := t₁₁ ∧ t₁₂
    let t₆ : Prop := t₈ ∧ t₉
    let t₄ : Prop := t₆ ∧ ¬t₇
    let t₅ : Prop := 0 < free
    let t₂ : Prop := t₄ ∧ t₅
    let t₃₁ : Int := free - 1
    let t₁₈ : Prop := 0 ≤ t₃₁
    let t₃₂ : Int := t₃₁ + (t₂₇ + 1 + t₃₀)
    let t₁₉ : Prop := t₃₂ = 2
    let t₁₇ : Prop := t₁₈ ∧ t₁₉
    let t₁₆ : Prop := t₁₄ ∧ t₁₅
    let t₁₀ : Prop := t₁₇ ∧ t₁₆
    let t₃ : Prop := t₈ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₂₀ : Prop := t₂₈ = 0
    let t₂₁ : Prop := 2 < t₃₂
    let t₂₂ : Prop := t₃₂ < 2
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₆ : t₆ := h₄.1
        have h₉ : t₉ := h₆.2
        have h₁₂ : t₁₂ := h₉.2
        have h₁₃ : t₁₃ := (h₉.1 : t₁₁).2
        have h₁₇ : ¬t₁₇ := fun h₁₇ : t₁₇ => (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₆.1 : t₈), h₁₀⟩ : ¬t₁₀) ⟨h₁₇, (⟨(h₁₂.1 : t₁₄), (h₁₂.2.2 : t₁₅)⟩ : t₁₆)⟩
        have h₂₀ : t₂₀ := (ifElse_neg (fun h₇ : t₇ => (not_not_intro h₇) h₄.2 : ¬t₇))
        have h₂₂ : t₂₂ := Evidence.denied fun h₂₂ : ¬t₂₂ => Evidence.trichotomy (fun h₁₉ : t₁₉ => h₁₇ ⟨(Evidence.denied fun h₁₈ : ¬t₁₈ => linear₁ (h₂.2 : t₅) h₁₈ : t₁₈), h₁₉⟩ : ¬t₁₉) h₂₂ (fun h₂₁ : t₂₁ => linear₁₃ h₁₃ h₂₁ h₂₀ : ¬t₂₁)
        linear₁₄ h₁₃ h₂₂ h₂₀
      ?_
    exact c₂₃
  evaluate_from proof'

/-- Step 12 (assignment): the rely keeps the postcondition. -/
theorem semaphore_assignment_stable_9fcf9d (free₀ free : Int) (holds₀ holds inside₀ inside : Int → Prop) :
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2)))) ∧ holds₀ 1 →
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2))) →
      (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (¬holds₀ 1 → ¬holds 1) ∧ (holds₀ 1 → holds 1) ∧
      (holds₀ 1 ∧ ¬inside₀ 1 → holds 1 ∧ ¬inside 1)) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ holds 1 := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Prop := holds₀ 0
    let t₇ : Prop := holds₀ 1
    let t₁₆ : Prop := holds₀ 2
    let t₆ : Prop := ifElse t₁₂ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free₀ ∧ free₀ + (ifElse t₁₅ (1 : Int) (0 : Int) + ifElse t₇ (1 : Int) (0 : Int) + ifElse t₁₆ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₂ → t₁₅) ∧ (t₁₃ → t₇) ∧ (t₁₄ → t₁₆)))
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₇ : Prop := inside 0
    let t₁₈ : Prop := inside 1
    let t₁₉ : Prop := inside 2
    let t₂₀ : Prop := holds 0
    let t₁₁ : Prop := holds 1
    let t₂₁ : Prop := holds 2
    let t₉ : Prop := ifElse t₁₇ (1 : Int) (0 : Int) + ifElse t₁₈ (1 : Int) (0 : Int) + ifElse t₁₉ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₂₀ (1 : Int) (0 : Int) + ifElse t₁₁ (1 : Int) (0 : Int) + ifElse t₂₁ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₇ → t₂₀) ∧ (t₁₈ → t₁₁) ∧ (t₁₉ → t₂₁)))
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₇ → ¬t₁₁) ∧ t₁₀ ∧ (t₇ ∧ ¬t₁₃ → t₁₁ ∧ ¬t₁₈)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 12 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_6232de (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2;
    let s₅ : Prop := holds 0;
    let s₆ : Prop := holds 1;
    let s₇ : Prop := holds 2;
    let s₈ : Prop := s₄ ∧
      ((0 ≤ free ∧ free + (ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int) + ifElse s₇ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₅) ∧ (s₂ → s₆) ∧ (s₃ → s₇)));
    let s₉ : Int := free - 1;
    let s₁₀ : Int → Prop := store holds 1 True;
    let s₁₁ : Prop := s₁₀ 0;
    let s₁₂ : Prop := s₁₀ 1;
    let s₁₃ : Prop := s₁₀ 2;
    let s₁₄ : Prop := s₄ ∧
      ((0 ≤ s₉ ∧ s₉ + (ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) + ifElse s₁₃ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₁₁) ∧ (s₂ → s₁₂) ∧ (s₃ → s₁₃)));
    let s₁₅ : Prop := ¬s₁;
    let s₁₆ : Prop := ¬s₃;
    (s₈ ∧ ¬s₆) ∧ 0 < free →
    s₁₄ ∧ s₁₂ →
    (True ∧ s₄) ∧ (s₈ → s₁₄ ∧ (¬s₅ → ¬s₁₁) ∧ (s₅ → s₁₁) ∧ (s₅ ∧ s₁₅ → s₁₁ ∧ s₁₅)) ∧
      (s₈ → s₁₄ ∧ (¬s₇ → ¬s₁₃) ∧ (s₇ → s₁₃) ∧ (s₇ ∧ s₁₆ → s₁₃ ∧ s₁₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 0
    let t₈ : Prop := inside 1
    let t₉ : Prop := inside 2
    let t₅ : Prop := ifElse t₇ (1 : Int) (0 : Int) + ifElse t₈ (1 : Int) (0 : Int) + ifElse t₉ (1 : Int) (0 : Int) ≤ 2
    let t₁₀ : Prop := holds 0
    let t₁₁ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₁₂ : Prop := holds 1
    let t₁₃ : Prop := holds 2
    let t₁₄ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₁₅ : Prop := t₇ → t₁₀
    let t₁₆ : Prop := t₉ → t₁₃
    let t₁₇ : Prop := t₅ ∧ ((0 ≤ free ∧ free + (t₁₁ + ifElse t₁₂ (1 : Int) (0 : Int) + t₁₄) = 2) ∧ (t₁₅ ∧ (t₈ → t₁₂) ∧ t₁₆))
    let t₁₈ : Int := free - 1
    let t₄ : Prop := t₅ ∧ ((0 ≤ t₁₈ ∧ t₁₈ + (t₁₁ + 1 + t₁₄) = 2) ∧ (t₁₅ ∧ t₁₆))
    let t₂ : Prop := ((t₁₇ ∧ ¬t₁₂) ∧ 0 < free) ∧ t₄
    let t₆ : Prop := t₁₇ → t₄
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), h₆, h₆⟩ : ¬t₆) fun _ => h₄
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 14 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_0d2a9a (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ holds 1 →
    (ifElse (store inside 1 True 0) (1 : Int) (0 : Int) + ifElse (store inside 1 True 1) (1 : Int) (0 : Int) + ifElse (store inside 1 True 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((store inside 1 True 0 → holds 0) ∧ (store inside 1 True 1 → holds 1) ∧
      (store inside 1 True 2 → holds 2)))) ∧ holds 1 := by
  refine
    let t₅ : Prop := inside 0
    let t₃₀ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₃₁ : Prop := inside 1
    let t₉ : Prop := inside 2
    let t₃₂ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₁₈ : Prop := 0 ≤ free
    let t₂₈ : Prop := holds 0
    let t₃₃ : Int := ifElse t₂₈ (1 : Int) (0 : Int)
    let t₁₃ : Prop := holds 1
    let t₃₄ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₂₆ : Prop := holds 2
    let t₃₅ : Int := ifElse t₂₆ (1 : Int) (0 : Int)
    let t₁₉ : Prop := free + (t₃₃ + t₃₄ + t₃₅) = 2
    let t₁₆ : Prop := t₁₈ ∧ t₁₉
    let t₂₀ : Prop := t₅ → t₂₈
    let t₂₁ : Prop := t₉ → t₂₆
    let t₁₇ : Prop := t₂₀ ∧ (t₃₁ → t₁₃) ∧ t₂₁
    let t₁₅ : Prop := t₁₆ ∧ t₁₇
    let t₁₂ : Prop := t₃₀ + ifElse t₃₁ (1 : Int) (0 : Int) + t₃₂ ≤ 2 ∧ t₁₅
    let t₁₀ : Prop := t₁₂ ∧ t₁₃
    let t₂₄ : Prop := t₃₀ + 1 + t₃₂ ≤ 2
    let t₂₂ : Prop := t₂₀ ∧ t₁₃ ∧ t₂₁
    let t₂₃ : Prop := t₁₆ ∧ t₂₂
    let t₁₄ : Prop := t₂₄ ∧ t₂₃
    let t₁₁ : Prop := t₁₄ ∧ t₁₃
    let t₁ : Prop := t₁₀ → t₁₁
    let t₂ : Prop := t₃₀ ≤ 1
    let t₃ : Prop := t₃₀ = 0
    let t₄ : Prop := t₃₀ = 1
    let t₆ : Prop := t₃₂ ≤ 1
    let t₇ : Prop := t₃₂ = 0
    let t₈ : Prop := t₃₂ = 1
    let t₂₅ : Prop := t₃₄ = 1
    let t₂₇ : Prop := t₃₅ = 1
    let t₂₉ : Prop := t₃₃ = 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₂ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₄ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₅ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₇ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₄ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₅ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₃₄ : False :=
        have h₂ : t₁₀ := Evidence.denied fun h₂ : ¬t₁₀ => c₀ fun h' => absurd h' h₂
        have h₅ : t₁₃ := h₂.2
        have h₇ : t₁₅ := (h₂.1 : t₁₂).2
        have h₈ : t₁₆ := h₇.1
        have h₉ : t₁₇ := h₇.2
        have h₁₂ : t₂₀ := h₉.1
        have h₁₃ : t₂₁ := h₉.2.2
        have h₁₆ : ¬t₂₄ := fun h₁₆ : t₂₄ => (fun h₆ : t₁₄ => (fun h₃ : t₁₁ => c₀ fun _ => h₃ : ¬t₁₁) ⟨h₆, h₅⟩ : ¬t₁₄) ⟨h₁₆, (⟨h₈, (⟨h₁₂, h₅, h₁₃⟩ : t₂₂)⟩ : t₂₃)⟩
        linear₈ (h₈.1 : t₁₈) (h₈.2 : t₁₉) ((ifElse_pos ((h₁₂ (Evidence.denied fun h₂₅ : ¬t₅ => (fun h₂₄ : t₃ => linear₁₆ h₁₆ h₂₄ c₂₇ : ¬t₃) (ifElse_neg h₂₅) : t₅)) : t₂₈)) : t₂₉) ((ifElse_pos h₅) : t₂₅) ((ifElse_pos ((h₁₃ (Evidence.denied fun h₂₀ : ¬t₉ => (fun h₁₉ : t₇ => linear₁₅ h₁₆ c₂₂ h₁₉ : ¬t₇) (ifElse_neg h₂₀) : t₉)) : t₂₆)) : t₂₇)
      ?_
    exact c₃₄
  evaluate_from proof'

/-- Step 14 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_c7abdc (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := holds 0;
    let s₅ : Prop := holds 1;
    let s₆ : Prop := holds 2;
    let s₇ : Prop := 0 ≤ free ∧
      free + (ifElse s₄ (1 : Int) (0 : Int) + ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int)) = 2;
    let s₈ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2 ∧
      (s₇ ∧ ((s₁ → s₄) ∧ (s₂ → s₅) ∧ (s₃ → s₆)));
    let s₉ : Int → Prop := store inside 1 True;
    let s₁₀ : Prop := s₉ 0;
    let s₁₁ : Prop := s₉ 1;
    let s₁₂ : Prop := s₉ 2;
    let s₁₃ : Prop := ifElse s₁₀ (1 : Int) (0 : Int) + ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) ≤ 2;
    let s₁₄ : Prop := s₁₃ ∧ (s₇ ∧ ((s₁₀ → s₄) ∧ (s₁₁ → s₅) ∧ (s₁₂ → s₆)));
    let s₁₅ : Prop := ¬s₄;
    let s₁₆ : Prop := ¬s₆;
    s₈ ∧ s₅ →
    s₁₄ ∧ s₅ →
    (True ∧ s₁₃) ∧ (s₈ → s₁₄ ∧ (s₁₅ → s₁₅) ∧ (s₄ → s₄) ∧ (s₄ ∧ ¬s₁ → s₄ ∧ ¬s₁₀)) ∧
      (s₈ → s₁₄ ∧ (s₁₆ → s₁₆) ∧ (s₆ → s₆) ∧ (s₆ ∧ ¬s₃ → s₆ ∧ ¬s₁₂)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₈ : Prop := inside 0
    let t₉ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₁₀ : Prop := inside 1
    let t₁₁ : Prop := inside 2
    let t₁₂ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₁₃ : Prop := holds 0
    let t₁₄ : Prop := holds 1
    let t₁₅ : Prop := holds 2
    let t₁₆ : Prop := 0 ≤ free ∧ free + (ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) + ifElse t₁₅ (1 : Int) (0 : Int)) = 2
    let t₁₇ : Prop := t₈ → t₁₃
    let t₁₈ : Prop := t₁₁ → t₁₅
    let t₁₉ : Prop := t₉ + ifElse t₁₀ (1 : Int) (0 : Int) + t₁₂ ≤ 2 ∧ (t₁₆ ∧ (t₁₇ ∧ (t₁₀ → t₁₄) ∧ t₁₈))
    let t₆ : Prop := t₉ + 1 + t₁₂ ≤ 2
    let t₅ : Prop := t₆ ∧ (t₁₆ ∧ (t₁₇ ∧ t₁₄ ∧ t₁₈))
    let t₄ : Prop := t₅ ∧ t₁₄
    let t₂ : Prop := (t₁₉ ∧ t₁₄) ∧ t₄
    let t₇ : Prop := t₁₉ → t₅
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₅ : t₅ := ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₅.1 : t₆), h₇, h₇⟩ : ¬t₇) fun _ => h₅
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 15 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_7a9ca9 (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ holds 1 →
    (ifElse (store inside 1 False 0) (1 : Int) (0 : Int) + ifElse (store inside 1 False 1) (1 : Int) (0 : Int) + ifElse (store inside 1 False 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((store inside 1 False 0 → holds 0) ∧ (store inside 1 False 1 → holds 1) ∧
      (store inside 1 False 2 → holds 2)))) ∧ (holds 1 ∧ ¬store inside 1 False 1) := by
  refine
    let t₅ : Prop := inside 0
    let t₂₃ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₂₄ : Prop := inside 1
    let t₉ : Prop := inside 2
    let t₂₅ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₂₆ : Prop := holds 0
    let t₁₃ : Prop := holds 1
    let t₂₇ : Prop := holds 2
    let t₁₆ : Prop := 0 ≤ free ∧ free + (ifElse t₂₆ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₂₇ (1 : Int) (0 : Int)) = 2
    let t₁₈ : Prop := t₅ → t₂₆
    let t₁₉ : Prop := t₉ → t₂₇
    let t₁₇ : Prop := t₁₈ ∧ (t₂₄ → t₁₃) ∧ t₁₉
    let t₁₅ : Prop := t₁₆ ∧ t₁₇
    let t₁₂ : Prop := t₂₃ + ifElse t₂₄ (1 : Int) (0 : Int) + t₂₅ ≤ 2 ∧ t₁₅
    let t₁₀ : Prop := t₁₂ ∧ t₁₃
    let t₂₂ : Prop := t₂₃ + 0 + t₂₅ ≤ 2
    let t₂₀ : Prop := t₁₈ ∧ t₁₉
    let t₂₁ : Prop := t₁₆ ∧ t₂₀
    let t₁₄ : Prop := t₂₂ ∧ t₂₁
    let t₁₁ : Prop := t₁₄ ∧ t₁₃
    let t₁ : Prop := t₁₀ → t₁₁
    let t₂ : Prop := t₂₃ ≤ 1
    let t₃ : Prop := t₂₃ = 0
    let t₄ : Prop := t₂₃ = 1
    let t₆ : Prop := t₂₅ ≤ 1
    let t₇ : Prop := t₂₅ = 0
    let t₈ : Prop := t₂₅ = 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₄ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₅ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₄ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₅ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₂₅ : False :=
        have h₂ : t₁₀ := Evidence.denied fun h₂ : ¬t₁₀ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₅ := (h₂.1 : t₁₂).2
        have h₉ : t₁₇ := h₇.2
        have h₁₄ : ¬t₂₂ := fun h₁₄ : t₂₂ => (fun h₆ : t₁₄ => (fun h₃ : t₁₁ => c₀ fun _ => h₃ : ¬t₁₁) ⟨h₆, (h₂.2 : t₁₃)⟩ : ¬t₁₄) ⟨h₁₄, (⟨(h₇.1 : t₁₆), (⟨(h₉.1 : t₁₈), (h₉.2.2 : t₁₉)⟩ : t₂₀)⟩ : t₂₁)⟩
        linear₁₇ h₁₄ c₁₈ c₂₃
      ?_
    exact c₂₅
  evaluate_from proof'

/-- Step 15 (assignment): the rely keeps the postcondition. -/
theorem semaphore_assignment_stable_c4ae2f (free₀ free : Int) (holds₀ holds inside₀ inside : Int → Prop) :
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2)))) ∧
      (holds₀ 1 ∧ ¬inside₀ 1) →
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2))) →
      (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (¬holds₀ 1 → ¬holds 1) ∧ (holds₀ 1 → holds 1) ∧
      (holds₀ 1 ∧ ¬inside₀ 1 → holds 1 ∧ ¬inside 1)) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (holds 1 ∧ ¬inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Prop := holds₀ 0
    let t₁₆ : Prop := holds₀ 1
    let t₁₇ : Prop := holds₀ 2
    let t₆ : Prop := ifElse t₁₂ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free₀ ∧ free₀ + (ifElse t₁₅ (1 : Int) (0 : Int) + ifElse t₁₆ (1 : Int) (0 : Int) + ifElse t₁₇ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₂ → t₁₅) ∧ (t₁₃ → t₁₆) ∧ (t₁₄ → t₁₇)))
    let t₇ : Prop := t₁₆ ∧ ¬t₁₃
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₈ : Prop := inside 0
    let t₁₉ : Prop := inside 1
    let t₂₀ : Prop := inside 2
    let t₂₁ : Prop := holds 0
    let t₂₂ : Prop := holds 1
    let t₂₃ : Prop := holds 2
    let t₉ : Prop := ifElse t₁₈ (1 : Int) (0 : Int) + ifElse t₁₉ (1 : Int) (0 : Int) + ifElse t₂₀ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₂₁ (1 : Int) (0 : Int) + ifElse t₂₂ (1 : Int) (0 : Int) + ifElse t₂₃ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₈ → t₂₁) ∧ (t₁₉ → t₂₂) ∧ (t₂₀ → t₂₃)))
    let t₁₁ : Prop := t₂₂ ∧ ¬t₁₉
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₆ → ¬t₂₂) ∧ (t₁₆ → t₂₂) ∧ t₁₀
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

/-- Step 15 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_52aac8 (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := holds 0;
    let s₅ : Prop := holds 1;
    let s₆ : Prop := holds 2;
    let s₇ : Prop := 0 ≤ free ∧
      free + (ifElse s₄ (1 : Int) (0 : Int) + ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int)) = 2;
    let s₈ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2 ∧
      (s₇ ∧ ((s₁ → s₄) ∧ (s₂ → s₅) ∧ (s₃ → s₆)));
    let s₉ : Int → Prop := store inside 1 False;
    let s₁₀ : Prop := s₉ 0;
    let s₁₁ : Prop := s₉ 1;
    let s₁₂ : Prop := s₉ 2;
    let s₁₃ : Prop := ifElse s₁₀ (1 : Int) (0 : Int) + ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) ≤ 2;
    let s₁₄ : Prop := s₁₃ ∧ (s₇ ∧ ((s₁₀ → s₄) ∧ (s₁₁ → s₅) ∧ (s₁₂ → s₆)));
    let s₁₅ : Prop := ¬s₄;
    let s₁₆ : Prop := ¬s₆;
    s₈ ∧ s₅ →
    s₁₄ ∧ (s₅ ∧ ¬s₁₁) →
    (True ∧ s₁₃) ∧ (s₈ → s₁₄ ∧ (s₁₅ → s₁₅) ∧ (s₄ → s₄) ∧ (s₄ ∧ ¬s₁ → s₄ ∧ ¬s₁₀)) ∧
      (s₈ → s₁₄ ∧ (s₁₆ → s₁₆) ∧ (s₆ → s₆) ∧ (s₆ ∧ ¬s₃ → s₆ ∧ ¬s₁₂)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₈ : Prop := inside 0
    let t₉ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₁₀ : Prop := inside 1
    let t₁₁ : Prop := inside 2
    let t₁₂ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₁₃ : Prop := holds 0
    let t₁₄ : Prop := holds 1
    let t₁₅ : Prop := holds 2
    let t₁₆ : Prop := 0 ≤ free ∧ free + (ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) + ifElse t₁₅ (1 : Int) (0 : Int)) = 2
    let t₁₇ : Prop := t₈ → t₁₃
    let t₁₈ : Prop := t₁₁ → t₁₅
    let t₁₉ : Prop := t₉ + ifElse t₁₀ (1 : Int) (0 : Int) + t₁₂ ≤ 2 ∧ (t₁₆ ∧ (t₁₇ ∧ (t₁₀ → t₁₄) ∧ t₁₈))
    let t₆ : Prop := t₉ + 0 + t₁₂ ≤ 2
    let t₅ : Prop := t₆ ∧ (t₁₆ ∧ (t₁₇ ∧ t₁₈))
    let t₄ : Prop := t₅ ∧ t₁₄
    let t₂ : Prop := (t₁₉ ∧ t₁₄) ∧ t₄
    let t₇ : Prop := t₁₉ → t₅
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₅ : t₅ := ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₅.1 : t₆), h₇, h₇⟩ : ¬t₇) fun _ => h₅
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 16 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_9e46ab (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (holds 1 ∧ ¬inside 1) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free + 1 ∧
      free + 1 + (ifElse (store holds 1 False 0) (1 : Int) (0 : Int) + ifElse (store holds 1 False 1) (1 : Int) (0 : Int) + ifElse (store holds 1 False 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → store holds 1 False 0) ∧ (inside 1 → store holds 1 False 1) ∧
      (inside 2 → store holds 1 False 2)))) ∧ ¬store holds 1 False 1 := by
  refine
    let t₂₅ : Prop := inside 0
    let t₉ : Prop := inside 1
    let t₂₆ : Prop := inside 2
    let t₆ : Prop := ifElse t₂₅ (1 : Int) (0 : Int) + ifElse t₉ (1 : Int) (0 : Int) + ifElse t₂₆ (1 : Int) (0 : Int) ≤ 2
    let t₁₃ : Prop := 0 ≤ free
    let t₂₇ : Prop := holds 0
    let t₂₈ : Int := ifElse t₂₇ (1 : Int) (0 : Int)
    let t₈ : Prop := holds 1
    let t₂₉ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₃₀ : Prop := holds 2
    let t₃₁ : Int := ifElse t₃₀ (1 : Int) (0 : Int)
    let t₁₄ : Prop := free + (t₂₈ + t₂₉ + t₃₁) = 2
    let t₁₁ : Prop := t₁₃ ∧ t₁₄
    let t₁₅ : Prop := t₂₅ → t₂₇
    let t₁₆ : Prop := t₂₆ → t₃₀
    let t₁₂ : Prop := t₁₅ ∧ (t₉ → t₈) ∧ t₁₆
    let t₇ : Prop := t₁₁ ∧ t₁₂
    let t₄ : Prop := t₆ ∧ t₇
    let t₅ : Prop := t₈ ∧ ¬t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₃₂ : Int := free + 1
    let t₂₀ : Prop := 0 ≤ t₃₂
    let t₃₃ : Int := t₃₂ + (t₂₈ + 0 + t₃₁)
    let t₂₁ : Prop := t₃₃ = 2
    let t₁₉ : Prop := t₂₀ ∧ t₂₁
    let t₁₇ : Prop := t₉ → False
    let t₁₈ : Prop := t₁₅ ∧ t₁₇ ∧ t₁₆
    let t₁₀ : Prop := t₁₉ ∧ t₁₈
    let t₃ : Prop := t₆ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₂₂ : Prop := t₂₉ = 1
    let t₂₃ : Prop := 2 < t₃₃
    let t₂₄ : Prop := t₃₃ < 2
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₇ : t₇ := h₄.2
        have h₁₁ : t₁₁ := h₇.1
        have h₁₂ : t₁₂ := h₇.2
        have h₁₄ : t₁₄ := h₁₁.2
        have h₁₉ : ¬t₁₉ := fun h₁₉ : t₁₉ => (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₁₀⟩ : ¬t₁₀) ⟨h₁₉, (⟨(h₁₂.1 : t₁₅), (fun h' => absurd h' (fun h₉ : t₉ => (not_not_intro h₉) h₅.2 : ¬t₉) : t₁₇), (h₁₂.2.2 : t₁₆)⟩ : t₁₈)⟩
        have h₂₂ : t₂₂ := (ifElse_pos (h₅.1 : t₈))
        have h₂₄ : t₂₄ := Evidence.denied fun h₂₄ : ¬t₂₄ => Evidence.trichotomy (fun h₂₁ : t₂₁ => h₁₉ ⟨(Evidence.denied fun h₂₀ : ¬t₂₀ => linear₁₀ (h₁₁.1 : t₁₃) h₂₀ : t₂₀), h₂₁⟩ : ¬t₂₁) h₂₄ (fun h₂₃ : t₂₃ => linear₁₈ h₁₄ h₂₃ h₂₂ : ¬t₂₃)
        linear₁₉ h₁₄ h₂₄ h₂₂
      ?_
    exact c₂₅
  evaluate_from proof'

/-- Step 16 (assignment): the rely keeps the postcondition. -/
theorem semaphore_assignment_stable_1962b3 (free₀ free : Int) (holds₀ holds inside₀ inside : Int → Prop) :
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2)))) ∧ ¬holds₀ 1 →
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2))) →
      (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (¬holds₀ 1 → ¬holds 1) ∧ (holds₀ 1 → holds 1) ∧
      (holds₀ 1 ∧ ¬inside₀ 1 → holds 1 ∧ ¬inside 1)) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 1 := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Prop := holds₀ 0
    let t₇ : Prop := holds₀ 1
    let t₁₆ : Prop := holds₀ 2
    let t₆ : Prop := ifElse t₁₂ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free₀ ∧ free₀ + (ifElse t₁₅ (1 : Int) (0 : Int) + ifElse t₇ (1 : Int) (0 : Int) + ifElse t₁₆ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₂ → t₁₅) ∧ (t₁₃ → t₇) ∧ (t₁₄ → t₁₆)))
    let t₁₇ : Prop := ¬t₇
    let t₄ : Prop := t₆ ∧ t₁₇
    let t₁₈ : Prop := inside 0
    let t₁₉ : Prop := inside 1
    let t₂₀ : Prop := inside 2
    let t₂₁ : Prop := holds 0
    let t₁₁ : Prop := holds 1
    let t₂₂ : Prop := holds 2
    let t₉ : Prop := ifElse t₁₈ (1 : Int) (0 : Int) + ifElse t₁₉ (1 : Int) (0 : Int) + ifElse t₂₀ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₂₁ (1 : Int) (0 : Int) + ifElse t₁₁ (1 : Int) (0 : Int) + ifElse t₂₂ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₈ → t₂₁) ∧ (t₁₉ → t₁₁) ∧ (t₂₀ → t₂₂)))
    let t₂₃ : Prop := ¬t₁₁
    let t₁₀ : Prop := t₁₇ → t₂₃
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₇ → t₁₁) ∧ (t₇ ∧ ¬t₁₃ → t₁₁ ∧ ¬t₁₉)
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := ((h₂.2 : t₅) (h₄.1 : t₆))
        (not_not_intro (Evidence.denied fun h₁₁ : ¬t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : t₁₁)) ((h₈.2.1 : t₁₀) (fun h₇ : t₇ => (not_not_intro h₇) h₄.2 : ¬t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 16 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_824139 (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2;
    let s₅ : Prop := holds 0;
    let s₆ : Prop := holds 1;
    let s₇ : Prop := holds 2;
    let s₈ : Prop := s₄ ∧
      ((0 ≤ free ∧ free + (ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int) + ifElse s₇ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₅) ∧ (s₂ → s₆) ∧ (s₃ → s₇)));
    let s₉ : Int := free + 1;
    let s₁₀ : Int → Prop := store holds 1 False;
    let s₁₁ : Prop := s₁₀ 0;
    let s₁₂ : Prop := s₁₀ 1;
    let s₁₃ : Prop := s₁₀ 2;
    let s₁₄ : Prop := s₄ ∧
      ((0 ≤ s₉ ∧ s₉ + (ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) + ifElse s₁₃ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₁₁) ∧ (s₂ → s₁₂) ∧ (s₃ → s₁₃)));
    let s₁₅ : Prop := ¬s₁;
    let s₁₆ : Prop := ¬s₃;
    s₈ ∧ (s₆ ∧ ¬s₂) →
    s₁₄ ∧ ¬s₁₂ →
    (True ∧ s₄) ∧ (s₈ → s₁₄ ∧ (¬s₅ → ¬s₁₁) ∧ (s₅ → s₁₁) ∧ (s₅ ∧ s₁₅ → s₁₁ ∧ s₁₅)) ∧
      (s₈ → s₁₄ ∧ (¬s₇ → ¬s₁₃) ∧ (s₇ → s₁₃) ∧ (s₇ ∧ s₁₆ → s₁₃ ∧ s₁₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 0
    let t₈ : Prop := inside 1
    let t₉ : Prop := inside 2
    let t₅ : Prop := ifElse t₇ (1 : Int) (0 : Int) + ifElse t₈ (1 : Int) (0 : Int) + ifElse t₉ (1 : Int) (0 : Int) ≤ 2
    let t₁₀ : Prop := holds 0
    let t₁₁ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₁₂ : Prop := holds 1
    let t₁₃ : Prop := holds 2
    let t₁₄ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₁₅ : Prop := t₇ → t₁₀
    let t₁₆ : Prop := t₉ → t₁₃
    let t₁₇ : Prop := t₅ ∧ ((0 ≤ free ∧ free + (t₁₁ + ifElse t₁₂ (1 : Int) (0 : Int) + t₁₄) = 2) ∧ (t₁₅ ∧ (t₈ → t₁₂) ∧ t₁₆))
    let t₁₈ : Int := free + 1
    let t₄ : Prop := t₅ ∧ ((0 ≤ t₁₈ ∧ t₁₈ + (t₁₁ + 0 + t₁₄) = 2) ∧ (t₁₅ ∧ (t₈ → False) ∧ t₁₆))
    let t₂ : Prop := (t₁₇ ∧ (t₁₂ ∧ ¬t₈)) ∧ t₄
    let t₆ : Prop := t₁₇ → t₄
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), h₆, h₆⟩ : ¬t₆) fun _ => h₄
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 22 (consequence): the process is enabled before its first step. -/
theorem semaphore_consequence_enabled_first_42fcd3 (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 1 →
    ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 1 →
      (0 < free ∧ True) ∨ False) →
    (0 < free ∧ True) ∨ False := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := inside 0
    let t₇ : Prop := inside 1
    let t₈ : Prop := inside 2
    let t₉ : Prop := holds 0
    let t₁₀ : Prop := holds 1
    let t₁₁ : Prop := holds 2
    let t₄ : Prop := (ifElse t₆ (1 : Int) (0 : Int) + ifElse t₇ (1 : Int) (0 : Int) + ifElse t₈ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₉ (1 : Int) (0 : Int) + ifElse t₁₀ (1 : Int) (0 : Int) + ifElse t₁₁ (1 : Int) (0 : Int)) = 2) ∧ ((t₆ → t₉) ∧ (t₇ → t₁₀) ∧ (t₈ → t₁₁)))) ∧ ¬t₁₀
    let t₃ : Prop := 0 < free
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

/-- Step 24 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_f255d9 (free : Int) (holds inside : Int → Prop) :
    ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 2) ∧
      0 < free →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free - 1 ∧
      free - 1 + (ifElse (store holds 2 True 0) (1 : Int) (0 : Int) + ifElse (store holds 2 True 1) (1 : Int) (0 : Int) + ifElse (store holds 2 True 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → store holds 2 True 0) ∧ (inside 1 → store holds 2 True 1) ∧
      (inside 2 → store holds 2 True 2)))) ∧ store holds 2 True 2 := by
  refine
    let t₂₃ : Prop := inside 0
    let t₂₄ : Prop := inside 1
    let t₂₅ : Prop := inside 2
    let t₈ : Prop := ifElse t₂₃ (1 : Int) (0 : Int) + ifElse t₂₄ (1 : Int) (0 : Int) + ifElse t₂₅ (1 : Int) (0 : Int) ≤ 2
    let t₂₆ : Prop := holds 0
    let t₂₇ : Int := ifElse t₂₆ (1 : Int) (0 : Int)
    let t₂₈ : Prop := holds 1
    let t₂₉ : Int := ifElse t₂₈ (1 : Int) (0 : Int)
    let t₇ : Prop := holds 2
    let t₃₀ : Int := ifElse t₇ (1 : Int) (0 : Int)
    let t₁₃ : Prop := free + (t₂₇ + t₂₉ + t₃₀) = 2
    let t₁₁ : Prop := 0 ≤ free ∧ t₁₃
    let t₁₄ : Prop := t₂₃ → t₂₆
    let t₁₅ : Prop := t₂₄ → t₂₈
    let t₁₂ : Prop := t₁₄ ∧ t₁₅ ∧ (t₂₅ → t₇)
    let t₉ : Prop := t₁₁ ∧ t₁₂
    let t₆ : Prop := t₈ ∧ t₉
    let t₄ : Prop := t₆ ∧ ¬t₇
    let t₅ : Prop := 0 < free
    let t₂ : Prop := t₄ ∧ t₅
    let t₃₁ : Int := free - 1
    let t₁₈ : Prop := 0 ≤ t₃₁
    let t₃₂ : Int := t₃₁ + (t₂₇ + t₂₉ + 1)
    let t₁₉ : Prop := t₃₂ = 2
    let t₁₇ : Prop := t₁₈ ∧ t₁₉
    let t₁₆ : Prop := t₁₄ ∧ t₁₅
    let t₁₀ : Prop := t₁₇ ∧ t₁₆
    let t₃ : Prop := t₈ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₂₀ : Prop := t₃₀ = 0
    let t₂₁ : Prop := 2 < t₃₂
    let t₂₂ : Prop := t₃₂ < 2
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₆ : t₆ := h₄.1
        have h₉ : t₉ := h₆.2
        have h₁₂ : t₁₂ := h₉.2
        have h₁₃ : t₁₃ := (h₉.1 : t₁₁).2
        have h₁₇ : ¬t₁₇ := fun h₁₇ : t₁₇ => (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₆.1 : t₈), h₁₀⟩ : ¬t₁₀) ⟨h₁₇, (⟨(h₁₂.1 : t₁₄), (h₁₂.2.1 : t₁₅)⟩ : t₁₆)⟩
        have h₂₀ : t₂₀ := (ifElse_neg (fun h₇ : t₇ => (not_not_intro h₇) h₄.2 : ¬t₇))
        have h₂₂ : t₂₂ := Evidence.denied fun h₂₂ : ¬t₂₂ => Evidence.trichotomy (fun h₁₉ : t₁₉ => h₁₇ ⟨(Evidence.denied fun h₁₈ : ¬t₁₈ => linear₁ (h₂.2 : t₅) h₁₈ : t₁₈), h₁₉⟩ : ¬t₁₉) h₂₂ (fun h₂₁ : t₂₁ => linear₂₀ h₁₃ h₂₁ h₂₀ : ¬t₂₁)
        linear₂₁ h₁₃ h₂₂ h₂₀
      ?_
    exact c₂₃
  evaluate_from proof'

/-- Step 24 (assignment): the rely keeps the postcondition. -/
theorem semaphore_assignment_stable_b61eb7 (free₀ free : Int) (holds₀ holds inside₀ inside : Int → Prop) :
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2)))) ∧ holds₀ 2 →
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2))) →
      (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (¬holds₀ 2 → ¬holds 2) ∧ (holds₀ 2 → holds 2) ∧
      (holds₀ 2 ∧ ¬inside₀ 2 → holds 2 ∧ ¬inside 2)) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ holds 2 := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Prop := holds₀ 0
    let t₁₆ : Prop := holds₀ 1
    let t₇ : Prop := holds₀ 2
    let t₆ : Prop := ifElse t₁₂ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free₀ ∧ free₀ + (ifElse t₁₅ (1 : Int) (0 : Int) + ifElse t₁₆ (1 : Int) (0 : Int) + ifElse t₇ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₂ → t₁₅) ∧ (t₁₃ → t₁₆) ∧ (t₁₄ → t₇)))
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₇ : Prop := inside 0
    let t₁₈ : Prop := inside 1
    let t₁₉ : Prop := inside 2
    let t₂₀ : Prop := holds 0
    let t₂₁ : Prop := holds 1
    let t₁₁ : Prop := holds 2
    let t₉ : Prop := ifElse t₁₇ (1 : Int) (0 : Int) + ifElse t₁₈ (1 : Int) (0 : Int) + ifElse t₁₉ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₂₀ (1 : Int) (0 : Int) + ifElse t₂₁ (1 : Int) (0 : Int) + ifElse t₁₁ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₇ → t₂₀) ∧ (t₁₈ → t₂₁) ∧ (t₁₉ → t₁₁)))
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₇ → ¬t₁₁) ∧ t₁₀ ∧ (t₇ ∧ ¬t₁₄ → t₁₁ ∧ ¬t₁₉)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 24 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_e9b958 (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2;
    let s₅ : Prop := holds 0;
    let s₆ : Prop := holds 1;
    let s₇ : Prop := holds 2;
    let s₈ : Prop := s₄ ∧
      ((0 ≤ free ∧ free + (ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int) + ifElse s₇ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₅) ∧ (s₂ → s₆) ∧ (s₃ → s₇)));
    let s₉ : Int := free - 1;
    let s₁₀ : Int → Prop := store holds 2 True;
    let s₁₁ : Prop := s₁₀ 0;
    let s₁₂ : Prop := s₁₀ 1;
    let s₁₃ : Prop := s₁₀ 2;
    let s₁₄ : Prop := s₄ ∧
      ((0 ≤ s₉ ∧ s₉ + (ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) + ifElse s₁₃ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₁₁) ∧ (s₂ → s₁₂) ∧ (s₃ → s₁₃)));
    let s₁₅ : Prop := ¬s₁;
    let s₁₆ : Prop := ¬s₂;
    (s₈ ∧ ¬s₇) ∧ 0 < free →
    s₁₄ ∧ s₁₃ →
    (True ∧ s₄) ∧ (s₈ → s₁₄ ∧ (¬s₅ → ¬s₁₁) ∧ (s₅ → s₁₁) ∧ (s₅ ∧ s₁₅ → s₁₁ ∧ s₁₅)) ∧
      (s₈ → s₁₄ ∧ (¬s₆ → ¬s₁₂) ∧ (s₆ → s₁₂) ∧ (s₆ ∧ s₁₆ → s₁₂ ∧ s₁₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 0
    let t₈ : Prop := inside 1
    let t₉ : Prop := inside 2
    let t₅ : Prop := ifElse t₇ (1 : Int) (0 : Int) + ifElse t₈ (1 : Int) (0 : Int) + ifElse t₉ (1 : Int) (0 : Int) ≤ 2
    let t₁₀ : Prop := holds 0
    let t₁₁ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₁₂ : Prop := holds 1
    let t₁₃ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₁₄ : Prop := holds 2
    let t₁₅ : Prop := t₇ → t₁₀
    let t₁₆ : Prop := t₈ → t₁₂
    let t₁₇ : Prop := t₅ ∧ ((0 ≤ free ∧ free + (t₁₁ + t₁₃ + ifElse t₁₄ (1 : Int) (0 : Int)) = 2) ∧ (t₁₅ ∧ t₁₆ ∧ (t₉ → t₁₄)))
    let t₁₈ : Int := free - 1
    let t₄ : Prop := t₅ ∧ ((0 ≤ t₁₈ ∧ t₁₈ + (t₁₁ + t₁₃ + 1) = 2) ∧ (t₁₅ ∧ t₁₆))
    let t₂ : Prop := ((t₁₇ ∧ ¬t₁₄) ∧ 0 < free) ∧ t₄
    let t₆ : Prop := t₁₇ → t₄
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), h₆, h₆⟩ : ¬t₆) fun _ => h₄
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 26 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_91a619 (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ holds 2 →
    (ifElse (store inside 2 True 0) (1 : Int) (0 : Int) + ifElse (store inside 2 True 1) (1 : Int) (0 : Int) + ifElse (store inside 2 True 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((store inside 2 True 0 → holds 0) ∧ (store inside 2 True 1 → holds 1) ∧
      (store inside 2 True 2 → holds 2)))) ∧ holds 2 := by
  refine
    let t₅ : Prop := inside 0
    let t₃₀ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := inside 1
    let t₃₁ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₃₂ : Prop := inside 2
    let t₁₈ : Prop := 0 ≤ free
    let t₂₈ : Prop := holds 0
    let t₃₃ : Int := ifElse t₂₈ (1 : Int) (0 : Int)
    let t₂₆ : Prop := holds 1
    let t₃₄ : Int := ifElse t₂₆ (1 : Int) (0 : Int)
    let t₁₃ : Prop := holds 2
    let t₃₅ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₁₉ : Prop := free + (t₃₃ + t₃₄ + t₃₅) = 2
    let t₁₆ : Prop := t₁₈ ∧ t₁₉
    let t₂₀ : Prop := t₅ → t₂₈
    let t₂₁ : Prop := t₉ → t₂₆
    let t₁₇ : Prop := t₂₀ ∧ t₂₁ ∧ (t₃₂ → t₁₃)
    let t₁₅ : Prop := t₁₆ ∧ t₁₇
    let t₁₂ : Prop := t₃₀ + t₃₁ + ifElse t₃₂ (1 : Int) (0 : Int) ≤ 2 ∧ t₁₅
    let t₁₀ : Prop := t₁₂ ∧ t₁₃
    let t₂₄ : Prop := t₃₀ + t₃₁ + 1 ≤ 2
    let t₂₂ : Prop := t₂₀ ∧ t₂₁ ∧ t₁₃
    let t₂₃ : Prop := t₁₆ ∧ t₂₂
    let t₁₄ : Prop := t₂₄ ∧ t₂₃
    let t₁₁ : Prop := t₁₄ ∧ t₁₃
    let t₁ : Prop := t₁₀ → t₁₁
    let t₂ : Prop := t₃₀ ≤ 1
    let t₃ : Prop := t₃₀ = 0
    let t₄ : Prop := t₃₀ = 1
    let t₆ : Prop := t₃₁ ≤ 1
    let t₇ : Prop := t₃₁ = 0
    let t₈ : Prop := t₃₁ = 1
    let t₂₅ : Prop := t₃₅ = 1
    let t₂₇ : Prop := t₃₄ = 1
    let t₂₉ : Prop := t₃₃ = 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₂ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₄ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₅ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₇ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₄ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₅ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₃₄ : False :=
        have h₂ : t₁₀ := Evidence.denied fun h₂ : ¬t₁₀ => c₀ fun h' => absurd h' h₂
        have h₅ : t₁₃ := h₂.2
        have h₇ : t₁₅ := (h₂.1 : t₁₂).2
        have h₈ : t₁₆ := h₇.1
        have h₉ : t₁₇ := h₇.2
        have h₁₂ : t₂₀ := h₉.1
        have h₁₃ : t₂₁ := h₉.2.1
        have h₁₆ : ¬t₂₄ := fun h₁₆ : t₂₄ => (fun h₆ : t₁₄ => (fun h₃ : t₁₁ => c₀ fun _ => h₃ : ¬t₁₁) ⟨h₆, h₅⟩ : ¬t₁₄) ⟨h₁₆, (⟨h₈, (⟨h₁₂, h₁₃, h₅⟩ : t₂₂)⟩ : t₂₃)⟩
        linear₈ (h₈.1 : t₁₈) (h₈.2 : t₁₉) ((ifElse_pos ((h₁₂ (Evidence.denied fun h₂₅ : ¬t₅ => (fun h₂₄ : t₃ => linear₂₃ h₁₆ h₂₄ c₂₇ : ¬t₃) (ifElse_neg h₂₅) : t₅)) : t₂₈)) : t₂₉) ((ifElse_pos ((h₁₃ (Evidence.denied fun h₂₀ : ¬t₉ => (fun h₁₉ : t₇ => linear₂₂ h₁₆ c₂₂ h₁₉ : ¬t₇) (ifElse_neg h₂₀) : t₉)) : t₂₆)) : t₂₇) ((ifElse_pos h₅) : t₂₅)
      ?_
    exact c₃₄
  evaluate_from proof'

/-- Step 26 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_66ce30 (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := holds 0;
    let s₅ : Prop := holds 1;
    let s₆ : Prop := holds 2;
    let s₇ : Prop := 0 ≤ free ∧
      free + (ifElse s₄ (1 : Int) (0 : Int) + ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int)) = 2;
    let s₈ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2 ∧
      (s₇ ∧ ((s₁ → s₄) ∧ (s₂ → s₅) ∧ (s₃ → s₆)));
    let s₉ : Int → Prop := store inside 2 True;
    let s₁₀ : Prop := s₉ 0;
    let s₁₁ : Prop := s₉ 1;
    let s₁₂ : Prop := s₉ 2;
    let s₁₃ : Prop := ifElse s₁₀ (1 : Int) (0 : Int) + ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) ≤ 2;
    let s₁₄ : Prop := s₁₃ ∧ (s₇ ∧ ((s₁₀ → s₄) ∧ (s₁₁ → s₅) ∧ (s₁₂ → s₆)));
    let s₁₅ : Prop := ¬s₄;
    let s₁₆ : Prop := ¬s₅;
    s₈ ∧ s₆ →
    s₁₄ ∧ s₆ →
    (True ∧ s₁₃) ∧ (s₈ → s₁₄ ∧ (s₁₅ → s₁₅) ∧ (s₄ → s₄) ∧ (s₄ ∧ ¬s₁ → s₄ ∧ ¬s₁₀)) ∧
      (s₈ → s₁₄ ∧ (s₁₆ → s₁₆) ∧ (s₅ → s₅) ∧ (s₅ ∧ ¬s₂ → s₅ ∧ ¬s₁₁)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₈ : Prop := inside 0
    let t₉ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₁₀ : Prop := inside 1
    let t₁₁ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₁₂ : Prop := inside 2
    let t₁₃ : Prop := holds 0
    let t₁₄ : Prop := holds 1
    let t₁₅ : Prop := holds 2
    let t₁₆ : Prop := 0 ≤ free ∧ free + (ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) + ifElse t₁₅ (1 : Int) (0 : Int)) = 2
    let t₁₇ : Prop := t₈ → t₁₃
    let t₁₈ : Prop := t₁₀ → t₁₄
    let t₁₉ : Prop := t₉ + t₁₁ + ifElse t₁₂ (1 : Int) (0 : Int) ≤ 2 ∧ (t₁₆ ∧ (t₁₇ ∧ t₁₈ ∧ (t₁₂ → t₁₅)))
    let t₆ : Prop := t₉ + t₁₁ + 1 ≤ 2
    let t₅ : Prop := t₆ ∧ (t₁₆ ∧ (t₁₇ ∧ t₁₈ ∧ t₁₅))
    let t₄ : Prop := t₅ ∧ t₁₅
    let t₂ : Prop := (t₁₉ ∧ t₁₅) ∧ t₄
    let t₇ : Prop := t₁₉ → t₅
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₅ : t₅ := ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₅.1 : t₆), h₇, h₇⟩ : ¬t₇) fun _ => h₅
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 27 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_5149a3 (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ holds 2 →
    (ifElse (store inside 2 False 0) (1 : Int) (0 : Int) + ifElse (store inside 2 False 1) (1 : Int) (0 : Int) + ifElse (store inside 2 False 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((store inside 2 False 0 → holds 0) ∧ (store inside 2 False 1 → holds 1) ∧
      (store inside 2 False 2 → holds 2)))) ∧ (holds 2 ∧ ¬store inside 2 False 2) := by
  refine
    let t₅ : Prop := inside 0
    let t₂₃ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := inside 1
    let t₂₄ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₂₅ : Prop := inside 2
    let t₂₆ : Prop := holds 0
    let t₂₇ : Prop := holds 1
    let t₁₃ : Prop := holds 2
    let t₁₆ : Prop := 0 ≤ free ∧ free + (ifElse t₂₆ (1 : Int) (0 : Int) + ifElse t₂₇ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int)) = 2
    let t₁₈ : Prop := t₅ → t₂₆
    let t₁₉ : Prop := t₉ → t₂₇
    let t₁₇ : Prop := t₁₈ ∧ t₁₉ ∧ (t₂₅ → t₁₃)
    let t₁₅ : Prop := t₁₆ ∧ t₁₇
    let t₁₂ : Prop := t₂₃ + t₂₄ + ifElse t₂₅ (1 : Int) (0 : Int) ≤ 2 ∧ t₁₅
    let t₁₀ : Prop := t₁₂ ∧ t₁₃
    let t₂₂ : Prop := t₂₃ + t₂₄ + 0 ≤ 2
    let t₂₀ : Prop := t₁₈ ∧ t₁₉
    let t₂₁ : Prop := t₁₆ ∧ t₂₀
    let t₁₄ : Prop := t₂₂ ∧ t₂₁
    let t₁₁ : Prop := t₁₄ ∧ t₁₃
    let t₁ : Prop := t₁₀ → t₁₁
    let t₂ : Prop := t₂₃ ≤ 1
    let t₃ : Prop := t₂₃ = 0
    let t₄ : Prop := t₂₃ = 1
    let t₆ : Prop := t₂₄ ≤ 1
    let t₇ : Prop := t₂₄ = 0
    let t₈ : Prop := t₂₄ = 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₄ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₅ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₄ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₅ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₂₅ : False :=
        have h₂ : t₁₀ := Evidence.denied fun h₂ : ¬t₁₀ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₅ := (h₂.1 : t₁₂).2
        have h₉ : t₁₇ := h₇.2
        have h₁₄ : ¬t₂₂ := fun h₁₄ : t₂₂ => (fun h₆ : t₁₄ => (fun h₃ : t₁₁ => c₀ fun _ => h₃ : ¬t₁₁) ⟨h₆, (h₂.2 : t₁₃)⟩ : ¬t₁₄) ⟨h₁₄, (⟨(h₇.1 : t₁₆), (⟨(h₉.1 : t₁₈), (h₉.2.1 : t₁₉)⟩ : t₂₀)⟩ : t₂₁)⟩
        linear₂₄ h₁₄ c₁₈ c₂₃
      ?_
    exact c₂₅
  evaluate_from proof'

/-- Step 27 (assignment): the rely keeps the postcondition. -/
theorem semaphore_assignment_stable_9d5422 (free₀ free : Int) (holds₀ holds inside₀ inside : Int → Prop) :
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2)))) ∧
      (holds₀ 2 ∧ ¬inside₀ 2) →
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2))) →
      (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (¬holds₀ 2 → ¬holds 2) ∧ (holds₀ 2 → holds 2) ∧
      (holds₀ 2 ∧ ¬inside₀ 2 → holds 2 ∧ ¬inside 2)) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (holds 2 ∧ ¬inside 2) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Prop := holds₀ 0
    let t₁₆ : Prop := holds₀ 1
    let t₁₇ : Prop := holds₀ 2
    let t₆ : Prop := ifElse t₁₂ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free₀ ∧ free₀ + (ifElse t₁₅ (1 : Int) (0 : Int) + ifElse t₁₆ (1 : Int) (0 : Int) + ifElse t₁₇ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₂ → t₁₅) ∧ (t₁₃ → t₁₆) ∧ (t₁₄ → t₁₇)))
    let t₇ : Prop := t₁₇ ∧ ¬t₁₄
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₈ : Prop := inside 0
    let t₁₉ : Prop := inside 1
    let t₂₀ : Prop := inside 2
    let t₂₁ : Prop := holds 0
    let t₂₂ : Prop := holds 1
    let t₂₃ : Prop := holds 2
    let t₉ : Prop := ifElse t₁₈ (1 : Int) (0 : Int) + ifElse t₁₉ (1 : Int) (0 : Int) + ifElse t₂₀ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₂₁ (1 : Int) (0 : Int) + ifElse t₂₂ (1 : Int) (0 : Int) + ifElse t₂₃ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₈ → t₂₁) ∧ (t₁₉ → t₂₂) ∧ (t₂₀ → t₂₃)))
    let t₁₁ : Prop := t₂₃ ∧ ¬t₂₀
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₇ → ¬t₂₃) ∧ (t₁₇ → t₂₃) ∧ t₁₀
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

/-- Step 27 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_7cca9e (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := holds 0;
    let s₅ : Prop := holds 1;
    let s₆ : Prop := holds 2;
    let s₇ : Prop := 0 ≤ free ∧
      free + (ifElse s₄ (1 : Int) (0 : Int) + ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int)) = 2;
    let s₈ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2 ∧
      (s₇ ∧ ((s₁ → s₄) ∧ (s₂ → s₅) ∧ (s₃ → s₆)));
    let s₉ : Int → Prop := store inside 2 False;
    let s₁₀ : Prop := s₉ 0;
    let s₁₁ : Prop := s₉ 1;
    let s₁₂ : Prop := s₉ 2;
    let s₁₃ : Prop := ifElse s₁₀ (1 : Int) (0 : Int) + ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) ≤ 2;
    let s₁₄ : Prop := s₁₃ ∧ (s₇ ∧ ((s₁₀ → s₄) ∧ (s₁₁ → s₅) ∧ (s₁₂ → s₆)));
    let s₁₅ : Prop := ¬s₄;
    let s₁₆ : Prop := ¬s₅;
    s₈ ∧ s₆ →
    s₁₄ ∧ (s₆ ∧ ¬s₁₂) →
    (True ∧ s₁₃) ∧ (s₈ → s₁₄ ∧ (s₁₅ → s₁₅) ∧ (s₄ → s₄) ∧ (s₄ ∧ ¬s₁ → s₄ ∧ ¬s₁₀)) ∧
      (s₈ → s₁₄ ∧ (s₁₆ → s₁₆) ∧ (s₅ → s₅) ∧ (s₅ ∧ ¬s₂ → s₅ ∧ ¬s₁₁)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₈ : Prop := inside 0
    let t₉ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₁₀ : Prop := inside 1
    let t₁₁ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₁₂ : Prop := inside 2
    let t₁₃ : Prop := holds 0
    let t₁₄ : Prop := holds 1
    let t₁₅ : Prop := holds 2
    let t₁₆ : Prop := 0 ≤ free ∧ free + (ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) + ifElse t₁₅ (1 : Int) (0 : Int)) = 2
    let t₁₇ : Prop := t₈ → t₁₃
    let t₁₈ : Prop := t₁₀ → t₁₄
    let t₁₉ : Prop := t₉ + t₁₁ + ifElse t₁₂ (1 : Int) (0 : Int) ≤ 2 ∧ (t₁₆ ∧ (t₁₇ ∧ t₁₈ ∧ (t₁₂ → t₁₅)))
    let t₆ : Prop := t₉ + t₁₁ + 0 ≤ 2
    let t₅ : Prop := t₆ ∧ (t₁₆ ∧ (t₁₇ ∧ t₁₈))
    let t₄ : Prop := t₅ ∧ t₁₅
    let t₂ : Prop := (t₁₉ ∧ t₁₅) ∧ t₄
    let t₇ : Prop := t₁₉ → t₅
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₅ : t₅ := ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₅.1 : t₆), h₇, h₇⟩ : ¬t₇) fun _ => h₅
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 28 (assignment): the step establishes the postcondition. -/
theorem semaphore_assignment_post_611900 (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (holds 2 ∧ ¬inside 2) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free + 1 ∧
      free + 1 + (ifElse (store holds 2 False 0) (1 : Int) (0 : Int) + ifElse (store holds 2 False 1) (1 : Int) (0 : Int) + ifElse (store holds 2 False 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → store holds 2 False 0) ∧ (inside 1 → store holds 2 False 1) ∧
      (inside 2 → store holds 2 False 2)))) ∧ ¬store holds 2 False 2 := by
  refine
    let t₂₅ : Prop := inside 0
    let t₂₆ : Prop := inside 1
    let t₉ : Prop := inside 2
    let t₆ : Prop := ifElse t₂₅ (1 : Int) (0 : Int) + ifElse t₂₆ (1 : Int) (0 : Int) + ifElse t₉ (1 : Int) (0 : Int) ≤ 2
    let t₁₃ : Prop := 0 ≤ free
    let t₂₇ : Prop := holds 0
    let t₂₈ : Int := ifElse t₂₇ (1 : Int) (0 : Int)
    let t₂₉ : Prop := holds 1
    let t₃₀ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₈ : Prop := holds 2
    let t₃₁ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₁₄ : Prop := free + (t₂₈ + t₃₀ + t₃₁) = 2
    let t₁₁ : Prop := t₁₃ ∧ t₁₄
    let t₁₅ : Prop := t₂₅ → t₂₇
    let t₁₆ : Prop := t₂₆ → t₂₉
    let t₁₂ : Prop := t₁₅ ∧ t₁₆ ∧ (t₉ → t₈)
    let t₇ : Prop := t₁₁ ∧ t₁₂
    let t₄ : Prop := t₆ ∧ t₇
    let t₅ : Prop := t₈ ∧ ¬t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₃₂ : Int := free + 1
    let t₂₀ : Prop := 0 ≤ t₃₂
    let t₃₃ : Int := t₃₂ + (t₂₈ + t₃₀ + 0)
    let t₂₁ : Prop := t₃₃ = 2
    let t₁₉ : Prop := t₂₀ ∧ t₂₁
    let t₁₇ : Prop := t₉ → False
    let t₁₈ : Prop := t₁₅ ∧ t₁₆ ∧ t₁₇
    let t₁₀ : Prop := t₁₉ ∧ t₁₈
    let t₃ : Prop := t₆ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₂₂ : Prop := t₃₁ = 1
    let t₂₃ : Prop := 2 < t₃₃
    let t₂₄ : Prop := t₃₃ < 2
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₇ : t₇ := h₄.2
        have h₁₁ : t₁₁ := h₇.1
        have h₁₂ : t₁₂ := h₇.2
        have h₁₄ : t₁₄ := h₁₁.2
        have h₁₉ : ¬t₁₉ := fun h₁₉ : t₁₉ => (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₁₀⟩ : ¬t₁₀) ⟨h₁₉, (⟨(h₁₂.1 : t₁₅), (h₁₂.2.1 : t₁₆), (fun h' => absurd h' (fun h₉ : t₉ => (not_not_intro h₉) h₅.2 : ¬t₉) : t₁₇)⟩ : t₁₈)⟩
        have h₂₂ : t₂₂ := (ifElse_pos (h₅.1 : t₈))
        have h₂₄ : t₂₄ := Evidence.denied fun h₂₄ : ¬t₂₄ => Evidence.trichotomy (fun h₂₁ : t₂₁ => h₁₉ ⟨(Evidence.denied fun h₂₀ : ¬t₂₀ => linear₁₀ (h₁₁.1 : t₁₃) h₂₀ : t₂₀), h₂₁⟩ : ¬t₂₁) h₂₄ (fun h₂₃ : t₂₃ => linear₂₅ h₁₄ h₂₃ h₂₂ : ¬t₂₃)
        linear₂₆ h₁₄ h₂₄ h₂₂
      ?_
    exact c₂₅
  evaluate_from proof'

/-- Step 28 (assignment): the rely keeps the postcondition. -/
theorem semaphore_assignment_stable_982c35 (free₀ free : Int) (holds₀ holds inside₀ inside : Int → Prop) :
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2)))) ∧ ¬holds₀ 2 →
    (ifElse (inside₀ 0) (1 : Int) (0 : Int) + ifElse (inside₀ 1) (1 : Int) (0 : Int) + ifElse (inside₀ 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free₀ ∧
      free₀ + (ifElse (holds₀ 0) (1 : Int) (0 : Int) + ifElse (holds₀ 1) (1 : Int) (0 : Int) + ifElse (holds₀ 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside₀ 0 → holds₀ 0) ∧ (inside₀ 1 → holds₀ 1) ∧ (inside₀ 2 → holds₀ 2))) →
      (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧
      (¬holds₀ 2 → ¬holds 2) ∧ (holds₀ 2 → holds 2) ∧
      (holds₀ 2 ∧ ¬inside₀ 2 → holds 2 ∧ ¬inside 2)) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 2 := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Prop := holds₀ 0
    let t₁₆ : Prop := holds₀ 1
    let t₇ : Prop := holds₀ 2
    let t₆ : Prop := ifElse t₁₂ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int) + ifElse t₁₄ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free₀ ∧ free₀ + (ifElse t₁₅ (1 : Int) (0 : Int) + ifElse t₁₆ (1 : Int) (0 : Int) + ifElse t₇ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₂ → t₁₅) ∧ (t₁₃ → t₁₆) ∧ (t₁₄ → t₇)))
    let t₁₇ : Prop := ¬t₇
    let t₄ : Prop := t₆ ∧ t₁₇
    let t₁₈ : Prop := inside 0
    let t₁₉ : Prop := inside 1
    let t₂₀ : Prop := inside 2
    let t₂₁ : Prop := holds 0
    let t₂₂ : Prop := holds 1
    let t₁₁ : Prop := holds 2
    let t₉ : Prop := ifElse t₁₈ (1 : Int) (0 : Int) + ifElse t₁₉ (1 : Int) (0 : Int) + ifElse t₂₀ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₂₁ (1 : Int) (0 : Int) + ifElse t₂₂ (1 : Int) (0 : Int) + ifElse t₁₁ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₈ → t₂₁) ∧ (t₁₉ → t₂₂) ∧ (t₂₀ → t₁₁)))
    let t₂₃ : Prop := ¬t₁₁
    let t₁₀ : Prop := t₁₇ → t₂₃
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₇ → t₁₁) ∧ (t₇ ∧ ¬t₁₄ → t₁₁ ∧ ¬t₂₀)
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₂₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := ((h₂.2 : t₅) (h₄.1 : t₆))
        (not_not_intro (Evidence.denied fun h₁₁ : ¬t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : t₁₁)) ((h₈.2.1 : t₁₀) (fun h₇ : t₇ => (not_not_intro h₇) h₄.2 : ¬t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 28 (assignment): the step satisfies the guarantee. -/
theorem semaphore_assignment_guar_93b17e (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2;
    let s₅ : Prop := holds 0;
    let s₆ : Prop := holds 1;
    let s₇ : Prop := holds 2;
    let s₈ : Prop := s₄ ∧
      ((0 ≤ free ∧ free + (ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int) + ifElse s₇ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₅) ∧ (s₂ → s₆) ∧ (s₃ → s₇)));
    let s₉ : Int := free + 1;
    let s₁₀ : Int → Prop := store holds 2 False;
    let s₁₁ : Prop := s₁₀ 0;
    let s₁₂ : Prop := s₁₀ 1;
    let s₁₃ : Prop := s₁₀ 2;
    let s₁₄ : Prop := s₄ ∧
      ((0 ≤ s₉ ∧ s₉ + (ifElse s₁₁ (1 : Int) (0 : Int) + ifElse s₁₂ (1 : Int) (0 : Int) + ifElse s₁₃ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₁₁) ∧ (s₂ → s₁₂) ∧ (s₃ → s₁₃)));
    let s₁₅ : Prop := ¬s₁;
    let s₁₆ : Prop := ¬s₂;
    s₈ ∧ (s₇ ∧ ¬s₃) →
    s₁₄ ∧ ¬s₁₃ →
    (True ∧ s₄) ∧ (s₈ → s₁₄ ∧ (¬s₅ → ¬s₁₁) ∧ (s₅ → s₁₁) ∧ (s₅ ∧ s₁₅ → s₁₁ ∧ s₁₅)) ∧
      (s₈ → s₁₄ ∧ (¬s₆ → ¬s₁₂) ∧ (s₆ → s₁₂) ∧ (s₆ ∧ s₁₆ → s₁₂ ∧ s₁₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 0
    let t₈ : Prop := inside 1
    let t₉ : Prop := inside 2
    let t₅ : Prop := ifElse t₇ (1 : Int) (0 : Int) + ifElse t₈ (1 : Int) (0 : Int) + ifElse t₉ (1 : Int) (0 : Int) ≤ 2
    let t₁₀ : Prop := holds 0
    let t₁₁ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₁₂ : Prop := holds 1
    let t₁₃ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₁₄ : Prop := holds 2
    let t₁₅ : Prop := t₇ → t₁₀
    let t₁₆ : Prop := t₈ → t₁₂
    let t₁₇ : Prop := t₅ ∧ ((0 ≤ free ∧ free + (t₁₁ + t₁₃ + ifElse t₁₄ (1 : Int) (0 : Int)) = 2) ∧ (t₁₅ ∧ t₁₆ ∧ (t₉ → t₁₄)))
    let t₁₈ : Int := free + 1
    let t₄ : Prop := t₅ ∧ ((0 ≤ t₁₈ ∧ t₁₈ + (t₁₁ + t₁₃ + 0) = 2) ∧ (t₁₅ ∧ t₁₆ ∧ (t₉ → False)))
    let t₂ : Prop := (t₁₇ ∧ (t₁₄ ∧ ¬t₉)) ∧ t₄
    let t₆ : Prop := t₁₇ → t₄
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), h₆, h₆⟩ : ¬t₆) fun _ => h₄
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 34 (consequence): the process is enabled before its first step. -/
theorem semaphore_consequence_enabled_first_e0a866 (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 2 →
    ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 2 →
      (0 < free ∧ True) ∨ False) →
    (0 < free ∧ True) ∨ False := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := inside 0
    let t₇ : Prop := inside 1
    let t₈ : Prop := inside 2
    let t₉ : Prop := holds 0
    let t₁₀ : Prop := holds 1
    let t₁₁ : Prop := holds 2
    let t₄ : Prop := (ifElse t₆ (1 : Int) (0 : Int) + ifElse t₇ (1 : Int) (0 : Int) + ifElse t₈ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₉ (1 : Int) (0 : Int) + ifElse t₁₀ (1 : Int) (0 : Int) + ifElse t₁₁ (1 : Int) (0 : Int)) = 2) ∧ ((t₆ → t₉) ∧ (t₇ → t₁₀) ∧ (t₈ → t₁₁)))) ∧ ¬t₁₁
    let t₃ : Prop := 0 < free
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

/-- Step 36 (parallel): the precondition gives every thread's precondition. -/
theorem semaphore_parallel_pre_2d1e7c (free : Int) (holds inside : Int → Prop) :
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 0 ∧
      ¬holds 1 ∧ ¬holds 2 →
    ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 0) ∧
      ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 1) ∧
      ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 2) := by
  refine
    let t₁₁ : Prop := inside 0
    let t₁₂ : Prop := inside 1
    let t₁₃ : Prop := inside 2
    let t₅ : Prop := holds 0
    let t₆ : Prop := holds 1
    let t₇ : Prop := holds 2
    let t₄ : Prop := ifElse t₁₁ (1 : Int) (0 : Int) + ifElse t₁₂ (1 : Int) (0 : Int) + ifElse t₁₃ (1 : Int) (0 : Int) ≤ 2 ∧ ((0 ≤ free ∧ free + (ifElse t₅ (1 : Int) (0 : Int) + ifElse t₆ (1 : Int) (0 : Int) + ifElse t₇ (1 : Int) (0 : Int)) = 2) ∧ ((t₁₁ → t₅) ∧ (t₁₂ → t₆) ∧ (t₁₃ → t₇)))
    let t₁₄ : Prop := ¬t₅
    let t₁₅ : Prop := ¬t₆
    let t₁₆ : Prop := ¬t₇
    let t₂ : Prop := t₄ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆
    let t₁₀ : Prop := t₄ ∧ t₁₄
    let t₉ : Prop := t₄ ∧ t₁₅
    let t₈ : Prop := t₄ ∧ t₁₆
    let t₃ : Prop := t₁₀ ∧ t₉ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, (⟨h₄, (fun h₆ : t₆ => (not_not_intro h₆) h₂.2.2.1 : ¬t₆)⟩ : t₉), (⟨h₄, (fun h₇ : t₇ => (not_not_intro h₇) h₂.2.2.2 : ¬t₇)⟩ : t₈)⟩
        h₁₀ ⟨h₄, (fun h₅ : t₅ => (not_not_intro h₅) h₂.2.1 : ¬t₅)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 37 (consequence): the premise's postcondition gives the postcondition. -/
theorem semaphore_consequence_post_46cd17 (free : Int) (holds inside : Int → Prop) :
    ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ False) ∧
      ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ False) ∧
      ((ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ False) →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ False := by
  evaluate_from trivial

/-- Step 38 (consequence): the precondition gives the premise's precondition. -/
theorem semaphore_consequence_pre_d483e3 (free : Int) (holds inside : Int → Prop) :
    (free = 2 ∧ inside = fill False) ∧ holds = fill False →
    (ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse (holds 0) (1 : Int) (0 : Int) + ifElse (holds 1) (1 : Int) (0 : Int) + ifElse (holds 2) (1 : Int) (0 : Int)) = 2) ∧
      ((inside 0 → holds 0) ∧ (inside 1 → holds 1) ∧ (inside 2 → holds 2)))) ∧ ¬holds 0 ∧
      ¬holds 1 ∧ ¬holds 2 := by
  refine
    let t₅ : Prop := free = 2
    let t₅₃ : Int → Prop := fill False
    let t₃₂ : Prop := inside = t₅₃
    let t₃ : Prop := t₅ ∧ t₃₂
    let t₄ : Prop := holds = t₅₃
    let t₂ : Prop := t₃ ∧ t₄
    let t₄₁ : Prop := inside 0
    let t₅₄ : Int := ifElse t₄₁ (1 : Int) (0 : Int)
    let t₃₈ : Prop := inside 1
    let t₅₅ : Int := ifElse t₃₈ (1 : Int) (0 : Int)
    let t₃₅ : Prop := inside 2
    let t₅₆ : Int := ifElse t₃₅ (1 : Int) (0 : Int)
    let t₄₉ : Prop := t₅₄ + t₅₅ + t₅₆ ≤ 2
    let t₄₄ : Prop := 0 ≤ free
    let t₁₈ : Prop := holds 0
    let t₅₇ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₁₃ : Prop := holds 1
    let t₅₈ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₈ : Prop := holds 2
    let t₅₉ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₆₀ : Int := free + (t₅₇ + t₅₈ + t₅₉)
    let t₄₆ : Prop := t₆₀ = 2
    let t₄₇ : Prop := t₄₄ ∧ t₄₆
    let t₄₂ : Prop := t₄₁ → t₁₈
    let t₃₉ : Prop := t₃₈ → t₁₃
    let t₃₆ : Prop := t₃₅ → t₈
    let t₄₃ : Prop := t₄₂ ∧ t₃₉ ∧ t₃₆
    let t₄₈ : Prop := t₄₇ ∧ t₄₃
    let t₃₃ : Prop := t₄₉ ∧ t₄₈
    let t₃₁ : Prop := t₃₃ ∧ ¬t₁₈ ∧ ¬t₁₃ ∧ ¬t₈
    let t₁ : Prop := t₂ → t₃₁
    let t₆ : Prop := t₅₃ 2
    let t₇ : Prop := t₆ ↔ False
    let t₁₀ : Prop := t₈ ↔ t₆
    let t₁₁ : Prop := t₅₃ 1
    let t₁₂ : Prop := t₁₁ ↔ False
    let t₁₅ : Prop := t₁₃ ↔ t₁₁
    let t₁₆ : Prop := t₅₃ 0
    let t₁₇ : Prop := t₁₆ ↔ False
    let t₂₀ : Prop := t₁₈ ↔ t₁₆
    let t₂₁ : Prop := 0 ≤ t₅₇
    let t₂₂ : Prop := t₅₇ = 0
    let t₂₃ : Prop := t₅₇ = 1
    let t₂₄ : Prop := 0 ≤ t₅₈
    let t₂₅ : Prop := t₅₈ = 0
    let t₂₆ : Prop := t₅₈ = 1
    let t₂₇ : Prop := 0 ≤ t₅₉
    let t₂₈ : Prop := t₅₉ = 0
    let t₂₉ : Prop := t₅₉ = 1
    let t₃₀ : Prop := 2 < t₆₀
    let t₃₄ : Prop := t₃₅ ↔ t₆
    let t₃₇ : Prop := t₃₈ ↔ t₁₁
    let t₄₀ : Prop := t₄₁ ↔ t₁₆
    let t₄₅ : Prop := t₆₀ < 2
    let t₅₀ : Prop := t₅₄ = 0
    let t₅₁ : Prop := t₅₅ = 0
    let t₅₂ : Prop := t₅₆ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₁ : t₅ := c₇.1
      have c₁₈ : ¬t₆ := fun h₁ : t₆ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₇) h₁)
      have c₁₉ : ¬t₈ := fun h₁ : t₈ => c₁₈ (Iff.mp (Evidence.denied fun h₃ : ¬t₁₀ => Evidence.flag c₈ (Eq.refl (2 : Int)) h₃ : t₁₀) h₁)
      have c₂₆ : ¬t₁₁ := fun h₁ : t₁₁ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₁₂) h₁)
      have c₂₇ : ¬t₁₃ := fun h₁ : t₁₃ => c₂₆ (Iff.mp (Evidence.denied fun h₃ : ¬t₁₅ => Evidence.flag c₈ (Eq.refl (1 : Int)) h₃ : t₁₅) h₁)
      have c₃₄ : ¬t₁₆ := fun h₁ : t₁₆ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₁₇) h₁)
      have c₃₅ : ¬t₁₈ := fun h₁ : t₁₈ => c₃₄ (Iff.mp (Evidence.denied fun h₃ : ¬t₂₀ => Evidence.flag c₈ (Eq.refl (0 : Int)) h₃ : t₂₀) h₁)
      have c₄₉ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₂ : t₂₂ => linear₂₇ h₂ h₁ : ¬t₂₂) (ifElse_neg (fun h₄ : t₁₈ => (fun h₃ : t₂₃ => linear₂₈ h₃ h₁ : ¬t₂₃) (ifElse_pos h₄) : ¬t₁₈))
      have c₅₄ : t₂₄ := Evidence.denied fun h₁ : ¬t₂₄ => (fun h₂ : t₂₅ => linear₂₇ h₂ h₁ : ¬t₂₅) (ifElse_neg (fun h₄ : t₁₃ => (fun h₃ : t₂₆ => linear₂₈ h₃ h₁ : ¬t₂₆) (ifElse_pos h₄) : ¬t₁₃))
      have c₅₉ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ => (fun h₂ : t₂₈ => linear₂₇ h₂ h₁ : ¬t₂₈) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₂₉ => linear₂₈ h₃ h₁ : ¬t₂₉) (ifElse_pos h₄) : ¬t₈))
      have c₆₁ : ¬t₃₀ := fun h₁ : t₃₀ => linear₂₉ c₁₁ h₁ ((ifElse_neg c₃₅) : t₂₂) ((ifElse_neg c₂₇) : t₂₅) ((ifElse_neg c₁₉) : t₂₈)
      have c₆₇ : False :=
        have h₄ : t₃₂ := c₇.2
        have h₁₁ : ¬t₃₅ := fun h₁₁ : t₃₅ => c₁₈ (Iff.mp (Evidence.denied fun h₉ : ¬t₃₄ => Evidence.flag h₄ (Eq.refl (2 : Int)) h₉ : t₃₄) h₁₁)
        have h₁₅ : ¬t₃₈ := fun h₁₅ : t₃₈ => c₂₆ (Iff.mp (Evidence.denied fun h₁₃ : ¬t₃₇ => Evidence.flag h₄ (Eq.refl (1 : Int)) h₁₃ : t₃₇) h₁₅)
        have h₁₉ : ¬t₄₁ := fun h₁₉ : t₄₁ => c₃₄ (Iff.mp (Evidence.denied fun h₁₇ : ¬t₄₀ => Evidence.flag h₄ (Eq.refl (0 : Int)) h₁₇ : t₄₀) h₁₉)
        have h₃₀ : t₄₇ := ⟨(Evidence.denied fun h₂₃ : ¬t₄₄ => linear₃₀ c₁₁ h₂₃ : t₄₄), (Evidence.denied fun h₂₉ : ¬t₄₆ => Evidence.trichotomy h₂₉ (fun h₂₇ : t₄₅ => linear₃₁ c₁₁ h₂₇ c₄₉ c₅₄ c₅₉ : ¬t₄₅) c₆₁ : t₄₆)⟩
        have h₃₂ : ¬t₄₉ := fun h₃₂ : t₄₉ => (fun h₈ : t₃₃ => (fun h₂ : t₃₁ => c₀ fun _ => h₂ : ¬t₃₁) ⟨h₈, c₃₅, c₂₇, c₁₉⟩ : ¬t₃₃) ⟨h₃₂, (⟨h₃₀, (⟨(fun h' => absurd h' h₁₉ : t₄₂), (fun h' => absurd h' h₁₅ : t₃₉), (fun h' => absurd h' h₁₁ : t₃₆)⟩ : t₄₃)⟩ : t₄₈)⟩
        linear₃₂ h₃₂ ((ifElse_neg h₁₉) : t₅₀) ((ifElse_neg h₁₅) : t₅₁) ((ifElse_neg h₁₁) : t₅₂)
      ?_
    exact c₆₇
  exact proof'

/-- Step 38 (consequence): the process is enabled before its first step. -/
theorem semaphore_consequence_enabled_first_0c22b4 (free : Int) (holds inside : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := holds 0;
    let s₅ : Prop := holds 1;
    let s₆ : Prop := holds 2;
    let s₇ : Prop := ifElse s₁ (1 : Int) (0 : Int) + ifElse s₂ (1 : Int) (0 : Int) + ifElse s₃ (1 : Int) (0 : Int) ≤ 2 ∧
      ((0 ≤ free ∧
      free + (ifElse s₄ (1 : Int) (0 : Int) + ifElse s₅ (1 : Int) (0 : Int) + ifElse s₆ (1 : Int) (0 : Int)) = 2) ∧
      ((s₁ → s₄) ∧ (s₂ → s₅) ∧ (s₃ → s₆)));
    let s₈ : Prop := (0 < free ∧ True) ∨ False;
    let s₉ : Prop := s₇ ∧ ¬s₄ → s₈;
    let s₁₀ : Prop := s₇ ∧ s₄ → True;
    let s₁₁ : Prop := s₉ ∧
      ((True ∧ s₁₀ ∧ (True ∧ s₁₀ ∧ (True ∧ (s₇ ∧ (s₄ ∧ ¬s₁) → True) ∧ True))) ∧ True ∧ s₉);
    let s₁₂ : Prop := s₇ ∧ ¬s₅ → s₈;
    let s₁₃ : Prop := s₇ ∧ s₅ → True;
    let s₁₄ : Prop := s₁₂ ∧
      ((True ∧ s₁₃ ∧ (True ∧ s₁₃ ∧ (True ∧ (s₇ ∧ (s₅ ∧ ¬s₂) → True) ∧ True))) ∧ True ∧ s₁₂);
    let s₁₅ : Prop := s₇ ∧ ¬s₆ → s₈;
    let s₁₆ : Prop := s₇ ∧ s₆ → True;
    let s₁₇ : Prop := s₁₅ ∧
      ((True ∧ s₁₆ ∧ (True ∧ s₁₆ ∧ (True ∧ (s₇ ∧ (s₆ ∧ ¬s₃) → True) ∧ True))) ∧ True ∧ s₁₅);
    let s₁₈ : Prop := ¬(s₇ ∧ False);
    (s₁₁ ∧ s₁₄ ∧ s₁₇) ∨ (s₁₁ ∧ s₁₈) ∨ (s₁₄ ∧ s₁₈) ∨ (s₁₇ ∧ s₁₈) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine
    let t₂₂ : Prop := inside 0
    let t₂₃ : Prop := inside 1
    let t₂₄ : Prop := inside 2
    let t₁₃ : Prop := holds 0
    let t₂₅ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₁₄ : Prop := holds 1
    let t₂₆ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₁₅ : Prop := holds 2
    let t₂₇ : Int := ifElse t₁₅ (1 : Int) (0 : Int)
    let t₁₈ : Prop := free + (t₂₅ + t₂₆ + t₂₇) = 2
    let t₁₇ : Prop := 0 ≤ free ∧ t₁₈
    let t₁₆ : Prop := t₁₇ ∧ ((t₂₂ → t₁₃) ∧ (t₂₃ → t₁₄) ∧ (t₂₄ → t₁₅))
    let t₁₂ : Prop := ifElse t₂₂ (1 : Int) (0 : Int) + ifElse t₂₃ (1 : Int) (0 : Int) + ifElse t₂₄ (1 : Int) (0 : Int) ≤ 2 ∧ t₁₆
    let t₈ : Prop := t₁₂ ∧ ¬t₁₃
    let t₉ : Prop := 0 < free
    let t₅ : Prop := t₈ → t₉
    let t₂ : Prop := t₅ ∧ t₅
    let t₁₀ : Prop := t₁₂ ∧ ¬t₁₄
    let t₆ : Prop := t₁₀ → t₉
    let t₃ : Prop := t₆ ∧ t₆
    let t₁₁ : Prop := t₁₂ ∧ ¬t₁₅
    let t₇ : Prop := t₁₁ → t₉
    let t₄ : Prop := t₇ ∧ t₇
    let t₁ : Prop := (t₂ ∧ t₃ ∧ t₄) ∨ t₂ ∨ t₃ ∨ t₄
    let t₁₉ : Prop := t₂₅ = 0
    let t₂₀ : Prop := t₂₆ = 0
    let t₂₁ : Prop := t₂₇ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₂ : False :=
        have h₅ : ¬t₅ := fun h₅ : t₅ => (fun h₂ : t₂ => c₀ (Or.inr (Or.inl h₂)) : ¬t₂) ⟨h₅, h₅⟩
        have h₈ : t₈ := Evidence.denied fun h₈ : ¬t₈ => h₅ fun h' => absurd h' h₈
        have h₁₄ : ¬t₁₄ := fun h₁₄ : t₁₄ => (not_not_intro h₁₄) (Evidence.denied fun h₁₀ : ¬t₁₀ => (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ (Or.inr (Or.inr (Or.inl h₃))) : ¬t₃) ⟨h₆, h₆⟩ : ¬t₆) fun h' => absurd h' h₁₀ : t₁₀).2
        have h₁₅ : ¬t₁₅ := fun h₁₅ : t₁₅ => (not_not_intro h₁₅) (Evidence.denied fun h₁₁ : ¬t₁₁ => (fun h₇ : t₇ => (fun h₄ : t₄ => c₀ (Or.inr (Or.inr (Or.inr h₄))) : ¬t₄) ⟨h₇, h₇⟩ : ¬t₇) fun h' => absurd h' h₁₁ : t₁₁).2
        linear₃₃ (fun h₉ : t₉ => h₅ fun _ => h₉ : ¬t₉) ((((h₈.1 : t₁₂).2 : t₁₆).1 : t₁₇).2 : t₁₈) ((ifElse_neg (fun h₁₃ : t₁₃ => (not_not_intro h₁₃) h₈.2 : ¬t₁₃)) : t₁₉) ((ifElse_neg h₁₄) : t₂₀) ((ifElse_neg h₁₅) : t₂₁)
      ?_
    exact c₂₂
  evaluate_from proof'

/-- Step 39 (auxiliary): the ghosts have starting values. -/
theorem semaphore_auxiliary_pre_fd5e82 (free : Int) (inside : Int → Prop) :
    free = 2 ∧ inside = fill False →
    (free = 2 ∧ inside = fill False) ∧ fill False = fill False := by
  evaluate_from trivial

/-- Step 40 (conclude): the precondition gives the invariant. -/
theorem semaphore_conclude_pre_626c40 (free : Int) (inside : Int → Prop) :
    free = 2 ∧ inside = fill False →
    ifElse (inside 0) (1 : Int) (0 : Int) + ifElse (inside 1) (1 : Int) (0 : Int) + ifElse (inside 2) (1 : Int) (0 : Int) ≤ 2 := by
  refine
    let t₁₉ : Int → Prop := fill False
    let t₁₂ : Prop := inside = t₁₉
    let t₁₀ : Prop := free = 2 ∧ t₁₂
    let t₅ : Prop := inside 0
    let t₂₀ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := inside 1
    let t₂₁ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₁₆ : Prop := inside 2
    let t₂₂ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₁₁ : Prop := t₂₀ + t₂₁ + t₂₂ ≤ 2
    let t₁ : Prop := t₁₀ → t₁₁
    let t₂ : Prop := t₂₀ ≤ 1
    let t₃ : Prop := t₂₀ = 0
    let t₄ : Prop := t₂₀ = 1
    let t₆ : Prop := t₂₁ ≤ 1
    let t₇ : Prop := t₂₁ = 0
    let t₈ : Prop := t₂₁ = 1
    let t₁₄ : Prop := t₁₉ 2
    let t₁₃ : Prop := t₁₄ ↔ False
    let t₁₅ : Prop := t₂₂ = 0
    let t₁₇ : Prop := t₁₆ ↔ t₁₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₄ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₅ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₇ => linear₄ h₂ h₁ : ¬t₇) (ifElse_neg (fun h₄ : t₉ => (fun h₃ : t₈ => linear₅ h₃ h₁ : ¬t₈) (ifElse_pos h₄) : ¬t₉))
      have c₂₀ : False :=
        have h₁₁ : ¬t₁₇ := fun h₁₁ : t₁₇ => (fun h₆ : t₁₄ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₁₃) h₆) : ¬t₁₄) (Iff.mp h₁₁ (Evidence.denied fun h₁₀ : ¬t₁₆ => (fun h₉ : t₁₅ => linear₃₄ (fun h₃ : t₁₁ => c₀ fun _ => h₃ : ¬t₁₁) c₈ c₁₃ h₉ : ¬t₁₅) (ifElse_neg h₁₀) : t₁₆))
        Evidence.flag ((Evidence.denied fun h₂ : ¬t₁₀ => c₀ fun h' => absurd h' h₂ : t₁₀).2 : t₁₂) (Eq.refl (2 : Int)) h₁₁
      ?_
    exact c₂₀
  exact proof'

end Obligations
