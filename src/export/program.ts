import type { Bare, Program, Reference, Version } from "../../grammar/ast";
import { libraryOf } from "../check/library";
import type { Circuit } from "../circuit/circuit";
import { refuse } from "../circuit/error";
import type { Instruction } from "../circuit/gates/operation";
import type { Parameter } from "../circuit/model/parameter";
import { circuitProblems } from "../diagnostics/codes/circuit";
import { BitWriter } from "./bits";
import { type BareStatement, GateWriter } from "./gates";
import { Names } from "./names";
import type { Scope } from "./values";

/** What the two versions' writers share: the declarations, and the operations that both have. */
export abstract class ProgramWriter {
  protected readonly parameters: readonly Parameter[];
  protected readonly names: Names;
  protected readonly qubits: BitWriter;
  protected readonly clbits: BitWriter;
  protected readonly gates: GateWriter;
  /** Declarations that go after the registers. */
  protected readonly preamble: BareStatement[] = [];

  constructor(
    protected readonly circuit: Circuit,
    private readonly version: Version,
  ) {
    this.parameters = circuit.parameters;
    const declarations = version === 3 ? circuit.declarations : [];
    const named = [...circuit.qregs, ...circuit.cregs, ...this.parameters, ...declarations];
    this.names = new Names(
      version,
      new Set(named.map(({ name }) => name)),
      declarations.map(({ name }) => name),
    );
    this.qubits = new BitWriter(circuit.qubitWires, version, this.names);
    this.clbits = new BitWriter(circuit.clbitWires, version, this.names, declarations);
    this.gates = new GateWriter(version, this.names);
  }

  program(): Bare<Program> {
    const body = this.body();
    const header: BareStatement[] = [["version", `${this.version}.0`]];
    if (this.names.hasLibrary) header.push(["include", libraryOf(this.version)]);
    const declarations = [
      this.gates.declarations,
      this.qubits.declarations,
      this.clbits.declarations,
      this.preamble,
    ];
    return [
      "program",
      [header, ...declarations, this.qubits.unnamedLast(), body].flat() as BareStatement[],
      this.version,
    ];
  }

  protected abstract body(): BareStatement[];

  /** The statement for a gate, measurement, reset or barrier, without its condition. */
  protected simple({ operation, qubits, clbits }: Instruction, scope: Scope): BareStatement {
    const operands = qubits.map((qubit) => this.qubits.operand(qubit));
    switch (operation.type) {
      case "gate":
        return this.gates.call(operation, operands, scope);
      case "measure":
        // One inside a `durationof` has no clbit.
        return [
          "measure",
          operands[0],
          clbits.length > 0 ? (this.clbits.operand(clbits[0]) as Bare<Reference>) : null,
        ];
      case "reset":
        return ["reset", operands[0]];
      case "barrier":
        return ["barrier", operands];
      case "store":
        return refuse(
          circuitProblems.cannot_export(
            "a store, which sets bits other than by measuring",
            this.version,
            "write version 3",
          ),
        );
      default:
        return refuse(circuitProblems.cannot_export(`the operation ${operation.name}`, this.version));
    }
  }
}
