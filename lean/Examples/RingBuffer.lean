/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim ring_buffer, statement b3bd149f9db894c5379a778e44f7e6e4bc6e35de8037ae78c9e2bec8ed4b4562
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

theorem linear₁ {x₁ x₂ x₃ : Int} : x₁ - x₂ = x₃ → ¬(x₁ + (-1) * x₂ + (-1) < x₃) → False := by intros; omega
theorem linear₂ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₂ - x₁ = x₃ → ¬(0 ≤ x₃) → False := by intros; omega
theorem linear₃ {x₁ x₂ x₃ x₄ : Int} : x₁ + (-1) * x₂ + (-1) < x₃ → x₁ - x₄ ≤ x₁ - x₂ → ¬(x₁ + (-1) * x₄ + (-1) < x₃) → False := by intros; omega
theorem linear₄ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ < x₂ → x₃ = x₄ → x₁ = 2 * x₅ + x₄ → x₂ = 2 * x₆ + x₃ → (-1) * x₅ + x₆ ≤ 0 → False := by intros; omega
theorem linear₅ {x₁ x₂ x₃ x₄ x₅ x₆ x₇ : Int} : x₁ - x₂ < 2 → x₂ ≤ x₃ → x₄ = x₅ → x₃ = 2 * x₆ + x₅ → x₁ = 2 * x₇ + x₄ → ¬((-1) * x₆ + x₇ ≤ 0) → False := by intros; omega
theorem linear₆ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₂ = x₃ → x₃ = x₁ → False := by intros; omega
theorem linear₇ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₁ = x₃ → x₃ = x₂ → False := by intros; omega
theorem linear₈ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₃ < x₄ → x₁ = x₄ → x₂ = x₃ → False := by intros; omega
theorem linear₉ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → x₄ = 2 * x₅ + x₆ → ¬(x₄ < x₁) → x₆ < x₃ → (-1) * x₂ + x₅ ≤ 0 → False := by intros; omega
theorem linear₁₀ : ¬((0 : Int) < 2) → False := by intros; omega
theorem linear₁₁ : (2 : Int) = 0 → False := by intros; omega
theorem linear₁₂ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → x₃ < 2 → x₄ < x₁ + 1 → x₄ = 2 * x₅ + x₆ → 0 ≤ x₆ → ¬((-1) * x₂ + x₅ ≤ 0) → False := by intros; omega
theorem linear₁₃ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → x₄ < x₁ + 1 → x₄ = 2 * x₅ + x₆ → x₃ < x₆ → ¬((-1) * x₂ + x₅ ≤ -1) → False := by intros; omega
theorem linear₁₄ {x₁ x₂ x₃ x₄ x₅ x₆ : Int} : x₁ = 2 * x₂ + x₃ → 0 ≤ x₃ → x₄ = 2 * x₅ + x₆ → x₆ < 2 → ¬(x₄ < x₁) → (-1) * x₂ + x₅ ≤ -1 → False := by intros; omega
theorem linear₁₅ {x₁ x₂ : Int} : x₁ < x₂ + 1 → x₂ < x₁ → False := by intros; omega
theorem linear₁₆ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₃ < x₄ → x₁ = x₃ → x₂ = x₄ → False := by intros; omega
theorem linear₁₇ {x₁ x₂ x₃ : Int} : x₁ + (-1) * x₂ + (-1) < x₃ → ¬(x₁ - (x₂ + 1) < x₃) → False := by intros; omega
theorem linear₁₈ {x₁ x₂ : Int} : x₁ < x₂ → ¬(x₁ + 1 ≤ x₂) → False := by intros; omega
theorem linear₁₉ {x₁ x₂ : Int} : 0 ≤ x₁ - x₂ → ¬(0 ≤ x₁ + 1 - x₂) → False := by intros; omega
theorem linear₂₀ {x₁ x₂ : Int} : x₁ - x₂ < 2 → ¬(x₁ + 1 - x₂ ≤ 2) → False := by intros; omega
theorem linear₂₁ {x₁ x₂ x₃ x₄ : Int} : x₁ - x₂ < x₃ → x₁ - x₄ ≤ x₁ - x₂ → ¬(x₁ - x₄ < x₃) → False := by intros; omega
theorem linear₂₂ {x₁ x₂ : Int} : 0 ≤ x₁ - x₂ → ¬(x₂ < x₁ + 1) → False := by intros; omega
theorem linear₂₃ {x₁ x₂ : Int} : x₁ < x₂ → x₂ ≤ x₁ → False := by intros; omega
theorem linear₂₄ {x₁ : Int} : ¬(x₁ ≤ x₁) → False := by intros; omega
theorem linear₂₅ {x₁ x₂ : Int} : x₁ < x₂ → x₂ = x₁ → False := by intros; omega
theorem linear₂₆ {x₁ x₂ : Int} : x₁ + 1 ≤ x₂ → ¬(x₁ ≤ x₂) → False := by intros; omega
theorem linear₂₇ {x₁ : Int} : 0 ≤ x₁ → ¬(0 ≤ x₁ + 1) → False := by intros; omega
theorem linear₂₈ {x₁ x₂ : Int} : x₁ < x₂ → ¬(0 ≤ x₂ - (x₁ + 1)) → False := by intros; omega
theorem linear₂₉ {x₁ x₂ : Int} : x₁ - x₂ ≤ 2 → ¬(x₁ - (x₂ + 1) ≤ 2) → False := by intros; omega
theorem linear₃₀ {x₁ x₂ : Int} : x₁ - x₂ ≤ 2 → ¬(x₁ - (x₂ + 1) < 2) → False := by intros; omega
theorem linear₃₁ {x₁ x₂ x₃ : Int} : x₁ < x₂ → 0 ≤ x₃ - x₂ → x₃ ≤ x₁ → False := by intros; omega
theorem linear₃₂ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₃ < x₂ → ¬(x₃ < x₁) → False := by intros; omega
theorem linear₃₃ {x₁ x₂ : Int} : x₁ = 0 → 0 ≤ x₂ → x₂ < x₁ → False := by intros; omega
theorem linear₃₄ {x₁ x₂ x₃ : Int} : x₁ = 0 → x₂ = 0 → x₂ ≤ x₃ → x₃ < x₁ → False := by intros; omega
theorem linear₃₅ {x₁ x₂ : Int} : x₁ = 0 → 0 ≤ x₂ → ¬(x₁ ≤ x₂) → False := by intros; omega
theorem linear₃₆ {x₁ : Int} : x₁ = 0 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₃₇ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → ¬(x₁ - x₂ ≤ 2) → False := by intros; omega
theorem linear₃₈ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → ¬(0 ≤ x₁ - x₂) → False := by intros; omega
theorem linear₃₉ {x₁ x₂ : Int} : ¬(x₁ < x₂) → ¬(x₂ - x₁ < 2) → False := by intros; omega
theorem linear₄₀ {x₁ x₂ x₃ : Int} : ¬(x₁ < x₂) → x₁ < x₃ → x₂ = x₃ → False := by intros; omega
theorem linear₄₁ {x₁ x₂ x₃ : Int} : ¬(x₁ - x₂ < 2) → x₁ < x₃ → x₂ = x₃ → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_04cab1 (bound n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ n - sent = bound) ∧
      sent < n →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent < n ∧
      (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) := by
  refine
    let t₁₁ : Int := sent - received
    let t₁₂ (k₁ : Int) : Int := source k₁
    let t₆ : Prop := (0 ≤ t₁₁ ∧ t₁₁ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₂ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₁₂ k₁))
    let t₇ : Prop := n - sent = bound
    let t₄ : Prop := t₆ ∧ t₇
    let t₅ : Prop := sent < n
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₀ : Prop := 0 ≤ bound
    let t₉ : Prop := n + (-1) * sent + (-1) < bound
    let t₈ : Prop := t₁₀ ∧ t₉
    let t₃ : Prop := t₆ ∧ t₅ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₇ : t₇ := h₄.2
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₅, h₈⟩ : ¬t₈) ⟨h₁₀, (Evidence.denied fun h₉ : ¬t₉ => linear₁ h₇ h₉ : t₉)⟩
        linear₂ h₅ h₇ h₁₀
      ?_
    exact c₁₁
  exact proof'

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_04985d (bound n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁))) ∧ sent₀ < n ∧
      (0 ≤ bound ∧ n + (-1) * sent₀ + (-1) < bound) →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent₀ < n → sent < n ∧ n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 → (sent < n ∧ sent - received < 2) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 ∧ slot₀ (sent₀ % 2) = source sent₀ →
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧ n - sent ≤ n - sent₀ ∧
      (sent₀ = n → sent = n)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent < n ∧
      (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) := by
  refine and_imp.mp ?_
  refine
    let t₁₉ : Int := sent₀ - received₀
    let t₂₀ (k₁ : Int) : Int := k₁ % 2
    let t₂₁ (k₁ : Int) : Int := source k₁
    let t₂₂ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆ : Prop := (0 ≤ t₁₉ ∧ t₁₉ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₂₁ k₁))
    let t₇ : Prop := sent₀ < n
    let t₁₀ : Prop := 0 ≤ bound
    let t₂₃ : Int := n + (-1) * sent₀ + (-1)
    let t₁₁ : Prop := t₂₃ < bound
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₂₄ : Int := sent - received
    let t₁₂ : Prop := (0 ≤ t₂₄ ∧ t₂₄ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received → copy k₁ = t₂₁ k₁))
    let t₁₆ : Prop := sent < n
    let t₂₅ : Int := n + (-1) * sent + (-1)
    let t₂₆ : Prop := t₂₅ ≤ t₂₃
    let t₁₅ : Prop := t₁₆ ∧ t₂₆
    let t₁₃ : Prop := t₇ → t₁₅
    let t₂₇ : Prop := t₁₉ < 2
    let t₂₈ : Prop := t₂₄ < 2
    let t₁₄ : Prop := n - sent ≤ n - sent₀
    let t₉ : Prop := t₁₂ ∧ t₁₃ ∧ (t₇ ∧ t₂₇ → (t₁₆ ∧ t₂₈) ∧ t₂₆) ∧ (t₇ ∧ t₂₇ ∧ slot₀ (sent₀ % 2) = source sent₀ → (t₁₆ ∧ t₂₈ ∧ slot (sent % 2) = source sent) ∧ t₂₆) ∧ t₁₄ ∧ (sent₀ = n → sent = n)
    let t₅ : Prop := t₆ → t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₈ : Prop := t₂₅ < bound
    let t₁₇ : Prop := t₁₀ ∧ t₁₈
    let t₃ : Prop := t₁₂ ∧ t₁₆ ∧ t₁₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := h₄.2.2
        have h₉ : t₉ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₈ : ¬t₁₈ := fun h₁₈ : t₁₈ => (fun h₁₇ : t₁₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₉.1 : t₁₂), ((((h₉.2.1 : t₁₃) (h₄.2.1 : t₇)) : t₁₅).1 : t₁₆), h₁₇⟩ : ¬t₁₇) ⟨(h₈.1 : t₁₀), h₁₈⟩
        linear₃ (h₈.2 : t₁₁) (h₉.2.2.2.2.1 : t₁₄) h₁₈
      ?_
    exact c₁₉
  exact proof'

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_144c22 (bound n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ n - sent = bound) ∧
      sent < n →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent < n ∧
      (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) →
    (True ∧ (0 ≤ sent - received ∧ sent - received ≤ 2)) ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received < n → received < n ∧ n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧
      (received < sent → received < sent ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧
      (received < sent ∧ copy received = source received →
      (received < sent ∧ copy received = source received) ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧ n - received ≤ n - received ∧
      (received = n → received = n)) := by
  refine and_imp.mp ?_
  refine
    let t₆ : Int := sent - received
    let t₃ : Prop := 0 ≤ t₆ ∧ t₆ ≤ 2
    let t₇ (k₁ : Int) : Int := source k₁
    let t₅ : Prop := t₃ ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₇ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₇ k₁))
    let t₈ : Prop := sent < n
    let t₄ : Prop := t₅ ∧ t₈ ∧ (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound)
    let t₂ : Prop := ((t₅ ∧ n - sent = bound) ∧ t₈) ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_5f1b19 (bound n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent < n ∧
      (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound)) ∧ sent - received < 2 →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n ∧ sent - received < 2) ∧ (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) := by
  refine
    let t₁₀ : Int := sent - received
    let t₁₁ (k₁ : Int) : Int := source k₁
    let t₆ : Prop := (0 ≤ t₁₀ ∧ t₁₀ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₁ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₁₁ k₁))
    let t₇ : Prop := sent < n
    let t₈ : Prop := 0 ≤ bound ∧ n + (-1) * sent + (-1) < bound
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₅ : Prop := t₁₀ < 2
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := t₇ ∧ t₅
    let t₃ : Prop := t₆ ∧ t₉ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₉, (h₄.2.2 : t₈)⟩ : ¬t₉) ⟨(h₄.2.1 : t₇), (h₂.2 : t₅)⟩
      ?_
    exact c₁₀
  exact proof'

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_cabc84 (bound n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁))) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2) ∧ (0 ≤ bound ∧ n + (-1) * sent₀ + (-1) < bound) →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent₀ < n → sent < n ∧ n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 → (sent < n ∧ sent - received < 2) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 ∧ slot₀ (sent₀ % 2) = source sent₀ →
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧ n - sent ≤ n - sent₀ ∧
      (sent₀ = n → sent = n)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n ∧ sent - received < 2) ∧ (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) := by
  refine and_imp.mp ?_
  refine
    let t₁₉ : Int := sent₀ - received₀
    let t₂₀ (k₁ : Int) : Int := k₁ % 2
    let t₂₁ (k₁ : Int) : Int := source k₁
    let t₂₂ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆ : Prop := (0 ≤ t₁₉ ∧ t₁₉ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₂₁ k₁))
    let t₂₃ : Prop := sent₀ < n
    let t₂₄ : Prop := t₁₉ < 2
    let t₇ : Prop := t₂₃ ∧ t₂₄
    let t₁₀ : Prop := 0 ≤ bound
    let t₂₅ : Int := n + (-1) * sent₀ + (-1)
    let t₁₁ : Prop := t₂₅ < bound
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₂₆ : Int := sent - received
    let t₁₂ : Prop := (0 ≤ t₂₆ ∧ t₂₆ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received → copy k₁ = t₂₁ k₁))
    let t₂₇ : Prop := sent < n
    let t₂₈ : Int := n + (-1) * sent + (-1)
    let t₂₉ : Prop := t₂₈ ≤ t₂₅
    let t₃₀ : Prop := t₂₆ < 2
    let t₁₆ : Prop := t₂₇ ∧ t₃₀
    let t₁₅ : Prop := t₁₆ ∧ t₂₉
    let t₁₃ : Prop := t₇ → t₁₅
    let t₁₄ : Prop := n - sent ≤ n - sent₀
    let t₉ : Prop := t₁₂ ∧ (t₂₃ → t₂₇ ∧ t₂₉) ∧ t₁₃ ∧ (t₂₃ ∧ t₂₄ ∧ slot₀ (sent₀ % 2) = source sent₀ → (t₂₇ ∧ t₃₀ ∧ slot (sent % 2) = source sent) ∧ t₂₉) ∧ t₁₄ ∧ (sent₀ = n → sent = n)
    let t₅ : Prop := t₆ → t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₈ : Prop := t₂₈ < bound
    let t₁₇ : Prop := t₁₀ ∧ t₁₈
    let t₃ : Prop := t₁₂ ∧ t₁₆ ∧ t₁₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := h₄.2.2
        have h₉ : t₉ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₈ : ¬t₁₈ := fun h₁₈ : t₁₈ => (fun h₁₇ : t₁₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₉.1 : t₁₂), ((((h₉.2.2.1 : t₁₃) (h₄.2.1 : t₇)) : t₁₅).1 : t₁₆), h₁₇⟩ : ¬t₁₇) ⟨(h₈.1 : t₁₀), h₁₈⟩
        linear₃ (h₈.2 : t₁₁) (h₉.2.2.2.2.1 : t₁₄) h₁₈
      ?_
    exact c₁₉
  exact proof'

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_e9f2eb (bound n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent < n ∧
      (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound)) ∧ sent - received < 2 →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n ∧ sent - received < 2) ∧ (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) →
    (True ∧ (0 ≤ sent - received ∧ sent - received ≤ 2)) ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received < n → received < n ∧ n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧
      (received < sent → received < sent ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧
      (received < sent ∧ copy received = source received →
      (received < sent ∧ copy received = source received) ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧ n - received ≤ n - received ∧
      (received = n → received = n)) := by
  refine and_imp.mp ?_
  refine
    let t₆ : Int := sent - received
    let t₃ : Prop := 0 ≤ t₆ ∧ t₆ ≤ 2
    let t₇ (k₁ : Int) : Int := source k₁
    let t₅ : Prop := t₃ ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₇ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₇ k₁))
    let t₈ : Prop := sent < n
    let t₉ : Prop := 0 ≤ bound ∧ n + (-1) * sent + (-1) < bound
    let t₁₀ : Prop := t₆ < 2
    let t₄ : Prop := t₅ ∧ (t₈ ∧ t₁₀) ∧ t₉
    let t₂ : Prop := ((t₅ ∧ t₈ ∧ t₉) ∧ t₁₀) ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 4 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_82615e (bound n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n ∧ sent - received < 2) ∧ (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      store slot (sent % 2) (source sent) (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n ∧ sent - received < 2 ∧
      store slot (sent % 2) (source sent) (sent % 2) = source sent) ∧
      (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) := by
  refine
    let t₃₁ : Int := sent - received
    let t₁₀ : Prop := 0 ≤ t₃₁ ∧ t₃₁ ≤ 2
    let t₁₂ : Prop := 0 ≤ received ∧ sent ≤ n
    let t₃₂ (k₁ : Int) : Prop := received ≤ k₁ ∧ k₁ < sent
    let t₃₃ (k₁ : Int) : Int := k₁ % 2
    let t₃₄ (k₁ : Int) : Int := source k₁
    let t₂₆ : Prop := ∀ k₁ : Int, t₃₂ k₁ → slot (t₃₃ k₁) = t₃₄ k₁
    let t₁₃ : Prop := ∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₃₄ k₁
    let t₅ : Prop := t₁₂ ∧ t₂₆ ∧ t₁₃
    let t₃ : Prop := t₁₀ ∧ t₅
    let t₂₁ : Prop := t₃₁ < 2
    let t₄ : Prop := sent < n ∧ t₂₁
    let t₈ : Prop := 0 ≤ bound ∧ n + (-1) * sent + (-1) < bound
    let t₂ : Prop := t₃ ∧ t₄ ∧ t₈
    let t₃₅ : Int := sent % 2
    let t₃₆ : Int → Int := store slot t₃₅ (source sent)
    let t₁₄ : Prop := ∀ k₁ : Int, t₃₂ k₁ → t₃₆ (t₃₃ k₁) = t₃₄ k₁
    let t₁₁ : Prop := t₁₂ ∧ t₁₄ ∧ t₁₃
    let t₉ : Prop := t₁₀ ∧ t₁₁
    let t₇ : Prop := t₉ ∧ t₄ ∧ t₈
    let t₁ : Prop := t₂ → t₇
    let t₂₈ : Int := Evidence.exception (fun k₁ : Int => t₃₂ k₁ → t₃₆ (t₃₃ k₁) = t₃₄ k₁)
    let t₂₂ : Prop := received ≤ t₂₈
    let t₁₈ : Prop := t₂₈ < sent
    let t₁₅ : Prop := t₂₂ ∧ t₁₈
    let t₃₇ : Int := t₂₈ % 2
    let t₃₈ : Int := t₃₆ t₃₇
    let t₃₉ : Int := source t₂₈
    let t₂₇ : Prop := t₃₈ = t₃₉
    let t₆ : Prop := t₁₅ → t₂₇
    let t₄₀ : Int := t₂₈ / 2
    let t₄₁ : Int := sent / 2
    let t₁₆ : Prop := (-1) * t₄₀ + t₄₁ ≤ 0
    let t₁₇ : Prop := t₃₅ = t₃₇
    let t₁₉ : Prop := t₂₈ = 2 * t₄₀ + t₃₇
    let t₂₀ : Prop := sent = 2 * t₄₁ + t₃₅
    let t₄₂ : Int := slot t₃₇
    let t₂₃ : Prop := t₃₈ = t₄₂
    let t₂₄ : Prop := t₄₂ = t₃₉
    let t₂₅ : Prop := t₃₉ < t₃₈
    let t₂₉ : Prop := t₁₅ → t₂₄
    let t₃₀ : Prop := t₃₈ < t₃₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₈ : t₃ := c₃.1
      have c₉ : t₄ := c₃.2.1
      have c₁₄ : t₅ := c₈.2
      have c₂₀ : ¬t₆ := fun h₁ : t₆ =>
        have h₁₄ : ¬t₁₄ := fun h₁₄ : t₁₄ => (fun h₁₀ : t₁₁ => (fun h₇ : t₉ => (fun h₃ : t₇ => c₀ fun _ => h₃ : ¬t₇) ⟨h₇, c₉, (c₃.2.2 : t₈)⟩ : ¬t₉) ⟨(c₈.1 : t₁₀), h₁₀⟩ : ¬t₁₁) ⟨(c₁₄.1 : t₁₂), h₁₄, (c₁₄.2.2 : t₁₃)⟩
        Evidence.excepted h₁₄ h₁
      have c₂₃ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => c₂₀ fun h' => absurd h' h₁
      have c₃₁ (h₁ : t₁₆) (h₂ : t₁₇) : False := linear₄ (c₂₃.2 : t₁₈) h₂ (Evidence.denied fun h₅ : ¬t₁₉ => Evidence.division0 h₅ : t₁₉) (Evidence.denied fun h₆ : ¬t₂₀ => Evidence.division0 h₆ : t₂₀) h₁
      have c₃₃ : ¬t₁₇ := fun h₁ : t₁₇ => linear₅ (c₉.2 : t₂₁) (c₂₃.1 : t₂₂) h₁ (Evidence.denied fun h₆ : ¬t₁₉ => Evidence.division0 h₆ : t₁₉) (Evidence.denied fun h₇ : ¬t₂₀ => Evidence.division0 h₇ : t₂₀) (fun h₈ : t₁₆ => c₃₁ h₈ h₁ : ¬t₁₆)
      have c₃₄ : t₂₃ := (store_miss c₃₃)
      have c₃₈ (h₁ : t₂₄) (h₂ : t₂₅) : False := linear₆ h₂ c₃₄ h₁
      have c₄₀ : False :=
        have h₇ : t₂₄ := ((((c₁₄.2.1 : t₂₆) t₂₈) : t₂₉) c₂₃)
        linear₇ (Evidence.denied fun h₉ : ¬t₃₀ => Evidence.trichotomy (fun h₄ : t₂₇ => c₂₀ fun _ => h₄ : ¬t₂₇) h₉ (fun h₈ : t₂₅ => c₃₈ h₇ h₈ : ¬t₂₅) : t₃₀) c₃₄ h₇
      ?_
    exact c₄₀
  evaluate_from proof'

/-- Step 4 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_136774 (bound n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁))) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 ∧ slot₀ (sent₀ % 2) = source sent₀) ∧
      (0 ≤ bound ∧ n + (-1) * sent₀ + (-1) < bound) →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent₀ < n → sent < n ∧ n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 → (sent < n ∧ sent - received < 2) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 ∧ slot₀ (sent₀ % 2) = source sent₀ →
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧ n - sent ≤ n - sent₀ ∧
      (sent₀ = n → sent = n)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) := by
  refine and_imp.mp ?_
  refine
    let t₁₉ : Int := sent₀ - received₀
    let t₂₀ (k₁ : Int) : Int := k₁ % 2
    let t₂₁ (k₁ : Int) : Int := source k₁
    let t₂₂ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆ : Prop := (0 ≤ t₁₉ ∧ t₁₉ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₂₁ k₁))
    let t₂₃ : Prop := sent₀ < n
    let t₂₄ : Prop := t₁₉ < 2
    let t₇ : Prop := t₂₃ ∧ t₂₄ ∧ slot₀ (sent₀ % 2) = source sent₀
    let t₁₀ : Prop := 0 ≤ bound
    let t₂₅ : Int := n + (-1) * sent₀ + (-1)
    let t₁₁ : Prop := t₂₅ < bound
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₂₆ : Int := sent - received
    let t₁₂ : Prop := (0 ≤ t₂₆ ∧ t₂₆ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received → copy k₁ = t₂₁ k₁))
    let t₂₇ : Prop := sent < n
    let t₂₈ : Int := n + (-1) * sent + (-1)
    let t₂₉ : Prop := t₂₈ ≤ t₂₅
    let t₃₀ : Prop := t₂₆ < 2
    let t₁₆ : Prop := t₂₇ ∧ t₃₀ ∧ slot (sent % 2) = source sent
    let t₁₅ : Prop := t₁₆ ∧ t₂₉
    let t₁₃ : Prop := t₇ → t₁₅
    let t₁₄ : Prop := n - sent ≤ n - sent₀
    let t₉ : Prop := t₁₂ ∧ (t₂₃ → t₂₇ ∧ t₂₉) ∧ (t₂₃ ∧ t₂₄ → (t₂₇ ∧ t₃₀) ∧ t₂₉) ∧ t₁₃ ∧ t₁₄ ∧ (sent₀ = n → sent = n)
    let t₅ : Prop := t₆ → t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₈ : Prop := t₂₈ < bound
    let t₁₇ : Prop := t₁₀ ∧ t₁₈
    let t₃ : Prop := t₁₂ ∧ t₁₆ ∧ t₁₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := h₄.2.2
        have h₉ : t₉ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₈ : ¬t₁₈ := fun h₁₈ : t₁₈ => (fun h₁₇ : t₁₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₉.1 : t₁₂), ((((h₉.2.2.2.1 : t₁₃) (h₄.2.1 : t₇)) : t₁₅).1 : t₁₆), h₁₇⟩ : ¬t₁₇) ⟨(h₈.1 : t₁₀), h₁₈⟩
        linear₃ (h₈.2 : t₁₁) (h₉.2.2.2.2.1 : t₁₄) h₁₈
      ?_
    exact c₁₉
  exact proof'

