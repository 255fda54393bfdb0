type Describe = (title: string, body: () => void) => unknown;
type It = (title: string, body: () => Promise<void>) => unknown;

/** The functions of a test framework. */
export interface Framework {
  describe: Describe & { only?: Describe };
  it: It & { only?: It; skip?: It };
  itOnly?: It;
  itSkip?: It;
  afterAll?: (hook: () => void) => unknown;
}

type Globals = Partial<Framework> & { after?: Framework['afterAll']; __vitest_index__?: Framework };

/** What the user assigned comes first, then the framework that is running. */
export function frameworkFrom(assigned: Partial<Framework>): Framework {
  const { describe, it } = assigned;
  // Hooks of one framework cannot be declared in the suites of another.
  const running: Partial<Framework> = describe && it ? {} : runningFramework();
  const ownIt = it ?? running.it!;
  return {
    describe: describe ?? running.describe!,
    it: ownIt,
    itOnly: assigned.itOnly ?? ownIt.only,
    itSkip: assigned.itSkip ?? ownIt.skip,
    afterAll: assigned.afterAll ?? running.afterAll,
  };
}

function runningFramework(): Framework {
  // Vitest cannot be loaded synchronously. Without `globals: true`, its functions are only under this name.
  const { describe, it, afterAll, after, __vitest_index__: vitest } = globalThis as Globals;
  if (describe && it) return { describe, it, afterAll: afterAll ?? after };
  if (vitest) return vitest;
  const nodeTest = process.getBuiltinModule('node:test');
  return { describe: nodeTest.describe, it: nodeTest.it, afterAll: nodeTest.after };
}
