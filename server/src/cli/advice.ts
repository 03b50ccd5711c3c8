import { spelled } from '../formula/spelling.js';
import type { Advice } from '../questions/refusal.js';

export const adviceOnCommandLine: Advice = (cause) => {
  switch (cause.code) {
    case 'cannot-optimise':
      return "Use the built-in 'cadical', or ask for any model with --ignore-objectives.";
    case 'table-too-long':
    case 'table-too-large':
      return "Assume values for some of them, or list only the true rows with 'satlens solve --all'.";
    case 'nothing-to-keep':
      return "Name them with '--keep a,b', or the others with '--drop c,d'.";
    case 'too-many-combinations':
      return `Choose fewer variables with --on${cause.canLowerStrength ? ', or lower --strength' : ''}.`;
    case 'why-of-definition':
      return `To see whether it follows, and why, use 'prove --claim ${spelled(cause.name)}'.`;
  }
};
