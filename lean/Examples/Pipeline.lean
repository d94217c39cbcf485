/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim pipeline, statement c544c5f8c5cb8b8035b40d3fa0e548b912c1d3990f72fc5b1a49bce6090bae84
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

theorem linear₁ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → x₁ < x₂ + 0 + 0 + 0 → False := by intros; omega
theorem linear₂ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → x₂ + 0 + 0 + 0 < x₁ → False := by intros; omega
theorem linear₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + x₂ + x₃ = x₄ → x₁ + 0 + x₂ + x₃ < x₄ + 0 → False := by intros; omega
theorem linear₄ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + x₂ + x₃ = x₄ → x₄ + 0 < x₁ + 0 + x₂ + x₃ → False := by intros; omega
theorem linear₅ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + x₂ + x₃ = x₄ → x₁ + 1 + x₂ + x₃ < x₄ + 1 → False := by intros; omega
theorem linear₆ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + x₂ + x₃ = x₄ → x₄ + 1 < x₁ + 1 + x₂ + x₃ → False := by intros; omega
theorem linear₇ {x₁ : Int} : x₁ = 0 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₈ {x₁ : Int} : x₁ = 1 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₉ {x₁ : Int} : x₁ = 0 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₁₀ {x₁ : Int} : x₁ = 1 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₁₁ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + x₂ + x₃ = x₄ → x₄ + 1 = x₁ → 0 ≤ x₂ → 0 ≤ x₃ → False := by intros; omega
theorem linear₁₂ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + x₂ + x₃ = x₄ → x₂ ≤ 1 → x₃ ≤ 1 → ¬(x₄ + 1 - x₁ ≤ 3) → False := by intros; omega
theorem linear₁₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + 0 + x₂ + x₃ = x₄ → 0 ≤ x₂ → 0 ≤ x₃ → ¬(0 ≤ x₄ + 1 - x₁) → False := by intros; omega
theorem linear₁₄ {x₁ x₂ x₃ : Int} : x₁ + 1 + 0 + x₂ = x₃ → x₁ + 0 + 1 + x₂ < x₃ → False := by intros; omega
theorem linear₁₅ {x₁ x₂ x₃ : Int} : x₁ + 1 + 0 + x₂ = x₃ → x₃ < x₁ + 0 + 1 + x₂ → False := by intros; omega
theorem linear₁₆ {x₁ x₂ x₃ : Int} : x₁ + 1 + 0 + x₂ = x₃ → x₃ = x₁ → 0 ≤ x₂ → False := by intros; omega
theorem linear₁₇ {x₁ x₂ x₃ : Int} : x₁ + 1 + 0 + x₂ = x₃ → x₂ ≤ 1 → ¬(x₃ - x₁ ≤ 3) → False := by intros; omega
theorem linear₁₈ {x₁ x₂ x₃ : Int} : x₁ + 1 + 0 + x₂ = x₃ → 0 ≤ x₂ → ¬(0 ≤ x₃ - x₁) → False := by intros; omega
theorem linear₁₉ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 0 = x₄ → x₁ + 0 + x₂ + x₃ + 0 < x₄ → False := by intros; omega
theorem linear₂₀ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 0 = x₄ → x₄ < x₁ + 0 + x₂ + x₃ + 0 → False := by intros; omega
theorem linear₂₁ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 = x₄ → x₁ + 1 + x₂ + x₃ + 0 < x₄ → False := by intros; omega
theorem linear₂₂ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 = x₄ → x₄ < x₁ + 1 + x₂ + x₃ + 0 → False := by intros; omega
theorem linear₂₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 0 = x₄ → x₁ + 0 < x₄ → x₂ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₂₄ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 = x₄ → x₄ = x₁ + 1 → x₂ = 1 → 0 ≤ x₃ → False := by intros; omega
theorem linear₂₅ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 = x₄ → x₄ = x₁ + 1 → 0 ≤ x₂ → x₃ = 1 → False := by intros; omega
theorem linear₂₆ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 0 = x₄ → x₄ < x₁ + 0 → 0 ≤ x₂ → 0 ≤ x₃ → False := by intros; omega
theorem linear₂₇ {x₁ : Int} : x₁ = 2 → ¬(1 ≤ x₁) → False := by intros; omega
theorem linear₂₈ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 = x₄ → x₂ ≤ 1 → x₃ ≤ 1 → ¬(x₄ - (x₁ + 1) ≤ 3) → False := by intros; omega
theorem linear₂₉ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 = x₄ → 0 ≤ x₂ → 0 ≤ x₃ → ¬(0 ≤ x₄ - (x₁ + 1)) → False := by intros; omega
theorem linear₃₀ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 = x₄ → x₁ + 1 < x₄ → x₂ = 0 → x₃ = 0 → False := by intros; omega
theorem linear₃₁ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ + x₃ + 1 = x₄ → x₄ < x₁ + 1 → 0 ≤ x₂ → 0 ≤ x₃ → False := by intros; omega
theorem linear₃₂ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 + 0 = x₃ → x₁ + x₂ + 0 + 1 < x₃ → False := by intros; omega
theorem linear₃₃ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 + 0 = x₃ → x₃ < x₁ + x₂ + 0 + 1 → False := by intros; omega
theorem linear₃₄ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 + 0 = x₃ → x₃ = x₁ → 0 ≤ x₂ → False := by intros; omega
theorem linear₃₅ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 + 0 = x₃ → x₂ ≤ 1 → ¬(x₃ - x₁ ≤ 3) → False := by intros; omega
theorem linear₃₆ {x₁ x₂ x₃ : Int} : x₁ + x₂ + 1 + 0 = x₃ → 0 ≤ x₂ → ¬(0 ≤ x₃ - x₁) → False := by intros; omega
theorem linear₃₇ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₃₈ {x₁ : Int} : x₁ < 3 → 2 < x₁ → False := by intros; omega
theorem linear₃₉ {x₁ : Int} : 1 < x₁ → x₁ < 2 → False := by intros; omega
theorem linear₄₀ {x₁ : Int} : x₁ < 1 → 0 < x₁ → False := by intros; omega
theorem linear₄₁ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega

