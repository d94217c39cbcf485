/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim gcd, statement 5873594ef556c42ecdd07f59771c03c2e9731519699ba497f88fae2308a2cdce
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

theorem linear₁ {x₁ x₂ x₃ : Int} : x₁ = x₂ → 0 < x₃ → ¬(x₁ - x₃ < x₂) → False := by intros; omega
theorem linear₂ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₂ = x₃ → 0 < x₁ → ¬(0 ≤ x₃) → False := by intros; omega
theorem linear₃ {x₁ x₂ : Int} : x₁ < x₂ → ¬(0 < x₂ - x₁) → False := by intros; omega
theorem linear₄ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₃ ≤ x₁ → ¬(x₃ < x₂) → False := by intros; omega
theorem linear₅ {x₁ x₂ : Int} : x₁ < x₂ → x₂ = x₁ → False := by intros; omega
theorem linear₆ {x₁ x₂ : Int} : x₁ - x₂ < x₂ → x₂ = x₁ - x₂ → False := by intros; omega
theorem linear₇ {x₁ x₂ : Int} : x₁ < x₂ - x₁ → x₁ = x₂ - x₁ → False := by intros; omega
theorem linear₈ {x₁ x₂ : Int} : x₁ - x₂ = x₂ → x₂ < x₁ - x₂ → False := by intros; omega
theorem linear₉ {x₁ x₂ : Int} : x₁ - x₂ = x₂ → x₁ - x₂ < x₂ → False := by intros; omega
theorem linear₁₀ {x₁ x₂ : Int} : x₁ < x₂ → x₁ = x₂ → False := by intros; omega
theorem linear₁₁ {x₁ x₂ : Int} : x₁ = x₂ → x₂ < x₁ → False := by intros; omega
theorem linear₁₂ {x₁ x₂ : Int} : x₁ = x₂ → x₁ < x₂ → False := by intros; omega
theorem linear₁₃ {x₁ x₂ : Int} : x₁ = x₂ → 0 < x₂ → ¬(0 < x₁) → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem gcd_assignment_post_387718 (a b bound x y : Int) (multiple : Int → Prop) :
    (((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x = bound) ∧ y < x →
    ((0 < x - y ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple (x - y) ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (0 ≤ bound ∧ x - y < bound) := by
  refine
    let t₂₃ : Prop := 0 < y
    let t₃₀ (k₁ : Int) : Prop := multiple k₁
    let t₇ : Prop := ∀ k₁ : Int, ∀ k₂ : Int, t₃₀ k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))
    let t₅ : Prop := 0 < x ∧ t₂₃ ∧ t₇
    let t₁₆ : Prop := multiple x
    let t₁₇ : Prop := multiple y
    let t₁₄ : Prop := t₁₆ ∧ t₁₇
    let t₁₂ : Prop := multiple a ∧ multiple b
    let t₆ : Prop := t₁₄ ↔ t₁₂
    let t₄ : Prop := t₅ ∧ t₆
    let t₂₂ : Prop := x = bound
    let t₃ : Prop := t₄ ∧ t₂₂
    let t₂₁ : Prop := y < x
    let t₂ : Prop := t₃ ∧ t₂₁
    let t₃₁ : Int := x - y
    let t₂₉ : Prop := 0 < t₃₁
    let t₂₈ : Prop := t₂₉ ∧ t₂₃ ∧ t₇
    let t₁₈ : Prop := multiple t₃₁
    let t₁₅ : Prop := t₁₈ ∧ t₁₇
    let t₁₃ : Prop := t₁₅ ↔ t₁₂
    let t₂₇ : Prop := t₂₈ ∧ t₁₃
    let t₂₅ : Prop := 0 ≤ bound
    let t₂₄ : Prop := t₃₁ < bound
    let t₂₆ : Prop := t₂₅ ∧ t₂₄
    let t₂₀ : Prop := t₂₇ ∧ t₂₆
    let t₁ : Prop := t₂ → t₂₀
    let t₁₉ : Prop := t₁₆ ↔ t₁₈
    let t₈ : Prop := t₁₇ → t₁₉
    let t₁₀ : Prop := ∀ k₁ : Int, t₃₀ k₁ → (t₁₆ ↔ multiple (x - k₁))
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₀ : t₄ := c₇.1
      have c₁₃ : t₅ := c₁₀.1
      have c₁₄ : t₆ := c₁₀.2
      have c₁₉ : t₇ := c₁₃.2.2
      have c₃₄ : t₈ := (((c₁₉ x) : t₁₀) y)
      have c₃₅ (h₁ : t₁₂) (h₂ : ¬t₁₃) : False :=
        have h₅ : t₁₄ := (Iff.mpr c₁₄ h₁)
        have h₈ : t₁₇ := h₅.2
        (fun h₉ : t₁₈ => (fun h₆ : t₁₅ => h₂ (iff_of_true h₆ h₁) : ¬t₁₅) ⟨h₉, h₈⟩ : ¬t₁₈) (Iff.mp ((c₃₄ h₈) : t₁₉) (h₅.1 : t₁₆))
      have c₃₉ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ =>
        have h₄ : ¬t₁₂ := fun h₄ : t₁₂ => c₃₅ h₄ h₁
        have h₆ : t₁₅ := Evidence.denied fun h₆ : ¬t₁₅ => h₁ (iff_of_false h₆ h₄)
        have h₈ : t₁₇ := h₆.2
        (fun h₁₀ : t₁₆ => (fun h₅ : t₁₄ => h₄ (Iff.mp c₁₄ h₅) : ¬t₁₄) ⟨h₁₀, h₈⟩ : ¬t₁₆) (Iff.mpr ((c₃₄ h₈) : t₁₉) (h₆.1 : t₁₈))
      have c₄₂ : False :=
        have h₄ : t₂₁ := c₃.2
        have h₆ : t₂₂ := c₇.2
        have h₈ : t₂₃ := c₁₃.2.1
        have h₁₂ : ¬t₂₇ := fun h₁₂ : t₂₇ => (fun h₂ : t₂₀ => c₀ fun _ => h₂ : ¬t₂₀) ⟨h₁₂, (⟨(Evidence.denied fun h₁₀ : ¬t₂₅ => linear₂ h₄ h₆ h₈ h₁₀ : t₂₅), (Evidence.denied fun h₉ : ¬t₂₄ => linear₁ h₆ h₈ h₉ : t₂₄)⟩ : t₂₆)⟩
        linear₃ h₄ (fun h₁₆ : t₂₉ => (fun h₁₄ : t₂₈ => h₁₂ ⟨h₁₄, c₃₉⟩ : ¬t₂₈) ⟨h₁₆, h₈, c₁₉⟩ : ¬t₂₉)
      ?_
    exact c₄₂
  exact proof'

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem gcd_assignment_stable_34a081 (a b bound x₀ x y₀ y : Int) (multiple : Int → Prop) :
    ((0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b)) ∧ (0 ≤ bound ∧ x₀ < bound) →
    ((0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b) →
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x ≤ x₀ ∧ (x₀ = y₀ → x = y)) →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (0 ≤ bound ∧ x < bound) := by
  refine and_imp.mp ?_
  refine
    let t₁₅ : Prop := ∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))
    let t₁₆ : Prop := multiple a ∧ multiple b
    let t₆ : Prop := (0 < x₀ ∧ 0 < y₀ ∧ t₁₅) ∧ (multiple x₀ ∧ multiple y₀ ↔ t₁₆)
    let t₉ : Prop := 0 ≤ bound
    let t₁₀ : Prop := x₀ < bound
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₁ : Prop := (0 < x ∧ 0 < y ∧ t₁₅) ∧ (multiple x ∧ multiple y ↔ t₁₆)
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
        linear₄ (h₇.2 : t₁₀) (h₈.2.1 : t₁₂) (fun h₁₄ : t₁₄ => (fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₁₁), h₁₃⟩ : ¬t₁₃) ⟨(h₇.1 : t₉), h₁₄⟩ : ¬t₁₄)
      ?_
    exact c₁₅
  exact proof'

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem gcd_assignment_guar_10df77 (a b bound x y : Int) (multiple : Int → Prop) :
    (((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x = bound) ∧ y < x →
    ((0 < x - y ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple (x - y) ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (0 ≤ bound ∧ x - y < bound) →
    True ∧
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b) →
      ((0 < x - y ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple (x - y) ∧ multiple y ↔ multiple a ∧ multiple b)) ∧
      ((y = x → x = y) → (y = x - y → x - y = y)) ∧
      ((y = x → x = y) → y ≤ y ∧ (y = x - y → x - y = y)) ∧ (x = y → x - y = y)) := by
  refine and_imp.mp ?_
  refine
    let t₁₇ : Prop := 0 < y
    let t₁₈ : Prop := ∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))
    let t₁₉ : Prop := multiple y
    let t₂₀ : Prop := multiple a ∧ multiple b
    let t₂₁ : Prop := (0 < x ∧ t₁₇ ∧ t₁₈) ∧ (multiple x ∧ t₁₉ ↔ t₂₀)
    let t₇ : Prop := y < x
    let t₄ : Prop := (t₂₁ ∧ x = bound) ∧ t₇
    let t₂₂ : Int := x - y
    let t₈ : Prop := (0 < t₂₂ ∧ t₁₇ ∧ t₁₈) ∧ (multiple t₂₂ ∧ t₁₉ ↔ t₂₀)
    let t₅ : Prop := t₈ ∧ (0 ≤ bound ∧ t₂₂ < bound)
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := x = y
    let t₁₃ : Prop := y = t₂₂
    let t₁₄ : Prop := t₂₂ = y
    let t₁₂ : Prop := t₁₃ → t₁₄
    let t₁₁ : Prop := (y = x → t₉) → t₁₂
    let t₁₀ : Prop := t₉ → t₁₄
    let t₆ : Prop := t₈ ∧ t₁₁ ∧ t₁₁ ∧ t₁₀
    let t₃ : Prop := t₂₁ → t₆
    let t₁ : Prop := t₂ → t₃
    let t₁₅ : Prop := t₂₂ < y
    let t₁₆ : Prop := y < t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) fun _ => h₆ : ¬t₆) ⟨((h₂.2 : t₅).1 : t₈), h₁₁, h₁₁, (fun h' => absurd h' (fun h₉ : t₉ => linear₅ ((h₂.1 : t₄).2 : t₇) h₉ : ¬t₉) : t₁₀)⟩
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => h₁₁ fun _ => h₁₂
        have h₁₃ : t₁₃ := Evidence.denied fun h₁₃ : ¬t₁₃ => h₁₂ fun h' => absurd h' h₁₃
        Evidence.trichotomy (fun h₁₄ : t₁₄ => h₁₂ fun _ => h₁₄ : ¬t₁₄) (fun h₁₅ : t₁₅ => linear₆ h₁₅ h₁₃ : ¬t₁₅) (fun h₁₆ : t₁₆ => linear₇ h₁₆ h₁₃ : ¬t₁₆)
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem gcd_assignment_stable_f1c8e8 (a b x₀ x y₀ y : Int) (multiple : Int → Prop) :
    ((0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b)) ∧ x₀ = y₀ →
    ((0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b) →
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x ≤ x₀ ∧ (x₀ = y₀ → x = y)) →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x = y := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := ∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))
    let t₁₃ : Prop := multiple a ∧ multiple b
    let t₆ : Prop := (0 < x₀ ∧ 0 < y₀ ∧ t₁₂) ∧ (multiple x₀ ∧ multiple y₀ ↔ t₁₃)
    let t₇ : Prop := x₀ = y₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₉ : Prop := (0 < x ∧ 0 < y ∧ t₁₂) ∧ (multiple x ∧ multiple y ↔ t₁₃)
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
theorem gcd_assignment_guar_e3e8ce (a b x y : Int) (multiple : Int → Prop) :
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x = y →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x = y →
    True ∧
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b) →
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧
      ((y = x → x = y) → (y = x → x = y)) ∧ ((y = x → x = y) → y ≤ y ∧ (y = x → x = y)) ∧
      (x = y → x = y)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 5 (consequence): the process is enabled before its first step. -/
