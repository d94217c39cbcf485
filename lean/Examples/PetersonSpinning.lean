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
theorem linear₃ {x₁ : Int} : x₁ = 5 → ¬(5 ≤ x₁) → False := by intros; omega
theorem linear₄ {x₁ : Int} : x₁ = 7 → ¬(5 ≤ x₁) → False := by intros; omega
theorem linear₅ {x₁ : Int} : x₁ = 9 → ¬(5 ≤ x₁) → False := by intros; omega
theorem linear₆ {x₁ : Int} : ¬(2 ≤ x₁) → 5 ≤ x₁ → False := by intros; omega
theorem linear₇ {x₁ : Int} : ¬(2 ≤ x₁) → ¬(x₁ ≤ 4) → False := by intros; omega
theorem linear₈ {x₁ : Int} : x₁ = 1 → x₁ = 0 → False := by intros; omega
theorem linear₉ {x₁ : Int} : x₁ < 8 → 7 < x₁ → False := by intros; omega
theorem linear₁₀ {x₁ : Int} : x₁ < 10 → 9 < x₁ → False := by intros; omega
theorem linear₁₁ {x₁ : Int} : ¬(x₁ ≤ 4) → x₁ < 5 → False := by intros; omega
theorem linear₁₂ {x₁ : Int} : x₁ < 6 → 5 < x₁ → False := by intros; omega
theorem linear₁₃ {x₁ : Int} : 6 < x₁ → x₁ < 7 → False := by intros; omega
theorem linear₁₄ {x₁ : Int} : 8 < x₁ → x₁ < 9 → False := by intros; omega
theorem linear₁₅ {x₁ : Int} : ¬(1 ≤ x₁) → 2 ≤ x₁ → False := by intros; omega
theorem linear₁₆ {x₁ : Int} : x₁ = 7 → x₁ ≤ 4 → False := by intros; omega
theorem linear₁₇ {x₁ : Int} : x₁ = 7 → x₁ = 6 → False := by intros; omega
theorem linear₁₈ {x₁ : Int} : x₁ = 7 → x₁ = 8 → False := by intros; omega
theorem linear₁₉ {x₁ : Int} : x₁ = 1 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₂₀ {x₁ : Int} : x₁ = 1 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₂₁ {x₁ : Int} : 7 < x₁ → x₁ < 8 → False := by intros; omega
theorem linear₂₂ {x₁ : Int} : 5 < x₁ → x₁ < 6 → False := by intros; omega
theorem linear₂₃ {x₁ x₂ : Int} : x₁ = 0 → x₂ < x₁ → 0 ≤ x₂ → False := by intros; omega
theorem linear₂₄ {x₁ : Int} : ¬(2 ≤ x₁) → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₂₅ {x₁ x₂ : Int} : x₁ ≤ 1 → x₂ < x₁ → x₂ = 1 → False := by intros; omega
theorem linear₂₆ {x₁ x₂ : Int} : x₁ < x₂ → x₂ ≤ 1 → 0 < x₁ → False := by intros; omega
theorem linear₂₇ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₂₈ {x₁ : Int} : ¬(2 ≤ x₁) → x₁ = 6 → False := by intros; omega
theorem linear₂₉ {x₁ : Int} : ¬(2 ≤ x₁) → x₁ = 8 → False := by intros; omega
theorem linear₃₀ {x₁ x₂ : Int} : 0 ≤ x₁ → x₁ < x₂ → x₂ = 0 → False := by intros; omega
theorem linear₃₁ {x₁ : Int} : x₁ = 0 → x₁ = 1 → False := by intros; omega
theorem linear₃₂ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega
theorem linear₃₃ {x₁ : Int} : 1 < x₁ → x₁ < 2 → False := by intros; omega
theorem linear₃₄ {x₁ : Int} : 2 < x₁ → x₁ < 3 → False := by intros; omega
theorem linear₃₅ {x₁ : Int} : x₁ < 7 → 6 < x₁ → False := by intros; omega
theorem linear₃₆ {x₁ : Int} : x₁ < 4 → 3 < x₁ → False := by intros; omega
theorem linear₃₇ {x₁ : Int} : 4 < x₁ → x₁ < 5 → False := by intros; omega

