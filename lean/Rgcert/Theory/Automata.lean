import Rgcert.Theory.Edges

/-! # A process as finite automata under merges and encapsulations

The locations and moves are given as lists, and `rfl` checks them against the computed edges. -/

namespace Rgcert

/-- The location of each component. -/
abbrev Places := Nat → Int

/-- A component's part in a move. -/
structure Hop where
  component : Nat
  source : Nat
  target : Nat

abbrev Move := Edge (List Hop)

/-- The places with each hop's component at one `side` of the hop. -/
def place (side : Hop → Nat) (places : Places) : List Hop → Places
  | [] => places
  | hop :: rest => fun c =>
    bif Nat.beq hop.component c then .ofNat (side hop) else place side places rest c

/-- Each hop's component is at its source. -/
def Ready (places : Places) (hops : List Hop) : Prop :=
  ∀ hop ∈ hops, places hop.component = .ofNat hop.source

variable {γ : Table} {side : Hop → Nat} {places : Places} {hops more : List Hop} {c : Nat}

theorem Ready.place_source (h : Ready places hops) : place Hop.source places hops = places := by
  induction hops with
  | nil => rfl
  | cons hop rest ih =>
    funext c
    rw [place, ih fun _ member => h _ (.tail _ member)]
    dsimp only
    cases same : Nat.beq hop.component c
    · rfl
    · exact Nat.eq_of_beq_eq_true same ▸ (h _ (.head _)).symm

theorem place_other (other : ∀ hop ∈ hops, hop.component ≠ c) :
    place side places (hops ++ more) c = place side places more c := by
  induction hops with
  | nil => rfl
  | cons hop rest ih =>
    show (bif Nat.beq hop.component c then _ else _) = _
    cases same : Nat.beq hop.component c
    · exact ih fun _ member => other _ (.tail _ member)
    · exact (other _ (.head _) (Nat.eq_of_beq_eq_true same)).elim

theorem place_alone (other : ∀ hop ∈ hops, hop.component ≠ c) :
    place side places hops c = places c :=
  List.append_nil hops ▸ place_other other

theorem place_first (other : ∀ hop ∈ more, hop.component ≠ c) :
    place side places (hops ++ more) c = place side places hops c := by
  induction hops with
  | nil => exact place_alone other
  | cons hop rest ih => exact congrArg (cond _ _) ih

/-- The components from `low` up to `high`, with their moves and, for each, where it can end.
`At places p` says that `p` is what remains of them at these places. -/
structure Describes (γ : Table) (low high : Nat) (moves : List Move)
    (ends : List (Places → Condition)) (At : Places → Process → Prop) : Prop where
  ordered : low ≤ high
  own : ∀ {a b p}, At a p → (∀ c, low ≤ c → c < high → b c = a c) → At b p
  within : ∀ {s l hops}, Offers moves s l hops → ∀ hop ∈ hops,
    low ≤ hop.component ∧ hop.component < high
  done : ∀ {a p s}, At a p → (Done p s ↔ ∀ e ∈ ends, e a s)
  cover : ∀ {a p s l q}, At a p → Step γ p s l q →
    ∃ hops, Offers moves s l hops ∧ Ready a hops ∧ At (place Hop.target a hops) q
  real : ∀ {a p s l hops}, At a p → Offers moves s l hops → Ready a hops → ∃ q, Step γ p s l q

structure Network (γ : Table) where
  low : Nat
  high : Nat
  process : Process
  moves : List Move
  ends : List (Places → Condition)
  described : ∃ At, Describes γ low high moves ends At ∧ At (fun _ => .ofNat 0) process

/-- What can remain of a component, with its edges to other locations and its `done`. -/
structure Location where
  process : Plain
  edges : List (Edge Nat)
  done : Test

def locationAt : List Location → Nat → Location
  | [], _ => ⟨.delta, [], .never⟩
  | first :: _, 0 => first
  | _ :: rest, n + 1 => locationAt rest n

/-- The moves of component `c`, whose locations are numbered from `n`. -/
def movesFrom (c n : Nat) : List Location → List Move
  | [] => []
  | first :: rest => retarget ([⟨c, n, ·⟩]) first.edges ++ movesFrom c (n + 1) rest

