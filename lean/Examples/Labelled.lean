/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim labelled, statement 7f24959207c65fd05627e514d3d61fefaecae93b50ec7bab73e91be162b72857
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

theorem linear₁ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → ¬(x₁ - x₂ ≤ 1) → False := by intros; omega
theorem linear₂ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → ¬(0 ≤ x₁ - x₂) → False := by intros; omega
theorem linear₃ {x₁ x₂ : Int} : 0 ≤ x₁ - x₂ → x₁ - x₂ < 0 → False := by intros; omega
theorem linear₄ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → 0 < x₁ - x₂ → False := by intros; omega
theorem linear₅ {x₁ x₂ : Int} : 0 ≤ x₁ - x₂ → ¬(0 ≤ x₁ + 1 - x₂) → False := by intros; omega
theorem linear₆ {x₁ : Int} : x₁ = 0 → x₁ = 1 → False := by intros; omega
theorem linear₇ {x₁ x₂ x₃ : Int} : x₁ - x₂ = x₃ → ¬(x₁ + 1 - x₂ ≤ 1) → x₃ = 0 → False := by intros; omega
theorem linear₈ {x₁ x₂ : Int} : x₁ + 1 - x₂ ≤ 1 → 1 < x₁ + 1 - x₂ → False := by intros; omega
theorem linear₉ {x₁ x₂ : Int} : 0 ≤ x₁ - x₂ → x₁ + 1 - x₂ < 1 → False := by intros; omega
theorem linear₁₀ {x₁ x₂ : Int} : ¬(0 ≤ x₁ + 1 - x₂) → 0 ≤ x₁ - x₂ → False := by intros; omega
theorem linear₁₁ {x₁ x₂ : Int} : x₁ - x₂ = 1 → ¬(0 ≤ x₁ - (x₂ + 1)) → False := by intros; omega
theorem linear₁₂ {x₁ x₂ : Int} : x₁ - x₂ = 1 → ¬(x₁ - (x₂ + 1) ≤ 1) → False := by intros; omega
theorem linear₁₃ {x₁ x₂ x₃ : Int} : x₁ - x₂ = 1 → x₃ < x₁ - (x₂ + 1) → x₃ = 0 → False := by intros; omega
theorem linear₁₄ {x₁ x₂ x₃ : Int} : x₁ - x₂ = 1 → x₁ - (x₂ + 1) < x₃ → x₃ = 0 → False := by intros; omega
theorem linear₁₅ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₁₆ {x₁ : Int} : x₁ < 3 → 2 < x₁ → False := by intros; omega
theorem linear₁₇ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega
theorem linear₁₈ {x₁ : Int} : 1 < x₁ → x₁ < 2 → False := by intros; omega
theorem linear₁₉ {x₁ : Int} : x₁ < 1 → 0 < x₁ → False := by intros; omega

