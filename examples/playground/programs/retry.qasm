// A loop on a measured bit stays in the circuit.
OPENQASM 3.0;
include "stdgates.inc";

qubit data;
qubit flag;
bit failed;

def attempt(qubit target, qubit herald) -> bit {
  reset herald;
  cry(pi / 3) target, herald;
  return measure herald;
}

h data;
failed = attempt(data, flag);
while (failed) {
  h data;
  failed = attempt(data, flag);
}
