export function jsonText(value: unknown): string[] {
  return [`${JSON.stringify(value, undefined, 2)}\n`];
}
