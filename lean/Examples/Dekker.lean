/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim dekker, statement a3c49aa9378a15960a7af8ef5421da12130255c349a2e0cfc61bc1a39c5e945a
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
theorem linear₃ {x₁ : Int} : ¬(x₁ ≤ 2) → ¬(1 ≤ x₁) → False := by intros; omega
theorem linear₄ {x₁ : Int} : x₁ < 6 → ¬(x₁ ≤ 5) → False := by intros; omega
theorem linear₅ {x₁ : Int} : 6 < x₁ → x₁ < 7 → False := by intros; omega
theorem linear₆ {x₁ : Int} : x₁ < 8 → 7 < x₁ → False := by intros; omega
theorem linear₇ {x₁ : Int} : 8 < x₁ → x₁ < 9 → False := by intros; omega
theorem linear₈ {x₁ : Int} : x₁ < 10 → 9 < x₁ → False := by intros; omega
theorem linear₉ {x₁ : Int} : x₁ = 5 → x₁ ≤ 2 → False := by intros; omega
theorem linear₁₀ {x₁ : Int} : x₁ = 5 → x₁ = 4 → False := by intros; omega
theorem linear₁₁ {x₁ : Int} : x₁ = 5 → x₁ = 6 → False := by intros; omega
theorem linear₁₂ {x₁ : Int} : x₁ = 5 → x₁ = 8 → False := by intros; omega
theorem linear₁₃ {x₁ : Int} : x₁ = 3 → ¬(3 ≤ x₁) → False := by intros; omega
theorem linear₁₄ {x₁ : Int} : x₁ = 5 → ¬(3 ≤ x₁) → False := by intros; omega
theorem linear₁₅ {x₁ : Int} : x₁ = 7 → ¬(3 ≤ x₁) → False := by intros; omega
theorem linear₁₆ {x₁ : Int} : x₁ = 9 → ¬(3 ≤ x₁) → False := by intros; omega
theorem linear₁₇ {x₁ : Int} : 3 ≤ x₁ → ¬(1 ≤ x₁) → False := by intros; omega
theorem linear₁₈ {x₁ : Int} : x₁ = 3 → ¬(x₁ ≤ 5) → False := by intros; omega
theorem linear₁₉ {x₁ : Int} : x₁ = 5 → ¬(x₁ ≤ 5) → False := by intros; omega
theorem linear₂₀ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₂₁ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega
theorem linear₂₂ {x₁ : Int} : 7 < x₁ → x₁ < 8 → False := by intros; omega
theorem linear₂₃ {x₁ : Int} : x₁ < 7 → 6 < x₁ → False := by intros; omega
theorem linear₂₄ {x₁ : Int} : 0 < x₁ → ¬(1 ≤ x₁) → False := by intros; omega
theorem linear₂₅ {x₁ : Int} : 1 < x₁ → x₁ < 2 → False := by intros; omega
theorem linear₂₆ {x₁ : Int} : ¬(x₁ ≤ 5) → x₁ < 6 → False := by intros; omega
theorem linear₂₇ {x₁ : Int} : x₁ ≤ 1 → 1 < x₁ → False := by intros; omega
theorem linear₂₈ {x₁ : Int} : x₁ < 1 → 0 < x₁ → False := by intros; omega
theorem linear₂₉ {x₁ : Int} : x₁ < 3 → 2 < x₁ → False := by intros; omega
theorem linear₃₀ {x₁ : Int} : 5 < x₁ → x₁ < 6 → False := by intros; omega
theorem linear₃₁ {x₁ : Int} : 3 < x₁ → x₁ < 4 → False := by intros; omega
theorem linear₃₂ {x₁ : Int} : 4 < x₁ → x₁ < 5 → False := by intros; omega
theorem linear₃₃ {x₁ : Int} : 5 < x₁ → x₁ ≤ 5 → False := by intros; omega
theorem linear₃₄ {x₁ : Int} : x₁ = 0 → x₁ = 1 → False := by intros; omega

/-- Step 0 (network): the precondition gives the invariant. -/
theorem dekker_network_pre_ccf35d (turn : Int) (inside want : Int → Prop) :
    want = fill False ∧ inside = fill False ∧ turn = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧
      (inside 1 ↔ (0 : Int) = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      ((0 : Int) = 3 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → (0 : Int) ≤ 2 ∨
      (0 : Int) = 4 ∨ (0 : Int) = 6 ∨ (0 : Int) = 8) ∧ (inside 0 ↔ (0 : Int) = 5) ∧ turn ≤ 1 ∧
      0 ≤ turn := by
  refine
    let t₂₇ : Int → Prop := fill False
    let t₄ : Prop := want = t₂₇
    let t₅ : Prop := inside = t₂₇
    let t₆ : Prop := turn = 0
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆
    let t₂₅ : Prop := inside 1
    let t₂₄ : Prop := t₂₅ ↔ False
    let t₂₂ : Prop := want 0
    let t₂₃ : Prop := t₂₂ ↔ False
    let t₁₉ : Prop := want 1
    let t₂₀ : Prop := t₁₉ ↔ False
    let t₁₃ : Prop := inside 0
    let t₁₄ : Prop := t₁₃ ↔ False
    let t₈ : Prop := turn ≤ 1
    let t₇ : Prop := 0 ≤ turn
    let t₃ : Prop := t₂₄ ∧ t₂₃ ∧ t₂₀ ∧ t₁₄ ∧ t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := t₂₇ 0
    let t₉ : Prop := t₁₀ ↔ False
    let t₁₂ : Prop := t₁₃ ↔ t₁₀
    let t₁₆ : Prop := t₂₇ 1
    let t₁₅ : Prop := t₁₆ ↔ False
    let t₁₈ : Prop := t₁₉ ↔ t₁₆
    let t₂₁ : Prop := t₂₂ ↔ t₁₀
    let t₂₆ : Prop := t₂₅ ↔ t₁₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2.1
        have h₆ : t₆ := h₂.2.2
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₉) h₁₀)
        have h₁₅ : ¬t₁₆ := fun h₁₅ : t₁₆ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₁₅) h₁₅)
        have h₂₂ : ¬t₂₄ := fun h₂₂ : t₂₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₂, ((iff_of_false (fun h₂₀ : t₂₂ => h₁₀ (Iff.mp (Evidence.denied fun h₁₉ : ¬t₂₁ => Evidence.flag h₄ (Eq.refl (0 : Int)) h₁₉ : t₂₁) h₂₀) : ¬t₂₂) not_false) : t₂₃), ((iff_of_false (fun h₁₇ : t₁₉ => h₁₅ (Iff.mp (Evidence.denied fun h₁₆ : ¬t₁₈ => Evidence.flag h₄ (Eq.refl (1 : Int)) h₁₆ : t₁₈) h₁₇) : ¬t₁₉) not_false) : t₂₀), ((iff_of_false (fun h₁₂ : t₁₃ => h₁₀ (Iff.mp (Evidence.denied fun h₁₁ : ¬t₁₂ => Evidence.flag h₅ (Eq.refl (0 : Int)) h₁₁ : t₁₂) h₁₂) : ¬t₁₃) not_false) : t₁₄), (Evidence.denied fun h₈ : ¬t₈ => linear₂ h₆ h₈ : t₈), (Evidence.denied fun h₇ : ¬t₇ => linear₁ h₆ h₇ : t₇)⟩
        Evidence.flag h₅ (Eq.refl (1 : Int)) (fun h₂₄ : t₂₆ => h₁₅ (Iff.mp h₂₄ (Evidence.denied fun h₂₃ : ¬t₂₅ => h₂₂ (iff_of_false h₂₃ not_false) : t₂₅)) : ¬t₂₆)
      ?_
    exact c₂₅
  evaluate_from proof'

