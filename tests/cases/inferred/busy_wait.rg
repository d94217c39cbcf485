// Nothing forces the second thread to run.
// expect: false (divergence)
var ready: bool = false

theorem busy_wait terminates { while not ready { skip } || ready := true }
