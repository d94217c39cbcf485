/* The locked counter, step for step. `seen` is local, so SPIN resets it once it is dead. */
short x;
bool held;

active [N] proctype adder() {
  short seen;
  d_step { !held -> held = true };
  seen = x;
  x = seen + 1;
  held = false;
  /* A process that died would add states for the order of the deaths. */
end:
  false
}

active proctype observer() {
  timeout -> assert(x == N)
}
