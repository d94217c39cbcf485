/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim test_and_set, statement e54f80877a22fda9d1f71d22c84a9f3b7409c9f3b567e92159e786d5cf927cdc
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

theorem linear₁ {x₁ x₂ : Int} : x₁ = 0 → 0 < x₂ → x₁ = x₂ → False := by intros; omega
theorem linear₂ {x₁ x₂ : Int} : x₁ = 0 → x₂ < 0 → x₁ = x₂ → False := by intros; omega
theorem linear₃ {x₁ : Int} : x₁ = 2 → x₁ = -1 → False := by intros; omega
theorem linear₄ {x₁ x₂ : Int} : x₁ = 2 → 2 < x₂ → x₂ = x₁ → False := by intros; omega
theorem linear₅ {x₁ x₂ : Int} : x₁ = 2 → x₂ < 2 → x₂ = x₁ → False := by intros; omega
theorem linear₆ {x₁ : Int} : x₁ = 2 → x₁ = 0 → False := by intros; omega
theorem linear₇ {x₁ x₂ : Int} : x₁ = 2 → x₁ = x₂ → 2 < x₂ → False := by intros; omega
theorem linear₈ {x₁ x₂ : Int} : x₁ = 2 → x₁ = x₂ → x₂ < 2 → False := by intros; omega
theorem linear₉ {x₁ : Int} : x₁ = -1 → x₁ = 1 → False := by intros; omega
theorem linear₁₀ {x₁ x₂ : Int} : x₁ = x₂ → x₂ = 1 → 1 < x₁ → False := by intros; omega
theorem linear₁₁ {x₁ x₂ : Int} : x₁ = x₂ → x₂ = 1 → x₁ < 1 → False := by intros; omega
theorem linear₁₂ {x₁ : Int} : x₁ = 0 → x₁ = 1 → False := by intros; omega
theorem linear₁₃ {x₁ x₂ : Int} : x₁ = x₂ → x₁ = 1 → 1 < x₂ → False := by intros; omega
theorem linear₁₄ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega
theorem linear₁₅ {x₁ x₂ : Int} : x₁ < 0 → x₂ = x₁ → x₂ = 1 → False := by intros; omega
theorem linear₁₆ {x₁ : Int} : x₁ = 0 → x₁ = 2 → False := by intros; omega
theorem linear₁₇ {x₁ : Int} : x₁ = 1 → x₁ = 0 → False := by intros; omega
theorem linear₁₈ {x₁ x₂ : Int} : x₁ = 1 → 1 < x₂ → x₁ = x₂ → False := by intros; omega
theorem linear₁₉ {x₁ x₂ : Int} : x₁ = 1 → x₂ < 1 → x₁ = x₂ → False := by intros; omega
theorem linear₂₀ {x₁ : Int} : x₁ = 2 → x₁ = 1 → False := by intros; omega
theorem linear₂₁ {x₁ : Int} : x₁ = -1 → x₁ = 0 → False := by intros; omega
theorem linear₂₂ {x₁ x₂ : Int} : x₁ = x₂ → x₂ = 0 → 0 < x₁ → False := by intros; omega
theorem linear₂₃ {x₁ x₂ : Int} : x₁ = x₂ → x₂ = 0 → x₁ < 0 → False := by intros; omega
theorem linear₂₄ {x₁ x₂ : Int} : x₁ = x₂ → x₁ = 0 → 0 < x₂ → False := by intros; omega
theorem linear₂₅ {x₁ x₂ : Int} : x₁ = x₂ → x₁ = 0 → x₂ < 0 → False := by intros; omega
theorem linear₂₆ {x₁ : Int} : x₁ = 1 → x₁ = 2 → False := by intros; omega
theorem linear₂₇ {x₁ x₂ : Int} : x₁ = 2 → 2 < x₂ → x₁ = x₂ → False := by intros; omega
theorem linear₂₈ {x₁ x₂ : Int} : x₁ = 2 → x₂ < 2 → x₁ = x₂ → False := by intros; omega
theorem linear₂₉ {x₁ : Int} : x₁ = 1 → x₁ = -1 → False := by intros; omega
theorem linear₃₀ {x₁ x₂ : Int} : x₁ = 1 → x₂ < 1 → x₂ = x₁ → False := by intros; omega
theorem linear₃₁ {x₁ x₂ : Int} : x₁ = 1 → 1 < x₂ → x₂ = x₁ → False := by intros; omega
theorem linear₃₂ {x₁ x₂ : Int} : x₁ = 1 → x₁ = x₂ → 1 < x₂ → False := by intros; omega
theorem linear₃₃ {x₁ x₂ : Int} : x₁ = 1 → x₁ = x₂ → x₂ < 1 → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_d9e9e8 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse True (¬(owner = 0)) (owner = 0 ∧ inside = 0) := by
  evaluate_from trivial

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_f46a27 (inside₀ inside owner₀ owner : Int) (busy₀ busy locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy₀ (¬(owner₀ = 0)) (owner₀ = 0 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 0) → ¬(owner = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy₀ (¬(owner₀ = 0)) (owner₀ = 0 ∧ inside₀ = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 0) →
      owner = 0 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 1) →
      owner = 0 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := t₁₂ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ ifElse busy₀ t₁₃ t₁₄
    let t₁₅ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₅)
    let t₇ : Prop := t₆ → t₉
    let t₁₆ : Prop := owner = 0
    let t₁₇ : Prop := ¬t₁₆
    let t₁₈ : Prop := t₁₆ ∧ t₁₅
    let t₁₀ : Prop := ifElse busy t₁₇ t₁₈
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ t₁₃ → t₁₇) ∧ t₈ ∧ (t₆ ∧ t₁₄ → t₁₈) ∧ (t₆ ∧ (t₁₂ ∧ inside₀ = 1) → t₁₆ ∧ inside = 1)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_faa8b7 (inside owner : Int) (busy_1 busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse True (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬(owner = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      owner = 1 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      owner = 1 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬(owner = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      owner = 2 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₂₇ : Prop := inside ≤ 1
    let t₃₃ : Prop := inside = 0
    let t₂₆ : Prop := t₂₇ ∧ (¬locked → owner = -1 ∧ t₃₃)
    let t₂₅ : Prop := t₂₆ ∧ ¬(owner = 0)
    let t₂₃ : Prop := t₂₅ ∧ t₂₅
    let t₃₂ : Prop := owner = 1
    let t₃₄ : Prop := ¬t₃₂
    let t₃₁ : Prop := t₂₆ ∧ t₃₄
    let t₃₀ : Prop := t₃₁ → t₃₄
    let t₁₉ : Prop := t₃₂ ∧ t₃₃
    let t₂₂ : Prop := ifElse busy_1 t₃₄ t₁₉
    let t₂₁ : Prop := t₂₆ ∧ t₂₂
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₈ : Prop := t₂₆ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₅ : Prop := inside = 1
    let t₁₆ : Prop := t₃₂ ∧ t₃₅
    let t₁₅ : Prop := t₂₆ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₂₉ : Prop := t₃₀ ∧ t₂₀ ∧ t₁₇ ∧ t₁₄
    let t₁₃ : Prop := owner = 2
    let t₃₆ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₂₆ ∧ t₃₆
    let t₁₁ : Prop := t₁₂ → t₃₆
    let t₇ : Prop := t₁₃ ∧ t₃₃
    let t₁₀ : Prop := ifElse busy_2 t₃₆ t₇
    let t₉ : Prop := t₂₆ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₆ : Prop := t₂₆ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₁₃ ∧ t₃₅
    let t₃ : Prop := t₂₆ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₈ : Prop := t₁₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₄ : Prop := t₂₇ ∧ t₂₉ ∧ t₂₈
    let t₁ : Prop := t₂₃ → t₂₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₁₉ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₃ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₂ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₃₆ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₃ : t₂₂ => h₁ fun _ => h₃ : ¬t₂₂) (Evidence.denied fun h₂ : ¬t₂₁ => h₁ fun h' => absurd h' h₂ : t₂₁).2
      have c₄₀ : False :=
        have h₁₂ : ¬t₂₉ := fun h₁₂ : t₂₉ => (fun h₃ : t₂₄ => c₀ fun _ => h₃ : ¬t₂₄) ⟨((((Evidence.denied fun h₂ : ¬t₂₃ => c₀ fun h' => absurd h' h₂ : t₂₃).1 : t₂₅).1 : t₂₆).1 : t₂₇), h₁₂, (⟨c₂₃, c₁₉, c₁₅, c₁₁⟩ : t₂₈)⟩
        have h₁₆ : ¬t₃₀ := fun h₁₆ : t₃₀ => h₁₂ ⟨h₁₆, c₃₆, c₃₂, c₂₈⟩
        (not_not_intro (Evidence.denied fun h₁₈ : ¬t₃₂ => h₁₆ fun _ => h₁₈ : t₃₂)) (Evidence.denied fun h₁₇ : ¬t₃₁ => h₁₆ fun h' => absurd h' h₁₇ : t₃₁).2
      ?_
    exact c₄₀
  evaluate_from proof'

/-- Step 1 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_97a923 (inside owner : Int) (busy locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧ busy →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) := by
  refine
    let t₁₀ : Prop := inside = 0
    let t₆ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₀)
    let t₈ : Prop := owner = 0
    let t₁₁ : Prop := ¬t₈
    let t₇ : Prop := ifElse busy t₁₁ (t₈ ∧ t₁₀)
    let t₄ : Prop := t₆ ∧ t₇
    let t₂ : Prop := t₄ ∧ busy
    let t₃ : Prop := t₆ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₇ ↔ t₁₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (not_not_intro (Evidence.denied fun h₈ : ¬t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₈⟩ : t₈)) (Iff.mp ((Iff.of_eq (ifElse_pos (h₂.2 : busy))) : t₉) (h₄.2 : t₇))
      ?_
    exact c₁₀
  exact proof'

/-- Step 1 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_acbb6b (inside₀ inside owner₀ owner : Int) (busy₀ busy locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 0) → ¬(owner = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy₀ (¬(owner₀ = 0)) (owner₀ = 0 ∧ inside₀ = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 0) →
      owner = 0 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 1) →
      owner = 0 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 0
    let t₁₃ : Prop := ¬t₁₂
    let t₄ : Prop := t₆ ∧ t₁₃
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₇ : Prop := t₆ → t₉
    let t₁₀ : Prop := owner = 0
    let t₁₅ : Prop := ¬t₁₀
    let t₈ : Prop := t₄ → t₁₅
    let t₁₆ : Prop := t₁₂ ∧ t₁₁
    let t₁₇ : Prop := t₁₀ ∧ t₁₄
    let t₅ : Prop := t₇ ∧ t₈ ∧ (t₆ ∧ ifElse busy₀ t₁₃ t₁₆ → ifElse busy t₁₅ t₁₇) ∧ (t₆ ∧ t₁₆ → t₁₇) ∧ (t₆ ∧ (t₁₂ ∧ inside₀ = 1) → t₁₀ ∧ inside = 1)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (fun h₁₀ : t₁₀ => (not_not_intro h₁₀) ((h₅.2.1 : t₈) h₄) : ¬t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 1 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_b3de10 (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧ busy →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬(owner = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      owner = 1 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      owner = 1 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬(owner = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      owner = 2 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₂₇ : Prop := inside ≤ 1
    let t₃₃ : Prop := inside = 0
    let t₂₆ : Prop := t₂₇ ∧ (¬locked → owner = -1 ∧ t₃₃)
    let t₃₄ : Prop := owner = 0
    let t₃₅ : Prop := ¬t₃₄
    let t₂₅ : Prop := t₂₆ ∧ t₃₅
    let t₂₃ : Prop := ((t₂₆ ∧ ifElse busy t₃₅ (t₃₄ ∧ t₃₃)) ∧ busy) ∧ t₂₅
    let t₃₂ : Prop := owner = 1
    let t₃₆ : Prop := ¬t₃₂
    let t₃₁ : Prop := t₂₆ ∧ t₃₆
    let t₃₀ : Prop := t₃₁ → t₃₆
    let t₁₉ : Prop := t₃₂ ∧ t₃₃
    let t₂₂ : Prop := ifElse busy_1 t₃₆ t₁₉
    let t₂₁ : Prop := t₂₆ ∧ t₂₂
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₈ : Prop := t₂₆ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₇ : Prop := inside = 1
    let t₁₆ : Prop := t₃₂ ∧ t₃₇
    let t₁₅ : Prop := t₂₆ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₂₉ : Prop := t₃₀ ∧ t₂₀ ∧ t₁₇ ∧ t₁₄
    let t₁₃ : Prop := owner = 2
    let t₃₈ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₂₆ ∧ t₃₈
    let t₁₁ : Prop := t₁₂ → t₃₈
    let t₇ : Prop := t₁₃ ∧ t₃₃
    let t₁₀ : Prop := ifElse busy_2 t₃₈ t₇
    let t₉ : Prop := t₂₆ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₆ : Prop := t₂₆ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₁₃ ∧ t₃₇
    let t₃ : Prop := t₂₆ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₈ : Prop := t₁₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₄ : Prop := t₂₇ ∧ t₂₉ ∧ t₂₈
    let t₁ : Prop := t₂₃ → t₂₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₁₉ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₃ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₂ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₃₆ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₃ : t₂₂ => h₁ fun _ => h₃ : ¬t₂₂) (Evidence.denied fun h₂ : ¬t₂₁ => h₁ fun h' => absurd h' h₂ : t₂₁).2
      have c₄₀ : False :=
        have h₁₂ : ¬t₂₉ := fun h₁₂ : t₂₉ => (fun h₃ : t₂₄ => c₀ fun _ => h₃ : ¬t₂₄) ⟨((((Evidence.denied fun h₂ : ¬t₂₃ => c₀ fun h' => absurd h' h₂ : t₂₃).2 : t₂₅).1 : t₂₆).1 : t₂₇), h₁₂, (⟨c₂₃, c₁₉, c₁₅, c₁₁⟩ : t₂₈)⟩
        have h₁₆ : ¬t₃₀ := fun h₁₆ : t₃₀ => h₁₂ ⟨h₁₆, c₃₆, c₃₂, c₂₈⟩
        (not_not_intro (Evidence.denied fun h₁₈ : ¬t₃₂ => h₁₆ fun _ => h₁₈ : t₃₂)) (Evidence.denied fun h₁₇ : ¬t₃₁ => h₁₆ fun h' => absurd h' h₁₇ : t₃₁).2
      ?_
    exact c₄₀
  evaluate_from proof'

/-- Step 3 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_ca18f5 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) →
    (inside ≤ 1 ∧ (¬True → ifElse (¬locked) (0 : Int) owner = -1 ∧ inside = 0)) ∧
      ifElse locked (¬(ifElse (¬locked) (0 : Int) owner = 0)) (ifElse (¬locked) (0 : Int) owner = 0 ∧
      inside = 0) := by
  refine
    let t₆ : Prop := inside ≤ 1
    let t₁₉ : Prop := ¬locked
    let t₁₁ : Prop := inside = 0
    let t₉ : Prop := owner = -1 ∧ t₁₁
    let t₈ : Prop := t₁₉ → t₉
    let t₃ : Prop := t₆ ∧ t₈
    let t₁₄ : Prop := owner = 0
    let t₂ : Prop := t₃ ∧ ¬t₁₄
    let t₂₀ : Int := ifElse t₁₉ (0 : Int) owner
    let t₁₃ : Prop := t₂₀ = 0
    let t₂₁ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₁₃ ∧ t₁₁
    let t₄ : Prop := ifElse locked t₂₁ t₁₂
    let t₅ : Prop := t₆ ∧ t₄
    let t₁ : Prop := t₂ → t₅
    let t₁₀ : Prop := t₄ ↔ t₁₂
    let t₁₅ : Prop := t₄ ↔ t₂₁
    let t₁₆ : Prop := t₂₀ = owner
    let t₁₇ : Prop := 0 < owner
    let t₁₈ : Prop := owner < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₀ : ¬t₄ := fun h₁ : t₄ => (fun h₃ : t₅ => c₀ fun _ => h₃ : ¬t₅) ⟨(c₇.1 : t₆), h₁⟩
      have c₂₀ : locked := Evidence.denied fun h₁ : ¬locked => (fun h₉ : t₁₃ => (fun h₈ : t₁₂ => c₁₀ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₁₀) h₈) : ¬t₁₂) ⟨h₉, ((((c₇.2 : t₈) h₁) : t₉).2 : t₁₁)⟩ : ¬t₁₃) (ifElse_pos h₁)
      have c₂₄ : False :=
        have h₅ : t₁₆ := (ifElse_neg (not_not_intro c₂₀))
        have h₇ : t₁₃ := Evidence.denied fun h₇ : ¬t₁₃ => c₁₀ (Iff.mpr ((Iff.of_eq (ifElse_pos c₂₀)) : t₁₅) h₇)
        linear₂ h₇ (Evidence.denied fun h₉ : ¬t₁₈ => Evidence.trichotomy (fun h₂ : t₁₄ => (not_not_intro h₂) c₃.2 : ¬t₁₄) h₉ (fun h₈ : t₁₇ => linear₁ h₇ h₈ h₅ : ¬t₁₇) : t₁₈) h₅
      ?_
    exact c₂₄
  evaluate_from proof'

/-- Step 3 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_fc4e87 (inside owner : Int) (busy_1 busy_2 locked : Prop) :
    let s₁ : Prop := inside ≤ 1;
    let s₂ : Prop := ¬locked;
    let s₃ : Prop := inside = 0;
    let s₄ : Prop := s₁ ∧ (s₂ → owner = -1 ∧ s₃);
    let s₅ : Int := ifElse s₂ (0 : Int) owner;
    let s₆ : Prop := s₁ ∧ (¬True → s₅ = -1 ∧ s₃);
    let s₇ : Prop := s₅ = 0;
    let s₈ : Prop := s₄ → s₆;
    let s₉ : Prop := owner = 1;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₅ = 1;
    let s₁₂ : Prop := ¬s₁₁;
    let s₁₃ : Prop := s₉ ∧ s₃;
    let s₁₄ : Prop := s₁₁ ∧ s₃;
    let s₁₅ : Prop := inside = 1;
    let s₁₆ : Prop := owner = 2;
    let s₁₇ : Prop := ¬s₁₆;
    let s₁₈ : Prop := s₅ = 2;
    let s₁₉ : Prop := ¬s₁₈;
    let s₂₀ : Prop := s₁₆ ∧ s₃;
    let s₂₁ : Prop := s₁₈ ∧ s₃;
    s₄ ∧ ¬(owner = 0) →
    s₆ ∧ ifElse locked (¬s₇) (s₇ ∧ s₃) →
    (True ∧ s₁) ∧
      (s₈ ∧ (s₄ ∧ s₁₀ → s₁₂) ∧ (s₄ ∧ ifElse busy_1 s₁₀ s₁₃ → ifElse busy_1 s₁₂ s₁₄) ∧
      (s₄ ∧ s₁₃ → s₁₄) ∧ (s₄ ∧ (s₉ ∧ s₁₅) → s₁₁ ∧ s₁₅)) ∧
      (s₈ ∧ (s₄ ∧ s₁₇ → s₁₉) ∧ (s₄ ∧ ifElse busy_2 s₁₇ s₂₀ → ifElse busy_2 s₁₉ s₂₁) ∧
      (s₄ ∧ s₂₀ → s₂₁) ∧ (s₄ ∧ (s₁₆ ∧ s₁₅) → s₁₈ ∧ s₁₅)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁
  refine and_imp.mp ?_
  refine
    let t₆₆ : Prop := inside ≤ 1
    let t₇₂ : Prop := ¬locked
    let t₁₄ : Prop := owner = -1
    let t₂₄ : Prop := inside = 0
    let t₁₅ : Prop := t₁₄ ∧ t₂₄
    let t₅ : Prop := t₇₂ → t₁₅
    let t₆ : Prop := t₆₆ ∧ t₅
    let t₄ : Prop := owner = 0
    let t₃ : Prop := t₆ ∧ ¬t₄
    let t₇₃ : Int := ifElse t₇₂ (0 : Int) owner
    let t₃₄ : Prop := t₇₃ = 0
    let t₆₅ : Prop := t₆₆ ∧ ifElse locked (¬t₃₄) (t₃₄ ∧ t₂₄)
    let t₂ : Prop := t₃ ∧ t₆₅
    let t₆₇ : Prop := t₆ → t₆₆
    let t₄₃ : Prop := owner = 1
    let t₇₄ : Prop := ¬t₄₃
    let t₇₁ : Prop := t₆ ∧ t₇₄
    let t₄₄ : Prop := t₇₃ = 1
    let t₇₅ : Prop := ¬t₄₄
    let t₇₀ : Prop := t₇₁ → t₇₅
    let t₅₀ : Prop := t₄₃ ∧ t₂₄
    let t₅₂ : Prop := ifElse busy_1 t₇₄ t₅₀
    let t₅₇ : Prop := t₆ ∧ t₅₂
    let t₄₉ : Prop := t₄₄ ∧ t₂₄
    let t₅₃ : Prop := ifElse busy_1 t₇₅ t₄₉
    let t₅₆ : Prop := t₅₇ → t₅₃
    let t₄₈ : Prop := t₆ ∧ t₅₀
    let t₄₇ : Prop := t₄₈ → t₄₉
    let t₁₂ : Prop := inside = 1
    let t₄₂ : Prop := t₄₃ ∧ t₁₂
    let t₄₀ : Prop := t₆ ∧ t₄₂
    let t₄₁ : Prop := t₄₄ ∧ t₁₂
    let t₃₉ : Prop := t₄₀ → t₄₁
    let t₆₉ : Prop := t₆₇ ∧ t₇₀ ∧ t₅₆ ∧ t₄₇ ∧ t₃₉
    let t₁₁ : Prop := owner = 2
    let t₇₆ : Prop := ¬t₁₁
    let t₃₈ : Prop := t₆ ∧ t₇₆
    let t₁₃ : Prop := t₇₃ = 2
    let t₇₇ : Prop := ¬t₁₃
    let t₃₇ : Prop := t₃₈ → t₇₇
    let t₂₃ : Prop := t₁₁ ∧ t₂₄
    let t₂₆ : Prop := ifElse busy_2 t₇₆ t₂₃
    let t₃₁ : Prop := t₆ ∧ t₂₆
    let t₂₂ : Prop := t₁₃ ∧ t₂₄
    let t₂₇ : Prop := ifElse busy_2 t₇₇ t₂₂
    let t₃₀ : Prop := t₃₁ → t₂₇
    let t₂₁ : Prop := t₆ ∧ t₂₃
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₀ : Prop := t₁₁ ∧ t₁₂
    let t₈ : Prop := t₆ ∧ t₁₀
    let t₉ : Prop := t₁₃ ∧ t₁₂
    let t₇ : Prop := t₈ → t₉
    let t₆₈ : Prop := t₆₇ ∧ t₃₇ ∧ t₃₀ ∧ t₂₀ ∧ t₇
    let t₆₄ : Prop := t₆₆ ∧ t₆₉ ∧ t₆₈
    let t₁ : Prop := t₂ → t₆₄
    let t₁₇ : Prop := t₇₃ = owner
    let t₁₈ : Prop := 2 < t₇₃
    let t₁₉ : Prop := t₇₃ < 2
    let t₂₈ : Prop := t₂₇ ↔ t₂₂
    let t₂₉ : Prop := t₂₆ ↔ t₂₃
    let t₃₂ : Prop := t₂₇ ↔ t₇₇
    let t₃₃ : Prop := t₂₆ ↔ t₇₆
    let t₃₅ : Prop := 2 < owner
    let t₃₆ : Prop := owner < 2
    ?_
  refine
    let t₄₅ : Prop := 1 < t₇₃
    let t₄₆ : Prop := t₇₃ < 1
    let t₅₄ : Prop := t₅₃ ↔ t₄₉
    let t₅₅ : Prop := t₅₂ ↔ t₅₀
    let t₅₈ : Prop := t₅₃ ↔ t₇₅
    let t₅₉ : Prop := t₅₂ ↔ t₇₄
    let t₆₀ : Prop := 1 < owner
    let t₆₁ : Prop := owner < 1
    let t₆₂ : Prop := 0 < owner
    let t₆₃ : Prop := owner < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₁ : ¬t₄ := fun h₁ : t₄ => (not_not_intro h₁) c₇.2
      have c₁₃ : t₅ := (c₇.1 : t₆).2
      have c₃₀ : t₇ := Evidence.denied fun h₁ : ¬t₇ =>
        have h₅ : t₁₀ := (Evidence.denied fun h₃ : ¬t₈ => h₁ fun h' => absurd h' h₃ : t₈).2
        have h₆ : t₁₁ := h₅.1
        have h₁₂ : t₁₇ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₅ => (fun h₉ : t₁₄ => linear₃ h₆ h₉ : ¬t₁₄) h₁₀.1 : ¬t₁₅) (c₁₃ h₁₁) : locked)))
        have h₁₄ : t₁₉ := Evidence.denied fun h₁₄ : ¬t₁₉ => Evidence.trichotomy (fun h₈ : t₁₃ => (fun h₄ : t₉ => h₁ fun _ => h₄ : ¬t₉) ⟨h₈, (h₅.2 : t₁₂)⟩ : ¬t₁₃) h₁₄ (fun h₁₃ : t₁₈ => linear₄ h₆ h₁₃ h₁₂ : ¬t₁₈)
        linear₅ h₆ h₁₄ h₁₂
      have c₃₇ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ =>
        have h₅ : t₂₃ := (Evidence.denied fun h₃ : ¬t₂₁ => h₁ fun h' => absurd h' h₃ : t₂₁).2
        have h₆ : t₁₁ := h₅.1
        have h₁₂ : t₁₇ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₅ => (fun h₈ : t₁₄ => linear₃ h₆ h₈ : ¬t₁₄) h₁₀.1 : ¬t₁₅) (c₁₃ h₁₁) : locked)))
        have h₁₄ : t₁₉ := Evidence.denied fun h₁₄ : ¬t₁₉ => Evidence.trichotomy (fun h₉ : t₁₃ => (fun h₄ : t₂₂ => h₁ fun _ => h₄ : ¬t₂₂) ⟨h₉, (h₅.2 : t₂₄)⟩ : ¬t₁₃) h₁₄ (fun h₁₃ : t₁₈ => linear₄ h₆ h₁₃ h₁₂ : ¬t₁₈)
        linear₅ h₆ h₁₄ h₁₂
      have c₄₇ (h₁ : ¬busy_2) (h₂ : t₂₆) (h₃ : ¬t₂₇) : False :=
        have h₈ : t₂₃ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₂₉) h₂)
        have h₉ : t₁₁ := h₈.1
        have h₁₅ : t₁₇ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₅ => (fun h₁₁ : t₁₄ => linear₃ h₉ h₁₁ : ¬t₁₄) h₁₃.1 : ¬t₁₅) (c₁₃ h₁₄) : locked)))
        have h₁₇ : t₁₉ := Evidence.denied fun h₁₇ : ¬t₁₉ => Evidence.trichotomy (fun h₁₂ : t₁₃ => (fun h₇ : t₂₂ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₂₈) h₇) : ¬t₂₂) ⟨h₁₂, (h₈.2 : t₂₄)⟩ : ¬t₁₃) h₁₇ (fun h₁₆ : t₁₈ => linear₄ h₉ h₁₆ h₁₅ : ¬t₁₈)
        linear₅ h₉ h₁₇ h₁₅
      have c₅₄ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ =>
        have h₃ : ¬t₂₇ := fun h₃ : t₂₇ => h₁ fun _ => h₃
        have h₄ : t₂₆ := (Evidence.denied fun h₂ : ¬t₃₁ => h₁ fun h' => absurd h' h₂ : t₃₁).2
        have h₅ : busy_2 := Evidence.denied fun h₅ : ¬busy_2 => c₄₇ h₅ h₄ h₃
        have h₈ : t₁₃ := Evidence.denied fun h₈ : ¬t₁₃ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_pos h₅)) : t₃₂) h₈)
        have h₁₂ : t₁₇ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₃₄ => linear₆ h₈ h₁₀ : ¬t₃₄) (ifElse_pos h₁₁) : locked)))
        have h₁₄ : t₃₆ := Evidence.denied fun h₁₄ : ¬t₃₆ => Evidence.trichotomy (fun h₉ : t₁₁ => (not_not_intro h₉) (Iff.mp ((Iff.of_eq (ifElse_pos h₅)) : t₃₃) h₄) : ¬t₁₁) h₁₄ (fun h₁₃ : t₃₅ => linear₇ h₈ h₁₂ h₁₃ : ¬t₃₅)
        linear₈ h₈ h₁₂ h₁₄
      have c₅₈ : t₃₇ := Evidence.denied fun h₁ : ¬t₃₇ =>
        have h₃ : t₁₃ := Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃
        have h₇ : t₁₇ := (ifElse_neg (not_not_intro (Evidence.denied fun h₆ : ¬locked => (fun h₅ : t₃₄ => linear₆ h₃ h₅ : ¬t₃₄) (ifElse_pos h₆) : locked)))
        have h₉ : t₃₆ := Evidence.denied fun h₉ : ¬t₃₆ => Evidence.trichotomy (fun h₄ : t₁₁ => (not_not_intro h₄) (Evidence.denied fun h₂ : ¬t₃₈ => h₁ fun h' => absurd h' h₂ : t₃₈).2 : ¬t₁₁) h₉ (fun h₈ : t₃₅ => linear₇ h₃ h₇ h₈ : ¬t₃₅)
        linear₈ h₃ h₇ h₉
      have c₇₁ : t₃₉ := Evidence.denied fun h₁ : ¬t₃₉ =>
        have h₅ : t₄₂ := (Evidence.denied fun h₃ : ¬t₄₀ => h₁ fun h' => absurd h' h₃ : t₄₀).2
        have h₆ : t₄₃ := h₅.1
        have h₁₂ : t₁₇ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₅ => (fun h₉ : t₁₄ => linear₉ h₉ h₆ : ¬t₁₄) h₁₀.1 : ¬t₁₅) (c₁₃ h₁₁) : locked)))
        have h₁₄ : t₄₆ := Evidence.denied fun h₁₄ : ¬t₄₆ => Evidence.trichotomy (fun h₈ : t₄₄ => (fun h₄ : t₄₁ => h₁ fun _ => h₄ : ¬t₄₁) ⟨h₈, (h₅.2 : t₁₂)⟩ : ¬t₄₄) h₁₄ (fun h₁₃ : t₄₅ => linear₁₀ h₁₂ h₆ h₁₃ : ¬t₄₅)
        linear₁₁ h₁₂ h₆ h₁₄
      have c₇₈ : t₄₇ := Evidence.denied fun h₁ : ¬t₄₇ =>
        have h₅ : t₅₀ := (Evidence.denied fun h₃ : ¬t₄₈ => h₁ fun h' => absurd h' h₃ : t₄₈).2
        have h₆ : t₄₃ := h₅.1
        have h₁₂ : t₁₇ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₅ => (fun h₉ : t₁₄ => linear₉ h₉ h₆ : ¬t₁₄) h₁₀.1 : ¬t₁₅) (c₁₃ h₁₁) : locked)))
        have h₁₄ : t₄₆ := Evidence.denied fun h₁₄ : ¬t₄₆ => Evidence.trichotomy (fun h₈ : t₄₄ => (fun h₄ : t₄₉ => h₁ fun _ => h₄ : ¬t₄₉) ⟨h₈, (h₅.2 : t₂₄)⟩ : ¬t₄₄) h₁₄ (fun h₁₃ : t₄₅ => linear₁₀ h₁₂ h₆ h₁₃ : ¬t₄₅)
        linear₁₁ h₁₂ h₆ h₁₄
      have c₈₈ (h₁ : ¬busy_1) (h₂ : t₅₂) (h₃ : ¬t₅₃) : False :=
        have h₈ : t₅₀ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₅₅) h₂)
        have h₉ : t₄₃ := h₈.1
        have h₁₅ : t₁₇ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₅ => (fun h₁₂ : t₁₄ => linear₉ h₁₂ h₉ : ¬t₁₄) h₁₃.1 : ¬t₁₅) (c₁₃ h₁₄) : locked)))
        have h₁₇ : t₄₆ := Evidence.denied fun h₁₇ : ¬t₄₆ => Evidence.trichotomy (fun h₁₁ : t₄₄ => (fun h₇ : t₄₉ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₅₄) h₇) : ¬t₄₉) ⟨h₁₁, (h₈.2 : t₂₄)⟩ : ¬t₄₄) h₁₇ (fun h₁₆ : t₄₅ => linear₁₀ h₁₅ h₉ h₁₆ : ¬t₄₅)
        linear₁₁ h₁₅ h₉ h₁₇
      have c₉₆ : t₅₆ := Evidence.denied fun h₁ : ¬t₅₆ =>
        have h₄ : ¬t₅₃ := fun h₄ : t₅₃ => h₁ fun _ => h₄
        have h₅ : t₅₂ := (Evidence.denied fun h₃ : ¬t₅₇ => h₁ fun h' => absurd h' h₃ : t₅₇).2
        have h₆ : busy_1 := Evidence.denied fun h₆ : ¬busy_1 => c₈₈ h₆ h₅ h₄
        have h₉ : t₄₄ := Evidence.denied fun h₉ : ¬t₄₄ => h₄ (Iff.mpr ((Iff.of_eq (ifElse_pos h₆)) : t₅₈) h₉)
        have h₁₃ : t₁₇ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₂ : ¬locked => (fun h₁₁ : t₃₄ => linear₁₂ h₁₁ h₉ : ¬t₃₄) (ifElse_pos h₁₂) : locked)))
        have h₁₅ : t₆₁ := Evidence.denied fun h₁₅ : ¬t₆₁ => Evidence.trichotomy (fun h₁₀ : t₄₃ => (not_not_intro h₁₀) (Iff.mp ((Iff.of_eq (ifElse_pos h₆)) : t₅₉) h₅) : ¬t₄₃) h₁₅ (fun h₁₄ : t₆₀ => linear₁₃ h₁₃ h₉ h₁₄ : ¬t₆₀)
        linear₁₅ (Evidence.denied fun h₁₇ : ¬t₆₃ => Evidence.trichotomy c₁₁ h₁₇ (fun h₁₆ : t₆₂ => linear₁₄ h₁₆ h₁₅ : ¬t₆₂) : t₆₃) h₁₃ h₉
      have c₁₀₀ : False :=
        have h₅ : t₆₆ := (c₃.2 : t₆₅).1
        have h₆ : t₆₇ := fun _ => h₅
        have h₁₆ : ¬t₇₀ := fun h₁₆ : t₇₀ => (fun h₁₂ : t₆₉ => (fun h₂ : t₆₄ => c₀ fun _ => h₂ : ¬t₆₄) ⟨h₅, h₁₂, (⟨h₆, c₅₈, c₅₄, c₃₇, c₃₀⟩ : t₆₈)⟩ : ¬t₆₉) ⟨h₆, h₁₆, c₉₆, c₇₈, c₇₁⟩
        have h₁₈ : t₄₄ := Evidence.denied fun h₁₈ : ¬t₄₄ => h₁₆ fun _ => h₁₈
        have h₂₂ : t₁₇ := (ifElse_neg (not_not_intro (Evidence.denied fun h₂₁ : ¬locked => (fun h₂₀ : t₃₄ => linear₁₂ h₂₀ h₁₈ : ¬t₃₄) (ifElse_pos h₂₁) : locked)))
        have h₂₄ : t₆₁ := Evidence.denied fun h₂₄ : ¬t₆₁ => Evidence.trichotomy (fun h₁₉ : t₄₃ => (not_not_intro h₁₉) (Evidence.denied fun h₁₇ : ¬t₇₁ => h₁₆ fun h' => absurd h' h₁₇ : t₇₁).2 : ¬t₄₃) h₂₄ (fun h₂₃ : t₆₀ => linear₁₃ h₂₂ h₁₈ h₂₃ : ¬t₆₀)
        linear₁₅ (Evidence.denied fun h₂₇ : ¬t₆₃ => Evidence.trichotomy c₁₁ h₂₇ (fun h₂₅ : t₆₂ => linear₁₄ h₂₅ h₂₄ : ¬t₆₂) : t₆₃) h₂₂ h₁₈
      ?_
    exact c₁₀₀
  evaluate_from proof'

