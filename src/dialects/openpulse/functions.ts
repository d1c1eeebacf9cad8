/**
 * The specification's instructions, and the shapes and captures that its examples call without declaring them.
 * A program's own `extern` takes the place of any.
 */
export const FUNCTIONS: string = `
  // A frame on a port, with a frequency in hertz and a phase.
  extern newframe(port, float, float) -> frame;
  extern newframe(port, float, angle) -> frame;

  // Sets the phase of a frame.
  extern set_phase(frame, float);
  extern set_phase(frame, angle);
  // Adds to the phase of a frame.
  extern shift_phase(frame, float);
  extern shift_phase(frame, angle);
  // The phase of a frame.
  extern get_phase(frame) -> angle;
  // Sets the frequency of a frame, in hertz.
  extern set_frequency(frame, float);
  // Adds to the frequency of a frame, in hertz.
  extern shift_frequency(frame, float);
  // The frequency of a frame, in hertz.
  extern get_frequency(frame) -> float;
  // Sets the factor on the amplitude of all that a frame plays.
  extern set_scale(frame, float);
  // Adds to the factor on the amplitude of all that a frame plays.
  extern shift_scale(frame, float);

  // Sends a waveform out on a frame.
  extern play(frame, waveform);
  // Reads a frame through a filter, as a bit.
  extern capture(frame, waveform) -> bit;
  // Reads a frame, and leaves the result with the device.
  extern capture_v0(frame);
  // Reads a frame through a filter, as an IQ value; or for a time, as raw samples.
  extern capture_v1(frame, waveform) -> complex[float[32]];
  extern capture_v1(frame, duration) -> waveform;
  // Reads a frame through a filter, as a bit.
  extern capture_v2(frame, waveform) -> bit;
  // Reads a frame for a time, as raw samples.
  extern capture_v3(frame, duration) -> waveform;
  // Reads a frame for a time, as a count.
  extern capture_v4(frame, duration) -> int;

  // The product of two waveforms, sample by sample.
  extern mix(waveform, waveform) -> waveform;
  // The sum of two waveforms, sample by sample.
  extern sum(waveform, waveform) -> waveform;
  // A waveform with a phase on each sample.
  extern phase_shift(waveform, float) -> waveform;
  extern phase_shift(waveform, angle) -> waveform;
  // A waveform times a factor.
  extern scale(waveform, float) -> waveform;
  extern scale(float, waveform) -> waveform;

  // A flat pulse: amplitude and length, in either order.
  extern constant(complex, duration) -> waveform;
  extern constant(duration, complex) -> waveform;
  // A bell curve: amplitude, length, sigma; or length, sigma, amplitude, phase.
  extern gaussian(complex, duration, duration) -> waveform;
  extern gaussian(duration, duration, float, float) -> waveform;
  // A hyperbolic secant: amplitude, length, sigma.
  extern sech(complex, duration, duration) -> waveform;
  // A flat top with Gaussian edges: amplitude, length, width of the top, sigma.
  extern gaussian_square(complex, duration, duration, duration) -> waveform;
  // A bell curve with a derivative correction: amplitude, length, sigma, beta.
  extern drag(complex, duration, duration, float) -> waveform;
  // A sine wave: amplitude, length, frequency, phase.
  extern sine(complex, duration, float, float) -> waveform;
  extern sine(complex, duration, float, angle) -> waveform;
`;
