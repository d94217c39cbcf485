/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim philosophers, statement 942cbc3b7f864d65653d3d6a8e2e89c05f0313672f40622c0c3bd98118a32bb1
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

theorem linear₁ {x₁ : Int} : x₁ = 0 → x₁ = 1 → False := by intros; omega
theorem linear₂ {x₁ : Int} : x₁ = 0 → x₁ = 3 → False := by intros; omega
theorem linear₃ {x₁ : Int} : x₁ = 1 → x₁ = 2 → False := by intros; omega
theorem linear₄ {x₁ : Int} : x₁ = 1 → x₁ = 0 → False := by intros; omega
theorem linear₅ {x₁ : Int} : x₁ = 2 → x₁ = 3 → False := by intros; omega
theorem linear₆ {x₁ : Int} : x₁ = 2 → x₁ = 1 → False := by intros; omega
theorem linear₇ {x₁ : Int} : x₁ = 3 → x₁ = 2 → False := by intros; omega
theorem linear₈ {x₁ : Int} : x₁ = 3 → x₁ = 0 → False := by intros; omega
theorem linear₉ {x₁ x₂ : Int} : x₁ = 3 → x₁ = x₂ → x₂ = -1 → False := by intros; omega
theorem linear₁₀ {x₁ x₂ : Int} : x₁ = x₂ → x₂ = -1 → x₁ = 2 → False := by intros; omega
theorem linear₁₁ {x₁ x₂ : Int} : x₁ = 2 → x₁ = x₂ → x₂ = -1 → False := by intros; omega
theorem linear₁₂ {x₁ x₂ : Int} : x₁ = x₂ → x₂ = -1 → x₁ = 1 → False := by intros; omega
theorem linear₁₃ {x₁ x₂ : Int} : x₁ = 1 → x₁ = x₂ → x₂ = -1 → False := by intros; omega
theorem linear₁₄ {x₁ x₂ : Int} : x₁ = x₂ → x₂ = -1 → x₁ = 0 → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_4a3928 (holder : Int → Int) (taken : Int → Prop) :
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 0 = 0) ∧ ¬(holder 1 = 0))) ∧ ¬taken 0 →
    ((store taken 0 True 0 ↔ store holder 0 0 0 = 0 ∨ store holder 0 0 0 = 3) ∧
      (store taken 0 True 1 ↔ store holder 0 0 1 = 1 ∨ store holder 0 0 1 = 0) ∧
      (store taken 0 True 2 ↔ store holder 0 0 2 = 2 ∨ store holder 0 0 2 = 1) ∧
      (store taken 0 True 3 ↔ store holder 0 0 3 = 3 ∨ store holder 0 0 3 = 2)) ∧
      (store holder 0 0 0 = 0 ∧ ¬(store holder 0 0 1 = 0)) := by
  refine
    let t₁₂ : Prop := taken 0
    let t₁₃ : Int := holder 0
    let t₁₄ : Prop := t₁₃ = 0
    let t₁₅ : Int := holder 1
    let t₁₀ : Prop := t₁₅ = 0
    let t₇ : Prop := taken 1 ↔ t₁₅ = 1 ∨ t₁₀
    let t₁₆ : Int := holder 2
    let t₈ : Prop := taken 2 ↔ t₁₆ = 2 ∨ t₁₆ = 1
    let t₁₇ : Int := holder 3
    let t₉ : Prop := taken 3 ↔ t₁₇ = 3 ∨ t₁₇ = 2
    let t₅ : Prop := (t₁₂ ↔ t₁₄ ∨ t₁₃ = 3) ∧ t₇ ∧ t₈ ∧ t₉
    let t₁₈ : Prop := ¬t₁₀
    let t₆ : Prop := ¬t₁₄ ∧ t₁₈
    let t₄ : Prop := t₅ ∧ t₆
    let t₂ : Prop := t₄ ∧ ¬t₁₂
    let t₁₁ : Prop := t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₁₁ ∧ t₁₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₅ : t₅ := h₄.1
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, (fun h₁₀ : t₁₀ => (not_not_intro h₁₀) (h₄.2 : t₆).2 : ¬t₁₀)⟩ : ¬t₁₁) ⟨(h₅.2.1 : t₇), (h₅.2.2.1 : t₈), (h₅.2.2.2 : t₉)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_92d786 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (holder₀ 0 = 0 ∧ ¬(holder₀ 1 = 0)) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 0 = 0) ∧ ¬(holder₀ 1 = 0) → ¬(holder 0 = 0) ∧ ¬(holder 1 = 0)) ∧
      (holder₀ 0 = 0 ∧ ¬(holder₀ 1 = 0) → holder 0 = 0 ∧ ¬(holder 1 = 0)) ∧
      (holder₀ 0 = 0 ∧ holder₀ 1 = 0 → holder 0 = 0 ∧ holder 1 = 0)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 0 = 0 ∧ ¬(holder 1 = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Int := holder₀ 1
    let t₁₅ : Prop := t₁₄ = 0
    let t₁₆ : Int := holder₀ 2
    let t₁₇ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₃ ∨ t₁₂ = 3) ∧ (taken₀ 1 ↔ t₁₄ = 1 ∨ t₁₅) ∧ (taken₀ 2 ↔ t₁₆ = 2 ∨ t₁₆ = 1) ∧ (taken₀ 3 ↔ t₁₇ = 3 ∨ t₁₇ = 2)
    let t₁₈ : Prop := ¬t₁₅
    let t₇ : Prop := t₁₃ ∧ t₁₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Int := holder 0
    let t₂₀ : Prop := t₁₉ = 0
    let t₂₁ : Int := holder 1
    let t₂₂ : Prop := t₂₁ = 0
    let t₂₃ : Int := holder 2
    let t₂₄ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₂₀ ∨ t₁₉ = 3) ∧ (taken 1 ↔ t₂₁ = 1 ∨ t₂₂) ∧ (taken 2 ↔ t₂₃ = 2 ∨ t₂₃ = 1) ∧ (taken 3 ↔ t₂₄ = 3 ∨ t₂₄ = 2)
    let t₂₅ : Prop := ¬t₂₂
    let t₁₁ : Prop := t₂₀ ∧ t₂₅
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₃ ∧ t₁₈ → ¬t₂₀ ∧ t₂₅) ∧ t₁₀ ∧ (t₁₃ ∧ t₁₅ → t₂₀ ∧ t₂₂)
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
theorem philosophers_assignment_guar_647644 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Prop := taken 0;
    let s₂ : Int := holder 0;
    let s₃ : Prop := s₂ = 0;
    let s₄ : Prop := s₂ = 3;
    let s₅ : Int := holder 1;
    let s₆ : Prop := s₅ = 1;
    let s₇ : Prop := s₅ = 0;
    let s₈ : Int := holder 2;
    let s₉ : Prop := s₈ = 2;
    let s₁₀ : Prop := s₈ = 1;
    let s₁₁ : Int := holder 3;
    let s₁₂ : Prop := s₁₁ = 3;
    let s₁₃ : Prop := s₁₁ = 2;
    let s₁₄ : Prop := (s₁ ↔ s₃ ∨ s₄) ∧ (taken 1 ↔ s₆ ∨ s₇) ∧ (taken 2 ↔ s₉ ∨ s₁₀) ∧
      (taken 3 ↔ s₁₂ ∨ s₁₃);
    let s₁₅ : Int → Prop := store taken 0 True;
    let s₁₆ : Int → Int := store holder 0 0;
    let s₁₇ : Int := s₁₆ 0;
    let s₁₈ : Prop := s₁₇ = 0;
    let s₁₉ : Prop := s₁₇ = 3;
    let s₂₀ : Int := s₁₆ 1;
    let s₂₁ : Prop := s₂₀ = 1;
    let s₂₂ : Prop := s₂₀ = 0;
    let s₂₃ : Int := s₁₆ 2;
    let s₂₄ : Prop := s₂₃ = 2;
    let s₂₅ : Prop := s₂₃ = 1;
    let s₂₆ : Int := s₁₆ 3;
    let s₂₇ : Prop := s₂₆ = 3;
    let s₂₈ : Prop := s₂₆ = 2;
    let s₂₉ : Prop := (s₁₅ 0 ↔ s₁₈ ∨ s₁₉) ∧ (s₁₅ 1 ↔ s₂₁ ∨ s₂₂) ∧ (s₁₅ 2 ↔ s₂₄ ∨ s₂₅) ∧
      (s₁₅ 3 ↔ s₂₇ ∨ s₂₈);
    let s₃₀ : Prop := ¬s₁₀;
    let s₃₁ : Prop := ¬s₂₅;
    let s₃₂ : Prop := ¬s₁₃;
    let s₃₃ : Prop := ¬s₂₈;
    let s₃₄ : Prop := ¬s₁₂;
    let s₃₅ : Prop := ¬s₂₇;
    (s₁₄ ∧ (¬s₃ ∧ ¬s₇)) ∧ ¬s₁ →
    s₂₉ ∧ (s₁₈ ∧ ¬s₂₂) →
    True ∧
      (s₁₄ → s₂₉ ∧ (¬s₆ ∧ s₃₀ → ¬s₂₁ ∧ s₃₁) ∧ (s₆ ∧ s₃₀ → s₂₁ ∧ s₃₁) ∧ (s₆ ∧ s₁₀ → s₂₁ ∧ s₂₅)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₉ ∧ s₃₂ → ¬s₂₄ ∧ s₃₃) ∧ (s₉ ∧ s₃₂ → s₂₄ ∧ s₃₃) ∧ (s₉ ∧ s₁₃ → s₂₄ ∧ s₂₈)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₄ ∧ s₃₄ → ¬s₁₉ ∧ s₃₅) ∧ (s₄ ∧ s₃₄ → s₁₉ ∧ s₃₅) ∧ (s₄ ∧ s₁₂ → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₁₀ : Prop := taken 0
    let t₂₃ : Int := holder 0
    let t₂₄ : Prop := t₂₃ = 0
    let t₁₅ : Prop := t₂₃ = 3
    let t₁₄ : Prop := t₂₄ ∨ t₁₅
    let t₁₃ : Prop := t₁₀ ↔ t₁₄
    let t₂₅ : Int := holder 1
    let t₂₆ : Prop := t₂₅ = 0
    let t₂₇ : Prop := taken 1 ↔ t₂₅ = 1 ∨ t₂₆
    let t₂₈ : Int := holder 2
    let t₂₉ : Prop := taken 2 ↔ t₂₈ = 2 ∨ t₂₈ = 1
    let t₃₀ : Int := holder 3
    let t₄ : Prop := t₃₀ = 3
    let t₃₁ : Prop := taken 3 ↔ t₄ ∨ t₃₀ = 2
    let t₁₂ : Prop := t₁₃ ∧ t₂₇ ∧ t₂₉ ∧ t₃₁
    let t₃₂ : Prop := ¬t₂₆
    let t₉ : Prop := t₁₂ ∧ (¬t₂₄ ∧ t₃₂)
    let t₇ : Prop := t₉ ∧ ¬t₁₀
    let t₁₁ : Prop := t₂₇ ∧ t₂₉ ∧ t₃₁
    let t₈ : Prop := t₁₁ ∧ t₃₂
    let t₅ : Prop := t₇ ∧ t₈
    let t₂₂ : Prop := t₁₂ → t₁₁
    let t₃₃ : Prop := ¬t₄
    let t₃ : Prop := ¬t₁₅ ∧ t₃₃
    let t₂ : Prop := t₃ → t₃₃
    let t₁₈ : Prop := t₁₅ ∧ t₃₃
    let t₁₉ : Prop := t₁₈ → False
    let t₁₆ : Prop := t₁₅ ∧ t₄
    let t₁₇ : Prop := t₁₆ → False
    let t₂₀ : Prop := t₁₁ ∧ t₂ ∧ t₁₉ ∧ t₁₇
    let t₂₁ : Prop := t₁₂ → t₂₀
    let t₆ : Prop := t₂₂ ∧ t₂₂ ∧ t₂₁
    let t₁ : Prop := t₅ → t₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₂ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₂₄ : False :=
        have h₂ : t₅ := Evidence.denied fun h₂ : ¬t₅ => c₀ fun h' => absurd h' h₂
        have h₄ : t₇ := h₂.1
        have h₈ : t₁₁ := (h₂.2 : t₈).1
        have h₁₂ : ¬t₁₅ := fun h₁₂ : t₁₅ => (fun h₁₁ : t₁₄ => (fun h₇ : t₁₀ => (not_not_intro h₇) h₄.2 : ¬t₁₀) (Iff.mpr (((h₄.1 : t₉).1 : t₁₂).1 : t₁₃) h₁₁) : ¬t₁₄) (Or.inr h₁₂)
        have h₁₉ : t₂₁ := fun _ => (⟨h₈, c₂₂, (fun h' => absurd h' (fun h₁₅ : t₁₈ => h₁₂ h₁₅.1 : ¬t₁₈) : t₁₉), (fun h' => absurd h' (fun h₁₃ : t₁₆ => h₁₂ h₁₃.1 : ¬t₁₆) : t₁₇)⟩ : t₂₀)
        (fun h₂₀ : t₂₂ => (fun h₃ : t₆ => c₀ fun _ => h₃ : ¬t₆) ⟨h₂₀, h₂₀, h₁₉⟩ : ¬t₂₂) fun _ => h₈
      ?_
    exact c₂₄
  evaluate_from proof'

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_d89797 (holder : Int → Int) (taken : Int → Prop) :
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 0 = 0 ∧ ¬(holder 1 = 0))) ∧ ¬taken 1 →
    ((store taken 1 True 0 ↔ store holder 1 0 0 = 0 ∨ store holder 1 0 0 = 3) ∧
      (store taken 1 True 1 ↔ store holder 1 0 1 = 1 ∨ store holder 1 0 1 = 0) ∧
      (store taken 1 True 2 ↔ store holder 1 0 2 = 2 ∨ store holder 1 0 2 = 1) ∧
      (store taken 1 True 3 ↔ store holder 1 0 3 = 3 ∨ store holder 1 0 3 = 2)) ∧
      (store holder 1 0 0 = 0 ∧ store holder 1 0 1 = 0) := by
  refine
    let t₁₂ : Int := holder 0
    let t₁₀ : Prop := t₁₂ = 0
    let t₇ : Prop := taken 0 ↔ t₁₀ ∨ t₁₂ = 3
    let t₁₃ : Prop := taken 1
    let t₁₄ : Int := holder 1
    let t₁₅ : Prop := t₁₄ = 0
    let t₁₆ : Int := holder 2
    let t₈ : Prop := taken 2 ↔ t₁₆ = 2 ∨ t₁₆ = 1
    let t₁₇ : Int := holder 3
    let t₉ : Prop := taken 3 ↔ t₁₇ = 3 ∨ t₁₇ = 2
    let t₅ : Prop := t₇ ∧ (t₁₃ ↔ t₁₄ = 1 ∨ t₁₅) ∧ t₈ ∧ t₉
    let t₆ : Prop := t₁₀ ∧ ¬t₁₅
    let t₄ : Prop := t₅ ∧ t₆
    let t₂ : Prop := t₄ ∧ ¬t₁₃
    let t₁₁ : Prop := t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₁₁ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₅ : t₅ := h₄.1
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, ((h₄.2 : t₆).1 : t₁₀)⟩ : ¬t₁₁) ⟨(h₅.1 : t₇), (h₅.2.2.1 : t₈), (h₅.2.2.2 : t₉)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_263da7 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (holder₀ 0 = 0 ∧ holder₀ 1 = 0) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 0 = 0) ∧ ¬(holder₀ 1 = 0) → ¬(holder 0 = 0) ∧ ¬(holder 1 = 0)) ∧
      (holder₀ 0 = 0 ∧ ¬(holder₀ 1 = 0) → holder 0 = 0 ∧ ¬(holder 1 = 0)) ∧
      (holder₀ 0 = 0 ∧ holder₀ 1 = 0 → holder 0 = 0 ∧ holder 1 = 0)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 0 = 0 ∧ holder 1 = 0) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Int := holder₀ 1
    let t₁₅ : Prop := t₁₄ = 0
    let t₁₆ : Int := holder₀ 2
    let t₁₇ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₃ ∨ t₁₂ = 3) ∧ (taken₀ 1 ↔ t₁₄ = 1 ∨ t₁₅) ∧ (taken₀ 2 ↔ t₁₆ = 2 ∨ t₁₆ = 1) ∧ (taken₀ 3 ↔ t₁₇ = 3 ∨ t₁₇ = 2)
    let t₇ : Prop := t₁₃ ∧ t₁₅
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₈ : Int := holder 0
    let t₁₉ : Prop := t₁₈ = 0
    let t₂₀ : Int := holder 1
    let t₂₁ : Prop := t₂₀ = 0
    let t₂₂ : Int := holder 2
    let t₂₃ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₁₉ ∨ t₁₈ = 3) ∧ (taken 1 ↔ t₂₀ = 1 ∨ t₂₁) ∧ (taken 2 ↔ t₂₂ = 2 ∨ t₂₂ = 1) ∧ (taken 3 ↔ t₂₃ = 3 ∨ t₂₃ = 2)
    let t₂₄ : Prop := ¬t₁₅
    let t₂₅ : Prop := ¬t₂₁
    let t₁₁ : Prop := t₁₉ ∧ t₂₁
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₃ ∧ t₂₄ → ¬t₁₉ ∧ t₂₅) ∧ (t₁₃ ∧ t₂₄ → t₁₉ ∧ t₂₅) ∧ t₁₀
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

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_250605 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Prop := taken 1;
    let s₅ : Int := holder 1;
    let s₆ : Prop := s₅ = 1;
    let s₇ : Prop := s₅ = 0;
    let s₈ : Int := holder 2;
    let s₉ : Prop := s₈ = 2;
    let s₁₀ : Prop := s₈ = 1;
    let s₁₁ : Int := holder 3;
    let s₁₂ : Prop := s₁₁ = 3;
    let s₁₃ : Prop := s₁₁ = 2;
    let s₁₄ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (s₄ ↔ s₆ ∨ s₇) ∧ (taken 2 ↔ s₉ ∨ s₁₀) ∧
      (taken 3 ↔ s₁₂ ∨ s₁₃);
    let s₁₅ : Int → Prop := store taken 1 True;
    let s₁₆ : Int → Int := store holder 1 0;
    let s₁₇ : Int := s₁₆ 0;
    let s₁₈ : Prop := s₁₇ = 0;
    let s₁₉ : Prop := s₁₇ = 3;
    let s₂₀ : Int := s₁₆ 1;
    let s₂₁ : Prop := s₂₀ = 1;
    let s₂₂ : Prop := s₂₀ = 0;
    let s₂₃ : Int := s₁₆ 2;
    let s₂₄ : Prop := s₂₃ = 2;
    let s₂₅ : Prop := s₂₃ = 1;
    let s₂₆ : Int := s₁₆ 3;
    let s₂₇ : Prop := s₂₆ = 3;
    let s₂₈ : Prop := s₂₆ = 2;
    let s₂₉ : Prop := (s₁₅ 0 ↔ s₁₈ ∨ s₁₉) ∧ (s₁₅ 1 ↔ s₂₁ ∨ s₂₂) ∧ (s₁₅ 2 ↔ s₂₄ ∨ s₂₅) ∧
      (s₁₅ 3 ↔ s₂₇ ∨ s₂₈);
    let s₃₀ : Prop := ¬s₁₀;
    let s₃₁ : Prop := ¬s₂₅;
    let s₃₂ : Prop := ¬s₁₃;
    let s₃₃ : Prop := ¬s₂₈;
    let s₃₄ : Prop := ¬s₁₂;
    let s₃₅ : Prop := ¬s₂₇;
    (s₁₄ ∧ (s₂ ∧ ¬s₇)) ∧ ¬s₄ →
    s₂₉ ∧ (s₁₈ ∧ s₂₂) →
    True ∧
      (s₁₄ → s₂₉ ∧ (¬s₆ ∧ s₃₀ → ¬s₂₁ ∧ s₃₁) ∧ (s₆ ∧ s₃₀ → s₂₁ ∧ s₃₁) ∧ (s₆ ∧ s₁₀ → s₂₁ ∧ s₂₅)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₉ ∧ s₃₂ → ¬s₂₄ ∧ s₃₃) ∧ (s₉ ∧ s₃₂ → s₂₄ ∧ s₃₃) ∧ (s₉ ∧ s₁₃ → s₂₄ ∧ s₂₈)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₃ ∧ s₃₄ → ¬s₁₉ ∧ s₃₅) ∧ (s₃ ∧ s₃₄ → s₁₉ ∧ s₃₅) ∧ (s₃ ∧ s₁₂ → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₂₃ : Int := holder 0
    let t₂₄ : Prop := t₂₃ = 0
    let t₂₅ : Prop := taken 0 ↔ t₂₄ ∨ t₂₃ = 3
    let t₇ : Prop := taken 1
    let t₂₆ : Int := holder 1
    let t₁₂ : Prop := t₂₆ = 1
    let t₂₇ : Prop := t₂₆ = 0
    let t₁₁ : Prop := t₁₂ ∨ t₂₇
    let t₁₀ : Prop := t₇ ↔ t₁₁
    let t₂₈ : Int := holder 2
    let t₂₂ : Prop := t₂₈ = 1
    let t₂₉ : Prop := taken 2 ↔ t₂₈ = 2 ∨ t₂₂
    let t₃₀ : Int := holder 3
    let t₃₁ : Prop := taken 3 ↔ t₃₀ = 3 ∨ t₃₀ = 2
    let t₉ : Prop := t₂₅ ∧ t₁₀ ∧ t₂₉ ∧ t₃₁
    let t₆ : Prop := t₉ ∧ (t₂₄ ∧ ¬t₂₇)
    let t₄ : Prop := t₆ ∧ ¬t₇
    let t₈ : Prop := t₂₅ ∧ t₂₉ ∧ t₃₁
    let t₅ : Prop := t₈ ∧ t₂₄
    let t₂ : Prop := t₄ ∧ t₅
    let t₃₂ : Prop := ¬t₂₂
    let t₂₁ : Prop := ¬t₁₂ ∧ t₃₂
    let t₂₀ : Prop := t₂₁ → t₃₂
    let t₁₈ : Prop := t₁₂ ∧ t₃₂
    let t₁₉ : Prop := t₁₈ → False
    let t₁₆ : Prop := t₁₂ ∧ t₂₂
    let t₁₇ : Prop := t₁₆ → False
    let t₁₅ : Prop := t₈ ∧ t₂₀ ∧ t₁₉ ∧ t₁₇
    let t₁₄ : Prop := t₉ → t₁₅
    let t₁₃ : Prop := t₉ → t₈
    let t₃ : Prop := t₁₄ ∧ t₁₃ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := (h₂.2 : t₅).1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₁₁ : t₁₁ => (fun h₇ : t₇ => (not_not_intro h₇) h₄.2 : ¬t₇) (Iff.mpr (((h₄.1 : t₆).1 : t₉).2.1 : t₁₀) h₁₁) : ¬t₁₁) (Or.inl h₁₂)
        have h₁₃ : t₁₃ := fun _ => h₈
        have h₂₀ : ¬t₂₀ := fun h₂₀ : t₂₀ => (fun h₁₅ : t₁₅ => (fun h₁₄ : t₁₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₄, h₁₃, h₁₃⟩ : ¬t₁₄) fun _ => h₁₅ : ¬t₁₅) ⟨h₈, h₂₀, (fun h' => absurd h' (fun h₁₈ : t₁₈ => h₁₂ h₁₈.1 : ¬t₁₈) : t₁₉), (fun h' => absurd h' (fun h₁₆ : t₁₆ => h₁₂ h₁₆.1 : ¬t₁₆) : t₁₇)⟩
        (not_not_intro (Evidence.denied fun h₂₂ : ¬t₂₂ => h₂₀ fun _ => h₂₂ : t₂₂)) (Evidence.denied fun h₂₁ : ¬t₂₁ => h₂₀ fun h' => absurd h' h₂₁ : t₂₁).2
      ?_
    exact c₂₃
  evaluate_from proof'

