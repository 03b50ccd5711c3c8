/**
 * A comparison laid out as a diff, which an editor colours by itself: `-` is what only the old version has, and `+`
 * what only the new one has. Lines are short, and a name never starts one, so it cannot pass for a mark.
 */
import type { Comparison } from '../../questions/compare.js';
import type { Reason } from '../../solvers/budget.js';
import type { Position, Range } from '../../text/places.js';
import type { Place, Source } from '../../text/source.js';
import { grouped, modelCount, printable } from '../../text/wording.js';
import { examplesOf, type ShownExample } from './examples.js';
import { othersNotes } from './others.js';
import {
  absenceSentences,
  caveatsOf,
  forcedLists,
  omissionSentence,
  projectionSentences,
  scopeSentences,
  unsharedLists,
  type NameList,
} from './sentences.js';

export interface ComparisonView {
  readonly summary: string;
  /** In the form of a diff. */
  readonly text: string;
  /** A range of the text, and the place in one of the versions that it leads to. */
  readonly links: readonly {
    range: Range;
    version: 'first' | 'second';
    target: Position;
    /** The URI, if the place is in a file that the version imports. */
    location?: string;
  }[];
}

type Link = ComparisonView['links'][number];

/** Some text, perhaps with a link in it. */
type Line =
  | string
  | {
      before: string;
      link: string;
      after: string;
      version: Link['version'];
      place: Place;
      location?: string;
    };

const MOST_LISTED = 30;

const relationTitles = {
  equivalent: 'The versions are equivalent',
  stricter: 'The new version is stricter',
  looser: 'The new version is looser',
  incomparable: 'The versions are incomparable',
  open: 'The new version loses models',
};

/** `remedy` gives the advice to show after a sentence that says that a result is missing. */
export function comparisonView(comparison: Comparison, remedy: (reason?: Reason) => string): ComparisonView {
  const { first, second, relation } = comparison;
  const lines = [
    versionLine(comparison, 'first'),
    versionLine(comparison, 'second'),
    ...unsharedLists(comparison, 'the old version', 'the new version').flatMap(listLines),
    ...heading(relationTitles[relation ?? 'open']),
    ...countLines(comparison, remedy(comparison.reason)),
    ...projectionLines(comparison, remedy),
    ...[...absenceSentences(comparison), ...caveatsOf(comparison)].flatMap(sentenceLines),
    ...forcedLists(comparison).flatMap(listLines),
    ...examplesOf(comparison).flatMap((example) => exampleLines(example, comparison[example.version].source)),
  ];
  const textOf = (line: Line): string =>
    typeof line === 'string' ? line : line.before + line.link + line.after;
  return {
    summary: `${first.source.name} and ${second.source.name} are ${relation === 'equivalent' ? '' : 'not '}equivalent${comparison.on ? ' on their named variables' : ''}.`,
    text: lines.map((line) => `${oneLine(textOf(line))}\n`).join(''),
    links: lines.flatMap((line, index) => (typeof line === 'string' ? [] : linkIn(line, index))),
  };
}

/** Replaces control characters one for one, so that the links keep their columns. */
function oneLine(text: string): string {
  return printable(text).replace(/[\u2028\u2029]/g, '\ufffd');
}

function heading(title: string): string[] {
  return ['', `*** ${title}`];
}

function sentenceLines(text: string): string[] {
  return text.split(/(?<=[.:]) /).map(plainLine);
}

function plainLine(text: string): string {
  return `  ${text}`;
}

function linkIn({ before, link, version, place, location }: Exclude<Line, string>, line: number): Link {
  const [start, end] = [before.length, before.length + link.length].map((character) => ({ line, character }));
  return {
    range: { start, end },
    version,
    target: { line: place.line - 1, character: place.column - 1 },
    location,
  };
}

function versionLine(comparison: Comparison, version: Link['version']): Line {
  const count = comparison.counts?.[version];
  return {
    before: version === 'first' ? '--- ' : '+++ ',
    link: comparison[version].source.name,
    after: count === undefined ? '' : `  ${modelCount(count)}`,
    version,
    place: { line: 1, column: 1 },
  };
}

function countLines(comparison: Comparison, remedy: string): string[] {
  const { relation, counts } = comparison;
  if (relation === 'equivalent') return sentenceLines('They have the same models.');
  const omission = omissionSentence(comparison);
  if (!counts) return sentenceLines(omission ? `${omission} ${remedy}` : 'Counting…');
  return [
    counts.lost === '0' ? plainLine('No model lost') : `- ${modelCount(counts.lost)} lost`,
    counts.gained === '0' ? plainLine('No model gained') : `+ ${modelCount(counts.gained)} gained`,
    ...scopeSentences(comparison).flatMap(sentenceLines),
  ];
}

/** The editor leaves out only variables without names. */
function projectionLines(comparison: Comparison, remedy: (reason: Reason) => string): string[] {
  if (!comparison.on) return [];
  return [
    plainLine('Variables without a name are taken as helpers, and left out.'),
    ...projectionSentences(comparison).map(plainLine),
    ...othersNotes(comparison, remedy).flatMap(({ sentence, details }) => [
      plainLine(sentence),
      ...details.map((line) => plainLine(plainLine(line))),
    ]),
  ];
}

function atMost(names: readonly string[]): readonly string[] {
  const rest = names.length - MOST_LISTED;
  return rest > 0 ? [...names.slice(0, MOST_LISTED), `…and ${grouped(rest)} more`] : names;
}

function listLines({ mark, title, names }: NameList): string[] {
  return [...heading(title), ...atMost(names).map((name) => `${mark} ${name}`)];
}

/** The broken constraints come first, since a long assignment would push them out of sight. */
function exampleLines(example: ShownExample, { map }: Source): Line[] {
  const { title, version, settings, otherTrue, rest, breaks, uncitedCount, lacks } = example;
  const marked = (text: string): string => `${version === 'second' ? '-' : '+'} ${text}`;
  return [
    ...heading(title),
    ...lacks.map(plainLine),
    ...breaks.flatMap(({ place: link, quote, file, line, column }): Line[] => [
      {
        before: plainLine('It breaks '),
        link,
        after: '',
        version,
        place: { line, column },
        location: map?.files.find(({ role, name }) => role === 'imported' && name === file)?.location,
      },
      plainLine(`  ${quote}`),
    ]),
    ...(uncitedCount > 0 ? [plainLine(`It breaks ${grouped(uncitedCount)} more.`)] : []),
    ...settings.map(marked),
    ...(otherTrue.length > 0 ? [plainLine('Also true:'), ...atMost(otherTrue).map(marked)] : []),
    ...rest.map(plainLine),
  ];
}