/-- Step 0 (network): move 0 keeps the invariant. -/
theorem dekker_network_move0_invariant_57f10e (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((0 : Int) = 3 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (0 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (store want 0 True 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (store want 0 True 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
    let t₇ : Prop := inside 0 ↔ False
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ (want 0 ↔ False) ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 0 satisfies the guarantee. -/
theorem dekker_network_move0_guar_b3197c (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((0 : Int) = 3 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (0 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 5) ∧ (want 0 ↔ False) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ t₄ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2.2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 1 keeps the invariant. -/
theorem dekker_network_move1_invariant_31d1f3 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    want 1 →
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((2 : Int) = 3 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (2 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := want 1
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (t₄ ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ (inside 0 ↔ False) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₃ ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): move 1 satisfies the guarantee. -/
theorem dekker_network_move1_guar_8519d5 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    want 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := want 1
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (t₈ ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ t₆ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₈
    let t₃ : Prop := t₅ ∧ t₇
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.2.2.2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 2 keeps the invariant. -/
theorem dekker_network_move2_invariant_18bcf1 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬want 1 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((3 : Int) = 3 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (3 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := at1 < 10
    let t₆ : Prop := 0 ≤ at1 ∧ t₁₄
    let t₇ : Prop := inside 1 ↔ at1 = 5
    let t₈ : Prop := want 0 ↔ True
    let t₅ : Prop := want 1
    let t₂₂ : Prop := 1 ≤ at1
    let t₂₃ : Prop := at1 ≤ 5
    let t₁₉ : Prop := t₂₂ ∧ t₂₃
    let t₂₀ : Prop := at1 = 7
    let t₂₁ : Prop := at1 = 9
    let t₁₅ : Prop := t₁₉ ∨ t₂₀ ∨ t₂₁
    let t₉ : Prop := t₅ ↔ t₁₅
    let t₁₀ : Prop := inside 0 ↔ False
    let t₁₁ : Prop := turn ≤ 1
    let t₁₂ : Prop := 0 ≤ turn
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₂ : Prop := t₄ ∧ ¬t₅
    let t₁₆ : Prop := at1 ≤ 2
    let t₁₇ : Prop := at1 = 6
    let t₁₈ : Prop := at1 = 8
    let t₁₃ : Prop := t₁₆ ∨ at1 = 4 ∨ t₁₇ ∨ t₁₈
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₃ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    let t₂₄ : Prop := at1 < 6
    let t₂₅ : Prop := 6 < at1
    let t₂₆ : Prop := at1 < 7
    let t₂₇ : Prop := 7 < at1
    let t₂₈ : Prop := at1 < 8
    let t₂₉ : Prop := 8 < at1
    let t₃₀ : Prop := at1 < 9
    let t₃₁ : Prop := 9 < at1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₆ : t₆ := h₄.1
        have h₉ : t₉ := h₄.2.2.2.1
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₆, (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), h₉, h₁₃, (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2 : t₁₂)⟩
        have h₁₅ : ¬t₁₅ := fun h₁₅ : t₁₅ => (fun h₅ : t₅ => (not_not_intro h₅) h₂.2 : ¬t₅) (Iff.mpr h₉ h₁₅)
        have h₂₃ : ¬t₂₃ := fun h₂₃ : t₂₃ => (fun h₁₉ : t₁₉ => h₁₅ (Or.inl h₁₉) : ¬t₁₉) ⟨(Evidence.denied fun h₂₂ : ¬t₂₂ => linear₃ (fun h₁₆ : t₁₆ => h₁₃ (Or.inl h₁₆) : ¬t₁₆) h₂₂ : t₂₂), h₂₃⟩
        have h₂₅ : t₂₅ := Evidence.denied fun h₂₅ : ¬t₂₅ => Evidence.trichotomy (fun h₁₇ : t₁₇ => h₁₃ (Or.inr (Or.inr (Or.inl h₁₇))) : ¬t₁₇) (fun h₂₄ : t₂₄ => linear₄ h₂₄ h₂₃ : ¬t₂₄) h₂₅
        have h₂₇ : t₂₇ := Evidence.denied fun h₂₇ : ¬t₂₇ => Evidence.trichotomy (fun h₂₀ : t₂₀ => h₁₅ (Or.inr (Or.inl h₂₀)) : ¬t₂₀) (fun h₂₆ : t₂₆ => linear₅ h₂₅ h₂₆ : ¬t₂₆) h₂₇
        have h₂₉ : t₂₉ := Evidence.denied fun h₂₉ : ¬t₂₉ => Evidence.trichotomy (fun h₁₈ : t₁₈ => h₁₃ (Or.inr (Or.inr (Or.inr h₁₈))) : ¬t₁₈) (fun h₂₈ : t₂₈ => linear₆ h₂₈ h₂₇ : ¬t₂₈) h₂₉
        Evidence.trichotomy (fun h₂₁ : t₂₁ => h₁₅ (Or.inr (Or.inr h₂₁)) : ¬t₂₁) (fun h₃₀ : t₃₀ => linear₇ h₂₉ h₃₀ : ¬t₃₀) (fun h₃₁ : t₃₁ => linear₈ (h₆.2 : t₁₄) h₃₁ : ¬t₃₁)
      ?_
    exact c₃₂
  evaluate_from proof'

/-- Step 0 (network): move 2 satisfies the guarantee. -/
theorem dekker_network_move2_guar_cda489 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬want 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := want 1
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (t₈ ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ t₆ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ ¬t₈
    let t₃ : Prop := t₅ ∧ t₇
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.2.2.2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 3 keeps the invariant. -/
theorem dekker_network_move3_invariant_72268f (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((2 : Int) = 3 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (2 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(turn = 0) →
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((4 : Int) = 3 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (4 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ (inside 0 ↔ False) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₃ ∧ ¬(turn = 0)
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): move 3 satisfies the guarantee. -/
theorem dekker_network_move3_guar_9f32d3 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((2 : Int) = 3 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (2 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(turn = 0) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ t₆ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ ¬(turn = 0)
    let t₃ : Prop := t₅ ∧ t₇
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.2.2.2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 4 keeps the invariant. -/
theorem dekker_network_move4_invariant_f7577d (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((2 : Int) = 3 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (2 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(¬(turn = 0)) →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ (inside 0 ↔ False) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₃ ∧ ¬(¬(turn = 0))
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): move 4 satisfies the guarantee. -/
theorem dekker_network_move4_guar_f48562 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((2 : Int) = 3 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (2 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ t₆ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ ¬(¬(turn = 0))
    let t₃ : Prop := t₅ ∧ t₇
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.2.2.2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 5 keeps the invariant. -/
theorem dekker_network_move5_invariant_d098c5 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((3 : Int) = 3 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (3 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧
      (store inside 0 True 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((5 : Int) = 3 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (store inside 0 True 0 ↔ (5 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
    let t₈ : Prop := at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8
    let t₉ : Prop := turn ≤ 1
    let t₁₀ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ (inside 0 ↔ False) ∧ t₉ ∧ t₁₀
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2 : t₁₀)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 5 satisfies the guarantee. -/
theorem dekker_network_move5_guar_a75e90 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((3 : Int) = 3 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (3 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(store inside 0 True 0 ∧ store inside 0 True 1) := by
  refine
    let t₃ : Prop := inside 1
    let t₆ : Prop := at1 = 5
    let t₄ : Prop := t₃ ↔ t₆
    let t₇ : Prop := at1 ≤ 2
    let t₈ : Prop := at1 = 4
    let t₉ : Prop := at1 = 6
    let t₁₀ : Prop := at1 = 8
    let t₅ : Prop := t₇ ∨ t₈ ∨ t₉ ∨ t₁₀
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ t₄ ∧ (want 0 ↔ True) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ t₅ ∧ (inside 0 ↔ False) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₆ : t₆ := (Iff.mp (h₂.2.1 : t₄) (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃))
        (Evidence.neither (fun h₇ : t₇ => linear₉ h₆ h₇ : ¬t₇) (Evidence.neither (fun h₈ : t₈ => linear₁₀ h₆ h₈ : ¬t₈) (Evidence.neither (fun h₉ : t₉ => linear₁₁ h₆ h₉ : ¬t₉) (fun h₁₀ : t₁₀ => linear₁₂ h₆ h₁₀ : ¬t₁₀)))) (h₂.2.2.2.2.1 : t₅)
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 6 keeps the invariant. -/
theorem dekker_network_move6_invariant_e34ed0 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((4 : Int) = 3 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (4 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (store want 0 False 0 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧
      (store want 0 False 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((6 : Int) = 3 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (6 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
    let t₇ : Prop := inside 0 ↔ False
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ (want 0 ↔ True) ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 6 satisfies the guarantee. -/
theorem dekker_network_move6_guar_0fe578 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((4 : Int) = 3 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (4 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ t₄ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2.2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 7 keeps the invariant. -/
theorem dekker_network_move7_invariant_a018cd (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((5 : Int) = 3 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (5 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧
      (store inside 0 False 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((7 : Int) = 3 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (store inside 0 False 0 ↔ (7 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
    let t₈ : Prop := at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8
    let t₉ : Prop := turn ≤ 1
    let t₁₀ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ (inside 0 ↔ True) ∧ t₉ ∧ t₁₀
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2 : t₁₀)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 7 satisfies the guarantee. -/
theorem dekker_network_move7_guar_adef6b (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((5 : Int) = 3 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (5 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(store inside 0 False 0 ∧ store inside 0 False 1) := by
  evaluate_from trivial

/-- Step 0 (network): move 8 keeps the invariant. -/
theorem dekker_network_move8_invariant_f1148e (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((6 : Int) = 3 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (6 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    turn = 0 →
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((8 : Int) = 3 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (8 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧ (want 0 ↔ False) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ (inside 0 ↔ False) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₃ ∧ turn = 0
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): move 8 satisfies the guarantee. -/
theorem dekker_network_move8_guar_e32a1c (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((6 : Int) = 3 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (6 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    turn = 0 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ at1 = 5) ∧ (want 0 ↔ False) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ t₆ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ turn = 0
    let t₃ : Prop := t₅ ∧ t₇
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.2.2.2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 9 keeps the invariant. -/
theorem dekker_network_move9_invariant_ed5cda (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((7 : Int) = 3 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (7 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((9 : Int) = 3 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (9 : Int) = 5) ∧ (1 : Int) ≤ 1 ∧ (0 : Int) ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
    let t₈ : Prop := at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8
    let t₉ : Prop := inside 0 ↔ False
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 9 satisfies the guarantee. -/
theorem dekker_network_move9_guar_1a7d39 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((7 : Int) = 3 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (7 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ (at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8) ∧ t₄ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2.2.2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 10 keeps the invariant. -/
theorem dekker_network_move10_invariant_1dff3f (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((8 : Int) = 3 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (8 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (store want 0 True 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (store want 0 True 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
    let t₇ : Prop := inside 0 ↔ False
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ (want 0 ↔ False) ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 10 satisfies the guarantee. -/
theorem dekker_network_move10_guar_58379c (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((8 : Int) = 3 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (8 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 5) ∧ (want 0 ↔ False) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ t₄ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2.2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 11 keeps the invariant. -/
theorem dekker_network_move11_invariant_338b44 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((9 : Int) = 3 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (9 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (store want 0 False 0 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      (store want 0 False 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((0 : Int) = 3 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (0 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
    let t₇ : Prop := inside 0 ↔ False
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ (want 0 ↔ True) ∧ t₆ ∧ (at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8) ∧ t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 11 satisfies the guarantee. -/
theorem dekker_network_move11_guar_35250d (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      ((9 : Int) = 3 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (9 : Int) = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ (at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8) ∧ t₄ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2.2.2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 12 keeps the invariant. -/
theorem dekker_network_move12_invariant_f302ec (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (0 : Int) ≤ 2 ∨ (0 : Int) = 4 ∨ (0 : Int) = 6 ∨
      (0 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (store want 1 True 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (store want 1 True 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9
    let t₇ : Prop := inside 0 ↔ at0 = 5
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ (want 1 ↔ False) ∧ t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 12 satisfies the guarantee. -/
theorem dekker_network_move12_guar_507028 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (0 : Int) ≤ 2 ∨ (0 : Int) = 4 ∨ (0 : Int) = 6 ∨
      (0 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ False) ∧ (t₆ ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₆ ∧ t₅
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).2 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 13 keeps the invariant. -/
theorem dekker_network_move13_invariant_057a91 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    want 0 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 2 ∨ (2 : Int) = 4 ∨ (2 : Int) = 6 ∨
      (2 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := want 0
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (t₄ ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ True) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₃ ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): move 13 satisfies the guarantee. -/
theorem dekker_network_move13_guar_250506 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    want 0 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := want 0
    let t₈ : Prop := inside 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (t₇ ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ True) ∧ (t₈ ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₇
    let t₃ : Prop := t₈ ∧ t₅
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).2 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 14 keeps the invariant. -/
theorem dekker_network_move14_invariant_ae27b3 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬want 0 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 2 ∨ (3 : Int) = 4 ∨ (3 : Int) = 6 ∨
      (3 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₁₃ : Prop := inside 1 ↔ False
    let t₁₁ : Prop := want 0
    let t₂₂ : Prop := 1 ≤ at0
    let t₂₃ : Prop := at0 ≤ 5
    let t₂₁ : Prop := t₂₂ ∧ t₂₃
    let t₆ : Prop := at0 = 7
    let t₇ : Prop := at0 = 9
    let t₂₀ : Prop := t₂₁ ∨ t₆ ∨ t₇
    let t₁₄ : Prop := t₁₁ ↔ t₂₀
    let t₁₅ : Prop := want 1 ↔ True
    let t₅ : Prop := at0 = 5
    let t₁₆ : Prop := inside 0 ↔ t₅
    let t₁₇ : Prop := turn ≤ 1
    let t₁₈ : Prop := 0 ≤ turn
    let t₁₀ : Prop := t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈
    let t₈ : Prop := t₁₀ ∧ ¬t₁₁
    let t₄ : Prop := at0 = 3
    let t₂ : Prop := t₄ ∨ t₅ ∨ t₆ ∨ t₇
    let t₁₉ : Prop := t₂ → False
    let t₉ : Prop := t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₉ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈
    let t₁ : Prop := t₈ → t₉
    let t₃ : Prop := 3 ≤ at0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₃ (h₁ : t₂) (h₂ : ¬t₃) : False := (Evidence.neither (fun h₃ : t₄ => linear₁₃ h₃ h₂ : ¬t₄) (Evidence.neither (fun h₄ : t₅ => linear₁₄ h₄ h₂ : ¬t₅) (Evidence.neither (fun h₅ : t₆ => linear₁₅ h₅ h₂ : ¬t₆) (fun h₆ : t₇ => linear₁₆ h₆ h₂ : ¬t₇)))) h₁
      have c₂₈ : False :=
        have h₂ : t₈ := Evidence.denied fun h₂ : ¬t₈ => c₀ fun h' => absurd h' h₂
        have h₄ : t₁₀ := h₂.1
        have h₈ : t₁₄ := h₄.2.2.1
        have h₁₃ : ¬t₁₉ := fun h₁₃ : t₁₉ => (fun h₃ : t₉ => c₀ fun _ => h₃ : ¬t₉) ⟨(h₄.1 : t₁₂), (h₄.2.1 : t₁₃), h₈, (h₄.2.2.2.1 : t₁₅), h₁₃, (h₄.2.2.2.2.1 : t₁₆), (h₄.2.2.2.2.2.1 : t₁₇), (h₄.2.2.2.2.2.2 : t₁₈)⟩
        have h₁₄ : ¬t₂₀ := fun h₁₄ : t₂₀ => (fun h₅ : t₁₁ => (not_not_intro h₅) h₂.2 : ¬t₁₁) (Iff.mpr h₈ h₁₄)
        have h₁₅ : t₂ := Evidence.denied fun h₁₅ : ¬t₂ => h₁₃ fun h' => absurd h' h₁₅
        have h₂₁ : ¬t₂₃ := fun h₂₁ : t₂₃ => (fun h₁₆ : t₂₁ => h₁₄ (Or.inl h₁₆) : ¬t₂₁) ⟨(Evidence.denied fun h₂₀ : ¬t₂₂ => linear₁₇ (Evidence.denied fun h₁₉ : ¬t₃ => c₂₃ h₁₅ h₁₉ : t₃) h₂₀ : t₂₂), h₂₁⟩
        (Evidence.neither (fun h₂₂ : t₄ => linear₁₈ h₂₂ h₂₁ : ¬t₄) (Evidence.neither (fun h₂₃ : t₅ => linear₁₉ h₂₃ h₂₁ : ¬t₅) (Evidence.neither (fun h₁₇ : t₆ => h₁₄ (Or.inr (Or.inl h₁₇)) : ¬t₆) (fun h₁₈ : t₇ => h₁₄ (Or.inr (Or.inr h₁₈)) : ¬t₇)))) h₁₅
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 0 (network): move 14 satisfies the guarantee. -/
theorem dekker_network_move14_guar_47e5c8 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬want 0 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := want 0
    let t₈ : Prop := inside 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (t₇ ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ True) ∧ (t₈ ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ ¬t₇
    let t₃ : Prop := t₈ ∧ t₅
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).2 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 15 keeps the invariant. -/
theorem dekker_network_move15_invariant_b08259 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 2 ∨ (2 : Int) = 4 ∨ (2 : Int) = 6 ∨
      (2 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(turn = 1) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (4 : Int) ≤ 2 ∨ (4 : Int) = 4 ∨ (4 : Int) = 6 ∨
      (4 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ True) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₃ ∧ ¬(turn = 1)
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): move 15 satisfies the guarantee. -/
theorem dekker_network_move15_guar_991d43 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 2 ∨ (2 : Int) = 4 ∨ (2 : Int) = 6 ∨
      (2 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(turn = 1) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := inside 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ True) ∧ (t₇ ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ ¬(turn = 1)
    let t₃ : Prop := t₇ ∧ t₅
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).2 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 16 keeps the invariant. -/
theorem dekker_network_move16_invariant_c9115f (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 2 ∨ (2 : Int) = 4 ∨ (2 : Int) = 6 ∨
      (2 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(¬(turn = 1)) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ True) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₃ ∧ ¬(¬(turn = 1))
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): move 16 satisfies the guarantee. -/
theorem dekker_network_move16_guar_6ecf5b (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 2 ∨ (2 : Int) = 4 ∨ (2 : Int) = 6 ∨
      (2 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(¬(turn = 1)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := inside 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ True) ∧ (t₇ ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ ¬(¬(turn = 1))
    let t₃ : Prop := t₇ ∧ t₅
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).2 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 17 keeps the invariant. -/
theorem dekker_network_move17_invariant_e8670f (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 2 ∨ (3 : Int) = 4 ∨ (3 : Int) = 6 ∨
      (3 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧
      (store inside 1 True 1 ↔ (5 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (5 : Int) ≤ 2 ∨ (5 : Int) = 4 ∨ (5 : Int) = 6 ∨
      (5 : Int) = 8) ∧ (store inside 1 True 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₁₁ : Prop := at0 = 7
    let t₁₂ : Prop := at0 = 9
    let t₅ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₁₁ ∨ t₁₂
    let t₆ : Prop := want 1 ↔ True
    let t₁₃ : Prop := at0 = 5
    let t₇ : Prop := at0 = 3 ∨ t₁₃ ∨ t₁₁ ∨ t₁₂ → False
    let t₈ : Prop := inside 0 ↔ t₁₃
    let t₉ : Prop := turn ≤ 1
    let t₁₀ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ (inside 1 ↔ False) ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2 : t₁₀)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 17 satisfies the guarantee. -/
theorem dekker_network_move17_guar_ce43ca (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 2 ∨ (3 : Int) = 4 ∨ (3 : Int) = 6 ∨
      (3 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(store inside 1 True 0 ∧ store inside 1 True 1) := by
  refine
    let t₈ : Prop := at0 = 7
    let t₉ : Prop := at0 = 9
    let t₇ : Prop := at0 = 5
    let t₆ : Prop := at0 = 3 ∨ t₇ ∨ t₈ ∨ t₉
    let t₄ : Prop := t₆ → False
    let t₃ : Prop := inside 0
    let t₅ : Prop := t₃ ↔ t₇
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₈ ∨ t₉) ∧ (want 1 ↔ True) ∧ t₄ ∧ t₅ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₆ : t₆ => not_false ((h₂.2.2.2.2.1 : t₄) h₆) : ¬t₆) (Or.inr (Or.inl ((Iff.mp (h₂.2.2.2.2.2.1 : t₅) (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃)) : t₇)))
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 0 (network): move 18 keeps the invariant. -/
theorem dekker_network_move18_invariant_12f196 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (4 : Int) ≤ 2 ∨ (4 : Int) = 4 ∨ (4 : Int) = 6 ∨
      (4 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 5) ∧
      (store want 1 False 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (store want 1 False 1 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (6 : Int) ≤ 2 ∨ (6 : Int) = 4 ∨ (6 : Int) = 6 ∨
      (6 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9
    let t₇ : Prop := inside 0 ↔ at0 = 5
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ (want 1 ↔ True) ∧ t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 18 satisfies the guarantee. -/
theorem dekker_network_move18_guar_bd9973 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (4 : Int) ≤ 2 ∨ (4 : Int) = 4 ∨ (4 : Int) = 6 ∨
      (4 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ True) ∧ (t₆ ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₆ ∧ t₅
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).2 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 19 keeps the invariant. -/
theorem dekker_network_move19_invariant_88b873 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (inside 1 ↔ (5 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (5 : Int) ≤ 2 ∨ (5 : Int) = 4 ∨ (5 : Int) = 6 ∨
      (5 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧
      (store inside 1 False 1 ↔ (7 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (7 : Int) ≤ 2 ∨ (7 : Int) = 4 ∨ (7 : Int) = 6 ∨
      (7 : Int) = 8) ∧ (store inside 1 False 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₁₁ : Prop := at0 = 7
    let t₁₂ : Prop := at0 = 9
    let t₅ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₁₁ ∨ t₁₂
    let t₆ : Prop := want 1 ↔ True
    let t₁₃ : Prop := at0 = 5
    let t₇ : Prop := at0 = 3 ∨ t₁₃ ∨ t₁₁ ∨ t₁₂ → False
    let t₈ : Prop := inside 0 ↔ t₁₃
    let t₉ : Prop := turn ≤ 1
    let t₁₀ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ (inside 1 ↔ True) ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2 : t₁₀)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 19 satisfies the guarantee. -/
theorem dekker_network_move19_guar_351fe7 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (inside 1 ↔ (5 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (5 : Int) ≤ 2 ∨ (5 : Int) = 4 ∨ (5 : Int) = 6 ∨
      (5 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(store inside 1 False 0 ∧ store inside 1 False 1) := by
  evaluate_from trivial

/-- Step 0 (network): move 20 keeps the invariant. -/
theorem dekker_network_move20_invariant_223f43 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (6 : Int) ≤ 2 ∨ (6 : Int) = 4 ∨ (6 : Int) = 6 ∨
      (6 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    turn = 1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (8 : Int) ≤ 2 ∨ (8 : Int) = 4 ∨ (8 : Int) = 6 ∨
      (8 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ False) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₃ ∧ turn = 1
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): move 20 satisfies the guarantee. -/
theorem dekker_network_move20_guar_b859ae (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (6 : Int) ≤ 2 ∨ (6 : Int) = 4 ∨ (6 : Int) = 6 ∨
      (6 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    turn = 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := inside 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ False) ∧ (t₇ ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ turn = 1
    let t₃ : Prop := t₇ ∧ t₅
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).2 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 21 keeps the invariant. -/
theorem dekker_network_move21_invariant_5a5f99 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (inside 1 ↔ (7 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (7 : Int) ≤ 2 ∨ (7 : Int) = 4 ∨ (7 : Int) = 6 ∨
      (7 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (inside 1 ↔ (9 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (9 : Int) ≤ 2 ∨ (9 : Int) = 4 ∨ (9 : Int) = 6 ∨
      (9 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ (0 : Int) ≤ 1 ∧ (0 : Int) ≤ 0 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₁₀ : Prop := at0 = 7
    let t₁₁ : Prop := at0 = 9
    let t₆ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₁₀ ∨ t₁₁
    let t₇ : Prop := want 1 ↔ True
    let t₁₂ : Prop := at0 = 5
    let t₈ : Prop := at0 = 3 ∨ t₁₂ ∨ t₁₀ ∨ t₁₁ → False
    let t₉ : Prop := inside 0 ↔ t₁₂
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 21 satisfies the guarantee. -/
theorem dekker_network_move21_guar_0384f6 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (inside 1 ↔ (7 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (7 : Int) ≤ 2 ∨ (7 : Int) = 4 ∨ (7 : Int) = 6 ∨
      (7 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := at0 = 7
    let t₇ : Prop := at0 = 9
    let t₈ : Prop := at0 = 5
    let t₉ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₆ ∨ t₇) ∧ (want 1 ↔ True) ∧ (at0 = 3 ∨ t₈ ∨ t₆ ∨ t₇ → False) ∧ (t₉ ↔ t₈) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₉ ∧ t₅
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).2 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 22 keeps the invariant. -/
theorem dekker_network_move22_invariant_e9c8d8 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (8 : Int) ≤ 2 ∨ (8 : Int) = 4 ∨ (8 : Int) = 6 ∨
      (8 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (store want 1 True 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (store want 1 True 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9
    let t₇ : Prop := inside 0 ↔ at0 = 5
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ (want 1 ↔ False) ∧ t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 22 satisfies the guarantee. -/
theorem dekker_network_move22_guar_01f2d9 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (8 : Int) ≤ 2 ∨ (8 : Int) = 4 ∨ (8 : Int) = 6 ∨
      (8 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (want 1 ↔ False) ∧ (t₆ ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₆ ∧ t₅
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).2 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 23 keeps the invariant. -/
theorem dekker_network_move23_invariant_571a99 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (inside 1 ↔ (9 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (9 : Int) ≤ 2 ∨ (9 : Int) = 4 ∨ (9 : Int) = 6 ∨
      (9 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 5) ∧
      (store want 1 False 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (store want 1 False 1 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (0 : Int) ≤ 2 ∨ (0 : Int) = 4 ∨ (0 : Int) = 6 ∨
      (0 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₁₀ : Prop := at0 = 7
    let t₁₁ : Prop := at0 = 9
    let t₆ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₁₀ ∨ t₁₁
    let t₁₂ : Prop := at0 = 5
    let t₇ : Prop := inside 0 ↔ t₁₂
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ (want 1 ↔ True) ∧ (at0 = 3 ∨ t₁₂ ∨ t₁₀ ∨ t₁₁ → False) ∧ t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 23 satisfies the guarantee. -/
theorem dekker_network_move23_guar_12df87 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (inside 1 ↔ (9 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (9 : Int) ≤ 2 ∨ (9 : Int) = 4 ∨ (9 : Int) = 6 ∨
      (9 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := at0 = 7
    let t₇ : Prop := at0 = 9
    let t₈ : Prop := at0 = 5
    let t₉ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₆ ∨ t₇) ∧ (want 1 ↔ True) ∧ (at0 = 3 ∨ t₈ ∨ t₆ ∨ t₇ → False) ∧ (t₉ ↔ t₈) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₃ : Prop := t₉ ∧ t₅
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).2 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): some move is possible, or all components can end. -/
theorem dekker_network_enabled_2b296c (at0 at1 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ at0 = 5) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((at0 = 0 ∧ True) ∨ (at0 = 1 ∧ want 1) ∨ (at0 = 1 ∧ ¬want 1) ∨ (at0 = 2 ∧ ¬(turn = 0)) ∨
      (at0 = 2 ∧ ¬(¬(turn = 0))) ∨ (at0 = 3 ∧ True) ∨ (at0 = 4 ∧ True) ∨ (at0 = 5 ∧ True) ∨
      (at0 = 6 ∧ turn = 0) ∨ (at0 = 7 ∧ True) ∨ (at0 = 8 ∧ True) ∨ (at0 = 9 ∧ True) ∨
      (at1 = 0 ∧ True) ∨ (at1 = 1 ∧ want 0) ∨ (at1 = 1 ∧ ¬want 0) ∨ (at1 = 2 ∧ ¬(turn = 1)) ∨
      (at1 = 2 ∧ ¬(¬(turn = 1))) ∨ (at1 = 3 ∧ True) ∨ (at1 = 4 ∧ True) ∨ (at1 = 5 ∧ True) ∨
      (at1 = 6 ∧ turn = 1) ∨ (at1 = 7 ∧ True) ∨ (at1 = 8 ∧ True) ∨ (at1 = 9 ∧ True)) ∨
      (False ∧ False) := by
  refine
    let t₁₉ : Prop := 0 ≤ at0
    let t₂₉ : Prop := at0 < 10
    let t₄ : Prop := t₁₉ ∧ t₂₉
    let t₂₃ : Prop := 0 ≤ at1
    let t₄₃ : Prop := at1 < 10
    let t₅ : Prop := t₂₃ ∧ t₄₃
    let t₇₉ : Prop := at1 = 5
    let t₉₃ : Prop := want 0
    let t₈₇ : Prop := 1 ≤ at0
    let t₈₈ : Prop := at0 ≤ 5
    let t₉₀ : Prop := t₈₇ ∧ t₈₈
    let t₁₂ : Prop := at0 = 7
    let t₁₃ : Prop := at0 = 9
    let t₉₂ : Prop := t₉₀ ∨ t₁₂ ∨ t₁₃
    let t₆ : Prop := t₉₃ ↔ t₉₂
    let t₃₆ : Prop := want 1
    let t₄₆ : Prop := 1 ≤ at1
    let t₅₆ : Prop := at1 ≤ 5
    let t₅₄ : Prop := t₄₆ ∧ t₅₆
    let t₁₅ : Prop := at1 = 7
    let t₁₆ : Prop := at1 = 9
    let t₅₂ : Prop := t₅₄ ∨ t₁₅ ∨ t₁₆
    let t₇ : Prop := t₃₆ ↔ t₅₂
    let t₈ : Prop := at0 = 3
    let t₁₀ : Prop := at0 = 5
    let t₇₈ : Prop := at1 = 4
    let t₅₉ : Prop := at1 = 6
    let t₄₂ : Prop := at1 = 8
    let t₃₇ : Prop := turn ≤ 1
    let t₃₈ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ (inside 1 ↔ t₇₉) ∧ t₆ ∧ t₇ ∧ (t₈ ∨ t₁₀ ∨ t₁₂ ∨ t₁₃ → at1 ≤ 2 ∨ t₇₈ ∨ t₅₉ ∨ t₄₂) ∧ (inside 0 ↔ t₁₀) ∧ t₃₇ ∧ t₃₈
    let t₁₈ : Prop := at0 = 0
    let t₅₃ : Prop := at0 = 1
    let t₉₆ : Prop := t₅₃ ∧ t₃₆
    let t₃₉ : Prop := t₅₃ ∧ ¬t₃₆
    let t₆₆ : Prop := at0 = 2
    let t₆₅ : Prop := turn = 0
    let t₁₀₀ : Prop := ¬t₆₅
    let t₉₇ : Prop := t₆₆ ∧ t₁₀₀
    let t₄₀ : Prop := t₆₆ ∧ ¬t₁₀₀
    let t₉ : Prop := at0 = 4
    let t₆₇ : Prop := at0 = 6
    let t₁₁ : Prop := t₆₇ ∧ t₆₅
    let t₂₈ : Prop := at0 = 8
    let t₂₂ : Prop := at1 = 0
    let t₉₄ : Prop := at1 = 1
    let t₈₆ : Prop := t₉₄ ∧ t₉₃
    let t₉₈ : Prop := t₉₄ ∧ ¬t₉₃
    let t₈₉ : Prop := at1 = 2
    let t₆₀ : Prop := turn = 1
    let t₁₀₁ : Prop := ¬t₆₀
    let t₁₄ : Prop := t₈₉ ∧ t₁₀₁
    let t₉₉ : Prop := t₈₉ ∧ ¬t₁₀₁
    let t₇₇ : Prop := at1 = 3
    let t₄₁ : Prop := t₅₉ ∧ t₆₀
    let t₃ : Prop := t₁₈ ∨ t₉₆ ∨ t₃₉ ∨ t₉₇ ∨ t₄₀ ∨ t₈ ∨ t₉ ∨ t₁₀ ∨ t₁₁ ∨ t₁₂ ∨ t₂₈ ∨ t₁₃ ∨ t₂₂ ∨ t₈₆ ∨ t₉₈ ∨ t₁₄ ∨ t₉₉ ∨ t₇₇ ∨ t₇₈ ∨ t₇₉ ∨ t₄₁ ∨ t₁₅ ∨ t₄₂ ∨ t₁₆
    let t₁ : Prop := t₂ → t₃
    let t₁₇ : Prop := 0 < at0
    let t₂₀ : Prop := at0 < 0
    let t₂₁ : Prop := 0 < at1
    let t₂₄ : Prop := at1 < 0
    let t₂₅ : Prop := at0 < 1
    let t₂₆ : Prop := at1 < 1
    let t₂₇ : Prop := 6 < at0
    ?_
  refine
    let t₃₀ : Prop := 9 < at0
    let t₃₁ : Prop := at0 < 9
    let t₃₂ : Prop := 8 < at0
    let t₃₃ : Prop := at0 < 8
    let t₃₄ : Prop := 7 < at0
    let t₃₅ : Prop := at0 < 7
    let t₄₄ : Prop := 9 < at1
    let t₄₅ : Prop := at1 < 9
    let t₄₇ : Prop := 8 < at1
    let t₄₈ : Prop := at1 < 8
    let t₄₉ : Prop := 7 < at1
    let t₅₀ : Prop := at1 < 7
    let t₅₁ : Prop := 6 < at1
    let t₅₅ : Prop := 1 < at0
    let t₅₇ : Prop := at0 < 2
    let t₅₈ : Prop := at1 < 6
    let t₆₁ : Prop := 1 < turn
    let t₆₂ : Prop := turn < 1
    let t₆₃ : Prop := turn < 0
    let t₆₄ : Prop := 0 < turn
    let t₆₈ : Prop := 2 < at0
    let t₆₉ : Prop := at0 < 6
    let t₇₀ : Prop := at0 < 3
    let t₇₁ : Prop := 5 < at0
    let t₇₂ : Prop := 3 < at0
    let t₇₃ : Prop := at0 < 5
    let t₇₄ : Prop := at0 < 4
    let t₇₅ : Prop := 4 < at0
    let t₇₆ : Prop := 2 < at1
    let t₈₀ : Prop := 5 < at1
    let t₈₁ : Prop := at1 < 5
    let t₈₂ : Prop := 4 < at1
    let t₈₃ : Prop := at1 < 4
    let t₈₄ : Prop := 3 < at1
    let t₈₅ : Prop := at1 < 3
    let t₉₁ : Prop := at1 < 2
    let t₉₅ : Prop := 1 < at1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₄ : ¬t₃ := fun h₁ : t₃ => c₀ fun _ => h₁
      have c₃₅ : t₄ := c₃.1
      have c₃₆ : t₅ := c₃.2.1
      have c₃₇ : t₆ := c₃.2.2.2.1
      have c₃₈ : t₇ := c₃.2.2.2.2.1
      have c₃₉ : ¬t₈ := fun h₁ : t₈ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁))))))
      have c₄₀ : ¬t₉ := fun h₁ : t₉ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁)))))))
      have c₄₁ : ¬t₁₀ := fun h₁ : t₁₀ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁))))))))
      have c₄₂ : ¬t₁₁ := fun h₁ : t₁₁ => c₄ (Evidence.or8 (Or.inl h₁))
      have c₄₃ : ¬t₁₂ := fun h₁ : t₁₂ => c₄ (Evidence.or8 (Or.inr (Or.inl h₁)))
      have c₄₄ : ¬t₁₃ := fun h₁ : t₁₃ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inl h₁)))))
      have c₄₅ : ¬t₁₄ := fun h₁ : t₁₄ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁)))))))))
      have c₄₆ : ¬t₁₅ := fun h₁ : t₁₅ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁))))))))
      have c₄₇ : ¬t₁₆ := fun h₁ : t₁₆ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr h₁)))))))))
      have c₉₄ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => Evidence.trichotomy (fun h₃ : t₁₈ => c₄ (Or.inl h₃) : ¬t₁₈) (fun h₆ : t₂₀ => linear₂₀ (c₃₅.1 : t₁₉) h₆ : ¬t₂₀) h₁
      have c₉₅ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => Evidence.trichotomy (fun h₃ : t₂₂ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃)))))) : ¬t₂₂) (fun h₆ : t₂₄ => linear₂₀ (c₃₆.1 : t₂₃) h₆ : ¬t₂₄) h₁
      have c₉₇ : ¬t₂₅ := fun h₁ : t₂₅ => linear₂₁ c₉₄ h₁
      have c₁₀₂ : ¬t₂₆ := fun h₁ : t₂₆ => linear₂₁ c₉₅ h₁
      have c₁₀₇ : ¬t₂₇ := fun h₁ : t₂₇ =>
        have h₁₀ : t₃₃ := Evidence.denied fun h₁₀ : ¬t₃₃ => Evidence.trichotomy (fun h₃ : t₂₈ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inl h₃)))) : ¬t₂₈) h₁₀ (fun h₉ : t₃₂ => linear₇ h₉ (Evidence.denied fun h₈ : ¬t₃₁ => Evidence.trichotomy c₄₄ h₈ (fun h₆ : t₃₀ => linear₈ (c₃₅.2 : t₂₉) h₆ : ¬t₃₀) : t₃₁) : ¬t₃₂)
        linear₂₃ (Evidence.denied fun h₁₃ : ¬t₃₅ => Evidence.trichotomy c₄₃ h₁₃ (fun h₁₁ : t₃₄ => linear₂₂ h₁₁ h₁₀ : ¬t₃₄) : t₃₅) h₁
      have c₁₂₁ : t₃₆ := Evidence.denied fun h₁ : ¬t₃₆ =>
        have h₁₇ : ¬t₄₇ := fun h₁₇ : t₄₇ => linear₇ h₁₇ (Evidence.denied fun h₁₄ : ¬t₄₅ => Evidence.trichotomy c₄₇ h₁₄ (fun h₁₂ : t₄₄ => linear₈ (c₃₆.2 : t₄₃) h₁₂ : ¬t₄₄) : t₄₅)
        have h₁₈ : t₄₈ := Evidence.denied fun h₁₈ : ¬t₄₈ => Evidence.trichotomy (fun h₉ : t₄₂ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₉))))))))) : ¬t₄₂) h₁₈ h₁₇
        have h₂₂ : ¬t₅₁ := fun h₂₂ : t₅₁ => linear₂₃ (Evidence.denied fun h₂₁ : ¬t₅₀ => Evidence.trichotomy c₄₆ h₂₁ (fun h₁₉ : t₄₉ => linear₂₂ h₁₉ h₁₈ : ¬t₄₉) : t₅₀) h₂₂
        have h₃₃ : t₅₅ := Evidence.denied fun h₃₃ : ¬t₅₅ => Evidence.trichotomy (fun h₃₁ : t₅₃ => (fun h₆ : t₃₉ => c₄ (Or.inr (Or.inr (Or.inl h₆))) : ¬t₃₉) ⟨h₃₁, h₁⟩ : ¬t₅₃) c₉₇ h₃₃
        have h₃₄ : ¬t₅₆ := fun h₃₄ : t₅₆ => (fun h₃₂ : t₅₄ => (fun h₃₀ : t₅₂ => h₁ (Iff.mpr c₃₈ h₃₀) : ¬t₅₂) (Or.inl h₃₂) : ¬t₅₄) ⟨(Evidence.denied fun h₁₆ : ¬t₄₆ => linear₂₄ c₉₅ h₁₆ : t₄₆), h₃₄⟩
        have h₃₈ : ¬t₆₀ := fun h₃₈ : t₆₀ => (fun h₈ : t₄₁ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₈))))))) : ¬t₄₁) ⟨(Evidence.denied fun h₃₇ : ¬t₅₉ => Evidence.trichotomy h₃₇ (fun h₃₆ : t₅₈ => linear₂₆ h₃₄ h₃₆ : ¬t₅₈) h₂₂ : t₅₉), h₃₈⟩
        have h₄₂ : ¬t₆₄ := fun h₄₂ : t₆₄ => linear₂₈ (Evidence.denied fun h₄₀ : ¬t₆₂ => Evidence.trichotomy h₃₈ h₄₀ (fun h₃₉ : t₆₁ => linear₂₇ (c₃.2.2.2.2.2.2.2.1 : t₃₇) h₃₉ : ¬t₆₁) : t₆₂) h₄₂
        have h₄₃ : t₆₅ := Evidence.denied fun h₄₃ : ¬t₆₅ => Evidence.trichotomy h₄₃ (fun h₄₁ : t₆₃ => linear₂₀ ((Evidence.and8 c₃) : t₃₈) h₄₁ : ¬t₆₃) h₄₂
        have h₄₆ : t₆₈ := Evidence.denied fun h₄₆ : ¬t₆₈ => Evidence.trichotomy (fun h₄₄ : t₆₆ => (fun h₇ : t₄₀ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₇))))) : ¬t₄₀) ⟨h₄₄, (not_not_intro h₄₃)⟩ : ¬t₆₆) (fun h₃₅ : t₅₇ => linear₂₅ h₃₃ h₃₅ : ¬t₅₇) h₄₆
        have h₄₉ : ¬t₇₁ := fun h₄₉ : t₇₁ => linear₃₀ h₄₉ (Evidence.denied fun h₄₇ : ¬t₆₉ => Evidence.trichotomy (fun h₄₅ : t₆₇ => c₄₂ ⟨h₄₅, h₄₃⟩ : ¬t₆₇) h₄₇ c₁₀₇ : t₆₉)
        have h₅₂ : ¬t₇₄ := fun h₅₂ : t₇₄ => linear₃₁ (Evidence.denied fun h₅₀ : ¬t₇₂ => Evidence.trichotomy c₃₉ (fun h₄₈ : t₇₀ => linear₂₉ h₄₈ h₄₆ : ¬t₇₀) h₅₀ : t₇₂) h₅₂
        Evidence.trichotomy c₄₀ h₅₂ (fun h₅₃ : t₇₅ => linear₃₂ h₅₃ (Evidence.denied fun h₅₁ : ¬t₇₃ => Evidence.trichotomy c₄₁ h₅₁ h₄₉ : t₇₃) : ¬t₇₅)
      have c₁₂₈ : ¬t₇₆ := fun h₁ : t₇₆ =>
        have h₁₃ : ¬t₈₀ := fun h₁₃ : t₈₀ => linear₃₃ h₁₃ ((Evidence.denied fun h₁₁ : ¬t₅₄ => (Evidence.neither h₁₁ (Evidence.neither c₄₆ c₄₇)) ((Iff.mp c₃₈ c₁₂₁) : t₅₂) : t₅₄).2 : t₅₆)
        have h₁₅ : ¬t₈₂ := fun h₁₅ : t₈₂ => linear₃₂ h₁₅ (Evidence.denied fun h₁₄ : ¬t₈₁ => Evidence.trichotomy (fun h₅ : t₇₉ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inl h₅)))))) : ¬t₇₉) h₁₄ h₁₃ : t₈₁)
        have h₁₇ : ¬t₈₄ := fun h₁₇ : t₈₄ => linear₃₁ h₁₇ (Evidence.denied fun h₁₆ : ¬t₈₃ => Evidence.trichotomy (fun h₄ : t₇₈ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inl h₄))))) : ¬t₇₈) h₁₆ h₁₅ : t₈₃)
        linear₂₉ (Evidence.denied fun h₁₈ : ¬t₈₅ => Evidence.trichotomy (fun h₃ : t₇₇ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inl h₃)))) : ¬t₇₇) h₁₈ h₁₇ : t₈₅) h₁
      have c₁₃₃ : ¬t₆₅ := fun h₁ : t₆₅ =>
        have h₁₅ : t₈₈ := Evidence.denied fun h₁₅ : ¬t₈₈ => linear₄ (Evidence.denied fun h₁₃ : ¬t₆₉ => Evidence.trichotomy (fun h₁₂ : t₆₇ => c₄₂ ⟨h₁₂, h₁⟩ : ¬t₆₇) h₁₃ c₁₀₇ : t₆₉) h₁₅
        have h₁₈ : t₉₁ := Evidence.denied fun h₁₈ : ¬t₉₁ => Evidence.trichotomy (fun h₁₆ : t₈₉ => c₄₅ ⟨h₁₆, (fun h₁₄ : t₆₀ => linear₃₄ h₁ h₁₄ : ¬t₆₀)⟩ : ¬t₈₉) h₁₈ c₁₂₈
        have h₂₁ : ¬t₉₄ := fun h₂₁ : t₉₄ => (fun h₃ : t₈₆ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃))))))) : ¬t₈₆) ⟨h₂₁, ((Iff.mpr c₃₇ ((Or.inl (⟨(Evidence.denied fun h₅ : ¬t₈₇ => linear₂₄ c₉₄ h₅ : t₈₇), h₁₅⟩ : t₉₀)) : t₉₂)) : t₉₃)⟩
        linear₂₅ (Evidence.denied fun h₂₂ : ¬t₉₅ => Evidence.trichotomy h₂₁ c₁₀₂ h₂₂ : t₉₅) h₁₈
      have c₁₃₅ : False :=
        have h₁₀ : ¬t₅₇ := fun h₁₀ : t₅₇ => linear₂₅ (Evidence.denied fun h₉ : ¬t₅₅ => Evidence.trichotomy (fun h₇ : t₅₃ => (fun h₂ : t₉₆ => c₄ (Or.inr (Or.inl h₂)) : ¬t₉₆) ⟨h₇, c₁₂₁⟩ : ¬t₅₃) c₉₇ h₉ : t₅₅) h₁₀
        have h₁₃ : t₆₈ := Evidence.denied fun h₁₃ : ¬t₆₈ => Evidence.trichotomy (fun h₁₂ : t₆₆ => (fun h₃ : t₉₇ => c₄ (Or.inr (Or.inr (Or.inr (Or.inl h₃)))) : ¬t₉₇) ⟨h₁₂, c₁₃₃⟩ : ¬t₆₆) h₁₀ h₁₃
        have h₁₇ : ¬t₇₄ := fun h₁₇ : t₇₄ => linear₃₁ (Evidence.denied fun h₁₆ : ¬t₇₂ => Evidence.trichotomy c₃₉ (fun h₁₄ : t₇₀ => linear₂₉ h₁₄ h₁₃ : ¬t₇₀) h₁₆ : t₇₂) h₁₇
        have h₂₂ : t₇₁ := Evidence.denied fun h₂₂ : ¬t₇₁ => Evidence.trichotomy c₄₁ (fun h₂₀ : t₇₃ => linear₃₂ (Evidence.denied fun h₁₉ : ¬t₇₅ => Evidence.trichotomy c₄₀ h₁₇ h₁₉ : t₇₅) h₂₀ : ¬t₇₃) h₂₂
        have h₂₇ : ¬t₉₂ := fun h₂₇ : t₉₂ => (Evidence.neither (fun h₂₄ : t₉₀ => (fun h₂₃ : t₈₈ => linear₃₃ h₂₂ h₂₃ : ¬t₈₈) h₂₄.2 : ¬t₉₀) (Evidence.neither c₄₃ c₄₄)) h₂₇
        have h₃₀ : ¬t₉₄ := fun h₃₀ : t₉₄ => (fun h₄ : t₉₈ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₄)))))))) : ¬t₉₈) ⟨h₃₀, (fun h₂₉ : t₉₃ => h₂₇ (Iff.mp c₃₇ h₂₉) : ¬t₉₃)⟩
        have h₃₅ : t₈₉ := Evidence.denied fun h₃₅ : ¬t₈₉ => Evidence.trichotomy h₃₅ (fun h₃₃ : t₉₁ => linear₂₅ (Evidence.denied fun h₃₂ : ¬t₉₅ => Evidence.trichotomy h₃₀ c₁₀₂ h₃₂ : t₉₅) h₃₃ : ¬t₉₁) c₁₂₈
        (fun h₅ : t₉₉ => c₄ (Evidence.or8 (Evidence.or8 (Or.inl h₅))) : ¬t₉₉) ⟨h₃₅, (not_not_intro (Evidence.denied fun h₃₇ : ¬t₆₀ => c₄₅ ⟨h₃₅, h₃₇⟩ : t₆₀))⟩
      ?_
    exact c₁₃₅
  evaluate_from proof'

/-- Step 1 (conclude): the precondition gives the invariant. -/
theorem dekker_conclude_pre_3d43f1 (turn : Int) (inside want : Int → Prop) :
    want = fill False ∧ inside = fill False ∧ turn = 0 →
    ¬(inside 0 ∧ inside 1) := by
  refine
    let t₁₀ : Int → Prop := fill False
    let t₄ : Prop := inside = t₁₀
    let t₂ : Prop := want = t₁₀ ∧ t₄ ∧ turn = 0
    let t₅ : Prop := inside 0
    let t₃ : Prop := t₅ ∧ inside 1
    let t₁ : Prop := t₂ → ¬t₃
    let t₈ : Prop := t₁₀ 0
    let t₇ : Prop := t₅ ↔ t₈
    let t₉ : Prop := t₈ ↔ False
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₇ : t₈ := (Iff.mp (Evidence.denied fun h₆ : ¬t₇ => Evidence.flag ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.1 : t₄) (Eq.refl (0 : Int)) h₆ : t₇) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
        not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₉) h₇)
      ?_
    exact c₉
  exact proof'

end Obligations
