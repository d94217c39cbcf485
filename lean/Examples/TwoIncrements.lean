/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim two_increments, statement 72c42d47fc158bbac4a096fd5ddab1934f070412c57b1ec07c8b922501cd47b4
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

theorem linear₁ {x₁ x₂ : Int} : x₁ ≤ x₂ → x₂ + 1 + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₂ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + x₄ → x₃ ≤ 0 → x₄ ≤ 0 → x₂ + 1 + 1 < x₁ + 1 + 1 → False := by intros; omega
theorem linear₃ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + x₄ → x₄ ≤ 0 → x₃ ≤ 0 → x₂ + 1 + 1 < x₁ + 1 + 1 → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem two_increments_assignment_post_e2db11 (left n right x : Int) :
    x = n + left + right ∧ x + 1 = n + right + 1 ∧ n ≤ x ∧ left ≤ 0 ∧ 0 ≤ left ∧ 0 ≤ right →
    x + 1 = n + 1 + right ∧ x + 1 ≤ x + 1 + 1 ∧ (1 : Int) ≤ 1 ∧ (1 : Int) ≤ 1 ∧
      n ≤ x + 1 + (-1) ∧ n ≤ x + 1 ∧ (0 : Int) ≤ 1 ∧ 0 ≤ right := by
  first | omega | grind (splits := 24)

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem two_increments_assignment_stable_feeb9e (left₀ left n right₀ right x₀ x : Int) :
    x₀ = n + left₀ + right₀ ∧ x₀ ≤ x₀ + 1 ∧ left₀ ≤ 1 ∧ 1 ≤ left₀ ∧ n ≤ x₀ + (-1) ∧ n ≤ x₀ ∧
      0 ≤ left₀ ∧ 0 ≤ right₀ →
    (x₀ = n + left₀ + right₀ → x = n + left + right ∧
      (x₀ + 1 = n + right₀ + 1 ∧ n ≤ x₀ ∧ left₀ ≤ 0 ∧ 0 ≤ left₀ ∧ 0 ≤ right₀ →
      x + 1 = n + right + 1 ∧ n ≤ x ∧ left ≤ 0 ∧ 0 ≤ left ∧ 0 ≤ right) ∧
      (x₀ ≤ x₀ + 1 ∧ left₀ ≤ 1 ∧ 1 ≤ left₀ ∧ n ≤ x₀ + (-1) ∧ n ≤ x₀ ∧ 0 ≤ left₀ ∧ 0 ≤ right₀ →
      x ≤ x + 1 ∧ left ≤ 1 ∧ 1 ≤ left ∧ n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧ 0 ≤ right)) →
    x = n + left + right ∧ x ≤ x + 1 ∧ left ≤ 1 ∧ 1 ≤ left ∧ n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧
      0 ≤ right := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := x₀ = n + left₀ + right₀
    let t₂₆ : Int := x₀ + 1
    let t₇ : Prop := x₀ ≤ t₂₆
    let t₈ : Prop := left₀ ≤ 1
    let t₉ : Prop := 1 ≤ left₀
    let t₁₀ : Prop := n ≤ x₀ + (-1)
    let t₁₁ : Prop := n ≤ x₀
    let t₁₂ : Prop := 0 ≤ left₀
    let t₁₃ : Prop := 0 ≤ right₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁₅ : Prop := x = n + left + right
    let t₂₇ : Int := x + 1
    let t₂₃ : Prop := n ≤ x
    let t₂₄ : Prop := 0 ≤ left
    let t₂₅ : Prop := 0 ≤ right
    let t₁₇ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁₉ : Prop := x ≤ t₂₇
    let t₂₀ : Prop := left ≤ 1
    let t₂₁ : Prop := 1 ≤ left
    let t₂₂ : Prop := n ≤ x + (-1)
    let t₁₈ : Prop := t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅
    let t₁₆ : Prop := t₁₇ → t₁₈
    let t₁₄ : Prop := t₁₅ ∧ (t₂₆ = n + right₀ + 1 ∧ t₁₁ ∧ left₀ ≤ 0 ∧ t₁₂ ∧ t₁₃ → t₂₇ = n + right + 1 ∧ t₂₃ ∧ left ≤ 0 ∧ t₂₄ ∧ t₂₅) ∧ t₁₆
    let t₅ : Prop := t₆ → t₁₄
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₅ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₄ : t₁₄ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₈ : t₁₈ := ((h₁₄.2.2 : t₁₆) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2 : t₁₃)⟩ : t₁₇))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₄.1 : t₁₅), (h₁₈.1 : t₁₉), (h₁₈.2.1 : t₂₀), (h₁₈.2.2.1 : t₂₁), (h₁₈.2.2.2.1 : t₂₂), (h₁₈.2.2.2.2.1 : t₂₃), (h₁₈.2.2.2.2.2.1 : t₂₄), (h₁₈.2.2.2.2.2.2 : t₂₅)⟩
      ?_
    exact c₂₆
  exact proof'

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem two_increments_assignment_guar_b13831 (left n right x : Int) :
    x = n + left + right ∧ x + 1 = n + right + 1 ∧ n ≤ x ∧ left ≤ 0 ∧ 0 ≤ left ∧ 0 ≤ right →
    x + 1 = n + 1 + right ∧ x + 1 ≤ x + 1 + 1 ∧ (1 : Int) ≤ 1 ∧ (1 : Int) ≤ 1 ∧
      n ≤ x + 1 + (-1) ∧ n ≤ x + 1 ∧ (0 : Int) ≤ 1 ∧ 0 ≤ right →
    True ∧
      (x = n + left + right → x + 1 = n + 1 + right ∧ (x + 1 = n + left + 1 ∧ n ≤ x ∧ 0 ≤ left ∧
      right ≤ 0 ∧ 0 ≤ right → x + 1 + 1 = n + 1 + 1 ∧ n ≤ x + 1 ∧ (0 : Int) ≤ 1 ∧ right ≤ 0 ∧
      0 ≤ right) ∧
      (x ≤ x + 1 ∧ right ≤ 1 ∧ 1 ≤ right ∧ n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧ 0 ≤ right →
      x + 1 ≤ x + 1 + 1 ∧ right ≤ 1 ∧ 1 ≤ right ∧ n ≤ x + 1 + (-1) ∧ n ≤ x + 1 ∧ (0 : Int) ≤ 1 ∧
      0 ≤ right)) := by
  refine and_imp.mp ?_
  refine
    let t₁₅ : Prop := x = n + left + right
    let t₂₇ : Int := x + 1
    let t₁₇ : Prop := n ≤ x
    let t₁₈ : Prop := left ≤ 0
    let t₂₈ : Prop := 0 ≤ left
    let t₅ : Prop := 0 ≤ right
    let t₃ : Prop := t₁₅ ∧ t₂₇ = n + right + 1 ∧ t₁₇ ∧ t₁₈ ∧ t₂₈ ∧ t₅
    let t₁₉ : Prop := t₂₇ = n + 1 + right
    let t₂₉ : Int := t₂₇ + 1
    let t₈ : Prop := t₂₇ ≤ t₂₉
    let t₉ : Prop := n ≤ t₂₇ + (-1)
    let t₆ : Prop := n ≤ t₂₇
    let t₄ : Prop := t₁₉ ∧ t₈ ∧ t₉ ∧ t₆ ∧ t₅
    let t₂ : Prop := t₃ ∧ t₄
    let t₂₃ : Prop := right ≤ 0
    let t₂₁ : Prop := t₂₇ = n + left + 1 ∧ t₁₇ ∧ t₂₈ ∧ t₂₃ ∧ t₅
    let t₃₀ : Int := n + 1 + 1
    let t₂₄ : Prop := t₂₉ = t₃₀
    let t₂₂ : Prop := t₂₄ ∧ t₆ ∧ t₂₃ ∧ t₅
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₂ : Prop := right ≤ 1
    let t₁₃ : Prop := 1 ≤ right
    let t₁₀ : Prop := x ≤ t₂₇ ∧ t₁₂ ∧ t₁₃ ∧ n ≤ x + (-1) ∧ t₁₇ ∧ t₂₈ ∧ t₅
    let t₁₁ : Prop := t₈ ∧ t₁₂ ∧ t₁₃ ∧ t₉ ∧ t₆ ∧ t₅
    let t₇ : Prop := t₁₀ → t₁₁
    let t₁₆ : Prop := t₁₉ ∧ t₂₀ ∧ t₇
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁ : Prop := t₂ → t₁₄
    let t₂₅ : Prop := t₂₉ < t₃₀
    let t₂₆ : Prop := t₃₀ < t₂₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₈ : t₃ := c₃.1
      have c₉ : t₄ := c₃.2
      have c₁₈ : t₅ := c₈.2.2.2.2.2
      have c₁₉ : t₆ := c₉.2.2.2.1
      have c₂₅ : t₇ := Evidence.denied fun h₁ : ¬t₇ =>
        have h₇ : t₁₀ := Evidence.denied fun h₇ : ¬t₁₀ => h₁ fun h' => absurd h' h₇
        (fun h₈ : t₁₁ => h₁ fun _ => h₈ : ¬t₁₁) ⟨(c₉.2.1 : t₈), (h₇.2.1 : t₁₂), (h₇.2.2.1 : t₁₃), (c₉.2.2.1 : t₉), c₁₉, c₁₈⟩
      have c₃₃ : False :=
        have h₂ : ¬t₁₄ := fun h₂ : t₁₄ => c₀ fun _ => h₂
        have h₁₁ : ¬t₂₀ := fun h₁₁ : t₂₀ => (fun h₄ : t₁₆ => h₂ fun _ => h₄ : ¬t₁₆) ⟨(c₉.1 : t₁₉), h₁₁, c₂₅⟩
        have h₁₄ : t₂₃ := (Evidence.denied fun h₁₂ : ¬t₂₁ => h₁₁ fun h' => absurd h' h₁₂ : t₂₁).2.2.2.1
        have h₁₉ : t₂₆ := Evidence.denied fun h₁₉ : ¬t₂₆ => Evidence.trichotomy (fun h₁₇ : t₂₄ => (fun h₁₃ : t₂₂ => h₁₁ fun _ => h₁₃ : ¬t₂₂) ⟨h₁₇, c₁₉, h₁₄, c₁₈⟩ : ¬t₂₄) (fun h₁₈ : t₂₅ => linear₁ (c₈.2.2.1 : t₁₇) h₁₈ : ¬t₂₅) h₁₉
        linear₂ (Evidence.denied fun h₃ : ¬t₁₅ => h₂ fun h' => absurd h' h₃ : t₁₅) (c₈.2.2.2.1 : t₁₈) h₁₄ h₁₉
      ?_
    exact c₃₃
  evaluate_from proof'

