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
theorem philosophers_assignment_stable_ef187b (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Int := holder₀ 1;
    let s₄ : Prop := s₃ = 0;
    let s₅ : Int := holder₀ 2;
    let s₆ : Int := holder₀ 3;
    let s₇ : Prop := (taken₀ 0 ↔ s₂ ∨ s₁ = 3) ∧ (taken₀ 1 ↔ s₃ = 1 ∨ s₄) ∧
      (taken₀ 2 ↔ s₅ = 2 ∨ s₅ = 1) ∧ (taken₀ 3 ↔ s₆ = 3 ∨ s₆ = 2);
    let s₈ : Prop := ¬s₄;
    let s₉ : Prop := s₇ ∧ (s₂ ∧ s₈);
    let s₁₀ : Int := holder 0;
    let s₁₁ : Prop := s₁₀ = 0;
    let s₁₂ : Int := holder 1;
    let s₁₃ : Prop := s₁₂ = 0;
    let s₁₄ : Int := holder 2;
    let s₁₅ : Int := holder 3;
    let s₁₆ : Prop := (taken 0 ↔ s₁₁ ∨ s₁₀ = 3) ∧ (taken 1 ↔ s₁₂ = 1 ∨ s₁₃) ∧
      (taken 2 ↔ s₁₄ = 2 ∨ s₁₄ = 1) ∧ (taken 3 ↔ s₁₅ = 3 ∨ s₁₅ = 2);
    let s₁₇ : Prop := ¬s₁₃;
    let s₁₈ : Prop := s₁₁ ∧ s₁₇;
    s₉ →
    (s₇ → s₁₆) ∧ (s₇ ∧ (¬s₂ ∧ s₈) → ¬s₁₁ ∧ s₁₇) ∧ (s₉ → s₁₈) ∧ (s₇ ∧ (s₂ ∧ s₄) → s₁₁ ∧ s₁₃) →
    s₁₆ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Prop := t₁₁ = 0
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Prop := t₁₃ = 0
    let t₁₅ : Int := holder₀ 2
    let t₁₆ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ ∨ t₁₁ = 3) ∧ (taken₀ 1 ↔ t₁₃ = 1 ∨ t₁₄) ∧ (taken₀ 2 ↔ t₁₅ = 2 ∨ t₁₅ = 1) ∧ (taken₀ 3 ↔ t₁₆ = 3 ∨ t₁₆ = 2)
    let t₁₇ : Prop := ¬t₁₄
    let t₄ : Prop := t₆ ∧ (t₁₂ ∧ t₁₇)
    let t₁₈ : Int := holder 0
    let t₁₉ : Prop := t₁₈ = 0
    let t₂₀ : Int := holder 1
    let t₂₁ : Prop := t₂₀ = 0
    let t₂₂ : Int := holder 2
    let t₂₃ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₁₉ ∨ t₁₈ = 3) ∧ (taken 1 ↔ t₂₀ = 1 ∨ t₂₁) ∧ (taken 2 ↔ t₂₂ = 2 ∨ t₂₂ = 1) ∧ (taken 3 ↔ t₂₃ = 3 ∨ t₂₃ = 2)
    let t₇ : Prop := t₆ → t₉
    let t₂₄ : Prop := ¬t₂₁
    let t₁₀ : Prop := t₁₉ ∧ t₂₄
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ (¬t₁₂ ∧ t₁₇) → ¬t₁₉ ∧ t₂₄) ∧ t₈ ∧ (t₆ ∧ (t₁₂ ∧ t₁₄) → t₁₉ ∧ t₂₁)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_3d375a (holder : Int → Int) (taken : Int → Prop) :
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
    let s₃₀ : Prop := s₁₄ → s₂₉;
    let s₃₁ : Prop := ¬s₁₀;
    let s₃₂ : Prop := ¬s₂₅;
    let s₃₃ : Prop := ¬s₁₃;
    let s₃₄ : Prop := ¬s₂₈;
    let s₃₅ : Prop := ¬s₁₂;
    let s₃₆ : Prop := ¬s₂₇;
    (s₁₄ ∧ (¬s₃ ∧ ¬s₇)) ∧ ¬s₁ →
    s₂₉ ∧ (s₁₈ ∧ ¬s₂₂) →
    True ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₆ ∧ s₃₁) → ¬s₂₁ ∧ s₃₂) ∧ (s₁₄ ∧ (s₆ ∧ s₃₁) → s₂₁ ∧ s₃₂) ∧ (s₁₄ ∧ (s₆ ∧
      s₁₀) → s₂₁ ∧ s₂₅)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₉ ∧ s₃₃) → ¬s₂₄ ∧ s₃₄) ∧ (s₁₄ ∧ (s₉ ∧ s₃₃) → s₂₄ ∧ s₃₄) ∧
      (s₁₄ ∧ (s₉ ∧ s₁₃) → s₂₄ ∧ s₂₈)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₄ ∧ s₃₅) → ¬s₁₉ ∧ s₃₆) ∧ (s₁₄ ∧ (s₄ ∧ s₃₅) → s₁₉ ∧ s₃₆) ∧
      (s₁₄ ∧ (s₄ ∧ s₁₂) → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆
  refine and_imp.mp ?_
  refine
    let t₂₆ : Prop := taken 0
    let t₄₅ : Int := holder 0
    let t₄₆ : Prop := t₄₅ = 0
    let t₃₁ : Prop := t₄₅ = 3
    let t₃₀ : Prop := t₄₆ ∨ t₃₁
    let t₂₉ : Prop := t₂₆ ↔ t₃₀
    let t₄₇ : Int := holder 1
    let t₄₈ : Prop := t₄₇ = 1
    let t₄₉ : Prop := t₄₇ = 0
    let t₅₀ : Prop := taken 1 ↔ t₄₈ ∨ t₄₉
    let t₅₁ : Int := holder 2
    let t₅₂ : Prop := t₅₁ = 2
    let t₅₃ : Prop := t₅₁ = 1
    let t₅₄ : Prop := taken 2 ↔ t₅₂ ∨ t₅₃
    let t₅₅ : Int := holder 3
    let t₄ : Prop := t₅₅ = 3
    let t₅₆ : Prop := t₅₅ = 2
    let t₅₇ : Prop := taken 3 ↔ t₄ ∨ t₅₆
    let t₂₈ : Prop := t₂₉ ∧ t₅₀ ∧ t₅₄ ∧ t₅₇
    let t₅₈ : Prop := ¬t₄₉
    let t₂₅ : Prop := t₂₈ ∧ (¬t₄₆ ∧ t₅₈)
    let t₂₃ : Prop := t₂₅ ∧ ¬t₂₆
    let t₂₇ : Prop := t₅₀ ∧ t₅₄ ∧ t₅₇
    let t₂₄ : Prop := t₂₇ ∧ t₅₈
    let t₂₁ : Prop := t₂₃ ∧ t₂₄
    let t₃₈ : Prop := t₂₈ → t₂₇
    let t₅₉ : Prop := ¬t₅₃
    let t₄₄ : Prop := ¬t₄₈ ∧ t₅₉
    let t₄₃ : Prop := t₂₈ ∧ t₄₄
    let t₄₂ : Prop := t₄₃ → t₄₄
    let t₂₀ : Prop := t₄₈ ∧ t₅₉
    let t₁₉ : Prop := t₂₈ ∧ t₂₀
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₁₇ : Prop := t₄₈ ∧ t₅₃
    let t₁₆ : Prop := t₂₈ ∧ t₁₇
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₄₁ : Prop := t₃₈ ∧ t₄₂ ∧ t₁₈ ∧ t₁₅
    let t₆₀ : Prop := ¬t₅₆
    let t₁₄ : Prop := ¬t₅₂ ∧ t₆₀
    let t₁₃ : Prop := t₂₈ ∧ t₁₄
    let t₁₂ : Prop := t₁₃ → t₁₄
    let t₁₁ : Prop := t₅₂ ∧ t₆₀
    let t₁₀ : Prop := t₂₈ ∧ t₁₁
    let t₉ : Prop := t₁₀ → t₁₁
    let t₈ : Prop := t₅₂ ∧ t₅₆
    let t₇ : Prop := t₂₈ ∧ t₈
    let t₆ : Prop := t₇ → t₈
    let t₄₀ : Prop := t₃₈ ∧ t₁₂ ∧ t₉ ∧ t₆
    let t₆₁ : Prop := ¬t₄
    let t₅ : Prop := ¬t₃₁ ∧ t₆₁
    let t₃ : Prop := t₂₈ ∧ t₅
    let t₂ : Prop := t₃ → t₆₁
    let t₃₅ : Prop := t₃₁ ∧ t₆₁
    let t₃₆ : Prop := t₂₈ ∧ t₃₅
    let t₃₇ : Prop := t₃₆ → False
    let t₃₂ : Prop := t₃₁ ∧ t₄
    let t₃₃ : Prop := t₂₈ ∧ t₃₂
    let t₃₄ : Prop := t₃₃ → False
    let t₃₉ : Prop := t₃₈ ∧ t₂ ∧ t₃₇ ∧ t₃₄
    let t₂₂ : Prop := t₄₁ ∧ t₄₀ ∧ t₃₉
    let t₁ : Prop := t₂₁ → t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₄ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) ((Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2 : t₅).2
      have c₃₀ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₃ : t₈ => h₁ fun _ => h₃ : ¬t₈) (Evidence.denied fun h₂ : ¬t₇ => h₁ fun h' => absurd h' h₂ : t₇).2
      have c₃₄ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂ : t₁₀).2
      have c₃₈ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => (fun h₃ : t₁₄ => h₁ fun _ => h₃ : ¬t₁₄) (Evidence.denied fun h₂ : ¬t₁₃ => h₁ fun h' => absurd h' h₂ : t₁₃).2
      have c₄₃ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇) (Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).2
      have c₄₇ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).2
      have c₅₁ : False :=
        have h₂ : t₂₁ := Evidence.denied fun h₂ : ¬t₂₁ => c₀ fun h' => absurd h' h₂
        have h₄ : t₂₃ := h₂.1
        have h₁₂ : ¬t₃₁ := fun h₁₂ : t₃₁ => (fun h₁₁ : t₃₀ => (fun h₇ : t₂₆ => (not_not_intro h₇) h₄.2 : ¬t₂₆) (Iff.mpr (((h₄.1 : t₂₅).1 : t₂₈).1 : t₂₉) h₁₁) : ¬t₃₀) (Or.inr h₁₂)
        have h₁₉ : t₃₈ := fun _ => ((h₂.2 : t₂₄).1 : t₂₇)
        have h₂₁ : t₃₉ := ⟨h₁₉, c₂₄, (fun h' => absurd h' (fun h₁₇ : t₃₆ => (fun h₁₆ : t₃₅ => h₁₂ h₁₆.1 : ¬t₃₅) h₁₇.2 : ¬t₃₆) : t₃₇), (fun h' => absurd h' (fun h₁₄ : t₃₃ => (fun h₁₃ : t₃₂ => h₁₂ h₁₃.1 : ¬t₃₂) h₁₄.2 : ¬t₃₃) : t₃₄)⟩
        have h₂₉ : ¬t₄₂ := fun h₂₉ : t₄₂ => (fun h₂₆ : t₄₁ => (fun h₃ : t₂₂ => c₀ fun _ => h₃ : ¬t₂₂) ⟨h₂₆, (⟨h₁₉, c₃₈, c₃₄, c₃₀⟩ : t₄₀), h₂₁⟩ : ¬t₄₁) ⟨h₁₉, h₂₉, c₄₇, c₄₃⟩
        (fun h₃₁ : t₄₄ => h₂₉ fun _ => h₃₁ : ¬t₄₄) (Evidence.denied fun h₃₀ : ¬t₄₃ => h₂₉ fun h' => absurd h' h₃₀ : t₄₃).2
      ?_
    exact c₅₁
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
theorem philosophers_assignment_stable_12c02a (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Int := holder₀ 1;
    let s₄ : Prop := s₃ = 0;
    let s₅ : Int := holder₀ 2;
    let s₆ : Int := holder₀ 3;
    let s₇ : Prop := (taken₀ 0 ↔ s₂ ∨ s₁ = 3) ∧ (taken₀ 1 ↔ s₃ = 1 ∨ s₄) ∧
      (taken₀ 2 ↔ s₅ = 2 ∨ s₅ = 1) ∧ (taken₀ 3 ↔ s₆ = 3 ∨ s₆ = 2);
    let s₈ : Prop := s₇ ∧ (s₂ ∧ s₄);
    let s₉ : Int := holder 0;
    let s₁₀ : Prop := s₉ = 0;
    let s₁₁ : Int := holder 1;
    let s₁₂ : Prop := s₁₁ = 0;
    let s₁₃ : Int := holder 2;
    let s₁₄ : Int := holder 3;
    let s₁₅ : Prop := (taken 0 ↔ s₁₀ ∨ s₉ = 3) ∧ (taken 1 ↔ s₁₁ = 1 ∨ s₁₂) ∧
      (taken 2 ↔ s₁₃ = 2 ∨ s₁₃ = 1) ∧ (taken 3 ↔ s₁₄ = 3 ∨ s₁₄ = 2);
    let s₁₆ : Prop := ¬s₄;
    let s₁₇ : Prop := ¬s₁₂;
    let s₁₈ : Prop := s₁₀ ∧ s₁₂;
    s₈ →
    (s₇ → s₁₅) ∧ (s₇ ∧ (¬s₂ ∧ s₁₆) → ¬s₁₀ ∧ s₁₇) ∧ (s₇ ∧ (s₂ ∧ s₁₆) → s₁₀ ∧ s₁₇) ∧ (s₈ → s₁₈) →
    s₁₅ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Prop := t₁₁ = 0
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Prop := t₁₃ = 0
    let t₁₅ : Int := holder₀ 2
    let t₁₆ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ ∨ t₁₁ = 3) ∧ (taken₀ 1 ↔ t₁₃ = 1 ∨ t₁₄) ∧ (taken₀ 2 ↔ t₁₅ = 2 ∨ t₁₅ = 1) ∧ (taken₀ 3 ↔ t₁₆ = 3 ∨ t₁₆ = 2)
    let t₄ : Prop := t₆ ∧ (t₁₂ ∧ t₁₄)
    let t₁₇ : Int := holder 0
    let t₁₈ : Prop := t₁₇ = 0
    let t₁₉ : Int := holder 1
    let t₂₀ : Prop := t₁₉ = 0
    let t₂₁ : Int := holder 2
    let t₂₂ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₁₈ ∨ t₁₇ = 3) ∧ (taken 1 ↔ t₁₉ = 1 ∨ t₂₀) ∧ (taken 2 ↔ t₂₁ = 2 ∨ t₂₁ = 1) ∧ (taken 3 ↔ t₂₂ = 3 ∨ t₂₂ = 2)
    let t₇ : Prop := t₆ → t₉
    let t₂₃ : Prop := ¬t₁₄
    let t₂₄ : Prop := ¬t₂₀
    let t₁₀ : Prop := t₁₈ ∧ t₂₀
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ (¬t₁₂ ∧ t₂₃) → ¬t₁₈ ∧ t₂₄) ∧ (t₆ ∧ (t₁₂ ∧ t₂₃) → t₁₈ ∧ t₂₄) ∧ t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.2 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_44fb78 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₃₀ : Prop := s₁₄ → s₂₉;
    let s₃₁ : Prop := ¬s₁₀;
    let s₃₂ : Prop := ¬s₂₅;
    let s₃₃ : Prop := ¬s₁₃;
    let s₃₄ : Prop := ¬s₂₈;
    let s₃₅ : Prop := ¬s₁₂;
    let s₃₆ : Prop := ¬s₂₇;
    (s₁₄ ∧ (s₂ ∧ ¬s₇)) ∧ ¬s₄ →
    s₂₉ ∧ (s₁₈ ∧ s₂₂) →
    True ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₆ ∧ s₃₁) → ¬s₂₁ ∧ s₃₂) ∧ (s₁₄ ∧ (s₆ ∧ s₃₁) → s₂₁ ∧ s₃₂) ∧ (s₁₄ ∧ (s₆ ∧
      s₁₀) → s₂₁ ∧ s₂₅)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₉ ∧ s₃₃) → ¬s₂₄ ∧ s₃₄) ∧ (s₁₄ ∧ (s₉ ∧ s₃₃) → s₂₄ ∧ s₃₄) ∧
      (s₁₄ ∧ (s₉ ∧ s₁₃) → s₂₄ ∧ s₂₈)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₃ ∧ s₃₅) → ¬s₁₉ ∧ s₃₆) ∧ (s₁₄ ∧ (s₃ ∧ s₃₅) → s₁₉ ∧ s₃₆) ∧
      (s₁₄ ∧ (s₃ ∧ s₁₂) → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆
  refine and_imp.mp ?_
  refine
    let t₄₅ : Int := holder 0
    let t₄₆ : Prop := t₄₅ = 0
    let t₄₇ : Prop := t₄₅ = 3
    let t₄₈ : Prop := taken 0 ↔ t₄₆ ∨ t₄₇
    let t₂₅ : Prop := taken 1
    let t₄₉ : Int := holder 1
    let t₃₀ : Prop := t₄₉ = 1
    let t₅₀ : Prop := t₄₉ = 0
    let t₂₉ : Prop := t₃₀ ∨ t₅₀
    let t₂₈ : Prop := t₂₅ ↔ t₂₉
    let t₅₁ : Int := holder 2
    let t₅₂ : Prop := t₅₁ = 2
    let t₄₃ : Prop := t₅₁ = 1
    let t₅₃ : Prop := taken 2 ↔ t₅₂ ∨ t₄₃
    let t₅₄ : Int := holder 3
    let t₅₅ : Prop := t₅₄ = 3
    let t₅₆ : Prop := t₅₄ = 2
    let t₅₇ : Prop := taken 3 ↔ t₅₅ ∨ t₅₆
    let t₂₇ : Prop := t₄₈ ∧ t₂₈ ∧ t₅₃ ∧ t₅₇
    let t₂₄ : Prop := t₂₇ ∧ (t₄₆ ∧ ¬t₅₀)
    let t₂₂ : Prop := t₂₄ ∧ ¬t₂₅
    let t₂₆ : Prop := t₄₈ ∧ t₅₃ ∧ t₅₇
    let t₂₃ : Prop := t₂₆ ∧ t₄₆
    let t₂₀ : Prop := t₂₂ ∧ t₂₃
    let t₃₁ : Prop := t₂₇ → t₂₆
    let t₅₈ : Prop := ¬t₄₃
    let t₄₄ : Prop := ¬t₃₀ ∧ t₅₈
    let t₄₂ : Prop := t₂₇ ∧ t₄₄
    let t₄₁ : Prop := t₄₂ → t₅₈
    let t₃₈ : Prop := t₃₀ ∧ t₅₈
    let t₃₉ : Prop := t₂₇ ∧ t₃₈
    let t₄₀ : Prop := t₃₉ → False
    let t₃₅ : Prop := t₃₀ ∧ t₄₃
    let t₃₆ : Prop := t₂₇ ∧ t₃₅
    let t₃₇ : Prop := t₃₆ → False
    let t₃₄ : Prop := t₃₁ ∧ t₄₁ ∧ t₄₀ ∧ t₃₇
    let t₅₉ : Prop := ¬t₅₆
    let t₁₉ : Prop := ¬t₅₂ ∧ t₅₉
    let t₁₈ : Prop := t₂₇ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₁₆ : Prop := t₅₂ ∧ t₅₉
    let t₁₅ : Prop := t₂₇ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁₃ : Prop := t₅₂ ∧ t₅₆
    let t₁₂ : Prop := t₂₇ ∧ t₁₃
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₃₃ : Prop := t₃₁ ∧ t₁₇ ∧ t₁₄ ∧ t₁₁
    let t₆₀ : Prop := ¬t₅₅
    let t₁₀ : Prop := ¬t₄₇ ∧ t₆₀
    let t₉ : Prop := t₂₇ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₇ : Prop := t₄₇ ∧ t₆₀
    let t₆ : Prop := t₂₇ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₄₇ ∧ t₅₅
    let t₃ : Prop := t₂₇ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₃₂ : Prop := t₃₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₁ : Prop := t₃₄ ∧ t₃₃ ∧ t₃₂
    let t₁ : Prop := t₂₀ → t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₂₁ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₂₅ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₃₁ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (fun h₃ : t₁₃ => h₁ fun _ => h₃ : ¬t₁₃) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₃₅ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₉ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₅₁ : False :=
        have h₂ : t₂₀ := Evidence.denied fun h₂ : ¬t₂₀ => c₀ fun h' => absurd h' h₂
        have h₄ : t₂₂ := h₂.1
        have h₁₂ : ¬t₃₀ := fun h₁₂ : t₃₀ => (fun h₁₁ : t₂₉ => (fun h₇ : t₂₅ => (not_not_intro h₇) h₄.2 : ¬t₂₅) (Iff.mpr (((h₄.1 : t₂₄).1 : t₂₇).2.1 : t₂₈) h₁₁) : ¬t₂₉) (Or.inl h₁₂)
        have h₁₃ : t₃₁ := fun _ => ((h₂.2 : t₂₃).1 : t₂₆)
        have h₂₂ : ¬t₃₄ := fun h₂₂ : t₃₄ => (fun h₃ : t₂₁ => c₀ fun _ => h₃ : ¬t₂₁) ⟨h₂₂, (⟨h₁₃, c₃₉, c₃₅, c₃₁⟩ : t₃₃), (⟨h₁₃, c₂₅, c₂₁, c₁₇⟩ : t₃₂)⟩
        have h₂₉ : ¬t₄₁ := fun h₂₉ : t₄₁ => h₂₂ ⟨h₁₃, h₂₉, (fun h' => absurd h' (fun h₂₇ : t₃₉ => (fun h₂₆ : t₃₈ => h₁₂ h₂₆.1 : ¬t₃₈) h₂₇.2 : ¬t₃₉) : t₄₀), (fun h' => absurd h' (fun h₂₄ : t₃₆ => (fun h₂₃ : t₃₅ => h₁₂ h₂₃.1 : ¬t₃₅) h₂₄.2 : ¬t₃₆) : t₃₇)⟩
        (not_not_intro (Evidence.denied fun h₃₁ : ¬t₄₃ => h₂₉ fun _ => h₃₁ : t₄₃)) ((Evidence.denied fun h₃₀ : ¬t₄₂ => h₂₉ fun h' => absurd h' h₃₀ : t₄₂).2 : t₄₄).2
      ?_
    exact c₅₁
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
theorem philosophers_assignment_guar_b75ec6 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₂₉ : Prop := s₁₃ → s₂₈;
    let s₃₀ : Prop := ¬s₉;
    let s₃₁ : Prop := ¬s₂₄;
    let s₃₂ : Prop := ¬s₁₂;
    let s₃₃ : Prop := ¬s₂₇;
    let s₃₄ : Prop := ¬s₁₁;
    let s₃₅ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₂ ∧ s₆) →
    s₂₈ ∧ (s₁₇ ∧ ¬s₂₁) →
    True ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₅ ∧ s₃₀) → ¬s₂₀ ∧ s₃₁) ∧ (s₁₃ ∧ (s₅ ∧ s₃₀) → s₂₀ ∧ s₃₁) ∧ (s₁₃ ∧ (s₅ ∧
      s₉) → s₂₀ ∧ s₂₄)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₈ ∧ s₃₂) → ¬s₂₃ ∧ s₃₃) ∧ (s₁₃ ∧ (s₈ ∧ s₃₂) → s₂₃ ∧ s₃₃) ∧
      (s₁₃ ∧ (s₈ ∧ s₁₂) → s₂₃ ∧ s₂₇)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₃ ∧ s₃₄) → ¬s₁₈ ∧ s₃₅) ∧ (s₁₃ ∧ (s₃ ∧ s₃₄) → s₁₈ ∧ s₃₅) ∧
      (s₁₃ ∧ (s₃ ∧ s₁₁) → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₄₂ : Int := holder 0
    let t₄₃ : Prop := t₄₂ = 0
    let t₄₄ : Prop := t₄₂ = 3
    let t₄₅ : Prop := taken 0 ↔ t₄₃ ∨ t₄₄
    let t₄₆ : Int := holder 1
    let t₃₁ : Prop := t₄₆ = 1
    let t₂₆ : Prop := t₄₆ = 0
    let t₄₇ : Int := holder 2
    let t₄₈ : Prop := t₄₇ = 2
    let t₄₀ : Prop := t₄₇ = 1
    let t₄₉ : Prop := taken 2 ↔ t₄₈ ∨ t₄₀
    let t₅₀ : Int := holder 3
    let t₅₁ : Prop := t₅₀ = 3
    let t₅₂ : Prop := t₅₀ = 2
    let t₅₃ : Prop := taken 3 ↔ t₅₁ ∨ t₅₂
    let t₅₄ : Prop := t₄₅ ∧ (taken 1 ↔ t₃₁ ∨ t₂₆) ∧ t₄₉ ∧ t₅₃
    let t₂₄ : Prop := t₄₃ ∧ t₂₆
    let t₂₂ : Prop := t₅₄ ∧ t₂₄
    let t₂₅ : Prop := t₄₅ ∧ t₄₉ ∧ t₅₃
    let t₂₃ : Prop := t₂₅ ∧ t₄₃
    let t₂₀ : Prop := t₂₂ ∧ t₂₃
    let t₂₇ : Prop := t₅₄ → t₂₅
    let t₅₅ : Prop := ¬t₄₀
    let t₄₁ : Prop := ¬t₃₁ ∧ t₅₅
    let t₃₉ : Prop := t₅₄ ∧ t₄₁
    let t₃₈ : Prop := t₃₉ → t₅₅
    let t₃₅ : Prop := t₃₁ ∧ t₅₅
    let t₃₆ : Prop := t₅₄ ∧ t₃₅
    let t₃₇ : Prop := t₃₆ → False
    let t₃₂ : Prop := t₃₁ ∧ t₄₀
    let t₃₃ : Prop := t₅₄ ∧ t₃₂
    let t₃₄ : Prop := t₃₃ → False
    let t₃₀ : Prop := t₂₇ ∧ t₃₈ ∧ t₃₇ ∧ t₃₄
    let t₅₆ : Prop := ¬t₅₂
    let t₁₉ : Prop := ¬t₄₈ ∧ t₅₆
    let t₁₈ : Prop := t₅₄ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₁₆ : Prop := t₄₈ ∧ t₅₆
    let t₁₅ : Prop := t₅₄ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁₃ : Prop := t₄₈ ∧ t₅₂
    let t₁₂ : Prop := t₅₄ ∧ t₁₃
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₂₉ : Prop := t₂₇ ∧ t₁₇ ∧ t₁₄ ∧ t₁₁
    let t₅₇ : Prop := ¬t₅₁
    let t₁₀ : Prop := ¬t₄₄ ∧ t₅₇
    let t₉ : Prop := t₅₄ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₇ : Prop := t₄₄ ∧ t₅₇
    let t₆ : Prop := t₅₄ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₄₄ ∧ t₅₁
    let t₃ : Prop := t₅₄ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₈ : Prop := t₂₇ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₁ : Prop := t₃₀ ∧ t₂₉ ∧ t₂₈
    let t₁ : Prop := t₂₀ → t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₇ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₂₁ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₇ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (fun h₃ : t₁₃ => h₁ fun _ => h₃ : ¬t₁₃) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₃₁ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₅ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₄₈ : False :=
        have h₂ : t₂₀ := Evidence.denied fun h₂ : ¬t₂₀ => c₀ fun h' => absurd h' h₂
        have h₉ : t₂₇ := fun _ => ((h₂.2 : t₂₃).1 : t₂₅)
        have h₁₉ : ¬t₃₁ := fun h₁₉ : t₃₁ => linear₁ (((h₂.1 : t₂₂).2 : t₂₄).2 : t₂₆) h₁₉
        have h₂₆ : ¬t₃₈ := fun h₂₆ : t₃₈ => (fun h₁₈ : t₃₀ => (fun h₃ : t₂₁ => c₀ fun _ => h₃ : ¬t₂₁) ⟨h₁₈, (⟨h₉, c₃₅, c₃₁, c₂₇⟩ : t₂₉), (⟨h₉, c₂₁, c₁₇, c₁₃⟩ : t₂₈)⟩ : ¬t₃₀) ⟨h₉, h₂₆, (fun h' => absurd h' (fun h₂₄ : t₃₆ => (fun h₂₃ : t₃₅ => h₁₉ h₂₃.1 : ¬t₃₅) h₂₄.2 : ¬t₃₆) : t₃₇), (fun h' => absurd h' (fun h₂₁ : t₃₃ => (fun h₂₀ : t₃₂ => h₁₉ h₂₀.1 : ¬t₃₂) h₂₁.2 : ¬t₃₃) : t₃₄)⟩
        (not_not_intro (Evidence.denied fun h₂₈ : ¬t₄₀ => h₂₆ fun _ => h₂₈ : t₄₀)) ((Evidence.denied fun h₂₇ : ¬t₃₉ => h₂₆ fun h' => absurd h' h₂₇ : t₃₉).2 : t₄₁).2
      ?_
    exact c₄₈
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
theorem philosophers_assignment_stable_e767e4 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Prop := s₁ = 0;
    let s₃ : Int := holder₀ 1;
    let s₄ : Prop := s₃ = 0;
    let s₅ : Int := holder₀ 2;
    let s₆ : Int := holder₀ 3;
    let s₇ : Prop := (taken₀ 0 ↔ s₂ ∨ s₁ = 3) ∧ (taken₀ 1 ↔ s₃ = 1 ∨ s₄) ∧
      (taken₀ 2 ↔ s₅ = 2 ∨ s₅ = 1) ∧ (taken₀ 3 ↔ s₆ = 3 ∨ s₆ = 2);
    let s₈ : Prop := ¬s₄;
    let s₉ : Prop := s₇ ∧ (¬s₂ ∧ s₈);
    let s₁₀ : Int := holder 0;
    let s₁₁ : Prop := s₁₀ = 0;
    let s₁₂ : Int := holder 1;
    let s₁₃ : Prop := s₁₂ = 0;
    let s₁₄ : Int := holder 2;
    let s₁₅ : Int := holder 3;
    let s₁₆ : Prop := (taken 0 ↔ s₁₁ ∨ s₁₀ = 3) ∧ (taken 1 ↔ s₁₂ = 1 ∨ s₁₃) ∧
      (taken 2 ↔ s₁₄ = 2 ∨ s₁₄ = 1) ∧ (taken 3 ↔ s₁₅ = 3 ∨ s₁₅ = 2);
    let s₁₇ : Prop := ¬s₁₃;
    let s₁₈ : Prop := ¬s₁₁ ∧ s₁₇;
    s₉ →
    (s₇ → s₁₆) ∧ (s₉ → s₁₈) ∧ (s₇ ∧ (s₂ ∧ s₈) → s₁₁ ∧ s₁₇) ∧ (s₇ ∧ (s₂ ∧ s₄) → s₁₁ ∧ s₁₃) →
    s₁₆ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Prop := t₁₁ = 0
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Prop := t₁₃ = 0
    let t₁₅ : Int := holder₀ 2
    let t₁₆ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₂ ∨ t₁₁ = 3) ∧ (taken₀ 1 ↔ t₁₃ = 1 ∨ t₁₄) ∧ (taken₀ 2 ↔ t₁₅ = 2 ∨ t₁₅ = 1) ∧ (taken₀ 3 ↔ t₁₆ = 3 ∨ t₁₆ = 2)
    let t₁₇ : Prop := ¬t₁₄
    let t₄ : Prop := t₆ ∧ (¬t₁₂ ∧ t₁₇)
    let t₁₈ : Int := holder 0
    let t₁₉ : Prop := t₁₈ = 0
    let t₂₀ : Int := holder 1
    let t₂₁ : Prop := t₂₀ = 0
    let t₂₂ : Int := holder 2
    let t₂₃ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₁₉ ∨ t₁₈ = 3) ∧ (taken 1 ↔ t₂₀ = 1 ∨ t₂₁) ∧ (taken 2 ↔ t₂₂ = 2 ∨ t₂₂ = 1) ∧ (taken 3 ↔ t₂₃ = 3 ∨ t₂₃ = 2)
    let t₇ : Prop := t₆ → t₉
    let t₂₄ : Prop := ¬t₂₁
    let t₁₀ : Prop := ¬t₁₉ ∧ t₂₄
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ t₈ ∧ (t₆ ∧ (t₁₂ ∧ t₁₇) → t₁₉ ∧ t₂₄) ∧ (t₆ ∧ (t₁₂ ∧ t₁₄) → t₁₉ ∧ t₂₁)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 5 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_040268 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₂₉ : Prop := s₁₃ → s₂₈;
    let s₃₀ : Prop := ¬s₉;
    let s₃₁ : Prop := ¬s₂₄;
    let s₃₂ : Prop := ¬s₁₂;
    let s₃₃ : Prop := ¬s₂₇;
    let s₃₄ : Prop := ¬s₁₁;
    let s₃₅ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₂ ∧ ¬s₆) →
    s₂₈ ∧ (¬s₁₇ ∧ ¬s₂₁) →
    True ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₅ ∧ s₃₀) → ¬s₂₀ ∧ s₃₁) ∧ (s₁₃ ∧ (s₅ ∧ s₃₀) → s₂₀ ∧ s₃₁) ∧ (s₁₃ ∧ (s₅ ∧
      s₉) → s₂₀ ∧ s₂₄)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₈ ∧ s₃₂) → ¬s₂₃ ∧ s₃₃) ∧ (s₁₃ ∧ (s₈ ∧ s₃₂) → s₂₃ ∧ s₃₃) ∧
      (s₁₃ ∧ (s₈ ∧ s₁₂) → s₂₃ ∧ s₂₇)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₃ ∧ s₃₄) → ¬s₁₈ ∧ s₃₅) ∧ (s₁₃ ∧ (s₃ ∧ s₃₄) → s₁₈ ∧ s₃₅) ∧
      (s₁₃ ∧ (s₃ ∧ s₁₁) → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₄₂ : Int := holder 0
    let t₂₇ : Prop := t₄₂ = 0
    let t₂₈ : Prop := t₄₂ = 3
    let t₄₃ : Int := holder 1
    let t₄₄ : Prop := t₄₃ = 1
    let t₄₅ : Prop := t₄₃ = 0
    let t₄₆ : Prop := taken 1 ↔ t₄₄ ∨ t₄₅
    let t₄₇ : Int := holder 2
    let t₄₈ : Prop := t₄₇ = 2
    let t₄₉ : Prop := t₄₇ = 1
    let t₅₀ : Prop := taken 2 ↔ t₄₈ ∨ t₄₉
    let t₅₁ : Int := holder 3
    let t₄ : Prop := t₅₁ = 3
    let t₅₂ : Prop := t₅₁ = 2
    let t₅₃ : Prop := taken 3 ↔ t₄ ∨ t₅₂
    let t₅₄ : Prop := (taken 0 ↔ t₂₇ ∨ t₂₈) ∧ t₄₆ ∧ t₅₀ ∧ t₅₃
    let t₅₅ : Prop := ¬t₄₅
    let t₂₅ : Prop := t₂₇ ∧ t₅₅
    let t₂₃ : Prop := t₅₄ ∧ t₂₅
    let t₂₆ : Prop := t₄₆ ∧ t₅₀ ∧ t₅₃
    let t₂₄ : Prop := t₂₆ ∧ t₅₅
    let t₂₁ : Prop := t₂₃ ∧ t₂₄
    let t₃₅ : Prop := t₅₄ → t₂₆
    let t₅₆ : Prop := ¬t₄₉
    let t₄₁ : Prop := ¬t₄₄ ∧ t₅₆
    let t₄₀ : Prop := t₅₄ ∧ t₄₁
    let t₃₉ : Prop := t₄₀ → t₄₁
    let t₂₀ : Prop := t₄₄ ∧ t₅₆
    let t₁₉ : Prop := t₅₄ ∧ t₂₀
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₁₇ : Prop := t₄₄ ∧ t₄₉
    let t₁₆ : Prop := t₅₄ ∧ t₁₇
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₃₈ : Prop := t₃₅ ∧ t₃₉ ∧ t₁₈ ∧ t₁₅
    let t₅₇ : Prop := ¬t₅₂
    let t₁₄ : Prop := ¬t₄₈ ∧ t₅₇
    let t₁₃ : Prop := t₅₄ ∧ t₁₄
    let t₁₂ : Prop := t₁₃ → t₁₄
    let t₁₁ : Prop := t₄₈ ∧ t₅₇
    let t₁₀ : Prop := t₅₄ ∧ t₁₁
    let t₉ : Prop := t₁₀ → t₁₁
    let t₈ : Prop := t₄₈ ∧ t₅₂
    let t₇ : Prop := t₅₄ ∧ t₈
    let t₆ : Prop := t₇ → t₈
    let t₃₇ : Prop := t₃₅ ∧ t₁₂ ∧ t₉ ∧ t₆
    let t₅₈ : Prop := ¬t₄
    let t₅ : Prop := ¬t₂₈ ∧ t₅₈
    let t₃ : Prop := t₅₄ ∧ t₅
    let t₂ : Prop := t₃ → t₅₈
    let t₃₂ : Prop := t₂₈ ∧ t₅₈
    let t₃₃ : Prop := t₅₄ ∧ t₃₂
    let t₃₄ : Prop := t₃₃ → False
    let t₂₉ : Prop := t₂₈ ∧ t₄
    let t₃₀ : Prop := t₅₄ ∧ t₂₉
    let t₃₁ : Prop := t₃₀ → False
    let t₃₆ : Prop := t₃₅ ∧ t₂ ∧ t₃₄ ∧ t₃₁
    let t₂₂ : Prop := t₃₈ ∧ t₃₇ ∧ t₃₆
    let t₁ : Prop := t₂₁ → t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) ((Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2 : t₅).2
      have c₂₇ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (fun h₃ : t₈ => h₁ fun _ => h₃ : ¬t₈) (Evidence.denied fun h₂ : ¬t₇ => h₁ fun h' => absurd h' h₂ : t₇).2
      have c₃₁ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂ : t₁₀).2
      have c₃₅ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => (fun h₃ : t₁₄ => h₁ fun _ => h₃ : ¬t₁₄) (Evidence.denied fun h₂ : ¬t₁₃ => h₁ fun h' => absurd h' h₂ : t₁₃).2
      have c₄₀ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇) (Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).2
      have c₄₄ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).2
      have c₄₈ : False :=
        have h₂ : t₂₁ := Evidence.denied fun h₂ : ¬t₂₁ => c₀ fun h' => absurd h' h₂
        have h₉ : ¬t₂₈ := fun h₉ : t₂₈ => linear₂ (((h₂.1 : t₂₃).2 : t₂₅).1 : t₂₇) h₉
        have h₁₆ : t₃₅ := fun _ => ((h₂.2 : t₂₄).1 : t₂₆)
        have h₁₈ : t₃₆ := ⟨h₁₆, c₂₁, (fun h' => absurd h' (fun h₁₄ : t₃₃ => (fun h₁₃ : t₃₂ => h₉ h₁₃.1 : ¬t₃₂) h₁₄.2 : ¬t₃₃) : t₃₄), (fun h' => absurd h' (fun h₁₁ : t₃₀ => (fun h₁₀ : t₂₉ => h₉ h₁₀.1 : ¬t₂₉) h₁₁.2 : ¬t₃₀) : t₃₁)⟩
        have h₂₆ : ¬t₃₉ := fun h₂₆ : t₃₉ => (fun h₂₃ : t₃₈ => (fun h₃ : t₂₂ => c₀ fun _ => h₃ : ¬t₂₂) ⟨h₂₃, (⟨h₁₆, c₃₅, c₃₁, c₂₇⟩ : t₃₇), h₁₈⟩ : ¬t₃₈) ⟨h₁₆, h₂₆, c₄₄, c₄₀⟩
        (fun h₂₈ : t₄₁ => h₂₆ fun _ => h₂₈ : ¬t₄₁) (Evidence.denied fun h₂₇ : ¬t₄₀ => h₂₆ fun h' => absurd h' h₂₇ : t₄₀).2
      ?_
    exact c₄₈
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
theorem philosophers_assignment_stable_8ff726 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Int := holder₀ 1;
    let s₃ : Prop := s₂ = 1;
    let s₄ : Int := holder₀ 2;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Int := holder₀ 3;
    let s₇ : Prop := (taken₀ 0 ↔ s₁ = 0 ∨ s₁ = 3) ∧ (taken₀ 1 ↔ s₃ ∨ s₂ = 0) ∧
      (taken₀ 2 ↔ s₄ = 2 ∨ s₅) ∧ (taken₀ 3 ↔ s₆ = 3 ∨ s₆ = 2);
    let s₈ : Prop := ¬s₅;
    let s₉ : Prop := s₇ ∧ (s₃ ∧ s₈);
    let s₁₀ : Int := holder 0;
    let s₁₁ : Int := holder 1;
    let s₁₂ : Prop := s₁₁ = 1;
    let s₁₃ : Int := holder 2;
    let s₁₄ : Prop := s₁₃ = 1;
    let s₁₅ : Int := holder 3;
    let s₁₆ : Prop := (taken 0 ↔ s₁₀ = 0 ∨ s₁₀ = 3) ∧ (taken 1 ↔ s₁₂ ∨ s₁₁ = 0) ∧
      (taken 2 ↔ s₁₃ = 2 ∨ s₁₄) ∧ (taken 3 ↔ s₁₅ = 3 ∨ s₁₅ = 2);
    let s₁₇ : Prop := ¬s₁₄;
    let s₁₈ : Prop := s₁₂ ∧ s₁₇;
    s₉ →
    (s₇ → s₁₆) ∧ (s₇ ∧ (¬s₃ ∧ s₈) → ¬s₁₂ ∧ s₁₇) ∧ (s₉ → s₁₈) ∧ (s₇ ∧ (s₃ ∧ s₅) → s₁₂ ∧ s₁₄) →
    s₁₆ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Int := holder₀ 1
    let t₁₃ : Prop := t₁₂ = 1
    let t₁₄ : Int := holder₀ 2
    let t₁₅ : Prop := t₁₄ = 1
    let t₁₆ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₁ = 0 ∨ t₁₁ = 3) ∧ (taken₀ 1 ↔ t₁₃ ∨ t₁₂ = 0) ∧ (taken₀ 2 ↔ t₁₄ = 2 ∨ t₁₅) ∧ (taken₀ 3 ↔ t₁₆ = 3 ∨ t₁₆ = 2)
    let t₁₇ : Prop := ¬t₁₅
    let t₄ : Prop := t₆ ∧ (t₁₃ ∧ t₁₇)
    let t₁₈ : Int := holder 0
    let t₁₉ : Int := holder 1
    let t₂₀ : Prop := t₁₉ = 1
    let t₂₁ : Int := holder 2
    let t₂₂ : Prop := t₂₁ = 1
    let t₂₃ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₁₈ = 0 ∨ t₁₈ = 3) ∧ (taken 1 ↔ t₂₀ ∨ t₁₉ = 0) ∧ (taken 2 ↔ t₂₁ = 2 ∨ t₂₂) ∧ (taken 3 ↔ t₂₃ = 3 ∨ t₂₃ = 2)
    let t₇ : Prop := t₆ → t₉
    let t₂₄ : Prop := ¬t₂₂
    let t₁₀ : Prop := t₂₀ ∧ t₂₄
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ (¬t₁₃ ∧ t₁₇) → ¬t₂₀ ∧ t₂₄) ∧ t₈ ∧ (t₆ ∧ (t₁₃ ∧ t₁₅) → t₂₀ ∧ t₂₂)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 13 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_51f616 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₃₀ : Prop := s₁₄ → s₂₉;
    let s₃₁ : Prop := ¬s₇;
    let s₃₂ : Prop := ¬s₂₂;
    let s₃₃ : Prop := ¬s₁₃;
    let s₃₄ : Prop := ¬s₂₈;
    let s₃₅ : Prop := ¬s₁₂;
    let s₃₆ : Prop := ¬s₂₇;
    (s₁₄ ∧ (¬s₆ ∧ ¬s₁₀)) ∧ ¬s₄ →
    s₂₉ ∧ (s₂₁ ∧ ¬s₂₅) →
    True ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₂ ∧ s₃₁) → ¬s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₂ ∧ s₃₁) → s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₂ ∧
      s₇) → s₁₈ ∧ s₂₂)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₉ ∧ s₃₃) → ¬s₂₄ ∧ s₃₄) ∧ (s₁₄ ∧ (s₉ ∧ s₃₃) → s₂₄ ∧ s₃₄) ∧
      (s₁₄ ∧ (s₉ ∧ s₁₃) → s₂₄ ∧ s₂₈)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₃ ∧ s₃₅) → ¬s₁₉ ∧ s₃₆) ∧ (s₁₄ ∧ (s₃ ∧ s₃₅) → s₁₉ ∧ s₃₆) ∧
      (s₁₄ ∧ (s₃ ∧ s₁₂) → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆
  refine and_imp.mp ?_
  refine
    let t₄₅ : Int := holder 0
    let t₂₂ : Prop := t₄₅ = 0
    let t₄₆ : Prop := t₄₅ = 3
    let t₄₇ : Prop := taken 0 ↔ t₂₂ ∨ t₄₆
    let t₂₉ : Prop := taken 1
    let t₄₈ : Int := holder 1
    let t₄₉ : Prop := t₄₈ = 1
    let t₃₄ : Prop := t₄₈ = 0
    let t₃₃ : Prop := t₄₉ ∨ t₃₄
    let t₃₂ : Prop := t₂₉ ↔ t₃₃
    let t₅₀ : Int := holder 2
    let t₅₁ : Prop := t₅₀ = 2
    let t₅₂ : Prop := t₅₀ = 1
    let t₅₃ : Prop := taken 2 ↔ t₅₁ ∨ t₅₂
    let t₅₄ : Int := holder 3
    let t₅₅ : Prop := t₅₄ = 3
    let t₅₆ : Prop := t₅₄ = 2
    let t₅₇ : Prop := taken 3 ↔ t₅₅ ∨ t₅₆
    let t₃₁ : Prop := t₄₇ ∧ t₃₂ ∧ t₅₃ ∧ t₅₇
    let t₅₈ : Prop := ¬t₅₂
    let t₂₈ : Prop := t₃₁ ∧ (¬t₄₉ ∧ t₅₈)
    let t₂₆ : Prop := t₂₈ ∧ ¬t₂₉
    let t₃₀ : Prop := t₄₇ ∧ t₅₃ ∧ t₅₇
    let t₂₇ : Prop := t₃₀ ∧ t₅₈
    let t₂₄ : Prop := t₂₆ ∧ t₂₇
    let t₃₅ : Prop := t₃₁ → t₃₀
    let t₅₉ : Prop := ¬t₂₂
    let t₆₀ : Prop := ¬t₃₄
    let t₄₄ : Prop := t₅₉ ∧ t₆₀
    let t₄₃ : Prop := t₃₁ ∧ t₄₄
    let t₄₂ : Prop := t₄₃ → t₅₉
    let t₂₃ : Prop := t₂₂ ∧ t₆₀
    let t₂₁ : Prop := t₃₁ ∧ t₂₃
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₃₉ : Prop := t₂₂ ∧ t₃₄
    let t₄₀ : Prop := t₃₁ ∧ t₃₉
    let t₄₁ : Prop := t₄₀ → False
    let t₃₈ : Prop := t₃₅ ∧ t₄₂ ∧ t₂₀ ∧ t₄₁
    let t₆₁ : Prop := ¬t₅₆
    let t₁₉ : Prop := ¬t₅₁ ∧ t₆₁
    let t₁₈ : Prop := t₃₁ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₁₆ : Prop := t₅₁ ∧ t₆₁
    let t₁₅ : Prop := t₃₁ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁₃ : Prop := t₅₁ ∧ t₅₆
    let t₁₂ : Prop := t₃₁ ∧ t₁₃
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₃₇ : Prop := t₃₅ ∧ t₁₇ ∧ t₁₄ ∧ t₁₁
    let t₆₂ : Prop := ¬t₅₅
    let t₁₀ : Prop := ¬t₄₆ ∧ t₆₂
    let t₉ : Prop := t₃₁ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₇ : Prop := t₄₆ ∧ t₆₂
    let t₆ : Prop := t₃₁ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₄₆ ∧ t₅₅
    let t₃ : Prop := t₃₁ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₃₆ : Prop := t₃₅ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₅ : Prop := t₃₈ ∧ t₃₇ ∧ t₃₆
    let t₁ : Prop := t₂₄ → t₂₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₂₁ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₂₅ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₃₁ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (fun h₃ : t₁₃ => h₁ fun _ => h₃ : ¬t₁₃) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₃₅ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₉ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₄₈ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₃ : t₂₂ => h₁ fun _ => h₃ : ¬t₂₂) ((Evidence.denied fun h₂ : ¬t₂₁ => h₁ fun h' => absurd h' h₂ : t₂₁).2 : t₂₃).1
      have c₅₃ : False :=
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => c₀ fun h' => absurd h' h₂
        have h₄ : t₂₆ := h₂.1
        have h₁₂ : ¬t₃₄ := fun h₁₂ : t₃₄ => (fun h₁₁ : t₃₃ => (fun h₇ : t₂₉ => (not_not_intro h₇) h₄.2 : ¬t₂₉) (Iff.mpr (((h₄.1 : t₂₈).1 : t₃₁).2.1 : t₃₂) h₁₁) : ¬t₃₃) (Or.inr h₁₂)
        have h₁₃ : t₃₅ := fun _ => ((h₂.2 : t₂₇).1 : t₃₀)
        have h₂₂ : ¬t₃₈ := fun h₂₂ : t₃₈ => (fun h₃ : t₂₅ => c₀ fun _ => h₃ : ¬t₂₅) ⟨h₂₂, (⟨h₁₃, c₃₉, c₃₅, c₃₁⟩ : t₃₇), (⟨h₁₃, c₂₅, c₂₁, c₁₇⟩ : t₃₆)⟩
        have h₂₇ : ¬t₄₂ := fun h₂₇ : t₄₂ => h₂₂ ⟨h₁₃, h₂₇, c₄₈, (fun h' => absurd h' (fun h₂₄ : t₄₀ => (fun h₂₃ : t₃₉ => h₁₂ h₂₃.2 : ¬t₃₉) h₂₄.2 : ¬t₄₀) : t₄₁)⟩
        (not_not_intro (Evidence.denied fun h₂₉ : ¬t₂₂ => h₂₇ fun _ => h₂₉ : t₂₂)) ((Evidence.denied fun h₂₈ : ¬t₄₃ => h₂₇ fun h' => absurd h' h₂₈ : t₄₃).2 : t₄₄).1
      ?_
    exact c₅₃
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
theorem philosophers_assignment_stable_54a9ca (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Int := holder₀ 1;
    let s₃ : Prop := s₂ = 1;
    let s₄ : Int := holder₀ 2;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Int := holder₀ 3;
    let s₇ : Prop := (taken₀ 0 ↔ s₁ = 0 ∨ s₁ = 3) ∧ (taken₀ 1 ↔ s₃ ∨ s₂ = 0) ∧
      (taken₀ 2 ↔ s₄ = 2 ∨ s₅) ∧ (taken₀ 3 ↔ s₆ = 3 ∨ s₆ = 2);
    let s₈ : Prop := s₇ ∧ (s₃ ∧ s₅);
    let s₉ : Int := holder 0;
    let s₁₀ : Int := holder 1;
    let s₁₁ : Prop := s₁₀ = 1;
    let s₁₂ : Int := holder 2;
    let s₁₃ : Prop := s₁₂ = 1;
    let s₁₄ : Int := holder 3;
    let s₁₅ : Prop := (taken 0 ↔ s₉ = 0 ∨ s₉ = 3) ∧ (taken 1 ↔ s₁₁ ∨ s₁₀ = 0) ∧
      (taken 2 ↔ s₁₂ = 2 ∨ s₁₃) ∧ (taken 3 ↔ s₁₄ = 3 ∨ s₁₄ = 2);
    let s₁₆ : Prop := ¬s₅;
    let s₁₇ : Prop := ¬s₁₃;
    let s₁₈ : Prop := s₁₁ ∧ s₁₃;
    s₈ →
    (s₇ → s₁₅) ∧ (s₇ ∧ (¬s₃ ∧ s₁₆) → ¬s₁₁ ∧ s₁₇) ∧ (s₇ ∧ (s₃ ∧ s₁₆) → s₁₁ ∧ s₁₇) ∧ (s₈ → s₁₈) →
    s₁₅ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Int := holder₀ 1
    let t₁₃ : Prop := t₁₂ = 1
    let t₁₄ : Int := holder₀ 2
    let t₁₅ : Prop := t₁₄ = 1
    let t₁₆ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₁ = 0 ∨ t₁₁ = 3) ∧ (taken₀ 1 ↔ t₁₃ ∨ t₁₂ = 0) ∧ (taken₀ 2 ↔ t₁₄ = 2 ∨ t₁₅) ∧ (taken₀ 3 ↔ t₁₆ = 3 ∨ t₁₆ = 2)
    let t₄ : Prop := t₆ ∧ (t₁₃ ∧ t₁₅)
    let t₁₇ : Int := holder 0
    let t₁₈ : Int := holder 1
    let t₁₉ : Prop := t₁₈ = 1
    let t₂₀ : Int := holder 2
    let t₂₁ : Prop := t₂₀ = 1
    let t₂₂ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₁₇ = 0 ∨ t₁₇ = 3) ∧ (taken 1 ↔ t₁₉ ∨ t₁₈ = 0) ∧ (taken 2 ↔ t₂₀ = 2 ∨ t₂₁) ∧ (taken 3 ↔ t₂₂ = 3 ∨ t₂₂ = 2)
    let t₇ : Prop := t₆ → t₉
    let t₂₃ : Prop := ¬t₁₅
    let t₂₄ : Prop := ¬t₂₁
    let t₁₀ : Prop := t₁₉ ∧ t₂₁
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ (¬t₁₃ ∧ t₂₃) → ¬t₁₉ ∧ t₂₄) ∧ (t₆ ∧ (t₁₃ ∧ t₂₃) → t₁₉ ∧ t₂₄) ∧ t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.2 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 15 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_4ba203 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₃₀ : Prop := s₁₄ → s₂₉;
    let s₃₁ : Prop := ¬s₆;
    let s₃₂ : Prop := ¬s₂₂;
    let s₃₃ : Prop := ¬s₁₃;
    let s₃₄ : Prop := ¬s₂₈;
    let s₃₅ : Prop := ¬s₁₂;
    let s₃₆ : Prop := ¬s₂₇;
    (s₁₄ ∧ (s₅ ∧ ¬s₁₀)) ∧ ¬s₇ →
    s₂₉ ∧ (s₂₁ ∧ s₂₅) →
    True ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₂ ∧ s₃₁) → ¬s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₂ ∧ s₃₁) → s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₂ ∧
      s₆) → s₁₈ ∧ s₂₂)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₉ ∧ s₃₃) → ¬s₂₄ ∧ s₃₄) ∧ (s₁₄ ∧ (s₉ ∧ s₃₃) → s₂₄ ∧ s₃₄) ∧
      (s₁₄ ∧ (s₉ ∧ s₁₃) → s₂₄ ∧ s₂₈)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₃ ∧ s₃₅) → ¬s₁₉ ∧ s₃₆) ∧ (s₁₄ ∧ (s₃ ∧ s₃₅) → s₁₉ ∧ s₃₆) ∧
      (s₁₄ ∧ (s₃ ∧ s₁₂) → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆
  refine and_imp.mp ?_
  refine
    let t₄₅ : Int := holder 0
    let t₄₆ : Prop := t₄₅ = 0
    let t₄₇ : Prop := t₄₅ = 3
    let t₄₈ : Prop := taken 0 ↔ t₄₆ ∨ t₄₇
    let t₄₉ : Int := holder 1
    let t₅₀ : Prop := t₄₉ = 1
    let t₅₁ : Prop := t₄₉ = 0
    let t₅₂ : Prop := taken 1 ↔ t₅₀ ∨ t₅₁
    let t₂₆ : Prop := taken 2
    let t₅₃ : Int := holder 2
    let t₃₁ : Prop := t₅₃ = 2
    let t₅₄ : Prop := t₅₃ = 1
    let t₃₀ : Prop := t₃₁ ∨ t₅₄
    let t₂₉ : Prop := t₂₆ ↔ t₃₀
    let t₅₅ : Int := holder 3
    let t₅₆ : Prop := t₅₅ = 3
    let t₁₃ : Prop := t₅₅ = 2
    let t₅₇ : Prop := taken 3 ↔ t₅₆ ∨ t₁₃
    let t₂₈ : Prop := t₄₈ ∧ t₅₂ ∧ t₂₉ ∧ t₅₇
    let t₂₅ : Prop := t₂₈ ∧ (t₅₀ ∧ ¬t₅₄)
    let t₂₃ : Prop := t₂₅ ∧ ¬t₂₆
    let t₂₇ : Prop := t₄₈ ∧ t₅₂ ∧ t₅₇
    let t₂₄ : Prop := t₂₇ ∧ t₅₀
    let t₂₁ : Prop := t₂₃ ∧ t₂₄
    let t₃₂ : Prop := t₂₈ → t₂₇
    let t₅₈ : Prop := ¬t₅₁
    let t₄₄ : Prop := ¬t₄₆ ∧ t₅₈
    let t₄₃ : Prop := t₂₈ ∧ t₄₄
    let t₄₂ : Prop := t₄₃ → t₄₄
    let t₂₀ : Prop := t₄₆ ∧ t₅₈
    let t₁₉ : Prop := t₂₈ ∧ t₂₀
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₁₇ : Prop := t₄₆ ∧ t₅₁
    let t₁₆ : Prop := t₂₈ ∧ t₁₇
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₄₁ : Prop := t₃₂ ∧ t₄₂ ∧ t₁₈ ∧ t₁₅
    let t₅₉ : Prop := ¬t₁₃
    let t₁₄ : Prop := ¬t₃₁ ∧ t₅₉
    let t₁₂ : Prop := t₂₈ ∧ t₁₄
    let t₁₁ : Prop := t₁₂ → t₅₉
    let t₃₇ : Prop := t₃₁ ∧ t₅₉
    let t₃₈ : Prop := t₂₈ ∧ t₃₇
    let t₃₉ : Prop := t₃₈ → False
    let t₃₄ : Prop := t₃₁ ∧ t₁₃
    let t₃₅ : Prop := t₂₈ ∧ t₃₄
    let t₃₆ : Prop := t₃₅ → False
    let t₄₀ : Prop := t₃₂ ∧ t₁₁ ∧ t₃₉ ∧ t₃₆
    let t₆₀ : Prop := ¬t₅₆
    let t₁₀ : Prop := ¬t₄₇ ∧ t₆₀
    let t₉ : Prop := t₂₈ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₇ : Prop := t₄₇ ∧ t₆₀
    let t₆ : Prop := t₂₈ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₄₇ ∧ t₅₆
    let t₃ : Prop := t₂₈ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₃₃ : Prop := t₃₂ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₂ : Prop := t₄₁ ∧ t₄₀ ∧ t₃₃
    let t₁ : Prop := t₂₁ → t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₂₁ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₂₅ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₃₈ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) ((Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2 : t₁₄).2
      have c₄₃ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇) (Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).2
      have c₄₇ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).2
      have c₅₁ : False :=
        have h₂ : t₂₁ := Evidence.denied fun h₂ : ¬t₂₁ => c₀ fun h' => absurd h' h₂
        have h₄ : t₂₃ := h₂.1
        have h₁₂ : ¬t₃₁ := fun h₁₂ : t₃₁ => (fun h₁₁ : t₃₀ => (fun h₇ : t₂₆ => (not_not_intro h₇) h₄.2 : ¬t₂₆) (Iff.mpr (((h₄.1 : t₂₅).1 : t₂₈).2.2.1 : t₂₉) h₁₁) : ¬t₃₀) (Or.inl h₁₂)
        have h₁₃ : t₃₂ := fun _ => ((h₂.2 : t₂₄).1 : t₂₇)
        have h₂₅ : t₄₀ := ⟨h₁₃, c₃₈, (fun h' => absurd h' (fun h₂₂ : t₃₈ => (fun h₂₁ : t₃₇ => h₁₂ h₂₁.1 : ¬t₃₇) h₂₂.2 : ¬t₃₈) : t₃₉), (fun h' => absurd h' (fun h₁₉ : t₃₅ => (fun h₁₈ : t₃₄ => h₁₂ h₁₈.1 : ¬t₃₄) h₁₉.2 : ¬t₃₅) : t₃₆)⟩
        have h₂₉ : ¬t₄₂ := fun h₂₉ : t₄₂ => (fun h₂₆ : t₄₁ => (fun h₃ : t₂₂ => c₀ fun _ => h₃ : ¬t₂₂) ⟨h₂₆, h₂₅, (⟨h₁₃, c₂₅, c₂₁, c₁₇⟩ : t₃₃)⟩ : ¬t₄₁) ⟨h₁₃, h₂₉, c₄₇, c₄₃⟩
        (fun h₃₁ : t₄₄ => h₂₉ fun _ => h₃₁ : ¬t₄₄) (Evidence.denied fun h₃₀ : ¬t₄₃ => h₂₉ fun h' => absurd h' h₃₀ : t₄₃).2
      ?_
    exact c₅₁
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
theorem philosophers_assignment_guar_364521 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₂₉ : Prop := s₁₃ → s₂₈;
    let s₃₀ : Prop := ¬s₆;
    let s₃₁ : Prop := ¬s₂₁;
    let s₃₂ : Prop := ¬s₁₂;
    let s₃₃ : Prop := ¬s₂₇;
    let s₃₄ : Prop := ¬s₁₁;
    let s₃₅ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₅ ∧ s₉) →
    s₂₈ ∧ (s₂₀ ∧ ¬s₂₄) →
    True ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₂ ∧ s₃₀) → ¬s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧ s₃₀) → s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧
      s₆) → s₁₇ ∧ s₂₁)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₈ ∧ s₃₂) → ¬s₂₃ ∧ s₃₃) ∧ (s₁₃ ∧ (s₈ ∧ s₃₂) → s₂₃ ∧ s₃₃) ∧
      (s₁₃ ∧ (s₈ ∧ s₁₂) → s₂₃ ∧ s₂₇)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₃ ∧ s₃₄) → ¬s₁₈ ∧ s₃₅) ∧ (s₁₃ ∧ (s₃ ∧ s₃₄) → s₁₈ ∧ s₃₅) ∧
      (s₁₃ ∧ (s₃ ∧ s₁₁) → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₄₂ : Int := holder 0
    let t₄₃ : Prop := t₄₂ = 0
    let t₄₄ : Prop := t₄₂ = 3
    let t₄₅ : Prop := taken 0 ↔ t₄₃ ∨ t₄₄
    let t₄₆ : Int := holder 1
    let t₄₇ : Prop := t₄₆ = 1
    let t₄₈ : Prop := t₄₆ = 0
    let t₄₉ : Prop := taken 1 ↔ t₄₇ ∨ t₄₈
    let t₅₀ : Int := holder 2
    let t₃₀ : Prop := t₅₀ = 2
    let t₂₇ : Prop := t₅₀ = 1
    let t₅₁ : Int := holder 3
    let t₅₂ : Prop := t₅₁ = 3
    let t₁₃ : Prop := t₅₁ = 2
    let t₅₃ : Prop := taken 3 ↔ t₅₂ ∨ t₁₃
    let t₅₄ : Prop := t₄₅ ∧ t₄₉ ∧ (taken 2 ↔ t₃₀ ∨ t₂₇) ∧ t₅₃
    let t₂₅ : Prop := t₄₇ ∧ t₂₇
    let t₂₃ : Prop := t₅₄ ∧ t₂₅
    let t₂₆ : Prop := t₄₅ ∧ t₄₉ ∧ t₅₃
    let t₂₄ : Prop := t₂₆ ∧ t₄₇
    let t₂₁ : Prop := t₂₃ ∧ t₂₄
    let t₂₈ : Prop := t₅₄ → t₂₆
    let t₅₅ : Prop := ¬t₄₈
    let t₄₁ : Prop := ¬t₄₃ ∧ t₅₅
    let t₄₀ : Prop := t₅₄ ∧ t₄₁
    let t₃₉ : Prop := t₄₀ → t₄₁
    let t₂₀ : Prop := t₄₃ ∧ t₅₅
    let t₁₉ : Prop := t₅₄ ∧ t₂₀
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₁₇ : Prop := t₄₃ ∧ t₄₈
    let t₁₆ : Prop := t₅₄ ∧ t₁₇
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₃₈ : Prop := t₂₈ ∧ t₃₉ ∧ t₁₈ ∧ t₁₅
    let t₅₆ : Prop := ¬t₁₃
    let t₁₄ : Prop := ¬t₃₀ ∧ t₅₆
    let t₁₂ : Prop := t₅₄ ∧ t₁₄
    let t₁₁ : Prop := t₁₂ → t₅₆
    let t₃₄ : Prop := t₃₀ ∧ t₅₆
    let t₃₅ : Prop := t₅₄ ∧ t₃₄
    let t₃₆ : Prop := t₃₅ → False
    let t₃₁ : Prop := t₃₀ ∧ t₁₃
    let t₃₂ : Prop := t₅₄ ∧ t₃₁
    let t₃₃ : Prop := t₃₂ → False
    let t₃₇ : Prop := t₂₈ ∧ t₁₁ ∧ t₃₆ ∧ t₃₃
    let t₅₇ : Prop := ¬t₅₂
    let t₁₀ : Prop := ¬t₄₄ ∧ t₅₇
    let t₉ : Prop := t₅₄ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₇ : Prop := t₄₄ ∧ t₅₇
    let t₆ : Prop := t₅₄ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₄₄ ∧ t₅₂
    let t₃ : Prop := t₅₄ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₉ : Prop := t₂₈ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₂ : Prop := t₃₈ ∧ t₃₇ ∧ t₂₉
    let t₁ : Prop := t₂₁ → t₂₂
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₇ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₂₁ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₃₅ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) ((Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2 : t₁₄).2
      have c₄₀ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇) (Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).2
      have c₄₄ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).2
      have c₄₈ : False :=
        have h₂ : t₂₁ := Evidence.denied fun h₂ : ¬t₂₁ => c₀ fun h' => absurd h' h₂
        have h₉ : t₂₈ := fun _ => ((h₂.2 : t₂₄).1 : t₂₆)
        have h₁₄ : ¬t₃₀ := fun h₁₄ : t₃₀ => linear₃ (((h₂.1 : t₂₃).2 : t₂₅).2 : t₂₇) h₁₄
        have h₂₂ : t₃₇ := ⟨h₉, c₃₅, (fun h' => absurd h' (fun h₁₉ : t₃₅ => (fun h₁₈ : t₃₄ => h₁₄ h₁₈.1 : ¬t₃₄) h₁₉.2 : ¬t₃₅) : t₃₆), (fun h' => absurd h' (fun h₁₆ : t₃₂ => (fun h₁₅ : t₃₁ => h₁₄ h₁₅.1 : ¬t₃₁) h₁₆.2 : ¬t₃₂) : t₃₃)⟩
        have h₂₆ : ¬t₃₉ := fun h₂₆ : t₃₉ => (fun h₂₃ : t₃₈ => (fun h₃ : t₂₂ => c₀ fun _ => h₃ : ¬t₂₂) ⟨h₂₃, h₂₂, (⟨h₉, c₂₁, c₁₇, c₁₃⟩ : t₂₉)⟩ : ¬t₃₈) ⟨h₉, h₂₆, c₄₄, c₄₀⟩
        (fun h₂₈ : t₄₁ => h₂₆ fun _ => h₂₈ : ¬t₄₁) (Evidence.denied fun h₂₇ : ¬t₄₀ => h₂₆ fun h' => absurd h' h₂₇ : t₄₀).2
      ?_
    exact c₄₈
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
theorem philosophers_assignment_stable_d1b33d (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Int := holder₀ 1;
    let s₃ : Prop := s₂ = 1;
    let s₄ : Int := holder₀ 2;
    let s₅ : Prop := s₄ = 1;
    let s₆ : Int := holder₀ 3;
    let s₇ : Prop := (taken₀ 0 ↔ s₁ = 0 ∨ s₁ = 3) ∧ (taken₀ 1 ↔ s₃ ∨ s₂ = 0) ∧
      (taken₀ 2 ↔ s₄ = 2 ∨ s₅) ∧ (taken₀ 3 ↔ s₆ = 3 ∨ s₆ = 2);
    let s₈ : Prop := ¬s₅;
    let s₉ : Prop := s₇ ∧ (¬s₃ ∧ s₈);
    let s₁₀ : Int := holder 0;
    let s₁₁ : Int := holder 1;
    let s₁₂ : Prop := s₁₁ = 1;
    let s₁₃ : Int := holder 2;
    let s₁₄ : Prop := s₁₃ = 1;
    let s₁₅ : Int := holder 3;
    let s₁₆ : Prop := (taken 0 ↔ s₁₀ = 0 ∨ s₁₀ = 3) ∧ (taken 1 ↔ s₁₂ ∨ s₁₁ = 0) ∧
      (taken 2 ↔ s₁₃ = 2 ∨ s₁₄) ∧ (taken 3 ↔ s₁₅ = 3 ∨ s₁₅ = 2);
    let s₁₇ : Prop := ¬s₁₄;
    let s₁₈ : Prop := ¬s₁₂ ∧ s₁₇;
    s₉ →
    (s₇ → s₁₆) ∧ (s₉ → s₁₈) ∧ (s₇ ∧ (s₃ ∧ s₈) → s₁₂ ∧ s₁₇) ∧ (s₇ ∧ (s₃ ∧ s₅) → s₁₂ ∧ s₁₄) →
    s₁₆ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Int := holder₀ 1
    let t₁₃ : Prop := t₁₂ = 1
    let t₁₄ : Int := holder₀ 2
    let t₁₅ : Prop := t₁₄ = 1
    let t₁₆ : Int := holder₀ 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₁ = 0 ∨ t₁₁ = 3) ∧ (taken₀ 1 ↔ t₁₃ ∨ t₁₂ = 0) ∧ (taken₀ 2 ↔ t₁₄ = 2 ∨ t₁₅) ∧ (taken₀ 3 ↔ t₁₆ = 3 ∨ t₁₆ = 2)
    let t₁₇ : Prop := ¬t₁₅
    let t₄ : Prop := t₆ ∧ (¬t₁₃ ∧ t₁₇)
    let t₁₈ : Int := holder 0
    let t₁₉ : Int := holder 1
    let t₂₀ : Prop := t₁₉ = 1
    let t₂₁ : Int := holder 2
    let t₂₂ : Prop := t₂₁ = 1
    let t₂₃ : Int := holder 3
    let t₉ : Prop := (taken 0 ↔ t₁₈ = 0 ∨ t₁₈ = 3) ∧ (taken 1 ↔ t₂₀ ∨ t₁₉ = 0) ∧ (taken 2 ↔ t₂₁ = 2 ∨ t₂₂) ∧ (taken 3 ↔ t₂₃ = 3 ∨ t₂₃ = 2)
    let t₇ : Prop := t₆ → t₉
    let t₂₄ : Prop := ¬t₂₂
    let t₁₀ : Prop := ¬t₂₀ ∧ t₂₄
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ t₈ ∧ (t₆ ∧ (t₁₃ ∧ t₁₇) → t₂₀ ∧ t₂₄) ∧ (t₆ ∧ (t₁₃ ∧ t₁₅) → t₂₀ ∧ t₂₂)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 18 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_026370 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₂₉ : Prop := s₁₃ → s₂₈;
    let s₃₀ : Prop := ¬s₆;
    let s₃₁ : Prop := ¬s₂₁;
    let s₃₂ : Prop := ¬s₁₂;
    let s₃₃ : Prop := ¬s₂₇;
    let s₃₄ : Prop := ¬s₁₁;
    let s₃₅ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₅ ∧ ¬s₉) →
    s₂₈ ∧ (¬s₂₀ ∧ ¬s₂₄) →
    True ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₂ ∧ s₃₀) → ¬s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧ s₃₀) → s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧
      s₆) → s₁₇ ∧ s₂₁)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₈ ∧ s₃₂) → ¬s₂₃ ∧ s₃₃) ∧ (s₁₃ ∧ (s₈ ∧ s₃₂) → s₂₃ ∧ s₃₃) ∧
      (s₁₃ ∧ (s₈ ∧ s₁₂) → s₂₃ ∧ s₂₇)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₃ ∧ s₃₄) → ¬s₁₈ ∧ s₃₅) ∧ (s₁₃ ∧ (s₃ ∧ s₃₄) → s₁₈ ∧ s₃₅) ∧
      (s₁₃ ∧ (s₃ ∧ s₁₁) → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₄₂ : Int := holder 0
    let t₂₂ : Prop := t₄₂ = 0
    let t₄₃ : Prop := t₄₂ = 3
    let t₄₄ : Prop := taken 0 ↔ t₂₂ ∨ t₄₃
    let t₄₅ : Int := holder 1
    let t₃₀ : Prop := t₄₅ = 1
    let t₃₅ : Prop := t₄₅ = 0
    let t₄₆ : Int := holder 2
    let t₄₇ : Prop := t₄₆ = 2
    let t₄₈ : Prop := t₄₆ = 1
    let t₄₉ : Prop := taken 2 ↔ t₄₇ ∨ t₄₈
    let t₅₀ : Int := holder 3
    let t₅₁ : Prop := t₅₀ = 3
    let t₅₂ : Prop := t₅₀ = 2
    let t₅₃ : Prop := taken 3 ↔ t₅₁ ∨ t₅₂
    let t₅₄ : Prop := t₄₄ ∧ (taken 1 ↔ t₃₀ ∨ t₃₅) ∧ t₄₉ ∧ t₅₃
    let t₅₅ : Prop := ¬t₄₈
    let t₂₈ : Prop := t₃₀ ∧ t₅₅
    let t₂₆ : Prop := t₅₄ ∧ t₂₈
    let t₂₉ : Prop := t₄₄ ∧ t₄₉ ∧ t₅₃
    let t₂₇ : Prop := t₂₉ ∧ t₅₅
    let t₂₄ : Prop := t₂₆ ∧ t₂₇
    let t₃₁ : Prop := t₅₄ → t₂₉
    let t₅₆ : Prop := ¬t₂₂
    let t₅₇ : Prop := ¬t₃₅
    let t₄₁ : Prop := t₅₆ ∧ t₅₇
    let t₄₀ : Prop := t₅₄ ∧ t₄₁
    let t₃₉ : Prop := t₄₀ → t₅₆
    let t₂₃ : Prop := t₂₂ ∧ t₅₇
    let t₂₁ : Prop := t₅₄ ∧ t₂₃
    let t₂₀ : Prop := t₂₁ → t₂₂
    let t₃₆ : Prop := t₂₂ ∧ t₃₅
    let t₃₇ : Prop := t₅₄ ∧ t₃₆
    let t₃₈ : Prop := t₃₇ → False
    let t₃₄ : Prop := t₃₁ ∧ t₃₉ ∧ t₂₀ ∧ t₃₈
    let t₅₈ : Prop := ¬t₅₂
    let t₁₉ : Prop := ¬t₄₇ ∧ t₅₈
    let t₁₈ : Prop := t₅₄ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₁₆ : Prop := t₄₇ ∧ t₅₈
    let t₁₅ : Prop := t₅₄ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁₃ : Prop := t₄₇ ∧ t₅₂
    let t₁₂ : Prop := t₅₄ ∧ t₁₃
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₃₃ : Prop := t₃₁ ∧ t₁₇ ∧ t₁₄ ∧ t₁₁
    let t₅₉ : Prop := ¬t₅₁
    let t₁₀ : Prop := ¬t₄₃ ∧ t₅₉
    let t₉ : Prop := t₅₄ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₇ : Prop := t₄₃ ∧ t₅₉
    let t₆ : Prop := t₅₄ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₄₃ ∧ t₅₁
    let t₃ : Prop := t₅₄ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₃₂ : Prop := t₃₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₅ : Prop := t₃₄ ∧ t₃₃ ∧ t₃₂
    let t₁ : Prop := t₂₄ → t₂₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₇ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₂₁ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₇ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (fun h₃ : t₁₃ => h₁ fun _ => h₃ : ¬t₁₃) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₃₁ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₅ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₄₅ : t₂₀ := Evidence.denied fun h₁ : ¬t₂₀ => (fun h₃ : t₂₂ => h₁ fun _ => h₃ : ¬t₂₂) ((Evidence.denied fun h₂ : ¬t₂₁ => h₁ fun h' => absurd h' h₂ : t₂₁).2 : t₂₃).1
      have c₅₀ : False :=
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => c₀ fun h' => absurd h' h₂
        have h₉ : t₃₁ := fun _ => ((h₂.2 : t₂₇).1 : t₂₉)
        have h₂₂ : t₃₈ := fun h' => absurd h' (fun h₂₁ : t₃₇ => (fun h₂₀ : t₃₆ => (fun h₁₉ : t₃₅ => linear₄ (((h₂.1 : t₂₆).2 : t₂₈).1 : t₃₀) h₁₉ : ¬t₃₅) h₂₀.2 : ¬t₃₆) h₂₁.2 : ¬t₃₇)
        have h₂₄ : ¬t₃₉ := fun h₂₄ : t₃₉ => (fun h₁₈ : t₃₄ => (fun h₃ : t₂₅ => c₀ fun _ => h₃ : ¬t₂₅) ⟨h₁₈, (⟨h₉, c₃₅, c₃₁, c₂₇⟩ : t₃₃), (⟨h₉, c₂₁, c₁₇, c₁₃⟩ : t₃₂)⟩ : ¬t₃₄) ⟨h₉, h₂₄, c₄₅, h₂₂⟩
        (not_not_intro (Evidence.denied fun h₂₆ : ¬t₂₂ => h₂₄ fun _ => h₂₆ : t₂₂)) ((Evidence.denied fun h₂₅ : ¬t₄₀ => h₂₄ fun h' => absurd h' h₂₅ : t₄₀).2 : t₄₁).1
      ?_
    exact c₅₀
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
theorem philosophers_assignment_stable_9f232f (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Int := holder₀ 1;
    let s₃ : Int := holder₀ 2;
    let s₄ : Prop := s₃ = 2;
    let s₅ : Int := holder₀ 3;
    let s₆ : Prop := s₅ = 2;
    let s₇ : Prop := (taken₀ 0 ↔ s₁ = 0 ∨ s₁ = 3) ∧ (taken₀ 1 ↔ s₂ = 1 ∨ s₂ = 0) ∧
      (taken₀ 2 ↔ s₄ ∨ s₃ = 1) ∧ (taken₀ 3 ↔ s₅ = 3 ∨ s₆);
    let s₈ : Prop := ¬s₆;
    let s₉ : Prop := s₇ ∧ (s₄ ∧ s₈);
    let s₁₀ : Int := holder 0;
    let s₁₁ : Int := holder 1;
    let s₁₂ : Int := holder 2;
    let s₁₃ : Prop := s₁₂ = 2;
    let s₁₄ : Int := holder 3;
    let s₁₅ : Prop := s₁₄ = 2;
    let s₁₆ : Prop := (taken 0 ↔ s₁₀ = 0 ∨ s₁₀ = 3) ∧ (taken 1 ↔ s₁₁ = 1 ∨ s₁₁ = 0) ∧
      (taken 2 ↔ s₁₃ ∨ s₁₂ = 1) ∧ (taken 3 ↔ s₁₄ = 3 ∨ s₁₅);
    let s₁₇ : Prop := ¬s₁₅;
    let s₁₈ : Prop := s₁₃ ∧ s₁₇;
    s₉ →
    (s₇ → s₁₆) ∧ (s₇ ∧ (¬s₄ ∧ s₈) → ¬s₁₃ ∧ s₁₇) ∧ (s₉ → s₁₈) ∧ (s₇ ∧ (s₄ ∧ s₆) → s₁₃ ∧ s₁₅) →
    s₁₆ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Int := holder₀ 1
    let t₁₃ : Int := holder₀ 2
    let t₁₄ : Prop := t₁₃ = 2
    let t₁₅ : Int := holder₀ 3
    let t₁₆ : Prop := t₁₅ = 2
    let t₆ : Prop := (taken₀ 0 ↔ t₁₁ = 0 ∨ t₁₁ = 3) ∧ (taken₀ 1 ↔ t₁₂ = 1 ∨ t₁₂ = 0) ∧ (taken₀ 2 ↔ t₁₄ ∨ t₁₃ = 1) ∧ (taken₀ 3 ↔ t₁₅ = 3 ∨ t₁₆)
    let t₁₇ : Prop := ¬t₁₆
    let t₄ : Prop := t₆ ∧ (t₁₄ ∧ t₁₇)
    let t₁₈ : Int := holder 0
    let t₁₉ : Int := holder 1
    let t₂₀ : Int := holder 2
    let t₂₁ : Prop := t₂₀ = 2
    let t₂₂ : Int := holder 3
    let t₂₃ : Prop := t₂₂ = 2
    let t₉ : Prop := (taken 0 ↔ t₁₈ = 0 ∨ t₁₈ = 3) ∧ (taken 1 ↔ t₁₉ = 1 ∨ t₁₉ = 0) ∧ (taken 2 ↔ t₂₁ ∨ t₂₀ = 1) ∧ (taken 3 ↔ t₂₂ = 3 ∨ t₂₃)
    let t₇ : Prop := t₆ → t₉
    let t₂₄ : Prop := ¬t₂₃
    let t₁₀ : Prop := t₂₁ ∧ t₂₄
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ (¬t₁₄ ∧ t₁₇) → ¬t₂₁ ∧ t₂₄) ∧ t₈ ∧ (t₆ ∧ (t₁₄ ∧ t₁₆) → t₂₁ ∧ t₂₃)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 26 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_ab38f1 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₃₀ : Prop := s₁₄ → s₂₉;
    let s₃₁ : Prop := ¬s₆;
    let s₃₂ : Prop := ¬s₂₂;
    let s₃₃ : Prop := ¬s₁₀;
    let s₃₄ : Prop := ¬s₂₅;
    let s₃₅ : Prop := ¬s₁₂;
    let s₃₆ : Prop := ¬s₂₇;
    (s₁₄ ∧ (¬s₉ ∧ ¬s₁₃)) ∧ ¬s₇ →
    s₂₉ ∧ (s₂₄ ∧ ¬s₂₈) →
    True ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₂ ∧ s₃₁) → ¬s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₂ ∧ s₃₁) → s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₂ ∧
      s₆) → s₁₈ ∧ s₂₂)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₅ ∧ s₃₃) → ¬s₂₁ ∧ s₃₄) ∧ (s₁₄ ∧ (s₅ ∧ s₃₃) → s₂₁ ∧ s₃₄) ∧
      (s₁₄ ∧ (s₅ ∧ s₁₀) → s₂₁ ∧ s₂₅)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₃ ∧ s₃₅) → ¬s₁₉ ∧ s₃₆) ∧ (s₁₄ ∧ (s₃ ∧ s₃₅) → s₁₉ ∧ s₃₆) ∧
      (s₁₄ ∧ (s₃ ∧ s₁₂) → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆
  refine and_imp.mp ?_
  refine
    let t₄₅ : Int := holder 0
    let t₄₆ : Prop := t₄₅ = 0
    let t₄₇ : Prop := t₄₅ = 3
    let t₄₈ : Prop := taken 0 ↔ t₄₆ ∨ t₄₇
    let t₄₉ : Int := holder 1
    let t₁₃ : Prop := t₄₉ = 1
    let t₅₀ : Prop := t₄₉ = 0
    let t₅₁ : Prop := taken 1 ↔ t₁₃ ∨ t₅₀
    let t₂₉ : Prop := taken 2
    let t₅₂ : Int := holder 2
    let t₅₃ : Prop := t₅₂ = 2
    let t₃₄ : Prop := t₅₂ = 1
    let t₃₃ : Prop := t₅₃ ∨ t₃₄
    let t₃₂ : Prop := t₂₉ ↔ t₃₃
    let t₅₄ : Int := holder 3
    let t₅₅ : Prop := t₅₄ = 3
    let t₅₆ : Prop := t₅₄ = 2
    let t₅₇ : Prop := taken 3 ↔ t₅₅ ∨ t₅₆
    let t₃₁ : Prop := t₄₈ ∧ t₅₁ ∧ t₃₂ ∧ t₅₇
    let t₅₈ : Prop := ¬t₅₆
    let t₂₈ : Prop := t₃₁ ∧ (¬t₅₃ ∧ t₅₈)
    let t₂₆ : Prop := t₂₈ ∧ ¬t₂₉
    let t₃₀ : Prop := t₄₈ ∧ t₅₁ ∧ t₅₇
    let t₂₇ : Prop := t₃₀ ∧ t₅₈
    let t₂₄ : Prop := t₂₆ ∧ t₂₇
    let t₃₅ : Prop := t₃₁ → t₃₀
    let t₅₉ : Prop := ¬t₅₀
    let t₄₄ : Prop := ¬t₄₆ ∧ t₅₉
    let t₄₃ : Prop := t₃₁ ∧ t₄₄
    let t₄₂ : Prop := t₄₃ → t₄₄
    let t₂₃ : Prop := t₄₆ ∧ t₅₉
    let t₂₂ : Prop := t₃₁ ∧ t₂₃
    let t₂₁ : Prop := t₂₂ → t₂₃
    let t₂₀ : Prop := t₄₆ ∧ t₅₀
    let t₁₉ : Prop := t₃₁ ∧ t₂₀
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₄₁ : Prop := t₃₅ ∧ t₄₂ ∧ t₂₁ ∧ t₁₈
    let t₆₀ : Prop := ¬t₁₃
    let t₆₁ : Prop := ¬t₃₄
    let t₁₇ : Prop := t₆₀ ∧ t₆₁
    let t₁₆ : Prop := t₃₁ ∧ t₁₇
    let t₁₅ : Prop := t₁₆ → t₆₀
    let t₁₄ : Prop := t₁₃ ∧ t₆₁
    let t₁₂ : Prop := t₃₁ ∧ t₁₄
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₃₇ : Prop := t₁₃ ∧ t₃₄
    let t₃₈ : Prop := t₃₁ ∧ t₃₇
    let t₃₉ : Prop := t₃₈ → False
    let t₄₀ : Prop := t₃₅ ∧ t₁₅ ∧ t₁₁ ∧ t₃₉
    let t₆₂ : Prop := ¬t₅₅
    let t₁₀ : Prop := ¬t₄₇ ∧ t₆₂
    let t₉ : Prop := t₃₁ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₇ : Prop := t₄₇ ∧ t₆₂
    let t₆ : Prop := t₃₁ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₄₇ ∧ t₅₅
    let t₃ : Prop := t₃₁ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₃₆ : Prop := t₃₅ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₅ : Prop := t₄₁ ∧ t₄₀ ∧ t₃₆
    let t₁ : Prop := t₂₄ → t₂₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₂₁ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₂₅ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₃₅ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (fun h₃ : t₁₃ => h₁ fun _ => h₃ : ¬t₁₃) ((Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2 : t₁₄).1
      have c₄₀ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) ((Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).2 : t₁₇).1
      have c₄₅ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).2
      have c₄₉ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₃ : t₂₃ => h₁ fun _ => h₃ : ¬t₂₃) (Evidence.denied fun h₂ : ¬t₂₂ => h₁ fun h' => absurd h' h₂ : t₂₂).2
      have c₅₃ : False :=
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => c₀ fun h' => absurd h' h₂
        have h₄ : t₂₆ := h₂.1
        have h₁₂ : ¬t₃₄ := fun h₁₂ : t₃₄ => (fun h₁₁ : t₃₃ => (fun h₇ : t₂₉ => (not_not_intro h₇) h₄.2 : ¬t₂₉) (Iff.mpr (((h₄.1 : t₂₈).1 : t₃₁).2.2.1 : t₃₂) h₁₁) : ¬t₃₃) (Or.inr h₁₂)
        have h₁₃ : t₃₅ := fun _ => ((h₂.2 : t₂₇).1 : t₃₀)
        have h₂₄ : ¬t₄₁ := fun h₂₄ : t₄₁ => (fun h₃ : t₂₅ => c₀ fun _ => h₃ : ¬t₂₅) ⟨h₂₄, (⟨h₁₃, c₄₀, c₃₅, (fun h' => absurd h' (fun h₁₉ : t₃₈ => (fun h₁₈ : t₃₇ => h₁₂ h₁₈.2 : ¬t₃₇) h₁₉.2 : ¬t₃₈) : t₃₉)⟩ : t₄₀), (⟨h₁₃, c₂₅, c₂₁, c₁₇⟩ : t₃₆)⟩
        have h₂₇ : ¬t₄₂ := fun h₂₇ : t₄₂ => h₂₄ ⟨h₁₃, h₂₇, c₄₉, c₄₅⟩
        (fun h₂₉ : t₄₄ => h₂₇ fun _ => h₂₉ : ¬t₄₄) (Evidence.denied fun h₂₈ : ¬t₄₃ => h₂₇ fun h' => absurd h' h₂₈ : t₄₃).2
      ?_
    exact c₅₃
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
theorem philosophers_assignment_stable_11974f (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Int := holder₀ 1;
    let s₃ : Int := holder₀ 2;
    let s₄ : Prop := s₃ = 2;
    let s₅ : Int := holder₀ 3;
    let s₆ : Prop := s₅ = 2;
    let s₇ : Prop := (taken₀ 0 ↔ s₁ = 0 ∨ s₁ = 3) ∧ (taken₀ 1 ↔ s₂ = 1 ∨ s₂ = 0) ∧
      (taken₀ 2 ↔ s₄ ∨ s₃ = 1) ∧ (taken₀ 3 ↔ s₅ = 3 ∨ s₆);
    let s₈ : Prop := s₇ ∧ (s₄ ∧ s₆);
    let s₉ : Int := holder 0;
    let s₁₀ : Int := holder 1;
    let s₁₁ : Int := holder 2;
    let s₁₂ : Prop := s₁₁ = 2;
    let s₁₃ : Int := holder 3;
    let s₁₄ : Prop := s₁₃ = 2;
    let s₁₅ : Prop := (taken 0 ↔ s₉ = 0 ∨ s₉ = 3) ∧ (taken 1 ↔ s₁₀ = 1 ∨ s₁₀ = 0) ∧
      (taken 2 ↔ s₁₂ ∨ s₁₁ = 1) ∧ (taken 3 ↔ s₁₃ = 3 ∨ s₁₄);
    let s₁₆ : Prop := ¬s₆;
    let s₁₇ : Prop := ¬s₁₄;
    let s₁₈ : Prop := s₁₂ ∧ s₁₄;
    s₈ →
    (s₇ → s₁₅) ∧ (s₇ ∧ (¬s₄ ∧ s₁₆) → ¬s₁₂ ∧ s₁₇) ∧ (s₇ ∧ (s₄ ∧ s₁₆) → s₁₂ ∧ s₁₇) ∧ (s₈ → s₁₈) →
    s₁₅ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Int := holder₀ 1
    let t₁₃ : Int := holder₀ 2
    let t₁₄ : Prop := t₁₃ = 2
    let t₁₅ : Int := holder₀ 3
    let t₁₆ : Prop := t₁₅ = 2
    let t₆ : Prop := (taken₀ 0 ↔ t₁₁ = 0 ∨ t₁₁ = 3) ∧ (taken₀ 1 ↔ t₁₂ = 1 ∨ t₁₂ = 0) ∧ (taken₀ 2 ↔ t₁₄ ∨ t₁₃ = 1) ∧ (taken₀ 3 ↔ t₁₅ = 3 ∨ t₁₆)
    let t₄ : Prop := t₆ ∧ (t₁₄ ∧ t₁₆)
    let t₁₇ : Int := holder 0
    let t₁₈ : Int := holder 1
    let t₁₉ : Int := holder 2
    let t₂₀ : Prop := t₁₉ = 2
    let t₂₁ : Int := holder 3
    let t₂₂ : Prop := t₂₁ = 2
    let t₉ : Prop := (taken 0 ↔ t₁₇ = 0 ∨ t₁₇ = 3) ∧ (taken 1 ↔ t₁₈ = 1 ∨ t₁₈ = 0) ∧ (taken 2 ↔ t₂₀ ∨ t₁₉ = 1) ∧ (taken 3 ↔ t₂₁ = 3 ∨ t₂₂)
    let t₇ : Prop := t₆ → t₉
    let t₂₃ : Prop := ¬t₁₆
    let t₂₄ : Prop := ¬t₂₂
    let t₁₀ : Prop := t₂₀ ∧ t₂₂
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ (¬t₁₄ ∧ t₂₃) → ¬t₂₀ ∧ t₂₄) ∧ (t₆ ∧ (t₁₄ ∧ t₂₃) → t₂₀ ∧ t₂₄) ∧ t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.2 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 28 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_d53f27 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₃₀ : Prop := s₁₄ → s₂₉;
    let s₃₁ : Prop := ¬s₆;
    let s₃₂ : Prop := ¬s₂₂;
    let s₃₃ : Prop := ¬s₉;
    let s₃₄ : Prop := ¬s₂₅;
    let s₃₅ : Prop := ¬s₁₂;
    let s₃₆ : Prop := ¬s₂₇;
    (s₁₄ ∧ (s₈ ∧ ¬s₁₃)) ∧ ¬s₁₀ →
    s₂₉ ∧ (s₂₄ ∧ s₂₈) →
    True ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₂ ∧ s₃₁) → ¬s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₂ ∧ s₃₁) → s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₂ ∧
      s₆) → s₁₈ ∧ s₂₂)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₅ ∧ s₃₃) → ¬s₂₁ ∧ s₃₄) ∧ (s₁₄ ∧ (s₅ ∧ s₃₃) → s₂₁ ∧ s₃₄) ∧
      (s₁₄ ∧ (s₅ ∧ s₉) → s₂₁ ∧ s₂₅)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₃ ∧ s₃₅) → ¬s₁₉ ∧ s₃₆) ∧ (s₁₄ ∧ (s₃ ∧ s₃₅) → s₁₉ ∧ s₃₆) ∧
      (s₁₄ ∧ (s₃ ∧ s₁₂) → s₁₉ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆
  refine and_imp.mp ?_
  refine
    let t₄₅ : Int := holder 0
    let t₄₆ : Prop := t₄₅ = 0
    let t₄ : Prop := t₄₅ = 3
    let t₄₇ : Prop := taken 0 ↔ t₄₆ ∨ t₄
    let t₄₈ : Int := holder 1
    let t₄₉ : Prop := t₄₈ = 1
    let t₅₀ : Prop := t₄₈ = 0
    let t₅₁ : Prop := taken 1 ↔ t₄₉ ∨ t₅₀
    let t₅₂ : Int := holder 2
    let t₅₃ : Prop := t₅₂ = 2
    let t₅₄ : Prop := t₅₂ = 1
    let t₅₅ : Prop := taken 2 ↔ t₅₃ ∨ t₅₄
    let t₂₉ : Prop := taken 3
    let t₅₆ : Int := holder 3
    let t₃₄ : Prop := t₅₆ = 3
    let t₅₇ : Prop := t₅₆ = 2
    let t₃₃ : Prop := t₃₄ ∨ t₅₇
    let t₃₂ : Prop := t₂₉ ↔ t₃₃
    let t₃₁ : Prop := t₄₇ ∧ t₅₁ ∧ t₅₅ ∧ t₃₂
    let t₂₈ : Prop := t₃₁ ∧ (t₅₃ ∧ ¬t₅₇)
    let t₂₆ : Prop := t₂₈ ∧ ¬t₂₉
    let t₃₀ : Prop := t₄₇ ∧ t₅₁ ∧ t₅₅
    let t₂₇ : Prop := t₃₀ ∧ t₅₃
    let t₂₄ : Prop := t₂₆ ∧ t₂₇
    let t₃₈ : Prop := t₃₁ → t₃₀
    let t₅₈ : Prop := ¬t₅₀
    let t₄₄ : Prop := ¬t₄₆ ∧ t₅₈
    let t₄₃ : Prop := t₃₁ ∧ t₄₄
    let t₄₂ : Prop := t₄₃ → t₄₄
    let t₂₃ : Prop := t₄₆ ∧ t₅₈
    let t₂₂ : Prop := t₃₁ ∧ t₂₃
    let t₂₁ : Prop := t₂₂ → t₂₃
    let t₂₀ : Prop := t₄₆ ∧ t₅₀
    let t₁₉ : Prop := t₃₁ ∧ t₂₀
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₄₁ : Prop := t₃₈ ∧ t₄₂ ∧ t₂₁ ∧ t₁₈
    let t₅₉ : Prop := ¬t₅₄
    let t₁₇ : Prop := ¬t₄₉ ∧ t₅₉
    let t₁₆ : Prop := t₃₁ ∧ t₁₇
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₁₄ : Prop := t₄₉ ∧ t₅₉
    let t₁₃ : Prop := t₃₁ ∧ t₁₄
    let t₁₂ : Prop := t₁₃ → t₁₄
    let t₁₁ : Prop := t₄₉ ∧ t₅₄
    let t₁₀ : Prop := t₃₁ ∧ t₁₁
    let t₉ : Prop := t₁₀ → t₁₁
    let t₄₀ : Prop := t₃₈ ∧ t₁₅ ∧ t₁₂ ∧ t₉
    let t₆₀ : Prop := ¬t₄
    let t₆₁ : Prop := ¬t₃₄
    let t₈ : Prop := t₆₀ ∧ t₆₁
    let t₇ : Prop := t₃₁ ∧ t₈
    let t₆ : Prop := t₇ → t₆₀
    let t₅ : Prop := t₄ ∧ t₆₁
    let t₃ : Prop := t₃₁ ∧ t₅
    let t₂ : Prop := t₃ → t₄
    let t₃₅ : Prop := t₄ ∧ t₃₄
    let t₃₆ : Prop := t₃₁ ∧ t₃₅
    let t₃₇ : Prop := t₃₆ → False
    let t₃₉ : Prop := t₃₈ ∧ t₆ ∧ t₂ ∧ t₃₇
    let t₂₅ : Prop := t₄₁ ∧ t₄₀ ∧ t₃₉
    let t₁ : Prop := t₂₄ → t₂₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) ((Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2 : t₅).1
      have c₂₆ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) ((Evidence.denied fun h₂ : ¬t₇ => h₁ fun h' => absurd h' h₂ : t₇).2 : t₈).1
      have c₃₂ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂ : t₁₀).2
      have c₃₆ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => (fun h₃ : t₁₄ => h₁ fun _ => h₃ : ¬t₁₄) (Evidence.denied fun h₂ : ¬t₁₃ => h₁ fun h' => absurd h' h₂ : t₁₃).2
      have c₄₀ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇) (Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).2
      have c₄₅ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).2
      have c₄₉ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₃ : t₂₃ => h₁ fun _ => h₃ : ¬t₂₃) (Evidence.denied fun h₂ : ¬t₂₂ => h₁ fun h' => absurd h' h₂ : t₂₂).2
      have c₅₃ : False :=
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => c₀ fun h' => absurd h' h₂
        have h₄ : t₂₆ := h₂.1
        have h₁₂ : ¬t₃₄ := fun h₁₂ : t₃₄ => (fun h₁₁ : t₃₃ => (fun h₇ : t₂₉ => (not_not_intro h₇) h₄.2 : ¬t₂₉) (Iff.mpr (((h₄.1 : t₂₈).1 : t₃₁).2.2.2 : t₃₂) h₁₁) : ¬t₃₃) (Or.inl h₁₂)
        have h₁₆ : t₃₈ := fun _ => ((h₂.2 : t₂₇).1 : t₃₀)
        have h₂₄ : ¬t₄₁ := fun h₂₄ : t₄₁ => (fun h₃ : t₂₅ => c₀ fun _ => h₃ : ¬t₂₅) ⟨h₂₄, (⟨h₁₆, c₄₀, c₃₆, c₃₂⟩ : t₄₀), (⟨h₁₆, c₂₆, c₂₁, (fun h' => absurd h' (fun h₁₄ : t₃₆ => (fun h₁₃ : t₃₅ => h₁₂ h₁₃.2 : ¬t₃₅) h₁₄.2 : ¬t₃₆) : t₃₇)⟩ : t₃₉)⟩
        have h₂₇ : ¬t₄₂ := fun h₂₇ : t₄₂ => h₂₄ ⟨h₁₆, h₂₇, c₄₉, c₄₅⟩
        (fun h₂₉ : t₄₄ => h₂₇ fun _ => h₂₉ : ¬t₄₄) (Evidence.denied fun h₂₈ : ¬t₄₃ => h₂₇ fun h' => absurd h' h₂₈ : t₄₃).2
      ?_
    exact c₅₃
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
theorem philosophers_assignment_guar_b9dce8 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₂₉ : Prop := s₁₃ → s₂₈;
    let s₃₀ : Prop := ¬s₆;
    let s₃₁ : Prop := ¬s₂₁;
    let s₃₂ : Prop := ¬s₉;
    let s₃₃ : Prop := ¬s₂₄;
    let s₃₄ : Prop := ¬s₁₁;
    let s₃₅ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₈ ∧ s₁₂) →
    s₂₈ ∧ (s₂₃ ∧ ¬s₂₇) →
    True ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₂ ∧ s₃₀) → ¬s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧ s₃₀) → s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧
      s₆) → s₁₇ ∧ s₂₁)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₅ ∧ s₃₂) → ¬s₂₀ ∧ s₃₃) ∧ (s₁₃ ∧ (s₅ ∧ s₃₂) → s₂₀ ∧ s₃₃) ∧
      (s₁₃ ∧ (s₅ ∧ s₉) → s₂₀ ∧ s₂₄)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₃ ∧ s₃₄) → ¬s₁₈ ∧ s₃₅) ∧ (s₁₃ ∧ (s₃ ∧ s₃₄) → s₁₈ ∧ s₃₅) ∧
      (s₁₃ ∧ (s₃ ∧ s₁₁) → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₄₂ : Int := holder 0
    let t₄₃ : Prop := t₄₂ = 0
    let t₄ : Prop := t₄₂ = 3
    let t₄₄ : Prop := taken 0 ↔ t₄₃ ∨ t₄
    let t₄₅ : Int := holder 1
    let t₄₆ : Prop := t₄₅ = 1
    let t₄₇ : Prop := t₄₅ = 0
    let t₄₈ : Prop := taken 1 ↔ t₄₆ ∨ t₄₇
    let t₄₉ : Int := holder 2
    let t₅₀ : Prop := t₄₉ = 2
    let t₅₁ : Prop := t₄₉ = 1
    let t₅₂ : Prop := taken 2 ↔ t₅₀ ∨ t₅₁
    let t₅₃ : Int := holder 3
    let t₃₁ : Prop := t₅₃ = 3
    let t₃₀ : Prop := t₅₃ = 2
    let t₅₄ : Prop := t₄₄ ∧ t₄₈ ∧ t₅₂ ∧ (taken 3 ↔ t₃₁ ∨ t₃₀)
    let t₂₈ : Prop := t₅₀ ∧ t₃₀
    let t₂₆ : Prop := t₅₄ ∧ t₂₈
    let t₂₉ : Prop := t₄₄ ∧ t₄₈ ∧ t₅₂
    let t₂₇ : Prop := t₂₉ ∧ t₅₀
    let t₂₄ : Prop := t₂₆ ∧ t₂₇
    let t₃₅ : Prop := t₅₄ → t₂₉
    let t₅₅ : Prop := ¬t₄₇
    let t₄₁ : Prop := ¬t₄₃ ∧ t₅₅
    let t₄₀ : Prop := t₅₄ ∧ t₄₁
    let t₃₉ : Prop := t₄₀ → t₄₁
    let t₂₃ : Prop := t₄₃ ∧ t₅₅
    let t₂₂ : Prop := t₅₄ ∧ t₂₃
    let t₂₁ : Prop := t₂₂ → t₂₃
    let t₂₀ : Prop := t₄₃ ∧ t₄₇
    let t₁₉ : Prop := t₅₄ ∧ t₂₀
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₃₈ : Prop := t₃₅ ∧ t₃₉ ∧ t₂₁ ∧ t₁₈
    let t₅₆ : Prop := ¬t₅₁
    let t₁₇ : Prop := ¬t₄₆ ∧ t₅₆
    let t₁₆ : Prop := t₅₄ ∧ t₁₇
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₁₄ : Prop := t₄₆ ∧ t₅₆
    let t₁₃ : Prop := t₅₄ ∧ t₁₄
    let t₁₂ : Prop := t₁₃ → t₁₄
    let t₁₁ : Prop := t₄₆ ∧ t₅₁
    let t₁₀ : Prop := t₅₄ ∧ t₁₁
    let t₉ : Prop := t₁₀ → t₁₁
    let t₃₇ : Prop := t₃₅ ∧ t₁₅ ∧ t₁₂ ∧ t₉
    let t₅₇ : Prop := ¬t₄
    let t₅₈ : Prop := ¬t₃₁
    let t₈ : Prop := t₅₇ ∧ t₅₈
    let t₇ : Prop := t₅₄ ∧ t₈
    let t₆ : Prop := t₇ → t₅₇
    let t₅ : Prop := t₄ ∧ t₅₈
    let t₃ : Prop := t₅₄ ∧ t₅
    let t₂ : Prop := t₃ → t₄
    let t₃₂ : Prop := t₄ ∧ t₃₁
    let t₃₃ : Prop := t₅₄ ∧ t₃₂
    let t₃₄ : Prop := t₃₃ → False
    let t₃₆ : Prop := t₃₅ ∧ t₆ ∧ t₂ ∧ t₃₄
    let t₂₅ : Prop := t₃₈ ∧ t₃₇ ∧ t₃₆
    let t₁ : Prop := t₂₄ → t₂₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) ((Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2 : t₅).1
      have c₂₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) ((Evidence.denied fun h₂ : ¬t₇ => h₁ fun h' => absurd h' h₂ : t₇).2 : t₈).1
      have c₂₉ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂ : t₁₀).2
      have c₃₃ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => (fun h₃ : t₁₄ => h₁ fun _ => h₃ : ¬t₁₄) (Evidence.denied fun h₂ : ¬t₁₃ => h₁ fun h' => absurd h' h₂ : t₁₃).2
      have c₃₇ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇) (Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).2
      have c₄₂ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).2
      have c₄₆ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₃ : t₂₃ => h₁ fun _ => h₃ : ¬t₂₃) (Evidence.denied fun h₂ : ¬t₂₂ => h₁ fun h' => absurd h' h₂ : t₂₂).2
      have c₅₀ : False :=
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => c₀ fun h' => absurd h' h₂
        have h₁₂ : t₃₄ := fun h' => absurd h' (fun h₁₁ : t₃₃ => (fun h₁₀ : t₃₂ => (fun h₉ : t₃₁ => linear₅ (((h₂.1 : t₂₆).2 : t₂₈).2 : t₃₀) h₉ : ¬t₃₁) h₁₀.2 : ¬t₃₂) h₁₁.2 : ¬t₃₃)
        have h₁₃ : t₃₅ := fun _ => ((h₂.2 : t₂₇).1 : t₂₉)
        have h₂₁ : ¬t₃₈ := fun h₂₁ : t₃₈ => (fun h₃ : t₂₅ => c₀ fun _ => h₃ : ¬t₂₅) ⟨h₂₁, (⟨h₁₃, c₃₇, c₃₃, c₂₉⟩ : t₃₇), (⟨h₁₃, c₂₃, c₁₈, h₁₂⟩ : t₃₆)⟩
        have h₂₄ : ¬t₃₉ := fun h₂₄ : t₃₉ => h₂₁ ⟨h₁₃, h₂₄, c₄₆, c₄₂⟩
        (fun h₂₆ : t₄₁ => h₂₄ fun _ => h₂₆ : ¬t₄₁) (Evidence.denied fun h₂₅ : ¬t₄₀ => h₂₄ fun h' => absurd h' h₂₅ : t₄₀).2
      ?_
    exact c₅₀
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
theorem philosophers_assignment_stable_910e28 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Int := holder₀ 1;
    let s₃ : Int := holder₀ 2;
    let s₄ : Prop := s₃ = 2;
    let s₅ : Int := holder₀ 3;
    let s₆ : Prop := s₅ = 2;
    let s₇ : Prop := (taken₀ 0 ↔ s₁ = 0 ∨ s₁ = 3) ∧ (taken₀ 1 ↔ s₂ = 1 ∨ s₂ = 0) ∧
      (taken₀ 2 ↔ s₄ ∨ s₃ = 1) ∧ (taken₀ 3 ↔ s₅ = 3 ∨ s₆);
    let s₈ : Prop := ¬s₆;
    let s₉ : Prop := s₇ ∧ (¬s₄ ∧ s₈);
    let s₁₀ : Int := holder 0;
    let s₁₁ : Int := holder 1;
    let s₁₂ : Int := holder 2;
    let s₁₃ : Prop := s₁₂ = 2;
    let s₁₄ : Int := holder 3;
    let s₁₅ : Prop := s₁₄ = 2;
    let s₁₆ : Prop := (taken 0 ↔ s₁₀ = 0 ∨ s₁₀ = 3) ∧ (taken 1 ↔ s₁₁ = 1 ∨ s₁₁ = 0) ∧
      (taken 2 ↔ s₁₃ ∨ s₁₂ = 1) ∧ (taken 3 ↔ s₁₄ = 3 ∨ s₁₅);
    let s₁₇ : Prop := ¬s₁₅;
    let s₁₈ : Prop := ¬s₁₃ ∧ s₁₇;
    s₉ →
    (s₇ → s₁₆) ∧ (s₉ → s₁₈) ∧ (s₇ ∧ (s₄ ∧ s₈) → s₁₃ ∧ s₁₇) ∧ (s₇ ∧ (s₄ ∧ s₆) → s₁₃ ∧ s₁₅) →
    s₁₆ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Int := holder₀ 1
    let t₁₃ : Int := holder₀ 2
    let t₁₄ : Prop := t₁₃ = 2
    let t₁₅ : Int := holder₀ 3
    let t₁₆ : Prop := t₁₅ = 2
    let t₆ : Prop := (taken₀ 0 ↔ t₁₁ = 0 ∨ t₁₁ = 3) ∧ (taken₀ 1 ↔ t₁₂ = 1 ∨ t₁₂ = 0) ∧ (taken₀ 2 ↔ t₁₄ ∨ t₁₃ = 1) ∧ (taken₀ 3 ↔ t₁₅ = 3 ∨ t₁₆)
    let t₁₇ : Prop := ¬t₁₆
    let t₄ : Prop := t₆ ∧ (¬t₁₄ ∧ t₁₇)
    let t₁₈ : Int := holder 0
    let t₁₉ : Int := holder 1
    let t₂₀ : Int := holder 2
    let t₂₁ : Prop := t₂₀ = 2
    let t₂₂ : Int := holder 3
    let t₂₃ : Prop := t₂₂ = 2
    let t₉ : Prop := (taken 0 ↔ t₁₈ = 0 ∨ t₁₈ = 3) ∧ (taken 1 ↔ t₁₉ = 1 ∨ t₁₉ = 0) ∧ (taken 2 ↔ t₂₁ ∨ t₂₀ = 1) ∧ (taken 3 ↔ t₂₂ = 3 ∨ t₂₃)
    let t₇ : Prop := t₆ → t₉
    let t₂₄ : Prop := ¬t₂₃
    let t₁₀ : Prop := ¬t₂₁ ∧ t₂₄
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ t₈ ∧ (t₆ ∧ (t₁₄ ∧ t₁₇) → t₂₁ ∧ t₂₄) ∧ (t₆ ∧ (t₁₄ ∧ t₁₆) → t₂₁ ∧ t₂₃)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 31 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_27e576 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₂₉ : Prop := s₁₃ → s₂₈;
    let s₃₀ : Prop := ¬s₆;
    let s₃₁ : Prop := ¬s₂₁;
    let s₃₂ : Prop := ¬s₉;
    let s₃₃ : Prop := ¬s₂₄;
    let s₃₄ : Prop := ¬s₁₁;
    let s₃₅ : Prop := ¬s₂₆;
    s₁₃ ∧ (s₈ ∧ ¬s₁₂) →
    s₂₈ ∧ (¬s₂₃ ∧ ¬s₂₇) →
    True ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₂ ∧ s₃₀) → ¬s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧ s₃₀) → s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧
      s₆) → s₁₇ ∧ s₂₁)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₅ ∧ s₃₂) → ¬s₂₀ ∧ s₃₃) ∧ (s₁₃ ∧ (s₅ ∧ s₃₂) → s₂₀ ∧ s₃₃) ∧
      (s₁₃ ∧ (s₅ ∧ s₉) → s₂₀ ∧ s₂₄)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₃ ∧ s₃₄) → ¬s₁₈ ∧ s₃₅) ∧ (s₁₃ ∧ (s₃ ∧ s₃₄) → s₁₈ ∧ s₃₅) ∧
      (s₁₃ ∧ (s₃ ∧ s₁₁) → s₁₈ ∧ s₂₆)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₄₂ : Int := holder 0
    let t₄₃ : Prop := t₄₂ = 0
    let t₄₄ : Prop := t₄₂ = 3
    let t₄₅ : Prop := taken 0 ↔ t₄₃ ∨ t₄₄
    let t₄₆ : Int := holder 1
    let t₁₃ : Prop := t₄₆ = 1
    let t₄₇ : Prop := t₄₆ = 0
    let t₄₈ : Prop := taken 1 ↔ t₁₃ ∨ t₄₇
    let t₄₉ : Int := holder 2
    let t₃₀ : Prop := t₄₉ = 2
    let t₃₃ : Prop := t₄₉ = 1
    let t₅₀ : Int := holder 3
    let t₅₁ : Prop := t₅₀ = 3
    let t₅₂ : Prop := t₅₀ = 2
    let t₅₃ : Prop := taken 3 ↔ t₅₁ ∨ t₅₂
    let t₅₄ : Prop := t₄₅ ∧ t₄₈ ∧ (taken 2 ↔ t₃₀ ∨ t₃₃) ∧ t₅₃
    let t₅₅ : Prop := ¬t₅₂
    let t₂₈ : Prop := t₃₀ ∧ t₅₅
    let t₂₆ : Prop := t₅₄ ∧ t₂₈
    let t₂₉ : Prop := t₄₅ ∧ t₄₈ ∧ t₅₃
    let t₂₇ : Prop := t₂₉ ∧ t₅₅
    let t₂₄ : Prop := t₂₆ ∧ t₂₇
    let t₃₁ : Prop := t₅₄ → t₂₉
    let t₅₆ : Prop := ¬t₄₇
    let t₄₁ : Prop := ¬t₄₃ ∧ t₅₆
    let t₄₀ : Prop := t₅₄ ∧ t₄₁
    let t₃₉ : Prop := t₄₀ → t₄₁
    let t₂₃ : Prop := t₄₃ ∧ t₅₆
    let t₂₂ : Prop := t₅₄ ∧ t₂₃
    let t₂₁ : Prop := t₂₂ → t₂₃
    let t₂₀ : Prop := t₄₃ ∧ t₄₇
    let t₁₉ : Prop := t₅₄ ∧ t₂₀
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₃₈ : Prop := t₃₁ ∧ t₃₉ ∧ t₂₁ ∧ t₁₈
    let t₅₇ : Prop := ¬t₁₃
    let t₅₈ : Prop := ¬t₃₃
    let t₁₇ : Prop := t₅₇ ∧ t₅₈
    let t₁₆ : Prop := t₅₄ ∧ t₁₇
    let t₁₅ : Prop := t₁₆ → t₅₇
    let t₁₄ : Prop := t₁₃ ∧ t₅₈
    let t₁₂ : Prop := t₅₄ ∧ t₁₄
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₃₄ : Prop := t₁₃ ∧ t₃₃
    let t₃₅ : Prop := t₅₄ ∧ t₃₄
    let t₃₆ : Prop := t₃₅ → False
    let t₃₇ : Prop := t₃₁ ∧ t₁₅ ∧ t₁₁ ∧ t₃₆
    let t₅₉ : Prop := ¬t₅₁
    let t₁₀ : Prop := ¬t₄₄ ∧ t₅₉
    let t₉ : Prop := t₅₄ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₇ : Prop := t₄₄ ∧ t₅₉
    let t₆ : Prop := t₅₄ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₄₄ ∧ t₅₁
    let t₃ : Prop := t₅₄ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₃₂ : Prop := t₃₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₅ : Prop := t₃₈ ∧ t₃₇ ∧ t₃₂
    let t₁ : Prop := t₂₄ → t₂₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₇ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₂₁ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₃₂ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (fun h₃ : t₁₃ => h₁ fun _ => h₃ : ¬t₁₃) ((Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2 : t₁₄).1
      have c₃₇ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (not_not_intro (Evidence.denied fun h₃ : ¬t₁₃ => h₁ fun _ => h₃ : t₁₃)) ((Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).2 : t₁₇).1
      have c₄₂ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).2
      have c₄₆ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₃ : t₂₃ => h₁ fun _ => h₃ : ¬t₂₃) (Evidence.denied fun h₂ : ¬t₂₂ => h₁ fun h' => absurd h' h₂ : t₂₂).2
      have c₅₀ : False :=
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => c₀ fun h' => absurd h' h₂
        have h₉ : t₃₁ := fun _ => ((h₂.2 : t₂₇).1 : t₂₉)
        have h₁₇ : t₃₆ := fun h' => absurd h' (fun h₁₆ : t₃₅ => (fun h₁₅ : t₃₄ => (fun h₁₄ : t₃₃ => linear₆ (((h₂.1 : t₂₆).2 : t₂₈).1 : t₃₀) h₁₄ : ¬t₃₃) h₁₅.2 : ¬t₃₄) h₁₆.2 : ¬t₃₅)
        have h₂₄ : ¬t₃₉ := fun h₂₄ : t₃₉ => (fun h₂₁ : t₃₈ => (fun h₃ : t₂₅ => c₀ fun _ => h₃ : ¬t₂₅) ⟨h₂₁, (⟨h₉, c₃₇, c₃₂, h₁₇⟩ : t₃₇), (⟨h₉, c₂₁, c₁₇, c₁₃⟩ : t₃₂)⟩ : ¬t₃₈) ⟨h₉, h₂₄, c₄₆, c₄₂⟩
        (fun h₂₆ : t₄₁ => h₂₄ fun _ => h₂₆ : ¬t₄₁) (Evidence.denied fun h₂₅ : ¬t₄₀ => h₂₄ fun h' => absurd h' h₂₅ : t₄₀).2
      ?_
    exact c₅₀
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
theorem philosophers_assignment_stable_4929c8 (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Prop := s₁ = 3;
    let s₃ : Int := holder₀ 1;
    let s₄ : Int := holder₀ 2;
    let s₅ : Int := holder₀ 3;
    let s₆ : Prop := s₅ = 3;
    let s₇ : Prop := (taken₀ 0 ↔ s₁ = 0 ∨ s₂) ∧ (taken₀ 1 ↔ s₃ = 1 ∨ s₃ = 0) ∧
      (taken₀ 2 ↔ s₄ = 2 ∨ s₄ = 1) ∧ (taken₀ 3 ↔ s₆ ∨ s₅ = 2);
    let s₈ : Prop := ¬s₆;
    let s₉ : Prop := s₇ ∧ (s₂ ∧ s₈);
    let s₁₀ : Int := holder 0;
    let s₁₁ : Prop := s₁₀ = 3;
    let s₁₂ : Int := holder 1;
    let s₁₃ : Int := holder 2;
    let s₁₄ : Int := holder 3;
    let s₁₅ : Prop := s₁₄ = 3;
    let s₁₆ : Prop := (taken 0 ↔ s₁₀ = 0 ∨ s₁₁) ∧ (taken 1 ↔ s₁₂ = 1 ∨ s₁₂ = 0) ∧
      (taken 2 ↔ s₁₃ = 2 ∨ s₁₃ = 1) ∧ (taken 3 ↔ s₁₅ ∨ s₁₄ = 2);
    let s₁₇ : Prop := ¬s₁₅;
    let s₁₈ : Prop := s₁₁ ∧ s₁₇;
    s₉ →
    (s₇ → s₁₆) ∧ (s₇ ∧ (¬s₂ ∧ s₈) → ¬s₁₁ ∧ s₁₇) ∧ (s₉ → s₁₈) ∧ (s₇ ∧ (s₂ ∧ s₆) → s₁₁ ∧ s₁₅) →
    s₁₆ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Prop := t₁₁ = 3
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Int := holder₀ 2
    let t₁₅ : Int := holder₀ 3
    let t₁₆ : Prop := t₁₅ = 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₁ = 0 ∨ t₁₂) ∧ (taken₀ 1 ↔ t₁₃ = 1 ∨ t₁₃ = 0) ∧ (taken₀ 2 ↔ t₁₄ = 2 ∨ t₁₄ = 1) ∧ (taken₀ 3 ↔ t₁₆ ∨ t₁₅ = 2)
    let t₁₇ : Prop := ¬t₁₆
    let t₄ : Prop := t₆ ∧ (t₁₂ ∧ t₁₇)
    let t₁₈ : Int := holder 0
    let t₁₉ : Prop := t₁₈ = 3
    let t₂₀ : Int := holder 1
    let t₂₁ : Int := holder 2
    let t₂₂ : Int := holder 3
    let t₂₃ : Prop := t₂₂ = 3
    let t₉ : Prop := (taken 0 ↔ t₁₈ = 0 ∨ t₁₉) ∧ (taken 1 ↔ t₂₀ = 1 ∨ t₂₀ = 0) ∧ (taken 2 ↔ t₂₁ = 2 ∨ t₂₁ = 1) ∧ (taken 3 ↔ t₂₃ ∨ t₂₂ = 2)
    let t₇ : Prop := t₆ → t₉
    let t₂₄ : Prop := ¬t₂₃
    let t₁₀ : Prop := t₁₉ ∧ t₂₄
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ (¬t₁₂ ∧ t₁₇) → ¬t₁₉ ∧ t₂₄) ∧ t₈ ∧ (t₆ ∧ (t₁₂ ∧ t₁₆) → t₁₉ ∧ t₂₃)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 39 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_9042b6 (holder : Int → Int) (taken : Int → Prop) :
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
    let s₃₀ : Prop := s₁₄ → s₂₉;
    let s₃₁ : Prop := ¬s₇;
    let s₃₂ : Prop := ¬s₂₂;
    let s₃₃ : Prop := ¬s₁₀;
    let s₃₄ : Prop := ¬s₂₅;
    let s₃₅ : Prop := ¬s₁₃;
    let s₃₆ : Prop := ¬s₂₈;
    (s₁₄ ∧ (¬s₄ ∧ ¬s₁₂)) ∧ ¬s₁ →
    s₂₉ ∧ (s₁₉ ∧ ¬s₂₇) →
    True ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₃ ∧ s₃₁) → ¬s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₃ ∧ s₃₁) → s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₃ ∧
      s₇) → s₁₈ ∧ s₂₂)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₆ ∧ s₃₃) → ¬s₂₁ ∧ s₃₄) ∧ (s₁₄ ∧ (s₆ ∧ s₃₃) → s₂₁ ∧ s₃₄) ∧
      (s₁₄ ∧ (s₆ ∧ s₁₀) → s₂₁ ∧ s₂₅)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₉ ∧ s₃₅) → ¬s₂₄ ∧ s₃₆) ∧ (s₁₄ ∧ (s₉ ∧ s₃₅) → s₂₄ ∧ s₃₆) ∧
      (s₁₄ ∧ (s₉ ∧ s₁₃) → s₂₄ ∧ s₂₈)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆
  refine and_imp.mp ?_
  refine
    let t₂₅ : Prop := taken 0
    let t₄₅ : Int := holder 0
    let t₃₀ : Prop := t₄₅ = 0
    let t₄₆ : Prop := t₄₅ = 3
    let t₂₉ : Prop := t₃₀ ∨ t₄₆
    let t₂₈ : Prop := t₂₅ ↔ t₂₉
    let t₄₇ : Int := holder 1
    let t₄₈ : Prop := t₄₇ = 1
    let t₄₃ : Prop := t₄₇ = 0
    let t₄₉ : Prop := taken 1 ↔ t₄₈ ∨ t₄₃
    let t₅₀ : Int := holder 2
    let t₅₁ : Prop := t₅₀ = 2
    let t₅₂ : Prop := t₅₀ = 1
    let t₅₃ : Prop := taken 2 ↔ t₅₁ ∨ t₅₂
    let t₅₄ : Int := holder 3
    let t₅₅ : Prop := t₅₄ = 3
    let t₅₆ : Prop := t₅₄ = 2
    let t₅₇ : Prop := taken 3 ↔ t₅₅ ∨ t₅₆
    let t₂₇ : Prop := t₂₈ ∧ t₄₉ ∧ t₅₃ ∧ t₅₇
    let t₅₈ : Prop := ¬t₅₅
    let t₂₄ : Prop := t₂₇ ∧ (¬t₄₆ ∧ t₅₈)
    let t₂₂ : Prop := t₂₄ ∧ ¬t₂₅
    let t₂₆ : Prop := t₄₉ ∧ t₅₃ ∧ t₅₇
    let t₂₃ : Prop := t₂₆ ∧ t₅₈
    let t₂₀ : Prop := t₂₂ ∧ t₂₃
    let t₃₁ : Prop := t₂₇ → t₂₆
    let t₅₉ : Prop := ¬t₄₃
    let t₄₄ : Prop := ¬t₃₀ ∧ t₅₉
    let t₄₂ : Prop := t₂₇ ∧ t₄₄
    let t₄₁ : Prop := t₄₂ → t₅₉
    let t₃₈ : Prop := t₃₀ ∧ t₅₉
    let t₃₉ : Prop := t₂₇ ∧ t₃₈
    let t₄₀ : Prop := t₃₉ → False
    let t₃₅ : Prop := t₃₀ ∧ t₄₃
    let t₃₆ : Prop := t₂₇ ∧ t₃₅
    let t₃₇ : Prop := t₃₆ → False
    let t₃₄ : Prop := t₃₁ ∧ t₄₁ ∧ t₄₀ ∧ t₃₇
    let t₆₀ : Prop := ¬t₅₂
    let t₁₉ : Prop := ¬t₄₈ ∧ t₆₀
    let t₁₈ : Prop := t₂₇ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₁₆ : Prop := t₄₈ ∧ t₆₀
    let t₁₅ : Prop := t₂₇ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁₃ : Prop := t₄₈ ∧ t₅₂
    let t₁₂ : Prop := t₂₇ ∧ t₁₃
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₃₃ : Prop := t₃₁ ∧ t₁₇ ∧ t₁₄ ∧ t₁₁
    let t₆₁ : Prop := ¬t₅₆
    let t₁₀ : Prop := ¬t₅₁ ∧ t₆₁
    let t₉ : Prop := t₂₇ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₇ : Prop := t₅₁ ∧ t₆₁
    let t₆ : Prop := t₂₇ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₅₁ ∧ t₅₆
    let t₃ : Prop := t₂₇ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₃₂ : Prop := t₃₁ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₁ : Prop := t₃₄ ∧ t₃₃ ∧ t₃₂
    let t₁ : Prop := t₂₀ → t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₇ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₂₁ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₂₅ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₃₁ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (fun h₃ : t₁₃ => h₁ fun _ => h₃ : ¬t₁₃) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₃₅ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₉ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₅₁ : False :=
        have h₂ : t₂₀ := Evidence.denied fun h₂ : ¬t₂₀ => c₀ fun h' => absurd h' h₂
        have h₄ : t₂₂ := h₂.1
        have h₁₂ : ¬t₃₀ := fun h₁₂ : t₃₀ => (fun h₁₁ : t₂₉ => (fun h₇ : t₂₅ => (not_not_intro h₇) h₄.2 : ¬t₂₅) (Iff.mpr (((h₄.1 : t₂₄).1 : t₂₇).1 : t₂₈) h₁₁) : ¬t₂₉) (Or.inl h₁₂)
        have h₁₃ : t₃₁ := fun _ => ((h₂.2 : t₂₃).1 : t₂₆)
        have h₂₂ : ¬t₃₄ := fun h₂₂ : t₃₄ => (fun h₃ : t₂₁ => c₀ fun _ => h₃ : ¬t₂₁) ⟨h₂₂, (⟨h₁₃, c₃₉, c₃₅, c₃₁⟩ : t₃₃), (⟨h₁₃, c₂₅, c₂₁, c₁₇⟩ : t₃₂)⟩
        have h₂₉ : ¬t₄₁ := fun h₂₉ : t₄₁ => h₂₂ ⟨h₁₃, h₂₉, (fun h' => absurd h' (fun h₂₇ : t₃₉ => (fun h₂₆ : t₃₈ => h₁₂ h₂₆.1 : ¬t₃₈) h₂₇.2 : ¬t₃₉) : t₄₀), (fun h' => absurd h' (fun h₂₄ : t₃₆ => (fun h₂₃ : t₃₅ => h₁₂ h₂₃.1 : ¬t₃₅) h₂₄.2 : ¬t₃₆) : t₃₇)⟩
        (not_not_intro (Evidence.denied fun h₃₁ : ¬t₄₃ => h₂₉ fun _ => h₃₁ : t₄₃)) ((Evidence.denied fun h₃₀ : ¬t₄₂ => h₂₉ fun h' => absurd h' h₃₀ : t₄₂).2 : t₄₄).2
      ?_
    exact c₅₁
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
theorem philosophers_assignment_stable_d53aad (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Prop := s₁ = 3;
    let s₃ : Int := holder₀ 1;
    let s₄ : Int := holder₀ 2;
    let s₅ : Int := holder₀ 3;
    let s₆ : Prop := s₅ = 3;
    let s₇ : Prop := (taken₀ 0 ↔ s₁ = 0 ∨ s₂) ∧ (taken₀ 1 ↔ s₃ = 1 ∨ s₃ = 0) ∧
      (taken₀ 2 ↔ s₄ = 2 ∨ s₄ = 1) ∧ (taken₀ 3 ↔ s₆ ∨ s₅ = 2);
    let s₈ : Prop := s₇ ∧ (s₂ ∧ s₆);
    let s₉ : Int := holder 0;
    let s₁₀ : Prop := s₉ = 3;
    let s₁₁ : Int := holder 1;
    let s₁₂ : Int := holder 2;
    let s₁₃ : Int := holder 3;
    let s₁₄ : Prop := s₁₃ = 3;
    let s₁₅ : Prop := (taken 0 ↔ s₉ = 0 ∨ s₁₀) ∧ (taken 1 ↔ s₁₁ = 1 ∨ s₁₁ = 0) ∧
      (taken 2 ↔ s₁₂ = 2 ∨ s₁₂ = 1) ∧ (taken 3 ↔ s₁₄ ∨ s₁₃ = 2);
    let s₁₆ : Prop := ¬s₆;
    let s₁₇ : Prop := ¬s₁₄;
    let s₁₈ : Prop := s₁₀ ∧ s₁₄;
    s₈ →
    (s₇ → s₁₅) ∧ (s₇ ∧ (¬s₂ ∧ s₁₆) → ¬s₁₀ ∧ s₁₇) ∧ (s₇ ∧ (s₂ ∧ s₁₆) → s₁₀ ∧ s₁₇) ∧ (s₈ → s₁₈) →
    s₁₅ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Prop := t₁₁ = 3
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Int := holder₀ 2
    let t₁₅ : Int := holder₀ 3
    let t₁₆ : Prop := t₁₅ = 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₁ = 0 ∨ t₁₂) ∧ (taken₀ 1 ↔ t₁₃ = 1 ∨ t₁₃ = 0) ∧ (taken₀ 2 ↔ t₁₄ = 2 ∨ t₁₄ = 1) ∧ (taken₀ 3 ↔ t₁₆ ∨ t₁₅ = 2)
    let t₄ : Prop := t₆ ∧ (t₁₂ ∧ t₁₆)
    let t₁₇ : Int := holder 0
    let t₁₈ : Prop := t₁₇ = 3
    let t₁₉ : Int := holder 1
    let t₂₀ : Int := holder 2
    let t₂₁ : Int := holder 3
    let t₂₂ : Prop := t₂₁ = 3
    let t₉ : Prop := (taken 0 ↔ t₁₇ = 0 ∨ t₁₈) ∧ (taken 1 ↔ t₁₉ = 1 ∨ t₁₉ = 0) ∧ (taken 2 ↔ t₂₀ = 2 ∨ t₂₀ = 1) ∧ (taken 3 ↔ t₂₂ ∨ t₂₁ = 2)
    let t₇ : Prop := t₆ → t₉
    let t₂₃ : Prop := ¬t₁₆
    let t₂₄ : Prop := ¬t₂₂
    let t₁₀ : Prop := t₁₈ ∧ t₂₂
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ (t₆ ∧ (¬t₁₂ ∧ t₂₃) → ¬t₁₈ ∧ t₂₄) ∧ (t₆ ∧ (t₁₂ ∧ t₂₃) → t₁₈ ∧ t₂₄) ∧ t₈
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.2.2 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 41 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_9bb20d (holder : Int → Int) (taken : Int → Prop) :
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
    let s₃₀ : Prop := s₁₄ → s₂₉;
    let s₃₁ : Prop := ¬s₆;
    let s₃₂ : Prop := ¬s₂₂;
    let s₃₃ : Prop := ¬s₉;
    let s₃₄ : Prop := ¬s₂₅;
    let s₃₅ : Prop := ¬s₁₃;
    let s₃₆ : Prop := ¬s₂₈;
    (s₁₄ ∧ (s₃ ∧ ¬s₁₂)) ∧ ¬s₁₀ →
    s₂₉ ∧ (s₁₉ ∧ s₂₇) →
    True ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₂ ∧ s₃₁) → ¬s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₂ ∧ s₃₁) → s₁₈ ∧ s₃₂) ∧ (s₁₄ ∧ (s₂ ∧
      s₆) → s₁₈ ∧ s₂₂)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₅ ∧ s₃₃) → ¬s₂₁ ∧ s₃₄) ∧ (s₁₄ ∧ (s₅ ∧ s₃₃) → s₂₁ ∧ s₃₄) ∧
      (s₁₄ ∧ (s₅ ∧ s₉) → s₂₁ ∧ s₂₅)) ∧
      (s₃₀ ∧ (s₁₄ ∧ (¬s₈ ∧ s₃₅) → ¬s₂₄ ∧ s₃₆) ∧ (s₁₄ ∧ (s₈ ∧ s₃₅) → s₂₄ ∧ s₃₆) ∧
      (s₁₄ ∧ (s₈ ∧ s₁₃) → s₂₄ ∧ s₂₈)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅ s₃₆
  refine and_imp.mp ?_
  refine
    let t₄₅ : Int := holder 0
    let t₄₆ : Prop := t₄₅ = 0
    let t₄₇ : Prop := t₄₅ = 3
    let t₄₈ : Prop := taken 0 ↔ t₄₆ ∨ t₄₇
    let t₄₉ : Int := holder 1
    let t₅₀ : Prop := t₄₉ = 1
    let t₅₁ : Prop := t₄₉ = 0
    let t₅₂ : Prop := taken 1 ↔ t₅₀ ∨ t₅₁
    let t₅₃ : Int := holder 2
    let t₄ : Prop := t₅₃ = 2
    let t₅₄ : Prop := t₅₃ = 1
    let t₅₅ : Prop := taken 2 ↔ t₄ ∨ t₅₄
    let t₂₉ : Prop := taken 3
    let t₅₆ : Int := holder 3
    let t₅₇ : Prop := t₅₆ = 3
    let t₃₄ : Prop := t₅₆ = 2
    let t₃₃ : Prop := t₅₇ ∨ t₃₄
    let t₃₂ : Prop := t₂₉ ↔ t₃₃
    let t₃₁ : Prop := t₄₈ ∧ t₅₂ ∧ t₅₅ ∧ t₃₂
    let t₂₈ : Prop := t₃₁ ∧ (t₄₇ ∧ ¬t₅₇)
    let t₂₆ : Prop := t₂₈ ∧ ¬t₂₉
    let t₃₀ : Prop := t₄₈ ∧ t₅₂ ∧ t₅₅
    let t₂₇ : Prop := t₃₀ ∧ t₄₇
    let t₂₄ : Prop := t₂₆ ∧ t₂₇
    let t₃₈ : Prop := t₃₁ → t₃₀
    let t₅₈ : Prop := ¬t₅₁
    let t₄₄ : Prop := ¬t₄₆ ∧ t₅₈
    let t₄₃ : Prop := t₃₁ ∧ t₄₄
    let t₄₂ : Prop := t₄₃ → t₄₄
    let t₂₃ : Prop := t₄₆ ∧ t₅₈
    let t₂₂ : Prop := t₃₁ ∧ t₂₃
    let t₂₁ : Prop := t₂₂ → t₂₃
    let t₂₀ : Prop := t₄₆ ∧ t₅₁
    let t₁₉ : Prop := t₃₁ ∧ t₂₀
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₄₁ : Prop := t₃₈ ∧ t₄₂ ∧ t₂₁ ∧ t₁₈
    let t₅₉ : Prop := ¬t₅₄
    let t₁₇ : Prop := ¬t₅₀ ∧ t₅₉
    let t₁₆ : Prop := t₃₁ ∧ t₁₇
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₁₄ : Prop := t₅₀ ∧ t₅₉
    let t₁₃ : Prop := t₃₁ ∧ t₁₄
    let t₁₂ : Prop := t₁₃ → t₁₄
    let t₁₁ : Prop := t₅₀ ∧ t₅₄
    let t₁₀ : Prop := t₃₁ ∧ t₁₁
    let t₉ : Prop := t₁₀ → t₁₁
    let t₄₀ : Prop := t₃₈ ∧ t₁₅ ∧ t₁₂ ∧ t₉
    let t₆₀ : Prop := ¬t₄
    let t₆₁ : Prop := ¬t₃₄
    let t₈ : Prop := t₆₀ ∧ t₆₁
    let t₇ : Prop := t₃₁ ∧ t₈
    let t₆ : Prop := t₇ → t₆₀
    let t₅ : Prop := t₄ ∧ t₆₁
    let t₃ : Prop := t₃₁ ∧ t₅
    let t₂ : Prop := t₃ → t₄
    let t₃₅ : Prop := t₄ ∧ t₃₄
    let t₃₆ : Prop := t₃₁ ∧ t₃₅
    let t₃₇ : Prop := t₃₆ → False
    let t₃₉ : Prop := t₃₈ ∧ t₆ ∧ t₂ ∧ t₃₇
    let t₂₅ : Prop := t₄₁ ∧ t₄₀ ∧ t₃₉
    let t₁ : Prop := t₂₄ → t₂₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₂₁ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) ((Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2 : t₅).1
      have c₂₆ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) ((Evidence.denied fun h₂ : ¬t₇ => h₁ fun h' => absurd h' h₂ : t₇).2 : t₈).1
      have c₃₂ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂ : t₁₀).2
      have c₃₆ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => (fun h₃ : t₁₄ => h₁ fun _ => h₃ : ¬t₁₄) (Evidence.denied fun h₂ : ¬t₁₃ => h₁ fun h' => absurd h' h₂ : t₁₃).2
      have c₄₀ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇) (Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).2
      have c₄₅ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).2
      have c₄₉ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₃ : t₂₃ => h₁ fun _ => h₃ : ¬t₂₃) (Evidence.denied fun h₂ : ¬t₂₂ => h₁ fun h' => absurd h' h₂ : t₂₂).2
      have c₅₃ : False :=
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => c₀ fun h' => absurd h' h₂
        have h₄ : t₂₆ := h₂.1
        have h₁₂ : ¬t₃₄ := fun h₁₂ : t₃₄ => (fun h₁₁ : t₃₃ => (fun h₇ : t₂₉ => (not_not_intro h₇) h₄.2 : ¬t₂₉) (Iff.mpr (((h₄.1 : t₂₈).1 : t₃₁).2.2.2 : t₃₂) h₁₁) : ¬t₃₃) (Or.inr h₁₂)
        have h₁₆ : t₃₈ := fun _ => ((h₂.2 : t₂₇).1 : t₃₀)
        have h₂₄ : ¬t₄₁ := fun h₂₄ : t₄₁ => (fun h₃ : t₂₅ => c₀ fun _ => h₃ : ¬t₂₅) ⟨h₂₄, (⟨h₁₆, c₄₀, c₃₆, c₃₂⟩ : t₄₀), (⟨h₁₆, c₂₆, c₂₁, (fun h' => absurd h' (fun h₁₄ : t₃₆ => (fun h₁₃ : t₃₅ => h₁₂ h₁₃.2 : ¬t₃₅) h₁₄.2 : ¬t₃₆) : t₃₇)⟩ : t₃₉)⟩
        have h₂₇ : ¬t₄₂ := fun h₂₇ : t₄₂ => h₂₄ ⟨h₁₆, h₂₇, c₄₉, c₄₅⟩
        (fun h₂₉ : t₄₄ => h₂₇ fun _ => h₂₉ : ¬t₄₄) (Evidence.denied fun h₂₈ : ¬t₄₃ => h₂₇ fun h' => absurd h' h₂₈ : t₄₃).2
      ?_
    exact c₅₃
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
theorem philosophers_assignment_guar_33b5fb (holder : Int → Int) (taken : Int → Prop) :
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
    let s₂₉ : Prop := s₁₃ → s₂₈;
    let s₃₀ : Prop := ¬s₆;
    let s₃₁ : Prop := ¬s₂₁;
    let s₃₂ : Prop := ¬s₉;
    let s₃₃ : Prop := ¬s₂₄;
    let s₃₄ : Prop := ¬s₁₂;
    let s₃₅ : Prop := ¬s₂₇;
    s₁₃ ∧ (s₃ ∧ s₁₁) →
    s₂₈ ∧ (s₁₈ ∧ ¬s₂₆) →
    True ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₂ ∧ s₃₀) → ¬s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧ s₃₀) → s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧
      s₆) → s₁₇ ∧ s₂₁)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₅ ∧ s₃₂) → ¬s₂₀ ∧ s₃₃) ∧ (s₁₃ ∧ (s₅ ∧ s₃₂) → s₂₀ ∧ s₃₃) ∧
      (s₁₃ ∧ (s₅ ∧ s₉) → s₂₀ ∧ s₂₄)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₈ ∧ s₃₄) → ¬s₂₃ ∧ s₃₅) ∧ (s₁₃ ∧ (s₈ ∧ s₃₄) → s₂₃ ∧ s₃₅) ∧
      (s₁₃ ∧ (s₈ ∧ s₁₂) → s₂₃ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₄₂ : Int := holder 0
    let t₄₃ : Prop := t₄₂ = 0
    let t₄₄ : Prop := t₄₂ = 3
    let t₄₅ : Prop := taken 0 ↔ t₄₃ ∨ t₄₄
    let t₄₆ : Int := holder 1
    let t₄₇ : Prop := t₄₆ = 1
    let t₄₈ : Prop := t₄₆ = 0
    let t₄₉ : Prop := taken 1 ↔ t₄₇ ∨ t₄₈
    let t₅₀ : Int := holder 2
    let t₄ : Prop := t₅₀ = 2
    let t₅₁ : Prop := t₅₀ = 1
    let t₅₂ : Prop := taken 2 ↔ t₄ ∨ t₅₁
    let t₅₃ : Int := holder 3
    let t₃₀ : Prop := t₅₃ = 3
    let t₃₁ : Prop := t₅₃ = 2
    let t₅₄ : Prop := t₄₅ ∧ t₄₉ ∧ t₅₂ ∧ (taken 3 ↔ t₃₀ ∨ t₃₁)
    let t₂₈ : Prop := t₄₄ ∧ t₃₀
    let t₂₆ : Prop := t₅₄ ∧ t₂₈
    let t₂₉ : Prop := t₄₅ ∧ t₄₉ ∧ t₅₂
    let t₂₇ : Prop := t₂₉ ∧ t₄₄
    let t₂₄ : Prop := t₂₆ ∧ t₂₇
    let t₃₅ : Prop := t₅₄ → t₂₉
    let t₅₅ : Prop := ¬t₄₈
    let t₄₁ : Prop := ¬t₄₃ ∧ t₅₅
    let t₄₀ : Prop := t₅₄ ∧ t₄₁
    let t₃₉ : Prop := t₄₀ → t₄₁
    let t₂₃ : Prop := t₄₃ ∧ t₅₅
    let t₂₂ : Prop := t₅₄ ∧ t₂₃
    let t₂₁ : Prop := t₂₂ → t₂₃
    let t₂₀ : Prop := t₄₃ ∧ t₄₈
    let t₁₉ : Prop := t₅₄ ∧ t₂₀
    let t₁₈ : Prop := t₁₉ → t₂₀
    let t₃₈ : Prop := t₃₅ ∧ t₃₉ ∧ t₂₁ ∧ t₁₈
    let t₅₆ : Prop := ¬t₅₁
    let t₁₇ : Prop := ¬t₄₇ ∧ t₅₆
    let t₁₆ : Prop := t₅₄ ∧ t₁₇
    let t₁₅ : Prop := t₁₆ → t₁₇
    let t₁₄ : Prop := t₄₇ ∧ t₅₆
    let t₁₃ : Prop := t₅₄ ∧ t₁₄
    let t₁₂ : Prop := t₁₃ → t₁₄
    let t₁₁ : Prop := t₄₇ ∧ t₅₁
    let t₁₀ : Prop := t₅₄ ∧ t₁₁
    let t₉ : Prop := t₁₀ → t₁₁
    let t₃₇ : Prop := t₃₅ ∧ t₁₅ ∧ t₁₂ ∧ t₉
    let t₅₇ : Prop := ¬t₄
    let t₅₈ : Prop := ¬t₃₁
    let t₈ : Prop := t₅₇ ∧ t₅₈
    let t₇ : Prop := t₅₄ ∧ t₈
    let t₆ : Prop := t₇ → t₅₇
    let t₅ : Prop := t₄ ∧ t₅₈
    let t₃ : Prop := t₅₄ ∧ t₅
    let t₂ : Prop := t₃ → t₄
    let t₃₂ : Prop := t₄ ∧ t₃₁
    let t₃₃ : Prop := t₅₄ ∧ t₃₂
    let t₃₄ : Prop := t₃₃ → False
    let t₃₆ : Prop := t₃₅ ∧ t₆ ∧ t₂ ∧ t₃₄
    let t₂₅ : Prop := t₃₈ ∧ t₃₇ ∧ t₃₆
    let t₁ : Prop := t₂₄ → t₂₅
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₈ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) ((Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2 : t₅).1
      have c₂₃ : t₆ := Evidence.denied fun h₁ : ¬t₆ => (not_not_intro (Evidence.denied fun h₃ : ¬t₄ => h₁ fun _ => h₃ : t₄)) ((Evidence.denied fun h₂ : ¬t₇ => h₁ fun h' => absurd h' h₂ : t₇).2 : t₈).1
      have c₂₉ : t₉ := Evidence.denied fun h₁ : ¬t₉ => (fun h₃ : t₁₁ => h₁ fun _ => h₃ : ¬t₁₁) (Evidence.denied fun h₂ : ¬t₁₀ => h₁ fun h' => absurd h' h₂ : t₁₀).2
      have c₃₃ : t₁₂ := Evidence.denied fun h₁ : ¬t₁₂ => (fun h₃ : t₁₄ => h₁ fun _ => h₃ : ¬t₁₄) (Evidence.denied fun h₂ : ¬t₁₃ => h₁ fun h' => absurd h' h₂ : t₁₃).2
      have c₃₇ : t₁₅ := Evidence.denied fun h₁ : ¬t₁₅ => (fun h₃ : t₁₇ => h₁ fun _ => h₃ : ¬t₁₇) (Evidence.denied fun h₂ : ¬t₁₆ => h₁ fun h' => absurd h' h₂ : t₁₆).2
      have c₄₂ : t₁₈ := Evidence.denied fun h₁ : ¬t₁₈ => (fun h₃ : t₂₀ => h₁ fun _ => h₃ : ¬t₂₀) (Evidence.denied fun h₂ : ¬t₁₉ => h₁ fun h' => absurd h' h₂ : t₁₉).2
      have c₄₆ : t₂₁ := Evidence.denied fun h₁ : ¬t₂₁ => (fun h₃ : t₂₃ => h₁ fun _ => h₃ : ¬t₂₃) (Evidence.denied fun h₂ : ¬t₂₂ => h₁ fun h' => absurd h' h₂ : t₂₂).2
      have c₅₀ : False :=
        have h₂ : t₂₄ := Evidence.denied fun h₂ : ¬t₂₄ => c₀ fun h' => absurd h' h₂
        have h₁₂ : t₃₄ := fun h' => absurd h' (fun h₁₁ : t₃₃ => (fun h₁₀ : t₃₂ => (fun h₉ : t₃₁ => linear₇ (((h₂.1 : t₂₆).2 : t₂₈).2 : t₃₀) h₉ : ¬t₃₁) h₁₀.2 : ¬t₃₂) h₁₁.2 : ¬t₃₃)
        have h₁₃ : t₃₅ := fun _ => ((h₂.2 : t₂₇).1 : t₂₉)
        have h₂₁ : ¬t₃₈ := fun h₂₁ : t₃₈ => (fun h₃ : t₂₅ => c₀ fun _ => h₃ : ¬t₂₅) ⟨h₂₁, (⟨h₁₃, c₃₇, c₃₃, c₂₉⟩ : t₃₇), (⟨h₁₃, c₂₃, c₁₈, h₁₂⟩ : t₃₆)⟩
        have h₂₄ : ¬t₃₉ := fun h₂₄ : t₃₉ => h₂₁ ⟨h₁₃, h₂₄, c₄₆, c₄₂⟩
        (fun h₂₆ : t₄₁ => h₂₄ fun _ => h₂₆ : ¬t₄₁) (Evidence.denied fun h₂₅ : ¬t₄₀ => h₂₄ fun h' => absurd h' h₂₅ : t₄₀).2
      ?_
    exact c₅₀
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
theorem philosophers_assignment_stable_e607bd (holder₀ holder : Int → Int) (taken₀ taken : Int → Prop) :
    let s₁ : Int := holder₀ 0;
    let s₂ : Prop := s₁ = 3;
    let s₃ : Int := holder₀ 1;
    let s₄ : Int := holder₀ 2;
    let s₅ : Int := holder₀ 3;
    let s₆ : Prop := s₅ = 3;
    let s₇ : Prop := (taken₀ 0 ↔ s₁ = 0 ∨ s₂) ∧ (taken₀ 1 ↔ s₃ = 1 ∨ s₃ = 0) ∧
      (taken₀ 2 ↔ s₄ = 2 ∨ s₄ = 1) ∧ (taken₀ 3 ↔ s₆ ∨ s₅ = 2);
    let s₈ : Prop := ¬s₆;
    let s₉ : Prop := s₇ ∧ (¬s₂ ∧ s₈);
    let s₁₀ : Int := holder 0;
    let s₁₁ : Prop := s₁₀ = 3;
    let s₁₂ : Int := holder 1;
    let s₁₃ : Int := holder 2;
    let s₁₄ : Int := holder 3;
    let s₁₅ : Prop := s₁₄ = 3;
    let s₁₆ : Prop := (taken 0 ↔ s₁₀ = 0 ∨ s₁₁) ∧ (taken 1 ↔ s₁₂ = 1 ∨ s₁₂ = 0) ∧
      (taken 2 ↔ s₁₃ = 2 ∨ s₁₃ = 1) ∧ (taken 3 ↔ s₁₅ ∨ s₁₄ = 2);
    let s₁₇ : Prop := ¬s₁₅;
    let s₁₈ : Prop := ¬s₁₁ ∧ s₁₇;
    s₉ →
    (s₇ → s₁₆) ∧ (s₉ → s₁₈) ∧ (s₇ ∧ (s₂ ∧ s₈) → s₁₁ ∧ s₁₇) ∧ (s₇ ∧ (s₂ ∧ s₆) → s₁₁ ∧ s₁₅) →
    s₁₆ ∧ s₁₈ := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈
  refine and_imp.mp ?_
  refine
    let t₁₁ : Int := holder₀ 0
    let t₁₂ : Prop := t₁₁ = 3
    let t₁₃ : Int := holder₀ 1
    let t₁₄ : Int := holder₀ 2
    let t₁₅ : Int := holder₀ 3
    let t₁₆ : Prop := t₁₅ = 3
    let t₆ : Prop := (taken₀ 0 ↔ t₁₁ = 0 ∨ t₁₂) ∧ (taken₀ 1 ↔ t₁₃ = 1 ∨ t₁₃ = 0) ∧ (taken₀ 2 ↔ t₁₄ = 2 ∨ t₁₄ = 1) ∧ (taken₀ 3 ↔ t₁₆ ∨ t₁₅ = 2)
    let t₁₇ : Prop := ¬t₁₆
    let t₄ : Prop := t₆ ∧ (¬t₁₂ ∧ t₁₇)
    let t₁₈ : Int := holder 0
    let t₁₉ : Prop := t₁₈ = 3
    let t₂₀ : Int := holder 1
    let t₂₁ : Int := holder 2
    let t₂₂ : Int := holder 3
    let t₂₃ : Prop := t₂₂ = 3
    let t₉ : Prop := (taken 0 ↔ t₁₈ = 0 ∨ t₁₉) ∧ (taken 1 ↔ t₂₀ = 1 ∨ t₂₀ = 0) ∧ (taken 2 ↔ t₂₁ = 2 ∨ t₂₁ = 1) ∧ (taken 3 ↔ t₂₃ ∨ t₂₂ = 2)
    let t₇ : Prop := t₆ → t₉
    let t₂₄ : Prop := ¬t₂₃
    let t₁₀ : Prop := ¬t₁₉ ∧ t₂₄
    let t₈ : Prop := t₄ → t₁₀
    let t₅ : Prop := t₇ ∧ t₈ ∧ (t₆ ∧ (t₁₂ ∧ t₁₇) → t₁₉ ∧ t₂₄) ∧ (t₆ ∧ (t₁₂ ∧ t₁₆) → t₁₉ ∧ t₂₃)
    let t₂ : Prop := t₄ ∧ t₅
    let t₃ : Prop := t₉ ∧ t₁₀
    let t₁ : Prop := t₂ → t₃
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₁ : False :=
        have h₂ : t₂ := Evidence.denied fun h₂ : ¬t₂ => c₀ fun h' => absurd h' h₂
        have h₄ : t₄ := h₂.1
        have h₅ : t₅ := h₂.2
        (fun h₃ : t₃ => c₀ fun _ => h₃ : ¬t₃) ⟨(((h₅.1 : t₇) (h₄.1 : t₆)) : t₉), (((h₅.2.1 : t₈) h₄) : t₁₀)⟩
      ?_
    exact c₁₁
  exact proof'

/-- Step 44 (assignment): the step satisfies the guarantee. -/
theorem philosophers_assignment_guar_cea39a (holder : Int → Int) (taken : Int → Prop) :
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
    let s₂₉ : Prop := s₁₃ → s₂₈;
    let s₃₀ : Prop := ¬s₆;
    let s₃₁ : Prop := ¬s₂₁;
    let s₃₂ : Prop := ¬s₉;
    let s₃₃ : Prop := ¬s₂₄;
    let s₃₄ : Prop := ¬s₁₂;
    let s₃₅ : Prop := ¬s₂₇;
    s₁₃ ∧ (s₃ ∧ ¬s₁₁) →
    s₂₈ ∧ (¬s₁₈ ∧ ¬s₂₆) →
    True ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₂ ∧ s₃₀) → ¬s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧ s₃₀) → s₁₇ ∧ s₃₁) ∧ (s₁₃ ∧ (s₂ ∧
      s₆) → s₁₇ ∧ s₂₁)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₅ ∧ s₃₂) → ¬s₂₀ ∧ s₃₃) ∧ (s₁₃ ∧ (s₅ ∧ s₃₂) → s₂₀ ∧ s₃₃) ∧
      (s₁₃ ∧ (s₅ ∧ s₉) → s₂₀ ∧ s₂₄)) ∧
      (s₂₉ ∧ (s₁₃ ∧ (¬s₈ ∧ s₃₄) → ¬s₂₃ ∧ s₃₅) ∧ (s₁₃ ∧ (s₈ ∧ s₃₄) → s₂₃ ∧ s₃₅) ∧
      (s₁₃ ∧ (s₈ ∧ s₁₂) → s₂₃ ∧ s₂₇)) := by
  intro s₁ s₂ s₃ s₄ s₅ s₆ s₇ s₈ s₉ s₁₀ s₁₁ s₁₂ s₁₃ s₁₄ s₁₅ s₁₆ s₁₇ s₁₈ s₁₉ s₂₀ s₂₁ s₂₂ s₂₃ s₂₄ s₂₅ s₂₆ s₂₇ s₂₈ s₂₉ s₃₀ s₃₁ s₃₂ s₃₃ s₃₄ s₃₅
  refine and_imp.mp ?_
  refine
    let t₄₂ : Int := holder 0
    let t₃₁ : Prop := t₄₂ = 0
    let t₂₆ : Prop := t₄₂ = 3
    let t₄₃ : Int := holder 1
    let t₄₄ : Prop := t₄₃ = 1
    let t₄₀ : Prop := t₄₃ = 0
    let t₄₅ : Prop := taken 1 ↔ t₄₄ ∨ t₄₀
    let t₄₆ : Int := holder 2
    let t₄₇ : Prop := t₄₆ = 2
    let t₄₈ : Prop := t₄₆ = 1
    let t₄₉ : Prop := taken 2 ↔ t₄₇ ∨ t₄₈
    let t₅₀ : Int := holder 3
    let t₅₁ : Prop := t₅₀ = 3
    let t₅₂ : Prop := t₅₀ = 2
    let t₅₃ : Prop := taken 3 ↔ t₅₁ ∨ t₅₂
    let t₅₄ : Prop := (taken 0 ↔ t₃₁ ∨ t₂₆) ∧ t₄₅ ∧ t₄₉ ∧ t₅₃
    let t₅₅ : Prop := ¬t₅₁
    let t₂₄ : Prop := t₂₆ ∧ t₅₅
    let t₂₂ : Prop := t₅₄ ∧ t₂₄
    let t₂₅ : Prop := t₄₅ ∧ t₄₉ ∧ t₅₃
    let t₂₃ : Prop := t₂₅ ∧ t₅₅
    let t₂₀ : Prop := t₂₂ ∧ t₂₃
    let t₂₇ : Prop := t₅₄ → t₂₅
    let t₅₆ : Prop := ¬t₄₀
    let t₄₁ : Prop := ¬t₃₁ ∧ t₅₆
    let t₃₉ : Prop := t₅₄ ∧ t₄₁
    let t₃₈ : Prop := t₃₉ → t₅₆
    let t₃₅ : Prop := t₃₁ ∧ t₅₆
    let t₃₆ : Prop := t₅₄ ∧ t₃₅
    let t₃₇ : Prop := t₃₆ → False
    let t₃₂ : Prop := t₃₁ ∧ t₄₀
    let t₃₃ : Prop := t₅₄ ∧ t₃₂
    let t₃₄ : Prop := t₃₃ → False
    let t₃₀ : Prop := t₂₇ ∧ t₃₈ ∧ t₃₇ ∧ t₃₄
    let t₅₇ : Prop := ¬t₄₈
    let t₁₉ : Prop := ¬t₄₄ ∧ t₅₇
    let t₁₈ : Prop := t₅₄ ∧ t₁₉
    let t₁₇ : Prop := t₁₈ → t₁₉
    let t₁₆ : Prop := t₄₄ ∧ t₅₇
    let t₁₅ : Prop := t₅₄ ∧ t₁₆
    let t₁₄ : Prop := t₁₅ → t₁₆
    let t₁₃ : Prop := t₄₄ ∧ t₄₈
    let t₁₂ : Prop := t₅₄ ∧ t₁₃
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₂₉ : Prop := t₂₇ ∧ t₁₇ ∧ t₁₄ ∧ t₁₁
    let t₅₈ : Prop := ¬t₅₂
    let t₁₀ : Prop := ¬t₄₇ ∧ t₅₈
    let t₉ : Prop := t₅₄ ∧ t₁₀
    let t₈ : Prop := t₉ → t₁₀
    let t₇ : Prop := t₄₇ ∧ t₅₈
    let t₆ : Prop := t₅₄ ∧ t₇
    let t₅ : Prop := t₆ → t₇
    let t₄ : Prop := t₄₇ ∧ t₅₂
    let t₃ : Prop := t₅₄ ∧ t₄
    let t₂ : Prop := t₃ → t₄
    let t₂₈ : Prop := t₂₇ ∧ t₈ ∧ t₅ ∧ t₂
    let t₂₁ : Prop := t₃₀ ∧ t₂₉ ∧ t₂₈
    let t₁ : Prop := t₂₀ → t₂₁
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₁₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => (fun h₃ : t₄ => h₁ fun _ => h₃ : ¬t₄) (Evidence.denied fun h₂ : ¬t₃ => h₁ fun h' => absurd h' h₂ : t₃).2
      have c₁₇ : t₅ := Evidence.denied fun h₁ : ¬t₅ => (fun h₃ : t₇ => h₁ fun _ => h₃ : ¬t₇) (Evidence.denied fun h₂ : ¬t₆ => h₁ fun h' => absurd h' h₂ : t₆).2
      have c₂₁ : t₈ := Evidence.denied fun h₁ : ¬t₈ => (fun h₃ : t₁₀ => h₁ fun _ => h₃ : ¬t₁₀) (Evidence.denied fun h₂ : ¬t₉ => h₁ fun h' => absurd h' h₂ : t₉).2
      have c₂₇ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ => (fun h₃ : t₁₃ => h₁ fun _ => h₃ : ¬t₁₃) (Evidence.denied fun h₂ : ¬t₁₂ => h₁ fun h' => absurd h' h₂ : t₁₂).2
      have c₃₁ : t₁₄ := Evidence.denied fun h₁ : ¬t₁₄ => (fun h₃ : t₁₆ => h₁ fun _ => h₃ : ¬t₁₆) (Evidence.denied fun h₂ : ¬t₁₅ => h₁ fun h' => absurd h' h₂ : t₁₅).2
      have c₃₅ : t₁₇ := Evidence.denied fun h₁ : ¬t₁₇ => (fun h₃ : t₁₉ => h₁ fun _ => h₃ : ¬t₁₉) (Evidence.denied fun h₂ : ¬t₁₈ => h₁ fun h' => absurd h' h₂ : t₁₈).2
      have c₄₈ : False :=
        have h₂ : t₂₀ := Evidence.denied fun h₂ : ¬t₂₀ => c₀ fun h' => absurd h' h₂
        have h₉ : t₂₇ := fun _ => ((h₂.2 : t₂₃).1 : t₂₅)
        have h₁₉ : ¬t₃₁ := fun h₁₉ : t₃₁ => linear₈ (((h₂.1 : t₂₂).2 : t₂₄).1 : t₂₆) h₁₉
        have h₂₆ : ¬t₃₈ := fun h₂₆ : t₃₈ => (fun h₁₈ : t₃₀ => (fun h₃ : t₂₁ => c₀ fun _ => h₃ : ¬t₂₁) ⟨h₁₈, (⟨h₉, c₃₅, c₃₁, c₂₇⟩ : t₂₉), (⟨h₉, c₂₁, c₁₇, c₁₃⟩ : t₂₈)⟩ : ¬t₃₀) ⟨h₉, h₂₆, (fun h' => absurd h' (fun h₂₄ : t₃₆ => (fun h₂₃ : t₃₅ => h₁₉ h₂₃.1 : ¬t₃₅) h₂₄.2 : ¬t₃₆) : t₃₇), (fun h' => absurd h' (fun h₂₁ : t₃₃ => (fun h₂₀ : t₃₂ => h₁₉ h₂₀.1 : ¬t₃₂) h₂₁.2 : ¬t₃₃) : t₃₄)⟩
        (not_not_intro (Evidence.denied fun h₂₈ : ¬t₄₀ => h₂₆ fun _ => h₂₈ : t₄₀)) ((Evidence.denied fun h₂₇ : ¬t₃₉ => h₂₆ fun h' => absurd h' h₂₇ : t₃₉).2 : t₄₁).2
      ?_
    exact c₄₈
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
