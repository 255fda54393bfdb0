/** Counts what a reader sees as characters, so that an emoji is one. */
export function visibleLength(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : [...new Intl.Segmenter().segment(text)].length;
}
