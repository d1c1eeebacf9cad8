import { join } from "node:path";
import { parse, stripSpans, unwrap } from "../../src";
import { parseFile } from "../../src/node";
import { decode, encode } from "../../src/parse/encoding";
import { folderWith, qasm } from "../cli/harness";

const clean = "OPENQASM 3.0;\n// café – “quoted” €\npragma é €\nqubit qé;\ndelay[2 µs] qé;\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const windows1252 = (text) =>
  Buffer.from(
    text.replace(/[–“”€]/g, (mark) => "\x96\x93\x94\x80"["–“”€".indexOf(mark)]),
    "latin1",
  );

const savings = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16LE": utf16,
  "UTF-16LE with a mark": (text) => utf16(`\uFEFF${text}`),
  "UTF-16BE": (text) => utf16(text).swap16(),
  "UTF-16BE with a mark": (text) => utf16(`\uFEFF${text}`).swap16(),
  "Windows-1252": windows1252,
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "bare CR": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  tabs: (text) => Buffer.from(text.replace(/ (?!€)/g, "\t")),
  "form feeds": (text) => Buffer.from(text.replaceAll("\n", "\n\f")),
  "no-break spaces": (text) => Buffer.from(text.replace(/ (?!€)/g, "\u00A0")),
  "no final newline": (text) => Buffer.from(text.trimEnd()),
};

describe.each(Object.entries(savings))("a file saved with %s", (_, save) => {
  const tree = stripSpans(unwrap(parse(clean)));

  test("gives the clean tree through parse, parseFile and the command", async () => {
    const path = join(folderWith({ "a.qasm": save(clean) }), "a.qasm");
    expect(stripSpans(unwrap(parse(save(clean))))).toEqual(tree);
    expect(stripSpans(unwrap(parseFile(path)))).toEqual(tree);
    expect(JSON.parse((await qasm(["parse", path])).stdout)).toEqual(tree);
  });

  test("keeps its line numbers", () => expect(parse(save(`${clean}x q[;\n`)).error.line).toBe(6));

  test("is written back byte for byte", () => {
    const decoded = decode(save(clean));
    expect(Buffer.from(encode(decoded.text, decoded))).toEqual(save(clean));
  });
});

test("a mark left in a string is white space that takes no column, under strict too", () => {
  expect(unwrap(parse("\uFEFFOPENQASM 2.0;", { strict: true }))[1]).toEqual([
    ["version", "2.0", { start: 1, end: 14 }],
  ]);
  expect(parse("\uFEFFa = ;").error.column).toBe(5);
});

test("a guess at Windows-1252 is told, and spoils no UTF-8 beside it", () => {
  const result = parse(Buffer.concat([Buffer.from("π; // "), Buffer.from([0xe9])]));
  expect(result).toMatchObject({ ok: true, warnings: [{ code: "assumed_encoding", column: 7 }] });
  expect(stripSpans(result.value)[1]).toEqual([["expr_stmt", ["id", "π"]]]);
});

test("strict names the space that it refuses", () => {
  expect(parse("x\u00A0q;", { strict: true }).error.message).toContain("the no-break space (U+00A0)");
});

test("parseFile names the file, keeps to the size limit, and throws if there is no file", () => {
  const path = join(folderWith({ "a.qasm": "a = ;" }), "a.qasm");
  expect(parseFile(path).error.file).toBe(path);
  expect(parseFile(path, { limits: { sourceSize: 4 } }).error.code).toBe("limit_exceeded");
  expect(() => parseFile(`${path}.missing`)).toThrow("ENOENT");
});
