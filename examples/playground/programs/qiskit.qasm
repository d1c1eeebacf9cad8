// What Qiskit writes, or once wrote. Its U has no phase, so link is a CX.
OPENQASM 3.0;

gate link a, b {
  ctrl @ U(pi, 0, pi) a, b;
}

qubit[3] q;
let ends = {q[0], q[2]};

h q[0];
for k in [0:1] {
  link q[k], q[k + 1];
}
iswap ends[0], ends[1];
