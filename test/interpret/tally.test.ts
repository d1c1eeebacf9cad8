import { qasm } from "../cli/harness";
import { circuitOf } from "./helpers";

test.each(["barrier;", "delay[1ns];", "box { barrier; }"])(
  "stats lets %s cover a qubit that comes long after",
  async (bare) => {
    const input = `reset $0; reset $0; ${bare} for int i in [1:60000] reset $0; for int i in [0:60000] reset $1;`;
    const circuit = circuitOf(input);
    expect(JSON.parse((await qasm(["stats", "--json"], { input })).stdout)).toMatchObject({
      depth: circuit.depth(),
      numNonlocalGates: circuit.numNonlocalGates(),
      numUnitaryFactors: circuit.numUnitaryFactors(),
    });
    expect(circuit.depth()).toBeGreaterThan(60_002);
  },
);
