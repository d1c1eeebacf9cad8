// A dialect with a `repeat` statement, lowered to standard OpenQASM.
import { parse, print, transform, unwrap } from "qasm-combinators";
import { createGrammar, keyword, node, parens } from "qasm-combinators/grammar";

const grammar = createGrammar({
  keywords: ["repeat"],
  /** repeat ( expression ) body */
  statements: (g) => [node("repeat", keyword("repeat").then(parens(g.expression)), g.body)],
});

const tree = unwrap(parse("if (flag) repeat (3) { x q; }", { grammar }));

const lowered = transform(tree, {
  repeat: ([, count, body]) => [
    "for",
    "_",
    ["scalar_type", "int", null],
    ["range", ["int", 1], null, count],
    body,
  ],
});
process.stdout.write(print(lowered));
