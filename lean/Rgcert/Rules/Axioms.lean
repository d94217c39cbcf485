import Rgcert.Theory.SameSteps
import Rgcert.Theory.Atoms

/-! # The equational axioms

Each is named as in the kernel. A side condition is a computation, which `rfl` carries out. Where
the kernel has several axioms for different kinds of step, one theorem may cover them all. -/

namespace Rgcert

variable {γ : Table} {x y z α β α' : Process} {φ ψ : Condition} {H : List Action}
  {σ τ : List (Var × Value)}

/-- The process is an atom or `delta`. -/
def Process.atomic : Process → Bool
  | .delta | .atom _ => true
  | _ => false

theorem atomic_cases (h : α.atomic = true) : α = .delta ∨ ∃ a, α = .atom a := by
  cases α <;> first | exact .inl rfl | exact .inr ⟨_, rfl⟩ | cases h

theorem Axiom.A1 : Bisimilar γ (.choice x y) (.choice y x) :=
  .of_iff (fun _ => Or.comm) fun _ _ _ => step_choice.trans (Or.comm.trans step_choice.symm)
theorem Axiom.A2 : Bisimilar γ (.choice (.choice x y) z) (.choice x (.choice y z)) := by same_steps
theorem Axiom.A3 : Bisimilar γ (.choice x x) x := by same_steps
theorem Axiom.A4 : Bisimilar γ (.seq (.choice x y) z) (.choice (.seq x z) (.seq y z)) := by
  same_steps
  exact or_congr_right or_left_comm
theorem Axiom.A5 : Bisimilar γ (.seq (.seq x y) z) (.seq x (.seq y z)) := .seq_assoc
theorem Axiom.A6 : Bisimilar γ (.choice x .delta) x := by same_steps
theorem Axiom.A7 : Bisimilar γ (.seq .delta x) .delta := by same_steps
theorem Axiom.A8 : Bisimilar γ (.seq x .eps) x := by
  refine .of_relation (fun p q => p = .seq q .eps) rfl ?_
  rintro _ x rfl
  refine ⟨fun _ => ⟨And.left, fun _ _ step => ?_⟩,
    fun _ => ⟨(⟨·, trivial⟩), fun _ _ step => ⟨_, .seqLeft step, .inl rfl⟩⟩⟩
  invert step with ⟨_, step, rfl⟩ | ⟨-, step⟩
  · exact ⟨_, step, .inl rfl⟩
  · exact step.cause.elim
theorem Axiom.A9 : Bisimilar γ (.seq .eps x) x := .eps_seq

theorem Axiom.CM1E : Bisimilar γ (.merge x y)
    (.choice (.choice (.choice (.leftMerge x y) (.leftMerge y x)) (.commMerge x y))
      (.seq (.halt x) (.halt y))) := by
  refine .of_answers (fun _ => ⟨.inr, fun _ _ step => ?_⟩)
    fun _ => ⟨by simp [Done], fun _ _ step => ?_⟩
  · invert step with ⟨_, step, rfl⟩ | ⟨_, step, rfl⟩ | meet
    · exact ⟨_, .choiceLeft (.choiceLeft (.choiceLeft (.leftMerge step))), .refl _⟩
    · exact ⟨_, .choiceLeft (.choiceLeft (.choiceRight (.leftMerge step))), .merge_comm⟩
    · exact ⟨_, .choiceLeft (.choiceRight (step_commMerge.2 meet)), .refl _⟩
  · simp only [step_choice, step_seq, step_halt, step_leftMerge, step_commMerge] at step
    rcases step with ((⟨_, step, rfl⟩ | ⟨_, step, rfl⟩) | meet) | ⟨_, ⟨⟩, -⟩ | ⟨-, ⟨⟩⟩
    · exact ⟨_, .mergeLeft step, .refl _⟩
    · exact ⟨_, .mergeRight step, .merge_comm⟩
    · exact ⟨_, step_iff.2 (.inr (.inr meet)), .refl _⟩
theorem Axiom.CM2E : Bisimilar γ (.leftMerge .eps x) .delta := by same_steps
theorem Axiom.CM3 (atomic : α.atomic = true := by rfl) :
    Bisimilar γ (.leftMerge (.seq α x) y) (.seq α (.merge x y)) := by
  rcases atomic_cases atomic with rfl | ⟨a, rfl⟩
  · same_steps
  · exact .of_first (fun s l => l = a.label s) (fun _ => ⟨id, And.left⟩)
      ((Congruent.merge (.known .eps_seq) .same).bisimilar.trans Bisimilar.eps_seq.symm)
      (x' := .merge (.seq .eps x) y) (by simp [step_leftMerge, step_prefix, and_assoc])
      fun _ _ _ => step_prefix
theorem Axiom.CM4 :
    Bisimilar γ (.leftMerge (.choice x y) z) (.choice (.leftMerge x z) (.leftMerge y z)) := by
  same_steps
theorem Axiom.CM5E : Bisimilar γ (.commMerge .eps x) .delta := by same_steps
theorem Axiom.CM6E : Bisimilar γ (.commMerge x .eps) .delta := by same_steps
theorem Axiom.CM8 :
    Bisimilar γ (.commMerge (.choice x y) z) (.choice (.commMerge x z) (.commMerge y z)) := by
  same_steps
theorem Axiom.CM9 :
    Bisimilar γ (.commMerge x (.choice y z)) (.choice (.commMerge x y) (.commMerge x z)) := by
  same_steps

/-- If two atoms or `delta`s can communicate: under which condition, and to what. -/
def meeting (γ : Table) : Process → Process → Option (Condition × Process)
  | .atom a, .atom b => (a.joint γ b).map fun j => (j.1.holds, .atom j.2)
  | _, _ => none

theorem step_meeting {a b : Atom} {s l q} :
    Step γ (.commMerge (.seq (.atom a) x) (.seq (.atom b) y)) s l q ↔
      Joins γ (a.label s) (b.label s) l ∧ q = .merge (.seq .eps x) (.seq .eps y) := by
  simp only [step_commMerge, Meet, step_prefix]
  constructor
  · rintro ⟨_, _, _, _, _, _, ⟨one, rfl⟩, ⟨other, rfl⟩, result, label, rfl⟩
    exact ⟨⟨_, _, _, _, one.symm, other.symm, result, label⟩, rfl⟩
  · rintro ⟨⟨_, _, _, _, one, other, result, label⟩, rfl⟩
    exact ⟨_, _, _, _, _, _, ⟨one.symm, rfl⟩, ⟨other.symm, rfl⟩, result, label, rfl⟩

theorem Axiom.CM7Da (meet : meeting γ α β = some (φ, α') := by rfl) :
    Bisimilar γ (.commMerge (.seq α x) (.seq β y)) (.guard φ (.seq α' (.merge x y))) := by
  unfold meeting at meet
  split at meet
  next a b =>
    obtain ⟨j, joint, ⟨⟩⟩ := Option.map_eq_some_iff.1 meet
    exact .of_first (fun s l => j.1.holds s ∧ l = j.2.label s) (fun _ => ⟨id, (·.2.1)⟩)
      ((Congruent.merge (.known .eps_seq) (.known .eps_seq)).bisimilar.trans Bisimilar.eps_seq.symm)
      (fun _ _ _ => step_meeting.trans (and_congr_left' (by simp [Atom.joint_iff, joint])))
      fun _ _ _ => by rw [step_guard, step_prefix, and_assoc]
  next => cases meet

theorem Axiom.CM7Db (apart : (α.atomic && β.atomic, meeting γ α β) = (true, none) := by rfl) :
    Bisimilar γ (.commMerge (.seq α x) (.seq β y)) .delta := by
  have ⟨atomic, apart⟩ := Prod.mk.inj apart
  rcases atomic_cases (Bool.and_eq_true_iff.1 atomic).1 with rfl | ⟨a, rfl⟩
  · same_steps
  rcases atomic_cases (Bool.and_eq_true_iff.1 atomic).2 with rfl | ⟨b, rfl⟩
  · same_steps
  exact .of_iff (fun _ => .rfl) fun _ _ _ => by
    simp [step_meeting, step_delta, Atom.joint_iff, Option.map_eq_none_iff.1 apart]

theorem Axiom.GC1 : Bisimilar γ (.guard (fun _ => True) x) x := by same_steps

theorem Axiom.CM7 (meet : (α.atomic && β.atomic, (meeting γ α β).getD (fun _ => True, .delta)) =
      (true, fun _ => True, α') := by rfl) :
    Bisimilar γ (.commMerge (.seq α x) (.seq β y)) (.seq α' (.merge x y)) := by
  have ⟨atomic, meet⟩ := Prod.mk.inj meet
  cases found : meeting γ α β <;> rw [found] at meet <;> cases meet
  · exact (CM7Db (by rw [atomic, found])).trans A7.symm
  · exact (CM7Da found).trans GC1

theorem Axiom.CM7Dc (apart : (α.atomic && β.atomic, meeting γ α β) = (true, none) := by rfl) :
    Bisimilar γ (.commMerge (.seq α x) (.seq β y)) .delta := CM7Db apart
theorem Axiom.CM7Dd (apart : (α.atomic && β.atomic, meeting γ α β) = (true, none) := by rfl) :
    Bisimilar γ (.commMerge (.seq α x) (.seq β y)) .delta := CM7Db apart
theorem Axiom.CM7De (apart : (α.atomic && β.atomic, meeting γ α β) = (true, none) := by rfl) :
    Bisimilar γ (.commMerge (.seq α x) (.seq β y)) .delta := CM7Db apart
theorem Axiom.CM7Df (apart : (α.atomic && β.atomic, meeting γ α β) = (true, none) := by rfl) :
    Bisimilar γ (.commMerge (.seq α x) (.seq β y)) .delta := CM7Db apart

/-- The process is `delta`, or an atom that `H` lets through. -/
def Process.passes (H : List Action) : Process → Bool
  | .delta => true
  | .atom a => !a.blockedBy H
  | _ => false

theorem Axiom.D0 : Bisimilar γ (.encap H .eps) .eps := by same_steps
theorem Axiom.D1 (free : α.passes H = true := by rfl) : Bisimilar γ (.encap H α) α := by
  cases α <;> try cases free
  · same_steps
  rename_i a
  refine .of_first (fun s l => l = a.label s) (fun _ => ⟨id, id⟩) (D0 (H := H)) ?_
    fun _ _ _ => step_atom
  have free : a.blockedBy H = false := (Bool.not_eq_true' _).mp free
  simp +contextual [step_encap, step_atom, and_assoc, Atom.blockedBy_iff, free]
theorem Axiom.D1Da (free : α.passes H = true := by rfl) : Bisimilar γ (.encap H α) α := D1 free
theorem Axiom.D1Db (free : α.passes H = true := by rfl) : Bisimilar γ (.encap H α) α := D1 free
theorem Axiom.D2 {a : Atom} (blocked : a.blockedBy H = true := by rfl) :
    Bisimilar γ (.encap H (.atom a)) .delta :=
  .of_iff (fun _ => .rfl) <| by
    simp +contextual [step_encap, step_atom, step_delta, Atom.blockedBy_iff, blocked]
theorem Axiom.D2D {a : Atom} (blocked : a.blockedBy H = true := by rfl) :
    Bisimilar γ (.encap H (.atom a)) .delta := D2 blocked
theorem Axiom.D3 : Bisimilar γ (.encap H (.choice x y)) (.choice (.encap H x) (.encap H y)) := by
  same_steps
theorem Axiom.D4 : Bisimilar γ (.encap H (.seq x y)) (.seq (.encap H x) (.encap H y)) := by
  refine .of_relation (fun p q => ∃ x, p = .encap H (.seq x y) ∧ q = .seq (.encap H x) (.encap H y))
    ⟨x, rfl, rfl⟩ ?_
  rintro _ _ ⟨x, rfl, rfl⟩
  refine ⟨fun _ => ⟨id, fun _ _ step => ?_⟩, fun _ => ⟨id, fun _ _ step => ?_⟩⟩
  · invert step with ⟨_, step, free, rfl⟩
    invert step with ⟨_, step, rfl⟩ | ⟨done, step⟩
    · exact ⟨_, .seqLeft (.encap step free), .inl ⟨_, rfl, rfl⟩⟩
    · exact ⟨_, .seqRight done (.encap step free), .inr (.refl _)⟩
  · invert step with ⟨_, step, rfl⟩ | ⟨done, step⟩ <;> invert step with ⟨_, step, free, rfl⟩
    · exact ⟨_, .encap (.seqLeft step) free, .inl ⟨_, rfl, rfl⟩⟩
    · exact ⟨_, .encap (.seqRight done step) free, .inr (.refl _)⟩

theorem Axiom.H0 : Bisimilar γ (.halt .eps) .eps := by same_steps
theorem Axiom.H1 (atomic : α.atomic = true := by rfl) : Bisimilar γ (.halt α) .delta := by
  rcases atomic_cases atomic with rfl | ⟨a, rfl⟩ <;> same_steps
theorem Axiom.H2 : Bisimilar γ (.halt (.choice x y)) (.choice (.halt x) (.halt y)) := by same_steps
theorem Axiom.H3 : Bisimilar γ (.halt (.seq x y)) (.seq (.halt x) (.halt y)) := by same_steps
theorem Axiom.H4 : Bisimilar γ (.halt (.guard φ x)) (.guard φ (.halt x)) := by same_steps

theorem Axiom.BKS1 : Bisimilar γ (.star x y) (.choice (.seq x (.star x y)) y) := by
  refine .of_same (fun _ => ⟨.inr, Or.rec And.right id⟩) ?_ ?_
  · rintro _ _ _ (⟨_, step, rfl⟩ | step)
    · exact .choiceLeft (.seqLeft step)
    · exact .choiceRight step
  · rintro _ _ _ (step | step)
    · invert step with ⟨_, step, rfl⟩ | ⟨-, step⟩
      · exact .starBody step
      · exact step
    · exact .starExit step
theorem Axiom.BKS5 : Bisimilar γ (.star (.choice x .eps) y) (.star x y) := by
  have loop {a b : Process} (same : ∀ {s l q}, Step γ a s l q → Step γ b s l q) (w) :
      Answers γ (fun p q => p = q ∨ ∃ w, p = .seq w (.star a y) ∧ q = .seq w (.star b y))
        (.seq w (.star a y)) (.seq w (.star b y)) := by
    refine fun _ => ⟨id, fun _ _ step => ?_⟩
    invert step with ⟨_, step, rfl⟩ | ⟨done, step⟩
    · exact ⟨_, .seqLeft step, .inr ⟨_, rfl, rfl⟩⟩
    invert step with ⟨_, step, rfl⟩ | step
    · exact ⟨_, .seqRight done (.starBody (same step)), .inr ⟨_, rfl, rfl⟩⟩
    · exact ⟨_, .seqRight done (.starExit step), .inl rfl⟩
  refine A9.symm.trans (.trans (.of_relation
    (fun p q => ∃ w, p = .seq w (.star (.choice x .eps) y) ∧ q = .seq w (.star x y))
    ⟨_, rfl, rfl⟩ ?_) A9)
  rintro _ _ ⟨w, rfl, rfl⟩
  have real {s l q} (step : Step γ (.choice x .eps) s l q) : Step γ x s l q :=
    (step_choice.1 step).resolve_right step_eps.1
  refine ⟨(loop real w).mono ?_, (loop .choiceLeft w).mono ?_⟩ <;>
    rintro _ _ (rfl | ⟨_, rfl, rfl⟩) <;> first | exact .inr (.refl _) | exact .inl ⟨_, rfl, rfl⟩

theorem Axiom.GC2 : Bisimilar γ (.guard (fun _ => False) x) .delta := by same_steps
theorem Axiom.GC3 : Bisimilar γ (.guard φ .delta) .delta := by same_steps
theorem Axiom.GC4 : Bisimilar γ (.guard φ (.choice x y)) (.choice (.guard φ x) (.guard φ y)) := by
  same_steps
theorem Axiom.GC5 : Bisimilar γ (.guard φ (.seq x y)) (.seq (.guard φ x) y) := by same_steps
theorem Axiom.GC6 : Bisimilar γ (.guard φ (.guard ψ x)) (.guard (fun s => φ s ∧ ψ s) x) := by
  same_steps
theorem Axiom.GC7 :
    Bisimilar γ (.guard (fun s => φ s ∨ ψ s) x) (.choice (.guard φ x) (.guard ψ x)) := by same_steps
theorem Axiom.GC8 : Bisimilar γ (.leftMerge (.guard φ x) y) (.guard φ (.leftMerge x y)) := by
  same_steps
theorem Axiom.GC9 : Bisimilar γ (.commMerge (.guard φ x) y) (.guard φ (.commMerge x y)) := by
  same_steps
theorem Axiom.GC10 : Bisimilar γ (.commMerge x (.guard φ y)) (.guard φ (.commMerge x y)) :=
  .of_iff (by simp [Done]) fun s _ _ => by
    by_cases test : φ s <;> simp [step_commMerge, step_guard, Meet, test]
theorem Axiom.GC11 : Bisimilar γ (.encap H (.guard φ x)) (.guard φ (.encap H x)) := by same_steps

/-- The atom or `delta` with the valuation put into its data. -/
def Process.evaluated (σ : List (Var × Value)) : Process → Option Process
  | .delta => some .delta
  | .atom a => some (.atom (a.reading (·.set σ)))
  | _ => none

/-- The valuation after an atom's step from the state `s`. -/
def Process.revalue (σ : List (Var × Value)) (s : State) : Process → List (Var × Value)
  | .atom a => (a.label (s.set σ)).revalue σ
  | _ => σ

theorem Axiom.V0 : Bisimilar γ (.eval σ .eps) .eps := by same_steps
theorem Axiom.V3 (evaluated : (α.evaluated σ, α.revalue σ) = (some α', fun _ => τ) := by rfl) :
    Bisimilar γ (.eval σ (.seq α x)) (.seq α' (.eval τ x)) := by
  have ⟨evaluated, revalued⟩ := Prod.mk.inj evaluated
  cases α <;> cases evaluated
  · same_steps
  rename_i a
  refine .of_first (fun s l => l = a.label (s.set σ)) (fun _ => ⟨And.left, And.left⟩)
    ((Congruent.eval (σ := τ) rfl (.known .eps_seq)).bisimilar.trans A9.symm) (fun s _ _ => ?_)
    fun _ _ _ => by rw [step_prefix, Atom.label_reading]
  have revalued : (a.label (s.update (lookup σ))).revalue σ = τ := congrFun revalued s
  simp +contextual [step_eval, step_prefix, and_assoc, State.set, revalued]
theorem Axiom.V1 (evaluated : (α.evaluated σ, α.revalue σ) = (some α', fun _ => τ) := by rfl) :
    Bisimilar γ (.eval σ (.seq α x)) (.seq α' (.eval τ x)) := V3 evaluated
theorem Axiom.V2 (evaluated : (α.evaluated σ, α.revalue σ) = (some α', fun _ => τ) := by rfl) :
    Bisimilar γ (.eval σ (.seq α x)) (.seq α' (.eval τ x)) := V3 evaluated
theorem Axiom.V4 : Bisimilar γ (.eval σ (.choice x y)) (.choice (.eval σ x) (.eval σ y)) := by
  same_steps
theorem Axiom.V5 :
    Bisimilar γ (.eval σ (.guard φ x)) (.guard (fun s => φ (s.set σ)) (.eval σ x)) := by
  unfold State.set
  same_steps

end Rgcert
