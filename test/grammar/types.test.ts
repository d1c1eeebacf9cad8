import { id, int, reads, refuses, scalar, type } from "./trees";

reads(type, [
  ...["bit", "int", "uint", "float", "angle"].flatMap((kind) => [
    [kind, scalar(kind)],
    [`${kind}[8]`, scalar(kind, 8)],
  ]),
  ...["bool", "duration", "stretch"].map((kind) => [kind, scalar(kind)]),
  ["complex", ["complex_type", null]],
  ["complex[float[32]]", ["complex_type", scalar("float", 32)]],
  ["qubit", ["qubit_type", null]],
  ["qubit[n]", ["qubit_type", id("n")]],
  ["array[int[8], 2, 3,]", ["array_type", scalar("int", 8), [int(2), int(3)]]],
  ["readonly array[bool, 4]", ["array_ref_type", "readonly", scalar("bool"), [int(4)], null]],
  ["mutable array[bit, #dim = 2]", ["array_ref_type", "mutable", scalar("bit"), null, int(2)]],
]);

refuses([
  "bool[1] b;",
  "int[1, 2] n;",
  "complex[32] z;",
  "array[int] a;",
  "array[int, #dim=1] a;",
  "array[array[int, 1], 1] a;",
]);