/-- Step 4 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_489a89 (bound n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n ∧ sent - received < 2) ∧ (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      store slot (sent % 2) (source sent) (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n ∧ sent - received < 2 ∧
      store slot (sent % 2) (source sent) (sent % 2) = source sent) ∧
      (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) →
    (True ∧ (0 ≤ sent - received ∧ sent - received ≤ 2)) ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      store slot (sent % 2) (source sent) (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received < n → received < n ∧ n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧
      (received < sent → received < sent ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧
      (received < sent ∧ copy received = source received →
      (received < sent ∧ copy received = source received) ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧ n - received ≤ n - received ∧
      (received = n → received = n)) := by
  refine and_imp.mp ?_
  refine
    let t₁₀ : Int := sent - received
    let t₈ : Prop := 0 ≤ t₁₀ ∧ t₁₀ ≤ 2
    let t₁₁ : Prop := 0 ≤ received ∧ sent ≤ n
    let t₁₂ (k₁ : Int) : Prop := received ≤ k₁ ∧ k₁ < sent
    let t₁₃ (k₁ : Int) : Int := k₁ % 2
    let t₁₄ (k₁ : Int) : Int := source k₁
    let t₁₅ : Prop := ∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₁₄ k₁
    let t₆ : Prop := t₈ ∧ (t₁₁ ∧ (∀ k₁ : Int, t₁₂ k₁ → slot (t₁₃ k₁) = t₁₄ k₁) ∧ t₁₅)
    let t₁₆ : Prop := sent < n ∧ t₁₀ < 2
    let t₁₇ : Prop := 0 ≤ bound ∧ n + (-1) * sent + (-1) < bound
    let t₄ : Prop := t₆ ∧ t₁₆ ∧ t₁₇
    let t₇ : Prop := t₈ ∧ (t₁₁ ∧ (∀ k₁ : Int, t₁₂ k₁ → store slot (sent % 2) (source sent) (t₁₃ k₁) = t₁₄ k₁) ∧ t₁₅)
    let t₅ : Prop := t₇ ∧ t₁₆ ∧ t₁₇
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := t₆ → t₇
    let t₃ : Prop := t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₂.1 : t₄).1 : t₆).1 : t₈), h₉⟩ : ¬t₉) fun _ => ((h₂.2 : t₅).1 : t₇)
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 5 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_45bbe4 (bound n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) →
    ((0 ≤ sent + 1 - received ∧ sent + 1 - received ≤ 2) ∧
      ((0 ≤ received ∧ sent + 1 ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent + 1 →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (0 ≤ bound ∧ n - (sent + 1) < bound) := by
  refine
    let t₅₉ : Int := sent - received
    let t₄₅ : Prop := 0 ≤ t₅₉
    let t₄₀ : Prop := t₄₅ ∧ t₅₉ ≤ 2
    let t₄₈ : Prop := 0 ≤ received
    let t₄₆ : Prop := t₄₈ ∧ sent ≤ n
    let t₆₀ (k₁ : Int) : Prop := received ≤ k₁
    let t₆₁ (k₁ : Int) : Int := source k₁
    let t₆₂ (k₁ : Int) : Prop := slot (k₁ % 2) = t₆₁ k₁
    let t₁₃ : Prop := ∀ k₁ : Int, t₆₀ k₁ ∧ k₁ < sent → t₆₂ k₁
    let t₄₇ : Prop := ∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₆₁ k₁
    let t₅ : Prop := t₄₆ ∧ t₁₃ ∧ t₄₇
    let t₃ : Prop := t₄₀ ∧ t₅
    let t₄₁ : Prop := sent < n
    let t₄₂ : Prop := t₅₉ < 2
    let t₆₃ : Int := sent % 2
    let t₆₄ : Int := slot t₆₃
    let t₆₅ : Int := source sent
    let t₆ : Prop := t₆₄ = t₆₅
    let t₄ : Prop := t₄₁ ∧ t₄₂ ∧ t₆
    let t₄₃ : Prop := 0 ≤ bound
    let t₄₄ : Prop := n + (-1) * sent + (-1) < bound
    let t₃₉ : Prop := t₄₃ ∧ t₄₄
    let t₂ : Prop := t₃ ∧ t₄ ∧ t₃₉
    let t₆₆ : Int := sent + 1
    let t₆₇ : Int := t₆₆ - received
    let t₅₇ : Prop := 0 ≤ t₆₇
    let t₅₈ : Prop := t₆₇ ≤ 2
    let t₅₆ : Prop := t₅₇ ∧ t₅₈
    let t₅₃ : Prop := t₆₆ ≤ n
    let t₅₄ : Prop := t₄₈ ∧ t₅₃
    let t₅₂ : Prop := ∀ k₁ : Int, t₆₀ k₁ ∧ k₁ < t₆₆ → t₆₂ k₁
    let t₅₅ : Prop := t₅₄ ∧ t₅₂ ∧ t₄₇
    let t₅₁ : Prop := t₅₆ ∧ t₅₅
    let t₄₉ : Prop := n - t₆₆ < bound
    let t₅₀ : Prop := t₄₃ ∧ t₄₉
    let t₃₈ : Prop := t₅₁ ∧ t₅₀
    let t₁ : Prop := t₂ → t₃₈
    let t₁₄ : Int := Evidence.exception (fun k₁ : Int => t₆₀ k₁ ∧ k₁ < t₆₆ → t₆₂ k₁)
    let t₆₈ : Int := source t₁₄
    let t₇ : Prop := t₆₅ = t₆₈
    let t₆₉ : Int := t₁₄ % 2
    let t₇₀ : Int := slot t₆₉
    let t₈ : Prop := t₆₈ < t₇₀
    let t₉ : Prop := t₆₄ = t₇₀
    let t₁₀ : Prop := t₁₄ < sent
    let t₁₁ : Prop := received ≤ t₁₄
    let t₁₂ : Prop := t₇₀ = t₆₈
    let t₁₆ : Prop := t₁₁ ∧ t₁₀
    let t₁₅ : Prop := t₁₆ → t₁₂
    let t₇₁ : Int := sent / 2
    let t₇₂ : Int := t₁₄ / 2
    let t₇₃ : Int := (-1) * t₇₁ + t₇₂
    let t₁₇ : Prop := t₇₃ ≤ 0
    let t₁₈ : Prop := t₆₉ < t₆₃
    let t₁₉ : Prop := sent = 2 * t₇₁ + t₆₃
    let t₂₀ : Prop := t₁₄ = 2 * t₇₂ + t₆₉
    let t₂₁ : Prop := t₁₄ < t₆₆
    let t₂₂ : Prop := (0 : Int) < 2
    let t₂₃ : Prop := t₆₃ < 2
    let t₂₄ : Prop := (2 : Int) = 0
    let t₂₅ : Prop := 0 ≤ t₆₉
    let t₂₆ : Prop := t₇₃ ≤ -1
    let t₂₇ : Prop := t₆₃ < t₆₉
    let t₂₈ : Prop := 0 ≤ t₆₃
    ?_
  refine
    let t₂₉ : Prop := t₆₉ < 2
    let t₃₁ : Prop := t₁₁ ∧ t₂₁
    let t₃₀ : Prop := t₃₁ → t₁₂
    let t₃₂ : Prop := t₆₃ = t₆₉
    let t₃₄ : Prop := sent < t₁₄
    let t₃₅ : Prop := sent = t₁₄
    let t₃₇ : Prop := t₇₀ < t₆₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₈ : t₃ := c₃.1
      have c₉ : t₄ := c₃.2.1
      have c₁₇ : t₅ := c₈.2
      have c₁₈ : t₆ := c₉.2.2
      have c₄₅ (h₁ : t₇) (h₂ : t₈) (h₃ : t₉) : False := linear₈ c₁₈ h₂ h₃ h₁
      have c₅₀ (h₁ : t₁₀) (h₂ : t₁₁) (h₃ : ¬t₁₂) : False := (fun h₇ : t₁₆ => h₃ ((((c₁₇.2.1 : t₁₃) t₁₄) : t₁₅) h₇) : ¬t₁₆) ⟨h₂, h₁⟩
      have c₅₃ (h₁ : t₁₇) (h₂ : ¬t₁₀) (h₃ : t₁₈) : False := linear₉ (Evidence.denied fun h₄ : ¬t₁₉ => Evidence.division0 h₄ : t₁₉) (Evidence.denied fun h₅ : ¬t₂₀ => Evidence.division0 h₅ : t₂₀) h₂ h₃ h₁
      have c₅₅ (h₁ : ¬t₁₇) (h₂ : t₂₁) : False := linear₁₂ (Evidence.denied fun h₅ : ¬t₁₉ => Evidence.division0 h₅ : t₁₉) (Evidence.denied fun h₄ : ¬t₂₃ => Evidence.division2 (Evidence.denied fun h₃ : ¬t₂₂ => linear₁₀ h₃ : t₂₂) h₄ : t₂₃) h₂ (Evidence.denied fun h₆ : ¬t₂₀ => Evidence.division0 h₆ : t₂₀) (Evidence.denied fun h₈ : ¬t₂₅ => Evidence.division1 (fun h₇ : t₂₄ => linear₁₁ h₇ : ¬t₂₄) h₈ : t₂₅) h₁
      have c₅₇ (h₁ : ¬t₂₆) (h₂ : t₂₁) (h₃ : t₂₇) : False := linear₁₃ (Evidence.denied fun h₄ : ¬t₁₉ => Evidence.division0 h₄ : t₁₉) h₂ (Evidence.denied fun h₅ : ¬t₂₀ => Evidence.division0 h₅ : t₂₀) h₃ h₁
      have c₅₉ (h₁ : t₂₆) (h₂ : ¬t₁₀) : False := linear₁₄ (Evidence.denied fun h₅ : ¬t₁₉ => Evidence.division0 h₅ : t₁₉) (Evidence.denied fun h₄ : ¬t₂₈ => Evidence.division1 (fun h₃ : t₂₄ => linear₁₁ h₃ : ¬t₂₄) h₄ : t₂₈) (Evidence.denied fun h₆ : ¬t₂₀ => Evidence.division0 h₆ : t₂₀) (Evidence.denied fun h₈ : ¬t₂₉ => Evidence.division2 (Evidence.denied fun h₇ : ¬t₂₂ => linear₁₀ h₇ : t₂₂) h₈ : t₂₉) h₂ h₁
      have c₆₂ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ =>
        have h₃ : t₃₁ := Evidence.denied fun h₃ : ¬t₃₁ => h₁ fun h' => absurd h' h₃
        have h₄ : ¬t₁₂ := fun h₄ : t₁₂ => h₁ fun _ => h₄
        have h₆ : t₂₁ := h₃.2
        have h₇ : ¬t₁₀ := fun h₇ : t₁₀ => c₅₀ h₇ (h₃.1 : t₁₁) h₄
        have h₁₂ : t₃₂ := Evidence.denied fun h₁₂ : ¬t₃₂ => Evidence.trichotomy h₁₂ (fun h₁₁ : t₂₇ => c₅₇ (fun h₁₀ : t₂₆ => c₅₉ h₁₀ h₇ : ¬t₂₆) h₆ h₁₁ : ¬t₂₇) (fun h₉ : t₁₈ => c₅₃ (Evidence.denied fun h₈ : ¬t₁₇ => c₅₅ h₈ h₆ : t₁₇) h₇ h₉ : ¬t₁₈)
        have h₁₃ : t₉ := Evidence.denied fun h₁₃ : ¬t₉ => Evidence.read (Eq.refl slot) h₁₂ h₁₃
        have h₁₆ : t₇ := Evidence.denied fun h₁₆ : ¬t₇ => Evidence.read (Eq.refl source) (Evidence.denied fun h₁₅ : ¬t₃₅ => Evidence.trichotomy h₁₅ (fun h₁₄ : t₃₄ => linear₁₅ h₆ h₁₄ : ¬t₃₄) h₇ : t₃₅) h₁₆
        linear₁₆ c₁₈ (Evidence.denied fun h₁₈ : ¬t₃₇ => Evidence.trichotomy h₄ h₁₈ (fun h₁₇ : t₈ => c₄₅ h₁₆ h₁₇ h₁₃ : ¬t₈) : t₃₇) h₁₃ h₁₆
      have c₆₈ : False :=
        have h₄ : t₃₉ := c₃.2.2
        have h₁₉ : ¬t₅₁ := fun h₁₉ : t₅₁ => (fun h₂ : t₃₈ => c₀ fun _ => h₂ : ¬t₃₈) ⟨h₁₉, (⟨(h₄.1 : t₄₃), (Evidence.denied fun h₁₇ : ¬t₄₉ => linear₁₇ (h₄.2 : t₄₄) h₁₇ : t₄₉)⟩ : t₅₀)⟩
        have h₂₄ : t₅₅ := ⟨(⟨((c₁₇.1 : t₄₆).1 : t₄₈), (Evidence.denied fun h₂₂ : ¬t₅₃ => linear₁₈ (c₉.1 : t₄₁) h₂₂ : t₅₃)⟩ : t₅₄), (Evidence.denied fun h₂₁ : ¬t₅₂ => Evidence.excepted h₂₁ c₆₂ : t₅₂), (c₁₇.2.2 : t₄₇)⟩
        (fun h₂₅ : t₅₆ => h₁₉ ⟨h₂₅, h₂₄⟩ : ¬t₅₆) ⟨(Evidence.denied fun h₂₆ : ¬t₅₇ => linear₁₉ ((c₈.1 : t₄₀).1 : t₄₅) h₂₆ : t₅₇), (Evidence.denied fun h₂₇ : ¬t₅₈ => linear₂₀ (c₉.2.1 : t₄₂) h₂₇ : t₅₈)⟩
      ?_
    exact c₆₈
  exact proof'

/-- Step 5 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_4cf9a2 (bound n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁))) ∧
      (0 ≤ bound ∧ n - sent₀ < bound) →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent₀ < n → sent < n ∧ n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 → (sent < n ∧ sent - received < 2) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 ∧ slot₀ (sent₀ % 2) = source sent₀ →
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧ n - sent ≤ n - sent₀ ∧
      (sent₀ = n → sent = n)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (0 ≤ bound ∧ n - sent < bound) := by
  refine and_imp.mp ?_
  refine
    let t₁₅ : Int := sent₀ - received₀
    let t₁₆ (k₁ : Int) : Int := k₁ % 2
    let t₁₇ (k₁ : Int) : Int := source k₁
    let t₁₈ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆ : Prop := (0 ≤ t₁₅ ∧ t₁₅ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₁₆ k₁) = t₁₇ k₁) ∧ (∀ k₁ : Int, t₁₈ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₁₇ k₁))
    let t₉ : Prop := 0 ≤ bound
    let t₁₉ : Int := n - sent₀
    let t₁₀ : Prop := t₁₉ < bound
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₂₀ : Int := sent - received
    let t₁₁ : Prop := (0 ≤ t₂₀ ∧ t₂₀ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₁₆ k₁) = t₁₇ k₁) ∧ (∀ k₁ : Int, t₁₈ k₁ ∧ k₁ < received → copy k₁ = t₁₇ k₁))
    let t₂₁ : Prop := sent₀ < n
    let t₂₂ : Prop := sent < n
    let t₂₃ : Prop := n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)
    let t₂₄ : Prop := t₁₅ < 2
    let t₂₅ : Prop := t₂₀ < 2
    let t₂₆ : Int := n - sent
    let t₁₂ : Prop := t₂₆ ≤ t₁₉
    let t₈ : Prop := t₁₁ ∧ (t₂₁ → t₂₂ ∧ t₂₃) ∧ (t₂₁ ∧ t₂₄ → (t₂₂ ∧ t₂₅) ∧ t₂₃) ∧ (t₂₁ ∧ t₂₄ ∧ slot₀ (sent₀ % 2) = source sent₀ → (t₂₂ ∧ t₂₅ ∧ slot (sent % 2) = source sent) ∧ t₂₃) ∧ t₁₂ ∧ (sent₀ = n → sent = n)
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₄ : Prop := t₂₆ < bound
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
        linear₂₁ (h₇.2 : t₁₀) (h₈.2.2.2.2.1 : t₁₂) (fun h₁₄ : t₁₄ => (fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₁₁), h₁₃⟩ : ¬t₁₃) ⟨(h₇.1 : t₉), h₁₄⟩ : ¬t₁₄)
      ?_
    exact c₁₅
  exact proof'

