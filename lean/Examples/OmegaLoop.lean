/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim omega_loop, statement 15c9054c0beb449260bd6433958f84071c5271abdeedaa6d7f021beea64a034f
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

theorem linear₁ {x₁ x₂ : Int} : ¬(0 < x₁) → x₂ = x₁ → x₂ = 1 → False := by intros; omega
theorem linear₂ {x₁ : Int} : ¬(0 ≤ x₁) → 0 < x₁ → False := by intros; omega
theorem linear₃ {x₁ : Int} : x₁ = 0 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₄ {x₁ : Int} : x₁ = 1 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₅ {x₁ : Int} : x₁ = 0 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₆ {x₁ : Int} : x₁ = 1 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₇ {x₁ x₂ : Int} : x₁ = x₂ → x₁ = 0 → 0 < x₂ → False := by intros; omega
theorem linear₈ {x₁ x₂ : Int} : x₁ = x₂ → x₁ = 0 → x₂ < 0 → False := by intros; omega
theorem linear₉ {x₁ x₂ x₃ : Int} : ¬(x₁ < x₂) → x₃ < x₂ → x₁ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₁₀ {x₁ x₂ x₃ : Int} : ¬(x₁ < x₂) → x₁ ≤ 1 → x₃ = 1 → x₃ < x₂ → False := by intros; omega
theorem linear₁₁ {x₁ x₂ x₃ : Int} : ¬(x₁ < x₂) → x₁ = 0 → 0 ≤ x₃ → x₃ < x₂ → False := by intros; omega
theorem linear₁₂ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → ¬(x₃ < x₄) → x₅ < x₄ → x₃ = 0 → 0 ≤ x₁ → x₅ = x₆ → x₆ = x₂ → False := by intros; omega
theorem linear₁₃ {x₁ x₂ : Int} : x₁ = x₂ → 0 ≤ x₁ → ¬(0 ≤ x₂) → False := by intros; omega
theorem linear₁₄ {x₁ x₂ : Int} : x₁ = x₂ → ¬(0 ≤ x₁) → 0 ≤ x₂ → False := by intros; omega
theorem linear₁₅ {x₁ x₂ x₃ x₄ : Int} : ¬(x₁ < x₂) → x₃ < x₂ → x₁ = 0 → x₃ = x₄ → x₄ = 0 → False := by intros; omega
theorem linear₁₆ {x₁ x₂ x₃ x₄ x₅ : Int} : ¬(x₁ < x₂) → x₃ < x₂ → x₁ = x₄ → x₄ = 0 → x₃ = x₅ → x₅ = 0 → False := by intros; omega
theorem linear₁₇ {x₁ x₂ x₃ : Int} : ¬(x₁ < x₂) → x₃ = x₂ → x₁ = 0 → x₃ = 1 → False := by intros; omega
theorem linear₁₈ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = x₂ → ¬(x₃ < x₄) → x₅ < x₄ → x₃ = x₆ → x₆ = x₁ → x₅ = x₇ → x₇ = x₂ → False := by intros; omega
theorem linear₁₉ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ = x₂ → ¬(x₃ < x₄) → x₅ < x₄ → x₃ = x₆ → x₆ = x₁ → x₅ = x₇ → ¬(0 ≤ x₂) → x₇ = 0 → False := by intros; omega
theorem linear₂₀ {x₁ x₂ : Int} : ¬(0 ≤ x₁) → x₂ < x₁ → x₂ = 0 → False := by intros; omega
theorem linear₂₁ {x₁ x₂ x₃ : Int} : x₁ ≤ 1 → x₂ = 1 → x₂ < x₃ → x₃ < x₁ → False := by intros; omega
theorem linear₂₂ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₃ ≤ 1 → x₁ = 1 → x₂ < x₃ → False := by intros; omega
theorem linear₂₃ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₃ = 0 → 0 ≤ x₁ → x₂ < x₃ → False := by intros; omega
theorem linear₂₄ {x₁ x₂ : Int} : ¬(0 ≤ x₁) → x₂ < x₁ → 0 ≤ x₂ → False := by intros; omega
theorem linear₂₅ {x₁ : Int} : 0 < x₁ → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₂₆ {x₁ : Int} : 0 < x₁ → ¬(0 ≤ x₁ - 1) → False := by intros; omega
theorem linear₂₇ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = x₂ → ¬(x₃ < x₂) → x₁ = x₄ → x₄ = x₅ → x₃ = x₆ → x₆ = x₅ - 1 → False := by intros; omega
theorem linear₂₈ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → 0 < x₃ → ¬(0 ≤ x₂) → x₁ = x₄ → x₄ = x₃ → False := by intros; omega

