import { configured, type ControlOptions, type LabelOptions } from "../gates/gate";
import { standardGate } from "../gates/standard";
import type { ParameterValue as Value } from "../model/parameter";
import type { Qubits } from "../model/wires";
import { QueryMethods } from "./query-methods";

/** A method for each standard gate: first its parameters, then its qubits, which broadcast as in `append`. */
export abstract class GateMethods extends QueryMethods {
  id(qubit: Qubits, options?: LabelOptions): this {
    return this.standard("id", [], [qubit], options);
  }
  x(qubit: Qubits, options?: LabelOptions): this {
    return this.standard("x", [], [qubit], options);
  }
  y(qubit: Qubits, options?: LabelOptions): this {
    return this.standard("y", [], [qubit], options);
  }
  z(qubit: Qubits, options?: LabelOptions): this {
    return this.standard("z", [], [qubit], options);
  }
  h(qubit: Qubits, options?: LabelOptions): this {
    return this.standard("h", [], [qubit], options);
  }
  s(qubit: Qubits, options?: LabelOptions): this {
    return this.standard("s", [], [qubit], options);
  }
  sdg(qubit: Qubits, options?: LabelOptions): this {
    return this.standard("sdg", [], [qubit], options);
  }
  t(qubit: Qubits, options?: LabelOptions): this {
    return this.standard("t", [], [qubit], options);
  }
  tdg(qubit: Qubits, options?: LabelOptions): this {
    return this.standard("tdg", [], [qubit], options);
  }
  sx(qubit: Qubits, options?: LabelOptions): this {
    return this.standard("sx", [], [qubit], options);
  }
  sxdg(qubit: Qubits, options?: LabelOptions): this {
    return this.standard("sxdg", [], [qubit], options);
  }
  rx(theta: Value, qubit: Qubits, options?: LabelOptions): this {
    return this.standard("rx", [theta], [qubit], options);
  }
  ry(theta: Value, qubit: Qubits, options?: LabelOptions): this {
    return this.standard("ry", [theta], [qubit], options);
  }
  rz(phi: Value, qubit: Qubits, options?: LabelOptions): this {
    return this.standard("rz", [phi], [qubit], options);
  }
  p(lambda: Value, qubit: Qubits, options?: LabelOptions): this {
    return this.standard("p", [lambda], [qubit], options);
  }
  r(theta: Value, phi: Value, qubit: Qubits, options?: LabelOptions): this {
    return this.standard("r", [theta, phi], [qubit], options);
  }
  rv(vx: Value, vy: Value, vz: Value, qubit: Qubits, options?: LabelOptions): this {
    return this.standard("rv", [vx, vy, vz], [qubit], options);
  }
  u(theta: Value, phi: Value, lambda: Value, qubit: Qubits, options?: LabelOptions): this {
    return this.standard("u", [theta, phi, lambda], [qubit], options);
  }
  u1(lambda: Value, qubit: Qubits, options?: LabelOptions): this {
    return this.standard("u1", [lambda], [qubit], options);
  }
  u2(phi: Value, lambda: Value, qubit: Qubits, options?: LabelOptions): this {
    return this.standard("u2", [phi, lambda], [qubit], options);
  }
  u3(theta: Value, phi: Value, lambda: Value, qubit: Qubits, options?: LabelOptions): this {
    return this.standard("u3", [theta, phi, lambda], [qubit], options);
  }
  cx(control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("cx", [], [control, target], options);
  }
  cy(control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("cy", [], [control, target], options);
  }
  cz(control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("cz", [], [control, target], options);
  }
  ch(control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("ch", [], [control, target], options);
  }
  cs(control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("cs", [], [control, target], options);
  }
  csdg(control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("csdg", [], [control, target], options);
  }
  csx(control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("csx", [], [control, target], options);
  }
  cp(lambda: Value, control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("cp", [lambda], [control, target], options);
  }
  crx(theta: Value, control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("crx", [theta], [control, target], options);
  }
  cry(theta: Value, control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("cry", [theta], [control, target], options);
  }
  crz(phi: Value, control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("crz", [phi], [control, target], options);
  }
  cu(
    theta: Value,
    phi: Value,
    lambda: Value,
    gamma: Value,
    control: Qubits,
    target: Qubits,
    options?: ControlOptions,
  ): this {
    return this.standard("cu", [theta, phi, lambda, gamma], [control, target], options);
  }
  cu1(lambda: Value, control: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("cu1", [lambda], [control, target], options);
  }
  cu3(
    theta: Value,
    phi: Value,
    lambda: Value,
    control: Qubits,
    target: Qubits,
    options?: ControlOptions,
  ): this {
    return this.standard("cu3", [theta, phi, lambda], [control, target], options);
  }
  swap(a: Qubits, b: Qubits, options?: LabelOptions): this {
    return this.standard("swap", [], [a, b], options);
  }
  iswap(a: Qubits, b: Qubits, options?: LabelOptions): this {
    return this.standard("iswap", [], [a, b], options);
  }
  dcx(a: Qubits, b: Qubits, options?: LabelOptions): this {
    return this.standard("dcx", [], [a, b], options);
  }
  ecr(a: Qubits, b: Qubits, options?: LabelOptions): this {
    return this.standard("ecr", [], [a, b], options);
  }
  rxx(theta: Value, a: Qubits, b: Qubits, options?: LabelOptions): this {
    return this.standard("rxx", [theta], [a, b], options);
  }
  ryy(theta: Value, a: Qubits, b: Qubits, options?: LabelOptions): this {
    return this.standard("ryy", [theta], [a, b], options);
  }
  rzz(theta: Value, a: Qubits, b: Qubits, options?: LabelOptions): this {
    return this.standard("rzz", [theta], [a, b], options);
  }
  rzx(theta: Value, a: Qubits, b: Qubits, options?: LabelOptions): this {
    return this.standard("rzx", [theta], [a, b], options);
  }
  xxPlusYy(theta: Value, beta: Value, a: Qubits, b: Qubits, options?: LabelOptions): this {
    return this.standard("xx_plus_yy", [theta, beta], [a, b], options);
  }
  xxMinusYy(theta: Value, beta: Value, a: Qubits, b: Qubits, options?: LabelOptions): this {
    return this.standard("xx_minus_yy", [theta, beta], [a, b], options);
  }
  ccx(a: Qubits, b: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("ccx", [], [a, b, target], options);
  }
  ccz(a: Qubits, b: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("ccz", [], [a, b, target], options);
  }
  rccx(a: Qubits, b: Qubits, target: Qubits, options?: LabelOptions): this {
    return this.standard("rccx", [], [a, b, target], options);
  }
  cswap(control: Qubits, a: Qubits, b: Qubits, options?: ControlOptions): this {
    return this.standard("cswap", [], [control, a, b], options);
  }
  rcccx(a: Qubits, b: Qubits, c: Qubits, target: Qubits, options?: LabelOptions): this {
    return this.standard("rcccx", [], [a, b, c, target], options);
  }
  c3x(a: Qubits, b: Qubits, c: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("c3x", [], [a, b, c, target], options);
  }
  c3sx(a: Qubits, b: Qubits, c: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("c3sx", [], [a, b, c, target], options);
  }
  c4x(a: Qubits, b: Qubits, c: Qubits, d: Qubits, target: Qubits, options?: ControlOptions): this {
    return this.standard("c4x", [], [a, b, c, d, target], options);
  }

  private standard(
    name: string,
    params: Value[],
    qubits: Qubits[],
    options: ControlOptions | undefined,
  ): this {
    return this.append(configured(standardGate(name, params), options), qubits);
  }
}
