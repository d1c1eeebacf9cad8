// Sends one qubit's state with two classical bits.
OPENQASM 3.0;
include "stdgates.inc";

qubit message;
qubit[2] pair;
bit sign;
bit flip;

ry(2 * pi / 3) message;

// Share an entangled pair.
h pair[0];
cx pair[0], pair[1];

// Measure in the Bell basis.
cx message, pair[0];
h message;
sign = measure message;
flip = measure pair[0];

// Repair the far half.
if (flip) x pair[1];
if (sign) z pair[1];