/-- Step 3 (assignment): the step establishes the postcondition. -/
theorem omega_loop_fix_assignment_post (bound bound_1 i j : Int) :
    ((True ∧
      (ifElse (i = 0) (1 : Int) (0 : Int) = bound ∧ ifElse (i = 0) (0 : Int) (ifElse (0 ≤ j) j (0 : Int)) = bound_1)) ∧
      (i = 0 ∨ 0 < j)) ∧ i = 0 →
    True ∧
      ((0 ≤ bound ∧ ifElse ((1 : Int) = 0) (1 : Int) (0 : Int) < bound) ∨ (ifElse ((1 : Int) = 0) (1 : Int) (0 : Int) = bound ∧
      (0 ≤ bound_1 ∧ ifElse ((1 : Int) = 0) (0 : Int) (ifElse (0 ≤ j) j (0 : Int)) < bound_1))) := by
  refine
    let t₅ : Prop := i = 0
    let t₁₂ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₈ : Prop := t₁₂ = bound
    let t₁₃ : Int := ifElse (0 ≤ j) j (0 : Int)
    let t₇ : Prop := t₈ ∧ ifElse t₅ (0 : Int) t₁₃ = bound_1
    let t₄ : Prop := t₇ ∧ (t₅ ∨ 0 < j)
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₁ : Prop := 0 ≤ bound
    let t₁₀ : Prop := 0 < bound
    let t₆ : Prop := t₁₁ ∧ t₁₀
    let t₃ : Prop := t₆ ∨ (0 = bound ∧ (0 ≤ bound_1 ∧ t₁₃ < bound_1))
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₁₂ = 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₀ : t₁₀ := Evidence.denied fun h₁₀ : ¬t₁₀ => linear₁ h₁₀ (((h₂.1 : t₄).1 : t₇).1 : t₈) ((ifElse_pos (h₂.2 : t₅)) : t₉)
        linear₂ (fun h₁₁ : t₁₁ => (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Or.inl h₆) : ¬t₆) ⟨h₁₁, h₁₀⟩ : ¬t₁₁) h₁₀
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 3 (assignment): the rely keeps the postcondition. -/
theorem omega_loop_fix_assignment_stable (bound bound_1 i₀ i j₀ j : Int) :
    True ∧
      ((0 ≤ bound ∧ ifElse (i₀ = 0) (1 : Int) (0 : Int) < bound) ∨ (ifElse (i₀ = 0) (1 : Int) (0 : Int) = bound ∧
      (0 ≤ bound_1 ∧ ifElse (i₀ = 0) (0 : Int) (ifElse (0 ≤ j₀) j₀ (0 : Int)) < bound_1))) →
    i = i₀ ∧ (¬(i₀ = 0) → j = j₀) →
    True ∧
      ((0 ≤ bound ∧ ifElse (i = 0) (1 : Int) (0 : Int) < bound) ∨ (ifElse (i = 0) (1 : Int) (0 : Int) = bound ∧
      (0 ≤ bound_1 ∧ ifElse (i = 0) (0 : Int) (ifElse (0 ≤ j) j (0 : Int)) < bound_1))) := by
  refine and_imp.mp ?_
  refine
    let t₄₄ : Prop := 0 ≤ bound
    let t₁₆ : Prop := i₀ = 0
    let t₄₅ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₂₇ : Prop := t₄₅ < bound
    let t₂₆ : Prop := t₄₄ ∧ t₂₇
    let t₃₆ : Prop := t₄₅ = bound
    let t₃₈ : Prop := 0 ≤ bound_1
    let t₃₂ : Prop := 0 ≤ j₀
    let t₄₆ : Int := ifElse t₃₂ j₀ (0 : Int)
    let t₄₇ : Int := ifElse t₁₆ (0 : Int) t₄₆
    let t₂₃ : Prop := t₄₇ < bound_1
    let t₂₄ : Prop := t₃₈ ∧ t₂₃
    let t₂₅ : Prop := t₃₆ ∧ t₂₄
    let t₄ : Prop := t₂₆ ∨ t₂₅
    let t₆ : Prop := i = i₀
    let t₂₉ : Prop := j = j₀
    let t₇ : Prop := ¬t₁₆ → t₂₉
    let t₅ : Prop := t₆ ∧ t₇
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₁ : Prop := i = 0
    let t₄₈ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₁₉ : Prop := t₄₈ < bound
    let t₄₃ : Prop := t₄₄ ∧ t₁₉
    let t₄₂ : Prop := t₄₈ = bound
    let t₂₈ : Prop := 0 ≤ j
    let t₄₉ : Int := ifElse t₂₈ j (0 : Int)
    let t₅₀ : Int := ifElse t₁₁ (0 : Int) t₄₉
    let t₂₁ : Prop := t₅₀ < bound_1
    let t₄₁ : Prop := t₃₈ ∧ t₂₁
    let t₄₀ : Prop := t₄₂ ∧ t₄₁
    let t₃ : Prop := t₄₃ ∨ t₄₀
    let t₁ : Prop := t₂ → t₃
    let t₈ : Prop := 0 ≤ t₄₈
    let t₉ : Prop := t₄₈ = 0
    let t₁₀ : Prop := t₄₈ = 1
    let t₁₂ : Prop := t₄₈ ≤ 1
    let t₁₃ : Prop := 0 ≤ t₄₅
    let t₁₄ : Prop := t₄₅ = 0
    let t₁₅ : Prop := t₄₅ = 1
    let t₁₇ : Prop := 0 < i₀
    let t₁₈ : Prop := i₀ < 0
    let t₂₀ : Prop := t₅₀ = 0
    let t₂₂ : Prop := t₄₇ = 0
    let t₃₀ : Prop := t₄₇ = t₄₆
    let t₃₁ : Prop := t₄₆ = j₀
    let t₃₃ : Prop := t₄₆ = 0
    let t₃₄ : Prop := t₅₀ = t₄₉
    let t₃₅ : Prop := t₄₉ = 0
    let t₃₇ : Prop := t₄₉ = j
    let t₃₉ : Prop := bound < t₄₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₄ : ¬t₃ := fun h₁ : t₃ => c₀ fun _ => h₁
      have c₉ : t₄ := c₃.1
      have c₁₀ : t₅ := c₃.2
      have c₁₆ : t₆ := c₁₀.1
      have c₁₇ : t₇ := c₁₀.2
      have c₂₈ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₂ : t₉ => linear₃ h₂ h₁ : ¬t₉) (ifElse_neg (fun h₄ : t₁₁ => (fun h₃ : t₁₀ => linear₄ h₃ h₁ : ¬t₁₀) (ifElse_pos h₄) : ¬t₁₁))
      have c₃₁ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => (fun h₂ : t₉ => linear₅ h₂ h₁ : ¬t₉) (ifElse_neg (fun h₄ : t₁₁ => (fun h₃ : t₁₀ => linear₆ h₃ h₁ : ¬t₁₀) (ifElse_pos h₄) : ¬t₁₁))
      have c₄₀ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₃ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₄ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₄₆ (h₁ : t₁₇) (h₂ : t₁₁) : False := linear₇ c₁₆ h₂ h₁
      have c₄₈ (h₁ : t₁₈) (h₂ : t₁₁) : False := linear₈ c₁₆ h₂ h₁
      have c₅₁ (h₁ : t₁₆) (h₂ : ¬t₁₉) (h₃ : t₂₀) (h₄ : ¬t₂₁) : False :=
        have h₁₂ : t₂₆ := Evidence.denied fun h₁₂ : ¬t₂₆ => (Evidence.neither h₁₂ (fun h₁₁ : t₂₅ => (fun h₁₀ : t₂₄ => (fun h₉ : t₂₃ => linear₉ h₄ h₉ h₃ ((ifElse_pos h₁) : t₂₂) : ¬t₂₃) h₁₀.2 : ¬t₂₄) h₁₁.2 : ¬t₂₅)) c₉
        linear₁₀ h₂ c₃₁ ((ifElse_pos h₁) : t₁₅) (h₁₂.2 : t₂₇)
      have c₅₃ (h₁ : t₂₇) (h₂ : t₉) (h₃ : ¬t₁₉) : False := linear₁₁ h₃ h₂ c₄₀ h₁
      have c₅₈ (h₁ : t₂₈) (h₂ : t₂₉) (h₃ : t₂₃) (h₄ : t₂₀) (h₅ : ¬t₂₁) (h₆ : t₃₀) : False := linear₁₃ h₂ h₁ (fun h₈ : t₃₂ => (fun h₇ : t₃₁ => linear₁₂ h₂ h₅ h₃ h₄ h₁ h₆ h₇ : ¬t₃₁) (ifElse_pos h₈) : ¬t₃₂)
      have c₆₁ (h₁ : t₂₃) (h₂ : t₂₀) (h₃ : ¬t₂₁) (h₄ : t₃₀) (h₅ : t₂₉) : False := linear₁₅ h₃ h₁ h₂ h₄ ((ifElse_neg (fun h₇ : t₃₂ => linear₁₄ h₅ (fun h₆ : t₂₈ => c₅₈ h₆ h₅ h₁ h₂ h₃ h₄ : ¬t₂₈) h₇ : ¬t₃₂)) : t₃₃)
      have c₆₂ (h₁ : t₂₀) (h₂ : ¬t₁₉) (h₃ : ¬t₂₁) : False :=
        have h₆ : ¬t₁₆ := fun h₆ : t₁₆ => c₅₁ h₆ h₂ h₁ h₃
        have h₁₂ : t₂₆ := Evidence.denied fun h₁₂ : ¬t₂₆ => (Evidence.neither h₁₂ (fun h₁₁ : t₂₅ => (fun h₁₀ : t₂₄ => (fun h₉ : t₂₃ => c₆₁ h₉ h₁ h₃ ((ifElse_neg h₆) : t₃₀) ((c₁₇ h₆) : t₂₉) : ¬t₂₃) h₁₀.2 : ¬t₂₄) h₁₁.2 : ¬t₂₅)) c₉
        have h₁₅ : t₁₁ := Evidence.denied fun h₁₅ : ¬t₁₁ => (fun h₁₄ : t₉ => c₅₃ (h₁₂.2 : t₂₇) h₁₄ h₂ : ¬t₉) (ifElse_neg h₁₅)
        Evidence.trichotomy h₆ (fun h₁₇ : t₁₈ => c₄₈ h₁₇ h₁₅ : ¬t₁₈) (fun h₁₆ : t₁₇ => c₄₆ h₁₆ h₁₅ : ¬t₁₇)
      have c₆₅ (h₁ : ¬t₂₈) (h₂ : t₃₄) (h₃ : t₃₀) (h₄ : ¬t₂₁) (h₅ : t₂₃) (h₆ : t₂₉) : False := (fun h₉ : t₃₃ => linear₁₆ h₄ h₅ h₂ ((ifElse_neg h₁) : t₃₅) h₃ h₉ : ¬t₃₃) (ifElse_neg (fun h₈ : t₃₂ => linear₁₄ h₆ h₁ h₈ : ¬t₃₂))
      have c₆₈ (h₁ : ¬t₂₁) (h₂ : ¬t₁₉) : False :=
        have h₆ : ¬t₁₁ := fun h₆ : t₁₁ => (fun h₅ : t₂₀ => c₆₂ h₅ h₂ h₁ : ¬t₂₀) (ifElse_pos h₆)
        have h₇ : t₉ := (ifElse_neg h₆)
        have h₈ : t₃₄ := (ifElse_neg h₆)
        have h₁₁ : t₂₅ := Evidence.denied fun h₁₁ : ¬t₂₅ => (Evidence.neither (fun h₁₀ : t₂₆ => (fun h₉ : t₂₇ => c₅₃ h₉ h₇ h₂ : ¬t₂₇) h₁₀.2 : ¬t₂₆) h₁₁) c₉
        have h₁₄ : t₂₃ := (h₁₁.2 : t₂₄).2
        have h₁₆ : ¬t₁₆ := fun h₁₆ : t₁₆ => (fun h₁₅ : t₁₅ => linear₁₇ h₂ (h₁₁.1 : t₃₆) h₇ h₁₅ : ¬t₁₅) (ifElse_pos h₁₆)
        have h₁₇ : t₂₉ := (c₁₇ h₁₆)
        have h₁₈ : t₃₀ := (ifElse_neg h₁₆)
        have h₂₀ : t₃₇ := (ifElse_pos (Evidence.denied fun h₁₉ : ¬t₂₈ => c₆₅ h₁₉ h₈ h₁₈ h₁ h₁₄ h₁₇ : t₂₈))
        have h₂₂ : ¬t₃₂ := fun h₂₂ : t₃₂ => (fun h₂₁ : t₃₁ => linear₁₈ h₁₇ h₁ h₁₄ h₈ h₂₀ h₁₈ h₂₁ : ¬t₃₁) (ifElse_pos h₂₂)
        linear₁₉ h₁₇ h₁ h₁₄ h₈ h₂₀ h₁₈ h₂₂ ((ifElse_neg h₂₂) : t₃₃)
      have c₇₀ (h₁ : ¬t₃₈) (h₂ : ¬t₁₉) : False :=
        have h₉ : ¬t₉ := fun h₉ : t₉ => c₅₃ ((Evidence.denied fun h₇ : ¬t₂₆ => (Evidence.neither h₇ (fun h₆ : t₂₅ => (fun h₅ : t₂₄ => h₁ h₅.1 : ¬t₂₄) h₆.2 : ¬t₂₅)) c₉ : t₂₆).2 : t₂₇) h₉ h₂
        linear₂₀ h₁ (Evidence.denied fun h₄ : ¬t₂₁ => c₆₈ h₄ h₂ : t₂₁) ((ifElse_pos (Evidence.denied fun h₁₀ : ¬t₁₁ => h₉ (ifElse_neg h₁₀) : t₁₁)) : t₂₀)
      have c₇₃ (h₁ : t₂₇) (h₂ : t₃₉) (h₃ : t₁₅) : False := linear₂₁ c₃₁ h₃ h₁ h₂
      have c₇₅ (h₁ : t₁₅) (h₂ : t₃₉) : False := linear₂₂ ((Evidence.denied fun h₇ : ¬t₂₅ => (Evidence.neither (fun h₆ : t₂₆ => (fun h₅ : t₂₇ => c₇₃ h₅ h₂ h₁ : ¬t₂₇) h₆.2 : ¬t₂₆) h₇) c₉ : t₂₅).1 : t₃₆) c₃₁ h₁ h₂
      have c₇₇ (h₁ : t₉) (h₂ : t₃₉) (h₃ : ¬t₁₉) : False := linear₂₃ ((Evidence.denied fun h₈ : ¬t₂₅ => (Evidence.neither (fun h₇ : t₂₆ => (fun h₆ : t₂₇ => c₅₃ h₆ h₁ h₃ : ¬t₂₇) h₇.2 : ¬t₂₆) h₈) c₉ : t₂₅).1 : t₃₆) h₁ c₄₀ h₂
      have c₇₈ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ =>
        have h₇ : ¬t₄₂ := fun h₇ : t₄₂ => (fun h₃ : t₄₀ => c₄ (Or.inr h₃) : ¬t₄₀) ⟨h₇, (⟨(Evidence.denied fun h₅ : ¬t₃₈ => c₇₀ h₅ h₁ : t₃₈), (Evidence.denied fun h₄ : ¬t₂₁ => c₆₈ h₄ h₁ : t₂₁)⟩ : t₄₁)⟩
        have h₈ : t₃₉ := Evidence.denied fun h₈ : ¬t₃₉ => Evidence.trichotomy h₇ h₁ h₈
        have h₁₂ : t₁₁ := Evidence.denied fun h₁₂ : ¬t₁₁ => (fun h₁₁ : t₉ => c₇₇ h₁₁ h₈ h₁ : ¬t₉) (ifElse_neg h₁₂)
        Evidence.trichotomy (fun h₁₀ : t₁₆ => (fun h₉ : t₁₅ => c₇₅ h₉ h₈ : ¬t₁₅) (ifElse_pos h₁₀) : ¬t₁₆) (fun h₁₄ : t₁₈ => c₄₈ h₁₄ h₁₂ : ¬t₁₈) (fun h₁₃ : t₁₇ => c₄₆ h₁₃ h₁₂ : ¬t₁₇)
      have c₈₀ : False := linear₂₄ (fun h₄ : t₄₄ => (fun h₂ : t₄₃ => c₄ (Or.inl h₂) : ¬t₄₃) ⟨h₄, c₇₈⟩ : ¬t₄₄) c₇₈ c₂₈
      ?_
    exact c₈₀
  evaluate_from proof'