/-- Step 1 (wait): the rely keeps the precondition. -/
theorem two_increments_wait_stable_1a7886 (left₀ left n right₀ right x₀ x : Int) :
    x₀ = n + left₀ + right₀ ∧ x₀ + 1 = n + right₀ + 1 ∧ n ≤ x₀ ∧ left₀ ≤ 0 ∧ 0 ≤ left₀ ∧
      0 ≤ right₀ →
    (x₀ = n + left₀ + right₀ → x = n + left + right ∧
      (x₀ + 1 = n + right₀ + 1 ∧ n ≤ x₀ ∧ left₀ ≤ 0 ∧ 0 ≤ left₀ ∧ 0 ≤ right₀ →
      x + 1 = n + right + 1 ∧ n ≤ x ∧ left ≤ 0 ∧ 0 ≤ left ∧ 0 ≤ right) ∧
      (x₀ ≤ x₀ + 1 ∧ left₀ ≤ 1 ∧ 1 ≤ left₀ ∧ n ≤ x₀ + (-1) ∧ n ≤ x₀ ∧ 0 ≤ left₀ ∧ 0 ≤ right₀ →
      x ≤ x + 1 ∧ left ≤ 1 ∧ 1 ≤ left ∧ n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧ 0 ≤ right)) →
    x = n + left + right ∧ x + 1 = n + right + 1 ∧ n ≤ x ∧ left ≤ 0 ∧ 0 ≤ left ∧ 0 ≤ right := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := x₀ = n + left₀ + right₀
    let t₂₂ : Int := x₀ + 1
    let t₇ : Prop := t₂₂ = n + right₀ + 1
    let t₈ : Prop := n ≤ x₀
    let t₉ : Prop := left₀ ≤ 0
    let t₁₀ : Prop := 0 ≤ left₀
    let t₁₁ : Prop := 0 ≤ right₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁₃ : Prop := x = n + left + right
    let t₁₅ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂₃ : Int := x + 1
    let t₁₇ : Prop := t₂₃ = n + right + 1
    let t₁₈ : Prop := n ≤ x
    let t₁₉ : Prop := left ≤ 0
    let t₂₀ : Prop := 0 ≤ left
    let t₂₁ : Prop := 0 ≤ right
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁₂ : Prop := t₁₃ ∧ t₁₄ ∧ (x₀ ≤ t₂₂ ∧ left₀ ≤ 1 ∧ 1 ≤ left₀ ∧ n ≤ x₀ + (-1) ∧ t₈ ∧ t₁₀ ∧ t₁₁ → x ≤ t₂₃ ∧ left ≤ 1 ∧ 1 ≤ left ∧ n ≤ x + (-1) ∧ t₁₈ ∧ t₂₀ ∧ t₂₁)
    let t₅ : Prop := t₆ → t₁₂
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₃ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₂ : t₁₂ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₆ : t₁₆ := ((h₁₂.2.1 : t₁₄) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2 : t₁₁)⟩ : t₁₅))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₂.1 : t₁₃), (h₁₆.1 : t₁₇), (h₁₆.2.1 : t₁₈), (h₁₆.2.2.1 : t₁₉), (h₁₆.2.2.2.1 : t₂₀), (h₁₆.2.2.2.2 : t₂₁)⟩
      ?_
    exact c₂₂
  exact proof'

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem two_increments_assignment_post_7b92e8 (left n right x : Int) :
    x = n + left + right ∧ x + 1 = n + left + 1 ∧ n ≤ x ∧ 0 ≤ left ∧ right ≤ 0 ∧ 0 ≤ right →
    x + 1 = n + left + 1 ∧ x + 1 ≤ x + 1 + 1 ∧ (1 : Int) ≤ 1 ∧ (1 : Int) ≤ 1 ∧
      n ≤ x + 1 + (-1) ∧ n ≤ x + 1 ∧ 0 ≤ left ∧ (0 : Int) ≤ 1 := by
  first | omega | grind (splits := 24)

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem two_increments_assignment_stable_09204e (left₀ left n right₀ right x₀ x : Int) :
    x₀ = n + left₀ + right₀ ∧ x₀ ≤ x₀ + 1 ∧ right₀ ≤ 1 ∧ 1 ≤ right₀ ∧ n ≤ x₀ + (-1) ∧ n ≤ x₀ ∧
      0 ≤ left₀ ∧ 0 ≤ right₀ →
    (x₀ = n + left₀ + right₀ → x = n + left + right ∧
      (x₀ + 1 = n + left₀ + 1 ∧ n ≤ x₀ ∧ 0 ≤ left₀ ∧ right₀ ≤ 0 ∧ 0 ≤ right₀ →
      x + 1 = n + left + 1 ∧ n ≤ x ∧ 0 ≤ left ∧ right ≤ 0 ∧ 0 ≤ right) ∧
      (x₀ ≤ x₀ + 1 ∧ right₀ ≤ 1 ∧ 1 ≤ right₀ ∧ n ≤ x₀ + (-1) ∧ n ≤ x₀ ∧ 0 ≤ left₀ ∧ 0 ≤ right₀ →
      x ≤ x + 1 ∧ right ≤ 1 ∧ 1 ≤ right ∧ n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧ 0 ≤ right)) →
    x = n + left + right ∧ x ≤ x + 1 ∧ right ≤ 1 ∧ 1 ≤ right ∧ n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧
      0 ≤ right := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := x₀ = n + left₀ + right₀
    let t₂₆ : Int := x₀ + 1
    let t₇ : Prop := x₀ ≤ t₂₆
    let t₈ : Prop := right₀ ≤ 1
    let t₉ : Prop := 1 ≤ right₀
    let t₁₀ : Prop := n ≤ x₀ + (-1)
    let t₁₁ : Prop := n ≤ x₀
    let t₁₂ : Prop := 0 ≤ left₀
    let t₁₃ : Prop := 0 ≤ right₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁₅ : Prop := x = n + left + right
    let t₂₇ : Int := x + 1
    let t₂₃ : Prop := n ≤ x
    let t₂₄ : Prop := 0 ≤ left
    let t₂₅ : Prop := 0 ≤ right
    let t₁₇ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁₉ : Prop := x ≤ t₂₇
    let t₂₀ : Prop := right ≤ 1
    let t₂₁ : Prop := 1 ≤ right
    let t₂₂ : Prop := n ≤ x + (-1)
    let t₁₈ : Prop := t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅
    let t₁₆ : Prop := t₁₇ → t₁₈
    let t₁₄ : Prop := t₁₅ ∧ (t₂₆ = n + left₀ + 1 ∧ t₁₁ ∧ t₁₂ ∧ right₀ ≤ 0 ∧ t₁₃ → t₂₇ = n + left + 1 ∧ t₂₃ ∧ t₂₄ ∧ right ≤ 0 ∧ t₂₅) ∧ t₁₆
    let t₅ : Prop := t₆ → t₁₄
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₅ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃ ∧ t₂₄ ∧ t₂₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₄ : t₁₄ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₈ : t₁₈ := ((h₁₄.2.2 : t₁₆) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2 : t₁₃)⟩ : t₁₇))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₄.1 : t₁₅), (h₁₈.1 : t₁₉), (h₁₈.2.1 : t₂₀), (h₁₈.2.2.1 : t₂₁), (h₁₈.2.2.2.1 : t₂₂), (h₁₈.2.2.2.2.1 : t₂₃), (h₁₈.2.2.2.2.2.1 : t₂₄), (h₁₈.2.2.2.2.2.2 : t₂₅)⟩
      ?_
    exact c₂₆
  exact proof'

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem two_increments_assignment_guar_120cbc (left n right x : Int) :
    x = n + left + right ∧ x + 1 = n + left + 1 ∧ n ≤ x ∧ 0 ≤ left ∧ right ≤ 0 ∧ 0 ≤ right →
    x + 1 = n + left + 1 ∧ x + 1 ≤ x + 1 + 1 ∧ (1 : Int) ≤ 1 ∧ (1 : Int) ≤ 1 ∧
      n ≤ x + 1 + (-1) ∧ n ≤ x + 1 ∧ 0 ≤ left ∧ (0 : Int) ≤ 1 →
    True ∧
      (x = n + left + right → x + 1 = n + left + 1 ∧ (x + 1 = n + right + 1 ∧ n ≤ x ∧ left ≤ 0 ∧
      0 ≤ left ∧ 0 ≤ right → x + 1 + 1 = n + 1 + 1 ∧ n ≤ x + 1 ∧ left ≤ 0 ∧ 0 ≤ left ∧
      (0 : Int) ≤ 1) ∧
      (x ≤ x + 1 ∧ left ≤ 1 ∧ 1 ≤ left ∧ n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧ 0 ≤ right →
      x + 1 ≤ x + 1 + 1 ∧ left ≤ 1 ∧ 1 ≤ left ∧ n ≤ x + 1 + (-1) ∧ n ≤ x + 1 ∧ 0 ≤ left ∧
      (0 : Int) ≤ 1)) := by
  refine and_imp.mp ?_
  refine
    let t₁₅ : Prop := x = n + left + right
    let t₂₇ : Int := x + 1
    let t₁₇ : Prop := t₂₇ = n + left + 1
    let t₁₈ : Prop := n ≤ x
    let t₅ : Prop := 0 ≤ left
    let t₁₉ : Prop := right ≤ 0
    let t₂₈ : Prop := 0 ≤ right
    let t₃ : Prop := t₁₅ ∧ t₁₇ ∧ t₁₈ ∧ t₅ ∧ t₁₉ ∧ t₂₈
    let t₂₉ : Int := t₂₇ + 1
    let t₈ : Prop := t₂₇ ≤ t₂₉
    let t₉ : Prop := n ≤ t₂₇ + (-1)
    let t₆ : Prop := n ≤ t₂₇
    let t₄ : Prop := t₁₇ ∧ t₈ ∧ t₉ ∧ t₆ ∧ t₅
    let t₂ : Prop := t₃ ∧ t₄
    let t₂₃ : Prop := left ≤ 0
    let t₂₁ : Prop := t₂₇ = n + right + 1 ∧ t₁₈ ∧ t₂₃ ∧ t₅ ∧ t₂₈
    let t₃₀ : Int := n + 1 + 1
    let t₂₄ : Prop := t₂₉ = t₃₀
    let t₂₂ : Prop := t₂₄ ∧ t₆ ∧ t₂₃ ∧ t₅
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₁₂ : Prop := left ≤ 1
    let t₁₃ : Prop := 1 ≤ left
    let t₁₀ : Prop := x ≤ t₂₇ ∧ t₁₂ ∧ t₁₃ ∧ n ≤ x + (-1) ∧ t₁₈ ∧ t₅ ∧ t₂₈
    let t₁₁ : Prop := t₈ ∧ t₁₂ ∧ t₁₃ ∧ t₉ ∧ t₆ ∧ t₅
    let t₇ : Prop := t₁₀ → t₁₁
    let t₁₆ : Prop := t₁₇ ∧ t₂₀ ∧ t₇
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁ : Prop := t₂ → t₁₄
    let t₂₅ : Prop := t₂₉ < t₃₀
    let t₂₆ : Prop := t₃₀ < t₂₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₈ : t₃ := c₃.1
      have c₉ : t₄ := c₃.2
      have c₁₈ : t₅ := c₈.2.2.2.1
      have c₁₉ : t₆ := c₉.2.2.2.1
      have c₂₅ : t₇ := Evidence.denied fun h₁ : ¬t₇ =>
        have h₇ : t₁₀ := Evidence.denied fun h₇ : ¬t₁₀ => h₁ fun h' => absurd h' h₇
        (fun h₈ : t₁₁ => h₁ fun _ => h₈ : ¬t₁₁) ⟨(c₉.2.1 : t₈), (h₇.2.1 : t₁₂), (h₇.2.2.1 : t₁₃), (c₉.2.2.1 : t₉), c₁₉, c₁₈⟩
      have c₃₃ : False :=
        have h₂ : ¬t₁₄ := fun h₂ : t₁₄ => c₀ fun _ => h₂
        have h₁₀ : ¬t₂₀ := fun h₁₀ : t₂₀ => (fun h₄ : t₁₆ => h₂ fun _ => h₄ : ¬t₁₆) ⟨(c₈.2.1 : t₁₇), h₁₀, c₂₅⟩
        have h₁₃ : t₂₃ := (Evidence.denied fun h₁₁ : ¬t₂₁ => h₁₀ fun h' => absurd h' h₁₁ : t₂₁).2.2.1
        have h₁₈ : t₂₆ := Evidence.denied fun h₁₈ : ¬t₂₆ => Evidence.trichotomy (fun h₁₆ : t₂₄ => (fun h₁₂ : t₂₂ => h₁₀ fun _ => h₁₂ : ¬t₂₂) ⟨h₁₆, c₁₉, h₁₃, c₁₈⟩ : ¬t₂₄) (fun h₁₇ : t₂₅ => linear₁ (c₈.2.2.1 : t₁₈) h₁₇ : ¬t₂₅) h₁₈
        linear₃ (Evidence.denied fun h₃ : ¬t₁₅ => h₂ fun h' => absurd h' h₃ : t₁₅) (c₈.2.2.2.2.1 : t₁₉) h₁₃ h₁₈
      ?_
    exact c₃₃
  evaluate_from proof'