/-- Step 5 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_faa1f8 (bound n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound) →
    ((0 ≤ sent + 1 - received ∧ sent + 1 - received ≤ 2) ∧
      ((0 ≤ received ∧ sent + 1 ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent + 1 →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (0 ≤ bound ∧ n - (sent + 1) < bound) →
    (True ∧ (0 ≤ sent + 1 - received ∧ sent + 1 - received ≤ 2)) ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
      ((0 ≤ sent + 1 - received ∧ sent + 1 - received ≤ 2) ∧
      ((0 ≤ received ∧ sent + 1 ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent + 1 →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received < n → received < n ∧ n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧
      (received < sent → received < sent + 1 ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧
      (received < sent ∧ copy received = source received →
      (received < sent + 1 ∧ copy received = source received) ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧ n - received ≤ n - received ∧
      (received = n → received = n)) := by
  refine and_imp.mp ?_
  refine
    let t₁₉ : Int := sent - received
    let t₇ : Prop := 0 ≤ t₁₉
    let t₆ : Prop := t₇ ∧ t₁₉ ≤ 2
    let t₂₀ : Prop := 0 ≤ received
    let t₂₁ (k₁ : Int) : Prop := received ≤ k₁
    let t₂₂ (k₁ : Int) : Int := source k₁
    let t₂₃ (k₁ : Int) : Prop := slot (k₁ % 2) = t₂₂ k₁
    let t₂₄ : Prop := ∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₂₂ k₁
    let t₅ : Prop := t₆ ∧ ((t₂₀ ∧ sent ≤ n) ∧ (∀ k₁ : Int, t₂₁ k₁ ∧ k₁ < sent → t₂₃ k₁) ∧ t₂₄)
    let t₂₅ : Prop := 0 ≤ bound
    let t₄ : Prop := t₅ ∧ (sent < n ∧ t₁₉ < 2 ∧ slot (sent % 2) = source sent) ∧ (t₂₅ ∧ n + (-1) * sent + (-1) < bound)
    let t₂₆ : Int := sent + 1
    let t₂₇ : Int := t₂₆ - received
    let t₁₅ : Prop := 0 ≤ t₂₇ ∧ t₂₇ ≤ 2
    let t₁₄ : Prop := t₁₅ ∧ ((t₂₀ ∧ t₂₆ ≤ n) ∧ (∀ k₁ : Int, t₂₁ k₁ ∧ k₁ < t₂₆ → t₂₃ k₁) ∧ t₂₄)
    let t₁₃ : Prop := t₁₄ ∧ (t₂₅ ∧ n - t₂₆ < bound)
    let t₂ : Prop := t₄ ∧ t₁₃
    let t₂₈ : Prop := received < sent
    let t₃ : Prop := received < t₂₆
    let t₁₈ : Prop := t₂₈ → t₃
    let t₁₁ : Prop := copy received = source received
    let t₉ : Prop := t₂₈ ∧ t₁₁
    let t₁₀ : Prop := t₃ ∧ t₁₁
    let t₈ : Prop := t₉ → t₁₀
    let t₁₇ : Prop := t₁₄ ∧ t₁₈ ∧ t₈
    let t₁₆ : Prop := t₅ → t₁₇
    let t₁₂ : Prop := t₁₅ ∧ t₁₆
    let t₁ : Prop := t₂ → t₁₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₉ : t₃ := Evidence.denied fun h₁ : ¬t₃ => linear₂₂ ((((c₃.1 : t₄).1 : t₅).1 : t₆).1 : t₇) h₁
      have c₂₀ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₄ : t₁₀ => h₁ fun _ => h₄ : ¬t₁₀) ⟨c₁₉, ((Evidence.denied fun h₃ : ¬t₉ => h₁ fun h' => absurd h' h₃ : t₉).2 : t₁₁)⟩
      have c₂₂ : False :=
        have h₅ : t₁₄ := (c₃.2 : t₁₃).1
        have h₁₀ : ¬t₁₈ := fun h₁₀ : t₁₈ => (fun h₈ : t₁₇ => (fun h₇ : t₁₆ => (fun h₂ : t₁₂ => c₀ fun _ => h₂ : ¬t₁₂) ⟨(h₅.1 : t₁₅), h₇⟩ : ¬t₁₆) fun _ => h₈ : ¬t₁₇) ⟨h₅, h₁₀, c₂₀⟩
        h₁₀ fun _ => c₁₉
      ?_
    exact c₂₂
  evaluate_from proof'

/-- Step 9 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_fc1785 (n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ ¬(sent < n) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent = n := by
  refine
    let t₁₁ : Int := sent - received
    let t₁₀ : Prop := sent ≤ n
    let t₉ : Prop := 0 ≤ received ∧ t₁₀
    let t₁₂ (k₁ : Int) : Int := source k₁
    let t₇ : Prop := t₉ ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₂ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₁₂ k₁)
    let t₄ : Prop := (0 ≤ t₁₁ ∧ t₁₁ ≤ 2) ∧ t₇
    let t₅ : Prop := sent < n
    let t₂ : Prop := t₄ ∧ ¬t₅
    let t₆ : Prop := sent = n
    let t₃ : Prop := t₄ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₈ : Prop := n < sent
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := Evidence.denied fun h₈ : ¬t₈ => Evidence.trichotomy (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₄, h₆⟩ : ¬t₆) (fun h₅ : t₅ => (not_not_intro h₅) h₂.2 : ¬t₅) h₈
        linear₂₃ h₈ (((h₄.2 : t₇).1 : t₉).2 : t₁₀)
      ?_
    exact c₁₁
  exact proof'

/-- Step 9 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_66c9dd (n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁))) ∧ sent₀ = n →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent₀ < n → sent < n ∧ n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 → (sent < n ∧ sent - received < 2) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 ∧ slot₀ (sent₀ % 2) = source sent₀ →
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧ n - sent ≤ n - sent₀ ∧
      (sent₀ = n → sent = n)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent = n := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := sent₀ - received₀
    let t₁₃ (k₁ : Int) : Int := k₁ % 2
    let t₁₄ (k₁ : Int) : Int := source k₁
    let t₁₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆ : Prop := (0 ≤ t₁₂ ∧ t₁₂ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₁₃ k₁) = t₁₄ k₁) ∧ (∀ k₁ : Int, t₁₅ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₁₄ k₁))
    let t₇ : Prop := sent₀ = n
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₆ : Int := sent - received
    let t₉ : Prop := (0 ≤ t₁₆ ∧ t₁₆ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₁₃ k₁) = t₁₄ k₁) ∧ (∀ k₁ : Int, t₁₅ k₁ ∧ k₁ < received → copy k₁ = t₁₄ k₁))
    let t₁₇ : Prop := sent₀ < n
    let t₁₈ : Prop := sent < n
    let t₁₉ : Prop := n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)
    let t₂₀ : Prop := t₁₂ < 2
    let t₂₁ : Prop := t₁₆ < 2
    let t₁₁ : Prop := sent = n
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₇ → t₁₈ ∧ t₁₉) ∧ (t₁₇ ∧ t₂₀ → (t₁₈ ∧ t₂₁) ∧ t₁₉) ∧ (t₁₇ ∧ t₂₀ ∧ slot₀ (sent₀ % 2) = source sent₀ → (t₁₈ ∧ t₂₁ ∧ slot (sent % 2) = source sent) ∧ t₁₉) ∧ n - sent ≤ n - sent₀ ∧ t₁₀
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.2.2 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 9 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_e2666d (n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ ¬(sent < n) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent = n →
    (True ∧ (0 ≤ sent - received ∧ sent - received ≤ 2)) ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received < n → received < n ∧ n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧
      (received < sent → received < sent ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧
      (received < sent ∧ copy received = source received →
      (received < sent ∧ copy received = source received) ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received + (-1)) ∧ n - received ≤ n - received ∧
      (received = n → received = n)) := by
  refine and_imp.mp ?_
  refine
    let t₆ : Int := sent - received
    let t₃ : Prop := 0 ≤ t₆ ∧ t₆ ≤ 2
    let t₇ (k₁ : Int) : Int := source k₁
    let t₅ : Prop := t₃ ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₇ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₇ k₁))
    let t₄ : Prop := t₅ ∧ ¬(sent < n)
    let t₂ : Prop := t₄ ∧ (t₅ ∧ sent = n)
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).1 : t₅).1
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 11 (consequence): the process is enabled after its first step. -/
theorem ring_buffer_consequence_enabled_44a5a6 (bound n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ (k₁ : Int) : Int := source k₁;
    let s₃ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = s₂ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = s₂ k₁));
    let s₄ : Prop := sent < n;
    let s₅ : Prop := True ∧ True;
    let s₆ : Prop := s₁ < 2;
    let s₇ : Prop := s₆ ∧ True;
    let s₈ : Prop := s₄ ∧ s₆;
    let s₉ : Prop := s₄ ∧ s₆ ∧ slot (sent % 2) = source sent;
    let s₁₀ : Prop := 0 ≤ bound ∧ n + (-1) * sent + (-1) < bound;
    True ∧ (s₃ ∧ s₄ ∧ s₅ → s₇) ∧
      (True ∧ (s₃ ∧ s₈ ∧ s₅ → True) ∧ (True ∧ (s₃ ∧ s₉ ∧ s₅ → True) ∧ True)) →
    True ∧ (s₃ ∧ s₄ ∧ s₁₀ → s₇) ∧
      (True ∧ (s₃ ∧ s₈ ∧ s₁₀ → True) ∧ (True ∧ (s₃ ∧ s₉ ∧ s₁₀ → True) ∧ True)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀
  refine
    let t₉ : Int := sent - received
    let t₁₀ (k₁ : Int) : Int := source k₁
    let t₇ : Prop := (0 ≤ t₉ ∧ t₉ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₀ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₁₀ k₁))
    let t₈ : Prop := sent < n
    let t₆ : Prop := t₇ ∧ t₈
    let t₅ : Prop := t₉ < 2
    let t₂ : Prop := t₆ → t₅
    let t₄ : Prop := t₇ ∧ t₈ ∧ (0 ≤ bound ∧ n + (-1) * sent + (-1) < bound)
    let t₃ : Prop := t₄ → t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₃ : ¬t₃ := fun h₃ : t₃ => c₀ fun _ => h₃
        have h₄ : t₄ := Evidence.denied fun h₄ : ¬t₄ => h₃ fun h' => absurd h' h₄
        (fun h₆ : t₆ => (fun h₅ : t₅ => h₃ fun _ => h₅ : ¬t₅) ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂) h₆) : ¬t₆) ⟨(h₄.1 : t₇), (h₄.2.1 : t₈)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 13 (consequence): the process is enabled before its first step. -/
