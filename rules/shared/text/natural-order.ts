/** Text that sorts punctuation first, then `-`, then numbers by their size, then letters. */
export function naturalKey(name: string): string {
  return name.replace(/(\d+)|(-)|[ -@[-`{-~]/g, (match, digits?: string, dash?: string) => {
    if (digits) return `2${String.fromCharCode(digits.length)}${digits}`;
    return dash ? '1' : `0${match}`;
  });
}
