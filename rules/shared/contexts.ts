import type { Context, Types } from 'tslint-ng';

/** The parts of a rule's context that tell about the file, for a helper that needs several. */
export type FileContext = Pick<Context, 'compilerOptions' | 'scopes' | 'source'>;

export type TypedFileContext = FileContext & { readonly types: Types };
