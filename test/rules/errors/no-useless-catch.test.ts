import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/errors/no-useless-catch.ts';

new RuleTester().run(rule, {
  valid: [
    'try { save(); } catch (error) { undo(); throw error; }',
    'try { save(); } catch ({ cause }) { throw cause; }',
    'try { save(); } catch (error) { throw other; }',
    'try { save(); } catch {}',
  ],
  invalid: [
    { code: '[|try { save(); } catch (error) { throw error as Error; }|]', messageId: 'uselessTry' },
    { code: 'try { save(); } [|catch (error) { throw error; }|] finally { close(); }', messageId: 'uselessClause' },
  ],
});
