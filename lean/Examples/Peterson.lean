/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim peterson, statement 1b73e4ebf5ce5233d7049d1da8bbae5f529d63201ef75fd22f136ba59835d2dc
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
theorem linear₂ {x₁ : Int} : x₁ = 1 → x₁ = 0 → False := by intros; omega
theorem linear₃ {x₁ : Int} : x₁ = 0 → ¬(0 ≤ x₁) → False := by intros; omega
theorem linear₄ {x₁ : Int} : x₁ = 0 → ¬(x₁ ≤ 1) → False := by intros; omega
theorem linear₅ {x₁ : Int} : x₁ < 0 → 0 ≤ x₁ → False := by intros; omega
theorem linear₆ {x₁ : Int} : 1 < x₁ → x₁ ≤ 1 → False := by intros; omega
theorem linear₇ {x₁ : Int} : 0 < x₁ → x₁ < 1 → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_e21931 (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (¬want 0 ∧ ¬yielded 0 ∧ ¬inside 0) →
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → store want 0 True 0) ∧ (yielded 1 →
      store want 0 True 1)) ∧
      ((inside 0 → (store want 0 True 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (store want 0 True 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (store want 0 True 0 ∧ ¬yielded 0 ∧ ¬inside 0) := by
  refine
    let t₉ : Prop := inside 0
    let t₂₀ : Prop := inside 1
    let t₆ : Prop := t₉ ∧ t₂₀
    let t₂₁ : Prop := ¬t₆
    let t₁₀ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₈ : Prop := yielded 0
    let t₂₂ : Prop := want 0
    let t₂₃ : Prop := yielded 1
    let t₂₄ : Prop := want 1
    let t₁₃ : Prop := t₂₃ → t₂₄
    let t₁₁ : Prop := (t₈ → t₂₂) ∧ t₁₃
    let t₂₅ : Prop := ¬t₂₃ ∨ turn = 0
    let t₂₆ : Prop := ¬t₈
    let t₁₄ : Prop := t₂₀ → (t₂₄ ∧ t₂₃) ∧ (t₂₆ ∨ turn = 1)
    let t₁₂ : Prop := (t₉ → (t₂₂ ∧ t₈) ∧ t₂₅) ∧ t₁₄
    let t₇ : Prop := t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₄ : Prop := t₂₁ ∧ t₇
    let t₂₇ : Prop := ¬t₉
    let t₅ : Prop := ¬t₂₂ ∧ t₂₆ ∧ t₂₇
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₉ : Prop := t₉ → t₈ ∧ t₂₅
    let t₁₈ : Prop := t₁₉ ∧ t₁₄
    let t₁₇ : Prop := t₁₀ ∧ t₁₃ ∧ t₁₈
    let t₁₆ : Prop := t₂₁ ∧ t₁₇
    let t₁₅ : Prop := t₂₆ ∧ t₂₇
    let t₃ : Prop := t₁₆ ∧ t₁₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₇ : t₇ := h₄.2
        have h₉ : ¬t₉ := fun h₉ : t₉ => (not_not_intro h₉) h₅.2.2
        have h₁₇ : ¬t₁₇ := fun h₁₇ : t₁₇ => (fun h₁₆ : t₁₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₆, (⟨(fun h₈ : t₈ => (not_not_intro h₈) h₅.2.1 : ¬t₈), h₉⟩ : t₁₅)⟩ : ¬t₁₆) ⟨(fun h₆ : t₆ => (not_not_intro h₆) h₄.1 : ¬t₆), h₁₇⟩
        (fun h₁₉ : t₁₉ => (fun h₁₈ : t₁₈ => h₁₇ ⟨(h₇.1 : t₁₀), ((h₇.2.1 : t₁₁).2 : t₁₃), h₁₈⟩ : ¬t₁₈) ⟨h₁₉, ((h₇.2.2 : t₁₂).2 : t₁₄)⟩ : ¬t₁₉) fun h' => absurd h' h₉
      ?_
    exact c₂₀
  evaluate_from proof'

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem peterson_assignment_stable_7736aa (turn₀ turn : Int) (inside₀ inside want₀ want yielded₀ yielded : Int → Prop) :
    let s₁ : Prop := inside₀ 0;
    let s₂ : Prop := inside₀ 1;
    let s₃ : Prop := yielded₀ 0;
    let s₄ : Prop := want₀ 0;
    let s₅ : Prop := yielded₀ 1;
    let s₆ : Prop := want₀ 1;
    let s₇ : Prop := s₄ ∧ s₃;
    let s₈ : Prop := s₇ ∧ (¬s₅ ∨ turn₀ = 0);
    let s₉ : Prop := ¬s₃;
    let s₁₀ : Prop := ¬(s₁ ∧ s₂) ∧
      ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((s₃ → s₄) ∧ (s₅ → s₆)) ∧ ((s₁ → s₈) ∧
      (s₂ → (s₆ ∧ s₅) ∧ (s₉ ∨ turn₀ = 1))));
    let s₁₁ : Prop := ¬s₁;
    let s₁₂ : Prop := s₄ ∧ s₉ ∧ s₁₁;
    let s₁₃ : Prop := inside 0;
    let s₁₄ : Prop := inside 1;
    let s₁₅ : Prop := yielded 0;
    let s₁₆ : Prop := want 0;
    let s₁₇ : Prop := yielded 1;
    let s₁₈ : Prop := want 1;
    let s₁₉ : Prop := s₁₆ ∧ s₁₅;
    let s₂₀ : Prop := s₁₉ ∧ (¬s₁₇ ∨ turn = 0);
    let s₂₁ : Prop := ¬s₁₅;
    let s₂₂ : Prop := ¬(s₁₃ ∧ s₁₄) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₁₅ → s₁₆) ∧ (s₁₇ → s₁₈)) ∧ ((s₁₃ → s₂₀) ∧
      (s₁₄ → (s₁₈ ∧ s₁₇) ∧ (s₂₁ ∨ turn = 1))));
    let s₂₃ : Prop := ¬s₁₃;
    let s₂₄ : Prop := s₁₆ ∧ s₂₁ ∧ s₂₃;
    s₁₀ ∧ s₁₂ →
    (s₁₀ → s₂₂ ∧ (¬s₄ ∧ s₉ ∧ s₁₁ → ¬s₁₆ ∧ s₂₁ ∧ s₂₃) ∧ (s₁₂ → s₂₄) ∧ (s₇ ∧ s₁₁ → s₁₉ ∧ s₂₃) ∧
      (s₈ → s₂₀) ∧ (s₁₁ → s₂₃)) →
    s₂₂ ∧ s₂₄ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := yielded₀ 0
    let t₁₅ : Prop := want₀ 0
    let t₁₆ : Prop := yielded₀ 1
    let t₁₇ : Prop := want₀ 1
    let t₁₈ : Prop := t₁₅ ∧ t₁₄
    let t₁₉ : Prop := t₁₈ ∧ (¬t₁₆ ∨ turn₀ = 0)
    let t₂₀ : Prop := ¬t₁₄
    let t₆ : Prop := ¬(t₁₂ ∧ t₁₃) ∧ ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((t₁₄ → t₁₅) ∧ (t₁₆ → t₁₇)) ∧ ((t₁₂ → t₁₉) ∧ (t₁₃ → (t₁₇ ∧ t₁₆) ∧ (t₂₀ ∨ turn₀ = 1))))
    let t₂₁ : Prop := ¬t₁₂
    let t₇ : Prop := t₁₅ ∧ t₂₀ ∧ t₂₁
    let t₄ : Prop := t₆ ∧ t₇
    let t₂₂ : Prop := inside 0
    let t₂₃ : Prop := inside 1
    let t₂₄ : Prop := yielded 0
    let t₂₅ : Prop := want 0
    let t₂₆ : Prop := yielded 1
    let t₂₇ : Prop := want 1
    let t₂₈ : Prop := t₂₅ ∧ t₂₄
    let t₂₉ : Prop := t₂₈ ∧ (¬t₂₆ ∨ turn = 0)
    let t₃₀ : Prop := ¬t₂₄
    let t₉ : Prop := ¬(t₂₂ ∧ t₂₃) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₂₄ → t₂₅) ∧ (t₂₆ → t₂₇)) ∧ ((t₂₂ → t₂₉) ∧ (t₂₃ → (t₂₇ ∧ t₂₆) ∧ (t₃₀ ∨ turn = 1))))
    let t₃₁ : Prop := ¬t₂₂
    let t₁₁ : Prop := t₂₅ ∧ t₃₀ ∧ t₃₁
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₅ ∧ t₂₀ ∧ t₂₁ → ¬t₂₅ ∧ t₃₀ ∧ t₃₁) ∧ t₁₀ ∧ (t₁₈ ∧ t₂₁ → t₂₈ ∧ t₃₁) ∧ (t₁₉ → t₂₉) ∧ (t₂₁ → t₃₁)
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
theorem peterson_assignment_guar_270f66 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := ¬(s₁ ∧ s₂);
    let s₄ : Prop := 0 ≤ turn ∧ turn ≤ 1;
    let s₅ : Prop := yielded 0;
    let s₆ : Prop := want 0;
    let s₇ : Prop := yielded 1;
    let s₈ : Prop := want 1;
    let s₉ : Prop := ¬s₇;
    let s₁₀ : Prop := s₉ ∨ turn = 0;
    let s₁₁ : Prop := s₈ ∧ s₇;
    let s₁₂ : Prop := ¬s₅;
    let s₁₃ : Prop := s₁₂ ∨ turn = 1;
    let s₁₄ : Prop := s₁₁ ∧ s₁₃;
    let s₁₅ : Prop := s₃ ∧
      (s₄ ∧ ((s₅ → s₆) ∧ (s₇ → s₈)) ∧ ((s₁ → (s₆ ∧ s₅) ∧ s₁₀) ∧ (s₂ → s₁₄)));
    let s₁₆ : Prop := ¬s₁;
    let s₁₇ : Int → Prop := store want 0 True;
    let s₁₈ : Prop := s₁₇ 0;
    let s₁₉ : Prop := s₁₇ 1;
    let s₂₀ : Prop := s₁₉ ∧ s₇;
    let s₂₁ : Prop := s₂₀ ∧ s₁₃;
    let s₂₂ : Prop := s₃ ∧
      (s₄ ∧ ((s₅ → s₁₈) ∧ (s₇ → s₁₉)) ∧ ((s₁ → (s₁₈ ∧ s₅) ∧ s₁₀) ∧ (s₂ → s₂₁)));
    let s₂₃ : Prop := ¬s₂;
    s₁₅ ∧ (¬s₆ ∧ s₁₂ ∧ s₁₆) →
    s₂₂ ∧ (s₁₈ ∧ s₁₂ ∧ s₁₆) →
    (True ∧ s₃) ∧
      (s₁₅ → s₂₂ ∧ (¬s₈ ∧ s₉ ∧ s₂₃ → ¬s₁₉ ∧ s₉ ∧ s₂₃) ∧ (s₈ ∧ s₉ ∧ s₂₃ → s₁₉ ∧ s₉ ∧ s₂₃) ∧
      (s₁₁ ∧ s₂₃ → s₂₀ ∧ s₂₃) ∧ (s₁₄ → s₂₁) ∧ (s₂₃ → s₂₃)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃
  refine and_imp.mp ?_
  refine
    let t₁₀ : Prop := inside 0
    let t₁₁ : Prop := inside 1
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₁₂ : Prop := ¬t₈
    let t₁₃ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₁₄ : Prop := yielded 0
    let t₁₅ : Prop := want 0
    let t₁₆ : Prop := yielded 1
    let t₁₇ : Prop := want 1
    let t₁₈ : Prop := t₁₆ → t₁₇
    let t₁₉ : Prop := ¬t₁₆ ∨ turn = 0
    let t₂₀ : Prop := ¬t₁₄
    let t₂₁ : Prop := t₁₁ → (t₁₇ ∧ t₁₆) ∧ (t₂₀ ∨ turn = 1)
    let t₆ : Prop := t₁₂ ∧ (t₁₃ ∧ ((t₁₄ → t₁₅) ∧ t₁₈) ∧ ((t₁₀ → (t₁₅ ∧ t₁₄) ∧ t₁₉) ∧ t₂₁))
    let t₂₂ : Prop := ¬t₁₀
    let t₄ : Prop := t₆ ∧ (¬t₁₅ ∧ t₂₀ ∧ t₂₂)
    let t₇ : Prop := t₁₂ ∧ (t₁₃ ∧ t₁₈ ∧ ((t₁₀ → t₁₄ ∧ t₁₉) ∧ t₂₁))
    let t₅ : Prop := t₇ ∧ (t₂₀ ∧ t₂₂)
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := t₆ → t₇
    let t₃ : Prop := t₁₂ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(fun h₈ : t₈ => (not_not_intro h₈) ((h₂.1 : t₄).1 : t₆).1 : ¬t₈), h₉⟩ : ¬t₉) fun _ => ((h₂.2 : t₅).1 : t₇)
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 1 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_065d62 (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (want 0 ∧ ¬yielded 0 ∧ ¬inside 0) →
    (¬(inside 0 ∧ inside 1) ∧
      (((0 : Int) ≤ 1 ∧ (1 : Int) ≤ 1) ∧ ((store yielded 0 True 0 → want 0) ∧
      (store yielded 0 True 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ store yielded 0 True 0) ∧ (¬store yielded 0 True 1 ∨
      (1 : Int) = 0)) ∧
      (inside 1 → (want 1 ∧ store yielded 0 True 1) ∧ (¬store yielded 0 True 0 ∨
      (1 : Int) = 1))))) ∧ ((want 0 ∧ store yielded 0 True 0) ∧ ¬inside 0) := by
  refine
    let t₁₅ : Prop := inside 0
    let t₈ : Prop := inside 1
    let t₁₃ : Prop := t₁₅ ∧ t₈
    let t₂₄ : Prop := ¬t₁₃
    let t₂₅ : Prop := yielded 0
    let t₁₄ : Prop := want 0
    let t₂₆ : Prop := yielded 1
    let t₂₇ : Prop := want 1
    let t₁₇ : Prop := t₂₆ → t₂₇
    let t₁₆ : Prop := (t₂₅ → t₁₄) ∧ t₁₇
    let t₂₈ : Prop := ¬t₂₆
    let t₉ : Prop := t₂₇ ∧ t₂₆
    let t₂₉ : Prop := ¬t₂₅
    let t₁₀ : Prop := t₉ ∧ (t₂₉ ∨ turn = 1)
    let t₇ : Prop := t₈ → t₁₀
    let t₆ : Prop := (t₁₅ → (t₁₄ ∧ t₂₅) ∧ (t₂₈ ∨ turn = 0)) ∧ t₇
    let t₄ : Prop := (0 ≤ turn ∧ turn ≤ 1) ∧ t₁₆ ∧ t₆
    let t₃ : Prop := t₂₄ ∧ t₄
    let t₃₀ : Prop := ¬t₁₅
    let t₁₂ : Prop := t₁₄ ∧ t₂₉ ∧ t₃₀
    let t₂ : Prop := t₃ ∧ t₁₂
    let t₂₃ : Prop := t₁₄ ∧ t₁₇
    let t₂₁ : Prop := t₁₅ → t₁₄ ∧ t₂₈
    let t₅ : Prop := t₈ → t₉
    let t₂₂ : Prop := t₂₁ ∧ t₅
    let t₂₀ : Prop := t₂₃ ∧ t₂₂
    let t₁₉ : Prop := t₂₄ ∧ t₂₀
    let t₁₈ : Prop := t₁₄ ∧ t₃₀
    let t₁₁ : Prop := t₁₉ ∧ t₁₈
    let t₁ : Prop := t₂ → t₁₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₂ : t₄ := c₇.2
      have c₂₅ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₆ : t₉ => h₁ fun _ => h₆ : ¬t₉) ((((c₁₂.2.2 : t₆).2 : t₇) (Evidence.denied fun h₅ : ¬t₈ => h₁ fun h' => absurd h' h₅ : t₈)) : t₁₀).1
      have c₂₈ : False :=
        have h₄ : t₁₂ := c₃.2
        have h₇ : t₁₄ := h₄.1
        have h₈ : ¬t₁₅ := fun h₈ : t₁₅ => (not_not_intro h₈) h₄.2.2
        have h₁₄ : ¬t₂₀ := fun h₁₄ : t₂₀ => (fun h₁₃ : t₁₉ => (fun h₂ : t₁₁ => c₀ fun _ => h₂ : ¬t₁₁) ⟨h₁₃, (⟨h₇, h₈⟩ : t₁₈)⟩ : ¬t₁₉) ⟨(fun h₆ : t₁₃ => (not_not_intro h₆) c₇.1 : ¬t₁₃), h₁₄⟩
        (fun h₁₈ : t₂₃ => h₁₄ ⟨h₁₈, (⟨(fun h' => absurd h' h₈ : t₂₁), c₂₅⟩ : t₂₂)⟩ : ¬t₂₃) ⟨h₇, ((c₁₂.2.1 : t₁₆).2 : t₁₇)⟩
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 1 (assignment): the rely keeps the postcondition. -/
theorem peterson_assignment_stable_c418db (turn₀ turn : Int) (inside₀ inside want₀ want yielded₀ yielded : Int → Prop) :
    let s₁ : Prop := inside₀ 0;
    let s₂ : Prop := inside₀ 1;
    let s₃ : Prop := yielded₀ 0;
    let s₄ : Prop := want₀ 0;
    let s₅ : Prop := yielded₀ 1;
    let s₆ : Prop := want₀ 1;
    let s₇ : Prop := s₄ ∧ s₃;
    let s₈ : Prop := s₇ ∧ (¬s₅ ∨ turn₀ = 0);
    let s₉ : Prop := ¬s₃;
    let s₁₀ : Prop := ¬(s₁ ∧ s₂) ∧
      ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((s₃ → s₄) ∧ (s₅ → s₆)) ∧ ((s₁ → s₈) ∧
      (s₂ → (s₆ ∧ s₅) ∧ (s₉ ∨ turn₀ = 1))));
    let s₁₁ : Prop := ¬s₁;
    let s₁₂ : Prop := s₇ ∧ s₁₁;
    let s₁₃ : Prop := inside 0;
    let s₁₄ : Prop := inside 1;
    let s₁₅ : Prop := yielded 0;
    let s₁₆ : Prop := want 0;
    let s₁₇ : Prop := yielded 1;
    let s₁₈ : Prop := want 1;
    let s₁₉ : Prop := s₁₆ ∧ s₁₅;
    let s₂₀ : Prop := s₁₉ ∧ (¬s₁₇ ∨ turn = 0);
    let s₂₁ : Prop := ¬s₁₅;
    let s₂₂ : Prop := ¬(s₁₃ ∧ s₁₄) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₁₅ → s₁₆) ∧ (s₁₇ → s₁₈)) ∧ ((s₁₃ → s₂₀) ∧
      (s₁₄ → (s₁₈ ∧ s₁₇) ∧ (s₂₁ ∨ turn = 1))));
    let s₂₃ : Prop := ¬s₁₃;
    let s₂₄ : Prop := s₁₉ ∧ s₂₃;
    s₁₀ ∧ s₁₂ →
    (s₁₀ → s₂₂ ∧ (¬s₄ ∧ s₉ ∧ s₁₁ → ¬s₁₆ ∧ s₂₁ ∧ s₂₃) ∧ (s₄ ∧ s₉ ∧ s₁₁ → s₁₆ ∧ s₂₁ ∧ s₂₃) ∧
      (s₁₂ → s₂₄) ∧ (s₈ → s₂₀) ∧ (s₁₁ → s₂₃)) →
    s₂₂ ∧ s₂₄ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := yielded₀ 0
    let t₁₅ : Prop := want₀ 0
    let t₁₆ : Prop := yielded₀ 1
    let t₁₇ : Prop := want₀ 1
    let t₁₈ : Prop := t₁₅ ∧ t₁₄
    let t₁₉ : Prop := t₁₈ ∧ (¬t₁₆ ∨ turn₀ = 0)
    let t₂₀ : Prop := ¬t₁₄
    let t₆ : Prop := ¬(t₁₂ ∧ t₁₃) ∧ ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((t₁₄ → t₁₅) ∧ (t₁₆ → t₁₇)) ∧ ((t₁₂ → t₁₉) ∧ (t₁₃ → (t₁₇ ∧ t₁₆) ∧ (t₂₀ ∨ turn₀ = 1))))
    let t₂₁ : Prop := ¬t₁₂
    let t₇ : Prop := t₁₈ ∧ t₂₁
    let t₄ : Prop := t₆ ∧ t₇
    let t₂₂ : Prop := inside 0
    let t₂₃ : Prop := inside 1
    let t₂₄ : Prop := yielded 0
    let t₂₅ : Prop := want 0
    let t₂₆ : Prop := yielded 1
    let t₂₇ : Prop := want 1
    let t₂₈ : Prop := t₂₅ ∧ t₂₄
    let t₂₉ : Prop := t₂₈ ∧ (¬t₂₆ ∨ turn = 0)
    let t₃₀ : Prop := ¬t₂₄
    let t₉ : Prop := ¬(t₂₂ ∧ t₂₃) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₂₄ → t₂₅) ∧ (t₂₆ → t₂₇)) ∧ ((t₂₂ → t₂₉) ∧ (t₂₃ → (t₂₇ ∧ t₂₆) ∧ (t₃₀ ∨ turn = 1))))
    let t₃₁ : Prop := ¬t₂₂
    let t₁₁ : Prop := t₂₈ ∧ t₃₁
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₅ ∧ t₂₀ ∧ t₂₁ → ¬t₂₅ ∧ t₃₀ ∧ t₃₁) ∧ (t₁₅ ∧ t₂₀ ∧ t₂₁ → t₂₅ ∧ t₃₀ ∧ t₃₁) ∧ t₁₀ ∧ (t₁₉ → t₂₉) ∧ (t₂₁ → t₃₁)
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

