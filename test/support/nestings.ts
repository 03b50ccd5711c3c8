const nested = (open, middle, close, times) =>
  Array.from({ length: times }, (_, i) => open.replaceAll('@', `i${i}`)).join('') +
  middle +
  close.repeat(times);

/** A file with one model, in which each statement is nested this deeply in a way of its own. */
export const nestings = (depth) =>
  [
    'var x[1..1]',
    `forall i in 1..1: ${nested('(', 'x[i]', ')', depth - 2)}`,
    nested('forall @ in 1..1: ', 'x[1]', '', depth),
    nested('exists @ in 1..1: (', 'x[1]', ')', depth / 2),
    nested('atleast(1, ', 'x[1]', ' for j in 1..1)', 1) + ` and ${nested('atleast(1, ', 'x[1]', ')', depth)}`,
    `x[${nested('abs(', '1', ')', depth - 1)}]`,
    `prove ${nested('(x[1] and ', 'x[1]', ')', depth)}`,
  ].join('\n');
