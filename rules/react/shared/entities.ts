/** An HTML entity, which JSX decodes in text and in quoted attributes. `split` keeps it, at the odd indexes. */
export const ENTITY = /(&(?:[a-zA-Z][a-zA-Z\d]*|#\d+|#x[\da-fA-F]+);)/;
