// An input without a value stays a symbol.
OPENQASM 3.0;
include "stdgates.inc";

input float θ;
input float φ;
qubit[3] q;

ry(θ) q;
ctrl @ rz(φ / 2) q[0], q[1];
negctrl @ ctrl @ x q[0], q[1], q[2];
pow(0.5) @ h q[0];
inv @ rx(θ + φ) q[2];
