import { standardGate } from "../gates/standard";
import type { ParameterValue as Value } from "../model/parameter";
import type { Qubits } from "../model/wires";
import { CircuitBase } from "./base";

/** A method for each standard gate: first its parameters, then its qubits, which broadcast as in `append`. */
export abstract class GateMethods extends CircuitBase {
  id(qubit: Qubits): this {
    return this.append(standardGate("id"), [qubit]);
  }
  x(qubit: Qubits): this {
    return this.append(standardGate("x"), [qubit]);
  }
  y(qubit: Qubits): this {
    return this.append(standardGate("y"), [qubit]);
  }
  z(qubit: Qubits): this {
    return this.append(standardGate("z"), [qubit]);
  }
  h(qubit: Qubits): this {
    return this.append(standardGate("h"), [qubit]);
  }
  s(qubit: Qubits): this {
    return this.append(standardGate("s"), [qubit]);
  }
  sdg(qubit: Qubits): this {
    return this.append(standardGate("sdg"), [qubit]);
  }
  t(qubit: Qubits): this {
    return this.append(standardGate("t"), [qubit]);
  }
  tdg(qubit: Qubits): this {
    return this.append(standardGate("tdg"), [qubit]);
  }
  sx(qubit: Qubits): this {
    return this.append(standardGate("sx"), [qubit]);
  }
  sxdg(qubit: Qubits): this {
    return this.append(standardGate("sxdg"), [qubit]);
  }
  rx(theta: Value, qubit: Qubits): this {
    return this.append(standardGate("rx", [theta]), [qubit]);
  }
  ry(theta: Value, qubit: Qubits): this {
    return this.append(standardGate("ry", [theta]), [qubit]);
  }
  rz(phi: Value, qubit: Qubits): this {
    return this.append(standardGate("rz", [phi]), [qubit]);
  }
  p(lambda: Value, qubit: Qubits): this {
    return this.append(standardGate("p", [lambda]), [qubit]);
  }
  r(theta: Value, phi: Value, qubit: Qubits): this {
    return this.append(standardGate("r", [theta, phi]), [qubit]);
  }
  rv(vx: Value, vy: Value, vz: Value, qubit: Qubits): this {
    return this.append(standardGate("rv", [vx, vy, vz]), [qubit]);
  }
  u(theta: Value, phi: Value, lambda: Value, qubit: Qubits): this {
    return this.append(standardGate("u", [theta, phi, lambda]), [qubit]);
  }
  u1(lambda: Value, qubit: Qubits): this {
    return this.append(standardGate("u1", [lambda]), [qubit]);
  }
  u2(phi: Value, lambda: Value, qubit: Qubits): this {
    return this.append(standardGate("u2", [phi, lambda]), [qubit]);
  }
  u3(theta: Value, phi: Value, lambda: Value, qubit: Qubits): this {
    return this.append(standardGate("u3", [theta, phi, lambda]), [qubit]);
  }
  cx(control: Qubits, target: Qubits): this {
    return this.append(standardGate("cx"), [control, target]);
  }
  cy(control: Qubits, target: Qubits): this {
    return this.append(standardGate("cy"), [control, target]);
  }
  cz(control: Qubits, target: Qubits): this {
    return this.append(standardGate("cz"), [control, target]);
  }
  ch(control: Qubits, target: Qubits): this {
    return this.append(standardGate("ch"), [control, target]);
  }
  cs(control: Qubits, target: Qubits): this {
    return this.append(standardGate("cs"), [control, target]);
  }
  csdg(control: Qubits, target: Qubits): this {
    return this.append(standardGate("csdg"), [control, target]);
  }
  csx(control: Qubits, target: Qubits): this {
    return this.append(standardGate("csx"), [control, target]);
  }
  cp(lambda: Value, control: Qubits, target: Qubits): this {
    return this.append(standardGate("cp", [lambda]), [control, target]);
  }
  crx(theta: Value, control: Qubits, target: Qubits): this {
    return this.append(standardGate("crx", [theta]), [control, target]);
  }
  cry(theta: Value, control: Qubits, target: Qubits): this {
    return this.append(standardGate("cry", [theta]), [control, target]);
  }
  crz(phi: Value, control: Qubits, target: Qubits): this {
    return this.append(standardGate("crz", [phi]), [control, target]);
  }
  cu(theta: Value, phi: Value, lambda: Value, gamma: Value, control: Qubits, target: Qubits): this {
    return this.append(standardGate("cu", [theta, phi, lambda, gamma]), [control, target]);
  }
  cu1(lambda: Value, control: Qubits, target: Qubits): this {
    return this.append(standardGate("cu1", [lambda]), [control, target]);
  }
  cu3(theta: Value, phi: Value, lambda: Value, control: Qubits, target: Qubits): this {
    return this.append(standardGate("cu3", [theta, phi, lambda]), [control, target]);
  }
  swap(a: Qubits, b: Qubits): this {
    return this.append(standardGate("swap"), [a, b]);
  }
  iswap(a: Qubits, b: Qubits): this {
    return this.append(standardGate("iswap"), [a, b]);
  }
  dcx(a: Qubits, b: Qubits): this {
    return this.append(standardGate("dcx"), [a, b]);
  }
  ecr(a: Qubits, b: Qubits): this {
    return this.append(standardGate("ecr"), [a, b]);
  }
  rxx(theta: Value, a: Qubits, b: Qubits): this {
    return this.append(standardGate("rxx", [theta]), [a, b]);
  }
  ryy(theta: Value, a: Qubits, b: Qubits): this {
    return this.append(standardGate("ryy", [theta]), [a, b]);
  }
  rzz(theta: Value, a: Qubits, b: Qubits): this {
    return this.append(standardGate("rzz", [theta]), [a, b]);
  }
  rzx(theta: Value, a: Qubits, b: Qubits): this {
    return this.append(standardGate("rzx", [theta]), [a, b]);
  }
  xxPlusYy(theta: Value, beta: Value, a: Qubits, b: Qubits): this {
    return this.append(standardGate("xx_plus_yy", [theta, beta]), [a, b]);
  }
  xxMinusYy(theta: Value, beta: Value, a: Qubits, b: Qubits): this {
    return this.append(standardGate("xx_minus_yy", [theta, beta]), [a, b]);
  }
  ccx(a: Qubits, b: Qubits, target: Qubits): this {
    return this.append(standardGate("ccx"), [a, b, target]);
  }
  ccz(a: Qubits, b: Qubits, target: Qubits): this {
    return this.append(standardGate("ccz"), [a, b, target]);
  }
  rccx(a: Qubits, b: Qubits, target: Qubits): this {
    return this.append(standardGate("rccx"), [a, b, target]);
  }
  cswap(control: Qubits, a: Qubits, b: Qubits): this {
    return this.append(standardGate("cswap"), [control, a, b]);
  }
  rcccx(a: Qubits, b: Qubits, c: Qubits, target: Qubits): this {
    return this.append(standardGate("rcccx"), [a, b, c, target]);
  }
  c3x(a: Qubits, b: Qubits, c: Qubits, target: Qubits): this {
    return this.append(standardGate("c3x"), [a, b, c, target]);
  }
  c3sx(a: Qubits, b: Qubits, c: Qubits, target: Qubits): this {
    return this.append(standardGate("c3sx"), [a, b, c, target]);
  }
  c4x(a: Qubits, b: Qubits, c: Qubits, d: Qubits, target: Qubits): this {
    return this.append(standardGate("c4x"), [a, b, c, d, target]);
  }
}
