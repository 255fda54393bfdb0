import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-namespace.ts';

const head = "import [|* as cart|] from './cart';";

new RuleTester().run(rule, {
  valid: [
    "import cart, { total } from './cart';",
    { code: "import * as styles from '../look/cart.css';", options: [{ ignore: ['*.css'] }] },
  ],
  invalid: [
    head,
    `${head} run(cart);`,
    `${head} cart[key];`,
    `${head} cart['a-b'];`,
    `${head} cart.size = 1;`,
    `${head} rows[cart];`,
    {
      code: `${head} cart.add(cart['size'], cart.size);`,
      suggestions: ["import { add, size } from './cart'; add(size, size);"],
    },
    {
      code: `${head} (size, cart_size) => cart.size + cart.default + cart.name + name;`,
      suggestions: [
        "import { size as cart_size_1, default as cart_default, name as cart_name } from './cart'; (size, cart_size) => cart_size_1 + cart_default + cart_name + name;",
      ],
    },
  ],
});