theorem ring_buffer_consequence_enabled_first_306259 (n received sent : Int) (copy slot source : Int → Int) :
    (0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
      (sent < n ∧ True) ∨ (¬(sent < n) ∧ True)) →
    (sent < n ∧ True) ∨ (¬(sent < n) ∧ True) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Int := sent - received
    let t₅ (k₁ : Int) : Int := source k₁
    let t₆ : Prop := (0 ≤ t₄ ∧ t₄ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₅ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₅ k₁))
    let t₃ : Prop := sent < n
    let t₂ : Prop := t₃ ∨ ¬t₃
    let t₁ : Prop := t₆ ∧ (t₆ → t₂) → t₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False :=
        have h₂ : ¬t₂ := fun h₂ : t₂ => c₀ fun _ => h₂
        h₂ (Or.inr (fun h₃ : t₃ => h₂ (Or.inl h₃) : ¬t₃))
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 14 (wait): the rely keeps the precondition. -/
theorem ring_buffer_wait_stable_879c72 (n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    (0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent₀ < n → sent < n ∧ n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 → (sent < n ∧ sent - received < 2) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧
      (sent₀ < n ∧ sent₀ - received₀ < 2 ∧ slot₀ (sent₀ % 2) = source sent₀ →
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)) ∧ n - sent ≤ n - sent₀ ∧
      (sent₀ = n → sent = n)) →
    (0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Int := sent₀ - received₀
    let t₈ (k₁ : Int) : Int := k₁ % 2
    let t₉ (k₁ : Int) : Int := source k₁
    let t₁₀ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₄ : Prop := (0 ≤ t₇ ∧ t₇ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₈ k₁) = t₉ k₁) ∧ (∀ k₁ : Int, t₁₀ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₉ k₁))
    let t₁₁ : Int := sent - received
    let t₃ : Prop := (0 ≤ t₁₁ ∧ t₁₁ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₈ k₁) = t₉ k₁) ∧ (∀ k₁ : Int, t₁₀ k₁ ∧ k₁ < received → copy k₁ = t₉ k₁))
    let t₁₂ : Prop := sent₀ < n
    let t₁₃ : Prop := sent < n
    let t₁₄ : Prop := n + (-1) * sent + (-1) ≤ n + (-1) * sent₀ + (-1)
    let t₁₅ : Prop := t₇ < 2
    let t₁₆ : Prop := t₁₁ < 2
    let t₆ : Prop := t₃ ∧ (t₁₂ → t₁₃ ∧ t₁₄) ∧ (t₁₂ ∧ t₁₅ → (t₁₃ ∧ t₁₆) ∧ t₁₄) ∧ (t₁₂ ∧ t₁₅ ∧ slot₀ (sent₀ % 2) = source sent₀ → (t₁₃ ∧ t₁₆ ∧ slot (sent % 2) = source sent) ∧ t₁₄) ∧ n - sent ≤ n - sent₀ ∧ (sent₀ = n → sent = n)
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

/-- Step 15 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_501aa9 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ n - received = bound_1) ∧
      received < n →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received < n ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1) := by
  refine
    let t₁₁ : Int := sent - received
    let t₁₂ (k₁ : Int) : Int := source k₁
    let t₆ : Prop := (0 ≤ t₁₁ ∧ t₁₁ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₂ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₁₂ k₁))
    let t₇ : Prop := n - received = bound_1
    let t₄ : Prop := t₆ ∧ t₇
    let t₅ : Prop := received < n
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₀ : Prop := 0 ≤ bound_1
    let t₉ : Prop := n + (-1) * received + (-1) < bound_1
    let t₈ : Prop := t₁₀ ∧ t₉
    let t₃ : Prop := t₆ ∧ t₅ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₇ : t₇ := h₄.2
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), h₅, h₈⟩ : ¬t₈) ⟨h₁₀, (Evidence.denied fun h₉ : ¬t₉ => linear₁ h₇ h₉ : t₉)⟩
        linear₂ h₅ h₇ h₁₀
      ?_
    exact c₁₁
  exact proof'

/-- Step 15 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_d99cba (bound_1 n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁))) ∧ received₀ < n ∧
      (0 ≤ bound_1 ∧ n + (-1) * received₀ + (-1) < bound_1) →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received₀ < n → received < n ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ → received < sent ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ ∧ copy₀ received₀ = source received₀ →
      (received < sent ∧ copy received = source received) ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧ n - received ≤ n - received₀ ∧
      (received₀ = n → received = n)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received < n ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1) := by
  refine and_imp.mp ?_
  refine
    let t₁₉ : Int := sent₀ - received₀
    let t₂₀ (k₁ : Int) : Int := k₁ % 2
    let t₂₁ (k₁ : Int) : Int := source k₁
    let t₂₂ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆ : Prop := (0 ≤ t₁₉ ∧ t₁₉ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₂₁ k₁))
    let t₇ : Prop := received₀ < n
    let t₁₀ : Prop := 0 ≤ bound_1
    let t₂₃ : Int := n + (-1) * received₀ + (-1)
    let t₁₁ : Prop := t₂₃ < bound_1
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₂₄ : Int := sent - received
    let t₁₂ : Prop := (0 ≤ t₂₄ ∧ t₂₄ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received → copy k₁ = t₂₁ k₁))
    let t₁₆ : Prop := received < n
    let t₂₅ : Int := n + (-1) * received + (-1)
    let t₂₆ : Prop := t₂₅ ≤ t₂₃
    let t₁₅ : Prop := t₁₆ ∧ t₂₆
    let t₁₃ : Prop := t₇ → t₁₅
    let t₂₇ : Prop := received₀ < sent₀
    let t₂₈ : Prop := received < sent
    let t₁₄ : Prop := n - received ≤ n - received₀
    let t₉ : Prop := t₁₂ ∧ t₁₃ ∧ (t₂₇ → t₂₈ ∧ t₂₆) ∧ (t₂₇ ∧ copy₀ received₀ = source received₀ → (t₂₈ ∧ copy received = source received) ∧ t₂₆) ∧ t₁₄ ∧ (received₀ = n → received = n)
    let t₅ : Prop := t₆ → t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₈ : Prop := t₂₅ < bound_1
    let t₁₇ : Prop := t₁₀ ∧ t₁₈
    let t₃ : Prop := t₁₂ ∧ t₁₆ ∧ t₁₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := h₄.2.2
        have h₉ : t₉ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₈ : ¬t₁₈ := fun h₁₈ : t₁₈ => (fun h₁₇ : t₁₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₉.1 : t₁₂), ((((h₉.2.1 : t₁₃) (h₄.2.1 : t₇)) : t₁₅).1 : t₁₆), h₁₇⟩ : ¬t₁₇) ⟨(h₈.1 : t₁₀), h₁₈⟩
        linear₃ (h₈.2 : t₁₁) (h₉.2.2.2.2.1 : t₁₄) h₁₈
      ?_
    exact c₁₉
  exact proof'