/-- Step 3 (wait): the rely keeps the precondition. -/
theorem two_increments_wait_stable_206773 (left₀ left n right₀ right x₀ x : Int) :
    x₀ = n + left₀ + right₀ ∧ x₀ + 1 = n + left₀ + 1 ∧ n ≤ x₀ ∧ 0 ≤ left₀ ∧ right₀ ≤ 0 ∧
      0 ≤ right₀ →
    (x₀ = n + left₀ + right₀ → x = n + left + right ∧
      (x₀ + 1 = n + left₀ + 1 ∧ n ≤ x₀ ∧ 0 ≤ left₀ ∧ right₀ ≤ 0 ∧ 0 ≤ right₀ →
      x + 1 = n + left + 1 ∧ n ≤ x ∧ 0 ≤ left ∧ right ≤ 0 ∧ 0 ≤ right) ∧
      (x₀ ≤ x₀ + 1 ∧ right₀ ≤ 1 ∧ 1 ≤ right₀ ∧ n ≤ x₀ + (-1) ∧ n ≤ x₀ ∧ 0 ≤ left₀ ∧ 0 ≤ right₀ →
      x ≤ x + 1 ∧ right ≤ 1 ∧ 1 ≤ right ∧ n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧ 0 ≤ right)) →
    x = n + left + right ∧ x + 1 = n + left + 1 ∧ n ≤ x ∧ 0 ≤ left ∧ right ≤ 0 ∧ 0 ≤ right := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := x₀ = n + left₀ + right₀
    let t₂₂ : Int := x₀ + 1
    let t₇ : Prop := t₂₂ = n + left₀ + 1
    let t₈ : Prop := n ≤ x₀
    let t₉ : Prop := 0 ≤ left₀
    let t₁₀ : Prop := right₀ ≤ 0
    let t₁₁ : Prop := 0 ≤ right₀
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁₃ : Prop := x = n + left + right
    let t₁₅ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₂₃ : Int := x + 1
    let t₁₇ : Prop := t₂₃ = n + left + 1
    let t₁₈ : Prop := n ≤ x
    let t₁₉ : Prop := 0 ≤ left
    let t₂₀ : Prop := right ≤ 0
    let t₂₁ : Prop := 0 ≤ right
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁₂ : Prop := t₁₃ ∧ t₁₄ ∧ (x₀ ≤ t₂₂ ∧ right₀ ≤ 1 ∧ 1 ≤ right₀ ∧ n ≤ x₀ + (-1) ∧ t₈ ∧ t₉ ∧ t₁₁ → x ≤ t₂₃ ∧ right ≤ 1 ∧ 1 ≤ right ∧ n ≤ x + (-1) ∧ t₁₈ ∧ t₁₉ ∧ t₂₁)
    let t₅ : Prop := t₆ → t₁₂
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₁₃ ∧ t₁₇ ∧ t₁₈ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₂ : t₁₂ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₆ : t₁₆ := ((h₁₂.2.1 : t₁₄) (⟨(h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2 : t₁₁)⟩ : t₁₅))
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₁₂.1 : t₁₃), (h₁₆.1 : t₁₇), (h₁₆.2.1 : t₁₈), (h₁₆.2.2.1 : t₁₉), (h₁₆.2.2.2.1 : t₂₀), (h₁₆.2.2.2.2 : t₂₁)⟩
      ?_
    exact c₂₂
  exact proof'

