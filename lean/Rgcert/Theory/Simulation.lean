import Rgcert.Theory.Keeps

/-! # Carrying a promise from one process over to another that imitates it -/

namespace Rgcert

variable {γ : Table} {c d : Promise} {p q : Process} {s t : State} {a : Process × State}

/-- The process kept its promise at `a`, and only the environment has stepped since. -/
structure Since (γ : Table) (c : Promise) (a : Process × State) (p : Process) (s : State) :
    Prop where
  same : a.1 = p
  keeps : Keeps γ c a.1 a.2
  waits : Waits c.rely a.2 s

theorem Keeps.since (h : Keeps γ c p s) : Since γ c (p, s) p s := ⟨rfl, h, .refl⟩

theorem Since.wait (h : Since γ c a p s) (r : c.rely s t) : Since γ c a p t :=
  ⟨h.same, h.keeps, h.waits.tail r⟩

theorem Since.first (h : Since γ c a p s) :
    First γ c (c.enabled s) (fun q t => Keeps γ c q t ∧ Next γ c.rely (q, t) a) p s := by
  obtain ⟨rfl, keeps, waits⟩ := h
  have now := (waits.keep (P := Keeps γ c a.1) (fun _ _ => Keeps.wait) keeps).first
  exact ⟨now.done, now.enabled, fun step =>
    ⟨(now.step step).1, (now.step step).2, _, _, waits, step, rfl⟩⟩

/-- A set of configurations that keep the promise, and that steps of the process do not leave. -/
def Closed (γ : Table) (c : Promise) (K : Process → Condition) : Prop :=
  ∀ p s, K p s → Keeps γ c p s ∧ First γ c (c.enabled s) K p s

theorem Keeps.simulate (B : Process → State → Process → State → Prop)
    (terminates : d.terminates = true → c.terminates = true)
    (rely : ∀ p s q t t', B p s q t → d.rely t t' → ∃ s', c.rely s s' ∧ B p s' q t')
    (first : ∀ K p s q t, Closed γ c K → B p s q t → First γ c (c.enabled s) K p s →
      First γ d (d.enabled t) (fun q t => Keeps γ d q t ∨ ∃ p s, K p s ∧ B p s q t) q t)
    (h : Keeps γ c p s) (related : B p s q t) : Keeps γ d q t := by
  refine Keeps.ranked (Relation.TransGen (Next γ c.rely))
    (fun a q t => ∃ p s, Since γ c a p s ∧ B p s q t) ?_ ?_ ?_ ⟨p, s, h.since, related⟩
  · exact fun claimed _ _ _ ⟨_, _, h, _⟩ => (h.keeps.2 (terminates claimed)).transGen
  · exact fun _ _ _ _ ⟨p, _, h, related⟩ r =>
      (rely _ _ _ _ _ related r).elim fun s' next => ⟨p, s', h.wait next.1, next.2⟩
  · intro a q t ⟨p, s, h, related⟩
    refine (first (fun p s => Keeps γ c p s ∧ Relation.TransGen (Next γ c.rely) (p, s) a)
      p s q t ?_ related (h.first.mono id fun _ _ h => ⟨h.1, .single h.2⟩)).mono id ?_
    · exact fun _ _ h => ⟨h.1, h.1.since.first.mono id fun _ _ k => ⟨k.1, .trans (.single k.2) h.2⟩⟩
    · exact fun _ _ => Or.imp_right fun ⟨p, s, h, related⟩ => ⟨_, ⟨p, s, h.1.since, related⟩, h.2⟩

/-- A promise covers one that claims less enabledness and less termination. -/
theorem Keeps.weaken {R G Q θ T} {θ' : Condition} {T' : Bool} (h : Keeps γ ⟨R, G, Q, θ, T⟩ p s)
    (enabled : ∀ s, θ' s → θ s) (terminates : T' = true → T = true) :
    Keeps γ ⟨R, G, Q, θ', T'⟩ p s := by
  refine h.simulate (fun p s q t => p = q ∧ s = t) terminates ?_ ?_ ⟨rfl, rfl⟩
  · exact fun _ _ _ _ t' same r => ⟨t', same.2 ▸ r, same.1, rfl⟩
  · rintro K p s _ _ _ ⟨rfl, rfl⟩ h
    exact ⟨h.done, h.enabled ∘ enabled s, fun step =>
      (h.step step).imp_right fun k => .inr ⟨_, _, k, rfl, rfl⟩⟩

