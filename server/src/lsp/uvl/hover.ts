/** The hover on a feature: its place in the tree, its attributes, and which products have it. */
import { labelOf } from '../../cnf/variables.js';
import { groupsByChild } from '../../formula/feature-tree.js';
import { partSpans } from '../../formula/problem.js';
import type { UvlFile } from '../../language/uvl/file.js';
import { featureAt } from '../../language/uvl/mentions.js';
import { linesText } from '../../output/reasons/citing.js';
import { decimalText } from '../../text/decimal.js';
import { listed, printable } from '../../text/wording.js';
import type { Snapshot } from '../documents/snapshot.js';
import { forcedParagraphs } from '../hover/forced.js';
import { codeBlock, prose, strong, wrapped } from '../hover/markup.js';
import type { Note } from '../hover/note.js';
import { groundsParagraphs } from '../hover/reasons.js';
import { forcedLiterals } from '../knowledge/forced-values.js';
import { shownSurvey } from '../knowledge/views.js';
import { ruleOf } from '../panel/description.js';

const MOST_IN_SET = 12;

export async function featureHover(
  snapshot: Snapshot,
  file: UvlFile,
  offset: number,
): Promise<Note | undefined> {
  const mention = featureAt(file.index, offset);
  if (!mention) return undefined;
  const { variable } = mention;
  const { featureTree, index } = file;
  const spellingOf = (feature: number): string => index.features[feature - 1].spelling;
  const group = groupsByChild(featureTree)[variable];
  const attributes = [
    ...(featureTree.abstract.includes(variable) ? ['abstract'] : []),
    ...featureTree.attributes.flatMap(({ name, features, units, places }) =>
      features.includes(variable) ? `${name} ${decimalText(units[features.indexOf(variable)], places)}` : [],
    ),
  ];
  const heading = [
    spellingOf(variable) + (attributes.length > 0 ? ` {${attributes.join(', ')}}` : ''),
    `// ${group ? `under ${spellingOf(group.parent)}: ${ruleOf(group)}` : 'the root'}`,
  ];
  return {
    span: mention,
    paragraphs: [codeBlock(heading.map(printable), 'uvl'), ...(await standingParagraphs(snapshot, variable))],
  };
}

async function standingParagraphs(snapshot: Snapshot, feature: number): Promise<Note['paragraphs']> {
  const { problem } = snapshot;
  const { anomalies, causes, forced } = shownSurvey(snapshot.store.known) ?? {};
  if (!problem) return [];
  const literal = forcedLiterals(snapshot).get(feature);
  const isFalseOptional = anomalies?.falseOptional.includes(feature);
  const grounds = causes?.get(feature);
  const title = isFalseOptional
    ? prose`${strong('False-optional')}: every product with its parent has it.`
    : literal !== undefined &&
      (literal > 0
        ? prose`${strong('Core')}: every product has it.`
        : prose`${strong('Dead')}: no product has it.`);
  const why = grounds?.minimal
    ? [
        `That follows from ${linesText(problem, partSpans(problem, grounds.parts))}:`,
        ...groundsParagraphs(problem, grounds),
      ]
    : literal === undefined
      ? [!isFalseOptional && forced?.complete && 'Some products have it, and some do not.']
      : await forcedParagraphs(snapshot, feature);
  const set =
    literal === undefined ? anomalies?.atomicSets.find((each) => each.includes(feature)) : undefined;
  const others = set?.flatMap((other) => (other === feature ? [] : labelOf(problem.variables, other)));
  return [
    title,
    ...why,
    others && 'It is always on or off together with:',
    others && codeBlock(wrapped(printable(listed(others, MOST_IN_SET))).map((line) => line.trim())),
  ];
}