/-- Step 1 (assignment): the step satisfies the guarantee. -/
theorem peterson_assignment_guar_5a4b4b (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := ¬(s₁ ∧ s₂);
    let s₄ : Prop := yielded 0;
    let s₅ : Prop := want 0;
    let s₆ : Prop := yielded 1;
    let s₇ : Prop := want 1;
    let s₈ : Prop := ¬s₆;
    let s₉ : Prop := s₇ ∧ s₆;
    let s₁₀ : Prop := ¬s₄;
    let s₁₁ : Prop := s₉ ∧ (s₁₀ ∨ turn = 1);
    let s₁₂ : Prop := s₃ ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₄ → s₅) ∧ (s₆ → s₇)) ∧ ((s₁ → (s₅ ∧ s₄) ∧ (s₈ ∨ turn = 0)) ∧
      (s₂ → s₁₁)));
    let s₁₃ : Prop := ¬s₁;
    let s₁₄ : Int → Prop := store yielded 0 True;
    let s₁₅ : Prop := s₁₄ 0;
    let s₁₆ : Prop := s₁₄ 1;
    let s₁₇ : Prop := s₅ ∧ s₁₅;
    let s₁₈ : Prop := ¬s₁₆;
    let s₁₉ : Prop := s₇ ∧ s₁₆;
    let s₂₀ : Prop := s₁₉ ∧ (¬s₁₅ ∨ (1 : Int) = 1);
    let s₂₁ : Prop := s₃ ∧
      (((0 : Int) ≤ 1 ∧ (1 : Int) ≤ 1) ∧ ((s₁₅ → s₅) ∧ (s₁₆ → s₇)) ∧ ((s₁ → s₁₇ ∧
      (s₁₈ ∨ (1 : Int) = 0)) ∧ (s₂ → s₂₀)));
    let s₂₂ : Prop := ¬s₇;
    let s₂₃ : Prop := ¬s₂;
    s₁₂ ∧ (s₅ ∧ s₁₀ ∧ s₁₃) →
    s₂₁ ∧ (s₁₇ ∧ s₁₃) →
    (True ∧ s₃) ∧
      (s₁₂ → s₂₁ ∧ (s₂₂ ∧ s₈ ∧ s₂₃ → s₂₂ ∧ s₁₈ ∧ s₂₃) ∧ (s₇ ∧ s₈ ∧ s₂₃ → s₇ ∧ s₁₈ ∧ s₂₃) ∧
      (s₉ ∧ s₂₃ → s₁₉ ∧ s₂₃) ∧ (s₁₁ → s₂₀) ∧ (s₂₃ → s₂₃)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := inside 0
    let t₁₅ : Prop := inside 1
    let t₈ : Prop := t₁₄ ∧ t₁₅
    let t₁₆ : Prop := ¬t₈
    let t₁₇ : Prop := yielded 0
    let t₁₈ : Prop := want 0
    let t₁₉ : Prop := yielded 1
    let t₂₀ : Prop := want 1
    let t₂₁ : Prop := t₁₉ → t₂₀
    let t₂₂ : Prop := ¬t₁₉
    let t₁₃ : Prop := t₂₀ ∧ t₁₉
    let t₂₃ : Prop := ¬t₁₇
    let t₁₂ : Prop := t₁₃ ∧ (t₂₃ ∨ turn = 1)
    let t₆ : Prop := t₁₆ ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₁₇ → t₁₈) ∧ t₂₁) ∧ ((t₁₄ → (t₁₈ ∧ t₁₇) ∧ (t₂₂ ∨ turn = 0)) ∧ (t₁₅ → t₁₂)))
    let t₂₄ : Prop := ¬t₁₄
    let t₄ : Prop := t₆ ∧ (t₁₈ ∧ t₂₃ ∧ t₂₄)
    let t₇ : Prop := t₁₆ ∧ ((t₁₈ ∧ t₂₁) ∧ ((t₁₄ → t₁₈ ∧ t₂₂) ∧ (t₁₅ → t₁₃)))
    let t₅ : Prop := t₇ ∧ (t₁₈ ∧ t₂₄)
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₁₀ : Prop := t₇ ∧ t₁₁
    let t₉ : Prop := t₆ → t₁₀
    let t₃ : Prop := t₁₆ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(fun h₈ : t₈ => (not_not_intro h₈) ((h₂.1 : t₄).1 : t₆).1 : ¬t₈), h₉⟩ : ¬t₉) fun _ => h₁₀
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => h₁₀ ⟨((h₂.2 : t₅).1 : t₇), h₁₁⟩
        (fun h₁₃ : t₁₃ => h₁₁ fun _ => h₁₃ : ¬t₁₃) (Evidence.denied fun h₁₂ : ¬t₁₂ => h₁₁ fun h' => absurd h' h₁₂ : t₁₂).1
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_981415 (turn : Int) (inside want yielded : Int → Prop) :
    ((¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ((want 0 ∧ yielded 0) ∧ ¬inside 0)) ∧ (¬want 1 ∨ turn = 0) →
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ((want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) := by
  refine
    let t₁₇ : Prop := inside 0
    let t₁₈ : Prop := inside 1
    let t₁₉ : Prop := yielded 0
    let t₂₀ : Prop := want 0
    let t₁₃ : Prop := yielded 1
    let t₁₅ : Prop := want 1
    let t₁₆ : Prop := t₁₃ → t₁₅
    let t₁₂ : Prop := (t₁₉ → t₂₀) ∧ t₁₆
    let t₁₀ : Prop := t₂₀ ∧ t₁₉
    let t₁₄ : Prop := turn = 0
    let t₁₁ : Prop := ¬t₁₃ ∨ t₁₄
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₉ : Prop := (0 ≤ turn ∧ turn ≤ 1) ∧ t₁₂ ∧ ((t₁₇ → t₈) ∧ (t₁₈ → (t₁₅ ∧ t₁₃) ∧ (¬t₁₉ ∨ turn = 1)))
    let t₆ : Prop := ¬(t₁₇ ∧ t₁₈) ∧ t₉
    let t₇ : Prop := t₁₀ ∧ ¬t₁₇
    let t₄ : Prop := t₆ ∧ t₇
    let t₅ : Prop := ¬t₁₅ ∨ t₁₄
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₆ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₆ : t₆ := h₄.1
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₆, h₈⟩ : ¬t₈) ⟨((h₄.2 : t₇).1 : t₁₀), h₁₁⟩
        (fun h₁₅ : t₁₅ => (Evidence.neither (not_not_intro h₁₅) (fun h₁₄ : t₁₄ => h₁₁ (Or.inr h₁₄) : ¬t₁₄)) (h₂.2 : t₅) : ¬t₁₅) ((((h₆.2 : t₉).2.1 : t₁₂).2 : t₁₆) (Evidence.denied fun h₁₃ : ¬t₁₃ => h₁₁ (Or.inl h₁₃) : t₁₃))
      ?_
    exact c₁₇
  exact proof'

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem peterson_assignment_stable_8967e2 (turn₀ turn : Int) (inside₀ inside want₀ want yielded₀ yielded : Int → Prop) :
    let s₁ : Prop := inside₀ 0;
    let s₂ : Prop := inside₀ 1;
    let s₃ : Prop := yielded₀ 0;
    let s₄ : Prop := want₀ 0;
    let s₅ : Prop := yielded₀ 1;
    let s₆ : Prop := want₀ 1;
    let s₇ : Prop := s₄ ∧ s₃;
    let s₈ : Prop := s₇ ∧ (¬s₅ ∨ turn₀ = 0);
    let s₉ : Prop := ¬s₃;
    let s₁₀ : Prop := ¬(s₁ ∧ s₂) ∧
      ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((s₃ → s₄) ∧ (s₅ → s₆)) ∧ ((s₁ → s₈) ∧
      (s₂ → (s₆ ∧ s₅) ∧ (s₉ ∨ turn₀ = 1))));
    let s₁₁ : Prop := inside 0;
    let s₁₂ : Prop := inside 1;
    let s₁₃ : Prop := yielded 0;
    let s₁₄ : Prop := want 0;
    let s₁₅ : Prop := yielded 1;
    let s₁₆ : Prop := want 1;
    let s₁₇ : Prop := s₁₄ ∧ s₁₃;
    let s₁₈ : Prop := s₁₇ ∧ (¬s₁₅ ∨ turn = 0);
    let s₁₉ : Prop := ¬s₁₃;
    let s₂₀ : Prop := ¬(s₁₁ ∧ s₁₂) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₁₃ → s₁₄) ∧ (s₁₅ → s₁₆)) ∧ ((s₁₁ → s₁₈) ∧
      (s₁₂ → (s₁₆ ∧ s₁₅) ∧ (s₁₉ ∨ turn = 1))));
    let s₂₁ : Prop := ¬s₁;
    let s₂₂ : Prop := ¬s₁₁;
    s₁₀ ∧ s₈ →
    (s₁₀ → s₂₀ ∧ (¬s₄ ∧ s₉ ∧ s₂₁ → ¬s₁₄ ∧ s₁₉ ∧ s₂₂) ∧ (s₄ ∧ s₉ ∧ s₂₁ → s₁₄ ∧ s₁₉ ∧ s₂₂) ∧
      (s₇ ∧ s₂₁ → s₁₇ ∧ s₂₂) ∧ (s₈ → s₁₈) ∧ (s₂₁ → s₂₂)) →
    s₂₀ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := yielded₀ 0
    let t₁₅ : Prop := want₀ 0
    let t₁₆ : Prop := yielded₀ 1
    let t₁₇ : Prop := want₀ 1
    let t₁₈ : Prop := t₁₅ ∧ t₁₄
    let t₇ : Prop := t₁₈ ∧ (¬t₁₆ ∨ turn₀ = 0)
    let t₁₉ : Prop := ¬t₁₄
    let t₆ : Prop := ¬(t₁₂ ∧ t₁₃) ∧ ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((t₁₄ → t₁₅) ∧ (t₁₆ → t₁₇)) ∧ ((t₁₂ → t₇) ∧ (t₁₃ → (t₁₇ ∧ t₁₆) ∧ (t₁₉ ∨ turn₀ = 1))))
    let t₄ : Prop := t₆ ∧ t₇
    let t₂₀ : Prop := inside 0
    let t₂₁ : Prop := inside 1
    let t₂₂ : Prop := yielded 0
    let t₂₃ : Prop := want 0
    let t₂₄ : Prop := yielded 1
    let t₂₅ : Prop := want 1
    let t₂₆ : Prop := t₂₃ ∧ t₂₂
    let t₁₁ : Prop := t₂₆ ∧ (¬t₂₄ ∨ turn = 0)
    let t₂₇ : Prop := ¬t₂₂
    let t₉ : Prop := ¬(t₂₀ ∧ t₂₁) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₂₂ → t₂₃) ∧ (t₂₄ → t₂₅)) ∧ ((t₂₀ → t₁₁) ∧ (t₂₁ → (t₂₅ ∧ t₂₄) ∧ (t₂₇ ∨ turn = 1))))
    let t₂₈ : Prop := ¬t₁₂
    let t₂₉ : Prop := ¬t₂₀
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₅ ∧ t₁₉ ∧ t₂₈ → ¬t₂₃ ∧ t₂₇ ∧ t₂₉) ∧ (t₁₅ ∧ t₁₉ ∧ t₂₈ → t₂₃ ∧ t₂₇ ∧ t₂₉) ∧ (t₁₈ ∧ t₂₈ → t₂₆ ∧ t₂₉) ∧ t₁₀ ∧ (t₂₈ → t₂₉)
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

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem peterson_assignment_guar_3bd146 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := ¬(s₁ ∧ s₂);
    let s₄ : Prop := yielded 0;
    let s₅ : Prop := want 0;
    let s₆ : Prop := yielded 1;
    let s₇ : Prop := want 1;
    let s₈ : Prop := s₅ ∧ s₄;
    let s₉ : Prop := ¬s₆;
    let s₁₀ : Prop := turn = 0;
    let s₁₁ : Prop := s₈ ∧ (s₉ ∨ s₁₀);
    let s₁₂ : Prop := s₇ ∧ s₆;
    let s₁₃ : Prop := s₁₂ ∧ (¬s₄ ∨ turn = 1);
    let s₁₄ : Prop := s₃ ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₄ → s₅) ∧ (s₆ → s₇)) ∧ ((s₁ → s₁₁) ∧ (s₂ → s₁₃)));
    let s₁₅ : Prop := ¬s₇;
    let s₁₆ : Prop := ¬s₂;
    let s₁₇ : Prop := s₁₅ ∧ s₉ ∧ s₁₆;
    let s₁₈ : Prop := s₇ ∧ s₉ ∧ s₁₆;
    let s₁₉ : Prop := s₁₂ ∧ s₁₆;
    (s₁₄ ∧ (s₈ ∧ ¬s₁)) ∧ (s₁₅ ∨ s₁₀) →
    s₁₄ ∧ s₁₁ →
    (True ∧ s₃) ∧
      (s₁₄ → s₁₄ ∧ (s₁₇ → s₁₇) ∧ (s₁₈ → s₁₈) ∧ (s₁₉ → s₁₉) ∧ (s₁₃ → s₁₃) ∧ (s₁₆ → s₁₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := inside 0
    let t₇ : Prop := inside 1
    let t₃ : Prop := t₆ ∧ t₇
    let t₈ : Prop := ¬t₃
    let t₉ : Prop := yielded 0
    let t₁₀ : Prop := want 0
    let t₁₁ : Prop := yielded 1
    let t₁₂ : Prop := want 1
    let t₁₃ : Prop := t₁₀ ∧ t₉
    let t₁₄ : Prop := turn = 0
    let t₁₅ : Prop := t₁₃ ∧ (¬t₁₁ ∨ t₁₄)
    let t₅ : Prop := t₈ ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₉ → t₁₀) ∧ (t₁₁ → t₁₂)) ∧ ((t₆ → t₁₅) ∧ (t₇ → (t₁₂ ∧ t₁₁) ∧ (¬t₉ ∨ turn = 1))))
    let t₄ : Prop := t₅ ∧ t₁₅
    let t₂ : Prop := ((t₅ ∧ (t₁₃ ∧ ¬t₆)) ∧ (¬t₁₂ ∨ t₁₄)) ∧ t₄
    let t₁ : Prop := t₂ → t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (not_not_intro (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃)) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 4 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_15c297 (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ((want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) →
    (¬(store inside 0 True 0 ∧ store inside 0 True 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((store inside 0 True 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (store inside 0 True 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ((want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) := by
  refine
    let t₂₄ : Prop := inside 0
    let t₂₁ : Prop := inside 1
    let t₁₇ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₇ : Prop := yielded 0
    let t₂₅ : Prop := want 0
    let t₁₀ : Prop := yielded 1
    let t₂₆ : Prop := want 1
    let t₁₈ : Prop := (t₇ → t₂₅) ∧ (t₁₀ → t₂₆)
    let t₅ : Prop := t₂₅ ∧ t₇
    let t₁₂ : Prop := turn = 0
    let t₆ : Prop := ¬t₁₀ ∨ t₁₂
    let t₃ : Prop := t₅ ∧ t₆
    let t₈ : Prop := t₂₆ ∧ t₁₀
    let t₁₁ : Prop := turn = 1
    let t₉ : Prop := ¬t₇ ∨ t₁₁
    let t₄ : Prop := t₈ ∧ t₉
    let t₂₀ : Prop := t₂₁ → t₄
    let t₁₉ : Prop := (t₂₄ → t₃) ∧ t₂₀
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₁₉
    let t₁₄ : Prop := ¬(t₂₄ ∧ t₂₁) ∧ t₁₆
    let t₂ : Prop := t₁₄ ∧ t₃
    let t₂₃ : Prop := t₃ ∧ t₂₀
    let t₂₂ : Prop := t₁₇ ∧ t₁₈ ∧ t₂₃
    let t₁₅ : Prop := ¬t₂₁ ∧ t₂₂
    let t₁₃ : Prop := t₁₅ ∧ t₃
    let t₁ : Prop := t₂ → t₁₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₂₄ : ¬t₄ := fun h₁ : t₄ => linear₁ (Evidence.denied fun h₁₀ : ¬t₁₂ => (Evidence.neither (not_not_intro ((h₁.1 : t₈).2 : t₁₀)) h₁₀) (c₇.2 : t₆) : t₁₂) (Evidence.denied fun h₉ : ¬t₁₁ => (Evidence.neither (not_not_intro ((c₇.1 : t₅).2 : t₇)) h₉) (h₁.2 : t₉) : t₁₁)
      have c₂₇ : False :=
        have h₇ : t₁₆ := (c₃.1 : t₁₄).2
        have h₁₁ : t₂₀ := (h₇.2.2 : t₁₉).2
        have h₁₄ : ¬t₂₂ := fun h₁₄ : t₂₂ => (fun h₆ : t₁₅ => (fun h₂ : t₁₃ => c₀ fun _ => h₂ : ¬t₁₃) ⟨h₆, c₇⟩ : ¬t₁₅) ⟨(fun h₁₃ : t₂₁ => c₂₄ (h₁₁ h₁₃) : ¬t₂₁), h₁₄⟩
        (fun h₁₅ : t₂₃ => h₁₄ ⟨(h₇.1 : t₁₇), (h₇.2.1 : t₁₈), h₁₅⟩ : ¬t₂₃) ⟨c₇, h₁₁⟩
      ?_
    exact c₂₇
  evaluate_from proof'

/-- Step 4 (assignment): the step satisfies the guarantee. -/
theorem peterson_assignment_guar_aaee60 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := 0 ≤ turn ∧ turn ≤ 1;
    let s₄ : Prop := yielded 0;
    let s₅ : Prop := want 0;
    let s₆ : Prop := yielded 1;
    let s₇ : Prop := want 1;
    let s₈ : Prop := (s₄ → s₅) ∧ (s₆ → s₇);
    let s₉ : Prop := ¬s₆;
    let s₁₀ : Prop := (s₅ ∧ s₄) ∧ (s₉ ∨ turn = 0);
    let s₁₁ : Prop := s₇ ∧ s₆;
    let s₁₂ : Prop := s₁₁ ∧ (¬s₄ ∨ turn = 1);
    let s₁₃ : Prop := ¬(s₁ ∧ s₂) ∧ (s₃ ∧ s₈ ∧ ((s₁ → s₁₀) ∧ (s₂ → s₁₂)));
    let s₁₄ : Int → Prop := store inside 0 True;
    let s₁₅ : Prop := s₁₄ 0;
    let s₁₆ : Prop := s₁₄ 1;
    let s₁₇ : Prop := ¬(s₁₅ ∧ s₁₆);
    let s₁₈ : Prop := s₁₇ ∧ (s₃ ∧ s₈ ∧ ((s₁₅ → s₁₀) ∧ (s₁₆ → s₁₂)));
    let s₁₉ : Prop := ¬s₇;
    let s₂₀ : Prop := ¬s₂;
    let s₂₁ : Prop := ¬s₁₆;
    s₁₃ ∧ s₁₀ →
    s₁₈ ∧ s₁₀ →
    (True ∧ s₁₇) ∧
      (s₁₃ → s₁₈ ∧ (s₁₉ ∧ s₉ ∧ s₂₀ → s₁₉ ∧ s₉ ∧ s₂₁) ∧ (s₇ ∧ s₉ ∧ s₂₀ → s₇ ∧ s₉ ∧ s₂₁) ∧
      (s₁₁ ∧ s₂₀ → s₁₁ ∧ s₂₁) ∧ (s₁₂ → s₁₂) ∧ (s₂₀ → s₂₁)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁
  refine and_imp.mp ?_
  refine
    let t₈ : Prop := inside 0
    let t₆ : Prop := inside 1
    let t₉ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₁₀ : Prop := yielded 0
    let t₁₁ : Prop := want 0
    let t₁₂ : Prop := yielded 1
    let t₁₃ : Prop := want 1
    let t₁₄ : Prop := (t₁₀ → t₁₁) ∧ (t₁₂ → t₁₃)
    let t₁₅ : Prop := (t₁₁ ∧ t₁₀) ∧ (¬t₁₂ ∨ turn = 0)
    let t₁₆ : Prop := t₆ → (t₁₃ ∧ t₁₂) ∧ (¬t₁₀ ∨ turn = 1)
    let t₁₇ : Prop := ¬(t₈ ∧ t₆) ∧ (t₉ ∧ t₁₄ ∧ ((t₈ → t₁₅) ∧ t₁₆))
    let t₁₈ : Prop := ¬t₆
    let t₅ : Prop := t₁₈ ∧ (t₉ ∧ t₁₄ ∧ (t₁₅ ∧ t₁₆))
    let t₄ : Prop := t₅ ∧ t₁₅
    let t₂ : Prop := (t₁₇ ∧ t₁₅) ∧ t₄
    let t₇ : Prop := t₁₇ → t₅
    let t₃ : Prop := t₁₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₅ : t₅ := ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(fun h₆ : t₆ => (not_not_intro h₆) h₅.1 : ¬t₆), h₇⟩ : ¬t₇) fun _ => h₅
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 5 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_1106f0 (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ((want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) →
    (¬(store inside 0 False 0 ∧ store inside 0 False 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((store inside 0 False 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (store inside 0 False 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ¬store inside 0 False 0 := by
  refine
    let t₁₀ : Prop := inside 0
    let t₁₁ : Prop := inside 1
    let t₆ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₁₂ : Prop := yielded 0
    let t₁₃ : Prop := want 0
    let t₁₄ : Prop := yielded 1
    let t₁₅ : Prop := want 1
    let t₇ : Prop := (t₁₂ → t₁₃) ∧ (t₁₄ → t₁₅)
    let t₁₆ : Prop := (t₁₃ ∧ t₁₂) ∧ (¬t₁₄ ∨ turn = 0)
    let t₉ : Prop := t₁₁ → (t₁₅ ∧ t₁₄) ∧ (¬t₁₂ ∨ turn = 1)
    let t₈ : Prop := (t₁₀ → t₁₆) ∧ t₉
    let t₅ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₄ : Prop := ¬(t₁₀ ∧ t₁₁) ∧ t₅
    let t₂ : Prop := t₄ ∧ t₁₆
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₅ : t₅ := ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2
        (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₅.1 : t₆), (h₅.2.1 : t₇), h₉⟩ : ¬t₉) (h₅.2.2 : t₈).2
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 5 (assignment): the rely keeps the postcondition. -/
theorem peterson_assignment_stable_1d5205 (turn₀ turn : Int) (inside₀ inside want₀ want yielded₀ yielded : Int → Prop) :
    let s₁ : Prop := inside₀ 0;
    let s₂ : Prop := inside₀ 1;
    let s₃ : Prop := yielded₀ 0;
    let s₄ : Prop := want₀ 0;
    let s₅ : Prop := yielded₀ 1;
    let s₆ : Prop := want₀ 1;
    let s₇ : Prop := s₄ ∧ s₃;
    let s₈ : Prop := s₇ ∧ (¬s₅ ∨ turn₀ = 0);
    let s₉ : Prop := ¬s₃;
    let s₁₀ : Prop := ¬(s₁ ∧ s₂) ∧
      ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((s₃ → s₄) ∧ (s₅ → s₆)) ∧ ((s₁ → s₈) ∧
      (s₂ → (s₆ ∧ s₅) ∧ (s₉ ∨ turn₀ = 1))));
    let s₁₁ : Prop := ¬s₁;
    let s₁₂ : Prop := inside 0;
    let s₁₃ : Prop := inside 1;
    let s₁₄ : Prop := yielded 0;
    let s₁₅ : Prop := want 0;
    let s₁₆ : Prop := yielded 1;
    let s₁₇ : Prop := want 1;
    let s₁₈ : Prop := s₁₅ ∧ s₁₄;
    let s₁₉ : Prop := s₁₈ ∧ (¬s₁₆ ∨ turn = 0);
    let s₂₀ : Prop := ¬s₁₄;
    let s₂₁ : Prop := ¬(s₁₂ ∧ s₁₃) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₁₄ → s₁₅) ∧ (s₁₆ → s₁₇)) ∧ ((s₁₂ → s₁₉) ∧
      (s₁₃ → (s₁₇ ∧ s₁₆) ∧ (s₂₀ ∨ turn = 1))));
    let s₂₂ : Prop := ¬s₁₂;
    s₁₀ ∧ s₁₁ →
    (s₁₀ → s₂₁ ∧ (¬s₄ ∧ s₉ ∧ s₁₁ → ¬s₁₅ ∧ s₂₀ ∧ s₂₂) ∧ (s₄ ∧ s₉ ∧ s₁₁ → s₁₅ ∧ s₂₀ ∧ s₂₂) ∧
      (s₇ ∧ s₁₁ → s₁₈ ∧ s₂₂) ∧ (s₈ → s₁₉) ∧ (s₁₁ → s₂₂)) →
    s₂₁ ∧ s₂₂ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂
  refine and_imp.mp ?_
  refine
    let t₇ : Prop := inside₀ 0
    let t₁₂ : Prop := inside₀ 1
    let t₁₃ : Prop := yielded₀ 0
    let t₁₄ : Prop := want₀ 0
    let t₁₅ : Prop := yielded₀ 1
    let t₁₆ : Prop := want₀ 1
    let t₁₇ : Prop := t₁₄ ∧ t₁₃
    let t₁₈ : Prop := t₁₇ ∧ (¬t₁₅ ∨ turn₀ = 0)
    let t₁₉ : Prop := ¬t₁₃
    let t₆ : Prop := ¬(t₇ ∧ t₁₂) ∧ ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((t₁₃ → t₁₄) ∧ (t₁₅ → t₁₆)) ∧ ((t₇ → t₁₈) ∧ (t₁₂ → (t₁₆ ∧ t₁₅) ∧ (t₁₉ ∨ turn₀ = 1))))
    let t₂₀ : Prop := ¬t₇
    let t₄ : Prop := t₆ ∧ t₂₀
    let t₁₁ : Prop := inside 0
    let t₂₁ : Prop := inside 1
    let t₂₂ : Prop := yielded 0
    let t₂₃ : Prop := want 0
    let t₂₄ : Prop := yielded 1
    let t₂₅ : Prop := want 1
    let t₂₆ : Prop := t₂₃ ∧ t₂₂
    let t₂₇ : Prop := t₂₆ ∧ (¬t₂₄ ∨ turn = 0)
    let t₂₈ : Prop := ¬t₂₂
    let t₉ : Prop := ¬(t₁₁ ∧ t₂₁) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₂₂ → t₂₃) ∧ (t₂₄ → t₂₅)) ∧ ((t₁₁ → t₂₇) ∧ (t₂₁ → (t₂₅ ∧ t₂₄) ∧ (t₂₈ ∨ turn = 1))))
    let t₂₉ : Prop := ¬t₁₁
    let t₁₀ : Prop := t₂₀ → t₂₉
    let t₈ : Prop := t₉ ∧ (¬t₁₄ ∧ t₁₉ ∧ t₂₀ → ¬t₂₃ ∧ t₂₈ ∧ t₂₉) ∧ (t₁₄ ∧ t₁₉ ∧ t₂₀ → t₂₃ ∧ t₂₈ ∧ t₂₉) ∧ (t₁₇ ∧ t₂₀ → t₂₆ ∧ t₂₉) ∧ (t₁₈ → t₂₇) ∧ t₁₀
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₂₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := ((h₂.2 : t₅) (h₄.1 : t₆))
        (not_not_intro (Evidence.denied fun h₁₁ : ¬t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : t₁₁)) ((h₈.2.2.2.2.2 : t₁₀) (fun h₇ : t₇ => (not_not_intro h₇) h₄.2 : ¬t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 5 (assignment): the step satisfies the guarantee. -/
theorem peterson_assignment_guar_7e6a26 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := 0 ≤ turn ∧ turn ≤ 1;
    let s₄ : Prop := yielded 0;
    let s₅ : Prop := want 0;
    let s₆ : Prop := yielded 1;
    let s₇ : Prop := want 1;
    let s₈ : Prop := (s₄ → s₅) ∧ (s₆ → s₇);
    let s₉ : Prop := ¬s₆;
    let s₁₀ : Prop := (s₅ ∧ s₄) ∧ (s₉ ∨ turn = 0);
    let s₁₁ : Prop := s₇ ∧ s₆;
    let s₁₂ : Prop := s₁₁ ∧ (¬s₄ ∨ turn = 1);
    let s₁₃ : Prop := ¬(s₁ ∧ s₂) ∧ (s₃ ∧ s₈ ∧ ((s₁ → s₁₀) ∧ (s₂ → s₁₂)));
    let s₁₄ : Int → Prop := store inside 0 False;
    let s₁₅ : Prop := s₁₄ 0;
    let s₁₆ : Prop := s₁₄ 1;
    let s₁₇ : Prop := ¬(s₁₅ ∧ s₁₆);
    let s₁₈ : Prop := s₁₇ ∧ (s₃ ∧ s₈ ∧ ((s₁₅ → s₁₀) ∧ (s₁₆ → s₁₂)));
    let s₁₉ : Prop := ¬s₇;
    let s₂₀ : Prop := ¬s₂;
    let s₂₁ : Prop := ¬s₁₆;
    s₁₃ ∧ s₁₀ →
    s₁₈ ∧ ¬s₁₅ →
    (True ∧ s₁₇) ∧
      (s₁₃ → s₁₈ ∧ (s₁₉ ∧ s₉ ∧ s₂₀ → s₁₉ ∧ s₉ ∧ s₂₁) ∧ (s₇ ∧ s₉ ∧ s₂₀ → s₇ ∧ s₉ ∧ s₂₁) ∧
      (s₁₁ ∧ s₂₀ → s₁₁ ∧ s₂₁) ∧ (s₁₂ → s₁₂) ∧ (s₂₀ → s₂₁)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 0
    let t₆ : Prop := inside 1
    let t₇ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₈ : Prop := yielded 0
    let t₉ : Prop := want 0
    let t₁₀ : Prop := yielded 1
    let t₁₁ : Prop := want 1
    let t₁₂ : Prop := (t₈ → t₉) ∧ (t₁₀ → t₁₁)
    let t₁₃ : Prop := (t₉ ∧ t₈) ∧ (¬t₁₀ ∨ turn = 0)
    let t₁₄ : Prop := t₆ → (t₁₁ ∧ t₁₀) ∧ (¬t₈ ∨ turn = 1)
    let t₁₅ : Prop := ¬(t₅ ∧ t₆) ∧ (t₇ ∧ t₁₂ ∧ ((t₅ → t₁₃) ∧ t₁₄))
    let t₄ : Prop := t₇ ∧ t₁₂ ∧ t₁₄
    let t₂ : Prop := (t₁₅ ∧ t₁₃) ∧ t₄
    let t₃ : Prop := t₁₅ → t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) fun _ => ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄)
      ?_
    exact c₅
  evaluate_from proof'

/-- Step 6 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_3f3904 (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧ ¬inside 0 →
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((store yielded 0 False 0 → store want 0 False 0) ∧
      (store yielded 0 False 1 → store want 0 False 1)) ∧
      ((inside 0 → (store want 0 False 0 ∧ store yielded 0 False 0) ∧
      (¬store yielded 0 False 1 ∨ turn = 0)) ∧
      (inside 1 → (store want 0 False 1 ∧ store yielded 0 False 1) ∧
      (¬store yielded 0 False 0 ∨ turn = 1))))) ∧
      (¬store want 0 False 0 ∧ ¬store yielded 0 False 0 ∧ ¬inside 0) := by
  refine
    let t₁₂ : Prop := inside 0
    let t₈ : Prop := inside 1
    let t₁₄ : Prop := t₁₂ ∧ t₈
    let t₂₁ : Prop := ¬t₁₄
    let t₁₆ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₂₂ : Prop := yielded 0
    let t₂₃ : Prop := want 0
    let t₂₄ : Prop := yielded 1
    let t₂₅ : Prop := want 1
    let t₁₈ : Prop := t₂₄ → t₂₅
    let t₁₇ : Prop := (t₂₂ → t₂₃) ∧ t₁₈
    let t₉ : Prop := t₂₅ ∧ t₂₄
    let t₁₀ : Prop := t₉ ∧ (¬t₂₂ ∨ turn = 1)
    let t₇ : Prop := t₈ → t₁₀
    let t₆ : Prop := (t₁₂ → (t₂₃ ∧ t₂₂) ∧ (¬t₂₄ ∨ turn = 0)) ∧ t₇
    let t₄ : Prop := t₁₆ ∧ t₁₇ ∧ t₆
    let t₃ : Prop := t₂₁ ∧ t₄
    let t₂₆ : Prop := ¬t₁₂
    let t₂ : Prop := t₃ ∧ t₂₆
    let t₂₀ : Prop := t₁₂ → False
    let t₅ : Prop := t₈ → t₉
    let t₁₉ : Prop := t₂₀ ∧ t₅
    let t₁₅ : Prop := t₁₆ ∧ t₁₈ ∧ t₁₉
    let t₁₃ : Prop := t₂₁ ∧ t₁₅
    let t₁₁ : Prop := t₁₃ ∧ t₂₆
    let t₁ : Prop := t₂ → t₁₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₁ : t₄ := c₇.2
      have c₂₃ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₆ : t₉ => h₁ fun _ => h₆ : ¬t₉) ((((c₁₁.2.2 : t₆).2 : t₇) (Evidence.denied fun h₅ : ¬t₈ => h₁ fun h' => absurd h' h₅ : t₈)) : t₁₀).1
      have c₂₅ : False :=
        have h₄ : ¬t₁₂ := fun h₄ : t₁₂ => (not_not_intro h₄) c₃.2
        have h₈ : ¬t₁₅ := fun h₈ : t₁₅ => (fun h₅ : t₁₃ => (fun h₂ : t₁₁ => c₀ fun _ => h₂ : ¬t₁₁) ⟨h₅, h₄⟩ : ¬t₁₃) ⟨(fun h₇ : t₁₄ => (not_not_intro h₇) c₇.1 : ¬t₁₄), h₈⟩
        (fun h₁₅ : t₂₀ => (fun h₁₃ : t₁₉ => h₈ ⟨(c₁₁.1 : t₁₆), ((c₁₁.2.1 : t₁₇).2 : t₁₈), h₁₃⟩ : ¬t₁₉) ⟨h₁₅, c₂₃⟩ : ¬t₂₀) fun h' => absurd h' h₄
      ?_
    exact c₂₅
  evaluate_from proof'

/-- Step 6 (assignment): the rely keeps the postcondition. -/
theorem peterson_assignment_stable_6bf61d (turn₀ turn : Int) (inside₀ inside want₀ want yielded₀ yielded : Int → Prop) :
    let s₁ : Prop := inside₀ 0;
    let s₂ : Prop := inside₀ 1;
    let s₃ : Prop := yielded₀ 0;
    let s₄ : Prop := want₀ 0;
    let s₅ : Prop := yielded₀ 1;
    let s₆ : Prop := want₀ 1;
    let s₇ : Prop := s₄ ∧ s₃;
    let s₈ : Prop := s₇ ∧ (¬s₅ ∨ turn₀ = 0);
    let s₉ : Prop := ¬s₃;
    let s₁₀ : Prop := ¬(s₁ ∧ s₂) ∧
      ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((s₃ → s₄) ∧ (s₅ → s₆)) ∧ ((s₁ → s₈) ∧
      (s₂ → (s₆ ∧ s₅) ∧ (s₉ ∨ turn₀ = 1))));
    let s₁₁ : Prop := ¬s₁;
    let s₁₂ : Prop := ¬s₄ ∧ s₉ ∧ s₁₁;
    let s₁₃ : Prop := inside 0;
    let s₁₄ : Prop := inside 1;
    let s₁₅ : Prop := yielded 0;
    let s₁₆ : Prop := want 0;
    let s₁₇ : Prop := yielded 1;
    let s₁₈ : Prop := want 1;
    let s₁₉ : Prop := s₁₆ ∧ s₁₅;
    let s₂₀ : Prop := s₁₉ ∧ (¬s₁₇ ∨ turn = 0);
    let s₂₁ : Prop := ¬s₁₅;
    let s₂₂ : Prop := ¬(s₁₃ ∧ s₁₄) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₁₅ → s₁₆) ∧ (s₁₇ → s₁₈)) ∧ ((s₁₃ → s₂₀) ∧
      (s₁₄ → (s₁₈ ∧ s₁₇) ∧ (s₂₁ ∨ turn = 1))));
    let s₂₃ : Prop := ¬s₁₃;
    let s₂₄ : Prop := ¬s₁₆ ∧ s₂₁ ∧ s₂₃;
    s₁₀ ∧ s₁₂ →
    (s₁₀ → s₂₂ ∧ (s₁₂ → s₂₄) ∧ (s₄ ∧ s₉ ∧ s₁₁ → s₁₆ ∧ s₂₁ ∧ s₂₃) ∧ (s₇ ∧ s₁₁ → s₁₉ ∧ s₂₃) ∧
      (s₈ → s₂₀) ∧ (s₁₁ → s₂₃)) →
    s₂₂ ∧ s₂₄ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := yielded₀ 0
    let t₁₅ : Prop := want₀ 0
    let t₁₆ : Prop := yielded₀ 1
    let t₁₇ : Prop := want₀ 1
    let t₁₈ : Prop := t₁₅ ∧ t₁₄
    let t₁₉ : Prop := t₁₈ ∧ (¬t₁₆ ∨ turn₀ = 0)
    let t₂₀ : Prop := ¬t₁₄
    let t₆ : Prop := ¬(t₁₂ ∧ t₁₃) ∧ ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((t₁₄ → t₁₅) ∧ (t₁₆ → t₁₇)) ∧ ((t₁₂ → t₁₉) ∧ (t₁₃ → (t₁₇ ∧ t₁₆) ∧ (t₂₀ ∨ turn₀ = 1))))
    let t₂₁ : Prop := ¬t₁₂
    let t₇ : Prop := ¬t₁₅ ∧ t₂₀ ∧ t₂₁
    let t₄ : Prop := t₆ ∧ t₇
    let t₂₂ : Prop := inside 0
    let t₂₃ : Prop := inside 1
    let t₂₄ : Prop := yielded 0
    let t₂₅ : Prop := want 0
    let t₂₆ : Prop := yielded 1
    let t₂₇ : Prop := want 1
    let t₂₈ : Prop := t₂₅ ∧ t₂₄
    let t₂₉ : Prop := t₂₈ ∧ (¬t₂₆ ∨ turn = 0)
    let t₃₀ : Prop := ¬t₂₄
    let t₉ : Prop := ¬(t₂₂ ∧ t₂₃) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₂₄ → t₂₅) ∧ (t₂₆ → t₂₇)) ∧ ((t₂₂ → t₂₉) ∧ (t₂₃ → (t₂₇ ∧ t₂₆) ∧ (t₃₀ ∨ turn = 1))))
    let t₃₁ : Prop := ¬t₂₂
    let t₁₁ : Prop := ¬t₂₅ ∧ t₃₀ ∧ t₃₁
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₁₅ ∧ t₂₀ ∧ t₂₁ → t₂₅ ∧ t₃₀ ∧ t₃₁) ∧ (t₁₈ ∧ t₂₁ → t₂₈ ∧ t₃₁) ∧ (t₁₉ → t₂₉) ∧ (t₂₁ → t₃₁)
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

