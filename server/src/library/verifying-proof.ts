/** Checking a DRAT proof. */
import type { FileToRead } from '../files/read-file.js';
import { proofVerdictFormats } from '../output/reasons/proof-verdict.js';
import * as ask from '../questions/ask.js';
import type { ProofVerdict } from '../questions/verify-proof.js';
import { UsageError } from '../text/errors.js';
import type { Limits } from './options.js';
import { type AnyProblem, unwrap } from './problem.js';
import { pathOf } from './reading.js';
import { renderable } from './rendering.js';
import { decided } from './undecided.js';

export type ProofVerification = ProofVerdict;

/** The path of a proof, or its bytes. */
export type Drat = string | URL | Uint8Array;

export async function verifyProof(
  problem: AnyProblem,
  drat: Drat,
  limits: Limits,
): Promise<ProofVerification> {
  const { problem: inner } = unwrap(problem, limits);
  const verdict = await decided(ask.verifyProof(inner, fileOf(drat), limits));
  return renderable(problem, verdict, {
    formats: proofVerdictFormats,
    write: ({ format = 'text' }) => proofVerdictFormats[format](inner, verdict),
  });
}

function fileOf(drat: Drat): FileToRead {
  if (drat instanceof Uint8Array) return { name: '<proof>', bytes: drat };
  if (drat instanceof URL || (typeof drat === 'string' && /^[^\n]+$/.test(drat))) return pathOf(drat);
  throw new UsageError(
    "'drat' is the path of a proof, or its bytes. For a proof in a string, give Buffer.from(text).",
  );
}
