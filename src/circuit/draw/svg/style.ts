/** The look of a picture, from a style under the names that Qiskit gives its parts. */
import { suggest } from "../../../diagnostics/suggest";
import { refuseArgument } from "../../error";
import { shown } from "../labels";
import { requireBoolean, requireOneOf, requireSize } from "../options";
import { INK } from "./markup";

export const STYLE_NAMES = ["bw", "iqp", "iqp-dark", "textbook", "clifford"] as const;
export type StyleName = (typeof STYLE_NAMES)[number];

type GateColor = string | readonly [face: string, text: string];

/** Changes to the style `name`, which is `"bw"` unless given. Colours are written as in CSS. */
export interface DrawStyle {
  readonly name?: StyleName;
  readonly backgroundcolor?: string;
  /** Text outside gates. */
  readonly textcolor?: string;
  readonly linecolor?: string;
  readonly creglinecolor?: string;
  readonly barrierfacecolor?: string;
  /** The face and text of gates that `displaycolor` does not name. */
  readonly gatefacecolor?: string;
  readonly gatetextcolor?: string;
  /** The parameters of gates; by default, like their names. */
  readonly subtextcolor?: string;
  /** The outline of gates; `null` makes it like their face. */
  readonly edgecolor?: string | null;
  /** In pixels: 16 for names, and 12 for parameters and other small text. */
  readonly fontsize?: number;
  readonly subfontsize?: number;
  /** Numbers the columns. */
  readonly showindex?: boolean;
  readonly creglinestyle?: "doublet" | "solid";
  /** By an operation's label or name. */
  readonly displaycolor?: Readonly<Record<string, GateColor>>;
  /** Plain text to write instead, by an operation's label or name. */
  readonly displaytext?: Readonly<Record<string, string>>;
}

/** A style with nothing left open, and nothing in it that could escape an attribute. */
export type Theme = Required<Omit<DrawStyle, "name" | "subtextcolor">> & Pick<DrawStyle, "subtextcolor">;

const BLACK: string = "#000";
const WHITE: string = "#fff";

const PLAIN: Theme = {
  backgroundcolor: WHITE,
  textcolor: INK,
  linecolor: BLACK,
  creglinecolor: INK,
  barrierfacecolor: INK,
  gatefacecolor: WHITE,
  gatetextcolor: INK,
  edgecolor: INK,
  fontsize: 16,
  subfontsize: 12,
  showindex: false,
  creglinestyle: "doublet",
  displaycolor: {},
  displaytext: {},
};

const FLIPS: string = "x id swap dcx";
const PHASES: string = "z s sdg t tdg p u1 rz rzz";
const CLIFFORDS: string = "h s sdg cx cy cz swap iswap dcx";
const PAULIS: string = "id x y z";
const NOT_UNITARY: string = "measure reset";

/** A style in colour. Each group is the names of some operations, their face and their text. */
function coloured(face: string, text: string, ...groups: [string, string, string][]): Theme {
  const entries = groups.flatMap(([names, ...colors]) => names.split(" ").map((name) => [name, colors]));
  return {
    ...PLAIN,
    creglinecolor: "#778899",
    barrierfacecolor: "#8d8d8d",
    edgecolor: null,
    gatefacecolor: face,
    gatetextcolor: text,
    displaycolor: Object.fromEntries(entries) as Theme["displaycolor"],
  };
}

const NAMED: Readonly<Record<StyleName, () => Theme>> = {
  bw: () => PLAIN,
  iqp: () =>
    coloured(
      "#9f1853",
      WHITE,
      [FLIPS, "#002d9c", WHITE],
      [PHASES, "#33b1ff", BLACK],
      ["h", "#fa4d56", BLACK],
      [NOT_UNITARY, "#a8a8a8", BLACK],
    ),
  "iqp-dark": () => ({
    ...coloured(
      "#ff7eb6",
      BLACK,
      [FLIPS, "#4589ff", BLACK],
      [PHASES, "#bae6ff", BLACK],
      ["h", "#fa4d56", BLACK],
      [NOT_UNITARY, "#8d8d8d", BLACK],
    ),
    backgroundcolor: "#262626",
    linecolor: WHITE,
  }),
  textbook: () =>
    coloured(
      "#6929c4",
      WHITE,
      [PAULIS, "#005d5d", WHITE],
      [CLIFFORDS, "#1192e8", WHITE],
      [NOT_UNITARY, "#121619", WHITE],
    ),
  clifford: () =>
    coloured(
      "#bb8bff",
      BLACK,
      [PAULIS, "#05bab6", BLACK],
      [CLIFFORDS, "#6fa4ff", BLACK],
      [NOT_UNITARY, BLACK, WHITE],
    ),
};

