/** The formats that have a textbook solver's working in place of its answer: for a handout, or as a picture. */
import { spellerFor } from '../../formula/spelling.js';
import type { Working } from '../../questions/steps.js';
import { Interrupted } from '../../solvers/budget.js';
import type { WantedStep } from '../../solvers/textbook/trace.js';
import { inChunks } from '../../text/byte-writer.js';
import { SatlensError } from '../../text/errors.js';
import { draw } from '../pictures/diagram.js';
import { momentDiagram } from '../pictures/search.js';
import { svgText } from '../pictures/svg.js';
import { handoutFormats, handoutLines } from './handout.js';

type Written = AsyncGenerator<string | Uint8Array>;

/** A run that is cut short is written as far as it came, and then throws `Interrupted`. */
async function* handout(working: Working, format: keyof typeof handoutFormats): Written {
  const trace = await working.trace();
  yield* inChunks(handoutFormats[format](handoutLines(trace)), '');
  if (trace.solution.reason) throw new Interrupted(trace.solution.reason);
}

export const workingFormats = {
  markdown: (working: Working): Written => handout(working, 'markdown'),
  latex: (working: Working): Written => handout(working, 'latex'),
  async *svg(working: Working, step: WantedStep = 'telling'): Written {
    const moment = await working.moment(step);
    const last = moment.steps[moment.steps.length - 1];
    if (last.kind === 'end' && last.answer.status === 'unknown' && last.answer.reason !== 'incomplete')
      throw new Interrupted(last.answer.reason);
    if (typeof step === 'number' && moment.index < step)
      throw new SatlensError(`There is no step ${step + 1}. The last is ${moment.index + 1}.`);
    const diagram = momentDiagram(moment, spellerFor(working.problem.variables));
    if (!diagram)
      throw new SatlensError(
        `There is no picture: ${whyNoPicture(working.solver)} The steps can be written as Markdown or LaTeX.`,
      );
    yield svgText(await draw(diagram, working.placer));
  },
};

export type WorkingFormatName = keyof typeof workingFormats;

export function isWorkingFormat(format: string | undefined): format is WorkingFormatName {
  return format !== undefined && Object.hasOwn(workingFormats, format);
}

function whyNoPicture(solver: Working['solver']): string {
  if (solver === 'davis-putnam') return `'${solver}' has none.`;
  if (solver === 'resolution') return 'only a refutation has one.';
  return `nothing is ${solver === 'cdcl' ? 'assigned' : 'decided'} at this step.`;
}
