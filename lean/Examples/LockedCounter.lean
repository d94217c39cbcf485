/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim locked_counter, statement 75fbe6c057ef9cf1c982289bd93d4aa2a514e1036a7bb8d2cb704a68fbfa28b7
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

theorem linear₁ {x₁ : Int} : ¬(0 ≤ x₁) → x₁ = 2 → False := by intros; omega
theorem linear₂ {x₁ : Int} : ¬(x₁ < 3) → x₁ = 2 → False := by intros; omega
theorem linear₃ {x₁ : Int} : ¬(0 ≤ x₁) → x₁ = 1 → False := by intros; omega
theorem linear₄ {x₁ : Int} : ¬(x₁ < 3) → x₁ = 1 → False := by intros; omega
theorem linear₅ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ → x₂ = 0 → x₅ = x₁ → 1 + x₃ + x₄ < x₅ + 1 → False := by intros; omega
theorem linear₆ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ → x₂ = 0 → x₅ = x₁ → x₅ + 1 < 1 + x₃ + x₄ → False := by intros; omega
theorem linear₇ {x₁ : Int} : x₁ = 0 → x₁ = 2 → False := by intros; omega
theorem linear₈ {x₁ : Int} : x₁ = 0 → x₁ = 1 → False := by intros; omega
theorem linear₉ {x₁ : Int} : ¬(0 ≤ x₁) → x₁ = 0 → False := by intros; omega
theorem linear₁₀ {x₁ : Int} : ¬(x₁ < 3) → x₁ = 0 → False := by intros; omega
theorem linear₁₁ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ → x₃ = 0 → x₅ = x₁ → x₂ + 1 + x₄ < x₅ + 1 → False := by intros; omega
theorem linear₁₂ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ → x₃ = 0 → x₅ = x₁ → x₅ + 1 < x₂ + 1 + x₄ → False := by intros; omega
theorem linear₁₃ {x₁ : Int} : x₁ = 1 → x₁ = 2 → False := by intros; omega
theorem linear₁₄ {x₁ : Int} : x₁ = 1 → x₁ = 0 → False := by intros; omega
theorem linear₁₅ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ → x₄ = 0 → x₅ = x₁ → x₂ + x₃ + 1 < x₅ + 1 → False := by intros; omega
theorem linear₁₆ {x₁ x₂ x₃ x₄ x₅ : Int} : x₁ = x₂ + x₃ + x₄ → x₄ = 0 → x₅ = x₁ → x₅ + 1 < x₂ + x₃ + 1 → False := by intros; omega
theorem linear₁₇ {x₁ : Int} : x₁ = 2 → x₁ = 1 → False := by intros; omega
theorem linear₁₈ {x₁ : Int} : x₁ = 2 → x₁ = 0 → False := by intros; omega
theorem linear₁₉ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + x₄ → x₂ = 1 → x₃ = 1 → x₄ = 1 → 3 < x₁ → False := by intros; omega
theorem linear₂₀ {x₁ x₂ x₃ x₄ : Int} : x₁ = x₂ + x₃ + x₄ → x₂ = 1 → x₃ = 1 → x₄ = 1 → x₁ < 3 → False := by intros; omega
theorem linear₂₁ {x₁ x₂ : Int} : 0 < x₁ → x₁ = x₂ → x₂ = 0 → False := by intros; omega
theorem linear₂₂ {x₁ x₂ : Int} : x₁ < 0 → x₁ = x₂ → x₂ = 0 → False := by intros; omega
theorem linear₂₃ {x₁ : Int} : x₁ = -1 → x₁ = 2 → False := by intros; omega
theorem linear₂₄ {x₁ : Int} : x₁ = -1 → x₁ = 1 → False := by intros; omega
theorem linear₂₅ {x₁ : Int} : x₁ = -1 → x₁ = 0 → False := by intros; omega
theorem linear₂₆ {x₁ : Int} : x₁ = -1 → 0 ≤ x₁ → False := by intros; omega
theorem linear₂₇ {x₁ x₂ x₃ x₄ : Int} : x₁ = 0 → ¬(x₂ < 0) → ¬(x₃ < 0) → ¬(x₄ < 0) → x₄ + x₃ + x₂ < x₁ → False := by intros; omega
theorem linear₂₈ {x₁ x₂ x₃ x₄ : Int} : x₁ = 0 → ¬(0 < x₂) → ¬(0 < x₃) → ¬(0 < x₄) → x₁ < x₄ + x₃ + x₂ → False := by intros; omega
theorem linear₂₉ {x₁ : Int} : x₁ < 3 → 2 < x₁ → False := by intros; omega
theorem linear₃₀ {x₁ : Int} : 0 ≤ x₁ → x₁ < 0 → False := by intros; omega
theorem linear₃₁ {x₁ : Int} : 1 < x₁ → x₁ < 2 → False := by intros; omega
theorem linear₃₂ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_441db9 (owner x : Int) (held : Prop) (added : Int → Int) :
    ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0))) ∧ ¬held →
    (x = added 0 + added 1 + added 2 ∧ (True ↔ (0 : Int) ≤ 0 ∧ (0 : Int) < 3)) ∧
      (added 0 = 0 ∧ (0 : Int) = 0) := by
  first | omega | grind (splits := 24)

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_087a6c (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 0 = 0 ∧ ¬(owner₀ = 0) → added 0 = 0 ∧ ¬(owner = 0)) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0 → added 0 = 0 ∧ owner = 0) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0 ∧ seen₀ 0 = x₀ → added 0 = 0 ∧ owner = 0 ∧ seen 0 = x) ∧
      (added₀ 0 = 1 ∧ owner₀ = 0 → added 0 = 1 ∧ owner = 0) ∧
      (added₀ 0 = 1 ∧ ¬(owner₀ = 0) → added 0 = 1 ∧ ¬(owner = 0))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ owner = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 0
    let t₆ : Prop := x₀ = t₁₂ + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Prop := owner₀ = 0
    let t₇ : Prop := t₁₃ ∧ t₁₄
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₅ : Int := added 0
    let t₉ : Prop := x = t₁₅ + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₆ : Prop := ¬t₁₄
    let t₁₇ : Prop := t₁₅ = 0
    let t₁₈ : Prop := owner = 0
    let t₁₉ : Prop := ¬t₁₈
    let t₁₁ : Prop := t₁₇ ∧ t₁₈
    let t₁₀ : Prop := t₇ → t₁₁
    let t₂₀ : Prop := t₁₂ = 1
    let t₂₁ : Prop := t₁₅ = 1
    let t₈ : Prop := t₉ ∧ (t₁₃ ∧ t₁₆ → t₁₇ ∧ t₁₉) ∧ t₁₀ ∧ (t₁₃ ∧ t₁₄ ∧ seen₀ 0 = x₀ → t₁₇ ∧ t₁₈ ∧ seen 0 = x) ∧ (t₂₀ ∧ t₁₄ → t₂₁ ∧ t₁₈) ∧ (t₂₀ ∧ t₁₆ → t₂₁ ∧ t₁₉)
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
theorem locked_counter_assignment_guar_1b6818 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0))) ∧ ¬held →
    (x = added 0 + added 1 + added 2 ∧ (True ↔ (0 : Int) ≤ 0 ∧ (0 : Int) < 3)) ∧
      (added 0 = 0 ∧ (0 : Int) = 0) →
    True ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) → (x = added 0 + added 1 + added 2 ∧
      (True ↔ (0 : Int) ≤ 0 ∧ (0 : Int) < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1) → added 1 = 0 ∧ ¬((0 : Int) = 1)) ∧
      (added 1 = 0 ∧ owner = 1 → added 1 = 0 ∧ (0 : Int) = 1) ∧
      (added 1 = 0 ∧ owner = 1 ∧ seen 1 = x → added 1 = 0 ∧ (0 : Int) = 1 ∧ seen 1 = x) ∧
      (added 1 = 1 ∧ owner = 1 → added 1 = 1 ∧ (0 : Int) = 1) ∧
      (added 1 = 1 ∧ ¬(owner = 1) → added 1 = 1 ∧ ¬((0 : Int) = 1))) ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) →
      (x = added 0 + added 1 + added 2 ∧ (True ↔ (0 : Int) ≤ 0 ∧ (0 : Int) < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2) → added 2 = 0 ∧ ¬((0 : Int) = 2)) ∧
      (added 2 = 0 ∧ owner = 2 → added 2 = 0 ∧ (0 : Int) = 2) ∧
      (added 2 = 0 ∧ owner = 2 ∧ seen 2 = x → added 2 = 0 ∧ (0 : Int) = 2 ∧ seen 2 = x) ∧
      (added 2 = 1 ∧ owner = 2 → added 2 = 1 ∧ (0 : Int) = 2) ∧
      (added 2 = 1 ∧ ¬(owner = 2) → added 2 = 1 ∧ ¬((0 : Int) = 2))) := by
  refine and_imp.mp ?_
  refine
    let t₄₄ : Int := added 0
    let t₄₅ : Int := added 1
    let t₄₆ : Int := added 2
    let t₂₄ : Prop := x = t₄₄ + t₄₅ + t₄₆
    let t₁₃ : Prop := 0 ≤ owner
    let t₁₄ : Prop := owner < 3
    let t₃ : Prop := t₁₃ ∧ t₁₄
    let t₈ : Prop := held ↔ t₃
    let t₇ : Prop := t₂₄ ∧ t₈
    let t₄₇ : Prop := t₄₄ = 0
    let t₅ : Prop := t₇ ∧ (t₄₇ ∧ ¬(owner = 0))
    let t₄ : Prop := t₅ ∧ ¬held
    let t₂₃ : Prop := t₂₄ ∧ t₄₇
    let t₂ : Prop := t₄ ∧ t₂₃
    let t₄₃ : Prop := t₄₅ = 0
    let t₂₁ : Prop := owner = 1
    let t₄₈ : Prop := ¬t₂₁
    let t₄₂ : Prop := t₄₃ ∧ t₄₈
    let t₄₁ : Prop := t₄₂ → t₄₃
    let t₃₉ : Prop := t₄₃ ∧ t₂₁
    let t₄₀ : Prop := t₃₉ → False
    let t₃₇ : Prop := t₄₃ ∧ t₂₁ ∧ seen 1 = x
    let t₃₈ : Prop := t₃₇ → False
    let t₂₀ : Prop := t₄₅ = 1
    let t₃₅ : Prop := t₂₀ ∧ t₂₁
    let t₃₆ : Prop := t₃₅ → False
    let t₁₉ : Prop := t₂₀ ∧ t₄₈
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₃₄ : Prop := t₂₄ ∧ t₄₁ ∧ t₄₀ ∧ t₃₈ ∧ t₃₆ ∧ t₁₈
    let t₃₃ : Prop := t₇ → t₃₄
    let t₁₇ : Prop := t₄₆ = 0
    let t₁₂ : Prop := owner = 2
    let t₄₉ : Prop := ¬t₁₂
    let t₁₆ : Prop := t₁₇ ∧ t₄₉
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₂₉ : Prop := t₁₇ ∧ t₁₂
    let t₃₀ : Prop := t₂₉ → False
    let t₂₇ : Prop := t₁₇ ∧ t₁₂ ∧ seen 2 = x
    let t₂₈ : Prop := t₂₇ → False
    let t₁₁ : Prop := t₄₆ = 1
    let t₂₅ : Prop := t₁₁ ∧ t₁₂
    let t₂₆ : Prop := t₂₅ → False
    let t₁₀ : Prop := t₁₁ ∧ t₄₉
    let t₉ : Prop := t₁₀ → t₁₁
    let t₃₁ : Prop := t₂₄ ∧ t₁₅ ∧ t₃₀ ∧ t₂₈ ∧ t₂₆ ∧ t₉
    let t₃₂ : Prop := t₇ → t₃₁
    let t₂₂ : Prop := t₃₃ ∧ t₃₂
    let t₁ : Prop := t₂ → t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₃ : ¬t₃ := fun h₁ : t₃ =>
        have h₃ : t₄ := c₃.1
        (fun h₅ : held => (not_not_intro h₅) h₃.2 : ¬held) (Iff.mpr (((h₃.1 : t₅).1 : t₇).2 : t₈) h₁)
      have c₂₀ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂ : t₁₀).1
      have c₂₅ : ¬t₁₂ := fun h₁ : t₁₂ => c₁₃ ⟨(Evidence.denied fun h₃ : ¬t₁₃ => linear₁ h₃ h₁ : t₁₃), (Evidence.denied fun h₄ : ¬t₁₄ => linear₂ h₄ h₁ : t₁₄)⟩
      have c₃₃ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇) (Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).1
      have c₃₉ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).1
      have c₄₄ : ¬t₂₁ := fun h₁ : t₂₁ => c₁₃ ⟨(Evidence.denied fun h₃ : ¬t₁₃ => linear₃ h₃ h₁ : t₁₃), (Evidence.denied fun h₄ : ¬t₁₄ => linear₄ h₄ h₁ : t₁₄)⟩
      have c₅₂ : False :=
        have h₅ : t₂₄ := (c₃.2 : t₂₃).1
        have h₁₅ : t₃₁ := ⟨h₅, c₃₃, (fun h' => absurd h' (fun h₁₁ : t₂₉ => c₂₅ h₁₁.2 : ¬t₂₉) : t₃₀), (fun h' => absurd h' (fun h₉ : t₂₇ => c₂₅ h₉.2.1 : ¬t₂₇) : t₂₈), (fun h' => absurd h' (fun h₇ : t₂₅ => c₂₅ h₇.2 : ¬t₂₅) : t₂₆), c₂₀⟩
        have h₂₇ : ¬t₄₁ := fun h₂₇ : t₄₁ => (fun h₁₈ : t₃₄ => (fun h₁₇ : t₃₃ => (fun h₂ : t₂₂ => c₀ fun _ => h₂ : ¬t₂₂) ⟨h₁₇, (fun _ => h₁₅ : t₃₂)⟩ : ¬t₃₃) fun _ => h₁₈ : ¬t₃₄) ⟨h₅, h₂₇, (fun h' => absurd h' (fun h₂₄ : t₃₉ => c₄₄ h₂₄.2 : ¬t₃₉) : t₄₀), (fun h' => absurd h' (fun h₂₂ : t₃₇ => c₄₄ h₂₂.2.1 : ¬t₃₇) : t₃₈), (fun h' => absurd h' (fun h₂₀ : t₃₅ => c₄₄ h₂₀.2 : ¬t₃₅) : t₃₆), c₃₉⟩
        (fun h₂₉ : t₄₃ => h₂₇ fun _ => h₂₉ : ¬t₄₃) (Evidence.denied fun h₂₈ : ¬t₄₂ => h₂₇ fun h' => absurd h' h₂₈ : t₄₂).1
      ?_
    exact c₅₂
  evaluate_from proof'

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_2a2eab (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ owner = 0) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ owner = 0 ∧ store seen 0 x 0 = x) := by
  evaluate_from trivial

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_bbe601 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0 ∧ seen₀ 0 = x₀) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 0 = 0 ∧ ¬(owner₀ = 0) → added 0 = 0 ∧ ¬(owner = 0)) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0 → added 0 = 0 ∧ owner = 0) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0 ∧ seen₀ 0 = x₀ → added 0 = 0 ∧ owner = 0 ∧ seen 0 = x) ∧
      (added₀ 0 = 1 ∧ owner₀ = 0 → added 0 = 1 ∧ owner = 0) ∧
      (added₀ 0 = 1 ∧ ¬(owner₀ = 0) → added 0 = 1 ∧ ¬(owner = 0))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ owner = 0 ∧ seen 0 = x) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 0
    let t₆ : Prop := x₀ = t₁₂ + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Prop := owner₀ = 0
    let t₇ : Prop := t₁₃ ∧ t₁₄ ∧ seen₀ 0 = x₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₅ : Int := added 0
    let t₉ : Prop := x = t₁₅ + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₆ : Prop := ¬t₁₄
    let t₁₇ : Prop := t₁₅ = 0
    let t₁₈ : Prop := owner = 0
    let t₁₉ : Prop := ¬t₁₈
    let t₁₁ : Prop := t₁₇ ∧ t₁₈ ∧ seen 0 = x
    let t₁₀ : Prop := t₇ → t₁₁
    let t₂₀ : Prop := t₁₂ = 1
    let t₂₁ : Prop := t₁₅ = 1
    let t₈ : Prop := t₉ ∧ (t₁₃ ∧ t₁₆ → t₁₇ ∧ t₁₉) ∧ (t₁₃ ∧ t₁₄ → t₁₇ ∧ t₁₈) ∧ t₁₀ ∧ (t₂₀ ∧ t₁₄ → t₂₁ ∧ t₁₈) ∧ (t₂₀ ∧ t₁₆ → t₂₁ ∧ t₁₉)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem locked_counter_assignment_guar_c6b9a2 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ owner = 0) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ owner = 0 ∧ store seen 0 x 0 = x) →
    True ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) → (x = added 0 + added 1 + added 2 ∧
      (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1) → added 1 = 0 ∧ ¬(owner = 1)) ∧
      (added 1 = 0 ∧ owner = 1 → added 1 = 0 ∧ owner = 1) ∧
      (added 1 = 0 ∧ owner = 1 ∧ seen 1 = x → added 1 = 0 ∧ owner = 1 ∧ store seen 0 x 1 = x) ∧
      (added 1 = 1 ∧ owner = 1 → added 1 = 1 ∧ owner = 1) ∧
      (added 1 = 1 ∧ ¬(owner = 1) → added 1 = 1 ∧ ¬(owner = 1))) ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2) → added 2 = 0 ∧ ¬(owner = 2)) ∧
      (added 2 = 0 ∧ owner = 2 → added 2 = 0 ∧ owner = 2) ∧
      (added 2 = 0 ∧ owner = 2 ∧ seen 2 = x → added 2 = 0 ∧ owner = 2 ∧ store seen 0 x 2 = x) ∧
      (added 2 = 1 ∧ owner = 2 → added 2 = 1 ∧ owner = 2) ∧
      (added 2 = 1 ∧ ¬(owner = 2) → added 2 = 1 ∧ ¬(owner = 2))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 3 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_a3aa22 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ owner = 0 ∧ seen 0 = x) →
    (seen 0 + 1 = store added 0 1 0 + store added 0 1 1 + store added 0 1 2 ∧
      (held ↔ 0 ≤ owner ∧ owner < 3)) ∧ (store added 0 1 0 = 1 ∧ owner = 0) := by
  refine
    let t₁₅ : Int := added 0
    let t₁₆ : Int := added 1
    let t₁₇ : Int := added 2
    let t₆ : Prop := x = t₁₅ + t₁₆ + t₁₇
    let t₇ : Prop := held ↔ 0 ≤ owner ∧ owner < 3
    let t₄ : Prop := t₆ ∧ t₇
    let t₈ : Prop := t₁₅ = 0
    let t₉ : Prop := owner = 0
    let t₁₈ : Int := seen 0
    let t₁₀ : Prop := t₁₈ = x
    let t₅ : Prop := t₈ ∧ t₉ ∧ t₁₀
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₉ : Int := t₁₈ + 1
    let t₂₀ : Int := 1 + t₁₆ + t₁₇
    let t₁₂ : Prop := t₁₉ = t₂₀
    let t₁₁ : Prop := t₁₂ ∧ t₇
    let t₃ : Prop := t₁₁ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₀ < t₁₉
    let t₁₄ : Prop := t₁₉ < t₂₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₆ : t₆ := h₄.1
        have h₈ : t₈ := h₅.1
        have h₁₀ : t₁₀ := h₅.2.2
        have h₁₄ : t₁₄ := Evidence.denied fun h₁₄ : ¬t₁₄ => Evidence.trichotomy (fun h₁₂ : t₁₂ => (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, (h₅.2.1 : t₉)⟩ : ¬t₁₁) ⟨h₁₂, (h₄.2 : t₇)⟩ : ¬t₁₂) h₁₄ (fun h₁₃ : t₁₃ => linear₅ h₆ h₈ h₁₀ h₁₃ : ¬t₁₃)
        linear₆ h₆ h₈ h₁₀ h₁₄
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 3 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_a2266b (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 0 = 1 ∧ owner₀ = 0) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 0 = 0 ∧ ¬(owner₀ = 0) → added 0 = 0 ∧ ¬(owner = 0)) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0 → added 0 = 0 ∧ owner = 0) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0 ∧ seen₀ 0 = x₀ → added 0 = 0 ∧ owner = 0 ∧ seen 0 = x) ∧
      (added₀ 0 = 1 ∧ owner₀ = 0 → added 0 = 1 ∧ owner = 0) ∧
      (added₀ 0 = 1 ∧ ¬(owner₀ = 0) → added 0 = 1 ∧ ¬(owner = 0))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 1 ∧ owner = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 0
    let t₆ : Prop := x₀ = t₁₂ + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 1
    let t₁₄ : Prop := owner₀ = 0
    let t₇ : Prop := t₁₃ ∧ t₁₄
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₅ : Int := added 0
    let t₉ : Prop := x = t₁₅ + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₆ : Prop := t₁₂ = 0
    let t₁₇ : Prop := ¬t₁₄
    let t₁₈ : Prop := t₁₅ = 0
    let t₁₉ : Prop := owner = 0
    let t₂₀ : Prop := ¬t₁₉
    let t₂₁ : Prop := t₁₅ = 1
    let t₁₁ : Prop := t₂₁ ∧ t₁₉
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₆ ∧ t₁₇ → t₁₈ ∧ t₂₀) ∧ (t₁₆ ∧ t₁₄ → t₁₈ ∧ t₁₉) ∧ (t₁₆ ∧ t₁₄ ∧ seen₀ 0 = x₀ → t₁₈ ∧ t₁₉ ∧ seen 0 = x) ∧ t₁₀ ∧ (t₁₃ ∧ t₁₇ → t₂₁ ∧ t₂₀)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 3 (assignment): the step satisfies the guarantee. -/
theorem locked_counter_assignment_guar_a6237b (owner x : Int) (held : Prop) (added seen : Int → Int) :
    let s₁ : Int := added 0;
    let s₂ : Int := added 1;
    let s₃ : Int := added 2;
    let s₄ : Prop := held ↔ 0 ≤ owner ∧ owner < 3;
    let s₅ : Prop := x = s₁ + s₂ + s₃ ∧ s₄;
    let s₆ : Prop := owner = 0;
    let s₇ : Int := seen 0;
    let s₈ : Int := s₇ + 1;
    let s₉ : Int → Int := store added 0 1;
    let s₁₀ : Int := s₉ 0;
    let s₁₁ : Int := s₉ 1;
    let s₁₂ : Int := s₉ 2;
    let s₁₃ : Prop := s₈ = s₁₀ + s₁₁ + s₁₂ ∧ s₄;
    let s₁₄ : Prop := s₂ = 0;
    let s₁₅ : Prop := owner = 1;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := s₁₁ = 0;
    let s₁₈ : Int := seen 1;
    let s₁₉ : Prop := s₂ = 1;
    let s₂₀ : Prop := s₁₁ = 1;
    let s₂₁ : Prop := s₃ = 0;
    let s₂₂ : Prop := owner = 2;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := s₁₂ = 0;
    let s₂₅ : Int := seen 2;
    let s₂₆ : Prop := s₃ = 1;
    let s₂₇ : Prop := s₁₂ = 1;
    s₅ ∧ (s₁ = 0 ∧ s₆ ∧ s₇ = x) →
    s₁₃ ∧ (s₁₀ = 1 ∧ s₆) →
    True ∧
      (s₅ → s₁₃ ∧ (s₁₄ ∧ s₁₆ → s₁₇ ∧ s₁₆) ∧ (s₁₄ ∧ s₁₅ → s₁₇ ∧ s₁₅) ∧ (s₁₄ ∧ s₁₅ ∧ s₁₈ = x →
      s₁₇ ∧ s₁₅ ∧ s₁₈ = s₈) ∧ (s₁₉ ∧ s₁₅ → s₂₀ ∧ s₁₅) ∧ (s₁₉ ∧ s₁₆ → s₂₀ ∧ s₁₆)) ∧
      (s₅ → s₁₃ ∧ (s₂₁ ∧ s₂₃ → s₂₄ ∧ s₂₃) ∧ (s₂₁ ∧ s₂₂ → s₂₄ ∧ s₂₂) ∧
      (s₂₁ ∧ s₂₂ ∧ s₂₅ = x → s₂₄ ∧ s₂₂ ∧ s₂₅ = s₈) ∧ (s₂₆ ∧ s₂₂ → s₂₇ ∧ s₂₂) ∧
      (s₂₆ ∧ s₂₃ → s₂₇ ∧ s₂₃)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇
  refine and_imp.mp ?_
  refine
    let t₁₇ : Int := added 0
    let t₁₈ : Int := added 1
    let t₁₉ : Int := added 2
    let t₂₀ : Prop := held ↔ 0 ≤ owner ∧ owner < 3
    let t₂₁ : Prop := x = t₁₇ + t₁₈ + t₁₉ ∧ t₂₀
    let t₆ : Prop := owner = 0
    let t₂₂ : Int := seen 0
    let t₂₃ : Int := t₂₂ + 1
    let t₅ : Prop := t₂₃ = 1 + t₁₈ + t₁₉ ∧ t₂₀
    let t₄ : Prop := t₅ ∧ t₆
    let t₂ : Prop := (t₂₁ ∧ (t₁₇ = 0 ∧ t₆ ∧ t₂₂ = x)) ∧ t₄
    let t₂₄ : Prop := t₁₈ = 0
    let t₁₆ : Prop := owner = 1
    let t₂₅ : Int := seen 1
    let t₁₅ : Prop := t₂₄ ∧ t₁₆ ∧ t₂₅ = x
    let t₁₄ : Prop := t₁₅ → t₂₄ ∧ t₁₆ ∧ t₂₅ = t₂₃
    let t₁₃ : Prop := t₅ ∧ t₁₄
    let t₁₂ : Prop := t₂₁ → t₁₃
    let t₂₆ : Prop := t₁₉ = 0
    let t₇ : Prop := owner = 2
    let t₂₇ : Int := seen 2
    let t₈ : Prop := t₂₆ ∧ t₇ ∧ t₂₇ = x
    let t₉ : Prop := t₈ → t₂₆ ∧ t₇ ∧ t₂₇ = t₂₃
    let t₁₀ : Prop := t₅ ∧ t₉
    let t₁₁ : Prop := t₂₁ → t₁₀
    let t₃ : Prop := t₁₂ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        have h₅ : t₅ := h₄.1
        have h₆ : t₆ := h₄.2
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₂, (fun _ => (⟨h₅, (fun h' => absurd h' (fun h₈ : t₈ => (fun h₇ : t₇ => linear₇ h₆ h₇ : ¬t₇) h₈.2.1 : ¬t₈) : t₉)⟩ : t₁₀) : t₁₁)⟩
        have h₁₆ : t₁₆ := (Evidence.denied fun h₁₅ : ¬t₁₅ => (fun h₁₄ : t₁₄ => (fun h₁₃ : t₁₃ => h₁₂ fun _ => h₁₃ : ¬t₁₃) ⟨h₅, h₁₄⟩ : ¬t₁₄) fun h' => absurd h' h₁₅ : t₁₅).2.1
        linear₈ h₆ h₁₆
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 4 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_08c2ba (owner x : Int) (held : Prop) (added : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 1 ∧ owner = 0) →
    (x = added 0 + added 1 + added 2 ∧ (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 0 = 1 ∧ ¬((-1 : Int) = 0)) := by
  first | omega | grind (splits := 24)

/-- Step 4 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_ae06ca (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 0 = 1 ∧ ¬(owner₀ = 0)) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 0 = 0 ∧ ¬(owner₀ = 0) → added 0 = 0 ∧ ¬(owner = 0)) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0 → added 0 = 0 ∧ owner = 0) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0 ∧ seen₀ 0 = x₀ → added 0 = 0 ∧ owner = 0 ∧ seen 0 = x) ∧
      (added₀ 0 = 1 ∧ owner₀ = 0 → added 0 = 1 ∧ owner = 0) ∧
      (added₀ 0 = 1 ∧ ¬(owner₀ = 0) → added 0 = 1 ∧ ¬(owner = 0))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 1 ∧ ¬(owner = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 0
    let t₆ : Prop := x₀ = t₁₂ + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 1
    let t₁₄ : Prop := owner₀ = 0
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₃ ∧ t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₆ : Int := added 0
    let t₉ : Prop := x = t₁₆ + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₇ : Prop := t₁₂ = 0
    let t₁₈ : Prop := t₁₆ = 0
    let t₁₉ : Prop := owner = 0
    let t₂₀ : Prop := ¬t₁₉
    let t₂₁ : Prop := t₁₆ = 1
    let t₁₁ : Prop := t₂₁ ∧ t₂₀
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₇ ∧ t₁₅ → t₁₈ ∧ t₂₀) ∧ (t₁₇ ∧ t₁₄ → t₁₈ ∧ t₁₉) ∧ (t₁₇ ∧ t₁₄ ∧ seen₀ 0 = x₀ → t₁₈ ∧ t₁₉ ∧ seen 0 = x) ∧ (t₁₃ ∧ t₁₄ → t₂₁ ∧ t₁₉) ∧ t₁₀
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

