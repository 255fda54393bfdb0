export interface Finding {
  messageId: 'accepted' | 'inferred' | 'neverNullish' | 'nullishAccepted' | 'unchanged';
  /** Whether the code is sure to compile and mean the same without the assertion. */
  isSafeToRemove: boolean;
}