/-- Step 5 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_3ceefb (inside owner : Int) (busy locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧ ¬busy →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) := by
  refine
    let t₁₀ : Prop := inside = 0
    let t₆ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₀)
    let t₁₁ : Prop := owner = 0
    let t₈ : Prop := t₁₁ ∧ t₁₀
    let t₇ : Prop := ifElse busy (¬t₁₁) t₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₂ : Prop := t₄ ∧ ¬busy
    let t₃ : Prop := t₆ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₇ ↔ t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₈⟩ : ¬t₈) (Iff.mp ((Iff.of_eq (ifElse_neg (fun h₅ : busy => (not_not_intro h₅) h₂.2 : ¬busy))) : t₉) (h₄.2 : t₇))
      ?_
    exact c₁₀
  exact proof'

/-- Step 5 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_0ed589 (inside₀ inside owner₀ owner : Int) (busy₀ busy locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 0) → ¬(owner = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy₀ (¬(owner₀ = 0)) (owner₀ = 0 ∧ inside₀ = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 0) →
      owner = 0 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 1) →
      owner = 0 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 0
    let t₁₃ : Prop := t₁₂ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ t₁₃
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₇ : Prop := t₆ → t₉
    let t₁₅ : Prop := ¬t₁₂
    let t₁₆ : Prop := owner = 0
    let t₁₇ : Prop := ¬t₁₆
    let t₁₀ : Prop := t₁₆ ∧ t₁₄
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ t₁₅ → t₁₇) ∧ (t₆ ∧ ifElse busy₀ t₁₅ t₁₃ → ifElse busy t₁₇ t₁₀) ∧ t₈ ∧ (t₆ ∧ (t₁₂ ∧ inside₀ = 1) → t₁₆ ∧ inside = 1)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 5 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_d6815d (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧ ¬busy →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬(owner = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      owner = 1 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      owner = 1 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬(owner = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      owner = 2 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₂₇ : Prop := inside ≤ 1
    let t₃₃ : Prop := inside = 0
    let t₂₆ : Prop := t₂₇ ∧ (¬locked → owner = -1 ∧ t₃₃)
    let t₃₄ : Prop := owner = 0
    let t₃₅ : Prop := t₃₄ ∧ t₃₃
    let t₂₅ : Prop := t₂₆ ∧ t₃₅
    let t₂₃ : Prop := ((t₂₆ ∧ ifElse busy (¬t₃₄) t₃₅) ∧ ¬busy) ∧ t₂₅
    let t₃₂ : Prop := owner = 1
    let t₃₆ : Prop := ¬t₃₂
    let t₃₁ : Prop := t₂₆ ∧ t₃₆
    let t₃₀ : Prop := t₃₁ → t₃₆
    let t₁₉ : Prop := t₃₂ ∧ t₃₃
    let t₂₂ : Prop := ifElse busy_1 t₃₆ t₁₉
    let t₂₁ : Prop := t₂₆ ∧ t₂₂
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₈ : Prop := t₂₆ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₇ : Prop := inside = 1
    let t₁₆ : Prop := t₃₂ ∧ t₃₇
    let t₁₅ : Prop := t₂₆ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₂₉ : Prop := t₃₀ ∧ t₂₀ ∧ t₁₇ ∧ t₁₄
    let t₁₃ : Prop := owner = 2
    let t₃₈ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₂₆ ∧ t₃₈
    let t₁₁ : Prop := t₁₂ → t₃₈
    let t₇ : Prop := t₁₃ ∧ t₃₃
    let t₁₀ : Prop := ifElse busy_2 t₃₈ t₇
    let t₉ : Prop := t₂₆ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₆ : Prop := t₂₆ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₁₃ ∧ t₃₇
    let t₃ : Prop := t₂₆ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₈ : Prop := t₁₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₄ : Prop := t₂₇ ∧ t₂₉ ∧ t₂₈
    let t₁ : Prop := t₂₃ → t₂₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₁₉ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₃ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₂ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₃₆ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₃ : t₂₂ => h₁ fun _ => h₃ : ¬t₂₂) (Evidence.denied fun h₂ : ¬t₂₁ => h₁ fun h' => absurd h' h₂ : t₂₁).2
      have c₄₀ : False :=
        have h₁₂ : ¬t₂₉ := fun h₁₂ : t₂₉ => (fun h₃ : t₂₄ => c₀ fun _ => h₃ : ¬t₂₄) ⟨((((Evidence.denied fun h₂ : ¬t₂₃ => c₀ fun h' => absurd h' h₂ : t₂₃).2 : t₂₅).1 : t₂₆).1 : t₂₇), h₁₂, (⟨c₂₃, c₁₉, c₁₅, c₁₁⟩ : t₂₈)⟩
        have h₁₆ : ¬t₃₀ := fun h₁₆ : t₃₀ => h₁₂ ⟨h₁₆, c₃₆, c₃₂, c₂₈⟩
        (not_not_intro (Evidence.denied fun h₁₈ : ¬t₃₂ => h₁₆ fun _ => h₁₈ : t₃₂)) (Evidence.denied fun h₁₇ : ¬t₃₁ => h₁₆ fun h' => absurd h' h₁₇ : t₃₁).2
      ?_
    exact c₄₀
  evaluate_from proof'

/-- Step 8 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_1686f1 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 0 ∧ inside + 1 = 1) := by
  first | omega | grind (splits := 24)

/-- Step 8 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_bbed1d (inside₀ inside owner₀ owner : Int) (busy₀ busy locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 1) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 0) → ¬(owner = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy₀ (¬(owner₀ = 0)) (owner₀ = 0 ∧ inside₀ = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 0) →
      owner = 0 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 1) →
      owner = 0 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 0
    let t₄ : Prop := t₆ ∧ (t₁₂ ∧ inside₀ = 1)
    let t₁₃ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₃)
    let t₇ : Prop := t₆ → t₉
    let t₁₄ : Prop := ¬t₁₂
    let t₁₅ : Prop := owner = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := t₁₂ ∧ t₁₁
    let t₁₈ : Prop := t₁₅ ∧ t₁₃
    let t₁₀ : Prop := t₁₅ ∧ inside = 1
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ t₁₄ → t₁₆) ∧ (t₆ ∧ ifElse busy₀ t₁₄ t₁₇ → ifElse busy t₁₆ t₁₈) ∧ (t₆ ∧ t₁₇ → t₁₈) ∧ t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.2.2 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 8 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_f67e51 (inside owner : Int) (busy_1 busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 0 ∧ inside + 1 = 1) →
    (True ∧ inside + 1 ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside + 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬(owner = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      owner = 1 ∧ inside + 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      owner = 1 ∧ inside + 1 = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside + 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬(owner = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      owner = 2 ∧ inside + 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      owner = 2 ∧ inside + 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₄₇ : Prop := ¬locked
    let t₄₈ : Prop := owner = -1
    let t₄₉ : Prop := inside = 0
    let t₅₀ : Prop := inside ≤ 1 ∧ (t₄₇ → t₄₈ ∧ t₄₉)
    let t₄ : Prop := owner = 0
    let t₆ : Prop := t₄ ∧ t₄₉
    let t₅ : Prop := t₅₀ ∧ t₆
    let t₅₁ : Int := inside + 1
    let t₃₇ : Prop := t₅₁ ≤ 1
    let t₅₂ : Prop := t₅₁ = 0
    let t₃₆ : Prop := t₃₇ ∧ (t₄₇ → t₄₈ ∧ t₅₂)
    let t₇ : Prop := t₅₁ = 1
    let t₈ : Prop := t₄ ∧ t₇
    let t₃ : Prop := t₃₆ ∧ t₈
    let t₂ : Prop := t₅ ∧ t₃
    let t₄₁ : Prop := t₅₀ → t₃₆
    let t₂₆ : Prop := owner = 1
    let t₅₃ : Prop := ¬t₂₆
    let t₄₆ : Prop := t₅₀ ∧ t₅₃ → t₅₃
    let t₂₇ : Prop := t₂₆ ∧ t₄₉
    let t₂₉ : Prop := ifElse busy_1 t₅₃ t₂₇
    let t₃₁ : Prop := t₅₀ ∧ t₂₉
    let t₅₄ : Prop := t₂₆ ∧ t₅₂
    let t₃₂ : Prop := ifElse busy_1 t₅₃ t₅₄
    let t₃₀ : Prop := t₃₁ → t₃₂
    let t₄₄ : Prop := t₅₀ ∧ t₂₇
    let t₄₅ : Prop := t₄₄ → t₅₄
    let t₅₅ : Prop := inside = 1
    let t₂₅ : Prop := t₂₆ ∧ t₅₅
    let t₂₃ : Prop := t₅₀ ∧ t₂₅
    let t₂₄ : Prop := t₂₆ ∧ t₇
    let t₂₂ : Prop := t₂₃ → t₂₄
    let t₄₃ : Prop := t₄₁ ∧ t₄₆ ∧ t₃₀ ∧ t₄₅ ∧ t₂₂
    let t₁₃ : Prop := owner = 2
    let t₅₆ : Prop := ¬t₁₃
    let t₄₀ : Prop := t₅₀ ∧ t₅₆ → t₅₆
    let t₁₄ : Prop := t₁₃ ∧ t₄₉
    let t₁₆ : Prop := ifElse busy_2 t₅₆ t₁₄
    let t₁₈ : Prop := t₅₀ ∧ t₁₆
    let t₅₇ : Prop := t₁₃ ∧ t₅₂
    let t₁₉ : Prop := ifElse busy_2 t₅₆ t₅₇
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₈ : Prop := t₅₀ ∧ t₁₄
    let t₃₉ : Prop := t₃₈ → t₅₇
    let t₁₂ : Prop := t₁₃ ∧ t₅₅
    let t₁₀ : Prop := t₅₀ ∧ t₁₂
    let t₁₁ : Prop := t₁₃ ∧ t₇
    let t₉ : Prop := t₁₀ → t₁₁
    let t₄₂ : Prop := t₄₁ ∧ t₄₀ ∧ t₁₇ ∧ t₃₉ ∧ t₉
    let t₃₅ : Prop := t₃₇ ∧ t₄₃ ∧ t₄₂
    let t₁ : Prop := t₂ → t₃₅
    let t₁₅ : Prop := t₁₆ ↔ t₁₄
    let t₂₁ : Prop := t₁₉ ↔ t₅₆
    let t₂₈ : Prop := t₂₉ ↔ t₂₇
    let t₃₄ : Prop := t₃₂ ↔ t₅₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₄ : t₄ := ((c₃.1 : t₅).2 : t₆).1
      have c₁₅ : t₇ := (c₇.2 : t₈).2
      have c₂₂ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₆ : t₁₃ => (fun h₄ : t₁₁ => h₁ fun _ => h₄ : ¬t₁₁) ⟨h₆, c₁₅⟩ : ¬t₁₃) ((Evidence.denied fun h₃ : ¬t₁₀ => h₁ fun h' => absurd h' h₃ : t₁₀).2 : t₁₂).1
      have c₂₇ : ¬t₁₃ := fun h₁ : t₁₃ => linear₁₆ c₁₄ h₁
      have c₂₈ : ¬t₁₄ := fun h₁ : t₁₄ => c₂₇ h₁.1
      have c₃₅ (h₁ : t₁₅) (h₂ : t₁₆) : False := c₂₈ (Iff.mp h₁ h₂)
      have c₃₇ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ =>
        have h₇ : busy_2 := Evidence.denied fun h₇ : ¬busy_2 => (fun h₆ : t₁₅ => c₃₅ h₆ ((Evidence.denied fun h₃ : ¬t₁₈ => h₁ fun h' => absurd h' h₃ : t₁₈).2 : t₁₆) : ¬t₁₅) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₁₉ => h₁ fun _ => h₄ : ¬t₁₉) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₂₁) c₂₇)
      have c₄₆ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₆ : t₂₆ => (fun h₄ : t₂₄ => h₁ fun _ => h₄ : ¬t₂₄) ⟨h₆, c₁₅⟩ : ¬t₂₆) ((Evidence.denied fun h₃ : ¬t₂₃ => h₁ fun h' => absurd h' h₃ : t₂₃).2 : t₂₅).1
      have c₄₈ : ¬t₂₆ := fun h₁ : t₂₆ => linear₁₂ c₁₄ h₁
      have c₅₂ : ¬t₂₇ := fun h₁ : t₂₇ => c₄₈ h₁.1
      have c₅₉ (h₁ : t₂₈) (h₂ : t₂₉) : False := c₅₂ (Iff.mp h₁ h₂)
      have c₆₁ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ =>
        have h₇ : busy_1 := Evidence.denied fun h₇ : ¬busy_1 => (fun h₆ : t₂₈ => c₅₉ h₆ ((Evidence.denied fun h₃ : ¬t₃₁ => h₁ fun h' => absurd h' h₃ : t₃₁).2 : t₂₉) : ¬t₂₈) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₃₂ => h₁ fun _ => h₄ : ¬t₃₂) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₃₄) c₄₈)
      have c₆₃ : False :=
        have h₄ : t₃₆ := c₇.1
        have h₁₁ : t₄₁ := fun _ => h₄
        have h₁₅ : ¬t₄₃ := fun h₁₅ : t₄₃ => (fun h₂ : t₃₅ => c₀ fun _ => h₂ : ¬t₃₅) ⟨(h₄.1 : t₃₇), h₁₅, (⟨h₁₁, (fun _ => c₂₇ : t₄₀), c₃₇, (fun h' => absurd h' (fun h₇ : t₃₈ => c₂₈ h₇.2 : ¬t₃₈) : t₃₉), c₂₂⟩ : t₄₂)⟩
        (fun h₂₁ : t₄₆ => h₁₅ ⟨h₁₁, h₂₁, c₆₁, (fun h' => absurd h' (fun h₁₇ : t₄₄ => c₅₂ h₁₇.2 : ¬t₄₄) : t₄₅), c₄₆⟩ : ¬t₄₆) fun _ => c₄₈
      ?_
    exact c₆₃
  evaluate_from proof'