/-- Step 0 (network): the precondition gives the invariant. -/
theorem labelled_network_pre_a54afb (answered asked : Int) :
    asked = 0 ∧ answered = 0 →
    ((0 : Int) = 0 ∨ (0 : Int) = 1 → (0 : Int) = 0) ∧ ((0 : Int) = 2 ↔ ¬((0 : Int) = 0)) ∧
      asked - answered = ifElse ((0 : Int) = 1 ∨ (0 : Int) = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 3 ∧ (0 : Int) ≤ 0 ∧ (0 : Int) < 3) := by
  refine
    let t₄ : Prop := asked = 0
    let t₅ : Prop := answered = 0
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₂ : Int := asked - answered
    let t₉ : Prop := t₁₂ = 0
    let t₇ : Prop := 0 ≤ t₁₂
    let t₆ : Prop := t₁₂ ≤ 1
    let t₈ : Prop := t₇ ∧ t₆
    let t₃ : Prop := t₉ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := t₁₂ < 0
    let t₁₁ : Prop := 0 < t₁₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₇ : t₇ := Evidence.denied fun h₇ : ¬t₇ => linear₂ h₄ h₅ h₇
        have h₁₁ : t₁₁ := Evidence.denied fun h₁₁ : ¬t₁₁ => Evidence.trichotomy (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₉, (⟨h₇, (Evidence.denied fun h₆ : ¬t₆ => linear₁ h₄ h₅ h₆ : t₆)⟩ : t₈)⟩ : ¬t₉) (fun h₁₀ : t₁₀ => linear₃ h₇ h₁₀ : ¬t₁₀) h₁₁
        linear₄ h₄ h₅ h₁₁
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 0 (network): move 0 keeps the invariant. -/
theorem labelled_network_move0_invariant_59d658 (answered asked at1 : Int) :
    ((0 : Int) = 0 ∨ (0 : Int) = 1 → at1 = 0) ∧ ((0 : Int) = 2 ↔ ¬(at1 = 0)) ∧
      asked - answered = ifElse ((0 : Int) = 1 ∨ at1 = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 3 ∧ 0 ≤ at1 ∧ at1 < 3) →
    ((1 : Int) = 0 ∨ (1 : Int) = 1 → at1 = 0) ∧ ((1 : Int) = 2 ↔ ¬(at1 = 0)) ∧
      asked + 1 - answered = ifElse ((1 : Int) = 1 ∨ at1 = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked + 1 - answered ∧ asked + 1 - answered ≤ 1) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 3 ∧ 0 ≤ at1 ∧ at1 < 3) := by
  refine
    let t₄ : Prop := at1 = 0
    let t₅ : Prop := False ↔ ¬t₄
    let t₁₈ : Int := asked - answered
    let t₁₁ : Prop := at1 = 1
    let t₁₉ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₆ : Prop := t₁₈ = t₁₉
    let t₉ : Prop := 0 ≤ t₁₈
    let t₇ : Prop := t₉ ∧ t₁₈ ≤ 1
    let t₈ : Prop := 0 ≤ at1 ∧ at1 < 3
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₂₀ : Int := asked + 1 - answered
    let t₁₅ : Prop := t₂₀ = 1
    let t₁₀ : Prop := 0 ≤ t₂₀
    let t₁₃ : Prop := t₂₀ ≤ 1
    let t₁₄ : Prop := t₁₀ ∧ t₁₃
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₁₅ ∧ t₁₄ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    let t₁₂ : Prop := t₁₉ = 0
    let t₁₆ : Prop := 1 < t₂₀
    let t₁₇ : Prop := t₂₀ < 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : t₉ := (h₂.2.2.2.1 : t₇).1
        have h₁₃ : t₁₃ := Evidence.denied fun h₁₃ : ¬t₁₃ => linear₇ (h₂.2.2.1 : t₆) h₁₃ ((ifElse_neg (fun h₁₁ : t₁₁ => linear₆ h₄ h₁₁ : ¬t₁₁)) : t₁₂)
        have h₁₅ : ¬t₁₅ := fun h₁₅ : t₁₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₄, (h₂.2.1 : t₅), h₁₅, (⟨(Evidence.denied fun h₁₀ : ¬t₁₀ => linear₅ h₉ h₁₀ : t₁₀), h₁₃⟩ : t₁₄), (h₂.2.2.2.2 : t₈)⟩
        linear₉ h₉ (Evidence.denied fun h₁₇ : ¬t₁₇ => Evidence.trichotomy h₁₅ h₁₇ (fun h₁₆ : t₁₆ => linear₈ h₁₃ h₁₆ : ¬t₁₆) : t₁₇)
      ?_
    exact c₁₈
  evaluate_from proof'