/-- Step 6 (assignment): the step satisfies the guarantee. -/
theorem peterson_assignment_guar_f54756 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := ¬(s₁ ∧ s₂);
    let s₄ : Prop := 0 ≤ turn ∧ turn ≤ 1;
    let s₅ : Prop := yielded 0;
    let s₆ : Prop := want 0;
    let s₇ : Prop := yielded 1;
    let s₈ : Prop := want 1;
    let s₉ : Prop := ¬s₇;
    let s₁₀ : Prop := turn = 0;
    let s₁₁ : Prop := s₈ ∧ s₇;
    let s₁₂ : Prop := turn = 1;
    let s₁₃ : Prop := s₁₁ ∧ (¬s₅ ∨ s₁₂);
    let s₁₄ : Prop := s₃ ∧
      (s₄ ∧ ((s₅ → s₆) ∧ (s₇ → s₈)) ∧ ((s₁ → (s₆ ∧ s₅) ∧ (s₉ ∨ s₁₀)) ∧ (s₂ → s₁₃)));
    let s₁₅ : Prop := ¬s₁;
    let s₁₆ : Int → Prop := store yielded 0 False;
    let s₁₇ : Prop := s₁₆ 0;
    let s₁₈ : Int → Prop := store want 0 False;
    let s₁₉ : Prop := s₁₈ 0;
    let s₂₀ : Prop := s₁₆ 1;
    let s₂₁ : Prop := s₁₈ 1;
    let s₂₂ : Prop := ¬s₂₀;
    let s₂₃ : Prop := s₂₁ ∧ s₂₀;
    let s₂₄ : Prop := ¬s₁₇;
    let s₂₅ : Prop := s₂₃ ∧ (s₂₄ ∨ s₁₂);
    let s₂₆ : Prop := s₃ ∧
      (s₄ ∧ ((s₁₇ → s₁₉) ∧ (s₂₀ → s₂₁)) ∧ ((s₁ → (s₁₉ ∧ s₁₇) ∧ (s₂₂ ∨ s₁₀)) ∧ (s₂ → s₂₅)));
    let s₂₇ : Prop := ¬s₂;
    s₁₄ ∧ s₁₅ →
    s₂₆ ∧ (¬s₁₉ ∧ s₂₄ ∧ s₁₅) →
    (True ∧ s₃) ∧
      (s₁₄ → s₂₆ ∧ (¬s₈ ∧ s₉ ∧ s₂₇ → ¬s₂₁ ∧ s₂₂ ∧ s₂₇) ∧ (s₈ ∧ s₉ ∧ s₂₇ → s₂₁ ∧ s₂₂ ∧ s₂₇) ∧
      (s₁₁ ∧ s₂₇ → s₂₃ ∧ s₂₇) ∧ (s₁₃ → s₂₅) ∧ (s₂₇ → s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := inside 0
    let t₁₅ : Prop := inside 1
    let t₈ : Prop := t₁₄ ∧ t₁₅
    let t₁₆ : Prop := ¬t₈
    let t₁₇ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₁₈ : Prop := yielded 0
    let t₁₉ : Prop := want 0
    let t₂₀ : Prop := yielded 1
    let t₂₁ : Prop := want 1
    let t₂₂ : Prop := t₂₀ → t₂₁
    let t₁₃ : Prop := t₂₁ ∧ t₂₀
    let t₁₂ : Prop := t₁₃ ∧ (¬t₁₈ ∨ turn = 1)
    let t₆ : Prop := t₁₆ ∧ (t₁₇ ∧ ((t₁₈ → t₁₉) ∧ t₂₂) ∧ ((t₁₄ → (t₁₉ ∧ t₁₈) ∧ (¬t₂₀ ∨ turn = 0)) ∧ (t₁₅ → t₁₂)))
    let t₂₃ : Prop := ¬t₁₄
    let t₄ : Prop := t₆ ∧ t₂₃
    let t₇ : Prop := t₁₆ ∧ (t₁₇ ∧ t₂₂ ∧ ((t₁₄ → False) ∧ (t₁₅ → t₁₃)))
    let t₅ : Prop := t₇ ∧ t₂₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₁₀ : Prop := t₇ ∧ t₁₁
    let t₉ : Prop := t₆ → t₁₀
    let t₃ : Prop := t₁₆ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(fun h₈ : t₈ => (not_not_intro h₈) ((h₂.1 : t₄).1 : t₆).1 : ¬t₈), h₉⟩ : ¬t₉) fun _ => h₁₀
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => h₁₀ ⟨((h₂.2 : t₅).1 : t₇), h₁₁⟩
        (fun h₁₃ : t₁₃ => h₁₁ fun _ => h₁₃ : ¬t₁₃) (Evidence.denied fun h₁₂ : ¬t₁₂ => h₁₁ fun h' => absurd h' h₁₂ : t₁₂).1
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 14 (consequence): the process is enabled before its first step. -/
theorem peterson_consequence_enabled_first_e2cffa (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (¬want 0 ∧ ¬yielded 0 ∧ ¬inside 0) →
    ((¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (¬want 0 ∧ ¬yielded 0 ∧ ¬inside 0) → True ∨ False) →
    True ∨ False := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 16 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_9ac0bb (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (¬want 1 ∧ ¬yielded 1 ∧ ¬inside 1) →
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → store want 1 True 0) ∧ (yielded 1 →
      store want 1 True 1)) ∧
      ((inside 0 → (store want 1 True 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (store want 1 True 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (store want 1 True 1 ∧ ¬yielded 1 ∧ ¬inside 1) := by
  refine
    let t₂₀ : Prop := inside 0
    let t₉ : Prop := inside 1
    let t₆ : Prop := t₂₀ ∧ t₉
    let t₂₁ : Prop := ¬t₆
    let t₁₀ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₂₂ : Prop := yielded 0
    let t₂₃ : Prop := want 0
    let t₁₃ : Prop := t₂₂ → t₂₃
    let t₈ : Prop := yielded 1
    let t₂₄ : Prop := want 1
    let t₁₁ : Prop := t₁₃ ∧ (t₈ → t₂₄)
    let t₂₅ : Prop := ¬t₈
    let t₁₄ : Prop := t₂₀ → (t₂₃ ∧ t₂₂) ∧ (t₂₅ ∨ turn = 0)
    let t₂₆ : Prop := ¬t₂₂ ∨ turn = 1
    let t₁₂ : Prop := t₁₄ ∧ (t₉ → (t₂₄ ∧ t₈) ∧ t₂₆)
    let t₇ : Prop := t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₄ : Prop := t₂₁ ∧ t₇
    let t₂₇ : Prop := ¬t₉
    let t₅ : Prop := ¬t₂₄ ∧ t₂₅ ∧ t₂₇
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₉ : Prop := t₉ → t₈ ∧ t₂₆
    let t₁₈ : Prop := t₁₄ ∧ t₁₉
    let t₁₇ : Prop := t₁₀ ∧ t₁₃ ∧ t₁₈
    let t₁₆ : Prop := t₂₁ ∧ t₁₇
    let t₁₅ : Prop := t₂₅ ∧ t₂₇
    let t₃ : Prop := t₁₆ ∧ t₁₅
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₇ : t₇ := h₄.2
        have h₉ : ¬t₉ := fun h₉ : t₉ => (not_not_intro h₉) h₅.2.2
        have h₁₇ : ¬t₁₇ := fun h₁₇ : t₁₇ => (fun h₁₆ : t₁₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₁₆, (⟨(fun h₈ : t₈ => (not_not_intro h₈) h₅.2.1 : ¬t₈), h₉⟩ : t₁₅)⟩ : ¬t₁₆) ⟨(fun h₆ : t₆ => (not_not_intro h₆) h₄.1 : ¬t₆), h₁₇⟩
        (fun h₁₉ : t₁₉ => (fun h₁₈ : t₁₈ => h₁₇ ⟨(h₇.1 : t₁₀), ((h₇.2.1 : t₁₁).1 : t₁₃), h₁₈⟩ : ¬t₁₈) ⟨((h₇.2.2 : t₁₂).1 : t₁₄), h₁₉⟩ : ¬t₁₉) fun h' => absurd h' h₉
      ?_
    exact c₂₀
  evaluate_from proof'

/-- Step 16 (assignment): the rely keeps the postcondition. -/
theorem peterson_assignment_stable_9bf4b0 (turn₀ turn : Int) (inside₀ inside want₀ want yielded₀ yielded : Int → Prop) :
    let s₁ : Prop := inside₀ 0;
    let s₂ : Prop := inside₀ 1;
    let s₃ : Prop := yielded₀ 0;
    let s₄ : Prop := want₀ 0;
    let s₅ : Prop := yielded₀ 1;
    let s₆ : Prop := want₀ 1;
    let s₇ : Prop := ¬s₅;
    let s₈ : Prop := s₆ ∧ s₅;
    let s₉ : Prop := s₈ ∧ (¬s₃ ∨ turn₀ = 1);
    let s₁₀ : Prop := ¬(s₁ ∧ s₂) ∧
      ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((s₃ → s₄) ∧ (s₅ → s₆)) ∧ ((s₁ → (s₄ ∧ s₃) ∧
      (s₇ ∨ turn₀ = 0)) ∧ (s₂ → s₉)));
    let s₁₁ : Prop := ¬s₂;
    let s₁₂ : Prop := s₆ ∧ s₇ ∧ s₁₁;
    let s₁₃ : Prop := inside 0;
    let s₁₄ : Prop := inside 1;
    let s₁₅ : Prop := yielded 0;
    let s₁₆ : Prop := want 0;
    let s₁₇ : Prop := yielded 1;
    let s₁₈ : Prop := want 1;
    let s₁₉ : Prop := ¬s₁₇;
    let s₂₀ : Prop := s₁₈ ∧ s₁₇;
    let s₂₁ : Prop := s₂₀ ∧ (¬s₁₅ ∨ turn = 1);
    let s₂₂ : Prop := ¬(s₁₃ ∧ s₁₄) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₁₅ → s₁₆) ∧ (s₁₇ → s₁₈)) ∧ ((s₁₃ → (s₁₆ ∧ s₁₅) ∧
      (s₁₉ ∨ turn = 0)) ∧ (s₁₄ → s₂₁)));
    let s₂₃ : Prop := ¬s₁₄;
    let s₂₄ : Prop := s₁₈ ∧ s₁₉ ∧ s₂₃;
    s₁₀ ∧ s₁₂ →
    (s₁₀ → s₂₂ ∧ (¬s₆ ∧ s₇ ∧ s₁₁ → ¬s₁₈ ∧ s₁₉ ∧ s₂₃) ∧ (s₁₂ → s₂₄) ∧ (s₈ ∧ s₁₁ → s₂₀ ∧ s₂₃) ∧
      (s₉ → s₂₁) ∧ (s₁₁ → s₂₃)) →
    s₂₂ ∧ s₂₄ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := yielded₀ 0
    let t₁₅ : Prop := want₀ 0
    let t₁₆ : Prop := yielded₀ 1
    let t₁₇ : Prop := want₀ 1
    let t₁₈ : Prop := ¬t₁₆
    let t₁₉ : Prop := t₁₇ ∧ t₁₆
    let t₂₀ : Prop := t₁₉ ∧ (¬t₁₄ ∨ turn₀ = 1)
    let t₆ : Prop := ¬(t₁₂ ∧ t₁₃) ∧ ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((t₁₄ → t₁₅) ∧ (t₁₆ → t₁₇)) ∧ ((t₁₂ → (t₁₅ ∧ t₁₄) ∧ (t₁₈ ∨ turn₀ = 0)) ∧ (t₁₃ → t₂₀)))
    let t₂₁ : Prop := ¬t₁₃
    let t₇ : Prop := t₁₇ ∧ t₁₈ ∧ t₂₁
    let t₄ : Prop := t₆ ∧ t₇
    let t₂₂ : Prop := inside 0
    let t₂₃ : Prop := inside 1
    let t₂₄ : Prop := yielded 0
    let t₂₅ : Prop := want 0
    let t₂₆ : Prop := yielded 1
    let t₂₇ : Prop := want 1
    let t₂₈ : Prop := ¬t₂₆
    let t₂₉ : Prop := t₂₇ ∧ t₂₆
    let t₃₀ : Prop := t₂₉ ∧ (¬t₂₄ ∨ turn = 1)
    let t₉ : Prop := ¬(t₂₂ ∧ t₂₃) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₂₄ → t₂₅) ∧ (t₂₆ → t₂₇)) ∧ ((t₂₂ → (t₂₅ ∧ t₂₄) ∧ (t₂₈ ∨ turn = 0)) ∧ (t₂₃ → t₃₀)))
    let t₃₁ : Prop := ¬t₂₃
    let t₁₁ : Prop := t₂₇ ∧ t₂₈ ∧ t₃₁
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₇ ∧ t₁₈ ∧ t₂₁ → ¬t₂₇ ∧ t₂₈ ∧ t₃₁) ∧ t₁₀ ∧ (t₁₉ ∧ t₂₁ → t₂₉ ∧ t₃₁) ∧ (t₂₀ → t₃₀) ∧ (t₂₁ → t₃₁)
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

