// Loops are unrolled as the circuit is loaded. Try another n.
OPENQASM 3.0;
include "stdgates.inc";

const int n = 4;
qubit[n] q;

for int i in [0:n - 1] {
  h q[i];
  for int k in [1:n - 1] {
    if (i + k < n) cp(pi / 2 ** k) q[i + k], q[i];
  }
}
for int i in [0:n / 2 - 1] swap q[i], q[n - 1 - i];