/-- `j` follows from `i` if its process imitates that of `i`. Enabledness carries over wherever
`live` holds. -/
theorem Holds.simulate {i j : Judgment} (h : Holds γ i)
    (B : Process → State → Process → State → Prop) (live : Condition)
    (mode : j.mode = .any → i.mode = .any) (terminates : j.terminates = true → i.terminates = true)
    (pre : ∀ t, j.pre t → ∃ s, i.pre s ∧ B i.process s j.process t)
    (rely : ∀ p s q t t', B p s q t → j.rely t t' → ∃ s', i.rely s s' ∧ B p s' q t')
    (enabledFirst : ∀ p s q t, B p s q t → (j.mode = .now → j.pre t) → j.enabledFirst t →
      i.enabledFirst s ∧ live t)
    (enabledLater : ∀ p s q t, B p s q t → j.enabledLater t → i.enabledLater s ∧ live t)
    (first : ∀ K ready p s q t, Closed γ i.promise K → B p s q t → First γ i.promise ready K p s →
      First γ j.promise (ready ∧ live t) (fun q t => ∃ p s, K p s ∧ B p s q t) q t) :
    Holds γ j := by
  refine .of_first fun t start => ?_
  have ⟨s, started, related⟩ : ∃ s, Start i.mode i.rely i.pre s ∧ B i.process s j.process t := by
    induction start with
    | pre h => exact (pre _ h).imp fun _ => And.imp_left .pre
    | wait any _ r ih =>
      have ⟨s, started, related⟩ := ih
      exact (rely _ _ _ _ _ related r).imp fun _ => And.imp_left (.wait (mode any) started)
  refine (first _ _ _ _ _ _ (fun _ _ k => ⟨k, k.first⟩) related (h.first started)).mono
    (enabledFirst _ _ _ _ related fun now => ?_) fun _ _ ⟨_, _, keeps, related⟩ => ?_
  · cases start with
    | pre h => exact h
    | wait any => cases now.symm.trans any
  · refine Keeps.simulate (c := i.promise) B terminates rely ?_ keeps related
    exact fun K p s q t closed related h =>
      (first K _ p s q t closed related h).mono (enabledLater _ _ _ _ related) fun _ _ => .inr

/-- `Holds.simulate`, for processes that take the same steps in the same states. -/
theorem Holds.refine {i j : Judgment} (h : Holds γ i) (B : Process → Process → Condition)
    (live : Prop)
    (mode : j.mode = .any → i.mode = .any) (terminates : j.terminates = true → i.terminates = true)
    (pre : ∀ s, j.pre s → i.pre s ∧ B i.process j.process s)
    (rely : ∀ p q s t, B p q s → j.rely s t → i.rely s t ∧ B p q t)
    (enabledFirst : ∀ s, (j.mode = .now → j.pre s) → j.enabledFirst s → i.enabledFirst s ∧ live)
    (enabledLater : ∀ s, j.enabledLater s → i.enabledLater s ∧ live)
    (done : ∀ p q s, B p q s → Done q s → Done p s ∧ (i.post s → j.post s))
    (enabled : ∀ p q s, B p q s → live → Enabled γ p s → Enabled γ q s)
    (step : ∀ p q s l q', B p q s → Step γ q s l q' → ∃ p', Step γ p s l p' ∧
      (i.guar s (s.after l) → j.guar s (s.after l) ∧ B p' q' (s.after l))) : Holds γ j := by
  refine h.simulate (fun p s q t => s = t ∧ B p q t) (fun _ => live) mode terminates
    (fun s h => ⟨s, (pre s h).1, rfl, (pre s h).2⟩)
    (fun _ _ _ _ t h r => ⟨t, h.1 ▸ (rely _ _ _ _ h.2 r).1, rfl, (rely _ _ _ _ h.2 r).2⟩)
    (fun _ _ _ _ h => h.1 ▸ enabledFirst _) (fun _ _ _ _ h => h.1 ▸ enabledLater _) ?_
  rintro K ready p s q _ _ ⟨rfl, related⟩ h
  refine ⟨fun d => (done _ _ _ related d).2 (h.done (done _ _ _ related d).1),
    fun r => enabled _ _ _ related r.2 (h.enabled r.1), fun taken => ?_⟩
  have ⟨p', taken, after⟩ := step _ _ _ _ _ related taken
  exact (after (h.step taken).1).imp_right fun b => ⟨p', _, (h.step taken).2, rfl, b⟩

end Rgcert