/-- Step 4 (assignment): the step satisfies the guarantee. -/
theorem locked_counter_assignment_guar_ee138d (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 1 ∧ owner = 0) →
    (x = added 0 + added 1 + added 2 ∧ (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 0 = 1 ∧ ¬((-1 : Int) = 0)) →
    True ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) → (x = added 0 + added 1 + added 2 ∧
      (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1) → added 1 = 0 ∧ ¬((-1 : Int) = 1)) ∧
      (added 1 = 0 ∧ owner = 1 → added 1 = 0 ∧ (-1 : Int) = 1) ∧
      (added 1 = 0 ∧ owner = 1 ∧ seen 1 = x → added 1 = 0 ∧ (-1 : Int) = 1 ∧ seen 1 = x) ∧
      (added 1 = 1 ∧ owner = 1 → added 1 = 1 ∧ (-1 : Int) = 1) ∧
      (added 1 = 1 ∧ ¬(owner = 1) → added 1 = 1 ∧ ¬((-1 : Int) = 1))) ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) →
      (x = added 0 + added 1 + added 2 ∧ (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2) → added 2 = 0 ∧ ¬((-1 : Int) = 2)) ∧
      (added 2 = 0 ∧ owner = 2 → added 2 = 0 ∧ (-1 : Int) = 2) ∧
      (added 2 = 0 ∧ owner = 2 ∧ seen 2 = x → added 2 = 0 ∧ (-1 : Int) = 2 ∧ seen 2 = x) ∧
      (added 2 = 1 ∧ owner = 2 → added 2 = 1 ∧ (-1 : Int) = 2) ∧
      (added 2 = 1 ∧ ¬(owner = 2) → added 2 = 1 ∧ ¬((-1 : Int) = 2))) := by
  refine and_imp.mp ?_
  refine
    let t₃₉ : Int := added 0
    let t₄₀ : Int := added 1
    let t₄₁ : Int := added 2
    let t₁₆ : Prop := x = t₃₉ + t₄₀ + t₄₁
    let t₄₂ : Prop := t₁₆ ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₄₃ : Prop := t₃₉ = 1
    let t₁₇ : Prop := owner = 0
    let t₁₅ : Prop := t₄₃ ∧ t₁₇
    let t₁₃ : Prop := t₄₂ ∧ t₁₅
    let t₁₄ : Prop := t₁₆ ∧ t₄₃
    let t₁₁ : Prop := t₁₃ ∧ t₁₄
    let t₃₈ : Prop := t₄₀ = 0
    let t₂₉ : Prop := owner = 1
    let t₄₄ : Prop := ¬t₂₉
    let t₃₇ : Prop := t₃₈ ∧ t₄₄
    let t₃₆ : Prop := t₃₇ → t₃₈
    let t₃₄ : Prop := t₃₈ ∧ t₂₉
    let t₃₅ : Prop := t₃₄ → False
    let t₃₂ : Prop := t₃₈ ∧ t₂₉ ∧ seen 1 = x
    let t₃₃ : Prop := t₃₂ → False
    let t₁₀ : Prop := t₄₀ = 1
    let t₃₀ : Prop := t₁₀ ∧ t₂₉
    let t₃₁ : Prop := t₃₀ → False
    let t₉ : Prop := t₁₀ ∧ t₄₄
    let t₈ : Prop := t₉ → t₁₀
    let t₂₈ : Prop := t₁₆ ∧ t₃₆ ∧ t₃₅ ∧ t₃₃ ∧ t₃₁ ∧ t₈
    let t₂₇ : Prop := t₄₂ → t₂₈
    let t₇ : Prop := t₄₁ = 0
    let t₁₈ : Prop := owner = 2
    let t₄₅ : Prop := ¬t₁₈
    let t₆ : Prop := t₇ ∧ t₄₅
    let t₅ : Prop := t₆ → t₇
    let t₂₃ : Prop := t₇ ∧ t₁₈
    let t₂₄ : Prop := t₂₃ → False
    let t₂₁ : Prop := t₇ ∧ t₁₈ ∧ seen 2 = x
    let t₂₂ : Prop := t₂₁ → False
    let t₄ : Prop := t₄₁ = 1
    let t₁₉ : Prop := t₄ ∧ t₁₈
    let t₂₀ : Prop := t₁₉ → False
    let t₃ : Prop := t₄ ∧ t₄₅
    let t₂ : Prop := t₃ → t₄
    let t₂₅ : Prop := t₁₆ ∧ t₅ ∧ t₂₄ ∧ t₂₂ ∧ t₂₀ ∧ t₂
    let t₂₆ : Prop := t₄₂ → t₂₅
    let t₁₂ : Prop := t₂₇ ∧ t₂₆
    let t₁ : Prop := t₁₁ → t₁₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).1
      have c₂₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).1
      have c₃₁ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).1
      have c₄₂ : False :=
        have h₂ : t₁₁ := Evidence.denied fun h₂ : ¬t₁₁ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₆ := (h₂.2 : t₁₄).1
        have h₈ : t₁₇ := ((h₂.1 : t₁₃).2 : t₁₅).2
        have h₉ : ¬t₁₈ := fun h₉ : t₁₈ => linear₇ h₈ h₉
        have h₁₈ : t₂₅ := ⟨h₇, c₂₅, (fun h' => absurd h' (fun h₁₄ : t₂₃ => h₉ h₁₄.2 : ¬t₂₃) : t₂₄), (fun h' => absurd h' (fun h₁₂ : t₂₁ => h₉ h₁₂.2.1 : ¬t₂₁) : t₂₂), (fun h' => absurd h' (fun h₁₀ : t₁₉ => h₉ h₁₀.2 : ¬t₁₉) : t₂₀), c₁₄⟩
        have h₂₂ : ¬t₂₉ := fun h₂₂ : t₂₉ => linear₈ h₈ h₂₂
        have h₃₀ : ¬t₃₆ := fun h₃₀ : t₃₆ => (fun h₂₁ : t₂₈ => (fun h₂₀ : t₂₇ => (fun h₃ : t₁₂ => c₀ fun _ => h₃ : ¬t₁₂) ⟨h₂₀, (fun _ => h₁₈ : t₂₆)⟩ : ¬t₂₇) fun _ => h₂₁ : ¬t₂₈) ⟨h₇, h₃₀, (fun h' => absurd h' (fun h₂₇ : t₃₄ => h₂₂ h₂₇.2 : ¬t₃₄) : t₃₅), (fun h' => absurd h' (fun h₂₅ : t₃₂ => h₂₂ h₂₅.2.1 : ¬t₃₂) : t₃₃), (fun h' => absurd h' (fun h₂₃ : t₃₀ => h₂₂ h₂₃.2 : ¬t₃₀) : t₃₁), c₃₁⟩
        (fun h₃₂ : t₃₈ => h₃₀ fun _ => h₃₂ : ¬t₃₈) (Evidence.denied fun h₃₁ : ¬t₃₇ => h₃₀ fun h' => absurd h' h₃₁ : t₃₇).1
      ?_
    exact c₄₂
  evaluate_from proof'

