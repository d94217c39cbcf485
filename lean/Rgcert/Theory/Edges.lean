import Rgcert.Theory.Bisimilarity
import Rgcert.Theory.Atoms

/-! # The first steps of a process as a list of guarded edges, computed as the kernel does -/

namespace Rgcert

/-- `a and b`, without a constant operand. -/
def Test.both : Test → Test → Test
  | .never, _ => .never
  | .always, b => b
  | .when _, .never => .never
  | .when a, .always => .when a
  | .when a, .when b => .when fun s => a s ∧ b s

/-- `a or b`, without a false operand. -/
def Test.either : Test → Test → Test
  | .never, b => b
  | a, .never => a
  | a, b => .when fun s => a.holds s ∨ b.holds s

/-- Where `guard` holds, `atom` can be performed, and leads to `target`. -/
structure Edge (τ : Type) where
  guard : Test
  atom : Atom
  target : τ

variable {τ υ : Type} {γ : Table} {s : State} {l : Label}

def retarget (f : τ → υ) (edges : List (Edge τ)) : List (Edge υ) :=
  edges.map fun ⟨guard, atom, target⟩ => ⟨guard, atom, f target⟩

def guarded : Test → List (Edge τ) → List (Edge τ)
  | .never, _ => []
  | test, edges => edges.map fun ⟨guard, atom, target⟩ => ⟨test.both guard, atom, target⟩

def passing (H : List Action) (edges : List (Edge τ)) : List (Edge τ) :=
  edges.filter (!·.atom.blockedBy H)

/-- The communications between two lists of edges. -/
def jointEdges (γ : Table) (f : τ → τ → τ) (left right : List (Edge τ)) : List (Edge τ) :=
  left.flatMap fun
    | ⟨_, .assign _, _⟩ => []
    | ⟨guard, .action name data, target⟩ => right.filterMap fun b =>
      (Atom.joint γ (.action name data) b.atom).map fun j =>
        ⟨(guard.both b.guard).both j.1, j.2, f target b.target⟩

/-- One of the edges has this label and this target, in this state. -/
def Offers (edges : List (Edge τ)) (s : State) (l : Label) (target : τ) : Prop :=
  ∃ e ∈ edges, e.guard.holds s ∧ l = e.atom.label s ∧ target = e.target

theorem Test.both_iff {a b : Test} : (a.both b).holds s ↔ a.holds s ∧ b.holds s := by
  cases a <;> cases b <;> simp [both, holds]

theorem Test.either_iff {a b : Test} : (a.either b).holds s ↔ a.holds s ∨ b.holds s := by
  cases a <;> cases b <;> simp [either, holds]

section
variable {left right edges : List (Edge τ)} {t : τ}

theorem offers_append : Offers (left ++ right) s l t ↔ Offers left s l t ∨ Offers right s l t := by
  simp only [Offers, List.mem_append, or_and_right, exists_or]

theorem offers_retarget {f : τ → υ} {u : υ} :
    Offers (retarget f edges) s l u ↔ ∃ t, Offers edges s l t ∧ u = f t := by
  constructor
  · rintro ⟨_, member, test, label, rfl⟩
    obtain ⟨e, listed, rfl⟩ := List.mem_map.1 member
    exact ⟨_, ⟨e, listed, test, label, rfl⟩, rfl⟩
  · rintro ⟨_, ⟨e, member, test, label, rfl⟩, rfl⟩
    exact ⟨_, List.mem_map_of_mem member, test, label, rfl⟩

theorem offers_guarded {test : Test} :
    Offers (guarded test edges) s l t ↔ test.holds s ∧ Offers edges s l t := by
  unfold guarded
  split
  · exact ⟨fun ⟨_, member, _⟩ => (nomatch member), fun h => h.1.elim⟩
  constructor
  · rintro ⟨_, member, both, rest⟩
    obtain ⟨e, listed, rfl⟩ := List.mem_map.1 member
    exact (Test.both_iff.1 both).imp_right fun h => ⟨e, listed, h, rest⟩
  · exact fun ⟨h, e, member, own, rest⟩ =>
      ⟨_, List.mem_map_of_mem member, Test.both_iff.2 ⟨h, own⟩, rest⟩

theorem offers_passing {H : List Action} :
    Offers (passing H edges) s l t ↔ Offers edges s l t ∧ ¬ l.blockedBy H := by
  simp only [Offers, passing, List.mem_filter, Bool.not_eq_true', ← Bool.not_eq_true,
    ← Atom.blockedBy_iff (s := s)]
  exact ⟨fun ⟨e, ⟨member, free⟩, rest⟩ => ⟨⟨e, member, rest⟩, rest.2.1 ▸ free⟩,
    fun ⟨⟨e, member, rest⟩, free⟩ => ⟨e, ⟨member, rest.2.1 ▸ free⟩, rest⟩⟩

