import { Circuit, Parameter, QuantumRegister, standardGate } from "../../src/circuits";
import { program } from "./helpers";

const latex = (circuit, options?) => circuit.draw({ format: "latex", ...options });
/** The cells of each wire, without its name and its last stretch. */
const cells = (circuit, options?) =>
  latex(circuit, options)
    .match(/^\\lstick.*/gm)
    .map((row) => row.split(" & ").slice(1, -1).join(" & "));
const { raw } = String;

test("a whole document", () => {
  expect(
    latex(new Circuit(2, 2).h(0).cx(0, 1).measure(1, 0), { cregbundle: false, initialState: true }),
  ).toBe(
    raw`\documentclass[border=8pt,varwidth=\maxdimen]{standalone}
\usepackage{tikz}
\usetikzlibrary{quantikz}
\begin{document}
\begin{quantikz}[row sep={9mm,between origins}]
\lstick{$q_{0}\;\ket{0}$} & \gate{H} & \ctrl{1} & \qw & \qw \\
\lstick{$q_{1}\;\ket{0}$} & \qw & \targ{} & \meter{} \vcw{1} & \qw \\
\lstick{$c_{0}\;0$} & \cw & \cw & \cw & \cw \\
\lstick{$c_{1}\;0$} & \cw & \cw & \cw & \cw
\end{quantikz}
\end{document}`,
  );
});

test("controls, swaps and notation", () => {
  expect(
    cells(program("qubit[3] q; negctrl @ swap q[0], q[1], q[2]; ctrl @ rx(pi / 2) q[2], q[0]; sdg q[0];")),
  ).toEqual([
    raw`\ocontrol{} & \gate{R_{x}(\mathrm{{\pi}/2})} \vqw{2} & \gate{S^\dagger}`,
    raw`\swap{-1} & \qw & \qw`,
    raw`\swap{-1} & \control{} & \qw`,
  ]);
});

test("a box numbers its wires, and has a control between them on its edge", () => {
  expect(cells(program("gate g a, b { } qubit[3] q; ctrl @ g q[1], q[2], q[0];"))).toEqual([
    raw`\gate[wires=3]{\quad g} \gateinput{1}`,
    raw`\gateinput{$\bullet$}`,
    raw`\gateinput{0}`,
  ]);
});

test("a branch has its keywords, and its test on the classical wire", () => {
  const [qubit, clbit] = cells(
    new Circuit(1, 1).ifElse(
      [0, 1],
      (then) => then.x(0),
      (other) => other.y(0),
    ),
  );
  expect(qubit.match(/\\textbf\{\w+\}|\\gate\{\w\}|\\vcw\{1\}/g).join("")).toBe(
    raw`\textbf{if}\vcw{1}\gate{X}\textbf{else}\gate{Y}\textbf{end}`,
  );
  expect(clbit).toContain(raw`\gate[cwires={1}]{\scriptstyle \mathrm{=\ 1}}`);
});

test("each fold is an environment", () => {
  const circuit = new Circuit(1).h(Array(30).fill(0));
  const folds = (options?) => latex(circuit, options).match(/\\begin\{quantikz\}/g).length;
  expect([folds(), folds({ fold: 10 }), folds({ fold: -1 })]).toEqual([2, 3, 1]);
});

test("names stay text", () => {
  const name = "\\input{a_b}$%#&^~]é測θ";
  const circuit = new Circuit(new QuantumRegister(2, name), { globalPhase: new Parameter(name) })
    .append(standardGate("x").withLabel(name), [0])
    .append(standardGate("cx").withLabel(name), [0, 1])
    .rzz(new Parameter(name), 0, 1)
    .forLoop([1], new Parameter(name), (body) => body.h(0));
  const escaped =
    raw`{\backslash}input\{a\_b\}\$\%\#\&\texttt{\char94}\texttt{\char126}{]}\textrm{\'{e}}` +
    "\\backslash u\\{6e2c\\}{\\theta}";
  // The phase, two wires, and four places among the instructions.
  expect(latex(circuit).split(escaped)).toHaveLength(8);
  expect(latex(circuit)).not.toContain("\\input");
});