/-- Step 8 (consequence): the process is enabled before its first step. -/
theorem locked_counter_consequence_enabled_first_6eaa08 (owner x : Int) (held : Prop) (added : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0)) →
    ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0)) → ¬held ∧ True) →
    ¬held ∧ True := by
  first | omega | grind (splits := 24)

/-- Step 9 (wait): the rely keeps the precondition. -/
theorem locked_counter_wait_stable_a7fe18 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 0 = 0 ∧ ¬(owner₀ = 0)) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 0 = 0 ∧ ¬(owner₀ = 0) → added 0 = 0 ∧ ¬(owner = 0)) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0 → added 0 = 0 ∧ owner = 0) ∧
      (added₀ 0 = 0 ∧ owner₀ = 0 ∧ seen₀ 0 = x₀ → added 0 = 0 ∧ owner = 0 ∧ seen 0 = x) ∧
      (added₀ 0 = 1 ∧ owner₀ = 0 → added 0 = 1 ∧ owner = 0) ∧
      (added₀ 0 = 1 ∧ ¬(owner₀ = 0) → added 0 = 1 ∧ ¬(owner = 0))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 0
    let t₆ : Prop := x₀ = t₁₂ + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Prop := owner₀ = 0
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₃ ∧ t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₆ : Int := added 0
    let t₉ : Prop := x = t₁₆ + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₇ : Prop := t₁₆ = 0
    let t₁₈ : Prop := owner = 0
    let t₁₉ : Prop := ¬t₁₈
    let t₁₁ : Prop := t₁₇ ∧ t₁₉
    let t₁₀ : Prop := t₇ → t₁₁
    let t₂₀ : Prop := t₁₂ = 1
    let t₂₁ : Prop := t₁₆ = 1
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₁₃ ∧ t₁₄ → t₁₇ ∧ t₁₈) ∧ (t₁₃ ∧ t₁₄ ∧ seen₀ 0 = x₀ → t₁₇ ∧ t₁₈ ∧ seen 0 = x) ∧ (t₂₀ ∧ t₁₄ → t₂₁ ∧ t₁₈) ∧ (t₂₀ ∧ t₁₅ → t₂₁ ∧ t₁₉)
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

/-- Step 10 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_3c2e4c (owner x : Int) (held : Prop) (added : Int → Int) :
    ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1))) ∧ ¬held →
    (x = added 0 + added 1 + added 2 ∧ (True ↔ (0 : Int) ≤ 1 ∧ (1 : Int) < 3)) ∧
      (added 1 = 0 ∧ (1 : Int) = 1) := by
  first | omega | grind (splits := 24)

/-- Step 10 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_b8c567 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 1 = 0 ∧ ¬(owner₀ = 1) → added 1 = 0 ∧ ¬(owner = 1)) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1 → added 1 = 0 ∧ owner = 1) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1 ∧ seen₀ 1 = x₀ → added 1 = 0 ∧ owner = 1 ∧ seen 1 = x) ∧
      (added₀ 1 = 1 ∧ owner₀ = 1 → added 1 = 1 ∧ owner = 1) ∧
      (added₀ 1 = 1 ∧ ¬(owner₀ = 1) → added 1 = 1 ∧ ¬(owner = 1))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ owner = 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 1
    let t₆ : Prop := x₀ = added₀ 0 + t₁₂ + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Prop := owner₀ = 1
    let t₇ : Prop := t₁₃ ∧ t₁₄
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₅ : Int := added 1
    let t₉ : Prop := x = added 0 + t₁₅ + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₆ : Prop := ¬t₁₄
    let t₁₇ : Prop := t₁₅ = 0
    let t₁₈ : Prop := owner = 1
    let t₁₉ : Prop := ¬t₁₈
    let t₁₁ : Prop := t₁₇ ∧ t₁₈
    let t₁₀ : Prop := t₇ → t₁₁
    let t₂₀ : Prop := t₁₂ = 1
    let t₂₁ : Prop := t₁₅ = 1
    let t₈ : Prop := t₉ ∧ (t₁₃ ∧ t₁₆ → t₁₇ ∧ t₁₉) ∧ t₁₀ ∧ (t₁₃ ∧ t₁₄ ∧ seen₀ 1 = x₀ → t₁₇ ∧ t₁₈ ∧ seen 1 = x) ∧ (t₂₀ ∧ t₁₄ → t₂₁ ∧ t₁₈) ∧ (t₂₀ ∧ t₁₆ → t₂₁ ∧ t₁₉)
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
theorem locked_counter_assignment_guar_c2a29e (owner x : Int) (held : Prop) (added seen : Int → Int) :
    ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1))) ∧ ¬held →
    (x = added 0 + added 1 + added 2 ∧ (True ↔ (0 : Int) ≤ 1 ∧ (1 : Int) < 3)) ∧
      (added 1 = 0 ∧ (1 : Int) = 1) →
    True ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) → (x = added 0 + added 1 + added 2 ∧
      (True ↔ (0 : Int) ≤ 1 ∧ (1 : Int) < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0) → added 0 = 0 ∧ ¬((1 : Int) = 0)) ∧
      (added 0 = 0 ∧ owner = 0 → added 0 = 0 ∧ (1 : Int) = 0) ∧
      (added 0 = 0 ∧ owner = 0 ∧ seen 0 = x → added 0 = 0 ∧ (1 : Int) = 0 ∧ seen 0 = x) ∧
      (added 0 = 1 ∧ owner = 0 → added 0 = 1 ∧ (1 : Int) = 0) ∧
      (added 0 = 1 ∧ ¬(owner = 0) → added 0 = 1 ∧ ¬((1 : Int) = 0))) ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) →
      (x = added 0 + added 1 + added 2 ∧ (True ↔ (0 : Int) ≤ 1 ∧ (1 : Int) < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2) → added 2 = 0 ∧ ¬((1 : Int) = 2)) ∧
      (added 2 = 0 ∧ owner = 2 → added 2 = 0 ∧ (1 : Int) = 2) ∧
      (added 2 = 0 ∧ owner = 2 ∧ seen 2 = x → added 2 = 0 ∧ (1 : Int) = 2 ∧ seen 2 = x) ∧
      (added 2 = 1 ∧ owner = 2 → added 2 = 1 ∧ (1 : Int) = 2) ∧
      (added 2 = 1 ∧ ¬(owner = 2) → added 2 = 1 ∧ ¬((1 : Int) = 2))) := by
  refine and_imp.mp ?_
  refine
    let t₄₄ : Int := added 0
    let t₄₅ : Int := added 1
    let t₄₆ : Int := added 2
    let t₂₄ : Prop := x = t₄₄ + t₄₅ + t₄₆
    let t₁₃ : Prop := 0 ≤ owner
    let t₁₄ : Prop := owner < 3
    let t₃ : Prop := t₁₃ ∧ t₁₄
    let t₈ : Prop := held ↔ t₃
    let t₇ : Prop := t₂₄ ∧ t₈
    let t₄₇ : Prop := t₄₅ = 0
    let t₅ : Prop := t₇ ∧ (t₄₇ ∧ ¬(owner = 1))
    let t₄ : Prop := t₅ ∧ ¬held
    let t₂₃ : Prop := t₂₄ ∧ t₄₇
    let t₂ : Prop := t₄ ∧ t₂₃
    let t₄₃ : Prop := t₄₄ = 0
    let t₂₁ : Prop := owner = 0
    let t₄₈ : Prop := ¬t₂₁
    let t₄₂ : Prop := t₄₃ ∧ t₄₈
    let t₄₁ : Prop := t₄₂ → t₄₃
    let t₃₉ : Prop := t₄₃ ∧ t₂₁
    let t₄₀ : Prop := t₃₉ → False
    let t₃₇ : Prop := t₄₃ ∧ t₂₁ ∧ seen 0 = x
    let t₃₈ : Prop := t₃₇ → False
    let t₂₀ : Prop := t₄₄ = 1
    let t₃₅ : Prop := t₂₀ ∧ t₂₁
    let t₃₆ : Prop := t₃₅ → False
    let t₁₉ : Prop := t₂₀ ∧ t₄₈
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₃₄ : Prop := t₂₄ ∧ t₄₁ ∧ t₄₀ ∧ t₃₈ ∧ t₃₆ ∧ t₁₈
    let t₃₃ : Prop := t₇ → t₃₄
    let t₁₇ : Prop := t₄₆ = 0
    let t₁₂ : Prop := owner = 2
    let t₄₉ : Prop := ¬t₁₂
    let t₁₆ : Prop := t₁₇ ∧ t₄₉
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₂₉ : Prop := t₁₇ ∧ t₁₂
    let t₃₀ : Prop := t₂₉ → False
    let t₂₇ : Prop := t₁₇ ∧ t₁₂ ∧ seen 2 = x
    let t₂₈ : Prop := t₂₇ → False
    let t₁₁ : Prop := t₄₆ = 1
    let t₂₅ : Prop := t₁₁ ∧ t₁₂
    let t₂₆ : Prop := t₂₅ → False
    let t₁₀ : Prop := t₁₁ ∧ t₄₉
    let t₉ : Prop := t₁₀ → t₁₁
    let t₃₁ : Prop := t₂₄ ∧ t₁₅ ∧ t₃₀ ∧ t₂₈ ∧ t₂₆ ∧ t₉
    let t₃₂ : Prop := t₇ → t₃₁
    let t₂₂ : Prop := t₃₃ ∧ t₃₂
    let t₁ : Prop := t₂ → t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₃ : ¬t₃ := fun h₁ : t₃ =>
        have h₃ : t₄ := c₃.1
        (fun h₅ : held => (not_not_intro h₅) h₃.2 : ¬held) (Iff.mpr (((h₃.1 : t₅).1 : t₇).2 : t₈) h₁)
      have c₂₀ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂ : t₁₀).1
      have c₂₅ : ¬t₁₂ := fun h₁ : t₁₂ => c₁₃ ⟨(Evidence.denied fun h₃ : ¬t₁₃ => linear₁ h₃ h₁ : t₁₃), (Evidence.denied fun h₄ : ¬t₁₄ => linear₂ h₄ h₁ : t₁₄)⟩
      have c₃₃ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇) (Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).1
      have c₃₉ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).1
      have c₄₄ : ¬t₂₁ := fun h₁ : t₂₁ => c₁₃ ⟨(Evidence.denied fun h₃ : ¬t₁₃ => linear₉ h₃ h₁ : t₁₃), (Evidence.denied fun h₄ : ¬t₁₄ => linear₁₀ h₄ h₁ : t₁₄)⟩
      have c₅₂ : False :=
        have h₅ : t₂₄ := (c₃.2 : t₂₃).1
        have h₁₅ : t₃₁ := ⟨h₅, c₃₃, (fun h' => absurd h' (fun h₁₁ : t₂₉ => c₂₅ h₁₁.2 : ¬t₂₉) : t₃₀), (fun h' => absurd h' (fun h₉ : t₂₇ => c₂₅ h₉.2.1 : ¬t₂₇) : t₂₈), (fun h' => absurd h' (fun h₇ : t₂₅ => c₂₅ h₇.2 : ¬t₂₅) : t₂₆), c₂₀⟩
        have h₂₇ : ¬t₄₁ := fun h₂₇ : t₄₁ => (fun h₁₈ : t₃₄ => (fun h₁₇ : t₃₃ => (fun h₂ : t₂₂ => c₀ fun _ => h₂ : ¬t₂₂) ⟨h₁₇, (fun _ => h₁₅ : t₃₂)⟩ : ¬t₃₃) fun _ => h₁₈ : ¬t₃₄) ⟨h₅, h₂₇, (fun h' => absurd h' (fun h₂₄ : t₃₉ => c₄₄ h₂₄.2 : ¬t₃₉) : t₄₀), (fun h' => absurd h' (fun h₂₂ : t₃₇ => c₄₄ h₂₂.2.1 : ¬t₃₇) : t₃₈), (fun h' => absurd h' (fun h₂₀ : t₃₅ => c₄₄ h₂₀.2 : ¬t₃₅) : t₃₆), c₃₉⟩
        (fun h₂₉ : t₄₃ => h₂₇ fun _ => h₂₉ : ¬t₄₃) (Evidence.denied fun h₂₈ : ¬t₄₂ => h₂₇ fun h' => absurd h' h₂₈ : t₄₂).1
      ?_
    exact c₅₂
  evaluate_from proof'