theorem offers_joint {f : τ → τ → τ} : Offers (jointEdges γ f left right) s l t ↔
    ∃ a b u v, Offers left s a u ∧ Offers right s b v ∧ Joins γ a b l ∧ t = f u v := by
  constructor
  · rintro ⟨_, member, test, label, rfl⟩
    obtain ⟨⟨_, _ | _, _⟩, one, inner⟩ := List.mem_flatMap.1 member
    · have ⟨b, other, found⟩ := List.mem_filterMap.1 inner
      obtain ⟨j, joint, rfl⟩ := Option.map_eq_some_iff.1 found
      have ⟨ready, agree⟩ := Test.both_iff.1 test
      exact ⟨_, _, _, _, ⟨_, one, (Test.both_iff.1 ready).1, rfl, rfl⟩,
        ⟨b, other, (Test.both_iff.1 ready).2, rfl, rfl⟩,
        Atom.joint_iff.2 ⟨j, joint, agree, label⟩, rfl⟩
    · cases inner
  · rintro ⟨_, _, _, _, ⟨⟨guard, a, u⟩, one, x, rfl, rfl⟩, ⟨b, other, y, rfl, rfl⟩, joins, rfl⟩
    have ⟨j, joint, agree, label⟩ := Atom.joint_iff.1 joins
    refine ⟨⟨(guard.both b.guard).both j.1, j.2, _⟩, List.mem_flatMap.2 ⟨_, one, ?_⟩,
      Test.both_iff.2 ⟨Test.both_iff.2 ⟨x, y⟩, agree⟩, label, rfl⟩
    cases a with
    | action => exact List.mem_filterMap.2 ⟨b, other, Option.map_eq_some_iff.2 ⟨j, joint, rfl⟩⟩
    | assign => cases joint

end

/-- A process that a theorem may be about, with guards that show whether they are constant. -/
inductive Plain
  | delta
  | eps
  | atom (a : Atom)
  | guard (c : Test) (x : Plain)
  | choice (x y : Plain)
  | seq (x y : Plain)
  | star (x y : Plain)
  | merge (x y : Plain)
  | encap (H : List Action) (x : Plain)

def Plain.process : Plain → Process
  | .delta => .delta
  | .eps => .eps
  | .atom a => .atom a
  | .guard c x => .guard c.holds x.process
  | .choice x y => .choice x.process y.process
  | .seq x y => .seq x.process y.process
  | .star x y => .star x.process y.process
  | .merge x y => .merge x.process y.process
  | .encap H x => .encap H x.process

def Plain.done : Plain → Test
  | .delta | .atom _ => .never
  | .eps => .always
  | .guard c x => c.both x.done
  | .choice x y => x.done.either y.done
  | .seq x y | .merge x y => x.done.both y.done
  | .star _ x | .encap _ x => x.done

/-- `x; y`, without a finished `x`. -/
def Plain.before (y : Plain) : Plain → Plain
  | .eps => y
  | x => .seq x y

def Plain.edges (γ : Table) : Plain → List (Edge Plain)
  | .delta | .eps => []
  | .atom a => [⟨.always, a, .eps⟩]
  | .guard c x => guarded c (x.edges γ)
  | .choice x y => x.edges γ ++ y.edges γ
  | .seq x y => retarget y.before (x.edges γ) ++ guarded x.done (y.edges γ)
  | .star x y => retarget (star x y).before (x.edges γ) ++ y.edges γ
  | .merge x y => retarget (merge · y) (x.edges γ) ++
    (retarget (merge x) (y.edges γ) ++ jointEdges γ merge (x.edges γ) (y.edges γ))
  | .encap H x => retarget (encap H) (passing H (x.edges γ))

