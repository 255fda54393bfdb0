/** Texts by path, held in memory and seen in place of what is on disk: unsaved, staged or fixed ones. */
export type Overlay = ReadonlyMap<string, string>;
