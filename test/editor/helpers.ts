import { LanguageService } from "../../src/editor";

export const HEAD = 'OPENQASM 3.0;\ninclude "stdgates.inc";\n';
export const HEAD2 = 'OPENQASM 2.0;\ninclude "qelib1.inc";\n';
export const MAIN = "/project/main.qasm";
/** Marks the cursor in a text. */
export const CURSOR = "‸";

export function applied(text, edits) {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), text);
}

/** A service with a text open as `MAIN`, or with several by name. `disk` has the files that are not open. */
export function opened(given, { disk = {}, ...settings } = {}) {
  const files = typeof given === "string" ? { [MAIN]: given } : given;
  const onDisk = (file) => ({ file, source: disk[file] });
  const service = new LanguageService({
    settingsFor: () => ({
      resolveInclude: (path) => (`/project/${path}` in disk ? onDisk(`/project/${path}`) : undefined),
      ...settings,
    }),
    listPrograms: () => Object.keys(disk).map(onDisk),
  });
  const texts = {};
  for (const name in files) service.update(name, (texts[name] = files[name].replace(CURSOR, "")));
  const file = Object.keys(files).find((name) => files[name].includes(CURSOR)) ?? Object.keys(files)[0];
  return { service, file, texts, text: texts[file], at: files[file].indexOf(CURSOR) };
}

/** Each error and warning as its code and the text that it is about. */
export function problemsIn(given, options?) {
  const { service, file, text } = opened(given, options);
  return service
    .diagnostics(file)
    .filter(({ severity }) => severity !== "hint")
    .map(({ code, start, end }) => `${code} ${text.slice(start, end)}`.trim());
}

export function labelsAt(given, options?) {
  const { service, file, at } = opened(given, options);
  return service.completions(file, at).items.map(({ label }) => label);
}

export function hoverAt(given, options?) {
  const { service, file, at } = opened(given, options);
  return service.hover(file, at);
}

/** The texts that a rename changes, or the reason why it is refused. */
export function renamed(given, name, options?) {
  const { service, file, at } = opened(given, options);
  const outcome = service.rename(file, at, name);
  if (!outcome.ok) return outcome.reason;
  const changed = outcome.value.map(({ file, source }) => [
    file,
    applied(
      source,
      outcome.value.filter((place) => place.file === file).map((place) => ({ ...place, text: name })),
    ),
  ]);
  return typeof given === "string" ? changed[0][1] : Object.fromEntries(changed);
}
