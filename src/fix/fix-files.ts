import { messageOf } from '../base/errors.ts';
import { outcomeOf, type Outcome } from '../base/results/outcome.ts';
import { compareText } from '../base/text/words.ts';
import { namesAmong } from './aliases.ts';
import { FixingFile } from './fixing-file.ts';
import type { Candidate, DiskCheck, Fixed, FixEnvironment, FixOptions, LintedFile } from './model.ts';
import { Passes } from './passes.ts';
import { Verifier, type VerifierContext } from './verifier.ts';

export interface FixReport {
  /** These replace the outcomes from before fixing. */
  outcomes: Outcome[];
  fixed: Fixed[];
  notices: string[];
  failures: string[];
}

/** Fixes in memory, and stores the result once all of it is verified. */
export async function fixFiles(
  linted: readonly LintedFile[],
  options: FixOptions,
  environment: FixEnvironment,
): Promise<FixReport> {
  const { overlay, problemsOf } = environment;
  const files = linted.toSorted((a, b) => compareText(a.path, b.path)).map((file) => new FixingFile(file, problemsOf));
  const namesOf = namesAmong(files.map(({ path }) => path).filter((path) => !environment.unsaved.has(path)));
  const context: VerifierContext = { ...environment, namesOf, checksTypes: options.verify, disk: {} };
  const unwritable = freezeUnwritable(files, options);

  const passes = new Passes(files, overlay, context);
  await passes.run(options.accepts);

  const fixed = files.flatMap(({ original: { path, text, encoding }, current }): Fixed[] => {
    const isChanged = current.text !== text || current.encoding.hasBom !== encoding.hasBom;
    if (!isChanged || namesOf(path)[0] !== path) return [];
    return [{ path, before: text, after: current.text, encoding, encodingAfter: current.encoding }];
  });
  environment.signal.throwIfAborted();
  const stored = await options.destination?.store(fixed, diskCheck(linted, context));
  const isRefused = (path: string): boolean => stored?.refused.has(namesOf(path)[0]!) ?? false;
  const failures = [...unwritable, ...(stored?.refused ?? [])].map(
    ([path, reason]) => `${path} was not fixed: ${reason}`,
  );
  return {
    outcomes: files.map((file) =>
      stored && !isRefused(file.path)
        ? outcomeOf(file.current, file.latestResult())
        : outcomeOf(file.original, file.firstResult()),
    ),
    fixed: fixed.filter(({ path }) => !isRefused(path)),
    notices: stored?.notices ?? [],
    failures: passes.failure ? [passes.failure, ...failures] : failures,
  };
}

/** Done before the passes, so that no other fix comes to rely on one that cannot be stored. Gives the reasons. */
function freezeUnwritable(files: readonly FixingFile[], { destination, accepts }: FixOptions): Map<string, string> {
  const reasons = new Map<string, string>();
  for (const file of files) {
    const hasEdits = file.problemsOf(file.original).some(({ fix, suggestions }) => fix ?? (accepts && suggestions));
    file.frozen = hasEdits ? destination?.refuses(file.path) : undefined;
    if (file.frozen) reasons.set(file.path, file.frozen);
  }
  return reasons;
}

function diskCheck(linted: readonly LintedFile[], context: VerifierContext): DiskCheck {
  const originals = new Map(linted.map((file) => [file.path, file]));
  return async (files) => {
    const texts = new Map(files.map(({ path, before }) => [path, before]));
    const fileAt = (path: string): LintedFile => ({ ...originals.get(path)!, text: texts.get(path)! });
    const candidates = files.map(({ path, before, after }): Candidate => {
      return { path, fix: { range: [0, before.length], text: after } };
    });
    try {
      const withheld = await new Verifier(texts, fileAt, { ...context, disk: {} }).check(candidates);
      return new Map([...withheld].map(([{ path }, reason]) => [path, reason]));
    } catch (error) {
      return new Map(files.map(({ path }) => [path, `it could not be verified. ${messageOf(error)}`]));
    }
  };
}
