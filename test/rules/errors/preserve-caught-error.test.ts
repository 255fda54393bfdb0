import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/errors/preserve-caught-error/index.ts';

new RuleTester().run(rule, {
  valid: [
    "try { save(); } catch (error) { throw new Error('lost', { cause: error as Error }); }",
    "try { save(); } catch (error) { throw new Error('lost', details); }",
    "try { save(); } catch (error) { throw new Error('lost', { ...details }); }",
    "try { save(); } catch (error) { later(() => { throw new Error('late'); }); }",
    "try { save(); } catch (error) { throw new DbError('lost'); }",
    "try { save(); } catch { throw new Error('lost'); }",
  ],
  invalid: [
    {
      code: "try { save(); } catch (error) { [|throw new TypeError(('lost'),);|] }",
      suggestions: ["try { save(); } catch (error) { throw new TypeError(('lost'), { cause: error },); }"],
      messageId: 'missingCause',
    },
    {
      code: 'try { save(); } catch (error) { [|throw new AggregateError;|] }',
      suggestions: ['try { save(); } catch (error) { throw new AggregateError([], "", { cause: error }); }'],
    },
    {
      code: "try { save(); } catch (error) { [|throw Error('lost', {});|] }",
      suggestions: ["try { save(); } catch (error) { throw Error('lost', { cause: error }); }"],
    },
    {
      code: "try { save(); } catch (error) { [|throw Error('lost', { code: 1 });|] }",
      suggestions: ["try { save(); } catch (error) { throw Error('lost', { code: 1, cause: error }); }"],
    },
    {
      code: "try { save(); } catch (error) { throw Error('lost', { cause: [|error.code|] }); }",
      suggestions: ["try { save(); } catch (error) { throw Error('lost', { cause: error }); }"],
      messageId: 'wrongCause',
    },
    {
      code: "try { save(); } catch (error) { throw Error('lost', { [|cause|] }); }",
      suggestions: ["try { save(); } catch (error) { throw Error('lost', { cause: error }); }"],
    },
    {
      code: "try { save(); } catch (error) { { const error = 1; [|throw Error('lost', { cause: error });|] } }",
      messageId: 'shadowed',
    },
    {
      code: "try { save(); } catch (error) { [|throw new db.DbError('lost');|] }",
      suggestions: ["try { save(); } catch (error) { throw new db.DbError('lost', { cause: error }); }"],
      options: [{ errorClassNames: ['DbError', { name: 'HttpError', argumentPosition: 3 }] }],
    },
    {
      code: 'try { save(); } catch (error) { [|throw new HttpError(500);|] }',
      options: [{ errorClassNames: ['DbError', { name: 'HttpError', argumentPosition: 3 }] }],
    },
    { code: 'try { save(); } [|catch ({ code }) { throw new Error(code); }|]', messageId: 'destructured' },
    {
      code: "try { save(); } catch { [|throw new Error('lost');|] }",
      options: [{ requireCatchParameter: true }],
      messageId: 'noParameter',
    },
  ],
});
