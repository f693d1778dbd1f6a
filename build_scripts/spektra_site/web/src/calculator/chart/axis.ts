/** An axis with round ticks. */

export interface Axis {
  min: number;
  max: number;
  ticks: number[];
  decimals: number;
}

/** An axis between two edges of a map, which need not be ticks. */
export function axisBetween(min: number, max: number, count: number): Axis {
  const { ticks, decimals } = axisOver([max - min], count);
  const step = ticks[1] ?? 1;
  const first = Math.ceil(min / step);
  return { min, max, ticks: ticks.map((_, i) => (first + i) * step).filter((tick) => tick <= max), decimals };
}

/** An axis over zero and the values, with about `count` steps. `end` fixes where it stops. */
export function axisOver(values: readonly number[], count: number, end?: number): Axis {
  const finite = values.filter(Number.isFinite);
  const low = finite.reduce((a, b) => Math.min(a, b), 0);
  const high = end ?? (finite.reduce((a, b) => Math.max(a, b), 0) || 1);
  const rough = (high - low) / Math.max(count, 2);
  const power = Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((each) => each * 10 ** power >= rough) ?? 10) * 10 ** power;
  const first = Math.floor(low / step + 1e-9);
  const last = end === undefined ? Math.ceil(high / step - 1e-9) : Math.floor(high / step + 1e-9);
  return {
    min: first * step,
    max: end ?? last * step,
    ticks: Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step),
    decimals: Math.max(0, -Math.floor(Math.log10(step) + 1e-9)),
  };
}
