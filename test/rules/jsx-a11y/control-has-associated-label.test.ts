import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/control-has-associated-label.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<div />',
    '<Tab role="tab" />',
    '<button>Save</button>',
    '<button>{label}</button>',
    '<button {...props} />',
    '<button><Label /></button>',
    '<button><i><img alt="Save" /></i></button>',
    '<button children={label} />',
    '<input type="hidden" />',
    { code: '<button title="Save" />', options: [{ labelAttributes: ['title'] }] },
    { code: '<><input /><div role="grid" /></>', options: [{ ignoreElements: ['input'], ignoreRoles: ['grid'] }] },
    { code: '<button><b><i>Save</i></b></button>', options: [{ depth: 3 }] },
  ],
  invalid: [
    '[|<input aria-label="" />|]',
    '[|<div role="tab">|] </div>',
    '[|<button>|]<b><i>Save</i></b></button>',
    { code: '[|<Toggle />|]', options: [{ controlComponents: ['Toggle'] }] },
  ],
});
