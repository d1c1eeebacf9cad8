import { signsIn } from "../../src/dialects/signs";

const found = (text) => signsIn(text).map(({ name, start, end }) => [name, text.slice(start, end)]);

test("each dialect's first sign is found, in the order of the text", () => {
  expect(found('include "hqslib1_dev.inc";')).toEqual([["quantinuum", 'include "hqslib1_dev.inc"']]);
  expect(found('#pragma braket verbatim\ndefcalgrammar "openpulse";\npragma braket result')).toEqual([
    ["braket", "#pragma braket"],
    ["openpulse", 'defcalgrammar "openpulse"'],
  ]);
});

test.each([
  '// include "hqslib1.inc";',
  "/*\n#pragma braket verbatim\n*/",
  "/* #pragma braket verbatim",
  "#pragma brakets",
  'include "my_hqslib1.inc";',
  'defcalgrammar "other";',
])("%j has no sign", (text) => expect(found(text)).toEqual([]));
