// OpenPulse: the bodies of calibrations are checked too.
OPENQASM 3.0;
defcalgrammar "openpulse";

cal {
  extern port drive;
  frame line = newframe(drive, 4.8e9, 0.0);
}

defcal nudge(angle axis) $0 {
  shift_phase(line, axis);
  play(line, gaussian(0.25, 40ns, 10ns));
  shift_phase(line, -axis);
}

nudge(pi / 2) $0;
bit result = measure $0;