/-- Step 9 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_b3817b (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 0 ∧ inside - 1 = 0) := by
  first | omega | grind (splits := 24)

/-- Step 9 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_e9192e (inside owner : Int) (busy_1 busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 0 ∧ inside - 1 = 0) →
    (True ∧ inside - 1 ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside - 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬(owner = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      owner = 1 ∧ inside - 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      owner = 1 ∧ inside - 1 = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside - 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬(owner = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      owner = 2 ∧ inside - 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      owner = 2 ∧ inside - 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₄₅ : Prop := ¬locked
    let t₄₆ : Prop := owner = -1
    let t₁₈ : Prop := inside = 0
    let t₄₇ : Prop := inside ≤ 1 ∧ (t₄₅ → t₄₆ ∧ t₁₈)
    let t₅ : Prop := owner = 0
    let t₁₇ : Prop := inside = 1
    let t₃ : Prop := t₅ ∧ t₁₇
    let t₄ : Prop := t₄₇ ∧ t₃
    let t₄₈ : Int := inside - 1
    let t₂₉ : Prop := t₄₈ ≤ 1
    let t₄₉ : Prop := t₄₈ = 0
    let t₂₈ : Prop := t₂₉ ∧ (t₄₅ → t₄₆ ∧ t₄₉)
    let t₂₇ : Prop := t₂₈ ∧ (t₅ ∧ t₄₉)
    let t₂ : Prop := t₄ ∧ t₂₇
    let t₃₆ : Prop := t₄₇ → t₂₈
    let t₁₅ : Prop := owner = 1
    let t₅₀ : Prop := ¬t₁₅
    let t₄₄ : Prop := t₄₇ ∧ t₅₀ → t₅₀
    let t₁₆ : Prop := t₁₅ ∧ t₁₈
    let t₂₀ : Prop := ifElse busy_1 t₅₀ t₁₆
    let t₂₂ : Prop := t₄₇ ∧ t₂₀
    let t₅₁ : Prop := t₁₅ ∧ t₄₉
    let t₂₃ : Prop := ifElse busy_1 t₅₀ t₅₁
    let t₂₁ : Prop := t₂₂ → t₂₃
    let t₄₂ : Prop := t₄₇ ∧ t₁₆
    let t₄₃ : Prop := t₄₂ → t₅₁
    let t₃₉ : Prop := t₁₅ ∧ t₁₇
    let t₄₀ : Prop := t₄₇ ∧ t₃₉
    let t₅₂ : Prop := t₄₈ = 1
    let t₄₁ : Prop := t₄₀ → t₁₅ ∧ t₅₂
    let t₃₈ : Prop := t₃₆ ∧ t₄₄ ∧ t₂₁ ∧ t₄₃ ∧ t₄₁
    let t₆ : Prop := owner = 2
    let t₅₃ : Prop := ¬t₆
    let t₃₅ : Prop := t₄₇ ∧ t₅₃ → t₅₃
    let t₇ : Prop := t₆ ∧ t₁₈
    let t₉ : Prop := ifElse busy_2 t₅₃ t₇
    let t₁₁ : Prop := t₄₇ ∧ t₉
    let t₅₄ : Prop := t₆ ∧ t₄₉
    let t₁₂ : Prop := ifElse busy_2 t₅₃ t₅₄
    let t₁₀ : Prop := t₁₁ → t₁₂
    let t₃₃ : Prop := t₄₇ ∧ t₇
    let t₃₄ : Prop := t₃₃ → t₅₄
    let t₃₀ : Prop := t₆ ∧ t₁₇
    let t₃₁ : Prop := t₄₇ ∧ t₃₀
    let t₃₂ : Prop := t₃₁ → t₆ ∧ t₅₂
    let t₃₇ : Prop := t₃₆ ∧ t₃₅ ∧ t₁₀ ∧ t₃₄ ∧ t₃₂
    let t₂₆ : Prop := t₂₉ ∧ t₃₈ ∧ t₃₇
    let t₁ : Prop := t₂ → t₂₆
    let t₈ : Prop := t₉ ↔ t₇
    let t₁₄ : Prop := t₁₂ ↔ t₅₃
    let t₁₉ : Prop := t₂₀ ↔ t₁₆
    let t₂₅ : Prop := t₂₃ ↔ t₅₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₉ : t₃ := (c₃.1 : t₄).2
      have c₁₃ : t₅ := c₉.1
      have c₁₉ : ¬t₆ := fun h₁ : t₆ => linear₁₆ c₁₃ h₁
      have c₂₃ : ¬t₇ := fun h₁ : t₇ => c₁₉ h₁.1
      have c₃₁ (h₁ : t₈) (h₂ : t₉) : False := c₂₃ (Iff.mp h₁ h₂)
      have c₃₃ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₇ : busy_2 := Evidence.denied fun h₇ : ¬busy_2 => (fun h₆ : t₈ => c₃₁ h₆ ((Evidence.denied fun h₃ : ¬t₁₁ => h₁ fun h' => absurd h' h₃ : t₁₁).2 : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₁₂ => h₁ fun _ => h₄ : ¬t₁₂) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₁₄) c₁₉)
      have c₄₁ : ¬t₁₅ := fun h₁ : t₁₅ => linear₁₂ c₁₃ h₁
      have c₄₅ : ¬t₁₆ := fun h₁ : t₁₆ => (fun h₄ : t₁₈ => linear₁₇ (c₉.2 : t₁₇) h₄ : ¬t₁₈) h₁.2
      have c₅₂ (h₁ : t₁₉) (h₂ : t₂₀) : False := c₄₅ (Iff.mp h₁ h₂)
      have c₅₄ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ =>
        have h₇ : busy_1 := Evidence.denied fun h₇ : ¬busy_1 => (fun h₆ : t₁₉ => c₅₂ h₆ ((Evidence.denied fun h₃ : ¬t₂₂ => h₁ fun h' => absurd h' h₃ : t₂₂).2 : t₂₀) : ¬t₁₉) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₂₃ => h₁ fun _ => h₄ : ¬t₂₃) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₂₅) c₄₁)
      have c₅₆ : False :=
        have h₅ : t₂₈ := (c₃.2 : t₂₇).1
        have h₁₅ : t₃₆ := fun _ => h₅
        have h₁₇ : t₃₇ := ⟨h₁₅, (fun _ => c₁₉ : t₃₅), c₃₃, (fun h' => absurd h' (fun h₁₂ : t₃₃ => c₂₃ h₁₂.2 : ¬t₃₃) : t₃₄), (fun h' => absurd h' (fun h₉ : t₃₁ => (fun h₈ : t₃₀ => c₁₉ h₈.1 : ¬t₃₀) h₉.2 : ¬t₃₁) : t₃₂)⟩
        have h₂₇ : ¬t₄₄ := fun h₂₇ : t₄₄ => (fun h₁₈ : t₃₈ => (fun h₂ : t₂₆ => c₀ fun _ => h₂ : ¬t₂₆) ⟨(h₅.1 : t₂₉), h₁₈, h₁₇⟩ : ¬t₃₈) ⟨h₁₅, h₂₇, c₅₄, (fun h' => absurd h' (fun h₂₄ : t₄₂ => c₄₅ h₂₄.2 : ¬t₄₂) : t₄₃), (fun h' => absurd h' (fun h₂₁ : t₄₀ => (fun h₂₀ : t₃₉ => c₄₁ h₂₀.1 : ¬t₃₉) h₂₁.2 : ¬t₄₀) : t₄₁)⟩
        h₂₇ fun _ => c₄₁
      ?_
    exact c₅₆
  evaluate_from proof'

/-- Step 10 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_ffb7af (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 0) := by
  first | omega | grind (splits := 24)

