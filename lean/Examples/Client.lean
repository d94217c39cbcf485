/-
Proof obligations, written by rgcert for leanprover/lean4:v4.32.2.
`x₀` is the value of `x` before a step. Arrays are functions.

claim client, statement e8246d2ef067b4123a739181c90090d5302b0a3dd7ea607d4906cd7eece3f9e9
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

theorem linear₁ {x₁ x₂ : Int} : 0 ≤ x₁ → x₁ ≤ x₂ → ¬(0 ≤ x₂) → False := by intros; omega
theorem linear₂ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ = 100 → x₃ + x₄ = x₁ + x₂ → ¬(x₃ ≤ 100) → 0 ≤ x₄ → False := by intros; omega
theorem linear₃ {x₁ x₂ x₃ : Int} : x₁ ≤ x₂ → x₃ ≤ x₁ → ¬(x₃ ≤ x₂) → False := by intros; omega
theorem linear₄ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ = 100 → x₃ + x₄ = x₁ + x₂ → 100 < x₃ + x₄ → False := by intros; omega
theorem linear₅ {x₁ x₂ x₃ x₄ : Int} : x₁ + x₂ = 100 → x₃ + x₄ = x₁ + x₂ → x₃ + x₄ < 100 → False := by intros; omega

/-- Step 0 (assignment): the step establishes the postcondition. -/
theorem client_assignment_post_3b7211 (balance bound paid total : Int) :
    ((0 ≤ balance ∧ balance + paid = total) ∧ balance = bound) ∧ 0 < balance →
    (0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) := by
  first | omega | grind (splits := 24)

/-- Step 0 (assignment): the rely keeps the postcondition. -/
theorem client_assignment_stable_e9cf5c (balance₀ balance bound paid₀ paid total : Int) :
    (0 ≤ balance₀ + (-1) ∧ balance₀ + paid₀ = total) ∧ (0 ≤ bound ∧ balance₀ + (-1) < bound) →
    balance = balance₀ ∧ paid = paid₀ →
    (0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) := by
  first | omega | grind (splits := 24)

/-- Step 0 (assignment): the step satisfies the guarantee. -/
theorem client_assignment_guar_1c2c6b (balance bound paid total : Int) :
    ((0 ≤ balance ∧ balance + paid = total) ∧ balance = bound) ∧ 0 < balance →
    (0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) →
    balance + paid = balance + paid ∧ paid ≤ paid := by
  first | omega | grind (splits := 24)

/-- Step 2 (assignment): the step establishes the postcondition. -/
theorem client_assignment_post_57e098 (balance bound paid total : Int) :
    (0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) →
    (0 ≤ balance - 1 ∧ balance - 1 + (paid + 1) = total) ∧ (0 ≤ bound ∧ balance - 1 < bound) := by
  first | omega | grind (splits := 24)

/-- Step 2 (assignment): the rely keeps the postcondition. -/
theorem client_assignment_stable_5bb77c (balance₀ balance bound paid₀ paid total : Int) :
    (0 ≤ balance₀ ∧ balance₀ + paid₀ = total) ∧ (0 ≤ bound ∧ balance₀ < bound) →
    balance = balance₀ ∧ paid = paid₀ →
    (0 ≤ balance ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance < bound) := by
  first | omega | grind (splits := 24)

/-- Step 2 (assignment): the step satisfies the guarantee. -/
theorem client_assignment_guar_d8d104 (balance bound paid total : Int) :
    (0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) →
    (0 ≤ balance - 1 ∧ balance - 1 + (paid + 1) = total) ∧ (0 ≤ bound ∧ balance - 1 < bound) →
    balance - 1 + (paid + 1) = balance + paid ∧ paid ≤ paid + 1 := by
  first | omega | grind (splits := 24)

/-- Step 4 (assignment): the step establishes the postcondition. -/
theorem client_assignment_post_d83203 (balance paid total : Int) :
    (0 ≤ balance ∧ balance + paid = total) ∧ ¬(0 < balance) →
    balance = 0 ∧ paid = total := by
  first | omega | grind (splits := 24)

/-- Step 4 (assignment): the rely keeps the postcondition. -/
theorem client_assignment_stable_2d4c72 (balance₀ balance paid₀ paid total : Int) :
    balance₀ = 0 ∧ paid₀ = total →
    balance = balance₀ ∧ paid = paid₀ →
    balance = 0 ∧ paid = total := by
  first | omega | grind (splits := 24)