const COLOR: RegExp = /^(#([\da-f]{3,4}){1,2}|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\([\w .,%/+-]+\))$/i;

function requireColor(what: string, given: string): string {
  const isColor = typeof given === "string" && COLOR.test(given);
  return isColor ? given : refuseArgument(what, 'a colour, such as "#eee" or "teal"', given);
}

function requireGateColor(what: string, given: GateColor): GateColor {
  if (!Array.isArray(given)) return requireColor(what, given as string);
  if (given.length !== 2) refuseArgument(what, "a colour, or those of the face and the text", given);
  return [requireColor(what, given[0]), requireColor(what, given[1])];
}

function requireText(what: string, given: string): string {
  return typeof given === "string" ? shown(given) : refuseArgument(what, "text", given);
}

function entriesOf<T>(what: string, wanted: string, given: Readonly<Record<string, T>>): [string, T][] {
  if (typeof given !== "object" || Symbol.iterator in given) refuseArgument(what, wanted, given);
  return Object.entries(given);
}

type Check<T> = (what: string, given: T) => T;

function recordOf<T>(check: Check<T>): Check<Readonly<Record<string, T>>> {
  return (what, given) =>
    Object.fromEntries(
      entriesOf(what, "an object", given).map(([key, value]) => [key, check(`each value in ${what}`, value)]),
    );
}

const CHECKS: { readonly [Key in keyof DrawStyle]-?: (what: string, given: never) => DrawStyle[Key] } = {
  name: (what, given) => requireOneOf(what, STYLE_NAMES, given),
  backgroundcolor: requireColor,
  textcolor: requireColor,
  linecolor: requireColor,
  creglinecolor: requireColor,
  barrierfacecolor: requireColor,
  gatefacecolor: requireColor,
  gatetextcolor: requireColor,
  subtextcolor: requireColor,
  edgecolor: requireColor,
  fontsize: requireSize,
  subfontsize: requireSize,
  showindex: requireBoolean,
  creglinestyle: (what, given) => requireOneOf(what, ["doublet", "solid"] as const, given),
  displaycolor: /* @__PURE__ */ recordOf(requireGateColor),
  displaytext: /* @__PURE__ */ recordOf(requireText),
};

export function themeOf(style: StyleName | DrawStyle): Theme {
  if (typeof style === "string") return NAMED[requireOneOf("the style", STYLE_NAMES, style)]();
  const changes: Record<string, unknown> = style.edgecolor === null ? { edgecolor: null } : {};
  for (const [key, value] of entriesOf<unknown>(
    "the style",
    "a name or an object",
    style as Record<string, unknown>,
  )) {
    if (!Object.hasOwn(CHECKS, key)) {
      const keys = Object.keys(CHECKS);
      const meant = suggest(key, keys);
      refuseArgument("a key of the style", meant ? `"${meant}"` : `one of ${keys.join(", ")}`, key);
    }
    if (value !== undefined && value !== null)
      changes[key] = CHECKS[key as keyof DrawStyle](`the style's ${key}`, value as never);
  }
  const { name = "bw", displaycolor, ...rest } = changes as DrawStyle;
  const base = NAMED[name]();
  return { ...base, ...rest, displaycolor: { ...base.displaycolor, ...displaycolor } };
}

/** The entry for the first of `names` that has one. */
export function entryFor<T>(
  entries: Readonly<Record<string, T>>,
  names: readonly string[] = [],
): T | undefined {
  const name = names.find((key) => Object.hasOwn(entries, key));
  return name === undefined ? undefined : entries[name];
}

/** The colours of one figure. `line` is for its links and dots. */
export interface Paint {
  readonly face: string;
  readonly text: string;
  readonly edge: string;
  readonly line: string;
}

export function paintOf(theme: Theme, names?: readonly string[]): Paint {
  const own = entryFor(theme.displaycolor, names);
  const [face, text = theme.gatetextcolor] = [own ?? theme.gatefacecolor].flat();
  const line = own !== undefined || theme.edgecolor === null ? face : INK;
  return { face, text, edge: theme.edgecolor ?? face, line };
}