/-- Step 4 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_c68a53 (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 0 = 0 ∧ holder 1 = 0) →
    ((store taken 1 False 0 ↔ store holder 1 (-1) 0 = 0 ∨ store holder 1 (-1) 0 = 3) ∧
      (store taken 1 False 1 ↔ store holder 1 (-1) 1 = 1 ∨ store holder 1 (-1) 1 = 0) ∧
      (store taken 1 False 2 ↔ store holder 1 (-1) 2 = 2 ∨ store holder 1 (-1) 2 = 1) ∧
      (store taken 1 False 3 ↔ store holder 1 (-1) 3 = 3 ∨ store holder 1 (-1) 3 = 2)) ∧
      (store holder 1 (-1) 0 = 0 ∧ ¬(store holder 1 (-1) 1 = 0)) := by
  refine
    let t₁₁ : Int := holder 0
    let t₉ : Prop := t₁₁ = 0
    let t₆ : Prop := taken 0 ↔ t₉ ∨ t₁₁ = 3
    let t₁₂ : Int := holder 1
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Int := holder 2
    let t₇ : Prop := taken 2 ↔ t₁₄ = 2 ∨ t₁₄ = 1
    let t₁₅ : Int := holder 3
    let t₈ : Prop := taken 3 ↔ t₁₅ = 3 ∨ t₁₅ = 2
    let t₄ : Prop := t₆ ∧ (taken 1 ↔ t₁₂ = 1 ∨ t₁₃) ∧ t₇ ∧ t₈
    let t₅ : Prop := t₉ ∧ t₁₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₀ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₃ : Prop := t₁₀ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, ((h₂.2 : t₅).1 : t₉)⟩ : ¬t₁₀) ⟨(h₄.1 : t₆), (h₄.2.2.1 : t₇), (h₄.2.2.2 : t₈)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 4 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_1e3110 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Int := holder 2;
    let s₈ : Prop := s₇ = 2;
    let s₉ : Prop := s₇ = 1;
    let s₁₀ : Int := holder 3;
    let s₁₁ : Prop := s₁₀ = 3;
    let s₁₂ : Prop := s₁₀ = 2;
    let s₁₃ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (taken 2 ↔ s₈ ∨ s₉) ∧
      (taken 3 ↔ s₁₁ ∨ s₁₂);
    let s₁₄ : Int → Prop := store taken 1 False;
    let s₁₅ : Int → Int := store holder 1 (-1);
    let s₁₆ : Int := s₁₅ 0;
    let s₁₇ : Prop := s₁₆ = 0;
    let s₁₈ : Prop := s₁₆ = 3;
    let s₁₉ : Int := s₁₅ 1;
    let s₂₀ : Prop := s₁₉ = 1;
    let s₂₁ : Prop := s₁₉ = 0;
    let s₂₂ : Int := s₁₅ 2;
    let s₂₃ : Prop := s₂₂ = 2;
    let s₂₄ : Prop := s₂₂ = 1;
    let s₂₅ : Int := s₁₅ 3;
    let s₂₆ : Prop := s₂₅ = 3;
    let s₂₇ : Prop := s₂₅ = 2;
    let s₂₈ : Prop := (s₁₄ 0 ↔ s₁₇ ∨ s₁₈) ∧ (s₁₄ 1 ↔ s₂₀ ∨ s₂₁) ∧ (s₁₄ 2 ↔ s₂₃ ∨ s₂₄) ∧
      (s₁₄ 3 ↔ s₂₆ ∨ s₂₇);
    let s₂₉ : Prop := ¬s₉;
    let s₃₀ : Prop := ¬s₂₄;
    let s₃₁ : Prop := ¬s₁₂;
    let s₃₂ : Prop := ¬s₂₇;
    let s₃₃ : Prop := ¬s₁₁;
    let s₃₄ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₂ ∧ s₆) →
    s₂₈ ∧ (s₁₇ ∧ ¬s₂₁) →
    True ∧
      (s₁₃ → s₂₈ ∧ (¬s₅ ∧ s₂₉ → ¬s₂₀ ∧ s₃₀) ∧ (s₅ ∧ s₂₉ → s₂₀ ∧ s₃₀) ∧ (s₅ ∧ s₉ → s₂₀ ∧ s₂₄)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₈ ∧ s₃₁ → ¬s₂₃ ∧ s₃₂) ∧ (s₈ ∧ s₃₁ → s₂₃ ∧ s₃₂) ∧ (s₈ ∧ s₁₂ → s₂₃ ∧ s₂₇)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₃ ∧ s₃₃ → ¬s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₃₃ → s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₁₁ → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := holder 0
    let t₂₁ : Prop := t₂₀ = 0
    let t₂₂ : Prop := taken 0 ↔ t₂₁ ∨ t₂₀ = 3
    let t₂₃ : Int := holder 1
    let t₁₂ : Prop := t₂₃ = 1
    let t₈ : Prop := t₂₃ = 0
    let t₂₄ : Int := holder 2
    let t₁₉ : Prop := t₂₄ = 1
    let t₂₅ : Prop := taken 2 ↔ t₂₄ = 2 ∨ t₁₉
    let t₂₆ : Int := holder 3
    let t₂₇ : Prop := taken 3 ↔ t₂₆ = 3 ∨ t₂₆ = 2
    let t₂₈ : Prop := t₂₂ ∧ (taken 1 ↔ t₁₂ ∨ t₈) ∧ t₂₅ ∧ t₂₇
    let t₆ : Prop := t₂₁ ∧ t₈
    let t₄ : Prop := t₂₈ ∧ t₆
    let t₇ : Prop := t₂₂ ∧ t₂₅ ∧ t₂₇
    let t₅ : Prop := t₇ ∧ t₂₁
    let t₂ : Prop := t₄ ∧ t₅
    let t₂₉ : Prop := ¬t₁₉
    let t₁₈ : Prop := ¬t₁₂ ∧ t₂₉
    let t₁₇ : Prop := t₁₈ → t₂₉
    let t₁₅ : Prop := t₁₂ ∧ t₂₉
    let t₁₆ : Prop := t₁₅ → False
    let t₁₃ : Prop := t₁₂ ∧ t₁₉
    let t₁₄ : Prop := t₁₃ → False
    let t₁₁ : Prop := t₇ ∧ t₁₇ ∧ t₁₆ ∧ t₁₄
    let t₁₀ : Prop := t₂₈ → t₁₁
    let t₉ : Prop := t₂₈ → t₇
    let t₃ : Prop := t₁₀ ∧ t₉ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := (h₂.2 : t₅).1
        have h₉ : t₉ := fun _ => h₇
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => linear₁ (((h₂.1 : t₄).2 : t₆).2 : t₈) h₁₂
        have h₁₇ : ¬t₁₇ := fun h₁₇ : t₁₇ => (fun h₁₁ : t₁₁ => (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, h₉, h₉⟩ : ¬t₁₀) fun _ => h₁₁ : ¬t₁₁) ⟨h₇, h₁₇, (fun h' => absurd h' (fun h₁₅ : t₁₅ => h₁₂ h₁₅.1 : ¬t₁₅) : t₁₆), (fun h' => absurd h' (fun h₁₃ : t₁₃ => h₁₂ h₁₃.1 : ¬t₁₃) : t₁₄)⟩
        (not_not_intro (Evidence.denied fun h₁₉ : ¬t₁₉ => h₁₇ fun _ => h₁₉ : t₁₉)) (Evidence.denied fun h₁₈ : ¬t₁₈ => h₁₇ fun h' => absurd h' h₁₈ : t₁₈).2
      ?_
    exact c₂₀
  evaluate_from proof'

/-- Step 5 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_017483 (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 0 = 0 ∧ ¬(holder 1 = 0)) →
    ((store taken 0 False 0 ↔ store holder 0 (-1) 0 = 0 ∨ store holder 0 (-1) 0 = 3) ∧
      (store taken 0 False 1 ↔ store holder 0 (-1) 1 = 1 ∨ store holder 0 (-1) 1 = 0) ∧
      (store taken 0 False 2 ↔ store holder 0 (-1) 2 = 2 ∨ store holder 0 (-1) 2 = 1) ∧
      (store taken 0 False 3 ↔ store holder 0 (-1) 3 = 3 ∨ store holder 0 (-1) 3 = 2)) ∧
      (¬(store holder 0 (-1) 0 = 0) ∧ ¬(store holder 0 (-1) 1 = 0)) := by
  refine
    let t₁₁ : Int := holder 0
    let t₁₂ : Prop := t₁₁ = 0
    let t₁₃ : Int := holder 1
    let t₉ : Prop := t₁₃ = 0
    let t₆ : Prop := taken 1 ↔ t₁₃ = 1 ∨ t₉
    let t₁₄ : Int := holder 2
    let t₇ : Prop := taken 2 ↔ t₁₄ = 2 ∨ t₁₄ = 1
    let t₁₅ : Int := holder 3
    let t₈ : Prop := taken 3 ↔ t₁₅ = 3 ∨ t₁₅ = 2
    let t₄ : Prop := (taken 0 ↔ t₁₂ ∨ t₁₁ = 3) ∧ t₆ ∧ t₇ ∧ t₈
    let t₁₆ : Prop := ¬t₉
    let t₅ : Prop := t₁₂ ∧ t₁₆
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₀ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₃ : Prop := t₁₀ ∧ t₁₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, (fun h₉ : t₉ => (not_not_intro h₉) (h₂.2 : t₅).2 : ¬t₉)⟩ : ¬t₁₀) ⟨(h₄.2.1 : t₆), (h₄.2.2.1 : t₇), (h₄.2.2.2 : t₈)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 5 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_804312 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (¬(holder₀ 0 = 0) ∧ ¬(holder₀ 1 = 0)) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 0 = 0) ∧ ¬(holder₀ 1 = 0) → ¬(holder 0 = 0) ∧ ¬(holder 1 = 0)) ∧
      (holder₀ 0 = 0 ∧ ¬(holder₀ 1 = 0) → holder 0 = 0 ∧ ¬(holder 1 = 0)) ∧
      (holder₀ 0 = 0 ∧ holder₀ 1 = 0 → holder 0 = 0 ∧ holder 1 = 0)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 0 = 0) ∧ ¬(holder 1 = 0)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Prop := t₁₂ = 0
    let t₁₄ : Int := holder₀ 1
    let t₁₅ : Prop := t₁₄ = 0
    let t₁₆ : Int := holder₀ 2
    let t₁₇ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₃ ∨ t₁₂ = 3) ∧ (taken₀ 1 ↔ t₁₄ = 1 ∨ t₁₅) ∧ (taken₀ 2 ↔ t₁₆ = 2 ∨ t₁₆ = 1) ∧ (taken₀ 3 ↔ t₁₇ = 3 ∨ t₁₇ = 2)
    let t₁₈ : Prop := ¬t₁₅
    let t₇ : Prop := ¬t₁₃ ∧ t₁₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Int := holder 0
    let t₂₀ : Prop := t₁₉ = 0
    let t₂₁ : Int := holder 1
    let t₂₂ : Prop := t₂₁ = 0
    let t₂₃ : Int := holder 2
    let t₂₄ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₂₀ ∨ t₁₉ = 3) ∧ (taken 1 ↔ t₂₁ = 1 ∨ t₂₂) ∧ (taken 2 ↔ t₂₃ = 2 ∨ t₂₃ = 1) ∧ (taken 3 ↔ t₂₄ = 3 ∨ t₂₄ = 2)
    let t₂₅ : Prop := ¬t₂₂
    let t₁₁ : Prop := ¬t₂₀ ∧ t₂₅
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₁₃ ∧ t₁₈ → t₂₀ ∧ t₂₅) ∧ (t₁₃ ∧ t₁₅ → t₂₀ ∧ t₂₂)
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

/-- Step 5 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_2b357e (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Int := holder 2;
    let s₈ : Prop := s₇ = 2;
    let s₉ : Prop := s₇ = 1;
    let s₁₀ : Int := holder 3;
    let s₁₁ : Prop := s₁₀ = 3;
    let s₁₂ : Prop := s₁₀ = 2;
    let s₁₃ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (taken 2 ↔ s₈ ∨ s₉) ∧
      (taken 3 ↔ s₁₁ ∨ s₁₂);
    let s₁₄ : Int → Prop := store taken 0 False;
    let s₁₅ : Int → Int := store holder 0 (-1);
    let s₁₆ : Int := s₁₅ 0;
    let s₁₇ : Prop := s₁₆ = 0;
    let s₁₈ : Prop := s₁₆ = 3;
    let s₁₉ : Int := s₁₅ 1;
    let s₂₀ : Prop := s₁₉ = 1;
    let s₂₁ : Prop := s₁₉ = 0;
    let s₂₂ : Int := s₁₅ 2;
    let s₂₃ : Prop := s₂₂ = 2;
    let s₂₄ : Prop := s₂₂ = 1;
    let s₂₅ : Int := s₁₅ 3;
    let s₂₆ : Prop := s₂₅ = 3;
    let s₂₇ : Prop := s₂₅ = 2;
    let s₂₈ : Prop := (s₁₄ 0 ↔ s₁₇ ∨ s₁₈) ∧ (s₁₄ 1 ↔ s₂₀ ∨ s₂₁) ∧ (s₁₄ 2 ↔ s₂₃ ∨ s₂₄) ∧
      (s₁₄ 3 ↔ s₂₆ ∨ s₂₇);
    let s₂₉ : Prop := ¬s₉;
    let s₃₀ : Prop := ¬s₂₄;
    let s₃₁ : Prop := ¬s₁₂;
    let s₃₂ : Prop := ¬s₂₇;
    let s₃₃ : Prop := ¬s₁₁;
    let s₃₄ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₂ ∧ ¬s₆) →
    s₂₈ ∧ (¬s₁₇ ∧ ¬s₂₁) →
    True ∧
      (s₁₃ → s₂₈ ∧ (¬s₅ ∧ s₂₉ → ¬s₂₀ ∧ s₃₀) ∧ (s₅ ∧ s₂₉ → s₂₀ ∧ s₃₀) ∧ (s₅ ∧ s₉ → s₂₀ ∧ s₂₄)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₈ ∧ s₃₁ → ¬s₂₃ ∧ s₃₂) ∧ (s₈ ∧ s₃₁ → s₂₃ ∧ s₃₂) ∧ (s₈ ∧ s₁₂ → s₂₃ ∧ s₂₇)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₃ ∧ s₃₃ → ¬s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₃₃ → s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₁₁ → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := holder 0
    let t₁₁ : Prop := t₂₀ = 0
    let t₁₂ : Prop := t₂₀ = 3
    let t₂₁ : Int := holder 1
    let t₂₂ : Prop := t₂₁ = 0
    let t₂₃ : Prop := taken 1 ↔ t₂₁ = 1 ∨ t₂₂
    let t₂₄ : Int := holder 2
    let t₂₅ : Prop := taken 2 ↔ t₂₄ = 2 ∨ t₂₄ = 1
    let t₂₆ : Int := holder 3
    let t₄ : Prop := t₂₆ = 3
    let t₂₇ : Prop := taken 3 ↔ t₄ ∨ t₂₆ = 2
    let t₂₈ : Prop := (taken 0 ↔ t₁₁ ∨ t₁₂) ∧ t₂₃ ∧ t₂₅ ∧ t₂₇
    let t₂₉ : Prop := ¬t₂₂
    let t₉ : Prop := t₁₁ ∧ t₂₉
    let t₇ : Prop := t₂₈ ∧ t₉
    let t₁₀ : Prop := t₂₃ ∧ t₂₅ ∧ t₂₇
    let t₈ : Prop := t₁₀ ∧ t₂₉
    let t₅ : Prop := t₇ ∧ t₈
    let t₁₉ : Prop := t₂₈ → t₁₀
    let t₃₀ : Prop := ¬t₄
    let t₃ : Prop := ¬t₁₂ ∧ t₃₀
    let t₂ : Prop := t₃ → t₃₀
    let t₁₅ : Prop := t₁₂ ∧ t₃₀
    let t₁₆ : Prop := t₁₅ → False
    let t₁₃ : Prop := t₁₂ ∧ t₄
    let t₁₄ : Prop := t₁₃ → False
    let t₁₇ : Prop := t₁₀ ∧ t₂ ∧ t₁₆ ∧ t₁₄
    let t₁₈ : Prop := t₂₈ → t₁₇
    let t₆ : Prop := t₁₉ ∧ t₁₉ ∧ t₁₈
    let t₁ : Prop := t₅ → t₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₉ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₂₁ : False :=
        have h₂ : t₅ := Evidence.denied fun h₂ : ¬t₅ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₀ := (h₂.2 : t₈).1
        have h₉ : ¬t₁₂ := fun h₉ : t₁₂ => linear₂ (((h₂.1 : t₇).2 : t₉).1 : t₁₁) h₉
        have h₁₆ : t₁₈ := fun _ => (⟨h₇, c₁₉, (fun h' => absurd h' (fun h₁₂ : t₁₅ => h₉ h₁₂.1 : ¬t₁₅) : t₁₆), (fun h' => absurd h' (fun h₁₀ : t₁₃ => h₉ h₁₀.1 : ¬t₁₃) : t₁₄)⟩ : t₁₇)
        (fun h₁₇ : t₁₉ => (fun h₃ : t₆ => c₀ fun _ => h₃ : ¬t₆) ⟨h₁₇, h₁₇, h₁₆⟩ : ¬t₁₉) fun _ => h₇
      ?_
    exact c₂₁
  evaluate_from proof'

/-- Step 11 (consequence): the process is enabled before its first step. -/
theorem philosophers_consequence_enabled_first_f6010d (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 0 = 0) ∧ ¬(holder 1 = 0)) →
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 0 = 0) ∧ ¬(holder 1 = 0)) → (¬taken 0 ∧ True) ∨ False) →
    (¬taken 0 ∧ True) ∨ False := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := taken 0
    let t₆ : Int := holder 0
    let t₇ : Prop := t₆ = 0
    let t₈ : Int := holder 1
    let t₉ : Prop := t₈ = 0
    let t₁₀ : Int := holder 2
    let t₁₁ : Int := holder 3
    let t₄ : Prop := ((t₃ ↔ t₇ ∨ t₆ = 3) ∧ (taken 1 ↔ t₈ = 1 ∨ t₉) ∧ (taken 2 ↔ t₁₀ = 2 ∨ t₁₀ = 1) ∧ (taken 3 ↔ t₁₁ = 3 ∨ t₁₁ = 2)) ∧ (¬t₇ ∧ ¬t₉)
    let t₁₂ : Prop := ¬t₃
    let t₅ : Prop := t₄ → t₁₂
    let t₂ : Prop := t₄ ∧ t₅
    let t₁ : Prop := t₂ → t₁₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (not_not_intro (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃)) ((h₂.2 : t₅) (h₂.1 : t₄))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 13 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_55d849 (holder : Int → Int) (taken : Int → Prop) :
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 1 = 1) ∧ ¬(holder 2 = 1))) ∧ ¬taken 1 →
    ((store taken 1 True 0 ↔ store holder 1 1 0 = 0 ∨ store holder 1 1 0 = 3) ∧
      (store taken 1 True 1 ↔ store holder 1 1 1 = 1 ∨ store holder 1 1 1 = 0) ∧
      (store taken 1 True 2 ↔ store holder 1 1 2 = 2 ∨ store holder 1 1 2 = 1) ∧
      (store taken 1 True 3 ↔ store holder 1 1 3 = 3 ∨ store holder 1 1 3 = 2)) ∧
      (store holder 1 1 1 = 1 ∧ ¬(store holder 1 1 2 = 1)) := by
  refine
    let t₁₂ : Int := holder 0
    let t₇ : Prop := taken 0 ↔ t₁₂ = 0 ∨ t₁₂ = 3
    let t₁₃ : Prop := taken 1
    let t₁₄ : Int := holder 1
    let t₁₅ : Prop := t₁₄ = 1
    let t₁₆ : Int := holder 2
    let t₁₀ : Prop := t₁₆ = 1
    let t₈ : Prop := taken 2 ↔ t₁₆ = 2 ∨ t₁₀
    let t₁₇ : Int := holder 3
    let t₉ : Prop := taken 3 ↔ t₁₇ = 3 ∨ t₁₇ = 2
    let t₅ : Prop := t₇ ∧ (t₁₃ ↔ t₁₅ ∨ t₁₄ = 0) ∧ t₈ ∧ t₉
    let t₁₈ : Prop := ¬t₁₀
    let t₆ : Prop := ¬t₁₅ ∧ t₁₈
    let t₄ : Prop := t₅ ∧ t₆
    let t₂ : Prop := t₄ ∧ ¬t₁₃
    let t₁₁ : Prop := t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₁₁ ∧ t₁₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₅ : t₅ := h₄.1
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, (fun h₁₀ : t₁₀ => (not_not_intro h₁₀) (h₄.2 : t₆).2 : ¬t₁₀)⟩ : ¬t₁₁) ⟨(h₅.1 : t₇), (h₅.2.2.1 : t₈), (h₅.2.2.2 : t₉)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 13 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_fc0348 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (holder₀ 1 = 1 ∧ ¬(holder₀ 2 = 1)) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 1 = 1) ∧ ¬(holder₀ 2 = 1) → ¬(holder 1 = 1) ∧ ¬(holder 2 = 1)) ∧
      (holder₀ 1 = 1 ∧ ¬(holder₀ 2 = 1) → holder 1 = 1 ∧ ¬(holder 2 = 1)) ∧
      (holder₀ 1 = 1 ∧ holder₀ 2 = 1 → holder 1 = 1 ∧ holder 2 = 1)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 1 = 1 ∧ ¬(holder 2 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Prop := t₁₃ = 1
    let t₁₅ : Int := holder₀ 2
    let t₁₆ : Prop := t₁₅ = 1
    let t₁₇ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ = 0 ∨ t₁₂ = 3) ∧ (taken₀ 1 ↔ t₁₄ ∨ t₁₃ = 0) ∧ (taken₀ 2 ↔ t₁₅ = 2 ∨ t₁₆) ∧ (taken₀ 3 ↔ t₁₇ = 3 ∨ t₁₇ = 2)
    let t₁₈ : Prop := ¬t₁₆
    let t₇ : Prop := t₁₄ ∧ t₁₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Int := holder 0
    let t₂₀ : Int := holder 1
    let t₂₁ : Prop := t₂₀ = 1
    let t₂₂ : Int := holder 2
    let t₂₃ : Prop := t₂₂ = 1
    let t₂₄ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₁₉ = 0 ∨ t₁₉ = 3) ∧ (taken 1 ↔ t₂₁ ∨ t₂₀ = 0) ∧ (taken 2 ↔ t₂₂ = 2 ∨ t₂₃) ∧ (taken 3 ↔ t₂₄ = 3 ∨ t₂₄ = 2)
    let t₂₅ : Prop := ¬t₂₃
    let t₁₁ : Prop := t₂₁ ∧ t₂₅
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₄ ∧ t₁₈ → ¬t₂₁ ∧ t₂₅) ∧ t₁₀ ∧ (t₁₄ ∧ t₁₆ → t₂₁ ∧ t₂₃)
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

