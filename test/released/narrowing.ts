import { isDeepStrictEqual } from 'node:util';

const show = JSON.stringify;

/** Keywords that `narrowings` compares. Any other may refuse a value, so it must stay as it was. */
const UNDERSTOOD = new Set(
  'type enum anyOf default properties required additionalProperties items additionalItems minItems minimum'.split(' '),
);

/** The ways in which a JSON schema refuses a value that the released one took, or fills in another default. */
export function narrowings(released, current, place) {
  if (released === false) return [];
  if (!current) return [`${place} is gone`];
  const lostDefault =
    'default' in released && !isDeepStrictEqual(released.default, current.default)
      ? [`${place} had the default ${show(released.default)}`]
      : [];
  return [...lostDefault, ...refusals(released, current, place)];
}

function refusals(released, current, place) {
  if (released.anyOf) return released.anyOf.flatMap((form) => refusals(form, current, place));
  if (released.enum?.length > 1) return released.enum.flatMap((value) => refusals({ enum: [value] }, current, place));
  if (current.anyOf) {
    const isAlike = (form) => form.type === released.type;
    const attempts = current.anyOf.map((form) => ({ form, faults: refusals(released, form, place) }));
    if (attempts.some(({ faults }) => faults.length === 0)) return [];
    return (attempts.find(({ form }) => isAlike(form)) ?? attempts[0]).faults;
  }
  const refused = `${place} no longer takes ${show(released.enum?.[0] ?? released.type)}`;
  if (current.enum && !(released.enum && current.enum.includes(released.enum[0]))) return [refused];
  const type = released.type ?? (released.enum && typeof released.enum[0]);
  if (current.type && current.type !== type && !(current.type === 'number' && type === 'integer')) return [refused];

  const hasRisen = (key) => (current[key] ?? -Infinity) > (released[key] ?? -Infinity);
  const isNewLimit = (key) => !UNDERSTOOD.has(key) && !isDeepStrictEqual(released[key], current[key]);
  const limits = [...['minItems', 'minimum'].filter(hasRisen), ...Object.keys(current).filter(isNewLimit)];
  const demanded = (current.required ?? []).filter((key) => !released.required?.includes(key));
  return [
    ...limits.map((key) => `${place} has a new ${key}`),
    ...demanded.map((key) => `${place}.${key} is now required`),
    ...(type === 'object' ? refusedKeys(released, current, place) : []),
    ...(type === 'array' ? refusedItems(released, current, place) : []),
  ];
}

function refusedKeys({ properties = {}, additionalProperties = {} }, current, place) {
  return [
    ...Object.keys(properties).flatMap((key) =>
      narrowings(properties[key], current.properties?.[key], `${place}.${key}`),
    ),
    ...narrowings(additionalProperties, current.additionalProperties ?? {}, `${place}.*`),
  ];
}

function refusedItems(released, current, place) {
  const itemAt = ({ items = {}, additionalItems = {} }, index) =>
    Array.isArray(items) ? (items[index] ?? additionalItems) : items;
  const listed = Math.max(...[released, current].map(({ items }) => (Array.isArray(items) ? items.length : 0)));
  return Array.from({ length: listed + 1 }).flatMap((_, index) =>
    narrowings(itemAt(released, index), itemAt(current, index), `${place}[${index}]`),
  );
}
