import type { Context, Source } from 'tslint-ng';
import { getOrCreate } from '../../shared/collections.ts';

export type ReactContext = Pick<Context, 'scopes' | 'settings' | 'source'>;

type Settings = Context['settings'];

function reactSetting(settings: Settings, key: string): string | undefined {
  const value = (settings['react'] as Settings | undefined)?.[key];
  if (value === undefined || typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  throw new Error(`The setting react.${key} must be a string.`);
}

const commentedPragmas = new WeakMap<Source, string>();

/** The name under which the file knows React: the first name in a `@jsx` comment, or the setting. */
export function pragmaOf({ source, settings }: ReactContext): string {
  const commented = getOrCreate(commentedPragmas, source, () => {
    const comments = source.text.includes('@jsx') ? source.comments : [];
    return comments.map(({ value }) => /@jsx\s+([\w$]+)/.exec(value)?.[1]).find(Boolean) ?? '';
  });
  return commented || (reactSetting(settings, 'pragma') ?? 'React');
}

export function fragmentNameOf(settings: Settings): string {
  return reactSetting(settings, 'fragment') ?? 'Fragment';
}

export function createClassNameOf(settings: Settings): string {
  return reactSetting(settings, 'createClass') ?? 'createReactClass';
}

/** The project's version of React, or `undefined` for the latest. For `detect`, the installed one is the default. */
function reactVersionOf(settings: Settings): string | undefined {
  const given = reactSetting(settings, 'version');
  const version = given === undefined || given === 'detect' ? reactSetting(settings, 'defaultVersion') : given;
  return version === 'latest' ? undefined : version;
}

function numbersOf(version: string): number[] {
  const [digits] = /\d+(?:\.\d+){0,2}/.exec(version) ?? [];
  if (digits) return digits.split('.').map(Number);
  throw new Error(`The setting react.version is "${version}". It must be a version such as "18.3", or "detect".`);
}

export function isReactAtLeast(lowest: string, settings: Settings): boolean {
  const version = reactVersionOf(settings);
  if (version === undefined) return true;
  const actual = numbersOf(version);
  const differences = numbersOf(lowest).map((number, index) => (actual[index] ?? 0) - number);
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

/** The entries of a setting that lists names, or objects in their place. A single entry needs no list. */
function entriesOf(settings: Settings, key: string, nameKey: string): Readonly<Record<string, unknown>>[] {
  return [settings[key] ?? []].flat().map((given: unknown) => {
    const entry = (typeof given === 'string' ? { [nameKey]: given } : given) as Record<string, unknown> | null;
    if (typeof entry?.[nameKey] === 'string') return entry;
    throw new Error(`Each entry of the setting ${key} must be a name, or an object with a "${nameKey}".`);
  });
}

/** The project's functions that make a component from a function, as they are called: `observer` or `Mobx.observer`. */
export function wrapperNamesOf(context: ReactContext): string[] {
  return entriesOf(context.settings, 'componentWrapperFunctions', 'property').flatMap(({ object, property }) => {
    const owner = object === '<pragma>' ? pragmaOf(context) : object;
    return typeof owner === 'string' ? `${owner}.${String(property)}` : String(property);
  });
}

const URL_HOLDERS = { link: ['a', 'href'], form: ['form', 'action'] } as const;

/** The elements that are links or forms, each with the attributes that hold its URL. */
export function urlAttributesOf(kind: 'form' | 'link', settings: Settings): Map<string, readonly string[]> {
  const [tag, usual] = URL_HOLDERS[kind];
  const attributes = new Map<string, readonly string[]>([[tag, [usual]]]);
  for (const entry of entriesOf(settings, `${kind}Components`, 'name')) {
    attributes.set(String(entry['name']), [entry[`${kind}Attribute`] ?? usual].flat().map(String));
  }
  return attributes;
}
