import fc from "fast-check";
import { check, lex } from "../../src";
import { DIALECT_NAMES } from "../../src/dialects/signs";
import { dialectsFor } from "../../src/editor";
import { saidBy } from "../helpers";
import { mutated, runs, soup } from "../parse/samples";
import { applied, MAIN, opened } from "./helpers";

const settings = fc.record({ strict: fc.boolean(), nestedComments: fc.boolean() }, { requiredKeys: [] });
const dialects = fc.subarray([...DIALECT_NAMES]);
/** A program as it is while someone types: also cut short at any place. */
const drafts = fc.oneof(
  mutated,
  soup,
  fc.tuple(mutated, fc.nat()).map(([text, at]) => text.slice(0, at % (text.length + 1))),
);

const errorsOf = (diagnostics) => diagnostics.filter(({ severity }) => severity === "error");

function misplaced(text, spans) {
  return spans
    .flat()
    .filter((span) => span && !(0 <= span.start && span.start <= span.end && span.end <= text.length));
}

test("no request at any position of a mutated program throws, or points outside it", () => {
  fc.assert(
    fc.property(
      drafts,
      settings,
      fc.constantFrom(MAIN, "/project/part.inc"),
      dialects,
      (draft, given, name, dialects) => {
        const { service, file, text } = opened({ [name]: draft }, { ...given, dialects });
        const spans: unknown[] = [
          service.diagnostics(file),
          service.format(file),
          service.outline(file),
          service.folds(file),
          service.semanticTokens(file),
        ];
        for (let at = 0; at <= text.length; at++) {
          spans.push(service.completions(file, at), service.hover(file, at), service.definition(file, at));
          spans.push(service.fixes(file, { start: at, end: at }).flatMap(({ edits }) => edits));
          service.signatures(file, at);
          // These ask the same of every character of a name.
          if (service.prepareRename(file, at).value?.start !== at) continue;
          spans.push(
            service.references(file, at),
            service.highlights(file, at),
            service.rename(file, at, "a").value,
          );
        }
        expect(misplaced(text, spans)).toEqual([]);
      },
    ),
    runs(16),
  );
});

test("the service reports all that check does", () => {
  fc.assert(
    fc.property(drafts, settings, (text, given) => {
      const result = check(text, {
        ...given,
        dialects: dialectsFor(text),
        file: MAIN,
        resolveInclude: () => undefined,
      });
      const expected = saidBy(result);
      expect(opened(text, given).service.diagnostics(MAIN)).toEqual(expect.arrayContaining(expected));
    }),
    runs(300),
  );
});

test("formatting changes only white space, and no token", () => {
  const tokensOf = (text) => lex(text, { dialects: dialectsFor(text) }).value?.map(([, token]) => token);
  fc.assert(
    fc.property(drafts, (text) => {
      const formatted = applied(text, opened(text).service.format(MAIN));
      expect(formatted.replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
      expect(tokensOf(formatted)).toEqual(tokensOf(text));
    }),
    runs(200),
  );
});

test("a rename that is granted leaves the same errors, but for a clash that it ends", () => {
  const codesOf = (text) => errorsOf(opened(text).service.diagnostics(MAIN)).map(({ code }) => code);
  fc.assert(
    fc.property(mutated, fc.nat(), fc.constantFrom("fresh", "a", "n", "q"), (text, pick, name) => {
      const { service } = opened(text);
      const names = service.semanticTokens(MAIN).filter(({ modifiers }) => modifiers.includes("declaration"));
      fc.pre(names.length > 0);
      const outcome = service.rename(MAIN, names[pick % names.length].start, name);
      const edits = outcome.ok ? outcome.value.map((place) => ({ ...place, text: name })) : [];
      const [before, after] = [text, applied(text, edits)].map(codesOf);
      const isClash = (code) => code === "duplicate_name";
      expect(after.filter((code) => !isClash(code))).toEqual(before.filter((code) => !isClash(code)));
      expect([0, 1]).toContain(before.filter(isClash).length - after.filter(isClash).length);
    }),
    runs(200),
  );
});
