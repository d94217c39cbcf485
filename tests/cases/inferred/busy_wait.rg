// Nothing forces the second thread to run.
// expect: false (termination)
var ready: bool = false

theorem busy_wait terminates { while not ready { skip } || ready := true }
