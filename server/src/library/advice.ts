import { spelled } from '../formula/spelling.js';
import { advised, type Advice } from '../questions/refusal.js';

const adviceInLibrary: Advice = (cause) => {
  switch (cause.code) {
    case 'cannot-optimise':
      return "Use the built-in 'cadical', or ask for any model with 'ignoreObjectives'.";
    case 'table-too-long':
      return "Give values for some of them in 'assume', or list only the true rows with 'models'.";
    case 'table-too-large':
      return "Assume values for some variables, or stream it with 'satlens table'.";
    case 'nothing-to-keep':
      return "Name them in 'keep', or the others in 'drop'.";
    case 'too-many-combinations':
      return `Choose fewer variables with 'on'${cause.canLowerStrength ? ", or lower 'strength'" : ''}.`;
    case 'why-of-definition':
      return `To see whether it follows, and why, give 'prove' the claim ${spelled(cause.name)}.`;
  }
};

export function errorForCaller(error: unknown): unknown {
  return advised(error, adviceInLibrary);
}

/** For a question that is refused before any work starts. */
export function accepted<T>(question: () => T): T {
  try {
    return question();
  } catch (error) {
    throw errorForCaller(error);
  }
}