/-- Step 15 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_031a38 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ n - received = bound_1) ∧
      received < n →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received < n ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1) →
    (True ∧ (0 ≤ sent - received ∧ sent - received ≤ 2)) ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n → sent < n ∧ n + (-1) * sent + (-1) ≤ n + (-1) * sent + (-1)) ∧
      (sent < n ∧ sent - received < 2 → (sent < n ∧ sent - received < 2) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent + (-1)) ∧
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent →
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent + (-1)) ∧ n - sent ≤ n - sent ∧
      (sent = n → sent = n)) := by
  refine and_imp.mp ?_
  refine
    let t₆ : Int := sent - received
    let t₃ : Prop := 0 ≤ t₆ ∧ t₆ ≤ 2
    let t₇ (k₁ : Int) : Int := source k₁
    let t₅ : Prop := t₃ ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₇ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₇ k₁))
    let t₈ : Prop := received < n
    let t₄ : Prop := t₅ ∧ t₈ ∧ (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1)
    let t₂ : Prop := ((t₅ ∧ n - received = bound_1) ∧ t₈) ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 17 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_1c1ae1 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received < n ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1)) ∧ received < sent →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received < sent ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1) := by
  refine
    let t₈ : Int := sent - received
    let t₉ (k₁ : Int) : Int := source k₁
    let t₆ : Prop := (0 ≤ t₈ ∧ t₈ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₉ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₉ k₁))
    let t₇ : Prop := 0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1
    let t₄ : Prop := t₆ ∧ received < n ∧ t₇
    let t₅ : Prop := received < sent
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₆ ∧ t₅ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₆), (h₂.2 : t₅), (h₄.2.2 : t₇)⟩
      ?_
    exact c₈
  exact proof'

/-- Step 17 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_e864f4 (bound_1 n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁))) ∧ received₀ < sent₀ ∧
      (0 ≤ bound_1 ∧ n + (-1) * received₀ + (-1) < bound_1) →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received₀ < n → received < n ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ → received < sent ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ ∧ copy₀ received₀ = source received₀ →
      (received < sent ∧ copy received = source received) ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧ n - received ≤ n - received₀ ∧
      (received₀ = n → received = n)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received < sent ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1) := by
  refine and_imp.mp ?_
  refine
    let t₁₉ : Int := sent₀ - received₀
    let t₂₀ (k₁ : Int) : Int := k₁ % 2
    let t₂₁ (k₁ : Int) : Int := source k₁
    let t₂₂ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆ : Prop := (0 ≤ t₁₉ ∧ t₁₉ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₂₁ k₁))
    let t₇ : Prop := received₀ < sent₀
    let t₁₀ : Prop := 0 ≤ bound_1
    let t₂₃ : Int := n + (-1) * received₀ + (-1)
    let t₁₁ : Prop := t₂₃ < bound_1
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₂₄ : Int := sent - received
    let t₁₂ : Prop := (0 ≤ t₂₄ ∧ t₂₄ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received → copy k₁ = t₂₁ k₁))
    let t₂₅ : Int := n + (-1) * received + (-1)
    let t₂₆ : Prop := t₂₅ ≤ t₂₃
    let t₁₆ : Prop := received < sent
    let t₁₅ : Prop := t₁₆ ∧ t₂₆
    let t₁₃ : Prop := t₇ → t₁₅
    let t₁₄ : Prop := n - received ≤ n - received₀
    let t₉ : Prop := t₁₂ ∧ (received₀ < n → received < n ∧ t₂₆) ∧ t₁₃ ∧ (t₇ ∧ copy₀ received₀ = source received₀ → (t₁₆ ∧ copy received = source received) ∧ t₂₆) ∧ t₁₄ ∧ (received₀ = n → received = n)
    let t₅ : Prop := t₆ → t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₈ : Prop := t₂₅ < bound_1
    let t₁₇ : Prop := t₁₀ ∧ t₁₈
    let t₃ : Prop := t₁₂ ∧ t₁₆ ∧ t₁₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := h₄.2.2
        have h₉ : t₉ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₈ : ¬t₁₈ := fun h₁₈ : t₁₈ => (fun h₁₇ : t₁₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₉.1 : t₁₂), ((((h₉.2.2.1 : t₁₃) (h₄.2.1 : t₇)) : t₁₅).1 : t₁₆), h₁₇⟩ : ¬t₁₇) ⟨(h₈.1 : t₁₀), h₁₈⟩
        linear₃ (h₈.2 : t₁₁) (h₉.2.2.2.2.1 : t₁₄) h₁₈
      ?_
    exact c₁₉
  exact proof'

/-- Step 17 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_4a4cc0 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received < n ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1)) ∧ received < sent →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received < sent ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1) →
    (True ∧ (0 ≤ sent - received ∧ sent - received ≤ 2)) ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n → sent < n ∧ n + (-1) * sent + (-1) ≤ n + (-1) * sent + (-1)) ∧
      (sent < n ∧ sent - received < 2 → (sent < n ∧ sent - received < 2) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent + (-1)) ∧
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent →
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent + (-1)) ∧ n - sent ≤ n - sent ∧
      (sent = n → sent = n)) := by
  refine and_imp.mp ?_
  refine
    let t₆ : Int := sent - received
    let t₃ : Prop := 0 ≤ t₆ ∧ t₆ ≤ 2
    let t₇ (k₁ : Int) : Int := source k₁
    let t₅ : Prop := t₃ ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₇ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₇ k₁))
    let t₈ : Prop := 0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1
    let t₉ : Prop := received < sent
    let t₄ : Prop := t₅ ∧ t₉ ∧ t₈
    let t₂ : Prop := ((t₅ ∧ received < n ∧ t₈) ∧ t₉) ∧ t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 19 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_9816eb (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received < sent ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → store copy received (slot (received % 2)) k₁ = source k₁))) ∧
      (received < sent ∧ store copy received (slot (received % 2)) received = source received) ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1) := by
  refine
    let t₃₂ : Int := sent - received
    let t₁₀ : Prop := 0 ≤ t₃₂ ∧ t₃₂ ≤ 2
    let t₁₁ : Prop := 0 ≤ received ∧ sent ≤ n
    let t₃₃ (k₁ : Int) : Int := source k₁
    let t₁₂ : Prop := ∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₃₃ k₁
    let t₃₄ (k₁ : Int) : Prop := 0 ≤ k₁ ∧ k₁ < received
    let t₅ : Prop := ∀ k₁ : Int, t₃₄ k₁ → copy k₁ = t₃₃ k₁
    let t₄ : Prop := t₁₁ ∧ t₁₂ ∧ t₅
    let t₃ : Prop := t₁₀ ∧ t₄
    let t₈ : Prop := received < sent
    let t₉ : Prop := 0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1
    let t₂ : Prop := t₃ ∧ t₈ ∧ t₉
    let t₃₅ : Int := slot (received % 2)
    let t₃₆ : Int → Int := store copy received t₃₅
    let t₂₁ : Prop := ∀ k₁ : Int, t₃₄ k₁ → t₃₆ k₁ = t₃₃ k₁
    let t₂₀ : Prop := t₁₁ ∧ t₁₂ ∧ t₂₁
    let t₁₉ : Prop := t₁₀ ∧ t₂₀
    let t₁₇ : Prop := t₃₅ = source received
    let t₁₈ : Prop := t₈ ∧ t₁₇
    let t₇ : Prop := t₁₉ ∧ t₁₈ ∧ t₉
    let t₁ : Prop := t₂ → t₇
    let t₂₇ : Int := Evidence.exception (fun k₁ : Int => t₃₄ k₁ → t₃₆ k₁ = t₃₃ k₁)
    let t₂₄ : Prop := t₂₇ < received
    let t₂₂ : Prop := 0 ≤ t₂₇ ∧ t₂₄
    let t₃₇ : Int := t₃₆ t₂₇
    let t₃₈ : Int := source t₂₇
    let t₃₀ : Prop := t₃₇ = t₃₈
    let t₆ : Prop := t₂₂ → t₃₀
    let t₁₃ : Prop := received ≤ received
    let t₁₄ : Prop := t₁₃ ∧ t₈
    let t₁₆ : Prop := t₁₄ → t₁₇
    let t₃₉ : Int := copy t₂₇
    let t₂₃ : Prop := t₃₇ = t₃₉
    let t₂₅ : Prop := received = t₂₇
    let t₂₆ : Prop := t₃₈ < t₃₇
    let t₂₉ : Prop := t₃₉ = t₃₈
    let t₂₈ : Prop := t₂₂ → t₂₉
    let t₃₁ : Prop := t₃₇ < t₃₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₈ : t₃ := c₃.1
      have c₁₁ : t₄ := c₈.2
      have c₁₅ : t₅ := c₁₁.2.2
      have c₂₄ : ¬t₆ := fun h₁ : t₆ =>
        have h₅ : t₈ := c₃.2.1
        have h₁₁ : t₁₂ := c₁₁.2.1
        have h₁₇ : ¬t₁₉ := fun h₁₇ : t₁₉ => (fun h₃ : t₇ => c₀ fun _ => h₃ : ¬t₇) ⟨h₁₇, (⟨h₅, ((((h₁₁ received) : t₁₆) (⟨(Evidence.denied fun h₁₂ : ¬t₁₃ => linear₂₄ h₁₂ : t₁₃), h₅⟩ : t₁₄)) : t₁₇)⟩ : t₁₈), (c₃.2.2 : t₉)⟩
        Evidence.excepted (fun h₁₉ : t₂₁ => (fun h₁₈ : t₂₀ => h₁₇ ⟨(c₈.1 : t₁₀), h₁₈⟩ : ¬t₂₀) ⟨(c₁₁.1 : t₁₁), h₁₁, h₁₉⟩ : ¬t₂₁) h₁
      have c₂₇ : t₂₂ := Evidence.denied fun h₁ : ¬t₂₂ => c₂₄ fun h' => absurd h' h₁
      have c₃₂ : t₂₃ := (store_miss (fun h₄ : t₂₅ => linear₂₅ (c₂₇.2 : t₂₄) h₄ : ¬t₂₅))
      have c₃₆ : ¬t₂₆ := fun h₁ : t₂₆ => linear₆ h₁ c₃₂ ((((c₁₅ t₂₇) : t₂₈) c₂₇) : t₂₉)
      have c₃₈ : False :=
        have h₈ : ¬t₂₈ := fun h₈ : t₂₈ => (fun h₆ : t₂₉ => linear₇ (Evidence.denied fun h₄ : ¬t₃₁ => Evidence.trichotomy (fun h₂ : t₃₀ => c₂₄ fun _ => h₂ : ¬t₃₀) h₄ c₃₆ : t₃₁) c₃₂ h₆ : ¬t₂₉) (h₈ c₂₇)
        h₈ (c₁₅ t₂₇)
      ?_
    exact c₃₈
  evaluate_from proof'

/-- Step 19 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_4798bb (bound_1 n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁))) ∧
      (received₀ < sent₀ ∧ copy₀ received₀ = source received₀) ∧
      (0 ≤ bound_1 ∧ n + (-1) * received₀ + (-1) < bound_1) →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received₀ < n → received < n ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ → received < sent ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ ∧ copy₀ received₀ = source received₀ →
      (received < sent ∧ copy received = source received) ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧ n - received ≤ n - received₀ ∧
      (received₀ = n → received = n)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received < sent ∧ copy received = source received) ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1) := by
  refine and_imp.mp ?_
  refine
    let t₁₉ : Int := sent₀ - received₀
    let t₂₀ (k₁ : Int) : Int := k₁ % 2
    let t₂₁ (k₁ : Int) : Int := source k₁
    let t₂₂ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆ : Prop := (0 ≤ t₁₉ ∧ t₁₉ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₂₁ k₁))
    let t₂₃ : Prop := received₀ < sent₀
    let t₇ : Prop := t₂₃ ∧ copy₀ received₀ = source received₀
    let t₁₀ : Prop := 0 ≤ bound_1
    let t₂₄ : Int := n + (-1) * received₀ + (-1)
    let t₁₁ : Prop := t₂₄ < bound_1
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₂₅ : Int := sent - received
    let t₁₂ : Prop := (0 ≤ t₂₅ ∧ t₂₅ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₂₀ k₁) = t₂₁ k₁) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received → copy k₁ = t₂₁ k₁))
    let t₂₆ : Int := n + (-1) * received + (-1)
    let t₂₇ : Prop := t₂₆ ≤ t₂₄
    let t₂₈ : Prop := received < sent
    let t₁₆ : Prop := t₂₈ ∧ copy received = source received
    let t₁₅ : Prop := t₁₆ ∧ t₂₇
    let t₁₃ : Prop := t₇ → t₁₅
    let t₁₄ : Prop := n - received ≤ n - received₀
    let t₉ : Prop := t₁₂ ∧ (received₀ < n → received < n ∧ t₂₇) ∧ (t₂₃ → t₂₈ ∧ t₂₇) ∧ t₁₃ ∧ t₁₄ ∧ (received₀ = n → received = n)
    let t₅ : Prop := t₆ → t₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₈ : Prop := t₂₆ < bound_1
    let t₁₇ : Prop := t₁₀ ∧ t₁₈
    let t₃ : Prop := t₁₂ ∧ t₁₆ ∧ t₁₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := h₄.2.2
        have h₉ : t₉ := ((h₂.2 : t₅) (h₄.1 : t₆))
        have h₁₈ : ¬t₁₈ := fun h₁₈ : t₁₈ => (fun h₁₇ : t₁₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₉.1 : t₁₂), ((((h₉.2.2.2.1 : t₁₃) (h₄.2.1 : t₇)) : t₁₅).1 : t₁₆), h₁₇⟩ : ¬t₁₇) ⟨(h₈.1 : t₁₀), h₁₈⟩
        linear₃ (h₈.2 : t₁₁) (h₉.2.2.2.2.1 : t₁₄) h₁₈
      ?_
    exact c₁₉
  exact proof'

