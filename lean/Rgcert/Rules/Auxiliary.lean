import Rgcert.Theory.Erasure
import Rgcert.Theory.Simulation

/-! # The auxiliary-variable rule -/

namespace Rgcert

variable {γ : Table} {A : List Var} {keep : Bool} {c : Promise} {p q : Process} {s t : State}

/-- The quiet steps that lead to a goal keep the promise. -/
theorem Leads.follow {K : Process → Condition} {goal : Process → Prop} {ready : Prop}
    (h : Leads γ A t goal p) (closed : Closed γ c K) (agree : Agree A s t)
    (first : First γ c ready K p s) : ∃ p s, goal p ∧ Agree A s t ∧ First γ c False K p s := by
  induction h generalizing s ready with
  | here reached => exact ⟨_, s, reached, agree, first.mono False.elim fun _ _ => id⟩
  | quiet quiet _ ih =>
    have ⟨_, step, ghostly⟩ := quiet s agree
    exact ih (agree.ghostly ghostly) (closed _ _ (first.step step).2).2

/-- Erased steps cannot go on for ever, so a real step or the end comes in sight. -/
theorem Erasure.enabled (erasure : Erasure A keep p q) (agree : Agree A s t)
    (enabled : Enabled γ p s) (onward : ∀ {l p'}, Step γ p s l p' → Keeps γ c p' (s.after l))
    (live : keep = true ∨ c.terminates = true ∧ ∀ s, Agree A s t → c.enabled s) :
    Enabled γ q t := by
  have once {p q s} (erasure : Erasure A keep p q) (agree : Agree A s t) (enabled : Enabled γ p s)
      (rest : ∀ {l p' q'}, keep = false → Step γ p s l p' → Erasure A keep p' q' →
        Agree A (s.after l) t → Enabled γ q' t) : Enabled γ q t := by
    rcases enabled with done | ⟨_, _, step⟩
    · exact .inl (erasure.done agree done)
    obtain ⟨_, later, real | ⟨dropped, ⟨_, rfl, ghostly⟩, covers⟩⟩ := erasure.forward agree step
    · exact .inr ⟨_, _, real⟩
    · exact (rest dropped step later (agree.ghostly ghostly)).imp covers.1
        fun ⟨l, _, step⟩ => ⟨l, covers.2 step⟩
  refine once erasure agree enabled fun {l p' q'} dropped step erasure agree => ?_
  have ⟨claimed, ready⟩ := live.resolve_left (dropped ▸ nofun)
  suffices ∀ a, Acc (Next γ c.rely) a → Keeps γ c a.1 a.2 → ∀ q, Erasure A keep a.1 q →
    Agree A a.2 t → Enabled γ q t from
    this _ ((onward step).2 claimed) (onward step) _ erasure agree
  intro a ends
  induction ends with
  | intro a _ ih =>
    exact fun keeps q erasure agree => once erasure agree (keeps.first.enabled (ready _ agree))
      fun _ step => ih (_, _) ⟨_, _, .refl, step, rfl⟩ (keeps.first.step step).2 _

/-- `keep` is the kernel's `keep_steps`. The hypotheses from `blind` to `absent` say that the ghosts
`A` are not in the conclusion, and all hold by `rfl` when that is so. -/
theorem Rule.auxiliary {m R G P Q ι θ T} (premise : Holds γ ⟨m, R, G, P, Q, p, ι, θ, T⟩)
    (A : List Var) (keep : Bool) (R' : Relation) (P' : Condition) (q : Process)
    (erased : p.erase A keep = q) (blind : ∀ g, q.reading (·.mix A g) = q)
    (absent : ∀ old s g h : State,
      (R' (old.mix A h) s, G (old.mix A h) (s.mix A g), Q (s.mix A g), ι (s.mix A g), θ (s.mix A g))
        = (R' old s, G old s, Q s, ι s, θ s))
    (pre : ∀ s : State, P' s → ∃ g, P (s.mix A g))
    (rely : ∀ old s : State, R' old s → ∃ g, R old (s.mix A g)) :
    Holds γ ⟨m, R', G, P', Q, q, fun s => bif keep then ι s else bif T then ι s ∧ θ s else False,
      fun s => bif keep || T then θ s else False, T⟩ := by
  have same {old old' s s'} (before : Agree A old old') (now : Agree A s s') :
      R' old s' = R' old' s' ∧ G old s = G old' s' ∧ Q s = Q s' ∧ ι s = ι s' ∧ θ s = θ s' := by
    simpa only [before.eq_mix, now.eq_mix, Prod.mk.injEq] using absent old' s' s old
  have later {s t} (agree : Agree A s t) : θ t → θ s := (same agree agree).2.2.2.2.mpr
  refine premise.simulate (fun p s q t => Erasure A keep p q ∧ Agree A s t)
    (fun t => keep = true ∨ T = true ∧ θ t) id id ?_ ?_ ?_ ?_ ?_
  · exact fun t h => (pre t h).elim fun _ h => ⟨_, h, erased ▸ .of_blind (erased ▸ blind), .mix⟩
  · exact fun _ s _ _ t ⟨erasure, agree⟩ r =>
      (rely s t ((same agree (.mix (g := t))).1.mpr r)).elim fun _ r => ⟨_, r, erasure, .mix⟩
  · intro _ s _ t ⟨_, agree⟩ _
    have first := (same agree agree).2.2.2.1.mpr
    cases keep
    · cases T
      · exact False.elim
      · exact fun h => ⟨first h.1, .inr ⟨rfl, h.2⟩⟩
    · exact fun h => ⟨first h, .inl rfl⟩
  · intro _ s _ t ⟨_, agree⟩
    cases keep
    · cases T
      · exact False.elim
      · exact fun h => ⟨later agree h, .inr ⟨rfl, h⟩⟩
    · exact fun h => ⟨later agree h, .inl rfl⟩
  intro K ready p s q t closed ⟨erasure, agree⟩ first
  refine ⟨fun done => ?_, fun ready => ?_, fun step => ?_⟩
  · have ⟨_, _, ends, agree, first⟩ := (erasure.ends (γ := γ) done).follow closed agree first
    exact (same agree agree).2.2.1.mp (first.done (ends _ agree))
  · exact erasure.enabled agree (first.enabled ready.1)
      (fun step => (closed _ _ (first.step step).2).1)
      (ready.2.imp_right (And.imp_right fun h _ agree => later agree h))
  · have ⟨_, _, ⟨p', erasure, takes⟩, agree, first⟩ :=
      (erasure.takes step).follow closed agree first
    obtain ⟨l, rfl, real⟩ := takes _ agree
    exact ⟨(same agree (agree.after l)).2.1.mp (first.step real).1,
      p', _, (first.step real).2, erasure, agree.after l⟩

end Rgcert