/-- Step 13 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_535df3 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Prop := taken 1;
    let s₅ : Int := holder 1;
    let s₆ : Prop := s₅ = 1;
    let s₇ : Prop := s₅ = 0;
    let s₈ : Int := holder 2;
    let s₉ : Prop := s₈ = 2;
    let s₁₀ : Prop := s₈ = 1;
    let s₁₁ : Int := holder 3;
    let s₁₂ : Prop := s₁₁ = 3;
    let s₁₃ : Prop := s₁₁ = 2;
    let s₁₄ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (s₄ ↔ s₆ ∨ s₇) ∧ (taken 2 ↔ s₉ ∨ s₁₀) ∧
      (taken 3 ↔ s₁₂ ∨ s₁₃);
    let s₁₅ : Int → Prop := store taken 1 True;
    let s₁₆ : Int → Int := store holder 1 1;
    let s₁₇ : Int := s₁₆ 0;
    let s₁₈ : Prop := s₁₇ = 0;
    let s₁₉ : Prop := s₁₇ = 3;
    let s₂₀ : Int := s₁₆ 1;
    let s₂₁ : Prop := s₂₀ = 1;
    let s₂₂ : Prop := s₂₀ = 0;
    let s₂₃ : Int := s₁₆ 2;
    let s₂₄ : Prop := s₂₃ = 2;
    let s₂₅ : Prop := s₂₃ = 1;
    let s₂₆ : Int := s₁₆ 3;
    let s₂₇ : Prop := s₂₆ = 3;
    let s₂₈ : Prop := s₂₆ = 2;
    let s₂₉ : Prop := (s₁₅ 0 ↔ s₁₈ ∨ s₁₉) ∧ (s₁₅ 1 ↔ s₂₁ ∨ s₂₂) ∧ (s₁₅ 2 ↔ s₂₄ ∨ s₂₅) ∧
      (s₁₅ 3 ↔ s₂₇ ∨ s₂₈);
    let s₃₀ : Prop := ¬s₇;
    let s₃₁ : Prop := ¬s₂₂;
    let s₃₂ : Prop := ¬s₁₃;
    let s₃₃ : Prop := ¬s₂₈;
    let s₃₄ : Prop := ¬s₁₂;
    let s₃₅ : Prop := ¬s₂₇;
    (s₁₄ ∧ (¬s₆ ∧ ¬s₁₀)) ∧ ¬s₄ →
    s₂₉ ∧ (s₂₁ ∧ ¬s₂₅) →
    True ∧
      (s₁₄ → s₂₉ ∧ (¬s₂ ∧ s₃₀ → ¬s₁₈ ∧ s₃₁) ∧ (s₂ ∧ s₃₀ → s₁₈ ∧ s₃₁) ∧ (s₂ ∧ s₇ → s₁₈ ∧ s₂₂)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₉ ∧ s₃₂ → ¬s₂₄ ∧ s₃₃) ∧ (s₉ ∧ s₃₂ → s₂₄ ∧ s₃₃) ∧ (s₉ ∧ s₁₃ → s₂₄ ∧ s₂₈)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₃ ∧ s₃₄ → ¬s₁₉ ∧ s₃₅) ∧ (s₃ ∧ s₃₄ → s₁₉ ∧ s₃₅) ∧ (s₃ ∧ s₁₂ → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₂₃ : Int := holder 0
    let t₄ : Prop := t₂₃ = 0
    let t₂₄ : Prop := taken 0 ↔ t₄ ∨ t₂₃ = 3
    let t₁₀ : Prop := taken 1
    let t₂₅ : Int := holder 1
    let t₂₆ : Prop := t₂₅ = 1
    let t₁₅ : Prop := t₂₅ = 0
    let t₁₄ : Prop := t₂₆ ∨ t₁₅
    let t₁₃ : Prop := t₁₀ ↔ t₁₄
    let t₂₇ : Int := holder 2
    let t₂₈ : Prop := t₂₇ = 1
    let t₂₉ : Prop := taken 2 ↔ t₂₇ = 2 ∨ t₂₈
    let t₃₀ : Int := holder 3
    let t₃₁ : Prop := taken 3 ↔ t₃₀ = 3 ∨ t₃₀ = 2
    let t₁₂ : Prop := t₂₄ ∧ t₁₃ ∧ t₂₉ ∧ t₃₁
    let t₃₂ : Prop := ¬t₂₈
    let t₉ : Prop := t₁₂ ∧ (¬t₂₆ ∧ t₃₂)
    let t₇ : Prop := t₉ ∧ ¬t₁₀
    let t₁₁ : Prop := t₂₄ ∧ t₂₉ ∧ t₃₁
    let t₈ : Prop := t₁₁ ∧ t₃₂
    let t₅ : Prop := t₇ ∧ t₈
    let t₃₃ : Prop := ¬t₄
    let t₃₄ : Prop := ¬t₁₅
    let t₂₂ : Prop := t₃₃ ∧ t₃₄
    let t₂₁ : Prop := t₂₂ → t₃₃
    let t₃ : Prop := t₄ ∧ t₃₄
    let t₂ : Prop := t₃ → t₄
    let t₁₉ : Prop := t₄ ∧ t₁₅
    let t₂₀ : Prop := t₁₉ → False
    let t₁₈ : Prop := t₁₁ ∧ t₂₁ ∧ t₂ ∧ t₂₀
    let t₁₇ : Prop := t₁₂ → t₁₈
    let t₁₆ : Prop := t₁₂ → t₁₁
    let t₆ : Prop := t₁₇ ∧ t₁₆ ∧ t₁₆
    let t₁ : Prop := t₅ → t₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).1
      have c₂₅ : False :=
        have h₂ : t₅ := Evidence.denied fun h₂ : ¬t₅ => c₀ fun h' => absurd h' h₂
        have h₄ : t₇ := h₂.1
        have h₈ : t₁₁ := (h₂.2 : t₈).1
        have h₁₂ : ¬t₁₅ := fun h₁₂ : t₁₅ => (fun h₁₁ : t₁₄ => (fun h₇ : t₁₀ => (not_not_intro h₇) h₄.2 : ¬t₁₀) (Iff.mpr (((h₄.1 : t₉).1 : t₁₂).2.1 : t₁₃) h₁₁) : ¬t₁₄) (Or.inr h₁₂)
        have h₁₃ : t₁₆ := fun _ => h₈
        have h₁₉ : ¬t₂₁ := fun h₁₉ : t₂₁ => (fun h₁₅ : t₁₈ => (fun h₁₄ : t₁₇ => (fun h₃ : t₆ => c₀ fun _ => h₃ : ¬t₆) ⟨h₁₄, h₁₃, h₁₃⟩ : ¬t₁₇) fun _ => h₁₅ : ¬t₁₈) ⟨h₈, h₁₉, c₂₁, (fun h' => absurd h' (fun h₁₆ : t₁₉ => h₁₂ h₁₆.2 : ¬t₁₉) : t₂₀)⟩
        (not_not_intro (Evidence.denied fun h₂₁ : ¬t₄ => h₁₉ fun _ => h₂₁ : t₄)) (Evidence.denied fun h₂₀ : ¬t₂₂ => h₁₉ fun h' => absurd h' h₂₀ : t₂₂).1
      ?_
    exact c₂₅
  evaluate_from proof'

/-- Step 15 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_66c54a (holder : Int → Int) (taken : Int → Prop) :
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 1 = 1 ∧ ¬(holder 2 = 1))) ∧ ¬taken 2 →
    ((store taken 2 True 0 ↔ store holder 2 1 0 = 0 ∨ store holder 2 1 0 = 3) ∧
      (store taken 2 True 1 ↔ store holder 2 1 1 = 1 ∨ store holder 2 1 1 = 0) ∧
      (store taken 2 True 2 ↔ store holder 2 1 2 = 2 ∨ store holder 2 1 2 = 1) ∧
      (store taken 2 True 3 ↔ store holder 2 1 3 = 3 ∨ store holder 2 1 3 = 2)) ∧
      (store holder 2 1 1 = 1 ∧ store holder 2 1 2 = 1) := by
  refine
    let t₁₂ : Int := holder 0
    let t₇ : Prop := taken 0 ↔ t₁₂ = 0 ∨ t₁₂ = 3
    let t₁₃ : Int := holder 1
    let t₁₀ : Prop := t₁₃ = 1
    let t₈ : Prop := taken 1 ↔ t₁₀ ∨ t₁₃ = 0
    let t₁₄ : Prop := taken 2
    let t₁₅ : Int := holder 2
    let t₁₆ : Prop := t₁₅ = 1
    let t₁₇ : Int := holder 3
    let t₉ : Prop := taken 3 ↔ t₁₇ = 3 ∨ t₁₇ = 2
    let t₅ : Prop := t₇ ∧ t₈ ∧ (t₁₄ ↔ t₁₅ = 2 ∨ t₁₆) ∧ t₉
    let t₆ : Prop := t₁₀ ∧ ¬t₁₆
    let t₄ : Prop := t₅ ∧ t₆
    let t₂ : Prop := t₄ ∧ ¬t₁₄
    let t₁₁ : Prop := t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₁₁ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₅ : t₅ := h₄.1
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, ((h₄.2 : t₆).1 : t₁₀)⟩ : ¬t₁₁) ⟨(h₅.1 : t₇), (h₅.2.1 : t₈), (h₅.2.2.2 : t₉)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 15 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_8d1c00 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (holder₀ 1 = 1 ∧ holder₀ 2 = 1) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 1 = 1) ∧ ¬(holder₀ 2 = 1) → ¬(holder 1 = 1) ∧ ¬(holder 2 = 1)) ∧
      (holder₀ 1 = 1 ∧ ¬(holder₀ 2 = 1) → holder 1 = 1 ∧ ¬(holder 2 = 1)) ∧
      (holder₀ 1 = 1 ∧ holder₀ 2 = 1 → holder 1 = 1 ∧ holder 2 = 1)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 1 = 1 ∧ holder 2 = 1) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Prop := t₁₃ = 1
    let t₁₅ : Int := holder₀ 2
    let t₁₆ : Prop := t₁₅ = 1
    let t₁₇ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ = 0 ∨ t₁₂ = 3) ∧ (taken₀ 1 ↔ t₁₄ ∨ t₁₃ = 0) ∧ (taken₀ 2 ↔ t₁₅ = 2 ∨ t₁₆) ∧ (taken₀ 3 ↔ t₁₇ = 3 ∨ t₁₇ = 2)
    let t₇ : Prop := t₁₄ ∧ t₁₆
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₈ : Int := holder 0
    let t₁₉ : Int := holder 1
    let t₂₀ : Prop := t₁₉ = 1
    let t₂₁ : Int := holder 2
    let t₂₂ : Prop := t₂₁ = 1
    let t₂₃ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₁₈ = 0 ∨ t₁₈ = 3) ∧ (taken 1 ↔ t₂₀ ∨ t₁₉ = 0) ∧ (taken 2 ↔ t₂₁ = 2 ∨ t₂₂) ∧ (taken 3 ↔ t₂₃ = 3 ∨ t₂₃ = 2)
    let t₂₄ : Prop := ¬t₁₆
    let t₂₅ : Prop := ¬t₂₂
    let t₁₁ : Prop := t₂₀ ∧ t₂₂
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₄ ∧ t₂₄ → ¬t₂₀ ∧ t₂₅) ∧ (t₁₄ ∧ t₂₄ → t₂₀ ∧ t₂₅) ∧ t₁₀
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

/-- Step 15 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_191f00 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Prop := taken 2;
    let s₈ : Int := holder 2;
    let s₉ : Prop := s₈ = 2;
    let s₁₀ : Prop := s₈ = 1;
    let s₁₁ : Int := holder 3;
    let s₁₂ : Prop := s₁₁ = 3;
    let s₁₃ : Prop := s₁₁ = 2;
    let s₁₄ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (s₇ ↔ s₉ ∨ s₁₀) ∧
      (taken 3 ↔ s₁₂ ∨ s₁₃);
    let s₁₅ : Int → Prop := store taken 2 True;
    let s₁₆ : Int → Int := store holder 2 1;
    let s₁₇ : Int := s₁₆ 0;
    let s₁₈ : Prop := s₁₇ = 0;
    let s₁₉ : Prop := s₁₇ = 3;
    let s₂₀ : Int := s₁₆ 1;
    let s₂₁ : Prop := s₂₀ = 1;
    let s₂₂ : Prop := s₂₀ = 0;
    let s₂₃ : Int := s₁₆ 2;
    let s₂₄ : Prop := s₂₃ = 2;
    let s₂₅ : Prop := s₂₃ = 1;
    let s₂₆ : Int := s₁₆ 3;
    let s₂₇ : Prop := s₂₆ = 3;
    let s₂₈ : Prop := s₂₆ = 2;
    let s₂₉ : Prop := (s₁₅ 0 ↔ s₁₈ ∨ s₁₉) ∧ (s₁₅ 1 ↔ s₂₁ ∨ s₂₂) ∧ (s₁₅ 2 ↔ s₂₄ ∨ s₂₅) ∧
      (s₁₅ 3 ↔ s₂₇ ∨ s₂₈);
    let s₃₀ : Prop := ¬s₆;
    let s₃₁ : Prop := ¬s₂₂;
    let s₃₂ : Prop := ¬s₁₃;
    let s₃₃ : Prop := ¬s₂₈;
    let s₃₄ : Prop := ¬s₁₂;
    let s₃₅ : Prop := ¬s₂₇;
    (s₁₄ ∧ (s₅ ∧ ¬s₁₀)) ∧ ¬s₇ →
    s₂₉ ∧ (s₂₁ ∧ s₂₅) →
    True ∧
      (s₁₄ → s₂₉ ∧ (¬s₂ ∧ s₃₀ → ¬s₁₈ ∧ s₃₁) ∧ (s₂ ∧ s₃₀ → s₁₈ ∧ s₃₁) ∧ (s₂ ∧ s₆ → s₁₈ ∧ s₂₂)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₉ ∧ s₃₂ → ¬s₂₄ ∧ s₃₃) ∧ (s₉ ∧ s₃₂ → s₂₄ ∧ s₃₃) ∧ (s₉ ∧ s₁₃ → s₂₄ ∧ s₂₈)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₃ ∧ s₃₄ → ¬s₁₉ ∧ s₃₅) ∧ (s₃ ∧ s₃₄ → s₁₉ ∧ s₃₅) ∧ (s₃ ∧ s₁₂ → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₂₃ : Int := holder 0
    let t₂₄ : Prop := taken 0 ↔ t₂₃ = 0 ∨ t₂₃ = 3
    let t₂₅ : Int := holder 1
    let t₂₆ : Prop := t₂₅ = 1
    let t₂₇ : Prop := taken 1 ↔ t₂₆ ∨ t₂₅ = 0
    let t₁₀ : Prop := taken 2
    let t₂₈ : Int := holder 2
    let t₁₅ : Prop := t₂₈ = 2
    let t₂₉ : Prop := t₂₈ = 1
    let t₁₄ : Prop := t₁₅ ∨ t₂₉
    let t₁₃ : Prop := t₁₀ ↔ t₁₄
    let t₃₀ : Int := holder 3
    let t₄ : Prop := t₃₀ = 2
    let t₃₁ : Prop := taken 3 ↔ t₃₀ = 3 ∨ t₄
    let t₁₂ : Prop := t₂₄ ∧ t₂₇ ∧ t₁₃ ∧ t₃₁
    let t₉ : Prop := t₁₂ ∧ (t₂₆ ∧ ¬t₂₉)
    let t₇ : Prop := t₉ ∧ ¬t₁₀
    let t₁₁ : Prop := t₂₄ ∧ t₂₇ ∧ t₃₁
    let t₈ : Prop := t₁₁ ∧ t₂₆
    let t₅ : Prop := t₇ ∧ t₈
    let t₂₂ : Prop := t₁₂ → t₁₁
    let t₃₂ : Prop := ¬t₄
    let t₃ : Prop := ¬t₁₅ ∧ t₃₂
    let t₂ : Prop := t₃ → t₃₂
    let t₁₈ : Prop := t₁₅ ∧ t₃₂
    let t₁₉ : Prop := t₁₈ → False
    let t₁₆ : Prop := t₁₅ ∧ t₄
    let t₁₇ : Prop := t₁₆ → False
    let t₂₀ : Prop := t₁₁ ∧ t₂ ∧ t₁₉ ∧ t₁₇
    let t₂₁ : Prop := t₁₂ → t₂₀
    let t₆ : Prop := t₂₂ ∧ t₂₁ ∧ t₂₂
    let t₁ : Prop := t₅ → t₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₂ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₂₄ : False :=
        have h₂ : t₅ := Evidence.denied fun h₂ : ¬t₅ => c₀ fun h' => absurd h' h₂
        have h₄ : t₇ := h₂.1
        have h₈ : t₁₁ := (h₂.2 : t₈).1
        have h₁₂ : ¬t₁₅ := fun h₁₂ : t₁₅ => (fun h₁₁ : t₁₄ => (fun h₇ : t₁₀ => (not_not_intro h₇) h₄.2 : ¬t₁₀) (Iff.mpr (((h₄.1 : t₉).1 : t₁₂).2.2.1 : t₁₃) h₁₁) : ¬t₁₄) (Or.inl h₁₂)
        have h₁₉ : t₂₁ := fun _ => (⟨h₈, c₂₂, (fun h' => absurd h' (fun h₁₅ : t₁₈ => h₁₂ h₁₅.1 : ¬t₁₈) : t₁₉), (fun h' => absurd h' (fun h₁₃ : t₁₆ => h₁₂ h₁₃.1 : ¬t₁₆) : t₁₇)⟩ : t₂₀)
        (fun h₂₀ : t₂₂ => (fun h₃ : t₆ => c₀ fun _ => h₃ : ¬t₆) ⟨h₂₀, h₁₉, h₂₀⟩ : ¬t₂₂) fun _ => h₈
      ?_
    exact c₂₄
  evaluate_from proof'

/-- Step 17 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_d59874 (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 1 = 1 ∧ holder 2 = 1) →
    ((store taken 2 False 0 ↔ store holder 2 (-1) 0 = 0 ∨ store holder 2 (-1) 0 = 3) ∧
      (store taken 2 False 1 ↔ store holder 2 (-1) 1 = 1 ∨ store holder 2 (-1) 1 = 0) ∧
      (store taken 2 False 2 ↔ store holder 2 (-1) 2 = 2 ∨ store holder 2 (-1) 2 = 1) ∧
      (store taken 2 False 3 ↔ store holder 2 (-1) 3 = 3 ∨ store holder 2 (-1) 3 = 2)) ∧
      (store holder 2 (-1) 1 = 1 ∧ ¬(store holder 2 (-1) 2 = 1)) := by
  refine
    let t₁₁ : Int := holder 0
    let t₆ : Prop := taken 0 ↔ t₁₁ = 0 ∨ t₁₁ = 3
    let t₁₂ : Int := holder 1
    let t₉ : Prop := t₁₂ = 1
    let t₇ : Prop := taken 1 ↔ t₉ ∨ t₁₂ = 0
    let t₁₃ : Int := holder 2
    let t₁₄ : Prop := t₁₃ = 1
    let t₁₅ : Int := holder 3
    let t₈ : Prop := taken 3 ↔ t₁₅ = 3 ∨ t₁₅ = 2
    let t₄ : Prop := t₆ ∧ t₇ ∧ (taken 2 ↔ t₁₃ = 2 ∨ t₁₄) ∧ t₈
    let t₅ : Prop := t₉ ∧ t₁₄
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₀ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₃ : Prop := t₁₀ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, ((h₂.2 : t₅).1 : t₉)⟩ : ¬t₁₀) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.2 : t₈)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 17 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_265925 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Int := holder 2;
    let s₈ : Prop := s₇ = 2;
    let s₉ : Prop := s₇ = 1;
    let s₁₀ : Int := holder 3;
    let s₁₁ : Prop := s₁₀ = 3;
    let s₁₂ : Prop := s₁₀ = 2;
    let s₁₃ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (taken 2 ↔ s₈ ∨ s₉) ∧
      (taken 3 ↔ s₁₁ ∨ s₁₂);
    let s₁₄ : Int → Prop := store taken 2 False;
    let s₁₅ : Int → Int := store holder 2 (-1);
    let s₁₆ : Int := s₁₅ 0;
    let s₁₇ : Prop := s₁₆ = 0;
    let s₁₈ : Prop := s₁₆ = 3;
    let s₁₉ : Int := s₁₅ 1;
    let s₂₀ : Prop := s₁₉ = 1;
    let s₂₁ : Prop := s₁₉ = 0;
    let s₂₂ : Int := s₁₅ 2;
    let s₂₃ : Prop := s₂₂ = 2;
    let s₂₄ : Prop := s₂₂ = 1;
    let s₂₅ : Int := s₁₅ 3;
    let s₂₆ : Prop := s₂₅ = 3;
    let s₂₇ : Prop := s₂₅ = 2;
    let s₂₈ : Prop := (s₁₄ 0 ↔ s₁₇ ∨ s₁₈) ∧ (s₁₄ 1 ↔ s₂₀ ∨ s₂₁) ∧ (s₁₄ 2 ↔ s₂₃ ∨ s₂₄) ∧
      (s₁₄ 3 ↔ s₂₆ ∨ s₂₇);
    let s₂₉ : Prop := ¬s₆;
    let s₃₀ : Prop := ¬s₂₁;
    let s₃₁ : Prop := ¬s₁₂;
    let s₃₂ : Prop := ¬s₂₇;
    let s₃₃ : Prop := ¬s₁₁;
    let s₃₄ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₅ ∧ s₉) →
    s₂₈ ∧ (s₂₀ ∧ ¬s₂₄) →
    True ∧
      (s₁₃ → s₂₈ ∧ (¬s₂ ∧ s₂₉ → ¬s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₂₉ → s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₆ → s₁₇ ∧ s₂₁)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₈ ∧ s₃₁ → ¬s₂₃ ∧ s₃₂) ∧ (s₈ ∧ s₃₁ → s₂₃ ∧ s₃₂) ∧ (s₈ ∧ s₁₂ → s₂₃ ∧ s₂₇)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₃ ∧ s₃₃ → ¬s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₃₃ → s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₁₁ → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := holder 0
    let t₂₁ : Prop := taken 0 ↔ t₂₀ = 0 ∨ t₂₀ = 3
    let t₂₂ : Int := holder 1
    let t₂₃ : Prop := t₂₂ = 1
    let t₂₄ : Prop := taken 1 ↔ t₂₃ ∨ t₂₂ = 0
    let t₂₅ : Int := holder 2
    let t₁₂ : Prop := t₂₅ = 2
    let t₁₁ : Prop := t₂₅ = 1
    let t₂₆ : Int := holder 3
    let t₄ : Prop := t₂₆ = 2
    let t₂₇ : Prop := taken 3 ↔ t₂₆ = 3 ∨ t₄
    let t₂₈ : Prop := t₂₁ ∧ t₂₄ ∧ (taken 2 ↔ t₁₂ ∨ t₁₁) ∧ t₂₇
    let t₉ : Prop := t₂₃ ∧ t₁₁
    let t₇ : Prop := t₂₈ ∧ t₉
    let t₁₀ : Prop := t₂₁ ∧ t₂₄ ∧ t₂₇
    let t₈ : Prop := t₁₀ ∧ t₂₃
    let t₅ : Prop := t₇ ∧ t₈
    let t₁₉ : Prop := t₂₈ → t₁₀
    let t₂₉ : Prop := ¬t₄
    let t₃ : Prop := ¬t₁₂ ∧ t₂₉
    let t₂ : Prop := t₃ → t₂₉
    let t₁₅ : Prop := t₁₂ ∧ t₂₉
    let t₁₆ : Prop := t₁₅ → False
    let t₁₃ : Prop := t₁₂ ∧ t₄
    let t₁₄ : Prop := t₁₃ → False
    let t₁₇ : Prop := t₁₀ ∧ t₂ ∧ t₁₆ ∧ t₁₄
    let t₁₈ : Prop := t₂₈ → t₁₇
    let t₆ : Prop := t₁₉ ∧ t₁₈ ∧ t₁₉
    let t₁ : Prop := t₅ → t₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₉ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₂₁ : False :=
        have h₂ : t₅ := Evidence.denied fun h₂ : ¬t₅ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₀ := (h₂.2 : t₈).1
        have h₉ : ¬t₁₂ := fun h₉ : t₁₂ => linear₃ (((h₂.1 : t₇).2 : t₉).2 : t₁₁) h₉
        have h₁₆ : t₁₈ := fun _ => (⟨h₇, c₁₉, (fun h' => absurd h' (fun h₁₂ : t₁₅ => h₉ h₁₂.1 : ¬t₁₅) : t₁₆), (fun h' => absurd h' (fun h₁₀ : t₁₃ => h₉ h₁₀.1 : ¬t₁₃) : t₁₄)⟩ : t₁₇)
        (fun h₁₇ : t₁₉ => (fun h₃ : t₆ => c₀ fun _ => h₃ : ¬t₆) ⟨h₁₇, h₁₆, h₁₇⟩ : ¬t₁₉) fun _ => h₇
      ?_
    exact c₂₁
  evaluate_from proof'