/-- Step 19 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_178c57 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := 0 ≤ s₁ ∧ s₁ ≤ 2;
    let s₃ : Prop := 0 ≤ received ∧ sent ≤ n;
    let s₄ (k₁ : Int) : Int := source k₁;
    let s₅ : Prop := ∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = s₄ k₁;
    let s₆ (k₁ : Int) : Prop := 0 ≤ k₁ ∧ k₁ < received;
    let s₇ : Prop := s₂ ∧ (s₃ ∧ s₅ ∧ (∀ k₁ : Int, s₆ k₁ → copy k₁ = s₄ k₁));
    let s₈ : Prop := received < sent;
    let s₉ : Prop := 0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1;
    let s₁₀ : Int → Int := store copy received (slot (received % 2));
    let s₁₁ : Prop := s₂ ∧ (s₃ ∧ s₅ ∧ (∀ k₁ : Int, s₆ k₁ → s₁₀ k₁ = s₄ k₁));
    let s₁₂ : Prop := sent < n;
    let s₁₃ : Int := n + (-1) * sent + (-1);
    let s₁₄ : Prop := s₁₃ ≤ s₁₃;
    let s₁₅ : Prop := s₁ < 2;
    let s₁₆ : Prop := s₁₂ ∧ s₁₅;
    let s₁₇ : Prop := s₁₂ ∧ s₁₅ ∧ slot (sent % 2) = source sent;
    let s₁₈ : Int := n - sent;
    let s₁₉ : Prop := sent = n;
    s₇ ∧ s₈ ∧ s₉ →
    s₁₁ ∧ (s₈ ∧ s₁₀ received = source received) ∧ s₉ →
    (True ∧ s₂) ∧
      (s₇ → s₁₁ ∧ (s₁₂ → s₁₂ ∧ s₁₄) ∧ (s₁₆ → s₁₆ ∧ s₁₄) ∧ (s₁₇ → s₁₇ ∧ s₁₄) ∧ s₁₈ ≤ s₁₈ ∧
      (s₁₉ → s₁₉)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉
  refine and_imp.mp ?_
  refine
    let t₁₀ : Int := sent - received
    let t₈ : Prop := 0 ≤ t₁₀ ∧ t₁₀ ≤ 2
    let t₁₁ : Prop := 0 ≤ received ∧ sent ≤ n
    let t₁₂ (k₁ : Int) : Int := source k₁
    let t₁₃ : Prop := ∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₂ k₁
    let t₁₄ (k₁ : Int) : Prop := 0 ≤ k₁ ∧ k₁ < received
    let t₆ : Prop := t₈ ∧ (t₁₁ ∧ t₁₃ ∧ (∀ k₁ : Int, t₁₄ k₁ → copy k₁ = t₁₂ k₁))
    let t₁₅ : Prop := received < sent
    let t₁₆ : Prop := 0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1
    let t₄ : Prop := t₆ ∧ t₁₅ ∧ t₁₆
    let t₁₇ : Int := slot (received % 2)
    let t₇ : Prop := t₈ ∧ (t₁₁ ∧ t₁₃ ∧ (∀ k₁ : Int, t₁₄ k₁ → store copy received t₁₇ k₁ = t₁₂ k₁))
    let t₅ : Prop := t₇ ∧ (t₁₅ ∧ t₁₇ = source received) ∧ t₁₆
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := t₆ → t₇
    let t₃ : Prop := t₈ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₂.1 : t₄).1 : t₆).1 : t₈), h₉⟩ : ¬t₉) fun _ => ((h₂.2 : t₅).1 : t₇)
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 20 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_387a75 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received < sent ∧ copy received = source received) ∧
      (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1) →
    ((0 ≤ sent - (received + 1) ∧ sent - (received + 1) ≤ 2) ∧
      ((0 ≤ received + 1 ∧ sent ≤ n) ∧ (∀ k₁ : Int, received + 1 ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received + 1 → copy k₁ = source k₁))) ∧
      (0 ≤ bound_1 ∧ n - (received + 1) < bound_1) := by
  refine
    let t₅₆ : Int := sent - received
    let t₄₁ : Prop := t₅₆ ≤ 2
    let t₃₇ : Prop := 0 ≤ t₅₆ ∧ t₄₁
    let t₄₃ : Prop := 0 ≤ received
    let t₄₄ : Prop := sent ≤ n
    let t₄₂ : Prop := t₄₃ ∧ t₄₄
    let t₅₇ (k₁ : Int) : Prop := k₁ < sent
    let t₅₈ (k₁ : Int) : Int := source k₁
    let t₅₉ (k₁ : Int) : Prop := slot (k₁ % 2) = t₅₈ k₁
    let t₂₆ : Prop := ∀ k₁ : Int, received ≤ k₁ ∧ t₅₇ k₁ → t₅₉ k₁
    let t₆₀ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆₁ (k₁ : Int) : Prop := copy k₁ = t₅₈ k₁
    let t₁₃ : Prop := ∀ k₁ : Int, t₆₀ k₁ ∧ k₁ < received → t₆₁ k₁
    let t₅ : Prop := t₄₂ ∧ t₂₆ ∧ t₁₃
    let t₃ : Prop := t₃₇ ∧ t₅
    let t₃₈ : Prop := received < sent
    let t₆₂ : Int := copy received
    let t₆₃ : Int := source received
    let t₆ : Prop := t₆₂ = t₆₃
    let t₄ : Prop := t₃₈ ∧ t₆
    let t₃₉ : Prop := 0 ≤ bound_1
    let t₄₀ : Prop := n + (-1) * received + (-1) < bound_1
    let t₃₆ : Prop := t₃₉ ∧ t₄₀
    let t₂ : Prop := t₃ ∧ t₄ ∧ t₃₆
    let t₆₄ : Int := received + 1
    let t₆₅ : Int := sent - t₆₄
    let t₅₄ : Prop := 0 ≤ t₆₅
    let t₅₅ : Prop := t₆₅ ≤ 2
    let t₅₃ : Prop := t₅₄ ∧ t₅₅
    let t₅₀ : Prop := 0 ≤ t₆₄
    let t₅₁ : Prop := t₅₀ ∧ t₄₄
    let t₄₉ : Prop := ∀ k₁ : Int, t₆₄ ≤ k₁ ∧ t₅₇ k₁ → t₅₉ k₁
    let t₄₈ : Prop := ∀ k₁ : Int, t₆₀ k₁ ∧ k₁ < t₆₄ → t₆₁ k₁
    let t₅₂ : Prop := t₅₁ ∧ t₄₉ ∧ t₄₈
    let t₄₇ : Prop := t₅₃ ∧ t₅₂
    let t₄₅ : Prop := n - t₆₄ < bound_1
    let t₄₆ : Prop := t₃₉ ∧ t₄₅
    let t₃₅ : Prop := t₄₇ ∧ t₄₆
    let t₁ : Prop := t₂ → t₃₅
    let t₁₄ : Int := Evidence.exception (fun k₁ : Int => t₆₀ k₁ ∧ k₁ < t₆₄ → t₆₁ k₁)
    let t₆₆ : Int := source t₁₄
    let t₇ : Prop := t₆₃ = t₆₆
    let t₆₇ : Int := copy t₁₄
    let t₈ : Prop := t₆₆ < t₆₇
    let t₉ : Prop := t₆₂ = t₆₇
    let t₁₀ : Prop := t₁₄ < received
    let t₁₁ : Prop := 0 ≤ t₁₄
    let t₁₂ : Prop := t₆₇ = t₆₆
    let t₁₆ : Prop := t₁₁ ∧ t₁₀
    let t₁₅ : Prop := t₁₆ → t₁₂
    let t₁₉ : Prop := t₁₄ < t₆₄
    let t₁₈ : Prop := t₁₁ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₂
    let t₂₀ : Prop := received < t₁₄
    let t₂₁ : Prop := received = t₁₄
    let t₂₄ : Prop := t₆₇ < t₆₆
    let t₂₇ : Int := Evidence.exception (fun k₁ : Int => t₆₄ ≤ k₁ ∧ t₅₇ k₁ → t₅₉ k₁)
    let t₃₁ : Prop := t₆₄ ≤ t₂₇
    let t₃₂ : Prop := t₂₇ < sent
    let t₂₉ : Prop := t₃₁ ∧ t₃₂
    let t₃₀ : Prop := slot (t₂₇ % 2) = source t₂₇
    let t₂₅ : Prop := t₂₉ → t₃₀
    let t₃₄ : Prop := received ≤ t₂₇
    let t₃₃ : Prop := t₃₄ ∧ t₃₂
    ?_
  refine
    let t₂₈ : Prop := t₃₃ → t₃₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₈ : t₃ := c₃.1
      have c₉ : t₄ := c₃.2.1
      have c₁₆ : t₅ := c₈.2
      have c₁₇ : t₆ := c₉.2
      have c₃₇ (h₁ : t₇) (h₂ : t₈) (h₃ : t₉) : False := linear₈ c₁₇ h₂ h₃ h₁
      have c₄₂ (h₁ : t₁₀) (h₂ : t₁₁) (h₃ : ¬t₁₂) : False := (fun h₇ : t₁₆ => h₃ ((((c₁₆.2.2 : t₁₃) t₁₄) : t₁₅) h₇) : ¬t₁₆) ⟨h₂, h₁⟩
      have c₄₅ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ =>
        have h₃ : t₁₈ := Evidence.denied fun h₃ : ¬t₁₈ => h₁ fun h' => absurd h' h₃
        have h₄ : ¬t₁₂ := fun h₄ : t₁₂ => h₁ fun _ => h₄
        have h₉ : t₂₁ := Evidence.denied fun h₉ : ¬t₂₁ => Evidence.trichotomy h₉ (fun h₈ : t₂₀ => linear₁₅ (h₃.2 : t₁₉) h₈ : ¬t₂₀) (fun h₇ : t₁₀ => c₄₂ h₇ (h₃.1 : t₁₁) h₄ : ¬t₁₀)
        have h₁₀ : t₉ := Evidence.denied fun h₁₀ : ¬t₉ => Evidence.read (Eq.refl copy) h₉ h₁₀
        have h₁₁ : t₇ := Evidence.denied fun h₁₁ : ¬t₇ => Evidence.read (Eq.refl source) h₉ h₁₁
        linear₁₆ c₁₇ (Evidence.denied fun h₁₃ : ¬t₂₄ => Evidence.trichotomy h₄ h₁₃ (fun h₁₂ : t₈ => c₃₇ h₁₁ h₁₂ h₁₀ : ¬t₈) : t₂₄) h₁₀ h₁₁
      have c₅₅ : t₂₅ := Evidence.denied fun h₁ : ¬t₂₅ =>
        have h₅ : t₂₉ := Evidence.denied fun h₅ : ¬t₂₉ => h₁ fun h' => absurd h' h₅
        (fun h₉ : t₃₃ => (fun h₆ : t₃₀ => h₁ fun _ => h₆ : ¬t₃₀) ((((c₁₆.2.1 : t₂₆) t₂₇) : t₂₈) h₉) : ¬t₃₃) ⟨(Evidence.denied fun h₁₀ : ¬t₃₄ => linear₂₆ (h₅.1 : t₃₁) h₁₀ : t₃₄), (h₅.2 : t₃₂)⟩
      have c₆₁ : False :=
        have h₄ : t₃₆ := c₃.2.2
        have h₁₃ : t₄₂ := c₁₆.1
        have h₁₈ : ¬t₄₇ := fun h₁₈ : t₄₇ => (fun h₂ : t₃₅ => c₀ fun _ => h₂ : ¬t₃₅) ⟨h₁₈, (⟨(h₄.1 : t₃₉), (Evidence.denied fun h₁₆ : ¬t₄₅ => linear₁₇ (h₄.2 : t₄₀) h₁₆ : t₄₅)⟩ : t₄₆)⟩
        have h₂₅ : t₅₂ := ⟨(⟨(Evidence.denied fun h₂₃ : ¬t₅₀ => linear₂₇ (h₁₃.1 : t₄₃) h₂₃ : t₅₀), (h₁₃.2 : t₄₄)⟩ : t₅₁), (Evidence.denied fun h₂₂ : ¬t₄₉ => Evidence.excepted h₂₂ c₅₅ : t₄₉), (Evidence.denied fun h₂₀ : ¬t₄₈ => Evidence.excepted h₂₀ c₄₅ : t₄₈)⟩
        (fun h₂₆ : t₅₃ => h₁₈ ⟨h₂₆, h₂₅⟩ : ¬t₅₃) ⟨(Evidence.denied fun h₂₇ : ¬t₅₄ => linear₂₈ (c₉.1 : t₃₈) h₂₇ : t₅₄), (Evidence.denied fun h₂₈ : ¬t₅₅ => linear₂₉ ((c₈.1 : t₃₇).2 : t₄₁) h₂₈ : t₅₅)⟩
      ?_
    exact c₆₁
  exact proof'

/-- Step 20 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_83a7c5 (bound_1 n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁))) ∧
      (0 ≤ bound_1 ∧ n - received₀ < bound_1) →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received₀ < n → received < n ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ → received < sent ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ ∧ copy₀ received₀ = source received₀ →
      (received < sent ∧ copy received = source received) ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧ n - received ≤ n - received₀ ∧
      (received₀ = n → received = n)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (0 ≤ bound_1 ∧ n - received < bound_1) := by
  refine and_imp.mp ?_
  refine
    let t₁₅ : Int := sent₀ - received₀
    let t₁₆ (k₁ : Int) : Int := k₁ % 2
    let t₁₇ (k₁ : Int) : Int := source k₁
    let t₁₈ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆ : Prop := (0 ≤ t₁₅ ∧ t₁₅ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₁₆ k₁) = t₁₇ k₁) ∧ (∀ k₁ : Int, t₁₈ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₁₇ k₁))
    let t₉ : Prop := 0 ≤ bound_1
    let t₁₉ : Int := n - received₀
    let t₁₀ : Prop := t₁₉ < bound_1
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₂₀ : Int := sent - received
    let t₁₁ : Prop := (0 ≤ t₂₀ ∧ t₂₀ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₁₆ k₁) = t₁₇ k₁) ∧ (∀ k₁ : Int, t₁₈ k₁ ∧ k₁ < received → copy k₁ = t₁₇ k₁))
    let t₂₁ : Prop := n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)
    let t₂₂ : Prop := received₀ < sent₀
    let t₂₃ : Prop := received < sent
    let t₂₄ : Int := n - received
    let t₁₂ : Prop := t₂₄ ≤ t₁₉
    let t₈ : Prop := t₁₁ ∧ (received₀ < n → received < n ∧ t₂₁) ∧ (t₂₂ → t₂₃ ∧ t₂₁) ∧ (t₂₂ ∧ copy₀ received₀ = source received₀ → (t₂₃ ∧ copy received = source received) ∧ t₂₁) ∧ t₁₂ ∧ (received₀ = n → received = n)
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₄ : Prop := t₂₄ < bound_1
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
        linear₂₁ (h₇.2 : t₁₀) (h₈.2.2.2.2.1 : t₁₂) (fun h₁₄ : t₁₄ => (fun h₁₃ : t₁₃ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₁₁), h₁₃⟩ : ¬t₁₃) ⟨(h₇.1 : t₉), h₁₄⟩ : ¬t₁₄)
      ?_
    exact c₁₅
  exact proof'

