// Point at an underline, or choose a problem below.
OPENQASM 3.0;
include "stdgates.inc";

qubit[2] q;
bit[2] result;

h q[2];
cnot q[0], q[1];
rz q[1];
resutl = measure q;