/-- Step 12 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_e60f41 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ owner = 1) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ owner = 1 ∧ store seen 1 x 1 = x) := by
  evaluate_from trivial

/-- Step 12 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_946391 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1 ∧ seen₀ 1 = x₀) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 1 = 0 ∧ ¬(owner₀ = 1) → added 1 = 0 ∧ ¬(owner = 1)) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1 → added 1 = 0 ∧ owner = 1) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1 ∧ seen₀ 1 = x₀ → added 1 = 0 ∧ owner = 1 ∧ seen 1 = x) ∧
      (added₀ 1 = 1 ∧ owner₀ = 1 → added 1 = 1 ∧ owner = 1) ∧
      (added₀ 1 = 1 ∧ ¬(owner₀ = 1) → added 1 = 1 ∧ ¬(owner = 1))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ owner = 1 ∧ seen 1 = x) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 1
    let t₆ : Prop := x₀ = added₀ 0 + t₁₂ + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Prop := owner₀ = 1
    let t₇ : Prop := t₁₃ ∧ t₁₄ ∧ seen₀ 1 = x₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₅ : Int := added 1
    let t₉ : Prop := x = added 0 + t₁₅ + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₆ : Prop := ¬t₁₄
    let t₁₇ : Prop := t₁₅ = 0
    let t₁₈ : Prop := owner = 1
    let t₁₉ : Prop := ¬t₁₈
    let t₁₁ : Prop := t₁₇ ∧ t₁₈ ∧ seen 1 = x
    let t₁₀ : Prop := t₇ → t₁₁
    let t₂₀ : Prop := t₁₂ = 1
    let t₂₁ : Prop := t₁₅ = 1
    let t₈ : Prop := t₉ ∧ (t₁₃ ∧ t₁₆ → t₁₇ ∧ t₁₉) ∧ (t₁₃ ∧ t₁₄ → t₁₇ ∧ t₁₈) ∧ t₁₀ ∧ (t₂₀ ∧ t₁₄ → t₂₁ ∧ t₁₈) ∧ (t₂₀ ∧ t₁₆ → t₂₁ ∧ t₁₉)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 12 (assignment): the step satisfies the guarantee. -/
theorem locked_counter_assignment_guar_deeac9 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ owner = 1) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ owner = 1 ∧ store seen 1 x 1 = x) →
    True ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) → (x = added 0 + added 1 + added 2 ∧
      (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0) → added 0 = 0 ∧ ¬(owner = 0)) ∧
      (added 0 = 0 ∧ owner = 0 → added 0 = 0 ∧ owner = 0) ∧
      (added 0 = 0 ∧ owner = 0 ∧ seen 0 = x → added 0 = 0 ∧ owner = 0 ∧ store seen 1 x 0 = x) ∧
      (added 0 = 1 ∧ owner = 0 → added 0 = 1 ∧ owner = 0) ∧
      (added 0 = 1 ∧ ¬(owner = 0) → added 0 = 1 ∧ ¬(owner = 0))) ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2) → added 2 = 0 ∧ ¬(owner = 2)) ∧
      (added 2 = 0 ∧ owner = 2 → added 2 = 0 ∧ owner = 2) ∧
      (added 2 = 0 ∧ owner = 2 ∧ seen 2 = x → added 2 = 0 ∧ owner = 2 ∧ store seen 1 x 2 = x) ∧
      (added 2 = 1 ∧ owner = 2 → added 2 = 1 ∧ owner = 2) ∧
      (added 2 = 1 ∧ ¬(owner = 2) → added 2 = 1 ∧ ¬(owner = 2))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 13 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_06e9bc (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ owner = 1 ∧ seen 1 = x) →
    (seen 1 + 1 = store added 1 1 0 + store added 1 1 1 + store added 1 1 2 ∧
      (held ↔ 0 ≤ owner ∧ owner < 3)) ∧ (store added 1 1 1 = 1 ∧ owner = 1) := by
  refine
    let t₁₅ : Int := added 0
    let t₁₆ : Int := added 1
    let t₁₇ : Int := added 2
    let t₆ : Prop := x = t₁₅ + t₁₆ + t₁₇
    let t₇ : Prop := held ↔ 0 ≤ owner ∧ owner < 3
    let t₄ : Prop := t₆ ∧ t₇
    let t₈ : Prop := t₁₆ = 0
    let t₉ : Prop := owner = 1
    let t₁₈ : Int := seen 1
    let t₁₀ : Prop := t₁₈ = x
    let t₅ : Prop := t₈ ∧ t₉ ∧ t₁₀
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₉ : Int := t₁₈ + 1
    let t₂₀ : Int := t₁₅ + 1 + t₁₇
    let t₁₂ : Prop := t₁₉ = t₂₀
    let t₁₁ : Prop := t₁₂ ∧ t₇
    let t₃ : Prop := t₁₁ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₀ < t₁₉
    let t₁₄ : Prop := t₁₉ < t₂₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₆ : t₆ := h₄.1
        have h₈ : t₈ := h₅.1
        have h₁₀ : t₁₀ := h₅.2.2
        have h₁₄ : t₁₄ := Evidence.denied fun h₁₄ : ¬t₁₄ => Evidence.trichotomy (fun h₁₂ : t₁₂ => (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, (h₅.2.1 : t₉)⟩ : ¬t₁₁) ⟨h₁₂, (h₄.2 : t₇)⟩ : ¬t₁₂) h₁₄ (fun h₁₃ : t₁₃ => linear₁₁ h₆ h₈ h₁₀ h₁₃ : ¬t₁₃)
        linear₁₂ h₆ h₈ h₁₀ h₁₄
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 13 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_e2d868 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 1 = 1 ∧ owner₀ = 1) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 1 = 0 ∧ ¬(owner₀ = 1) → added 1 = 0 ∧ ¬(owner = 1)) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1 → added 1 = 0 ∧ owner = 1) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1 ∧ seen₀ 1 = x₀ → added 1 = 0 ∧ owner = 1 ∧ seen 1 = x) ∧
      (added₀ 1 = 1 ∧ owner₀ = 1 → added 1 = 1 ∧ owner = 1) ∧
      (added₀ 1 = 1 ∧ ¬(owner₀ = 1) → added 1 = 1 ∧ ¬(owner = 1))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 1 ∧ owner = 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 1
    let t₆ : Prop := x₀ = added₀ 0 + t₁₂ + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 1
    let t₁₄ : Prop := owner₀ = 1
    let t₇ : Prop := t₁₃ ∧ t₁₄
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₅ : Int := added 1
    let t₉ : Prop := x = added 0 + t₁₅ + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₆ : Prop := t₁₂ = 0
    let t₁₇ : Prop := ¬t₁₄
    let t₁₈ : Prop := t₁₅ = 0
    let t₁₉ : Prop := owner = 1
    let t₂₀ : Prop := ¬t₁₉
    let t₂₁ : Prop := t₁₅ = 1
    let t₁₁ : Prop := t₂₁ ∧ t₁₉
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₆ ∧ t₁₇ → t₁₈ ∧ t₂₀) ∧ (t₁₆ ∧ t₁₄ → t₁₈ ∧ t₁₉) ∧ (t₁₆ ∧ t₁₄ ∧ seen₀ 1 = x₀ → t₁₈ ∧ t₁₉ ∧ seen 1 = x) ∧ t₁₀ ∧ (t₁₃ ∧ t₁₇ → t₂₁ ∧ t₂₀)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 13 (assignment): the step satisfies the guarantee. -/
theorem locked_counter_assignment_guar_c51153 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    let s₁ : Int := added 0;
    let s₂ : Int := added 1;
    let s₃ : Int := added 2;
    let s₄ : Prop := held ↔ 0 ≤ owner ∧ owner < 3;
    let s₅ : Prop := x = s₁ + s₂ + s₃ ∧ s₄;
    let s₆ : Prop := owner = 1;
    let s₇ : Int := seen 1;
    let s₈ : Int := s₇ + 1;
    let s₉ : Int → Int := store added 1 1;
    let s₁₀ : Int := s₉ 0;
    let s₁₁ : Int := s₉ 1;
    let s₁₂ : Int := s₉ 2;
    let s₁₃ : Prop := s₈ = s₁₀ + s₁₁ + s₁₂ ∧ s₄;
    let s₁₄ : Prop := s₁ = 0;
    let s₁₅ : Prop := owner = 0;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := s₁₀ = 0;
    let s₁₈ : Int := seen 0;
    let s₁₉ : Prop := s₁ = 1;
    let s₂₀ : Prop := s₁₀ = 1;
    let s₂₁ : Prop := s₃ = 0;
    let s₂₂ : Prop := owner = 2;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := s₁₂ = 0;
    let s₂₅ : Int := seen 2;
    let s₂₆ : Prop := s₃ = 1;
    let s₂₇ : Prop := s₁₂ = 1;
    s₅ ∧ (s₂ = 0 ∧ s₆ ∧ s₇ = x) →
    s₁₃ ∧ (s₁₁ = 1 ∧ s₆) →
    True ∧
      (s₅ → s₁₃ ∧ (s₁₄ ∧ s₁₆ → s₁₇ ∧ s₁₆) ∧ (s₁₄ ∧ s₁₅ → s₁₇ ∧ s₁₅) ∧ (s₁₄ ∧ s₁₅ ∧ s₁₈ = x →
      s₁₇ ∧ s₁₅ ∧ s₁₈ = s₈) ∧ (s₁₉ ∧ s₁₅ → s₂₀ ∧ s₁₅) ∧ (s₁₉ ∧ s₁₆ → s₂₀ ∧ s₁₆)) ∧
      (s₅ → s₁₃ ∧ (s₂₁ ∧ s₂₃ → s₂₄ ∧ s₂₃) ∧ (s₂₁ ∧ s₂₂ → s₂₄ ∧ s₂₂) ∧
      (s₂₁ ∧ s₂₂ ∧ s₂₅ = x → s₂₄ ∧ s₂₂ ∧ s₂₅ = s₈) ∧ (s₂₆ ∧ s₂₂ → s₂₇ ∧ s₂₂) ∧
      (s₂₆ ∧ s₂₃ → s₂₇ ∧ s₂₃)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇
  refine and_imp.mp ?_
  refine
    let t₁₇ : Int := added 0
    let t₁₈ : Int := added 1
    let t₁₉ : Int := added 2
    let t₂₀ : Prop := held ↔ 0 ≤ owner ∧ owner < 3
    let t₂₁ : Prop := x = t₁₇ + t₁₈ + t₁₉ ∧ t₂₀
    let t₆ : Prop := owner = 1
    let t₂₂ : Int := seen 1
    let t₂₃ : Int := t₂₂ + 1
    let t₅ : Prop := t₂₃ = t₁₇ + 1 + t₁₉ ∧ t₂₀
    let t₄ : Prop := t₅ ∧ t₆
    let t₂ : Prop := (t₂₁ ∧ (t₁₈ = 0 ∧ t₆ ∧ t₂₂ = x)) ∧ t₄
    let t₂₄ : Prop := t₁₇ = 0
    let t₁₆ : Prop := owner = 0
    let t₂₅ : Int := seen 0
    let t₁₅ : Prop := t₂₄ ∧ t₁₆ ∧ t₂₅ = x
    let t₁₄ : Prop := t₁₅ → t₂₄ ∧ t₁₆ ∧ t₂₅ = t₂₃
    let t₁₃ : Prop := t₅ ∧ t₁₄
    let t₁₂ : Prop := t₂₁ → t₁₃
    let t₂₆ : Prop := t₁₉ = 0
    let t₇ : Prop := owner = 2
    let t₂₇ : Int := seen 2
    let t₈ : Prop := t₂₆ ∧ t₇ ∧ t₂₇ = x
    let t₉ : Prop := t₈ → t₂₆ ∧ t₇ ∧ t₂₇ = t₂₃
    let t₁₀ : Prop := t₅ ∧ t₉
    let t₁₁ : Prop := t₂₁ → t₁₀
    let t₃ : Prop := t₁₂ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        have h₅ : t₅ := h₄.1
        have h₆ : t₆ := h₄.2
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₂, (fun _ => (⟨h₅, (fun h' => absurd h' (fun h₈ : t₈ => (fun h₇ : t₇ => linear₁₃ h₆ h₇ : ¬t₇) h₈.2.1 : ¬t₈) : t₉)⟩ : t₁₀) : t₁₁)⟩
        have h₁₆ : t₁₆ := (Evidence.denied fun h₁₅ : ¬t₁₅ => (fun h₁₄ : t₁₄ => (fun h₁₃ : t₁₃ => h₁₂ fun _ => h₁₃ : ¬t₁₃) ⟨h₅, h₁₄⟩ : ¬t₁₄) fun h' => absurd h' h₁₅ : t₁₅).2.1
        linear₁₄ h₆ h₁₆
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 14 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_4c2036 (owner x : Int) (held : Prop) (added : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 1 ∧ owner = 1) →
    (x = added 0 + added 1 + added 2 ∧ (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 1 = 1 ∧ ¬((-1 : Int) = 1)) := by
  first | omega | grind (splits := 24)

/-- Step 14 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_bd22f5 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 1 = 1 ∧ ¬(owner₀ = 1)) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 1 = 0 ∧ ¬(owner₀ = 1) → added 1 = 0 ∧ ¬(owner = 1)) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1 → added 1 = 0 ∧ owner = 1) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1 ∧ seen₀ 1 = x₀ → added 1 = 0 ∧ owner = 1 ∧ seen 1 = x) ∧
      (added₀ 1 = 1 ∧ owner₀ = 1 → added 1 = 1 ∧ owner = 1) ∧
      (added₀ 1 = 1 ∧ ¬(owner₀ = 1) → added 1 = 1 ∧ ¬(owner = 1))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 1 ∧ ¬(owner = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 1
    let t₆ : Prop := x₀ = added₀ 0 + t₁₂ + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 1
    let t₁₄ : Prop := owner₀ = 1
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₃ ∧ t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₆ : Int := added 1
    let t₉ : Prop := x = added 0 + t₁₆ + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₇ : Prop := t₁₂ = 0
    let t₁₈ : Prop := t₁₆ = 0
    let t₁₉ : Prop := owner = 1
    let t₂₀ : Prop := ¬t₁₉
    let t₂₁ : Prop := t₁₆ = 1
    let t₁₁ : Prop := t₂₁ ∧ t₂₀
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₇ ∧ t₁₅ → t₁₈ ∧ t₂₀) ∧ (t₁₇ ∧ t₁₄ → t₁₈ ∧ t₁₉) ∧ (t₁₇ ∧ t₁₄ ∧ seen₀ 1 = x₀ → t₁₈ ∧ t₁₉ ∧ seen 1 = x) ∧ (t₁₃ ∧ t₁₄ → t₂₁ ∧ t₁₉) ∧ t₁₀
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

