/** Never run: `types.test.ts` compiles it. */
import { choice, type Expression, keyword, node, type Program, type Span } from "../../grammar";
import { check, format, parse, parseType, print, transform, unwrap, walk } from "../../src";
import { loads } from "../../src/circuits";
import { defineDialect, type Dialect } from "../../src/dialects/define";
import { arithmetic, lab, repeats } from "./samples";

declare function is<T>(value: T): void;

const dialects = [repeats, arithmetic, lab];
const program = unwrap(parse("", { dialects }));
walk(program, {
  repeat: ([, count]) => is<Expression>(count),
  order: (node) => is<Span>(node[3]),
  negation: (node) => is<Span>(node[2]),
  slot: ([, name]) => is<string>(name),
  word_type: ([, bytes]) => is<Expression>(bytes),
  opaque_type: ([, name]) => is<"laser">(name),
  flip: ([, odds]) => is<Expression>(odds),
  parsed_cal: ([, body]) => is<number>(body.length),
});
for (const statement of program[1]) if (statement[0] === "repeat") is<Span>(statement[3]);
print(transform(program, { repeat: ([, , body]) => body }), { dialects });
const type = unwrap(parseType("", { dialects: [arithmetic] }));
if (type[0] === "word_type") is<Expression>(type[1]);
walk(unwrap(check("", { dialects: [repeats] })).program, { repeat: () => {} });
format("", { dialects });
loads("", { dialects });

// @ts-expect-error This dialect adds no such node.
walk(unwrap(parse("", { dialects: [repeats] })), { slot: () => {} });
is<Program>(unwrap(parse("", {})));
is<Program>(unwrap(parse("", { dialects: [] })));
// @ts-expect-error A tree with added nodes is no standard one.
is<Program>(program);

const any: Dialect[] = [repeats, defineDialect({ name: "old", version: 2 })];
parse("", { dialects: any });
const both = defineDialect({
  name: "both",
  extends: [repeats, arithmetic],
  lower: { slot: ([, name]) => ["id", name] },
});
walk(unwrap(parse("", { dialects: [both] })), { repeat: () => {}, slot: () => {} });
// @ts-expect-error There is no such node to print.
defineDialect({ name: "empty", print: { repeat: () => "" } });

const timed = defineDialect({
  name: "timed",
  calibration: (g) => choice("step", node("wait", keyword("wait").then(g.expression)), g.variableDeclaration),
  print: { wait: ([, length], { print }) => `wait ${print(length)}` },
  check: { wait: ([, length], { expression }) => void expression(length, "duration") },
});
const timings = unwrap(parse("", { dialects: [timed] }));
walk(timings, { wait: ([, length]) => is<Expression>(length) });
const [cal] = timings[1];
if (cal[0] === "parsed_cal" && cal[1][0][0] === "wait") is<Expression>(cal[1][0][1]);
