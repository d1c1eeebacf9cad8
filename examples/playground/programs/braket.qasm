// Amazon Braket: gates without an include, and pragmas that mean something.
OPENQASM 3.0;

qubit[2] q;
bit[2] b;

gpi2(pi / 2) q[0];
cnot q[0], q[1];
#pragma braket unitary([[0, -1im], [1im, 0]]) q[1]
#pragma braket noise bit_flip(0.1) q[0]

b = measure q;
