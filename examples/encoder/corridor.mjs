// Writes DIMACS for a robot in a corridor. It goes from the first room to the last, and in each step it waits or
// moves next door. `node corridor.mjs BUG` plants one of three bugs: off-by-one, flipped-sign or no-at-most-one.
import process from 'node:process';

const bug = process.argv[2];
const ROOMS = 4;
const STEPS = 4;

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const rooms = range(1, ROOMS);
const times = range(0, STEPS);
const at = (time, room) => time * ROOMS + room;

const lines = [];
const heading = (text) => lines.push(`c ${text}`);
const clause = (...literals) => lines.push(`${literals.join(' ')} 0`);

heading('start and goal');
clause(at(0, 1));
clause(at(STEPS, ROOMS));

heading('in some room');
for (const time of times) clause(...rooms.map((room) => at(time, room)));

if (bug !== 'no-at-most-one') {
  heading('in at most one room');
  for (const time of times)
    for (const room of rooms)
      for (const other of range(room + 1, ROOMS)) clause(-at(time, room), -at(time, other));
}

heading('waits or moves next door');
const lastRoom = bug === 'off-by-one' ? ROOMS + 1 : ROOMS;
const sign = bug === 'flipped-sign' ? 1 : -1;
for (const time of range(1, STEPS)) {
  for (const room of rooms) {
    const nextRooms = range(Math.max(room - 1, 1), Math.min(room + 1, lastRoom));
    clause(sign * at(time - 1, room), ...nextRooms.map((next) => at(time, next)));
  }
}

const names = times.flatMap((time) => rooms.map((room) => `c ${at(time, room)} at[${time},${room}]`));
const clauseCount = lines.filter((line) => !line.startsWith('c')).length;
process.stdout.write([...names, `p cnf ${names.length} ${clauseCount}`, ...lines, ''].join('\n'));
