import { parse, parseExpression, parseStatement, parseType, stripSpans, unwrap } from "../../src";

export const program = (source, options?) => unwrap(parse(source, options));
export const bareProgram = (source, version?) => stripSpans(program(source, { version }));
export const expression = (source, options?) => stripSpans(unwrap(parseExpression(source, options)));
export const statement = (source, options?) => stripSpans(unwrap(parseStatement(source, options)));
export const type = (source) => stripSpans(unwrap(parseType(source)));
export const statements = (source, options?) => stripSpans(program(source, options))[1];

/** The code of a program's first syntax error, or `undefined` if it has none. */
export function errorOf(source, options?) {
  const result = parse(source, options);
  return result.ok ? undefined : result.error.code;
}

/** A test for each source: it is a syntax error. */
export function refuses(sources, options?) {
  test.each(sources)("refuses %s", (source) => expect(errorOf(source, options)).toBeDefined());
}

/** A test for each pair of a source and the tree that `read` gives for it. */
export function reads(read, cases) {
  test.each(cases)("reads %s", (source, tree) => expect(read(source)).toEqual(tree));
}

export const id = (name) => ["id", name];
export const int = (value) => ["int", value];
export const at = (name, index) => ["index", id(name), int(index)];
export const scalar = (kind, size?) => ["scalar_type", kind, size === undefined ? null : int(size)];
export const gate = (name, ...operands) => ["gate_call", name, [], operands.map(id), [], null];
