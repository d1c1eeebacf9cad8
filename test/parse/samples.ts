import fc from "fast-check";
import { lex, unwrap } from "../../src";
import { seededRuns } from "../helpers";

/** Programs that between them use every construct, for the property tests to cut up. */
export const QASM3 = `OPENQASM 3.0;
include "stdgates.inc"; // a library
pragma vendor.mode "fast"; /* not a comment
const int[32] n = 0x4 + 1_0 % 3;
input angle θ;
output bit[n] c;
qubit[n] q; qreg r[2]; creg d[2];
array[float[64], 2, 2] m = {{1.5, .5e1}, {-2., 3 ** 2}};
complex[float] z = 1 + 2.5 im;
let pair = q[0:1] ++ r[{0, 1}];
/* a block
   comment 𝜃 */
gate twist(t) a, b { ctrl @ inv @ rz(t / 2) a, b; gphase(-t); }
def flip(qubit a, readonly array[int, #dim = 1] v) -> bit { x a; return measure a; }
extern decode(bit[2], int) -> bool;
@vendor.hint keep
twist(θ)[20ns] q[0], $1;
for uint i in [0:2:n - 1] { if (c[i] == 1 && !false) continue; else if (i > 2) break; else { nop q; } }
while (bool(c[0])) c[0] ^= measure q[0];
switch (int(d)) { case 0, 1 { reset q; } default { end; } }
box[durationof({ x $0; })] { delay[2 dt] q; barrier q, r; }
if (d == "01") { probe q -> c; }
else m[0, 1] = sin(pi) << 1;
defcalgrammar "openpulse";
cal { frame f { 1 } // raw
}
defcal rx(angle t, 2) $0 -> bit { play(t); }
measure q -> c;
`;

export const QASM2 = `OPENQASM 2.0;
include "qelib1.inc";
qreg q[3]; creg c[3];
opaque magic(t) a, b;
// a definition
gate twist(s, t) a, b { U(s^2, -t, +pi/2) a; CX a, b; barrier a, b; }
twist(1e-3, sqrt(2.5)) q[0], q[1];;
if (c == 5) reset q[2];
barrier q;
measure q -> c;
`;

export const runs = (numRuns) => seededRuns(20, numRuns);
export const sample = fc.constantFrom(QASM3, QASM2);
export const textsOf = (source) => unwrap(lex(source, { trivia: true })).map(([, text]) => text);
const vocabulary = [
  ...new Set([
    ...textsOf(QASM3),
    ...textsOf(QASM2),
    "/*",
    "*/",
    '"',
    "'",
    "```",
    "\r",
    "\r\n",
    "\0",
    "“",
    "−",
    "#",
    "\u00a0",
    "1e999",
  ]),
];

/** A sample with a few tokens dropped, replaced or added. */
export const mutated = fc
  .tuple(
    sample,
    fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(fc.constantFrom(...vocabulary), { maxLength: 2 })), {
      minLength: 1,
      maxLength: 4,
    }),
  )
  .map(([source, edits]) => {
    const texts = textsOf(source);
    for (const [at, dropped, added] of edits) texts.splice(at % texts.length, dropped, ...added);
    return texts.join("");
  });
export const soup = fc
  .array(fc.constantFrom(...vocabulary), { maxLength: 30 })
  .map((texts) => texts.join(" "));