/-- Step 16 (assignment): the step satisfies the guarantee. -/
theorem peterson_assignment_guar_7dba75 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := ¬(s₁ ∧ s₂);
    let s₄ : Prop := 0 ≤ turn ∧ turn ≤ 1;
    let s₅ : Prop := yielded 0;
    let s₆ : Prop := want 0;
    let s₇ : Prop := yielded 1;
    let s₈ : Prop := want 1;
    let s₉ : Prop := s₆ ∧ s₅;
    let s₁₀ : Prop := ¬s₇;
    let s₁₁ : Prop := s₁₀ ∨ turn = 0;
    let s₁₂ : Prop := s₉ ∧ s₁₁;
    let s₁₃ : Prop := ¬s₅;
    let s₁₄ : Prop := s₁₃ ∨ turn = 1;
    let s₁₅ : Prop := s₃ ∧
      (s₄ ∧ ((s₅ → s₆) ∧ (s₇ → s₈)) ∧ ((s₁ → s₁₂) ∧ (s₂ → (s₈ ∧ s₇) ∧ s₁₄)));
    let s₁₆ : Prop := ¬s₂;
    let s₁₇ : Int → Prop := store want 1 True;
    let s₁₈ : Prop := s₁₇ 0;
    let s₁₉ : Prop := s₁₇ 1;
    let s₂₀ : Prop := s₁₈ ∧ s₅;
    let s₂₁ : Prop := s₂₀ ∧ s₁₁;
    let s₂₂ : Prop := s₃ ∧
      (s₄ ∧ ((s₅ → s₁₈) ∧ (s₇ → s₁₉)) ∧ ((s₁ → s₂₁) ∧ (s₂ → (s₁₉ ∧ s₇) ∧ s₁₄)));
    let s₂₃ : Prop := ¬s₁;
    s₁₅ ∧ (¬s₈ ∧ s₁₀ ∧ s₁₆) →
    s₂₂ ∧ (s₁₉ ∧ s₁₀ ∧ s₁₆) →
    (True ∧ s₃) ∧
      (s₁₅ → s₂₂ ∧ (¬s₆ ∧ s₁₃ ∧ s₂₃ → ¬s₁₈ ∧ s₁₃ ∧ s₂₃) ∧ (s₆ ∧ s₁₃ ∧ s₂₃ → s₁₈ ∧ s₁₃ ∧ s₂₃) ∧
      (s₉ ∧ s₂₃ → s₂₀ ∧ s₂₃) ∧ (s₁₂ → s₂₁) ∧ (s₂₃ → s₂₃)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃
  refine and_imp.mp ?_
  refine
    let t₁₀ : Prop := inside 0
    let t₁₁ : Prop := inside 1
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₁₂ : Prop := ¬t₈
    let t₁₃ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₁₄ : Prop := yielded 0
    let t₁₅ : Prop := want 0
    let t₁₆ : Prop := t₁₄ → t₁₅
    let t₁₇ : Prop := yielded 1
    let t₁₈ : Prop := want 1
    let t₁₉ : Prop := ¬t₁₇
    let t₂₀ : Prop := t₁₀ → (t₁₅ ∧ t₁₄) ∧ (t₁₉ ∨ turn = 0)
    let t₂₁ : Prop := ¬t₁₄ ∨ turn = 1
    let t₆ : Prop := t₁₂ ∧ (t₁₃ ∧ (t₁₆ ∧ (t₁₇ → t₁₈)) ∧ (t₂₀ ∧ (t₁₁ → (t₁₈ ∧ t₁₇) ∧ t₂₁)))
    let t₂₂ : Prop := ¬t₁₁
    let t₄ : Prop := t₆ ∧ (¬t₁₈ ∧ t₁₉ ∧ t₂₂)
    let t₇ : Prop := t₁₂ ∧ (t₁₃ ∧ t₁₆ ∧ (t₂₀ ∧ (t₁₁ → t₁₇ ∧ t₂₁)))
    let t₅ : Prop := t₇ ∧ (t₁₉ ∧ t₂₂)
    let t₂ : Prop := t₄ ∧ t₅
    let t₉ : Prop := t₆ → t₇
    let t₃ : Prop := t₁₂ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(fun h₈ : t₈ => (not_not_intro h₈) ((h₂.1 : t₄).1 : t₆).1 : ¬t₈), h₉⟩ : ¬t₉) fun _ => ((h₂.2 : t₅).1 : t₇)
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 17 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_1d8605 (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (want 1 ∧ ¬yielded 1 ∧ ¬inside 1) →
    (¬(inside 0 ∧ inside 1) ∧
      (((0 : Int) ≤ 0 ∧ (0 : Int) ≤ 1) ∧ ((store yielded 1 True 0 → want 0) ∧
      (store yielded 1 True 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ store yielded 1 True 0) ∧ (¬store yielded 1 True 1 ∨
      (0 : Int) = 0)) ∧
      (inside 1 → (want 1 ∧ store yielded 1 True 1) ∧ (¬store yielded 1 True 0 ∨
      (0 : Int) = 1))))) ∧ ((want 1 ∧ store yielded 1 True 1) ∧ ¬inside 1) := by
  refine
    let t₈ : Prop := inside 0
    let t₁₅ : Prop := inside 1
    let t₁₃ : Prop := t₈ ∧ t₁₅
    let t₂₄ : Prop := ¬t₁₃
    let t₂₅ : Prop := yielded 0
    let t₂₆ : Prop := want 0
    let t₁₇ : Prop := t₂₅ → t₂₆
    let t₂₇ : Prop := yielded 1
    let t₁₄ : Prop := want 1
    let t₁₆ : Prop := t₁₇ ∧ (t₂₇ → t₁₄)
    let t₉ : Prop := t₂₆ ∧ t₂₅
    let t₂₈ : Prop := ¬t₂₇
    let t₁₀ : Prop := t₉ ∧ (t₂₈ ∨ turn = 0)
    let t₇ : Prop := t₈ → t₁₀
    let t₂₉ : Prop := ¬t₂₅
    let t₆ : Prop := t₇ ∧ (t₁₅ → (t₁₄ ∧ t₂₇) ∧ (t₂₉ ∨ turn = 1))
    let t₄ : Prop := (0 ≤ turn ∧ turn ≤ 1) ∧ t₁₆ ∧ t₆
    let t₃ : Prop := t₂₄ ∧ t₄
    let t₃₀ : Prop := ¬t₁₅
    let t₁₂ : Prop := t₁₄ ∧ t₂₈ ∧ t₃₀
    let t₂ : Prop := t₃ ∧ t₁₂
    let t₂₃ : Prop := t₁₇ ∧ t₁₄
    let t₅ : Prop := t₈ → t₉
    let t₂₁ : Prop := t₁₅ → t₁₄ ∧ t₂₉
    let t₂₂ : Prop := t₅ ∧ t₂₁
    let t₂₀ : Prop := t₂₃ ∧ t₂₂
    let t₁₉ : Prop := t₂₄ ∧ t₂₀
    let t₁₈ : Prop := t₁₄ ∧ t₃₀
    let t₁₁ : Prop := t₁₉ ∧ t₁₈
    let t₁ : Prop := t₂ → t₁₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₁₂ : t₄ := c₇.2
      have c₂₆ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₆ : t₉ => h₁ fun _ => h₆ : ¬t₉) ((((c₁₂.2.2 : t₆).1 : t₇) (Evidence.denied fun h₅ : ¬t₈ => h₁ fun h' => absurd h' h₅ : t₈)) : t₁₀).1
      have c₂₈ : False :=
        have h₄ : t₁₂ := c₃.2
        have h₇ : t₁₄ := h₄.1
        have h₈ : ¬t₁₅ := fun h₈ : t₁₅ => (not_not_intro h₈) h₄.2.2
        have h₁₄ : ¬t₂₀ := fun h₁₄ : t₂₀ => (fun h₁₃ : t₁₉ => (fun h₂ : t₁₁ => c₀ fun _ => h₂ : ¬t₁₁) ⟨h₁₃, (⟨h₇, h₈⟩ : t₁₈)⟩ : ¬t₁₉) ⟨(fun h₆ : t₁₃ => (not_not_intro h₆) c₇.1 : ¬t₁₃), h₁₄⟩
        (fun h₁₈ : t₂₃ => h₁₄ ⟨h₁₈, (⟨c₂₆, (fun h' => absurd h' h₈ : t₂₁)⟩ : t₂₂)⟩ : ¬t₂₃) ⟨((c₁₂.2.1 : t₁₆).1 : t₁₇), h₇⟩
      ?_
    exact c₂₈
  evaluate_from proof'

