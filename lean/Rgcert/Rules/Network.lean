import Rgcert.Theory.Automata
import Rgcert.Theory.Keeps
import Rgcert.Theory.Variant

/-! # The network rule -/

namespace Rgcert

variable {γ : Table}

/-- From `I` and under its guard, the move keeps `I`, satisfies `G` and decreases the variant. -/
structure Move.Fine (G : Relation) (I : Places → Condition) (variant : List (Places × State → Int))
    (move : Move) : Prop where
  invariant : ∀ a s, I (place Hop.source a move.target) s → move.guard.holds s →
    I (place Hop.target a move.target) (s.after (move.atom.label s))
  guar : ∀ a s, I (place Hop.source a move.target) s → move.guard.holds s →
    G s (s.after (move.atom.label s))
  variant : variant.isEmpty = false → ∀ a s, I (place Hop.source a move.target) s →
    move.guard.holds s →
    decreases (place Hop.target a move.target, s.after (move.atom.label s))
      (place Hop.source a move.target, s) variant

def Network.allDone (net : Network γ) (a : Places) : Condition := fun s =>
  all (net.ends.map (· a s))

def Network.canMove (net : Network γ) (a : Places) : Condition := fun s =>
  any (net.moves.map fun move =>
    all (move.target.map fun hop => a hop.component = .ofNat hop.source) ∧ move.guard.holds s)

/-- The kernel's rigid location variables are the `Places`. -/
theorem Rule.network (net : Network γ) (R G : Relation) (P Q θ : Condition)
    (I : Places → Condition) (variant : List (Places × State → Int))
    (pre : ∀ s, P s → I (fun _ => .ofNat 0) s) (stable : ∀ a old s, I a old → R old s → I a s)
    (moves : List (Subtype (Move.Fine G I variant))) (listed : moves.map Subtype.val = net.moves)
    (post : ∀ a s, I a s → net.allDone a s → Q s)
    (enabled : ∀ a s, I a s → θ s → net.canMove a s ∨ net.allDone a s)
    (relyVariant : variant.isEmpty = false → ∀ a old s, I a old → R old s →
      all (variant.map fun m => m (a, s) ≤ m (a, old)) ∨ decreases (a, s) (a, old) variant) :
    Holds γ ⟨.any, R, G, P, Q, net.process, θ, θ, !variant.isEmpty⟩ := by
  have ⟨At, described, initially⟩ := net.described
  -- The rank is where the network stood after its last move, which bounds where it stands now.
  let X (rank : Places × State) (p : Process) (s : State) := ∃ a, At a p ∧ I a s ∧
    (variant.isEmpty = false → ∀ k, Lower variant k (a, s) → Lower variant k rank)
  have wait (rank p s t) : X rank p s → R s t → X rank p t := fun ⟨a, here, held, bounded⟩ r =>
    ⟨a, here, stable _ _ _ held r, fun claimed k lower => bounded claimed k <|
      (relyVariant claimed _ _ _ held r).elim (lower.trans_le <| all_map.1 ·)
        (lower.trans <| .of_decreases ·)⟩
  refine .of_first fun s start => Keeps.first ?_
  induction start with
  | wait _ _ r ih => exact ih.wait r
  | @pre s h =>
    refine Keeps.ranked (fun k rank => variant.isEmpty = false → Lower variant k rank) X ?_ wait ?_
      (i := (_, s)) ⟨_, initially, pre s h, fun _ _ => id⟩
    · exact fun claimed rank _ _ _ => Subrelation.accessible
        (fun lower => lower ((Bool.not_eq_true' _).mp claimed)) ((Lower.founded variant).apply rank)
    intro rank p s ⟨a, here, held, bounded⟩
    refine ⟨fun done => post a s held (all_map.2 ((described.done here).1 done)),
      fun ready => (enabled a s held ready).symm.imp ((described.done here).2 ∘ all_map.1) ?_,
      fun step => ?_⟩
    · intro possible
      have ⟨move, member, ready, test⟩ := any_map.1 possible
      exact ⟨_, described.real here ⟨move, member, test, rfl, rfl⟩ (all_map.1 ready)⟩
    obtain ⟨_, ⟨move, member, test, rfl, rfl⟩, ready, there⟩ := described.cover here step
    obtain ⟨⟨move, fine⟩, -, rfl⟩ := List.mem_map.1 (listed ▸ member)
    have source := ready.place_source.symm ▸ held
    exact ⟨fine.guar a s source test, .inr
      ⟨_, ⟨_, there, fine.invariant a s source test, fun _ _ => id⟩,
      fun claimed => bounded claimed _ <| .of_decreases <| by
        have lower := fine.variant claimed a s source test
        rwa [ready.place_source] at lower⟩⟩

end Rgcert
