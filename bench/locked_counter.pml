/* The locked counter, step for step, with as many states as `rgcert explore` finds. */
short x, done;
bool held;

active [N] proctype adder() {
  short seen;
  atomic { !held -> held = true };
  seen = x;
  /* Resetting the dead value keeps the orders of past increments out of the state. */
  d_step { x = seen + 1; seen = 0 };
  d_step { held = false; done++; assert(done < N || x == N) };
  /* A process that died would add states for the order of the deaths. */
end:
  false
}
