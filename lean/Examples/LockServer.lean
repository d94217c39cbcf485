/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim lock_server, statement 05baf1433ac08335fe0b00bc09516ee8eda87334228d684838d27c3359d09b70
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

theorem linear₁ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → x₂ < x₁ → False := by intros; omega
theorem linear₂ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → x₁ < x₂ → False := by intros; omega
theorem linear₃ {x₁ x₂ x₃ : Int} : x₁ = 0 + x₂ + x₃ → x₁ + 1 < 1 + x₂ + x₃ → False := by intros; omega
theorem linear₄ {x₁ x₂ x₃ : Int} : x₁ = 0 + x₂ + x₃ → 1 + x₂ + x₃ < x₁ + 1 → False := by intros; omega
theorem linear₅ {x₁ : Int} : 1 = x₁ → x₁ = 0 → False := by intros; omega
theorem linear₆ {x₁ : Int} : x₁ = 2 → x₁ = 1 → False := by intros; omega
theorem linear₇ {x₁ : Int} : x₁ = 3 → x₁ = 1 → False := by intros; omega
theorem linear₈ {x₁ x₂ : Int} : x₁ = x₂ → x₁ = 1 → x₂ = 0 → False := by intros; omega
theorem linear₉ {x₁ : Int} : x₁ = 2 → ¬(1 ≤ x₁) → False := by intros; omega
theorem linear₁₀ {x₁ x₂ x₃ : Int} : x₁ = 0 + x₂ + x₃ → ¬(x₁ + 1 ≤ 1) → x₂ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₁₁ {x₁ x₂ x₃ : Int} : x₁ = 1 + x₂ + x₃ → x₁ - 1 < 0 + x₂ + x₃ → False := by intros; omega
theorem linear₁₂ {x₁ x₂ x₃ : Int} : x₁ = 1 + x₂ + x₃ → 0 + x₂ + x₃ < x₁ - 1 → False := by intros; omega
theorem linear₁₃ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₃ = x₁ → x₂ + 1 < x₃ + 1 → False := by intros; omega
theorem linear₁₄ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₃ = x₁ → x₃ + 1 < x₂ + 1 → False := by intros; omega
theorem linear₁₅ {x₁ : Int} : x₁ = 0 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₁₆ {x₁ : Int} : x₁ = 1 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₁₇ {x₁ x₂ x₃ : Int} : x₁ = 1 + x₂ + x₃ → ¬(x₁ - 1 ≤ 1) → x₂ ≤ 1 → x₃ = 0 → False := by intros; omega
theorem linear₁₈ {x₁ x₂ x₃ : Int} : x₁ = x₂ + 0 + x₃ → x₁ + 1 < x₂ + 1 + x₃ → False := by intros; omega
theorem linear₁₉ {x₁ x₂ x₃ : Int} : x₁ = x₂ + 0 + x₃ → x₂ + 1 + x₃ < x₁ + 1 → False := by intros; omega
theorem linear₂₀ {x₁ : Int} : x₁ = 3 → x₁ = 2 → False := by intros; omega
theorem linear₂₁ {x₁ x₂ x₃ : Int} : x₁ = x₂ + 0 + x₃ → ¬(x₁ + 1 ≤ 1) → x₂ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₂₂ {x₁ x₂ x₃ : Int} : x₁ = x₂ + 1 + x₃ → x₁ - 1 < x₂ + 0 + x₃ → False := by intros; omega
theorem linear₂₃ {x₁ x₂ x₃ : Int} : x₁ = x₂ + 1 + x₃ → x₂ + 0 + x₃ < x₁ - 1 → False := by intros; omega
theorem linear₂₄ {x₁ x₂ x₃ : Int} : x₁ = x₂ + 1 + x₃ → ¬(x₁ - 1 ≤ 1) → x₂ = 0 → x₃ ≤ 1 → False := by intros; omega
theorem linear₂₅ {x₁ x₂ x₃ : Int} : x₁ = x₂ + x₃ + 0 → x₁ + 1 < x₂ + x₃ + 1 → False := by intros; omega
theorem linear₂₆ {x₁ x₂ x₃ : Int} : x₁ = x₂ + x₃ + 0 → x₂ + x₃ + 1 < x₁ + 1 → False := by intros; omega
theorem linear₂₇ {x₁ x₂ x₃ : Int} : x₁ = x₂ + x₃ + 0 → ¬(x₁ + 1 ≤ 1) → x₂ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₂₈ {x₁ x₂ x₃ : Int} : x₁ = x₂ + x₃ + 1 → x₁ - 1 < x₂ + x₃ + 0 → False := by intros; omega
theorem linear₂₉ {x₁ x₂ x₃ : Int} : x₁ = x₂ + x₃ + 1 → x₂ + x₃ + 0 < x₁ - 1 → False := by intros; omega
theorem linear₃₀ {x₁ x₂ x₃ : Int} : x₁ = x₂ + x₃ + 1 → ¬(x₁ - 1 ≤ 1) → x₂ = 0 → x₃ ≤ 1 → False := by intros; omega
theorem linear₃₁ {x₁ : Int} : x₁ = 0 → x₁ = 1 → False := by intros; omega
theorem linear₃₂ {x₁ x₂ x₃ : Int} : x₁ = 0 + x₂ + x₃ → ¬(x₁ ≤ 1) → x₂ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₃₃ {x₁ x₂ x₃ : Int} : x₁ = x₂ + 0 + x₃ → ¬(x₁ ≤ 1) → x₂ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₃₄ {x₁ x₂ x₃ : Int} : x₁ = x₂ + x₃ + 0 → ¬(x₁ ≤ 1) → x₂ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₃₅ {x₁ x₂ : Int} : x₁ = x₂ → x₁ = 0 → x₂ = 1 → False := by intros; omega
theorem linear₃₆ {x₁ : Int} : x₁ < 4 → 3 < x₁ → False := by intros; omega
theorem linear₃₇ {x₁ : Int} : 2 < x₁ → x₁ < 3 → False := by intros; omega
theorem linear₃₈ {x₁ : Int} : 1 < x₁ → x₁ < 2 → False := by intros; omega
theorem linear₃₉ {x₁ : Int} : x₁ < 1 → 1 ≤ x₁ → False := by intros; omega
theorem linear₄₀ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₄₁ {x₁ : Int} : x₁ < 2 → 1 < x₁ → False := by intros; omega
theorem linear₄₂ {x₁ : Int} : x₁ < 1 → 0 < x₁ → False := by intros; omega
theorem linear₄₃ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega
theorem linear₄₄ {x₁ : Int} : ¬(x₁ < 1) → ¬(1 ≤ x₁) → False := by intros; omega

