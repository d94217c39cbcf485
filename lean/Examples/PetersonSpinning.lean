/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim peterson_spinning, statement 05b45173b1c4cb1136e87b3c0b0e2eb308e7e34cfcfd5b83b52526a592ec86bb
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
theorem linear₃ {x₁ : Int} : ¬(1 ≤ x₁) → 2 ≤ x₁ → False := by intros; omega
theorem linear₄ {x₁ : Int} : x₁ = 7 → ¬(2 ≤ x₁) → False := by intros; omega
theorem linear₅ {x₁ : Int} : x₁ = 0 → x₁ = 1 → False := by intros; omega
theorem linear₆ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₇ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega
theorem linear₈ {x₁ : Int} : ¬(2 ≤ x₁) → 1 < x₁ → False := by intros; omega
theorem linear₉ {x₁ : Int} : x₁ < 10 → 9 < x₁ → False := by intros; omega
theorem linear₁₀ {x₁ : Int} : 8 < x₁ → x₁ < 9 → False := by intros; omega
theorem linear₁₁ {x₁ : Int} : 7 < x₁ → x₁ < 8 → False := by intros; omega
theorem linear₁₂ {x₁ : Int} : 6 < x₁ → x₁ < 7 → False := by intros; omega
theorem linear₁₃ {x₁ : Int} : 5 < x₁ → x₁ < 6 → False := by intros; omega
theorem linear₁₄ {x₁ : Int} : 4 < x₁ → x₁ < 5 → False := by intros; omega
theorem linear₁₅ {x₁ : Int} : 3 < x₁ → x₁ < 4 → False := by intros; omega
theorem linear₁₆ {x₁ : Int} : 2 < x₁ → x₁ < 3 → False := by intros; omega
theorem linear₁₇ {x₁ : Int} : 2 ≤ x₁ → x₁ < 2 → False := by intros; omega