theorem gcd_consequence_enabled_first_c2398a (a b x y : Int) (multiple : Int → Prop) :
    (0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b) →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b) → (y < x ∧ True) ∨ (x = y ∧ True)) →
    (y < x ∧ True) ∨ (x = y ∧ True) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := (0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧ (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)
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
theorem gcd_wait_stable_fc1287 (a b x₀ x y₀ y : Int) (multiple : Int → Prop) :
    (0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b) →
    ((0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b) →
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x ≤ x₀ ∧ (x₀ = y₀ → x = y)) →
    (0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := ∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))
    let t₈ : Prop := multiple a ∧ multiple b
    let t₄ : Prop := (0 < x₀ ∧ 0 < y₀ ∧ t₇) ∧ (multiple x₀ ∧ multiple y₀ ↔ t₈)
    let t₃ : Prop := (0 < x ∧ 0 < y ∧ t₇) ∧ (multiple x ∧ multiple y ↔ t₈)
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
theorem gcd_assignment_post_4332ff (a b bound_1 x y : Int) (multiple : Int → Prop) :
    ((((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (y = x → x = y)) ∧ y = bound_1) ∧
      x < y →
    ((0 < x ∧ 0 < y - x ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple (y - x) ↔ multiple a ∧ multiple b)) ∧
      (0 ≤ bound_1 ∧ y - x < bound_1) ∧ (y - x = x → x = y - x) := by
  refine
    let t₂₉ : Prop := 0 < x
    let t₃₆ (k₁ : Int) : Prop := multiple k₁
    let t₈ : Prop := ∀ k₁ : Int, ∀ k₂ : Int, t₃₆ k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))
    let t₆ : Prop := t₂₉ ∧ 0 < y ∧ t₈
    let t₂₂ : Prop := multiple x
    let t₂₃ : Prop := multiple y
    let t₂₀ : Prop := t₂₂ ∧ t₂₃
    let t₁₈ : Prop := multiple a ∧ multiple b
    let t₇ : Prop := t₂₀ ↔ t₁₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₅ : Prop := t₄ ∧ (y = x → x = y)
    let t₂₈ : Prop := y = bound_1
    let t₃ : Prop := t₅ ∧ t₂₈
    let t₂₇ : Prop := x < y
    let t₂ : Prop := t₃ ∧ t₂₇
    let t₃₇ : Int := y - x
    let t₃₅ : Prop := 0 < t₃₇
    let t₃₄ : Prop := t₂₉ ∧ t₃₅ ∧ t₈
    let t₂₄ : Prop := multiple t₃₇
    let t₂₁ : Prop := t₂₂ ∧ t₂₄
    let t₁₉ : Prop := t₂₁ ↔ t₁₈
    let t₃₃ : Prop := t₃₄ ∧ t₁₉
    let t₃₁ : Prop := 0 ≤ bound_1
    let t₃₀ : Prop := t₃₇ < bound_1
    let t₃₂ : Prop := t₃₁ ∧ t₃₀
    let t₁₀ : Prop := t₃₇ = x
    let t₁₁ : Prop := x = t₃₇
    let t₉ : Prop := t₁₀ → t₁₁
    let t₂₆ : Prop := t₃₃ ∧ t₃₂ ∧ t₉
    let t₁ : Prop := t₂ → t₂₆
    let t₁₂ : Prop := x < t₃₇
    let t₁₃ : Prop := t₃₇ < x
    let t₂₅ : Prop := t₂₃ ↔ t₂₄
    let t₁₄ : Prop := t₂₂ → t₂₅
    let t₁₆ : Prop := ∀ k₁ : Int, t₃₆ k₁ → (t₂₃ ↔ multiple (y - k₁))
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₁ : t₄ := (c₇.1 : t₅).1
      have c₁₄ : t₆ := c₁₁.1
      have c₁₅ : t₇ := c₁₁.2
      have c₂₀ : t₈ := c₁₄.2.2
      have c₂₈ : t₉ := Evidence.denied fun h₁ : ¬t₉ =>
        have h₂ : t₁₀ := Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂
        Evidence.trichotomy (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (fun h₄ : t₁₂ => linear₈ h₂ h₄ : ¬t₁₂) (fun h₅ : t₁₃ => linear₉ h₂ h₅ : ¬t₁₃)
      have c₄₁ : t₁₄ := (((c₂₀ y) : t₁₆) x)
      have c₄₂ (h₁ : t₁₈) (h₂ : ¬t₁₉) : False :=
        have h₅ : t₂₀ := (Iff.mpr c₁₅ h₁)
        have h₇ : t₂₂ := h₅.1
        (fun h₉ : t₂₄ => (fun h₆ : t₂₁ => h₂ (iff_of_true h₆ h₁) : ¬t₂₁) ⟨h₇, h₉⟩ : ¬t₂₄) (Iff.mp ((c₄₁ h₇) : t₂₅) (h₅.2 : t₂₃))
      have c₄₆ : t₁₉ := Evidence.denied fun h₁ : ¬t₁₉ =>
        have h₄ : ¬t₁₈ := fun h₄ : t₁₈ => c₄₂ h₄ h₁
        have h₆ : t₂₁ := Evidence.denied fun h₆ : ¬t₂₁ => h₁ (iff_of_false h₆ h₄)
        have h₇ : t₂₂ := h₆.1
        (fun h₁₀ : t₂₃ => (fun h₅ : t₂₀ => h₄ (Iff.mp c₁₅ h₅) : ¬t₂₀) ⟨h₇, h₁₀⟩ : ¬t₂₃) (Iff.mpr ((c₄₁ h₇) : t₂₅) (h₆.2 : t₂₄))
      have c₄₉ : False :=
        have h₄ : t₂₇ := c₃.2
        have h₆ : t₂₈ := c₇.2
        have h₈ : t₂₉ := c₁₄.1
        have h₁₃ : ¬t₃₃ := fun h₁₃ : t₃₃ => (fun h₂ : t₂₆ => c₀ fun _ => h₂ : ¬t₂₆) ⟨h₁₃, (⟨(Evidence.denied fun h₁₀ : ¬t₃₁ => linear₂ h₄ h₆ h₈ h₁₀ : t₃₁), (Evidence.denied fun h₉ : ¬t₃₀ => linear₁ h₆ h₈ h₉ : t₃₀)⟩ : t₃₂), c₂₈⟩
        linear₃ h₄ (fun h₁₇ : t₃₅ => (fun h₁₅ : t₃₄ => h₁₃ ⟨h₁₅, c₄₆⟩ : ¬t₃₄) ⟨h₈, h₁₇, c₂₀⟩ : ¬t₃₅)
      ?_
    exact c₄₉
  exact proof'

/-- Step 7 (assignment): the rely keeps the postcondition. -/
theorem gcd_assignment_stable_6455a2 (a b bound_1 x₀ x y₀ y : Int) (multiple : Int → Prop) :
    ((0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b)) ∧ (0 ≤ bound_1 ∧ y₀ < bound_1) ∧
      (y₀ = x₀ → x₀ = y₀) →
    ((0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b) →
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧
      ((y₀ = x₀ → x₀ = y₀) → (y = x → x = y)) ∧
      ((y₀ = x₀ → x₀ = y₀) → y ≤ y₀ ∧ (y = x → x = y)) ∧ (x₀ = y₀ → x = y)) →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (0 ≤ bound_1 ∧ y < bound_1) ∧
      (y = x → x = y) := by
  refine and_imp.mp ?_
  refine
    let t₂₀ : Prop := ∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))
    let t₂₁ : Prop := multiple a ∧ multiple b
    let t₆ : Prop := (0 < x₀ ∧ 0 < y₀ ∧ t₂₀) ∧ (multiple x₀ ∧ multiple y₀ ↔ t₂₁)
    let t₁₀ : Prop := 0 ≤ bound_1
    let t₁₁ : Prop := y₀ < bound_1
    let t₇ : Prop := t₁₀ ∧ t₁₁
    let t₂₂ : Prop := x₀ = y₀
    let t₈ : Prop := y₀ = x₀ → t₂₂
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₁₂ : Prop := (0 < x ∧ 0 < y ∧ t₂₀) ∧ (multiple x ∧ multiple y ↔ t₂₁)
    let t₂₃ : Prop := x = y
    let t₁₅ : Prop := y = x → t₂₃
    let t₁₃ : Prop := t₈ → t₁₅
    let t₁₈ : Prop := y ≤ y₀
    let t₁₆ : Prop := t₁₈ ∧ t₁₅
    let t₁₄ : Prop := t₈ → t₁₆
    let t₉ : Prop := t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ (t₂₂ → t₂₃)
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
        linear₄ (h₇.2 : t₁₁) ((((h₉.2.2.1 : t₁₄) h₈) : t₁₆).1 : t₁₈) h₁₉
      ?_
    exact c₂₀
  exact proof'

