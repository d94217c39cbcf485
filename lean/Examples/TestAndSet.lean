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
theorem test_and_set_assignment_stable_563852 (inside₀ inside owner₀ owner : Int) (busy₀ busy locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy₀ (¬(owner₀ = 0)) (owner₀ = 0 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 0) → ¬(owner = 0)) ∧
      (ifElse busy₀ (¬(owner₀ = 0)) (owner₀ = 0 ∧ inside₀ = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      (owner₀ = 0 ∧ inside₀ = 0 → owner = 0 ∧ inside = 0) ∧
      (owner₀ = 0 ∧ inside₀ = 1 → owner = 0 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₁₃ : Prop := owner₀ = 0
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := t₁₃ ∧ t₁₂
    let t₇ : Prop := ifElse busy₀ t₁₄ t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₆ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₆)
    let t₁₇ : Prop := owner = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₁₉ : Prop := t₁₇ ∧ t₁₆
    let t₁₁ : Prop := ifElse busy t₁₈ t₁₉
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₄ → t₁₈) ∧ t₁₀ ∧ (t₁₅ → t₁₉) ∧ (t₁₃ ∧ inside₀ = 1 → t₁₇ ∧ inside = 1)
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
theorem test_and_set_assignment_guar_34c6de (inside owner : Int) (busy_1 busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse True (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧ (¬(owner = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      (owner = 1 ∧ inside = 0 → owner = 1 ∧ inside = 0) ∧
      (owner = 1 ∧ inside = 1 → owner = 1 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      (owner = 2 ∧ inside = 0 → owner = 2 ∧ inside = 0) ∧
      (owner = 2 ∧ inside = 1 → owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := inside ≤ 1
    let t₅ : Prop := t₃ ∧ (¬locked → owner = -1 ∧ inside = 0)
    let t₄ : Prop := t₅ ∧ ¬(owner = 0)
    let t₂ : Prop := t₄ ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).1 : t₅).1
      ?_
    exact c₆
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
theorem test_and_set_assignment_stable_8c3217 (inside₀ inside owner₀ owner : Int) (busy₀ busy locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 0) → ¬(owner = 0)) ∧
      (ifElse busy₀ (¬(owner₀ = 0)) (owner₀ = 0 ∧ inside₀ = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      (owner₀ = 0 ∧ inside₀ = 0 → owner = 0 ∧ inside = 0) ∧
      (owner₀ = 0 ∧ inside₀ = 1 → owner = 0 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₇ : Prop := owner₀ = 0
    let t₁₃ : Prop := ¬t₇
    let t₄ : Prop := t₆ ∧ t₁₃
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₁₁ : Prop := owner = 0
    let t₁₅ : Prop := ¬t₁₁
    let t₁₀ : Prop := t₁₃ → t₁₅
    let t₁₆ : Prop := t₇ ∧ t₁₂
    let t₁₇ : Prop := t₁₁ ∧ t₁₄
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (ifElse busy₀ t₁₃ t₁₆ → ifElse busy t₁₅ t₁₇) ∧ (t₁₆ → t₁₇) ∧ (t₇ ∧ inside₀ = 1 → t₁₁ ∧ inside = 1)
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₅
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

/-- Step 1 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_f2d168 (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧ busy →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧ (¬(owner = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      (owner = 1 ∧ inside = 0 → owner = 1 ∧ inside = 0) ∧
      (owner = 1 ∧ inside = 1 → owner = 1 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      (owner = 2 ∧ inside = 0 → owner = 2 ∧ inside = 0) ∧
      (owner = 2 ∧ inside = 1 → owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := inside ≤ 1
    let t₆ : Prop := inside = 0
    let t₅ : Prop := t₃ ∧ (¬locked → owner = -1 ∧ t₆)
    let t₇ : Prop := owner = 0
    let t₈ : Prop := ¬t₇
    let t₄ : Prop := t₅ ∧ t₈
    let t₂ : Prop := ((t₅ ∧ ifElse busy t₈ (t₇ ∧ t₆)) ∧ busy) ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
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
theorem test_and_set_assignment_guar_3b978a (inside owner : Int) (busy_1 busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 0) →
    (inside ≤ 1 ∧ (¬True → ifElse (¬locked) (0 : Int) owner = -1 ∧ inside = 0)) ∧
      ifElse locked (¬(ifElse (¬locked) (0 : Int) owner = 0)) (ifElse (¬locked) (0 : Int) owner = 0 ∧
      inside = 0) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬True →
      ifElse (¬locked) (0 : Int) owner = -1 ∧ inside = 0)) ∧
      (¬(owner = 1) → ¬(ifElse (¬locked) (0 : Int) owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(ifElse (¬locked) (0 : Int) owner = 1)) (ifElse (¬locked) (0 : Int) owner = 1 ∧
      inside = 0)) ∧
      (owner = 1 ∧ inside = 0 → ifElse (¬locked) (0 : Int) owner = 1 ∧ inside = 0) ∧
      (owner = 1 ∧ inside = 1 → ifElse (¬locked) (0 : Int) owner = 1 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬True → ifElse (¬locked) (0 : Int) owner = -1 ∧ inside = 0)) ∧
      (¬(owner = 2) → ¬(ifElse (¬locked) (0 : Int) owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(ifElse (¬locked) (0 : Int) owner = 2)) (ifElse (¬locked) (0 : Int) owner = 2 ∧
      inside = 0)) ∧
      (owner = 2 ∧ inside = 0 → ifElse (¬locked) (0 : Int) owner = 2 ∧ inside = 0) ∧
      (owner = 2 ∧ inside = 1 → ifElse (¬locked) (0 : Int) owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₅₉ : Prop := inside ≤ 1
    let t₆₅ : Prop := ¬locked
    let t₁₃ : Prop := owner = -1
    let t₂₂ : Prop := inside = 0
    let t₁₄ : Prop := t₁₃ ∧ t₂₂
    let t₅ : Prop := t₆₅ → t₁₄
    let t₆ : Prop := t₅₉ ∧ t₅
    let t₄ : Prop := owner = 0
    let t₃ : Prop := t₆ ∧ ¬t₄
    let t₆₆ : Int := ifElse t₆₅ (0 : Int) owner
    let t₃₁ : Prop := t₆₆ = 0
    let t₅₈ : Prop := t₅₉ ∧ ifElse locked (¬t₃₁) (t₃₁ ∧ t₂₂)
    let t₂ : Prop := t₃ ∧ t₅₈
    let t₃₈ : Prop := owner = 1
    let t₆₇ : Prop := ¬t₃₈
    let t₃₉ : Prop := t₆₆ = 1
    let t₆₈ : Prop := ¬t₃₉
    let t₆₄ : Prop := t₆₇ → t₆₈
    let t₄₃ : Prop := t₃₈ ∧ t₂₂
    let t₄₇ : Prop := ifElse busy_1 t₆₇ t₄₃
    let t₄₄ : Prop := t₃₉ ∧ t₂₂
    let t₄₆ : Prop := ifElse busy_1 t₆₈ t₄₄
    let t₅₀ : Prop := t₄₇ → t₄₆
    let t₄₂ : Prop := t₄₃ → t₄₄
    let t₁₁ : Prop := inside = 1
    let t₃₆ : Prop := t₃₈ ∧ t₁₁
    let t₃₇ : Prop := t₃₉ ∧ t₁₁
    let t₃₅ : Prop := t₃₆ → t₃₇
    let t₆₃ : Prop := t₅₉ ∧ t₆₄ ∧ t₅₀ ∧ t₄₂ ∧ t₃₅
    let t₆₂ : Prop := t₆ → t₆₃
    let t₁₀ : Prop := owner = 2
    let t₆₉ : Prop := ¬t₁₀
    let t₁₂ : Prop := t₆₆ = 2
    let t₇₀ : Prop := ¬t₁₂
    let t₃₄ : Prop := t₆₉ → t₇₀
    let t₂₀ : Prop := t₁₀ ∧ t₂₂
    let t₂₅ : Prop := ifElse busy_2 t₆₉ t₂₀
    let t₂₁ : Prop := t₁₂ ∧ t₂₂
    let t₂₄ : Prop := ifElse busy_2 t₇₀ t₂₁
    let t₂₈ : Prop := t₂₅ → t₂₄
    let t₁₉ : Prop := t₂₀ → t₂₁
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₉ : Prop := t₁₂ ∧ t₁₁
    let t₇ : Prop := t₈ → t₉
    let t₆₀ : Prop := t₅₉ ∧ t₃₄ ∧ t₂₈ ∧ t₁₉ ∧ t₇
    let t₆₁ : Prop := t₆ → t₆₀
    let t₅₇ : Prop := t₅₉ ∧ t₆₂ ∧ t₆₁
    let t₁ : Prop := t₂ → t₅₇
    let t₁₆ : Prop := t₆₆ = owner
    let t₁₇ : Prop := 2 < t₆₆
    let t₁₈ : Prop := t₆₆ < 2
    let t₂₆ : Prop := t₂₅ ↔ t₂₀
    let t₂₇ : Prop := t₂₄ ↔ t₂₁
    let t₂₉ : Prop := t₂₅ ↔ t₆₉
    let t₃₀ : Prop := t₂₄ ↔ t₇₀
    let t₃₂ : Prop := 2 < owner
    let t₃₃ : Prop := owner < 2
    let t₄₀ : Prop := 1 < t₆₆
    let t₄₁ : Prop := t₆₆ < 1
    let t₄₈ : Prop := t₄₇ ↔ t₄₃
    let t₄₉ : Prop := t₄₆ ↔ t₄₄
    let t₅₁ : Prop := t₄₇ ↔ t₆₇
    let t₅₂ : Prop := t₄₆ ↔ t₆₈
    let t₅₃ : Prop := 1 < owner
    ?_
  refine
    let t₅₄ : Prop := owner < 1
    let t₅₅ : Prop := 0 < owner
    let t₅₆ : Prop := owner < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₁ : ¬t₄ := fun h₁ : t₄ => (not_not_intro h₁) c₇.2
      have c₁₃ : t₅ := (c₇.1 : t₆).2
      have c₃₀ : t₇ := Evidence.denied fun h₁ : ¬t₇ =>
        have h₃ : t₈ := Evidence.denied fun h₃ : ¬t₈ => h₁ fun h' => absurd h' h₃
        have h₅ : t₁₀ := h₃.1
        have h₁₁ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₄ => (fun h₈ : t₁₃ => linear₃ h₅ h₈ : ¬t₁₃) h₉.1 : ¬t₁₄) (c₁₃ h₁₀) : locked)))
        have h₁₃ : t₁₈ := Evidence.denied fun h₁₃ : ¬t₁₈ => Evidence.trichotomy (fun h₇ : t₁₂ => (fun h₄ : t₉ => h₁ fun _ => h₄ : ¬t₉) ⟨h₇, (h₃.2 : t₁₁)⟩ : ¬t₁₂) h₁₃ (fun h₁₂ : t₁₇ => linear₄ h₅ h₁₂ h₁₁ : ¬t₁₇)
        linear₅ h₅ h₁₃ h₁₁
      have c₃₆ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ =>
        have h₃ : t₂₀ := Evidence.denied fun h₃ : ¬t₂₀ => h₁ fun h' => absurd h' h₃
        have h₅ : t₁₀ := h₃.1
        have h₁₁ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₄ => (fun h₈ : t₁₃ => linear₃ h₅ h₈ : ¬t₁₃) h₉.1 : ¬t₁₄) (c₁₃ h₁₀) : locked)))
        have h₁₃ : t₁₈ := Evidence.denied fun h₁₃ : ¬t₁₈ => Evidence.trichotomy (fun h₇ : t₁₂ => (fun h₄ : t₂₁ => h₁ fun _ => h₄ : ¬t₂₁) ⟨h₇, (h₃.2 : t₂₂)⟩ : ¬t₁₂) h₁₃ (fun h₁₂ : t₁₇ => linear₄ h₅ h₁₂ h₁₁ : ¬t₁₇)
        linear₅ h₅ h₁₃ h₁₁
      have c₄₅ (h₁ : ¬busy_2) (h₂ : ¬t₂₄) (h₃ : t₂₅) : False :=
        have h₇ : t₂₀ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₂₆) h₃)
        have h₉ : t₁₀ := h₇.1
        have h₁₅ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₄ => (fun h₁₁ : t₁₃ => linear₃ h₉ h₁₁ : ¬t₁₃) h₁₃.1 : ¬t₁₄) (c₁₃ h₁₄) : locked)))
        have h₁₇ : t₁₈ := Evidence.denied fun h₁₇ : ¬t₁₈ => Evidence.trichotomy (fun h₁₂ : t₁₂ => (fun h₈ : t₂₁ => h₂ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₂₇) h₈) : ¬t₂₁) ⟨h₁₂, (h₇.2 : t₂₂)⟩ : ¬t₁₂) h₁₇ (fun h₁₆ : t₁₇ => linear₄ h₉ h₁₆ h₁₅ : ¬t₁₇)
        linear₅ h₉ h₁₇ h₁₅
      have c₅₂ : t₂₈ := Evidence.denied fun h₁ : ¬t₂₈ =>
        have h₂ : t₂₅ := Evidence.denied fun h₂ : ¬t₂₅ => h₁ fun h' => absurd h' h₂
        have h₃ : ¬t₂₄ := fun h₃ : t₂₄ => h₁ fun _ => h₃
        have h₄ : busy_2 := Evidence.denied fun h₄ : ¬busy_2 => c₄₅ h₄ h₃ h₂
        have h₈ : t₁₂ := Evidence.denied fun h₈ : ¬t₁₂ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_pos h₄)) : t₃₀) h₈)
        have h₁₁ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₃₁ => linear₆ h₈ h₉ : ¬t₃₁) (ifElse_pos h₁₀) : locked)))
        have h₁₃ : t₃₃ := Evidence.denied fun h₁₃ : ¬t₃₃ => Evidence.trichotomy (fun h₇ : t₁₀ => (not_not_intro h₇) (Iff.mp ((Iff.of_eq (ifElse_pos h₄)) : t₂₉) h₂) : ¬t₁₀) h₁₃ (fun h₁₂ : t₃₂ => linear₇ h₈ h₁₁ h₁₂ : ¬t₃₂)
        linear₈ h₈ h₁₁ h₁₃
      have c₅₅ : t₃₄ := Evidence.denied fun h₁ : ¬t₃₄ =>
        have h₃ : t₁₂ := Evidence.denied fun h₃ : ¬t₁₂ => h₁ fun _ => h₃
        have h₆ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₅ : ¬locked => (fun h₄ : t₃₁ => linear₆ h₃ h₄ : ¬t₃₁) (ifElse_pos h₅) : locked)))
        have h₈ : t₃₃ := Evidence.denied fun h₈ : ¬t₃₃ => Evidence.trichotomy (fun h₂ : t₁₀ => h₁ fun h' => absurd h' (not_not_intro h₂) : ¬t₁₀) h₈ (fun h₇ : t₃₂ => linear₇ h₃ h₆ h₇ : ¬t₃₂)
        linear₈ h₃ h₆ h₈
      have c₆₇ : t₃₅ := Evidence.denied fun h₁ : ¬t₃₅ =>
        have h₃ : t₃₆ := Evidence.denied fun h₃ : ¬t₃₆ => h₁ fun h' => absurd h' h₃
        have h₅ : t₃₈ := h₃.1
        have h₁₁ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₄ => (fun h₈ : t₁₃ => linear₉ h₈ h₅ : ¬t₁₃) h₉.1 : ¬t₁₄) (c₁₃ h₁₀) : locked)))
        have h₁₃ : t₄₁ := Evidence.denied fun h₁₃ : ¬t₄₁ => Evidence.trichotomy (fun h₇ : t₃₉ => (fun h₄ : t₃₇ => h₁ fun _ => h₄ : ¬t₃₇) ⟨h₇, (h₃.2 : t₁₁)⟩ : ¬t₃₉) h₁₃ (fun h₁₂ : t₄₀ => linear₁₀ h₁₁ h₅ h₁₂ : ¬t₄₀)
        linear₁₁ h₁₁ h₅ h₁₃
      have c₇₃ : t₄₂ := Evidence.denied fun h₁ : ¬t₄₂ =>
        have h₃ : t₄₃ := Evidence.denied fun h₃ : ¬t₄₃ => h₁ fun h' => absurd h' h₃
        have h₅ : t₃₈ := h₃.1
        have h₁₁ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₄ => (fun h₈ : t₁₃ => linear₉ h₈ h₅ : ¬t₁₃) h₉.1 : ¬t₁₄) (c₁₃ h₁₀) : locked)))
        have h₁₃ : t₄₁ := Evidence.denied fun h₁₃ : ¬t₄₁ => Evidence.trichotomy (fun h₇ : t₃₉ => (fun h₄ : t₄₄ => h₁ fun _ => h₄ : ¬t₄₄) ⟨h₇, (h₃.2 : t₂₂)⟩ : ¬t₃₉) h₁₃ (fun h₁₂ : t₄₀ => linear₁₀ h₁₁ h₅ h₁₂ : ¬t₄₀)
        linear₁₁ h₁₁ h₅ h₁₃
      have c₈₂ (h₁ : ¬busy_1) (h₂ : ¬t₄₆) (h₃ : t₄₇) : False :=
        have h₇ : t₄₃ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₄₈) h₃)
        have h₉ : t₃₈ := h₇.1
        have h₁₅ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₄ => (fun h₁₂ : t₁₃ => linear₉ h₁₂ h₉ : ¬t₁₃) h₁₃.1 : ¬t₁₄) (c₁₃ h₁₄) : locked)))
        have h₁₇ : t₄₁ := Evidence.denied fun h₁₇ : ¬t₄₁ => Evidence.trichotomy (fun h₁₁ : t₃₉ => (fun h₈ : t₄₄ => h₂ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₄₉) h₈) : ¬t₄₄) ⟨h₁₁, (h₇.2 : t₂₂)⟩ : ¬t₃₉) h₁₇ (fun h₁₆ : t₄₀ => linear₁₀ h₁₅ h₉ h₁₆ : ¬t₄₀)
        linear₁₁ h₁₅ h₉ h₁₇
      have c₉₀ : t₅₀ := Evidence.denied fun h₁ : ¬t₅₀ =>
        have h₃ : t₄₇ := Evidence.denied fun h₃ : ¬t₄₇ => h₁ fun h' => absurd h' h₃
        have h₄ : ¬t₄₆ := fun h₄ : t₄₆ => h₁ fun _ => h₄
        have h₅ : busy_1 := Evidence.denied fun h₅ : ¬busy_1 => c₈₂ h₅ h₄ h₃
        have h₉ : t₃₉ := Evidence.denied fun h₉ : ¬t₃₉ => h₄ (Iff.mpr ((Iff.of_eq (ifElse_pos h₅)) : t₅₂) h₉)
        have h₁₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₁ : ¬locked => (fun h₁₀ : t₃₁ => linear₁₂ h₁₀ h₉ : ¬t₃₁) (ifElse_pos h₁₁) : locked)))
        have h₁₄ : t₅₄ := Evidence.denied fun h₁₄ : ¬t₅₄ => Evidence.trichotomy (fun h₈ : t₃₈ => (not_not_intro h₈) (Iff.mp ((Iff.of_eq (ifElse_pos h₅)) : t₅₁) h₃) : ¬t₃₈) h₁₄ (fun h₁₃ : t₅₃ => linear₁₃ h₁₂ h₉ h₁₃ : ¬t₅₃)
        linear₁₅ (Evidence.denied fun h₁₆ : ¬t₅₆ => Evidence.trichotomy c₁₁ h₁₆ (fun h₁₅ : t₅₅ => linear₁₄ h₁₅ h₁₄ : ¬t₅₅) : t₅₆) h₁₂ h₉
      have c₉₃ : False :=
        have h₅ : t₅₉ := (c₃.2 : t₅₈).1
        have h₁₃ : ¬t₆₃ := fun h₁₃ : t₆₃ => (fun h₁₂ : t₆₂ => (fun h₂ : t₅₇ => c₀ fun _ => h₂ : ¬t₅₇) ⟨h₅, h₁₂, (fun _ => (⟨h₅, c₅₅, c₅₂, c₃₆, c₃₀⟩ : t₆₀) : t₆₁)⟩ : ¬t₆₂) fun _ => h₁₃
        have h₁₇ : ¬t₆₄ := fun h₁₇ : t₆₄ => h₁₃ ⟨h₅, h₁₇, c₉₀, c₇₃, c₆₇⟩
        have h₁₉ : t₃₉ := Evidence.denied fun h₁₉ : ¬t₃₉ => h₁₇ fun _ => h₁₉
        have h₂₂ : t₁₆ := (ifElse_neg (not_not_intro (Evidence.denied fun h₂₁ : ¬locked => (fun h₂₀ : t₃₁ => linear₁₂ h₂₀ h₁₉ : ¬t₃₁) (ifElse_pos h₂₁) : locked)))
        have h₂₄ : t₅₄ := Evidence.denied fun h₂₄ : ¬t₅₄ => Evidence.trichotomy (fun h₁₈ : t₃₈ => h₁₇ fun h' => absurd h' (not_not_intro h₁₈) : ¬t₃₈) h₂₄ (fun h₂₃ : t₅₃ => linear₁₃ h₂₂ h₁₉ h₂₃ : ¬t₅₃)
        linear₁₅ (Evidence.denied fun h₂₇ : ¬t₅₆ => Evidence.trichotomy c₁₁ h₂₇ (fun h₂₅ : t₅₅ => linear₁₄ h₂₅ h₂₄ : ¬t₅₅) : t₅₆) h₂₂ h₁₉
      ?_
    exact c₉₃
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
theorem test_and_set_assignment_stable_185ddb (inside₀ inside owner₀ owner : Int) (busy₀ busy locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 0) → ¬(owner = 0)) ∧
      (ifElse busy₀ (¬(owner₀ = 0)) (owner₀ = 0 ∧ inside₀ = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      (owner₀ = 0 ∧ inside₀ = 0 → owner = 0 ∧ inside = 0) ∧
      (owner₀ = 0 ∧ inside₀ = 1 → owner = 0 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₁₃ : Prop := owner₀ = 0
    let t₇ : Prop := t₁₃ ∧ t₁₂
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₁₅ : Prop := ¬t₁₃
    let t₁₆ : Prop := owner = 0
    let t₁₇ : Prop := ¬t₁₆
    let t₁₁ : Prop := t₁₆ ∧ t₁₄
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₅ → t₁₇) ∧ (ifElse busy₀ t₁₅ t₇ → ifElse busy t₁₇ t₁₁) ∧ t₁₀ ∧ (t₁₃ ∧ inside₀ = 1 → t₁₆ ∧ inside = 1)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 5 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_4d604c (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧ ¬busy →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧ (¬(owner = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      (owner = 1 ∧ inside = 0 → owner = 1 ∧ inside = 0) ∧
      (owner = 1 ∧ inside = 1 → owner = 1 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      (owner = 2 ∧ inside = 0 → owner = 2 ∧ inside = 0) ∧
      (owner = 2 ∧ inside = 1 → owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := inside ≤ 1
    let t₆ : Prop := inside = 0
    let t₅ : Prop := t₃ ∧ (¬locked → owner = -1 ∧ t₆)
    let t₇ : Prop := owner = 0
    let t₈ : Prop := t₇ ∧ t₆
    let t₄ : Prop := t₅ ∧ t₈
    let t₂ : Prop := ((t₅ ∧ ifElse busy (¬t₇) t₈) ∧ ¬busy) ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 8 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_1686f1 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 0 ∧ inside + 1 = 1) := by
  first | omega | grind (splits := 24)

/-- Step 8 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_103ef8 (inside₀ inside owner₀ owner : Int) (busy₀ busy locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 0 ∧ inside₀ = 1) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 0) → ¬(owner = 0)) ∧
      (ifElse busy₀ (¬(owner₀ = 0)) (owner₀ = 0 ∧ inside₀ = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      (owner₀ = 0 ∧ inside₀ = 0 → owner = 0 ∧ inside = 0) ∧
      (owner₀ = 0 ∧ inside₀ = 1 → owner = 0 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₁₃ : Prop := owner₀ = 0
    let t₇ : Prop := t₁₃ ∧ inside₀ = 1
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₁₅ : Prop := ¬t₁₃
    let t₁₆ : Prop := owner = 0
    let t₁₇ : Prop := ¬t₁₆
    let t₁₈ : Prop := t₁₃ ∧ t₁₂
    let t₁₉ : Prop := t₁₆ ∧ t₁₄
    let t₁₁ : Prop := t₁₆ ∧ inside = 1
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₅ → t₁₇) ∧ (ifElse busy₀ t₁₅ t₁₈ → ifElse busy t₁₇ t₁₉) ∧ (t₁₈ → t₁₉) ∧ t₁₀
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.2 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 8 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_82ee71 (inside owner : Int) (busy_1 busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 0 ∧ inside + 1 = 1) →
    (True ∧ inside + 1 ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside + 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (¬(owner = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside + 1 = 0)) ∧
      (owner = 1 ∧ inside = 0 → owner = 1 ∧ inside + 1 = 0) ∧
      (owner = 1 ∧ inside = 1 → owner = 1 ∧ inside + 1 = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧
      (¬(owner = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) → ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧
      inside + 1 = 0)) ∧ (owner = 2 ∧ inside = 0 → owner = 2 ∧ inside + 1 = 0) ∧
      (owner = 2 ∧ inside = 1 → owner = 2 ∧ inside + 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₄₁ : Prop := ¬locked
    let t₄₂ : Prop := owner = -1
    let t₂₂ : Prop := inside = 0
    let t₄₃ : Prop := inside ≤ 1 ∧ (t₄₁ → t₄₂ ∧ t₂₂)
    let t₆ : Prop := owner = 0
    let t₄ : Prop := t₆ ∧ t₂₂
    let t₅ : Prop := t₄₃ ∧ t₄
    let t₄₄ : Int := inside + 1
    let t₂₃ : Prop := t₄₄ ≤ 1
    let t₄₅ : Prop := t₄₄ = 0
    let t₂₁ : Prop := t₂₃ ∧ (t₄₁ → t₄₂ ∧ t₄₅)
    let t₉ : Prop := t₄₄ = 1
    let t₈ : Prop := t₆ ∧ t₉
    let t₃ : Prop := t₂₁ ∧ t₈
    let t₂ : Prop := t₅ ∧ t₃
    let t₃₂ : Prop := owner = 1
    let t₄₆ : Prop := ¬t₃₂
    let t₃₃ : Prop := t₃₂ ∧ t₂₂
    let t₃₆ : Prop := ifElse busy_1 t₄₆ t₃₃
    let t₄₇ : Prop := t₃₂ ∧ t₄₅
    let t₃₇ : Prop := ifElse busy_1 t₄₆ t₄₇
    let t₃₅ : Prop := t₃₆ → t₃₇
    let t₃₄ : Prop := t₃₃ → t₄₇
    let t₂₄ : Prop := inside = 1
    let t₃₀ : Prop := t₃₂ ∧ t₂₄
    let t₃₁ : Prop := t₃₀ → t₃₂ ∧ t₉
    let t₂₉ : Prop := t₂₁ ∧ t₃₅ ∧ t₃₄ ∧ t₃₁
    let t₂₈ : Prop := t₄₃ → t₂₉
    let t₁₂ : Prop := owner = 2
    let t₄₈ : Prop := ¬t₁₂
    let t₁₃ : Prop := t₁₂ ∧ t₂₂
    let t₁₅ : Prop := ifElse busy_2 t₄₈ t₁₃
    let t₄₉ : Prop := t₁₂ ∧ t₄₅
    let t₁₇ : Prop := ifElse busy_2 t₄₈ t₄₉
    let t₁₆ : Prop := t₁₅ → t₁₇
    let t₂₅ : Prop := t₁₃ → t₄₉
    let t₁₀ : Prop := t₁₂ ∧ t₂₄
    let t₁₁ : Prop := t₁₂ ∧ t₉
    let t₇ : Prop := t₁₀ → t₁₁
    let t₂₆ : Prop := t₂₁ ∧ t₁₆ ∧ t₂₅ ∧ t₇
    let t₂₇ : Prop := t₄₃ → t₂₆
    let t₂₀ : Prop := t₂₃ ∧ t₂₈ ∧ t₂₇
    let t₁ : Prop := t₂ → t₂₀
    let t₁₄ : Prop := t₁₅ ↔ t₁₃
    let t₁₉ : Prop := t₁₇ ↔ t₄₈
    let t₃₈ : Prop := t₃₆ ↔ t₃₃
    let t₄₀ : Prop := t₃₇ ↔ t₄₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₁ : t₄ := (c₃.1 : t₅).2
      have c₁₆ : t₆ := c₁₁.1
      have c₂₃ : t₇ := Evidence.denied fun h₁ : ¬t₇ => (fun h₆ : t₁₁ => h₁ fun _ => h₆ : ¬t₁₁) ⟨((Evidence.denied fun h₅ : ¬t₁₀ => h₁ fun h' => absurd h' h₅ : t₁₀).1 : t₁₂), ((c₇.2 : t₈).2 : t₉)⟩
      have c₂₇ : ¬t₁₂ := fun h₁ : t₁₂ => linear₁₆ c₁₆ h₁
      have c₂₉ : ¬t₁₃ := fun h₁ : t₁₃ => c₂₇ h₁.1
      have c₃₅ (h₁ : t₁₄) (h₂ : t₁₅) : False := c₂₉ (Iff.mp h₁ h₂)
      have c₃₇ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₇ : t₁₉ := (Iff.of_eq (ifElse_pos (Evidence.denied fun h₆ : ¬busy_2 => (fun h₅ : t₁₄ => c₃₅ h₅ (Evidence.denied fun h₃ : ¬t₁₅ => h₁ fun h' => absurd h' h₃ : t₁₅) : ¬t₁₄) (Iff.of_eq (ifElse_neg h₆)) : busy_2)))
        (fun h₄ : t₁₇ => h₁ fun _ => h₄ : ¬t₁₇) (Iff.mpr h₇ c₂₇)
      have c₅₁ : False :=
        have h₄ : t₂₁ := c₇.1
        have h₁₅ : ¬t₂₈ := fun h₁₅ : t₂₈ => (fun h₂ : t₂₀ => c₀ fun _ => h₂ : ¬t₂₀) ⟨(h₄.1 : t₂₃), h₁₅, (fun _ => (⟨h₄, c₃₇, (fun h' => absurd h' c₂₉ : t₂₅), c₂₃⟩ : t₂₆) : t₂₇)⟩
        have h₂₀ : ¬t₃₂ := fun h₂₀ : t₃₂ => linear₁₂ c₁₆ h₂₀
        have h₂₁ : ¬t₃₃ := fun h₂₁ : t₃₃ => h₂₀ h₂₁.1
        have h₂₃ : ¬t₃₅ := fun h₂₃ : t₃₅ => (fun h₁₆ : t₂₉ => h₁₅ fun _ => h₁₆ : ¬t₂₉) ⟨h₄, h₂₃, (fun h' => absurd h' h₂₁ : t₃₄), (fun h' => absurd h' (fun h₁₇ : t₃₀ => (fun h₈ : t₂₄ => linear₁₂ (c₁₁.2 : t₂₂) h₈ : ¬t₂₄) h₁₇.2 : ¬t₃₀) : t₃₁)⟩
        have h₂₇ : busy_1 := Evidence.denied fun h₂₇ : ¬busy_1 => (fun h₂₆ : t₃₈ => h₂₁ (Iff.mp h₂₆ (Evidence.denied fun h₂₄ : ¬t₃₆ => h₂₃ fun h' => absurd h' h₂₄ : t₃₆)) : ¬t₃₈) (Iff.of_eq (ifElse_neg h₂₇))
        (fun h₂₅ : t₃₇ => h₂₃ fun _ => h₂₅ : ¬t₃₇) (Iff.mpr ((Iff.of_eq (ifElse_pos h₂₇)) : t₄₀) h₂₀)
      ?_
    exact c₅₁
  evaluate_from proof'

/-- Step 9 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_b3817b (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 0 ∧ inside - 1 = 0) := by
  first | omega | grind (splits := 24)

/-- Step 9 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_6e6a6a (inside owner : Int) (busy_1 busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 0 ∧ inside - 1 = 0) →
    (True ∧ inside - 1 ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside - 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (¬(owner = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside - 1 = 0)) ∧
      (owner = 1 ∧ inside = 0 → owner = 1 ∧ inside - 1 = 0) ∧
      (owner = 1 ∧ inside = 1 → owner = 1 ∧ inside - 1 = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧
      (¬(owner = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) → ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧
      inside - 1 = 0)) ∧ (owner = 2 ∧ inside = 0 → owner = 2 ∧ inside - 1 = 0) ∧
      (owner = 2 ∧ inside = 1 → owner = 2 ∧ inside - 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃₈ : Prop := ¬locked
    let t₃₉ : Prop := owner = -1
    let t₂₂ : Prop := inside = 0
    let t₄₀ : Prop := inside ≤ 1 ∧ (t₃₈ → t₃₉ ∧ t₂₂)
    let t₅ : Prop := owner = 0
    let t₁₇ : Prop := inside = 1
    let t₃ : Prop := t₅ ∧ t₁₇
    let t₄ : Prop := t₄₀ ∧ t₃
    let t₄₁ : Int := inside - 1
    let t₁₈ : Prop := t₄₁ ≤ 1
    let t₄₂ : Prop := t₄₁ = 0
    let t₁₆ : Prop := t₁₈ ∧ (t₃₈ → t₃₉ ∧ t₄₂)
    let t₁₅ : Prop := t₁₆ ∧ (t₅ ∧ t₄₂)
    let t₂ : Prop := t₄ ∧ t₁₅
    let t₂₇ : Prop := owner = 1
    let t₄₃ : Prop := ¬t₂₇
    let t₃₀ : Prop := t₂₇ ∧ t₂₂
    let t₃₃ : Prop := ifElse busy_1 t₄₃ t₃₀
    let t₄₄ : Prop := t₂₇ ∧ t₄₂
    let t₃₄ : Prop := ifElse busy_1 t₄₃ t₄₄
    let t₃₂ : Prop := t₃₃ → t₃₄
    let t₃₁ : Prop := t₃₀ → t₄₄
    let t₂₈ : Prop := t₂₇ ∧ t₁₇
    let t₄₅ : Prop := t₄₁ = 1
    let t₂₉ : Prop := t₂₈ → t₂₇ ∧ t₄₅
    let t₂₆ : Prop := t₁₆ ∧ t₃₂ ∧ t₃₁ ∧ t₂₉
    let t₂₅ : Prop := t₄₀ → t₂₆
    let t₆ : Prop := owner = 2
    let t₄₆ : Prop := ¬t₆
    let t₇ : Prop := t₆ ∧ t₂₂
    let t₉ : Prop := ifElse busy_2 t₄₆ t₇
    let t₄₇ : Prop := t₆ ∧ t₄₂
    let t₁₁ : Prop := ifElse busy_2 t₄₆ t₄₇
    let t₁₀ : Prop := t₉ → t₁₁
    let t₂₁ : Prop := t₇ → t₄₇
    let t₁₉ : Prop := t₆ ∧ t₁₇
    let t₂₀ : Prop := t₁₉ → t₆ ∧ t₄₅
    let t₂₃ : Prop := t₁₆ ∧ t₁₀ ∧ t₂₁ ∧ t₂₀
    let t₂₄ : Prop := t₄₀ → t₂₃
    let t₁₄ : Prop := t₁₈ ∧ t₂₅ ∧ t₂₄
    let t₁ : Prop := t₂ → t₁₄
    let t₈ : Prop := t₉ ↔ t₇
    let t₁₃ : Prop := t₁₁ ↔ t₄₆
    let t₃₅ : Prop := t₃₃ ↔ t₃₀
    let t₃₇ : Prop := t₃₄ ↔ t₄₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₉ : t₃ := (c₃.1 : t₄).2
      have c₁₃ : t₅ := c₉.1
      have c₁₉ : ¬t₆ := fun h₁ : t₆ => linear₁₆ c₁₃ h₁
      have c₂₂ : ¬t₇ := fun h₁ : t₇ => c₁₉ h₁.1
      have c₂₉ (h₁ : t₈) (h₂ : t₉) : False := c₂₂ (Iff.mp h₁ h₂)
      have c₃₁ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₇ : t₁₃ := (Iff.of_eq (ifElse_pos (Evidence.denied fun h₆ : ¬busy_2 => (fun h₅ : t₈ => c₂₉ h₅ (Evidence.denied fun h₃ : ¬t₉ => h₁ fun h' => absurd h' h₃ : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₆)) : busy_2)))
        (fun h₄ : t₁₁ => h₁ fun _ => h₄ : ¬t₁₁) (Iff.mpr h₇ c₁₉)
      have c₄₅ : False :=
        have h₅ : t₁₆ := (c₃.2 : t₁₅).1
        have h₁₈ : ¬t₂₅ := fun h₁₈ : t₂₅ => (fun h₂ : t₁₄ => c₀ fun _ => h₂ : ¬t₁₄) ⟨(h₅.1 : t₁₈), h₁₈, (fun _ => (⟨h₅, c₃₁, (fun h' => absurd h' c₂₂ : t₂₁), (fun h' => absurd h' (fun h₁₀ : t₁₉ => c₁₉ h₁₀.1 : ¬t₁₉) : t₂₀)⟩ : t₂₃) : t₂₄)⟩
        have h₂₁ : ¬t₂₇ := fun h₂₁ : t₂₇ => linear₁₂ c₁₃ h₂₁
        have h₂₄ : ¬t₃₀ := fun h₂₄ : t₃₀ => (fun h₁₄ : t₂₂ => linear₁₇ (c₉.2 : t₁₇) h₁₄ : ¬t₂₂) h₂₄.2
        have h₂₆ : ¬t₃₂ := fun h₂₆ : t₃₂ => (fun h₁₉ : t₂₆ => h₁₈ fun _ => h₁₉ : ¬t₂₆) ⟨h₅, h₂₆, (fun h' => absurd h' h₂₄ : t₃₁), (fun h' => absurd h' (fun h₂₂ : t₂₈ => h₂₁ h₂₂.1 : ¬t₂₈) : t₂₉)⟩
        have h₃₀ : busy_1 := Evidence.denied fun h₃₀ : ¬busy_1 => (fun h₂₉ : t₃₅ => h₂₄ (Iff.mp h₂₉ (Evidence.denied fun h₂₇ : ¬t₃₃ => h₂₆ fun h' => absurd h' h₂₇ : t₃₃)) : ¬t₃₅) (Iff.of_eq (ifElse_neg h₃₀))
        (fun h₂₈ : t₃₄ => h₂₆ fun _ => h₂₈ : ¬t₃₄) (Iff.mpr ((Iff.of_eq (ifElse_pos h₃₀)) : t₃₇) h₂₁)
      ?_
    exact c₄₅
  evaluate_from proof'

/-- Step 10 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_ffb7af (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 0) := by
  first | omega | grind (splits := 24)

/-- Step 10 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_5f933e (inside owner : Int) (busy_1 busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 0 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 0) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬False →
      (-1 : Int) = -1 ∧ inside = 0)) ∧ (¬(owner = 1) → ¬((-1 : Int) = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬((-1 : Int) = 1)) ((-1 : Int) = 1 ∧ inside = 0)) ∧
      (owner = 1 ∧ inside = 0 → (-1 : Int) = 1 ∧ inside = 0) ∧
      (owner = 1 ∧ inside = 1 → (-1 : Int) = 1 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧
      (¬(owner = 2) → ¬((-1 : Int) = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬((-1 : Int) = 2)) ((-1 : Int) = 2 ∧ inside = 0)) ∧
      (owner = 2 ∧ inside = 0 → (-1 : Int) = 2 ∧ inside = 0) ∧
      (owner = 2 ∧ inside = 1 → (-1 : Int) = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₁₆ : Prop := inside ≤ 1
    let t₁₇ : Prop := inside = 0
    let t₃₇ : Prop := t₁₆ ∧ (¬locked → owner = -1 ∧ t₁₇)
    let t₃ : Prop := owner = 0
    let t₅ : Prop := t₃ ∧ t₁₇
    let t₄ : Prop := t₃₇ ∧ t₅
    let t₁₅ : Prop := t₁₆ ∧ t₁₇
    let t₂ : Prop := t₄ ∧ t₁₅
    let t₂₈ : Prop := owner = 1
    let t₂₉ : Prop := t₂₈ ∧ t₁₇
    let t₃₂ : Prop := ifElse busy_1 (¬t₂₈) t₂₉
    let t₃₃ : Prop := ifElse busy_1 True False
    let t₃₁ : Prop := t₃₂ → t₃₃
    let t₃₀ : Prop := t₂₉ → False
    let t₁₈ : Prop := inside = 1
    let t₂₆ : Prop := t₂₈ ∧ t₁₈
    let t₂₇ : Prop := t₂₆ → False
    let t₂₅ : Prop := t₁₅ ∧ t₃₁ ∧ t₃₀ ∧ t₂₇
    let t₂₄ : Prop := t₃₇ → t₂₅
    let t₇ : Prop := owner = 2
    let t₆ : Prop := t₇ ∧ t₁₇
    let t₉ : Prop := ifElse busy_2 (¬t₇) t₆
    let t₁₁ : Prop := ifElse busy_2 True False
    let t₁₀ : Prop := t₉ → t₁₁
    let t₂₁ : Prop := t₆ → False
    let t₁₉ : Prop := t₇ ∧ t₁₈
    let t₂₀ : Prop := t₁₉ → False
    let t₂₂ : Prop := t₁₅ ∧ t₁₀ ∧ t₂₁ ∧ t₂₀
    let t₂₃ : Prop := t₃₇ → t₂₂
    let t₁₄ : Prop := t₁₆ ∧ t₂₄ ∧ t₂₃
    let t₁ : Prop := t₂ → t₁₄
    let t₈ : Prop := t₉ ↔ t₆
    let t₁₃ : Prop := t₁₁ ↔ True
    let t₃₄ : Prop := t₃₂ ↔ t₂₉
    let t₃₆ : Prop := t₃₃ ↔ True
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₁ : t₃ := ((c₃.1 : t₄).2 : t₅).1
      have c₂₀ : ¬t₆ := fun h₁ : t₆ => (fun h₃ : t₇ => linear₁₆ c₁₁ h₃ : ¬t₇) h₁.1
      have c₂₆ (h₁ : t₈) (h₂ : t₉) : False := c₂₀ (Iff.mp h₁ h₂)
      have c₂₈ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₆ : t₁₃ := (Iff.of_eq (ifElse_pos (Evidence.denied fun h₅ : ¬busy_2 => (fun h₄ : t₈ => c₂₆ h₄ (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₅)) : busy_2)))
        (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Iff.mpr h₆ trivial)
      have c₄₂ : False :=
        have h₄ : t₁₅ := c₃.2
        have h₇ : ¬t₁₈ := fun h₇ : t₁₈ => linear₁₂ (h₄.2 : t₁₇) h₇
        have h₁₅ : ¬t₂₄ := fun h₁₅ : t₂₄ => (fun h₂ : t₁₄ => c₀ fun _ => h₂ : ¬t₁₄) ⟨(h₄.1 : t₁₆), h₁₅, (fun _ => (⟨h₄, c₂₈, (fun h' => absurd h' c₂₀ : t₂₁), (fun h' => absurd h' (fun h₈ : t₁₉ => h₇ h₈.2 : ¬t₁₉) : t₂₀)⟩ : t₂₂) : t₂₃)⟩
        have h₂₁ : ¬t₂₉ := fun h₂₁ : t₂₉ => (fun h₂₀ : t₂₈ => linear₁₂ c₁₁ h₂₀ : ¬t₂₈) h₂₁.1
        have h₂₃ : ¬t₃₁ := fun h₂₃ : t₃₁ => (fun h₁₆ : t₂₅ => h₁₅ fun _ => h₁₆ : ¬t₂₅) ⟨h₄, h₂₃, (fun h' => absurd h' h₂₁ : t₃₀), (fun h' => absurd h' (fun h₁₇ : t₂₆ => h₇ h₁₇.2 : ¬t₂₆) : t₂₇)⟩
        have h₂₇ : busy_1 := Evidence.denied fun h₂₇ : ¬busy_1 => (fun h₂₆ : t₃₄ => h₂₁ (Iff.mp h₂₆ (Evidence.denied fun h₂₄ : ¬t₃₂ => h₂₃ fun h' => absurd h' h₂₄ : t₃₂)) : ¬t₃₄) (Iff.of_eq (ifElse_neg h₂₇))
        (fun h₂₅ : t₃₃ => h₂₃ fun _ => h₂₅ : ¬t₃₃) (Iff.mpr ((Iff.of_eq (ifElse_pos h₂₇)) : t₃₆) trivial)
      ?_
    exact c₄₂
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
theorem test_and_set_assignment_stable_602148 (inside₀ inside owner₀ owner : Int) (busy_1₀ busy_1 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_1₀ (¬(owner₀ = 1)) (owner₀ = 1 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1₀ (¬(owner₀ = 1)) (owner₀ = 1 ∧ inside₀ = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      (owner₀ = 1 ∧ inside₀ = 0 → owner = 1 ∧ inside = 0) ∧
      (owner₀ = 1 ∧ inside₀ = 1 → owner = 1 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₁₃ : Prop := owner₀ = 1
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := t₁₃ ∧ t₁₂
    let t₇ : Prop := ifElse busy_1₀ t₁₄ t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₆ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₆)
    let t₁₇ : Prop := owner = 1
    let t₁₈ : Prop := ¬t₁₇
    let t₁₉ : Prop := t₁₇ ∧ t₁₆
    let t₁₁ : Prop := ifElse busy_1 t₁₈ t₁₉
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₄ → t₁₈) ∧ t₁₀ ∧ (t₁₅ → t₁₉) ∧ (t₁₃ ∧ inside₀ = 1 → t₁₇ ∧ inside = 1)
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

/-- Step 19 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_5562e0 (inside owner : Int) (busy busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse True (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧ (¬(owner = 0) → ¬(owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      (owner = 0 ∧ inside = 0 → owner = 0 ∧ inside = 0) ∧
      (owner = 0 ∧ inside = 1 → owner = 0 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      (owner = 2 ∧ inside = 0 → owner = 2 ∧ inside = 0) ∧
      (owner = 2 ∧ inside = 1 → owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := inside ≤ 1
    let t₅ : Prop := t₃ ∧ (¬locked → owner = -1 ∧ inside = 0)
    let t₄ : Prop := t₅ ∧ ¬(owner = 1)
    let t₂ : Prop := t₄ ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).1 : t₅).1
      ?_
    exact c₆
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
theorem test_and_set_assignment_stable_6e5042 (inside₀ inside owner₀ owner : Int) (busy_1₀ busy_1 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 1) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1₀ (¬(owner₀ = 1)) (owner₀ = 1 ∧ inside₀ = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      (owner₀ = 1 ∧ inside₀ = 0 → owner = 1 ∧ inside = 0) ∧
      (owner₀ = 1 ∧ inside₀ = 1 → owner = 1 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₇ : Prop := owner₀ = 1
    let t₁₃ : Prop := ¬t₇
    let t₄ : Prop := t₆ ∧ t₁₃
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₁₁ : Prop := owner = 1
    let t₁₅ : Prop := ¬t₁₁
    let t₁₀ : Prop := t₁₃ → t₁₅
    let t₁₆ : Prop := t₇ ∧ t₁₂
    let t₁₇ : Prop := t₁₁ ∧ t₁₄
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (ifElse busy_1₀ t₁₃ t₁₆ → ifElse busy_1 t₁₅ t₁₇) ∧ (t₁₆ → t₁₇) ∧ (t₇ ∧ inside₀ = 1 → t₁₁ ∧ inside = 1)
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₅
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

/-- Step 20 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_096e50 (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧ busy_1 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧ (¬(owner = 0) → ¬(owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      (owner = 0 ∧ inside = 0 → owner = 0 ∧ inside = 0) ∧
      (owner = 0 ∧ inside = 1 → owner = 0 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      (owner = 2 ∧ inside = 0 → owner = 2 ∧ inside = 0) ∧
      (owner = 2 ∧ inside = 1 → owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := inside ≤ 1
    let t₆ : Prop := inside = 0
    let t₅ : Prop := t₃ ∧ (¬locked → owner = -1 ∧ t₆)
    let t₇ : Prop := owner = 1
    let t₈ : Prop := ¬t₇
    let t₄ : Prop := t₅ ∧ t₈
    let t₂ : Prop := ((t₅ ∧ ifElse busy_1 t₈ (t₇ ∧ t₆)) ∧ busy_1) ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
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
theorem test_and_set_assignment_guar_ad1ccc (inside owner : Int) (busy busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 1) →
    (inside ≤ 1 ∧ (¬True → ifElse (¬locked) (1 : Int) owner = -1 ∧ inside = 0)) ∧
      ifElse locked (¬(ifElse (¬locked) (1 : Int) owner = 1)) (ifElse (¬locked) (1 : Int) owner = 1 ∧
      inside = 0) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬True →
      ifElse (¬locked) (1 : Int) owner = -1 ∧ inside = 0)) ∧
      (¬(owner = 0) → ¬(ifElse (¬locked) (1 : Int) owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(ifElse (¬locked) (1 : Int) owner = 0)) (ifElse (¬locked) (1 : Int) owner = 0 ∧
      inside = 0)) ∧
      (owner = 0 ∧ inside = 0 → ifElse (¬locked) (1 : Int) owner = 0 ∧ inside = 0) ∧
      (owner = 0 ∧ inside = 1 → ifElse (¬locked) (1 : Int) owner = 0 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬True → ifElse (¬locked) (1 : Int) owner = -1 ∧ inside = 0)) ∧
      (¬(owner = 2) → ¬(ifElse (¬locked) (1 : Int) owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(ifElse (¬locked) (1 : Int) owner = 2)) (ifElse (¬locked) (1 : Int) owner = 2 ∧
      inside = 0)) ∧
      (owner = 2 ∧ inside = 0 → ifElse (¬locked) (1 : Int) owner = 2 ∧ inside = 0) ∧
      (owner = 2 ∧ inside = 1 → ifElse (¬locked) (1 : Int) owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₅₆ : Prop := inside ≤ 1
    let t₆₂ : Prop := ¬locked
    let t₁₂ : Prop := owner = -1
    let t₂₁ : Prop := inside = 0
    let t₁₃ : Prop := t₁₂ ∧ t₂₁
    let t₃ : Prop := t₆₂ → t₁₃
    let t₅ : Prop := t₅₆ ∧ t₃
    let t₄ : Prop := t₅ ∧ ¬(owner = 1)
    let t₆₃ : Int := ifElse t₆₂ (1 : Int) owner
    let t₃₀ : Prop := t₆₃ = 1
    let t₅₅ : Prop := t₅₆ ∧ ifElse locked (¬t₃₀) (t₃₀ ∧ t₂₁)
    let t₂ : Prop := t₄ ∧ t₅₅
    let t₃₇ : Prop := owner = 0
    let t₆₄ : Prop := ¬t₃₇
    let t₃₈ : Prop := t₆₃ = 0
    let t₆₅ : Prop := ¬t₃₈
    let t₆₁ : Prop := t₆₄ → t₆₅
    let t₄₂ : Prop := t₃₇ ∧ t₂₁
    let t₄₆ : Prop := ifElse busy t₆₄ t₄₂
    let t₄₃ : Prop := t₃₈ ∧ t₂₁
    let t₄₅ : Prop := ifElse busy t₆₅ t₄₃
    let t₄₉ : Prop := t₄₆ → t₄₅
    let t₄₁ : Prop := t₄₂ → t₄₃
    let t₁₀ : Prop := inside = 1
    let t₃₅ : Prop := t₃₇ ∧ t₁₀
    let t₃₆ : Prop := t₃₈ ∧ t₁₀
    let t₃₄ : Prop := t₃₅ → t₃₆
    let t₆₀ : Prop := t₅₆ ∧ t₆₁ ∧ t₄₉ ∧ t₄₁ ∧ t₃₄
    let t₅₉ : Prop := t₅ → t₆₀
    let t₉ : Prop := owner = 2
    let t₆₆ : Prop := ¬t₉
    let t₁₁ : Prop := t₆₃ = 2
    let t₆₇ : Prop := ¬t₁₁
    let t₃₃ : Prop := t₆₆ → t₆₇
    let t₁₉ : Prop := t₉ ∧ t₂₁
    let t₂₄ : Prop := ifElse busy_2 t₆₆ t₁₉
    let t₂₀ : Prop := t₁₁ ∧ t₂₁
    let t₂₃ : Prop := ifElse busy_2 t₆₇ t₂₀
    let t₂₇ : Prop := t₂₄ → t₂₃
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₈ : Prop := t₁₁ ∧ t₁₀
    let t₆ : Prop := t₇ → t₈
    let t₅₇ : Prop := t₅₆ ∧ t₃₃ ∧ t₂₇ ∧ t₁₈ ∧ t₆
    let t₅₈ : Prop := t₅ → t₅₇
    let t₅₄ : Prop := t₅₆ ∧ t₅₉ ∧ t₅₈
    let t₁ : Prop := t₂ → t₅₄
    let t₁₅ : Prop := t₆₃ = owner
    let t₁₆ : Prop := t₆₃ < 2
    let t₁₇ : Prop := 2 < t₆₃
    let t₂₅ : Prop := t₂₄ ↔ t₁₉
    let t₂₆ : Prop := t₂₃ ↔ t₂₀
    let t₂₈ : Prop := t₂₄ ↔ t₆₆
    let t₂₉ : Prop := t₂₃ ↔ t₆₇
    let t₃₁ : Prop := 2 < owner
    let t₃₂ : Prop := owner < 2
    let t₃₉ : Prop := 0 < t₆₃
    let t₄₀ : Prop := t₆₃ < 0
    let t₄₇ : Prop := t₄₆ ↔ t₄₂
    let t₄₈ : Prop := t₄₅ ↔ t₄₃
    let t₅₀ : Prop := t₄₆ ↔ t₆₄
    let t₅₁ : Prop := t₄₅ ↔ t₆₅
    let t₅₂ : Prop := 0 < owner
    let t₅₃ : Prop := owner < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := ((c₃.1 : t₄).1 : t₅).2
      have c₂₆ : t₆ := Evidence.denied fun h₁ : ¬t₆ =>
        have h₃ : t₇ := Evidence.denied fun h₃ : ¬t₇ => h₁ fun h' => absurd h' h₃
        have h₅ : t₉ := h₃.1
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₃ => (fun h₈ : t₁₂ => linear₃ h₅ h₈ : ¬t₁₂) h₉.1 : ¬t₁₃) (c₁₀ h₁₀) : locked)))
        have h₁₃ : t₁₇ := Evidence.denied fun h₁₃ : ¬t₁₇ => Evidence.trichotomy (fun h₇ : t₁₁ => (fun h₄ : t₈ => h₁ fun _ => h₄ : ¬t₈) ⟨h₇, (h₃.2 : t₁₀)⟩ : ¬t₁₁) (fun h₁₂ : t₁₆ => linear₅ h₅ h₁₂ h₁₁ : ¬t₁₆) h₁₃
        linear₄ h₅ h₁₃ h₁₁
      have c₃₂ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ =>
        have h₃ : t₁₉ := Evidence.denied fun h₃ : ¬t₁₉ => h₁ fun h' => absurd h' h₃
        have h₅ : t₉ := h₃.1
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₃ => (fun h₈ : t₁₂ => linear₃ h₅ h₈ : ¬t₁₂) h₉.1 : ¬t₁₃) (c₁₀ h₁₀) : locked)))
        have h₁₃ : t₁₇ := Evidence.denied fun h₁₃ : ¬t₁₇ => Evidence.trichotomy (fun h₇ : t₁₁ => (fun h₄ : t₂₀ => h₁ fun _ => h₄ : ¬t₂₀) ⟨h₇, (h₃.2 : t₂₁)⟩ : ¬t₁₁) (fun h₁₂ : t₁₆ => linear₅ h₅ h₁₂ h₁₁ : ¬t₁₆) h₁₃
        linear₄ h₅ h₁₃ h₁₁
      have c₄₁ (h₁ : ¬busy_2) (h₂ : ¬t₂₃) (h₃ : t₂₄) : False :=
        have h₇ : t₁₉ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₂₅) h₃)
        have h₉ : t₉ := h₇.1
        have h₁₅ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₃ => (fun h₁₁ : t₁₂ => linear₃ h₉ h₁₁ : ¬t₁₂) h₁₃.1 : ¬t₁₃) (c₁₀ h₁₄) : locked)))
        have h₁₇ : t₁₇ := Evidence.denied fun h₁₇ : ¬t₁₇ => Evidence.trichotomy (fun h₁₂ : t₁₁ => (fun h₈ : t₂₀ => h₂ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₂₆) h₈) : ¬t₂₀) ⟨h₁₂, (h₇.2 : t₂₁)⟩ : ¬t₁₁) (fun h₁₆ : t₁₆ => linear₅ h₉ h₁₆ h₁₅ : ¬t₁₆) h₁₇
        linear₄ h₉ h₁₇ h₁₅
      have c₄₈ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => h₁ fun h' => absurd h' h₂
        have h₃ : ¬t₂₃ := fun h₃ : t₂₃ => h₁ fun _ => h₃
        have h₄ : busy_2 := Evidence.denied fun h₄ : ¬busy_2 => c₄₁ h₄ h₃ h₂
        have h₈ : t₁₁ := Evidence.denied fun h₈ : ¬t₁₁ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_pos h₄)) : t₂₉) h₈)
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₃₀ => linear₂₀ h₈ h₉ : ¬t₃₀) (ifElse_pos h₁₀) : locked)))
        have h₁₃ : t₃₂ := Evidence.denied fun h₁₃ : ¬t₃₂ => Evidence.trichotomy (fun h₇ : t₉ => (not_not_intro h₇) (Iff.mp ((Iff.of_eq (ifElse_pos h₄)) : t₂₈) h₂) : ¬t₉) h₁₃ (fun h₁₂ : t₃₁ => linear₇ h₈ h₁₁ h₁₂ : ¬t₃₁)
        linear₈ h₈ h₁₁ h₁₃
      have c₅₁ : t₃₃ := Evidence.denied fun h₁ : ¬t₃₃ =>
        have h₃ : t₁₁ := Evidence.denied fun h₃ : ¬t₁₁ => h₁ fun _ => h₃
        have h₆ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₅ : ¬locked => (fun h₄ : t₃₀ => linear₂₀ h₃ h₄ : ¬t₃₀) (ifElse_pos h₅) : locked)))
        have h₈ : t₃₂ := Evidence.denied fun h₈ : ¬t₃₂ => Evidence.trichotomy (fun h₂ : t₉ => h₁ fun h' => absurd h' (not_not_intro h₂) : ¬t₉) h₈ (fun h₇ : t₃₁ => linear₇ h₃ h₆ h₇ : ¬t₃₁)
        linear₈ h₃ h₆ h₈
      have c₆₃ : t₃₄ := Evidence.denied fun h₁ : ¬t₃₄ =>
        have h₃ : t₃₅ := Evidence.denied fun h₃ : ¬t₃₅ => h₁ fun h' => absurd h' h₃
        have h₅ : t₃₇ := h₃.1
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₃ => (fun h₈ : t₁₂ => linear₂₁ h₈ h₅ : ¬t₁₂) h₉.1 : ¬t₁₃) (c₁₀ h₁₀) : locked)))
        have h₁₃ : t₄₀ := Evidence.denied fun h₁₃ : ¬t₄₀ => Evidence.trichotomy (fun h₇ : t₃₈ => (fun h₄ : t₃₆ => h₁ fun _ => h₄ : ¬t₃₆) ⟨h₇, (h₃.2 : t₁₀)⟩ : ¬t₃₈) h₁₃ (fun h₁₂ : t₃₉ => linear₂₂ h₁₁ h₅ h₁₂ : ¬t₃₉)
        linear₂₃ h₁₁ h₅ h₁₃
      have c₆₉ : t₄₁ := Evidence.denied fun h₁ : ¬t₄₁ =>
        have h₃ : t₄₂ := Evidence.denied fun h₃ : ¬t₄₂ => h₁ fun h' => absurd h' h₃
        have h₅ : t₃₇ := h₃.1
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₃ => (fun h₈ : t₁₂ => linear₂₁ h₈ h₅ : ¬t₁₂) h₉.1 : ¬t₁₃) (c₁₀ h₁₀) : locked)))
        have h₁₃ : t₄₀ := Evidence.denied fun h₁₃ : ¬t₄₀ => Evidence.trichotomy (fun h₇ : t₃₈ => (fun h₄ : t₄₃ => h₁ fun _ => h₄ : ¬t₄₃) ⟨h₇, (h₃.2 : t₂₁)⟩ : ¬t₃₈) h₁₃ (fun h₁₂ : t₃₉ => linear₂₂ h₁₁ h₅ h₁₂ : ¬t₃₉)
        linear₂₃ h₁₁ h₅ h₁₃
      have c₇₈ (h₁ : ¬busy) (h₂ : ¬t₄₅) (h₃ : t₄₆) : False :=
        have h₇ : t₄₂ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₄₇) h₃)
        have h₉ : t₃₇ := h₇.1
        have h₁₅ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₃ => (fun h₁₂ : t₁₂ => linear₂₁ h₁₂ h₉ : ¬t₁₂) h₁₃.1 : ¬t₁₃) (c₁₀ h₁₄) : locked)))
        have h₁₇ : t₄₀ := Evidence.denied fun h₁₇ : ¬t₄₀ => Evidence.trichotomy (fun h₁₁ : t₃₈ => (fun h₈ : t₄₃ => h₂ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₄₈) h₈) : ¬t₄₃) ⟨h₁₁, (h₇.2 : t₂₁)⟩ : ¬t₃₈) h₁₇ (fun h₁₆ : t₃₉ => linear₂₂ h₁₅ h₉ h₁₆ : ¬t₃₉)
        linear₂₃ h₁₅ h₉ h₁₇
      have c₈₅ : t₄₉ := Evidence.denied fun h₁ : ¬t₄₉ =>
        have h₂ : t₄₆ := Evidence.denied fun h₂ : ¬t₄₆ => h₁ fun h' => absurd h' h₂
        have h₃ : ¬t₄₅ := fun h₃ : t₄₅ => h₁ fun _ => h₃
        have h₄ : busy := Evidence.denied fun h₄ : ¬busy => c₇₈ h₄ h₃ h₂
        have h₈ : t₃₈ := Evidence.denied fun h₈ : ¬t₃₈ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_pos h₄)) : t₅₁) h₈)
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₃₀ => linear₁₇ h₉ h₈ : ¬t₃₀) (ifElse_pos h₁₀) : locked)))
        have h₁₃ : t₅₃ := Evidence.denied fun h₁₃ : ¬t₅₃ => Evidence.trichotomy (fun h₇ : t₃₇ => (not_not_intro h₇) (Iff.mp ((Iff.of_eq (ifElse_pos h₄)) : t₅₀) h₂) : ¬t₃₇) h₁₃ (fun h₁₂ : t₅₂ => linear₂₄ h₁₁ h₈ h₁₂ : ¬t₅₂)
        linear₂₅ h₁₁ h₈ h₁₃
      have c₈₈ : False :=
        have h₅ : t₅₆ := (c₃.2 : t₅₅).1
        have h₁₃ : ¬t₆₀ := fun h₁₃ : t₆₀ => (fun h₁₂ : t₅₉ => (fun h₂ : t₅₄ => c₀ fun _ => h₂ : ¬t₅₄) ⟨h₅, h₁₂, (fun _ => (⟨h₅, c₅₁, c₄₈, c₃₂, c₂₆⟩ : t₅₇) : t₅₈)⟩ : ¬t₅₉) fun _ => h₁₃
        have h₁₇ : ¬t₆₁ := fun h₁₇ : t₆₁ => h₁₃ ⟨h₅, h₁₇, c₈₅, c₆₉, c₆₃⟩
        have h₁₉ : t₃₈ := Evidence.denied fun h₁₉ : ¬t₃₈ => h₁₇ fun _ => h₁₉
        have h₂₂ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₂₁ : ¬locked => (fun h₂₀ : t₃₀ => linear₁₇ h₂₀ h₁₉ : ¬t₃₀) (ifElse_pos h₂₁) : locked)))
        have h₂₄ : t₅₃ := Evidence.denied fun h₂₄ : ¬t₅₃ => Evidence.trichotomy (fun h₁₈ : t₃₇ => h₁₇ fun h' => absurd h' (not_not_intro h₁₈) : ¬t₃₇) h₂₄ (fun h₂₃ : t₅₂ => linear₂₄ h₂₂ h₁₉ h₂₃ : ¬t₅₂)
        linear₂₅ h₂₂ h₁₉ h₂₄
      ?_
    exact c₈₈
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
theorem test_and_set_assignment_stable_eff841 (inside₀ inside owner₀ owner : Int) (busy_1₀ busy_1 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1₀ (¬(owner₀ = 1)) (owner₀ = 1 ∧ inside₀ = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      (owner₀ = 1 ∧ inside₀ = 0 → owner = 1 ∧ inside = 0) ∧
      (owner₀ = 1 ∧ inside₀ = 1 → owner = 1 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₁₃ : Prop := owner₀ = 1
    let t₇ : Prop := t₁₃ ∧ t₁₂
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₁₅ : Prop := ¬t₁₃
    let t₁₆ : Prop := owner = 1
    let t₁₇ : Prop := ¬t₁₆
    let t₁₁ : Prop := t₁₆ ∧ t₁₄
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₅ → t₁₇) ∧ (ifElse busy_1₀ t₁₅ t₇ → ifElse busy_1 t₁₇ t₁₁) ∧ t₁₀ ∧ (t₁₃ ∧ inside₀ = 1 → t₁₆ ∧ inside = 1)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 24 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_efd543 (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧ ¬busy_1 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧ (¬(owner = 0) → ¬(owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      (owner = 0 ∧ inside = 0 → owner = 0 ∧ inside = 0) ∧
      (owner = 0 ∧ inside = 1 → owner = 0 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      (owner = 2 ∧ inside = 0 → owner = 2 ∧ inside = 0) ∧
      (owner = 2 ∧ inside = 1 → owner = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := inside ≤ 1
    let t₆ : Prop := inside = 0
    let t₅ : Prop := t₃ ∧ (¬locked → owner = -1 ∧ t₆)
    let t₇ : Prop := owner = 1
    let t₈ : Prop := t₇ ∧ t₆
    let t₄ : Prop := t₅ ∧ t₈
    let t₂ : Prop := ((t₅ ∧ ifElse busy_1 (¬t₇) t₈) ∧ ¬busy_1) ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 27 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_ea7f01 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 1 ∧ inside + 1 = 1) := by
  first | omega | grind (splits := 24)

/-- Step 27 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_b4fa92 (inside₀ inside owner₀ owner : Int) (busy_1₀ busy_1 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 1 ∧ inside₀ = 1) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1₀ (¬(owner₀ = 1)) (owner₀ = 1 ∧ inside₀ = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      (owner₀ = 1 ∧ inside₀ = 0 → owner = 1 ∧ inside = 0) ∧
      (owner₀ = 1 ∧ inside₀ = 1 → owner = 1 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₁₃ : Prop := owner₀ = 1
    let t₇ : Prop := t₁₃ ∧ inside₀ = 1
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₁₅ : Prop := ¬t₁₃
    let t₁₆ : Prop := owner = 1
    let t₁₇ : Prop := ¬t₁₆
    let t₁₈ : Prop := t₁₃ ∧ t₁₂
    let t₁₉ : Prop := t₁₆ ∧ t₁₄
    let t₁₁ : Prop := t₁₆ ∧ inside = 1
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₅ → t₁₇) ∧ (ifElse busy_1₀ t₁₅ t₁₈ → ifElse busy_1 t₁₇ t₁₉) ∧ (t₁₈ → t₁₉) ∧ t₁₀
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.2 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 27 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_5f6445 (inside owner : Int) (busy busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 1 ∧ inside + 1 = 1) →
    (True ∧ inside + 1 ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside + 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (¬(owner = 0) → ¬(owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside + 1 = 0)) ∧
      (owner = 0 ∧ inside = 0 → owner = 0 ∧ inside + 1 = 0) ∧
      (owner = 0 ∧ inside = 1 → owner = 0 ∧ inside + 1 = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧
      (¬(owner = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) → ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧
      inside + 1 = 0)) ∧ (owner = 2 ∧ inside = 0 → owner = 2 ∧ inside + 1 = 0) ∧
      (owner = 2 ∧ inside = 1 → owner = 2 ∧ inside + 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₄₁ : Prop := ¬locked
    let t₄₂ : Prop := owner = -1
    let t₂₂ : Prop := inside = 0
    let t₄₃ : Prop := inside ≤ 1 ∧ (t₄₁ → t₄₂ ∧ t₂₂)
    let t₆ : Prop := owner = 1
    let t₄ : Prop := t₆ ∧ t₂₂
    let t₅ : Prop := t₄₃ ∧ t₄
    let t₄₄ : Int := inside + 1
    let t₂₃ : Prop := t₄₄ ≤ 1
    let t₄₅ : Prop := t₄₄ = 0
    let t₂₁ : Prop := t₂₃ ∧ (t₄₁ → t₄₂ ∧ t₄₅)
    let t₉ : Prop := t₄₄ = 1
    let t₈ : Prop := t₆ ∧ t₉
    let t₃ : Prop := t₂₁ ∧ t₈
    let t₂ : Prop := t₅ ∧ t₃
    let t₃₂ : Prop := owner = 0
    let t₄₆ : Prop := ¬t₃₂
    let t₃₃ : Prop := t₃₂ ∧ t₂₂
    let t₃₆ : Prop := ifElse busy t₄₆ t₃₃
    let t₄₇ : Prop := t₃₂ ∧ t₄₅
    let t₃₇ : Prop := ifElse busy t₄₆ t₄₇
    let t₃₅ : Prop := t₃₆ → t₃₇
    let t₃₄ : Prop := t₃₃ → t₄₇
    let t₂₄ : Prop := inside = 1
    let t₃₀ : Prop := t₃₂ ∧ t₂₄
    let t₃₁ : Prop := t₃₀ → t₃₂ ∧ t₉
    let t₂₉ : Prop := t₂₁ ∧ t₃₅ ∧ t₃₄ ∧ t₃₁
    let t₂₈ : Prop := t₄₃ → t₂₉
    let t₁₂ : Prop := owner = 2
    let t₄₈ : Prop := ¬t₁₂
    let t₁₃ : Prop := t₁₂ ∧ t₂₂
    let t₁₅ : Prop := ifElse busy_2 t₄₈ t₁₃
    let t₄₉ : Prop := t₁₂ ∧ t₄₅
    let t₁₇ : Prop := ifElse busy_2 t₄₈ t₄₉
    let t₁₆ : Prop := t₁₅ → t₁₇
    let t₂₅ : Prop := t₁₃ → t₄₉
    let t₁₀ : Prop := t₁₂ ∧ t₂₄
    let t₁₁ : Prop := t₁₂ ∧ t₉
    let t₇ : Prop := t₁₀ → t₁₁
    let t₂₆ : Prop := t₂₁ ∧ t₁₆ ∧ t₂₅ ∧ t₇
    let t₂₇ : Prop := t₄₃ → t₂₆
    let t₂₀ : Prop := t₂₃ ∧ t₂₈ ∧ t₂₇
    let t₁ : Prop := t₂ → t₂₀
    let t₁₄ : Prop := t₁₅ ↔ t₁₃
    let t₁₉ : Prop := t₁₇ ↔ t₄₈
    let t₃₈ : Prop := t₃₆ ↔ t₃₃
    let t₄₀ : Prop := t₃₇ ↔ t₄₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₁ : t₄ := (c₃.1 : t₅).2
      have c₁₆ : t₆ := c₁₁.1
      have c₂₃ : t₇ := Evidence.denied fun h₁ : ¬t₇ => (fun h₆ : t₁₁ => h₁ fun _ => h₆ : ¬t₁₁) ⟨((Evidence.denied fun h₅ : ¬t₁₀ => h₁ fun h' => absurd h' h₅ : t₁₀).1 : t₁₂), ((c₇.2 : t₈).2 : t₉)⟩
      have c₂₇ : ¬t₁₂ := fun h₁ : t₁₂ => linear₂₆ c₁₆ h₁
      have c₂₉ : ¬t₁₃ := fun h₁ : t₁₃ => c₂₇ h₁.1
      have c₃₅ (h₁ : t₁₄) (h₂ : t₁₅) : False := c₂₉ (Iff.mp h₁ h₂)
      have c₃₇ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₇ : t₁₉ := (Iff.of_eq (ifElse_pos (Evidence.denied fun h₆ : ¬busy_2 => (fun h₅ : t₁₄ => c₃₅ h₅ (Evidence.denied fun h₃ : ¬t₁₅ => h₁ fun h' => absurd h' h₃ : t₁₅) : ¬t₁₄) (Iff.of_eq (ifElse_neg h₆)) : busy_2)))
        (fun h₄ : t₁₇ => h₁ fun _ => h₄ : ¬t₁₇) (Iff.mpr h₇ c₂₇)
      have c₅₁ : False :=
        have h₄ : t₂₁ := c₇.1
        have h₁₅ : ¬t₂₈ := fun h₁₅ : t₂₈ => (fun h₂ : t₂₀ => c₀ fun _ => h₂ : ¬t₂₀) ⟨(h₄.1 : t₂₃), h₁₅, (fun _ => (⟨h₄, c₃₇, (fun h' => absurd h' c₂₉ : t₂₅), c₂₃⟩ : t₂₆) : t₂₇)⟩
        have h₂₀ : ¬t₃₂ := fun h₂₀ : t₃₂ => linear₁₇ c₁₆ h₂₀
        have h₂₁ : ¬t₃₃ := fun h₂₁ : t₃₃ => h₂₀ h₂₁.1
        have h₂₃ : ¬t₃₅ := fun h₂₃ : t₃₅ => (fun h₁₆ : t₂₉ => h₁₅ fun _ => h₁₆ : ¬t₂₉) ⟨h₄, h₂₃, (fun h' => absurd h' h₂₁ : t₃₄), (fun h' => absurd h' (fun h₁₇ : t₃₀ => (fun h₈ : t₂₄ => linear₁₂ (c₁₁.2 : t₂₂) h₈ : ¬t₂₄) h₁₇.2 : ¬t₃₀) : t₃₁)⟩
        have h₂₇ : busy := Evidence.denied fun h₂₇ : ¬busy => (fun h₂₆ : t₃₈ => h₂₁ (Iff.mp h₂₆ (Evidence.denied fun h₂₄ : ¬t₃₆ => h₂₃ fun h' => absurd h' h₂₄ : t₃₆)) : ¬t₃₈) (Iff.of_eq (ifElse_neg h₂₇))
        (fun h₂₅ : t₃₇ => h₂₃ fun _ => h₂₅ : ¬t₃₇) (Iff.mpr ((Iff.of_eq (ifElse_pos h₂₇)) : t₄₀) h₂₀)
      ?_
    exact c₅₁
  evaluate_from proof'

/-- Step 28 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_0f2eb5 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 1 ∧ inside - 1 = 0) := by
  first | omega | grind (splits := 24)

/-- Step 28 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_3a0614 (inside owner : Int) (busy busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 1 ∧ inside - 1 = 0) →
    (True ∧ inside - 1 ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside - 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (¬(owner = 0) → ¬(owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside - 1 = 0)) ∧
      (owner = 0 ∧ inside = 0 → owner = 0 ∧ inside - 1 = 0) ∧
      (owner = 0 ∧ inside = 1 → owner = 0 ∧ inside - 1 = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧
      (¬(owner = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) → ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧
      inside - 1 = 0)) ∧ (owner = 2 ∧ inside = 0 → owner = 2 ∧ inside - 1 = 0) ∧
      (owner = 2 ∧ inside = 1 → owner = 2 ∧ inside - 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃₈ : Prop := ¬locked
    let t₃₉ : Prop := owner = -1
    let t₂₂ : Prop := inside = 0
    let t₄₀ : Prop := inside ≤ 1 ∧ (t₃₈ → t₃₉ ∧ t₂₂)
    let t₅ : Prop := owner = 1
    let t₁₇ : Prop := inside = 1
    let t₃ : Prop := t₅ ∧ t₁₇
    let t₄ : Prop := t₄₀ ∧ t₃
    let t₄₁ : Int := inside - 1
    let t₁₈ : Prop := t₄₁ ≤ 1
    let t₄₂ : Prop := t₄₁ = 0
    let t₁₆ : Prop := t₁₈ ∧ (t₃₈ → t₃₉ ∧ t₄₂)
    let t₁₅ : Prop := t₁₆ ∧ (t₅ ∧ t₄₂)
    let t₂ : Prop := t₄ ∧ t₁₅
    let t₂₇ : Prop := owner = 0
    let t₄₃ : Prop := ¬t₂₇
    let t₃₀ : Prop := t₂₇ ∧ t₂₂
    let t₃₃ : Prop := ifElse busy t₄₃ t₃₀
    let t₄₄ : Prop := t₂₇ ∧ t₄₂
    let t₃₄ : Prop := ifElse busy t₄₃ t₄₄
    let t₃₂ : Prop := t₃₃ → t₃₄
    let t₃₁ : Prop := t₃₀ → t₄₄
    let t₂₈ : Prop := t₂₇ ∧ t₁₇
    let t₄₅ : Prop := t₄₁ = 1
    let t₂₉ : Prop := t₂₈ → t₂₇ ∧ t₄₅
    let t₂₆ : Prop := t₁₆ ∧ t₃₂ ∧ t₃₁ ∧ t₂₉
    let t₂₅ : Prop := t₄₀ → t₂₆
    let t₆ : Prop := owner = 2
    let t₄₆ : Prop := ¬t₆
    let t₇ : Prop := t₆ ∧ t₂₂
    let t₉ : Prop := ifElse busy_2 t₄₆ t₇
    let t₄₇ : Prop := t₆ ∧ t₄₂
    let t₁₁ : Prop := ifElse busy_2 t₄₆ t₄₇
    let t₁₀ : Prop := t₉ → t₁₁
    let t₂₁ : Prop := t₇ → t₄₇
    let t₁₉ : Prop := t₆ ∧ t₁₇
    let t₂₀ : Prop := t₁₉ → t₆ ∧ t₄₅
    let t₂₃ : Prop := t₁₆ ∧ t₁₀ ∧ t₂₁ ∧ t₂₀
    let t₂₄ : Prop := t₄₀ → t₂₃
    let t₁₄ : Prop := t₁₈ ∧ t₂₅ ∧ t₂₄
    let t₁ : Prop := t₂ → t₁₄
    let t₈ : Prop := t₉ ↔ t₇
    let t₁₃ : Prop := t₁₁ ↔ t₄₆
    let t₃₅ : Prop := t₃₃ ↔ t₃₀
    let t₃₇ : Prop := t₃₄ ↔ t₄₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₉ : t₃ := (c₃.1 : t₄).2
      have c₁₃ : t₅ := c₉.1
      have c₁₉ : ¬t₆ := fun h₁ : t₆ => linear₂₆ c₁₃ h₁
      have c₂₂ : ¬t₇ := fun h₁ : t₇ => c₁₉ h₁.1
      have c₂₉ (h₁ : t₈) (h₂ : t₉) : False := c₂₂ (Iff.mp h₁ h₂)
      have c₃₁ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₇ : t₁₃ := (Iff.of_eq (ifElse_pos (Evidence.denied fun h₆ : ¬busy_2 => (fun h₅ : t₈ => c₂₉ h₅ (Evidence.denied fun h₃ : ¬t₉ => h₁ fun h' => absurd h' h₃ : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₆)) : busy_2)))
        (fun h₄ : t₁₁ => h₁ fun _ => h₄ : ¬t₁₁) (Iff.mpr h₇ c₁₉)
      have c₄₅ : False :=
        have h₅ : t₁₆ := (c₃.2 : t₁₅).1
        have h₁₈ : ¬t₂₅ := fun h₁₈ : t₂₅ => (fun h₂ : t₁₄ => c₀ fun _ => h₂ : ¬t₁₄) ⟨(h₅.1 : t₁₈), h₁₈, (fun _ => (⟨h₅, c₃₁, (fun h' => absurd h' c₂₂ : t₂₁), (fun h' => absurd h' (fun h₁₀ : t₁₉ => c₁₉ h₁₀.1 : ¬t₁₉) : t₂₀)⟩ : t₂₃) : t₂₄)⟩
        have h₂₁ : ¬t₂₇ := fun h₂₁ : t₂₇ => linear₁₇ c₁₃ h₂₁
        have h₂₄ : ¬t₃₀ := fun h₂₄ : t₃₀ => (fun h₁₄ : t₂₂ => linear₁₇ (c₉.2 : t₁₇) h₁₄ : ¬t₂₂) h₂₄.2
        have h₂₆ : ¬t₃₂ := fun h₂₆ : t₃₂ => (fun h₁₉ : t₂₆ => h₁₈ fun _ => h₁₉ : ¬t₂₆) ⟨h₅, h₂₆, (fun h' => absurd h' h₂₄ : t₃₁), (fun h' => absurd h' (fun h₂₂ : t₂₈ => h₂₁ h₂₂.1 : ¬t₂₈) : t₂₉)⟩
        have h₃₀ : busy := Evidence.denied fun h₃₀ : ¬busy => (fun h₂₉ : t₃₅ => h₂₄ (Iff.mp h₂₉ (Evidence.denied fun h₂₇ : ¬t₃₃ => h₂₆ fun h' => absurd h' h₂₇ : t₃₃)) : ¬t₃₅) (Iff.of_eq (ifElse_neg h₃₀))
        (fun h₂₈ : t₃₄ => h₂₆ fun _ => h₂₈ : ¬t₃₄) (Iff.mpr ((Iff.of_eq (ifElse_pos h₃₀)) : t₃₇) h₂₁)
      ?_
    exact c₄₅
  evaluate_from proof'

/-- Step 29 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_257556 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 1) := by
  first | omega | grind (splits := 24)

/-- Step 29 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_a23ba9 (inside owner : Int) (busy busy_2 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 1 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 1) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬False →
      (-1 : Int) = -1 ∧ inside = 0)) ∧ (¬(owner = 0) → ¬((-1 : Int) = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬((-1 : Int) = 0)) ((-1 : Int) = 0 ∧ inside = 0)) ∧
      (owner = 0 ∧ inside = 0 → (-1 : Int) = 0 ∧ inside = 0) ∧
      (owner = 0 ∧ inside = 1 → (-1 : Int) = 0 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧
      (¬(owner = 2) → ¬((-1 : Int) = 2)) ∧
      (ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
      ifElse busy_2 (¬((-1 : Int) = 2)) ((-1 : Int) = 2 ∧ inside = 0)) ∧
      (owner = 2 ∧ inside = 0 → (-1 : Int) = 2 ∧ inside = 0) ∧
      (owner = 2 ∧ inside = 1 → (-1 : Int) = 2 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₁₆ : Prop := inside ≤ 1
    let t₁₇ : Prop := inside = 0
    let t₃₇ : Prop := t₁₆ ∧ (¬locked → owner = -1 ∧ t₁₇)
    let t₃ : Prop := owner = 1
    let t₅ : Prop := t₃ ∧ t₁₇
    let t₄ : Prop := t₃₇ ∧ t₅
    let t₁₅ : Prop := t₁₆ ∧ t₁₇
    let t₂ : Prop := t₄ ∧ t₁₅
    let t₂₈ : Prop := owner = 0
    let t₂₉ : Prop := t₂₈ ∧ t₁₇
    let t₃₂ : Prop := ifElse busy (¬t₂₈) t₂₉
    let t₃₃ : Prop := ifElse busy True False
    let t₃₁ : Prop := t₃₂ → t₃₃
    let t₃₀ : Prop := t₂₉ → False
    let t₁₈ : Prop := inside = 1
    let t₂₆ : Prop := t₂₈ ∧ t₁₈
    let t₂₇ : Prop := t₂₆ → False
    let t₂₅ : Prop := t₁₅ ∧ t₃₁ ∧ t₃₀ ∧ t₂₇
    let t₂₄ : Prop := t₃₇ → t₂₅
    let t₇ : Prop := owner = 2
    let t₆ : Prop := t₇ ∧ t₁₇
    let t₉ : Prop := ifElse busy_2 (¬t₇) t₆
    let t₁₁ : Prop := ifElse busy_2 True False
    let t₁₀ : Prop := t₉ → t₁₁
    let t₂₁ : Prop := t₆ → False
    let t₁₉ : Prop := t₇ ∧ t₁₈
    let t₂₀ : Prop := t₁₉ → False
    let t₂₂ : Prop := t₁₅ ∧ t₁₀ ∧ t₂₁ ∧ t₂₀
    let t₂₃ : Prop := t₃₇ → t₂₂
    let t₁₄ : Prop := t₁₆ ∧ t₂₄ ∧ t₂₃
    let t₁ : Prop := t₂ → t₁₄
    let t₈ : Prop := t₉ ↔ t₆
    let t₁₃ : Prop := t₁₁ ↔ True
    let t₃₄ : Prop := t₃₂ ↔ t₂₉
    let t₃₆ : Prop := t₃₃ ↔ True
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₁ : t₃ := ((c₃.1 : t₄).2 : t₅).1
      have c₂₀ : ¬t₆ := fun h₁ : t₆ => (fun h₃ : t₇ => linear₂₆ c₁₁ h₃ : ¬t₇) h₁.1
      have c₂₆ (h₁ : t₈) (h₂ : t₉) : False := c₂₀ (Iff.mp h₁ h₂)
      have c₂₈ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₆ : t₁₃ := (Iff.of_eq (ifElse_pos (Evidence.denied fun h₅ : ¬busy_2 => (fun h₄ : t₈ => c₂₆ h₄ (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₅)) : busy_2)))
        (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Iff.mpr h₆ trivial)
      have c₄₂ : False :=
        have h₄ : t₁₅ := c₃.2
        have h₇ : ¬t₁₈ := fun h₇ : t₁₈ => linear₁₂ (h₄.2 : t₁₇) h₇
        have h₁₅ : ¬t₂₄ := fun h₁₅ : t₂₄ => (fun h₂ : t₁₄ => c₀ fun _ => h₂ : ¬t₁₄) ⟨(h₄.1 : t₁₆), h₁₅, (fun _ => (⟨h₄, c₂₈, (fun h' => absurd h' c₂₀ : t₂₁), (fun h' => absurd h' (fun h₈ : t₁₉ => h₇ h₈.2 : ¬t₁₉) : t₂₀)⟩ : t₂₂) : t₂₃)⟩
        have h₂₁ : ¬t₂₉ := fun h₂₁ : t₂₉ => (fun h₂₀ : t₂₈ => linear₁₇ c₁₁ h₂₀ : ¬t₂₈) h₂₁.1
        have h₂₃ : ¬t₃₁ := fun h₂₃ : t₃₁ => (fun h₁₆ : t₂₅ => h₁₅ fun _ => h₁₆ : ¬t₂₅) ⟨h₄, h₂₃, (fun h' => absurd h' h₂₁ : t₃₀), (fun h' => absurd h' (fun h₁₇ : t₂₆ => h₇ h₁₇.2 : ¬t₂₆) : t₂₇)⟩
        have h₂₇ : busy := Evidence.denied fun h₂₇ : ¬busy => (fun h₂₆ : t₃₄ => h₂₁ (Iff.mp h₂₆ (Evidence.denied fun h₂₄ : ¬t₃₂ => h₂₃ fun h' => absurd h' h₂₄ : t₃₂)) : ¬t₃₄) (Iff.of_eq (ifElse_neg h₂₇))
        (fun h₂₅ : t₃₃ => h₂₃ fun _ => h₂₅ : ¬t₃₃) (Iff.mpr ((Iff.of_eq (ifElse_pos h₂₇)) : t₃₆) trivial)
      ?_
    exact c₄₂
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
theorem test_and_set_assignment_stable_1eba15 (inside₀ inside owner₀ owner : Int) (busy_2₀ busy_2 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧
      ifElse busy_2₀ (¬(owner₀ = 2)) (owner₀ = 2 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2₀ (¬(owner₀ = 2)) (owner₀ = 2 ∧ inside₀ = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      (owner₀ = 2 ∧ inside₀ = 0 → owner = 2 ∧ inside = 0) ∧
      (owner₀ = 2 ∧ inside₀ = 1 → owner = 2 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₁₃ : Prop := owner₀ = 2
    let t₁₄ : Prop := ¬t₁₃
    let t₁₅ : Prop := t₁₃ ∧ t₁₂
    let t₇ : Prop := ifElse busy_2₀ t₁₄ t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₆ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₆)
    let t₁₇ : Prop := owner = 2
    let t₁₈ : Prop := ¬t₁₇
    let t₁₉ : Prop := t₁₇ ∧ t₁₆
    let t₁₁ : Prop := ifElse busy_2 t₁₈ t₁₉
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₄ → t₁₈) ∧ t₁₀ ∧ (t₁₅ → t₁₉) ∧ (t₁₃ ∧ inside₀ = 1 → t₁₇ ∧ inside = 1)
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

/-- Step 38 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_070ca3 (inside owner : Int) (busy busy_1 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse True (¬(owner = 2)) (owner = 2 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧ (¬(owner = 0) → ¬(owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      (owner = 0 ∧ inside = 0 → owner = 0 ∧ inside = 0) ∧
      (owner = 0 ∧ inside = 1 → owner = 0 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      (owner = 1 ∧ inside = 0 → owner = 1 ∧ inside = 0) ∧
      (owner = 1 ∧ inside = 1 → owner = 1 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := inside ≤ 1
    let t₅ : Prop := t₃ ∧ (¬locked → owner = -1 ∧ inside = 0)
    let t₄ : Prop := t₅ ∧ ¬(owner = 2)
    let t₂ : Prop := t₄ ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).1 : t₅).1
      ?_
    exact c₆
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
theorem test_and_set_assignment_stable_730c01 (inside₀ inside owner₀ owner : Int) (busy_2₀ busy_2 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ ¬(owner₀ = 2) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2₀ (¬(owner₀ = 2)) (owner₀ = 2 ∧ inside₀ = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      (owner₀ = 2 ∧ inside₀ = 0 → owner = 2 ∧ inside = 0) ∧
      (owner₀ = 2 ∧ inside₀ = 1 → owner = 2 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₇ : Prop := owner₀ = 2
    let t₁₃ : Prop := ¬t₇
    let t₄ : Prop := t₆ ∧ t₁₃
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₁₁ : Prop := owner = 2
    let t₁₅ : Prop := ¬t₁₁
    let t₁₀ : Prop := t₁₃ → t₁₅
    let t₁₆ : Prop := t₇ ∧ t₁₂
    let t₁₇ : Prop := t₁₁ ∧ t₁₄
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (ifElse busy_2₀ t₁₃ t₁₆ → ifElse busy_2 t₁₅ t₁₇) ∧ (t₁₆ → t₁₇) ∧ (t₇ ∧ inside₀ = 1 → t₁₁ ∧ inside = 1)
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₅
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

/-- Step 39 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_3d7674 (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧ busy_2 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧ (¬(owner = 0) → ¬(owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      (owner = 0 ∧ inside = 0 → owner = 0 ∧ inside = 0) ∧
      (owner = 0 ∧ inside = 1 → owner = 0 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      (owner = 1 ∧ inside = 0 → owner = 1 ∧ inside = 0) ∧
      (owner = 1 ∧ inside = 1 → owner = 1 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := inside ≤ 1
    let t₆ : Prop := inside = 0
    let t₅ : Prop := t₃ ∧ (¬locked → owner = -1 ∧ t₆)
    let t₇ : Prop := owner = 2
    let t₈ : Prop := ¬t₇
    let t₄ : Prop := t₅ ∧ t₈
    let t₂ : Prop := ((t₅ ∧ ifElse busy_2 t₈ (t₇ ∧ t₆)) ∧ busy_2) ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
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
theorem test_and_set_assignment_guar_f516b3 (inside owner : Int) (busy busy_1 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ ¬(owner = 2) →
    (inside ≤ 1 ∧ (¬True → ifElse (¬locked) (2 : Int) owner = -1 ∧ inside = 0)) ∧
      ifElse locked (¬(ifElse (¬locked) (2 : Int) owner = 2)) (ifElse (¬locked) (2 : Int) owner = 2 ∧
      inside = 0) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬True →
      ifElse (¬locked) (2 : Int) owner = -1 ∧ inside = 0)) ∧
      (¬(owner = 0) → ¬(ifElse (¬locked) (2 : Int) owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(ifElse (¬locked) (2 : Int) owner = 0)) (ifElse (¬locked) (2 : Int) owner = 0 ∧
      inside = 0)) ∧
      (owner = 0 ∧ inside = 0 → ifElse (¬locked) (2 : Int) owner = 0 ∧ inside = 0) ∧
      (owner = 0 ∧ inside = 1 → ifElse (¬locked) (2 : Int) owner = 0 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬True → ifElse (¬locked) (2 : Int) owner = -1 ∧ inside = 0)) ∧
      (¬(owner = 1) → ¬(ifElse (¬locked) (2 : Int) owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(ifElse (¬locked) (2 : Int) owner = 1)) (ifElse (¬locked) (2 : Int) owner = 1 ∧
      inside = 0)) ∧
      (owner = 1 ∧ inside = 0 → ifElse (¬locked) (2 : Int) owner = 1 ∧ inside = 0) ∧
      (owner = 1 ∧ inside = 1 → ifElse (¬locked) (2 : Int) owner = 1 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₅₆ : Prop := inside ≤ 1
    let t₆₂ : Prop := ¬locked
    let t₁₂ : Prop := owner = -1
    let t₂₁ : Prop := inside = 0
    let t₁₃ : Prop := t₁₂ ∧ t₂₁
    let t₃ : Prop := t₆₂ → t₁₃
    let t₅ : Prop := t₅₆ ∧ t₃
    let t₄ : Prop := t₅ ∧ ¬(owner = 2)
    let t₆₃ : Int := ifElse t₆₂ (2 : Int) owner
    let t₃₀ : Prop := t₆₃ = 2
    let t₅₅ : Prop := t₅₆ ∧ ifElse locked (¬t₃₀) (t₃₀ ∧ t₂₁)
    let t₂ : Prop := t₄ ∧ t₅₅
    let t₃₇ : Prop := owner = 0
    let t₆₄ : Prop := ¬t₃₇
    let t₃₈ : Prop := t₆₃ = 0
    let t₆₅ : Prop := ¬t₃₈
    let t₆₁ : Prop := t₆₄ → t₆₅
    let t₄₂ : Prop := t₃₇ ∧ t₂₁
    let t₄₆ : Prop := ifElse busy t₆₄ t₄₂
    let t₄₃ : Prop := t₃₈ ∧ t₂₁
    let t₄₅ : Prop := ifElse busy t₆₅ t₄₃
    let t₄₉ : Prop := t₄₆ → t₄₅
    let t₄₁ : Prop := t₄₂ → t₄₃
    let t₁₀ : Prop := inside = 1
    let t₃₅ : Prop := t₃₇ ∧ t₁₀
    let t₃₆ : Prop := t₃₈ ∧ t₁₀
    let t₃₄ : Prop := t₃₅ → t₃₆
    let t₆₀ : Prop := t₅₆ ∧ t₆₁ ∧ t₄₉ ∧ t₄₁ ∧ t₃₄
    let t₅₉ : Prop := t₅ → t₆₀
    let t₉ : Prop := owner = 1
    let t₆₆ : Prop := ¬t₉
    let t₁₁ : Prop := t₆₃ = 1
    let t₆₇ : Prop := ¬t₁₁
    let t₃₃ : Prop := t₆₆ → t₆₇
    let t₁₉ : Prop := t₉ ∧ t₂₁
    let t₂₄ : Prop := ifElse busy_1 t₆₆ t₁₉
    let t₂₀ : Prop := t₁₁ ∧ t₂₁
    let t₂₃ : Prop := ifElse busy_1 t₆₇ t₂₀
    let t₂₇ : Prop := t₂₄ → t₂₃
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₈ : Prop := t₁₁ ∧ t₁₀
    let t₆ : Prop := t₇ → t₈
    let t₅₇ : Prop := t₅₆ ∧ t₃₃ ∧ t₂₇ ∧ t₁₈ ∧ t₆
    let t₅₈ : Prop := t₅ → t₅₇
    let t₅₄ : Prop := t₅₆ ∧ t₅₉ ∧ t₅₈
    let t₁ : Prop := t₂ → t₅₄
    let t₁₅ : Prop := t₆₃ = owner
    let t₁₆ : Prop := t₆₃ < 1
    let t₁₇ : Prop := 1 < t₆₃
    let t₂₅ : Prop := t₂₄ ↔ t₁₉
    let t₂₆ : Prop := t₂₃ ↔ t₂₀
    let t₂₈ : Prop := t₂₄ ↔ t₆₆
    let t₂₉ : Prop := t₂₃ ↔ t₆₇
    let t₃₁ : Prop := 1 < owner
    let t₃₂ : Prop := owner < 1
    let t₃₉ : Prop := 0 < t₆₃
    let t₄₀ : Prop := t₆₃ < 0
    let t₄₇ : Prop := t₄₆ ↔ t₄₂
    let t₄₈ : Prop := t₄₅ ↔ t₄₃
    let t₅₀ : Prop := t₄₆ ↔ t₆₄
    let t₅₁ : Prop := t₄₅ ↔ t₆₅
    let t₅₂ : Prop := 0 < owner
    let t₅₃ : Prop := owner < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := ((c₃.1 : t₄).1 : t₅).2
      have c₂₆ : t₆ := Evidence.denied fun h₁ : ¬t₆ =>
        have h₃ : t₇ := Evidence.denied fun h₃ : ¬t₇ => h₁ fun h' => absurd h' h₃
        have h₅ : t₉ := h₃.1
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₃ => (fun h₈ : t₁₂ => linear₂₉ h₅ h₈ : ¬t₁₂) h₉.1 : ¬t₁₃) (c₁₀ h₁₀) : locked)))
        have h₁₃ : t₁₇ := Evidence.denied fun h₁₃ : ¬t₁₇ => Evidence.trichotomy (fun h₇ : t₁₁ => (fun h₄ : t₈ => h₁ fun _ => h₄ : ¬t₈) ⟨h₇, (h₃.2 : t₁₀)⟩ : ¬t₁₁) (fun h₁₂ : t₁₆ => linear₃₀ h₅ h₁₂ h₁₁ : ¬t₁₆) h₁₃
        linear₃₁ h₅ h₁₃ h₁₁
      have c₃₂ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ =>
        have h₃ : t₁₉ := Evidence.denied fun h₃ : ¬t₁₉ => h₁ fun h' => absurd h' h₃
        have h₅ : t₉ := h₃.1
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₃ => (fun h₈ : t₁₂ => linear₂₉ h₅ h₈ : ¬t₁₂) h₉.1 : ¬t₁₃) (c₁₀ h₁₀) : locked)))
        have h₁₃ : t₁₇ := Evidence.denied fun h₁₃ : ¬t₁₇ => Evidence.trichotomy (fun h₇ : t₁₁ => (fun h₄ : t₂₀ => h₁ fun _ => h₄ : ¬t₂₀) ⟨h₇, (h₃.2 : t₂₁)⟩ : ¬t₁₁) (fun h₁₂ : t₁₆ => linear₃₀ h₅ h₁₂ h₁₁ : ¬t₁₆) h₁₃
        linear₃₁ h₅ h₁₃ h₁₁
      have c₄₁ (h₁ : ¬busy_1) (h₂ : ¬t₂₃) (h₃ : t₂₄) : False :=
        have h₇ : t₁₉ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₂₅) h₃)
        have h₉ : t₉ := h₇.1
        have h₁₅ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₃ => (fun h₁₁ : t₁₂ => linear₂₉ h₉ h₁₁ : ¬t₁₂) h₁₃.1 : ¬t₁₃) (c₁₀ h₁₄) : locked)))
        have h₁₇ : t₁₇ := Evidence.denied fun h₁₇ : ¬t₁₇ => Evidence.trichotomy (fun h₁₂ : t₁₁ => (fun h₈ : t₂₀ => h₂ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₂₆) h₈) : ¬t₂₀) ⟨h₁₂, (h₇.2 : t₂₁)⟩ : ¬t₁₁) (fun h₁₆ : t₁₆ => linear₃₀ h₉ h₁₆ h₁₅ : ¬t₁₆) h₁₇
        linear₃₁ h₉ h₁₇ h₁₅
      have c₄₈ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => h₁ fun h' => absurd h' h₂
        have h₃ : ¬t₂₃ := fun h₃ : t₂₃ => h₁ fun _ => h₃
        have h₄ : busy_1 := Evidence.denied fun h₄ : ¬busy_1 => c₄₁ h₄ h₃ h₂
        have h₈ : t₁₁ := Evidence.denied fun h₈ : ¬t₁₁ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_pos h₄)) : t₂₉) h₈)
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₃₀ => linear₂₆ h₈ h₉ : ¬t₃₀) (ifElse_pos h₁₀) : locked)))
        have h₁₃ : t₃₂ := Evidence.denied fun h₁₃ : ¬t₃₂ => Evidence.trichotomy (fun h₇ : t₉ => (not_not_intro h₇) (Iff.mp ((Iff.of_eq (ifElse_pos h₄)) : t₂₈) h₂) : ¬t₉) h₁₃ (fun h₁₂ : t₃₁ => linear₃₂ h₈ h₁₁ h₁₂ : ¬t₃₁)
        linear₃₃ h₈ h₁₁ h₁₃
      have c₅₁ : t₃₃ := Evidence.denied fun h₁ : ¬t₃₃ =>
        have h₃ : t₁₁ := Evidence.denied fun h₃ : ¬t₁₁ => h₁ fun _ => h₃
        have h₆ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₅ : ¬locked => (fun h₄ : t₃₀ => linear₂₆ h₃ h₄ : ¬t₃₀) (ifElse_pos h₅) : locked)))
        have h₈ : t₃₂ := Evidence.denied fun h₈ : ¬t₃₂ => Evidence.trichotomy (fun h₂ : t₉ => h₁ fun h' => absurd h' (not_not_intro h₂) : ¬t₉) h₈ (fun h₇ : t₃₁ => linear₃₂ h₃ h₆ h₇ : ¬t₃₁)
        linear₃₃ h₃ h₆ h₈
      have c₆₃ : t₃₄ := Evidence.denied fun h₁ : ¬t₃₄ =>
        have h₃ : t₃₅ := Evidence.denied fun h₃ : ¬t₃₅ => h₁ fun h' => absurd h' h₃
        have h₅ : t₃₇ := h₃.1
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₃ => (fun h₈ : t₁₂ => linear₂₁ h₈ h₅ : ¬t₁₂) h₉.1 : ¬t₁₃) (c₁₀ h₁₀) : locked)))
        have h₁₃ : t₄₀ := Evidence.denied fun h₁₃ : ¬t₄₀ => Evidence.trichotomy (fun h₇ : t₃₈ => (fun h₄ : t₃₆ => h₁ fun _ => h₄ : ¬t₃₆) ⟨h₇, (h₃.2 : t₁₀)⟩ : ¬t₃₈) h₁₃ (fun h₁₂ : t₃₉ => linear₂₂ h₁₁ h₅ h₁₂ : ¬t₃₉)
        linear₂₃ h₁₁ h₅ h₁₃
      have c₆₉ : t₄₁ := Evidence.denied fun h₁ : ¬t₄₁ =>
        have h₃ : t₄₂ := Evidence.denied fun h₃ : ¬t₄₂ => h₁ fun h' => absurd h' h₃
        have h₅ : t₃₇ := h₃.1
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₁₃ => (fun h₈ : t₁₂ => linear₂₁ h₈ h₅ : ¬t₁₂) h₉.1 : ¬t₁₃) (c₁₀ h₁₀) : locked)))
        have h₁₃ : t₄₀ := Evidence.denied fun h₁₃ : ¬t₄₀ => Evidence.trichotomy (fun h₇ : t₃₈ => (fun h₄ : t₄₃ => h₁ fun _ => h₄ : ¬t₄₃) ⟨h₇, (h₃.2 : t₂₁)⟩ : ¬t₃₈) h₁₃ (fun h₁₂ : t₃₉ => linear₂₂ h₁₁ h₅ h₁₂ : ¬t₃₉)
        linear₂₃ h₁₁ h₅ h₁₃
      have c₇₈ (h₁ : ¬busy) (h₂ : ¬t₄₅) (h₃ : t₄₆) : False :=
        have h₇ : t₄₂ := (Iff.mp ((Iff.of_eq (ifElse_neg h₁)) : t₄₇) h₃)
        have h₉ : t₃₇ := h₇.1
        have h₁₅ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₄ : ¬locked => (fun h₁₃ : t₁₃ => (fun h₁₂ : t₁₂ => linear₂₁ h₁₂ h₉ : ¬t₁₂) h₁₃.1 : ¬t₁₃) (c₁₀ h₁₄) : locked)))
        have h₁₇ : t₄₀ := Evidence.denied fun h₁₇ : ¬t₄₀ => Evidence.trichotomy (fun h₁₁ : t₃₈ => (fun h₈ : t₄₃ => h₂ (Iff.mpr ((Iff.of_eq (ifElse_neg h₁)) : t₄₈) h₈) : ¬t₄₃) ⟨h₁₁, (h₇.2 : t₂₁)⟩ : ¬t₃₈) h₁₇ (fun h₁₆ : t₃₉ => linear₂₂ h₁₅ h₉ h₁₆ : ¬t₃₉)
        linear₂₃ h₁₅ h₉ h₁₇
      have c₈₅ : t₄₉ := Evidence.denied fun h₁ : ¬t₄₉ =>
        have h₂ : t₄₆ := Evidence.denied fun h₂ : ¬t₄₆ => h₁ fun h' => absurd h' h₂
        have h₃ : ¬t₄₅ := fun h₃ : t₄₅ => h₁ fun _ => h₃
        have h₄ : busy := Evidence.denied fun h₄ : ¬busy => c₇₈ h₄ h₃ h₂
        have h₈ : t₃₈ := Evidence.denied fun h₈ : ¬t₃₈ => h₃ (Iff.mpr ((Iff.of_eq (ifElse_pos h₄)) : t₅₁) h₈)
        have h₁₁ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₁₀ : ¬locked => (fun h₉ : t₃₀ => linear₆ h₉ h₈ : ¬t₃₀) (ifElse_pos h₁₀) : locked)))
        have h₁₃ : t₅₃ := Evidence.denied fun h₁₃ : ¬t₅₃ => Evidence.trichotomy (fun h₇ : t₃₇ => (not_not_intro h₇) (Iff.mp ((Iff.of_eq (ifElse_pos h₄)) : t₅₀) h₂) : ¬t₃₇) h₁₃ (fun h₁₂ : t₅₂ => linear₂₄ h₁₁ h₈ h₁₂ : ¬t₅₂)
        linear₂₅ h₁₁ h₈ h₁₃
      have c₈₈ : False :=
        have h₅ : t₅₆ := (c₃.2 : t₅₅).1
        have h₁₃ : ¬t₆₀ := fun h₁₃ : t₆₀ => (fun h₁₂ : t₅₉ => (fun h₂ : t₅₄ => c₀ fun _ => h₂ : ¬t₅₄) ⟨h₅, h₁₂, (fun _ => (⟨h₅, c₅₁, c₄₈, c₃₂, c₂₆⟩ : t₅₇) : t₅₈)⟩ : ¬t₅₉) fun _ => h₁₃
        have h₁₇ : ¬t₆₁ := fun h₁₇ : t₆₁ => h₁₃ ⟨h₅, h₁₇, c₈₅, c₆₉, c₆₃⟩
        have h₁₉ : t₃₈ := Evidence.denied fun h₁₉ : ¬t₃₈ => h₁₇ fun _ => h₁₉
        have h₂₂ : t₁₅ := (ifElse_neg (not_not_intro (Evidence.denied fun h₂₁ : ¬locked => (fun h₂₀ : t₃₀ => linear₆ h₂₀ h₁₉ : ¬t₃₀) (ifElse_pos h₂₁) : locked)))
        have h₂₄ : t₅₃ := Evidence.denied fun h₂₄ : ¬t₅₃ => Evidence.trichotomy (fun h₁₈ : t₃₇ => h₁₇ fun h' => absurd h' (not_not_intro h₁₈) : ¬t₃₇) h₂₄ (fun h₂₃ : t₅₂ => linear₂₄ h₂₂ h₁₉ h₂₃ : ¬t₅₂)
        linear₂₅ h₂₂ h₁₉ h₂₄
      ?_
    exact c₈₈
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
theorem test_and_set_assignment_stable_703e40 (inside₀ inside owner₀ owner : Int) (busy_2₀ busy_2 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 0) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2₀ (¬(owner₀ = 2)) (owner₀ = 2 ∧ inside₀ = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      (owner₀ = 2 ∧ inside₀ = 0 → owner = 2 ∧ inside = 0) ∧
      (owner₀ = 2 ∧ inside₀ = 1 → owner = 2 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₁₃ : Prop := owner₀ = 2
    let t₇ : Prop := t₁₃ ∧ t₁₂
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₁₅ : Prop := ¬t₁₃
    let t₁₆ : Prop := owner = 2
    let t₁₇ : Prop := ¬t₁₆
    let t₁₁ : Prop := t₁₆ ∧ t₁₄
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₅ → t₁₇) ∧ (ifElse busy_2₀ t₁₅ t₇ → ifElse busy_2 t₁₇ t₁₁) ∧ t₁₀ ∧ (t₁₃ ∧ inside₀ = 1 → t₁₆ ∧ inside = 1)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 43 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_b2179a (inside owner : Int) (busy busy_1 busy_2 locked : Prop) :
    ((inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧ ¬busy_2 →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬locked → owner = -1 ∧
      inside = 0)) ∧ (¬(owner = 0) → ¬(owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0)) ∧
      (owner = 0 ∧ inside = 0 → owner = 0 ∧ inside = 0) ∧
      (owner = 0 ∧ inside = 1 → owner = 0 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0)) ∧
      (owner = 1 ∧ inside = 0 → owner = 1 ∧ inside = 0) ∧
      (owner = 1 ∧ inside = 1 → owner = 1 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := inside ≤ 1
    let t₆ : Prop := inside = 0
    let t₅ : Prop := t₃ ∧ (¬locked → owner = -1 ∧ t₆)
    let t₇ : Prop := owner = 2
    let t₈ : Prop := t₇ ∧ t₆
    let t₄ : Prop := t₅ ∧ t₈
    let t₂ : Prop := ((t₅ ∧ ifElse busy_2 (¬t₇) t₈) ∧ ¬busy_2) ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 46 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_3892fa (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 2 ∧ inside + 1 = 1) := by
  first | omega | grind (splits := 24)

/-- Step 46 (assignment): the rely keeps the postcondition. -/
theorem test_and_set_assignment_stable_1fa938 (inside₀ inside owner₀ owner : Int) (busy_2₀ busy_2 locked₀ locked : Prop) :
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0)) ∧ (owner₀ = 2 ∧ inside₀ = 1) →
    (inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ inside₀ = 0) →
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (¬(owner₀ = 2) → ¬(owner = 2)) ∧
      (ifElse busy_2₀ (¬(owner₀ = 2)) (owner₀ = 2 ∧ inside₀ = 0) →
      ifElse busy_2 (¬(owner = 2)) (owner = 2 ∧ inside = 0)) ∧
      (owner₀ = 2 ∧ inside₀ = 0 → owner = 2 ∧ inside = 0) ∧
      (owner₀ = 2 ∧ inside₀ = 1 → owner = 2 ∧ inside = 1)) →
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ = 0
    let t₆ : Prop := inside₀ ≤ 1 ∧ (¬locked₀ → owner₀ = -1 ∧ t₁₂)
    let t₁₃ : Prop := owner₀ = 2
    let t₇ : Prop := t₁₃ ∧ inside₀ = 1
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₄ : Prop := inside = 0
    let t₉ : Prop := inside ≤ 1 ∧ (¬locked → owner = -1 ∧ t₁₄)
    let t₁₅ : Prop := ¬t₁₃
    let t₁₆ : Prop := owner = 2
    let t₁₇ : Prop := ¬t₁₆
    let t₁₈ : Prop := t₁₃ ∧ t₁₂
    let t₁₉ : Prop := t₁₆ ∧ t₁₄
    let t₁₁ : Prop := t₁₆ ∧ inside = 1
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₅ → t₁₇) ∧ (ifElse busy_2₀ t₁₅ t₁₈ → ifElse busy_2 t₁₇ t₁₉) ∧ (t₁₈ → t₁₉) ∧ t₁₀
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.2 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 46 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_cd2171 (inside owner : Int) (busy busy_1 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
    (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (owner = 2 ∧ inside + 1 = 1) →
    (True ∧ inside + 1 ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside + 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧ (¬(owner = 0) → ¬(owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside + 1 = 0)) ∧
      (owner = 0 ∧ inside = 0 → owner = 0 ∧ inside + 1 = 0) ∧
      (owner = 0 ∧ inside = 1 → owner = 0 ∧ inside + 1 = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside + 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside + 1 = 0)) ∧
      (¬(owner = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) → ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧
      inside + 1 = 0)) ∧ (owner = 1 ∧ inside = 0 → owner = 1 ∧ inside + 1 = 0) ∧
      (owner = 1 ∧ inside = 1 → owner = 1 ∧ inside + 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₄₁ : Prop := ¬locked
    let t₄₂ : Prop := owner = -1
    let t₂₂ : Prop := inside = 0
    let t₄₃ : Prop := inside ≤ 1 ∧ (t₄₁ → t₄₂ ∧ t₂₂)
    let t₆ : Prop := owner = 2
    let t₄ : Prop := t₆ ∧ t₂₂
    let t₅ : Prop := t₄₃ ∧ t₄
    let t₄₄ : Int := inside + 1
    let t₂₃ : Prop := t₄₄ ≤ 1
    let t₄₅ : Prop := t₄₄ = 0
    let t₂₁ : Prop := t₂₃ ∧ (t₄₁ → t₄₂ ∧ t₄₅)
    let t₉ : Prop := t₄₄ = 1
    let t₈ : Prop := t₆ ∧ t₉
    let t₃ : Prop := t₂₁ ∧ t₈
    let t₂ : Prop := t₅ ∧ t₃
    let t₃₂ : Prop := owner = 0
    let t₄₆ : Prop := ¬t₃₂
    let t₃₃ : Prop := t₃₂ ∧ t₂₂
    let t₃₆ : Prop := ifElse busy t₄₆ t₃₃
    let t₄₇ : Prop := t₃₂ ∧ t₄₅
    let t₃₇ : Prop := ifElse busy t₄₆ t₄₇
    let t₃₅ : Prop := t₃₆ → t₃₇
    let t₃₄ : Prop := t₃₃ → t₄₇
    let t₂₄ : Prop := inside = 1
    let t₃₀ : Prop := t₃₂ ∧ t₂₄
    let t₃₁ : Prop := t₃₀ → t₃₂ ∧ t₉
    let t₂₉ : Prop := t₂₁ ∧ t₃₅ ∧ t₃₄ ∧ t₃₁
    let t₂₈ : Prop := t₄₃ → t₂₉
    let t₁₂ : Prop := owner = 1
    let t₄₈ : Prop := ¬t₁₂
    let t₁₃ : Prop := t₁₂ ∧ t₂₂
    let t₁₅ : Prop := ifElse busy_1 t₄₈ t₁₃
    let t₄₉ : Prop := t₁₂ ∧ t₄₅
    let t₁₇ : Prop := ifElse busy_1 t₄₈ t₄₉
    let t₁₆ : Prop := t₁₅ → t₁₇
    let t₂₅ : Prop := t₁₃ → t₄₉
    let t₁₀ : Prop := t₁₂ ∧ t₂₄
    let t₁₁ : Prop := t₁₂ ∧ t₉
    let t₇ : Prop := t₁₀ → t₁₁
    let t₂₆ : Prop := t₂₁ ∧ t₁₆ ∧ t₂₅ ∧ t₇
    let t₂₇ : Prop := t₄₃ → t₂₆
    let t₂₀ : Prop := t₂₃ ∧ t₂₈ ∧ t₂₇
    let t₁ : Prop := t₂ → t₂₀
    let t₁₄ : Prop := t₁₅ ↔ t₁₃
    let t₁₉ : Prop := t₁₇ ↔ t₄₈
    let t₃₈ : Prop := t₃₆ ↔ t₃₃
    let t₄₀ : Prop := t₃₇ ↔ t₄₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₁ : t₄ := (c₃.1 : t₅).2
      have c₁₆ : t₆ := c₁₁.1
      have c₂₃ : t₇ := Evidence.denied fun h₁ : ¬t₇ => (fun h₆ : t₁₁ => h₁ fun _ => h₆ : ¬t₁₁) ⟨((Evidence.denied fun h₅ : ¬t₁₀ => h₁ fun h' => absurd h' h₅ : t₁₀).1 : t₁₂), ((c₇.2 : t₈).2 : t₉)⟩
      have c₂₇ : ¬t₁₂ := fun h₁ : t₁₂ => linear₂₀ c₁₆ h₁
      have c₂₉ : ¬t₁₃ := fun h₁ : t₁₃ => c₂₇ h₁.1
      have c₃₅ (h₁ : t₁₄) (h₂ : t₁₅) : False := c₂₉ (Iff.mp h₁ h₂)
      have c₃₇ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₇ : t₁₉ := (Iff.of_eq (ifElse_pos (Evidence.denied fun h₆ : ¬busy_1 => (fun h₅ : t₁₄ => c₃₅ h₅ (Evidence.denied fun h₃ : ¬t₁₅ => h₁ fun h' => absurd h' h₃ : t₁₅) : ¬t₁₄) (Iff.of_eq (ifElse_neg h₆)) : busy_1)))
        (fun h₄ : t₁₇ => h₁ fun _ => h₄ : ¬t₁₇) (Iff.mpr h₇ c₂₇)
      have c₅₁ : False :=
        have h₄ : t₂₁ := c₇.1
        have h₁₅ : ¬t₂₈ := fun h₁₅ : t₂₈ => (fun h₂ : t₂₀ => c₀ fun _ => h₂ : ¬t₂₀) ⟨(h₄.1 : t₂₃), h₁₅, (fun _ => (⟨h₄, c₃₇, (fun h' => absurd h' c₂₉ : t₂₅), c₂₃⟩ : t₂₆) : t₂₇)⟩
        have h₂₀ : ¬t₃₂ := fun h₂₀ : t₃₂ => linear₆ c₁₆ h₂₀
        have h₂₁ : ¬t₃₃ := fun h₂₁ : t₃₃ => h₂₀ h₂₁.1
        have h₂₃ : ¬t₃₅ := fun h₂₃ : t₃₅ => (fun h₁₆ : t₂₉ => h₁₅ fun _ => h₁₆ : ¬t₂₉) ⟨h₄, h₂₃, (fun h' => absurd h' h₂₁ : t₃₄), (fun h' => absurd h' (fun h₁₇ : t₃₀ => (fun h₈ : t₂₄ => linear₁₂ (c₁₁.2 : t₂₂) h₈ : ¬t₂₄) h₁₇.2 : ¬t₃₀) : t₃₁)⟩
        have h₂₇ : busy := Evidence.denied fun h₂₇ : ¬busy => (fun h₂₆ : t₃₈ => h₂₁ (Iff.mp h₂₆ (Evidence.denied fun h₂₄ : ¬t₃₆ => h₂₃ fun h' => absurd h' h₂₄ : t₃₆)) : ¬t₃₈) (Iff.of_eq (ifElse_neg h₂₇))
        (fun h₂₅ : t₃₇ => h₂₃ fun _ => h₂₅ : ¬t₃₇) (Iff.mpr ((Iff.of_eq (ifElse_pos h₂₇)) : t₄₀) h₂₀)
      ?_
    exact c₅₁
  evaluate_from proof'

/-- Step 47 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_ee6154 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 2 ∧ inside - 1 = 0) := by
  first | omega | grind (splits := 24)

/-- Step 47 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_9888e1 (inside owner : Int) (busy busy_1 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 1) →
    (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (owner = 2 ∧ inside - 1 = 0) →
    (True ∧ inside - 1 ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside - 1 ≤ 1 ∧
      (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧ (¬(owner = 0) → ¬(owner = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside - 1 = 0)) ∧
      (owner = 0 ∧ inside = 0 → owner = 0 ∧ inside - 1 = 0) ∧
      (owner = 0 ∧ inside = 1 → owner = 0 ∧ inside - 1 = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside - 1 ≤ 1 ∧ (¬locked → owner = -1 ∧ inside - 1 = 0)) ∧
      (¬(owner = 1) → ¬(owner = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) → ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧
      inside - 1 = 0)) ∧ (owner = 1 ∧ inside = 0 → owner = 1 ∧ inside - 1 = 0) ∧
      (owner = 1 ∧ inside = 1 → owner = 1 ∧ inside - 1 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₃₈ : Prop := ¬locked
    let t₃₉ : Prop := owner = -1
    let t₂₂ : Prop := inside = 0
    let t₄₀ : Prop := inside ≤ 1 ∧ (t₃₈ → t₃₉ ∧ t₂₂)
    let t₅ : Prop := owner = 2
    let t₁₇ : Prop := inside = 1
    let t₃ : Prop := t₅ ∧ t₁₇
    let t₄ : Prop := t₄₀ ∧ t₃
    let t₄₁ : Int := inside - 1
    let t₁₈ : Prop := t₄₁ ≤ 1
    let t₄₂ : Prop := t₄₁ = 0
    let t₁₆ : Prop := t₁₈ ∧ (t₃₈ → t₃₉ ∧ t₄₂)
    let t₁₅ : Prop := t₁₆ ∧ (t₅ ∧ t₄₂)
    let t₂ : Prop := t₄ ∧ t₁₅
    let t₂₇ : Prop := owner = 0
    let t₄₃ : Prop := ¬t₂₇
    let t₃₀ : Prop := t₂₇ ∧ t₂₂
    let t₃₃ : Prop := ifElse busy t₄₃ t₃₀
    let t₄₄ : Prop := t₂₇ ∧ t₄₂
    let t₃₄ : Prop := ifElse busy t₄₃ t₄₄
    let t₃₂ : Prop := t₃₃ → t₃₄
    let t₃₁ : Prop := t₃₀ → t₄₄
    let t₂₈ : Prop := t₂₇ ∧ t₁₇
    let t₄₅ : Prop := t₄₁ = 1
    let t₂₉ : Prop := t₂₈ → t₂₇ ∧ t₄₅
    let t₂₆ : Prop := t₁₆ ∧ t₃₂ ∧ t₃₁ ∧ t₂₉
    let t₂₅ : Prop := t₄₀ → t₂₆
    let t₆ : Prop := owner = 1
    let t₄₆ : Prop := ¬t₆
    let t₇ : Prop := t₆ ∧ t₂₂
    let t₉ : Prop := ifElse busy_1 t₄₆ t₇
    let t₄₇ : Prop := t₆ ∧ t₄₂
    let t₁₁ : Prop := ifElse busy_1 t₄₆ t₄₇
    let t₁₀ : Prop := t₉ → t₁₁
    let t₂₁ : Prop := t₇ → t₄₇
    let t₁₉ : Prop := t₆ ∧ t₁₇
    let t₂₀ : Prop := t₁₉ → t₆ ∧ t₄₅
    let t₂₃ : Prop := t₁₆ ∧ t₁₀ ∧ t₂₁ ∧ t₂₀
    let t₂₄ : Prop := t₄₀ → t₂₃
    let t₁₄ : Prop := t₁₈ ∧ t₂₅ ∧ t₂₄
    let t₁ : Prop := t₂ → t₁₄
    let t₈ : Prop := t₉ ↔ t₇
    let t₁₃ : Prop := t₁₁ ↔ t₄₆
    let t₃₅ : Prop := t₃₃ ↔ t₃₀
    let t₃₇ : Prop := t₃₄ ↔ t₄₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₉ : t₃ := (c₃.1 : t₄).2
      have c₁₃ : t₅ := c₉.1
      have c₁₉ : ¬t₆ := fun h₁ : t₆ => linear₂₀ c₁₃ h₁
      have c₂₂ : ¬t₇ := fun h₁ : t₇ => c₁₉ h₁.1
      have c₂₉ (h₁ : t₈) (h₂ : t₉) : False := c₂₂ (Iff.mp h₁ h₂)
      have c₃₁ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₇ : t₁₃ := (Iff.of_eq (ifElse_pos (Evidence.denied fun h₆ : ¬busy_1 => (fun h₅ : t₈ => c₂₉ h₅ (Evidence.denied fun h₃ : ¬t₉ => h₁ fun h' => absurd h' h₃ : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₆)) : busy_1)))
        (fun h₄ : t₁₁ => h₁ fun _ => h₄ : ¬t₁₁) (Iff.mpr h₇ c₁₉)
      have c₄₅ : False :=
        have h₅ : t₁₆ := (c₃.2 : t₁₅).1
        have h₁₈ : ¬t₂₅ := fun h₁₈ : t₂₅ => (fun h₂ : t₁₄ => c₀ fun _ => h₂ : ¬t₁₄) ⟨(h₅.1 : t₁₈), h₁₈, (fun _ => (⟨h₅, c₃₁, (fun h' => absurd h' c₂₂ : t₂₁), (fun h' => absurd h' (fun h₁₀ : t₁₉ => c₁₉ h₁₀.1 : ¬t₁₉) : t₂₀)⟩ : t₂₃) : t₂₄)⟩
        have h₂₁ : ¬t₂₇ := fun h₂₁ : t₂₇ => linear₆ c₁₃ h₂₁
        have h₂₄ : ¬t₃₀ := fun h₂₄ : t₃₀ => (fun h₁₄ : t₂₂ => linear₁₇ (c₉.2 : t₁₇) h₁₄ : ¬t₂₂) h₂₄.2
        have h₂₆ : ¬t₃₂ := fun h₂₆ : t₃₂ => (fun h₁₉ : t₂₆ => h₁₈ fun _ => h₁₉ : ¬t₂₆) ⟨h₅, h₂₆, (fun h' => absurd h' h₂₄ : t₃₁), (fun h' => absurd h' (fun h₂₂ : t₂₈ => h₂₁ h₂₂.1 : ¬t₂₈) : t₂₉)⟩
        have h₃₀ : busy := Evidence.denied fun h₃₀ : ¬busy => (fun h₂₉ : t₃₅ => h₂₄ (Iff.mp h₂₉ (Evidence.denied fun h₂₇ : ¬t₃₃ => h₂₆ fun h' => absurd h' h₂₇ : t₃₃)) : ¬t₃₅) (Iff.of_eq (ifElse_neg h₃₀))
        (fun h₂₈ : t₃₄ => h₂₆ fun _ => h₂₈ : ¬t₃₄) (Iff.mpr ((Iff.of_eq (ifElse_pos h₃₀)) : t₃₇) h₂₁)
      ?_
    exact c₄₅
  evaluate_from proof'

/-- Step 48 (assignment): the step establishes the postcondition. -/
theorem test_and_set_assignment_post_910213 (inside owner : Int) (locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 2) := by
  first | omega | grind (splits := 24)

/-- Step 48 (assignment): the step satisfies the guarantee. -/
theorem test_and_set_assignment_guar_102fff (inside owner : Int) (busy busy_1 locked : Prop) :
    (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0)) ∧ (owner = 2 ∧ inside = 0) →
    (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧ ¬((-1 : Int) = 2) →
    (True ∧ inside ≤ 1) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) → (inside ≤ 1 ∧ (¬False →
      (-1 : Int) = -1 ∧ inside = 0)) ∧ (¬(owner = 0) → ¬((-1 : Int) = 0)) ∧
      (ifElse busy (¬(owner = 0)) (owner = 0 ∧ inside = 0) →
      ifElse busy (¬((-1 : Int) = 0)) ((-1 : Int) = 0 ∧ inside = 0)) ∧
      (owner = 0 ∧ inside = 0 → (-1 : Int) = 0 ∧ inside = 0) ∧
      (owner = 0 ∧ inside = 1 → (-1 : Int) = 0 ∧ inside = 1)) ∧
      (inside ≤ 1 ∧ (¬locked → owner = -1 ∧ inside = 0) →
      (inside ≤ 1 ∧ (¬False → (-1 : Int) = -1 ∧ inside = 0)) ∧
      (¬(owner = 1) → ¬((-1 : Int) = 1)) ∧
      (ifElse busy_1 (¬(owner = 1)) (owner = 1 ∧ inside = 0) →
      ifElse busy_1 (¬((-1 : Int) = 1)) ((-1 : Int) = 1 ∧ inside = 0)) ∧
      (owner = 1 ∧ inside = 0 → (-1 : Int) = 1 ∧ inside = 0) ∧
      (owner = 1 ∧ inside = 1 → (-1 : Int) = 1 ∧ inside = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₁₆ : Prop := inside ≤ 1
    let t₁₇ : Prop := inside = 0
    let t₃₇ : Prop := t₁₆ ∧ (¬locked → owner = -1 ∧ t₁₇)
    let t₃ : Prop := owner = 2
    let t₅ : Prop := t₃ ∧ t₁₇
    let t₄ : Prop := t₃₇ ∧ t₅
    let t₁₅ : Prop := t₁₆ ∧ t₁₇
    let t₂ : Prop := t₄ ∧ t₁₅
    let t₂₈ : Prop := owner = 0
    let t₂₉ : Prop := t₂₈ ∧ t₁₇
    let t₃₂ : Prop := ifElse busy (¬t₂₈) t₂₉
    let t₃₃ : Prop := ifElse busy True False
    let t₃₁ : Prop := t₃₂ → t₃₃
    let t₃₀ : Prop := t₂₉ → False
    let t₁₈ : Prop := inside = 1
    let t₂₆ : Prop := t₂₈ ∧ t₁₈
    let t₂₇ : Prop := t₂₆ → False
    let t₂₅ : Prop := t₁₅ ∧ t₃₁ ∧ t₃₀ ∧ t₂₇
    let t₂₄ : Prop := t₃₇ → t₂₅
    let t₇ : Prop := owner = 1
    let t₆ : Prop := t₇ ∧ t₁₇
    let t₉ : Prop := ifElse busy_1 (¬t₇) t₆
    let t₁₁ : Prop := ifElse busy_1 True False
    let t₁₀ : Prop := t₉ → t₁₁
    let t₂₁ : Prop := t₆ → False
    let t₁₉ : Prop := t₇ ∧ t₁₈
    let t₂₀ : Prop := t₁₉ → False
    let t₂₂ : Prop := t₁₅ ∧ t₁₀ ∧ t₂₁ ∧ t₂₀
    let t₂₃ : Prop := t₃₇ → t₂₂
    let t₁₄ : Prop := t₁₆ ∧ t₂₄ ∧ t₂₃
    let t₁ : Prop := t₂ → t₁₄
    let t₈ : Prop := t₉ ↔ t₆
    let t₁₃ : Prop := t₁₁ ↔ True
    let t₃₄ : Prop := t₃₂ ↔ t₂₉
    let t₃₆ : Prop := t₃₃ ↔ True
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₁ : t₃ := ((c₃.1 : t₄).2 : t₅).1
      have c₂₀ : ¬t₆ := fun h₁ : t₆ => (fun h₃ : t₇ => linear₂₀ c₁₁ h₃ : ¬t₇) h₁.1
      have c₂₆ (h₁ : t₈) (h₂ : t₉) : False := c₂₀ (Iff.mp h₁ h₂)
      have c₂₈ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ =>
        have h₆ : t₁₃ := (Iff.of_eq (ifElse_pos (Evidence.denied fun h₅ : ¬busy_1 => (fun h₄ : t₈ => c₂₆ h₄ (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉) : ¬t₈) (Iff.of_eq (ifElse_neg h₅)) : busy_1)))
        (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Iff.mpr h₆ trivial)
      have c₄₂ : False :=
        have h₄ : t₁₅ := c₃.2
        have h₇ : ¬t₁₈ := fun h₇ : t₁₈ => linear₁₂ (h₄.2 : t₁₇) h₇
        have h₁₅ : ¬t₂₄ := fun h₁₅ : t₂₄ => (fun h₂ : t₁₄ => c₀ fun _ => h₂ : ¬t₁₄) ⟨(h₄.1 : t₁₆), h₁₅, (fun _ => (⟨h₄, c₂₈, (fun h' => absurd h' c₂₀ : t₂₁), (fun h' => absurd h' (fun h₈ : t₁₉ => h₇ h₈.2 : ¬t₁₉) : t₂₀)⟩ : t₂₂) : t₂₃)⟩
        have h₂₁ : ¬t₂₉ := fun h₂₁ : t₂₉ => (fun h₂₀ : t₂₈ => linear₆ c₁₁ h₂₀ : ¬t₂₈) h₂₁.1
        have h₂₃ : ¬t₃₁ := fun h₂₃ : t₃₁ => (fun h₁₆ : t₂₅ => h₁₅ fun _ => h₁₆ : ¬t₂₅) ⟨h₄, h₂₃, (fun h' => absurd h' h₂₁ : t₃₀), (fun h' => absurd h' (fun h₁₇ : t₂₆ => h₇ h₁₇.2 : ¬t₂₆) : t₂₇)⟩
        have h₂₇ : busy := Evidence.denied fun h₂₇ : ¬busy => (fun h₂₆ : t₃₄ => h₂₁ (Iff.mp h₂₆ (Evidence.denied fun h₂₄ : ¬t₃₂ => h₂₃ fun h' => absurd h' h₂₄ : t₃₂)) : ¬t₃₄) (Iff.of_eq (ifElse_neg h₂₇))
        (fun h₂₅ : t₃₃ => h₂₃ fun _ => h₂₅ : ¬t₃₃) (Iff.mpr ((Iff.of_eq (ifElse_pos h₂₇)) : t₃₆) trivial)
      ?_
    exact c₄₂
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
