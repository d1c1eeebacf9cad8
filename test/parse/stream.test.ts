import { join } from "node:path";
import { Readable } from "node:stream";
import { createGrammar } from "../../grammar";
import { parse, parseStream, unwrap } from "../../src";
import { streamFile } from "../../src/node";
import { folderWith } from "../cli/harness";
import { QASM3 } from "./samples";

async function collect(statements) {
  const all = [];
  for await (const statement of statements) all.push(statement);
  return all;
}

/** A source without end that tells how much was taken from it, and whether it was closed. */
function endless(first, repeated) {
  const state = { pulled: 0, closed: false };
  function* chunks() {
    try {
      for (yield first; ; state.pulled++) yield repeated;
    } finally {
      state.closed = true;
    }
  }
  return { state, chunks: chunks() };
}

const halves = () => [Buffer.from(QASM3).subarray(0, 131), Buffer.from(QASM3).subarray(131)];

test.each([
  ["a string", () => parseStream(QASM3)],
  ["an array", () => parseStream(halves())],
  ["a Node stream", () => parseStream(Readable.from(halves()))],
  ["a web stream", () => parseStream(Readable.toWeb(Readable.from(halves())))],
  ["a file", () => streamFile(join(folderWith({ a: QASM3 }), "a"))],
])("%s gives the statements of parse", async (_, open) =>
  expect(await collect(open())).toEqual(unwrap(parse(QASM3))[1]),
);

test("a finished statement comes out before more is read", async () => {
  const { state, chunks } = endless("x q;", "y q;");
  await parseStream(chunks).next();
  expect(state.pulled).toBe(0);
});

test("stopping early closes the source", async () => {
  const { state, chunks } = endless("", "x q;");
  for await (const statement of parseStream(chunks)) if (statement) break;
  expect(state.closed).toBe(true);

  const cancel = jest.fn();
  for await (const statement of parseStream(new ReadableStream({ pull: (to) => to.enqueue("x q;"), cancel })))
    if (statement) break;
  expect(cancel).toHaveBeenCalled();
});

test("a syntax error ends the stream at once", async () => {
  const { state, chunks } = endless("x q;\nx q[;", "x q;");
  await expect(collect(parseStream(chunks, { file: "f" }))).rejects.toMatchObject({
    name: "QasmError",
    file: "f",
    line: 2,
    column: 5,
  });
  expect(state).toEqual({ pulled: 0, closed: true });
});

test.each([
  ["gate g a {", "x a;"],
  ["/*", "text"],
  ["a = 1", " + 1"],
])("a statement that opens with %j and passes the size limit ends it", async (first, repeated) => {
  const { state, chunks } = endless(`x q;\n${first}`, repeated);
  await expect(collect(parseStream(chunks, { limits: { sourceSize: 4000 } }))).rejects.toMatchObject({
    code: "limit_exceeded",
    line: 2,
    column: 1,
  });
  expect(state.pulled).toBeLessThanOrEqual(1000);
});

test("the size limit is each statement's, not the stream's or the trivia's", async () => {
  const chunks = [...Array(500).fill("x q;\n"), ...Array(500).fill("// a comment\n"), "x q;"];
  expect(await collect(parseStream(chunks, { limits: { sourceSize: 100 } }))).toHaveLength(501);
});

test("a statement over thousands of chunks is read a few times, not once for each", async () => {
  let reads = 0;
  const grammar = createGrammar({
    replace: (_, original) => ({ operand: original.operand.map((operand) => (reads++, operand)) }),
  });
  await collect(parseStream(["gate g a {", ...Array(20_000).fill("x a;"), "}"], { grammar }));
  expect(reads).toBeLessThan(6 * 20_000);
});