/-- Step 7 (assignment): the step satisfies the guarantee. -/
theorem gcd_assignment_guar_fa7841 (a b bound_1 x y : Int) (multiple : Int → Prop) :
    ((((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (y = x → x = y)) ∧ y = bound_1) ∧
      x < y →
    ((0 < x ∧ 0 < y - x ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple (y - x) ↔ multiple a ∧ multiple b)) ∧
      (0 ≤ bound_1 ∧ y - x < bound_1) ∧ (y - x = x → x = y - x) →
    True ∧
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b) →
      ((0 < x ∧ 0 < y - x ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple (y - x) ↔ multiple a ∧ multiple b)) ∧ x ≤ x ∧ (x = y → x = y - x)) := by
  refine and_imp.mp ?_
  refine
    let t₁₁ : Prop := 0 < x
    let t₁₂ : Prop := ∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))
    let t₁₃ : Prop := multiple x
    let t₁₄ : Prop := multiple a ∧ multiple b
    let t₁₅ : Prop := (t₁₁ ∧ 0 < y ∧ t₁₂) ∧ (t₁₃ ∧ multiple y ↔ t₁₄)
    let t₁₀ : Prop := x = y
    let t₇ : Prop := x < y
    let t₄ : Prop := ((t₁₅ ∧ (y = x → t₁₀)) ∧ y = bound_1) ∧ t₇
    let t₁₆ : Int := y - x
    let t₈ : Prop := (t₁₁ ∧ 0 < t₁₆ ∧ t₁₂) ∧ (t₁₃ ∧ multiple t₁₆ ↔ t₁₄)
    let t₁₇ : Prop := x = t₁₆
    let t₅ : Prop := t₈ ∧ (0 ≤ bound_1 ∧ t₁₆ < bound_1) ∧ (t₁₆ = x → t₁₇)
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := t₁₀ → t₁₇
    let t₆ : Prop := t₈ ∧ t₉
    let t₃ : Prop := t₁₅ → t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₀ : t₁₀ := Evidence.denied fun h₁₀ : ¬t₁₀ => (fun h₉ : t₉ => (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) fun _ => h₆ : ¬t₆) ⟨((h₂.2 : t₅).1 : t₈), h₉⟩ : ¬t₉) fun h' => absurd h' h₁₀
        linear₁₀ ((h₂.1 : t₄).2 : t₇) h₁₀
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 9 (assignment): the step establishes the postcondition. -/
theorem gcd_assignment_post_d78f8f (a b x y : Int) (multiple : Int → Prop) :
    (((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (y = x → x = y)) ∧ y = x →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x = y := by
  refine
    let t₆ : Prop := (0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧ (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)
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
theorem gcd_assignment_stable_2aafcf (a b x₀ x y₀ y : Int) (multiple : Int → Prop) :
    ((0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b)) ∧ x₀ = y₀ →
    ((0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b) →
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧
      ((y₀ = x₀ → x₀ = y₀) → (y = x → x = y)) ∧
      ((y₀ = x₀ → x₀ = y₀) → y ≤ y₀ ∧ (y = x → x = y)) ∧ (x₀ = y₀ → x = y)) →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x = y := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := ∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))
    let t₁₃ : Prop := multiple a ∧ multiple b
    let t₆ : Prop := (0 < x₀ ∧ 0 < y₀ ∧ t₁₂) ∧ (multiple x₀ ∧ multiple y₀ ↔ t₁₃)
    let t₇ : Prop := x₀ = y₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₉ : Prop := (0 < x ∧ 0 < y ∧ t₁₂) ∧ (multiple x ∧ multiple y ↔ t₁₃)
    let t₁₄ : Prop := y₀ = x₀ → t₇
    let t₁₁ : Prop := x = y
    let t₁₅ : Prop := y = x → t₁₁
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₄ → t₁₅) ∧ (t₁₄ → y ≤ y₀ ∧ t₁₅) ∧ t₁₀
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
theorem gcd_assignment_guar_e6ab1e (a b x y : Int) (multiple : Int → Prop) :
    (((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (y = x → x = y)) ∧ y = x →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x = y →
    True ∧
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b) →
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x ≤ x ∧ (x = y → x = y)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 11 (consequence): the premise's postcondition gives the postcondition. -/
theorem gcd_consequence_post_d5dd66 (a b bound_1 x y : Int) (multiple : Int → Prop) :
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (0 ≤ bound_1 ∧ y < bound_1) ∧
      (y = x → x = y) →
    (((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (y = x → x = y)) ∧
      (0 ≤ bound_1 ∧ y < bound_1) := by
  refine
    let t₄ : Prop := (0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧ (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)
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
theorem gcd_consequence_enabled_first_c0366e (a b x y : Int) (multiple : Int → Prop) :
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (y = x → x = y) →
    (((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (y = x → x = y) → (x < y ∧ True) ∨
      (y = x ∧ True)) →
    (x < y ∧ True) ∨ (y = x ∧ True) := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := y = x
    let t₄ : Prop := ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧ (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (t₆ → x = y)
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
theorem gcd_wait_stable_40fead (a b x₀ x y₀ y : Int) (multiple : Int → Prop) :
    ((0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b)) ∧ (y₀ = x₀ → x₀ = y₀) →
    ((0 < x₀ ∧ 0 < y₀ ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x₀ ∧ multiple y₀ ↔ multiple a ∧ multiple b) →
      ((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧
      ((y₀ = x₀ → x₀ = y₀) → (y = x → x = y)) ∧
      ((y₀ = x₀ → x₀ = y₀) → y ≤ y₀ ∧ (y = x → x = y)) ∧ (x₀ = y₀ → x = y)) →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (y = x → x = y) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := ∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))
    let t₁₃ : Prop := multiple a ∧ multiple b
    let t₆ : Prop := (0 < x₀ ∧ 0 < y₀ ∧ t₁₂) ∧ (multiple x₀ ∧ multiple y₀ ↔ t₁₃)
    let t₁₄ : Prop := x₀ = y₀
    let t₇ : Prop := y₀ = x₀ → t₁₄
    let t₄ : Prop := t₆ ∧ t₇
    let t₉ : Prop := (0 < x ∧ 0 < y ∧ t₁₂) ∧ (multiple x ∧ multiple y ↔ t₁₃)
    let t₁₅ : Prop := x = y
    let t₁₁ : Prop := y = x → t₁₅
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₇ → y ≤ y₀ ∧ t₁₁) ∧ (t₁₄ → t₁₅)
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
theorem gcd_parallel_pre_fb9dec (a b x y : Int) (multiple : Int → Prop) :
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (y = x → x = y) →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧
      (((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (y = x → x = y)) := by
  refine
    let t₄ : Prop := (0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧ (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)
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
theorem gcd_consequence_post_32a138 (a b x y : Int) (multiple : Int → Prop) :
    (((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x = y) ∧
      (((0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ →
      (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ x = y) →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧
      (x = y ∧ 0 < x ∧ (multiple x ↔ multiple a ∧ multiple b)) := by
  refine
    let t₁₁ : Prop := 0 < x
    let t₁₀ : Prop := t₁₁ ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))
    let t₁₂ : Prop := multiple x
    let t₁₆ : Prop := multiple y
    let t₁₇ : Prop := t₁₂ ∧ t₁₆
    let t₁₅ : Prop := multiple a ∧ multiple b
    let t₆ : Prop := t₁₇ ↔ t₁₅
    let t₄ : Prop := t₁₀ ∧ t₆
    let t₅ : Prop := x = y
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₂ ∧ t₂
    let t₇ : Prop := t₁₂ ↔ t₁₅
    let t₉ : Prop := t₅ ∧ t₁₁ ∧ t₇
    let t₈ : Prop := t₄ ∧ t₉
    let t₁ : Prop := t₃ → t₈
    let t₁₄ : Prop := t₁₂ ↔ t₁₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅ : t₂ := (Evidence.denied fun h₃ : ¬t₃ => c₀ fun h' => absurd h' h₃ : t₃).1
      have c₈ : t₄ := c₅.1
      have c₉ : t₅ := c₅.2
      have c₁₃ : t₆ := c₈.2
      have c₁₇ : ¬t₇ := fun h₁ : t₇ => (fun h₅ : t₉ => (fun h₃ : t₈ => c₀ fun _ => h₃ : ¬t₈) ⟨c₈, h₅⟩ : ¬t₉) ⟨c₉, ((c₈.1 : t₁₀).1 : t₁₁), h₁⟩
      have c₂₃ : ¬t₁₂ := fun h₁ : t₁₂ => (fun h₈ : t₁₇ => (fun h₆ : t₁₅ => c₁₇ (iff_of_true h₁ h₆) : ¬t₁₅) (Iff.mp c₁₃ h₈) : ¬t₁₇) ⟨h₁, ((Iff.mp (Evidence.denied fun h₃ : ¬t₁₄ => Evidence.flag (Eq.refl multiple) c₉ h₃ : t₁₄) h₁) : t₁₆)⟩
      have c₂₅ : False := c₂₃ ((Iff.mpr c₁₃ (Evidence.denied fun h₃ : ¬t₁₅ => c₁₇ (iff_of_false c₂₃ h₃) : t₁₅)) : t₁₇).1
      ?_
    exact c₂₅
  exact proof'

/-- Step 17 (consequence): the precondition gives the premise's precondition. -/
theorem gcd_consequence_pre_d1ff1a (a b x y : Int) (multiple : Int → Prop) :
    x = a ∧ y = b ∧ 0 < a ∧ 0 < b ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))) →
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧ (y = x → x = y) := by
  refine
    let t₃ : Prop := x = a
    let t₄ : Prop := y = b
    let t₂₁ : Prop := 0 < a
    let t₂₂ : Prop := 0 < b
    let t₂₃ : Prop := ∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂))
    let t₂ : Prop := t₃ ∧ t₄ ∧ t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₂₇ : Prop := 0 < x
    let t₂₆ : Prop := 0 < y
    let t₂₅ : Prop := t₂₇ ∧ t₂₆ ∧ t₂₃
    let t₁₉ : Prop := multiple x
    let t₁₀ : Prop := multiple y
    let t₁₇ : Prop := t₁₉ ∧ t₁₀
    let t₁₈ : Prop := multiple a
    let t₁₁ : Prop := multiple b
    let t₁₅ : Prop := t₁₈ ∧ t₁₁
    let t₁₆ : Prop := t₁₇ ↔ t₁₅
    let t₂₄ : Prop := t₂₅ ∧ t₁₆
    let t₆ : Prop := y = x
    let t₇ : Prop := x = y
    let t₅ : Prop := t₆ → t₇
    let t₂₀ : Prop := t₂₄ ∧ t₅
    let t₁ : Prop := t₂ → t₂₀
    let t₈ : Prop := x < y
    let t₉ : Prop := y < x
    let t₁₃ : Prop := t₁₀ ↔ t₁₁
    let t₁₄ : Prop := t₁₉ ↔ t₁₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₀ : t₃ := c₃.1
      have c₁₁ : t₄ := c₃.2.1
      have c₁₇ : t₅ := Evidence.denied fun h₁ : ¬t₅ =>
        have h₂ : t₆ := Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂
        Evidence.trichotomy (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (fun h₄ : t₈ => linear₁₁ h₂ h₄ : ¬t₈) (fun h₅ : t₉ => linear₁₂ h₂ h₅ : ¬t₉)
      have c₂₇ (h₁ : ¬t₁₀) (h₂ : t₁₁) : False := h₁ (Iff.mpr (Evidence.denied fun h₄ : ¬t₁₃ => Evidence.flag (Eq.refl multiple) c₁₁ h₄ : t₁₃) h₂)
      have c₃₁ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => Evidence.flag (Eq.refl multiple) c₁₀ h₁
      have c₃₂ (h₁ : t₁₅) (h₂ : ¬t₁₆) : False := (fun h₄ : t₁₇ => h₂ (iff_of_true h₄ h₁) : ¬t₁₇) ⟨((Iff.mpr c₃₁ (h₁.1 : t₁₈)) : t₁₉), (Evidence.denied fun h₈ : ¬t₁₀ => c₂₇ h₈ (h₁.2 : t₁₁) : t₁₀)⟩
      have c₃₆ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₅ : ¬t₁₅ := fun h₅ : t₁₅ => c₃₂ h₅ h₁
        have h₆ : t₁₇ := Evidence.denied fun h₆ : ¬t₁₇ => h₁ (iff_of_false h₆ h₅)
        h₅ ⟨((Iff.mp c₃₁ (h₆.1 : t₁₉)) : t₁₈), ((Iff.mp (Evidence.denied fun h₃ : ¬t₁₃ => Evidence.flag (Eq.refl multiple) c₁₁ h₃ : t₁₃) (h₆.2 : t₁₀)) : t₁₁)⟩
      have c₄₀ : False :=
        have h₁₃ : ¬t₂₇ := fun h₁₃ : t₂₇ => (fun h₁₀ : t₂₅ => (fun h₈ : t₂₄ => (fun h₂ : t₂₀ => c₀ fun _ => h₂ : ¬t₂₀) ⟨h₈, c₁₇⟩ : ¬t₂₄) ⟨h₁₀, c₃₆⟩ : ¬t₂₅) ⟨h₁₃, (Evidence.denied fun h₁₂ : ¬t₂₆ => linear₁₃ c₁₁ (c₃.2.2.2.1 : t₂₂) h₁₂ : t₂₆), (c₃.2.2.2.2 : t₂₃)⟩
        linear₁₃ c₁₀ (c₃.2.2.1 : t₂₁) h₁₃
      ?_
    exact c₄₀
  exact proof'

/-- Step 17 (consequence): the premise's postcondition gives the postcondition. -/
theorem gcd_consequence_post_fda743 (a b x y : Int) (multiple : Int → Prop) :
    ((0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)) ∧
      (x = y ∧ 0 < x ∧ (multiple x ↔ multiple a ∧ multiple b)) →
    x = y ∧ 0 < x ∧ (multiple x ↔ multiple a ∧ multiple b) := by
  refine
    let t₄ : Prop := 0 < x
    let t₅ : Prop := multiple x
    let t₆ : Prop := multiple a ∧ multiple b
    let t₃ : Prop := x = y ∧ t₄ ∧ (t₅ ↔ t₆)
    let t₂ : Prop := ((t₄ ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧ (t₅ ∧ multiple y ↔ t₆)) ∧ t₃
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
theorem gcd_consequence_enabled_first_27c0b3 (a b x y : Int) (multiple : Int → Prop) :
    let s₁ : Prop := (0 < x ∧ 0 < y ∧
      (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧
      (multiple x ∧ multiple y ↔ multiple a ∧ multiple b);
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
    let t₁₆ : Prop := (0 < x ∧ 0 < y ∧ (∀ k₁ : Int, ∀ k₂ : Int, multiple k₂ → (multiple k₁ ↔ multiple (k₁ - k₂)))) ∧ (multiple x ∧ multiple y ↔ multiple a ∧ multiple b)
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
        have h₇ : ¬t₇ := fun h₇ : t₇ => (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ (Or.inr (Or.inl h₃)) : ¬t₃) ⟨h₆, (fun h₅ : t₅ => (fun h₄ : t₄ => linear₁₁ h₄ h₁ : ¬t₄) h₅.2 : ¬t₅)⟩ : ¬t₆) ⟨h₇, h₇⟩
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
