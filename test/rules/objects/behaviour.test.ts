import fc from 'fast-check';
import dotNotation from '../../../rules/objects/dot-notation.ts';
import noUselessComputedKey from '../../../rules/objects/no-useless-computed-key.ts';
import objectShorthand from '../../../rules/objects/object-shorthand/index.ts';
import { checkFixesKeepBehaviour } from '../../support/behaviour.ts';
import { anyOf, fill, inTightPlaces } from '../../support/generated-code.ts';

const variables = {
  size: { type: 'number', values: ['1'] },
  record: {
    type: 'any',
    values: ['undefined', '{ get size() { return log(2); }, class: 3, null: 4, run() { return this; } }'],
  },
};
const KEYS = ['size', 'size', '"size"', 'get', 'async', 'Shape', '__proto__', '["__proto__"]', '[log("size")]', '1'];

/** Uses each member in every way that the code could, with a `this` and `arguments` around it that can be told apart. */
const declarations = `function probe(object: any) {
  const members = Reflect.ownKeys(object).map((key) => {
    const member = object[key];
    if (typeof member !== 'function') return [key, member];
    return [key, member.name, member.length, member.call('inner', 1), key === 'Shape' && member.prototype];
  });
  return [members, Object.getPrototypeOf(object) === Object.prototype];
}`;
const probed = (objects) => fill(['return function (this: any) { return probe($); }.call("outer", 9);'], objects);

describe('object-shorthand', () => {
  const results = anyOf('1', 'this', 'arguments[0]', '(() => this)()', 'new.target', 'eval("this")', 'item');
  const functions = fill(
    [
      ...['function (item) { return $; }', '(function (item) { return $; })', 'function named(item) { return $; }'],
      ...['function* (item) { yield $; }', '(item) => { return $; }', 'item => { return $; }', '<T,>(item: T) => $'],
    ],
    results,
  );

  it('keeps results when it shortens', async () => {
    const properties = fill(['$: $'], anyOf(...KEYS), fc.oneof(functions, functions, anyOf('size', '(size)')));
    const bodies = probed(fill(['{ $ }', '{ size: size, $ }'], properties));
    const experiment = { variables, declarations, bodies, options: ['always', { avoidExplicitReturnArrows: true }] };
    expect(await checkFixesKeepBehaviour(objectShorthand, experiment)).toBeGreaterThan(100);
  });

  it('keeps results when it expands', async () => {
    const keys = anyOf(...KEYS.filter((key) => key !== 'Shape'));
    const methods = fill(
      ['$(item) { return $; }', '*$(item) { yield $; }'],
      keys,
      fc.oneof(results, anyOf('super.size')),
    );
    const bodies = probed(fill(['{ $ }', '{ size, $ }'], methods));
    const experiment = { variables, declarations, bodies, options: ['never'], count: 150 };
    expect(await checkFixesKeepBehaviour(objectShorthand, experiment)).toBeGreaterThan(50);
  });
});

it('no-useless-computed-key keeps results', async () => {
  const keys = anyOf('"size"', '"__proto__"', '"constructor"', '"prototype"', '"get"', '0x10', '.5', '1e21', '("a b")');
  const properties = fill(['[$]: null', '[$]() {}', 'get[$]() { return 1; }', '*[$]() {}'], keys);
  const members = fill(
    ['[$] = 1', '[$]() { log(1); }', 'static[$]() {}', 'static [$] = 1', 'get[$]() { return 1; }'],
    keys,
  );
  const bodies = fc.oneof(
    fill(['return probe({ $ });'], properties),
    fill(
      ['class Box { $\n} return [{ ...new Box() }, Reflect.ownKeys(Box), Reflect.ownKeys(Box.prototype)];'],
      members,
    ),
    fill(['const { [$]: found } = record; return found;'], keys),
  );
  const experiment = { variables, declarations, bodies, count: 250 };
  expect(await checkFixesKeepBehaviour(noUselessComputedKey, experiment)).toBeGreaterThan(50);
});

it.each([true, false])('dot-notation keeps results and effects with allowKeywords: %s', async (allowKeywords) => {
  const accesses = fill(
    ['$[$]', '$?.[$]', '$\n[$]', '$[$]in{}'],
    anyOf('record', 'record', 'log(record)', '(record?.size)', '1', '1.5', 'new Object'),
    anyOf('"size"', '`size`', '("size")', '"class"', 'null', '"toFixed"', '"\\u0073ize"'),
  );
  const others = anyOf('record["run"]()', 'record?.["run"]?.()', 'record.class', 'record?.null', 'record\n.class');
  const bodies = fc.oneof(inTightPlaces(others), fill(['return $;', 'log(log)\nlog($)'], accesses));
  const experiment = { variables, bodies, options: [{ allowKeywords }], count: 250 };
  expect(await checkFixesKeepBehaviour(dotNotation, experiment)).toBeGreaterThan(50);
});