/-- The ways in which a component at location `here` can end. -/
def endsFrom (here : Int) (s : State) (n : Nat) : List Location → List Prop
  | [] => []
  | ⟨_, _, .never⟩ :: rest => endsFrom here s (n + 1) rest
  | ⟨_, _, done⟩ :: rest => (here = .ofNat n ∧ done.holds s) :: endsFrom here s (n + 1) rest

theorem exists_location {P : Nat → Location → Prop} {first rest n} :
    (∃ i, P (n + i) (locationAt (first :: rest) i)) ↔
      P n first ∨ ∃ i, P (n + 1 + i) (locationAt rest i) := by
  simp only [Nat.add_right_comm n 1]
  exact ⟨fun | ⟨0, h⟩ => .inl h | ⟨i + 1, h⟩ => .inr ⟨i, h⟩,
    fun | .inl h => ⟨0, h⟩ | .inr ⟨i, h⟩ => ⟨i + 1, h⟩⟩

theorem offers_movesFrom {locations n s l} : Offers (movesFrom c n locations) s l hops ↔
    ∃ i k, Offers (locationAt locations i).edges s l k ∧ hops = [⟨c, n + i, k⟩] := by
  induction locations generalizing n with
  | nil => simp [movesFrom, locationAt, Offers]
  | cons first rest ih =>
    rw [movesFrom, offers_append, offers_retarget, ih]
    exact (exists_location (P := fun i at' => ∃ k,
      Offers at'.edges s l k ∧ hops = [⟨c, i, k⟩])).symm

theorem any_endsFrom {locations here s n} : any (endsFrom here s n locations) ↔
    ∃ i, here = .ofNat (n + i) ∧ (locationAt locations i).done.holds s := by
  induction locations generalizing n with
  | nil => exact ⟨False.elim, fun ⟨_, _, h⟩ => h⟩
  | cons first rest ih =>
    refine .trans ?_ (exists_location (P := fun i at' => here = .ofNat i ∧ at'.done.holds s)).symm
    obtain ⟨_, _, _ | _ | _⟩ := first
    · exact ih.trans ⟨.inr, (·.resolve_left And.right)⟩
    all_goals exact any_cons.trans (or_congr_right ih)

/-- Each location lists the edges and the `done` of its process. -/
def Tabulated (γ : Table) (locations : List Location) : Prop :=
  locations.map (fun here => (here.process.edges γ, here.process.done)) =
    locations.map fun here => (retarget (locationAt locations · |>.process) here.edges, here.done)

theorem Tabulated.describes {locations} (h : Tabulated γ locations) (c : Nat) :
    Describes γ c (c + 1) (movesFrom c 0 locations) [fun a s => any (endsFrom (a c) s 0 locations)]
      fun a p => ∃ i, a c = .ofNat i ∧ Bisimilar γ p (locationAt locations i).process.process := by
  have member (list i) : locationAt list i ∈ list ∨ locationAt list i = locationAt [] 0 := by
    induction list generalizing i with
    | nil => exact .inr rfl
    | cons first rest ih => exact i.casesOn (.inl (.head _)) fun i => (ih i).imp_left (.tail _)
  have table (i) : (locationAt locations i).process.edges γ =
      retarget (locationAt locations · |>.process) (locationAt locations i).edges ∧
      (locationAt locations i).process.done = (locationAt locations i).done :=
    (member locations i).elim (fun member => Prod.mk.inj (List.map_inj_left.1 h _ member))
      fun outside => outside ▸ ⟨rfl, rfl⟩
  refine ⟨c.le_succ, fun h same => same c (.refl) c.lt_succ_self ▸ h, fun offer => ?_, ?_, ?_, ?_⟩
  · obtain ⟨_, _, -, rfl⟩ := offers_movesFrom.1 offer
    exact List.forall_mem_singleton.2 ⟨.refl, c.lt_succ_self⟩
  · intro a p s ⟨i, here, same⟩
    simp only [List.forall_mem_singleton, any_endsFrom, here, Nat.zero_add, Int.ofNat.injEq,
      exists_eq_left', ← (table i).2, Plain.done_iff]
    exact ⟨same.done, same.symm.done⟩
  · intro a p s l q ⟨i, here, same⟩ step
    have ⟨_, step, rest⟩ := same.step step
    have ⟨_, offer, more⟩ := Plain.edges_cover step
    obtain ⟨k, edge, rfl⟩ := offers_retarget.1 ((table i).1 ▸ offer)
    exact ⟨[⟨c, i, k⟩], offers_movesFrom.2 ⟨i, k, edge, by rw [Nat.zero_add]⟩,
      List.forall_mem_singleton.2 here, k, by simp [place], rest.trans more⟩
  · intro a p s l hops ⟨i, here, same⟩ offer ready
    obtain ⟨j, k, edge, rfl⟩ := offers_movesFrom.1 offer
    cases (Int.ofNat.inj (here.symm.trans (ready _ (.head _)))).trans j.zero_add
    have ⟨_, step⟩ := Plain.edges_real (γ := γ) ((table i).1 ▸ offers_retarget.2 ⟨k, edge, rfl⟩)
    exact (same.symm.step step).imp fun _ => And.left

theorem Describes.merge {low middle high left right ends ends' At At'}
    (x : Describes γ low middle left ends At) (y : Describes γ middle high right ends' At') :
    Describes γ low high (left ++ (right ++ jointEdges γ (· ++ ·) left right)) (ends ++ ends')
      fun a p => ∃ u v, p = .merge u v ∧ At a u ∧ At' a v := by
  have widen {c} : (low ≤ c ∧ c < middle) ∨ (middle ≤ c ∧ c < high) → low ≤ c ∧ c < high :=
    Or.rec (And.imp_right (Nat.lt_of_lt_of_le · y.ordered)) (And.imp_left (Nat.le_trans x.ordered))
  have notRight {s l hops c} (h : Offers left s l hops) (right : middle ≤ c) (hop) (member) :=
    Nat.ne_of_lt (Nat.lt_of_lt_of_le (x.within h hop member).2 right)
  have notLeft {s l hops c} (h : Offers right s l hops) (left : c < middle) (hop) (member) :=
    Nat.ne_of_gt (Nat.lt_of_lt_of_le left (y.within h hop member).1)
  refine ⟨Nat.le_trans x.ordered y.ordered, ?_, ?_, ?_, ?_, ?_⟩ <;>
    try simp only [offers_append, offers_joint]
  · exact fun ⟨u, v, same, l, r⟩ h => ⟨u, v, same,
      x.own l fun c a b => (widen (.inl ⟨a, b⟩)).elim (h c),
      y.own r fun c a b => (widen (.inr ⟨a, b⟩)).elim (h c)⟩
  · rintro _ _ _ (h | h | ⟨_, _, _, _, u, v, -, rfl⟩) hop member
    · exact widen (.inl (x.within h hop member))
    · exact widen (.inr (y.within h hop member))
    · exact widen ((List.mem_append.1 member).imp (x.within u hop) (y.within v hop))
  · rintro _ _ _ ⟨_, _, rfl, l, r⟩
    exact (and_congr (x.done l) (y.done r)).trans List.forall_mem_append.symm
  · rintro _ _ _ _ _ ⟨_, _, rfl, l, r⟩ step
    invert step with ⟨_, step, rfl⟩ | ⟨_, step, rfl⟩ | ⟨_, _, _, _, _, _, u, v, c, rfl, rfl⟩
    · have ⟨hops, h, ready, l⟩ := x.cover l step
      exact ⟨hops, .inl h, ready, _, _, rfl, l, y.own r fun _ c _ => place_alone (notRight h c)⟩
    · have ⟨hops, h, ready, r⟩ := y.cover r step
      exact ⟨hops, .inr (.inl h), ready, _, _, rfl,
        x.own l fun _ _ c => place_alone (notLeft h c), r⟩
    · have ⟨_, u, ready, l⟩ := x.cover l u
      have ⟨_, v, also, r⟩ := y.cover r v
      exact ⟨_, .inr (.inr ⟨_, _, _, _, u, v, ⟨_, _, _, _, rfl, rfl, c, rfl⟩, rfl⟩),
        List.forall_mem_append.2 ⟨ready, also⟩, _, _, rfl,
        x.own l fun _ _ c => place_first (notLeft v c),
        y.own r fun _ c _ => place_other (notRight u c)⟩
  · rintro _ _ _ _ _ ⟨_, _, rfl, l, r⟩
      (h | h | ⟨_, _, _, _, u, v, ⟨_, _, _, _, rfl, rfl, c, rfl⟩, rfl⟩) ready
    · exact (x.real l h ready).elim fun _ step => ⟨_, .mergeLeft step⟩
    · exact (y.real r h ready).elim fun _ step => ⟨_, .mergeRight step⟩
    · have ⟨ready, also⟩ := List.forall_mem_append.1 ready
      exact (x.real l u ready).elim fun _ u => (y.real r v also).elim fun _ v =>
        ⟨_, .mergeBoth u v c⟩

theorem Describes.encap {low high moves ends At} (x : Describes γ low high moves ends At) (H) :
    Describes γ low high (passing H moves) ends fun a p => ∃ u, p = .encap H u ∧ At a u := by
  refine ⟨x.ordered, fun h same => h.imp fun _ => And.imp_right (x.own · same),
    fun h => x.within (offers_passing.1 h).1, ?_, ?_, ?_⟩
  · rintro _ _ _ ⟨u, rfl, h⟩
    exact x.done (p := u) h
  · rintro _ _ _ _ _ ⟨_, rfl, h⟩ step
    invert step with ⟨_, step, free, rfl⟩
    exact (x.cover h step).imp fun _ h => ⟨offers_passing.2 ⟨h.1, free⟩, h.2.1, _, rfl, h.2.2⟩
  · rintro _ _ _ _ _ ⟨_, rfl, h⟩ offer ready
    have ⟨offer, free⟩ := offers_passing.1 offer
    exact (x.real h offer ready).elim fun _ step => ⟨_, .encap step free⟩

def Network.component (γ : Table) (c : Nat) (locations : List Location) (moves : List Move)
    (table : Tabulated γ locations) (listed : movesFrom c 0 locations = moves) : Network γ :=
  ⟨c, c + 1, (locationAt locations 0).process.process, moves, _,
    _, listed ▸ table.describes c, 0, rfl, .refl _⟩

/-- The actions that communicate with `b` are all among the `talkers`. -/
def Atom.talksTo (γ : Table) (talkers : List Action) : Atom → Bool
  | .assign _ => true
  | .action b _ => γ.all fun (x, y, _) =>
    (!Nat.beq y b || has talkers x) && (!Nat.beq x b || has talkers y)

/-- Only the `talkers` need to be tried against `right`, which saves most of the pairs. -/
theorem jointEdges_talkers {talkers f} {left right : List Move}
    (complete : right.all (·.atom.talksTo γ talkers) = true) :
    jointEdges γ f (left.filter (·.atom.blockedBy talkers)) right = jointEdges γ f left right := by
  induction left with
  | nil => rfl
  | cons edge rest ih =>
    obtain ⟨_, ⟨a, _⟩ | _, _⟩ := edge
    case assign => exact ih
    unfold jointEdges at ih ⊢
    cases listed : has talkers a <;>
      simp only [List.filter_cons, Atom.blockedBy, listed, Bool.false_eq_true, if_true, if_false,
        List.flatMap_cons] at ih ⊢ <;> rw [ih]
    refine (List.append_left_eq_self.2 (List.filterMap_eq_nil_iff.2 fun other member => ?_)).symm
    have complete := List.all_eq_true.1 complete other member
    obtain ⟨_, ⟨b, _⟩ | _, _⟩ := other
    case assign => rfl
    cases result : γ.result a b with
    | none => simp only [Atom.joint, result]; rfl
    | some c =>
      rcases Table.result_mem result with entry | entry <;>
        simpa [listed] using List.all_eq_true.1 complete _ entry

def Network.merge (x y : Network γ) (talkers : List Action) (moves : List Move)
    (adjacent : x.high = y.low) (complete : y.moves.all (·.atom.talksTo γ talkers) = true)
    (listed : x.moves ++ (y.moves ++
      jointEdges γ (· ++ ·) (x.moves.filter (·.atom.blockedBy talkers)) y.moves) = moves) :
    Network γ :=
  ⟨x.low, y.high, .merge x.process y.process, moves, x.ends ++ y.ends, by
    have ⟨⟨_, left, x⟩, ⟨_, right, y⟩⟩ := And.intro x.described y.described
    rw [← listed, jointEdges_talkers complete]
    exact ⟨_, left.merge (adjacent ▸ right), _, _, rfl, x, y⟩⟩

def Network.encap (H : List Action) (x : Network γ) (moves : List Move)
    (listed : passing H x.moves = moves) : Network γ :=
  ⟨x.low, x.high, .encap H x.process, moves, x.ends,
    x.described.elim fun _ inner => ⟨_, listed ▸ inner.1.encap H, _, rfl, inner.2⟩⟩

end Rgcert
