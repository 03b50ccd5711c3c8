export function percentile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(fraction * values.length) - 1];
}

export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(total(values.map(Math.log)) / values.length);
}
