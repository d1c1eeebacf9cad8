import { inspect } from "node:util";
import { check } from "../../src/check";
import { unwrap } from "../../src/diagnostics";
import { withFiles } from "./helpers";

const source = `include "stdgates.inc";
const int n = 1 + 1;
qubit[n] /* q */ q;
input array[float, n] v;
gate g(k) a { inv @ rx(k) a; }
def f(qubit[n] w, int[n] n) -> bit { return measure w[n]; }
let both = q;
for int i in [0:1] g(v[i]) both[i];
bit b = f(q, 0);`;

test("lists each name with its kind, type, scope and places", () => {
  const at = ({ line, column }) => `${line}:${column}`;
  const rows = unwrap(check(source)).symbols.map(({ name, kind, origin, type, scope, declaration, uses }) =>
    [name, kind, origin, type, scope.owner ?? scope.kind, at(declaration), uses.map(at).join(" ")].join(
      " | ",
    ),
  );
  expect(rows).toEqual([
    "rx | gate | library | gate(angle) qubit | global | 1:1 | 5:21",
    "n | constant |  | int | global | 2:11 | 3:7 4:20 6:13 6:23",
    "q | register |  | qubit[2] | global | 3:18 | 7:12 9:11",
    "v | array | input | array[float, 2] | global | 4:23 | 8:22",
    "g | gate |  | gate(angle) qubit | global | 5:6 | 8:20",
    "k | variable | parameter | float | g | 5:8 | 5:24",
    "a | qubit | parameter | qubit | g | 5:11 | 5:27",
    "f | subroutine |  | def(qubit[2], int[2]) -> bit | global | 6:5 | 9:9",
    "w | register | parameter | qubit[2] | f | 6:16 | 6:53",
    "n | variable | parameter | int[2] | f | 6:26 | 6:55",
    "both | alias |  | qubit[2] | global | 7:5 | 8:28",
    "i | variable | loop | int | block | 8:9 | 8:24 8:33",
    "b | variable |  | bit | global | 9:5 | ",
  ]);
});

test("a constant tells its value, and a scope its extent", () => {
  const { symbols } = unwrap(check(source));
  expect(symbols[1].value).toBe(2);
  const { start, end } = symbols.find(({ name }) => name === "i").scope;
  expect(source.slice(start, end)).toBe("for int i in [0:1] g(v[i]) both[i];");
});

test("places name their files", () => {
  const options = { ...withFiles({ a: "int n;\nn = 1;" }), file: "main" };
  expect(unwrap(check('include "a"; n = 2;', options)).symbols).toMatchObject([
    {
      declaration: { file: "a", start: 4, end: 5 },
      uses: [
        { file: "a", line: 2 },
        { file: "main", column: 14 },
      ],
    },
  ]);
});

test("a faulty program keeps its symbols", () => {
  expect(check("int n; m = 1;")).toMatchObject({ ok: false, partial: { symbols: [{ name: "n" }] } });
});

test("the console shows them", () => expect(inspect(check("int n;"))).toContain("name: 'n'"));