theorem Plain.done_iff {p : Plain} : p.done.holds s ↔ Done p.process s := by
  induction p with
  | delta | eps | atom => exact .rfl
  | guard _ _ x => exact Test.both_iff.trans (and_congr_right' x)
  | choice _ _ x y => exact Test.either_iff.trans (or_congr x y)
  | seq _ _ x y | merge _ _ x y => exact Test.both_iff.trans (and_congr x y)
  | star _ _ _ x | encap _ _ x => exact x

theorem Plain.before_bisimilar {x y : Plain} {p : Process} (h : Bisimilar γ p x.process) :
    Bisimilar γ (.seq p y.process) (y.before x).process := by
  refine (Congruent.seq (.known h) .same).bisimilar.trans ?_
  cases x <;> first | exact .eps_seq | exact .refl _

/-- Every step is an edge. -/
theorem Plain.edges_cover {p : Plain} {q : Process} (step : Step γ p.process s l q) :
    ∃ t, Offers (p.edges γ) s l t ∧ Bisimilar γ q t.process := by
  induction p generalizing l q <;>
    simp only [edges, offers_append, offers_retarget, offers_guarded, offers_passing, offers_joint]
  case delta | eps => exact step.cause.elim
  case atom =>
    invert step with ⟨rfl, rfl⟩
    exact ⟨_, ⟨_, .head _, trivial, rfl, rfl⟩, .refl _⟩
  case guard x => exact (x step.cause.2).imp fun _ => And.imp_left (⟨step.cause.1, ·⟩)
  case choice x y =>
    exact Or.elim step.cause (fun step => (x step).imp fun _ => And.imp_left .inl)
      fun step => (y step).imp fun _ => And.imp_left .inr
  case seq x y =>
    invert step with ⟨_, step, rfl⟩ | ⟨done, step⟩
    · exact (x step).elim fun t h => ⟨_, .inl ⟨t, h.1, rfl⟩, before_bisimilar h.2⟩
    · exact (y step).imp fun _ => And.imp_left (.inr ⟨done_iff.2 done, ·⟩)
  case star a b x y =>
    invert step with ⟨_, step, rfl⟩ | step
    · exact (x step).elim fun t h => ⟨_, .inl ⟨t, h.1, rfl⟩, before_bisimilar (y := star a b) h.2⟩
    · exact (y step).imp fun _ => And.imp_left .inr
  case merge x y =>
    invert step with ⟨_, step, rfl⟩ | ⟨_, step, rfl⟩ | ⟨_, _, _, _, _, _, u, v, c, rfl, rfl⟩
    · exact (x step).elim fun t h =>
        ⟨_, .inl ⟨t, h.1, rfl⟩, (Congruent.merge (.known h.2) .same).bisimilar⟩
    · exact (y step).elim fun t h =>
        ⟨_, .inr (.inl ⟨t, h.1, rfl⟩), (Congruent.merge .same (.known h.2)).bisimilar⟩
    · exact (x u).elim fun _ u => (y v).elim fun _ v =>
        ⟨_, .inr (.inr ⟨_, _, _, _, u.1, v.1, ⟨_, _, _, _, rfl, rfl, c, rfl⟩, rfl⟩),
          (Congruent.merge (.known u.2) (.known v.2)).bisimilar⟩
  case encap x =>
    invert step with ⟨_, step, free, rfl⟩
    exact (x step).elim fun t h => ⟨_, ⟨t, ⟨h.1, free⟩, rfl⟩,
      (Congruent.encap (.known h.2)).bisimilar⟩

/-- Every edge is a step. -/
theorem Plain.edges_real {p t : Plain} (h : Offers (p.edges γ) s l t) :
    ∃ q, Step γ p.process s l q := by
  induction p generalizing l t <;>
    simp only [edges, offers_append, offers_retarget, offers_guarded, offers_passing,
      offers_joint] at h
  case delta | eps => exact h.elim fun _ h => nomatch h.1
  case atom =>
    obtain ⟨_, member, -, rfl, -⟩ := h
    cases List.mem_singleton.1 member
    exact ⟨_, .atom⟩
  case guard x => exact (x h.2).imp fun _ => .guard h.1
  case choice x y =>
    exact h.elim (fun h => (x h).imp fun _ => .choiceLeft) fun h => (y h).imp fun _ => .choiceRight
  case seq x y =>
    exact h.elim (fun ⟨_, h, _⟩ => (x h).elim fun _ step => ⟨_, .seqLeft step⟩)
      fun h => (y h.2).imp fun _ => .seqRight (done_iff.1 h.1)
  case star x y =>
    exact h.elim (fun ⟨_, h, _⟩ => (x h).elim fun _ step => ⟨_, .starBody step⟩)
      fun h => (y h).imp fun _ => .starExit
  case merge x y =>
    rcases h with ⟨_, h, -⟩ | ⟨_, h, -⟩ | ⟨_, _, _, _, u, v, ⟨_, _, _, _, rfl, rfl, c, rfl⟩, -⟩
    · exact (x h).elim fun _ step => ⟨_, .mergeLeft step⟩
    · exact (y h).elim fun _ step => ⟨_, .mergeRight step⟩
    · exact (x u).elim fun _ u => (y v).elim fun _ v => ⟨_, .mergeBoth u v c⟩
  case encap x => exact h.elim fun _ h => (x h.1.1).elim fun _ step => ⟨_, .encap step h.1.2⟩

end Rgcert