/-- Step 10 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_d6bf23 (inside owner : Int) (busy_1 busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 0) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬False →
      (-1 : Int) = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬((-1 : Int) = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬((-1 : Int) = 1)) ((-1 : Int) = 1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      (-1 : Int) = 1 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      (-1 : Int) = 1 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬((-1 : Int) = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬((-1 : Int) = 2)) ((-1 : Int) = 2 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      (-1 : Int) = 2 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      (-1 : Int) = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₁₇ : Prop := inside ≤ 1
    let t₁₈ : Prop := inside = 0
    let t₄₂ : Prop := t₁₇ ∧ (¬locked → owner = -1 ∧ t₁₈)
    let t₃ : Prop := owner = 0
    let t₅ : Prop := t₃ ∧ t₁₈
    let t₄ : Prop := t₄₂ ∧ t₅
    let t₁₆ : Prop := t₁₇ ∧ t₁₈
    let t₂ : Prop := t₄ ∧ t₁₆
    let t₂₅ : Prop := t₄₂ → t₁₆
    let t₃₁ : Prop := owner = 1
    let t₃₂ : Prop := t₃₁ ∧ t₁₈
    let t₃₈ : Prop := ifElse busy_1 (¬t₃₁) t₃₂
    let t₃₆ : Prop := t₄₂ ∧ t₃₈
    let t₃₇ : Prop := ifElse busy_1 True False
    let t₃₅ : Prop := t₃₆ → t₃₇
    let t₃₃ : Prop := t₄₂ ∧ t₃₂
    let t₃₄ : Prop := t₃₃ → False
    let t₁₉ : Prop := inside = 1
    let t₂₈ : Prop := t₃₁ ∧ t₁₉
    let t₂₉ : Prop := t₄₂ ∧ t₂₈
    let t₃₀ : Prop := t₂₉ → False
    let t₂₇ : Prop := t₂₅ ∧ t₃₅ ∧ t₃₄ ∧ t₃₀
    let t₇ : Prop := owner = 2
    let t₆ : Prop := t₇ ∧ t₁₈
    let t₉ : Prop := ifElse busy_2 (¬t₇) t₆
    let t₁₁ : Prop := t₄₂ ∧ t₉
    let t₁₂ : Prop := ifElse busy_2 True False
    let t₁₀ : Prop := t₁₁ → t₁₂
    let t₂₃ : Prop := t₄₂ ∧ t₆
    let t₂₄ : Prop := t₂₃ → False
    let t₂₀ : Prop := t₇ ∧ t₁₉
    let t₂₁ : Prop := t₄₂ ∧ t₂₀
    let t₂₂ : Prop := t₂₁ → False
    let t₂₆ : Prop := t₂₅ ∧ t₁₀ ∧ t₂₄ ∧ t₂₂
    let t₁₅ : Prop := t₁₇ ∧ t₂₇ ∧ t₂₆
    let t₁ : Prop := t₂ → t₁₅
    let t₈ : Prop := t₉ ↔ t₆
    let t₁₄ : Prop := t₁₂ ↔ True
    let t₃₉ : Prop := t₃₈ ↔ t₃₂
    let t₄₁ : Prop := t₃₇ ↔ True
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₁ : t₃ := ((c₃.1 : t₄).2 : t₅).1
      have c₂₁ : ¬t₆ := fun h₁ : t₆ => (fun h₃ : t₇ => linear₁₆ c₁₁ h₃ : ¬t₇) h₁.1
      have c₂₈ (h₁ : t₈) (h₂ : t₉) : False := c₂₁ (Iff.mp h₁ h₂)
      have c₃₀ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₆ : busy_2 := Evidence.denied fun h₆ : ¬busy_2 => (fun h₅ : t₈ => c₂₈ h₅ ((Evidence.denied fun h₂ : ¬t₁₁ => h₁ fun h' => absurd h' h₂ : t₁₁).2 : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₆))
        (fun h₃ : t₁₂ => h₁ fun _ => h₃ : ¬t₁₂) (Iff.mpr ((Iff.of_eq (ifElse_pos h₆)) : t₁₄) trivial)
      have c₄₇ : False :=
        have h₄ : t₁₆ := c₃.2
        have h₇ : ¬t₁₉ := fun h₇ : t₁₉ => linear₁₂ (h₄.2 : t₁₈) h₇
        have h₁₄ : t₂₅ := fun _ => h₄
        have h₁₆ : t₂₆ := ⟨h₁₄, c₃₀, (fun h' => absurd h' (fun h₁₂ : t₂₃ => c₂₁ h₁₂.2 : ¬t₂₃) : t₂₄), (fun h' => absurd h' (fun h₉ : t₂₁ => (fun h₈ : t₂₀ => h₇ h₈.2 : ¬t₂₀) h₉.2 : ¬t₂₁) : t₂₂)⟩
        have h₂₃ : ¬t₃₂ := fun h₂₃ : t₃₂ => (fun h₂₂ : t₃₁ => linear₁₂ c₁₁ h₂₂ : ¬t₃₁) h₂₃.1
        have h₂₆ : ¬t₃₅ := fun h₂₆ : t₃₅ => (fun h₁₇ : t₂₇ => (fun h₂ : t₁₅ => c₀ fun _ => h₂ : ¬t₁₅) ⟨(h₄.1 : t₁₇), h₁₇, h₁₆⟩ : ¬t₂₇) ⟨h₁₄, h₂₆, (fun h' => absurd h' (fun h₂₄ : t₃₃ => h₂₃ h₂₄.2 : ¬t₃₃) : t₃₄), (fun h' => absurd h' (fun h₁₉ : t₂₉ => (fun h₁₈ : t₂₈ => h₇ h₁₈.2 : ¬t₂₈) h₁₉.2 : ¬t₂₉) : t₃₀)⟩
        have h₃₁ : busy_1 := Evidence.denied fun h₃₁ : ¬busy_1 => (fun h₃₀ : t₃₉ => h₂₃ (Iff.mp h₃₀ ((Evidence.denied fun h₂₇ : ¬t₃₆ => h₂₆ fun h' => absurd h' h₂₇ : t₃₆).2 : t₃₈)) : ¬t₃₉) (Iff.of_eq (ifElse_neg h₃₁))
        (fun h₂₈ : t₃₇ => h₂₆ fun _ => h₂₈ : ¬t₃₇) (Iff.mpr ((Iff.of_eq (ifElse_pos h₃₁)) : t₄₁) trivial)
      ?_
    exact c₄₇
  evaluate_from proof'

/-- Step 17 (consequence): the process is enabled before its first step. -/
theorem test_and_set_consequence_enabled_first_b6b14c (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) →
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → True ∨ False) →
    True ∨ False := by
  first | omega | grind (splits := 24)

/-- Step 19 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_e4106f (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse True (¬(owner = 1)) (owner = 1 ∧ inside = 0) := by
  evaluate_from trivial

/-- Step 19 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_ef0616 (inside₀ inside owner₀ owner : Int) (busy_1₀ busy_1 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_1₀ (¬(owner₀ = 1)) (owner₀ = 1 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 1) → ¬(owner = 1)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_1₀ (¬(owner₀ = 1)) (owner₀ = 1 ∧ inside₀ = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 0) →
      owner = 1 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 1) →
      owner = 1 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 1
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := t₁₂ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ ifElse busy_1₀ t₁₃ t₁₄
    let t₁₅ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₅)
    let t₇ : Prop := t₆ → t₉
    let t₁₆ : Prop := owner = 1
    let t₁₇ : Prop := ¬t₁₆
    let t₁₈ : Prop := t₁₆ ∧ t₁₅
    let t₁₀ : Prop := ifElse busy_1 t₁₇ t₁₈
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ t₁₃ → t₁₇) ∧ t₈ ∧ (t₆ ∧ t₁₄ → t₁₈) ∧ (t₆ ∧ (t₁₂ ∧ inside₀ = 1) → t₁₆ ∧ inside = 1)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 19 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_c45d9e (inside owner : Int) (busy busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse True (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬(owner = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      owner = 0 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      owner = 0 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬(owner = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      owner = 2 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₂₇ : Prop := inside ≤ 1
    let t₃₃ : Prop := inside = 0
    let t₂₆ : Prop := t₂₇ ∧ (¬locked → owner = -1 ∧ t₃₃)
    let t₂₅ : Prop := t₂₆ ∧ ¬(owner = 1)
    let t₂₃ : Prop := t₂₅ ∧ t₂₅
    let t₃₂ : Prop := owner = 0
    let t₃₄ : Prop := ¬t₃₂
    let t₃₁ : Prop := t₂₆ ∧ t₃₄
    let t₃₀ : Prop := t₃₁ → t₃₄
    let t₁₉ : Prop := t₃₂ ∧ t₃₃
    let t₂₂ : Prop := ifElse busy t₃₄ t₁₉
    let t₂₁ : Prop := t₂₆ ∧ t₂₂
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₈ : Prop := t₂₆ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₅ : Prop := inside = 1
    let t₁₆ : Prop := t₃₂ ∧ t₃₅
    let t₁₅ : Prop := t₂₆ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₂₉ : Prop := t₃₀ ∧ t₂₀ ∧ t₁₇ ∧ t₁₄
    let t₁₃ : Prop := owner = 2
    let t₃₆ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₂₆ ∧ t₃₆
    let t₁₁ : Prop := t₁₂ → t₃₆
    let t₇ : Prop := t₁₃ ∧ t₃₃
    let t₁₀ : Prop := ifElse busy_2 t₃₆ t₇
    let t₉ : Prop := t₂₆ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₆ : Prop := t₂₆ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₁₃ ∧ t₃₅
    let t₃ : Prop := t₂₆ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₈ : Prop := t₁₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₄ : Prop := t₂₇ ∧ t₂₉ ∧ t₂₈
    let t₁ : Prop := t₂₃ → t₂₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₁₉ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₃ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₂ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₃₆ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₃ : t₂₂ => h₁ fun _ => h₃ : ¬t₂₂) (Evidence.denied fun h₂ : ¬t₂₁ => h₁ fun h' => absurd h' h₂ : t₂₁).2
      have c₄₀ : False :=
        have h₁₂ : ¬t₂₉ := fun h₁₂ : t₂₉ => (fun h₃ : t₂₄ => c₀ fun _ => h₃ : ¬t₂₄) ⟨((((Evidence.denied fun h₂ : ¬t₂₃ => c₀ fun h' => absurd h' h₂ : t₂₃).1 : t₂₅).1 : t₂₆).1 : t₂₇), h₁₂, (⟨c₂₃, c₁₉, c₁₅, c₁₁⟩ : t₂₈)⟩
        have h₁₆ : ¬t₃₀ := fun h₁₆ : t₃₀ => h₁₂ ⟨h₁₆, c₃₆, c₃₂, c₂₈⟩
        (not_not_intro (Evidence.denied fun h₁₈ : ¬t₃₂ => h₁₆ fun _ => h₁₈ : t₃₂)) (Evidence.denied fun h₁₇ : ¬t₃₁ => h₁₆ fun h' => absurd h' h₁₇ : t₃₁).2
      ?_
    exact c₄₀
  evaluate_from proof'

/-- Step 20 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_b0126b (inside owner : Int) (busy_1 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧ busy_1 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) := by
  refine
    let t₁₀ : Prop := inside = 0
    let t₆ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₀)
    let t₈ : Prop := owner = 1
    let t₁₁ : Prop := ¬t₈
    let t₇ : Prop := ifElse busy_1 t₁₁ (t₈ ∧ t₁₀)
    let t₄ : Prop := t₆ ∧ t₇
    let t₂ : Prop := t₄ ∧ busy_1
    let t₃ : Prop := t₆ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₇ ↔ t₁₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (not_not_intro (Evidence.denied fun h₈ : ¬t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₈⟩ : t₈)) (Iff.mp ((Iff.of_eq (ifElse_pos (h₂.2 : busy_1))) : t₉) (h₄.2 : t₇))
      ?_
    exact c₁₀
  exact proof'

/-- Step 20 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_78fb62 (inside₀ inside owner₀ owner : Int) (busy_1₀ busy_1 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 1) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 1) → ¬(owner = 1)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_1₀ (¬(owner₀ = 1)) (owner₀ = 1 ∧ inside₀ = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 0) →
      owner = 1 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 1) →
      owner = 1 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 1
    let t₁₃ : Prop := ¬t₁₂
    let t₄ : Prop := t₆ ∧ t₁₃
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₇ : Prop := t₆ → t₉
    let t₁₀ : Prop := owner = 1
    let t₁₅ : Prop := ¬t₁₀
    let t₈ : Prop := t₄ → t₁₅
    let t₁₆ : Prop := t₁₂ ∧ t₁₁
    let t₁₇ : Prop := t₁₀ ∧ t₁₄
    let t₅ : Prop := t₇ ∧ t₈ ∧ (t₆ ∧ ifElse busy_1₀ t₁₃ t₁₆ → ifElse busy_1 t₁₅ t₁₇) ∧ (t₆ ∧ t₁₆ → t₁₇) ∧ (t₆ ∧ (t₁₂ ∧ inside₀ = 1) → t₁₀ ∧ inside = 1)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (fun h₁₀ : t₁₀ => (not_not_intro h₁₀) ((h₅.2.1 : t₈) h₄) : ¬t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 20 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_da1ed3 (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧ busy_1 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬(owner = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      owner = 0 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      owner = 0 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬(owner = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      owner = 2 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₂₇ : Prop := inside ≤ 1
    let t₃₃ : Prop := inside = 0
    let t₂₆ : Prop := t₂₇ ∧ (¬locked → owner = -1 ∧ t₃₃)
    let t₃₄ : Prop := owner = 1
    let t₃₅ : Prop := ¬t₃₄
    let t₂₅ : Prop := t₂₆ ∧ t₃₅
    let t₂₃ : Prop := ((t₂₆ ∧ ifElse busy_1 t₃₅ (t₃₄ ∧ t₃₃)) ∧ busy_1) ∧ t₂₅
    let t₃₂ : Prop := owner = 0
    let t₃₆ : Prop := ¬t₃₂
    let t₃₁ : Prop := t₂₆ ∧ t₃₆
    let t₃₀ : Prop := t₃₁ → t₃₆
    let t₁₉ : Prop := t₃₂ ∧ t₃₃
    let t₂₂ : Prop := ifElse busy t₃₆ t₁₉
    let t₂₁ : Prop := t₂₆ ∧ t₂₂
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₈ : Prop := t₂₆ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₇ : Prop := inside = 1
    let t₁₆ : Prop := t₃₂ ∧ t₃₇
    let t₁₅ : Prop := t₂₆ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₂₉ : Prop := t₃₀ ∧ t₂₀ ∧ t₁₇ ∧ t₁₄
    let t₁₃ : Prop := owner = 2
    let t₃₈ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₂₆ ∧ t₃₈
    let t₁₁ : Prop := t₁₂ → t₃₈
    let t₇ : Prop := t₁₃ ∧ t₃₃
    let t₁₀ : Prop := ifElse busy_2 t₃₈ t₇
    let t₉ : Prop := t₂₆ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₆ : Prop := t₂₆ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₁₃ ∧ t₃₇
    let t₃ : Prop := t₂₆ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₈ : Prop := t₁₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₄ : Prop := t₂₇ ∧ t₂₉ ∧ t₂₈
    let t₁ : Prop := t₂₃ → t₂₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₁₉ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₃ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₂ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₃₆ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₃ : t₂₂ => h₁ fun _ => h₃ : ¬t₂₂) (Evidence.denied fun h₂ : ¬t₂₁ => h₁ fun h' => absurd h' h₂ : t₂₁).2
      have c₄₀ : False :=
        have h₁₂ : ¬t₂₉ := fun h₁₂ : t₂₉ => (fun h₃ : t₂₄ => c₀ fun _ => h₃ : ¬t₂₄) ⟨((((Evidence.denied fun h₂ : ¬t₂₃ => c₀ fun h' => absurd h' h₂ : t₂₃).2 : t₂₅).1 : t₂₆).1 : t₂₇), h₁₂, (⟨c₂₃, c₁₉, c₁₅, c₁₁⟩ : t₂₈)⟩
        have h₁₆ : ¬t₃₀ := fun h₁₆ : t₃₀ => h₁₂ ⟨h₁₆, c₃₆, c₃₂, c₂₈⟩
        (not_not_intro (Evidence.denied fun h₁₈ : ¬t₃₂ => h₁₆ fun _ => h₁₈ : t₃₂)) (Evidence.denied fun h₁₇ : ¬t₃₁ => h₁₆ fun h' => absurd h' h₁₇ : t₃₁).2
      ?_
    exact c₄₀
  evaluate_from proof'

/-- Step 22 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_79f66f (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) →
    (inside ≤ 1 ∧ (¬True → ifElse (¬locked) (1 : Int) owner = -1 ∧ inside = 0)) ∧
      ifElse locked (¬(ifElse (¬locked) (1 : Int) owner = 1)) (ifElse (¬locked) (1 : Int) owner = 1 ∧
      inside = 0) := by
  refine
    let t₆ : Prop := inside ≤ 1
    let t₁₉ : Prop := ¬locked
    let t₁₁ : Prop := inside = 0
    let t₉ : Prop := owner = -1 ∧ t₁₁
    let t₈ : Prop := t₁₉ → t₉
    let t₃ : Prop := t₆ ∧ t₈
    let t₁₄ : Prop := owner = 1
    let t₂ : Prop := t₃ ∧ ¬t₁₄
    let t₂₀ : Int := ifElse t₁₉ (1 : Int) owner
    let t₁₃ : Prop := t₂₀ = 1
    let t₂₁ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₁₃ ∧ t₁₁
    let t₄ : Prop := ifElse locked t₂₁ t₁₂
    let t₅ : Prop := t₆ ∧ t₄
    let t₁ : Prop := t₂ → t₅
    let t₁₀ : Prop := t₄ ↔ t₁₂
    let t₁₅ : Prop := t₄ ↔ t₂₁
    let t₁₆ : Prop := t₂₀ = owner
    let t₁₇ : Prop := 1 < owner
    let t₁₈ : Prop := owner < 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₀ : ¬t₄ := fun h₁ : t₄ => (fun h₃ : t₅ => c₀ fun _ => h₃ : ¬t₅) ⟨(c₇.1 : t₆), h₁⟩
      have c₂₀ : locked := Evidence.denied fun h₁ : ¬locked => (fun h₉ : t₁₃ => (fun h₈ : t₁₂ => c₁₀ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₁₀) h₈) : ¬t₁₂) ⟨h₉, ((((c₇.2 : t₈) h₁) : t₉).2 : t₁₁)⟩ : ¬t₁₃) (ifElse_pos h₁)
      have c₂₄ : False :=
        have h₅ : t₁₆ := (ifElse_neg (not_not_intro c₂₀))
        have h₇ : t₁₃ := Evidence.denied fun h₇ : ¬t₁₃ => c₁₀ (Iff.mpr ((Iff.of_eq (ifElse_pos c₂₀)) : t₁₅) h₇)
        linear₁₉ h₇ (Evidence.denied fun h₉ : ¬t₁₈ => Evidence.trichotomy (fun h₂ : t₁₄ => (not_not_intro h₂) c₃.2 : ¬t₁₄) h₉ (fun h₈ : t₁₇ => linear₁₈ h₇ h₈ h₅ : ¬t₁₇) : t₁₈) h₅
      ?_
    exact c₂₄
  evaluate_from proof'

/-- Step 22 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_a374a1 (inside owner : Int) (busy busy_2 locked : Prop) :
    let s₁ : Prop := inside ≤ 1;
    let s₂ : Prop := ¬locked;
    let s₃ : Prop := inside = 0;
    let s₄ : Prop := s₁ ∧ (s₂ → owner = -1 ∧ s₃);
    let s₅ : Int := ifElse s₂ (1 : Int) owner;
    let s₆ : Prop := s₁ ∧ (¬True → s₅ = -1 ∧ s₃);
    let s₇ : Prop := s₅ = 1;
    let s₈ : Prop := s₄ → s₆;
    let s₉ : Prop := owner = 0;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₅ = 0;
    let s₁₂ : Prop := ¬s₁₁;
    let s₁₃ : Prop := s₉ ∧ s₃;
    let s₁₄ : Prop := s₁₁ ∧ s₃;
    let s₁₅ : Prop := inside = 1;
    let s₁₆ : Prop := owner = 2;
    let s₁₇ : Prop := ¬s₁₆;
    let s₁₈ : Prop := s₅ = 2;
    let s₁₉ : Prop := ¬s₁₈;
    let s₂₀ : Prop := s₁₆ ∧ s₃;
    let s₂₁ : Prop := s₁₈ ∧ s₃;
    s₄ ∧ ¬(owner = 1) →
    s₆ ∧ ifElse locked (¬s₇) (s₇ ∧ s₃) →
    (True ∧ s₁) ∧
      (s₈ ∧ (s₄ ∧ s₁₀ → s₁₂) ∧ (s₄ ∧ ifElse busy s₁₀ s₁₃ → ifElse busy s₁₂ s₁₄) ∧ (s₄ ∧ s₁₃ →
      s₁₄) ∧ (s₄ ∧ (s₉ ∧ s₁₅) → s₁₁ ∧ s₁₅)) ∧
      (s₈ ∧ (s₄ ∧ s₁₇ → s₁₉) ∧ (s₄ ∧ ifElse busy_2 s₁₇ s₂₀ → ifElse busy_2 s₁₉ s₂₁) ∧
      (s₄ ∧ s₂₀ → s₂₁) ∧ (s₄ ∧ (s₁₆ ∧ s₁₅) → s₁₈ ∧ s₁₅)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁
  refine and_imp.mp ?_
  refine
    let t₆₃ : Prop := inside ≤ 1
    let t₆₉ : Prop := ¬locked
    let t₁₃ : Prop := owner = -1
    let t₂₃ : Prop := inside = 0
    let t₁₄ : Prop := t₁₃ ∧ t₂₃
    let t₃ : Prop := t₆₉ → t₁₄
    let t₅ : Prop := t₆₃ ∧ t₃
    let t₄ : Prop := t₅ ∧ ¬(owner = 1)
    let t₇₀ : Int := ifElse t₆₉ (1 : Int) owner
    let t₃₃ : Prop := t₇₀ = 1
    let t₆₂ : Prop := t₆₃ ∧ ifElse locked (¬t₃₃) (t₃₃ ∧ t₂₃)
    let t₂ : Prop := t₄ ∧ t₆₂
    let t₆₄ : Prop := t₅ → t₆₃
    let t₄₂ : Prop := owner = 0
    let t₇₁ : Prop := ¬t₄₂
    let t₆₈ : Prop := t₅ ∧ t₇₁
    let t₄₃ : Prop := t₇₀ = 0
    let t₇₂ : Prop := ¬t₄₃
    let t₆₇ : Prop := t₆₈ → t₇₂
    let t₄₉ : Prop := t₄₂ ∧ t₂₃
    let t₅₁ : Prop := ifElse busy t₇₁ t₄₉
    let t₅₆ : Prop := t₅ ∧ t₅₁
    let t₄₈ : Prop := t₄₃ ∧ t₂₃
    let t₅₂ : Prop := ifElse busy t₇₂ t₄₈
    let t₅₅ : Prop := t₅₆ → t₅₂
    let t₄₇ : Prop := t₅ ∧ t₄₉
    let t₄₆ : Prop := t₄₇ → t₄₈
    let t₁₁ : Prop := inside = 1
    let t₄₁ : Prop := t₄₂ ∧ t₁₁
    let t₃₉ : Prop := t₅ ∧ t₄₁
    let t₄₀ : Prop := t₄₃ ∧ t₁₁
    let t₃₈ : Prop := t₃₉ → t₄₀
    let t₆₆ : Prop := t₆₄ ∧ t₆₇ ∧ t₅₅ ∧ t₄₆ ∧ t₃₈
    let t₁₀ : Prop := owner = 2
    let t₇₃ : Prop := ¬t₁₀
    let t₃₇ : Prop := t₅ ∧ t₇₃
    let t₁₂ : Prop := t₇₀ = 2
    let t₇₄ : Prop := ¬t₁₂
    let t₃₆ : Prop := t₃₇ → t₇₄
    let t₂₂ : Prop := t₁₀ ∧ t₂₃
    let t₂₅ : Prop := ifElse busy_2 t₇₃ t₂₂
    let t₃₀ : Prop := t₅ ∧ t₂₅
    let t₂₁ : Prop := t₁₂ ∧ t₂₃
    let t₂₆ : Prop := ifElse busy_2 t₇₄ t₂₁
    let t₂₉ : Prop := t₃₀ → t₂₆
    let t₂₀ : Prop := t₅ ∧ t₂₂
    let t₁₉ : Prop := t₂₀ → t₂₁
    let t₉ : Prop := t₁₀ ∧ t₁₁
    let t₇ : Prop := t₅ ∧ t₉
    let t₈ : Prop := t₁₂ ∧ t₁₁
    let t₆ : Prop := t₇ → t₈
    let t₆₅ : Prop := t₆₄ ∧ t₃₆ ∧ t₂₉ ∧ t₁₉ ∧ t₆
    let t₆₁ : Prop := t₆₃ ∧ t₆₆ ∧ t₆₅
    let t₁ : Prop := t₂ → t₆₁
    let t₁₆ : Prop := t₇₀ = owner
    let t₁₇ : Prop := t₇₀ < 2
    let t₁₈ : Prop := 2 < t₇₀
    let t₂₇ : Prop := t₂₆ ↔ t₂₁
    let t₂₈ : Prop := t₂₅ ↔ t₂₂
    let t₃₁ : Prop := t₂₆ ↔ t₇₄
    let t₃₂ : Prop := t₂₅ ↔ t₇₃
    let t₃₄ : Prop := 2 < owner
    let t₃₅ : Prop := owner < 2
    let t₄₄ : Prop := 0 < t₇₀
    ?_
  refine
    let t₄₅ : Prop := t₇₀ < 0
    let t₅₃ : Prop := t₅₂ ↔ t₄₈
    let t₅₄ : Prop := t₅₁ ↔ t₄₉
    let t₅₇ : Prop := t₅₂ ↔ t₇₂
    let t₅₈ : Prop := t₅₁ ↔ t₇₁
    let t₅₉ : Prop := 0 < owner
    let t₆₀ : Prop := owner < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := ((c₃.1 : t₄).1 : t₅).2
      have c₂₆ : t₆ := Evidence.denied fun h₁ : ¬t₆ =>
        have h₅ : t₉ := (Evidence.denied fun h₃ : ¬t₇ => h₁ fun h' => absurd h' h₃ : t₇).2
        have h₆ : t₁₀ := h₅.1
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₄ => (fun h₉ : t₁₃ => linear₃ h₆ h₉ : ¬t₁₃) h₁₀.1 : ¬t₁₄) (c₁₀ h₁₁) : locked)))
        have h₁₄ : t₁₈ := Evidence.denied fun h₁₄ : ¬t₁₈ => Evidence.trichotomy (fun h₈ : t₁₂ => (fun h₄ : t₈ => h₁ fun _ => h₄ : ¬t₈) ⟨h₈, (h₅.2 : t₁₁)⟩ : ¬t₁₂) (fun h₁₃ : t₁₇ => linear₅ h₆ h₁₃ h₁₂ : ¬t₁₇) h₁₄
        linear₄ h₆ h₁₄ h₁₂
      have c₃₃ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ =>
        have h₅ : t₂₂ := (Evidence.denied fun h₃ : ¬t₂₀ => h₁ fun h' => absurd h' h₃ : t₂₀).2
        have h₆ : t₁₀ := h₅.1
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₄ => (fun h₈ : t₁₃ => linear₃ h₆ h₈ : ¬t₁₃) h₁₀.1 : ¬t₁₄) (c₁₀ h₁₁) : locked)))
        have h₁₄ : t₁₈ := Evidence.denied fun h₁₄ : ¬t₁₈ => Evidence.trichotomy (fun h₉ : t₁₂ => (fun h₄ : t₂₁ => h₁ fun _ => h₄ : ¬t₂₁) ⟨h₉, (h₅.2 : t₂₃)⟩ : ¬t₁₂) (fun h₁₃ : t₁₇ => linear₅ h₆ h₁₃ h₁₂ : ¬t₁₇) h₁₄
        linear₄ h₆ h₁₄ h₁₂
      have c₄₃ (h₁ : ¬busy_2) (h₂ : t₂₅) (h₃ : ¬t₂₆) : False :=
        have h₈ : t₂₂ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₂₈) h₂)
        have h₉ : t₁₀ := h₈.1
        have h₁₅ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₄ => (fun h₁₁ : t₁₃ => linear₃ h₉ h₁₁ : ¬t₁₃) h₁₃.1 : ¬t₁₄) (c₁₀ h₁₄) : locked)))
        have h₁₇ : t₁₈ := Evidence.denied fun h₁₇ : ¬t₁₈ => Evidence.trichotomy (fun h₁₂ : t₁₂ => (fun h₇ : t₂₁ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₂₇) h₇) : ¬t₂₁) ⟨h₁₂, (h₈.2 : t₂₃)⟩ : ¬t₁₂) (fun h₁₆ : t₁₇ => linear₅ h₉ h₁₆ h₁₅ : ¬t₁₇) h₁₇
        linear₄ h₉ h₁₇ h₁₅
      have c₅₀ : t₂₉ := Evidence.denied fun h₁ : ¬t₂₉ =>
        have h₃ : ¬t₂₆ := fun h₃ : t₂₆ => h₁ fun _ => h₃
        have h₄ : t₂₅ := (Evidence.denied fun h₂ : ¬t₃₀ => h₁ fun h' => absurd h' h₂ : t₃₀).2
        have h₅ : busy_2 := Evidence.denied fun h₅ : ¬busy_2 => c₄₃ h₅ h₄ h₃
        have h₈ : t₁₂ := Evidence.denied fun h₈ : ¬t₁₂ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_pos h₅)) : t₃₁) h₈)
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₃₃ => linear₂₀ h₈ h₁₀ : ¬t₃₃) (ifElse_pos h₁₁) : locked)))
        have h₁₄ : t₃₅ := Evidence.denied fun h₁₄ : ¬t₃₅ => Evidence.trichotomy (fun h₉ : t₁₀ => (not_not_intro h₉) (Iff.mp ((Iff.of_eq (ifElse_pos h₅)) : t₃₂) h₄) : ¬t₁₀) h₁₄ (fun h₁₃ : t₃₄ => linear₇ h₈ h₁₂ h₁₃ : ¬t₃₄)
        linear₈ h₈ h₁₂ h₁₄
      have c₅₄ : t₃₆ := Evidence.denied fun h₁ : ¬t₃₆ =>
        have h₃ : t₁₂ := Evidence.denied fun h₃ : ¬t₁₂ => h₁ fun _ => h₃
        have h₇ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₆ : ¬locked => (fun h₅ : t₃₃ => linear₂₀ h₃ h₅ : ¬t₃₃) (ifElse_pos h₆) : locked)))
        have h₉ : t₃₅ := Evidence.denied fun h₉ : ¬t₃₅ => Evidence.trichotomy (fun h₄ : t₁₀ => (not_not_intro h₄) (Evidence.denied fun h₂ : ¬t₃₇ => h₁ fun h' => absurd h' h₂ : t₃₇).2 : ¬t₁₀) h₉ (fun h₈ : t₃₄ => linear₇ h₃ h₇ h₈ : ¬t₃₄)
        linear₈ h₃ h₇ h₉
      have c₆₇ : t₃₈ := Evidence.denied fun h₁ : ¬t₃₈ =>
        have h₅ : t₄₁ := (Evidence.denied fun h₃ : ¬t₃₉ => h₁ fun h' => absurd h' h₃ : t₃₉).2
        have h₆ : t₄₂ := h₅.1
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₄ => (fun h₉ : t₁₃ => linear₂₁ h₉ h₆ : ¬t₁₃) h₁₀.1 : ¬t₁₄) (c₁₀ h₁₁) : locked)))
        have h₁₄ : t₄₅ := Evidence.denied fun h₁₄ : ¬t₄₅ => Evidence.trichotomy (fun h₈ : t₄₃ => (fun h₄ : t₄₀ => h₁ fun _ => h₄ : ¬t₄₀) ⟨h₈, (h₅.2 : t₁₁)⟩ : ¬t₄₃) h₁₄ (fun h₁₃ : t₄₄ => linear₂₂ h₁₂ h₆ h₁₃ : ¬t₄₄)
        linear₂₃ h₁₂ h₆ h₁₄
      have c₇₄ : t₄₆ := Evidence.denied fun h₁ : ¬t₄₆ =>
        have h₅ : t₄₉ := (Evidence.denied fun h₃ : ¬t₄₇ => h₁ fun h' => absurd h' h₃ : t₄₇).2
        have h₆ : t₄₂ := h₅.1
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₄ => (fun h₉ : t₁₃ => linear₂₁ h₉ h₆ : ¬t₁₃) h₁₀.1 : ¬t₁₄) (c₁₀ h₁₁) : locked)))
        have h₁₄ : t₄₅ := Evidence.denied fun h₁₄ : ¬t₄₅ => Evidence.trichotomy (fun h₈ : t₄₃ => (fun h₄ : t₄₈ => h₁ fun _ => h₄ : ¬t₄₈) ⟨h₈, (h₅.2 : t₂₃)⟩ : ¬t₄₃) h₁₄ (fun h₁₃ : t₄₄ => linear₂₂ h₁₂ h₆ h₁₃ : ¬t₄₄)
        linear₂₃ h₁₂ h₆ h₁₄
      have c₈₄ (h₁ : ¬busy) (h₂ : t₅₁) (h₃ : ¬t₅₂) : False :=
        have h₈ : t₄₉ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₅₄) h₂)
        have h₉ : t₄₂ := h₈.1
        have h₁₅ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₄ => (fun h₁₂ : t₁₃ => linear₂₁ h₁₂ h₉ : ¬t₁₃) h₁₃.1 : ¬t₁₄) (c₁₀ h₁₄) : locked)))
        have h₁₇ : t₄₅ := Evidence.denied fun h₁₇ : ¬t₄₅ => Evidence.trichotomy (fun h₁₁ : t₄₃ => (fun h₇ : t₄₈ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₅₃) h₇) : ¬t₄₈) ⟨h₁₁, (h₈.2 : t₂₃)⟩ : ¬t₄₃) h₁₇ (fun h₁₆ : t₄₄ => linear₂₂ h₁₅ h₉ h₁₆ : ¬t₄₄)
        linear₂₃ h₁₅ h₉ h₁₇
      have c₉₁ : t₅₅ := Evidence.denied fun h₁ : ¬t₅₅ =>
        have h₃ : ¬t₅₂ := fun h₃ : t₅₂ => h₁ fun _ => h₃
        have h₄ : t₅₁ := (Evidence.denied fun h₂ : ¬t₅₆ => h₁ fun h' => absurd h' h₂ : t₅₆).2
        have h₅ : busy := Evidence.denied fun h₅ : ¬busy => c₈₄ h₅ h₄ h₃
        have h₈ : t₄₃ := Evidence.denied fun h₈ : ¬t₄₃ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_pos h₅)) : t₅₇) h₈)
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₃₃ => linear₁₇ h₁₀ h₈ : ¬t₃₃) (ifElse_pos h₁₁) : locked)))
        have h₁₄ : t₆₀ := Evidence.denied fun h₁₄ : ¬t₆₀ => Evidence.trichotomy (fun h₉ : t₄₂ => (not_not_intro h₉) (Iff.mp ((Iff.of_eq (ifElse_pos h₅)) : t₅₈) h₄) : ¬t₄₂) h₁₄ (fun h₁₃ : t₅₉ => linear₂₄ h₁₂ h₈ h₁₃ : ¬t₅₉)
        linear₂₅ h₁₂ h₈ h₁₄
      have c₉₅ : False :=
        have h₅ : t₆₃ := (c₃.2 : t₆₂).1
        have h₆ : t₆₄ := fun _ => h₅
        have h₁₆ : ¬t₆₇ := fun h₁₆ : t₆₇ => (fun h₁₂ : t₆₆ => (fun h₂ : t₆₁ => c₀ fun _ => h₂ : ¬t₆₁) ⟨h₅, h₁₂, (⟨h₆, c₅₄, c₅₀, c₃₃, c₂₆⟩ : t₆₅)⟩ : ¬t₆₆) ⟨h₆, h₁₆, c₉₁, c₇₄, c₆₇⟩
        have h₁₈ : t₄₃ := Evidence.denied fun h₁₈ : ¬t₄₃ => h₁₆ fun _ => h₁₈
        have h₂₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₂₁ : ¬locked => (fun h₂₀ : t₃₃ => linear₁₇ h₂₀ h₁₈ : ¬t₃₃) (ifElse_pos h₂₁) : locked)))
        have h₂₄ : t₆₀ := Evidence.denied fun h₂₄ : ¬t₆₀ => Evidence.trichotomy (fun h₁₉ : t₄₂ => (not_not_intro h₁₉) (Evidence.denied fun h₁₇ : ¬t₆₈ => h₁₆ fun h' => absurd h' h₁₇ : t₆₈).2 : ¬t₄₂) h₂₄ (fun h₂₃ : t₅₉ => linear₂₄ h₂₂ h₁₈ h₂₃ : ¬t₅₉)
        linear₂₅ h₂₂ h₁₈ h₂₄
      ?_
    exact c₉₅
  evaluate_from proof'