/-- Step 0 (network): move 0 satisfies the guarantee. -/
theorem labelled_network_move0_guar_e126b6 (answered asked at1 : Int) :
    ((0 : Int) = 0 ∨ (0 : Int) = 1 → at1 = 0) ∧ ((0 : Int) = 2 ↔ ¬(at1 = 0)) ∧
      asked - answered = ifElse ((0 : Int) = 1 ∨ at1 = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 3 ∧ 0 ≤ at1 ∧ at1 < 3) →
    True ∧ (0 ≤ asked + 1 - answered ∧ asked + 1 - answered ≤ 1) := by
  refine
    let t₄ : Prop := at1 = 0
    let t₁₂ : Int := asked - answered
    let t₁₀ : Prop := at1 = 1
    let t₁₃ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₅ : Prop := t₁₂ = t₁₃
    let t₇ : Prop := 0 ≤ t₁₂
    let t₆ : Prop := t₇ ∧ t₁₂ ≤ 1
    let t₂ : Prop := t₄ ∧ (False ↔ ¬t₄) ∧ t₅ ∧ t₆ ∧ (0 ≤ at1 ∧ at1 < 3)
    let t₁₄ : Int := asked + 1 - answered
    let t₈ : Prop := 0 ≤ t₁₄
    let t₉ : Prop := t₁₄ ≤ 1
    let t₃ : Prop := t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    let t₁₁ : Prop := t₁₃ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        linear₇ (h₂.2.2.1 : t₅) (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(Evidence.denied fun h₈ : ¬t₈ => linear₁₀ h₈ ((h₂.2.2.2.1 : t₆).1 : t₇) : t₈), h₉⟩ : ¬t₉) ((ifElse_neg (fun h₁₀ : t₁₀ => linear₆ (h₂.1 : t₄) h₁₀ : ¬t₁₀)) : t₁₁)
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 0 (network): move 1 keeps the invariant. -/
theorem labelled_network_move1_invariant_603d40 (answered asked at0 : Int) :
    (at0 = 0 ∨ at0 = 1 → (1 : Int) = 0) ∧ (at0 = 2 ↔ ¬((1 : Int) = 0)) ∧
      asked - answered = ifElse (at0 = 1 ∨ (1 : Int) = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧
      (0 ≤ at0 ∧ at0 < 3 ∧ (0 : Int) ≤ 1 ∧ (1 : Int) < 3) →
    (at0 = 0 ∨ at0 = 1 → (2 : Int) = 0) ∧ (at0 = 2 ↔ ¬((2 : Int) = 0)) ∧
      asked - (answered + 1) = ifElse (at0 = 1 ∨ (2 : Int) = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - (answered + 1) ∧ asked - (answered + 1) ≤ 1) ∧
      (0 ≤ at0 ∧ at0 < 3 ∧ (0 : Int) ≤ 2 ∧ (2 : Int) < 3) := by
  refine
    let t₉ : Prop := at0 = 1
    let t₈ : Prop := at0 = 0 ∨ t₉
    let t₄ : Prop := t₈ → False
    let t₅ : Prop := at0 = 2 ↔ True
    let t₁₇ : Int := asked - answered
    let t₆ : Prop := t₁₇ = 1
    let t₇ : Prop := 0 ≤ at0 ∧ at0 < 3
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ (0 ≤ t₁₇ ∧ t₁₇ ≤ 1) ∧ t₇
    let t₁₈ : Int := asked - (answered + 1)
    let t₁₉ : Int := ifElse t₉ (1 : Int) (0 : Int)
    let t₁₃ : Prop := t₁₈ = t₁₉
    let t₁₀ : Prop := 0 ≤ t₁₈
    let t₁₁ : Prop := t₁₈ ≤ 1
    let t₁₂ : Prop := t₁₀ ∧ t₁₁
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₁₃ ∧ t₁₂ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    let t₁₄ : Prop := t₁₉ = 0
    let t₁₅ : Prop := t₁₉ < t₁₈
    let t₁₆ : Prop := t₁₈ < t₁₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₆ : t₆ := h₂.2.2.1
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₄, (h₂.2.1 : t₅), h₁₃, (⟨(Evidence.denied fun h₁₀ : ¬t₁₀ => linear₁₁ h₆ h₁₀ : t₁₀), (Evidence.denied fun h₁₁ : ¬t₁₁ => linear₁₂ h₆ h₁₁ : t₁₁)⟩ : t₁₂), (h₂.2.2.2.2 : t₇)⟩
        have h₁₄ : t₁₄ := (ifElse_neg (fun h₉ : t₉ => (fun h₈ : t₈ => not_false (h₄ h₈) : ¬t₈) (Or.inr h₉) : ¬t₉))
        linear₁₄ h₆ (Evidence.denied fun h₁₆ : ¬t₁₆ => Evidence.trichotomy h₁₃ h₁₆ (fun h₁₅ : t₁₅ => linear₁₃ h₆ h₁₅ h₁₄ : ¬t₁₅) : t₁₆) h₁₄
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 1 satisfies the guarantee. -/
theorem labelled_network_move1_guar_2d074a (answered asked at0 : Int) :
    (at0 = 0 ∨ at0 = 1 → (1 : Int) = 0) ∧ (at0 = 2 ↔ ¬((1 : Int) = 0)) ∧
      asked - answered = ifElse (at0 = 1 ∨ (1 : Int) = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧
      (0 ≤ at0 ∧ at0 < 3 ∧ (0 : Int) ≤ 1 ∧ (1 : Int) < 3) →
    True ∧ (0 ≤ asked - (answered + 1) ∧ asked - (answered + 1) ≤ 1) := by
  refine
    let t₇ : Int := asked - answered
    let t₄ : Prop := t₇ = 1
    let t₂ : Prop := (at0 = 0 ∨ at0 = 1 → False) ∧ (at0 = 2 ↔ True) ∧ t₄ ∧ (0 ≤ t₇ ∧ t₇ ≤ 1) ∧ (0 ≤ at0 ∧ at0 < 3)
    let t₈ : Int := asked - (answered + 1)
    let t₅ : Prop := 0 ≤ t₈
    let t₆ : Prop := t₈ ≤ 1
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.1
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(Evidence.denied fun h₅ : ¬t₅ => linear₁₁ h₄ h₅ : t₅), (Evidence.denied fun h₆ : ¬t₆ => linear₁₂ h₄ h₆ : t₆)⟩
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 2 keeps the invariant. -/
theorem labelled_network_move2_invariant_b8906d (answered asked : Int) :
    ((1 : Int) = 0 ∨ (1 : Int) = 1 → (0 : Int) = 0) ∧ ((1 : Int) = 2 ↔ ¬((0 : Int) = 0)) ∧
      asked - answered = ifElse ((1 : Int) = 1 ∨ (0 : Int) = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 3 ∧ (0 : Int) ≤ 0 ∧ (0 : Int) < 3) →
    ((2 : Int) = 0 ∨ (2 : Int) = 1 → (1 : Int) = 0) ∧ ((2 : Int) = 2 ↔ ¬((1 : Int) = 0)) ∧
      asked - answered = ifElse ((2 : Int) = 1 ∨ (1 : Int) = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 3 ∧ (0 : Int) ≤ 1 ∧ (1 : Int) < 3) := by
  evaluate_from trivial

/-- Step 0 (network): move 2 satisfies the guarantee. -/
theorem labelled_network_move2_guar_bdabbd (answered asked : Int) :
    ((1 : Int) = 0 ∨ (1 : Int) = 1 → (0 : Int) = 0) ∧ ((1 : Int) = 2 ↔ ¬((0 : Int) = 0)) ∧
      asked - answered = ifElse ((1 : Int) = 1 ∨ (0 : Int) = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 3 ∧ (0 : Int) ≤ 0 ∧ (0 : Int) < 3) →
    True ∧ (0 ≤ asked - answered ∧ asked - answered ≤ 1) := by
  refine
    let t₄ : Int := asked - answered
    let t₃ : Prop := 0 ≤ t₄ ∧ t₄ ≤ 1
    let t₂ : Prop := t₄ = 1 ∧ t₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): move 3 keeps the invariant. -/
theorem labelled_network_move3_invariant_54400b (answered asked : Int) :
    ((2 : Int) = 0 ∨ (2 : Int) = 1 → (2 : Int) = 0) ∧ ((2 : Int) = 2 ↔ ¬((2 : Int) = 0)) ∧
      asked - answered = ifElse ((2 : Int) = 1 ∨ (2 : Int) = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 3 ∧ (0 : Int) ≤ 2 ∧ (2 : Int) < 3) →
    ((0 : Int) = 0 ∨ (0 : Int) = 1 → (0 : Int) = 0) ∧ ((0 : Int) = 2 ↔ ¬((0 : Int) = 0)) ∧
      asked - answered = ifElse ((0 : Int) = 1 ∨ (0 : Int) = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 3 ∧ (0 : Int) ≤ 0 ∧ (0 : Int) < 3) := by
  evaluate_from trivial

/-- Step 0 (network): move 3 satisfies the guarantee. -/
theorem labelled_network_move3_guar_bb8b11 (answered asked : Int) :
    ((2 : Int) = 0 ∨ (2 : Int) = 1 → (2 : Int) = 0) ∧ ((2 : Int) = 2 ↔ ¬((2 : Int) = 0)) ∧
      asked - answered = ifElse ((2 : Int) = 1 ∨ (2 : Int) = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 3 ∧ (0 : Int) ≤ 2 ∧ (2 : Int) < 3) →
    True ∧ (0 ≤ asked - answered ∧ asked - answered ≤ 1) := by
  refine
    let t₄ : Int := asked - answered
    let t₃ : Prop := 0 ≤ t₄ ∧ t₄ ≤ 1
    let t₂ : Prop := t₄ = 0 ∧ t₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): some move is possible, or all components can end. -/
