// The package has no types. This is the part that the rules read.
declare module 'axobject-query' {
  interface Concept {
    name: string;
    attributes?: { name: string; value?: string }[];
  }

  export const AXObjects: { get(name: string): { type: 'generic' | 'structure' | 'widget' | 'window' } | undefined };
  export const AXObjectRoles: { get(name: string): Concept[] | undefined };
  export const elementAXObjects: { entries(): [Concept, string[]][] };
}
