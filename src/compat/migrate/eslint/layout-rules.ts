/** The rules of ESLint and typescript-eslint whose work a formatter does. */
const NAMES = `
  array-bracket-newline array-bracket-spacing array-element-newline arrow-parens arrow-spacing block-spacing
  brace-style comma-dangle comma-spacing comma-style computed-property-spacing dot-location eol-last func-call-spacing
  function-call-argument-newline function-call-spacing function-paren-newline generator-star-spacing
  implicit-arrow-linebreak indent indent-legacy jsx-quotes key-spacing keyword-spacing linebreak-style max-len
  max-statements-per-line member-delimiter-style multiline-ternary new-parens newline-per-chained-call
  no-confusing-arrow no-extra-parens no-extra-semi no-floating-decimal no-mixed-operators no-mixed-spaces-and-tabs
  no-multi-spaces no-multiple-empty-lines no-spaced-func no-tabs no-trailing-spaces no-whitespace-before-property
  nonblock-statement-body-position object-curly-newline object-curly-spacing object-property-newline
  one-var-declaration-per-line operator-linebreak padded-blocks quote-props quotes rest-spread-spacing semi
  semi-spacing semi-style space-before-blocks space-before-function-paren space-in-parens space-infix-ops
  space-unary-ops switch-colon-spacing template-curly-spacing template-tag-spacing type-annotation-spacing wrap-iife
  wrap-regex yield-star-spacing
`;

export const LAYOUT_RULES: ReadonlySet<string> = new Set(NAMES.trim().split(/\s+/));
