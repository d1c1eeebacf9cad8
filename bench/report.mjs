export const size = (bytes) =>
  bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
export const figure = (number) => (number >= 100 ? number.toFixed(0) : number.toPrecision(3));
export const times = (ratio) => `${figure(ratio)} ×`;

/** Prints the head of a Markdown table, and gives the function that prints a row. */
export function table(title, ...columns) {
  console.log(`\n## ${title}\n\n| ${columns.join(" | ")} |\n|${" --- |".repeat(columns.length)}`);
  return (...cells) => console.log(`| ${cells.join(" | ")} |`);
}