/-- Step 14 (assignment): the step satisfies the guarantee. -/
theorem locked_counter_assignment_guar_5530a1 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 1 ∧ owner = 1) →
    (x = added 0 + added 1 + added 2 ∧ (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 1 = 1 ∧ ¬((-1 : Int) = 1)) →
    True ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) → (x = added 0 + added 1 + added 2 ∧
      (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0) → added 0 = 0 ∧ ¬((-1 : Int) = 0)) ∧
      (added 0 = 0 ∧ owner = 0 → added 0 = 0 ∧ (-1 : Int) = 0) ∧
      (added 0 = 0 ∧ owner = 0 ∧ seen 0 = x → added 0 = 0 ∧ (-1 : Int) = 0 ∧ seen 0 = x) ∧
      (added 0 = 1 ∧ owner = 0 → added 0 = 1 ∧ (-1 : Int) = 0) ∧
      (added 0 = 1 ∧ ¬(owner = 0) → added 0 = 1 ∧ ¬((-1 : Int) = 0))) ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) →
      (x = added 0 + added 1 + added 2 ∧ (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2) → added 2 = 0 ∧ ¬((-1 : Int) = 2)) ∧
      (added 2 = 0 ∧ owner = 2 → added 2 = 0 ∧ (-1 : Int) = 2) ∧
      (added 2 = 0 ∧ owner = 2 ∧ seen 2 = x → added 2 = 0 ∧ (-1 : Int) = 2 ∧ seen 2 = x) ∧
      (added 2 = 1 ∧ owner = 2 → added 2 = 1 ∧ (-1 : Int) = 2) ∧
      (added 2 = 1 ∧ ¬(owner = 2) → added 2 = 1 ∧ ¬((-1 : Int) = 2))) := by
  refine and_imp.mp ?_
  refine
    let t₃₉ : Int := added 0
    let t₄₀ : Int := added 1
    let t₄₁ : Int := added 2
    let t₁₆ : Prop := x = t₃₉ + t₄₀ + t₄₁
    let t₄₂ : Prop := t₁₆ ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₄₃ : Prop := t₄₀ = 1
    let t₁₇ : Prop := owner = 1
    let t₁₅ : Prop := t₄₃ ∧ t₁₇
    let t₁₃ : Prop := t₄₂ ∧ t₁₅
    let t₁₄ : Prop := t₁₆ ∧ t₄₃
    let t₁₁ : Prop := t₁₃ ∧ t₁₄
    let t₃₈ : Prop := t₃₉ = 0
    let t₂₉ : Prop := owner = 0
    let t₄₄ : Prop := ¬t₂₉
    let t₃₇ : Prop := t₃₈ ∧ t₄₄
    let t₃₆ : Prop := t₃₇ → t₃₈
    let t₃₄ : Prop := t₃₈ ∧ t₂₉
    let t₃₅ : Prop := t₃₄ → False
    let t₃₂ : Prop := t₃₈ ∧ t₂₉ ∧ seen 0 = x
    let t₃₃ : Prop := t₃₂ → False
    let t₁₀ : Prop := t₃₉ = 1
    let t₃₀ : Prop := t₁₀ ∧ t₂₉
    let t₃₁ : Prop := t₃₀ → False
    let t₉ : Prop := t₁₀ ∧ t₄₄
    let t₈ : Prop := t₉ → t₁₀
    let t₂₈ : Prop := t₁₆ ∧ t₃₆ ∧ t₃₅ ∧ t₃₃ ∧ t₃₁ ∧ t₈
    let t₂₇ : Prop := t₄₂ → t₂₈
    let t₇ : Prop := t₄₁ = 0
    let t₁₈ : Prop := owner = 2
    let t₄₅ : Prop := ¬t₁₈
    let t₆ : Prop := t₇ ∧ t₄₅
    let t₅ : Prop := t₆ → t₇
    let t₂₃ : Prop := t₇ ∧ t₁₈
    let t₂₄ : Prop := t₂₃ → False
    let t₂₁ : Prop := t₇ ∧ t₁₈ ∧ seen 2 = x
    let t₂₂ : Prop := t₂₁ → False
    let t₄ : Prop := t₄₁ = 1
    let t₁₉ : Prop := t₄ ∧ t₁₈
    let t₂₀ : Prop := t₁₉ → False
    let t₃ : Prop := t₄ ∧ t₄₅
    let t₂ : Prop := t₃ → t₄
    let t₂₅ : Prop := t₁₆ ∧ t₅ ∧ t₂₄ ∧ t₂₂ ∧ t₂₀ ∧ t₂
    let t₂₆ : Prop := t₄₂ → t₂₅
    let t₁₂ : Prop := t₂₇ ∧ t₂₆
    let t₁ : Prop := t₁₁ → t₁₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).1
      have c₂₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).1
      have c₃₁ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).1
      have c₄₂ : False :=
        have h₂ : t₁₁ := Evidence.denied fun h₂ : ¬t₁₁ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₆ := (h₂.2 : t₁₄).1
        have h₈ : t₁₇ := ((h₂.1 : t₁₃).2 : t₁₅).2
        have h₉ : ¬t₁₈ := fun h₉ : t₁₈ => linear₁₃ h₈ h₉
        have h₁₈ : t₂₅ := ⟨h₇, c₂₅, (fun h' => absurd h' (fun h₁₄ : t₂₃ => h₉ h₁₄.2 : ¬t₂₃) : t₂₄), (fun h' => absurd h' (fun h₁₂ : t₂₁ => h₉ h₁₂.2.1 : ¬t₂₁) : t₂₂), (fun h' => absurd h' (fun h₁₀ : t₁₉ => h₉ h₁₀.2 : ¬t₁₉) : t₂₀), c₁₄⟩
        have h₂₂ : ¬t₂₉ := fun h₂₂ : t₂₉ => linear₁₄ h₈ h₂₂
        have h₃₀ : ¬t₃₆ := fun h₃₀ : t₃₆ => (fun h₂₁ : t₂₈ => (fun h₂₀ : t₂₇ => (fun h₃ : t₁₂ => c₀ fun _ => h₃ : ¬t₁₂) ⟨h₂₀, (fun _ => h₁₈ : t₂₆)⟩ : ¬t₂₇) fun _ => h₂₁ : ¬t₂₈) ⟨h₇, h₃₀, (fun h' => absurd h' (fun h₂₇ : t₃₄ => h₂₂ h₂₇.2 : ¬t₃₄) : t₃₅), (fun h' => absurd h' (fun h₂₅ : t₃₂ => h₂₂ h₂₅.2.1 : ¬t₃₂) : t₃₃), (fun h' => absurd h' (fun h₂₃ : t₃₀ => h₂₂ h₂₃.2 : ¬t₃₀) : t₃₁), c₃₁⟩
        (fun h₃₂ : t₃₈ => h₃₀ fun _ => h₃₂ : ¬t₃₈) (Evidence.denied fun h₃₁ : ¬t₃₇ => h₃₀ fun h' => absurd h' h₃₁ : t₃₇).1
      ?_
    exact c₄₂
  evaluate_from proof'

/-- Step 18 (consequence): the process is enabled before its first step. -/
theorem locked_counter_consequence_enabled_first_e91e9d (owner x : Int) (held : Prop) (added : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1)) →
    ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1)) → ¬held ∧ True) →
    ¬held ∧ True := by
  first | omega | grind (splits := 24)

/-- Step 19 (wait): the rely keeps the precondition. -/
theorem locked_counter_wait_stable_37e8b6 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 1 = 0 ∧ ¬(owner₀ = 1)) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 1 = 0 ∧ ¬(owner₀ = 1) → added 1 = 0 ∧ ¬(owner = 1)) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1 → added 1 = 0 ∧ owner = 1) ∧
      (added₀ 1 = 0 ∧ owner₀ = 1 ∧ seen₀ 1 = x₀ → added 1 = 0 ∧ owner = 1 ∧ seen 1 = x) ∧
      (added₀ 1 = 1 ∧ owner₀ = 1 → added 1 = 1 ∧ owner = 1) ∧
      (added₀ 1 = 1 ∧ ¬(owner₀ = 1) → added 1 = 1 ∧ ¬(owner = 1))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 1
    let t₆ : Prop := x₀ = added₀ 0 + t₁₂ + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Prop := owner₀ = 1
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₃ ∧ t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₆ : Int := added 1
    let t₉ : Prop := x = added 0 + t₁₆ + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₇ : Prop := t₁₆ = 0
    let t₁₈ : Prop := owner = 1
    let t₁₉ : Prop := ¬t₁₈
    let t₁₁ : Prop := t₁₇ ∧ t₁₉
    let t₁₀ : Prop := t₇ → t₁₁
    let t₂₀ : Prop := t₁₂ = 1
    let t₂₁ : Prop := t₁₆ = 1
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₁₃ ∧ t₁₄ → t₁₇ ∧ t₁₈) ∧ (t₁₃ ∧ t₁₄ ∧ seen₀ 1 = x₀ → t₁₇ ∧ t₁₈ ∧ seen 1 = x) ∧ (t₂₀ ∧ t₁₄ → t₂₁ ∧ t₁₈) ∧ (t₂₀ ∧ t₁₅ → t₂₁ ∧ t₁₉)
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

/-- Step 20 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_dbf736 (owner x : Int) (held : Prop) (added : Int → Int) :
    ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2))) ∧ ¬held →
    (x = added 0 + added 1 + added 2 ∧ (True ↔ (0 : Int) ≤ 2 ∧ (2 : Int) < 3)) ∧
      (added 2 = 0 ∧ (2 : Int) = 2) := by
  first | omega | grind (splits := 24)

/-- Step 20 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_910103 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 2 = 0 ∧ ¬(owner₀ = 2) → added 2 = 0 ∧ ¬(owner = 2)) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2 → added 2 = 0 ∧ owner = 2) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2 ∧ seen₀ 2 = x₀ → added 2 = 0 ∧ owner = 2 ∧ seen 2 = x) ∧
      (added₀ 2 = 1 ∧ owner₀ = 2 → added 2 = 1 ∧ owner = 2) ∧
      (added₀ 2 = 1 ∧ ¬(owner₀ = 2) → added 2 = 1 ∧ ¬(owner = 2))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ owner = 2) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 2
    let t₆ : Prop := x₀ = added₀ 0 + added₀ 1 + t₁₂ ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Prop := owner₀ = 2
    let t₇ : Prop := t₁₃ ∧ t₁₄
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₅ : Int := added 2
    let t₉ : Prop := x = added 0 + added 1 + t₁₅ ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₆ : Prop := ¬t₁₄
    let t₁₇ : Prop := t₁₅ = 0
    let t₁₈ : Prop := owner = 2
    let t₁₉ : Prop := ¬t₁₈
    let t₁₁ : Prop := t₁₇ ∧ t₁₈
    let t₁₀ : Prop := t₇ → t₁₁
    let t₂₀ : Prop := t₁₂ = 1
    let t₂₁ : Prop := t₁₅ = 1
    let t₈ : Prop := t₉ ∧ (t₁₃ ∧ t₁₆ → t₁₇ ∧ t₁₉) ∧ t₁₀ ∧ (t₁₃ ∧ t₁₄ ∧ seen₀ 2 = x₀ → t₁₇ ∧ t₁₈ ∧ seen 2 = x) ∧ (t₂₀ ∧ t₁₄ → t₂₁ ∧ t₁₈) ∧ (t₂₀ ∧ t₁₆ → t₂₁ ∧ t₁₉)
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
theorem locked_counter_assignment_guar_abaad3 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2))) ∧ ¬held →
    (x = added 0 + added 1 + added 2 ∧ (True ↔ (0 : Int) ≤ 2 ∧ (2 : Int) < 3)) ∧
      (added 2 = 0 ∧ (2 : Int) = 2) →
    True ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) → (x = added 0 + added 1 + added 2 ∧
      (True ↔ (0 : Int) ≤ 2 ∧ (2 : Int) < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0) → added 0 = 0 ∧ ¬((2 : Int) = 0)) ∧
      (added 0 = 0 ∧ owner = 0 → added 0 = 0 ∧ (2 : Int) = 0) ∧
      (added 0 = 0 ∧ owner = 0 ∧ seen 0 = x → added 0 = 0 ∧ (2 : Int) = 0 ∧ seen 0 = x) ∧
      (added 0 = 1 ∧ owner = 0 → added 0 = 1 ∧ (2 : Int) = 0) ∧
      (added 0 = 1 ∧ ¬(owner = 0) → added 0 = 1 ∧ ¬((2 : Int) = 0))) ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) →
      (x = added 0 + added 1 + added 2 ∧ (True ↔ (0 : Int) ≤ 2 ∧ (2 : Int) < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1) → added 1 = 0 ∧ ¬((2 : Int) = 1)) ∧
      (added 1 = 0 ∧ owner = 1 → added 1 = 0 ∧ (2 : Int) = 1) ∧
      (added 1 = 0 ∧ owner = 1 ∧ seen 1 = x → added 1 = 0 ∧ (2 : Int) = 1 ∧ seen 1 = x) ∧
      (added 1 = 1 ∧ owner = 1 → added 1 = 1 ∧ (2 : Int) = 1) ∧
      (added 1 = 1 ∧ ¬(owner = 1) → added 1 = 1 ∧ ¬((2 : Int) = 1))) := by
  refine and_imp.mp ?_
  refine
    let t₄₄ : Int := added 0
    let t₄₅ : Int := added 1
    let t₄₆ : Int := added 2
    let t₂₄ : Prop := x = t₄₄ + t₄₅ + t₄₆
    let t₁₃ : Prop := 0 ≤ owner
    let t₁₄ : Prop := owner < 3
    let t₃ : Prop := t₁₃ ∧ t₁₄
    let t₈ : Prop := held ↔ t₃
    let t₇ : Prop := t₂₄ ∧ t₈
    let t₄₇ : Prop := t₄₆ = 0
    let t₅ : Prop := t₇ ∧ (t₄₇ ∧ ¬(owner = 2))
    let t₄ : Prop := t₅ ∧ ¬held
    let t₂₃ : Prop := t₂₄ ∧ t₄₇
    let t₂ : Prop := t₄ ∧ t₂₃
    let t₄₃ : Prop := t₄₄ = 0
    let t₂₁ : Prop := owner = 0
    let t₄₈ : Prop := ¬t₂₁
    let t₄₂ : Prop := t₄₃ ∧ t₄₈
    let t₄₁ : Prop := t₄₂ → t₄₃
    let t₃₉ : Prop := t₄₃ ∧ t₂₁
    let t₄₀ : Prop := t₃₉ → False
    let t₃₇ : Prop := t₄₃ ∧ t₂₁ ∧ seen 0 = x
    let t₃₈ : Prop := t₃₇ → False
    let t₂₀ : Prop := t₄₄ = 1
    let t₃₅ : Prop := t₂₀ ∧ t₂₁
    let t₃₆ : Prop := t₃₅ → False
    let t₁₉ : Prop := t₂₀ ∧ t₄₈
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₃₄ : Prop := t₂₄ ∧ t₄₁ ∧ t₄₀ ∧ t₃₈ ∧ t₃₆ ∧ t₁₈
    let t₃₃ : Prop := t₇ → t₃₄
    let t₁₇ : Prop := t₄₅ = 0
    let t₁₂ : Prop := owner = 1
    let t₄₉ : Prop := ¬t₁₂
    let t₁₆ : Prop := t₁₇ ∧ t₄₉
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₂₉ : Prop := t₁₇ ∧ t₁₂
    let t₃₀ : Prop := t₂₉ → False
    let t₂₇ : Prop := t₁₇ ∧ t₁₂ ∧ seen 1 = x
    let t₂₈ : Prop := t₂₇ → False
    let t₁₁ : Prop := t₄₅ = 1
    let t₂₅ : Prop := t₁₁ ∧ t₁₂
    let t₂₆ : Prop := t₂₅ → False
    let t₁₀ : Prop := t₁₁ ∧ t₄₉
    let t₉ : Prop := t₁₀ → t₁₁
    let t₃₁ : Prop := t₂₄ ∧ t₁₅ ∧ t₃₀ ∧ t₂₈ ∧ t₂₆ ∧ t₉
    let t₃₂ : Prop := t₇ → t₃₁
    let t₂₂ : Prop := t₃₃ ∧ t₃₂
    let t₁ : Prop := t₂ → t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₁₃ : ¬t₃ := fun h₁ : t₃ =>
        have h₃ : t₄ := c₃.1
        (fun h₅ : held => (not_not_intro h₅) h₃.2 : ¬held) (Iff.mpr (((h₃.1 : t₅).1 : t₇).2 : t₈) h₁)
      have c₂₀ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂ : t₁₀).1
      have c₂₅ : ¬t₁₂ := fun h₁ : t₁₂ => c₁₃ ⟨(Evidence.denied fun h₃ : ¬t₁₃ => linear₃ h₃ h₁ : t₁₃), (Evidence.denied fun h₄ : ¬t₁₄ => linear₄ h₄ h₁ : t₁₄)⟩
      have c₃₃ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇) (Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).1
      have c₃₉ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).1
      have c₄₄ : ¬t₂₁ := fun h₁ : t₂₁ => c₁₃ ⟨(Evidence.denied fun h₃ : ¬t₁₃ => linear₉ h₃ h₁ : t₁₃), (Evidence.denied fun h₄ : ¬t₁₄ => linear₁₀ h₄ h₁ : t₁₄)⟩
      have c₅₂ : False :=
        have h₅ : t₂₄ := (c₃.2 : t₂₃).1
        have h₁₅ : t₃₁ := ⟨h₅, c₃₃, (fun h' => absurd h' (fun h₁₁ : t₂₉ => c₂₅ h₁₁.2 : ¬t₂₉) : t₃₀), (fun h' => absurd h' (fun h₉ : t₂₇ => c₂₅ h₉.2.1 : ¬t₂₇) : t₂₈), (fun h' => absurd h' (fun h₇ : t₂₅ => c₂₅ h₇.2 : ¬t₂₅) : t₂₆), c₂₀⟩
        have h₂₇ : ¬t₄₁ := fun h₂₇ : t₄₁ => (fun h₁₈ : t₃₄ => (fun h₁₇ : t₃₃ => (fun h₂ : t₂₂ => c₀ fun _ => h₂ : ¬t₂₂) ⟨h₁₇, (fun _ => h₁₅ : t₃₂)⟩ : ¬t₃₃) fun _ => h₁₈ : ¬t₃₄) ⟨h₅, h₂₇, (fun h' => absurd h' (fun h₂₄ : t₃₉ => c₄₄ h₂₄.2 : ¬t₃₉) : t₄₀), (fun h' => absurd h' (fun h₂₂ : t₃₇ => c₄₄ h₂₂.2.1 : ¬t₃₇) : t₃₈), (fun h' => absurd h' (fun h₂₀ : t₃₅ => c₄₄ h₂₀.2 : ¬t₃₅) : t₃₆), c₃₉⟩
        (fun h₂₉ : t₄₃ => h₂₇ fun _ => h₂₉ : ¬t₄₃) (Evidence.denied fun h₂₈ : ¬t₄₂ => h₂₇ fun h' => absurd h' h₂₈ : t₄₂).1
      ?_
    exact c₅₂
  evaluate_from proof'

