/** Applies some of the suspects and gives the keys of the faults that then show. */
export type Trial<Suspect> = (applied: readonly Suspect[]) => Promise<ReadonlySet<string>>;

/**
 * Finds which suspects cause the faults that show when all are applied: at least one, and each with a fault of its own.
 * Each suspect takes part in its own half of the trials, so the trials in which a fault shows spell out its cause, and
 * 15 trials serve 6,000 suspects. A fault with several causes shows in more or fewer than half, and so blames nobody.
 */
export async function findCulprits<Suspect>(
  suspects: readonly Suspect[],
  faults: readonly string[],
  trial: Trial<Suspect>,
): Promise<Map<Suspect, string>> {
  if (suspects.length === 1) return new Map([[suspects[0]!, faults[0]!]]);
  const { codes, trialCount } = codesFor(suspects.length);
  const patterns = new Map(faults.map((fault) => [fault, 0]));
  for (let bit = 1; bit < 2 ** trialCount; bit *= 2) {
    const shown = await trial(suspects.filter((_, index) => codes[index]! & bit));
    for (const fault of faults) if (shown.has(fault)) patterns.set(fault, patterns.get(fault)! | bit);
  }
  const culprits = new Map<Suspect, string>();
  for (const [fault, pattern] of patterns) {
    const suspect = suspects[codes.indexOf(pattern)];
    if (suspect !== undefined && !culprits.has(suspect)) culprits.set(suspect, fault);
  }
  return culprits.size > 0 ? culprits : new Map([[await lastNeededFor(faults[0]!, suspects, trial), faults[0]!]]);
}

/** Different bit patterns that each have half of their bits set. */
function codesFor(count: number): { codes: number[]; trialCount: number } {
  for (let trialCount = 2; ; trialCount++) {
    const codes: number[] = [];
    for (let code = 0; code < 2 ** trialCount && codes.length < count; code++) {
      if (code.toString(2).replaceAll('0', '').length === trialCount >> 1) codes.push(code);
    }
    if (codes.length === count) return { codes, trialCount };
  }
}

/** The suspect that, added to those before it, makes the fault show. */
async function lastNeededFor<Suspect>(
  fault: string,
  suspects: readonly Suspect[],
  trial: Trial<Suspect>,
): Promise<Suspect> {
  let [clean, faulty] = [0, suspects.length];
  while (faulty - clean > 1) {
    const middle = (clean + faulty) >> 1;
    if ((await trial(suspects.slice(0, middle))).has(fault)) faulty = middle;
    else clean = middle;
  }
  return suspects[faulty - 1]!;
}
