// Programs for the benchmark, made from a seed so that every run measures the same text.
// They keep to what qasm-ts takes: it knows no `rz` in version 2, and no `else` on the line of a `}`.

function random(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

function fill(head, bytes, nextLine) {
  const lines = [head];
  for (let size = head.length; size < bytes; size += lines.at(-1).length + 1)
    lines.push(nextLine(lines.length));
  return `${lines.join("\n")}\n`;
}

/** A version 2 circuit as a compiler writes it: rotations and entangling gates on one register. */
export function gateList(bytes, qubits = 127) {
  const pick = random(bytes);
  const angle = () => (pick(3) ? (pick(6.28e9) / 1e9).toString() : `${pick(2) ? "-" : ""}pi/${2 << pick(4)}`);
  const head = `OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[${qubits}];\ncreg c[${qubits}];`;
  return fill(head, bytes, () => {
    const first = pick(qubits);
    const [a, b, c] = [0, 1, 2].map((step) => `q[${(first + step) % qubits}]`);
    const kind = pick(20);
    if (kind < 6) return `cx ${a},${b};`;
    if (kind < 11) return `u1(${angle()}) ${a};`;
    if (kind < 14) return `u3(${angle()},${angle()},${angle()}) ${a};`;
    if (kind < 18) return `${["h", "x", "t", "sdg"][pick(4)]} ${a};`;
    return kind < 19 ? `ccx ${a},${b},${c};` : `measure ${a} -> c[${first}];`;
  });
}

/** A version 3 program as a person writes it: types, expressions, subroutines and control flow. */
export function structured(bytes) {
  const pick = random(bytes);
  const sections = [
    (n) =>
      `const int[32] width${n} = ${1 + pick(4)} * (size - 4) + 1;\nfloat[64] phase${n} = pi / width${n} + 0.25;`,
    (n) => `// Turns both qubits, then entangles them.
gate twist${n}(theta) a, b {
  rz(theta / 2) a;
  cx a, b;
  ry(-theta / ${2 + pick(6)}) b;
}
twist${n}(${pick(100) / 10 + 0.05}) q[0], q[1];`,
    () => `for int i in [0:${1 + pick(5)}] {
  h q[i];
  cp(pi / 2 ** i) q[i], q[i + 1];
}`,
    (n) => `def parity${n}(bit[8] word, int count) -> int {
  int total = 0;
  for int k in [0:7] {
    if (word[k] == 1) {
      total += count;
    }
  }
  return total % 2;
}`,
    () => `c[${pick(8)}] = measure q[${pick(8)}];
if (c[${pick(8)}] == 1) {
  x q[${pick(8)}];
}
else {
  ctrl @ z q[2], q[3];
}`,
    (n) => `uint[8] tries${n} = 0;
while (tries${n} < ${2 + pick(3)}) {
  reset q[7];
  tries${n} = tries${n} + 1;
}`,
  ];
  const head = 'OPENQASM 3.0;\ninclude "stdgates.inc";\nconst int size = 8;\nqubit[size] q;\nbit[size] c;';
  return fill(head, bytes, (n) => sections[n % sections.length](n));
}

/** Different version 3 programs of about 250 bytes, as a test suite or a server meets them. */
export function snippets(count) {
  const pick = random(count);
  const name = () => `${["theta", "n", "count", "flag", "w", "acc"][pick(6)]}${pick(50)}`;
  const qubit = () => `q[${pick(4)}]`;
  const lines = [
    () => `${["h", "x", "s", "sx"][pick(4)]} ${qubit()};`,
    () => `cx ${qubit()}, ${qubit()};`,
    () => `rz(pi / ${1 + pick(8)}) ${qubit()};`,
    () =>
      `${["int[32]", "uint[8]", "float", "angle[16]"][pick(4)]} ${name()} = ${pick(99)} * (${name()} + 1);`,
    () => `c[${pick(4)}] = measure ${qubit()};`,
    () => `if (c[${pick(4)}] == 1) { z ${qubit()}; }`,
    () => `for int i in [0:${pick(4)}] { ry(${pick(30) / 10}) q[i]; }`,
    () => `gate g${pick(9)}(t) a, b { ctrl @ rx(t / 2) a, b; }`,
    () => `def f${pick(9)}(int k) -> int { return k % ${2 + pick(5)}; }`,
    () => `${name()} += ${pick(9)}; // a remark`,
  ];
  const head = 'OPENQASM 3.0;\ninclude "stdgates.inc";\nqubit[4] q;\nbit[4] c;';
  return Array.from({ length: count }, () => fill(head, 235, () => lines[pick(lines.length)]()));
}

/** Layers of rotations and a chain of `cx`, which give every basis state an amplitude; then all are measured. */
export function dense(qubits, layers) {
  const pick = random(qubits);
  const lines = ['OPENQASM 3.0;\ninclude "stdgates.inc";', `qubit[${qubits}] q;`, `bit[${qubits}] c;`];
  for (let layer = 0; layer < layers; layer++) {
    for (let at = 0; at < qubits; at++)
      lines.push(`ry(${1.005 + pick(99) / 100}) q[${at}];`, `rz(${pick(300) / 100 + 0.005}) q[${at}];`);
    for (let at = 1; at < qubits; at++) lines.push(`cx q[${at - 1}], q[${at}];`);
  }
  return `${lines.join("\n")}\nc = measure q;\n`;
}

export const TELEPORTATION = `OPENQASM 3.0;
include "stdgates.inc";
qubit[3] q;
bit[3] c;
ry(1.1) q[0];
h q[1];
cx q[1], q[2];
cx q[0], q[1];
h q[0];
c[0] = measure q[0];
c[1] = measure q[1];
if (c[1]) x q[2];
if (c[0]) z q[2];
c[2] = measure q[2];
`;

export const REPEAT_UNTIL_SUCCESS = `OPENQASM 3.0;
include "stdgates.inc";
qubit[2] q;
bit failed = 1;
bit result;
h q[0];
while (failed) {
  reset q[1];
  h q[1];
  t q[1];
  cx q[1], q[0];
  h q[1];
  cx q[1], q[0];
  t q[1];
  h q[1];
  failed = measure q[1];
}
result = measure q[0];
`;