/-- Step 24 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_f4bc49 (inside owner : Int) (busy_1 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧ ¬busy_1 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) := by
  refine
    let t₁₀ : Prop := inside = 0
    let t₆ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₀)
    let t₁₁ : Prop := owner = 1
    let t₈ : Prop := t₁₁ ∧ t₁₀
    let t₇ : Prop := ifElse busy_1 (¬t₁₁) t₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₂ : Prop := t₄ ∧ ¬busy_1
    let t₃ : Prop := t₆ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₇ ↔ t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₈⟩ : ¬t₈) (Iff.mp ((Iff.of_eq (ifElse_neg (fun h₅ : busy_1 => (not_not_intro h₅) h₂.2 : ¬busy_1))) : t₉) (h₄.2 : t₇))
      ?_
    exact c₁₀
  exact proof'

/-- Step 24 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_9f688f (inside₀ inside owner₀ owner : Int) (busy_1₀ busy_1 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 1) → ¬(owner = 1)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_1₀ (¬(owner₀ = 1)) (owner₀ = 1 ∧ inside₀ = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 0) →
      owner = 1 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 1) →
      owner = 1 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 1
    let t₁₃ : Prop := t₁₂ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ t₁₃
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₇ : Prop := t₆ → t₉
    let t₁₅ : Prop := ¬t₁₂
    let t₁₆ : Prop := owner = 1
    let t₁₇ : Prop := ¬t₁₆
    let t₁₀ : Prop := t₁₆ ∧ t₁₄
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ t₁₅ → t₁₇) ∧ (t₆ ∧ ifElse busy_1₀ t₁₅ t₁₃ → ifElse busy_1 t₁₇ t₁₀) ∧ t₈ ∧ (t₆ ∧ (t₁₂ ∧ inside₀ = 1) → t₁₆ ∧ inside = 1)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 24 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_42ff8c (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧ ¬busy_1 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬(owner = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      owner = 0 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      owner = 0 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬(owner = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      owner = 2 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₂₇ : Prop := inside ≤ 1
    let t₃₃ : Prop := inside = 0
    let t₂₆ : Prop := t₂₇ ∧ (¬locked → owner = -1 ∧ t₃₃)
    let t₃₄ : Prop := owner = 1
    let t₃₅ : Prop := t₃₄ ∧ t₃₃
    let t₂₅ : Prop := t₂₆ ∧ t₃₅
    let t₂₃ : Prop := ((t₂₆ ∧ ifElse busy_1 (¬t₃₄) t₃₅) ∧ ¬busy_1) ∧ t₂₅
    let t₃₂ : Prop := owner = 0
    let t₃₆ : Prop := ¬t₃₂
    let t₃₁ : Prop := t₂₆ ∧ t₃₆
    let t₃₀ : Prop := t₃₁ → t₃₆
    let t₁₉ : Prop := t₃₂ ∧ t₃₃
    let t₂₂ : Prop := ifElse busy t₃₆ t₁₉
    let t₂₁ : Prop := t₂₆ ∧ t₂₂
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₈ : Prop := t₂₆ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₇ : Prop := inside = 1
    let t₁₆ : Prop := t₃₂ ∧ t₃₇
    let t₁₅ : Prop := t₂₆ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₂₉ : Prop := t₃₀ ∧ t₂₀ ∧ t₁₇ ∧ t₁₄
    let t₁₃ : Prop := owner = 2
    let t₃₈ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₂₆ ∧ t₃₈
    let t₁₁ : Prop := t₁₂ → t₃₈
    let t₇ : Prop := t₁₃ ∧ t₃₃
    let t₁₀ : Prop := ifElse busy_2 t₃₈ t₇
    let t₉ : Prop := t₂₆ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₆ : Prop := t₂₆ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₁₃ ∧ t₃₇
    let t₃ : Prop := t₂₆ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₈ : Prop := t₁₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₄ : Prop := t₂₇ ∧ t₂₉ ∧ t₂₈
    let t₁ : Prop := t₂₃ → t₂₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₁₉ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₃ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₂ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₃₆ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₃ : t₂₂ => h₁ fun _ => h₃ : ¬t₂₂) (Evidence.denied fun h₂ : ¬t₂₁ => h₁ fun h' => absurd h' h₂ : t₂₁).2
      have c₄₀ : False :=
        have h₁₂ : ¬t₂₉ := fun h₁₂ : t₂₉ => (fun h₃ : t₂₄ => c₀ fun _ => h₃ : ¬t₂₄) ⟨((((Evidence.denied fun h₂ : ¬t₂₃ => c₀ fun h' => absurd h' h₂ : t₂₃).2 : t₂₅).1 : t₂₆).1 : t₂₇), h₁₂, (⟨c₂₃, c₁₉, c₁₅, c₁₁⟩ : t₂₈)⟩
        have h₁₆ : ¬t₃₀ := fun h₁₆ : t₃₀ => h₁₂ ⟨h₁₆, c₃₆, c₃₂, c₂₈⟩
        (not_not_intro (Evidence.denied fun h₁₈ : ¬t₃₂ => h₁₆ fun _ => h₁₈ : t₃₂)) (Evidence.denied fun h₁₇ : ¬t₃₁ => h₁₆ fun h' => absurd h' h₁₇ : t₃₁).2
      ?_
    exact c₄₀
  evaluate_from proof'

/-- Step 27 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_ea7f01 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 1 ∧ inside + 1 = 1) := by
  first | omega | grind (splits := 24)

/-- Step 27 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_1d0df4 (inside₀ inside owner₀ owner : Int) (busy_1₀ busy_1 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 1) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 1) → ¬(owner = 1)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_1₀ (¬(owner₀ = 1)) (owner₀ = 1 ∧ inside₀ = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 0) →
      owner = 1 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 1) →
      owner = 1 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 1
    let t₄ : Prop := t₆ ∧ (t₁₂ ∧ inside₀ = 1)
    let t₁₃ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₃)
    let t₇ : Prop := t₆ → t₉
    let t₁₄ : Prop := ¬t₁₂
    let t₁₅ : Prop := owner = 1
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := t₁₂ ∧ t₁₁
    let t₁₈ : Prop := t₁₅ ∧ t₁₃
    let t₁₀ : Prop := t₁₅ ∧ inside = 1
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ t₁₄ → t₁₆) ∧ (t₆ ∧ ifElse busy_1₀ t₁₄ t₁₇ → ifElse busy_1 t₁₆ t₁₈) ∧ (t₆ ∧ t₁₇ → t₁₈) ∧ t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.2.2 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 27 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_3c1db7 (inside owner : Int) (busy busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 1 ∧ inside + 1 = 1) →
    (True ∧ inside + 1 ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside + 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬(owner = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      owner = 0 ∧ inside + 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      owner = 0 ∧ inside + 1 = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside + 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬(owner = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      owner = 2 ∧ inside + 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      owner = 2 ∧ inside + 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₄₇ : Prop := ¬locked
    let t₄₈ : Prop := owner = -1
    let t₄₉ : Prop := inside = 0
    let t₅₀ : Prop := inside ≤ 1 ∧ (t₄₇ → t₄₈ ∧ t₄₉)
    let t₄ : Prop := owner = 1
    let t₆ : Prop := t₄ ∧ t₄₉
    let t₅ : Prop := t₅₀ ∧ t₆
    let t₅₁ : Int := inside + 1
    let t₃₇ : Prop := t₅₁ ≤ 1
    let t₅₂ : Prop := t₅₁ = 0
    let t₃₆ : Prop := t₃₇ ∧ (t₄₇ → t₄₈ ∧ t₅₂)
    let t₇ : Prop := t₅₁ = 1
    let t₈ : Prop := t₄ ∧ t₇
    let t₃ : Prop := t₃₆ ∧ t₈
    let t₂ : Prop := t₅ ∧ t₃
    let t₄₁ : Prop := t₅₀ → t₃₆
    let t₂₆ : Prop := owner = 0
    let t₅₃ : Prop := ¬t₂₆
    let t₄₆ : Prop := t₅₀ ∧ t₅₃ → t₅₃
    let t₂₇ : Prop := t₂₆ ∧ t₄₉
    let t₂₉ : Prop := ifElse busy t₅₃ t₂₇
    let t₃₁ : Prop := t₅₀ ∧ t₂₉
    let t₅₄ : Prop := t₂₆ ∧ t₅₂
    let t₃₂ : Prop := ifElse busy t₅₃ t₅₄
    let t₃₀ : Prop := t₃₁ → t₃₂
    let t₄₄ : Prop := t₅₀ ∧ t₂₇
    let t₄₅ : Prop := t₄₄ → t₅₄
    let t₅₅ : Prop := inside = 1
    let t₂₅ : Prop := t₂₆ ∧ t₅₅
    let t₂₃ : Prop := t₅₀ ∧ t₂₅
    let t₂₄ : Prop := t₂₆ ∧ t₇
    let t₂₂ : Prop := t₂₃ → t₂₄
    let t₄₃ : Prop := t₄₁ ∧ t₄₆ ∧ t₃₀ ∧ t₄₅ ∧ t₂₂
    let t₁₃ : Prop := owner = 2
    let t₅₆ : Prop := ¬t₁₃
    let t₄₀ : Prop := t₅₀ ∧ t₅₆ → t₅₆
    let t₁₄ : Prop := t₁₃ ∧ t₄₉
    let t₁₆ : Prop := ifElse busy_2 t₅₆ t₁₄
    let t₁₈ : Prop := t₅₀ ∧ t₁₆
    let t₅₇ : Prop := t₁₃ ∧ t₅₂
    let t₁₉ : Prop := ifElse busy_2 t₅₆ t₅₇
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₈ : Prop := t₅₀ ∧ t₁₄
    let t₃₉ : Prop := t₃₈ → t₅₇
    let t₁₂ : Prop := t₁₃ ∧ t₅₅
    let t₁₀ : Prop := t₅₀ ∧ t₁₂
    let t₁₁ : Prop := t₁₃ ∧ t₇
    let t₉ : Prop := t₁₀ → t₁₁
    let t₄₂ : Prop := t₄₁ ∧ t₄₀ ∧ t₁₇ ∧ t₃₉ ∧ t₉
    let t₃₅ : Prop := t₃₇ ∧ t₄₃ ∧ t₄₂
    let t₁ : Prop := t₂ → t₃₅
    let t₁₅ : Prop := t₁₆ ↔ t₁₄
    let t₂₁ : Prop := t₁₉ ↔ t₅₆
    let t₂₈ : Prop := t₂₉ ↔ t₂₇
    let t₃₄ : Prop := t₃₂ ↔ t₅₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₄ : t₄ := ((c₃.1 : t₅).2 : t₆).1
      have c₁₅ : t₇ := (c₇.2 : t₈).2
      have c₂₂ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₆ : t₁₃ => (fun h₄ : t₁₁ => h₁ fun _ => h₄ : ¬t₁₁) ⟨h₆, c₁₅⟩ : ¬t₁₃) ((Evidence.denied fun h₃ : ¬t₁₀ => h₁ fun h' => absurd h' h₃ : t₁₀).2 : t₁₂).1
      have c₂₇ : ¬t₁₃ := fun h₁ : t₁₃ => linear₂₆ c₁₄ h₁
      have c₂₈ : ¬t₁₄ := fun h₁ : t₁₄ => c₂₇ h₁.1
      have c₃₅ (h₁ : t₁₅) (h₂ : t₁₆) : False := c₂₈ (Iff.mp h₁ h₂)
      have c₃₇ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ =>
        have h₇ : busy_2 := Evidence.denied fun h₇ : ¬busy_2 => (fun h₆ : t₁₅ => c₃₅ h₆ ((Evidence.denied fun h₃ : ¬t₁₈ => h₁ fun h' => absurd h' h₃ : t₁₈).2 : t₁₆) : ¬t₁₅) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₁₉ => h₁ fun _ => h₄ : ¬t₁₉) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₂₁) c₂₇)
      have c₄₆ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₆ : t₂₆ => (fun h₄ : t₂₄ => h₁ fun _ => h₄ : ¬t₂₄) ⟨h₆, c₁₅⟩ : ¬t₂₆) ((Evidence.denied fun h₃ : ¬t₂₃ => h₁ fun h' => absurd h' h₃ : t₂₃).2 : t₂₅).1
      have c₄₈ : ¬t₂₆ := fun h₁ : t₂₆ => linear₁₇ c₁₄ h₁
      have c₅₂ : ¬t₂₇ := fun h₁ : t₂₇ => c₄₈ h₁.1
      have c₅₉ (h₁ : t₂₈) (h₂ : t₂₉) : False := c₅₂ (Iff.mp h₁ h₂)
      have c₆₁ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ =>
        have h₇ : busy := Evidence.denied fun h₇ : ¬busy => (fun h₆ : t₂₈ => c₅₉ h₆ ((Evidence.denied fun h₃ : ¬t₃₁ => h₁ fun h' => absurd h' h₃ : t₃₁).2 : t₂₉) : ¬t₂₈) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₃₂ => h₁ fun _ => h₄ : ¬t₃₂) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₃₄) c₄₈)
      have c₆₃ : False :=
        have h₄ : t₃₆ := c₇.1
        have h₁₁ : t₄₁ := fun _ => h₄
        have h₁₅ : ¬t₄₃ := fun h₁₅ : t₄₃ => (fun h₂ : t₃₅ => c₀ fun _ => h₂ : ¬t₃₅) ⟨(h₄.1 : t₃₇), h₁₅, (⟨h₁₁, (fun _ => c₂₇ : t₄₀), c₃₇, (fun h' => absurd h' (fun h₇ : t₃₈ => c₂₈ h₇.2 : ¬t₃₈) : t₃₉), c₂₂⟩ : t₄₂)⟩
        (fun h₂₁ : t₄₆ => h₁₅ ⟨h₁₁, h₂₁, c₆₁, (fun h' => absurd h' (fun h₁₇ : t₄₄ => c₅₂ h₁₇.2 : ¬t₄₄) : t₄₅), c₄₆⟩ : ¬t₄₆) fun _ => c₄₈
      ?_
    exact c₆₃
  evaluate_from proof'

/-- Step 28 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_0f2eb5 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 1 ∧ inside - 1 = 0) := by
  first | omega | grind (splits := 24)

/-- Step 28 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_f83cac (inside owner : Int) (busy busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 1 ∧ inside - 1 = 0) →
    (True ∧ inside - 1 ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside - 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬(owner = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      owner = 0 ∧ inside - 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      owner = 0 ∧ inside - 1 = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside - 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬(owner = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      owner = 2 ∧ inside - 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      owner = 2 ∧ inside - 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₄₅ : Prop := ¬locked
    let t₄₆ : Prop := owner = -1
    let t₁₈ : Prop := inside = 0
    let t₄₇ : Prop := inside ≤ 1 ∧ (t₄₅ → t₄₆ ∧ t₁₈)
    let t₅ : Prop := owner = 1
    let t₁₇ : Prop := inside = 1
    let t₃ : Prop := t₅ ∧ t₁₇
    let t₄ : Prop := t₄₇ ∧ t₃
    let t₄₈ : Int := inside - 1
    let t₂₉ : Prop := t₄₈ ≤ 1
    let t₄₉ : Prop := t₄₈ = 0
    let t₂₈ : Prop := t₂₉ ∧ (t₄₅ → t₄₆ ∧ t₄₉)
    let t₂₇ : Prop := t₂₈ ∧ (t₅ ∧ t₄₉)
    let t₂ : Prop := t₄ ∧ t₂₇
    let t₃₆ : Prop := t₄₇ → t₂₈
    let t₁₅ : Prop := owner = 0
    let t₅₀ : Prop := ¬t₁₅
    let t₄₄ : Prop := t₄₇ ∧ t₅₀ → t₅₀
    let t₁₆ : Prop := t₁₅ ∧ t₁₈
    let t₂₀ : Prop := ifElse busy t₅₀ t₁₆
    let t₂₂ : Prop := t₄₇ ∧ t₂₀
    let t₅₁ : Prop := t₁₅ ∧ t₄₉
    let t₂₃ : Prop := ifElse busy t₅₀ t₅₁
    let t₂₁ : Prop := t₂₂ → t₂₃
    let t₄₂ : Prop := t₄₇ ∧ t₁₆
    let t₄₃ : Prop := t₄₂ → t₅₁
    let t₃₉ : Prop := t₁₅ ∧ t₁₇
    let t₄₀ : Prop := t₄₇ ∧ t₃₉
    let t₅₂ : Prop := t₄₈ = 1
    let t₄₁ : Prop := t₄₀ → t₁₅ ∧ t₅₂
    let t₃₈ : Prop := t₃₆ ∧ t₄₄ ∧ t₂₁ ∧ t₄₃ ∧ t₄₁
    let t₆ : Prop := owner = 2
    let t₅₃ : Prop := ¬t₆
    let t₃₅ : Prop := t₄₇ ∧ t₅₃ → t₅₃
    let t₇ : Prop := t₆ ∧ t₁₈
    let t₉ : Prop := ifElse busy_2 t₅₃ t₇
    let t₁₁ : Prop := t₄₇ ∧ t₉
    let t₅₄ : Prop := t₆ ∧ t₄₉
    let t₁₂ : Prop := ifElse busy_2 t₅₃ t₅₄
    let t₁₀ : Prop := t₁₁ → t₁₂
    let t₃₃ : Prop := t₄₇ ∧ t₇
    let t₃₄ : Prop := t₃₃ → t₅₄
    let t₃₀ : Prop := t₆ ∧ t₁₇
    let t₃₁ : Prop := t₄₇ ∧ t₃₀
    let t₃₂ : Prop := t₃₁ → t₆ ∧ t₅₂
    let t₃₇ : Prop := t₃₆ ∧ t₃₅ ∧ t₁₀ ∧ t₃₄ ∧ t₃₂
    let t₂₆ : Prop := t₂₉ ∧ t₃₈ ∧ t₃₇
    let t₁ : Prop := t₂ → t₂₆
    let t₈ : Prop := t₉ ↔ t₇
    let t₁₄ : Prop := t₁₂ ↔ t₅₃
    let t₁₉ : Prop := t₂₀ ↔ t₁₆
    let t₂₅ : Prop := t₂₃ ↔ t₅₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₉ : t₃ := (c₃.1 : t₄).2
      have c₁₃ : t₅ := c₉.1
      have c₁₉ : ¬t₆ := fun h₁ : t₆ => linear₂₆ c₁₃ h₁
      have c₂₃ : ¬t₇ := fun h₁ : t₇ => c₁₉ h₁.1
      have c₃₁ (h₁ : t₈) (h₂ : t₉) : False := c₂₃ (Iff.mp h₁ h₂)
      have c₃₃ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₇ : busy_2 := Evidence.denied fun h₇ : ¬busy_2 => (fun h₆ : t₈ => c₃₁ h₆ ((Evidence.denied fun h₃ : ¬t₁₁ => h₁ fun h' => absurd h' h₃ : t₁₁).2 : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₁₂ => h₁ fun _ => h₄ : ¬t₁₂) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₁₄) c₁₉)
      have c₄₁ : ¬t₁₅ := fun h₁ : t₁₅ => linear₁₇ c₁₃ h₁
      have c₄₅ : ¬t₁₆ := fun h₁ : t₁₆ => (fun h₄ : t₁₈ => linear₁₇ (c₉.2 : t₁₇) h₄ : ¬t₁₈) h₁.2
      have c₅₂ (h₁ : t₁₉) (h₂ : t₂₀) : False := c₄₅ (Iff.mp h₁ h₂)
      have c₅₄ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ =>
        have h₇ : busy := Evidence.denied fun h₇ : ¬busy => (fun h₆ : t₁₉ => c₅₂ h₆ ((Evidence.denied fun h₃ : ¬t₂₂ => h₁ fun h' => absurd h' h₃ : t₂₂).2 : t₂₀) : ¬t₁₉) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₂₃ => h₁ fun _ => h₄ : ¬t₂₃) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₂₅) c₄₁)
      have c₅₆ : False :=
        have h₅ : t₂₈ := (c₃.2 : t₂₇).1
        have h₁₅ : t₃₆ := fun _ => h₅
        have h₁₇ : t₃₇ := ⟨h₁₅, (fun _ => c₁₉ : t₃₅), c₃₃, (fun h' => absurd h' (fun h₁₂ : t₃₃ => c₂₃ h₁₂.2 : ¬t₃₃) : t₃₄), (fun h' => absurd h' (fun h₉ : t₃₁ => (fun h₈ : t₃₀ => c₁₉ h₈.1 : ¬t₃₀) h₉.2 : ¬t₃₁) : t₃₂)⟩
        have h₂₇ : ¬t₄₄ := fun h₂₇ : t₄₄ => (fun h₁₈ : t₃₈ => (fun h₂ : t₂₆ => c₀ fun _ => h₂ : ¬t₂₆) ⟨(h₅.1 : t₂₉), h₁₈, h₁₇⟩ : ¬t₃₈) ⟨h₁₅, h₂₇, c₅₄, (fun h' => absurd h' (fun h₂₄ : t₄₂ => c₄₅ h₂₄.2 : ¬t₄₂) : t₄₃), (fun h' => absurd h' (fun h₂₁ : t₄₀ => (fun h₂₀ : t₃₉ => c₄₁ h₂₀.1 : ¬t₃₉) h₂₁.2 : ¬t₄₀) : t₄₁)⟩
        h₂₇ fun _ => c₄₁
      ?_
    exact c₅₆
  evaluate_from proof'

/-- Step 29 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_257556 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 1) := by
  first | omega | grind (splits := 24)

