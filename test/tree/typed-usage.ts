/** Never run: `types.test.ts` compiles it. */
import type { Bare, Body, Expression, Program, Span, Statement } from "../../grammar/ast";
import { print } from "../../src/print/print";
import {
  fromObject,
  hasTag,
  isExpression,
  nodeAt,
  stripSpans,
  toObject,
  transform,
  walk,
} from "../../src/tree";

type Repeat = readonly ["repeat", Expression<Added>, Body<Added>, Span];
type Added = { statement: Repeat; expression: never };

declare const program: Program;
declare const bare: Bare<Program>;
declare const dialect: Program<Added>;
declare const anything: unknown;
declare function is<T>(value: T): void;

walk(program, { gate_call: (node) => is<Span>(node[6]), if: { leave: (node) => is<Body>(node[2]) } });
walk(program[1], (node) => node[0] === "id" && is<string>(node[1]));
walk(dialect, { repeat: (node) => is<Body<Added>>(node[2]) });
// @ts-expect-error There is no such tag.
walk(program, { repeat: () => {} });
// @ts-expect-error A tree built by hand may lack spans.
walk(bare, { id: (node) => is<Span>(node[2]) });

is<Bare<Program>>(
  transform(bare, { barrier: () => null, reset: (node) => [node, node], id: () => ["int", 2] }),
);
is<Bare<Body>>(transform(program[1], { call: ([, name]) => ["id", name] }));
is<Bare<Statement>>(transform(program[1][0], (node) => (node[0] === "int" ? ["float", node[1]] : undefined)));
// @ts-expect-error A name is a string.
transform(program, { id: () => ["id", 3] });

is<Bare<Program>>(stripSpans(stripSpans(program)));
is<Bare<Program>>(fromObject(toObject(program)));
for (const object of toObject(program).statements)
  if (object.type === "gate_def") is<string>(object.qubits[0]);
// @ts-expect-error A program has no name.
is<string>(toObject(program).name);

const found = nodeAt(program, 3);
if (hasTag(found, "id", "call")) is<string>(found[1]);
if (isExpression(anything) && anything[0] === "int") is<number>(anything[1]);

print(["binary", "+", ["id", "a"], ["int", 1]]);
print(dialect, { printers: { repeat: (node, { block }) => block(node[2]) } });
// @ts-expect-error There is no such operator.
print(["unary", "+", ["int", 1]]);

type Sample = readonly ["sample", string, Span];
declare const operand: Expression<{ statement: never; expression: Sample }>;
walk(operand, { sample: (node) => is<string>(node[1]) });
walk(dialect[1], { repeat: (node) => is<Span>(node[3]) });
walk(stripSpans(dialect), { repeat: (node) => is<Bare<Body<Added>>>(node[2]) });
is<Bare<Program<Added>>>(transform(stripSpans(dialect), { repeat: (node) => node[2] }));
// @ts-expect-error This dialect adds no such statement.
walk(operand, { repeat: () => {} });
