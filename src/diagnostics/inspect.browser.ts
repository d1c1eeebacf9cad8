// The `browser` field of package.json puts this in place of `inspect.ts`: a browser's console never asks how to show a value.
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol();

export function inspectable<R extends object>(result: R): R {
  return result;
}

export function showDiagnostics(title: string): string {
  return title;
}
