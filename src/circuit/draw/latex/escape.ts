/** Text for TeX's math mode. Only ASCII is written, and only what pdfLaTeX sets with no further package. */
import { type Label, subscripted } from "../figure";

const GREEK: string =
  "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu µmu νnu " +
  "ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi " +
  "ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";
const SIGNS: string =
  "†dagger √surd …ldots ⟨langle ⟩rangle ×times ·cdot ±pm ⊗otimes ⊕oplus →to ℏhbar \\backslash";

/** The Greek letters that TeX leaves to their Latin twins. */
const TWINNED: string = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";
const TWINS: string = "ABEZHIKMNOPTXo";

const ACCENTS: Readonly<Record<string, string>> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0308": '"',
  "\u030a": "r",
  "\u030c": "v",
  "\u0327": "c",
};

const COMMANDS: ReadonlyMap<string, string> = /* @__PURE__ */ (() =>
  new Map(`${GREEK} ${SIGNS}`.split(" ").map((entry) => [entry[0], entry.slice(1)])))();

const NOTATION: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["√X", "\\sqrt{X}"],
  ["√Xdg", "\\sqrt{X}^\\dagger"],
  ["Sdg", "S^\\dagger"],
  ["Tdg", "T^\\dagger"],
]);

function escapeCharacter(character: string): string {
  if (/[A-Za-z\d.,()/*+=<>|!?@]/.test(character)) return character;
  if (character === " ") return "\\ ";
  if ("#$%&_{}".includes(character)) return `\\${character}`;
  // Braces keep these from TikZ's parsers, and from being spaced as operators.
  if ("-:;[]".includes(character)) return `{${character}}`;
  if ("\"'^`~".includes(character)) return `\\texttt{\\char${character.charCodeAt(0)}}`;
  if (COMMANDS.has(character)) return `{\\${COMMANDS.get(character)}}`;
  if (TWINNED.includes(character)) return TWINS[TWINNED.indexOf(character)];
  const [, letter, accent] = /^([A-Za-z])(.)$/.exec(character.normalize("NFD")) ?? [];
  if (Object.hasOwn(ACCENTS, accent)) return `\\textrm{\\${ACCENTS[accent]}{${letter}}}`;
  return `\\backslash u\\{${character.codePointAt(0)!.toString(16)}\\}`;
}

/** Upright text. A character that TeX's fonts lack is spelled as an escape. */
export function upright(text: string): string {
  return `\\mathrm{${Array.from(text.normalize("NFC"), escapeCharacter).join("")}}`;
}

/** A single letter is a symbol, and slants; a word stands upright. */
export function symbol(name: string): string {
  return /^[A-Za-z]$/.test(name) ? name : upright(name);
}

export function labelMath({ name, params, raised }: Label): string {
  const [letter, axes] = subscripted(name) ?? [];
  const head = letter ? `${letter}_{${axes}}` : (NOTATION.get(name) ?? symbol(name));
  const call = params ? `${head}(${upright(params)})` : head;
  return raised ? `{${call}}^{${upright(raised.replace(/^\^/, ""))}}` : call;
}