/-- Step 22 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_e2c45c (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ owner = 2) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ owner = 2 ∧ store seen 2 x 2 = x) := by
  evaluate_from trivial

/-- Step 22 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_9f0525 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2 ∧ seen₀ 2 = x₀) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 2 = 0 ∧ ¬(owner₀ = 2) → added 2 = 0 ∧ ¬(owner = 2)) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2 → added 2 = 0 ∧ owner = 2) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2 ∧ seen₀ 2 = x₀ → added 2 = 0 ∧ owner = 2 ∧ seen 2 = x) ∧
      (added₀ 2 = 1 ∧ owner₀ = 2 → added 2 = 1 ∧ owner = 2) ∧
      (added₀ 2 = 1 ∧ ¬(owner₀ = 2) → added 2 = 1 ∧ ¬(owner = 2))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ owner = 2 ∧ seen 2 = x) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 2
    let t₆ : Prop := x₀ = added₀ 0 + added₀ 1 + t₁₂ ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Prop := owner₀ = 2
    let t₇ : Prop := t₁₃ ∧ t₁₄ ∧ seen₀ 2 = x₀
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₅ : Int := added 2
    let t₉ : Prop := x = added 0 + added 1 + t₁₅ ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₆ : Prop := ¬t₁₄
    let t₁₇ : Prop := t₁₅ = 0
    let t₁₈ : Prop := owner = 2
    let t₁₉ : Prop := ¬t₁₈
    let t₁₁ : Prop := t₁₇ ∧ t₁₈ ∧ seen 2 = x
    let t₁₀ : Prop := t₇ → t₁₁
    let t₂₀ : Prop := t₁₂ = 1
    let t₂₁ : Prop := t₁₅ = 1
    let t₈ : Prop := t₉ ∧ (t₁₃ ∧ t₁₆ → t₁₇ ∧ t₁₉) ∧ (t₁₃ ∧ t₁₄ → t₁₇ ∧ t₁₈) ∧ t₁₀ ∧ (t₂₀ ∧ t₁₄ → t₂₁ ∧ t₁₈) ∧ (t₂₀ ∧ t₁₆ → t₂₁ ∧ t₁₉)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 22 (assignment): the step satisfies the guarantee. -/
theorem locked_counter_assignment_guar_7ae26a (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ owner = 2) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ owner = 2 ∧ store seen 2 x 2 = x) →
    True ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) → (x = added 0 + added 1 + added 2 ∧
      (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0) → added 0 = 0 ∧ ¬(owner = 0)) ∧
      (added 0 = 0 ∧ owner = 0 → added 0 = 0 ∧ owner = 0) ∧
      (added 0 = 0 ∧ owner = 0 ∧ seen 0 = x → added 0 = 0 ∧ owner = 0 ∧ store seen 2 x 0 = x) ∧
      (added 0 = 1 ∧ owner = 0 → added 0 = 1 ∧ owner = 0) ∧
      (added 0 = 1 ∧ ¬(owner = 0) → added 0 = 1 ∧ ¬(owner = 0))) ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1) → added 1 = 0 ∧ ¬(owner = 1)) ∧
      (added 1 = 0 ∧ owner = 1 → added 1 = 0 ∧ owner = 1) ∧
      (added 1 = 0 ∧ owner = 1 ∧ seen 1 = x → added 1 = 0 ∧ owner = 1 ∧ store seen 2 x 1 = x) ∧
      (added 1 = 1 ∧ owner = 1 → added 1 = 1 ∧ owner = 1) ∧
      (added 1 = 1 ∧ ¬(owner = 1) → added 1 = 1 ∧ ¬(owner = 1))) := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 23 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_7bc070 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ owner = 2 ∧ seen 2 = x) →
    (seen 2 + 1 = store added 2 1 0 + store added 2 1 1 + store added 2 1 2 ∧
      (held ↔ 0 ≤ owner ∧ owner < 3)) ∧ (store added 2 1 2 = 1 ∧ owner = 2) := by
  refine
    let t₁₅ : Int := added 0
    let t₁₆ : Int := added 1
    let t₁₇ : Int := added 2
    let t₆ : Prop := x = t₁₅ + t₁₆ + t₁₇
    let t₇ : Prop := held ↔ 0 ≤ owner ∧ owner < 3
    let t₄ : Prop := t₆ ∧ t₇
    let t₈ : Prop := t₁₇ = 0
    let t₉ : Prop := owner = 2
    let t₁₈ : Int := seen 2
    let t₁₀ : Prop := t₁₈ = x
    let t₅ : Prop := t₈ ∧ t₉ ∧ t₁₀
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₉ : Int := t₁₈ + 1
    let t₂₀ : Int := t₁₅ + t₁₆ + 1
    let t₁₂ : Prop := t₁₉ = t₂₀
    let t₁₁ : Prop := t₁₂ ∧ t₇
    let t₃ : Prop := t₁₁ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    let t₁₃ : Prop := t₂₀ < t₁₉
    let t₁₄ : Prop := t₁₉ < t₂₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₅ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₆ : t₆ := h₄.1
        have h₈ : t₈ := h₅.1
        have h₁₀ : t₁₀ := h₅.2.2
        have h₁₄ : t₁₄ := Evidence.denied fun h₁₄ : ¬t₁₄ => Evidence.trichotomy (fun h₁₂ : t₁₂ => (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, (h₅.2.1 : t₉)⟩ : ¬t₁₁) ⟨h₁₂, (h₄.2 : t₇)⟩ : ¬t₁₂) h₁₄ (fun h₁₃ : t₁₃ => linear₁₅ h₆ h₈ h₁₀ h₁₃ : ¬t₁₃)
        linear₁₆ h₆ h₈ h₁₀ h₁₄
      ?_
    exact c₁₅
  evaluate_from proof'

/-- Step 23 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_39c7a5 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 2 = 1 ∧ owner₀ = 2) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 2 = 0 ∧ ¬(owner₀ = 2) → added 2 = 0 ∧ ¬(owner = 2)) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2 → added 2 = 0 ∧ owner = 2) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2 ∧ seen₀ 2 = x₀ → added 2 = 0 ∧ owner = 2 ∧ seen 2 = x) ∧
      (added₀ 2 = 1 ∧ owner₀ = 2 → added 2 = 1 ∧ owner = 2) ∧
      (added₀ 2 = 1 ∧ ¬(owner₀ = 2) → added 2 = 1 ∧ ¬(owner = 2))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 1 ∧ owner = 2) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 2
    let t₆ : Prop := x₀ = added₀ 0 + added₀ 1 + t₁₂ ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 1
    let t₁₄ : Prop := owner₀ = 2
    let t₇ : Prop := t₁₃ ∧ t₁₄
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₅ : Int := added 2
    let t₉ : Prop := x = added 0 + added 1 + t₁₅ ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₆ : Prop := t₁₂ = 0
    let t₁₇ : Prop := ¬t₁₄
    let t₁₈ : Prop := t₁₅ = 0
    let t₁₉ : Prop := owner = 2
    let t₂₀ : Prop := ¬t₁₉
    let t₂₁ : Prop := t₁₅ = 1
    let t₁₁ : Prop := t₂₁ ∧ t₁₉
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₆ ∧ t₁₇ → t₁₈ ∧ t₂₀) ∧ (t₁₆ ∧ t₁₄ → t₁₈ ∧ t₁₉) ∧ (t₁₆ ∧ t₁₄ ∧ seen₀ 2 = x₀ → t₁₈ ∧ t₁₉ ∧ seen 2 = x) ∧ t₁₀ ∧ (t₁₃ ∧ t₁₇ → t₂₁ ∧ t₂₀)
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
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : ¬t₁₁) ((h₈.2.2.2.2.1 : t₁₀) (h₄.2 : t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 23 (assignment): the step satisfies the guarantee. -/
theorem locked_counter_assignment_guar_4f5ad7 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    let s₁ : Int := added 0;
    let s₂ : Int := added 1;
    let s₃ : Int := added 2;
    let s₄ : Prop := held ↔ 0 ≤ owner ∧ owner < 3;
    let s₅ : Prop := x = s₁ + s₂ + s₃ ∧ s₄;
    let s₆ : Prop := owner = 2;
    let s₇ : Int := seen 2;
    let s₈ : Int := s₇ + 1;
    let s₉ : Int → Int := store added 2 1;
    let s₁₀ : Int := s₉ 0;
    let s₁₁ : Int := s₉ 1;
    let s₁₂ : Int := s₉ 2;
    let s₁₃ : Prop := s₈ = s₁₀ + s₁₁ + s₁₂ ∧ s₄;
    let s₁₄ : Prop := s₁ = 0;
    let s₁₅ : Prop := owner = 0;
    let s₁₆ : Prop := ¬s₁₅;
    let s₁₇ : Prop := s₁₀ = 0;
    let s₁₈ : Int := seen 0;
    let s₁₉ : Prop := s₁ = 1;
    let s₂₀ : Prop := s₁₀ = 1;
    let s₂₁ : Prop := s₂ = 0;
    let s₂₂ : Prop := owner = 1;
    let s₂₃ : Prop := ¬s₂₂;
    let s₂₄ : Prop := s₁₁ = 0;
    let s₂₅ : Int := seen 1;
    let s₂₆ : Prop := s₂ = 1;
    let s₂₇ : Prop := s₁₁ = 1;
    s₅ ∧ (s₃ = 0 ∧ s₆ ∧ s₇ = x) →
    s₁₃ ∧ (s₁₂ = 1 ∧ s₆) →
    True ∧
      (s₅ → s₁₃ ∧ (s₁₄ ∧ s₁₆ → s₁₇ ∧ s₁₆) ∧ (s₁₄ ∧ s₁₅ → s₁₇ ∧ s₁₅) ∧ (s₁₄ ∧ s₁₅ ∧ s₁₈ = x →
      s₁₇ ∧ s₁₅ ∧ s₁₈ = s₈) ∧ (s₁₉ ∧ s₁₅ → s₂₀ ∧ s₁₅) ∧ (s₁₉ ∧ s₁₆ → s₂₀ ∧ s₁₆)) ∧
      (s₅ → s₁₃ ∧ (s₂₁ ∧ s₂₃ → s₂₄ ∧ s₂₃) ∧ (s₂₁ ∧ s₂₂ → s₂₄ ∧ s₂₂) ∧
      (s₂₁ ∧ s₂₂ ∧ s₂₅ = x → s₂₄ ∧ s₂₂ ∧ s₂₅ = s₈) ∧ (s₂₆ ∧ s₂₂ → s₂₇ ∧ s₂₂) ∧
      (s₂₆ ∧ s₂₃ → s₂₇ ∧ s₂₃)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇
  refine and_imp.mp ?_
  refine
    let t₁₇ : Int := added 0
    let t₁₈ : Int := added 1
    let t₁₉ : Int := added 2
    let t₂₀ : Prop := held ↔ 0 ≤ owner ∧ owner < 3
    let t₂₁ : Prop := x = t₁₇ + t₁₈ + t₁₉ ∧ t₂₀
    let t₆ : Prop := owner = 2
    let t₂₂ : Int := seen 2
    let t₂₃ : Int := t₂₂ + 1
    let t₅ : Prop := t₂₃ = t₁₇ + t₁₈ + 1 ∧ t₂₀
    let t₄ : Prop := t₅ ∧ t₆
    let t₂ : Prop := (t₂₁ ∧ (t₁₉ = 0 ∧ t₆ ∧ t₂₂ = x)) ∧ t₄
    let t₂₄ : Prop := t₁₇ = 0
    let t₁₆ : Prop := owner = 0
    let t₂₅ : Int := seen 0
    let t₁₅ : Prop := t₂₄ ∧ t₁₆ ∧ t₂₅ = x
    let t₁₄ : Prop := t₁₅ → t₂₄ ∧ t₁₆ ∧ t₂₅ = t₂₃
    let t₁₃ : Prop := t₅ ∧ t₁₄
    let t₁₂ : Prop := t₂₁ → t₁₃
    let t₂₆ : Prop := t₁₈ = 0
    let t₇ : Prop := owner = 1
    let t₂₇ : Int := seen 1
    let t₈ : Prop := t₂₆ ∧ t₇ ∧ t₂₇ = x
    let t₉ : Prop := t₈ → t₂₆ ∧ t₇ ∧ t₂₇ = t₂₃
    let t₁₀ : Prop := t₅ ∧ t₉
    let t₁₁ : Prop := t₂₁ → t₁₀
    let t₃ : Prop := t₁₂ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2
        have h₅ : t₅ := h₄.1
        have h₆ : t₆ := h₄.2
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₂, (fun _ => (⟨h₅, (fun h' => absurd h' (fun h₈ : t₈ => (fun h₇ : t₇ => linear₁₇ h₆ h₇ : ¬t₇) h₈.2.1 : ¬t₈) : t₉)⟩ : t₁₀) : t₁₁)⟩
        have h₁₆ : t₁₆ := (Evidence.denied fun h₁₅ : ¬t₁₅ => (fun h₁₄ : t₁₄ => (fun h₁₃ : t₁₃ => h₁₂ fun _ => h₁₃ : ¬t₁₃) ⟨h₅, h₁₄⟩ : ¬t₁₄) fun h' => absurd h' h₁₅ : t₁₅).2.1
        linear₁₈ h₆ h₁₆
      ?_
    exact c₁₇
  evaluate_from proof'

/-- Step 24 (assignment): the step establishes the postcondition. -/
theorem locked_counter_assignment_post_308748 (owner x : Int) (held : Prop) (added : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 1 ∧ owner = 2) →
    (x = added 0 + added 1 + added 2 ∧ (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 2 = 1 ∧ ¬((-1 : Int) = 2)) := by
  first | omega | grind (splits := 24)

/-- Step 24 (assignment): the rely keeps the postcondition. -/
theorem locked_counter_assignment_stable_bb3869 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 2 = 1 ∧ ¬(owner₀ = 2)) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 2 = 0 ∧ ¬(owner₀ = 2) → added 2 = 0 ∧ ¬(owner = 2)) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2 → added 2 = 0 ∧ owner = 2) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2 ∧ seen₀ 2 = x₀ → added 2 = 0 ∧ owner = 2 ∧ seen 2 = x) ∧
      (added₀ 2 = 1 ∧ owner₀ = 2 → added 2 = 1 ∧ owner = 2) ∧
      (added₀ 2 = 1 ∧ ¬(owner₀ = 2) → added 2 = 1 ∧ ¬(owner = 2))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 1 ∧ ¬(owner = 2)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 2
    let t₆ : Prop := x₀ = added₀ 0 + added₀ 1 + t₁₂ ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 1
    let t₁₄ : Prop := owner₀ = 2
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₃ ∧ t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₆ : Int := added 2
    let t₉ : Prop := x = added 0 + added 1 + t₁₆ ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₇ : Prop := t₁₂ = 0
    let t₁₈ : Prop := t₁₆ = 0
    let t₁₉ : Prop := owner = 2
    let t₂₀ : Prop := ¬t₁₉
    let t₂₁ : Prop := t₁₆ = 1
    let t₁₁ : Prop := t₂₁ ∧ t₂₀
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (t₁₇ ∧ t₁₅ → t₁₈ ∧ t₂₀) ∧ (t₁₇ ∧ t₁₄ → t₁₈ ∧ t₁₉) ∧ (t₁₇ ∧ t₁₄ ∧ seen₀ 2 = x₀ → t₁₈ ∧ t₁₉ ∧ seen 2 = x) ∧ (t₁₃ ∧ t₁₄ → t₂₁ ∧ t₁₉) ∧ t₁₀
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
theorem locked_counter_assignment_guar_d24fc5 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 1 ∧ owner = 2) →
    (x = added 0 + added 1 + added 2 ∧ (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 2 = 1 ∧ ¬((-1 : Int) = 2)) →
    True ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) → (x = added 0 + added 1 + added 2 ∧
      (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0) → added 0 = 0 ∧ ¬((-1 : Int) = 0)) ∧
      (added 0 = 0 ∧ owner = 0 → added 0 = 0 ∧ (-1 : Int) = 0) ∧
      (added 0 = 0 ∧ owner = 0 ∧ seen 0 = x → added 0 = 0 ∧ (-1 : Int) = 0 ∧ seen 0 = x) ∧
      (added 0 = 1 ∧ owner = 0 → added 0 = 1 ∧ (-1 : Int) = 0) ∧
      (added 0 = 1 ∧ ¬(owner = 0) → added 0 = 1 ∧ ¬((-1 : Int) = 0))) ∧
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3) →
      (x = added 0 + added 1 + added 2 ∧ (False ↔ (0 : Int) ≤ -1 ∧ (-1 : Int) < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1) → added 1 = 0 ∧ ¬((-1 : Int) = 1)) ∧
      (added 1 = 0 ∧ owner = 1 → added 1 = 0 ∧ (-1 : Int) = 1) ∧
      (added 1 = 0 ∧ owner = 1 ∧ seen 1 = x → added 1 = 0 ∧ (-1 : Int) = 1 ∧ seen 1 = x) ∧
      (added 1 = 1 ∧ owner = 1 → added 1 = 1 ∧ (-1 : Int) = 1) ∧
      (added 1 = 1 ∧ ¬(owner = 1) → added 1 = 1 ∧ ¬((-1 : Int) = 1))) := by
  refine and_imp.mp ?_
  refine
    let t₃₉ : Int := added 0
    let t₄₀ : Int := added 1
    let t₄₁ : Int := added 2
    let t₁₆ : Prop := x = t₃₉ + t₄₀ + t₄₁
    let t₄₂ : Prop := t₁₆ ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₄₃ : Prop := t₄₁ = 1
    let t₁₇ : Prop := owner = 2
    let t₁₅ : Prop := t₄₃ ∧ t₁₇
    let t₁₃ : Prop := t₄₂ ∧ t₁₅
    let t₁₄ : Prop := t₁₆ ∧ t₄₃
    let t₁₁ : Prop := t₁₃ ∧ t₁₄
    let t₃₈ : Prop := t₃₉ = 0
    let t₂₉ : Prop := owner = 0
    let t₄₄ : Prop := ¬t₂₉
    let t₃₇ : Prop := t₃₈ ∧ t₄₄
    let t₃₆ : Prop := t₃₇ → t₃₈
    let t₃₄ : Prop := t₃₈ ∧ t₂₉
    let t₃₅ : Prop := t₃₄ → False
    let t₃₂ : Prop := t₃₈ ∧ t₂₉ ∧ seen 0 = x
    let t₃₃ : Prop := t₃₂ → False
    let t₁₀ : Prop := t₃₉ = 1
    let t₃₀ : Prop := t₁₀ ∧ t₂₉
    let t₃₁ : Prop := t₃₀ → False
    let t₉ : Prop := t₁₀ ∧ t₄₄
    let t₈ : Prop := t₉ → t₁₀
    let t₂₈ : Prop := t₁₆ ∧ t₃₆ ∧ t₃₅ ∧ t₃₃ ∧ t₃₁ ∧ t₈
    let t₂₇ : Prop := t₄₂ → t₂₈
    let t₇ : Prop := t₄₀ = 0
    let t₁₈ : Prop := owner = 1
    let t₄₅ : Prop := ¬t₁₈
    let t₆ : Prop := t₇ ∧ t₄₅
    let t₅ : Prop := t₆ → t₇
    let t₂₃ : Prop := t₇ ∧ t₁₈
    let t₂₄ : Prop := t₂₃ → False
    let t₂₁ : Prop := t₇ ∧ t₁₈ ∧ seen 1 = x
    let t₂₂ : Prop := t₂₁ → False
    let t₄ : Prop := t₄₀ = 1
    let t₁₉ : Prop := t₄ ∧ t₁₈
    let t₂₀ : Prop := t₁₉ → False
    let t₃ : Prop := t₄ ∧ t₄₅
    let t₂ : Prop := t₃ → t₄
    let t₂₅ : Prop := t₁₆ ∧ t₅ ∧ t₂₄ ∧ t₂₂ ∧ t₂₀ ∧ t₂
    let t₂₆ : Prop := t₄₂ → t₂₅
    let t₁₂ : Prop := t₂₇ ∧ t₂₆
    let t₁ : Prop := t₁₁ → t₁₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).1
      have c₂₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).1
      have c₃₁ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).1
      have c₄₂ : False :=
        have h₂ : t₁₁ := Evidence.denied fun h₂ : ¬t₁₁ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₆ := (h₂.2 : t₁₄).1
        have h₈ : t₁₇ := ((h₂.1 : t₁₃).2 : t₁₅).2
        have h₉ : ¬t₁₈ := fun h₉ : t₁₈ => linear₁₇ h₈ h₉
        have h₁₈ : t₂₅ := ⟨h₇, c₂₅, (fun h' => absurd h' (fun h₁₄ : t₂₃ => h₉ h₁₄.2 : ¬t₂₃) : t₂₄), (fun h' => absurd h' (fun h₁₂ : t₂₁ => h₉ h₁₂.2.1 : ¬t₂₁) : t₂₂), (fun h' => absurd h' (fun h₁₀ : t₁₉ => h₉ h₁₀.2 : ¬t₁₉) : t₂₀), c₁₄⟩
        have h₂₂ : ¬t₂₉ := fun h₂₂ : t₂₉ => linear₁₈ h₈ h₂₂
        have h₃₀ : ¬t₃₆ := fun h₃₀ : t₃₆ => (fun h₂₁ : t₂₈ => (fun h₂₀ : t₂₇ => (fun h₃ : t₁₂ => c₀ fun _ => h₃ : ¬t₁₂) ⟨h₂₀, (fun _ => h₁₈ : t₂₆)⟩ : ¬t₂₇) fun _ => h₂₁ : ¬t₂₈) ⟨h₇, h₃₀, (fun h' => absurd h' (fun h₂₇ : t₃₄ => h₂₂ h₂₇.2 : ¬t₃₄) : t₃₅), (fun h' => absurd h' (fun h₂₅ : t₃₂ => h₂₂ h₂₅.2.1 : ¬t₃₂) : t₃₃), (fun h' => absurd h' (fun h₂₃ : t₃₀ => h₂₂ h₂₃.2 : ¬t₃₀) : t₃₁), c₃₁⟩
        (fun h₃₂ : t₃₈ => h₃₀ fun _ => h₃₂ : ¬t₃₈) (Evidence.denied fun h₃₁ : ¬t₃₇ => h₃₀ fun h' => absurd h' h₃₁ : t₃₇).1
      ?_
    exact c₄₂
  evaluate_from proof'