/-- Step 0 (network): the precondition gives the invariant. -/
theorem peterson_spinning_network_pre_07f230 (turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    want = fill False ∧ inside = fill False ∧ turn = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧
      (inside 1 ↔ (0 : Int) = 7) ∧ (want 0 ↔ (1 : Int) ≤ 0) ∧ (inside 0 ↔ (0 : Int) = 7) ∧
      (want 1 ↔ (1 : Int) ≤ 0) ∧
      ((2 : Int) ≤ 0 ∧ ((0 : Int) ≤ 1 ∨ (0 : Int) = 3 ∨ ((5 : Int) ≤ 0 ∧ (0 : Int) ≤ 7) ∨
      (0 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧ (2 : Int) ≤ 0 →
      turn = 0) ∧ 0 ≤ turn ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 3 ∨ ((5 : Int) ≤ 0 ∧ (0 : Int) ≤ 7) ∨ (0 : Int) = 9) ∧
      (2 : Int) ≤ 0 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 0 ∧ ((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) →
      ¬(turn = 0)) := by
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
    let t₁₉ : Prop := inside 0
    let t₂₀ : Prop := t₁₉ ↔ False
    let t₁₃ : Prop := want 1
    let t₁₄ : Prop := t₁₃ ↔ False
    let t₈ : Prop := turn ≤ 1
    let t₇ : Prop := 0 ≤ turn
    let t₃ : Prop := t₂₄ ∧ t₂₃ ∧ t₂₀ ∧ t₁₄ ∧ t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := t₂₇ 1
    let t₉ : Prop := t₁₀ ↔ False
    let t₁₂ : Prop := t₁₃ ↔ t₁₀
    let t₁₆ : Prop := t₂₇ 0
    let t₁₅ : Prop := t₁₆ ↔ False
    let t₁₈ : Prop := t₁₉ ↔ t₁₆
    let t₂₁ : Prop := t₂₂ ↔ t₁₆
    let t₂₆ : Prop := t₂₅ ↔ t₁₀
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
        have h₂₂ : ¬t₂₄ := fun h₂₂ : t₂₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₂, ((iff_of_false (fun h₂₀ : t₂₂ => h₁₅ (Iff.mp (Evidence.denied fun h₁₉ : ¬t₂₁ => Evidence.flag h₄ (Eq.refl (0 : Int)) h₁₉ : t₂₁) h₂₀) : ¬t₂₂) not_false) : t₂₃), ((iff_of_false (fun h₁₇ : t₁₉ => h₁₅ (Iff.mp (Evidence.denied fun h₁₆ : ¬t₁₈ => Evidence.flag h₅ (Eq.refl (0 : Int)) h₁₆ : t₁₈) h₁₇) : ¬t₁₉) not_false) : t₂₀), ((iff_of_false (fun h₁₂ : t₁₃ => h₁₀ (Iff.mp (Evidence.denied fun h₁₁ : ¬t₁₂ => Evidence.flag h₄ (Eq.refl (1 : Int)) h₁₁ : t₁₂) h₁₂) : ¬t₁₃) not_false) : t₁₄), (Evidence.denied fun h₈ : ¬t₈ => linear₂ h₆ h₈ : t₈), (Evidence.denied fun h₇ : ¬t₇ => linear₁ h₆ h₇ : t₇)⟩
        Evidence.flag h₅ (Eq.refl (1 : Int)) (fun h₂₄ : t₂₆ => h₁₀ (Iff.mp h₂₄ (Evidence.denied fun h₂₃ : ¬t₂₅ => h₂₂ (iff_of_false h₂₃ not_false) : t₂₅)) : ¬t₂₆)
      ?_
    exact c₂₅
  evaluate_from proof'

/-- Step 0 (network): move 0 keeps the invariant. -/
theorem peterson_spinning_network_move0_invariant_143623 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 0) ∧ (inside 0 ↔ (0 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 0 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 3 ∨ ((5 : Int) ≤ 0 ∧ (0 : Int) ≤ 7) ∨ (0 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 0 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (store want 0 True 0 ↔ (1 : Int) ≤ 1) ∧ (inside 0 ↔ (1 : Int) = 7) ∧
      (store want 0 True 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 1 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((1 : Int) ≤ 1 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((1 : Int) ≤ 1 ∨ (1 : Int) = 3 ∨ ((5 : Int) ≤ 1 ∧ (1 : Int) ≤ 7) ∨ (1 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 1 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 7
    let t₆ : Prop := inside 0 ↔ False
    let t₇ : Prop := want 1 ↔ 1 ≤ at1
    let t₈ : Prop := turn ≤ 1
    let t₁₂ : Prop := 2 ≤ at1
    let t₁₃ : Prop := turn = 0
    let t₉ : Prop := t₁₂ → t₁₃
    let t₁₀ : Prop := 0 ≤ turn
    let t₁₁ : Prop := t₁₂ → waiting ∨ t₁₃
    let t₂ : Prop := t₄ ∧ t₅ ∧ (want 0 ↔ False) ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂) : t₁₁)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 0 (network): move 0 satisfies the guarantee. -/
theorem peterson_spinning_network_move0_guar_d2d69e (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 0) ∧ (inside 0 ↔ (0 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 0 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 3 ∨ ((5 : Int) ≤ 0 ∧ (0 : Int) ≤ 7) ∨ (0 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 0 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₇ : Prop := 2 ≤ at1
    let t₈ : Prop := turn = 0
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 7) ∧ (want 0 ↔ False) ∧ t₄ ∧ (want 1 ↔ 1 ≤ at1) ∧ turn ≤ 1 ∧ (t₇ → t₈) ∧ 0 ≤ turn ∧ (t₇ → waiting ∨ t₈)
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 1 keeps the invariant. -/
theorem peterson_spinning_network_move1_invariant_d95f28 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 1) ∧ (inside 0 ↔ (1 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 1 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((1 : Int) ≤ 1 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((1 : Int) ≤ 1 ∨ (1 : Int) = 3 ∨ ((5 : Int) ≤ 1 ∧ (1 : Int) ≤ 7) ∨ (1 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 1 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 2) ∧ (inside 0 ↔ (2 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 2 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬((1 : Int) = 0) ∨
      waiting_1) ∧ (1 : Int) ≤ 1 ∧
      (((2 : Int) ≤ 1 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧ 2 ≤ at1 →
      (1 : Int) = 0) ∧ (0 : Int) ≤ 1 ∧
      (((2 : Int) ≤ 1 ∨ (2 : Int) = 3 ∨ ((5 : Int) ≤ 2 ∧ (2 : Int) ≤ 7) ∨ (2 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ (1 : Int) = 0) ∧
      ((2 : Int) ≤ 2 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬((1 : Int) = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 7
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := inside 0 ↔ False
    let t₈ : Prop := want 1 ↔ 1 ≤ at1
    let t₉ : Prop := 2 ≤ at1
    let t₁₀ : Prop := turn = 0
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ turn ≤ 1 ∧ (t₉ → t₁₀) ∧ 0 ≤ turn ∧ (t₉ → waiting ∨ t₁₀)
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 1 satisfies the guarantee. -/
theorem peterson_spinning_network_move1_guar_b6f7a2 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 1) ∧ (inside 0 ↔ (1 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 1 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((1 : Int) ≤ 1 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((1 : Int) ≤ 1 ∨ (1 : Int) = 3 ∨ ((5 : Int) ≤ 1 ∧ (1 : Int) ≤ 7) ∨ (1 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 1 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₇ : Prop := 2 ≤ at1
    let t₈ : Prop := turn = 0
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 7) ∧ (want 0 ↔ True) ∧ t₄ ∧ (want 1 ↔ 1 ≤ at1) ∧ turn ≤ 1 ∧ (t₇ → t₈) ∧ 0 ≤ turn ∧ (t₇ → waiting ∨ t₈)
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 2 keeps the invariant. -/
theorem peterson_spinning_network_move2_invariant_cb12e0 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 2) ∧ (inside 0 ↔ (2 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 2 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((2 : Int) ≤ 1 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((2 : Int) ≤ 1 ∨ (2 : Int) = 3 ∨ ((5 : Int) ≤ 2 ∧ (2 : Int) ≤ 7) ∨ (2 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 2 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (inside 0 ↔ (3 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨ (3 : Int) = 9) ∧
      2 ≤ at1 → True ∨ turn = 0) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) := by
  evaluate_from trivial

/-- Step 0 (network): move 2 satisfies the guarantee. -/
theorem peterson_spinning_network_move2_guar_6582ae (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 2) ∧ (inside 0 ↔ (2 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 2 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((2 : Int) ≤ 1 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((2 : Int) ≤ 1 ∨ (2 : Int) = 3 ∨ ((5 : Int) ≤ 2 ∧ (2 : Int) ≤ 7) ∨ (2 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 2 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₇ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₈ : Prop := at1 ≤ 1
    let t₉ : Prop := at1 = 9
    let t₁₀ : Prop := ¬(turn = 0)
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ t₇) ∧ (want 0 ↔ True) ∧ t₄ ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₈ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₉ → t₁₀ ∨ waiting_1) ∧ turn ≤ 1 ∧ 0 ≤ turn ∧ (t₈ ∨ at1 = 5 ∨ t₇ ∨ t₉ → t₁₀)
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 3 keeps the invariant. -/
theorem peterson_spinning_network_move3_invariant_3d6610 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (inside 0 ↔ (3 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨ (3 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    waiting →
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 4) ∧ (inside 0 ↔ (4 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 4 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((4 : Int) ≤ 1 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((4 : Int) ≤ 1 ∨ (4 : Int) = 3 ∨ ((5 : Int) ≤ 4 ∧ (4 : Int) ≤ 7) ∨ (4 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 4 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₄ : Prop := at1 = 7
    let t₆ : Prop := inside 1 ↔ t₁₄
    let t₇ : Prop := want 0 ↔ True
    let t₈ : Prop := inside 0 ↔ False
    let t₉ : Prop := want 1 ↔ 1 ≤ at1
    let t₁₅ : Prop := at1 ≤ 1
    let t₁₆ : Prop := at1 = 9
    let t₁₇ : Prop := turn = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₁₀ : Prop := t₁₅ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₁₆ → t₁₈ ∨ waiting_1
    let t₁₁ : Prop := turn ≤ 1
    let t₁₂ : Prop := 0 ≤ turn
    let t₁₃ : Prop := t₁₅ ∨ at1 = 5 ∨ t₁₄ ∨ t₁₆ → t₁₈
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ (2 ≤ at1 → waiting ∨ t₁₇) ∧ t₁₃
    let t₂ : Prop := t₄ ∧ waiting
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), (h₄.2.2.2.1 : t₈), (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.2.1 : t₁₂), ((Evidence.and8 h₄).2 : t₁₃)⟩
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 3 satisfies the guarantee. -/
theorem peterson_spinning_network_move3_guar_d7263a (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (inside 0 ↔ (3 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨ (3 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    waiting →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₉ : Prop := at1 ≤ 1
    let t₁₀ : Prop := at1 = 9
    let t₁₁ : Prop := turn = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ t₈) ∧ (want 0 ↔ True) ∧ t₆ ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₉ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₁₀ → t₁₂ ∨ waiting_1) ∧ turn ≤ 1 ∧ 0 ≤ turn ∧ (2 ≤ at1 → waiting ∨ t₁₁) ∧ (t₉ ∨ at1 = 5 ∨ t₈ ∨ t₁₀ → t₁₂)
    let t₂ : Prop := t₄ ∧ waiting
    let t₃ : Prop := t₅ ∧ t₇
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.2.2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 4 keeps the invariant. -/
theorem peterson_spinning_network_move4_invariant_aeb856 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (inside 0 ↔ (3 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨ (3 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ¬waiting →
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 5) ∧ (inside 0 ↔ (5 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 5 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((5 : Int) ≤ 1 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((5 : Int) ≤ 1 ∨ (5 : Int) = 3 ∨ ((5 : Int) ≤ 5 ∧ (5 : Int) ≤ 7) ∨ (5 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 5 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₂₀ : Prop := at1 = 7
    let t₇ : Prop := inside 1 ↔ t₂₀
    let t₈ : Prop := want 0 ↔ True
    let t₉ : Prop := inside 0 ↔ False
    let t₁₀ : Prop := want 1 ↔ 1 ≤ at1
    let t₂₁ : Prop := at1 ≤ 1
    let t₂₂ : Prop := at1 = 9
    let t₁₈ : Prop := turn = 0
    let t₂₃ : Prop := ¬t₁₈
    let t₁₁ : Prop := t₂₁ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₂₂ → t₂₃ ∨ waiting_1
    let t₁₂ : Prop := turn ≤ 1
    let t₁₃ : Prop := 0 ≤ turn
    let t₁₇ : Prop := 2 ≤ at1
    let t₁₉ : Prop := waiting ∨ t₁₈
    let t₁₄ : Prop := t₁₇ → t₁₉
    let t₁₅ : Prop := t₂₁ ∨ at1 = 5 ∨ t₂₀ ∨ t₂₂ → t₂₃
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅
    let t₂ : Prop := t₄ ∧ ¬waiting
    let t₁₆ : Prop := t₁₇ → t₁₈
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₆ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₄ : t₁₄ := (Evidence.and8 h₄).1
        have h₁₆ : ¬t₁₆ := fun h₁₆ : t₁₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.1 : t₁₂), h₁₆, (h₄.2.2.2.2.2.2.2.1 : t₁₃), h₁₄, ((Evidence.and8 h₄).2 : t₁₅)⟩
        (Evidence.neither (fun h₅ : waiting => (not_not_intro h₅) h₂.2 : ¬waiting) (fun h₁₈ : t₁₈ => h₁₆ fun _ => h₁₈ : ¬t₁₈)) ((h₁₄ (Evidence.denied fun h₁₇ : ¬t₁₇ => h₁₆ fun h' => absurd h' h₁₇ : t₁₇)) : t₁₉)
      ?_
    exact c₂₀
  evaluate_from proof'

/-- Step 0 (network): move 4 satisfies the guarantee. -/
theorem peterson_spinning_network_move4_guar_0436d9 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (inside 0 ↔ (3 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨ (3 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ¬waiting →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₉ : Prop := at1 ≤ 1
    let t₁₀ : Prop := at1 = 9
    let t₁₁ : Prop := turn = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ t₈) ∧ (want 0 ↔ True) ∧ t₆ ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₉ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₁₀ → t₁₂ ∨ waiting_1) ∧ turn ≤ 1 ∧ 0 ≤ turn ∧ (2 ≤ at1 → waiting ∨ t₁₁) ∧ (t₉ ∨ at1 = 5 ∨ t₈ ∨ t₁₀ → t₁₂)
    let t₂ : Prop := t₄ ∧ ¬waiting
    let t₃ : Prop := t₅ ∧ t₇
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.2.2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 5 keeps the invariant. -/
theorem peterson_spinning_network_move5_invariant_e11378 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 4) ∧ (inside 0 ↔ (4 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 4 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((4 : Int) ≤ 1 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((4 : Int) ≤ 1 ∨ (4 : Int) = 3 ∨ ((5 : Int) ≤ 4 ∧ (4 : Int) ≤ 7) ∨ (4 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 4 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 6) ∧ (inside 0 ↔ (6 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 3 ∨ ((5 : Int) ≤ 6 ∧ (6 : Int) ≤ 7) ∨ (6 : Int) = 9) ∧
      2 ≤ at1 → want 1 ∨ turn = 0) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₈ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₁₈
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := inside 0 ↔ False
    let t₁₆ : Prop := want 1
    let t₁₇ : Prop := 1 ≤ at1
    let t₈ : Prop := t₁₆ ↔ t₁₇
    let t₁₉ : Prop := at1 ≤ 1
    let t₂₀ : Prop := at1 = 9
    let t₂₁ : Prop := turn = 0
    let t₂₂ : Prop := ¬t₂₁
    let t₉ : Prop := t₁₉ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₂₀ → t₂₂ ∨ waiting_1
    let t₁₀ : Prop := turn ≤ 1
    let t₁₁ : Prop := 0 ≤ turn
    let t₁₂ : Prop := t₁₉ ∨ at1 = 5 ∨ t₁₈ ∨ t₂₀ → t₂₂
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁₄ : Prop := 2 ≤ at1
    let t₁₅ : Prop := t₁₆ ∨ t₂₁
    let t₁₃ : Prop := t₁₄ → t₁₅
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₃ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₈ : t₈ := h₂.2.2.2.2.1
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), h₈, (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2.1 : t₁₁), h₁₃, ((Evidence.and8 h₂) : t₁₂)⟩
        linear₃ (fun h₁₇ : t₁₇ => (fun h₁₆ : t₁₆ => (fun h₁₅ : t₁₅ => h₁₃ fun _ => h₁₅ : ¬t₁₅) (Or.inl h₁₆) : ¬t₁₆) (Iff.mpr h₈ h₁₇) : ¬t₁₇) (Evidence.denied fun h₁₄ : ¬t₁₄ => h₁₃ fun h' => absurd h' h₁₄ : t₁₄)
      ?_
    exact c₁₈
  evaluate_from proof'

/-- Step 0 (network): move 5 satisfies the guarantee. -/
theorem peterson_spinning_network_move5_guar_399501 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 4) ∧ (inside 0 ↔ (4 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 4 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((4 : Int) ≤ 1 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((4 : Int) ≤ 1 ∨ (4 : Int) = 3 ∨ ((5 : Int) ≤ 4 ∧ (4 : Int) ≤ 7) ∨ (4 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 4 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₇ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₈ : Prop := at1 ≤ 1
    let t₉ : Prop := at1 = 9
    let t₁₀ : Prop := ¬(turn = 0)
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ t₇) ∧ (want 0 ↔ True) ∧ t₄ ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₈ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₉ → t₁₀ ∨ waiting_1) ∧ turn ≤ 1 ∧ 0 ≤ turn ∧ (t₈ ∨ at1 = 5 ∨ t₇ ∨ t₉ → t₁₀)
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 6 keeps the invariant. -/
theorem peterson_spinning_network_move6_invariant_4750c6 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 5) ∧ (inside 0 ↔ (5 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 5 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((5 : Int) ≤ 1 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((5 : Int) ≤ 1 ∨ (5 : Int) = 3 ∨ ((5 : Int) ≤ 5 ∧ (5 : Int) ≤ 7) ∨ (5 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 5 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧
      (store inside 0 True 1 ↔ at1 = 7) ∧ (want 0 ↔ (1 : Int) ≤ 7) ∧
      (store inside 0 True 0 ↔ (7 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 7 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((7 : Int) ≤ 1 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((7 : Int) ≤ 1 ∨ (7 : Int) = 3 ∨ ((5 : Int) ≤ 7 ∧ (7 : Int) ≤ 7) ∨ (7 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 7 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₄ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₁₄
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := want 1 ↔ 1 ≤ at1
    let t₁₅ : Prop := at1 ≤ 1
    let t₁₆ : Prop := at1 = 9
    let t₁₇ : Prop := turn = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₈ : Prop := t₁₅ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₁₆ → t₁₈ ∨ waiting_1
    let t₉ : Prop := turn ≤ 1
    let t₁₉ : Prop := 2 ≤ at1
    let t₁₀ : Prop := t₁₉ → t₁₇
    let t₁₁ : Prop := 0 ≤ turn
    let t₁₂ : Prop := t₁₉ → waiting ∨ t₁₇
    let t₁₃ : Prop := t₁₅ ∨ at1 = 5 ∨ t₁₄ ∨ t₁₆ → t₁₈
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ (inside 0 ↔ False) ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2 : t₁₃)⟩
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 6 satisfies the guarantee. -/
theorem peterson_spinning_network_move6_guar_3e3aa9 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 5) ∧ (inside 0 ↔ (5 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 5 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((5 : Int) ≤ 1 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((5 : Int) ≤ 1 ∨ (5 : Int) = 3 ∨ ((5 : Int) ≤ 5 ∧ (5 : Int) ≤ 7) ∨ (5 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 5 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    True ∧ ¬(store inside 0 True 0 ∧ store inside 0 True 1) := by
  refine
    let t₃ : Prop := inside 1
    let t₇ : Prop := at1 = 7
    let t₄ : Prop := t₃ ↔ t₇
    let t₁₁ : Prop := at1 ≤ 1
    let t₁₂ : Prop := at1 = 9
    let t₉ : Prop := turn = 0
    let t₁₃ : Prop := ¬t₉
    let t₁₀ : Prop := 2 ≤ at1
    let t₅ : Prop := t₁₀ → t₉
    let t₈ : Prop := t₁₁ ∨ at1 = 5 ∨ t₇ ∨ t₁₂
    let t₆ : Prop := t₈ → t₁₃
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ t₄ ∧ (want 0 ↔ True) ∧ (inside 0 ↔ False) ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₁₁ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₁₂ → t₁₃ ∨ waiting_1) ∧ turn ≤ 1 ∧ t₅ ∧ 0 ≤ turn ∧ (t₁₀ → waiting ∨ t₉) ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := (Iff.mp (h₂.2.1 : t₄) (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃))
        linear₄ h₇ (fun h₁₀ : t₁₀ => (fun h₉ : t₉ => (not_not_intro h₉) (((Evidence.and8 h₂).2.2 : t₆) ((Or.inr (Or.inr (Or.inl h₇))) : t₈)) : ¬t₉) ((h₂.2.2.2.2.2.2.2.1 : t₅) h₁₀) : ¬t₁₀)
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 7 keeps the invariant. -/
theorem peterson_spinning_network_move7_invariant_8bd89d (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 6) ∧ (inside 0 ↔ (6 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 3 ∨ ((5 : Int) ≤ 6 ∧ (6 : Int) ≤ 7) ∨ (6 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    waiting →
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 8) ∧ (inside 0 ↔ (8 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 8 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((8 : Int) ≤ 1 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((8 : Int) ≤ 1 ∨ (8 : Int) = 3 ∨ ((5 : Int) ≤ 8 ∧ (8 : Int) ≤ 7) ∨ (8 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 8 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₄ : Prop := at1 = 7
    let t₆ : Prop := inside 1 ↔ t₁₄
    let t₇ : Prop := want 0 ↔ True
    let t₈ : Prop := inside 0 ↔ False
    let t₉ : Prop := want 1 ↔ 1 ≤ at1
    let t₁₅ : Prop := at1 ≤ 1
    let t₁₆ : Prop := at1 = 9
    let t₁₇ : Prop := turn = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₁₀ : Prop := t₁₅ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₁₆ → t₁₈ ∨ waiting_1
    let t₁₁ : Prop := turn ≤ 1
    let t₁₂ : Prop := 0 ≤ turn
    let t₁₃ : Prop := t₁₅ ∨ at1 = 5 ∨ t₁₄ ∨ t₁₆ → t₁₈
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ (2 ≤ at1 → waiting ∨ t₁₇) ∧ t₁₃
    let t₂ : Prop := t₄ ∧ waiting
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), (h₄.2.2.2.1 : t₈), (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2.2.1 : t₁₂), ((Evidence.and8 h₄).2 : t₁₃)⟩
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 7 satisfies the guarantee. -/
theorem peterson_spinning_network_move7_guar_d1b069 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 6) ∧ (inside 0 ↔ (6 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 3 ∨ ((5 : Int) ≤ 6 ∧ (6 : Int) ≤ 7) ∨ (6 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    waiting →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₉ : Prop := at1 ≤ 1
    let t₁₀ : Prop := at1 = 9
    let t₁₁ : Prop := turn = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ t₈) ∧ (want 0 ↔ True) ∧ t₆ ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₉ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₁₀ → t₁₂ ∨ waiting_1) ∧ turn ≤ 1 ∧ 0 ≤ turn ∧ (2 ≤ at1 → waiting ∨ t₁₁) ∧ (t₉ ∨ at1 = 5 ∨ t₈ ∨ t₁₀ → t₁₂)
    let t₂ : Prop := t₄ ∧ waiting
    let t₃ : Prop := t₅ ∧ t₇
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.2.2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 8 keeps the invariant. -/
theorem peterson_spinning_network_move8_invariant_4ff889 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 6) ∧ (inside 0 ↔ (6 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 3 ∨ ((5 : Int) ≤ 6 ∧ (6 : Int) ≤ 7) ∨ (6 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ¬waiting →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (inside 0 ↔ (3 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨ (3 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := at1 = 7
    let t₅ : Prop := at1 ≤ 1
    let t₆ : Prop := at1 = 9
    let t₇ : Prop := turn = 0
    let t₈ : Prop := ¬t₇
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ t₄) ∧ (want 0 ↔ True) ∧ (inside 0 ↔ False) ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₅ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₆ → t₈ ∨ waiting_1) ∧ turn ≤ 1 ∧ 0 ≤ turn ∧ (2 ≤ at1 → waiting ∨ t₇) ∧ (t₅ ∨ at1 = 5 ∨ t₄ ∨ t₆ → t₈)
    let t₂ : Prop := t₃ ∧ ¬waiting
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
theorem peterson_spinning_network_move8_guar_17273d (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 6) ∧ (inside 0 ↔ (6 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 3 ∨ ((5 : Int) ≤ 6 ∧ (6 : Int) ≤ 7) ∨ (6 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ¬waiting →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₉ : Prop := at1 ≤ 1
    let t₁₀ : Prop := at1 = 9
    let t₁₁ : Prop := turn = 0
    let t₁₂ : Prop := ¬t₁₁
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ t₈) ∧ (want 0 ↔ True) ∧ t₆ ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₉ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₁₀ → t₁₂ ∨ waiting_1) ∧ turn ≤ 1 ∧ 0 ≤ turn ∧ (2 ≤ at1 → waiting ∨ t₁₁) ∧ (t₉ ∨ at1 = 5 ∨ t₈ ∨ t₁₀ → t₁₂)
    let t₂ : Prop := t₄ ∧ ¬waiting
    let t₃ : Prop := t₅ ∧ t₇
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False := not_false (Iff.mp (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2.2.2.1 : t₆) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 0 (network): move 9 keeps the invariant. -/
theorem peterson_spinning_network_move9_invariant_cecd10 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 7) ∧ (inside 0 ↔ (7 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 7 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((7 : Int) ≤ 1 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((7 : Int) ≤ 1 ∨ (7 : Int) = 3 ∨ ((5 : Int) ≤ 7 ∧ (7 : Int) ≤ 7) ∨ (7 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 7 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧
      (store inside 0 False 1 ↔ at1 = 7) ∧ (want 0 ↔ (1 : Int) ≤ 9) ∧
      (store inside 0 False 0 ↔ (9 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 9 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((9 : Int) ≤ 1 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((9 : Int) ≤ 1 ∨ (9 : Int) = 3 ∨ ((5 : Int) ≤ 9 ∧ (9 : Int) ≤ 7) ∨ (9 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 9 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₄ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₁₄
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := want 1 ↔ 1 ≤ at1
    let t₁₅ : Prop := at1 ≤ 1
    let t₁₆ : Prop := at1 = 9
    let t₁₇ : Prop := turn = 0
    let t₁₈ : Prop := ¬t₁₇
    let t₈ : Prop := t₁₅ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₁₆ → t₁₈ ∨ waiting_1
    let t₉ : Prop := turn ≤ 1
    let t₁₉ : Prop := 2 ≤ at1
    let t₁₀ : Prop := t₁₉ → t₁₇
    let t₁₁ : Prop := 0 ≤ turn
    let t₁₂ : Prop := t₁₉ → waiting ∨ t₁₇
    let t₁₃ : Prop := t₁₅ ∨ at1 = 5 ∨ t₁₄ ∨ t₁₆ → t₁₈
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ (inside 0 ↔ True) ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2 : t₁₃)⟩
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 9 satisfies the guarantee. -/
theorem peterson_spinning_network_move9_guar_bd3858 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 7) ∧ (inside 0 ↔ (7 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 7 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((7 : Int) ≤ 1 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((7 : Int) ≤ 1 ∨ (7 : Int) = 3 ∨ ((5 : Int) ≤ 7 ∧ (7 : Int) ≤ 7) ∨ (7 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 7 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    True ∧ ¬(store inside 0 False 0 ∧ store inside 0 False 1) := by
  evaluate_from trivial

/-- Step 0 (network): move 10 keeps the invariant. -/
theorem peterson_spinning_network_move10_invariant_5f0aa7 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 8) ∧ (inside 0 ↔ (8 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 8 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((8 : Int) ≤ 1 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((8 : Int) ≤ 1 ∨ (8 : Int) = 3 ∨ ((5 : Int) ≤ 8 ∧ (8 : Int) ≤ 7) ∨ (8 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 8 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (inside 0 ↔ (3 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨ (3 : Int) = 9) ∧
      2 ≤ at1 → ¬(turn = 0) ∨ turn = 0) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₆ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₁₆
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := inside 0 ↔ False
    let t₈ : Prop := want 1 ↔ 1 ≤ at1
    let t₁₇ : Prop := at1 ≤ 1
    let t₁₈ : Prop := at1 = 9
    let t₁₅ : Prop := turn = 0
    let t₁₉ : Prop := ¬t₁₅
    let t₉ : Prop := t₁₇ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₁₈ → t₁₉ ∨ waiting_1
    let t₁₀ : Prop := turn ≤ 1
    let t₁₁ : Prop := 0 ≤ turn
    let t₁₂ : Prop := t₁₇ ∨ at1 = 5 ∨ t₁₆ ∨ t₁₈ → t₁₉
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁₄ : Prop := t₁₉ ∨ t₁₅
    let t₁₃ : Prop := 2 ≤ at1 → t₁₄
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₃ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2.1 : t₁₁), h₁₃, ((Evidence.and8 h₂) : t₁₂)⟩
        have h₁₄ : ¬t₁₄ := fun h₁₄ : t₁₄ => h₁₃ fun _ => h₁₄
        h₁₄ (Or.inr (Evidence.denied fun h₁₅ : ¬t₁₅ => h₁₄ (Or.inl h₁₅) : t₁₅))
      ?_
    exact c₁₆
  evaluate_from proof'

/-- Step 0 (network): move 10 satisfies the guarantee. -/
theorem peterson_spinning_network_move10_guar_21b154 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 8) ∧ (inside 0 ↔ (8 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 8 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((8 : Int) ≤ 1 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((8 : Int) ≤ 1 ∨ (8 : Int) = 3 ∨ ((5 : Int) ≤ 8 ∧ (8 : Int) ≤ 7) ∨ (8 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 8 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₇ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₈ : Prop := at1 ≤ 1
    let t₉ : Prop := at1 = 9
    let t₁₀ : Prop := ¬(turn = 0)
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ t₇) ∧ (want 0 ↔ True) ∧ t₄ ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₈ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₉ → t₁₀ ∨ waiting_1) ∧ turn ≤ 1 ∧ 0 ≤ turn ∧ (t₈ ∨ at1 = 5 ∨ t₇ ∨ t₉ → t₁₀)
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 11 keeps the invariant. -/
theorem peterson_spinning_network_move11_invariant_db11d9 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 9) ∧ (inside 0 ↔ (9 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 9 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((9 : Int) ≤ 1 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((9 : Int) ≤ 1 ∨ (9 : Int) = 3 ∨ ((5 : Int) ≤ 9 ∧ (9 : Int) ≤ 7) ∨ (9 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 9 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (store want 0 False 0 ↔ (1 : Int) ≤ 0) ∧ (inside 0 ↔ (0 : Int) = 7) ∧
      (store want 0 False 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 0 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 3 ∨ ((5 : Int) ≤ 0 ∧ (0 : Int) ≤ 7) ∨ (0 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 0 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₂ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₁₂
    let t₆ : Prop := inside 0 ↔ False
    let t₇ : Prop := want 1 ↔ 1 ≤ at1
    let t₁₃ : Prop := at1 ≤ 1
    let t₁₄ : Prop := at1 = 9
    let t₁₅ : Prop := turn = 0
    let t₁₆ : Prop := ¬t₁₅
    let t₈ : Prop := turn ≤ 1
    let t₁₇ : Prop := 2 ≤ at1
    let t₉ : Prop := t₁₇ → t₁₅
    let t₁₀ : Prop := 0 ≤ turn
    let t₁₁ : Prop := t₁₇ → waiting ∨ t₁₅
    let t₂ : Prop := t₄ ∧ t₅ ∧ (want 0 ↔ True) ∧ t₆ ∧ t₇ ∧ (t₁₃ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₁₄ → t₁₆ ∨ waiting_1) ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ (t₁₃ ∨ at1 = 5 ∨ t₁₂ ∨ t₁₄ → t₁₆)
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.2.1 : t₉), ((Evidence.and8 h₂).1 : t₁₀), ((Evidence.and8 h₂).2.1 : t₁₁)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 0 (network): move 11 satisfies the guarantee. -/
theorem peterson_spinning_network_move11_guar_acc4d0 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 9) ∧ (inside 0 ↔ (9 : Int) = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) ≤ 9 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧
      (((9 : Int) ≤ 1 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      (((9 : Int) ≤ 1 ∨ (9 : Int) = 3 ∨ ((5 : Int) ≤ 9 ∧ (9 : Int) ≤ 7) ∨ (9 : Int) = 9) ∧
      2 ≤ at1 → waiting ∨ turn = 0) ∧
      ((2 : Int) ≤ 9 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₇ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₈ : Prop := at1 ≤ 1
    let t₉ : Prop := at1 = 9
    let t₁₀ : Prop := turn = 0
    let t₁₁ : Prop := ¬t₁₀
    let t₁₂ : Prop := 2 ≤ at1
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ t₇) ∧ (want 0 ↔ True) ∧ t₄ ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₈ ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₉ → t₁₁ ∨ waiting_1) ∧ turn ≤ 1 ∧ (t₁₂ → t₁₀) ∧ 0 ≤ turn ∧ (t₁₂ → waiting ∨ t₁₀) ∧ (t₈ ∨ at1 = 5 ∨ t₇ ∨ t₉ → t₁₁)
    let t₃ : Prop := t₅ ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := not_false (Iff.mp ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2.1 : t₄) ((Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃).1 : t₅))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 0 (network): move 12 keeps the invariant. -/
theorem peterson_spinning_network_move12_invariant_751878 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 0) ∧
      (2 ≤ at0 ∧ ((0 : Int) ≤ 1 ∨ (0 : Int) = 3 ∨ ((5 : Int) ≤ 0 ∧ (0 : Int) ≤ 7) ∨
      (0 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 0 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 0 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) → ¬(turn = 0)) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 7) ∧
      (store want 1 True 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧
      (store want 1 True 1 ↔ (1 : Int) ≤ 1) ∧
      (2 ≤ at0 ∧ ((1 : Int) ≤ 1 ∨ (1 : Int) = 3 ∨ ((5 : Int) ≤ 1 ∧ (1 : Int) ≤ 7) ∨
      (1 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 1 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 1 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((1 : Int) ≤ 1 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ 1 ≤ at0
    let t₇ : Prop := inside 0 ↔ at0 = 7
    let t₁₂ : Prop := 2 ≤ at0
    let t₁₃ : Prop := ¬(turn = 0)
    let t₈ : Prop := t₁₂ → t₁₃ ∨ waiting_1
    let t₉ : Prop := turn ≤ 1
    let t₁₀ : Prop := 0 ≤ turn
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ (want 1 ↔ False) ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂) : t₁₁)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 0 (network): move 12 satisfies the guarantee. -/
theorem peterson_spinning_network_move12_guar_098e8d (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 0) ∧
      (2 ≤ at0 ∧ ((0 : Int) ≤ 1 ∨ (0 : Int) = 3 ∨ ((5 : Int) ≤ 0 ∧ (0 : Int) ≤ 7) ∨
      (0 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 0 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 0 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₇ : Prop := 2 ≤ at0
    let t₈ : Prop := ¬(turn = 0)
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (t₆ ↔ at0 = 7) ∧ (want 1 ↔ False) ∧ (t₇ → t₈ ∨ waiting_1) ∧ turn ≤ 1 ∧ 0 ≤ turn ∧ (t₇ → t₈)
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
theorem peterson_spinning_network_move13_invariant_93f953 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 1) ∧
      (2 ≤ at0 ∧ ((1 : Int) ≤ 1 ∨ (1 : Int) = 3 ∨ ((5 : Int) ≤ 1 ∧ (1 : Int) ≤ 7) ∨
      (1 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 1 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 1 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((1 : Int) ≤ 1 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) → ¬(turn = 0)) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 2) ∧
      (2 ≤ at0 ∧ ((2 : Int) ≤ 1 ∨ (2 : Int) = 3 ∨ ((5 : Int) ≤ 2 ∧ (2 : Int) ≤ 7) ∨
      (2 : Int) = 9) → ¬((0 : Int) = 0) ∨ waiting_1) ∧ (0 : Int) ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 2 → (0 : Int) = 0) ∧
      (0 : Int) ≤ 0 ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 2 → waiting ∨
      (0 : Int) = 0) ∧
      (2 ≤ at0 ∧ ((2 : Int) ≤ 1 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) →
      ¬((0 : Int) = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ 1 ≤ at0
    let t₇ : Prop := inside 0 ↔ at0 = 7
    let t₈ : Prop := want 1 ↔ True
    let t₉ : Prop := 2 ≤ at0
    let t₁₀ : Prop := ¬(turn = 0)
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ (t₉ → t₁₀ ∨ waiting_1) ∧ turn ≤ 1 ∧ 0 ≤ turn ∧ (t₉ → t₁₀)
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 0 (network): move 13 satisfies the guarantee. -/
theorem peterson_spinning_network_move13_guar_e87c2f (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 1) ∧
      (2 ≤ at0 ∧ ((1 : Int) ≤ 1 ∨ (1 : Int) = 3 ∨ ((5 : Int) ≤ 1 ∧ (1 : Int) ≤ 7) ∨
      (1 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 1 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 1 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((1 : Int) ≤ 1 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₇ : Prop := 2 ≤ at0
    let t₈ : Prop := ¬(turn = 0)
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (t₆ ↔ at0 = 7) ∧ (want 1 ↔ True) ∧ (t₇ → t₈ ∨ waiting_1) ∧ turn ≤ 1 ∧ 0 ≤ turn ∧ (t₇ → t₈)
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

/-- Step 0 (network): move 14 keeps the invariant. -/
theorem peterson_spinning_network_move14_invariant_63d6a7 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 2) ∧
      (2 ≤ at0 ∧ ((2 : Int) ≤ 1 ∨ (2 : Int) = 3 ∨ ((5 : Int) ≤ 2 ∧ (2 : Int) ≤ 7) ∨
      (2 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 2 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 2 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((2 : Int) ≤ 1 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) → ¬(turn = 0)) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨
      (3 : Int) = 9) → ¬(turn = 0) ∨ True) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) → ¬(turn = 0)) := by
  evaluate_from trivial

/-- Step 0 (network): move 14 satisfies the guarantee. -/
theorem peterson_spinning_network_move14_guar_0acbf4 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 2) ∧
      (2 ≤ at0 ∧ ((2 : Int) ≤ 1 ∨ (2 : Int) = 3 ∨ ((5 : Int) ≤ 2 ∧ (2 : Int) ≤ 7) ∨
      (2 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 2 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 2 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((2 : Int) ≤ 1 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₇ : Prop := at0 = 7
    let t₈ : Prop := at0 ≤ 1
    let t₉ : Prop := at0 = 9
    let t₁₀ : Prop := turn = 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (t₆ ↔ t₇) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ (t₈ ∨ at0 = 5 ∨ t₇ ∨ t₉ → t₁₀) ∧ 0 ≤ turn ∧ (t₈ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₉ → waiting ∨ t₁₀)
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

/-- Step 0 (network): move 15 keeps the invariant. -/
theorem peterson_spinning_network_move15_invariant_be3b83 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨
      (3 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) → ¬(turn = 0)) →
    waiting_1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 4) ∧
      (2 ≤ at0 ∧ ((4 : Int) ≤ 1 ∨ (4 : Int) = 3 ∨ ((5 : Int) ≤ 4 ∧ (4 : Int) ≤ 7) ∨
      (4 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 4 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 4 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((4 : Int) ≤ 1 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) → ¬(turn = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₆ : Prop := inside 1 ↔ False
    let t₇ : Prop := want 0 ↔ 1 ≤ at0
    let t₁₄ : Prop := at0 = 7
    let t₈ : Prop := inside 0 ↔ t₁₄
    let t₉ : Prop := want 1 ↔ True
    let t₁₅ : Prop := turn = 0
    let t₁₀ : Prop := turn ≤ 1
    let t₁₆ : Prop := at0 ≤ 1
    let t₁₇ : Prop := at0 = 9
    let t₁₁ : Prop := t₁₆ ∨ at0 = 5 ∨ t₁₄ ∨ t₁₇ → t₁₅
    let t₁₂ : Prop := 0 ≤ turn
    let t₁₃ : Prop := t₁₆ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₇ → waiting ∨ t₁₅
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ (2 ≤ at0 → ¬t₁₅ ∨ waiting_1) ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₂ : Prop := t₄ ∧ waiting_1
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), (h₄.2.2.2.1 : t₈), (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₄).1 : t₁₂), ((Evidence.and8 h₄).2 : t₁₃)⟩
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 15 satisfies the guarantee. -/
theorem peterson_spinning_network_move15_guar_3954ac (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨
      (3 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) → ¬(turn = 0)) →
    waiting_1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := inside 0
    let t₈ : Prop := at0 = 7
    let t₉ : Prop := turn = 0
    let t₁₀ : Prop := at0 ≤ 1
    let t₁₁ : Prop := at0 = 9
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ 1 ≤ at0) ∧ (t₇ ↔ t₈) ∧ (want 1 ↔ True) ∧ (2 ≤ at0 → ¬t₉ ∨ waiting_1) ∧ turn ≤ 1 ∧ (t₁₀ ∨ at0 = 5 ∨ t₈ ∨ t₁₁ → t₉) ∧ 0 ≤ turn ∧ (t₁₀ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₁ → waiting ∨ t₉)
    let t₂ : Prop := t₄ ∧ waiting_1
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
theorem peterson_spinning_network_move16_invariant_ab8ae9 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨
      (3 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) → ¬(turn = 0)) →
    ¬waiting_1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (inside 1 ↔ (5 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 5) ∧
      (2 ≤ at0 ∧ ((5 : Int) ≤ 1 ∨ (5 : Int) = 3 ∨ ((5 : Int) ≤ 5 ∧ (5 : Int) ≤ 7) ∨
      (5 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 5 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 5 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((5 : Int) ≤ 1 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) → ¬(turn = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₇ : Prop := inside 1 ↔ False
    let t₈ : Prop := want 0 ↔ 1 ≤ at0
    let t₂₀ : Prop := at0 = 7
    let t₉ : Prop := inside 0 ↔ t₂₀
    let t₁₀ : Prop := want 1 ↔ True
    let t₁₇ : Prop := 2 ≤ at0
    let t₁₈ : Prop := turn = 0
    let t₂₁ : Prop := ¬t₁₈
    let t₁₉ : Prop := t₂₁ ∨ waiting_1
    let t₁₁ : Prop := t₁₇ → t₁₉
    let t₁₂ : Prop := turn ≤ 1
    let t₂₂ : Prop := at0 ≤ 1
    let t₂₃ : Prop := at0 = 9
    let t₁₃ : Prop := t₂₂ ∨ at0 = 5 ∨ t₂₀ ∨ t₂₃ → t₁₈
    let t₁₄ : Prop := 0 ≤ turn
    let t₁₅ : Prop := t₂₂ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₂₃ → waiting ∨ t₁₈
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅
    let t₂ : Prop := t₄ ∧ ¬waiting_1
    let t₁₆ : Prop := t₁₇ → t₂₁
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₁ : t₁₁ := h₄.2.2.2.2.2.1
        have h₁₆ : ¬t₁₆ := fun h₁₆ : t₁₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), (h₄.2.2.2.1 : t₉), (h₄.2.2.2.2.1 : t₁₀), h₁₁, (h₄.2.2.2.2.2.2.1 : t₁₂), (h₄.2.2.2.2.2.2.2.1 : t₁₃), ((Evidence.and8 h₄).1 : t₁₄), ((Evidence.and8 h₄).2 : t₁₅), h₁₆⟩
        (Evidence.neither (not_not_intro (Evidence.denied fun h₁₈ : ¬t₁₈ => h₁₆ fun _ => h₁₈ : t₁₈)) (fun h₅ : waiting_1 => (not_not_intro h₅) h₂.2 : ¬waiting_1)) ((h₁₁ (Evidence.denied fun h₁₇ : ¬t₁₇ => h₁₆ fun h' => absurd h' h₁₇ : t₁₇)) : t₁₉)
      ?_
    exact c₂₀
  evaluate_from proof'

/-- Step 0 (network): move 16 satisfies the guarantee. -/
theorem peterson_spinning_network_move16_guar_8c0b52 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨
      (3 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) → ¬(turn = 0)) →
    ¬waiting_1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := inside 0
    let t₈ : Prop := at0 = 7
    let t₉ : Prop := turn = 0
    let t₁₀ : Prop := at0 ≤ 1
    let t₁₁ : Prop := at0 = 9
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ 1 ≤ at0) ∧ (t₇ ↔ t₈) ∧ (want 1 ↔ True) ∧ (2 ≤ at0 → ¬t₉ ∨ waiting_1) ∧ turn ≤ 1 ∧ (t₁₀ ∨ at0 = 5 ∨ t₈ ∨ t₁₁ → t₉) ∧ 0 ≤ turn ∧ (t₁₀ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₁ → waiting ∨ t₉)
    let t₂ : Prop := t₄ ∧ ¬waiting_1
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
theorem peterson_spinning_network_move17_invariant_129aed (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 4) ∧
      (2 ≤ at0 ∧ ((4 : Int) ≤ 1 ∨ (4 : Int) = 3 ∨ ((5 : Int) ≤ 4 ∧ (4 : Int) ≤ 7) ∨
      (4 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 4 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 4 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((4 : Int) ≤ 1 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) → ¬(turn = 0)) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 6) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (6 : Int) = 3 ∨ ((5 : Int) ≤ 6 ∧ (6 : Int) ≤ 7) ∨
      (6 : Int) = 9) → ¬(turn = 0) ∨ want 0) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₁₆ : Prop := want 0
    let t₁₇ : Prop := 1 ≤ at0
    let t₆ : Prop := t₁₆ ↔ t₁₇
    let t₁₈ : Prop := at0 = 7
    let t₇ : Prop := inside 0 ↔ t₁₈
    let t₈ : Prop := want 1 ↔ True
    let t₉ : Prop := turn ≤ 1
    let t₁₉ : Prop := at0 ≤ 1
    let t₂₀ : Prop := at0 = 9
    let t₂₁ : Prop := turn = 0
    let t₁₀ : Prop := t₁₉ ∨ at0 = 5 ∨ t₁₈ ∨ t₂₀ → t₂₁
    let t₁₁ : Prop := 0 ≤ turn
    let t₁₂ : Prop := t₁₉ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₂₀ → waiting ∨ t₂₁
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁₄ : Prop := 2 ≤ at0
    let t₁₅ : Prop := ¬t₂₁ ∨ t₁₆
    let t₁₃ : Prop := t₁₄ → t₁₅
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₁₃ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₆ : t₆ := h₂.2.2.1
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), h₆, (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), h₁₃, (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₂) : t₁₂)⟩
        linear₃ (fun h₁₇ : t₁₇ => (fun h₁₆ : t₁₆ => (fun h₁₅ : t₁₅ => h₁₃ fun _ => h₁₅ : ¬t₁₅) (Or.inr h₁₆) : ¬t₁₆) (Iff.mpr h₆ h₁₇) : ¬t₁₇) (Evidence.denied fun h₁₄ : ¬t₁₄ => h₁₃ fun h' => absurd h' h₁₄ : t₁₄)
      ?_
    exact c₁₈
  evaluate_from proof'

/-- Step 0 (network): move 17 satisfies the guarantee. -/
theorem peterson_spinning_network_move17_guar_34daa3 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 4) ∧
      (2 ≤ at0 ∧ ((4 : Int) ≤ 1 ∨ (4 : Int) = 3 ∨ ((5 : Int) ≤ 4 ∧ (4 : Int) ≤ 7) ∨
      (4 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 4 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 4 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((4 : Int) ≤ 1 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₇ : Prop := at0 = 7
    let t₈ : Prop := at0 ≤ 1
    let t₉ : Prop := at0 = 9
    let t₁₀ : Prop := turn = 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (t₆ ↔ t₇) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ (t₈ ∨ at0 = 5 ∨ t₇ ∨ t₉ → t₁₀) ∧ 0 ≤ turn ∧ (t₈ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₉ → waiting ∨ t₁₀)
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

/-- Step 0 (network): move 18 keeps the invariant. -/
theorem peterson_spinning_network_move18_invariant_ca89e0 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (inside 1 ↔ (5 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 5) ∧
      (2 ≤ at0 ∧ ((5 : Int) ≤ 1 ∨ (5 : Int) = 3 ∨ ((5 : Int) ≤ 5 ∧ (5 : Int) ≤ 7) ∨
      (5 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 5 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 5 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((5 : Int) ≤ 1 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) → ¬(turn = 0)) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧
      (store inside 1 True 1 ↔ (7 : Int) = 7) ∧ (want 0 ↔ 1 ≤ at0) ∧
      (store inside 1 True 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 7) ∧
      (2 ≤ at0 ∧ ((7 : Int) ≤ 1 ∨ (7 : Int) = 3 ∨ ((5 : Int) ≤ 7 ∧ (7 : Int) ≤ 7) ∨
      (7 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 7 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 7 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((7 : Int) ≤ 1 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := want 0 ↔ 1 ≤ at0
    let t₁₄ : Prop := at0 = 7
    let t₆ : Prop := inside 0 ↔ t₁₄
    let t₇ : Prop := want 1 ↔ True
    let t₁₅ : Prop := 2 ≤ at0
    let t₁₆ : Prop := turn = 0
    let t₁₇ : Prop := ¬t₁₆
    let t₈ : Prop := t₁₅ → t₁₇ ∨ waiting_1
    let t₉ : Prop := turn ≤ 1
    let t₁₈ : Prop := at0 ≤ 1
    let t₁₉ : Prop := at0 = 9
    let t₁₀ : Prop := t₁₈ ∨ at0 = 5 ∨ t₁₄ ∨ t₁₉ → t₁₆
    let t₁₁ : Prop := 0 ≤ turn
    let t₁₂ : Prop := t₁₈ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₉ → waiting ∨ t₁₆
    let t₁₃ : Prop := t₁₅ → t₁₇
    let t₂ : Prop := t₄ ∧ (inside 1 ↔ False) ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2 : t₁₃)⟩
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 18 satisfies the guarantee. -/
theorem peterson_spinning_network_move18_guar_02095f (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (inside 1 ↔ (5 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 5) ∧
      (2 ≤ at0 ∧ ((5 : Int) ≤ 1 ∨ (5 : Int) = 3 ∨ ((5 : Int) ≤ 5 ∧ (5 : Int) ≤ 7) ∨
      (5 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 5 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 5 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((5 : Int) ≤ 1 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) → ¬(turn = 0)) →
    True ∧ ¬(store inside 1 True 0 ∧ store inside 1 True 1) := by
  refine
    let t₃ : Prop := inside 0
    let t₇ : Prop := at0 = 7
    let t₄ : Prop := t₃ ↔ t₇
    let t₈ : Prop := 2 ≤ at0
    let t₉ : Prop := turn = 0
    let t₁₁ : Prop := ¬t₉
    let t₁₂ : Prop := at0 ≤ 1
    let t₁₃ : Prop := at0 = 9
    let t₁₀ : Prop := t₁₂ ∨ at0 = 5 ∨ t₇ ∨ t₁₃
    let t₅ : Prop := t₁₀ → t₉
    let t₆ : Prop := t₈ → t₁₁
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ 1 ≤ at0) ∧ t₄ ∧ (want 1 ↔ True) ∧ (t₈ → t₁₁ ∨ waiting_1) ∧ turn ≤ 1 ∧ t₅ ∧ 0 ≤ turn ∧ (t₁₂ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₃ → waiting ∨ t₉) ∧ t₆
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := (Iff.mp (h₂.2.2.2.1 : t₄) (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃))
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => (fun h₉ : t₉ => (not_not_intro h₉) (((Evidence.and8 h₂).2.2 : t₆) (Evidence.denied fun h₈ : ¬t₈ => linear₄ h₇ h₈ : t₈)) : ¬t₉) ((h₂.2.2.2.2.2.2.2.1 : t₅) h₁₀)
        h₁₀ (Or.inr (Or.inr (Or.inl h₇)))
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 19 keeps the invariant. -/
theorem peterson_spinning_network_move19_invariant_6bd7d8 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 6) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (6 : Int) = 3 ∨ ((5 : Int) ≤ 6 ∧ (6 : Int) ≤ 7) ∨
      (6 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) → ¬(turn = 0)) →
    waiting_1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 8) ∧
      (2 ≤ at0 ∧ ((8 : Int) ≤ 1 ∨ (8 : Int) = 3 ∨ ((5 : Int) ≤ 8 ∧ (8 : Int) ≤ 7) ∨
      (8 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 8 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 8 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((8 : Int) ≤ 1 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) → ¬(turn = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₆ : Prop := inside 1 ↔ False
    let t₇ : Prop := want 0 ↔ 1 ≤ at0
    let t₁₄ : Prop := at0 = 7
    let t₈ : Prop := inside 0 ↔ t₁₄
    let t₉ : Prop := want 1 ↔ True
    let t₁₅ : Prop := turn = 0
    let t₁₀ : Prop := turn ≤ 1
    let t₁₆ : Prop := at0 ≤ 1
    let t₁₇ : Prop := at0 = 9
    let t₁₁ : Prop := t₁₆ ∨ at0 = 5 ∨ t₁₄ ∨ t₁₇ → t₁₅
    let t₁₂ : Prop := 0 ≤ turn
    let t₁₃ : Prop := t₁₆ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₇ → waiting ∨ t₁₅
    let t₄ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ (2 ≤ at0 → ¬t₁₅ ∨ waiting_1) ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₂ : Prop := t₄ ∧ waiting_1
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), (h₄.2.1 : t₆), (h₄.2.2.1 : t₇), (h₄.2.2.2.1 : t₈), (h₄.2.2.2.2.1 : t₉), (h₄.2.2.2.2.2.2.1 : t₁₀), (h₄.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₄).1 : t₁₂), ((Evidence.and8 h₄).2 : t₁₃)⟩
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 19 satisfies the guarantee. -/
theorem peterson_spinning_network_move19_guar_96d55e (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 6) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (6 : Int) = 3 ∨ ((5 : Int) ≤ 6 ∧ (6 : Int) ≤ 7) ∨
      (6 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) → ¬(turn = 0)) →
    waiting_1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := inside 0
    let t₈ : Prop := at0 = 7
    let t₉ : Prop := turn = 0
    let t₁₀ : Prop := at0 ≤ 1
    let t₁₁ : Prop := at0 = 9
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ 1 ≤ at0) ∧ (t₇ ↔ t₈) ∧ (want 1 ↔ True) ∧ (2 ≤ at0 → ¬t₉ ∨ waiting_1) ∧ turn ≤ 1 ∧ (t₁₀ ∨ at0 = 5 ∨ t₈ ∨ t₁₁ → t₉) ∧ 0 ≤ turn ∧ (t₁₀ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₁ → waiting ∨ t₉)
    let t₂ : Prop := t₄ ∧ waiting_1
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

/-- Step 0 (network): move 20 keeps the invariant. -/
theorem peterson_spinning_network_move20_invariant_a75c69 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 6) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (6 : Int) = 3 ∨ ((5 : Int) ≤ 6 ∧ (6 : Int) ≤ 7) ∨
      (6 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) → ¬(turn = 0)) →
    ¬waiting_1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨
      (3 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) → ¬(turn = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := at0 = 7
    let t₅ : Prop := turn = 0
    let t₆ : Prop := at0 ≤ 1
    let t₇ : Prop := at0 = 9
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ t₄) ∧ (want 1 ↔ True) ∧ (2 ≤ at0 → ¬t₅ ∨ waiting_1) ∧ turn ≤ 1 ∧ (t₆ ∨ at0 = 5 ∨ t₄ ∨ t₇ → t₅) ∧ 0 ≤ turn ∧ (t₆ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₇ → waiting ∨ t₅)
    let t₂ : Prop := t₃ ∧ ¬waiting_1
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
theorem peterson_spinning_network_move20_guar_b48718 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 6) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (6 : Int) = 3 ∨ ((5 : Int) ≤ 6 ∧ (6 : Int) ≤ 7) ∨
      (6 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) → ¬(turn = 0)) →
    ¬waiting_1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := inside 0
    let t₈ : Prop := at0 = 7
    let t₉ : Prop := turn = 0
    let t₁₀ : Prop := at0 ≤ 1
    let t₁₁ : Prop := at0 = 9
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ 1 ≤ at0) ∧ (t₇ ↔ t₈) ∧ (want 1 ↔ True) ∧ (2 ≤ at0 → ¬t₉ ∨ waiting_1) ∧ turn ≤ 1 ∧ (t₁₀ ∨ at0 = 5 ∨ t₈ ∨ t₁₁ → t₉) ∧ 0 ≤ turn ∧ (t₁₀ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₁ → waiting ∨ t₉)
    let t₂ : Prop := t₄ ∧ ¬waiting_1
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
theorem peterson_spinning_network_move21_invariant_131efe (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (inside 1 ↔ (7 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 7) ∧
      (2 ≤ at0 ∧ ((7 : Int) ≤ 1 ∨ (7 : Int) = 3 ∨ ((5 : Int) ≤ 7 ∧ (7 : Int) ≤ 7) ∨
      (7 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 7 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 7 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((7 : Int) ≤ 1 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) → ¬(turn = 0)) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧
      (store inside 1 False 1 ↔ (9 : Int) = 7) ∧ (want 0 ↔ 1 ≤ at0) ∧
      (store inside 1 False 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 9) ∧
      (2 ≤ at0 ∧ ((9 : Int) ≤ 1 ∨ (9 : Int) = 3 ∨ ((5 : Int) ≤ 9 ∧ (9 : Int) ≤ 7) ∨
      (9 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 9 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 9 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((9 : Int) ≤ 1 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := want 0 ↔ 1 ≤ at0
    let t₁₄ : Prop := at0 = 7
    let t₆ : Prop := inside 0 ↔ t₁₄
    let t₇ : Prop := want 1 ↔ True
    let t₁₅ : Prop := 2 ≤ at0
    let t₁₆ : Prop := turn = 0
    let t₁₇ : Prop := ¬t₁₆
    let t₈ : Prop := t₁₅ → t₁₇ ∨ waiting_1
    let t₉ : Prop := turn ≤ 1
    let t₁₈ : Prop := at0 ≤ 1
    let t₁₉ : Prop := at0 = 9
    let t₁₀ : Prop := t₁₈ ∨ at0 = 5 ∨ t₁₄ ∨ t₁₉ → t₁₆
    let t₁₁ : Prop := 0 ≤ turn
    let t₁₂ : Prop := t₁₈ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₉ → waiting ∨ t₁₆
    let t₁₃ : Prop := t₁₅ → t₁₇
    let t₂ : Prop := t₄ ∧ (inside 1 ↔ True) ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2 : t₁₃)⟩
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 21 satisfies the guarantee. -/
theorem peterson_spinning_network_move21_guar_3e19f7 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (inside 1 ↔ (7 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 7) ∧
      (2 ≤ at0 ∧ ((7 : Int) ≤ 1 ∨ (7 : Int) = 3 ∨ ((5 : Int) ≤ 7 ∧ (7 : Int) ≤ 7) ∨
      (7 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 7 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 7 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((7 : Int) ≤ 1 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) → ¬(turn = 0)) →
    True ∧ ¬(store inside 1 False 0 ∧ store inside 1 False 1) := by
  evaluate_from trivial

/-- Step 0 (network): move 22 keeps the invariant. -/
theorem peterson_spinning_network_move22_invariant_a30668 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 8) ∧
      (2 ≤ at0 ∧ ((8 : Int) ≤ 1 ∨ (8 : Int) = 3 ∨ ((5 : Int) ≤ 8 ∧ (8 : Int) ≤ 7) ∨
      (8 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 8 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 8 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((8 : Int) ≤ 1 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) → ¬(turn = 0)) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 3 ∨ ((5 : Int) ≤ 3 ∧ (3 : Int) ≤ 7) ∨
      (3 : Int) = 9) → ¬(turn = 0) ∨ ¬(turn = 1)) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ 1 ≤ at0
    let t₁₇ : Prop := at0 = 7
    let t₇ : Prop := inside 0 ↔ t₁₇
    let t₈ : Prop := want 1 ↔ True
    let t₉ : Prop := turn ≤ 1
    let t₁₈ : Prop := at0 ≤ 1
    let t₁₉ : Prop := at0 = 9
    let t₁₅ : Prop := turn = 0
    let t₁₀ : Prop := t₁₈ ∨ at0 = 5 ∨ t₁₇ ∨ t₁₉ → t₁₅
    let t₁₁ : Prop := 0 ≤ turn
    let t₁₂ : Prop := t₁₈ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₉ → waiting ∨ t₁₅
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁₆ : Prop := turn = 1
    let t₁₄ : Prop := ¬t₁₅ ∨ ¬t₁₆
    let t₁₃ : Prop := 2 ≤ at0 → t₁₄
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₁₃ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), h₁₃, (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₂) : t₁₂)⟩
        have h₁₄ : ¬t₁₄ := fun h₁₄ : t₁₄ => h₁₃ fun _ => h₁₄
        linear₅ (Evidence.denied fun h₁₅ : ¬t₁₅ => h₁₄ (Or.inl h₁₅) : t₁₅) (Evidence.denied fun h₁₆ : ¬t₁₆ => h₁₄ (Or.inr h₁₆) : t₁₆)
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 22 satisfies the guarantee. -/
theorem peterson_spinning_network_move22_guar_bfb9e6 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 8) ∧
      (2 ≤ at0 ∧ ((8 : Int) ≤ 1 ∨ (8 : Int) = 3 ∨ ((5 : Int) ≤ 8 ∧ (8 : Int) ≤ 7) ∨
      (8 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 8 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 8 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((8 : Int) ≤ 1 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₇ : Prop := at0 = 7
    let t₈ : Prop := at0 ≤ 1
    let t₉ : Prop := at0 = 9
    let t₁₀ : Prop := turn = 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (t₆ ↔ t₇) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ (t₈ ∨ at0 = 5 ∨ t₇ ∨ t₉ → t₁₀) ∧ 0 ≤ turn ∧ (t₈ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₉ → waiting ∨ t₁₀)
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
theorem peterson_spinning_network_move23_invariant_ccca64 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (inside 1 ↔ (9 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 9) ∧
      (2 ≤ at0 ∧ ((9 : Int) ≤ 1 ∨ (9 : Int) = 3 ∨ ((5 : Int) ≤ 9 ∧ (9 : Int) ≤ 7) ∨
      (9 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 9 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 9 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((9 : Int) ≤ 1 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) → ¬(turn = 0)) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 7) ∧
      (store want 1 False 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧
      (store want 1 False 1 ↔ (1 : Int) ≤ 0) ∧
      (2 ≤ at0 ∧ ((0 : Int) ≤ 1 ∨ (0 : Int) = 3 ∨ ((5 : Int) ≤ 0 ∧ (0 : Int) ≤ 7) ∨
      (0 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 0 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 0 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) → ¬(turn = 0)) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ 1 ≤ at0
    let t₁₂ : Prop := at0 = 7
    let t₇ : Prop := inside 0 ↔ t₁₂
    let t₁₃ : Prop := 2 ≤ at0
    let t₁₄ : Prop := turn = 0
    let t₁₅ : Prop := ¬t₁₄
    let t₈ : Prop := t₁₃ → t₁₅ ∨ waiting_1
    let t₉ : Prop := turn ≤ 1
    let t₁₆ : Prop := at0 ≤ 1
    let t₁₇ : Prop := at0 = 9
    let t₁₀ : Prop := 0 ≤ turn
    let t₁₁ : Prop := t₁₃ → t₁₅
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ (want 1 ↔ True) ∧ t₈ ∧ t₉ ∧ (t₁₆ ∨ at0 = 5 ∨ t₁₂ ∨ t₁₇ → t₁₄) ∧ t₁₀ ∧ (t₁₆ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₇ → waiting ∨ t₁₄) ∧ t₁₁
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), ((Evidence.and8 h₂).1 : t₁₀), ((Evidence.and8 h₂).2.2 : t₁₁)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 0 (network): move 23 satisfies the guarantee. -/
theorem peterson_spinning_network_move23_guar_7f16f0 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (inside 1 ↔ (9 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ (1 : Int) ≤ 9) ∧
      (2 ≤ at0 ∧ ((9 : Int) ≤ 1 ∨ (9 : Int) = 3 ∨ ((5 : Int) ≤ 9 ∧ (9 : Int) ≤ 7) ∨
      (9 : Int) = 9) → ¬(turn = 0) ∨ waiting_1) ∧ turn ≤ 1 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 9 → turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ (2 : Int) ≤ 9 → waiting ∨
      turn = 0) ∧
      (2 ≤ at0 ∧ ((9 : Int) ≤ 1 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) → ¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₇ : Prop := at0 = 7
    let t₈ : Prop := 2 ≤ at0
    let t₉ : Prop := turn = 0
    let t₁₀ : Prop := ¬t₉
    let t₁₁ : Prop := at0 ≤ 1
    let t₁₂ : Prop := at0 = 9
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (t₆ ↔ t₇) ∧ (want 1 ↔ True) ∧ (t₈ → t₁₀ ∨ waiting_1) ∧ turn ≤ 1 ∧ (t₁₁ ∨ at0 = 5 ∨ t₇ ∨ t₁₂ → t₉) ∧ 0 ≤ turn ∧ (t₁₁ ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₁₂ → waiting ∨ t₉) ∧ (t₈ → t₁₀)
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

/-- Step 0 (network): some move is possible, or all components can end. -/
theorem peterson_spinning_network_enabled_8dead3 (at0 at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧ (want 0 ↔ 1 ≤ at0) ∧
      (inside 0 ↔ at0 = 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      (2 ≤ at0 ∧ (at1 ≤ 1 ∨ at1 = 3 ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ at1 = 9) → ¬(turn = 0) ∨
      waiting_1) ∧ turn ≤ 1 ∧ ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 3 ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ at0 = 9) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧
      (2 ≤ at0 ∧ (at1 ≤ 1 ∨ at1 = 5 ∨ at1 = 7 ∨ at1 = 9) → ¬(turn = 0)) →
    ((at0 = 0 ∧ True) ∨ (at0 = 1 ∧ True) ∨ (at0 = 2 ∧ True) ∨ (at0 = 3 ∧ waiting) ∨
      (at0 = 3 ∧ ¬waiting) ∨ (at0 = 4 ∧ True) ∨ (at0 = 5 ∧ True) ∨ (at0 = 6 ∧ waiting) ∨
      (at0 = 6 ∧ ¬waiting) ∨ (at0 = 7 ∧ True) ∨ (at0 = 8 ∧ True) ∨ (at0 = 9 ∧ True) ∨
      (at1 = 0 ∧ True) ∨ (at1 = 1 ∧ True) ∨ (at1 = 2 ∧ True) ∨ (at1 = 3 ∧ waiting_1) ∨
      (at1 = 3 ∧ ¬waiting_1) ∨ (at1 = 4 ∧ True) ∨ (at1 = 5 ∧ True) ∨ (at1 = 6 ∧ waiting_1) ∨
      (at1 = 6 ∧ ¬waiting_1) ∨ (at1 = 7 ∧ True) ∨ (at1 = 8 ∧ True) ∨ (at1 = 9 ∧ True)) ∨
      (False ∧ False) := by
  refine
    let t₈ : Prop := 0 ≤ at0
    let t₂₆ : Prop := at0 < 10
    let t₃ : Prop := t₈ ∧ t₂₆
    let t₄₃ : Prop := at1 = 7
    let t₂₃ : Prop := at0 = 7
    let t₅ : Prop := 2 ≤ at0
    let t₄₄ : Prop := at1 ≤ 1
    let t₄₅ : Prop := at1 = 3
    let t₄₆ : Prop := at1 = 9
    let t₄₇ : Prop := turn = 0
    let t₄₈ : Prop := ¬t₄₇
    let t₄₉ : Prop := at0 ≤ 1
    let t₂₂ : Prop := at0 = 5
    let t₂₅ : Prop := at0 = 9
    let t₅₀ : Prop := 2 ≤ at1
    let t₁₇ : Prop := at0 = 3
    let t₅₁ : Prop := at1 = 5
    let t₄ : Prop := t₃ ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ t₄₃) ∧ (want 0 ↔ 1 ≤ at0) ∧ (inside 0 ↔ t₂₃) ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₅ ∧ (t₄₄ ∨ t₄₅ ∨ (5 ≤ at1 ∧ at1 ≤ 7) ∨ t₄₆) → t₄₈ ∨ waiting_1) ∧ turn ≤ 1 ∧ ((t₄₉ ∨ t₂₂ ∨ t₂₃ ∨ t₂₅) ∧ t₅₀ → t₄₇) ∧ 0 ≤ turn ∧ ((t₄₉ ∨ t₁₇ ∨ (5 ≤ at0 ∧ at0 ≤ 7) ∨ t₂₅) ∧ t₅₀ → waiting ∨ t₄₇) ∧ (t₅ ∧ (t₄₄ ∨ t₅₁ ∨ t₄₃ ∨ t₄₆) → t₄₈)
    let t₆ : Prop := at0 = 0
    let t₇ : Prop := at0 = 1
    let t₂₀ : Prop := at0 = 2
    let t₁₈ : Prop := t₁₇ ∧ waiting
    let t₅₂ : Prop := ¬waiting
    let t₁₉ : Prop := t₁₇ ∧ t₅₂
    let t₂₁ : Prop := at0 = 4
    let t₁₃ : Prop := at0 = 6
    let t₁₄ : Prop := t₁₃ ∧ waiting
    let t₁₅ : Prop := t₁₃ ∧ t₅₂
    let t₂₄ : Prop := at0 = 8
    let t₅₃ : Prop := ¬waiting_1
    let t₅₄ : Prop := at1 = 6
    let t₂ : Prop := t₆ ∨ t₇ ∨ t₂₀ ∨ t₁₈ ∨ t₁₉ ∨ t₂₁ ∨ t₂₂ ∨ t₁₄ ∨ t₁₅ ∨ t₂₃ ∨ t₂₄ ∨ t₂₅ ∨ at1 = 0 ∨ at1 = 1 ∨ at1 = 2 ∨ (t₄₅ ∧ waiting_1) ∨ (t₄₅ ∧ t₅₃) ∨ at1 = 4 ∨ t₅₁ ∨ (t₅₄ ∧ waiting_1) ∨ (t₅₄ ∧ t₅₃) ∨ t₄₃ ∨ at1 = 8 ∨ t₄₆
    let t₁ : Prop := t₄ → t₂
    let t₉ : Prop := at0 < 0
    let t₁₀ : Prop := 0 < at0
    let t₁₁ : Prop := at0 < 1
    let t₁₂ : Prop := 1 < at0
    let t₂₇ : Prop := 9 < at0
    let t₂₈ : Prop := at0 < 9
    let t₂₉ : Prop := 8 < at0
    let t₃₀ : Prop := at0 < 8
    let t₃₁ : Prop := 7 < at0
    let t₃₂ : Prop := at0 < 7
    let t₃₃ : Prop := 6 < at0
    let t₃₄ : Prop := at0 < 6
    let t₃₅ : Prop := 5 < at0
    let t₃₆ : Prop := at0 < 5
    let t₃₇ : Prop := 4 < at0
    let t₃₈ : Prop := at0 < 4
    let t₃₉ : Prop := 3 < at0
    let t₄₀ : Prop := at0 < 3
    let t₄₁ : Prop := 2 < at0
    let t₄₂ : Prop := at0 < 2
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : ¬t₂ := fun h₁ : t₂ => c₀ fun _ => h₁
      have c₁₇ : t₃ := (Evidence.denied fun h₃ : ¬t₄ => c₀ fun h' => absurd h' h₃ : t₄).1
      have c₂₉ : t₅ := Evidence.denied fun h₁ : ¬t₅ =>
        have h₉ : ¬t₁₁ := fun h₉ : t₁₁ => linear₇ (Evidence.denied fun h₈ : ¬t₁₀ => Evidence.trichotomy (fun h₃ : t₆ => c₃ (Or.inl h₃) : ¬t₆) (fun h₇ : t₉ => linear₆ (c₁₇.1 : t₈) h₇ : ¬t₉) h₈ : t₁₀) h₉
        Evidence.trichotomy (fun h₄ : t₇ => c₃ (Or.inr (Or.inl h₄)) : ¬t₇) h₉ (fun h₁₀ : t₁₂ => linear₈ h₁ h₁₀ : ¬t₁₂)
      have c₄₂ : ¬t₁₃ := fun h₁ : t₁₃ => (fun h₄ : t₁₅ => c₃ (Evidence.or8 (Or.inl h₄)) : ¬t₁₅) ⟨h₁, (fun h₅ : waiting => (fun h₃ : t₁₄ => c₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃)))))))) : ¬t₁₄) ⟨h₁, h₅⟩ : ¬waiting)⟩
      have c₄₆ : ¬t₁₇ := fun h₁ : t₁₇ => (fun h₄ : t₁₉ => c₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₄))))) : ¬t₁₉) ⟨h₁, (fun h₅ : waiting => (fun h₃ : t₁₈ => c₃ (Or.inr (Or.inr (Or.inr (Or.inl h₃)))) : ¬t₁₈) ⟨h₁, h₅⟩ : ¬waiting)⟩
      have c₄₉ : False :=
        have h₁₁ : t₂₈ := Evidence.denied fun h₁₁ : ¬t₂₈ => Evidence.trichotomy (fun h₇ : t₂₅ => c₃ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inl h₇))))) : ¬t₂₅) h₁₁ (fun h₁₀ : t₂₇ => linear₉ (c₁₇.2 : t₂₆) h₁₀ : ¬t₂₇)
        have h₁₃ : t₃₀ := Evidence.denied fun h₁₃ : ¬t₃₀ => Evidence.trichotomy (fun h₆ : t₂₄ => c₃ (Evidence.or8 (Or.inr (Or.inr (Or.inl h₆)))) : ¬t₂₄) h₁₃ (fun h₁₂ : t₂₉ => linear₁₀ h₁₂ h₁₁ : ¬t₂₉)
        have h₁₅ : t₃₂ := Evidence.denied fun h₁₅ : ¬t₃₂ => Evidence.trichotomy (fun h₅ : t₂₃ => c₃ (Evidence.or8 (Or.inr (Or.inl h₅))) : ¬t₂₃) h₁₅ (fun h₁₄ : t₃₁ => linear₁₁ h₁₄ h₁₃ : ¬t₃₁)
        have h₁₉ : ¬t₃₅ := fun h₁₉ : t₃₅ => linear₁₃ h₁₉ (Evidence.denied fun h₁₈ : ¬t₃₄ => Evidence.trichotomy c₄₂ h₁₈ (fun h₁₆ : t₃₃ => linear₁₂ h₁₆ h₁₅ : ¬t₃₃) : t₃₄)
        have h₂₁ : ¬t₃₇ := fun h₂₁ : t₃₇ => linear₁₄ h₂₁ (Evidence.denied fun h₂₀ : ¬t₃₆ => Evidence.trichotomy (fun h₄ : t₂₂ => c₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₄))))))) : ¬t₂₂) h₂₀ h₁₉ : t₃₆)
        have h₂₃ : ¬t₃₉ := fun h₂₃ : t₃₉ => linear₁₅ h₂₃ (Evidence.denied fun h₂₂ : ¬t₃₈ => Evidence.trichotomy (fun h₃ : t₂₁ => c₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃)))))) : ¬t₂₁) h₂₂ h₂₁ : t₃₈)
        have h₂₇ : t₄₂ := Evidence.denied fun h₂₇ : ¬t₄₂ => Evidence.trichotomy (fun h₂ : t₂₀ => c₃ (Or.inr (Or.inr (Or.inl h₂))) : ¬t₂₀) h₂₇ (fun h₂₆ : t₄₁ => linear₁₆ h₂₆ (Evidence.denied fun h₂₅ : ¬t₄₀ => Evidence.trichotomy c₄₆ h₂₅ h₂₃ : t₄₀) : ¬t₄₁)
        linear₁₇ c₂₉ h₂₇
      ?_
    exact c₄₉
  evaluate_from proof'

/-- Step 1 (conclude): the precondition gives the invariant. -/
theorem peterson_spinning_conclude_pre_3d43f1 (turn : Int) (inside want : Int → Prop) :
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
