/** Tasks of which no two overlap, as on one machine, and what follows from that for their times. */
import type { Box } from './box.js';
import type { Disjunction, Task } from './program.js';

/** Greedy cliques of three tasks or more, in the graph that joins two tasks if they may not overlap. */
export function machinesOf(disjunctions: readonly Disjunction[]): Task[][] {
  const known = new Map<string, Task>();
  const neighbours = new Map<Task, Set<Task>>();
  const pairs = disjunctions.map(({ tasks }) =>
    tasks.map((task) => {
      const key = `${task.start} ${task.length}`;
      if (!known.has(key)) neighbours.set(known.set(key, task).get(key) as Task, new Set());
      return known.get(key) as Task;
    }),
  );
  const neighboursOf = (task: Task): Set<Task> => neighbours.get(task) as Set<Task>;
  for (const [a, b] of pairs) {
    neighboursOf(a).add(b);
    neighboursOf(b).add(a);
  }
  const machines: Task[][] = [];
  for (const [a, b] of pairs) {
    if (!neighboursOf(a).has(b)) continue;
    const tasks = [a, b];
    for (const other of neighboursOf(a))
      if (tasks.every((task) => neighboursOf(task).has(other))) tasks.push(other);
    for (const task of tasks) for (const other of tasks) neighboursOf(task).delete(other);
    if (tasks.length > 2) machines.push(tasks);
  }
  return machines;
}

/**
 * Edge finding: a task that cannot end before the last of some others must come after them all. With `direction` -1,
 * time runs backwards. Returns false if the tasks do not fit.
 */
export function findEdges(box: Box, tasks: readonly Task[], direction: 1 | -1): boolean {
  const { lower, upper } = box;
  const windows = tasks
    .map(({ start, length }) =>
      direction > 0
        ? { start, length, release: lower[start], deadline: upper[start] + length, endOfLater: 0 }
        : { start, length, release: -upper[start] - length, deadline: -lower[start], endOfLater: 0 },
    )
    .sort((a, b) => a.release - b.release);
  box.work += 2 * tasks.length ** 2;
  for (const { deadline } of windows) {
    // Of the tasks that are due by the deadline: their total length, and the earliest that all can have ended.
    let load = 0;
    let end = -Infinity;
    for (let i = windows.length - 1; i >= 0; i--) {
      const window = windows[i];
      if (window.deadline <= deadline) end = Math.max(end, window.release + (load += window.length));
      window.endOfLater = end;
    }
    if (end > deadline) return false;
    let endOfEarlier = -Infinity;
    for (const { start, length, release, deadline: own, endOfLater } of windows) {
      if (own <= deadline) {
        endOfEarlier = Math.max(endOfEarlier, release + load);
        load -= length;
        continue;
      }
      const from =
        endOfEarlier + length > deadline ? end : release + load + length > deadline ? endOfLater : release;
      if (from > release && !(direction > 0 ? box.raise(start, from) : box.cap(start, -from - length)))
        return false;
    }
  }
  return true;
}
