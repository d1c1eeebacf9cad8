// One round of Grover's search finds |10> among four states.
OPENQASM 2.0;
include "qelib1.inc";

gate oracle a, b {
  x a;
  cz a, b;
  x a;
}

qreg q[2];
creg found[2];

h q;
oracle q[0], q[1];
barrier q;
h q;
z q;
cz q[0], q[1];
h q;
measure q -> found;