/-- Step 17 (assignment): the rely keeps the postcondition. -/
theorem peterson_assignment_stable_7d53ee (turn₀ turn : Int) (inside₀ inside want₀ want yielded₀ yielded : Int → Prop) :
    let s₁ : Prop := inside₀ 0;
    let s₂ : Prop := inside₀ 1;
    let s₃ : Prop := yielded₀ 0;
    let s₄ : Prop := want₀ 0;
    let s₅ : Prop := yielded₀ 1;
    let s₆ : Prop := want₀ 1;
    let s₇ : Prop := ¬s₅;
    let s₈ : Prop := s₆ ∧ s₅;
    let s₉ : Prop := s₈ ∧ (¬s₃ ∨ turn₀ = 1);
    let s₁₀ : Prop := ¬(s₁ ∧ s₂) ∧
      ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((s₃ → s₄) ∧ (s₅ → s₆)) ∧ ((s₁ → (s₄ ∧ s₃) ∧
      (s₇ ∨ turn₀ = 0)) ∧ (s₂ → s₉)));
    let s₁₁ : Prop := ¬s₂;
    let s₁₂ : Prop := s₈ ∧ s₁₁;
    let s₁₃ : Prop := inside 0;
    let s₁₄ : Prop := inside 1;
    let s₁₅ : Prop := yielded 0;
    let s₁₆ : Prop := want 0;
    let s₁₇ : Prop := yielded 1;
    let s₁₈ : Prop := want 1;
    let s₁₉ : Prop := ¬s₁₇;
    let s₂₀ : Prop := s₁₈ ∧ s₁₇;
    let s₂₁ : Prop := s₂₀ ∧ (¬s₁₅ ∨ turn = 1);
    let s₂₂ : Prop := ¬(s₁₃ ∧ s₁₄) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₁₅ → s₁₆) ∧ (s₁₇ → s₁₈)) ∧ ((s₁₃ → (s₁₆ ∧ s₁₅) ∧
      (s₁₉ ∨ turn = 0)) ∧ (s₁₄ → s₂₁)));
    let s₂₃ : Prop := ¬s₁₄;
    let s₂₄ : Prop := s₂₀ ∧ s₂₃;
    s₁₀ ∧ s₁₂ →
    (s₁₀ → s₂₂ ∧ (¬s₆ ∧ s₇ ∧ s₁₁ → ¬s₁₈ ∧ s₁₉ ∧ s₂₃) ∧ (s₆ ∧ s₇ ∧ s₁₁ → s₁₈ ∧ s₁₉ ∧ s₂₃) ∧
      (s₁₂ → s₂₄) ∧ (s₉ → s₂₁) ∧ (s₁₁ → s₂₃)) →
    s₂₂ ∧ s₂₄ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := yielded₀ 0
    let t₁₅ : Prop := want₀ 0
    let t₁₆ : Prop := yielded₀ 1
    let t₁₇ : Prop := want₀ 1
    let t₁₈ : Prop := ¬t₁₆
    let t₁₉ : Prop := t₁₇ ∧ t₁₆
    let t₂₀ : Prop := t₁₉ ∧ (¬t₁₄ ∨ turn₀ = 1)
    let t₆ : Prop := ¬(t₁₂ ∧ t₁₃) ∧ ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((t₁₄ → t₁₅) ∧ (t₁₆ → t₁₇)) ∧ ((t₁₂ → (t₁₅ ∧ t₁₄) ∧ (t₁₈ ∨ turn₀ = 0)) ∧ (t₁₃ → t₂₀)))
    let t₂₁ : Prop := ¬t₁₃
    let t₇ : Prop := t₁₉ ∧ t₂₁
    let t₄ : Prop := t₆ ∧ t₇
    let t₂₂ : Prop := inside 0
    let t₂₃ : Prop := inside 1
    let t₂₄ : Prop := yielded 0
    let t₂₅ : Prop := want 0
    let t₂₆ : Prop := yielded 1
    let t₂₇ : Prop := want 1
    let t₂₈ : Prop := ¬t₂₆
    let t₂₉ : Prop := t₂₇ ∧ t₂₆
    let t₃₀ : Prop := t₂₉ ∧ (¬t₂₄ ∨ turn = 1)
    let t₉ : Prop := ¬(t₂₂ ∧ t₂₃) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₂₄ → t₂₅) ∧ (t₂₆ → t₂₇)) ∧ ((t₂₂ → (t₂₅ ∧ t₂₄) ∧ (t₂₈ ∨ turn = 0)) ∧ (t₂₃ → t₃₀)))
    let t₃₁ : Prop := ¬t₂₃
    let t₁₁ : Prop := t₂₉ ∧ t₃₁
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₇ ∧ t₁₈ ∧ t₂₁ → ¬t₂₇ ∧ t₂₈ ∧ t₃₁) ∧ (t₁₇ ∧ t₁₈ ∧ t₂₁ → t₂₇ ∧ t₂₈ ∧ t₃₁) ∧ t₁₀ ∧ (t₂₀ → t₃₀) ∧ (t₂₁ → t₃₁)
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

/-- Step 17 (assignment): the step satisfies the guarantee. -/
theorem peterson_assignment_guar_ac7201 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := ¬(s₁ ∧ s₂);
    let s₄ : Prop := yielded 0;
    let s₅ : Prop := want 0;
    let s₆ : Prop := yielded 1;
    let s₇ : Prop := want 1;
    let s₈ : Prop := s₅ ∧ s₄;
    let s₉ : Prop := ¬s₆;
    let s₁₀ : Prop := s₈ ∧ (s₉ ∨ turn = 0);
    let s₁₁ : Prop := ¬s₄;
    let s₁₂ : Prop := s₃ ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₄ → s₅) ∧ (s₆ → s₇)) ∧ ((s₁ → s₁₀) ∧ (s₂ → (s₇ ∧ s₆) ∧
      (s₁₁ ∨ turn = 1))));
    let s₁₃ : Prop := ¬s₂;
    let s₁₄ : Int → Prop := store yielded 1 True;
    let s₁₅ : Prop := s₁₄ 0;
    let s₁₆ : Prop := s₁₄ 1;
    let s₁₇ : Prop := s₅ ∧ s₁₅;
    let s₁₈ : Prop := s₁₇ ∧ (¬s₁₆ ∨ (0 : Int) = 0);
    let s₁₉ : Prop := s₇ ∧ s₁₆;
    let s₂₀ : Prop := ¬s₁₅;
    let s₂₁ : Prop := s₃ ∧
      (((0 : Int) ≤ 0 ∧ (0 : Int) ≤ 1) ∧ ((s₁₅ → s₅) ∧ (s₁₆ → s₇)) ∧ ((s₁ → s₁₈) ∧
      (s₂ → s₁₉ ∧ (s₂₀ ∨ (0 : Int) = 1))));
    let s₂₂ : Prop := ¬s₅;
    let s₂₃ : Prop := ¬s₁;
    s₁₂ ∧ (s₇ ∧ s₉ ∧ s₁₃) →
    s₂₁ ∧ (s₁₉ ∧ s₁₃) →
    (True ∧ s₃) ∧
      (s₁₂ → s₂₁ ∧ (s₂₂ ∧ s₁₁ ∧ s₂₃ → s₂₂ ∧ s₂₀ ∧ s₂₃) ∧ (s₅ ∧ s₁₁ ∧ s₂₃ → s₅ ∧ s₂₀ ∧ s₂₃) ∧
      (s₈ ∧ s₂₃ → s₁₇ ∧ s₂₃) ∧ (s₁₀ → s₁₈) ∧ (s₂₃ → s₂₃)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := inside 0
    let t₁₅ : Prop := inside 1
    let t₈ : Prop := t₁₄ ∧ t₁₅
    let t₁₆ : Prop := ¬t₈
    let t₁₇ : Prop := yielded 0
    let t₁₈ : Prop := want 0
    let t₁₉ : Prop := t₁₇ → t₁₈
    let t₂₀ : Prop := yielded 1
    let t₂₁ : Prop := want 1
    let t₁₃ : Prop := t₁₈ ∧ t₁₇
    let t₂₂ : Prop := ¬t₂₀
    let t₁₂ : Prop := t₁₃ ∧ (t₂₂ ∨ turn = 0)
    let t₂₃ : Prop := ¬t₁₇
    let t₆ : Prop := t₁₆ ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ (t₁₉ ∧ (t₂₀ → t₂₁)) ∧ ((t₁₄ → t₁₂) ∧ (t₁₅ → (t₂₁ ∧ t₂₀) ∧ (t₂₃ ∨ turn = 1))))
    let t₂₄ : Prop := ¬t₁₅
    let t₄ : Prop := t₆ ∧ (t₂₁ ∧ t₂₂ ∧ t₂₄)
    let t₇ : Prop := t₁₆ ∧ ((t₁₉ ∧ t₂₁) ∧ ((t₁₄ → t₁₃) ∧ (t₁₅ → t₂₁ ∧ t₂₃)))
    let t₅ : Prop := t₇ ∧ (t₂₁ ∧ t₂₄)
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₁₀ : Prop := t₇ ∧ t₁₁
    let t₉ : Prop := t₆ → t₁₀
    let t₃ : Prop := t₁₆ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(fun h₈ : t₈ => (not_not_intro h₈) ((h₂.1 : t₄).1 : t₆).1 : ¬t₈), h₉⟩ : ¬t₉) fun _ => h₁₀
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => h₁₀ ⟨((h₂.2 : t₅).1 : t₇), h₁₁⟩
        (fun h₁₃ : t₁₃ => h₁₁ fun _ => h₁₃ : ¬t₁₃) (Evidence.denied fun h₁₂ : ¬t₁₂ => h₁₁ fun h' => absurd h' h₁₂ : t₁₂).1
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 18 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_b2a8d8 (turn : Int) (inside want yielded : Int → Prop) :
    ((¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ((want 1 ∧ yielded 1) ∧ ¬inside 1)) ∧ (¬want 0 ∨ turn = 1) →
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ((want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1)) := by
  refine
    let t₁₇ : Prop := inside 0
    let t₁₈ : Prop := inside 1
    let t₁₃ : Prop := yielded 0
    let t₁₅ : Prop := want 0
    let t₁₆ : Prop := t₁₃ → t₁₅
    let t₁₉ : Prop := yielded 1
    let t₂₀ : Prop := want 1
    let t₁₂ : Prop := t₁₆ ∧ (t₁₉ → t₂₀)
    let t₁₀ : Prop := t₂₀ ∧ t₁₉
    let t₁₄ : Prop := turn = 1
    let t₁₁ : Prop := ¬t₁₃ ∨ t₁₄
    let t₈ : Prop := t₁₀ ∧ t₁₁
    let t₉ : Prop := (0 ≤ turn ∧ turn ≤ 1) ∧ t₁₂ ∧ ((t₁₇ → (t₁₅ ∧ t₁₃) ∧ (¬t₁₉ ∨ turn = 0)) ∧ (t₁₈ → t₈))
    let t₆ : Prop := ¬(t₁₇ ∧ t₁₈) ∧ t₉
    let t₇ : Prop := t₁₀ ∧ ¬t₁₈
    let t₄ : Prop := t₆ ∧ t₇
    let t₅ : Prop := ¬t₁₅ ∨ t₁₄
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₆ ∧ t₈
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₆ : t₆ := h₄.1
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₆, h₈⟩ : ¬t₈) ⟨((h₄.2 : t₇).1 : t₁₀), h₁₁⟩
        (fun h₁₅ : t₁₅ => (Evidence.neither (not_not_intro h₁₅) (fun h₁₄ : t₁₄ => h₁₁ (Or.inr h₁₄) : ¬t₁₄)) (h₂.2 : t₅) : ¬t₁₅) ((((h₆.2 : t₉).2.1 : t₁₂).1 : t₁₆) (Evidence.denied fun h₁₃ : ¬t₁₃ => h₁₁ (Or.inl h₁₃) : t₁₃))
      ?_
    exact c₁₇
  exact proof'