/-- Step 28 (consequence): the process is enabled before its first step. -/
theorem locked_counter_consequence_enabled_first_0a90c0 (owner x : Int) (held : Prop) (added : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2)) →
    ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2)) → ¬held ∧ True) →
    ¬held ∧ True := by
  first | omega | grind (splits := 24)

/-- Step 29 (wait): the rely keeps the precondition. -/
theorem locked_counter_wait_stable_95aca4 (owner₀ owner x₀ x : Int) (held₀ held : Prop) (added₀ added seen₀ seen : Int → Int) :
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)) ∧
      (added₀ 2 = 0 ∧ ¬(owner₀ = 2)) →
    (x₀ = added₀ 0 + added₀ 1 + added₀ 2 ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3) →
      (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added₀ 2 = 0 ∧ ¬(owner₀ = 2) → added 2 = 0 ∧ ¬(owner = 2)) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2 → added 2 = 0 ∧ owner = 2) ∧
      (added₀ 2 = 0 ∧ owner₀ = 2 ∧ seen₀ 2 = x₀ → added 2 = 0 ∧ owner = 2 ∧ seen 2 = x) ∧
      (added₀ 2 = 1 ∧ owner₀ = 2 → added 2 = 1 ∧ owner = 2) ∧
      (added₀ 2 = 1 ∧ ¬(owner₀ = 2) → added 2 = 1 ∧ ¬(owner = 2))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := added₀ 2
    let t₆ : Prop := x₀ = added₀ 0 + added₀ 1 + t₁₂ ∧ (held₀ ↔ 0 ≤ owner₀ ∧ owner₀ < 3)
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Prop := owner₀ = 2
    let t₁₅ : Prop := ¬t₁₄
    let t₇ : Prop := t₁₃ ∧ t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₆ : Int := added 2
    let t₉ : Prop := x = added 0 + added 1 + t₁₆ ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₇ : Prop := t₁₆ = 0
    let t₁₈ : Prop := owner = 2
    let t₁₉ : Prop := ¬t₁₈
    let t₁₁ : Prop := t₁₇ ∧ t₁₉
    let t₁₀ : Prop := t₇ → t₁₁
    let t₂₀ : Prop := t₁₂ = 1
    let t₂₁ : Prop := t₁₆ = 1
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₁₃ ∧ t₁₄ → t₁₇ ∧ t₁₈) ∧ (t₁₃ ∧ t₁₄ ∧ seen₀ 2 = x₀ → t₁₇ ∧ t₁₈ ∧ seen 2 = x) ∧ (t₂₀ ∧ t₁₄ → t₂₁ ∧ t₁₈) ∧ (t₂₀ ∧ t₁₅ → t₂₁ ∧ t₁₉)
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

/-- Step 30 (parallel): the precondition gives every thread's precondition. -/
theorem locked_counter_parallel_pre_906624 (owner x : Int) (held : Prop) (added : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0)) ∧ (added 1 = 0 ∧ ¬(owner = 1)) ∧
      (added 2 = 0 ∧ ¬(owner = 2)) →
    ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0))) ∧
      ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 0 ∧ ¬(owner = 1))) ∧
      ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 0 ∧ ¬(owner = 2))) := by
  refine
    let t₁₁ : Int := added 0
    let t₁₂ : Int := added 1
    let t₁₃ : Int := added 2
    let t₄ : Prop := x = t₁₁ + t₁₂ + t₁₃ ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₅ : Prop := t₁₁ = 0 ∧ ¬(owner = 0)
    let t₆ : Prop := t₁₂ = 0 ∧ ¬(owner = 1)
    let t₇ : Prop := t₁₃ = 0 ∧ ¬(owner = 2)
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
theorem locked_counter_consequence_post_4742dc (owner x : Int) (held : Prop) (added : Int → Int) :
    ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 1 ∧ ¬(owner = 0))) ∧
      ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 1 = 1 ∧ ¬(owner = 1))) ∧
      ((x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 2 = 1 ∧ ¬(owner = 2))) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧ x = 3 := by
  refine
    let t₁₈ : Int := added 0
    let t₁₉ : Int := added 1
    let t₂₀ : Int := added 2
    let t₁₂ : Prop := x = t₁₈ + t₁₉ + t₂₀
    let t₇ : Prop := t₁₂ ∧ (held ↔ 0 ≤ owner ∧ owner < 3)
    let t₁₃ : Prop := t₁₈ = 1
    let t₈ : Prop := t₁₃ ∧ ¬(owner = 0)
    let t₄ : Prop := t₇ ∧ t₈
    let t₁₄ : Prop := t₁₉ = 1
    let t₉ : Prop := t₁₄ ∧ ¬(owner = 1)
    let t₅ : Prop := t₇ ∧ t₉
    let t₁₅ : Prop := t₂₀ = 1
    let t₁₀ : Prop := t₁₅ ∧ ¬(owner = 2)
    let t₆ : Prop := t₇ ∧ t₁₀
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆
    let t₁₁ : Prop := x = 3
    let t₃ : Prop := t₇ ∧ t₁₁
    let t₁ : Prop := t₂ → t₃
    let t₁₆ : Prop := 3 < x
    let t₁₇ : Prop := x < 3
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₇ : t₇ := h₄.1
        have h₁₂ : t₁₂ := h₇.1
        have h₁₃ : t₁₃ := (h₄.2 : t₈).1
        have h₁₄ : t₁₄ := ((h₂.2.1 : t₅).2 : t₉).1
        have h₁₅ : t₁₅ := ((h₂.2.2 : t₆).2 : t₁₀).1
        have h₁₇ : t₁₇ := Evidence.denied fun h₁₇ : ¬t₁₇ => Evidence.trichotomy (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₇, h₁₁⟩ : ¬t₁₁) h₁₇ (fun h₁₆ : t₁₆ => linear₁₉ h₁₂ h₁₃ h₁₄ h₁₅ h₁₆ : ¬t₁₆)
        linear₂₀ h₁₂ h₁₃ h₁₄ h₁₅ h₁₇
      ?_
    exact c₁₈
  exact proof'

