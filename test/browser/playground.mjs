import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before, test } from "node:test";
import { startSession } from "./session.mjs";

const HEAD = 'OPENQASM 3.0;\ninclude "stdgates.inc";\n';
let session;
before(async () => (session = await startSession()));
after(() => session?.close());

/** A test on a new page, which must raise no error and ask nothing of any other server. */
function onPage(name, link, steps) {
  test(name, async () => {
    const context = await session.browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("request", (request) => {
      if (
        !request
          .url()
          .replace(/^blob:/, "")
          .startsWith(session.origin)
      )
        faults.push(request.url());
    });
    try {
      await page.goto(`${session.origin}/#${new URLSearchParams(link)}`);
      await settled(page);
      await steps(page);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

const settled = (page) => page.locator('body[aria-busy="false"]').waitFor();
const texts = (page, selector) => page.locator(selector).allTextContents();
const shows = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const source = async (page) => (await texts(page, ".cm-line")).join("\n");

async function replaceSource(page, text) {
  await page.click(".cm-content");
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

async function selection(page) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+c");
  return page.evaluate(() => navigator.clipboard.readText());
}

onPage("opens with a coloured program, its circuit and its figures", {}, async (page) => {
  assert.deepEqual(await texts(page, ".token-type"), ["qubit", "qubit", "bit", "bit"]);
  assert.deepEqual(await texts(page, "#figures dd"), ["3", "2", "9", "6", "2"]);
  assert.equal(await page.locator("#picture svg .measure").count(), 2);
  await page.getByText("Text", { exact: true }).click();
  assert.match(await page.innerText("#text"), /┤ Ry\(2π\/3\) ├/);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  assert.match(await readFile(await download.path(), "utf8"), /^<svg [^]*<\/svg>$/);
});

onPage(
  "underlines a mistake as it is typed, and keeps the colours",
  { source: `${HEAD}qubit q;\n` },
  async (page) => {
    await page.click(".cm-content");
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.type("hh q;");
    await shows(page, "#problems", "unknown_gate");
    assert.deepEqual(await texts(page, ".cm-lintRange-error"), ["hh"]);
    await page.click("#problems button");
    await page.keyboard.type("h");
    await shows(page, "#status", "No problems");
    await page.keyboard.type(" `");
    await shows(page, "#status", "error");
    assert.deepEqual(await texts(page, ".token-type"), ["qubit"]);
  },
);

async function typeAtEnd(page, text) {
  await page.click(".cm-content");
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type(text);
}

onPage(
  "completes a gate and a qubit, and shows the signature",
  { source: `${HEAD}qubit[2] pair;\n` },
  async (page) => {
    await typeAtEnd(page, "csw");
    await page.locator(".cm-tooltip-autocomplete li", { hasText: "cswap" }).click();
    await page.keyboard.type(" pair[0], ");
    await shows(page, ".cm-lsp-active-parameter", /^a$/);
    await page.keyboard.type("p");
    await shows(page, ".cm-tooltip-autocomplete", "qubit[2] pair");
    assert.deepEqual(await texts(page, ".cm-completionLabel"), ["pair"]);
  },
);

const COMMENT = "<img id=intruder src=x> **bold** [link](https://example.invalid) www.example.invalid &amp;";
onPage("a hover shows a comment as text", { source: `// ${COMMENT}\ngate g a { }\ng $0;` }, async (page) => {
  await page.locator(".token-function").last().hover();
  await shows(page, ".cm-lsp-hover-tooltip", "gate g a");
  assert.equal(await page.textContent(".cm-lsp-hover-tooltip p"), COMMENT);
  assert.equal(await page.locator(".cm-lsp-hover-tooltip p *").count(), 0);
});

onPage("renames, and says why it will not", { source: `${HEAD}qubit q;\nh q;\nreset q;` }, async (page) => {
  const rename = async (name) => {
    await typeAtEnd(page, "");
    for (const key of ["ArrowLeft", "F2"]) await page.keyboard.press(key);
    await page.fill(".cm-lsp-rename-panel input", name);
    await page.keyboard.press("Enter");
  };
  await rename("data");
  await shows(page, ".cm-content", "h data;");
  await rename("cx");
  await shows(page, ".cm-lsp-message", "'cx' is a gate of the library");
  assert.equal(await source(page), `${HEAD}qubit data;\nh data;\nreset data;`);
});

onPage(
  "fixes a problem from the list or from its tooltip, and fades an unused name",
  { source: "qubit q; int idle\nh q;" },
  async (page) => {
    assert.deepEqual(await texts(page, ".cm-lintRange-hint"), ["idle"]);
    await page.locator("#problems .fix").first().click();
    await shows(page, "#status", "1 error");
    await page.hover(".cm-lintRange-error");
    await page.click(".cm-diagnosticAction");
    await shows(page, "#status", "No problems");
    assert.equal(await source(page), 'include "stdgates.inc";\nqubit q; int idle;\nh q;');
  },
);

onPage(
  "reads a dialect that is chosen or has its sign, and keeps the choice in the link",
  { source: "qubit[2] q;\ncnot q[0], q[1];" },
  async (page) => {
    await shows(page, "#problems", "unknown_gate");
    await page.getByLabel("Braket").check();
    await shows(page, "#operations", "cx");
    await page.click("#share");
    await page.reload();
    await settled(page);
    assert.equal(await page.textContent("#status"), "No problems");
    await page.getByLabel("Braket").uncheck();
    await replaceSource(page, 'OPENQASM 2.0; include "hqslib1.inc"; qreg q[2]; ZZ q[0], q[1];');
    await shows(page, "#timing", "OpenQASM 2 + quantinuum");
    assert.equal(await page.textContent("#status"), "No problems");
  },
);

onPage(
  "runs a program with its inputs, and shows the histogram",
  {
    source: `${HEAD}input float turn; output bit[2] c; qubit[2] q; h q[0]; rx(2 * pi * turn) q[1]; c = measure q;`,
  },
  async (page) => {
    await page.click("#run");
    await shows(page, "#run-note", /Cannot run: .*turn/);
    await page.getByLabel("turn").fill("1/2");
    await page.keyboard.press("Enter");
    await shows(page, "#histogram th", "c");
    assert.deepEqual((await texts(page, "#histogram td:first-child")).sort(), ["10", "11"]);
    const [first, second] = (await texts(page, "#histogram .share + .count")).map(Number);
    assert.equal(first + second, 1024);
  },
);

const LONG_RUN = `${HEAD}qubit[20] q; bit[20] c; for int i in [1:2000] { h q; c = measure q; }`;
onPage(
  "a long run shows its progress, leaves the page free, and can be stopped",
  { source: LONG_RUN },
  async (page) => {
    await page.click("#run");
    await shows(page, "#run-note", /of 1,024 shots, \d+ gates/);
    await page.locator(".token-function").hover();
    await shows(page, ".cm-lsp-hover-tooltip", "Hadamard");
    await page.getByRole("button", { name: "Stop" }).click();
    await shows(page, "#run-note", "Stopped.");
    await replaceSource(page, `${HEAD}qubit q; x q; bit c = measure q;`);
    await page.click("#run");
    await shows(page, "#histogram", "100.0%");
  },
);

onPage("choosing a node selects its text", { source: `${HEAD}qubit q;\nrx(pi / 2) q;` }, async (page) => {
  await page.locator("[role=treeitem]", { hasText: "binary" }).click();
  assert.equal(await selection(page), "pi / 2");
  await page.press("#tree", "ArrowLeft");
  await page.press("#tree", "ArrowLeft");
  assert.equal(await selection(page), "rx(pi / 2) q;");
  await page.locator(".cm-line .token-type").click();
  await shows(page, "[aria-selected=true]", "qubit_decl");
});

onPage("runs a production of either version", { source: "2 ^ 3", production: "expression" }, async (page) => {
  assert.equal(await page.textContent("#tuples"), '["binary","^",["int",2],["int",3]]');
  await page.selectOption("#version", "2");
  await settled(page);
  assert.equal(await page.textContent("#tuples"), '["binary","**",["int",2],["int",3]]');
  assert.ok(!(await texts(page, "#production option")).includes("whileLoop"));
  await replaceSource(page, "a, b");
  await page.selectOption("#version", "3");
  await page.selectOption("#production", "expressionList");
  await settled(page);
  assert.deepEqual(await texts(page, "#tree .tag"), ["list", "id", "id"]);
});

onPage("formats, converts and undoes", { source: `${HEAD}qubit[2]q;cx q[0],q[1];` }, async (page) => {
  await page.click("#format");
  await shows(page, ".cm-content", "qubit[2] q;");
  const formatted = await source(page);
  assert.match(formatted, /\nqubit\[2\] q;\ncx q\[0\], q\[1\];/);
  await page.click("#convert");
  await shows(page, "#convert", "Convert to 3");
  assert.match(await source(page), /^OPENQASM 2\.0;[^]*qreg q\[2\];/);
  await page.keyboard.press("ControlOrMeta+z");
  assert.equal(await source(page), formatted);
  await replaceSource(page, "qubit");
  await page.click("#format");
  await shows(page, "#notice", "Nothing to change");
  await page.click("#convert");
  await shows(page, "#notice", "Cannot convert: 1:");
});

onPage("every example is sound, but for the one with four mistakes", {}, async (page) => {
  const names = (await texts(page, "#examples option")).slice(1);
  assert.ok(names.length > 5);
  // The circuit leaves out a `cal` block and noise, and says so.
  const statuses = { "Four mistakes": "4 errors", OpenPulse: "1 warning", "Amazon Braket": "1 warning" };
  for (const name of names) {
    await page.selectOption("#examples", name);
    await settled(page);
    assert.equal(await page.textContent("#status"), statuses[name] ?? "No problems", name);
  }
});

onPage("the link keeps the program, the version and the production", {}, async (page) => {
  await replaceSource(page, "π + 1 // 100% & more #");
  await page.selectOption("#version", "3");
  await page.selectOption("#production", "expression");
  await page.click("#share");
  await shows(page, "#notice", "copied");
  const other = await page.context().newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await settled(other);
  assert.equal(await source(other), "π + 1 // 100% & more #");
  assert.deepEqual(
    [await other.inputValue("#version"), await other.inputValue("#production")],
    ["3", "expression"],
  );
});

onPage(
  "a damaged link opens",
  { source: "qubit q;", version: "9", production: "constructor" },
  async (page) => {
    assert.equal(await page.inputValue("#production"), "program");
    assert.equal(await page.textContent("#status"), "No problems");
  },
);

const MARKUP = "<b id=intruder>x</b>";
onPage("a program's text stays text", { source: `pragma ${MARKUP}\ninclude "${MARKUP}";` }, async (page) => {
  await page.hover(".cm-lintRange-error");
  for (const view of [".cm-tooltip", "#problems", "#tree"]) await shows(page, view, MARKUP);
  assert.equal(await page.locator("#intruder").count(), 0);
});

onPage("an endless program is refused or stopped, and the next one runs", {}, async (page) => {
  await replaceSource(page, "int n = 0; while (true) n ^= 1;");
  await shows(page, "#circuit-note", /gives no circuit|Stopped after/);
  await replaceSource(page, "qubit[7] q;");
  await shows(page, "#figures dd", "7");
});

for (const name of ["main", "service"]) {
  onPage(`a worker that never answers is replaced: ${name}`, {}, async (page) => {
    const worker = page.workers().find((worker) => worker.url().includes(`/${name}-`));
    await worker.evaluate(() => {
      globalThis.onmessage = () => {
        for (;;);
      };
    });
    await replaceSource(page, "qubit q;");
    await shows(page, "#status", "Stopped after 5 seconds.");
    await replaceSource(page, "qubit[7] q;");
    await shows(page, "#figures dd", "7");
  });
}

onPage("a large program and a deep one are shown in part", {}, async (page) => {
  await replaceSource(page, `${HEAD}qubit[2] q;\n${"cx q[0], q[1];\n".repeat(10_000)}`);
  await shows(page, "#circuit-note", "too large to draw");
  await shows(page, "#figures dd", "10,000");
  await shows(page, "#tree-note", "Only the first");
  await replaceSource(page, `int n = 1${" + 1".repeat(20_000)};`);
  await shows(page, "#circuit-note", "Declare some qubits");
  assert.equal(await page.textContent("#status"), "No problems");
});
