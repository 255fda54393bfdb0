import type { Report } from 'tslint-ng';

export const messages = {
  noCallback: '`{{hook}}` needs a function. Pass one.',
  noList: '`{{hook}}` remembers nothing without a list of dependencies. Pass one.',
  listRequired: 'This effect has no dependencies. Pass a list, or `undefined` to run it after each render.',
  unknownCallback: 'The dependencies of the function that `{{hook}}` gets are unknown. Write the function in place.',
  asyncEffect: 'An effect may return only its cleanup, not a promise. Call an async function from inside the effect.',
  notAList: 'These dependencies cannot be checked. Write them as an array in place.',
  spread: 'A spread among the dependencies cannot be checked. List each value.',
  literal: 'A literal never changes, so it is no dependency. Remove it.',
  complex: 'This dependency cannot be checked. Put its value in a variable, and list that.',
  effectEvent: '`{{name}}` is an effect event, which is never a dependency. Remove it.',
  wrongList: 'The dependencies of `{{hook}}` {{faults}}. Change them to `{{list}}`.',
  lostAssignment: 'What is assigned to `{{name}}` here is lost at the next render. Keep the value in a ref.',
  refInCleanup:
    '`{{name}}.current` may have changed by the time the cleanup runs. Copy it to a variable in the effect, and use that.',
  endlessUpdates:
    'This effect calls `{{name}}` after each render, which can render again without end. Pass `{{list}}` as its dependencies.',
  newEachRender:
    'The {{kind}} `{{name}}` is new on each render, so the `{{hook}}` on line {{line}} always runs again. Move it into that hook, or wrap it in `{{wrapper}}`.',
  setList: 'Make the dependencies `{{list}}`.',
  remove: 'Remove `{{name}}`.',
  wrap: 'Wrap `{{name}}` in `useCallback`.',
};

export type Problem = Report<keyof typeof messages>;
