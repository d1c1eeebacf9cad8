import { check, format, unwrap } from "../../src";
import { sample } from "../../src/circuits";
import { openpulse } from "../../src/dialects";
import { listing } from "../interpret/helpers";
import { testsOf } from "./vendors";

const PRELUDE = 'defcalgrammar "openpulse";\ncal { extern port out; frame line = newframe(out, 5e9, 0); }\n';
const { accepts, faults, circuit, options } = testsOf(openpulse, PRELUDE);

accepts([
  "defcal kick(angle[20] theta) $0 { shift_phase(line, -theta); play(line, gaussian(0.5, 16ns, 4ns)); } kick(1) $0;",
  "defcal measure $0 -> bit { barrier line; delay[8dt] line; return capture_v2(line, constant(1, 1us)); }",
  "cal { waveform w = {0.5, 1im}; play(line, [1 + 0im, 0]); play(line, {1, 0}); play(line, mix(w, scale(0.5, w))); }",
  "cal { extern frame other; set_phase(other, get_phase(line)); set_frequency(other, 2 * get_frequency(line)); }",
  "cal { extern gaussian(duration, float) -> waveform; play(line, gaussian(1ns, 0.5)); }",
  "cal { extern listen(frame source, duration length) -> bit; bit heard = listen(line, 1us); }",
  "cal { array[frame, 2] lines; shift_phase(lines[1], pi); }",
  "for int n in [1:3] { duration length = n * 10ns; cal { play(line, constant(1, length)); } }",
  "port second; frame other = newframe(second, 1e9, 0.0); delay[2ns] line, other; barrier other;",
  "input waveform shape; def send(frame on, waveform what) { play(on, what); }",
  "cal {\n#pragma lab slow\nwaveform raw = capture_v1(line, 16dt); }",
  "int port = 1; float frame = 2.0 * port;",
]);

faults([
  ["cal { play(lime, [1]); }", "lime", "undeclared_name"],
  ["cal { play(out, [1]); }", "out", "expected frame"],
  ["cal { play(line, [1ns]); }", "1ns", "expected complex"],
  ["cal { float f = line + 1; }", "line + 1", "frame"],
  ["cal { delay[1.5] line; }", "1.5", "expected duration"],
  ["cal { barrier line, out; }", "out", "expected frame"],
  ["cal { extern int n; }", "int", "expected"],
  ["defcal kick $0 { waveform w = [1]; } cal { play(line, w); }", "w", "undeclared_name"],
  ["defcal measure $0 -> bit { return line; }", "line", "expected bit"],
]);

test("a calibrated gate is opaque, unless it has a definition", () => {
  const loaded = circuit(
    "gate flip a { U(pi, 0, pi) a; } defcal flip $0 { } defcal kick $0 { play(line, [1]); } flip $0; kick $0;",
  );
  expect(listing(loaded)).toBe("flip 0; kick 0");
  expect(loaded.instructions.map(({ operation }) => Boolean(operation.definition))).toEqual([true, false]);
});

test("a delay or a barrier on frames changes no state", () => {
  const program = `${PRELUDE}extern frame other; qubit q; U(pi, 0, 0) q;\ndelay[2ns] line;\nbarrier line, other; bit c = measure q;`;
  const result = sample(program, { ...options, shots: 3 });
  expect(unwrap(result).outcomes).toEqual([{ values: { c: 1 }, count: 3 }]);
  expect(result.warnings.map(({ line }) => line)).toEqual([2, 4, 5]);
});

test("bodies are formatted", () => {
  expect(unwrap(format("cal{extern port a;waveform w=[1,0];play( f,w );}", options))).toBe(
    "cal {\n  extern port a;\n  waveform w = [1, 0];\n  play(f, w);\n}\n",
  );
});

test("without the dialect a body is only text", () => {
  expect(check("cal { play(lime); }").ok).toBe(true);
});
