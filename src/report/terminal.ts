// eslint-disable-next-line no-control-regex -- Finding them is the point.
const UNSAFE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** File names, source and messages are the user's data: none of it may steer the terminal. Keeps the length. */
export function plain(text: string): string {
  return text.replace(UNSAFE, (char) => (char === '\n' || char === '\r' ? ' ' : '\uFFFD'));
}
