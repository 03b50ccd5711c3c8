/** `12 s` or `3 min 5 s`. A short wait needs no clock, and gets an empty text. */
export function elapsedText(since: number): string {
  const seconds = Math.floor((Date.now() - since) / 1000);
  if (seconds < 1) return '';
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