/-- Step 0 (network): the precondition gives the invariant. -/
theorem pipeline_network_pre_535ec4 (ones_received ones_sent received sent : Int) :
    sent = 0 ∧ received = 0 ∧ ones_sent = 0 ∧ ones_received = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      received + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) = ones_sent := by
  refine
    let t₄ : Prop := sent = 0
    let t₅ : Prop := received = 0
    let t₆ : Prop := ones_sent = 0
    let t₇ : Prop := ones_received = 0
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₄ : Int := received + 0 + 0 + 0
    let t₁₁ : Prop := t₁₄ = sent
    let t₁₅ : Int := ones_received + 0 + 0 + 0
    let t₁₀ : Prop := t₁₅ = ones_sent
    let t₃ : Prop := t₁₁ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₈ : Prop := ones_sent < t₁₅
    let t₉ : Prop := t₁₅ < ones_sent
    let t₁₂ : Prop := sent < t₁₄
    let t₁₃ : Prop := t₁₄ < sent
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2.1
        have h₆ : t₆ := h₂.2.2.1
        have h₇ : t₇ := h₂.2.2.2
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, (Evidence.denied fun h₁₀ : ¬t₁₀ => Evidence.trichotomy h₁₀ (fun h₉ : t₉ => linear₂ h₆ h₇ h₉ : ¬t₉) (fun h₈ : t₈ => linear₁ h₆ h₇ h₈ : ¬t₈) : t₁₀)⟩
        linear₂ h₄ h₅ (Evidence.denied fun h₁₃ : ¬t₁₃ => Evidence.trichotomy h₁₁ h₁₃ (fun h₁₂ : t₁₂ => linear₁ h₄ h₅ h₁₂ : ¬t₁₂) : t₁₃)
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 0 keeps the invariant. -/
theorem pipeline_network_move0_invariant_875e1d (at1 at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent + 1 ∧
      ones_received + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent + 0 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 3
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 3
    let t₁₄ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₁₅ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₆ : Prop := received + 0 + t₁₄ + t₁₅ = sent
    let t₁₆ : Int := ones_received + 0 + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int)
    let t₇ : Prop := t₁₆ = ones_sent
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₇ : Int := received + 1 + t₁₄ + t₁₅
    let t₁₈ : Int := sent + 1
    let t₁₁ : Prop := t₁₇ = t₁₈
    let t₁₉ : Int := ones_sent + 0
    let t₁₀ : Prop := t₁₆ = t₁₉
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₁₁ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₈ : Prop := t₁₆ < t₁₉
    let t₉ : Prop := t₁₉ < t₁₆
    let t₁₂ : Prop := t₁₇ < t₁₈
    let t₁₃ : Prop := t₁₈ < t₁₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₆ : t₆ := h₂.2.2.1
        have h₇ : t₇ := h₂.2.2.2
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), h₁₁, (Evidence.denied fun h₁₀ : ¬t₁₀ => Evidence.trichotomy h₁₀ (fun h₈ : t₈ => linear₃ h₇ h₈ : ¬t₈) (fun h₉ : t₉ => linear₄ h₇ h₉ : ¬t₉) : t₁₀)⟩
        Evidence.trichotomy h₁₁ (fun h₁₂ : t₁₂ => linear₅ h₆ h₁₂ : ¬t₁₂) (fun h₁₃ : t₁₃ => linear₆ h₆ h₁₃ : ¬t₁₃)
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 0 satisfies the guarantee. -/
theorem pipeline_network_move0_guar_7295f8 (at1 at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    True ∧
      ((0 ≤ sent + 1 - received ∧ sent + 1 - received ≤ 3) ∧ (sent + 1 = received → ones_sent + 0 = ones_received)) := by
  refine
    let t₅ : Prop := 1 ≤ at1
    let t₂₀ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₁₀ : Prop := 1 ≤ at2
    let t₂₁ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₁₄ : Prop := received + 0 + t₂₀ + t₂₁ = sent
    let t₁₂ : Prop := (0 ≤ at1 ∧ at1 < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧ t₁₄ ∧ ones_received + 0 + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent
    let t₂₂ : Int := sent + 1
    let t₂₃ : Int := t₂₂ - received
    let t₁₉ : Prop := 0 ≤ t₂₃
    let t₁₈ : Prop := t₂₃ ≤ 3
    let t₁₇ : Prop := t₁₉ ∧ t₁₈
    let t₁₅ : Prop := t₂₂ = received
    let t₁₆ : Prop := t₁₅ → ones_sent + 0 = ones_received
    let t₁₃ : Prop := t₁₇ ∧ t₁₆
    let t₁ : Prop := t₁₂ → t₁₃
    let t₂ : Prop := 0 ≤ t₂₀
    let t₃ : Prop := t₂₀ = 0
    let t₄ : Prop := t₂₀ = 1
    let t₆ : Prop := t₂₀ ≤ 1
    let t₇ : Prop := 0 ≤ t₂₁
    let t₈ : Prop := t₂₁ = 0
    let t₉ : Prop := t₂₁ = 1
    let t₁₁ : Prop := t₂₁ ≤ 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₇ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₈ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₃ => linear₉ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₀ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₈ : t₇ := Evidence.denied fun h₁ : ¬t₇ => (fun h₂ : t₈ => linear₇ h₂ h₁ : ¬t₈) (ifElse_neg (fun h₄ : t₁₀ => (fun h₃ : t₉ => linear₈ h₃ h₁ : ¬t₉) (ifElse_pos h₄) : ¬t₁₀))
      have c₂₁ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (fun h₂ : t₈ => linear₉ h₂ h₁ : ¬t₈) (ifElse_neg (fun h₄ : t₁₀ => (fun h₃ : t₉ => linear₁₀ h₃ h₁ : ¬t₉) (ifElse_pos h₄) : ¬t₁₀))
      have c₂₆ : False :=
        have h₄ : t₁₄ := (Evidence.denied fun h₂ : ¬t₁₂ => c₀ fun h' => absurd h' h₂ : t₁₂).2.2.1
        have h₁₃ : ¬t₁₉ := fun h₁₃ : t₁₉ => (fun h₉ : t₁₇ => (fun h₃ : t₁₃ => c₀ fun _ => h₃ : ¬t₁₃) ⟨h₉, (fun h' => absurd h' (fun h₇ : t₁₅ => linear₁₁ h₄ h₇ c₁₀ c₁₈ : ¬t₁₅) : t₁₆)⟩ : ¬t₁₇) ⟨h₁₃, (Evidence.denied fun h₁₂ : ¬t₁₈ => linear₁₂ h₄ c₁₃ c₂₁ h₁₂ : t₁₈)⟩
        linear₁₃ h₄ c₁₀ c₁₈ h₁₃
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 0 (network): move 1 keeps the invariant. -/
theorem pipeline_network_move1_invariant_6efd8a (at1 at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent + 1 ∧
      ones_received + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent + 1 := by
  refine
    let t₄ : Prop := 0 ≤ at1 ∧ at1 < 3
    let t₅ : Prop := 0 ≤ at2 ∧ at2 < 3
    let t₁₄ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₁₅ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₆ : Prop := received + 0 + t₁₄ + t₁₅ = sent
    let t₁₆ : Int := ifElse (at1 = 2) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse (at2 = 2) (1 : Int) (0 : Int)
    let t₇ : Prop := ones_received + 0 + t₁₆ + t₁₇ = ones_sent
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₈ : Int := received + 1 + t₁₄ + t₁₅
    let t₁₉ : Int := sent + 1
    let t₁₁ : Prop := t₁₈ = t₁₉
    let t₂₀ : Int := ones_received + 1 + t₁₆ + t₁₇
    let t₂₁ : Int := ones_sent + 1
    let t₁₀ : Prop := t₂₀ = t₂₁
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₁₁ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₈ : Prop := t₂₀ < t₂₁
    let t₉ : Prop := t₂₁ < t₂₀
    let t₁₂ : Prop := t₁₈ < t₁₉
    let t₁₃ : Prop := t₁₉ < t₁₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₆ : t₆ := h₂.2.2.1
        have h₇ : t₇ := h₂.2.2.2
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), h₁₁, (Evidence.denied fun h₁₀ : ¬t₁₀ => Evidence.trichotomy h₁₀ (fun h₈ : t₈ => linear₅ h₇ h₈ : ¬t₈) (fun h₉ : t₉ => linear₆ h₇ h₉ : ¬t₉) : t₁₀)⟩
        Evidence.trichotomy h₁₁ (fun h₁₂ : t₁₂ => linear₅ h₆ h₁₂ : ¬t₁₂) (fun h₁₃ : t₁₃ => linear₆ h₆ h₁₃ : ¬t₁₃)
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 1 satisfies the guarantee. -/
theorem pipeline_network_move1_guar_522a13 (at1 at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    True ∧
      ((0 ≤ sent + 1 - received ∧ sent + 1 - received ≤ 3) ∧ (sent + 1 = received → ones_sent + 1 = ones_received)) := by
  refine
    let t₅ : Prop := 1 ≤ at1
    let t₂₀ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₁₀ : Prop := 1 ≤ at2
    let t₂₁ : Int := ifElse t₁₀ (1 : Int) (0 : Int)
    let t₁₄ : Prop := received + 0 + t₂₀ + t₂₁ = sent
    let t₁₂ : Prop := (0 ≤ at1 ∧ at1 < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧ t₁₄ ∧ ones_received + 0 + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent
    let t₂₂ : Int := sent + 1
    let t₂₃ : Int := t₂₂ - received
    let t₁₉ : Prop := 0 ≤ t₂₃
    let t₁₈ : Prop := t₂₃ ≤ 3
    let t₁₇ : Prop := t₁₉ ∧ t₁₈
    let t₁₅ : Prop := t₂₂ = received
    let t₁₆ : Prop := t₁₅ → ones_sent + 1 = ones_received
    let t₁₃ : Prop := t₁₇ ∧ t₁₆
    let t₁ : Prop := t₁₂ → t₁₃
    let t₂ : Prop := 0 ≤ t₂₀
    let t₃ : Prop := t₂₀ = 0
    let t₄ : Prop := t₂₀ = 1
    let t₆ : Prop := t₂₀ ≤ 1
    let t₇ : Prop := 0 ≤ t₂₁
    let t₈ : Prop := t₂₁ = 0
    let t₉ : Prop := t₂₁ = 1
    let t₁₁ : Prop := t₂₁ ≤ 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₇ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₈ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₃ => linear₉ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₀ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₈ : t₇ := Evidence.denied fun h₁ : ¬t₇ => (fun h₂ : t₈ => linear₇ h₂ h₁ : ¬t₈) (ifElse_neg (fun h₄ : t₁₀ => (fun h₃ : t₉ => linear₈ h₃ h₁ : ¬t₉) (ifElse_pos h₄) : ¬t₁₀))
      have c₂₁ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (fun h₂ : t₈ => linear₉ h₂ h₁ : ¬t₈) (ifElse_neg (fun h₄ : t₁₀ => (fun h₃ : t₉ => linear₁₀ h₃ h₁ : ¬t₉) (ifElse_pos h₄) : ¬t₁₀))
      have c₂₆ : False :=
        have h₄ : t₁₄ := (Evidence.denied fun h₂ : ¬t₁₂ => c₀ fun h' => absurd h' h₂ : t₁₂).2.2.1
        have h₁₃ : ¬t₁₉ := fun h₁₃ : t₁₉ => (fun h₉ : t₁₇ => (fun h₃ : t₁₃ => c₀ fun _ => h₃ : ¬t₁₃) ⟨h₉, (fun h' => absurd h' (fun h₇ : t₁₅ => linear₁₁ h₄ h₇ c₁₀ c₁₈ : ¬t₁₅) : t₁₆)⟩ : ¬t₁₇) ⟨h₁₃, (Evidence.denied fun h₁₂ : ¬t₁₈ => linear₁₂ h₄ c₁₃ c₂₁ h₁₂ : t₁₈)⟩
        linear₁₃ h₄ c₁₀ c₁₈ h₁₃
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 0 (network): move 2 keeps the invariant. -/
theorem pipeline_network_move2_invariant_77b5f6 (at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    (0 : Int) = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at2 ∧ at2 < 3
    let t₁₀ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₅ : Prop := received + 1 + 0 + t₁₀ = sent
    let t₆ : Prop := ones_received + 0 + 0 + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆
    let t₁₁ : Int := received + 0 + 1 + t₁₀
    let t₇ : Prop := t₁₁ = sent
    let t₃ : Prop := t₄ ∧ t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₈ : Prop := t₁₁ < sent
    let t₉ : Prop := sent < t₁₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₅ : t₅ := h₂.2.1
        Evidence.trichotomy (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), h₇, (h₂.2.2 : t₆)⟩ : ¬t₇) (fun h₈ : t₈ => linear₁₄ h₅ h₈ : ¬t₈) (fun h₉ : t₉ => linear₁₅ h₅ h₉ : ¬t₉)
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 0 (network): move 2 satisfies the guarantee. -/
theorem pipeline_network_move2_guar_38fcb7 (at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    (0 : Int) = 0 →
    True ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 3) ∧ (sent = received → ones_sent = ones_received)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 1 ≤ at2
    let t₁₅ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := received + 1 + 0 + t₁₅ = sent
    let t₇ : Prop := (0 ≤ at2 ∧ at2 < 3) ∧ t₉ ∧ ones_received + 0 + 0 + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent
    let t₁₆ : Int := sent - received
    let t₁₄ : Prop := 0 ≤ t₁₆
    let t₁₃ : Prop := t₁₆ ≤ 3
    let t₁₂ : Prop := t₁₄ ∧ t₁₃
    let t₁₀ : Prop := sent = received
    let t₁₁ : Prop := t₁₀ → ones_sent = ones_received
    let t₈ : Prop := t₁₂ ∧ t₁₁
    let t₁ : Prop := t₇ → t₈
    let t₂ : Prop := 0 ≤ t₁₅
    let t₃ : Prop := t₁₅ = 0
    let t₄ : Prop := t₁₅ = 1
    let t₆ : Prop := t₁₅ ≤ 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₇ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₈ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₃ => linear₉ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₀ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₈ : False :=
        have h₄ : t₉ := (Evidence.denied fun h₂ : ¬t₇ => c₀ fun h' => absurd h' h₂ : t₇).2.1
        have h₁₁ : ¬t₁₄ := fun h₁₁ : t₁₄ => (fun h₈ : t₁₂ => (fun h₃ : t₈ => c₀ fun _ => h₃ : ¬t₈) ⟨h₈, (fun h' => absurd h' (fun h₆ : t₁₀ => linear₁₆ h₄ h₆ c₁₀ : ¬t₁₀) : t₁₁)⟩ : ¬t₁₂) ⟨h₁₁, (Evidence.denied fun h₁₀ : ¬t₁₃ => linear₁₇ h₄ c₁₃ h₁₀ : t₁₃)⟩
        linear₁₈ h₄ c₁₀ h₁₁
      ?_
    exact c₁₈
  evaluate_from proof'

/-- Step 0 (network): move 3 keeps the invariant. -/
theorem pipeline_network_move3_invariant_46089f (at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    (0 : Int) = 1 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 3 satisfies the guarantee. -/
theorem pipeline_network_move3_guar_daebae (at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    (0 : Int) = 1 →
    True ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 3) ∧ (sent = received → ones_sent = ones_received)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 4 keeps the invariant. -/
theorem pipeline_network_move4_invariant_3c1201 (at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    (1 : Int) = 0 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 4 satisfies the guarantee. -/
theorem pipeline_network_move4_guar_f966a4 (at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    (1 : Int) = 0 →
    True ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 3) ∧ (sent = received → ones_sent = ones_received)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 5 keeps the invariant. -/
theorem pipeline_network_move5_invariant_9eacfb (at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    (1 : Int) = 1 →
    ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at2 ∧ at2 < 3
    let t₁₃ : Int := ifElse (1 ≤ at2) (1 : Int) (0 : Int)
    let t₅ : Prop := received + 1 + 0 + t₁₃ = sent
    let t₁₄ : Int := ifElse (at2 = 2) (1 : Int) (0 : Int)
    let t₆ : Prop := ones_received + 1 + 0 + t₁₄ = ones_sent
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆
    let t₁₅ : Int := received + 0 + 1 + t₁₃
    let t₁₀ : Prop := t₁₅ = sent
    let t₁₆ : Int := ones_received + 0 + 1 + t₁₄
    let t₉ : Prop := t₁₆ = ones_sent
    let t₃ : Prop := t₄ ∧ t₁₀ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    let t₇ : Prop := t₁₆ < ones_sent
    let t₈ : Prop := ones_sent < t₁₆
    let t₁₁ : Prop := t₁₅ < sent
    let t₁₂ : Prop := sent < t₁₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₅ : t₅ := h₂.2.1
        have h₆ : t₆ := h₂.2.2
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), h₁₀, (Evidence.denied fun h₉ : ¬t₉ => Evidence.trichotomy h₉ (fun h₇ : t₇ => linear₁₄ h₆ h₇ : ¬t₇) (fun h₈ : t₈ => linear₁₅ h₆ h₈ : ¬t₈) : t₉)⟩
        Evidence.trichotomy h₁₀ (fun h₁₁ : t₁₁ => linear₁₄ h₅ h₁₁ : ¬t₁₁) (fun h₁₂ : t₁₂ => linear₁₅ h₅ h₁₂ : ¬t₁₂)
      ?_
    exact c₁₃
  evaluate_from proof'

/-- Step 0 (network): move 5 satisfies the guarantee. -/
theorem pipeline_network_move5_guar_e022bc (at2 ones_received ones_sent received sent : Int) :
    ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    (1 : Int) = 1 →
    True ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 3) ∧ (sent = received → ones_sent = ones_received)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 1 ≤ at2
    let t₁₅ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := received + 1 + 0 + t₁₅ = sent
    let t₇ : Prop := (0 ≤ at2 ∧ at2 < 3) ∧ t₉ ∧ ones_received + 1 + 0 + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent
    let t₁₆ : Int := sent - received
    let t₁₄ : Prop := 0 ≤ t₁₆
    let t₁₃ : Prop := t₁₆ ≤ 3
    let t₁₂ : Prop := t₁₄ ∧ t₁₃
    let t₁₀ : Prop := sent = received
    let t₁₁ : Prop := t₁₀ → ones_sent = ones_received
    let t₈ : Prop := t₁₂ ∧ t₁₁
    let t₁ : Prop := t₇ → t₈
    let t₂ : Prop := 0 ≤ t₁₅
    let t₃ : Prop := t₁₅ = 0
    let t₄ : Prop := t₁₅ = 1
    let t₆ : Prop := t₁₅ ≤ 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₇ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₈ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₃ => linear₉ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₀ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₈ : False :=
        have h₄ : t₉ := (Evidence.denied fun h₂ : ¬t₇ => c₀ fun h' => absurd h' h₂ : t₇).2.1
        have h₁₁ : ¬t₁₄ := fun h₁₁ : t₁₄ => (fun h₈ : t₁₂ => (fun h₃ : t₈ => c₀ fun _ => h₃ : ¬t₈) ⟨h₈, (fun h' => absurd h' (fun h₆ : t₁₀ => linear₁₆ h₄ h₆ c₁₀ : ¬t₁₀) : t₁₁)⟩ : ¬t₁₂) ⟨h₁₁, (Evidence.denied fun h₁₀ : ¬t₁₃ => linear₁₇ h₄ c₁₃ h₁₀ : t₁₃)⟩
        linear₁₈ h₄ c₁₀ h₁₁
      ?_
    exact c₁₈
  evaluate_from proof'

/-- Step 0 (network): move 6 keeps the invariant. -/
theorem pipeline_network_move6_invariant_9eff38 (at0 at1 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    (0 ≤ at0 ∧ at0 < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      received + 1 + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = sent ∧
      ones_received + 0 + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) = ones_sent := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 3
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 3
    let t₁₄ : Int := ifElse (1 ≤ at0) (1 : Int) (0 : Int)
    let t₁₅ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₆ : Prop := received + t₁₄ + t₁₅ + 1 = sent
    let t₁₆ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse (at1 = 2) (1 : Int) (0 : Int)
    let t₇ : Prop := ones_received + t₁₆ + t₁₇ + 0 = ones_sent
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₈ : Int := received + 1 + t₁₄ + t₁₅ + 0
    let t₁₁ : Prop := t₁₈ = sent
    let t₁₉ : Int := ones_received + 0 + t₁₆ + t₁₇ + 0
    let t₁₀ : Prop := t₁₉ = ones_sent
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₁₁ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₈ : Prop := t₁₉ < ones_sent
    let t₉ : Prop := ones_sent < t₁₉
    let t₁₂ : Prop := t₁₈ < sent
    let t₁₃ : Prop := sent < t₁₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₆ : t₆ := h₂.2.2.1
        have h₇ : t₇ := h₂.2.2.2
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), h₁₁, (Evidence.denied fun h₁₀ : ¬t₁₀ => Evidence.trichotomy h₁₀ (fun h₈ : t₈ => linear₁₉ h₇ h₈ : ¬t₈) (fun h₉ : t₉ => linear₂₀ h₇ h₉ : ¬t₉) : t₁₀)⟩
        Evidence.trichotomy h₁₁ (fun h₁₂ : t₁₂ => linear₂₁ h₆ h₁₂ : ¬t₁₂) (fun h₁₃ : t₁₃ => linear₂₂ h₆ h₁₃ : ¬t₁₃)
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 6 satisfies the guarantee. -/
theorem pipeline_network_move6_guar_d7f52b (at0 at1 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    True ∧
      ((0 ≤ sent - (received + 1) ∧ sent - (received + 1) ≤ 3) ∧ (sent = received + 1 → ones_sent = ones_received + 0)) := by
  refine
    let t₁₆ : Prop := 1 ≤ at0
    let t₃₂ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₂₁ : Prop := 1 ≤ at1
    let t₃₃ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₃ : Prop := received + t₃₂ + t₃₃ + 1 = sent
    let t₈ : Prop := at0 = 2
    let t₃₄ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₁₂ : Prop := at1 = 2
    let t₃₅ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₄ : Prop := ones_received + t₃₄ + t₃₅ + 0 = ones_sent
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ t₃ ∧ t₄
    let t₃₆ : Int := received + 1
    let t₃₇ : Int := sent - t₃₆
    let t₃₁ : Prop := 0 ≤ t₃₇
    let t₃₀ : Prop := t₃₇ ≤ 3
    let t₂₉ : Prop := t₃₁ ∧ t₃₀
    let t₂₄ : Prop := sent = t₃₆
    let t₃₈ : Int := ones_received + 0
    let t₂₇ : Prop := ones_sent = t₃₈
    let t₂₅ : Prop := t₂₄ → t₂₇
    let t₂₈ : Prop := t₂₉ ∧ t₂₅
    let t₁ : Prop := t₂ → t₂₈
    let t₅ : Prop := 0 ≤ t₃₄
    let t₆ : Prop := t₃₄ = 0
    let t₇ : Prop := t₃₄ = 1
    let t₉ : Prop := 0 ≤ t₃₅
    let t₁₀ : Prop := t₃₅ = 0
    let t₁₁ : Prop := t₃₅ = 1
    let t₁₃ : Prop := 0 ≤ t₃₂
    let t₁₄ : Prop := t₃₂ = 0
    let t₁₅ : Prop := t₃₂ = 1
    let t₁₇ : Prop := t₃₂ ≤ 1
    let t₁₈ : Prop := 0 ≤ t₃₃
    let t₁₉ : Prop := t₃₃ = 0
    let t₂₀ : Prop := t₃₃ = 1
    let t₂₂ : Prop := t₃₃ ≤ 1
    let t₂₃ : Prop := t₃₈ < ones_sent
    let t₂₆ : Prop := ones_sent < t₃₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2.2.1
      have c₈ : t₄ := c₃.2.2.2
      have c₁₆ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₇ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₈ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₁ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₇ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₈ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₆ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₇ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₈ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₂₉ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₄ => linear₉ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₀ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₄ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₂ : t₁₉ => linear₇ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₈ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₃₇ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₁₉ => linear₉ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₁₀ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₃₉ (h₁ : t₆) (h₂ : t₁₀) (h₃ : t₂₃) : False := linear₂₃ c₈ h₃ h₁ h₂
      have c₄₁ (h₁ : t₁₅) (h₂ : t₂₄) : False := linear₂₄ c₇ h₂ h₁ c₃₄
      have c₄₃ (h₁ : t₂₀) (h₂ : t₂₄) : False := linear₂₅ c₇ h₂ c₂₆ h₁
      have c₄₇ : t₂₅ := Evidence.denied fun h₁ : ¬t₂₅ =>
        have h₆ : t₂₄ := Evidence.denied fun h₆ : ¬t₂₄ => h₁ fun h' => absurd h' h₆
        c₃₉ ((ifElse_neg (fun h₁₃ : t₈ => linear₂₇ h₁₃ (fun h₁₁ : t₁₆ => (fun h₈ : t₁₅ => c₄₁ h₈ h₆ : ¬t₁₅) (ifElse_pos h₁₁) : ¬t₁₆) : ¬t₈)) : t₆) ((ifElse_neg (fun h₁₄ : t₁₂ => linear₂₇ h₁₄ (fun h₁₂ : t₂₁ => (fun h₉ : t₂₀ => c₄₃ h₉ h₆ : ¬t₂₀) (ifElse_pos h₁₂) : ¬t₂₁) : ¬t₁₂)) : t₁₀) (Evidence.denied fun h₁₀ : ¬t₂₃ => Evidence.trichotomy (fun h₇ : t₂₇ => h₁ fun _ => h₇ : ¬t₂₇) (fun h₅ : t₂₆ => linear₂₆ c₈ h₅ c₁₆ c₂₁ : ¬t₂₆) h₁₀ : t₂₃)
      have c₅₁ : False :=
        have h₉ : ¬t₃₁ := fun h₉ : t₃₁ => (fun h₄ : t₂₉ => (fun h₂ : t₂₈ => c₀ fun _ => h₂ : ¬t₂₈) ⟨h₄, c₄₇⟩ : ¬t₂₉) ⟨h₉, (Evidence.denied fun h₈ : ¬t₃₀ => linear₂₈ c₇ c₂₉ c₃₇ h₈ : t₃₀)⟩
        linear₂₉ c₇ c₂₆ c₃₄ h₉
      ?_
    exact c₅₁
  evaluate_from proof'

/-- Step 0 (network): move 7 keeps the invariant. -/
theorem pipeline_network_move7_invariant_6696a4 (at0 at1 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    (0 ≤ at0 ∧ at0 < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      received + 1 + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = sent ∧
      ones_received + 1 + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) = ones_sent := by
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 3
    let t₅ : Prop := 0 ≤ at1 ∧ at1 < 3
    let t₁₄ : Int := ifElse (1 ≤ at0) (1 : Int) (0 : Int)
    let t₁₅ : Int := ifElse (1 ≤ at1) (1 : Int) (0 : Int)
    let t₆ : Prop := received + t₁₄ + t₁₅ + 1 = sent
    let t₁₆ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₁₇ : Int := ifElse (at1 = 2) (1 : Int) (0 : Int)
    let t₇ : Prop := ones_received + t₁₆ + t₁₇ + 1 = ones_sent
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₈ : Int := received + 1 + t₁₄ + t₁₅ + 0
    let t₁₁ : Prop := t₁₈ = sent
    let t₁₉ : Int := ones_received + 1 + t₁₆ + t₁₇ + 0
    let t₁₀ : Prop := t₁₉ = ones_sent
    let t₃ : Prop := t₄ ∧ t₅ ∧ t₁₁ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    let t₈ : Prop := t₁₉ < ones_sent
    let t₉ : Prop := ones_sent < t₁₉
    let t₁₂ : Prop := t₁₈ < sent
    let t₁₃ : Prop := sent < t₁₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₆ : t₆ := h₂.2.2.1
        have h₇ : t₇ := h₂.2.2.2
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), (h₂.2.1 : t₅), h₁₁, (Evidence.denied fun h₁₀ : ¬t₁₀ => Evidence.trichotomy h₁₀ (fun h₈ : t₈ => linear₂₁ h₇ h₈ : ¬t₈) (fun h₉ : t₉ => linear₂₂ h₇ h₉ : ¬t₉) : t₁₀)⟩
        Evidence.trichotomy h₁₁ (fun h₁₂ : t₁₂ => linear₂₁ h₆ h₁₂ : ¬t₁₂) (fun h₁₃ : t₁₃ => linear₂₂ h₆ h₁₃ : ¬t₁₃)
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 0 (network): move 7 satisfies the guarantee. -/
theorem pipeline_network_move7_guar_8176bd (at0 at1 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    True ∧
      ((0 ≤ sent - (received + 1) ∧ sent - (received + 1) ≤ 3) ∧ (sent = received + 1 → ones_sent = ones_received + 1)) := by
  refine
    let t₁₆ : Prop := 1 ≤ at0
    let t₃₂ : Int := ifElse t₁₆ (1 : Int) (0 : Int)
    let t₂₁ : Prop := 1 ≤ at1
    let t₃₃ : Int := ifElse t₂₁ (1 : Int) (0 : Int)
    let t₃ : Prop := received + t₃₂ + t₃₃ + 1 = sent
    let t₈ : Prop := at0 = 2
    let t₃₄ : Int := ifElse t₈ (1 : Int) (0 : Int)
    let t₁₂ : Prop := at1 = 2
    let t₃₅ : Int := ifElse t₁₂ (1 : Int) (0 : Int)
    let t₄ : Prop := ones_received + t₃₄ + t₃₅ + 1 = ones_sent
    let t₂ : Prop := (0 ≤ at0 ∧ at0 < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ t₃ ∧ t₄
    let t₃₆ : Int := received + 1
    let t₃₇ : Int := sent - t₃₆
    let t₃₁ : Prop := 0 ≤ t₃₇
    let t₃₀ : Prop := t₃₇ ≤ 3
    let t₂₉ : Prop := t₃₁ ∧ t₃₀
    let t₂₄ : Prop := sent = t₃₆
    let t₃₈ : Int := ones_received + 1
    let t₂₇ : Prop := ones_sent = t₃₈
    let t₂₅ : Prop := t₂₄ → t₂₇
    let t₂₈ : Prop := t₂₉ ∧ t₂₅
    let t₁ : Prop := t₂ → t₂₈
    let t₅ : Prop := 0 ≤ t₃₄
    let t₆ : Prop := t₃₄ = 0
    let t₇ : Prop := t₃₄ = 1
    let t₉ : Prop := 0 ≤ t₃₅
    let t₁₀ : Prop := t₃₅ = 0
    let t₁₁ : Prop := t₃₅ = 1
    let t₁₃ : Prop := 0 ≤ t₃₂
    let t₁₄ : Prop := t₃₂ = 0
    let t₁₅ : Prop := t₃₂ = 1
    let t₁₇ : Prop := t₃₂ ≤ 1
    let t₁₈ : Prop := 0 ≤ t₃₃
    let t₁₉ : Prop := t₃₃ = 0
    let t₂₀ : Prop := t₃₃ = 1
    let t₂₂ : Prop := t₃₃ ≤ 1
    let t₂₃ : Prop := t₃₈ < ones_sent
    let t₂₆ : Prop := ones_sent < t₃₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2.2.1
      have c₈ : t₄ := c₃.2.2.2
      have c₁₆ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₂ : t₆ => linear₇ h₂ h₁ : ¬t₆) (ifElse_neg (fun h₄ : t₈ => (fun h₃ : t₇ => linear₈ h₃ h₁ : ¬t₇) (ifElse_pos h₄) : ¬t₈))
      have c₂₁ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₂ : t₁₀ => linear₇ h₂ h₁ : ¬t₁₀) (ifElse_neg (fun h₄ : t₁₂ => (fun h₃ : t₁₁ => linear₈ h₃ h₁ : ¬t₁₁) (ifElse_pos h₄) : ¬t₁₂))
      have c₂₆ : t₁₃ := Evidence.denied fun h₁ : ¬t₁₃ => (fun h₂ : t₁₄ => linear₇ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₈ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₂₉ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₂ : t₁₄ => linear₉ h₂ h₁ : ¬t₁₄) (ifElse_neg (fun h₄ : t₁₆ => (fun h₃ : t₁₅ => linear₁₀ h₃ h₁ : ¬t₁₅) (ifElse_pos h₄) : ¬t₁₆))
      have c₃₄ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₂ : t₁₉ => linear₇ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₈ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₃₇ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => (fun h₂ : t₁₉ => linear₉ h₂ h₁ : ¬t₁₉) (ifElse_neg (fun h₄ : t₂₁ => (fun h₃ : t₂₀ => linear₁₀ h₃ h₁ : ¬t₂₀) (ifElse_pos h₄) : ¬t₂₁))
      have c₃₉ (h₁ : t₆) (h₂ : t₁₀) (h₃ : t₂₃) : False := linear₃₀ c₈ h₃ h₁ h₂
      have c₄₁ (h₁ : t₁₅) (h₂ : t₂₄) : False := linear₂₄ c₇ h₂ h₁ c₃₄
      have c₄₃ (h₁ : t₂₀) (h₂ : t₂₄) : False := linear₂₅ c₇ h₂ c₂₆ h₁
      have c₄₇ : t₂₅ := Evidence.denied fun h₁ : ¬t₂₅ =>
        have h₆ : t₂₄ := Evidence.denied fun h₆ : ¬t₂₄ => h₁ fun h' => absurd h' h₆
        c₃₉ ((ifElse_neg (fun h₁₃ : t₈ => linear₂₇ h₁₃ (fun h₁₁ : t₁₆ => (fun h₈ : t₁₅ => c₄₁ h₈ h₆ : ¬t₁₅) (ifElse_pos h₁₁) : ¬t₁₆) : ¬t₈)) : t₆) ((ifElse_neg (fun h₁₄ : t₁₂ => linear₂₇ h₁₄ (fun h₁₂ : t₂₁ => (fun h₉ : t₂₀ => c₄₃ h₉ h₆ : ¬t₂₀) (ifElse_pos h₁₂) : ¬t₂₁) : ¬t₁₂)) : t₁₀) (Evidence.denied fun h₁₀ : ¬t₂₃ => Evidence.trichotomy (fun h₇ : t₂₇ => h₁ fun _ => h₇ : ¬t₂₇) (fun h₅ : t₂₆ => linear₃₁ c₈ h₅ c₁₆ c₂₁ : ¬t₂₆) h₁₀ : t₂₃)
      have c₅₁ : False :=
        have h₉ : ¬t₃₁ := fun h₉ : t₃₁ => (fun h₄ : t₂₉ => (fun h₂ : t₂₈ => c₀ fun _ => h₂ : ¬t₂₈) ⟨h₄, c₄₇⟩ : ¬t₂₉) ⟨h₉, (Evidence.denied fun h₈ : ¬t₃₀ => linear₂₈ c₇ c₂₉ c₃₇ h₈ : t₃₀)⟩
        linear₂₉ c₇ c₂₆ c₃₄ h₉
      ?_
    exact c₅₁
  evaluate_from proof'

/-- Step 0 (network): move 8 keeps the invariant. -/
theorem pipeline_network_move8_invariant_520ac1 (at0 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    (0 : Int) = 0 →
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) = ones_sent := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 3
    let t₁₀ : Int := ifElse (1 ≤ at0) (1 : Int) (0 : Int)
    let t₅ : Prop := received + t₁₀ + 1 + 0 = sent
    let t₆ : Prop := ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + 0 + 0 = ones_sent
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆
    let t₁₁ : Int := received + t₁₀ + 0 + 1
    let t₇ : Prop := t₁₁ = sent
    let t₃ : Prop := t₄ ∧ t₇ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₈ : Prop := t₁₁ < sent
    let t₉ : Prop := sent < t₁₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₅ : t₅ := h₂.2.1
        Evidence.trichotomy (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), h₇, (h₂.2.2 : t₆)⟩ : ¬t₇) (fun h₈ : t₈ => linear₃₂ h₅ h₈ : ¬t₈) (fun h₉ : t₉ => linear₃₃ h₅ h₉ : ¬t₉)
      ?_
    exact c₁₃
  evaluate_from proof'

/-- Step 0 (network): move 8 satisfies the guarantee. -/
theorem pipeline_network_move8_guar_b4b9d0 (at0 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    (0 : Int) = 0 →
    True ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 3) ∧ (sent = received → ones_sent = ones_received)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 1 ≤ at0
    let t₁₅ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := received + t₁₅ + 1 + 0 = sent
    let t₇ : Prop := (0 ≤ at0 ∧ at0 < 3) ∧ t₉ ∧ ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + 0 + 0 = ones_sent
    let t₁₆ : Int := sent - received
    let t₁₄ : Prop := 0 ≤ t₁₆
    let t₁₃ : Prop := t₁₆ ≤ 3
    let t₁₂ : Prop := t₁₄ ∧ t₁₃
    let t₁₀ : Prop := sent = received
    let t₁₁ : Prop := t₁₀ → ones_sent = ones_received
    let t₈ : Prop := t₁₂ ∧ t₁₁
    let t₁ : Prop := t₇ → t₈
    let t₂ : Prop := 0 ≤ t₁₅
    let t₃ : Prop := t₁₅ = 0
    let t₄ : Prop := t₁₅ = 1
    let t₆ : Prop := t₁₅ ≤ 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₇ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₈ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₃ => linear₉ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₀ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₈ : False :=
        have h₄ : t₉ := (Evidence.denied fun h₂ : ¬t₇ => c₀ fun h' => absurd h' h₂ : t₇).2.1
        have h₁₁ : ¬t₁₄ := fun h₁₁ : t₁₄ => (fun h₈ : t₁₂ => (fun h₃ : t₈ => c₀ fun _ => h₃ : ¬t₈) ⟨h₈, (fun h' => absurd h' (fun h₆ : t₁₀ => linear₃₄ h₄ h₆ c₁₀ : ¬t₁₀) : t₁₁)⟩ : ¬t₁₂) ⟨h₁₁, (Evidence.denied fun h₁₀ : ¬t₁₃ => linear₃₅ h₄ c₁₃ h₁₀ : t₁₃)⟩
        linear₃₆ h₄ c₁₀ h₁₁
      ?_
    exact c₁₈
  evaluate_from proof'

/-- Step 0 (network): move 9 keeps the invariant. -/
theorem pipeline_network_move9_invariant_1e6071 (at0 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    (0 : Int) = 1 →
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) = ones_sent := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 9 satisfies the guarantee. -/
theorem pipeline_network_move9_guar_9775bd (at0 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    (0 : Int) = 1 →
    True ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 3) ∧ (sent = received → ones_sent = ones_received)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 10 keeps the invariant. -/
theorem pipeline_network_move10_invariant_7e521e (at0 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    (1 : Int) = 0 →
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ ((0 : Int) ≤ 1 ∧ (1 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 1) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) = 2) (1 : Int) (0 : Int) = ones_sent := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 10 satisfies the guarantee. -/
theorem pipeline_network_move10_guar_d8abce (at0 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    (1 : Int) = 0 →
    True ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 3) ∧ (sent = received → ones_sent = ones_received)) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 0 (network): move 11 keeps the invariant. -/
theorem pipeline_network_move11_invariant_a66a88 (at0 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    (1 : Int) = 1 →
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) = ones_sent := by
  refine and_imp.mp ?_
  refine
    let t₄ : Prop := 0 ≤ at0 ∧ at0 < 3
    let t₁₃ : Int := ifElse (1 ≤ at0) (1 : Int) (0 : Int)
    let t₅ : Prop := received + t₁₃ + 1 + 0 = sent
    let t₁₄ : Int := ifElse (at0 = 2) (1 : Int) (0 : Int)
    let t₆ : Prop := ones_received + t₁₄ + 1 + 0 = ones_sent
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆
    let t₁₅ : Int := received + t₁₃ + 0 + 1
    let t₁₀ : Prop := t₁₅ = sent
    let t₁₆ : Int := ones_received + t₁₄ + 0 + 1
    let t₉ : Prop := t₁₆ = ones_sent
    let t₃ : Prop := t₄ ∧ t₁₀ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    let t₇ : Prop := t₁₆ < ones_sent
    let t₈ : Prop := ones_sent < t₁₆
    let t₁₁ : Prop := t₁₅ < sent
    let t₁₂ : Prop := sent < t₁₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₅ : t₅ := h₂.2.1
        have h₆ : t₆ := h₂.2.2
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₂.1 : t₄), h₁₀, (Evidence.denied fun h₉ : ¬t₉ => Evidence.trichotomy h₉ (fun h₇ : t₇ => linear₃₂ h₆ h₇ : ¬t₇) (fun h₈ : t₈ => linear₃₃ h₆ h₈ : ¬t₈) : t₉)⟩
        Evidence.trichotomy h₁₀ (fun h₁₁ : t₁₁ => linear₃₂ h₅ h₁₁ : ¬t₁₁) (fun h₁₂ : t₁₂ => linear₃₃ h₅ h₁₂ : ¬t₁₂)
      ?_
    exact c₁₃
  evaluate_from proof'

/-- Step 0 (network): move 11 satisfies the guarantee. -/
theorem pipeline_network_move11_guar_8348a3 (at0 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ ((0 : Int) ≤ 2 ∧ (2 : Int) < 3) ∧ ((0 : Int) ≤ 0 ∧ (0 : Int) < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 2) (1 : Int) (0 : Int) + ifElse ((1 : Int) ≤ 0) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse ((2 : Int) = 2) (1 : Int) (0 : Int) + ifElse ((0 : Int) = 2) (1 : Int) (0 : Int) = ones_sent →
    (1 : Int) = 1 →
    True ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 3) ∧ (sent = received → ones_sent = ones_received)) := by
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := 1 ≤ at0
    let t₁₅ : Int := ifElse t₅ (1 : Int) (0 : Int)
    let t₉ : Prop := received + t₁₅ + 1 + 0 = sent
    let t₇ : Prop := (0 ≤ at0 ∧ at0 < 3) ∧ t₉ ∧ ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + 1 + 0 = ones_sent
    let t₁₆ : Int := sent - received
    let t₁₄ : Prop := 0 ≤ t₁₆
    let t₁₃ : Prop := t₁₆ ≤ 3
    let t₁₂ : Prop := t₁₄ ∧ t₁₃
    let t₁₀ : Prop := sent = received
    let t₁₁ : Prop := t₁₀ → ones_sent = ones_received
    let t₈ : Prop := t₁₂ ∧ t₁₁
    let t₁ : Prop := t₇ → t₈
    let t₂ : Prop := 0 ≤ t₁₅
    let t₃ : Prop := t₁₅ = 0
    let t₄ : Prop := t₁₅ = 1
    let t₆ : Prop := t₁₅ ≤ 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₂ : t₃ => linear₇ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₈ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₂ : t₃ => linear₉ h₂ h₁ : ¬t₃) (ifElse_neg (fun h₄ : t₅ => (fun h₃ : t₄ => linear₁₀ h₃ h₁ : ¬t₄) (ifElse_pos h₄) : ¬t₅))
      have c₁₈ : False :=
        have h₄ : t₉ := (Evidence.denied fun h₂ : ¬t₇ => c₀ fun h' => absurd h' h₂ : t₇).2.1
        have h₁₁ : ¬t₁₄ := fun h₁₁ : t₁₄ => (fun h₈ : t₁₂ => (fun h₃ : t₈ => c₀ fun _ => h₃ : ¬t₈) ⟨h₈, (fun h' => absurd h' (fun h₆ : t₁₀ => linear₃₄ h₄ h₆ c₁₀ : ¬t₁₀) : t₁₁)⟩ : ¬t₁₂) ⟨h₁₁, (Evidence.denied fun h₁₀ : ¬t₁₃ => linear₃₅ h₄ c₁₃ h₁₀ : t₁₃)⟩
        linear₃₆ h₄ c₁₀ h₁₁
      ?_
    exact c₁₈
  evaluate_from proof'

/-- Step 0 (network): some move is possible, or all components can end. -/
theorem pipeline_network_enabled_df28cd (at0 at1 at2 ones_received ones_sent received sent : Int) :
    (0 ≤ at0 ∧ at0 < 3) ∧ (0 ≤ at1 ∧ at1 < 3) ∧ (0 ≤ at2 ∧ at2 < 3) ∧
      received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧
      ones_received + ifElse (at0 = 2) (1 : Int) (0 : Int) + ifElse (at1 = 2) (1 : Int) (0 : Int) + ifElse (at2 = 2) (1 : Int) (0 : Int) = ones_sent →
    ((at0 = 0 ∧ True) ∨ (at0 = 0 ∧ True) ∨ ((at0 = 1 ∧ at1 = 0) ∧ (0 : Int) = 0) ∨
      ((at0 = 1 ∧ at1 = 0) ∧ (0 : Int) = 1) ∨ ((at0 = 2 ∧ at1 = 0) ∧ (1 : Int) = 0) ∨
      ((at0 = 2 ∧ at1 = 0) ∧ (1 : Int) = 1) ∨ (at2 = 1 ∧ True) ∨ (at2 = 2 ∧ True) ∨
      ((at1 = 1 ∧ at2 = 0) ∧ (0 : Int) = 0) ∨ ((at1 = 1 ∧ at2 = 0) ∧ (0 : Int) = 1) ∨
      ((at1 = 2 ∧ at2 = 0) ∧ (1 : Int) = 0) ∨ ((at1 = 2 ∧ at2 = 0) ∧ (1 : Int) = 1)) ∨
      (False ∧ False ∧ False) := by
  refine
    let t₁₄ : Prop := 0 ≤ at0
    let t₁₅ : Prop := at0 < 3
    let t₄ : Prop := t₁₄ ∧ t₁₅
    let t₁₆ : Prop := 0 ≤ at1
    let t₁₇ : Prop := at1 < 3
    let t₅ : Prop := t₁₆ ∧ t₁₇
    let t₁₈ : Prop := 0 ≤ at2
    let t₁₉ : Prop := at2 < 3
    let t₆ : Prop := t₁₈ ∧ t₁₉
    let t₃₉ : Prop := at0 = 2
    let t₃₁ : Prop := at1 = 2
    let t₁₁ : Prop := at2 = 2
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ received + ifElse (1 ≤ at0) (1 : Int) (0 : Int) + ifElse (1 ≤ at1) (1 : Int) (0 : Int) + ifElse (1 ≤ at2) (1 : Int) (0 : Int) = sent ∧ ones_received + ifElse t₃₉ (1 : Int) (0 : Int) + ifElse t₃₁ (1 : Int) (0 : Int) + ifElse t₁₁ (1 : Int) (0 : Int) = ones_sent
    let t₇ : Prop := at0 = 0
    let t₃₈ : Prop := at0 = 1
    let t₃₇ : Prop := at1 = 0
    let t₈ : Prop := t₃₈ ∧ t₃₇
    let t₉ : Prop := t₃₉ ∧ t₃₇
    let t₁₀ : Prop := at2 = 1
    let t₃₀ : Prop := at1 = 1
    let t₂₉ : Prop := at2 = 0
    let t₁₂ : Prop := t₃₀ ∧ t₂₉
    let t₁₃ : Prop := t₃₁ ∧ t₂₉
    let t₃ : Prop := t₇ ∨ t₇ ∨ t₈ ∨ t₉ ∨ t₁₀ ∨ t₁₁ ∨ t₁₂ ∨ t₁₃
    let t₁ : Prop := t₂ → t₃
    let t₂₀ : Prop := at0 < 0
    let t₂₁ : Prop := at1 < 0
    let t₂₂ : Prop := at2 < 0
    let t₂₃ : Prop := 2 < at2
    let t₂₄ : Prop := 0 < at0
    let t₂₅ : Prop := at2 < 2
    let t₂₆ : Prop := 1 < at2
    let t₂₇ : Prop := at2 < 1
    let t₂₈ : Prop := 0 < at2
    let t₃₂ : Prop := 2 < at1
    let t₃₃ : Prop := at1 < 2
    let t₃₄ : Prop := 1 < at1
    let t₃₅ : Prop := at1 < 1
    let t₃₆ : Prop := 0 < at1
    let t₄₀ : Prop := at0 < 1
    let t₄₁ : Prop := 2 < at0
    let t₄₂ : Prop := 1 < at0
    let t₄₃ : Prop := at0 < 2
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₃ : ¬t₃ := fun h₃ : t₃ => c₀ fun _ => h₃
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2.1
        have h₆ : t₆ := h₂.2.2.1
        have h₂₅ : t₂₅ := Evidence.denied fun h₂₅ : ¬t₂₅ => Evidence.trichotomy (fun h₁₁ : t₁₁ => h₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁₁)))))) : ¬t₁₁) h₂₅ (fun h₂₃ : t₂₃ => linear₃₈ (h₆.2 : t₁₉) h₂₃ : ¬t₂₃)
        have h₂₇ : t₂₇ := Evidence.denied fun h₂₇ : ¬t₂₇ => Evidence.trichotomy (fun h₁₀ : t₁₀ => h₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁₀))))) : ¬t₁₀) h₂₇ (fun h₂₆ : t₂₆ => linear₃₉ h₂₆ h₂₅ : ¬t₂₆)
        have h₂₉ : t₂₉ := Evidence.denied fun h₂₉ : ¬t₂₉ => Evidence.trichotomy h₂₉ (fun h₂₂ : t₂₂ => linear₃₇ (h₆.1 : t₁₈) h₂₂ : ¬t₂₂) (fun h₂₈ : t₂₈ => linear₄₀ h₂₇ h₂₈ : ¬t₂₈)
        have h₃₃ : t₃₃ := Evidence.denied fun h₃₃ : ¬t₃₃ => Evidence.trichotomy (fun h₃₁ : t₃₁ => (fun h₁₃ : t₁₃ => h₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr h₁₃))))))) : ¬t₁₃) ⟨h₃₁, h₂₉⟩ : ¬t₃₁) h₃₃ (fun h₃₂ : t₃₂ => linear₃₈ (h₅.2 : t₁₇) h₃₂ : ¬t₃₂)
        have h₃₅ : t₃₅ := Evidence.denied fun h₃₅ : ¬t₃₅ => Evidence.trichotomy (fun h₃₀ : t₃₀ => (fun h₁₂ : t₁₂ => h₃ (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inr (Or.inl h₁₂))))))) : ¬t₁₂) ⟨h₃₀, h₂₉⟩ : ¬t₃₀) h₃₅ (fun h₃₄ : t₃₄ => linear₃₉ h₃₄ h₃₃ : ¬t₃₄)
        have h₃₇ : t₃₇ := Evidence.denied fun h₃₇ : ¬t₃₇ => Evidence.trichotomy h₃₇ (fun h₂₁ : t₂₁ => linear₃₇ (h₅.1 : t₁₆) h₂₁ : ¬t₂₁) (fun h₃₆ : t₃₆ => linear₄₁ h₃₆ h₃₅ : ¬t₃₆)
        have h₄₀ : ¬t₄₀ := fun h₄₀ : t₄₀ => linear₄₁ (Evidence.denied fun h₂₄ : ¬t₂₄ => Evidence.trichotomy (fun h₇ : t₇ => h₃ (Or.inl h₇) : ¬t₇) (fun h₂₀ : t₂₀ => linear₃₇ (h₄.1 : t₁₄) h₂₀ : ¬t₂₀) h₂₄ : t₂₄) h₄₀
        have h₄₂ : t₄₂ := Evidence.denied fun h₄₂ : ¬t₄₂ => Evidence.trichotomy (fun h₃₈ : t₃₈ => (fun h₈ : t₈ => h₃ (Or.inr (Or.inr (Or.inl h₈))) : ¬t₈) ⟨h₃₈, h₃₇⟩ : ¬t₃₈) h₄₀ h₄₂
        have h₄₃ : t₄₃ := Evidence.denied fun h₄₃ : ¬t₄₃ => Evidence.trichotomy (fun h₃₉ : t₃₉ => (fun h₉ : t₉ => h₃ (Or.inr (Or.inr (Or.inr (Or.inl h₉)))) : ¬t₉) ⟨h₃₉, h₃₇⟩ : ¬t₃₉) h₄₃ (fun h₄₁ : t₄₁ => linear₃₈ (h₄.2 : t₁₅) h₄₁ : ¬t₄₁)
        linear₃₉ h₄₂ h₄₃
      ?_
    exact c₄₄
  evaluate_from proof'

/-- Step 1 (conclude): the precondition gives the invariant. -/
theorem pipeline_conclude_pre_3e954e (ones_received ones_sent received sent : Int) :
    sent = 0 ∧ received = 0 ∧ ones_sent = 0 ∧ ones_received = 0 →
    (0 ≤ sent - received ∧ sent - received ≤ 3) ∧ (sent = received → ones_sent = ones_received) := by
  first | omega | grind (splits := 24)

end Obligations
