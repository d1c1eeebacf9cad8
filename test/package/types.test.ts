import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { typeErrors } from "./compile";

const USAGE = `
import { type Expression, type Id, parse, parseExpression, run, type Span, type While } from "qasm-combinators";
import { createGrammar, keyword, node, Parsimmon as P, qasm2, qasm3, symbol } from "qasm-combinators/grammar";
import { loads } from "qasm-combinators/circuit";
import { parseFile } from "qasm-combinators/node";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const exactly = <Wanted,>() => <Got,>(_: Got, ...proof: Same<Got, Wanted> extends true ? [] : [never]) => proof;

exactly<While>()(qasm3.whileLoop.tryParse(""));
exactly<Id>()(qasm2.identifier.tryParse(""));
exactly<Expression[]>()(qasm3.expression.sepBy(P.string("#")).tryParse(""));
// @ts-expect-error: version 2 has no loops
qasm2.whileLoop;

const plain = parse("");
if (plain.ok) {
  for (const statement of plain.value[1]) {
    switch (statement[0]) {
      case "gate_call":
        exactly<string>()(statement[1]);
        exactly<Span>()(statement[6]);
        break;
      // @ts-expect-error: the standard has no such statement
      case "repeat":
    }
  }
} else exactly<number>()(plain.partial.length + plain.error.line);

const grammar = createGrammar({
  statements: (g) => [node("repeat", keyword("repeat").then(g.integerLiteral), g.body), node("mark", g.name)],
  primaries: (g) => [node("slot", symbol("?").then(g.name))],
});
const extended = parseFile("", { grammar });
if (extended.ok) {
  const [first] = extended.value[1];
  if (first[0] === "mark") exactly<string>()(first[1]);
  if (first[0] === "if" && first[2][0][0] === "repeat") exactly<"int" | "bigint">()(first[2][0][1][0]);
  if (first[0] === "gate_call" && first[2][0][0] === "slot") exactly<string>()(first[2][0][1]);
}
const slot = parseExpression("", { grammar });
if (slot.ok && slot.value[0] === "slot") exactly<string>()(slot.value[1]);

const name = run(qasm3.name, "");
if (name.ok) exactly<string>()(name.value);
const circuit = loads("");
if (circuit.ok) exactly<number>()(circuit.value.depth());
`;

test("the declarations give exact nodes, narrow by tag, and carry a dialect's nodes, for import and require", () => {
  expect(typeErrors({ "usage.mts": USAGE, "usage.cts": USAGE })).toEqual([]);
});

test("no public type is any", () => {
  const files = readdirSync("dist").filter((name) => name.endsWith(".d.cts"));
  const uses = [];
  for (const name of files) {
    const visit = (node) =>
      node.kind === ts.SyntaxKind.AnyKeyword
        ? void uses.push(`${name}:${node.pos}`)
        : ts.forEachChild(node, visit);
    visit(ts.createSourceFile(name, readFileSync(`dist/${name}`, "utf8"), ts.ScriptTarget.Latest));
  }
  expect([files.length >= 4, uses]).toEqual([true, []]);
});