theorem labelled_network_enabled_777141 (answered asked at0 at1 : Int) :
    (at0 = 0 ∨ at0 = 1 → at1 = 0) ∧ (at0 = 2 ↔ ¬(at1 = 0)) ∧
      asked - answered = ifElse (at0 = 1 ∨ at1 = 1) (1 : Int) (0 : Int) ∧
      (0 ≤ asked - answered ∧ asked - answered ≤ 1) ∧ (0 ≤ at0 ∧ at0 < 3 ∧ 0 ≤ at1 ∧ at1 < 3) →
    ((at0 = 0 ∧ True) ∨ (at1 = 1 ∧ True) ∨ ((at0 = 1 ∧ at1 = 0) ∧ True) ∨
      ((at0 = 2 ∧ at1 = 2) ∧ True)) ∨ (False ∧ False) := by
  refine
    let t₇ : Prop := at0 = 0
    let t₁₆ : Prop := at0 = 1
    let t₆ : Prop := at1 = 0
    let t₁₅ : Prop := at0 = 2
    let t₄ : Prop := t₁₅ ↔ ¬t₆
    let t₃₀ : Int := asked - answered
    let t₁₉ : Prop := at1 = 1
    let t₉ : Prop := 0 ≤ at0
    let t₁₀ : Prop := at0 < 3
    let t₂₁ : Prop := 0 ≤ at1
    let t₂₂ : Prop := at1 < 3
    let t₅ : Prop := t₉ ∧ t₁₀ ∧ t₂₁ ∧ t₂₂
    let t₂ : Prop := (t₇ ∨ t₁₆ → t₆) ∧ t₄ ∧ t₃₀ = ifElse (t₁₆ ∨ t₁₉) (1 : Int) (0 : Int) ∧ (0 ≤ t₃₀ ∧ t₃₀ ≤ 1) ∧ t₅
    let t₈ : Prop := t₁₆ ∧ t₆
    let t₂₄ : Prop := at1 = 2
    let t₂₀ : Prop := t₁₅ ∧ t₂₄
    let t₃ : Prop := t₇ ∨ t₁₉ ∨ t₈ ∨ t₂₀
    let t₁ : Prop := t₂ → t₃
    let t₁₁ : Prop := at0 < 0
    let t₁₂ : Prop := 2 < at0
    let t₁₃ : Prop := 0 < at0
    let t₁₄ : Prop := at0 < 1
    let t₁₇ : Prop := at0 < 2
    let t₁₈ : Prop := 1 < at0
    let t₂₃ : Prop := 2 < at1
    let t₂₅ : Prop := at1 < 2
    let t₂₆ : Prop := 1 < at1
    let t₂₇ : Prop := at1 < 1
    let t₂₈ : Prop := 0 < at1
    let t₂₉ : Prop := at1 < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₄ : ¬t₃ := fun h₁ : t₃ => c₀ fun _ => h₁
      have c₁₁ : t₄ := c₃.2.1
      have c₁₂ : t₅ := c₃.2.2.2.2
      have c₃₂ : ¬t₆ := fun h₁ : t₆ =>
        have h₁₁ : ¬t₁₄ := fun h₁₁ : t₁₄ => linear₁₇ (Evidence.denied fun h₁₀ : ¬t₁₃ => Evidence.trichotomy (fun h₃ : t₇ => c₄ (Or.inl h₃) : ¬t₇) (fun h₈ : t₁₁ => linear₁₅ (c₁₂.1 : t₉) h₈ : ¬t₁₁) h₁₀ : t₁₃) h₁₁
        have h₁₅ : t₁₇ := Evidence.denied fun h₁₅ : ¬t₁₇ => Evidence.trichotomy (fun h₁₃ : t₁₅ => (not_not_intro h₁) (Iff.mp c₁₁ h₁₃) : ¬t₁₅) h₁₅ (fun h₉ : t₁₂ => linear₁₆ (c₁₂.2.1 : t₁₀) h₉ : ¬t₁₂)
        have h₁₆ : t₁₈ := Evidence.denied fun h₁₆ : ¬t₁₈ => Evidence.trichotomy (fun h₁₄ : t₁₆ => (fun h₄ : t₈ => c₄ (Or.inr (Or.inr (Or.inl h₄))) : ¬t₈) ⟨h₁₄, h₁⟩ : ¬t₁₆) h₁₁ h₁₆
        linear₁₈ h₁₆ h₁₅
      have c₃₆ : False :=
        have h₁₂ : t₂₅ := Evidence.denied fun h₁₂ : ¬t₂₅ => Evidence.trichotomy (fun h₁₁ : t₂₄ => (fun h₃ : t₂₀ => c₄ (Or.inr (Or.inr (Or.inr h₃))) : ¬t₂₀) ⟨((Iff.mpr c₁₁ c₃₂) : t₁₅), h₁₁⟩ : ¬t₂₄) h₁₂ (fun h₇ : t₂₃ => linear₁₆ (c₁₂.2.2.2 : t₂₂) h₇ : ¬t₂₃)
        have h₁₄ : t₂₇ := Evidence.denied fun h₁₄ : ¬t₂₇ => Evidence.trichotomy (fun h₂ : t₁₉ => c₄ (Or.inr (Or.inl h₂)) : ¬t₁₉) h₁₄ (fun h₁₃ : t₂₆ => linear₁₈ h₁₃ h₁₂ : ¬t₂₆)
        linear₁₅ (c₁₂.2.2.1 : t₂₁) (Evidence.denied fun h₁₆ : ¬t₂₉ => Evidence.trichotomy c₃₂ h₁₆ (fun h₁₅ : t₂₈ => linear₁₉ h₁₄ h₁₅ : ¬t₂₈) : t₂₉)
      ?_
    exact c₃₆
  evaluate_from proof'

/-- Step 1 (conclude): the precondition gives the invariant. -/
theorem labelled_conclude_pre_0c2342 (answered asked : Int) :
    asked = 0 ∧ answered = 0 →
    0 ≤ asked - answered ∧ asked - answered ≤ 1 := by
  first | omega | grind (splits := 24)

end Obligations
