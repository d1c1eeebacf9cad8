import { Readable } from "node:stream";
import { check, checkStream, unwrap } from "../../src";
import { saidBy } from "../helpers";

const SOUND = 'include "stdgates.inc";\nqubit[2] q;\nh q[0];\nrx(1 / 2) q[1];\n';
const lines = (text) => text.split(/(?<=\n)/);

test.each([SOUND, `${SOUND}h q[2];\nnope q;`, `${SOUND}h q[;\nx q[0] q[1];`])(
  "a stream of %j gets the diagnostics of check",
  async (source) => {
    const [streamed, whole] = [await checkStream(Readable.from(lines(source))), check(source)];
    expect([streamed.ok, saidBy(streamed)]).toEqual([whole.ok, saidBy(whole)]);
  },
);

test("symbols are listed only on request", async () => {
  expect(unwrap(await checkStream(lines(SOUND)))).toEqual({ version: 3 });
  expect(unwrap(await checkStream(lines(SOUND), { symbols: true })).symbols).toEqual(
    unwrap(check(SOUND)).symbols,
  );
});

test("includes are followed", async () => {
  const resolveInclude = (file) => ({ file, source: "qubit q;" });
  expect((await checkStream(['include "a";', "reset q;"], { resolveInclude })).ok).toBe(true);
});

test("comments may nest in a text that can be read again", async () => {
  const source = `${SOUND}/* a /* b */ c */`;
  const results = [
    await checkStream(lines(source)),
    await checkStream(() => Readable.from(lines(source))),
    await checkStream(Readable.from(lines(source))),
    await checkStream(Readable.from(lines(source)), { nestedComments: true }),
  ];
  expect(results.map(({ ok }) => ok)).toEqual([true, true, false, true]);
});

test("a source of endless errors is closed", async () => {
  let isClosed = false;
  function* endless() {
    try {
      for (;;) yield "a = ;\n";
    } finally {
      isClosed = true;
    }
  }
  expect([saidBy(await checkStream(endless())).length, isClosed]).toEqual([101, true]);
});
