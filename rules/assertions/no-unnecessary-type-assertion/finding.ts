import type { Context } from 'tslint-ng';

/** What a judgement may look at. */
export type File = Pick<Context<string, unknown, true>, 'compilerOptions' | 'scopes' | 'source' | 'types'>;

export interface Finding {
  messageId: 'accepted' | 'neverNullish' | 'nullishAccepted' | 'unchanged';
  /** Whether the code is sure to compile and mean the same without the assertion. */
  isSafeToRemove: boolean;
}
