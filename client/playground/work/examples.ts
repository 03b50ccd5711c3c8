/** The menu of examples. Their texts are those of the folder `examples`. */
import type { Project } from '../../../server/src/protocol.js';

export interface Example {
  readonly title: string;
  /** In the folder of examples. The first is the main file, and its path names the example in an address. */
  readonly paths: readonly string[];
}

const example = (title: string, ...paths: string[]): Example => ({ title, paths });

export const FIRST_EXAMPLE = 'tour.bool';

export const audiences: Readonly<Record<string, readonly Example[]>> = {
  'A logic course': [
    example('A valid argument', 'argument.bool'),
    example('A fallacy', 'fallacy.bool'),
    example('Knights and knaves', 'puzzle.bool'),
    example('A multiplexer', 'multiplexer.bool'),
    example('Majority, in DNF', 'majority.dnf'),
  ],
  'Encoders and DIMACS': [
    example('Colouring a triangle', 'colouring.cnf'),
    example("An encoder's output", 'encoder/corridor.cnf', 'encoder/corridor.bool'),
    example('A flipped sign', 'encoder/flipped-sign.cnf'),
    example('Off by one', 'encoder/off-by-one.cnf'),
    example('A missing at-most-one', 'encoder/no-at-most-one.cnf'),
    example('Queens, encoded by hand', 'queens-by-hand.bool'),
  ],
  'Rules to check': [
    example('The options of a car', FIRST_EXAMPLE),
    example('Rules from three teams', 'product-rules.bool'),
    example('Who may do what', 'access-claims.bool'),
    example('Access rules, old and new', 'access-new.bool', 'access-old.bool'),
    example('Feature flags', 'flags.bool'),
    example('Plans and seats', 'plan.bool'),
    example('The cheapest computer', 'cheapest.bool'),
    example('A feature model', 'bicycle.uvl'),
    example(
      'A product line in four files',
      'phone/claims.bool',
      'phone/phone.uvl',
      'phone/camera.uvl',
      'phone/power.uvl',
    ),
  ],
  Puzzles: [
    example('Sudoku', 'sudoku.bool'),
    example('Eight queens', 'queens.bool'),
    example('Who owns the zebra?', 'zebra.bool'),
    example('SEND + MORE = MONEY', 'send-more.bool'),
    example('A magic square', 'magic-square.bool'),
    example('Colouring a map', 'map.bool'),
    example('Wolf, goat and cabbage', 'ferry.bool'),
    example('A Golomb ruler', 'ruler.bool'),
  ],
  Plans: [
    example('A budget', 'budget.bool'),
    example('A rota', 'rota.bool'),
    example('A rota with wishes', 'rota-wishes.bool'),
    example(
      'A rota from spreadsheets',
      'cafe/rota.bool',
      'cafe/house-rules.bool',
      'cafe/staff.csv',
      'cafe/away.csv',
      'cafe/wishes.csv',
    ),
    example('Why is there no rota?', 'short-staffed.bool'),
    example('A knapsack', 'knapsack.bool'),
    example('A round trip', 'round-trip.bool'),
    example('A workshop', 'workshop.bool'),
  ],
};

export function exampleProject(path: string, texts: Readonly<Record<string, string>>): Project | undefined {
  const found = Object.values(audiences)
    .flat()
    .find(({ paths }) => paths[0] === path);
  return (
    found && { files: found.paths.map((each) => ({ name: each.replace(/.*\//, ''), text: texts[each] })) }
  );
}
