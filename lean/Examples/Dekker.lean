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
theorem linear₂₀ {x₁ : Int} : x₁ ≤ 1 → 1 < x₁ → False := by intros; omega
theorem linear₂₁ {x₁ : Int} : 2 < x₁ → x₁ < 3 → False := by intros; omega
theorem linear₂₂ {x₁ : Int} : x₁ < 4 → 3 < x₁ → False := by intros; omega
theorem linear₂₃ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₂₄ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega
theorem linear₂₅ {x₁ : Int} : x₁ < 2 → 1 < x₁ → False := by intros; omega
theorem linear₂₆ {x₁ : Int} : 7 < x₁ → x₁ < 8 → False := by intros; omega
theorem linear₂₇ {x₁ : Int} : x₁ ≤ 5 → 5 < x₁ → False := by intros; omega
theorem linear₂₈ {x₁ : Int} : x₁ < 6 → 5 < x₁ → False := by intros; omega
theorem linear₂₉ {x₁ : Int} : x₁ < 3 → 2 < x₁ → False := by intros; omega
theorem linear₃₀ {x₁ : Int} : x₁ < 5 → 4 < x₁ → False := by intros; omega
theorem linear₃₁ {x₁ : Int} : 1 < x₁ → x₁ < 2 → False := by intros; omega