/-- Step 5 (assignment): the step establishes the postcondition. -/
theorem omega_loop_count_assignment_post (bound bound_1 i j : Int) :
    ((True ∧
      (ifElse (i = 0) (1 : Int) (0 : Int) = bound ∧ ifElse (i = 0) (0 : Int) (ifElse (0 ≤ j) j (0 : Int)) = bound_1)) ∧
      (i = 0 ∨ 0 < j)) ∧ ¬(i = 0) →
    True ∧
      ((0 ≤ bound ∧ ifElse (i = 0) (1 : Int) (0 : Int) < bound) ∨ (ifElse (i = 0) (1 : Int) (0 : Int) = bound ∧
      (0 ≤ bound_1 ∧
      ifElse (i = 0) (0 : Int) (ifElse (0 ≤ j - 1) (j - 1) (0 : Int)) < bound_1))) := by
  refine
    let t₄ : Prop := i = 0
    let t₂₁ : Int := ifElse t₄ (1 : Int) (0 : Int)
    let t₁₈ : Prop := t₂₁ = bound
    let t₁₁ : Prop := 0 ≤ j
    let t₂₂ : Int := ifElse t₁₁ j (0 : Int)
    let t₂₃ : Int := ifElse t₄ (0 : Int) t₂₂
    let t₆ : Prop := t₂₃ = bound_1
    let t₅ : Prop := t₁₈ ∧ t₆
    let t₇ : Prop := 0 < j
    let t₈ : Prop := t₄ ∨ t₇
    let t₃ : Prop := t₅ ∧ t₈
    let t₂ : Prop := t₃ ∧ ¬t₄
    let t₂₀ : Prop := 0 ≤ bound_1
    let t₂₄ : Int := j - 1
    let t₁₄ : Prop := 0 ≤ t₂₄
    let t₂₅ : Int := ifElse t₁₄ t₂₄ (0 : Int)
    let t₂₆ : Int := ifElse t₄ (0 : Int) t₂₅
    let t₁₂ : Prop := t₂₆ < bound_1
    let t₁₉ : Prop := t₂₀ ∧ t₁₂
    let t₁₇ : Prop := t₁₈ ∧ t₁₉
    let t₁₆ : Prop := (0 ≤ bound ∧ t₂₁ < bound) ∨ t₁₇
    let t₁ : Prop := t₂ → t₁₆
    let t₉ : Prop := t₂₃ = t₂₂
    let t₁₀ : Prop := t₂₂ = j
    let t₁₃ : Prop := t₂₆ = t₂₅
    let t₁₅ : Prop := t₂₅ = t₂₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : ¬t₄ := fun h₁ : t₄ => (not_not_intro h₁) c₃.2
      have c₁₂ : t₅ := c₇.1
      have c₁₆ : t₆ := c₁₂.2
      have c₁₇ : t₇ := Evidence.denied fun h₁ : ¬t₇ => (Evidence.neither c₈ h₁) (c₇.2 : t₈)
      have c₂₀ : t₉ := (ifElse_neg c₈)
      have c₂₃ : t₁₀ := (ifElse_pos (Evidence.denied fun h₃ : ¬t₁₁ => linear₂₅ c₁₇ h₃ : t₁₁))
      have c₂₈ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => linear₂₇ c₁₆ h₁ c₂₀ c₂₃ ((ifElse_neg c₈) : t₁₃) ((ifElse_pos (Evidence.denied fun h₈ : ¬t₁₄ => linear₂₆ c₁₇ h₈ : t₁₄)) : t₁₅)
      have c₃₀ : False :=
        have h₈ : ¬t₂₀ := fun h₈ : t₂₀ => (fun h₆ : t₁₉ => (fun h₃ : t₁₇ => (fun h₂ : t₁₆ => c₀ fun _ => h₂ : ¬t₁₆) (Or.inr h₃) : ¬t₁₇) ⟨(c₁₂.1 : t₁₈), h₆⟩ : ¬t₁₉) ⟨h₈, c₂₈⟩
        linear₂₈ c₁₆ c₁₇ h₈ c₂₀ c₂₃
      ?_
    exact c₃₀
  evaluate_from proof'

end Obligations
