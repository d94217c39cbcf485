import Rgcert.Theory.Bisimilarity

/-! # Bisimilarity by unfolding the transition rules -/

namespace Rgcert

variable {γ : Table} {x y q : Process} {φ : Condition} {H : List Action} {σ : List (Var × Value)}
  {s : State} {l : Label} {a : Atom}

theorem Bisimilar.of_iff (done : ∀ s, Done x s ↔ Done y s)
    (steps : ∀ s l q, Step γ x s l q ↔ Step γ y s l q) : Bisimilar γ x y :=
  .of_same done (fun _ _ _ h => (steps _ _ _).1 (step_iff.2 h))
    fun _ _ _ h => (steps _ _ _).2 (step_iff.2 h)

theorem step_delta : Step γ .delta s l q ↔ False := step_iff
theorem step_eps : Step γ .eps s l q ↔ False := step_iff
theorem step_halt : Step γ (.halt x) s l q ↔ False := step_iff
theorem step_atom : Step γ (.atom a) s l q ↔ l = a.label s ∧ q = .eps := step_iff
theorem step_guard : Step γ (.guard φ x) s l q ↔ φ s ∧ Step γ x s l q := step_iff
theorem step_choice : Step γ (.choice x y) s l q ↔ Step γ x s l q ∨ Step γ y s l q := step_iff
theorem step_seq : Step γ (.seq x y) s l q ↔
    (∃ x', Step γ x s l x' ∧ q = .seq x' y) ∨ Done x s ∧ Step γ y s l q := step_iff
theorem step_leftMerge :
    Step γ (.leftMerge x y) s l q ↔ ∃ x', Step γ x s l x' ∧ q = .merge x' y := step_iff
theorem step_commMerge : Step γ (.commMerge x y) s l q ↔ Meet γ x y s l q := step_iff
theorem step_encap : Step γ (.encap H x) s l q ↔
    ∃ x', Step γ x s l x' ∧ ¬ l.blockedBy H ∧ q = .encap H x' := step_iff
theorem step_eval : Step γ (.eval σ x) s l q ↔
    ∃ x', Step γ x (s.update (lookup σ)) l x' ∧ q = .eval (l.revalue σ) x' := step_iff

/-- Two processes that cannot terminate, and have the same first steps to bisimilar rests. -/
theorem Bisimilar.of_first (first : State → Label → Prop) (busy : ∀ s, ¬ Done x s ∧ ¬ Done y s)
    {x' y' : Process} (rests : Bisimilar γ x' y')
    (left : ∀ s l q, Step γ x s l q ↔ first s l ∧ q = x')
    (right : ∀ s l q, Step γ y s l q ↔ first s l ∧ q = y') : Bisimilar γ x y :=
  .of_answers
    (fun s => ⟨((busy s).1 · |>.elim), fun _ _ step => have ⟨h, same⟩ := (left _ _ _).1 step
      ⟨_, (right _ _ _).2 ⟨h, rfl⟩, same ▸ rests⟩⟩)
    fun s => ⟨((busy s).2 · |>.elim), fun _ _ step => have ⟨h, same⟩ := (right _ _ _).1 step
      ⟨_, (left _ _ _).2 ⟨h, rfl⟩, same ▸ rests.symm⟩⟩

theorem step_prefix : Step γ (.seq (.atom a) x) s l q ↔ l = a.label s ∧ q = .seq .eps x := by
  simp [step_seq, step_atom, Done, and_assoc]

/-- Proves that two processes have the very same transitions, by unfolding the rules. -/
macro "same_steps" : tactic => `(tactic|
  (refine Bisimilar.of_iff (fun _ => ?_) fun _ _ _ => ?_ <;>
    simp [Done, step_delta, step_eps, step_halt, step_atom, step_guard, step_choice, step_seq,
      step_leftMerge, step_commMerge, step_encap, step_eval, Meet, or_and_right, and_or_left,
      exists_or, and_assoc, or_assoc]))

theorem Bisimilar.merge_comm : Bisimilar γ (.merge x y) (.merge y x) := by
  refine ⟨fun p q => ∃ x y, p = .merge x y ∧ q = .merge y x, ⟨x, y, rfl, rfl⟩, ?_⟩
  rintro _ _ ⟨x, y, rfl, rfl⟩
  refine ⟨⟨y, x, rfl, rfl⟩, fun _ => ⟨And.symm, fun _ _ step => ?_⟩⟩
  invert step with ⟨_, step, rfl⟩ | ⟨_, step, rfl⟩ | ⟨_, _, _, _, _, _, a, b, c, rfl, rfl⟩
  · exact ⟨_, .mergeRight step, _, _, rfl, rfl⟩
  · exact ⟨_, .mergeLeft step, _, _, rfl, rfl⟩
  · exact ⟨_, .mergeBoth b a (γ.result_comm _ _ ▸ c), _, _, rfl, rfl⟩

end Rgcert