/-- Step 18 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_9999fb (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 1 = 1 ∧ ¬(holder 2 = 1)) →
    ((store taken 1 False 0 ↔ store holder 1 (-1) 0 = 0 ∨ store holder 1 (-1) 0 = 3) ∧
      (store taken 1 False 1 ↔ store holder 1 (-1) 1 = 1 ∨ store holder 1 (-1) 1 = 0) ∧
      (store taken 1 False 2 ↔ store holder 1 (-1) 2 = 2 ∨ store holder 1 (-1) 2 = 1) ∧
      (store taken 1 False 3 ↔ store holder 1 (-1) 3 = 3 ∨ store holder 1 (-1) 3 = 2)) ∧
      (¬(store holder 1 (-1) 1 = 1) ∧ ¬(store holder 1 (-1) 2 = 1)) := by
  refine
    let t₁₁ : Int := holder 0
    let t₆ : Prop := taken 0 ↔ t₁₁ = 0 ∨ t₁₁ = 3
    let t₁₂ : Int := holder 1
    let t₁₃ : Prop := t₁₂ = 1
    let t₁₄ : Int := holder 2
    let t₉ : Prop := t₁₄ = 1
    let t₇ : Prop := taken 2 ↔ t₁₄ = 2 ∨ t₉
    let t₁₅ : Int := holder 3
    let t₈ : Prop := taken 3 ↔ t₁₅ = 3 ∨ t₁₅ = 2
    let t₄ : Prop := t₆ ∧ (taken 1 ↔ t₁₃ ∨ t₁₂ = 0) ∧ t₇ ∧ t₈
    let t₁₆ : Prop := ¬t₉
    let t₅ : Prop := t₁₃ ∧ t₁₆
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₀ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₃ : Prop := t₁₀ ∧ t₁₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, (fun h₉ : t₉ => (not_not_intro h₉) (h₂.2 : t₅).2 : ¬t₉)⟩ : ¬t₁₀) ⟨(h₄.1 : t₆), (h₄.2.2.1 : t₇), (h₄.2.2.2 : t₈)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 18 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_0575a7 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (¬(holder₀ 1 = 1) ∧ ¬(holder₀ 2 = 1)) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 1 = 1) ∧ ¬(holder₀ 2 = 1) → ¬(holder 1 = 1) ∧ ¬(holder 2 = 1)) ∧
      (holder₀ 1 = 1 ∧ ¬(holder₀ 2 = 1) → holder 1 = 1 ∧ ¬(holder 2 = 1)) ∧
      (holder₀ 1 = 1 ∧ holder₀ 2 = 1 → holder 1 = 1 ∧ holder 2 = 1)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 1 = 1) ∧ ¬(holder 2 = 1)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Prop := t₁₃ = 1
    let t₁₅ : Int := holder₀ 2
    let t₁₆ : Prop := t₁₅ = 1
    let t₁₇ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ = 0 ∨ t₁₂ = 3) ∧ (taken₀ 1 ↔ t₁₄ ∨ t₁₃ = 0) ∧ (taken₀ 2 ↔ t₁₅ = 2 ∨ t₁₆) ∧ (taken₀ 3 ↔ t₁₇ = 3 ∨ t₁₇ = 2)
    let t₁₈ : Prop := ¬t₁₆
    let t₇ : Prop := ¬t₁₄ ∧ t₁₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Int := holder 0
    let t₂₀ : Int := holder 1
    let t₂₁ : Prop := t₂₀ = 1
    let t₂₂ : Int := holder 2
    let t₂₃ : Prop := t₂₂ = 1
    let t₂₄ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₁₉ = 0 ∨ t₁₉ = 3) ∧ (taken 1 ↔ t₂₁ ∨ t₂₀ = 0) ∧ (taken 2 ↔ t₂₂ = 2 ∨ t₂₃) ∧ (taken 3 ↔ t₂₄ = 3 ∨ t₂₄ = 2)
    let t₂₅ : Prop := ¬t₂₃
    let t₁₁ : Prop := ¬t₂₁ ∧ t₂₅
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₁₄ ∧ t₁₈ → t₂₁ ∧ t₂₅) ∧ (t₁₄ ∧ t₁₆ → t₂₁ ∧ t₂₃)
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

/-- Step 18 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_518e07 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Int := holder 2;
    let s₈ : Prop := s₇ = 2;
    let s₉ : Prop := s₇ = 1;
    let s₁₀ : Int := holder 3;
    let s₁₁ : Prop := s₁₀ = 3;
    let s₁₂ : Prop := s₁₀ = 2;
    let s₁₃ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (taken 2 ↔ s₈ ∨ s₉) ∧
      (taken 3 ↔ s₁₁ ∨ s₁₂);
    let s₁₄ : Int → Prop := store taken 1 False;
    let s₁₅ : Int → Int := store holder 1 (-1);
    let s₁₆ : Int := s₁₅ 0;
    let s₁₇ : Prop := s₁₆ = 0;
    let s₁₈ : Prop := s₁₆ = 3;
    let s₁₉ : Int := s₁₅ 1;
    let s₂₀ : Prop := s₁₉ = 1;
    let s₂₁ : Prop := s₁₉ = 0;
    let s₂₂ : Int := s₁₅ 2;
    let s₂₃ : Prop := s₂₂ = 2;
    let s₂₄ : Prop := s₂₂ = 1;
    let s₂₅ : Int := s₁₅ 3;
    let s₂₆ : Prop := s₂₅ = 3;
    let s₂₇ : Prop := s₂₅ = 2;
    let s₂₈ : Prop := (s₁₄ 0 ↔ s₁₇ ∨ s₁₈) ∧ (s₁₄ 1 ↔ s₂₀ ∨ s₂₁) ∧ (s₁₄ 2 ↔ s₂₃ ∨ s₂₄) ∧
      (s₁₄ 3 ↔ s₂₆ ∨ s₂₇);
    let s₂₉ : Prop := ¬s₆;
    let s₃₀ : Prop := ¬s₂₁;
    let s₃₁ : Prop := ¬s₁₂;
    let s₃₂ : Prop := ¬s₂₇;
    let s₃₃ : Prop := ¬s₁₁;
    let s₃₄ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₅ ∧ ¬s₉) →
    s₂₈ ∧ (¬s₂₀ ∧ ¬s₂₄) →
    True ∧
      (s₁₃ → s₂₈ ∧ (¬s₂ ∧ s₂₉ → ¬s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₂₉ → s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₆ → s₁₇ ∧ s₂₁)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₈ ∧ s₃₁ → ¬s₂₃ ∧ s₃₂) ∧ (s₈ ∧ s₃₁ → s₂₃ ∧ s₃₂) ∧ (s₈ ∧ s₁₂ → s₂₃ ∧ s₂₇)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₃ ∧ s₃₃ → ¬s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₃₃ → s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₁₁ → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := holder 0
    let t₄ : Prop := t₂₀ = 0
    let t₂₁ : Prop := taken 0 ↔ t₄ ∨ t₂₀ = 3
    let t₂₂ : Int := holder 1
    let t₁₁ : Prop := t₂₂ = 1
    let t₁₅ : Prop := t₂₂ = 0
    let t₂₃ : Int := holder 2
    let t₂₄ : Prop := t₂₃ = 1
    let t₂₅ : Prop := taken 2 ↔ t₂₃ = 2 ∨ t₂₄
    let t₂₆ : Int := holder 3
    let t₂₇ : Prop := taken 3 ↔ t₂₆ = 3 ∨ t₂₆ = 2
    let t₂₈ : Prop := t₂₁ ∧ (taken 1 ↔ t₁₁ ∨ t₁₅) ∧ t₂₅ ∧ t₂₇
    let t₂₉ : Prop := ¬t₂₄
    let t₉ : Prop := t₁₁ ∧ t₂₉
    let t₇ : Prop := t₂₈ ∧ t₉
    let t₁₀ : Prop := t₂₁ ∧ t₂₅ ∧ t₂₇
    let t₈ : Prop := t₁₀ ∧ t₂₉
    let t₅ : Prop := t₇ ∧ t₈
    let t₃₀ : Prop := ¬t₄
    let t₃₁ : Prop := ¬t₁₅
    let t₁₉ : Prop := t₃₀ ∧ t₃₁
    let t₁₈ : Prop := t₁₉ → t₃₀
    let t₃ : Prop := t₄ ∧ t₃₁
    let t₂ : Prop := t₃ → t₄
    let t₁₆ : Prop := t₄ ∧ t₁₅
    let t₁₇ : Prop := t₁₆ → False
    let t₁₄ : Prop := t₁₀ ∧ t₁₈ ∧ t₂ ∧ t₁₇
    let t₁₃ : Prop := t₂₈ → t₁₄
    let t₁₂ : Prop := t₂₈ → t₁₀
    let t₆ : Prop := t₁₃ ∧ t₁₂ ∧ t₁₂
    let t₁ : Prop := t₅ → t₆
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).1
      have c₂₂ : False :=
        have h₂ : t₅ := Evidence.denied fun h₂ : ¬t₅ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₀ := (h₂.2 : t₈).1
        have h₉ : t₁₂ := fun _ => h₇
        have h₁₆ : ¬t₁₈ := fun h₁₆ : t₁₈ => (fun h₁₁ : t₁₄ => (fun h₁₀ : t₁₃ => (fun h₃ : t₆ => c₀ fun _ => h₃ : ¬t₆) ⟨h₁₀, h₉, h₉⟩ : ¬t₁₃) fun _ => h₁₁ : ¬t₁₄) ⟨h₇, h₁₆, c₁₈, (fun h' => absurd h' (fun h₁₃ : t₁₆ => (fun h₁₂ : t₁₅ => linear₄ (((h₂.1 : t₇).2 : t₉).1 : t₁₁) h₁₂ : ¬t₁₅) h₁₃.2 : ¬t₁₆) : t₁₇)⟩
        (not_not_intro (Evidence.denied fun h₁₈ : ¬t₄ => h₁₆ fun _ => h₁₈ : t₄)) (Evidence.denied fun h₁₇ : ¬t₁₉ => h₁₆ fun h' => absurd h' h₁₇ : t₁₉).1
      ?_
    exact c₂₂
  evaluate_from proof'

/-- Step 24 (consequence): the process is enabled before its first step. -/
theorem philosophers_consequence_enabled_first_cd9f39 (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 1 = 1) ∧ ¬(holder 2 = 1)) →
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 1 = 1) ∧ ¬(holder 2 = 1)) → (¬taken 1 ∧ True) ∨ False) →
    (¬taken 1 ∧ True) ∨ False := by
  refine and_imp.mp ?_
  refine
    let t₆ : Int := holder 0
    let t₃ : Prop := taken 1
    let t₇ : Int := holder 1
    let t₈ : Prop := t₇ = 1
    let t₉ : Int := holder 2
    let t₁₀ : Prop := t₉ = 1
    let t₁₁ : Int := holder 3
    let t₄ : Prop := ((taken 0 ↔ t₆ = 0 ∨ t₆ = 3) ∧ (t₃ ↔ t₈ ∨ t₇ = 0) ∧ (taken 2 ↔ t₉ = 2 ∨ t₁₀) ∧ (taken 3 ↔ t₁₁ = 3 ∨ t₁₁ = 2)) ∧ (¬t₈ ∧ ¬t₁₀)
    let t₁₂ : Prop := ¬t₃
    let t₅ : Prop := t₄ → t₁₂
    let t₂ : Prop := t₄ ∧ t₅
    let t₁ : Prop := t₂ → t₁₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (not_not_intro (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃)) ((h₂.2 : t₅) (h₂.1 : t₄))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 26 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_e7e7da (holder : Int → Int) (taken : Int → Prop) :
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 2 = 2) ∧ ¬(holder 3 = 2))) ∧ ¬taken 2 →
    ((store taken 2 True 0 ↔ store holder 2 2 0 = 0 ∨ store holder 2 2 0 = 3) ∧
      (store taken 2 True 1 ↔ store holder 2 2 1 = 1 ∨ store holder 2 2 1 = 0) ∧
      (store taken 2 True 2 ↔ store holder 2 2 2 = 2 ∨ store holder 2 2 2 = 1) ∧
      (store taken 2 True 3 ↔ store holder 2 2 3 = 3 ∨ store holder 2 2 3 = 2)) ∧
      (store holder 2 2 2 = 2 ∧ ¬(store holder 2 2 3 = 2)) := by
  refine
    let t₁₂ : Int := holder 0
    let t₇ : Prop := taken 0 ↔ t₁₂ = 0 ∨ t₁₂ = 3
    let t₁₃ : Int := holder 1
    let t₈ : Prop := taken 1 ↔ t₁₃ = 1 ∨ t₁₃ = 0
    let t₁₄ : Prop := taken 2
    let t₁₅ : Int := holder 2
    let t₁₆ : Prop := t₁₅ = 2
    let t₁₇ : Int := holder 3
    let t₁₀ : Prop := t₁₇ = 2
    let t₉ : Prop := taken 3 ↔ t₁₇ = 3 ∨ t₁₀
    let t₅ : Prop := t₇ ∧ t₈ ∧ (t₁₄ ↔ t₁₆ ∨ t₁₅ = 1) ∧ t₉
    let t₁₈ : Prop := ¬t₁₀
    let t₆ : Prop := ¬t₁₆ ∧ t₁₈
    let t₄ : Prop := t₅ ∧ t₆
    let t₂ : Prop := t₄ ∧ ¬t₁₄
    let t₁₁ : Prop := t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₁₁ ∧ t₁₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₅ : t₅ := h₄.1
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, (fun h₁₀ : t₁₀ => (not_not_intro h₁₀) (h₄.2 : t₆).2 : ¬t₁₀)⟩ : ¬t₁₁) ⟨(h₅.1 : t₇), (h₅.2.1 : t₈), (h₅.2.2.2 : t₉)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 26 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_23d560 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (holder₀ 2 = 2 ∧ ¬(holder₀ 3 = 2)) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 2 = 2) ∧ ¬(holder₀ 3 = 2) → ¬(holder 2 = 2) ∧ ¬(holder 3 = 2)) ∧
      (holder₀ 2 = 2 ∧ ¬(holder₀ 3 = 2) → holder 2 = 2 ∧ ¬(holder 3 = 2)) ∧
      (holder₀ 2 = 2 ∧ holder₀ 3 = 2 → holder 2 = 2 ∧ holder 3 = 2)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 2 = 2 ∧ ¬(holder 3 = 2)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Int := holder₀ 2
    let t₁₅ : Prop := t₁₄ = 2
    let t₁₆ : Int := holder₀ 3
    let t₁₇ : Prop := t₁₆ = 2
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ = 0 ∨ t₁₂ = 3) ∧ (taken₀ 1 ↔ t₁₃ = 1 ∨ t₁₃ = 0) ∧ (taken₀ 2 ↔ t₁₅ ∨ t₁₄ = 1) ∧ (taken₀ 3 ↔ t₁₆ = 3 ∨ t₁₇)
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := t₁₅ ∧ t₁₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Int := holder 0
    let t₂₀ : Int := holder 1
    let t₂₁ : Int := holder 2
    let t₂₂ : Prop := t₂₁ = 2
    let t₂₃ : Int := holder 3
    let t₂₄ : Prop := t₂₃ = 2
    let t₉ : Prop := (taken 0 ↔ t₁₉ = 0 ∨ t₁₉ = 3) ∧ (taken 1 ↔ t₂₀ = 1 ∨ t₂₀ = 0) ∧ (taken 2 ↔ t₂₂ ∨ t₂₁ = 1) ∧ (taken 3 ↔ t₂₃ = 3 ∨ t₂₄)
    let t₂₅ : Prop := ¬t₂₄
    let t₁₁ : Prop := t₂₂ ∧ t₂₅
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₅ ∧ t₁₈ → ¬t₂₂ ∧ t₂₅) ∧ t₁₀ ∧ (t₁₅ ∧ t₁₇ → t₂₂ ∧ t₂₄)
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

/-- Step 26 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_fc4ab3 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Prop := taken 2;
    let s₈ : Int := holder 2;
    let s₉ : Prop := s₈ = 2;
    let s₁₀ : Prop := s₈ = 1;
    let s₁₁ : Int := holder 3;
    let s₁₂ : Prop := s₁₁ = 3;
    let s₁₃ : Prop := s₁₁ = 2;
    let s₁₄ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (s₇ ↔ s₉ ∨ s₁₀) ∧
      (taken 3 ↔ s₁₂ ∨ s₁₃);
    let s₁₅ : Int → Prop := store taken 2 True;
    let s₁₆ : Int → Int := store holder 2 2;
    let s₁₇ : Int := s₁₆ 0;
    let s₁₈ : Prop := s₁₇ = 0;
    let s₁₉ : Prop := s₁₇ = 3;
    let s₂₀ : Int := s₁₆ 1;
    let s₂₁ : Prop := s₂₀ = 1;
    let s₂₂ : Prop := s₂₀ = 0;
    let s₂₃ : Int := s₁₆ 2;
    let s₂₄ : Prop := s₂₃ = 2;
    let s₂₅ : Prop := s₂₃ = 1;
    let s₂₆ : Int := s₁₆ 3;
    let s₂₇ : Prop := s₂₆ = 3;
    let s₂₈ : Prop := s₂₆ = 2;
    let s₂₉ : Prop := (s₁₅ 0 ↔ s₁₈ ∨ s₁₉) ∧ (s₁₅ 1 ↔ s₂₁ ∨ s₂₂) ∧ (s₁₅ 2 ↔ s₂₄ ∨ s₂₅) ∧
      (s₁₅ 3 ↔ s₂₇ ∨ s₂₈);
    let s₃₀ : Prop := ¬s₆;
    let s₃₁ : Prop := ¬s₂₂;
    let s₃₂ : Prop := ¬s₁₀;
    let s₃₃ : Prop := ¬s₂₅;
    let s₃₄ : Prop := ¬s₁₂;
    let s₃₅ : Prop := ¬s₂₇;
    (s₁₄ ∧ (¬s₉ ∧ ¬s₁₃)) ∧ ¬s₇ →
    s₂₉ ∧ (s₂₄ ∧ ¬s₂₈) →
    True ∧
      (s₁₄ → s₂₉ ∧ (¬s₂ ∧ s₃₀ → ¬s₁₈ ∧ s₃₁) ∧ (s₂ ∧ s₃₀ → s₁₈ ∧ s₃₁) ∧ (s₂ ∧ s₆ → s₁₈ ∧ s₂₂)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₅ ∧ s₃₂ → ¬s₂₁ ∧ s₃₃) ∧ (s₅ ∧ s₃₂ → s₂₁ ∧ s₃₃) ∧ (s₅ ∧ s₁₀ → s₂₁ ∧ s₂₅)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₃ ∧ s₃₄ → ¬s₁₉ ∧ s₃₅) ∧ (s₃ ∧ s₃₄ → s₁₉ ∧ s₃₅) ∧ (s₃ ∧ s₁₂ → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₂₃ : Int := holder 0
    let t₂₄ : Prop := taken 0 ↔ t₂₃ = 0 ∨ t₂₃ = 3
    let t₂₅ : Int := holder 1
    let t₄ : Prop := t₂₅ = 1
    let t₂₆ : Prop := taken 1 ↔ t₄ ∨ t₂₅ = 0
    let t₁₂ : Prop := taken 2
    let t₂₇ : Int := holder 2
    let t₂₈ : Prop := t₂₇ = 2
    let t₁₇ : Prop := t₂₇ = 1
    let t₁₆ : Prop := t₂₈ ∨ t₁₇
    let t₁₅ : Prop := t₁₂ ↔ t₁₆
    let t₂₉ : Int := holder 3
    let t₃₀ : Prop := t₂₉ = 2
    let t₃₁ : Prop := taken 3 ↔ t₂₉ = 3 ∨ t₃₀
    let t₁₄ : Prop := t₂₄ ∧ t₂₆ ∧ t₁₅ ∧ t₃₁
    let t₃₂ : Prop := ¬t₃₀
    let t₁₁ : Prop := t₁₄ ∧ (¬t₂₈ ∧ t₃₂)
    let t₉ : Prop := t₁₁ ∧ ¬t₁₂
    let t₁₃ : Prop := t₂₄ ∧ t₂₆ ∧ t₃₁
    let t₁₀ : Prop := t₁₃ ∧ t₃₂
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₂₂ : Prop := t₁₄ → t₁₃
    let t₃₃ : Prop := ¬t₄
    let t₃₄ : Prop := ¬t₁₇
    let t₆ : Prop := t₃₃ ∧ t₃₄
    let t₅ : Prop := t₆ → t₃₃
    let t₃ : Prop := t₄ ∧ t₃₄
    let t₂ : Prop := t₃ → t₄
    let t₁₈ : Prop := t₄ ∧ t₁₇
    let t₁₉ : Prop := t₁₈ → False
    let t₂₀ : Prop := t₁₃ ∧ t₅ ∧ t₂ ∧ t₁₉
    let t₂₁ : Prop := t₁₄ → t₂₀
    let t₈ : Prop := t₂₂ ∧ t₂₁ ∧ t₂₂
    let t₁ : Prop := t₇ → t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).1
      have c₂₄ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).1
      have c₂₆ : False :=
        have h₂ : t₇ := Evidence.denied fun h₂ : ¬t₇ => c₀ fun h' => absurd h' h₂
        have h₄ : t₉ := h₂.1
        have h₈ : t₁₃ := (h₂.2 : t₁₀).1
        have h₁₂ : ¬t₁₇ := fun h₁₂ : t₁₇ => (fun h₁₁ : t₁₆ => (fun h₇ : t₁₂ => (not_not_intro h₇) h₄.2 : ¬t₁₂) (Iff.mpr (((h₄.1 : t₁₁).1 : t₁₄).2.2.1 : t₁₅) h₁₁) : ¬t₁₆) (Or.inr h₁₂)
        have h₁₉ : ¬t₂₂ := fun h₁₉ : t₂₂ => (fun h₃ : t₈ => c₀ fun _ => h₃ : ¬t₈) ⟨h₁₉, (fun _ => (⟨h₈, c₂₄, c₂₀, (fun h' => absurd h' (fun h₁₃ : t₁₈ => h₁₂ h₁₃.2 : ¬t₁₈) : t₁₉)⟩ : t₂₀) : t₂₁), h₁₉⟩
        h₁₉ fun _ => h₈
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 28 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_04e915 (holder : Int → Int) (taken : Int → Prop) :
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 2 = 2 ∧ ¬(holder 3 = 2))) ∧ ¬taken 3 →
    ((store taken 3 True 0 ↔ store holder 3 2 0 = 0 ∨ store holder 3 2 0 = 3) ∧
      (store taken 3 True 1 ↔ store holder 3 2 1 = 1 ∨ store holder 3 2 1 = 0) ∧
      (store taken 3 True 2 ↔ store holder 3 2 2 = 2 ∨ store holder 3 2 2 = 1) ∧
      (store taken 3 True 3 ↔ store holder 3 2 3 = 3 ∨ store holder 3 2 3 = 2)) ∧
      (store holder 3 2 2 = 2 ∧ store holder 3 2 3 = 2) := by
  refine
    let t₁₂ : Int := holder 0
    let t₇ : Prop := taken 0 ↔ t₁₂ = 0 ∨ t₁₂ = 3
    let t₁₃ : Int := holder 1
    let t₈ : Prop := taken 1 ↔ t₁₃ = 1 ∨ t₁₃ = 0
    let t₁₄ : Int := holder 2
    let t₁₀ : Prop := t₁₄ = 2
    let t₉ : Prop := taken 2 ↔ t₁₀ ∨ t₁₄ = 1
    let t₁₅ : Prop := taken 3
    let t₁₆ : Int := holder 3
    let t₁₇ : Prop := t₁₆ = 2
    let t₅ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ (t₁₅ ↔ t₁₆ = 3 ∨ t₁₇)
    let t₆ : Prop := t₁₀ ∧ ¬t₁₇
    let t₄ : Prop := t₅ ∧ t₆
    let t₂ : Prop := t₄ ∧ ¬t₁₅
    let t₁₁ : Prop := t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₁₁ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₅ : t₅ := h₄.1
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, ((h₄.2 : t₆).1 : t₁₀)⟩ : ¬t₁₁) ⟨(h₅.1 : t₇), (h₅.2.1 : t₈), (h₅.2.2.1 : t₉)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 28 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_67a181 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (holder₀ 2 = 2 ∧ holder₀ 3 = 2) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 2 = 2) ∧ ¬(holder₀ 3 = 2) → ¬(holder 2 = 2) ∧ ¬(holder 3 = 2)) ∧
      (holder₀ 2 = 2 ∧ ¬(holder₀ 3 = 2) → holder 2 = 2 ∧ ¬(holder 3 = 2)) ∧
      (holder₀ 2 = 2 ∧ holder₀ 3 = 2 → holder 2 = 2 ∧ holder 3 = 2)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 2 = 2 ∧ holder 3 = 2) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Int := holder₀ 2
    let t₁₅ : Prop := t₁₄ = 2
    let t₁₆ : Int := holder₀ 3
    let t₁₇ : Prop := t₁₆ = 2
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ = 0 ∨ t₁₂ = 3) ∧ (taken₀ 1 ↔ t₁₃ = 1 ∨ t₁₃ = 0) ∧ (taken₀ 2 ↔ t₁₅ ∨ t₁₄ = 1) ∧ (taken₀ 3 ↔ t₁₆ = 3 ∨ t₁₇)
    let t₇ : Prop := t₁₅ ∧ t₁₇
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₈ : Int := holder 0
    let t₁₉ : Int := holder 1
    let t₂₀ : Int := holder 2
    let t₂₁ : Prop := t₂₀ = 2
    let t₂₂ : Int := holder 3
    let t₂₃ : Prop := t₂₂ = 2
    let t₉ : Prop := (taken 0 ↔ t₁₈ = 0 ∨ t₁₈ = 3) ∧ (taken 1 ↔ t₁₉ = 1 ∨ t₁₉ = 0) ∧ (taken 2 ↔ t₂₁ ∨ t₂₀ = 1) ∧ (taken 3 ↔ t₂₂ = 3 ∨ t₂₃)
    let t₂₄ : Prop := ¬t₁₇
    let t₂₅ : Prop := ¬t₂₃
    let t₁₁ : Prop := t₂₁ ∧ t₂₃
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₅ ∧ t₂₄ → ¬t₂₁ ∧ t₂₅) ∧ (t₁₅ ∧ t₂₄ → t₂₁ ∧ t₂₅) ∧ t₁₀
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