/-- Step 29 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_99503b (inside owner : Int) (busy busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 1) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬False →
      (-1 : Int) = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬((-1 : Int) = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬((-1 : Int) = 0)) ((-1 : Int) = 0 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      (-1 : Int) = 0 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      (-1 : Int) = 0 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → ¬((-1 : Int) = 2)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬((-1 : Int) = 2)) ((-1 : Int) = 2 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
      (-1 : Int) = 2 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
      (-1 : Int) = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₁₇ : Prop := inside ≤ 1
    let t₁₈ : Prop := inside = 0
    let t₄₂ : Prop := t₁₇ ∧ (¬locked → owner = -1 ∧ t₁₈)
    let t₃ : Prop := owner = 1
    let t₅ : Prop := t₃ ∧ t₁₈
    let t₄ : Prop := t₄₂ ∧ t₅
    let t₁₆ : Prop := t₁₇ ∧ t₁₈
    let t₂ : Prop := t₄ ∧ t₁₆
    let t₂₅ : Prop := t₄₂ → t₁₆
    let t₃₁ : Prop := owner = 0
    let t₃₂ : Prop := t₃₁ ∧ t₁₈
    let t₃₈ : Prop := ifElse busy (¬t₃₁) t₃₂
    let t₃₆ : Prop := t₄₂ ∧ t₃₈
    let t₃₇ : Prop := ifElse busy True False
    let t₃₅ : Prop := t₃₆ → t₃₇
    let t₃₃ : Prop := t₄₂ ∧ t₃₂
    let t₃₄ : Prop := t₃₃ → False
    let t₁₉ : Prop := inside = 1
    let t₂₈ : Prop := t₃₁ ∧ t₁₉
    let t₂₉ : Prop := t₄₂ ∧ t₂₈
    let t₃₀ : Prop := t₂₉ → False
    let t₂₇ : Prop := t₂₅ ∧ t₃₅ ∧ t₃₄ ∧ t₃₀
    let t₇ : Prop := owner = 2
    let t₆ : Prop := t₇ ∧ t₁₈
    let t₉ : Prop := ifElse busy_2 (¬t₇) t₆
    let t₁₁ : Prop := t₄₂ ∧ t₉
    let t₁₂ : Prop := ifElse busy_2 True False
    let t₁₀ : Prop := t₁₁ → t₁₂
    let t₂₃ : Prop := t₄₂ ∧ t₆
    let t₂₄ : Prop := t₂₃ → False
    let t₂₀ : Prop := t₇ ∧ t₁₉
    let t₂₁ : Prop := t₄₂ ∧ t₂₀
    let t₂₂ : Prop := t₂₁ → False
    let t₂₆ : Prop := t₂₅ ∧ t₁₀ ∧ t₂₄ ∧ t₂₂
    let t₁₅ : Prop := t₁₇ ∧ t₂₇ ∧ t₂₆
    let t₁ : Prop := t₂ → t₁₅
    let t₈ : Prop := t₉ ↔ t₆
    let t₁₄ : Prop := t₁₂ ↔ True
    let t₃₉ : Prop := t₃₈ ↔ t₃₂
    let t₄₁ : Prop := t₃₇ ↔ True
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₁ : t₃ := ((c₃.1 : t₄).2 : t₅).1
      have c₂₁ : ¬t₆ := fun h₁ : t₆ => (fun h₃ : t₇ => linear₂₆ c₁₁ h₃ : ¬t₇) h₁.1
      have c₂₈ (h₁ : t₈) (h₂ : t₉) : False := c₂₁ (Iff.mp h₁ h₂)
      have c₃₀ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₆ : busy_2 := Evidence.denied fun h₆ : ¬busy_2 => (fun h₅ : t₈ => c₂₈ h₅ ((Evidence.denied fun h₂ : ¬t₁₁ => h₁ fun h' => absurd h' h₂ : t₁₁).2 : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₆))
        (fun h₃ : t₁₂ => h₁ fun _ => h₃ : ¬t₁₂) (Iff.mpr ((Iff.of_eq (ifElse_pos h₆)) : t₁₄) trivial)
      have c₄₇ : False :=
        have h₄ : t₁₆ := c₃.2
        have h₇ : ¬t₁₉ := fun h₇ : t₁₉ => linear₁₂ (h₄.2 : t₁₈) h₇
        have h₁₄ : t₂₅ := fun _ => h₄
        have h₁₆ : t₂₆ := ⟨h₁₄, c₃₀, (fun h' => absurd h' (fun h₁₂ : t₂₃ => c₂₁ h₁₂.2 : ¬t₂₃) : t₂₄), (fun h' => absurd h' (fun h₉ : t₂₁ => (fun h₈ : t₂₀ => h₇ h₈.2 : ¬t₂₀) h₉.2 : ¬t₂₁) : t₂₂)⟩
        have h₂₃ : ¬t₃₂ := fun h₂₃ : t₃₂ => (fun h₂₂ : t₃₁ => linear₁₇ c₁₁ h₂₂ : ¬t₃₁) h₂₃.1
        have h₂₆ : ¬t₃₅ := fun h₂₆ : t₃₅ => (fun h₁₇ : t₂₇ => (fun h₂ : t₁₅ => c₀ fun _ => h₂ : ¬t₁₅) ⟨(h₄.1 : t₁₇), h₁₇, h₁₆⟩ : ¬t₂₇) ⟨h₁₄, h₂₆, (fun h' => absurd h' (fun h₂₄ : t₃₃ => h₂₃ h₂₄.2 : ¬t₃₃) : t₃₄), (fun h' => absurd h' (fun h₁₉ : t₂₉ => (fun h₁₈ : t₂₈ => h₇ h₁₈.2 : ¬t₂₈) h₁₉.2 : ¬t₂₉) : t₃₀)⟩
        have h₃₁ : busy := Evidence.denied fun h₃₁ : ¬busy => (fun h₃₀ : t₃₉ => h₂₃ (Iff.mp h₃₀ ((Evidence.denied fun h₂₇ : ¬t₃₆ => h₂₆ fun h' => absurd h' h₂₇ : t₃₆).2 : t₃₈)) : ¬t₃₉) (Iff.of_eq (ifElse_neg h₃₁))
        (fun h₂₈ : t₃₇ => h₂₆ fun _ => h₂₈ : ¬t₃₇) (Iff.mpr ((Iff.of_eq (ifElse_pos h₃₁)) : t₄₁) trivial)
      ?_
    exact c₄₇
  evaluate_from proof'

/-- Step 36 (consequence): the process is enabled before its first step. -/
theorem test_and_set_consequence_enabled_first_62c41f (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) →
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → True ∨ False) →
    True ∨ False := by
  first | omega | grind (splits := 24)

/-- Step 38 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_41d418 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse True (¬(owner = 2)) (owner = 2 ∧ inside = 0) := by
  evaluate_from trivial

/-- Step 38 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_56c2f9 (inside₀ inside owner₀ owner : Int) (busy_2₀ busy_2 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_2₀ (¬(owner₀ = 2)) (owner₀ = 2 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 2) → ¬(owner = 2)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_2₀ (¬(owner₀ = 2)) (owner₀ = 2 ∧ inside₀ = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 0) →
      owner = 2 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 1) →
      owner = 2 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 2
    let t₁₃ : Prop := ¬t₁₂
    let t₁₄ : Prop := t₁₂ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ ifElse busy_2₀ t₁₃ t₁₄
    let t₁₅ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₅)
    let t₇ : Prop := t₆ → t₉
    let t₁₆ : Prop := owner = 2
    let t₁₇ : Prop := ¬t₁₆
    let t₁₈ : Prop := t₁₆ ∧ t₁₅
    let t₁₀ : Prop := ifElse busy_2 t₁₇ t₁₈
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ t₁₃ → t₁₇) ∧ t₈ ∧ (t₆ ∧ t₁₄ → t₁₈) ∧ (t₆ ∧ (t₁₂ ∧ inside₀ = 1) → t₁₆ ∧ inside = 1)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 38 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_5c35fa (inside owner : Int) (busy busy_1 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse True (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬(owner = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      owner = 0 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      owner = 0 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬(owner = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      owner = 1 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      owner = 1 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₂₇ : Prop := inside ≤ 1
    let t₃₃ : Prop := inside = 0
    let t₂₆ : Prop := t₂₇ ∧ (¬locked → owner = -1 ∧ t₃₃)
    let t₂₅ : Prop := t₂₆ ∧ ¬(owner = 2)
    let t₂₃ : Prop := t₂₅ ∧ t₂₅
    let t₃₂ : Prop := owner = 0
    let t₃₄ : Prop := ¬t₃₂
    let t₃₁ : Prop := t₂₆ ∧ t₃₄
    let t₃₀ : Prop := t₃₁ → t₃₄
    let t₁₉ : Prop := t₃₂ ∧ t₃₃
    let t₂₂ : Prop := ifElse busy t₃₄ t₁₉
    let t₂₁ : Prop := t₂₆ ∧ t₂₂
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₈ : Prop := t₂₆ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₅ : Prop := inside = 1
    let t₁₆ : Prop := t₃₂ ∧ t₃₅
    let t₁₅ : Prop := t₂₆ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₂₉ : Prop := t₃₀ ∧ t₂₀ ∧ t₁₇ ∧ t₁₄
    let t₁₃ : Prop := owner = 1
    let t₃₆ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₂₆ ∧ t₃₆
    let t₁₁ : Prop := t₁₂ → t₃₆
    let t₇ : Prop := t₁₃ ∧ t₃₃
    let t₁₀ : Prop := ifElse busy_1 t₃₆ t₇
    let t₉ : Prop := t₂₆ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₆ : Prop := t₂₆ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₁₃ ∧ t₃₅
    let t₃ : Prop := t₂₆ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₈ : Prop := t₁₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₄ : Prop := t₂₇ ∧ t₂₉ ∧ t₂₈
    let t₁ : Prop := t₂₃ → t₂₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₁₉ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₃ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₂ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₃₆ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₃ : t₂₂ => h₁ fun _ => h₃ : ¬t₂₂) (Evidence.denied fun h₂ : ¬t₂₁ => h₁ fun h' => absurd h' h₂ : t₂₁).2
      have c₄₀ : False :=
        have h₁₂ : ¬t₂₉ := fun h₁₂ : t₂₉ => (fun h₃ : t₂₄ => c₀ fun _ => h₃ : ¬t₂₄) ⟨((((Evidence.denied fun h₂ : ¬t₂₃ => c₀ fun h' => absurd h' h₂ : t₂₃).1 : t₂₅).1 : t₂₆).1 : t₂₇), h₁₂, (⟨c₂₃, c₁₉, c₁₅, c₁₁⟩ : t₂₈)⟩
        have h₁₆ : ¬t₃₀ := fun h₁₆ : t₃₀ => h₁₂ ⟨h₁₆, c₃₆, c₃₂, c₂₈⟩
        (not_not_intro (Evidence.denied fun h₁₈ : ¬t₃₂ => h₁₆ fun _ => h₁₈ : t₃₂)) (Evidence.denied fun h₁₇ : ¬t₃₁ => h₁₆ fun h' => absurd h' h₁₇ : t₃₁).2
      ?_
    exact c₄₀
  evaluate_from proof'

/-- Step 39 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_240b6e (inside owner : Int) (busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧ busy_2 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) := by
  refine
    let t₁₀ : Prop := inside = 0
    let t₆ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₀)
    let t₈ : Prop := owner = 2
    let t₁₁ : Prop := ¬t₈
    let t₇ : Prop := ifElse busy_2 t₁₁ (t₈ ∧ t₁₀)
    let t₄ : Prop := t₆ ∧ t₇
    let t₂ : Prop := t₄ ∧ busy_2
    let t₃ : Prop := t₆ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₇ ↔ t₁₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (not_not_intro (Evidence.denied fun h₈ : ¬t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₈⟩ : t₈)) (Iff.mp ((Iff.of_eq (ifElse_pos (h₂.2 : busy_2))) : t₉) (h₄.2 : t₇))
      ?_
    exact c₁₀
  exact proof'

/-- Step 39 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_4ff3e5 (inside₀ inside owner₀ owner : Int) (busy_2₀ busy_2 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 2) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 2) → ¬(owner = 2)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_2₀ (¬(owner₀ = 2)) (owner₀ = 2 ∧ inside₀ = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 0) →
      owner = 2 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 1) →
      owner = 2 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 2
    let t₁₃ : Prop := ¬t₁₂
    let t₄ : Prop := t₆ ∧ t₁₃
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₇ : Prop := t₆ → t₉
    let t₁₀ : Prop := owner = 2
    let t₁₅ : Prop := ¬t₁₀
    let t₈ : Prop := t₄ → t₁₅
    let t₁₆ : Prop := t₁₂ ∧ t₁₁
    let t₁₇ : Prop := t₁₀ ∧ t₁₄
    let t₅ : Prop := t₇ ∧ t₈ ∧ (t₆ ∧ ifElse busy_2₀ t₁₃ t₁₆ → ifElse busy_2 t₁₅ t₁₇) ∧ (t₆ ∧ t₁₆ → t₁₇) ∧ (t₆ ∧ (t₁₂ ∧ inside₀ = 1) → t₁₀ ∧ inside = 1)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (fun h₁₀ : t₁₀ => (not_not_intro h₁₀) ((h₅.2.1 : t₈) h₄) : ¬t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 39 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_518a7d (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧ busy_2 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬(owner = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      owner = 0 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      owner = 0 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬(owner = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      owner = 1 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      owner = 1 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₂₇ : Prop := inside ≤ 1
    let t₃₃ : Prop := inside = 0
    let t₂₆ : Prop := t₂₇ ∧ (¬locked → owner = -1 ∧ t₃₃)
    let t₃₄ : Prop := owner = 2
    let t₃₅ : Prop := ¬t₃₄
    let t₂₅ : Prop := t₂₆ ∧ t₃₅
    let t₂₃ : Prop := ((t₂₆ ∧ ifElse busy_2 t₃₅ (t₃₄ ∧ t₃₃)) ∧ busy_2) ∧ t₂₅
    let t₃₂ : Prop := owner = 0
    let t₃₆ : Prop := ¬t₃₂
    let t₃₁ : Prop := t₂₆ ∧ t₃₆
    let t₃₀ : Prop := t₃₁ → t₃₆
    let t₁₉ : Prop := t₃₂ ∧ t₃₃
    let t₂₂ : Prop := ifElse busy t₃₆ t₁₉
    let t₂₁ : Prop := t₂₆ ∧ t₂₂
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₈ : Prop := t₂₆ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₇ : Prop := inside = 1
    let t₁₆ : Prop := t₃₂ ∧ t₃₇
    let t₁₅ : Prop := t₂₆ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₂₉ : Prop := t₃₀ ∧ t₂₀ ∧ t₁₇ ∧ t₁₄
    let t₁₃ : Prop := owner = 1
    let t₃₈ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₂₆ ∧ t₃₈
    let t₁₁ : Prop := t₁₂ → t₃₈
    let t₇ : Prop := t₁₃ ∧ t₃₃
    let t₁₀ : Prop := ifElse busy_1 t₃₈ t₇
    let t₉ : Prop := t₂₆ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₆ : Prop := t₂₆ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₁₃ ∧ t₃₇
    let t₃ : Prop := t₂₆ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₈ : Prop := t₁₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₄ : Prop := t₂₇ ∧ t₂₉ ∧ t₂₈
    let t₁ : Prop := t₂₃ → t₂₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₁₉ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₃ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₂ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₃₆ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₃ : t₂₂ => h₁ fun _ => h₃ : ¬t₂₂) (Evidence.denied fun h₂ : ¬t₂₁ => h₁ fun h' => absurd h' h₂ : t₂₁).2
      have c₄₀ : False :=
        have h₁₂ : ¬t₂₉ := fun h₁₂ : t₂₉ => (fun h₃ : t₂₄ => c₀ fun _ => h₃ : ¬t₂₄) ⟨((((Evidence.denied fun h₂ : ¬t₂₃ => c₀ fun h' => absurd h' h₂ : t₂₃).2 : t₂₅).1 : t₂₆).1 : t₂₇), h₁₂, (⟨c₂₃, c₁₉, c₁₅, c₁₁⟩ : t₂₈)⟩
        have h₁₆ : ¬t₃₀ := fun h₁₆ : t₃₀ => h₁₂ ⟨h₁₆, c₃₆, c₃₂, c₂₈⟩
        (not_not_intro (Evidence.denied fun h₁₈ : ¬t₃₂ => h₁₆ fun _ => h₁₈ : t₃₂)) (Evidence.denied fun h₁₇ : ¬t₃₁ => h₁₆ fun h' => absurd h' h₁₇ : t₃₁).2
      ?_
    exact c₄₀
  evaluate_from proof'

/-- Step 41 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_11efce (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) →
    (inside ≤ 1 ∧ (¬True → ifElse (¬locked) (2 : Int) owner = -1 ∧ inside = 0)) ∧
      ifElse locked (¬(ifElse (¬locked) (2 : Int) owner = 2)) (ifElse (¬locked) (2 : Int) owner = 2 ∧
      inside = 0) := by
  refine
    let t₆ : Prop := inside ≤ 1
    let t₁₉ : Prop := ¬locked
    let t₁₁ : Prop := inside = 0
    let t₉ : Prop := owner = -1 ∧ t₁₁
    let t₈ : Prop := t₁₉ → t₉
    let t₃ : Prop := t₆ ∧ t₈
    let t₁₄ : Prop := owner = 2
    let t₂ : Prop := t₃ ∧ ¬t₁₄
    let t₂₀ : Int := ifElse t₁₉ (2 : Int) owner
    let t₁₃ : Prop := t₂₀ = 2
    let t₂₁ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₁₃ ∧ t₁₁
    let t₄ : Prop := ifElse locked t₂₁ t₁₂
    let t₅ : Prop := t₆ ∧ t₄
    let t₁ : Prop := t₂ → t₅
    let t₁₀ : Prop := t₄ ↔ t₁₂
    let t₁₅ : Prop := t₄ ↔ t₂₁
    let t₁₆ : Prop := t₂₀ = owner
    let t₁₇ : Prop := 2 < owner
    let t₁₈ : Prop := owner < 2
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₀ : ¬t₄ := fun h₁ : t₄ => (fun h₃ : t₅ => c₀ fun _ => h₃ : ¬t₅) ⟨(c₇.1 : t₆), h₁⟩
      have c₂₀ : locked := Evidence.denied fun h₁ : ¬locked => (fun h₉ : t₁₃ => (fun h₈ : t₁₂ => c₁₀ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₁₀) h₈) : ¬t₁₂) ⟨h₉, ((((c₇.2 : t₈) h₁) : t₉).2 : t₁₁)⟩ : ¬t₁₃) (ifElse_pos h₁)
      have c₂₄ : False :=
        have h₅ : t₁₆ := (ifElse_neg (not_not_intro c₂₀))
        have h₇ : t₁₃ := Evidence.denied fun h₇ : ¬t₁₃ => c₁₀ (Iff.mpr ((Iff.of_eq (ifElse_pos c₂₀)) : t₁₅) h₇)
        linear₂₈ h₇ (Evidence.denied fun h₉ : ¬t₁₈ => Evidence.trichotomy (fun h₂ : t₁₄ => (not_not_intro h₂) c₃.2 : ¬t₁₄) h₉ (fun h₈ : t₁₇ => linear₂₇ h₇ h₈ h₅ : ¬t₁₇) : t₁₈) h₅
      ?_
    exact c₂₄
  evaluate_from proof'

/-- Step 41 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_826323 (inside owner : Int) (busy busy_1 locked : Prop) :
    let s₁ : Prop := inside ≤ 1;
    let s₂ : Prop := ¬locked;
    let s₃ : Prop := inside = 0;
    let s₄ : Prop := s₁ ∧ (s₂ → owner = -1 ∧ s₃);
    let s₅ : Int := ifElse s₂ (2 : Int) owner;
    let s₆ : Prop := s₁ ∧ (¬True → s₅ = -1 ∧ s₃);
    let s₇ : Prop := s₅ = 2;
    let s₈ : Prop := s₄ → s₆;
    let s₉ : Prop := owner = 0;
    let s₁₀ : Prop := ¬s₉;
    let s₁₁ : Prop := s₅ = 0;
    let s₁₂ : Prop := ¬s₁₁;
    let s₁₃ : Prop := s₉ ∧ s₃;
    let s₁₄ : Prop := s₁₁ ∧ s₃;
    let s₁₅ : Prop := inside = 1;
    let s₁₆ : Prop := owner = 1;
    let s₁₇ : Prop := ¬s₁₆;
    let s₁₈ : Prop := s₅ = 1;
    let s₁₉ : Prop := ¬s₁₈;
    let s₂₀ : Prop := s₁₆ ∧ s₃;
    let s₂₁ : Prop := s₁₈ ∧ s₃;
    s₄ ∧ ¬(owner = 2) →
    s₆ ∧ ifElse locked (¬s₇) (s₇ ∧ s₃) →
    (True ∧ s₁) ∧
      (s₈ ∧ (s₄ ∧ s₁₀ → s₁₂) ∧ (s₄ ∧ ifElse busy s₁₀ s₁₃ → ifElse busy s₁₂ s₁₄) ∧ (s₄ ∧ s₁₃ →
      s₁₄) ∧ (s₄ ∧ (s₉ ∧ s₁₅) → s₁₁ ∧ s₁₅)) ∧
      (s₈ ∧ (s₄ ∧ s₁₇ → s₁₉) ∧ (s₄ ∧ ifElse busy_1 s₁₇ s₂₀ → ifElse busy_1 s₁₉ s₂₁) ∧
      (s₄ ∧ s₂₀ → s₂₁) ∧ (s₄ ∧ (s₁₆ ∧ s₁₅) → s₁₈ ∧ s₁₅)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁
  refine and_imp.mp ?_
  refine
    let t₆₃ : Prop := inside ≤ 1
    let t₆₉ : Prop := ¬locked
    let t₁₃ : Prop := owner = -1
    let t₂₃ : Prop := inside = 0
    let t₁₄ : Prop := t₁₃ ∧ t₂₃
    let t₃ : Prop := t₆₉ → t₁₄
    let t₅ : Prop := t₆₃ ∧ t₃
    let t₄ : Prop := t₅ ∧ ¬(owner = 2)
    let t₇₀ : Int := ifElse t₆₉ (2 : Int) owner
    let t₃₃ : Prop := t₇₀ = 2
    let t₆₂ : Prop := t₆₃ ∧ ifElse locked (¬t₃₃) (t₃₃ ∧ t₂₃)
    let t₂ : Prop := t₄ ∧ t₆₂
    let t₆₄ : Prop := t₅ → t₆₃
    let t₄₂ : Prop := owner = 0
    let t₇₁ : Prop := ¬t₄₂
    let t₆₈ : Prop := t₅ ∧ t₇₁
    let t₄₃ : Prop := t₇₀ = 0
    let t₇₂ : Prop := ¬t₄₃
    let t₆₇ : Prop := t₆₈ → t₇₂
    let t₄₉ : Prop := t₄₂ ∧ t₂₃
    let t₅₁ : Prop := ifElse busy t₇₁ t₄₉
    let t₅₆ : Prop := t₅ ∧ t₅₁
    let t₄₈ : Prop := t₄₃ ∧ t₂₃
    let t₅₂ : Prop := ifElse busy t₇₂ t₄₈
    let t₅₅ : Prop := t₅₆ → t₅₂
    let t₄₇ : Prop := t₅ ∧ t₄₉
    let t₄₆ : Prop := t₄₇ → t₄₈
    let t₁₁ : Prop := inside = 1
    let t₄₁ : Prop := t₄₂ ∧ t₁₁
    let t₃₉ : Prop := t₅ ∧ t₄₁
    let t₄₀ : Prop := t₄₃ ∧ t₁₁
    let t₃₈ : Prop := t₃₉ → t₄₀
    let t₆₆ : Prop := t₆₄ ∧ t₆₇ ∧ t₅₅ ∧ t₄₆ ∧ t₃₈
    let t₁₀ : Prop := owner = 1
    let t₇₃ : Prop := ¬t₁₀
    let t₃₇ : Prop := t₅ ∧ t₇₃
    let t₁₂ : Prop := t₇₀ = 1
    let t₇₄ : Prop := ¬t₁₂
    let t₃₆ : Prop := t₃₇ → t₇₄
    let t₂₂ : Prop := t₁₀ ∧ t₂₃
    let t₂₅ : Prop := ifElse busy_1 t₇₃ t₂₂
    let t₃₀ : Prop := t₅ ∧ t₂₅
    let t₂₁ : Prop := t₁₂ ∧ t₂₃
    let t₂₆ : Prop := ifElse busy_1 t₇₄ t₂₁
    let t₂₉ : Prop := t₃₀ → t₂₆
    let t₂₀ : Prop := t₅ ∧ t₂₂
    let t₁₉ : Prop := t₂₀ → t₂₁
    let t₉ : Prop := t₁₀ ∧ t₁₁
    let t₇ : Prop := t₅ ∧ t₉
    let t₈ : Prop := t₁₂ ∧ t₁₁
    let t₆ : Prop := t₇ → t₈
    let t₆₅ : Prop := t₆₄ ∧ t₃₆ ∧ t₂₉ ∧ t₁₉ ∧ t₆
    let t₆₁ : Prop := t₆₃ ∧ t₆₆ ∧ t₆₅
    let t₁ : Prop := t₂ → t₆₁
    let t₁₆ : Prop := t₇₀ = owner
    let t₁₇ : Prop := t₇₀ < 1
    let t₁₈ : Prop := 1 < t₇₀
    let t₂₇ : Prop := t₂₆ ↔ t₂₁
    let t₂₈ : Prop := t₂₅ ↔ t₂₂
    let t₃₁ : Prop := t₂₆ ↔ t₇₄
    let t₃₂ : Prop := t₂₅ ↔ t₇₃
    let t₃₄ : Prop := 1 < owner
    let t₃₅ : Prop := owner < 1
    let t₄₄ : Prop := 0 < t₇₀
    ?_
  refine
    let t₄₅ : Prop := t₇₀ < 0
    let t₅₃ : Prop := t₅₂ ↔ t₄₈
    let t₅₄ : Prop := t₅₁ ↔ t₄₉
    let t₅₇ : Prop := t₅₂ ↔ t₇₂
    let t₅₈ : Prop := t₅₁ ↔ t₇₁
    let t₅₉ : Prop := 0 < owner
    let t₆₀ : Prop := owner < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := ((c₃.1 : t₄).1 : t₅).2
      have c₂₆ : t₆ := Evidence.denied fun h₁ : ¬t₆ =>
        have h₅ : t₉ := (Evidence.denied fun h₃ : ¬t₇ => h₁ fun h' => absurd h' h₃ : t₇).2
        have h₆ : t₁₀ := h₅.1
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₄ => (fun h₉ : t₁₃ => linear₂₉ h₆ h₉ : ¬t₁₃) h₁₀.1 : ¬t₁₄) (c₁₀ h₁₁) : locked)))
        have h₁₄ : t₁₈ := Evidence.denied fun h₁₄ : ¬t₁₈ => Evidence.trichotomy (fun h₈ : t₁₂ => (fun h₄ : t₈ => h₁ fun _ => h₄ : ¬t₈) ⟨h₈, (h₅.2 : t₁₁)⟩ : ¬t₁₂) (fun h₁₃ : t₁₇ => linear₃₀ h₆ h₁₃ h₁₂ : ¬t₁₇) h₁₄
        linear₃₁ h₆ h₁₄ h₁₂
      have c₃₃ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ =>
        have h₅ : t₂₂ := (Evidence.denied fun h₃ : ¬t₂₀ => h₁ fun h' => absurd h' h₃ : t₂₀).2
        have h₆ : t₁₀ := h₅.1
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₄ => (fun h₈ : t₁₃ => linear₂₉ h₆ h₈ : ¬t₁₃) h₁₀.1 : ¬t₁₄) (c₁₀ h₁₁) : locked)))
        have h₁₄ : t₁₈ := Evidence.denied fun h₁₄ : ¬t₁₈ => Evidence.trichotomy (fun h₉ : t₁₂ => (fun h₄ : t₂₁ => h₁ fun _ => h₄ : ¬t₂₁) ⟨h₉, (h₅.2 : t₂₃)⟩ : ¬t₁₂) (fun h₁₃ : t₁₇ => linear₃₀ h₆ h₁₃ h₁₂ : ¬t₁₇) h₁₄
        linear₃₁ h₆ h₁₄ h₁₂
      have c₄₃ (h₁ : ¬busy_1) (h₂ : t₂₅) (h₃ : ¬t₂₆) : False :=
        have h₈ : t₂₂ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₂₈) h₂)
        have h₉ : t₁₀ := h₈.1
        have h₁₅ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₄ => (fun h₁₁ : t₁₃ => linear₂₉ h₉ h₁₁ : ¬t₁₃) h₁₃.1 : ¬t₁₄) (c₁₀ h₁₄) : locked)))
        have h₁₇ : t₁₈ := Evidence.denied fun h₁₇ : ¬t₁₈ => Evidence.trichotomy (fun h₁₂ : t₁₂ => (fun h₇ : t₂₁ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₂₇) h₇) : ¬t₂₁) ⟨h₁₂, (h₈.2 : t₂₃)⟩ : ¬t₁₂) (fun h₁₆ : t₁₇ => linear₃₀ h₉ h₁₆ h₁₅ : ¬t₁₇) h₁₇
        linear₃₁ h₉ h₁₇ h₁₅
      have c₅₀ : t₂₉ := Evidence.denied fun h₁ : ¬t₂₉ =>
        have h₃ : ¬t₂₆ := fun h₃ : t₂₆ => h₁ fun _ => h₃
        have h₄ : t₂₅ := (Evidence.denied fun h₂ : ¬t₃₀ => h₁ fun h' => absurd h' h₂ : t₃₀).2
        have h₅ : busy_1 := Evidence.denied fun h₅ : ¬busy_1 => c₄₃ h₅ h₄ h₃
        have h₈ : t₁₂ := Evidence.denied fun h₈ : ¬t₁₂ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_pos h₅)) : t₃₁) h₈)
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₃₃ => linear₂₆ h₈ h₁₀ : ¬t₃₃) (ifElse_pos h₁₁) : locked)))
        have h₁₄ : t₃₅ := Evidence.denied fun h₁₄ : ¬t₃₅ => Evidence.trichotomy (fun h₉ : t₁₀ => (not_not_intro h₉) (Iff.mp ((Iff.of_eq (ifElse_pos h₅)) : t₃₂) h₄) : ¬t₁₀) h₁₄ (fun h₁₃ : t₃₄ => linear₃₂ h₈ h₁₂ h₁₃ : ¬t₃₄)
        linear₃₃ h₈ h₁₂ h₁₄
      have c₅₄ : t₃₆ := Evidence.denied fun h₁ : ¬t₃₆ =>
        have h₃ : t₁₂ := Evidence.denied fun h₃ : ¬t₁₂ => h₁ fun _ => h₃
        have h₇ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₆ : ¬locked => (fun h₅ : t₃₃ => linear₂₆ h₃ h₅ : ¬t₃₃) (ifElse_pos h₆) : locked)))
        have h₉ : t₃₅ := Evidence.denied fun h₉ : ¬t₃₅ => Evidence.trichotomy (fun h₄ : t₁₀ => (not_not_intro h₄) (Evidence.denied fun h₂ : ¬t₃₇ => h₁ fun h' => absurd h' h₂ : t₃₇).2 : ¬t₁₀) h₉ (fun h₈ : t₃₄ => linear₃₂ h₃ h₇ h₈ : ¬t₃₄)
        linear₃₃ h₃ h₇ h₉
      have c₆₇ : t₃₈ := Evidence.denied fun h₁ : ¬t₃₈ =>
        have h₅ : t₄₁ := (Evidence.denied fun h₃ : ¬t₃₉ => h₁ fun h' => absurd h' h₃ : t₃₉).2
        have h₆ : t₄₂ := h₅.1
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₄ => (fun h₉ : t₁₃ => linear₂₁ h₉ h₆ : ¬t₁₃) h₁₀.1 : ¬t₁₄) (c₁₀ h₁₁) : locked)))
        have h₁₄ : t₄₅ := Evidence.denied fun h₁₄ : ¬t₄₅ => Evidence.trichotomy (fun h₈ : t₄₃ => (fun h₄ : t₄₀ => h₁ fun _ => h₄ : ¬t₄₀) ⟨h₈, (h₅.2 : t₁₁)⟩ : ¬t₄₃) h₁₄ (fun h₁₃ : t₄₄ => linear₂₂ h₁₂ h₆ h₁₃ : ¬t₄₄)
        linear₂₃ h₁₂ h₆ h₁₄
      have c₇₄ : t₄₆ := Evidence.denied fun h₁ : ¬t₄₆ =>
        have h₅ : t₄₉ := (Evidence.denied fun h₃ : ¬t₄₇ => h₁ fun h' => absurd h' h₃ : t₄₇).2
        have h₆ : t₄₂ := h₅.1
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₁₄ => (fun h₉ : t₁₃ => linear₂₁ h₉ h₆ : ¬t₁₃) h₁₀.1 : ¬t₁₄) (c₁₀ h₁₁) : locked)))
        have h₁₄ : t₄₅ := Evidence.denied fun h₁₄ : ¬t₄₅ => Evidence.trichotomy (fun h₈ : t₄₃ => (fun h₄ : t₄₈ => h₁ fun _ => h₄ : ¬t₄₈) ⟨h₈, (h₅.2 : t₂₃)⟩ : ¬t₄₃) h₁₄ (fun h₁₃ : t₄₄ => linear₂₂ h₁₂ h₆ h₁₃ : ¬t₄₄)
        linear₂₃ h₁₂ h₆ h₁₄
      have c₈₄ (h₁ : ¬busy) (h₂ : t₅₁) (h₃ : ¬t₅₂) : False :=
        have h₈ : t₄₉ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₅₄) h₂)
        have h₉ : t₄₂ := h₈.1
        have h₁₅ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₄ => (fun h₁₂ : t₁₃ => linear₂₁ h₁₂ h₉ : ¬t₁₃) h₁₃.1 : ¬t₁₄) (c₁₀ h₁₄) : locked)))
        have h₁₇ : t₄₅ := Evidence.denied fun h₁₇ : ¬t₄₅ => Evidence.trichotomy (fun h₁₁ : t₄₃ => (fun h₇ : t₄₈ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₅₃) h₇) : ¬t₄₈) ⟨h₁₁, (h₈.2 : t₂₃)⟩ : ¬t₄₃) h₁₇ (fun h₁₆ : t₄₄ => linear₂₂ h₁₅ h₉ h₁₆ : ¬t₄₄)
        linear₂₃ h₁₅ h₉ h₁₇
      have c₉₁ : t₅₅ := Evidence.denied fun h₁ : ¬t₅₅ =>
        have h₃ : ¬t₅₂ := fun h₃ : t₅₂ => h₁ fun _ => h₃
        have h₄ : t₅₁ := (Evidence.denied fun h₂ : ¬t₅₆ => h₁ fun h' => absurd h' h₂ : t₅₆).2
        have h₅ : busy := Evidence.denied fun h₅ : ¬busy => c₈₄ h₅ h₄ h₃
        have h₈ : t₄₃ := Evidence.denied fun h₈ : ¬t₄₃ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_pos h₅)) : t₅₇) h₈)
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₃₃ => linear₆ h₁₀ h₈ : ¬t₃₃) (ifElse_pos h₁₁) : locked)))
        have h₁₄ : t₆₀ := Evidence.denied fun h₁₄ : ¬t₆₀ => Evidence.trichotomy (fun h₉ : t₄₂ => (not_not_intro h₉) (Iff.mp ((Iff.of_eq (ifElse_pos h₅)) : t₅₈) h₄) : ¬t₄₂) h₁₄ (fun h₁₃ : t₅₉ => linear₂₄ h₁₂ h₈ h₁₃ : ¬t₅₉)
        linear₂₅ h₁₂ h₈ h₁₄
      have c₉₅ : False :=
        have h₅ : t₆₃ := (c₃.2 : t₆₂).1
        have h₆ : t₆₄ := fun _ => h₅
        have h₁₆ : ¬t₆₇ := fun h₁₆ : t₆₇ => (fun h₁₂ : t₆₆ => (fun h₂ : t₆₁ => c₀ fun _ => h₂ : ¬t₆₁) ⟨h₅, h₁₂, (⟨h₆, c₅₄, c₅₀, c₃₃, c₂₆⟩ : t₆₅)⟩ : ¬t₆₆) ⟨h₆, h₁₆, c₉₁, c₇₄, c₆₇⟩
        have h₁₈ : t₄₃ := Evidence.denied fun h₁₈ : ¬t₄₃ => h₁₆ fun _ => h₁₈
        have h₂₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₂₁ : ¬locked => (fun h₂₀ : t₃₃ => linear₆ h₂₀ h₁₈ : ¬t₃₃) (ifElse_pos h₂₁) : locked)))
        have h₂₄ : t₆₀ := Evidence.denied fun h₂₄ : ¬t₆₀ => Evidence.trichotomy (fun h₁₉ : t₄₂ => (not_not_intro h₁₉) (Evidence.denied fun h₁₇ : ¬t₆₈ => h₁₆ fun h' => absurd h' h₁₇ : t₆₈).2 : ¬t₄₂) h₂₄ (fun h₂₃ : t₅₉ => linear₂₄ h₂₂ h₁₈ h₂₃ : ¬t₅₉)
        linear₂₅ h₂₂ h₁₈ h₂₄
      ?_
    exact c₉₅
  evaluate_from proof'