/-- Step 20 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_d1f5c0 (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ : Prop := sent ≤ n;
    let s₃ (k₁ : Int) : Prop := k₁ < sent;
    let s₄ (k₁ : Int) : Int := source k₁;
    let s₅ (k₁ : Int) : Prop := slot (k₁ % 2) = s₄ k₁;
    let s₆ (k₁ : Int) : Prop := 0 ≤ k₁;
    let s₇ (k₁ : Int) : Prop := copy k₁ = s₄ k₁;
    let s₈ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((0 ≤ received ∧ s₂) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ s₃ k₁ → s₅ k₁) ∧
      (∀ k₁ : Int, s₆ k₁ ∧ k₁ < received → s₇ k₁));
    let s₉ : Prop := 0 ≤ bound_1;
    let s₁₀ : Int := received + 1;
    let s₁₁ : Int := sent - s₁₀;
    let s₁₂ : Prop := 0 ≤ s₁₁ ∧ s₁₁ ≤ 2;
    let s₁₃ : Prop := s₁₂ ∧
      ((0 ≤ s₁₀ ∧ s₂) ∧ (∀ k₁ : Int, s₁₀ ≤ k₁ ∧ s₃ k₁ → s₅ k₁) ∧ (∀ k₁ : Int, s₆ k₁ ∧ k₁ < s₁₀ →
      s₇ k₁));
    let s₁₄ : Prop := sent < n;
    let s₁₅ : Int := n + (-1) * sent + (-1);
    let s₁₆ : Prop := s₁₅ ≤ s₁₅;
    let s₁₇ : Prop := s₁ < 2;
    let s₁₈ : Prop := s₁₁ < 2;
    let s₁₉ : Prop := slot (sent % 2) = source sent;
    let s₂₀ : Int := n - sent;
    let s₂₁ : Prop := sent = n;
    s₈ ∧ (received < sent ∧ copy received = source received) ∧
      (s₉ ∧ n + (-1) * received + (-1) < bound_1) →
    s₁₃ ∧ (s₉ ∧ n - s₁₀ < bound_1) →
    (True ∧ s₁₂) ∧
      (s₈ → s₁₃ ∧ (s₁₄ → s₁₄ ∧ s₁₆) ∧ (s₁₄ ∧ s₁₇ → (s₁₄ ∧ s₁₈) ∧ s₁₆) ∧ (s₁₄ ∧ s₁₇ ∧ s₁₉ →
      (s₁₄ ∧ s₁₈ ∧ s₁₉) ∧ s₁₆) ∧ s₂₀ ≤ s₂₀ ∧ (s₂₁ → s₂₁)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁
  refine and_imp.mp ?_
  refine
    let t₂₂ : Int := sent - received
    let t₇ : Prop := t₂₂ ≤ 2
    let t₆ : Prop := 0 ≤ t₂₂ ∧ t₇
    let t₂₃ : Prop := sent ≤ n
    let t₂₄ (k₁ : Int) : Prop := k₁ < sent
    let t₂₅ (k₁ : Int) : Int := source k₁
    let t₂₆ (k₁ : Int) : Prop := slot (k₁ % 2) = t₂₅ k₁
    let t₂₇ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₈ (k₁ : Int) : Prop := copy k₁ = t₂₅ k₁
    let t₅ : Prop := t₆ ∧ ((0 ≤ received ∧ t₂₃) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ t₂₄ k₁ → t₂₆ k₁) ∧ (∀ k₁ : Int, t₂₇ k₁ ∧ k₁ < received → t₂₈ k₁))
    let t₂₉ : Prop := 0 ≤ bound_1
    let t₄ : Prop := t₅ ∧ (received < sent ∧ copy received = source received) ∧ (t₂₉ ∧ n + (-1) * received + (-1) < bound_1)
    let t₃₀ : Int := received + 1
    let t₃₁ : Int := sent - t₃₀
    let t₁₆ : Prop := 0 ≤ t₃₁ ∧ t₃₁ ≤ 2
    let t₁₅ : Prop := t₁₆ ∧ ((0 ≤ t₃₀ ∧ t₂₃) ∧ (∀ k₁ : Int, t₃₀ ≤ k₁ ∧ t₂₄ k₁ → t₂₆ k₁) ∧ (∀ k₁ : Int, t₂₇ k₁ ∧ k₁ < t₃₀ → t₂₈ k₁))
    let t₁₄ : Prop := t₁₅ ∧ (t₂₉ ∧ n - t₃₀ < bound_1)
    let t₂ : Prop := t₄ ∧ t₁₄
    let t₁₁ : Prop := sent < n
    let t₃₂ : Prop := t₂₂ < 2
    let t₂₀ : Prop := t₁₁ ∧ t₃₂
    let t₃ : Prop := t₃₁ < 2
    let t₂₁ : Prop := t₁₁ ∧ t₃
    let t₁₉ : Prop := t₂₀ → t₂₁
    let t₁₂ : Prop := slot (sent % 2) = source sent
    let t₉ : Prop := t₁₁ ∧ t₃₂ ∧ t₁₂
    let t₁₀ : Prop := t₁₁ ∧ t₃ ∧ t₁₂
    let t₈ : Prop := t₉ → t₁₀
    let t₁₈ : Prop := t₁₅ ∧ t₁₉ ∧ t₈
    let t₁₇ : Prop := t₅ → t₁₈
    let t₁₃ : Prop := t₁₆ ∧ t₁₇
    let t₁ : Prop := t₂ → t₁₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₂₀ : t₃ := Evidence.denied fun h₁ : ¬t₃ => linear₃₀ ((((c₃.1 : t₄).1 : t₅).1 : t₆).2 : t₇) h₁
      have c₂₁ : t₈ := Evidence.denied fun h₁ : ¬t₈ =>
        have h₃ : t₉ := Evidence.denied fun h₃ : ¬t₉ => h₁ fun h' => absurd h' h₃
        (fun h₄ : t₁₀ => h₁ fun _ => h₄ : ¬t₁₀) ⟨(h₃.1 : t₁₁), c₂₀, (h₃.2.2 : t₁₂)⟩
      have c₂₆ : False :=
        have h₅ : t₁₅ := (c₃.2 : t₁₄).1
        have h₁₀ : ¬t₁₉ := fun h₁₀ : t₁₉ => (fun h₈ : t₁₈ => (fun h₇ : t₁₇ => (fun h₂ : t₁₃ => c₀ fun _ => h₂ : ¬t₁₃) ⟨(h₅.1 : t₁₆), h₇⟩ : ¬t₁₇) fun _ => h₈ : ¬t₁₈) ⟨h₅, h₁₀, c₂₁⟩
        (fun h₁₂ : t₂₁ => h₁₀ fun _ => h₁₂ : ¬t₂₁) ⟨((Evidence.denied fun h₁₁ : ¬t₂₀ => h₁₀ fun h' => absurd h' h₁₁ : t₂₀).1 : t₁₁), c₂₀⟩
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 24 (assignment): the step establishes the postcondition. -/
theorem ring_buffer_assignment_post_6aadd0 (n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ ¬(received < n) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received = n := by
  refine
    let t₁₃ : Int := sent - received
    let t₁₀ : Prop := 0 ≤ t₁₃
    let t₇ : Prop := t₁₀ ∧ t₁₃ ≤ 2
    let t₁₂ : Prop := sent ≤ n
    let t₁₁ : Prop := 0 ≤ received ∧ t₁₂
    let t₁₄ (k₁ : Int) : Int := source k₁
    let t₈ : Prop := t₁₁ ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₄ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₁₄ k₁)
    let t₄ : Prop := t₇ ∧ t₈
    let t₅ : Prop := received < n
    let t₂ : Prop := t₄ ∧ ¬t₅
    let t₆ : Prop := received = n
    let t₃ : Prop := t₄ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    let t₉ : Prop := n < received
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₉ : t₉ := Evidence.denied fun h₉ : ¬t₉ => Evidence.trichotomy (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₄, h₆⟩ : ¬t₆) (fun h₅ : t₅ => (not_not_intro h₅) h₂.2 : ¬t₅) h₉
        linear₃₁ h₉ ((h₄.1 : t₇).1 : t₁₀) (((h₄.2 : t₈).1 : t₁₁).2 : t₁₂)
      ?_
    exact c₁₃
  exact proof'

/-- Step 24 (assignment): the rely keeps the postcondition. -/
theorem ring_buffer_assignment_stable_9f2a11 (n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁))) ∧ received₀ = n →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received₀ < n → received < n ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ → received < sent ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ ∧ copy₀ received₀ = source received₀ →
      (received < sent ∧ copy received = source received) ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧ n - received ≤ n - received₀ ∧
      (received₀ = n → received = n)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received = n := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := sent₀ - received₀
    let t₁₃ (k₁ : Int) : Int := k₁ % 2
    let t₁₄ (k₁ : Int) : Int := source k₁
    let t₁₅ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₆ : Prop := (0 ≤ t₁₂ ∧ t₁₂ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₁₃ k₁) = t₁₄ k₁) ∧ (∀ k₁ : Int, t₁₅ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₁₄ k₁))
    let t₇ : Prop := received₀ = n
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₆ : Int := sent - received
    let t₉ : Prop := (0 ≤ t₁₆ ∧ t₁₆ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₁₃ k₁) = t₁₄ k₁) ∧ (∀ k₁ : Int, t₁₅ k₁ ∧ k₁ < received → copy k₁ = t₁₄ k₁))
    let t₁₇ : Prop := n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)
    let t₁₈ : Prop := received₀ < sent₀
    let t₁₉ : Prop := received < sent
    let t₁₁ : Prop := received = n
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (received₀ < n → received < n ∧ t₁₇) ∧ (t₁₈ → t₁₉ ∧ t₁₇) ∧ (t₁₈ ∧ copy₀ received₀ = source received₀ → (t₁₉ ∧ copy received = source received) ∧ t₁₇) ∧ n - received ≤ n - received₀ ∧ t₁₀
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.2.2 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 24 (assignment): the step satisfies the guarantee. -/
theorem ring_buffer_assignment_guar_3398bd (n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ ¬(received < n) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received = n →
    (True ∧ (0 ≤ sent - received ∧ sent - received ≤ 2)) ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (sent < n → sent < n ∧ n + (-1) * sent + (-1) ≤ n + (-1) * sent + (-1)) ∧
      (sent < n ∧ sent - received < 2 → (sent < n ∧ sent - received < 2) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent + (-1)) ∧
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent →
      (sent < n ∧ sent - received < 2 ∧ slot (sent % 2) = source sent) ∧
      n + (-1) * sent + (-1) ≤ n + (-1) * sent + (-1)) ∧ n - sent ≤ n - sent ∧
      (sent = n → sent = n)) := by
  refine and_imp.mp ?_
  refine
    let t₆ : Int := sent - received
    let t₃ : Prop := 0 ≤ t₆ ∧ t₆ ≤ 2
    let t₇ (k₁ : Int) : Int := source k₁
    let t₅ : Prop := t₃ ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₇ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₇ k₁))
    let t₄ : Prop := t₅ ∧ ¬(received < n)
    let t₂ : Prop := t₄ ∧ (t₅ ∧ received = n)
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).1 : t₅).1
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 26 (consequence): the process is enabled after its first step. -/
theorem ring_buffer_consequence_enabled_acd3fb (bound_1 n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ (k₁ : Int) : Int := source k₁;
    let s₃ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = s₂ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = s₂ k₁));
    let s₄ : Prop := received < n;
    let s₅ : Prop := True ∧ True;
    let s₆ : Prop := received < sent;
    let s₇ : Prop := s₆ ∧ True;
    let s₈ : Prop := s₆ ∧ copy received = source received;
    let s₉ : Prop := 0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1;
    True ∧ (s₃ ∧ s₄ ∧ s₅ → s₇) ∧
      (True ∧ (s₃ ∧ s₆ ∧ s₅ → True) ∧ (True ∧ (s₃ ∧ s₈ ∧ s₅ → True) ∧ True)) →
    True ∧ (s₃ ∧ s₄ ∧ s₉ → s₇) ∧
      (True ∧ (s₃ ∧ s₆ ∧ s₉ → True) ∧ (True ∧ (s₃ ∧ s₈ ∧ s₉ → True) ∧ True)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉
  refine
    let t₉ : Int := sent - received
    let t₁₀ (k₁ : Int) : Int := source k₁
    let t₇ : Prop := (0 ≤ t₉ ∧ t₉ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₁₀ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₁₀ k₁))
    let t₈ : Prop := received < n
    let t₆ : Prop := t₇ ∧ t₈
    let t₅ : Prop := received < sent
    let t₂ : Prop := t₆ → t₅
    let t₄ : Prop := t₇ ∧ t₈ ∧ (0 ≤ bound_1 ∧ n + (-1) * received + (-1) < bound_1)
    let t₃ : Prop := t₄ → t₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₃ : ¬t₃ := fun h₃ : t₃ => c₀ fun _ => h₃
        have h₄ : t₄ := Evidence.denied fun h₄ : ¬t₄ => h₃ fun h' => absurd h' h₄
        (fun h₆ : t₆ => (fun h₅ : t₅ => h₃ fun _ => h₅ : ¬t₅) ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂) h₆) : ¬t₆) ⟨(h₄.1 : t₇), (h₄.2.1 : t₈)⟩
      ?_
    exact c₉
  evaluate_from proof'

/-- Step 28 (consequence): the process is enabled before its first step. -/
theorem ring_buffer_consequence_enabled_first_a22422 (n received sent : Int) (copy slot source : Int → Int) :
    (0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
      (received < n ∧ True) ∨ (¬(received < n) ∧ True)) →
    (received < n ∧ True) ∨ (¬(received < n) ∧ True) := by
  refine and_imp.mp ?_
  refine
    let t₄ : Int := sent - received
    let t₅ (k₁ : Int) : Int := source k₁
    let t₆ : Prop := (0 ≤ t₄ ∧ t₄ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₅ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₅ k₁))
    let t₃ : Prop := received < n
    let t₂ : Prop := t₃ ∨ ¬t₃
    let t₁ : Prop := t₆ ∧ (t₆ → t₂) → t₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False :=
        have h₂ : ¬t₂ := fun h₂ : t₂ => c₀ fun _ => h₂
        h₂ (Or.inr (fun h₃ : t₃ => h₂ (Or.inl h₃) : ¬t₃))
      ?_
    exact c₄
  evaluate_from proof'

/-- Step 29 (wait): the rely keeps the precondition. -/
theorem ring_buffer_wait_stable_5b1171 (n received₀ received sent₀ sent : Int) (copy₀ copy slot₀ slot source : Int → Int) :
    (0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
    ((0 ≤ sent₀ - received₀ ∧ sent₀ - received₀ ≤ 2) ∧
      ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ →
      slot₀ (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received₀ → copy₀ k₁ = source k₁)) →
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (received₀ < n → received < n ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ → received < sent ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧
      (received₀ < sent₀ ∧ copy₀ received₀ = source received₀ →
      (received < sent ∧ copy received = source received) ∧
      n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)) ∧ n - received ≤ n - received₀ ∧
      (received₀ = n → received = n)) →
    (0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) := by
  refine and_imp.mp ?_
  refine
    let t₇ : Int := sent₀ - received₀
    let t₈ (k₁ : Int) : Int := k₁ % 2
    let t₉ (k₁ : Int) : Int := source k₁
    let t₁₀ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₄ : Prop := (0 ≤ t₇ ∧ t₇ ≤ 2) ∧ ((0 ≤ received₀ ∧ sent₀ ≤ n) ∧ (∀ k₁ : Int, received₀ ≤ k₁ ∧ k₁ < sent₀ → slot₀ (t₈ k₁) = t₉ k₁) ∧ (∀ k₁ : Int, t₁₀ k₁ ∧ k₁ < received₀ → copy₀ k₁ = t₉ k₁))
    let t₁₁ : Int := sent - received
    let t₃ : Prop := (0 ≤ t₁₁ ∧ t₁₁ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (t₈ k₁) = t₉ k₁) ∧ (∀ k₁ : Int, t₁₀ k₁ ∧ k₁ < received → copy k₁ = t₉ k₁))
    let t₁₂ : Prop := n + (-1) * received + (-1) ≤ n + (-1) * received₀ + (-1)
    let t₁₃ : Prop := received₀ < sent₀
    let t₁₄ : Prop := received < sent
    let t₆ : Prop := t₃ ∧ (received₀ < n → received < n ∧ t₁₂) ∧ (t₁₃ → t₁₄ ∧ t₁₂) ∧ (t₁₃ ∧ copy₀ received₀ = source received₀ → (t₁₄ ∧ copy received = source received) ∧ t₁₂) ∧ n - received ≤ n - received₀ ∧ (received₀ = n → received = n)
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

