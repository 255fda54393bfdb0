import { narrowings } from './narrowing.ts';

const string = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', additionalProperties: false, properties, ...more });
const tuple = (...items) => ({ type: 'array', items, additionalItems: false });

it.each([
  [{ enum: ['a'] }, { enum: ['a', 'b'] }, 'x no longer takes "b"'],
  [{ enum: ['a'] }, string, 'x no longer takes "string"'],
  [string, { anyOf: [string, { type: 'boolean' }] }, 'x no longer takes "boolean"'],
  [{ type: 'integer', minimum: 1 }, { type: 'integer', minimum: 0 }, 'x has a new minimum'],
  [{ ...string, format: 'regex' }, string, 'x has a new format'],
  [string, { ...string, default: 'a' }, 'x had the default "a"'],
  [object({}), object({ a: string }), 'x.a is gone'],
  [object({}), { type: 'object' }, 'x.* is gone'],
  [object({ a: string }, { required: ['a'] }), object({ a: string }), 'x.a is now required'],
  [tuple(string), tuple(string, string), 'x[1] is gone'],
])('%j may become %j, but not the other way', (narrow, wide, fault) => {
  expect(narrowings(narrow, wide, 'x')).toEqual([]);
  expect(narrowings(wide, narrow, 'x')).toEqual([fault]);
});