/-- Step 18 (assignment): the rely keeps the postcondition. -/
theorem peterson_assignment_stable_a76801 (turn₀ turn : Int) (inside₀ inside want₀ want yielded₀ yielded : Int → Prop) :
    let s₁ : Prop := inside₀ 0;
    let s₂ : Prop := inside₀ 1;
    let s₃ : Prop := yielded₀ 0;
    let s₄ : Prop := want₀ 0;
    let s₅ : Prop := yielded₀ 1;
    let s₆ : Prop := want₀ 1;
    let s₇ : Prop := ¬s₅;
    let s₈ : Prop := s₆ ∧ s₅;
    let s₉ : Prop := s₈ ∧ (¬s₃ ∨ turn₀ = 1);
    let s₁₀ : Prop := ¬(s₁ ∧ s₂) ∧
      ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((s₃ → s₄) ∧ (s₅ → s₆)) ∧ ((s₁ → (s₄ ∧ s₃) ∧
      (s₇ ∨ turn₀ = 0)) ∧ (s₂ → s₉)));
    let s₁₁ : Prop := inside 0;
    let s₁₂ : Prop := inside 1;
    let s₁₃ : Prop := yielded 0;
    let s₁₄ : Prop := want 0;
    let s₁₅ : Prop := yielded 1;
    let s₁₆ : Prop := want 1;
    let s₁₇ : Prop := ¬s₁₅;
    let s₁₈ : Prop := s₁₆ ∧ s₁₅;
    let s₁₉ : Prop := s₁₈ ∧ (¬s₁₃ ∨ turn = 1);
    let s₂₀ : Prop := ¬(s₁₁ ∧ s₁₂) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₁₃ → s₁₄) ∧ (s₁₅ → s₁₆)) ∧ ((s₁₁ → (s₁₄ ∧ s₁₃) ∧
      (s₁₇ ∨ turn = 0)) ∧ (s₁₂ → s₁₉)));
    let s₂₁ : Prop := ¬s₂;
    let s₂₂ : Prop := ¬s₁₂;
    s₁₀ ∧ s₉ →
    (s₁₀ → s₂₀ ∧ (¬s₆ ∧ s₇ ∧ s₂₁ → ¬s₁₆ ∧ s₁₇ ∧ s₂₂) ∧ (s₆ ∧ s₇ ∧ s₂₁ → s₁₆ ∧ s₁₇ ∧ s₂₂) ∧
      (s₈ ∧ s₂₁ → s₁₈ ∧ s₂₂) ∧ (s₉ → s₁₉) ∧ (s₂₁ → s₂₂)) →
    s₂₀ ∧ s₁₉ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := yielded₀ 0
    let t₁₅ : Prop := want₀ 0
    let t₁₆ : Prop := yielded₀ 1
    let t₁₇ : Prop := want₀ 1
    let t₁₈ : Prop := ¬t₁₆
    let t₁₉ : Prop := t₁₇ ∧ t₁₆
    let t₇ : Prop := t₁₉ ∧ (¬t₁₄ ∨ turn₀ = 1)
    let t₆ : Prop := ¬(t₁₂ ∧ t₁₃) ∧ ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((t₁₄ → t₁₅) ∧ (t₁₆ → t₁₇)) ∧ ((t₁₂ → (t₁₅ ∧ t₁₄) ∧ (t₁₈ ∨ turn₀ = 0)) ∧ (t₁₃ → t₇)))
    let t₄ : Prop := t₆ ∧ t₇
    let t₂₀ : Prop := inside 0
    let t₂₁ : Prop := inside 1
    let t₂₂ : Prop := yielded 0
    let t₂₃ : Prop := want 0
    let t₂₄ : Prop := yielded 1
    let t₂₅ : Prop := want 1
    let t₂₆ : Prop := ¬t₂₄
    let t₂₇ : Prop := t₂₅ ∧ t₂₄
    let t₁₁ : Prop := t₂₇ ∧ (¬t₂₂ ∨ turn = 1)
    let t₉ : Prop := ¬(t₂₀ ∧ t₂₁) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₂₂ → t₂₃) ∧ (t₂₄ → t₂₅)) ∧ ((t₂₀ → (t₂₃ ∧ t₂₂) ∧ (t₂₆ ∨ turn = 0)) ∧ (t₂₁ → t₁₁)))
    let t₂₈ : Prop := ¬t₁₃
    let t₂₉ : Prop := ¬t₂₁
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ (¬t₁₇ ∧ t₁₈ ∧ t₂₈ → ¬t₂₅ ∧ t₂₆ ∧ t₂₉) ∧ (t₁₇ ∧ t₁₈ ∧ t₂₈ → t₂₅ ∧ t₂₆ ∧ t₂₉) ∧ (t₁₉ ∧ t₂₈ → t₂₇ ∧ t₂₉) ∧ t₁₀ ∧ (t₂₈ → t₂₉)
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

