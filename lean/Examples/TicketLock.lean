/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim ticket_lock, statement 1278e332c765afde04d73c0829d53650a7994d5d511ef87658d727a23ca75a1d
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

theorem linear₁ {x₁ x₂ : Int} : x₁ < x₂ → x₁ = x₂ → False := by intros; omega
theorem linear₂ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₃ ≤ x₄ → x₄ < x₁ → ¬(x₃ < x₂) → False := by intros; omega
theorem linear₃ {x₁ : Int} : ¬(x₁ ≤ x₁) → False := by intros; omega
theorem linear₄ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₂ ≤ x₃ → x₃ < x₁ → False := by intros; omega
theorem linear₅ {x₁ x₂ : Int} : x₁ < x₂ → x₁ = x₂ + 1 → False := by intros; omega
theorem linear₆ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₃ < x₄ → x₁ < x₃ → x₄ = x₂ + 1 → False := by intros; omega
theorem linear₇ {x₁ x₂ x₃ : Int} : x₁ < x₂ → ¬(x₃ < x₂) → x₁ = x₃ + 1 → False := by intros; omega
theorem linear₈ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ < x₂ → x₃ = x₄ → x₅ < x₁ → x₃ < x₅ → ¬(x₄ + 1 < x₂) → False := by intros; omega
theorem linear₉ {x₁ : Int} : ¬(x₁ ≤ x₁ + 1) → False := by intros; omega
theorem linear₁₀ {x₁ x₂ : Int} : x₁ = x₂ → x₁ = x₂ + 1 → False := by intros; omega
theorem linear₁₁ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₂ ≤ x₃ → x₃ < x₄ → x₁ = x₄ + (-1) → False := by intros; omega
theorem linear₁₂ {x₁ : Int} : ¬(x₁ + (-1) < x₁) → False := by intros; omega
theorem linear₁₃ {x₁ x₂ : Int} : x₁ < x₂ + 1 → x₂ < x₁ → False := by intros; omega
theorem linear₁₄ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ → x₂ < x₃ → ¬(x₁ ≤ x₃ + (-1)) → False := by intros; omega
theorem linear₁₅ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₃ < x₁ → x₃ = x₂ + (-1) → False := by intros; omega
theorem linear₁₆ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₁ < x₃ → x₃ < x₄ → x₄ = x₂ + 1 → False := by intros; omega
theorem linear₁₇ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ < x₂ → x₃ = x₄ → x₃ < x₅ → x₅ < x₁ → ¬(x₄ + 1 < x₂) → False := by intros; omega
theorem linear₁₈ {x₁ x₂ : Int} : x₁ ≤ x₂ → ¬(x₁ ≤ x₂ + 1) → False := by intros; omega
theorem linear₁₉ {x₁ x₂ : Int} : x₁ < x₂ → ¬(x₁ < x₂ + 1) → False := by intros; omega
theorem linear₂₀ {x₁ : Int} : ¬(x₁ < x₁ + 1) → False := by intros; omega
theorem linear₂₁ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₃ = x₂ → x₁ < x₃ → False := by intros; omega
theorem linear₂₂ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₃ = x₂ → x₃ < x₁ → False := by intros; omega
theorem linear₂₃ {x₁ x₂ : Int} : x₁ = x₂ → x₁ < x₂ → False := by intros; omega
theorem linear₂₄ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₃ + 1 ≤ x₄ → x₄ < x₁ → ¬(x₃ + 1 < x₂) → False := by intros; omega
theorem linear₂₅ {x₁ x₂ x₃ : Int} : x₁ + 1 ≤ x₂ → x₂ < x₃ → x₃ = x₁ + 1 → False := by intros; omega
theorem linear₂₆ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ → x₂ + 1 ≤ x₃ → x₃ < x₄ → x₁ = x₄ + (-1) → False := by intros; omega
theorem linear₂₇ {x₁ x₂ : Int} : x₁ < x₂ → ¬(x₁ + (-1) < x₂) → False := by intros; omega
theorem linear₂₈ {x₁ : Int} : x₁ = x₁ + (-1) → False := by intros; omega
theorem linear₂₉ {x₁ x₂ x₃ : Int} : x₁ + 1 ≤ x₂ → x₂ < x₃ → ¬(x₁ ≤ x₃ + (-1)) → False := by intros; omega
theorem linear₃₀ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₃ = x₂ + 1 → x₁ = x₃ + 1 → False := by intros; omega
theorem linear₃₁ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₃ < x₄ → x₄ < x₁ → ¬(x₃ + 1 < x₂) → False := by intros; omega
theorem linear₃₂ {x₁ : Int} : x₁ = x₁ + 1 → False := by intros; omega
theorem linear₃₃ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₂ < x₃ → x₃ = x₁ + 1 → False := by intros; omega
theorem linear₃₄ {x₁ x₂ : Int} : x₁ = x₂ + 1 → ¬(x₂ ≤ x₁ + 1) → False := by intros; omega
theorem linear₃₅ {x₁ x₂ : Int} : ¬(x₁ < x₂ + 1) → x₁ = x₂ → False := by intros; omega
theorem linear₃₆ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₁ = x₃ → ¬(x₃ + 1 ≤ x₂) → False := by intros; omega
theorem linear₃₇ {x₁ x₂ x₃ : Int} : x₁ = x₂ → ¬(x₂ + 1 ≤ x₃) → x₁ < x₃ → False := by intros; omega
theorem linear₃₈ {x₁ x₂ : Int} : x₁ < x₂ → x₂ ≤ x₁ → False := by intros; omega
theorem linear₃₉ {x₁ x₂ x₃ : Int} : x₁ < x₂ + 1 → x₂ ≤ x₃ → x₃ < x₁ → False := by intros; omega
theorem linear₄₀ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₂ < x₃ → x₁ = x₃ + (-1) → False := by intros; omega
theorem linear₄₁ {x₁ x₂ : Int} : x₁ < x₂ → x₂ = x₁ → False := by intros; omega
theorem linear₄₂ {x₁ x₂ x₃ : Int} : x₁ < x₂ + 1 → x₃ < x₁ → x₂ ≤ x₃ → False := by intros; omega
theorem linear₄₃ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₁ < x₃ → ¬(x₂ + 1 ≤ x₃) → False := by intros; omega
theorem linear₄₄ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ → x₃ < x₄ → x₅ < x₃ → x₅ = x₂ + 1 → x₁ = x₄ + (-1) → False := by intros; omega
theorem linear₄₅ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₃ = x₄ → ¬(x₄ + 1 < x₂) → x₃ = x₁ + (-1) → False := by intros; omega
theorem linear₄₆ {x₁ x₂ x₃ : Int} : x₁ = x₂ → x₂ + 1 < x₃ → x₁ = x₃ + (-1) → False := by intros; omega
theorem linear₄₇ {x₁ x₂ : Int} : x₁ + 1 < x₂ → ¬(x₁ ≤ x₂ + (-1)) → False := by intros; omega
theorem linear₄₈ {x₁ x₂ x₃ : Int} : x₁ + 1 ≤ x₂ → x₂ < x₃ → ¬(x₁ + 1 < x₃) → False := by intros; omega
theorem linear₄₉ {x₁ x₂ x₃ x₄ : Int} : x₁ < x₂ → x₃ < x₁ → x₄ = x₃ + (-1) → x₄ = x₂ + (-1) → False := by intros; omega
theorem linear₅₀ {x₁ x₂ : Int} : x₁ = x₂ + (-1) → x₁ = x₂ + 1 → False := by intros; omega
theorem linear₅₁ {x₁ x₂ : Int} : x₁ = x₂ + 1 → ¬(x₂ ≤ x₁ + (-1)) → False := by intros; omega
theorem linear₅₂ {x₁ x₂ x₃ : Int} : x₁ = 0 → ¬(x₂ < x₁) → x₂ = x₃ → x₃ = -1 → False := by intros; omega
theorem linear₅₃ {x₁ x₂ x₃ : Int} : x₁ = 0 → x₂ = 0 → x₂ ≤ x₃ → x₃ < x₁ → False := by intros; omega
theorem linear₅₄ {x₁ x₂ x₃ : Int} : x₁ = 0 → x₂ = 0 → x₃ < x₂ → ¬(x₃ < x₁) → False := by intros; omega
theorem linear₅₅ {x₁ x₂ : Int} : x₁ = 0 → x₂ = 0 → ¬(x₂ ≤ x₁) → False := by intros; omega
theorem linear₅₆ {x₁ x₂ : Int} : x₁ ≤ x₂ → x₂ < x₁ → False := by intros; omega
theorem linear₅₇ {x₁ x₂ x₃ : Int} : x₁ < x₂ → x₂ < x₃ → ¬(x₁ < x₃) → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem ticket_lock_assignment_post_feee4d (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      ticket 0 < serving →
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next + 1 ∧
      ((store ticket 0 next 0 < next + 1 ∧ (inside 0 → store ticket 0 next 0 = serving)) ∧
      (store ticket 0 next 1 < next + 1 ∧ (inside 1 → store ticket 0 next 1 = serving)) ∧
      (store ticket 0 next 2 < next + 1 ∧ (inside 2 → store ticket 0 next 2 = serving))) ∧
      ((store ticket 0 next 1 < serving ∨ ¬(store ticket 0 next 1 = store ticket 0 next 0)) ∧
      ((store ticket 0 next 2 < serving ∨ ¬(store ticket 0 next 2 = store ticket 0 next 0)) ∧
      (store ticket 0 next 2 < serving ∨ ¬(store ticket 0 next 2 = store ticket 0 next 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next + 1 → store ticket 0 next 0 = k₁ ∨
      store ticket 0 next 1 = k₁ ∨ store ticket 0 next 2 = k₁))) ∧
      serving ≤ store ticket 0 next 0 := by
  refine
    let t₈₂ : Prop := inside 1
    let t₆₆ : Prop := inside 0
    let t₈₃ : Prop := inside 2
    let t₅₄ : Prop := ¬(t₈₂ ∧ t₆₆) ∧ (¬(t₈₃ ∧ t₆₆) ∧ ¬(t₈₃ ∧ t₈₂))
    let t₅₅ : Prop := serving ≤ next
    let t₈₄ : Int := ticket 0
    let t₁₂ : Prop := t₈₄ = serving
    let t₆₁ : Prop := t₆₆ → t₁₂
    let t₅₈ : Prop := t₈₄ < next ∧ t₆₁
    let t₈₅ : Int := ticket 1
    let t₁₀ : Prop := t₈₅ < next
    let t₁₈ : Prop := t₈₅ = serving
    let t₆₂ : Prop := t₈₂ → t₁₈
    let t₈ : Prop := t₁₀ ∧ t₆₂
    let t₈₆ : Int := ticket 2
    let t₁₁ : Prop := t₈₆ < next
    let t₂₀ : Prop := t₈₆ = serving
    let t₆₃ : Prop := t₈₃ → t₂₀
    let t₉ : Prop := t₁₁ ∧ t₆₃
    let t₆ : Prop := t₅₈ ∧ t₈ ∧ t₉
    let t₈₇ : Prop := t₈₅ < serving
    let t₈₈ : Prop := t₈₆ < serving
    let t₆₄ : Prop := t₈₈ ∨ ¬(t₈₆ = t₈₅)
    let t₅₉ : Prop := (t₈₈ ∨ ¬(t₈₆ = t₈₄)) ∧ t₆₄
    let t₅₆ : Prop := (t₈₇ ∨ ¬(t₈₅ = t₈₄)) ∧ t₅₉
    let t₈₉ (k₁ : Int) : Prop := serving ≤ k₁
    let t₉₀ (k₁ : Int) : Prop := t₈₅ = k₁
    let t₉₁ (k₁ : Int) : Prop := t₈₆ = k₁
    let t₇ : Prop := ∀ k₁ : Int, t₈₉ k₁ ∧ k₁ < next → t₈₄ = k₁ ∨ t₉₀ k₁ ∨ t₉₁ k₁
    let t₅ : Prop := t₅₅ ∧ t₆ ∧ t₅₆ ∧ t₇
    let t₃ : Prop := t₅₄ ∧ t₅
    let t₄ : Prop := t₈₄ < serving
    let t₂ : Prop := t₃ ∧ t₄
    let t₉₂ : Int := next + 1
    let t₆₅ : Prop := serving ≤ t₉₂
    let t₈₀ : Prop := next < t₉₂
    let t₈₁ : Prop := t₆₆ → next = serving
    let t₇₉ : Prop := t₈₀ ∧ t₈₁
    let t₇₇ : Prop := t₈₅ < t₉₂
    let t₇₈ : Prop := t₇₇ ∧ t₆₂
    let t₇₅ : Prop := t₈₆ < t₉₂
    let t₇₆ : Prop := t₇₅ ∧ t₆₃
    let t₇₄ : Prop := t₇₉ ∧ t₇₈ ∧ t₇₆
    let t₇₁ : Prop := t₈₅ = next
    let t₇₂ : Prop := t₈₇ ∨ ¬t₇₁
    let t₆₈ : Prop := t₈₆ = next
    let t₆₉ : Prop := t₈₈ ∨ ¬t₆₈
    let t₇₀ : Prop := t₆₉ ∧ t₆₄
    let t₇₃ : Prop := t₇₂ ∧ t₇₀
    let t₆₇ : Prop := ∀ k₁ : Int, t₈₉ k₁ ∧ k₁ < t₉₂ → next = k₁ ∨ t₉₀ k₁ ∨ t₉₁ k₁
    let t₆₀ : Prop := t₆₅ ∧ t₇₄ ∧ t₇₃ ∧ t₆₇
    let t₅₇ : Prop := t₅₄ ∧ t₆₀
    let t₅₃ : Prop := t₅₇ ∧ t₅₅
    let t₁ : Prop := t₂ → t₅₃
    let t₁₃ : Prop := serving < next
    let t₉₃ : Int := Evidence.exception (fun k₁ : Int => t₈₉ k₁ ∧ k₁ < t₉₂ → next = k₁ ∨ t₉₀ k₁ ∨ t₉₁ k₁)
    let t₁₄ : Prop := serving ≤ t₉₃
    let t₁₅ : Prop := t₉₃ < t₈₆
    let t₁₉ : Prop := serving ≤ serving
    let t₂₂ : Prop := t₁₉ ∧ t₁₃
    let t₂₁ : Prop := t₁₂ ∨ t₁₈ ∨ t₂₀
    let t₁₆ : Prop := t₂₂ → t₂₁
    let t₂₉ : Int := serving + 1
    let t₂₃ : Prop := t₈₄ = t₂₉
    ?_
  refine
    let t₂₄ : Prop := t₈₅ = t₂₉
    let t₂₅ : Prop := t₈₆ < t₉₃
    let t₂₆ : Prop := t₉₃ < t₈₅
    let t₂₇ : Prop := t₂₉ < next
    let t₃₁ : Prop := serving ≤ t₂₉
    let t₃₄ : Prop := t₃₁ ∧ t₂₇
    let t₃₂ : Prop := t₈₆ = t₂₉
    let t₃₃ : Prop := t₂₃ ∨ t₂₄ ∨ t₃₂
    let t₂₈ : Prop := t₃₄ → t₃₃
    let t₃₀ : Prop := t₈₆ = t₉₃
    let t₃₈ : Int := next + (-1)
    let t₃₅ : Prop := t₈₄ = t₃₈
    let t₃₆ : Prop := t₉₃ < next
    let t₄₃ : Prop := t₉₃ < t₉₂
    let t₄₁ : Prop := t₁₄ ∧ t₄₃
    let t₄₄ : Prop := next = t₉₃
    let t₄₅ : Prop := t₈₅ = t₉₃
    let t₄₂ : Prop := t₄₄ ∨ t₄₅ ∨ t₃₀
    let t₃₇ : Prop := t₄₁ → t₄₂
    let t₄₈ : Prop := serving ≤ t₃₈
    let t₄₀ : Prop := t₃₈ < next
    let t₅₀ : Prop := t₄₈ ∧ t₄₀
    let t₄₉ : Prop := t₈₅ = t₃₈
    let t₅₂ : Prop := t₈₆ = t₃₈
    let t₅₁ : Prop := t₃₅ ∨ t₄₉ ∨ t₅₂
    let t₃₉ : Prop := t₅₀ → t₅₁
    let t₄₆ : Prop := t₈₅ < t₉₃
    let t₄₇ : Prop := next < t₉₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₁ : t₅ := c₇.2
      have c₁₆ : t₆ := c₁₁.2.1
      have c₁₇ : t₇ := c₁₁.2.2.2
      have c₂₃ : t₈ := c₁₆.2.1
      have c₂₄ : t₉ := c₁₆.2.2
      have c₃₂ : t₁₀ := c₂₃.1
      have c₃₃ : t₁₁ := c₂₄.1
      have c₄₇ : ¬t₁₂ := fun h₁ : t₁₂ => linear₁ c₈ h₁
      have c₅₇ (h₁ : ¬t₁₃) (h₂ : t₁₄) (h₃ : t₁₅) : False := linear₂ c₃₃ h₂ h₃ h₁
      have c₅₈ : t₁₆ := (c₁₇ serving)
      have c₅₉ (h₁ : t₁₅) (h₂ : ¬t₁₈) (h₃ : t₁₄) : False := (fun h₉ : t₂₁ => (Evidence.neither c₄₇ (Evidence.neither h₂ (fun h₇ : t₂₀ => linear₄ h₇ h₃ h₁ : ¬t₂₀))) h₉ : ¬t₂₁) (c₅₈ (⟨(Evidence.denied fun h₅ : ¬t₁₉ => linear₃ h₅ : t₁₉), (Evidence.denied fun h₈ : ¬t₁₃ => c₅₇ h₈ h₃ h₁ : t₁₃)⟩ : t₂₂))
      have c₆₆ : ¬t₂₃ := fun h₁ : t₂₃ => linear₅ c₈ h₁
      have c₆₈ (h₁ : t₂₄) (h₂ : ¬t₁₈) (h₃ : t₂₅) (h₄ : t₂₆) : False :=
        have h₁₁ : ¬t₂₂ := fun h₁₁ : t₂₂ => (fun h₁₀ : t₂₁ => (Evidence.neither c₄₇ (Evidence.neither h₂ (fun h₉ : t₂₀ => linear₆ h₉ h₄ h₃ h₁ : ¬t₂₀))) h₁₀ : ¬t₂₁) (c₅₈ h₁₁)
        linear₇ c₃₂ (fun h₁₂ : t₁₃ => h₁₁ ⟨(Evidence.denied fun h₆ : ¬t₁₉ => linear₃ h₆ : t₁₉), h₁₂⟩ : ¬t₁₃) h₁
      have c₇₀ (h₁ : ¬t₁₃) (h₂ : t₁₄) (h₃ : t₂₆) : False := linear₂ c₃₂ h₂ h₃ h₁
      have c₇₄ (h₁ : ¬t₂₇) (h₂ : t₂₀) (h₃ : t₂₆) (h₄ : t₂₅) : False := linear₈ c₃₂ h₂ h₃ h₄ h₁
      have c₇₅ : t₂₈ := (c₁₇ t₂₉)
      have c₇₆ (h₁ : t₂₆) (h₂ : ¬t₃₀) (h₃ : t₁₄) : False :=
        have h₁₀ : ¬t₁₈ := fun h₁₀ : t₁₈ => linear₄ h₁₀ h₃ h₁
        have h₁₄ : t₂₅ := Evidence.denied fun h₁₄ : ¬t₂₅ => Evidence.trichotomy h₂ h₁₄ (fun h₁₂ : t₁₅ => c₅₉ h₁₂ h₁₀ h₃ : ¬t₁₅)
        have h₁₇ : t₂₀ := Evidence.denied fun h₁₇ : ¬t₂₀ => (Evidence.neither c₄₇ (Evidence.neither h₁₀ h₁₇)) ((c₅₈ (⟨(Evidence.denied fun h₉ : ¬t₁₉ => linear₃ h₉ : t₁₉), (Evidence.denied fun h₁₁ : ¬t₁₃ => c₇₀ h₁₁ h₃ h₁ : t₁₃)⟩ : t₂₂)) : t₂₁)
        have h₂₀ : ¬t₃₃ := fun h₂₀ : t₃₃ => (Evidence.neither c₆₆ (Evidence.neither (fun h₁₆ : t₂₄ => c₆₈ h₁₆ h₁₀ h₁₄ h₁ : ¬t₂₄) (fun h₁₈ : t₃₂ => linear₁₀ h₁₇ h₁₈ : ¬t₃₂))) h₂₀
        h₂₀ (c₇₅ (⟨(Evidence.denied fun h₅ : ¬t₃₁ => linear₉ h₅ : t₃₁), (Evidence.denied fun h₁₉ : ¬t₂₇ => c₇₄ h₁₉ h₁₇ h₁ h₁₄ : t₂₇)⟩ : t₃₄))
      have c₈₃ (h₁ : t₃₅) (h₂ : t₁₄) (h₃ : t₃₆) : False := linear₁₁ c₈ h₂ h₃ h₁
      have c₉₁ : t₃₇ := Evidence.denied fun h₁ : ¬t₃₇ =>
        have h₉ : t₄₁ := Evidence.denied fun h₉ : ¬t₄₁ => h₁ fun h' => absurd h' h₉
        have h₁₀ : ¬t₄₂ := fun h₁₀ : t₄₂ => h₁ fun _ => h₁₀
        have h₁₁ : t₁₄ := h₉.1
        have h₁₅ : ¬t₃₀ := fun h₁₅ : t₃₀ => h₁₀ (Or.inr (Or.inr h₁₅))
        have h₁₇ : t₄₆ := Evidence.denied fun h₁₇ : ¬t₄₆ => Evidence.trichotomy (fun h₁₄ : t₄₅ => h₁₀ (Or.inr (Or.inl h₁₄)) : ¬t₄₅) h₁₇ (fun h₁₆ : t₂₆ => c₇₆ h₁₆ h₁₅ h₁₁ : ¬t₂₆)
        have h₁₉ : t₃₆ := Evidence.denied fun h₁₉ : ¬t₃₆ => Evidence.trichotomy (fun h₁₃ : t₄₄ => h₁₀ (Or.inl h₁₃) : ¬t₄₄) (fun h₁₈ : t₄₇ => linear₁₃ (h₉.2 : t₄₃) h₁₈ : ¬t₄₇) h₁₉
        have h₂₄ : t₅₁ := (((c₁₇ t₃₈) : t₃₉) (⟨(Evidence.denied fun h₂₁ : ¬t₄₈ => linear₁₄ h₁₁ h₁₉ h₂₁ : t₄₈), (Evidence.denied fun h₈ : ¬t₄₀ => linear₁₂ h₈ : t₄₀)⟩ : t₅₀))
        have h₂₅ : t₅₂ := Evidence.denied fun h₂₅ : ¬t₅₂ => (Evidence.neither (fun h₂₀ : t₃₅ => c₈₃ h₂₀ h₁₁ h₁₉ : ¬t₃₅) (Evidence.neither (fun h₂₂ : t₄₉ => linear₁₅ h₁₉ h₁₇ h₂₂ : ¬t₄₉) h₂₅)) h₂₄
        have h₂₇ : t₁₅ := Evidence.denied fun h₂₇ : ¬t₁₅ => Evidence.trichotomy h₁₅ (fun h₂₆ : t₂₅ => linear₁₅ h₁₉ h₂₆ h₂₅ : ¬t₂₅) h₂₇
        have h₂₈ : t₁₈ := Evidence.denied fun h₂₈ : ¬t₁₈ => c₅₉ h₂₇ h₂₈ h₁₁
        have h₃₁ : ¬t₃₃ := fun h₃₁ : t₃₃ => (Evidence.neither c₆₆ (Evidence.neither (fun h₂₉ : t₂₄ => linear₁₀ h₂₈ h₂₉ : ¬t₂₄) (fun h₃₀ : t₃₂ => linear₁₆ h₂₈ h₁₇ h₂₇ h₃₀ : ¬t₃₂))) h₃₁
        linear₁₇ c₃₃ h₂₈ h₁₇ h₂₇ (fun h₃₃ : t₂₇ => (fun h₃₂ : t₃₄ => h₃₁ (c₇₅ h₃₂) : ¬t₃₄) ⟨(Evidence.denied fun h₅ : ¬t₃₁ => linear₉ h₅ : t₃₁), h₃₃⟩ : ¬t₂₇)
      have c₁₀₆ : False :=
        have h₆ : t₅₅ := c₁₁.1
        have h₃₁ : t₇₃ := ⟨((Or.inr (fun h₂₉ : t₇₁ => linear₁ c₃₂ h₂₉ : ¬t₇₁)) : t₇₂), (⟨((Or.inr (fun h₂₅ : t₆₈ => linear₁ c₃₃ h₂₅ : ¬t₆₈)) : t₆₉), (((c₁₁.2.2.1 : t₅₆).2 : t₅₉).2 : t₆₄)⟩ : t₇₀)⟩
        have h₃₂ : ¬t₇₄ := fun h₃₂ : t₇₄ => (fun h₁₂ : t₆₀ => (fun h₈ : t₅₇ => (fun h₂ : t₅₃ => c₀ fun _ => h₂ : ¬t₅₃) ⟨h₈, h₆⟩ : ¬t₅₇) ⟨(c₇.1 : t₅₄), h₁₂⟩ : ¬t₆₀) ⟨(Evidence.denied fun h₁₉ : ¬t₆₅ => linear₁₈ h₆ h₁₉ : t₆₅), h₃₂, h₃₁, (Evidence.denied fun h₂₃ : ¬t₆₇ => Evidence.excepted h₂₃ c₉₁ : t₆₇)⟩
        have h₃₇ : ¬t₇₉ := fun h₃₇ : t₇₉ => h₃₂ ⟨h₃₇, (⟨(Evidence.denied fun h₃₅ : ¬t₇₇ => linear₁₉ c₃₂ h₃₅ : t₇₇), (c₂₃.2 : t₆₂)⟩ : t₇₈), (⟨(Evidence.denied fun h₃₃ : ¬t₇₅ => linear₁₉ c₃₃ h₃₃ : t₇₅), (c₂₄.2 : t₆₃)⟩ : t₇₆)⟩
        (fun h₃₉ : t₈₁ => h₃₇ ⟨(Evidence.denied fun h₃₈ : ¬t₈₀ => linear₂₀ h₃₈ : t₈₀), h₃₉⟩ : ¬t₈₁) fun h' => absurd h' (fun h₂₁ : t₆₆ => c₄₇ (((c₁₆.1 : t₅₈).2 : t₆₁) h₂₁) : ¬t₆₆)
      ?_
    exact c₁₀₆
  evaluate_from proof'

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem ticket_lock_assignment_stable_7c90b8 (next₀ next serving₀ serving : Int) (ticket₀ ticket : Int → Int) (inside₀ inside : Int → Prop) :
    let s₁ : Prop := inside₀ 1;
    let s₂ : Prop := inside₀ 0;
    let s₃ : Prop := inside₀ 2;
    let s₄ : Int := ticket₀ 0;
    let s₅ : Int := ticket₀ 1;
    let s₆ : Int := ticket₀ 2;
    let s₇ : Prop := s₆ < serving₀;
    let s₈ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving₀ ≤ next₀ ∧ ((s₄ < next₀ ∧ (s₂ → s₄ = serving₀)) ∧
      (s₅ < next₀ ∧ (s₁ → s₅ = serving₀)) ∧ (s₆ < next₀ ∧ (s₃ → s₆ = serving₀))) ∧
      ((s₅ < serving₀ ∨ ¬(s₅ = s₄)) ∧ ((s₇ ∨ ¬(s₆ = s₄)) ∧ (s₇ ∨ ¬(s₆ = s₅)))) ∧
      (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → s₄ = k₁ ∨ s₅ = k₁ ∨ s₆ = k₁));
    let s₉ : Prop := serving₀ ≤ s₄;
    let s₁₀ : Prop := inside 1;
    let s₁₁ : Prop := inside 0;
    let s₁₂ : Prop := inside 2;
    let s₁₃ : Int := ticket 0;
    let s₁₄ : Int := ticket 1;
    let s₁₅ : Int := ticket 2;
    let s₁₆ : Prop := s₁₅ < serving;
    let s₁₇ : Prop := (¬(s₁₀ ∧ s₁₁) ∧ (¬(s₁₂ ∧ s₁₁) ∧ ¬(s₁₂ ∧ s₁₀))) ∧
      (serving ≤ next ∧ ((s₁₃ < next ∧ (s₁₁ → s₁₃ = serving)) ∧
      (s₁₄ < next ∧ (s₁₀ → s₁₄ = serving)) ∧ (s₁₅ < next ∧ (s₁₂ → s₁₅ = serving))) ∧
      ((s₁₄ < serving ∨ ¬(s₁₄ = s₁₃)) ∧ ((s₁₆ ∨ ¬(s₁₅ = s₁₃)) ∧ (s₁₆ ∨ ¬(s₁₅ = s₁₄)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₁₃ = k₁ ∨ s₁₄ = k₁ ∨ s₁₅ = k₁));
    let s₁₈ : Prop := serving ≤ s₁₃;
    s₈ ∧ s₉ →
    (s₈ → s₁₇ ∧ (s₄ < serving₀ → s₁₃ < serving) ∧ (s₉ → s₁₈) ∧ (s₂ → s₁₁)) →
    s₁₇ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 1
    let t₁₃ : Prop := inside₀ 0
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Int := ticket₀ 0
    let t₁₆ : Int := ticket₀ 1
    let t₁₇ : Int := ticket₀ 2
    let t₁₈ : Prop := t₁₇ < serving₀
    let t₆ : Prop := (¬(t₁₂ ∧ t₁₃) ∧ (¬(t₁₄ ∧ t₁₃) ∧ ¬(t₁₄ ∧ t₁₂))) ∧ (serving₀ ≤ next₀ ∧ ((t₁₅ < next₀ ∧ (t₁₃ → t₁₅ = serving₀)) ∧ (t₁₆ < next₀ ∧ (t₁₂ → t₁₆ = serving₀)) ∧ (t₁₇ < next₀ ∧ (t₁₄ → t₁₇ = serving₀))) ∧ ((t₁₆ < serving₀ ∨ ¬(t₁₆ = t₁₅)) ∧ ((t₁₈ ∨ ¬(t₁₇ = t₁₅)) ∧ (t₁₈ ∨ ¬(t₁₇ = t₁₆)))) ∧ (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → t₁₅ = k₁ ∨ t₁₆ = k₁ ∨ t₁₇ = k₁))
    let t₇ : Prop := serving₀ ≤ t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Prop := inside 1
    let t₂₀ : Prop := inside 0
    let t₂₁ : Prop := inside 2
    let t₂₂ : Int := ticket 0
    let t₂₃ : Int := ticket 1
    let t₂₄ : Int := ticket 2
    let t₂₅ : Prop := t₂₄ < serving
    let t₉ : Prop := (¬(t₁₉ ∧ t₂₀) ∧ (¬(t₂₁ ∧ t₂₀) ∧ ¬(t₂₁ ∧ t₁₉))) ∧ (serving ≤ next ∧ ((t₂₂ < next ∧ (t₂₀ → t₂₂ = serving)) ∧ (t₂₃ < next ∧ (t₁₉ → t₂₃ = serving)) ∧ (t₂₄ < next ∧ (t₂₁ → t₂₄ = serving))) ∧ ((t₂₃ < serving ∨ ¬(t₂₃ = t₂₂)) ∧ ((t₂₅ ∨ ¬(t₂₄ = t₂₂)) ∧ (t₂₅ ∨ ¬(t₂₄ = t₂₃)))) ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₂₂ = k₁ ∨ t₂₃ = k₁ ∨ t₂₄ = k₁))
    let t₁₁ : Prop := serving ≤ t₂₂
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₅ < serving₀ → t₂₂ < serving) ∧ t₁₀ ∧ (t₁₃ → t₂₀)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem ticket_lock_assignment_guar_ff205d (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := ¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁));
    let s₅ : Int := ticket 0;
    let s₆ : Int := ticket 1;
    let s₇ : Int := ticket 2;
    let s₈ : Prop := s₆ < serving;
    let s₉ : Prop := s₇ < serving;
    let s₁₀ (k₁ : Int) : Prop := serving ≤ k₁;
    let s₁₁ : Prop := s₄ ∧
      (serving ≤ next ∧ ((s₅ < next ∧ (s₂ → s₅ = serving)) ∧ (s₆ < next ∧ (s₁ → s₆ = serving)) ∧
      (s₇ < next ∧ (s₃ → s₇ = serving))) ∧
      ((s₈ ∨ ¬(s₆ = s₅)) ∧ ((s₉ ∨ ¬(s₇ = s₅)) ∧ (s₉ ∨ ¬(s₇ = s₆)))) ∧
      (∀ k₁ : Int, s₁₀ k₁ ∧ k₁ < next → s₅ = k₁ ∨ s₆ = k₁ ∨ s₇ = k₁));
    let s₁₂ : Int := next + 1;
    let s₁₃ : Int → Int := store ticket 0 next;
    let s₁₄ : Int := s₁₃ 0;
    let s₁₅ : Int := s₁₃ 1;
    let s₁₆ : Int := s₁₃ 2;
    let s₁₇ : Prop := s₁₅ < serving;
    let s₁₈ : Prop := s₁₆ < serving;
    let s₁₉ : Prop := s₄ ∧
      (serving ≤ s₁₂ ∧ ((s₁₄ < s₁₂ ∧ (s₂ → s₁₄ = serving)) ∧ (s₁₅ < s₁₂ ∧ (s₁ →
      s₁₅ = serving)) ∧ (s₁₆ < s₁₂ ∧ (s₃ → s₁₆ = serving))) ∧
      ((s₁₇ ∨ ¬(s₁₅ = s₁₄)) ∧ ((s₁₈ ∨ ¬(s₁₆ = s₁₄)) ∧ (s₁₈ ∨ ¬(s₁₆ = s₁₅)))) ∧
      (∀ k₁ : Int, s₁₀ k₁ ∧ k₁ < s₁₂ → s₁₄ = k₁ ∨ s₁₅ = k₁ ∨ s₁₆ = k₁));
    s₁₁ ∧ s₅ < serving →
    s₁₉ ∧ serving ≤ s₁₄ →
    (True ∧ s₄) ∧ (s₁₁ → s₁₉ ∧ (s₈ → s₁₇) ∧ (serving ≤ s₆ → serving ≤ s₁₅) ∧ (s₁ → s₁)) ∧
      (s₁₁ → s₁₉ ∧ (s₉ → s₁₈) ∧ (serving ≤ s₇ → serving ≤ s₁₆) ∧ (s₃ → s₃)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉
  refine and_imp.mp ?_
  refine
    let t₁₀ : Prop := inside 1
    let t₁₁ : Prop := inside 0
    let t₁₂ : Prop := inside 2
    let t₈ : Prop := ¬(t₁₀ ∧ t₁₁) ∧ (¬(t₁₂ ∧ t₁₁) ∧ ¬(t₁₂ ∧ t₁₀))
    let t₁₃ : Prop := serving ≤ next
    let t₁₄ : Int := ticket 0
    let t₁₅ : Int := ticket 1
    let t₁₆ : Prop := t₁₀ → t₁₅ = serving
    let t₁₇ : Int := ticket 2
    let t₁₈ : Prop := t₁₂ → t₁₇ = serving
    let t₁₉ : Prop := t₁₅ < serving
    let t₂₀ : Prop := t₁₇ < serving
    let t₂₁ : Prop := t₂₀ ∨ ¬(t₁₇ = t₁₅)
    let t₂₂ (k₁ : Int) : Prop := serving ≤ k₁
    let t₂₃ (k₁ : Int) : Prop := t₁₅ = k₁
    let t₂₄ (k₁ : Int) : Prop := t₁₇ = k₁
    let t₆ : Prop := t₈ ∧ (t₁₃ ∧ ((t₁₄ < next ∧ (t₁₁ → t₁₄ = serving)) ∧ (t₁₅ < next ∧ t₁₆) ∧ (t₁₇ < next ∧ t₁₈)) ∧ ((t₁₉ ∨ ¬(t₁₅ = t₁₄)) ∧ ((t₂₀ ∨ ¬(t₁₇ = t₁₄)) ∧ t₂₁)) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < next → t₁₄ = k₁ ∨ t₂₃ k₁ ∨ t₂₄ k₁))
    let t₄ : Prop := t₆ ∧ t₁₄ < serving
    let t₂₅ : Int := next + 1
    let t₇ : Prop := t₈ ∧ (serving ≤ t₂₅ ∧ ((next < t₂₅ ∧ (t₁₁ → next = serving)) ∧ (t₁₅ < t₂₅ ∧ t₁₆) ∧ (t₁₇ < t₂₅ ∧ t₁₈)) ∧ ((t₁₉ ∨ ¬(t₁₅ = next)) ∧ ((t₂₀ ∨ ¬(t₁₇ = next)) ∧ t₂₁)) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < t₂₅ → next = k₁ ∨ t₂₃ k₁ ∨ t₂₄ k₁))
    let t₅ : Prop := t₇ ∧ t₁₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := t₆ → t₇
    let t₃ : Prop := t₈ ∧ t₉ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₂.1 : t₄).1 : t₆).1 : t₈), h₉, h₉⟩ : ¬t₉) fun _ => ((h₂.2 : t₅).1 : t₇)
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 1 (assignment): the step establishes the postcondition. -/
theorem ticket_lock_assignment_post_2e69ad (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    (((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      serving ≤ ticket 0) ∧ ticket 0 = serving →
    ((¬(store inside 0 True 1 ∧ store inside 0 True 0) ∧
      (¬(store inside 0 True 2 ∧ store inside 0 True 0) ∧
      ¬(store inside 0 True 2 ∧ store inside 0 True 1))) ∧
      (serving ≤ next ∧ ((ticket 0 < next ∧ (store inside 0 True 0 → ticket 0 = serving)) ∧
      (ticket 1 < next ∧ (store inside 0 True 1 → ticket 1 = serving)) ∧
      (ticket 2 < next ∧ (store inside 0 True 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      store inside 0 True 0 := by
  refine
    let t₃₃ : Prop := inside 1
    let t₄₁ : Prop := inside 0
    let t₃₅ : Prop := inside 2
    let t₂₀ : Prop := t₃₅ ∧ t₃₃
    let t₄₂ : Prop := ¬t₂₀
    let t₁₆ : Prop := ¬(t₃₅ ∧ t₄₁) ∧ t₄₂
    let t₁₅ : Prop := ¬(t₃₃ ∧ t₄₁) ∧ t₁₆
    let t₁₇ : Prop := serving ≤ next
    let t₄₃ : Int := ticket 0
    let t₂₅ : Prop := t₄₃ < next
    let t₃ : Prop := t₄₃ = serving
    let t₂₁ : Prop := t₂₅ ∧ (t₄₁ → t₃)
    let t₄₄ : Int := ticket 1
    let t₉ : Prop := t₄₄ = serving
    let t₂₆ : Prop := t₃₃ → t₉
    let t₂₂ : Prop := t₄₄ < next ∧ t₂₆
    let t₄₅ : Int := ticket 2
    let t₃₆ : Prop := t₄₅ = serving
    let t₂₇ : Prop := t₃₅ → t₃₆
    let t₂₃ : Prop := t₄₅ < next ∧ t₂₇
    let t₁₈ : Prop := t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁₁ : Prop := t₄₄ < serving
    let t₁₂ : Prop := t₄₄ = t₄₃
    let t₁₀ : Prop := t₁₁ ∨ ¬t₁₂
    let t₃₇ : Prop := t₄₅ < serving
    let t₃₈ : Prop := t₄₅ = t₄₃
    let t₂₈ : Prop := t₃₇ ∨ ¬t₃₈
    let t₂₄ : Prop := t₂₈ ∧ (t₃₇ ∨ ¬(t₄₅ = t₄₄))
    let t₇ : Prop := t₁₀ ∧ t₂₄
    let t₁₉ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₄₃ = k₁ ∨ t₄₄ = k₁ ∨ t₄₅ = k₁
    let t₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₇ ∧ t₁₉
    let t₄ : Prop := t₁₅ ∧ t₆
    let t₅ : Prop := t₄ ∧ serving ≤ t₄₃
    let t₂ : Prop := t₅ ∧ t₃
    let t₃₄ : Prop := ¬t₃₅ ∧ t₄₂
    let t₃₂ : Prop := ¬t₃₃ ∧ t₃₄
    let t₂₉ : Prop := t₂₅ ∧ t₃
    let t₃₀ : Prop := t₂₉ ∧ t₂₂ ∧ t₂₃
    let t₃₁ : Prop := t₁₇ ∧ t₃₀ ∧ t₇ ∧ t₁₉
    let t₁₄ : Prop := t₃₂ ∧ t₃₁
    let t₁ : Prop := t₂ → t₁₄
    let t₈ : Prop := t₄₃ < t₄₄
    let t₁₃ : Prop := t₄₄ < t₄₃
    let t₃₉ : Prop := t₄₃ < t₄₅
    let t₄₀ : Prop := t₄₅ < t₄₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₉ : t₄ := (c₃.1 : t₅).1
      have c₁₂ : t₆ := c₉.2
      have c₁₈ : t₇ := c₁₂.2.2.1
      have c₃₉ (h₁ : t₈) (h₂ : t₉) : False := linear₂₁ c₇ h₂ h₁
      have c₄₂ : ¬t₉ := fun h₁ : t₉ =>
        have h₈ : t₁₃ := Evidence.denied fun h₈ : ¬t₁₃ => Evidence.trichotomy (fun h₆ : t₁₂ => (Evidence.neither (fun h₅ : t₁₁ => linear₁ h₅ h₁ : ¬t₁₁) (not_not_intro h₆)) (c₁₈.1 : t₁₀) : ¬t₁₂) h₈ (fun h₇ : t₈ => c₃₉ h₇ h₁ : ¬t₈)
        linear₂₂ c₇ h₁ h₈
      have c₄₈ : False :=
        have h₈ : t₁₈ := c₁₂.2.1
        have h₁₂ : t₂₂ := h₈.2.1
        have h₁₃ : t₂₃ := h₈.2.2
        have h₂₄ : ¬t₃₂ := fun h₂₄ : t₃₂ => (fun h₂ : t₁₄ => c₀ fun _ => h₂ : ¬t₁₄) ⟨h₂₄, (⟨(c₁₂.1 : t₁₇), (⟨(⟨((h₈.1 : t₂₁).1 : t₂₅), c₇⟩ : t₂₉), h₁₂, h₁₃⟩ : t₃₀), c₁₈, (c₁₂.2.2.2 : t₁₉)⟩ : t₃₁)⟩
        have h₂₈ : t₃₅ := Evidence.denied fun h₂₈ : ¬t₃₅ => (fun h₂₇ : t₃₄ => h₂₄ ⟨(fun h₂₆ : t₃₃ => c₄₂ ((h₁₂.2 : t₂₆) h₂₆) : ¬t₃₃), h₂₇⟩ : ¬t₃₄) ⟨h₂₈, (fun h₁₀ : t₂₀ => (not_not_intro h₁₀) ((c₉.1 : t₁₅).2 : t₁₆).2 : ¬t₂₀)⟩
        have h₂₉ : t₃₆ := ((h₁₃.2 : t₂₇) h₂₈)
        have h₃₃ : t₄₀ := Evidence.denied fun h₃₃ : ¬t₄₀ => Evidence.trichotomy (fun h₃₁ : t₃₈ => (Evidence.neither (fun h₃₀ : t₃₇ => linear₂₃ h₂₉ h₃₀ : ¬t₃₇) (not_not_intro h₃₁)) ((c₁₈.2 : t₂₄).1 : t₂₈) : ¬t₃₈) h₃₃ (fun h₃₂ : t₃₉ => linear₂₁ c₇ h₂₉ h₃₂ : ¬t₃₉)
        linear₂₂ c₇ h₂₉ h₃₃
      ?_
    exact c₄₈
  evaluate_from proof'

/-- Step 1 (assignment): the rely keeps the postcondition. -/
theorem ticket_lock_assignment_stable_daa25d (next₀ next serving₀ serving : Int) (ticket₀ ticket : Int → Int) (inside₀ inside : Int → Prop) :
    let s₁ : Prop := inside₀ 1;
    let s₂ : Prop := inside₀ 0;
    let s₃ : Prop := inside₀ 2;
    let s₄ : Int := ticket₀ 0;
    let s₅ : Int := ticket₀ 1;
    let s₆ : Int := ticket₀ 2;
    let s₇ : Prop := s₆ < serving₀;
    let s₈ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving₀ ≤ next₀ ∧ ((s₄ < next₀ ∧ (s₂ → s₄ = serving₀)) ∧
      (s₅ < next₀ ∧ (s₁ → s₅ = serving₀)) ∧ (s₆ < next₀ ∧ (s₃ → s₆ = serving₀))) ∧
      ((s₅ < serving₀ ∨ ¬(s₅ = s₄)) ∧ ((s₇ ∨ ¬(s₆ = s₄)) ∧ (s₇ ∨ ¬(s₆ = s₅)))) ∧
      (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → s₄ = k₁ ∨ s₅ = k₁ ∨ s₆ = k₁));
    let s₉ : Prop := inside 1;
    let s₁₀ : Prop := inside 0;
    let s₁₁ : Prop := inside 2;
    let s₁₂ : Int := ticket 0;
    let s₁₃ : Int := ticket 1;
    let s₁₄ : Int := ticket 2;
    let s₁₅ : Prop := s₁₄ < serving;
    let s₁₆ : Prop := (¬(s₉ ∧ s₁₀) ∧ (¬(s₁₁ ∧ s₁₀) ∧ ¬(s₁₁ ∧ s₉))) ∧
      (serving ≤ next ∧ ((s₁₂ < next ∧ (s₁₀ → s₁₂ = serving)) ∧
      (s₁₃ < next ∧ (s₉ → s₁₃ = serving)) ∧ (s₁₄ < next ∧ (s₁₁ → s₁₄ = serving))) ∧
      ((s₁₃ < serving ∨ ¬(s₁₃ = s₁₂)) ∧ ((s₁₅ ∨ ¬(s₁₄ = s₁₂)) ∧ (s₁₅ ∨ ¬(s₁₄ = s₁₃)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₁₂ = k₁ ∨ s₁₃ = k₁ ∨ s₁₄ = k₁));
    s₈ ∧ s₂ →
    (s₈ → s₁₆ ∧ (s₄ < serving₀ → s₁₂ < serving) ∧ (serving₀ ≤ s₄ → serving ≤ s₁₂) ∧
      (s₂ → s₁₀)) →
    s₁₆ ∧ s₁₀ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 1
    let t₇ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 2
    let t₁₄ : Int := ticket₀ 0
    let t₁₅ : Int := ticket₀ 1
    let t₁₆ : Int := ticket₀ 2
    let t₁₇ : Prop := t₁₆ < serving₀
    let t₆ : Prop := (¬(t₁₂ ∧ t₇) ∧ (¬(t₁₃ ∧ t₇) ∧ ¬(t₁₃ ∧ t₁₂))) ∧ (serving₀ ≤ next₀ ∧ ((t₁₄ < next₀ ∧ (t₇ → t₁₄ = serving₀)) ∧ (t₁₅ < next₀ ∧ (t₁₂ → t₁₅ = serving₀)) ∧ (t₁₆ < next₀ ∧ (t₁₃ → t₁₆ = serving₀))) ∧ ((t₁₅ < serving₀ ∨ ¬(t₁₅ = t₁₄)) ∧ ((t₁₇ ∨ ¬(t₁₆ = t₁₄)) ∧ (t₁₇ ∨ ¬(t₁₆ = t₁₅)))) ∧ (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → t₁₄ = k₁ ∨ t₁₅ = k₁ ∨ t₁₆ = k₁))
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₈ : Prop := inside 1
    let t₁₁ : Prop := inside 0
    let t₁₉ : Prop := inside 2
    let t₂₀ : Int := ticket 0
    let t₂₁ : Int := ticket 1
    let t₂₂ : Int := ticket 2
    let t₂₃ : Prop := t₂₂ < serving
    let t₉ : Prop := (¬(t₁₈ ∧ t₁₁) ∧ (¬(t₁₉ ∧ t₁₁) ∧ ¬(t₁₉ ∧ t₁₈))) ∧ (serving ≤ next ∧ ((t₂₀ < next ∧ (t₁₁ → t₂₀ = serving)) ∧ (t₂₁ < next ∧ (t₁₈ → t₂₁ = serving)) ∧ (t₂₂ < next ∧ (t₁₉ → t₂₂ = serving))) ∧ ((t₂₁ < serving ∨ ¬(t₂₁ = t₂₀)) ∧ ((t₂₃ ∨ ¬(t₂₂ = t₂₀)) ∧ (t₂₃ ∨ ¬(t₂₂ = t₂₁)))) ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₂₀ = k₁ ∨ t₂₁ = k₁ ∨ t₂₂ = k₁))
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₄ < serving₀ → t₂₀ < serving) ∧ (serving₀ ≤ t₁₄ → serving ≤ t₂₀) ∧ t₁₀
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

/-- Step 1 (assignment): the step satisfies the guarantee. -/
theorem ticket_lock_assignment_guar_d9e583 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := serving ≤ next;
    let s₅ : Int := ticket 0;
    let s₆ : Prop := s₅ < next;
    let s₇ : Prop := s₅ = serving;
    let s₈ : Int := ticket 1;
    let s₉ : Prop := s₈ < next;
    let s₁₀ : Prop := s₈ = serving;
    let s₁₁ : Int := ticket 2;
    let s₁₂ : Prop := s₁₁ < next;
    let s₁₃ : Prop := s₁₁ = serving;
    let s₁₄ : Prop := s₈ < serving;
    let s₁₅ : Prop := s₁₁ < serving;
    let s₁₆ : Prop := (s₁₄ ∨ ¬(s₈ = s₅)) ∧ ((s₁₅ ∨ ¬(s₁₁ = s₅)) ∧ (s₁₅ ∨ ¬(s₁₁ = s₈)));
    let s₁₇ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₅ = k₁ ∨ s₈ = k₁ ∨ s₁₁ = k₁;
    let s₁₈ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (s₄ ∧ ((s₆ ∧ (s₂ → s₇)) ∧ (s₉ ∧ (s₁ → s₁₀)) ∧ (s₁₂ ∧ (s₃ → s₁₃))) ∧ s₁₆ ∧ s₁₇);
    let s₁₉ : Int → Prop := store inside 0 True;
    let s₂₀ : Prop := s₁₉ 1;
    let s₂₁ : Prop := s₁₉ 0;
    let s₂₂ : Prop := s₁₉ 2;
    let s₂₃ : Prop := ¬(s₂₀ ∧ s₂₁) ∧ (¬(s₂₂ ∧ s₂₁) ∧ ¬(s₂₂ ∧ s₂₀));
    let s₂₄ : Prop := s₂₃ ∧
      (s₄ ∧ ((s₆ ∧ (s₂₁ → s₇)) ∧ (s₉ ∧ (s₂₀ → s₁₀)) ∧ (s₁₂ ∧ (s₂₂ → s₁₃))) ∧ s₁₆ ∧ s₁₇);
    let s₂₅ : Prop := serving ≤ s₈;
    let s₂₆ : Prop := serving ≤ s₁₁;
    (s₁₈ ∧ serving ≤ s₅) ∧ s₇ →
    s₂₄ ∧ s₂₁ →
    (True ∧ s₂₃) ∧ (s₁₈ → s₂₄ ∧ (s₁₄ → s₁₄) ∧ (s₂₅ → s₂₅) ∧ (s₁ → s₂₀)) ∧
      (s₁₈ → s₂₄ ∧ (s₁₅ → s₁₅) ∧ (s₂₆ → s₂₆) ∧ (s₃ → s₂₂)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := inside 0
    let t₉ : Prop := inside 2
    let t₁₀ : Prop := ¬(t₉ ∧ t₇)
    let t₁₁ : Prop := serving ≤ next
    let t₁₂ : Int := ticket 0
    let t₁₃ : Prop := t₁₂ < next
    let t₁₄ : Prop := t₁₂ = serving
    let t₁₅ : Int := ticket 1
    let t₁₆ : Prop := t₁₅ < next ∧ (t₇ → t₁₅ = serving)
    let t₁₇ : Int := ticket 2
    let t₁₈ : Prop := t₁₇ < next ∧ (t₉ → t₁₇ = serving)
    let t₁₉ : Prop := t₁₇ < serving
    let t₂₀ : Prop := (t₁₅ < serving ∨ ¬(t₁₅ = t₁₂)) ∧ ((t₁₉ ∨ ¬(t₁₇ = t₁₂)) ∧ (t₁₉ ∨ ¬(t₁₇ = t₁₅)))
    let t₂₁ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₁₂ = k₁ ∨ t₁₅ = k₁ ∨ t₁₇ = k₁
    let t₂₂ : Prop := (¬(t₇ ∧ t₈) ∧ (¬(t₉ ∧ t₈) ∧ t₁₀)) ∧ (t₁₁ ∧ ((t₁₃ ∧ (t₈ → t₁₄)) ∧ t₁₆ ∧ t₁₈) ∧ t₂₀ ∧ t₂₁)
    let t₅ : Prop := ¬t₇ ∧ (¬t₉ ∧ t₁₀)
    let t₄ : Prop := t₅ ∧ (t₁₁ ∧ ((t₁₃ ∧ t₁₄) ∧ t₁₆ ∧ t₁₈) ∧ t₂₀ ∧ t₂₁)
    let t₂ : Prop := ((t₂₂ ∧ serving ≤ t₁₂) ∧ t₁₄) ∧ t₄
    let t₆ : Prop := t₂₂ → t₄
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), h₆, h₆⟩ : ¬t₆) fun _ => h₄
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem ticket_lock_assignment_post_37f01b (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      inside 0 →
    ((¬(store inside 0 False 1 ∧ store inside 0 False 0) ∧
      (¬(store inside 0 False 2 ∧ store inside 0 False 0) ∧
      ¬(store inside 0 False 2 ∧ store inside 0 False 1))) ∧
      (serving + 1 ≤ next ∧ ((ticket 0 < next ∧
      (store inside 0 False 0 → ticket 0 = serving + 1)) ∧
      (ticket 1 < next ∧ (store inside 0 False 1 → ticket 1 = serving + 1)) ∧
      (ticket 2 < next ∧ (store inside 0 False 2 → ticket 2 = serving + 1))) ∧
      ((ticket 1 < serving + 1 ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving + 1 ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving + 1 ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving + 1 ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨
      ticket 2 = k₁))) ∧ ticket 0 < serving + 1 := by
  refine
    let t₈₁ : Prop := inside 1
    let t₄ : Prop := inside 0
    let t₇₉ : Prop := t₈₁ ∧ t₄
    let t₈₄ : Prop := inside 2
    let t₈₂ : Prop := t₈₄ ∧ t₄
    let t₈₃ : Prop := t₈₄ ∧ t₈₁
    let t₉₈ : Prop := ¬t₈₃
    let t₈₀ : Prop := ¬t₈₂ ∧ t₉₈
    let t₇₈ : Prop := ¬t₇₉ ∧ t₈₀
    let t₉₉ : Int := ticket 0
    let t₈₅ : Prop := t₉₉ < next
    let t₁₅ : Prop := t₉₉ = serving
    let t₁₆ : Prop := t₄ → t₁₅
    let t₉ : Prop := t₈₅ ∧ t₁₆
    let t₁₀₀ : Int := ticket 1
    let t₁₁ : Prop := t₁₀₀ < next
    let t₁₂ : Prop := t₁₁ ∧ (t₈₁ → t₁₀₀ = serving)
    let t₁₀₁ : Int := ticket 2
    let t₁₃ : Prop := t₁₀₁ < next
    let t₁₄ : Prop := t₁₃ ∧ (t₈₄ → t₁₀₁ = serving)
    let t₆ : Prop := t₉ ∧ t₁₂ ∧ t₁₄
    let t₇₆ : Prop := t₁₀₀ < serving
    let t₇₅ : Prop := t₁₀₀ = t₉₉
    let t₁₀₂ : Prop := ¬t₇₅
    let t₇₃ : Prop := t₇₆ ∨ t₁₀₂
    let t₆₈ : Prop := t₁₀₁ < serving
    let t₇₁ : Prop := t₁₀₁ = t₉₉
    let t₁₀₃ : Prop := ¬t₇₁
    let t₇₀ : Prop := t₆₈ ∨ t₁₀₃
    let t₆₇ : Prop := t₁₀₁ = t₁₀₀
    let t₁₀₄ : Prop := ¬t₆₇
    let t₆₅ : Prop := t₆₈ ∨ t₁₀₄
    let t₁₀ : Prop := t₇₀ ∧ t₆₅
    let t₇ : Prop := t₇₃ ∧ t₁₀
    let t₁₀₅ (k₁ : Int) : Prop := k₁ < next
    let t₁₀₆ (k₁ : Int) : Prop := t₉₉ = k₁ ∨ t₁₀₀ = k₁ ∨ t₁₀₁ = k₁
    let t₈ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ t₁₀₅ k₁ → t₁₀₆ k₁
    let t₅ : Prop := serving ≤ next ∧ t₆ ∧ t₇ ∧ t₈
    let t₃ : Prop := t₇₈ ∧ t₅
    let t₂ : Prop := t₃ ∧ t₄
    let t₂₂ : Int := serving + 1
    let t₉₇ : Prop := t₂₂ ≤ next
    let t₂₀ : Prop := t₁₀₀ = t₂₂
    let t₉₄ : Prop := t₈₁ → t₂₀
    let t₉₅ : Prop := t₁₁ ∧ t₉₄
    let t₂₅ : Prop := t₁₀₁ = t₂₂
    let t₉₂ : Prop := t₈₄ → t₂₅
    let t₉₃ : Prop := t₁₃ ∧ t₉₂
    let t₉₆ : Prop := t₈₅ ∧ t₉₅ ∧ t₉₃
    let t₇₄ : Prop := t₁₀₀ < t₂₂
    let t₇₂ : Prop := t₇₄ ∨ t₁₀₂
    let t₆₆ : Prop := t₁₀₁ < t₂₂
    let t₆₉ : Prop := t₆₆ ∨ t₁₀₃
    let t₆₄ : Prop := t₆₆ ∨ t₁₀₄
    let t₉₀ : Prop := t₆₉ ∧ t₆₄
    let t₉₁ : Prop := t₇₂ ∧ t₉₀
    let t₈₉ : Prop := ∀ k₁ : Int, t₂₂ ≤ k₁ ∧ t₁₀₅ k₁ → t₁₀₆ k₁
    let t₈₈ : Prop := t₉₇ ∧ t₉₆ ∧ t₉₁ ∧ t₈₉
    let t₈₇ : Prop := t₉₈ ∧ t₈₈
    let t₈₆ : Prop := t₉₉ < t₂₂
    let t₇₇ : Prop := t₈₇ ∧ t₈₆
    let t₁ : Prop := t₂ → t₇₇
    let t₁₇ : Prop := t₂₂ < next
    let t₁₀₇ : Int := Evidence.exception (fun k₁ : Int => t₂₂ ≤ k₁ ∧ t₁₀₅ k₁ → t₁₀₆ k₁)
    ?_
  refine
    let t₁₈ : Prop := t₂₂ ≤ t₁₀₇
    let t₁₉ : Prop := t₁₀₇ < t₁₀₁
    let t₂₁ : Prop := t₉₉ = t₂₂
    let t₂₄ : Prop := serving ≤ t₂₂
    let t₂₇ : Prop := t₂₄ ∧ t₁₇
    let t₂₆ : Prop := t₂₁ ∨ t₂₀ ∨ t₂₅
    let t₂₃ : Prop := t₂₇ → t₂₆
    let t₃₂ : Int := t₁₀₀ + (-1)
    let t₂₈ : Prop := t₉₉ = t₃₂
    let t₂₉ : Prop := t₁₀₇ < t₁₀₀
    let t₃₀ : Prop := t₁₀₁ = t₁₀₇
    let t₃₁ : Prop := t₃₂ < next
    let t₃₅ : Prop := serving ≤ t₃₂
    let t₃₆ : Prop := t₃₅ ∧ t₃₁
    let t₃₄ : Prop := t₁₀₀ = t₃₂
    let t₃₉ : Prop := t₁₀₁ = t₃₂
    let t₃₈ : Prop := t₂₈ ∨ t₃₄ ∨ t₃₉
    let t₃₃ : Prop := t₃₆ → t₃₈
    let t₃₇ : Prop := t₁₀₁ < t₁₀₇
    let t₄₆ : Int := next + (-1)
    let t₄₀ : Prop := t₉₉ = t₄₆
    let t₄₁ : Prop := t₁₀₇ < next
    let t₄₈ : Int := t₁₀₀ + 1
    let t₄₂ : Prop := t₉₉ = t₄₈
    let t₄₃ : Prop := t₄₈ < next
    let t₄₄ : Prop := t₁₀₀ < t₁₀₇
    let t₅₂ : Prop := t₁₈ ∧ t₄₁
    let t₅₄ : Prop := t₁₀₀ = t₁₀₇
    let t₅₃ : Prop := t₉₉ = t₁₀₇ ∨ t₅₄ ∨ t₃₀
    let t₄₅ : Prop := t₅₂ → t₅₃
    let t₅₅ : Prop := serving ≤ t₄₆
    let t₅₁ : Prop := t₄₆ < next
    let t₅₆ : Prop := t₅₅ ∧ t₅₁
    let t₅₈ : Prop := t₁₀₀ = t₄₆
    let t₅₉ : Prop := t₁₀₁ = t₄₆
    let t₅₇ : Prop := t₄₀ ∨ t₅₈ ∨ t₅₉
    let t₄₇ : Prop := t₅₆ → t₅₇
    let t₆₁ : Prop := serving ≤ t₄₈
    let t₆₃ : Prop := t₆₁ ∧ t₄₃
    let t₅₀ : Prop := t₁₀₀ = t₄₈
    let t₆₀ : Prop := t₁₀₁ = t₄₈
    let t₆₂ : Prop := t₄₂ ∨ t₅₀ ∨ t₆₀
    let t₄₉ : Prop := t₆₃ → t₆₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₁ : t₅ := c₇.2
      have c₁₇ : t₆ := c₁₁.2.1
      have c₁₈ : t₇ := c₁₁.2.2.1
      have c₁₉ : t₈ := c₁₁.2.2.2
      have c₂₈ : t₉ := c₁₇.1
      have c₂₉ : t₁₀ := c₁₈.2
      have c₃₈ : t₁₁ := (c₁₇.2.1 : t₁₂).1
      have c₃₉ : t₁₃ := (c₁₇.2.2 : t₁₄).1
      have c₄₃ : t₁₅ := ((c₂₈.2 : t₁₆) c₈)
      have c₆₅ (h₁ : ¬t₁₇) (h₂ : t₁₈) (h₃ : t₁₉) : False := linear₂₄ c₃₉ h₂ h₃ h₁
      have c₆₆ (h₁ : t₁₉) (h₂ : ¬t₂₀) (h₃ : t₁₈) : False :=
        have h₁₁ : ¬t₂₆ := fun h₁₁ : t₂₆ => (Evidence.neither (fun h₅ : t₂₁ => linear₁₀ c₄₃ h₅ : ¬t₂₁) (Evidence.neither h₂ (fun h₉ : t₂₅ => linear₂₅ h₃ h₁ h₉ : ¬t₂₅))) h₁₁
        h₁₁ (((c₁₉ t₂₂) : t₂₃) (⟨(Evidence.denied fun h₈ : ¬t₂₄ => linear₉ h₈ : t₂₄), (Evidence.denied fun h₁₀ : ¬t₁₇ => c₆₅ h₁₀ h₃ h₁ : t₁₇)⟩ : t₂₇))
      have c₇₃ (h₁ : t₂₈) (h₂ : t₁₈) (h₃ : t₂₉) : False := linear₂₆ c₄₃ h₂ h₃ h₁
      have c₇₇ (h₁ : t₂₉) (h₂ : ¬t₃₀) (h₃ : t₁₈) : False :=
        have h₁₅ : t₃₈ := (((c₁₉ t₃₂) : t₃₃) (⟨(Evidence.denied fun h₁₁ : ¬t₃₅ => linear₂₉ h₃ h₁ h₁₁ : t₃₅), (Evidence.denied fun h₅ : ¬t₃₁ => linear₂₇ c₃₈ h₅ : t₃₁)⟩ : t₃₆))
        have h₁₆ : ¬t₃₉ := fun h₁₆ : t₃₉ => linear₁₅ h₁ (Evidence.denied fun h₁₄ : ¬t₃₇ => Evidence.trichotomy h₂ h₁₄ (fun h₁₂ : t₁₉ => c₆₆ h₁₂ (fun h₉ : t₂₀ => linear₂₅ h₃ h₁ h₉ : ¬t₂₀) h₃ : ¬t₁₉) : t₃₇) h₁₆
        (Evidence.neither (fun h₁₀ : t₂₈ => c₇₃ h₁₀ h₃ h₁ : ¬t₂₈) (Evidence.neither (fun h₈ : t₃₄ => linear₂₈ h₈ : ¬t₃₄) h₁₆)) h₁₅
      have c₈₄ (h₁ : t₄₀) (h₂ : t₁₈) (h₃ : t₄₁) : False := linear₂₆ c₄₃ h₂ h₃ h₁
      have c₉₄ (h₁ : t₄₂) (h₂ : t₂₀) : False := linear₃₀ c₄₃ h₂ h₁
      have c₉₇ (h₁ : ¬t₄₃) (h₂ : t₄₄) (h₃ : t₁₉) : False := linear₃₁ c₃₉ h₂ h₃ h₁
      have c₉₉ : t₄₅ := Evidence.denied fun h₁ : ¬t₄₅ =>
        have h₇ : t₅₂ := Evidence.denied fun h₇ : ¬t₅₂ => h₁ fun h' => absurd h' h₇
        have h₈ : ¬t₅₃ := fun h₈ : t₅₃ => h₁ fun _ => h₈
        have h₉ : t₁₈ := h₇.1
        have h₁₀ : t₄₁ := h₇.2
        have h₁₂ : ¬t₃₀ := fun h₁₂ : t₃₀ => h₈ (Or.inr (Or.inr h₁₂))
        have h₁₇ : t₄₄ := Evidence.denied fun h₁₇ : ¬t₄₄ => Evidence.trichotomy (fun h₁₁ : t₅₄ => h₈ (Or.inr (Or.inl h₁₁)) : ¬t₅₄) h₁₇ (fun h₁₅ : t₂₉ => c₇₇ h₁₅ h₁₂ h₉ : ¬t₂₉)
        have h₁₈ : t₅₇ := (((c₁₉ t₄₆) : t₄₇) (⟨(Evidence.denied fun h₁₄ : ¬t₅₅ => linear₂₉ h₉ h₁₀ h₁₄ : t₅₅), (Evidence.denied fun h₆ : ¬t₅₁ => linear₁₂ h₆ : t₅₁)⟩ : t₅₆))
        have h₂₀ : t₅₉ := Evidence.denied fun h₂₀ : ¬t₅₉ => (Evidence.neither (fun h₁₃ : t₄₀ => c₈₄ h₁₃ h₉ h₁₀ : ¬t₄₀) (Evidence.neither (fun h₁₉ : t₅₈ => linear₁₅ h₁₀ h₁₇ h₁₉ : ¬t₅₈) h₂₀)) h₁₈
        have h₂₂ : t₁₉ := Evidence.denied fun h₂₂ : ¬t₁₉ => Evidence.trichotomy h₁₂ (fun h₂₁ : t₃₇ => linear₁₅ h₁₀ h₂₁ h₂₀ : ¬t₃₇) h₂₂
        have h₂₃ : t₂₀ := Evidence.denied fun h₂₃ : ¬t₂₀ => c₆₆ h₂₂ h₂₃ h₉
        have h₂₈ : ¬t₆₂ := fun h₂₈ : t₆₂ => (Evidence.neither (fun h₂₆ : t₄₂ => c₉₄ h₂₆ h₂₃ : ¬t₄₂) (Evidence.neither (fun h₅ : t₅₀ => linear₃₂ h₅ : ¬t₅₀) (fun h₂₄ : t₆₀ => linear₃₃ h₁₇ h₂₂ h₂₄ : ¬t₆₀))) h₂₈
        h₂₈ (((c₁₉ t₄₈) : t₄₉) (⟨(Evidence.denied fun h₂₇ : ¬t₆₁ => linear₃₄ h₂₃ h₂₇ : t₆₁), (Evidence.denied fun h₂₅ : ¬t₄₃ => c₉₇ h₂₅ h₁₇ h₂₂ : t₄₃)⟩ : t₆₃))
      have c₁₀₅ : t₆₄ := Evidence.denied fun h₁ : ¬t₆₄ => linear₁₉ (Evidence.denied fun h₆ : ¬t₆₈ => (Evidence.neither h₆ (not_not_intro (Evidence.denied fun h₅ : ¬t₆₇ => h₁ (Or.inr h₅) : t₆₇))) (c₂₉.2 : t₆₅) : t₆₈) (fun h₄ : t₆₆ => h₁ (Or.inl h₄) : ¬t₆₆)
      have c₁₀₈ : t₆₉ := Evidence.denied fun h₁ : ¬t₆₉ => linear₁₉ (Evidence.denied fun h₆ : ¬t₆₈ => (Evidence.neither h₆ (not_not_intro (Evidence.denied fun h₅ : ¬t₇₁ => h₁ (Or.inr h₅) : t₇₁))) (c₂₉.1 : t₇₀) : t₆₈) (fun h₄ : t₆₆ => h₁ (Or.inl h₄) : ¬t₆₆)
      have c₁₁₂ : t₇₂ := Evidence.denied fun h₁ : ¬t₇₂ => linear₁₉ (Evidence.denied fun h₆ : ¬t₇₆ => (Evidence.neither h₆ (not_not_intro (Evidence.denied fun h₅ : ¬t₇₅ => h₁ (Or.inr h₅) : t₇₅))) (c₁₈.1 : t₇₃) : t₇₆) (fun h₄ : t₇₄ => h₁ (Or.inl h₄) : ¬t₇₄)
      have c₁₁₉ : False :=
        have h₄ : t₇₈ := c₇.1
        have h₆ : t₈₀ := h₄.2
        have h₁₃ : t₈₅ := c₂₈.1
        have h₁₇ : ¬t₈₈ := fun h₁₇ : t₈₈ => (fun h₁₆ : t₈₇ => (fun h₂ : t₇₇ => c₀ fun _ => h₂ : ¬t₇₇) ⟨h₁₆, (Evidence.denied fun h₁₅ : ¬t₈₆ => linear₃₅ h₁₅ c₄₃ : t₈₆)⟩ : ¬t₈₇) ⟨(fun h₁₀ : t₈₃ => (not_not_intro h₁₀) h₆.2 : ¬t₈₃), h₁₇⟩
        have h₃₁ : t₉₆ := ⟨h₁₃, (⟨c₃₈, (fun h' => absurd h' (fun h₈ : t₈₁ => (fun h₅ : t₇₉ => (not_not_intro h₅) h₄.1 : ¬t₇₉) ⟨h₈, c₈⟩ : ¬t₈₁) : t₉₄)⟩ : t₉₅), (⟨c₃₉, (fun h' => absurd h' (fun h₁₁ : t₈₄ => (fun h₉ : t₈₂ => (not_not_intro h₉) h₆.1 : ¬t₈₂) ⟨h₁₁, c₈⟩ : ¬t₈₄) : t₉₂)⟩ : t₉₃)⟩
        have h₃₂ : ¬t₉₇ := fun h₃₂ : t₉₇ => h₁₇ ⟨h₃₂, h₃₁, (⟨c₁₁₂, (⟨c₁₀₈, c₁₀₅⟩ : t₉₀)⟩ : t₉₁), (Evidence.denied fun h₁₉ : ¬t₈₉ => Evidence.excepted h₁₉ c₉₉ : t₈₉)⟩
        linear₃₆ h₁₃ c₄₃ h₃₂
      ?_
    exact c₁₁₉
  evaluate_from proof'

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem ticket_lock_assignment_stable_36dc0c (next₀ next serving₀ serving : Int) (ticket₀ ticket : Int → Int) (inside₀ inside : Int → Prop) :
    let s₁ : Prop := inside₀ 1;
    let s₂ : Prop := inside₀ 0;
    let s₃ : Prop := inside₀ 2;
    let s₄ : Int := ticket₀ 0;
    let s₅ : Int := ticket₀ 1;
    let s₆ : Int := ticket₀ 2;
    let s₇ : Prop := s₆ < serving₀;
    let s₈ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving₀ ≤ next₀ ∧ ((s₄ < next₀ ∧ (s₂ → s₄ = serving₀)) ∧
      (s₅ < next₀ ∧ (s₁ → s₅ = serving₀)) ∧ (s₆ < next₀ ∧ (s₃ → s₆ = serving₀))) ∧
      ((s₅ < serving₀ ∨ ¬(s₅ = s₄)) ∧ ((s₇ ∨ ¬(s₆ = s₄)) ∧ (s₇ ∨ ¬(s₆ = s₅)))) ∧
      (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → s₄ = k₁ ∨ s₅ = k₁ ∨ s₆ = k₁));
    let s₉ : Prop := s₄ < serving₀;
    let s₁₀ : Prop := inside 1;
    let s₁₁ : Prop := inside 0;
    let s₁₂ : Prop := inside 2;
    let s₁₃ : Int := ticket 0;
    let s₁₄ : Int := ticket 1;
    let s₁₅ : Int := ticket 2;
    let s₁₆ : Prop := s₁₅ < serving;
    let s₁₇ : Prop := (¬(s₁₀ ∧ s₁₁) ∧ (¬(s₁₂ ∧ s₁₁) ∧ ¬(s₁₂ ∧ s₁₀))) ∧
      (serving ≤ next ∧ ((s₁₃ < next ∧ (s₁₁ → s₁₃ = serving)) ∧
      (s₁₄ < next ∧ (s₁₀ → s₁₄ = serving)) ∧ (s₁₅ < next ∧ (s₁₂ → s₁₅ = serving))) ∧
      ((s₁₄ < serving ∨ ¬(s₁₄ = s₁₃)) ∧ ((s₁₆ ∨ ¬(s₁₅ = s₁₃)) ∧ (s₁₆ ∨ ¬(s₁₅ = s₁₄)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₁₃ = k₁ ∨ s₁₄ = k₁ ∨ s₁₅ = k₁));
    let s₁₈ : Prop := s₁₃ < serving;
    s₈ ∧ s₉ →
    (s₈ → s₁₇ ∧ (s₉ → s₁₈) ∧ (serving₀ ≤ s₄ → serving ≤ s₁₃) ∧ (s₂ → s₁₁)) →
    s₁₇ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 1
    let t₁₃ : Prop := inside₀ 0
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Int := ticket₀ 0
    let t₁₆ : Int := ticket₀ 1
    let t₁₇ : Int := ticket₀ 2
    let t₁₈ : Prop := t₁₇ < serving₀
    let t₆ : Prop := (¬(t₁₂ ∧ t₁₃) ∧ (¬(t₁₄ ∧ t₁₃) ∧ ¬(t₁₄ ∧ t₁₂))) ∧ (serving₀ ≤ next₀ ∧ ((t₁₅ < next₀ ∧ (t₁₃ → t₁₅ = serving₀)) ∧ (t₁₆ < next₀ ∧ (t₁₂ → t₁₆ = serving₀)) ∧ (t₁₇ < next₀ ∧ (t₁₄ → t₁₇ = serving₀))) ∧ ((t₁₆ < serving₀ ∨ ¬(t₁₆ = t₁₅)) ∧ ((t₁₈ ∨ ¬(t₁₇ = t₁₅)) ∧ (t₁₈ ∨ ¬(t₁₇ = t₁₆)))) ∧ (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → t₁₅ = k₁ ∨ t₁₆ = k₁ ∨ t₁₇ = k₁))
    let t₇ : Prop := t₁₅ < serving₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Prop := inside 1
    let t₂₀ : Prop := inside 0
    let t₂₁ : Prop := inside 2
    let t₂₂ : Int := ticket 0
    let t₂₃ : Int := ticket 1
    let t₂₄ : Int := ticket 2
    let t₂₅ : Prop := t₂₄ < serving
    let t₉ : Prop := (¬(t₁₉ ∧ t₂₀) ∧ (¬(t₂₁ ∧ t₂₀) ∧ ¬(t₂₁ ∧ t₁₉))) ∧ (serving ≤ next ∧ ((t₂₂ < next ∧ (t₂₀ → t₂₂ = serving)) ∧ (t₂₃ < next ∧ (t₁₉ → t₂₃ = serving)) ∧ (t₂₄ < next ∧ (t₂₁ → t₂₄ = serving))) ∧ ((t₂₃ < serving ∨ ¬(t₂₃ = t₂₂)) ∧ ((t₂₅ ∨ ¬(t₂₄ = t₂₂)) ∧ (t₂₅ ∨ ¬(t₂₄ = t₂₃)))) ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₂₂ = k₁ ∨ t₂₃ = k₁ ∨ t₂₄ = k₁))
    let t₁₁ : Prop := t₂₂ < serving
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (serving₀ ≤ t₁₅ → serving ≤ t₂₂) ∧ (t₁₃ → t₂₀)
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

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem ticket_lock_assignment_guar_cb4a55 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Int := ticket 0;
    let s₅ : Prop := s₄ < next;
    let s₆ : Int := ticket 1;
    let s₇ : Prop := s₆ < next;
    let s₈ : Int := ticket 2;
    let s₉ : Prop := s₈ < next;
    let s₁₀ : Prop := s₆ < serving;
    let s₁₁ : Prop := ¬(s₆ = s₄);
    let s₁₂ : Prop := s₈ < serving;
    let s₁₃ : Prop := ¬(s₈ = s₄);
    let s₁₄ : Prop := ¬(s₈ = s₆);
    let s₁₅ (k₁ : Int) : Prop := k₁ < next;
    let s₁₆ (k₁ : Int) : Prop := s₄ = k₁ ∨ s₆ = k₁ ∨ s₈ = k₁;
    let s₁₇ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving ≤ next ∧ ((s₅ ∧ (s₂ → s₄ = serving)) ∧ (s₇ ∧ (s₁ → s₆ = serving)) ∧
      (s₉ ∧ (s₃ → s₈ = serving))) ∧ ((s₁₀ ∨ s₁₁) ∧ ((s₁₂ ∨ s₁₃) ∧ (s₁₂ ∨ s₁₄))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ s₁₅ k₁ → s₁₆ k₁));
    let s₁₈ : Int → Prop := store inside 0 False;
    let s₁₉ : Prop := s₁₈ 1;
    let s₂₀ : Prop := s₁₈ 0;
    let s₂₁ : Prop := s₁₈ 2;
    let s₂₂ : Prop := ¬(s₁₉ ∧ s₂₀) ∧ (¬(s₂₁ ∧ s₂₀) ∧ ¬(s₂₁ ∧ s₁₉));
    let s₂₃ : Int := serving + 1;
    let s₂₄ : Prop := s₆ < s₂₃;
    let s₂₅ : Prop := s₈ < s₂₃;
    let s₂₆ : Prop := s₂₂ ∧
      (s₂₃ ≤ next ∧ ((s₅ ∧ (s₂₀ → s₄ = s₂₃)) ∧ (s₇ ∧ (s₁₉ → s₆ = s₂₃)) ∧ (s₉ ∧
      (s₂₁ → s₈ = s₂₃))) ∧ ((s₂₄ ∨ s₁₁) ∧ ((s₂₅ ∨ s₁₃) ∧ (s₂₅ ∨ s₁₄))) ∧
      (∀ k₁ : Int, s₂₃ ≤ k₁ ∧ s₁₅ k₁ → s₁₆ k₁));
    s₁₇ ∧ s₂ →
    s₂₆ ∧ s₄ < s₂₃ →
    (True ∧ s₂₂) ∧ (s₁₇ → s₂₆ ∧ (s₁₀ → s₂₄) ∧ (serving ≤ s₆ → s₂₃ ≤ s₆) ∧ (s₁ → s₁₉)) ∧
      (s₁₇ → s₂₆ ∧ (s₁₂ → s₂₅) ∧ (serving ≤ s₈ → s₂₃ ≤ s₈) ∧ (s₃ → s₂₁)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆
  refine and_imp.mp ?_
  refine
    let t₄₂ : Prop := inside 1
    let t₁₀ : Prop := inside 0
    let t₄₃ : Prop := inside 2
    let t₃₅ : Prop := t₄₃ ∧ t₄₂
    let t₄₄ : Prop := ¬t₃₅
    let t₄₅ : Int := ticket 0
    let t₄₆ : Prop := t₄₅ < next
    let t₉ : Prop := t₄₅ = serving
    let t₁₃ : Prop := t₁₀ → t₉
    let t₁₂ : Prop := t₄₆ ∧ t₁₃
    let t₄₇ : Int := ticket 1
    let t₄₈ : Prop := t₄₇ < next
    let t₄₉ : Int := ticket 2
    let t₅₀ : Prop := t₄₉ < next
    let t₁₁ : Prop := t₁₂ ∧ (t₄₈ ∧ (t₄₂ → t₄₇ = serving)) ∧ (t₅₀ ∧ (t₄₃ → t₄₉ = serving))
    let t₃₀ : Prop := t₄₇ < serving
    let t₃₁ : Prop := t₄₇ = t₄₅
    let t₅₁ : Prop := ¬t₃₁
    let t₂₈ : Prop := t₃₀ ∨ t₅₁
    let t₂₀ : Prop := t₄₉ < serving
    let t₂₁ : Prop := t₄₉ = t₄₅
    let t₅₂ : Prop := ¬t₂₁
    let t₁₈ : Prop := t₂₀ ∨ t₅₂
    let t₅₃ : Prop := ¬(t₄₉ = t₄₇)
    let t₁₇ : Prop := t₁₈ ∧ (t₂₀ ∨ t₅₃)
    let t₈ : Prop := t₂₈ ∧ t₁₇
    let t₅₄ (k₁ : Int) : Prop := k₁ < next
    let t₅₅ (k₁ : Int) : Prop := t₄₅ = k₁ ∨ t₄₇ = k₁ ∨ t₄₉ = k₁
    let t₆ : Prop := serving ≤ next ∧ t₁₁ ∧ t₈ ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ t₅₄ k₁ → t₅₅ k₁)
    let t₇ : Prop := (¬(t₄₂ ∧ t₁₀) ∧ (¬(t₄₃ ∧ t₁₀) ∧ t₄₄)) ∧ t₆
    let t₃ : Prop := t₇ ∧ t₁₀
    let t₅₆ : Int := serving + 1
    let t₄₁ : Prop := t₄₇ < t₅₆
    let t₂₄ : Prop := t₄₉ < t₅₆
    let t₃₄ : Prop := t₄₄ ∧ (t₅₆ ≤ next ∧ (t₄₆ ∧ (t₄₈ ∧ (t₄₂ → t₄₇ = t₅₆)) ∧ (t₅₀ ∧ (t₄₃ → t₄₉ = t₅₆))) ∧ ((t₄₁ ∨ t₅₁) ∧ ((t₂₄ ∨ t₅₂) ∧ (t₂₄ ∨ t₅₃))) ∧ (∀ k₁ : Int, t₅₆ ≤ k₁ ∧ t₅₄ k₁ → t₅₅ k₁))
    let t₅ : Prop := t₄₅ < t₅₆
    let t₄ : Prop := t₃₄ ∧ t₅
    let t₂ : Prop := t₃ ∧ t₄
    let t₄₀ : Prop := t₃₀ → t₄₁
    let t₂₉ : Prop := serving ≤ t₄₇
    let t₂₆ : Prop := t₅₆ ≤ t₄₇
    let t₂₇ : Prop := t₂₉ → t₂₆
    let t₃₉ : Prop := t₃₄ ∧ t₄₀ ∧ t₂₇
    let t₃₈ : Prop := t₇ → t₃₉
    let t₂₃ : Prop := t₂₀ → t₂₄
    let t₁₉ : Prop := serving ≤ t₄₉
    let t₁₅ : Prop := t₅₆ ≤ t₄₉
    let t₁₆ : Prop := t₁₉ → t₁₅
    let t₃₆ : Prop := t₃₄ ∧ t₂₃ ∧ t₁₆
    let t₃₇ : Prop := t₇ → t₃₆
    let t₃₃ : Prop := t₄₄ ∧ t₃₈ ∧ t₃₇
    let t₁ : Prop := t₂ → t₃₃
    let t₁₄ : Prop := t₄₅ < t₄₉
    let t₂₂ : Prop := t₄₉ < t₄₅
    let t₂₅ : Prop := t₄₅ < t₄₇
    let t₃₂ : Prop := t₄₇ < t₄₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₃ : t₅ := c₈.2
      have c₁₆ : t₆ := (c₇.1 : t₇).2
      have c₁₉ : t₈ := c₁₆.2.2.1
      have c₂₈ : t₉ := ((((c₁₆.2.1 : t₁₁).1 : t₁₂).2 : t₁₃) (c₇.2 : t₁₀))
      have c₃₅ (h₁ : t₁₄) (h₂ : ¬t₁₅) : False := linear₃₇ c₂₈ h₂ h₁
      have c₃₈ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₆ : t₁₉ := Evidence.denied fun h₆ : ¬t₁₉ => h₁ fun h' => absurd h' h₆
        have h₁₁ : t₂₂ := Evidence.denied fun h₁₁ : ¬t₂₂ => Evidence.trichotomy (fun h₉ : t₂₁ => (Evidence.neither (fun h₈ : t₂₀ => linear₃₈ h₈ h₆ : ¬t₂₀) (not_not_intro h₉)) ((c₁₉.2 : t₁₇).1 : t₁₈) : ¬t₂₁) h₁₁ (fun h₁₀ : t₁₄ => c₃₅ h₁₀ (fun h₇ : t₁₅ => h₁ fun _ => h₇ : ¬t₁₅) : ¬t₁₄)
        linear₃₉ c₁₃ h₆ h₁₁
      have c₄₂ : t₂₃ := Evidence.denied fun h₁ : ¬t₂₃ => linear₁₉ (Evidence.denied fun h₂ : ¬t₂₀ => h₁ fun h' => absurd h' h₂ : t₂₀) (fun h₃ : t₂₄ => h₁ fun _ => h₃ : ¬t₂₄)
      have c₄₉ (h₁ : t₂₅) (h₂ : ¬t₂₆) : False := linear₃₇ c₂₈ h₂ h₁
      have c₅₂ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₅ : t₂₉ := Evidence.denied fun h₅ : ¬t₂₉ => h₁ fun h' => absurd h' h₅
        have h₁₀ : t₃₂ := Evidence.denied fun h₁₀ : ¬t₃₂ => Evidence.trichotomy (fun h₈ : t₃₁ => (Evidence.neither (fun h₇ : t₃₀ => linear₃₈ h₇ h₅ : ¬t₃₀) (not_not_intro h₈)) (c₁₉.1 : t₂₈) : ¬t₃₁) h₁₀ (fun h₉ : t₂₅ => c₄₉ h₉ (fun h₆ : t₂₆ => h₁ fun _ => h₆ : ¬t₂₆) : ¬t₂₅)
        linear₃₉ c₁₃ h₅ h₁₀
      have c₅₆ : False :=
        have h₄ : t₃₄ := c₈.1
        have h₁₀ : ¬t₃₈ := fun h₁₀ : t₃₈ => (fun h₂ : t₃₃ => c₀ fun _ => h₂ : ¬t₃₃) ⟨(fun h₅ : t₃₅ => (not_not_intro h₅) h₄.1 : ¬t₃₅), h₁₀, (fun _ => (⟨h₄, c₄₂, c₃₈⟩ : t₃₆) : t₃₇)⟩
        have h₁₃ : ¬t₄₀ := fun h₁₃ : t₄₀ => (fun h₁₁ : t₃₉ => h₁₀ fun _ => h₁₁ : ¬t₃₉) ⟨h₄, h₁₃, c₅₂⟩
        linear₁₉ (Evidence.denied fun h₁₄ : ¬t₃₀ => h₁₃ fun h' => absurd h' h₁₄ : t₃₀) (fun h₁₅ : t₄₁ => h₁₃ fun _ => h₁₅ : ¬t₄₁)
      ?_
    exact c₅₆
  evaluate_from proof'

/-- Step 8 (consequence): the process is enabled before its first step. -/
theorem ticket_lock_consequence_enabled_first_da49c5 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      ticket 0 < serving →
    (((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      ticket 0 < serving → True ∨ False) →
    True ∨ False := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 10 (assignment): the step establishes the postcondition. -/
theorem ticket_lock_assignment_post_a6bd56 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      ticket 1 < serving →
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next + 1 ∧
      ((store ticket 1 next 0 < next + 1 ∧ (inside 0 → store ticket 1 next 0 = serving)) ∧
      (store ticket 1 next 1 < next + 1 ∧ (inside 1 → store ticket 1 next 1 = serving)) ∧
      (store ticket 1 next 2 < next + 1 ∧ (inside 2 → store ticket 1 next 2 = serving))) ∧
      ((store ticket 1 next 1 < serving ∨ ¬(store ticket 1 next 1 = store ticket 1 next 0)) ∧
      ((store ticket 1 next 2 < serving ∨ ¬(store ticket 1 next 2 = store ticket 1 next 0)) ∧
      (store ticket 1 next 2 < serving ∨ ¬(store ticket 1 next 2 = store ticket 1 next 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next + 1 → store ticket 1 next 0 = k₁ ∨
      store ticket 1 next 1 = k₁ ∨ store ticket 1 next 2 = k₁))) ∧
      serving ≤ store ticket 1 next 1 := by
  refine
    let t₆₆ : Prop := inside 1
    let t₈₂ : Prop := inside 0
    let t₈₃ : Prop := inside 2
    let t₅₄ : Prop := ¬(t₆₆ ∧ t₈₂) ∧ (¬(t₈₃ ∧ t₈₂) ∧ ¬(t₈₃ ∧ t₆₆))
    let t₅₅ : Prop := serving ≤ next
    let t₈₄ : Int := ticket 0
    let t₁₀ : Prop := t₈₄ < next
    let t₁₈ : Prop := t₈₄ = serving
    let t₆₁ : Prop := t₈₂ → t₁₈
    let t₈ : Prop := t₁₀ ∧ t₆₁
    let t₈₅ : Int := ticket 1
    let t₁₂ : Prop := t₈₅ = serving
    let t₆₂ : Prop := t₆₆ → t₁₂
    let t₅₈ : Prop := t₈₅ < next ∧ t₆₂
    let t₈₆ : Int := ticket 2
    let t₁₁ : Prop := t₈₆ < next
    let t₂₀ : Prop := t₈₆ = serving
    let t₆₃ : Prop := t₈₃ → t₂₀
    let t₉ : Prop := t₁₁ ∧ t₆₃
    let t₆ : Prop := t₈ ∧ t₅₈ ∧ t₉
    let t₄ : Prop := t₈₅ < serving
    let t₈₇ : Prop := t₈₆ < serving
    let t₆₄ : Prop := t₈₇ ∨ ¬(t₈₆ = t₈₄)
    let t₅₉ : Prop := t₆₄ ∧ (t₈₇ ∨ ¬(t₈₆ = t₈₅))
    let t₅₆ : Prop := (t₄ ∨ ¬(t₈₅ = t₈₄)) ∧ t₅₉
    let t₈₈ (k₁ : Int) : Prop := serving ≤ k₁
    let t₈₉ (k₁ : Int) : Prop := t₈₄ = k₁
    let t₉₀ (k₁ : Int) : Prop := t₈₆ = k₁
    let t₇ : Prop := ∀ k₁ : Int, t₈₈ k₁ ∧ k₁ < next → t₈₉ k₁ ∨ t₈₅ = k₁ ∨ t₉₀ k₁
    let t₅ : Prop := t₅₅ ∧ t₆ ∧ t₅₆ ∧ t₇
    let t₃ : Prop := t₅₄ ∧ t₅
    let t₂ : Prop := t₃ ∧ t₄
    let t₉₁ : Int := next + 1
    let t₆₅ : Prop := serving ≤ t₉₁
    let t₈₁ : Prop := t₈₄ < t₉₁
    let t₈₀ : Prop := t₈₁ ∧ t₆₁
    let t₇₈ : Prop := next < t₉₁
    let t₇₇ : Prop := t₆₆ → next = serving
    let t₇₉ : Prop := t₇₈ ∧ t₇₇
    let t₇₅ : Prop := t₈₆ < t₉₁
    let t₇₆ : Prop := t₇₅ ∧ t₆₃
    let t₇₄ : Prop := t₈₀ ∧ t₇₉ ∧ t₇₆
    let t₇₁ : Prop := next = t₈₄
    let t₇₂ : Prop := next < serving ∨ ¬t₇₁
    let t₆₈ : Prop := t₈₆ = next
    let t₆₉ : Prop := t₈₇ ∨ ¬t₆₈
    let t₇₀ : Prop := t₆₄ ∧ t₆₉
    let t₇₃ : Prop := t₇₂ ∧ t₇₀
    let t₆₇ : Prop := ∀ k₁ : Int, t₈₈ k₁ ∧ k₁ < t₉₁ → t₈₉ k₁ ∨ next = k₁ ∨ t₉₀ k₁
    let t₆₀ : Prop := t₆₅ ∧ t₇₄ ∧ t₇₃ ∧ t₆₇
    let t₅₇ : Prop := t₅₄ ∧ t₆₀
    let t₅₃ : Prop := t₅₇ ∧ t₅₅
    let t₁ : Prop := t₂ → t₅₃
    let t₁₃ : Prop := serving < next
    let t₉₂ : Int := Evidence.exception (fun k₁ : Int => t₈₈ k₁ ∧ k₁ < t₉₁ → t₈₉ k₁ ∨ next = k₁ ∨ t₉₀ k₁)
    let t₁₄ : Prop := serving ≤ t₉₂
    let t₁₅ : Prop := t₉₂ < t₈₆
    let t₁₉ : Prop := serving ≤ serving
    let t₂₂ : Prop := t₁₉ ∧ t₁₃
    let t₂₁ : Prop := t₁₈ ∨ t₁₂ ∨ t₂₀
    let t₁₆ : Prop := t₂₂ → t₂₁
    let t₂₉ : Int := serving + 1
    let t₂₃ : Prop := t₈₅ = t₂₉
    let t₂₄ : Prop := t₈₄ = t₂₉
    ?_
  refine
    let t₂₅ : Prop := t₈₆ < t₉₂
    let t₂₆ : Prop := t₉₂ < t₈₄
    let t₂₇ : Prop := t₂₉ < next
    let t₃₁ : Prop := serving ≤ t₂₉
    let t₃₄ : Prop := t₃₁ ∧ t₂₇
    let t₃₂ : Prop := t₈₆ = t₂₉
    let t₃₃ : Prop := t₂₄ ∨ t₂₃ ∨ t₃₂
    let t₂₈ : Prop := t₃₄ → t₃₃
    let t₃₀ : Prop := t₈₆ = t₉₂
    let t₃₉ : Int := next + (-1)
    let t₃₅ : Prop := t₈₅ = t₃₉
    let t₃₆ : Prop := t₉₂ < next
    let t₃₇ : Prop := t₈₄ < t₉₂
    let t₄₄ : Prop := t₉₂ < t₉₁
    let t₄₂ : Prop := t₁₄ ∧ t₄₄
    let t₄₅ : Prop := t₈₄ = t₉₂
    let t₄₆ : Prop := next = t₉₂
    let t₄₃ : Prop := t₄₅ ∨ t₄₆ ∨ t₃₀
    let t₃₈ : Prop := t₄₂ → t₄₃
    let t₄₉ : Prop := serving ≤ t₃₉
    let t₄₁ : Prop := t₃₉ < next
    let t₅₁ : Prop := t₄₉ ∧ t₄₁
    let t₄₈ : Prop := t₈₄ = t₃₉
    let t₅₀ : Prop := t₈₆ = t₃₉
    let t₅₂ : Prop := t₄₈ ∨ t₃₅ ∨ t₅₀
    let t₄₀ : Prop := t₅₁ → t₅₂
    let t₄₇ : Prop := next < t₉₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₁ : t₅ := c₇.2
      have c₁₆ : t₆ := c₁₁.2.1
      have c₁₇ : t₇ := c₁₁.2.2.2
      have c₂₃ : t₈ := c₁₆.1
      have c₂₄ : t₉ := c₁₆.2.2
      have c₃₂ : t₁₀ := c₂₃.1
      have c₃₃ : t₁₁ := c₂₄.1
      have c₄₇ : ¬t₁₂ := fun h₁ : t₁₂ => linear₁ c₈ h₁
      have c₅₇ (h₁ : ¬t₁₃) (h₂ : t₁₄) (h₃ : t₁₅) : False := linear₂ c₃₃ h₂ h₃ h₁
      have c₅₈ : t₁₆ := (c₁₇ serving)
      have c₅₉ (h₁ : t₁₅) (h₂ : ¬t₁₈) (h₃ : t₁₄) : False := (fun h₉ : t₂₁ => (Evidence.neither h₂ (Evidence.neither c₄₇ (fun h₇ : t₂₀ => linear₄ h₇ h₃ h₁ : ¬t₂₀))) h₉ : ¬t₂₁) (c₅₈ (⟨(Evidence.denied fun h₅ : ¬t₁₉ => linear₃ h₅ : t₁₉), (Evidence.denied fun h₈ : ¬t₁₃ => c₅₇ h₈ h₃ h₁ : t₁₃)⟩ : t₂₂))
      have c₆₆ : ¬t₂₃ := fun h₁ : t₂₃ => linear₅ c₈ h₁
      have c₆₈ (h₁ : t₂₄) (h₂ : ¬t₁₈) (h₃ : t₂₅) (h₄ : t₂₆) : False :=
        have h₁₁ : ¬t₂₂ := fun h₁₁ : t₂₂ => (fun h₁₀ : t₂₁ => (Evidence.neither h₂ (Evidence.neither c₄₇ (fun h₉ : t₂₀ => linear₆ h₉ h₄ h₃ h₁ : ¬t₂₀))) h₁₀ : ¬t₂₁) (c₅₈ h₁₁)
        linear₇ c₃₂ (fun h₁₂ : t₁₃ => h₁₁ ⟨(Evidence.denied fun h₆ : ¬t₁₉ => linear₃ h₆ : t₁₉), h₁₂⟩ : ¬t₁₃) h₁
      have c₇₀ (h₁ : ¬t₁₃) (h₂ : t₁₄) (h₃ : t₂₆) : False := linear₂ c₃₂ h₂ h₃ h₁
      have c₇₄ (h₁ : ¬t₂₇) (h₂ : t₂₀) (h₃ : t₂₆) (h₄ : t₂₅) : False := linear₈ c₃₂ h₂ h₃ h₄ h₁
      have c₇₅ : t₂₈ := (c₁₇ t₂₉)
      have c₇₆ (h₁ : t₂₆) (h₂ : ¬t₃₀) (h₃ : t₁₄) : False :=
        have h₁₀ : ¬t₁₈ := fun h₁₀ : t₁₈ => linear₄ h₁₀ h₃ h₁
        have h₁₄ : t₂₅ := Evidence.denied fun h₁₄ : ¬t₂₅ => Evidence.trichotomy h₂ h₁₄ (fun h₁₂ : t₁₅ => c₅₉ h₁₂ h₁₀ h₃ : ¬t₁₅)
        have h₁₇ : t₂₀ := Evidence.denied fun h₁₇ : ¬t₂₀ => (Evidence.neither h₁₀ (Evidence.neither c₄₇ h₁₇)) ((c₅₈ (⟨(Evidence.denied fun h₉ : ¬t₁₉ => linear₃ h₉ : t₁₉), (Evidence.denied fun h₁₁ : ¬t₁₃ => c₇₀ h₁₁ h₃ h₁ : t₁₃)⟩ : t₂₂)) : t₂₁)
        have h₂₀ : ¬t₃₃ := fun h₂₀ : t₃₃ => (Evidence.neither (fun h₁₆ : t₂₄ => c₆₈ h₁₆ h₁₀ h₁₄ h₁ : ¬t₂₄) (Evidence.neither c₆₆ (fun h₁₈ : t₃₂ => linear₁₀ h₁₇ h₁₈ : ¬t₃₂))) h₂₀
        h₂₀ (c₇₅ (⟨(Evidence.denied fun h₅ : ¬t₃₁ => linear₉ h₅ : t₃₁), (Evidence.denied fun h₁₉ : ¬t₂₇ => c₇₄ h₁₉ h₁₇ h₁ h₁₄ : t₂₇)⟩ : t₃₄))
      have c₈₂ (h₁ : t₃₅) (h₂ : t₁₄) (h₃ : t₃₆) : False := linear₁₁ c₈ h₂ h₃ h₁
      have c₈₆ (h₁ : t₁₅) (h₂ : t₃₇) (h₃ : t₁₄) : False :=
        have h₈ : t₁₈ := Evidence.denied fun h₈ : ¬t₁₈ => c₅₉ h₁ h₈ h₃
        have h₁₁ : ¬t₃₃ := fun h₁₁ : t₃₃ => (Evidence.neither (fun h₉ : t₂₄ => linear₁₀ h₈ h₉ : ¬t₂₄) (Evidence.neither c₆₆ (fun h₁₀ : t₃₂ => linear₁₆ h₈ h₂ h₁ h₁₀ : ¬t₃₂))) h₁₁
        linear₁₇ c₃₃ h₈ h₂ h₁ (fun h₁₃ : t₂₇ => (fun h₁₂ : t₃₄ => h₁₁ (c₇₅ h₁₂) : ¬t₃₄) ⟨(Evidence.denied fun h₅ : ¬t₃₁ => linear₉ h₅ : t₃₁), h₁₃⟩ : ¬t₂₇)
      have c₉₂ : t₃₈ := Evidence.denied fun h₁ : ¬t₃₈ =>
        have h₅ : t₄₂ := Evidence.denied fun h₅ : ¬t₄₂ => h₁ fun h' => absurd h' h₅
        have h₆ : ¬t₄₃ := fun h₆ : t₄₃ => h₁ fun _ => h₆
        have h₇ : t₁₄ := h₅.1
        have h₁₁ : ¬t₃₀ := fun h₁₁ : t₃₀ => h₆ (Or.inr (Or.inr h₁₁))
        have h₁₃ : t₃₇ := Evidence.denied fun h₁₃ : ¬t₃₇ => Evidence.trichotomy (fun h₉ : t₄₅ => h₆ (Or.inl h₉) : ¬t₄₅) h₁₃ (fun h₁₂ : t₂₆ => c₇₆ h₁₂ h₁₁ h₇ : ¬t₂₆)
        have h₁₇ : t₃₆ := Evidence.denied fun h₁₇ : ¬t₃₆ => Evidence.trichotomy (fun h₁₀ : t₄₆ => h₆ (Or.inr (Or.inl h₁₀)) : ¬t₄₆) (fun h₁₆ : t₄₇ => linear₁₃ (h₅.2 : t₄₄) h₁₆ : ¬t₄₇) h₁₇
        have h₂₁ : ¬t₅₀ := fun h₂₁ : t₅₀ => linear₁₅ h₁₇ (Evidence.denied fun h₁₅ : ¬t₂₅ => Evidence.trichotomy h₁₁ h₁₅ (fun h₁₄ : t₁₅ => c₈₆ h₁₄ h₁₃ h₇ : ¬t₁₅) : t₂₅) h₂₁
        have h₂₃ : ¬t₅₂ := fun h₂₃ : t₅₂ => (Evidence.neither (fun h₁₈ : t₄₈ => linear₄₀ h₁₃ h₁₇ h₁₈ : ¬t₄₈) (Evidence.neither (fun h₁₉ : t₃₅ => c₈₂ h₁₉ h₇ h₁₇ : ¬t₃₅) h₂₁)) h₂₃
        h₂₃ (((c₁₇ t₃₉) : t₄₀) (⟨(Evidence.denied fun h₂₀ : ¬t₄₉ => linear₁₄ h₇ h₁₇ h₂₀ : t₄₉), (Evidence.denied fun h₄ : ¬t₄₁ => linear₁₂ h₄ : t₄₁)⟩ : t₅₁))
      have c₁₀₇ : False :=
        have h₆ : t₅₅ := c₁₁.1
        have h₃₁ : t₇₃ := ⟨((Or.inr (fun h₂₉ : t₇₁ => linear₄₁ c₃₂ h₂₉ : ¬t₇₁)) : t₇₂), (⟨(((c₁₁.2.2.1 : t₅₆).2 : t₅₉).1 : t₆₄), ((Or.inr (fun h₂₅ : t₆₈ => linear₁ c₃₃ h₂₅ : ¬t₆₈)) : t₆₉)⟩ : t₇₀)⟩
        have h₃₂ : ¬t₇₄ := fun h₃₂ : t₇₄ => (fun h₁₂ : t₆₀ => (fun h₈ : t₅₇ => (fun h₂ : t₅₃ => c₀ fun _ => h₂ : ¬t₅₃) ⟨h₈, h₆⟩ : ¬t₅₇) ⟨(c₇.1 : t₅₄), h₁₂⟩ : ¬t₆₀) ⟨(Evidence.denied fun h₁₉ : ¬t₆₅ => linear₁₈ h₆ h₁₉ : t₆₅), h₃₂, h₃₁, (Evidence.denied fun h₂₃ : ¬t₆₇ => Evidence.excepted h₂₃ c₉₂ : t₆₇)⟩
        have h₃₇ : t₇₉ := ⟨(Evidence.denied fun h₃₆ : ¬t₇₈ => linear₂₀ h₃₆ : t₇₈), (fun h' => absurd h' (fun h₂₁ : t₆₆ => c₄₇ (((c₁₆.2.1 : t₅₈).2 : t₆₂) h₂₁) : ¬t₆₆) : t₇₇)⟩
        have h₃₉ : ¬t₈₁ := fun h₃₉ : t₈₁ => (fun h₃₈ : t₈₀ => h₃₂ ⟨h₃₈, h₃₇, (⟨(Evidence.denied fun h₃₃ : ¬t₇₅ => linear₁₉ c₃₃ h₃₃ : t₇₅), (c₂₄.2 : t₆₃)⟩ : t₇₆)⟩ : ¬t₈₀) ⟨h₃₉, (c₂₃.2 : t₆₁)⟩
        linear₁₉ c₃₂ h₃₉
      ?_
    exact c₁₀₇
  evaluate_from proof'

/-- Step 10 (assignment): the rely keeps the postcondition. -/
theorem ticket_lock_assignment_stable_3e7724 (next₀ next serving₀ serving : Int) (ticket₀ ticket : Int → Int) (inside₀ inside : Int → Prop) :
    let s₁ : Prop := inside₀ 1;
    let s₂ : Prop := inside₀ 0;
    let s₃ : Prop := inside₀ 2;
    let s₄ : Int := ticket₀ 0;
    let s₅ : Int := ticket₀ 1;
    let s₆ : Int := ticket₀ 2;
    let s₇ : Prop := s₅ < serving₀;
    let s₈ : Prop := s₆ < serving₀;
    let s₉ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving₀ ≤ next₀ ∧ ((s₄ < next₀ ∧ (s₂ → s₄ = serving₀)) ∧
      (s₅ < next₀ ∧ (s₁ → s₅ = serving₀)) ∧ (s₆ < next₀ ∧ (s₃ → s₆ = serving₀))) ∧
      ((s₇ ∨ ¬(s₅ = s₄)) ∧ ((s₈ ∨ ¬(s₆ = s₄)) ∧ (s₈ ∨ ¬(s₆ = s₅)))) ∧
      (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → s₄ = k₁ ∨ s₅ = k₁ ∨ s₆ = k₁));
    let s₁₀ : Prop := serving₀ ≤ s₅;
    let s₁₁ : Prop := inside 1;
    let s₁₂ : Prop := inside 0;
    let s₁₃ : Prop := inside 2;
    let s₁₄ : Int := ticket 0;
    let s₁₅ : Int := ticket 1;
    let s₁₆ : Int := ticket 2;
    let s₁₇ : Prop := s₁₅ < serving;
    let s₁₈ : Prop := s₁₆ < serving;
    let s₁₉ : Prop := (¬(s₁₁ ∧ s₁₂) ∧ (¬(s₁₃ ∧ s₁₂) ∧ ¬(s₁₃ ∧ s₁₁))) ∧
      (serving ≤ next ∧ ((s₁₄ < next ∧ (s₁₂ → s₁₄ = serving)) ∧
      (s₁₅ < next ∧ (s₁₁ → s₁₅ = serving)) ∧ (s₁₆ < next ∧ (s₁₃ → s₁₆ = serving))) ∧
      ((s₁₇ ∨ ¬(s₁₅ = s₁₄)) ∧ ((s₁₈ ∨ ¬(s₁₆ = s₁₄)) ∧ (s₁₈ ∨ ¬(s₁₆ = s₁₅)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₁₄ = k₁ ∨ s₁₅ = k₁ ∨ s₁₆ = k₁));
    let s₂₀ : Prop := serving ≤ s₁₅;
    s₉ ∧ s₁₀ →
    (s₉ → s₁₉ ∧ (s₇ → s₁₇) ∧ (s₁₀ → s₂₀) ∧ (s₁ → s₁₁)) →
    s₁₉ ∧ s₂₀ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 1
    let t₁₃ : Prop := inside₀ 0
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Int := ticket₀ 0
    let t₁₆ : Int := ticket₀ 1
    let t₁₇ : Int := ticket₀ 2
    let t₁₈ : Prop := t₁₆ < serving₀
    let t₁₉ : Prop := t₁₇ < serving₀
    let t₆ : Prop := (¬(t₁₂ ∧ t₁₃) ∧ (¬(t₁₄ ∧ t₁₃) ∧ ¬(t₁₄ ∧ t₁₂))) ∧ (serving₀ ≤ next₀ ∧ ((t₁₅ < next₀ ∧ (t₁₃ → t₁₅ = serving₀)) ∧ (t₁₆ < next₀ ∧ (t₁₂ → t₁₆ = serving₀)) ∧ (t₁₇ < next₀ ∧ (t₁₄ → t₁₇ = serving₀))) ∧ ((t₁₈ ∨ ¬(t₁₆ = t₁₅)) ∧ ((t₁₉ ∨ ¬(t₁₇ = t₁₅)) ∧ (t₁₉ ∨ ¬(t₁₇ = t₁₆)))) ∧ (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → t₁₅ = k₁ ∨ t₁₆ = k₁ ∨ t₁₇ = k₁))
    let t₇ : Prop := serving₀ ≤ t₁₆
    let t₄ : Prop := t₆ ∧ t₇
    let t₂₀ : Prop := inside 1
    let t₂₁ : Prop := inside 0
    let t₂₂ : Prop := inside 2
    let t₂₃ : Int := ticket 0
    let t₂₄ : Int := ticket 1
    let t₂₅ : Int := ticket 2
    let t₂₆ : Prop := t₂₄ < serving
    let t₂₇ : Prop := t₂₅ < serving
    let t₉ : Prop := (¬(t₂₀ ∧ t₂₁) ∧ (¬(t₂₂ ∧ t₂₁) ∧ ¬(t₂₂ ∧ t₂₀))) ∧ (serving ≤ next ∧ ((t₂₃ < next ∧ (t₂₁ → t₂₃ = serving)) ∧ (t₂₄ < next ∧ (t₂₀ → t₂₄ = serving)) ∧ (t₂₅ < next ∧ (t₂₂ → t₂₅ = serving))) ∧ ((t₂₆ ∨ ¬(t₂₄ = t₂₃)) ∧ ((t₂₇ ∨ ¬(t₂₅ = t₂₃)) ∧ (t₂₇ ∨ ¬(t₂₅ = t₂₄)))) ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₂₃ = k₁ ∨ t₂₄ = k₁ ∨ t₂₅ = k₁))
    let t₁₁ : Prop := serving ≤ t₂₄
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₈ → t₂₆) ∧ t₁₀ ∧ (t₁₂ → t₂₀)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 10 (assignment): the step satisfies the guarantee. -/
theorem ticket_lock_assignment_guar_9b3c75 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := ¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁));
    let s₅ : Int := ticket 0;
    let s₆ : Int := ticket 1;
    let s₇ : Int := ticket 2;
    let s₈ : Prop := s₆ < serving;
    let s₉ : Prop := s₇ < serving;
    let s₁₀ (k₁ : Int) : Prop := serving ≤ k₁;
    let s₁₁ : Prop := s₄ ∧
      (serving ≤ next ∧ ((s₅ < next ∧ (s₂ → s₅ = serving)) ∧ (s₆ < next ∧ (s₁ → s₆ = serving)) ∧
      (s₇ < next ∧ (s₃ → s₇ = serving))) ∧
      ((s₈ ∨ ¬(s₆ = s₅)) ∧ ((s₉ ∨ ¬(s₇ = s₅)) ∧ (s₉ ∨ ¬(s₇ = s₆)))) ∧
      (∀ k₁ : Int, s₁₀ k₁ ∧ k₁ < next → s₅ = k₁ ∨ s₆ = k₁ ∨ s₇ = k₁));
    let s₁₂ : Int := next + 1;
    let s₁₃ : Int → Int := store ticket 1 next;
    let s₁₄ : Int := s₁₃ 0;
    let s₁₅ : Int := s₁₃ 1;
    let s₁₆ : Int := s₁₃ 2;
    let s₁₇ : Prop := s₁₆ < serving;
    let s₁₈ : Prop := s₄ ∧
      (serving ≤ s₁₂ ∧ ((s₁₄ < s₁₂ ∧ (s₂ → s₁₄ = serving)) ∧ (s₁₅ < s₁₂ ∧ (s₁ →
      s₁₅ = serving)) ∧ (s₁₆ < s₁₂ ∧ (s₃ → s₁₆ = serving))) ∧
      ((s₁₅ < serving ∨ ¬(s₁₅ = s₁₄)) ∧ ((s₁₇ ∨ ¬(s₁₆ = s₁₄)) ∧ (s₁₇ ∨ ¬(s₁₆ = s₁₅)))) ∧
      (∀ k₁ : Int, s₁₀ k₁ ∧ k₁ < s₁₂ → s₁₄ = k₁ ∨ s₁₅ = k₁ ∨ s₁₆ = k₁));
    s₁₁ ∧ s₈ →
    s₁₈ ∧ serving ≤ s₁₅ →
    (True ∧ s₄) ∧
      (s₁₁ → s₁₈ ∧ (s₅ < serving → s₁₄ < serving) ∧ (serving ≤ s₅ → serving ≤ s₁₄) ∧ (s₂ →
      s₂)) ∧ (s₁₁ → s₁₈ ∧ (s₉ → s₁₇) ∧ (serving ≤ s₇ → serving ≤ s₁₆) ∧ (s₃ → s₃)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₀ : Prop := inside 1
    let t₁₁ : Prop := inside 0
    let t₁₂ : Prop := inside 2
    let t₈ : Prop := ¬(t₁₀ ∧ t₁₁) ∧ (¬(t₁₂ ∧ t₁₁) ∧ ¬(t₁₂ ∧ t₁₀))
    let t₁₃ : Prop := serving ≤ next
    let t₁₄ : Int := ticket 0
    let t₁₅ : Prop := t₁₁ → t₁₄ = serving
    let t₁₆ : Int := ticket 1
    let t₁₇ : Int := ticket 2
    let t₁₈ : Prop := t₁₂ → t₁₇ = serving
    let t₁₉ : Prop := t₁₆ < serving
    let t₂₀ : Prop := t₁₇ < serving
    let t₂₁ : Prop := t₂₀ ∨ ¬(t₁₇ = t₁₄)
    let t₂₂ (k₁ : Int) : Prop := serving ≤ k₁
    let t₂₃ (k₁ : Int) : Prop := t₁₄ = k₁
    let t₂₄ (k₁ : Int) : Prop := t₁₇ = k₁
    let t₆ : Prop := t₈ ∧ (t₁₃ ∧ ((t₁₄ < next ∧ t₁₅) ∧ (t₁₆ < next ∧ (t₁₀ → t₁₆ = serving)) ∧ (t₁₇ < next ∧ t₁₈)) ∧ ((t₁₉ ∨ ¬(t₁₆ = t₁₄)) ∧ (t₂₁ ∧ (t₂₀ ∨ ¬(t₁₇ = t₁₆)))) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < next → t₂₃ k₁ ∨ t₁₆ = k₁ ∨ t₂₄ k₁))
    let t₄ : Prop := t₆ ∧ t₁₉
    let t₂₅ : Int := next + 1
    let t₇ : Prop := t₈ ∧ (serving ≤ t₂₅ ∧ ((t₁₄ < t₂₅ ∧ t₁₅) ∧ (next < t₂₅ ∧ (t₁₀ → next = serving)) ∧ (t₁₇ < t₂₅ ∧ t₁₈)) ∧ ((next < serving ∨ ¬(next = t₁₄)) ∧ (t₂₁ ∧ (t₂₀ ∨ ¬(t₁₇ = next)))) ∧ (∀ k₁ : Int, t₂₂ k₁ ∧ k₁ < t₂₅ → t₂₃ k₁ ∨ next = k₁ ∨ t₂₄ k₁))
    let t₅ : Prop := t₇ ∧ t₁₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := t₆ → t₇
    let t₃ : Prop := t₈ ∧ t₉ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₂.1 : t₄).1 : t₆).1 : t₈), h₉, h₉⟩ : ¬t₉) fun _ => ((h₂.2 : t₅).1 : t₇)
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 11 (assignment): the step establishes the postcondition. -/
theorem ticket_lock_assignment_post_9576cf (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    (((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      serving ≤ ticket 1) ∧ ticket 1 = serving →
    ((¬(store inside 1 True 1 ∧ store inside 1 True 0) ∧
      (¬(store inside 1 True 2 ∧ store inside 1 True 0) ∧
      ¬(store inside 1 True 2 ∧ store inside 1 True 1))) ∧
      (serving ≤ next ∧ ((ticket 0 < next ∧ (store inside 1 True 0 → ticket 0 = serving)) ∧
      (ticket 1 < next ∧ (store inside 1 True 1 → ticket 1 = serving)) ∧
      (ticket 2 < next ∧ (store inside 1 True 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      store inside 1 True 1 := by
  refine
    let t₄₁ : Prop := inside 1
    let t₃₃ : Prop := inside 0
    let t₃₅ : Prop := inside 2
    let t₂₀ : Prop := t₃₅ ∧ t₃₃
    let t₄₂ : Prop := ¬t₂₀
    let t₁₆ : Prop := t₄₂ ∧ ¬(t₃₅ ∧ t₄₁)
    let t₁₅ : Prop := ¬(t₄₁ ∧ t₃₃) ∧ t₁₆
    let t₁₇ : Prop := serving ≤ next
    let t₄₃ : Int := ticket 0
    let t₉ : Prop := t₄₃ = serving
    let t₂₅ : Prop := t₃₃ → t₉
    let t₂₁ : Prop := t₄₃ < next ∧ t₂₅
    let t₄₄ : Int := ticket 1
    let t₂₆ : Prop := t₄₄ < next
    let t₃ : Prop := t₄₄ = serving
    let t₂₂ : Prop := t₂₆ ∧ (t₄₁ → t₃)
    let t₄₅ : Int := ticket 2
    let t₃₆ : Prop := t₄₅ = serving
    let t₂₇ : Prop := t₃₅ → t₃₆
    let t₂₃ : Prop := t₄₅ < next ∧ t₂₇
    let t₁₈ : Prop := t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₁₁ : Prop := t₄₄ < serving
    let t₁₂ : Prop := t₄₄ = t₄₃
    let t₁₀ : Prop := t₁₁ ∨ ¬t₁₂
    let t₃₇ : Prop := t₄₅ < serving
    let t₃₈ : Prop := t₄₅ = t₄₄
    let t₂₈ : Prop := t₃₇ ∨ ¬t₃₈
    let t₂₄ : Prop := (t₃₇ ∨ ¬(t₄₅ = t₄₃)) ∧ t₂₈
    let t₇ : Prop := t₁₀ ∧ t₂₄
    let t₁₉ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₄₃ = k₁ ∨ t₄₄ = k₁ ∨ t₄₅ = k₁
    let t₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₇ ∧ t₁₉
    let t₄ : Prop := t₁₅ ∧ t₆
    let t₅ : Prop := t₄ ∧ serving ≤ t₄₄
    let t₂ : Prop := t₅ ∧ t₃
    let t₃₄ : Prop := t₄₂ ∧ ¬t₃₅
    let t₃₂ : Prop := ¬t₃₃ ∧ t₃₄
    let t₂₉ : Prop := t₂₆ ∧ t₃
    let t₃₀ : Prop := t₂₁ ∧ t₂₉ ∧ t₂₃
    let t₃₁ : Prop := t₁₇ ∧ t₃₀ ∧ t₇ ∧ t₁₉
    let t₁₄ : Prop := t₃₂ ∧ t₃₁
    let t₁ : Prop := t₂ → t₁₄
    let t₈ : Prop := t₄₃ < t₄₄
    let t₁₃ : Prop := t₄₄ < t₄₃
    let t₃₉ : Prop := t₄₄ < t₄₅
    let t₄₀ : Prop := t₄₅ < t₄₄
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₉ : t₄ := (c₃.1 : t₅).1
      have c₁₂ : t₆ := c₉.2
      have c₁₈ : t₇ := c₁₂.2.2.1
      have c₄₀ (h₁ : t₈) (h₂ : t₉) : False := linear₂₂ c₇ h₂ h₁
      have c₄₂ : ¬t₉ := fun h₁ : t₉ =>
        have h₈ : t₁₃ := Evidence.denied fun h₈ : ¬t₁₃ => Evidence.trichotomy (fun h₆ : t₁₂ => (Evidence.neither (fun h₅ : t₁₁ => linear₂₃ c₇ h₅ : ¬t₁₁) (not_not_intro h₆)) (c₁₈.1 : t₁₀) : ¬t₁₂) h₈ (fun h₇ : t₈ => c₄₀ h₇ h₁ : ¬t₈)
        linear₂₁ c₇ h₁ h₈
      have c₄₈ : False :=
        have h₈ : t₁₈ := c₁₂.2.1
        have h₁₁ : t₂₁ := h₈.1
        have h₁₃ : t₂₃ := h₈.2.2
        have h₂₄ : ¬t₃₂ := fun h₂₄ : t₃₂ => (fun h₂ : t₁₄ => c₀ fun _ => h₂ : ¬t₁₄) ⟨h₂₄, (⟨(c₁₂.1 : t₁₇), (⟨h₁₁, (⟨((h₈.2.1 : t₂₂).1 : t₂₆), c₇⟩ : t₂₉), h₁₃⟩ : t₃₀), c₁₈, (c₁₂.2.2.2 : t₁₉)⟩ : t₃₁)⟩
        have h₂₈ : t₃₅ := Evidence.denied fun h₂₈ : ¬t₃₅ => (fun h₂₇ : t₃₄ => h₂₄ ⟨(fun h₂₆ : t₃₃ => c₄₂ ((h₁₁.2 : t₂₅) h₂₆) : ¬t₃₃), h₂₇⟩ : ¬t₃₄) ⟨(fun h₁₀ : t₂₀ => (not_not_intro h₁₀) ((c₉.1 : t₁₅).2 : t₁₆).1 : ¬t₂₀), h₂₈⟩
        have h₂₉ : t₃₆ := ((h₁₃.2 : t₂₇) h₂₈)
        have h₃₃ : t₄₀ := Evidence.denied fun h₃₃ : ¬t₄₀ => Evidence.trichotomy (fun h₃₁ : t₃₈ => (Evidence.neither (fun h₃₀ : t₃₇ => linear₂₃ h₂₉ h₃₀ : ¬t₃₇) (not_not_intro h₃₁)) ((c₁₈.2 : t₂₄).2 : t₂₈) : ¬t₃₈) h₃₃ (fun h₃₂ : t₃₉ => linear₂₁ c₇ h₂₉ h₃₂ : ¬t₃₉)
        linear₂₂ c₇ h₂₉ h₃₃
      ?_
    exact c₄₈
  evaluate_from proof'

/-- Step 11 (assignment): the rely keeps the postcondition. -/
theorem ticket_lock_assignment_stable_9aaa5e (next₀ next serving₀ serving : Int) (ticket₀ ticket : Int → Int) (inside₀ inside : Int → Prop) :
    let s₁ : Prop := inside₀ 1;
    let s₂ : Prop := inside₀ 0;
    let s₃ : Prop := inside₀ 2;
    let s₄ : Int := ticket₀ 0;
    let s₅ : Int := ticket₀ 1;
    let s₆ : Int := ticket₀ 2;
    let s₇ : Prop := s₅ < serving₀;
    let s₈ : Prop := s₆ < serving₀;
    let s₉ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving₀ ≤ next₀ ∧ ((s₄ < next₀ ∧ (s₂ → s₄ = serving₀)) ∧
      (s₅ < next₀ ∧ (s₁ → s₅ = serving₀)) ∧ (s₆ < next₀ ∧ (s₃ → s₆ = serving₀))) ∧
      ((s₇ ∨ ¬(s₅ = s₄)) ∧ ((s₈ ∨ ¬(s₆ = s₄)) ∧ (s₈ ∨ ¬(s₆ = s₅)))) ∧
      (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → s₄ = k₁ ∨ s₅ = k₁ ∨ s₆ = k₁));
    let s₁₀ : Prop := inside 1;
    let s₁₁ : Prop := inside 0;
    let s₁₂ : Prop := inside 2;
    let s₁₃ : Int := ticket 0;
    let s₁₄ : Int := ticket 1;
    let s₁₅ : Int := ticket 2;
    let s₁₆ : Prop := s₁₄ < serving;
    let s₁₇ : Prop := s₁₅ < serving;
    let s₁₈ : Prop := (¬(s₁₀ ∧ s₁₁) ∧ (¬(s₁₂ ∧ s₁₁) ∧ ¬(s₁₂ ∧ s₁₀))) ∧
      (serving ≤ next ∧ ((s₁₃ < next ∧ (s₁₁ → s₁₃ = serving)) ∧
      (s₁₄ < next ∧ (s₁₀ → s₁₄ = serving)) ∧ (s₁₅ < next ∧ (s₁₂ → s₁₅ = serving))) ∧
      ((s₁₆ ∨ ¬(s₁₄ = s₁₃)) ∧ ((s₁₇ ∨ ¬(s₁₅ = s₁₃)) ∧ (s₁₇ ∨ ¬(s₁₅ = s₁₄)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₁₃ = k₁ ∨ s₁₄ = k₁ ∨ s₁₅ = k₁));
    s₉ ∧ s₁ →
    (s₉ → s₁₈ ∧ (s₇ → s₁₆) ∧ (serving₀ ≤ s₅ → serving ≤ s₁₄) ∧ (s₁ → s₁₀)) →
    s₁₈ ∧ s₁₀ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside₀ 1
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 2
    let t₁₄ : Int := ticket₀ 0
    let t₁₅ : Int := ticket₀ 1
    let t₁₆ : Int := ticket₀ 2
    let t₁₇ : Prop := t₁₅ < serving₀
    let t₁₈ : Prop := t₁₆ < serving₀
    let t₆ : Prop := (¬(t₇ ∧ t₁₂) ∧ (¬(t₁₃ ∧ t₁₂) ∧ ¬(t₁₃ ∧ t₇))) ∧ (serving₀ ≤ next₀ ∧ ((t₁₄ < next₀ ∧ (t₁₂ → t₁₄ = serving₀)) ∧ (t₁₅ < next₀ ∧ (t₇ → t₁₅ = serving₀)) ∧ (t₁₆ < next₀ ∧ (t₁₃ → t₁₆ = serving₀))) ∧ ((t₁₇ ∨ ¬(t₁₅ = t₁₄)) ∧ ((t₁₈ ∨ ¬(t₁₆ = t₁₄)) ∧ (t₁₈ ∨ ¬(t₁₆ = t₁₅)))) ∧ (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → t₁₄ = k₁ ∨ t₁₅ = k₁ ∨ t₁₆ = k₁))
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₁ : Prop := inside 1
    let t₁₉ : Prop := inside 0
    let t₂₀ : Prop := inside 2
    let t₂₁ : Int := ticket 0
    let t₂₂ : Int := ticket 1
    let t₂₃ : Int := ticket 2
    let t₂₄ : Prop := t₂₂ < serving
    let t₂₅ : Prop := t₂₃ < serving
    let t₉ : Prop := (¬(t₁₁ ∧ t₁₉) ∧ (¬(t₂₀ ∧ t₁₉) ∧ ¬(t₂₀ ∧ t₁₁))) ∧ (serving ≤ next ∧ ((t₂₁ < next ∧ (t₁₉ → t₂₁ = serving)) ∧ (t₂₂ < next ∧ (t₁₁ → t₂₂ = serving)) ∧ (t₂₃ < next ∧ (t₂₀ → t₂₃ = serving))) ∧ ((t₂₄ ∨ ¬(t₂₂ = t₂₁)) ∧ ((t₂₅ ∨ ¬(t₂₃ = t₂₁)) ∧ (t₂₅ ∨ ¬(t₂₃ = t₂₂)))) ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₂₁ = k₁ ∨ t₂₂ = k₁ ∨ t₂₃ = k₁))
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₇ → t₂₄) ∧ (serving₀ ≤ t₁₅ → serving ≤ t₂₂) ∧ t₁₀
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

/-- Step 11 (assignment): the step satisfies the guarantee. -/
theorem ticket_lock_assignment_guar_466898 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := serving ≤ next;
    let s₅ : Int := ticket 0;
    let s₆ : Prop := s₅ < next;
    let s₇ : Prop := s₅ = serving;
    let s₈ : Int := ticket 1;
    let s₉ : Prop := s₈ < next;
    let s₁₀ : Prop := s₈ = serving;
    let s₁₁ : Int := ticket 2;
    let s₁₂ : Prop := s₁₁ < next;
    let s₁₃ : Prop := s₁₁ = serving;
    let s₁₄ : Prop := s₁₁ < serving;
    let s₁₅ : Prop := (s₈ < serving ∨ ¬(s₈ = s₅)) ∧ ((s₁₄ ∨ ¬(s₁₁ = s₅)) ∧ (s₁₄ ∨ ¬(s₁₁ = s₈)));
    let s₁₆ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₅ = k₁ ∨ s₈ = k₁ ∨ s₁₁ = k₁;
    let s₁₇ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (s₄ ∧ ((s₆ ∧ (s₂ → s₇)) ∧ (s₉ ∧ (s₁ → s₁₀)) ∧ (s₁₂ ∧ (s₃ → s₁₃))) ∧ s₁₅ ∧ s₁₆);
    let s₁₈ : Int → Prop := store inside 1 True;
    let s₁₉ : Prop := s₁₈ 1;
    let s₂₀ : Prop := s₁₈ 0;
    let s₂₁ : Prop := s₁₈ 2;
    let s₂₂ : Prop := ¬(s₁₉ ∧ s₂₀) ∧ (¬(s₂₁ ∧ s₂₀) ∧ ¬(s₂₁ ∧ s₁₉));
    let s₂₃ : Prop := s₂₂ ∧
      (s₄ ∧ ((s₆ ∧ (s₂₀ → s₇)) ∧ (s₉ ∧ (s₁₉ → s₁₀)) ∧ (s₁₂ ∧ (s₂₁ → s₁₃))) ∧ s₁₅ ∧ s₁₆);
    let s₂₄ : Prop := s₅ < serving;
    let s₂₅ : Prop := serving ≤ s₅;
    let s₂₆ : Prop := serving ≤ s₁₁;
    (s₁₇ ∧ serving ≤ s₈) ∧ s₁₀ →
    s₂₃ ∧ s₁₉ →
    (True ∧ s₂₂) ∧ (s₁₇ → s₂₃ ∧ (s₂₄ → s₂₄) ∧ (s₂₅ → s₂₅) ∧ (s₂ → s₂₀)) ∧
      (s₁₇ → s₂₃ ∧ (s₁₄ → s₁₄) ∧ (s₂₆ → s₂₆) ∧ (s₃ → s₂₁)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := inside 0
    let t₉ : Prop := inside 2
    let t₁₀ : Prop := ¬(t₉ ∧ t₈)
    let t₁₁ : Prop := serving ≤ next
    let t₁₂ : Int := ticket 0
    let t₁₃ : Prop := t₁₂ < next ∧ (t₈ → t₁₂ = serving)
    let t₁₄ : Int := ticket 1
    let t₁₅ : Prop := t₁₄ < next
    let t₁₆ : Prop := t₁₄ = serving
    let t₁₇ : Int := ticket 2
    let t₁₈ : Prop := t₁₇ < next ∧ (t₉ → t₁₇ = serving)
    let t₁₉ : Prop := t₁₇ < serving
    let t₂₀ : Prop := (t₁₄ < serving ∨ ¬(t₁₄ = t₁₂)) ∧ ((t₁₉ ∨ ¬(t₁₇ = t₁₂)) ∧ (t₁₉ ∨ ¬(t₁₇ = t₁₄)))
    let t₂₁ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₁₂ = k₁ ∨ t₁₄ = k₁ ∨ t₁₇ = k₁
    let t₂₂ : Prop := (¬(t₇ ∧ t₈) ∧ (t₁₀ ∧ ¬(t₉ ∧ t₇))) ∧ (t₁₁ ∧ (t₁₃ ∧ (t₁₅ ∧ (t₇ → t₁₆)) ∧ t₁₈) ∧ t₂₀ ∧ t₂₁)
    let t₅ : Prop := ¬t₈ ∧ (t₁₀ ∧ ¬t₉)
    let t₄ : Prop := t₅ ∧ (t₁₁ ∧ (t₁₃ ∧ (t₁₅ ∧ t₁₆) ∧ t₁₈) ∧ t₂₀ ∧ t₂₁)
    let t₂ : Prop := ((t₂₂ ∧ serving ≤ t₁₄) ∧ t₁₆) ∧ t₄
    let t₆ : Prop := t₂₂ → t₄
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), h₆, h₆⟩ : ¬t₆) fun _ => h₄
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 12 (assignment): the step establishes the postcondition. -/
theorem ticket_lock_assignment_post_c53d60 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      inside 1 →
    ((¬(store inside 1 False 1 ∧ store inside 1 False 0) ∧
      (¬(store inside 1 False 2 ∧ store inside 1 False 0) ∧
      ¬(store inside 1 False 2 ∧ store inside 1 False 1))) ∧
      (serving + 1 ≤ next ∧ ((ticket 0 < next ∧
      (store inside 1 False 0 → ticket 0 = serving + 1)) ∧
      (ticket 1 < next ∧ (store inside 1 False 1 → ticket 1 = serving + 1)) ∧
      (ticket 2 < next ∧ (store inside 1 False 2 → ticket 2 = serving + 1))) ∧
      ((ticket 1 < serving + 1 ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving + 1 ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving + 1 ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving + 1 ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨
      ticket 2 = k₁))) ∧ ticket 1 < serving + 1 := by
  refine
    let t₄ : Prop := inside 1
    let t₇₆ : Prop := inside 0
    let t₇₄ : Prop := t₄ ∧ t₇₆
    let t₈₀ : Prop := inside 2
    let t₇₇ : Prop := t₈₀ ∧ t₇₆
    let t₉₇ : Prop := ¬t₇₇
    let t₇₈ : Prop := t₈₀ ∧ t₄
    let t₇₅ : Prop := t₉₇ ∧ ¬t₇₈
    let t₇₃ : Prop := ¬t₇₄ ∧ t₇₅
    let t₉₈ : Int := ticket 0
    let t₁₁ : Prop := t₉₈ < next
    let t₁₂ : Prop := t₁₁ ∧ (t₇₆ → t₉₈ = serving)
    let t₉₉ : Int := ticket 1
    let t₈₁ : Prop := t₉₉ < next
    let t₁₅ : Prop := t₉₉ = serving
    let t₁₆ : Prop := t₄ → t₁₅
    let t₉ : Prop := t₈₁ ∧ t₁₆
    let t₁₀₀ : Int := ticket 2
    let t₁₃ : Prop := t₁₀₀ < next
    let t₁₄ : Prop := t₁₃ ∧ (t₈₀ → t₁₀₀ = serving)
    let t₆ : Prop := t₁₂ ∧ t₉ ∧ t₁₄
    let t₈₃ : Prop := t₉₉ < serving
    let t₈₅ : Prop := t₉₉ = t₉₈
    let t₁₀₁ : Prop := ¬t₈₅
    let t₇₉ : Prop := t₈₃ ∨ t₁₀₁
    let t₆₈ : Prop := t₁₀₀ < serving
    let t₇₁ : Prop := t₁₀₀ = t₉₈
    let t₁₀₂ : Prop := ¬t₇₁
    let t₇₀ : Prop := t₆₈ ∨ t₁₀₂
    let t₆₇ : Prop := t₁₀₀ = t₉₉
    let t₁₀₃ : Prop := ¬t₆₇
    let t₆₅ : Prop := t₆₈ ∨ t₁₀₃
    let t₁₀ : Prop := t₇₀ ∧ t₆₅
    let t₇ : Prop := t₇₉ ∧ t₁₀
    let t₁₀₄ (k₁ : Int) : Prop := k₁ < next
    let t₁₀₅ (k₁ : Int) : Prop := t₉₈ = k₁ ∨ t₉₉ = k₁ ∨ t₁₀₀ = k₁
    let t₈ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ t₁₀₄ k₁ → t₁₀₅ k₁
    let t₅ : Prop := serving ≤ next ∧ t₆ ∧ t₇ ∧ t₈
    let t₃ : Prop := t₇₃ ∧ t₅
    let t₂ : Prop := t₃ ∧ t₄
    let t₂₂ : Int := serving + 1
    let t₉₆ : Prop := t₂₂ ≤ next
    let t₂₀ : Prop := t₉₈ = t₂₂
    let t₉₃ : Prop := t₇₆ → t₂₀
    let t₉₄ : Prop := t₁₁ ∧ t₉₃
    let t₂₅ : Prop := t₁₀₀ = t₂₂
    let t₉₁ : Prop := t₈₀ → t₂₅
    let t₉₂ : Prop := t₁₃ ∧ t₉₁
    let t₉₅ : Prop := t₉₄ ∧ t₈₁ ∧ t₉₂
    let t₈₂ : Prop := t₉₉ < t₂₂
    let t₈₉ : Prop := t₈₂ ∨ t₁₀₁
    let t₆₆ : Prop := t₁₀₀ < t₂₂
    let t₆₉ : Prop := t₆₆ ∨ t₁₀₂
    let t₆₄ : Prop := t₆₆ ∨ t₁₀₃
    let t₈₈ : Prop := t₆₉ ∧ t₆₄
    let t₉₀ : Prop := t₈₉ ∧ t₈₈
    let t₈₇ : Prop := ∀ k₁ : Int, t₂₂ ≤ k₁ ∧ t₁₀₄ k₁ → t₁₀₅ k₁
    let t₈₆ : Prop := t₉₆ ∧ t₉₅ ∧ t₉₀ ∧ t₈₇
    let t₈₄ : Prop := t₉₇ ∧ t₈₆
    let t₇₂ : Prop := t₈₄ ∧ t₈₂
    let t₁ : Prop := t₂ → t₇₂
    let t₁₇ : Prop := t₂₂ < next
    let t₁₀₆ : Int := Evidence.exception (fun k₁ : Int => t₂₂ ≤ k₁ ∧ t₁₀₄ k₁ → t₁₀₅ k₁)
    let t₁₈ : Prop := t₂₂ ≤ t₁₀₆
    ?_
  refine
    let t₁₉ : Prop := t₁₀₆ < t₁₀₀
    let t₂₁ : Prop := t₉₉ = t₂₂
    let t₂₄ : Prop := serving ≤ t₂₂
    let t₂₇ : Prop := t₂₄ ∧ t₁₇
    let t₂₆ : Prop := t₂₀ ∨ t₂₁ ∨ t₂₅
    let t₂₃ : Prop := t₂₇ → t₂₆
    let t₃₂ : Int := t₉₈ + (-1)
    let t₂₈ : Prop := t₉₉ = t₃₂
    let t₂₉ : Prop := t₁₀₆ < t₉₈
    let t₃₀ : Prop := t₁₀₀ = t₁₀₆
    let t₃₁ : Prop := t₃₂ < next
    let t₃₅ : Prop := serving ≤ t₃₂
    let t₃₆ : Prop := t₃₅ ∧ t₃₁
    let t₃₄ : Prop := t₉₈ = t₃₂
    let t₃₉ : Prop := t₁₀₀ = t₃₂
    let t₃₈ : Prop := t₃₄ ∨ t₂₈ ∨ t₃₉
    let t₃₃ : Prop := t₃₆ → t₃₈
    let t₃₇ : Prop := t₁₀₀ < t₁₀₆
    let t₄₆ : Int := next + (-1)
    let t₄₀ : Prop := t₉₉ = t₄₆
    let t₄₁ : Prop := t₁₀₆ < next
    let t₄₈ : Int := t₉₈ + 1
    let t₄₂ : Prop := t₉₉ = t₄₈
    let t₄₃ : Prop := t₄₈ < next
    let t₄₄ : Prop := t₉₈ < t₁₀₆
    let t₅₂ : Prop := t₁₈ ∧ t₄₁
    let t₅₄ : Prop := t₉₈ = t₁₀₆
    let t₅₃ : Prop := t₅₄ ∨ t₉₉ = t₁₀₆ ∨ t₃₀
    let t₄₅ : Prop := t₅₂ → t₅₃
    let t₅₅ : Prop := serving ≤ t₄₆
    let t₅₁ : Prop := t₄₆ < next
    let t₅₆ : Prop := t₅₅ ∧ t₅₁
    let t₅₈ : Prop := t₉₈ = t₄₆
    let t₅₉ : Prop := t₁₀₀ = t₄₆
    let t₅₇ : Prop := t₅₈ ∨ t₄₀ ∨ t₅₉
    let t₄₇ : Prop := t₅₆ → t₅₇
    let t₆₁ : Prop := serving ≤ t₄₈
    let t₆₃ : Prop := t₆₁ ∧ t₄₃
    let t₅₀ : Prop := t₉₈ = t₄₈
    let t₆₀ : Prop := t₁₀₀ = t₄₈
    let t₆₂ : Prop := t₅₀ ∨ t₄₂ ∨ t₆₀
    let t₄₉ : Prop := t₆₃ → t₆₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₁ : t₅ := c₇.2
      have c₁₇ : t₆ := c₁₁.2.1
      have c₁₈ : t₇ := c₁₁.2.2.1
      have c₁₉ : t₈ := c₁₁.2.2.2
      have c₂₈ : t₉ := c₁₇.2.1
      have c₂₉ : t₁₀ := c₁₈.2
      have c₃₈ : t₁₁ := (c₁₇.1 : t₁₂).1
      have c₃₉ : t₁₃ := (c₁₇.2.2 : t₁₄).1
      have c₄₃ : t₁₅ := ((c₂₈.2 : t₁₆) c₈)
      have c₆₆ (h₁ : ¬t₁₇) (h₂ : t₁₈) (h₃ : t₁₉) : False := linear₂₄ c₃₉ h₂ h₃ h₁
      have c₆₇ (h₁ : t₁₉) (h₂ : ¬t₂₀) (h₃ : t₁₈) : False :=
        have h₁₁ : ¬t₂₆ := fun h₁₁ : t₂₆ => (Evidence.neither h₂ (Evidence.neither (fun h₅ : t₂₁ => linear₁₀ c₄₃ h₅ : ¬t₂₁) (fun h₉ : t₂₅ => linear₂₅ h₃ h₁ h₉ : ¬t₂₅))) h₁₁
        h₁₁ (((c₁₉ t₂₂) : t₂₃) (⟨(Evidence.denied fun h₈ : ¬t₂₄ => linear₉ h₈ : t₂₄), (Evidence.denied fun h₁₀ : ¬t₁₇ => c₆₆ h₁₀ h₃ h₁ : t₁₇)⟩ : t₂₇))
      have c₇₄ (h₁ : t₂₈) (h₂ : t₁₈) (h₃ : t₂₉) : False := linear₂₆ c₄₃ h₂ h₃ h₁
      have c₇₈ (h₁ : t₂₉) (h₂ : ¬t₃₀) (h₃ : t₁₈) : False :=
        have h₁₅ : t₃₈ := (((c₁₉ t₃₂) : t₃₃) (⟨(Evidence.denied fun h₁₁ : ¬t₃₅ => linear₂₉ h₃ h₁ h₁₁ : t₃₅), (Evidence.denied fun h₅ : ¬t₃₁ => linear₂₇ c₃₈ h₅ : t₃₁)⟩ : t₃₆))
        have h₁₆ : ¬t₃₉ := fun h₁₆ : t₃₉ => linear₁₅ h₁ (Evidence.denied fun h₁₄ : ¬t₃₇ => Evidence.trichotomy h₂ h₁₄ (fun h₁₂ : t₁₉ => c₆₇ h₁₂ (fun h₉ : t₂₀ => linear₂₅ h₃ h₁ h₉ : ¬t₂₀) h₃ : ¬t₁₉) : t₃₇) h₁₆
        (Evidence.neither (fun h₈ : t₃₄ => linear₂₈ h₈ : ¬t₃₄) (Evidence.neither (fun h₁₀ : t₂₈ => c₇₄ h₁₀ h₃ h₁ : ¬t₂₈) h₁₆)) h₁₅
      have c₈₄ (h₁ : t₄₀) (h₂ : t₁₈) (h₃ : t₄₁) : False := linear₂₆ c₄₃ h₂ h₃ h₁
      have c₉₅ (h₁ : t₄₂) (h₂ : t₂₀) : False := linear₃₀ c₄₃ h₂ h₁
      have c₉₈ (h₁ : ¬t₄₃) (h₂ : t₄₄) (h₃ : t₁₉) : False := linear₃₁ c₃₉ h₂ h₃ h₁
      have c₁₀₀ : t₄₅ := Evidence.denied fun h₁ : ¬t₄₅ =>
        have h₇ : t₅₂ := Evidence.denied fun h₇ : ¬t₅₂ => h₁ fun h' => absurd h' h₇
        have h₈ : ¬t₅₃ := fun h₈ : t₅₃ => h₁ fun _ => h₈
        have h₉ : t₁₈ := h₇.1
        have h₁₀ : t₄₁ := h₇.2
        have h₁₂ : ¬t₃₀ := fun h₁₂ : t₃₀ => h₈ (Or.inr (Or.inr h₁₂))
        have h₁₇ : t₄₄ := Evidence.denied fun h₁₇ : ¬t₄₄ => Evidence.trichotomy (fun h₁₁ : t₅₄ => h₈ (Or.inl h₁₁) : ¬t₅₄) h₁₇ (fun h₁₅ : t₂₉ => c₇₈ h₁₅ h₁₂ h₉ : ¬t₂₉)
        have h₁₈ : t₅₇ := (((c₁₉ t₄₆) : t₄₇) (⟨(Evidence.denied fun h₁₄ : ¬t₅₅ => linear₂₉ h₉ h₁₀ h₁₄ : t₅₅), (Evidence.denied fun h₆ : ¬t₅₁ => linear₁₂ h₆ : t₅₁)⟩ : t₅₆))
        have h₂₀ : t₅₉ := Evidence.denied fun h₂₀ : ¬t₅₉ => (Evidence.neither (fun h₁₉ : t₅₈ => linear₁₅ h₁₀ h₁₇ h₁₉ : ¬t₅₈) (Evidence.neither (fun h₁₃ : t₄₀ => c₈₄ h₁₃ h₉ h₁₀ : ¬t₄₀) h₂₀)) h₁₈
        have h₂₂ : t₁₉ := Evidence.denied fun h₂₂ : ¬t₁₉ => Evidence.trichotomy h₁₂ (fun h₂₁ : t₃₇ => linear₁₅ h₁₀ h₂₁ h₂₀ : ¬t₃₇) h₂₂
        have h₂₃ : t₂₀ := Evidence.denied fun h₂₃ : ¬t₂₀ => c₆₇ h₂₂ h₂₃ h₉
        have h₂₈ : ¬t₆₂ := fun h₂₈ : t₆₂ => (Evidence.neither (fun h₅ : t₅₀ => linear₃₂ h₅ : ¬t₅₀) (Evidence.neither (fun h₂₆ : t₄₂ => c₉₅ h₂₆ h₂₃ : ¬t₄₂) (fun h₂₄ : t₆₀ => linear₃₃ h₁₇ h₂₂ h₂₄ : ¬t₆₀))) h₂₈
        h₂₈ (((c₁₉ t₄₈) : t₄₉) (⟨(Evidence.denied fun h₂₇ : ¬t₆₁ => linear₃₄ h₂₃ h₂₇ : t₆₁), (Evidence.denied fun h₂₅ : ¬t₄₃ => c₉₈ h₂₅ h₁₇ h₂₂ : t₄₃)⟩ : t₆₃))
      have c₁₀₆ : t₆₄ := Evidence.denied fun h₁ : ¬t₆₄ => linear₁₉ (Evidence.denied fun h₆ : ¬t₆₈ => (Evidence.neither h₆ (not_not_intro (Evidence.denied fun h₅ : ¬t₆₇ => h₁ (Or.inr h₅) : t₆₇))) (c₂₉.2 : t₆₅) : t₆₈) (fun h₄ : t₆₆ => h₁ (Or.inl h₄) : ¬t₆₆)
      have c₁₀₉ : t₆₉ := Evidence.denied fun h₁ : ¬t₆₉ => linear₁₉ (Evidence.denied fun h₆ : ¬t₆₈ => (Evidence.neither h₆ (not_not_intro (Evidence.denied fun h₅ : ¬t₇₁ => h₁ (Or.inr h₅) : t₇₁))) (c₂₉.1 : t₇₀) : t₆₈) (fun h₄ : t₆₆ => h₁ (Or.inl h₄) : ¬t₆₆)
      have c₁₁₇ : False :=
        have h₄ : t₇₃ := c₇.1
        have h₆ : t₇₅ := h₄.2
        have h₁₅ : t₈₁ := c₂₈.1
        have h₂₁ : ¬t₈₆ := fun h₂₁ : t₈₆ => (fun h₁₉ : t₈₄ => (fun h₂ : t₇₂ => c₀ fun _ => h₂ : ¬t₇₂) ⟨h₁₉, (Evidence.denied fun h₁₇ : ¬t₈₂ => linear₃₅ h₁₇ c₄₃ : t₈₂)⟩ : ¬t₈₄) ⟨(fun h₉ : t₇₇ => (not_not_intro h₉) h₆.1 : ¬t₇₇), h₂₁⟩
        have h₂₈ : t₉₀ := ⟨((Or.inr (fun h₂₀ : t₈₅ => (Evidence.neither (fun h₁₈ : t₈₃ => linear₁ h₁₈ c₄₃ : ¬t₈₃) (not_not_intro h₂₀)) (c₁₈.1 : t₇₉) : ¬t₈₅)) : t₈₉), (⟨c₁₀₉, c₁₀₆⟩ : t₈₈)⟩
        have h₃₅ : t₉₅ := ⟨(⟨c₃₈, (fun h' => absurd h' (fun h₈ : t₇₆ => (fun h₅ : t₇₄ => (not_not_intro h₅) h₄.1 : ¬t₇₄) ⟨c₈, h₈⟩ : ¬t₇₆) : t₉₃)⟩ : t₉₄), h₁₅, (⟨c₃₉, (fun h' => absurd h' (fun h₁₃ : t₈₀ => (fun h₁₀ : t₇₈ => (not_not_intro h₁₀) h₆.2 : ¬t₇₈) ⟨h₁₃, c₈⟩ : ¬t₈₀) : t₉₁)⟩ : t₉₂)⟩
        linear₃₆ h₁₅ c₄₃ (fun h₃₆ : t₉₆ => h₂₁ ⟨h₃₆, h₃₅, h₂₈, (Evidence.denied fun h₂₃ : ¬t₈₇ => Evidence.excepted h₂₃ c₁₀₀ : t₈₇)⟩ : ¬t₉₆)
      ?_
    exact c₁₁₇
  evaluate_from proof'

/-- Step 12 (assignment): the rely keeps the postcondition. -/
theorem ticket_lock_assignment_stable_b19a4e (next₀ next serving₀ serving : Int) (ticket₀ ticket : Int → Int) (inside₀ inside : Int → Prop) :
    let s₁ : Prop := inside₀ 1;
    let s₂ : Prop := inside₀ 0;
    let s₃ : Prop := inside₀ 2;
    let s₄ : Int := ticket₀ 0;
    let s₅ : Int := ticket₀ 1;
    let s₆ : Int := ticket₀ 2;
    let s₇ : Prop := s₅ < serving₀;
    let s₈ : Prop := s₆ < serving₀;
    let s₉ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving₀ ≤ next₀ ∧ ((s₄ < next₀ ∧ (s₂ → s₄ = serving₀)) ∧
      (s₅ < next₀ ∧ (s₁ → s₅ = serving₀)) ∧ (s₆ < next₀ ∧ (s₃ → s₆ = serving₀))) ∧
      ((s₇ ∨ ¬(s₅ = s₄)) ∧ ((s₈ ∨ ¬(s₆ = s₄)) ∧ (s₈ ∨ ¬(s₆ = s₅)))) ∧
      (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → s₄ = k₁ ∨ s₅ = k₁ ∨ s₆ = k₁));
    let s₁₀ : Prop := inside 1;
    let s₁₁ : Prop := inside 0;
    let s₁₂ : Prop := inside 2;
    let s₁₃ : Int := ticket 0;
    let s₁₄ : Int := ticket 1;
    let s₁₅ : Int := ticket 2;
    let s₁₆ : Prop := s₁₄ < serving;
    let s₁₇ : Prop := s₁₅ < serving;
    let s₁₈ : Prop := (¬(s₁₀ ∧ s₁₁) ∧ (¬(s₁₂ ∧ s₁₁) ∧ ¬(s₁₂ ∧ s₁₀))) ∧
      (serving ≤ next ∧ ((s₁₃ < next ∧ (s₁₁ → s₁₃ = serving)) ∧
      (s₁₄ < next ∧ (s₁₀ → s₁₄ = serving)) ∧ (s₁₅ < next ∧ (s₁₂ → s₁₅ = serving))) ∧
      ((s₁₆ ∨ ¬(s₁₄ = s₁₃)) ∧ ((s₁₇ ∨ ¬(s₁₅ = s₁₃)) ∧ (s₁₇ ∨ ¬(s₁₅ = s₁₄)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₁₃ = k₁ ∨ s₁₄ = k₁ ∨ s₁₅ = k₁));
    s₉ ∧ s₇ →
    (s₉ → s₁₈ ∧ (s₇ → s₁₆) ∧ (serving₀ ≤ s₅ → serving ≤ s₁₄) ∧ (s₁ → s₁₀)) →
    s₁₈ ∧ s₁₆ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 1
    let t₁₃ : Prop := inside₀ 0
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Int := ticket₀ 0
    let t₁₆ : Int := ticket₀ 1
    let t₁₇ : Int := ticket₀ 2
    let t₇ : Prop := t₁₆ < serving₀
    let t₁₈ : Prop := t₁₇ < serving₀
    let t₆ : Prop := (¬(t₁₂ ∧ t₁₃) ∧ (¬(t₁₄ ∧ t₁₃) ∧ ¬(t₁₄ ∧ t₁₂))) ∧ (serving₀ ≤ next₀ ∧ ((t₁₅ < next₀ ∧ (t₁₃ → t₁₅ = serving₀)) ∧ (t₁₆ < next₀ ∧ (t₁₂ → t₁₆ = serving₀)) ∧ (t₁₇ < next₀ ∧ (t₁₄ → t₁₇ = serving₀))) ∧ ((t₇ ∨ ¬(t₁₆ = t₁₅)) ∧ ((t₁₈ ∨ ¬(t₁₇ = t₁₅)) ∧ (t₁₈ ∨ ¬(t₁₇ = t₁₆)))) ∧ (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → t₁₅ = k₁ ∨ t₁₆ = k₁ ∨ t₁₇ = k₁))
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Prop := inside 1
    let t₂₀ : Prop := inside 0
    let t₂₁ : Prop := inside 2
    let t₂₂ : Int := ticket 0
    let t₂₃ : Int := ticket 1
    let t₂₄ : Int := ticket 2
    let t₁₁ : Prop := t₂₃ < serving
    let t₂₅ : Prop := t₂₄ < serving
    let t₉ : Prop := (¬(t₁₉ ∧ t₂₀) ∧ (¬(t₂₁ ∧ t₂₀) ∧ ¬(t₂₁ ∧ t₁₉))) ∧ (serving ≤ next ∧ ((t₂₂ < next ∧ (t₂₀ → t₂₂ = serving)) ∧ (t₂₃ < next ∧ (t₁₉ → t₂₃ = serving)) ∧ (t₂₄ < next ∧ (t₂₁ → t₂₄ = serving))) ∧ ((t₁₁ ∨ ¬(t₂₃ = t₂₂)) ∧ ((t₂₅ ∨ ¬(t₂₄ = t₂₂)) ∧ (t₂₅ ∨ ¬(t₂₄ = t₂₃)))) ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₂₂ = k₁ ∨ t₂₃ = k₁ ∨ t₂₄ = k₁))
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (serving₀ ≤ t₁₆ → serving ≤ t₂₃) ∧ (t₁₂ → t₁₉)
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

/-- Step 12 (assignment): the step satisfies the guarantee. -/
theorem ticket_lock_assignment_guar_3768af (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Int := ticket 0;
    let s₅ : Prop := s₄ < next;
    let s₆ : Int := ticket 1;
    let s₇ : Prop := s₆ < next;
    let s₈ : Int := ticket 2;
    let s₉ : Prop := s₈ < next;
    let s₁₀ : Prop := ¬(s₆ = s₄);
    let s₁₁ : Prop := s₈ < serving;
    let s₁₂ : Prop := ¬(s₈ = s₄);
    let s₁₃ : Prop := ¬(s₈ = s₆);
    let s₁₄ (k₁ : Int) : Prop := k₁ < next;
    let s₁₅ (k₁ : Int) : Prop := s₄ = k₁ ∨ s₆ = k₁ ∨ s₈ = k₁;
    let s₁₆ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving ≤ next ∧ ((s₅ ∧ (s₂ → s₄ = serving)) ∧ (s₇ ∧ (s₁ → s₆ = serving)) ∧
      (s₉ ∧ (s₃ → s₈ = serving))) ∧ ((s₆ < serving ∨ s₁₀) ∧ ((s₁₁ ∨ s₁₂) ∧ (s₁₁ ∨ s₁₃))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ s₁₄ k₁ → s₁₅ k₁));
    let s₁₇ : Int → Prop := store inside 1 False;
    let s₁₈ : Prop := s₁₇ 1;
    let s₁₉ : Prop := s₁₇ 0;
    let s₂₀ : Prop := s₁₇ 2;
    let s₂₁ : Prop := ¬(s₁₈ ∧ s₁₉) ∧ (¬(s₂₀ ∧ s₁₉) ∧ ¬(s₂₀ ∧ s₁₈));
    let s₂₂ : Int := serving + 1;
    let s₂₃ : Prop := s₆ < s₂₂;
    let s₂₄ : Prop := s₈ < s₂₂;
    let s₂₅ : Prop := s₂₁ ∧
      (s₂₂ ≤ next ∧ ((s₅ ∧ (s₁₉ → s₄ = s₂₂)) ∧ (s₇ ∧ (s₁₈ → s₆ = s₂₂)) ∧ (s₉ ∧
      (s₂₀ → s₈ = s₂₂))) ∧ ((s₂₃ ∨ s₁₀) ∧ ((s₂₄ ∨ s₁₂) ∧ (s₂₄ ∨ s₁₃))) ∧
      (∀ k₁ : Int, s₂₂ ≤ k₁ ∧ s₁₄ k₁ → s₁₅ k₁));
    s₁₆ ∧ s₁ →
    s₂₅ ∧ s₂₃ →
    (True ∧ s₂₁) ∧
      (s₁₆ → s₂₅ ∧ (s₄ < serving → s₄ < s₂₂) ∧ (serving ≤ s₄ → s₂₂ ≤ s₄) ∧ (s₂ → s₁₉)) ∧
      (s₁₆ → s₂₅ ∧ (s₁₁ → s₂₄) ∧ (serving ≤ s₈ → s₂₂ ≤ s₈) ∧ (s₃ → s₂₀)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅
  refine and_imp.mp ?_
  refine
    let t₁₀ : Prop := inside 1
    let t₄₃ : Prop := inside 0
    let t₄₄ : Prop := inside 2
    let t₃₅ : Prop := t₄₄ ∧ t₄₃
    let t₄₅ : Prop := ¬t₃₅
    let t₄₆ : Int := ticket 0
    let t₄₇ : Prop := t₄₆ < next
    let t₄₈ : Int := ticket 1
    let t₄₉ : Prop := t₄₈ < next
    let t₉ : Prop := t₄₈ = serving
    let t₁₃ : Prop := t₁₀ → t₉
    let t₁₂ : Prop := t₄₉ ∧ t₁₃
    let t₅₀ : Int := ticket 2
    let t₅₁ : Prop := t₅₀ < next
    let t₁₁ : Prop := (t₄₇ ∧ (t₄₃ → t₄₆ = serving)) ∧ t₁₂ ∧ (t₅₁ ∧ (t₄₄ → t₅₀ = serving))
    let t₂₉ : Prop := t₄₈ < serving
    let t₃₀ : Prop := t₄₈ = t₄₆
    let t₅₂ : Prop := ¬t₃₀
    let t₂₈ : Prop := t₂₉ ∨ t₅₂
    let t₂₀ : Prop := t₅₀ < serving
    let t₅₃ : Prop := ¬(t₅₀ = t₄₆)
    let t₂₁ : Prop := t₅₀ = t₄₈
    let t₅₄ : Prop := ¬t₂₁
    let t₁₈ : Prop := t₂₀ ∨ t₅₄
    let t₁₇ : Prop := (t₂₀ ∨ t₅₃) ∧ t₁₈
    let t₈ : Prop := t₂₈ ∧ t₁₇
    let t₅₅ (k₁ : Int) : Prop := k₁ < next
    let t₅₆ (k₁ : Int) : Prop := t₄₆ = k₁ ∨ t₄₈ = k₁ ∨ t₅₀ = k₁
    let t₆ : Prop := serving ≤ next ∧ t₁₁ ∧ t₈ ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ t₅₅ k₁ → t₅₆ k₁)
    let t₇ : Prop := (¬(t₁₀ ∧ t₄₃) ∧ (t₄₅ ∧ ¬(t₄₄ ∧ t₁₀))) ∧ t₆
    let t₃ : Prop := t₇ ∧ t₁₀
    let t₅₇ : Int := serving + 1
    let t₅ : Prop := t₄₈ < t₅₇
    let t₂₄ : Prop := t₅₀ < t₅₇
    let t₃₄ : Prop := t₄₅ ∧ (t₅₇ ≤ next ∧ ((t₄₇ ∧ (t₄₃ → t₄₆ = t₅₇)) ∧ t₄₉ ∧ (t₅₁ ∧ (t₄₄ → t₅₀ = t₅₇))) ∧ ((t₅ ∨ t₅₂) ∧ ((t₂₄ ∨ t₅₃) ∧ (t₂₄ ∨ t₅₄))) ∧ (∀ k₁ : Int, t₅₇ ≤ k₁ ∧ t₅₅ k₁ → t₅₆ k₁))
    let t₄ : Prop := t₃₄ ∧ t₅
    let t₂ : Prop := t₃ ∧ t₄
    let t₄₁ : Prop := t₄₆ < serving
    let t₄₂ : Prop := t₄₆ < t₅₇
    let t₄₀ : Prop := t₄₁ → t₄₂
    let t₂₆ : Prop := serving ≤ t₄₆
    let t₃₁ : Prop := t₅₇ ≤ t₄₆
    let t₂₇ : Prop := t₂₆ → t₃₁
    let t₃₉ : Prop := t₃₄ ∧ t₄₀ ∧ t₂₇
    let t₃₈ : Prop := t₇ → t₃₉
    let t₂₃ : Prop := t₂₀ → t₂₄
    let t₁₉ : Prop := serving ≤ t₅₀
    let t₁₅ : Prop := t₅₇ ≤ t₅₀
    let t₁₆ : Prop := t₁₉ → t₁₅
    let t₃₆ : Prop := t₃₄ ∧ t₂₃ ∧ t₁₆
    let t₃₇ : Prop := t₇ → t₃₆
    let t₃₃ : Prop := t₄₅ ∧ t₃₈ ∧ t₃₇
    let t₁ : Prop := t₂ → t₃₃
    let t₁₄ : Prop := t₄₈ < t₅₀
    let t₂₂ : Prop := t₅₀ < t₄₈
    let t₂₅ : Prop := t₄₆ < t₄₈
    let t₃₂ : Prop := t₄₈ < t₄₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₃ : t₅ := c₈.2
      have c₁₆ : t₆ := (c₇.1 : t₇).2
      have c₁₉ : t₈ := c₁₆.2.2.1
      have c₂₈ : t₉ := ((((c₁₆.2.1 : t₁₁).2.1 : t₁₂).2 : t₁₃) (c₇.2 : t₁₀))
      have c₃₇ (h₁ : t₁₄) (h₂ : ¬t₁₅) : False := linear₃₇ c₂₈ h₂ h₁
      have c₄₀ : t₁₆ := Evidence.denied fun h₁ : ¬t₁₆ =>
        have h₆ : t₁₉ := Evidence.denied fun h₆ : ¬t₁₉ => h₁ fun h' => absurd h' h₆
        have h₁₁ : t₂₂ := Evidence.denied fun h₁₁ : ¬t₂₂ => Evidence.trichotomy (fun h₉ : t₂₁ => (Evidence.neither (fun h₈ : t₂₀ => linear₃₈ h₈ h₆ : ¬t₂₀) (not_not_intro h₉)) ((c₁₉.2 : t₁₇).2 : t₁₈) : ¬t₂₁) h₁₁ (fun h₁₀ : t₁₄ => c₃₇ h₁₀ (fun h₇ : t₁₅ => h₁ fun _ => h₇ : ¬t₁₅) : ¬t₁₄)
        linear₃₉ c₁₃ h₆ h₁₁
      have c₄₄ : t₂₃ := Evidence.denied fun h₁ : ¬t₂₃ => linear₁₉ (Evidence.denied fun h₂ : ¬t₂₀ => h₁ fun h' => absurd h' h₂ : t₂₀) (fun h₃ : t₂₄ => h₁ fun _ => h₃ : ¬t₂₄)
      have c₅₀ (h₁ : t₂₅) (h₂ : t₂₆) : False := linear₄₂ c₁₃ h₁ h₂
      have c₅₂ : t₂₇ := Evidence.denied fun h₁ : ¬t₂₇ =>
        have h₁₀ : t₃₂ := Evidence.denied fun h₁₀ : ¬t₃₂ => Evidence.trichotomy (fun h₆ : t₃₀ => (Evidence.neither (fun h₅ : t₂₉ => linear₁ h₅ c₂₈ : ¬t₂₉) (not_not_intro h₆)) (c₁₉.1 : t₂₈) : ¬t₃₀) h₁₀ (fun h₉ : t₂₅ => c₅₀ h₉ (Evidence.denied fun h₇ : ¬t₂₆ => h₁ fun h' => absurd h' h₇ : t₂₆) : ¬t₂₅)
        linear₄₃ c₂₈ h₁₀ (fun h₈ : t₃₁ => h₁ fun _ => h₈ : ¬t₃₁)
      have c₅₆ : False :=
        have h₄ : t₃₄ := c₈.1
        have h₁₀ : ¬t₃₈ := fun h₁₀ : t₃₈ => (fun h₂ : t₃₃ => c₀ fun _ => h₂ : ¬t₃₃) ⟨(fun h₅ : t₃₅ => (not_not_intro h₅) h₄.1 : ¬t₃₅), h₁₀, (fun _ => (⟨h₄, c₄₄, c₄₀⟩ : t₃₆) : t₃₇)⟩
        have h₁₃ : ¬t₄₀ := fun h₁₃ : t₄₀ => (fun h₁₁ : t₃₉ => h₁₀ fun _ => h₁₁ : ¬t₃₉) ⟨h₄, h₁₃, c₅₂⟩
        linear₁₉ (Evidence.denied fun h₁₄ : ¬t₄₁ => h₁₃ fun h' => absurd h' h₁₄ : t₄₁) (fun h₁₅ : t₄₂ => h₁₃ fun _ => h₁₅ : ¬t₄₂)
      ?_
    exact c₅₆
  evaluate_from proof'

/-- Step 18 (consequence): the process is enabled before its first step. -/
theorem ticket_lock_consequence_enabled_first_d6a9eb (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      ticket 1 < serving →
    (((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      ticket 1 < serving → True ∨ False) →
    True ∨ False := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 20 (assignment): the step establishes the postcondition. -/
theorem ticket_lock_assignment_post_33c679 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      ticket 2 < serving →
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next + 1 ∧
      ((store ticket 2 next 0 < next + 1 ∧ (inside 0 → store ticket 2 next 0 = serving)) ∧
      (store ticket 2 next 1 < next + 1 ∧ (inside 1 → store ticket 2 next 1 = serving)) ∧
      (store ticket 2 next 2 < next + 1 ∧ (inside 2 → store ticket 2 next 2 = serving))) ∧
      ((store ticket 2 next 1 < serving ∨ ¬(store ticket 2 next 1 = store ticket 2 next 0)) ∧
      ((store ticket 2 next 2 < serving ∨ ¬(store ticket 2 next 2 = store ticket 2 next 0)) ∧
      (store ticket 2 next 2 < serving ∨ ¬(store ticket 2 next 2 = store ticket 2 next 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next + 1 → store ticket 2 next 0 = k₁ ∨
      store ticket 2 next 1 = k₁ ∨ store ticket 2 next 2 = k₁))) ∧
      serving ≤ store ticket 2 next 2 := by
  refine
    let t₈₁ : Prop := inside 1
    let t₈₂ : Prop := inside 0
    let t₆₅ : Prop := inside 2
    let t₅₄ : Prop := ¬(t₈₁ ∧ t₈₂) ∧ (¬(t₆₅ ∧ t₈₂) ∧ ¬(t₆₅ ∧ t₈₁))
    let t₅₅ : Prop := serving ≤ next
    let t₈₃ : Int := ticket 0
    let t₁₀ : Prop := t₈₃ < next
    let t₁₈ : Prop := t₈₃ = serving
    let t₆₁ : Prop := t₈₂ → t₁₈
    let t₈ : Prop := t₁₀ ∧ t₆₁
    let t₈₄ : Int := ticket 1
    let t₁₁ : Prop := t₈₄ < next
    let t₂₀ : Prop := t₈₄ = serving
    let t₆₂ : Prop := t₈₁ → t₂₀
    let t₉ : Prop := t₁₁ ∧ t₆₂
    let t₈₅ : Int := ticket 2
    let t₁₂ : Prop := t₈₅ = serving
    let t₆₃ : Prop := t₆₅ → t₁₂
    let t₅₈ : Prop := t₈₅ < next ∧ t₆₃
    let t₆ : Prop := t₈ ∧ t₉ ∧ t₅₈
    let t₅₉ : Prop := t₈₄ < serving ∨ ¬(t₈₄ = t₈₃)
    let t₄ : Prop := t₈₅ < serving
    let t₅₆ : Prop := t₅₉ ∧ ((t₄ ∨ ¬(t₈₅ = t₈₃)) ∧ (t₄ ∨ ¬(t₈₅ = t₈₄)))
    let t₈₆ (k₁ : Int) : Prop := serving ≤ k₁
    let t₈₇ (k₁ : Int) : Prop := t₈₃ = k₁
    let t₈₈ (k₁ : Int) : Prop := t₈₄ = k₁
    let t₇ : Prop := ∀ k₁ : Int, t₈₆ k₁ ∧ k₁ < next → t₈₇ k₁ ∨ t₈₈ k₁ ∨ t₈₅ = k₁
    let t₅ : Prop := t₅₅ ∧ t₆ ∧ t₅₆ ∧ t₇
    let t₃ : Prop := t₅₄ ∧ t₅
    let t₂ : Prop := t₃ ∧ t₄
    let t₈₉ : Int := next + 1
    let t₆₄ : Prop := serving ≤ t₈₉
    let t₈₀ : Prop := t₈₃ < t₈₉
    let t₇₉ : Prop := t₈₀ ∧ t₆₁
    let t₇₇ : Prop := t₈₄ < t₈₉
    let t₇₈ : Prop := t₇₇ ∧ t₆₂
    let t₇₅ : Prop := next < t₈₉
    let t₇₄ : Prop := t₆₅ → next = serving
    let t₇₆ : Prop := t₇₅ ∧ t₇₄
    let t₇₃ : Prop := t₇₉ ∧ t₇₈ ∧ t₇₆
    let t₉₀ : Prop := next < serving
    let t₆₉ : Prop := next = t₈₃
    let t₇₀ : Prop := t₉₀ ∨ ¬t₆₉
    let t₆₇ : Prop := next = t₈₄
    let t₆₈ : Prop := t₉₀ ∨ ¬t₆₇
    let t₇₁ : Prop := t₇₀ ∧ t₆₈
    let t₇₂ : Prop := t₅₉ ∧ t₇₁
    let t₆₆ : Prop := ∀ k₁ : Int, t₈₆ k₁ ∧ k₁ < t₈₉ → t₈₇ k₁ ∨ t₈₈ k₁ ∨ next = k₁
    let t₆₀ : Prop := t₆₄ ∧ t₇₃ ∧ t₇₂ ∧ t₆₆
    let t₅₇ : Prop := t₅₄ ∧ t₆₀
    let t₅₃ : Prop := t₅₇ ∧ t₅₅
    let t₁ : Prop := t₂ → t₅₃
    let t₁₃ : Prop := serving < next
    let t₉₁ : Int := Evidence.exception (fun k₁ : Int => t₈₆ k₁ ∧ k₁ < t₈₉ → t₈₇ k₁ ∨ t₈₈ k₁ ∨ next = k₁)
    let t₁₄ : Prop := serving ≤ t₉₁
    let t₁₅ : Prop := t₉₁ < t₈₄
    let t₁₉ : Prop := serving ≤ serving
    let t₂₂ : Prop := t₁₉ ∧ t₁₃
    let t₂₁ : Prop := t₁₈ ∨ t₂₀ ∨ t₁₂
    let t₁₆ : Prop := t₂₂ → t₂₁
    let t₂₉ : Int := serving + 1
    let t₂₃ : Prop := t₈₅ = t₂₉
    let t₂₄ : Prop := t₈₃ = t₂₉
    let t₂₅ : Prop := t₈₄ < t₉₁
    ?_
  refine
    let t₂₆ : Prop := t₉₁ < t₈₃
    let t₂₇ : Prop := t₂₉ < next
    let t₃₁ : Prop := serving ≤ t₂₉
    let t₃₂ : Prop := t₃₁ ∧ t₂₇
    let t₃₄ : Prop := t₈₄ = t₂₉
    let t₃₃ : Prop := t₂₄ ∨ t₃₄ ∨ t₂₃
    let t₂₈ : Prop := t₃₂ → t₃₃
    let t₃₀ : Prop := t₈₄ = t₉₁
    let t₃₈ : Int := next + (-1)
    let t₃₅ : Prop := t₈₅ = t₃₈
    let t₃₆ : Prop := t₉₁ < next
    let t₄₃ : Prop := t₉₁ < t₈₉
    let t₄₁ : Prop := t₁₄ ∧ t₄₃
    let t₄₄ : Prop := t₈₃ = t₉₁
    let t₄₅ : Prop := next = t₉₁
    let t₄₂ : Prop := t₄₄ ∨ t₃₀ ∨ t₄₅
    let t₃₇ : Prop := t₄₁ → t₄₂
    let t₄₉ : Prop := serving ≤ t₃₈
    let t₄₀ : Prop := t₃₈ < next
    let t₅₀ : Prop := t₄₉ ∧ t₄₀
    let t₄₈ : Prop := t₈₃ = t₃₈
    let t₅₂ : Prop := t₈₄ = t₃₈
    let t₅₁ : Prop := t₄₈ ∨ t₅₂ ∨ t₃₅
    let t₃₉ : Prop := t₅₀ → t₅₁
    let t₄₆ : Prop := t₈₃ < t₉₁
    let t₄₇ : Prop := next < t₉₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₁ : t₅ := c₇.2
      have c₁₆ : t₆ := c₁₁.2.1
      have c₁₇ : t₇ := c₁₁.2.2.2
      have c₂₃ : t₈ := c₁₆.1
      have c₂₄ : t₉ := c₁₆.2.1
      have c₃₁ : t₁₀ := c₂₃.1
      have c₃₂ : t₁₁ := c₂₄.1
      have c₄₆ : ¬t₁₂ := fun h₁ : t₁₂ => linear₁ c₈ h₁
      have c₅₆ (h₁ : ¬t₁₃) (h₂ : t₁₄) (h₃ : t₁₅) : False := linear₂ c₃₂ h₂ h₃ h₁
      have c₅₇ : t₁₆ := (c₁₇ serving)
      have c₅₈ (h₁ : t₁₅) (h₂ : ¬t₁₈) (h₃ : t₁₄) : False := (fun h₉ : t₂₁ => (Evidence.neither h₂ (Evidence.neither (fun h₇ : t₂₀ => linear₄ h₇ h₃ h₁ : ¬t₂₀) c₄₆)) h₉ : ¬t₂₁) (c₅₇ (⟨(Evidence.denied fun h₅ : ¬t₁₉ => linear₃ h₅ : t₁₉), (Evidence.denied fun h₈ : ¬t₁₃ => c₅₆ h₈ h₃ h₁ : t₁₃)⟩ : t₂₂))
      have c₆₄ : ¬t₂₃ := fun h₁ : t₂₃ => linear₅ c₈ h₁
      have c₆₆ (h₁ : t₂₄) (h₂ : ¬t₁₈) (h₃ : t₂₅) (h₄ : t₂₆) : False :=
        have h₁₁ : ¬t₂₂ := fun h₁₁ : t₂₂ => (fun h₁₀ : t₂₁ => (Evidence.neither h₂ (Evidence.neither (fun h₉ : t₂₀ => linear₆ h₉ h₄ h₃ h₁ : ¬t₂₀) c₄₆)) h₁₀ : ¬t₂₁) (c₅₇ h₁₁)
        linear₇ c₃₁ (fun h₁₂ : t₁₃ => h₁₁ ⟨(Evidence.denied fun h₆ : ¬t₁₉ => linear₃ h₆ : t₁₉), h₁₂⟩ : ¬t₁₃) h₁
      have c₆₈ (h₁ : ¬t₁₃) (h₂ : t₁₄) (h₃ : t₂₆) : False := linear₂ c₃₁ h₂ h₃ h₁
      have c₇₂ (h₁ : ¬t₂₇) (h₂ : t₂₀) (h₃ : t₂₆) (h₄ : t₂₅) : False := linear₈ c₃₁ h₂ h₃ h₄ h₁
      have c₇₃ : t₂₈ := (c₁₇ t₂₉)
      have c₇₅ (h₁ : t₂₆) (h₂ : ¬t₃₀) (h₃ : t₁₄) : False :=
        have h₁₀ : ¬t₁₈ := fun h₁₀ : t₁₈ => linear₄ h₁₀ h₃ h₁
        have h₁₄ : t₂₅ := Evidence.denied fun h₁₄ : ¬t₂₅ => Evidence.trichotomy h₂ h₁₄ (fun h₁₂ : t₁₅ => c₅₈ h₁₂ h₁₀ h₃ : ¬t₁₅)
        have h₁₇ : t₂₀ := Evidence.denied fun h₁₇ : ¬t₂₀ => (Evidence.neither h₁₀ (Evidence.neither h₁₇ c₄₆)) ((c₅₇ (⟨(Evidence.denied fun h₉ : ¬t₁₉ => linear₃ h₉ : t₁₉), (Evidence.denied fun h₁₁ : ¬t₁₃ => c₆₈ h₁₁ h₃ h₁ : t₁₃)⟩ : t₂₂)) : t₂₁)
        have h₂₁ : t₃₄ := Evidence.denied fun h₂₁ : ¬t₃₄ => (Evidence.neither (fun h₁₆ : t₂₄ => c₆₆ h₁₆ h₁₀ h₁₄ h₁ : ¬t₂₄) (Evidence.neither h₂₁ c₆₄)) ((c₇₃ (⟨(Evidence.denied fun h₆ : ¬t₃₁ => linear₉ h₆ : t₃₁), (Evidence.denied fun h₁₈ : ¬t₂₇ => c₇₂ h₁₈ h₁₇ h₁ h₁₄ : t₂₇)⟩ : t₃₂)) : t₃₃)
        linear₁₀ h₁₇ h₂₁
      have c₈₁ (h₁ : t₃₅) (h₂ : t₁₄) (h₃ : t₃₆) : False := linear₁₁ c₈ h₂ h₃ h₁
      have c₉₀ : t₃₇ := Evidence.denied fun h₁ : ¬t₃₇ =>
        have h₉ : t₄₁ := Evidence.denied fun h₉ : ¬t₄₁ => h₁ fun h' => absurd h' h₉
        have h₁₀ : ¬t₄₂ := fun h₁₀ : t₄₂ => h₁ fun _ => h₁₀
        have h₁₁ : t₁₄ := h₉.1
        have h₁₄ : ¬t₃₀ := fun h₁₄ : t₃₀ => h₁₀ (Or.inr (Or.inl h₁₄))
        have h₁₇ : t₄₆ := Evidence.denied fun h₁₇ : ¬t₄₆ => Evidence.trichotomy (fun h₁₃ : t₄₄ => h₁₀ (Or.inl h₁₃) : ¬t₄₄) h₁₇ (fun h₁₆ : t₂₆ => c₇₅ h₁₆ h₁₄ h₁₁ : ¬t₂₆)
        have h₁₉ : t₃₆ := Evidence.denied fun h₁₉ : ¬t₃₆ => Evidence.trichotomy (fun h₁₅ : t₄₅ => h₁₀ (Or.inr (Or.inr h₁₅)) : ¬t₄₅) (fun h₁₈ : t₄₇ => linear₁₃ (h₉.2 : t₄₃) h₁₈ : ¬t₄₇) h₁₉
        have h₂₄ : t₅₁ := (((c₁₇ t₃₈) : t₃₉) (⟨(Evidence.denied fun h₂₂ : ¬t₄₉ => linear₁₄ h₁₁ h₁₉ h₂₂ : t₄₉), (Evidence.denied fun h₈ : ¬t₄₀ => linear₁₂ h₈ : t₄₀)⟩ : t₅₀))
        have h₂₅ : t₅₂ := Evidence.denied fun h₂₅ : ¬t₅₂ => (Evidence.neither (fun h₂₁ : t₄₈ => linear₄₀ h₁₇ h₁₉ h₂₁ : ¬t₄₈) (Evidence.neither h₂₅ (fun h₂₀ : t₃₅ => c₈₁ h₂₀ h₁₁ h₁₉ : ¬t₃₅))) h₂₄
        have h₂₇ : t₁₅ := Evidence.denied fun h₂₇ : ¬t₁₅ => Evidence.trichotomy h₁₄ (fun h₂₆ : t₂₅ => linear₄₀ h₂₆ h₁₉ h₂₅ : ¬t₂₅) h₂₇
        have h₂₈ : t₁₈ := Evidence.denied fun h₂₈ : ¬t₁₈ => c₅₈ h₂₇ h₂₈ h₁₁
        have h₃₁ : ¬t₃₃ := fun h₃₁ : t₃₃ => (Evidence.neither (fun h₂₉ : t₂₄ => linear₁₀ h₂₈ h₂₉ : ¬t₂₄) (Evidence.neither (fun h₃₀ : t₃₄ => linear₁₆ h₂₈ h₁₇ h₂₇ h₃₀ : ¬t₃₄) c₆₄)) h₃₁
        linear₁₇ c₃₂ h₂₈ h₁₇ h₂₇ (fun h₃₃ : t₂₇ => (fun h₃₂ : t₃₂ => h₃₁ (c₇₃ h₃₂) : ¬t₃₂) ⟨(Evidence.denied fun h₅ : ¬t₃₁ => linear₉ h₅ : t₃₁), h₃₃⟩ : ¬t₂₇)
      have c₁₀₅ : False :=
        have h₆ : t₅₅ := c₁₁.1
        have h₃₀ : t₇₂ := ⟨((c₁₁.2.2.1 : t₅₆).1 : t₅₉), (⟨((Or.inr (fun h₂₇ : t₆₉ => linear₄₁ c₃₁ h₂₇ : ¬t₆₉)) : t₇₀), ((Or.inr (fun h₂₄ : t₆₇ => linear₄₁ c₃₂ h₂₄ : ¬t₆₇)) : t₆₈)⟩ : t₇₁)⟩
        have h₃₁ : ¬t₇₃ := fun h₃₁ : t₇₃ => (fun h₁₂ : t₆₀ => (fun h₈ : t₅₇ => (fun h₂ : t₅₃ => c₀ fun _ => h₂ : ¬t₅₃) ⟨h₈, h₆⟩ : ¬t₅₇) ⟨(c₇.1 : t₅₄), h₁₂⟩ : ¬t₆₀) ⟨(Evidence.denied fun h₁₈ : ¬t₆₄ => linear₁₈ h₆ h₁₈ : t₆₄), h₃₁, h₃₀, (Evidence.denied fun h₂₂ : ¬t₆₆ => Evidence.excepted h₂₂ c₉₀ : t₆₆)⟩
        have h₃₄ : t₇₆ := ⟨(Evidence.denied fun h₃₃ : ¬t₇₅ => linear₂₀ h₃₃ : t₇₅), (fun h' => absurd h' (fun h₂₀ : t₆₅ => c₄₆ (((c₁₆.2.2 : t₅₈).2 : t₆₃) h₂₀) : ¬t₆₅) : t₇₄)⟩
        have h₃₈ : ¬t₈₀ := fun h₃₈ : t₈₀ => (fun h₃₇ : t₇₉ => h₃₁ ⟨h₃₇, (⟨(Evidence.denied fun h₃₅ : ¬t₇₇ => linear₁₉ c₃₂ h₃₅ : t₇₇), (c₂₄.2 : t₆₂)⟩ : t₇₈), h₃₄⟩ : ¬t₇₉) ⟨h₃₈, (c₂₃.2 : t₆₁)⟩
        linear₁₉ c₃₁ h₃₈
      ?_
    exact c₁₀₅
  evaluate_from proof'

/-- Step 20 (assignment): the rely keeps the postcondition. -/
theorem ticket_lock_assignment_stable_6edfef (next₀ next serving₀ serving : Int) (ticket₀ ticket : Int → Int) (inside₀ inside : Int → Prop) :
    let s₁ : Prop := inside₀ 1;
    let s₂ : Prop := inside₀ 0;
    let s₃ : Prop := inside₀ 2;
    let s₄ : Int := ticket₀ 0;
    let s₅ : Int := ticket₀ 1;
    let s₆ : Int := ticket₀ 2;
    let s₇ : Prop := s₆ < serving₀;
    let s₈ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving₀ ≤ next₀ ∧ ((s₄ < next₀ ∧ (s₂ → s₄ = serving₀)) ∧
      (s₅ < next₀ ∧ (s₁ → s₅ = serving₀)) ∧ (s₆ < next₀ ∧ (s₃ → s₆ = serving₀))) ∧
      ((s₅ < serving₀ ∨ ¬(s₅ = s₄)) ∧ ((s₇ ∨ ¬(s₆ = s₄)) ∧ (s₇ ∨ ¬(s₆ = s₅)))) ∧
      (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → s₄ = k₁ ∨ s₅ = k₁ ∨ s₆ = k₁));
    let s₉ : Prop := serving₀ ≤ s₆;
    let s₁₀ : Prop := inside 1;
    let s₁₁ : Prop := inside 0;
    let s₁₂ : Prop := inside 2;
    let s₁₃ : Int := ticket 0;
    let s₁₄ : Int := ticket 1;
    let s₁₅ : Int := ticket 2;
    let s₁₆ : Prop := s₁₅ < serving;
    let s₁₇ : Prop := (¬(s₁₀ ∧ s₁₁) ∧ (¬(s₁₂ ∧ s₁₁) ∧ ¬(s₁₂ ∧ s₁₀))) ∧
      (serving ≤ next ∧ ((s₁₃ < next ∧ (s₁₁ → s₁₃ = serving)) ∧
      (s₁₄ < next ∧ (s₁₀ → s₁₄ = serving)) ∧ (s₁₅ < next ∧ (s₁₂ → s₁₅ = serving))) ∧
      ((s₁₄ < serving ∨ ¬(s₁₄ = s₁₃)) ∧ ((s₁₆ ∨ ¬(s₁₅ = s₁₃)) ∧ (s₁₆ ∨ ¬(s₁₅ = s₁₄)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₁₃ = k₁ ∨ s₁₄ = k₁ ∨ s₁₅ = k₁));
    let s₁₈ : Prop := serving ≤ s₁₅;
    s₈ ∧ s₉ →
    (s₈ → s₁₇ ∧ (s₇ → s₁₆) ∧ (s₉ → s₁₈) ∧ (s₃ → s₁₂)) →
    s₁₇ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 1
    let t₁₃ : Prop := inside₀ 0
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Int := ticket₀ 0
    let t₁₆ : Int := ticket₀ 1
    let t₁₇ : Int := ticket₀ 2
    let t₁₈ : Prop := t₁₇ < serving₀
    let t₆ : Prop := (¬(t₁₂ ∧ t₁₃) ∧ (¬(t₁₄ ∧ t₁₃) ∧ ¬(t₁₄ ∧ t₁₂))) ∧ (serving₀ ≤ next₀ ∧ ((t₁₅ < next₀ ∧ (t₁₃ → t₁₅ = serving₀)) ∧ (t₁₆ < next₀ ∧ (t₁₂ → t₁₆ = serving₀)) ∧ (t₁₇ < next₀ ∧ (t₁₄ → t₁₇ = serving₀))) ∧ ((t₁₆ < serving₀ ∨ ¬(t₁₆ = t₁₅)) ∧ ((t₁₈ ∨ ¬(t₁₇ = t₁₅)) ∧ (t₁₈ ∨ ¬(t₁₇ = t₁₆)))) ∧ (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → t₁₅ = k₁ ∨ t₁₆ = k₁ ∨ t₁₇ = k₁))
    let t₇ : Prop := serving₀ ≤ t₁₇
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Prop := inside 1
    let t₂₀ : Prop := inside 0
    let t₂₁ : Prop := inside 2
    let t₂₂ : Int := ticket 0
    let t₂₃ : Int := ticket 1
    let t₂₄ : Int := ticket 2
    let t₂₅ : Prop := t₂₄ < serving
    let t₉ : Prop := (¬(t₁₉ ∧ t₂₀) ∧ (¬(t₂₁ ∧ t₂₀) ∧ ¬(t₂₁ ∧ t₁₉))) ∧ (serving ≤ next ∧ ((t₂₂ < next ∧ (t₂₀ → t₂₂ = serving)) ∧ (t₂₃ < next ∧ (t₁₉ → t₂₃ = serving)) ∧ (t₂₄ < next ∧ (t₂₁ → t₂₄ = serving))) ∧ ((t₂₃ < serving ∨ ¬(t₂₃ = t₂₂)) ∧ ((t₂₅ ∨ ¬(t₂₄ = t₂₂)) ∧ (t₂₅ ∨ ¬(t₂₄ = t₂₃)))) ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₂₂ = k₁ ∨ t₂₃ = k₁ ∨ t₂₄ = k₁))
    let t₁₁ : Prop := serving ≤ t₂₄
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₈ → t₂₅) ∧ t₁₀ ∧ (t₁₄ → t₂₁)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 20 (assignment): the step satisfies the guarantee. -/
theorem ticket_lock_assignment_guar_f9b3cf (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := ¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁));
    let s₅ : Int := ticket 0;
    let s₆ : Int := ticket 1;
    let s₇ : Int := ticket 2;
    let s₈ : Prop := s₆ < serving;
    let s₉ : Prop := s₇ < serving;
    let s₁₀ (k₁ : Int) : Prop := serving ≤ k₁;
    let s₁₁ : Prop := s₄ ∧
      (serving ≤ next ∧ ((s₅ < next ∧ (s₂ → s₅ = serving)) ∧ (s₆ < next ∧ (s₁ → s₆ = serving)) ∧
      (s₇ < next ∧ (s₃ → s₇ = serving))) ∧
      ((s₈ ∨ ¬(s₆ = s₅)) ∧ ((s₉ ∨ ¬(s₇ = s₅)) ∧ (s₉ ∨ ¬(s₇ = s₆)))) ∧
      (∀ k₁ : Int, s₁₀ k₁ ∧ k₁ < next → s₅ = k₁ ∨ s₆ = k₁ ∨ s₇ = k₁));
    let s₁₂ : Int := next + 1;
    let s₁₃ : Int → Int := store ticket 2 next;
    let s₁₄ : Int := s₁₃ 0;
    let s₁₅ : Int := s₁₃ 1;
    let s₁₆ : Int := s₁₃ 2;
    let s₁₇ : Prop := s₁₅ < serving;
    let s₁₈ : Prop := s₁₆ < serving;
    let s₁₉ : Prop := s₄ ∧
      (serving ≤ s₁₂ ∧ ((s₁₄ < s₁₂ ∧ (s₂ → s₁₄ = serving)) ∧ (s₁₅ < s₁₂ ∧ (s₁ →
      s₁₅ = serving)) ∧ (s₁₆ < s₁₂ ∧ (s₃ → s₁₆ = serving))) ∧
      ((s₁₇ ∨ ¬(s₁₅ = s₁₄)) ∧ ((s₁₈ ∨ ¬(s₁₆ = s₁₄)) ∧ (s₁₈ ∨ ¬(s₁₆ = s₁₅)))) ∧
      (∀ k₁ : Int, s₁₀ k₁ ∧ k₁ < s₁₂ → s₁₄ = k₁ ∨ s₁₅ = k₁ ∨ s₁₆ = k₁));
    s₁₁ ∧ s₉ →
    s₁₉ ∧ serving ≤ s₁₆ →
    (True ∧ s₄) ∧
      (s₁₁ → s₁₉ ∧ (s₅ < serving → s₁₄ < serving) ∧ (serving ≤ s₅ → serving ≤ s₁₄) ∧ (s₂ →
      s₂)) ∧ (s₁₁ → s₁₉ ∧ (s₈ → s₁₇) ∧ (serving ≤ s₆ → serving ≤ s₁₅) ∧ (s₁ → s₁)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉
  refine and_imp.mp ?_
  refine
    let t₁₀ : Prop := inside 1
    let t₁₁ : Prop := inside 0
    let t₁₂ : Prop := inside 2
    let t₈ : Prop := ¬(t₁₀ ∧ t₁₁) ∧ (¬(t₁₂ ∧ t₁₁) ∧ ¬(t₁₂ ∧ t₁₀))
    let t₁₃ : Prop := serving ≤ next
    let t₁₄ : Int := ticket 0
    let t₁₅ : Prop := t₁₁ → t₁₄ = serving
    let t₁₆ : Int := ticket 1
    let t₁₇ : Prop := t₁₀ → t₁₆ = serving
    let t₁₈ : Int := ticket 2
    let t₁₉ : Prop := t₁₆ < serving ∨ ¬(t₁₆ = t₁₄)
    let t₂₀ : Prop := t₁₈ < serving
    let t₂₁ (k₁ : Int) : Prop := serving ≤ k₁
    let t₂₂ (k₁ : Int) : Prop := t₁₄ = k₁
    let t₂₃ (k₁ : Int) : Prop := t₁₆ = k₁
    let t₆ : Prop := t₈ ∧ (t₁₃ ∧ ((t₁₄ < next ∧ t₁₅) ∧ (t₁₆ < next ∧ t₁₇) ∧ (t₁₈ < next ∧ (t₁₂ → t₁₈ = serving))) ∧ (t₁₉ ∧ ((t₂₀ ∨ ¬(t₁₈ = t₁₄)) ∧ (t₂₀ ∨ ¬(t₁₈ = t₁₆)))) ∧ (∀ k₁ : Int, t₂₁ k₁ ∧ k₁ < next → t₂₂ k₁ ∨ t₂₃ k₁ ∨ t₁₈ = k₁))
    let t₄ : Prop := t₆ ∧ t₂₀
    let t₂₄ : Int := next + 1
    let t₂₅ : Prop := next < serving
    let t₇ : Prop := t₈ ∧ (serving ≤ t₂₄ ∧ ((t₁₄ < t₂₄ ∧ t₁₅) ∧ (t₁₆ < t₂₄ ∧ t₁₇) ∧ (next < t₂₄ ∧ (t₁₂ → next = serving))) ∧ (t₁₉ ∧ ((t₂₅ ∨ ¬(next = t₁₄)) ∧ (t₂₅ ∨ ¬(next = t₁₆)))) ∧ (∀ k₁ : Int, t₂₁ k₁ ∧ k₁ < t₂₄ → t₂₂ k₁ ∨ t₂₃ k₁ ∨ next = k₁))
    let t₅ : Prop := t₇ ∧ t₁₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := t₆ → t₇
    let t₃ : Prop := t₈ ∧ t₉ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₂.1 : t₄).1 : t₆).1 : t₈), h₉, h₉⟩ : ¬t₉) fun _ => ((h₂.2 : t₅).1 : t₇)
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 21 (assignment): the step establishes the postcondition. -/
theorem ticket_lock_assignment_post_b7aa48 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    (((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      serving ≤ ticket 2) ∧ ticket 2 = serving →
    ((¬(store inside 2 True 1 ∧ store inside 2 True 0) ∧
      (¬(store inside 2 True 2 ∧ store inside 2 True 0) ∧
      ¬(store inside 2 True 2 ∧ store inside 2 True 1))) ∧
      (serving ≤ next ∧ ((ticket 0 < next ∧ (store inside 2 True 0 → ticket 0 = serving)) ∧
      (ticket 1 < next ∧ (store inside 2 True 1 → ticket 1 = serving)) ∧
      (ticket 2 < next ∧ (store inside 2 True 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      store inside 2 True 2 := by
  refine
    let t₃₅ : Prop := inside 1
    let t₃₄ : Prop := inside 0
    let t₁₇ : Prop := t₃₅ ∧ t₃₄
    let t₃₉ : Prop := ¬t₁₇
    let t₄₀ : Prop := inside 2
    let t₁₆ : Prop := t₃₉ ∧ (¬(t₄₀ ∧ t₃₄) ∧ ¬(t₄₀ ∧ t₃₅))
    let t₁₈ : Prop := serving ≤ next
    let t₄₁ : Int := ticket 0
    let t₁₁ : Prop := t₄₁ = serving
    let t₂₄ : Prop := t₃₄ → t₁₁
    let t₂₁ : Prop := t₄₁ < next ∧ t₂₄
    let t₄₂ : Int := ticket 1
    let t₃₆ : Prop := t₄₂ = serving
    let t₂₅ : Prop := t₃₅ → t₃₆
    let t₂₂ : Prop := t₄₂ < next ∧ t₂₅
    let t₄₃ : Int := ticket 2
    let t₂₆ : Prop := t₄₃ < next
    let t₃ : Prop := t₄₃ = serving
    let t₂₃ : Prop := t₂₆ ∧ (t₄₀ → t₃)
    let t₁₉ : Prop := t₂₁ ∧ t₂₂ ∧ t₂₃
    let t₉ : Prop := t₄₃ < serving
    let t₁₃ : Prop := t₄₃ = t₄₁
    let t₁₂ : Prop := t₉ ∨ ¬t₁₃
    let t₃₃ : Prop := t₄₃ = t₄₂
    let t₂₇ : Prop := t₉ ∨ ¬t₃₃
    let t₈ : Prop := t₁₂ ∧ t₂₇
    let t₇ : Prop := (t₄₂ < serving ∨ ¬(t₄₂ = t₄₁)) ∧ t₈
    let t₂₀ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₄₁ = k₁ ∨ t₄₂ = k₁ ∨ t₄₃ = k₁
    let t₆ : Prop := t₁₈ ∧ t₁₉ ∧ t₇ ∧ t₂₀
    let t₄ : Prop := t₁₆ ∧ t₆
    let t₅ : Prop := t₄ ∧ serving ≤ t₄₃
    let t₂ : Prop := t₅ ∧ t₃
    let t₃₂ : Prop := ¬t₃₄ ∧ ¬t₃₅
    let t₃₁ : Prop := t₃₉ ∧ t₃₂
    let t₂₈ : Prop := t₂₆ ∧ t₃
    let t₂₉ : Prop := t₂₁ ∧ t₂₂ ∧ t₂₈
    let t₃₀ : Prop := t₁₈ ∧ t₂₉ ∧ t₇ ∧ t₂₀
    let t₁₅ : Prop := t₃₁ ∧ t₃₀
    let t₁ : Prop := t₂ → t₁₅
    let t₁₀ : Prop := t₄₁ < t₄₃
    let t₁₄ : Prop := t₄₃ < t₄₁
    let t₃₇ : Prop := t₄₂ < t₄₃
    let t₃₈ : Prop := t₄₃ < t₄₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₉ : t₄ := (c₃.1 : t₅).1
      have c₁₂ : t₆ := c₉.2
      have c₁₈ : t₇ := c₁₂.2.2.1
      have c₂₃ : t₈ := c₁₈.2
      have c₃₉ : ¬t₉ := fun h₁ : t₉ => linear₂₃ c₇ h₁
      have c₄₃ (h₁ : t₁₀) (h₂ : t₁₁) : False := linear₂₂ c₇ h₂ h₁
      have c₄₅ : ¬t₁₁ := fun h₁ : t₁₁ =>
        have h₈ : t₁₄ := Evidence.denied fun h₈ : ¬t₁₄ => Evidence.trichotomy (fun h₅ : t₁₃ => (Evidence.neither c₃₉ (not_not_intro h₅)) (c₂₃.1 : t₁₂) : ¬t₁₃) h₈ (fun h₇ : t₁₀ => c₄₃ h₇ h₁ : ¬t₁₀)
        linear₂₁ c₇ h₁ h₈
      have c₄₈ : False :=
        have h₈ : t₁₉ := c₁₂.2.1
        have h₁₀ : t₂₁ := h₈.1
        have h₁₁ : t₂₂ := h₈.2.1
        have h₂₃ : ¬t₃₁ := fun h₂₃ : t₃₁ => (fun h₂ : t₁₅ => c₀ fun _ => h₂ : ¬t₁₅) ⟨h₂₃, (⟨(c₁₂.1 : t₁₈), (⟨h₁₀, h₁₁, (⟨((h₈.2.2 : t₂₃).1 : t₂₆), c₇⟩ : t₂₈)⟩ : t₂₉), c₁₈, (c₁₂.2.2.2 : t₂₀)⟩ : t₃₀)⟩
        have h₂₉ : t₃₅ := Evidence.denied fun h₂₉ : ¬t₃₅ => (fun h₂₄ : t₃₂ => h₂₃ ⟨(fun h₅ : t₁₇ => (not_not_intro h₅) (c₉.1 : t₁₆).1 : ¬t₁₇), h₂₄⟩ : ¬t₃₂) ⟨(fun h₂₈ : t₃₄ => c₄₅ ((h₁₀.2 : t₂₄) h₂₈) : ¬t₃₄), h₂₉⟩
        have h₃₀ : t₃₆ := ((h₁₁.2 : t₂₅) h₂₉)
        have h₃₂ : t₃₈ := Evidence.denied fun h₃₂ : ¬t₃₈ => Evidence.trichotomy (fun h₂₆ : t₃₃ => (Evidence.neither c₃₉ (not_not_intro h₂₆)) (c₂₃.2 : t₂₇) : ¬t₃₃) h₃₂ (fun h₃₁ : t₃₇ => linear₂₂ c₇ h₃₀ h₃₁ : ¬t₃₇)
        linear₂₁ c₇ h₃₀ h₃₂
      ?_
    exact c₄₈
  evaluate_from proof'

/-- Step 21 (assignment): the rely keeps the postcondition. -/
theorem ticket_lock_assignment_stable_e05bf9 (next₀ next serving₀ serving : Int) (ticket₀ ticket : Int → Int) (inside₀ inside : Int → Prop) :
    let s₁ : Prop := inside₀ 1;
    let s₂ : Prop := inside₀ 0;
    let s₃ : Prop := inside₀ 2;
    let s₄ : Int := ticket₀ 0;
    let s₅ : Int := ticket₀ 1;
    let s₆ : Int := ticket₀ 2;
    let s₇ : Prop := s₆ < serving₀;
    let s₈ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving₀ ≤ next₀ ∧ ((s₄ < next₀ ∧ (s₂ → s₄ = serving₀)) ∧
      (s₅ < next₀ ∧ (s₁ → s₅ = serving₀)) ∧ (s₆ < next₀ ∧ (s₃ → s₆ = serving₀))) ∧
      ((s₅ < serving₀ ∨ ¬(s₅ = s₄)) ∧ ((s₇ ∨ ¬(s₆ = s₄)) ∧ (s₇ ∨ ¬(s₆ = s₅)))) ∧
      (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → s₄ = k₁ ∨ s₅ = k₁ ∨ s₆ = k₁));
    let s₉ : Prop := inside 1;
    let s₁₀ : Prop := inside 0;
    let s₁₁ : Prop := inside 2;
    let s₁₂ : Int := ticket 0;
    let s₁₃ : Int := ticket 1;
    let s₁₄ : Int := ticket 2;
    let s₁₅ : Prop := s₁₄ < serving;
    let s₁₆ : Prop := (¬(s₉ ∧ s₁₀) ∧ (¬(s₁₁ ∧ s₁₀) ∧ ¬(s₁₁ ∧ s₉))) ∧
      (serving ≤ next ∧ ((s₁₂ < next ∧ (s₁₀ → s₁₂ = serving)) ∧
      (s₁₃ < next ∧ (s₉ → s₁₃ = serving)) ∧ (s₁₄ < next ∧ (s₁₁ → s₁₄ = serving))) ∧
      ((s₁₃ < serving ∨ ¬(s₁₃ = s₁₂)) ∧ ((s₁₅ ∨ ¬(s₁₄ = s₁₂)) ∧ (s₁₅ ∨ ¬(s₁₄ = s₁₃)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₁₂ = k₁ ∨ s₁₃ = k₁ ∨ s₁₄ = k₁));
    s₈ ∧ s₃ →
    (s₈ → s₁₆ ∧ (s₇ → s₁₅) ∧ (serving₀ ≤ s₆ → serving ≤ s₁₄) ∧ (s₃ → s₁₁)) →
    s₁₆ ∧ s₁₁ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 1
    let t₁₃ : Prop := inside₀ 0
    let t₇ : Prop := inside₀ 2
    let t₁₄ : Int := ticket₀ 0
    let t₁₅ : Int := ticket₀ 1
    let t₁₆ : Int := ticket₀ 2
    let t₁₇ : Prop := t₁₆ < serving₀
    let t₆ : Prop := (¬(t₁₂ ∧ t₁₃) ∧ (¬(t₇ ∧ t₁₃) ∧ ¬(t₇ ∧ t₁₂))) ∧ (serving₀ ≤ next₀ ∧ ((t₁₄ < next₀ ∧ (t₁₃ → t₁₄ = serving₀)) ∧ (t₁₅ < next₀ ∧ (t₁₂ → t₁₅ = serving₀)) ∧ (t₁₆ < next₀ ∧ (t₇ → t₁₆ = serving₀))) ∧ ((t₁₅ < serving₀ ∨ ¬(t₁₅ = t₁₄)) ∧ ((t₁₇ ∨ ¬(t₁₆ = t₁₄)) ∧ (t₁₇ ∨ ¬(t₁₆ = t₁₅)))) ∧ (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → t₁₄ = k₁ ∨ t₁₅ = k₁ ∨ t₁₆ = k₁))
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₈ : Prop := inside 1
    let t₁₉ : Prop := inside 0
    let t₁₁ : Prop := inside 2
    let t₂₀ : Int := ticket 0
    let t₂₁ : Int := ticket 1
    let t₂₂ : Int := ticket 2
    let t₂₃ : Prop := t₂₂ < serving
    let t₉ : Prop := (¬(t₁₈ ∧ t₁₉) ∧ (¬(t₁₁ ∧ t₁₉) ∧ ¬(t₁₁ ∧ t₁₈))) ∧ (serving ≤ next ∧ ((t₂₀ < next ∧ (t₁₉ → t₂₀ = serving)) ∧ (t₂₁ < next ∧ (t₁₈ → t₂₁ = serving)) ∧ (t₂₂ < next ∧ (t₁₁ → t₂₂ = serving))) ∧ ((t₂₁ < serving ∨ ¬(t₂₁ = t₂₀)) ∧ ((t₂₃ ∨ ¬(t₂₂ = t₂₀)) ∧ (t₂₃ ∨ ¬(t₂₂ = t₂₁)))) ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₂₀ = k₁ ∨ t₂₁ = k₁ ∨ t₂₂ = k₁))
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₇ → t₂₃) ∧ (serving₀ ≤ t₁₆ → serving ≤ t₂₂) ∧ t₁₀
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

/-- Step 21 (assignment): the step satisfies the guarantee. -/
theorem ticket_lock_assignment_guar_aa0bcf (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Prop := serving ≤ next;
    let s₅ : Int := ticket 0;
    let s₆ : Prop := s₅ < next;
    let s₇ : Prop := s₅ = serving;
    let s₈ : Int := ticket 1;
    let s₉ : Prop := s₈ < next;
    let s₁₀ : Prop := s₈ = serving;
    let s₁₁ : Int := ticket 2;
    let s₁₂ : Prop := s₁₁ < next;
    let s₁₃ : Prop := s₁₁ = serving;
    let s₁₄ : Prop := s₈ < serving;
    let s₁₅ : Prop := s₁₁ < serving;
    let s₁₆ : Prop := (s₁₄ ∨ ¬(s₈ = s₅)) ∧ ((s₁₅ ∨ ¬(s₁₁ = s₅)) ∧ (s₁₅ ∨ ¬(s₁₁ = s₈)));
    let s₁₇ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₅ = k₁ ∨ s₈ = k₁ ∨ s₁₁ = k₁;
    let s₁₈ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (s₄ ∧ ((s₆ ∧ (s₂ → s₇)) ∧ (s₉ ∧ (s₁ → s₁₀)) ∧ (s₁₂ ∧ (s₃ → s₁₃))) ∧ s₁₆ ∧ s₁₇);
    let s₁₉ : Int → Prop := store inside 2 True;
    let s₂₀ : Prop := s₁₉ 1;
    let s₂₁ : Prop := s₁₉ 0;
    let s₂₂ : Prop := s₁₉ 2;
    let s₂₃ : Prop := ¬(s₂₀ ∧ s₂₁) ∧ (¬(s₂₂ ∧ s₂₁) ∧ ¬(s₂₂ ∧ s₂₀));
    let s₂₄ : Prop := s₂₃ ∧
      (s₄ ∧ ((s₆ ∧ (s₂₁ → s₇)) ∧ (s₉ ∧ (s₂₀ → s₁₀)) ∧ (s₁₂ ∧ (s₂₂ → s₁₃))) ∧ s₁₆ ∧ s₁₇);
    let s₂₅ : Prop := s₅ < serving;
    let s₂₆ : Prop := serving ≤ s₅;
    let s₂₇ : Prop := serving ≤ s₈;
    (s₁₈ ∧ serving ≤ s₁₁) ∧ s₁₃ →
    s₂₄ ∧ s₂₂ →
    (True ∧ s₂₃) ∧ (s₁₈ → s₂₄ ∧ (s₂₅ → s₂₅) ∧ (s₂₆ → s₂₆) ∧ (s₂ → s₂₁)) ∧
      (s₁₈ → s₂₄ ∧ (s₁₄ → s₁₄) ∧ (s₂₇ → s₂₇) ∧ (s₁ → s₂₀)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside 1
    let t₈ : Prop := inside 0
    let t₉ : Prop := ¬(t₇ ∧ t₈)
    let t₁₀ : Prop := inside 2
    let t₁₁ : Prop := serving ≤ next
    let t₁₂ : Int := ticket 0
    let t₁₃ : Prop := t₁₂ < next ∧ (t₈ → t₁₂ = serving)
    let t₁₄ : Int := ticket 1
    let t₁₅ : Prop := t₁₄ < next ∧ (t₇ → t₁₄ = serving)
    let t₁₆ : Int := ticket 2
    let t₁₇ : Prop := t₁₆ < next
    let t₁₈ : Prop := t₁₆ = serving
    let t₁₉ : Prop := t₁₆ < serving
    let t₂₀ : Prop := (t₁₄ < serving ∨ ¬(t₁₄ = t₁₂)) ∧ ((t₁₉ ∨ ¬(t₁₆ = t₁₂)) ∧ (t₁₉ ∨ ¬(t₁₆ = t₁₄)))
    let t₂₁ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₁₂ = k₁ ∨ t₁₄ = k₁ ∨ t₁₆ = k₁
    let t₂₂ : Prop := (t₉ ∧ (¬(t₁₀ ∧ t₈) ∧ ¬(t₁₀ ∧ t₇))) ∧ (t₁₁ ∧ (t₁₃ ∧ t₁₅ ∧ (t₁₇ ∧ (t₁₀ → t₁₈))) ∧ t₂₀ ∧ t₂₁)
    let t₅ : Prop := t₉ ∧ (¬t₈ ∧ ¬t₇)
    let t₄ : Prop := t₅ ∧ (t₁₁ ∧ (t₁₃ ∧ t₁₅ ∧ (t₁₇ ∧ t₁₈)) ∧ t₂₀ ∧ t₂₁)
    let t₂ : Prop := ((t₂₂ ∧ serving ≤ t₁₆) ∧ t₁₈) ∧ t₄
    let t₆ : Prop := t₂₂ → t₄
    let t₃ : Prop := t₅ ∧ t₆ ∧ t₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₄.1 : t₅), h₆, h₆⟩ : ¬t₆) fun _ => h₄
      ?_
    exact c₇
  evaluate_from proof'

/-- Step 22 (assignment): the step establishes the postcondition. -/
theorem ticket_lock_assignment_post_5fb806 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      inside 2 →
    ((¬(store inside 2 False 1 ∧ store inside 2 False 0) ∧
      (¬(store inside 2 False 2 ∧ store inside 2 False 0) ∧
      ¬(store inside 2 False 2 ∧ store inside 2 False 1))) ∧
      (serving + 1 ≤ next ∧ ((ticket 0 < next ∧
      (store inside 2 False 0 → ticket 0 = serving + 1)) ∧
      (ticket 1 < next ∧ (store inside 2 False 1 → ticket 1 = serving + 1)) ∧
      (ticket 2 < next ∧ (store inside 2 False 2 → ticket 2 = serving + 1))) ∧
      ((ticket 1 < serving + 1 ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving + 1 ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving + 1 ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving + 1 ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨
      ticket 2 = k₁))) ∧ ticket 2 < serving + 1 := by
  refine
    let t₇₆ : Prop := inside 1
    let t₇₅ : Prop := inside 0
    let t₇₀ : Prop := t₇₆ ∧ t₇₅
    let t₉₇ : Prop := ¬t₇₀
    let t₄ : Prop := inside 2
    let t₇₂ : Prop := t₄ ∧ t₇₅
    let t₇₃ : Prop := t₄ ∧ t₇₆
    let t₇₁ : Prop := ¬t₇₂ ∧ ¬t₇₃
    let t₆₉ : Prop := t₉₇ ∧ t₇₁
    let t₉₈ : Int := ticket 0
    let t₁₀ : Prop := t₉₈ < next
    let t₁₁ : Prop := t₁₀ ∧ (t₇₅ → t₉₈ = serving)
    let t₉₉ : Int := ticket 1
    let t₁₂ : Prop := t₉₉ < next
    let t₁₃ : Prop := t₁₂ ∧ (t₇₆ → t₉₉ = serving)
    let t₁₀₀ : Int := ticket 2
    let t₇₇ : Prop := t₁₀₀ < next
    let t₁₄ : Prop := t₁₀₀ = serving
    let t₁₅ : Prop := t₄ → t₁₄
    let t₉ : Prop := t₇₇ ∧ t₁₅
    let t₆ : Prop := t₁₁ ∧ t₁₃ ∧ t₉
    let t₆₇ : Prop := t₉₉ < serving
    let t₆₆ : Prop := t₉₉ = t₉₈
    let t₁₀₁ : Prop := ¬t₆₆
    let t₆₄ : Prop := t₆₇ ∨ t₁₀₁
    let t₈₁ : Prop := t₁₀₀ < serving
    let t₈₃ : Prop := t₁₀₀ = t₉₈
    let t₁₀₂ : Prop := ¬t₈₃
    let t₇₈ : Prop := t₈₁ ∨ t₁₀₂
    let t₈₄ : Prop := t₁₀₀ = t₉₉
    let t₁₀₃ : Prop := ¬t₈₄
    let t₇₉ : Prop := t₈₁ ∨ t₁₀₃
    let t₇₄ : Prop := t₇₈ ∧ t₇₉
    let t₇ : Prop := t₆₄ ∧ t₇₄
    let t₁₀₄ (k₁ : Int) : Prop := k₁ < next
    let t₁₀₅ (k₁ : Int) : Prop := t₉₈ = k₁ ∨ t₉₉ = k₁ ∨ t₁₀₀ = k₁
    let t₈ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ t₁₀₄ k₁ → t₁₀₅ k₁
    let t₅ : Prop := serving ≤ next ∧ t₆ ∧ t₇ ∧ t₈
    let t₃ : Prop := t₆₉ ∧ t₅
    let t₂ : Prop := t₃ ∧ t₄
    let t₂₁ : Int := serving + 1
    let t₉₆ : Prop := t₂₁ ≤ next
    let t₂₂ : Prop := t₉₈ = t₂₁
    let t₉₃ : Prop := t₇₅ → t₂₂
    let t₉₄ : Prop := t₁₀ ∧ t₉₃
    let t₂₄ : Prop := t₉₉ = t₂₁
    let t₉₁ : Prop := t₇₆ → t₂₄
    let t₉₂ : Prop := t₁₂ ∧ t₉₁
    let t₉₅ : Prop := t₉₄ ∧ t₉₂ ∧ t₇₇
    let t₆₅ : Prop := t₉₉ < t₂₁
    let t₆₃ : Prop := t₆₅ ∨ t₁₀₁
    let t₈₀ : Prop := t₁₀₀ < t₂₁
    let t₈₈ : Prop := t₈₀ ∨ t₁₀₂
    let t₈₇ : Prop := t₈₀ ∨ t₁₀₃
    let t₈₉ : Prop := t₈₈ ∧ t₈₇
    let t₉₀ : Prop := t₆₃ ∧ t₈₉
    let t₈₆ : Prop := ∀ k₁ : Int, t₂₁ ≤ k₁ ∧ t₁₀₄ k₁ → t₁₀₅ k₁
    let t₈₅ : Prop := t₉₆ ∧ t₉₅ ∧ t₉₀ ∧ t₈₆
    let t₈₂ : Prop := t₉₇ ∧ t₈₅
    let t₆₈ : Prop := t₈₂ ∧ t₈₀
    let t₁ : Prop := t₂ → t₆₈
    let t₁₆ : Prop := t₁₀₀ = t₂₁
    let t₁₇ : Prop := t₂₁ < next
    let t₁₀₆ : Int := Evidence.exception (fun k₁ : Int => t₂₁ ≤ k₁ ∧ t₁₀₄ k₁ → t₁₀₅ k₁)
    ?_
  refine
    let t₁₈ : Prop := t₂₁ ≤ t₁₀₆
    let t₁₉ : Prop := t₁₀₆ < t₉₉
    let t₂₃ : Prop := serving ≤ t₂₁
    let t₂₆ : Prop := t₂₃ ∧ t₁₇
    let t₂₅ : Prop := t₂₂ ∨ t₂₄ ∨ t₁₆
    let t₂₀ : Prop := t₂₆ → t₂₅
    let t₃₂ : Int := t₉₈ + (-1)
    let t₂₇ : Prop := t₁₀₀ = t₃₂
    let t₂₈ : Prop := t₁₀₆ < t₉₈
    let t₂₉ : Prop := t₉₉ < t₁₀₆
    let t₃₀ : Prop := t₃₂ < next
    let t₃₅ : Prop := serving ≤ t₃₂
    let t₃₆ : Prop := t₃₅ ∧ t₃₀
    let t₃₄ : Prop := t₉₈ = t₃₂
    let t₃₈ : Prop := t₉₉ = t₃₂
    let t₃₇ : Prop := t₃₄ ∨ t₃₈ ∨ t₂₇
    let t₃₁ : Prop := t₃₆ → t₃₇
    let t₃₃ : Prop := t₉₉ = t₁₀₆
    let t₄₆ : Int := next + (-1)
    let t₃₉ : Prop := t₁₀₀ = t₄₆
    let t₄₂ : Prop := serving ≤ t₄₆
    let t₄₁ : Prop := t₄₆ < next
    let t₄₀ : Prop := t₄₂ ∧ t₄₁
    let t₄₈ : Int := t₉₈ + 1
    let t₄₃ : Prop := t₄₈ < next
    let t₄₄ : Prop := t₉₈ < t₁₀₆
    let t₅₃ : Prop := t₁₀₆ < next
    let t₅₁ : Prop := t₁₈ ∧ t₅₃
    let t₅₄ : Prop := t₉₈ = t₁₀₆
    let t₅₂ : Prop := t₅₄ ∨ t₃₃ ∨ t₁₀₀ = t₁₀₆
    let t₄₅ : Prop := t₅₁ → t₅₂
    let t₅₆ : Prop := t₉₈ = t₄₆
    let t₅₇ : Prop := t₉₉ = t₄₆
    let t₅₅ : Prop := t₅₆ ∨ t₅₇ ∨ t₃₉
    let t₄₇ : Prop := t₄₀ → t₅₅
    let t₅₉ : Prop := serving ≤ t₄₈
    let t₆₀ : Prop := t₅₉ ∧ t₄₃
    let t₅₀ : Prop := t₉₈ = t₄₈
    let t₅₈ : Prop := t₉₉ = t₄₈
    let t₆₂ : Prop := t₁₀₀ = t₄₈
    let t₆₁ : Prop := t₅₀ ∨ t₅₈ ∨ t₆₂
    let t₄₉ : Prop := t₆₀ → t₆₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₁ : t₅ := c₇.2
      have c₁₇ : t₆ := c₁₁.2.1
      have c₁₈ : t₇ := c₁₁.2.2.1
      have c₁₉ : t₈ := c₁₁.2.2.2
      have c₂₇ : t₉ := c₁₇.2.2
      have c₃₇ : t₁₀ := (c₁₇.1 : t₁₁).1
      have c₃₈ : t₁₂ := (c₁₇.2.1 : t₁₃).1
      have c₄₂ : t₁₄ := ((c₂₇.2 : t₁₅) c₈)
      have c₆₀ : ¬t₁₆ := fun h₁ : t₁₆ => linear₁₀ c₄₂ h₁
      have c₆₆ (h₁ : ¬t₁₇) (h₂ : t₁₈) (h₃ : t₁₉) : False := linear₂₄ c₃₈ h₂ h₃ h₁
      have c₆₇ : t₂₀ := (c₁₉ t₂₁)
      have c₆₈ (h₁ : t₁₉) (h₂ : ¬t₂₂) (h₃ : t₁₈) : False := (fun h₉ : t₂₅ => (Evidence.neither h₂ (Evidence.neither (fun h₇ : t₂₄ => linear₂₅ h₃ h₁ h₇ : ¬t₂₄) c₆₀)) h₉ : ¬t₂₅) (c₆₇ (⟨(Evidence.denied fun h₅ : ¬t₂₃ => linear₉ h₅ : t₂₃), (Evidence.denied fun h₈ : ¬t₁₇ => c₆₆ h₈ h₃ h₁ : t₁₇)⟩ : t₂₆))
      have c₇₄ (h₁ : t₂₇) (h₂ : t₂₄) (h₃ : t₂₈) (h₄ : t₂₉) : False := linear₄₄ c₄₂ h₃ h₄ h₂ h₁
      have c₇₇ (h₁ : t₂₇) (h₂ : ¬t₂₂) (h₃ : t₂₉) (h₄ : t₂₈) : False :=
        have h₁₂ : ¬t₂₆ := fun h₁₂ : t₂₆ => (fun h₁₁ : t₂₅ => (Evidence.neither h₂ (Evidence.neither (fun h₁₀ : t₂₄ => c₇₄ h₁ h₁₀ h₄ h₃ : ¬t₂₄) c₆₀)) h₁₁ : ¬t₂₅) (c₆₇ h₁₂)
        linear₄₅ c₃₇ c₄₂ (fun h₁₃ : t₁₇ => h₁₂ ⟨(Evidence.denied fun h₇ : ¬t₂₃ => linear₉ h₇ : t₂₃), h₁₃⟩ : ¬t₁₇) h₁
      have c₈₁ : t₃₀ := Evidence.denied fun h₁ : ¬t₃₀ => linear₂₇ c₃₇ h₁
      have c₈₂ : t₃₁ := (c₁₉ t₃₂)
      have c₈₃ (h₁ : t₂₈) (h₂ : ¬t₃₃) (h₃ : t₁₈) : False :=
        have h₇ : ¬t₂₂ := fun h₇ : t₂₂ => linear₂₅ h₃ h₁ h₇
        have h₁₁ : t₂₉ := Evidence.denied fun h₁₁ : ¬t₂₉ => Evidence.trichotomy h₂ h₁₁ (fun h₉ : t₁₉ => c₆₈ h₉ h₇ h₃ : ¬t₁₉)
        (Evidence.neither (fun h₄ : t₃₄ => linear₂₈ h₄ : ¬t₃₄) (Evidence.neither (fun h₁₃ : t₃₈ => linear₁₅ h₁ h₁₁ h₁₃ : ¬t₃₈) (fun h₁₄ : t₂₇ => c₇₇ h₁₄ h₇ h₁₁ h₁ : ¬t₂₇))) ((c₈₂ (⟨(Evidence.denied fun h₈ : ¬t₃₅ => linear₂₉ h₃ h₁ h₈ : t₃₅), c₈₁⟩ : t₃₆)) : t₃₇)
      have c₉₁ (h₁ : t₃₉) (h₂ : t₁₇) : False := linear₄₆ c₄₂ h₂ h₁
      have c₉₆ (h₁ : ¬t₄₀) (h₂ : t₁₇) : False := h₁ ⟨(Evidence.denied fun h₄ : ¬t₄₂ => linear₄₇ h₂ h₄ : t₄₂), (Evidence.denied fun h₃ : ¬t₄₁ => linear₁₂ h₃ : t₄₁)⟩
      have c₁₀₅ (h₁ : ¬t₄₃) (h₂ : t₄₄) (h₃ : t₁₉) : False := linear₃₁ c₃₈ h₂ h₃ h₁
      have c₁₀₈ : t₄₅ := Evidence.denied fun h₁ : ¬t₄₅ =>
        have h₉ : t₅₁ := Evidence.denied fun h₉ : ¬t₅₁ => h₁ fun h' => absurd h' h₉
        have h₁₀ : ¬t₅₂ := fun h₁₀ : t₅₂ => h₁ fun _ => h₁₀
        have h₁₁ : t₁₈ := h₉.1
        have h₁₂ : t₅₃ := h₉.2
        have h₁₄ : ¬t₃₃ := fun h₁₄ : t₃₃ => h₁₀ (Or.inr (Or.inl h₁₄))
        have h₁₅ : t₁₇ := Evidence.denied fun h₁₅ : ¬t₁₇ => linear₄₈ h₁₁ h₁₂ h₁₅
        have h₁₉ : t₄₄ := Evidence.denied fun h₁₉ : ¬t₄₄ => Evidence.trichotomy (fun h₁₃ : t₅₄ => h₁₀ (Or.inl h₁₃) : ¬t₅₄) h₁₉ (fun h₁₆ : t₂₈ => c₈₃ h₁₆ h₁₄ h₁₁ : ¬t₂₈)
        have h₂₂ : t₅₇ := Evidence.denied fun h₂₂ : ¬t₅₇ => (Evidence.neither (fun h₂₁ : t₅₆ => linear₁₅ h₁₂ h₁₉ h₂₁ : ¬t₅₆) (Evidence.neither h₂₂ (fun h₁₇ : t₃₉ => c₉₁ h₁₇ h₁₅ : ¬t₃₉))) ((((c₁₉ t₄₆) : t₄₇) (Evidence.denied fun h₁₈ : ¬t₄₀ => c₉₆ h₁₈ h₁₅ : t₄₀)) : t₅₅)
        have h₂₅ : t₁₉ := Evidence.denied fun h₂₅ : ¬t₁₉ => Evidence.trichotomy h₁₄ (fun h₂₄ : t₂₉ => linear₁₅ h₁₂ h₂₄ h₂₂ : ¬t₂₉) h₂₅
        have h₂₆ : t₂₂ := Evidence.denied fun h₂₆ : ¬t₂₂ => c₆₈ h₂₅ h₂₆ h₁₁
        have h₃₁ : t₆₁ := (((c₁₉ t₄₈) : t₄₉) (⟨(Evidence.denied fun h₂₉ : ¬t₅₉ => linear₃₄ h₂₆ h₂₉ : t₅₉), (Evidence.denied fun h₂₈ : ¬t₄₃ => c₁₀₅ h₂₈ h₁₉ h₂₅ : t₄₃)⟩ : t₆₀))
        have h₃₂ : t₆₂ := Evidence.denied fun h₃₂ : ¬t₆₂ => (Evidence.neither (fun h₈ : t₅₀ => linear₃₂ h₈ : ¬t₅₀) (Evidence.neither (fun h₂₇ : t₅₈ => linear₃₃ h₁₉ h₂₅ h₂₇ : ¬t₅₈) h₃₂)) h₃₁
        have h₃₄ : ¬t₃₇ := fun h₃₄ : t₃₇ => (Evidence.neither (fun h₇ : t₃₄ => linear₂₈ h₇ : ¬t₃₄) (Evidence.neither (fun h₂₃ : t₃₈ => linear₄₉ h₁₂ h₁₉ h₂₃ h₂₂ : ¬t₃₈) (fun h₃₃ : t₂₇ => linear₅₀ h₃₃ h₃₂ : ¬t₂₇))) h₃₄
        linear₅₁ h₂₆ (fun h₃₆ : t₃₅ => (fun h₃₅ : t₃₆ => h₃₄ (c₈₂ h₃₅) : ¬t₃₆) ⟨h₃₆, c₈₁⟩ : ¬t₃₅)
      have c₁₁₆ : t₆₃ := Evidence.denied fun h₁ : ¬t₆₃ => linear₁₉ (Evidence.denied fun h₆ : ¬t₆₇ => (Evidence.neither h₆ (not_not_intro (Evidence.denied fun h₅ : ¬t₆₆ => h₁ (Or.inr h₅) : t₆₆))) (c₁₈.1 : t₆₄) : t₆₇) (fun h₄ : t₆₅ => h₁ (Or.inl h₄) : ¬t₆₅)
      have c₁₂₃ : False :=
        have h₄ : t₆₉ := c₇.1
        have h₆ : t₇₁ := h₄.2
        have h₁₀ : t₇₄ := c₁₈.2
        have h₁₅ : t₇₇ := c₂₇.1
        have h₂₀ : ¬t₈₁ := fun h₂₀ : t₈₁ => linear₂₃ c₄₂ h₂₀
        have h₂₄ : ¬t₈₅ := fun h₂₄ : t₈₅ => (fun h₂₁ : t₈₂ => (fun h₂ : t₆₈ => c₀ fun _ => h₂ : ¬t₆₈) ⟨h₂₁, (Evidence.denied fun h₁₉ : ¬t₈₀ => linear₃₅ h₁₉ c₄₂ : t₈₀)⟩ : ¬t₈₂) ⟨(fun h₅ : t₇₀ => (not_not_intro h₅) h₄.1 : ¬t₇₀), h₂₄⟩
        have h₂₉ : t₈₉ := ⟨((Or.inr (fun h₂₂ : t₈₃ => (Evidence.neither h₂₀ (not_not_intro h₂₂)) (h₁₀.1 : t₇₈) : ¬t₈₃)) : t₈₈), ((Or.inr (fun h₂₃ : t₈₄ => (Evidence.neither h₂₀ (not_not_intro h₂₃)) (h₁₀.2 : t₇₉) : ¬t₈₄)) : t₈₇)⟩
        have h₃₈ : t₉₅ := ⟨(⟨c₃₇, (fun h' => absurd h' (fun h₁₂ : t₇₅ => (fun h₇ : t₇₂ => (not_not_intro h₇) h₆.1 : ¬t₇₂) ⟨c₈, h₁₂⟩ : ¬t₇₅) : t₉₃)⟩ : t₉₄), (⟨c₃₈, (fun h' => absurd h' (fun h₁₃ : t₇₆ => (fun h₈ : t₇₃ => (not_not_intro h₈) h₆.2 : ¬t₇₃) ⟨c₈, h₁₃⟩ : ¬t₇₆) : t₉₁)⟩ : t₉₂), h₁₅⟩
        linear₃₆ h₁₅ c₄₂ (fun h₃₉ : t₉₆ => h₂₄ ⟨h₃₉, h₃₈, (⟨c₁₁₆, h₂₉⟩ : t₉₀), (Evidence.denied fun h₂₆ : ¬t₈₆ => Evidence.excepted h₂₆ c₁₀₈ : t₈₆)⟩ : ¬t₉₆)
      ?_
    exact c₁₂₃
  evaluate_from proof'

/-- Step 22 (assignment): the rely keeps the postcondition. -/
theorem ticket_lock_assignment_stable_d6690c (next₀ next serving₀ serving : Int) (ticket₀ ticket : Int → Int) (inside₀ inside : Int → Prop) :
    let s₁ : Prop := inside₀ 1;
    let s₂ : Prop := inside₀ 0;
    let s₃ : Prop := inside₀ 2;
    let s₄ : Int := ticket₀ 0;
    let s₅ : Int := ticket₀ 1;
    let s₆ : Int := ticket₀ 2;
    let s₇ : Prop := s₆ < serving₀;
    let s₈ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving₀ ≤ next₀ ∧ ((s₄ < next₀ ∧ (s₂ → s₄ = serving₀)) ∧
      (s₅ < next₀ ∧ (s₁ → s₅ = serving₀)) ∧ (s₆ < next₀ ∧ (s₃ → s₆ = serving₀))) ∧
      ((s₅ < serving₀ ∨ ¬(s₅ = s₄)) ∧ ((s₇ ∨ ¬(s₆ = s₄)) ∧ (s₇ ∨ ¬(s₆ = s₅)))) ∧
      (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → s₄ = k₁ ∨ s₅ = k₁ ∨ s₆ = k₁));
    let s₉ : Prop := inside 1;
    let s₁₀ : Prop := inside 0;
    let s₁₁ : Prop := inside 2;
    let s₁₂ : Int := ticket 0;
    let s₁₃ : Int := ticket 1;
    let s₁₄ : Int := ticket 2;
    let s₁₅ : Prop := s₁₄ < serving;
    let s₁₆ : Prop := (¬(s₉ ∧ s₁₀) ∧ (¬(s₁₁ ∧ s₁₀) ∧ ¬(s₁₁ ∧ s₉))) ∧
      (serving ≤ next ∧ ((s₁₂ < next ∧ (s₁₀ → s₁₂ = serving)) ∧
      (s₁₃ < next ∧ (s₉ → s₁₃ = serving)) ∧ (s₁₄ < next ∧ (s₁₁ → s₁₄ = serving))) ∧
      ((s₁₃ < serving ∨ ¬(s₁₃ = s₁₂)) ∧ ((s₁₅ ∨ ¬(s₁₄ = s₁₂)) ∧ (s₁₅ ∨ ¬(s₁₄ = s₁₃)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₁₂ = k₁ ∨ s₁₃ = k₁ ∨ s₁₄ = k₁));
    s₈ ∧ s₇ →
    (s₈ → s₁₆ ∧ (s₇ → s₁₅) ∧ (serving₀ ≤ s₆ → serving ≤ s₁₄) ∧ (s₃ → s₁₁)) →
    s₁₆ ∧ s₁₅ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 1
    let t₁₃ : Prop := inside₀ 0
    let t₁₄ : Prop := inside₀ 2
    let t₁₅ : Int := ticket₀ 0
    let t₁₆ : Int := ticket₀ 1
    let t₁₇ : Int := ticket₀ 2
    let t₇ : Prop := t₁₇ < serving₀
    let t₆ : Prop := (¬(t₁₂ ∧ t₁₃) ∧ (¬(t₁₄ ∧ t₁₃) ∧ ¬(t₁₄ ∧ t₁₂))) ∧ (serving₀ ≤ next₀ ∧ ((t₁₅ < next₀ ∧ (t₁₃ → t₁₅ = serving₀)) ∧ (t₁₆ < next₀ ∧ (t₁₂ → t₁₆ = serving₀)) ∧ (t₁₇ < next₀ ∧ (t₁₄ → t₁₇ = serving₀))) ∧ ((t₁₆ < serving₀ ∨ ¬(t₁₆ = t₁₅)) ∧ ((t₇ ∨ ¬(t₁₇ = t₁₅)) ∧ (t₇ ∨ ¬(t₁₇ = t₁₆)))) ∧ (∀ k₁ : Int, serving₀ ≤ k₁ ∧ k₁ < next₀ → t₁₅ = k₁ ∨ t₁₆ = k₁ ∨ t₁₇ = k₁))
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₈ : Prop := inside 1
    let t₁₉ : Prop := inside 0
    let t₂₀ : Prop := inside 2
    let t₂₁ : Int := ticket 0
    let t₂₂ : Int := ticket 1
    let t₂₃ : Int := ticket 2
    let t₁₁ : Prop := t₂₃ < serving
    let t₉ : Prop := (¬(t₁₈ ∧ t₁₉) ∧ (¬(t₂₀ ∧ t₁₉) ∧ ¬(t₂₀ ∧ t₁₈))) ∧ (serving ≤ next ∧ ((t₂₁ < next ∧ (t₁₉ → t₂₁ = serving)) ∧ (t₂₂ < next ∧ (t₁₈ → t₂₂ = serving)) ∧ (t₂₃ < next ∧ (t₂₀ → t₂₃ = serving))) ∧ ((t₂₂ < serving ∨ ¬(t₂₂ = t₂₁)) ∧ ((t₁₁ ∨ ¬(t₂₃ = t₂₁)) ∧ (t₁₁ ∨ ¬(t₂₃ = t₂₂)))) ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₂₁ = k₁ ∨ t₂₂ = k₁ ∨ t₂₃ = k₁))
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (serving₀ ≤ t₁₇ → serving ≤ t₂₃) ∧ (t₁₄ → t₂₀)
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

/-- Step 22 (assignment): the step satisfies the guarantee. -/
theorem ticket_lock_assignment_guar_5e0c2a (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Int := ticket 0;
    let s₅ : Prop := s₄ < next;
    let s₆ : Int := ticket 1;
    let s₇ : Prop := s₆ < next;
    let s₈ : Int := ticket 2;
    let s₉ : Prop := s₈ < next;
    let s₁₀ : Prop := s₆ < serving;
    let s₁₁ : Prop := ¬(s₆ = s₄);
    let s₁₂ : Prop := s₈ < serving;
    let s₁₃ : Prop := ¬(s₈ = s₄);
    let s₁₄ : Prop := ¬(s₈ = s₆);
    let s₁₅ (k₁ : Int) : Prop := k₁ < next;
    let s₁₆ (k₁ : Int) : Prop := s₄ = k₁ ∨ s₆ = k₁ ∨ s₈ = k₁;
    let s₁₇ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving ≤ next ∧ ((s₅ ∧ (s₂ → s₄ = serving)) ∧ (s₇ ∧ (s₁ → s₆ = serving)) ∧
      (s₉ ∧ (s₃ → s₈ = serving))) ∧ ((s₁₀ ∨ s₁₁) ∧ ((s₁₂ ∨ s₁₃) ∧ (s₁₂ ∨ s₁₄))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ s₁₅ k₁ → s₁₆ k₁));
    let s₁₈ : Int → Prop := store inside 2 False;
    let s₁₉ : Prop := s₁₈ 1;
    let s₂₀ : Prop := s₁₈ 0;
    let s₂₁ : Prop := s₁₈ 2;
    let s₂₂ : Prop := ¬(s₁₉ ∧ s₂₀) ∧ (¬(s₂₁ ∧ s₂₀) ∧ ¬(s₂₁ ∧ s₁₉));
    let s₂₃ : Int := serving + 1;
    let s₂₄ : Prop := s₆ < s₂₃;
    let s₂₅ : Prop := s₈ < s₂₃;
    let s₂₆ : Prop := s₂₂ ∧
      (s₂₃ ≤ next ∧ ((s₅ ∧ (s₂₀ → s₄ = s₂₃)) ∧ (s₇ ∧ (s₁₉ → s₆ = s₂₃)) ∧ (s₉ ∧
      (s₂₁ → s₈ = s₂₃))) ∧ ((s₂₄ ∨ s₁₁) ∧ ((s₂₅ ∨ s₁₃) ∧ (s₂₅ ∨ s₁₄))) ∧
      (∀ k₁ : Int, s₂₃ ≤ k₁ ∧ s₁₅ k₁ → s₁₆ k₁));
    s₁₇ ∧ s₃ →
    s₂₆ ∧ s₂₅ →
    (True ∧ s₂₂) ∧
      (s₁₇ → s₂₆ ∧ (s₄ < serving → s₄ < s₂₃) ∧ (serving ≤ s₄ → s₂₃ ≤ s₄) ∧ (s₂ → s₂₀)) ∧
      (s₁₇ → s₂₆ ∧ (s₁₀ → s₂₄) ∧ (serving ≤ s₆ → s₂₃ ≤ s₆) ∧ (s₁ → s₁₉)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆
  refine and_imp.mp ?_
  refine
    let t₄₃ : Prop := inside 1
    let t₄₄ : Prop := inside 0
    let t₃₅ : Prop := t₄₃ ∧ t₄₄
    let t₄₅ : Prop := ¬t₃₅
    let t₁₁ : Prop := inside 2
    let t₄₆ : Int := ticket 0
    let t₄₇ : Prop := t₄₆ < next
    let t₄₈ : Int := ticket 1
    let t₄₉ : Prop := t₄₈ < next
    let t₅₀ : Int := ticket 2
    let t₅₁ : Prop := t₅₀ < next
    let t₁₀ : Prop := t₅₀ = serving
    let t₁₄ : Prop := t₁₁ → t₁₀
    let t₁₃ : Prop := t₅₁ ∧ t₁₄
    let t₁₂ : Prop := (t₄₇ ∧ (t₄₄ → t₄₆ = serving)) ∧ (t₄₉ ∧ (t₄₃ → t₄₈ = serving)) ∧ t₁₃
    let t₂₄ : Prop := t₄₈ < serving
    let t₅₂ : Prop := ¬(t₄₈ = t₄₆)
    let t₁₅ : Prop := t₅₀ < serving
    let t₃₀ : Prop := t₅₀ = t₄₆
    let t₅₃ : Prop := ¬t₃₀
    let t₂₉ : Prop := t₁₅ ∨ t₅₃
    let t₂₀ : Prop := t₅₀ = t₄₈
    let t₅₄ : Prop := ¬t₂₀
    let t₁₉ : Prop := t₁₅ ∨ t₅₄
    let t₈ : Prop := t₂₉ ∧ t₁₉
    let t₉ : Prop := (t₂₄ ∨ t₅₂) ∧ t₈
    let t₅₅ (k₁ : Int) : Prop := k₁ < next
    let t₅₆ (k₁ : Int) : Prop := t₄₆ = k₁ ∨ t₄₈ = k₁ ∨ t₅₀ = k₁
    let t₆ : Prop := serving ≤ next ∧ t₁₂ ∧ t₉ ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ t₅₅ k₁ → t₅₆ k₁)
    let t₇ : Prop := (t₄₅ ∧ (¬(t₁₁ ∧ t₄₄) ∧ ¬(t₁₁ ∧ t₄₃))) ∧ t₆
    let t₃ : Prop := t₇ ∧ t₁₁
    let t₅₇ : Int := serving + 1
    let t₂₅ : Prop := t₄₈ < t₅₇
    let t₅ : Prop := t₅₀ < t₅₇
    let t₃₄ : Prop := t₄₅ ∧ (t₅₇ ≤ next ∧ ((t₄₇ ∧ (t₄₄ → t₄₆ = t₅₇)) ∧ (t₄₉ ∧ (t₄₃ → t₄₈ = t₅₇)) ∧ t₅₁) ∧ ((t₂₅ ∨ t₅₂) ∧ ((t₅ ∨ t₅₃) ∧ (t₅ ∨ t₅₄))) ∧ (∀ k₁ : Int, t₅₇ ≤ k₁ ∧ t₅₅ k₁ → t₅₆ k₁))
    let t₄ : Prop := t₃₄ ∧ t₅
    let t₂ : Prop := t₃ ∧ t₄
    let t₄₁ : Prop := t₄₆ < serving
    let t₄₂ : Prop := t₄₆ < t₅₇
    let t₄₀ : Prop := t₄₁ → t₄₂
    let t₂₇ : Prop := serving ≤ t₄₆
    let t₃₁ : Prop := t₅₇ ≤ t₄₆
    let t₂₈ : Prop := t₂₇ → t₃₁
    let t₃₉ : Prop := t₃₄ ∧ t₄₀ ∧ t₂₈
    let t₃₈ : Prop := t₇ → t₃₉
    let t₂₃ : Prop := t₂₄ → t₂₅
    let t₁₇ : Prop := serving ≤ t₄₈
    let t₂₁ : Prop := t₅₇ ≤ t₄₈
    let t₁₈ : Prop := t₁₇ → t₂₁
    let t₃₆ : Prop := t₃₄ ∧ t₂₃ ∧ t₁₈
    let t₃₇ : Prop := t₇ → t₃₆
    let t₃₃ : Prop := t₄₅ ∧ t₃₈ ∧ t₃₇
    let t₁ : Prop := t₂ → t₃₃
    let t₁₆ : Prop := t₄₈ < t₅₀
    let t₂₂ : Prop := t₅₀ < t₄₈
    let t₂₆ : Prop := t₄₆ < t₅₀
    let t₃₂ : Prop := t₅₀ < t₄₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₃ : t₅ := c₈.2
      have c₁₆ : t₆ := (c₇.1 : t₇).2
      have c₂₁ : t₈ := (c₁₆.2.2.1 : t₉).2
      have c₂₈ : t₁₀ := ((((c₁₆.2.1 : t₁₂).2.2 : t₁₃).2 : t₁₄) (c₇.2 : t₁₁))
      have c₃₄ : ¬t₁₅ := fun h₁ : t₁₅ => linear₂₃ c₂₈ h₁
      have c₃₈ (h₁ : t₁₆) (h₂ : t₁₇) : False := linear₃₉ c₁₃ h₂ h₁
      have c₄₀ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ =>
        have h₁₀ : t₂₂ := Evidence.denied fun h₁₀ : ¬t₂₂ => Evidence.trichotomy (fun h₅ : t₂₀ => (Evidence.neither c₃₄ (not_not_intro h₅)) (c₂₁.2 : t₁₉) : ¬t₂₀) h₁₀ (fun h₉ : t₁₆ => c₃₈ h₉ (Evidence.denied fun h₇ : ¬t₁₇ => h₁ fun h' => absurd h' h₇ : t₁₇) : ¬t₁₆)
        linear₃₇ c₂₈ (fun h₈ : t₂₁ => h₁ fun _ => h₈ : ¬t₂₁) h₁₀
      have c₄₄ : t₂₃ := Evidence.denied fun h₁ : ¬t₂₃ => linear₁₉ (Evidence.denied fun h₂ : ¬t₂₄ => h₁ fun h' => absurd h' h₂ : t₂₄) (fun h₃ : t₂₅ => h₁ fun _ => h₃ : ¬t₂₅)
      have c₅₀ (h₁ : t₂₆) (h₂ : t₂₇) : False := linear₄₂ c₁₃ h₁ h₂
      have c₅₂ : t₂₈ := Evidence.denied fun h₁ : ¬t₂₈ =>
        have h₁₀ : t₃₂ := Evidence.denied fun h₁₀ : ¬t₃₂ => Evidence.trichotomy (fun h₅ : t₃₀ => (Evidence.neither c₃₄ (not_not_intro h₅)) (c₂₁.1 : t₂₉) : ¬t₃₀) h₁₀ (fun h₉ : t₂₆ => c₅₀ h₉ (Evidence.denied fun h₇ : ¬t₂₇ => h₁ fun h' => absurd h' h₇ : t₂₇) : ¬t₂₆)
        linear₄₃ c₂₈ h₁₀ (fun h₈ : t₃₁ => h₁ fun _ => h₈ : ¬t₃₁)
      have c₅₆ : False :=
        have h₄ : t₃₄ := c₈.1
        have h₁₀ : ¬t₃₈ := fun h₁₀ : t₃₈ => (fun h₂ : t₃₃ => c₀ fun _ => h₂ : ¬t₃₃) ⟨(fun h₅ : t₃₅ => (not_not_intro h₅) h₄.1 : ¬t₃₅), h₁₀, (fun _ => (⟨h₄, c₄₄, c₄₀⟩ : t₃₆) : t₃₇)⟩
        have h₁₃ : ¬t₄₀ := fun h₁₃ : t₄₀ => (fun h₁₁ : t₃₉ => h₁₀ fun _ => h₁₁ : ¬t₃₉) ⟨h₄, h₁₃, c₅₂⟩
        linear₁₉ (Evidence.denied fun h₁₄ : ¬t₄₁ => h₁₃ fun h' => absurd h' h₁₄ : t₄₁) (fun h₁₅ : t₄₂ => h₁₃ fun _ => h₁₅ : ¬t₄₂)
      ?_
    exact c₅₆
  evaluate_from proof'

/-- Step 28 (consequence): the process is enabled before its first step. -/
theorem ticket_lock_consequence_enabled_first_b758cc (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      ticket 2 < serving →
    (((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      ticket 2 < serving → True ∨ False) →
    True ∨ False := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 30 (parallel): the precondition gives every thread's precondition. -/
theorem ticket_lock_parallel_pre_d60bed (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Int := ticket 0;
    let s₅ : Int := ticket 1;
    let s₆ : Int := ticket 2;
    let s₇ : Prop := s₅ < serving;
    let s₈ : Prop := s₆ < serving;
    let s₉ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving ≤ next ∧ ((s₄ < next ∧ (s₂ → s₄ = serving)) ∧ (s₅ < next ∧ (s₁ → s₅ = serving)) ∧
      (s₆ < next ∧ (s₃ → s₆ = serving))) ∧
      ((s₇ ∨ ¬(s₅ = s₄)) ∧ ((s₈ ∨ ¬(s₆ = s₄)) ∧ (s₈ ∨ ¬(s₆ = s₅)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₄ = k₁ ∨ s₅ = k₁ ∨ s₆ = k₁));
    let s₁₀ : Prop := s₄ < serving;
    s₉ ∧ s₁₀ ∧ s₇ ∧ s₈ →
    (s₉ ∧ s₁₀) ∧ (s₉ ∧ s₇) ∧ (s₉ ∧ s₈) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀
  refine
    let t₁₁ : Prop := inside 1
    let t₁₂ : Prop := inside 0
    let t₁₃ : Prop := inside 2
    let t₁₄ : Int := ticket 0
    let t₁₅ : Int := ticket 1
    let t₁₆ : Int := ticket 2
    let t₆ : Prop := t₁₅ < serving
    let t₇ : Prop := t₁₆ < serving
    let t₄ : Prop := (¬(t₁₁ ∧ t₁₂) ∧ (¬(t₁₃ ∧ t₁₂) ∧ ¬(t₁₃ ∧ t₁₁))) ∧ (serving ≤ next ∧ ((t₁₄ < next ∧ (t₁₂ → t₁₄ = serving)) ∧ (t₁₅ < next ∧ (t₁₁ → t₁₅ = serving)) ∧ (t₁₆ < next ∧ (t₁₃ → t₁₆ = serving))) ∧ ((t₆ ∨ ¬(t₁₅ = t₁₄)) ∧ ((t₇ ∨ ¬(t₁₆ = t₁₄)) ∧ (t₇ ∨ ¬(t₁₆ = t₁₅)))) ∧ (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₁₄ = k₁ ∨ t₁₅ = k₁ ∨ t₁₆ = k₁))
    let t₅ : Prop := t₁₄ < serving
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇
    let t₁₀ : Prop := t₄ ∧ t₅
    let t₉ : Prop := t₄ ∧ t₆
    let t₈ : Prop := t₄ ∧ t₇
    let t₃ : Prop := t₁₀ ∧ t₉ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, (⟨h₄, (h₂.2.2.1 : t₆)⟩ : t₉), (⟨h₄, (h₂.2.2.2 : t₇)⟩ : t₈)⟩ : ¬t₁₀) ⟨h₄, (h₂.2.1 : t₅)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 31 (consequence): the premise's postcondition gives the postcondition. -/
theorem ticket_lock_consequence_post_2f25ce (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Int := ticket 0;
    let s₅ : Int := ticket 1;
    let s₆ : Int := ticket 2;
    let s₇ : Prop := s₆ < serving;
    let s₈ : Prop := ((¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving ≤ next ∧ ((s₄ < next ∧ (s₂ → s₄ = serving)) ∧ (s₅ < next ∧ (s₁ → s₅ = serving)) ∧
      (s₆ < next ∧ (s₃ → s₆ = serving))) ∧
      ((s₅ < serving ∨ ¬(s₅ = s₄)) ∧ ((s₇ ∨ ¬(s₆ = s₄)) ∧ (s₇ ∨ ¬(s₆ = s₅)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₄ = k₁ ∨ s₅ = k₁ ∨ s₆ = k₁))) ∧ False;
    s₈ ∧ s₈ ∧ s₈ →
    s₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈
  evaluate_from trivial

/-- Step 32 (consequence): the precondition gives the premise's precondition. -/
theorem ticket_lock_consequence_pre_0fc3f7 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    next = 0 ∧ serving = 0 ∧ ticket = fill (-1 : Int) ∧ inside = fill False →
    ((¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1))) ∧
      (serving ≤ next ∧
      ((ticket 0 < next ∧ (inside 0 → ticket 0 = serving)) ∧ (ticket 1 < next ∧
      (inside 1 → ticket 1 = serving)) ∧ (ticket 2 < next ∧ (inside 2 → ticket 2 = serving))) ∧
      ((ticket 1 < serving ∨ ¬(ticket 1 = ticket 0)) ∧
      ((ticket 2 < serving ∨ ¬(ticket 2 = ticket 0)) ∧
      (ticket 2 < serving ∨ ¬(ticket 2 = ticket 1)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → ticket 0 = k₁ ∨ ticket 1 = k₁ ∨ ticket 2 = k₁))) ∧
      ticket 0 < serving ∧ ticket 1 < serving ∧ ticket 2 < serving := by
  refine
    let t₃ : Prop := next = 0
    let t₄ : Prop := serving = 0
    let t₆₀ : Int → Int := fill (-1 : Int)
    let t₅ : Prop := ticket = t₆₀
    let t₆₁ : Int → Prop := fill False
    let t₂₂ : Prop := inside = t₆₁
    let t₂ : Prop := t₃ ∧ t₄ ∧ t₅ ∧ t₂₂
    let t₄₁ : Prop := inside 1
    let t₄₈ : Prop := inside 0
    let t₅₉ : Prop := t₄₁ ∧ t₄₈
    let t₃₄ : Prop := inside 2
    let t₅₇ : Prop := t₃₄ ∧ t₄₈
    let t₅₆ : Prop := t₃₄ ∧ t₄₁
    let t₅₈ : Prop := ¬t₅₇ ∧ ¬t₅₆
    let t₅₅ : Prop := ¬t₅₉ ∧ t₅₈
    let t₅₃ : Prop := serving ≤ next
    let t₆₂ : Int := ticket 0
    let t₅₀ : Prop := t₆₂ < next
    let t₄₉ : Prop := t₄₈ → t₆₂ = serving
    let t₅₁ : Prop := t₅₀ ∧ t₄₉
    let t₆₃ : Int := ticket 1
    let t₄₃ : Prop := t₆₃ < next
    let t₄₂ : Prop := t₄₁ → t₆₃ = serving
    let t₄₄ : Prop := t₄₃ ∧ t₄₂
    let t₆₄ : Int := ticket 2
    let t₃₆ : Prop := t₆₄ < next
    let t₃₅ : Prop := t₃₄ → t₆₄ = serving
    let t₃₇ : Prop := t₃₆ ∧ t₃₅
    let t₅₂ : Prop := t₅₁ ∧ t₄₄ ∧ t₃₇
    let t₁₀ : Prop := t₆₃ < serving
    let t₂₉ : Prop := t₁₀ ∨ ¬(t₆₃ = t₆₂)
    let t₆ : Prop := t₆₄ < serving
    let t₂₇ : Prop := t₆ ∨ ¬(t₆₄ = t₆₂)
    let t₂₆ : Prop := t₆ ∨ ¬(t₆₄ = t₆₃)
    let t₂₈ : Prop := t₂₇ ∧ t₂₆
    let t₃₀ : Prop := t₂₉ ∧ t₂₈
    let t₂₅ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₆₂ = k₁ ∨ t₆₃ = k₁ ∨ t₆₄ = k₁
    let t₅₄ : Prop := t₅₃ ∧ t₅₂ ∧ t₃₀ ∧ t₂₅
    let t₂₃ : Prop := t₅₅ ∧ t₅₄
    let t₁₄ : Prop := t₆₂ < serving
    let t₂₁ : Prop := t₂₃ ∧ t₁₄ ∧ t₁₀ ∧ t₆
    let t₁ : Prop := t₂ → t₂₁
    let t₆₅ : Int := t₆₀ 2
    let t₇ : Prop := t₆₅ = -1
    let t₉ : Prop := t₆₄ = t₆₅
    let t₆₆ : Int := t₆₀ 1
    let t₁₁ : Prop := t₆₆ = -1
    let t₁₃ : Prop := t₆₃ = t₆₆
    let t₆₇ : Int := t₆₀ 0
    let t₁₅ : Prop := t₆₇ = -1
    let t₁₇ : Prop := t₆₂ = t₆₇
    let t₆₈ : Int := Evidence.exception (fun k₁ : Int => serving ≤ k₁ ∧ k₁ < next → t₆₂ = k₁ ∨ t₆₃ = k₁ ∨ t₆₄ = k₁)
    let t₁₉ : Prop := serving ≤ t₆₈
    let t₂₀ : Prop := t₆₈ < next
    let t₁₈ : Prop := t₁₉ ∧ t₂₀
    let t₂₄ : Prop := t₁₈ → t₆₂ = t₆₈ ∨ t₆₃ = t₆₈ ∨ t₆₄ = t₆₈
    let t₃₂ : Prop := t₆₁ 2
    let t₃₁ : Prop := t₃₂ ↔ False
    let t₃₃ : Prop := t₃₄ ↔ t₃₂
    let t₃₉ : Prop := t₆₁ 1
    let t₃₈ : Prop := t₃₉ ↔ False
    let t₄₀ : Prop := t₄₁ ↔ t₃₉
    let t₄₆ : Prop := t₆₁ 0
    let t₄₅ : Prop := t₄₆ ↔ False
    ?_
  refine
    let t₄₇ : Prop := t₄₈ ↔ t₄₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₉ : t₃ := c₃.1
      have c₁₀ : t₄ := c₃.2.1
      have c₁₁ : t₅ := c₃.2.2.1
      have c₁₅ : t₆ := Evidence.denied fun h₁ : ¬t₆ => linear₅₂ c₁₀ h₁ (Evidence.denied fun h₅ : ¬t₉ => Evidence.read c₁₁ (Eq.refl (2 : Int)) h₅ : t₉) ((fill_at _ _) : t₇)
      have c₁₉ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => linear₅₂ c₁₀ h₁ (Evidence.denied fun h₅ : ¬t₁₃ => Evidence.read c₁₁ (Eq.refl (1 : Int)) h₅ : t₁₃) ((fill_at _ _) : t₁₁)
      have c₂₃ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => linear₅₂ c₁₀ h₁ (Evidence.denied fun h₅ : ¬t₁₇ => Evidence.read c₁₁ (Eq.refl (0 : Int)) h₅ : t₁₇) ((fill_at _ _) : t₁₅)
      have c₃₁ : ¬t₁₈ := fun h₁ : t₁₈ => linear₅₃ c₉ c₁₀ (h₁.1 : t₁₉) (h₁.2 : t₂₀)
      have c₆₅ : False :=
        have h₄ : t₂₂ := c₃.2.2.2
        have h₂₀ : ¬t₃₄ := fun h₂₀ : t₃₄ => (fun h₁₈ : t₃₂ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₃₁) h₁₈) : ¬t₃₂) (Iff.mp (Evidence.denied fun h₁₉ : ¬t₃₃ => Evidence.flag h₄ (Eq.refl (2 : Int)) h₁₉ : t₃₃) h₂₀)
        have h₂₉ : ¬t₄₁ := fun h₂₉ : t₄₁ => (fun h₂₇ : t₃₉ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₃₈) h₂₇) : ¬t₃₉) (Iff.mp (Evidence.denied fun h₂₈ : ¬t₄₀ => Evidence.flag h₄ (Eq.refl (1 : Int)) h₂₈ : t₄₀) h₂₉)
        have h₃₆ : ¬t₄₈ := fun h₃₆ : t₄₈ => (fun h₃₄ : t₄₆ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₄₅) h₃₄) : ¬t₄₆) (Iff.mp (Evidence.denied fun h₃₅ : ¬t₄₇ => Evidence.flag h₄ (Eq.refl (0 : Int)) h₃₅ : t₄₇) h₃₆)
        have h₄₀ : t₅₂ := ⟨(⟨(Evidence.denied fun h₃₈ : ¬t₅₀ => linear₅₄ c₉ c₁₀ c₂₃ h₃₈ : t₅₀), (fun h' => absurd h' h₃₆ : t₄₉)⟩ : t₅₁), (⟨(Evidence.denied fun h₃₁ : ¬t₄₃ => linear₅₄ c₉ c₁₀ c₁₉ h₃₁ : t₄₃), (fun h' => absurd h' h₂₉ : t₄₂)⟩ : t₄₄), (⟨(Evidence.denied fun h₂₄ : ¬t₃₆ => linear₅₄ c₉ c₁₀ c₁₅ h₂₄ : t₃₆), (fun h' => absurd h' h₂₀ : t₃₅)⟩ : t₃₇)⟩
        have h₄₂ : t₅₄ := ⟨(Evidence.denied fun h₄₁ : ¬t₅₃ => linear₅₅ c₉ c₁₀ h₄₁ : t₅₃), h₄₀, (⟨((Or.inl c₁₉) : t₂₉), (⟨((Or.inl c₁₅) : t₂₇), ((Or.inl c₁₅) : t₂₆)⟩ : t₂₈)⟩ : t₃₀), (Evidence.denied fun h₁₁ : ¬t₂₅ => Evidence.excepted h₁₁ (fun h' => absurd h' c₃₁ : t₂₄) : t₂₅)⟩
        have h₄₇ : t₅₉ := Evidence.denied fun h₄₇ : ¬t₅₉ => (fun h₄₃ : t₅₅ => (fun h₈ : t₂₃ => (fun h₂ : t₂₁ => c₀ fun _ => h₂ : ¬t₂₁) ⟨h₈, c₂₃, c₁₉, c₁₅⟩ : ¬t₂₃) ⟨h₄₃, h₄₂⟩ : ¬t₅₅) ⟨h₄₇, (⟨(fun h₄₅ : t₅₇ => h₃₆ h₄₅.2 : ¬t₅₇), (fun h₄₄ : t₅₆ => h₂₉ h₄₄.2 : ¬t₅₆)⟩ : t₅₈)⟩
        h₂₉ h₄₇.1
      ?_
    exact c₆₅
  exact proof'

/-- Step 32 (consequence): the process is enabled before its first step. -/
theorem ticket_lock_consequence_enabled_first_31cc22 (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    let s₁ : Prop := inside 1;
    let s₂ : Prop := inside 0;
    let s₃ : Prop := inside 2;
    let s₄ : Int := ticket 0;
    let s₅ : Prop := s₄ = serving;
    let s₆ : Int := ticket 1;
    let s₇ : Prop := s₆ = serving;
    let s₈ : Int := ticket 2;
    let s₉ : Prop := s₈ = serving;
    let s₁₀ : Prop := s₆ < serving;
    let s₁₁ : Prop := s₈ < serving;
    let s₁₂ : Prop := (¬(s₁ ∧ s₂) ∧ (¬(s₃ ∧ s₂) ∧ ¬(s₃ ∧ s₁))) ∧
      (serving ≤ next ∧ ((s₄ < next ∧ (s₂ → s₅)) ∧ (s₆ < next ∧ (s₁ → s₇)) ∧
      (s₈ < next ∧ (s₃ → s₉))) ∧
      ((s₁₀ ∨ ¬(s₆ = s₄)) ∧ ((s₁₁ ∨ ¬(s₈ = s₄)) ∧ (s₁₁ ∨ ¬(s₈ = s₆)))) ∧
      (∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → s₄ = k₁ ∨ s₆ = k₁ ∨ s₈ = k₁));
    let s₁₃ : Prop := True ∨ False;
    let s₁₄ : Prop := s₁₂ ∧ s₄ < serving → s₁₃;
    let s₁₅ : Prop := s₁₄ ∧
      ((True ∧ (s₁₂ ∧ serving ≤ s₄ → s₅ ∧ True) ∧ (True ∧ (s₁₂ ∧ s₂ → True) ∧ True)) ∧ True ∧
      s₁₄);
    let s₁₆ : Prop := s₁₂ ∧ s₁₀ → s₁₃;
    let s₁₇ : Prop := s₁₆ ∧
      ((True ∧ (s₁₂ ∧ serving ≤ s₆ → s₇ ∧ True) ∧ (True ∧ (s₁₂ ∧ s₁ → True) ∧ True)) ∧ True ∧
      s₁₆);
    let s₁₈ : Prop := s₁₂ ∧ s₁₁ → s₁₃;
    let s₁₉ : Prop := s₁₈ ∧
      ((True ∧ (s₁₂ ∧ serving ≤ s₈ → s₉ ∧ True) ∧ (True ∧ (s₁₂ ∧ s₃ → True) ∧ True)) ∧ True ∧
      s₁₈);
    let s₂₀ : Prop := ¬(s₁₂ ∧ False);
    (s₁₅ ∧ s₁₇ ∧ s₁₉) ∨ (s₁₅ ∧ s₂₀) ∨ (s₁₇ ∧ s₂₀) ∨ (s₁₉ ∧ s₂₀) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀
  refine
    let t₂₅ : Prop := inside 1
    let t₂₆ : Prop := inside 0
    let t₂₇ : Prop := inside 2
    let t₂₈ : Int := ticket 0
    let t₆ : Prop := t₂₈ = serving
    let t₂₉ : Int := ticket 1
    let t₇ : Prop := t₂₉ = serving
    let t₃₀ : Int := ticket 2
    let t₁₆ : Prop := t₃₀ < next
    let t₉ : Prop := t₃₀ = serving
    let t₁₅ : Prop := t₁₆ ∧ (t₂₇ → t₉)
    let t₁₃ : Prop := (t₂₈ < next ∧ (t₂₆ → t₆)) ∧ (t₂₉ < next ∧ (t₂₅ → t₇)) ∧ t₁₅
    let t₁₇ : Prop := t₃₀ < serving
    let t₁₄ : Prop := ∀ k₁ : Int, serving ≤ k₁ ∧ k₁ < next → t₂₈ = k₁ ∨ t₂₉ = k₁ ∨ t₃₀ = k₁
    let t₁₂ : Prop := serving ≤ next ∧ t₁₃ ∧ ((t₂₉ < serving ∨ ¬(t₂₉ = t₂₈)) ∧ ((t₁₇ ∨ ¬(t₃₀ = t₂₈)) ∧ (t₁₇ ∨ ¬(t₃₀ = t₂₉)))) ∧ t₁₄
    let t₁₀ : Prop := (¬(t₂₅ ∧ t₂₆) ∧ (¬(t₂₇ ∧ t₂₆) ∧ ¬(t₂₇ ∧ t₂₅))) ∧ t₁₂
    let t₅ : Prop := t₁₀ ∧ serving ≤ t₂₈
    let t₂ : Prop := t₅ → t₆
    let t₃ : Prop := t₁₀ ∧ serving ≤ t₂₉ → t₇
    let t₁₁ : Prop := serving ≤ t₃₀
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₄ : Prop := t₈ → t₉
    let t₁ : Prop := (t₂ ∧ t₃ ∧ t₄) ∨ t₂ ∨ t₃ ∨ t₄
    let t₁₈ : Prop := serving < t₃₀
    let t₁₉ : Prop := t₆ ∨ t₇ ∨ t₉
    let t₂₀ : Prop := serving < next
    let t₂₁ : Prop := serving ≤ serving
    let t₂₂ : Prop := t₂₁ ∧ t₂₀
    let t₂₃ : Prop := t₂₂ → t₁₉
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₄ : False :=
        have h₂ : ¬t₂ := fun h₂ : t₂ => c₀ (Or.inr (Or.inl h₂))
        have h₄ : ¬t₄ := fun h₄ : t₄ => c₀ (Or.inr (Or.inr (Or.inr h₄)))
        have h₉ : ¬t₉ := fun h₉ : t₉ => h₄ fun _ => h₉
        have h₁₂ : t₁₂ := ((Evidence.denied fun h₅ : ¬t₅ => h₂ fun h' => absurd h' h₅ : t₅).1 : t₁₀).2
        have h₁₈ : t₁₈ := Evidence.denied fun h₁₈ : ¬t₁₈ => Evidence.trichotomy h₉ (fun h₁₇ : t₁₇ => linear₅₆ ((Evidence.denied fun h₈ : ¬t₈ => h₄ fun h' => absurd h' h₈ : t₈).2 : t₁₁) h₁₇ : ¬t₁₇) h₁₈
        have h₁₉ : ¬t₁₉ := fun h₁₉ : t₁₉ => (Evidence.neither (fun h₆ : t₆ => h₂ fun _ => h₆ : ¬t₆) (Evidence.neither (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ (Or.inr (Or.inr (Or.inl h₃))) : ¬t₃) fun _ => h₇ : ¬t₇) h₉)) h₁₉
        have h₂₂ : t₂₂ := ⟨(Evidence.denied fun h₂₁ : ¬t₂₁ => linear₃ h₂₁ : t₂₁), (Evidence.denied fun h₂₀ : ¬t₂₀ => linear₅₇ h₁₈ (((h₁₂.2.1 : t₁₃).2.2 : t₁₅).1 : t₁₆) h₂₀ : t₂₀)⟩
        (fun h₂₃ : t₂₃ => h₁₉ (h₂₃ h₂₂) : ¬t₂₃) ((h₁₂.2.2.2 : t₁₄) serving)
      ?_
    exact c₂₄
  evaluate_from proof'

/-- Step 33 (conclude): the precondition gives the invariant. -/
theorem ticket_lock_conclude_pre_0d9ffa (next serving : Int) (ticket : Int → Int) (inside : Int → Prop) :
    next = 0 ∧ serving = 0 ∧ ticket = fill (-1 : Int) ∧ inside = fill False →
    ¬(inside 1 ∧ inside 0) ∧ (¬(inside 2 ∧ inside 0) ∧ ¬(inside 2 ∧ inside 1)) := by
  refine
    let t₁₉ : Int → Prop := fill False
    let t₄ : Prop := inside = t₁₉
    let t₂ : Prop := next = 0 ∧ serving = 0 ∧ ticket = fill (-1 : Int) ∧ t₄
    let t₁₆ : Prop := inside 1
    let t₂₀ : Prop := inside 0
    let t₁₅ : Prop := t₁₆ ∧ t₂₀
    let t₁₁ : Prop := inside 2
    let t₁₃ : Prop := t₁₁ ∧ t₂₀
    let t₁₂ : Prop := t₁₁ ∧ t₁₆
    let t₁₄ : Prop := ¬t₁₃ ∧ ¬t₁₂
    let t₃ : Prop := ¬t₁₅ ∧ t₁₄
    let t₁ : Prop := t₂ → t₃
    let t₆ : Prop := t₁₉ 2
    let t₅ : Prop := t₆ ↔ False
    let t₈ : Prop := t₁₉ 1
    let t₇ : Prop := t₈ ↔ False
    let t₁₀ : Prop := t₁₁ ↔ t₆
    let t₁₇ : Prop := t₁₆ ↔ t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2.2.2
        have h₁₀ : ¬t₁₁ := fun h₁₀ : t₁₁ => (fun h₆ : t₆ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₅) h₆) : ¬t₆) (Iff.mp (Evidence.denied fun h₉ : ¬t₁₀ => Evidence.flag h₄ (Eq.refl (2 : Int)) h₉ : t₁₀) h₁₀)
        have h₁₄ : t₁₅ := Evidence.denied fun h₁₄ : ¬t₁₅ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₄, (⟨(fun h₁₂ : t₁₃ => h₁₀ h₁₂.1 : ¬t₁₃), (fun h₁₁ : t₁₂ => h₁₀ h₁₁.1 : ¬t₁₂)⟩ : t₁₄)⟩
        Evidence.flag h₄ (Eq.refl (1 : Int)) (fun h₁₆ : t₁₇ => (fun h₈ : t₈ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₇) h₈) : ¬t₈) (Iff.mp h₁₆ (h₁₄.1 : t₁₆)) : ¬t₁₇)
      ?_
    exact c₁₇
  exact proof'

end Obligations
