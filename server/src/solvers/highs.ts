/** HiGHS as WebAssembly. This is the only file that knows the `highs` package. */
import loadHighs, { type Highs, type Model } from 'highs';
import { runtimeOptions } from './emscripten.js';
import type { ColumnBounds, Lp, LpOutcome, LpRow, OpenLp } from './linear-solver.js';

/** A call cannot be interrupted, so it is kept short. The clock must not decide that, or runs would differ. */
const ITERATIONS_PER_CALL = 500;
const OPTIONS = {
  output_flag: false,
  presolve: 'off',
  solver: 'simplex',
  simplex_iteration_limit: ITERATIONS_PER_CALL,
};
const FAILED: LpOutcome = { status: 'failed', iterations: 0 };

export interface LoadedHighs {
  readonly open: OpenLp;
  /** WebAssembly memory never shrinks, so this is the peak. */
  heapBytes(): number;
}

export async function highsFrom(wasm: BufferSource): Promise<LoadedHighs> {
  const highs = await loadHighs(await runtimeOptions(wasm));
  return { open: (costs) => new HighsLp(highs, costs), heapBytes: () => highs.memoryBytes };
}

class HighsLp implements Lp {
  private model?: Model;
  /** The bounds that the model has. */
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;

  constructor(
    private readonly highs: Highs,
    costs: ArrayLike<number>,
  ) {
    this.lower = new Float64Array(costs.length);
    this.upper = new Float64Array(costs.length);
    this.guarded(() => {
      const model = (this.model = highs.createModel());
      model.options.set(OPTIONS);
      model.addVars(this.lower, this.upper);
      model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, Float64Array.from(costs));
    });
  }

  addRows(rows: readonly LpRow[]): void {
    const starts = new Int32Array(rows.length + 1);
    rows.forEach(({ columns }, i) => (starts[i + 1] = starts[i] + columns.length));
    this.guarded(() =>
      this.model?.addRows({
        lower: Float64Array.from(rows, ({ lower }) => lower),
        upper: Float64Array.from(rows, ({ upper }) => upper),
        matrix: {
          format: 'csr',
          numRows: rows.length,
          numCols: this.lower.length,
          starts,
          indices: Int32Array.from(rows.flatMap(({ columns }) => columns)),
          values: Float64Array.from(rows.flatMap(({ weights }) => weights)),
        },
      }),
    );
  }

  solve(bounds: ColumnBounds): LpOutcome {
    return this.guarded(() => this.model && this.run(this.model, bounds)) ?? FAILED;
  }

  [Symbol.dispose](): void {
    this.guarded(() => this.model?.dispose());
  }

  private run(model: Model, bounds: ColumnBounds): LpOutcome {
    const { modelStatus } = this.highs.constants;
    this.setBounds(model, bounds);
    const status = model.run().modelStatus;
    const iterations = Math.max(0, Number(model.info.get('simplex_iteration_count')));
    if (status === modelStatus.iterationLimit) return { status: 'paused', iterations };
    if (status === modelStatus.optimal) {
      const { colValue, rowDual } = model.getSolution();
      return { status: 'optimal', point: colValue, multipliers: rowDual, iterations };
    }
    const ray = status === modelStatus.infeasible ? model.getDualRay() : undefined;
    return ray ? { status: 'infeasible', multipliers: ray.values, iterations } : FAILED;
  }

  private setBounds(model: Model, bounds: ColumnBounds): void {
    const { lower, upper } = this;
    const changed: number[] = [];
    for (let column = 0; column < lower.length; column++) {
      if (lower[column] === bounds.lower[column] && upper[column] === bounds.upper[column]) continue;
      lower[column] = bounds.lower[column];
      upper[column] = bounds.upper[column];
      changed.push(column);
    }
    if (changed.length === 0) return;
    model.changeColsBounds(
      { kind: 'set', indices: changed },
      changed.map((column) => lower[column]),
      changed.map((column) => upper[column]),
    );
  }

  /** After an error, such as a lack of memory, the model is not touched again. */
  private guarded<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch {
      return (this.model = undefined);
    }
  }
}
