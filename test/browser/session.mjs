import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { preview } from "vite";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

function findChromium() {
  const { CHROMIUM, PATH = "" } = process.env;
  const found =
    CHROMIUM ||
    NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH: install it, or set CHROMIUM to its path.");
  return found;
}

/** Serves the built playground on loopback, and starts a browser. */
export async function startSession() {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
  try {
    const root = fileURLToPath(new URL("../../examples/playground", import.meta.url));
    const server = await preview({ root, logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
    const origin = `http://127.0.0.1:${server.httpServer.address().port}`;
    return { browser, origin, close: () => browser.close().then(() => server.close()) };
  } catch (error) {
    await browser.close();
    throw error;
  }
}