/-- Step 28 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_a1dc8a (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Int := holder 2;
    let s₈ : Prop := s₇ = 2;
    let s₉ : Prop := s₇ = 1;
    let s₁₀ : Prop := taken 3;
    let s₁₁ : Int := holder 3;
    let s₁₂ : Prop := s₁₁ = 3;
    let s₁₃ : Prop := s₁₁ = 2;
    let s₁₄ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (taken 2 ↔ s₈ ∨ s₉) ∧
      (s₁₀ ↔ s₁₂ ∨ s₁₃);
    let s₁₅ : Int → Prop := store taken 3 True;
    let s₁₆ : Int → Int := store holder 3 2;
    let s₁₇ : Int := s₁₆ 0;
    let s₁₈ : Prop := s₁₇ = 0;
    let s₁₉ : Prop := s₁₇ = 3;
    let s₂₀ : Int := s₁₆ 1;
    let s₂₁ : Prop := s₂₀ = 1;
    let s₂₂ : Prop := s₂₀ = 0;
    let s₂₃ : Int := s₁₆ 2;
    let s₂₄ : Prop := s₂₃ = 2;
    let s₂₅ : Prop := s₂₃ = 1;
    let s₂₆ : Int := s₁₆ 3;
    let s₂₇ : Prop := s₂₆ = 3;
    let s₂₈ : Prop := s₂₆ = 2;
    let s₂₉ : Prop := (s₁₅ 0 ↔ s₁₈ ∨ s₁₉) ∧ (s₁₅ 1 ↔ s₂₁ ∨ s₂₂) ∧ (s₁₅ 2 ↔ s₂₄ ∨ s₂₅) ∧
      (s₁₅ 3 ↔ s₂₇ ∨ s₂₈);
    let s₃₀ : Prop := ¬s₆;
    let s₃₁ : Prop := ¬s₂₂;
    let s₃₂ : Prop := ¬s₉;
    let s₃₃ : Prop := ¬s₂₅;
    let s₃₄ : Prop := ¬s₁₂;
    let s₃₅ : Prop := ¬s₂₇;
    (s₁₄ ∧ (s₈ ∧ ¬s₁₃)) ∧ ¬s₁₀ →
    s₂₉ ∧ (s₂₄ ∧ s₂₈) →
    True ∧
      (s₁₄ → s₂₉ ∧ (¬s₂ ∧ s₃₀ → ¬s₁₈ ∧ s₃₁) ∧ (s₂ ∧ s₃₀ → s₁₈ ∧ s₃₁) ∧ (s₂ ∧ s₆ → s₁₈ ∧ s₂₂)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₅ ∧ s₃₂ → ¬s₂₁ ∧ s₃₃) ∧ (s₅ ∧ s₃₂ → s₂₁ ∧ s₃₃) ∧ (s₅ ∧ s₉ → s₂₁ ∧ s₂₅)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₃ ∧ s₃₄ → ¬s₁₉ ∧ s₃₅) ∧ (s₃ ∧ s₃₄ → s₁₉ ∧ s₃₅) ∧ (s₃ ∧ s₁₂ → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₂₃ : Int := holder 0
    let t₄ : Prop := t₂₃ = 3
    let t₂₄ : Prop := taken 0 ↔ t₂₃ = 0 ∨ t₄
    let t₂₅ : Int := holder 1
    let t₂₆ : Prop := taken 1 ↔ t₂₅ = 1 ∨ t₂₅ = 0
    let t₂₇ : Int := holder 2
    let t₂₈ : Prop := t₂₇ = 2
    let t₂₉ : Prop := taken 2 ↔ t₂₈ ∨ t₂₇ = 1
    let t₁₂ : Prop := taken 3
    let t₃₀ : Int := holder 3
    let t₁₇ : Prop := t₃₀ = 3
    let t₃₁ : Prop := t₃₀ = 2
    let t₁₆ : Prop := t₁₇ ∨ t₃₁
    let t₁₅ : Prop := t₁₂ ↔ t₁₆
    let t₁₄ : Prop := t₂₄ ∧ t₂₆ ∧ t₂₉ ∧ t₁₅
    let t₁₁ : Prop := t₁₄ ∧ (t₂₈ ∧ ¬t₃₁)
    let t₉ : Prop := t₁₁ ∧ ¬t₁₂
    let t₁₃ : Prop := t₂₄ ∧ t₂₆ ∧ t₂₉
    let t₁₀ : Prop := t₁₃ ∧ t₂₈
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₂₂ : Prop := t₁₄ → t₁₃
    let t₃₂ : Prop := ¬t₄
    let t₃₃ : Prop := ¬t₁₇
    let t₆ : Prop := t₃₂ ∧ t₃₃
    let t₅ : Prop := t₆ → t₃₂
    let t₃ : Prop := t₄ ∧ t₃₃
    let t₂ : Prop := t₃ → t₄
    let t₁₈ : Prop := t₄ ∧ t₁₇
    let t₁₉ : Prop := t₁₈ → False
    let t₂₀ : Prop := t₁₃ ∧ t₅ ∧ t₂ ∧ t₁₉
    let t₂₁ : Prop := t₁₄ → t₂₀
    let t₈ : Prop := t₂₂ ∧ t₂₂ ∧ t₂₁
    let t₁ : Prop := t₇ → t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).1
      have c₂₄ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).1
      have c₂₆ : False :=
        have h₂ : t₇ := Evidence.denied fun h₂ : ¬t₇ => c₀ fun h' => absurd h' h₂
        have h₄ : t₉ := h₂.1
        have h₈ : t₁₃ := (h₂.2 : t₁₀).1
        have h₁₂ : ¬t₁₇ := fun h₁₂ : t₁₇ => (fun h₁₁ : t₁₆ => (fun h₇ : t₁₂ => (not_not_intro h₇) h₄.2 : ¬t₁₂) (Iff.mpr (((h₄.1 : t₁₁).1 : t₁₄).2.2.2 : t₁₅) h₁₁) : ¬t₁₆) (Or.inl h₁₂)
        have h₁₉ : ¬t₂₂ := fun h₁₉ : t₂₂ => (fun h₃ : t₈ => c₀ fun _ => h₃ : ¬t₈) ⟨h₁₉, h₁₉, (fun _ => (⟨h₈, c₂₄, c₂₀, (fun h' => absurd h' (fun h₁₃ : t₁₈ => h₁₂ h₁₃.2 : ¬t₁₈) : t₁₉)⟩ : t₂₀) : t₂₁)⟩
        h₁₉ fun _ => h₈
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 30 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_437aae (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 2 = 2 ∧ holder 3 = 2) →
    ((store taken 3 False 0 ↔ store holder 3 (-1) 0 = 0 ∨ store holder 3 (-1) 0 = 3) ∧
      (store taken 3 False 1 ↔ store holder 3 (-1) 1 = 1 ∨ store holder 3 (-1) 1 = 0) ∧
      (store taken 3 False 2 ↔ store holder 3 (-1) 2 = 2 ∨ store holder 3 (-1) 2 = 1) ∧
      (store taken 3 False 3 ↔ store holder 3 (-1) 3 = 3 ∨ store holder 3 (-1) 3 = 2)) ∧
      (store holder 3 (-1) 2 = 2 ∧ ¬(store holder 3 (-1) 3 = 2)) := by
  refine
    let t₁₁ : Int := holder 0
    let t₆ : Prop := taken 0 ↔ t₁₁ = 0 ∨ t₁₁ = 3
    let t₁₂ : Int := holder 1
    let t₇ : Prop := taken 1 ↔ t₁₂ = 1 ∨ t₁₂ = 0
    let t₁₃ : Int := holder 2
    let t₉ : Prop := t₁₃ = 2
    let t₈ : Prop := taken 2 ↔ t₉ ∨ t₁₃ = 1
    let t₁₄ : Int := holder 3
    let t₁₅ : Prop := t₁₄ = 2
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ (taken 3 ↔ t₁₄ = 3 ∨ t₁₅)
    let t₅ : Prop := t₉ ∧ t₁₅
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₀ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₃ : Prop := t₁₀ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, ((h₂.2 : t₅).1 : t₉)⟩ : ¬t₁₀) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 30 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_b4ba27 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Int := holder 2;
    let s₈ : Prop := s₇ = 2;
    let s₉ : Prop := s₇ = 1;
    let s₁₀ : Int := holder 3;
    let s₁₁ : Prop := s₁₀ = 3;
    let s₁₂ : Prop := s₁₀ = 2;
    let s₁₃ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (taken 2 ↔ s₈ ∨ s₉) ∧
      (taken 3 ↔ s₁₁ ∨ s₁₂);
    let s₁₄ : Int → Prop := store taken 3 False;
    let s₁₅ : Int → Int := store holder 3 (-1);
    let s₁₆ : Int := s₁₅ 0;
    let s₁₇ : Prop := s₁₆ = 0;
    let s₁₈ : Prop := s₁₆ = 3;
    let s₁₉ : Int := s₁₅ 1;
    let s₂₀ : Prop := s₁₉ = 1;
    let s₂₁ : Prop := s₁₉ = 0;
    let s₂₂ : Int := s₁₅ 2;
    let s₂₃ : Prop := s₂₂ = 2;
    let s₂₄ : Prop := s₂₂ = 1;
    let s₂₅ : Int := s₁₅ 3;
    let s₂₆ : Prop := s₂₅ = 3;
    let s₂₇ : Prop := s₂₅ = 2;
    let s₂₈ : Prop := (s₁₄ 0 ↔ s₁₇ ∨ s₁₈) ∧ (s₁₄ 1 ↔ s₂₀ ∨ s₂₁) ∧ (s₁₄ 2 ↔ s₂₃ ∨ s₂₄) ∧
      (s₁₄ 3 ↔ s₂₆ ∨ s₂₇);
    let s₂₉ : Prop := ¬s₆;
    let s₃₀ : Prop := ¬s₂₁;
    let s₃₁ : Prop := ¬s₉;
    let s₃₂ : Prop := ¬s₂₄;
    let s₃₃ : Prop := ¬s₁₁;
    let s₃₄ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₈ ∧ s₁₂) →
    s₂₈ ∧ (s₂₃ ∧ ¬s₂₇) →
    True ∧
      (s₁₃ → s₂₈ ∧ (¬s₂ ∧ s₂₉ → ¬s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₂₉ → s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₆ → s₁₇ ∧ s₂₁)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₅ ∧ s₃₁ → ¬s₂₀ ∧ s₃₂) ∧ (s₅ ∧ s₃₁ → s₂₀ ∧ s₃₂) ∧ (s₅ ∧ s₉ → s₂₀ ∧ s₂₄)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₃ ∧ s₃₃ → ¬s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₃₃ → s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₁₁ → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := holder 0
    let t₄ : Prop := t₂₀ = 3
    let t₂₁ : Prop := taken 0 ↔ t₂₀ = 0 ∨ t₄
    let t₂₂ : Int := holder 1
    let t₂₃ : Prop := taken 1 ↔ t₂₂ = 1 ∨ t₂₂ = 0
    let t₂₄ : Int := holder 2
    let t₂₅ : Prop := t₂₄ = 2
    let t₂₆ : Prop := taken 2 ↔ t₂₅ ∨ t₂₄ = 1
    let t₂₇ : Int := holder 3
    let t₁₄ : Prop := t₂₇ = 3
    let t₁₃ : Prop := t₂₇ = 2
    let t₂₈ : Prop := t₂₁ ∧ t₂₃ ∧ t₂₆ ∧ (taken 3 ↔ t₁₄ ∨ t₁₃)
    let t₁₁ : Prop := t₂₅ ∧ t₁₃
    let t₉ : Prop := t₂₈ ∧ t₁₁
    let t₁₂ : Prop := t₂₁ ∧ t₂₃ ∧ t₂₆
    let t₁₀ : Prop := t₁₂ ∧ t₂₅
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₁₉ : Prop := t₂₈ → t₁₂
    let t₂₉ : Prop := ¬t₄
    let t₃₀ : Prop := ¬t₁₄
    let t₆ : Prop := t₂₉ ∧ t₃₀
    let t₅ : Prop := t₆ → t₂₉
    let t₃ : Prop := t₄ ∧ t₃₀
    let t₂ : Prop := t₃ → t₄
    let t₁₅ : Prop := t₄ ∧ t₁₄
    let t₁₆ : Prop := t₁₅ → False
    let t₁₇ : Prop := t₁₂ ∧ t₅ ∧ t₂ ∧ t₁₆
    let t₁₈ : Prop := t₂₈ → t₁₇
    let t₈ : Prop := t₁₉ ∧ t₁₉ ∧ t₁₈
    let t₁ : Prop := t₇ → t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).1
      have c₂₁ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).1
      have c₂₃ : False :=
        have h₂ : t₇ := Evidence.denied fun h₂ : ¬t₇ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₂ := (h₂.2 : t₁₀).1
        have h₁₄ : t₁₇ := ⟨h₇, c₂₁, c₁₇, (fun h' => absurd h' (fun h₁₀ : t₁₅ => (fun h₉ : t₁₄ => linear₅ (((h₂.1 : t₉).2 : t₁₁).2 : t₁₃) h₉ : ¬t₁₄) h₁₀.2 : ¬t₁₅) : t₁₆)⟩
        (fun h₁₆ : t₁₉ => (fun h₃ : t₈ => c₀ fun _ => h₃ : ¬t₈) ⟨h₁₆, h₁₆, (fun _ => h₁₄ : t₁₈)⟩ : ¬t₁₉) fun _ => h₇
      ?_
    exact c₂₃
  evaluate_from proof'

/-- Step 31 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_a52fd2 (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 2 = 2 ∧ ¬(holder 3 = 2)) →
    ((store taken 2 False 0 ↔ store holder 2 (-1) 0 = 0 ∨ store holder 2 (-1) 0 = 3) ∧
      (store taken 2 False 1 ↔ store holder 2 (-1) 1 = 1 ∨ store holder 2 (-1) 1 = 0) ∧
      (store taken 2 False 2 ↔ store holder 2 (-1) 2 = 2 ∨ store holder 2 (-1) 2 = 1) ∧
      (store taken 2 False 3 ↔ store holder 2 (-1) 3 = 3 ∨ store holder 2 (-1) 3 = 2)) ∧
      (¬(store holder 2 (-1) 2 = 2) ∧ ¬(store holder 2 (-1) 3 = 2)) := by
  refine
    let t₁₁ : Int := holder 0
    let t₆ : Prop := taken 0 ↔ t₁₁ = 0 ∨ t₁₁ = 3
    let t₁₂ : Int := holder 1
    let t₇ : Prop := taken 1 ↔ t₁₂ = 1 ∨ t₁₂ = 0
    let t₁₃ : Int := holder 2
    let t₁₄ : Prop := t₁₃ = 2
    let t₁₅ : Int := holder 3
    let t₉ : Prop := t₁₅ = 2
    let t₈ : Prop := taken 3 ↔ t₁₅ = 3 ∨ t₉
    let t₄ : Prop := t₆ ∧ t₇ ∧ (taken 2 ↔ t₁₄ ∨ t₁₃ = 1) ∧ t₈
    let t₁₆ : Prop := ¬t₉
    let t₅ : Prop := t₁₄ ∧ t₁₆
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₀ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₃ : Prop := t₁₀ ∧ t₁₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, (fun h₉ : t₉ => (not_not_intro h₉) (h₂.2 : t₅).2 : ¬t₉)⟩ : ¬t₁₀) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.2 : t₈)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 31 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_e748cc (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (¬(holder₀ 2 = 2) ∧ ¬(holder₀ 3 = 2)) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 2 = 2) ∧ ¬(holder₀ 3 = 2) → ¬(holder 2 = 2) ∧ ¬(holder 3 = 2)) ∧
      (holder₀ 2 = 2 ∧ ¬(holder₀ 3 = 2) → holder 2 = 2 ∧ ¬(holder 3 = 2)) ∧
      (holder₀ 2 = 2 ∧ holder₀ 3 = 2 → holder 2 = 2 ∧ holder 3 = 2)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 2 = 2) ∧ ¬(holder 3 = 2)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Int := holder₀ 2
    let t₁₅ : Prop := t₁₄ = 2
    let t₁₆ : Int := holder₀ 3
    let t₁₇ : Prop := t₁₆ = 2
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ = 0 ∨ t₁₂ = 3) ∧ (taken₀ 1 ↔ t₁₃ = 1 ∨ t₁₃ = 0) ∧ (taken₀ 2 ↔ t₁₅ ∨ t₁₄ = 1) ∧ (taken₀ 3 ↔ t₁₆ = 3 ∨ t₁₇)
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := ¬t₁₅ ∧ t₁₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Int := holder 0
    let t₂₀ : Int := holder 1
    let t₂₁ : Int := holder 2
    let t₂₂ : Prop := t₂₁ = 2
    let t₂₃ : Int := holder 3
    let t₂₄ : Prop := t₂₃ = 2
    let t₉ : Prop := (taken 0 ↔ t₁₉ = 0 ∨ t₁₉ = 3) ∧ (taken 1 ↔ t₂₀ = 1 ∨ t₂₀ = 0) ∧ (taken 2 ↔ t₂₂ ∨ t₂₁ = 1) ∧ (taken 3 ↔ t₂₃ = 3 ∨ t₂₄)
    let t₂₅ : Prop := ¬t₂₄
    let t₁₁ : Prop := ¬t₂₂ ∧ t₂₅
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₁₅ ∧ t₁₈ → t₂₂ ∧ t₂₅) ∧ (t₁₅ ∧ t₁₇ → t₂₂ ∧ t₂₄)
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

/-- Step 31 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_f6fc68 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Int := holder 2;
    let s₈ : Prop := s₇ = 2;
    let s₉ : Prop := s₇ = 1;
    let s₁₀ : Int := holder 3;
    let s₁₁ : Prop := s₁₀ = 3;
    let s₁₂ : Prop := s₁₀ = 2;
    let s₁₃ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (taken 2 ↔ s₈ ∨ s₉) ∧
      (taken 3 ↔ s₁₁ ∨ s₁₂);
    let s₁₄ : Int → Prop := store taken 2 False;
    let s₁₅ : Int → Int := store holder 2 (-1);
    let s₁₆ : Int := s₁₅ 0;
    let s₁₇ : Prop := s₁₆ = 0;
    let s₁₈ : Prop := s₁₆ = 3;
    let s₁₉ : Int := s₁₅ 1;
    let s₂₀ : Prop := s₁₉ = 1;
    let s₂₁ : Prop := s₁₉ = 0;
    let s₂₂ : Int := s₁₅ 2;
    let s₂₃ : Prop := s₂₂ = 2;
    let s₂₄ : Prop := s₂₂ = 1;
    let s₂₅ : Int := s₁₅ 3;
    let s₂₆ : Prop := s₂₅ = 3;
    let s₂₇ : Prop := s₂₅ = 2;
    let s₂₈ : Prop := (s₁₄ 0 ↔ s₁₇ ∨ s₁₈) ∧ (s₁₄ 1 ↔ s₂₀ ∨ s₂₁) ∧ (s₁₄ 2 ↔ s₂₃ ∨ s₂₄) ∧
      (s₁₄ 3 ↔ s₂₆ ∨ s₂₇);
    let s₂₉ : Prop := ¬s₆;
    let s₃₀ : Prop := ¬s₂₁;
    let s₃₁ : Prop := ¬s₉;
    let s₃₂ : Prop := ¬s₂₄;
    let s₃₃ : Prop := ¬s₁₁;
    let s₃₄ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₈ ∧ ¬s₁₂) →
    s₂₈ ∧ (¬s₂₃ ∧ ¬s₂₇) →
    True ∧
      (s₁₃ → s₂₈ ∧ (¬s₂ ∧ s₂₉ → ¬s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₂₉ → s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₆ → s₁₇ ∧ s₂₁)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₅ ∧ s₃₁ → ¬s₂₀ ∧ s₃₂) ∧ (s₅ ∧ s₃₁ → s₂₀ ∧ s₃₂) ∧ (s₅ ∧ s₉ → s₂₀ ∧ s₂₄)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₃ ∧ s₃₃ → ¬s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₃₃ → s₁₈ ∧ s₃₄) ∧ (s₃ ∧ s₁₁ → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := holder 0
    let t₂₁ : Prop := taken 0 ↔ t₂₀ = 0 ∨ t₂₀ = 3
    let t₂₂ : Int := holder 1
    let t₄ : Prop := t₂₂ = 1
    let t₂₃ : Prop := taken 1 ↔ t₄ ∨ t₂₂ = 0
    let t₂₄ : Int := holder 2
    let t₁₃ : Prop := t₂₄ = 2
    let t₁₄ : Prop := t₂₄ = 1
    let t₂₅ : Int := holder 3
    let t₂₆ : Prop := t₂₅ = 2
    let t₂₇ : Prop := taken 3 ↔ t₂₅ = 3 ∨ t₂₆
    let t₂₈ : Prop := t₂₁ ∧ t₂₃ ∧ (taken 2 ↔ t₁₃ ∨ t₁₄) ∧ t₂₇
    let t₂₉ : Prop := ¬t₂₆
    let t₁₁ : Prop := t₁₃ ∧ t₂₉
    let t₉ : Prop := t₂₈ ∧ t₁₁
    let t₁₂ : Prop := t₂₁ ∧ t₂₃ ∧ t₂₇
    let t₁₀ : Prop := t₁₂ ∧ t₂₉
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₁₉ : Prop := t₂₈ → t₁₂
    let t₃₀ : Prop := ¬t₄
    let t₃₁ : Prop := ¬t₁₄
    let t₆ : Prop := t₃₀ ∧ t₃₁
    let t₅ : Prop := t₆ → t₃₀
    let t₃ : Prop := t₄ ∧ t₃₁
    let t₂ : Prop := t₃ → t₄
    let t₁₅ : Prop := t₄ ∧ t₁₄
    let t₁₆ : Prop := t₁₅ → False
    let t₁₇ : Prop := t₁₂ ∧ t₅ ∧ t₂ ∧ t₁₆
    let t₁₈ : Prop := t₂₈ → t₁₇
    let t₈ : Prop := t₁₉ ∧ t₁₈ ∧ t₁₉
    let t₁ : Prop := t₇ → t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).1
      have c₂₁ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).1
      have c₂₃ : False :=
        have h₂ : t₇ := Evidence.denied fun h₂ : ¬t₇ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₂ := (h₂.2 : t₁₀).1
        have h₁₄ : t₁₇ := ⟨h₇, c₂₁, c₁₇, (fun h' => absurd h' (fun h₁₀ : t₁₅ => (fun h₉ : t₁₄ => linear₆ (((h₂.1 : t₉).2 : t₁₁).1 : t₁₃) h₉ : ¬t₁₄) h₁₀.2 : ¬t₁₅) : t₁₆)⟩
        (fun h₁₆ : t₁₉ => (fun h₃ : t₈ => c₀ fun _ => h₃ : ¬t₈) ⟨h₁₆, (fun _ => h₁₄ : t₁₈), h₁₆⟩ : ¬t₁₉) fun _ => h₇
      ?_
    exact c₂₃
  evaluate_from proof'

