import type { Report } from './linters/linter.ts';

/** Assertions that typescript-eslint calls unnecessary, although the workload does not compile without them. */
const neededAssertions = new Set([
  // The assertion gives a generic call its type arguments.
  'src/internal/operators/joinAllInternals.ts:23',
  'src/internal/core-effect.ts:1815',
  'src/internal/pool.ts:46',
  'src/internal/schedule.ts:2154',
  'src/internal/stm/stm.ts:639',
  'src/internal/stm/tArray.ts:237',
  'src/internal/stm/tArray.ts:317',
  // It widens a literal under `as const`. The four from line 276 on were tried together.
  'src/internal/pubsub.ts:1491',
  'src/internal/pubsub.ts:1497',
  'src/internal/queue.ts:615',
  'src/internal/queue.ts:617',
  'src/internal/schedule.ts:276',
  'src/internal/schedule.ts:283',
  'src/internal/schedule.ts:290',
  'src/internal/schedule.ts:298',
  'src/internal/schedule.ts:798',
  'src/internal/sink.ts:1090',
  // It steers inference in another way.
  'src/internal/channel/channelExecutor.ts:180',
  'src/internal/channel/channelExecutor.ts:275',
  'src/internal/config.ts:543',
  'src/internal/scopedCache.ts:449',
]);

/**
 * Data properties that it takes for methods. Each is read from `Primitive & { _op: … }`, and is a method only in
 * members of that union which the intersection rules out.
 */
const dataProperties = new Set(
  [1170, 1178, 1240, 1249, 1255, 1256, 1262, 1266, 1291, 1296, 1301, 1306, 1310].map(
    (line) => `src/internal/fiberRuntime.ts:${line}`,
  ),
);

/** Plain parameters of a constructor, which it takes for the deprecated properties of that name in the base class. */
const plainParameters = new Set(['src/internal/Subject.ts:166', 'src/internal/observable/dom/WebSocketSubject.ts:170']);

const placesByRule = new Map([
  ['no-deprecated', plainParameters],
  ['no-unnecessary-type-assertion', neededAssertions],
  ['unbound-method', dataProperties],
]);

/** Whether a report of ESLint's on a workload is known to be wrong. */
export function isWrong({ rule, file, line }: Report): boolean {
  return placesByRule.get(rule)?.has(`${file}:${line}`) ?? false;
}
