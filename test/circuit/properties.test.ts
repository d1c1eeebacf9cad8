import fc from "fast-check";
import { unitaryGate } from "../../src/circuits";
import { circuit, gate, holds } from "./arbitraries";
import { expectClose, identity, matrixByDefinition, product, times } from "./helpers";

test("a circuit followed by its inverse is the identity", () => {
  holds(fc.property(circuit(4), (c) => expectClose(c.compose(c.inverse()).toMatrix(), identity(16))));
});

test("decompose keeps the matrix, at any depth", () => {
  holds(
    fc.property(circuit(4), fc.constantFrom(1, 2, Infinity), (c, reps) =>
      expectClose(c.decompose(null, reps).toMatrix(), c.toMatrix()),
    ),
  );
});

test("decomposing without end leaves u and cx", () => {
  holds(
    fc.property(circuit(3), (c) =>
      c.decompose(null, Infinity).instructions.every(({ operation }) => /^(u|cx)$/.test(operation.name)),
    ),
  );
});

test("the state is the matrix's first column", () => {
  holds(
    fc.property(circuit(4), (c) =>
      expectClose(
        c.statevector(),
        c.toMatrix().map((row) => row[0]),
      ),
    ),
  );
});

test("a square root squares to the gate", () => {
  holds(
    fc.property(gate(3), (g) => {
      const root = g.power(0.5).toMatrix();
      expectClose(product(root, root), g.toMatrix());
    }),
    200,
  );
});

test("synthesis keeps the matrix", () => {
  holds(
    fc.property(circuit(4, 3), (c) =>
      expectClose(matrixByDefinition(unitaryGate(c.toMatrix())), c.toMatrix()),
    ),
    150,
  );
});

test("tensor is the Kronecker product", () => {
  holds(
    fc.property(circuit(1), circuit(2), (high, low) => {
      const [a, b] = [high.toMatrix(), low.toMatrix()];
      const kronecker = a.flatMap((upper) =>
        b.map((lower) => upper.flatMap((x) => lower.map((y) => times(x, y)))),
      );
      expectClose(high.tensor(low).toMatrix(), kronecker);
    }),
  );
});

test("reversing the bits is swapping before and after", () => {
  holds(
    fc.property(circuit(3), (c) => {
      const swap = c.copyEmptyLike().clear().swap(0, 2);
      expectClose(c.reverseBits().toMatrix(), swap.compose(c).compose(swap).toMatrix());
    }),
  );
});
