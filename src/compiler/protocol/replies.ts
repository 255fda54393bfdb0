/** To a file system call of the checker. */
export type Reply = { kind: 'value'; value: unknown } | { kind: 'missing' } | { kind: 'useOS' };

export const ASK_THE_DISK: Reply = { kind: 'useOS' };
