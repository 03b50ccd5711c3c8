import { readModel, settingsIn, type WrittenModel } from '../language/given/model-file.js';
import {
  modelCheckFormats,
  modelVerificationOf,
  type ModelVerification,
} from '../output/reasons/model-check.js';
import * as ask from '../questions/ask.js';
import { UsageError } from '../text/errors.js';
import { sourceFromText } from '../text/source.js';
import type { Limits, Model, ModelValue } from './options.js';
import { unwrap, type AnyProblem } from './problem.js';
import { renderable } from './rendering.js';
import { decided } from './undecided.js';

export type GivenModel = Readonly<Model<ModelValue>> | readonly number[] | string;

const NAME = '<model>';

function written(model: GivenModel): WrittenModel {
  if (typeof model === 'string') return readModel(sourceFromText(model, NAME));
  if (Array.isArray(model) && model.every(Number.isSafeInteger)) return written(model.join(' '));
  const settings = settingsIn(model);
  if (settings) return { kind: 'names', name: NAME, settings, claimsModel: false };
  throw new UsageError(
    "'model' is an object such as { a: true }, a list such as [1, -2], or a solver's output.",
  );
}

export async function verifyModel(
  problem: AnyProblem,
  model: GivenModel,
  limits: Limits,
): Promise<ModelVerification<ModelValue>> {
  const check = await decided(ask.verifyModel(unwrap(problem, limits).problem, written(model), limits));
  return renderable(problem, modelVerificationOf(check), {
    formats: modelCheckFormats,
    write: ({ format = 'text' }) => modelCheckFormats[format](check),
  });
}