/-- Step 4 (parallel): the precondition gives every thread's precondition. -/
theorem two_increments_parallel_pre_05d03b (left n right x : Int) :
    x = n + left + right ∧ x + 1 = n + right + 1 ∧ x + 1 = n + left + 1 ∧ x ≤ n ∧ n ≤ x ∧
      left ≤ 0 ∧ 0 ≤ left ∧ right ≤ 0 ∧ 0 ≤ right →
    (x = n + left + right ∧ x + 1 = n + right + 1 ∧ n ≤ x ∧ left ≤ 0 ∧ 0 ≤ left ∧ 0 ≤ right) ∧
      (x = n + left + right ∧ x + 1 = n + left + 1 ∧ n ≤ x ∧ 0 ≤ left ∧ right ≤ 0 ∧ 0 ≤ right) := by
  first | omega | grind (splits := 24)

/-- Step 5 (consequence): the premise's postcondition gives the postcondition. -/
theorem two_increments_consequence_post_aaadab (left n right x : Int) :
    (x = n + left + right ∧ x ≤ x + 1 ∧ left ≤ 1 ∧ 1 ≤ left ∧ n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧
      0 ≤ right) ∧
      (x = n + left + right ∧ x ≤ x + 1 ∧ right ≤ 1 ∧ 1 ≤ right ∧ n ≤ x + (-1) ∧ n ≤ x ∧
      0 ≤ left ∧ 0 ≤ right) →
    x = n + left + right ∧ x = n + 2 ∧ x ≤ x + 1 ∧ left ≤ 1 ∧ right ≤ 1 ∧ 1 ≤ left ∧ 1 ≤ right ∧
      n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧ 0 ≤ right := by
  first | omega | grind (splits := 24)