/-- Step 37 (consequence): the process is enabled before its first step. -/
theorem philosophers_consequence_enabled_first_7aafae (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 2 = 2) ∧ ¬(holder 3 = 2)) →
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 2 = 2) ∧ ¬(holder 3 = 2)) → (¬taken 2 ∧ True) ∨ False) →
    (¬taken 2 ∧ True) ∨ False := by
  refine and_imp.mp ?_
  refine
    let t₆ : Int := holder 0
    let t₇ : Int := holder 1
    let t₃ : Prop := taken 2
    let t₈ : Int := holder 2
    let t₉ : Prop := t₈ = 2
    let t₁₀ : Int := holder 3
    let t₁₁ : Prop := t₁₀ = 2
    let t₄ : Prop := ((taken 0 ↔ t₆ = 0 ∨ t₆ = 3) ∧ (taken 1 ↔ t₇ = 1 ∨ t₇ = 0) ∧ (t₃ ↔ t₉ ∨ t₈ = 1) ∧ (taken 3 ↔ t₁₀ = 3 ∨ t₁₁)) ∧ (¬t₉ ∧ ¬t₁₁)
    let t₁₂ : Prop := ¬t₃
    let t₅ : Prop := t₄ → t₁₂
    let t₂ : Prop := t₄ ∧ t₅
    let t₁ : Prop := t₂ → t₁₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (not_not_intro (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃)) ((h₂.2 : t₅) (h₂.1 : t₄))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 39 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_3f9839 (holder : Int → Int) (taken : Int → Prop) :
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 0 = 3) ∧ ¬(holder 3 = 3))) ∧ ¬taken 0 →
    ((store taken 0 True 0 ↔ store holder 0 3 0 = 0 ∨ store holder 0 3 0 = 3) ∧
      (store taken 0 True 1 ↔ store holder 0 3 1 = 1 ∨ store holder 0 3 1 = 0) ∧
      (store taken 0 True 2 ↔ store holder 0 3 2 = 2 ∨ store holder 0 3 2 = 1) ∧
      (store taken 0 True 3 ↔ store holder 0 3 3 = 3 ∨ store holder 0 3 3 = 2)) ∧
      (store holder 0 3 0 = 3 ∧ ¬(store holder 0 3 3 = 3)) := by
  refine
    let t₁₂ : Prop := taken 0
    let t₁₃ : Int := holder 0
    let t₁₄ : Prop := t₁₃ = 3
    let t₁₅ : Int := holder 1
    let t₇ : Prop := taken 1 ↔ t₁₅ = 1 ∨ t₁₅ = 0
    let t₁₆ : Int := holder 2
    let t₈ : Prop := taken 2 ↔ t₁₆ = 2 ∨ t₁₆ = 1
    let t₁₇ : Int := holder 3
    let t₁₀ : Prop := t₁₇ = 3
    let t₉ : Prop := taken 3 ↔ t₁₀ ∨ t₁₇ = 2
    let t₅ : Prop := (t₁₂ ↔ t₁₃ = 0 ∨ t₁₄) ∧ t₇ ∧ t₈ ∧ t₉
    let t₁₈ : Prop := ¬t₁₀
    let t₆ : Prop := ¬t₁₄ ∧ t₁₈
    let t₄ : Prop := t₅ ∧ t₆
    let t₂ : Prop := t₄ ∧ ¬t₁₂
    let t₁₁ : Prop := t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₁₁ ∧ t₁₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₅ : t₅ := h₄.1
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, (fun h₁₀ : t₁₀ => (not_not_intro h₁₀) (h₄.2 : t₆).2 : ¬t₁₀)⟩ : ¬t₁₁) ⟨(h₅.2.1 : t₇), (h₅.2.2.1 : t₈), (h₅.2.2.2 : t₉)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 39 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_f30eb6 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (holder₀ 0 = 3 ∧ ¬(holder₀ 3 = 3)) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 0 = 3) ∧ ¬(holder₀ 3 = 3) → ¬(holder 0 = 3) ∧ ¬(holder 3 = 3)) ∧
      (holder₀ 0 = 3 ∧ ¬(holder₀ 3 = 3) → holder 0 = 3 ∧ ¬(holder 3 = 3)) ∧
      (holder₀ 0 = 3 ∧ holder₀ 3 = 3 → holder 0 = 3 ∧ holder 3 = 3)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 0 = 3 ∧ ¬(holder 3 = 3)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Prop := t₁₂ = 3
    let t₁₄ : Int := holder₀ 1
    let t₁₅ : Int := holder₀ 2
    let t₁₆ : Int := holder₀ 3
    let t₁₇ : Prop := t₁₆ = 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ = 0 ∨ t₁₃) ∧ (taken₀ 1 ↔ t₁₄ = 1 ∨ t₁₄ = 0) ∧ (taken₀ 2 ↔ t₁₅ = 2 ∨ t₁₅ = 1) ∧ (taken₀ 3 ↔ t₁₇ ∨ t₁₆ = 2)
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := t₁₃ ∧ t₁₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Int := holder 0
    let t₂₀ : Prop := t₁₉ = 3
    let t₂₁ : Int := holder 1
    let t₂₂ : Int := holder 2
    let t₂₃ : Int := holder 3
    let t₂₄ : Prop := t₂₃ = 3
    let t₉ : Prop := (taken 0 ↔ t₁₉ = 0 ∨ t₂₀) ∧ (taken 1 ↔ t₂₁ = 1 ∨ t₂₁ = 0) ∧ (taken 2 ↔ t₂₂ = 2 ∨ t₂₂ = 1) ∧ (taken 3 ↔ t₂₄ ∨ t₂₃ = 2)
    let t₂₅ : Prop := ¬t₂₄
    let t₁₁ : Prop := t₂₀ ∧ t₂₅
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₃ ∧ t₁₈ → ¬t₂₀ ∧ t₂₅) ∧ t₁₀ ∧ (t₁₃ ∧ t₁₇ → t₂₀ ∧ t₂₄)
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

/-- Step 39 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_b9ef3a (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Prop := taken 0;
    let s₂ : Int := holder 0;
    let s₃ : Prop := s₂ = 0;
    let s₄ : Prop := s₂ = 3;
    let s₅ : Int := holder 1;
    let s₆ : Prop := s₅ = 1;
    let s₇ : Prop := s₅ = 0;
    let s₈ : Int := holder 2;
    let s₉ : Prop := s₈ = 2;
    let s₁₀ : Prop := s₈ = 1;
    let s₁₁ : Int := holder 3;
    let s₁₂ : Prop := s₁₁ = 3;
    let s₁₃ : Prop := s₁₁ = 2;
    let s₁₄ : Prop := (s₁ ↔ s₃ ∨ s₄) ∧ (taken 1 ↔ s₆ ∨ s₇) ∧ (taken 2 ↔ s₉ ∨ s₁₀) ∧
      (taken 3 ↔ s₁₂ ∨ s₁₃);
    let s₁₅ : Int → Prop := store taken 0 True;
    let s₁₆ : Int → Int := store holder 0 3;
    let s₁₇ : Int := s₁₆ 0;
    let s₁₈ : Prop := s₁₇ = 0;
    let s₁₉ : Prop := s₁₇ = 3;
    let s₂₀ : Int := s₁₆ 1;
    let s₂₁ : Prop := s₂₀ = 1;
    let s₂₂ : Prop := s₂₀ = 0;
    let s₂₃ : Int := s₁₆ 2;
    let s₂₄ : Prop := s₂₃ = 2;
    let s₂₅ : Prop := s₂₃ = 1;
    let s₂₆ : Int := s₁₆ 3;
    let s₂₇ : Prop := s₂₆ = 3;
    let s₂₈ : Prop := s₂₆ = 2;
    let s₂₉ : Prop := (s₁₅ 0 ↔ s₁₈ ∨ s₁₉) ∧ (s₁₅ 1 ↔ s₂₁ ∨ s₂₂) ∧ (s₁₅ 2 ↔ s₂₄ ∨ s₂₅) ∧
      (s₁₅ 3 ↔ s₂₇ ∨ s₂₈);
    let s₃₀ : Prop := ¬s₇;
    let s₃₁ : Prop := ¬s₂₂;
    let s₃₂ : Prop := ¬s₁₀;
    let s₃₃ : Prop := ¬s₂₅;
    let s₃₄ : Prop := ¬s₁₃;
    let s₃₅ : Prop := ¬s₂₈;
    (s₁₄ ∧ (¬s₄ ∧ ¬s₁₂)) ∧ ¬s₁ →
    s₂₉ ∧ (s₁₉ ∧ ¬s₂₇) →
    True ∧
      (s₁₄ → s₂₉ ∧ (¬s₃ ∧ s₃₀ → ¬s₁₈ ∧ s₃₁) ∧ (s₃ ∧ s₃₀ → s₁₈ ∧ s₃₁) ∧ (s₃ ∧ s₇ → s₁₈ ∧ s₂₂)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₆ ∧ s₃₂ → ¬s₂₁ ∧ s₃₃) ∧ (s₆ ∧ s₃₂ → s₂₁ ∧ s₃₃) ∧ (s₆ ∧ s₁₀ → s₂₁ ∧ s₂₅)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₉ ∧ s₃₄ → ¬s₂₄ ∧ s₃₅) ∧ (s₉ ∧ s₃₄ → s₂₄ ∧ s₃₅) ∧ (s₉ ∧ s₁₃ → s₂₄ ∧ s₂₈)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := taken 0
    let t₂₃ : Int := holder 0
    let t₁₂ : Prop := t₂₃ = 0
    let t₂₄ : Prop := t₂₃ = 3
    let t₁₁ : Prop := t₁₂ ∨ t₂₄
    let t₁₀ : Prop := t₇ ↔ t₁₁
    let t₂₅ : Int := holder 1
    let t₂₂ : Prop := t₂₅ = 0
    let t₂₆ : Prop := taken 1 ↔ t₂₅ = 1 ∨ t₂₂
    let t₂₇ : Int := holder 2
    let t₂₈ : Prop := taken 2 ↔ t₂₇ = 2 ∨ t₂₇ = 1
    let t₂₉ : Int := holder 3
    let t₃₀ : Prop := t₂₉ = 3
    let t₃₁ : Prop := taken 3 ↔ t₃₀ ∨ t₂₉ = 2
    let t₉ : Prop := t₁₀ ∧ t₂₆ ∧ t₂₈ ∧ t₃₁
    let t₃₂ : Prop := ¬t₃₀
    let t₆ : Prop := t₉ ∧ (¬t₂₄ ∧ t₃₂)
    let t₄ : Prop := t₆ ∧ ¬t₇
    let t₈ : Prop := t₂₆ ∧ t₂₈ ∧ t₃₁
    let t₅ : Prop := t₈ ∧ t₃₂
    let t₂ : Prop := t₄ ∧ t₅
    let t₃₃ : Prop := ¬t₂₂
    let t₂₁ : Prop := ¬t₁₂ ∧ t₃₃
    let t₂₀ : Prop := t₂₁ → t₃₃
    let t₁₈ : Prop := t₁₂ ∧ t₃₃
    let t₁₉ : Prop := t₁₈ → False
    let t₁₆ : Prop := t₁₂ ∧ t₂₂
    let t₁₇ : Prop := t₁₆ → False
    let t₁₅ : Prop := t₈ ∧ t₂₀ ∧ t₁₉ ∧ t₁₇
    let t₁₄ : Prop := t₉ → t₁₅
    let t₁₃ : Prop := t₉ → t₈
    let t₃ : Prop := t₁₄ ∧ t₁₃ ∧ t₁₃
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := (h₂.2 : t₅).1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₁₁ : t₁₁ => (fun h₇ : t₇ => (not_not_intro h₇) h₄.2 : ¬t₇) (Iff.mpr (((h₄.1 : t₆).1 : t₉).1 : t₁₀) h₁₁) : ¬t₁₁) (Or.inl h₁₂)
        have h₁₃ : t₁₃ := fun _ => h₈
        have h₂₀ : ¬t₂₀ := fun h₂₀ : t₂₀ => (fun h₁₅ : t₁₅ => (fun h₁₄ : t₁₄ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₄, h₁₃, h₁₃⟩ : ¬t₁₄) fun _ => h₁₅ : ¬t₁₅) ⟨h₈, h₂₀, (fun h' => absurd h' (fun h₁₈ : t₁₈ => h₁₂ h₁₈.1 : ¬t₁₈) : t₁₉), (fun h' => absurd h' (fun h₁₆ : t₁₆ => h₁₂ h₁₆.1 : ¬t₁₆) : t₁₇)⟩
        (not_not_intro (Evidence.denied fun h₂₂ : ¬t₂₂ => h₂₀ fun _ => h₂₂ : t₂₂)) (Evidence.denied fun h₂₁ : ¬t₂₁ => h₂₀ fun h' => absurd h' h₂₁ : t₂₁).2
      ?_
    exact c₂₃
  evaluate_from proof'

/-- Step 41 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_ce9531 (holder : Int → Int) (taken : Int → Prop) :
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 0 = 3 ∧ ¬(holder 3 = 3))) ∧ ¬taken 3 →
    ((store taken 3 True 0 ↔ store holder 3 3 0 = 0 ∨ store holder 3 3 0 = 3) ∧
      (store taken 3 True 1 ↔ store holder 3 3 1 = 1 ∨ store holder 3 3 1 = 0) ∧
      (store taken 3 True 2 ↔ store holder 3 3 2 = 2 ∨ store holder 3 3 2 = 1) ∧
      (store taken 3 True 3 ↔ store holder 3 3 3 = 3 ∨ store holder 3 3 3 = 2)) ∧
      (store holder 3 3 0 = 3 ∧ store holder 3 3 3 = 3) := by
  refine
    let t₁₂ : Int := holder 0
    let t₁₀ : Prop := t₁₂ = 3
    let t₇ : Prop := taken 0 ↔ t₁₂ = 0 ∨ t₁₀
    let t₁₃ : Int := holder 1
    let t₈ : Prop := taken 1 ↔ t₁₃ = 1 ∨ t₁₃ = 0
    let t₁₄ : Int := holder 2
    let t₉ : Prop := taken 2 ↔ t₁₄ = 2 ∨ t₁₄ = 1
    let t₁₅ : Prop := taken 3
    let t₁₆ : Int := holder 3
    let t₁₇ : Prop := t₁₆ = 3
    let t₅ : Prop := t₇ ∧ t₈ ∧ t₉ ∧ (t₁₅ ↔ t₁₇ ∨ t₁₆ = 2)
    let t₆ : Prop := t₁₀ ∧ ¬t₁₇
    let t₄ : Prop := t₅ ∧ t₆
    let t₂ : Prop := t₄ ∧ ¬t₁₅
    let t₁₁ : Prop := t₇ ∧ t₈ ∧ t₉
    let t₃ : Prop := t₁₁ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₄ : t₄ := (Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1
        have h₅ : t₅ := h₄.1
        (fun h₁₁ : t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₁, ((h₄.2 : t₆).1 : t₁₀)⟩ : ¬t₁₁) ⟨(h₅.1 : t₇), (h₅.2.1 : t₈), (h₅.2.2.1 : t₉)⟩
      ?_
    exact c₁₂
  evaluate_from proof'

/-- Step 41 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_10c428 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (holder₀ 0 = 3 ∧ holder₀ 3 = 3) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 0 = 3) ∧ ¬(holder₀ 3 = 3) → ¬(holder 0 = 3) ∧ ¬(holder 3 = 3)) ∧
      (holder₀ 0 = 3 ∧ ¬(holder₀ 3 = 3) → holder 0 = 3 ∧ ¬(holder 3 = 3)) ∧
      (holder₀ 0 = 3 ∧ holder₀ 3 = 3 → holder 0 = 3 ∧ holder 3 = 3)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 0 = 3 ∧ holder 3 = 3) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Prop := t₁₂ = 3
    let t₁₄ : Int := holder₀ 1
    let t₁₅ : Int := holder₀ 2
    let t₁₆ : Int := holder₀ 3
    let t₁₇ : Prop := t₁₆ = 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ = 0 ∨ t₁₃) ∧ (taken₀ 1 ↔ t₁₄ = 1 ∨ t₁₄ = 0) ∧ (taken₀ 2 ↔ t₁₅ = 2 ∨ t₁₅ = 1) ∧ (taken₀ 3 ↔ t₁₇ ∨ t₁₆ = 2)
    let t₇ : Prop := t₁₃ ∧ t₁₇
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₈ : Int := holder 0
    let t₁₉ : Prop := t₁₈ = 3
    let t₂₀ : Int := holder 1
    let t₂₁ : Int := holder 2
    let t₂₂ : Int := holder 3
    let t₂₃ : Prop := t₂₂ = 3
    let t₉ : Prop := (taken 0 ↔ t₁₈ = 0 ∨ t₁₉) ∧ (taken 1 ↔ t₂₀ = 1 ∨ t₂₀ = 0) ∧ (taken 2 ↔ t₂₁ = 2 ∨ t₂₁ = 1) ∧ (taken 3 ↔ t₂₃ ∨ t₂₂ = 2)
    let t₂₄ : Prop := ¬t₁₇
    let t₂₅ : Prop := ¬t₂₃
    let t₁₁ : Prop := t₁₉ ∧ t₂₃
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₃ ∧ t₂₄ → ¬t₁₉ ∧ t₂₅) ∧ (t₁₃ ∧ t₂₄ → t₁₉ ∧ t₂₅) ∧ t₁₀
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

/-- Step 41 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_52445d (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Int := holder 2;
    let s₈ : Prop := s₇ = 2;
    let s₉ : Prop := s₇ = 1;
    let s₁₀ : Prop := taken 3;
    let s₁₁ : Int := holder 3;
    let s₁₂ : Prop := s₁₁ = 3;
    let s₁₃ : Prop := s₁₁ = 2;
    let s₁₄ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (taken 2 ↔ s₈ ∨ s₉) ∧
      (s₁₀ ↔ s₁₂ ∨ s₁₃);
    let s₁₅ : Int → Prop := store taken 3 True;
    let s₁₆ : Int → Int := store holder 3 3;
    let s₁₇ : Int := s₁₆ 0;
    let s₁₈ : Prop := s₁₇ = 0;
    let s₁₉ : Prop := s₁₇ = 3;
    let s₂₀ : Int := s₁₆ 1;
    let s₂₁ : Prop := s₂₀ = 1;
    let s₂₂ : Prop := s₂₀ = 0;
    let s₂₃ : Int := s₁₆ 2;
    let s₂₄ : Prop := s₂₃ = 2;
    let s₂₅ : Prop := s₂₃ = 1;
    let s₂₆ : Int := s₁₆ 3;
    let s₂₇ : Prop := s₂₆ = 3;
    let s₂₈ : Prop := s₂₆ = 2;
    let s₂₉ : Prop := (s₁₅ 0 ↔ s₁₈ ∨ s₁₉) ∧ (s₁₅ 1 ↔ s₂₁ ∨ s₂₂) ∧ (s₁₅ 2 ↔ s₂₄ ∨ s₂₅) ∧
      (s₁₅ 3 ↔ s₂₇ ∨ s₂₈);
    let s₃₀ : Prop := ¬s₆;
    let s₃₁ : Prop := ¬s₂₂;
    let s₃₂ : Prop := ¬s₉;
    let s₃₃ : Prop := ¬s₂₅;
    let s₃₄ : Prop := ¬s₁₃;
    let s₃₅ : Prop := ¬s₂₈;
    (s₁₄ ∧ (s₃ ∧ ¬s₁₂)) ∧ ¬s₁₀ →
    s₂₉ ∧ (s₁₉ ∧ s₂₇) →
    True ∧
      (s₁₄ → s₂₉ ∧ (¬s₂ ∧ s₃₀ → ¬s₁₈ ∧ s₃₁) ∧ (s₂ ∧ s₃₀ → s₁₈ ∧ s₃₁) ∧ (s₂ ∧ s₆ → s₁₈ ∧ s₂₂)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₅ ∧ s₃₂ → ¬s₂₁ ∧ s₃₃) ∧ (s₅ ∧ s₃₂ → s₂₁ ∧ s₃₃) ∧ (s₅ ∧ s₉ → s₂₁ ∧ s₂₅)) ∧
      (s₁₄ → s₂₉ ∧ (¬s₈ ∧ s₃₄ → ¬s₂₄ ∧ s₃₅) ∧ (s₈ ∧ s₃₄ → s₂₄ ∧ s₃₅) ∧ (s₈ ∧ s₁₃ → s₂₄ ∧ s₂₈)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₂₃ : Int := holder 0
    let t₂₄ : Prop := t₂₃ = 3
    let t₂₅ : Prop := taken 0 ↔ t₂₃ = 0 ∨ t₂₄
    let t₂₆ : Int := holder 1
    let t₂₇ : Prop := taken 1 ↔ t₂₆ = 1 ∨ t₂₆ = 0
    let t₂₈ : Int := holder 2
    let t₄ : Prop := t₂₈ = 2
    let t₂₉ : Prop := taken 2 ↔ t₄ ∨ t₂₈ = 1
    let t₁₂ : Prop := taken 3
    let t₃₀ : Int := holder 3
    let t₃₁ : Prop := t₃₀ = 3
    let t₁₇ : Prop := t₃₀ = 2
    let t₁₆ : Prop := t₃₁ ∨ t₁₇
    let t₁₅ : Prop := t₁₂ ↔ t₁₆
    let t₁₄ : Prop := t₂₅ ∧ t₂₇ ∧ t₂₉ ∧ t₁₅
    let t₁₁ : Prop := t₁₄ ∧ (t₂₄ ∧ ¬t₃₁)
    let t₉ : Prop := t₁₁ ∧ ¬t₁₂
    let t₁₃ : Prop := t₂₅ ∧ t₂₇ ∧ t₂₉
    let t₁₀ : Prop := t₁₃ ∧ t₂₄
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₂₂ : Prop := t₁₄ → t₁₃
    let t₃₂ : Prop := ¬t₄
    let t₃₃ : Prop := ¬t₁₇
    let t₆ : Prop := t₃₂ ∧ t₃₃
    let t₅ : Prop := t₆ → t₃₂
    let t₃ : Prop := t₄ ∧ t₃₃
    let t₂ : Prop := t₃ → t₄
    let t₁₈ : Prop := t₄ ∧ t₁₇
    let t₁₉ : Prop := t₁₈ → False
    let t₂₀ : Prop := t₁₃ ∧ t₅ ∧ t₂ ∧ t₁₉
    let t₂₁ : Prop := t₁₄ → t₂₀
    let t₈ : Prop := t₂₂ ∧ t₂₂ ∧ t₂₁
    let t₁ : Prop := t₇ → t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).1
      have c₂₄ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).1
      have c₂₆ : False :=
        have h₂ : t₇ := Evidence.denied fun h₂ : ¬t₇ => c₀ fun h' => absurd h' h₂
        have h₄ : t₉ := h₂.1
        have h₈ : t₁₃ := (h₂.2 : t₁₀).1
        have h₁₂ : ¬t₁₇ := fun h₁₂ : t₁₇ => (fun h₁₁ : t₁₆ => (fun h₇ : t₁₂ => (not_not_intro h₇) h₄.2 : ¬t₁₂) (Iff.mpr (((h₄.1 : t₁₁).1 : t₁₄).2.2.2 : t₁₅) h₁₁) : ¬t₁₆) (Or.inr h₁₂)
        have h₁₉ : ¬t₂₂ := fun h₁₉ : t₂₂ => (fun h₃ : t₈ => c₀ fun _ => h₃ : ¬t₈) ⟨h₁₉, h₁₉, (fun _ => (⟨h₈, c₂₄, c₂₀, (fun h' => absurd h' (fun h₁₃ : t₁₈ => h₁₂ h₁₃.2 : ¬t₁₈) : t₁₉)⟩ : t₂₀) : t₂₁)⟩
        h₁₉ fun _ => h₈
      ?_
    exact c₂₆
  evaluate_from proof'