/-- Step 0 (network): the precondition gives the invariant. -/
theorem lock_server_network_pre_3af77b (counter inside seen seen_1 seen_2 visits : Int) :
    counter = 0 ∧ visits = 0 ∧ inside = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((0 : Int) = 2 → seen = counter) ∧ ((0 : Int) = 2 → seen_1 = counter) ∧
      ((0 : Int) = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) := by
  refine
    let t₄ : Prop := counter = 0
    let t₅ : Prop := visits = 0
    let t₆ : Prop := inside = 0
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆
    let t₇ : Prop := counter = visits
    let t₃ : Prop := t₆ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    let t₈ : Prop := visits < counter
    let t₉ : Prop := counter < visits
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2.1
        have h₉ : t₉ := Evidence.denied fun h₉ : ¬t₉ => Evidence.trichotomy (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.2.2 : t₆), h₇⟩ : ¬t₇) h₉ (fun h₈ : t₈ => linear₁ h₄ h₅ h₈ : ¬t₈)
        linear₂ h₄ h₅ h₉
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 0 keeps the invariant. -/
theorem lock_server_network_move0_invariant_9af5fa (at0 at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((1 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    (0 ≤ at0 ∧ at0 < 4) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside + 1 = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((2 : Int) = 2 → counter = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 4
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 4
    let t₇ : Prop := 1 = ifElse (at0 = 1) (1 : Int) (0 : Int)
    let t₁₇ : Prop := at2 = 2
    let t₁₈ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₁₉ : Prop := at3 = 2
    let t₂₀ : Int := ifElse t₁₉ (1 : Int) (0 : Int)
    let t₈ : Prop := inside = 0 + t₁₈ + t₂₀
    let t₉ : Prop := counter = visits
    let t₁₀ : Prop := t₁₇ → seen_1 = counter
    let t₁₁ : Prop := t₁₉ → seen_2 = counter
    let t₁₂ : Prop := ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₃ : Prop := ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₂₁ : Int := inside + 1
    let t₂₂ : Int := 1 + t₁₈ + t₂₀
    let t₁₄ : Prop := t₂₁ = t₂₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₁₄ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    let t₁₅ : Prop := t₂₁ < t₂₂
    let t₁₆ : Prop := t₂₂ < t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₈ : t₈ := h₂.2.2.2.2.1
        have h₁₄ : ¬t₁₄ := fun h₁₄ : t₁₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), h₁₄, (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₂).1 : t₁₂), ((Evidence.and8 h₂).2 : t₁₃)⟩
        Evidence.trichotomy h₁₄ (fun h₁₅ : t₁₅ => linear₃ h₈ h₁₅ : ¬t₁₅) (fun h₁₆ : t₁₆ => linear₄ h₈ h₁₆ : ¬t₁₆)
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 0 satisfies the guarantee. -/
theorem lock_server_network_move0_guar_4b0a56 (at0 at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((1 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    True ∧ (inside + 1 ≤ 1 ∧ counter = visits) := by
  refine
    let t₁₁ : Prop := at0 = 1
    let t₂₄ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₄ : Prop := 1 = t₂₄
    let t₁₈ : Prop := at2 = 2
    let t₂₅ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₂₂ : Prop := at3 = 2
    let t₂₆ : Int := ifElse t₂₂ (1 : Int) (0 : Int)
    let t₅ : Prop := inside = 0 + t₂₅ + t₂₆
    let t₆ : Prop := counter = visits
    let t₁₇ : Prop := 1 ≤ at2
    let t₂₇ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₁₂ : Prop := at0 = 2
    let t₂₈ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₇ : Prop := t₂₇ = t₂₈
    let t₂₁ : Prop := 1 ≤ at3
    let t₂₉ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₁₃ : Prop := at0 = 3
    let t₃₀ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₈ : Prop := t₂₉ = t₃₀
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 4) ∧ t₄ ∧ t₅ ∧ t₆ ∧ (t₁₈ → seen_1 = counter) ∧ (t₂₂ → seen_2 = counter) ∧ t₇ ∧ t₈
    let t₉ : Prop := inside + 1 ≤ 1
    let t₃ : Prop := t₉ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := t₂₄ = 0
    let t₁₄ : Prop := t₂₈ = 0
    let t₁₅ : Prop := t₃₀ = 0
    let t₁₆ : Prop := t₂₇ = 1
    let t₁₉ : Prop := t₂₅ = 0
    let t₂₀ : Prop := t₂₉ = 1
    let t₂₃ : Prop := t₂₆ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₁ : t₁₁ := Evidence.denied fun h₁₁ : ¬t₁₁ => (fun h₁₀ : t₁₀ => linear₅ (h₂.2.2.2.1 : t₄) h₁₀ : ¬t₁₀) (ifElse_neg h₁₁)
        have h₁₇ : ¬t₁₇ := fun h₁₇ : t₁₇ => (fun h₁₆ : t₁₆ => linear₈ ((Evidence.and8 h₂).1 : t₇) h₁₆ ((ifElse_neg (fun h₁₂ : t₁₂ => linear₆ h₁₂ h₁₁ : ¬t₁₂)) : t₁₄) : ¬t₁₆) (ifElse_pos h₁₇)
        have h₂₁ : ¬t₂₁ := fun h₂₁ : t₂₁ => (fun h₂₀ : t₂₀ => linear₈ ((Evidence.and8 h₂).2 : t₈) h₂₀ ((ifElse_neg (fun h₁₃ : t₁₃ => linear₇ h₁₃ h₁₁ : ¬t₁₃)) : t₁₅) : ¬t₂₀) (ifElse_pos h₂₁)
        linear₁₀ (h₂.2.2.2.2.1 : t₅) (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₉, (h₂.2.2.2.2.2.1 : t₆)⟩ : ¬t₉) ((ifElse_neg (fun h₁₈ : t₁₈ => linear₉ h₁₈ h₁₇ : ¬t₁₈)) : t₁₉) ((ifElse_neg (fun h₂₂ : t₂₂ => linear₉ h₂₂ h₂₁ : ¬t₂₂)) : t₂₃)
      ?_
    exact c₂₄
  evaluate_from proof'

/-- Step 0 (network): move 1 keeps the invariant. -/
theorem lock_server_network_move1_invariant_da3d9a (at0 at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((2 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    (0 ≤ at0 ∧ at0 < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside - 1 = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      seen + 1 = visits + 1 ∧ ((3 : Int) = 2 → seen = seen + 1) ∧
      (at2 = 2 → seen_1 = seen + 1) ∧ (at3 = 2 → seen_2 = seen + 1) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 4
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 4
    let t₁₇ : Prop := at0 = 1
    let t₃₃ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₇ : Prop := 1 = t₃₃
    let t₂₈ : Prop := at2 = 2
    let t₃₄ : Int := ifElse t₂₈ (1 : Int) (0 : Int)
    let t₂₄ : Prop := at3 = 2
    let t₃₅ : Int := ifElse t₂₄ (1 : Int) (0 : Int)
    let t₈ : Prop := inside = 1 + t₃₄ + t₃₅
    let t₉ : Prop := counter = visits
    let t₁₀ : Prop := seen = counter
    let t₂₇ : Prop := 1 ≤ at2
    let t₃₆ : Int := ifElse t₂₇ (1 : Int) (0 : Int)
    let t₁₈ : Prop := at0 = 2
    let t₃₇ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₁₁ : Prop := t₃₆ = t₃₇
    let t₂₃ : Prop := 1 ≤ at3
    let t₃₈ : Int := ifElse t₂₃ (1 : Int) (0 : Int)
    let t₁₉ : Prop := at0 = 3
    let t₃₉ : Int := ifElse t₁₉ (1 : Int) (0 : Int)
    let t₁₂ : Prop := t₃₈ = t₃₉
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ (t₂₈ → seen_1 = counter) ∧ (t₂₄ → seen_2 = counter) ∧ t₁₁ ∧ t₁₂
    let t₄₀ : Int := inside - 1
    let t₄₁ : Int := 0 + t₃₄ + t₃₅
    let t₁₅ : Prop := t₄₀ = t₄₁
    let t₄₂ : Int := seen + 1
    let t₄₃ : Int := visits + 1
    let t₃₀ : Prop := t₄₂ = t₄₃
    let t₂₉ : Prop := t₂₈ → seen_1 = t₄₂
    let t₂₅ : Prop := t₂₄ → seen_2 = t₄₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₁₅ ∧ t₃₀ ∧ t₂₉ ∧ t₂₅ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₄₀ < t₄₁
    let t₁₄ : Prop := t₄₁ < t₄₀
    let t₁₆ : Prop := t₃₃ = 0
    let t₂₀ : Prop := t₃₇ = 0
    let t₂₁ : Prop := t₃₉ = 0
    let t₂₂ : Prop := t₃₈ = 1
    let t₂₆ : Prop := t₃₆ = 1
    let t₃₁ : Prop := t₄₃ < t₄₂
    let t₃₂ : Prop := t₄₂ < t₄₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₈ : t₈ := h₂.2.2.2.2.1
        have h₉ : t₉ := h₂.2.2.2.2.2.1
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2.1
        have h₁₁ : t₁₁ := (Evidence.and8 h₂).2.1
        have h₁₂ : t₁₂ := (Evidence.and8 h₂).2.2
        have h₁₇ : t₁₇ := Evidence.denied fun h₁₇ : ¬t₁₇ => (fun h₁₆ : t₁₆ => linear₅ h₇ h₁₆ : ¬t₁₆) (ifElse_neg h₁₇)
        have h₂₄ : ¬t₂₄ := fun h₂₄ : t₂₄ => linear₉ h₂₄ (fun h₂₃ : t₂₃ => (fun h₂₂ : t₂₂ => linear₈ h₁₂ h₂₂ ((ifElse_neg (fun h₁₉ : t₁₉ => linear₇ h₁₉ h₁₇ : ¬t₁₉)) : t₂₁) : ¬t₂₂) (ifElse_pos h₂₃) : ¬t₂₃)
        have h₂₈ : ¬t₂₈ := fun h₂₈ : t₂₈ => linear₉ h₂₈ (fun h₂₇ : t₂₇ => (fun h₂₆ : t₂₆ => linear₈ h₁₁ h₂₆ ((ifElse_neg (fun h₁₈ : t₁₈ => linear₆ h₁₈ h₁₇ : ¬t₁₈)) : t₂₀) : ¬t₂₆) (ifElse_pos h₂₇) : ¬t₂₇)
        have h₃₀ : ¬t₃₀ := fun h₃₀ : t₃₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₇, (Evidence.denied fun h₁₅ : ¬t₁₅ => Evidence.trichotomy h₁₅ (fun h₁₃ : t₁₃ => linear₁₁ h₈ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₁₂ h₈ h₁₄ : ¬t₁₄) : t₁₅), h₃₀, (fun h' => absurd h' h₂₈ : t₂₉), (fun h' => absurd h' h₂₄ : t₂₅), h₁₁, h₁₂⟩
        linear₁₄ h₉ h₁₀ (Evidence.denied fun h₃₂ : ¬t₃₂ => Evidence.trichotomy h₃₀ h₃₂ (fun h₃₁ : t₃₁ => linear₁₃ h₉ h₁₀ h₃₁ : ¬t₃₁) : t₃₂)
      ?_
    exact c₃₃
  evaluate_from proof'

/-- Step 0 (network): move 1 satisfies the guarantee. -/
theorem lock_server_network_move1_guar_e7a49f (at0 at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((2 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    True ∧ (inside - 1 ≤ 1 ∧ seen + 1 = visits + 1) := by
  refine
    let t₁₄ : Prop := at0 = 1
    let t₂₅ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₈ : Prop := 1 = t₂₅
    let t₅ : Prop := at2 = 2
    let t₂₆ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₂₃ : Prop := at3 = 2
    let t₂₇ : Int := ifElse t₂₃ (1 : Int) (0 : Int)
    let t₉ : Prop := inside = 1 + t₂₆ + t₂₇
    let t₁₀ : Prop := counter = visits
    let t₁₁ : Prop := seen = counter
    let t₂₂ : Prop := 1 ≤ at3
    let t₂₈ : Int := ifElse t₂₂ (1 : Int) (0 : Int)
    let t₁₅ : Prop := at0 = 3
    let t₂₉ : Int := ifElse t₁₅ (1 : Int) (0 : Int)
    let t₁₂ : Prop := t₂₈ = t₂₉
    let t₆ : Prop := (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 4) ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ (t₅ → seen_1 = counter) ∧ (t₂₃ → seen_2 = counter) ∧ ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₁₂
    let t₂₀ : Prop := inside - 1 ≤ 1
    let t₃₀ : Int := seen + 1
    let t₃₁ : Int := visits + 1
    let t₁₉ : Prop := t₃₀ = t₃₁
    let t₇ : Prop := t₂₀ ∧ t₁₉
    let t₁ : Prop := t₆ → t₇
    let t₂ : Prop := t₂₆ ≤ 1
    let t₃ : Prop := t₂₆ = 0
    let t₄ : Prop := t₂₆ = 1
    let t₁₃ : Prop := t₂₅ = 0
    let t₁₆ : Prop := t₂₉ = 0
    let t₁₇ : Prop := t₃₁ < t₃₀
    let t₁₈ : Prop := t₃₀ < t₃₁
    let t₂₁ : Prop := t₂₈ = 1
    let t₂₄ : Prop := t₂₇ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₆ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₁₅ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₆ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₆ : False :=
        have h₂ : t₆ := Evidence.denied fun h₂ : ¬t₆ => c₀ fun h' => absurd h' h₂
        have h₆ : t₁₀ := h₂.2.2.2.2.2.1
        have h₇ : t₁₁ := h₂.2.2.2.2.2.2.1
        have h₁₂ : t₁₆ := (ifElse_neg (fun h₁₁ : t₁₅ => linear₇ h₁₁ (Evidence.denied fun h₁₀ : ¬t₁₄ => (fun h₉ : t₁₃ => linear₅ (h₂.2.2.2.1 : t₈) h₉ : ¬t₁₃) (ifElse_neg h₁₀) : t₁₄) : ¬t₁₅))
        have h₁₅ : t₁₉ := Evidence.denied fun h₁₅ : ¬t₁₉ => Evidence.trichotomy h₁₅ (fun h₁₄ : t₁₈ => linear₁₄ h₆ h₇ h₁₄ : ¬t₁₈) (fun h₁₃ : t₁₇ => linear₁₃ h₆ h₇ h₁₃ : ¬t₁₇)
        have h₁₉ : ¬t₂₃ := fun h₁₉ : t₂₃ => linear₉ h₁₉ (fun h₁₈ : t₂₂ => (fun h₁₇ : t₂₁ => linear₈ ((Evidence.and8 h₂).2.2 : t₁₂) h₁₇ h₁₂ : ¬t₂₁) (ifElse_pos h₁₈) : ¬t₂₂)
        linear₁₇ (h₂.2.2.2.2.1 : t₉) (fun h₁₆ : t₂₀ => (fun h₃ : t₇ => c₀ fun _ => h₃ : ¬t₇) ⟨h₁₆, h₁₅⟩ : ¬t₂₀) c₁₆ ((ifElse_neg h₁₉) : t₂₄)
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 0 (network): move 2 keeps the invariant. -/
theorem lock_server_network_move2_invariant_9ce6c2 (at0 at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((1 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside + 1 = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((2 : Int) = 2 → counter = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 4
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 4
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 4
    let t₇ : Prop := ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int)
    let t₁₇ : Prop := at1 = 2
    let t₁₈ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₁₉ : Prop := at3 = 2
    let t₂₀ : Int := ifElse t₁₉ (1 : Int) (0 : Int)
    let t₈ : Prop := inside = t₁₈ + 0 + t₂₀
    let t₉ : Prop := counter = visits
    let t₁₀ : Prop := t₁₇ → seen = counter
    let t₁₁ : Prop := t₁₉ → seen_2 = counter
    let t₁₂ : Prop := 1 = ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₃ : Prop := ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₂₁ : Int := inside + 1
    let t₂₂ : Int := t₁₈ + 1 + t₂₀
    let t₁₄ : Prop := t₂₁ = t₂₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₁₄ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    let t₁₅ : Prop := t₂₁ < t₂₂
    let t₁₆ : Prop := t₂₂ < t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₈ : t₈ := h₂.2.2.2.2.1
        have h₁₄ : ¬t₁₄ := fun h₁₄ : t₁₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), h₁₄, (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₂).1 : t₁₂), ((Evidence.and8 h₂).2 : t₁₃)⟩
        Evidence.trichotomy h₁₄ (fun h₁₅ : t₁₅ => linear₁₈ h₈ h₁₅ : ¬t₁₅) (fun h₁₆ : t₁₆ => linear₁₉ h₈ h₁₆ : ¬t₁₆)
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 2 satisfies the guarantee. -/
theorem lock_server_network_move2_guar_27154f (at0 at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((1 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    True ∧ (inside + 1 ≤ 1 ∧ counter = visits) := by
  refine
    let t₂₂ : Prop := 1 ≤ at1
    let t₂₄ : Int := ifElse t₂₂ (1 : Int) (0 : Int)
    let t₁₄ : Prop := at0 = 1
    let t₂₅ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₄ : Prop := t₂₄ = t₂₅
    let t₂₁ : Prop := at1 = 2
    let t₂₆ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₁₈ : Prop := at3 = 2
    let t₂₇ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₅ : Prop := inside = t₂₆ + 0 + t₂₇
    let t₆ : Prop := counter = visits
    let t₁₁ : Prop := at0 = 2
    let t₂₈ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₇ : Prop := 1 = t₂₈
    let t₁₇ : Prop := 1 ≤ at3
    let t₂₉ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₁₂ : Prop := at0 = 3
    let t₃₀ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₈ : Prop := t₂₉ = t₃₀
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at3 ∧ at3 < 4) ∧ t₄ ∧ t₅ ∧ t₆ ∧ (t₂₁ → seen = counter) ∧ (t₁₈ → seen_2 = counter) ∧ t₇ ∧ t₈
    let t₉ : Prop := inside + 1 ≤ 1
    let t₃ : Prop := t₉ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := t₂₈ = 0
    let t₁₃ : Prop := t₃₀ = 0
    let t₁₅ : Prop := t₂₅ = 0
    let t₁₆ : Prop := t₂₉ = 1
    let t₁₉ : Prop := t₂₇ = 0
    let t₂₀ : Prop := t₂₆ = 0
    let t₂₃ : Prop := t₂₄ = 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₁ : t₁₁ := Evidence.denied fun h₁₁ : ¬t₁₁ => (fun h₁₀ : t₁₀ => linear₅ ((Evidence.and8 h₂).1 : t₇) h₁₀ : ¬t₁₀) (ifElse_neg h₁₁)
        have h₁₇ : ¬t₁₇ := fun h₁₇ : t₁₇ => (fun h₁₆ : t₁₆ => linear₈ ((Evidence.and8 h₂).2 : t₈) h₁₆ ((ifElse_neg (fun h₁₂ : t₁₂ => linear₂₀ h₁₂ h₁₁ : ¬t₁₂)) : t₁₃) : ¬t₁₆) (ifElse_pos h₁₇)
        have h₂₀ : ¬t₂₀ := fun h₂₀ : t₂₀ => linear₂₁ (h₂.2.2.2.2.1 : t₅) (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₉, (h₂.2.2.2.2.2.1 : t₆)⟩ : ¬t₉) h₂₀ ((ifElse_neg (fun h₁₈ : t₁₈ => linear₉ h₁₈ h₁₇ : ¬t₁₈)) : t₁₉)
        linear₈ (h₂.2.2.2.1 : t₄) ((ifElse_pos (Evidence.denied fun h₂₂ : ¬t₂₂ => linear₉ (Evidence.denied fun h₂₁ : ¬t₂₁ => h₂₀ (ifElse_neg h₂₁) : t₂₁) h₂₂ : t₂₂)) : t₂₃) ((ifElse_neg (fun h₁₄ : t₁₄ => linear₆ h₁₁ h₁₄ : ¬t₁₄)) : t₁₅)
      ?_
    exact c₂₄
  evaluate_from proof'

/-- Step 0 (network): move 3 keeps the invariant. -/
theorem lock_server_network_move3_invariant_ee0a47 (at0 at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((2 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside - 1 = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      seen_1 + 1 = visits + 1 ∧ (at1 = 2 → seen = seen_1 + 1) ∧
      ((3 : Int) = 2 → seen_1 = seen_1 + 1) ∧ (at3 = 2 → seen_2 = seen_1 + 1) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 4
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 4
    let t₆ : Prop := 0 ≤ at3 ∧ at3 < 4
    let t₂₇ : Prop := 1 ≤ at1
    let t₃₃ : Int := ifElse t₂₇ (1 : Int) (0 : Int)
    let t₂₀ : Prop := at0 = 1
    let t₃₄ : Int := ifElse t₂₀ (1 : Int) (0 : Int)
    let t₇ : Prop := t₃₃ = t₃₄
    let t₂₈ : Prop := at1 = 2
    let t₃₅ : Int := ifElse t₂₈ (1 : Int) (0 : Int)
    let t₂₄ : Prop := at3 = 2
    let t₃₆ : Int := ifElse t₂₄ (1 : Int) (0 : Int)
    let t₈ : Prop := inside = t₃₅ + 1 + t₃₆
    let t₉ : Prop := counter = visits
    let t₁₀ : Prop := seen_1 = counter
    let t₁₇ : Prop := at0 = 2
    let t₃₇ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₁₁ : Prop := 1 = t₃₇
    let t₂₃ : Prop := 1 ≤ at3
    let t₃₈ : Int := ifElse t₂₃ (1 : Int) (0 : Int)
    let t₁₈ : Prop := at0 = 3
    let t₃₉ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₁₂ : Prop := t₃₈ = t₃₉
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ (t₂₈ → seen = counter) ∧ t₁₀ ∧ (t₂₄ → seen_2 = counter) ∧ t₁₁ ∧ t₁₂
    let t₄₀ : Int := inside - 1
    let t₄₁ : Int := t₃₅ + 0 + t₃₆
    let t₁₅ : Prop := t₄₀ = t₄₁
    let t₄₂ : Int := seen_1 + 1
    let t₄₃ : Int := visits + 1
    let t₃₀ : Prop := t₄₂ = t₄₃
    let t₂₉ : Prop := t₂₈ → seen = t₄₂
    let t₂₅ : Prop := t₂₄ → seen_2 = t₄₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₁₅ ∧ t₃₀ ∧ t₂₉ ∧ t₂₅ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₄₀ < t₄₁
    let t₁₄ : Prop := t₄₁ < t₄₀
    let t₁₆ : Prop := t₃₇ = 0
    let t₁₉ : Prop := t₃₉ = 0
    let t₂₁ : Prop := t₃₄ = 0
    let t₂₂ : Prop := t₃₈ = 1
    let t₂₆ : Prop := t₃₃ = 1
    let t₃₁ : Prop := t₄₃ < t₄₂
    let t₃₂ : Prop := t₄₂ < t₄₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₈ : t₈ := h₂.2.2.2.2.1
        have h₉ : t₉ := h₂.2.2.2.2.2.1
        have h₁₀ : t₁₀ := h₂.2.2.2.2.2.2.2.1
        have h₁₁ : t₁₁ := (Evidence.and8 h₂).2.1
        have h₁₂ : t₁₂ := (Evidence.and8 h₂).2.2
        have h₁₇ : t₁₇ := Evidence.denied fun h₁₇ : ¬t₁₇ => (fun h₁₆ : t₁₆ => linear₅ h₁₁ h₁₆ : ¬t₁₆) (ifElse_neg h₁₇)
        have h₂₃ : ¬t₂₃ := fun h₂₃ : t₂₃ => (fun h₂₂ : t₂₂ => linear₈ h₁₂ h₂₂ ((ifElse_neg (fun h₁₈ : t₁₈ => linear₂₀ h₁₈ h₁₇ : ¬t₁₈)) : t₁₉) : ¬t₂₂) (ifElse_pos h₂₃)
        have h₂₈ : ¬t₂₈ := fun h₂₈ : t₂₈ => linear₉ h₂₈ (fun h₂₇ : t₂₇ => (fun h₂₆ : t₂₆ => linear₈ h₇ h₂₆ ((ifElse_neg (fun h₂₀ : t₂₀ => linear₆ h₁₇ h₂₀ : ¬t₂₀)) : t₂₁) : ¬t₂₆) (ifElse_pos h₂₇) : ¬t₂₇)
        have h₃₀ : ¬t₃₀ := fun h₃₀ : t₃₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₇, (Evidence.denied fun h₁₅ : ¬t₁₅ => Evidence.trichotomy h₁₅ (fun h₁₃ : t₁₃ => linear₂₂ h₈ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₂₃ h₈ h₁₄ : ¬t₁₄) : t₁₅), h₃₀, (fun h' => absurd h' h₂₈ : t₂₉), (fun h' => absurd h' (fun h₂₄ : t₂₄ => linear₉ h₂₄ h₂₃ : ¬t₂₄) : t₂₅), h₁₁, h₁₂⟩
        linear₁₄ h₉ h₁₀ (Evidence.denied fun h₃₂ : ¬t₃₂ => Evidence.trichotomy h₃₀ h₃₂ (fun h₃₁ : t₃₁ => linear₁₃ h₉ h₁₀ h₃₁ : ¬t₃₁) : t₃₂)
      ?_
    exact c₃₃
  evaluate_from proof'

/-- Step 0 (network): move 3 satisfies the guarantee. -/
theorem lock_server_network_move3_guar_f5c913 (at0 at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((2 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    True ∧ (inside - 1 ≤ 1 ∧ seen_1 + 1 = visits + 1) := by
  refine
    let t₂₃ : Prop := 1 ≤ at1
    let t₂₅ : Int := ifElse t₂₃ (1 : Int) (0 : Int)
    let t₁₅ : Prop := at0 = 1
    let t₂₆ : Int := ifElse t₁₅ (1 : Int) (0 : Int)
    let t₈ : Prop := t₂₅ = t₂₆
    let t₂₂ : Prop := at1 = 2
    let t₂₇ : Int := ifElse t₂₂ (1 : Int) (0 : Int)
    let t₅ : Prop := at3 = 2
    let t₂₈ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := inside = t₂₇ + 1 + t₂₈
    let t₁₀ : Prop := counter = visits
    let t₁₁ : Prop := seen_1 = counter
    let t₁₄ : Prop := at0 = 2
    let t₂₉ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₁₂ : Prop := 1 = t₂₉
    let t₆ : Prop := (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at3 ∧ at3 < 4) ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ (t₂₂ → seen = counter) ∧ t₁₁ ∧ (t₅ → seen_2 = counter) ∧ t₁₂ ∧ ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₂₀ : Prop := inside - 1 ≤ 1
    let t₃₀ : Int := seen_1 + 1
    let t₃₁ : Int := visits + 1
    let t₁₉ : Prop := t₃₀ = t₃₁
    let t₇ : Prop := t₂₀ ∧ t₁₉
    let t₁ : Prop := t₆ → t₇
    let t₂ : Prop := t₂₈ ≤ 1
    let t₃ : Prop := t₂₈ = 0
    let t₄ : Prop := t₂₈ = 1
    let t₁₃ : Prop := t₂₉ = 0
    let t₁₆ : Prop := t₂₆ = 0
    let t₁₇ : Prop := t₃₁ < t₃₀
    let t₁₈ : Prop := t₃₀ < t₃₁
    let t₂₁ : Prop := t₂₇ = 0
    let t₂₄ : Prop := t₂₅ = 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₁₅ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₆ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₆ : False :=
        have h₂ : t₆ := Evidence.denied fun h₂ : ¬t₆ => c₀ fun h' => absurd h' h₂
        have h₆ : t₁₀ := h₂.2.2.2.2.2.1
        have h₇ : t₁₁ := h₂.2.2.2.2.2.2.2.1
        have h₁₁ : ¬t₁₅ := fun h₁₁ : t₁₅ => linear₆ (Evidence.denied fun h₁₀ : ¬t₁₄ => (fun h₉ : t₁₃ => linear₅ ((Evidence.and8 h₂).2.1 : t₁₂) h₉ : ¬t₁₃) (ifElse_neg h₁₀) : t₁₄) h₁₁
        have h₁₅ : t₁₉ := Evidence.denied fun h₁₅ : ¬t₁₉ => Evidence.trichotomy h₁₅ (fun h₁₄ : t₁₈ => linear₁₄ h₆ h₇ h₁₄ : ¬t₁₈) (fun h₁₃ : t₁₇ => linear₁₃ h₆ h₇ h₁₃ : ¬t₁₇)
        have h₁₉ : t₂₂ := Evidence.denied fun h₁₉ : ¬t₂₂ => (fun h₁₈ : t₂₁ => linear₂₄ (h₂.2.2.2.2.1 : t₉) (fun h₁₆ : t₂₀ => (fun h₃ : t₇ => c₀ fun _ => h₃ : ¬t₇) ⟨h₁₆, h₁₅⟩ : ¬t₂₀) h₁₈ c₁₇ : ¬t₂₁) (ifElse_neg h₁₉)
        linear₈ (h₂.2.2.2.1 : t₈) ((ifElse_pos (Evidence.denied fun h₂₀ : ¬t₂₃ => linear₉ h₁₉ h₂₀ : t₂₃)) : t₂₄) ((ifElse_neg h₁₁) : t₁₆)
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 0 (network): move 4 keeps the invariant. -/
theorem lock_server_network_move4_invariant_80c1bb (at0 at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((1 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside + 1 = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((2 : Int) = 2 → counter = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 4
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 4
    let t₆ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₇ : Prop := ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int)
    let t₁₇ : Prop := at1 = 2
    let t₁₈ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₁₉ : Prop := at2 = 2
    let t₂₀ : Int := ifElse t₁₉ (1 : Int) (0 : Int)
    let t₈ : Prop := inside = t₁₈ + t₂₀ + 0
    let t₉ : Prop := counter = visits
    let t₁₀ : Prop := t₁₇ → seen = counter
    let t₁₁ : Prop := t₁₉ → seen_1 = counter
    let t₁₂ : Prop := ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₃ : Prop := 1 = ifElse (at0 = 3) (1 : Int) (0 : Int)
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₂₁ : Int := inside + 1
    let t₂₂ : Int := t₁₈ + t₂₀ + 1
    let t₁₄ : Prop := t₂₁ = t₂₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₁₄ ∧ t₉ ∧ t₁₀ ∧ t₁₁ ∧ t₁₂ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    let t₁₅ : Prop := t₂₁ < t₂₂
    let t₁₆ : Prop := t₂₂ < t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₈ : t₈ := h₂.2.2.2.2.1
        have h₁₄ : ¬t₁₄ := fun h₁₄ : t₁₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), (h₂.2.2.2.1 : t₇), h₁₄, (h₂.2.2.2.2.2.1 : t₉), (h₂.2.2.2.2.2.2.1 : t₁₀), (h₂.2.2.2.2.2.2.2.1 : t₁₁), ((Evidence.and8 h₂).1 : t₁₂), ((Evidence.and8 h₂).2 : t₁₃)⟩
        Evidence.trichotomy h₁₄ (fun h₁₅ : t₁₅ => linear₂₅ h₈ h₁₅ : ¬t₁₅) (fun h₁₆ : t₁₆ => linear₂₆ h₈ h₁₆ : ¬t₁₆)
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 4 satisfies the guarantee. -/
theorem lock_server_network_move4_guar_fe5d29 (at0 at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((1 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    True ∧ (inside + 1 ≤ 1 ∧ counter = visits) := by
  refine
    let t₂₂ : Prop := 1 ≤ at1
    let t₂₄ : Int := ifElse t₂₂ (1 : Int) (0 : Int)
    let t₁₄ : Prop := at0 = 1
    let t₂₅ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₄ : Prop := t₂₄ = t₂₅
    let t₂₁ : Prop := at1 = 2
    let t₂₆ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₁₈ : Prop := at2 = 2
    let t₂₇ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₅ : Prop := inside = t₂₆ + t₂₇ + 0
    let t₆ : Prop := counter = visits
    let t₁₇ : Prop := 1 ≤ at2
    let t₂₈ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₁₂ : Prop := at0 = 2
    let t₂₉ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₇ : Prop := t₂₈ = t₂₉
    let t₁₁ : Prop := at0 = 3
    let t₃₀ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₈ : Prop := 1 = t₃₀
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₄ ∧ t₅ ∧ t₆ ∧ (t₂₁ → seen = counter) ∧ (t₁₈ → seen_1 = counter) ∧ t₇ ∧ t₈
    let t₉ : Prop := inside + 1 ≤ 1
    let t₃ : Prop := t₉ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := t₃₀ = 0
    let t₁₃ : Prop := t₂₉ = 0
    let t₁₅ : Prop := t₂₅ = 0
    let t₁₆ : Prop := t₂₈ = 1
    let t₁₉ : Prop := t₂₇ = 0
    let t₂₀ : Prop := t₂₆ = 0
    let t₂₃ : Prop := t₂₄ = 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₁ : t₁₁ := Evidence.denied fun h₁₁ : ¬t₁₁ => (fun h₁₀ : t₁₀ => linear₅ ((Evidence.and8 h₂).2 : t₈) h₁₀ : ¬t₁₀) (ifElse_neg h₁₁)
        have h₁₇ : ¬t₁₇ := fun h₁₇ : t₁₇ => (fun h₁₆ : t₁₆ => linear₈ ((Evidence.and8 h₂).1 : t₇) h₁₆ ((ifElse_neg (fun h₁₂ : t₁₂ => linear₂₀ h₁₁ h₁₂ : ¬t₁₂)) : t₁₃) : ¬t₁₆) (ifElse_pos h₁₇)
        have h₂₀ : ¬t₂₀ := fun h₂₀ : t₂₀ => linear₂₇ (h₂.2.2.2.2.1 : t₅) (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₉, (h₂.2.2.2.2.2.1 : t₆)⟩ : ¬t₉) h₂₀ ((ifElse_neg (fun h₁₈ : t₁₈ => linear₉ h₁₈ h₁₇ : ¬t₁₈)) : t₁₉)
        linear₈ (h₂.2.2.2.1 : t₄) ((ifElse_pos (Evidence.denied fun h₂₂ : ¬t₂₂ => linear₉ (Evidence.denied fun h₂₁ : ¬t₂₁ => h₂₀ (ifElse_neg h₂₁) : t₂₁) h₂₂ : t₂₂)) : t₂₃) ((ifElse_neg (fun h₁₄ : t₁₄ => linear₇ h₁₁ h₁₄ : ¬t₁₄)) : t₁₅)
      ?_
    exact c₂₄
  evaluate_from proof'

/-- Step 0 (network): move 5 keeps the invariant. -/
theorem lock_server_network_move5_invariant_c8d2b6 (at0 at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((2 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside - 1 = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      seen_2 + 1 = visits + 1 ∧ (at1 = 2 → seen = seen_2 + 1) ∧
      (at2 = 2 → seen_1 = seen_2 + 1) ∧ ((3 : Int) = 2 → seen_2 = seen_2 + 1) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 4
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 4
    let t₆ : Prop := 0 ≤ at2 ∧ at2 < 4
    let t₂₇ : Prop := 1 ≤ at1
    let t₃₃ : Int := ifElse t₂₇ (1 : Int) (0 : Int)
    let t₂₀ : Prop := at0 = 1
    let t₃₄ : Int := ifElse t₂₀ (1 : Int) (0 : Int)
    let t₇ : Prop := t₃₃ = t₃₄
    let t₂₈ : Prop := at1 = 2
    let t₃₅ : Int := ifElse t₂₈ (1 : Int) (0 : Int)
    let t₂₄ : Prop := at2 = 2
    let t₃₆ : Int := ifElse t₂₄ (1 : Int) (0 : Int)
    let t₈ : Prop := inside = t₃₅ + t₃₆ + 1
    let t₉ : Prop := counter = visits
    let t₁₀ : Prop := seen_2 = counter
    let t₂₃ : Prop := 1 ≤ at2
    let t₃₇ : Int := ifElse t₂₃ (1 : Int) (0 : Int)
    let t₁₈ : Prop := at0 = 2
    let t₃₈ : Int := ifElse t₁₈ (1 : Int) (0 : Int)
    let t₁₁ : Prop := t₃₇ = t₃₈
    let t₁₇ : Prop := at0 = 3
    let t₃₉ : Int := ifElse t₁₇ (1 : Int) (0 : Int)
    let t₁₂ : Prop := 1 = t₃₉
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈ ∧ t₉ ∧ (t₂₈ → seen = counter) ∧ (t₂₄ → seen_1 = counter) ∧ t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₄₀ : Int := inside - 1
    let t₄₁ : Int := t₃₅ + t₃₆ + 0
    let t₁₅ : Prop := t₄₀ = t₄₁
    let t₄₂ : Int := seen_2 + 1
    let t₄₃ : Int := visits + 1
    let t₃₀ : Prop := t₄₂ = t₄₃
    let t₂₉ : Prop := t₂₈ → seen = t₄₂
    let t₂₅ : Prop := t₂₄ → seen_1 = t₄₂
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₁₅ ∧ t₃₀ ∧ t₂₉ ∧ t₂₅ ∧ t₁₁ ∧ t₁₂
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₄₀ < t₄₁
    let t₁₄ : Prop := t₄₁ < t₄₀
    let t₁₆ : Prop := t₃₉ = 0
    let t₁₉ : Prop := t₃₈ = 0
    let t₂₁ : Prop := t₃₄ = 0
    let t₂₂ : Prop := t₃₇ = 1
    let t₂₆ : Prop := t₃₃ = 1
    let t₃₁ : Prop := t₄₃ < t₄₂
    let t₃₂ : Prop := t₄₂ < t₄₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := h₂.2.2.2.1
        have h₈ : t₈ := h₂.2.2.2.2.1
        have h₉ : t₉ := h₂.2.2.2.2.2.1
        have h₁₀ : t₁₀ := (Evidence.and8 h₂).1
        have h₁₁ : t₁₁ := (Evidence.and8 h₂).2.1
        have h₁₂ : t₁₂ := (Evidence.and8 h₂).2.2
        have h₁₇ : t₁₇ := Evidence.denied fun h₁₇ : ¬t₁₇ => (fun h₁₆ : t₁₆ => linear₅ h₁₂ h₁₆ : ¬t₁₆) (ifElse_neg h₁₇)
        have h₂₃ : ¬t₂₃ := fun h₂₃ : t₂₃ => (fun h₂₂ : t₂₂ => linear₈ h₁₁ h₂₂ ((ifElse_neg (fun h₁₈ : t₁₈ => linear₂₀ h₁₇ h₁₈ : ¬t₁₈)) : t₁₉) : ¬t₂₂) (ifElse_pos h₂₃)
        have h₂₈ : ¬t₂₈ := fun h₂₈ : t₂₈ => linear₉ h₂₈ (fun h₂₇ : t₂₇ => (fun h₂₆ : t₂₆ => linear₈ h₇ h₂₆ ((ifElse_neg (fun h₂₀ : t₂₀ => linear₇ h₁₇ h₂₀ : ¬t₂₀)) : t₂₁) : ¬t₂₆) (ifElse_pos h₂₇) : ¬t₂₇)
        have h₃₀ : ¬t₃₀ := fun h₃₀ : t₃₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), (h₂.2.2.1 : t₆), h₇, (Evidence.denied fun h₁₅ : ¬t₁₅ => Evidence.trichotomy h₁₅ (fun h₁₃ : t₁₃ => linear₂₈ h₈ h₁₃ : ¬t₁₃) (fun h₁₄ : t₁₄ => linear₂₉ h₈ h₁₄ : ¬t₁₄) : t₁₅), h₃₀, (fun h' => absurd h' h₂₈ : t₂₉), (fun h' => absurd h' (fun h₂₄ : t₂₄ => linear₉ h₂₄ h₂₃ : ¬t₂₄) : t₂₅), h₁₁, h₁₂⟩
        linear₁₄ h₉ h₁₀ (Evidence.denied fun h₃₂ : ¬t₃₂ => Evidence.trichotomy h₃₀ h₃₂ (fun h₃₁ : t₃₁ => linear₁₃ h₉ h₁₀ h₃₁ : ¬t₃₁) : t₃₂)
      ?_
    exact c₃₃
  evaluate_from proof'

/-- Step 0 (network): move 5 satisfies the guarantee. -/
theorem lock_server_network_move5_guar_4fff01 (at0 at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((2 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    True ∧ (inside - 1 ≤ 1 ∧ seen_2 + 1 = visits + 1) := by
  refine
    let t₂₃ : Prop := 1 ≤ at1
    let t₂₅ : Int := ifElse t₂₃ (1 : Int) (0 : Int)
    let t₁₅ : Prop := at0 = 1
    let t₂₆ : Int := ifElse t₁₅ (1 : Int) (0 : Int)
    let t₈ : Prop := t₂₅ = t₂₆
    let t₂₂ : Prop := at1 = 2
    let t₂₇ : Int := ifElse t₂₂ (1 : Int) (0 : Int)
    let t₅ : Prop := at2 = 2
    let t₂₈ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := inside = t₂₇ + t₂₈ + 1
    let t₁₀ : Prop := counter = visits
    let t₁₁ : Prop := seen_2 = counter
    let t₁₄ : Prop := at0 = 3
    let t₂₉ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₁₂ : Prop := 1 = t₂₉
    let t₆ : Prop := (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₈ ∧ t₉ ∧ t₁₀ ∧ (t₂₂ → seen = counter) ∧ (t₅ → seen_1 = counter) ∧ t₁₁ ∧ ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧ t₁₂
    let t₂₀ : Prop := inside - 1 ≤ 1
    let t₃₀ : Int := seen_2 + 1
    let t₃₁ : Int := visits + 1
    let t₁₉ : Prop := t₃₀ = t₃₁
    let t₇ : Prop := t₂₀ ∧ t₁₉
    let t₁ : Prop := t₆ → t₇
    let t₂ : Prop := t₂₈ ≤ 1
    let t₃ : Prop := t₂₈ = 0
    let t₄ : Prop := t₂₈ = 1
    let t₁₃ : Prop := t₂₉ = 0
    let t₁₆ : Prop := t₂₆ = 0
    let t₁₇ : Prop := t₃₁ < t₃₀
    let t₁₈ : Prop := t₃₀ < t₃₁
    let t₂₁ : Prop := t₂₇ = 0
    let t₂₄ : Prop := t₂₅ = 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₁₅ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₆ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₂₆ : False :=
        have h₂ : t₆ := Evidence.denied fun h₂ : ¬t₆ => c₀ fun h' => absurd h' h₂
        have h₆ : t₁₀ := h₂.2.2.2.2.2.1
        have h₇ : t₁₁ := (Evidence.and8 h₂).1
        have h₁₁ : ¬t₁₅ := fun h₁₁ : t₁₅ => linear₇ (Evidence.denied fun h₁₀ : ¬t₁₄ => (fun h₉ : t₁₃ => linear₅ ((Evidence.and8 h₂).2.2 : t₁₂) h₉ : ¬t₁₃) (ifElse_neg h₁₀) : t₁₄) h₁₁
        have h₁₅ : t₁₉ := Evidence.denied fun h₁₅ : ¬t₁₉ => Evidence.trichotomy h₁₅ (fun h₁₄ : t₁₈ => linear₁₄ h₆ h₇ h₁₄ : ¬t₁₈) (fun h₁₃ : t₁₇ => linear₁₃ h₆ h₇ h₁₃ : ¬t₁₇)
        have h₁₉ : t₂₂ := Evidence.denied fun h₁₉ : ¬t₂₂ => (fun h₁₈ : t₂₁ => linear₃₀ (h₂.2.2.2.2.1 : t₉) (fun h₁₆ : t₂₀ => (fun h₃ : t₇ => c₀ fun _ => h₃ : ¬t₇) ⟨h₁₆, h₁₅⟩ : ¬t₂₀) h₁₈ c₁₇ : ¬t₂₁) (ifElse_neg h₁₉)
        linear₈ (h₂.2.2.2.1 : t₈) ((ifElse_pos (Evidence.denied fun h₂₀ : ¬t₂₃ => linear₉ h₁₉ h₂₀ : t₂₃)) : t₂₄) ((ifElse_neg h₁₁) : t₁₆)
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 0 (network): move 6 keeps the invariant. -/
theorem lock_server_network_move6_invariant_c1aadb (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((0 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 0 →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((1 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 6 satisfies the guarantee. -/
theorem lock_server_network_move6_guar_383a93 (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((0 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 0 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := at2 = 2
    let t₁₇ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₁₁ : Prop := at3 = 2
    let t₁₈ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₄ : Prop := inside = 0 + t₁₇ + t₁₈
    let t₅ : Prop := counter = visits
    let t₁₃ : Prop := 1 ≤ at2
    let t₁₉ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₆ : Prop := t₁₉ = 0
    let t₁₀ : Prop := 1 ≤ at3
    let t₂₀ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₇ : Prop := t₂₀ = 0
    let t₂ : Prop := (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 4) ∧ t₄ ∧ t₅ ∧ (t₁₄ → seen_1 = counter) ∧ (t₁₁ → seen_2 = counter) ∧ t₆ ∧ t₇
    let t₈ : Prop := inside ≤ 1
    let t₃ : Prop := t₈ ∧ t₅
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₂₀ = 1
    let t₁₂ : Prop := t₁₉ = 1
    let t₁₅ : Prop := t₁₇ = 0
    let t₁₆ : Prop := t₁₈ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₅ : t₁₅ := (ifElse_neg (fun h₁₄ : t₁₄ => linear₉ h₁₄ (fun h₁₃ : t₁₃ => (fun h₁₂ : t₁₂ => linear₃₁ (h₂.2.2.2.2.2.2.1 : t₆) h₁₂ : ¬t₁₂) (ifElse_pos h₁₃) : ¬t₁₃) : ¬t₁₄))
        have h₁₆ : t₁₆ := (ifElse_neg (fun h₁₁ : t₁₁ => linear₉ h₁₁ (fun h₁₀ : t₁₀ => (fun h₉ : t₉ => linear₃₁ (h₂.2.2.2.2.2.2.2 : t₇) h₉ : ¬t₉) (ifElse_pos h₁₀) : ¬t₁₀) : ¬t₁₁))
        linear₃₂ (h₂.2.2.1 : t₄) (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, (h₂.2.2.2.1 : t₅)⟩ : ¬t₈) h₁₅ h₁₆
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 7 keeps the invariant. -/
theorem lock_server_network_move7_invariant_cd5ef5 (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((0 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 1 →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((1 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 7 satisfies the guarantee. -/
theorem lock_server_network_move7_guar_90e812 (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((0 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 1 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 8 keeps the invariant. -/
theorem lock_server_network_move8_invariant_67eeda (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((0 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 2 →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((1 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 8 satisfies the guarantee. -/
theorem lock_server_network_move8_guar_e4ca27 (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((0 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 2 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 9 keeps the invariant. -/
theorem lock_server_network_move9_invariant_4231d6 (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((0 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 0 →
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((1 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 9 satisfies the guarantee. -/
theorem lock_server_network_move9_guar_dc6096 (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((0 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 0 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 10 keeps the invariant. -/
theorem lock_server_network_move10_invariant_f9a27f (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((0 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 1 →
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((1 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 10 satisfies the guarantee. -/
theorem lock_server_network_move10_guar_315bf9 (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((0 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 1 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := 1 ≤ at1
    let t₁₇ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₄ : Prop := t₁₇ = 0
    let t₁₅ : Prop := at1 = 2
    let t₁₈ : Int := ifElse t₁₅ (1 : Int) (0 : Int)
    let t₁₁ : Prop := at3 = 2
    let t₁₉ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₅ : Prop := inside = t₁₈ + 0 + t₁₉
    let t₆ : Prop := counter = visits
    let t₁₀ : Prop := 1 ≤ at3
    let t₂₀ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₇ : Prop := t₂₀ = 0
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at3 ∧ at3 < 4) ∧ t₄ ∧ t₅ ∧ t₆ ∧ (t₁₅ → seen = counter) ∧ (t₁₁ → seen_2 = counter) ∧ t₇
    let t₈ : Prop := inside ≤ 1
    let t₃ : Prop := t₈ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₂₀ = 1
    let t₁₂ : Prop := t₁₉ = 0
    let t₁₃ : Prop := t₁₇ = 1
    let t₁₆ : Prop := t₁₈ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₂ : t₁₂ := (ifElse_neg (fun h₁₁ : t₁₁ => linear₉ h₁₁ (fun h₁₀ : t₁₀ => (fun h₉ : t₉ => linear₃₁ (h₂.2.2.2.2.2.2.2 : t₇) h₉ : ¬t₉) (ifElse_pos h₁₀) : ¬t₁₀) : ¬t₁₁))
        have h₁₆ : t₁₆ := (ifElse_neg (fun h₁₅ : t₁₅ => linear₉ h₁₅ (fun h₁₄ : t₁₄ => (fun h₁₃ : t₁₃ => linear₃₁ (h₂.2.2.1 : t₄) h₁₃ : ¬t₁₃) (ifElse_pos h₁₄) : ¬t₁₄) : ¬t₁₅))
        linear₃₃ (h₂.2.2.2.1 : t₅) (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, (h₂.2.2.2.2.1 : t₆)⟩ : ¬t₈) h₁₆ h₁₂
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 11 keeps the invariant. -/
theorem lock_server_network_move11_invariant_ad2520 (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((0 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 2 →
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((1 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 11 satisfies the guarantee. -/
theorem lock_server_network_move11_guar_44f496 (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((0 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 2 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 12 keeps the invariant. -/
theorem lock_server_network_move12_invariant_e7f6b1 (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((0 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 0 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((1 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 12 satisfies the guarantee. -/
theorem lock_server_network_move12_guar_f38b6c (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((0 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 0 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 13 keeps the invariant. -/
theorem lock_server_network_move13_invariant_1d4ae0 (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((0 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 1 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((1 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 13 satisfies the guarantee. -/
theorem lock_server_network_move13_guar_5e5260 (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((0 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 1 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 14 keeps the invariant. -/
theorem lock_server_network_move14_invariant_b52564 (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((0 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 2 →
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((1 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 14 satisfies the guarantee. -/
theorem lock_server_network_move14_guar_4a2aeb (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((0 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 2 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := 1 ≤ at1
    let t₁₇ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₄ : Prop := t₁₇ = 0
    let t₁₅ : Prop := at1 = 2
    let t₁₈ : Int := ifElse t₁₅ (1 : Int) (0 : Int)
    let t₁₁ : Prop := at2 = 2
    let t₁₉ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₅ : Prop := inside = t₁₈ + t₁₉ + 0
    let t₆ : Prop := counter = visits
    let t₁₀ : Prop := 1 ≤ at2
    let t₂₀ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₇ : Prop := t₂₀ = 0
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₄ ∧ t₅ ∧ t₆ ∧ (t₁₅ → seen = counter) ∧ (t₁₁ → seen_1 = counter) ∧ t₇
    let t₈ : Prop := inside ≤ 1
    let t₃ : Prop := t₈ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₂₀ = 1
    let t₁₂ : Prop := t₁₉ = 0
    let t₁₃ : Prop := t₁₇ = 1
    let t₁₆ : Prop := t₁₈ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₂ : t₁₂ := (ifElse_neg (fun h₁₁ : t₁₁ => linear₉ h₁₁ (fun h₁₀ : t₁₀ => (fun h₉ : t₉ => linear₃₁ (h₂.2.2.2.2.2.2.2 : t₇) h₉ : ¬t₉) (ifElse_pos h₁₀) : ¬t₁₀) : ¬t₁₁))
        have h₁₆ : t₁₆ := (ifElse_neg (fun h₁₅ : t₁₅ => linear₉ h₁₅ (fun h₁₄ : t₁₄ => (fun h₁₃ : t₁₃ => linear₃₁ (h₂.2.2.1 : t₄) h₁₃ : ¬t₁₃) (ifElse_pos h₁₄) : ¬t₁₄) : ¬t₁₅))
        linear₃₄ (h₂.2.2.2.1 : t₅) (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, (h₂.2.2.2.2.1 : t₆)⟩ : ¬t₈) h₁₆ h₁₂
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 15 keeps the invariant. -/
theorem lock_server_network_move15_invariant_f5927b (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((3 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((0 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 15 satisfies the guarantee. -/
theorem lock_server_network_move15_guar_102639 (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((3 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 0 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := at2 = 2
    let t₁₇ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₁₁ : Prop := at3 = 2
    let t₁₈ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₄ : Prop := inside = 0 + t₁₇ + t₁₈
    let t₅ : Prop := counter = visits
    let t₁₃ : Prop := 1 ≤ at2
    let t₁₉ : Int := ifElse t₁₃ (1 : Int) (0 : Int)
    let t₆ : Prop := t₁₉ = 0
    let t₁₀ : Prop := 1 ≤ at3
    let t₂₀ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₇ : Prop := t₂₀ = 0
    let t₂ : Prop := (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 4) ∧ t₄ ∧ t₅ ∧ (t₁₄ → seen_1 = counter) ∧ (t₁₁ → seen_2 = counter) ∧ t₆ ∧ t₇
    let t₈ : Prop := inside ≤ 1
    let t₃ : Prop := t₈ ∧ t₅
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₂₀ = 1
    let t₁₂ : Prop := t₁₉ = 1
    let t₁₅ : Prop := t₁₇ = 0
    let t₁₆ : Prop := t₁₈ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₅ : t₁₅ := (ifElse_neg (fun h₁₄ : t₁₄ => linear₉ h₁₄ (fun h₁₃ : t₁₃ => (fun h₁₂ : t₁₂ => linear₃₁ (h₂.2.2.2.2.2.2.1 : t₆) h₁₂ : ¬t₁₂) (ifElse_pos h₁₃) : ¬t₁₃) : ¬t₁₄))
        have h₁₆ : t₁₆ := (ifElse_neg (fun h₁₁ : t₁₁ => linear₉ h₁₁ (fun h₁₀ : t₁₀ => (fun h₉ : t₉ => linear₃₁ (h₂.2.2.2.2.2.2.2 : t₇) h₉ : ¬t₉) (ifElse_pos h₁₀) : ¬t₁₀) : ¬t₁₁))
        linear₃₂ (h₂.2.2.1 : t₄) (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, (h₂.2.2.2.1 : t₅)⟩ : ¬t₈) h₁₅ h₁₆
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 16 keeps the invariant. -/
theorem lock_server_network_move16_invariant_43f18b (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((3 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 1 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((0 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 16 satisfies the guarantee. -/
theorem lock_server_network_move16_guar_a2ad53 (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((3 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 1 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 17 keeps the invariant. -/
theorem lock_server_network_move17_invariant_868036 (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((3 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 2 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((0 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 17 satisfies the guarantee. -/
theorem lock_server_network_move17_guar_2ef3a9 (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((3 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((1 : Int) = 3) (1 : Int) (0 : Int) →
    (0 : Int) = 2 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 18 keeps the invariant. -/
theorem lock_server_network_move18_invariant_c92814 (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((3 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((0 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 18 satisfies the guarantee. -/
theorem lock_server_network_move18_guar_452598 (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((3 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 0 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 19 keeps the invariant. -/
theorem lock_server_network_move19_invariant_47723a (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((3 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 1 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((0 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 19 satisfies the guarantee. -/
theorem lock_server_network_move19_guar_30d1de (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((3 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 1 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := 1 ≤ at1
    let t₁₇ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₄ : Prop := t₁₇ = 0
    let t₁₅ : Prop := at1 = 2
    let t₁₈ : Int := ifElse t₁₅ (1 : Int) (0 : Int)
    let t₁₁ : Prop := at3 = 2
    let t₁₉ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₅ : Prop := inside = t₁₈ + 0 + t₁₉
    let t₆ : Prop := counter = visits
    let t₁₀ : Prop := 1 ≤ at3
    let t₂₀ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₇ : Prop := t₂₀ = 0
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at3 ∧ at3 < 4) ∧ t₄ ∧ t₅ ∧ t₆ ∧ (t₁₅ → seen = counter) ∧ (t₁₁ → seen_2 = counter) ∧ t₇
    let t₈ : Prop := inside ≤ 1
    let t₃ : Prop := t₈ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₂₀ = 1
    let t₁₂ : Prop := t₁₉ = 0
    let t₁₃ : Prop := t₁₇ = 1
    let t₁₆ : Prop := t₁₈ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₂ : t₁₂ := (ifElse_neg (fun h₁₁ : t₁₁ => linear₉ h₁₁ (fun h₁₀ : t₁₀ => (fun h₉ : t₉ => linear₃₁ (h₂.2.2.2.2.2.2.2 : t₇) h₉ : ¬t₉) (ifElse_pos h₁₀) : ¬t₁₀) : ¬t₁₁))
        have h₁₆ : t₁₆ := (ifElse_neg (fun h₁₅ : t₁₅ => linear₉ h₁₅ (fun h₁₄ : t₁₄ => (fun h₁₃ : t₁₃ => linear₃₁ (h₂.2.2.1 : t₄) h₁₃ : ¬t₁₃) (ifElse_pos h₁₄) : ¬t₁₄) : ¬t₁₅))
        linear₃₃ (h₂.2.2.2.1 : t₅) (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, (h₂.2.2.2.2.1 : t₆)⟩ : ¬t₈) h₁₆ h₁₂
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): move 20 keeps the invariant. -/
theorem lock_server_network_move20_invariant_4dfe88 (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((3 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 2 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((0 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 20 satisfies the guarantee. -/
theorem lock_server_network_move20_guar_588159 (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((3 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((2 : Int) = 3) (1 : Int) (0 : Int) →
    (1 : Int) = 2 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 21 keeps the invariant. -/
theorem lock_server_network_move21_invariant_39710e (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((3 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((0 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 21 satisfies the guarantee. -/
theorem lock_server_network_move21_guar_7806de (at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ ((3 : Int) = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 0 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 22 keeps the invariant. -/
theorem lock_server_network_move22_invariant_6f9165 (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((3 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 1 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((0 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 22 satisfies the guarantee. -/
theorem lock_server_network_move22_guar_0d2bea (at1 at3 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ ((3 : Int) = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 1 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 23 keeps the invariant. -/
theorem lock_server_network_move23_invariant_dbb60a (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((3 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 2 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((0 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = ifElse ((0 : Int) = 3) (1 : Int) (0 : Int) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 23 satisfies the guarantee. -/
theorem lock_server_network_move23_guar_8c8b8e (at1 at2 counter inside seen seen_1 seen_2 visits : Int) :
    ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧
      ((0 : Int) ≤ 3 ∧ (3 : Int) < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      ((3 : Int) = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 2) (1 : Int) (0 : Int) ∧
      ifElse ((1 : Int) ≤ 3) (1 : Int) (0 : Int) = ifElse ((3 : Int) = 3) (1 : Int) (0 : Int) →
    (2 : Int) = 2 →
    True ∧ (inside ≤ 1 ∧ counter = visits) := by
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := 1 ≤ at1
    let t₁₇ : Int := ifElse t₁₄ (1 : Int) (0 : Int)
    let t₄ : Prop := t₁₇ = 0
    let t₁₅ : Prop := at1 = 2
    let t₁₈ : Int := ifElse t₁₅ (1 : Int) (0 : Int)
    let t₁₁ : Prop := at2 = 2
    let t₁₉ : Int := ifElse t₁₁ (1 : Int) (0 : Int)
    let t₅ : Prop := inside = t₁₈ + t₁₉ + 0
    let t₆ : Prop := counter = visits
    let t₁₀ : Prop := 1 ≤ at2
    let t₂₀ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₇ : Prop := t₂₀ = 0
    let t₂ : Prop := (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ t₄ ∧ t₅ ∧ t₆ ∧ (t₁₅ → seen = counter) ∧ (t₁₁ → seen_1 = counter) ∧ t₇
    let t₈ : Prop := inside ≤ 1
    let t₃ : Prop := t₈ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := t₂₀ = 1
    let t₁₂ : Prop := t₁₉ = 0
    let t₁₃ : Prop := t₁₇ = 1
    let t₁₆ : Prop := t₁₈ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₂ : t₁₂ := (ifElse_neg (fun h₁₁ : t₁₁ => linear₉ h₁₁ (fun h₁₀ : t₁₀ => (fun h₉ : t₉ => linear₃₁ (h₂.2.2.2.2.2.2.2 : t₇) h₉ : ¬t₉) (ifElse_pos h₁₀) : ¬t₁₀) : ¬t₁₁))
        have h₁₆ : t₁₆ := (ifElse_neg (fun h₁₅ : t₁₅ => linear₉ h₁₅ (fun h₁₄ : t₁₄ => (fun h₁₃ : t₁₃ => linear₃₁ (h₂.2.2.1 : t₄) h₁₃ : ¬t₁₃) (ifElse_pos h₁₄) : ¬t₁₄) : ¬t₁₅))
        linear₃₄ (h₂.2.2.2.1 : t₅) (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, (h₂.2.2.2.2.1 : t₆)⟩ : ¬t₈) h₁₆ h₁₂
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 0 (network): some move is possible, or all components can end. -/
theorem lock_server_network_enabled_091475 (at0 at1 at2 at3 counter inside seen seen_1 seen_2 visits : Int) :
    (0 ≤ at0 ∧ at0 < 4) ∧ (0 ≤ at1 ∧ at1 < 4) ∧ (0 ≤ at2 ∧ at2 < 4) ∧ (0 ≤ at3 ∧ at3 < 4) ∧
      ifElse (1 ≤ at1) (1 : Int) (0 : Int) = ifElse (at0 = 1) (1 : Int) (0 : Int) ∧
      inside = ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) + ifElse (at3 = 2) (1 : Int) (0 : Int) ∧
      counter = visits ∧ (at1 = 2 → seen = counter) ∧ (at2 = 2 → seen_1 = counter) ∧
      (at3 = 2 → seen_2 = counter) ∧
      ifElse (1 ≤ at2) (1 : Int) (0 : Int) = ifElse (at0 = 2) (1 : Int) (0 : Int) ∧
      ifElse (1 ≤ at3) (1 : Int) (0 : Int) = ifElse (at0 = 3) (1 : Int) (0 : Int) →
    ((at1 = 1 ∧ True) ∨ (at1 = 2 ∧ True) ∨ (at2 = 1 ∧ True) ∨ (at2 = 2 ∧ True) ∨
      (at3 = 1 ∧ True) ∨ (at3 = 2 ∧ True) ∨ ((at0 = 0 ∧ at1 = 0) ∧ (0 : Int) = 0) ∨
      ((at0 = 0 ∧ at2 = 0) ∧ (0 : Int) = 1) ∨ ((at0 = 0 ∧ at3 = 0) ∧ (0 : Int) = 2) ∨
      ((at0 = 0 ∧ at1 = 0) ∧ (1 : Int) = 0) ∨ ((at0 = 0 ∧ at2 = 0) ∧ (1 : Int) = 1) ∨
      ((at0 = 0 ∧ at3 = 0) ∧ (1 : Int) = 2) ∨ ((at0 = 0 ∧ at1 = 0) ∧ (2 : Int) = 0) ∨
      ((at0 = 0 ∧ at2 = 0) ∧ (2 : Int) = 1) ∨ ((at0 = 0 ∧ at3 = 0) ∧ (2 : Int) = 2) ∨
      ((at0 = 1 ∧ at1 = 3) ∧ (0 : Int) = 0) ∨ ((at0 = 1 ∧ at2 = 3) ∧ (0 : Int) = 1) ∨
      ((at0 = 1 ∧ at3 = 3) ∧ (0 : Int) = 2) ∨ ((at0 = 2 ∧ at1 = 3) ∧ (1 : Int) = 0) ∨
      ((at0 = 2 ∧ at2 = 3) ∧ (1 : Int) = 1) ∨ ((at0 = 2 ∧ at3 = 3) ∧ (1 : Int) = 2) ∨
      ((at0 = 3 ∧ at1 = 3) ∧ (2 : Int) = 0) ∨ ((at0 = 3 ∧ at2 = 3) ∧ (2 : Int) = 1) ∨
      ((at0 = 3 ∧ at3 = 3) ∧ (2 : Int) = 2)) ∨ (False ∧ False ∧ False ∧ False) := by
  refine
    let t₄₈ : Prop := 0 ≤ at0
    let t₄₄ : Prop := at0 < 4
    let t₄ : Prop := t₄₈ ∧ t₄₄
    let t₄₉ : Prop := 0 ≤ at1
    let t₆₅ : Prop := at1 < 4
    let t₅ : Prop := t₄₉ ∧ t₆₅
    let t₃₄ : Prop := at2 < 4
    let t₃₀ : Prop := 0 ≤ at2 ∧ t₃₄
    let t₁₈ : Prop := at3 < 4
    let t₁₃ : Prop := 0 ≤ at3 ∧ t₁₈
    let t₅₆ : Prop := 1 ≤ at1
    let t₇₄ : Int := ifElse t₅₆ (1 : Int) (0 : Int)
    let t₆₀ : Prop := at0 = 1
    let t₇₅ : Int := ifElse t₆₀ (1 : Int) (0 : Int)
    let t₆ : Prop := t₇₄ = t₇₅
    let t₆₃ : Prop := at1 = 2
    let t₃₂ : Prop := at2 = 2
    let t₁₆ : Prop := at3 = 2
    let t₃₈ : Prop := 1 ≤ at2
    let t₇₆ : Int := ifElse t₃₈ (1 : Int) (0 : Int)
    let t₂₉ : Prop := at0 = 2
    let t₇₇ : Int := ifElse t₂₉ (1 : Int) (0 : Int)
    let t₁₁ : Prop := t₇₆ = t₇₇
    let t₂₇ : Prop := 1 ≤ at3
    let t₇₈ : Int := ifElse t₂₇ (1 : Int) (0 : Int)
    let t₁₂ : Prop := at0 = 3
    let t₇₉ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₁₄ : Prop := t₇₈ = t₇₉
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₃₀ ∧ t₁₃ ∧ t₆ ∧ inside = ifElse t₆₃ (1 : Int) (0 : Int) + ifElse t₃₂ (1 : Int) (0 : Int) + ifElse t₁₆ (1 : Int) (0 : Int) ∧ counter = visits ∧ (t₆₃ → seen = counter) ∧ (t₃₂ → seen_1 = counter) ∧ (t₁₆ → seen_2 = counter) ∧ t₁₁ ∧ t₁₄
    let t₆₂ : Prop := at1 = 1
    let t₃₁ : Prop := at2 = 1
    let t₁₅ : Prop := at3 = 1
    let t₅₈ : Prop := at0 = 0
    let t₅₇ : Prop := at1 = 0
    let t₄₇ : Prop := t₅₈ ∧ t₅₇
    let t₇₂ : Prop := at1 = 3
    let t₆₄ : Prop := t₆₀ ∧ t₇₂
    let t₃₆ : Prop := at2 = 3
    let t₃₃ : Prop := t₂₉ ∧ t₃₆
    let t₂₀ : Prop := at3 = 3
    let t₁₇ : Prop := t₁₂ ∧ t₂₀
    let t₃ : Prop := t₆₂ ∨ t₆₃ ∨ t₃₁ ∨ t₃₂ ∨ t₁₅ ∨ t₁₆ ∨ t₄₇ ∨ (t₅₈ ∧ at2 = 0) ∨ (t₅₈ ∧ at3 = 0) ∨ t₆₄ ∨ t₃₃ ∨ t₁₇
    let t₁ : Prop := t₂ → t₃
    let t₇ : Prop := t₇₅ = 1
    let t₈ : Prop := t₇₄ = 0
    let t₉ : Prop := t₇₇ = 1
    let t₁₀ : Prop := t₇₆ = 0
    let t₁₉ : Prop := 3 < at3
    let t₂₁ : Prop := t₇₉ = 1
    let t₂₂ : Prop := at3 < 3
    let t₂₃ : Prop := 2 < at3
    let t₂₄ : Prop := at3 < 2
    let t₂₅ : Prop := 1 < at3
    let t₂₆ : Prop := at3 < 1
    let t₂₈ : Prop := t₇₈ = 0
    let t₃₅ : Prop := 3 < at2
    let t₃₇ : Prop := at2 < 3
    let t₃₉ : Prop := 2 < at2
    let t₄₀ : Prop := at2 < 1
    let t₄₁ : Prop := at2 < 2
    let t₄₂ : Prop := 1 < at2
    let t₄₃ : Prop := at0 < 3
    let t₄₅ : Prop := 3 < at0
    let t₄₆ : Prop := at1 < 1
    ?_
  refine
    let t₅₀ : Prop := at1 < 0
    let t₅₁ : Prop := at0 < 0
    let t₅₂ : Prop := 2 < at0
    let t₅₃ : Prop := at0 < 2
    let t₅₄ : Prop := 1 < at0
    let t₅₅ : Prop := 0 < at1
    let t₅₉ : Prop := 0 < at0
    let t₆₁ : Prop := at0 < 1
    let t₆₆ : Prop := 3 < at1
    let t₆₇ : Prop := 1 < at1
    let t₆₈ : Prop := at1 < 2
    let t₆₉ : Prop := t₇₄ = 1
    let t₇₀ : Prop := 2 < at1
    let t₇₁ : Prop := at1 < 3
    let t₇₃ : Prop := t₇₅ = 0
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₄ : ¬t₃ := fun h₁ : t₃ => c₀ fun _ => h₁
      have c₂₂ : t₄ := c₃.1
      have c₂₃ : t₅ := c₃.2.1
      have c₂₄ : t₆ := c₃.2.2.2.2.1
      have c₆₁ (h₁ : t₇) (h₂ : t₈) : False := linear₃₅ c₂₄ h₂ h₁
      have c₆₄ (h₁ : t₉) (h₂ : t₁₀) : False := linear₃₅ ((Evidence.and8 c₃).2.2.1 : t₁₁) h₂ h₁
      have c₆₉ : ¬t₁₂ := fun h₁ : t₁₂ =>
        have h₁₃ : t₂₂ := Evidence.denied fun h₁₃ : ¬t₂₂ => Evidence.trichotomy (fun h₁₁ : t₂₀ => (fun h₈ : t₁₇ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inr h₈)))) : ¬t₁₇) ⟨h₁, h₁₁⟩ : ¬t₂₀) h₁₃ (fun h₁₀ : t₁₉ => linear₃₆ ((c₃.2.2.2.1 : t₁₃).2 : t₁₈) h₁₀ : ¬t₁₉)
        have h₁₅ : t₂₄ := Evidence.denied fun h₁₅ : ¬t₂₄ => Evidence.trichotomy (fun h₇ : t₁₆ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₇)))))) : ¬t₁₆) h₁₅ (fun h₁₄ : t₂₃ => linear₃₇ h₁₄ h₁₃ : ¬t₂₃)
        have h₁₇ : t₂₆ := Evidence.denied fun h₁₇ : ¬t₂₆ => Evidence.trichotomy (fun h₆ : t₁₅ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₆))))) : ¬t₁₅) h₁₇ (fun h₁₆ : t₂₅ => linear₃₈ h₁₆ h₁₅ : ¬t₂₅)
        linear₃₅ ((Evidence.and8 c₃).2.2.2 : t₁₄) ((ifElse_neg (fun h₁₈ : t₂₇ => linear₃₉ h₁₇ h₁₈ : ¬t₂₇)) : t₂₈) ((ifElse_pos h₁) : t₂₁)
      have c₇₄ : ¬t₂₉ := fun h₁ : t₂₉ =>
        have h₁₂ : t₃₇ := Evidence.denied fun h₁₂ : ¬t₃₇ => Evidence.trichotomy (fun h₁₀ : t₃₆ => (fun h₇ : t₃₃ => c₄ (Evidence.or8 (Or.inr (Or.inr (Or.inl h₇)))) : ¬t₃₃) ⟨h₁, h₁₀⟩ : ¬t₃₆) h₁₂ (fun h₉ : t₃₅ => linear₃₆ ((c₃.2.2.1 : t₃₀).2 : t₃₄) h₉ : ¬t₃₅)
        have h₁₆ : ¬t₄₀ := fun h₁₆ : t₄₀ => linear₃₉ h₁₆ (Evidence.denied fun h₁₄ : ¬t₃₈ => (fun h₁₃ : t₁₀ => c₆₄ ((ifElse_pos h₁) : t₉) h₁₃ : ¬t₁₀) (ifElse_neg h₁₄) : t₃₈)
        have h₁₇ : t₄₁ := Evidence.denied fun h₁₇ : ¬t₄₁ => Evidence.trichotomy (fun h₆ : t₃₂ => c₄ (Or.inr (Or.inr (Or.inr (Or.inl h₆)))) : ¬t₃₂) h₁₇ (fun h₁₅ : t₃₉ => linear₃₇ h₁₅ h₁₂ : ¬t₃₉)
        linear₃₈ (Evidence.denied fun h₁₈ : ¬t₄₂ => Evidence.trichotomy (fun h₅ : t₃₁ => c₄ (Or.inr (Or.inr (Or.inl h₅))) : ¬t₃₁) h₁₆ h₁₈ : t₄₂) h₁₇
      have c₇₆ : t₄₃ := Evidence.denied fun h₁ : ¬t₄₃ => Evidence.trichotomy c₆₉ h₁ (fun h₅ : t₄₅ => linear₃₆ (c₂₂.2 : t₄₄) h₅ : ¬t₄₅)
      have c₈₂ : ¬t₄₆ := fun h₁ : t₄₆ =>
        have h₁₄ : ¬t₅₄ := fun h₁₄ : t₅₄ => linear₄₁ (Evidence.denied fun h₁₃ : ¬t₅₃ => Evidence.trichotomy c₇₄ h₁₃ (fun h₁₁ : t₅₂ => linear₃₇ h₁₁ c₇₆ : ¬t₅₂) : t₅₃) h₁₄
        have h₁₇ : t₅₇ := Evidence.denied fun h₁₇ : ¬t₅₇ => Evidence.trichotomy h₁₇ (fun h₈ : t₅₀ => linear₄₀ (c₂₃.1 : t₄₉) h₈ : ¬t₅₀) (fun h₁₅ : t₅₅ => linear₄₂ h₁ h₁₅ : ¬t₅₅)
        have h₂₁ : t₅₉ := Evidence.denied fun h₂₁ : ¬t₅₉ => Evidence.trichotomy (fun h₁₉ : t₅₈ => (fun h₃ : t₄₇ => c₄ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₃))))))) : ¬t₄₇) ⟨h₁₉, h₁₇⟩ : ¬t₅₈) (fun h₉ : t₅₁ => linear₄₀ (c₂₂.1 : t₄₈) h₉ : ¬t₅₁) h₂₁
        have h₂₃ : t₆₁ := Evidence.denied fun h₂₃ : ¬t₆₁ => Evidence.trichotomy (fun h₂₂ : t₆₀ => (fun h₂₀ : t₇ => c₆₁ h₂₀ ((ifElse_neg (fun h₁₆ : t₅₆ => linear₃₉ h₁ h₁₆ : ¬t₅₆)) : t₈) : ¬t₇) (ifElse_pos h₂₂) : ¬t₆₀) h₂₃ h₁₄
        linear₄₃ h₂₁ h₂₃
      have c₈₇ : False :=
        have h₁₃ : t₇₀ := Evidence.denied fun h₁₃ : ¬t₇₀ => Evidence.trichotomy (fun h₃ : t₆₃ => c₄ (Or.inr (Or.inl h₃)) : ¬t₆₃) (fun h₁₁ : t₆₈ => linear₃₈ (Evidence.denied fun h₉ : ¬t₆₇ => Evidence.trichotomy (fun h₂ : t₆₂ => c₄ (Or.inl h₂) : ¬t₆₂) c₈₂ h₉ : t₆₇) h₁₁ : ¬t₆₈) h₁₃
        have h₁₅ : t₇₂ := Evidence.denied fun h₁₅ : ¬t₇₂ => Evidence.trichotomy h₁₅ (fun h₁₄ : t₇₁ => linear₃₇ h₁₃ h₁₄ : ¬t₇₁) (fun h₇ : t₆₆ => linear₃₆ (c₂₃.2 : t₆₅) h₇ : ¬t₆₆)
        linear₈ c₂₄ ((ifElse_pos (Evidence.denied fun h₁₀ : ¬t₅₆ => linear₄₄ c₈₂ h₁₀ : t₅₆)) : t₆₉) ((ifElse_neg (fun h₁₆ : t₆₀ => (fun h₄ : t₆₄ => c₄ (Evidence.or8 (Or.inr (Or.inl h₄))) : ¬t₆₄) ⟨h₁₆, h₁₅⟩ : ¬t₆₀)) : t₇₃)
      ?_
    exact c₈₇
  evaluate_from proof'

/-- Step 1 (conclude): the precondition gives the invariant. -/
theorem lock_server_conclude_pre_27b0d7 (counter inside visits : Int) :
    counter = 0 ∧ visits = 0 ∧ inside = 0 →
    inside ≤ 1 ∧ counter = visits := by
  first | omega | grind (splits := 24)

end Obligations