/-- Step 32 (consequence): the precondition gives the premise's precondition. -/
theorem locked_counter_consequence_pre_696703 (owner x : Int) (held : Prop) (added seen : Int → Int) :
    (x = 0 ∧ ¬held ∧ seen = fill (0 : Int)) ∧ (owner = -1 ∧ added = fill (0 : Int)) →
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧
      (added 0 = 0 ∧ ¬(owner = 0)) ∧ (added 1 = 0 ∧ ¬(owner = 1)) ∧ (added 2 = 0 ∧ ¬(owner = 2)) := by
  refine
    let t₂₂ : Prop := x = 0
    let t₄₁ : Int → Int := fill (0 : Int)
    let t₂₁ : Prop := t₂₂ ∧ ¬held ∧ seen = t₄₁
    let t₂₄ : Prop := owner = -1
    let t₄ : Prop := added = t₄₁
    let t₃ : Prop := t₂₄ ∧ t₄
    let t₂ : Prop := t₂₁ ∧ t₃
    let t₄₂ : Int := added 0
    let t₄₃ : Int := added 1
    let t₄₄ : Int := added 2
    let t₄₅ : Int := t₄₂ + t₄₃ + t₄₄
    let t₃₈ : Prop := x = t₄₅
    let t₃₅ : Prop := 0 ≤ owner
    let t₃₆ : Prop := t₃₅ ∧ owner < 3
    let t₃₇ : Prop := held ↔ t₃₆
    let t₃₄ : Prop := t₃₈ ∧ t₃₇
    let t₃₂ : Prop := t₄₂ = 0
    let t₃₁ : Prop := owner = 0
    let t₃₃ : Prop := t₃₂ ∧ ¬t₃₁
    let t₂₉ : Prop := t₄₃ = 0
    let t₂₈ : Prop := owner = 1
    let t₃₀ : Prop := t₂₉ ∧ ¬t₂₈
    let t₂₆ : Prop := t₄₄ = 0
    let t₂₅ : Prop := owner = 2
    let t₂₇ : Prop := t₂₆ ∧ ¬t₂₅
    let t₂₀ : Prop := t₃₄ ∧ t₃₃ ∧ t₃₀ ∧ t₂₇
    let t₁ : Prop := t₂ → t₂₀
    let t₅ : Prop := 0 < t₄₄
    let t₄₆ : Int := t₄₁ 2
    let t₆ : Prop := t₄₆ = 0
    let t₈ : Prop := t₄₄ = t₄₆
    let t₉ : Prop := t₄₄ < 0
    let t₁₀ : Prop := 0 < t₄₃
    let t₄₇ : Int := t₄₁ 1
    let t₁₁ : Prop := t₄₇ = 0
    let t₁₃ : Prop := t₄₃ = t₄₇
    let t₁₄ : Prop := t₄₃ < 0
    let t₁₅ : Prop := 0 < t₄₂
    let t₄₈ : Int := t₄₁ 0
    let t₁₆ : Prop := t₄₈ = 0
    let t₁₈ : Prop := t₄₂ = t₄₈
    let t₁₉ : Prop := t₄₂ < 0
    let t₃₉ : Prop := t₄₅ < x
    let t₄₀ : Prop := x < t₄₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₂ : t₄ := c₇.2
      have c₁₉ : ¬t₅ := fun h₁ : t₅ => linear₂₁ h₁ (Evidence.denied fun h₄ : ¬t₈ => Evidence.read c₁₂ (Eq.refl (2 : Int)) h₄ : t₈) ((fill_at _ _) : t₆)
      have c₂₁ (h₁ : t₈) (h₂ : t₉) : False := linear₂₂ h₂ h₁ ((fill_at _ _) : t₆)
      have c₂₇ : ¬t₁₀ := fun h₁ : t₁₀ => linear₂₁ h₁ (Evidence.denied fun h₄ : ¬t₁₃ => Evidence.read c₁₂ (Eq.refl (1 : Int)) h₄ : t₁₃) ((fill_at _ _) : t₁₁)
      have c₃₀ (h₁ : t₁₃) (h₂ : t₁₄) : False := linear₂₂ h₂ h₁ ((fill_at _ _) : t₁₁)
      have c₃₆ : ¬t₁₅ := fun h₁ : t₁₅ => linear₂₁ h₁ (Evidence.denied fun h₄ : ¬t₁₈ => Evidence.read c₁₂ (Eq.refl (0 : Int)) h₄ : t₁₈) ((fill_at _ _) : t₁₆)
      have c₃₉ (h₁ : t₁₈) (h₂ : t₁₉) : False := linear₂₂ h₂ h₁ ((fill_at _ _) : t₁₆)
      have c₄₇ : False :=
        have h₄ : t₂₁ := c₃.1
        have h₅ : t₂₂ := h₄.1
        have h₈ : t₂₄ := c₇.1
        have h₁₂ : ¬t₉ := fun h₁₂ : t₉ => c₂₁ (Evidence.denied fun h₁₁ : ¬t₈ => Evidence.read c₁₂ (Eq.refl (2 : Int)) h₁₁ : t₈) h₁₂
        have h₁₈ : ¬t₁₄ := fun h₁₈ : t₁₄ => c₃₀ (Evidence.denied fun h₁₇ : ¬t₁₃ => Evidence.read c₁₂ (Eq.refl (1 : Int)) h₁₇ : t₁₃) h₁₈
        have h₂₄ : ¬t₁₉ := fun h₂₄ : t₁₉ => c₃₉ (Evidence.denied fun h₂₃ : ¬t₁₈ => Evidence.read c₁₂ (Eq.refl (0 : Int)) h₂₃ : t₁₈) h₂₄
        have h₂₈ : ¬t₃₄ := fun h₂₈ : t₃₄ => (fun h₂ : t₂₀ => c₀ fun _ => h₂ : ¬t₂₀) ⟨h₂₈, (⟨(Evidence.denied fun h₂₆ : ¬t₃₂ => Evidence.trichotomy h₂₆ h₂₄ c₃₆ : t₃₂), (fun h₂₂ : t₃₁ => linear₂₅ h₈ h₂₂ : ¬t₃₁)⟩ : t₃₃), (⟨(Evidence.denied fun h₂₀ : ¬t₂₉ => Evidence.trichotomy h₂₀ h₁₈ c₂₇ : t₂₉), (fun h₁₆ : t₂₈ => linear₂₄ h₈ h₁₆ : ¬t₂₈)⟩ : t₃₀), (⟨(Evidence.denied fun h₁₄ : ¬t₂₆ => Evidence.trichotomy h₁₄ h₁₂ c₁₉ : t₂₆), (fun h₉ : t₂₅ => linear₂₃ h₈ h₉ : ¬t₂₅)⟩ : t₂₇)⟩
        have h₃₂ : ¬t₃₈ := fun h₃₂ : t₃₈ => h₂₈ ⟨h₃₂, ((iff_of_false (fun h₆ : held => (not_not_intro h₆) h₄.2.1 : ¬held) (fun h₃₀ : t₃₆ => (fun h₂₉ : t₃₅ => linear₂₆ h₈ h₂₉ : ¬t₃₅) h₃₀.1 : ¬t₃₆)) : t₃₇)⟩
        linear₂₈ h₅ c₁₉ c₂₇ c₃₆ (Evidence.denied fun h₃₄ : ¬t₄₀ => Evidence.trichotomy h₃₂ h₃₄ (fun h₃₃ : t₃₉ => linear₂₇ h₅ h₁₂ h₁₈ h₂₄ h₃₃ : ¬t₃₉) : t₄₀)
      ?_
    exact c₄₇
  exact proof'

/-- Step 32 (consequence): the premise's postcondition gives the postcondition. -/
theorem locked_counter_consequence_post_8e1b8d (owner x : Int) (held : Prop) (added : Int → Int) :
    (x = added 0 + added 1 + added 2 ∧ (held ↔ 0 ≤ owner ∧ owner < 3)) ∧ x = 3 →
    x = 3 := by
  first | omega | grind (splits := 24)

/-- Step 32 (consequence): the process is enabled before its first step. -/
theorem locked_counter_consequence_enabled_first_00d52a (owner x : Int) (held : Prop) (added seen : Int → Int) :
    let s₁ : Int := added 0;
    let s₂ : Int := added 1;
    let s₃ : Int := added 2;
    let s₄ : Prop := x = s₁ + s₂ + s₃ ∧ (held ↔ 0 ≤ owner ∧ owner < 3);
    let s₅ : Prop := s₁ = 0;
    let s₆ : Prop := owner = 0;
    let s₇ : Prop := ¬s₆;
    let s₈ : Prop := ¬held ∧ True;
    let s₉ : Prop := s₁ = 1;
    let s₁₀ : Prop := (s₄ ∧ (s₅ ∧ s₇) → s₈) ∧
      (True ∧ (s₄ ∧ (s₅ ∧ s₆) → True) ∧ (True ∧ (s₄ ∧ (s₅ ∧ s₆ ∧ seen 0 = x) → True) ∧
      (True ∧ (s₄ ∧ (s₉ ∧ s₆) → True) ∧ True)));
    let s₁₁ : Prop := s₂ = 0;
    let s₁₂ : Prop := owner = 1;
    let s₁₃ : Prop := ¬s₁₂;
    let s₁₄ : Prop := s₂ = 1;
    let s₁₅ : Prop := (s₄ ∧ (s₁₁ ∧ s₁₃) → s₈) ∧
      (True ∧ (s₄ ∧ (s₁₁ ∧ s₁₂) → True) ∧ (True ∧ (s₄ ∧ (s₁₁ ∧ s₁₂ ∧ seen 1 = x) → True) ∧
      (True ∧ (s₄ ∧ (s₁₄ ∧ s₁₂) → True) ∧ True)));
    let s₁₆ : Prop := s₃ = 0;
    let s₁₇ : Prop := owner = 2;
    let s₁₈ : Prop := ¬s₁₇;
    let s₁₉ : Prop := s₃ = 1;
    let s₂₀ : Prop := (s₄ ∧ (s₁₆ ∧ s₁₈) → s₈) ∧
      (True ∧ (s₄ ∧ (s₁₆ ∧ s₁₇) → True) ∧ (True ∧ (s₄ ∧ (s₁₆ ∧ s₁₇ ∧ seen 2 = x) → True) ∧
      (True ∧ (s₄ ∧ (s₁₉ ∧ s₁₇) → True) ∧ True)));
    (s₁₀ ∧ s₁₅ ∧ s₂₀) ∨ (s₁₀ ∧ ¬(s₄ ∧ (s₉ ∧ s₇))) ∨ (s₁₅ ∧ ¬(s₄ ∧ (s₁₄ ∧ s₁₃))) ∨
      (s₂₀ ∧ ¬(s₄ ∧ (s₁₉ ∧ s₁₈))) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀
  refine
    let t₃₆ : Int := added 0
    let t₃₇ : Int := added 1
    let t₃₈ : Int := added 2
    let t₂₇ : Prop := 0 ≤ owner
    let t₄ : Prop := owner < 3
    let t₂₆ : Prop := t₂₇ ∧ t₄
    let t₂₅ : Prop := held ↔ t₂₆
    let t₂₃ : Prop := x = t₃₆ + t₃₇ + t₃₈ ∧ t₂₅
    let t₁₃ : Prop := owner = 0
    let t₃₉ : Prop := ¬t₁₃
    let t₁₉ : Prop := t₃₆ = 0 ∧ t₃₉
    let t₁₈ : Prop := t₂₃ ∧ t₁₉
    let t₄₀ : Prop := ¬held
    let t₁₇ : Prop := t₁₈ → t₄₀
    let t₆ : Prop := owner = 1
    let t₄₁ : Prop := ¬t₆
    let t₁₂ : Prop := t₃₇ = 0 ∧ t₄₁
    let t₁₁ : Prop := t₂₃ ∧ t₁₂
    let t₁₀ : Prop := t₁₁ → t₄₀
    let t₃ : Prop := owner = 2
    let t₄₂ : Prop := ¬t₃
    let t₂₄ : Prop := t₃₈ = 0 ∧ t₄₂
    let t₂₁ : Prop := t₂₃ ∧ t₂₄
    let t₂₀ : Prop := t₂₁ → t₄₀
    let t₃₅ : Prop := t₁₇ ∧ t₁₀ ∧ t₂₀
    let t₁₅ : Prop := t₃₆ = 1 ∧ t₃₉
    let t₁₆ : Prop := t₂₃ ∧ t₁₅
    let t₁₄ : Prop := t₁₇ ∧ ¬t₁₆
    let t₈ : Prop := t₃₇ = 1 ∧ t₄₁
    let t₉ : Prop := t₂₃ ∧ t₈
    let t₇ : Prop := t₁₀ ∧ ¬t₉
    let t₃₄ : Prop := t₃₈ = 1 ∧ t₄₂
    let t₃₂ : Prop := t₂₃ ∧ t₃₄
    let t₃₃ : Prop := t₂₀ ∧ ¬t₃₂
    let t₁ : Prop := t₃₅ ∨ t₁₄ ∨ t₇ ∨ t₃₃
    let t₂ : Prop := owner < 2
    let t₅ : Prop := 2 < owner
    let t₂₈ : Prop := owner < 0
    let t₂₉ : Prop := 0 < owner
    let t₃₀ : Prop := 1 < owner
    let t₃₁ : Prop := owner < 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₆ (h₁ : ¬t₂) (h₂ : ¬t₃) (h₃ : t₄) : False := Evidence.trichotomy h₂ h₁ (fun h₄ : t₅ => linear₂₉ h₃ h₄ : ¬t₅)
      have c₃₂ : ¬t₆ := fun h₁ : t₆ =>
        have h₇ : t₁₁ := Evidence.denied fun h₇ : ¬t₁₁ => (fun h₆ : t₁₀ => (fun h₃ : t₇ => c₀ (Or.inr (Or.inr (Or.inl h₃))) : ¬t₇) ⟨h₆, (fun h₅ : t₉ => (fun h₄ : t₈ => (not_not_intro h₁) h₄.2 : ¬t₈) h₅.2 : ¬t₉)⟩ : ¬t₁₀) fun h' => absurd h' h₇
        (not_not_intro h₁) (h₇.2 : t₁₂).2
      have c₃₇ : ¬t₁₃ := fun h₁ : t₁₃ =>
        have h₆ : ¬t₁₇ := fun h₆ : t₁₇ => (fun h₃ : t₁₄ => c₀ (Or.inr (Or.inl h₃)) : ¬t₁₄) ⟨h₆, (fun h₅ : t₁₆ => (fun h₄ : t₁₅ => (not_not_intro h₁) h₄.2 : ¬t₁₅) h₅.2 : ¬t₁₆)⟩
        (not_not_intro h₁) ((Evidence.denied fun h₇ : ¬t₁₈ => h₆ fun h' => absurd h' h₇ : t₁₈).2 : t₁₉).2
      have c₄₀ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ =>
        have h₄ : t₂₁ := Evidence.denied fun h₄ : ¬t₂₁ => h₁ fun h' => absurd h' h₄
        have h₁₀ : t₂₆ := (Iff.mp ((h₄.1 : t₂₃).2 : t₂₅) (Evidence.denied fun h₅ : ¬held => h₁ fun _ => h₅ : held))
        have h₁₆ : ¬t₃₀ := fun h₁₆ : t₃₀ => linear₃₁ h₁₆ (Evidence.denied fun h₁₄ : ¬t₂ => c₂₆ h₁₄ (fun h₉ : t₃ => (not_not_intro h₉) (h₄.2 : t₂₄).2 : ¬t₃) (h₁₀.2 : t₄) : t₂)
        have h₁₇ : ¬t₃₁ := fun h₁₇ : t₃₁ => linear₃₂ (Evidence.denied fun h₁₅ : ¬t₂₉ => Evidence.trichotomy c₃₇ (fun h₁₃ : t₂₈ => linear₃₀ (h₁₀.1 : t₂₇) h₁₃ : ¬t₂₈) h₁₅ : t₂₉) h₁₇
        Evidence.trichotomy c₃₂ h₁₇ h₁₆
      have c₄₁ : t₃₂ := Evidence.denied fun h₁ : ¬t₃₂ => (fun h₃ : t₃₃ => c₀ (Or.inr (Or.inr (Or.inr h₃))) : ¬t₃₃) ⟨c₄₀, h₁⟩
      have c₄₅ : ¬t₂₆ := fun h₁ : t₂₆ =>
        have h₁₂ : ¬t₃₀ := fun h₁₂ : t₃₀ => linear₃₁ h₁₂ (Evidence.denied fun h₁₀ : ¬t₂ => c₂₆ h₁₀ (fun h₄ : t₃ => (not_not_intro h₄) (c₄₁.2 : t₃₄).2 : ¬t₃) (h₁.2 : t₄) : t₂)
        have h₁₃ : ¬t₃₁ := fun h₁₃ : t₃₁ => linear₃₂ (Evidence.denied fun h₁₁ : ¬t₂₉ => Evidence.trichotomy c₃₇ (fun h₉ : t₂₈ => linear₃₀ (h₁.1 : t₂₇) h₉ : ¬t₂₈) h₁₁ : t₂₉) h₁₃
        Evidence.trichotomy c₃₂ h₁₃ h₁₂
      have c₄₆ : False :=
        have h₇ : ¬held := fun h₇ : held => c₄₅ (Iff.mp ((c₄₁.1 : t₂₃).2 : t₂₅) h₇)
        (fun h₂ : t₃₅ => c₀ (Or.inl h₂) : ¬t₃₅) ⟨(fun _ => h₇ : t₁₇), (fun _ => h₇ : t₁₀), c₄₀⟩
      ?_
    exact c₄₆
  evaluate_from proof'

/-- Step 33 (auxiliary): the ghosts have starting values. -/
theorem locked_counter_auxiliary_pre_5c78d7 (x : Int) (held : Prop) (seen : Int → Int) :
    x = 0 ∧ ¬held ∧ seen = fill (0 : Int) →
    (x = 0 ∧ ¬held ∧ seen = fill (0 : Int)) ∧
      ((-1 : Int) = -1 ∧ fill (0 : Int) = fill (0 : Int)) := by
  evaluate_from trivial

end Obligations