/-- Step 4 (assignment): the step satisfies the guarantee. -/
theorem client_assignment_guar_ccd9b7 (balance paid total : Int) :
    (0 ≤ balance ∧ balance + paid = total) ∧ ¬(0 < balance) →
    balance = 0 ∧ paid = total →
    balance + paid = balance + paid ∧ paid ≤ paid := by
  first | omega | grind (splits := 24)

/-- Step 6 (consequence): the process is enabled after its first step. -/
theorem client_consequence_enabled_c4f500 (balance bound paid total : Int) :
    True ∧ ((0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (True ∧ True) → True) ∧ True →
    True ∧
      ((0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (0 ≤ bound ∧ balance + (-1) < bound) →
      True) ∧ True := by
  first | omega | grind (splits := 24)

/-- Step 8 (consequence): the process is enabled before its first step. -/
theorem client_consequence_enabled_first_c6bd6c (balance paid total : Int) :
    0 ≤ balance ∧ balance + paid = total →
    (0 ≤ balance ∧ balance + paid = total → (0 < balance ∧ True) ∨ (¬(0 < balance) ∧ True)) →
    (0 < balance ∧ True) ∨ (¬(0 < balance) ∧ True) := by
  first | omega | grind (splits := 24)

/-- Step 9 (wait): the rely keeps the precondition. -/
theorem client_wait_stable_519101 (balance₀ balance paid₀ paid total : Int) :
    0 ≤ balance₀ ∧ balance₀ + paid₀ = total →
    balance = balance₀ ∧ paid = paid₀ →
    0 ≤ balance ∧ balance + paid = total := by
  first | omega | grind (splits := 24)

/-- Step 10 (consequence): the process is enabled before its first step. -/
theorem client_consequence_enabled_first_ad23c5 (balance paid total : Int) :
    (0 ≤ balance ∧ balance + paid = total → (0 < balance ∧ True) ∨ (¬(0 < balance) ∧ True)) := by
  first | omega | grind (splits := 24)

/-- Step 10 (consequence): the process is enabled after its first step. -/
theorem client_consequence_enabled_b6c864 (balance paid total : Int) :
    (True ∧ ((0 ≤ balance + (-1) ∧ balance + paid = total) ∧ (True ∧ True) → True) ∧ True) ∧
      True ∧
      (0 ≤ balance ∧ balance + paid = total → (0 < balance ∧ True) ∨ (¬(0 < balance) ∧ True)) := by
  first | omega | grind (splits := 24)

/-- Step 14 (consequence): the rely gives the premise's rely. -/
theorem client_consequence_rely_fdeff0 (balance₀ balance paid₀ paid : Int) :
    (balance₀ + paid₀ = 100 → balance + paid = 100 ∧
      (balance₀ ≤ 100 ∧ 0 ≤ paid₀ → balance ≤ 100 ∧ 0 ≤ paid)) ∧
      (balance = balance₀ ∧ paid = paid₀) →
    balance = balance₀ ∧ paid = paid₀ := by
  first | omega | grind (splits := 24)

/-- Step 15 (frame): the rely keeps the framed condition. -/
theorem client_frame_stable_906091 (balance₀ balance paid₀ paid : Int) :
    balance₀ + paid₀ = 100 ∧ balance₀ ≤ 100 ∧ 0 ≤ paid₀ →
    (balance₀ + paid₀ = 100 → balance + paid = 100 ∧
      (balance₀ ≤ 100 ∧ 0 ≤ paid₀ → balance ≤ 100 ∧ 0 ≤ paid)) ∧
      (balance = balance₀ ∧ paid = paid₀) →
    balance + paid = 100 ∧ balance ≤ 100 ∧ 0 ≤ paid := by
  first | omega | grind (splits := 24)

/-- Step 15 (frame): the process keeps the framed condition. -/
theorem client_frame_kept_bab679 (balance₀ balance paid₀ paid : Int) :
    balance₀ + paid₀ = 100 ∧ balance₀ ≤ 100 ∧ 0 ≤ paid₀ →
    balance + paid = balance₀ + paid₀ ∧ paid₀ ≤ paid →
    balance + paid = 100 ∧ balance ≤ 100 ∧ 0 ≤ paid := by
  first | omega | grind (splits := 24)

/-- Step 15 (frame): the premise's guarantee gives the guarantee. -/
theorem client_frame_guar_b7f6b8 (balance₀ balance paid₀ paid seen : Int) :
    balance₀ + paid₀ = 100 ∧ balance₀ ≤ 100 ∧ 0 ≤ paid₀ →
    balance + paid = balance₀ + paid₀ ∧ paid₀ ≤ paid →
    (True ∧ balance + paid = 100) ∧
      (balance₀ + paid₀ = 100 → balance + paid = 100 ∧ (balance₀ ≤ 100 ∧ 0 ≤ paid₀ →
      balance ≤ 100 ∧ 0 ≤ paid) ∧
      (seen ≤ paid₀ ∧ balance₀ ≤ 100 ∧ 0 ≤ paid₀ ∧ 0 ≤ seen → seen ≤ paid ∧ balance ≤ 100 ∧
      0 ≤ paid ∧ 0 ≤ seen)) := by
  refine and_imp.mp ?_
  refine
    let t₂₅ : Int := balance₀ + paid₀
    let t₅ : Prop := t₂₅ = 100
    let t₂₆ : Prop := balance₀ ≤ 100
    let t₉ : Prop := 0 ≤ paid₀
    let t₃ : Prop := t₅ ∧ t₂₆ ∧ t₉
    let t₂₇ : Int := balance + paid
    let t₆ : Prop := t₂₇ = t₂₅
    let t₇ : Prop := paid₀ ≤ paid
    let t₄ : Prop := t₆ ∧ t₇
    let t₂ : Prop := t₃ ∧ t₄
    let t₂₂ : Prop := t₂₇ = 100
    let t₁₀ : Prop := balance ≤ 100
    let t₈ : Prop := 0 ≤ paid
    let t₁₈ : Prop := t₁₀ ∧ t₈
    let t₁₉ : Prop := t₂₆ ∧ t₉ → t₁₈
    let t₁₄ : Prop := seen ≤ paid₀
    let t₁₅ : Prop := 0 ≤ seen
    let t₁₂ : Prop := t₁₄ ∧ t₂₆ ∧ t₉ ∧ t₁₅
    let t₁₆ : Prop := seen ≤ paid
    let t₁₃ : Prop := t₁₆ ∧ t₁₀ ∧ t₈ ∧ t₁₅
    let t₁₁ : Prop := t₁₂ → t₁₃
    let t₂₄ : Prop := t₂₂ ∧ t₁₉ ∧ t₁₁
    let t₂₃ : Prop := t₅ → t₂₄
    let t₁₇ : Prop := t₂₂ ∧ t₂₃
    let t₁ : Prop := t₂ → t₁₇
    let t₂₀ : Prop := 100 < t₂₇
    let t₂₁ : Prop := t₂₇ < 100
    ?_
  have proof' : t₁ := by
    refine Evidence.denied fun c₀ => ?_
    refine
      have c₃ : t₂ := Evidence.denied fun h₁ : ¬t₂ => c₀ fun h' => absurd h' h₁
      have c₇ : t₃ := c₃.1
      have c₈ : t₄ := c₃.2
      have c₁₃ : t₅ := c₇.1
      have c₁₄ : t₆ := c₈.1
      have c₁₅ : t₇ := c₈.2
      have c₂₄ : t₈ := Evidence.denied fun h₁ : ¬t₈ => linear₁ (c₇.2.2 : t₉) c₁₅ h₁
      have c₂₆ : t₁₀ := Evidence.denied fun h₁ : ¬t₁₀ => linear₂ c₁₃ c₁₄ h₁ c₂₄
      have c₂₈ : t₁₁ := Evidence.denied fun h₁ : ¬t₁₁ =>
        have h₅ : t₁₂ := Evidence.denied fun h₅ : ¬t₁₂ => h₁ fun h' => absurd h' h₅
        linear₃ c₁₅ (h₅.1 : t₁₄) (fun h₉ : t₁₆ => (fun h₆ : t₁₃ => h₁ fun _ => h₆ : ¬t₁₃) ⟨h₉, c₂₆, c₂₄, (h₅.2.2.2 : t₁₅)⟩ : ¬t₁₆)
      have c₃₄ : False :=
        have h₁₁ : t₂₂ := Evidence.denied fun h₁₁ : ¬t₂₂ => Evidence.trichotomy h₁₁ (fun h₁₀ : t₂₁ => linear₅ c₁₃ c₁₄ h₁₀ : ¬t₂₁) (fun h₉ : t₂₀ => linear₄ c₁₃ c₁₄ h₉ : ¬t₂₀)
        (fun h₁₂ : t₂₃ => (fun h₂ : t₁₇ => c₀ fun _ => h₂ : ¬t₁₇) ⟨h₁₁, h₁₂⟩ : ¬t₂₃) fun _ => (⟨h₁₁, (fun _ => (⟨c₂₆, c₂₄⟩ : t₁₈) : t₁₉), c₂₈⟩ : t₂₄)
      ?_
    exact c₃₄
  evaluate_from proof'

/-- Step 16 (consequence): the precondition gives the premise's precondition. -/
theorem client_consequence_pre_bc686a (balance paid : Int) :
    balance + paid = 100 ∧ 0 ≤ balance ∧ balance ≤ 100 ∧ 100 ≤ balance ∧ paid ≤ 0 ∧ 0 ≤ paid →
    (0 ≤ balance ∧ balance + paid = 100) ∧ (balance + paid = 100 ∧ balance ≤ 100 ∧ 0 ≤ paid) := by
  first | omega | grind (splits := 24)

/-- Step 16 (consequence): the premise's postcondition gives the postcondition. -/
theorem client_consequence_post_7b3296 (balance paid : Int) :
    (balance = 0 ∧ paid = 100) ∧ (balance + paid = 100 ∧ balance ≤ 100 ∧ 0 ≤ paid) →
    balance + paid = 100 ∧ paid = 100 ∧ balance ≤ 0 ∧ 0 ≤ balance ∧ paid ≤ 100 ∧ 100 ≤ paid ∧
      balance ≤ 100 ∧ 0 ≤ paid := by
  first | omega | grind (splits := 24)

/-- Step 17 (assignment): the step establishes the postcondition. -/
theorem client_assignment_post_f8b593 (balance paid : Int) :
    balance + paid = 100 ∧ balance ≤ 100 ∧ 0 ≤ paid →
    balance + paid = 100 ∧ paid ≤ paid ∧ balance ≤ 100 ∧ 0 ≤ paid ∧ 0 ≤ paid := by
  first | omega | grind (splits := 24)

/-- Step 17 (assignment): the rely keeps the postcondition. -/
theorem client_assignment_stable_408a61 (balance₀ balance paid₀ paid seen₀ seen : Int) :
    balance₀ + paid₀ = 100 ∧ seen₀ ≤ paid₀ ∧ balance₀ ≤ 100 ∧ 0 ≤ paid₀ ∧ 0 ≤ seen₀ →
    (balance₀ + paid₀ = 100 → balance + paid = 100 ∧
      (balance₀ ≤ 100 ∧ 0 ≤ paid₀ → balance ≤ 100 ∧ 0 ≤ paid) ∧
      (seen₀ ≤ paid₀ ∧ balance₀ ≤ 100 ∧ 0 ≤ paid₀ ∧ 0 ≤ seen₀ → seen ≤ paid ∧ balance ≤ 100 ∧
      0 ≤ paid ∧ 0 ≤ seen)) →
    balance + paid = 100 ∧ seen ≤ paid ∧ balance ≤ 100 ∧ 0 ≤ paid ∧ 0 ≤ seen := by
  first | omega | grind (splits := 24)

/-- Step 17 (assignment): the step satisfies the guarantee. -/
theorem client_assignment_guar_42abde (balance paid : Int) :
    balance + paid = 100 ∧ balance ≤ 100 ∧ 0 ≤ paid →
    balance + paid = 100 ∧ paid ≤ paid ∧ balance ≤ 100 ∧ 0 ≤ paid ∧ 0 ≤ paid →
    (True ∧ balance + paid = 100) ∧
      ((balance + paid = 100 → balance + paid = 100 ∧ (balance ≤ 100 ∧ 0 ≤ paid →
      balance ≤ 100 ∧ 0 ≤ paid)) ∧ (balance = balance ∧ paid = paid)) := by
  first | omega | grind (splits := 24)

/-- Step 18 (wait): the rely keeps the precondition. -/
theorem client_wait_stable_883716 (balance₀ balance paid₀ paid seen₀ seen : Int) :
    balance₀ + paid₀ = 100 ∧ balance₀ ≤ 100 ∧ 0 ≤ paid₀ →
    (balance₀ + paid₀ = 100 → balance + paid = 100 ∧
      (balance₀ ≤ 100 ∧ 0 ≤ paid₀ → balance ≤ 100 ∧ 0 ≤ paid) ∧
      (seen₀ ≤ paid₀ ∧ balance₀ ≤ 100 ∧ 0 ≤ paid₀ ∧ 0 ≤ seen₀ → seen ≤ paid ∧ balance ≤ 100 ∧
      0 ≤ paid ∧ 0 ≤ seen)) →
    balance + paid = 100 ∧ balance ≤ 100 ∧ 0 ≤ paid := by
  first | omega | grind (splits := 24)

/-- Step 19 (parallel): the precondition gives every thread's precondition. -/
theorem client_parallel_pre_720214 (balance paid : Int) :
    balance + paid = 100 ∧ 0 ≤ balance ∧ balance ≤ 100 ∧ 100 ≤ balance ∧ paid ≤ 0 ∧ 0 ≤ paid →
    (balance + paid = 100 ∧ 0 ≤ balance ∧ balance ≤ 100 ∧ 100 ≤ balance ∧ paid ≤ 0 ∧ 0 ≤ paid) ∧
      (balance + paid = 100 ∧ balance ≤ 100 ∧ 0 ≤ paid) := by
  first | omega | grind (splits := 24)

/-- Step 20 (consequence): the premise's postcondition gives the postcondition. -/
theorem client_consequence_post_45d8e9 (balance paid seen : Int) :
    (balance + paid = 100 ∧ paid = 100 ∧ balance ≤ 0 ∧ 0 ≤ balance ∧ paid ≤ 100 ∧ 100 ≤ paid ∧
      balance ≤ 100 ∧ 0 ≤ paid) ∧
      (balance + paid = 100 ∧ seen ≤ paid ∧ balance ≤ 100 ∧ 0 ≤ paid ∧ 0 ≤ seen) →
    balance + paid = 100 ∧ paid = 100 ∧ seen ≤ paid ∧ balance ≤ 0 ∧ 0 ≤ balance ∧ paid ≤ 100 ∧
      balance ≤ 100 ∧ 100 ≤ paid ∧ 0 ≤ paid ∧ 0 ≤ seen := by
  first | omega | grind (splits := 24)

/-- Step 21 (consequence): the precondition gives the premise's precondition. -/
theorem client_consequence_pre_e07727 (balance paid : Int) :
    balance = 100 ∧ paid = 0 →
    balance + paid = 100 ∧ 0 ≤ balance ∧ balance ≤ 100 ∧ 100 ≤ balance ∧ paid ≤ 0 ∧ 0 ≤ paid := by
  first | omega | grind (splits := 24)

/-- Step 21 (consequence): the premise's postcondition gives the postcondition. -/
theorem client_consequence_post_003ba4 (balance paid seen : Int) :
    balance + paid = 100 ∧ paid = 100 ∧ seen ≤ paid ∧ balance ≤ 0 ∧ 0 ≤ balance ∧ paid ≤ 100 ∧
      balance ≤ 100 ∧ 100 ≤ paid ∧ 0 ≤ paid ∧ 0 ≤ seen →
    paid = 100 ∧ seen ≤ paid := by
  first | omega | grind (splits := 24)

/-- Step 21 (consequence): the process is enabled before its first step. -/
theorem client_consequence_enabled_first_4eeefd (balance paid seen : Int) :
    ((True ∧ True) ∧ (True ∧ True)) ∨
      ((True ∧ True) ∧ ¬(balance + paid = 100 ∧ paid = 100 ∧ balance ≤ 0 ∧ 0 ≤ balance ∧
      paid ≤ 100 ∧ 100 ≤ paid ∧ balance ≤ 100 ∧ 0 ≤ paid)) ∨
      ((True ∧ True) ∧ ¬(balance + paid = 100 ∧ seen ≤ paid ∧ balance ≤ 100 ∧ 0 ≤ paid ∧
      0 ≤ seen)) := by
  first | omega | grind (splits := 24)

/-- Step 22 (conclude): the precondition gives the invariant. -/
theorem client_conclude_pre_bb32e6 (balance paid : Int) :
    balance = 100 ∧ paid = 0 →
    balance + paid = 100 := by
  first | omega | grind (splits := 24)

end Obligations