/-- Step 43 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_90bb98 (inside owner : Int) (busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧ ¬busy_2 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) := by
  refine
    let t₁₀ : Prop := inside = 0
    let t₆ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₀)
    let t₁₁ : Prop := owner = 2
    let t₈ : Prop := t₁₁ ∧ t₁₀
    let t₇ : Prop := ifElse busy_2 (¬t₁₁) t₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₂ : Prop := t₄ ∧ ¬busy_2
    let t₃ : Prop := t₆ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₇ ↔ t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₈⟩ : ¬t₈) (Iff.mp ((Iff.of_eq (ifElse_neg (fun h₅ : busy_2 => (not_not_intro h₅) h₂.2 : ¬busy_2))) : t₉) (h₄.2 : t₇))
      ?_
    exact c₁₀
  exact proof'

/-- Step 43 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_19dd3a (inside₀ inside owner₀ owner : Int) (busy_2₀ busy_2 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 2) → ¬(owner = 2)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_2₀ (¬(owner₀ = 2)) (owner₀ = 2 ∧ inside₀ = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 0) →
      owner = 2 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 1) →
      owner = 2 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 2
    let t₁₃ : Prop := t₁₂ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ t₁₃
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₇ : Prop := t₆ → t₉
    let t₁₅ : Prop := ¬t₁₂
    let t₁₆ : Prop := owner = 2
    let t₁₇ : Prop := ¬t₁₆
    let t₁₀ : Prop := t₁₆ ∧ t₁₄
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ t₁₅ → t₁₇) ∧ (t₆ ∧ ifElse busy_2₀ t₁₅ t₁₃ → ifElse busy_2 t₁₇ t₁₀) ∧ t₈ ∧ (t₆ ∧ (t₁₂ ∧ inside₀ = 1) → t₁₆ ∧ inside = 1)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 43 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_d49ff2 (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧ ¬busy_2 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬(owner = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      owner = 0 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      owner = 0 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬(owner = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      owner = 1 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      owner = 1 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₂₇ : Prop := inside ≤ 1
    let t₃₃ : Prop := inside = 0
    let t₂₆ : Prop := t₂₇ ∧ (¬locked → owner = -1 ∧ t₃₃)
    let t₃₄ : Prop := owner = 2
    let t₃₅ : Prop := t₃₄ ∧ t₃₃
    let t₂₅ : Prop := t₂₆ ∧ t₃₅
    let t₂₃ : Prop := ((t₂₆ ∧ ifElse busy_2 (¬t₃₄) t₃₅) ∧ ¬busy_2) ∧ t₂₅
    let t₃₂ : Prop := owner = 0
    let t₃₆ : Prop := ¬t₃₂
    let t₃₁ : Prop := t₂₆ ∧ t₃₆
    let t₃₀ : Prop := t₃₁ → t₃₆
    let t₁₉ : Prop := t₃₂ ∧ t₃₃
    let t₂₂ : Prop := ifElse busy t₃₆ t₁₉
    let t₂₁ : Prop := t₂₆ ∧ t₂₂
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₈ : Prop := t₂₆ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₇ : Prop := inside = 1
    let t₁₆ : Prop := t₃₂ ∧ t₃₇
    let t₁₅ : Prop := t₂₆ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₂₉ : Prop := t₃₀ ∧ t₂₀ ∧ t₁₇ ∧ t₁₄
    let t₁₃ : Prop := owner = 1
    let t₃₈ : Prop := ¬t₁₃
    let t₁₂ : Prop := t₂₆ ∧ t₃₈
    let t₁₁ : Prop := t₁₂ → t₃₈
    let t₇ : Prop := t₁₃ ∧ t₃₃
    let t₁₀ : Prop := ifElse busy_1 t₃₈ t₇
    let t₉ : Prop := t₂₆ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₆ : Prop := t₂₆ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₁₃ ∧ t₃₇
    let t₃ : Prop := t₂₆ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₈ : Prop := t₁₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₄ : Prop := t₂₇ ∧ t₂₉ ∧ t₂₈
    let t₁ : Prop := t₂₃ → t₂₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₁₉ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₃ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₂₈ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₂ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₃₆ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₃ : t₂₂ => h₁ fun _ => h₃ : ¬t₂₂) (Evidence.denied fun h₂ : ¬t₂₁ => h₁ fun h' => absurd h' h₂ : t₂₁).2
      have c₄₀ : False :=
        have h₁₂ : ¬t₂₉ := fun h₁₂ : t₂₉ => (fun h₃ : t₂₄ => c₀ fun _ => h₃ : ¬t₂₄) ⟨((((Evidence.denied fun h₂ : ¬t₂₃ => c₀ fun h' => absurd h' h₂ : t₂₃).2 : t₂₅).1 : t₂₆).1 : t₂₇), h₁₂, (⟨c₂₃, c₁₉, c₁₅, c₁₁⟩ : t₂₈)⟩
        have h₁₆ : ¬t₃₀ := fun h₁₆ : t₃₀ => h₁₂ ⟨h₁₆, c₃₆, c₃₂, c₂₈⟩
        (not_not_intro (Evidence.denied fun h₁₈ : ¬t₃₂ => h₁₆ fun _ => h₁₈ : t₃₂)) (Evidence.denied fun h₁₇ : ¬t₃₁ => h₁₆ fun h' => absurd h' h₁₇ : t₃₁).2
      ?_
    exact c₄₀
  evaluate_from proof'

/-- Step 46 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_3892fa (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 2 ∧ inside + 1 = 1) := by
  first | omega | grind (splits := 24)

/-- Step 46 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_04996e (inside₀ inside owner₀ owner : Int) (busy_2₀ busy_2 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 1) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) → inside ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 2) → ¬(owner = 2)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_2₀ (¬(owner₀ = 2)) (owner₀ = 2 ∧ inside₀ = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 0) →
      owner = 2 ∧ inside = 0) ∧
      ((inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 1) →
      owner = 2 ∧ inside = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₁)
    let t₁₂ : Prop := owner₀ = 2
    let t₄ : Prop := t₆ ∧ (t₁₂ ∧ inside₀ = 1)
    let t₁₃ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₃)
    let t₇ : Prop := t₆ → t₉
    let t₁₄ : Prop := ¬t₁₂
    let t₁₅ : Prop := owner = 2
    let t₁₆ : Prop := ¬t₁₅
    let t₁₇ : Prop := t₁₂ ∧ t₁₁
    let t₁₈ : Prop := t₁₅ ∧ t₁₃
    let t₁₀ : Prop := t₁₅ ∧ inside = 1
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ t₁₄ → t₁₆) ∧ (t₆ ∧ ifElse busy_2₀ t₁₄ t₁₇ → ifElse busy_2 t₁₆ t₁₈) ∧ (t₆ ∧ t₁₇ → t₁₈) ∧ t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.2.2 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 46 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_e03e18 (inside owner : Int) (busy busy_1 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 2 ∧ inside + 1 = 1) →
    (True ∧ inside + 1 ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside + 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬(owner = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      owner = 0 ∧ inside + 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      owner = 0 ∧ inside + 1 = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside + 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬(owner = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside + 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      owner = 1 ∧ inside + 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      owner = 1 ∧ inside + 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₄₇ : Prop := ¬locked
    let t₄₈ : Prop := owner = -1
    let t₄₉ : Prop := inside = 0
    let t₅₀ : Prop := inside ≤ 1 ∧ (t₄₇ → t₄₈ ∧ t₄₉)
    let t₄ : Prop := owner = 2
    let t₆ : Prop := t₄ ∧ t₄₉
    let t₅ : Prop := t₅₀ ∧ t₆
    let t₅₁ : Int := inside + 1
    let t₃₇ : Prop := t₅₁ ≤ 1
    let t₅₂ : Prop := t₅₁ = 0
    let t₃₆ : Prop := t₃₇ ∧ (t₄₇ → t₄₈ ∧ t₅₂)
    let t₇ : Prop := t₅₁ = 1
    let t₈ : Prop := t₄ ∧ t₇
    let t₃ : Prop := t₃₆ ∧ t₈
    let t₂ : Prop := t₅ ∧ t₃
    let t₄₁ : Prop := t₅₀ → t₃₆
    let t₂₆ : Prop := owner = 0
    let t₅₃ : Prop := ¬t₂₆
    let t₄₆ : Prop := t₅₀ ∧ t₅₃ → t₅₃
    let t₂₇ : Prop := t₂₆ ∧ t₄₉
    let t₂₉ : Prop := ifElse busy t₅₃ t₂₇
    let t₃₁ : Prop := t₅₀ ∧ t₂₉
    let t₅₄ : Prop := t₂₆ ∧ t₅₂
    let t₃₂ : Prop := ifElse busy t₅₃ t₅₄
    let t₃₀ : Prop := t₃₁ → t₃₂
    let t₄₄ : Prop := t₅₀ ∧ t₂₇
    let t₄₅ : Prop := t₄₄ → t₅₄
    let t₅₅ : Prop := inside = 1
    let t₂₅ : Prop := t₂₆ ∧ t₅₅
    let t₂₃ : Prop := t₅₀ ∧ t₂₅
    let t₂₄ : Prop := t₂₆ ∧ t₇
    let t₂₂ : Prop := t₂₃ → t₂₄
    let t₄₃ : Prop := t₄₁ ∧ t₄₆ ∧ t₃₀ ∧ t₄₅ ∧ t₂₂
    let t₁₃ : Prop := owner = 1
    let t₅₆ : Prop := ¬t₁₃
    let t₄₀ : Prop := t₅₀ ∧ t₅₆ → t₅₆
    let t₁₄ : Prop := t₁₃ ∧ t₄₉
    let t₁₆ : Prop := ifElse busy_1 t₅₆ t₁₄
    let t₁₈ : Prop := t₅₀ ∧ t₁₆
    let t₅₇ : Prop := t₁₃ ∧ t₅₂
    let t₁₉ : Prop := ifElse busy_1 t₅₆ t₅₇
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₃₈ : Prop := t₅₀ ∧ t₁₄
    let t₃₉ : Prop := t₃₈ → t₅₇
    let t₁₂ : Prop := t₁₃ ∧ t₅₅
    let t₁₀ : Prop := t₅₀ ∧ t₁₂
    let t₁₁ : Prop := t₁₃ ∧ t₇
    let t₉ : Prop := t₁₀ → t₁₁
    let t₄₂ : Prop := t₄₁ ∧ t₄₀ ∧ t₁₇ ∧ t₃₉ ∧ t₉
    let t₃₅ : Prop := t₃₇ ∧ t₄₃ ∧ t₄₂
    let t₁ : Prop := t₂ → t₃₅
    let t₁₅ : Prop := t₁₆ ↔ t₁₄
    let t₂₁ : Prop := t₁₉ ↔ t₅₆
    let t₂₈ : Prop := t₂₉ ↔ t₂₇
    let t₃₄ : Prop := t₃₂ ↔ t₅₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₄ : t₄ := ((c₃.1 : t₅).2 : t₆).1
      have c₁₅ : t₇ := (c₇.2 : t₈).2
      have c₂₂ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₆ : t₁₃ => (fun h₄ : t₁₁ => h₁ fun _ => h₄ : ¬t₁₁) ⟨h₆, c₁₅⟩ : ¬t₁₃) ((Evidence.denied fun h₃ : ¬t₁₀ => h₁ fun h' => absurd h' h₃ : t₁₀).2 : t₁₂).1
      have c₂₇ : ¬t₁₃ := fun h₁ : t₁₃ => linear₂₀ c₁₄ h₁
      have c₂₈ : ¬t₁₄ := fun h₁ : t₁₄ => c₂₇ h₁.1
      have c₃₅ (h₁ : t₁₅) (h₂ : t₁₆) : False := c₂₈ (Iff.mp h₁ h₂)
      have c₃₇ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ =>
        have h₇ : busy_1 := Evidence.denied fun h₇ : ¬busy_1 => (fun h₆ : t₁₅ => c₃₅ h₆ ((Evidence.denied fun h₃ : ¬t₁₈ => h₁ fun h' => absurd h' h₃ : t₁₈).2 : t₁₆) : ¬t₁₅) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₁₉ => h₁ fun _ => h₄ : ¬t₁₉) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₂₁) c₂₇)
      have c₄₆ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₆ : t₂₆ => (fun h₄ : t₂₄ => h₁ fun _ => h₄ : ¬t₂₄) ⟨h₆, c₁₅⟩ : ¬t₂₆) ((Evidence.denied fun h₃ : ¬t₂₃ => h₁ fun h' => absurd h' h₃ : t₂₃).2 : t₂₅).1
      have c₄₈ : ¬t₂₆ := fun h₁ : t₂₆ => linear₆ c₁₄ h₁
      have c₅₂ : ¬t₂₇ := fun h₁ : t₂₇ => c₄₈ h₁.1
      have c₅₉ (h₁ : t₂₈) (h₂ : t₂₉) : False := c₅₂ (Iff.mp h₁ h₂)
      have c₆₁ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ =>
        have h₇ : busy := Evidence.denied fun h₇ : ¬busy => (fun h₆ : t₂₈ => c₅₉ h₆ ((Evidence.denied fun h₃ : ¬t₃₁ => h₁ fun h' => absurd h' h₃ : t₃₁).2 : t₂₉) : ¬t₂₈) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₃₂ => h₁ fun _ => h₄ : ¬t₃₂) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₃₄) c₄₈)
      have c₆₃ : False :=
        have h₄ : t₃₆ := c₇.1
        have h₁₁ : t₄₁ := fun _ => h₄
        have h₁₅ : ¬t₄₃ := fun h₁₅ : t₄₃ => (fun h₂ : t₃₅ => c₀ fun _ => h₂ : ¬t₃₅) ⟨(h₄.1 : t₃₇), h₁₅, (⟨h₁₁, (fun _ => c₂₇ : t₄₀), c₃₇, (fun h' => absurd h' (fun h₇ : t₃₈ => c₂₈ h₇.2 : ¬t₃₈) : t₃₉), c₂₂⟩ : t₄₂)⟩
        (fun h₂₁ : t₄₆ => h₁₅ ⟨h₁₁, h₂₁, c₆₁, (fun h' => absurd h' (fun h₁₇ : t₄₄ => c₅₂ h₁₇.2 : ¬t₄₄) : t₄₅), c₄₆⟩ : ¬t₄₆) fun _ => c₄₈
      ?_
    exact c₆₃
  evaluate_from proof'

