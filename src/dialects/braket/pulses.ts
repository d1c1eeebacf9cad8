/** Braket's OpenPulse: its own shapes of waveform, and frames and ports that a device has without a declaration. */
import type { Tagged } from "../../index";
import { defineDialect, type LowerContext } from "../define";
import { openpulse } from "../openpulse";

const TAKES_A_FRAME: RegExp = /^(play|capture_v0|swap_phases|(set|shift)_(phase|frequency|scale))$/;

function assume(type: "frame" | "port", operands: readonly Tagged[], context: LowerContext): undefined {
  for (const at of context.inCalibration ? operands : []) {
    if (at[0] !== "id" || context.isDeclared(at[1] as string)) continue;
    context.warn(`'${at[1]}' is taken to be a ${type} of the device`, {
      at,
      hint: `to say so, write 'extern ${type} ${at[1]};'`,
    });
    context.hoist(["parsed_cal", [["extern_decl", at[1], ["opaque_type", type]]]]);
  }
  return undefined;
}

export const pulses = defineDialect({
  name: "braket",
  extends: [openpulse],
  externs: `
    // Exchanges the phases of two frames.
    extern swap_phases(frame, frame);
    // Reads a frame, as a bit.
    extern capture_v0(frame) -> bit;
    // A bell curve: length, sigma, amplitude, whether it is zero at its edges.
    extern gaussian(duration, duration, float, bool) -> waveform;
    // A bell curve with a derivative correction: length, sigma, beta, amplitude, whether it is zero at its edges.
    extern drag_gaussian(duration, duration, float, float, bool) -> waveform;
    // A flat top with smooth edges: length, width, sigma, shift, amplitude, whether it is zero at its edges.
    extern erf_square(duration, duration, duration, duration, float, bool) -> waveform;
  `,
  lower: {
    call: ([, name, args], context) =>
      name === "newframe"
        ? assume("port", args.slice(0, 1), context)
        : assume(
            "frame",
            TAKES_A_FRAME.test(name) ? args.slice(0, name === "swap_phases" ? 2 : 1) : [],
            context,
          ),
    barrier: ([, operands], context) => assume("frame", operands, context),
    delay: ([, , operands], context) => assume("frame", operands, context),
  },
});