/-- Step 0 (network): the precondition gives the invariant. -/
theorem peterson_spinning_network_pre_4add0d (turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    want = fill False ∧ inside = fill False ∧ turn = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧
      (inside 1 ↔ (0 : Int) = 7) ∧ (want 0 ↔ (1 : Int) ≤ 0) ∧ (want 1 ↔ (1 : Int) ≤ 0) ∧
      ((0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → (0 : Int) ≤ 4 ∨ (0 : Int) = 6 ∨
      (0 : Int) = 8) ∧ (inside 0 ↔ (0 : Int) = 7) ∧
      ((0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 →
      turn = ifElse (((2 : Int) ≤ 0 ∧ (0 : Int) ≤ 4) ∨ (0 : Int) = 6 ∨
      (0 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 0 ∧ ((0 : Int) ≤ 1 ∨ (3 : Int) ≤ 0) → ¬(turn = 0) ∨ waiting_1) ∧
      (((0 : Int) ≤ 1 ∨ (3 : Int) ≤ 0) ∧ (2 : Int) ≤ 0 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧ (2 : Int) ≤ 0 →
      turn = 0) ∧ turn ≤ 1 := by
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
    let t₇ : Prop := 0 ≤ turn
    let t₈ : Prop := turn ≤ 1
    let t₃ : Prop := t₂₄ ∧ t₂₃ ∧ t₂₀ ∧ t₁₄ ∧ t₇ ∧ t₈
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
        have h₂₂ : ¬t₂₄ := fun h₂₂ : t₂₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₂, ((iff_of_false (fun h₂₀ : t₂₂ => h₁₀ (Iff.mp (Evidence.denied fun h₁₉ : ¬t₂₁ => Evidence.flag h₄ (Eq.refl (0 : Int)) h₁₉ : t₂₁) h₂₀) : ¬t₂₂) not_false) : t₂₃), ((iff_of_false (fun h₁₇ : t₁₉ => h₁₅ (Iff.mp (Evidence.denied fun h₁₆ : ¬t₁₈ => Evidence.flag h₄ (Eq.refl (1 : Int)) h₁₆ : t₁₈) h₁₇) : ¬t₁₉) not_false) : t₂₀), ((iff_of_false (fun h₁₂ : t₁₃ => h₁₀ (Iff.mp (Evidence.denied fun h₁₁ : ¬t₁₂ => Evidence.flag h₅ (Eq.refl (0 : Int)) h₁₁ : t₁₂) h₁₂) : ¬t₁₃) not_false) : t₁₄), (Evidence.denied fun h₇ : ¬t₇ => linear₁ h₆ h₇ : t₇), (Evidence.denied fun h₈ : ¬t₈ => linear₂ h₆ h₈ : t₈)⟩
        Evidence.flag h₅ (Eq.refl (1 : Int)) (fun h₂₄ : t₂₆ => h₁₅ (Iff.mp h₂₄ (Evidence.denied fun h₂₃ : ¬t₂₅ => h₂₂ (iff_of_false h₂₃ not_false) : t₂₅)) : ¬t₂₆)
      ?_
    exact c₂₅
  evaluate_from proof'

/-- Step 0 (network): move 0 keeps the invariant. -/
theorem peterson_spinning_network_move0_invariant_52d44a (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 0) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (0 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 0 ∧ (0 : Int) ≤ 4) ∨
      (0 : Int) = 6 ∨ (0 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 0 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((0 : Int) ≤ 1 ∨ (3 : Int) ≤ 0) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (store want 0 True 0 ↔ (1 : Int) ≤ 1) ∧ (store want 0 True 1 ↔ 1 ≤ at1) ∧
      ((1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (1 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 1 ∧ (1 : Int) ≤ 4) ∨
      (1 : Int) = 6 ∨ (1 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 1 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((1 : Int) ≤ 1 ∨ (3 : Int) ≤ 1) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((1 : Int) ≤ 1 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₃ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₁₃
    let t₆ : Prop := want 1 ↔ 1 ≤ at1
    let t₇ : Prop := inside 0 ↔ False
    let t₁₄ : Prop := turn = 0
    let t₈ : Prop := at1 = 5 ∨ t₁₃ ∨ at1 = 9 → t₁₄
    let t₁₅ : Prop := 2 ≤ at1
    let t₉ : Prop := t₁₅ → waiting ∨ t₁₄
    let t₁₀ : Prop := 0 ≤ turn
    let t₁₁ : Prop := t₁₅ → t₁₄
    let t₁₂ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ (want 0 ↔ False) ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2 : t₁₂)⟩
      ?_
    exact c₁₃
  evaluate_from proof'

/-- Step 0 (network): move 0 satisfies the guarantee. -/
theorem peterson_spinning_network_move0_guar_7d8546 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 0) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (0 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 0 ∧ (0 : Int) ≤ 4) ∨
      (0 : Int) = 6 ∨ (0 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 0 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((0 : Int) ≤ 1 ∨ (3 : Int) ≤ 0) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₇ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₈ : Prop := turn = 0
    let t₉ : Prop := 2 ≤ at1
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ t₇) ∧ (want 0 ↔ False) ∧ (want 1 ↔ 1 ≤ at1) ∧ t₄ ∧ (at1 = 5 ∨ t₇ ∨ at1 = 9 → t₈) ∧ (t₉ → waiting ∨ t₈) ∧ 0 ≤ turn ∧ (t₉ → t₈) ∧ turn ≤ 1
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
theorem peterson_spinning_network_move1_invariant_8d4612 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 1) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (1 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 1 ∧ (1 : Int) ≤ 4) ∨
      (1 : Int) = 6 ∨ (1 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 1 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((1 : Int) ≤ 1 ∨ (3 : Int) ≤ 1) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((1 : Int) ≤ 1 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 2) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (2 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → 1 = ifElse (((2 : Int) ≤ 2 ∧ (2 : Int) ≤ 4) ∨
      (2 : Int) = 6 ∨ (2 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 2 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬((1 : Int) = 0) ∨ waiting_1) ∧
      (((2 : Int) ≤ 1 ∨ (3 : Int) ≤ 2) ∧ 2 ≤ at1 → waiting ∨ (1 : Int) = 0) ∧ (0 : Int) ≤ 1 ∧
      (((2 : Int) ≤ 1 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧ 2 ≤ at1 →
      (1 : Int) = 0) ∧ (1 : Int) ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₉ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₉
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := want 1 ↔ 1 ≤ at1
    let t₈ : Prop := inside 0 ↔ False
    let t₁₀ : Prop := turn = 0
    let t₁₁ : Prop := 2 ≤ at1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ (at1 = 5 ∨ t₉ ∨ at1 = 9 → t₁₀) ∧ (t₁₁ → waiting ∨ t₁₀) ∧ 0 ≤ turn ∧ (t₁₁ → t₁₀) ∧ turn ≤ 1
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
theorem peterson_spinning_network_move1_guar_b4e472 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 1) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (1 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 1 ∧ (1 : Int) ≤ 4) ∨
      (1 : Int) = 6 ∨ (1 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 1 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((1 : Int) ≤ 1 ∨ (3 : Int) ≤ 1) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((1 : Int) ≤ 1 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₇ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₈ : Prop := turn = 0
    let t₉ : Prop := 2 ≤ at1
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ t₇) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ t₄ ∧ (at1 = 5 ∨ t₇ ∨ at1 = 9 → t₈) ∧ (t₉ → waiting ∨ t₈) ∧ 0 ≤ turn ∧ (t₉ → t₈) ∧ turn ≤ 1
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

/-- Step 0 (network): move 2 keeps the invariant. -/
theorem peterson_spinning_network_move2_invariant_95ee44 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 2) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (2 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 2 ∧ (2 : Int) ≤ 4) ∨
      (2 : Int) = 6 ∨ (2 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 2 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((2 : Int) ≤ 1 ∨ (3 : Int) ≤ 2) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((2 : Int) ≤ 1 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (3 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 3 ∧ (3 : Int) ≤ 4) ∨
      (3 : Int) = 6 ∨ (3 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) ∧ 2 ≤ at1 → True ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 := by
  evaluate_from trivial

/-- Step 0 (network): move 2 satisfies the guarantee. -/
theorem peterson_spinning_network_move2_guar_15225b (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 2) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (2 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 2 ∧ (2 : Int) ≤ 4) ∨
      (2 : Int) = 6 ∨ (2 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 2 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((2 : Int) ≤ 1 ∨ (3 : Int) ≤ 2) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((2 : Int) ≤ 1 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₇ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ t₇) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ t₄ ∧ (at1 = 5 ∨ t₇ ∨ at1 = 9 → turn = 1) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬(turn = 0) ∨ waiting_1) ∧ 0 ≤ turn ∧ turn ≤ 1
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

/-- Step 0 (network): move 3 keeps the invariant. -/
theorem peterson_spinning_network_move3_invariant_10340f (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (3 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 3 ∧ (3 : Int) ≤ 4) ∨
      (3 : Int) = 6 ∨ (3 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    waiting →
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 4) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (4 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 4 ∧ (4 : Int) ≤ 4) ∨
      (4 : Int) = 6 ∨ (4 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 4 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((4 : Int) ≤ 1 ∨ (3 : Int) ≤ 4) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((4 : Int) ≤ 1 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := at1 = 7
    let t₅ : Prop := turn = 0
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ t₄) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ (inside 0 ↔ False) ∧ (at1 = 5 ∨ t₄ ∨ at1 = 9 → turn = 1) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₅ ∨ waiting_1) ∧ (2 ≤ at1 → waiting ∨ t₅) ∧ 0 ≤ turn ∧ turn ≤ 1
    let t₂ : Prop := t₃ ∧ waiting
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
theorem peterson_spinning_network_move3_guar_141471 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (3 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 3 ∧ (3 : Int) ≤ 4) ∨
      (3 : Int) = 6 ∨ (3 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    waiting →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₉ : Prop := turn = 0
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ t₈) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ t₆ ∧ (at1 = 5 ∨ t₈ ∨ at1 = 9 → turn = 1) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₉ ∨ waiting_1) ∧ (2 ≤ at1 → waiting ∨ t₉) ∧ 0 ≤ turn ∧ turn ≤ 1
    let t₂ : Prop := t₄ ∧ waiting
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
theorem peterson_spinning_network_move4_invariant_c64999 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (3 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 3 ∧ (3 : Int) ≤ 4) ∨
      (3 : Int) = 6 ∨ (3 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ¬waiting →
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 5) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (5 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 5 ∧ (5 : Int) ≤ 4) ∨
      (5 : Int) = 6 ∨ (5 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 5 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((5 : Int) ≤ 1 ∨ (3 : Int) ≤ 5) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((5 : Int) ≤ 1 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 := by
  refine and_imp.mp ?_
  refine
    let t₃₃ : Prop := at1 < 10
    let t₅ : Prop := 0 ≤ at1 ∧ t₃₃
    let t₁₄ : Prop := at1 = 7
    let t₁₉ : Prop := inside 1 ↔ t₁₄
    let t₂₀ : Prop := want 0 ↔ True
    let t₂₁ : Prop := want 1 ↔ 1 ≤ at1
    let t₂₂ : Prop := inside 0 ↔ False
    let t₁₃ : Prop := at1 = 5
    let t₁₅ : Prop := at1 = 9
    let t₁₁ : Prop := t₁₃ ∨ t₁₄ ∨ t₁₅
    let t₂₈ : Prop := turn = 1
    let t₂₇ : Prop := t₁₁ → t₂₈
    let t₉ : Prop := turn = 0
    let t₂₃ : Prop := at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₉ ∨ waiting_1
    let t₈ : Prop := 2 ≤ at1
    let t₁₀ : Prop := waiting ∨ t₉
    let t₆ : Prop := t₈ → t₁₀
    let t₂₄ : Prop := 0 ≤ turn
    let t₂₅ : Prop := turn ≤ 1
    let t₃ : Prop := t₅ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₂₂ ∧ t₂₇ ∧ t₂₃ ∧ t₆ ∧ t₂₄ ∧ t₂₅
    let t₂ : Prop := t₃ ∧ ¬waiting
    let t₂₆ : Prop := at1 ≤ 4
    let t₃₅ : Prop := at1 = 6
    let t₃₆ : Prop := at1 = 8
    let t₁₇ : Prop := t₂₆ ∨ t₃₅ ∨ t₃₆
    let t₁₆ : Prop := t₁₁ → t₉
    let t₇ : Prop := t₈ → t₉
    let t₁₈ : Prop := t₅ ∧ t₁₉ ∧ t₂₀ ∧ t₂₁ ∧ t₁₇ ∧ t₂₂ ∧ t₁₆ ∧ t₂₃ ∧ t₆ ∧ t₂₄ ∧ t₇ ∧ t₂₅
    let t₁ : Prop := t₂ → t₁₈
    let t₁₂ : Prop := 5 ≤ at1
    let t₂₉ : Prop := at1 < 7
    let t₃₀ : Prop := at1 < 8
    let t₃₁ : Prop := 7 < at1
    let t₃₂ : Prop := at1 < 9
    let t₃₄ : Prop := 9 < at1
    let t₃₇ : Prop := at1 < 5
    let t₃₈ : Prop := 5 < at1
    let t₃₉ : Prop := at1 < 6
    let t₄₀ : Prop := 6 < at1
    let t₄₁ : Prop := 8 < at1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : ¬waiting := fun h₁ : waiting => (not_not_intro h₁) c₃.2
      have c₁₉ : t₅ := c₇.1
      have c₂₀ : t₆ := c₇.2.2.2.2.2.2.2.1
      have c₂₇ : t₇ := Evidence.denied fun h₁ : ¬t₇ => (Evidence.neither c₈ (fun h₅ : t₉ => h₁ fun _ => h₅ : ¬t₉)) ((c₂₀ (Evidence.denied fun h₄ : ¬t₈ => h₁ fun h' => absurd h' h₄ : t₈)) : t₁₀)
      have c₃₄ (h₁ : t₁₁) (h₂ : ¬t₁₂) : False := (Evidence.neither (fun h₃ : t₁₃ => linear₃ h₃ h₂ : ¬t₁₃) (Evidence.neither (fun h₄ : t₁₄ => linear₄ h₄ h₂ : ¬t₁₄) (fun h₅ : t₁₅ => linear₅ h₅ h₂ : ¬t₁₅))) h₁
      have c₃₆ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ => linear₆ (fun h₈ : t₈ => (fun h₇ : t₁₀ => (Evidence.neither c₈ (fun h₅ : t₉ => h₁ fun _ => h₅ : ¬t₉)) h₇ : ¬t₁₀) (c₂₀ h₈) : ¬t₈) (Evidence.denied fun h₆ : ¬t₁₂ => c₃₄ (Evidence.denied fun h₄ : ¬t₁₁ => h₁ fun h' => absurd h' h₄ : t₁₁) h₆ : t₁₂)
      have c₃₇ : ¬t₁₇ := fun h₁ : t₁₇ => (fun h₃ : t₁₈ => c₀ fun _ => h₃ : ¬t₁₈) ⟨c₁₉, (c₇.2.1 : t₁₉), (c₇.2.2.1 : t₂₀), (c₇.2.2.2.1 : t₂₁), h₁, (c₇.2.2.2.2.1 : t₂₂), c₃₆, (c₇.2.2.2.2.2.2.1 : t₂₃), c₂₀, ((Evidence.and8 c₇).1 : t₂₄), c₂₇, ((Evidence.and8 c₇).2 : t₂₅)⟩
      have c₄₁ : ¬t₂₆ := fun h₁ : t₂₆ => c₃₇ (Or.inl h₁)
      have c₄₆ : ¬t₁₁ := fun h₁ : t₁₁ =>
        have h₁₀ : ¬t₂₈ := fun h₁₀ : t₂₈ => linear₈ h₁₀ (Evidence.denied fun h₉ : ¬t₉ => (Evidence.neither c₈ h₉) ((c₂₀ (Evidence.denied fun h₅ : ¬t₈ => linear₇ h₅ c₄₁ : t₈)) : t₁₀) : t₉)
        h₁₀ ((c₇.2.2.2.2.2.1 : t₂₇) h₁)
      have c₅₅ (h₁ : ¬t₂₉) (h₂ : t₃₀) : False := Evidence.trichotomy (fun h₄ : t₁₄ => c₄₆ (Or.inr (Or.inl h₄)) : ¬t₁₄) h₁ (fun h₅ : t₃₁ => linear₉ h₂ h₅ : ¬t₃₁)
      have c₅₉ : t₃₂ := Evidence.denied fun h₁ : ¬t₃₂ => Evidence.trichotomy (fun h₅ : t₁₅ => c₄₆ (Or.inr (Or.inr h₅)) : ¬t₁₅) h₁ (fun h₆ : t₃₄ => linear₁₀ (c₁₉.2 : t₃₃) h₆ : ¬t₃₄)
      have c₆₁ : False :=
        have h₉ : ¬t₃₉ := fun h₉ : t₃₉ => linear₁₂ h₉ (Evidence.denied fun h₈ : ¬t₃₈ => Evidence.trichotomy (fun h₅ : t₁₃ => c₄₆ (Or.inl h₅) : ¬t₁₃) (fun h₇ : t₃₇ => linear₁₁ c₄₁ h₇ : ¬t₃₇) h₈ : t₃₈)
        have h₁₂ : ¬t₃₀ := fun h₁₂ : t₃₀ => c₅₅ (fun h₁₁ : t₂₉ => linear₁₃ (Evidence.denied fun h₁₀ : ¬t₄₀ => Evidence.trichotomy (fun h₂ : t₃₅ => c₃₇ (Or.inr (Or.inl h₂)) : ¬t₃₅) h₉ h₁₀ : t₄₀) h₁₁ : ¬t₂₉) h₁₂
        linear₁₄ (Evidence.denied fun h₁₃ : ¬t₄₁ => Evidence.trichotomy (fun h₃ : t₃₆ => c₃₇ (Or.inr (Or.inr h₃)) : ¬t₃₆) h₁₂ h₁₃ : t₄₁) c₅₉
      ?_
    exact c₆₁
  evaluate_from proof'

/-- Step 0 (network): move 4 satisfies the guarantee. -/
theorem peterson_spinning_network_move4_guar_92d111 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (3 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 3 ∧ (3 : Int) ≤ 4) ∨
      (3 : Int) = 6 ∨ (3 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ¬waiting →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₉ : Prop := turn = 0
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ t₈) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ t₆ ∧ (at1 = 5 ∨ t₈ ∨ at1 = 9 → turn = 1) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₉ ∨ waiting_1) ∧ (2 ≤ at1 → waiting ∨ t₉) ∧ 0 ≤ turn ∧ turn ≤ 1
    let t₂ : Prop := t₄ ∧ ¬waiting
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
theorem peterson_spinning_network_move5_invariant_d89069 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 4) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (4 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 4 ∧ (4 : Int) ≤ 4) ∨
      (4 : Int) = 6 ∨ (4 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 4 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((4 : Int) ≤ 1 ∨ (3 : Int) ≤ 4) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((4 : Int) ≤ 1 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 6) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (6 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 6 ∧ (6 : Int) ≤ 4) ∨
      (6 : Int) = 6 ∨ (6 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((6 : Int) ≤ 1 ∨ (3 : Int) ≤ 6) ∧ 2 ≤ at1 → want 1 ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₈ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₁₈
    let t₆ : Prop := want 0 ↔ True
    let t₁₆ : Prop := want 1
    let t₁₇ : Prop := 1 ≤ at1
    let t₇ : Prop := t₁₆ ↔ t₁₇
    let t₈ : Prop := inside 0 ↔ False
    let t₉ : Prop := at1 = 5 ∨ t₁₈ ∨ at1 = 9 → turn = 1
    let t₁₉ : Prop := turn = 0
    let t₁₀ : Prop := at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₁₉ ∨ waiting_1
    let t₁₄ : Prop := 2 ≤ at1
    let t₁₁ : Prop := 0 ≤ turn
    let t₁₂ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ (t₁₄ → waiting ∨ t₁₉) ∧ t₁₁ ∧ t₁₂
    let t₁₅ : Prop := t₁₆ ∨ t₁₉
    let t₁₃ : Prop := t₁₄ → t₁₅
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₃ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₇, (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), h₁₃, ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2 : t₁₂)⟩
        linear₁₅ (fun h₁₇ : t₁₇ => (fun h₁₆ : t₁₆ => (fun h₁₅ : t₁₅ => h₁₃ fun _ => h₁₅ : ¬t₁₅) (Or.inl h₁₆) : ¬t₁₆) (Iff.mpr h₇ h₁₇) : ¬t₁₇) (Evidence.denied fun h₁₄ : ¬t₁₄ => h₁₃ fun h' => absurd h' h₁₄ : t₁₄)
      ?_
    exact c₁₈
  evaluate_from proof'

/-- Step 0 (network): move 5 satisfies the guarantee. -/
theorem peterson_spinning_network_move5_guar_139170 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 4) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (4 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 4 ∧ (4 : Int) ≤ 4) ∨
      (4 : Int) = 6 ∨ (4 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 4 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((4 : Int) ≤ 1 ∨ (3 : Int) ≤ 4) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((4 : Int) ≤ 1 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₇ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₈ : Prop := turn = 0
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ t₇) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ t₄ ∧ (at1 = 5 ∨ t₇ ∨ at1 = 9 → turn = 1) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₈ ∨ waiting_1) ∧ (2 ≤ at1 → waiting ∨ t₈) ∧ 0 ≤ turn ∧ turn ≤ 1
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

/-- Step 0 (network): move 6 keeps the invariant. -/
theorem peterson_spinning_network_move6_invariant_c4dbff (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 5) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (5 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 5 ∧ (5 : Int) ≤ 4) ∨
      (5 : Int) = 6 ∨ (5 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 5 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((5 : Int) ≤ 1 ∨ (3 : Int) ≤ 5) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((5 : Int) ≤ 1 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧
      (store inside 0 True 1 ↔ at1 = 7) ∧ (want 0 ↔ (1 : Int) ≤ 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (store inside 0 True 0 ↔ (7 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 7 ∧ (7 : Int) ≤ 4) ∨
      (7 : Int) = 6 ∨ (7 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 7 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((7 : Int) ≤ 1 ∨ (3 : Int) ≤ 7) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((7 : Int) ≤ 1 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₅ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₁₅
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := want 1 ↔ 1 ≤ at1
    let t₈ : Prop := at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8
    let t₁₆ : Prop := turn = 0
    let t₉ : Prop := at1 = 5 ∨ t₁₅ ∨ at1 = 9 → t₁₆
    let t₁₀ : Prop := at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₁₆ ∨ waiting_1
    let t₁₇ : Prop := 2 ≤ at1
    let t₁₁ : Prop := t₁₇ → waiting ∨ t₁₆
    let t₁₂ : Prop := 0 ≤ turn
    let t₁₃ : Prop := t₁₇ → t₁₆
    let t₁₄ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ (inside 0 ↔ False) ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2.1 : t₁₃), ((Evidence.and8 h₂).2.2.2 : t₁₄)⟩
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 6 satisfies the guarantee. -/
theorem peterson_spinning_network_move6_guar_90bc44 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 5) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (5 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 5 ∧ (5 : Int) ≤ 4) ∨
      (5 : Int) = 6 ∨ (5 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 5 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((5 : Int) ≤ 1 ∨ (3 : Int) ≤ 5) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((5 : Int) ≤ 1 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    True ∧ ¬(store inside 0 True 0 ∧ store inside 0 True 1) := by
  refine
    let t₃ : Prop := inside 1
    let t₆ : Prop := at1 = 7
    let t₄ : Prop := t₃ ↔ t₆
    let t₇ : Prop := at1 ≤ 4
    let t₈ : Prop := at1 = 6
    let t₉ : Prop := at1 = 8
    let t₅ : Prop := t₇ ∨ t₈ ∨ t₉
    let t₁₀ : Prop := turn = 0
    let t₁₁ : Prop := 2 ≤ at1
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ t₄ ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ t₅ ∧ (inside 0 ↔ False) ∧ (at1 = 5 ∨ t₆ ∨ at1 = 9 → t₁₀) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₁₀ ∨ waiting_1) ∧ (t₁₁ → waiting ∨ t₁₀) ∧ 0 ≤ turn ∧ (t₁₁ → t₁₀) ∧ turn ≤ 1
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₆ : t₆ := (Iff.mp (h₂.2.1 : t₄) (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃))
        (Evidence.neither (fun h₇ : t₇ => linear₁₆ h₆ h₇ : ¬t₇) (Evidence.neither (fun h₈ : t₈ => linear₁₇ h₆ h₈ : ¬t₈) (fun h₉ : t₉ => linear₁₈ h₆ h₉ : ¬t₉))) (h₂.2.2.2.2.1 : t₅)
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 7 keeps the invariant. -/
theorem peterson_spinning_network_move7_invariant_95894c (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 6) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (6 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 6 ∧ (6 : Int) ≤ 4) ∨
      (6 : Int) = 6 ∨ (6 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((6 : Int) ≤ 1 ∨ (3 : Int) ≤ 6) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    waiting →
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 8) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (8 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 8 ∧ (8 : Int) ≤ 4) ∨
      (8 : Int) = 6 ∨ (8 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 8 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((8 : Int) ≤ 1 ∨ (3 : Int) ≤ 8) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((8 : Int) ≤ 1 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := at1 = 7
    let t₅ : Prop := turn = 0
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ t₄) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ (inside 0 ↔ False) ∧ (at1 = 5 ∨ t₄ ∨ at1 = 9 → turn = 1) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₅ ∨ waiting_1) ∧ (2 ≤ at1 → waiting ∨ t₅) ∧ 0 ≤ turn ∧ turn ≤ 1
    let t₂ : Prop := t₃ ∧ waiting
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): move 7 satisfies the guarantee. -/
theorem peterson_spinning_network_move7_guar_d35155 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 6) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (6 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 6 ∧ (6 : Int) ≤ 4) ∨
      (6 : Int) = 6 ∨ (6 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((6 : Int) ≤ 1 ∨ (3 : Int) ≤ 6) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    waiting →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₉ : Prop := turn = 0
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ t₈) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ t₆ ∧ (at1 = 5 ∨ t₈ ∨ at1 = 9 → turn = 1) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₉ ∨ waiting_1) ∧ (2 ≤ at1 → waiting ∨ t₉) ∧ 0 ≤ turn ∧ turn ≤ 1
    let t₂ : Prop := t₄ ∧ waiting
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

/-- Step 0 (network): move 8 keeps the invariant. -/
theorem peterson_spinning_network_move8_invariant_478be1 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 6) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (6 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 6 ∧ (6 : Int) ≤ 4) ∨
      (6 : Int) = 6 ∨ (6 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((6 : Int) ≤ 1 ∨ (3 : Int) ≤ 6) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ¬waiting →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (3 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 3 ∧ (3 : Int) ≤ 4) ∨
      (3 : Int) = 6 ∨ (3 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := at1 = 7
    let t₅ : Prop := turn = 0
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ t₄) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ (inside 0 ↔ False) ∧ (at1 = 5 ∨ t₄ ∨ at1 = 9 → turn = 1) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₅ ∨ waiting_1) ∧ (2 ≤ at1 → waiting ∨ t₅) ∧ 0 ≤ turn ∧ turn ≤ 1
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
theorem peterson_spinning_network_move8_guar_d42ad9 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 6) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (6 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 6 ∧ (6 : Int) ≤ 4) ∨
      (6 : Int) = 6 ∨ (6 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 6 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((6 : Int) ≤ 1 ∨ (3 : Int) ≤ 6) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((6 : Int) ≤ 1 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ¬waiting →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₉ : Prop := turn = 0
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ t₈) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ t₆ ∧ (at1 = 5 ∨ t₈ ∨ at1 = 9 → turn = 1) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₉ ∨ waiting_1) ∧ (2 ≤ at1 → waiting ∨ t₉) ∧ 0 ≤ turn ∧ turn ≤ 1
    let t₂ : Prop := t₄ ∧ ¬waiting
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
theorem peterson_spinning_network_move9_invariant_85c3c1 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (7 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 7 ∧ (7 : Int) ≤ 4) ∨
      (7 : Int) = 6 ∨ (7 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 7 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((7 : Int) ≤ 1 ∨ (3 : Int) ≤ 7) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((7 : Int) ≤ 1 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧
      (store inside 0 False 1 ↔ at1 = 7) ∧ (want 0 ↔ (1 : Int) ≤ 9) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (store inside 0 False 0 ↔ (9 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 9 ∧ (9 : Int) ≤ 4) ∨
      (9 : Int) = 6 ∨ (9 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 9 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((9 : Int) ≤ 1 ∨ (3 : Int) ≤ 9) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((9 : Int) ≤ 1 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₅ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₁₅
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := want 1 ↔ 1 ≤ at1
    let t₈ : Prop := at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8
    let t₁₆ : Prop := turn = 0
    let t₉ : Prop := at1 = 5 ∨ t₁₅ ∨ at1 = 9 → t₁₆
    let t₁₀ : Prop := at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₁₆ ∨ waiting_1
    let t₁₇ : Prop := 2 ≤ at1
    let t₁₁ : Prop := t₁₇ → waiting ∨ t₁₆
    let t₁₂ : Prop := 0 ≤ turn
    let t₁₃ : Prop := t₁₇ → t₁₆
    let t₁₄ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ (inside 0 ↔ True) ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2.1 : t₁₃), ((Evidence.and8 h₂).2.2.2 : t₁₄)⟩
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 9 satisfies the guarantee. -/
theorem peterson_spinning_network_move9_guar_fdec54 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 7) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (7 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 7 ∧ (7 : Int) ≤ 4) ∨
      (7 : Int) = 6 ∨ (7 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 7 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((7 : Int) ≤ 1 ∨ (3 : Int) ≤ 7) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((7 : Int) ≤ 1 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    True ∧ ¬(store inside 0 False 0 ∧ store inside 0 False 1) := by
  evaluate_from trivial

/-- Step 0 (network): move 10 keeps the invariant. -/
theorem peterson_spinning_network_move10_invariant_e8d320 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 8) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (8 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 8 ∧ (8 : Int) ≤ 4) ∨
      (8 : Int) = 6 ∨ (8 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 8 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((8 : Int) ≤ 1 ∨ (3 : Int) ≤ 8) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((8 : Int) ≤ 1 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 3) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (3 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 3 ∧ (3 : Int) ≤ 4) ∨
      (3 : Int) = 6 ∨ (3 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 3 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) ∧ 2 ≤ at1 → ¬(turn = 0) ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((3 : Int) ≤ 1 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₆ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₁₆
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := want 1 ↔ 1 ≤ at1
    let t₈ : Prop := inside 0 ↔ False
    let t₉ : Prop := at1 = 5 ∨ t₁₆ ∨ at1 = 9 → turn = 1
    let t₁₅ : Prop := turn = 0
    let t₁₇ : Prop := ¬t₁₅
    let t₁₀ : Prop := at1 ≤ 1 ∨ 3 ≤ at1 → t₁₇ ∨ waiting_1
    let t₁₈ : Prop := 2 ≤ at1
    let t₁₁ : Prop := 0 ≤ turn
    let t₁₂ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ (t₁₈ → waiting ∨ t₁₅) ∧ t₁₁ ∧ t₁₂
    let t₁₄ : Prop := t₁₇ ∨ t₁₅
    let t₁₃ : Prop := t₁₈ → t₁₄
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₃ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), h₁₃, ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2 : t₁₂)⟩
        have h₁₄ : ¬t₁₄ := fun h₁₄ : t₁₄ => h₁₃ fun _ => h₁₄
        h₁₄ (Or.inr (Evidence.denied fun h₁₅ : ¬t₁₅ => h₁₄ (Or.inl h₁₅) : t₁₅))
      ?_
    exact c₁₆
  evaluate_from proof'

/-- Step 0 (network): move 10 satisfies the guarantee. -/
theorem peterson_spinning_network_move10_guar_f73d07 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 8) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (8 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 8 ∧ (8 : Int) ≤ 4) ∨
      (8 : Int) = 6 ∨ (8 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 8 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((8 : Int) ≤ 1 ∨ (3 : Int) ≤ 8) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((8 : Int) ≤ 1 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₇ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₈ : Prop := turn = 0
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ t₇) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ t₄ ∧ (at1 = 5 ∨ t₇ ∨ at1 = 9 → turn = 1) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₈ ∨ waiting_1) ∧ (2 ≤ at1 → waiting ∨ t₈) ∧ 0 ≤ turn ∧ turn ≤ 1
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
theorem peterson_spinning_network_move11_invariant_5bce60 (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 9) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (9 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 9 ∧ (9 : Int) ≤ 4) ∨
      (9 : Int) = 6 ∨ (9 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 9 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((9 : Int) ≤ 1 ∨ (3 : Int) ≤ 9) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((9 : Int) ≤ 1 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (store want 0 False 0 ↔ (1 : Int) ≤ 0) ∧ (store want 0 False 1 ↔ 1 ≤ at1) ∧
      ((0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (0 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 0 ∧ (0 : Int) ≤ 4) ∨
      (0 : Int) = 6 ∨ (0 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 0 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((0 : Int) ≤ 1 ∨ (3 : Int) ≤ 0) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((0 : Int) ≤ 1 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₁₃ : Prop := at1 = 7
    let t₅ : Prop := inside 1 ↔ t₁₃
    let t₆ : Prop := want 1 ↔ 1 ≤ at1
    let t₇ : Prop := inside 0 ↔ False
    let t₁₄ : Prop := turn = 0
    let t₈ : Prop := at1 = 5 ∨ t₁₃ ∨ at1 = 9 → t₁₄
    let t₁₅ : Prop := 2 ≤ at1
    let t₉ : Prop := t₁₅ → waiting ∨ t₁₄
    let t₁₀ : Prop := 0 ≤ turn
    let t₁₁ : Prop := t₁₅ → t₁₄
    let t₁₂ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ (want 0 ↔ True) ∧ t₆ ∧ (at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧ t₇ ∧ t₈ ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₁₄ ∨ waiting_1) ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.2.1 : t₈), ((Evidence.and8 h₂).1 : t₉), ((Evidence.and8 h₂).2.1 : t₁₀), ((Evidence.and8 h₂).2.2.1 : t₁₁), ((Evidence.and8 h₂).2.2.2 : t₁₂)⟩
      ?_
    exact c₁₃
  evaluate_from proof'

/-- Step 0 (network): move 11 satisfies the guarantee. -/
theorem peterson_spinning_network_move11_guar_587b2f (at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧
      (want 0 ↔ (1 : Int) ≤ 9) ∧ (want 1 ↔ 1 ≤ at1) ∧
      ((9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ (9 : Int) = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse (((2 : Int) ≤ 9 ∧ (9 : Int) ≤ 4) ∨
      (9 : Int) = 6 ∨ (9 : Int) = 8) (1 : Int) (0 : Int)) ∧
      ((2 : Int) ≤ 9 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      (((9 : Int) ≤ 1 ∨ (3 : Int) ≤ 9) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      (((9 : Int) ≤ 1 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧ 2 ≤ at1 → turn = 0) ∧
      turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₇ : Prop := at1 = 7
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₈ : Prop := turn = 0
    let t₉ : Prop := 2 ≤ at1
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ t₇) ∧ (want 0 ↔ True) ∧ (want 1 ↔ 1 ≤ at1) ∧ (at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧ t₄ ∧ (at1 = 5 ∨ t₇ ∨ at1 = 9 → t₈) ∧ (at1 ≤ 1 ∨ 3 ≤ at1 → ¬t₈ ∨ waiting_1) ∧ (t₉ → waiting ∨ t₈) ∧ 0 ≤ turn ∧ (t₉ → t₈) ∧ turn ≤ 1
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
theorem peterson_spinning_network_move12_invariant_48bbe0 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 0) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (0 : Int) ≤ 4 ∨ (0 : Int) = 6 ∨ (0 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((0 : Int) ≤ 1 ∨ (3 : Int) ≤ 0) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 0 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 0 → turn = 0) ∧ turn ≤ 1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 7) ∧
      (store want 1 True 0 ↔ 1 ≤ at0) ∧ (store want 1 True 1 ↔ (1 : Int) ≤ 1) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 4 ∨ (1 : Int) = 6 ∨ (1 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((1 : Int) ≤ 1 ∨ (3 : Int) ≤ 1) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 1 → turn = 0) ∧ turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ 1 ≤ at0
    let t₇ : Prop := inside 0 ↔ at0 = 7
    let t₈ : Prop := 2 ≤ at0 → ¬(turn = 0) ∨ waiting_1
    let t₉ : Prop := 0 ≤ turn
    let t₁₀ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ (want 1 ↔ False) ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2 : t₁₀)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 12 satisfies the guarantee. -/
theorem peterson_spinning_network_move12_guar_d1eb2c (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 0) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (0 : Int) ≤ 4 ∨ (0 : Int) = 6 ∨ (0 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((0 : Int) ≤ 1 ∨ (3 : Int) ≤ 0) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 0 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 0 → turn = 0) ∧ turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ False) ∧ (t₆ ↔ at0 = 7) ∧ (2 ≤ at0 → ¬(turn = 0) ∨ waiting_1) ∧ 0 ≤ turn ∧ turn ≤ 1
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
theorem peterson_spinning_network_move13_invariant_19219b (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 1) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 4 ∨ (1 : Int) = 6 ∨ (1 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((1 : Int) ≤ 1 ∨ (3 : Int) ≤ 1) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 1 → turn = 0) ∧ turn ≤ 1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 2) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 4 ∨ (2 : Int) = 6 ∨ (2 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → 0 = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((2 : Int) ≤ 1 ∨ (3 : Int) ≤ 2) → ¬((0 : Int) = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 2 → waiting ∨ (0 : Int) = 0) ∧ (0 : Int) ≤ 0 ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 2 → (0 : Int) = 0) ∧ (0 : Int) ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ 1 ≤ at0
    let t₇ : Prop := want 1 ↔ True
    let t₈ : Prop := inside 0 ↔ at0 = 7
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ (2 ≤ at0 → ¬(turn = 0) ∨ waiting_1) ∧ 0 ≤ turn ∧ turn ≤ 1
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
theorem peterson_spinning_network_move13_guar_033776 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 1) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 4 ∨ (1 : Int) = 6 ∨ (1 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((1 : Int) ≤ 1 ∨ (3 : Int) ≤ 1) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 1 → turn = 0) ∧ turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (t₆ ↔ at0 = 7) ∧ (2 ≤ at0 → ¬(turn = 0) ∨ waiting_1) ∧ 0 ≤ turn ∧ turn ≤ 1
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
theorem peterson_spinning_network_move14_invariant_352858 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 2) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 4 ∨ (2 : Int) = 6 ∨ (2 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((2 : Int) ≤ 1 ∨ (3 : Int) ≤ 2) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 2 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 2 → turn = 0) ∧ turn ≤ 1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 4 ∨ (3 : Int) = 6 ∨ (3 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) → ¬(turn = 0) ∨ True) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 3 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ turn ≤ 1 := by
  evaluate_from trivial

/-- Step 0 (network): move 14 satisfies the guarantee. -/
theorem peterson_spinning_network_move14_guar_eb2ab2 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 2) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 4 ∨ (2 : Int) = 6 ∨ (2 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((2 : Int) ≤ 1 ∨ (3 : Int) ≤ 2) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 2 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 2 → turn = 0) ∧ turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₇ : Prop := at0 = 7
    let t₈ : Prop := at0 ≤ 1
    let t₉ : Prop := turn = 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (t₆ ↔ t₇) ∧ (t₈ ∨ 3 ≤ at0 → waiting ∨ t₉) ∧ 0 ≤ turn ∧ (t₈ ∨ at0 = 5 ∨ t₇ ∨ at0 = 9 → t₉) ∧ turn ≤ 1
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
theorem peterson_spinning_network_move15_invariant_28499d (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 4 ∨ (3 : Int) = 6 ∨ (3 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 3 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ turn ≤ 1 →
    waiting_1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 4) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (4 : Int) ≤ 4 ∨ (4 : Int) = 6 ∨ (4 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((4 : Int) ≤ 1 ∨ (3 : Int) ≤ 4) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 4 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 4 → turn = 0) ∧ turn ≤ 1 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := at0 = 7
    let t₅ : Prop := turn = 0
    let t₆ : Prop := at0 ≤ 1
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (inside 0 ↔ t₄) ∧ (2 ≤ at0 → ¬t₅ ∨ waiting_1) ∧ (t₆ ∨ 3 ≤ at0 → waiting ∨ t₅) ∧ 0 ≤ turn ∧ (t₆ ∨ at0 = 5 ∨ t₄ ∨ at0 = 9 → t₅) ∧ turn ≤ 1
    let t₂ : Prop := t₃ ∧ waiting_1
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
theorem peterson_spinning_network_move15_guar_52ff8c (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 4 ∨ (3 : Int) = 6 ∨ (3 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 3 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ turn ≤ 1 →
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
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (t₇ ↔ t₈) ∧ (2 ≤ at0 → ¬t₉ ∨ waiting_1) ∧ (t₁₀ ∨ 3 ≤ at0 → waiting ∨ t₉) ∧ 0 ≤ turn ∧ (t₁₀ ∨ at0 = 5 ∨ t₈ ∨ at0 = 9 → t₉) ∧ turn ≤ 1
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
theorem peterson_spinning_network_move16_invariant_8976ed (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 4 ∨ (3 : Int) = 6 ∨ (3 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 3 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ turn ≤ 1 →
    ¬waiting_1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (inside 1 ↔ (5 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 5) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (5 : Int) ≤ 4 ∨ (5 : Int) = 6 ∨ (5 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((5 : Int) ≤ 1 ∨ (3 : Int) ≤ 5) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 5 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 5 → turn = 0) ∧ turn ≤ 1 := by
  refine and_imp.mp ?_
  refine
    let t₂₄ : Prop := at0 < 10
    let t₅ : Prop := 0 ≤ at0 ∧ t₂₄
    let t₄₁ : Prop := inside 1 ↔ False
    let t₄₂ : Prop := want 0 ↔ 1 ≤ at0
    let t₄₃ : Prop := want 1 ↔ True
    let t₁₂ : Prop := at0 = 7
    let t₄₄ : Prop := inside 0 ↔ t₁₂
    let t₁₄ : Prop := 2 ≤ at0
    let t₁₆ : Prop := turn = 0
    let t₁₅ : Prop := ¬t₁₆ ∨ waiting_1
    let t₆ : Prop := t₁₄ → t₁₅
    let t₃₉ : Prop := at0 ≤ 1
    let t₄₅ : Prop := t₃₉ ∨ 3 ≤ at0 → waiting ∨ t₁₆
    let t₄₆ : Prop := 0 ≤ turn
    let t₁₁ : Prop := at0 = 5
    let t₁₃ : Prop := at0 = 9
    let t₁₇ : Prop := t₃₉ ∨ t₁₁ ∨ t₁₂ ∨ t₁₃
    let t₇ : Prop := t₁₇ → t₁₆
    let t₈ : Prop := turn ≤ 1
    let t₃ : Prop := t₅ ∧ t₄₁ ∧ t₄₂ ∧ t₄₃ ∧ t₄₄ ∧ t₆ ∧ t₄₅ ∧ t₄₆ ∧ t₇ ∧ t₈
    let t₂ : Prop := t₃ ∧ ¬waiting_1
    let t₉ : Prop := t₁₁ ∨ t₁₂ ∨ t₁₃
    let t₄₇ : Prop := t₉ → False
    let t₂₆ : Prop := at0 ≤ 4
    let t₃₈ : Prop := t₁₄ ∧ t₂₆
    let t₂₇ : Prop := at0 = 6
    let t₂₈ : Prop := at0 = 8
    let t₂₁ : Prop := t₃₈ ∨ t₂₇ ∨ t₂₈
    let t₅₂ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₄₈ : Prop := turn = t₅₂
    let t₄₀ : Prop := t₅ ∧ t₄₁ ∧ t₄₂ ∧ t₄₃ ∧ t₄₇ ∧ t₄₄ ∧ t₄₈ ∧ t₆ ∧ t₄₅ ∧ t₄₆ ∧ t₇ ∧ t₈
    let t₁ : Prop := t₂ → t₄₀
    let t₁₀ : Prop := 5 ≤ at0
    let t₁₈ : Prop := 0 ≤ t₅₂
    let t₁₉ : Prop := t₅₂ = 0
    let t₂₀ : Prop := t₅₂ = 1
    let t₂₂ : Prop := t₅₂ ≤ 1
    let t₂₃ : Prop := at0 < 9
    let t₂₅ : Prop := 9 < at0
    let t₂₉ : Prop := at0 < 5
    let t₃₀ : Prop := 5 < at0
    let t₃₁ : Prop := 8 < at0
    let t₃₂ : Prop := at0 < 8
    let t₃₃ : Prop := 7 < at0
    let t₃₄ : Prop := at0 < 7
    let t₃₅ : Prop := 6 < at0
    let t₃₆ : Prop := at0 < 6
    let t₃₇ : Prop := t₅₂ < turn
    let t₄₉ : Prop := turn < t₅₂
    let t₅₀ : Prop := 0 < turn
    let t₅₁ : Prop := turn < 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : ¬waiting_1 := fun h₁ : waiting_1 => (not_not_intro h₁) c₃.2
      have c₁₉ : t₅ := c₇.1
      have c₂₀ : t₆ := c₇.2.2.2.2.2.1
      have c₂₁ : t₇ := (Evidence.and8 c₇).1
      have c₂₂ : t₈ := (Evidence.and8 c₇).2
      have c₃₇ (h₁ : t₉) (h₂ : ¬t₁₀) : False := (Evidence.neither (fun h₃ : t₁₁ => linear₃ h₃ h₂ : ¬t₁₁) (Evidence.neither (fun h₄ : t₁₂ => linear₄ h₄ h₂ : ¬t₁₂) (fun h₅ : t₁₃ => linear₅ h₅ h₂ : ¬t₁₃))) h₁
      have c₃₉ : ¬t₉ := fun h₁ : t₉ =>
        have h₈ : ¬t₁₆ := fun h₈ : t₁₆ => (Evidence.neither (not_not_intro h₈) c₈) ((c₂₀ (Evidence.denied fun h₆ : ¬t₁₄ => linear₆ h₆ (Evidence.denied fun h₅ : ¬t₁₀ => c₃₇ h₁ h₅ : t₁₀) : t₁₄)) : t₁₅)
        have h₉ : ¬t₁₇ := fun h₉ : t₁₇ => h₈ (c₂₁ h₉)
        (Evidence.neither (fun h₁₀ : t₁₁ => h₉ (Or.inr (Or.inl h₁₀)) : ¬t₁₁) (Evidence.neither (fun h₁₁ : t₁₂ => h₉ (Or.inr (Or.inr (Or.inl h₁₁))) : ¬t₁₂) (fun h₁₂ : t₁₃ => h₉ (Or.inr (Or.inr (Or.inr h₁₂))) : ¬t₁₃))) h₁
      have c₄₄ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₂ : t₁₉ => linear₁ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₁₉ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₄₇ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₁₉ => linear₂ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₂₀ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₅₈ (h₁ : ¬t₂₃) (h₂ : ¬t₁₃) : False := Evidence.trichotomy h₂ h₁ (fun h₅ : t₂₅ => linear₁₀ (c₁₉.2 : t₂₄) h₅ : ¬t₂₅)
      have c₆₅ (h₁ : ¬t₂₆) (h₂ : ¬t₂₇) (h₃ : ¬t₂₈) : False :=
        have h₁₀ : ¬t₁₇ := fun h₁₀ : t₁₇ => (fun h₉ : t₁₆ => (Evidence.neither (not_not_intro h₉) c₈) ((c₂₀ (Evidence.denied fun h₇ : ¬t₁₄ => linear₇ h₇ h₁ : t₁₄)) : t₁₅) : ¬t₁₆) (c₂₁ h₁₀)
        have h₁₅ : t₃₀ := Evidence.denied fun h₁₅ : ¬t₃₀ => Evidence.trichotomy (fun h₁₁ : t₁₁ => h₁₀ (Or.inr (Or.inl h₁₁)) : ¬t₁₁) (fun h₁₄ : t₂₉ => linear₁₁ h₁ h₁₄ : ¬t₂₉) h₁₅
        have h₁₈ : t₃₂ := Evidence.denied fun h₁₈ : ¬t₃₂ => Evidence.trichotomy h₃ h₁₈ (fun h₁₇ : t₃₁ => linear₁₄ h₁₇ (Evidence.denied fun h₁₆ : ¬t₂₃ => c₅₈ h₁₆ (fun h₁₃ : t₁₃ => h₁₀ (Or.inr (Or.inr (Or.inr h₁₃))) : ¬t₁₃) : t₂₃) : ¬t₃₁)
        have h₂₀ : t₃₄ := Evidence.denied fun h₂₀ : ¬t₃₄ => Evidence.trichotomy (fun h₁₂ : t₁₂ => h₁₀ (Or.inr (Or.inr (Or.inl h₁₂))) : ¬t₁₂) h₂₀ (fun h₁₉ : t₃₃ => linear₂₁ h₁₉ h₁₈ : ¬t₃₃)
        linear₂₂ h₁₅ (Evidence.denied fun h₂₂ : ¬t₃₆ => Evidence.trichotomy h₂ h₂₂ (fun h₂₁ : t₃₅ => linear₁₃ h₂₁ h₂₀ : ¬t₃₅) : t₃₆)
      have c₆₇ (h₁ : t₁₆) (h₂ : t₃₇) : False := linear₂₃ h₁ h₂ c₄₄
      have c₆₈ (h₁ : ¬t₂₁) (h₂ : t₁₄) : False := c₆₅ (fun h₆ : t₂₆ => (fun h₃ : t₃₈ => h₁ (Or.inl h₃) : ¬t₃₈) ⟨h₂, h₆⟩ : ¬t₂₆) (fun h₄ : t₂₇ => h₁ (Or.inr (Or.inl h₄)) : ¬t₂₇) (fun h₅ : t₂₈ => h₁ (Or.inr (Or.inr h₅)) : ¬t₂₈)
      have c₇₂ : ¬t₃₇ := fun h₁ : t₃₇ =>
        have h₇ : t₁₄ := Evidence.denied fun h₇ : ¬t₁₄ => linear₂₄ h₇ (fun h₆ : t₃₉ => (fun h₅ : t₁₇ => (fun h₄ : t₁₆ => c₆₇ h₄ h₁ : ¬t₁₆) (c₂₁ h₅) : ¬t₁₇) (Or.inl h₆) : ¬t₃₉)
        linear₂₅ c₂₂ h₁ ((ifElse_pos (Evidence.denied fun h₈ : ¬t₂₁ => c₆₈ h₈ h₇ : t₂₁)) : t₂₀)
      have c₈₀ : False :=
        have h₉ : t₄₆ := c₇.2.2.2.2.2.2.2.1
        have h₁₆ : ¬t₄₈ := fun h₁₆ : t₄₈ => (fun h₂ : t₄₀ => c₀ fun _ => h₂ : ¬t₄₀) ⟨c₁₉, (c₇.2.1 : t₄₁), (c₇.2.2.1 : t₄₂), (c₇.2.2.2.1 : t₄₃), (fun h' => absurd h' c₃₉ : t₄₇), (c₇.2.2.2.2.1 : t₄₄), h₁₆, c₂₀, (c₇.2.2.2.2.2.2.1 : t₄₅), h₉, c₂₁, c₂₂⟩
        have h₁₈ : t₄₉ := Evidence.denied fun h₁₈ : ¬t₄₉ => Evidence.trichotomy h₁₆ h₁₈ c₇₂
        have h₂₂ : t₁₆ := Evidence.denied fun h₂₂ : ¬t₁₆ => Evidence.trichotomy h₂₂ (fun h₂₁ : t₅₁ => linear₂₇ h₉ h₂₁ : ¬t₅₁) (fun h₂₀ : t₅₀ => linear₂₆ h₁₈ c₄₇ h₂₀ : ¬t₅₀)
        have h₂₅ : ¬t₁₄ := fun h₂₅ : t₁₄ => (fun h₂₄ : t₁₅ => (Evidence.neither (not_not_intro h₂₂) c₈) h₂₄ : ¬t₁₅) (c₂₀ h₂₅)
        have h₂₉ : ¬t₂₁ := fun h₂₉ : t₂₁ => (Evidence.neither (fun h₂₆ : t₃₈ => h₂₅ h₂₆.1 : ¬t₃₈) (Evidence.neither (fun h₂₇ : t₂₇ => linear₂₈ h₂₅ h₂₇ : ¬t₂₇) (fun h₂₈ : t₂₈ => linear₂₉ h₂₅ h₂₈ : ¬t₂₈))) h₂₉
        linear₃₀ h₉ h₁₈ ((ifElse_neg h₂₉) : t₁₉)
      ?_
    exact c₈₀
  evaluate_from proof'

/-- Step 0 (network): move 16 satisfies the guarantee. -/
theorem peterson_spinning_network_move16_guar_fbc464 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 4 ∨ (3 : Int) = 6 ∨ (3 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 3 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ turn ≤ 1 →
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
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (t₇ ↔ t₈) ∧ (2 ≤ at0 → ¬t₉ ∨ waiting_1) ∧ (t₁₀ ∨ 3 ≤ at0 → waiting ∨ t₉) ∧ 0 ≤ turn ∧ (t₁₀ ∨ at0 = 5 ∨ t₈ ∨ at0 = 9 → t₉) ∧ turn ≤ 1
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
theorem peterson_spinning_network_move17_invariant_bfe370 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 4) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (4 : Int) ≤ 4 ∨ (4 : Int) = 6 ∨ (4 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((4 : Int) ≤ 1 ∨ (3 : Int) ≤ 4) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 4 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 4 → turn = 0) ∧ turn ≤ 1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 6) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (6 : Int) ≤ 4 ∨ (6 : Int) = 6 ∨ (6 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (3 : Int) ≤ 6) → ¬(turn = 0) ∨ want 0) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 6 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → turn = 0) ∧ turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₁₆ : Prop := want 0
    let t₁₇ : Prop := 1 ≤ at0
    let t₆ : Prop := t₁₆ ↔ t₁₇
    let t₇ : Prop := want 1 ↔ True
    let t₁₈ : Prop := at0 = 7
    let t₈ : Prop := inside 0 ↔ t₁₈
    let t₁₄ : Prop := 2 ≤ at0
    let t₁₉ : Prop := turn = 0
    let t₂₀ : Prop := ¬t₁₉
    let t₂₁ : Prop := at0 ≤ 1
    let t₉ : Prop := t₂₁ ∨ 3 ≤ at0 → waiting ∨ t₁₉
    let t₁₀ : Prop := 0 ≤ turn
    let t₁₁ : Prop := t₂₁ ∨ at0 = 5 ∨ t₁₈ ∨ at0 = 9 → t₁₉
    let t₁₂ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ (t₁₄ → t₂₀ ∨ waiting_1) ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁₅ : Prop := t₂₀ ∨ t₁₆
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
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), h₆, (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), h₁₃, (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2 : t₁₂)⟩
        linear₁₅ (fun h₁₇ : t₁₇ => (fun h₁₆ : t₁₆ => (fun h₁₅ : t₁₅ => h₁₃ fun _ => h₁₅ : ¬t₁₅) (Or.inr h₁₆) : ¬t₁₆) (Iff.mpr h₆ h₁₇) : ¬t₁₇) (Evidence.denied fun h₁₄ : ¬t₁₄ => h₁₃ fun h' => absurd h' h₁₄ : t₁₄)
      ?_
    exact c₁₈
  evaluate_from proof'

/-- Step 0 (network): move 17 satisfies the guarantee. -/
theorem peterson_spinning_network_move17_guar_4640cc (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 4) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (4 : Int) ≤ 4 ∨ (4 : Int) = 6 ∨ (4 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((4 : Int) ≤ 1 ∨ (3 : Int) ≤ 4) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 4 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 4 → turn = 0) ∧ turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₇ : Prop := at0 = 7
    let t₈ : Prop := turn = 0
    let t₉ : Prop := at0 ≤ 1
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (t₆ ↔ t₇) ∧ (2 ≤ at0 → ¬t₈ ∨ waiting_1) ∧ (t₉ ∨ 3 ≤ at0 → waiting ∨ t₈) ∧ 0 ≤ turn ∧ (t₉ ∨ at0 = 5 ∨ t₇ ∨ at0 = 9 → t₈) ∧ turn ≤ 1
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
theorem peterson_spinning_network_move18_invariant_d61a09 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (inside 1 ↔ (5 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 5) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (5 : Int) ≤ 4 ∨ (5 : Int) = 6 ∨ (5 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((5 : Int) ≤ 1 ∨ (3 : Int) ≤ 5) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 5 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 5 → turn = 0) ∧ turn ≤ 1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧
      (store inside 1 True 1 ↔ (7 : Int) = 7) ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 7) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (7 : Int) ≤ 4 ∨ (7 : Int) = 6 ∨ (7 : Int) = 8) ∧
      (store inside 1 True 0 ↔ at0 = 7) ∧
      ((7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((7 : Int) ≤ 1 ∨ (3 : Int) ≤ 7) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 7 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 7 → turn = 0) ∧ turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := want 0 ↔ 1 ≤ at0
    let t₆ : Prop := want 1 ↔ True
    let t₁₅ : Prop := at0 = 5
    let t₁₆ : Prop := at0 = 7
    let t₁₇ : Prop := at0 = 9
    let t₇ : Prop := t₁₅ ∨ t₁₆ ∨ t₁₇ → False
    let t₈ : Prop := inside 0 ↔ t₁₆
    let t₁₈ : Prop := 2 ≤ at0
    let t₉ : Prop := turn = ifElse ((t₁₈ ∧ at0 ≤ 4) ∨ at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)
    let t₁₉ : Prop := turn = 0
    let t₁₀ : Prop := t₁₈ → ¬t₁₉ ∨ waiting_1
    let t₂₀ : Prop := at0 ≤ 1
    let t₁₁ : Prop := t₂₀ ∨ 3 ≤ at0 → waiting ∨ t₁₉
    let t₁₂ : Prop := 0 ≤ turn
    let t₁₃ : Prop := t₂₀ ∨ t₁₅ ∨ t₁₆ ∨ t₁₇ → t₁₉
    let t₁₄ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ (inside 1 ↔ False) ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2.1 : t₁₃), ((Evidence.and8 h₂).2.2.2 : t₁₄)⟩
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 18 satisfies the guarantee. -/
theorem peterson_spinning_network_move18_guar_4700f8 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (inside 1 ↔ (5 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 5) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (5 : Int) ≤ 4 ∨ (5 : Int) = 6 ∨ (5 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((5 : Int) ≤ 1 ∨ (3 : Int) ≤ 5) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 5 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 5 → turn = 0) ∧ turn ≤ 1 →
    True ∧ ¬(store inside 1 True 0 ∧ store inside 1 True 1) := by
  refine
    let t₈ : Prop := at0 = 5
    let t₇ : Prop := at0 = 7
    let t₉ : Prop := at0 = 9
    let t₆ : Prop := t₈ ∨ t₇ ∨ t₉
    let t₄ : Prop := t₆ → False
    let t₃ : Prop := inside 0
    let t₅ : Prop := t₃ ↔ t₇
    let t₁₀ : Prop := 2 ≤ at0
    let t₁₁ : Prop := turn = 0
    let t₁₂ : Prop := at0 ≤ 1
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ t₄ ∧ t₅ ∧ turn = ifElse ((t₁₀ ∧ at0 ≤ 4) ∨ at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int) ∧ (t₁₀ → ¬t₁₁ ∨ waiting_1) ∧ (t₁₂ ∨ 3 ≤ at0 → waiting ∨ t₁₁) ∧ 0 ≤ turn ∧ (t₁₂ ∨ t₈ ∨ t₇ ∨ t₉ → t₁₁) ∧ turn ≤ 1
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

/-- Step 0 (network): move 19 keeps the invariant. -/
theorem peterson_spinning_network_move19_invariant_1af8cb (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 6) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (6 : Int) ≤ 4 ∨ (6 : Int) = 6 ∨ (6 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (3 : Int) ≤ 6) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 6 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → turn = 0) ∧ turn ≤ 1 →
    waiting_1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 8) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (8 : Int) ≤ 4 ∨ (8 : Int) = 6 ∨ (8 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((8 : Int) ≤ 1 ∨ (3 : Int) ≤ 8) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 8 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 8 → turn = 0) ∧ turn ≤ 1 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := at0 = 7
    let t₅ : Prop := turn = 0
    let t₆ : Prop := at0 ≤ 1
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (inside 0 ↔ t₄) ∧ (2 ≤ at0 → ¬t₅ ∨ waiting_1) ∧ (t₆ ∨ 3 ≤ at0 → waiting ∨ t₅) ∧ 0 ≤ turn ∧ (t₆ ∨ at0 = 5 ∨ t₄ ∨ at0 = 9 → t₅) ∧ turn ≤ 1
    let t₂ : Prop := t₃ ∧ waiting_1
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 0 (network): move 19 satisfies the guarantee. -/
theorem peterson_spinning_network_move19_guar_e0495e (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 6) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (6 : Int) ≤ 4 ∨ (6 : Int) = 6 ∨ (6 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (3 : Int) ≤ 6) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 6 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → turn = 0) ∧ turn ≤ 1 →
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
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (t₇ ↔ t₈) ∧ (2 ≤ at0 → ¬t₉ ∨ waiting_1) ∧ (t₁₀ ∨ 3 ≤ at0 → waiting ∨ t₉) ∧ 0 ≤ turn ∧ (t₁₀ ∨ at0 = 5 ∨ t₈ ∨ at0 = 9 → t₉) ∧ turn ≤ 1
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
theorem peterson_spinning_network_move20_invariant_948fb1 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 6) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (6 : Int) ≤ 4 ∨ (6 : Int) = 6 ∨ (6 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (3 : Int) ≤ 6) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 6 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → turn = 0) ∧ turn ≤ 1 →
    ¬waiting_1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 4 ∨ (3 : Int) = 6 ∨ (3 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 3 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ turn ≤ 1 := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := at0 = 7
    let t₅ : Prop := turn = 0
    let t₆ : Prop := at0 ≤ 1
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (inside 0 ↔ t₄) ∧ (2 ≤ at0 → ¬t₅ ∨ waiting_1) ∧ (t₆ ∨ 3 ≤ at0 → waiting ∨ t₅) ∧ 0 ≤ turn ∧ (t₆ ∨ at0 = 5 ∨ t₄ ∨ at0 = 9 → t₅) ∧ turn ≤ 1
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
theorem peterson_spinning_network_move20_guar_4a69a1 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 6) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (6 : Int) ≤ 4 ∨ (6 : Int) = 6 ∨ (6 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((6 : Int) ≤ 1 ∨ (3 : Int) ≤ 6) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 6 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 6 → turn = 0) ∧ turn ≤ 1 →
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
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (t₇ ↔ t₈) ∧ (2 ≤ at0 → ¬t₉ ∨ waiting_1) ∧ (t₁₀ ∨ 3 ≤ at0 → waiting ∨ t₉) ∧ 0 ≤ turn ∧ (t₁₀ ∨ at0 = 5 ∨ t₈ ∨ at0 = 9 → t₉) ∧ turn ≤ 1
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
theorem peterson_spinning_network_move21_invariant_97663e (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (inside 1 ↔ (7 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 7) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (7 : Int) ≤ 4 ∨ (7 : Int) = 6 ∨ (7 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((7 : Int) ≤ 1 ∨ (3 : Int) ≤ 7) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 7 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 7 → turn = 0) ∧ turn ≤ 1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧
      (store inside 1 False 1 ↔ (9 : Int) = 7) ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 9) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (9 : Int) ≤ 4 ∨ (9 : Int) = 6 ∨ (9 : Int) = 8) ∧
      (store inside 1 False 0 ↔ at0 = 7) ∧
      ((9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((9 : Int) ≤ 1 ∨ (3 : Int) ≤ 9) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 9 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 9 → turn = 0) ∧ turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := want 0 ↔ 1 ≤ at0
    let t₆ : Prop := want 1 ↔ True
    let t₁₅ : Prop := at0 = 5
    let t₁₆ : Prop := at0 = 7
    let t₁₇ : Prop := at0 = 9
    let t₇ : Prop := t₁₅ ∨ t₁₆ ∨ t₁₇ → False
    let t₈ : Prop := inside 0 ↔ t₁₆
    let t₁₈ : Prop := 2 ≤ at0
    let t₉ : Prop := turn = ifElse ((t₁₈ ∧ at0 ≤ 4) ∨ at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)
    let t₁₉ : Prop := turn = 0
    let t₁₀ : Prop := t₁₈ → ¬t₁₉ ∨ waiting_1
    let t₂₀ : Prop := at0 ≤ 1
    let t₁₁ : Prop := t₂₀ ∨ 3 ≤ at0 → waiting ∨ t₁₉
    let t₁₂ : Prop := 0 ≤ turn
    let t₁₃ : Prop := t₂₀ ∨ t₁₅ ∨ t₁₆ ∨ t₁₇ → t₁₉
    let t₁₄ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ (inside 1 ↔ True) ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃ ∧ t₁₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.2.1 : t₅), (h₂.2.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2.1 : t₁₂), ((Evidence.and8 h₂).2.2.1 : t₁₃), ((Evidence.and8 h₂).2.2.2 : t₁₄)⟩
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 0 (network): move 21 satisfies the guarantee. -/
theorem peterson_spinning_network_move21_guar_dd6d1b (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (inside 1 ↔ (7 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 7) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (7 : Int) ≤ 4 ∨ (7 : Int) = 6 ∨ (7 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((7 : Int) ≤ 1 ∨ (3 : Int) ≤ 7) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 7 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 7 → turn = 0) ∧ turn ≤ 1 →
    True ∧ ¬(store inside 1 False 0 ∧ store inside 1 False 1) := by
  evaluate_from trivial

/-- Step 0 (network): move 22 keeps the invariant. -/
theorem peterson_spinning_network_move22_invariant_e6c572 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 8) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (8 : Int) ≤ 4 ∨ (8 : Int) = 6 ∨ (8 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((8 : Int) ≤ 1 ∨ (3 : Int) ≤ 8) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 8 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 8 → turn = 0) ∧ turn ≤ 1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 3) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 4 ∨ (3 : Int) = 6 ∨ (3 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((3 : Int) ≤ 1 ∨ (3 : Int) ≤ 3) → ¬(turn = 0) ∨ ¬(turn = 1)) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 3 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 3 → turn = 0) ∧ turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ 1 ≤ at0
    let t₇ : Prop := want 1 ↔ True
    let t₁₇ : Prop := at0 = 7
    let t₈ : Prop := inside 0 ↔ t₁₇
    let t₁₈ : Prop := 2 ≤ at0
    let t₁₅ : Prop := turn = 0
    let t₁₉ : Prop := ¬t₁₅
    let t₂₀ : Prop := at0 ≤ 1
    let t₉ : Prop := t₂₀ ∨ 3 ≤ at0 → waiting ∨ t₁₅
    let t₁₀ : Prop := 0 ≤ turn
    let t₁₁ : Prop := t₂₀ ∨ at0 = 5 ∨ t₁₇ ∨ at0 = 9 → t₁₅
    let t₁₂ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ (t₁₈ → t₁₉ ∨ waiting_1) ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁₆ : Prop := turn = 1
    let t₁₄ : Prop := t₁₉ ∨ ¬t₁₆
    let t₁₃ : Prop := t₁₈ → t₁₄
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₁₃ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.1 : t₈), h₁₃, (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2.1 : t₁₀), ((Evidence.and8 h₂).1 : t₁₁), ((Evidence.and8 h₂).2 : t₁₂)⟩
        have h₁₄ : ¬t₁₄ := fun h₁₄ : t₁₄ => h₁₃ fun _ => h₁₄
        linear₃₁ (Evidence.denied fun h₁₅ : ¬t₁₅ => h₁₄ (Or.inl h₁₅) : t₁₅) (Evidence.denied fun h₁₆ : ¬t₁₆ => h₁₄ (Or.inr h₁₆) : t₁₆)
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 22 satisfies the guarantee. -/
theorem peterson_spinning_network_move22_guar_2d5b6c (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 8) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (8 : Int) ≤ 4 ∨ (8 : Int) = 6 ∨ (8 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((8 : Int) ≤ 1 ∨ (3 : Int) ≤ 8) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 8 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 8 → turn = 0) ∧ turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₇ : Prop := at0 = 7
    let t₈ : Prop := turn = 0
    let t₉ : Prop := at0 ≤ 1
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (t₆ ↔ t₇) ∧ (2 ≤ at0 → ¬t₈ ∨ waiting_1) ∧ (t₉ ∨ 3 ≤ at0 → waiting ∨ t₈) ∧ 0 ≤ turn ∧ (t₉ ∨ at0 = 5 ∨ t₇ ∨ at0 = 9 → t₈) ∧ turn ≤ 1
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
theorem peterson_spinning_network_move23_invariant_42dc89 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (inside 1 ↔ (9 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 9) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (9 : Int) ≤ 4 ∨ (9 : Int) = 6 ∨ (9 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((9 : Int) ≤ 1 ∨ (3 : Int) ≤ 9) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 9 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 9 → turn = 0) ∧ turn ≤ 1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 7) ∧
      (store want 1 False 0 ↔ 1 ≤ at0) ∧ (store want 1 False 1 ↔ (1 : Int) ≤ 0) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (0 : Int) ≤ 4 ∨ (0 : Int) = 6 ∨ (0 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((0 : Int) ≤ 1 ∨ (3 : Int) ≤ 0) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 0 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 0 → turn = 0) ∧ turn ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ 1 ≤ at0
    let t₁₁ : Prop := at0 = 5
    let t₁₂ : Prop := at0 = 7
    let t₁₃ : Prop := at0 = 9
    let t₇ : Prop := inside 0 ↔ t₁₂
    let t₁₄ : Prop := 2 ≤ at0
    let t₁₅ : Prop := turn = 0
    let t₈ : Prop := t₁₄ → ¬t₁₅ ∨ waiting_1
    let t₁₆ : Prop := at0 ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₁₀ : Prop := turn ≤ 1
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ (want 1 ↔ True) ∧ (t₁₁ ∨ t₁₂ ∨ t₁₃ → False) ∧ t₇ ∧ turn = ifElse ((t₁₄ ∧ at0 ≤ 4) ∨ at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int) ∧ t₈ ∧ (t₁₆ ∨ 3 ≤ at0 → waiting ∨ t₁₅) ∧ t₉ ∧ (t₁₆ ∨ t₁₁ ∨ t₁₂ ∨ t₁₃ → t₁₅) ∧ t₁₀
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.2.2.1 : t₈), ((Evidence.and8 h₂).2.1 : t₉), ((Evidence.and8 h₂).2.2.2 : t₁₀)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 23 satisfies the guarantee. -/
theorem peterson_spinning_network_move23_guar_8c9311 (at0 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (inside 1 ↔ (9 : Int) = 7) ∧
      (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ (1 : Int) ≤ 9) ∧
      (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (9 : Int) ≤ 4 ∨ (9 : Int) = 6 ∨ (9 : Int) = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      ((9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨
      at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ ((9 : Int) ≤ 1 ∨ (3 : Int) ≤ 9) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ (2 : Int) ≤ 9 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ (2 : Int) ≤ 9 → turn = 0) ∧ turn ≤ 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := at0 = 5
    let t₇ : Prop := at0 = 7
    let t₈ : Prop := at0 = 9
    let t₉ : Prop := inside 0
    let t₁₀ : Prop := 2 ≤ at0
    let t₁₁ : Prop := turn = 0
    let t₁₂ : Prop := at0 ≤ 1
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ True) ∧ (t₆ ∨ t₇ ∨ t₈ → False) ∧ (t₉ ↔ t₇) ∧ turn = ifElse ((t₁₀ ∧ at0 ≤ 4) ∨ at0 = 6 ∨ at0 = 8) (1 : Int) (0 : Int) ∧ (t₁₀ → ¬t₁₁ ∨ waiting_1) ∧ (t₁₂ ∨ 3 ≤ at0 → waiting ∨ t₁₁) ∧ 0 ≤ turn ∧ (t₁₂ ∨ t₆ ∨ t₇ ∨ t₈ → t₁₁) ∧ turn ≤ 1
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
theorem peterson_spinning_network_enabled_5c59cf (at0 at1 turn : Int) (waiting waiting_1 : Prop) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 7) ∧ (want 0 ↔ 1 ≤ at0) ∧
      (want 1 ↔ 1 ≤ at1) ∧ (at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → at1 ≤ 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ at0 = 7) ∧
      (at1 = 5 ∨ at1 = 7 ∨ at1 = 9 → turn = ifElse ((2 ≤ at0 ∧ at0 ≤ 4) ∨ at0 = 6 ∨
      at0 = 8) (1 : Int) (0 : Int)) ∧
      (2 ≤ at0 ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬(turn = 0) ∨ waiting_1) ∧
      ((at0 ≤ 1 ∨ 3 ≤ at0) ∧ 2 ≤ at1 → waiting ∨ turn = 0) ∧ 0 ≤ turn ∧
      ((at0 ≤ 1 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9) ∧ 2 ≤ at1 → turn = 0) ∧ turn ≤ 1 →
    ((at0 = 0 ∧ True) ∨ (at0 = 1 ∧ True) ∨ (at0 = 2 ∧ True) ∨ (at0 = 3 ∧ waiting) ∨
      (at0 = 3 ∧ ¬waiting) ∨ (at0 = 4 ∧ True) ∨ (at0 = 5 ∧ True) ∨ (at0 = 6 ∧ waiting) ∨
      (at0 = 6 ∧ ¬waiting) ∨ (at0 = 7 ∧ True) ∨ (at0 = 8 ∧ True) ∨ (at0 = 9 ∧ True) ∨
      (at1 = 0 ∧ True) ∨ (at1 = 1 ∧ True) ∨ (at1 = 2 ∧ True) ∨ (at1 = 3 ∧ waiting_1) ∨
      (at1 = 3 ∧ ¬waiting_1) ∨ (at1 = 4 ∧ True) ∨ (at1 = 5 ∧ True) ∨ (at1 = 6 ∧ waiting_1) ∨
      (at1 = 6 ∧ ¬waiting_1) ∨ (at1 = 7 ∧ True) ∨ (at1 = 8 ∧ True) ∨ (at1 = 9 ∧ True)) ∨
      (False ∧ False) := by
  refine
    let t₁₁ : Prop := 0 ≤ at0
    let t₂₂ : Prop := at0 < 10
    let t₃ : Prop := t₁₁ ∧ t₂₂
    let t₄₂ : Prop := at1 = 7
    let t₆ : Prop := at0 = 5
    let t₁₉ : Prop := at0 = 7
    let t₂₁ : Prop := at0 = 9
    let t₄₃ : Prop := at1 = 6
    let t₄₄ : Prop := at1 = 8
    let t₄₅ : Prop := at1 = 5
    let t₄₆ : Prop := at1 = 9
    let t₄₇ : Prop := 2 ≤ at0
    let t₃₃ : Prop := at0 = 6
    let t₂₀ : Prop := at0 = 8
    let t₄₈ : Prop := turn = 0
    let t₄₉ : Prop := at0 ≤ 1
    let t₅₀ : Prop := 2 ≤ at1
    let t₄ : Prop := t₃ ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ t₄₂) ∧ (want 0 ↔ 1 ≤ at0) ∧ (want 1 ↔ 1 ≤ at1) ∧ (t₆ ∨ t₁₉ ∨ t₂₁ → at1 ≤ 4 ∨ t₄₃ ∨ t₄₄) ∧ (inside 0 ↔ t₁₉) ∧ (t₄₅ ∨ t₄₂ ∨ t₄₆ → turn = ifElse ((t₄₇ ∧ at0 ≤ 4) ∨ t₃₃ ∨ t₂₀) (1 : Int) (0 : Int)) ∧ (t₄₇ ∧ (at1 ≤ 1 ∨ 3 ≤ at1) → ¬t₄₈ ∨ waiting_1) ∧ ((t₄₉ ∨ 3 ≤ at0) ∧ t₅₀ → waiting ∨ t₄₈) ∧ 0 ≤ turn ∧ ((t₄₉ ∨ t₆ ∨ t₁₉ ∨ t₂₁) ∧ t₅₀ → t₄₈) ∧ turn ≤ 1
    let t₈ : Prop := at0 = 0
    let t₉ : Prop := at0 = 1
    let t₁₀ : Prop := at0 = 2
    let t₃₂ : Prop := at0 = 3
    let t₄₀ : Prop := t₃₂ ∧ waiting
    let t₅₁ : Prop := ¬waiting
    let t₃₀ : Prop := t₃₂ ∧ t₅₁
    let t₅ : Prop := at0 = 4
    let t₄₁ : Prop := t₃₃ ∧ waiting
    let t₃₁ : Prop := t₃₃ ∧ t₅₁
    let t₅₂ : Prop := at1 = 3
    let t₅₃ : Prop := ¬waiting_1
    let t₂ : Prop := t₈ ∨ t₉ ∨ t₁₀ ∨ t₄₀ ∨ t₃₀ ∨ t₅ ∨ t₆ ∨ t₄₁ ∨ t₃₁ ∨ t₁₉ ∨ t₂₀ ∨ t₂₁ ∨ at1 = 0 ∨ at1 = 1 ∨ at1 = 2 ∨ (t₅₂ ∧ waiting_1) ∨ (t₅₂ ∧ t₅₃) ∨ at1 = 4 ∨ t₄₅ ∨ (t₄₃ ∧ waiting_1) ∨ (t₄₃ ∧ t₅₃) ∨ t₄₂ ∨ t₄₄ ∨ t₄₆
    let t₁ : Prop := t₄ → t₂
    let t₇ : Prop := at0 < 3
    let t₁₂ : Prop := at0 < 0
    let t₁₃ : Prop := 0 < at0
    let t₁₄ : Prop := at0 < 1
    let t₁₅ : Prop := 1 < at0
    let t₁₆ : Prop := at0 < 2
    let t₁₇ : Prop := 2 < at0
    let t₁₈ : Prop := 6 < at0
    let t₂₃ : Prop := 9 < at0
    let t₂₄ : Prop := at0 < 9
    let t₂₅ : Prop := 8 < at0
    let t₂₆ : Prop := at0 < 8
    let t₂₇ : Prop := 7 < at0
    let t₂₈ : Prop := at0 < 7
    let t₃₄ : Prop := 3 < at0
    let t₃₅ : Prop := at0 < 6
    let t₃₆ : Prop := at0 < 4
    let t₃₇ : Prop := 5 < at0
    let t₃₈ : Prop := 4 < at0
    let t₃₉ : Prop := at0 < 5
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : ¬t₂ := fun h₁ : t₂ => c₀ fun _ => h₁
      have c₁₇ : t₃ := (Evidence.denied fun h₃ : ¬t₄ => c₀ fun h' => absurd h' h₃ : t₄).1
      have c₁₈ : ¬t₅ := fun h₁ : t₅ => c₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁))))))
      have c₁₉ : ¬t₆ := fun h₁ : t₆ => c₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁)))))))
      have c₄₃ : ¬t₇ := fun h₁ : t₇ =>
        have h₁₀ : ¬t₁₄ := fun h₁₀ : t₁₄ => linear₃₂ (Evidence.denied fun h₉ : ¬t₁₃ => Evidence.trichotomy (fun h₃ : t₈ => c₃ (Or.inl h₃) : ¬t₈) (fun h₈ : t₁₂ => linear₂₇ (c₁₇.1 : t₁₁) h₈ : ¬t₁₂) h₉ : t₁₃) h₁₀
        have h₁₃ : t₁₇ := Evidence.denied fun h₁₃ : ¬t₁₇ => Evidence.trichotomy (fun h₅ : t₁₀ => c₃ (Or.inr (Or.inr (Or.inl h₅))) : ¬t₁₀) (fun h₁₂ : t₁₆ => linear₃₃ (Evidence.denied fun h₁₁ : ¬t₁₅ => Evidence.trichotomy (fun h₄ : t₉ => c₃ (Or.inr (Or.inl h₄)) : ¬t₉) h₁₀ h₁₁ : t₁₅) h₁₂ : ¬t₁₆) h₁₃
        linear₃₄ h₁₃ h₁
      have c₄₅ : ¬t₁₈ := fun h₁ : t₁₈ =>
        have h₉ : t₂₄ := Evidence.denied fun h₉ : ¬t₂₄ => Evidence.trichotomy (fun h₅ : t₂₁ => c₃ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inl h₅))))) : ¬t₂₁) h₉ (fun h₈ : t₂₃ => linear₁₀ (c₁₇.2 : t₂₂) h₈ : ¬t₂₃)
        have h₁₁ : t₂₆ := Evidence.denied fun h₁₁ : ¬t₂₆ => Evidence.trichotomy (fun h₄ : t₂₀ => c₃ (Evidence.or8 (Or.inr (Or.inr (Or.inl h₄)))) : ¬t₂₀) h₁₁ (fun h₁₀ : t₂₅ => linear₁₄ h₁₀ h₉ : ¬t₂₅)
        have h₁₃ : t₂₈ := Evidence.denied fun h₁₃ : ¬t₂₈ => Evidence.trichotomy (fun h₃ : t₁₉ => c₃ (Evidence.or8 (Or.inr (Or.inl h₃))) : ¬t₁₉) h₁₃ (fun h₁₂ : t₂₇ => linear₂₁ h₁₂ h₁₁ : ¬t₂₇)
        linear₃₅ h₁₃ h₁
      have c₄₉ : waiting := Evidence.denied fun h₁ : ¬waiting =>
        have h₁₁ : t₃₄ := Evidence.denied fun h₁₁ : ¬t₃₄ => Evidence.trichotomy (fun h₉ : t₃₂ => (fun h₃ : t₃₀ => c₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃))))) : ¬t₃₀) ⟨h₉, h₁⟩ : ¬t₃₂) c₄₃ h₁₁
        have h₁₂ : t₃₅ := Evidence.denied fun h₁₂ : ¬t₃₅ => Evidence.trichotomy (fun h₁₀ : t₃₃ => (fun h₄ : t₃₁ => c₃ (Evidence.or8 (Or.inl h₄)) : ¬t₃₁) ⟨h₁₀, h₁⟩ : ¬t₃₃) h₁₂ c₄₅
        linear₃₇ (Evidence.denied fun h₁₅ : ¬t₃₈ => Evidence.trichotomy c₁₈ (fun h₁₃ : t₃₆ => linear₃₆ h₁₃ h₁₁ : ¬t₃₆) h₁₅ : t₃₈) (Evidence.denied fun h₁₆ : ¬t₃₉ => Evidence.trichotomy c₁₉ h₁₆ (fun h₁₄ : t₃₇ => linear₂₂ h₁₄ h₁₂ : ¬t₃₇) : t₃₉)
      have c₅₀ : False :=
        have h₈ : t₃₄ := Evidence.denied fun h₈ : ¬t₃₄ => Evidence.trichotomy (fun h₅ : t₃₂ => (fun h₂ : t₄₀ => c₃ (Or.inr (Or.inr (Or.inr (Or.inl h₂)))) : ¬t₄₀) ⟨h₅, c₄₉⟩ : ¬t₃₂) c₄₃ h₈
        have h₁₀ : t₃₅ := Evidence.denied fun h₁₀ : ¬t₃₅ => Evidence.trichotomy (fun h₆ : t₃₃ => (fun h₃ : t₄₁ => c₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃)))))))) : ¬t₄₁) ⟨h₆, c₄₉⟩ : ¬t₃₃) h₁₀ c₄₅
        linear₃₇ (Evidence.denied fun h₁₄ : ¬t₃₈ => Evidence.trichotomy c₁₈ (fun h₁₁ : t₃₆ => linear₃₆ h₁₁ h₈ : ¬t₃₆) h₁₄ : t₃₈) (Evidence.denied fun h₁₆ : ¬t₃₉ => Evidence.trichotomy c₁₉ h₁₆ (fun h₁₂ : t₃₇ => linear₂₂ h₁₂ h₁₀ : ¬t₃₇) : t₃₉)
      ?_
    exact c₅₀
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
