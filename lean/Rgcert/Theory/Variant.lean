import Rgcert.Theory.Steps

/-! # The well-founded order on variants -/

namespace Rgcert

variable {α : Type}

/-- Lexicographically lower, and the component that went down was not negative. -/
def decreases (after before : α) : List (α → Int) → Prop
  | [] => False
  | [m] => 0 ≤ m before ∧ m after < m before
  | m :: n :: rest =>
    (0 ≤ m before ∧ m after < m before) ∨ (m after = m before ∧ decreases after before (n :: rest))

/-- The lexicographic order in which all negative numbers count as one. -/
def Lower : List (α → Int) → α → α → Prop
  | [], _, _ => False
  | m :: rest, a, b => (m a + 1).toNat < (m b + 1).toNat ∨
    (m a + 1).toNat = (m b + 1).toNat ∧ Lower rest a b

variable {variant : List (α → Int)} {a b c : α}

theorem Lower.of_decreases : ∀ {variant : List (α → Int)}, decreases a b variant → Lower variant a b
  | [_], ⟨_, _⟩ | _ :: _ :: _, .inl ⟨_, _⟩ => .inl (by omega)
  | _ :: _ :: _, .inr ⟨same, rest⟩ => .inr ⟨by rw [same], of_decreases rest⟩

theorem Lower.founded (variant : List (α → Int)) : WellFounded (Lower variant) := by
  induction variant with
  | nil => exact ⟨fun _ => ⟨_, fun _ h => h.elim⟩⟩
  | cons m rest ih =>
    refine Subrelation.wf ?_
      (InvImage.wf (fun a => ((m a + 1).toNat, a)) (Prod.lex Nat.lt_wfRel ⟨_, ih⟩).wf)
    exact fun h => Prod.lex_def.2 h

theorem Lower.trans (ab : Lower variant a b) (bc : Lower variant b c) : Lower variant a c := by
  induction variant with
  | nil => exact ab
  | cons m rest ih =>
    rcases ab with ab | ⟨ab, x⟩ <;> rcases bc with bc | ⟨bc, y⟩
    · exact .inl (Nat.lt_trans ab bc)
    · exact .inl (bc ▸ ab)
    · exact .inl (ab ▸ bc)
    · exact .inr ⟨ab.trans bc, ih x y⟩

theorem Lower.trans_le (ab : Lower variant a b) (bc : ∀ m ∈ variant, m b ≤ m c) :
    Lower variant a c := by
  induction variant with
  | nil => exact ab
  | cons m rest ih =>
    have ⟨here, later⟩ := List.forall_mem_cons.1 bc
    have here : (m b + 1).toNat ≤ (m c + 1).toNat :=
      Int.toNat_le_toNat (Int.add_le_add_right here 1)
    rcases ab with ab | ⟨ab, x⟩
    · exact .inl (Nat.lt_of_lt_of_le ab here)
    · exact (Nat.lt_or_eq_of_le (ab ▸ here)).imp_right fun same => ⟨same, ih x later⟩

end Rgcert