/-- Step 47 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_ee6154 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 2 ∧ inside - 1 = 0) := by
  first | omega | grind (splits := 24)

/-- Step 47 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_be15c5 (inside owner : Int) (busy busy_1 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 2 ∧ inside - 1 = 0) →
    (True ∧ inside - 1 ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside - 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬(owner = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      owner = 0 ∧ inside - 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      owner = 0 ∧ inside - 1 = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside - 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬(owner = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside - 1 = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      owner = 1 ∧ inside - 1 = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      owner = 1 ∧ inside - 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₄₅ : Prop := ¬locked
    let t₄₆ : Prop := owner = -1
    let t₁₈ : Prop := inside = 0
    let t₄₇ : Prop := inside ≤ 1 ∧ (t₄₅ → t₄₆ ∧ t₁₈)
    let t₅ : Prop := owner = 2
    let t₁₇ : Prop := inside = 1
    let t₃ : Prop := t₅ ∧ t₁₇
    let t₄ : Prop := t₄₇ ∧ t₃
    let t₄₈ : Int := inside - 1
    let t₂₉ : Prop := t₄₈ ≤ 1
    let t₄₉ : Prop := t₄₈ = 0
    let t₂₈ : Prop := t₂₉ ∧ (t₄₅ → t₄₆ ∧ t₄₉)
    let t₂₇ : Prop := t₂₈ ∧ (t₅ ∧ t₄₉)
    let t₂ : Prop := t₄ ∧ t₂₇
    let t₃₆ : Prop := t₄₇ → t₂₈
    let t₁₅ : Prop := owner = 0
    let t₅₀ : Prop := ¬t₁₅
    let t₄₄ : Prop := t₄₇ ∧ t₅₀ → t₅₀
    let t₁₆ : Prop := t₁₅ ∧ t₁₈
    let t₂₀ : Prop := ifElse busy t₅₀ t₁₆
    let t₂₂ : Prop := t₄₇ ∧ t₂₀
    let t₅₁ : Prop := t₁₅ ∧ t₄₉
    let t₂₃ : Prop := ifElse busy t₅₀ t₅₁
    let t₂₁ : Prop := t₂₂ → t₂₃
    let t₄₂ : Prop := t₄₇ ∧ t₁₆
    let t₄₃ : Prop := t₄₂ → t₅₁
    let t₃₉ : Prop := t₁₅ ∧ t₁₇
    let t₄₀ : Prop := t₄₇ ∧ t₃₉
    let t₅₂ : Prop := t₄₈ = 1
    let t₄₁ : Prop := t₄₀ → t₁₅ ∧ t₅₂
    let t₃₈ : Prop := t₃₆ ∧ t₄₄ ∧ t₂₁ ∧ t₄₃ ∧ t₄₁
    let t₆ : Prop := owner = 1
    let t₅₃ : Prop := ¬t₆
    let t₃₅ : Prop := t₄₇ ∧ t₅₃ → t₅₃
    let t₇ : Prop := t₆ ∧ t₁₈
    let t₉ : Prop := ifElse busy_1 t₅₃ t₇
    let t₁₁ : Prop := t₄₇ ∧ t₉
    let t₅₄ : Prop := t₆ ∧ t₄₉
    let t₁₂ : Prop := ifElse busy_1 t₅₃ t₅₄
    let t₁₀ : Prop := t₁₁ → t₁₂
    let t₃₃ : Prop := t₄₇ ∧ t₇
    let t₃₄ : Prop := t₃₃ → t₅₄
    let t₃₀ : Prop := t₆ ∧ t₁₇
    let t₃₁ : Prop := t₄₇ ∧ t₃₀
    let t₃₂ : Prop := t₃₁ → t₆ ∧ t₅₂
    let t₃₇ : Prop := t₃₆ ∧ t₃₅ ∧ t₁₀ ∧ t₃₄ ∧ t₃₂
    let t₂₆ : Prop := t₂₉ ∧ t₃₈ ∧ t₃₇
    let t₁ : Prop := t₂ → t₂₆
    let t₈ : Prop := t₉ ↔ t₇
    let t₁₄ : Prop := t₁₂ ↔ t₅₃
    let t₁₉ : Prop := t₂₀ ↔ t₁₆
    let t₂₅ : Prop := t₂₃ ↔ t₅₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₉ : t₃ := (c₃.1 : t₄).2
      have c₁₃ : t₅ := c₉.1
      have c₁₉ : ¬t₆ := fun h₁ : t₆ => linear₂₀ c₁₃ h₁
      have c₂₃ : ¬t₇ := fun h₁ : t₇ => c₁₉ h₁.1
      have c₃₁ (h₁ : t₈) (h₂ : t₉) : False := c₂₃ (Iff.mp h₁ h₂)
      have c₃₃ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₇ : busy_1 := Evidence.denied fun h₇ : ¬busy_1 => (fun h₆ : t₈ => c₃₁ h₆ ((Evidence.denied fun h₃ : ¬t₁₁ => h₁ fun h' => absurd h' h₃ : t₁₁).2 : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₁₂ => h₁ fun _ => h₄ : ¬t₁₂) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₁₄) c₁₉)
      have c₄₁ : ¬t₁₅ := fun h₁ : t₁₅ => linear₆ c₁₃ h₁
      have c₄₅ : ¬t₁₆ := fun h₁ : t₁₆ => (fun h₄ : t₁₈ => linear₁₇ (c₉.2 : t₁₇) h₄ : ¬t₁₈) h₁.2
      have c₅₂ (h₁ : t₁₉) (h₂ : t₂₀) : False := c₄₅ (Iff.mp h₁ h₂)
      have c₅₄ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ =>
        have h₇ : busy := Evidence.denied fun h₇ : ¬busy => (fun h₆ : t₁₉ => c₅₂ h₆ ((Evidence.denied fun h₃ : ¬t₂₂ => h₁ fun h' => absurd h' h₃ : t₂₂).2 : t₂₀) : ¬t₁₉) (Iff.of_eq (ifElse_neg h₇))
        (fun h₄ : t₂₃ => h₁ fun _ => h₄ : ¬t₂₃) (Iff.mpr ((Iff.of_eq (ifElse_pos h₇)) : t₂₅) c₄₁)
      have c₅₆ : False :=
        have h₅ : t₂₈ := (c₃.2 : t₂₇).1
        have h₁₅ : t₃₆ := fun _ => h₅
        have h₁₇ : t₃₇ := ⟨h₁₅, (fun _ => c₁₉ : t₃₅), c₃₃, (fun h' => absurd h' (fun h₁₂ : t₃₃ => c₂₃ h₁₂.2 : ¬t₃₃) : t₃₄), (fun h' => absurd h' (fun h₉ : t₃₁ => (fun h₈ : t₃₀ => c₁₉ h₈.1 : ¬t₃₀) h₉.2 : ¬t₃₁) : t₃₂)⟩
        have h₂₇ : ¬t₄₄ := fun h₂₇ : t₄₄ => (fun h₁₈ : t₃₈ => (fun h₂ : t₂₆ => c₀ fun _ => h₂ : ¬t₂₆) ⟨(h₅.1 : t₂₉), h₁₈, h₁₇⟩ : ¬t₃₈) ⟨h₁₅, h₂₇, c₅₄, (fun h' => absurd h' (fun h₂₄ : t₄₂ => c₄₅ h₂₄.2 : ¬t₄₂) : t₄₃), (fun h' => absurd h' (fun h₂₁ : t₄₀ => (fun h₂₀ : t₃₉ => c₄₁ h₂₀.1 : ¬t₃₉) h₂₁.2 : ¬t₄₀) : t₄₁)⟩
        h₂₇ fun _ => c₄₁
      ?_
    exact c₅₆
  evaluate_from proof'

/-- Step 48 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_910213 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 2) := by
  first | omega | grind (splits := 24)

/-- Step 48 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_b92f19 (inside owner : Int) (busy busy_1 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 2) →
    (True ∧ inside ≤ 1) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧ (¬False →
      (-1 : Int) = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) → ¬((-1 : Int) = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬((-1 : Int) = 0)) ((-1 : Int) = 0 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
      (-1 : Int) = 0 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
      (-1 : Int) = 0 ∧ inside = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → inside ≤ 1 ∧
      (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) → ¬((-1 : Int) = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬((-1 : Int) = 1)) ((-1 : Int) = 1 ∧ inside = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
      (-1 : Int) = 1 ∧ inside = 0) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
      (-1 : Int) = 1 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₁₇ : Prop := inside ≤ 1
    let t₁₈ : Prop := inside = 0
    let t₄₂ : Prop := t₁₇ ∧ (¬locked → owner = -1 ∧ t₁₈)
    let t₃ : Prop := owner = 2
    let t₅ : Prop := t₃ ∧ t₁₈
    let t₄ : Prop := t₄₂ ∧ t₅
    let t₁₆ : Prop := t₁₇ ∧ t₁₈
    let t₂ : Prop := t₄ ∧ t₁₆
    let t₂₅ : Prop := t₄₂ → t₁₆
    let t₃₁ : Prop := owner = 0
    let t₃₂ : Prop := t₃₁ ∧ t₁₈
    let t₃₈ : Prop := ifElse busy (¬t₃₁) t₃₂
    let t₃₆ : Prop := t₄₂ ∧ t₃₈
    let t₃₇ : Prop := ifElse busy True False
    let t₃₅ : Prop := t₃₆ → t₃₇
    let t₃₃ : Prop := t₄₂ ∧ t₃₂
    let t₃₄ : Prop := t₃₃ → False
    let t₁₉ : Prop := inside = 1
    let t₂₈ : Prop := t₃₁ ∧ t₁₉
    let t₂₉ : Prop := t₄₂ ∧ t₂₈
    let t₃₀ : Prop := t₂₉ → False
    let t₂₇ : Prop := t₂₅ ∧ t₃₅ ∧ t₃₄ ∧ t₃₀
    let t₇ : Prop := owner = 1
    let t₆ : Prop := t₇ ∧ t₁₈
    let t₉ : Prop := ifElse busy_1 (¬t₇) t₆
    let t₁₁ : Prop := t₄₂ ∧ t₉
    let t₁₂ : Prop := ifElse busy_1 True False
    let t₁₀ : Prop := t₁₁ → t₁₂
    let t₂₃ : Prop := t₄₂ ∧ t₆
    let t₂₄ : Prop := t₂₃ → False
    let t₂₀ : Prop := t₇ ∧ t₁₉
    let t₂₁ : Prop := t₄₂ ∧ t₂₀
    let t₂₂ : Prop := t₂₁ → False
    let t₂₆ : Prop := t₂₅ ∧ t₁₀ ∧ t₂₄ ∧ t₂₂
    let t₁₅ : Prop := t₁₇ ∧ t₂₇ ∧ t₂₆
    let t₁ : Prop := t₂ → t₁₅
    let t₈ : Prop := t₉ ↔ t₆
    let t₁₄ : Prop := t₁₂ ↔ True
    let t₃₉ : Prop := t₃₈ ↔ t₃₂
    let t₄₁ : Prop := t₃₇ ↔ True
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₁ : t₃ := ((c₃.1 : t₄).2 : t₅).1
      have c₂₁ : ¬t₆ := fun h₁ : t₆ => (fun h₃ : t₇ => linear₂₀ c₁₁ h₃ : ¬t₇) h₁.1
      have c₂₈ (h₁ : t₈) (h₂ : t₉) : False := c₂₁ (Iff.mp h₁ h₂)
      have c₃₀ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₆ : busy_1 := Evidence.denied fun h₆ : ¬busy_1 => (fun h₅ : t₈ => c₂₈ h₅ ((Evidence.denied fun h₂ : ¬t₁₁ => h₁ fun h' => absurd h' h₂ : t₁₁).2 : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₆))
        (fun h₃ : t₁₂ => h₁ fun _ => h₃ : ¬t₁₂) (Iff.mpr ((Iff.of_eq (ifElse_pos h₆)) : t₁₄) trivial)
      have c₄₇ : False :=
        have h₄ : t₁₆ := c₃.2
        have h₇ : ¬t₁₉ := fun h₇ : t₁₉ => linear₁₂ (h₄.2 : t₁₈) h₇
        have h₁₄ : t₂₅ := fun _ => h₄
        have h₁₆ : t₂₆ := ⟨h₁₄, c₃₀, (fun h' => absurd h' (fun h₁₂ : t₂₃ => c₂₁ h₁₂.2 : ¬t₂₃) : t₂₄), (fun h' => absurd h' (fun h₉ : t₂₁ => (fun h₈ : t₂₀ => h₇ h₈.2 : ¬t₂₀) h₉.2 : ¬t₂₁) : t₂₂)⟩
        have h₂₃ : ¬t₃₂ := fun h₂₃ : t₃₂ => (fun h₂₂ : t₃₁ => linear₆ c₁₁ h₂₂ : ¬t₃₁) h₂₃.1
        have h₂₆ : ¬t₃₅ := fun h₂₆ : t₃₅ => (fun h₁₇ : t₂₇ => (fun h₂ : t₁₅ => c₀ fun _ => h₂ : ¬t₁₅) ⟨(h₄.1 : t₁₇), h₁₇, h₁₆⟩ : ¬t₂₇) ⟨h₁₄, h₂₆, (fun h' => absurd h' (fun h₂₄ : t₃₃ => h₂₃ h₂₄.2 : ¬t₃₃) : t₃₄), (fun h' => absurd h' (fun h₁₉ : t₂₉ => (fun h₁₈ : t₂₈ => h₇ h₁₈.2 : ¬t₂₈) h₁₉.2 : ¬t₂₉) : t₃₀)⟩
        have h₃₁ : busy := Evidence.denied fun h₃₁ : ¬busy => (fun h₃₀ : t₃₉ => h₂₃ (Iff.mp h₃₀ ((Evidence.denied fun h₂₇ : ¬t₃₆ => h₂₆ fun h' => absurd h' h₂₇ : t₃₆).2 : t₃₈)) : ¬t₃₉) (Iff.of_eq (ifElse_neg h₃₁))
        (fun h₂₈ : t₃₇ => h₂₆ fun _ => h₂₈ : ¬t₃₇) (Iff.mpr ((Iff.of_eq (ifElse_pos h₃₁)) : t₄₁) trivial)
      ?_
    exact c₄₇
  evaluate_from proof'

/-- Step 55 (consequence): the process is enabled before its first step. -/
theorem test_and_set_consequence_enabled_first_0d0f27 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) →
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) → True ∨ False) →
    True ∨ False := by
  first | omega | grind (splits := 24)

/-- Step 57 (parallel): the precondition gives every thread's precondition. -/
theorem test_and_set_parallel_pre_1b0e7d (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) ∧ ¬(owner = 1) ∧
      ¬(owner = 2) →
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1)) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2)) := by
  first | omega | grind (splits := 24)

/-- Step 58 (consequence): the premise's postcondition gives the postcondition. -/
theorem test_and_set_consequence_post_0c4e25 (inside owner : Int) (locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ False) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ False) ∧
      ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ False) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ False := by
  first | omega | grind (splits := 24)

/-- Step 59 (consequence): the precondition gives the premise's precondition. -/
theorem test_and_set_consequence_pre_f7f8a6 (inside owner : Int) (locked : Prop) :
    (¬locked ∧ inside = 0) ∧ owner = -1 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) ∧ ¬(owner = 1) ∧
      ¬(owner = 2) := by
  first | omega | grind (splits := 24)

/-- Step 59 (consequence): the process is enabled before its first step. -/
theorem test_and_set_consequence_enabled_first_89ff8e (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    let s₁ : Prop := inside = 0;
    let s₂ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ s₁);
    let s₃ : Prop := owner = 0;
    let s₄ : Prop := ¬s₃;
    let s₅ : Prop := s₂ ∧ s₄;
    let s₆ : Prop := True ∨ False;
    let s₇ : Prop := s₅ → s₆;
    let s₈ : Prop := s₃ ∧ s₁;
    let s₉ : Prop := s₂ ∧ ifElse busy s₄ s₈ → (busy ∧ True) ∨ (¬busy ∧ True);
    let s₁₀ : Prop := s₂ ∧ s₈ → True;
    let s₁₁ : Prop := inside = 1;
    let s₁₂ : Prop := s₇ ∧
      ((True ∧ s₉ ∧ (((True ∧ (s₅ → True) ∧ True) ∧ True ∧ s₉) ∧ s₁₀ ∧ (True ∧
      (s₂ ∧ (s₃ ∧ s₁₁) → True) ∧ (True ∧ s₁₀ ∧ True)))) ∧ True ∧ s₇);
    let s₁₃ : Prop := owner = 1;
    let s₁₄ : Prop := ¬s₁₃;
    let s₁₅ : Prop := s₂ ∧ s₁₄;
    let s₁₆ : Prop := s₁₅ → s₆;
    let s₁₇ : Prop := s₁₃ ∧ s₁;
    let s₁₈ : Prop := s₂ ∧ ifElse busy_1 s₁₄ s₁₇ → (busy_1 ∧ True) ∨ (¬busy_1 ∧ True);
    let s₁₉ : Prop := s₂ ∧ s₁₇ → True;
    let s₂₀ : Prop := s₁₆ ∧
      ((True ∧ s₁₈ ∧ (((True ∧ (s₁₅ → True) ∧ True) ∧ True ∧ s₁₈) ∧ s₁₉ ∧ (True ∧
      (s₂ ∧ (s₁₃ ∧ s₁₁) → True) ∧ (True ∧ s₁₉ ∧ True)))) ∧ True ∧ s₁₆);
    let s₂₁ : Prop := owner = 2;
    let s₂₂ : Prop := ¬s₂₁;
    let s₂₃ : Prop := s₂ ∧ s₂₂;
    let s₂₄ : Prop := s₂₃ → s₆;
    let s₂₅ : Prop := s₂₁ ∧ s₁;
    let s₂₆ : Prop := s₂ ∧ ifElse busy_2 s₂₂ s₂₅ → (busy_2 ∧ True) ∨ (¬busy_2 ∧ True);
    let s₂₇ : Prop := s₂ ∧ s₂₅ → True;
    let s₂₈ : Prop := s₂₄ ∧
      ((True ∧ s₂₆ ∧ (((True ∧ (s₂₃ → True) ∧ True) ∧ True ∧ s₂₆) ∧ s₂₇ ∧ (True ∧
      (s₂ ∧ (s₂₁ ∧ s₁₁) → True) ∧ (True ∧ s₂₇ ∧ True)))) ∧ True ∧ s₂₄);
    let s₂₉ : Prop := ¬(s₂ ∧ False);
    (s₁₂ ∧ s₂₀ ∧ s₂₈) ∨ (s₁₂ ∧ s₂₉) ∨ (s₂₀ ∧ s₂₉) ∨ (s₂₈ ∧ s₂₉) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉
  refine
    let t₆ : Prop := inside = 0
    let t₇ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₆)
    let t₈ : Prop := owner = 0
    let t₄ : Prop := busy ∨ ¬busy
    let t₃ : Prop := t₇ ∧ ifElse busy (¬t₈) (t₈ ∧ t₆) → t₄
    let t₂ : Prop := t₃ ∧ t₃
    let t₉ : Prop := owner = 1
    let t₁₀ : Prop := t₇ ∧ ifElse busy_1 (¬t₉) (t₉ ∧ t₆) → busy_1 ∨ ¬busy_1
    let t₁₁ : Prop := t₁₀ ∧ t₁₀
    let t₁₂ : Prop := owner = 2
    let t₁₃ : Prop := t₇ ∧ ifElse busy_2 (¬t₁₂) (t₁₂ ∧ t₆) → busy_2 ∨ ¬busy_2
    let t₁₄ : Prop := t₁₃ ∧ t₁₃
    let t₁ : Prop := (t₂ ∧ t₁₁ ∧ t₁₄) ∨ t₂ ∨ t₁₁ ∨ t₁₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False :=
        have h₄ : ¬t₄ := fun h₄ : t₄ => (fun h₃ : t₃ => (fun h₂ : t₂ => c₀ (Or.inr (Or.inl h₂)) : ¬t₂) ⟨h₃, h₃⟩ : ¬t₃) fun _ => h₄
        h₄ (Or.inr (fun h₅ : busy => h₄ (Or.inl h₅) : ¬busy))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 60 (auxiliary): the ghosts have starting values. -/
theorem test_and_set_auxiliary_pre_2c4756 (inside : Int) (locked : Prop) :
    ¬locked ∧ inside = 0 →
    (¬locked ∧ inside = 0) ∧ (-1 : Int) = -1 := by
  first | omega | grind (splits := 24)

/-- Step 61 (conclude): the precondition gives the invariant. -/
theorem test_and_set_conclude_pre_dd5cda (inside : Int) (locked : Prop) :
    ¬locked ∧ inside = 0 →
    inside ≤ 1 := by
  first | omega | grind (splits := 24)

end Obligations