/-- Step 43 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_62612c (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 0 = 3 ∧ holder 3 = 3) →
    ((store taken 3 False 0 ↔ store holder 3 (-1) 0 = 0 ∨ store holder 3 (-1) 0 = 3) ∧
      (store taken 3 False 1 ↔ store holder 3 (-1) 1 = 1 ∨ store holder 3 (-1) 1 = 0) ∧
      (store taken 3 False 2 ↔ store holder 3 (-1) 2 = 2 ∨ store holder 3 (-1) 2 = 1) ∧
      (store taken 3 False 3 ↔ store holder 3 (-1) 3 = 3 ∨ store holder 3 (-1) 3 = 2)) ∧
      (store holder 3 (-1) 0 = 3 ∧ ¬(store holder 3 (-1) 3 = 3)) := by
  refine
    let t₁₁ : Int := holder 0
    let t₉ : Prop := t₁₁ = 3
    let t₆ : Prop := taken 0 ↔ t₁₁ = 0 ∨ t₉
    let t₁₂ : Int := holder 1
    let t₇ : Prop := taken 1 ↔ t₁₂ = 1 ∨ t₁₂ = 0
    let t₁₃ : Int := holder 2
    let t₈ : Prop := taken 2 ↔ t₁₃ = 2 ∨ t₁₃ = 1
    let t₁₄ : Int := holder 3
    let t₁₅ : Prop := t₁₄ = 3
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈ ∧ (taken 3 ↔ t₁₅ ∨ t₁₄ = 2)
    let t₅ : Prop := t₉ ∧ t₁₅
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₀ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₃ : Prop := t₁₀ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, ((h₂.2 : t₅).1 : t₉)⟩ : ¬t₁₀) ⟨(h₄.1 : t₆), (h₄.2.1 : t₇), (h₄.2.2.1 : t₈)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 43 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_32d294 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Int := holder 2;
    let s₈ : Prop := s₇ = 2;
    let s₉ : Prop := s₇ = 1;
    let s₁₀ : Int := holder 3;
    let s₁₁ : Prop := s₁₀ = 3;
    let s₁₂ : Prop := s₁₀ = 2;
    let s₁₃ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (taken 2 ↔ s₈ ∨ s₉) ∧
      (taken 3 ↔ s₁₁ ∨ s₁₂);
    let s₁₄ : Int → Prop := store taken 3 False;
    let s₁₅ : Int → Int := store holder 3 (-1);
    let s₁₆ : Int := s₁₅ 0;
    let s₁₇ : Prop := s₁₆ = 0;
    let s₁₈ : Prop := s₁₆ = 3;
    let s₁₉ : Int := s₁₅ 1;
    let s₂₀ : Prop := s₁₉ = 1;
    let s₂₁ : Prop := s₁₉ = 0;
    let s₂₂ : Int := s₁₅ 2;
    let s₂₃ : Prop := s₂₂ = 2;
    let s₂₄ : Prop := s₂₂ = 1;
    let s₂₅ : Int := s₁₅ 3;
    let s₂₆ : Prop := s₂₅ = 3;
    let s₂₇ : Prop := s₂₅ = 2;
    let s₂₈ : Prop := (s₁₄ 0 ↔ s₁₇ ∨ s₁₈) ∧ (s₁₄ 1 ↔ s₂₀ ∨ s₂₁) ∧ (s₁₄ 2 ↔ s₂₃ ∨ s₂₄) ∧
      (s₁₄ 3 ↔ s₂₆ ∨ s₂₇);
    let s₂₉ : Prop := ¬s₆;
    let s₃₀ : Prop := ¬s₂₁;
    let s₃₁ : Prop := ¬s₉;
    let s₃₂ : Prop := ¬s₂₄;
    let s₃₃ : Prop := ¬s₁₂;
    let s₃₄ : Prop := ¬s₂₇;
    s₁₃ ∧ (s₃ ∧ s₁₁) →
    s₂₈ ∧ (s₁₈ ∧ ¬s₂₆) →
    True ∧
      (s₁₃ → s₂₈ ∧ (¬s₂ ∧ s₂₉ → ¬s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₂₉ → s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₆ → s₁₇ ∧ s₂₁)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₅ ∧ s₃₁ → ¬s₂₀ ∧ s₃₂) ∧ (s₅ ∧ s₃₁ → s₂₀ ∧ s₃₂) ∧ (s₅ ∧ s₉ → s₂₀ ∧ s₂₄)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₈ ∧ s₃₃ → ¬s₂₃ ∧ s₃₄) ∧ (s₈ ∧ s₃₃ → s₂₃ ∧ s₃₄) ∧ (s₈ ∧ s₁₂ → s₂₃ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := holder 0
    let t₂₁ : Prop := t₂₀ = 3
    let t₂₂ : Prop := taken 0 ↔ t₂₀ = 0 ∨ t₂₁
    let t₂₃ : Int := holder 1
    let t₂₄ : Prop := taken 1 ↔ t₂₃ = 1 ∨ t₂₃ = 0
    let t₂₅ : Int := holder 2
    let t₄ : Prop := t₂₅ = 2
    let t₂₆ : Prop := taken 2 ↔ t₄ ∨ t₂₅ = 1
    let t₂₇ : Int := holder 3
    let t₁₃ : Prop := t₂₇ = 3
    let t₁₄ : Prop := t₂₇ = 2
    let t₂₈ : Prop := t₂₂ ∧ t₂₄ ∧ t₂₆ ∧ (taken 3 ↔ t₁₃ ∨ t₁₄)
    let t₁₁ : Prop := t₂₁ ∧ t₁₃
    let t₉ : Prop := t₂₈ ∧ t₁₁
    let t₁₂ : Prop := t₂₂ ∧ t₂₄ ∧ t₂₆
    let t₁₀ : Prop := t₁₂ ∧ t₂₁
    let t₇ : Prop := t₉ ∧ t₁₀
    let t₁₉ : Prop := t₂₈ → t₁₂
    let t₂₉ : Prop := ¬t₄
    let t₃₀ : Prop := ¬t₁₄
    let t₆ : Prop := t₂₉ ∧ t₃₀
    let t₅ : Prop := t₆ → t₂₉
    let t₃ : Prop := t₄ ∧ t₃₀
    let t₂ : Prop := t₃ → t₄
    let t₁₅ : Prop := t₄ ∧ t₁₄
    let t₁₆ : Prop := t₁₅ → False
    let t₁₇ : Prop := t₁₂ ∧ t₅ ∧ t₂ ∧ t₁₆
    let t₁₈ : Prop := t₂₈ → t₁₇
    let t₈ : Prop := t₁₉ ∧ t₁₉ ∧ t₁₈
    let t₁ : Prop := t₇ → t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).1
      have c₂₁ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).1
      have c₂₃ : False :=
        have h₂ : t₇ := Evidence.denied fun h₂ : ¬t₇ => c₀ fun h' => absurd h' h₂
        have h₇ : t₁₂ := (h₂.2 : t₁₀).1
        have h₁₄ : t₁₇ := ⟨h₇, c₂₁, c₁₇, (fun h' => absurd h' (fun h₁₀ : t₁₅ => (fun h₉ : t₁₄ => linear₇ (((h₂.1 : t₉).2 : t₁₁).2 : t₁₃) h₉ : ¬t₁₄) h₁₀.2 : ¬t₁₅) : t₁₆)⟩
        (fun h₁₆ : t₁₉ => (fun h₃ : t₈ => c₀ fun _ => h₃ : ¬t₈) ⟨h₁₆, h₁₆, (fun _ => h₁₄ : t₁₈)⟩ : ¬t₁₉) fun _ => h₇
      ?_
    exact c₂₃
  evaluate_from proof'

/-- Step 44 (assignment): the step establishes the postcondition. -/
theorem philosophers_assignment_post_b6b8dd (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (holder 0 = 3 ∧ ¬(holder 3 = 3)) →
    ((store taken 0 False 0 ↔ store holder 0 (-1) 0 = 0 ∨ store holder 0 (-1) 0 = 3) ∧
      (store taken 0 False 1 ↔ store holder 0 (-1) 1 = 1 ∨ store holder 0 (-1) 1 = 0) ∧
      (store taken 0 False 2 ↔ store holder 0 (-1) 2 = 2 ∨ store holder 0 (-1) 2 = 1) ∧
      (store taken 0 False 3 ↔ store holder 0 (-1) 3 = 3 ∨ store holder 0 (-1) 3 = 2)) ∧
      (¬(store holder 0 (-1) 0 = 3) ∧ ¬(store holder 0 (-1) 3 = 3)) := by
  refine
    let t₁₁ : Int := holder 0
    let t₁₂ : Prop := t₁₁ = 3
    let t₁₃ : Int := holder 1
    let t₆ : Prop := taken 1 ↔ t₁₃ = 1 ∨ t₁₃ = 0
    let t₁₄ : Int := holder 2
    let t₇ : Prop := taken 2 ↔ t₁₄ = 2 ∨ t₁₄ = 1
    let t₁₅ : Int := holder 3
    let t₉ : Prop := t₁₅ = 3
    let t₈ : Prop := taken 3 ↔ t₉ ∨ t₁₅ = 2
    let t₄ : Prop := (taken 0 ↔ t₁₁ = 0 ∨ t₁₂) ∧ t₆ ∧ t₇ ∧ t₈
    let t₁₆ : Prop := ¬t₉
    let t₅ : Prop := t₁₂ ∧ t₁₆
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₀ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₃ : Prop := t₁₀ ∧ t₁₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, (fun h₉ : t₉ => (not_not_intro h₉) (h₂.2 : t₅).2 : ¬t₉)⟩ : ¬t₁₀) ⟨(h₄.2.1 : t₆), (h₄.2.2.1 : t₇), (h₄.2.2.2 : t₈)⟩
      ?_
    exact c₁₁
  evaluate_from proof'

/-- Step 44 (assignment): the rely keeps the postcondition. -/
theorem philosophers_assignment_stable_3059fd (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2)) ∧
      (¬(holder₀ 0 = 3) ∧ ¬(holder₀ 3 = 3)) →
    ((taken₀ 0 ↔ holder₀ 0 = 0 ∨ holder₀ 0 = 3) ∧ (taken₀ 1 ↔ holder₀ 1 = 1 ∨ holder₀ 1 = 0) ∧
      (taken₀ 2 ↔ holder₀ 2 = 2 ∨ holder₀ 2 = 1) ∧ (taken₀ 3 ↔ holder₀ 3 = 3 ∨ holder₀ 3 = 2) →
      ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder₀ 0 = 3) ∧ ¬(holder₀ 3 = 3) → ¬(holder 0 = 3) ∧ ¬(holder 3 = 3)) ∧
      (holder₀ 0 = 3 ∧ ¬(holder₀ 3 = 3) → holder 0 = 3 ∧ ¬(holder 3 = 3)) ∧
      (holder₀ 0 = 3 ∧ holder₀ 3 = 3 → holder 0 = 3 ∧ holder 3 = 3)) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 0 = 3) ∧ ¬(holder 3 = 3)) := by
  refine and_imp.mp ?_
  refine
    let t₁₂ : Int := holder₀ 0
    let t₁₃ : Prop := t₁₂ = 3
    let t₁₄ : Int := holder₀ 1
    let t₁₅ : Int := holder₀ 2
    let t₁₆ : Int := holder₀ 3
    let t₁₇ : Prop := t₁₆ = 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ = 0 ∨ t₁₃) ∧ (taken₀ 1 ↔ t₁₄ = 1 ∨ t₁₄ = 0) ∧ (taken₀ 2 ↔ t₁₅ = 2 ∨ t₁₅ = 1) ∧ (taken₀ 3 ↔ t₁₇ ∨ t₁₆ = 2)
    let t₁₈ : Prop := ¬t₁₇
    let t₇ : Prop := ¬t₁₃ ∧ t₁₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₁₉ : Int := holder 0
    let t₂₀ : Prop := t₁₉ = 3
    let t₂₁ : Int := holder 1
    let t₂₂ : Int := holder 2
    let t₂₃ : Int := holder 3
    let t₂₄ : Prop := t₂₃ = 3
    let t₉ : Prop := (taken 0 ↔ t₁₉ = 0 ∨ t₂₀) ∧ (taken 1 ↔ t₂₁ = 1 ∨ t₂₁ = 0) ∧ (taken 2 ↔ t₂₂ = 2 ∨ t₂₂ = 1) ∧ (taken 3 ↔ t₂₄ ∨ t₂₃ = 2)
    let t₂₅ : Prop := ¬t₂₄
    let t₁₁ : Prop := ¬t₂₀ ∧ t₂₅
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₁₃ ∧ t₁₈ → t₂₀ ∧ t₂₅) ∧ (t₁₃ ∧ t₁₇ → t₂₀ ∧ t₂₄)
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