/-- Step 18 (assignment): the step satisfies the guarantee. -/
theorem peterson_assignment_guar_6d1c85 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := ¬(s₁ ∧ s₂);
    let s₄ : Prop := yielded 0;
    let s₅ : Prop := want 0;
    let s₆ : Prop := yielded 1;
    let s₇ : Prop := want 1;
    let s₈ : Prop := s₅ ∧ s₄;
    let s₉ : Prop := s₈ ∧ (¬s₆ ∨ turn = 0);
    let s₁₀ : Prop := s₇ ∧ s₆;
    let s₁₁ : Prop := ¬s₄;
    let s₁₂ : Prop := turn = 1;
    let s₁₃ : Prop := s₁₀ ∧ (s₁₁ ∨ s₁₂);
    let s₁₄ : Prop := s₃ ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₄ → s₅) ∧ (s₆ → s₇)) ∧ ((s₁ → s₉) ∧ (s₂ → s₁₃)));
    let s₁₅ : Prop := ¬s₅;
    let s₁₆ : Prop := ¬s₁;
    let s₁₇ : Prop := s₁₅ ∧ s₁₁ ∧ s₁₆;
    let s₁₈ : Prop := s₅ ∧ s₁₁ ∧ s₁₆;
    let s₁₉ : Prop := s₈ ∧ s₁₆;
    (s₁₄ ∧ (s₁₀ ∧ ¬s₂)) ∧ (s₁₅ ∨ s₁₂) →
    s₁₄ ∧ s₁₃ →
    (True ∧ s₃) ∧
      (s₁₄ → s₁₄ ∧ (s₁₇ → s₁₇) ∧ (s₁₈ → s₁₈) ∧ (s₁₉ → s₁₉) ∧ (s₉ → s₉) ∧ (s₁₆ → s₁₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := inside 0
    let t₇ : Prop := inside 1
    let t₃ : Prop := t₆ ∧ t₇
    let t₈ : Prop := ¬t₃
    let t₉ : Prop := yielded 0
    let t₁₀ : Prop := want 0
    let t₁₁ : Prop := yielded 1
    let t₁₂ : Prop := want 1
    let t₁₃ : Prop := t₁₂ ∧ t₁₁
    let t₁₄ : Prop := turn = 1
    let t₁₅ : Prop := t₁₃ ∧ (¬t₉ ∨ t₁₄)
    let t₅ : Prop := t₈ ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₉ → t₁₀) ∧ (t₁₁ → t₁₂)) ∧ ((t₆ → (t₁₀ ∧ t₉) ∧ (¬t₁₁ ∨ turn = 0)) ∧ (t₇ → t₁₅)))
    let t₄ : Prop := t₅ ∧ t₁₅
    let t₂ : Prop := ((t₅ ∧ (t₁₃ ∧ ¬t₇)) ∧ (¬t₁₀ ∨ t₁₄)) ∧ t₄
    let t₁ : Prop := t₂ → t₈
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₆ : False := (not_not_intro (Evidence.denied fun h₃ : ¬t₃ => c₀ fun _ => h₃ : t₃)) (((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1 : t₅).1
      ?_
    exact c₆
  evaluate_from proof'

/-- Step 20 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_c684e8 (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ((want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1)) →
    (¬(store inside 1 True 0 ∧ store inside 1 True 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((store inside 1 True 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (store inside 1 True 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ((want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1)) := by
  refine
    let t₂₁ : Prop := inside 0
    let t₂₄ : Prop := inside 1
    let t₁₇ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₁₀ : Prop := yielded 0
    let t₂₅ : Prop := want 0
    let t₇ : Prop := yielded 1
    let t₂₆ : Prop := want 1
    let t₁₈ : Prop := (t₁₀ → t₂₅) ∧ (t₇ → t₂₆)
    let t₈ : Prop := t₂₅ ∧ t₁₀
    let t₁₁ : Prop := turn = 0
    let t₉ : Prop := ¬t₇ ∨ t₁₁
    let t₄ : Prop := t₈ ∧ t₉
    let t₂₀ : Prop := t₂₁ → t₄
    let t₅ : Prop := t₂₆ ∧ t₇
    let t₁₂ : Prop := turn = 1
    let t₆ : Prop := ¬t₁₀ ∨ t₁₂
    let t₃ : Prop := t₅ ∧ t₆
    let t₁₉ : Prop := t₂₀ ∧ (t₂₄ → t₃)
    let t₁₆ : Prop := t₁₇ ∧ t₁₈ ∧ t₁₉
    let t₁₄ : Prop := ¬(t₂₁ ∧ t₂₄) ∧ t₁₆
    let t₂ : Prop := t₁₄ ∧ t₃
    let t₂₃ : Prop := t₂₀ ∧ t₃
    let t₂₂ : Prop := t₁₇ ∧ t₁₈ ∧ t₂₃
    let t₁₅ : Prop := ¬t₂₁ ∧ t₂₂
    let t₁₃ : Prop := t₁₅ ∧ t₃
    let t₁ : Prop := t₂ → t₁₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.2
      have c₂₄ : ¬t₄ := fun h₁ : t₄ => linear₂ (Evidence.denied fun h₁₀ : ¬t₁₂ => (Evidence.neither (not_not_intro ((h₁.1 : t₈).2 : t₁₀)) h₁₀) (c₇.2 : t₆) : t₁₂) (Evidence.denied fun h₉ : ¬t₁₁ => (Evidence.neither (not_not_intro ((c₇.1 : t₅).2 : t₇)) h₉) (h₁.2 : t₉) : t₁₁)
      have c₂₇ : False :=
        have h₇ : t₁₆ := (c₃.1 : t₁₄).2
        have h₁₁ : t₂₀ := (h₇.2.2 : t₁₉).1
        have h₁₄ : ¬t₂₂ := fun h₁₄ : t₂₂ => (fun h₆ : t₁₅ => (fun h₂ : t₁₃ => c₀ fun _ => h₂ : ¬t₁₃) ⟨h₆, c₇⟩ : ¬t₁₅) ⟨(fun h₁₃ : t₂₁ => c₂₄ (h₁₁ h₁₃) : ¬t₂₁), h₁₄⟩
        (fun h₁₅ : t₂₃ => h₁₄ ⟨(h₇.1 : t₁₇), (h₇.2.1 : t₁₈), h₁₅⟩ : ¬t₂₃) ⟨h₁₁, c₇⟩
      ?_
    exact c₂₇
  evaluate_from proof'

/-- Step 20 (assignment): the step satisfies the guarantee. -/
theorem peterson_assignment_guar_9c4fb3 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := 0 ≤ turn ∧ turn ≤ 1;
    let s₄ : Prop := yielded 0;
    let s₅ : Prop := want 0;
    let s₆ : Prop := yielded 1;
    let s₇ : Prop := want 1;
    let s₈ : Prop := (s₄ → s₅) ∧ (s₆ → s₇);
    let s₉ : Prop := s₅ ∧ s₄;
    let s₁₀ : Prop := s₉ ∧ (¬s₆ ∨ turn = 0);
    let s₁₁ : Prop := ¬s₄;
    let s₁₂ : Prop := (s₇ ∧ s₆) ∧ (s₁₁ ∨ turn = 1);
    let s₁₃ : Prop := ¬(s₁ ∧ s₂) ∧ (s₃ ∧ s₈ ∧ ((s₁ → s₁₀) ∧ (s₂ → s₁₂)));
    let s₁₄ : Int → Prop := store inside 1 True;
    let s₁₅ : Prop := s₁₄ 0;
    let s₁₆ : Prop := s₁₄ 1;
    let s₁₇ : Prop := ¬(s₁₅ ∧ s₁₆);
    let s₁₈ : Prop := s₁₇ ∧ (s₃ ∧ s₈ ∧ ((s₁₅ → s₁₀) ∧ (s₁₆ → s₁₂)));
    let s₁₉ : Prop := ¬s₅;
    let s₂₀ : Prop := ¬s₁;
    let s₂₁ : Prop := ¬s₁₅;
    s₁₃ ∧ s₁₂ →
    s₁₈ ∧ s₁₂ →
    (True ∧ s₁₇) ∧
      (s₁₃ → s₁₈ ∧ (s₁₉ ∧ s₁₁ ∧ s₂₀ → s₁₉ ∧ s₁₁ ∧ s₂₁) ∧ (s₅ ∧ s₁₁ ∧ s₂₀ → s₅ ∧ s₁₁ ∧ s₂₁) ∧
      (s₉ ∧ s₂₀ → s₉ ∧ s₂₁) ∧ (s₁₀ → s₁₀) ∧ (s₂₀ → s₂₁)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁
  refine and_imp.mp ?_
  refine
    let t₆ : Prop := inside 0
    let t₈ : Prop := inside 1
    let t₉ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₁₀ : Prop := yielded 0
    let t₁₁ : Prop := want 0
    let t₁₂ : Prop := yielded 1
    let t₁₃ : Prop := want 1
    let t₁₄ : Prop := (t₁₀ → t₁₁) ∧ (t₁₂ → t₁₃)
    let t₁₅ : Prop := t₆ → (t₁₁ ∧ t₁₀) ∧ (¬t₁₂ ∨ turn = 0)
    let t₁₆ : Prop := (t₁₃ ∧ t₁₂) ∧ (¬t₁₀ ∨ turn = 1)
    let t₁₇ : Prop := ¬(t₆ ∧ t₈) ∧ (t₉ ∧ t₁₄ ∧ (t₁₅ ∧ (t₈ → t₁₆)))
    let t₁₈ : Prop := ¬t₆
    let t₅ : Prop := t₁₈ ∧ (t₉ ∧ t₁₄ ∧ (t₁₅ ∧ t₁₆))
    let t₄ : Prop := t₅ ∧ t₁₆
    let t₂ : Prop := (t₁₇ ∧ t₁₆) ∧ t₄
    let t₇ : Prop := t₁₇ → t₅
    let t₃ : Prop := t₁₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₈ : False :=
        have h₅ : t₅ := ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄).1
        (fun h₇ : t₇ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(fun h₆ : t₆ => (not_not_intro h₆) h₅.1 : ¬t₆), h₇⟩ : ¬t₇) fun _ => h₅
      ?_
    exact c₈
  evaluate_from proof'

/-- Step 21 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_072b8f (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ((want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1)) →
    (¬(store inside 1 False 0 ∧ store inside 1 False 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((store inside 1 False 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (store inside 1 False 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      ¬store inside 1 False 1 := by
  refine
    let t₁₀ : Prop := inside 0
    let t₁₁ : Prop := inside 1
    let t₆ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₁₂ : Prop := yielded 0
    let t₁₃ : Prop := want 0
    let t₁₄ : Prop := yielded 1
    let t₁₅ : Prop := want 1
    let t₇ : Prop := (t₁₂ → t₁₃) ∧ (t₁₄ → t₁₅)
    let t₉ : Prop := t₁₀ → (t₁₃ ∧ t₁₂) ∧ (¬t₁₄ ∨ turn = 0)
    let t₁₆ : Prop := (t₁₅ ∧ t₁₄) ∧ (¬t₁₂ ∨ turn = 1)
    let t₈ : Prop := t₉ ∧ (t₁₁ → t₁₆)
    let t₅ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₄ : Prop := ¬(t₁₀ ∧ t₁₁) ∧ t₅
    let t₂ : Prop := t₄ ∧ t₁₆
    let t₃ : Prop := t₆ ∧ t₇ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₀ : False :=
        have h₅ : t₅ := ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).1 : t₄).2
        (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₅.1 : t₆), (h₅.2.1 : t₇), h₉⟩ : ¬t₉) (h₅.2.2 : t₈).1
      ?_
    exact c₁₀
  evaluate_from proof'

/-- Step 21 (assignment): the rely keeps the postcondition. -/
theorem peterson_assignment_stable_21e951 (turn₀ turn : Int) (inside₀ inside want₀ want yielded₀ yielded : Int → Prop) :
    let s₁ : Prop := inside₀ 0;
    let s₂ : Prop := inside₀ 1;
    let s₃ : Prop := yielded₀ 0;
    let s₄ : Prop := want₀ 0;
    let s₅ : Prop := yielded₀ 1;
    let s₆ : Prop := want₀ 1;
    let s₇ : Prop := ¬s₅;
    let s₈ : Prop := s₆ ∧ s₅;
    let s₉ : Prop := s₈ ∧ (¬s₃ ∨ turn₀ = 1);
    let s₁₀ : Prop := ¬(s₁ ∧ s₂) ∧
      ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((s₃ → s₄) ∧ (s₅ → s₆)) ∧ ((s₁ → (s₄ ∧ s₃) ∧
      (s₇ ∨ turn₀ = 0)) ∧ (s₂ → s₉)));
    let s₁₁ : Prop := ¬s₂;
    let s₁₂ : Prop := inside 0;
    let s₁₃ : Prop := inside 1;
    let s₁₄ : Prop := yielded 0;
    let s₁₅ : Prop := want 0;
    let s₁₆ : Prop := yielded 1;
    let s₁₇ : Prop := want 1;
    let s₁₈ : Prop := ¬s₁₆;
    let s₁₉ : Prop := s₁₇ ∧ s₁₆;
    let s₂₀ : Prop := s₁₉ ∧ (¬s₁₄ ∨ turn = 1);
    let s₂₁ : Prop := ¬(s₁₂ ∧ s₁₃) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₁₄ → s₁₅) ∧ (s₁₆ → s₁₇)) ∧ ((s₁₂ → (s₁₅ ∧ s₁₄) ∧
      (s₁₈ ∨ turn = 0)) ∧ (s₁₃ → s₂₀)));
    let s₂₂ : Prop := ¬s₁₃;
    s₁₀ ∧ s₁₁ →
    (s₁₀ → s₂₁ ∧ (¬s₆ ∧ s₇ ∧ s₁₁ → ¬s₁₇ ∧ s₁₈ ∧ s₂₂) ∧ (s₆ ∧ s₇ ∧ s₁₁ → s₁₇ ∧ s₁₈ ∧ s₂₂) ∧
      (s₈ ∧ s₁₁ → s₁₉ ∧ s₂₂) ∧ (s₉ → s₂₀) ∧ (s₁₁ → s₂₂)) →
    s₂₁ ∧ s₂₂ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₇ : Prop := inside₀ 1
    let t₁₃ : Prop := yielded₀ 0
    let t₁₄ : Prop := want₀ 0
    let t₁₅ : Prop := yielded₀ 1
    let t₁₆ : Prop := want₀ 1
    let t₁₇ : Prop := ¬t₁₅
    let t₁₈ : Prop := t₁₆ ∧ t₁₅
    let t₁₉ : Prop := t₁₈ ∧ (¬t₁₃ ∨ turn₀ = 1)
    let t₆ : Prop := ¬(t₁₂ ∧ t₇) ∧ ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((t₁₃ → t₁₄) ∧ (t₁₅ → t₁₆)) ∧ ((t₁₂ → (t₁₄ ∧ t₁₃) ∧ (t₁₇ ∨ turn₀ = 0)) ∧ (t₇ → t₁₉)))
    let t₂₀ : Prop := ¬t₇
    let t₄ : Prop := t₆ ∧ t₂₀
    let t₂₁ : Prop := inside 0
    let t₁₁ : Prop := inside 1
    let t₂₂ : Prop := yielded 0
    let t₂₃ : Prop := want 0
    let t₂₄ : Prop := yielded 1
    let t₂₅ : Prop := want 1
    let t₂₆ : Prop := ¬t₂₄
    let t₂₇ : Prop := t₂₅ ∧ t₂₄
    let t₂₈ : Prop := t₂₇ ∧ (¬t₂₂ ∨ turn = 1)
    let t₉ : Prop := ¬(t₂₁ ∧ t₁₁) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₂₂ → t₂₃) ∧ (t₂₄ → t₂₅)) ∧ ((t₂₁ → (t₂₃ ∧ t₂₂) ∧ (t₂₆ ∨ turn = 0)) ∧ (t₁₁ → t₂₈)))
    let t₂₉ : Prop := ¬t₁₁
    let t₁₀ : Prop := t₂₀ → t₂₉
    let t₈ : Prop := t₉ ∧ (¬t₁₆ ∧ t₁₇ ∧ t₂₀ → ¬t₂₅ ∧ t₂₆ ∧ t₂₉) ∧ (t₁₆ ∧ t₁₇ ∧ t₂₀ → t₂₅ ∧ t₂₆ ∧ t₂₉) ∧ (t₁₈ ∧ t₂₀ → t₂₇ ∧ t₂₉) ∧ (t₁₉ → t₂₈) ∧ t₁₀
    let t₅ : Prop := t₆ → t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₂₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₂ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₈ : t₈ := ((h₂.2 : t₅) (h₄.1 : t₆))
        (not_not_intro (Evidence.denied fun h₁₁ : ¬t₁₁ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(h₈.1 : t₉), h₁₁⟩ : t₁₁)) ((h₈.2.2.2.2.2 : t₁₀) (fun h₇ : t₇ => (not_not_intro h₇) h₄.2 : ¬t₇))
      ?_
    exact c₁₂
  exact proof'

/-- Step 21 (assignment): the step satisfies the guarantee. -/
theorem peterson_assignment_guar_8ed564 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := 0 ≤ turn ∧ turn ≤ 1;
    let s₄ : Prop := yielded 0;
    let s₅ : Prop := want 0;
    let s₆ : Prop := yielded 1;
    let s₇ : Prop := want 1;
    let s₈ : Prop := (s₄ → s₅) ∧ (s₆ → s₇);
    let s₉ : Prop := s₅ ∧ s₄;
    let s₁₀ : Prop := s₉ ∧ (¬s₆ ∨ turn = 0);
    let s₁₁ : Prop := ¬s₄;
    let s₁₂ : Prop := (s₇ ∧ s₆) ∧ (s₁₁ ∨ turn = 1);
    let s₁₃ : Prop := ¬(s₁ ∧ s₂) ∧ (s₃ ∧ s₈ ∧ ((s₁ → s₁₀) ∧ (s₂ → s₁₂)));
    let s₁₄ : Int → Prop := store inside 1 False;
    let s₁₅ : Prop := s₁₄ 0;
    let s₁₆ : Prop := s₁₄ 1;
    let s₁₇ : Prop := ¬(s₁₅ ∧ s₁₆);
    let s₁₈ : Prop := s₁₇ ∧ (s₃ ∧ s₈ ∧ ((s₁₅ → s₁₀) ∧ (s₁₆ → s₁₂)));
    let s₁₉ : Prop := ¬s₅;
    let s₂₀ : Prop := ¬s₁;
    let s₂₁ : Prop := ¬s₁₅;
    s₁₃ ∧ s₁₂ →
    s₁₈ ∧ ¬s₁₆ →
    (True ∧ s₁₇) ∧
      (s₁₃ → s₁₈ ∧ (s₁₉ ∧ s₁₁ ∧ s₂₀ → s₁₉ ∧ s₁₁ ∧ s₂₁) ∧ (s₅ ∧ s₁₁ ∧ s₂₀ → s₅ ∧ s₁₁ ∧ s₂₁) ∧
      (s₉ ∧ s₂₀ → s₉ ∧ s₂₁) ∧ (s₁₀ → s₁₀) ∧ (s₂₀ → s₂₁)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁
  refine and_imp.mp ?_
  refine
    let t₅ : Prop := inside 0
    let t₆ : Prop := inside 1
    let t₇ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₈ : Prop := yielded 0
    let t₉ : Prop := want 0
    let t₁₀ : Prop := yielded 1
    let t₁₁ : Prop := want 1
    let t₁₂ : Prop := (t₈ → t₉) ∧ (t₁₀ → t₁₁)
    let t₁₃ : Prop := t₅ → (t₉ ∧ t₈) ∧ (¬t₁₀ ∨ turn = 0)
    let t₁₄ : Prop := (t₁₁ ∧ t₁₀) ∧ (¬t₈ ∨ turn = 1)
    let t₁₅ : Prop := ¬(t₅ ∧ t₆) ∧ (t₇ ∧ t₁₂ ∧ (t₁₃ ∧ (t₆ → t₁₄)))
    let t₄ : Prop := t₇ ∧ t₁₂ ∧ t₁₃
    let t₂ : Prop := (t₁₅ ∧ t₁₄) ∧ t₄
    let t₃ : Prop := t₁₅ → t₄
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₅ : False := (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) fun _ => ((Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂ : t₂).2 : t₄)
      ?_
    exact c₅
  evaluate_from proof'

/-- Step 22 (assignment): the step establishes the postcondition. -/
theorem peterson_assignment_post_137086 (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧ ¬inside 1 →
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((store yielded 1 False 0 → store want 1 False 0) ∧
      (store yielded 1 False 1 → store want 1 False 1)) ∧
      ((inside 0 → (store want 1 False 0 ∧ store yielded 1 False 0) ∧
      (¬store yielded 1 False 1 ∨ turn = 0)) ∧
      (inside 1 → (store want 1 False 1 ∧ store yielded 1 False 1) ∧
      (¬store yielded 1 False 0 ∨ turn = 1))))) ∧
      (¬store want 1 False 1 ∧ ¬store yielded 1 False 1 ∧ ¬inside 1) := by
  refine
    let t₁₈ : Prop := inside 0
    let t₅ : Prop := inside 1
    let t₇ : Prop := t₁₈ ∧ t₅
    let t₂₁ : Prop := ¬t₇
    let t₁₀ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₂₂ : Prop := yielded 0
    let t₂₃ : Prop := want 0
    let t₁₃ : Prop := t₂₂ → t₂₃
    let t₂₄ : Prop := yielded 1
    let t₂₅ : Prop := want 1
    let t₁₁ : Prop := t₁₃ ∧ (t₂₄ → t₂₅)
    let t₁₉ : Prop := t₂₃ ∧ t₂₂
    let t₂₀ : Prop := t₁₉ ∧ (¬t₂₄ ∨ turn = 0)
    let t₁₄ : Prop := t₁₈ → t₂₀
    let t₁₂ : Prop := t₁₄ ∧ (t₅ → (t₂₅ ∧ t₂₄) ∧ (¬t₂₂ ∨ turn = 1))
    let t₈ : Prop := t₁₀ ∧ t₁₁ ∧ t₁₂
    let t₄ : Prop := t₂₁ ∧ t₈
    let t₂₆ : Prop := ¬t₅
    let t₂ : Prop := t₄ ∧ t₂₆
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₁₆ : Prop := t₅ → False
    let t₁₅ : Prop := t₁₇ ∧ t₁₆
    let t₉ : Prop := t₁₀ ∧ t₁₃ ∧ t₁₅
    let t₆ : Prop := t₂₁ ∧ t₉
    let t₃ : Prop := t₆ ∧ t₂₆
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : ¬t₅ := fun h₅ : t₅ => (not_not_intro h₅) h₂.2
        have h₈ : t₈ := h₄.2
        have h₁₅ : ¬t₁₅ := fun h₁₅ : t₁₅ => (fun h₉ : t₉ => (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₆, h₅⟩ : ¬t₆) ⟨(fun h₇ : t₇ => (not_not_intro h₇) h₄.1 : ¬t₇), h₉⟩ : ¬t₉) ⟨(h₈.1 : t₁₀), ((h₈.2.1 : t₁₁).1 : t₁₃), h₁₅⟩
        have h₁₇ : ¬t₁₇ := fun h₁₇ : t₁₇ => h₁₅ ⟨h₁₇, (fun h' => absurd h' h₅ : t₁₆)⟩
        (fun h₁₉ : t₁₉ => h₁₇ fun _ => h₁₉ : ¬t₁₉) ((((h₈.2.2 : t₁₂).1 : t₁₄) (Evidence.denied fun h₁₈ : ¬t₁₈ => h₁₇ fun h' => absurd h' h₁₈ : t₁₈)) : t₂₀).1
      ?_
    exact c₂₁
  evaluate_from proof'

/-- Step 22 (assignment): the rely keeps the postcondition. -/
theorem peterson_assignment_stable_f7a018 (turn₀ turn : Int) (inside₀ inside want₀ want yielded₀ yielded : Int → Prop) :
    let s₁ : Prop := inside₀ 0;
    let s₂ : Prop := inside₀ 1;
    let s₃ : Prop := yielded₀ 0;
    let s₄ : Prop := want₀ 0;
    let s₅ : Prop := yielded₀ 1;
    let s₆ : Prop := want₀ 1;
    let s₇ : Prop := ¬s₅;
    let s₈ : Prop := s₆ ∧ s₅;
    let s₉ : Prop := s₈ ∧ (¬s₃ ∨ turn₀ = 1);
    let s₁₀ : Prop := ¬(s₁ ∧ s₂) ∧
      ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((s₃ → s₄) ∧ (s₅ → s₆)) ∧ ((s₁ → (s₄ ∧ s₃) ∧
      (s₇ ∨ turn₀ = 0)) ∧ (s₂ → s₉)));
    let s₁₁ : Prop := ¬s₂;
    let s₁₂ : Prop := ¬s₆ ∧ s₇ ∧ s₁₁;
    let s₁₃ : Prop := inside 0;
    let s₁₄ : Prop := inside 1;
    let s₁₅ : Prop := yielded 0;
    let s₁₆ : Prop := want 0;
    let s₁₇ : Prop := yielded 1;
    let s₁₈ : Prop := want 1;
    let s₁₉ : Prop := ¬s₁₇;
    let s₂₀ : Prop := s₁₈ ∧ s₁₇;
    let s₂₁ : Prop := s₂₀ ∧ (¬s₁₅ ∨ turn = 1);
    let s₂₂ : Prop := ¬(s₁₃ ∧ s₁₄) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₁₅ → s₁₆) ∧ (s₁₇ → s₁₈)) ∧ ((s₁₃ → (s₁₆ ∧ s₁₅) ∧
      (s₁₉ ∨ turn = 0)) ∧ (s₁₄ → s₂₁)));
    let s₂₃ : Prop := ¬s₁₄;
    let s₂₄ : Prop := ¬s₁₈ ∧ s₁₉ ∧ s₂₃;
    s₁₀ ∧ s₁₂ →
    (s₁₀ → s₂₂ ∧ (s₁₂ → s₂₄) ∧ (s₆ ∧ s₇ ∧ s₁₁ → s₁₈ ∧ s₁₉ ∧ s₂₃) ∧ (s₈ ∧ s₁₁ → s₂₀ ∧ s₂₃) ∧
      (s₉ → s₂₁) ∧ (s₁₁ → s₂₃)) →
    s₂₂ ∧ s₂₄ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄
  refine and_imp.mp ?_
  refine
    let t₁₂ : Prop := inside₀ 0
    let t₁₃ : Prop := inside₀ 1
    let t₁₄ : Prop := yielded₀ 0
    let t₁₅ : Prop := want₀ 0
    let t₁₆ : Prop := yielded₀ 1
    let t₁₇ : Prop := want₀ 1
    let t₁₈ : Prop := ¬t₁₆
    let t₁₉ : Prop := t₁₇ ∧ t₁₆
    let t₂₀ : Prop := t₁₉ ∧ (¬t₁₄ ∨ turn₀ = 1)
    let t₆ : Prop := ¬(t₁₂ ∧ t₁₃) ∧ ((0 ≤ turn₀ ∧ turn₀ ≤ 1) ∧ ((t₁₄ → t₁₅) ∧ (t₁₆ → t₁₇)) ∧ ((t₁₂ → (t₁₅ ∧ t₁₄) ∧ (t₁₈ ∨ turn₀ = 0)) ∧ (t₁₃ → t₂₀)))
    let t₂₁ : Prop := ¬t₁₃
    let t₇ : Prop := ¬t₁₇ ∧ t₁₈ ∧ t₂₁
    let t₄ : Prop := t₆ ∧ t₇
    let t₂₂ : Prop := inside 0
    let t₂₃ : Prop := inside 1
    let t₂₄ : Prop := yielded 0
    let t₂₅ : Prop := want 0
    let t₂₆ : Prop := yielded 1
    let t₂₇ : Prop := want 1
    let t₂₈ : Prop := ¬t₂₆
    let t₂₉ : Prop := t₂₇ ∧ t₂₆
    let t₃₀ : Prop := t₂₉ ∧ (¬t₂₄ ∨ turn = 1)
    let t₉ : Prop := ¬(t₂₂ ∧ t₂₃) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₂₄ → t₂₅) ∧ (t₂₆ → t₂₇)) ∧ ((t₂₂ → (t₂₅ ∧ t₂₄) ∧ (t₂₈ ∨ turn = 0)) ∧ (t₂₃ → t₃₀)))
    let t₃₁ : Prop := ¬t₂₃
    let t₁₁ : Prop := ¬t₂₇ ∧ t₂₈ ∧ t₃₁
    let t₁₀ : Prop := t₇ → t₁₁
    let t₈ : Prop := t₉ ∧ t₁₀ ∧ (t₁₇ ∧ t₁₈ ∧ t₂₁ → t₂₇ ∧ t₂₈ ∧ t₃₁) ∧ (t₁₉ ∧ t₂₁ → t₂₉ ∧ t₃₁) ∧ (t₂₀ → t₃₀) ∧ (t₂₁ → t₃₁)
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
theorem peterson_assignment_guar_1f1b71 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := ¬(s₁ ∧ s₂);
    let s₄ : Prop := 0 ≤ turn ∧ turn ≤ 1;
    let s₅ : Prop := yielded 0;
    let s₆ : Prop := want 0;
    let s₇ : Prop := yielded 1;
    let s₈ : Prop := want 1;
    let s₉ : Prop := s₆ ∧ s₅;
    let s₁₀ : Prop := turn = 0;
    let s₁₁ : Prop := s₉ ∧ (¬s₇ ∨ s₁₀);
    let s₁₂ : Prop := ¬s₅;
    let s₁₃ : Prop := turn = 1;
    let s₁₄ : Prop := s₃ ∧
      (s₄ ∧ ((s₅ → s₆) ∧ (s₇ → s₈)) ∧ ((s₁ → s₁₁) ∧ (s₂ → (s₈ ∧ s₇) ∧ (s₁₂ ∨ s₁₃))));
    let s₁₅ : Prop := ¬s₂;
    let s₁₆ : Int → Prop := store yielded 1 False;
    let s₁₇ : Prop := s₁₆ 0;
    let s₁₈ : Int → Prop := store want 1 False;
    let s₁₉ : Prop := s₁₈ 0;
    let s₂₀ : Prop := s₁₆ 1;
    let s₂₁ : Prop := s₁₈ 1;
    let s₂₂ : Prop := s₁₉ ∧ s₁₇;
    let s₂₃ : Prop := ¬s₂₀;
    let s₂₄ : Prop := s₂₂ ∧ (s₂₃ ∨ s₁₀);
    let s₂₅ : Prop := ¬s₁₇;
    let s₂₆ : Prop := s₃ ∧
      (s₄ ∧ ((s₁₇ → s₁₉) ∧ (s₂₀ → s₂₁)) ∧ ((s₁ → s₂₄) ∧ (s₂ → (s₂₁ ∧ s₂₀) ∧ (s₂₅ ∨ s₁₃))));
    let s₂₇ : Prop := ¬s₁;
    s₁₄ ∧ s₁₅ →
    s₂₆ ∧ (¬s₂₁ ∧ s₂₃ ∧ s₁₅) →
    (True ∧ s₃) ∧
      (s₁₄ → s₂₆ ∧ (¬s₆ ∧ s₁₂ ∧ s₂₇ → ¬s₁₉ ∧ s₂₅ ∧ s₂₇) ∧ (s₆ ∧ s₁₂ ∧ s₂₇ → s₁₉ ∧ s₂₅ ∧ s₂₇) ∧
      (s₉ ∧ s₂₇ → s₂₂ ∧ s₂₇) ∧ (s₁₁ → s₂₄) ∧ (s₂₇ → s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇
  refine and_imp.mp ?_
  refine
    let t₁₄ : Prop := inside 0
    let t₁₅ : Prop := inside 1
    let t₈ : Prop := t₁₄ ∧ t₁₅
    let t₁₆ : Prop := ¬t₈
    let t₁₇ : Prop := 0 ≤ turn ∧ turn ≤ 1
    let t₁₈ : Prop := yielded 0
    let t₁₉ : Prop := want 0
    let t₂₀ : Prop := t₁₈ → t₁₉
    let t₂₁ : Prop := yielded 1
    let t₂₂ : Prop := want 1
    let t₁₃ : Prop := t₁₉ ∧ t₁₈
    let t₁₂ : Prop := t₁₃ ∧ (¬t₂₁ ∨ turn = 0)
    let t₆ : Prop := t₁₆ ∧ (t₁₇ ∧ (t₂₀ ∧ (t₂₁ → t₂₂)) ∧ ((t₁₄ → t₁₂) ∧ (t₁₅ → (t₂₂ ∧ t₂₁) ∧ (¬t₁₈ ∨ turn = 1))))
    let t₂₃ : Prop := ¬t₁₅
    let t₄ : Prop := t₆ ∧ t₂₃
    let t₇ : Prop := t₁₆ ∧ (t₁₇ ∧ t₂₀ ∧ ((t₁₄ → t₁₃) ∧ (t₁₅ → False)))
    let t₅ : Prop := t₇ ∧ t₂₃
    let t₂ : Prop := t₄ ∧ t₅
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₁₀ : Prop := t₇ ∧ t₁₁
    let t₉ : Prop := t₆ → t₁₀
    let t₃ : Prop := t₁₆ ∧ t₉
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₄ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => (fun h₉ : t₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(fun h₈ : t₈ => (not_not_intro h₈) ((h₂.1 : t₄).1 : t₆).1 : ¬t₈), h₉⟩ : ¬t₉) fun _ => h₁₀
        have h₁₁ : ¬t₁₁ := fun h₁₁ : t₁₁ => h₁₀ ⟨((h₂.2 : t₅).1 : t₇), h₁₁⟩
        (fun h₁₃ : t₁₃ => h₁₁ fun _ => h₁₃ : ¬t₁₃) (Evidence.denied fun h₁₂ : ¬t₁₂ => h₁₁ fun h' => absurd h' h₁₂ : t₁₂).1
      ?_
    exact c₁₄
  evaluate_from proof'

/-- Step 30 (consequence): the process is enabled before its first step. -/
theorem peterson_consequence_enabled_first_a6ce4c (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (¬want 1 ∧ ¬yielded 1 ∧ ¬inside 1) →
    ((¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (¬want 1 ∧ ¬yielded 1 ∧ ¬inside 1) → True ∨ False) →
    True ∨ False := by
  refine and_imp.mp ?_
  evaluate_from trivial

/-- Step 32 (parallel): the precondition gives every thread's precondition. -/
theorem peterson_parallel_pre_155ba8 (turn : Int) (inside want yielded : Int → Prop) :
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (¬want 0 ∧ ¬yielded 0 ∧ ¬inside 0) ∧ (¬want 1 ∧ ¬yielded 1 ∧ ¬inside 1) →
    ((¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (¬want 0 ∧ ¬yielded 0 ∧ ¬inside 0)) ∧
      ((¬(inside 0 ∧ inside 1) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧
      (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧ (inside 1 →
      (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧ (¬want 1 ∧ ¬yielded 1 ∧ ¬inside 1)) := by
  refine
    let t₉ : Prop := inside 0
    let t₁₀ : Prop := inside 1
    let t₁₁ : Prop := yielded 0
    let t₁₂ : Prop := want 0
    let t₁₃ : Prop := yielded 1
    let t₁₄ : Prop := want 1
    let t₁₅ : Prop := ¬t₁₃
    let t₁₆ : Prop := ¬t₁₁
    let t₄ : Prop := ¬(t₉ ∧ t₁₀) ∧ ((0 ≤ turn ∧ turn ≤ 1) ∧ ((t₁₁ → t₁₂) ∧ (t₁₃ → t₁₄)) ∧ ((t₉ → (t₁₂ ∧ t₁₁) ∧ (t₁₅ ∨ turn = 0)) ∧ (t₁₀ → (t₁₄ ∧ t₁₃) ∧ (t₁₆ ∨ turn = 1))))
    let t₅ : Prop := ¬t₁₂ ∧ t₁₆ ∧ ¬t₉
    let t₆ : Prop := ¬t₁₄ ∧ t₁₅ ∧ ¬t₁₀
    let t₂ : Prop := t₄ ∧ t₅ ∧ t₆
    let t₈ : Prop := t₄ ∧ t₅
    let t₇ : Prop := t₄ ∧ t₆
    let t₃ : Prop := t₈ ∧ t₇
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        (fun h₈ : t₈ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₈, (⟨h₄, (h₂.2.2 : t₆)⟩ : t₇)⟩ : ¬t₈) ⟨h₄, (h₂.2.1 : t₅)⟩
      ?_
    exact c₉
  exact proof'

/-- Step 33 (consequence): the premise's postcondition gives the postcondition. -/
theorem peterson_consequence_post_68f55a (turn : Int) (inside want yielded : Int → Prop) :
    ((¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧ False) ∧
      ((¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧ False) →
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧ False := by
  evaluate_from trivial

/-- Step 34 (consequence): the precondition gives the premise's precondition. -/
theorem peterson_consequence_pre_41e63e (turn : Int) (inside want yielded : Int → Prop) :
    (want = fill False ∧ inside = fill False ∧ turn = 0) ∧ yielded = fill False →
    (¬(inside 0 ∧ inside 1) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((yielded 0 → want 0) ∧ (yielded 1 → want 1)) ∧
      ((inside 0 → (want 0 ∧ yielded 0) ∧ (¬yielded 1 ∨ turn = 0)) ∧
      (inside 1 → (want 1 ∧ yielded 1) ∧ (¬yielded 0 ∨ turn = 1))))) ∧
      (¬want 0 ∧ ¬yielded 0 ∧ ¬inside 0) ∧ (¬want 1 ∧ ¬yielded 1 ∧ ¬inside 1) := by
  refine
    let t₄₁ : Int → Prop := fill False
    let t₆ : Prop := want = t₄₁
    let t₇ : Prop := inside = t₄₁
    let t₈ : Prop := turn = 0
    let t₄ : Prop := t₆ ∧ t₇ ∧ t₈
    let t₅ : Prop := yielded = t₄₁
    let t₂ : Prop := t₄ ∧ t₅
    let t₂₃ : Prop := inside 0
    let t₁₃ : Prop := inside 1
    let t₄₀ : Prop := t₂₃ ∧ t₁₃
    let t₃₆ : Prop := 0 ≤ turn
    let t₃₇ : Prop := turn ≤ 1
    let t₃₈ : Prop := t₃₆ ∧ t₃₇
    let t₂₅ : Prop := yielded 0
    let t₂₇ : Prop := want 0
    let t₃₄ : Prop := t₂₅ → t₂₇
    let t₁₅ : Prop := yielded 1
    let t₁₇ : Prop := want 1
    let t₃₃ : Prop := t₁₅ → t₁₇
    let t₃₅ : Prop := t₃₄ ∧ t₃₃
    let t₄₂ : Prop := ¬t₁₅
    let t₃₁ : Prop := t₂₃ → (t₂₇ ∧ t₂₅) ∧ (t₄₂ ∨ t₈)
    let t₄₃ : Prop := ¬t₂₅
    let t₃₀ : Prop := t₁₃ → (t₁₇ ∧ t₁₅) ∧ (t₄₃ ∨ turn = 1)
    let t₃₂ : Prop := t₃₁ ∧ t₃₀
    let t₃₉ : Prop := t₃₈ ∧ t₃₅ ∧ t₃₂
    let t₂₉ : Prop := ¬t₄₀ ∧ t₃₉
    let t₂₈ : Prop := ¬t₂₇ ∧ t₄₃ ∧ ¬t₂₃
    let t₁₈ : Prop := ¬t₁₇ ∧ t₄₂ ∧ ¬t₁₃
    let t₃ : Prop := t₂₉ ∧ t₂₈ ∧ t₁₈
    let t₁ : Prop := t₂ → t₃
    let t₁₀ : Prop := t₄₁ 1
    let t₉ : Prop := t₁₀ ↔ False
    let t₁₂ : Prop := t₁₃ ↔ t₁₀
    let t₁₄ : Prop := t₁₅ ↔ t₁₀
    let t₁₆ : Prop := t₁₇ ↔ t₁₀
    let t₂₀ : Prop := t₄₁ 0
    let t₁₉ : Prop := t₂₀ ↔ False
    let t₂₂ : Prop := t₂₃ ↔ t₂₀
    let t₂₄ : Prop := t₂₅ ↔ t₂₀
    let t₂₆ : Prop := t₂₇ ↔ t₂₀
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃₉ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        have h₆ : t₆ := h₄.1
        have h₇ : t₇ := h₄.2.1
        have h₈ : t₈ := h₄.2.2
        have h₁₀ : ¬t₁₀ := fun h₁₀ : t₁₀ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₉) h₁₀)
        have h₁₂ : ¬t₁₃ := fun h₁₂ : t₁₃ => h₁₀ (Iff.mp (Evidence.denied fun h₁₁ : ¬t₁₂ => Evidence.flag h₇ (Eq.refl (1 : Int)) h₁₁ : t₁₂) h₁₂)
        have h₁₄ : ¬t₁₅ := fun h₁₄ : t₁₅ => h₁₀ (Iff.mp (Evidence.denied fun h₁₃ : ¬t₁₄ => Evidence.flag h₅ (Eq.refl (1 : Int)) h₁₃ : t₁₄) h₁₄)
        have h₁₉ : ¬t₂₀ := fun h₁₉ : t₂₀ => not_false (Iff.mp ((Iff.of_eq (fill_at _ _)) : t₁₉) h₁₉)
        have h₂₁ : ¬t₂₃ := fun h₂₁ : t₂₃ => h₁₉ (Iff.mp (Evidence.denied fun h₂₀ : ¬t₂₂ => Evidence.flag h₇ (Eq.refl (0 : Int)) h₂₀ : t₂₂) h₂₁)
        have h₂₃ : ¬t₂₅ := fun h₂₃ : t₂₅ => h₁₉ (Iff.mp (Evidence.denied fun h₂₂ : ¬t₂₄ => Evidence.flag h₅ (Eq.refl (0 : Int)) h₂₂ : t₂₄) h₂₃)
        have h₂₇ : ¬t₂₉ := fun h₂₇ : t₂₉ => (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨h₂₇, (⟨(fun h₂₅ : t₂₇ => h₁₉ (Iff.mp (Evidence.denied fun h₂₄ : ¬t₂₆ => Evidence.flag h₆ (Eq.refl (0 : Int)) h₂₄ : t₂₆) h₂₅) : ¬t₂₇), h₂₃, h₂₁⟩ : t₂₈), (⟨(fun h₁₆ : t₁₇ => h₁₀ (Iff.mp (Evidence.denied fun h₁₅ : ¬t₁₆ => Evidence.flag h₆ (Eq.refl (1 : Int)) h₁₅ : t₁₆) h₁₆) : ¬t₁₇), h₁₄, h₁₂⟩ : t₁₈)⟩
        have h₃₇ : t₃₉ := ⟨(⟨(Evidence.denied fun h₃₄ : ¬t₃₆ => linear₃ h₈ h₃₄ : t₃₆), (Evidence.denied fun h₃₅ : ¬t₃₇ => linear₄ h₈ h₃₅ : t₃₇)⟩ : t₃₈), (⟨(fun h' => absurd h' h₂₃ : t₃₄), (fun h' => absurd h' h₁₄ : t₃₃)⟩ : t₃₅), (⟨(fun h' => absurd h' h₂₁ : t₃₁), (fun h' => absurd h' h₁₂ : t₃₀)⟩ : t₃₂)⟩
        h₂₁ (Evidence.denied fun h₃₈ : ¬t₄₀ => h₂₇ ⟨h₃₈, h₃₇⟩ : t₄₀).1
      ?_
    exact c₃₉
  exact proof'

/-- Step 34 (consequence): the process is enabled before its first step. -/
theorem peterson_consequence_enabled_first_29a639 (turn : Int) (inside want yielded : Int → Prop) :
    let s₁ : Prop := inside 0;
    let s₂ : Prop := inside 1;
    let s₃ : Prop := yielded 0;
    let s₄ : Prop := want 0;
    let s₅ : Prop := yielded 1;
    let s₆ : Prop := want 1;
    let s₇ : Prop := s₄ ∧ s₃;
    let s₈ : Prop := ¬s₅;
    let s₉ : Prop := turn = 0;
    let s₁₀ : Prop := s₇ ∧ (s₈ ∨ s₉);
    let s₁₁ : Prop := s₆ ∧ s₅;
    let s₁₂ : Prop := ¬s₃;
    let s₁₃ : Prop := turn = 1;
    let s₁₄ : Prop := s₁₁ ∧ (s₁₂ ∨ s₁₃);
    let s₁₅ : Prop := ¬(s₁ ∧ s₂) ∧
      ((0 ≤ turn ∧ turn ≤ 1) ∧ ((s₃ → s₄) ∧ (s₅ → s₆)) ∧ ((s₁ → s₁₀) ∧ (s₂ → s₁₄)));
    let s₁₆ : Prop := ¬s₄;
    let s₁₇ : Prop := ¬s₁;
    let s₁₈ : Prop := True ∨ False;
    let s₁₉ : Prop := s₁₅ ∧ (s₁₆ ∧ s₁₂ ∧ s₁₇) → s₁₈;
    let s₂₀ : Prop := ¬s₆;
    let s₂₁ : Prop := s₁₅ ∧ s₁₀ → True;
    let s₂₂ : Prop := s₁₉ ∧
      ((True ∧ (s₁₅ ∧ (s₄ ∧ s₁₂ ∧ s₁₇) → True) ∧ (True ∧ (s₁₅ ∧ (s₇ ∧ s₁₇) → (s₂₀ ∨ s₉) ∧
      True) ∧ (True ∧ s₂₁ ∧ (True ∧ s₂₁ ∧ (True ∧ (s₁₅ ∧ s₁₇ → True) ∧ True))))) ∧ True ∧ s₁₉);
    let s₂₃ : Prop := ¬s₂;
    let s₂₄ : Prop := s₁₅ ∧ (s₂₀ ∧ s₈ ∧ s₂₃) → s₁₈;
    let s₂₅ : Prop := s₁₅ ∧ s₁₄ → True;
    let s₂₆ : Prop := s₂₄ ∧
      ((True ∧ (s₁₅ ∧ (s₆ ∧ s₈ ∧ s₂₃) → True) ∧ (True ∧ (s₁₅ ∧ (s₁₁ ∧ s₂₃) → (s₁₆ ∨ s₁₃) ∧
      True) ∧ (True ∧ s₂₅ ∧ (True ∧ s₂₅ ∧ (True ∧ (s₁₅ ∧ s₂₃ → True) ∧ True))))) ∧ True ∧ s₂₄);
    let s₂₇ : Prop := ¬(s₁₅ ∧ False);
    (s₂₂ ∧ s₂₆) ∨ (s₂₂ ∧ s₂₇) ∨ (s₂₆ ∧ s₂₇) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇
  refine
    let t₁₈ : Prop := inside 0
    let t₁₉ : Prop := inside 1
    let t₁₂ : Prop := 0 ≤ turn
    let t₁₃ : Prop := turn ≤ 1
    let t₁₁ : Prop := t₁₂ ∧ t₁₃
    let t₂₀ : Prop := yielded 0
    let t₂₁ : Prop := want 0
    let t₂₂ : Prop := yielded 1
    let t₂₃ : Prop := want 1
    let t₂₄ : Prop := t₂₁ ∧ t₂₀
    let t₈ : Prop := turn = 0
    let t₂₅ : Prop := t₂₃ ∧ t₂₂
    let t₉ : Prop := turn = 1
    let t₁₀ : Prop := t₁₁ ∧ ((t₂₀ → t₂₁) ∧ (t₂₂ → t₂₃)) ∧ ((t₁₈ → t₂₄ ∧ (¬t₂₂ ∨ t₈)) ∧ (t₁₉ → t₂₅ ∧ (¬t₂₀ ∨ t₉)))
    let t₇ : Prop := ¬(t₁₈ ∧ t₁₉) ∧ t₁₀
    let t₄ : Prop := t₇ ∧ (t₂₄ ∧ ¬t₁₈)
    let t₅ : Prop := ¬t₂₃ ∨ t₈
    let t₂ : Prop := t₄ → t₅
    let t₆ : Prop := ¬t₂₁ ∨ t₉
    let t₃ : Prop := t₇ ∧ (t₂₅ ∧ ¬t₁₉) → t₆
    let t₁ : Prop := (t₂ ∧ t₃) ∨ t₂ ∨ t₃
    let t₁₄ : Prop := turn < 0
    let t₁₅ : Prop := 1 < turn
    let t₁₆ : Prop := 0 < turn
    let t₁₇ : Prop := turn < 1
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : False :=
        have h₂ : ¬t₂ := fun h₂ : t₂ => c₀ (Or.inr (Or.inl h₂))
        have h₁₁ : t₁₁ := (((Evidence.denied fun h₄ : ¬t₄ => h₂ fun h' => absurd h' h₄ : t₄).1 : t₇).2 : t₁₀).1
        have h₁₆ : t₁₆ := Evidence.denied fun h₁₆ : ¬t₁₆ => Evidence.trichotomy (fun h₈ : t₈ => (fun h₅ : t₅ => h₂ fun _ => h₅ : ¬t₅) (Or.inr h₈) : ¬t₈) (fun h₁₄ : t₁₄ => linear₅ h₁₄ (h₁₁.1 : t₁₂) : ¬t₁₄) h₁₆
        have h₁₇ : t₁₇ := Evidence.denied fun h₁₇ : ¬t₁₇ => Evidence.trichotomy (fun h₉ : t₉ => (fun h₆ : t₆ => (fun h₃ : t₃ => c₀ (Or.inr (Or.inr h₃)) : ¬t₃) fun _ => h₆ : ¬t₆) (Or.inr h₉) : ¬t₉) h₁₇ (fun h₁₅ : t₁₅ => linear₆ h₁₅ (h₁₁.2 : t₁₃) : ¬t₁₅)
        linear₇ h₁₆ h₁₇
      ?_
    exact c₁₈
  evaluate_from proof'

/-- Step 35 (auxiliary): the ghosts have starting values. -/
theorem peterson_auxiliary_pre_97d365 (turn : Int) (inside want : Int → Prop) :
    want = fill False ∧ inside = fill False ∧ turn = 0 →
    (want = fill False ∧ inside = fill False ∧ turn = 0) ∧ fill False = fill False := by
  evaluate_from trivial

/-- Step 36 (conclude): the precondition gives the invariant. -/
theorem peterson_conclude_pre_3d43f1 (turn : Int) (inside want : Int → Prop) :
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
