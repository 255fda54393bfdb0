/** Globals whose types hold `any`, for the rules that follow it. */
export const files = {
  'globals.d.ts': `
    declare const loose: any;
    declare const looseList: any[];
    declare const looseSet: Set<any>;
    declare const loosePair: [string, any];
    declare const loosePromise: Promise<any>;
  `,
};