/-- Step 44 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_1c197a (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Int := holder 2;
    let s₈ : Prop := s₇ = 2;
    let s₉ : Prop := s₇ = 1;
    let s₁₀ : Int := holder 3;
    let s₁₁ : Prop := s₁₀ = 3;
    let s₁₂ : Prop := s₁₀ = 2;
    let s₁₃ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (taken 2 ↔ s₈ ∨ s₉) ∧
      (taken 3 ↔ s₁₁ ∨ s₁₂);
    let s₁₄ : Int → Prop := store taken 0 False;
    let s₁₅ : Int → Int := store holder 0 (-1);
    let s₁₆ : Int := s₁₅ 0;
    let s₁₇ : Prop := s₁₆ = 0;
    let s₁₈ : Prop := s₁₆ = 3;
    let s₁₉ : Int := s₁₅ 1;
    let s₂₀ : Prop := s₁₉ = 1;
    let s₂₁ : Prop := s₁₉ = 0;
    let s₂₂ : Int := s₁₅ 2;
    let s₂₃ : Prop := s₂₂ = 2;
    let s₂₄ : Prop := s₂₂ = 1;
    let s₂₅ : Int := s₁₅ 3;
    let s₂₆ : Prop := s₂₅ = 3;
    let s₂₇ : Prop := s₂₅ = 2;
    let s₂₈ : Prop := (s₁₄ 0 ↔ s₁₇ ∨ s₁₈) ∧ (s₁₄ 1 ↔ s₂₀ ∨ s₂₁) ∧ (s₁₄ 2 ↔ s₂₃ ∨ s₂₄) ∧
      (s₁₄ 3 ↔ s₂₆ ∨ s₂₇);
    let s₂₉ : Prop := ¬s₆;
    let s₃₀ : Prop := ¬s₂₁;
    let s₃₁ : Prop := ¬s₉;
    let s₃₂ : Prop := ¬s₂₄;
    let s₃₃ : Prop := ¬s₁₂;
    let s₃₄ : Prop := ¬s₂₇;
    s₁₃ ∧ (s₃ ∧ ¬s₁₁) →
    s₂₈ ∧ (¬s₁₈ ∧ ¬s₂₆) →
    True ∧
      (s₁₃ → s₂₈ ∧ (¬s₂ ∧ s₂₉ → ¬s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₂₉ → s₁₇ ∧ s₃₀) ∧ (s₂ ∧ s₆ → s₁₇ ∧ s₂₁)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₅ ∧ s₃₁ → ¬s₂₀ ∧ s₃₂) ∧ (s₅ ∧ s₃₁ → s₂₀ ∧ s₃₂) ∧ (s₅ ∧ s₉ → s₂₀ ∧ s₂₄)) ∧
      (s₁₃ → s₂₈ ∧ (¬s₈ ∧ s₃₃ → ¬s₂₃ ∧ s₃₄) ∧ (s₈ ∧ s₃₃ → s₂₃ ∧ s₃₄) ∧ (s₈ ∧ s₁₂ → s₂₃ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄
  refine and_imp.mp ?_
  refine
    let t₂₀ : Int := holder 0
    let t₁₂ : Prop := t₂₀ = 0
    let t₈ : Prop := t₂₀ = 3
    let t₂₁ : Int := holder 1
    let t₁₉ : Prop := t₂₁ = 0
    let t₂₂ : Prop := taken 1 ↔ t₂₁ = 1 ∨ t₁₉
    let t₂₃ : Int := holder 2
    let t₂₄ : Prop := taken 2 ↔ t₂₃ = 2 ∨ t₂₃ = 1
    let t₂₅ : Int := holder 3
    let t₂₆ : Prop := t₂₅ = 3
    let t₂₇ : Prop := taken 3 ↔ t₂₆ ∨ t₂₅ = 2
    let t₂₈ : Prop := (taken 0 ↔ t₁₂ ∨ t₈) ∧ t₂₂ ∧ t₂₄ ∧ t₂₇
    let t₂₉ : Prop := ¬t₂₆
    let t₆ : Prop := t₈ ∧ t₂₉
    let t₄ : Prop := t₂₈ ∧ t₆
    let t₇ : Prop := t₂₂ ∧ t₂₄ ∧ t₂₇
    let t₅ : Prop := t₇ ∧ t₂₉
    let t₂ : Prop := t₄ ∧ t₅
    let t₃₀ : Prop := ¬t₁₉
    let t₁₈ : Prop := ¬t₁₂ ∧ t₃₀
    let t₁₇ : Prop := t₁₈ → t₃₀
    let t₁₅ : Prop := t₁₂ ∧ t₃₀
    let t₁₆ : Prop := t₁₅ → False
    let t₁₃ : Prop := t₁₂ ∧ t₁₉
    let t₁₄ : Prop := t₁₃ → False
    let t₁₁ : Prop := t₇ ∧ t₁₇ ∧ t₁₆ ∧ t₁₄
    let t₁₀ : Prop := t₂₈ → t₁₁
    let t₉ : Prop := t₂₈ → t₇
    let t₃ : Prop := t₁₀ ∧ t₉ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₇ : t₇ := (h₂.2 : t₅).1
        have h₉ : t₉ := fun _ => h₇
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => linear₈ (((h₂.1 : t₄).2 : t₆).1 : t₈) h₁₂
        have h₁₇ : ¬t₁₇ := fun h₁₇ : t₁₇ => (fun h₁₁ : t₁₁ => (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₀, h₉, h₉⟩ : ¬t₁₀) fun _ => h₁₁ : ¬t₁₁) ⟨h₇, h₁₇, (fun h' => absurd h' (fun h₁₅ : t₁₅ => h₁₂ h₁₅.1 : ¬t₁₅) : t₁₆), (fun h' => absurd h' (fun h₁₃ : t₁₃ => h₁₂ h₁₃.1 : ¬t₁₃) : t₁₄)⟩
        (not_not_intro (Evidence.denied fun h₁₉ : ¬t₁₉ => h₁₇ fun _ => h₁₉ : t₁₉)) (Evidence.denied fun h₁₈ : ¬t₁₈ => h₁₇ fun h' => absurd h' h₁₈ : t₁₈).2
      ?_
    exact c₂₀
  evaluate_from proof'

/-- Step 50 (consequence): the process is enabled before its first step. -/
theorem philosophers_consequence_enabled_first_ef708f (holder : Int → Int) (taken : Int → Prop) :
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 0 = 3) ∧ ¬(holder 3 = 3)) →
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 0 = 3) ∧ ¬(holder 3 = 3)) → (¬taken 0 ∧ True) ∨ False) →
    (¬taken 0 ∧ True) ∨ False := by
  refine and_imp.mp ?_
  refine
    let t₃ : Prop := taken 0
    let t₆ : Int := holder 0
    let t₇ : Prop := t₆ = 3
    let t₈ : Int := holder 1
    let t₉ : Int := holder 2
    let t₁₀ : Int := holder 3
    let t₁₁ : Prop := t₁₀ = 3
    let t₄ : Prop := ((t₃ ↔ t₆ = 0 ∨ t₇) ∧ (taken 1 ↔ t₈ = 1 ∨ t₈ = 0) ∧ (taken 2 ↔ t₉ = 2 ∨ t₉ = 1) ∧ (taken 3 ↔ t₁₁ ∨ t₁₀ = 2)) ∧ (¬t₇ ∧ ¬t₁₁)
    let t₁₂ : Prop := ¬t₃
    let t₅ : Prop := t₄ → t₁₂
    let t₂ : Prop := t₄ ∧ t₅
    let t₁ : Prop := t₂ → t₁₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (not_not_intro (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃)) ((h₂.2 : t₅) (h₂.1 : t₄))
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 52 (parallel): the precondition gives every thread's precondition. -/
theorem philosophers_parallel_pre_917072 (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Int := holder 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Prop := s₁ = 3;
    let s₄ : Int := holder 1;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Prop := s₄ = 0;
    let s₇ : Int := holder 2;
    let s₈ : Prop := s₇ = 2;
    let s₉ : Prop := s₇ = 1;
    let s₁₀ : Int := holder 3;
    let s₁₁ : Prop := s₁₀ = 3;
    let s₁₂ : Prop := s₁₀ = 2;
    let s₁₃ : Prop := (taken 0 ↔ s₂ ∨ s₃) ∧ (taken 1 ↔ s₅ ∨ s₆) ∧ (taken 2 ↔ s₈ ∨ s₉) ∧
      (taken 3 ↔ s₁₁ ∨ s₁₂);
    let s₁₄ : Prop := ¬s₂ ∧ ¬s₆;
    let s₁₅ : Prop := ¬s₅ ∧ ¬s₉;
    let s₁₆ : Prop := ¬s₈ ∧ ¬s₁₂;
    let s₁₇ : Prop := ¬s₃ ∧ ¬s₁₁;
    s₁₃ ∧ s₁₄ ∧ s₁₅ ∧ s₁₆ ∧ s₁₇ →
    (s₁₃ ∧ s₁₄) ∧ (s₁₃ ∧ s₁₅) ∧ (s₁₃ ∧ s₁₆) ∧ (s₁₃ ∧ s₁₇) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇
  refine
    let t₁₃ : Int := holder 0
    let t₁₄ : Prop := t₁₃ = 0
    let t₁₅ : Prop := t₁₃ = 3
    let t₁₆ : Int := holder 1
    let t₁₇ : Prop := t₁₆ = 1
    let t₁₈ : Prop := t₁₆ = 0
    let t₁₉ : Int := holder 2
    let t₂₀ : Prop := t₁₉ = 2
    let t₂₁ : Prop := t₁₉ = 1
    let t₂₂ : Int := holder 3
    let t₂₃ : Prop := t₂₂ = 3
    let t₂₄ : Prop := t₂₂ = 2
    let t₄ : Prop := (taken 0 ↔ t₁₄ ∨ t₁₅) ∧ (taken 1 ↔ t₁₇ ∨ t₁₈) ∧ (taken 2 ↔ t₂₀ ∨ t₂₁) ∧ (taken 3 ↔ t₂₃ ∨ t₂₄)
    let t₅ : Prop := ¬t₁₄ ∧ ¬t₁₈
    let t₆ : Prop := ¬t₁₇ ∧ ¬t₂₁
    let t₇ : Prop := ¬t₂₀ ∧ ¬t₂₄
    let t₈ : Prop := ¬t₁₅ ∧ ¬t₂₃
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆ ∧ t₇ ∧ t₈
    let t₁₂ : Prop := t₄ ∧ t₅
    let t₁₁ : Prop := t₄ ∧ t₆
    let t₁₀ : Prop := t₄ ∧ t₇
    let t₉ : Prop := t₄ ∧ t₈
    let t₃ : Prop := t₁₂ ∧ t₁₁ ∧ t₁₀ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₁₂ : ¬t₁₂ := fun h₁₂ : t₁₂ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₂, (⟨h₄, (h₂.2.2.1 : t₆)⟩ : t₁₁), (⟨h₄, (h₂.2.2.2.1 : t₇)⟩ : t₁₀), (⟨h₄, (h₂.2.2.2.2 : t₈)⟩ : t₉)⟩
        h₁₂ ⟨h₄, (h₂.2.1 : t₅)⟩
      ?_
    exact c₁₃
  exact proof'

/-- Step 53 (consequence): the premise's postcondition gives the postcondition. -/
theorem philosophers_consequence_post_b2f8b1 (holder : Int → Int) (taken : Int → Prop) :
    (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      False) ∧
      (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      False) ∧
      (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      False) ∧
      (((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      False) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧ False := by
  evaluate_from trivial

/-- Step 54 (consequence): the precondition gives the premise's precondition. -/
theorem philosophers_consequence_pre_c18d34 (holder : Int → Int) (taken : Int → Prop) :
    taken = fill False ∧ holder = fill (-1 : Int) →
    ((taken 0 ↔ holder 0 = 0 ∨ holder 0 = 3) ∧ (taken 1 ↔ holder 1 = 1 ∨ holder 1 = 0) ∧
      (taken 2 ↔ holder 2 = 2 ∨ holder 2 = 1) ∧ (taken 3 ↔ holder 3 = 3 ∨ holder 3 = 2)) ∧
      (¬(holder 0 = 0) ∧ ¬(holder 1 = 0)) ∧ (¬(holder 1 = 1) ∧ ¬(holder 2 = 1)) ∧
      (¬(holder 2 = 2) ∧ ¬(holder 3 = 2)) ∧ (¬(holder 0 = 3) ∧ ¬(holder 3 = 3)) := by
  refine
    let t₅₅ : Int → Prop := fill False
    let t₂₅ : Prop := taken = t₅₅
    let t₅₆ : Int → Int := fill (-1 : Int)
    let t₃ : Prop := holder = t₅₆
    let t₂ : Prop := t₂₅ ∧ t₃
    let t₅₃ : Prop := taken 0
    let t₅₇ : Int := holder 0
    let t₂₃ : Prop := t₅₇ = 0
    let t₈ : Prop := t₅₇ = 3
    let t₅₄ : Prop := t₂₃ ∨ t₈
    let t₄₉ : Prop := t₅₃ ↔ t₅₄
    let t₄₆ : Prop := taken 1
    let t₅₈ : Int := holder 1
    let t₁₈ : Prop := t₅₈ = 1
    let t₂₂ : Prop := t₅₈ = 0
    let t₄₇ : Prop := t₁₈ ∨ t₂₂
    let t₄₈ : Prop := t₄₆ ↔ t₄₇
    let t₄₀ : Prop := taken 2
    let t₅₉ : Int := holder 2
    let t₁₃ : Prop := t₅₉ = 2
    let t₁₇ : Prop := t₅₉ = 1
    let t₄₁ : Prop := t₁₃ ∨ t₁₇
    let t₄₂ : Prop := t₄₀ ↔ t₄₁
    let t₃₄ : Prop := taken 3
    let t₆₀ : Int := holder 3
    let t₄ : Prop := t₆₀ = 3
    let t₁₂ : Prop := t₆₀ = 2
    let t₃₅ : Prop := t₄ ∨ t₁₂
    let t₃₆ : Prop := t₃₄ ↔ t₃₅
    let t₃₀ : Prop := t₄₉ ∧ t₄₈ ∧ t₄₂ ∧ t₃₆
    let t₂₉ : Prop := ¬t₂₃ ∧ ¬t₂₂
    let t₂₈ : Prop := ¬t₁₈ ∧ ¬t₁₇
    let t₂₇ : Prop := ¬t₁₃ ∧ ¬t₁₂
    let t₂₆ : Prop := ¬t₈ ∧ ¬t₄
    let t₂₄ : Prop := t₃₀ ∧ t₂₉ ∧ t₂₈ ∧ t₂₇ ∧ t₂₆
    let t₁ : Prop := t₂ → t₂₄
    let t₆₁ : Int := t₅₆ 3
    let t₅ : Prop := t₆₁ = -1
    let t₇ : Prop := t₆₀ = t₆₁
    let t₆₂ : Int := t₅₆ 0
    let t₉ : Prop := t₆₂ = -1
    let t₁₁ : Prop := t₅₇ = t₆₂
    let t₆₃ : Int := t₅₆ 2
    let t₁₄ : Prop := t₆₃ = -1
    let t₁₆ : Prop := t₅₉ = t₆₃
    let t₆₄ : Int := t₅₆ 1
    let t₁₉ : Prop := t₆₄ = -1
    let t₂₁ : Prop := t₅₈ = t₆₄
    let t₃₂ : Prop := t₅₅ 3
    let t₃₁ : Prop := t₃₂ ↔ False
    let t₃₃ : Prop := t₃₄ ↔ t₃₂
    let t₃₈ : Prop := t₅₅ 2
    let t₃₇ : Prop := t₃₈ ↔ False
    let t₃₉ : Prop := t₄₀ ↔ t₃₈
    let t₄₄ : Prop := t₅₅ 1
    let t₄₃ : Prop := t₄₄ ↔ False
    let t₄₅ : Prop := t₄₆ ↔ t₄₄
    let t₅₁ : Prop := t₅₅ 0
    let t₅₀ : Prop := t₅₁ ↔ False
    let t₅₂ : Prop := t₅₃ ↔ t₅₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₁₂ : ¬t₄ := fun h₁ : t₄ => linear₉ h₁ (Evidence.denied fun h₄ : ¬t₇ => Evidence.read c₇ (Eq.refl (3 : Int)) h₄ : t₇) ((fill_at _ _) : t₅)
      have c₁₆ : ¬t₈ := fun h₁ : t₈ => linear₉ h₁ (Evidence.denied fun h₄ : ¬t₁₁ => Evidence.read c₇ (Eq.refl (0 : Int)) h₄ : t₁₁) ((fill_at _ _) : t₉)
      have c₁₉ (h₁ : t₇) (h₂ : t₁₂) : False := linear₁₀ h₁ ((fill_at _ _) : t₅) h₂
      have c₂₃ : ¬t₁₃ := fun h₁ : t₁₃ => linear₁₁ h₁ (Evidence.denied fun h₄ : ¬t₁₆ => Evidence.read c₇ (Eq.refl (2 : Int)) h₄ : t₁₆) ((fill_at _ _) : t₁₄)
      have c₂₆ (h₁ : t₁₆) (h₂ : t₁₇) : False := linear₁₂ h₁ ((fill_at _ _) : t₁₄) h₂
      have c₃₀ : ¬t₁₈ := fun h₁ : t₁₈ => linear₁₃ h₁ (Evidence.denied fun h₄ : ¬t₂₁ => Evidence.read c₇ (Eq.refl (1 : Int)) h₄ : t₂₁) ((fill_at _ _) : t₁₉)
      have c₃₃ (h₁ : t₂₁) (h₂ : t₂₂) : False := linear₁₄ h₁ ((fill_at _ _) : t₁₉) h₂
      have c₃₅ (h₁ : t₁₁) (h₂ : t₂₃) : False := linear₁₄ h₁ ((fill_at _ _) : t₉) h₂
      have c₆₁ : False :=
        have h₄ : t₂₅ := c₃.1
        have h₁₀ : ¬t₁₂ := fun h₁₀ : t₁₂ => c₁₉ (Evidence.denied fun h₉ : ¬t₇ => Evidence.read c₇ (Eq.refl (3 : Int)) h₉ : t₇) h₁₀
        have h₁₄ : ¬t₁₇ := fun h₁₄ : t₁₇ => c₂₆ (Evidence.denied fun h₁₃ : ¬t₁₆ => Evidence.read c₇ (Eq.refl (2 : Int)) h₁₃ : t₁₆) h₁₄
        have h₁₈ : ¬t₂₂ := fun h₁₈ : t₂₂ => c₃₃ (Evidence.denied fun h₁₇ : ¬t₂₁ => Evidence.read c₇ (Eq.refl (1 : Int)) h₁₇ : t₂₁) h₁₈
        have h₂₀ : ¬t₂₃ := fun h₂₀ : t₂₃ => c₃₅ (Evidence.denied fun h₁₉ : ¬t₁₁ => Evidence.read c₇ (Eq.refl (0 : Int)) h₁₉ : t₁₁) h₂₀
        have h₂₂ : ¬t₃₀ := fun h₂₂ : t₃₀ => (fun h₂ : t₂₄ => c₀ fun _ => h₂ : ¬t₂₄) ⟨h₂₂, (⟨h₂₀, h₁₈⟩ : t₂₉), (⟨c₃₀, h₁₄⟩ : t₂₈), (⟨c₂₃, h₁₀⟩ : t₂₇), (⟨c₁₆, c₁₂⟩ : t₂₆)⟩
        have h₂₆ : ¬t₃₄ := fun h₂₆ : t₃₄ => (fun h₂₄ : t₃₂ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₃₁) h₂₄) : ¬t₃₂) (Iff.mp (Evidence.denied fun h₂₅ : ¬t₃₃ => Evidence.flag h₄ (Eq.refl (3 : Int)) h₂₅ : t₃₃) h₂₆)
        have h₃₂ : ¬t₄₀ := fun h₃₂ : t₄₀ => (fun h₃₀ : t₃₈ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₃₇) h₃₀) : ¬t₃₈) (Iff.mp (Evidence.denied fun h₃₁ : ¬t₃₉ => Evidence.flag h₄ (Eq.refl (2 : Int)) h₃₁ : t₃₉) h₃₂)
        have h₃₈ : ¬t₄₆ := fun h₃₈ : t₄₆ => (fun h₃₆ : t₄₄ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₄₃) h₃₆) : ¬t₄₄) (Iff.mp (Evidence.denied fun h₃₇ : ¬t₄₅ => Evidence.flag h₄ (Eq.refl (1 : Int)) h₃₇ : t₄₅) h₃₈)
        have h₄₁ : ¬t₄₉ := fun h₄₁ : t₄₉ => h₂₂ ⟨h₄₁, ((iff_of_false h₃₈ (fun h₃₉ : t₄₇ => (Evidence.neither c₃₀ h₁₈) h₃₉ : ¬t₄₇)) : t₄₈), ((iff_of_false h₃₂ (fun h₃₃ : t₄₁ => (Evidence.neither c₂₃ h₁₄) h₃₃ : ¬t₄₁)) : t₄₂), ((iff_of_false h₂₆ (fun h₂₇ : t₃₅ => (Evidence.neither c₁₂ h₁₀) h₂₇ : ¬t₃₅)) : t₃₆)⟩
        have h₄₅ : ¬t₅₃ := fun h₄₅ : t₅₃ => (fun h₄₃ : t₅₁ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₅₀) h₄₃) : ¬t₅₁) (Iff.mp (Evidence.denied fun h₄₄ : ¬t₅₂ => Evidence.flag h₄ (Eq.refl (0 : Int)) h₄₄ : t₅₂) h₄₅)
        (Evidence.neither h₂₀ c₁₆) (Evidence.denied fun h₄₆ : ¬t₅₄ => h₄₁ (iff_of_false h₄₅ h₄₆) : t₅₄)
      ?_
    exact c₆₁
  exact proof'

/-- Step 54 (consequence): the process is enabled before its first step. -/
theorem philosophers_consequence_enabled_first_a3afea (holder : Int → Int) (taken : Int → Prop) :
    let s₁ : Prop := taken 0;
    let s₂ : Int := holder 0;
    let s₃ : Prop := s₂ = 0;
    let s₄ : Prop := s₂ = 3;
    let s₅ : Prop := taken 1;
    let s₆ : Int := holder 1;
    let s₇ : Prop := s₆ = 1;
    let s₈ : Prop := s₆ = 0;
    let s₉ : Prop := taken 2;
    let s₁₀ : Int := holder 2;
    let s₁₁ : Prop := s₁₀ = 2;
    let s₁₂ : Prop := s₁₀ = 1;
    let s₁₃ : Prop := taken 3;
    let s₁₄ : Int := holder 3;
    let s₁₅ : Prop := s₁₄ = 3;
    let s₁₆ : Prop := s₁₄ = 2;
    let s₁₇ : Prop := (s₁ ↔ s₃ ∨ s₄) ∧ (s₅ ↔ s₇ ∨ s₈) ∧ (s₉ ↔ s₁₁ ∨ s₁₂) ∧ (s₁₃ ↔ s₁₅ ∨ s₁₆);
    let s₁₈ : Prop := ¬s₈;
    let s₁₉ : Prop := (¬s₁ ∧ True) ∨ False;
    let s₂₀ : Prop := s₁₇ ∧ (¬s₃ ∧ s₁₈) → s₁₉;
    let s₂₁ : Prop := s₁₇ ∧ (s₃ ∧ s₁₈);
    let s₂₂ : Prop := ¬s₅ ∧ True;
    let s₂₃ : Prop := s₂₀ ∧
      ((True ∧ (s₂₁ → s₂₂) ∧ (True ∧ (s₁₇ ∧ (s₃ ∧ s₈) → True) ∧ (True ∧ (s₂₁ → True) ∧ True))) ∧
      True ∧ s₂₀);
    let s₂₄ : Prop := ¬s₁₂;
    let s₂₅ : Prop := s₁₇ ∧ (¬s₇ ∧ s₂₄) → s₂₂ ∨ False;
    let s₂₆ : Prop := s₁₇ ∧ (s₇ ∧ s₂₄);
    let s₂₇ : Prop := ¬s₉ ∧ True;
    let s₂₈ : Prop := s₂₅ ∧
      ((True ∧ (s₂₆ → s₂₇) ∧ (True ∧ (s₁₇ ∧ (s₇ ∧ s₁₂) → True) ∧ (True ∧ (s₂₆ → True) ∧
      True))) ∧ True ∧ s₂₅);
    let s₂₉ : Prop := ¬s₁₆;
    let s₃₀ : Prop := s₁₇ ∧ (¬s₁₁ ∧ s₂₉) → s₂₇ ∨ False;
    let s₃₁ : Prop := s₁₇ ∧ (s₁₁ ∧ s₂₉);
    let s₃₂ : Prop := ¬s₁₃ ∧ True;
    let s₃₃ : Prop := s₃₀ ∧
      ((True ∧ (s₃₁ → s₃₂) ∧ (True ∧ (s₁₇ ∧ (s₁₁ ∧ s₁₆) → True) ∧ (True ∧ (s₃₁ → True) ∧
      True))) ∧ True ∧ s₃₀);
    let s₃₄ : Prop := ¬s₁₅;
    let s₃₅ : Prop := s₁₇ ∧ (¬s₄ ∧ s₃₄) → s₁₉;
    let s₃₆ : Prop := s₁₇ ∧ (s₄ ∧ s₃₄);
    let s₃₇ : Prop := s₃₅ ∧
      ((True ∧ (s₃₆ → s₃₂) ∧ (True ∧ (s₁₇ ∧ (s₄ ∧ s₁₅) → True) ∧ (True ∧ (s₃₆ → True) ∧
      True))) ∧ True ∧ s₃₅);
    let s₃₈ : Prop := ¬(s₁₇ ∧ False);
    (s₂₃ ∧ s₂₈ ∧ s₃₃ ∧ s₃₇) ∨ (s₂₃ ∧ s₃₈) ∨ (s₂₈ ∧ s₃₈) ∨ (s₃₃ ∧ s₃₈) ∨ (s₃₇ ∧ s₃₈) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆ s₃₇ s₃₈
  refine
    let t₃₇ : Prop := taken 0
    let t₃₈ : Int := holder 0
    let t₃₉ : Prop := t₃₈ = 0
    let t₄₀ : Prop := t₃₈ = 3
    let t₄₁ : Prop := taken 1
    let t₄₂ : Int := holder 1
    let t₄₃ : Prop := t₄₂ = 1
    let t₄₄ : Prop := t₄₂ = 0
    let t₃₃ : Prop := taken 2
    let t₄₅ : Int := holder 2
    let t₃₆ : Prop := t₄₅ = 2
    let t₂₁ : Prop := t₄₅ = 1
    let t₃₅ : Prop := t₃₆ ∨ t₂₁
    let t₃₁ : Prop := t₃₃ ↔ t₃₅
    let t₁₄ : Prop := taken 3
    let t₄₆ : Int := holder 3
    let t₂ : Prop := t₄₆ = 3
    let t₁₇ : Prop := t₄₆ = 2
    let t₁₆ : Prop := t₂ ∨ t₁₇
    let t₁₂ : Prop := t₁₄ ↔ t₁₆
    let t₃₀ : Prop := (t₃₇ ↔ t₃₉ ∨ t₄₀) ∧ (t₄₁ ↔ t₄₃ ∨ t₄₄) ∧ t₃₁ ∧ t₁₂
    let t₄₇ : Prop := ¬t₄₄
    let t₄₈ : Prop := ¬t₃₇
    let t₄₉ : Prop := t₃₀ ∧ (¬t₃₉ ∧ t₄₇) → t₄₈
    let t₅₀ : Prop := ¬t₄₁
    let t₅₁ : Prop := t₄₉ ∧ ((t₃₀ ∧ (t₃₉ ∧ t₄₇) → t₅₀) ∧ t₄₉)
    let t₅₂ : Prop := ¬t₂₁
    let t₂₆ : Prop := ¬t₄₃ ∧ t₅₂
    let t₂₇ : Prop := t₃₀ ∧ t₂₆
    let t₂₈ : Prop := t₂₇ → t₅₀
    let t₂₃ : Prop := t₄₃ ∧ t₅₂
    let t₂₄ : Prop := t₃₀ ∧ t₂₃
    let t₅₃ : Prop := ¬t₃₃
    let t₂₅ : Prop := t₂₄ → t₅₃
    let t₂₉ : Prop := t₂₅ ∧ t₂₈
    let t₂₂ : Prop := t₂₈ ∧ t₂₉
    let t₅₄ : Prop := ¬t₁₇
    let t₃₄ : Prop := ¬t₃₆ ∧ t₅₄
    let t₃₂ : Prop := t₃₀ ∧ t₃₄
    let t₁₈ : Prop := t₃₂ → t₅₃
    let t₁₅ : Prop := t₃₆ ∧ t₅₄
    let t₁₃ : Prop := t₃₀ ∧ t₁₅
    let t₅₅ : Prop := ¬t₁₄
    let t₁₁ : Prop := t₁₃ → t₅₅
    let t₂₀ : Prop := t₁₁ ∧ t₁₈
    let t₁₉ : Prop := t₁₈ ∧ t₂₀
    let t₅₆ : Prop := ¬t₂
    let t₇ : Prop := ¬t₄₀ ∧ t₅₆
    let t₈ : Prop := t₃₀ ∧ t₇
    let t₉ : Prop := t₈ → t₄₈
    let t₄ : Prop := t₄₀ ∧ t₅₆
    let t₅ : Prop := t₃₀ ∧ t₄
    let t₆ : Prop := t₅ → t₅₅
    let t₁₀ : Prop := t₆ ∧ t₉
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := (t₅₁ ∧ t₂₂ ∧ t₁₉ ∧ t₃) ∨ t₅₁ ∨ t₂₂ ∨ t₁₉ ∨ t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₀ : ¬t₂ := fun h₁ : t₂ =>
        have h₉ : t₉ := fun h' => absurd h' (fun h₈ : t₈ => (fun h₇ : t₇ => (not_not_intro h₁) h₇.2 : ¬t₇) h₈.2 : ¬t₈)
        (fun h₁₀ : t₁₀ => (fun h₃ : t₃ => c₀ (Or.inr (Or.inr (Or.inr (Or.inr h₃)))) : ¬t₃) ⟨h₉, h₁₀⟩ : ¬t₁₀) ⟨(fun h' => absurd h' (fun h₅ : t₅ => (fun h₄ : t₄ => (not_not_intro h₁) h₄.2 : ¬t₄) h₅.2 : ¬t₅) : t₆), h₉⟩
      have c₃₁ (h₁ : ¬t₁₁) (h₂ : t₁₂) : False := (Evidence.neither c₃₀ (fun h₈ : t₁₇ => (not_not_intro h₈) ((Evidence.denied fun h₄ : ¬t₁₃ => h₁ fun h' => absurd h' h₄ : t₁₃).2 : t₁₅).2 : ¬t₁₇)) ((Iff.mp h₂ (Evidence.denied fun h₅ : ¬t₁₄ => h₁ fun _ => h₅ : t₁₄)) : t₁₆)
      have c₃₇ (h₁ : t₁₈) (h₂ : t₁₁) : False := (fun h₅ : t₂₀ => (fun h₄ : t₁₉ => c₀ (Or.inr (Or.inr (Or.inr (Or.inl h₄)))) : ¬t₁₉) ⟨h₁, h₅⟩ : ¬t₂₀) ⟨h₂, h₁⟩
      have c₄₁ : ¬t₂₁ := fun h₁ : t₂₁ =>
        have h₉ : t₂₈ := fun h' => absurd h' (fun h₈ : t₂₇ => (fun h₇ : t₂₆ => (not_not_intro h₁) h₇.2 : ¬t₂₆) h₈.2 : ¬t₂₇)
        (fun h₁₀ : t₂₉ => (fun h₃ : t₂₂ => c₀ (Or.inr (Or.inr (Or.inl h₃))) : ¬t₂₂) ⟨h₉, h₁₀⟩ : ¬t₂₉) ⟨(fun h' => absurd h' (fun h₅ : t₂₄ => (fun h₄ : t₂₃ => (not_not_intro h₁) h₄.2 : ¬t₂₃) h₅.2 : ¬t₂₄) : t₂₅), h₉⟩
      have c₄₂ : ¬t₃₀ := fun h₁ : t₃₀ =>
        have h₆ : ¬t₁₈ := fun h₆ : t₁₈ => c₃₇ h₆ (Evidence.denied fun h₅ : ¬t₁₁ => c₃₁ h₅ (h₁.2.2.2 : t₁₂) : t₁₁)
        (Evidence.neither (fun h₁₁ : t₃₆ => (not_not_intro h₁₁) ((Evidence.denied fun h₇ : ¬t₃₂ => h₆ fun h' => absurd h' h₇ : t₃₂).2 : t₃₄).1 : ¬t₃₆) c₄₁) ((Iff.mp (h₁.2.2.1 : t₃₁) (Evidence.denied fun h₈ : ¬t₃₃ => h₆ fun _ => h₈ : t₃₃)) : t₃₅)
      have c₄₃ : False := c₃₇ (fun h' => absurd h' (fun h₃ : t₃₂ => c₄₂ h₃.1 : ¬t₃₂) : t₁₈) (fun h' => absurd h' (fun h₂ : t₁₃ => c₄₂ h₂.1 : ¬t₁₃) : t₁₁)
      ?_
    exact c₄₃
  evaluate_from proof'

/-- Step 55 (auxiliary): the ghosts have starting values. -/
theorem philosophers_auxiliary_pre_57ac16 (taken : Int → Prop) :
    taken = fill False →
    taken = fill False ∧ fill (-1 : Int) = fill (-1 : Int) := by
  evaluate_from trivial

end Obligations
