// Quantinuum: the machine's own gates, and arithmetic on what is measured.
OPENQASM 2.0;
include "hqslib1.inc";

qreg q[3];
creg m[2];
creg parity[1];

U1q(pi / 2, 0) q;
ZZ q[0], q[1];
measure q[0] -> m[0];
measure q[1] -> m[1];

parity[0] = m[0] ^ m[1];
if (m >= 2) Rz(pi) q[2];