/-- Step 30 (parallel): the precondition gives every thread's precondition. -/
theorem ring_buffer_parallel_pre_2faa18 (n received sent : Int) (copy slot source : Int → Int) :
    (0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) := by
  refine
    let t₄ : Int := sent - received
    let t₅ (k₁ : Int) : Int := source k₁
    let t₂ : Prop := (0 ≤ t₄ ∧ t₄ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₅ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₅ k₁))
    let t₃ : Prop := t₂ ∧ t₂
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂, h₂⟩
      ?_
    exact c₄
  exact proof'

/-- Step 31 (consequence): the premise's postcondition gives the postcondition. -/
theorem ring_buffer_consequence_post_874225 (n received sent : Int) (copy slot source : Int → Int) :
    (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ sent = n) ∧
      (((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧ received = n) →
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁) := by
  refine
    let t₂₀ : Int := sent - received
    let t₂₁ (k₁ : Int) : Int := source k₁
    let t₂₂ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₂₃ (k₁ : Int) : Prop := copy k₁ = t₂₁ k₁
    let t₁₁ : Prop := ∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < received → t₂₃ k₁
    let t₉ : Prop := (0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₂₁ k₁) ∧ t₁₁
    let t₆ : Prop := (0 ≤ t₂₀ ∧ t₂₀ ≤ 2) ∧ t₉
    let t₄ : Prop := t₆ ∧ sent = n
    let t₇ : Prop := received = n
    let t₅ : Prop := t₆ ∧ t₇
    let t₂ : Prop := t₄ ∧ t₅
    let t₈ : Prop := ∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < n → t₂₃ k₁
    let t₃ : Prop := t₆ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    let t₁₉ : Int := Evidence.exception (fun k₁ : Int => t₂₂ k₁ ∧ k₁ < n → t₂₃ k₁)
    let t₁₄ : Prop := 0 ≤ t₁₉
    let t₁₅ : Prop := t₁₉ < n
    let t₁₂ : Prop := t₁₄ ∧ t₁₅
    let t₁₃ : Prop := copy t₁₉ = source t₁₉
    let t₁₀ : Prop := t₁₂ → t₁₃
    let t₁₆ : Prop := t₁₉ < received
    let t₁₇ : Prop := t₁₄ ∧ t₁₆
    let t₁₈ : Prop := t₁₇ → t₁₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₆ : t₆ := (h₂.1 : t₄).1
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => Evidence.excepted (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₆, h₈⟩ : ¬t₈) h₁₀
        have h₁₂ : t₁₂ := Evidence.denied fun h₁₂ : ¬t₁₂ => h₁₀ fun h' => absurd h' h₁₂
        have h₁₈ : ¬t₁₈ := fun h₁₈ : t₁₈ => (fun h₁₃ : t₁₃ => h₁₀ fun _ => h₁₃ : ¬t₁₃) (h₁₈ (⟨(h₁₂.1 : t₁₄), (Evidence.denied fun h₁₆ : ¬t₁₆ => linear₃₂ ((h₂.2 : t₅).2 : t₇) (h₁₂.2 : t₁₅) h₁₆ : t₁₆)⟩ : t₁₇))
        h₁₈ (((h₆.2 : t₉).2.2 : t₁₁) t₁₉)
      ?_
    exact c₁₉
  exact proof'

/-- Step 32 (consequence): the precondition gives the premise's precondition. -/
theorem ring_buffer_consequence_pre_7f41dd (n received sent : Int) (copy slot source : Int → Int) :
    sent = 0 ∧ received = 0 ∧ 0 ≤ n →
    (0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁)) := by
  refine
    let t₃ : Prop := sent = 0
    let t₄ : Prop := received = 0
    let t₁₂ : Prop := 0 ≤ n
    let t₂ : Prop := t₃ ∧ t₄ ∧ t₁₂
    let t₂₄ : Int := sent - received
    let t₂₃ : Prop := 0 ≤ t₂₄
    let t₂₂ : Prop := t₂₄ ≤ 2
    let t₂₁ : Prop := t₂₃ ∧ t₂₂
    let t₁₈ : Prop := 0 ≤ received
    let t₁₇ : Prop := sent ≤ n
    let t₁₉ : Prop := t₁₈ ∧ t₁₇
    let t₂₅ (k₁ : Int) : Int := source k₁
    let t₁₆ : Prop := ∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₂₅ k₁
    let t₁₄ : Prop := ∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₂₅ k₁
    let t₂₀ : Prop := t₁₉ ∧ t₁₆ ∧ t₁₄
    let t₁₁ : Prop := t₂₁ ∧ t₂₀
    let t₁ : Prop := t₂ → t₁₁
    let t₂₆ : Int := Evidence.exception (fun k₁ : Int => 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₂₅ k₁)
    let t₆ : Prop := 0 ≤ t₂₆
    let t₇ : Prop := t₂₆ < received
    let t₅ : Prop := t₆ ∧ t₇
    let t₂₇ : Int := Evidence.exception (fun k₁ : Int => received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₂₅ k₁)
    let t₉ : Prop := received ≤ t₂₇
    let t₁₀ : Prop := t₂₇ < sent
    let t₈ : Prop := t₉ ∧ t₁₀
    let t₁₃ : Prop := t₅ → copy t₂₆ = source t₂₆
    let t₁₅ : Prop := t₈ → slot (t₂₇ % 2) = source t₂₇
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₈ : t₃ := c₃.1
      have c₉ : t₄ := c₃.2.1
      have c₁₆ : ¬t₅ := fun h₁ : t₅ => linear₃₃ c₉ (h₁.1 : t₆) (h₁.2 : t₇)
      have c₂₂ : ¬t₈ := fun h₁ : t₈ => linear₃₄ c₈ c₉ (h₁.1 : t₉) (h₁.2 : t₁₀)
      have c₂₉ : False :=
        have h₁₆ : t₂₀ := ⟨(⟨(Evidence.denied fun h₁₄ : ¬t₁₈ => linear₃₆ c₉ h₁₄ : t₁₈), (Evidence.denied fun h₁₂ : ¬t₁₇ => linear₃₅ c₈ (c₃.2.2 : t₁₂) h₁₂ : t₁₇)⟩ : t₁₉), (Evidence.denied fun h₁₀ : ¬t₁₆ => Evidence.excepted h₁₀ (fun h' => absurd h' c₂₂ : t₁₅) : t₁₆), (Evidence.denied fun h₇ : ¬t₁₄ => Evidence.excepted h₇ (fun h' => absurd h' c₁₆ : t₁₃) : t₁₄)⟩
        have h₁₉ : ¬t₂₃ := fun h₁₉ : t₂₃ => (fun h₁₇ : t₂₁ => (fun h₂ : t₁₁ => c₀ fun _ => h₂ : ¬t₁₁) ⟨h₁₇, h₁₆⟩ : ¬t₂₁) ⟨h₁₉, (Evidence.denied fun h₁₈ : ¬t₂₂ => linear₃₇ c₈ c₉ h₁₈ : t₂₂)⟩
        linear₃₈ c₈ c₉ h₁₉
      ?_
    exact c₂₉
  exact proof'

/-- Step 32 (consequence): the premise's postcondition gives the postcondition. -/
theorem ring_buffer_consequence_post_dd78cb (n received sent : Int) (copy slot source : Int → Int) :
    ((0 ≤ sent - received ∧ sent - received ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = source k₁) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = source k₁))) ∧
      (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁) →
    (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < n → copy k₁ = source k₁) := by
  refine
    let t₄ : Int := sent - received
    let t₅ (k₁ : Int) : Int := source k₁
    let t₆ (k₁ : Int) : Prop := 0 ≤ k₁
    let t₇ (k₁ : Int) : Prop := copy k₁ = t₅ k₁
    let t₃ : Prop := ∀ k₁ : Int, t₆ k₁ ∧ k₁ < n → t₇ k₁
    let t₂ : Prop := ((0 ≤ t₄ ∧ t₄ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₅ k₁) ∧ (∀ k₁ : Int, t₆ k₁ ∧ k₁ < received → t₇ k₁))) ∧ t₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₄ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
      ?_
    exact c₄
  exact proof'

/-- Step 32 (consequence): the process is enabled before its first step. -/
theorem ring_buffer_consequence_enabled_first_ec9de9 (n received sent : Int) (copy slot source : Int → Int) :
    let s₁ : Int := sent - received;
    let s₂ (k₁ : Int) : Int := source k₁;
    let s₃ : Prop := (0 ≤ s₁ ∧ s₁ ≤ 2) ∧
      ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent →
      slot (k₁ % 2) = s₂ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = s₂ k₁));
    let s₄ : Prop := sent < n;
    let s₅ : Prop := s₃ → (s₄ ∧ True) ∨ (¬s₄ ∧ True);
    let s₆ : Prop := True ∧ True;
    let s₇ : Prop := s₁ < 2;
    let s₈ : Prop := s₅ ∧
      ((True ∧ (s₃ ∧ s₄ ∧ s₆ → s₇ ∧ True) ∧ (True ∧ (s₃ ∧ (s₄ ∧ s₇) ∧ s₆ → True) ∧
      (True ∧ (s₃ ∧ (s₄ ∧ s₇ ∧ slot (sent % 2) = source sent) ∧ s₆ → True) ∧ True))) ∧ True ∧
      s₅);
    let s₉ : Prop := received < n;
    let s₁₀ : Prop := s₃ → (s₉ ∧ True) ∨ (¬s₉ ∧ True);
    let s₁₁ : Prop := received < sent;
    let s₁₂ : Prop := s₁₀ ∧
      ((True ∧ (s₃ ∧ s₉ ∧ s₆ → s₁₁ ∧ True) ∧ (True ∧ (s₃ ∧ s₁₁ ∧ s₆ → True) ∧
      (True ∧ (s₃ ∧ (s₁₁ ∧ copy received = source received) ∧ s₆ → True) ∧ True))) ∧ True ∧
      s₁₀);
    (s₈ ∧ s₁₂) ∨ (s₈ ∧ ¬(s₃ ∧ sent = n)) ∨ (s₁₂ ∧ ¬(s₃ ∧ received = n)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂
  refine
    let t₂₅ : Int := sent - received
    let t₂₆ (k₁ : Int) : Int := source k₁
    let t₂₇ : Prop := (0 ≤ t₂₅ ∧ t₂₅ ≤ 2) ∧ ((0 ≤ received ∧ sent ≤ n) ∧ (∀ k₁ : Int, received ≤ k₁ ∧ k₁ < sent → slot (k₁ % 2) = t₂₆ k₁) ∧ (∀ k₁ : Int, 0 ≤ k₁ ∧ k₁ < received → copy k₁ = t₂₆ k₁))
    let t₃ : Prop := sent < n
    let t₂ : Prop := t₃ ∨ ¬t₃
    let t₄ : Prop := t₂₇ → t₂
    let t₂₃ : Prop := t₂₇ ∧ t₃
    let t₁₀ : Prop := t₂₅ < 2
    let t₁₂ : Prop := t₂₃ → t₁₀
    let t₁₄ : Prop := t₁₂ ∧ t₄
    let t₁₅ : Prop := t₄ ∧ t₁₄
    let t₉ : Prop := received < n
    let t₁₆ : Prop := t₉ ∨ ¬t₉
    let t₁₉ : Prop := t₂₇ → t₁₆
    let t₇ : Prop := t₂₇ ∧ t₉
    let t₈ : Prop := received < sent
    let t₅ : Prop := t₇ → t₈
    let t₂₀ : Prop := t₅ ∧ t₁₉
    let t₂₁ : Prop := t₁₉ ∧ t₂₀
    let t₁₇ : Prop := t₁₅ ∧ t₂₁
    let t₁₁ : Prop := sent = n
    let t₁₃ : Prop := t₂₇ ∧ t₁₁
    let t₆ : Prop := t₁₅ ∧ ¬t₁₃
    let t₂₄ : Prop := received = n
    let t₂₂ : Prop := t₂₇ ∧ t₂₄
    let t₁₈ : Prop := t₂₁ ∧ ¬t₂₂
    let t₁ : Prop := t₁₇ ∨ t₆ ∨ t₁₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => h₁ (Or.inr (fun h₂ : t₃ => h₁ (Or.inl h₂) : ¬t₃))
      have c₂₄ : t₄ := fun _ => c₂₃
      have c₂₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ =>
        have h₆ : ¬t₈ := fun h₆ : t₈ => h₁ fun _ => h₆
        have h₁₃ : ¬t₁₅ := fun h₁₃ : t₁₅ => (fun h₃ : t₆ => c₀ (Or.inr (Or.inl h₃)) : ¬t₆) ⟨h₁₃, (fun h₁₁ : t₁₃ => (fun h₉ : t₁₁ => linear₄₀ h₆ ((Evidence.denied fun h₅ : ¬t₇ => h₁ fun h' => absurd h' h₅ : t₇).2 : t₉) h₉ : ¬t₁₁) h₁₁.2 : ¬t₁₃)⟩
        h₁₃ ⟨c₂₄, (⟨(fun _ => (Evidence.denied fun h₈ : ¬t₁₀ => linear₃₉ h₆ h₈ : t₁₀) : t₁₂), c₂₄⟩ : t₁₄)⟩
      have c₂₉ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ => h₁ (Or.inr (fun h₂ : t₉ => h₁ (Or.inl h₂) : ¬t₉))
      have c₃₂ : False :=
        have h₅ : t₁₉ := fun _ => c₂₉
        have h₈ : t₂₁ := ⟨h₅, (⟨c₂₅, h₅⟩ : t₂₀)⟩
        have h₁₃ : ¬t₁₂ := fun h₁₃ : t₁₂ => (fun h₁₂ : t₁₄ => (fun h₉ : t₁₅ => (fun h₂ : t₁₇ => c₀ (Or.inl h₂) : ¬t₁₇) ⟨h₉, h₈⟩ : ¬t₁₅) ⟨c₂₄, h₁₂⟩ : ¬t₁₄) ⟨h₁₃, c₂₄⟩
        linear₄₁ (fun h₁₅ : t₁₀ => h₁₃ fun _ => h₁₅ : ¬t₁₀) ((Evidence.denied fun h₁₄ : ¬t₂₃ => h₁₃ fun h' => absurd h' h₁₄ : t₂₃).2 : t₃) ((Evidence.denied fun h₁₀ : ¬t₂₂ => (fun h₃ : t₁₈ => c₀ (Or.inr (Or.inr h₃)) : ¬t₁₈) ⟨h₈, h₁₀⟩ : t₂₂).2 : t₂₄)
      ?_
    exact c₃₂
  evaluate_from proof'

/-- Step 33 (conclude): the precondition gives the invariant. -/
theorem ring_buffer_conclude_pre_dab5dd (n received sent : Int) :
    sent = 0 ∧ received = 0 ∧ 0 ≤ n →
    0 ≤ sent - received ∧ sent - received ≤ 2 := by
  first | omega | grind (splits := 24)

end Obligations