/-- Step 6 (consequence): the precondition gives the premise's precondition. -/
theorem two_increments_consequence_pre_40ecee (left n right x : Int) :
    x = n ∧ (left = 0 ∧ right = 0) →
    x = n + left + right ∧ x + 1 = n + right + 1 ∧ x + 1 = n + left + 1 ∧ x ≤ n ∧ n ≤ x ∧
      left ≤ 0 ∧ 0 ≤ left ∧ right ≤ 0 ∧ 0 ≤ right := by
  first | omega | grind (splits := 24)

/-- Step 6 (consequence): the premise's postcondition gives the postcondition. -/
theorem two_increments_consequence_post_abd633 (left n right x : Int) :
    x = n + left + right ∧ x = n + 2 ∧ x ≤ x + 1 ∧ left ≤ 1 ∧ right ≤ 1 ∧ 1 ≤ left ∧ 1 ≤ right ∧
      n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧ 0 ≤ right →
    x = n + 2 := by
  first | omega | grind (splits := 24)

/-- Step 6 (consequence): the process is enabled before its first step. -/
theorem two_increments_consequence_enabled_first_9aef9b (left n right x : Int) :
    ((True ∧ True) ∧ (True ∧ True)) ∨
      ((True ∧ True) ∧ ¬(x = n + left + right ∧ x ≤ x + 1 ∧ left ≤ 1 ∧ 1 ≤ left ∧ n ≤ x + (-1) ∧
      n ≤ x ∧ 0 ≤ left ∧ 0 ≤ right)) ∨
      ((True ∧ True) ∧ ¬(x = n + left + right ∧ x ≤ x + 1 ∧ right ≤ 1 ∧ 1 ≤ right ∧
      n ≤ x + (-1) ∧ n ≤ x ∧ 0 ≤ left ∧ 0 ≤ right)) := by
  first | omega | grind (splits := 24)

/-- Step 7 (auxiliary): the ghosts have starting values. -/
theorem two_increments_auxiliary_pre_a009ee (n x : Int) :
    x = n →
    x = n ∧ ((0 : Int) = 0 ∧ (0 : Int) = 0) := by
  first | omega | grind (splits := 24)

end Obligations
