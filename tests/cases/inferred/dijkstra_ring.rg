// Dijkstra's K-state token ring, from a legitimate state.
// expect: true
const N = 4
var state: [int] = 0
var inside: int = 0

process visit { inside := inside + 1; inside := inside - 1 }

theorem dijkstra_ring
  invariant inside <= 1
  deadlock_free
{
  loop { await state[0] == state[N - 1]; visit; state[0] := (state[0] + 1) % N }
  || par i in 1..N { loop { await state[i] != state[i - 1]; visit; state[i] := state[i - 1] } }
}
