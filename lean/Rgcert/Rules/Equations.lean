import Rgcert.Theory.Bisimilarity
import Rgcert.Theory.Atoms
import Rgcert.Theory.Simulation

/-! # Equational logic, and its use in a judgment

An equation between processes is `Bisimilar`, and one between data is equality of `Expr`. -/

namespace Rgcert

variable {γ : Table} {p q x y z : Process}

theorem Rule.data (a b : Expr) (equal : ∀ s, a.equals s b) : a = b := by
  have some := equal fun _ => .int 0
  cases a <;> cases b <;> try exact some.elim
  · exact congrArg _ (funext equal)
  · exact congrArg _ (funext fun s => propext (equal s))
  · exact congrArg _ (funext equal)
  · exact congrArg _ (funext equal)

/-- The atom's data: an action's arguments, or an assignment's values in this order of targets. -/
def Atom.data (order : List Var) : Atom → List Expr
  | .action _ arguments => arguments
  | .assign updates => order.map fun v => (lookup updates v).getD (.int fun _ => 0)

/-- The assignment's targets are those in `order`. -/
def targets (order : List Var) (updates : List (Var × Expr)) : Bool :=
  updates.all (has order ·.1) && order.all fun v => (lookup updates v).isSome

/-- The atoms differ at most in their data. -/
def Atom.like (order : List Var) : Atom → Atom → Bool
  | .action a _, .action b _ => Nat.beq a b
  | .assign left, .assign right => targets order left && targets order right
  | _, _ => false

theorem lookup_eq {order : List Var} {updates : List (Var × Expr)}
    (h : targets order updates = true)
    (v : Var) : lookup updates v =
      bif has order v then some ((lookup updates v).getD (.int fun _ => 0)) else none := by
  have ⟨only, each⟩ := Bool.and_eq_true_iff.1 h
  cases listed : has order v
  · exact lookup_other only listed
  · have ⟨_, found⟩ := Option.isSome_iff_exists.1 (List.all_eq_true.1 each v (has_iff.1 listed))
    rw [found]; rfl

theorem Rule.guarded_data (c : Condition) (a b : Atom) (order : List Var)
    (like : a.like order b = true)
    (equal : ∀ s, c s → all (equalities s (a.data order) (b.data order))) :
    Bisimilar γ (.guard c (.atom a)) (.guard c (.atom b)) := by
  have same (s) (test : c s) : a.label s = b.label s := by
    have equal := equalities_iff.1 (equal s test)
    cases a <;> cases b <;> try cases like
    · cases Nat.eq_of_beq_eq_true like
      exact congrArg (Label.action _) equal
    · have ⟨left, right⟩ := Bool.and_eq_true_iff.1 like
      refine congrArg Label.assign (funext fun v => ?_)
      rw [lookup_eq left, lookup_eq right]
      cases listed : has order v
      · rfl
      · simp only [Atom.data, List.map_map] at equal
        exact congrArg some (List.map_inj_left.1 equal v (has_iff.1 listed))
  refine .of_same (fun _ => .rfl) ?_ ?_ <;> rintro s _ _ ⟨test, step⟩ <;>
    invert step with ⟨rfl, rfl⟩
  · exact same s test ▸ .guard test .atom
  · exact same s test ▸ .guard test .atom

theorem Rule.symmetry (premise : Bisimilar γ p q) : Bisimilar γ q p := premise.symm

theorem Rule.transitivity (first : Bisimilar γ x y) (rest : Bisimilar γ y z) : Bisimilar γ x z :=
  first.trans rest

theorem Rule.congruence (arguments : Congruent γ p q) : Bisimilar γ p q := arguments.bisimilar

/-- Builds the equation between two lists of data for `Congruent`. -/
theorem cons_congr {α : Type} {a b : α} {left right : List α} (head : a = b) (tail : left = right) :
    a :: left = b :: right :=
  head ▸ tail ▸ rfl

theorem Rule.fixpoint (guarded : Bisimilar γ (.halt x) .delta)
    (unfolds : Bisimilar γ z (.choice (.seq x z) y)) : Bisimilar γ z (.star x y) := by
  have busy {s} : ¬ Done x s := guarded.done
  have done {s} : Done z s ↔ Done y s :=
    ⟨fun h => Or.resolve_left (unfolds.done h) (busy ·.1), fun h => unfolds.symm.done (.inr h)⟩
  let B (p q : Process) := ∃ w, Bisimilar γ p (.seq w z) ∧ q = .seq w (.star x y)
  refine (Bisimilar.of_relation B ⟨.eps, Bisimilar.eps_seq.symm, rfl⟩ ?_).trans .eps_seq
  rintro p _ ⟨w, h, rfl⟩
  refine ⟨fun s => ⟨fun d => And.imp_right done.1 (h.done d), fun l _ step => ?_⟩,
    fun s => ⟨fun d => h.symm.done (And.imp_right done.2 d), fun l _ step => ?_⟩⟩
  · have ⟨_, step, rest⟩ := h.step step
    invert step with ⟨_, step, rfl⟩ | ⟨finished, step⟩
    · exact ⟨_, .seqLeft step, .inl ⟨_, rest, rfl⟩⟩
    have ⟨_, step, more⟩ := unfolds.step step
    invert step with step | step
    · invert step with ⟨_, step, rfl⟩ | ⟨d, _⟩
      · exact ⟨_, .seqRight finished (.starBody step), .inl ⟨_, rest.trans more, rfl⟩⟩
      · exact (busy d).elim
    · exact ⟨_, .seqRight finished (.starExit step), .inr (rest.trans more)⟩
  · invert step with ⟨_, step, rfl⟩ | ⟨finished, step⟩
    · exact (h.symm.step (.seqLeft step)).imp fun _ => And.imp_right fun h => .inl ⟨_, h.symm, rfl⟩
    have back {u} (step : Step γ (.choice (.seq x z) y) s l u) :
        ∃ p', Step γ p s l p' ∧ Bisimilar γ p' u :=
      have ⟨_, step, more⟩ := unfolds.symm.step step
      (h.symm.step (.seqRight finished step)).imp fun _ => And.imp_right fun h =>
        (more.trans h).symm
    invert step with ⟨_, step, rfl⟩ | step
    · exact (back (.choiceLeft (.seqLeft step))).imp fun _ => And.imp_right (.inl ⟨_, ·, rfl⟩)
    · exact (back (.choiceRight step)).imp fun _ => And.imp_right .inr

/-- Bisimilarity preserves truth. -/
theorem Rule.rewrite {m R G P Q ι θ T} (premise : Holds γ ⟨m, R, G, P, Q, p, ι, θ, T⟩)
    (equation : Bisimilar γ p q) : Holds γ ⟨m, R, G, P, Q, q, ι, θ, T⟩ :=
  premise.refine (fun p q _ => Bisimilar γ p q) True id id (fun _ h => ⟨h, equation⟩)
    (fun _ _ _ _ h r => ⟨r, h⟩) (fun _ _ h => ⟨h, trivial⟩) (fun _ h => ⟨h, trivial⟩)
    (fun _ _ _ h done => ⟨h.symm.done done, id⟩)
    (fun _ _ _ h _ => Or.imp h.done fun ⟨l, _, step⟩ => ⟨l, (h.step step).imp fun _ => And.left⟩)
    fun _ _ _ _ _ h step => (h.symm.step step).imp fun _ => And.imp_right fun h g => ⟨g, h.symm⟩

end Rgcert