/-- Step 0 (network): the precondition gives the invariant. -/
theorem dekker_network_pre_181b3e (turn : Int) (inside want : Int → Prop) :
    want = fill False ∧ inside = fill False ∧ turn = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧
      (inside 1 ↔ (0 : Int) = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      ((0 : Int) = 3 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → (0 : Int) ≤ 2 ∨
      (0 : Int) = 4 ∨ (0 : Int) = 6 ∨ (0 : Int) = 8) ∧ (inside 0 ↔ (0 : Int) = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧ turn ≤ 1 ∧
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
theorem dekker_network_move0_invariant_f6483e (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      ((0 : Int) = 3 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (0 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (store want 0 True 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧
      (store want 0 True 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := inside 0 ↔ False
    let t₇ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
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
theorem dekker_network_move0_guar_e5ca88 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      ((0 : Int) = 3 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (0 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 5) ∧ (want 0 ↔ False) ∧ t₄ ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move1_invariant_27dabd (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    want 1 →
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      ((2 : Int) = 3 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (2 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := want 1
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (inside 0 ↔ False) ∧ (t₄ ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move1_guar_a3ed9a (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    want 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₈ : Prop := want 1
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ t₆ ∧ (t₈ ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₈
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

/-- Step 0 (network): move 2 keeps the invariant. -/
theorem dekker_network_move2_invariant_3d8dee (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬want 1 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧
      ((3 : Int) = 3 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (3 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := at1 < 10
    let t₆ : Prop := 0 ≤ at1 ∧ t₁₄
    let t₇ : Prop := inside 1 ↔ at1 = 5
    let t₈ : Prop := want 0 ↔ True
    let t₉ : Prop := inside 0 ↔ False
    let t₅ : Prop := want 1
    let t₂₂ : Prop := 1 ≤ at1
    let t₂₃ : Prop := at1 ≤ 5
    let t₁₉ : Prop := t₂₂ ∧ t₂₃
    let t₂₀ : Prop := at1 = 7
    let t₂₁ : Prop := at1 = 9
    let t₁₅ : Prop := t₁₉ ∨ t₂₀ ∨ t₂₁
    let t₁₀ : Prop := t₅ ↔ t₁₅
    let t₁₁ : Prop := turn ≤ 1
    let t₁₂ : Prop := 0 ≤ turn
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₂ : Prop := t₄ ∧ ¬t₅
    let t₁₆ : Prop := at1 ≤ 2
    let t₁₇ : Prop := at1 = 6
    let t₁₈ : Prop := at1 = 8
    let t₁₃ : Prop := t₁₆ ∨ at1 = 4 ∨ t₁₇ ∨ t₁₈
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ t₁₃ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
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
        have h₁₀ : t₁₀ := h₄.2.2.2.2.1
        have h₁₃ : ¬t₁₃ := fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₆, (h₄.2.1 : t₇), (h₄.2.2.1 : t₈), h₁₃, (h₄.2.2.2.1 : t₉), h₁₀, (h₄.2.2.2.2.2.1 : t₁₁), (h₄.2.2.2.2.2.2 : t₁₂)⟩
        have h₁₅ : ¬t₁₅ := fun h₁₅ : t₁₅ => (fun h₅ : t₅ => (not_not_intro h₅) h₂.2 : ¬t₅) (Iff.mpr h₁₀ h₁₅)
        have h₂₃ : ¬t₂₃ := fun h₂₃ : t₂₃ => (fun h₁₉ : t₁₉ => h₁₅ (Or.inl h₁₉) : ¬t₁₉) ⟨(Evidence.denied fun h₂₂ : ¬t₂₂ => linear₃ (fun h₁₆ : t₁₆ => h₁₃ (Or.inl h₁₆) : ¬t₁₆) h₂₂ : t₂₂), h₂₃⟩
        have h₂₅ : t₂₅ := Evidence.denied fun h₂₅ : ¬t₂₅ => Evidence.trichotomy (fun h₁₇ : t₁₇ => h₁₃ (Or.inr (Or.inr (Or.inl h₁₇))) : ¬t₁₇) (fun h₂₄ : t₂₄ => linear₄ h₂₄ h₂₃ : ¬t₂₄) h₂₅
        have h₂₇ : t₂₇ := Evidence.denied fun h₂₇ : ¬t₂₇ => Evidence.trichotomy (fun h₂₀ : t₂₀ => h₁₅ (Or.inr (Or.inl h₂₀)) : ¬t₂₀) (fun h₂₆ : t₂₆ => linear₅ h₂₅ h₂₆ : ¬t₂₆) h₂₇
        have h₂₉ : t₂₉ := Evidence.denied fun h₂₉ : ¬t₂₉ => Evidence.trichotomy (fun h₁₈ : t₁₈ => h₁₃ (Or.inr (Or.inr (Or.inr h₁₈))) : ¬t₁₈) (fun h₂₈ : t₂₈ => linear₆ h₂₈ h₂₇ : ¬t₂₈) h₂₉
        Evidence.trichotomy (fun h₂₁ : t₂₁ => h₁₅ (Or.inr (Or.inr h₂₁)) : ¬t₂₁) (fun h₃₀ : t₃₀ => linear₇ h₂₉ h₃₀ : ¬t₃₀) (fun h₃₁ : t₃₁ => linear₈ (h₆.2 : t₁₄) h₃₁ : ¬t₃₁)
      ?_
    exact c₃₂
  evaluate_from proof'

/-- Step 0 (network): move 2 satisfies the guarantee. -/
theorem dekker_network_move2_guar_beafa7 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬want 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₈ : Prop := want 1
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ t₆ ∧ (t₈ ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ ¬t₈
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

/-- Step 0 (network): move 3 keeps the invariant. -/
theorem dekker_network_move3_invariant_1b9138 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      ((2 : Int) = 3 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (2 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(turn = 0) →
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧
      ((4 : Int) = 3 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (4 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (inside 0 ↔ False) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move3_guar_b31924 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      ((2 : Int) = 3 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (2 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(turn = 0) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ t₆ ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ ¬(turn = 0)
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
theorem dekker_network_move4_invariant_b388e8 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      ((2 : Int) = 3 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (2 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(¬(turn = 0)) →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (inside 0 ↔ False) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move4_guar_f0ef2d (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧
      ((2 : Int) = 3 ∨ (2 : Int) = 5 ∨ (2 : Int) = 7 ∨ (2 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (2 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ¬(¬(turn = 0)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ t₆ ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ ¬(¬(turn = 0))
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
theorem dekker_network_move5_invariant_9b0c5f (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧
      ((3 : Int) = 3 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (3 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧
      (store inside 0 True 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧
      ((5 : Int) = 3 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (store inside 0 True 0 ↔ (5 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8
    let t₈ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
    let t₉ : Prop := turn ≤ 1
    let t₁₀ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ (inside 0 ↔ False) ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2 : t₁₀)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 5 satisfies the guarantee. -/
theorem dekker_network_move5_guar_b57a96 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧
      ((3 : Int) = 3 ∨ (3 : Int) = 5 ∨ (3 : Int) = 7 ∨ (3 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (3 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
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
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ t₄ ∧ (want 0 ↔ True) ∧ t₅ ∧ (inside 0 ↔ False) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₆ : t₆ := (Iff.mp (h₂.2.1 : t₄) (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃))
        (Evidence.neither (fun h₇ : t₇ => linear₉ h₆ h₇ : ¬t₇) (Evidence.neither (fun h₈ : t₈ => linear₁₀ h₆ h₈ : ¬t₈) (Evidence.neither (fun h₉ : t₉ => linear₁₁ h₆ h₉ : ¬t₉) (fun h₁₀ : t₁₀ => linear₁₂ h₆ h₁₀ : ¬t₁₀)))) (h₂.2.2.2.1 : t₅)
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 6 keeps the invariant. -/
theorem dekker_network_move6_invariant_83b6b3 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧
      ((4 : Int) = 3 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (4 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (store want 0 False 0 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧
      ((6 : Int) = 3 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (6 : Int) = 5) ∧
      (store want 0 False 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := inside 0 ↔ False
    let t₇ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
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
theorem dekker_network_move6_guar_0696ef (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧
      ((4 : Int) = 3 ∨ (4 : Int) = 5 ∨ (4 : Int) = 7 ∨ (4 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (4 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ t₄ ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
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

/-- Step 0 (network): move 7 keeps the invariant. -/
theorem dekker_network_move7_invariant_f0b833 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧
      ((5 : Int) = 3 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (5 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧
      (store inside 0 False 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧
      ((7 : Int) = 3 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (store inside 0 False 0 ↔ (7 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8
    let t₈ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
    let t₉ : Prop := turn ≤ 1
    let t₁₀ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ (inside 0 ↔ True) ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.2 : t₁₀)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 0 (network): move 7 satisfies the guarantee. -/
theorem dekker_network_move7_guar_126dcc (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧
      ((5 : Int) = 3 ∨ (5 : Int) = 5 ∨ (5 : Int) = 7 ∨ (5 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (5 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(store inside 0 False 0 ∧ store inside 0 False 1) := by
  evaluate_from trivial

/-- Step 0 (network): move 8 keeps the invariant. -/
theorem dekker_network_move8_invariant_1adeeb (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧
      ((6 : Int) = 3 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (6 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    turn = 0 →
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧
      ((8 : Int) = 3 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (8 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧ (want 0 ↔ False) ∧ (inside 0 ↔ False) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move8_guar_f55596 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧
      ((6 : Int) = 3 ∨ (6 : Int) = 5 ∨ (6 : Int) = 7 ∨ (6 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (6 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    turn = 0 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₆ : Prop := t₅ ↔ False
    let t₄ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₇ ↔ at1 = 5) ∧ (want 0 ↔ False) ∧ t₆ ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₂ : Prop := t₄ ∧ turn = 0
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
theorem dekker_network_move9_invariant_44c017 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧
      ((7 : Int) = 3 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (7 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧
      ((9 : Int) = 3 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (9 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ (1 : Int) ≤ 1 ∧ (0 : Int) ≤ 1 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := want 0 ↔ True
    let t₇ : Prop := at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8
    let t₈ : Prop := inside 0 ↔ False
    let t₉ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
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
theorem dekker_network_move9_guar_af49f7 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧
      ((7 : Int) = 3 ∨ (7 : Int) = 5 ∨ (7 : Int) = 7 ∨ (7 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (7 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8) ∧ t₄ ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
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

/-- Step 0 (network): move 10 keeps the invariant. -/
theorem dekker_network_move10_invariant_094bb2 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧
      ((8 : Int) = 3 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (8 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (store want 0 True 0 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      ((1 : Int) = 3 ∨ (1 : Int) = 5 ∨ (1 : Int) = 7 ∨ (1 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (1 : Int) = 5) ∧
      (store want 0 True 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := inside 0 ↔ False
    let t₇ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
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
theorem dekker_network_move10_guar_5d481c (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧
      ((8 : Int) = 3 ∨ (8 : Int) = 5 ∨ (8 : Int) = 7 ∨ (8 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (8 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 5) ∧ (want 0 ↔ False) ∧ t₄ ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move11_invariant_4d64df (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧
      ((9 : Int) = 3 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (9 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (store want 0 False 0 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      ((0 : Int) = 3 ∨ (0 : Int) = 5 ∨ (0 : Int) = 7 ∨ (0 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (0 : Int) = 5) ∧
      (store want 0 False 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 10
    let t₅ : Prop := inside 1 ↔ at1 = 5
    let t₆ : Prop := inside 0 ↔ False
    let t₇ : Prop := want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ (want 0 ↔ True) ∧ (at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8) ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.2.2.1 : t₆), (h₂.2.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 11 satisfies the guarantee. -/
theorem dekker_network_move11_guar_07ba22 (at1 turn : Int) (inside want : Int → Prop) :
    ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧
      ((9 : Int) = 3 ∨ (9 : Int) = 5 ∨ (9 : Int) = 7 ∨ (9 : Int) = 9 → at1 ≤ 2 ∨ at1 = 4 ∨
      at1 = 6 ∨ at1 = 8) ∧ (inside 0 ↔ (9 : Int) = 5) ∧
      (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₆ : Prop := inside 1
    let t₅ : Prop := inside 0
    let t₄ : Prop := t₅ ↔ False
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 10) ∧ (t₆ ↔ at1 = 5) ∧ (want 0 ↔ True) ∧ (at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8) ∧ t₄ ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧ 0 ≤ turn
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

/-- Step 0 (network): move 12 keeps the invariant. -/
theorem dekker_network_move12_invariant_dad65c (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (0 : Int) ≤ 2 ∨ (0 : Int) = 4 ∨ (0 : Int) = 6 ∨
      (0 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (store want 1 True 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (store want 1 True 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9
    let t₇ : Prop := inside 0 ↔ at0 = 5
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ (want 1 ↔ False) ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 12 satisfies the guarantee. -/
theorem dekker_network_move12_guar_32e3ce (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (0 : Int) ≤ 2 ∨ (0 : Int) = 4 ∨ (0 : Int) = 6 ∨
      (0 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (t₆ ↔ at0 = 5) ∧ (want 1 ↔ False) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move13_invariant_7e6d47 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    want 0 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 2 ∨ (2 : Int) = 4 ∨ (2 : Int) = 6 ∨
      (2 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := want 0
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (t₄ ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (inside 0 ↔ at0 = 5) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move13_guar_a5abf6 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    want 0 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := want 0
    let t₈ : Prop := inside 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (t₇ ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (t₈ ↔ at0 = 5) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move14_invariant_6311c7 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    ¬want 0 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 2 ∨ (3 : Int) = 4 ∨ (3 : Int) = 6 ∨
      (3 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn := by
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
    let t₅ : Prop := at0 = 5
    let t₁₅ : Prop := inside 0 ↔ t₅
    let t₁₆ : Prop := want 1 ↔ True
    let t₁₇ : Prop := turn ≤ 1
    let t₁₈ : Prop := 0 ≤ turn
    let t₁₀ : Prop := t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈
    let t₈ : Prop := t₁₀ ∧ ¬t₁₁
    let t₄ : Prop := at0 = 3
    let t₂ : Prop := t₄ ∨ t₅ ∨ t₆ ∨ t₇
    let t₁₉ : Prop := t₂ → False
    let t₉ : Prop := t₁₂ ∧ t₁₃ ∧ t₁₄ ∧ t₁₉ ∧ t₁₅ ∧ t₁₆ ∧ t₁₇ ∧ t₁₈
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
        have h₁₃ : ¬t₁₉ := fun h₁₃ : t₁₉ => (fun h₃ : t₉ => c₀ fun _ => h₃ : ¬t₉) ⟨(h₄.1 : t₁₂), (h₄.2.1 : t₁₃), h₈, h₁₃, (h₄.2.2.2.1 : t₁₅), (h₄.2.2.2.2.1 : t₁₆), (h₄.2.2.2.2.2.1 : t₁₇), (h₄.2.2.2.2.2.2 : t₁₈)⟩
        have h₁₄ : ¬t₂₀ := fun h₁₄ : t₂₀ => (fun h₅ : t₁₁ => (not_not_intro h₅) h₂.2 : ¬t₁₁) (Iff.mpr h₈ h₁₄)
        have h₁₅ : t₂ := Evidence.denied fun h₁₅ : ¬t₂ => h₁₃ fun h' => absurd h' h₁₅
        have h₂₁ : ¬t₂₃ := fun h₂₁ : t₂₃ => (fun h₁₆ : t₂₁ => h₁₄ (Or.inl h₁₆) : ¬t₂₁) ⟨(Evidence.denied fun h₂₀ : ¬t₂₂ => linear₁₇ (Evidence.denied fun h₁₉ : ¬t₃ => c₂₃ h₁₅ h₁₉ : t₃) h₂₀ : t₂₂), h₂₁⟩
        (Evidence.neither (fun h₂₂ : t₄ => linear₁₈ h₂₂ h₂₁ : ¬t₄) (Evidence.neither (fun h₂₃ : t₅ => linear₁₉ h₂₃ h₂₁ : ¬t₅) (Evidence.neither (fun h₁₇ : t₆ => h₁₄ (Or.inr (Or.inl h₁₇)) : ¬t₆) (fun h₁₈ : t₇ => h₁₄ (Or.inr (Or.inr h₁₈)) : ¬t₇)))) h₁₅
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 0 (network): move 14 satisfies the guarantee. -/
theorem dekker_network_move14_guar_9b09c7 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    ¬want 0 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := want 0
    let t₈ : Prop := inside 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (t₇ ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (t₈ ↔ at0 = 5) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move15_invariant_b9d6c4 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 2 ∨ (2 : Int) = 4 ∨ (2 : Int) = 6 ∨
      (2 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    ¬(turn = 1) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (4 : Int) ≤ 2 ∨ (4 : Int) = 4 ∨ (4 : Int) = 6 ∨
      (4 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (inside 0 ↔ at0 = 5) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move15_guar_bdcc09 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 2 ∨ (2 : Int) = 4 ∨ (2 : Int) = 6 ∨
      (2 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    ¬(turn = 1) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := inside 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (t₇ ↔ at0 = 5) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move16_invariant_9f7c68 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 2 ∨ (2 : Int) = 4 ∨ (2 : Int) = 6 ∨
      (2 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    ¬(¬(turn = 1)) →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (inside 0 ↔ at0 = 5) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move16_guar_02c0df (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 10) ∧ (inside 1 ↔ (2 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (2 : Int) ≤ 2 ∨ (2 : Int) = 4 ∨ (2 : Int) = 6 ∨
      (2 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 2 ∧ (2 : Int) ≤ 5) ∨ (2 : Int) = 7 ∨ (2 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    ¬(¬(turn = 1)) →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := inside 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (t₇ ↔ at0 = 5) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move17_invariant_49d8e3 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 2 ∨ (3 : Int) = 4 ∨ (3 : Int) = 6 ∨
      (3 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧
      (store inside 1 True 1 ↔ (5 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (5 : Int) ≤ 2 ∨ (5 : Int) = 4 ∨ (5 : Int) = 6 ∨
      (5 : Int) = 8) ∧ (store inside 1 True 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₁₁ : Prop := at0 = 7
    let t₁₂ : Prop := at0 = 9
    let t₅ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₁₁ ∨ t₁₂
    let t₁₃ : Prop := at0 = 5
    let t₆ : Prop := at0 = 3 ∨ t₁₃ ∨ t₁₁ ∨ t₁₂ → False
    let t₇ : Prop := inside 0 ↔ t₁₃
    let t₈ : Prop := want 1 ↔ True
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
theorem dekker_network_move17_guar_da003f (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 10) ∧ (inside 1 ↔ (3 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (3 : Int) ≤ 2 ∨ (3 : Int) = 4 ∨ (3 : Int) = 6 ∨
      (3 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 3 ∧ (3 : Int) ≤ 5) ∨ (3 : Int) = 7 ∨ (3 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    True ∧ ¬(store inside 1 True 0 ∧ store inside 1 True 1) := by
  refine
    let t₈ : Prop := at0 = 7
    let t₉ : Prop := at0 = 9
    let t₇ : Prop := at0 = 5
    let t₆ : Prop := at0 = 3 ∨ t₇ ∨ t₈ ∨ t₉
    let t₄ : Prop := t₆ → False
    let t₃ : Prop := inside 0
    let t₅ : Prop := t₃ ↔ t₇
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₈ ∨ t₉) ∧ t₄ ∧ t₅ ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ 0 ≤ turn
    let t₁ : Prop := t₂ → ¬t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₆ : t₆ => not_false ((h₂.2.2.2.1 : t₄) h₆) : ¬t₆) (Or.inr (Or.inl ((Iff.mp (h₂.2.2.2.2.1 : t₅) (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃)) : t₇)))
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 0 (network): move 18 keeps the invariant. -/
theorem dekker_network_move18_invariant_b5ff97 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (4 : Int) ≤ 2 ∨ (4 : Int) = 4 ∨ (4 : Int) = 6 ∨
      (4 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 5) ∧
      (store want 1 False 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (6 : Int) ≤ 2 ∨ (6 : Int) = 4 ∨ (6 : Int) = 6 ∨
      (6 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (store want 1 False 1 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧
      turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9
    let t₇ : Prop := inside 0 ↔ at0 = 5
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ (want 1 ↔ True) ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 18 satisfies the guarantee. -/
theorem dekker_network_move18_guar_ccc625 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 4 ∧ (4 : Int) < 10) ∧ (inside 1 ↔ (4 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (4 : Int) ≤ 2 ∨ (4 : Int) = 4 ∨ (4 : Int) = 6 ∨
      (4 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 4 ∧ (4 : Int) ≤ 5) ∨ (4 : Int) = 7 ∨ (4 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (t₆ ↔ at0 = 5) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move19_invariant_194e77 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (inside 1 ↔ (5 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (5 : Int) ≤ 2 ∨ (5 : Int) = 4 ∨ (5 : Int) = 6 ∨
      (5 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧
      (store inside 1 False 1 ↔ (7 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (7 : Int) ≤ 2 ∨ (7 : Int) = 4 ∨ (7 : Int) = 6 ∨
      (7 : Int) = 8) ∧ (store inside 1 False 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₁₁ : Prop := at0 = 7
    let t₁₂ : Prop := at0 = 9
    let t₅ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₁₁ ∨ t₁₂
    let t₁₃ : Prop := at0 = 5
    let t₆ : Prop := at0 = 3 ∨ t₁₃ ∨ t₁₁ ∨ t₁₂ → False
    let t₇ : Prop := inside 0 ↔ t₁₃
    let t₈ : Prop := want 1 ↔ True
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
theorem dekker_network_move19_guar_635337 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 5 ∧ (5 : Int) < 10) ∧ (inside 1 ↔ (5 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (5 : Int) ≤ 2 ∨ (5 : Int) = 4 ∨ (5 : Int) = 6 ∨
      (5 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 5 ∧ (5 : Int) ≤ 5) ∨ (5 : Int) = 7 ∨ (5 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    True ∧ ¬(store inside 1 False 0 ∧ store inside 1 False 1) := by
  evaluate_from trivial

/-- Step 0 (network): move 20 keeps the invariant. -/
theorem dekker_network_move20_invariant_4be8ce (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (6 : Int) ≤ 2 ∨ (6 : Int) = 4 ∨ (6 : Int) = 6 ∨
      (6 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    turn = 1 →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (8 : Int) ≤ 2 ∨ (8 : Int) = 4 ∨ (8 : Int) = 6 ∨
      (8 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ (inside 1 ↔ False) ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (inside 0 ↔ at0 = 5) ∧ (want 1 ↔ False) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move20_guar_61b87b (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 6 ∧ (6 : Int) < 10) ∧ (inside 1 ↔ (6 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (6 : Int) ≤ 2 ∨ (6 : Int) = 4 ∨ (6 : Int) = 6 ∨
      (6 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 6 ∧ (6 : Int) ≤ 5) ∨ (6 : Int) = 7 ∨ (6 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    turn = 1 →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 1
    let t₆ : Prop := t₅ ↔ False
    let t₇ : Prop := inside 0
    let t₄ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₆ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (t₇ ↔ at0 = 5) ∧ (want 1 ↔ False) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move21_invariant_0d4998 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (inside 1 ↔ (7 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (7 : Int) ≤ 2 ∨ (7 : Int) = 4 ∨ (7 : Int) = 6 ∨
      (7 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (inside 1 ↔ (9 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (9 : Int) ≤ 2 ∨ (9 : Int) = 4 ∨ (9 : Int) = 6 ∨
      (9 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧
      (0 : Int) ≤ 1 ∧ (0 : Int) ≤ 0 := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₁₀ : Prop := at0 = 7
    let t₁₁ : Prop := at0 = 9
    let t₆ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₁₀ ∨ t₁₁
    let t₁₂ : Prop := at0 = 5
    let t₇ : Prop := at0 = 3 ∨ t₁₂ ∨ t₁₀ ∨ t₁₁ → False
    let t₈ : Prop := inside 0 ↔ t₁₂
    let t₉ : Prop := want 1 ↔ True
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
theorem dekker_network_move21_guar_5dc615 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 7 ∧ (7 : Int) < 10) ∧ (inside 1 ↔ (7 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (7 : Int) ≤ 2 ∨ (7 : Int) = 4 ∨ (7 : Int) = 6 ∨
      (7 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 7 ∧ (7 : Int) ≤ 5) ∨ (7 : Int) = 7 ∨ (7 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := at0 = 7
    let t₇ : Prop := at0 = 9
    let t₈ : Prop := at0 = 5
    let t₉ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₆ ∨ t₇) ∧ (at0 = 3 ∨ t₈ ∨ t₆ ∨ t₇ → False) ∧ (t₉ ↔ t₈) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move22_invariant_e43454 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (8 : Int) ≤ 2 ∨ (8 : Int) = 4 ∨ (8 : Int) = 6 ∨
      (8 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 10) ∧ (inside 1 ↔ (1 : Int) = 5) ∧
      (store want 1 True 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (1 : Int) ≤ 2 ∨ (1 : Int) = 4 ∨ (1 : Int) = 6 ∨
      (1 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (store want 1 True 1 ↔ ((1 : Int) ≤ 1 ∧ (1 : Int) ≤ 5) ∨ (1 : Int) = 7 ∨ (1 : Int) = 9) ∧
      turn ≤ 1 ∧ 0 ≤ turn := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 10
    let t₅ : Prop := inside 1 ↔ False
    let t₆ : Prop := want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9
    let t₇ : Prop := inside 0 ↔ at0 = 5
    let t₈ : Prop := turn ≤ 1
    let t₉ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ (want 1 ↔ False) ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), (h₂.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 22 satisfies the guarantee. -/
theorem dekker_network_move22_guar_595c38 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 8 ∧ (8 : Int) < 10) ∧ (inside 1 ↔ (8 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (8 : Int) ≤ 2 ∨ (8 : Int) = 4 ∨ (8 : Int) = 6 ∨
      (8 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 8 ∧ (8 : Int) ≤ 5) ∨ (8 : Int) = 7 ∨ (8 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧ (t₆ ↔ at0 = 5) ∧ (want 1 ↔ False) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_move23_invariant_1c0adb (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (inside 1 ↔ (9 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (9 : Int) ≤ 2 ∨ (9 : Int) = 4 ∨ (9 : Int) = 6 ∨
      (9 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 10) ∧ (inside 1 ↔ (0 : Int) = 5) ∧
      (store want 1 False 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (0 : Int) ≤ 2 ∨ (0 : Int) = 4 ∨ (0 : Int) = 6 ∨
      (0 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (store want 1 False 1 ↔ ((1 : Int) ≤ 0 ∧ (0 : Int) ≤ 5) ∨ (0 : Int) = 7 ∨ (0 : Int) = 9) ∧
      turn ≤ 1 ∧ 0 ≤ turn := by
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
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ (at0 = 3 ∨ t₁₂ ∨ t₁₀ ∨ t₁₁ → False) ∧ t₇ ∧ (want 1 ↔ True) ∧ t₈ ∧ t₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.2.1 : t₇), (h₂.2.2.2.2.2.2.1 : t₈), (h₂.2.2.2.2.2.2.2 : t₉)⟩
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 23 satisfies the guarantee. -/
theorem dekker_network_move23_guar_90b6b6 (at0 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ ((0 : Int) ≤ 9 ∧ (9 : Int) < 10) ∧ (inside 1 ↔ (9 : Int) = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → (9 : Int) ≤ 2 ∨ (9 : Int) = 4 ∨ (9 : Int) = 6 ∨
      (9 : Int) = 8) ∧ (inside 0 ↔ at0 = 5) ∧
      (want 1 ↔ ((1 : Int) ≤ 9 ∧ (9 : Int) ≤ 5) ∨ (9 : Int) = 7 ∨ (9 : Int) = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    True ∧ ¬(inside 0 ∧ inside 1) := by
  refine
    let t₅ : Prop := inside 1
    let t₄ : Prop := t₅ ↔ False
    let t₆ : Prop := at0 = 7
    let t₇ : Prop := at0 = 9
    let t₈ : Prop := at0 = 5
    let t₉ : Prop := inside 0
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 10) ∧ t₄ ∧ (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₆ ∨ t₇) ∧ (at0 = 3 ∨ t₈ ∨ t₆ ∨ t₇ → False) ∧ (t₉ ↔ t₈) ∧ (want 1 ↔ True) ∧ turn ≤ 1 ∧ 0 ≤ turn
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
theorem dekker_network_enabled_648f1c (at0 at1 turn : Int) (inside want : Int → Prop) :
    (0 ≤ at0 ∧ at0 < 10) ∧ (0 ≤ at1 ∧ at1 < 10) ∧ (inside 1 ↔ at1 = 5) ∧
      (want 0 ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ at0 = 7 ∨ at0 = 9) ∧
      (at0 = 3 ∨ at0 = 5 ∨ at0 = 7 ∨ at0 = 9 → at1 ≤ 2 ∨ at1 = 4 ∨ at1 = 6 ∨ at1 = 8) ∧
      (inside 0 ↔ at0 = 5) ∧ (want 1 ↔ (1 ≤ at1 ∧ at1 ≤ 5) ∨ at1 = 7 ∨ at1 = 9) ∧ turn ≤ 1 ∧
      0 ≤ turn →
    ((at0 = 0 ∧ True) ∨ (at0 = 1 ∧ want 1) ∨ (at0 = 1 ∧ ¬want 1) ∨ (at0 = 2 ∧ ¬(turn = 0)) ∨
      (at0 = 2 ∧ ¬(¬(turn = 0))) ∨ (at0 = 3 ∧ True) ∨ (at0 = 4 ∧ True) ∨ (at0 = 5 ∧ True) ∨
      (at0 = 6 ∧ turn = 0) ∨ (at0 = 7 ∧ True) ∨ (at0 = 8 ∧ True) ∨ (at0 = 9 ∧ True) ∨
      (at1 = 0 ∧ True) ∨ (at1 = 1 ∧ want 0) ∨ (at1 = 1 ∧ ¬want 0) ∨ (at1 = 2 ∧ ¬(turn = 1)) ∨
      (at1 = 2 ∧ ¬(¬(turn = 1))) ∨ (at1 = 3 ∧ True) ∨ (at1 = 4 ∧ True) ∨ (at1 = 5 ∧ True) ∨
      (at1 = 6 ∧ turn = 1) ∨ (at1 = 7 ∧ True) ∨ (at1 = 8 ∧ True) ∨ (at1 = 9 ∧ True)) ∨
      (False ∧ False) := by
  refine
    let t₂₉ : Prop := 0 ≤ at0
    let t₁₆ : Prop := at0 < 10
    let t₄ : Prop := t₂₉ ∧ t₁₆
    let t₈₂ : Prop := 0 ≤ at1
    let t₁₉ : Prop := at1 < 10
    let t₅ : Prop := t₈₂ ∧ t₁₉
    let t₈₁ : Prop := at1 = 5
    let t₉₁ : Prop := want 0
    let t₄₃ : Prop := at0 = 7
    let t₁₅ : Prop := at0 = 9
    let t₃₉ : Prop := at0 = 3
    let t₄₁ : Prop := at0 = 5
    let t₈₀ : Prop := at1 = 4
    let t₆₂ : Prop := at1 = 6
    let t₄₇ : Prop := at1 = 8
    let t₆₄ : Prop := want 1
    let t₅₉ : Prop := at1 ≤ 5
    let t₆₁ : Prop := 1 ≤ at1 ∧ t₅₉
    let t₄₆ : Prop := at1 = 7
    let t₆ : Prop := at1 = 9
    let t₆₃ : Prop := t₆₁ ∨ t₄₆ ∨ t₆
    let t₃₅ : Prop := t₆₄ ↔ t₆₃
    let t₁₂ : Prop := turn ≤ 1
    let t₃₆ : Prop := 0 ≤ turn
    let t₂ : Prop := t₄ ∧ t₅ ∧ (inside 1 ↔ t₈₁) ∧ (t₉₁ ↔ (1 ≤ at0 ∧ at0 ≤ 5) ∨ t₄₃ ∨ t₁₅) ∧ (t₃₉ ∨ t₄₁ ∨ t₄₃ ∨ t₁₅ → at1 ≤ 2 ∨ t₈₀ ∨ t₆₂ ∨ t₄₇) ∧ (inside 0 ↔ t₄₁) ∧ t₃₅ ∧ t₁₂ ∧ t₃₆
    let t₂₈ : Prop := at0 = 0
    let t₂₇ : Prop := at0 = 1
    let t₃₇ : Prop := t₂₇ ∧ ¬t₆₄
    let t₆₇ : Prop := at0 = 2
    let t₆₆ : Prop := turn = 0
    let t₉₂ : Prop := ¬t₆₆
    let t₃₈ : Prop := t₆₇ ∧ ¬t₉₂
    let t₄₀ : Prop := at0 = 4
    let t₆₈ : Prop := at0 = 6
    let t₄₂ : Prop := t₆₈ ∧ t₆₆
    let t₄₄ : Prop := at0 = 8
    let t₇₇ : Prop := at1 = 0
    let t₉₀ : Prop := at1 = 1
    let t₇₈ : Prop := t₉₀ ∧ t₉₁
    let t₇₉ : Prop := t₉₀ ∧ ¬t₉₁
    let t₇ : Prop := at1 = 2
    let t₁₀ : Prop := turn = 1
    let t₉₃ : Prop := ¬t₁₀
    let t₈ : Prop := t₇ ∧ t₉₃
    let t₉ : Prop := t₇ ∧ ¬t₉₃
    let t₂₃ : Prop := at1 = 3
    let t₄₅ : Prop := t₆₂ ∧ t₁₀
    let t₃ : Prop := t₂₈ ∨ (t₂₇ ∧ t₆₄) ∨ t₃₇ ∨ (t₆₇ ∧ t₉₂) ∨ t₃₈ ∨ t₃₉ ∨ t₄₀ ∨ t₄₁ ∨ t₄₂ ∨ t₄₃ ∨ t₄₄ ∨ t₁₅ ∨ t₇₇ ∨ t₇₈ ∨ t₇₉ ∨ t₈ ∨ t₉ ∨ t₂₃ ∨ t₈₀ ∨ t₈₁ ∨ t₄₅ ∨ t₄₆ ∨ t₄₇ ∨ t₆
    let t₁ : Prop := t₂ → t₃
    let t₁₁ : Prop := turn < 1
    let t₁₃ : Prop := 1 < turn
    let t₁₄ : Prop := at0 < 9
    let t₁₇ : Prop := 9 < at0
    let t₁₈ : Prop := at1 < 9
    let t₂₀ : Prop := 9 < at1
    let t₂₁ : Prop := at1 < 4
    let t₂₂ : Prop := 2 < at1
    let t₂₄ : Prop := at1 < 3
    let t₂₅ : Prop := 3 < at1
    let t₂₆ : Prop := at0 < 2
    let t₃₀ : Prop := at0 < 0
    let t₃₁ : Prop := 0 < at0
    let t₃₂ : Prop := at0 < 1
    let t₃₃ : Prop := 1 < at0
    ?_
  refine
    let t₃₄ : Prop := 5 < at1
    let t₄₈ : Prop := turn < 0
    let t₄₉ : Prop := 8 < at0
    let t₅₀ : Prop := at0 < 8
    let t₅₁ : Prop := 7 < at0
    let t₅₂ : Prop := at0 < 7
    let t₅₃ : Prop := 6 < at0
    let t₅₄ : Prop := 8 < at1
    let t₅₅ : Prop := at1 < 8
    let t₅₆ : Prop := 7 < at1
    let t₅₇ : Prop := at1 < 7
    let t₅₈ : Prop := 6 < at1
    let t₆₀ : Prop := at1 < 6
    let t₆₅ : Prop := 0 < turn
    let t₆₉ : Prop := at0 < 6
    let t₇₀ : Prop := 2 < at0
    let t₇₁ : Prop := at0 < 3
    let t₇₂ : Prop := 3 < at0
    let t₇₃ : Prop := at0 < 4
    let t₇₄ : Prop := 4 < at0
    let t₇₅ : Prop := at0 < 5
    let t₇₆ : Prop := 5 < at0
    let t₈₃ : Prop := at1 < 0
    let t₈₄ : Prop := 0 < at1
    let t₈₅ : Prop := at1 < 5
    let t₈₆ : Prop := 4 < at1
    let t₈₇ : Prop := at1 < 2
    let t₈₈ : Prop := 1 < at1
    let t₈₉ : Prop := at1 < 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₄ : ¬t₃ := fun h₁ : t₃ => c₀ fun _ => h₁
      have c₃₂ : t₄ := c₃.1
      have c₃₃ : t₅ := c₃.2.1
      have c₃₄ : ¬t₆ := fun h₁ : t₆ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr h₁)))))))))
      have c₅₅ : ¬t₇ := fun h₁ : t₇ => (fun h₄ : t₉ => c₄ (Evidence.or8 (Evidence.or8 (Or.inl h₄))) : ¬t₉) ⟨h₁, (not_not_intro (Evidence.denied fun h₅ : ¬t₁₀ => (fun h₃ : t₈ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃))))))))) : ¬t₈) ⟨h₁, h₅⟩ : t₁₀))⟩
      have c₅₉ (h₁ : ¬t₁₁) (h₂ : ¬t₁₀) : False := Evidence.trichotomy h₂ h₁ (fun h₅ : t₁₃ => linear₂₀ (c₃.2.2.2.2.2.2.2.1 : t₁₂) h₅ : ¬t₁₃)
      have c₆₆ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => Evidence.trichotomy (fun h₃ : t₁₅ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inl h₃))))) : ¬t₁₅) h₁ (fun h₆ : t₁₇ => linear₈ (c₃₂.2 : t₁₆) h₆ : ¬t₁₇)
      have c₇₅ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => Evidence.trichotomy c₃₄ h₁ (fun h₅ : t₂₀ => linear₈ (c₃₃.2 : t₁₉) h₅ : ¬t₂₀)
      have c₈₅ (h₁ : t₂₁) (h₂ : t₂₂) : False := Evidence.trichotomy (fun h₄ : t₂₃ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inl h₄)))) : ¬t₂₃) (fun h₅ : t₂₄ => linear₂₁ h₂ h₅ : ¬t₂₄) (fun h₆ : t₂₅ => linear₂₂ h₁ h₆ : ¬t₂₅)
      have c₉₃ (h₁ : t₂₆) (h₂ : ¬t₂₇) : False :=
        have h₉ : ¬t₃₂ := fun h₉ : t₃₂ => linear₂₄ (Evidence.denied fun h₈ : ¬t₃₁ => Evidence.trichotomy (fun h₄ : t₂₈ => c₄ (Or.inl h₄) : ¬t₂₈) (fun h₇ : t₃₀ => linear₂₃ (c₃₂.1 : t₂₉) h₇ : ¬t₃₀) h₈ : t₃₁) h₉
        Evidence.trichotomy h₂ h₉ (fun h₁₀ : t₃₃ => linear₂₅ h₁ h₁₀ : ¬t₃₃)
      have c₁₀₁ : ¬t₃₄ := fun h₁ : t₃₄ =>
        have h₁₅ : ¬t₄₆ := fun h₁₅ : t₄₆ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁₅))))))))
        have h₂₀ : t₅₀ := Evidence.denied fun h₂₀ : ¬t₅₀ => Evidence.trichotomy (fun h₁₃ : t₄₄ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inl h₁₃)))) : ¬t₄₄) h₂₀ (fun h₁₉ : t₄₉ => linear₇ h₁₉ c₆₆ : ¬t₄₉)
        have h₂₂ : t₅₂ := Evidence.denied fun h₂₂ : ¬t₅₂ => Evidence.trichotomy (fun h₁₂ : t₄₃ => c₄ (Evidence.or8 (Or.inr (Or.inl h₁₂))) : ¬t₄₃) h₂₂ (fun h₂₁ : t₅₁ => linear₂₆ h₂₁ h₂₀ : ¬t₅₁)
        have h₂₆ : t₅₅ := Evidence.denied fun h₂₆ : ¬t₅₅ => Evidence.trichotomy (fun h₁₆ : t₄₇ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁₆))))))))) : ¬t₄₇) h₂₆ (fun h₂₅ : t₅₄ => linear₇ h₂₅ c₇₅ : ¬t₅₄)
        have h₂₉ : ¬t₅₈ := fun h₂₉ : t₅₈ => linear₅ h₂₉ (Evidence.denied fun h₂₈ : ¬t₅₇ => Evidence.trichotomy h₁₅ h₂₈ (fun h₂₇ : t₅₆ => linear₂₆ h₂₇ h₂₆ : ¬t₅₆) : t₅₇)
        have h₃₆ : ¬t₁₀ := fun h₃₆ : t₁₀ => (fun h₁₄ : t₄₅ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁₄))))))) : ¬t₄₅) ⟨(Evidence.denied fun h₃₄ : ¬t₆₂ => Evidence.trichotomy h₃₄ (fun h₃₂ : t₆₀ => linear₂₈ h₃₂ h₁ : ¬t₆₀) h₂₉ : t₆₂), h₃₆⟩
        have h₃₇ : ¬t₆₄ := fun h₃₇ : t₆₄ => (fun h₃₅ : t₆₃ => (Evidence.neither (fun h₃₃ : t₆₁ => (fun h₃₁ : t₅₉ => linear₂₇ h₃₁ h₁ : ¬t₅₉) h₃₃.2 : ¬t₆₁) (Evidence.neither h₁₅ c₃₄)) h₃₅ : ¬t₆₃) (Iff.mp (c₃.2.2.2.2.2.2.1 : t₃₅) h₃₇)
        have h₄₁ : t₆₆ := Evidence.denied fun h₄₁ : ¬t₆₆ => Evidence.trichotomy h₄₁ (fun h₁₇ : t₄₈ => linear₂₃ ((Evidence.and8 c₃) : t₃₆) h₁₇ : ¬t₄₈) (fun h₄₀ : t₆₅ => linear₂₄ h₄₀ (Evidence.denied fun h₃₈ : ¬t₁₁ => c₅₉ h₃₈ h₃₆ : t₁₁) : ¬t₆₅)
        have h₄₄ : t₆₉ := Evidence.denied fun h₄₄ : ¬t₆₉ => Evidence.trichotomy (fun h₄₃ : t₆₈ => (fun h₁₁ : t₄₂ => c₄ (Evidence.or8 (Or.inl h₁₁)) : ¬t₄₂) ⟨h₄₃, h₄₁⟩ : ¬t₆₈) h₄₄ (fun h₂₃ : t₅₃ => linear₅ h₂₃ h₂₂ : ¬t₅₃)
        have h₄₆ : t₇₀ := Evidence.denied fun h₄₆ : ¬t₇₀ => Evidence.trichotomy (fun h₄₂ : t₆₇ => (fun h₇ : t₃₈ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₇))))) : ¬t₃₈) ⟨h₄₂, (not_not_intro h₄₁)⟩ : ¬t₆₇) (fun h₄₅ : t₂₆ => c₉₃ h₄₅ (fun h₃₉ : t₂₇ => (fun h₆ : t₃₇ => c₄ (Or.inr (Or.inr (Or.inl h₆))) : ¬t₃₇) ⟨h₃₉, h₃₇⟩ : ¬t₂₇) : ¬t₂₆) h₄₆
        have h₄₈ : t₇₂ := Evidence.denied fun h₄₈ : ¬t₇₂ => Evidence.trichotomy (fun h₈ : t₃₉ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₈)))))) : ¬t₃₉) (fun h₄₇ : t₇₁ => linear₂₉ h₄₇ h₄₆ : ¬t₇₁) h₄₈
        have h₅₀ : t₇₄ := Evidence.denied fun h₅₀ : ¬t₇₄ => Evidence.trichotomy (fun h₉ : t₄₀ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₉))))))) : ¬t₄₀) (fun h₄₉ : t₇₃ => linear₂₂ h₄₉ h₄₈ : ¬t₇₃) h₅₀
        Evidence.trichotomy (fun h₁₀ : t₄₁ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁₀)))))))) : ¬t₄₁) (fun h₅₁ : t₇₅ => linear₃₀ h₅₁ h₅₀ : ¬t₇₅) (fun h₅₂ : t₇₆ => linear₂₈ h₄₄ h₅₂ : ¬t₇₆)
      have c₁₀₅ : False :=
        have h₁₀ : t₈₄ := Evidence.denied fun h₁₀ : ¬t₈₄ => Evidence.trichotomy (fun h₂ : t₇₇ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₂)))))) : ¬t₇₇) (fun h₉ : t₈₃ => linear₂₃ (c₃₃.1 : t₈₂) h₉ : ¬t₈₃) h₁₀
        have h₁₃ : ¬t₈₆ := fun h₁₃ : t₈₆ => linear₃₀ (Evidence.denied fun h₁₂ : ¬t₈₅ => Evidence.trichotomy (fun h₆ : t₈₁ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inl h₆)))))) : ¬t₈₁) h₁₂ c₁₀₁ : t₈₅) h₁₃
        have h₁₅ : ¬t₂₂ := fun h₁₅ : t₂₂ => c₈₅ (Evidence.denied fun h₁₄ : ¬t₂₁ => Evidence.trichotomy (fun h₅ : t₈₀ => c₄ (Evidence.or8 (Evidence.or8 (Or.inr (Or.inr (Or.inl h₅))))) : ¬t₈₀) h₁₄ h₁₃ : t₂₁) h₁₅
        have h₂₀ : t₉₀ := Evidence.denied fun h₂₀ : ¬t₉₀ => Evidence.trichotomy h₂₀ (fun h₁₉ : t₈₉ => linear₂₄ h₁₀ h₁₉ : ¬t₈₉) (fun h₁₈ : t₈₈ => linear₃₁ h₁₈ (Evidence.denied fun h₁₇ : ¬t₈₇ => Evidence.trichotomy c₅₅ h₁₇ h₁₅ : t₈₇) : ¬t₈₈)
        (fun h₄ : t₇₉ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₄)))))))) : ¬t₇₉) ⟨h₂₀, (fun h₂₁ : t₉₁ => (fun h₃ : t₇₈ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃))))))) : ¬t₇₈) ⟨h₂₀, h₂₁⟩ : ¬t₉₁)⟩
      ?_
    exact c₁₀₅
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
