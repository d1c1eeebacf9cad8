/**
 * Shots that have had the same results share their work. A program is run once for each distinct path; where
 * shots part, those that are left wait with their state. Their run passes the known results again without
 * any arithmetic, and goes on from that state.
 */
import type { Matrix } from "../math/matrix";
import type { Chance } from "./chance";
import { type Application, Fusion } from "./fusion";
import { QuantumState } from "./state";

/** Shots that have not yet run to the end. */
interface Waiting {
  readonly shots: number;
  /** The case that they took at each choice so far. */
  readonly choices: readonly number[];
  /** Their state after the last of those. */
  readonly state: () => QuantumState;
}

/** What the paths of one sampling share. */
interface Sampling {
  readonly chance: Chance;
  readonly waiting: Waiting[];
  /** Called after each gate. */
  readonly onGate: () => void;
}

/** One random event: the weight of each case in a state, and the state that it leaves. */
export interface Choice {
  weights(state: QuantumState): readonly number[];
  /** Leaves `state` as it is. */
  after(state: QuantumState, which: number, weight: number): QuantumState;
}

/** Gates wait until a result is needed, so that a program that is too wide is refused before it takes memory. */
const MOST_QUEUED: number = 10_000;

/** One run of a program, for the shots that agree so far. */
export class Path {
  private numShots: number;
  private current: QuantumState;
  private readonly choices: number[];
  private choicesMet: number = 0;
  private queue: Application[] = [];

  constructor(
    { shots, choices, state }: Waiting,
    private readonly sampling: Sampling,
  ) {
    this.numShots = shots;
    this.choices = [...choices];
    this.current = state();
  }

  get shots(): number {
    return this.numShots;
  }

  /** Whether the state is already past the point that the run has reached. */
  get isCatchingUp(): boolean {
    return this.choicesMet < this.choices.length;
  }

  get state(): QuantumState {
    this.flush();
    return this.current;
  }

  private flush(): void {
    if (this.queue.length === 0) return;
    const fusion = new Fusion((...application) => this.current.apply(...application));
    for (const application of this.queue) {
      fusion.add(application);
      this.sampling.onGate();
    }
    fusion.finish();
    this.queue = [];
  }

  apply(matrix: Matrix, qubits: readonly number[], pattern: string): void {
    this.queue.push([matrix, qubits, pattern]);
    if (this.queue.length >= MOST_QUEUED) this.flush();
  }

  /** The case that this path takes. It follows the fewest shots, so that few states wait at any time. */
  choose(choice: Choice): number {
    if (this.isCatchingUp) return this.choices[this.choicesMet++];
    const { state } = this;
    const weights = choice.weights(state);
    const cases = this.sampling.chance
      .deal(this.numShots, weights)
      .map((shots, which) => ({ shots, which, state: () => choice.after(state, which, weights[which]) }))
      .filter(({ shots }) => shots > 0)
      .sort((a, b) => b.shots - a.shots);
    const taken = cases.pop()!;
    for (const { shots, which, state } of cases)
      this.sampling.waiting.push({ shots, choices: [...this.choices, which], state });
    this.numShots = taken.shots;
    this.current = taken.state();
    // A lone shot parts from no other, so nobody will pass its choices again.
    if (this.numShots > 1) this.choicesMet = this.choices.push(taken.which);
    return taken.which;
  }

  /** Goes on with one shot, and leaves the others waiting here. */
  isolateShot(): void {
    if (this.isCatchingUp) this.choicesMet++;
    else if (this.numShots > 1) this.choicesMet = this.choices.push(0);
    if (this.numShots === 1) return;
    const shared = this.state;
    this.sampling.waiting.push({ shots: this.numShots - 1, choices: this.choices, state: () => shared });
    this.numShots = 1;
    this.current = shared.copy();
  }
}

/** The distinct paths of some shots. Each must be run to its end before the next is asked for. */
export function* pathsOf(shots: number, chance: Chance, onGate: () => void): Generator<Path> {
  const waiting: Waiting[] = [{ shots, choices: [], state: () => new QuantumState() }];
  for (let next = waiting.pop(); next; next = waiting.pop())
    yield new Path(next, { chance, waiting, onGate });
}
